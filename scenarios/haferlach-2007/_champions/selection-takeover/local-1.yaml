formatVersion: 1
scenario: haferlach-2007/selection-takeover
variant: local
replicate: 1
sets: []
found: { generation: 33, stage: 1 }
budget: { generations: 33, evaluations: 3300, trials: 447, agentSteps: 9750, restarts: 0, unscored: 0 }
pick: 0.022263152101987975 0  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 16645.512685335274, bias: -0.7282429805877957 }
    A1: { rule: sigmoid, layer: 1, slope: 1.1543645123156974, bias: 1.1874356497614542 }
    B1: { rule: sigmoid, layer: 1, slope: 1.1543645123156974, bias: 1.1874356497614542 }
    M2: { layer: 0, tau: 16645.512685335274, bias: -0.7282429805877957 }
    A2: { rule: sigmoid, layer: 1, slope: 1.1543645123156974, bias: 1.1874356497614542 }
    B2: { rule: sigmoid, layer: 1, slope: 1.1543645123156974, bias: 1.1874356497614542 }
    M3: { layer: 0, tau: 16645.512685335274, bias: -0.7282429805877957 }
    A3: { rule: sigmoid, layer: 1, slope: 1.1543645123156974, bias: 1.1874356497614542 }
    B3: { rule: sigmoid, layer: 1, slope: 1.1543645123156974, bias: 1.1874356497614542 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    compass.1-M1: { from: compass.1, to: M1, weight: 0.025558219890391375 }
    M1-M1: { from: M1, to: M1, weight: 6.671467883115074E-05 }
    compass.1-A1: { from: compass.1, to: A1, weight: 2.49714201904861 }
    M3-A1: { from: M3, to: A1, weight: -3.8261161225480467 }
    A1-left: { from: A1, to: left, weight: -4.146083731982097 }
    A1-right: { from: A1, to: right, weight: 4.146083731982097 }
    compass.1-B1: { from: compass.1, to: B1, weight: 2.49714201904861 }
    M2-B1: { from: M2, to: B1, weight: -3.8261161225480467 }
    B1-left: { from: B1, to: left, weight: 4.146083731982097 }
    B1-right: { from: B1, to: right, weight: -4.146083731982097 }
    compass.2-M2: { from: compass.2, to: M2, weight: 0.025558219890391375 }
    M2-M2: { from: M2, to: M2, weight: 6.671467883115074E-05 }
    compass.2-A2: { from: compass.2, to: A2, weight: 2.49714201904861 }
    M1-A2: { from: M1, to: A2, weight: -3.8261161225480467 }
    A2-left: { from: A2, to: left, weight: -4.146083731982097 }
    A2-right: { from: A2, to: right, weight: 4.146083731982097 }
    compass.2-B2: { from: compass.2, to: B2, weight: 2.49714201904861 }
    M3-B2: { from: M3, to: B2, weight: -3.8261161225480467 }
    B2-left: { from: B2, to: left, weight: 4.146083731982097 }
    B2-right: { from: B2, to: right, weight: -4.146083731982097 }
    compass.3-M3: { from: compass.3, to: M3, weight: 0.025558219890391375 }
    M3-M3: { from: M3, to: M3, weight: 6.671467883115074E-05 }
    compass.3-A3: { from: compass.3, to: A3, weight: 2.49714201904861 }
    M2-A3: { from: M2, to: A3, weight: -3.8261161225480467 }
    A3-left: { from: A3, to: left, weight: -4.146083731982097 }
    A3-right: { from: A3, to: right, weight: 4.146083731982097 }
    compass.3-B3: { from: compass.3, to: B3, weight: 2.49714201904861 }
    M1-B3: { from: M1, to: B3, weight: -3.8261161225480467 }
    B3-left: { from: B3, to: left, weight: 4.146083731982097 }
    B3-right: { from: B3, to: right, weight: -4.146083731982097 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.5553242940153027 0.3179392548530511
  - sigmoid 0.5167797213232557 0.6187435649761455
  - direction-memory 0.7555821989039138
  - memory-memory 0.5667146788311508
  - direction-sigmoid 0.749714201904861
  - memory-sigmoid 0.11738838774519533
  - sigmoid-effector 0.08539162680179024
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
  encoding.mutationRate: 0
  encoding.over: "[marker]"
  evolution.checkEvery: 1
  evolution.checkTrials: 1
  evolution.generations: 500
  evolution.prefix: 500
  evolution.ranges.neuron.bias: "[-2, 2]"
  evolution.ranges.neuron.tau: "[100, 1e6]"
  evolution.ranges.sigmoid.bias: "[-5, 5]"
  evolution.ranges.sigmoid.slope: "[0.25, 2]"
  evolution.ranges.weight: "[-5, 5]"
  evolution.replicates: 10
  evolution.sameTrials: true
  evolution.stages: takeover
  evolution.stages.takeover.untilDistinct: 1
  evolution.trials: 1
  fitness: heading-integral
  neuron: memory
  numericsVersion: 1
  seed: 1
  selection: local-tournament
  selection.crossover: 0
  selection.population: 100
  selection.reach: 4
  step: 1
  task: waypoints
  task.extent: 10
  task.grace: 0
  task.homingLimit: 1
  task.nestRadius: 3
  task.nestShare: 0.1
  task.waypoints: 2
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
  - 1 1 0.058516247608957975 0.020834925560013148 0.02405055599770664 0
  - 2 1 0.058516247608957975 0.021935735027944155 0.02405055599770664 0
  - 3 1 0.058516247608957975 0.023959609057542044 0.02405055599770664 0
  - 4 1 0.058516247608957975 0.027154279133079752 0.02405055599770664 0
  - 5 1 0.058516247608957975 0.028728078748024532 0.02405055599770664 0
  - 6 1 0.058516247608957975 0.032244446616500305 0.02405055599770664 0
  - 7 1 0.058516247608957975 0.03449767008524412 0.02405055599770664 0
  - 8 1 0.058516247608957975 0.047591159810238565 0.02405055599770664 0
  - 9 1 0.058516247608957975 0.047591159810238565 0.02405055599770664 0
  - 10 1 0.058516247608957975 0.047591159810238565 0.02405055599770664 0
  - 11 1 0.058516247608957975 0.047591159810238565 0.02405055599770664 0
  - 12 1 0.058516247608957975 0.05634319830149952 0.02405055599770664 0
  - 13 1 0.058516247608957975 0.05634319830149952 0.02405055599770664 0
  - 14 1 0.058516247608957975 0.05634319830149952 0.02405055599770664 0
  - 15 1 0.058516247608957975 0.05634319830149952 0.02405055599770664 0
  - 16 1 0.058516247608957975 0.05634319830149952 0.02405055599770664 0
  - 17 1 0.058516247608957975 0.05634319830149952 0.02405055599770664 0
  - 18 1 0.058516247608957975 0.058516247608957975 0.02405055599770664 0
  - 19 1 0.058516247608957975 0.058516247608957975 0.02405055599770664 0
  - 20 1 0.058516247608957975 0.058516247608957975 0.02405055599770664 0
  - 21 1 0.058516247608957975 0.058516247608957975 0.02405055599770664 0
  - 22 1 0.058516247608957975 0.058516247608957975 0.02405055599770664 0
  - 23 1 0.058516247608957975 0.058516247608957975 0.02405055599770664 0
  - 24 1 0.058516247608957975 0.058516247608957975 0.02405055599770664 0
  - 25 1 0.058516247608957975 0.058516247608957975 0.02405055599770664 0
  - 26 1 0.058516247608957975 0.058516247608957975 0.02405055599770664 0
  - 27 1 0.058516247608957975 0.058516247608957975 0.02405055599770664 0
  - 28 1 0.058516247608957975 0.058516247608957975 0.02405055599770664 0
  - 29 1 0.058516247608957975 0.058516247608957975 0.02405055599770664 0
  - 30 1 0.058516247608957975 0.058516247608957975 0.02405055599770664 0
  - 31 1 0.058516247608957975 0.058516247608957975 0.02405055599770664 0
  - 32 1 0.058516247608957975 0.058516247608957975 0.02405055599770664 0
  - 33 1 0.058516247608957975 0.058516247608957975 0.02405055599770664 0
