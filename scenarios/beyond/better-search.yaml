formatVersion: 1
extends: _search
title: Experiment 2B on a tenth of the paper's trials
source: Vickerstaff and Di Paolo (2005), Table 1 and Discussion
summary: >-
  Every run starts from random genomes, and may simulate 1,050,000 trials, with its checks and restarts. The staged search finds a
  wiring with the paper's selection under easy conditions, starts afresh when it stalls, and tunes with CMA-ES under conditions
  that are harder than the task. A run has solved the task if its champion returns in 85% of 1,000 new trials. Three further
  variants each change one thing, and the last is the paper's algorithm.
evolution.replicates: 10
variants:
  staged: { extends: _recipe }
  no-restarts:
    extends: _recipe
    evolution.replicates: 5
    drop: [evolution.stages.find.restartAfter, evolution.stages.odometer.restartAfter, evolution.stages.prove.restartAfter,
      readings.evolution.stages.find.restartAfter]
    evolution.stages.prove.generations: 300
  diverse:
    extends: _recipe
    evolution.replicates: 5
    selection: { use: local-tournament, population: 30, reach: 2 }
  no-harder-stage:
    extends: _recipe
    evolution.replicates: 5
    evolution.stages.stiffen.set: { body.turnNoise: 0.1, task.maxHold: 0.5 }
  printed: { extends: _as-printed }
analyses:
  paths: { use: trace, variants: staged, signals: [x, y, homing], every: 5, trials: 3 }
  memory: { use: memory-search, variants: staged, among: links, under: { trials: 100 } }
  no-memory: { use: memory-search, variants: staged, among: sensors, under: { trials: 100 } }
  no-odometer: { use: trials, variants: staged, under: { lesion: speed, trials: 200 } }
metrics:
  returnRate: { table: trials, column: returned, statistic: rate, where: { variant: staged, best: 1 } }
  solvedRuns: { table: champions, column: solved, statistic: sum, where: { variant: staged }, better: higher }
  meanReturnRate: { table: champions, column: success, where: { variant: staged }, better: higher }
  meanTrials: { table: champions, column: simulatedTrials, where: { variant: staged }, better: lower }
  solvedAsPrinted: { table: champions, column: solved, statistic: sum, where: { variant: printed }, better: higher }
  solvedWithoutRestarts: { table: champions, column: solved, statistic: sum, where: { variant: no-restarts }, better: higher }
  solvedWithDiversity: { table: champions, column: solved, statistic: sum, where: { variant: diverse }, better: higher }
  solvedWithoutHarderStage: { table: champions, column: solved, statistic: sum, where: { variant: no-harder-stage }, better: higher }
claims:
  goal:
    says: Nine runs of ten solve experiment 2B (the control is the paper's algorithm, on the same budget).
    measure: solvedRuns
    min: 9
    control: { where: { variant: printed } }
  within-budget:
    says: No run simulates more than a tenth of the paper's 10,500,000 trials.
    measure: { table: champions, column: simulatedTrials, statistic: max }
    max: 1050000
  two-components:
    says: In every champion two weights hold the home vector (the least variance that they explain; the control is the best two sensors).
    measure: { table: memory, column: explained, statistic: min }
    min: 0.9
    control: { table: no-memory }
  needs-the-odometer:
    says: Without its speed sensor no champion homes (returns of all ten; the control is intact).
    measure: { table: no-odometer, column: returned, statistic: rate, where: { variant: staged } }
    max: 0.2
    control: { table: trials }
figures:
  returns:
    type: plot
    title: Every run's champion, and the trials that the run simulated
    table: champions
    x: simulatedTrials
    y: success
    style: points
    xAxis: trials simulated
    yAxis: returned (%)
  paths: { title: The best champion's first three trials, where: { best: 1, homing: 0 }, layers: [{ table: paths, where: { best: 1, homing: 1 }, split: trial, label: homing }] }
