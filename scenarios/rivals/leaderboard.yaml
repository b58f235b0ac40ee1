formatVersion: 1
extends: _rival
title: Every model on the same routes
source: Our own comparison
summary: >-
  Each model is carried along the same meanders of 15 m, at its own scale of length and time, and is then asked where home is.
  One without a readout is released, and the centre of its search is its answer. The error is that answer's distance from home,
  as a share of the true distance. It measures accuracy, not likeness to ants: some of these models are made to err as ants do.
trials: 48
tiers:
  full: { trials: 400 }
task: { use: journey, length: 15, trustReadout: true, stop: arrived, homingLimit: 3, grace: 5 }
sweep:
  model: [mittelstaedt, sam, muller-wehner, hartmann-wehner, wittmann-schwegler, stone-2017, goldschmidt-2017,
    vickerstaff-2005, haferlach-2007, evolved-2b, evolved-1a, evolved-2007, pol-integrator, homing-equation,
    one-ant, straight-course, others]
variants:
  noise: { sweep: { task.headingNoise: [0, 10, 30] } }
  length: { sweep: { task.length: [5, 50, 150] } }
  speed: { sweep: { task.speedVariation: [0.3, 0.7] } }
  hold: { sweep: { task.hold: [10, 100] } }
analyses:
  trials: { use: trials, measures: [aimError] }
metrics:
  exactError: { table: trials, column: aimError, where: { model: mittelstaedt, task.headingNoise: 30 }, better: lower }
  error2005: { table: trials, column: aimError, where: { model: vickerstaff-2005, task.headingNoise: 0 }, better: lower }
  error2007: { table: trials, column: aimError, where: { model: haferlach-2007, task.headingNoise: 0 }, better: lower }
  error2017: { table: trials, column: aimError, where: { model: stone-2017, task.headingNoise: 0 }, better: lower }
claims:
  better-than-staying:
    says: The published models know where home is (their mean error without noise, where staying put has 100%; the control cannot steer).
    measure:
      table: trials
      column: aimError
      where: { task.headingNoise: 0, model: [mittelstaedt, sam, muller-wehner, wittmann-schwegler, stone-2017, goldschmidt-2017, vickerstaff-2005, haferlach-2007] }
    max: 1
    control: { where: { model: straight-course } }
figures:
  leaderboard:
    type: grid
    title: Where each model takes home to be
    table: trials
    y: model
    by: variant
    split: [task.headingNoise, task.length, task.speedVariation, task.hold]
    headings: { noise: compass noise (°), length: route length (m), speed: speed varies by, hold: held for (s) }
    value: aimError
    yAxis: the mean miss as a share of the true distance (%)
    logY: true
