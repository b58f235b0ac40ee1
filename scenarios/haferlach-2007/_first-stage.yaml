# Over _evolution: the first stage of our search, for the experiments that vary one part of it.
formatVersion: 1
trials: 1000
evolution: { replicates: 5, generations: 300, prefix: 1, checkEvery: 20, solved: 0.9 }
analyses:
  trials: { use: trials, measures: [returned, meanDeviation] }
