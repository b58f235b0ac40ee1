formatVersion: 1
extends: _l-routes
title: The approximation matches the ants
source: Müller and Wehner (1988), Eqns 1b and 3, Figs 2–3
summary: >-
  A distance and a bearing are updated with a cubic in place of a sine, and a straight line in place of a cosine. The constant k
  is the authors' own, which they fitted to these same ants.
model: muller-wehner
task: { use: journey, legs: [[10, 90, 5, 90, 5]], trustReadout: true }
variants:
  u-route: {}
readings:
  neuron.k: { status: stated, reason: "4.009e-5 for each square degree (Eqn 3)." }
  step: { status: chosen, reason: The paper counts in steps of no stated length., range: [0.001, 0.1] }
analyses:
  u-route: { use: trials, variants: u-route, measures: [headingError] }
metrics:
  uRouteError: { table: u-route, column: headingError }
claims:
  u-route:
    says: After a U of 10, 5 and 5 m it errs by 33.7°; the ants err by 30.8°.
    source: Müller and Wehner (1988), Fig 3
    measure: uRouteError
    reported: 33.7
    margin: 3.37
