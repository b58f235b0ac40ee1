formatVersion: 1
extends: _search
title: A plain CTRNN at variable speed
source: Vickerstaff and Di Paolo (2005), experiment 1B
summary: >-
  The paper reports 0%, since fixed links cannot multiply the speed by the compass. The curvature of sigmoids can. Five networks of
  rings evolve from random genomes. Another network, of 22 cells, was designed by hand, and CMA-ES then tuned its numbers. All keep
  to the paper's ranges.
# The evolved networks are large, so the quick tier gives them fewer trials.
tiers:
  quick: { variants.from-random.trials: 200 }
neuron: ctrnn
evolution.replicates: 3
variants:
  tuned:
    encoding: { use: given-network, keep: [F, half], leastSize: 0, mutationRate: 0.1, mutationSize: 0.005 }
    selection: { use: cma-es, population: 16, spread: 0.004 }
    fitness.halfMiss: 0.2
    evolution: { generations: 150, trials: 16, checkEvery: 10, set: { task.sectors: 16, step: 0.002 } }
    # Designed by hand, within the paper's ranges. Four sigmoids f make a product:
    # f(a + c) + f(−a − c) − f(a − c) − f(c − a) ≈ 4 f″ a c.
    # At a bias of −2.292 the fourth derivative is zero, and so is the next term.
    network: &designed
      cells:
        # Speed × compass, for each of the two axes. The letters give the signs of the two inputs.
        VXpp: { tau: 0.01, bias: -2.292 }
        VXmm: { tau: 0.01, bias: -2.292 }
        VXpm: { tau: 0.01, bias: -2.292 }
        VXmp: { tau: 0.01, bias: -2.292 }
        VYpp: { tau: 0.01, bias: -2.292 }
        VYmm: { tau: 0.01, bias: -2.292 }
        VYpm: { tau: 0.01, bias: -2.292 }
        VYmp: { tau: 0.01, bias: -2.292 }
        # The home vector.
        X: { tau: 12 }
        Y: { tau: 12 }
        # Memory × the other compass cell. They are silent until the food lifts them.
        TXpp: { tau: 0.01, bias: -14.292 }
        TXmm: { tau: 0.01, bias: -14.292 }
        TXpm: { tau: 0.01, bias: -14.292 }
        TXmp: { tau: 0.01, bias: -14.292 }
        TYpp: { tau: 0.01, bias: -14.292 }
        TYmm: { tau: 0.01, bias: -14.292 }
        TYpm: { tau: 0.01, bias: -14.292 }
        TYmp: { tau: 0.01, bias: -14.292 }
        # A cell without input gives ½, which is taken from the memories.
        half: { tau: 0.01 }
        # The motors.
        L: { tau: 0.01, bias: 10 }
        R: { tau: 0.01, bias: 10 }
        F: { tau: 1, bias: 50 }
      links:
        # The memory X sums speed × compass.1, and excites itself just enough to cancel its leak.
        speed-VXpp: { from: speed, to: VXpp, weight: 0.8 }
        compass-VXpp: { from: compass.1, to: VXpp, weight: 0.8 }
        VXpp-X: { from: VXpp, to: X, weight: 100 }
        speed-VXmm: { from: speed, to: VXmm, weight: -0.8 }
        compass-VXmm: { from: compass.1, to: VXmm, weight: -0.8 }
        VXmm-X: { from: VXmm, to: X, weight: 100 }
        speed-VXpm: { from: speed, to: VXpm, weight: 0.8 }
        compass-VXpm: { from: compass.1, to: VXpm, weight: -0.8 }
        VXpm-X: { from: VXpm, to: X, weight: -100 }
        speed-VXmp: { from: speed, to: VXmp, weight: -0.8 }
        compass-VXmp: { from: compass.1, to: VXmp, weight: 0.8 }
        VXmp-X: { from: VXmp, to: X, weight: -100 }
        X-X: { from: X, to: X, weight: 4.2 }
        half-X: { from: half, to: X, weight: -4.2 }
        # The memory Y sums speed × compass.2, and excites itself just enough to cancel its leak.
        speed-VYpp: { from: speed, to: VYpp, weight: 0.8 }
        compass-VYpp: { from: compass.2, to: VYpp, weight: 0.8 }
        VYpp-Y: { from: VYpp, to: Y, weight: 100 }
        speed-VYmm: { from: speed, to: VYmm, weight: -0.8 }
        compass-VYmm: { from: compass.2, to: VYmm, weight: -0.8 }
        VYmm-Y: { from: VYmm, to: Y, weight: 100 }
        speed-VYpm: { from: speed, to: VYpm, weight: 0.8 }
        compass-VYpm: { from: compass.2, to: VYpm, weight: -0.8 }
        VYpm-Y: { from: VYpm, to: Y, weight: -100 }
        speed-VYmp: { from: speed, to: VYmp, weight: -0.8 }
        compass-VYmp: { from: compass.2, to: VYmp, weight: 0.8 }
        VYmp-Y: { from: VYmp, to: Y, weight: -100 }
        Y-Y: { from: Y, to: Y, weight: 4.2 }
        half-Y: { from: half, to: Y, weight: -4.2 }
        # Steering by X × compass.2.
        X-TXpp: { from: X, to: TXpp, weight: 4 }
        half-TXpp: { from: half, to: TXpp, weight: -4 }
        compass-TXpp: { from: compass.2, to: TXpp, weight: 1.2 }
        food-TXpp: { from: food, to: TXpp, weight: 12 }
        TXpp-L: { from: TXpp, to: L, weight: 95 }
        TXpp-R: { from: TXpp, to: R, weight: -95 }
        X-TXmm: { from: X, to: TXmm, weight: -4 }
        half-TXmm: { from: half, to: TXmm, weight: 4 }
        compass-TXmm: { from: compass.2, to: TXmm, weight: -1.2 }
        food-TXmm: { from: food, to: TXmm, weight: 12 }
        TXmm-L: { from: TXmm, to: L, weight: 95 }
        TXmm-R: { from: TXmm, to: R, weight: -95 }
        X-TXpm: { from: X, to: TXpm, weight: 4 }
        half-TXpm: { from: half, to: TXpm, weight: -4 }
        compass-TXpm: { from: compass.2, to: TXpm, weight: -1.2 }
        food-TXpm: { from: food, to: TXpm, weight: 12 }
        TXpm-L: { from: TXpm, to: L, weight: -95 }
        TXpm-R: { from: TXpm, to: R, weight: 95 }
        X-TXmp: { from: X, to: TXmp, weight: -4 }
        half-TXmp: { from: half, to: TXmp, weight: 4 }
        compass-TXmp: { from: compass.2, to: TXmp, weight: 1.2 }
        food-TXmp: { from: food, to: TXmp, weight: 12 }
        TXmp-L: { from: TXmp, to: L, weight: -95 }
        TXmp-R: { from: TXmp, to: R, weight: 95 }
        # Steering by Y × compass.1.
        Y-TYpp: { from: Y, to: TYpp, weight: 4 }
        half-TYpp: { from: half, to: TYpp, weight: -4 }
        compass-TYpp: { from: compass.1, to: TYpp, weight: 1.2 }
        food-TYpp: { from: food, to: TYpp, weight: 12 }
        TYpp-L: { from: TYpp, to: L, weight: -95 }
        TYpp-R: { from: TYpp, to: R, weight: 95 }
        Y-TYmm: { from: Y, to: TYmm, weight: -4 }
        half-TYmm: { from: half, to: TYmm, weight: 4 }
        compass-TYmm: { from: compass.1, to: TYmm, weight: -1.2 }
        food-TYmm: { from: food, to: TYmm, weight: 12 }
        TYmm-L: { from: TYmm, to: L, weight: -95 }
        TYmm-R: { from: TYmm, to: R, weight: 95 }
        Y-TYpm: { from: Y, to: TYpm, weight: 4 }
        half-TYpm: { from: half, to: TYpm, weight: -4 }
        compass-TYpm: { from: compass.1, to: TYpm, weight: -1.2 }
        food-TYpm: { from: food, to: TYpm, weight: 12 }
        TYpm-L: { from: TYpm, to: L, weight: 95 }
        TYpm-R: { from: TYpm, to: R, weight: -95 }
        Y-TYmp: { from: Y, to: TYmp, weight: -4 }
        half-TYmp: { from: half, to: TYmp, weight: 4 }
        compass-TYmp: { from: compass.1, to: TYmp, weight: 1.2 }
        food-TYmp: { from: food, to: TYmp, weight: 12 }
        TYmp-L: { from: TYmp, to: L, weight: 95 }
        TYmp-R: { from: TYmp, to: R, weight: -95 }
        # Phototaxis.
        left-L: { from: beacon.left, to: L, weight: 15 }
        right-L: { from: beacon.right, to: L, weight: -15 }
        left-R: { from: beacon.left, to: R, weight: -15 }
        right-R: { from: beacon.right, to: R, weight: 15 }
        # Self-inhibition makes a motor faster than its time constant.
        L-L: { from: L, to: L, weight: -20 }
        R-R: { from: R, to: R, weight: -20 }
      motors: { motor.forward: F, motor.left: L, motor.right: R }
  as-designed: { network: *designed, drop: evolution }
  uncurved:
    network: *designed
    drop: evolution
    trials: 200
    network.cells: { VXpp: &straight { bias: 0 }, VXmm: *straight, VXpm: *straight, VXmp: *straight, VYpp: *straight, VYmm: *straight,
      VYpm: *straight, VYmp: *straight }
  from-random: { extends: _rings, evolution.seed: 2211 }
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
  solvedFromRandom: { table: champions, column: solved, statistic: sum, where: { variant: from-random }, better: higher }
  withALeak: { table: leaky, column: returned, statistic: rate, where: { variant: tuned, best: 1 } }
claims:
  goal:
    says: A plain CTRNN returns in 90% of trials (designed by hand, then tuned).
    measure: returnRate
    min: 0.9
  goal-from-random:
    says: The same, evolved from random genomes (the best of five runs).
    measure: fromRandom
    min: 0.9
    revised: >-
      An earlier search gave 3%. This one was settled on other seeds. Four runs on a first fresh seed returned in 86 to 94%, so we
      stopped them, added the smaller nest and the last check, and began again on another.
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
