formatVersion: 1
scenario: haferlach-2007/cell-count
variant: noisy compass.count=7
replicate: 1
sets: []
found: { generation: 160, stage: 1 }
budget: { generations: 200, evaluations: 6000, trials: 50168, agentSteps: 16650334, restarts: 0, unscored: 0 }
pick: 0.003707274929028082 1  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 701897.7220905535, bias: -0.6991973679826362 }
    A1: { rule: sigmoid, layer: 1, slope: 1.5274026714422362, bias: -0.40131091508507843 }
    B1: { rule: sigmoid, layer: 1, slope: 1.5274026714422362, bias: -0.40131091508507843 }
    M2: { layer: 0, tau: 701897.7220905535, bias: -0.6991973679826362 }
    A2: { rule: sigmoid, layer: 1, slope: 1.5274026714422362, bias: -0.40131091508507843 }
    B2: { rule: sigmoid, layer: 1, slope: 1.5274026714422362, bias: -0.40131091508507843 }
    M3: { layer: 0, tau: 701897.7220905535, bias: -0.6991973679826362 }
    A3: { rule: sigmoid, layer: 1, slope: 1.5274026714422362, bias: -0.40131091508507843 }
    B3: { rule: sigmoid, layer: 1, slope: 1.5274026714422362, bias: -0.40131091508507843 }
    M4: { layer: 0, tau: 701897.7220905535, bias: -0.6991973679826362 }
    A4: { rule: sigmoid, layer: 1, slope: 1.5274026714422362, bias: -0.40131091508507843 }
    B4: { rule: sigmoid, layer: 1, slope: 1.5274026714422362, bias: -0.40131091508507843 }
    M5: { layer: 0, tau: 701897.7220905535, bias: -0.6991973679826362 }
    A5: { rule: sigmoid, layer: 1, slope: 1.5274026714422362, bias: -0.40131091508507843 }
    B5: { rule: sigmoid, layer: 1, slope: 1.5274026714422362, bias: -0.40131091508507843 }
    M6: { layer: 0, tau: 701897.7220905535, bias: -0.6991973679826362 }
    A6: { rule: sigmoid, layer: 1, slope: 1.5274026714422362, bias: -0.40131091508507843 }
    B6: { rule: sigmoid, layer: 1, slope: 1.5274026714422362, bias: -0.40131091508507843 }
    M7: { layer: 0, tau: 701897.7220905535, bias: -0.6991973679826362 }
    A7: { rule: sigmoid, layer: 1, slope: 1.5274026714422362, bias: -0.40131091508507843 }
    B7: { rule: sigmoid, layer: 1, slope: 1.5274026714422362, bias: -0.40131091508507843 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    compass.1-M1: { from: compass.1, to: M1, weight: 0.04439482240318562 }
    M1-M1: { from: M1, to: M1, weight: 0.00017159139869355987 }
    compass.1-A1: { from: compass.1, to: A1, weight: 0.3989318629239458 }
    M7-A1: { from: M7, to: A1, weight: -4.5474485628090555 }
    A1-left: { from: A1, to: left, weight: -4.767706592837186 }
    A1-right: { from: A1, to: right, weight: 4.767706592837186 }
    compass.1-B1: { from: compass.1, to: B1, weight: 0.3989318629239458 }
    M2-B1: { from: M2, to: B1, weight: -4.5474485628090555 }
    B1-left: { from: B1, to: left, weight: 4.767706592837186 }
    B1-right: { from: B1, to: right, weight: -4.767706592837186 }
    compass.2-M2: { from: compass.2, to: M2, weight: 0.04439482240318562 }
    M2-M2: { from: M2, to: M2, weight: 0.00017159139869355987 }
    compass.2-A2: { from: compass.2, to: A2, weight: 0.3989318629239458 }
    M1-A2: { from: M1, to: A2, weight: -4.5474485628090555 }
    A2-left: { from: A2, to: left, weight: -4.767706592837186 }
    A2-right: { from: A2, to: right, weight: 4.767706592837186 }
    compass.2-B2: { from: compass.2, to: B2, weight: 0.3989318629239458 }
    M3-B2: { from: M3, to: B2, weight: -4.5474485628090555 }
    B2-left: { from: B2, to: left, weight: 4.767706592837186 }
    B2-right: { from: B2, to: right, weight: -4.767706592837186 }
    compass.3-M3: { from: compass.3, to: M3, weight: 0.04439482240318562 }
    M3-M3: { from: M3, to: M3, weight: 0.00017159139869355987 }
    compass.3-A3: { from: compass.3, to: A3, weight: 0.3989318629239458 }
    M2-A3: { from: M2, to: A3, weight: -4.5474485628090555 }
    A3-left: { from: A3, to: left, weight: -4.767706592837186 }
    A3-right: { from: A3, to: right, weight: 4.767706592837186 }
    compass.3-B3: { from: compass.3, to: B3, weight: 0.3989318629239458 }
    M4-B3: { from: M4, to: B3, weight: -4.5474485628090555 }
    B3-left: { from: B3, to: left, weight: 4.767706592837186 }
    B3-right: { from: B3, to: right, weight: -4.767706592837186 }
    compass.4-M4: { from: compass.4, to: M4, weight: 0.04439482240318562 }
    M4-M4: { from: M4, to: M4, weight: 0.00017159139869355987 }
    compass.4-A4: { from: compass.4, to: A4, weight: 0.3989318629239458 }
    M3-A4: { from: M3, to: A4, weight: -4.5474485628090555 }
    A4-left: { from: A4, to: left, weight: -4.767706592837186 }
    A4-right: { from: A4, to: right, weight: 4.767706592837186 }
    compass.4-B4: { from: compass.4, to: B4, weight: 0.3989318629239458 }
    M5-B4: { from: M5, to: B4, weight: -4.5474485628090555 }
    B4-left: { from: B4, to: left, weight: 4.767706592837186 }
    B4-right: { from: B4, to: right, weight: -4.767706592837186 }
    compass.5-M5: { from: compass.5, to: M5, weight: 0.04439482240318562 }
    M5-M5: { from: M5, to: M5, weight: 0.00017159139869355987 }
    compass.5-A5: { from: compass.5, to: A5, weight: 0.3989318629239458 }
    M4-A5: { from: M4, to: A5, weight: -4.5474485628090555 }
    A5-left: { from: A5, to: left, weight: -4.767706592837186 }
    A5-right: { from: A5, to: right, weight: 4.767706592837186 }
    compass.5-B5: { from: compass.5, to: B5, weight: 0.3989318629239458 }
    M6-B5: { from: M6, to: B5, weight: -4.5474485628090555 }
    B5-left: { from: B5, to: left, weight: 4.767706592837186 }
    B5-right: { from: B5, to: right, weight: -4.767706592837186 }
    compass.6-M6: { from: compass.6, to: M6, weight: 0.04439482240318562 }
    M6-M6: { from: M6, to: M6, weight: 0.00017159139869355987 }
    compass.6-A6: { from: compass.6, to: A6, weight: 0.3989318629239458 }
    M5-A6: { from: M5, to: A6, weight: -4.5474485628090555 }
    A6-left: { from: A6, to: left, weight: -4.767706592837186 }
    A6-right: { from: A6, to: right, weight: 4.767706592837186 }
    compass.6-B6: { from: compass.6, to: B6, weight: 0.3989318629239458 }
    M7-B6: { from: M7, to: B6, weight: -4.5474485628090555 }
    B6-left: { from: B6, to: left, weight: 4.767706592837186 }
    B6-right: { from: B6, to: right, weight: -4.767706592837186 }
    compass.7-M7: { from: compass.7, to: M7, weight: 0.04439482240318562 }
    M7-M7: { from: M7, to: M7, weight: 0.00017159139869355987 }
    compass.7-A7: { from: compass.7, to: A7, weight: 0.3989318629239458 }
    M6-A7: { from: M6, to: A7, weight: -4.5474485628090555 }
    A7-left: { from: A7, to: left, weight: -4.767706592837186 }
    A7-right: { from: A7, to: right, weight: 4.767706592837186 }
    compass.7-B7: { from: compass.7, to: B7, weight: 0.3989318629239458 }
    M1-B7: { from: M1, to: B7, weight: -4.5474485628090555 }
    B7-left: { from: B7, to: left, weight: 4.767706592837186 }
    B7-right: { from: B7, to: right, weight: -4.767706592837186 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.9615684582433481 0.32520065800434095
  - sigmoid 0.7299443836812778 0.4598689084914922
  - direction-memory 0.9439482240318561
  - memory-memory 0.6715913986935599
  - direction-sigmoid 0.5398931862923946
  - memory-sigmoid 0.04525514371909445
  - sigmoid-effector 0.023229340716281355
settings:
  body: ideal
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 7
  compass.directions: "[60, 180, 300]"
  compass.noise: 0.3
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
  - 1 1 0.004148078637355542 0.0009350306854871923 0.003712189788742379 1
  - 20 1 0.004844541686667966 0.004712164349922705 0.003803554054495317 1
  - 40 1 0.005056882293911267 0.004890980581228574 0.003797536989582176 1
  - 60 1 0.004670077609543422 0.004580554103521809 0.003784792694825035 0.995
  - 80 1 0.0041150518216039956 0.003997983099942021 0.0038180210364692777 1
  - 100 1 0.003804841835354107 0.0036577902305468535 0.0037929529716536265 1
  - 120 1 0.0033335917879415426 0.0032926993192339375 0.0038040282399850927 0.995
  - 140 1 0.004517099346711009 0.0044513235394929174 0.00381744888539123 1
  - 160 1 0.003644735152196984 0.0035866628701161215 0.0038198507758723755 0.995
  - 180 1 0.0038302535532532536 0.0037823335467374866 0.0038103505381816742 0.995
  - 200 1 0.00422486990420426 0.004145003905693641 0.00377549174869337 1
