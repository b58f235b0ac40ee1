# Calibrated by least-squares on 1 run.
formatVersion: 1
track: 0.297305493
wheelDiameter: 0.0850215706
wheelRatio: 1.00195092
ticksPerTurn: 5934.119456780721
counterBits: 32
topSpeed: 1
