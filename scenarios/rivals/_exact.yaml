# The test of a model that should be exact. Each scenario adds a variant 'control' that is not.
formatVersion: 1
extends: _rival
trials: 100
task: { use: journey, length: 30, speedVariation: 0.5, hold: 5, stop: nest, nestShare: 0.01 }
variants: { exact: {} }
analyses:
  trials: { use: trials, measures: [returned, aimError, headingError] }
  paths: { use: trace, variants: exact, signals: [x, y, homing], every: 20, trials: 3 }
metrics:
  returnRate: { table: trials, column: returned, statistic: rate, where: { variant: exact } }
  worstError: { table: trials, column: aimError, statistic: max, where: { variant: exact }, better: lower }
claims:
  exact:
    says: Its home vector is exact on any route (the worst error on 100 meanders with changing speed and a pause).
    measure: worstError
    max: 1e-9
    control: { where: { variant: control } }
figures:
  paths:
    type: map
    title: Three meanders, and the way home
    table: paths
    where: { homing: 0 }
    split: trial
    label: carried out
    style: dashed
    layers: [{ table: paths, where: { homing: 1 }, split: trial, label: homing }]
    landmarks: { home: [0, 0] }
    xAxis: east (m)
    yAxis: north (m)
