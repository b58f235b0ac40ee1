formatVersion: 1
extends: [_sam, _ants]
title: Homing distance after long straight routes
source: Fig 12, Appendix 3
summary: The simplified model is carried straight out, and walks back until it believes that it is home.
neuron.alpha: 193.6
step: 0.05
variants:
  continuous:
    task.second: 0
    sweep: &lengths { task.first: [5, 10, 15, 20, 25, 50, 75, 100] }
  discontinuous: { task.second: 0, neuron.integration: discontinuous, sweep: *lengths }
  outbound-leak: { task.second: 0, neuron.integration: outbound-leak, sweep: *lengths }
  l-routes:
    sweep: { neuron.alpha: [18.38, 193.6], task.turn: [60, 90, 120, 135, 150, 165, 180] }
readings:
  neuron.alpha: { status: stated, reason: "193.6 for straight routes and 18.38 for L routes, read as metres." }
tables:
  ants-straight:
    source: The points of Sommer and Wehner (2004), J. Comp. Physiol. A 190:1, could not be had, so their table is empty.
    columns: [outward (m), homeward (m)]
    rows: []
analyses:
  runs: { use: straight-route-laws, alpha: 193.6, variants: [continuous, discontinuous, outbound-leak] }
  errors: { use: trials, measures: readoutError, variants: l-routes }
  l-residuals: { use: residuals, of: errors, column: readoutError, key: task.turn, against: ants }
  straight-residuals: { use: residuals, of: runs, column: homeward, key: task.first, against: ants-straight }
metrics:
  homewardAfter100: { table: runs, column: homeward, where: { variant: continuous, task.first: 100 } }
claims:
  continuous-law:
    says: With continuous integration the way back is α ln(2 − exp(−x/α)) (largest departure).
    basis: check
    measure: { table: runs, column: homeward, minusColumn: continuous, absolute: true, statistic: max, where: { variant: continuous } }
    max: 0.001
    control: { where: { variant: discontinuous } }
  discontinuous-law:
    says: With discontinuous integration it equals the way out.
    basis: check
    measure: { table: runs, column: homeward, minusColumn: outward, absolute: true, statistic: max, where: { variant: discontinuous } }
    max: 0.001
    control: { where: { variant: continuous } }
  outbound-leak-law:
    says: With a leak on the way out alone it is α (1 − exp(−x/α)).
    basis: check
    measure: { table: runs, column: homeward, minusColumn: outboundLeak, absolute: true, statistic: max, where: { variant: outbound-leak } }
    max: 0.001
    control: { where: { variant: continuous } }
  one-alpha-cannot-serve:
    says: α = 193.6 fits the ants' L routes worse than 18.38 does (mean extra distance from their ten means).
    basis: paper
    measure: { table: l-residuals, column: misfit, where: { neuron.alpha: 193.6 }, minus: { neuron.alpha: 18.38 } }
    test: order
  fits-the-ants:
    says: The continuous law with α = 193.6 fits the ants' straight routes (root mean square, within 5% of the longest route).
    basis: paper
    measure: { table: straight-residuals, column: residual, statistic: root-mean-square, where: { variant: continuous } }
    max: 5
    cause: The ants' points behind Fig 12 could not be had.
figures:
  distances:
    title: The way back, by the way out
    source: Fig 12
    caption: Points are simulated, and lines are the closed forms.
    table: runs
    x: outward
    y: homeward
    by: variant
    style: points
    layers:
      - { table: runs, where: { variant: continuous }, x: outward, y: continuous, label: continuous }
      - { table: runs, where: { variant: continuous }, x: outward, y: outward, label: discontinuous }
      - { table: runs, where: { variant: continuous }, x: outward, y: outboundLeak, label: outbound-leak }
  l-routes:
    title: The two time constants on the L routes
    table: errors
    x: task.turn
    y: readoutError
    by: neuron.alpha
    layers: [{ table: ants, x: turn, y: error, interval: [low, high], style: points, label: ants }]
    xAxis: turn (°)
    yAxis: homing error (°)
