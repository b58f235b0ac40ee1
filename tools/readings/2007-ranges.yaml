formatVersion: 1
extends: haferlach-2007/_evolution
title: Readings of the 2007 ranges and population, with the authors' equations and steering, and no layers
drop: [readings]
seed: 102
trials: 200
neuron: memory-as-printed
body.allOrNothing: true
encoding.layered: false
evolution:
  replicates: 2
  generations: 8000
  checkEvery: 100
  stages: { homing: { untilSuccess: 0.95 } }
  ranges: { neuron.tau: [10, 1e6] }
sweep:
  evolution.ranges.weight: [[-20, 20], [-100, 100]]
