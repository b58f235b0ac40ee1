formatVersion: 1
paper: Vickerstaff and Di Paolo (2005)
title: The four compass shapes
source: Fig 3
summary: >-
  One cell of each shape is turned once round. The controls are a polarisation cell, which has two peaks, and the same curves
  mirrored about an axis 20° from their peaks.
noPaperClaim: Fig 3 was not at hand, so three of the four shapes are our guesses from their names. Experiments 3 to 5 rest on them.
step: 1
compass: { use: cosine, directions: [180] }
body: ideal
task: turntable
variants:
  cosine: {}
  linear: { compass: linear }
  positive: { compass: positive }
  head-direction: { compass: head-direction }
  pol: { compass: pol }
readings:
  compass: { status: chosen, reason: "Only the cosine is stated in words. The other three follow their names, as the figure was not at hand." }
  compass.halfWidth: { status: chosen, reason: About the tuning width of a rat's head-direction cell., range: [30, 90] }
analyses:
  curves: tuning-curves
  shape: tuning-shape
  off-axis: { use: tuning-shape, axisOffset: 20 }
claims:
  symmetric:
    says: Each response falls off alike on both sides of its peak (largest difference).
    basis: check
    measure: { table: shape, column: asymmetry, statistic: max, where: &four { variant: [cosine, linear, positive, head-direction] } }
    max: 1e-9
    control: { table: off-axis, statistic: min }
  single-peaked:
    says: Each response has one peak.
    basis: check
    measure: { table: shape, column: peaks, statistic: max, where: *four }
    max: 1
    control: { where: { variant: pol } }
  peak-of-one:
    says: Each response peaks at 1 (the lowest of the peaks).
    basis: check
    measure: { table: shape, column: highest, statistic: min, where: *four }
    reported: 1
    margin: 1e-9
  signed-shapes:
    says: The cosine and linear responses fall to −1.
    basis: check
    measure: { table: shape, column: lowest, statistic: max, where: { variant: [cosine, linear] } }
    reported: -1
    margin: 1e-9
  positive-shapes:
    says: The positive and head-direction responses fall to 0.
    basis: check
    measure: { table: shape, column: lowest, absolute: true, statistic: max, where: { variant: [positive, head-direction] } }
    reported: 0
    margin: 1e-9
figures:
  shapes: { title: Response of a cell that prefers 180°, source: Fig 3, table: curves, where: *four, x: heading, y: response, by: variant }
