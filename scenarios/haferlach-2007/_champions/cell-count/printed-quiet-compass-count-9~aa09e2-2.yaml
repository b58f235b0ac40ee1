formatVersion: 1
scenario: haferlach-2007/cell-count
variant: printed-quiet compass.count=9
replicate: 2
sets: []
found:
  generation: 500
  stage: 1
budget:
  generations: 500
  evaluations: 15000
  trials: 121128
  agentSteps: 40195935
  restarts: 0
  unscored: 0
pick: 0.003941769565011574 1
network:
  cells:
    M1: {layer: 0, tau: 450487.85147265147, bias: -0.022224303054600547}
    A1: {layer: 1, rule: sigmoid, slope: 0.5411214927618753, bias: -0.5365143768283875}
    B1: {layer: 1, rule: sigmoid, slope: 0.5411214927618753, bias: -0.5365143768283875}
    M2: {layer: 0, tau: 450487.85147265147, bias: -0.022224303054600547}
    A2: {layer: 1, rule: sigmoid, slope: 0.5411214927618753, bias: -0.5365143768283875}
    B2: {layer: 1, rule: sigmoid, slope: 0.5411214927618753, bias: -0.5365143768283875}
    M3: {layer: 0, tau: 450487.85147265147, bias: -0.022224303054600547}
    A3: {layer: 1, rule: sigmoid, slope: 0.5411214927618753, bias: -0.5365143768283875}
    B3: {layer: 1, rule: sigmoid, slope: 0.5411214927618753, bias: -0.5365143768283875}
    M4: {layer: 0, tau: 450487.85147265147, bias: -0.022224303054600547}
    A4: {layer: 1, rule: sigmoid, slope: 0.5411214927618753, bias: -0.5365143768283875}
    B4: {layer: 1, rule: sigmoid, slope: 0.5411214927618753, bias: -0.5365143768283875}
    M5: {layer: 0, tau: 450487.85147265147, bias: -0.022224303054600547}
    A5: {layer: 1, rule: sigmoid, slope: 0.5411214927618753, bias: -0.5365143768283875}
    B5: {layer: 1, rule: sigmoid, slope: 0.5411214927618753, bias: -0.5365143768283875}
    M6: {layer: 0, tau: 450487.85147265147, bias: -0.022224303054600547}
    A6: {layer: 1, rule: sigmoid, slope: 0.5411214927618753, bias: -0.5365143768283875}
    B6: {layer: 1, rule: sigmoid, slope: 0.5411214927618753, bias: -0.5365143768283875}
    M7: {layer: 0, tau: 450487.85147265147, bias: -0.022224303054600547}
    A7: {layer: 1, rule: sigmoid, slope: 0.5411214927618753, bias: -0.5365143768283875}
    B7: {layer: 1, rule: sigmoid, slope: 0.5411214927618753, bias: -0.5365143768283875}
    M8: {layer: 0, tau: 450487.85147265147, bias: -0.022224303054600547}
    A8: {layer: 1, rule: sigmoid, slope: 0.5411214927618753, bias: -0.5365143768283875}
    B8: {layer: 1, rule: sigmoid, slope: 0.5411214927618753, bias: -0.5365143768283875}
    M9: {layer: 0, tau: 450487.85147265147, bias: -0.022224303054600547}
    A9: {layer: 1, rule: sigmoid, slope: 0.5411214927618753, bias: -0.5365143768283875}
    B9: {layer: 1, rule: sigmoid, slope: 0.5411214927618753, bias: -0.5365143768283875}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    compass.1-M1: {from: compass.1, to: M1, weight: 0.7802286316767143}
    M1-M1: {from: M1, to: M1, weight: -0.00031124803145278436}
    compass.1-A1: {from: compass.1, to: A1, weight: -2.276273436464834}
    M9-A1: {from: M9, to: A1, weight: 91.15783493340354}
    A1-left: {from: A1, to: left, weight: 75.58358035145315}
    A1-right: {from: A1, to: right, weight: -75.58358035145315}
    compass.1-B1: {from: compass.1, to: B1, weight: -2.276273436464834}
    M2-B1: {from: M2, to: B1, weight: 91.15783493340354}
    B1-left: {from: B1, to: left, weight: -75.58358035145315}
    B1-right: {from: B1, to: right, weight: 75.58358035145315}
    compass.2-M2: {from: compass.2, to: M2, weight: 0.7802286316767143}
    M2-M2: {from: M2, to: M2, weight: -0.00031124803145278436}
    compass.2-A2: {from: compass.2, to: A2, weight: -2.276273436464834}
    M1-A2: {from: M1, to: A2, weight: 91.15783493340354}
    A2-left: {from: A2, to: left, weight: 75.58358035145315}
    A2-right: {from: A2, to: right, weight: -75.58358035145315}
    compass.2-B2: {from: compass.2, to: B2, weight: -2.276273436464834}
    M3-B2: {from: M3, to: B2, weight: 91.15783493340354}
    B2-left: {from: B2, to: left, weight: -75.58358035145315}
    B2-right: {from: B2, to: right, weight: 75.58358035145315}
    compass.3-M3: {from: compass.3, to: M3, weight: 0.7802286316767143}
    M3-M3: {from: M3, to: M3, weight: -0.00031124803145278436}
    compass.3-A3: {from: compass.3, to: A3, weight: -2.276273436464834}
    M2-A3: {from: M2, to: A3, weight: 91.15783493340354}
    A3-left: {from: A3, to: left, weight: 75.58358035145315}
    A3-right: {from: A3, to: right, weight: -75.58358035145315}
    compass.3-B3: {from: compass.3, to: B3, weight: -2.276273436464834}
    M4-B3: {from: M4, to: B3, weight: 91.15783493340354}
    B3-left: {from: B3, to: left, weight: -75.58358035145315}
    B3-right: {from: B3, to: right, weight: 75.58358035145315}
    compass.4-M4: {from: compass.4, to: M4, weight: 0.7802286316767143}
    M4-M4: {from: M4, to: M4, weight: -0.00031124803145278436}
    compass.4-A4: {from: compass.4, to: A4, weight: -2.276273436464834}
    M3-A4: {from: M3, to: A4, weight: 91.15783493340354}
    A4-left: {from: A4, to: left, weight: 75.58358035145315}
    A4-right: {from: A4, to: right, weight: -75.58358035145315}
    compass.4-B4: {from: compass.4, to: B4, weight: -2.276273436464834}
    M5-B4: {from: M5, to: B4, weight: 91.15783493340354}
    B4-left: {from: B4, to: left, weight: -75.58358035145315}
    B4-right: {from: B4, to: right, weight: 75.58358035145315}
    compass.5-M5: {from: compass.5, to: M5, weight: 0.7802286316767143}
    M5-M5: {from: M5, to: M5, weight: -0.00031124803145278436}
    compass.5-A5: {from: compass.5, to: A5, weight: -2.276273436464834}
    M4-A5: {from: M4, to: A5, weight: 91.15783493340354}
    A5-left: {from: A5, to: left, weight: 75.58358035145315}
    A5-right: {from: A5, to: right, weight: -75.58358035145315}
    compass.5-B5: {from: compass.5, to: B5, weight: -2.276273436464834}
    M6-B5: {from: M6, to: B5, weight: 91.15783493340354}
    B5-left: {from: B5, to: left, weight: -75.58358035145315}
    B5-right: {from: B5, to: right, weight: 75.58358035145315}
    compass.6-M6: {from: compass.6, to: M6, weight: 0.7802286316767143}
    M6-M6: {from: M6, to: M6, weight: -0.00031124803145278436}
    compass.6-A6: {from: compass.6, to: A6, weight: -2.276273436464834}
    M5-A6: {from: M5, to: A6, weight: 91.15783493340354}
    A6-left: {from: A6, to: left, weight: 75.58358035145315}
    A6-right: {from: A6, to: right, weight: -75.58358035145315}
    compass.6-B6: {from: compass.6, to: B6, weight: -2.276273436464834}
    M7-B6: {from: M7, to: B6, weight: 91.15783493340354}
    B6-left: {from: B6, to: left, weight: -75.58358035145315}
    B6-right: {from: B6, to: right, weight: 75.58358035145315}
    compass.7-M7: {from: compass.7, to: M7, weight: 0.7802286316767143}
    M7-M7: {from: M7, to: M7, weight: -0.00031124803145278436}
    compass.7-A7: {from: compass.7, to: A7, weight: -2.276273436464834}
    M6-A7: {from: M6, to: A7, weight: 91.15783493340354}
    A7-left: {from: A7, to: left, weight: 75.58358035145315}
    A7-right: {from: A7, to: right, weight: -75.58358035145315}
    compass.7-B7: {from: compass.7, to: B7, weight: -2.276273436464834}
    M8-B7: {from: M8, to: B7, weight: 91.15783493340354}
    B7-left: {from: B7, to: left, weight: -75.58358035145315}
    B7-right: {from: B7, to: right, weight: 75.58358035145315}
    compass.8-M8: {from: compass.8, to: M8, weight: 0.7802286316767143}
    M8-M8: {from: M8, to: M8, weight: -0.00031124803145278436}
    compass.8-A8: {from: compass.8, to: A8, weight: -2.276273436464834}
    M7-A8: {from: M7, to: A8, weight: 91.15783493340354}
    A8-left: {from: A8, to: left, weight: 75.58358035145315}
    A8-right: {from: A8, to: right, weight: -75.58358035145315}
    compass.8-B8: {from: compass.8, to: B8, weight: -2.276273436464834}
    M9-B8: {from: M9, to: B8, weight: 91.15783493340354}
    B8-left: {from: B8, to: left, weight: -75.58358035145315}
    B8-right: {from: B8, to: right, weight: 75.58358035145315}
    compass.9-M9: {from: compass.9, to: M9, weight: 0.7802286316767143}
    M9-M9: {from: M9, to: M9, weight: -0.00031124803145278436}
    compass.9-A9: {from: compass.9, to: A9, weight: -2.276273436464834}
    M8-A9: {from: M8, to: A9, weight: 91.15783493340354}
    A9-left: {from: A9, to: left, weight: 75.58358035145315}
    A9-right: {from: A9, to: right, weight: -75.58358035145315}
    compass.9-B9: {from: compass.9, to: B9, weight: -2.276273436464834}
    M1-B9: {from: M1, to: B9, weight: 91.15783493340354}
    B9-left: {from: B9, to: left, weight: -75.58358035145315}
    B9-right: {from: B9, to: right, weight: 75.58358035145315}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.9307366167280414 0.49444392423634986
  - sigmoid 0.16635513872107155 0.44634856231716125
  - direction-memory 0.8901143158383571
  - memory-memory 0.4844375984273608
  - direction-sigmoid 0.4886186328176758
  - memory-sigmoid 0.9557891746670177
  - sigmoid-effector 0.8779179017572658
settings:
  body: ideal
  body.allOrNothing: true
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 9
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
  - 1 1 0.004305076788102095 0.0004309180700044806 0.003585868214333446 1
  - 100 1 0.003511745370488418 0.003511745370488418 0.0037897094890442027 1
  - 200 1 0.004503543157300774 0.004497443896037424 0.003787773501130007 1
  - 300 1 0.004876809001234649 0.004849453136906579 0.003787972475973401 1
  - 400 1 0.004188362899291428 0.0041883591885858995 0.0037896220246319136 1
  - 500 1 0.0037624572258606963 0.0037622418485658425 0.003789733097230959 1
