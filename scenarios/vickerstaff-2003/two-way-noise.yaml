formatVersion: 1
extends: _evolution
title: Out and back, evolved under noise
source: §4
summary: The two-way task evolves with noise on the first potentials, the sensors and the outputs.
variants:
  ours: { extends: _noise }
  quiet: { drop: evolution, champions: { of: vickerstaff-2003/two-way, variant: ours, best: true } }
  printed:
    extends: _printed
    stateNoise: 1
    outputNoise: 0.025
    sensors: { speed: { noise: 0.25 }, food: { noise: 0.25 } }
    evolution: { seed: 1723, prune: 0.005 }
  printed-quiet: { extends: _criteria, drop: evolution, champions: { of: vickerstaff-2003/two-way, variant: printed, best: true } }
analyses:
  signal-cell: { use: memory-search, motor: motor.signal, position: x }
  without-noise: { use: trials, variants: ours, measures: [fed, foodDistance], under: &quiet { stateNoise: 0, outputNoise: 0, sensors: { speed: { noise: 0 }, food: { noise: 0 } } } }
  paths: { variants: [ours, printed] }
  early: &early { use: trials, variants: printed, measures: [signalledEarly, foodDistance] }
  early-without-noise: { <<: *early, under: *quiet }
metrics:
  returnRate: { where: { variant: ours } }
  bestFitness: { where: { variant: ours } }
  solvedRuns: { where: { variant: ours } }
  printedBestFitness: { table: trials, column: fitness, where: &printed { variant: printed, best: 1 }, better: higher }
claims:
  printed-most-trials:
    says: The agent scores over 0.9 on most trials (their median).
    basis: paper
    measure: { table: trials, column: fitness, statistic: median, where: *printed }
    reported: 0.9
    min: 0.85
  printed-longest-trips:
    says: It drops to 0.85 on the longest trips.
    basis: paper
    measure: { table: trials, column: fitness, where: { <<: *printed, foodDistance: 321..400 } }
    reported: 0.85
    margin: 0.05
    cause: The paper prints no formula for its fitness, so ours is a reading, and may weigh an error less.
  printed-short-trips-signal-early:
    says: On short trips it may signal before the food (share of trips up to 84; the control is without noise).
    basis: paper
    measure: { table: early, column: signalledEarly, statistic: rate, where: { best: 1, foodDistance: 5..84 } }
    min: 0.02
    control: { table: early-without-noise }
    cause: The paper describes how its own best agent erred. Ours is another solution from the same algorithm, and errs in other ways.
  printed-wider-range:
    says: Its signal neuron's potential changes 25 to 100 times as much with the position as without noise (the excess, as a share).
    basis: paper
    measure: { table: signal-cell, column: slope, relative: true, where: *printed, minus: { variant: printed-quiet } }
    reported: 49.8
    min: 24
    max: 99
    cause: It changes much more than without noise, as reported, but the factor depends on the weights that a run happens to find.
  most-trials:
    says: The agent scores over 0.9 on most trials (their median; our search).
    basis: changed
    measure: { table: trials, column: fitness, statistic: median, where: { variant: ours, best: 1 } }
    reported: 0.9
    min: 0.85
  longest-trips:
    says: It drops to 0.85 on the longest trips (our search).
    basis: changed
    measure: { table: trials, column: fitness, where: { variant: ours, best: 1, foodDistance: 321..400 } }
    reported: 0.85
    margin: 0.05
    cause: The fitness formula is not printed, and ours may charge less for the same error.
  short-trips-signal-early:
    says: On short trips it may signal before the food (share of trips up to 84 that get there; the control is without noise; our search).
    basis: changed
    measure: { table: trials, column: fed, statistic: rate, where: { variant: ours, best: 1, foodDistance: 5..84 } }
    max: 0.98
    control: { table: without-noise }
    cause: Our search weighs an early signal by its rarity, and finds a start far enough from the threshold.
  wider-range:
    says: Its signal neuron's potential changes 25 to 100 times as much with the position as without noise (the excess, as a share; our search).
    basis: changed
    measure: { table: signal-cell, column: slope, relative: true, where: { variant: ours, best: 1 }, minus: { variant: quiet } }
    reported: 49.8
    min: 24
    max: 99
    cause: Without noise nothing fixes the scale of the potential, so the ratio depends on where a search happens to stop.
figures:
  wiring: { title: The best champion of our search, where: { variant: ours } }
  printed-wiring: { type: wiring, title: The best champion of the paper's search, where: { variant: printed } }
  errors: { title: Where each search's best champion signals, where: { variant: [ours, printed] }, by: variant }
  paths: { title: Five journeys of each, by: variant }
