formatVersion: 1
extends: [_evolution, _constant-speed]
title: "Experiment 2A: a ModCTRNN at constant speed"
source: Table 1
summary: Networks whose links can drive other links evolve to visit one to three beacons and return, always at top speed.
variants:
  ours: { extends: [_find-memory, _tune], evolution.generations: 6000 }
  printed: { extends: _printed, evolution.seed: 1704 }
analyses:
  memory: { use: memory-search, among: links }
  no-memory: { use: memory-search, among: sensors }
  size: { use: network-size, variants: printed }
metrics:
  returnRate: { where: { variant: ours } }
  links: { where: { variant: ours } }
  printedReturnRate: { table: trials, column: returned, statistic: rate, where: &printed { variant: printed, best: 1 } }
claims:
  printed-class:
    says: The best of three runs solves the task.
    basis: paper
    measure: printedReturnRate
    reported: 0.904
    test: class
    budget: 35000
  printed-rate:
    says: It returns in 90.4% of trials.
    basis: paper
    measure: printedReturnRate
    reported: 0.904
    test: rate
    budget: 35000
  printed-size:
    says: Once pruned, it has 8 links (more than half and less than twice as many).
    basis: paper
    measure: { table: size, column: links, where: *printed }
    reported: 8
    min: 5
    max: 15
    needs: printed-class
    revised: &margin The catalogue has no margin for a size. This one is ours, and was narrowed to exclude its edges after a network had met one.
  printed-interneurons:
    says: It has no interneurons.
    basis: paper
    measure: { table: size, column: interneurons, where: *printed }
    reported: 0
    margin: 0
    needs: printed-class
  printed-same-mechanism:
    says: It has the mechanism of experiment 2B, a home vector in two weights (variance of the position that they explain; the control is the best two sensors).
    basis: paper
    measure: { table: memory, column: explained, where: *printed }
    min: 0.9
    control: { table: no-memory }
  class:
    says: The best of three runs solves the task (our search).
    basis: changed
    revised: Seed 1 was not held out. It was run again after changes to our search.
    measure: returnRate
    reported: 0.904
    test: class
    budget: 35000
    cause: &our-cause Our search is stronger than the paper's, so this shows that a solution exists, not that the paper's search should have found it.
  rate:
    says: It returns in 90.4% of trials (our search).
    basis: changed
    measure: returnRate
    reported: 0.904
    test: rate
    budget: 35000
    cause: *our-cause
  size:
    says: Once pruned, it has 8 links (more than half and less than twice as many; our search).
    basis: changed
    measure: links
    reported: 8
    min: 5
    max: 15
    needs: class
    revised: *margin
    cause: Our search starts from or fills in spare links and then leans on them, so lesions cannot cut them one by one.
  same-mechanism:
    says: It has the mechanism of experiment 2B, a home vector in two weights (variance of the position that they explain; the control is the best two sensors; our search).
    basis: changed
    measure: { table: memory, column: explained, where: { variant: ours, best: 1 } }
    min: 0.9
    control: { table: no-memory }
figures:
  wiring: { title: The best champion of our search, where: { variant: ours } }
  printed-wiring: { type: wiring, title: The best champion of the paper's search, where: { variant: printed } }
