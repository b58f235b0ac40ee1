formatVersion: 1
scenario: haferlach-2007/selection-takeover
variant: global
replicate: 8
sets: []
found: { generation: 18, stage: 1 }
budget: { generations: 18, evaluations: 1800, trials: 327, agentSteps: 7503, restarts: 0, unscored: 0 }
pick: 0.02575339714134301 0  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 10625.671232508363, bias: -0.1220790749299967 }
    A1: { rule: sigmoid, layer: 1, slope: 0.6897773468931903, bias: 1.5302366349611223 }
    B1: { rule: sigmoid, layer: 1, slope: 0.6897773468931903, bias: 1.5302366349611223 }
    M2: { layer: 0, tau: 10625.671232508363, bias: -0.1220790749299967 }
    A2: { rule: sigmoid, layer: 1, slope: 0.6897773468931903, bias: 1.5302366349611223 }
    B2: { rule: sigmoid, layer: 1, slope: 0.6897773468931903, bias: 1.5302366349611223 }
    M3: { layer: 0, tau: 10625.671232508363, bias: -0.1220790749299967 }
    A3: { rule: sigmoid, layer: 1, slope: 0.6897773468931903, bias: 1.5302366349611223 }
    B3: { rule: sigmoid, layer: 1, slope: 0.6897773468931903, bias: 1.5302366349611223 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    compass.1-M1: { from: compass.1, to: M1, weight: -0.03082783958782982 }
    M1-M1: { from: M1, to: M1, weight: -0.00010597831280077364 }
    compass.1-A1: { from: compass.1, to: A1, weight: -3.7503694256059106 }
    M3-A1: { from: M3, to: A1, weight: -2.6879240254820336 }
    A1-left: { from: A1, to: left, weight: -4.75086735614608 }
    A1-right: { from: A1, to: right, weight: 4.75086735614608 }
    compass.1-B1: { from: compass.1, to: B1, weight: -3.7503694256059106 }
    M2-B1: { from: M2, to: B1, weight: -2.6879240254820336 }
    B1-left: { from: B1, to: left, weight: 4.75086735614608 }
    B1-right: { from: B1, to: right, weight: -4.75086735614608 }
    compass.2-M2: { from: compass.2, to: M2, weight: -0.03082783958782982 }
    M2-M2: { from: M2, to: M2, weight: -0.00010597831280077364 }
    compass.2-A2: { from: compass.2, to: A2, weight: -3.7503694256059106 }
    M1-A2: { from: M1, to: A2, weight: -2.6879240254820336 }
    A2-left: { from: A2, to: left, weight: -4.75086735614608 }
    A2-right: { from: A2, to: right, weight: 4.75086735614608 }
    compass.2-B2: { from: compass.2, to: B2, weight: -3.7503694256059106 }
    M3-B2: { from: M3, to: B2, weight: -2.6879240254820336 }
    B2-left: { from: B2, to: left, weight: 4.75086735614608 }
    B2-right: { from: B2, to: right, weight: -4.75086735614608 }
    compass.3-M3: { from: compass.3, to: M3, weight: -0.03082783958782982 }
    M3-M3: { from: M3, to: M3, weight: -0.00010597831280077364 }
    compass.3-A3: { from: compass.3, to: A3, weight: -3.7503694256059106 }
    M2-A3: { from: M2, to: A3, weight: -2.6879240254820336 }
    A3-left: { from: A3, to: left, weight: -4.75086735614608 }
    A3-right: { from: A3, to: right, weight: 4.75086735614608 }
    compass.3-B3: { from: compass.3, to: B3, weight: -3.7503694256059106 }
    M1-B3: { from: M1, to: B3, weight: -2.6879240254820336 }
    B3-left: { from: B3, to: left, weight: 4.75086735614608 }
    B3-right: { from: B3, to: right, weight: -4.75086735614608 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.5065890935833335 0.4694802312675008
  - sigmoid 0.251301341081823 0.6530236634961122
  - direction-memory 0.1917216041217018
  - memory-memory 0.39402168719922637
  - direction-sigmoid 0.12496305743940894
  - memory-sigmoid 0.23120759745179664
  - sigmoid-effector 0.024913264385391987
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
  - 1 1 0.028846838744747156 0.01535183906380959 0.13540594349431048 1
  - 2 1 0.028846838744747156 0.015593925584436811 0.13540594349431048 1
  - 3 1 0.028846838744747156 0.015988845905284804 0.13540594349431048 1
  - 4 1 0.028846838744747156 0.018113185508403906 0.13540594349431048 1
  - 5 1 0.028846838744747156 0.022167489511856087 0.13540594349431048 1
  - 6 1 0.028846838744747156 0.0276972934019589 0.13540594349431048 1
  - 7 1 0.028846838744747156 0.0276972934019589 0.13540594349431048 1
  - 8 1 0.028846838744747156 0.0276972934019589 0.13540594349431048 1
  - 9 1 0.028846838744747156 0.02876411630776131 0.13540594349431048 1
  - 10 1 0.028846838744747156 0.02876411630776131 0.13540594349431048 1
  - 11 1 0.028846838744747156 0.02876411630776131 0.13540594349431048 1
  - 12 1 0.028846838744747156 0.02876411630776131 0.13540594349431048 1
  - 13 1 0.028846838744747156 0.02876411630776131 0.13540594349431048 1
  - 14 1 0.028846838744747156 0.02876411630776131 0.13540594349431048 1
  - 15 1 0.028846838744747156 0.028846838744747156 0.13540594349431048 1
  - 16 1 0.028846838744747156 0.028846838744747156 0.13540594349431048 1
  - 17 1 0.028846838744747156 0.028846838744747156 0.13540594349431048 1
  - 18 1 0.028846838744747156 0.028846838744747156 0.13540594349431048 1
