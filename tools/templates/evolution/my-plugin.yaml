formatVersion: 1
extends: haferlach-2007/_evolution
title: A short evolution
PLUGIN_KIND: my-plugin
selection.population: 20
task: { extent: 20, grace: 10 }
trials: 100
evolution: { replicates: 8, generations: 15, prefix: 15, trials: 8, sameTrials: true, checkEvery: 1, checkTrials: 8 }
analyses:
  trials: trials
metrics:
  returnRate: { table: trials, column: returned, statistic: rate, where: { best: 1 } }
claims:
  improves:
    says: The median fitness of the population rises.
    measure: { table: progress, column: medianFitness, where: { generation: 15 }, minus: { generation: 1 } }
    test: order
