formatVersion: 1
extends: _test
title: Flies search where they found food
source: Kim and Dickinson (2017), Current Biology 27:2227; Behbahani et al. (2021), Current Biology 31:4534
summary: >-
  A fly keeps coming back to where it found food, even after a whole lap of a ring. The evidence is qualitative, from the
  abstracts. The sizes are ours, at the models' scale, and the protocol zeroes the integrator at the food. A model passes if its
  search is centred at least halfway from the release to the food. A counter of distance would fail the lap.
variants:
  away: { protocol: [walk: 6, reset, food, turn: 90, walk: 4, face: random, release: 60] }
  lap:
    protocol:
      - walk: 6
      - reset
      - food
      - walk: [2, 45, 2, 45, 2, 45, 2, 45, 2, 45, 2, 45, 2, 45, 2, 45, 2, 45, 2, 45, 2, 45, 2]
      - face: random
      - release: 60
analyses:
  trials: { use: trials, variants: [away, lap], measures: [miss] }
  paths: { use: trace, variants: lap, signals: [x, y], every: 10, trials: 3 }
claims:
  centred-on-food:
    says: Led 4 m away, it searches round the food.
    measure: { table: trials, column: miss, where: { variant: away } }
    max: 0.5
    needs: homes
  after-a-lap:
    says: It does so after one and a half laps of a ring.
    measure: { table: trials, column: miss, where: { variant: lap } }
    max: 0.5
    needs: homes
figures:
  paths: { type: map, title: "One and a half laps, then a search", table: paths, x: x, y: y, split: trial, xAxis: east (m), yAxis: north (m) }
