# What the report shows of every evolution whose variants are 'repaired' and 'printed'.
formatVersion: 1
figures:
  progress:
    title: Fitness on the fixed trials, for every replicate
    caption: A jump is the start of a stage with other conditions, or a restart.
    table: progress
    x: generation
    y: fitness
    by: variant
    split: replicate
  success:
    title: Success on the fixed trials, for every replicate
    caption: Each stage has its own test of success, which is 0 in a stage without a nest.
    table: progress
    x: generation
    y: success
    by: variant
    split: replicate
  champions: { type: intervals, title: Each replicate's champion on the test trials, table: trials, y: returned, by: [variant, replicate] }
  wiring: { type: wiring, title: The best champion of the repaired recipe, where: { variant: repaired } }
