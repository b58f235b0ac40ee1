formatVersion: 1
extends: [_agent, _koala, _homing-errors]
title: The robot homes after a convoluted path (simulated)
source: Fig 11
summary: >-
  A simulated Koala drives seven legs of 1 m, with three left and three right turns, which end about 1 m from home. The published
  network steers it back through the serial driver, which is untried on a real robot. The stride is the fitted one of the two-beacon
  test. To see whether opposite turns cancel the bias, the same legs are driven with six turns the same way. That is done with the
  bias as the paper states it, and with a track that is too short, which makes turns either way overshoot by as much.
noPaperClaim: No Koala was at hand, the routes are only drawn, and the simulated stride was fitted to the paper's errors.
task: { legs: 7, legLength: 1, turns: [90, 90, 90, -90, -90, -90], turnSpread: 10 }
variants:
  mixed: {}
  one-way: { task.turns: 90 }
  overshooting-mixed: { body.emulatorSettings: { bias: 0, track: 0.29752 }, task.mirrored: false }
  overshooting-one-way: { body.emulatorSettings: { bias: 0, track: 0.29752 }, task.mirrored: false, task.turns: 90 }
readings:
  task.turns: { status: inferred, reason: "Right angles make seven legs of 1 m, with three turns each way, end 1 m from home." }
tables:
  paper: { source: the caption of Fig 11., columns: [route, error (cm)], rows: [[Fig 11, 14]] }
analyses:
  paths: { variants: mixed, trials: 1 }
  errors: { use: trials, variants: [mixed, one-way], measures: [error] }
  ours: { of: errors }
metrics:
  error: { table: trials, column: error, where: { variant: mixed }, better: lower }
  oneWayError: { table: trials, column: error, where: { variant: one-way }, better: lower }
  drift: { table: trials, column: drift, where: { variant: mixed } }
  oneWayDrift: { table: trials, column: drift, where: { variant: one-way } }
claims:
  error:
    says: The robot ends 14 cm from home (simulated, with a fitted stride).
    basis: changed
    measure: error
    test: robot
    runs: [14]
  turns-cancel:
    says: Three left and three right turns leave a smaller error than six turns one way (simulated, with a fitted stride).
    basis: changed
    measure: { table: trials, column: error, where: { variant: one-way }, minus: { variant: mixed } }
    test: order
  drift-cancels:
    says: That is because their drifts cancel, by at least half of the 4.5° that six turns give (simulated, with the bias as stated).
    revised: It was written after the results had been seen.
    basis: changed
    measure: { table: trials, column: drift, where: { variant: one-way }, minus: { variant: mixed } }
    min: 2.25
    cause: >-
      Overshooting to the left and undershooting to the right are both anticlockwise, so they add up. What little is gained comes from
      the route's shape.
  drift-cancels-if-overshooting:
    says: They do cancel if turns overshoot either way (simulated, with a bias that the paper does not describe).
    revised: It was written after the results had been seen.
    measure: { table: trials, column: drift, where: { variant: overshooting-one-way }, minus: { variant: overshooting-mixed } }
    min: 2.25
    control: { where: { variant: one-way }, minus: { variant: mixed } }
figures:
  path:
    type: map
    title: One run (simulated)
    source: Fig 11
    table: paths
    where: { homing: 0 }
    label: to the beacons
    style: dashed
    layers: [{ table: paths, where: { homing: 1 }, label: homing }]
    landmarks: { home: [0, 0] }
    xAxis: x (m)
    yAxis: y (m)
