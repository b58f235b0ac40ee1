formatVersion: 1
extends: [_evolution, _free-compass]
title: "Experiment 3B: the linear compass at variable speed"
source: Table 1
summary: As experiment 3A, but the network sets its own speed and is held at the last beacon.
# The motor noise with which every experiment began.
body: { forwardNoise: 0.01, forwardNoiseRate: 20, turnNoise: 0.01 }
compass: linear
variants:
  repaired: { extends: [_find-memory, _find-odometer, _tune], evolution.generations: 4000 }
analyses:
  compass: { use: compass-use, directions: [45, 135] }
  other-directions: { use: compass-use, directions: [0, 90, 180] }
  no-odometer: { use: trials, under: { lesion: speed } }
  no-beacon: { use: trials, under: { lesion: [beacon.left, beacon.right] } }
claims:
  class:
    says: The best of three runs fails (repaired search).
    measure: returnRate
    reported: 0.082
    test: class
    budget: 35000
    positive: { of: vickerstaff-2005/exp-2b, variant: repaired }
    cause: &repaired-cause The repaired search is stronger than the paper's, so this shows that a solution exists, not that the paper's search should have found it.
  rate:
    says: It returns in 8.2% of trials (repaired search).
    measure: returnRate
    reported: 0.082
    test: rate
    budget: 35000
    positive: { of: vickerstaff-2005/exp-2b, variant: repaired }
    cause: *repaired-cause
  size:
    says: Once pruned, it has 8 links (within a factor of two).
    measure: links
    reported: 8
    min: 4
    max: 16
    cause: The repaired search starts from or fills in spare links and then leans on them, so lesions cannot cut them one by one.
  one-pair:
    says: It uses one pair of compass cells.
    measure: { table: compass, column: pairs, where: { best: 1 } }
    reported: 1
    margin: 0
  directions:
    says: That pair lies near ±45°, or near ±135°, which gives the same signals inverted (the worst cell's distance from them; the control has other directions).
    measure: { table: compass, column: offset, where: { best: 1 } }
    max: 10
    control: { table: other-directions }
    cause: The directions are free, and the repaired search may settle on others that serve as well.
  ignores-speed:
    says: It ignores the speed sensor (change in returns when that is cut; the control cuts the beacon sensors).
    measure: { table: trials, column: returned, where: { best: 1 }, beyond: { table: no-odometer } }
    test: no-difference
    control: { beyond: { table: no-beacon } }
    cause: The repaired search has a mutation that weights a link by a sensor, and so finds the odometer.
