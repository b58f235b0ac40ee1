formatVersion: 1
extends: _agent
title: Half-wave rectified compass cells
source: Discussion
summary: >-
  Each cosine cell becomes two rectified ones that face opposite ways. Every link that carried the cosine is split by sign, and
  so is every link upstream of it. The network is built by hand from the published one.
trials: 2000
tiers:
  full: { trials: 10000 }
variants:
  # In a link's name, p and n are the positive and negative halves: first of its source, then of its target.
  rectified:
    compass: { use: rectified, directions: [-45, 45, 135, -135] }
    lesion: [L2, R2]
    network.links:
      L2p: { from: compass.1, to: RL, weight: 0.0001, alpha: 8.4355 }
      L2n: { from: compass.3, to: RL, weight: -0.0001, alpha: 8.4355 }
      L3pp: { from: compass.1, to: R2p, weight: 2.0477, alpha: 0.0123 }
      L4pp: { from: speed, to: L3pp, weight: -98.7613, alpha: 5.1753 }
      L5pp: { from: F, to: L4pp, weight: 65.9304 }
      L3pn: { from: compass.1, to: R2n, weight: -2.0477, alpha: 0.0123 }
      L4pn: { from: speed, to: L3pn, weight: 98.7613, alpha: 5.1753 }
      L5pn: { from: F, to: L4pn, weight: -65.9304 }
      L3np: { from: compass.3, to: R2p, weight: -2.0477, alpha: 0.0123 }
      L4np: { from: speed, to: L3np, weight: 98.7613, alpha: 5.1753 }
      L5np: { from: F, to: L4np, weight: -65.9304 }
      L3nn: { from: compass.3, to: R2n, weight: 2.0477, alpha: 0.0123 }
      L4nn: { from: speed, to: L3nn, weight: -98.7613, alpha: 5.1753 }
      L5nn: { from: F, to: L4nn, weight: 65.9304 }
      R2p: { from: compass.2, to: RR, weight: 0.0001, alpha: 8.4355 }
      R2n: { from: compass.4, to: RR, weight: -0.0001, alpha: 8.4355 }
      R3pp: { from: compass.2, to: L2p, weight: 2.0477, alpha: 0.0123 }
      R4pp: { from: speed, to: R3pp, weight: -98.7613, alpha: 5.1753 }
      R5pp: { from: F, to: R4pp, weight: 65.9304 }
      R3pn: { from: compass.2, to: L2n, weight: -2.0477, alpha: 0.0123 }
      R4pn: { from: speed, to: R3pn, weight: 98.7613, alpha: 5.1753 }
      R5pn: { from: F, to: R4pn, weight: -65.9304 }
      R3np: { from: compass.4, to: L2p, weight: -2.0477, alpha: 0.0123 }
      R4np: { from: speed, to: R3np, weight: 98.7613, alpha: 5.1753 }
      R5np: { from: F, to: R4np, weight: -65.9304 }
      R3nn: { from: compass.4, to: L2n, weight: 2.0477, alpha: 0.0123 }
      R4nn: { from: speed, to: R3nn, weight: -98.7613, alpha: 5.1753 }
      R5nn: { from: F, to: R4nn, weight: 65.9304 }
  cosine: {}
  rectified-unchanged: { compass: rectified }
readings:
  compass.noise: { status: chosen, reason: "Each of the four cells has the stated noise, so a pair has more than the cell that it replaces.", range: [0, 0.01] }
analyses:
  trials: trials
  size: { use: network-size, variants: rectified }
metrics:
  returnRate: { table: trials, column: returned, statistic: rate, where: { variant: rectified } }
claims:
  link-count:
    says: The network then needs about 30 links.
    basis: check
    measure: { table: size, column: links }
    reported: 30
    margin: 5
  same-behaviour:
    says: It keeps its behaviour (change in returns; the control has rectified cells and the old links).
    basis: paper
    measure: { table: trials, column: returned, where: { variant: rectified }, minus: { variant: cosine } }
    test: no-difference
    control: { where: { variant: rectified-unchanged } }
figures:
  returns: { type: intervals, title: Returns with each compass, table: trials, y: returned, by: variant }
