formatVersion: 1
extends: _evolution
variants:
  repaired:
    extends: _repair
    evolution.generations: 4000
    evolution.stages:
      variable-speed: { untilSuccess: 0.7, generations: 1500, set: { body: { forwardNoise: 0.01, forwardNoiseRate: 20, turnNoise: 0.01 } } }
      full-noise: { untilSuccess: 0.97 }
  printed: { evolution.generations: 1 }
