formatVersion: 1
extends: [vickerstaff-2005/_world, vickerstaff-2005/_constant-speed]
title: The champions of the paper's search in experiment 1A, at finer steps than they evolved with
neuron: ctrnn
trials: 1000
champions: { of: vickerstaff-2005/exp-1a, variant: printed }
sweep: { step: [0.001, 0.0005, 0.000125] }
analyses: { trials: trials }
metrics:
  atThePapersStep: { table: trials, column: returned, statistic: rate, where: { step: 0.001, best: 1 } }
  atAnEighth: { table: trials, column: returned, statistic: rate, where: { step: 0.000125, best: 1 } }
