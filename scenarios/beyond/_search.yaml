# The task, noise, time limits and nest of experiment 2B. A goal is met if the whole 95% interval lies above it.
formatVersion: 1
extends: ../vickerstaff-2005/_world
paper: Beyond the papers
trials: 1000
# The paper's encoding, fitness and ranges, on a tenth of its 35,000 generations of 30 genomes with 10 trials each.
neuron: modctrnn
encoding: { use: bilateral-links, mutationRate: 0.05, mutationSize: 0.02, structureRate: 0.1, addShare: 0.375 }
selection: { use: elitist-truncation, population: 30, elite: 5 }
fitness: four-phase
evolution:
  replicates: 3
  generations: 35000
  trials: 10
  prefix: 1
  checkEvery: 100
  checkTrials: 400
  ranges: { weight: [-100, 100], alpha: [0.01, 1000], tau: [0.01, 1000], bias: [-50, 50], v0: [-50, 50] }
  simulatedTrials: 1050000
readings:
  encoding.firstLinks: { status: chosen, reason: The size of a new genome is not given., range: [4, 16] }
  encoding.maxLinks: { status: chosen, reason: The paper mentions limits on the numbers of genes and gives none., range: [12, 40] }
analyses:
  trials: { use: trials, measures: [returned, fed] }
figures:
  paths:
    type: map
    title: The first three trials
    table: paths
    where: { best: 1, homing: 0 }
    split: trial
    label: to the beacons
    style: dashed
    layers: [{ table: paths, where: { homing: 1 }, split: trial, label: homing }]
    landmarks: { nest: [0, 0] }
    xAxis: east (foraging ranges)
    yAxis: north (foraging ranges)
  returns: { type: intervals, title: Returns, table: trials, y: returned, by: variant }
