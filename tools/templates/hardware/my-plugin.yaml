formatVersion: 1
title: An exact integrator in another body
step: 0.01
trials: 40
compass: cosine
sensors: { speed: speed }
body: my-plugin
task: { use: waypoints, waypoints: 2, extent: 5, nestRadius: 0.2, grace: 2, stop: nest }
neuron: mittelstaedt
analyses:
  trials: trials
metrics:
  returnRate: { table: trials, column: returned, statistic: rate }
claims:
  homes: { says: Most agents return., measure: returnRate, min: 0.5 }
