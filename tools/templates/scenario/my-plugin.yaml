# yaml-language-server: $schema=scenario.schema.json
# The line above lets an editor complete the keys. 'piharness list plugins' and 'piharness describe NAME' tell what there is.
formatVersion: 1
title: The 2005 network under more compass noise

# Starts from the published network, with its body, sensors and task. Each key below changes that.
extends: vickerstaff-2005/_agent
trials: 200
task.maxBeacons: 2

# Variants meet the same trials and the same noise. For a grid, write  sweep: { compass.noise: [0.01, 0.1, 1] }
variants:
  clean: {}
  noisy: { compass.noise: 0.5 }

# Choices that a source leaves open. The report lists them beside the verdicts.
readings:
  task.maxBeacons: { status: chosen, reason: Two legs show an error of direction., range: [1, 3] }

# Each analysis makes a table of its name.
analyses:
  trials: { use: trials, measures: [returned, miss] }
  paths: { use: trace, signals: [x, y], every: 10, trials: 2 }

# Numbers with their 95% intervals. The golden keeps them, and returnRate is the headline.
metrics:
  returnRate: { table: trials, column: returned, statistic: rate, where: { variant: clean } }

# A claim gets a verdict in every run. 'order' holds if the whole interval lies above 0.
claims:
  noise-hurts:
    says: Fewer agents return with a noisy compass.
    measure: { table: trials, column: returned, where: { variant: clean }, minus: { variant: noisy } }
    test: order

figures:
  returns: { type: intervals, title: Returns by compass noise, table: trials, y: returned, by: variant }
  paths: { type: map, title: The first two trials, table: paths, by: variant, split: trial, landmarks: { nest: [0, 0] } }
