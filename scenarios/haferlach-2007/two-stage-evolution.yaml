formatVersion: 1
extends: [_evolution, ../_evolution-figures]
title: Evolution in two stages
source: Eqn 8, §3.1
summary: >-
  Networks evolve under Eqn 7, and the winner then seeds a run under Eqn 8, which charges for each cell and link. The printed
  recipe has Eqn 4 as printed, plain mutation and any wiring that the four constraints allow. The repaired one sums without
  dividing by τ, mutates without touching the markers, and keeps its cells in layers. A run has solved the task if its champion
  homes in 90% of the test trials.
trials: 1000
fitness: compact-heading-integral
evolution:
  replicates: 5
  generations: 800
  prefix: 2
  checkEvery: 20
  solved: 0.9
  stages:
    homing: { generations: 500, set: { fitness: heading-integral } }
    pruning: { reseed: true }
variants:
  repaired: {}
  printed: { neuron: memory-as-printed, encoding: { spareMarkers: false, layered: false } }
  first-stage-alone: { evolution.generations: 500 }
  eqn-8-throughout: { drop: evolution.stages }
readings:
  evolution.generations: { status: chosen, reason: "The paper runs each stage until it has stabilised.", range: [800, 4000] }
  neuron: { status: inferred, reason: "As printed, a memory moves so little in a trial that selection cannot find it." }
  encoding.spareMarkers: { status: chosen, reason: Mutation is not described. Steps that break markers keep destroying cells. }
  encoding.layered: { status: chosen, reason: The published network is layered; the four constraints do not demand it. }
  fitness.cellCost: { status: chosen, reason: k_n is not given., range: [0.001, 0.05] }
  fitness.linkCost: { status: chosen, reason: k_c is not given., range: [0.001, 0.02] }
analyses:
  trials: { use: trials, measures: [returned, miss, fitness] }
  paths: { use: trace, variants: repaired, signals: [x, y, homing], every: 1, trials: 3 }
  form: { use: ring-form, variants: [repaired, first-stage-alone] }
metrics:
  returnRate: { table: trials, column: returned, statistic: rate, where: { variant: repaired, best: 1 } }
  solvedRuns: { table: champions, column: solved, statistic: sum, where: { variant: repaired }, better: higher }
  cells: { table: champions, column: cells, where: { variant: repaired } }
  links: { table: champions, column: links, where: { variant: repaired } }
claims:
  consistently-homes:
    says: Constrained runs consistently evolve homing (runs solved, of five; repaired recipe).
    measure: solvedRuns
    min: 4
  printed-consistently-homes:
    says: The same, with the recipe as printed.
    measure: { table: champions, column: solved, statistic: sum, where: { variant: printed } }
    min: 4
    cause: Most of the recipe is not printed, so this shows only that our plainest reading of it fails at this budget.
  stage-two-prunes:
    says: The second stage prunes the network (links before it, less links after it).
    measure: { table: champions, column: links, where: { variant: first-stage-alone }, minus: { variant: repaired } }
    test: order
  two-stages-beat-one:
    says: Two stages do better than Eqn 8 from the start (difference in Eqn 8 on the test trials, as a share).
    measure: { table: trials, column: fitness, per: replicate, relative: true, where: { variant: repaired }, minus: { variant: eqn-8-throughout } }
    test: order
  progress-on-fixed-routes:
    says: Fitness on a fixed set of routes rises during the first stage (its slope by generation).
    measure: { table: progress, column: fitness, statistic: slope, against: generation, per: replicate, where: { variant: repaired, stage: 1 } }
    test: order
  form-of-fig-3:
    says: The winners have the form of Fig 3 (share of direction cells that feed just one memory and two sigmoids; the control is not pruned).
    source: Fig 3
    measure: { table: form, column: share, where: { variant: repaired } }
    min: 0.8
    control: { where: { variant: first-stage-alone } }
    cause: Our winners are irregular. The paper made its network "more uniform" in further stages that it does not specify.
figures:
  paths:
    type: map
    title: The best champion on three routes
    source: Fig 4
    table: paths
    where: { best: 1, homing: 0 }
    split: trial
    label: carried out
    style: dashed
    layers: [{ table: paths, where: { best: 1, homing: 1 }, split: trial, label: homing }]
    landmarks: { home: [0, 0] }
    xAxis: east (steps)
    yAxis: north (steps)
