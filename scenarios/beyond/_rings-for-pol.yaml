# The search for rings, for cells that repeat every 180° beside a coarse cue. Settled on other seeds than the verdicts'.
formatVersion: 1
extends: _rings
drop: evolution.stages
# Six even cells are three tunings, each twice. Unlike the cricket's, they make no direction special.
compass: { use: pol, count: 6 }
encoding.harmonics: 2
selection.population: 128
evolution:
  generations: 4500
  trials: 4
  stages:
    find:
      untilFitness: 0.656
      restartAfter: 400
      set: &no-nest
        step: 0.005
        task: { minBeacons: 2, maxBeacons: 2, maxHold: 1, countHold: false, nestRadius: 0, beaconRadius: 0.03, outboundLimit: 3 }
        body.turnNoise: 0
        stateNoise: 0
    # Most rough memories never become precise, so they are given up early.
    refine: { untilFitness: 0.673, restartAfter: 450, set: *no-nest }
    sharpen: { generations: 600, set: { step: 0.004, fitness.halfMiss: 0.05, task.nestRadius: 0.005 } }
    finish: { trials: 8, generations: 500, untilSuccess: 0.88, set: { step: 0.003, fitness.halfMiss: 0.05, task.nestRadius: 0.005 } }
    prove: { untilSuccess: 0.91, restartAfter: 1 }
