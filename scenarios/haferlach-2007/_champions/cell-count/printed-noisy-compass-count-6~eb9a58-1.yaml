formatVersion: 1
scenario: haferlach-2007/cell-count
variant: printed-noisy compass.count=6
replicate: 1
sets: []
found:
  generation: 500
  stage: 1
budget:
  generations: 500
  evaluations: 15000
  trials: 121072
  agentSteps: 39692446
  restarts: 0
  unscored: 0
pick: 0.003699115388490054 1
network:
  cells:
    M1: {layer: 0, tau: 67191.39169780348, bias: 1.5827645022216612}
    A1: {layer: 1, rule: sigmoid, slope: 0.8961833847206273, bias: 1.1780672937657943}
    B1: {layer: 1, rule: sigmoid, slope: 0.8961833847206273, bias: 1.1780672937657943}
    M2: {layer: 0, tau: 67191.39169780348, bias: 1.5827645022216612}
    A2: {layer: 1, rule: sigmoid, slope: 0.8961833847206273, bias: 1.1780672937657943}
    B2: {layer: 1, rule: sigmoid, slope: 0.8961833847206273, bias: 1.1780672937657943}
    M3: {layer: 0, tau: 67191.39169780348, bias: 1.5827645022216612}
    A3: {layer: 1, rule: sigmoid, slope: 0.8961833847206273, bias: 1.1780672937657943}
    B3: {layer: 1, rule: sigmoid, slope: 0.8961833847206273, bias: 1.1780672937657943}
    M4: {layer: 0, tau: 67191.39169780348, bias: 1.5827645022216612}
    A4: {layer: 1, rule: sigmoid, slope: 0.8961833847206273, bias: 1.1780672937657943}
    B4: {layer: 1, rule: sigmoid, slope: 0.8961833847206273, bias: 1.1780672937657943}
    M5: {layer: 0, tau: 67191.39169780348, bias: 1.5827645022216612}
    A5: {layer: 1, rule: sigmoid, slope: 0.8961833847206273, bias: 1.1780672937657943}
    B5: {layer: 1, rule: sigmoid, slope: 0.8961833847206273, bias: 1.1780672937657943}
    M6: {layer: 0, tau: 67191.39169780348, bias: 1.5827645022216612}
    A6: {layer: 1, rule: sigmoid, slope: 0.8961833847206273, bias: 1.1780672937657943}
    B6: {layer: 1, rule: sigmoid, slope: 0.8961833847206273, bias: 1.1780672937657943}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    compass.1-M1: {from: compass.1, to: M1, weight: 0.9883174875273849}
    M1-M1: {from: M1, to: M1, weight: -0.006894890783864322}
    compass.1-A1: {from: compass.1, to: A1, weight: 0.14874823792037262}
    M6-A1: {from: M6, to: A1, weight: 61.01593974550343}
    A1-left: {from: A1, to: left, weight: -60.013384918774015}
    A1-right: {from: A1, to: right, weight: 60.013384918774015}
    compass.1-B1: {from: compass.1, to: B1, weight: 0.14874823792037262}
    M2-B1: {from: M2, to: B1, weight: 61.01593974550343}
    B1-left: {from: B1, to: left, weight: 60.013384918774015}
    B1-right: {from: B1, to: right, weight: -60.013384918774015}
    compass.2-M2: {from: compass.2, to: M2, weight: 0.9883174875273849}
    M2-M2: {from: M2, to: M2, weight: -0.006894890783864322}
    compass.2-A2: {from: compass.2, to: A2, weight: 0.14874823792037262}
    M1-A2: {from: M1, to: A2, weight: 61.01593974550343}
    A2-left: {from: A2, to: left, weight: -60.013384918774015}
    A2-right: {from: A2, to: right, weight: 60.013384918774015}
    compass.2-B2: {from: compass.2, to: B2, weight: 0.14874823792037262}
    M3-B2: {from: M3, to: B2, weight: 61.01593974550343}
    B2-left: {from: B2, to: left, weight: 60.013384918774015}
    B2-right: {from: B2, to: right, weight: -60.013384918774015}
    compass.3-M3: {from: compass.3, to: M3, weight: 0.9883174875273849}
    M3-M3: {from: M3, to: M3, weight: -0.006894890783864322}
    compass.3-A3: {from: compass.3, to: A3, weight: 0.14874823792037262}
    M2-A3: {from: M2, to: A3, weight: 61.01593974550343}
    A3-left: {from: A3, to: left, weight: -60.013384918774015}
    A3-right: {from: A3, to: right, weight: 60.013384918774015}
    compass.3-B3: {from: compass.3, to: B3, weight: 0.14874823792037262}
    M4-B3: {from: M4, to: B3, weight: 61.01593974550343}
    B3-left: {from: B3, to: left, weight: 60.013384918774015}
    B3-right: {from: B3, to: right, weight: -60.013384918774015}
    compass.4-M4: {from: compass.4, to: M4, weight: 0.9883174875273849}
    M4-M4: {from: M4, to: M4, weight: -0.006894890783864322}
    compass.4-A4: {from: compass.4, to: A4, weight: 0.14874823792037262}
    M3-A4: {from: M3, to: A4, weight: 61.01593974550343}
    A4-left: {from: A4, to: left, weight: -60.013384918774015}
    A4-right: {from: A4, to: right, weight: 60.013384918774015}
    compass.4-B4: {from: compass.4, to: B4, weight: 0.14874823792037262}
    M5-B4: {from: M5, to: B4, weight: 61.01593974550343}
    B4-left: {from: B4, to: left, weight: 60.013384918774015}
    B4-right: {from: B4, to: right, weight: -60.013384918774015}
    compass.5-M5: {from: compass.5, to: M5, weight: 0.9883174875273849}
    M5-M5: {from: M5, to: M5, weight: -0.006894890783864322}
    compass.5-A5: {from: compass.5, to: A5, weight: 0.14874823792037262}
    M4-A5: {from: M4, to: A5, weight: 61.01593974550343}
    A5-left: {from: A5, to: left, weight: -60.013384918774015}
    A5-right: {from: A5, to: right, weight: 60.013384918774015}
    compass.5-B5: {from: compass.5, to: B5, weight: 0.14874823792037262}
    M6-B5: {from: M6, to: B5, weight: 61.01593974550343}
    B5-left: {from: B5, to: left, weight: 60.013384918774015}
    B5-right: {from: B5, to: right, weight: -60.013384918774015}
    compass.6-M6: {from: compass.6, to: M6, weight: 0.9883174875273849}
    M6-M6: {from: M6, to: M6, weight: -0.006894890783864322}
    compass.6-A6: {from: compass.6, to: A6, weight: 0.14874823792037262}
    M5-A6: {from: M5, to: A6, weight: 61.01593974550343}
    A6-left: {from: A6, to: left, weight: -60.013384918774015}
    A6-right: {from: A6, to: right, weight: 60.013384918774015}
    compass.6-B6: {from: compass.6, to: B6, weight: 0.14874823792037262}
    M1-B6: {from: M1, to: B6, weight: 61.01593974550343}
    B6-left: {from: B6, to: left, weight: 60.013384918774015}
    B6-right: {from: B6, to: right, weight: -60.013384918774015}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.7654627272964323 0.8956911255554153
  - sigmoid 0.36924764841178703 0.6178067293765794
  - direction-memory 0.9941587437636925
  - memory-memory 0.15525546080678387
  - direction-sigmoid 0.5007437411896019
  - memory-sigmoid 0.8050796987275172
  - sigmoid-effector 0.19993307540612992
settings:
  body: ideal
  body.allOrNothing: true
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 6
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
  - 1 1 0.003542026641623934 0.0009052722598568377 0.003460080000953941 1
  - 100 1 0.0034120785326406215 0.0034003255319261703 0.003463017187067815 1
  - 200 1 0.004085682062573076 0.003995011634053553 0.003447520933991495 0.995
  - 300 1 0.004885826649515555 0.004796380093316439 0.003446948601246374 1
  - 400 1 0.0037990822224297062 0.0033206477934280966 0.0034223444737638245 1
  - 500 1 0.004255735504046341 0.00415816512282564 0.003461787326338618 1
