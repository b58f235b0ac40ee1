formatVersion: 1
extends: ../vickerstaff-2005/_world
paper: Beyond the papers
title: Path integration from cells that repeat every 180°
source: The comment of 2008, fourth paragraph
summary: >-
  Three polarisation cells at the cricket's tunings give the body's axis. A second cue gives the heading with an error of 30°,
  which lasts long enough not to average out. A model that was designed by hand takes the end of the axis that is nearer to the cue.
  Five plain CTRNNs of rings try the same from random genomes, on evenly spaced cells.
trials: 1000
# The evolved networks are large, so the quick tier gives them fewer trials.
tiers:
  quick: { variants.from-random.trials: 100 }
compass: { use: pol, directions: [10, 60, 130] }
sensors.sun: { use: sun, error: 30, errorRate: 2, noise: 0.01, noiseRate: 20 }
neuron: pol-integrator
variants:
  both: {}
  cells-alone: { neuron.heading: cells-alone }
  cue-alone: { neuron.heading: cue-alone }
  other-cues: { sweep: { sensors.sun.error: [0, 15, 30, 45, 60] } }
  other-cues-alone: { neuron.heading: cue-alone, sweep: { sensors.sun.error: [0, 15, 30, 45, 60] } }
  from-random: { extends: _rings-for-pol, evolution.seed: 2213 }
readings:
  sensors.sun.error: { status: chosen, reason: "Coarse enough to be useless alone, and wrong by over 90° in 0.27% of its readings.", range: [15, 45] }
  sensors.sun.errorRate: { status: chosen, reason: "It changes as often as the noise on the forward motor.", range: [1, 4] }
analyses:
  trials: { use: trials, measures: [returned, fed] }
  paths: { use: trace, variants: both, signals: [x, y, homing], every: 5, trials: 3 }
  no-cells: { use: trials, variants: from-random, measures: &ends [returned, fed, miss], under: { flatten: { from: compass } } }
  no-cue: { use: trials, variants: from-random, measures: *ends, under: { lesion: [sun.1, sun.2] } }
  true-cue: { use: trials, variants: from-random, measures: *ends, under: { sensors.sun.error: 0 } }
metrics:
  returnRate: { table: trials, column: returned, statistic: rate, where: { variant: both } }
  cellsAlone: { table: trials, column: returned, statistic: rate, where: { variant: cells-alone } }
  cueAlone: { table: trials, column: returned, statistic: rate, where: { variant: cue-alone } }
  fromRandom: { table: trials, column: returned, statistic: rate, where: { variant: from-random, best: 1 } }
  solvedFromRandom: { table: champions, column: solved, statistic: sum, where: { variant: from-random }, better: higher }
claims:
  goal:
    says: With the cells and the cue, 90% return (designed by hand).
    measure: returnRate
    min: 0.9
  goal-from-random:
    says: The same, with a plain CTRNN evolved from random genomes (the best of five runs).
    measure: fromRandom
    min: 0.9
    revised: An earlier search, which added links a pair at a time, gave 2%. This one was settled on other seeds.
  evolved-needs-the-cells:
    says: That champion fails without the pattern from its polarisation cells (the control is intact).
    measure: { table: no-cells, column: returned, statistic: rate, where: &best { variant: from-random, best: 1 } }
    max: 0.2
    control: &intact { table: trials }
  evolved-needs-the-cue:
    says: Without the cue it does no better than an agent that guesses which end of the axis is its head.
    measure: { table: no-cue, column: returned, statistic: rate, where: *best }
    max: 0.6
    control: *intact
  cells-alone-fail:
    says: The cells alone, followed from step to step, are turned round at the food half of the time.
    measure: cellsAlone
    max: 0.6
    control: &both { where: { variant: both } }
  cue-alone-fails:
    says: The cue alone fails.
    measure: cueAlone
    max: 0.2
    control: *both
figures:
  returns:
    type: intervals
    title: Returns
    table: trials
    y: returned
    by: variant
    where: { variant: [both, cells-alone, cue-alone, from-random], best: 1 }
  evolved: { type: intervals, title: Returns of the evolved networks, table: trials, y: returned, by: replicate, where: { variant: from-random } }
  paths:
    type: map
    title: The first three trials
    table: paths
    where: { homing: 0 }
    split: trial
    label: to the beacons
    style: dashed
    layers: [{ table: paths, where: { homing: 1 }, split: trial, label: homing }]
    landmarks: { nest: [0, 0] }
    xAxis: east (foraging ranges)
    yAxis: north (foraging ranges)
  cue:
    title: How coarse the cue may be
    table: trials
    where: { variant: other-cues }
    x: sensors.sun.error
    y: returned
    average: true
    label: with the polarisation cells
    layers: [{ table: trials, where: { variant: other-cues-alone }, x: sensors.sun.error, y: returned, average: true, label: the cue alone }]
    xAxis: deviation of the cue's error (°)
