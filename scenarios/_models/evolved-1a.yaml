# Our best champion of experiment 1A: a plain CTRNN, made for one speed.
formatVersion: 1
extends: [../vickerstaff-2005/_world, ../vickerstaff-2005/_constant-speed, ../vickerstaff-2005/_no-noise]
neuron: ctrnn
champions: { of: vickerstaff-2005/exp-1a, variant: ours, best: true }
scale: { length: 10, time: 10 }
