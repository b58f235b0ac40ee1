formatVersion: 1
extends: _world
title: The step size leaves no artefact
source: §3
summary: Each search's best agent of each task meets the same food and the same wind at steps of 0.2 and 0.01.
trials: 200
tiers:
  full: { trials: 1000 }
sweep: { step: [0.2, 0.01] }
variants:
  two-way: { champions: { of: vickerstaff-2003/two-way, variant: ours, best: true } }
  one-way: { champions: { of: vickerstaff-2003/one-way, variant: ours, best: true }, task.way: one-way }
  printed-two-way: { extends: _criteria, champions: { of: vickerstaff-2003/two-way, variant: printed, best: true } }
  printed-one-way: { extends: _criteria, champions: { of: vickerstaff-2003/one-way, variant: printed, best: true }, task.way: one-way }
metrics:
  returnRate: { table: trials, column: returned, statistic: rate, where: { variant: two-way, step: 0.01 } }
claims:
  printed-two-way-agrees:
    says: The two-way agent scores the same at both steps.
    basis: paper
    measure: { table: trials, column: fitness, where: { variant: printed-two-way, step: 0.01 }, minus: { step: 0.2 } }
    test: no-difference
  printed-one-way-agrees:
    says: So does the one-way agent.
    basis: paper
    measure: { table: trials, column: fitness, where: { variant: printed-one-way, step: 0.01 }, minus: { step: 0.2 } }
    test: no-difference
  two-way-agrees:
    says: The two-way agent scores the same at both steps (our search).
    basis: changed
    measure: { table: trials, column: fitness, where: { variant: two-way, step: 0.01 }, minus: { step: 0.2 } }
    test: no-difference
    cause: &fast A time constant may be as short as the coarse step, where Euler's method is far from the equation.
  one-way-agrees:
    says: So does the one-way agent (our search).
    basis: changed
    measure: { table: trials, column: fitness, where: { variant: one-way, step: 0.01 }, minus: { step: 0.2 } }
    test: no-difference
    cause: *fast
figures:
  fitness: { type: intervals, title: Fitness at the two steps, table: trials, y: fitness, by: [variant, step] }
