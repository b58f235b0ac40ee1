# For users' scenarios to extend: a whole model as the neuron, carried along the table 'routes' in its own units.
formatVersion: 1
step: 0.01
compass: cosine
sensors: { speed: speed, food: food }
body: { use: ideal, maxSpeed: infinity }
task: { use: journey, points: routes, stop: arrived, homingLimit: 2, grace: 1 }
analyses:
  trials: { use: trials, measures: [homeDistance, readoutError, readoutDistance, walkError, walkDistance] }
