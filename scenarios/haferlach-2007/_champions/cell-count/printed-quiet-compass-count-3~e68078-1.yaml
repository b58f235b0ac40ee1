formatVersion: 1
scenario: haferlach-2007/cell-count
variant: printed-quiet compass.count=3
replicate: 1
sets: []
found:
  generation: 500
  stage: 1
budget:
  generations: 500
  evaluations: 15000
  trials: 121040
  agentSteps: 39681967
  restarts: 0
  unscored: 0
pick: 0.003941403993159163 1
network:
  cells:
    M1: {layer: 0, tau: 113965.73932630877, bias: 0.43949447877520154}
    A1: {layer: 1, rule: sigmoid, slope: 0.2748716261520687, bias: -0.9963909250905614}
    B1: {layer: 1, rule: sigmoid, slope: 0.2748716261520687, bias: -0.9963909250905614}
    M2: {layer: 0, tau: 113965.73932630877, bias: 0.43949447877520154}
    A2: {layer: 1, rule: sigmoid, slope: 0.2748716261520687, bias: -0.9963909250905614}
    B2: {layer: 1, rule: sigmoid, slope: 0.2748716261520687, bias: -0.9963909250905614}
    M3: {layer: 0, tau: 113965.73932630877, bias: 0.43949447877520154}
    A3: {layer: 1, rule: sigmoid, slope: 0.2748716261520687, bias: -0.9963909250905614}
    B3: {layer: 1, rule: sigmoid, slope: 0.2748716261520687, bias: -0.9963909250905614}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    compass.1-M1: {from: compass.1, to: M1, weight: -0.8837223669330261}
    M1-M1: {from: M1, to: M1, weight: 0.0005553949617187896}
    compass.1-A1: {from: compass.1, to: A1, weight: 0.019833830306922096}
    M3-A1: {from: M3, to: A1, weight: 60.82845970426118}
    A1-left: {from: A1, to: left, weight: 51.49829800903768}
    A1-right: {from: A1, to: right, weight: -51.49829800903768}
    compass.1-B1: {from: compass.1, to: B1, weight: 0.019833830306922096}
    M2-B1: {from: M2, to: B1, weight: 60.82845970426118}
    B1-left: {from: B1, to: left, weight: -51.49829800903768}
    B1-right: {from: B1, to: right, weight: 51.49829800903768}
    compass.2-M2: {from: compass.2, to: M2, weight: -0.8837223669330261}
    M2-M2: {from: M2, to: M2, weight: 0.0005553949617187896}
    compass.2-A2: {from: compass.2, to: A2, weight: 0.019833830306922096}
    M1-A2: {from: M1, to: A2, weight: 60.82845970426118}
    A2-left: {from: A2, to: left, weight: 51.49829800903768}
    A2-right: {from: A2, to: right, weight: -51.49829800903768}
    compass.2-B2: {from: compass.2, to: B2, weight: 0.019833830306922096}
    M3-B2: {from: M3, to: B2, weight: 60.82845970426118}
    B2-left: {from: B2, to: left, weight: -51.49829800903768}
    B2-right: {from: B2, to: right, weight: 51.49829800903768}
    compass.3-M3: {from: compass.3, to: M3, weight: -0.8837223669330261}
    M3-M3: {from: M3, to: M3, weight: 0.0005553949617187896}
    compass.3-A3: {from: compass.3, to: A3, weight: 0.019833830306922096}
    M2-A3: {from: M2, to: A3, weight: 60.82845970426118}
    A3-left: {from: A3, to: left, weight: 51.49829800903768}
    A3-right: {from: A3, to: right, weight: -51.49829800903768}
    compass.3-B3: {from: compass.3, to: B3, weight: 0.019833830306922096}
    M1-B3: {from: M1, to: B3, weight: 60.82845970426118}
    B3-left: {from: B3, to: left, weight: -51.49829800903768}
    B3-right: {from: B3, to: right, weight: 51.49829800903768}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.8113548624465555 0.6098736196938004
  - sigmoid 0.01421235780118213 0.4003609074909439
  - direction-memory 0.05813881653348696
  - memory-memory 0.5277697480859395
  - direction-sigmoid 0.5000991691515346
  - memory-sigmoid 0.8041422985213059
  - sigmoid-effector 0.7574914900451883
settings:
  body: ideal
  body.allOrNothing: true
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 3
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
  - 1 1 0.0037360827423099287 0.00039763387834369166 0.003684248962012853 1
  - 100 1 0.003593722358038561 0.003583206337022103 0.003698673301905948 1
  - 200 1 0.004384152841827203 0.004363046983739324 0.003698385352839931 1
  - 300 1 0.005288363653323145 0.005197347729009228 0.003698675850346926 1
  - 400 1 0.003984479367620713 0.0037562408438126397 0.003698520781016167 1
  - 500 1 0.0046650729074302144 0.004664602346847266 0.0036986774842677835 1
