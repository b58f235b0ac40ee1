formatVersion: 1
scenario: haferlach-2007/cell-count
variant: printed-quiet compass.count=4
replicate: 1
sets: []
found:
  generation: 500
  stage: 1
budget:
  generations: 500
  evaluations: 15000
  trials: 121088
  agentSteps: 39696570
  restarts: 0
  unscored: 0
pick: 0.003941465708259874 1
network:
  cells:
    M1: {layer: 0, tau: 176769.39274913177, bias: 1.2383127358529626}
    A1: {layer: 1, rule: sigmoid, slope: 0.27905980402227465, bias: 4.921450607283511}
    B1: {layer: 1, rule: sigmoid, slope: 0.27905980402227465, bias: 4.921450607283511}
    M2: {layer: 0, tau: 176769.39274913177, bias: 1.2383127358529626}
    A2: {layer: 1, rule: sigmoid, slope: 0.27905980402227465, bias: 4.921450607283511}
    B2: {layer: 1, rule: sigmoid, slope: 0.27905980402227465, bias: 4.921450607283511}
    M3: {layer: 0, tau: 176769.39274913177, bias: 1.2383127358529626}
    A3: {layer: 1, rule: sigmoid, slope: 0.27905980402227465, bias: 4.921450607283511}
    B3: {layer: 1, rule: sigmoid, slope: 0.27905980402227465, bias: 4.921450607283511}
    M4: {layer: 0, tau: 176769.39274913177, bias: 1.2383127358529626}
    A4: {layer: 1, rule: sigmoid, slope: 0.27905980402227465, bias: 4.921450607283511}
    B4: {layer: 1, rule: sigmoid, slope: 0.27905980402227465, bias: 4.921450607283511}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    compass.1-M1: {from: compass.1, to: M1, weight: 0.1792178550856738}
    M1-M1: {from: M1, to: M1, weight: 0.005755367746156972}
    compass.1-A1: {from: compass.1, to: A1, weight: 0.3839405906699227}
    M4-A1: {from: M4, to: A1, weight: 88.59308095197719}
    A1-left: {from: A1, to: left, weight: -9.254322300107404}
    A1-right: {from: A1, to: right, weight: 9.254322300107404}
    compass.1-B1: {from: compass.1, to: B1, weight: 0.3839405906699227}
    M2-B1: {from: M2, to: B1, weight: 88.59308095197719}
    B1-left: {from: B1, to: left, weight: 9.254322300107404}
    B1-right: {from: B1, to: right, weight: -9.254322300107404}
    compass.2-M2: {from: compass.2, to: M2, weight: 0.1792178550856738}
    M2-M2: {from: M2, to: M2, weight: 0.005755367746156972}
    compass.2-A2: {from: compass.2, to: A2, weight: 0.3839405906699227}
    M1-A2: {from: M1, to: A2, weight: 88.59308095197719}
    A2-left: {from: A2, to: left, weight: -9.254322300107404}
    A2-right: {from: A2, to: right, weight: 9.254322300107404}
    compass.2-B2: {from: compass.2, to: B2, weight: 0.3839405906699227}
    M3-B2: {from: M3, to: B2, weight: 88.59308095197719}
    B2-left: {from: B2, to: left, weight: 9.254322300107404}
    B2-right: {from: B2, to: right, weight: -9.254322300107404}
    compass.3-M3: {from: compass.3, to: M3, weight: 0.1792178550856738}
    M3-M3: {from: M3, to: M3, weight: 0.005755367746156972}
    compass.3-A3: {from: compass.3, to: A3, weight: 0.3839405906699227}
    M2-A3: {from: M2, to: A3, weight: 88.59308095197719}
    A3-left: {from: A3, to: left, weight: -9.254322300107404}
    A3-right: {from: A3, to: right, weight: 9.254322300107404}
    compass.3-B3: {from: compass.3, to: B3, weight: 0.3839405906699227}
    M4-B3: {from: M4, to: B3, weight: 88.59308095197719}
    B3-left: {from: B3, to: left, weight: 9.254322300107404}
    B3-right: {from: B3, to: right, weight: -9.254322300107404}
    compass.4-M4: {from: compass.4, to: M4, weight: 0.1792178550856738}
    M4-M4: {from: M4, to: M4, weight: 0.005755367746156972}
    compass.4-A4: {from: compass.4, to: A4, weight: 0.3839405906699227}
    M3-A4: {from: M3, to: A4, weight: 88.59308095197719}
    A4-left: {from: A4, to: left, weight: -9.254322300107404}
    A4-right: {from: A4, to: right, weight: 9.254322300107404}
    compass.4-B4: {from: compass.4, to: B4, weight: 0.3839405906699227}
    M1-B4: {from: M1, to: B4, weight: 88.59308095197719}
    B4-left: {from: B4, to: left, weight: 9.254322300107404}
    B4-right: {from: B4, to: right, weight: -9.254322300107404}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.8494814140009297 0.8095781839632407
  - sigmoid 0.016605602298442657 0.9921450607283511
  - direction-memory 0.5896089275428369
  - memory-memory 0.7877683873078486
  - direction-sigmoid 0.5019197029533496
  - memory-sigmoid 0.9429654047598859
  - sigmoid-effector 0.45372838849946295
settings:
  body: ideal
  body.allOrNothing: true
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 4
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
  - 1 1 0.0037689210890466387 0.0004307325667824985 0.0036986747700071152 1
  - 100 1 0.003593973562758541 0.0035928674357679313 0.003698638934854182 1
  - 200 1 0.004383701878718661 0.004366079620035036 0.003698750300628059 1
  - 300 1 0.005288744295791398 0.0052881252612043406 0.003698654187395659 1
  - 400 1 0.003986595378713709 0.003979812829069781 0.0036981745783790485 1
  - 500 1 0.004665167180659166 0.004664921615668628 0.0036987246225433238 1
