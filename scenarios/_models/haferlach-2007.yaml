# The published network of 2007. Its routes reach 500 steps from home, which is taken as 10 m.
formatVersion: 1
extends: ../haferlach-2007/_agent
scale: { length: 0.02, time: 0.02 }
memory: [M1, M2, M3]
