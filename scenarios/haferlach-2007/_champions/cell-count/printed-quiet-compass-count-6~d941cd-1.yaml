formatVersion: 1
scenario: haferlach-2007/cell-count
variant: printed-quiet compass.count=6
replicate: 1
sets: []
found:
  generation: 500
  stage: 1
budget:
  generations: 500
  evaluations: 15000
  trials: 121112
  agentSteps: 39703974
  restarts: 0
  unscored: 0
pick: 0.003941529780027197 1
network:
  cells:
    M1: {layer: 0, tau: 324069.2891993188, bias: 1.1277478451428884}
    A1: {layer: 1, rule: sigmoid, slope: 0.5840683951675575, bias: 3.8234902672137494}
    B1: {layer: 1, rule: sigmoid, slope: 0.5840683951675575, bias: 3.8234902672137494}
    M2: {layer: 0, tau: 324069.2891993188, bias: 1.1277478451428884}
    A2: {layer: 1, rule: sigmoid, slope: 0.5840683951675575, bias: 3.8234902672137494}
    B2: {layer: 1, rule: sigmoid, slope: 0.5840683951675575, bias: 3.8234902672137494}
    M3: {layer: 0, tau: 324069.2891993188, bias: 1.1277478451428884}
    A3: {layer: 1, rule: sigmoid, slope: 0.5840683951675575, bias: 3.8234902672137494}
    B3: {layer: 1, rule: sigmoid, slope: 0.5840683951675575, bias: 3.8234902672137494}
    M4: {layer: 0, tau: 324069.2891993188, bias: 1.1277478451428884}
    A4: {layer: 1, rule: sigmoid, slope: 0.5840683951675575, bias: 3.8234902672137494}
    B4: {layer: 1, rule: sigmoid, slope: 0.5840683951675575, bias: 3.8234902672137494}
    M5: {layer: 0, tau: 324069.2891993188, bias: 1.1277478451428884}
    A5: {layer: 1, rule: sigmoid, slope: 0.5840683951675575, bias: 3.8234902672137494}
    B5: {layer: 1, rule: sigmoid, slope: 0.5840683951675575, bias: 3.8234902672137494}
    M6: {layer: 0, tau: 324069.2891993188, bias: 1.1277478451428884}
    A6: {layer: 1, rule: sigmoid, slope: 0.5840683951675575, bias: 3.8234902672137494}
    B6: {layer: 1, rule: sigmoid, slope: 0.5840683951675575, bias: 3.8234902672137494}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    compass.1-M1: {from: compass.1, to: M1, weight: 0.9022803481723364}
    M1-M1: {from: M1, to: M1, weight: 0.006866942734485775}
    compass.1-A1: {from: compass.1, to: A1, weight: 0.08581210935054173}
    M6-A1: {from: M6, to: A1, weight: -84.72115832327083}
    A1-left: {from: A1, to: left, weight: -43.96697781441725}
    A1-right: {from: A1, to: right, weight: 43.96697781441725}
    compass.1-B1: {from: compass.1, to: B1, weight: 0.08581210935054173}
    M2-B1: {from: M2, to: B1, weight: -84.72115832327083}
    B1-left: {from: B1, to: left, weight: 43.96697781441725}
    B1-right: {from: B1, to: right, weight: -43.96697781441725}
    compass.2-M2: {from: compass.2, to: M2, weight: 0.9022803481723364}
    M2-M2: {from: M2, to: M2, weight: 0.006866942734485775}
    compass.2-A2: {from: compass.2, to: A2, weight: 0.08581210935054173}
    M1-A2: {from: M1, to: A2, weight: -84.72115832327083}
    A2-left: {from: A2, to: left, weight: -43.96697781441725}
    A2-right: {from: A2, to: right, weight: 43.96697781441725}
    compass.2-B2: {from: compass.2, to: B2, weight: 0.08581210935054173}
    M3-B2: {from: M3, to: B2, weight: -84.72115832327083}
    B2-left: {from: B2, to: left, weight: 43.96697781441725}
    B2-right: {from: B2, to: right, weight: -43.96697781441725}
    compass.3-M3: {from: compass.3, to: M3, weight: 0.9022803481723364}
    M3-M3: {from: M3, to: M3, weight: 0.006866942734485775}
    compass.3-A3: {from: compass.3, to: A3, weight: 0.08581210935054173}
    M2-A3: {from: M2, to: A3, weight: -84.72115832327083}
    A3-left: {from: A3, to: left, weight: -43.96697781441725}
    A3-right: {from: A3, to: right, weight: 43.96697781441725}
    compass.3-B3: {from: compass.3, to: B3, weight: 0.08581210935054173}
    M4-B3: {from: M4, to: B3, weight: -84.72115832327083}
    B3-left: {from: B3, to: left, weight: 43.96697781441725}
    B3-right: {from: B3, to: right, weight: -43.96697781441725}
    compass.4-M4: {from: compass.4, to: M4, weight: 0.9022803481723364}
    M4-M4: {from: M4, to: M4, weight: 0.006866942734485775}
    compass.4-A4: {from: compass.4, to: A4, weight: 0.08581210935054173}
    M3-A4: {from: M3, to: A4, weight: -84.72115832327083}
    A4-left: {from: A4, to: left, weight: -43.96697781441725}
    A4-right: {from: A4, to: right, weight: 43.96697781441725}
    compass.4-B4: {from: compass.4, to: B4, weight: 0.08581210935054173}
    M5-B4: {from: M5, to: B4, weight: -84.72115832327083}
    B4-left: {from: B4, to: left, weight: 43.96697781441725}
    B4-right: {from: B4, to: right, weight: -43.96697781441725}
    compass.5-M5: {from: compass.5, to: M5, weight: 0.9022803481723364}
    M5-M5: {from: M5, to: M5, weight: 0.006866942734485775}
    compass.5-A5: {from: compass.5, to: A5, weight: 0.08581210935054173}
    M4-A5: {from: M4, to: A5, weight: -84.72115832327083}
    A5-left: {from: A5, to: left, weight: -43.96697781441725}
    A5-right: {from: A5, to: right, weight: 43.96697781441725}
    compass.5-B5: {from: compass.5, to: B5, weight: 0.08581210935054173}
    M6-B5: {from: M6, to: B5, weight: -84.72115832327083}
    B5-left: {from: B5, to: left, weight: 43.96697781441725}
    B5-right: {from: B5, to: right, weight: -43.96697781441725}
    compass.6-M6: {from: compass.6, to: M6, weight: 0.9022803481723364}
    M6-M6: {from: M6, to: M6, weight: 0.006866942734485775}
    compass.6-A6: {from: compass.6, to: A6, weight: 0.08581210935054173}
    M5-A6: {from: M5, to: A6, weight: -84.72115832327083}
    A6-left: {from: A6, to: left, weight: -43.96697781441725}
    A6-right: {from: A6, to: right, weight: 43.96697781441725}
    compass.6-B6: {from: compass.6, to: B6, weight: 0.08581210935054173}
    M1-B6: {from: M1, to: B6, weight: -84.72115832327083}
    B6-left: {from: B6, to: left, weight: 43.96697781441725}
    B6-right: {from: B6, to: right, weight: -43.96697781441725}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.9021275753127524 0.7819369612857221
  - sigmoid 0.19089622581003285 0.8823490267213749
  - direction-memory 0.9511401740861681
  - memory-memory 0.8433471367242887
  - direction-sigmoid 0.5004290605467527
  - memory-sigmoid 0.07639420838364586
  - sigmoid-effector 0.28016511092791374
settings:
  body: ideal
  body.allOrNothing: true
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 6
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
  - 1 1 0.0037689210890466387 0.0003871012928755315 0.0036986904897275234 1
  - 100 1 0.0035939522480156675 0.003593897508766083 0.003698641102635072 1
  - 200 1 0.00438366579469133 0.004377286657326389 0.003698638934854182 1
  - 300 1 0.005288744295791398 0.00528781248256685 0.003698670937707635 1
  - 400 1 0.00398705736699581 0.003977179969210078 0.0036985287705406746 1
  - 500 1 0.004665130727359416 0.004665071922531593 0.00369863541207635 1
