formatVersion: 1
extends: _bench
title: Six cells can hold any heading, if they are tuned
source: The authors' code for Noorman et al. (2024)
summary: >-
  A ring of six cells holds a bump of activity anywhere only at special strengths of its excitation, of which 4 is one. At 3 it
  snaps to six headings, and misses slow turns. The values that are claimed here come from a separate implementation of the same
  equations, and are not printed in the paper.
step: 0.001
task.duration: 20
neuron: threshold-linear
sensors: { turn: stimulus }
populations:
  # The bump starts as 0.2 cos(θ − ψ) − 0.02, with ψ = 0 here.
  ring: { cells: 6, tau: 0.1, bias: 1, v0: [0.18, 0.08, -0.12, -0.22, -0.12, 0.08] }
projections:
  # Each gain is one over the number of cells.
  recurrent: { from: ring, to: ring, ring: { constant: -20, cosine: 4 }, gain: &sixth 0.16666666666666667 }
  rotation: { from: ring, to: ring, ring: { sine: 1 }, gain: *sixth, gatedBy: turn }
sweep: { projections.recurrent.ring.cosine: [4, 3] }
variants:
  still:
    sensors.turn.level: 0
    task.duration: 10
    populations.ring.v0: [0.167939, 0.133209, -0.05473, -0.207939, -0.173209, 0.01473] # ψ = 20°
  turning: { sweep: { sensors.turn.level: [0.02, 0.1, 0.5] } }
readings:
  projections.recurrent.ring.constant: { status: chosen, reason: It sets only the bump's height. The authors' choice comes to −17.32. }
analyses:
  bump: { use: bump, of: ring, state: v, sample: 0.1, from: 1 }
  rates: { use: activity, variants: turning, of: ring, bin: 0.2 }
metrics:
  heldAt: { table: bump, column: direction, where: { variant: still, time: 10, projections.recurrent.ring.cosine: 4 } }
claims:
  holds:
    says: Tuned, a bump that starts at 20° settles at 24.51°, and is still there after 10 s.
    measure: heldAt
    reported: 24.51
    margin: 0.01
    control: &mistuned { where: { projections.recurrent.ring.cosine: 3 } }
  snaps:
    says: Mistuned, it has slid to 3.02° after 1 s.
    measure: { table: bump, column: direction, where: { variant: still, time: 1, projections.recurrent.ring.cosine: 3 } }
    reported: 3.02
    margin: 0.01
    control: &tuned { where: { projections.recurrent.ring.cosine: 4 } }
  slow-turn:
    says: Tuned, a turning input of 0.02 moves it at 2.56°/s.
    measure: { table: bump, column: speed, where: { sensors.turn.level: 0.02, time: 20, projections.recurrent.ring.cosine: 4 } }
    reported: 2.56
    margin: 0.01
    control: *mistuned
  middling-turn:
    says: Tuned, a turning input of 0.1 moves it at 13.21°/s.
    measure: { table: bump, column: speed, where: { sensors.turn.level: 0.1, time: 20, projections.recurrent.ring.cosine: 4 } }
    reported: 13.21
    margin: 0.01
    control: *mistuned
  fast-turn:
    says: Tuned, a turning input of 0.5 moves it at 69.35°/s.
    measure: { table: bump, column: speed, where: { sensors.turn.level: 0.5, time: 20, projections.recurrent.ring.cosine: 4 } }
    reported: 69.35
    margin: 0.01
    control: *mistuned
  misses-slow-turn:
    says: Mistuned, an input of 0.02 leaves it stuck at 1.5°.
    measure: { table: bump, column: direction, where: { sensors.turn.level: 0.02, time: 20, projections.recurrent.ring.cosine: 3 } }
    reported: 1.5
    margin: 0.1
    control: *tuned
  misses-middling-turn:
    says: Mistuned, an input of 0.1 leaves it stuck at 7.6°.
    measure: { table: bump, column: direction, where: { sensors.turn.level: 0.1, time: 20, projections.recurrent.ring.cosine: 3 } }
    reported: 7.6
    margin: 0.1
    control: *tuned
  mistuned-fast-turn:
    says: Mistuned, an input of 0.5 moves it at 89.58°/s.
    measure: { table: bump, column: speed, where: { sensors.turn.level: 0.5, time: 20, projections.recurrent.ring.cosine: 3 } }
    reported: 89.58
    margin: 0.01
    control: *tuned
figures:
  rates:
    type: heatmap
    title: The bump travels round the tuned ring
    table: rates
    where: { sensors.turn.level: 0.5, projections.recurrent.ring.cosine: 4 }
    x: time
    y: index
    value: mean
    xAxis: time (s)
    yAxis: cell
  slow:
    title: A slow turn moves only the tuned ring
    table: bump
    where: { sensors.turn.level: 0.02, projections.recurrent.ring.cosine: 4 }
    x: time
    y: direction
    label: tuned
    layers: [{ table: bump, where: { sensors.turn.level: 0.02, projections.recurrent.ring.cosine: 3 }, x: time, y: direction, label: mistuned, style: dashed }]
    xAxis: time (s)
    yAxis: bump (°)
