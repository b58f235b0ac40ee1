formatVersion: 1
extends: [_agent, _no-nest]
title: Where the agent searches
source: Fig 14
summary: >-
  Fifty agents return from 0.75 east and search. A peak is a region above half the greatest density, after smoothing over
  three by three cells. The controls are very leaky agents that come from all sides and stop short, and the way home itself.
trials: 50
variants:
  published: { task.bearing: 0 }
  stop-short: { neuron: { use: sam, alpha: 0.5 }, trials: 10, extends: _no-noise }
analyses:
  density: { use: search-density, from: 1.5, extent: 0.75, cells: 50 }
  way-home: { use: search-density, variants: published, until: 0.75, extent: 0.75, cells: 50 }
  shape: { use: density-shape, of: density }
  shape-of-way-home: { use: density-shape, of: way-home }
claims:
  single-peak:
    says: The density has a single peak.
    basis: paper
    measure: { table: shape, column: peaks, where: { variant: published } }
    max: 1
    control: { where: { variant: stop-short } }
  near-the-nest:
    says: The peak lies near the nest (within a tenth of the journey).
    basis: paper
    measure: { table: shape, column: offset, where: { variant: published } }
    max: 0.075
    control: { where: { variant: stop-short } }
  roughly-symmetric:
    says: It is roughly symmetric (its longest spread over its shortest).
    basis: paper
    measure: { table: shape, column: elongation, where: { variant: published } }
    max: 1.5
    control: { table: shape-of-way-home }
figures:
  density:
    type: heatmap
    title: Share of the search spent in each cell
    source: Fig 14
    table: density
    where: { variant: published, x: -0.25..0.25, y: -0.25..0.25 }
    value: density
    landmarks: { nest: [0, 0] }
    xAxis: east (foraging ranges)
    yAxis: north (foraging ranges)
