formatVersion: 1
scenario: haferlach-2007/cell-count
variant: printed-noisy compass.count=4
replicate: 2
sets: []
found:
  generation: 500
  stage: 1
budget:
  generations: 500
  evaluations: 15000
  trials: 121112
  agentSteps: 40190672
  restarts: 0
  unscored: 0
pick: 0.0035943060696077807 0.995
network:
  cells:
    M1: {layer: 0, tau: 30173.497010495303, bias: 0.9339025403272876}
    A1: {layer: 1, rule: sigmoid, slope: 0.28759260863549674, bias: -2.220495499402597}
    B1: {layer: 1, rule: sigmoid, slope: 0.28759260863549674, bias: -2.220495499402597}
    M2: {layer: 0, tau: 30173.497010495303, bias: 0.9339025403272876}
    A2: {layer: 1, rule: sigmoid, slope: 0.28759260863549674, bias: -2.220495499402597}
    B2: {layer: 1, rule: sigmoid, slope: 0.28759260863549674, bias: -2.220495499402597}
    M3: {layer: 0, tau: 30173.497010495303, bias: 0.9339025403272876}
    A3: {layer: 1, rule: sigmoid, slope: 0.28759260863549674, bias: -2.220495499402597}
    B3: {layer: 1, rule: sigmoid, slope: 0.28759260863549674, bias: -2.220495499402597}
    M4: {layer: 0, tau: 30173.497010495303, bias: 0.9339025403272876}
    A4: {layer: 1, rule: sigmoid, slope: 0.28759260863549674, bias: -2.220495499402597}
    B4: {layer: 1, rule: sigmoid, slope: 0.28759260863549674, bias: -2.220495499402597}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    compass.1-M1: {from: compass.1, to: M1, weight: 0.3159528736102354}
    M1-M1: {from: M1, to: M1, weight: -0.00535596180295054}
    compass.1-A1: {from: compass.1, to: A1, weight: 1.781980060546175}
    M4-A1: {from: M4, to: A1, weight: 75.39944484787634}
    A1-left: {from: A1, to: left, weight: -5.580684052550282}
    A1-right: {from: A1, to: right, weight: 5.580684052550282}
    compass.1-B1: {from: compass.1, to: B1, weight: 1.781980060546175}
    M2-B1: {from: M2, to: B1, weight: 75.39944484787634}
    B1-left: {from: B1, to: left, weight: 5.580684052550282}
    B1-right: {from: B1, to: right, weight: -5.580684052550282}
    compass.2-M2: {from: compass.2, to: M2, weight: 0.3159528736102354}
    M2-M2: {from: M2, to: M2, weight: -0.00535596180295054}
    compass.2-A2: {from: compass.2, to: A2, weight: 1.781980060546175}
    M1-A2: {from: M1, to: A2, weight: 75.39944484787634}
    A2-left: {from: A2, to: left, weight: -5.580684052550282}
    A2-right: {from: A2, to: right, weight: 5.580684052550282}
    compass.2-B2: {from: compass.2, to: B2, weight: 1.781980060546175}
    M3-B2: {from: M3, to: B2, weight: 75.39944484787634}
    B2-left: {from: B2, to: left, weight: 5.580684052550282}
    B2-right: {from: B2, to: right, weight: -5.580684052550282}
    compass.3-M3: {from: compass.3, to: M3, weight: 0.3159528736102354}
    M3-M3: {from: M3, to: M3, weight: -0.00535596180295054}
    compass.3-A3: {from: compass.3, to: A3, weight: 1.781980060546175}
    M2-A3: {from: M2, to: A3, weight: 75.39944484787634}
    A3-left: {from: A3, to: left, weight: -5.580684052550282}
    A3-right: {from: A3, to: right, weight: 5.580684052550282}
    compass.3-B3: {from: compass.3, to: B3, weight: 1.781980060546175}
    M4-B3: {from: M4, to: B3, weight: 75.39944484787634}
    B3-left: {from: B3, to: left, weight: 5.580684052550282}
    B3-right: {from: B3, to: right, weight: -5.580684052550282}
    compass.4-M4: {from: compass.4, to: M4, weight: 0.3159528736102354}
    M4-M4: {from: M4, to: M4, weight: -0.00535596180295054}
    compass.4-A4: {from: compass.4, to: A4, weight: 1.781980060546175}
    M3-A4: {from: M3, to: A4, weight: 75.39944484787634}
    A4-left: {from: A4, to: left, weight: -5.580684052550282}
    A4-right: {from: A4, to: right, weight: 5.580684052550282}
    compass.4-B4: {from: compass.4, to: B4, weight: 1.781980060546175}
    M1-B4: {from: M1, to: B4, weight: 75.39944484787634}
    B4-left: {from: B4, to: left, weight: 5.580684052550282}
    B4-right: {from: B4, to: right, weight: -5.580684052550282}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.6959251292829247 0.7334756350818219
  - sigmoid 0.021481490648855295 0.2779504500597403
  - direction-memory 0.6579764368051176
  - memory-memory 0.23220190985247302
  - direction-sigmoid 0.5089099003027309
  - memory-sigmoid 0.8769972242393818
  - sigmoid-effector 0.4720965797372486
