# The paper's encoding, fitness and ranges, on a tenth of its 35,000 generations of 30 genomes with 10 trials each.
formatVersion: 1
extends: [../vickerstaff-2005/_evolution, _beyond]
drop: [evolution.prune, readings.evolution.prune, metrics, figures.wiring, figures.champions, figures.progress, figures.success, analyses.paths]
evolution: { generations: 35000, prefix: 1, simulatedTrials: 1050000 }
