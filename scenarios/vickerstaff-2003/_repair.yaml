# Changes to the printed search, under which signalling evolves. They were settled on other seeds than the verdicts'.
formatVersion: 1
neuron: { v0: 0, bias: 0 }
encoding: { mutationRate: 0.1, mutationScales: [0.03, 0.3, 1, 3], rewireRate: 0.01 }
selection: { use: elitist-truncation, population: 30, elite: 4 }
fitness.average: true
evolution.stages:
  journey: { untilFitness: 0.95, restartAfter: 100, set: { task.farthest: 10, fitness.accuracyShare: 0 } }
  to-20: { untilSuccess: 0.6, generations: 600, set: { task.farthest: 20 } }
  to-100: { untilSuccess: 0.9, generations: 1000, set: { task.farthest: 100 } }
  to-400: { untilFitness: 0.992 }
readings:
  neuron.v0: { status: chosen, reason: "A slow cell signals only if it starts a hair from its threshold. With potential and bias at 0, every cell does." }
  fitness.average: { status: chosen, reason: "On its worst trial, an agent that is nearly right and once too early scores as one that does nothing." }
  selection.population: { status: chosen, reason: "Fifteen genomes, five of them new, seldom leave the first plateau.", range: [15, 60] }
  evolution.stages.journey.set.fitness.accuracyShare:
    status: chosen
    reason: Signalling at the food earns half the fitness, and nothing leads on from there. So the journey is learnt first.
