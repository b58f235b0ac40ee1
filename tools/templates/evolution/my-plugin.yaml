formatVersion: 1
extends: haferlach-2007/_evolution
title: A short evolution
PLUGIN_KIND: my-plugin
selection.population: 20
task: { extent: 20, grace: 10 }
trials: 100
evolution: { replicates: 8, generations: 15, prefix: 15, checkEvery: 1, checkTrials: 50, trials: 8 }
analyses:
  trials: trials
metrics:
  returnRate: { table: trials, column: returned, statistic: rate, where: { best: 1 } }
claims:
  improves:
    says: Fitness on fixed routes rises.
    measure: { table: progress, column: fitness, statistic: slope, against: generation, per: replicate }
    test: order
