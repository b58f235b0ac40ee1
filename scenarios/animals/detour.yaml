formatVersion: 1
extends: _test
title: After a detour, ants aim at the nest
source: Schmidt et al. (1992), Journal of Comparative Physiology A, doi:10.1007/BF00223958
summary: >-
  An ant on its way home from 25 m meets a barrier after 2 or 12 m. From the barrier's end it heads for the fictive nest, so it
  integrates on the way home too. The evidence is qualitative, from the abstract. The barrier's width of 16 m is ours. A model
  passes if its mean error is under half that of one which keeps its old course. One that never meets the barrier fails.
variants:
  early: { protocol: [walk: 25, wall: [23, -8, 23, 8], face: random, release: 60] }
  late: { protocol: [walk: 25, wall: [13, -8, 13, 8], face: random, release: 60] }
analyses:
  trials: { use: trials, variants: [early, late], measures: [detourError] }
  paths: { use: trace, variants: late, signals: [x, y], every: 10, trials: 3 }
claims:
  aims-early:
    says: After a barrier at 2 m it aims at the nest (the old course would be 19° off).
    measure: { table: trials, column: detourError, where: { variant: early }, absolute: true, missing: 180 }
    max: 9.5
    needs: homes
  aims-late:
    says: After a barrier at 12 m it aims at the nest (the old course would be 32° off).
    measure: { table: trials, column: detourError, where: { variant: late }, absolute: true, missing: 180 }
    max: 16
    needs: homes
figures:
  paths: { type: map, title: "Round a barrier", table: paths, x: x, y: y, split: trial, xAxis: east (m), yAxis: north (m) }
