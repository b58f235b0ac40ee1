formatVersion: 1
scenario: haferlach-2007/cell-count
variant: printed-noisy compass.count=3
replicate: 1
sets: []
found:
  generation: 500
  stage: 1
budget:
  generations: 500
  evaluations: 15000
  trials: 121056
  agentSteps: 39686272
  restarts: 0
  unscored: 0
pick: 0.0035085561072822086 0.975
network:
  cells:
    M1: {layer: 0, tau: 11192.573736162247, bias: 1.7901054130695573}
    A1: {layer: 1, rule: sigmoid, slope: 0.5104611945735813, bias: -1.2406695473581797}
    B1: {layer: 1, rule: sigmoid, slope: 0.5104611945735813, bias: -1.2406695473581797}
    M2: {layer: 0, tau: 11192.573736162247, bias: 1.7901054130695573}
    A2: {layer: 1, rule: sigmoid, slope: 0.5104611945735813, bias: -1.2406695473581797}
    B2: {layer: 1, rule: sigmoid, slope: 0.5104611945735813, bias: -1.2406695473581797}
    M3: {layer: 0, tau: 11192.573736162247, bias: 1.7901054130695573}
    A3: {layer: 1, rule: sigmoid, slope: 0.5104611945735813, bias: -1.2406695473581797}
    B3: {layer: 1, rule: sigmoid, slope: 0.5104611945735813, bias: -1.2406695473581797}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    compass.1-M1: {from: compass.1, to: M1, weight: -0.669938860139219}
    M1-M1: {from: M1, to: M1, weight: -0.007553124545929478}
    compass.1-A1: {from: compass.1, to: A1, weight: 0.4501950685973384}
    M3-A1: {from: M3, to: A1, weight: 97.4066073870159}
    A1-left: {from: A1, to: left, weight: 89.09840902891096}
    A1-right: {from: A1, to: right, weight: -89.09840902891096}
    compass.1-B1: {from: compass.1, to: B1, weight: 0.4501950685973384}
    M2-B1: {from: M2, to: B1, weight: 97.4066073870159}
    B1-left: {from: B1, to: left, weight: -89.09840902891096}
    B1-right: {from: B1, to: right, weight: 89.09840902891096}
    compass.2-M2: {from: compass.2, to: M2, weight: -0.669938860139219}
    M2-M2: {from: M2, to: M2, weight: -0.007553124545929478}
    compass.2-A2: {from: compass.2, to: A2, weight: 0.4501950685973384}
    M1-A2: {from: M1, to: A2, weight: 97.4066073870159}
    A2-left: {from: A2, to: left, weight: 89.09840902891096}
    A2-right: {from: A2, to: right, weight: -89.09840902891096}
    compass.2-B2: {from: compass.2, to: B2, weight: 0.4501950685973384}
    M3-B2: {from: M3, to: B2, weight: 97.4066073870159}
    B2-left: {from: B2, to: left, weight: -89.09840902891096}
    B2-right: {from: B2, to: right, weight: 89.09840902891096}
    compass.3-M3: {from: compass.3, to: M3, weight: -0.669938860139219}
    M3-M3: {from: M3, to: M3, weight: -0.007553124545929478}
    compass.3-A3: {from: compass.3, to: A3, weight: 0.4501950685973384}
    M2-A3: {from: M2, to: A3, weight: 97.4066073870159}
    A3-left: {from: A3, to: left, weight: 89.09840902891096}
    A3-right: {from: A3, to: right, weight: -89.09840902891096}
    compass.3-B3: {from: compass.3, to: B3, weight: 0.4501950685973384}
    M1-B3: {from: M1, to: B3, weight: 97.4066073870159}
    B3-left: {from: B3, to: left, weight: -89.09840902891096}
    B3-right: {from: B3, to: right, weight: 89.09840902891096}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.6097859928354056 0.9475263532673893
  - sigmoid 0.14883496832776077 0.37593304526418203
  - direction-memory 0.16503056993039056
  - memory-memory 0.12234377270352614
  - direction-sigmoid 0.5022509753429867
  - memory-sigmoid 0.9870330369350795
  - sigmoid-effector 0.9454920451445548
settings:
  body: ideal
  body.allOrNothing: true
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 3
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
  - 1 1 0.0033838687084990133 0.0006747360583847448 0.003306151594437501 0.955
  - 100 1 0.003334445956642119 0.003235761911800064 0.0033037573567020217 0.96
  - 200 1 0.003913940029089314 0.0038296276990636086 0.0033017435719978633 0.96
  - 300 1 0.0047458684874299465 0.004516044437893653 0.003304349509339656 0.95
  - 400 1 0.003802122393107609 0.0029402382540230773 0.0032652301090099495 0.94
  - 500 1 0.004123950901922364 0.00405793790083067 0.003277550195290583 0.96
