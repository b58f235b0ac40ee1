formatVersion: 1
extends: _agent
title: The published network homes
source: Tables 1–2, Figs 3–4
summary: >-
  The agent is carried through random waypoints and then steers itself. It has homed if it comes within 5% of its distance from
  home. The authors' own program settles how the equations are meant. Two other readings work too: the equations letter for letter,
  and ours, which steers in proportion. A fourth, which mixes those two, is shown to fail.
trials: 1000
tiers:
  full: { trials: 10000 }
variants:
  proportional: {}
  proportional-winding: { task.waypoints: 8 }
  authors: { extends: _authors }
  authors-winding: { extends: _authors, task.waypoints: 8 }
  literal: { neuron: memory-as-printed, body.allOrNothing: true }
  literal-winding: { neuron: memory-as-printed, body.allOrNothing: true, task.waypoints: 8 }
  mixed: { neuron: memory-as-printed }
readings:
  task.waypoints:
    status: chosen
    reason: Two are stated. The winding path of Fig 4 is not described, and eight stand in for it.
    range: [2, 12]
    variants: [proportional-winding, authors-winding, literal-winding]
  body.allOrNothing: { status: chosen, reason: How the effectors' input becomes an angle is not said. }
analyses:
  trials: { use: trials, measures: [returned, miss] }
  paths: { use: trace, variants: [authors, authors-winding], signals: [x, y, homing], every: 4, trials: 3 }
metrics:
  returnRate: { table: trials, column: returned, statistic: rate, where: { variant: proportional } }
  miss: { table: trials, column: miss, where: { variant: proportional }, better: lower }
  literalMiss: { table: trials, column: miss, where: { variant: literal }, better: lower }
  mixedMiss: { table: trials, column: miss, where: { variant: mixed }, better: lower }
claims:
  authors-homes:
    says: The network homes after two waypoints.
    basis: paper
    measure: { table: trials, column: returned, statistic: rate, where: { variant: authors } }
    min: 0.95
    control: { where: { variant: mixed } }
  authors-homes-after-winding:
    says: It homes after a long winding path.
    basis: paper
    measure: { table: trials, column: returned, statistic: rate, where: { variant: authors-winding } }
    min: 0.95
    control: { where: { variant: mixed } }
  homes:
    says: The network homes after two waypoints (proportional reading).
    basis: changed
    measure: returnRate
    min: 0.95
    control: &mixed-reading { where: { variant: mixed } }
  homes-after-winding:
    says: It homes after a long winding path (proportional reading).
    basis: changed
    measure: { table: trials, column: returned, statistic: rate, where: { variant: proportional-winding } }
    min: 0.95
    control: *mixed-reading
  literal-homes:
    says: The network homes after two waypoints (equations as printed, all-or-nothing steering).
    basis: changed
    measure: { table: trials, column: returned, statistic: rate, where: { variant: literal } }
    min: 0.95
    control: *mixed-reading
  literal-homes-after-winding:
    says: It homes after a long winding path (equations as printed, all-or-nothing steering).
    basis: changed
    measure: { table: trials, column: returned, statistic: rate, where: { variant: literal-winding } }
    min: 0.95
    control: *mixed-reading
figures:
  wiring: { type: wiring, title: The published network, source: Fig 3 }
  two-waypoints:
    type: map
    title: Three runs through two waypoints
    source: Fig 4
    table: paths
    where: { variant: authors, homing: 0 }
    split: trial
    label: carried out
    style: dashed
    layers: [{ table: paths, where: { variant: authors, homing: 1 }, split: trial, label: homing }]
    landmarks: { home: [0, 0] }
    xAxis: east (steps)
    yAxis: north (steps)
  winding:
    type: map
    title: A run through eight waypoints
    source: Fig 4
    table: paths
    where: { variant: authors-winding, trial: 0, homing: 0 }
    label: carried out
    style: dashed
    layers: [{ table: paths, where: { variant: authors-winding, trial: 0, homing: 1 }, label: homing }]
    landmarks: { home: [0, 0] }
    xAxis: east (steps)
    yAxis: north (steps)
  misses:
    type: intervals
    title: Closest approach under each reading
    table: trials
    y: miss
    by: variant
    logY: true
    yAxis: closest approach (%)
