formatVersion: 1
scenario: haferlach-2007/selection-takeover
variant: global
replicate: 5
sets: []
found: { generation: 11, stage: 1 }
budget: { generations: 11, evaluations: 1100, trials: 300, agentSteps: 6790, restarts: 0, unscored: 0 }
pick: 0.03000490390878725 0  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 29922.55356197599, bias: -1.1286898413797086 }
    A1: { rule: sigmoid, layer: 1, slope: 1.6294899663279119, bias: -4.40145965466437 }
    B1: { rule: sigmoid, layer: 1, slope: 1.6294899663279119, bias: -4.40145965466437 }
    M2: { layer: 0, tau: 29922.55356197599, bias: -1.1286898413797086 }
    A2: { rule: sigmoid, layer: 1, slope: 1.6294899663279119, bias: -4.40145965466437 }
    B2: { rule: sigmoid, layer: 1, slope: 1.6294899663279119, bias: -4.40145965466437 }
    M3: { layer: 0, tau: 29922.55356197599, bias: -1.1286898413797086 }
    A3: { rule: sigmoid, layer: 1, slope: 1.6294899663279119, bias: -4.40145965466437 }
    B3: { rule: sigmoid, layer: 1, slope: 1.6294899663279119, bias: -4.40145965466437 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    compass.1-M1: { from: compass.1, to: M1, weight: -0.029588344958432412 }
    M1-M1: { from: M1, to: M1, weight: -0.00028229129610470526 }
    compass.1-A1: { from: compass.1, to: A1, weight: 2.928345575921907 }
    M3-A1: { from: M3, to: A1, weight: -3.770538694898684 }
    A1-left: { from: A1, to: left, weight: -4.779407079564741 }
    A1-right: { from: A1, to: right, weight: 4.779407079564741 }
    compass.1-B1: { from: compass.1, to: B1, weight: 2.928345575921907 }
    M2-B1: { from: M2, to: B1, weight: -3.770538694898684 }
    B1-left: { from: B1, to: left, weight: 4.779407079564741 }
    B1-right: { from: B1, to: right, weight: -4.779407079564741 }
    compass.2-M2: { from: compass.2, to: M2, weight: -0.029588344958432412 }
    M2-M2: { from: M2, to: M2, weight: -0.00028229129610470526 }
    compass.2-A2: { from: compass.2, to: A2, weight: 2.928345575921907 }
    M1-A2: { from: M1, to: A2, weight: -3.770538694898684 }
    A2-left: { from: A2, to: left, weight: -4.779407079564741 }
    A2-right: { from: A2, to: right, weight: 4.779407079564741 }
    compass.2-B2: { from: compass.2, to: B2, weight: 2.928345575921907 }
    M3-B2: { from: M3, to: B2, weight: -3.770538694898684 }
    B2-left: { from: B2, to: left, weight: 4.779407079564741 }
    B2-right: { from: B2, to: right, weight: -4.779407079564741 }
    compass.3-M3: { from: compass.3, to: M3, weight: -0.029588344958432412 }
    M3-M3: { from: M3, to: M3, weight: -0.00028229129610470526 }
    compass.3-A3: { from: compass.3, to: A3, weight: 2.928345575921907 }
    M2-A3: { from: M2, to: A3, weight: -3.770538694898684 }
    A3-left: { from: A3, to: left, weight: -4.779407079564741 }
    A3-right: { from: A3, to: right, weight: 4.779407079564741 }
    compass.3-B3: { from: compass.3, to: B3, weight: 2.928345575921907 }
    M1-B3: { from: M1, to: B3, weight: -3.770538694898684 }
    B3-left: { from: B3, to: left, weight: 4.779407079564741 }
    B3-right: { from: B3, to: right, weight: -4.779407079564741 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.6189996632619563 0.21782753965507284
  - sigmoid 0.7882799807588068 0.05985403453356297
  - direction-memory 0.2041165504156759
  - memory-memory 0.21770870389529473
  - direction-sigmoid 0.7928345575921907
  - memory-sigmoid 0.12294613051013159
  - sigmoid-effector 0.022059292043525858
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
  - 1 1 0.053632141276318684 0.01986608220714557 0.1256190675244142 1
  - 2 1 0.053632141276318684 0.020429473277414335 0.1256190675244142 1
  - 3 1 0.053632141276318684 0.02281571012932699 0.1256190675244142 1
  - 4 1 0.053632141276318684 0.02515847672944909 0.1256190675244142 1
  - 5 1 0.053632141276318684 0.033017887196149426 0.1256190675244142 1
  - 6 1 0.053632141276318684 0.04579744664008936 0.1256190675244142 1
  - 7 1 0.053632141276318684 0.053632141276318684 0.1256190675244142 1
  - 8 1 0.053632141276318684 0.053632141276318684 0.1256190675244142 1
  - 9 1 0.053632141276318684 0.053632141276318684 0.1256190675244142 1
  - 10 1 0.053632141276318684 0.053632141276318684 0.1256190675244142 1
  - 11 1 0.053632141276318684 0.053632141276318684 0.1256190675244142 1
