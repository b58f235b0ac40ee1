# The variant 'l-routes' against the ants. A true model would miss their means by 2.15° (RMS), going by their intervals,
# and by more than 2.9° one time in twenty.
formatVersion: 1
extends: [_rival, ../vickerstaff-2005/_ants]
variants:
  l-routes: &channels
    trials: 1
    task: { use: two-legs, first: 10, second: 5, homingLimit: 0 }
    sweep: { task.turn: [0, 15, 30, 45, 60, 75, 90, 105, 120, 135, 150, 160, 165, 170, 175, 180] }
  exact-integrator: { <<: *channels, model: mittelstaedt }
analyses:
  errors: { use: trials, variants: [l-routes, exact-integrator], measures: [readoutError] }
  residuals: { use: residuals, of: errors, column: readoutError, key: task.turn, against: ants }
metrics:
  rmsError: { table: residuals, column: residual, statistic: root-mean-square, where: { variant: l-routes }, better: lower }
claims:
  fits-the-ants:
    says: Its errors after L-shaped routes are the ants' (RMS distance from ten means; the control integrates exactly).
    measure: rmsError
    max: 2.9
    control: { where: { variant: exact-integrator } }
figures:
  errors:
    title: Homing error after 10 m, a turn and 5 m
    table: errors
    where: { variant: l-routes }
    x: task.turn
    y: readoutError
    label: model
    layers: [{ table: ants, x: turn, y: error, interval: [low, high], style: points, label: ants, by: compass }]
    xAxis: turn (°)
    yAxis: homing error (°)
