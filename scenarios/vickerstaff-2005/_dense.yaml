# Our search for a CTRNN: CMA-ES from random weights, on a fully linked network with the paper's six interneurons.
# It is not the paper's algorithm, and was settled on other seeds than the verdicts'.
formatVersion: 1
encoding:
  fullyLinked: [compass, beacon]
  minCells: 3
  maxCells: 3
  newWeight: 4
  fastMotors: true
  centreCells: true
  structureRate: 0
selection: { use: cma-es, population: 48, spread: 0.02 }
evolution:
  trials: 8
  checkEvery: 50
  set: { task.sectors: 8 }
  stages:
    find:
      untilSuccess: 0.45
      restartAfter: 200
      set:
        step: 0.005
        task: { maxBeacons: 1, maxHold: 0, nestRadius: 0.05, beaconRadius: 0.03 }
        fitness.halfMiss: 0.2
        body: { forwardNoise: 0, turnNoise: 0 }
        stateNoise: 0
        compass.noise: 0
        sensors: { beacon: { noise: 0 }, speed: { noise: 0 }, food: { noise: 0 } }
    widen: { untilFitness: 0.65, restartAfter: 600, set: &nestless { step: 0.004, task.nestRadius: 0 } }
    sharpen: { generations: 800, set: *nestless }
    polish: { trials: 16, generations: 200, set: { step: 0.002, task: { nestRadius: 0, sectors: 16 } } }
    finish: { trials: 16, untilSuccess: 0.98, generations: 150, set: { task.sectors: 16, fitness.halfMiss: 0.1 } }
readings:
  selection: { status: chosen, reason: "Fixed links multiply only where several weights balance, which single mutations seldom keep." }
  encoding.fullyLinked: { status: chosen, reason: "CMA-ES adds no links, so all are there from the start, with random weights." }
  encoding.centreCells: { status: chosen, reason: A link from a cell otherwise saturates its target. Appendix 1 names this remedy. }
  evolution.stages.widen.set.task.nestRadius:
    status: chosen
    reason: Hitting a nest of 0.01 is partly luck. Without one, the paper's own distance integral scores accuracy with little noise.
  evolution.stages.find.set.step:
    status: chosen
    reason: Coarse steps make the early stages cheap. The last stage and the test have the paper's step.
    range: [0.001, 0.005]
  evolution.stages.finish.untilSuccess: { status: chosen, reason: A run that has solved the task stops early. }
