formatVersion: 1
extends: _agent
paper: Circuits of the central complex
title: An agent comes home by the polarised sky
source: Our own, from the circuits of the other scenarios
summary: >-
  The sky compass drives a ring attractor, a memory sums the ring's bump as the agent walks, and PFL3 cells steer it home. The
  agent is told neither its heading nor where the sun is. The network is built by hand, and not evolved. The control is blind.
trials: 32
task: { use: journey, length: 15, stop: nest, nestRadius: 0.5, grace: 10 }
sensors.sky.azimuth: 130
variants:
  clear: {}
  cloudy: { sensors.sky.cloud: 0.3 }
  blind: { lesion: sky, trials: 8 }
readings:
  populations.ring.cells:
    status: chosen
    reason: Chosen on another seed. With 8 cells, from 38% to all trials came home, by the sun's height and the compass' gain.
  projections.TCL-ring.gain: { status: chosen, reason: On that seed every gain from 0.15 to 0.6 brought all trials home. }
analyses:
  trials: { use: trials, measures: [returned, miss] }
  paths: { use: trace, variants: clear, signals: [x, y, homing], every: 20, trials: 3 }
  memory: { use: activity, variants: clear, of: memory, bin: 0.25 }
metrics:
  returnRate: { table: trials, column: returned, statistic: rate, where: { variant: clear } }
claims:
  homes:
    says: After a meander of 15 m under a clear sky, it comes within half a metre of home.
    measure: returnRate
    min: 0.85
    control: { where: { variant: blind } }
figures:
  paths:
    type: map
    title: Three meanders, and the way home
    table: paths
    where: { homing: 0 }
    split: trial
    label: led out
    style: dashed
    layers: [{ table: paths, where: { homing: 1 }, split: trial, label: homing }]
    landmarks: { home: [0, 0] }
    xAxis: east (m)
    yAxis: north (m)
  memory:
    type: heatmap
    title: The memory fills, and empties on the way home
    table: memory
    x: time
    y: index
    value: mean
    xAxis: time (s)
    yAxis: cell
  wiring: { type: wiring, title: The populations and their projections }
  returns: { type: intervals, title: Trials that reach home, table: trials, y: returned, by: variant, span: [0, 1] }
