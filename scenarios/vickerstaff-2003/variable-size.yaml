formatVersion: 1
extends: _evolution
title: A free number of neurons
source: §4
summary: Networks evolve with up to eight neurons, and are held against the five runs with three. Our search has only the two-way task.
variants:
  ours: { extends: _repair, encoding.maxNeurons: 8 }
  three: { drop: evolution, champions: { of: vickerstaff-2003/two-way, variant: ours } }
  printed: { extends: _printed, encoding.maxNeurons: 8, evolution.seed: 1726 }
  printed-three: { extends: _criteria, drop: evolution, champions: { of: vickerstaff-2003/two-way, variant: printed } }
  printed-one-way: { extends: _printed, task.way: one-way, encoding.maxNeurons: 8, evolution.seed: 1727 }
  printed-three-one-way: { extends: _criteria, task.way: one-way, drop: evolution, champions: { of: vickerstaff-2003/one-way, variant: printed } }
readings:
  encoding.maxNeurons: { status: chosen, reason: Not given., range: [4, 20] }
analyses:
  paths: { variants: [ours, printed] }
metrics:
  returnRate: { where: { variant: ours } }
  bestFitness: { where: { variant: ours } }
  solvedRuns: { where: { variant: ours } }
  printedBestFitness: { table: trials, column: fitness, where: &printed { variant: printed, best: 1 }, better: higher }
  cells: { table: champions, column: cells, where: { variant: ours } }
claims:
  printed-no-better:
    says: A free number of neurons does no better than three on the two-way task (difference in fitness, by run).
    basis: paper
    measure: { table: trials, column: fitness, per: replicate, where: { variant: printed }, minus: { variant: printed-three } }
    test: no-difference
  printed-no-better-one-way:
    says: Nor does it on the one-way task.
    basis: paper
    measure: { table: trials, column: fitness, per: replicate, where: { variant: printed-one-way }, minus: { variant: printed-three-one-way } }
    test: no-difference
  no-better:
    says: A free number of neurons does no better than three (difference in fitness, by run; our search).
    basis: changed
    measure: { table: trials, column: fitness, per: replicate, where: { variant: ours }, minus: { variant: three } }
    test: no-difference
figures:
  wiring: { title: The best champion of our search, where: { variant: ours } }
  printed-wiring: { type: wiring, title: The best champion of the paper's search, where: { variant: printed } }
  errors: { title: Where each search's best champion signals, where: { variant: [ours, printed] }, by: variant }
  paths: { title: Five journeys of each, by: variant }
