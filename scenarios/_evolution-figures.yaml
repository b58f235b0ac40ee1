# What the report shows of an evolution of 2003 or 2007.
formatVersion: 1
figures:
  progress:
    title: Fitness of each replicate's best so far
    caption: On the fixed trials of the furthest stage that it has reached. A fall is the start of a harder stage.
    table: progress
    x: generation
    y: leaderFitness
    yAxis: fitness
    by: variant
    split: replicate
  success:
    title: Success of each replicate's best so far
    caption: Each stage has its own test of success, which is 0 in a stage without a nest.
    table: progress
    x: generation
    y: leaderSuccess
    yAxis: success (%)
    by: variant
    split: replicate
  champions: { type: intervals, title: Each replicate's champion on the test trials, table: trials, y: returned, by: [variant, replicate], span: [0, 1] }
  wiring: { type: wiring, title: The best champion }
