# Up to ten pairs of compass cells, whose number and directions evolve.
formatVersion: 1
compass.count: 20
encoding.evolveCompass: true
readings:
  compass.count: { status: stated, reason: At most ten pairs. A new genome has one. }
