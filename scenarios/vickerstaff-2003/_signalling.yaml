# Changes to the printed search, under which signalling evolves. They were settled on other seeds than the verdicts'.
# _repair and _noise each add the stages that lead on from here, of which the last is 'to-400'.
formatVersion: 1
neuron: { v0: 0, bias: 0 }
encoding: { mutationRate: 0.1, mutationScales: [0.03, 0.3, 1, 3], rewireRate: 0.01 }
selection: { use: elitist-truncation, population: 30, elite: 4 }
fitness.average: true
evolution:
  trials: 8
  set: { task.sections: 8 }
  stages:
    journey: { untilFitness: 0.95, restartAfter: 100, set: { task.farthest: 10, fitness.accuracyShare: 0 } }
    calm: { untilSuccess: 0.6, restartAfter: 150, set: { task: { farthest: 20, limit: 6 }, body.gusts: 0.1 } }
readings:
  neuron.v0: { status: chosen, reason: "A slow cell signals only if it starts a hair from its threshold. With potential and bias at 0, every cell does." }
  fitness.average: { status: chosen, reason: "On its worst trial, an agent that is nearly right and once too early scores as one that does nothing." }
  selection.population: { status: chosen, reason: "Fifteen genomes, five of them new, seldom leave the first plateau.", range: [15, 60] }
  evolution.stages.journey.set.fitness.accuracyShare:
    status: chosen
    reason: Signalling at the food earns half the fitness, and nothing leads on from there. So the journey is learnt first.
  evolution.stages.to-400.set.selection:
    status: chosen
    reason: The inputs of an integrator must balance to a part in a thousand. CMA-ES tunes that; it is not the paper's algorithm.
