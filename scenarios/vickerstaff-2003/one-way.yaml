formatVersion: 1
extends: _evolution
title: On past the food, and as far again
source: §4, Fig 1
summary: >-
  Three neurons must drive a particle through gusts of wind to its food, go on for the same distance, and signal there. The speed
  sensor reads the same on both legs, so one integrator is not enough.
task.way: one-way
claims:
  best-fitness: { says: The best agent scores over 0.98 (repaired recipe)., measure: bestFitness, reported: 0.98, min: 0.93 }
  worst-fitness:
    says: All five runs find that solution (the worst one's fitness; repaired recipe).
    measure: { table: champions, column: fitness, statistic: min, where: { variant: repaired } }
    reported: 0.98
    min: 0.93
  printed-best-fitness:
    says: The best agent scores over 0.98 (recipe as printed).
    measure: printedFitness
    reported: 0.98
    min: 0.93
    cause: The paper gives no fitness formula, ranges, mutation rates or budget, so this judges only our plainest reading of it.
