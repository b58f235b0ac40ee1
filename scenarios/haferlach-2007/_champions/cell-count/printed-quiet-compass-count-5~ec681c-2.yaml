formatVersion: 1
scenario: haferlach-2007/cell-count
variant: printed-quiet compass.count=5
replicate: 2
sets: []
found:
  generation: 500
  stage: 1
budget:
  generations: 500
  evaluations: 15000
  trials: 121080
  agentSteps: 40178634
  restarts: 0
  unscored: 0
pick: 0.003941516830802328 1
network:
  cells:
    M1: {layer: 0, tau: 196651.87824528606, bias: 0.1657037386668483}
    A1: {layer: 1, rule: sigmoid, slope: 0.5451971766477582, bias: 1.1801752911238497}
    B1: {layer: 1, rule: sigmoid, slope: 0.5451971766477582, bias: 1.1801752911238497}
    M2: {layer: 0, tau: 196651.87824528606, bias: 0.1657037386668483}
    A2: {layer: 1, rule: sigmoid, slope: 0.5451971766477582, bias: 1.1801752911238497}
    B2: {layer: 1, rule: sigmoid, slope: 0.5451971766477582, bias: 1.1801752911238497}
    M3: {layer: 0, tau: 196651.87824528606, bias: 0.1657037386668483}
    A3: {layer: 1, rule: sigmoid, slope: 0.5451971766477582, bias: 1.1801752911238497}
    B3: {layer: 1, rule: sigmoid, slope: 0.5451971766477582, bias: 1.1801752911238497}
    M4: {layer: 0, tau: 196651.87824528606, bias: 0.1657037386668483}
    A4: {layer: 1, rule: sigmoid, slope: 0.5451971766477582, bias: 1.1801752911238497}
    B4: {layer: 1, rule: sigmoid, slope: 0.5451971766477582, bias: 1.1801752911238497}
    M5: {layer: 0, tau: 196651.87824528606, bias: 0.1657037386668483}
    A5: {layer: 1, rule: sigmoid, slope: 0.5451971766477582, bias: 1.1801752911238497}
    B5: {layer: 1, rule: sigmoid, slope: 0.5451971766477582, bias: 1.1801752911238497}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    compass.1-M1: {from: compass.1, to: M1, weight: 0.6538389562902012}
    M1-M1: {from: M1, to: M1, weight: -0.0033344737351068375}
    compass.1-A1: {from: compass.1, to: A1, weight: 0.9973614367527546}
    M5-A1: {from: M5, to: A1, weight: 38.221244772351724}
    A1-left: {from: A1, to: left, weight: -79.70368122028408}
    A1-right: {from: A1, to: right, weight: 79.70368122028408}
    compass.1-B1: {from: compass.1, to: B1, weight: 0.9973614367527546}
    M2-B1: {from: M2, to: B1, weight: 38.221244772351724}
    B1-left: {from: B1, to: left, weight: 79.70368122028408}
    B1-right: {from: B1, to: right, weight: -79.70368122028408}
    compass.2-M2: {from: compass.2, to: M2, weight: 0.6538389562902012}
    M2-M2: {from: M2, to: M2, weight: -0.0033344737351068375}
    compass.2-A2: {from: compass.2, to: A2, weight: 0.9973614367527546}
    M1-A2: {from: M1, to: A2, weight: 38.221244772351724}
    A2-left: {from: A2, to: left, weight: -79.70368122028408}
    A2-right: {from: A2, to: right, weight: 79.70368122028408}
    compass.2-B2: {from: compass.2, to: B2, weight: 0.9973614367527546}
    M3-B2: {from: M3, to: B2, weight: 38.221244772351724}
    B2-left: {from: B2, to: left, weight: 79.70368122028408}
    B2-right: {from: B2, to: right, weight: -79.70368122028408}
    compass.3-M3: {from: compass.3, to: M3, weight: 0.6538389562902012}
    M3-M3: {from: M3, to: M3, weight: -0.0033344737351068375}
    compass.3-A3: {from: compass.3, to: A3, weight: 0.9973614367527546}
    M2-A3: {from: M2, to: A3, weight: 38.221244772351724}
    A3-left: {from: A3, to: left, weight: -79.70368122028408}
    A3-right: {from: A3, to: right, weight: 79.70368122028408}
    compass.3-B3: {from: compass.3, to: B3, weight: 0.9973614367527546}
    M4-B3: {from: M4, to: B3, weight: 38.221244772351724}
    B3-left: {from: B3, to: left, weight: 79.70368122028408}
    B3-right: {from: B3, to: right, weight: -79.70368122028408}
    compass.4-M4: {from: compass.4, to: M4, weight: 0.6538389562902012}
    M4-M4: {from: M4, to: M4, weight: -0.0033344737351068375}
    compass.4-A4: {from: compass.4, to: A4, weight: 0.9973614367527546}
    M3-A4: {from: M3, to: A4, weight: 38.221244772351724}
    A4-left: {from: A4, to: left, weight: -79.70368122028408}
    A4-right: {from: A4, to: right, weight: 79.70368122028408}
    compass.4-B4: {from: compass.4, to: B4, weight: 0.9973614367527546}
    M5-B4: {from: M5, to: B4, weight: 38.221244772351724}
    B4-left: {from: B4, to: left, weight: 79.70368122028408}
    B4-right: {from: B4, to: right, weight: -79.70368122028408}
    compass.5-M5: {from: compass.5, to: M5, weight: 0.6538389562902012}
    M5-M5: {from: M5, to: M5, weight: -0.0033344737351068375}
    compass.5-A5: {from: compass.5, to: A5, weight: 0.9973614367527546}
    M4-A5: {from: M4, to: A5, weight: 38.221244772351724}
    A5-left: {from: A5, to: left, weight: -79.70368122028408}
    A5-right: {from: A5, to: right, weight: 79.70368122028408}
    compass.5-B5: {from: compass.5, to: B5, weight: 0.9973614367527546}
    M1-B5: {from: M1, to: B5, weight: 38.221244772351724}
    B5-left: {from: B5, to: left, weight: 79.70368122028408}
    B5-right: {from: B5, to: right, weight: -79.70368122028408}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.8587396197526801 0.5414259346667121
  - sigmoid 0.16868410094157615 0.618017529112385
  - direction-memory 0.8269194781451006
  - memory-memory 0.3332763132446581
  - direction-sigmoid 0.5049868071837638
  - memory-sigmoid 0.6911062238617586
  - sigmoid-effector 0.10148159389857958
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
  - 1 1 0.004138066775135924 0.00042648972440750604 0.003671778123007274 1
  - 100 1 0.003511745370488418 0.003511745370488418 0.003789682122422729 1
  - 200 1 0.004497443896037424 0.004497443896037424 0.0037896866983365605 1
  - 300 1 0.004863579249782382 0.004849453136906579 0.0037895867156207 1
  - 400 1 0.004188362899291428 0.004187277099202802 0.0037896912235504294 1
  - 500 1 0.0037622678652510667 0.003761009740162777 0.003789676121285607 1
