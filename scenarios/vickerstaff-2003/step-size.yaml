formatVersion: 1
extends: _world
title: The step size leaves no artefact
source: §3
summary: The best agent of each task meets the same food and the same wind at steps of 0.2 and 0.01.
trials: 200
tiers:
  full: { trials: 1000 }
sweep: { step: [0.2, 0.01] }
variants:
  two-way: { champions: { of: vickerstaff-2003/two-way, variant: repaired, best: true } }
  one-way: { champions: { of: vickerstaff-2003/one-way, variant: repaired, best: true }, task.way: one-way }
metrics:
  returnRate: { table: trials, column: returned, statistic: rate, where: { variant: two-way, step: 0.01 } }
claims:
  two-way-agrees:
    says: The two-way agent scores the same at both steps.
    measure: { table: trials, column: fitness, where: { variant: two-way, step: 0.01 }, minus: { step: 0.2 } }
    test: no-difference
    cause: &fast A time constant may be as short as the coarse step, where Euler's method is far from the equation.
  one-way-agrees:
    says: So does the one-way agent.
    measure: { table: trials, column: fitness, where: { variant: one-way, step: 0.01 }, minus: { step: 0.2 } }
    test: no-difference
    cause: *fast
figures:
  fitness: { type: intervals, title: Fitness at the two steps, table: trials, y: fitness, by: [variant, step] }
