formatVersion: 1
scenario: haferlach-2007/cell-count
variant: printed-noisy compass.count=9
replicate: 2
sets: []
found:
  generation: 500
  stage: 1
budget:
  generations: 500
  evaluations: 15000
  trials: 121128
  agentSteps: 40195991
  restarts: 0
  unscored: 0
pick: 0.003750265607376029 1
network:
  cells:
    M1: {layer: 0, tau: 266336.8172821284, bias: 0.16068094462225746}
    A1: {layer: 1, rule: sigmoid, slope: 0.3045711563950419, bias: -1.1403510293255326}
    B1: {layer: 1, rule: sigmoid, slope: 0.3045711563950419, bias: -1.1403510293255326}
    M2: {layer: 0, tau: 266336.8172821284, bias: 0.16068094462225746}
    A2: {layer: 1, rule: sigmoid, slope: 0.3045711563950419, bias: -1.1403510293255326}
    B2: {layer: 1, rule: sigmoid, slope: 0.3045711563950419, bias: -1.1403510293255326}
    M3: {layer: 0, tau: 266336.8172821284, bias: 0.16068094462225746}
    A3: {layer: 1, rule: sigmoid, slope: 0.3045711563950419, bias: -1.1403510293255326}
    B3: {layer: 1, rule: sigmoid, slope: 0.3045711563950419, bias: -1.1403510293255326}
    M4: {layer: 0, tau: 266336.8172821284, bias: 0.16068094462225746}
    A4: {layer: 1, rule: sigmoid, slope: 0.3045711563950419, bias: -1.1403510293255326}
    B4: {layer: 1, rule: sigmoid, slope: 0.3045711563950419, bias: -1.1403510293255326}
    M5: {layer: 0, tau: 266336.8172821284, bias: 0.16068094462225746}
    A5: {layer: 1, rule: sigmoid, slope: 0.3045711563950419, bias: -1.1403510293255326}
    B5: {layer: 1, rule: sigmoid, slope: 0.3045711563950419, bias: -1.1403510293255326}
    M6: {layer: 0, tau: 266336.8172821284, bias: 0.16068094462225746}
    A6: {layer: 1, rule: sigmoid, slope: 0.3045711563950419, bias: -1.1403510293255326}
    B6: {layer: 1, rule: sigmoid, slope: 0.3045711563950419, bias: -1.1403510293255326}
    M7: {layer: 0, tau: 266336.8172821284, bias: 0.16068094462225746}
    A7: {layer: 1, rule: sigmoid, slope: 0.3045711563950419, bias: -1.1403510293255326}
    B7: {layer: 1, rule: sigmoid, slope: 0.3045711563950419, bias: -1.1403510293255326}
    M8: {layer: 0, tau: 266336.8172821284, bias: 0.16068094462225746}
    A8: {layer: 1, rule: sigmoid, slope: 0.3045711563950419, bias: -1.1403510293255326}
    B8: {layer: 1, rule: sigmoid, slope: 0.3045711563950419, bias: -1.1403510293255326}
    M9: {layer: 0, tau: 266336.8172821284, bias: 0.16068094462225746}
    A9: {layer: 1, rule: sigmoid, slope: 0.3045711563950419, bias: -1.1403510293255326}
    B9: {layer: 1, rule: sigmoid, slope: 0.3045711563950419, bias: -1.1403510293255326}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    compass.1-M1: {from: compass.1, to: M1, weight: 0.3556275114249857}
    M1-M1: {from: M1, to: M1, weight: 0.006847149579992876}
    compass.1-A1: {from: compass.1, to: A1, weight: -0.2686313042515849}
    M9-A1: {from: M9, to: A1, weight: 28.74800744757752}
    A1-left: {from: A1, to: left, weight: 80.26581807332911}
    A1-right: {from: A1, to: right, weight: -80.26581807332911}
    compass.1-B1: {from: compass.1, to: B1, weight: -0.2686313042515849}
    M2-B1: {from: M2, to: B1, weight: 28.74800744757752}
    B1-left: {from: B1, to: left, weight: -80.26581807332911}
    B1-right: {from: B1, to: right, weight: 80.26581807332911}
    compass.2-M2: {from: compass.2, to: M2, weight: 0.3556275114249857}
    M2-M2: {from: M2, to: M2, weight: 0.006847149579992876}
    compass.2-A2: {from: compass.2, to: A2, weight: -0.2686313042515849}
    M1-A2: {from: M1, to: A2, weight: 28.74800744757752}
    A2-left: {from: A2, to: left, weight: 80.26581807332911}
    A2-right: {from: A2, to: right, weight: -80.26581807332911}
    compass.2-B2: {from: compass.2, to: B2, weight: -0.2686313042515849}
    M3-B2: {from: M3, to: B2, weight: 28.74800744757752}
    B2-left: {from: B2, to: left, weight: -80.26581807332911}
    B2-right: {from: B2, to: right, weight: 80.26581807332911}
    compass.3-M3: {from: compass.3, to: M3, weight: 0.3556275114249857}
    M3-M3: {from: M3, to: M3, weight: 0.006847149579992876}
    compass.3-A3: {from: compass.3, to: A3, weight: -0.2686313042515849}
    M2-A3: {from: M2, to: A3, weight: 28.74800744757752}
    A3-left: {from: A3, to: left, weight: 80.26581807332911}
    A3-right: {from: A3, to: right, weight: -80.26581807332911}
    compass.3-B3: {from: compass.3, to: B3, weight: -0.2686313042515849}
    M4-B3: {from: M4, to: B3, weight: 28.74800744757752}
    B3-left: {from: B3, to: left, weight: -80.26581807332911}
    B3-right: {from: B3, to: right, weight: 80.26581807332911}
    compass.4-M4: {from: compass.4, to: M4, weight: 0.3556275114249857}
    M4-M4: {from: M4, to: M4, weight: 0.006847149579992876}
    compass.4-A4: {from: compass.4, to: A4, weight: -0.2686313042515849}
    M3-A4: {from: M3, to: A4, weight: 28.74800744757752}
    A4-left: {from: A4, to: left, weight: 80.26581807332911}
    A4-right: {from: A4, to: right, weight: -80.26581807332911}
    compass.4-B4: {from: compass.4, to: B4, weight: -0.2686313042515849}
    M5-B4: {from: M5, to: B4, weight: 28.74800744757752}
    B4-left: {from: B4, to: left, weight: -80.26581807332911}
    B4-right: {from: B4, to: right, weight: 80.26581807332911}
    compass.5-M5: {from: compass.5, to: M5, weight: 0.3556275114249857}
    M5-M5: {from: M5, to: M5, weight: 0.006847149579992876}
    compass.5-A5: {from: compass.5, to: A5, weight: -0.2686313042515849}
    M4-A5: {from: M4, to: A5, weight: 28.74800744757752}
    A5-left: {from: A5, to: left, weight: 80.26581807332911}
    A5-right: {from: A5, to: right, weight: -80.26581807332911}
    compass.5-B5: {from: compass.5, to: B5, weight: -0.2686313042515849}
    M6-B5: {from: M6, to: B5, weight: 28.74800744757752}
    B5-left: {from: B5, to: left, weight: -80.26581807332911}
    B5-right: {from: B5, to: right, weight: 80.26581807332911}
    compass.6-M6: {from: compass.6, to: M6, weight: 0.3556275114249857}
    M6-M6: {from: M6, to: M6, weight: 0.006847149579992876}
    compass.6-A6: {from: compass.6, to: A6, weight: -0.2686313042515849}
    M5-A6: {from: M5, to: A6, weight: 28.74800744757752}
    A6-left: {from: A6, to: left, weight: 80.26581807332911}
    A6-right: {from: A6, to: right, weight: -80.26581807332911}
    compass.6-B6: {from: compass.6, to: B6, weight: -0.2686313042515849}
    M7-B6: {from: M7, to: B6, weight: 28.74800744757752}
    B6-left: {from: B6, to: left, weight: -80.26581807332911}
    B6-right: {from: B6, to: right, weight: 80.26581807332911}
    compass.7-M7: {from: compass.7, to: M7, weight: 0.3556275114249857}
    M7-M7: {from: M7, to: M7, weight: 0.006847149579992876}
    compass.7-A7: {from: compass.7, to: A7, weight: -0.2686313042515849}
    M6-A7: {from: M6, to: A7, weight: 28.74800744757752}
    A7-left: {from: A7, to: left, weight: 80.26581807332911}
    A7-right: {from: A7, to: right, weight: -80.26581807332911}
    compass.7-B7: {from: compass.7, to: B7, weight: -0.2686313042515849}
    M8-B7: {from: M8, to: B7, weight: 28.74800744757752}
    B7-left: {from: B7, to: left, weight: -80.26581807332911}
    B7-right: {from: B7, to: right, weight: 80.26581807332911}
    compass.8-M8: {from: compass.8, to: M8, weight: 0.3556275114249857}
    M8-M8: {from: M8, to: M8, weight: 0.006847149579992876}
    compass.8-A8: {from: compass.8, to: A8, weight: -0.2686313042515849}
    M7-A8: {from: M7, to: A8, weight: 28.74800744757752}
    A8-left: {from: A8, to: left, weight: 80.26581807332911}
    A8-right: {from: A8, to: right, weight: -80.26581807332911}
    compass.8-B8: {from: compass.8, to: B8, weight: -0.2686313042515849}
    M9-B8: {from: M9, to: B8, weight: 28.74800744757752}
    B8-left: {from: B8, to: left, weight: -80.26581807332911}
    B8-right: {from: B8, to: right, weight: 80.26581807332911}
    compass.9-M9: {from: compass.9, to: M9, weight: 0.3556275114249857}
    M9-M9: {from: M9, to: M9, weight: 0.006847149579992876}
    compass.9-A9: {from: compass.9, to: A9, weight: -0.2686313042515849}
    M8-A9: {from: M8, to: A9, weight: 28.74800744757752}
    A9-left: {from: A9, to: left, weight: 80.26581807332911}
    A9-right: {from: A9, to: right, weight: -80.26581807332911}
    compass.9-B9: {from: compass.9, to: B9, weight: -0.2686313042515849}
    M1-B9: {from: M1, to: B9, weight: 28.74800744757752}
    B9-left: {from: B9, to: left, weight: -80.26581807332911}
    B9-right: {from: B9, to: right, weight: 80.26581807332911}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.8850862411265058 0.5401702361555644
  - sigmoid 0.03118351794002394 0.38596489706744674
  - direction-memory 0.6778137557124928
  - memory-memory 0.8423574789996439
  - direction-sigmoid 0.49865684347874206
  - memory-sigmoid 0.6437400372378876
  - sigmoid-effector 0.9013290903666455
settings:
  body: ideal
  body.allOrNothing: true
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 9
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
  - 1 1 0.003589722703072487 0.0006014899803832166 0.0031115469376906827 1
  - 100 1 0.003445996239133249 0.003432812606596598 0.0036101369340928997 1
  - 200 1 0.004233263852725881 0.004147197190113161 0.003612477307977465 1
  - 300 1 0.004742894020550302 0.004614709011404099 0.0036116432653808175 1
  - 400 1 0.004002019584834364 0.003932363457102133 0.003610485323426951 1
  - 500 1 0.003507772066924536 0.003439719701079072 0.003610113115344215 1
