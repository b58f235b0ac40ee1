formatVersion: 1
extends: [_evolution, _constant-speed, _free-compass]
title: "Experiment 3A: the linear compass at constant speed"
source: Table 1
summary: As experiment 2A, with the straight-line stand-in for the cosine.
compass: linear
variants:
  repaired: { extends: [_find-memory, _tune], evolution.generations: 4000 }
analyses:
  compass: { use: compass-use, directions: [45, 135] }
  other-directions: { use: compass-use, directions: [0, 90, 180] }
claims:
  class:
    says: The best of three runs solves the task in part (repaired search).
    measure: returnRate
    reported: 0.399
    test: class
    budget: 35000
    cause: &repaired-cause The repaired search is stronger than the paper's, so this shows that a solution exists, not that the paper's search should have found it.
  rate:
    says: It returns in 39.9% of trials (repaired search).
    measure: returnRate
    reported: 0.399
    test: rate
    budget: 35000
    cause: *repaired-cause
  size:
    says: Once pruned, it has 6 links (within a factor of two).
    measure: links
    reported: 6
    min: 3
    max: 12
    cause: The repaired search starts from or fills in spare links and then leans on them, so lesions cannot cut them one by one.
  directions:
    says: Its compass cells settle near ±45° and ±135° (the worst cell's distance from them; the control has other directions).
    measure: { table: compass, column: offset, where: { best: 1 } }
    max: 10
    control: { table: other-directions }
    cause: The directions are free, and the repaired search may settle on others that serve as well.
