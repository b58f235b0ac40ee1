formatVersion: 1
scenario: haferlach-2007/cell-count
variant: printed-noisy compass.count=5
replicate: 2
sets: []
found:
  generation: 500
  stage: 1
budget:
  generations: 500
  evaluations: 15000
  trials: 121048
  agentSteps: 40169401
  restarts: 0
  unscored: 0
pick: 0.003643997143029766 1
network:
  cells:
    M1: {layer: 0, tau: 70830.69975283268, bias: 0.5648530788607098}
    A1: {layer: 1, rule: sigmoid, slope: 0.3300109124445435, bias: 1.4477275215932481}
    B1: {layer: 1, rule: sigmoid, slope: 0.3300109124445435, bias: 1.4477275215932481}
    M2: {layer: 0, tau: 70830.69975283268, bias: 0.5648530788607098}
    A2: {layer: 1, rule: sigmoid, slope: 0.3300109124445435, bias: 1.4477275215932481}
    B2: {layer: 1, rule: sigmoid, slope: 0.3300109124445435, bias: 1.4477275215932481}
    M3: {layer: 0, tau: 70830.69975283268, bias: 0.5648530788607098}
    A3: {layer: 1, rule: sigmoid, slope: 0.3300109124445435, bias: 1.4477275215932481}
    B3: {layer: 1, rule: sigmoid, slope: 0.3300109124445435, bias: 1.4477275215932481}
    M4: {layer: 0, tau: 70830.69975283268, bias: 0.5648530788607098}
    A4: {layer: 1, rule: sigmoid, slope: 0.3300109124445435, bias: 1.4477275215932481}
    B4: {layer: 1, rule: sigmoid, slope: 0.3300109124445435, bias: 1.4477275215932481}
    M5: {layer: 0, tau: 70830.69975283268, bias: 0.5648530788607098}
    A5: {layer: 1, rule: sigmoid, slope: 0.3300109124445435, bias: 1.4477275215932481}
    B5: {layer: 1, rule: sigmoid, slope: 0.3300109124445435, bias: 1.4477275215932481}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    compass.1-M1: {from: compass.1, to: M1, weight: 0.5900488500661194}
    M1-M1: {from: M1, to: M1, weight: 0.005302834150663688}
    compass.1-A1: {from: compass.1, to: A1, weight: 0.31943032856860043}
    M5-A1: {from: M5, to: A1, weight: 76.91435730134106}
    A1-left: {from: A1, to: left, weight: -95.87876288715891}
    A1-right: {from: A1, to: right, weight: 95.87876288715891}
    compass.1-B1: {from: compass.1, to: B1, weight: 0.31943032856860043}
    M2-B1: {from: M2, to: B1, weight: 76.91435730134106}
    B1-left: {from: B1, to: left, weight: 95.87876288715891}
    B1-right: {from: B1, to: right, weight: -95.87876288715891}
    compass.2-M2: {from: compass.2, to: M2, weight: 0.5900488500661194}
    M2-M2: {from: M2, to: M2, weight: 0.005302834150663688}
    compass.2-A2: {from: compass.2, to: A2, weight: 0.31943032856860043}
    M1-A2: {from: M1, to: A2, weight: 76.91435730134106}
    A2-left: {from: A2, to: left, weight: -95.87876288715891}
    A2-right: {from: A2, to: right, weight: 95.87876288715891}
    compass.2-B2: {from: compass.2, to: B2, weight: 0.31943032856860043}
    M3-B2: {from: M3, to: B2, weight: 76.91435730134106}
    B2-left: {from: B2, to: left, weight: 95.87876288715891}
    B2-right: {from: B2, to: right, weight: -95.87876288715891}
    compass.3-M3: {from: compass.3, to: M3, weight: 0.5900488500661194}
    M3-M3: {from: M3, to: M3, weight: 0.005302834150663688}
    compass.3-A3: {from: compass.3, to: A3, weight: 0.31943032856860043}
    M2-A3: {from: M2, to: A3, weight: 76.91435730134106}
    A3-left: {from: A3, to: left, weight: -95.87876288715891}
    A3-right: {from: A3, to: right, weight: 95.87876288715891}
    compass.3-B3: {from: compass.3, to: B3, weight: 0.31943032856860043}
    M4-B3: {from: M4, to: B3, weight: 76.91435730134106}
    B3-left: {from: B3, to: left, weight: 95.87876288715891}
    B3-right: {from: B3, to: right, weight: -95.87876288715891}
    compass.4-M4: {from: compass.4, to: M4, weight: 0.5900488500661194}
    M4-M4: {from: M4, to: M4, weight: 0.005302834150663688}
    compass.4-A4: {from: compass.4, to: A4, weight: 0.31943032856860043}
    M3-A4: {from: M3, to: A4, weight: 76.91435730134106}
    A4-left: {from: A4, to: left, weight: -95.87876288715891}
    A4-right: {from: A4, to: right, weight: 95.87876288715891}
    compass.4-B4: {from: compass.4, to: B4, weight: 0.31943032856860043}
    M5-B4: {from: M5, to: B4, weight: 76.91435730134106}
    B4-left: {from: B4, to: left, weight: 95.87876288715891}
    B4-right: {from: B4, to: right, weight: -95.87876288715891}
    compass.5-M5: {from: compass.5, to: M5, weight: 0.5900488500661194}
    M5-M5: {from: M5, to: M5, weight: 0.005302834150663688}
    compass.5-A5: {from: compass.5, to: A5, weight: 0.31943032856860043}
    M4-A5: {from: M4, to: A5, weight: 76.91435730134106}
    A5-left: {from: A5, to: left, weight: -95.87876288715891}
    A5-right: {from: A5, to: right, weight: 95.87876288715891}
    compass.5-B5: {from: compass.5, to: B5, weight: 0.31943032856860043}
    M1-B5: {from: M1, to: B5, weight: 76.91435730134106}
    B5-left: {from: B5, to: left, weight: 95.87876288715891}
    B5-right: {from: B5, to: right, weight: -95.87876288715891}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.7700443064630035 0.6412132697151774
  - sigmoid 0.045720521396881986 0.6447727521593248
  - direction-memory 0.7950244250330597
  - memory-memory 0.7651417075331844
  - direction-sigmoid 0.501597151642843
  - memory-sigmoid 0.8845717865067053
  - sigmoid-effector 0.02060618556420546
settings:
  body: ideal
  body.allOrNothing: true
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 5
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
  - 1 1 0.0035555946761471643 0.000550167736893994 0.0028726776809907244 0.985
  - 100 1 0.0033820100193899683 0.003355931799548606 0.003497038968929236 0.995
  - 200 1 0.004202878921096978 0.00417235249565081 0.0035078628748407116 0.995
  - 300 1 0.004590955337940619 0.004532125201470305 0.0035067794506615482 0.99
  - 400 1 0.0038619389317882972 0.003689463369299378 0.0035139668924866457 0.995
  - 500 1 0.003520508696072778 0.003466124359658305 0.0035129943322121876 0.995
