formatVersion: 1
extends: _agent
title: Lapses from the beacon
source: Fig 10
summary: >-
  The agent steers to one beacon at a set distance. It has lapsed if, having faced the beacon within 30°, it later faces more
  than 90° away while still more than 0.05 from it. The control has no home vector.
trials: 200
task: { maxBeacons: 1, homingLimit: 0, maxHold: 0 }
sweep: { task.distance: [0.5, 0.75, 1, 1.25, 1.5, 1.75, 2] }
variants:
  intact: {}
  no-vector: { lesion: [L3, R3] }
readings:
  task.distance: { status: chosen, reason: The paper says only "very large"; these reach twice the range of the evolution. }
analyses:
  lapses: beacon-lapses
  paths: { use: trace, variants: intact, every: 4, trials: 3 }
claims:
  lapses-grow:
    says: Lapses from the beacon grow with the length of the home vector (share of the time, by distance).
    basis: paper
    measure: { table: lapses, column: share, statistic: slope, against: task.distance, where: { variant: intact } }
    test: order
    control: { where: { variant: no-vector } }
figures:
  lapses:
    title: Trials with a lapse
    table: lapses
    x: task.distance
    y: lapsed
    by: variant
    average: true
    xAxis: distance of the beacon (foraging ranges)
  paths:
    type: map
    title: Three trials with the beacon 1.5 away
    source: Fig 10
    table: paths
    where: { task.distance: 1.5 }
    by: trial
    landmarks: { nest: [0, 0] }
    xAxis: east (foraging ranges)
    yAxis: north (foraging ranges)
