# The paper's stages for a varying speed. Each but the last is left when 70% return.
formatVersion: 1
evolution.stages:
  constant-speed:
    untilSuccess: 0.7
    set: { task.maxHold: 0, body: { <<: &low-noise { forwardNoise: 0.01, forwardNoiseRate: 20, turnNoise: 0.01 }, constantSpeed: true } }
  variable-speed: { untilSuccess: 0.7, set: { body: *low-noise } }
  full-noise: { untilSuccess: 0.98 }
