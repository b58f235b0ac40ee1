formatVersion: 1
scenario: haferlach-2007/cell-count
variant: printed-noisy compass.count=7
replicate: 1
sets: []
found:
  generation: 500
  stage: 1
budget:
  generations: 500
  evaluations: 15000
  trials: 121096
  agentSteps: 39698980
  restarts: 0
  unscored: 0
pick: 0.003726246579079874 1
network:
  cells:
    M1: {layer: 0, tau: 253915.63586880243, bias: 1.0500213354305759}
    A1: {layer: 1, rule: sigmoid, slope: 0.3221828081855955, bias: 1.9378024161137999}
    B1: {layer: 1, rule: sigmoid, slope: 0.3221828081855955, bias: 1.9378024161137999}
    M2: {layer: 0, tau: 253915.63586880243, bias: 1.0500213354305759}
    A2: {layer: 1, rule: sigmoid, slope: 0.3221828081855955, bias: 1.9378024161137999}
    B2: {layer: 1, rule: sigmoid, slope: 0.3221828081855955, bias: 1.9378024161137999}
    M3: {layer: 0, tau: 253915.63586880243, bias: 1.0500213354305759}
    A3: {layer: 1, rule: sigmoid, slope: 0.3221828081855955, bias: 1.9378024161137999}
    B3: {layer: 1, rule: sigmoid, slope: 0.3221828081855955, bias: 1.9378024161137999}
    M4: {layer: 0, tau: 253915.63586880243, bias: 1.0500213354305759}
    A4: {layer: 1, rule: sigmoid, slope: 0.3221828081855955, bias: 1.9378024161137999}
    B4: {layer: 1, rule: sigmoid, slope: 0.3221828081855955, bias: 1.9378024161137999}
    M5: {layer: 0, tau: 253915.63586880243, bias: 1.0500213354305759}
    A5: {layer: 1, rule: sigmoid, slope: 0.3221828081855955, bias: 1.9378024161137999}
    B5: {layer: 1, rule: sigmoid, slope: 0.3221828081855955, bias: 1.9378024161137999}
    M6: {layer: 0, tau: 253915.63586880243, bias: 1.0500213354305759}
    A6: {layer: 1, rule: sigmoid, slope: 0.3221828081855955, bias: 1.9378024161137999}
    B6: {layer: 1, rule: sigmoid, slope: 0.3221828081855955, bias: 1.9378024161137999}
    M7: {layer: 0, tau: 253915.63586880243, bias: 1.0500213354305759}
    A7: {layer: 1, rule: sigmoid, slope: 0.3221828081855955, bias: 1.9378024161137999}
    B7: {layer: 1, rule: sigmoid, slope: 0.3221828081855955, bias: 1.9378024161137999}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    compass.1-M1: {from: compass.1, to: M1, weight: -0.253528523953366}
    M1-M1: {from: M1, to: M1, weight: -0.001947972570232264}
    compass.1-A1: {from: compass.1, to: A1, weight: 0.34430518139132005}
    M7-A1: {from: M7, to: A1, weight: -34.8856686102135}
    A1-left: {from: A1, to: left, weight: 37.50853041791177}
    A1-right: {from: A1, to: right, weight: -37.50853041791177}
    compass.1-B1: {from: compass.1, to: B1, weight: 0.34430518139132005}
    M2-B1: {from: M2, to: B1, weight: -34.8856686102135}
    B1-left: {from: B1, to: left, weight: -37.50853041791177}
    B1-right: {from: B1, to: right, weight: 37.50853041791177}
    compass.2-M2: {from: compass.2, to: M2, weight: -0.253528523953366}
    M2-M2: {from: M2, to: M2, weight: -0.001947972570232264}
    compass.2-A2: {from: compass.2, to: A2, weight: 0.34430518139132005}
    M1-A2: {from: M1, to: A2, weight: -34.8856686102135}
    A2-left: {from: A2, to: left, weight: 37.50853041791177}
    A2-right: {from: A2, to: right, weight: -37.50853041791177}
    compass.2-B2: {from: compass.2, to: B2, weight: 0.34430518139132005}
    M3-B2: {from: M3, to: B2, weight: -34.8856686102135}
    B2-left: {from: B2, to: left, weight: -37.50853041791177}
    B2-right: {from: B2, to: right, weight: 37.50853041791177}
    compass.3-M3: {from: compass.3, to: M3, weight: -0.253528523953366}
    M3-M3: {from: M3, to: M3, weight: -0.001947972570232264}
    compass.3-A3: {from: compass.3, to: A3, weight: 0.34430518139132005}
    M2-A3: {from: M2, to: A3, weight: -34.8856686102135}
    A3-left: {from: A3, to: left, weight: 37.50853041791177}
    A3-right: {from: A3, to: right, weight: -37.50853041791177}
    compass.3-B3: {from: compass.3, to: B3, weight: 0.34430518139132005}
    M4-B3: {from: M4, to: B3, weight: -34.8856686102135}
    B3-left: {from: B3, to: left, weight: -37.50853041791177}
    B3-right: {from: B3, to: right, weight: 37.50853041791177}
    compass.4-M4: {from: compass.4, to: M4, weight: -0.253528523953366}
    M4-M4: {from: M4, to: M4, weight: -0.001947972570232264}
    compass.4-A4: {from: compass.4, to: A4, weight: 0.34430518139132005}
    M3-A4: {from: M3, to: A4, weight: -34.8856686102135}
    A4-left: {from: A4, to: left, weight: 37.50853041791177}
    A4-right: {from: A4, to: right, weight: -37.50853041791177}
    compass.4-B4: {from: compass.4, to: B4, weight: 0.34430518139132005}
    M5-B4: {from: M5, to: B4, weight: -34.8856686102135}
    B4-left: {from: B4, to: left, weight: -37.50853041791177}
    B4-right: {from: B4, to: right, weight: 37.50853041791177}
    compass.5-M5: {from: compass.5, to: M5, weight: -0.253528523953366}
    M5-M5: {from: M5, to: M5, weight: -0.001947972570232264}
    compass.5-A5: {from: compass.5, to: A5, weight: 0.34430518139132005}
    M4-A5: {from: M4, to: A5, weight: -34.8856686102135}
    A5-left: {from: A5, to: left, weight: 37.50853041791177}
    A5-right: {from: A5, to: right, weight: -37.50853041791177}
    compass.5-B5: {from: compass.5, to: B5, weight: 0.34430518139132005}
    M6-B5: {from: M6, to: B5, weight: -34.8856686102135}
    B5-left: {from: B5, to: left, weight: -37.50853041791177}
    B5-right: {from: B5, to: right, weight: 37.50853041791177}
    compass.6-M6: {from: compass.6, to: M6, weight: -0.253528523953366}
    M6-M6: {from: M6, to: M6, weight: -0.001947972570232264}
    compass.6-A6: {from: compass.6, to: A6, weight: 0.34430518139132005}
    M5-A6: {from: M5, to: A6, weight: -34.8856686102135}
    A6-left: {from: A6, to: left, weight: 37.50853041791177}
    A6-right: {from: A6, to: right, weight: -37.50853041791177}
    compass.6-B6: {from: compass.6, to: B6, weight: 0.34430518139132005}
    M7-B6: {from: M7, to: B6, weight: -34.8856686102135}
    B6-left: {from: B6, to: left, weight: -37.50853041791177}
    B6-right: {from: B6, to: right, weight: 37.50853041791177}
    compass.7-M7: {from: compass.7, to: M7, weight: -0.253528523953366}
    M7-M7: {from: M7, to: M7, weight: -0.001947972570232264}
    compass.7-A7: {from: compass.7, to: A7, weight: 0.34430518139132005}
    M6-A7: {from: M6, to: A7, weight: -34.8856686102135}
    A7-left: {from: A7, to: left, weight: 37.50853041791177}
    A7-right: {from: A7, to: right, weight: -37.50853041791177}
    compass.7-B7: {from: compass.7, to: B7, weight: 0.34430518139132005}
    M1-B7: {from: M1, to: B7, weight: -34.8856686102135}
    B7-left: {from: B7, to: left, weight: -37.50853041791177}
    B7-right: {from: B7, to: right, weight: 37.50853041791177}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.880937889022683 0.762505333857644
  - sigmoid 0.041247318963197444 0.69378024161138
  - direction-memory 0.373235738023317
  - memory-memory 0.4026013714883868
  - direction-sigmoid 0.5017215259069566
  - memory-sigmoid 0.32557165694893253
  - sigmoid-effector 0.6875426520895589
settings:
  body: ideal
  body.allOrNothing: true
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 7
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
  - 1 1 0.0035869563864751055 0.0008656402424388206 0.0034797187983351403 1
  - 100 1 0.003457172546831622 0.0034365160756641873 0.0034793817920189883 1
  - 200 1 0.004110736787918051 0.004042575751364942 0.0034804903408478115 1
  - 300 1 0.004960289276630095 0.004893453118259627 0.0034799390176656862 1
  - 400 1 0.0037094908984991277 0.0036588709609871733 0.0034782651493947573 1
  - 500 1 0.004304109446562258 0.004266804461430856 0.0034811112120075086 1
