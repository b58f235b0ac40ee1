formatVersion: 1
extends: _agent
title: The step size leaves no artefact
source: Experiment 2B
summary: The published network meets the same trials and the same noise at two step sizes.
trials: 2000
tiers:
  full: { trials: 10000 }
variants:
  coarse: { step: 0.001 }
  fine: { step: 0.0001 }
analyses:
  trials: trials
metrics:
  returnRate: { table: trials, column: returned, statistic: rate, where: { variant: coarse } }
claims:
  steps-agree:
    says: Steps of 0.001 and 0.0001 give the same return rate.
    basis: paper
    measure: { table: trials, column: returned, where: { variant: fine }, minus: { variant: coarse } }
    test: no-difference
  coarse-rate:
    says: At a step of 0.001, 488 of 500 return.
    basis: paper
    measure: returnRate
    reported: 0.976
    test: rate
    cause: &shortfall This is the shortfall of vickerstaff-2005/published-network, and the step is not its cause.
  fine-rate:
    says: At a step of 0.0001, 489 of 500 return.
    basis: paper
    measure: { table: trials, column: returned, statistic: rate, where: { variant: fine } }
    reported: 0.978
    test: rate
    cause: *shortfall
figures:
  returns: { type: intervals, title: Returns at the two step sizes, table: trials, y: returned, by: variant, reported: 0.977 }
