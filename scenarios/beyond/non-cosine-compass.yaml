formatVersion: 1
extends: _search
title: Compasses that are no cosine
source: Vickerstaff and Di Paolo (2005), experiments 3 to 5
summary: >-
  The paper reports 39.9% with linear cells, 5.6% with head-direction cells and 0% with positive ones. For each shape, five plain
  CTRNNs of rings evolve from random genomes, on 16 cells and within the paper's ranges. One ModCTRNN, designed by hand and not
  tuned, serves for all three: it sums the cells into a cosine and a sine. Its weights reach 1,000, its biases −100, and its time
  constants 0.002 and 2,000, all outside those ranges.
# The evolved networks are large, so the quick tier gives them fewer trials.
tiers:
  quick: { variants.from-random.trials: 100 }
sweep: { compass: [linear, head-direction, positive] }
variants:
  # Designed by hand. Weighted by the cosine of their directions, 16 cells of any one symmetric shape sum to nearly a cosine.
  ring: &ring
    drop: evolution
    compass.count: 16
    network:
      cells:
        # The cosine and sine of the heading, each about ½.
        C: { tau: 0.002, bias: 0 }
        S: { tau: 0.002, bias: 0 }
        # The home vector, read from the weights that hold it and then amplified.
        X0: { tau: 0.002, bias: 0 }
        Y0: { tau: 0.002, bias: 0 }
        X: { tau: 0.002, bias: -95 }
        Y: { tau: 0.002, bias: -95 }
        # P is on from the food onwards. It lifts H, which says on which side home lies.
        P: { tau: 0.002, bias: -20 }
        H: { tau: 0.002, bias: -100 }
        # The motors. F is always 1.
        L: { tau: 0.002, bias: 0 }
        R: { tau: 0.002, bias: 0 }
        F: { tau: 1, bias: 50 }
      links:
        # Each compass cell feeds C by the cosine of its direction, and S by the sine.
        C1: { from: compass.1, to: C, weight: 0.098079 }
        C2: { from: compass.2, to: C, weight: 0.083147 }
        C3: { from: compass.3, to: C, weight: 0.055557 }
        C4: { from: compass.4, to: C, weight: 0.019509 }
        C5: { from: compass.5, to: C, weight: -0.019509 }
        C6: { from: compass.6, to: C, weight: -0.055557 }
        C7: { from: compass.7, to: C, weight: -0.083147 }
        C8: { from: compass.8, to: C, weight: -0.098079 }
        C9: { from: compass.9, to: C, weight: -0.098079 }
        C10: { from: compass.10, to: C, weight: -0.083147 }
        C11: { from: compass.11, to: C, weight: -0.055557 }
        C12: { from: compass.12, to: C, weight: -0.019509 }
        C13: { from: compass.13, to: C, weight: 0.019509 }
        C14: { from: compass.14, to: C, weight: 0.055557 }
        C15: { from: compass.15, to: C, weight: 0.083147 }
        C16: { from: compass.16, to: C, weight: 0.098079 }
        S1: { from: compass.1, to: S, weight: 0.019509 }
        S2: { from: compass.2, to: S, weight: 0.055557 }
        S3: { from: compass.3, to: S, weight: 0.083147 }
        S4: { from: compass.4, to: S, weight: 0.098079 }
        S5: { from: compass.5, to: S, weight: 0.098079 }
        S6: { from: compass.6, to: S, weight: 0.083147 }
        S7: { from: compass.7, to: S, weight: 0.055557 }
        S8: { from: compass.8, to: S, weight: 0.019509 }
        S9: { from: compass.9, to: S, weight: -0.019509 }
        S10: { from: compass.10, to: S, weight: -0.055557 }
        S11: { from: compass.11, to: S, weight: -0.083147 }
        S12: { from: compass.12, to: S, weight: -0.098079 }
        S13: { from: compass.13, to: S, weight: -0.098079 }
        S14: { from: compass.14, to: S, weight: -0.083147 }
        S15: { from: compass.15, to: S, weight: -0.055557 }
        S16: { from: compass.16, to: S, weight: -0.019509 }
        # The weight hold-X sums speed × C. X × S then goes to H.
        hold-X: { from: F, to: X0, weight: 0, alpha: 2000 }
        speed-X: { from: speed, to: hold-X, weight: -500, alpha: 0.002 }
        C-X: { from: C, to: speed-X, weight: 1000 }
        gain-X: { from: X0, to: X, weight: 190 }
        steer-X: { from: S, to: H, weight: -500, alpha: 0.002 }
        X-steer: { from: X, to: steer-X, weight: 1000 }
        centre-X: { from: X, to: H, weight: -500 }
        # The weight hold-Y sums speed × S. Y × C then goes to H.
        hold-Y: { from: F, to: Y0, weight: 0, alpha: 2000 }
        speed-Y: { from: speed, to: hold-Y, weight: -500, alpha: 0.002 }
        S-Y: { from: S, to: speed-Y, weight: 1000 }
        gain-Y: { from: Y0, to: Y, weight: 190 }
        steer-Y: { from: C, to: H, weight: 500, alpha: 0.002 }
        Y-steer: { from: Y, to: steer-Y, weight: -1000 }
        centre-Y: { from: Y, to: H, weight: 500 }
        # Homing, from the food onwards.
        food-P: { from: food, to: P, weight: 40 }
        P-H: { from: P, to: H, weight: 100 }
        H-L: { from: H, to: L, weight: 5 }
        H-R: { from: H, to: R, weight: -5 }
        P-L: { from: P, to: L, weight: -2.5 }
        P-R: { from: P, to: R, weight: 2.5 }
        # Phototaxis.
        left-L: { from: beacon.left, to: L, weight: 5 }
        right-L: { from: beacon.right, to: L, weight: -5 }
        left-R: { from: beacon.left, to: R, weight: -5 }
        right-R: { from: beacon.right, to: R, weight: 5 }
      motors: { motor.forward: F, motor.left: L, motor.right: R }
  eight-cells:
    <<: *ring
    trials: 200
    lesion: [compass.1, compass.3, compass.5, compass.7, compass.9, compass.11, compass.13, compass.15]
  four-cells:
    <<: *ring
    trials: 200
    lesion: [compass.1, compass.2, compass.4, compass.5, compass.6, compass.8, compass.9, compass.10, compass.12, compass.13,
      compass.14, compass.16]
  from-random: { extends: _rings, compass.count: 16, evolution.seed: 2212 }
