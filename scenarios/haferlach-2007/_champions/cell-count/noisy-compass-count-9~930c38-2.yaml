formatVersion: 1
scenario: haferlach-2007/cell-count
variant: noisy compass.count=9
replicate: 2
sets: []
found: { generation: 100, stage: 1 }
budget: { generations: 200, evaluations: 6000, trials: 50176, agentSteps: 16516238, restarts: 0, unscored: 0 }
pick: 0.0037429083443780518 1  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 9057.828058091767, bias: 0.17934922150459487 }
    A1: { rule: sigmoid, layer: 1, slope: 1.1917092799391193, bias: -4.528286490013979 }
    B1: { rule: sigmoid, layer: 1, slope: 1.1917092799391193, bias: -4.528286490013979 }
    M2: { layer: 0, tau: 9057.828058091767, bias: 0.17934922150459487 }
    A2: { rule: sigmoid, layer: 1, slope: 1.1917092799391193, bias: -4.528286490013979 }
    B2: { rule: sigmoid, layer: 1, slope: 1.1917092799391193, bias: -4.528286490013979 }
    M3: { layer: 0, tau: 9057.828058091767, bias: 0.17934922150459487 }
    A3: { rule: sigmoid, layer: 1, slope: 1.1917092799391193, bias: -4.528286490013979 }
    B3: { rule: sigmoid, layer: 1, slope: 1.1917092799391193, bias: -4.528286490013979 }
    M4: { layer: 0, tau: 9057.828058091767, bias: 0.17934922150459487 }
    A4: { rule: sigmoid, layer: 1, slope: 1.1917092799391193, bias: -4.528286490013979 }
    B4: { rule: sigmoid, layer: 1, slope: 1.1917092799391193, bias: -4.528286490013979 }
    M5: { layer: 0, tau: 9057.828058091767, bias: 0.17934922150459487 }
    A5: { rule: sigmoid, layer: 1, slope: 1.1917092799391193, bias: -4.528286490013979 }
    B5: { rule: sigmoid, layer: 1, slope: 1.1917092799391193, bias: -4.528286490013979 }
    M6: { layer: 0, tau: 9057.828058091767, bias: 0.17934922150459487 }
    A6: { rule: sigmoid, layer: 1, slope: 1.1917092799391193, bias: -4.528286490013979 }
    B6: { rule: sigmoid, layer: 1, slope: 1.1917092799391193, bias: -4.528286490013979 }
    M7: { layer: 0, tau: 9057.828058091767, bias: 0.17934922150459487 }
    A7: { rule: sigmoid, layer: 1, slope: 1.1917092799391193, bias: -4.528286490013979 }
    B7: { rule: sigmoid, layer: 1, slope: 1.1917092799391193, bias: -4.528286490013979 }
    M8: { layer: 0, tau: 9057.828058091767, bias: 0.17934922150459487 }
    A8: { rule: sigmoid, layer: 1, slope: 1.1917092799391193, bias: -4.528286490013979 }
    B8: { rule: sigmoid, layer: 1, slope: 1.1917092799391193, bias: -4.528286490013979 }
    M9: { layer: 0, tau: 9057.828058091767, bias: 0.17934922150459487 }
    A9: { rule: sigmoid, layer: 1, slope: 1.1917092799391193, bias: -4.528286490013979 }
    B9: { rule: sigmoid, layer: 1, slope: 1.1917092799391193, bias: -4.528286490013979 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    compass.1-M1: { from: compass.1, to: M1, weight: -0.04413815052171016 }
    M1-M1: { from: M1, to: M1, weight: 0.00018493628199293274 }
    compass.1-A1: { from: compass.1, to: A1, weight: 0.7135955564632868 }
    M9-A1: { from: M9, to: A1, weight: -4.501732902802189 }
    A1-left: { from: A1, to: left, weight: -4.766322350067083 }
    A1-right: { from: A1, to: right, weight: 4.766322350067083 }
    compass.1-B1: { from: compass.1, to: B1, weight: 0.7135955564632868 }
    M2-B1: { from: M2, to: B1, weight: -4.501732902802189 }
    B1-left: { from: B1, to: left, weight: 4.766322350067083 }
    B1-right: { from: B1, to: right, weight: -4.766322350067083 }
    compass.2-M2: { from: compass.2, to: M2, weight: -0.04413815052171016 }
    M2-M2: { from: M2, to: M2, weight: 0.00018493628199293274 }
    compass.2-A2: { from: compass.2, to: A2, weight: 0.7135955564632868 }
    M1-A2: { from: M1, to: A2, weight: -4.501732902802189 }
    A2-left: { from: A2, to: left, weight: -4.766322350067083 }
    A2-right: { from: A2, to: right, weight: 4.766322350067083 }
    compass.2-B2: { from: compass.2, to: B2, weight: 0.7135955564632868 }
    M3-B2: { from: M3, to: B2, weight: -4.501732902802189 }
    B2-left: { from: B2, to: left, weight: 4.766322350067083 }
    B2-right: { from: B2, to: right, weight: -4.766322350067083 }
    compass.3-M3: { from: compass.3, to: M3, weight: -0.04413815052171016 }
    M3-M3: { from: M3, to: M3, weight: 0.00018493628199293274 }
    compass.3-A3: { from: compass.3, to: A3, weight: 0.7135955564632868 }
    M2-A3: { from: M2, to: A3, weight: -4.501732902802189 }
    A3-left: { from: A3, to: left, weight: -4.766322350067083 }
    A3-right: { from: A3, to: right, weight: 4.766322350067083 }
    compass.3-B3: { from: compass.3, to: B3, weight: 0.7135955564632868 }
    M4-B3: { from: M4, to: B3, weight: -4.501732902802189 }
    B3-left: { from: B3, to: left, weight: 4.766322350067083 }
    B3-right: { from: B3, to: right, weight: -4.766322350067083 }
    compass.4-M4: { from: compass.4, to: M4, weight: -0.04413815052171016 }
    M4-M4: { from: M4, to: M4, weight: 0.00018493628199293274 }
    compass.4-A4: { from: compass.4, to: A4, weight: 0.7135955564632868 }
    M3-A4: { from: M3, to: A4, weight: -4.501732902802189 }
    A4-left: { from: A4, to: left, weight: -4.766322350067083 }
    A4-right: { from: A4, to: right, weight: 4.766322350067083 }
    compass.4-B4: { from: compass.4, to: B4, weight: 0.7135955564632868 }
    M5-B4: { from: M5, to: B4, weight: -4.501732902802189 }
    B4-left: { from: B4, to: left, weight: 4.766322350067083 }
    B4-right: { from: B4, to: right, weight: -4.766322350067083 }
    compass.5-M5: { from: compass.5, to: M5, weight: -0.04413815052171016 }
    M5-M5: { from: M5, to: M5, weight: 0.00018493628199293274 }
    compass.5-A5: { from: compass.5, to: A5, weight: 0.7135955564632868 }
    M4-A5: { from: M4, to: A5, weight: -4.501732902802189 }
    A5-left: { from: A5, to: left, weight: -4.766322350067083 }
    A5-right: { from: A5, to: right, weight: 4.766322350067083 }
    compass.5-B5: { from: compass.5, to: B5, weight: 0.7135955564632868 }
    M6-B5: { from: M6, to: B5, weight: -4.501732902802189 }
    B5-left: { from: B5, to: left, weight: 4.766322350067083 }
    B5-right: { from: B5, to: right, weight: -4.766322350067083 }
    compass.6-M6: { from: compass.6, to: M6, weight: -0.04413815052171016 }
    M6-M6: { from: M6, to: M6, weight: 0.00018493628199293274 }
    compass.6-A6: { from: compass.6, to: A6, weight: 0.7135955564632868 }
    M5-A6: { from: M5, to: A6, weight: -4.501732902802189 }
    A6-left: { from: A6, to: left, weight: -4.766322350067083 }
    A6-right: { from: A6, to: right, weight: 4.766322350067083 }
    compass.6-B6: { from: compass.6, to: B6, weight: 0.7135955564632868 }
    M7-B6: { from: M7, to: B6, weight: -4.501732902802189 }
    B6-left: { from: B6, to: left, weight: 4.766322350067083 }
    B6-right: { from: B6, to: right, weight: -4.766322350067083 }
    compass.7-M7: { from: compass.7, to: M7, weight: -0.04413815052171016 }
    M7-M7: { from: M7, to: M7, weight: 0.00018493628199293274 }
    compass.7-A7: { from: compass.7, to: A7, weight: 0.7135955564632868 }
    M6-A7: { from: M6, to: A7, weight: -4.501732902802189 }
    A7-left: { from: A7, to: left, weight: -4.766322350067083 }
    A7-right: { from: A7, to: right, weight: 4.766322350067083 }
    compass.7-B7: { from: compass.7, to: B7, weight: 0.7135955564632868 }
    M8-B7: { from: M8, to: B7, weight: -4.501732902802189 }
    B7-left: { from: B7, to: left, weight: 4.766322350067083 }
    B7-right: { from: B7, to: right, weight: -4.766322350067083 }
    compass.8-M8: { from: compass.8, to: M8, weight: -0.04413815052171016 }
    M8-M8: { from: M8, to: M8, weight: 0.00018493628199293274 }
    compass.8-A8: { from: compass.8, to: A8, weight: 0.7135955564632868 }
    M7-A8: { from: M7, to: A8, weight: -4.501732902802189 }
    A8-left: { from: A8, to: left, weight: -4.766322350067083 }
    A8-right: { from: A8, to: right, weight: 4.766322350067083 }
    compass.8-B8: { from: compass.8, to: B8, weight: 0.7135955564632868 }
    M9-B8: { from: M9, to: B8, weight: -4.501732902802189 }
    B8-left: { from: B8, to: left, weight: 4.766322350067083 }
    B8-right: { from: B8, to: right, weight: -4.766322350067083 }
    compass.9-M9: { from: compass.9, to: M9, weight: -0.04413815052171016 }
    M9-M9: { from: M9, to: M9, weight: 0.00018493628199293274 }
    compass.9-A9: { from: compass.9, to: A9, weight: 0.7135955564632868 }
    M8-A9: { from: M8, to: A9, weight: -4.501732902802189 }
    A9-left: { from: A9, to: left, weight: -4.766322350067083 }
    A9-right: { from: A9, to: right, weight: 4.766322350067083 }
    compass.9-B9: { from: compass.9, to: B9, weight: 0.7135955564632868 }
    M1-B9: { from: M1, to: B9, weight: -4.501732902802189 }
    B9-left: { from: B9, to: left, weight: 4.766322350067083 }
    B9-right: { from: B9, to: right, weight: -4.766322350067083 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.48925601808732244 0.5448373053761487
  - sigmoid 0.5381195885366397 0.047171350998602035
  - direction-memory 0.05861849478289838
  - memory-memory 0.6849362819929328
  - direction-sigmoid 0.5713595556463287
  - memory-sigmoid 0.04982670971978109
  - sigmoid-effector 0.02336776499329174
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
  - 1 1 0.002903038173077555 0.00031398080564965495 0.0029733608534813142 0.8
  - 20 1 0.003344734864739246 0.0032850535059224723 0.0037021172663102993 1
  - 40 1 0.003808316864843592 0.0037329717259857974 0.0037291295356377254 1
  - 60 1 0.007486743501878725 0.007196908614227687 0.0037370968513629576 1
  - 80 1 0.0029350607768984295 0.0028802667337224693 0.0037112320177897676 1
  - 100 1 0.002909676221932363 0.0028679701793947188 0.003740021455543619 0.995
  - 120 1 0.005650717244807113 0.005477962407386117 0.0037369301615022567 1
  - 140 1 0.004126770981040016 0.004070976282470956 0.0037041482041106216 0.995
  - 160 1 0.005506754621213236 0.005325706127609704 0.003720872035277419 1
  - 180 1 0.005074173717721409 0.004936829736613607 0.0037345523150890516 1
  - 200 1 0.004228973406427678 0.0040894801625305024 0.0037056683262787636 0.995
