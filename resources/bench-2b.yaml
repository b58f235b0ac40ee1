# The evolution that `piharness bench` times as evolve-2b: the paper's recipe and step, on descendants of a stored champion.
formatVersion: 1
extends: vickerstaff-2005/_evolution
drop: [metrics, figures, analyses]
encoding.centreCells: true
evolution: { from: { of: vickerstaff-2005/exp-2b, variant: repaired } }