settings:
  body: ideal
  body.allOrNothing: true
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 4
  compass.directions: '[60, 180, 300]'
  compass.noise: 0.3
  compass.noiseShape: gaussian
  encoding: symmetric-template
  encoding.length: 500
  encoding.modulus: 10
  encoding.over: '[marker]'
  evolution.champion: last
  evolution.checkEvery: 100
  evolution.generations: 500
  evolution.prefix: 1
  evolution.ranges.neuron.bias: '[-2, 2]'
  evolution.ranges.neuron.tau: '[10, 1e6]'
  evolution.ranges.sigmoid.bias: '[-5, 5]'
  evolution.ranges.sigmoid.slope: '[0.25, 2]'
  evolution.ranges.weight: '[-100, 100]'
  evolution.replicates: 3
  evolution.seed: 1736
  evolution.solved: 0.9
  evolution.stages: ""
  evolution.tier: paper
  evolution.trials: 8
  fitness: heading-integral
  neuron: memory-as-printed
  neuron.over: '[memory]'
  numericsVersion: 1
  seed: 1
  selection: local-tournament
  selection.population: 30
  selection.reach: 4
  step: 1
  task: waypoints
  task.extent: 100
  task.grace: 30
  task.homingLimit: 1.5
  task.nestRadius: 3
  task.nestShare: 0.1
  task.waypoints: 2
  trials: 1000
code:
  contracts: f1bf2ed03fbb373c
  encoding symmetric-template: fe633ba2e655aeed
  engine: 0c4540bbe45e82aa
  experiments: cbe452070f542186
  fitness heading-integral: af82062b89efb898
  hardware ideal: c6b52eaeeb9445ca
  input reader: d6e860c8264471c8
  neuron memory: fdfb769fe6841cee
  neuron memory-as-printed: fdfb769fe6841cee
  neuron sigmoid: fdfb769fe6841cee
  neuron sum: fdfb769fe6841cee
  selection local-tournament: 9aff558e9b82e808
  sensor direction-cells: f03038feb701acc5
  task waypoints: bba0e3c218fabeed
checks:
  - 1 1 0.003210275864127995 0.000496968124764286 0.0028670457333322347 0.995
  - 100 1 0.0033197968818935307 0.0033018536671473968 0.0034715668812623276 0.99
  - 200 1 0.004080347446367051 0.004013085459212303 0.003468867618804373 0.99
  - 300 1 0.004498263747673933 0.004416417771312036 0.0034668313735244614 0.985
  - 400 1 0.003778080830092626 0.0034692169361441845 0.0034723188611986266 0.985
  - 500 1 0.003427408326659721 0.003278203124882156 0.0034751366367265337 0.985
