formatVersion: 1
extends: [_evolution, ../_evolution-figures]
title: Evolution in two stages
source: Eqn 8, §3.1
summary: >-
  Networks evolve under Eqn 7, and the winner then seeds a run under Eqn 8, which charges for each cell and link. The paper's
  search has the authors' equations and steering, and any wiring that the four constraints allow. Ours sums without dividing by τ,
  steers in proportion, and keeps its cells in layers. A run has solved the task if its champion homes in 90% of the test trials.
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
  ours: {}
  first-stage-alone: { evolution.generations: 500 }
  eqn-8-throughout: { drop: evolution.stages }
  printed: { extends: _printed, evolution: { <<: &runs { seed: 1731, replicates: 10 }, generations: 9000, stages: { pruning: { generations: 1000 } } } }
  printed-first-stage: { extends: _printed, drop: evolution.stages.pruning, evolution: *runs }
  printed-eqn-8: { extends: _printed, drop: evolution.stages, evolution: { <<: *runs, generations: 9000 } }
readings:
  evolution.generations: { status: chosen, reason: "The paper runs each stage until it has stabilised.", range: [800, 4000] }
  fitness.cellCost: { status: chosen, reason: k_n is not given., range: [0.001, 0.05] }
  fitness.linkCost: { status: chosen, reason: k_c is not given., range: [0.001, 0.02] }
analyses:
  trials: { use: trials, measures: [returned, miss, fitness] }
  paths: { use: trace, variants: ours, signals: [x, y, homing], every: 1, trials: 3 }
  form: { use: ring-form, variants: [ours, first-stage-alone, printed, printed-first-stage] }
metrics:
  returnRate: { table: trials, column: returned, statistic: rate, where: { variant: ours, best: 1 } }
  solvedRuns: { table: champions, column: solved, statistic: sum, where: { variant: ours }, better: higher }
  cells: { table: champions, column: cells, where: { variant: ours } }
  links: { table: champions, column: links, where: { variant: ours } }
claims:
  printed-consistently-homes:
    says: Constrained runs consistently evolve homing (share of ten runs that solve the task; more than half).
    basis: paper
    measure: { table: champions, column: solved, statistic: rate, where: { variant: printed } }
    min: 0.5
  printed-stage-two-prunes:
    says: The second stage prunes the network (links before it, less links after it).
    basis: paper
    measure: { table: champions, column: links, where: { variant: printed-first-stage }, minus: { variant: printed } }
    test: order
  printed-two-stages-beat-one:
    says: Two stages do better than Eqn 8 from the start (difference in Eqn 8 on the test trials, as a share).
    basis: paper
    measure: { table: trials, column: fitness, per: replicate, relative: true, where: { variant: printed }, minus: { variant: printed-eqn-8 } }
    test: order
  printed-form-of-fig-3:
    says: The winners have the form of Fig 3 (share of direction cells that feed just one memory and two sigmoids; the control is not pruned).
    basis: paper
    source: Fig 3
    measure: { table: form, column: share, where: { variant: printed } }
    min: 0.8
    control: { where: { variant: printed-first-stage } }
    cause: The winners are irregular. The paper made its network "more uniform" in further stages that it does not specify.
  consistently-homes:
    says: Constrained runs consistently evolve homing (runs solved, of five; our search).
    revised: The budget was cut from 2,000 to 800 generations after a first run.
    basis: changed
    measure: solvedRuns
    min: 4
  stage-two-prunes:
    says: The second stage prunes the network (links before it, less links after it; our search).
    basis: changed
    measure: { table: champions, column: links, where: { variant: first-stage-alone }, minus: { variant: ours } }
    test: order
  two-stages-beat-one:
    says: Two stages do better than Eqn 8 from the start (difference in Eqn 8 on the test trials, as a share; our search).
    basis: changed
    measure: { table: trials, column: fitness, per: replicate, relative: true, where: { variant: ours }, minus: { variant: eqn-8-throughout } }
    test: order
  progress-on-fixed-routes:
    says: Fitness on a fixed set of routes rises during the first stage (its slope by generation).
    measure: { table: progress, column: fitness, statistic: slope, against: generation, per: replicate, where: { variant: ours, stage: 1 } }
    test: order
  form-of-fig-3:
    says: The winners have the form of Fig 3 (share of direction cells that feed just one memory and two sigmoids; the control is not pruned; our search).
    basis: changed
    source: Fig 3
    measure: { table: form, column: share, where: { variant: ours } }
    min: 0.8
    control: { where: { variant: first-stage-alone } }
    cause: Our winners are irregular. The paper made its network "more uniform" in further stages that it does not specify.
figures:
  wiring: { title: The best champion of our search, where: { variant: ours } }
  printed-wiring: { type: wiring, title: The best champion of the paper's search, where: { variant: printed } }
  paths:
    type: map
    title: The best champion of our search on three routes
    source: Fig 4
    table: paths
    where: { variant: ours, best: 1, homing: 0 }
    split: trial
    label: carried out
    style: dashed
    layers: [{ table: paths, where: { variant: ours, best: 1, homing: 1 }, split: trial, label: homing }]
    landmarks: { home: [0, 0] }
    xAxis: east (steps)
    yAxis: north (steps)
