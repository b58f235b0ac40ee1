formatVersion: 1
extends: [_sam, _ants]
title: L routes with the linear compass
source: Fig 16
summary: >-
  The simplified model, with the linear stand-in for the cosine, walks the L routes in six compass directions. Its compass
  repeats every 90°, so these cover all.
sweep:
  task.direction: [0, 15, 30, 45, 60, 75]
  task.turn: [0, 15, 30, 45, 60, 75, 90, 105, 120, 135, 150, 165, 180]
variants:
  linear: { compass: linear }
  cosine: {}
readings:
  task.direction: { status: chosen, reason: "The paper does not give the direction of Fig 16, so all are pooled." }
analyses:
  errors: { use: trials, measures: walkError }
  residuals: { use: residuals, of: errors, column: walkError, key: task.turn, against: ants }
metrics:
  linearRmsError: { table: residuals, column: residual, statistic: root-mean-square, where: { variant: linear }, better: lower }
  cosineRmsError: { table: residuals, column: residual, statistic: root-mean-square, where: { variant: cosine }, better: lower }
claims:
  fits-worse:
    says: The linear compass fits the ants worse than the cosine does (mean extra distance from their means, by turn).
    basis: paper
    measure: { table: residuals, column: misfit, where: { variant: linear }, minus: { variant: cosine }, per: task.turn }
    test: order
  depends-on-direction:
    says: Its errors depend on the route's compass direction (their spread at a turn of 120°; the control is the cosine).
    basis: paper
    measure: { table: errors, column: walkError, statistic: range, where: { variant: linear, task.turn: 120 } }
    min: 1
    control: { where: { variant: cosine } }
figures:
  errors:
    title: Homing error by the route's turn and direction
    source: Fig 16
    table: errors
    where: { variant: linear, task.direction: [0, 15, 45, 75] }
    x: task.turn
    y: walkError
    label: linear
    by: task.direction
    layers:
      - { table: errors, where: { variant: cosine, task.direction: 0 }, x: task.turn, y: walkError, style: dashed, label: cosine }
      - { table: ants, x: turn, y: error, interval: [low, high], style: points, label: ants }
    xAxis: turn (°)
    yAxis: homing error (°)
