# The base of every evolution. _printed makes it the paper's algorithm.
formatVersion: 1
extends: [_world, ../_evolution-figures]
encoding: { use: neuron-list, neurons: 3, inputs: 10, mutationRate: 0.05, mutationSize: 0.05 }
selection: { use: replace-worst, population: 15, replaced: 5 }
evolution:
  replicates: 5
  generations: 4000
  prefix: 2
  trials: 5
  checkEvery: 25
  checkTrials: 200
  solved: 0.9
  prune: 0.002
  ranges: { weight: [-10, 10], tau: [0.2, 1e5], gain: [0.1, 1000], bias: [-10, 10], v0: [-10, 10] }
readings:
  encoding.mutationRate: { status: chosen, reason: Not given., range: [0.02, 0.2] }
  evolution.ranges: { status: chosen, reason: Not given. An integrator needs a time constant far above the journey's length. }
  evolution.generations: { status: chosen, reason: Not given. }
analyses:
  paths: { use: trace, signals: [time, x], every: 20, trials: 5 }
metrics:
  returnRate: { table: trials, column: returned, statistic: rate, where: { best: 1 } }
  bestFitness: { table: trials, column: fitness, where: { best: 1 }, better: higher }
  solvedRuns: { table: champions, column: solved, statistic: sum, better: higher }
figures:
  errors:
    title: Where the best champion signals
    caption: A positive error is a signal beyond the nest.
    table: trials
    where: { best: 1 }
    x: foodDistance
    y: signalError
    style: points
    xAxis: distance of the food (units)
    yAxis: error of the signal (units)
  paths: { title: Five of its journeys, table: paths, where: { best: 1 }, x: time, y: x, split: trial, xAxis: time (units), yAxis: position (units) }
