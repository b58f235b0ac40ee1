formatVersion: 1
extends: _test
title: The search keeps to the fictive nest
source: Knaden and Wehner (2005), Animal Behaviour 70:1349
summary: >-
  A displaced ant searches for eight minutes. In the third, the nest's landmarks lure it 3 m to the west. Afterwards it searches
  as controls do. The evidence is good: means and standard deviations for 35 lured ants and 22 controls. A model's share of the
  last five minutes in each area must lie within one deviation. The ants' speed is not known; the models walk at 1 m/s.
variants:
  control: { protocol: [face: -90, walk: 5, displace: [30, 0], face: random, release: 180, release: 300] }
  lured: { protocol: [face: -90, walk: 5, displace: [30, 0], face: random, release: 120, lure: [27, 0, 60], release: 300] }
analyses:
  nest: { use: search-periods, variants: [control, lured], area: [-1.5, 1.5, -1.5, 1.5] }
  lure: { use: search-periods, variants: [control, lured], area: [-4.5, -1.5, -1.5, 1.5] }
  west: { use: search-periods, variants: lured, area: [-infinity, 0, -infinity, infinity] }
  paths: { use: trace, variants: lured, signals: [x, y], every: 10, trials: 1 }
claims:
  control-nest:
    says: Controls spend 18.7% of the time in a square of 3 m on the fictive nest.
    measure: { table: nest, column: inArea, where: { variant: control } }
    reported: 0.187
    margin: 0.101
    needs: homes
  control-lure:
    says: They spend 13.4% in the next square to the west.
    measure: { table: lure, column: inArea, where: { variant: control } }
    reported: 0.134
    margin: 0.083
    needs: homes
  lured-nest:
    says: Lured ants spend 19.9% in the square on the fictive nest.
    measure: { table: nest, column: inArea, where: { variant: lured } }
    reported: 0.199
    margin: 0.107
    needs: homes
  lured-lure:
    says: They spend 14.3% in the lure's square.
    measure: { table: lure, column: inArea, where: { variant: lured } }
    reported: 0.143
    margin: 0.1
    needs: homes
  lured-west:
    says: They spend 48.4% anywhere west of the fictive nest.
    measure: { table: west, column: inArea, where: { variant: lured } }
    reported: 0.484
    margin: 0.211
    needs: homes
figures:
  paths: { type: map, title: "A lured search", table: paths, x: x, y: y, split: trial, xAxis: east (m), yAxis: north (m) }
