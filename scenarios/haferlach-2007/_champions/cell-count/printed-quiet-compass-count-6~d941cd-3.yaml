formatVersion: 1
scenario: haferlach-2007/cell-count
variant: printed-quiet compass.count=6
replicate: 3
sets: []
found:
  generation: 500
  stage: 1
budget:
  generations: 500
  evaluations: 15000
  trials: 121064
  agentSteps: 39999064
  restarts: 0
  unscored: 0
pick: 0.003941514438055426 1
network:
  cells:
    M1: {layer: 0, tau: 195040.66276408907, bias: 1.8065630585237171}
    A1: {layer: 1, rule: sigmoid, slope: 0.7004089144926806, bias: 2.3732788951386237}
    B1: {layer: 1, rule: sigmoid, slope: 0.7004089144926806, bias: 2.3732788951386237}
    M2: {layer: 0, tau: 195040.66276408907, bias: 1.8065630585237171}
    A2: {layer: 1, rule: sigmoid, slope: 0.7004089144926806, bias: 2.3732788951386237}
    B2: {layer: 1, rule: sigmoid, slope: 0.7004089144926806, bias: 2.3732788951386237}
    M3: {layer: 0, tau: 195040.66276408907, bias: 1.8065630585237171}
    A3: {layer: 1, rule: sigmoid, slope: 0.7004089144926806, bias: 2.3732788951386237}
    B3: {layer: 1, rule: sigmoid, slope: 0.7004089144926806, bias: 2.3732788951386237}
    M4: {layer: 0, tau: 195040.66276408907, bias: 1.8065630585237171}
    A4: {layer: 1, rule: sigmoid, slope: 0.7004089144926806, bias: 2.3732788951386237}
    B4: {layer: 1, rule: sigmoid, slope: 0.7004089144926806, bias: 2.3732788951386237}
    M5: {layer: 0, tau: 195040.66276408907, bias: 1.8065630585237171}
    A5: {layer: 1, rule: sigmoid, slope: 0.7004089144926806, bias: 2.3732788951386237}
    B5: {layer: 1, rule: sigmoid, slope: 0.7004089144926806, bias: 2.3732788951386237}
    M6: {layer: 0, tau: 195040.66276408907, bias: 1.8065630585237171}
    A6: {layer: 1, rule: sigmoid, slope: 0.7004089144926806, bias: 2.3732788951386237}
    B6: {layer: 1, rule: sigmoid, slope: 0.7004089144926806, bias: 2.3732788951386237}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    compass.1-M1: {from: compass.1, to: M1, weight: 0.24468852853504572}
    M1-M1: {from: M1, to: M1, weight: -0.009805420551857739}
    compass.1-A1: {from: compass.1, to: A1, weight: -0.5903055644136828}
    M6-A1: {from: M6, to: A1, weight: -30.802895054392195}
    A1-left: {from: A1, to: left, weight: 44.02265781934318}
    A1-right: {from: A1, to: right, weight: -44.02265781934318}
    compass.1-B1: {from: compass.1, to: B1, weight: -0.5903055644136828}
    M2-B1: {from: M2, to: B1, weight: -30.802895054392195}
    B1-left: {from: B1, to: left, weight: -44.02265781934318}
    B1-right: {from: B1, to: right, weight: 44.02265781934318}
    compass.2-M2: {from: compass.2, to: M2, weight: 0.24468852853504572}
    M2-M2: {from: M2, to: M2, weight: -0.009805420551857739}
    compass.2-A2: {from: compass.2, to: A2, weight: -0.5903055644136828}
    M1-A2: {from: M1, to: A2, weight: -30.802895054392195}
    A2-left: {from: A2, to: left, weight: 44.02265781934318}
    A2-right: {from: A2, to: right, weight: -44.02265781934318}
    compass.2-B2: {from: compass.2, to: B2, weight: -0.5903055644136828}
    M3-B2: {from: M3, to: B2, weight: -30.802895054392195}
    B2-left: {from: B2, to: left, weight: -44.02265781934318}
    B2-right: {from: B2, to: right, weight: 44.02265781934318}
    compass.3-M3: {from: compass.3, to: M3, weight: 0.24468852853504572}
    M3-M3: {from: M3, to: M3, weight: -0.009805420551857739}
    compass.3-A3: {from: compass.3, to: A3, weight: -0.5903055644136828}
    M2-A3: {from: M2, to: A3, weight: -30.802895054392195}
    A3-left: {from: A3, to: left, weight: 44.02265781934318}
    A3-right: {from: A3, to: right, weight: -44.02265781934318}
    compass.3-B3: {from: compass.3, to: B3, weight: -0.5903055644136828}
    M4-B3: {from: M4, to: B3, weight: -30.802895054392195}
    B3-left: {from: B3, to: left, weight: -44.02265781934318}
    B3-right: {from: B3, to: right, weight: 44.02265781934318}
    compass.4-M4: {from: compass.4, to: M4, weight: 0.24468852853504572}
    M4-M4: {from: M4, to: M4, weight: -0.009805420551857739}
    compass.4-A4: {from: compass.4, to: A4, weight: -0.5903055644136828}
    M3-A4: {from: M3, to: A4, weight: -30.802895054392195}
    A4-left: {from: A4, to: left, weight: 44.02265781934318}
    A4-right: {from: A4, to: right, weight: -44.02265781934318}
    compass.4-B4: {from: compass.4, to: B4, weight: -0.5903055644136828}
    M5-B4: {from: M5, to: B4, weight: -30.802895054392195}
    B4-left: {from: B4, to: left, weight: -44.02265781934318}
    B4-right: {from: B4, to: right, weight: 44.02265781934318}
    compass.5-M5: {from: compass.5, to: M5, weight: 0.24468852853504572}
    M5-M5: {from: M5, to: M5, weight: -0.009805420551857739}
    compass.5-A5: {from: compass.5, to: A5, weight: -0.5903055644136828}
    M4-A5: {from: M4, to: A5, weight: -30.802895054392195}
    A5-left: {from: A5, to: left, weight: 44.02265781934318}
    A5-right: {from: A5, to: right, weight: -44.02265781934318}
    compass.5-B5: {from: compass.5, to: B5, weight: -0.5903055644136828}
    M6-B5: {from: M6, to: B5, weight: -30.802895054392195}
    B5-left: {from: B5, to: left, weight: -44.02265781934318}
    B5-right: {from: B5, to: right, weight: 44.02265781934318}
    compass.6-M6: {from: compass.6, to: M6, weight: 0.24468852853504572}
    M6-M6: {from: M6, to: M6, weight: -0.009805420551857739}
    compass.6-A6: {from: compass.6, to: A6, weight: -0.5903055644136828}
    M5-A6: {from: M5, to: A6, weight: -30.802895054392195}
    A6-left: {from: A6, to: left, weight: 44.02265781934318}
    A6-right: {from: A6, to: right, weight: -44.02265781934318}
    compass.6-B6: {from: compass.6, to: B6, weight: -0.5903055644136828}
    M1-B6: {from: M1, to: B6, weight: -30.802895054392195}
    B6-left: {from: B6, to: left, weight: -44.02265781934318}
    B6-right: {from: B6, to: right, weight: 44.02265781934318}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.8580250328089811 0.9516407646309293
  - sigmoid 0.2573765225672461 0.7373278895138624
  - direction-memory 0.6223442642675229
  - memory-memory 0.009728972407113012
  - direction-sigmoid 0.4970484721779316
  - memory-sigmoid 0.345985524728039
  - sigmoid-effector 0.7201132890967159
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
  - 1 1 0.0030450278470003007 0.0003424494838922799 0.0035744241727798647 1
  - 100 1 0.003139448894457695 0.0031393666338208896 0.0038539856988147477 1
  - 200 1 0.004180884296893505 0.004180728386174604 0.003853983896117625 1
  - 300 1 0.004025083877332963 0.004025083877332963 0.0038539804364703285 1
  - 400 1 0.004158547594265533 0.0041578468356624175 0.0038539007105391743 1
  - 500 1 0.005320905094553357 0.005320828600684094 0.003853970625307742 1
