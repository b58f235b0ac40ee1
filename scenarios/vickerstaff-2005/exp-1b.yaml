formatVersion: 1
extends: [_evolution, _low-noise]
title: "Experiment 1B: a CTRNN at variable speed"
source: Table 1
summary: >-
  As experiment 1A, but the network sets its own speed and is held at the last beacon. The noise stays low, since the paper raised
  it only for a task that had been solved.
neuron: ctrnn
variants:
  ours: { extends: _dense, encoding.fullyLinked: [compass, beacon, speed], evolution.generations: 3000 }
  printed:
    extends: _printed
    drop: [evolution.stages.search.untilGeneration, evolution.stages.pruning]
    evolution: { seed: 1702 }
metrics:
  returnRate: { where: { variant: ours } }
  links: { where: { variant: ours } }
  printedReturnRate: { table: trials, column: returned, statistic: rate, where: &printed { variant: printed, best: 1 } }
claims:
  printed-class:
    says: The best of three runs fails.
    basis: paper
    measure: printedReturnRate
    reported: 0
    test: class
    budget: 35000
    positive: &positive { of: vickerstaff-2005/exp-1a, variant: printed }
  printed-rate:
    says: It returns in 0% of trials.
    basis: paper
    measure: printedReturnRate
    reported: 0
    test: rate
    budget: 35000
    positive: *positive
    cause: All three runs fail, as reported, but less utterly. The other two return in 2% and 4%.
  class:
    says: The best of three runs fails (our search).
    basis: changed
    measure: returnRate
    reported: 0
    test: class
    budget: 35000
    positive: { of: vickerstaff-2005/exp-1a, variant: ours }
    cause: &our-cause Our search is stronger than the paper's, so this shows that a solution exists, not that the paper's search should have found it.
  rate:
    says: It returns in 0% of trials (our search).
    basis: changed
    measure: returnRate
    reported: 0
    test: rate
    budget: 35000
    positive: { of: vickerstaff-2005/exp-1a, variant: ours }
    cause: *our-cause
figures:
  wiring: { title: The best champion of our search, where: { variant: ours } }
  printed-wiring: { type: wiring, title: The best champion of the paper's search, where: { variant: printed } }
