formatVersion: 1
paper: Vickerstaff and Di Paolo (2008), comment on the 2007 paper
title: Variable speed needs an odometer
source: Sixth to ninth paragraphs
summary: >-
  Each published network runs its own task with and without 70% noise on its speed. Accuracy is the closest approach to home,
  as a share of the distance at the release. The nest is removed, so that it does not cut the approach short.
noPaperClaim: The comment reports no such test. These experiments are ours, and the two networks run different tasks.
trials: 1000
tiers:
  full: { trials: 10000 }
variants:
  2007-variable: { extends: ../haferlach-2007/_agent, body: { forwardNoise: 0.7, forwardNoiseRate: 0.004 } }
  2007-constant: { extends: ../haferlach-2007/_agent }
  2005-variable: { extends: ../vickerstaff-2005/_agent, task.nestRadius: 0 }
  2005-constant: { extends: ../vickerstaff-2005/_agent, task.nestRadius: 0, body.forwardNoise: 0 }
readings:
  body.forwardNoiseRate: { status: chosen, reason: "For the 2007 task, the stated rate of 2 is scaled by its extent of 500 steps." }
analyses:
  trials: { use: trials, measures: [returned, miss] }
metrics:
  returnRate: { table: trials, column: returned, statistic: rate, where: { variant: 2007-variable } }
  loss2007: { table: trials, column: miss, where: { variant: 2007-variable }, minus: { variant: 2007-constant }, better: lower }
  loss2005: { table: trials, column: miss, where: { variant: 2005-variable }, minus: { variant: 2005-constant }, better: lower }
claims:
  2007-network-loses:
    says: Under 70% speed noise the 2007 network loses accuracy.
    measure: loss2007
    test: order
  2005-network-loses-less:
    says: The 2005 network, which has an odometer, loses far less (the 2007 loss beyond the 2005 loss).
    measure:
      table: trials
      column: miss
      missing: left-out # A 2005 agent that never reaches its food is never released.
      where: { variant: 2007-variable }
      minus: { variant: 2007-constant }
      beyond: { where: { variant: 2005-variable }, minus: { variant: 2005-constant } }
    test: order
figures:
  misses: { type: intervals, title: Closest approach to home, table: trials, y: miss, by: variant, yAxis: closest approach (%) }
