formatVersion: 1
extends: _evolution
title: A fit genome spreads slowly
source: §2.3.1
summary: >-
  A hundred random genomes meet the same route in every generation, without mutation or crossover. The takeover time is the
  generation in which all are copies of the best.
task: { extent: 10, homingLimit: 1, grace: 0 }
encoding: { use: symmetric-template, mutationRate: 0 }
selection: { population: 100, crossover: 0 }
evolution:
  replicates: 10
  generations: 500
  prefix: 500
  trials: 1
  sameTrials: true
  checkEvery: 1
  checkTrials: 1
  stages: { takeover: { untilDistinct: 1 } }
variants:
  local: {}
  global: { selection: global-tournament }
claims:
  takeover-time:
    says: Takeover takes about population / (k/2) generations, which is 50 here.
    basis: paper
    measure: { table: champions, column: generations, where: { variant: local } }
    reported: 50
    min: 25
    max: 100
    control: { where: { variant: global } }
  slower-than-global:
    says: It is slower than under a global tournament.
    basis: paper
    measure: { table: champions, column: generations, where: { variant: local }, minus: { variant: global } }
    test: order
figures:
  takeover: { type: intervals, title: Generations to take over, table: champions, y: generations, by: variant, reported: 50 }
