formatVersion: 1
extends: [_evolution, _constant-speed]
title: Experiment 2A without slow time constants
source: Experiment 2A
summary: As experiment 2A, with every time constant at 0.01, so that no single cell or link can integrate.
evolution.ranges: { alpha: [0.01, 0.01], tau: [0.01, 0.01] }
variants:
  repaired: { extends: [_find-memory, _tune], evolution.generations: 35000 }
claims:
  class:
    says: The search finds no solution.
    measure: returnRate
    reported: 0
    test: class
    budget: 35000
    positive: { of: vickerstaff-2005/exp-2a, variant: repaired }
