formatVersion: 1
scenario: haferlach-2007/cell-count
variant: quiet compass.count=4
replicate: 2
sets: []
found: { generation: 80, stage: 1 }
budget: { generations: 200, evaluations: 6000, trials: 50104, agentSteps: 16492276, restarts: 0, unscored: 0 }
pick: 0.0038744711667732237 1  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 128904.22901359775, bias: -0.5677999328934531 }
    A1: { rule: sigmoid, layer: 1, slope: 1.286010588042568, bias: -4.483494069970762 }
    B1: { rule: sigmoid, layer: 1, slope: 1.286010588042568, bias: -4.483494069970762 }
    M2: { layer: 0, tau: 128904.22901359775, bias: -0.5677999328934531 }
    A2: { rule: sigmoid, layer: 1, slope: 1.286010588042568, bias: -4.483494069970762 }
    B2: { rule: sigmoid, layer: 1, slope: 1.286010588042568, bias: -4.483494069970762 }
    M3: { layer: 0, tau: 128904.22901359775, bias: -0.5677999328934531 }
    A3: { rule: sigmoid, layer: 1, slope: 1.286010588042568, bias: -4.483494069970762 }
    B3: { rule: sigmoid, layer: 1, slope: 1.286010588042568, bias: -4.483494069970762 }
    M4: { layer: 0, tau: 128904.22901359775, bias: -0.5677999328934531 }
    A4: { rule: sigmoid, layer: 1, slope: 1.286010588042568, bias: -4.483494069970762 }
    B4: { rule: sigmoid, layer: 1, slope: 1.286010588042568, bias: -4.483494069970762 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    compass.1-M1: { from: compass.1, to: M1, weight: -0.04173323256327206 }
    M1-M1: { from: M1, to: M1, weight: 8.226327749159808E-05 }
    compass.1-A1: { from: compass.1, to: A1, weight: 2.4916705706904967 }
    M4-A1: { from: M4, to: A1, weight: -3.694335228225034 }
    A1-left: { from: A1, to: left, weight: -4.892835928478422 }
    A1-right: { from: A1, to: right, weight: 4.892835928478422 }
    compass.1-B1: { from: compass.1, to: B1, weight: 2.4916705706904967 }
    M2-B1: { from: M2, to: B1, weight: -3.694335228225034 }
    B1-left: { from: B1, to: left, weight: 4.892835928478422 }
    B1-right: { from: B1, to: right, weight: -4.892835928478422 }
    compass.2-M2: { from: compass.2, to: M2, weight: -0.04173323256327206 }
    M2-M2: { from: M2, to: M2, weight: 8.226327749159808E-05 }
    compass.2-A2: { from: compass.2, to: A2, weight: 2.4916705706904967 }
    M1-A2: { from: M1, to: A2, weight: -3.694335228225034 }
    A2-left: { from: A2, to: left, weight: -4.892835928478422 }
    A2-right: { from: A2, to: right, weight: 4.892835928478422 }
    compass.2-B2: { from: compass.2, to: B2, weight: 2.4916705706904967 }
    M3-B2: { from: M3, to: B2, weight: -3.694335228225034 }
    B2-left: { from: B2, to: left, weight: 4.892835928478422 }
    B2-right: { from: B2, to: right, weight: -4.892835928478422 }
    compass.3-M3: { from: compass.3, to: M3, weight: -0.04173323256327206 }
    M3-M3: { from: M3, to: M3, weight: 8.226327749159808E-05 }
    compass.3-A3: { from: compass.3, to: A3, weight: 2.4916705706904967 }
    M2-A3: { from: M2, to: A3, weight: -3.694335228225034 }
    A3-left: { from: A3, to: left, weight: -4.892835928478422 }
    A3-right: { from: A3, to: right, weight: 4.892835928478422 }
    compass.3-B3: { from: compass.3, to: B3, weight: 2.4916705706904967 }
    M4-B3: { from: M4, to: B3, weight: -3.694335228225034 }
    B3-left: { from: B3, to: left, weight: 4.892835928478422 }
    B3-right: { from: B3, to: right, weight: -4.892835928478422 }
    compass.4-M4: { from: compass.4, to: M4, weight: -0.04173323256327206 }
    M4-M4: { from: M4, to: M4, weight: 8.226327749159808E-05 }
    compass.4-A4: { from: compass.4, to: A4, weight: 2.4916705706904967 }
    M3-A4: { from: M3, to: A4, weight: -3.694335228225034 }
    A4-left: { from: A4, to: left, weight: -4.892835928478422 }
    A4-right: { from: A4, to: right, weight: 4.892835928478422 }
    compass.4-B4: { from: compass.4, to: B4, weight: 2.4916705706904967 }
    M1-B4: { from: M1, to: B4, weight: -3.694335228225034 }
    B4-left: { from: B4, to: left, weight: 4.892835928478422 }
    B4-right: { from: B4, to: right, weight: -4.892835928478422 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.7775667914158165 0.3580500167766367
  - sigmoid 0.592006050310039 0.05165059300292385
  - direction-memory 0.0826676743672794
  - memory-memory 0.5822632774915981
  - direction-sigmoid 0.7491670570690496
  - memory-sigmoid 0.1305664771774966
  - sigmoid-effector 0.010716407152157825
settings:
  body: ideal
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 4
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
  - 1 1 0.0028879135424528203 0.00030413996997337705 0.0034699624909716735 1
  - 20 1 0.003436592911732774 0.0032812959863512815 0.003697993948696654 1
  - 40 1 0.0039295128115708 0.003750823942073549 0.0038524685205862204 1
  - 60 1 0.007512503276775577 0.0070011851185878115 0.0037992112812381177 1
  - 80 1 0.003055268577747893 0.0030169944662687635 0.0038609059882619345 1
  - 100 1 0.0029530251298012945 0.0028915554993282815 0.0037484778831061182 1
  - 120 1 0.0059922406398548725 0.00578883929968989 0.003855526228714478 1
  - 140 1 0.004210034092814693 0.004140252047425612 0.003839438018040445 1
  - 160 1 0.005691948309609279 0.005541226367933332 0.0038356191411397463 1
  - 180 1 0.00525640015400387 0.0051060247561782604 0.0038529938253195686 1
  - 200 1 0.004270009581957504 0.004090867656089332 0.00382493884114174 1
