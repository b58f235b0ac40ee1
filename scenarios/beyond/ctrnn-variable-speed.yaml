formatVersion: 1
extends: _search
title: A plain CTRNN at variable speed
source: Vickerstaff and Di Paolo (2005), experiment 1B
summary: >-
  The paper reports 0%, since fixed links cannot multiply the speed by the compass. Here the curvature of four sigmoids does.
  The network was designed by hand, and CMA-ES then tuned its numbers. It keeps to the paper's ranges, but has 22 cells. The last
  variant tries the same task from random weights.
evolution.replicates: 3
variants:
  tuned:
    extends: _multiplying-ctrnn
    encoding: { use: given-network, keep: [F, half], leastSize: 0, mutationRate: 0.1, mutationSize: 0.005 }
    selection: { use: cma-es, population: 16, spread: 0.004 }
    fitness.halfMiss: 0.2
    evolution: { generations: 150, trials: 16, checkEvery: 10, set: { task.sectors: 16, step: 0.002 } }
  as-designed: { extends: _multiplying-ctrnn, drop: evolution }
  uncurved:
    extends: _multiplying-ctrnn
    drop: evolution
    trials: 200
    network.cells: { VXpp: &straight { bias: 0 }, VXmm: *straight, VXpm: *straight, VXmp: *straight, VYpp: *straight, VYmm: *straight,
      VYpm: *straight, VYmp: *straight }
  from-random:
    extends: ../vickerstaff-2005/_dense
    neuron: ctrnn
    encoding: { fullyLinked: [compass, beacon, speed], minCells: 4, maxCells: 4 }
    evolution.stages:
      widen: { untilFitness: 0.64, set: { body.forwardNoise: 0.3 } }
      sharpen: { generations: 1200 }
analyses:
  paths: { use: trace, variants: tuned, signals: [x, y, homing], every: 5, trials: 3 }
  code: { use: position-code, variants: tuned, signals: [X, Y], under: { trials: 100 } }
  other-code: { use: position-code, variants: tuned, signals: [VXpp, VYpp], under: { trials: 100 } }
  no-odometer: { use: trials, variants: tuned, under: { lesion: speed, trials: 200 } }
  no-food-sensor: { use: trials, variants: tuned, under: { lesion: food, trials: 200 } }
  leaky: { use: trials, variants: tuned, under: { lesion: [X-X, half-X, Y-Y, half-Y], trials: 200 } }
metrics:
  returnRate: { table: trials, column: returned, statistic: rate, where: { variant: tuned, best: 1 } }
  asDesigned: { table: trials, column: returned, statistic: rate, where: { variant: as-designed } }
  fromRandom: { table: trials, column: returned, statistic: rate, where: { variant: from-random, best: 1 } }
  withALeak: { table: leaky, column: returned, statistic: rate, where: { variant: tuned, best: 1 } }
claims:
  goal:
    says: A plain CTRNN returns in 90% of trials (designed by hand, then tuned).
    measure: returnRate
    min: 0.9
  goal-from-random:
    says: The same, evolved from random weights with eight interneurons.
    measure: fromRandom
    min: 0.9
    cause: No run got past the second stage. A product pays only once several cells balance.
  two-components:
    says: The cells X and Y hold the home vector (variance of the position that they explain; the control is two of the multipliers).
    measure: { table: code, column: explained, where: { best: 1 } }
    min: 0.9
    control: { table: other-code }
  needs-curvature:
    says: It fails if the multipliers sit where a sigmoid is straight (the control is as designed).
    measure: { table: trials, column: returned, statistic: rate, where: { variant: uncurved } }
    max: 0.2
    control: { where: { variant: as-designed } }
  needs-the-odometer:
    says: It fails without its speed sensor.
    measure: { table: no-odometer, column: returned, statistic: rate, where: &best { variant: tuned, best: 1 } }
    max: 0.2
    control: &intact { table: trials }
  needs-the-food-sensor:
    says: It fails without its food sensor, which wakes the steering.
    measure: { table: no-food-sensor, column: returned, statistic: rate, where: *best }
    max: 0.2
    control: *intact
figures:
  returns: { by: [variant, replicate] }
  paths: { title: The best champion's first three trials, where: { best: 1, homing: 0 }, layers: [{ table: paths, where: { best: 1, homing: 1 }, split: trial, label: homing }] }
