formatVersion: 1
extends: [_evolution, _constant-speed]
title: "Experiment 1A: a CTRNN at constant speed"
source: Table 1, Figs 4–6
summary: >-
  Networks with fixed links, which cannot multiply, evolve to visit one to three beacons and return at top speed. The control for
  the way in which they do it is the published ModCTRNN, on the same task.
neuron: ctrnn
variants:
  repaired: { extends: _dense, evolution.generations: 5000 }
  printed: { extends: _printed, evolution.generations: 5000 }
  published: { extends: [_agent, _constant-speed], drop: evolution }
analyses:
  course: { use: return-course, variants: [repaired, published] }
  size: { use: network-size, variants: repaired }
  by-bearing: { use: bearing-dependence, of: fitness, variants: [repaired, published], under: &round { trials: 360, task: { maxBeacons: 1, distance: 0.75, sectors: 360 } } }
  round: { use: trials, measures: [bearing, fitness], variants: [repaired, published], under: *round }
  activity: { use: trace, variants: repaired, signals: [time, left, right], every: 2 }
metrics:
  printedReturnRate: { table: trials, column: returned, statistic: rate, where: { variant: printed, best: 1 } }
  interneurons: { table: size, column: interneurons, where: { best: 1 } }
claims:
  class:
    says: The best of three runs solves the task (repaired search).
    measure: returnRate
    reported: 0.989
    test: class
    budget: 67000
    cause: &repaired-cause The search here is far shorter than the paper's, and of another kind.
  rate:
    says: It returns in 98.9% of trials (repaired search).
    measure: returnRate
    reported: 0.989
    test: rate
    budget: 67000
    cause: *repaired-cause
  printed-class:
    says: The best of three runs solves the task (search as printed).
    measure: printedReturnRate
    reported: 0.989
    test: class
    budget: 67000
    cause: &printed-cause The limits on the numbers of genes are not printed, so this judges only our plainest reading of the search.
  printed-rate:
    says: It returns in 98.9% of trials (search as printed).
    measure: printedReturnRate
    reported: 0.989
    test: rate
    budget: 67000
    cause: *printed-cause
  size:
    says: Once pruned, it has 24 links (within a factor of two).
    measure: links
    reported: 24
    min: 12
    max: 48
    cause: The repaired search starts from or fills in spare links and then leans on them, so lesions cannot cut them one by one.
  indirect-returns:
    says: Its returns are indirect (median detour on the way to within 0.1 of the nest).
    source: Fig 5
    measure: { table: course, column: detour, statistic: median, where: { variant: repaired, best: 1 } }
    min: 0.2
    control: &published { where: { variant: published } }
    cause: The repaired search rewards a quick return, and finds another solution than the paper's.
  oscillating-neurons:
    says: Some of its neurons oscillate on the way home (median number of cells with five cycles or more in a unit of time).
    source: Fig 6
    measure: { table: course, column: oscillating, statistic: median, where: { variant: repaired, best: 1 } }
    min: 2
    control: *published
    cause: The repaired search finds another solution than the paper's.
  fitness-varies-with-bearing:
    says: Its fitness varies with the beacon's bearing (variance that two harmonics explain, over 360 trials).
    measure: { table: by-bearing, column: explained, where: { variant: repaired, best: 1 } }
    min: 0.2
    control: *published
    cause: Whether the search at the nest ends sooner or later matters more here than the bearing.
figures:
  wiring: { source: Fig 4 }
  paths: { source: Fig 5 }
  activity: { title: Its turning motors in the first trial, source: Fig 6, table: activity, where: { best: 1 }, x: time, y: [left, right], xAxis: time (ranges at top speed), yAxis: output }
  round: { title: Fitness by the beacon's bearing, table: round, where: { best: 1 }, x: bearing, y: fitness, by: variant, style: points }
