formatVersion: 1
extends: [_evolution, _constant-speed]
title: Experiment 2A without slow time constants
source: Experiment 2A
summary: >-
  As experiment 2A, with every time constant at 0.01, so that no single cell or link can integrate. The paper's search may add
  interneurons, which could integrate together. Ours may not.
evolution.ranges: { alpha: [0.01, 0.01], tau: [0.01, 0.01] }
variants:
  ours: { extends: [_find-memory, _tune], evolution.generations: 35000 }
  printed:
    extends: _printed
    drop: [evolution.stages.search.untilGeneration, evolution.stages.pruning]
    evolution: { seed: 1705 }
metrics:
  returnRate: { where: { variant: ours } }
  links: { where: { variant: ours } }
  printedReturnRate: { table: trials, column: returned, statistic: rate, where: &printed { variant: printed, best: 1 } }
claims:
  printed-class:
    says: The search finds no solution.
    basis: paper
    measure: printedReturnRate
    reported: 0
    test: class
    budget: 35000
    positive: &positive { of: vickerstaff-2005/exp-2a, variant: printed }
  class:
    says: The search finds no solution (our search).
    basis: changed
    measure: returnRate
    reported: 0
    test: class
    budget: 35000
    positive: { of: vickerstaff-2005/exp-2a, variant: ours }
figures:
  wiring: { title: The best champion of our search, where: { variant: ours } }
  printed-wiring: { type: wiring, title: The best champion of the paper's search, where: { variant: printed } }
