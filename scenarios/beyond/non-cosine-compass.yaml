formatVersion: 1
extends: _search
title: Compasses that are no cosine
source: Vickerstaff and Di Paolo (2005), experiments 3 to 5
summary: >-
  The paper reports 39.9% with linear cells, 5.6% with head-direction cells and 0% with positive ones. One ModCTRNN, designed by
  hand and not tuned, serves for all three: it sums 16 cells into a cosine and a sine. Its weights reach 1,000, its biases −100,
  and its time constants 0.002 and 2,000, all outside the paper's ranges. The staged search tries each compass from random genomes.
evolution.replicates: 3
sweep: { compass: [linear, head-direction, positive] }
variants:
  ring: { extends: _ring, drop: evolution }
  eight-cells:
    extends: _ring
    drop: evolution
    trials: 200
    lesion: [compass.1, compass.3, compass.5, compass.7, compass.9, compass.11, compass.13, compass.15]
  four-cells:
    extends: _ring
    drop: evolution
    trials: 200
    lesion: [compass.1, compass.2, compass.4, compass.5, compass.6, compass.8, compass.9, compass.10, compass.12, compass.13,
      compass.14, compass.16]
  from-random: { extends: [../vickerstaff-2005/_free-compass, _recipe] }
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
claims:
  linear: { says: "With linear cells 90% return (designed by hand).", measure: linear, min: 0.9 }
  head-direction: { says: "With head-direction cells 90% return (designed by hand).", measure: headDirection, min: 0.9 }
  positive: { says: "With positive cells 90% return (designed by hand).", measure: positive, min: 0.9 }
  linear-from-random:
    says: The same with linear cells, evolved from random genomes.
    measure: linearFromRandom
    min: 0.9
    cause: &stalls No run got as far as the tuning. The search adds cells a pair at a time, and may never reach a ring.
  head-direction-from-random:
    says: The same with head-direction cells, evolved from random genomes.
    measure: headDirectionFromRandom
    min: 0.9
    cause: *stalls
  positive-from-random:
    says: The same with positive cells, evolved from random genomes.
    measure: positiveFromRandom
    min: 0.9
    cause: *stalls
  needs-the-ring:
    says: Cut down to four head-direction cells, it fails (the control has all 16).
    measure: { table: trials, column: returned, statistic: rate, where: { variant: four-cells, compass: head-direction } }
    max: 0.2
    control: { where: { variant: ring } }
figures:
  returns: { title: "Returns with 16, 8 and 4 cells, and of the best of three searches", where: { best: 1 }, by: [compass, variant] }
  paths:
    title: The first three trials with head-direction cells
    where: { compass: head-direction, homing: 0 }
    layers: [{ table: paths, where: { compass: head-direction, homing: 1 }, split: trial, label: homing }]
