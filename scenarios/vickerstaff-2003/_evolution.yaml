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
task: { use: track, nearest: 5, farthest: 400, limit: 3, threshold: 0.5, tolerance: 0.05 }
neuron: ctrnn-with-gain
encoding: { use: neuron-list, neurons: 3, inputs: 10, mutationRate: 0.05, mutationSize: 0.05 }
selection: { use: replace-worst, population: 15, replaced: 5 }
fitness: signalling-accuracy
evolution:
  replicates: 5
  generations: 20000
  trials: 5
  checkEvery: 50
  checkTrials: 100
  solved: 0.95
  ranges: { weight: [-10, 10], tau: [0.2, 1e5], gain: [0.1, 1000], bias: [-10, 10], v0: [-10, 10] }
  stages:
    to-10: { untilSuccess: 0.9, set: { task.farthest: 10 } }
    to-20: { untilSuccess: 0.9, set: { task.farthest: 20 } }
    to-40: { untilSuccess: 0.9, set: { task.farthest: 40 } }
    to-80: { untilSuccess: 0.9, set: { task.farthest: 80 } }
    to-160: { untilSuccess: 0.9, set: { task.farthest: 160 } }
    to-400: { untilFitness: 0.99 }
analyses:
  trials: { use: trials, measures: [returned, fitness, foodDistance, signalError] }
