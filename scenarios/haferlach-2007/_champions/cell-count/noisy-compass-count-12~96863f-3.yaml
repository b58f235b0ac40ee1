formatVersion: 1
scenario: haferlach-2007/cell-count
variant: noisy compass.count=12
replicate: 3
sets: []
found: { generation: 140, stage: 1 }
budget: { generations: 200, evaluations: 6000, trials: 50160, agentSteps: 16639663, restarts: 0, unscored: 0 }
pick: 0.003770808501271752 1  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 88947.70494839086, bias: -0.9527275453199282 }
    A1: { rule: sigmoid, layer: 1, slope: 1.3575676784275543, bias: 0.11924676972233783 }
    B1: { rule: sigmoid, layer: 1, slope: 1.3575676784275543, bias: 0.11924676972233783 }
    M2: { layer: 0, tau: 88947.70494839086, bias: -0.9527275453199282 }
    A2: { rule: sigmoid, layer: 1, slope: 1.3575676784275543, bias: 0.11924676972233783 }
    B2: { rule: sigmoid, layer: 1, slope: 1.3575676784275543, bias: 0.11924676972233783 }
    M3: { layer: 0, tau: 88947.70494839086, bias: -0.9527275453199282 }
    A3: { rule: sigmoid, layer: 1, slope: 1.3575676784275543, bias: 0.11924676972233783 }
    B3: { rule: sigmoid, layer: 1, slope: 1.3575676784275543, bias: 0.11924676972233783 }
    M4: { layer: 0, tau: 88947.70494839086, bias: -0.9527275453199282 }
    A4: { rule: sigmoid, layer: 1, slope: 1.3575676784275543, bias: 0.11924676972233783 }
    B4: { rule: sigmoid, layer: 1, slope: 1.3575676784275543, bias: 0.11924676972233783 }
    M5: { layer: 0, tau: 88947.70494839086, bias: -0.9527275453199282 }
    A5: { rule: sigmoid, layer: 1, slope: 1.3575676784275543, bias: 0.11924676972233783 }
    B5: { rule: sigmoid, layer: 1, slope: 1.3575676784275543, bias: 0.11924676972233783 }
    M6: { layer: 0, tau: 88947.70494839086, bias: -0.9527275453199282 }
    A6: { rule: sigmoid, layer: 1, slope: 1.3575676784275543, bias: 0.11924676972233783 }
    B6: { rule: sigmoid, layer: 1, slope: 1.3575676784275543, bias: 0.11924676972233783 }
    M7: { layer: 0, tau: 88947.70494839086, bias: -0.9527275453199282 }
    A7: { rule: sigmoid, layer: 1, slope: 1.3575676784275543, bias: 0.11924676972233783 }
    B7: { rule: sigmoid, layer: 1, slope: 1.3575676784275543, bias: 0.11924676972233783 }
    M8: { layer: 0, tau: 88947.70494839086, bias: -0.9527275453199282 }
    A8: { rule: sigmoid, layer: 1, slope: 1.3575676784275543, bias: 0.11924676972233783 }
    B8: { rule: sigmoid, layer: 1, slope: 1.3575676784275543, bias: 0.11924676972233783 }
    M9: { layer: 0, tau: 88947.70494839086, bias: -0.9527275453199282 }
    A9: { rule: sigmoid, layer: 1, slope: 1.3575676784275543, bias: 0.11924676972233783 }
    B9: { rule: sigmoid, layer: 1, slope: 1.3575676784275543, bias: 0.11924676972233783 }
    M10: { layer: 0, tau: 88947.70494839086, bias: -0.9527275453199282 }
    A10: { rule: sigmoid, layer: 1, slope: 1.3575676784275543, bias: 0.11924676972233783 }
    B10: { rule: sigmoid, layer: 1, slope: 1.3575676784275543, bias: 0.11924676972233783 }
    M11: { layer: 0, tau: 88947.70494839086, bias: -0.9527275453199282 }
    A11: { rule: sigmoid, layer: 1, slope: 1.3575676784275543, bias: 0.11924676972233783 }
    B11: { rule: sigmoid, layer: 1, slope: 1.3575676784275543, bias: 0.11924676972233783 }
    M12: { layer: 0, tau: 88947.70494839086, bias: -0.9527275453199282 }
    A12: { rule: sigmoid, layer: 1, slope: 1.3575676784275543, bias: 0.11924676972233783 }
    B12: { rule: sigmoid, layer: 1, slope: 1.3575676784275543, bias: 0.11924676972233783 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    compass.1-M1: { from: compass.1, to: M1, weight: -0.045024842602127316 }
    M1-M1: { from: M1, to: M1, weight: -0.0003152036115115352 }
    compass.1-A1: { from: compass.1, to: A1, weight: 0.5387897688011183 }
    M12-A1: { from: M12, to: A1, weight: 4.773649459807546 }
    A1-left: { from: A1, to: left, weight: 3.816881392927506 }
    A1-right: { from: A1, to: right, weight: -3.816881392927506 }
    compass.1-B1: { from: compass.1, to: B1, weight: 0.5387897688011183 }
    M2-B1: { from: M2, to: B1, weight: 4.773649459807546 }
    B1-left: { from: B1, to: left, weight: -3.816881392927506 }
    B1-right: { from: B1, to: right, weight: 3.816881392927506 }
    compass.2-M2: { from: compass.2, to: M2, weight: -0.045024842602127316 }
    M2-M2: { from: M2, to: M2, weight: -0.0003152036115115352 }
    compass.2-A2: { from: compass.2, to: A2, weight: 0.5387897688011183 }
    M1-A2: { from: M1, to: A2, weight: 4.773649459807546 }
    A2-left: { from: A2, to: left, weight: 3.816881392927506 }
    A2-right: { from: A2, to: right, weight: -3.816881392927506 }
    compass.2-B2: { from: compass.2, to: B2, weight: 0.5387897688011183 }
    M3-B2: { from: M3, to: B2, weight: 4.773649459807546 }
    B2-left: { from: B2, to: left, weight: -3.816881392927506 }
    B2-right: { from: B2, to: right, weight: 3.816881392927506 }
    compass.3-M3: { from: compass.3, to: M3, weight: -0.045024842602127316 }
    M3-M3: { from: M3, to: M3, weight: -0.0003152036115115352 }
    compass.3-A3: { from: compass.3, to: A3, weight: 0.5387897688011183 }
    M2-A3: { from: M2, to: A3, weight: 4.773649459807546 }
    A3-left: { from: A3, to: left, weight: 3.816881392927506 }
    A3-right: { from: A3, to: right, weight: -3.816881392927506 }
    compass.3-B3: { from: compass.3, to: B3, weight: 0.5387897688011183 }
    M4-B3: { from: M4, to: B3, weight: 4.773649459807546 }
    B3-left: { from: B3, to: left, weight: -3.816881392927506 }
    B3-right: { from: B3, to: right, weight: 3.816881392927506 }
    compass.4-M4: { from: compass.4, to: M4, weight: -0.045024842602127316 }
    M4-M4: { from: M4, to: M4, weight: -0.0003152036115115352 }
    compass.4-A4: { from: compass.4, to: A4, weight: 0.5387897688011183 }
    M3-A4: { from: M3, to: A4, weight: 4.773649459807546 }
    A4-left: { from: A4, to: left, weight: 3.816881392927506 }
    A4-right: { from: A4, to: right, weight: -3.816881392927506 }
    compass.4-B4: { from: compass.4, to: B4, weight: 0.5387897688011183 }
    M5-B4: { from: M5, to: B4, weight: 4.773649459807546 }
    B4-left: { from: B4, to: left, weight: -3.816881392927506 }
    B4-right: { from: B4, to: right, weight: 3.816881392927506 }
    compass.5-M5: { from: compass.5, to: M5, weight: -0.045024842602127316 }
    M5-M5: { from: M5, to: M5, weight: -0.0003152036115115352 }
    compass.5-A5: { from: compass.5, to: A5, weight: 0.5387897688011183 }
    M4-A5: { from: M4, to: A5, weight: 4.773649459807546 }
    A5-left: { from: A5, to: left, weight: 3.816881392927506 }
    A5-right: { from: A5, to: right, weight: -3.816881392927506 }
    compass.5-B5: { from: compass.5, to: B5, weight: 0.5387897688011183 }
    M6-B5: { from: M6, to: B5, weight: 4.773649459807546 }
    B5-left: { from: B5, to: left, weight: -3.816881392927506 }
    B5-right: { from: B5, to: right, weight: 3.816881392927506 }
    compass.6-M6: { from: compass.6, to: M6, weight: -0.045024842602127316 }
    M6-M6: { from: M6, to: M6, weight: -0.0003152036115115352 }
    compass.6-A6: { from: compass.6, to: A6, weight: 0.5387897688011183 }
    M5-A6: { from: M5, to: A6, weight: 4.773649459807546 }
    A6-left: { from: A6, to: left, weight: 3.816881392927506 }
    A6-right: { from: A6, to: right, weight: -3.816881392927506 }
    compass.6-B6: { from: compass.6, to: B6, weight: 0.5387897688011183 }
    M7-B6: { from: M7, to: B6, weight: 4.773649459807546 }
    B6-left: { from: B6, to: left, weight: -3.816881392927506 }
    B6-right: { from: B6, to: right, weight: 3.816881392927506 }
    compass.7-M7: { from: compass.7, to: M7, weight: -0.045024842602127316 }
    M7-M7: { from: M7, to: M7, weight: -0.0003152036115115352 }
    compass.7-A7: { from: compass.7, to: A7, weight: 0.5387897688011183 }
    M6-A7: { from: M6, to: A7, weight: 4.773649459807546 }
    A7-left: { from: A7, to: left, weight: 3.816881392927506 }
    A7-right: { from: A7, to: right, weight: -3.816881392927506 }
    compass.7-B7: { from: compass.7, to: B7, weight: 0.5387897688011183 }
    M8-B7: { from: M8, to: B7, weight: 4.773649459807546 }
    B7-left: { from: B7, to: left, weight: -3.816881392927506 }
    B7-right: { from: B7, to: right, weight: 3.816881392927506 }
    compass.8-M8: { from: compass.8, to: M8, weight: -0.045024842602127316 }
    M8-M8: { from: M8, to: M8, weight: -0.0003152036115115352 }
    compass.8-A8: { from: compass.8, to: A8, weight: 0.5387897688011183 }
    M7-A8: { from: M7, to: A8, weight: 4.773649459807546 }
    A8-left: { from: A8, to: left, weight: 3.816881392927506 }
    A8-right: { from: A8, to: right, weight: -3.816881392927506 }
    compass.8-B8: { from: compass.8, to: B8, weight: 0.5387897688011183 }
    M9-B8: { from: M9, to: B8, weight: 4.773649459807546 }
    B8-left: { from: B8, to: left, weight: -3.816881392927506 }
    B8-right: { from: B8, to: right, weight: 3.816881392927506 }
    compass.9-M9: { from: compass.9, to: M9, weight: -0.045024842602127316 }
    M9-M9: { from: M9, to: M9, weight: -0.0003152036115115352 }
    compass.9-A9: { from: compass.9, to: A9, weight: 0.5387897688011183 }
    M8-A9: { from: M8, to: A9, weight: 4.773649459807546 }
    A9-left: { from: A9, to: left, weight: 3.816881392927506 }
    A9-right: { from: A9, to: right, weight: -3.816881392927506 }
    compass.9-B9: { from: compass.9, to: B9, weight: 0.5387897688011183 }
    M10-B9: { from: M10, to: B9, weight: 4.773649459807546 }
    B9-left: { from: B9, to: left, weight: -3.816881392927506 }
    B9-right: { from: B9, to: right, weight: 3.816881392927506 }
    compass.10-M10: { from: compass.10, to: M10, weight: -0.045024842602127316 }
    M10-M10: { from: M10, to: M10, weight: -0.0003152036115115352 }
    compass.10-A10: { from: compass.10, to: A10, weight: 0.5387897688011183 }
    M9-A10: { from: M9, to: A10, weight: 4.773649459807546 }
    A10-left: { from: A10, to: left, weight: 3.816881392927506 }
    A10-right: { from: A10, to: right, weight: -3.816881392927506 }
    compass.10-B10: { from: compass.10, to: B10, weight: 0.5387897688011183 }
    M11-B10: { from: M11, to: B10, weight: 4.773649459807546 }
    B10-left: { from: B10, to: left, weight: -3.816881392927506 }
    B10-right: { from: B10, to: right, weight: 3.816881392927506 }
    compass.11-M11: { from: compass.11, to: M11, weight: -0.045024842602127316 }
    M11-M11: { from: M11, to: M11, weight: -0.0003152036115115352 }
    compass.11-A11: { from: compass.11, to: A11, weight: 0.5387897688011183 }
    M10-A11: { from: M10, to: A11, weight: 4.773649459807546 }
    A11-left: { from: A11, to: left, weight: 3.816881392927506 }
    A11-right: { from: A11, to: right, weight: -3.816881392927506 }
    compass.11-B11: { from: compass.11, to: B11, weight: 0.5387897688011183 }
    M12-B11: { from: M12, to: B11, weight: 4.773649459807546 }
    B11-left: { from: B11, to: left, weight: -3.816881392927506 }
    B11-right: { from: B11, to: right, weight: 3.816881392927506 }
    compass.12-M12: { from: compass.12, to: M12, weight: -0.045024842602127316 }
    M12-M12: { from: M12, to: M12, weight: -0.0003152036115115352 }
    compass.12-A12: { from: compass.12, to: A12, weight: 0.5387897688011183 }
    M11-A12: { from: M11, to: A12, weight: 4.773649459807546 }
    A12-left: { from: A12, to: left, weight: 3.816881392927506 }
    A12-right: { from: A12, to: right, weight: -3.816881392927506 }
    compass.12-B12: { from: compass.12, to: B12, weight: 0.5387897688011183 }
    M1-B12: { from: M1, to: B12, weight: 4.773649459807546 }
    B12-left: { from: B12, to: left, weight: -3.816881392927506 }
    B12-right: { from: B12, to: right, weight: 3.816881392927506 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.737283686696587 0.26181811367001795
  - sigmoid 0.6328958162443168 0.5119246769722338
  - direction-memory 0.04975157397872687
  - memory-memory 0.1847963884884648
  - direction-sigmoid 0.5538789768801118
  - memory-sigmoid 0.9773649459807546
  - sigmoid-effector 0.8816881392927506
settings:
  body: ideal
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 12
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
  - 1 1 0.003432826763775768 0.0011670704963369807 0.003476227174164593 0.99
  - 20 1 0.0042851507095115725 0.0041363231214345715 0.0036047199632446222 1
  - 40 1 0.0034683515860976463 0.0034194662199823747 0.003684247682876111 1
  - 60 1 0.002603673715515324 0.002578990517661395 0.003672392319179208 0.995
  - 80 1 0.004024551343975155 0.003947992108583537 0.0036750027757667864 1
  - 100 1 0.003812364190135224 0.0037632757730396266 0.003646281336092737 0.995
  - 120 1 0.00282747746780964 0.002791258217292516 0.003692670136736073 1
  - 140 1 0.0033707575436015625 0.0033142096934255533 0.0036947109680444865 1
  - 160 1 0.0030534423281398885 0.003006470782964332 0.0036740993042967273 0.995
  - 180 1 0.0037301192563339255 0.0036353973618423333 0.0036671280012460813 0.995
  - 200 1 0.004469274629859849 0.004390743241595465 0.003681733608708445 1
