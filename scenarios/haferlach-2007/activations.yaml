formatVersion: 1
extends: _agent
title: How the network steers
source: Fig 5
summary: >-
  After two waypoints the agent is turned so that home lies at a set bearing, and its first turn is recorded. The controls
  are a network whose memories are cut from the direction cells, and the direction cells themselves as a code for position.
  The network is run as the authors' program has it, and in our proportional reading, which the figures show.
trials: 100
variants:
  intact:
    task: { homingLimit: 0, grace: 1 }
    sweep: { task.releaseBearing: [-170, -150, -120, -90, -60, -30, -10, 0, 10, 30, 60, 90, 120, 150, 170] }
  no-memory:
    task: { homingLimit: 0, grace: 1 }
    lesion: [D1-M1, D2-M2, D3-M3]
    sweep: { task.releaseBearing: [-90, 90] }
  free: {}
  authors: { extends: _authors, task: &one-turn { homingLimit: 0, grace: 1 }, sweep: { task.releaseBearing: [-170, -120, -90, -60, -30, -10, 10, 30, 60, 90, 120, 170] } }
  authors-no-memory: { extends: _authors, task: *one-turn, lesion: &memories [D1-M1, D2-M2, D3-M3], sweep: { task.releaseBearing: [-90, 90] } }
  authors-free: { extends: _authors }
  authors-facing: &facing { extends: _authors, body.maxTurn: 1, task: { homingLimit: 0, grace: 50, releaseBearing: 20 } }
  authors-facing-no-memory: { <<: *facing, lesion: *memories }
analyses:
  turns: { use: first-turn, variants: [intact, no-memory, authors, authors-no-memory, authors-facing, authors-facing-no-memory] }
  memory-code: { use: position-code, variants: [free, authors-free], signals: [M1, M2, M3], every: 10 }
  compass-code: { use: position-code, variants: [free, authors-free], signals: [compass.1, compass.2, compass.3], every: 10 }
  activity: { use: trace, variants: free, signals: [time, M1, M2, M3], every: 4 }
claims:
  authors-turns-left:
    says: With the nest to its left, the agent turns left.
    basis: paper
    measure: { table: turns, column: towardsHome, statistic: rate, where: { variant: authors, task.releaseBearing: 10..170 } }
    min: 0.95
    control: { where: { variant: authors-no-memory } }
  authors-turns-right:
    says: With the nest to its right, the agent turns right.
    basis: paper
    measure: { table: turns, column: towardsHome, statistic: rate, where: { variant: authors, task.releaseBearing: -170..-10 } }
    min: 0.95
    control: { where: { variant: authors-no-memory } }
  authors-effectors-cancel:
    says: The effectors cancel when it faces the nest (the angle from the nest at which it settles, in 50 turns of 1° from 20° off).
    basis: paper
    revised: This measure was written after the proportional reading had been seen to cancel within a few degrees. The agent first started on target, where no control could fail.
    measure: { table: turns, column: lastBearing, absolute: true, where: { variant: authors-facing } }
    max: 5
    control: { where: { variant: authors-facing-no-memory } }
  authors-memories-hold-vector:
    says: The memory cells encode the home vector (variance of the position that they explain).
    basis: paper
    measure: { table: memory-code, column: explained, where: { variant: authors-free } }
    min: 0.9
    control: { table: compass-code }
  turns-left:
    says: With the nest to its left, the agent turns left (proportional reading).
    basis: changed
    measure: { table: turns, column: towardsHome, statistic: rate, where: { variant: intact, task.releaseBearing: 10..170 } }
    min: 0.95
    control: { where: { variant: no-memory } }
  turns-right:
    says: With the nest to its right, the agent turns right (proportional reading).
    basis: changed
    measure: { table: turns, column: towardsHome, statistic: rate, where: { variant: intact, task.releaseBearing: -170..-10 } }
    min: 0.95
    control: { where: { variant: no-memory } }
  effectors-cancel:
    says: Facing the nest, the effectors cancel (the turn is under 1% of the 20° limit; the control has the nest at its side; proportional reading).
    basis: changed
    measure: { table: turns, column: turn, absolute: true, where: { variant: intact, task.releaseBearing: 0 }, unit: °/step }
    max: 0.2
    control: { where: { task.releaseBearing: 90 } }
    cause: >-
      They cancel within a few degrees of the nest's direction, not exactly on it: facing the nest, the turn is about 6% of that
      with the nest at the side. Three saturating memories distort a long home vector, and the error fades as it shortens.
  memories-hold-vector:
    says: The memory cells encode the home vector (variance of the position that they explain; proportional reading).
    basis: changed
    measure: { table: memory-code, column: explained, where: { variant: free } }
    min: 0.9
    control: { table: compass-code }
figures:
  steering:
    title: The first turn, by where home lies
    source: Fig 5
    table: turns
    where: { variant: intact }
    x: task.releaseBearing
    y: turn
    average: true
    xAxis: bearing of home, to the left (°)
    yAxis: turn to the left (°/step)
  memories:
    title: The three memory cells during one run
    source: Fig 5
    table: activity
    x: time
    y: [M1, M2, M3]
    xAxis: time (steps)
    yAxis: output
