formatVersion: 1
extends: [_evolution, _free-compass]
title: "Experiment 3B: the linear compass at variable speed"
source: Table 1
summary: As experiment 3A, but the network sets its own speed and is held at the last beacon.
# The motor noise with which every experiment began.
body: { forwardNoise: 0.01, forwardNoiseRate: 20, turnNoise: 0.01 }
compass: linear
variants:
  ours: { extends: [_find-memory, _find-odometer, _tune], evolution.generations: 4000 }
  printed: { extends: _printed, evolution.seed: 1708 }
analyses:
  compass: { use: compass-use, directions: [45, 135] }
  other-directions: { use: compass-use, directions: [0, 90, 180] }
  memory: { use: memory-search, among: links }
  no-memory: { use: memory-search, among: sensors }
  size: { use: network-size, variants: printed }
  no-odometer: { use: trials, under: { lesion: speed } }
  no-beacon: { use: trials, under: { lesion: [beacon.left, beacon.right] } }
metrics:
  returnRate: { where: { variant: ours } }
  links: { where: { variant: ours } }
  printedReturnRate: { table: trials, column: returned, statistic: rate, where: &printed { variant: printed, best: 1 } }
claims:
  printed-class:
    says: The best of three runs fails.
    basis: paper
    measure: printedReturnRate
    reported: 0.082
    test: class
    budget: 35000
    positive: &positive { of: vickerstaff-2005/exp-2b, variant: printed }
    cause: &finds-speed Two of the three runs came to use the speed sensor. The third ignores it, as the paper's agent does, and returns in 10.7%.
  printed-rate:
    says: It returns in 8.2% of trials.
    basis: paper
    measure: printedReturnRate
    reported: 0.082
    test: rate
    budget: 35000
    positive: *positive
    cause: *finds-speed
  printed-size:
    says: Once pruned, it has 8 links (more than half and less than twice as many).
    basis: paper
    measure: { table: size, column: links, where: *printed }
    reported: 8
    min: 5
    max: 15
    needs: printed-rate
    revised: &margin The catalogue has no margin for a size. This one is ours, and was narrowed to exclude its edges after a network had met one.
  printed-interneurons:
    says: It has no interneurons.
    basis: paper
    measure: { table: size, column: interneurons, where: *printed }
    reported: 0
    margin: 0
    needs: printed-rate
  printed-one-pair:
    says: It uses one pair of compass cells.
    basis: paper
    measure: { table: compass, column: pairs, where: *printed }
    reported: 1
    margin: 0
    cause: &two-pairs The best run sums one pair of compass cells and steers by another. The second best has a single pair, within 1° of those directions.
  printed-directions:
    says: That pair lies near ±45°, or near ±135°, which gives the same signals inverted (the worst cell's distance from them; the control has other directions).
    basis: paper
    measure: { table: compass, column: offset, where: *printed }
    max: 10
    control: { table: other-directions }
    cause: *two-pairs
  printed-same-structure:
    says: It has the structure of experiment 3A, a home vector in two weights (variance of the position that they explain; the control is the best two sensors).
    basis: paper
    measure: { table: memory, column: explained, where: *printed }
    min: 0.9
    control: { table: no-memory }
  printed-ignores-speed:
    says: It ignores the speed sensor (change in returns when that is cut; the control cuts the beacon sensors).
    basis: paper
    measure: { table: trials, column: returned, where: *printed, beyond: { table: no-odometer } }
    test: no-difference
    control: { beyond: { table: no-beacon } }
    cause: *finds-speed
  class:
    says: The best of three runs fails (our search).
    basis: changed
    measure: returnRate
    reported: 0.082
    test: class
    budget: 35000
    positive: { of: vickerstaff-2005/exp-2b, variant: ours }
    cause: &our-cause Our search is stronger than the paper's, so this shows that a solution exists, not that the paper's search should have found it.
  rate:
    says: It returns in 8.2% of trials (our search).
    basis: changed
    measure: returnRate
    reported: 0.082
    test: rate
    budget: 35000
    positive: { of: vickerstaff-2005/exp-2b, variant: ours }
    cause: *our-cause
  size:
    says: Once pruned, it has 8 links (more than half and less than twice as many; our search).
    basis: changed
    measure: links
    reported: 8
    min: 5
    max: 15
    needs: rate
    revised: *margin
    cause: Our search starts from or fills in spare links and then leans on them, so lesions cannot cut them one by one.
  one-pair:
    says: It uses one pair of compass cells (our search).
    basis: changed
    measure: { table: compass, column: pairs, where: { variant: ours, best: 1 } }
    reported: 1
    margin: 0
  directions:
    says: That pair lies near ±45°, or near ±135°, which gives the same signals inverted (the worst cell's distance from them; the control has other directions; our search).
    basis: changed
    measure: { table: compass, column: offset, where: { variant: ours, best: 1 } }
    max: 10
    control: { table: other-directions }
    cause: The directions are free, and our search may settle on others that serve as well.
  ignores-speed:
    says: It ignores the speed sensor (change in returns when that is cut; the control cuts the beacon sensors; our search).
    basis: changed
    measure: { table: trials, column: returned, where: { variant: ours, best: 1 }, beyond: { table: no-odometer } }
    test: no-difference
    control: { beyond: { table: no-beacon } }
    cause: Our search has a mutation that weights a link by a sensor, and so finds the odometer.
figures:
  wiring: { title: The best champion of our search, where: { variant: ours } }
  printed-wiring: { type: wiring, title: The best champion of the paper's search, where: { variant: printed } }
