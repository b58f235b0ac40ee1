formatVersion: 1
extends: _rival
title: The central complex homes
source: Stone et al. (2017), Fig 7
summary: >-
  The circuit flies a random route of 1,500 steps, and then steers for as many again. Equations and routes follow the authors'
  simulator, in its variant with pontine cells.
model: stone-2017
body: inertial
task: flight
trials: 400
tiers:
  full: { trials: 2000 }
variants:
  published: {}
  other-noise: { trials: 100, sweep: { model.noise: [0, 0.2, 0.3, 0.4] } }
readings:
  neuron.noise: { status: stated, reason: The caption of Fig 7C gives 0.1. }
analyses:
  trials: { use: trials, measures: [returned, closest, leavingAngle] }
  tortuosity: tortuosity
  paths: { use: trace, variants: published, signals: [x, y, homing], every: 2 }
metrics:
  returnRate: { table: trials, column: returned, statistic: rate, where: { variant: published } }
  tortuosity: { table: tortuosity, column: value, statistic: fitted, where: { variant: published }, better: lower }
  closest: { table: trials, column: closest, where: { variant: published }, better: lower }
claims:
  homes:
    says: It comes within the home range of 20 units (the control has four times the noise).
    measure: returnRate
    min: 0.85
    control: &noisy { where: { variant: other-noise, model.noise: 0.4 } }
  tortuosity:
    says: The tortuosity of its way home is 1.150.
    source: Stone et al. (2017), Fig 7C
    measure: tortuosity
    reported: 1.15
    margin: 0.115
    control: *noisy
figures:
  path:
    type: map
    title: The first flight, and the search at home
    table: paths
    where: { homing: 0 }
    label: outbound
    style: dashed
    layers: [{ table: paths, where: { homing: 1 }, label: homing }]
    landmarks: { home: [0, 0] }
    xAxis: east (units)
    yAxis: north (units)
  noise:
    type: intervals
    title: Flights that reach the home range, by the cells' noise
    table: trials
    where: { variant: other-noise }
    y: returned
    by: model.noise
    yAxis: returned (%)
