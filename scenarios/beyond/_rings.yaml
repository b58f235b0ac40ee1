# A plain CTRNN of rings, from random genomes. The recipe was settled on other seeds than the verdicts'.
formatVersion: 1
neuron: ctrnn
# Three harmonics leave the weights of a ring of eight free in all but one of their patterns, so no cosine is built in.
encoding: { use: rings, cells: 8, harmonics: 3 }
selection: { use: cma-es, population: 64, spread: 0.02 }
fitness: four-phase
evolution:
  tier: paper
  replicates: 5
  generations: 4000
  simulatedTrials: 10500000
  trials: 8
  prefix: 1
  checkEvery: 50
  checkTrials: 1000
  solved: 0.9
  ranges: { weight: [-100, 100], tau: [0.01, 100], bias: [-50, 50], v0: [-50, 50] }
  set: { task.sectors: 1 }
  stages:
    # With no nest to end the trial, an agent scores by how near to it it stays. Two beacons, so that turning back is not enough.
    find:
      trials: 4
      untilFitness: 0.672
      restartAfter: 400
      set:
        step: 0.005
        task: { minBeacons: 2, maxBeacons: 2, maxHold: 1, countHold: false, nestRadius: 0, beaconRadius: 0.03, outboundLimit: 3 }
        body.turnNoise: 0
        stateNoise: 0
    # The task itself, but with a nest of half the radius, so that there is something to gain from a trial that just returns.
    sharpen: { generations: 400, set: { step: 0.004, fitness.halfMiss: 0.05, task.nestRadius: 0.005 } }
    finish: { trials: 16, generations: 400, untilSuccess: 0.88, set: { step: 0.003, fitness.halfMiss: 0.05, task.nestRadius: 0.005 } }
    # One check under the conditions of the test, on other trials. A run that has stalled below the goal starts afresh.
    prove: { untilSuccess: 0.91, restartAfter: 1 }
