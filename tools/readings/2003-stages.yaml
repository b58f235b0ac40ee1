formatVersion: 1
extends: vickerstaff-2003/_evolution
title: Readings of the 2003 mutation and ranges, tried on the two-way task through all its zones
drop: [analyses.paths, figures, metrics, readings, evolution.prune]
seed: 102
trials: 200
task: { limit: 3, playOut: true }
fitness: three-criteria
evolution:
  replicates: 2
  generations: 17000
  checkEvery: 100
  checkTrials: 100
  champion: last
  set: { task.tolerance: 0.1 }
  stages:
    to-10: { untilSuccess: 0.9, generations: 8000, set: { task.farthest: 10 } }
    to-15: { untilSuccess: 0.9, generations: 1000, set: { task.farthest: 15 } }
    to-25: { untilSuccess: 0.9, generations: 1000, set: { task.farthest: 25 } }
    to-45: { untilSuccess: 0.9, generations: 1000, set: { task.farthest: 45 } }
    to-85: { untilSuccess: 0.9, generations: 1000, set: { task.farthest: 85 } }
    to-165: { untilSuccess: 0.9, generations: 1000, set: { task.farthest: 165 } }
    to-325: { untilSuccess: 0.9, generations: 1000, set: { task.farthest: 325 } }
    to-400: { generations: 2000 }
variants:
  some-numbers: { encoding: { mutationRate: 0.1, mutationSize: 0.02 } }
  few-numbers: { encoding: { mutationRate: 0.05, mutationSize: 0.1 } }
  every-number: { encoding: { mutationRate: 1, mutationSize: 0.005 } }
sweep:
  evolution.ranges.tau: [[1, 1e4]]
  evolution.ranges.gain: [[0.1, 10], [1, 100]]
