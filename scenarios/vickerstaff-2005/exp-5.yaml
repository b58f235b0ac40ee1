formatVersion: 1
extends: [_evolution, _constant-speed, _free-compass]
title: "Experiment 5: the positive cosine"
source: Table 1
summary: As experiment 3A, with a cosine that is lifted into the range from 0 to 1.
compass: positive
variants:
  ours: { extends: [_find-memory, _tune], evolution.generations: 4000 }
  printed:
    extends: _printed
    drop: [evolution.stages.search.untilGeneration, evolution.stages.pruning]
    evolution: { seed: 1710 }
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
    positive: &positive { of: vickerstaff-2005/exp-2a, variant: printed }
    cause: &opposites The best run subtracts compass cells that look opposite ways, which gives a cosine again. The other two return in 6% and 27%.
  printed-rate:
    says: It returns in 0% of trials.
    basis: paper
    measure: printedReturnRate
    reported: 0
    test: rate
    budget: 35000
    positive: *positive
    cause: *opposites
  class:
    says: The best of three runs fails (our search).
    basis: changed
    measure: returnRate
    reported: 0
    test: class
    budget: 35000
    positive: { of: vickerstaff-2005/exp-2a, variant: ours }
    cause: &our-cause Our search is stronger than the paper's, so this shows that a solution exists, not that the paper's search should have found it.
  rate:
    says: It returns in 0% of trials (our search).
    basis: changed
    measure: returnRate
    reported: 0
    test: rate
    budget: 35000
    positive: { of: vickerstaff-2005/exp-2a, variant: ours }
    cause: *our-cause
figures:
  wiring: { title: The best champion of our search, where: { variant: ours } }
  printed-wiring: { type: wiring, title: The best champion of the paper's search, where: { variant: printed } }
