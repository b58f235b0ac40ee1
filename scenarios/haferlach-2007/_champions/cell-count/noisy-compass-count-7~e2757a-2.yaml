formatVersion: 1
scenario: haferlach-2007/cell-count
variant: noisy compass.count=7
replicate: 2
sets: []
found: { generation: 200, stage: 1 }
budget: { generations: 200, evaluations: 6000, trials: 50128, agentSteps: 16500184, restarts: 0, unscored: 0 }
pick: 0.003702385901397612 1  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 16008.03791202456, bias: -0.8662604977385016 }
    A1: { rule: sigmoid, layer: 1, slope: 1.71264853693939, bias: 0.16621270981957448 }
    B1: { rule: sigmoid, layer: 1, slope: 1.71264853693939, bias: 0.16621270981957448 }
    M2: { layer: 0, tau: 16008.03791202456, bias: -0.8662604977385016 }
    A2: { rule: sigmoid, layer: 1, slope: 1.71264853693939, bias: 0.16621270981957448 }
    B2: { rule: sigmoid, layer: 1, slope: 1.71264853693939, bias: 0.16621270981957448 }
    M3: { layer: 0, tau: 16008.03791202456, bias: -0.8662604977385016 }
    A3: { rule: sigmoid, layer: 1, slope: 1.71264853693939, bias: 0.16621270981957448 }
    B3: { rule: sigmoid, layer: 1, slope: 1.71264853693939, bias: 0.16621270981957448 }
    M4: { layer: 0, tau: 16008.03791202456, bias: -0.8662604977385016 }
    A4: { rule: sigmoid, layer: 1, slope: 1.71264853693939, bias: 0.16621270981957448 }
    B4: { rule: sigmoid, layer: 1, slope: 1.71264853693939, bias: 0.16621270981957448 }
    M5: { layer: 0, tau: 16008.03791202456, bias: -0.8662604977385016 }
    A5: { rule: sigmoid, layer: 1, slope: 1.71264853693939, bias: 0.16621270981957448 }
    B5: { rule: sigmoid, layer: 1, slope: 1.71264853693939, bias: 0.16621270981957448 }
    M6: { layer: 0, tau: 16008.03791202456, bias: -0.8662604977385016 }
    A6: { rule: sigmoid, layer: 1, slope: 1.71264853693939, bias: 0.16621270981957448 }
    B6: { rule: sigmoid, layer: 1, slope: 1.71264853693939, bias: 0.16621270981957448 }
    M7: { layer: 0, tau: 16008.03791202456, bias: -0.8662604977385016 }
    A7: { rule: sigmoid, layer: 1, slope: 1.71264853693939, bias: 0.16621270981957448 }
    B7: { rule: sigmoid, layer: 1, slope: 1.71264853693939, bias: 0.16621270981957448 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    compass.1-M1: { from: compass.1, to: M1, weight: -0.047875179369515186 }
    M1-M1: { from: M1, to: M1, weight: 0.0004776487535541465 }
    compass.1-A1: { from: compass.1, to: A1, weight: -0.5569562029398085 }
    M7-A1: { from: M7, to: A1, weight: 4.460787858780106 }
    A1-left: { from: A1, to: left, weight: -4.336094485047186 }
    A1-right: { from: A1, to: right, weight: 4.336094485047186 }
    compass.1-B1: { from: compass.1, to: B1, weight: -0.5569562029398085 }
    M2-B1: { from: M2, to: B1, weight: 4.460787858780106 }
    B1-left: { from: B1, to: left, weight: 4.336094485047186 }
    B1-right: { from: B1, to: right, weight: -4.336094485047186 }
    compass.2-M2: { from: compass.2, to: M2, weight: -0.047875179369515186 }
    M2-M2: { from: M2, to: M2, weight: 0.0004776487535541465 }
    compass.2-A2: { from: compass.2, to: A2, weight: -0.5569562029398085 }
    M1-A2: { from: M1, to: A2, weight: 4.460787858780106 }
    A2-left: { from: A2, to: left, weight: -4.336094485047186 }
    A2-right: { from: A2, to: right, weight: 4.336094485047186 }
    compass.2-B2: { from: compass.2, to: B2, weight: -0.5569562029398085 }
    M3-B2: { from: M3, to: B2, weight: 4.460787858780106 }
    B2-left: { from: B2, to: left, weight: 4.336094485047186 }
    B2-right: { from: B2, to: right, weight: -4.336094485047186 }
    compass.3-M3: { from: compass.3, to: M3, weight: -0.047875179369515186 }
    M3-M3: { from: M3, to: M3, weight: 0.0004776487535541465 }
    compass.3-A3: { from: compass.3, to: A3, weight: -0.5569562029398085 }
    M2-A3: { from: M2, to: A3, weight: 4.460787858780106 }
    A3-left: { from: A3, to: left, weight: -4.336094485047186 }
    A3-right: { from: A3, to: right, weight: 4.336094485047186 }
    compass.3-B3: { from: compass.3, to: B3, weight: -0.5569562029398085 }
    M4-B3: { from: M4, to: B3, weight: 4.460787858780106 }
    B3-left: { from: B3, to: left, weight: 4.336094485047186 }
    B3-right: { from: B3, to: right, weight: -4.336094485047186 }
    compass.4-M4: { from: compass.4, to: M4, weight: -0.047875179369515186 }
    M4-M4: { from: M4, to: M4, weight: 0.0004776487535541465 }
    compass.4-A4: { from: compass.4, to: A4, weight: -0.5569562029398085 }
    M3-A4: { from: M3, to: A4, weight: 4.460787858780106 }
    A4-left: { from: A4, to: left, weight: -4.336094485047186 }
    A4-right: { from: A4, to: right, weight: 4.336094485047186 }
    compass.4-B4: { from: compass.4, to: B4, weight: -0.5569562029398085 }
    M5-B4: { from: M5, to: B4, weight: 4.460787858780106 }
    B4-left: { from: B4, to: left, weight: 4.336094485047186 }
    B4-right: { from: B4, to: right, weight: -4.336094485047186 }
    compass.5-M5: { from: compass.5, to: M5, weight: -0.047875179369515186 }
    M5-M5: { from: M5, to: M5, weight: 0.0004776487535541465 }
    compass.5-A5: { from: compass.5, to: A5, weight: -0.5569562029398085 }
    M4-A5: { from: M4, to: A5, weight: 4.460787858780106 }
    A5-left: { from: A5, to: left, weight: -4.336094485047186 }
    A5-right: { from: A5, to: right, weight: 4.336094485047186 }
    compass.5-B5: { from: compass.5, to: B5, weight: -0.5569562029398085 }
    M6-B5: { from: M6, to: B5, weight: 4.460787858780106 }
    B5-left: { from: B5, to: left, weight: 4.336094485047186 }
    B5-right: { from: B5, to: right, weight: -4.336094485047186 }
    compass.6-M6: { from: compass.6, to: M6, weight: -0.047875179369515186 }
    M6-M6: { from: M6, to: M6, weight: 0.0004776487535541465 }
    compass.6-A6: { from: compass.6, to: A6, weight: -0.5569562029398085 }
    M5-A6: { from: M5, to: A6, weight: 4.460787858780106 }
    A6-left: { from: A6, to: left, weight: -4.336094485047186 }
    A6-right: { from: A6, to: right, weight: 4.336094485047186 }
    compass.6-B6: { from: compass.6, to: B6, weight: -0.5569562029398085 }
    M7-B6: { from: M7, to: B6, weight: 4.460787858780106 }
    B6-left: { from: B6, to: left, weight: 4.336094485047186 }
    B6-right: { from: B6, to: right, weight: -4.336094485047186 }
    compass.7-M7: { from: compass.7, to: M7, weight: -0.047875179369515186 }
    M7-M7: { from: M7, to: M7, weight: 0.0004776487535541465 }
    compass.7-A7: { from: compass.7, to: A7, weight: -0.5569562029398085 }
    M6-A7: { from: M6, to: A7, weight: 4.460787858780106 }
    A7-left: { from: A7, to: left, weight: -4.336094485047186 }
    A7-right: { from: A7, to: right, weight: 4.336094485047186 }
    compass.7-B7: { from: compass.7, to: B7, weight: -0.5569562029398085 }
    M1-B7: { from: M1, to: B7, weight: 4.460787858780106 }
    B7-left: { from: B7, to: left, weight: 4.336094485047186 }
    B7-right: { from: B7, to: right, weight: -4.336094485047186 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.5510845260435262 0.2834348755653746
  - sigmoid 0.8357991639653657 0.5166212709819574
  - direction-memory 0.02124820630484814
  - memory-memory 0.9776487535541465
  - direction-sigmoid 0.4443043797060191
  - memory-sigmoid 0.9460787858780106
  - sigmoid-effector 0.06639055149528139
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
  - 1 1 0.002967026820277363 0.0003136314070683958 0.0035131387664015115 0.995
  - 20 1 0.0032961271629129525 0.0031193077585595407 0.003622095660049157 0.995
  - 40 1 0.003767006977157697 0.0035854242418916944 0.003664492547535664 0.995
  - 60 1 0.007424541028223665 0.007015528885700264 0.0036822730244719963 0.995
  - 80 1 0.0029907560954527484 0.0029318649005540647 0.0036510195206172734 1
  - 100 1 0.002865394111196541 0.0027812849145141664 0.003686976488373599 1
  - 120 1 0.00577011567940487 0.005532597293212538 0.0036866737963055975 0.995
  - 140 1 0.00407512663576699 0.003970824931736928 0.003675216506111678 0.99
  - 160 1 0.005521274647731934 0.005364803093411901 0.0036682734029886326 1
  - 180 1 0.005005233772450745 0.004864923763985584 0.0036612847710689256 1
  - 200 1 0.004155187738942067 0.004081259696298253 0.0036966289163740526 0.995
