formatVersion: 1
extends: _world
title: Noise on the first potentials spoils a quiet agent
source: §4
summary: Each search's best two-way agent, which evolved without noise, starts each trial with its potentials off by up to 0.1.
champions: { of: vickerstaff-2003/two-way, variant: ours, best: true }
variants:
  perturbed: { stateNoise: 0.1 }
  quiet: {}
  printed-perturbed: { extends: _criteria, champions: { of: vickerstaff-2003/two-way, variant: printed, best: true }, stateNoise: 0.1 }
  printed-quiet: { extends: _criteria, champions: { of: vickerstaff-2003/two-way, variant: printed, best: true } }
metrics:
  returnRate: { table: trials, column: returned, statistic: rate, where: { variant: perturbed } }
claims:
  printed-spoils:
    says: The noise costs fitness.
    basis: paper
    measure: { table: trials, column: fitness, where: { variant: printed-quiet }, minus: { variant: printed-perturbed } }
    test: order
  printed-short-trips-suffer-more:
    says: Short trips suffer more than long ones (slope of the fitness by distance).
    basis: paper
    measure: { table: trials, column: fitness, statistic: slope, against: foodDistance, where: { variant: printed-perturbed } }
    test: order
  printed-worst-short-trip:
    says: On trips up to 150 the fitness falls as low as 0.05.
    revised: Our formula for the fitness was inferred from this figure of the paper's, so a match speaks only of the agent's scale.
    basis: paper
    measure: { table: trials, column: fitness, statistic: min, where: { variant: printed-perturbed, foodDistance: 5..150 } }
    reported: 0.05
    margin: 0.05
  printed-worst-long-trip:
    says: On longer trips it falls only to 0.6.
    revised: Our formula for the fitness was inferred from this figure of the paper's, so a match speaks only of the agent's scale.
    basis: paper
    measure: { table: trials, column: fitness, statistic: min, where: { variant: printed-perturbed, foodDistance: 150..400 } }
    reported: 0.6
    margin: 0.05
    cause: The paper prints no formula for its fitness, so ours is a reading, and may weigh an error less.
  spoils:
    says: The noise costs fitness (our search).
    basis: changed
    measure: { table: trials, column: fitness, where: { variant: quiet }, minus: { variant: perturbed } }
    test: order
  short-trips-suffer-more:
    says: Short trips suffer more than long ones (slope of the fitness by distance; our search).
    basis: changed
    measure: { table: trials, column: fitness, statistic: slope, against: foodDistance, where: { variant: perturbed } }
    test: order
    cause: &scale How much a potential of 0.1 means in distance depends on the scale on which a search happens to stop.
  worst-short-trip:
    says: On trips up to 150 the fitness falls as low as 0.05 (our search).
    basis: changed
    measure: { table: trials, column: fitness, statistic: min, where: { variant: perturbed, foodDistance: 5..150 } }
    reported: 0.05
    margin: 0.05
    cause: *scale
  worst-long-trip:
    says: On longer trips it falls only to 0.6 (our search).
    basis: changed
    measure: { table: trials, column: fitness, statistic: min, where: { variant: perturbed, foodDistance: 150..400 } }
    reported: 0.6
    margin: 0.05
    cause: *scale
figures:
  fitness:
    title: Fitness with and without the noise
    table: trials
    x: foodDistance
    y: fitness
    by: variant
    style: points
    xAxis: distance of the food (units)
