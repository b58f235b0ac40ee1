formatVersion: 1
title: An exact integrator on another task
step: 0.01
trials: 40
compass: cosine
sensors: { speed: speed }
body: ideal
task: my-plugin
neuron: mittelstaedt
analyses:
  trials: trials
metrics:
  returnRate: { table: trials, column: returned, statistic: rate }
claims:
  homes: { says: Most agents return., measure: returnRate, min: 0.5 }
