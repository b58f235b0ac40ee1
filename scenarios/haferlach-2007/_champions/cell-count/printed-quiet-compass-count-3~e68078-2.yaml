formatVersion: 1
scenario: haferlach-2007/cell-count
variant: printed-quiet compass.count=3
replicate: 2
sets: []
found:
  generation: 500
  stage: 1
budget:
  generations: 500
  evaluations: 15000
  trials: 121112
  agentSteps: 40188840
  restarts: 0
  unscored: 0
pick: 0.003941492113303066 1
network:
  cells:
    M1: {layer: 0, tau: 208833.2400311606, bias: 0.5317649456707261}
    A1: {layer: 1, rule: sigmoid, slope: 0.25869043989359264, bias: 0.8603596041520021}
    B1: {layer: 1, rule: sigmoid, slope: 0.25869043989359264, bias: 0.8603596041520021}
    M2: {layer: 0, tau: 208833.2400311606, bias: 0.5317649456707261}
    A2: {layer: 1, rule: sigmoid, slope: 0.25869043989359264, bias: 0.8603596041520021}
    B2: {layer: 1, rule: sigmoid, slope: 0.25869043989359264, bias: 0.8603596041520021}
    M3: {layer: 0, tau: 208833.2400311606, bias: 0.5317649456707261}
    A3: {layer: 1, rule: sigmoid, slope: 0.25869043989359264, bias: 0.8603596041520021}
    B3: {layer: 1, rule: sigmoid, slope: 0.25869043989359264, bias: 0.8603596041520021}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    compass.1-M1: {from: compass.1, to: M1, weight: -0.8774551455680311}
    M1-M1: {from: M1, to: M1, weight: -0.002962502611079458}
    compass.1-A1: {from: compass.1, to: A1, weight: 0.0023723364706853545}
    M3-A1: {from: M3, to: A1, weight: 29.621943236914262}
    A1-left: {from: A1, to: left, weight: 39.816875249200734}
    A1-right: {from: A1, to: right, weight: -39.816875249200734}
    compass.1-B1: {from: compass.1, to: B1, weight: 0.0023723364706853545}
    M2-B1: {from: M2, to: B1, weight: 29.621943236914262}
    B1-left: {from: B1, to: left, weight: -39.816875249200734}
    B1-right: {from: B1, to: right, weight: 39.816875249200734}
    compass.2-M2: {from: compass.2, to: M2, weight: -0.8774551455680311}
    M2-M2: {from: M2, to: M2, weight: -0.002962502611079458}
    compass.2-A2: {from: compass.2, to: A2, weight: 0.0023723364706853545}
    M1-A2: {from: M1, to: A2, weight: 29.621943236914262}
    A2-left: {from: A2, to: left, weight: 39.816875249200734}
    A2-right: {from: A2, to: right, weight: -39.816875249200734}
    compass.2-B2: {from: compass.2, to: B2, weight: 0.0023723364706853545}
    M3-B2: {from: M3, to: B2, weight: 29.621943236914262}
    B2-left: {from: B2, to: left, weight: -39.816875249200734}
    B2-right: {from: B2, to: right, weight: 39.816875249200734}
    compass.3-M3: {from: compass.3, to: M3, weight: -0.8774551455680311}
    M3-M3: {from: M3, to: M3, weight: -0.002962502611079458}
    compass.3-A3: {from: compass.3, to: A3, weight: 0.0023723364706853545}
    M2-A3: {from: M2, to: A3, weight: 29.621943236914262}
    A3-left: {from: A3, to: left, weight: 39.816875249200734}
    A3-right: {from: A3, to: right, weight: -39.816875249200734}
    compass.3-B3: {from: compass.3, to: B3, weight: 0.0023723364706853545}
    M1-B3: {from: M1, to: B3, weight: 29.621943236914262}
    B3-left: {from: B3, to: left, weight: -39.816875249200734}
    B3-right: {from: B3, to: right, weight: 39.816875249200734}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.8639599253154345 0.6329412364176815
  - sigmoid 0.004965965653481508 0.5860359604152002
  - direction-memory 0.06127242721598447
  - memory-memory 0.3518748694460271
  - direction-sigmoid 0.5000118616823535
  - memory-sigmoid 0.6481097161845712
  - sigmoid-effector 0.6990843762460037
settings:
  body: ideal
  body.allOrNothing: true
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 3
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
  - 1 1 0.0036349214032600843 0.0004384820138498184 0.0030700747375512283 1
  - 100 1 0.003511745370488418 0.003511745370488418 0.0037897059219789684 1
  - 200 1 0.004497443896037424 0.00440514089015116 0.0037894813136726962 1
  - 300 1 0.004849453136906579 0.0048342938441913955 0.003789707588836472 1
  - 400 1 0.0041883591885858995 0.004131468464421213 0.0037897061392544017 1
  - 500 1 0.0037622678652510667 0.003246059877047868 0.0037896895195341047 1
