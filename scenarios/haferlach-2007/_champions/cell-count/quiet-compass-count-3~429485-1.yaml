formatVersion: 1
scenario: haferlach-2007/cell-count
variant: quiet compass.count=3
replicate: 1
sets: []
found: { generation: 60, stage: 1 }
budget: { generations: 200, evaluations: 6000, trials: 50136, agentSteps: 16639632, restarts: 0, unscored: 0 }
pick: 0.004142139930395673 1  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 16919.424952286023, bias: -1.0226937162774377 }
    A1: { rule: sigmoid, layer: 1, slope: 0.7910125836118516, bias: -1.0178150154618093 }
    B1: { rule: sigmoid, layer: 1, slope: 0.7910125836118516, bias: -1.0178150154618093 }
    M2: { layer: 0, tau: 16919.424952286023, bias: -1.0226937162774377 }
    A2: { rule: sigmoid, layer: 1, slope: 0.7910125836118516, bias: -1.0178150154618093 }
    B2: { rule: sigmoid, layer: 1, slope: 0.7910125836118516, bias: -1.0178150154618093 }
    M3: { layer: 0, tau: 16919.424952286023, bias: -1.0226937162774377 }
    A3: { rule: sigmoid, layer: 1, slope: 0.7910125836118516, bias: -1.0178150154618093 }
    B3: { rule: sigmoid, layer: 1, slope: 0.7910125836118516, bias: -1.0178150154618093 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    compass.1-M1: { from: compass.1, to: M1, weight: 0.04429450172070526 }
    M1-M1: { from: M1, to: M1, weight: 0.00015177215330138428 }
    compass.1-A1: { from: compass.1, to: A1, weight: 1.0731435998284136 }
    M3-A1: { from: M3, to: A1, weight: 4.426641588442866 }
    A1-left: { from: A1, to: left, weight: -4.291530509343085 }
    A1-right: { from: A1, to: right, weight: 4.291530509343085 }
    compass.1-B1: { from: compass.1, to: B1, weight: 1.0731435998284136 }
    M2-B1: { from: M2, to: B1, weight: 4.426641588442866 }
    B1-left: { from: B1, to: left, weight: 4.291530509343085 }
    B1-right: { from: B1, to: right, weight: -4.291530509343085 }
    compass.2-M2: { from: compass.2, to: M2, weight: 0.04429450172070526 }
    M2-M2: { from: M2, to: M2, weight: 0.00015177215330138428 }
    compass.2-A2: { from: compass.2, to: A2, weight: 1.0731435998284136 }
    M1-A2: { from: M1, to: A2, weight: 4.426641588442866 }
    A2-left: { from: A2, to: left, weight: -4.291530509343085 }
    A2-right: { from: A2, to: right, weight: 4.291530509343085 }
    compass.2-B2: { from: compass.2, to: B2, weight: 1.0731435998284136 }
    M3-B2: { from: M3, to: B2, weight: 4.426641588442866 }
    B2-left: { from: B2, to: left, weight: 4.291530509343085 }
    B2-right: { from: B2, to: right, weight: -4.291530509343085 }
    compass.3-M3: { from: compass.3, to: M3, weight: 0.04429450172070526 }
    M3-M3: { from: M3, to: M3, weight: 0.00015177215330138428 }
    compass.3-A3: { from: compass.3, to: A3, weight: 1.0731435998284136 }
    M2-A3: { from: M2, to: A3, weight: 4.426641588442866 }
    A3-left: { from: A3, to: left, weight: -4.291530509343085 }
    A3-right: { from: A3, to: right, weight: 4.291530509343085 }
    compass.3-B3: { from: compass.3, to: B3, weight: 1.0731435998284136 }
    M1-B3: { from: M1, to: B3, weight: 4.426641588442866 }
    B3-left: { from: B3, to: left, weight: 4.291530509343085 }
    B3-right: { from: B3, to: right, weight: -4.291530509343085 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.5570963996005003 0.24432657093064059
  - sigmoid 0.3091500477782009 0.39821849845381907
  - direction-memory 0.9429450172070526
  - memory-memory 0.6517721533013843
  - direction-sigmoid 0.6073143599828413
  - memory-sigmoid 0.9426641588442866
  - sigmoid-effector 0.07084694906569156
settings:
  body: ideal
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 3
  compass.directions: "[60, 180, 300]"
  compass.noise: 0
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
  - 1 1 0.00356911434067243 0.0004596140839786632 0.0033112287885437423 1
  - 20 1 0.005387439489711834 0.004839336247421632 0.004135124112442604 1
  - 40 1 0.005321894473104878 0.004972312253984583 0.0041930606499870635 1
  - 60 1 0.004789833739817206 0.004449088098932823 0.0042229854548643695 1
  - 80 1 0.004618032943799906 0.004366112641541278 0.004198653308875833 1
  - 100 1 0.004075601356308075 0.003921050154624641 0.004140512799498154 1
  - 120 1 0.0038120836231677877 0.0035862293994572475 0.004198230899808266 1
  - 140 1 0.00509997822702102 0.0046504312892331765 0.004178357006548488 1
  - 160 1 0.004099121339342171 0.0038033368580782643 0.004195353704537063 1
  - 180 1 0.00431640563523503 0.004118101046759795 0.0041444167260188975 1
  - 200 1 0.004999792662761184 0.004664210873770321 0.004221991424831465 1
