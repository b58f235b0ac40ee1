formatVersion: 1
scenario: ring
variant: default
replicate: 1
sets: []
found: { generation: 6, stage: 1 }
budget: { generations: 6, evaluations: 36, trials: 224, agentSteps: 26832, restarts: 0, unscored: 0 }
pick: 0.0076505267126212115 1  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 35953.35078791286, bias: -0.6090864033439862 }
    A1: { rule: sigmoid, layer: 1, slope: 0.4462829172232001, bias: -2.9399241603684345 }
    B1: { rule: sigmoid, layer: 1, slope: 0.4462829172232001, bias: -2.9399241603684345 }
    M2: { layer: 0, tau: 35953.35078791286, bias: -0.6090864033439862 }
    A2: { rule: sigmoid, layer: 1, slope: 0.4462829172232001, bias: -2.9399241603684345 }
    B2: { rule: sigmoid, layer: 1, slope: 0.4462829172232001, bias: -2.9399241603684345 }
    M3: { layer: 0, tau: 35953.35078791286, bias: -0.6090864033439862 }
    A3: { rule: sigmoid, layer: 1, slope: 0.4462829172232001, bias: -2.9399241603684345 }
    B3: { rule: sigmoid, layer: 1, slope: 0.4462829172232001, bias: -2.9399241603684345 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    compass.1-M1: { from: compass.1, to: M1, weight: 0.04144209317778179 }
    M1-M1: { from: M1, to: M1, weight: -0.0003341407606780633 }
    compass.1-A1: { from: compass.1, to: A1, weight: -4.935690423308201 }
    M3-A1: { from: M3, to: A1, weight: -2.932556283350438 }
    A1-left: { from: A1, to: left, weight: -3.101124089361096 }
    A1-right: { from: A1, to: right, weight: 3.101124089361096 }
    compass.1-B1: { from: compass.1, to: B1, weight: -4.935690423308201 }
    M2-B1: { from: M2, to: B1, weight: -2.932556283350438 }
    B1-left: { from: B1, to: left, weight: 3.101124089361096 }
    B1-right: { from: B1, to: right, weight: -3.101124089361096 }
    compass.2-M2: { from: compass.2, to: M2, weight: 0.04144209317778179 }
    M2-M2: { from: M2, to: M2, weight: -0.0003341407606780633 }
    compass.2-A2: { from: compass.2, to: A2, weight: -4.935690423308201 }
    M1-A2: { from: M1, to: A2, weight: -2.932556283350438 }
    A2-left: { from: A2, to: left, weight: -3.101124089361096 }
    A2-right: { from: A2, to: right, weight: 3.101124089361096 }
    compass.2-B2: { from: compass.2, to: B2, weight: -4.935690423308201 }
    M3-B2: { from: M3, to: B2, weight: -2.932556283350438 }
    B2-left: { from: B2, to: left, weight: 3.101124089361096 }
    B2-right: { from: B2, to: right, weight: -3.101124089361096 }
    compass.3-M3: { from: compass.3, to: M3, weight: 0.04144209317778179 }
    M3-M3: { from: M3, to: M3, weight: -0.0003341407606780633 }
    compass.3-A3: { from: compass.3, to: A3, weight: -4.935690423308201 }
    M2-A3: { from: M2, to: A3, weight: -2.932556283350438 }
    A3-left: { from: A3, to: left, weight: -3.101124089361096 }
    A3-right: { from: A3, to: right, weight: 3.101124089361096 }
    compass.3-B3: { from: compass.3, to: B3, weight: -4.935690423308201 }
    M1-B3: { from: M1, to: B3, weight: -2.932556283350438 }
    B3-left: { from: B3, to: left, weight: 3.101124089361096 }
    B3-right: { from: B3, to: right, weight: -3.101124089361096 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.6389348430182936 0.34772839916400344
  - sigmoid 0.11216166698468577 0.20600758396315655
  - direction-memory 0.9144209317778179
  - memory-memory 0.1658592393219367
  - direction-sigmoid 0.006430957669179893
  - memory-sigmoid 0.20674437166495618
  - sigmoid-effector 0.18988759106389042
settings:
  body: ideal
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.directions: "[60, 180, 300]"
  compass.noise: 0
  compass.noiseShape: gaussian
  encoding: symmetric-template
  encoding.length: 500
  encoding.modulus: 10
  encoding.over: "[marker]"
  evolution.checkEvery: 2
  evolution.checkTrials: 20
  evolution.generations: 6
  evolution.prefix: 1
  evolution.ranges.neuron.bias: "[-2, 2]"
  evolution.ranges.neuron.tau: "[100, 1e6]"
  evolution.ranges.sigmoid.bias: "[-5, 5]"
  evolution.ranges.sigmoid.slope: "[0.25, 2]"
  evolution.ranges.weight: "[-5, 5]"
  evolution.stages: ""
  evolution.trials: 4
  fitness: heading-integral
  neuron: memory
  numericsVersion: 1
  seed: 1
  selection: local-tournament
  selection.population: 6
  selection.reach: 4
  step: 1
  tables: ba1a2b558ca64bbaf701be6f6fa9035a
  task: waypoints
  task.extent: 30
  task.grace: 30
  task.homingLimit: 1.5
  task.nestRadius: 3
  task.nestShare: 0.1
  task.waypoints: 2
  trials: 50
code:
  contracts: ca9b77a09ca54564
  encoding marker: cdd6b6f349bcf009
  encoding symmetric-template: cdd6b6f349bcf009
  engine: ea88203f0c4c8f17
  fitness heading-integral: 628fcadfcaa3d526
  hardware ideal: 37528b90e91a4c8b
  neuron memory: 7e7d07d97c4c00a0
  selection local-tournament: 94383def17909d8b
  sensor direction-cells: b97cc748774de6f2
  task waypoints: eabf6601ddcd401b
checks:  # generation, stage, best and median fitness, then fitness and success on the fixed trials
  - 1 1 0.007891302158599754 0.0016652837287944268 0.0061511742739455665 0.65
  - 2 1 0.006611132686175766 0.0011374168602260352 0.00790454449734621 0.9
  - 4 1 0.009148639292785775 0.006920627113506262 0.00790454449734621 0.9
  - 6 1 0.010743546515916493 0.00786406091689433 0.008399110737880706 1
