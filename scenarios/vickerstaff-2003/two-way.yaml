formatVersion: 1
extends: _evolution
title: Out to the food and back
source: §4, Fig 1
summary: >-
  Three neurons must drive a particle through gusts of wind to its food, bring it back, and signal at the start. The zone of the
  food grows in stages, until it reaches from 5 to 400.
variants:
  ours: { extends: _repair }
  printed: { extends: _printed, evolution.seed: 1721 }
analyses:
  signal-cell: { use: memory-search, motor: motor.signal, position: x }
  sensors: { use: memory-search, among: sensors, position: x }
  legs: { use: leg-match, variants: ours, under: { trials: 200, body: { gusts: 0, windBeforeFood: 0.25, windAfterFood: 0.25 } } }
  paths: { variants: [ours, printed] }
  # A trial ends at its signal here, so that its last time and place are those of the signal.
  printed-legs:
    use: leg-match
    variants: printed
    under: { trials: 200, body: { gusts: 0, windBeforeFood: 0.25, windAfterFood: 0.25 }, task.playOut: false, fitness: signalling-accuracy }
  motors: &motors { use: trace, variants: printed, signals: [fed, motor.forward, motor.reverse], every: 50, trials: 30 }
  unfed-motors: { <<: *motors, under: { trials: 30, lesion: food } }
metrics:
  returnRate: { where: { variant: ours } }
  bestFitness: { where: { variant: ours } }
  solvedRuns: { where: { variant: ours } }
  printedBestFitness: { table: trials, column: fitness, where: &printed { variant: printed, best: 1 }, better: higher }
  potentialPerUnit: { table: signal-cell, column: slope, where: { variant: ours, best: 1 } }
claims:
  printed-best-fitness:
    says: The best agent scores over 0.99 wherever the food is (its worst trial).
    basis: paper
    measure: { table: trials, column: fitness, statistic: min, where: *printed }
    reported: 0.99
    min: 0.94
  printed-worst-fitness:
    says: The worst of five runs scores over 0.95 (its mean).
    basis: paper
    measure: { table: champions, column: fitness, statistic: min, where: { variant: printed } }
    reported: 0.95
    min: 0.90
  printed-linear-in-position:
    says: The signal neuron's potential is linear in the position (variance explained; the control is the best sensor).
    basis: paper
    measure: { table: signal-cell, column: explained, where: *printed }
    min: 0.9
    control: { table: sensors }
  printed-same-method:
    says: All five runs evolve that method (the least variance explained).
    basis: paper
    measure: { table: signal-cell, column: explained, statistic: min, where: { variant: printed } }
    min: 0.9
    control: { table: sensors }
    cause: All five solve the task, but in at least one the signal neuron is not linear in the position.
  printed-integrates-speed:
    says: It integrates speed, so in a steady wind the legs match in distance and not in time (the control swaps the two).
    basis: paper
    measure: { table: printed-legs, column: timeMismatch, minusColumn: distanceMismatch, where: *printed }
    test: order
    control: { column: distanceMismatch, minusColumn: timeMismatch }
  printed-motors-flip:
    says: At the food the forward motor goes off and the reverse one on (the change in their difference, of a possible 2; the control cannot sense the food).
    basis: paper
    measure: { table: motors, column: motor.reverse, minusColumn: motor.forward, statistic: slope, against: fed, where: *printed }
    min: 1.5
    control: { table: unfed-motors }
  right-on-short-trips:
    says: The best agent signals at the nest when the food is near, from 5 to 84 (our search).
    measure: { table: trials, column: returned, statistic: rate, where: { variant: ours, best: 1, foodDistance: 5..84 } }
    min: 0.85
  right-on-long-trips:
    says: And when it is far, from 321 to 400 (our search).
    measure: { table: trials, column: returned, statistic: rate, where: { variant: ours, best: 1, foodDistance: 321..400 } }
    min: 0.85
  best-fitness:
    says: The best agent scores over 0.99 wherever the food is (its worst trial; our search).
    basis: changed
    revised: It was first tested on the mean, which is less than the paper says.
    measure: { table: trials, column: fitness, statistic: min, where: { variant: ours, best: 1 } }
    reported: 0.99
    min: 0.94
  worst-fitness:
    says: The worst of five runs scores over 0.95 (our search).
    basis: changed
    measure: { table: champions, column: fitness, statistic: min, where: { variant: ours } }
    reported: 0.95
    min: 0.9
  linear-in-position:
    says: The signal neuron's potential is linear in the position (variance explained; the control is the best sensor; our search).
    basis: changed
    measure: { table: signal-cell, column: explained, where: { variant: ours, best: 1 } }
    min: 0.9
    control: { table: sensors }
  integrates-speed:
    says: It integrates speed, so in a steady wind the legs match in distance and not in time (the control swaps the two; our search).
    basis: changed
    measure: { table: legs, column: timeMismatch, minusColumn: distanceMismatch, where: { variant: ours, best: 1 } }
    test: order
    control: { column: distanceMismatch, minusColumn: timeMismatch }
figures:
  wiring: { title: The best champion of our search, where: { variant: ours }, source: Fig 1 }
  printed-wiring: { type: wiring, title: The best champion of the paper's search, where: { variant: printed }, source: Fig 1 }
  errors: { title: Where each search's best champion signals, where: { variant: [ours, printed] }, by: variant }
  paths: { title: Five journeys of each, by: variant }
