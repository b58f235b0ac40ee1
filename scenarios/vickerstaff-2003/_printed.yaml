# Over _evolution: the genetic algorithm of §3. docs/readings.md tells how the open readings were settled.
formatVersion: 1
extends: _criteria
encoding: { mutationRate: 1, mutationSize: 0.005 }
evolution:
  tier: paper
  champion: last
  prefix: 1
  generations: 19000
  checkEvery: 100
  checkTrials: 100
  ranges: { tau: [1, 1e4], gain: [0.1, 10] }
  set: { task.tolerance: 0.1 }
  stages:
    to-10: { untilSuccess: 0.9, generations: 8000, set: { task.farthest: 10 } }
    to-15: { <<: &gate { untilSuccess: 0.9, generations: 1000 }, set: { task.farthest: 15 } }
    to-25: { <<: *gate, set: { task.farthest: 25 } }
    to-45: { <<: *gate, set: { task.farthest: 45 } }
    to-85: { <<: *gate, set: { task.farthest: 85 } }
    to-165: { <<: *gate, set: { task.farthest: 165 } }
    to-325: { <<: *gate, set: { task.farthest: 325 } }
    to-400: { generations: 4000 }
readings:
  encoding.mutationRate: { status: inferred, reason: "One global rate scales the size of the steps, so every number takes one." }
  encoding.mutationSize: { status: chosen, reason: Not given., range: [0.002, 0.1] }
  encoding.rewireRate: { status: chosen, reason: "Sources and motors switch by mutation, at no given rate.", range: [0.001, 0.02] }
  encoding.neuronRate: { status: chosen, reason: "Neurons are overwritten and randomised, at no given rate.", range: [0.005, 0.1] }
  selection.crossover: { status: chosen, reason: "Neurons are recombined, at no given rate.", range: [0.02, 0.5] }
  selection.ties: { status: chosen, reason: The paper does not say who ranks first in a tie. }
  evolution.champion: { status: chosen, reason: The fittest of the last generation. }
  evolution.stages.to-10:
    status: chosen
    reason: The zone doubled in length once results were satisfactory. Here 90% of signals must lie within a tenth of its far end, or the time is up.
