formatVersion: 1
scenario: haferlach-2007/cell-count
variant: printed-noisy compass.count=5
replicate: 3
sets: []
found:
  generation: 500
  stage: 1
budget:
  generations: 500
  evaluations: 15000
  trials: 121096
  agentSteps: 40010133
  restarts: 0
  unscored: 0
pick: 0.003638608270990566 1
network:
  cells:
    M1: {layer: 0, tau: 11986.981771346518, bias: -0.002176167583376909}
    A1: {layer: 1, rule: sigmoid, slope: 0.46265967367638083, bias: -0.5307884422436793}
    B1: {layer: 1, rule: sigmoid, slope: 0.46265967367638083, bias: -0.5307884422436793}
    M2: {layer: 0, tau: 11986.981771346518, bias: -0.002176167583376909}
    A2: {layer: 1, rule: sigmoid, slope: 0.46265967367638083, bias: -0.5307884422436793}
    B2: {layer: 1, rule: sigmoid, slope: 0.46265967367638083, bias: -0.5307884422436793}
    M3: {layer: 0, tau: 11986.981771346518, bias: -0.002176167583376909}
    A3: {layer: 1, rule: sigmoid, slope: 0.46265967367638083, bias: -0.5307884422436793}
    B3: {layer: 1, rule: sigmoid, slope: 0.46265967367638083, bias: -0.5307884422436793}
    M4: {layer: 0, tau: 11986.981771346518, bias: -0.002176167583376909}
    A4: {layer: 1, rule: sigmoid, slope: 0.46265967367638083, bias: -0.5307884422436793}
    B4: {layer: 1, rule: sigmoid, slope: 0.46265967367638083, bias: -0.5307884422436793}
    M5: {layer: 0, tau: 11986.981771346518, bias: -0.002176167583376909}
    A5: {layer: 1, rule: sigmoid, slope: 0.46265967367638083, bias: -0.5307884422436793}
    B5: {layer: 1, rule: sigmoid, slope: 0.46265967367638083, bias: -0.5307884422436793}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    compass.1-M1: {from: compass.1, to: M1, weight: 0.7380579639689568}
    M1-M1: {from: M1, to: M1, weight: 0.0011715127854225046}
    compass.1-A1: {from: compass.1, to: A1, weight: -0.4475262333953509}
    M5-A1: {from: M5, to: A1, weight: -73.83914754981906}
    A1-left: {from: A1, to: left, weight: 48.928442652986405}
    A1-right: {from: A1, to: right, weight: -48.928442652986405}
    compass.1-B1: {from: compass.1, to: B1, weight: -0.4475262333953509}
    M2-B1: {from: M2, to: B1, weight: -73.83914754981906}
    B1-left: {from: B1, to: left, weight: -48.928442652986405}
    B1-right: {from: B1, to: right, weight: 48.928442652986405}
    compass.2-M2: {from: compass.2, to: M2, weight: 0.7380579639689568}
    M2-M2: {from: M2, to: M2, weight: 0.0011715127854225046}
    compass.2-A2: {from: compass.2, to: A2, weight: -0.4475262333953509}
    M1-A2: {from: M1, to: A2, weight: -73.83914754981906}
    A2-left: {from: A2, to: left, weight: 48.928442652986405}
    A2-right: {from: A2, to: right, weight: -48.928442652986405}
    compass.2-B2: {from: compass.2, to: B2, weight: -0.4475262333953509}
    M3-B2: {from: M3, to: B2, weight: -73.83914754981906}
    B2-left: {from: B2, to: left, weight: -48.928442652986405}
    B2-right: {from: B2, to: right, weight: 48.928442652986405}
    compass.3-M3: {from: compass.3, to: M3, weight: 0.7380579639689568}
    M3-M3: {from: M3, to: M3, weight: 0.0011715127854225046}
    compass.3-A3: {from: compass.3, to: A3, weight: -0.4475262333953509}
    M2-A3: {from: M2, to: A3, weight: -73.83914754981906}
    A3-left: {from: A3, to: left, weight: 48.928442652986405}
    A3-right: {from: A3, to: right, weight: -48.928442652986405}
    compass.3-B3: {from: compass.3, to: B3, weight: -0.4475262333953509}
    M4-B3: {from: M4, to: B3, weight: -73.83914754981906}
    B3-left: {from: B3, to: left, weight: -48.928442652986405}
    B3-right: {from: B3, to: right, weight: 48.928442652986405}
    compass.4-M4: {from: compass.4, to: M4, weight: 0.7380579639689568}
    M4-M4: {from: M4, to: M4, weight: 0.0011715127854225046}
    compass.4-A4: {from: compass.4, to: A4, weight: -0.4475262333953509}
    M3-A4: {from: M3, to: A4, weight: -73.83914754981906}
    A4-left: {from: A4, to: left, weight: 48.928442652986405}
    A4-right: {from: A4, to: right, weight: -48.928442652986405}
    compass.4-B4: {from: compass.4, to: B4, weight: -0.4475262333953509}
    M5-B4: {from: M5, to: B4, weight: -73.83914754981906}
    B4-left: {from: B4, to: left, weight: -48.928442652986405}
    B4-right: {from: B4, to: right, weight: 48.928442652986405}
    compass.5-M5: {from: compass.5, to: M5, weight: 0.7380579639689568}
    M5-M5: {from: M5, to: M5, weight: 0.0011715127854225046}
    compass.5-A5: {from: compass.5, to: A5, weight: -0.4475262333953509}
    M4-A5: {from: M4, to: A5, weight: -73.83914754981906}
    A5-left: {from: A5, to: left, weight: 48.928442652986405}
    A5-right: {from: A5, to: right, weight: -48.928442652986405}
    compass.5-B5: {from: compass.5, to: B5, weight: -0.4475262333953509}
    M1-B5: {from: M1, to: B5, weight: -73.83914754981906}
    B5-left: {from: B5, to: left, weight: -48.928442652986405}
    B5-right: {from: B5, to: right, weight: 48.928442652986405}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.6157419689790674 0.4994559581041558
  - sigmoid 0.12151981352936048 0.4469211557756321
  - direction-memory 0.8690289819844784
  - memory-memory 0.5585756392711252
  - direction-sigmoid 0.49776236883302327
  - memory-sigmoid 0.1308042622509047
  - sigmoid-effector 0.744642213264932
settings:
  body: ideal
  body.allOrNothing: true
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 5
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
  - 1 1 0.0026555372660196645 0.0005244724821560449 0.003058407716870235 0.99
  - 100 1 0.0029254951851840445 0.0028819781429051737 0.003561635796102307 0.98
  - 200 1 0.0038814231235412113 0.0038467232492228978 0.0035570600616951207 0.985
  - 300 1 0.0038063155180407824 0.0037737624483208856 0.0035663980389503695 0.98
  - 400 1 0.003924439909119197 0.003910900108605907 0.003565115844323434 0.995
  - 500 1 0.0048956965477842266 0.004869879899915281 0.0035606958074343906 0.975
