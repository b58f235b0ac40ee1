formatVersion: 1
extends: _search
title: The search widens
source: Fig 15
summary: >-
  Two hundred agents return from 0.75 away and search. The zero point is where the simplified model says that the home vector
  would vanish, and the vector error is its distance from the nest. The search is counted from 1.5 after the release.
trials: 200
variants:
  search: {}
  first-width:
    trials: 2000
    task.homingLimit: 4
    sweep: { task.distance: [0.5, 1] }
  range:
    trials: 500
    task: { nestRadius: 0.01, homingLimit: 3 }
    sweep: { task.distance: [0.5, 0.75, 1, 1.25, 1.5] }
analyses:
  search: { use: search-course, variants: search, weights: [R2, L2] }
  first: { use: search-course, variants: first-width, weights: [R2, L2], fromArrival: 0.05, windows: 1, every: 10 }
  trials: { use: trials, variants: range, measures: [returned, miss] }
claims:
  nest-distance-grows:
    says: The distance from the nest grows during the search.
    measure: &growth { table: search, column: nestDistance, statistic: slope, against: time, per: trial, where: { time: 1.5..7 }, unit: /time }
    test: order
  vector-error-grows:
    says: The error of the home vector grows.
    measure: { <<: *growth, column: vectorError }
    test: order
  zero-distance-grows:
    says: The distance from the vector's zero point grows.
    measure: { <<: *growth, column: zeroDistance }
    test: order
  estimates-agree:
    says: The zero point agrees with the running mean of the position (their distance, in search widths; the control is the nest).
    measure: { table: search, column: disagreement, per: trial, where: { time: 1.5..7 } }
    max: 0.5
    control: { column: centreOffset }
  first-width-is-constant:
    says: The first width of the search does not grow with the route's length (its change from 0.5 to 1).
    measure: { table: first, column: zeroDistance, relative: true, where: { task.distance: 1 }, minus: { task.distance: 0.5 } }
    test: no-difference
  worse-beyond-range:
    says: Homing worsens beyond the range of the evolution (extra closest approach at 1.25, among agents that reach the beacon).
    measure: { table: trials, column: miss, where: { task.distance: 1.25 }, minus: { task.distance: 1 } }
    test: order
figures:
  course:
    title: Distances during the search
    source: Fig 15
    table: search
    where: { time: 1..7 }
    x: time
    y: [nestDistance, vectorError, runningError, zeroDistance]
    average: true
    xAxis: time since the release (ranges at top speed)
    yAxis: distance (foraging ranges)
  range:
    title: Returns by the beacon's distance
    table: trials
    x: task.distance
    y: returned
    average: true
    xAxis: distance of the beacon (foraging ranges)
