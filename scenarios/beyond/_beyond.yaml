# The task, noise, time limits and nest of experiment 2B. A goal is met if the whole 95% interval lies above it.
formatVersion: 1
extends: ../vickerstaff-2005/_world
paper: Beyond the papers
trials: 1000
analyses:
  trials: { use: trials, measures: [returned, fed] }
figures:
  returns: { type: intervals, title: Returns, table: trials, y: returned, by: variant }
  paths:
    type: map
    title: The first three trials
    table: paths
    where: { homing: 0 }
    split: trial
    label: to the beacons
    style: dashed
    layers: [{ table: paths, where: { homing: 1 }, split: trial, label: homing }]
    landmarks: { nest: [0, 0] }
    xAxis: east (foraging ranges)
    yAxis: north (foraging ranges)
