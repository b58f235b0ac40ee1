formatVersion: 1
extends: _evolution
title: A ModCTRNN evolves where a CTRNN does not
source: Experiment 2B
summary: >-
  Five runs of each kind of network learn to return from one beacon under full noise. A run has succeeded if over half of its trials
  return, and stops once that is clear. The paper's search is the same for both kinds. Ours is another for each kind, so its
  difference is one of searches as much as of networks.
task.maxBeacons: 1
drop: [analyses.paths, figures.paths, metrics.links]
evolution: { replicates: 5, generations: 3000, solved: 0.501 }
variants:
  our-modctrnn:
    extends: [_find-memory, _find-odometer, _tune]
    drop: &unpruned [evolution.prune, readings.evolution.prune]
    evolution.stages: { sharpen: { generations: 300 }, prove: { untilSuccess: 0.6 }, finish: { untilSuccess: 0.6 } }
  our-ctrnn:
    extends: _dense
    drop: *unpruned
    neuron: ctrnn
    encoding.fullyLinked: [compass, beacon, speed]
    evolution.stages.finish.untilSuccess: 0.6
  printed-modctrnn: &printed
    extends: _printed
    drop: [evolution.stages.search.untilGeneration, evolution.stages.pruning]
    evolution: { seed: 1711, generations: 60000, stages: { search: { untilSuccess: 0.65 } } }
    readings:
      evolution.stages.search.untilSuccess: { reason: Some of the paper's runs were stopped once it was clear that homing had evolved. }
  printed-ctrnn: { <<: *printed, neuron: ctrnn }
metrics:
  returnRate: { where: { variant: our-modctrnn } }
  ctrnnReturnRate: { table: trials, column: returned, statistic: rate, where: { variant: our-ctrnn, best: 1 } }
claims:
  printed-modctrnn-succeeds:
    says: All five ModCTRNN runs return in over half of the trials (the worst run).
    basis: paper
    measure: { table: champions, column: success, statistic: min, where: { variant: printed-modctrnn } }
    min: 0.501
    budget: 60000
  printed-ctrnn-fails:
    says: None of the five CTRNN runs does (the best run).
    basis: paper
    measure: { table: champions, column: success, statistic: max, where: { variant: printed-ctrnn } }
    reported: 0
    max: 0.5
    budget: 60000
    positive: { of: vickerstaff-2005/exp-1a, variant: printed }
  printed-fisher:
    says: The difference is significant (p of Fisher's exact test).
    basis: paper
    measure: { table: champions, column: solved, statistic: fisher, where: { variant: printed-ctrnn }, minus: { variant: printed-modctrnn } }
    max: 0.01
    budget: 60000
    cause: &few Only five against none is significant with so few runs.
  printed-modctrnn-beats-ctrnn:
    says: At the same budget, a ModCTRNN returns more often than a CTRNN (by run).
    basis: paper
    measure: { table: champions, column: success, where: { variant: printed-modctrnn }, minus: { variant: printed-ctrnn } }
    test: order
  modctrnn-succeeds:
    says: All five ModCTRNN runs return in over half of the trials (the worst run; our search).
    basis: changed
    measure: { table: champions, column: success, statistic: min, where: { variant: our-modctrnn } }
    min: 0.501
    budget: 60000
  ctrnn-fails:
    says: None of the five CTRNN runs does (the best run; our search).
    basis: changed
    measure: { table: champions, column: success, statistic: max, where: { variant: our-ctrnn } }
    reported: 0
    max: 0.5
    budget: 60000
    positive: { of: vickerstaff-2005/exp-1a, variant: ours }
    cause: Our search is stronger than the paper's, so this shows that a solution exists, not that the paper's search should have found it.
  fisher:
    says: The difference is significant (p of Fisher's exact test; our searches).
    basis: changed
    measure: { table: champions, column: solved, statistic: fisher, where: { variant: our-ctrnn }, minus: { variant: our-modctrnn } }
    max: 0.01
    budget: 60000
    cause: *few
  modctrnn-beats-ctrnn:
    says: At the same budget, a ModCTRNN returns more often than a CTRNN (by run; each with another search of ours).
    basis: changed
    measure: { table: champions, column: success, where: { variant: our-modctrnn }, minus: { variant: our-ctrnn } }
    test: order
figures:
  wiring: { title: The best ModCTRNN of our search, where: { variant: our-modctrnn } }
  printed-wiring: { type: wiring, title: The best ModCTRNN of the paper's search, where: { variant: printed-modctrnn } }
