formatVersion: 1
extends: [_evolution, _constant-speed, _free-compass]
title: "Experiment 3A: the linear compass at constant speed"
source: Table 1
summary: As experiment 2A, with the straight-line stand-in for the cosine.
compass: linear
variants:
  ours: { extends: [_find-memory, _tune], evolution.generations: 4000 }
  printed: { extends: _printed, evolution.seed: 1707 }
analyses:
  compass: { use: compass-use, directions: [45, 135] }
  other-directions: { use: compass-use, directions: [0, 90, 180] }
  memory: { use: memory-search, among: links }
  no-memory: { use: memory-search, among: sensors }
  size: { use: network-size, variants: printed }
metrics:
  returnRate: { where: { variant: ours } }
  links: { where: { variant: ours } }
  printedReturnRate: { table: trials, column: returned, statistic: rate, where: &printed { variant: printed, best: 1 } }
claims:
  printed-class:
    says: The best of three runs solves the task in part.
    basis: paper
    measure: printedReturnRate
    reported: 0.399
    test: class
    budget: 35000
  printed-rate:
    says: It returns in 39.9% of trials.
    basis: paper
    measure: printedReturnRate
    reported: 0.399
    test: rate
    budget: 35000
  printed-size:
    says: Once pruned, it has 6 links (more than half and less than twice as many).
    basis: paper
    measure: { table: size, column: links, where: *printed }
    reported: 6
    min: 4
    max: 11
    needs: printed-class
    revised: &margin The catalogue has no margin for a size. This one is ours, and was narrowed to exclude its edges after a network had met one.
  printed-interneurons:
    says: It has no interneurons.
    basis: paper
    measure: { table: size, column: interneurons, where: *printed }
    reported: 0
    margin: 0
    needs: printed-class
  printed-directions:
    says: Its compass cells settle near ±45° or ±135°, which give the same signals inverted (the worst cell's distance from them; the control has other directions).
    basis: paper
    measure: { table: compass, column: offset, where: *printed }
    max: 10
    control: { table: other-directions }
  printed-same-structure:
    says: It has the structure of experiment 2B, a home vector in two weights (variance of the position that they explain; the control is the best two sensors).
    basis: paper
    measure: { table: memory, column: explained, where: *printed }
    min: 0.9
    control: { table: no-memory }
  class:
    says: The best of three runs solves the task in part (our search).
    basis: changed
    measure: returnRate
    reported: 0.399
    test: class
    budget: 35000
    cause: &our-cause Our search is stronger than the paper's, so this shows that a solution exists, not that the paper's search should have found it.
  rate:
    says: It returns in 39.9% of trials (our search).
    basis: changed
    measure: returnRate
    reported: 0.399
    test: rate
    budget: 35000
    cause: *our-cause
  size:
    says: Once pruned, it has 6 links (more than half and less than twice as many; our search).
    basis: changed
    measure: links
    reported: 6
    min: 4
    max: 11
    needs: class
    revised: *margin
    cause: Our search starts from or fills in spare links and then leans on them, so lesions cannot cut them one by one.
  directions:
    says: Its compass cells settle near ±45° or ±135° (the worst cell's distance from them; the control has other directions; our search).
    basis: changed
    measure: { table: compass, column: offset, where: { variant: ours, best: 1 } }
    max: 10
    control: { table: other-directions }
    cause: The directions are free, and our search may settle on others that serve as well.
figures:
  wiring: { title: The best champion of our search, where: { variant: ours } }
  printed-wiring: { type: wiring, title: The best champion of the paper's search, where: { variant: printed } }
