formatVersion: 1
scenario: haferlach-2007/cell-count
variant: quiet compass.count=7
replicate: 1
sets: []
found: { generation: 80, stage: 1 }
budget: { generations: 200, evaluations: 6000, trials: 50088, agentSteps: 16623983, restarts: 0, unscored: 0 }
pick: 0.003914581030335807 1  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 57432.45246411768, bias: 0.2111320903155951 }
    A1: { rule: sigmoid, layer: 1, slope: 1.7339318090899878, bias: -0.24014788496286066 }
    B1: { rule: sigmoid, layer: 1, slope: 1.7339318090899878, bias: -0.24014788496286066 }
    M2: { layer: 0, tau: 57432.45246411768, bias: 0.2111320903155951 }
    A2: { rule: sigmoid, layer: 1, slope: 1.7339318090899878, bias: -0.24014788496286066 }
    B2: { rule: sigmoid, layer: 1, slope: 1.7339318090899878, bias: -0.24014788496286066 }
    M3: { layer: 0, tau: 57432.45246411768, bias: 0.2111320903155951 }
    A3: { rule: sigmoid, layer: 1, slope: 1.7339318090899878, bias: -0.24014788496286066 }
    B3: { rule: sigmoid, layer: 1, slope: 1.7339318090899878, bias: -0.24014788496286066 }
    M4: { layer: 0, tau: 57432.45246411768, bias: 0.2111320903155951 }
    A4: { rule: sigmoid, layer: 1, slope: 1.7339318090899878, bias: -0.24014788496286066 }
    B4: { rule: sigmoid, layer: 1, slope: 1.7339318090899878, bias: -0.24014788496286066 }
    M5: { layer: 0, tau: 57432.45246411768, bias: 0.2111320903155951 }
    A5: { rule: sigmoid, layer: 1, slope: 1.7339318090899878, bias: -0.24014788496286066 }
    B5: { rule: sigmoid, layer: 1, slope: 1.7339318090899878, bias: -0.24014788496286066 }
    M6: { layer: 0, tau: 57432.45246411768, bias: 0.2111320903155951 }
    A6: { rule: sigmoid, layer: 1, slope: 1.7339318090899878, bias: -0.24014788496286066 }
    B6: { rule: sigmoid, layer: 1, slope: 1.7339318090899878, bias: -0.24014788496286066 }
    M7: { layer: 0, tau: 57432.45246411768, bias: 0.2111320903155951 }
    A7: { rule: sigmoid, layer: 1, slope: 1.7339318090899878, bias: -0.24014788496286066 }
    B7: { rule: sigmoid, layer: 1, slope: 1.7339318090899878, bias: -0.24014788496286066 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    compass.1-M1: { from: compass.1, to: M1, weight: 0.04538063364912317 }
    M1-M1: { from: M1, to: M1, weight: 0.00025485229156884266 }
    compass.1-A1: { from: compass.1, to: A1, weight: 3.3707874474346493 }
    M7-A1: { from: M7, to: A1, weight: -4.998107601261063 }
    A1-left: { from: A1, to: left, weight: -4.014135353854533 }
    A1-right: { from: A1, to: right, weight: 4.014135353854533 }
    compass.1-B1: { from: compass.1, to: B1, weight: 3.3707874474346493 }
    M2-B1: { from: M2, to: B1, weight: -4.998107601261063 }
    B1-left: { from: B1, to: left, weight: 4.014135353854533 }
    B1-right: { from: B1, to: right, weight: -4.014135353854533 }
    compass.2-M2: { from: compass.2, to: M2, weight: 0.04538063364912317 }
    M2-M2: { from: M2, to: M2, weight: 0.00025485229156884266 }
    compass.2-A2: { from: compass.2, to: A2, weight: 3.3707874474346493 }
    M1-A2: { from: M1, to: A2, weight: -4.998107601261063 }
    A2-left: { from: A2, to: left, weight: -4.014135353854533 }
    A2-right: { from: A2, to: right, weight: 4.014135353854533 }
    compass.2-B2: { from: compass.2, to: B2, weight: 3.3707874474346493 }
    M3-B2: { from: M3, to: B2, weight: -4.998107601261063 }
    B2-left: { from: B2, to: left, weight: 4.014135353854533 }
    B2-right: { from: B2, to: right, weight: -4.014135353854533 }
    compass.3-M3: { from: compass.3, to: M3, weight: 0.04538063364912317 }
    M3-M3: { from: M3, to: M3, weight: 0.00025485229156884266 }
    compass.3-A3: { from: compass.3, to: A3, weight: 3.3707874474346493 }
    M2-A3: { from: M2, to: A3, weight: -4.998107601261063 }
    A3-left: { from: A3, to: left, weight: -4.014135353854533 }
    A3-right: { from: A3, to: right, weight: 4.014135353854533 }
    compass.3-B3: { from: compass.3, to: B3, weight: 3.3707874474346493 }
    M4-B3: { from: M4, to: B3, weight: -4.998107601261063 }
    B3-left: { from: B3, to: left, weight: 4.014135353854533 }
    B3-right: { from: B3, to: right, weight: -4.014135353854533 }
    compass.4-M4: { from: compass.4, to: M4, weight: 0.04538063364912317 }
    M4-M4: { from: M4, to: M4, weight: 0.00025485229156884266 }
    compass.4-A4: { from: compass.4, to: A4, weight: 3.3707874474346493 }
    M3-A4: { from: M3, to: A4, weight: -4.998107601261063 }
    A4-left: { from: A4, to: left, weight: -4.014135353854533 }
    A4-right: { from: A4, to: right, weight: 4.014135353854533 }
    compass.4-B4: { from: compass.4, to: B4, weight: 3.3707874474346493 }
    M5-B4: { from: M5, to: B4, weight: -4.998107601261063 }
    B4-left: { from: B4, to: left, weight: 4.014135353854533 }
    B4-right: { from: B4, to: right, weight: -4.014135353854533 }
    compass.5-M5: { from: compass.5, to: M5, weight: 0.04538063364912317 }
    M5-M5: { from: M5, to: M5, weight: 0.00025485229156884266 }
    compass.5-A5: { from: compass.5, to: A5, weight: 3.3707874474346493 }
    M4-A5: { from: M4, to: A5, weight: -4.998107601261063 }
    A5-left: { from: A5, to: left, weight: -4.014135353854533 }
    A5-right: { from: A5, to: right, weight: 4.014135353854533 }
    compass.5-B5: { from: compass.5, to: B5, weight: 3.3707874474346493 }
    M6-B5: { from: M6, to: B5, weight: -4.998107601261063 }
    B5-left: { from: B5, to: left, weight: 4.014135353854533 }
    B5-right: { from: B5, to: right, weight: -4.014135353854533 }
    compass.6-M6: { from: compass.6, to: M6, weight: 0.04538063364912317 }
    M6-M6: { from: M6, to: M6, weight: 0.00025485229156884266 }
    compass.6-A6: { from: compass.6, to: A6, weight: 3.3707874474346493 }
    M5-A6: { from: M5, to: A6, weight: -4.998107601261063 }
    A6-left: { from: A6, to: left, weight: -4.014135353854533 }
    A6-right: { from: A6, to: right, weight: 4.014135353854533 }
    compass.6-B6: { from: compass.6, to: B6, weight: 3.3707874474346493 }
    M7-B6: { from: M7, to: B6, weight: -4.998107601261063 }
    B6-left: { from: B6, to: left, weight: 4.014135353854533 }
    B6-right: { from: B6, to: right, weight: -4.014135353854533 }
    compass.7-M7: { from: compass.7, to: M7, weight: 0.04538063364912317 }
    M7-M7: { from: M7, to: M7, weight: 0.00025485229156884266 }
    compass.7-A7: { from: compass.7, to: A7, weight: 3.3707874474346493 }
    M6-A7: { from: M6, to: A7, weight: -4.998107601261063 }
    A7-left: { from: A7, to: left, weight: -4.014135353854533 }
    A7-right: { from: A7, to: right, weight: 4.014135353854533 }
    compass.7-B7: { from: compass.7, to: B7, weight: 3.3707874474346493 }
    M1-B7: { from: M1, to: B7, weight: -4.998107601261063 }
    B7-left: { from: B7, to: left, weight: 4.014135353854533 }
    B7-right: { from: B7, to: right, weight: -4.014135353854533 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.6897893404488935 0.5527830225788988
  - sigmoid 0.8479610337657073 0.475985211503714
  - direction-memory 0.9538063364912316
  - memory-memory 0.7548522915688427
  - direction-sigmoid 0.8370787447434649
  - memory-sigmoid 0.00018923987389363184
  - sigmoid-effector 0.09858646461454668
settings:
  body: ideal
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 7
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
  - 1 1 0.004192625116733156 0.0004679434003821939 0.0037714839533522044 1
  - 20 1 0.005139486815404251 0.004902909425000751 0.003974971469819829 1
  - 40 1 0.005353459542242691 0.005244186901063743 0.00402116183687661 1
  - 60 1 0.004823545655421442 0.0046936739348313345 0.0040313635816571726 1
  - 80 1 0.004288471749883362 0.004229136224607449 0.004047857906288267 1
  - 100 1 0.003960427884586061 0.003921645370998045 0.004014423532323448 1
  - 120 1 0.0035310752084522085 0.0034817572062482323 0.00401189112576861 1
  - 140 1 0.004696988311385167 0.004644838646436429 0.004037834843355648 1
  - 160 1 0.003844841102707491 0.0037752828164814216 0.004027772327159121 1
  - 180 1 0.004052100869290837 0.004014735815409292 0.004034885854708013 1
  - 200 1 0.004474620652709692 0.004417979330256087 0.004029022097357406 1
