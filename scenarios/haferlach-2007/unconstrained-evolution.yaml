formatVersion: 1
extends: [_evolution, _first-stage, ../_evolution-figures]
title: Evolution without the four constraints
source: §2.3.2
summary: >-
  The repaired recipe runs with and without the four constraints on the topology. A run stops when it has solved the task, or at ten
  times the generations that a constrained one needs.
evolution: { generations: 3000, stages: { homing: { untilSuccess: 0.97 } } }
variants:
  unconstrained:
    encoding: { directionsFeedMemories: false, directionsFeedSigmoids: false, sigmoidsFeedEffectors: false, twoEffectors: false }
  constrained: {}
metrics:
  returnRate: { table: trials, column: returned, statistic: rate, where: { variant: unconstrained, best: 1 } }
  generations: { table: champions, column: generations, where: { variant: unconstrained } }
  constrainedGenerations: { table: champions, column: generations, where: { variant: constrained } }
claims:
  no-run-homes:
    says: Without the constraints no run homes (runs solved, of five).
    measure: { table: champions, column: solved, statistic: sum, where: { variant: unconstrained } }
    reported: 0
    margin: 0
    control: { where: { variant: constrained } }
    budget: 3000
    positive: { of: haferlach-2007/two-stage-evolution, variant: repaired }
    cause: The repaired recipe keeps its cells in layers and spares the markers, which may do the work of the constraints.
figures:
  wiring: { title: The best unconstrained champion, where: { variant: unconstrained } }
