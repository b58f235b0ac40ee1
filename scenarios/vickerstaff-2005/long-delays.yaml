formatVersion: 1
extends: [_agent, _evolution]
title: Long delays at the beacon
source: Results, Adding long delays
summary: >-
  As in the paper, the published network of experiment 2B evolves on while the longest hold grows to 50. The paper's search added
  a link; here spare links are added by hand, and CMA-ES tunes the numbers. The memory is the pair of weights that best explains
  the position, which the paper calls weights 2.
task.maxHold: 50
drop: [evolution.prune, readings.evolution.prune, readings.encoding.firstLinks, readings.encoding.maxLinks]
variants:
  repaired:
    extends: _room-to-grow
    encoding: { use: given-network, keep: [F], leastSize: 6, mutationRate: 0.1, mutationSize: 0.005 }
    selection: { use: cma-es, population: 32, spread: 0.004 }
    evolution:
      generations: 2000
      trials: 8
      checkEvery: 50
      checkTrials: 500
      set: { step: 0.004, body.turnNoise: 0.5, task: { sectors: 8, nestRadius: 0, outboundLimit: 3, countHold: false } }
      stages:
        to-6: { generations: 400, set: { task.maxHold: 6 } }
        to-25: { generations: 300, set: { task.maxHold: 25 } }
        to-50: { generations: 300 }
        aim:
          trials: 16
          generations: 500
          set: &real { body.turnNoise: 0.1, task: { sectors: 16, nestRadius: 0.01, outboundLimit: 2 }, fitness.halfMiss: 0.05 }
        finish: { trials: 64, generations: 120, set: { <<: *real, step: 0.003 } }
  ancestor: { drop: evolution }
readings:
  selection: { status: chosen, reason: "The leak, the gain and the weight that offsets the leak must move together, which single mutations seldom do." }
  encoding:
    status: chosen
    reason: Equal parts of a link stay equal, so few numbers are free. Three searches that tuned every link of our own champions ended at 84% or less.
  evolution.set.body.turnNoise:
    status: chosen
    reason: Five times the task's, until the last two stages, so that a slow leak is not bought with a weak gain.
    range: [0.1, 0.5]
  evolution.set.task.countHold: { status: chosen, reason: "Counted as in the paper, a long hold swamps the score of the way home." }
  evolution.set.step: { status: chosen, reason: "Coarse steps make the search cheaper. Champions are tested at the paper's step.", range: [0.001, 0.005] }
analyses:
  paths: { every: 10 }
  memory: { use: memory-search, among: links, under: { trials: 100, task.maxHold: 0.5 } }
metrics:
  ancestorReturnRate: { table: trials, column: returned, statistic: rate, where: { variant: ancestor } }
  alpha: { table: memory, column: timeConstant, where: { variant: repaired, best: 1 } }
claims:
  class:
    says: The best of three runs solves the task (repaired search).
    measure: returnRate
    reported: 0.931
    test: class
    budget: 35000
  rate:
    says: It returns in 93.1% of trials (repaired search).
    measure: returnRate
    reported: 0.931
    test: rate
    budget: 35000
  alpha-rises:
    says: The time constant of the memory rises, in the paper from 8.44 to 113.8 (the least rise of any run, as a share).
    measure: { table: memory, column: timeConstant, <<: &rise { statistic: min, relative: true, where: { variant: repaired }, minus: { variant: ancestor } } }
    min: 1
  drive-grows:
    says: The input to the memory grows to make up for that, in the paper from about 100 to 153 (likewise).
    measure: { table: memory, column: drive, <<: *rise }
    min: 0.1
