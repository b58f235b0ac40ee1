formatVersion: 1
extends: [_agent, _koala, _homing-errors]
title: The robot homes after a zig-zag (simulated)
source: Fig 10
summary: >-
  A simulated Koala drives a zig-zag of 4 m or 6 m, and the published network steers it home through the serial driver, which is
  untried on a real robot. The stride is the fitted one of the two-beacon test.
noPaperClaim: No Koala was at hand, the routes are only drawn, and the simulated stride was fitted to the paper's errors.
task: { legs: 4, legLength: 1, turns: [90, -90], turnSpread: 30 }
variants:
  4 m: {}
  6 m: { task.legs: 6 }
readings:
  task.turns: { status: chosen, reason: "The zig-zags are only drawn. Here their legs are 1 m long, and meet at 60° to 120°." }
tables:
  paper:
    source: the caption of Fig 10.
    columns: [route, error (cm)]
    rows: [[4 m, 27], [4 m, 35], [6 m, 60], [6 m, 42]]
metrics:
  shortError: { table: trials, column: error, where: { variant: 4 m }, better: lower }
  longError: { table: trials, column: error, where: { variant: 6 m }, better: lower }
claims:
  four-metres:
    says: After 4 m the robot ends 27 and 35 cm from home (simulated, with a fitted stride).
    basis: changed
    measure: shortError
    test: robot
    runs: [27, 35]
    cause: &square Drift that grows with each step gives an error that grows with the square of the distance from home.
  six-metres:
    says: After 6 m it ends 60 and 42 cm from home (simulated, with a fitted stride).
    basis: changed
    measure: longError
    test: robot
    runs: [60, 42]
    cause: *square
figures:
  paths:
    type: map
    title: Two runs of 6 m (simulated)
    source: Fig 10
    table: paths
    where: { variant: 6 m, homing: 0 }
    split: trial
    label: to the beacons
    style: dashed
    layers: [{ table: paths, where: { variant: 6 m, homing: 1 }, split: trial, label: homing }]
    landmarks: { home: [0, 0] }
    xAxis: x (m)
    yAxis: y (m)
