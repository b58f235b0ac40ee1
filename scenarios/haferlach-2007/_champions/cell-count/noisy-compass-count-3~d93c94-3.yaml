formatVersion: 1
scenario: haferlach-2007/cell-count
variant: noisy compass.count=3
replicate: 3
sets: []
found: { generation: 60, stage: 1 }
budget: { generations: 200, evaluations: 6000, trials: 50168, agentSteps: 16642939, restarts: 0, unscored: 0 }
pick: 0.003437579783178152 0.99  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 7755.863227441086, bias: -0.8067532972396467 }
    A1: { rule: sigmoid, layer: 1, slope: 1.0436224550017252, bias: -0.49775320813992074 }
    B1: { rule: sigmoid, layer: 1, slope: 1.0436224550017252, bias: -0.49775320813992074 }
    M2: { layer: 0, tau: 7755.863227441086, bias: -0.8067532972396467 }
    A2: { rule: sigmoid, layer: 1, slope: 1.0436224550017252, bias: -0.49775320813992074 }
    B2: { rule: sigmoid, layer: 1, slope: 1.0436224550017252, bias: -0.49775320813992074 }
    M3: { layer: 0, tau: 7755.863227441086, bias: -0.8067532972396467 }
    A3: { rule: sigmoid, layer: 1, slope: 1.0436224550017252, bias: -0.49775320813992074 }
    B3: { rule: sigmoid, layer: 1, slope: 1.0436224550017252, bias: -0.49775320813992074 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    compass.1-M1: { from: compass.1, to: M1, weight: 0.048338449480718464 }
    M1-M1: { from: M1, to: M1, weight: 2.249775321897829E-05 }
    compass.1-A1: { from: compass.1, to: A1, weight: 1.0211024409026983 }
    M3-A1: { from: M3, to: A1, weight: 4.4525507358997665 }
    A1-left: { from: A1, to: left, weight: -4.5506013186942615 }
    A1-right: { from: A1, to: right, weight: 4.5506013186942615 }
    compass.1-B1: { from: compass.1, to: B1, weight: 1.0211024409026983 }
    M2-B1: { from: M2, to: B1, weight: 4.4525507358997665 }
    B1-left: { from: B1, to: left, weight: 4.5506013186942615 }
    B1-right: { from: B1, to: right, weight: -4.5506013186942615 }
    compass.2-M2: { from: compass.2, to: M2, weight: 0.048338449480718464 }
    M2-M2: { from: M2, to: M2, weight: 2.249775321897829E-05 }
    compass.2-A2: { from: compass.2, to: A2, weight: 1.0211024409026983 }
    M1-A2: { from: M1, to: A2, weight: 4.4525507358997665 }
    A2-left: { from: A2, to: left, weight: -4.5506013186942615 }
    A2-right: { from: A2, to: right, weight: 4.5506013186942615 }
    compass.2-B2: { from: compass.2, to: B2, weight: 1.0211024409026983 }
    M3-B2: { from: M3, to: B2, weight: 4.4525507358997665 }
    B2-left: { from: B2, to: left, weight: 4.5506013186942615 }
    B2-right: { from: B2, to: right, weight: -4.5506013186942615 }
    compass.3-M3: { from: compass.3, to: M3, weight: 0.048338449480718464 }
    M3-M3: { from: M3, to: M3, weight: 2.249775321897829E-05 }
    compass.3-A3: { from: compass.3, to: A3, weight: 1.0211024409026983 }
    M2-A3: { from: M2, to: A3, weight: 4.4525507358997665 }
    A3-left: { from: A3, to: left, weight: -4.5506013186942615 }
    A3-right: { from: A3, to: right, weight: 4.5506013186942615 }
    compass.3-B3: { from: compass.3, to: B3, weight: 1.0211024409026983 }
    M1-B3: { from: M1, to: B3, weight: 4.4525507358997665 }
    B3-left: { from: B3, to: left, weight: 4.5506013186942615 }
    B3-right: { from: B3, to: right, weight: -4.5506013186942615 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.4724075354519971 0.2983116756900883
  - sigmoid 0.4534985457152715 0.45022467918600795
  - direction-memory 0.9833844948071846
  - memory-memory 0.5224977532189783
  - direction-sigmoid 0.6021102440902698
  - memory-sigmoid 0.9452550735899767
  - sigmoid-effector 0.04493986813057382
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
  - 1 1 0.002881464835351834 0.0004272330267099481 0.0029065483357448496 0.95
  - 20 1 0.0038241298450325894 0.003663721397502785 0.00320653479786083 0.98
  - 40 1 0.003162938149287907 0.003025019768783197 0.0032152863438728915 0.985
  - 60 1 0.002451720239750967 0.0023932991056461266 0.003317566051100816 0.97
  - 80 1 0.003503334029368218 0.0034405933580640086 0.0032955424189029096 0.965
  - 100 1 0.0034292412476653123 0.0033190596869752537 0.003306848416588505 0.975
  - 120 1 0.0026317240143565864 0.0025364312518597536 0.003238793833479075 0.94
  - 140 1 0.0030700019511651702 0.003025048777908793 0.003314424665500781 0.975
  - 160 1 0.002805078224669795 0.0026985148332500054 0.0033020583171795535 0.965
  - 180 1 0.0032444038843020308 0.0031458788851787254 0.0032843424838163416 0.97
  - 200 1 0.003903119035067852 0.0037649860517108783 0.003293579451157042 0.975
