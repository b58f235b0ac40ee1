formatVersion: 1
extends: _evolution
title: A food sensor that does not stay on
source: Footnote 1
summary: The two-way task evolves with a sensor that is high only near the food, so the network must remember that it has been there.
sensors.food.reach: 2
variants:
  ours: { extends: _repair }
  printed: { extends: _printed, evolution.seed: 1725 }
readings:
  sensors.food.reach: { status: chosen, reason: The paper says only "a short distance"., range: [1, 5] }
metrics:
  returnRate: { where: { variant: ours } }
  bestFitness: { where: { variant: ours } }
  solvedRuns: { where: { variant: ours } }
  printedBestFitness: { table: trials, column: fitness, where: &printed { variant: printed, best: 1 }, better: higher }
claims:
  printed-still-evolves:
    says: The task is still solved (the best agent's mean fitness, within 0.05 of the 0.95 that the worst runs reach with a lasting sensor).
    basis: paper
    measure: printedBestFitness
    min: 0.9
  still-evolves:
    says: The task is still solved (the best agent's fitness, within 0.05 of the 0.95 that the worst runs reach with a lasting sensor; our search).
    basis: changed
    measure: bestFitness
    min: 0.9
    cause: The search was settled on the lasting sensor, and the paper gives no budget.
figures:
  wiring: { title: The best champion of our search, where: { variant: ours } }
  printed-wiring: { type: wiring, title: The best champion of the paper's search, where: { variant: printed } }
  errors: { title: Where each search's best champion signals, where: { variant: [ours, printed] }, by: variant }
  paths: { title: Five journeys of each, by: variant }
