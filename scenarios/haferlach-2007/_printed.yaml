# Over _evolution: the search of §2.3 with the authors' equations and steering, and no constraint but the paper's four.
# docs/readings.md tells how the open readings were settled.
formatVersion: 1
neuron: memory-as-printed
body.allOrNothing: true
encoding.layered: false
evolution:
  tier: paper
  champion: last
  prefix: 1
  generations: 8000
  checkEvery: 100
  ranges: { weight: [-100, 100], neuron.tau: [10, 1e6] }
  stages:
    homing: { untilSuccess: 0.97, generations: 8000, set: { fitness: heading-integral } }
readings:
  neuron: { status: stated, reason: "Eqn 4 as printed, as in the authors' program." }
  body.allOrNothing: { status: inferred, reason: The authors' program turns by a fixed angle towards the stronger effector. }
  evolution.ranges: { status: chosen, reason: "None is given. These hold the published values, and let a memory move enough for selection to notice." }
  encoding.layered: { status: stated, reason: The four constraints do not ask for layers. }
  encoding.spareMarkers: { status: chosen, reason: Mutation is not described. Steps that break markers keep destroying cells. }
  encoding.creepRate: { status: chosen, reason: No rate of mutation is given., range: [0.005, 0.05] }
  encoding.resetRate: { status: chosen, reason: No rate of mutation is given., range: [0.0005, 0.01] }
  encoding.selfWeightScale: { status: chosen, reason: No range is given. The published self-weight is a hundredth of the next smallest., range: [0.0001, 1] }
  selection.keepBest: { status: chosen, reason: The paper does not say whether the best genome is spared mutation. }
  selection.crossover: { status: chosen, reason: No rate of crossover is given., range: [0.1, 1] }
  fitness.average: { status: chosen, reason: How the routes' scores are combined is not said. The geometric mean keeps the shortest from deciding. }
  evolution.stages.homing: { status: chosen, reason: "The search ran until it had stabilised. Here 97% must home, or the time is up." }
