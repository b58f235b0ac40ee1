formatVersion: 1
extends: _agent
title: Weighting the memory by speed
source: §4
summary: >-
  The agent's speed varies as in the 2005 paper, scaled to these routes. In the weighted network the memories read direction
  cells whose response is multiplied by the speed. The paper suggests this and reports no test of it.
trials: 1000
tiers:
  full: { trials: 10000 }
body: { forwardNoise: 0.7, forwardNoiseRate: 0.004 }
variants:
  weighted:
    sensors.velocity: &velocity { use: direction-cells, speedWeighted: true }
    network.links: &weighted { D1-M1: { from: velocity.1 }, D2-M2: { from: velocity.2 }, D3-M3: { from: velocity.3 } }
  unweighted: {}
  constant-speed: { body.forwardNoise: 0 }
  authors-weighted: { extends: _authors, sensors.velocity: *velocity, network.links: *weighted }
  authors-unweighted: { extends: _authors }
  authors-constant-speed: { extends: _authors, body.forwardNoise: 0 }
readings:
  body.forwardNoise: { status: chosen, reason: The paper names no variation; this is that of the 2005 paper., range: [0.3, 0.7] }
  body.forwardNoiseRate: { status: chosen, reason: "Twice in the time to cross the extent, as in the 2005 paper.", range: [0.001, 0.02] }
analyses:
  trials: { use: trials, measures: [returned, miss] }
metrics:
  returnRate: { table: trials, column: returned, statistic: rate, where: { variant: weighted } }
  unweightedReturnRate: { table: trials, column: returned, statistic: rate, where: { variant: unweighted } }
claims:
  authors-weighting-helps:
    says: At variable speed, weighting the memory's update by speed brings more agents home.
    basis: paper
    measure: { table: trials, column: returned, where: { variant: authors-weighted }, minus: { variant: authors-unweighted } }
    test: order
  authors-weighting-restores:
    says: It restores the return rate of constant speed.
    basis: paper
    measure: { table: trials, column: returned, where: { variant: authors-weighted }, minus: { variant: authors-constant-speed } }
    test: no-difference
    control: { where: { variant: authors-unweighted } }
  weighting-helps:
    says: At variable speed, weighting the memory's update by speed brings more agents home (proportional reading).
    basis: changed
    measure: { table: trials, column: returned, where: { variant: weighted }, minus: { variant: unweighted } }
    test: order
  weighting-restores:
    says: It restores the return rate of constant speed (proportional reading).
    basis: changed
    measure: { table: trials, column: returned, where: { variant: weighted }, minus: { variant: constant-speed } }
    test: no-difference
    control: { where: { variant: unweighted } }
figures:
  returns: { type: intervals, title: Agents that home, table: trials, y: returned, by: variant }
