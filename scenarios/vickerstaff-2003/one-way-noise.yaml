formatVersion: 1
extends: _evolution
title: On past the food, evolved under noise
source: §4
summary: The one-way task evolves with noise on the first potentials, the sensors and the outputs.
task.way: one-way
variants:
  ours: { extends: _noise }
  odometer:
    drop: evolution
    champions: { of: vickerstaff-2003/two-way, variant: ours, best: true }
    task.way: two-way
  quiet: { drop: evolution, champions: { of: vickerstaff-2003/one-way, variant: ours, best: true } }
  printed:
    extends: _printed
    stateNoise: 1
    outputNoise: 0.025
    sensors: { speed: { noise: 0.25 }, food: { noise: 0.25 } }
    evolution: { seed: 1724, prune: 0.005 }
  printed-quiet: { extends: _criteria, drop: evolution, champions: { of: vickerstaff-2003/one-way, variant: printed, best: true } }
analyses:
  legs: { use: leg-match, variants: [ours, odometer], under: { trials: 200, body: { gusts: 0, windBeforeFood: 0.5 } } }
  drive: { use: trace, variants: [ours, quiet, printed, printed-quiet], signals: [wind, motor.forward, motor.reverse], every: 25, trials: 30 }
  without-noise: { use: trials, variants: ours, measures: [fed, foodDistance], under: &quiet { stateNoise: 0, outputNoise: 0, sensors: { speed: { noise: 0 }, food: { noise: 0 } } } }
  paths: { variants: [ours, printed] }
  early: &early { use: trials, variants: printed, measures: [signalledEarly, foodDistance] }
  early-without-noise: { <<: *early, under: *quiet }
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
  printed-fitness:
    says: The agent scores from 0.85 to 1 (its mean on trips beyond 84).
    basis: paper
    measure: { table: trials, column: fitness, where: { <<: *printed, foodDistance: 84..400 } }
    reported: 0.85
    min: 0.8
  printed-short-trips-signal-early:
    says: On short trips it may signal before the food (share of trips up to 84; the control is without noise).
    basis: paper
    measure: { table: early, column: signalledEarly, statistic: rate, where: { best: 1, foodDistance: 5..84 } }
    min: 0.02
    control: { table: early-without-noise }
    cause: The paper describes how its own best agent erred. Ours is another solution from the same algorithm, and errs in other ways.
  printed-measures-time:
    says: It measures time, not speed, so when a following wind drops at the food the legs match in time (the control is a two-way agent).
    basis: paper
    measure: { table: printed-legs, column: distanceMismatch, minusColumn: timeMismatch, where: *printed }
    test: order
    control: { table: legs, where: { variant: odometer } }
  printed-no-damping:
    says: It does not damp the wind (its motors' force against a unit of wind; the control evolved without noise).
    basis: paper
    measure: { table: drive, column: motor.reverse, minusColumn: motor.forward, statistic: slope, against: wind, where: *printed }
    max: 0.1
    control: { where: { variant: printed-quiet } }
  fitness:
    says: The agent scores from 0.85 to 1 (its mean on trips beyond 84; our search).
    basis: changed
    measure: { table: trials, column: fitness, where: { variant: ours, best: 1, foodDistance: 84..400 } }
    reported: 0.85
    min: 0.8
  short-trips-signal-early:
    says: On short trips it may signal before the food (share of trips up to 84 that get there; the control is without noise; our search).
    basis: changed
    measure: { table: trials, column: fed, statistic: rate, where: { variant: ours, best: 1, foodDistance: 5..84 } }
    max: 0.98
    control: { table: without-noise }
    cause: Our search weighs an early signal by its rarity, and finds a start far enough from the threshold.
  measures-time:
    says: It measures time, not speed, so when a following wind drops at the food the legs match in time (the control is a two-way agent; our search).
    basis: changed
    measure: { table: legs, column: distanceMismatch, minusColumn: timeMismatch, where: { variant: ours, best: 1 } }
    test: order
    control: { where: { variant: odometer } }
    cause: Our search can find a network that gates its speed sensor by the food, and so measures distance after all.
  no-damping:
    says: It does not damp the wind (its motors' force against a unit of wind; the control evolved without noise; our search).
    basis: changed
    measure: { table: drive, column: motor.reverse, minusColumn: motor.forward, statistic: slope, against: wind, where: { variant: ours, best: 1 } }
    max: 0.1
    control: { where: { variant: quiet } }
    cause: Our search finds the damping under noise too.
figures:
  wiring: { title: The best champion of our search, where: { variant: ours } }
  printed-wiring: { type: wiring, title: The best champion of the paper's search, where: { variant: printed } }
  errors: { title: Where each search's best champion signals, where: { variant: [ours, printed] }, by: variant }
  paths: { title: Five journeys of each, by: variant }
