formatVersion: 1
extends: [_agent, _authors]
title: The authors' demonstration
source: The second author's program
summary: >-
  The second author published a program that runs the network (github.com/jwessnit/PathIntegration, commit e527d5b). In its first
  demonstration the agent is steered through three waypoints, by 1° a step. In the second it wanders for 3,000 steps, and goes on
  wandering while it homes. The figures for the first come from a separate implementation of that program. The controls have their
  memories cut from the direction cells.
drop: [task, readings.task.extent, readings.task.homingLimit]
trials: 200
tiers:
  full: { trials: 1000 }
compass: { noiseOnHeading: true, noise: 0.05 }
body.maxTurn: 1
task: { use: steered-route, route: [1000, -1000, 2000, 0, -1000, 0], turn: 1, reach: 5, startHeading: 180, duration: 10000 }
variants:
  waypoints: {}
  without-noise: { compass.noise: 0, trials: 1 }
  no-memory: { lesion: &memories [D1-M1, D2-M2, D3-M3], trials: 50 }
  random-walk: &walk { compass.noise: 0.001, body: { maxTurn: 5, wander: 5 }, task: { wanderFor: 3000, duration: 5000 } }
  random-walk-no-memory: { <<: *walk, lesion: *memories, trials: 50 }
readings:
  body.maxTurn: { status: stated, reason: "The program turns by 1°, and by 5° in the second demonstration." }
  compass.noise: { status: stated, reason: "The program has 0.05, and 0.001 in the second demonstration." }
analyses:
  trials: { use: trials, measures: [returned, miss, closest, closestAt, fedAt] }
  paths: { use: trace, variants: [waypoints, random-walk], signals: [x, y, homing], every: 5, trials: 1 }
metrics:
  returnRate: { table: trials, column: returned, statistic: rate, where: { variant: waypoints } }
claims:
  homes:
    says: The network homes after the three waypoints.
    basis: paper
    measure: returnRate
    min: 0.95
    control: { where: { variant: no-memory } }
  homes-after-random-walk:
    says: It homes after a random walk, though its heading goes on wandering.
    basis: paper
    measure: { table: trials, column: returned, statistic: rate, where: { variant: random-walk } }
    min: 0.95
    control: { where: { variant: random-walk-no-memory } }
  release-step:
    says: The last waypoint is reached in step 6,034.
    basis: check
    measure: { table: trials, column: fedAt, where: { variant: without-noise } }
    reported: 6034
    margin: 0
  closest-approach:
    says: Without noise the agent passes home at 11.35 steps.
    basis: check
    measure: { table: trials, column: closest, where: { variant: without-noise } }
    reported: 11.35
    margin: 0.005
  closest-step:
    says: It does so in step 7,211.
    basis: check
    measure: { table: trials, column: closestAt, where: { variant: without-noise } }
    reported: 7211
    margin: 0
  closest-with-noise:
    says: With noise it passes at 8.8 steps on average.
    basis: check
    measure: { table: trials, column: closest, where: { variant: waypoints } }
    reported: 8.8
    margin: 1.2
figures:
  waypoints: &map
    type: map
    title: The first demonstration
    table: paths
    where: { variant: waypoints, homing: 0 }
    label: the way out
    style: dashed
    layers: [{ table: paths, where: { variant: waypoints, homing: 1 }, label: homing }]
    landmarks: { home: [0, 0] }
    xAxis: east (steps)
    yAxis: north (steps)
  random-walk:
    <<: *map
    title: The second demonstration
    where: { variant: random-walk, homing: 0 }
    layers: [{ table: paths, where: { variant: random-walk, homing: 1 }, label: homing }]
