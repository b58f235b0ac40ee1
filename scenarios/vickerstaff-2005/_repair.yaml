# Changes to the printed search, under which homing evolves. They were settled on other seeds than the verdicts'.
# A first stage finds a memory cheaply. The scenario adds the stages that tune it.
formatVersion: 1
encoding:
  firstLinks: 6
  minLinks: 2
  maxLinks: 12
  maxCells: 0
  structureRate: 0.3
  graftShare: 0.2
  rewireShare: 0.15
  addShare: 0.5
  newWeight: 20
  mutationRate: 0.1
  mutationScales: [0.1, 0.3, 1, 3, 10]
  fastLinkShare: 0.5
  fastMotors: true
evolution:
  trials: 16
  set: { step: 0.002, task.sectors: 16 }
  stages:
    find:
      trials: 8
      untilSuccess: 0.4
      restartAfter: 1000
      set:
        step: 0.005
        task: { minBeacons: 2, maxBeacons: 2, sectors: 8, maxHold: 0 }
        body: { constantSpeed: true, forwardNoise: 0.01, forwardNoiseRate: 20, turnNoise: 0.01 }
        encoding: { structureRate: 0.7, graftShare: 0.5, addShare: 0.25, maxLinks: 10, fastLinkShare: 0 }
readings:
  encoding.graftShare: { status: chosen, reason: "A memory takes two links, and selection can judge neither alone. A graft adds two at once, from random sources.", range: [0, 0.5] }
  encoding.mutationScales: { status: chosen, reason: "Large steps leave plateaus, and small ones tune." }
  encoding.newWeight: { status: chosen, reason: A link of weight 0 gives selection nothing to judge., range: [0, 30] }
  encoding.fastMotors: { status: chosen, reason: A slow turning motor cannot follow a beacon. }
  evolution.stages.find.set.task.minBeacons: { status: chosen, reason: "With one beacon, remembering the last heading passes for a home vector, and the search sticks there." }
  evolution.set.step: { status: chosen, reason: "Coarser steps make the search cheaper. Champions are tested at the paper's step.", range: [0.001, 0.005] }
