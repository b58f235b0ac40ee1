formatVersion: 1
title: One cell, which a compass drives
step: 0.001
trials: 20
task: { use: turntable, steps: 200 }
body: ideal
compass: cosine
neuron: my-plugin
network:
  cells: { N: { tau: 0.02 } }
  links: { L: { from: compass.1, to: N, weight: 3 } }
  motors: {}
analyses:
  course: { use: trace, signals: [time, N, N.v], trials: 20 }
metrics:
  output: { table: course, column: N }
claims:
  fires: { says: "The cell fires, and at less than its highest rate.", measure: output, min: 0.05, max: 0.95 }
figures:
  potential: { title: The potential in the first trial, table: course, where: { trial: 0 }, x: time, y: N.v }