analyses:
  paths: { use: trace, variants: ring, signals: [x, y, homing], every: 5, trials: 3 }
metrics:
  returnRate: { table: trials, column: returned, statistic: rate, per: compass, least: true, where: { variant: ring } }
  linear: { table: trials, column: returned, statistic: rate, where: { variant: ring, compass: linear } }
  headDirection: { table: trials, column: returned, statistic: rate, where: { variant: ring, compass: head-direction } }
  positive: { table: trials, column: returned, statistic: rate, where: { variant: ring, compass: positive } }
  linearFromRandom: { table: trials, column: returned, statistic: rate, where: { variant: from-random, best: 1, compass: linear } }
  headDirectionFromRandom: { table: trials, column: returned, statistic: rate, where: { variant: from-random, best: 1, compass: head-direction } }
  positiveFromRandom: { table: trials, column: returned, statistic: rate, where: { variant: from-random, best: 1, compass: positive } }
  linearSolvedFromRandom: &solved
    { table: champions, column: solved, statistic: sum, where: { variant: from-random, compass: linear }, better: higher }
  headDirectionSolvedFromRandom: { <<: *solved, where: { variant: from-random, compass: head-direction } }
  positiveSolvedFromRandom: { <<: *solved, where: { variant: from-random, compass: positive } }
claims:
  linear: { says: "With linear cells 90% return (designed by hand).", measure: linear, min: 0.9 }
  head-direction: { says: "With head-direction cells 90% return (designed by hand).", measure: headDirection, min: 0.9 }
  positive: { says: "With positive cells 90% return (designed by hand).", measure: positive, min: 0.9 }
  linear-from-random:
    says: The same with linear cells, evolved from random genomes (the best of five runs).
    measure: linearFromRandom
    min: 0.9
    revised: An earlier search, which added cells a pair at a time, gave 21%. This one was settled on other seeds.
  head-direction-from-random:
    says: The same with head-direction cells, evolved from random genomes (the best of five runs).
    measure: headDirectionFromRandom
    min: 0.9
    revised: That earlier search gave 1%.
  positive-from-random:
    says: The same with positive cells, evolved from random genomes (the best of five runs).
    measure: positiveFromRandom
    min: 0.9
    revised: That earlier search gave 4%.
  needs-the-ring:
    says: Cut down to four head-direction cells, it fails (the control has all 16).
    measure: { table: trials, column: returned, statistic: rate, where: { variant: four-cells, compass: head-direction } }
    max: 0.2
    control: { where: { variant: ring } }
figures:
  returns: { title: "Returns of the designed network with 16, 8 and 4 cells", where: { variant: [ring, eight-cells, four-cells] }, by: [compass, variant] }
  evolved: { type: intervals, title: Returns of the evolved networks, table: trials, y: returned, where: { variant: from-random }, by: [compass, replicate] }
  paths:
    title: The first three trials with head-direction cells
    where: { compass: head-direction, homing: 0 }
    layers: [{ table: paths, where: { compass: head-direction, homing: 1 }, split: trial, label: homing }]
