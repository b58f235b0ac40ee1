formatVersion: 1
extends: [_agent, _koala, _homing-errors]
title: The robot homes after two beacons (simulated)
source: Fig 9
summary: >-
  A simulated Koala drives two legs by its odometry, and the published network steers it home through the serial driver, which is
  untried on a real robot. The error is its true distance from home when it stops. Each turn adds drift the same way, so the error
  comes from the yaw oscillation of all-or-nothing steering. Its size rests on a fitted stride, and shows plausibility only.
noPaperClaim: No Koala was at hand, the routes are only drawn, and the simulated stride was fitted to the paper's errors.
variants:
  fitted: {}
  smooth: { extends: _robot-smooth }
  unbiased: { body.emulatorSettings.bias: 0 }
tables:
  paper:
    source: the caption of Fig 9.
    columns: [route, error (cm)]
    rows: [[Fig 9, 69], [Fig 9, 75], [Fig 9, 31], [Fig 9, 43], [Fig 9, 51], [Fig 9, 21], [Fig 9, 41], [Fig 9, 42]]
analyses:
  paths: { variants: fitted, trials: 4 }
metrics:
  error: { table: trials, column: error, where: { variant: fitted }, better: lower }
  deviation: { table: trials, column: error, statistic: deviation, where: { variant: fitted } }
  smoothError: { table: trials, column: error, where: { variant: smooth }, better: lower }
  unbiasedError: { table: trials, column: error, where: { variant: unbiased }, better: lower }
claims:
  error:
    says: The robot ends 46.6 cm from home on average (simulated, with a fitted stride).
    revised: The stride is the best of four for these very errors.
    basis: changed
    measure: error
    test: robot
    runs: &runs [69, 75, 31, 43, 51, 21, 41, 42]
  deviation:
    says: Its errors have a deviation of 18 cm (simulated, with a fitted stride).
    basis: changed
    measure: deviation
    test: robot
    runs: *runs
  smooth-error:
    says: It does so with smooth steering too (simulated).
    measure: smoothError
    test: robot
    runs: *runs
    cause: Without yaw oscillation the robot turns little, and gathers little drift.
figures:
  paths:
    type: map
    title: Four runs (simulated)
    source: Fig 9
    table: paths
    where: { homing: 0 }
    split: trial
    label: to the beacons
    style: dashed
    layers: [{ table: paths, where: { homing: 1 }, split: trial, label: homing }]
    landmarks: { home: [0, 0] }
    xAxis: x (m)
    yAxis: y (m)
