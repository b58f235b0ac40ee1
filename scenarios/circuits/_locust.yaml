# The heading circuit of the locust, with the wiring and weights of Pisokas, Heinze and Webb (2020).
formatVersion: 1
populations:
  PEN: &eight { cells: [L1..8, R1..8], directions: [0, 45, 90, 135, 180, 225, 270, 315, 0, 45, 90, 135, 180, 225, 270, 315] }
  PEG: *eight
  EPG: *eight
  D7: { cells: 8 }
  background: { rule: poisson, cells: [L1..8, R1..8], rate: 5 }
projections:
  EPG-PEN: { from: EPG, to: PEN, rule: one-to-one, gain: &out 20.265 }
  EPG-PEG: { from: EPG, to: PEG, rule: one-to-one, gain: *out }
  crossing-leftwards: { from: EPG.R1, to: [PEN.L8, PEG.L8], rule: all-to-all, gain: *out }
  crossing-rightwards: { from: EPG.L8, to: [PEN.R1, PEG.R1], rule: all-to-all, gain: *out }
  PEG-EPG: { from: PEG, to: EPG, rule: one-to-one, gain: &back 10.834 }
  PEN-EPG: { from: PEN, to: EPG, rule: one-to-one, gain: *back }
  PEN-other-side: { from: [PEN.L1..7, PEN.R2..8], to: [EPG.R2..8, EPG.L1..7], rule: one-to-one, gain: *back }
  EPG-D7: { from: EPG, to: D7, ring: &opposite { profile: [0, 0.01307, 0.1455, 0.6176, 1, 0.6176, 0.1455, 0.01307] }, gain: 30.705 }
  D7-D7: { from: D7, to: D7, ring: *opposite, gain: -9.782 }
  D7-down: { from: D7, to: [PEN, PEG], ring: { profile: [1, 0, 0, 0, 0, 0, 0, 0] }, gain: -42.101 }
