formatVersion: 1
extends: haferlach-2007/_evolution
title: Readings of the 2007 search, with the authors' equations and steering, and no layers
drop: [readings]
seed: 101
trials: 200
neuron: memory-as-printed
body.allOrNothing: true
encoding.layered: false
evolution:
  replicates: 1
  generations: 3000
  checkEvery: 100
  stages: { homing: { untilSuccess: 0.9 } }
  ranges: { weight: [-20, 20], neuron.tau: [10, 1e6] }
sweep:
  encoding.spareMarkers: [true, false]
  selection.keepBest: [true, false]
  fitness.average: [geometric, arithmetic]
