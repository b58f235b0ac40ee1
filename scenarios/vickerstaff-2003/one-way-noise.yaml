formatVersion: 1
extends: _evolution
title: On past the food, evolved under noise
source: §4
summary: The one-way task evolves with noise on the first potentials, the sensors and the outputs.
task.way: one-way
variants:
  repaired: { extends: _noise }
  odometer:
    drop: evolution
    champions: { of: vickerstaff-2003/two-way, variant: repaired, best: true }
    task.way: two-way
  quiet: { drop: evolution, champions: { of: vickerstaff-2003/one-way, variant: repaired, best: true } }
analyses:
  legs: { use: leg-match, variants: [repaired, odometer], under: { trials: 200, body: { gusts: 0, windBeforeFood: 0.5 } } }
  drive: { use: trace, variants: [repaired, quiet], signals: [wind, motor.forward, motor.reverse], every: 25, trials: 30 }
  without-noise: { use: trials, variants: repaired, measures: [fed, foodDistance], under: { stateNoise: 0, outputNoise: 0, sensors: { speed: { noise: 0 }, food: { noise: 0 } } } }
claims:
  fitness:
    says: The agent scores from 0.85 to 1 (its mean on trips beyond 84).
    measure: { table: trials, column: fitness, where: { variant: repaired, best: 1, foodDistance: 84..400 } }
    reported: 0.85
    min: 0.8
  short-trips-signal-early:
    says: On short trips it may signal before the food (share of trips up to 84 that get there; the control is without noise).
    measure: { table: trials, column: fed, statistic: rate, where: { variant: repaired, best: 1, foodDistance: 5..84 } }
    max: 0.98
    control: { table: without-noise }
    cause: Our search weighs an early signal by its rarity, and finds a start far enough from the threshold.
  measures-time:
    says: It measures time, not speed, so when a following wind drops at the food the legs match in time (the control is a two-way agent).
    measure: { table: legs, column: distanceMismatch, minusColumn: timeMismatch, where: { variant: repaired, best: 1 } }
    test: order
    control: { where: { variant: odometer } }
    cause: The repaired search can find a network that gates its speed sensor by the food, and so measures distance after all.
  no-damping:
    says: It does not damp the wind (its motors' force against a unit of wind; the control evolved without noise).
    measure: { table: drive, column: motor.reverse, minusColumn: motor.forward, statistic: slope, against: wind, where: { variant: repaired, best: 1 } }
    max: 0.1
    control: { where: { variant: quiet } }
    cause: The repaired search finds the damping under noise too.
