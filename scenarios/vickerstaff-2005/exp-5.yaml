formatVersion: 1
extends: [_evolution, _constant-speed, _free-compass]
title: "Experiment 5: the positive cosine"
source: Table 1
summary: As experiment 3A, with a cosine that is lifted into the range from 0 to 1.
compass: positive
variants:
  repaired: { extends: [_find-memory, _tune], evolution.generations: 4000 }
claims:
  class:
    says: The best of three runs fails (repaired search).
    measure: returnRate
    reported: 0
    test: class
    budget: 35000
    positive: { of: vickerstaff-2005/exp-2a, variant: repaired }
    cause: &repaired-cause The repaired search is stronger than the paper's, so this shows that a solution exists, not that the paper's search should have found it.
  rate:
    says: It returns in 0% of trials (repaired search).
    measure: returnRate
    reported: 0
    test: rate
    budget: 35000
    positive: { of: vickerstaff-2005/exp-2a, variant: repaired }
    cause: *repaired-cause
