formatVersion: 1
scenario: haferlach-2007/cell-count
variant: printed-quiet compass.count=4
replicate: 2
sets: []
found:
  generation: 500
  stage: 1
budget:
  generations: 500
  evaluations: 15000
  trials: 121048
  agentSteps: 40168596
  restarts: 0
  unscored: 0
pick: 0.003941467630198809 1
network:
  cells:
    M1: {layer: 0, tau: 163899.35505150695, bias: -0.19613139752570374}
    A1: {layer: 1, rule: sigmoid, slope: 0.40259597350490284, bias: -2.542390600108896}
    B1: {layer: 1, rule: sigmoid, slope: 0.40259597350490284, bias: -2.542390600108896}
    M2: {layer: 0, tau: 163899.35505150695, bias: -0.19613139752570374}
    A2: {layer: 1, rule: sigmoid, slope: 0.40259597350490284, bias: -2.542390600108896}
    B2: {layer: 1, rule: sigmoid, slope: 0.40259597350490284, bias: -2.542390600108896}
    M3: {layer: 0, tau: 163899.35505150695, bias: -0.19613139752570374}
    A3: {layer: 1, rule: sigmoid, slope: 0.40259597350490284, bias: -2.542390600108896}
    B3: {layer: 1, rule: sigmoid, slope: 0.40259597350490284, bias: -2.542390600108896}
    M4: {layer: 0, tau: 163899.35505150695, bias: -0.19613139752570374}
    A4: {layer: 1, rule: sigmoid, slope: 0.40259597350490284, bias: -2.542390600108896}
    B4: {layer: 1, rule: sigmoid, slope: 0.40259597350490284, bias: -2.542390600108896}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    compass.1-M1: {from: compass.1, to: M1, weight: 0.6181453286646604}
    M1-M1: {from: M1, to: M1, weight: 0.005598618244127852}
    compass.1-A1: {from: compass.1, to: A1, weight: -0.1396926916178387}
    M4-A1: {from: M4, to: A1, weight: 1.0684782579926377}
    A1-left: {from: A1, to: left, weight: 85.05802015175999}
    A1-right: {from: A1, to: right, weight: -85.05802015175999}
    compass.1-B1: {from: compass.1, to: B1, weight: -0.1396926916178387}
    M2-B1: {from: M2, to: B1, weight: 1.0684782579926377}
    B1-left: {from: B1, to: left, weight: -85.05802015175999}
    B1-right: {from: B1, to: right, weight: 85.05802015175999}
    compass.2-M2: {from: compass.2, to: M2, weight: 0.6181453286646604}
    M2-M2: {from: M2, to: M2, weight: 0.005598618244127852}
    compass.2-A2: {from: compass.2, to: A2, weight: -0.1396926916178387}
    M1-A2: {from: M1, to: A2, weight: 1.0684782579926377}
    A2-left: {from: A2, to: left, weight: 85.05802015175999}
    A2-right: {from: A2, to: right, weight: -85.05802015175999}
    compass.2-B2: {from: compass.2, to: B2, weight: -0.1396926916178387}
    M3-B2: {from: M3, to: B2, weight: 1.0684782579926377}
    B2-left: {from: B2, to: left, weight: -85.05802015175999}
    B2-right: {from: B2, to: right, weight: 85.05802015175999}
    compass.3-M3: {from: compass.3, to: M3, weight: 0.6181453286646604}
    M3-M3: {from: M3, to: M3, weight: 0.005598618244127852}
    compass.3-A3: {from: compass.3, to: A3, weight: -0.1396926916178387}
    M2-A3: {from: M2, to: A3, weight: 1.0684782579926377}
    A3-left: {from: A3, to: left, weight: 85.05802015175999}
    A3-right: {from: A3, to: right, weight: -85.05802015175999}
    compass.3-B3: {from: compass.3, to: B3, weight: -0.1396926916178387}
    M4-B3: {from: M4, to: B3, weight: 1.0684782579926377}
    B3-left: {from: B3, to: left, weight: -85.05802015175999}
    B3-right: {from: B3, to: right, weight: 85.05802015175999}
    compass.4-M4: {from: compass.4, to: M4, weight: 0.6181453286646604}
    M4-M4: {from: M4, to: M4, weight: 0.005598618244127852}
    compass.4-A4: {from: compass.4, to: A4, weight: -0.1396926916178387}
    M3-A4: {from: M3, to: A4, weight: 1.0684782579926377}
    A4-left: {from: A4, to: left, weight: 85.05802015175999}
    A4-right: {from: A4, to: right, weight: -85.05802015175999}
    compass.4-B4: {from: compass.4, to: B4, weight: -0.1396926916178387}
    M1-B4: {from: M1, to: B4, weight: 1.0684782579926377}
    B4-left: {from: B4, to: left, weight: -85.05802015175999}
    B4-right: {from: B4, to: right, weight: 85.05802015175999}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.8429154489226138 0.45096715061857406
  - sigmoid 0.08719769914565878 0.24576093998911042
  - direction-memory 0.8090726643323302
  - memory-memory 0.7799309122063925
  - direction-sigmoid 0.4993015365419108
  - memory-sigmoid 0.5053423912899632
  - sigmoid-effector 0.9252901007587999
settings:
  body: ideal
  body.allOrNothing: true
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 4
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
  - 1 1 0.003213582448728931 0.000424981888251043 0.0027846572851584254 1
  - 100 1 0.003512071166304726 0.0035116302943917353 0.003789597475290071 1
  - 200 1 0.0044975559368366416 0.004497125408309196 0.00378987397973894 1
  - 300 1 0.004851515636596185 0.004849453136906579 0.003789427102880623 1
  - 400 1 0.004189633664205652 0.003900310124988727 0.0037894879057317576 1
  - 500 1 0.0037622678652510667 0.003733101711520076 0.003789688227503317 1
