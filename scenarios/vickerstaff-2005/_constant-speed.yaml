# The task of the experiments at constant speed: no hold, and the noise with which every experiment began.
formatVersion: 1
body: { forwardNoise: 0.01, forwardNoiseRate: 20, turnNoise: 0.01, constantSpeed: true }
task.maxHold: 0
