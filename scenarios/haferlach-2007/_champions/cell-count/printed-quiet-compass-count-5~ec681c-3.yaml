formatVersion: 1
scenario: haferlach-2007/cell-count
variant: printed-quiet compass.count=5
replicate: 3
sets: []
found:
  generation: 500
  stage: 1
budget:
  generations: 500
  evaluations: 15000
  trials: 121056
  agentSteps: 39996943
  restarts: 0
  unscored: 0
pick: 0.003941475694948959 1
network:
  cells:
    M1: {layer: 0, tau: 242433.16404124748, bias: 1.9057194267481967}
    A1: {layer: 1, rule: sigmoid, slope: 0.3669520730418556, bias: 4.197411098845354}
    B1: {layer: 1, rule: sigmoid, slope: 0.3669520730418556, bias: 4.197411098845354}
    M2: {layer: 0, tau: 242433.16404124748, bias: 1.9057194267481967}
    A2: {layer: 1, rule: sigmoid, slope: 0.3669520730418556, bias: 4.197411098845354}
    B2: {layer: 1, rule: sigmoid, slope: 0.3669520730418556, bias: 4.197411098845354}
    M3: {layer: 0, tau: 242433.16404124748, bias: 1.9057194267481967}
    A3: {layer: 1, rule: sigmoid, slope: 0.3669520730418556, bias: 4.197411098845354}
    B3: {layer: 1, rule: sigmoid, slope: 0.3669520730418556, bias: 4.197411098845354}
    M4: {layer: 0, tau: 242433.16404124748, bias: 1.9057194267481967}
    A4: {layer: 1, rule: sigmoid, slope: 0.3669520730418556, bias: 4.197411098845354}
    B4: {layer: 1, rule: sigmoid, slope: 0.3669520730418556, bias: 4.197411098845354}
    M5: {layer: 0, tau: 242433.16404124748, bias: 1.9057194267481967}
    A5: {layer: 1, rule: sigmoid, slope: 0.3669520730418556, bias: 4.197411098845354}
    B5: {layer: 1, rule: sigmoid, slope: 0.3669520730418556, bias: 4.197411098845354}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    compass.1-M1: {from: compass.1, to: M1, weight: 0.5230567525318085}
    M1-M1: {from: M1, to: M1, weight: -0.0016334962692102324}
    compass.1-A1: {from: compass.1, to: A1, weight: 0.4573187031624997}
    M5-A1: {from: M5, to: A1, weight: 11.600562233108164}
    A1-left: {from: A1, to: left, weight: 49.98470206581183}
    A1-right: {from: A1, to: right, weight: -49.98470206581183}
    compass.1-B1: {from: compass.1, to: B1, weight: 0.4573187031624997}
    M2-B1: {from: M2, to: B1, weight: 11.600562233108164}
    B1-left: {from: B1, to: left, weight: -49.98470206581183}
    B1-right: {from: B1, to: right, weight: 49.98470206581183}
    compass.2-M2: {from: compass.2, to: M2, weight: 0.5230567525318085}
    M2-M2: {from: M2, to: M2, weight: -0.0016334962692102324}
    compass.2-A2: {from: compass.2, to: A2, weight: 0.4573187031624997}
    M1-A2: {from: M1, to: A2, weight: 11.600562233108164}
    A2-left: {from: A2, to: left, weight: 49.98470206581183}
    A2-right: {from: A2, to: right, weight: -49.98470206581183}
    compass.2-B2: {from: compass.2, to: B2, weight: 0.4573187031624997}
    M3-B2: {from: M3, to: B2, weight: 11.600562233108164}
    B2-left: {from: B2, to: left, weight: -49.98470206581183}
    B2-right: {from: B2, to: right, weight: 49.98470206581183}
    compass.3-M3: {from: compass.3, to: M3, weight: 0.5230567525318085}
    M3-M3: {from: M3, to: M3, weight: -0.0016334962692102324}
    compass.3-A3: {from: compass.3, to: A3, weight: 0.4573187031624997}
    M2-A3: {from: M2, to: A3, weight: 11.600562233108164}
    A3-left: {from: A3, to: left, weight: 49.98470206581183}
    A3-right: {from: A3, to: right, weight: -49.98470206581183}
    compass.3-B3: {from: compass.3, to: B3, weight: 0.4573187031624997}
    M4-B3: {from: M4, to: B3, weight: 11.600562233108164}
    B3-left: {from: B3, to: left, weight: -49.98470206581183}
    B3-right: {from: B3, to: right, weight: 49.98470206581183}
    compass.4-M4: {from: compass.4, to: M4, weight: 0.5230567525318085}
    M4-M4: {from: M4, to: M4, weight: -0.0016334962692102324}
    compass.4-A4: {from: compass.4, to: A4, weight: 0.4573187031624997}
    M3-A4: {from: M3, to: A4, weight: 11.600562233108164}
    A4-left: {from: A4, to: left, weight: 49.98470206581183}
    A4-right: {from: A4, to: right, weight: -49.98470206581183}
    compass.4-B4: {from: compass.4, to: B4, weight: 0.4573187031624997}
    M5-B4: {from: M5, to: B4, weight: 11.600562233108164}
    B4-left: {from: B4, to: left, weight: -49.98470206581183}
    B4-right: {from: B4, to: right, weight: 49.98470206581183}
    compass.5-M5: {from: compass.5, to: M5, weight: 0.5230567525318085}
    M5-M5: {from: M5, to: M5, weight: -0.0016334962692102324}
    compass.5-A5: {from: compass.5, to: A5, weight: 0.4573187031624997}
    M4-A5: {from: M4, to: A5, weight: 11.600562233108164}
    A5-left: {from: A5, to: left, weight: 49.98470206581183}
    A5-right: {from: A5, to: right, weight: -49.98470206581183}
    compass.5-B5: {from: compass.5, to: B5, weight: 0.4573187031624997}
    M1-B5: {from: M1, to: B5, weight: 11.600562233108164}
    B5-left: {from: B5, to: left, weight: -49.98470206581183}
    B5-right: {from: B5, to: right, weight: 49.98470206581183}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.8769184059164472 0.9764298566870492
  - sigmoid 0.0668297560239175 0.9197411098845354
  - direction-memory 0.7615283762659042
  - memory-memory 0.41832518653948836
  - direction-sigmoid 0.5022865935158125
  - memory-sigmoid 0.5580028111655408
  - sigmoid-effector 0.7499235103290591
settings:
  body: ideal
  body.allOrNothing: true
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 5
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
  - 1 1 0.0028440741659608183 0.0003354429460469181 0.0032388630955016784 1
  - 100 1 0.003139442949920521 0.0031379286672717785 0.003853980103327499 1
  - 200 1 0.004180884296893505 0.004146982358049234 0.0038539932889600876 1
  - 300 1 0.004025083877332963 0.0040215032626923575 0.0038539851805533894 1
  - 400 1 0.004158547594265533 0.0041578468356624175 0.0038537190142427665 1
  - 500 1 0.005320905094553357 0.005318536110238107 0.003854040949892427 1
