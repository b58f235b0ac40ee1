formatVersion: 1
extends: _evolution
title: On past the food, and as far again
source: §4, Fig 1
summary: >-
  Three neurons must drive a particle through gusts of wind to its food, go on for the same distance, and signal there. The speed
  sensor reads the same on both legs, so one integrator is not enough.
task.way: one-way
variants:
  repaired: { extends: _repair }
  printed: { extends: _printed }
  odometer:
    drop: evolution
    champions: { of: vickerstaff-2003/two-way, variant: repaired, best: true }
    task.way: two-way
analyses:
  legs: { use: leg-match, variants: [repaired, odometer], under: { trials: 200, body: { gusts: 0, windBeforeFood: 0.5 } } }
  drive: { use: trace, variants: repaired, signals: [wind, motor.forward, motor.reverse], every: 25, trials: 30 }
  numb-drive: { use: trace, variants: repaired, signals: [wind, motor.forward, motor.reverse], every: 25, trials: 30, under: { trials: 30, lesion: speed } }
claims:
  right-on-short-trips:
    says: The best agent signals at the nest when the food is near, from 5 to 84.
    measure: { table: trials, column: returned, statistic: rate, where: { variant: repaired, best: 1, foodDistance: 5..84 } }
    min: 0.85
  right-on-long-trips:
    says: And when it is far, from 321 to 400.
    measure: { table: trials, column: returned, statistic: rate, where: { variant: repaired, best: 1, foodDistance: 321..400 } }
    min: 0.85
  best-fitness: { says: The best agent scores over 0.98 (repaired search)., measure: bestFitness, reported: 0.98, min: 0.93 }
  worst-fitness:
    says: All five runs do as well (the worst one's fitness; repaired search).
    measure: { table: champions, column: fitness, statistic: min, where: { variant: repaired } }
    reported: 0.98
    min: 0.93
  printed-best-fitness:
    says: The best agent scores over 0.98 (search as printed).
    measure: { table: trials, column: fitness, where: { variant: printed, best: 1 } }
    reported: 0.98
    min: 0.93
    cause: The paper gives no fitness formula, ranges, mutation rates or budget, so this judges only our plainest reading of it.
  measures-time:
    says: It measures time, not speed, so when a following wind drops at the food the legs match in time (the control is a two-way agent).
    measure: { table: legs, column: distanceMismatch, minusColumn: timeMismatch, where: { variant: repaired, best: 1 } }
    test: order
    control: { where: { variant: odometer } }
    cause: The repaired search can find a network that gates its speed sensor by the food, and so measures distance after all.
  damps-the-wind:
    says: It damps the wind with its motors (their force against a unit of wind; the control has no speed sensor).
    measure: { table: drive, column: motor.reverse, minusColumn: motor.forward, statistic: slope, against: wind, where: { best: 1 } }
    min: 0.1
    control: { table: numb-drive }
figures:
  wiring: { source: Fig 1 }
