formatVersion: 1
scenario: haferlach-2007/cell-count
variant: noisy compass.count=3
replicate: 2
sets: []
found: { generation: 60, stage: 1 }
budget: { generations: 200, evaluations: 6000, trials: 50136, agentSteps: 16502782, restarts: 0, unscored: 0 }
pick: 0.0034516418816700318 0.995  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 41447.16494925053, bias: -0.7229607433970333 }
    A1: { rule: sigmoid, layer: 1, slope: 1.6533500734284032, bias: -0.13155105893612173 }
    B1: { rule: sigmoid, layer: 1, slope: 1.6533500734284032, bias: -0.13155105893612173 }
    M2: { layer: 0, tau: 41447.16494925053, bias: -0.7229607433970333 }
    A2: { rule: sigmoid, layer: 1, slope: 1.6533500734284032, bias: -0.13155105893612173 }
    B2: { rule: sigmoid, layer: 1, slope: 1.6533500734284032, bias: -0.13155105893612173 }
    M3: { layer: 0, tau: 41447.16494925053, bias: -0.7229607433970333 }
    A3: { rule: sigmoid, layer: 1, slope: 1.6533500734284032, bias: -0.13155105893612173 }
    B3: { rule: sigmoid, layer: 1, slope: 1.6533500734284032, bias: -0.13155105893612173 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    compass.1-M1: { from: compass.1, to: M1, weight: -0.04911951673749978 }
    M1-M1: { from: M1, to: M1, weight: -0.00010573729297544655 }
    compass.1-A1: { from: compass.1, to: A1, weight: 0.7918927859639986 }
    M3-A1: { from: M3, to: A1, weight: 3.670519101380261 }
    A1-left: { from: A1, to: left, weight: 4.614987079962518 }
    A1-right: { from: A1, to: right, weight: -4.614987079962518 }
    compass.1-B1: { from: compass.1, to: B1, weight: 0.7918927859639986 }
    M2-B1: { from: M2, to: B1, weight: 3.670519101380261 }
    B1-left: { from: B1, to: left, weight: -4.614987079962518 }
    B1-right: { from: B1, to: right, weight: 4.614987079962518 }
    compass.2-M2: { from: compass.2, to: M2, weight: -0.04911951673749978 }
    M2-M2: { from: M2, to: M2, weight: -0.00010573729297544655 }
    compass.2-A2: { from: compass.2, to: A2, weight: 0.7918927859639986 }
    M1-A2: { from: M1, to: A2, weight: 3.670519101380261 }
    A2-left: { from: A2, to: left, weight: 4.614987079962518 }
    A2-right: { from: A2, to: right, weight: -4.614987079962518 }
    compass.2-B2: { from: compass.2, to: B2, weight: 0.7918927859639986 }
    M3-B2: { from: M3, to: B2, weight: 3.670519101380261 }
    B2-left: { from: B2, to: left, weight: -4.614987079962518 }
    B2-right: { from: B2, to: right, weight: 4.614987079962518 }
    compass.3-M3: { from: compass.3, to: M3, weight: -0.04911951673749978 }
    M3-M3: { from: M3, to: M3, weight: -0.00010573729297544655 }
    compass.3-A3: { from: compass.3, to: A3, weight: 0.7918927859639986 }
    M2-A3: { from: M2, to: A3, weight: 3.670519101380261 }
    A3-left: { from: A3, to: left, weight: 4.614987079962518 }
    A3-right: { from: A3, to: right, weight: -4.614987079962518 }
    compass.3-B3: { from: compass.3, to: B3, weight: 0.7918927859639986 }
    M1-B3: { from: M1, to: B3, weight: 3.670519101380261 }
    B3-left: { from: B3, to: left, weight: -4.614987079962518 }
    B3-right: { from: B3, to: right, weight: 4.614987079962518 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.6543737073705173 0.31925981415074167
  - sigmoid 0.8019143276733732 0.48684489410638787
  - direction-memory 0.008804832625002201
  - memory-memory 0.39426270702455346
  - direction-sigmoid 0.5791892785963999
  - memory-sigmoid 0.8670519101380261
  - sigmoid-effector 0.9614987079962517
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
  - 1 1 0.0019325136239508123 0.00032468133305545594 0.002249885305741366 0.915
  - 20 1 0.0032184804313499576 0.0031048776316947406 0.0033759006958681637 0.99
  - 40 1 0.0033882565671540556 0.0032413824524230414 0.0034170646580239635 0.985
  - 60 1 0.006439953218272848 0.00613528523074259 0.0034439319045963075 0.99
  - 80 1 0.002715635653706159 0.002628864348434507 0.0033952463593581415 0.98
  - 100 1 0.00275192034428244 0.0026873625233052975 0.003442718666191299 0.99
  - 120 1 0.005377542794510215 0.005147321180461284 0.003441413161029489 0.985
  - 140 1 0.0037887476295179164 0.003693677615699178 0.00339113457463416 0.98
  - 160 1 0.005226594905311926 0.0050056326476125585 0.003371407983669604 0.975
  - 180 1 0.004717954577160597 0.004553207390739642 0.0033637402185369837 0.975
  - 200 1 0.0038632636360647113 0.0037591696743033733 0.003396007791176845 0.975
