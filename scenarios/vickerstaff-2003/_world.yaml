# The track and the agent of §3, with wind and no other noise.
formatVersion: 1
paper: Vickerstaff (2003)
step: 0.2
trials: 1000
body: particle
sensors:
  speed: { use: speed, low: -2, high: 2 }
  food: food
task: { use: track, nearest: 5, farthest: 400, limit: 12, threshold: 0.5, tolerance: 0.05 }
neuron: ctrnn-with-gain
fitness: signalling-accuracy
readings:
  step: { status: stated, reason: Euler's method with a step of 0.2. }
  sensors.speed.high: { status: inferred, reason: "Sensors map all that is possible onto 0 to 1, and motor and wind give at most 2." }
  task.limit: { status: chosen, reason: "No time limit is given. For our searches it was raised from 3 to 12 after a first result, to leave room for damping the wind.", range: [3, 12] }
  task.threshold: { status: chosen, reason: Not given., range: [0.3, 0.7] }
  task.tolerance: { status: chosen, reason: "The paper has no test of success. Here a signal is right within 5% of the zone, which is 20 units." }
  fitness.accuracyShare: { status: stated, reason: "94% of the fitness is for accuracy. The formulae are not printed, so fitness is compared within 0.05." }
analyses:
  trials: { use: trials, measures: [returned, fitness, fed, foodDistance, signalError] }
