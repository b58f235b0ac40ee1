formatVersion: 1
extends: _evolution
title: "Experiment 2B: a ModCTRNN at variable speed"
source: Table 1
summary: >-
  As experiment 2A, but the network sets its own speed, is held at the last beacon, and meets noise of 70% on its forward motor.
  The search as printed goes through the paper's three stages, and leaves one when 70% return.
variants:
  repaired: { extends: [_find-memory, _find-odometer, _tune], evolution.generations: 8000 }
  printed: { extends: ../beyond/_as-printed, evolution.generations: 35000 }
analyses:
  memory: { use: memory-search, variants: repaired, among: links }
  no-memory: { use: memory-search, variants: repaired, among: sensors }
  no-odometer: { use: trials, variants: repaired, under: { lesion: speed } }
  no-food-sensor: { use: trials, variants: repaired, under: { lesion: food } }
metrics:
  printedReturnRate: { table: trials, column: returned, statistic: rate, where: { variant: printed, best: 1 } }
claims:
  class:
    says: The best of three runs solves the task (repaired search).
    measure: returnRate
    reported: 0.992
    test: class
    budget: 35000
    cause: &repaired-cause Under the stated noise and time limits the published network itself falls short; see published-network.
  rate:
    says: It returns in 99.2% of trials (repaired search).
    measure: returnRate
    reported: 0.992
    test: rate
    budget: 35000
    cause: *repaired-cause
  printed-class:
    says: The best of three runs solves the task (search as printed).
    measure: printedReturnRate
    reported: 0.992
    test: class
    budget: 35000
    cause: &printed-cause The limits on the numbers of genes are not printed, so this judges only our plainest reading of the search.
  printed-rate:
    says: It returns in 99.2% of trials (search as printed).
    measure: printedReturnRate
    reported: 0.992
    test: rate
    budget: 35000
    cause: *printed-cause
  size:
    says: Once pruned, it has 12 links (within a factor of two).
    measure: links
    reported: 12
    min: 6
    max: 24
    cause: The repaired search starts from or fills in spare links and then leans on them, so lesions cannot cut them one by one.
  two-components:
    says: Two weights hold the home vector (variance of the position that they explain; the control is the best two sensors).
    measure: { table: memory, column: explained, where: { variant: repaired, best: 1 } }
    min: 0.9
    control: { table: no-memory }
  uses-the-odometer:
    says: It relies on its speed sensor (returns lost when that is cut; the control cuts the food sensor).
    measure: { table: trials, column: returned, where: { variant: repaired, best: 1 }, beyond: { table: no-odometer } }
    min: 0.25
    control: { beyond: { table: no-food-sensor } }
