formatVersion: 1
extends: _evolution
title: Out to the food and back
source: §4, Fig 1
summary: >-
  Three neurons must drive a particle through gusts of wind to its food, bring it back, and signal at the start. The zone of the
  food grows in stages, until it reaches from 5 to 400.
claims:
  best-fitness: { says: The best agents score over 0.99 (repaired recipe)., measure: bestFitness, reported: 0.99, min: 0.94 }
  worst-fitness:
    says: The worst of five runs scores over 0.95 (repaired recipe).
    measure: { table: champions, column: fitness, statistic: min, where: { variant: repaired } }
    reported: 0.95
    min: 0.9
  printed-best-fitness:
    says: The best agents score over 0.99 (recipe as printed).
    measure: printedFitness
    reported: 0.99
    min: 0.94
    cause: The paper gives no fitness formula, ranges, mutation rates or budget, so this judges only our plainest reading of it.
