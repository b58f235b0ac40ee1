formatVersion: 1
extends: [_evolution, _first-stage]
title: Performance by the number of direction cells
source: Figs 6–7
summary: >-
  The shared numbers of the symmetric ring evolve for each number of cells, with and without noise on them. Performance is Eqn 7 on
  the test routes. The paper's deviation of 0.3 under noise has no known unit, so ours is shown and not judged. The paper's search
  has the authors' equations and steering, and the other is ours.
encoding: symmetric-template
selection.population: 30
evolution: { replicates: 3, generations: 200, trials: 8 }
sweep: { compass.count: [3, 4, 5, 7, 9, 12] }
variants:
  quiet: {}
  noisy: { compass.noise: 0.3 }
  printed-quiet: &printed
    extends: _printed
    drop: [encoding.layered, evolution.stages]
    evolution: { seed: 1736, generations: 500 }
    sweep: { compass.count: [3, 4, 5, 6, 7, 9, 12] }
  printed-noisy: { <<: *printed, compass.noise: 0.3 }
readings:
  compass.count: { status: chosen, reason: The text gives no range. }
  encoding.neighbour: { status: inferred, reason: "Each sigmoid reads the next memory round the ring, as with three cells.", range: [1, 3] }
metrics:
  returnRate: { table: trials, column: returned, statistic: rate, where: { variant: quiet, compass.count: 3, best: 1 } }
  deviationUnderNoise: { table: champions, column: fitness, statistic: deviation, relative: true, where: { variant: noisy } }
claims:
  printed-grows:
    says: Without noise, performance grows with the number of cells (its slope, by run).
    basis: paper
    measure: &printed-slope { table: champions, column: fitness, statistic: slope, against: compass.count, relative: true, where: { variant: printed-quiet } }
    test: order
  printed-levels-off:
    says: Without noise it levels off at five to seven cells (change from 7 to 12, by run).
    basis: paper
    measure: { table: champions, column: fitness, relative: true, where: { variant: printed-quiet, compass.count: 12 }, minus: { compass.count: 7 } }
    test: no-difference
  printed-grows-on-with-noise:
    says: With noise it still grows beyond that (its slope from 7 to 12 cells).
    basis: paper
    measure: { <<: *printed-slope, where: { variant: printed-noisy, compass.count: 7..12 } }
    test: order
  grows:
    says: Without noise, performance grows with the number of cells (its slope, by run; our search).
    basis: changed
    measure: &slope { table: champions, column: fitness, statistic: slope, against: compass.count, relative: true, where: { variant: quiet } }
    test: order
    cause: &scatter Runs with the same number of cells differ about as much as the numbers do.
  levels-off:
    says: Without noise it levels off at five to seven cells (change from 7 to 12, by run; our search).
    basis: changed
    measure: { table: champions, column: fitness, relative: true, where: { variant: quiet, compass.count: 12 }, minus: { compass.count: 7 } }
    test: no-difference
    cause: *scatter
  grows-on-with-noise:
    says: With noise it still grows beyond that (its slope from 7 to 12 cells; our search).
    basis: changed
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
  wiring: { type: wiring, title: The ring with six cells, source: Fig 6, where: { variant: printed-quiet, compass.count: 6 } }
