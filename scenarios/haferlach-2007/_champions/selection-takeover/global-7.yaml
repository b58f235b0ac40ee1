formatVersion: 1
scenario: haferlach-2007/selection-takeover
variant: global
replicate: 7
sets: []
found: { generation: 11, stage: 1 }
budget: { generations: 11, evaluations: 1100, trials: 297, agentSteps: 7645, restarts: 0, unscored: 0 }
pick: 0.03153020862947201 0  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 475912.6567890619, bias: -0.15824990145726314 }
    A1: { rule: sigmoid, layer: 1, slope: 1.897856127785663, bias: -1.055220882903427 }
    B1: { rule: sigmoid, layer: 1, slope: 1.897856127785663, bias: -1.055220882903427 }
    M2: { layer: 0, tau: 475912.6567890619, bias: -0.15824990145726314 }
    A2: { rule: sigmoid, layer: 1, slope: 1.897856127785663, bias: -1.055220882903427 }
    B2: { rule: sigmoid, layer: 1, slope: 1.897856127785663, bias: -1.055220882903427 }
    M3: { layer: 0, tau: 475912.6567890619, bias: -0.15824990145726314 }
    A3: { rule: sigmoid, layer: 1, slope: 1.897856127785663, bias: -1.055220882903427 }
    B3: { rule: sigmoid, layer: 1, slope: 1.897856127785663, bias: -1.055220882903427 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    compass.1-M1: { from: compass.1, to: M1, weight: -0.029346880367821272 }
    M1-M1: { from: M1, to: M1, weight: 6.346725577636604E-05 }
    compass.1-A1: { from: compass.1, to: A1, weight: 1.668783757355925 }
    M3-A1: { from: M3, to: A1, weight: 2.913992090643558 }
    A1-left: { from: A1, to: left, weight: 3.4948763457830267 }
    A1-right: { from: A1, to: right, weight: -3.4948763457830267 }
    compass.1-B1: { from: compass.1, to: B1, weight: 1.668783757355925 }
    M2-B1: { from: M2, to: B1, weight: 2.913992090643558 }
    B1-left: { from: B1, to: left, weight: -3.4948763457830267 }
    B1-right: { from: B1, to: right, weight: 3.4948763457830267 }
    compass.2-M2: { from: compass.2, to: M2, weight: -0.029346880367821272 }
    M2-M2: { from: M2, to: M2, weight: 6.346725577636604E-05 }
    compass.2-A2: { from: compass.2, to: A2, weight: 1.668783757355925 }
    M1-A2: { from: M1, to: A2, weight: 2.913992090643558 }
    A2-left: { from: A2, to: left, weight: 3.4948763457830267 }
    A2-right: { from: A2, to: right, weight: -3.4948763457830267 }
    compass.2-B2: { from: compass.2, to: B2, weight: 1.668783757355925 }
    M3-B2: { from: M3, to: B2, weight: 2.913992090643558 }
    B2-left: { from: B2, to: left, weight: -3.4948763457830267 }
    B2-right: { from: B2, to: right, weight: 3.4948763457830267 }
    compass.3-M3: { from: compass.3, to: M3, weight: -0.029346880367821272 }
    M3-M3: { from: M3, to: M3, weight: 6.346725577636604E-05 }
    compass.3-A3: { from: compass.3, to: A3, weight: 1.668783757355925 }
    M2-A3: { from: M2, to: A3, weight: 2.913992090643558 }
    A3-left: { from: A3, to: left, weight: 3.4948763457830267 }
    A3-right: { from: A3, to: right, weight: -3.4948763457830267 }
    compass.3-B3: { from: compass.3, to: B3, weight: 1.668783757355925 }
    M1-B3: { from: M1, to: B3, weight: 2.913992090643558 }
    B3-left: { from: B3, to: left, weight: -3.4948763457830267 }
    B3-right: { from: B3, to: right, weight: 3.4948763457830267 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.9193818137288734 0.4604375246356842
  - sigmoid 0.9416320730203789 0.3944779117096573
  - direction-memory 0.2065311963217873
  - memory-memory 0.563467255776366
  - direction-sigmoid 0.6668783757355925
  - memory-sigmoid 0.7913992090643558
  - sigmoid-effector 0.8494876345783027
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
  - 1 1 0.16551173750831044 0.05194663772691906 0.022969526957790053 0
  - 2 1 0.16551173750831044 0.05281819520520374 0.022969526957790053 0
  - 3 1 0.16551173750831044 0.0594915134210367 0.022969526957790053 0
  - 4 1 0.16551173750831044 0.06912127812332461 0.022969526957790053 0
  - 5 1 0.16551173750831044 0.09564387609558284 0.022969526957790053 0
  - 6 1 0.16551173750831044 0.14486634386697855 0.022969526957790053 0
  - 7 1 0.16551173750831044 0.16231414721213644 0.022969526957790053 0
  - 8 1 0.16551173750831044 0.16551173750831044 0.022969526957790053 0
  - 9 1 0.16551173750831044 0.16551173750831044 0.022969526957790053 0
  - 10 1 0.16551173750831044 0.16551173750831044 0.022969526957790053 0
  - 11 1 0.16551173750831044 0.16551173750831044 0.022969526957790053 0
