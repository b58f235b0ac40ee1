formatVersion: 1
extends: vickerstaff-2005/_agent
title: The published 2005 network on another compass
trials: 200
compass: my-plugin
analyses:
  trials: trials
metrics:
  returnRate: { table: trials, column: returned, statistic: rate }
claims:
  homes: { says: Most agents return., measure: returnRate, min: 0.5 }
