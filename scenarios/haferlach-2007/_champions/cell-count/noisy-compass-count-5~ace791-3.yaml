formatVersion: 1
scenario: haferlach-2007/cell-count
variant: noisy compass.count=5
replicate: 3
sets: []
found: { generation: 160, stage: 1 }
budget: { generations: 200, evaluations: 6000, trials: 50168, agentSteps: 16642490, restarts: 0, unscored: 0 }
pick: 0.003629480157354089 1  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 92457.35166365549, bias: -1.0242825301287821 }
    A1: { rule: sigmoid, layer: 1, slope: 1.9153441262279436, bias: -0.37453904285990713 }
    B1: { rule: sigmoid, layer: 1, slope: 1.9153441262279436, bias: -0.37453904285990713 }
    M2: { layer: 0, tau: 92457.35166365549, bias: -1.0242825301287821 }
    A2: { rule: sigmoid, layer: 1, slope: 1.9153441262279436, bias: -0.37453904285990713 }
    B2: { rule: sigmoid, layer: 1, slope: 1.9153441262279436, bias: -0.37453904285990713 }
    M3: { layer: 0, tau: 92457.35166365549, bias: -1.0242825301287821 }
    A3: { rule: sigmoid, layer: 1, slope: 1.9153441262279436, bias: -0.37453904285990713 }
    B3: { rule: sigmoid, layer: 1, slope: 1.9153441262279436, bias: -0.37453904285990713 }
    M4: { layer: 0, tau: 92457.35166365549, bias: -1.0242825301287821 }
    A4: { rule: sigmoid, layer: 1, slope: 1.9153441262279436, bias: -0.37453904285990713 }
    B4: { rule: sigmoid, layer: 1, slope: 1.9153441262279436, bias: -0.37453904285990713 }
    M5: { layer: 0, tau: 92457.35166365549, bias: -1.0242825301287821 }
    A5: { rule: sigmoid, layer: 1, slope: 1.9153441262279436, bias: -0.37453904285990713 }
    B5: { rule: sigmoid, layer: 1, slope: 1.9153441262279436, bias: -0.37453904285990713 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    compass.1-M1: { from: compass.1, to: M1, weight: -0.049686119370797276 }
    M1-M1: { from: M1, to: M1, weight: -1.8164074964641232E-06 }
    compass.1-A1: { from: compass.1, to: A1, weight: -0.6236971345438818 }
    M5-A1: { from: M5, to: A1, weight: 3.567505829981755 }
    A1-left: { from: A1, to: left, weight: -4.774972089843054 }
    A1-right: { from: A1, to: right, weight: 4.774972089843054 }
    compass.1-B1: { from: compass.1, to: B1, weight: -0.6236971345438818 }
    M2-B1: { from: M2, to: B1, weight: 3.567505829981755 }
    B1-left: { from: B1, to: left, weight: 4.774972089843054 }
    B1-right: { from: B1, to: right, weight: -4.774972089843054 }
    compass.2-M2: { from: compass.2, to: M2, weight: -0.049686119370797276 }
    M2-M2: { from: M2, to: M2, weight: -1.8164074964641232E-06 }
    compass.2-A2: { from: compass.2, to: A2, weight: -0.6236971345438818 }
    M1-A2: { from: M1, to: A2, weight: 3.567505829981755 }
    A2-left: { from: A2, to: left, weight: -4.774972089843054 }
    A2-right: { from: A2, to: right, weight: 4.774972089843054 }
    compass.2-B2: { from: compass.2, to: B2, weight: -0.6236971345438818 }
    M3-B2: { from: M3, to: B2, weight: 3.567505829981755 }
    B2-left: { from: B2, to: left, weight: 4.774972089843054 }
    B2-right: { from: B2, to: right, weight: -4.774972089843054 }
    compass.3-M3: { from: compass.3, to: M3, weight: -0.049686119370797276 }
    M3-M3: { from: M3, to: M3, weight: -1.8164074964641232E-06 }
    compass.3-A3: { from: compass.3, to: A3, weight: -0.6236971345438818 }
    M2-A3: { from: M2, to: A3, weight: 3.567505829981755 }
    A3-left: { from: A3, to: left, weight: -4.774972089843054 }
    A3-right: { from: A3, to: right, weight: 4.774972089843054 }
    compass.3-B3: { from: compass.3, to: B3, weight: -0.6236971345438818 }
    M4-B3: { from: M4, to: B3, weight: 3.567505829981755 }
    B3-left: { from: B3, to: left, weight: 4.774972089843054 }
    B3-right: { from: B3, to: right, weight: -4.774972089843054 }
    compass.4-M4: { from: compass.4, to: M4, weight: -0.049686119370797276 }
    M4-M4: { from: M4, to: M4, weight: -1.8164074964641232E-06 }
    compass.4-A4: { from: compass.4, to: A4, weight: -0.6236971345438818 }
    M3-A4: { from: M3, to: A4, weight: 3.567505829981755 }
    A4-left: { from: A4, to: left, weight: -4.774972089843054 }
    A4-right: { from: A4, to: right, weight: 4.774972089843054 }
    compass.4-B4: { from: compass.4, to: B4, weight: -0.6236971345438818 }
    M5-B4: { from: M5, to: B4, weight: 3.567505829981755 }
    B4-left: { from: B4, to: left, weight: 4.774972089843054 }
    B4-right: { from: B4, to: right, weight: -4.774972089843054 }
    compass.5-M5: { from: compass.5, to: M5, weight: -0.049686119370797276 }
    M5-M5: { from: M5, to: M5, weight: -1.8164074964641232E-06 }
    compass.5-A5: { from: compass.5, to: A5, weight: -0.6236971345438818 }
    M4-A5: { from: M4, to: A5, weight: 3.567505829981755 }
    A5-left: { from: A5, to: left, weight: -4.774972089843054 }
    A5-right: { from: A5, to: right, weight: 4.774972089843054 }
    compass.5-B5: { from: compass.5, to: B5, weight: -0.6236971345438818 }
    M1-B5: { from: M1, to: B5, weight: 3.567505829981755 }
    B5-left: { from: B5, to: left, weight: 4.774972089843054 }
    B5-right: { from: B5, to: right, weight: -4.774972089843054 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.7414853623514053 0.24392936746780447
  - sigmoid 0.9516252149873964 0.4625460957140093
  - direction-memory 0.0031388062920272297
  - memory-memory 0.49818359250353583
  - direction-sigmoid 0.43763028654561187
  - memory-sigmoid 0.8567505829981755
  - sigmoid-effector 0.022502791015694634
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
  - 1 1 0.0034296585835902255 0.0009428103665470541 0.0033039910145191177 0.97
  - 20 1 0.004016807087856899 0.0038031759976885266 0.003453121480455087 0.99
  - 40 1 0.0034660141989632035 0.003350600774774643 0.003497100963750688 0.995
  - 60 1 0.0025701682336016197 0.002521173095996926 0.0034996150940790347 0.995
  - 80 1 0.0036911960408259194 0.003587671654896133 0.0035332203232907693 0.995
  - 100 1 0.0036247913220747423 0.003562491116017886 0.003506103751174608 0.99
  - 120 1 0.0026925454001340103 0.0026451855380895915 0.003535543823903179 0.995
  - 140 1 0.0033246270772632363 0.003272866532591542 0.003507303805447135 0.995
  - 160 1 0.0029810809921650217 0.0029332051785857026 0.003537416357252157 0.995
  - 180 1 0.0035474482604578674 0.0034489023423162134 0.0035308937490883094 0.995
  - 200 1 0.0042116429038493025 0.004123109206193565 0.003515957187693211 1
