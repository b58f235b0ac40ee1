# The base of every evolution, with our own encoding at the paper's rates. _printed makes it the paper's algorithm.
formatVersion: 1
extends: _world
trials: 1000
neuron: modctrnn
encoding: { use: bilateral-links, mutationRate: 0.05, mutationSize: 0.02, structureRate: 0.1, addShare: 0.375 }
selection: { use: elitist-truncation, population: 30, elite: 5 }
fitness: four-phase
evolution:
  replicates: 3
  generations: 35000
  trials: 10
  prefix: 2
  checkEvery: 100
  checkTrials: 400
  prune: 0.01
  ranges: { weight: [-100, 100], alpha: [0.01, 1000], tau: [0.01, 1000], bias: [-50, 50], v0: [-50, 50] }
readings:
  encoding.firstLinks: { status: chosen, reason: The size of a new genome is not given., range: [4, 16] }
  encoding.maxLinks: { status: chosen, reason: The paper mentions limits on the numbers of genes and gives none., range: [12, 40] }
  evolution.prune: { status: chosen, reason: "In our searches, lesions stand in for the paper's pruning mode." }
analyses:
  trials: { use: trials, measures: [returned, fed] }
  paths: { use: trace, signals: [x, y, homing], every: 5, trials: 3 }
metrics:
  returnRate: { table: trials, column: returned, statistic: rate, where: { best: 1 } }
  links: { table: champions, column: links, where: { best: 1 } }
figures:
  progress: &leaders
    title: Fitness of each replicate's best so far
    caption: On the fixed trials of the furthest stage that it has reached. A fall is the start of a harder stage.
    table: progress
    x: generation
    y: leaderFitness
    yAxis: fitness
    by: variant
    split: replicate
  success:
    <<: *leaders
    title: Success of each replicate's best so far
    caption: Each stage has its own test of success, which is 0 in a stage without a nest.
    y: leaderSuccess
    yAxis: success (%)
  champions: { type: intervals, title: Each replicate's champion on the test trials, table: trials, y: returned, by: [variant, replicate], span: [0, 1] }
  wiring: { type: wiring, title: The best champion }
  paths:
    type: map
    title: The first three trials of each search's best champion
    table: paths
    where: { best: 1, homing: 0 }
    by: variant
    split: trial
    label: to the beacons
    style: dashed
    layers: [{ table: paths, where: { best: 1, homing: 1 }, by: variant, split: trial, label: homing }]
    landmarks: { nest: [0, 0] }
    xAxis: east (foraging ranges)
    yAxis: north (foraging ranges)
