# The sky compass of Gkanias et al. (2019). Its TCL cells peak at the sun's bearing from the head.
formatVersion: 1
sensors: { sky: sky }
populations:
  SOL: { rule: sum, cells: 8, layer: 0 }
  TCL: { rule: sum, cells: 8, layer: 1 }
projections:
  # The weight is sin(analyser − preferred direction), and the gain 8/60.
  sky-SOL: { from: sky, to: SOL, ring: { sine: -1 }, gain: 0.13333333333333333 }
  SOL-TCL: { from: SOL, to: TCL, ring: { cosine: 1 }, gain: 0.5 }
readings:
  populations.SOL:
    status: inferred
    reason: The authors' code starts its cells at −45° but decodes them from 0°, which adds 45° to its answer. Ours start at 0°.
