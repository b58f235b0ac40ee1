formatVersion: 1
scenario: haferlach-2007/cell-count
variant: printed-noisy compass.count=12
replicate: 1
sets: []
found:
  generation: 500
  stage: 1
budget:
  generations: 500
  evaluations: 15000
  trials: 121056
  agentSteps: 39687068
  restarts: 0
  unscored: 0
pick: 0.0037773415179337797 1
network:
  cells:
    M1: {layer: 0, tau: 23728.706301197024, bias: 1.8292023547118479}
    A1: {layer: 1, rule: sigmoid, slope: 0.4201399090824651, bias: -1.9355816787331226}
    B1: {layer: 1, rule: sigmoid, slope: 0.4201399090824651, bias: -1.9355816787331226}
    M2: {layer: 0, tau: 23728.706301197024, bias: 1.8292023547118479}
    A2: {layer: 1, rule: sigmoid, slope: 0.4201399090824651, bias: -1.9355816787331226}
    B2: {layer: 1, rule: sigmoid, slope: 0.4201399090824651, bias: -1.9355816787331226}
    M3: {layer: 0, tau: 23728.706301197024, bias: 1.8292023547118479}
    A3: {layer: 1, rule: sigmoid, slope: 0.4201399090824651, bias: -1.9355816787331226}
    B3: {layer: 1, rule: sigmoid, slope: 0.4201399090824651, bias: -1.9355816787331226}
    M4: {layer: 0, tau: 23728.706301197024, bias: 1.8292023547118479}
    A4: {layer: 1, rule: sigmoid, slope: 0.4201399090824651, bias: -1.9355816787331226}
    B4: {layer: 1, rule: sigmoid, slope: 0.4201399090824651, bias: -1.9355816787331226}
    M5: {layer: 0, tau: 23728.706301197024, bias: 1.8292023547118479}
    A5: {layer: 1, rule: sigmoid, slope: 0.4201399090824651, bias: -1.9355816787331226}
    B5: {layer: 1, rule: sigmoid, slope: 0.4201399090824651, bias: -1.9355816787331226}
    M6: {layer: 0, tau: 23728.706301197024, bias: 1.8292023547118479}
    A6: {layer: 1, rule: sigmoid, slope: 0.4201399090824651, bias: -1.9355816787331226}
    B6: {layer: 1, rule: sigmoid, slope: 0.4201399090824651, bias: -1.9355816787331226}
    M7: {layer: 0, tau: 23728.706301197024, bias: 1.8292023547118479}
    A7: {layer: 1, rule: sigmoid, slope: 0.4201399090824651, bias: -1.9355816787331226}
    B7: {layer: 1, rule: sigmoid, slope: 0.4201399090824651, bias: -1.9355816787331226}
    M8: {layer: 0, tau: 23728.706301197024, bias: 1.8292023547118479}
    A8: {layer: 1, rule: sigmoid, slope: 0.4201399090824651, bias: -1.9355816787331226}
    B8: {layer: 1, rule: sigmoid, slope: 0.4201399090824651, bias: -1.9355816787331226}
    M9: {layer: 0, tau: 23728.706301197024, bias: 1.8292023547118479}
    A9: {layer: 1, rule: sigmoid, slope: 0.4201399090824651, bias: -1.9355816787331226}
    B9: {layer: 1, rule: sigmoid, slope: 0.4201399090824651, bias: -1.9355816787331226}
    M10: {layer: 0, tau: 23728.706301197024, bias: 1.8292023547118479}
    A10: {layer: 1, rule: sigmoid, slope: 0.4201399090824651, bias: -1.9355816787331226}
    B10: {layer: 1, rule: sigmoid, slope: 0.4201399090824651, bias: -1.9355816787331226}
    M11: {layer: 0, tau: 23728.706301197024, bias: 1.8292023547118479}
    A11: {layer: 1, rule: sigmoid, slope: 0.4201399090824651, bias: -1.9355816787331226}
    B11: {layer: 1, rule: sigmoid, slope: 0.4201399090824651, bias: -1.9355816787331226}
    M12: {layer: 0, tau: 23728.706301197024, bias: 1.8292023547118479}
    A12: {layer: 1, rule: sigmoid, slope: 0.4201399090824651, bias: -1.9355816787331226}
    B12: {layer: 1, rule: sigmoid, slope: 0.4201399090824651, bias: -1.9355816787331226}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    compass.1-M1: {from: compass.1, to: M1, weight: 0.7421787506566568}
    M1-M1: {from: M1, to: M1, weight: -0.0017909707328856443}
    compass.1-A1: {from: compass.1, to: A1, weight: -1.1549583039714832}
    M12-A1: {from: M12, to: A1, weight: 73.7825478361772}
    A1-left: {from: A1, to: left, weight: 39.9988504601784}
    A1-right: {from: A1, to: right, weight: -39.9988504601784}
    compass.1-B1: {from: compass.1, to: B1, weight: -1.1549583039714832}
    M2-B1: {from: M2, to: B1, weight: 73.7825478361772}
    B1-left: {from: B1, to: left, weight: -39.9988504601784}
    B1-right: {from: B1, to: right, weight: 39.9988504601784}
    compass.2-M2: {from: compass.2, to: M2, weight: 0.7421787506566568}
    M2-M2: {from: M2, to: M2, weight: -0.0017909707328856443}
    compass.2-A2: {from: compass.2, to: A2, weight: -1.1549583039714832}
    M1-A2: {from: M1, to: A2, weight: 73.7825478361772}
    A2-left: {from: A2, to: left, weight: 39.9988504601784}
    A2-right: {from: A2, to: right, weight: -39.9988504601784}
    compass.2-B2: {from: compass.2, to: B2, weight: -1.1549583039714832}
    M3-B2: {from: M3, to: B2, weight: 73.7825478361772}
    B2-left: {from: B2, to: left, weight: -39.9988504601784}
    B2-right: {from: B2, to: right, weight: 39.9988504601784}
    compass.3-M3: {from: compass.3, to: M3, weight: 0.7421787506566568}
    M3-M3: {from: M3, to: M3, weight: -0.0017909707328856443}
    compass.3-A3: {from: compass.3, to: A3, weight: -1.1549583039714832}
    M2-A3: {from: M2, to: A3, weight: 73.7825478361772}
    A3-left: {from: A3, to: left, weight: 39.9988504601784}
    A3-right: {from: A3, to: right, weight: -39.9988504601784}
    compass.3-B3: {from: compass.3, to: B3, weight: -1.1549583039714832}
    M4-B3: {from: M4, to: B3, weight: 73.7825478361772}
    B3-left: {from: B3, to: left, weight: -39.9988504601784}
    B3-right: {from: B3, to: right, weight: 39.9988504601784}
    compass.4-M4: {from: compass.4, to: M4, weight: 0.7421787506566568}
    M4-M4: {from: M4, to: M4, weight: -0.0017909707328856443}
    compass.4-A4: {from: compass.4, to: A4, weight: -1.1549583039714832}
    M3-A4: {from: M3, to: A4, weight: 73.7825478361772}
    A4-left: {from: A4, to: left, weight: 39.9988504601784}
    A4-right: {from: A4, to: right, weight: -39.9988504601784}
    compass.4-B4: {from: compass.4, to: B4, weight: -1.1549583039714832}
    M5-B4: {from: M5, to: B4, weight: 73.7825478361772}
    B4-left: {from: B4, to: left, weight: -39.9988504601784}
    B4-right: {from: B4, to: right, weight: 39.9988504601784}
    compass.5-M5: {from: compass.5, to: M5, weight: 0.7421787506566568}
    M5-M5: {from: M5, to: M5, weight: -0.0017909707328856443}
    compass.5-A5: {from: compass.5, to: A5, weight: -1.1549583039714832}
    M4-A5: {from: M4, to: A5, weight: 73.7825478361772}
    A5-left: {from: A5, to: left, weight: 39.9988504601784}
    A5-right: {from: A5, to: right, weight: -39.9988504601784}
    compass.5-B5: {from: compass.5, to: B5, weight: -1.1549583039714832}
    M6-B5: {from: M6, to: B5, weight: 73.7825478361772}
    B5-left: {from: B5, to: left, weight: -39.9988504601784}
    B5-right: {from: B5, to: right, weight: 39.9988504601784}
    compass.6-M6: {from: compass.6, to: M6, weight: 0.7421787506566568}
    M6-M6: {from: M6, to: M6, weight: -0.0017909707328856443}
    compass.6-A6: {from: compass.6, to: A6, weight: -1.1549583039714832}
    M5-A6: {from: M5, to: A6, weight: 73.7825478361772}
    A6-left: {from: A6, to: left, weight: 39.9988504601784}
    A6-right: {from: A6, to: right, weight: -39.9988504601784}
    compass.6-B6: {from: compass.6, to: B6, weight: -1.1549583039714832}
    M7-B6: {from: M7, to: B6, weight: 73.7825478361772}
    B6-left: {from: B6, to: left, weight: -39.9988504601784}
    B6-right: {from: B6, to: right, weight: 39.9988504601784}
    compass.7-M7: {from: compass.7, to: M7, weight: 0.7421787506566568}
    M7-M7: {from: M7, to: M7, weight: -0.0017909707328856443}
    compass.7-A7: {from: compass.7, to: A7, weight: -1.1549583039714832}
    M6-A7: {from: M6, to: A7, weight: 73.7825478361772}
    A7-left: {from: A7, to: left, weight: 39.9988504601784}
    A7-right: {from: A7, to: right, weight: -39.9988504601784}
    compass.7-B7: {from: compass.7, to: B7, weight: -1.1549583039714832}
    M8-B7: {from: M8, to: B7, weight: 73.7825478361772}
    B7-left: {from: B7, to: left, weight: -39.9988504601784}
    B7-right: {from: B7, to: right, weight: 39.9988504601784}
    compass.8-M8: {from: compass.8, to: M8, weight: 0.7421787506566568}
    M8-M8: {from: M8, to: M8, weight: -0.0017909707328856443}
    compass.8-A8: {from: compass.8, to: A8, weight: -1.1549583039714832}
    M7-A8: {from: M7, to: A8, weight: 73.7825478361772}
    A8-left: {from: A8, to: left, weight: 39.9988504601784}
    A8-right: {from: A8, to: right, weight: -39.9988504601784}
    compass.8-B8: {from: compass.8, to: B8, weight: -1.1549583039714832}
    M9-B8: {from: M9, to: B8, weight: 73.7825478361772}
    B8-left: {from: B8, to: left, weight: -39.9988504601784}
    B8-right: {from: B8, to: right, weight: 39.9988504601784}
    compass.9-M9: {from: compass.9, to: M9, weight: 0.7421787506566568}
    M9-M9: {from: M9, to: M9, weight: -0.0017909707328856443}
    compass.9-A9: {from: compass.9, to: A9, weight: -1.1549583039714832}
    M8-A9: {from: M8, to: A9, weight: 73.7825478361772}
    A9-left: {from: A9, to: left, weight: 39.9988504601784}
    A9-right: {from: A9, to: right, weight: -39.9988504601784}
    compass.9-B9: {from: compass.9, to: B9, weight: -1.1549583039714832}
    M10-B9: {from: M10, to: B9, weight: 73.7825478361772}
    B9-left: {from: B9, to: left, weight: -39.9988504601784}
    B9-right: {from: B9, to: right, weight: 39.9988504601784}
    compass.10-M10: {from: compass.10, to: M10, weight: 0.7421787506566568}
    M10-M10: {from: M10, to: M10, weight: -0.0017909707328856443}
    compass.10-A10: {from: compass.10, to: A10, weight: -1.1549583039714832}
    M9-A10: {from: M9, to: A10, weight: 73.7825478361772}
    A10-left: {from: A10, to: left, weight: 39.9988504601784}
    A10-right: {from: A10, to: right, weight: -39.9988504601784}
    compass.10-B10: {from: compass.10, to: B10, weight: -1.1549583039714832}
    M11-B10: {from: M11, to: B10, weight: 73.7825478361772}
    B10-left: {from: B10, to: left, weight: -39.9988504601784}
    B10-right: {from: B10, to: right, weight: 39.9988504601784}
    compass.11-M11: {from: compass.11, to: M11, weight: 0.7421787506566568}
    M11-M11: {from: M11, to: M11, weight: -0.0017909707328856443}
    compass.11-A11: {from: compass.11, to: A11, weight: -1.1549583039714832}
    M10-A11: {from: M10, to: A11, weight: 73.7825478361772}
    A11-left: {from: A11, to: left, weight: 39.9988504601784}
    A11-right: {from: A11, to: right, weight: -39.9988504601784}
    compass.11-B11: {from: compass.11, to: B11, weight: -1.1549583039714832}
    M12-B11: {from: M12, to: B11, weight: 73.7825478361772}
    B11-left: {from: B11, to: left, weight: -39.9988504601784}
    B11-right: {from: B11, to: right, weight: 39.9988504601784}
    compass.12-M12: {from: compass.12, to: M12, weight: 0.7421787506566568}
    M12-M12: {from: M12, to: M12, weight: -0.0017909707328856443}
    compass.12-A12: {from: compass.12, to: A12, weight: -1.1549583039714832}
    M11-A12: {from: M11, to: A12, weight: 73.7825478361772}
    A12-left: {from: A12, to: left, weight: 39.9988504601784}
    A12-right: {from: A12, to: right, weight: -39.9988504601784}
    compass.12-B12: {from: compass.12, to: B12, weight: -1.1549583039714832}
    M1-B12: {from: M1, to: B12, weight: 73.7825478361772}
    B12-left: {from: B12, to: left, weight: -39.9988504601784}
    B12-right: {from: B12, to: right, weight: 39.9988504601784}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.6750548121898888 0.957300588677962
  - sigmoid 0.09722280518998005 0.30644183212668774
  - direction-memory 0.8710893753283284
  - memory-memory 0.4104514633557178
  - direction-sigmoid 0.4942252084801426
  - memory-sigmoid 0.868912739180886
  - sigmoid-effector 0.6999942523008921
settings:
  body: ideal
  body.allOrNothing: true
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 12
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
  - 1 1 0.003627541791739699 0.0009011256231371737 0.003565815748602002 1
  - 100 1 0.003467876739650266 0.0034448526272852272 0.003563694191189093 1
  - 200 1 0.004231330889470731 0.004180473967018651 0.003564199633511511 1
  - 300 1 0.00507688273983591 0.005053953485778482 0.003541675464661664 1
  - 400 1 0.0038358720925626044 0.003721506285466809 0.003564205458324281 1
  - 500 1 0.0044573535385319975 0.0044264309951318245 0.0035548912946919363 1
