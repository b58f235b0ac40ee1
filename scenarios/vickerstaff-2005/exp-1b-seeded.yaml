formatVersion: 1
extends: [_evolution, _low-noise]
title: Experiment 1B, seeded from 1A
source: Experiment 1B
summary: >-
  The best champion of experiment 1A meets the task of 1B. Each search starts from its own champion. In ours, the
  paper's selection may first add links, such as from the speed sensor, and our search of 1A then goes on.
neuron: ctrnn
variants:
  ours:
    extends: _dense
    # The ancestor has its memory already, so the stages that find one give way to others.
    drop: [evolution.stages, readings.evolution.stages.widen.set.task.nestRadius, readings.evolution.stages.find.set.step]
    evolution:
      from: { of: vickerstaff-2005/exp-1a, variant: ours }
      generations: 2000
      stages:
        add-links:
          generations: 300
          set:
            step: 0.004
            task.nestRadius: 0
            selection: { use: elitist-truncation, population: 30, elite: 5 }
            encoding: { structureRate: 0.3, addShare: 1, maxLinks: 48, mutationRate: 0.03, mutationScales: [0.03, 0.1, 1, 10] }
        sharpen: { generations: 1200, set: { step: 0.004, task.nestRadius: 0, selection.spread: 0.002, encoding.mutationRate: 0 } }
        finish: { trials: 16, untilSuccess: 0.98, generations: 150, set: { step: 0.002, task.sectors: 16, fitness.halfMiss: 0.1 } }
  printed:
    extends: _printed
    drop: [evolution.stages.search.untilGeneration, evolution.stages.pruning]
    evolution: { seed: 1703, generations: 65000, from: { of: vickerstaff-2005/exp-1a, variant: printed } }
metrics:
  returnRate: { where: { variant: ours } }
  links: { where: { variant: ours } }
  printedReturnRate: { table: trials, column: returned, statistic: rate, where: &printed { variant: printed, best: 1 } }
claims:
  printed-class:
    says: Seeded from the best agent of 1A, three runs still fail.
    basis: paper
    measure: printedReturnRate
    reported: 0
    test: class
    budget: 65000
    positive: &positive { of: vickerstaff-2005/exp-1a, variant: printed }
  class:
    says: Seeded from the best agent of 1A, three runs still fail (our search).
    basis: changed
    measure: returnRate
    reported: 0
    test: class
    budget: 65000
    positive: { of: vickerstaff-2005/exp-1a, variant: ours }
    cause: Our search is stronger than the paper's, so this shows that a solution exists, not that the paper's search should have found it.
figures:
  wiring: { title: The best champion of our search, where: { variant: ours } }
  printed-wiring: { type: wiring, title: The best champion of the paper's search, where: { variant: printed } }
