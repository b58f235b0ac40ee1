formatVersion: 1
extends: [_evolution, _first-stage]
title: More direction cells are harder to evolve
source: §3.1
summary: Four runs of the marker encoding, each of the same budget, for each number of direction cells.
evolution: { replicates: 4, generations: 200 }
sweep: { compass.count: [3, 6, 12, 18] }
metrics:
  returnRate: { table: trials, column: returned, statistic: rate, where: { compass.count: 3, best: 1 } }
claims:
  success-falls:
    says: Success falls as direction cells are added (its slope, by run).
    measure: { table: champions, column: success, statistic: slope, against: compass.count }
    max: 0
    cause: Our constraints give each direction cell a copy of a cell that the genome has, so more cells need no more genes.
figures:
  success: { title: Success of each run's champion, table: champions, x: compass.count, y: success, style: points, xAxis: direction cells }
  progress: { title: Mean success of each run's best so far, table: progress, x: generation, y: leaderSuccess, by: compass.count, average: true, yAxis: success (%) }
