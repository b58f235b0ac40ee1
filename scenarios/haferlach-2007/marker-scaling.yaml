formatVersion: 1
extends: [_evolution, _first-stage]
title: More direction cells are harder to evolve
source: §3.1
summary: Four runs of each search with the marker encoding, each of the same budget, for each number of direction cells.
evolution: { replicates: 4, generations: 200 }
sweep: { compass.count: [3, 6, 12, 18] }
variants:
  default: {}
  printed: { extends: _printed, evolution: { seed: 1735, generations: 3000 } }
metrics:
  returnRate: { table: trials, column: returned, statistic: rate, where: { variant: default, compass.count: 3, best: 1 } }
claims:
  printed-success-falls:
    says: Success falls as direction cells are added (its slope, by run).
    basis: paper
    measure: { table: champions, column: success, statistic: slope, against: compass.count, where: { variant: printed } }
    max: 0
  success-falls:
    says: Success falls as direction cells are added (its slope, by run; our search).
    basis: changed
    measure: { table: champions, column: success, statistic: slope, against: compass.count, where: { variant: default } }
    max: 0
    cause: Our constraints give each direction cell a copy of a cell that the genome has, so more cells need no more genes.
figures:
  success: { title: Success of each run's champion, table: champions, x: compass.count, y: success, by: variant, style: points, xAxis: direction cells }
  progress: { title: Mean success of each run's best so far in our search, table: progress, where: { variant: default }, x: generation, y: leaderSuccess, by: compass.count, average: true, yAxis: success (%) }
