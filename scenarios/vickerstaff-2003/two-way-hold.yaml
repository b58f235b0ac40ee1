formatVersion: 1
extends: _world
title: A long hold at the food
source: §4
summary: Each search's best two-way agent, which never met a hold, is held at the food for 500 units of time.
champions: { of: vickerstaff-2003/two-way, variant: ours, best: true }
variants:
  held: { task.hold: 500 }
  free: {}
  printed-held: { extends: _criteria, champions: { of: vickerstaff-2003/two-way, variant: printed, best: true }, task.hold: 500 }
  printed-free: { extends: _criteria, champions: { of: vickerstaff-2003/two-way, variant: printed, best: true } }
metrics:
  returnRate: { table: trials, column: returned, statistic: rate, where: { variant: held } }
claims:
  printed-costs-little:
    says: On short trips the fitness is still about 0.9.
    basis: paper
    measure: { table: trials, column: fitness, where: { variant: printed-held, foodDistance: 5..84 } }
    reported: 0.9
    margin: 0.05
    cause: The paper prints no formula for its fitness, so ours is a reading, and may weigh an error less.
  printed-long-trips-lose-less:
    says: Long trips lose less (slope of the change in fitness, by distance).
    basis: paper
    measure: { table: trials, column: fitness, statistic: slope, against: foodDistance, where: { variant: printed-held }, minus: { variant: printed-free } }
    test: order
    cause: The paper describes how its own best agent erred. Ours is another solution from the same algorithm, and errs in other ways.
  costs-little:
    says: On short trips the fitness is still about 0.9 (our search).
    basis: changed
    measure: { table: trials, column: fitness, where: { variant: held, foodDistance: 5..84 } }
    reported: 0.9
    margin: 0.05
    cause: &drift What a hold costs depends on the integrator's leak and drift at rest, on which no trial of the evolution selects.
  long-trips-lose-less:
    says: Long trips lose less (slope of the change in fitness, by distance; our search).
    basis: changed
    measure: { table: trials, column: fitness, statistic: slope, against: foodDistance, where: { variant: held }, minus: { variant: free } }
    test: order
    cause: *drift
figures:
  fitness:
    title: Fitness with and without the hold
    table: trials
    x: foodDistance
    y: fitness
    by: variant
    style: points
    xAxis: distance of the food (units)
