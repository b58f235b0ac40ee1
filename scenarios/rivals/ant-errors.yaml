formatVersion: 1
extends: [_rival, ../vickerstaff-2005/_ants]
title: Every model against the ants
source: Müller and Wehner (1988), Figs 2–3
summary: >-
  Each model with a parameter for it is fitted to the L routes alone, over a grid. It then walks a U of 10, 5 and 5 m, after which
  the ants erred by 30.8°. That is one mean without an interval, so it describes the models and does not rank them.
trials: 8
task:
  use: journey
  trustReadout: true
  stop: arrived
  homingLimit: 3
  grace: 5
  legs: [[10, 60, 5], [10, 90, 5], [10, 120, 5], [10, 135, 5], [10, 150, 5], [10, 165, 5], [10, 180, 5], [10, 90, 5, 90, 5]]
variants:
  mittelstaedt: { model: mittelstaedt }
  sam: { model: sam, sweep: { model.alpha: [17, 17.25, 17.5, 17.75, 18, 18.25, 18.5, 18.75, 19, 19.25, 19.5, 19.75, 20, 20.25, 20.5, 20.75, 21] } }
  muller-wehner: { model: muller-wehner, sweep: &k { model.k: [3.6e-5, 3.7e-5, 3.8e-5, 3.9e-5, 4e-5, 4.1e-5, 4.2e-5, 4.3e-5, 4.4e-5, 4.5e-5, 4.6e-5] } }
  hartmann-wehner: { model: hartmann-wehner, sweep: *k }
  wittmann-schwegler: { model: wittmann-schwegler, sweep: { model.delay: [3, 3.05, 3.1, 3.15, 3.2, 3.25, 3.3, 3.35, 3.4, 3.45, 3.5] } }
  goldschmidt-2017: { model: goldschmidt-2017, sweep: { model.leak: [4.5e-4, 4.75e-4, 5e-4, 5.25e-4, 5.5e-4, 5.75e-4, 6e-4, 6.25e-4, 6.5e-4] } }
  stone-2017: { model: stone-2017, trials: 128 }
  vickerstaff-2005: { model: vickerstaff-2005 }
  haferlach-2007: { model: haferlach-2007 }
analyses:
  trials: { use: trials, measures: [headingError] }
  fits: { use: held-out, of: trials, parameters: [model.alpha, model.k, model.delay, model.leak], against: ants, route: 7 }
metrics:
  alpha: { table: fits, column: value, where: { variant: sam }, unit: m }
  delay: { table: fits, column: value, where: { variant: wittmann-schwegler }, unit: m }
  uRouteLeak: { table: fits, column: predicted, where: { variant: sam } }
  uRouteLateStart: { table: fits, column: predicted, where: { variant: wittmann-schwegler } }
  uRouteApproximation: { table: fits, column: predicted, where: { variant: muller-wehner } }
claims:
  l-routes-cannot-rank:
    says: A leak, a late start and the approximation fit the L routes alike (range of their RMS errors; the control adds exact integration).
    measure: { table: fits, column: rmsError, statistic: range, where: &three { variant: [sam, wittmann-schwegler, muller-wehner] } }
    max: 0.5
    control: { where: { variant: [sam, wittmann-schwegler, muller-wehner, mittelstaedt] } }
  u-route-parts-them:
    says: The U route parts them (range of their predictions; the control is two models that both leak).
    measure: { table: fits, column: predicted, statistic: range, where: *three }
    min: 5
    control: { where: { variant: [sam, goldschmidt-2017] } }
figures:
  l-routes: { type: intervals, title: Distance from the ants on the L routes, table: fits, y: rmsError, by: variant, yAxis: RMS error (°) }
  u-route:
    type: intervals
    title: The error that each then predicts after the U route
    caption: The line is the ants' mean.
    table: fits
    y: predicted
    by: variant
    yAxis: homing error (°)
    reported: 30.8
