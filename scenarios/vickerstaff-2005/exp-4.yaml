formatVersion: 1
extends: [_evolution, _constant-speed, _free-compass]
title: "Experiment 4: head-direction cells"
source: Table 1
summary: As experiment 3A, with cells that respond only within 45° of their direction.
compass: head-direction
variants:
  repaired: { extends: [_find-memory, _tune], evolution.generations: 4000 }
readings:
  compass.halfWidth: { status: chosen, reason: About the tuning width of a rat's head-direction cell., range: [30, 90] }
analyses:
  compass: { use: compass-use, directions: [45, 105, 135] }
  other-directions: { use: compass-use, directions: [15, 75, 165] }
claims:
  class:
    says: The best of three runs fails (repaired search).
    measure: returnRate
    reported: 0.056
    test: class
    budget: 35000
    positive: { of: vickerstaff-2005/exp-2a, variant: repaired }
  rate:
    says: It returns in 5.6% of trials (repaired search).
    measure: returnRate
    reported: 0.056
    test: rate
    budget: 35000
    positive: { of: vickerstaff-2005/exp-2a, variant: repaired }
  size:
    says: Once pruned, it has 12 links (within a factor of two).
    measure: links
    reported: 12
    min: 6
    max: 24
    cause: The repaired search starts from or fills in spare links and then leans on them, so lesions cannot cut them one by one.
  directions:
    says: Its compass cells settle near ±45°, ±105° and ±135° (the worst cell's distance from them; the control has other directions).
    measure: { table: compass, column: offset, where: { best: 1 } }
    max: 10
    control: { table: other-directions }
    cause: The directions are free, and the repaired search may settle on others that serve as well.
