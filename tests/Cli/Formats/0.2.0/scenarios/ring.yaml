formatVersion: 1
extends: haferlach-2007/_evolution
encoding: symmetric-template
selection.population: 6
task.extent: 30
trials: 50
evolution: { generations: 6, prefix: 1, trials: 4, checkEvery: 2, checkTrials: 20 }
analyses:
  trials: { use: trials, measures: miss }
metrics:
  miss: { table: trials, column: miss }
claims:
  nears-home: { says: It ends nearer home than it began., measure: miss, max: 1 }
tables:
  noted: { source: Made up., columns: [x, y], rows: [[0, 0], [2, 1]] }
routes:
  walked: { file: ../route.csv }
