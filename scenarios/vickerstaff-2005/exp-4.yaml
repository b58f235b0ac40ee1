formatVersion: 1
extends: [_evolution, _constant-speed, _free-compass]
title: "Experiment 4: head-direction cells"
source: Table 1
summary: As experiment 3A, with cells that respond only within 45° of their direction.
compass: head-direction
variants:
  ours: { extends: [_find-memory, _tune], evolution.generations: 4000 }
  printed: { extends: _printed, evolution.seed: 1709 }
readings:
  compass.halfWidth: { status: chosen, reason: About the tuning width of a rat's head-direction cell., range: [30, 90] }
analyses:
  compass: { use: compass-use, directions: [45, 105, 135] }
  other-directions: { use: compass-use, directions: [15, 75, 165] }
  size: { use: network-size, variants: printed }
metrics:
  returnRate: { where: { variant: ours } }
  links: { where: { variant: ours } }
  printedReturnRate: { table: trials, column: returned, statistic: rate, where: &printed { variant: printed, best: 1 } }
claims:
  printed-class:
    says: The best of three runs fails.
    basis: paper
    measure: printedReturnRate
    reported: 0.056
    test: class
    budget: 35000
    positive: &positive { of: vickerstaff-2005/exp-2a, variant: printed }
  printed-rate:
    says: It returns in 5.6% of trials.
    basis: paper
    measure: printedReturnRate
    reported: 0.056
    test: rate
    budget: 35000
    positive: *positive
  printed-size:
    says: Once pruned, it has 12 links (more than half and less than twice as many).
    basis: paper
    measure: { table: size, column: links, where: *printed }
    reported: 12
    min: 7
    max: 23
    needs: printed-rate
    revised: &margin The catalogue has no margin for a size. This one is ours, and was narrowed to exclude its edges after a network had met one.
  printed-interneurons:
    says: It has no interneurons.
    basis: paper
    measure: { table: size, column: interneurons, where: *printed }
    reported: 0
    margin: 0
    needs: printed-rate
  printed-directions:
    says: Its compass cells settle near ±45°, ±105° and ±135° (the worst cell's distance from them; the control has other directions).
    basis: paper
    measure: { table: compass, column: offset, where: *printed }
    max: 10
    control: { table: other-directions }
    cause: The best run has two pairs of cells, near ±16° and ±93°, and the other two use none. No run homes, so little selects the directions.
  class:
    says: The best of three runs fails (our search).
    basis: changed
    measure: returnRate
    reported: 0.056
    test: class
    budget: 35000
    positive: { of: vickerstaff-2005/exp-2a, variant: ours }
  rate:
    says: It returns in 5.6% of trials (our search).
    basis: changed
    measure: returnRate
    reported: 0.056
    test: rate
    budget: 35000
    positive: { of: vickerstaff-2005/exp-2a, variant: ours }
  size:
    says: Once pruned, it has 12 links (more than half and less than twice as many; our search).
    basis: changed
    measure: links
    reported: 12
    min: 7
    max: 23
    needs: rate
    revised: *margin
    cause: Our search starts from or fills in spare links and then leans on them, so lesions cannot cut them one by one.
  directions:
    says: Its compass cells settle near ±45°, ±105° and ±135° (the worst cell's distance from them; the control has other directions; our search).
    basis: changed
    measure: { table: compass, column: offset, where: { variant: ours, best: 1 } }
    max: 10
    control: { table: other-directions }
    cause: The directions are free, and our search may settle on others that serve as well.
figures:
  wiring: { title: The best champion of our search, where: { variant: ours } }
  printed-wiring: { type: wiring, title: The best champion of the paper's search, where: { variant: printed } }
