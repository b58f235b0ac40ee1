formatVersion: 1
extends: [_agent, _no-nest]
title: The search at the nest
source: Fig 13
summary: >-
  The agent returns from a beacon 0.75 to the east, finds no nest, and goes on. The search is what it does from 1.5 after its
  release. The controls are a straight course, and the bare homing equation, whose loops the paper expects to depend on noise.
trials: 200
task.bearing: 0
variants:
  full-noise: {}
  low-noise: { extends: _low-noise }
  no-noise: { extends: _no-noise }
  straight: { neuron: straight-course, task.startAtLastBeacon: true }
  equation-full-noise: { neuron: &equation { use: homing-equation, gain: 300 } }
  equation-no-noise: { extends: _no-noise, neuron: *equation }
analyses:
  search: search-course
  paths: { use: trace, variants: [full-noise, no-noise], signals: [x, y, homing], every: 2, trials: 3 }
metrics:
  width: { table: search, column: width, missing: left-out, per: trial, where: { variant: full-noise, time: &search 1.5..7 } }
  widthWithLowNoise: { table: search, column: width, missing: left-out, per: trial, where: { variant: low-noise, time: *search } }
  widthWithoutNoise: { table: search, column: width, missing: left-out, per: trial, where: { variant: no-noise, time: *search } }
# A trial in which the agent never reaches its food has no search, and is left out.
claims:
  loops:
    says: The agent loops (loops closed in the time that it takes to cross its range).
    basis: paper
    revised: The statistic was changed from turning to self-crossings, with the same threshold.
    measure: { table: search, column: loops, missing: left-out, per: trial, where: { variant: full-noise, time: *search } }
    min: 1
    control: { where: { variant: straight } }
  stays-near-home:
    says: The loops lie around home (mean distance from the nest, within a third of the journey).
    basis: paper
    measure: { table: search, column: nestDistance, missing: left-out, per: trial, where: { variant: full-noise, time: *search } }
    max: 0.25
    control: { where: { variant: straight } }
  little-dependence-on-noise:
    says: The search depends little on the noise (change in its width from no noise to full noise).
    basis: paper
    measure: { table: search, column: width, missing: left-out, per: trial, relative: true, where: { variant: full-noise, time: *search }, minus: { variant: no-noise } }
    min: -0.25
    max: 0.25
    control: { where: { variant: equation-full-noise }, minus: { variant: equation-no-noise } }
figures:
  full-noise:
    type: map
    title: Return and search with full noise
    caption: Of the first three trials, those that reached the beacon.
    source: Fig 13
    table: paths
    where: { variant: full-noise, homing: 1 }
    by: trial
    landmarks: &places { nest: [0, 0], beacon: [0.75, 0] }
    xAxis: east (foraging ranges)
    yAxis: north (foraging ranges)
  no-noise:
    type: map
    title: Return and search without noise
    source: Fig 13
    table: paths
    where: { variant: no-noise, homing: 1, trial: 0 }
    landmarks: *places
    xAxis: east (foraging ranges)
    yAxis: north (foraging ranges)
