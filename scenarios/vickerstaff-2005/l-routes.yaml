formatVersion: 1
extends: [_sam, _ants]
title: Homing errors after L-shaped routes
source: Fig 11
summary: >-
  The simplified model walks 10 m, turns left and walks 5 m. Its time constant is fitted to the ants by least squares. Of the
  figure's three series of ant data, only this first one could be had.
variants:
  published:
    sweep: { task.turn: [0, 15, 30, 45, 60, 75, 90, 105, 120, 135, 150, 160, 165, 170, 175, 180] }
  fitted:
    task.homingLimit: 0
    sweep:
      neuron.alpha: [12, 14, 16, 17, 17.5, 18, 18.25, 18.5, 18.75, 19, 19.25, 19.5, 20, 21, 23, 26]
      task.turn: [60, 90, 120, 135, 150, 165, 180]
  no-leak:
    neuron.alpha: infinity
    sweep: { task.turn: [60, 90, 120, 135, 150, 165] }
readings:
  neuron.alpha: { status: stated, reason: "18.38, read as metres." }
analyses:
  errors: { use: trials, measures: [readoutError, readoutDistance] }
  residuals: { use: residuals, of: errors, column: readoutError, key: task.turn, against: ants }
  fit: { use: least-squares, of: residuals, parameter: neuron.alpha }
metrics:
  alpha: { table: fit, column: value, statistic: fitted, where: { variant: fitted }, unit: m }
  rmsError: { table: residuals, column: residual, statistic: root-mean-square, where: { variant: published }, better: lower }
  errorAt90: { table: errors, column: readoutError, where: { variant: published, task.turn: 90 } }
claims:
  fitted-alpha:
    says: The time constant that fits the ants is 18.38.
    basis: paper
    measure: alpha
    reported: 18.38
    margin: 1.838
    cause: Ten digitised means leave the fit this uncertain.
  overturns:
    says: The agent turns too far, as the ants do (the least error for turns from 60° to 165°; the control has no leak).
    basis: paper
    measure: { table: errors, column: readoutError, statistic: min, where: { variant: published, task.turn: 60..165 } }
    min: 1
    control: { where: { variant: no-leak } }
figures:
  errors:
    title: Homing error by the route's turn
    source: Fig 11
    table: errors
    where: { variant: published }
    x: task.turn
    y: readoutError
    label: model, α = 18.38 m
    layers: [{ table: ants, x: turn, y: error, interval: [low, high], style: points, label: ants, by: compass }]
    xAxis: turn (°)
    yAxis: homing error (°)
