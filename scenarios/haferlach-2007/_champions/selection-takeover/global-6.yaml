formatVersion: 1
scenario: haferlach-2007/selection-takeover
variant: global
replicate: 6
sets: []
found: { generation: 10, stage: 1 }
budget: { generations: 10, evaluations: 1000, trials: 274, agentSteps: 7782, restarts: 0, unscored: 0 }
pick: 0.03262054984189975 0  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 175237.28126808663, bias: 0.6529013177615361 }
    A1: { rule: sigmoid, layer: 1, slope: 1.0921967705099696, bias: 1.2065610548542764 }
    B1: { rule: sigmoid, layer: 1, slope: 1.0921967705099696, bias: 1.2065610548542764 }
    M2: { layer: 0, tau: 175237.28126808663, bias: 0.6529013177615361 }
    A2: { rule: sigmoid, layer: 1, slope: 1.0921967705099696, bias: 1.2065610548542764 }
    B2: { rule: sigmoid, layer: 1, slope: 1.0921967705099696, bias: 1.2065610548542764 }
    M3: { layer: 0, tau: 175237.28126808663, bias: 0.6529013177615361 }
    A3: { rule: sigmoid, layer: 1, slope: 1.0921967705099696, bias: 1.2065610548542764 }
    B3: { rule: sigmoid, layer: 1, slope: 1.0921967705099696, bias: 1.2065610548542764 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    compass.1-M1: { from: compass.1, to: M1, weight: -0.04532510132326603 }
    M1-M1: { from: M1, to: M1, weight: 0.0003010100775280314 }
    compass.1-A1: { from: compass.1, to: A1, weight: -3.6897268711271036 }
    M3-A1: { from: M3, to: A1, weight: -4.335179214919307 }
    A1-left: { from: A1, to: left, weight: -4.887272832534883 }
    A1-right: { from: A1, to: right, weight: 4.887272832534883 }
    compass.1-B1: { from: compass.1, to: B1, weight: -3.6897268711271036 }
    M2-B1: { from: M2, to: B1, weight: -4.335179214919307 }
    B1-left: { from: B1, to: left, weight: 4.887272832534883 }
    B1-right: { from: B1, to: right, weight: -4.887272832534883 }
    compass.2-M2: { from: compass.2, to: M2, weight: -0.04532510132326603 }
    M2-M2: { from: M2, to: M2, weight: 0.0003010100775280314 }
    compass.2-A2: { from: compass.2, to: A2, weight: -3.6897268711271036 }
    M1-A2: { from: M1, to: A2, weight: -4.335179214919307 }
    A2-left: { from: A2, to: left, weight: -4.887272832534883 }
    A2-right: { from: A2, to: right, weight: 4.887272832534883 }
    compass.2-B2: { from: compass.2, to: B2, weight: -3.6897268711271036 }
    M3-B2: { from: M3, to: B2, weight: -4.335179214919307 }
    B2-left: { from: B2, to: left, weight: 4.887272832534883 }
    B2-right: { from: B2, to: right, weight: -4.887272832534883 }
    compass.3-M3: { from: compass.3, to: M3, weight: -0.04532510132326603 }
    M3-M3: { from: M3, to: M3, weight: 0.0003010100775280314 }
    compass.3-A3: { from: compass.3, to: A3, weight: -3.6897268711271036 }
    M2-A3: { from: M2, to: A3, weight: -4.335179214919307 }
    A3-left: { from: A3, to: left, weight: -4.887272832534883 }
    A3-right: { from: A3, to: right, weight: 4.887272832534883 }
    compass.3-B3: { from: compass.3, to: B3, weight: -3.6897268711271036 }
    M1-B3: { from: M1, to: B3, weight: -4.335179214919307 }
    B3-left: { from: B3, to: left, weight: 4.887272832534883 }
    B3-right: { from: B3, to: right, weight: -4.887272832534883 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.8109066266660416 0.663225329440384
  - sigmoid 0.4812552974342683 0.6206561054854276
  - direction-memory 0.04674898676733963
  - memory-memory 0.8010100775280313
  - direction-sigmoid 0.13102731288728964
  - memory-sigmoid 0.06648207850806931
  - sigmoid-effector 0.011272716746511646
settings:
  body: ideal
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.directions: "[60, 180, 300]"
  compass.noise: 0
  compass.noiseShape: gaussian
  encoding: symmetric-template
  encoding.length: 500
  encoding.modulus: 10
  encoding.mutationRate: 0
  encoding.over: "[marker]"
  evolution.checkEvery: 1
  evolution.checkTrials: 1
  evolution.generations: 500
  evolution.prefix: 500
  evolution.ranges.neuron.bias: "[-2, 2]"
  evolution.ranges.neuron.tau: "[100, 1e6]"
  evolution.ranges.sigmoid.bias: "[-5, 5]"
  evolution.ranges.sigmoid.slope: "[0.25, 2]"
  evolution.ranges.weight: "[-5, 5]"
  evolution.replicates: 10
  evolution.sameTrials: true
  evolution.stages: takeover
  evolution.stages.takeover.untilDistinct: 1
  evolution.trials: 1
  fitness: heading-integral
  neuron: memory
  numericsVersion: 1
  seed: 1
  selection: global-tournament
  selection.crossover: 0
  selection.over: "[local-tournament]"
  selection.population: 100
  selection.reach: 4
  step: 1
  task: waypoints
  task.extent: 10
  task.grace: 0
  task.homingLimit: 1
  task.nestRadius: 3
  task.nestShare: 0.1
  task.waypoints: 2
code:
  contracts: 31c2470151802cb5
  encoding marker: 0ee759f22aabba60
  encoding symmetric-template: 0ee759f22aabba60
  engine: 069f1b842771bbae
  fitness heading-integral: 679e6b47ba2f44dc
  hardware ideal: 926cac62a8e34b5b
  neuron memory: 6035d280c2c3a6c7
  selection global-tournament: 20c30ad57899755d
  selection local-tournament: 20c30ad57899755d
  sensor direction-cells: f5ae1d1b56850de4
  task waypoints: f15164cadc6898a2
checks:  # generation, stage, best and median fitness, then fitness and success on the fixed trials
  - 1 1 0.02489106859747076 0.010788594310787866 0.018459503912121575 0
  - 2 1 0.02489106859747076 0.011002976572148824 0.018459503912121575 0
  - 3 1 0.02489106859747076 0.011594513571843957 0.018459503912121575 0
  - 4 1 0.02489106859747076 0.01335830992262042 0.018459503912121575 0
  - 5 1 0.02489106859747076 0.013410549738870231 0.018459503912121575 0
  - 6 1 0.02489106859747076 0.01714444685065322 0.018459503912121575 0
  - 7 1 0.02489106859747076 0.024644235618885367 0.018459503912121575 0
  - 8 1 0.02489106859747076 0.02489106859747076 0.018459503912121575 0
  - 9 1 0.02489106859747076 0.02489106859747076 0.018459503912121575 0
  - 10 1 0.02489106859747076 0.02489106859747076 0.018459503912121575 0
