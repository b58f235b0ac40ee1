formatVersion: 1
extends: _evolution
title: A food sensor that does not stay on
source: Footnote 1
summary: The two-way task evolves with a sensor that is high only near the food, so the network must remember that it has been there.
sensors.food.reach: 2
variants:
  repaired: { extends: _repair }
readings:
  sensors.food.reach: { status: chosen, reason: The paper says only "a short distance"., range: [1, 5] }
claims:
  still-evolves:
    says: The task is still solved (the best agent's fitness, within 0.05 of the 0.95 that the worst runs reach with a lasting sensor).
    measure: bestFitness
    min: 0.9
    cause: The search was settled on the lasting sensor, and the paper gives no budget.
