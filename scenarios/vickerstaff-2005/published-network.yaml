formatVersion: 1
extends: _agent
title: The network of experiment 2B
source: Table 2, Figs 7–9
summary: >-
  The published network visits one to three beacons under full motor noise, and must then find the nest. It is run within the
  stated time limits, within doubled ones, under low noise, with erratic steering, and with two lesions.
trials: 2000
tiers:
  full: { trials: 10000 }
variants:
  stated: {}
  doubled-limits: { task: { outboundLimit: 4, homingLimit: 6 } }
  low-noise: { extends: _low-noise }
  erratic: { body.turnNoise: 0.7, task: { outboundLimit: 6, homingLimit: 9 }, trials: 200 }
  no-decay: { lesion: [L5, R5] }
  no-food-sensor: { lesion: food }
analyses:
  trials: { use: trials, measures: [returned, fed] }
  course: { use: return-course, variants: [stated, erratic], trials: 200 }
  paths: { use: trace, variants: stated, signals: [x, y, homing], every: 10, trials: 3 }
  weights: { use: trace, variants: [stated, no-decay], signals: [time, L2, R2, L3, L4], every: 10, trials: 10 }
  code-of-weights-2: { use: position-code, variants: stated, signals: [L2, R2] }
  code-of-weights-4: { use: position-code, variants: stated, signals: [L4, R4] }
metrics:
  returnRate: { table: trials, column: returned, statistic: rate, where: { variant: stated } }
  reachedBeacons: { table: trials, column: fed, statistic: rate, where: { variant: stated } }
  lowNoiseReturnRate: { table: trials, column: returned, statistic: rate, where: { variant: low-noise } }
claims:
  return-rate:
    says: The agent returns to the nest in 992 of 1,000 trials.
    basis: paper
    source: Table 1
    measure: returnRate
    reported: 0.992
    test: rate
    cause: >-
      Some agents run out of time before a beacon, and many before the nest; with doubled limits nearly all return. Even without
      noise 5% fail. The equation of motion and the wiring of links 6 were not at hand, so the fault may lie in this
      reading of them, but none of 40 wirings of links 6, and no turning gain from 100 to 500, passed 85% on another seed.
  return-rate-with-doubled-limits:
    says: The same, if both time limits are doubled (not the paper's reading).
    basis: changed
    source: Table 1
    measure: { table: trials, column: returned, statistic: rate, where: { variant: doubled-limits } }
    reported: 0.992
    test: rate
  straight-returns:
    says: Its returns are about straight (median detour on the way to within 0.1 of the nest; the control has seven times the noise on its turns).
    basis: paper
    revised: The first control, which steered weakly, returned straight too, and was replaced.
    source: Fig 7
    measure: { table: course, column: detour, statistic: median, where: { variant: stated } }
    max: 0.2
    control: { where: { variant: erratic } }
  weights-2-hold-vector:
    says: Weights 2 hold the home vector (variance of the position that they explain; the control is weights 4).
    basis: paper
    measure: { table: code-of-weights-2, column: explained }
    min: 0.9
    control: { table: code-of-weights-4 }
  weights-4-decay:
    says: Weights 4, which are negative, decay towards zero (their slope in time; the control lacks links 5).
    basis: check
    measure: { table: weights, column: L4, statistic: slope, against: time, per: trial, where: { variant: stated }, unit: /time }
    test: order
    control: { where: { variant: no-decay } }
  decay-offsets-leak:
    says: That decay offsets the leak of weights 2, so cutting links 5 costs returns.
    basis: paper
    measure: { table: trials, column: returned, where: { variant: stated }, minus: { variant: no-decay } }
    test: order
  food-sensor-unused:
    says: The network ignores the food sensor (change in returns when it is cut; the control cuts links 5).
    basis: check
    measure: { table: trials, column: returned, where: { variant: stated }, minus: { variant: no-food-sensor } }
    test: no-difference
    control: { minus: { variant: no-decay } }
figures:
  paths:
    type: map
    title: The first three trials
    source: Fig 7
    table: paths
    where: { homing: 0 }
    split: trial
    label: to the beacons
    style: dashed
    layers: [{ table: paths, where: { homing: 1 }, split: trial, label: homing }]
    landmarks: { nest: [0, 0] }
    xAxis: east (foraging ranges)
    yAxis: north (foraging ranges)
  wiring: { type: wiring, title: The network, source: Fig 8 }
  home-vector:
    title: Weights 2, the home vector, during the first trial
    source: Fig 9
    table: weights
    where: &first { variant: stated, trial: 0 }
    x: time
    y: [L2, R2]
    xAxis: time (ranges at top speed)
    yAxis: weight
  gain:
    title: Weights 3 follow the speed, and weights 4 decay
    source: Fig 9
    table: weights
    where: *first
    x: time
    y: [L3, L4]
    xAxis: time (ranges at top speed)
    yAxis: weight
  returns: { type: intervals, title: Returns under each reading and lesion, source: Table 1, table: trials, y: returned, by: variant, reported: 0.992 }
