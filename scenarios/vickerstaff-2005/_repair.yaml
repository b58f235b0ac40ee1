# Changes to the printed search, under which homing evolves. They were settled on other seeds than the verdicts'.
formatVersion: 1
encoding:
  minLinks: 8
  maxLinks: 12
  maxCells: 0
  structureRate: 0.3
  rewireShare: 0.25
  mutationRate: 0.1
  mutationScales: [0.1, 0.1, 0.1, 1, 1, 1, 1, 1, 1, 10]
  newWeight: 5
  fastLinkShare: 0.5
  fastMotors: true
evolution:
  trials: 16
  set: { step: 0.002, task.sectors: 16 }
readings:
  encoding.minLinks: { status: chosen, reason: "Deletion outweighs addition, so a genome shrinks before a second link can make a first one useful.", range: [0, 12] }
  encoding.mutationScales: { status: chosen, reason: "Rare large steps leave plateaus, and small ones tune." }
  encoding.newWeight: { status: chosen, reason: A link of weight 0 gives selection nothing to judge., range: [0, 10] }
  encoding.fastMotors: { status: chosen, reason: A slow turning motor cannot follow a beacon. }
  evolution.set.step: { status: chosen, reason: It halves the cost. Champions are tested at the paper's step., range: [0.001, 0.005] }
