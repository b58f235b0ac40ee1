# The model of dense.py: 200 rate cells, each linked to all. Such weights are as costly as any others, and need no file.
formatVersion: 1
title: Two hundred cells, fully linked
trials: 64
step: 0.1
task: { use: tethered, duration: 100 }
body: ideal
compass: { use: cosine, count: 8 }
neuron: ctrnn
populations: { cells: { cells: 200 } }
projections:
  recurrent: { from: cells, to: cells, ring: { constant: -0.011, cosine: 0.05, sine: 0.02 } }
  input: { from: compass, to: cells.1..8, rule: one-to-one }
  left: { from: cells.200, to: motor.left, rule: one-to-one }
  right: { from: cells.199, to: motor.right, rule: one-to-one }
analyses: { trials: { use: trials, measures: [heading] } }
metrics: { heading: { table: trials, column: heading } }
