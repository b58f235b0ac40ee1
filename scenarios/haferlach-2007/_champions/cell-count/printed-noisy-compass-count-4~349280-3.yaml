formatVersion: 1
scenario: haferlach-2007/cell-count
variant: printed-noisy compass.count=4
replicate: 3
sets: []
found:
  generation: 500
  stage: 1
budget:
  generations: 500
  evaluations: 15000
  trials: 121024
  agentSteps: 39984939
  restarts: 0
  unscored: 0
pick: 0.003609804521875679 0.995
network:
  cells:
    M1: {layer: 0, tau: 31511.191992618515, bias: -1.5170715751179533}
    A1: {layer: 1, rule: sigmoid, slope: 1.2860821127107769, bias: 2.4145573834243272}
    B1: {layer: 1, rule: sigmoid, slope: 1.2860821127107769, bias: 2.4145573834243272}
    M2: {layer: 0, tau: 31511.191992618515, bias: -1.5170715751179533}
    A2: {layer: 1, rule: sigmoid, slope: 1.2860821127107769, bias: 2.4145573834243272}
    B2: {layer: 1, rule: sigmoid, slope: 1.2860821127107769, bias: 2.4145573834243272}
    M3: {layer: 0, tau: 31511.191992618515, bias: -1.5170715751179533}
    A3: {layer: 1, rule: sigmoid, slope: 1.2860821127107769, bias: 2.4145573834243272}
    B3: {layer: 1, rule: sigmoid, slope: 1.2860821127107769, bias: 2.4145573834243272}
    M4: {layer: 0, tau: 31511.191992618515, bias: -1.5170715751179533}
    A4: {layer: 1, rule: sigmoid, slope: 1.2860821127107769, bias: 2.4145573834243272}
    B4: {layer: 1, rule: sigmoid, slope: 1.2860821127107769, bias: 2.4145573834243272}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    compass.1-M1: {from: compass.1, to: M1, weight: -0.12374700513625968}
    M1-M1: {from: M1, to: M1, weight: -0.007279436180213085}
    compass.1-A1: {from: compass.1, to: A1, weight: -0.04669344719422952}
    M4-A1: {from: M4, to: A1, weight: -92.03450811214793}
    A1-left: {from: A1, to: left, weight: -60.988660879506405}
    A1-right: {from: A1, to: right, weight: 60.988660879506405}
    compass.1-B1: {from: compass.1, to: B1, weight: -0.04669344719422952}
    M2-B1: {from: M2, to: B1, weight: -92.03450811214793}
    B1-left: {from: B1, to: left, weight: 60.988660879506405}
    B1-right: {from: B1, to: right, weight: -60.988660879506405}
    compass.2-M2: {from: compass.2, to: M2, weight: -0.12374700513625968}
    M2-M2: {from: M2, to: M2, weight: -0.007279436180213085}
    compass.2-A2: {from: compass.2, to: A2, weight: -0.04669344719422952}
    M1-A2: {from: M1, to: A2, weight: -92.03450811214793}
    A2-left: {from: A2, to: left, weight: -60.988660879506405}
    A2-right: {from: A2, to: right, weight: 60.988660879506405}
    compass.2-B2: {from: compass.2, to: B2, weight: -0.04669344719422952}
    M3-B2: {from: M3, to: B2, weight: -92.03450811214793}
    B2-left: {from: B2, to: left, weight: 60.988660879506405}
    B2-right: {from: B2, to: right, weight: -60.988660879506405}
    compass.3-M3: {from: compass.3, to: M3, weight: -0.12374700513625968}
    M3-M3: {from: M3, to: M3, weight: -0.007279436180213085}
    compass.3-A3: {from: compass.3, to: A3, weight: -0.04669344719422952}
    M2-A3: {from: M2, to: A3, weight: -92.03450811214793}
    A3-left: {from: A3, to: left, weight: -60.988660879506405}
    A3-right: {from: A3, to: right, weight: 60.988660879506405}
    compass.3-B3: {from: compass.3, to: B3, weight: -0.04669344719422952}
    M4-B3: {from: M4, to: B3, weight: -92.03450811214793}
    B3-left: {from: B3, to: left, weight: 60.988660879506405}
    B3-right: {from: B3, to: right, weight: -60.988660879506405}
    compass.4-M4: {from: compass.4, to: M4, weight: -0.12374700513625968}
    M4-M4: {from: M4, to: M4, weight: -0.007279436180213085}
    compass.4-A4: {from: compass.4, to: A4, weight: -0.04669344719422952}
    M3-A4: {from: M3, to: A4, weight: -92.03450811214793}
    A4-left: {from: A4, to: left, weight: -60.988660879506405}
    A4-right: {from: A4, to: right, weight: 60.988660879506405}
    compass.4-B4: {from: compass.4, to: B4, weight: -0.04669344719422952}
    M1-B4: {from: M1, to: B4, weight: -92.03450811214793}
    B4-left: {from: B4, to: left, weight: 60.988660879506405}
    B4-right: {from: B4, to: right, weight: -60.988660879506405}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.6996929663601275 0.12073210622051167
  - sigmoid 0.5920469215490154 0.7414557383424327
  - direction-memory 0.43812649743187015
  - memory-memory 0.1360281909893457
  - direction-sigmoid 0.4997665327640288
  - memory-sigmoid 0.03982745943926036
  - sigmoid-effector 0.19505669560246797
