formatVersion: 1
extends: [_evolution, _first-stage, ../_evolution-figures]
title: Evolution without the four constraints
source: §2.3.2
summary: >-
  Each search runs without the four constraints on the topology. Ours still keeps its cells in layers. A run stops when it has solved the task, or at ten
  times the generations that a constrained one needs.
evolution: { generations: 3000, stages: { homing: { untilSuccess: 0.97 } } }
variants:
  unconstrained:
    encoding: &free { directionsFeedMemories: false, directionsFeedSigmoids: false, sigmoidsFeedEffectors: false, twoEffectors: false }
  constrained: {}
  printed: { extends: _printed, encoding: *free, evolution: { seed: 1732, generations: 30000, stages: { homing: { generations: 30000 } } } }
metrics:
  returnRate: { table: trials, column: returned, statistic: rate, where: { variant: unconstrained, best: 1 } }
  generations: { table: champions, column: generations, where: { variant: unconstrained } }
  constrainedGenerations: { table: champions, column: generations, where: { variant: constrained } }
claims:
  printed-no-run-homes:
    says: Without the constraints no run homes (the best of five, which would solve the task from 90%).
    basis: paper
    measure: { table: champions, column: success, statistic: max, where: { variant: printed } }
    max: 0.899
    budget: 30000
    positive: { of: haferlach-2007/two-stage-evolution, variant: printed-first-stage }
    cause: The runs that home take several times as long as constrained ones, so a short search may miss them.
  no-run-homes:
    says: Without the constraints no run homes (runs solved, of five; our search).
    basis: changed
    measure: { table: champions, column: solved, statistic: sum, where: { variant: unconstrained } }
    reported: 0
    margin: 0
    control: { where: { variant: constrained } }
    budget: 3000
    positive: { of: haferlach-2007/two-stage-evolution, variant: ours }
    cause: Our recipe keeps its cells in layers and spares the markers, which may do the work of the constraints.
figures:
  wiring: { title: The best unconstrained champion of our search, where: { variant: unconstrained } }
