formatVersion: 1
extends: _evolution
title: A ModCTRNN evolves where a CTRNN does not
source: Experiment 2B
summary: >-
  Five runs of each kind of network learn to return from one beacon under full noise. Each has its own repaired search, and the same
  budget. A run has succeeded if over half of its trials return, and stops once that is clear.
task.maxBeacons: 1
drop: [analyses.paths, figures.paths, metrics.links, evolution.prune, readings.evolution.prune]
evolution: { replicates: 5, generations: 3000, solved: 0.501 }
variants:
  modctrnn:
    extends: [_find-memory, _find-odometer, _tune]
    evolution.stages: { sharpen: { generations: 300 }, prove: { untilSuccess: 0.6 }, finish: { untilSuccess: 0.6 } }
  ctrnn:
    extends: _dense
    neuron: ctrnn
    encoding.fullyLinked: [compass, beacon, speed]
    evolution.stages.finish.untilSuccess: 0.6
metrics:
  returnRate: { where: { variant: modctrnn } }
  ctrnnReturnRate: { table: trials, column: returned, statistic: rate, where: { variant: ctrnn, best: 1 } }
claims:
  modctrnn-succeeds:
    says: All five ModCTRNN runs return in over half of the trials.
    measure: { table: champions, column: solved, statistic: sum, where: { variant: modctrnn } }
    reported: 5
    margin: 0
    budget: 60000
  ctrnn-fails:
    says: None of the five CTRNN runs does.
    measure: { table: champions, column: solved, statistic: sum, where: { variant: ctrnn } }
    reported: 0
    margin: 0
    budget: 60000
    positive: &solves-1a { of: vickerstaff-2005/exp-1a, variant: repaired }
    cause: The repaired search is stronger than the paper's, so this shows that a solution exists, not that the paper's search should have found it.
  fisher:
    says: The difference is significant (p of Fisher's exact test).
    measure: { table: champions, column: solved, statistic: fisher, where: { variant: ctrnn }, minus: { variant: modctrnn } }
    max: 0.01
    budget: 60000
    positive: *solves-1a
    cause: Only five against none is significant with so few runs.
  modctrnn-beats-ctrnn:
    says: At the same budget, a ModCTRNN returns more often than a CTRNN (by run).
    measure: { table: champions, column: success, where: { variant: modctrnn }, minus: { variant: ctrnn } }
    test: order
figures:
  wiring: { title: The best ModCTRNN, where: { variant: modctrnn } }
