formatVersion: 1
extends: _evolution
title: On past the food, and as far again
source: §4, Fig 1
summary: >-
  Three neurons must drive a particle through gusts of wind to its food, go on for the same distance, and signal there. The speed
  sensor reads the same on both legs, so one integrator is not enough.
task.way: one-way
variants:
  ours: { extends: _repair }
  odometer:
    drop: evolution
    champions: { of: vickerstaff-2003/two-way, variant: ours, best: true }
    task.way: two-way
  printed: { extends: _printed, evolution.seed: 1722 }
analyses:
  legs: { use: leg-match, variants: [ours, odometer], under: { trials: 200, body: { gusts: 0, windBeforeFood: 0.5 } } }
  drive: { use: trace, variants: [ours, printed], signals: [wind, motor.forward, motor.reverse], every: 25, trials: 30 }
  numb-drive: { use: trace, variants: [ours, printed], signals: [wind, motor.forward, motor.reverse], every: 25, trials: 30, under: { trials: 30, lesion: speed } }
  paths: { variants: [ours, printed] }
  # A trial ends at its signal here, so that its last time and place are those of the signal.
  printed-legs:
    use: leg-match
    variants: printed
    under: { trials: 200, body: { gusts: 0, windBeforeFood: 0.5 }, task.playOut: false, fitness: signalling-accuracy }
metrics:
  returnRate: { where: { variant: ours } }
  bestFitness: { where: { variant: ours } }
  solvedRuns: { where: { variant: ours } }
  printedBestFitness: { table: trials, column: fitness, where: &printed { variant: printed, best: 1 }, better: higher }
claims:
  printed-best-fitness:
    says: The best agent scores over 0.98 wherever the food is (its worst trial).
    basis: paper
    measure: { table: trials, column: fitness, statistic: min, where: *printed }
    reported: 0.98
    min: 0.93
    cause: No run of the paper's algorithm did so well here. Its fitness formula is our reading, which may be the cause.
  printed-worst-fitness:
    says: All five runs do as well (the worst one's mean).
    basis: paper
    measure: { table: champions, column: fitness, statistic: min, where: { variant: printed } }
    reported: 0.98
    min: 0.93
    cause: No run of the paper's algorithm did so well here. Its fitness formula is our reading, which may be the cause.
  printed-measures-time:
    says: It measures time, not speed, so when a following wind drops at the food the legs match in time (the control is a two-way agent).
    basis: paper
    measure: { table: printed-legs, column: distanceMismatch, minusColumn: timeMismatch, where: *printed }
    test: order
    control: { table: legs, where: { variant: odometer } }
    cause: The best agent here is a poorer and different solution than the paper's.
  printed-damps-the-wind:
    says: It damps the wind with its motors (their force against a unit of wind; the control has no speed sensor).
    basis: paper
    measure: { table: drive, column: motor.reverse, minusColumn: motor.forward, statistic: slope, against: wind, where: *printed }
    min: 0.1
    control: { table: numb-drive }
  right-on-short-trips:
    says: The best agent signals at the nest when the food is near, from 5 to 84 (our search).
    measure: { table: trials, column: returned, statistic: rate, where: { variant: ours, best: 1, foodDistance: 5..84 } }
    min: 0.85
  right-on-long-trips:
    says: And when it is far, from 321 to 400 (our search).
    measure: { table: trials, column: returned, statistic: rate, where: { variant: ours, best: 1, foodDistance: 321..400 } }
    min: 0.85
  best-fitness:
    says: The best agent scores over 0.98 wherever the food is (its worst trial; our search).
    basis: changed
    revised: It was first tested on the mean, which is less than the paper says.
    measure: { table: trials, column: fitness, statistic: min, where: { variant: ours, best: 1 } }
    reported: 0.98
    min: 0.93
  worst-fitness:
    says: All five runs do as well (the worst one's fitness; our search).
    basis: changed
    measure: { table: champions, column: fitness, statistic: min, where: { variant: ours } }
    reported: 0.98
    min: 0.93
  measures-time:
    says: It measures time, not speed, so when a following wind drops at the food the legs match in time (the control is a two-way agent; our search).
    basis: changed
    measure: { table: legs, column: distanceMismatch, minusColumn: timeMismatch, where: { variant: ours, best: 1 } }
    test: order
    control: { where: { variant: odometer } }
    cause: Our search can find a network that gates its speed sensor by the food, and so measures distance after all.
  damps-the-wind:
    says: It damps the wind with its motors (their force against a unit of wind; the control has no speed sensor; our search).
    basis: changed
    measure: { table: drive, column: motor.reverse, minusColumn: motor.forward, statistic: slope, against: wind, where: { variant: ours, best: 1 } }
    min: 0.1
    control: { table: numb-drive }
    revised: The time limit was raised from 3 to 12 after a first result, to leave room for damping.
figures:
  wiring: { title: The best champion of our search, where: { variant: ours }, source: Fig 1 }
  printed-wiring: { type: wiring, title: The best champion of the paper's search, where: { variant: printed }, source: Fig 1 }
  errors: { title: Where each search's best champion signals, where: { variant: [ours, printed] }, by: variant }
  paths: { title: Five journeys of each, by: variant }
