# The small worlds of `piharness check-plugin`. A plugin takes its kind's place in the first variant that it does not refuse.
formatVersion: 1
step: 0.01
compass: { use: cosine, directions: [60, 180, 300], noise: 0.01 }
sensors:
  beacon: beacon
  speed: { use: speed, noise: 0.01 }
  food: food
neuron: ctrnn
network:
  cells: { A: {}, B: {}, C: {} }
  links:
    compass-A: { from: compass.1, to: A, weight: 2 }
    compass-B: { from: compass.3, to: B, weight: 2 }
    speed-C: { from: speed, to: C, weight: 2 }
    A-B: { from: A, to: B, weight: -1 }
  motors: { motor.left: A, motor.right: B, motor.forward: C }
variants:
  carried: &carried
    body: &ideal { use: ideal, turnGain: 10, forwardNoise: 0.2 }
    task: { use: waypoints, waypoints: 2, extent: 2 }
  modulated: { <<: *carried, neuron: modctrnn, network.links.C-A-B: { from: C, to: A-B, weight: 1 } }
  beacons: { body: *ideal, task: { use: beacons, beaconRadius: 0.5 } }
  track:
    drop: [compass, sensors.beacon, network.links.compass-A, network.links.compass-B, network.motors]
    step: 0.2
    body: particle
    task: { use: track, nearest: 1, farthest: 10 }
    network.motors: { motor.forward: C, motor.signal: B }
  plain:
    <<: *carried
    drop: [sensors.beacon, sensors.food, network]
    neuron: homing-equation
  robot:
    step: 1
    body: { use: robot, stride: 0.1 }
    task: { use: robot-route, legs: 2, legLength: [0.3, 0.6] }
  journey: { body: *ideal, task: { use: journey, points: corner } }
  populations:
    <<: *carried
    drop: network
    populations: { cells: { cells: 3 } }
    projections:
      input: { from: compass, to: cells, rule: one-to-one, gain: 2 }
      output: { from: cells, to: [motor.left, motor.right, motor.forward], rule: one-to-one }
tables:
  corner: { source: Made up., columns: [x, y], rows: [[0, 0], [2, 0], [2, 1]] }
  yardsticks:
    source: The built-in plugins against which speed is given. The first with the same contract that fits the world counts.
    columns: [plugin]
    rows: [speed, ctrnn, modctrnn, hebbian, homing-equation, ideal, particle, koala, simulated-koala, waypoints, track, robot-route,
      symmetric-template, neuron-list, elitist-truncation, distance-integral, four-phase, signalling-accuracy, trials]
