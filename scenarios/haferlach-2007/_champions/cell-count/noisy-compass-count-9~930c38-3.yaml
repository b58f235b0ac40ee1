formatVersion: 1
scenario: haferlach-2007/cell-count
variant: noisy compass.count=9
replicate: 3
sets: []
found: { generation: 140, stage: 1 }
budget: { generations: 200, evaluations: 6000, trials: 50128, agentSteps: 16628906, restarts: 0, unscored: 0 }
pick: 0.0037260857327728798 0.995  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 6220.6269743570965, bias: -0.7178907207953342 }
    A1: { rule: sigmoid, layer: 1, slope: 1.5683605296537517, bias: 0.20460919738178784 }
    B1: { rule: sigmoid, layer: 1, slope: 1.5683605296537517, bias: 0.20460919738178784 }
    M2: { layer: 0, tau: 6220.6269743570965, bias: -0.7178907207953342 }
    A2: { rule: sigmoid, layer: 1, slope: 1.5683605296537517, bias: 0.20460919738178784 }
    B2: { rule: sigmoid, layer: 1, slope: 1.5683605296537517, bias: 0.20460919738178784 }
    M3: { layer: 0, tau: 6220.6269743570965, bias: -0.7178907207953342 }
    A3: { rule: sigmoid, layer: 1, slope: 1.5683605296537517, bias: 0.20460919738178784 }
    B3: { rule: sigmoid, layer: 1, slope: 1.5683605296537517, bias: 0.20460919738178784 }
    M4: { layer: 0, tau: 6220.6269743570965, bias: -0.7178907207953342 }
    A4: { rule: sigmoid, layer: 1, slope: 1.5683605296537517, bias: 0.20460919738178784 }
    B4: { rule: sigmoid, layer: 1, slope: 1.5683605296537517, bias: 0.20460919738178784 }
    M5: { layer: 0, tau: 6220.6269743570965, bias: -0.7178907207953342 }
    A5: { rule: sigmoid, layer: 1, slope: 1.5683605296537517, bias: 0.20460919738178784 }
    B5: { rule: sigmoid, layer: 1, slope: 1.5683605296537517, bias: 0.20460919738178784 }
    M6: { layer: 0, tau: 6220.6269743570965, bias: -0.7178907207953342 }
    A6: { rule: sigmoid, layer: 1, slope: 1.5683605296537517, bias: 0.20460919738178784 }
    B6: { rule: sigmoid, layer: 1, slope: 1.5683605296537517, bias: 0.20460919738178784 }
    M7: { layer: 0, tau: 6220.6269743570965, bias: -0.7178907207953342 }
    A7: { rule: sigmoid, layer: 1, slope: 1.5683605296537517, bias: 0.20460919738178784 }
    B7: { rule: sigmoid, layer: 1, slope: 1.5683605296537517, bias: 0.20460919738178784 }
    M8: { layer: 0, tau: 6220.6269743570965, bias: -0.7178907207953342 }
    A8: { rule: sigmoid, layer: 1, slope: 1.5683605296537517, bias: 0.20460919738178784 }
    B8: { rule: sigmoid, layer: 1, slope: 1.5683605296537517, bias: 0.20460919738178784 }
    M9: { layer: 0, tau: 6220.6269743570965, bias: -0.7178907207953342 }
    A9: { rule: sigmoid, layer: 1, slope: 1.5683605296537517, bias: 0.20460919738178784 }
    B9: { rule: sigmoid, layer: 1, slope: 1.5683605296537517, bias: 0.20460919738178784 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    compass.1-M1: { from: compass.1, to: M1, weight: -0.042009227902389645 }
    M1-M1: { from: M1, to: M1, weight: 3.890415510031584E-05 }
    compass.1-A1: { from: compass.1, to: A1, weight: -0.9991574869602164 }
    M9-A1: { from: M9, to: A1, weight: 4.315253403282128 }
    A1-left: { from: A1, to: left, weight: -3.9632678528076304 }
    A1-right: { from: A1, to: right, weight: 3.9632678528076304 }
    compass.1-B1: { from: compass.1, to: B1, weight: -0.9991574869602164 }
    M2-B1: { from: M2, to: B1, weight: 4.315253403282128 }
    B1-left: { from: B1, to: left, weight: 3.9632678528076304 }
    B1-right: { from: B1, to: right, weight: -3.9632678528076304 }
    compass.2-M2: { from: compass.2, to: M2, weight: -0.042009227902389645 }
    M2-M2: { from: M2, to: M2, weight: 3.890415510031584E-05 }
    compass.2-A2: { from: compass.2, to: A2, weight: -0.9991574869602164 }
    M1-A2: { from: M1, to: A2, weight: 4.315253403282128 }
    A2-left: { from: A2, to: left, weight: -3.9632678528076304 }
    A2-right: { from: A2, to: right, weight: 3.9632678528076304 }
    compass.2-B2: { from: compass.2, to: B2, weight: -0.9991574869602164 }
    M3-B2: { from: M3, to: B2, weight: 4.315253403282128 }
    B2-left: { from: B2, to: left, weight: 3.9632678528076304 }
    B2-right: { from: B2, to: right, weight: -3.9632678528076304 }
    compass.3-M3: { from: compass.3, to: M3, weight: -0.042009227902389645 }
    M3-M3: { from: M3, to: M3, weight: 3.890415510031584E-05 }
    compass.3-A3: { from: compass.3, to: A3, weight: -0.9991574869602164 }
    M2-A3: { from: M2, to: A3, weight: 4.315253403282128 }
    A3-left: { from: A3, to: left, weight: -3.9632678528076304 }
    A3-right: { from: A3, to: right, weight: 3.9632678528076304 }
    compass.3-B3: { from: compass.3, to: B3, weight: -0.9991574869602164 }
    M4-B3: { from: M4, to: B3, weight: 4.315253403282128 }
    B3-left: { from: B3, to: left, weight: 3.9632678528076304 }
    B3-right: { from: B3, to: right, weight: -3.9632678528076304 }
    compass.4-M4: { from: compass.4, to: M4, weight: -0.042009227902389645 }
    M4-M4: { from: M4, to: M4, weight: 3.890415510031584E-05 }
    compass.4-A4: { from: compass.4, to: A4, weight: -0.9991574869602164 }
    M3-A4: { from: M3, to: A4, weight: 4.315253403282128 }
    A4-left: { from: A4, to: left, weight: -3.9632678528076304 }
    A4-right: { from: A4, to: right, weight: 3.9632678528076304 }
    compass.4-B4: { from: compass.4, to: B4, weight: -0.9991574869602164 }
    M5-B4: { from: M5, to: B4, weight: 4.315253403282128 }
    B4-left: { from: B4, to: left, weight: 3.9632678528076304 }
    B4-right: { from: B4, to: right, weight: -3.9632678528076304 }
    compass.5-M5: { from: compass.5, to: M5, weight: -0.042009227902389645 }
    M5-M5: { from: M5, to: M5, weight: 3.890415510031584E-05 }
    compass.5-A5: { from: compass.5, to: A5, weight: -0.9991574869602164 }
    M4-A5: { from: M4, to: A5, weight: 4.315253403282128 }
    A5-left: { from: A5, to: left, weight: -3.9632678528076304 }
    A5-right: { from: A5, to: right, weight: 3.9632678528076304 }
    compass.5-B5: { from: compass.5, to: B5, weight: -0.9991574869602164 }
    M6-B5: { from: M6, to: B5, weight: 4.315253403282128 }
    B5-left: { from: B5, to: left, weight: 3.9632678528076304 }
    B5-right: { from: B5, to: right, weight: -3.9632678528076304 }
    compass.6-M6: { from: compass.6, to: M6, weight: -0.042009227902389645 }
    M6-M6: { from: M6, to: M6, weight: 3.890415510031584E-05 }
    compass.6-A6: { from: compass.6, to: A6, weight: -0.9991574869602164 }
    M5-A6: { from: M5, to: A6, weight: 4.315253403282128 }
    A6-left: { from: A6, to: left, weight: -3.9632678528076304 }
    A6-right: { from: A6, to: right, weight: 3.9632678528076304 }
    compass.6-B6: { from: compass.6, to: B6, weight: -0.9991574869602164 }
    M7-B6: { from: M7, to: B6, weight: 4.315253403282128 }
    B6-left: { from: B6, to: left, weight: 3.9632678528076304 }
    B6-right: { from: B6, to: right, weight: -3.9632678528076304 }
    compass.7-M7: { from: compass.7, to: M7, weight: -0.042009227902389645 }
    M7-M7: { from: M7, to: M7, weight: 3.890415510031584E-05 }
    compass.7-A7: { from: compass.7, to: A7, weight: -0.9991574869602164 }
    M6-A7: { from: M6, to: A7, weight: 4.315253403282128 }
    A7-left: { from: A7, to: left, weight: -3.9632678528076304 }
    A7-right: { from: A7, to: right, weight: 3.9632678528076304 }
    compass.7-B7: { from: compass.7, to: B7, weight: -0.9991574869602164 }
    M8-B7: { from: M8, to: B7, weight: 4.315253403282128 }
    B7-left: { from: B7, to: left, weight: 3.9632678528076304 }
    B7-right: { from: B7, to: right, weight: -3.9632678528076304 }
    compass.8-M8: { from: compass.8, to: M8, weight: -0.042009227902389645 }
    M8-M8: { from: M8, to: M8, weight: 3.890415510031584E-05 }
    compass.8-A8: { from: compass.8, to: A8, weight: -0.9991574869602164 }
    M7-A8: { from: M7, to: A8, weight: 4.315253403282128 }
    A8-left: { from: A8, to: left, weight: -3.9632678528076304 }
    A8-right: { from: A8, to: right, weight: 3.9632678528076304 }
    compass.8-B8: { from: compass.8, to: B8, weight: -0.9991574869602164 }
    M9-B8: { from: M9, to: B8, weight: 4.315253403282128 }
    B8-left: { from: B8, to: left, weight: 3.9632678528076304 }
    B8-right: { from: B8, to: right, weight: -3.9632678528076304 }
    compass.9-M9: { from: compass.9, to: M9, weight: -0.042009227902389645 }
    M9-M9: { from: M9, to: M9, weight: 3.890415510031584E-05 }
    compass.9-A9: { from: compass.9, to: A9, weight: -0.9991574869602164 }
    M8-A9: { from: M8, to: A9, weight: 4.315253403282128 }
    A9-left: { from: A9, to: left, weight: -3.9632678528076304 }
    A9-right: { from: A9, to: right, weight: 3.9632678528076304 }
    compass.9-B9: { from: compass.9, to: B9, weight: -0.9991574869602164 }
    M1-B9: { from: M1, to: B9, weight: 4.315253403282128 }
    B9-left: { from: B9, to: left, weight: 3.9632678528076304 }
    B9-right: { from: B9, to: right, weight: -3.9632678528076304 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.448458539813422 0.32052731980116644
  - sigmoid 0.7533488740878581 0.5204609197381788
  - direction-memory 0.07990772097610355
  - memory-memory 0.5389041551003159
  - direction-sigmoid 0.4000842513039784
  - memory-sigmoid 0.9315253403282129
  - sigmoid-effector 0.10367321471923696
settings:
  body: ideal
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 9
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
  - 1 1 0.003454600109108073 0.0011290661804780118 0.0034220505659792147 1
  - 20 1 0.004171925902017382 0.00398220631246071 0.0035152154851263604 1
  - 40 1 0.0034941254771723974 0.0034197621615231297 0.0036368738734553468 1
  - 60 1 0.0025789977293869007 0.002560231450538373 0.003553511974052729 1
  - 80 1 0.003890265588021372 0.0038271726944729342 0.0036268045078965815 1
  - 100 1 0.0037051315268143295 0.0036384717585226925 0.0035980054312897344 1
  - 120 1 0.0028042760671972413 0.0027576243871031926 0.0036374640843121354 1
  - 140 1 0.0033901113359159525 0.0033111514408891473 0.003652458237473897 1
  - 160 1 0.0030464475804073262 0.0030081248428962034 0.0036429703767895927 1
  - 180 1 0.0036375843485373658 0.0035629093100016077 0.003642298890023345 1
  - 200 1 0.004422504757748341 0.004300843721997445 0.003648528077889574 1
