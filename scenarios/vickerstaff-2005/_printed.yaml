# The search as printed, but for a coarser step. Its stages are the paper's.
formatVersion: 1
evolution.set: { step: 0.005 }
readings:
  evolution.set.step:
    status: chosen
    reason: At the paper's step this search costs five times as much. The repaired search finds its memories at the same coarse step.
    range: [0.001, 0.005]
