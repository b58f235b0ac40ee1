formatVersion: 1
scenario: haferlach-2007/cell-count
variant: quiet compass.count=7
replicate: 3
sets: []
found: { generation: 100, stage: 1 }
budget: { generations: 200, evaluations: 6000, trials: 50120, agentSteps: 16624872, restarts: 0, unscored: 0 }
pick: 0.0038778906225279534 1  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 143790.5380103911, bias: -0.20053013394807184 }
    A1: { rule: sigmoid, layer: 1, slope: 1.4697148268524636, bias: 4.822753195871115 }
    B1: { rule: sigmoid, layer: 1, slope: 1.4697148268524636, bias: 4.822753195871115 }
    M2: { layer: 0, tau: 143790.5380103911, bias: -0.20053013394807184 }
    A2: { rule: sigmoid, layer: 1, slope: 1.4697148268524636, bias: 4.822753195871115 }
    B2: { rule: sigmoid, layer: 1, slope: 1.4697148268524636, bias: 4.822753195871115 }
    M3: { layer: 0, tau: 143790.5380103911, bias: -0.20053013394807184 }
    A3: { rule: sigmoid, layer: 1, slope: 1.4697148268524636, bias: 4.822753195871115 }
    B3: { rule: sigmoid, layer: 1, slope: 1.4697148268524636, bias: 4.822753195871115 }
    M4: { layer: 0, tau: 143790.5380103911, bias: -0.20053013394807184 }
    A4: { rule: sigmoid, layer: 1, slope: 1.4697148268524636, bias: 4.822753195871115 }
    B4: { rule: sigmoid, layer: 1, slope: 1.4697148268524636, bias: 4.822753195871115 }
    M5: { layer: 0, tau: 143790.5380103911, bias: -0.20053013394807184 }
    A5: { rule: sigmoid, layer: 1, slope: 1.4697148268524636, bias: 4.822753195871115 }
    B5: { rule: sigmoid, layer: 1, slope: 1.4697148268524636, bias: 4.822753195871115 }
    M6: { layer: 0, tau: 143790.5380103911, bias: -0.20053013394807184 }
    A6: { rule: sigmoid, layer: 1, slope: 1.4697148268524636, bias: 4.822753195871115 }
    B6: { rule: sigmoid, layer: 1, slope: 1.4697148268524636, bias: 4.822753195871115 }
    M7: { layer: 0, tau: 143790.5380103911, bias: -0.20053013394807184 }
    A7: { rule: sigmoid, layer: 1, slope: 1.4697148268524636, bias: 4.822753195871115 }
    B7: { rule: sigmoid, layer: 1, slope: 1.4697148268524636, bias: 4.822753195871115 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    compass.1-M1: { from: compass.1, to: M1, weight: 0.049209022466011894 }
    M1-M1: { from: M1, to: M1, weight: 7.578234789848004E-05 }
    compass.1-A1: { from: compass.1, to: A1, weight: 2.4441401359123454 }
    M7-A1: { from: M7, to: A1, weight: 3.325392523393024 }
    A1-left: { from: A1, to: left, weight: 4.923979186823772 }
    A1-right: { from: A1, to: right, weight: -4.923979186823772 }
    compass.1-B1: { from: compass.1, to: B1, weight: 2.4441401359123454 }
    M2-B1: { from: M2, to: B1, weight: 3.325392523393024 }
    B1-left: { from: B1, to: left, weight: -4.923979186823772 }
    B1-right: { from: B1, to: right, weight: 4.923979186823772 }
    compass.2-M2: { from: compass.2, to: M2, weight: 0.049209022466011894 }
    M2-M2: { from: M2, to: M2, weight: 7.578234789848004E-05 }
    compass.2-A2: { from: compass.2, to: A2, weight: 2.4441401359123454 }
    M1-A2: { from: M1, to: A2, weight: 3.325392523393024 }
    A2-left: { from: A2, to: left, weight: 4.923979186823772 }
    A2-right: { from: A2, to: right, weight: -4.923979186823772 }
    compass.2-B2: { from: compass.2, to: B2, weight: 2.4441401359123454 }
    M3-B2: { from: M3, to: B2, weight: 3.325392523393024 }
    B2-left: { from: B2, to: left, weight: -4.923979186823772 }
    B2-right: { from: B2, to: right, weight: 4.923979186823772 }
    compass.3-M3: { from: compass.3, to: M3, weight: 0.049209022466011894 }
    M3-M3: { from: M3, to: M3, weight: 7.578234789848004E-05 }
    compass.3-A3: { from: compass.3, to: A3, weight: 2.4441401359123454 }
    M2-A3: { from: M2, to: A3, weight: 3.325392523393024 }
    A3-left: { from: A3, to: left, weight: 4.923979186823772 }
    A3-right: { from: A3, to: right, weight: -4.923979186823772 }
    compass.3-B3: { from: compass.3, to: B3, weight: 2.4441401359123454 }
    M4-B3: { from: M4, to: B3, weight: 3.325392523393024 }
    B3-left: { from: B3, to: left, weight: -4.923979186823772 }
    B3-right: { from: B3, to: right, weight: 4.923979186823772 }
    compass.4-M4: { from: compass.4, to: M4, weight: 0.049209022466011894 }
    M4-M4: { from: M4, to: M4, weight: 7.578234789848004E-05 }
    compass.4-A4: { from: compass.4, to: A4, weight: 2.4441401359123454 }
    M3-A4: { from: M3, to: A4, weight: 3.325392523393024 }
    A4-left: { from: A4, to: left, weight: 4.923979186823772 }
    A4-right: { from: A4, to: right, weight: -4.923979186823772 }
    compass.4-B4: { from: compass.4, to: B4, weight: 2.4441401359123454 }
    M5-B4: { from: M5, to: B4, weight: 3.325392523393024 }
    B4-left: { from: B4, to: left, weight: -4.923979186823772 }
    B4-right: { from: B4, to: right, weight: 4.923979186823772 }
    compass.5-M5: { from: compass.5, to: M5, weight: 0.049209022466011894 }
    M5-M5: { from: M5, to: M5, weight: 7.578234789848004E-05 }
    compass.5-A5: { from: compass.5, to: A5, weight: 2.4441401359123454 }
    M4-A5: { from: M4, to: A5, weight: 3.325392523393024 }
    A5-left: { from: A5, to: left, weight: 4.923979186823772 }
    A5-right: { from: A5, to: right, weight: -4.923979186823772 }
    compass.5-B5: { from: compass.5, to: B5, weight: 2.4441401359123454 }
    M6-B5: { from: M6, to: B5, weight: 3.325392523393024 }
    B5-left: { from: B5, to: left, weight: -4.923979186823772 }
    B5-right: { from: B5, to: right, weight: 4.923979186823772 }
    compass.6-M6: { from: compass.6, to: M6, weight: 0.049209022466011894 }
    M6-M6: { from: M6, to: M6, weight: 7.578234789848004E-05 }
    compass.6-A6: { from: compass.6, to: A6, weight: 2.4441401359123454 }
    M5-A6: { from: M5, to: A6, weight: 3.325392523393024 }
    A6-left: { from: A6, to: left, weight: 4.923979186823772 }
    A6-right: { from: A6, to: right, weight: -4.923979186823772 }
    compass.6-B6: { from: compass.6, to: B6, weight: 2.4441401359123454 }
    M7-B6: { from: M7, to: B6, weight: 3.325392523393024 }
    B6-left: { from: B6, to: left, weight: -4.923979186823772 }
    B6-right: { from: B6, to: right, weight: 4.923979186823772 }
    compass.7-M7: { from: compass.7, to: M7, weight: 0.049209022466011894 }
    M7-M7: { from: M7, to: M7, weight: 7.578234789848004E-05 }
    compass.7-A7: { from: compass.7, to: A7, weight: 2.4441401359123454 }
    M6-A7: { from: M6, to: A7, weight: 3.325392523393024 }
    A7-left: { from: A7, to: left, weight: 4.923979186823772 }
    A7-right: { from: A7, to: right, weight: -4.923979186823772 }
    compass.7-B7: { from: compass.7, to: B7, weight: 2.4441401359123454 }
    M1-B7: { from: M1, to: B7, weight: 3.325392523393024 }
    B7-left: { from: B7, to: left, weight: -4.923979186823772 }
    B7-right: { from: B7, to: right, weight: 4.923979186823772 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.7894325771704853 0.44986746651298204
  - sigmoid 0.6969799010585506 0.9822753195871115
  - direction-memory 0.9920902246601189
  - memory-memory 0.57578234789848
  - direction-sigmoid 0.7444140135912345
  - memory-sigmoid 0.8325392523393024
  - sigmoid-effector 0.9923979186823771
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
  - 1 1 0.0034617756003146928 0.0007093049653348785 0.003532160355981773 1
  - 20 1 0.004433725318631794 0.004284623863965666 0.0036820028415763552 1
  - 40 1 0.0035792196124649032 0.003486945989833954 0.003772467742429985 1
  - 60 1 0.0026425498994626325 0.002606233487195692 0.0037708384828252614 1
  - 80 1 0.004046582385872069 0.004009641904995076 0.0037713927296247826 1
  - 100 1 0.003936048058116908 0.0038259758931768577 0.0037811778281204166 1
  - 120 1 0.002859712594613155 0.0028317482660739817 0.0037412421059905923 1
  - 140 1 0.0034397785523417913 0.003360600368459195 0.003768961157472927 1
  - 160 1 0.00310091001078666 0.003073098277413218 0.003743207656928005 1
  - 180 1 0.0037550337917258043 0.0037221139961568024 0.0037387495049524323 1
  - 200 1 0.004513676177368878 0.00445247949897388 0.0037737051482972664 1
