formatVersion: 1
extends: _evolution
title: "Experiment 2B: a ModCTRNN at variable speed"
source: Table 1
summary: >-
  As experiment 2A, but the network sets its own speed, is held at the last beacon, and meets noise of 70% on its forward motor.
  The paper's search begins under low noise. A run that never leaves that stage is tested under noise that it has not met.
variants:
  ours: { extends: [_find-memory, _find-odometer, _tune], evolution.generations: 8000 }
  printed:
    extends: _printed
    drop: evolution.stages
    evolution:
      seed: 1706
      stages:
        low-noise: { untilSuccess: 0.7, set: { body: { forwardNoise: 0.01, forwardNoiseRate: 20, turnNoise: 0.01 } } }
        search: { untilSuccess: 0.98, untilGeneration: 33000 }
        pruning: { generations: 2000, set: { encoding: { addShare: 0, minLinks: 0, minCells: 0 } } }
    readings:
      evolution.stages.low-noise.untilSuccess: { status: chosen, reason: The noise was raised once the agent had evolved a good fitness., range: [0.5, 0.85] }
analyses:
  memory: { use: memory-search, among: links }
  no-memory: { use: memory-search, among: sensors }
  size: { use: network-size, variants: printed }
  no-odometer: { use: trials, under: { lesion: speed } }
  no-food-sensor: { use: trials, under: { lesion: food } }
metrics:
  returnRate: { where: { variant: ours } }
  links: { where: { variant: ours } }
  printedReturnRate: { table: trials, column: returned, statistic: rate, where: &printed { variant: printed, best: 1 } }
  printedStage: { table: champions, column: stage, where: *printed }
claims:
  printed-class:
    says: The best of three runs solves the task.
    basis: paper
    measure: printedReturnRate
    reported: 0.992
    test: class
    budget: 35000
  printed-rate:
    says: It returns in 99.2% of trials.
    basis: paper
    measure: printedReturnRate
    reported: 0.992
    test: rate
    budget: 35000
  printed-size:
    says: Once pruned, it has 12 links (more than half and less than twice as many).
    basis: paper
    measure: { table: size, column: links, where: *printed }
    reported: 12
    min: 7
    max: 23
    needs: printed-class
    revised: &margin The catalogue has no margin for a size. This one is ours, and was narrowed to exclude its edges after a network had met one.
  printed-interneurons:
    says: It has no interneurons.
    basis: paper
    measure: { table: size, column: interneurons, where: *printed }
    reported: 0
    margin: 0
    needs: printed-class
    cause: The best of our three runs is another solution than the authors', and kept its interneurons through the pruning.
  printed-two-components:
    says: Two weights hold the home vector (variance of the position that they explain; the control is the best two sensors).
    basis: paper
    measure: { table: memory, column: explained, where: *printed }
    min: 0.9
    control: { table: no-memory }
    cause: Two weights hold most of the home vector in this champion, but less cleanly than in the authors' network.
  printed-uses-the-odometer:
    says: It relies on its speed sensor (returns lost when that is cut; the control cuts the food sensor).
    basis: paper
    measure: { table: trials, column: returned, where: *printed, beyond: { table: no-odometer } }
    min: 0.25
    control: { beyond: { table: no-food-sensor } }
  class:
    says: The best of three runs solves the task (our search).
    basis: changed
    revised: Seed 1 was not held out. It was run again after changes to our search.
    measure: returnRate
    reported: 0.992
    test: class
    budget: 35000
    cause: &our-cause Under the stated noise and time limits the published network itself falls short; see published-network.
  rate:
    says: It returns in 99.2% of trials (our search).
    basis: changed
    measure: returnRate
    reported: 0.992
    test: rate
    budget: 35000
    cause: *our-cause
  size:
    says: Once pruned, it has 12 links (more than half and less than twice as many; our search).
    basis: changed
    measure: links
    reported: 12
    min: 7
    max: 23
    needs: class
    revised: *margin
    cause: Our search starts from or fills in spare links and then leans on them, so lesions cannot cut them one by one.
  two-components:
    says: Two weights hold the home vector (variance of the position that they explain; the control is the best two sensors; our search).
    basis: changed
    measure: { table: memory, column: explained, where: { variant: ours, best: 1 } }
    min: 0.9
    control: { table: no-memory }
  uses-the-odometer:
    says: It relies on its speed sensor (returns lost when that is cut; the control cuts the food sensor; our search).
    basis: changed
    measure: { table: trials, column: returned, where: { variant: ours, best: 1 }, beyond: { table: no-odometer } }
    min: 0.25
    control: { beyond: { table: no-food-sensor } }
figures:
  wiring: { title: The best champion of our search, where: { variant: ours } }
  printed-wiring: { type: wiring, title: The best champion of the paper's search, where: { variant: printed } }
