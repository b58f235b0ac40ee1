# A hand-built agent: sky compass → ring attractor → memory → PFL3. Its units are metres and seconds.
formatVersion: 1
extends: [_sky, _pfl3]
step: 0.005
body: { use: ideal, maxSpeed: infinity }
sensors.speed: speed
populations:
  # Tuned as in Noorman et al. (2024). Its bump keeps much of its height when the sky's pattern is faint.
  ring: { rule: threshold-linear, cells: 16, layer: 2, tau: 0.1, bias: 1 }
  memory: { rule: integrator, cells: 16, layer: 3 }
  # These saturate, so they keep the direction of home and drop its distance.
  homeward: { rule: sigmoid, cells: 16, layer: 4, slope: 4 }
  goalCells: { layer: 5 }
  right: { layer: 6 }
  left: { layer: 6 }
  turning: { layer: 7 }
projections:
  # The sun's bearing falls as the heading rises, so this projection mirrors it.
  TCL-ring: { from: TCL, to: ring, ring: { cosine: 1, mirrored: true }, gain: 0.3 }
  recurrent: { from: ring, to: ring, ring: { constant: -20, cosine: 4 }, gain: 0.0625 }
  ring-memory: { from: ring, to: memory, ring: { cosine: 1 }, gatedBy: speed }
  memory-homeward: { from: memory, to: homeward, rule: one-to-one, gain: -1 }
  goal: { from: homeward, to: goalCells, ring: { cosine: 1 }, gain: 0.2 }
  heading: { from: ring, to: [right, left], ring: { cosine: 1 } }
