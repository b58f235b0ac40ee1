# The task of the experiments at constant speed: no hold, and the noise with which every experiment began.
formatVersion: 1
extends: _low-noise
body.constantSpeed: true
task.maxHold: 0
