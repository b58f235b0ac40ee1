formatVersion: 1
scenario: haferlach-2007/cell-count
variant: printed-quiet compass.count=6
replicate: 2
sets: []
found:
  generation: 500
  stage: 1
budget:
  generations: 500
  evaluations: 15000
  trials: 121096
  agentSteps: 40185001
  restarts: 0
  unscored: 0
pick: 0.003941498043398294 1
network:
  cells:
    M1: {layer: 0, tau: 212741.41309330502, bias: 0.4823917919181504}
    A1: {layer: 1, rule: sigmoid, slope: 0.6214424249544037, bias: -2.9318215852121368}
    B1: {layer: 1, rule: sigmoid, slope: 0.6214424249544037, bias: -2.9318215852121368}
    M2: {layer: 0, tau: 212741.41309330502, bias: 0.4823917919181504}
    A2: {layer: 1, rule: sigmoid, slope: 0.6214424249544037, bias: -2.9318215852121368}
    B2: {layer: 1, rule: sigmoid, slope: 0.6214424249544037, bias: -2.9318215852121368}
    M3: {layer: 0, tau: 212741.41309330502, bias: 0.4823917919181504}
    A3: {layer: 1, rule: sigmoid, slope: 0.6214424249544037, bias: -2.9318215852121368}
    B3: {layer: 1, rule: sigmoid, slope: 0.6214424249544037, bias: -2.9318215852121368}
    M4: {layer: 0, tau: 212741.41309330502, bias: 0.4823917919181504}
    A4: {layer: 1, rule: sigmoid, slope: 0.6214424249544037, bias: -2.9318215852121368}
    B4: {layer: 1, rule: sigmoid, slope: 0.6214424249544037, bias: -2.9318215852121368}
    M5: {layer: 0, tau: 212741.41309330502, bias: 0.4823917919181504}
    A5: {layer: 1, rule: sigmoid, slope: 0.6214424249544037, bias: -2.9318215852121368}
    B5: {layer: 1, rule: sigmoid, slope: 0.6214424249544037, bias: -2.9318215852121368}
    M6: {layer: 0, tau: 212741.41309330502, bias: 0.4823917919181504}
    A6: {layer: 1, rule: sigmoid, slope: 0.6214424249544037, bias: -2.9318215852121368}
    B6: {layer: 1, rule: sigmoid, slope: 0.6214424249544037, bias: -2.9318215852121368}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    compass.1-M1: {from: compass.1, to: M1, weight: -0.35172341193443074}
    M1-M1: {from: M1, to: M1, weight: 0.0062112700941747935}
    compass.1-A1: {from: compass.1, to: A1, weight: 1.264597955488881}
    M6-A1: {from: M6, to: A1, weight: 67.6023727389705}
    A1-left: {from: A1, to: left, weight: 22.255189225939702}
    A1-right: {from: A1, to: right, weight: -22.255189225939702}
    compass.1-B1: {from: compass.1, to: B1, weight: 1.264597955488881}
    M2-B1: {from: M2, to: B1, weight: 67.6023727389705}
    B1-left: {from: B1, to: left, weight: -22.255189225939702}
    B1-right: {from: B1, to: right, weight: 22.255189225939702}
    compass.2-M2: {from: compass.2, to: M2, weight: -0.35172341193443074}
    M2-M2: {from: M2, to: M2, weight: 0.0062112700941747935}
    compass.2-A2: {from: compass.2, to: A2, weight: 1.264597955488881}
    M1-A2: {from: M1, to: A2, weight: 67.6023727389705}
    A2-left: {from: A2, to: left, weight: 22.255189225939702}
    A2-right: {from: A2, to: right, weight: -22.255189225939702}
    compass.2-B2: {from: compass.2, to: B2, weight: 1.264597955488881}
    M3-B2: {from: M3, to: B2, weight: 67.6023727389705}
    B2-left: {from: B2, to: left, weight: -22.255189225939702}
    B2-right: {from: B2, to: right, weight: 22.255189225939702}
    compass.3-M3: {from: compass.3, to: M3, weight: -0.35172341193443074}
    M3-M3: {from: M3, to: M3, weight: 0.0062112700941747935}
    compass.3-A3: {from: compass.3, to: A3, weight: 1.264597955488881}
    M2-A3: {from: M2, to: A3, weight: 67.6023727389705}
    A3-left: {from: A3, to: left, weight: 22.255189225939702}
    A3-right: {from: A3, to: right, weight: -22.255189225939702}
    compass.3-B3: {from: compass.3, to: B3, weight: 1.264597955488881}
    M4-B3: {from: M4, to: B3, weight: 67.6023727389705}
    B3-left: {from: B3, to: left, weight: -22.255189225939702}
    B3-right: {from: B3, to: right, weight: 22.255189225939702}
    compass.4-M4: {from: compass.4, to: M4, weight: -0.35172341193443074}
    M4-M4: {from: M4, to: M4, weight: 0.0062112700941747935}
    compass.4-A4: {from: compass.4, to: A4, weight: 1.264597955488881}
    M3-A4: {from: M3, to: A4, weight: 67.6023727389705}
    A4-left: {from: A4, to: left, weight: 22.255189225939702}
    A4-right: {from: A4, to: right, weight: -22.255189225939702}
    compass.4-B4: {from: compass.4, to: B4, weight: 1.264597955488881}
    M5-B4: {from: M5, to: B4, weight: 67.6023727389705}
    B4-left: {from: B4, to: left, weight: -22.255189225939702}
    B4-right: {from: B4, to: right, weight: 22.255189225939702}
    compass.5-M5: {from: compass.5, to: M5, weight: -0.35172341193443074}
    M5-M5: {from: M5, to: M5, weight: 0.0062112700941747935}
    compass.5-A5: {from: compass.5, to: A5, weight: 1.264597955488881}
    M4-A5: {from: M4, to: A5, weight: 67.6023727389705}
    A5-left: {from: A5, to: left, weight: 22.255189225939702}
    A5-right: {from: A5, to: right, weight: -22.255189225939702}
    compass.5-B5: {from: compass.5, to: B5, weight: 1.264597955488881}
    M6-B5: {from: M6, to: B5, weight: 67.6023727389705}
    B5-left: {from: B5, to: left, weight: -22.255189225939702}
    B5-right: {from: B5, to: right, weight: 22.255189225939702}
    compass.6-M6: {from: compass.6, to: M6, weight: -0.35172341193443074}
    M6-M6: {from: M6, to: M6, weight: 0.0062112700941747935}
    compass.6-A6: {from: compass.6, to: A6, weight: 1.264597955488881}
    M5-A6: {from: M5, to: A6, weight: 67.6023727389705}
    A6-left: {from: A6, to: left, weight: 22.255189225939702}
    A6-right: {from: A6, to: right, weight: -22.255189225939702}
    compass.6-B6: {from: compass.6, to: B6, weight: 1.264597955488881}
    M1-B6: {from: M1, to: B6, weight: 67.6023727389705}
    B6-left: {from: B6, to: left, weight: -22.255189225939702}
    B6-right: {from: B6, to: right, weight: 22.255189225939702}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.8655704079262202 0.6205979479795376
  - sigmoid 0.21225281425965925 0.20681784147878635
  - direction-memory 0.3241382940327846
  - memory-memory 0.8105635047087396
  - direction-sigmoid 0.5063229897774444
  - memory-sigmoid 0.8380118636948525
  - sigmoid-effector 0.6112759461296985
settings:
  body: ideal
  body.allOrNothing: true
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 6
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
  - 1 1 0.0036274208795704847 0.0004272552830632701 0.0031425858611525315 0.985
  - 100 1 0.0035117573639522706 0.0035117186978430256 0.003789425372037681 1
  - 200 1 0.004501549661192801 0.004497426619576823 0.0037872980701044324 1
  - 300 1 0.004862927114168091 0.004849248883436615 0.0037894782098747298 1
  - 400 1 0.0041883591885858995 0.0041882498815479854 0.003789709738287336 1
  - 500 1 0.0037622678652510667 0.0037604733508915036 0.003789689380325171 1
