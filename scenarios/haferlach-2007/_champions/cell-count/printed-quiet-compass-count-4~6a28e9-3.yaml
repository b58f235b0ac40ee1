formatVersion: 1
scenario: haferlach-2007/cell-count
variant: printed-quiet compass.count=4
replicate: 3
sets: []
found:
  generation: 500
  stage: 1
budget:
  generations: 500
  evaluations: 15000
  trials: 121080
  agentSteps: 40004589
  restarts: 0
  unscored: 0
pick: 0.003941509159414145 1
network:
  cells:
    M1: {layer: 0, tau: 539519.3263166635, bias: 1.666931893008237}
    A1: {layer: 1, rule: sigmoid, slope: 0.3975366666852451, bias: 1.739292501847224}
    B1: {layer: 1, rule: sigmoid, slope: 0.3975366666852451, bias: 1.739292501847224}
    M2: {layer: 0, tau: 539519.3263166635, bias: 1.666931893008237}
    A2: {layer: 1, rule: sigmoid, slope: 0.3975366666852451, bias: 1.739292501847224}
    B2: {layer: 1, rule: sigmoid, slope: 0.3975366666852451, bias: 1.739292501847224}
    M3: {layer: 0, tau: 539519.3263166635, bias: 1.666931893008237}
    A3: {layer: 1, rule: sigmoid, slope: 0.3975366666852451, bias: 1.739292501847224}
    B3: {layer: 1, rule: sigmoid, slope: 0.3975366666852451, bias: 1.739292501847224}
    M4: {layer: 0, tau: 539519.3263166635, bias: 1.666931893008237}
    A4: {layer: 1, rule: sigmoid, slope: 0.3975366666852451, bias: 1.739292501847224}
    B4: {layer: 1, rule: sigmoid, slope: 0.3975366666852451, bias: 1.739292501847224}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    compass.1-M1: {from: compass.1, to: M1, weight: -0.5715960763963528}
    M1-M1: {from: M1, to: M1, weight: 0.0073072979049120705}
    compass.1-A1: {from: compass.1, to: A1, weight: 0.20905558501517874}
    M4-A1: {from: M4, to: A1, weight: -59.095900912340916}
    A1-left: {from: A1, to: left, weight: 94.46850182636823}
    A1-right: {from: A1, to: right, weight: -94.46850182636823}
    compass.1-B1: {from: compass.1, to: B1, weight: 0.20905558501517874}
    M2-B1: {from: M2, to: B1, weight: -59.095900912340916}
    B1-left: {from: B1, to: left, weight: -94.46850182636823}
    B1-right: {from: B1, to: right, weight: 94.46850182636823}
    compass.2-M2: {from: compass.2, to: M2, weight: -0.5715960763963528}
    M2-M2: {from: M2, to: M2, weight: 0.0073072979049120705}
    compass.2-A2: {from: compass.2, to: A2, weight: 0.20905558501517874}
    M1-A2: {from: M1, to: A2, weight: -59.095900912340916}
    A2-left: {from: A2, to: left, weight: 94.46850182636823}
    A2-right: {from: A2, to: right, weight: -94.46850182636823}
    compass.2-B2: {from: compass.2, to: B2, weight: 0.20905558501517874}
    M3-B2: {from: M3, to: B2, weight: -59.095900912340916}
    B2-left: {from: B2, to: left, weight: -94.46850182636823}
    B2-right: {from: B2, to: right, weight: 94.46850182636823}
    compass.3-M3: {from: compass.3, to: M3, weight: -0.5715960763963528}
    M3-M3: {from: M3, to: M3, weight: 0.0073072979049120705}
    compass.3-A3: {from: compass.3, to: A3, weight: 0.20905558501517874}
    M2-A3: {from: M2, to: A3, weight: -59.095900912340916}
    A3-left: {from: A3, to: left, weight: 94.46850182636823}
    A3-right: {from: A3, to: right, weight: -94.46850182636823}
    compass.3-B3: {from: compass.3, to: B3, weight: 0.20905558501517874}
    M4-B3: {from: M4, to: B3, weight: -59.095900912340916}
    B3-left: {from: B3, to: left, weight: -94.46850182636823}
    B3-right: {from: B3, to: right, weight: 94.46850182636823}
    compass.4-M4: {from: compass.4, to: M4, weight: -0.5715960763963528}
    M4-M4: {from: M4, to: M4, weight: 0.0073072979049120705}
    compass.4-A4: {from: compass.4, to: A4, weight: 0.20905558501517874}
    M3-A4: {from: M3, to: A4, weight: -59.095900912340916}
    A4-left: {from: A4, to: left, weight: 94.46850182636823}
    A4-right: {from: A4, to: right, weight: -94.46850182636823}
    compass.4-B4: {from: compass.4, to: B4, weight: 0.20905558501517874}
    M1-B4: {from: M1, to: B4, weight: -59.095900912340916}
    B4-left: {from: B4, to: left, weight: -94.46850182636823}
    B4-right: {from: B4, to: right, weight: 94.46850182636823}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.9464014012634154 0.9167329732520593
  - sigmoid 0.08430666667728293 0.6739292501847224
  - direction-memory 0.2142019618018236
  - memory-memory 0.8653648952456034
  - direction-sigmoid 0.5010452779250759
  - memory-sigmoid 0.20452049543829542
  - sigmoid-effector 0.9723425091318411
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
  - 1 1 0.002512807726110752 0.00033507997030889357 0.0029609126731431124 0.995
  - 100 1 0.003139448894457695 0.0031216490728209014 0.0038539856988147477 1
  - 200 1 0.004180884296893505 0.003908113095476399 0.003853985338026302 1
  - 300 1 0.004025083877332963 0.004025083877332963 0.0038539804364703285 1
  - 400 1 0.004158547594265533 0.0041578468356624175 0.0038538836934035327 1
  - 500 1 0.005320905094553357 0.005320846419434328 0.003853981263024818 1
