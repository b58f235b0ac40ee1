formatVersion: 1
extends: [_evolution, _first-stage, ../_evolution-figures]
title: A penalty against spirals
source: Eqns 6–7
summary: Eight runs of each search evolve under each fitness. A path is as winding as its mean angle from the direction of home.
evolution.replicates: 8
variants:
  eqn-7: {}
  eqn-6: { fitness: distance-integral }
  printed-eqn-7: { extends: _printed, evolution.seed: 1733 }
  printed-eqn-6: { extends: _printed, fitness: distance-integral, drop: evolution.stages.homing.set, evolution.seed: 1733 }
analyses:
  way-home: { use: trials, measures: meanDeviation, under: { task.stop: nest, trials: 300 } }
  paths: { use: trace, variants: [eqn-7, eqn-6], signals: [x, y, homing], every: 1, trials: 2 }
metrics:
  returnRate: { table: trials, column: returned, statistic: rate, where: { variant: eqn-7, best: 1 } }
claims:
  printed-eqn-6-winds-more:
    says: Eqn 6 gives more winding returns than Eqn 7 (mean angle from home until the nest is reached, by run).
    basis: paper
    measure: { table: way-home, column: meanDeviation, per: replicate, where: { variant: printed-eqn-6 }, minus: { variant: printed-eqn-7 } }
    test: order
  eqn-6-winds-more:
    says: Eqn 6 gives more winding returns than Eqn 7 (mean angle from home until the nest is reached, by run; our search).
    basis: changed
    measure: { table: way-home, column: meanDeviation, per: replicate, where: { variant: eqn-6 }, minus: { variant: eqn-7 } }
    test: order
    cause: The runs differ more among themselves than the two fitnesses do.
figures:
  progress: { caption: The two fitnesses have different scales. }
  wiring: { title: The best champion of our search under Eqn 7, where: { variant: eqn-7 } }
  paths:
    type: map
    title: The way home of each fitness' best champion, on two routes
    table: paths
    where: { best: 1, homing: 1 }
    by: variant
    split: trial
    landmarks: { home: [0, 0] }
    xAxis: east (steps)
    yAxis: north (steps)
