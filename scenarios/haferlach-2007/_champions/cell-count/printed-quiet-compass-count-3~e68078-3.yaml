formatVersion: 1
scenario: haferlach-2007/cell-count
variant: printed-quiet compass.count=3
replicate: 3
sets: []
found:
  generation: 500
  stage: 1
budget:
  generations: 500
  evaluations: 15000
  trials: 121120
  agentSteps: 40017017
  restarts: 0
  unscored: 0
pick: 0.003941512956939196 1
network:
  cells:
    M1: {layer: 0, tau: 199561.5829818821, bias: -0.7755067855344668}
    A1: {layer: 1, rule: sigmoid, slope: 0.2530010846010461, bias: 3.8392980403640333}
    B1: {layer: 1, rule: sigmoid, slope: 0.2530010846010461, bias: 3.8392980403640333}
    M2: {layer: 0, tau: 199561.5829818821, bias: -0.7755067855344668}
    A2: {layer: 1, rule: sigmoid, slope: 0.2530010846010461, bias: 3.8392980403640333}
    B2: {layer: 1, rule: sigmoid, slope: 0.2530010846010461, bias: 3.8392980403640333}
    M3: {layer: 0, tau: 199561.5829818821, bias: -0.7755067855344668}
    A3: {layer: 1, rule: sigmoid, slope: 0.2530010846010461, bias: 3.8392980403640333}
    B3: {layer: 1, rule: sigmoid, slope: 0.2530010846010461, bias: 3.8392980403640333}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    compass.1-M1: {from: compass.1, to: M1, weight: -0.7677293658030808}
    M1-M1: {from: M1, to: M1, weight: -0.007950342269527564}
    compass.1-A1: {from: compass.1, to: A1, weight: -0.002532299496209589}
    M3-A1: {from: M3, to: A1, weight: -32.0263238002191}
    A1-left: {from: A1, to: left, weight: -59.07203231349125}
    A1-right: {from: A1, to: right, weight: 59.07203231349125}
    compass.1-B1: {from: compass.1, to: B1, weight: -0.002532299496209589}
    M2-B1: {from: M2, to: B1, weight: -32.0263238002191}
    B1-left: {from: B1, to: left, weight: 59.07203231349125}
    B1-right: {from: B1, to: right, weight: -59.07203231349125}
    compass.2-M2: {from: compass.2, to: M2, weight: -0.7677293658030808}
    M2-M2: {from: M2, to: M2, weight: -0.007950342269527564}
    compass.2-A2: {from: compass.2, to: A2, weight: -0.002532299496209589}
    M1-A2: {from: M1, to: A2, weight: -32.0263238002191}
    A2-left: {from: A2, to: left, weight: -59.07203231349125}
    A2-right: {from: A2, to: right, weight: 59.07203231349125}
    compass.2-B2: {from: compass.2, to: B2, weight: -0.002532299496209589}
    M3-B2: {from: M3, to: B2, weight: -32.0263238002191}
    B2-left: {from: B2, to: left, weight: 59.07203231349125}
    B2-right: {from: B2, to: right, weight: -59.07203231349125}
    compass.3-M3: {from: compass.3, to: M3, weight: -0.7677293658030808}
    M3-M3: {from: M3, to: M3, weight: -0.007950342269527564}
    compass.3-A3: {from: compass.3, to: A3, weight: -0.002532299496209589}
    M2-A3: {from: M2, to: A3, weight: -32.0263238002191}
    A3-left: {from: A3, to: left, weight: -59.07203231349125}
    A3-right: {from: A3, to: right, weight: 59.07203231349125}
    compass.3-B3: {from: compass.3, to: B3, weight: -0.002532299496209589}
    M1-B3: {from: M1, to: B3, weight: -32.0263238002191}
    B3-left: {from: B3, to: left, weight: 59.07203231349125}
    B3-right: {from: B3, to: right, weight: -59.07203231349125}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.8600153880467838 0.3061233036163833
  - sigmoid 0.001714905486312035 0.8839298040364033
  - direction-memory 0.11613531709845959
  - memory-memory 0.10248288652362181
  - direction-sigmoid 0.499987338502519
  - memory-sigmoid 0.3398683809989045
  - sigmoid-effector 0.20463983843254374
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
  - 1 1 0.0024767469641104006 0.0003373979728580665 0.0025215591959973902 0.995
  - 100 1 0.003139442949920521 0.0027171683968062474 0.0038539822405711005 1
  - 200 1 0.004180897574229425 0.004131324801478997 0.003853981549857139 1
  - 300 1 0.004025083877332963 0.00400987350796703 0.003853978675796488 1
  - 400 1 0.004160316648207306 0.0041578468356624175 0.003842106068503171 1
  - 500 1 0.005320905094553357 0.005320828600684094 0.003853984104361101 1
