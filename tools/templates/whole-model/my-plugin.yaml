formatVersion: 1
title: Homing after two legs of a few metres
step: 0.01
trials: 40
compass: cosine
sensors: { speed: speed }
body: ideal
task: { use: waypoints, waypoints: 2, extent: 5, nestRadius: 0.2, grace: 2, stop: nest }
neuron: my-plugin
analyses:
  trials: trials
metrics:
  returnRate: { table: trials, column: returned, statistic: rate }
claims:
  homes: { says: Most agents return., measure: returnRate, min: 0.5 }
