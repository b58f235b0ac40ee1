# Our search for a ModCTRNN, first part: the paper's selection finds a home vector under easy conditions.
# It was settled on other seeds than the verdicts', but seed 1 was run again after changes to the later parts.
formatVersion: 1
encoding:
  firstLinks: 4
  minLinks: 2
  maxLinks: 6
  maxCells: 0
  structureRate: 0.7
  graftShare: 0.5
  rewireShare: 0.1
  addShare: 0.2
  newWeight: 20
  mutationRate: 0.1
  mutationScales: [0.1, 0.3, 1, 3, 10]
  fastMotors: true
  centreCells: true
evolution:
  trials: 8
  checkEvery: 50
  set: { task.sectors: 8 }
  stages:
    find:
      untilSuccess: 0.5
      restartAfter: 250
      set: &easy
        step: 0.005
        task: { minBeacons: 2, maxBeacons: 2, maxHold: 0, nestRadius: 0.05, beaconRadius: 0.03 }
        fitness.halfMiss: 0.2
        body: { forwardNoise: 0, turnNoise: 0 }
        stateNoise: 0
        compass.noise: 0
        sensors: { beacon: { noise: 0 }, speed: { noise: 0 }, food: { noise: 0 } }
    settle: { untilSuccess: 0.8, generations: 300, set: *easy }
readings:
  encoding.graftShare:
    status: chosen
    reason: A memory takes two links, and selection can judge neither alone. A graft adds two at once, from random sources.
    range: [0, 0.5]
  encoding.mutationScales: { status: chosen, reason: "Large steps leave plateaus, and small ones tune." }
  encoding.newWeight: { status: chosen, reason: A link of weight 0 gives selection nothing to judge., range: [0, 30] }
  encoding.fastMotors: { status: chosen, reason: A slow turning motor cannot follow a beacon. }
  encoding.centreCells: { status: chosen, reason: A link from a cell otherwise saturates its target. Appendix 1 names this remedy. }
  evolution.stages.find.set.task.minBeacons:
    status: chosen
    reason: With one beacon, remembering the last heading passes for a home vector, and the search sticks there.
  evolution.stages.find.set.step:
    status: chosen
    reason: Coarse steps make the early stages cheap. The last stage and the test have the paper's step.
    range: [0.001, 0.005]
  evolution.stages.find.restartAfter: { status: chosen, reason: A search that has no memory by then seldom finds one., range: [150, 1000] }
