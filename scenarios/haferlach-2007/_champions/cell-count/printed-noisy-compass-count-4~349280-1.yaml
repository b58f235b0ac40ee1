formatVersion: 1
scenario: haferlach-2007/cell-count
variant: printed-noisy compass.count=4
replicate: 1
sets: []
found:
  generation: 500
  stage: 1
budget:
  generations: 500
  evaluations: 15000
  trials: 121064
  agentSteps: 39688096
  restarts: 0
  unscored: 0
pick: 0.003608836500874729 0.99
network:
  cells:
    M1: {layer: 0, tau: 20737.463220476293, bias: 0.7716282529634424}
    A1: {layer: 1, rule: sigmoid, slope: 0.4792277995556591, bias: -4.75203761452512}
    B1: {layer: 1, rule: sigmoid, slope: 0.4792277995556591, bias: -4.75203761452512}
    M2: {layer: 0, tau: 20737.463220476293, bias: 0.7716282529634424}
    A2: {layer: 1, rule: sigmoid, slope: 0.4792277995556591, bias: -4.75203761452512}
    B2: {layer: 1, rule: sigmoid, slope: 0.4792277995556591, bias: -4.75203761452512}
    M3: {layer: 0, tau: 20737.463220476293, bias: 0.7716282529634424}
    A3: {layer: 1, rule: sigmoid, slope: 0.4792277995556591, bias: -4.75203761452512}
    B3: {layer: 1, rule: sigmoid, slope: 0.4792277995556591, bias: -4.75203761452512}
    M4: {layer: 0, tau: 20737.463220476293, bias: 0.7716282529634424}
    A4: {layer: 1, rule: sigmoid, slope: 0.4792277995556591, bias: -4.75203761452512}
    B4: {layer: 1, rule: sigmoid, slope: 0.4792277995556591, bias: -4.75203761452512}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    compass.1-M1: {from: compass.1, to: M1, weight: 0.6967296602266703}
    M1-M1: {from: M1, to: M1, weight: -0.00340394161200492}
    compass.1-A1: {from: compass.1, to: A1, weight: 0.2129698032988756}
    M4-A1: {from: M4, to: A1, weight: 16.994310032611253}
    A1-left: {from: A1, to: left, weight: -91.23040351267728}
    A1-right: {from: A1, to: right, weight: 91.23040351267728}
    compass.1-B1: {from: compass.1, to: B1, weight: 0.2129698032988756}
    M2-B1: {from: M2, to: B1, weight: 16.994310032611253}
    B1-left: {from: B1, to: left, weight: 91.23040351267728}
    B1-right: {from: B1, to: right, weight: -91.23040351267728}
    compass.2-M2: {from: compass.2, to: M2, weight: 0.6967296602266703}
    M2-M2: {from: M2, to: M2, weight: -0.00340394161200492}
    compass.2-A2: {from: compass.2, to: A2, weight: 0.2129698032988756}
    M1-A2: {from: M1, to: A2, weight: 16.994310032611253}
    A2-left: {from: A2, to: left, weight: -91.23040351267728}
    A2-right: {from: A2, to: right, weight: 91.23040351267728}
    compass.2-B2: {from: compass.2, to: B2, weight: 0.2129698032988756}
    M3-B2: {from: M3, to: B2, weight: 16.994310032611253}
    B2-left: {from: B2, to: left, weight: 91.23040351267728}
    B2-right: {from: B2, to: right, weight: -91.23040351267728}
    compass.3-M3: {from: compass.3, to: M3, weight: 0.6967296602266703}
    M3-M3: {from: M3, to: M3, weight: -0.00340394161200492}
    compass.3-A3: {from: compass.3, to: A3, weight: 0.2129698032988756}
    M2-A3: {from: M2, to: A3, weight: 16.994310032611253}
    A3-left: {from: A3, to: left, weight: -91.23040351267728}
    A3-right: {from: A3, to: right, weight: 91.23040351267728}
    compass.3-B3: {from: compass.3, to: B3, weight: 0.2129698032988756}
    M4-B3: {from: M4, to: B3, weight: 16.994310032611253}
    B3-left: {from: B3, to: left, weight: 91.23040351267728}
    B3-right: {from: B3, to: right, weight: -91.23040351267728}
    compass.4-M4: {from: compass.4, to: M4, weight: 0.6967296602266703}
    M4-M4: {from: M4, to: M4, weight: -0.00340394161200492}
    compass.4-A4: {from: compass.4, to: A4, weight: 0.2129698032988756}
    M3-A4: {from: M3, to: A4, weight: 16.994310032611253}
    A4-left: {from: A4, to: left, weight: -91.23040351267728}
    A4-right: {from: A4, to: right, weight: 91.23040351267728}
    compass.4-B4: {from: compass.4, to: B4, weight: 0.2129698032988756}
    M1-B4: {from: M1, to: B4, weight: 16.994310032611253}
    B4-left: {from: B4, to: left, weight: 91.23040351267728}
    B4-right: {from: B4, to: right, weight: -91.23040351267728}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.6633511257555288 0.6929070632408606
  - sigmoid 0.1309873140318052 0.024796238547488025
  - direction-memory 0.8483648301133351
  - memory-memory 0.32980291939975404
  - direction-sigmoid 0.5010648490164944
  - memory-sigmoid 0.5849715501630562
  - sigmoid-effector 0.043847982436613586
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
  - 1 1 0.003543949257220639 0.0009123179594699883 0.003375287485358437 0.975
  - 100 1 0.0033828269805010226 0.0030268419523911926 0.003348879256269202 0.965
  - 200 1 0.00393711181722931 0.0038298377751649153 0.003379809250606363 0.98
  - 300 1 0.004837435882194997 0.0048162192854450505 0.0033319798597334638 0.99
  - 400 1 0.003683969461970314 0.0035222041774889664 0.0033696560030933346 0.98
  - 500 1 0.004206637201942203 0.004140274864163002 0.003376137101974851 0.98
