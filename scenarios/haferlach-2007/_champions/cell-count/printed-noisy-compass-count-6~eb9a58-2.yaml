formatVersion: 1
scenario: haferlach-2007/cell-count
variant: printed-noisy compass.count=6
replicate: 2
sets: []
found:
  generation: 500
  stage: 1
budget:
  generations: 500
  evaluations: 15000
  trials: 121096
  agentSteps: 40184388
  restarts: 0
  unscored: 0
pick: 0.003695771670978387 1
network:
  cells:
    M1: {layer: 0, tau: 145725.68973548847, bias: 1.141334557771045}
    A1: {layer: 1, rule: sigmoid, slope: 0.2666184884240598, bias: -3.244244087144436}
    B1: {layer: 1, rule: sigmoid, slope: 0.2666184884240598, bias: -3.244244087144436}
    M2: {layer: 0, tau: 145725.68973548847, bias: 1.141334557771045}
    A2: {layer: 1, rule: sigmoid, slope: 0.2666184884240598, bias: -3.244244087144436}
    B2: {layer: 1, rule: sigmoid, slope: 0.2666184884240598, bias: -3.244244087144436}
    M3: {layer: 0, tau: 145725.68973548847, bias: 1.141334557771045}
    A3: {layer: 1, rule: sigmoid, slope: 0.2666184884240598, bias: -3.244244087144436}
    B3: {layer: 1, rule: sigmoid, slope: 0.2666184884240598, bias: -3.244244087144436}
    M4: {layer: 0, tau: 145725.68973548847, bias: 1.141334557771045}
    A4: {layer: 1, rule: sigmoid, slope: 0.2666184884240598, bias: -3.244244087144436}
    B4: {layer: 1, rule: sigmoid, slope: 0.2666184884240598, bias: -3.244244087144436}
    M5: {layer: 0, tau: 145725.68973548847, bias: 1.141334557771045}
    A5: {layer: 1, rule: sigmoid, slope: 0.2666184884240598, bias: -3.244244087144436}
    B5: {layer: 1, rule: sigmoid, slope: 0.2666184884240598, bias: -3.244244087144436}
    M6: {layer: 0, tau: 145725.68973548847, bias: 1.141334557771045}
    A6: {layer: 1, rule: sigmoid, slope: 0.2666184884240598, bias: -3.244244087144436}
    B6: {layer: 1, rule: sigmoid, slope: 0.2666184884240598, bias: -3.244244087144436}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    compass.1-M1: {from: compass.1, to: M1, weight: -0.7662453085473062}
    M1-M1: {from: M1, to: M1, weight: 0.008034837143435891}
    compass.1-A1: {from: compass.1, to: A1, weight: 0.062304874341464256}
    M6-A1: {from: M6, to: A1, weight: 12.85590273282024}
    A1-left: {from: A1, to: left, weight: 50.75018860576216}
    A1-right: {from: A1, to: right, weight: -50.75018860576216}
    compass.1-B1: {from: compass.1, to: B1, weight: 0.062304874341464256}
    M2-B1: {from: M2, to: B1, weight: 12.85590273282024}
    B1-left: {from: B1, to: left, weight: -50.75018860576216}
    B1-right: {from: B1, to: right, weight: 50.75018860576216}
    compass.2-M2: {from: compass.2, to: M2, weight: -0.7662453085473062}
    M2-M2: {from: M2, to: M2, weight: 0.008034837143435891}
    compass.2-A2: {from: compass.2, to: A2, weight: 0.062304874341464256}
    M1-A2: {from: M1, to: A2, weight: 12.85590273282024}
    A2-left: {from: A2, to: left, weight: 50.75018860576216}
    A2-right: {from: A2, to: right, weight: -50.75018860576216}
    compass.2-B2: {from: compass.2, to: B2, weight: 0.062304874341464256}
    M3-B2: {from: M3, to: B2, weight: 12.85590273282024}
    B2-left: {from: B2, to: left, weight: -50.75018860576216}
    B2-right: {from: B2, to: right, weight: 50.75018860576216}
    compass.3-M3: {from: compass.3, to: M3, weight: -0.7662453085473062}
    M3-M3: {from: M3, to: M3, weight: 0.008034837143435891}
    compass.3-A3: {from: compass.3, to: A3, weight: 0.062304874341464256}
    M2-A3: {from: M2, to: A3, weight: 12.85590273282024}
    A3-left: {from: A3, to: left, weight: 50.75018860576216}
    A3-right: {from: A3, to: right, weight: -50.75018860576216}
    compass.3-B3: {from: compass.3, to: B3, weight: 0.062304874341464256}
    M4-B3: {from: M4, to: B3, weight: 12.85590273282024}
    B3-left: {from: B3, to: left, weight: -50.75018860576216}
    B3-right: {from: B3, to: right, weight: 50.75018860576216}
    compass.4-M4: {from: compass.4, to: M4, weight: -0.7662453085473062}
    M4-M4: {from: M4, to: M4, weight: 0.008034837143435891}
    compass.4-A4: {from: compass.4, to: A4, weight: 0.062304874341464256}
    M3-A4: {from: M3, to: A4, weight: 12.85590273282024}
    A4-left: {from: A4, to: left, weight: 50.75018860576216}
    A4-right: {from: A4, to: right, weight: -50.75018860576216}
    compass.4-B4: {from: compass.4, to: B4, weight: 0.062304874341464256}
    M5-B4: {from: M5, to: B4, weight: 12.85590273282024}
    B4-left: {from: B4, to: left, weight: -50.75018860576216}
    B4-right: {from: B4, to: right, weight: 50.75018860576216}
    compass.5-M5: {from: compass.5, to: M5, weight: -0.7662453085473062}
    M5-M5: {from: M5, to: M5, weight: 0.008034837143435891}
    compass.5-A5: {from: compass.5, to: A5, weight: 0.062304874341464256}
    M4-A5: {from: M4, to: A5, weight: 12.85590273282024}
    A5-left: {from: A5, to: left, weight: 50.75018860576216}
    A5-right: {from: A5, to: right, weight: -50.75018860576216}
    compass.5-B5: {from: compass.5, to: B5, weight: 0.062304874341464256}
    M6-B5: {from: M6, to: B5, weight: 12.85590273282024}
    B5-left: {from: B5, to: left, weight: -50.75018860576216}
    B5-right: {from: B5, to: right, weight: 50.75018860576216}
    compass.6-M6: {from: compass.6, to: M6, weight: -0.7662453085473062}
    M6-M6: {from: M6, to: M6, weight: 0.008034837143435891}
    compass.6-A6: {from: compass.6, to: A6, weight: 0.062304874341464256}
    M5-A6: {from: M5, to: A6, weight: 12.85590273282024}
    A6-left: {from: A6, to: left, weight: 50.75018860576216}
    A6-right: {from: A6, to: right, weight: -50.75018860576216}
    compass.6-B6: {from: compass.6, to: B6, weight: 0.062304874341464256}
    M1-B6: {from: M1, to: B6, weight: 12.85590273282024}
    B6-left: {from: B6, to: left, weight: -50.75018860576216}
    B6-right: {from: B6, to: right, weight: 50.75018860576216}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.8327072239118429 0.7853336394427612
  - sigmoid 0.009496279099462712 0.17557559128555644
  - direction-memory 0.11687734572634689
  - memory-memory 0.9017418571717946
  - direction-sigmoid 0.5003115243717073
  - memory-sigmoid 0.5642795136641012
  - sigmoid-effector 0.7537509430288108
settings:
  body: ideal
  body.allOrNothing: true
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 6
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
  - 1 1 0.0034693221272721455 0.0005552036551408104 0.002995014497589725 1
  - 100 1 0.0034001023893445257 0.003383362458840882 0.0035344252142840995 1
  - 200 1 0.004171181029204301 0.003984248643183604 0.003534733836060401 0.995
  - 300 1 0.004689398850711112 0.00466373548756517 0.0035367412993037094 0.995
  - 400 1 0.003922440334596772 0.0038191738672272587 0.0035292771931466345 0.99
  - 500 1 0.0035607566745411165 0.0033863681597419695 0.0035388447162052554 0.99
