formatVersion: 1
extends: [_evolution, _low-noise]
title: "Experiment 1B: a CTRNN at variable speed"
source: Table 1
summary: >-
  As experiment 1A, but the network sets its own speed and is held at the last beacon. The noise stays low, since the paper raised
  it only for a task that had been solved.
neuron: ctrnn
variants:
  repaired: { extends: _dense, encoding.fullyLinked: [compass, beacon, speed], evolution.generations: 3000 }
claims:
  class:
    says: The best of three runs fails (repaired search).
    measure: returnRate
    reported: 0
    test: class
    budget: 35000
    positive: { of: vickerstaff-2005/exp-1a, variant: repaired }
    cause: &repaired-cause The repaired search is stronger than the paper's, so this shows that a solution exists, not that the paper's search should have found it.
  rate:
    says: It returns in 0% of trials (repaired search).
    measure: returnRate
    reported: 0
    test: rate
    budget: 35000
    positive: { of: vickerstaff-2005/exp-1a, variant: repaired }
    cause: *repaired-cause
