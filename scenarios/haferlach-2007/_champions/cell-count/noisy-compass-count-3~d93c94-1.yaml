formatVersion: 1
scenario: haferlach-2007/cell-count
variant: noisy compass.count=3
replicate: 1
sets: []
found: { generation: 120, stage: 1 }
budget: { generations: 200, evaluations: 6000, trials: 50184, agentSteps: 16656035, restarts: 0, unscored: 0 }
pick: 0.0034422841311877567 0.985  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 34017.74301515144, bias: -1.1458435758624277 }
    A1: { rule: sigmoid, layer: 1, slope: 0.8258729019199262, bias: -1.102231599477066 }
    B1: { rule: sigmoid, layer: 1, slope: 0.8258729019199262, bias: -1.102231599477066 }
    M2: { layer: 0, tau: 34017.74301515144, bias: -1.1458435758624277 }
    A2: { rule: sigmoid, layer: 1, slope: 0.8258729019199262, bias: -1.102231599477066 }
    B2: { rule: sigmoid, layer: 1, slope: 0.8258729019199262, bias: -1.102231599477066 }
    M3: { layer: 0, tau: 34017.74301515144, bias: -1.1458435758624277 }
    A3: { rule: sigmoid, layer: 1, slope: 0.8258729019199262, bias: -1.102231599477066 }
    B3: { rule: sigmoid, layer: 1, slope: 0.8258729019199262, bias: -1.102231599477066 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    compass.1-M1: { from: compass.1, to: M1, weight: 0.04802476278155965 }
    M1-M1: { from: M1, to: M1, weight: 0.00014613142717387754 }
    compass.1-A1: { from: compass.1, to: A1, weight: 1.4550578006025443 }
    M3-A1: { from: M3, to: A1, weight: 4.770417094312807 }
    A1-left: { from: A1, to: left, weight: -4.965414519549118 }
    A1-right: { from: A1, to: right, weight: 4.965414519549118 }
    compass.1-B1: { from: compass.1, to: B1, weight: 1.4550578006025443 }
    M2-B1: { from: M2, to: B1, weight: 4.770417094312807 }
    B1-left: { from: B1, to: left, weight: 4.965414519549118 }
    B1-right: { from: B1, to: right, weight: -4.965414519549118 }
    compass.2-M2: { from: compass.2, to: M2, weight: 0.04802476278155965 }
    M2-M2: { from: M2, to: M2, weight: 0.00014613142717387754 }
    compass.2-A2: { from: compass.2, to: A2, weight: 1.4550578006025443 }
    M1-A2: { from: M1, to: A2, weight: 4.770417094312807 }
    A2-left: { from: A2, to: left, weight: -4.965414519549118 }
    A2-right: { from: A2, to: right, weight: 4.965414519549118 }
    compass.2-B2: { from: compass.2, to: B2, weight: 1.4550578006025443 }
    M3-B2: { from: M3, to: B2, weight: 4.770417094312807 }
    B2-left: { from: B2, to: left, weight: 4.965414519549118 }
    B2-right: { from: B2, to: right, weight: -4.965414519549118 }
    compass.3-M3: { from: compass.3, to: M3, weight: 0.04802476278155965 }
    M3-M3: { from: M3, to: M3, weight: 0.00014613142717387754 }
    compass.3-A3: { from: compass.3, to: A3, weight: 1.4550578006025443 }
    M2-A3: { from: M2, to: A3, weight: 4.770417094312807 }
    A3-left: { from: A3, to: left, weight: -4.965414519549118 }
    A3-right: { from: A3, to: right, weight: 4.965414519549118 }
    compass.3-B3: { from: compass.3, to: B3, weight: 1.4550578006025443 }
    M1-B3: { from: M1, to: B3, weight: 4.770417094312807 }
    B3-left: { from: B3, to: left, weight: 4.965414519549118 }
    B3-right: { from: B3, to: right, weight: -4.965414519549118 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.6329263739932893 0.21353910603439308
  - sigmoid 0.3290702296685293 0.3897768400522934
  - direction-memory 0.9802476278155965
  - memory-memory 0.6461314271738775
  - direction-sigmoid 0.6455057800602544
  - memory-sigmoid 0.9770417094312807
  - sigmoid-effector 0.003458548045088161
settings:
  body: ideal
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 3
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
  - 1 1 0.003724667965554021 0.0004874741839623477 0.0033184185279876697 0.965
  - 20 1 0.004664904336538254 0.004226761889117947 0.0034445072553802285 0.97
  - 40 1 0.004306334381361212 0.004117255648538442 0.0035388589185397523 0.985
  - 60 1 0.004087257565337521 0.0038843361510242816 0.003533678013422027 0.965
  - 80 1 0.003639738139346262 0.003570377144460734 0.003519532187170415 0.965
  - 100 1 0.0034926111064410474 0.003352882106292459 0.0035119544386016887 0.97
  - 120 1 0.0031893822706409647 0.003075580998063996 0.0035635159436748455 0.975
  - 140 1 0.0040952697182884785 0.00396240249131217 0.0035493732483966077 0.97
  - 160 1 0.0034222979228033476 0.003334952576636712 0.0035602467041482995 0.975
  - 180 1 0.0034900871170249594 0.003415923442680221 0.003529633650977206 0.98
  - 200 1 0.0039005436125370235 0.0036999371510281318 0.00344895121206738 0.975
