formatVersion: 1
extends: _evolution
title: A free number of neurons
source: §4
summary: The two-way task evolves with up to eight neurons, and is held against the five runs with three.
variants:
  repaired: { extends: _repair, encoding.maxNeurons: 8 }
  three: { drop: evolution, champions: { of: vickerstaff-2003/two-way, variant: repaired } }
readings:
  encoding.maxNeurons: { status: chosen, reason: Not given., range: [4, 20] }
metrics:
  cells: { table: champions, column: cells }
claims:
  no-better:
    says: A free number of neurons does no better than three (difference in fitness, by run).
    measure: { table: trials, column: fitness, per: replicate, where: { variant: repaired }, minus: { variant: three } }
    test: no-difference
