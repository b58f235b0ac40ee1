formatVersion: 1
scenario: haferlach-2007/cell-count
variant: printed-quiet compass.count=7
replicate: 2
sets: []
found:
  generation: 500
  stage: 1
budget:
  generations: 500
  evaluations: 15000
  trials: 121088
  agentSteps: 40181392
  restarts: 0
  unscored: 0
pick: 0.003941509828375255 1
network:
  cells:
    M1: {layer: 0, tau: 461937.461544672, bias: 1.3875556612807687}
    A1: {layer: 1, rule: sigmoid, slope: 0.40027678982980736, bias: -0.05991133431790985}
    B1: {layer: 1, rule: sigmoid, slope: 0.40027678982980736, bias: -0.05991133431790985}
    M2: {layer: 0, tau: 461937.461544672, bias: 1.3875556612807687}
    A2: {layer: 1, rule: sigmoid, slope: 0.40027678982980736, bias: -0.05991133431790985}
    B2: {layer: 1, rule: sigmoid, slope: 0.40027678982980736, bias: -0.05991133431790985}
    M3: {layer: 0, tau: 461937.461544672, bias: 1.3875556612807687}
    A3: {layer: 1, rule: sigmoid, slope: 0.40027678982980736, bias: -0.05991133431790985}
    B3: {layer: 1, rule: sigmoid, slope: 0.40027678982980736, bias: -0.05991133431790985}
    M4: {layer: 0, tau: 461937.461544672, bias: 1.3875556612807687}
    A4: {layer: 1, rule: sigmoid, slope: 0.40027678982980736, bias: -0.05991133431790985}
    B4: {layer: 1, rule: sigmoid, slope: 0.40027678982980736, bias: -0.05991133431790985}
    M5: {layer: 0, tau: 461937.461544672, bias: 1.3875556612807687}
    A5: {layer: 1, rule: sigmoid, slope: 0.40027678982980736, bias: -0.05991133431790985}
    B5: {layer: 1, rule: sigmoid, slope: 0.40027678982980736, bias: -0.05991133431790985}
    M6: {layer: 0, tau: 461937.461544672, bias: 1.3875556612807687}
    A6: {layer: 1, rule: sigmoid, slope: 0.40027678982980736, bias: -0.05991133431790985}
    B6: {layer: 1, rule: sigmoid, slope: 0.40027678982980736, bias: -0.05991133431790985}
    M7: {layer: 0, tau: 461937.461544672, bias: 1.3875556612807687}
    A7: {layer: 1, rule: sigmoid, slope: 0.40027678982980736, bias: -0.05991133431790985}
    B7: {layer: 1, rule: sigmoid, slope: 0.40027678982980736, bias: -0.05991133431790985}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    compass.1-M1: {from: compass.1, to: M1, weight: 0.08783968278985242}
    M1-M1: {from: M1, to: M1, weight: -0.004658983120044236}
    compass.1-A1: {from: compass.1, to: A1, weight: 0.6640526021128181}
    M7-A1: {from: M7, to: A1, weight: 26.910505827498568}
    A1-left: {from: A1, to: left, weight: -15.264166039561601}
    A1-right: {from: A1, to: right, weight: 15.264166039561601}
    compass.1-B1: {from: compass.1, to: B1, weight: 0.6640526021128181}
    M2-B1: {from: M2, to: B1, weight: 26.910505827498568}
    B1-left: {from: B1, to: left, weight: 15.264166039561601}
    B1-right: {from: B1, to: right, weight: -15.264166039561601}
    compass.2-M2: {from: compass.2, to: M2, weight: 0.08783968278985242}
    M2-M2: {from: M2, to: M2, weight: -0.004658983120044236}
    compass.2-A2: {from: compass.2, to: A2, weight: 0.6640526021128181}
    M1-A2: {from: M1, to: A2, weight: 26.910505827498568}
    A2-left: {from: A2, to: left, weight: -15.264166039561601}
    A2-right: {from: A2, to: right, weight: 15.264166039561601}
    compass.2-B2: {from: compass.2, to: B2, weight: 0.6640526021128181}
    M3-B2: {from: M3, to: B2, weight: 26.910505827498568}
    B2-left: {from: B2, to: left, weight: 15.264166039561601}
    B2-right: {from: B2, to: right, weight: -15.264166039561601}
    compass.3-M3: {from: compass.3, to: M3, weight: 0.08783968278985242}
    M3-M3: {from: M3, to: M3, weight: -0.004658983120044236}
    compass.3-A3: {from: compass.3, to: A3, weight: 0.6640526021128181}
    M2-A3: {from: M2, to: A3, weight: 26.910505827498568}
    A3-left: {from: A3, to: left, weight: -15.264166039561601}
    A3-right: {from: A3, to: right, weight: 15.264166039561601}
    compass.3-B3: {from: compass.3, to: B3, weight: 0.6640526021128181}
    M4-B3: {from: M4, to: B3, weight: 26.910505827498568}
    B3-left: {from: B3, to: left, weight: 15.264166039561601}
    B3-right: {from: B3, to: right, weight: -15.264166039561601}
    compass.4-M4: {from: compass.4, to: M4, weight: 0.08783968278985242}
    M4-M4: {from: M4, to: M4, weight: -0.004658983120044236}
    compass.4-A4: {from: compass.4, to: A4, weight: 0.6640526021128181}
    M3-A4: {from: M3, to: A4, weight: 26.910505827498568}
    A4-left: {from: A4, to: left, weight: -15.264166039561601}
    A4-right: {from: A4, to: right, weight: 15.264166039561601}
    compass.4-B4: {from: compass.4, to: B4, weight: 0.6640526021128181}
    M5-B4: {from: M5, to: B4, weight: 26.910505827498568}
    B4-left: {from: B4, to: left, weight: 15.264166039561601}
    B4-right: {from: B4, to: right, weight: -15.264166039561601}
    compass.5-M5: {from: compass.5, to: M5, weight: 0.08783968278985242}
    M5-M5: {from: M5, to: M5, weight: -0.004658983120044236}
    compass.5-A5: {from: compass.5, to: A5, weight: 0.6640526021128181}
    M4-A5: {from: M4, to: A5, weight: 26.910505827498568}
    A5-left: {from: A5, to: left, weight: -15.264166039561601}
    A5-right: {from: A5, to: right, weight: 15.264166039561601}
    compass.5-B5: {from: compass.5, to: B5, weight: 0.6640526021128181}
    M6-B5: {from: M6, to: B5, weight: 26.910505827498568}
    B5-left: {from: B5, to: left, weight: 15.264166039561601}
    B5-right: {from: B5, to: right, weight: -15.264166039561601}
    compass.6-M6: {from: compass.6, to: M6, weight: 0.08783968278985242}
    M6-M6: {from: M6, to: M6, weight: -0.004658983120044236}
    compass.6-A6: {from: compass.6, to: A6, weight: 0.6640526021128181}
    M5-A6: {from: M5, to: A6, weight: 26.910505827498568}
    A6-left: {from: A6, to: left, weight: -15.264166039561601}
    A6-right: {from: A6, to: right, weight: 15.264166039561601}
    compass.6-B6: {from: compass.6, to: B6, weight: 0.6640526021128181}
    M7-B6: {from: M7, to: B6, weight: 26.910505827498568}
    B6-left: {from: B6, to: left, weight: 15.264166039561601}
    B6-right: {from: B6, to: right, weight: -15.264166039561601}
    compass.7-M7: {from: compass.7, to: M7, weight: 0.08783968278985242}
    M7-M7: {from: M7, to: M7, weight: -0.004658983120044236}
    compass.7-A7: {from: compass.7, to: A7, weight: 0.6640526021128181}
    M6-A7: {from: M6, to: A7, weight: 26.910505827498568}
    A7-left: {from: A7, to: left, weight: -15.264166039561601}
    A7-right: {from: A7, to: right, weight: 15.264166039561601}
    compass.7-B7: {from: compass.7, to: B7, weight: 0.6640526021128181}
    M1-B7: {from: M1, to: B7, weight: 26.910505827498568}
    B7-left: {from: B7, to: left, weight: 15.264166039561601}
    B7-right: {from: B7, to: right, weight: -15.264166039561601}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.9329166366937012 0.8468889153201922
  - sigmoid 0.08587245133131849 0.49400886656820897
  - direction-memory 0.5439198413949262
  - memory-memory 0.2670508439977882
  - direction-sigmoid 0.5033202630105641
  - memory-sigmoid 0.6345525291374928
  - sigmoid-effector 0.423679169802192
settings:
  body: ideal
  body.allOrNothing: true
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 7
  compass.directions: '[60, 180, 300]'
  compass.noise: 0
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
  - 1 1 0.004396924913303528 0.00042248428262875947 0.0037845276552889544 1
  - 100 1 0.003511745370488418 0.0035114903757935763 0.0037897077118863105 1
  - 200 1 0.004497443896037424 0.004497422135617089 0.003789484262102927 1
  - 300 1 0.004863579249782382 0.004849453136906579 0.0037898392227210093 1
  - 400 1 0.004196278357258027 0.0041883591885858995 0.003789917824186939 1
  - 500 1 0.0037622578629064054 0.003760636835888054 0.003789706488707831 1
