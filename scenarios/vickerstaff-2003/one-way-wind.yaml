formatVersion: 1
extends: _world
title: A following wind, and then a head wind
source: §4
summary: Each search's best one-way agent meets a steady wind of 0.5 as far as the food, and of −0.5 from there. The control has the reverse.
champions: { of: vickerstaff-2003/one-way, variant: ours, best: true }
task.way: one-way
body.gusts: 0
variants:
  following-first: { body: { windBeforeFood: 0.5, windAfterFood: -0.5 } }
  head-first: { body: { windBeforeFood: -0.5, windAfterFood: 0.5 } }
  printed-following-first: { extends: _criteria, champions: { of: vickerstaff-2003/one-way, variant: printed, best: true }, body: { windBeforeFood: 0.5, windAfterFood: -0.5 } }
  printed-head-first: { extends: _criteria, champions: { of: vickerstaff-2003/one-way, variant: printed, best: true }, body: { windBeforeFood: -0.5, windAfterFood: 0.5 } }
metrics:
  returnRate: { table: trials, column: returned, statistic: rate, where: { variant: following-first } }
claims:
  printed-signals-early:
    says: The agent consistently signals too early (its latest signal, which is negative before the nest; no signal counts as 400 late).
    basis: paper
    measure: { table: trials, column: signalError, statistic: max, missing: 400, where: { variant: printed-following-first } }
    max: 0
    control: { where: { variant: printed-head-first } }
    cause: The paper describes how its own best agent erred. Ours is another solution from the same algorithm, and errs in other ways.
  signals-early:
    says: The agent consistently signals too early (its latest signal, which is negative before the nest; no signal counts as 400 late; our search).
    basis: changed
    measure: { table: trials, column: signalError, statistic: max, missing: 400, where: { variant: following-first } }
    max: 0
    control: { where: { variant: head-first } }
    cause: An agent that measures distance, or damps the wind fully, is not misled. Ours passes the nest without a signal.
figures:
  errors:
    title: Where it signals
    caption: A positive error is a signal beyond the nest.
    table: trials
    x: foodDistance
    y: signalError
    by: variant
    style: points
    xAxis: distance of the food (units)
    yAxis: error of the signal (units)
