# The heading circuit of the fruit fly, with the wiring and weights of Pisokas, Heinze and Webb (2020). A label gives the side and
# the place on it. The ninth place stands for the same heading as the first.
formatVersion: 1
populations:
  PEN: { cells: [L1..8, R1..8], directions: [0, 45, 90, 135, 180, 225, 270, 315, 0, 45, 90, 135, 180, 225, 270, 315] }
  PEG: &nine { cells: [L1..9, R1..9], directions: [0, 45, 90, 135, 180, 225, 270, 315, 0, 0, 45, 90, 135, 180, 225, 270, 315, 0] }
  EPG: *nine
  D7: { cells: 8 }
  background: { rule: poisson, cells: [L1..9, R1..9], rate: 5 }
projections:
  EPG-PEN: { from: [EPG.L1..8, EPG.R2..9], to: PEN, rule: one-to-one, gain: &out 99.968 }
  EPG-PEG: { from: EPG, to: PEG, rule: one-to-one, gain: *out }
  left-PEN-EPG: { from: PEN.L*, to: EPG, ring: { profile: &same [1, 0, 0, 0, 0, 0, 0, 0], shift: 45 }, gain: &back 6.072 }
  straight-back: { from: [PEN.R*, PEG.L1..8, PEG.R2..9], to: EPG, ring: { profile: *same }, gain: *back }
  midline-back: { from: [PEG.L9, PEG.R1], to: [EPG.L9, EPG.R1], rule: all-to-all, gain: *back }
  left-EPG-D7: { from: EPG.L*, to: D7, ring: { profile: &others [0, 1, 1, 1, 1, 1, 1, 1] }, gain: &up 47.917 }
  right-EPG-D7: { from: EPG.R*, to: D7, ring: { profile: *others, shift: 45 }, gain: *up }
  D7-left: { from: D7, to: [PEN.L*, PEG.L*], ring: { profile: *same }, gain: &down -35.677 }
  D7-right-PEN: { from: D7, to: PEN.R*, ring: { profile: *same, shift: -90 }, gain: *down }
  D7-right-PEG: { from: D7, to: PEG.R*, ring: { profile: *same, shift: -45 }, gain: *down }
  D7-D7: { from: D7, to: D7, ring: { profile: *others }, gain: -19.336 }
