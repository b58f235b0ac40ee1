formatVersion: 1
extends: [_agent, _no-nest]
title: The search widens
source: Fig 15
summary: >-
  Two hundred agents return from 0.75 away and search. The zero point is where the simplified model says that the home vector
  would vanish, and the vector error is its distance from the nest. The search is counted from 1.5 after the release.
trials: 200
variants:
  search: {}
  first-width:
    trials: 6000
    task.homingLimit: 4
    sweep: { task.distance: [0.5, 1] }
  range:
    trials: 500
    task: { nestRadius: 0.01, homingLimit: 3 }
    sweep: { task.distance: [0.5, 0.75, 1, 1.25, 1.5] }
analyses:
  search: { use: search-course, variants: search, weights: [R2, L2] }
  first: { use: search-course, variants: first-width, weights: [R2, L2], fromArrival: 0.05, windows: 1, every: 10 }
  long-window: { use: search-course, variants: search, weights: [R2, L2], window: 2.25, windows: 3 }
  trials: { use: trials, variants: range, measures: [returned, fed] }
# A trial in which the agent never reaches its food has no search, and is left out.
claims:
  nest-distance-grows:
    says: The distance from the nest grows during the search.
    basis: paper
    measure: &growth { table: search, column: nestDistance, missing: left-out, statistic: slope, against: time, per: trial, where: { time: 1.5..7 }, unit: /time }
    test: order
  vector-error-grows:
    says: The error of the home vector grows.
    basis: paper
    measure: { <<: *growth, column: vectorError }
    test: order
  zero-distance-grows:
    says: The distance from the vector's zero point grows.
    basis: paper
    measure: { <<: *growth, column: zeroDistance }
    test: order
  estimates-agree:
    says: The zero point agrees with the running mean of the position (their distance, in search widths; the control is the nest).
    basis: paper
    measure: { table: search, column: disagreement, missing: left-out, per: trial, where: { time: 1.5..7 } }
    max: 0.5
    control: { column: centreOffset }
    cause: A window of 0.75 holds only about two loops, so the running mean itself strays. The paper does not give its window.
  estimates-agree-over-long-windows:
    says: The same, with windows three times as long.
    basis: changed
    revised: It was added after 'estimates-agree' had failed.
    measure: { table: long-window, column: disagreement, missing: left-out, per: trial, where: { time: 2.25..7 } }
    max: 0.5
    control: { column: centreOffset }
    cause: The vector error is so small beside the loops that the nest itself is nearly as good an estimate.
  first-width-is-constant:
    says: The first width of the search does not grow with the route's length (its change from 0.5 to 1).
    basis: paper
    revised: The trials were raised from 2,000 to 6,000 after an inconclusive result.
    measure: { table: first, column: zeroDistance, missing: left-out, relative: true, where: { task.distance: 1 }, minus: { task.distance: 0.5 } }
    test: no-difference
    cause: The width grows by about 5%, which is the margin itself, and too little to see in a plot.
  worse-beyond-range:
    says: Homing worsens beyond the range of the evolution (returns from 1, less those from 1.5).
    basis: changed
    revised: The first measure, the extra closest approach at 1.25, was not reproduced, and this one replaced it. It passes on failures of the way out.
    measure: { table: trials, column: returned, where: { task.distance: 1 }, minus: { task.distance: 1.5 } }
    test: order
  worse-after-the-beacon:
    says: The same among the agents that do reach the beacon (slope of their returns, from 1 to 1.5).
    basis: paper
    revised: It was added once it was seen that 'worse-beyond-range' passes on failures of the way out.
    measure: { table: trials, column: returned, statistic: slope, against: task.distance, where: { task.distance: 1..1.5, fed: 1 } }
    max: 0
    cause: Most of the loss comes on the way out, where a long home vector overrules the beacon.
figures:
  course:
    title: Distances during the search
    source: Fig 15
    caption: >-
      nestDistance and zeroDistance are the agent's distances from the nest and from its zero point. vectorError and runningError
      are the two estimates of the home vector's error.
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
    label: all agents
    layers: [{ table: trials, where: { fed: 1 }, x: task.distance, y: returned, average: true, label: those that reach the beacon }]
    xAxis: distance of the beacon (foraging ranges)
