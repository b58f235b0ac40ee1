formatVersion: 1
scenario: haferlach-2007/cell-count
variant: printed-noisy compass.count=5
replicate: 1
sets: []
found:
  generation: 500
  stage: 1
budget:
  generations: 500
  evaluations: 15000
  trials: 121040
  agentSteps: 39680449
  restarts: 0
  unscored: 0
pick: 0.0036442999270568477 1
network:
  cells:
    M1: {layer: 0, tau: 8959.335172302086, bias: -0.9888648984779271}
    A1: {layer: 1, rule: sigmoid, slope: 0.43705676269307026, bias: 4.552058441855829}
    B1: {layer: 1, rule: sigmoid, slope: 0.43705676269307026, bias: 4.552058441855829}
    M2: {layer: 0, tau: 8959.335172302086, bias: -0.9888648984779271}
    A2: {layer: 1, rule: sigmoid, slope: 0.43705676269307026, bias: 4.552058441855829}
    B2: {layer: 1, rule: sigmoid, slope: 0.43705676269307026, bias: 4.552058441855829}
    M3: {layer: 0, tau: 8959.335172302086, bias: -0.9888648984779271}
    A3: {layer: 1, rule: sigmoid, slope: 0.43705676269307026, bias: 4.552058441855829}
    B3: {layer: 1, rule: sigmoid, slope: 0.43705676269307026, bias: 4.552058441855829}
    M4: {layer: 0, tau: 8959.335172302086, bias: -0.9888648984779271}
    A4: {layer: 1, rule: sigmoid, slope: 0.43705676269307026, bias: 4.552058441855829}
    B4: {layer: 1, rule: sigmoid, slope: 0.43705676269307026, bias: 4.552058441855829}
    M5: {layer: 0, tau: 8959.335172302086, bias: -0.9888648984779271}
    A5: {layer: 1, rule: sigmoid, slope: 0.43705676269307026, bias: 4.552058441855829}
    B5: {layer: 1, rule: sigmoid, slope: 0.43705676269307026, bias: 4.552058441855829}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    compass.1-M1: {from: compass.1, to: M1, weight: -0.23735858679891522}
    M1-M1: {from: M1, to: M1, weight: -0.008463757606293188}
    compass.1-A1: {from: compass.1, to: A1, weight: 0.6840946013335554}
    M5-A1: {from: M5, to: A1, weight: -82.89058525549136}
    A1-left: {from: A1, to: left, weight: 73.9793411470666}
    A1-right: {from: A1, to: right, weight: -73.9793411470666}
    compass.1-B1: {from: compass.1, to: B1, weight: 0.6840946013335554}
    M2-B1: {from: M2, to: B1, weight: -82.89058525549136}
    B1-left: {from: B1, to: left, weight: -73.9793411470666}
    B1-right: {from: B1, to: right, weight: 73.9793411470666}
    compass.2-M2: {from: compass.2, to: M2, weight: -0.23735858679891522}
    M2-M2: {from: M2, to: M2, weight: -0.008463757606293188}
    compass.2-A2: {from: compass.2, to: A2, weight: 0.6840946013335554}
    M1-A2: {from: M1, to: A2, weight: -82.89058525549136}
    A2-left: {from: A2, to: left, weight: 73.9793411470666}
    A2-right: {from: A2, to: right, weight: -73.9793411470666}
    compass.2-B2: {from: compass.2, to: B2, weight: 0.6840946013335554}
    M3-B2: {from: M3, to: B2, weight: -82.89058525549136}
    B2-left: {from: B2, to: left, weight: -73.9793411470666}
    B2-right: {from: B2, to: right, weight: 73.9793411470666}
    compass.3-M3: {from: compass.3, to: M3, weight: -0.23735858679891522}
    M3-M3: {from: M3, to: M3, weight: -0.008463757606293188}
    compass.3-A3: {from: compass.3, to: A3, weight: 0.6840946013335554}
    M2-A3: {from: M2, to: A3, weight: -82.89058525549136}
    A3-left: {from: A3, to: left, weight: 73.9793411470666}
    A3-right: {from: A3, to: right, weight: -73.9793411470666}
    compass.3-B3: {from: compass.3, to: B3, weight: 0.6840946013335554}
    M4-B3: {from: M4, to: B3, weight: -82.89058525549136}
    B3-left: {from: B3, to: left, weight: -73.9793411470666}
    B3-right: {from: B3, to: right, weight: 73.9793411470666}
    compass.4-M4: {from: compass.4, to: M4, weight: -0.23735858679891522}
    M4-M4: {from: M4, to: M4, weight: -0.008463757606293188}
    compass.4-A4: {from: compass.4, to: A4, weight: 0.6840946013335554}
    M3-A4: {from: M3, to: A4, weight: -82.89058525549136}
    A4-left: {from: A4, to: left, weight: 73.9793411470666}
    A4-right: {from: A4, to: right, weight: -73.9793411470666}
    compass.4-B4: {from: compass.4, to: B4, weight: 0.6840946013335554}
    M5-B4: {from: M5, to: B4, weight: -82.89058525549136}
    B4-left: {from: B4, to: left, weight: -73.9793411470666}
    B4-right: {from: B4, to: right, weight: 73.9793411470666}
    compass.5-M5: {from: compass.5, to: M5, weight: -0.23735858679891522}
    M5-M5: {from: M5, to: M5, weight: -0.008463757606293188}
    compass.5-A5: {from: compass.5, to: A5, weight: 0.6840946013335554}
    M4-A5: {from: M4, to: A5, weight: -82.89058525549136}
    A5-left: {from: A5, to: left, weight: 73.9793411470666}
    A5-right: {from: A5, to: right, weight: -73.9793411470666}
    compass.5-B5: {from: compass.5, to: B5, weight: 0.6840946013335554}
    M1-B5: {from: M1, to: B5, weight: -82.89058525549136}
    B5-left: {from: B5, to: left, weight: -73.9793411470666}
    B5-right: {from: B5, to: right, weight: 73.9793411470666}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.5904551568049027 0.2527837753805182
  - sigmoid 0.10688957868175442 0.9552058441855829
  - direction-memory 0.3813207066005424
  - memory-memory 0.07681211968534063
  - direction-sigmoid 0.5034204730066678
  - memory-sigmoid 0.08554707372254322
  - sigmoid-effector 0.8698967057353331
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
  - 1 1 0.003570270378155694 0.0008350331319351797 0.0034181477813158374 0.98
  - 100 1 0.0034217850172104758 0.0033461756728043277 0.0034198772173673155 0.99
  - 200 1 0.004014325405682959 0.0039508001898509474 0.003417172232243024 0.99
  - 300 1 0.004937141233451783 0.004887682768716393 0.0034198182505938575 0.98
  - 400 1 0.003707673058152042 0.0035020151167169337 0.0034140671991598846 0.975
  - 500 1 0.004170711590650403 0.004123350808947682 0.0034133163395781026 0.97
