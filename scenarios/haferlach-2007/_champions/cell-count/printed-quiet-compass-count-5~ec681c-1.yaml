formatVersion: 1
scenario: haferlach-2007/cell-count
variant: printed-quiet compass.count=5
replicate: 1
sets: []
found:
  generation: 500
  stage: 1
budget:
  generations: 500
  evaluations: 15000
  trials: 121104
  agentSteps: 39701169
  restarts: 0
  unscored: 0
pick: 0.003941506922038206 1
network:
  cells:
    M1: {layer: 0, tau: 344907.17280401726, bias: 1.9962323477481414}
    A1: {layer: 1, rule: sigmoid, slope: 0.2604457028178762, bias: 2.448714642050879}
    B1: {layer: 1, rule: sigmoid, slope: 0.2604457028178762, bias: 2.448714642050879}
    M2: {layer: 0, tau: 344907.17280401726, bias: 1.9962323477481414}
    A2: {layer: 1, rule: sigmoid, slope: 0.2604457028178762, bias: 2.448714642050879}
    B2: {layer: 1, rule: sigmoid, slope: 0.2604457028178762, bias: 2.448714642050879}
    M3: {layer: 0, tau: 344907.17280401726, bias: 1.9962323477481414}
    A3: {layer: 1, rule: sigmoid, slope: 0.2604457028178762, bias: 2.448714642050879}
    B3: {layer: 1, rule: sigmoid, slope: 0.2604457028178762, bias: 2.448714642050879}
    M4: {layer: 0, tau: 344907.17280401726, bias: 1.9962323477481414}
    A4: {layer: 1, rule: sigmoid, slope: 0.2604457028178762, bias: 2.448714642050879}
    B4: {layer: 1, rule: sigmoid, slope: 0.2604457028178762, bias: 2.448714642050879}
    M5: {layer: 0, tau: 344907.17280401726, bias: 1.9962323477481414}
    A5: {layer: 1, rule: sigmoid, slope: 0.2604457028178762, bias: 2.448714642050879}
    B5: {layer: 1, rule: sigmoid, slope: 0.2604457028178762, bias: 2.448714642050879}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    compass.1-M1: {from: compass.1, to: M1, weight: -0.3522029635476973}
    M1-M1: {from: M1, to: M1, weight: -0.008443090132373108}
    compass.1-A1: {from: compass.1, to: A1, weight: -1.9351953991653517}
    M5-A1: {from: M5, to: A1, weight: -50.82438464021233}
    A1-left: {from: A1, to: left, weight: -51.04474891182929}
    A1-right: {from: A1, to: right, weight: 51.04474891182929}
    compass.1-B1: {from: compass.1, to: B1, weight: -1.9351953991653517}
    M2-B1: {from: M2, to: B1, weight: -50.82438464021233}
    B1-left: {from: B1, to: left, weight: 51.04474891182929}
    B1-right: {from: B1, to: right, weight: -51.04474891182929}
    compass.2-M2: {from: compass.2, to: M2, weight: -0.3522029635476973}
    M2-M2: {from: M2, to: M2, weight: -0.008443090132373108}
    compass.2-A2: {from: compass.2, to: A2, weight: -1.9351953991653517}
    M1-A2: {from: M1, to: A2, weight: -50.82438464021233}
    A2-left: {from: A2, to: left, weight: -51.04474891182929}
    A2-right: {from: A2, to: right, weight: 51.04474891182929}
    compass.2-B2: {from: compass.2, to: B2, weight: -1.9351953991653517}
    M3-B2: {from: M3, to: B2, weight: -50.82438464021233}
    B2-left: {from: B2, to: left, weight: 51.04474891182929}
    B2-right: {from: B2, to: right, weight: -51.04474891182929}
    compass.3-M3: {from: compass.3, to: M3, weight: -0.3522029635476973}
    M3-M3: {from: M3, to: M3, weight: -0.008443090132373108}
    compass.3-A3: {from: compass.3, to: A3, weight: -1.9351953991653517}
    M2-A3: {from: M2, to: A3, weight: -50.82438464021233}
    A3-left: {from: A3, to: left, weight: -51.04474891182929}
    A3-right: {from: A3, to: right, weight: 51.04474891182929}
    compass.3-B3: {from: compass.3, to: B3, weight: -1.9351953991653517}
    M4-B3: {from: M4, to: B3, weight: -50.82438464021233}
    B3-left: {from: B3, to: left, weight: 51.04474891182929}
    B3-right: {from: B3, to: right, weight: -51.04474891182929}
    compass.4-M4: {from: compass.4, to: M4, weight: -0.3522029635476973}
    M4-M4: {from: M4, to: M4, weight: -0.008443090132373108}
    compass.4-A4: {from: compass.4, to: A4, weight: -1.9351953991653517}
    M3-A4: {from: M3, to: A4, weight: -50.82438464021233}
    A4-left: {from: A4, to: left, weight: -51.04474891182929}
    A4-right: {from: A4, to: right, weight: 51.04474891182929}
    compass.4-B4: {from: compass.4, to: B4, weight: -1.9351953991653517}
    M5-B4: {from: M5, to: B4, weight: -50.82438464021233}
    B4-left: {from: B4, to: left, weight: 51.04474891182929}
    B4-right: {from: B4, to: right, weight: -51.04474891182929}
    compass.5-M5: {from: compass.5, to: M5, weight: -0.3522029635476973}
    M5-M5: {from: M5, to: M5, weight: -0.008443090132373108}
    compass.5-A5: {from: compass.5, to: A5, weight: -1.9351953991653517}
    M4-A5: {from: M4, to: A5, weight: -50.82438464021233}
    A5-left: {from: A5, to: left, weight: -51.04474891182929}
    A5-right: {from: A5, to: right, weight: 51.04474891182929}
    compass.5-B5: {from: compass.5, to: B5, weight: -1.9351953991653517}
    M1-B5: {from: M1, to: B5, weight: -50.82438464021233}
    B5-left: {from: B5, to: left, weight: 51.04474891182929}
    B5-right: {from: B5, to: right, weight: -51.04474891182929}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.9075404452386929 0.9990580869370354
  - sigmoid 0.005968973038786407 0.7448714642050879
  - direction-memory 0.32389851822615134
  - memory-memory 0.07784549338134472
  - direction-sigmoid 0.4903240230041732
  - memory-sigmoid 0.24587807679893836
  - sigmoid-effector 0.24477625544085357
settings:
  body: ideal
  body.allOrNothing: true
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 5
  compass.directions: '[60, 180, 300]'
  compass.noise: 0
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
  - 1 1 0.0037689210890466387 0.00035804418398870943 0.0036986904897275234 1
  - 100 1 0.003593973562758541 0.003575265031057849 0.0036986378626203166 1
  - 200 1 0.004383701878718661 0.004367014295773766 0.003698660449492971 1
  - 300 1 0.005288744295791398 0.005275474909096326 0.003698227036839238 1
  - 400 1 0.003986595378713709 0.003970084879546583 0.003698216543714413 1
  - 500 1 0.004665130727359416 0.00466504223368478 0.00369863014654082 1
