formatVersion: 1
extends: _evolution
variants:
  repaired: { encoding.mutationScales: [0.001, 0.01, 0.1, 1, 3] }