settings:
  body: ideal
  body.allOrNothing: true
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 4
  compass.directions: '[60, 180, 300]'
  compass.noise: 0.3
  compass.noiseShape: gaussian
  encoding: symmetric-template
  encoding.length: 500
  encoding.modulus: 10
  encoding.over: '[marker]'
  evolution.champion: last
  evolution.checkEvery: 100
  evolution.generations: 500
  evolution.prefix: 1
  evolution.ranges.neuron.bias: '[-2, 2]'
  evolution.ranges.neuron.tau: '[10, 1e6]'
  evolution.ranges.sigmoid.bias: '[-5, 5]'
  evolution.ranges.sigmoid.slope: '[0.25, 2]'
  evolution.ranges.weight: '[-100, 100]'
  evolution.replicates: 3
  evolution.seed: 1736
  evolution.solved: 0.9
  evolution.stages: ""
  evolution.tier: paper
  evolution.trials: 8
  fitness: heading-integral
  neuron: memory-as-printed
  neuron.over: '[memory]'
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
  contracts: f1bf2ed03fbb373c
  encoding symmetric-template: fe633ba2e655aeed
  engine: 0c4540bbe45e82aa
  experiments: cbe452070f542186
  fitness heading-integral: af82062b89efb898
  hardware ideal: c6b52eaeeb9445ca
  input reader: d6e860c8264471c8
  neuron memory: fdfb769fe6841cee
  neuron memory-as-printed: fdfb769fe6841cee
  neuron sigmoid: fdfb769fe6841cee
  neuron sum: fdfb769fe6841cee
  selection local-tournament: 9aff558e9b82e808
  sensor direction-cells: f03038feb701acc5
  task waypoints: bba0e3c218fabeed
checks:
  - 1 1 0.0024127870984189596 0.0006179713951302438 0.0028295650400479246 0.98
  - 100 1 0.0029378159325544836 0.0028854986717682125 0.0035197931685055435 0.955
  - 200 1 0.0038835612426892487 0.0037018621241428334 0.003539697378422476 0.98
  - 300 1 0.003762771840451795 0.00366668601095424 0.00353934625266977 0.975
  - 400 1 0.0038367670182290446 0.003802634221594071 0.003509066573721845 0.95
  - 500 1 0.004885802181265711 0.0047673015163033575 0.003537277073877572 0.975
