formatVersion: 1
extends: _evolution
title: Long delays at the beacon
source: Results, Adding long delays
summary: >-
  A champion of experiment 2B, the best of beyond/better-search, evolves on while the longest hold grows to 50. Its memory is the
  pair of weights that best explains its position, which the paper calls weights 2.
task.maxHold: 50
drop: [evolution.prune, readings.evolution.prune]
variants:
  repaired:
    encoding: { centreCells: true, structureRate: 0, mutationRate: 0 }
    selection: { use: cma-es, population: 32, spread: 0.006 }
    evolution:
      from: &ancestor { of: beyond/better-search, variant: staged, best: true }
      generations: 2000
      trials: 8
      checkEvery: 50
      checkTrials: 500
      set: { step: 0.004, body.turnNoise: 0.5, task: { sectors: 8, nestRadius: 0, outboundLimit: 3, countHold: false } }
      stages:
        make-room:
          generations: 3
          set:
            task.maxHold: 0.5
            encoding: { splitAbove: 30, fillFrom: food }
            selection: { use: global-tournament, population: 4, keepBest: false }
        to-10: { generations: 300, set: { task.maxHold: 10 } }
        to-25: { generations: 300, set: { task.maxHold: 25 } }
        to-50: { generations: 300 }
        aim:
          trials: 16
          generations: 500
          set: &real { body.turnNoise: 0.1, task: { sectors: 16, nestRadius: 0.01, outboundLimit: 2 }, fitness.halfMiss: 0.05 }
        finish: { trials: 32, generations: 100, set: { <<: *real, step: 0.002 } }
  ancestor: { drop: evolution, champions: *ancestor }
readings:
  selection: { status: chosen, reason: "The leak, the gain and the weight that offsets the leak must move together, which single mutations seldom do." }
  evolution.from:
    status: chosen
    reason: Two searches from the champion of exp-2b ended at 84% or less. This ancestor has a higher gain, and offsets its leak.
  evolution.set.body.turnNoise:
    status: chosen
    reason: Five times the task's, until the last two stages. Otherwise the search buys a slow leak with a weak gain.
    range: [0.1, 0.5]
  evolution.set.task.countHold: { status: chosen, reason: "Counted as in the paper, a long hold swamps the score of the way home." }
  evolution.stages.make-room.set.encoding.fillFrom:
    status: chosen
    reason: The noise of the idle beacon sensors spoils the search at the nest, and the food sensor can mute them.
  evolution.stages.make-room.set.encoding.splitAbove:
    status: chosen
    reason: A slower memory needs more input than one weight can give. The paper's search added a second link; here strong links are split.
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
