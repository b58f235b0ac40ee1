# Our best champion of experiment 2B, at the scale of the published network.
formatVersion: 1
extends: [../vickerstaff-2005/_world, ../vickerstaff-2005/_no-noise]
neuron: modctrnn
champions: { of: vickerstaff-2005/exp-2b, variant: ours, best: true }
scale: { length: 10, time: 10 }
