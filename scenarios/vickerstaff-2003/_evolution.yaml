# The track, the agent and the genetic algorithm of §3, with wind and no other noise.
formatVersion: 1
extends: ../_evolution-figures
paper: Vickerstaff (2003)
step: 0.2
trials: 1000
body: particle
sensors:
  speed: { use: speed, low: -2, high: 2 }
  food: food
task: { use: track, nearest: 5, farthest: 400, limit: 12, threshold: 0.5, tolerance: 0.05 }
neuron: ctrnn-with-gain
encoding: { use: neuron-list, neurons: 3, inputs: 10, mutationRate: 0.05, mutationSize: 0.05 }
selection: { use: replace-worst, population: 15, replaced: 5 }
fitness: signalling-accuracy
evolution:
  replicates: 5
  generations: 4000
  trials: 5
  checkEvery: 25
  checkTrials: 200
  solved: 0.9
  prune: 0.002
  ranges: { weight: [-10, 10], tau: [0.2, 1e5], gain: [0.1, 1000], bias: [-10, 10], v0: [-10, 10] }
readings:
  step: { status: stated, reason: Euler's method with a step of 0.2. }
  sensors.speed.high: { status: inferred, reason: "Sensors map all that is possible onto 0 to 1, and motor and wind give at most 2." }
  task.limit: { status: chosen, reason: No time limit is given. Only a slow agent has the force to spare for damping the wind., range: [3, 12] }
  task.threshold: { status: chosen, reason: Not given., range: [0.3, 0.7] }
  task.tolerance: { status: chosen, reason: "The paper has no test of success. Here a signal is right within 5% of the zone, which is 20 units." }
  fitness.accuracyShare: { status: stated, reason: "94% of the fitness is for accuracy. The formulae are not printed, so fitness is compared within 0.05." }
  encoding.mutationRate: { status: chosen, reason: Not given., range: [0.02, 0.2] }
  evolution.ranges: { status: chosen, reason: Not given. An integrator needs a time constant far above the journey's length. }
  evolution.generations: { status: chosen, reason: Not given. }
variants:
  repaired: { extends: _repair }
  printed:
    evolution.stages:
      to-10: { untilSuccess: 0.9, set: { task.farthest: 10 } }
      to-20: { untilSuccess: 0.9, set: { task.farthest: 20 } }
      to-40: { untilSuccess: 0.9, set: { task.farthest: 40 } }
      to-80: { untilSuccess: 0.9, set: { task.farthest: 80 } }
      to-160: { untilSuccess: 0.9, set: { task.farthest: 160 } }
      to-400: { untilFitness: 0.99 }
analyses:
  trials: { use: trials, measures: [returned, fitness, foodDistance, signalError] }
  paths: { use: trace, variants: repaired, signals: [time, x], every: 20, trials: 5 }
metrics:
  returnRate: { table: trials, column: returned, statistic: rate, where: { variant: repaired, best: 1 } }
  bestFitness: { table: trials, column: fitness, where: { variant: repaired, best: 1 } }
  solvedRuns: { table: champions, column: solved, statistic: sum, where: { variant: repaired } }
  printedFitness: { table: trials, column: fitness, where: { variant: printed, best: 1 } }
claims:
  right-on-short-trips:
    says: The best agent signals at the nest when the food is near, from 5 to 84.
    measure: { table: trials, column: returned, statistic: rate, where: { variant: repaired, best: 1, foodDistance: 5..84 } }
    min: 0.85
  right-on-long-trips:
    says: And when it is far, from 321 to 400.
    measure: { table: trials, column: returned, statistic: rate, where: { variant: repaired, best: 1, foodDistance: 321..400 } }
    min: 0.85
figures:
  errors:
    title: Where the best champion signals
    caption: A positive error is a signal beyond the nest.
    table: trials
    where: { variant: repaired, best: 1 }
    x: foodDistance
    y: signalError
    style: points
    xAxis: distance of the food (units)
    yAxis: error of the signal (units)
  paths: { title: Five of its journeys, table: paths, where: { best: 1 }, x: time, y: x, split: trial, xAxis: time (units), yAxis: position (units) }
  wiring.source: Fig 1
