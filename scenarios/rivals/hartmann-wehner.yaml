formatVersion: 1
extends: _l-routes
title: A stand-in for the neural chains
source: Hartmann and Wehner (1995), as described in the 2005 paper
summary: >-
  This is a stand-in. The network's nine fitted parameters are not known to us, so the rule of Müller and Wehner runs on chains
  of the network's kind. Its errors are that rule's by construction, and say nothing of the real network.
model: hartmann-wehner
task: { use: journey, stop: nest, nestShare: 0.1 }
variants:
  homing: { trials: 200 }
  no-steering: { trials: 200, model.gain: 0 }
  through-home: { task: { legs: [[5, 180, 8]], trustReadout: true } }
  short-of-home: { task: { legs: [[5, 180, 4]], trustReadout: true } }
tiers:
  full: { variants.homing.trials: 5000 }
readings:
  neuron.cells: { status: chosen, reason: The length of the ring is not known., range: [90, 270] }
  neuron.quantum: { status: chosen, reason: The distance for each cell is not known., range: [0.05, 0.5] }
analyses:
  trials: { use: trials, variants: [homing, no-steering], measures: [returned, miss] }
  chains: { use: trace, variants: [through-home, short-of-home], signals: [time, memory.bearing, memory.active], every: 5 }
metrics:
  returnRate: { table: trials, column: returned, statistic: rate, where: { variant: homing } }
claims:
  homes:
    says: The stand-in homes (median nearest approach after a meander, as a share of the distance; the control cannot steer).
    revised: The full tier was given 5,000 trials after 200 had been inconclusive.
    measure: { table: trials, column: miss, statistic: median, where: { variant: homing } }
    max: 0.2
    control: { where: { variant: no-steering } }
  jump:
    says: Its bearing jumps by 180° as the agent passes through home (the control turns back short of it).
    measure: { table: chains, column: memory.bearing, statistic: range, where: { variant: through-home }, unit: ° }
    reported: 180
    margin: 2
    control: { where: { variant: short-of-home } }
figures:
  jump:
    title: The bearing, 5 m out and 8 m back
    table: chains
    where: { variant: through-home }
    x: time
    y: memory.bearing
    xAxis: distance walked (m)
    yAxis: bearing from home (°)
