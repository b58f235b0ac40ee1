formatVersion: 1
extends: [_evolution, _first-stage]
title: Performance by the number of direction cells
source: Figs 6–7
summary: >-
  The shared numbers of the symmetric ring evolve for each number of cells, with and without noise on them. Performance is Eqn 7 on
  the test routes. The paper's deviation of 0.3 under noise has no known unit, so ours is shown and not judged.
encoding: symmetric-template
selection.population: 30
evolution: { replicates: 3, generations: 200, trials: 8 }
sweep: { compass.count: [3, 4, 5, 7, 9, 12] }
variants:
  quiet: {}
  noisy: { compass.noise: 0.3 }
readings:
  compass.count: { status: chosen, reason: The text gives no range. }
  encoding.neighbour: { status: inferred, reason: "Each sigmoid reads the next memory round the ring, as with three cells.", range: [1, 3] }
metrics:
  returnRate: { table: trials, column: returned, statistic: rate, where: { variant: quiet, compass.count: 3, best: 1 } }
  deviationUnderNoise: { table: champions, column: fitness, statistic: deviation, relative: true, where: { variant: noisy } }
claims:
  grows:
    says: Without noise, performance grows with the number of cells (its slope, by run).
    measure: &slope { table: champions, column: fitness, statistic: slope, against: compass.count, relative: true, where: { variant: quiet } }
    test: order
    cause: &scatter Runs with the same number of cells differ about as much as the numbers do.
  levels-off:
    says: Without noise it levels off at five to seven cells (change from 7 to 12, by run).
    measure: { table: champions, column: fitness, relative: true, where: { variant: quiet, compass.count: 12 }, minus: { compass.count: 7 } }
    test: no-difference
    cause: *scatter
  grows-on-with-noise:
    says: With noise it still grows beyond that (its slope from 7 to 12 cells).
    measure: { <<: *slope, where: { variant: noisy, compass.count: 7..12 } }
    test: order
    cause: *scatter
figures:
  performance:
    title: Performance by the number of cells
    source: Fig 7
    table: champions
    x: compass.count
    y: fitness
    by: variant
    average: true
    xAxis: direction cells
    yAxis: Eqn 7
  wiring: { type: wiring, title: The ring with three cells, source: Fig 6, where: { variant: quiet } }
