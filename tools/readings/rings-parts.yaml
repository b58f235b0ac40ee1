formatVersion: 1
extends: [vickerstaff-2005/_world, beyond/_rings]
title: The search for rings at variable speed, with each of its parts left out in turn
trials: 1000
# The seed and the first three runs of beyond/ctrnn-variable-speed, whose whole recipe needed at most 1,201 generations.
evolution: { seed: 2211, replicates: 3, generations: 1250 }
variants:
  no-rings:
    drop: encoding
    encoding:
      use: bilateral-links
      minCells: 7
      maxCells: 7
      maxLinks: 1000
      fullyLinked: [compass, beacon, speed, food]
      newWeight: 1
      fastMotors: true
      centreCells: true
  no-cma-es: { selection: { use: elitist-truncation, population: 64, elite: 10 } }
  no-first-stage: { drop: evolution.stages.find, evolution.stages.sharpen.generations: 800 }
  no-centring: { encoding.centreCells: false }
  even-steps: { encoding.leastSize: 1000000 }
  one-harmonic: { encoding.harmonics: 1 }
analyses: { trials: trials }
metrics:
  returnRate: { table: trials, column: returned, statistic: rate }
