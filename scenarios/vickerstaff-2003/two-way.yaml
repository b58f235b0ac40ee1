formatVersion: 1
extends: _evolution
title: Out to the food and back
source: §4, Fig 1
summary: >-
  Three neurons must drive a particle through gusts of wind to its food, bring it back, and signal at the start. The zone of the
  food grows in stages, until it reaches from 5 to 400.
variants:
  repaired: { extends: _repair }
  printed: { extends: _printed }
analyses:
  signal-cell: { use: memory-search, variants: repaired, motor: motor.signal, position: x }
  sensors: { use: memory-search, variants: repaired, among: sensors, position: x }
  legs: { use: leg-match, variants: repaired, under: { trials: 200, body: { gusts: 0, windBeforeFood: 0.25, windAfterFood: 0.25 } } }
metrics:
  potentialPerUnit: { table: signal-cell, column: slope, where: { best: 1 } }
claims:
  right-on-short-trips:
    says: The best agent signals at the nest when the food is near, from 5 to 84.
    measure: { table: trials, column: returned, statistic: rate, where: { variant: repaired, best: 1, foodDistance: 5..84 } }
    min: 0.85
  right-on-long-trips:
    says: And when it is far, from 321 to 400.
    measure: { table: trials, column: returned, statistic: rate, where: { variant: repaired, best: 1, foodDistance: 321..400 } }
    min: 0.85
  best-fitness: { says: The best agent scores over 0.99 (repaired search)., measure: bestFitness, reported: 0.99, min: 0.94 }
  worst-fitness:
    says: The worst of five runs scores over 0.95 (repaired search).
    measure: { table: champions, column: fitness, statistic: min, where: { variant: repaired } }
    reported: 0.95
    min: 0.9
  printed-best-fitness:
    says: The best agent scores over 0.99 (search as printed).
    measure: { table: trials, column: fitness, where: { variant: printed, best: 1 } }
    reported: 0.99
    min: 0.94
    cause: The paper gives no fitness formula, ranges, mutation rates or budget, so this judges only our plainest reading of it.
  linear-in-position:
    says: The signal neuron's potential is linear in the position (variance explained; the control is the best sensor).
    measure: { table: signal-cell, column: explained, where: { best: 1 } }
    min: 0.9
    control: { table: sensors }
  integrates-speed:
    says: It integrates speed, so in a steady wind the legs match in distance and not in time (the control swaps the two).
    measure: { table: legs, column: timeMismatch, minusColumn: distanceMismatch, where: { best: 1 } }
    test: order
    control: { column: distanceMismatch, minusColumn: timeMismatch }
figures:
  wiring: { source: Fig 1 }
