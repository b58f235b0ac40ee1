# The evolution that `piharness bench` times as evolve-1a: a CTRNN with the 6 interneurons and 24 links of the paper's champion.
formatVersion: 1
extends: [vickerstaff-2005/_evolution, vickerstaff-2005/_constant-speed]
drop: [metrics, figures, analyses]
neuron: ctrnn
encoding: { minCells: 3, maxCells: 3, minLinks: 12, maxLinks: 12, newWeight: 20, fastMotors: true, mutationScales: [0.3, 1, 3, 10] }
