formatVersion: 1
extends: [_evolution, _constant-speed]
title: "Experiment 1A: a CTRNN at constant speed"
source: Table 1, Figs 4–6
summary: >-
  Networks with fixed links, which cannot multiply, evolve to visit one to three beacons and return at top speed. The control for
  the way in which they do it is the published ModCTRNN, on the same task.
neuron: ctrnn
variants:
  ours: { extends: _dense, evolution.generations: 5000 }
  printed: { extends: _printed, evolution: { seed: 1701, generations: 67000, stages: { search: { untilGeneration: 65000 } } } }
  published: { extends: [_agent, _constant-speed], drop: evolution }
analyses:
  paths: { variants: [ours, printed] }
  course: return-course
  size: { use: network-size, variants: [ours, printed] }
  by-bearing: { use: bearing-dependence, of: fitness, under: &round { trials: 360, task: { maxBeacons: 1, distance: 0.75, sectors: 360 } } }
  round: { use: trials, measures: [bearing, fitness], under: *round }
  activity: { use: trace, variants: ours, signals: [time, left, right], every: 2 }
metrics:
  returnRate: { where: { variant: ours } }
  links: { where: { variant: ours } }
  printedReturnRate: { table: trials, column: returned, statistic: rate, where: &printed { variant: printed, best: 1 } }
  interneurons: { table: size, column: interneurons, where: { variant: ours, best: 1 } }
claims:
  printed-class:
    says: The best of three runs solves the task.
    basis: paper
    measure: printedReturnRate
    reported: 0.989
    test: class
    budget: 67000
  printed-rate:
    says: It returns in 98.9% of trials.
    basis: paper
    measure: printedReturnRate
    reported: 0.989
    test: rate
    budget: 67000
  printed-size:
    says: Once pruned, it has 24 links (more than half and less than twice as many).
    basis: paper
    measure: { table: size, column: links, where: *printed }
    reported: 24
    min: 13
    max: 47
    needs: printed-class
    revised: &margin The catalogue has no margin for a size. This one is ours, and was narrowed to exclude its edges after a network had met one.
  printed-interneurons:
    says: It has 6 interneurons.
    basis: paper
    measure: { table: size, column: interneurons, where: *printed }
    reported: 6
    margin: 0
    needs: printed-class
  printed-indirect-returns:
    says: Its returns are indirect (median detour on the way to within 0.1 of the nest).
    basis: paper
    source: Fig 5
    measure: { table: course, column: detour, statistic: median, where: *printed }
    min: 0.2
    control: { where: { variant: published } }
    needs: printed-class
  printed-oscillating-neurons:
    says: Some of its neurons oscillate on the way home (median number of cells with five cycles or more in a unit of time).
    basis: paper
    source: Fig 6
    measure: { table: course, column: oscillating, statistic: median, where: *printed }
    min: 2
    control: { where: { variant: published } }
    needs: printed-class
  printed-fitness-varies-with-bearing:
    says: Its fitness varies with the beacon's bearing (variance that two harmonics explain, over 360 trials).
    basis: paper
    measure: { table: by-bearing, column: explained, where: *printed }
    min: 0.2
    control: { where: { variant: published } }
    needs: printed-class
  class:
    says: The best of three runs solves the task (our search).
    basis: changed
    measure: returnRate
    reported: 0.989
    test: class
    budget: 67000
    cause: &our-cause The search here is far shorter than the paper's, and of another kind.
  rate:
    says: It returns in 98.9% of trials (our search).
    basis: changed
    measure: returnRate
    reported: 0.989
    test: rate
    budget: 67000
    cause: *our-cause
  size:
    says: Once pruned, it has 24 links (more than half and less than twice as many; our search).
    basis: changed
    measure: links
    reported: 24
    min: 13
    max: 47
    needs: class
    revised: *margin
    cause: Our search starts from or fills in spare links and then leans on them, so lesions cannot cut them one by one.
  indirect-returns:
    says: Its returns are indirect (median detour on the way to within 0.1 of the nest; our search).
    basis: changed
    source: Fig 5
    measure: { table: course, column: detour, statistic: median, where: { variant: ours, best: 1 } }
    min: 0.2
    control: &published { where: { variant: published } }
    cause: Our search rewards a quick return, and finds another solution than the paper's.
  oscillating-neurons:
    says: Some of its neurons oscillate on the way home (median number of cells with five cycles or more in a unit of time; our search).
    basis: changed
    source: Fig 6
    measure: { table: course, column: oscillating, statistic: median, where: { variant: ours, best: 1 } }
    min: 2
    control: *published
    cause: Our search finds another solution than the paper's.
  fitness-varies-with-bearing:
    says: Its fitness varies with the beacon's bearing (variance that two harmonics explain, over 360 trials; our search).
    basis: changed
    measure: { table: by-bearing, column: explained, where: { variant: ours, best: 1 } }
    min: 0.2
    control: *published
    cause: Whether the search at the nest ends sooner or later matters more here than the bearing.
figures:
  wiring: { title: The best champion of our search, where: { variant: ours }, source: Fig 4 }
  printed-wiring: { type: wiring, title: The best champion of the paper's search, where: { variant: printed }, source: Fig 4 }
  paths: { source: Fig 5 }
  activity: { title: The turning motors of our search's champion in the first trial, source: Fig 6, table: activity, where: { best: 1 }, x: time, y: [left, right], xAxis: time (ranges at top speed), yAxis: output }
  round: { title: Fitness by the beacon's bearing, table: round, where: { best: 1 }, x: bearing, y: fitness, by: variant, style: points }
