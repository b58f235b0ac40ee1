# Our best champion of the two-stage evolution of 2007. Its routes reach 100 steps from home, which is taken as 10 m.
formatVersion: 1
extends: ../haferlach-2007/_world
neuron: memory
champions: { of: haferlach-2007/two-stage-evolution, variant: ours, best: true }
scale: { length: 0.1, time: 0.1 }
