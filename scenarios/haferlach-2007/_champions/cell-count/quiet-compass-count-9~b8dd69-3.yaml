formatVersion: 1
scenario: haferlach-2007/cell-count
variant: quiet compass.count=9
replicate: 3
sets: []
found: { generation: 160, stage: 1 }
budget: { generations: 200, evaluations: 6000, trials: 50144, agentSteps: 16634800, restarts: 0, unscored: 0 }
pick: 0.004464678208547642 1  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 793852.7015732354, bias: 0.5107046431210742 }
    A1: { rule: sigmoid, layer: 1, slope: 0.7519085329666537, bias: 1.0762481722280048 }
    B1: { rule: sigmoid, layer: 1, slope: 0.7519085329666537, bias: 1.0762481722280048 }
    M2: { layer: 0, tau: 793852.7015732354, bias: 0.5107046431210742 }
    A2: { rule: sigmoid, layer: 1, slope: 0.7519085329666537, bias: 1.0762481722280048 }
    B2: { rule: sigmoid, layer: 1, slope: 0.7519085329666537, bias: 1.0762481722280048 }
    M3: { layer: 0, tau: 793852.7015732354, bias: 0.5107046431210742 }
    A3: { rule: sigmoid, layer: 1, slope: 0.7519085329666537, bias: 1.0762481722280048 }
    B3: { rule: sigmoid, layer: 1, slope: 0.7519085329666537, bias: 1.0762481722280048 }
    M4: { layer: 0, tau: 793852.7015732354, bias: 0.5107046431210742 }
    A4: { rule: sigmoid, layer: 1, slope: 0.7519085329666537, bias: 1.0762481722280048 }
    B4: { rule: sigmoid, layer: 1, slope: 0.7519085329666537, bias: 1.0762481722280048 }
    M5: { layer: 0, tau: 793852.7015732354, bias: 0.5107046431210742 }
    A5: { rule: sigmoid, layer: 1, slope: 0.7519085329666537, bias: 1.0762481722280048 }
    B5: { rule: sigmoid, layer: 1, slope: 0.7519085329666537, bias: 1.0762481722280048 }
    M6: { layer: 0, tau: 793852.7015732354, bias: 0.5107046431210742 }
    A6: { rule: sigmoid, layer: 1, slope: 0.7519085329666537, bias: 1.0762481722280048 }
    B6: { rule: sigmoid, layer: 1, slope: 0.7519085329666537, bias: 1.0762481722280048 }
    M7: { layer: 0, tau: 793852.7015732354, bias: 0.5107046431210742 }
    A7: { rule: sigmoid, layer: 1, slope: 0.7519085329666537, bias: 1.0762481722280048 }
    B7: { rule: sigmoid, layer: 1, slope: 0.7519085329666537, bias: 1.0762481722280048 }
    M8: { layer: 0, tau: 793852.7015732354, bias: 0.5107046431210742 }
    A8: { rule: sigmoid, layer: 1, slope: 0.7519085329666537, bias: 1.0762481722280048 }
    B8: { rule: sigmoid, layer: 1, slope: 0.7519085329666537, bias: 1.0762481722280048 }
    M9: { layer: 0, tau: 793852.7015732354, bias: 0.5107046431210742 }
    A9: { rule: sigmoid, layer: 1, slope: 0.7519085329666537, bias: 1.0762481722280048 }
    B9: { rule: sigmoid, layer: 1, slope: 0.7519085329666537, bias: 1.0762481722280048 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    compass.1-M1: { from: compass.1, to: M1, weight: -0.04049150091919951 }
    M1-M1: { from: M1, to: M1, weight: 0.0002845049878659957 }
    compass.1-A1: { from: compass.1, to: A1, weight: 4.3022682199845335 }
    M9-A1: { from: M9, to: A1, weight: 4.3586333135628585 }
    A1-left: { from: A1, to: left, weight: 4.239857601521214 }
    A1-right: { from: A1, to: right, weight: -4.239857601521214 }
    compass.1-B1: { from: compass.1, to: B1, weight: 4.3022682199845335 }
    M2-B1: { from: M2, to: B1, weight: 4.3586333135628585 }
    B1-left: { from: B1, to: left, weight: -4.239857601521214 }
    B1-right: { from: B1, to: right, weight: 4.239857601521214 }
    compass.2-M2: { from: compass.2, to: M2, weight: -0.04049150091919951 }
    M2-M2: { from: M2, to: M2, weight: 0.0002845049878659957 }
    compass.2-A2: { from: compass.2, to: A2, weight: 4.3022682199845335 }
    M1-A2: { from: M1, to: A2, weight: 4.3586333135628585 }
    A2-left: { from: A2, to: left, weight: 4.239857601521214 }
    A2-right: { from: A2, to: right, weight: -4.239857601521214 }
    compass.2-B2: { from: compass.2, to: B2, weight: 4.3022682199845335 }
    M3-B2: { from: M3, to: B2, weight: 4.3586333135628585 }
    B2-left: { from: B2, to: left, weight: -4.239857601521214 }
    B2-right: { from: B2, to: right, weight: 4.239857601521214 }
    compass.3-M3: { from: compass.3, to: M3, weight: -0.04049150091919951 }
    M3-M3: { from: M3, to: M3, weight: 0.0002845049878659957 }
    compass.3-A3: { from: compass.3, to: A3, weight: 4.3022682199845335 }
    M2-A3: { from: M2, to: A3, weight: 4.3586333135628585 }
    A3-left: { from: A3, to: left, weight: 4.239857601521214 }
    A3-right: { from: A3, to: right, weight: -4.239857601521214 }
    compass.3-B3: { from: compass.3, to: B3, weight: 4.3022682199845335 }
    M4-B3: { from: M4, to: B3, weight: 4.3586333135628585 }
    B3-left: { from: B3, to: left, weight: -4.239857601521214 }
    B3-right: { from: B3, to: right, weight: 4.239857601521214 }
    compass.4-M4: { from: compass.4, to: M4, weight: -0.04049150091919951 }
    M4-M4: { from: M4, to: M4, weight: 0.0002845049878659957 }
    compass.4-A4: { from: compass.4, to: A4, weight: 4.3022682199845335 }
    M3-A4: { from: M3, to: A4, weight: 4.3586333135628585 }
    A4-left: { from: A4, to: left, weight: 4.239857601521214 }
    A4-right: { from: A4, to: right, weight: -4.239857601521214 }
    compass.4-B4: { from: compass.4, to: B4, weight: 4.3022682199845335 }
    M5-B4: { from: M5, to: B4, weight: 4.3586333135628585 }
    B4-left: { from: B4, to: left, weight: -4.239857601521214 }
    B4-right: { from: B4, to: right, weight: 4.239857601521214 }
    compass.5-M5: { from: compass.5, to: M5, weight: -0.04049150091919951 }
    M5-M5: { from: M5, to: M5, weight: 0.0002845049878659957 }
    compass.5-A5: { from: compass.5, to: A5, weight: 4.3022682199845335 }
    M4-A5: { from: M4, to: A5, weight: 4.3586333135628585 }
    A5-left: { from: A5, to: left, weight: 4.239857601521214 }
    A5-right: { from: A5, to: right, weight: -4.239857601521214 }
    compass.5-B5: { from: compass.5, to: B5, weight: 4.3022682199845335 }
    M6-B5: { from: M6, to: B5, weight: 4.3586333135628585 }
    B5-left: { from: B5, to: left, weight: -4.239857601521214 }
    B5-right: { from: B5, to: right, weight: 4.239857601521214 }
    compass.6-M6: { from: compass.6, to: M6, weight: -0.04049150091919951 }
    M6-M6: { from: M6, to: M6, weight: 0.0002845049878659957 }
    compass.6-A6: { from: compass.6, to: A6, weight: 4.3022682199845335 }
    M5-A6: { from: M5, to: A6, weight: 4.3586333135628585 }
    A6-left: { from: A6, to: left, weight: 4.239857601521214 }
    A6-right: { from: A6, to: right, weight: -4.239857601521214 }
    compass.6-B6: { from: compass.6, to: B6, weight: 4.3022682199845335 }
    M7-B6: { from: M7, to: B6, weight: 4.3586333135628585 }
    B6-left: { from: B6, to: left, weight: -4.239857601521214 }
    B6-right: { from: B6, to: right, weight: 4.239857601521214 }
    compass.7-M7: { from: compass.7, to: M7, weight: -0.04049150091919951 }
    M7-M7: { from: M7, to: M7, weight: 0.0002845049878659957 }
    compass.7-A7: { from: compass.7, to: A7, weight: 4.3022682199845335 }
    M6-A7: { from: M6, to: A7, weight: 4.3586333135628585 }
    A7-left: { from: A7, to: left, weight: 4.239857601521214 }
    A7-right: { from: A7, to: right, weight: -4.239857601521214 }
    compass.7-B7: { from: compass.7, to: B7, weight: 4.3022682199845335 }
    M8-B7: { from: M8, to: B7, weight: 4.3586333135628585 }
    B7-left: { from: B7, to: left, weight: -4.239857601521214 }
    B7-right: { from: B7, to: right, weight: 4.239857601521214 }
    compass.8-M8: { from: compass.8, to: M8, weight: -0.04049150091919951 }
    M8-M8: { from: M8, to: M8, weight: 0.0002845049878659957 }
    compass.8-A8: { from: compass.8, to: A8, weight: 4.3022682199845335 }
    M7-A8: { from: M7, to: A8, weight: 4.3586333135628585 }
    A8-left: { from: A8, to: left, weight: 4.239857601521214 }
    A8-right: { from: A8, to: right, weight: -4.239857601521214 }
    compass.8-B8: { from: compass.8, to: B8, weight: 4.3022682199845335 }
    M9-B8: { from: M9, to: B8, weight: 4.3586333135628585 }
    B8-left: { from: B8, to: left, weight: -4.239857601521214 }
    B8-right: { from: B8, to: right, weight: 4.239857601521214 }
    compass.9-M9: { from: compass.9, to: M9, weight: -0.04049150091919951 }
    M9-M9: { from: M9, to: M9, weight: 0.0002845049878659957 }
    compass.9-A9: { from: compass.9, to: A9, weight: 4.3022682199845335 }
    M8-A9: { from: M8, to: A9, weight: 4.3586333135628585 }
    A9-left: { from: A9, to: left, weight: 4.239857601521214 }
    A9-right: { from: A9, to: right, weight: -4.239857601521214 }
    compass.9-B9: { from: compass.9, to: B9, weight: 4.3022682199845335 }
    M1-B9: { from: M1, to: B9, weight: 4.3586333135628585 }
    B9-left: { from: B9, to: left, weight: -4.239857601521214 }
    B9-right: { from: B9, to: right, weight: 4.239857601521214 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.9749349817691066 0.6276761607802686
  - sigmoid 0.28680487598094495 0.6076248172228005
  - direction-memory 0.09508499080800492
  - memory-memory 0.7845049878659957
  - direction-sigmoid 0.9302268219984533
  - memory-sigmoid 0.9358633313562859
  - sigmoid-effector 0.9239857601521214
settings:
  body: ideal
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 9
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
  - 1 1 0.003522833932885581 0.0009136586389350775 0.003559654617886067 1
  - 20 1 0.00467896921445827 0.004323426897358141 0.004186202014818091 1
  - 40 1 0.004019521819539292 0.0035376873136210244 0.004177330791449364 1
  - 60 1 0.003071818444554339 0.0027606786898052163 0.0042808492306428665 1
  - 80 1 0.004536411353698679 0.004203583693795205 0.0042642698306327165 1
  - 100 1 0.004200579259879317 0.0038692474399858044 0.004220291781891241 1
  - 120 1 0.003341214829957046 0.002951047188092132 0.0042910903408283595 1
  - 140 1 0.003705423774238982 0.0035037300186221494 0.004260096379449637 1
  - 160 1 0.0036249346137630107 0.0032647302817676183 0.004309239669620456 1
  - 180 1 0.004437203436363243 0.0037203483447952024 0.004304591305151003 1
  - 200 1 0.005344522124523845 0.004688409212032036 0.004302787465376588 1
