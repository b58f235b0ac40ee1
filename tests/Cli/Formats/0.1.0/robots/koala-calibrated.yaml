# Calibrated by least-squares on 1 run.
formatVersion: 1
track: 0.298512385
wheelDiameter: 0.0850731859
wheelRatio: 1.00219609
ticksPerTurn: 5934.119456780721
counterBits: 32
topSpeed: 1
