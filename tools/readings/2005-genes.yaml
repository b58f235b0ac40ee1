formatVersion: 1
extends: [vickerstaff-2005/_evolution, vickerstaff-2005/_constant-speed]
title: Readings of the 2005 genes, tried on experiment 2A
drop: [analyses.paths, figures, metrics, readings, evolution.prune]
seed: 101
encoding: { use: bilateral-genes, firstLinks: 8, maxCells: 3 }
evolution:
  replicates: 1
  generations: 25000
  checkEvery: 250
  set: { step: 0.002 }
  stages: { search: { untilSuccess: 0.85 } }
variants:
  few: { encoding: { minLinks: 4, maxLinks: 16 } }
  many: { encoding: { minLinks: 12, maxLinks: 30 } }
sweep:
  encoding.rewireRate: [0, 0.0125, 0.05]
  selection.ties: [offspring, parent]
