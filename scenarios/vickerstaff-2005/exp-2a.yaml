formatVersion: 1
extends: [_evolution, _low-noise]
body.constantSpeed: true
task.maxHold: 0
variants:
  repaired:
    extends: _repair
    evolution.generations: 2500
    evolution.stages:
      tune: { untilSuccess: 0.97 }
  printed: { evolution.generations: 1 }
