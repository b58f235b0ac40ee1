formatVersion: 1
extends: [_evolution, _constant-speed]
title: "Experiment 2A: a ModCTRNN at constant speed"
source: Table 1
summary: Networks whose links can drive other links evolve to visit one to three beacons and return, always at top speed.
variants:
  repaired: { extends: [_find-memory, _tune], evolution.generations: 6000 }
  printed: { extends: _printed, evolution.generations: 5000 }
analyses:
  memory: { use: memory-search, variants: repaired, among: links }
  no-memory: { use: memory-search, variants: repaired, among: sensors }
metrics:
  printedReturnRate: { table: trials, column: returned, statistic: rate, where: { variant: printed, best: 1 } }
claims:
  class:
    says: The best of three runs solves the task (repaired search).
    measure: returnRate
    reported: 0.904
    test: class
    budget: 35000
    cause: &repaired-cause The repaired search is stronger than the paper's, so this shows that a solution exists, not that the paper's search should have found it.
  rate:
    says: It returns in 90.4% of trials (repaired search).
    measure: returnRate
    reported: 0.904
    test: rate
    budget: 35000
    cause: *repaired-cause
  printed-class:
    says: The best of three runs solves the task (search as printed).
    measure: printedReturnRate
    reported: 0.904
    test: class
    budget: 35000
    cause: &printed-cause The limits on the numbers of genes are not printed, so this judges only our plainest reading of the search.
  printed-rate:
    says: It returns in 90.4% of trials (search as printed).
    measure: printedReturnRate
    reported: 0.904
    test: rate
    budget: 35000
    cause: *printed-cause
  size:
    says: Once pruned, it has 8 links (within a factor of two).
    measure: links
    reported: 8
    min: 4
    max: 16
    cause: The repaired search starts from or fills in spare links and then leans on them, so lesions cannot cut them one by one.
  same-mechanism:
    says: It has the mechanism of experiment 2B, a home vector in two weights (variance of the position that they explain; the control is the best two sensors).
    measure: { table: memory, column: explained, where: { variant: repaired, best: 1 } }
    min: 0.9
    control: { table: no-memory }
