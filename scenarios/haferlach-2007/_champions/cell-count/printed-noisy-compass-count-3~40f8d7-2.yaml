formatVersion: 1
scenario: haferlach-2007/cell-count
variant: printed-noisy compass.count=3
replicate: 2
sets: []
found:
  generation: 500
  stage: 1
budget:
  generations: 500
  evaluations: 15000
  trials: 121016
  agentSteps: 40158124
  restarts: 0
  unscored: 0
pick: 0.003511874760584065 0.98
network:
  cells:
    M1: {layer: 0, tau: 188408.3965910948, bias: -0.5987314097192398}
    A1: {layer: 1, rule: sigmoid, slope: 0.3099795739878167, bias: -2.0734264201583663}
    B1: {layer: 1, rule: sigmoid, slope: 0.3099795739878167, bias: -2.0734264201583663}
    M2: {layer: 0, tau: 188408.3965910948, bias: -0.5987314097192398}
    A2: {layer: 1, rule: sigmoid, slope: 0.3099795739878167, bias: -2.0734264201583663}
    B2: {layer: 1, rule: sigmoid, slope: 0.3099795739878167, bias: -2.0734264201583663}
    M3: {layer: 0, tau: 188408.3965910948, bias: -0.5987314097192398}
    A3: {layer: 1, rule: sigmoid, slope: 0.3099795739878167, bias: -2.0734264201583663}
    B3: {layer: 1, rule: sigmoid, slope: 0.3099795739878167, bias: -2.0734264201583663}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    compass.1-M1: {from: compass.1, to: M1, weight: 0.7334710724792305}
    M1-M1: {from: M1, to: M1, weight: 0.007826652547785454}
    compass.1-A1: {from: compass.1, to: A1, weight: 0.878518267026223}
    M3-A1: {from: M3, to: A1, weight: -16.28943566965559}
    A1-left: {from: A1, to: left, weight: -58.91569611731467}
    A1-right: {from: A1, to: right, weight: 58.91569611731467}
    compass.1-B1: {from: compass.1, to: B1, weight: 0.878518267026223}
    M2-B1: {from: M2, to: B1, weight: -16.28943566965559}
    B1-left: {from: B1, to: left, weight: 58.91569611731467}
    B1-right: {from: B1, to: right, weight: -58.91569611731467}
    compass.2-M2: {from: compass.2, to: M2, weight: 0.7334710724792305}
    M2-M2: {from: M2, to: M2, weight: 0.007826652547785454}
    compass.2-A2: {from: compass.2, to: A2, weight: 0.878518267026223}
    M1-A2: {from: M1, to: A2, weight: -16.28943566965559}
    A2-left: {from: A2, to: left, weight: -58.91569611731467}
    A2-right: {from: A2, to: right, weight: 58.91569611731467}
    compass.2-B2: {from: compass.2, to: B2, weight: 0.878518267026223}
    M3-B2: {from: M3, to: B2, weight: -16.28943566965559}
    B2-left: {from: B2, to: left, weight: 58.91569611731467}
    B2-right: {from: B2, to: right, weight: -58.91569611731467}
    compass.3-M3: {from: compass.3, to: M3, weight: 0.7334710724792305}
    M3-M3: {from: M3, to: M3, weight: 0.007826652547785454}
    compass.3-A3: {from: compass.3, to: A3, weight: 0.878518267026223}
    M2-A3: {from: M2, to: A3, weight: -16.28943566965559}
    A3-left: {from: A3, to: left, weight: -58.91569611731467}
    A3-right: {from: A3, to: right, weight: 58.91569611731467}
    compass.3-B3: {from: compass.3, to: B3, weight: 0.878518267026223}
    M1-B3: {from: M1, to: B3, weight: -16.28943566965559}
    B3-left: {from: B3, to: left, weight: 58.91569611731467}
    B3-right: {from: B3, to: right, weight: -58.91569611731467}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.8550200507231351 0.35031714757019006
  - sigmoid 0.034274042278752415 0.29265735798416337
  - direction-memory 0.8667355362396153
  - memory-memory 0.8913326273892727
  - direction-sigmoid 0.5043925913351311
  - memory-sigmoid 0.41855282165172203
  - sigmoid-effector 0.20542151941342668
settings:
  body: ideal
  body.allOrNothing: true
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 3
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
  - 1 1 0.0031637584920951893 0.0005403517416510844 0.0028291545744916807 0.975
  - 100 1 0.003224418192318574 0.003197319571207573 0.0034015699993627767 0.975
  - 200 1 0.003901645105011379 0.0037865038407119914 0.003398389249555281 0.975
  - 300 1 0.004465629075849594 0.004390428268229993 0.0033978242231754658 0.98
  - 400 1 0.0037445301935409778 0.0033250078886418394 0.003398616760453472 0.98
  - 500 1 0.0033321047628460955 0.002952847571430497 0.003395418467697614 0.98
