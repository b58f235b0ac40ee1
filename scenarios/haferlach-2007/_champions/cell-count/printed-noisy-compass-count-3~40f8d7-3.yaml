formatVersion: 1
scenario: haferlach-2007/cell-count
variant: printed-noisy compass.count=3
replicate: 3
sets: []
found:
  generation: 500
  stage: 1
budget:
  generations: 500
  evaluations: 15000
  trials: 121080
  agentSteps: 40004633
  restarts: 0
  unscored: 0
pick: 0.0035074866089379775 0.985
network:
  cells:
    M1: {layer: 0, tau: 82075.90519033016, bias: 1.7813357711842421}
    A1: {layer: 1, rule: sigmoid, slope: 0.4645196139487945, bias: 0.2584204248611961}
    B1: {layer: 1, rule: sigmoid, slope: 0.4645196139487945, bias: 0.2584204248611961}
    M2: {layer: 0, tau: 82075.90519033016, bias: 1.7813357711842421}
    A2: {layer: 1, rule: sigmoid, slope: 0.4645196139487945, bias: 0.2584204248611961}
    B2: {layer: 1, rule: sigmoid, slope: 0.4645196139487945, bias: 0.2584204248611961}
    M3: {layer: 0, tau: 82075.90519033016, bias: 1.7813357711842421}
    A3: {layer: 1, rule: sigmoid, slope: 0.4645196139487945, bias: 0.2584204248611961}
    B3: {layer: 1, rule: sigmoid, slope: 0.4645196139487945, bias: 0.2584204248611961}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    compass.1-M1: {from: compass.1, to: M1, weight: 0.7943317249745715}
    M1-M1: {from: M1, to: M1, weight: -0.0073601208905890786}
    compass.1-A1: {from: compass.1, to: A1, weight: -0.6571538660114413}
    M3-A1: {from: M3, to: A1, weight: -8.695510128934373}
    A1-left: {from: A1, to: left, weight: 80.60238454695994}
    A1-right: {from: A1, to: right, weight: -80.60238454695994}
    compass.1-B1: {from: compass.1, to: B1, weight: -0.6571538660114413}
    M2-B1: {from: M2, to: B1, weight: -8.695510128934373}
    B1-left: {from: B1, to: left, weight: -80.60238454695994}
    B1-right: {from: B1, to: right, weight: 80.60238454695994}
    compass.2-M2: {from: compass.2, to: M2, weight: 0.7943317249745715}
    M2-M2: {from: M2, to: M2, weight: -0.0073601208905890786}
    compass.2-A2: {from: compass.2, to: A2, weight: -0.6571538660114413}
    M1-A2: {from: M1, to: A2, weight: -8.695510128934373}
    A2-left: {from: A2, to: left, weight: 80.60238454695994}
    A2-right: {from: A2, to: right, weight: -80.60238454695994}
    compass.2-B2: {from: compass.2, to: B2, weight: -0.6571538660114413}
    M3-B2: {from: M3, to: B2, weight: -8.695510128934373}
    B2-left: {from: B2, to: left, weight: -80.60238454695994}
    B2-right: {from: B2, to: right, weight: 80.60238454695994}
    compass.3-M3: {from: compass.3, to: M3, weight: 0.7943317249745715}
    M3-M3: {from: M3, to: M3, weight: -0.0073601208905890786}
    compass.3-A3: {from: compass.3, to: A3, weight: -0.6571538660114413}
    M2-A3: {from: M2, to: A3, weight: -8.695510128934373}
    A3-left: {from: A3, to: left, weight: 80.60238454695994}
    A3-right: {from: A3, to: right, weight: -80.60238454695994}
    compass.3-B3: {from: compass.3, to: B3, weight: -0.6571538660114413}
    M1-B3: {from: M1, to: B3, weight: -8.695510128934373}
    B3-left: {from: B3, to: left, weight: -80.60238454695994}
    B3-right: {from: B3, to: right, weight: 80.60238454695994}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.7828431362260511 0.9453339427960605
  - sigmoid 0.12258263654216828 0.5258420424861197
  - direction-memory 0.8971658624872857
  - memory-memory 0.13199395547054604
  - direction-sigmoid 0.4967142306699428
  - memory-sigmoid 0.45652244935532815
  - sigmoid-effector 0.9030119227347997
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
  - 1 1 0.002490159587893268 0.0004155060058927614 0.002603913121934316 0.975
  - 100 1 0.0028846665925742997 0.002856559596054473 0.0034354979461959064 0.965
  - 200 1 0.003829387333803273 0.0037170005902173613 0.003439470425083786 0.955
  - 300 1 0.0036351556813001814 0.003526817071731743 0.003449518423887821 0.96
  - 400 1 0.0037632240211744454 0.003708391618241605 0.0034438269043301504 0.97
  - 500 1 0.004627271977464138 0.00443003893270275 0.003440033593703774 0.945
