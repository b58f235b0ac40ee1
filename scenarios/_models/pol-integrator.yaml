# The plugin of this name, with the sensors that it needs, in metres and seconds.
formatVersion: 1
step: 0.01
neuron: pol-integrator
compass: { use: pol, directions: [10, 60, 130] }
sensors: { speed: speed, sun: { use: sun, error: 30, errorRate: 0.2 } }
body: { use: ideal, maxSpeed: infinity, turnGain: 15 }
