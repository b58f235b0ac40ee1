formatVersion: 1
extends: _evolution
title: Out and back, evolved under noise
source: §4
summary: The two-way task evolves with noise on the first potentials, the sensors and the outputs.
variants:
  repaired: { extends: _noise }
  quiet: { drop: evolution, champions: { of: vickerstaff-2003/two-way, variant: repaired, best: true } }
analyses:
  signal-cell: { use: memory-search, motor: motor.signal, position: x }
  without-noise: { use: trials, variants: repaired, measures: [fed, foodDistance], under: { stateNoise: 0, outputNoise: 0, sensors: { speed: { noise: 0 }, food: { noise: 0 } } } }
claims:
  most-trials:
    says: The agent scores over 0.9 on most trials (their median).
    measure: { table: trials, column: fitness, statistic: median, where: { variant: repaired, best: 1 } }
    reported: 0.9
    min: 0.85
  longest-trips:
    says: It drops to 0.85 on the longest trips.
    measure: { table: trials, column: fitness, where: { variant: repaired, best: 1, foodDistance: 321..400 } }
    reported: 0.85
    margin: 0.05
    cause: The fitness formula is not printed, and ours may charge less for the same error.
  short-trips-signal-early:
    says: On short trips it may signal before the food (share of trips up to 84 that get there; the control is without noise).
    measure: { table: trials, column: fed, statistic: rate, where: { variant: repaired, best: 1, foodDistance: 5..84 } }
    max: 0.98
    control: { table: without-noise }
    cause: Our search weighs an early signal by its rarity, and finds a start far enough from the threshold.
  wider-range:
    says: Its signal neuron's potential changes 25 to 100 times as much with the position as without noise (the excess, as a share).
    measure: { table: signal-cell, column: slope, relative: true, where: { variant: repaired, best: 1 }, minus: { variant: quiet } }
    reported: 49.8
    min: 24
    max: 99
    cause: Without noise nothing fixes the scale of the potential, so the ratio depends on where a search happens to stop.
