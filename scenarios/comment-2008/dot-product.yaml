formatVersion: 1
extends: ../haferlach-2007/_agent
paper: Vickerstaff and Di Paolo (2008), comment on the 2007 paper
title: The dot product is the cosine
source: Second paragraph
summary: The 2007 network runs on its own cells and on cosines of the angle. The control is the linear compass.
noPaperClaim: The statement is an identity, and the comment reports no experiment.
trials: 1000
sweep: { compass: [direction-cells, cosine-of-angle, linear] }
variants:
  homing: {}
  turning: { task: turntable, trials: 1 }
analyses:
  trials: { use: trials, variants: homing, measures: [returned, miss] }
  curves: { use: tuning-curves, variants: turning }
metrics:
  returnRate: { table: trials, column: returned, statistic: rate, where: { compass: direction-cells } }
claims:
  same-response:
    says: The dot-product cell and the cosine compass are the same function (largest difference).
    basis: check
    measure: { table: curves, column: response, <<: &largest { where: { compass: direction-cells }, minus: { compass: cosine-of-angle }, absolute: true, statistic: max } }
    max: 1e-12
    control: { minus: { compass: linear } }
  same-homing:
    says: They give the same homing (largest difference in closest approach, trial by trial).
    basis: check
    measure: { table: trials, column: miss, <<: *largest }
    max: 0.001
    control: { minus: { compass: linear } }
figures:
  curves:
    title: The first cell, computed both ways
    table: curves
    where: { compass: direction-cells, cell: compass.1 }
    x: heading
    y: response
    label: dot product
    layers: [{ table: curves, where: { compass: cosine-of-angle, cell: compass.1 }, x: heading, y: response, style: dashed, label: cosine of the angle }]
