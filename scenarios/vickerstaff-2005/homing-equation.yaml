formatVersion: 1
paper: Vickerstaff and Di Paolo (2005)
title: The homing equation
source: Eqns 1–4, Figs 1–2
summary: >-
  An exact integrator is carried through two waypoints, turned so that home lies at a set bearing, and then left to turn on the
  spot. The controls reverse the gain's sign, or halve it.
noPaperClaim: These are properties of equations. Our copy of the paper lacks them, so we inferred them from its prose.
trials: 20
step: 0.02
neuron: { use: homing-equation, form: cartesian, gain: 10 }
compass: cosine
sensors: { speed: speed }
body: ideal
task: { use: waypoints, extent: 1, tethered: true, homingLimit: 0, grace: 12 }
sweep: { task.releaseBearing: [-179, -150, -120, -90, -60, -30, -1, 1, 30, 60, 90, 120, 150, 179] }
variants:
  cartesian: {}
  polar: { neuron.form: polar }
  reversed: { neuron.gain: -10 }
  halved: { neuron.form: polar, neuron.gain: 5 }
readings:
  neuron.gain: { status: chosen, reason: It sets how fast the agent turns and not where to., range: [5, 20] }
analyses:
  turns: first-turn
claims:
  forms-agree:
    says: The Cartesian and polar forms command the same turn (largest difference).
    basis: check
    measure: { table: turns, column: turn, where: { variant: cartesian }, minus: { variant: polar }, absolute: true, statistic: max }
    max: 1e-6
    control: { minus: { variant: halved } }
  one-stable-heading:
    says: From any heading the agent settles on one, which points home (largest error at the end).
    basis: check
    measure: { table: turns, column: lastBearing, where: { variant: cartesian }, absolute: true, statistic: max }
    max: 0.01
    control: { where: { variant: reversed } }
  turns-the-short-way:
    says: It always turns through the smaller of the two angles.
    basis: check
    measure: { table: turns, column: towardsHome, where: { variant: cartesian }, statistic: min }
    min: 1
    control: { where: { variant: reversed } }
figures:
  turn-rate:
    title: Turn rate by where home lies, for one home vector
    source: Fig 2
    table: turns
    where: { variant: cartesian, trial: 0 }
    x: bearing
    y: turn
    label: Cartesian
    layers: [{ table: turns, where: { variant: polar, trial: 0 }, x: bearing, y: turn, style: points, label: polar }]
    xAxis: bearing of home, to the left (°)
    yAxis: turn to the left (°/time)
