formatVersion: 1
scenario: haferlach-2007/cell-count
variant: quiet compass.count=7
replicate: 2
sets: []
found: { generation: 200, stage: 1 }
budget: { generations: 200, evaluations: 6000, trials: 50168, agentSteps: 16513929, restarts: 0, unscored: 0 }
pick: 0.004390396042221729 0.995  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 139046.73349390825, bias: 0.48152792837867864 }
    A1: { rule: sigmoid, layer: 1, slope: 1.7394430371844298, bias: 4.943327060150427 }
    B1: { rule: sigmoid, layer: 1, slope: 1.7394430371844298, bias: 4.943327060150427 }
    M2: { layer: 0, tau: 139046.73349390825, bias: 0.48152792837867864 }
    A2: { rule: sigmoid, layer: 1, slope: 1.7394430371844298, bias: 4.943327060150427 }
    B2: { rule: sigmoid, layer: 1, slope: 1.7394430371844298, bias: 4.943327060150427 }
    M3: { layer: 0, tau: 139046.73349390825, bias: 0.48152792837867864 }
    A3: { rule: sigmoid, layer: 1, slope: 1.7394430371844298, bias: 4.943327060150427 }
    B3: { rule: sigmoid, layer: 1, slope: 1.7394430371844298, bias: 4.943327060150427 }
    M4: { layer: 0, tau: 139046.73349390825, bias: 0.48152792837867864 }
    A4: { rule: sigmoid, layer: 1, slope: 1.7394430371844298, bias: 4.943327060150427 }
    B4: { rule: sigmoid, layer: 1, slope: 1.7394430371844298, bias: 4.943327060150427 }
    M5: { layer: 0, tau: 139046.73349390825, bias: 0.48152792837867864 }
    A5: { rule: sigmoid, layer: 1, slope: 1.7394430371844298, bias: 4.943327060150427 }
    B5: { rule: sigmoid, layer: 1, slope: 1.7394430371844298, bias: 4.943327060150427 }
    M6: { layer: 0, tau: 139046.73349390825, bias: 0.48152792837867864 }
    A6: { rule: sigmoid, layer: 1, slope: 1.7394430371844298, bias: 4.943327060150427 }
    B6: { rule: sigmoid, layer: 1, slope: 1.7394430371844298, bias: 4.943327060150427 }
    M7: { layer: 0, tau: 139046.73349390825, bias: 0.48152792837867864 }
    A7: { rule: sigmoid, layer: 1, slope: 1.7394430371844298, bias: 4.943327060150427 }
    B7: { rule: sigmoid, layer: 1, slope: 1.7394430371844298, bias: 4.943327060150427 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    compass.1-M1: { from: compass.1, to: M1, weight: 0.04725597725115113 }
    M1-M1: { from: M1, to: M1, weight: -0.00012246313139951216 }
    compass.1-A1: { from: compass.1, to: A1, weight: -4.523003811012265 }
    M7-A1: { from: M7, to: A1, weight: -4.849557030222754 }
    A1-left: { from: A1, to: left, weight: 2.0776153155459323 }
    A1-right: { from: A1, to: right, weight: -2.0776153155459323 }
    compass.1-B1: { from: compass.1, to: B1, weight: -4.523003811012265 }
    M2-B1: { from: M2, to: B1, weight: -4.849557030222754 }
    B1-left: { from: B1, to: left, weight: -2.0776153155459323 }
    B1-right: { from: B1, to: right, weight: 2.0776153155459323 }
    compass.2-M2: { from: compass.2, to: M2, weight: 0.04725597725115113 }
    M2-M2: { from: M2, to: M2, weight: -0.00012246313139951216 }
    compass.2-A2: { from: compass.2, to: A2, weight: -4.523003811012265 }
    M1-A2: { from: M1, to: A2, weight: -4.849557030222754 }
    A2-left: { from: A2, to: left, weight: 2.0776153155459323 }
    A2-right: { from: A2, to: right, weight: -2.0776153155459323 }
    compass.2-B2: { from: compass.2, to: B2, weight: -4.523003811012265 }
    M3-B2: { from: M3, to: B2, weight: -4.849557030222754 }
    B2-left: { from: B2, to: left, weight: -2.0776153155459323 }
    B2-right: { from: B2, to: right, weight: 2.0776153155459323 }
    compass.3-M3: { from: compass.3, to: M3, weight: 0.04725597725115113 }
    M3-M3: { from: M3, to: M3, weight: -0.00012246313139951216 }
    compass.3-A3: { from: compass.3, to: A3, weight: -4.523003811012265 }
    M2-A3: { from: M2, to: A3, weight: -4.849557030222754 }
    A3-left: { from: A3, to: left, weight: 2.0776153155459323 }
    A3-right: { from: A3, to: right, weight: -2.0776153155459323 }
    compass.3-B3: { from: compass.3, to: B3, weight: -4.523003811012265 }
    M4-B3: { from: M4, to: B3, weight: -4.849557030222754 }
    B3-left: { from: B3, to: left, weight: -2.0776153155459323 }
    B3-right: { from: B3, to: right, weight: 2.0776153155459323 }
    compass.4-M4: { from: compass.4, to: M4, weight: 0.04725597725115113 }
    M4-M4: { from: M4, to: M4, weight: -0.00012246313139951216 }
    compass.4-A4: { from: compass.4, to: A4, weight: -4.523003811012265 }
    M3-A4: { from: M3, to: A4, weight: -4.849557030222754 }
    A4-left: { from: A4, to: left, weight: 2.0776153155459323 }
    A4-right: { from: A4, to: right, weight: -2.0776153155459323 }
    compass.4-B4: { from: compass.4, to: B4, weight: -4.523003811012265 }
    M5-B4: { from: M5, to: B4, weight: -4.849557030222754 }
    B4-left: { from: B4, to: left, weight: -2.0776153155459323 }
    B4-right: { from: B4, to: right, weight: 2.0776153155459323 }
    compass.5-M5: { from: compass.5, to: M5, weight: 0.04725597725115113 }
    M5-M5: { from: M5, to: M5, weight: -0.00012246313139951216 }
    compass.5-A5: { from: compass.5, to: A5, weight: -4.523003811012265 }
    M4-A5: { from: M4, to: A5, weight: -4.849557030222754 }
    A5-left: { from: A5, to: left, weight: 2.0776153155459323 }
    A5-right: { from: A5, to: right, weight: -2.0776153155459323 }
    compass.5-B5: { from: compass.5, to: B5, weight: -4.523003811012265 }
    M6-B5: { from: M6, to: B5, weight: -4.849557030222754 }
    B5-left: { from: B5, to: left, weight: -2.0776153155459323 }
    B5-right: { from: B5, to: right, weight: 2.0776153155459323 }
    compass.6-M6: { from: compass.6, to: M6, weight: 0.04725597725115113 }
    M6-M6: { from: M6, to: M6, weight: -0.00012246313139951216 }
    compass.6-A6: { from: compass.6, to: A6, weight: -4.523003811012265 }
    M5-A6: { from: M5, to: A6, weight: -4.849557030222754 }
    A6-left: { from: A6, to: left, weight: 2.0776153155459323 }
    A6-right: { from: A6, to: right, weight: -2.0776153155459323 }
    compass.6-B6: { from: compass.6, to: B6, weight: -4.523003811012265 }
    M7-B6: { from: M7, to: B6, weight: -4.849557030222754 }
    B6-left: { from: B6, to: left, weight: -2.0776153155459323 }
    B6-right: { from: B6, to: right, weight: 2.0776153155459323 }
    compass.7-M7: { from: compass.7, to: M7, weight: 0.04725597725115113 }
    M7-M7: { from: M7, to: M7, weight: -0.00012246313139951216 }
    compass.7-A7: { from: compass.7, to: A7, weight: -4.523003811012265 }
    M6-A7: { from: M6, to: A7, weight: -4.849557030222754 }
    A7-left: { from: A7, to: left, weight: 2.0776153155459323 }
    A7-right: { from: A7, to: right, weight: -2.0776153155459323 }
    compass.7-B7: { from: compass.7, to: B7, weight: -4.523003811012265 }
    M1-B7: { from: M1, to: B7, weight: -4.849557030222754 }
    B7-left: { from: B7, to: left, weight: -2.0776153155459323 }
    B7-right: { from: B7, to: right, weight: 2.0776153155459323 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.7857901977027164 0.6203819820946697
  - sigmoid 0.8511103069625313 0.9943327060150426
  - direction-memory 0.9725597725115114
  - memory-memory 0.37753686860048785
  - direction-sigmoid 0.0476996188987735
  - memory-sigmoid 0.01504429697772458
  - sigmoid-effector 0.7077615315545932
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
  - 1 1 0.003421977070102155 0.0003030674584643863 0.003918621381877971 1
  - 20 1 0.0038062502764298054 0.0036591633011364834 0.004099582703568134 1
  - 40 1 0.004232883448378847 0.004061767304640655 0.004299577072726414 1
  - 60 1 0.0082030546105477 0.007349859422888762 0.004009166524856295 1
  - 80 1 0.003384035888049588 0.003315570194567636 0.004278013778190212 1
  - 100 1 0.0033408804231466133 0.0031975768387837587 0.004256919658838164 0.995
  - 120 1 0.006410494879134839 0.006227733107405924 0.004301764091829405 0.995
  - 140 1 0.004855229883941707 0.004693929311382493 0.004274103270632896 0.995
  - 160 1 0.006052592818450589 0.005609303705802345 0.004147784044891781 0.995
  - 180 1 0.005384856138784033 0.005236242921015944 0.004257529481927576 1
  - 200 1 0.004943759808944967 0.004696800051945256 0.004323971585365028 0.995
