formatVersion: 1
extends: vickerstaff-2003/_evolution
title: Readings of the 2003 mutation and ranges, tried on the two-way task in its first zone
drop: [analyses.paths, figures, metrics, readings, evolution.prune]
seed: 101
trials: 200
task: { farthest: 10, limit: 3, tolerance: 0.1, playOut: true }
fitness: three-criteria
evolution: { replicates: 2, generations: 3000, checkEvery: 100, stages: { to-10: { untilSuccess: 0.9 } } }
variants:
  every-number-a-little: { encoding: { mutationRate: 1, mutationSize: 0.002 } }
  every-number: { encoding: { mutationRate: 1, mutationSize: 0.01 } }
  some-numbers: { encoding: { mutationRate: 0.1, mutationSize: 0.02 } }
  few-numbers: { encoding: { mutationRate: 0.05, mutationSize: 0.1 } }
sweep:
  evolution.ranges.tau: [[0.2, 1e5], [1, 1000]]
  evolution.ranges.gain: [[0.1, 1000], [0.1, 10]]
