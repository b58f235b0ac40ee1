formatVersion: 1
scenario: haferlach-2007/cell-count
variant: noisy compass.count=5
replicate: 1
sets: []
found: { generation: 160, stage: 1 }
budget: { generations: 200, evaluations: 6000, trials: 50144, agentSteps: 16642581, restarts: 0, unscored: 0 }
pick: 0.003625058360723889 1  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 119374.19869119437, bias: -0.5157063489233931 }
    A1: { rule: sigmoid, layer: 1, slope: 1.3776212777870955, bias: -0.32853881390766126 }
    B1: { rule: sigmoid, layer: 1, slope: 1.3776212777870955, bias: -0.32853881390766126 }
    M2: { layer: 0, tau: 119374.19869119437, bias: -0.5157063489233931 }
    A2: { rule: sigmoid, layer: 1, slope: 1.3776212777870955, bias: -0.32853881390766126 }
    B2: { rule: sigmoid, layer: 1, slope: 1.3776212777870955, bias: -0.32853881390766126 }
    M3: { layer: 0, tau: 119374.19869119437, bias: -0.5157063489233931 }
    A3: { rule: sigmoid, layer: 1, slope: 1.3776212777870955, bias: -0.32853881390766126 }
    B3: { rule: sigmoid, layer: 1, slope: 1.3776212777870955, bias: -0.32853881390766126 }
    M4: { layer: 0, tau: 119374.19869119437, bias: -0.5157063489233931 }
    A4: { rule: sigmoid, layer: 1, slope: 1.3776212777870955, bias: -0.32853881390766126 }
    B4: { rule: sigmoid, layer: 1, slope: 1.3776212777870955, bias: -0.32853881390766126 }
    M5: { layer: 0, tau: 119374.19869119437, bias: -0.5157063489233931 }
    A5: { rule: sigmoid, layer: 1, slope: 1.3776212777870955, bias: -0.32853881390766126 }
    B5: { rule: sigmoid, layer: 1, slope: 1.3776212777870955, bias: -0.32853881390766126 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    compass.1-M1: { from: compass.1, to: M1, weight: 0.04849245766913113 }
    M1-M1: { from: M1, to: M1, weight: -0.0002714362161290267 }
    compass.1-A1: { from: compass.1, to: A1, weight: 1.0365126122251702 }
    M5-A1: { from: M5, to: A1, weight: -4.435781538997671 }
    A1-left: { from: A1, to: left, weight: -4.9565921486561475 }
    A1-right: { from: A1, to: right, weight: 4.9565921486561475 }
    compass.1-B1: { from: compass.1, to: B1, weight: 1.0365126122251702 }
    M2-B1: { from: M2, to: B1, weight: -4.435781538997671 }
    B1-left: { from: B1, to: left, weight: 4.9565921486561475 }
    B1-right: { from: B1, to: right, weight: -4.9565921486561475 }
    compass.2-M2: { from: compass.2, to: M2, weight: 0.04849245766913113 }
    M2-M2: { from: M2, to: M2, weight: -0.0002714362161290267 }
    compass.2-A2: { from: compass.2, to: A2, weight: 1.0365126122251702 }
    M1-A2: { from: M1, to: A2, weight: -4.435781538997671 }
    A2-left: { from: A2, to: left, weight: -4.9565921486561475 }
    A2-right: { from: A2, to: right, weight: 4.9565921486561475 }
    compass.2-B2: { from: compass.2, to: B2, weight: 1.0365126122251702 }
    M3-B2: { from: M3, to: B2, weight: -4.435781538997671 }
    B2-left: { from: B2, to: left, weight: 4.9565921486561475 }
    B2-right: { from: B2, to: right, weight: -4.9565921486561475 }
    compass.3-M3: { from: compass.3, to: M3, weight: 0.04849245766913113 }
    M3-M3: { from: M3, to: M3, weight: -0.0002714362161290267 }
    compass.3-A3: { from: compass.3, to: A3, weight: 1.0365126122251702 }
    M2-A3: { from: M2, to: A3, weight: -4.435781538997671 }
    A3-left: { from: A3, to: left, weight: -4.9565921486561475 }
    A3-right: { from: A3, to: right, weight: 4.9565921486561475 }
    compass.3-B3: { from: compass.3, to: B3, weight: 1.0365126122251702 }
    M4-B3: { from: M4, to: B3, weight: -4.435781538997671 }
    B3-left: { from: B3, to: left, weight: 4.9565921486561475 }
    B3-right: { from: B3, to: right, weight: -4.9565921486561475 }
    compass.4-M4: { from: compass.4, to: M4, weight: 0.04849245766913113 }
    M4-M4: { from: M4, to: M4, weight: -0.0002714362161290267 }
    compass.4-A4: { from: compass.4, to: A4, weight: 1.0365126122251702 }
    M3-A4: { from: M3, to: A4, weight: -4.435781538997671 }
    A4-left: { from: A4, to: left, weight: -4.9565921486561475 }
    A4-right: { from: A4, to: right, weight: 4.9565921486561475 }
    compass.4-B4: { from: compass.4, to: B4, weight: 1.0365126122251702 }
    M5-B4: { from: M5, to: B4, weight: -4.435781538997671 }
    B4-left: { from: B4, to: left, weight: 4.9565921486561475 }
    B4-right: { from: B4, to: right, weight: -4.9565921486561475 }
    compass.5-M5: { from: compass.5, to: M5, weight: 0.04849245766913113 }
    M5-M5: { from: M5, to: M5, weight: -0.0002714362161290267 }
    compass.5-A5: { from: compass.5, to: A5, weight: 1.0365126122251702 }
    M4-A5: { from: M4, to: A5, weight: -4.435781538997671 }
    A5-left: { from: A5, to: left, weight: -4.9565921486561475 }
    A5-right: { from: A5, to: right, weight: 4.9565921486561475 }
    compass.5-B5: { from: compass.5, to: B5, weight: 1.0365126122251702 }
    M1-B5: { from: M1, to: B5, weight: -4.435781538997671 }
    B5-left: { from: B5, to: left, weight: 4.9565921486561475 }
    B5-right: { from: B5, to: right, weight: -4.9565921486561475 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.7692276173413316 0.37107341276915173
  - sigmoid 0.6443550158783403 0.46714611860923383
  - direction-memory 0.9849245766913113
  - memory-memory 0.2285637838709733
  - direction-sigmoid 0.603651261222517
  - memory-sigmoid 0.05642184610023293
  - sigmoid-effector 0.004340785134385294
settings:
  body: ideal
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 5
  compass.directions: "[60, 180, 300]"
  compass.noise: 0.3
  compass.noiseShape: gaussian
  encoding: symmetric-template
  encoding.length: 500
  encoding.modulus: 10
  encoding.over: "[marker]"
  evolution.checkEvery: 20
  evolution.generations: 200
  evolution.prefix: 1
  evolution.ranges.neuron.bias: "[-2, 2]"
  evolution.ranges.neuron.tau: "[100, 1e6]"
  evolution.ranges.sigmoid.bias: "[-5, 5]"
  evolution.ranges.sigmoid.slope: "[0.25, 2]"
  evolution.ranges.weight: "[-5, 5]"
  evolution.replicates: 3
  evolution.solved: 0.9
  evolution.stages: ""
  evolution.trials: 8
  fitness: heading-integral
  neuron: memory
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
  contracts: 31c2470151802cb5
  encoding marker: 0ee759f22aabba60
  encoding symmetric-template: 0ee759f22aabba60
  engine: 069f1b842771bbae
  fitness heading-integral: 679e6b47ba2f44dc
  hardware ideal: 926cac62a8e34b5b
  neuron memory: 6035d280c2c3a6c7
  selection local-tournament: 20c30ad57899755d
  sensor direction-cells: f5ae1d1b56850de4
  task waypoints: f15164cadc6898a2
checks:  # generation, stage, best and median fitness, then fitness and success on the fixed trials
  - 1 1 0.004107361309141155 0.0007829161937629901 0.0036112201906642193 0.98
  - 20 1 0.004852804951429935 0.00479332043610849 0.003680471963692342 0.985
  - 40 1 0.004845979935584967 0.004642894735738993 0.0036857700574942924 0.985
  - 60 1 0.004455603483537667 0.004308723651475623 0.003718705226926188 0.985
  - 80 1 0.004022789410911729 0.0039008704108888176 0.003714201847105088 0.985
  - 100 1 0.0037005174858378313 0.0035230931109561233 0.0036879183861165308 0.985
  - 120 1 0.003393964883083584 0.0033550398565090466 0.003725663868907448 0.99
  - 140 1 0.004508547697226974 0.0044242350772440075 0.003727419106107107 0.99
  - 160 1 0.003572076753556074 0.0034911839608764944 0.0037486168373572363 0.98
  - 180 1 0.003712813180048626 0.0036624182920766456 0.003706450056489354 0.985
  - 200 1 0.0041651520666752505 0.004080395842681737 0.003742139554538163 0.98
