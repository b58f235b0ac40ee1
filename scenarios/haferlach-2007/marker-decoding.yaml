formatVersion: 1
extends: _evolution
title: Markers delimit cells
source: Fig 2, §2.3.1
summary: >-
  Random genomes are decoded without the constraints, which would add cells of their own, and their cells are counted against
  the spans between their markers. Further genomes are then selected for nothing but their number of cells. The controls count
  with the wrong modulus, and decode ten times as many integers.
noPaperClaim: The layout of a cell is shown only in a figure that was not at hand. These claims hold our decoder to its own rule.
task: { extent: 2, homingLimit: 0, grace: 0 }
encoding: { directionsFeedMemories: false, directionsFeedSigmoids: false }
selection.population: 2
fitness: cell-count
evolution: { replicates: 20, generations: 1, trials: 1, checkTrials: 1 }
variants:
  random: {}
  long: { encoding.length: 5000, evolution.replicates: 3 }
  packed:
    encoding: { resetRate: 0.01, creepRate: 0 }
    selection: { use: elitist-truncation, population: 10, elite: 1 }
    evolution: { replicates: 3, generations: 10000, checkEvery: 200 }
analyses:
  spans: { use: marker-spans, modulus: 10 }
  wrong-spans: { use: marker-spans, modulus: 9 }
metrics:
  cellsAtRandom: { table: spans, column: cells, where: { variant: random } }
claims:
  markers-delimit-cells:
    says: Each span from a start marker to an end marker is one cell (largest difference between their numbers).
    basis: check
    measure: { table: spans, column: cells, minusColumn: spans, absolute: true, statistic: max, where: { variant: random } }
    max: 0
    control: { table: wrong-spans }
  about-fifty-cells:
    says: 500 integers hold at most about 50 neurons (the most that selection could pack in).
    basis: check
    measure: { table: spans, column: cells, statistic: max, where: { variant: packed } }
    reported: 50
    max: 55
    control: { where: { variant: long } }
figures:
  wiring: { type: wiring, title: The network of one random genome, source: Fig 2, where: { variant: random } }
  packing: { title: Cells under selection for their number, caption: The two effectors count here., table: progress, where: { variant: packed }, x: generation, y: fitness, by: replicate, yAxis: cells }
