formatVersion: 1
scenario: haferlach-2007/cell-count
variant: quiet compass.count=5
replicate: 3
sets: []
found: { generation: 160, stage: 1 }
budget: { generations: 200, evaluations: 6000, trials: 50128, agentSteps: 16629835, restarts: 0, unscored: 0 }
pick: 0.004332967391235191 1  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 77124.45947810847, bias: 0.6963536304737081 }
    A1: { rule: sigmoid, layer: 1, slope: 0.6873964679043075, bias: -0.473439467695254 }
    B1: { rule: sigmoid, layer: 1, slope: 0.6873964679043075, bias: -0.473439467695254 }
    M2: { layer: 0, tau: 77124.45947810847, bias: 0.6963536304737081 }
    A2: { rule: sigmoid, layer: 1, slope: 0.6873964679043075, bias: -0.473439467695254 }
    B2: { rule: sigmoid, layer: 1, slope: 0.6873964679043075, bias: -0.473439467695254 }
    M3: { layer: 0, tau: 77124.45947810847, bias: 0.6963536304737081 }
    A3: { rule: sigmoid, layer: 1, slope: 0.6873964679043075, bias: -0.473439467695254 }
    B3: { rule: sigmoid, layer: 1, slope: 0.6873964679043075, bias: -0.473439467695254 }
    M4: { layer: 0, tau: 77124.45947810847, bias: 0.6963536304737081 }
    A4: { rule: sigmoid, layer: 1, slope: 0.6873964679043075, bias: -0.473439467695254 }
    B4: { rule: sigmoid, layer: 1, slope: 0.6873964679043075, bias: -0.473439467695254 }
    M5: { layer: 0, tau: 77124.45947810847, bias: 0.6963536304737081 }
    A5: { rule: sigmoid, layer: 1, slope: 0.6873964679043075, bias: -0.473439467695254 }
    B5: { rule: sigmoid, layer: 1, slope: 0.6873964679043075, bias: -0.473439467695254 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    compass.1-M1: { from: compass.1, to: M1, weight: -0.04417515406819295 }
    M1-M1: { from: M1, to: M1, weight: -0.00010215532783189363 }
    compass.1-A1: { from: compass.1, to: A1, weight: -3.6455974334671213 }
    M5-A1: { from: M5, to: A1, weight: -4.078326932303997 }
    A1-left: { from: A1, to: left, weight: -2.1408651935354572 }
    A1-right: { from: A1, to: right, weight: 2.1408651935354572 }
    compass.1-B1: { from: compass.1, to: B1, weight: -3.6455974334671213 }
    M2-B1: { from: M2, to: B1, weight: -4.078326932303997 }
    B1-left: { from: B1, to: left, weight: 2.1408651935354572 }
    B1-right: { from: B1, to: right, weight: -2.1408651935354572 }
    compass.2-M2: { from: compass.2, to: M2, weight: -0.04417515406819295 }
    M2-M2: { from: M2, to: M2, weight: -0.00010215532783189363 }
    compass.2-A2: { from: compass.2, to: A2, weight: -3.6455974334671213 }
    M1-A2: { from: M1, to: A2, weight: -4.078326932303997 }
    A2-left: { from: A2, to: left, weight: -2.1408651935354572 }
    A2-right: { from: A2, to: right, weight: 2.1408651935354572 }
    compass.2-B2: { from: compass.2, to: B2, weight: -3.6455974334671213 }
    M3-B2: { from: M3, to: B2, weight: -4.078326932303997 }
    B2-left: { from: B2, to: left, weight: 2.1408651935354572 }
    B2-right: { from: B2, to: right, weight: -2.1408651935354572 }
    compass.3-M3: { from: compass.3, to: M3, weight: -0.04417515406819295 }
    M3-M3: { from: M3, to: M3, weight: -0.00010215532783189363 }
    compass.3-A3: { from: compass.3, to: A3, weight: -3.6455974334671213 }
    M2-A3: { from: M2, to: A3, weight: -4.078326932303997 }
    A3-left: { from: A3, to: left, weight: -2.1408651935354572 }
    A3-right: { from: A3, to: right, weight: 2.1408651935354572 }
    compass.3-B3: { from: compass.3, to: B3, weight: -3.6455974334671213 }
    M4-B3: { from: M4, to: B3, weight: -4.078326932303997 }
    B3-left: { from: B3, to: left, weight: 2.1408651935354572 }
    B3-right: { from: B3, to: right, weight: -2.1408651935354572 }
    compass.4-M4: { from: compass.4, to: M4, weight: -0.04417515406819295 }
    M4-M4: { from: M4, to: M4, weight: -0.00010215532783189363 }
    compass.4-A4: { from: compass.4, to: A4, weight: -3.6455974334671213 }
    M3-A4: { from: M3, to: A4, weight: -4.078326932303997 }
    A4-left: { from: A4, to: left, weight: -2.1408651935354572 }
    A4-right: { from: A4, to: right, weight: 2.1408651935354572 }
    compass.4-B4: { from: compass.4, to: B4, weight: -3.6455974334671213 }
    M5-B4: { from: M5, to: B4, weight: -4.078326932303997 }
    B4-left: { from: B4, to: left, weight: 2.1408651935354572 }
    B4-right: { from: B4, to: right, weight: -2.1408651935354572 }
    compass.5-M5: { from: compass.5, to: M5, weight: -0.04417515406819295 }
    M5-M5: { from: M5, to: M5, weight: -0.00010215532783189363 }
    compass.5-A5: { from: compass.5, to: A5, weight: -3.6455974334671213 }
    M4-A5: { from: M4, to: A5, weight: -4.078326932303997 }
    A5-left: { from: A5, to: left, weight: -2.1408651935354572 }
    A5-right: { from: A5, to: right, weight: 2.1408651935354572 }
    compass.5-B5: { from: compass.5, to: B5, weight: -3.6455974334671213 }
    M1-B5: { from: M1, to: B5, weight: -4.078326932303997 }
    B5-left: { from: B5, to: left, weight: 2.1408651935354572 }
    B5-right: { from: B5, to: right, weight: -2.1408651935354572 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.7217980333316456 0.674088407618427
  - sigmoid 0.24994083880246143 0.45265605323047464
  - direction-memory 0.058248459318070434
  - memory-memory 0.3978446721681064
  - direction-sigmoid 0.13544025665328785
  - memory-sigmoid 0.09216730676960028
  - sigmoid-effector 0.2859134806464543
settings:
  body: ideal
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 5
  compass.directions: "[60, 180, 300]"
  compass.noise: 0
  compass.noiseShape: gaussian
  encoding: symmetric-template
  encoding.length: 500
  encoding.modulus: 10
  encoding.over: "[marker]"
  evolution.checkEvery: 20
  evolution.generations: 200
  evolution.prefix: 1
  evolution.ranges.neuron.bias: "[-2, 2]"
  evolution.ranges.neuron.tau: "[100, 1e6]"
  evolution.ranges.sigmoid.bias: "[-5, 5]"
  evolution.ranges.sigmoid.slope: "[0.25, 2]"
  evolution.ranges.weight: "[-5, 5]"
  evolution.replicates: 3
  evolution.solved: 0.9
  evolution.stages: ""
  evolution.trials: 8
  fitness: heading-integral
  neuron: memory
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
  contracts: 31c2470151802cb5
  encoding marker: 0ee759f22aabba60
  encoding symmetric-template: 0ee759f22aabba60
  engine: 069f1b842771bbae
  fitness heading-integral: 679e6b47ba2f44dc
  hardware ideal: 926cac62a8e34b5b
  neuron memory: 6035d280c2c3a6c7
  selection local-tournament: 20c30ad57899755d
  sensor direction-cells: f5ae1d1b56850de4
  task waypoints: f15164cadc6898a2
checks:  # generation, stage, best and median fitness, then fitness and success on the fixed trials
  - 1 1 0.0035992088695277575 0.00044124278915953546 0.0034367692380526563 0.99
  - 20 1 0.004402567099876517 0.00409513318843069 0.0037384078902936227 1
  - 40 1 0.0037364462663808063 0.003452599741149393 0.004009837542711218 1
  - 60 1 0.0029016621063761936 0.0027107547505339285 0.0038219914114071686 1
  - 80 1 0.004323965622755563 0.004003587386668727 0.004067228172602075 1
  - 100 1 0.0041536127925493015 0.0038592029949040723 0.004198983825217732 1
  - 120 1 0.0033428632442209136 0.0031056457545623763 0.0041575920905795455 1
  - 140 1 0.0036278559795181187 0.0035365708292154543 0.004189833146364644 1
  - 160 1 0.0035612363412942964 0.0033323818243910478 0.004203619686392304 1
  - 180 1 0.0042159144009325 0.0038733131432724913 0.004188041785208235 1
  - 200 1 0.0051761825907911925 0.004547720578125565 0.0040773978322603535 1
