formatVersion: 1
extends: [_evolution, _first-stage, ../_evolution-figures]
title: A sine and a cosine in place of three cells
source: §4
summary: Each search evolves on two compass cells at right angles. The control is the published network, on the same routes.
evolution.generations: 500
variants:
  pair: { compass.directions: [0, 90] }
  printed: { extends: _printed, compass.directions: [0, 90], evolution.seed: 1734 }
  published: { extends: _agent, drop: evolution, task: { extent: 100, homingLimit: 1.5, grace: 30, nestShare: 0.1, nestRadius: 3 } }
analyses:
  memory: { use: memory-search, variants: [pair, printed], every: 5 }
  no-memory: { use: memory-search, variants: [pair, printed], every: 5, among: sensors }
  by-bearing: { use: bearing-dependence, of: meanDeviation, under: &to-the-nest { task.stop: nest } }
  way-home: { use: trials, measures: [bearing, meanDeviation], under: { <<: *to-the-nest, trials: 400 } }
metrics:
  returnRate: { table: trials, column: returned, statistic: rate, where: { variant: pair, best: 1 } }
claims:
  printed-two-components:
    says: Two cells come to hold the home vector (variance of the position that they explain; the control is the compass).
    basis: paper
    measure: { table: memory, column: explained, where: &printed { variant: printed, best: 1 } }
    min: 0.9
    control: { table: no-memory }
  printed-differs-by-quadrant:
    says: Homing differs by quadrant (variance of the mean angle from home that the route's bearing explains).
    basis: paper
    measure: { table: by-bearing, column: explained, where: *printed }
    min: 0.2
    control: { where: { variant: published } }
    cause: The quadrants differ less than the routes within each do, and a route's length matters more than its bearing.
  two-components:
    says: Two cells come to hold the home vector (variance of the position that they explain; the control is the compass; our search).
    basis: changed
    measure: { table: memory, column: explained, where: { variant: pair, best: 1 } }
    min: 0.9
    control: { table: no-memory }
  differs-by-quadrant:
    says: Homing differs by quadrant (variance of the mean angle from home that the route's bearing explains; our search).
    basis: changed
    measure: { table: by-bearing, column: explained, where: { variant: pair, best: 1 } }
    min: 0.2
    control: { where: { variant: published } }
    cause: The length of the route and the turn at the release matter more here than the bearing.
figures:
  wiring: { title: The best champion of our search, where: { variant: pair } }
  way-home:
    title: How winding the way home is, by where it starts
    table: way-home
    where: { best: 1 }
    x: bearing
    y: meanDeviation
    by: variant
    style: points
    yAxis: mean angle from home (°)
