# Over _evolution: the genetic algorithm as printed, at the paper's step. docs/readings.md tells how the open readings were settled.
formatVersion: 1
drop: [evolution.prune, readings.evolution.prune]
encoding:
  use: bilateral-genes
  mutationRate: 0.05
  mutationSize: 0.02
  structureRate: 0.1
  addShare: 0.375
  firstLinks: 8
  minLinks: 12
  maxLinks: 30
  minCells: 0
  maxCells: 3
  rewireRate: 0.05
selection.ties: parent
evolution:
  tier: paper
  champion: last
  prefix: 1
  checkEvery: 250
  stages:
    search: { untilSuccess: 0.98, untilGeneration: 33000 }
    pruning: { generations: 2000, set: { encoding: { addShare: 0, minLinks: 0, minCells: 0 } } }
readings:
  encoding.minLinks: { status: chosen, reason: The paper mentions limits on the numbers of genes and gives none., range: [4, 12] }
  encoding.maxCells: { status: chosen, reason: "No limit is given. Experiment 1A needs room for three pairs.", range: [3, 5] }
  encoding.rewireRate: { status: chosen, reason: "Every parameter of a gene mutates, but no range is given for a link's ends.", range: [0, 0.05] }
  encoding.ontoLinkShare: { status: chosen, reason: How a new link finds its target is not said., range: [0.25, 0.85] }
  selection.ties: { status: chosen, reason: The paper does not say who ranks first in a tie. }
  evolution.champion: { status: inferred, reason: The paper tests the fittest agent after so many generations. }
  evolution.stages.search.untilSuccess: { status: chosen, reason: "Pruning began once the task was solved reliably. Here 98% of 400 trials must return." }
  evolution.stages.pruning.generations:
    status: chosen
    reason: Pruning ran until the size had stabilised. Here it has the last 2,000 generations of the budget, or follows as soon as the task is solved.
