# The paper's selection on our encoding, at a coarser step, with its stages for a varying speed. Each but the last is left when 70% return.
formatVersion: 1
evolution.set: { step: 0.005 }
evolution.stages:
  constant-speed:
    untilSuccess: 0.7
    set: { task.maxHold: 0, body: { <<: &low-noise { forwardNoise: 0.01, forwardNoiseRate: 20, turnNoise: 0.01 }, constantSpeed: true } }
  variable-speed: { untilSuccess: 0.7, set: { body: *low-noise } }
  full-noise: { untilSuccess: 0.98 }
readings:
  evolution.set.step:
    status: chosen
    reason: At the paper's step this search costs five times as much. Our search finds its memories at the same coarse step.
    range: [0.001, 0.005]
