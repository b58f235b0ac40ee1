formatVersion: 1
scenario: haferlach-2007/cell-count
variant: quiet compass.count=9
replicate: 2
sets: []
found: { generation: 120, stage: 1 }
budget: { generations: 200, evaluations: 6000, trials: 50176, agentSteps: 16516256, restarts: 0, unscored: 0 }
pick: 0.00471012901870558 1  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 114021.97335888959, bias: 0.8535550352635712 }
    A1: { rule: sigmoid, layer: 1, slope: 1.9906370623323075, bias: -4.868638675370455 }
    B1: { rule: sigmoid, layer: 1, slope: 1.9906370623323075, bias: -4.868638675370455 }
    M2: { layer: 0, tau: 114021.97335888959, bias: 0.8535550352635712 }
    A2: { rule: sigmoid, layer: 1, slope: 1.9906370623323075, bias: -4.868638675370455 }
    B2: { rule: sigmoid, layer: 1, slope: 1.9906370623323075, bias: -4.868638675370455 }
    M3: { layer: 0, tau: 114021.97335888959, bias: 0.8535550352635712 }
    A3: { rule: sigmoid, layer: 1, slope: 1.9906370623323075, bias: -4.868638675370455 }
    B3: { rule: sigmoid, layer: 1, slope: 1.9906370623323075, bias: -4.868638675370455 }
    M4: { layer: 0, tau: 114021.97335888959, bias: 0.8535550352635712 }
    A4: { rule: sigmoid, layer: 1, slope: 1.9906370623323075, bias: -4.868638675370455 }
    B4: { rule: sigmoid, layer: 1, slope: 1.9906370623323075, bias: -4.868638675370455 }
    M5: { layer: 0, tau: 114021.97335888959, bias: 0.8535550352635712 }
    A5: { rule: sigmoid, layer: 1, slope: 1.9906370623323075, bias: -4.868638675370455 }
    B5: { rule: sigmoid, layer: 1, slope: 1.9906370623323075, bias: -4.868638675370455 }
    M6: { layer: 0, tau: 114021.97335888959, bias: 0.8535550352635712 }
    A6: { rule: sigmoid, layer: 1, slope: 1.9906370623323075, bias: -4.868638675370455 }
    B6: { rule: sigmoid, layer: 1, slope: 1.9906370623323075, bias: -4.868638675370455 }
    M7: { layer: 0, tau: 114021.97335888959, bias: 0.8535550352635712 }
    A7: { rule: sigmoid, layer: 1, slope: 1.9906370623323075, bias: -4.868638675370455 }
    B7: { rule: sigmoid, layer: 1, slope: 1.9906370623323075, bias: -4.868638675370455 }
    M8: { layer: 0, tau: 114021.97335888959, bias: 0.8535550352635712 }
    A8: { rule: sigmoid, layer: 1, slope: 1.9906370623323075, bias: -4.868638675370455 }
    B8: { rule: sigmoid, layer: 1, slope: 1.9906370623323075, bias: -4.868638675370455 }
    M9: { layer: 0, tau: 114021.97335888959, bias: 0.8535550352635712 }
    A9: { rule: sigmoid, layer: 1, slope: 1.9906370623323075, bias: -4.868638675370455 }
    B9: { rule: sigmoid, layer: 1, slope: 1.9906370623323075, bias: -4.868638675370455 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    compass.1-M1: { from: compass.1, to: M1, weight: -0.04171661509993129 }
    M1-M1: { from: M1, to: M1, weight: -5.8494377808669284E-05 }
    compass.1-A1: { from: compass.1, to: A1, weight: -4.936942247375445 }
    M9-A1: { from: M9, to: A1, weight: 4.796453585551168 }
    A1-left: { from: A1, to: left, weight: -4.959396370892025 }
    A1-right: { from: A1, to: right, weight: 4.959396370892025 }
    compass.1-B1: { from: compass.1, to: B1, weight: -4.936942247375445 }
    M2-B1: { from: M2, to: B1, weight: 4.796453585551168 }
    B1-left: { from: B1, to: left, weight: 4.959396370892025 }
    B1-right: { from: B1, to: right, weight: -4.959396370892025 }
    compass.2-M2: { from: compass.2, to: M2, weight: -0.04171661509993129 }
    M2-M2: { from: M2, to: M2, weight: -5.8494377808669284E-05 }
    compass.2-A2: { from: compass.2, to: A2, weight: -4.936942247375445 }
    M1-A2: { from: M1, to: A2, weight: 4.796453585551168 }
    A2-left: { from: A2, to: left, weight: -4.959396370892025 }
    A2-right: { from: A2, to: right, weight: 4.959396370892025 }
    compass.2-B2: { from: compass.2, to: B2, weight: -4.936942247375445 }
    M3-B2: { from: M3, to: B2, weight: 4.796453585551168 }
    B2-left: { from: B2, to: left, weight: 4.959396370892025 }
    B2-right: { from: B2, to: right, weight: -4.959396370892025 }
    compass.3-M3: { from: compass.3, to: M3, weight: -0.04171661509993129 }
    M3-M3: { from: M3, to: M3, weight: -5.8494377808669284E-05 }
    compass.3-A3: { from: compass.3, to: A3, weight: -4.936942247375445 }
    M2-A3: { from: M2, to: A3, weight: 4.796453585551168 }
    A3-left: { from: A3, to: left, weight: -4.959396370892025 }
    A3-right: { from: A3, to: right, weight: 4.959396370892025 }
    compass.3-B3: { from: compass.3, to: B3, weight: -4.936942247375445 }
    M4-B3: { from: M4, to: B3, weight: 4.796453585551168 }
    B3-left: { from: B3, to: left, weight: 4.959396370892025 }
    B3-right: { from: B3, to: right, weight: -4.959396370892025 }
    compass.4-M4: { from: compass.4, to: M4, weight: -0.04171661509993129 }
    M4-M4: { from: M4, to: M4, weight: -5.8494377808669284E-05 }
    compass.4-A4: { from: compass.4, to: A4, weight: -4.936942247375445 }
    M3-A4: { from: M3, to: A4, weight: 4.796453585551168 }
    A4-left: { from: A4, to: left, weight: -4.959396370892025 }
    A4-right: { from: A4, to: right, weight: 4.959396370892025 }
    compass.4-B4: { from: compass.4, to: B4, weight: -4.936942247375445 }
    M5-B4: { from: M5, to: B4, weight: 4.796453585551168 }
    B4-left: { from: B4, to: left, weight: 4.959396370892025 }
    B4-right: { from: B4, to: right, weight: -4.959396370892025 }
    compass.5-M5: { from: compass.5, to: M5, weight: -0.04171661509993129 }
    M5-M5: { from: M5, to: M5, weight: -5.8494377808669284E-05 }
    compass.5-A5: { from: compass.5, to: A5, weight: -4.936942247375445 }
    M4-A5: { from: M4, to: A5, weight: 4.796453585551168 }
    A5-left: { from: A5, to: left, weight: -4.959396370892025 }
    A5-right: { from: A5, to: right, weight: 4.959396370892025 }
    compass.5-B5: { from: compass.5, to: B5, weight: -4.936942247375445 }
    M6-B5: { from: M6, to: B5, weight: 4.796453585551168 }
    B5-left: { from: B5, to: left, weight: 4.959396370892025 }
    B5-right: { from: B5, to: right, weight: -4.959396370892025 }
    compass.6-M6: { from: compass.6, to: M6, weight: -0.04171661509993129 }
    M6-M6: { from: M6, to: M6, weight: -5.8494377808669284E-05 }
    compass.6-A6: { from: compass.6, to: A6, weight: -4.936942247375445 }
    M5-A6: { from: M5, to: A6, weight: 4.796453585551168 }
    A6-left: { from: A6, to: left, weight: -4.959396370892025 }
    A6-right: { from: A6, to: right, weight: 4.959396370892025 }
    compass.6-B6: { from: compass.6, to: B6, weight: -4.936942247375445 }
    M7-B6: { from: M7, to: B6, weight: 4.796453585551168 }
    B6-left: { from: B6, to: left, weight: 4.959396370892025 }
    B6-right: { from: B6, to: right, weight: -4.959396370892025 }
    compass.7-M7: { from: compass.7, to: M7, weight: -0.04171661509993129 }
    M7-M7: { from: M7, to: M7, weight: -5.8494377808669284E-05 }
    compass.7-A7: { from: compass.7, to: A7, weight: -4.936942247375445 }
    M6-A7: { from: M6, to: A7, weight: 4.796453585551168 }
    A7-left: { from: A7, to: left, weight: -4.959396370892025 }
    A7-right: { from: A7, to: right, weight: 4.959396370892025 }
    compass.7-B7: { from: compass.7, to: B7, weight: -4.936942247375445 }
    M8-B7: { from: M8, to: B7, weight: 4.796453585551168 }
    B7-left: { from: B7, to: left, weight: 4.959396370892025 }
    B7-right: { from: B7, to: right, weight: -4.959396370892025 }
    compass.8-M8: { from: compass.8, to: M8, weight: -0.04171661509993129 }
    M8-M8: { from: M8, to: M8, weight: -5.8494377808669284E-05 }
    compass.8-A8: { from: compass.8, to: A8, weight: -4.936942247375445 }
    M7-A8: { from: M7, to: A8, weight: 4.796453585551168 }
    A8-left: { from: A8, to: left, weight: -4.959396370892025 }
    A8-right: { from: A8, to: right, weight: 4.959396370892025 }
    compass.8-B8: { from: compass.8, to: B8, weight: -4.936942247375445 }
    M9-B8: { from: M9, to: B8, weight: 4.796453585551168 }
    B8-left: { from: B8, to: left, weight: 4.959396370892025 }
    B8-right: { from: B8, to: right, weight: -4.959396370892025 }
    compass.9-M9: { from: compass.9, to: M9, weight: -0.04171661509993129 }
    M9-M9: { from: M9, to: M9, weight: -5.8494377808669284E-05 }
    compass.9-A9: { from: compass.9, to: A9, weight: -4.936942247375445 }
    M8-A9: { from: M8, to: A9, weight: 4.796453585551168 }
    A9-left: { from: A9, to: left, weight: -4.959396370892025 }
    A9-right: { from: A9, to: right, weight: 4.959396370892025 }
    compass.9-B9: { from: compass.9, to: B9, weight: -4.936942247375445 }
    M1-B9: { from: M1, to: B9, weight: 4.796453585551168 }
    B9-left: { from: B9, to: left, weight: 4.959396370892025 }
    B9-right: { from: B9, to: right, weight: -4.959396370892025 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.7642471382484621 0.7133887588158928
  - sigmoid 0.9946497499041758 0.01313613246295442
  - direction-memory 0.08283384900068713
  - memory-memory 0.4415056221913307
  - direction-sigmoid 0.006305775262455571
  - memory-sigmoid 0.9796453585551168
  - sigmoid-effector 0.004060362910797588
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
  - 1 1 0.0033798148783128357 0.0003069063703971097 0.00391057131009396 1
  - 20 1 0.0034465532189848556 0.0034022722614876905 0.0038279756621383628 1
  - 40 1 0.004185457266669924 0.0038976493688335848 0.004367782195001043 1
  - 60 1 0.008642675187946123 0.0076059782503104705 0.0044785708745738294 1
  - 80 1 0.0035544178344746225 0.0034270313453257143 0.0045557059453430766 1
  - 100 1 0.003502191071142276 0.0033741593004496077 0.004499913792266775 1
  - 120 1 0.007144682847616617 0.006728460887282105 0.0046379686718331465 1
  - 140 1 0.00521281194262788 0.004959708065924965 0.004615008975635521 1
  - 160 1 0.006238893939150004 0.005916313130439122 0.004610994141989482 1
  - 180 1 0.005844159238927005 0.00557388246021011 0.004601669813869101 1
  - 200 1 0.005201011814262975 0.005025101753031541 0.00460857633489906 1
