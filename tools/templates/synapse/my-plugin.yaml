formatVersion: 1
title: One synapse, between a compass and a cell
step: 0.01
trials: 20
task: { use: turntable, steps: 200 }
body: ideal
compass: cosine
neuron: ctrnn
network:
  cells: { N: {} }
  links: { L: { from: compass.1, to: N, weight: 1, rule: my-plugin, delay: 0.05 } }
  motors: {}
analyses:
  course: { use: trace, signals: [time, N.input, L.x], trials: 20 }
metrics:
  resource: { table: course, column: L.x }
claims:
  tires: { says: The synapse tires., measure: resource, max: 0.9 }
figures:
  resource: { title: The resource in the first trial, table: course, where: { trial: 0 }, x: time, y: L.x }
