formatVersion: 1
scenario: haferlach-2007/cell-count
variant: quiet compass.count=12
replicate: 1
sets: []
found: { generation: 80, stage: 1 }
budget: { generations: 200, evaluations: 6000, trials: 50152, agentSteps: 16646092, restarts: 0, unscored: 0 }
pick: 0.004457691801784575 1  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 18971.480321718685, bias: 0.9686767409177395 }
    A1: { rule: sigmoid, layer: 1, slope: 1.2612931577234463, bias: 0.7841483455383278 }
    B1: { rule: sigmoid, layer: 1, slope: 1.2612931577234463, bias: 0.7841483455383278 }
    M2: { layer: 0, tau: 18971.480321718685, bias: 0.9686767409177395 }
    A2: { rule: sigmoid, layer: 1, slope: 1.2612931577234463, bias: 0.7841483455383278 }
    B2: { rule: sigmoid, layer: 1, slope: 1.2612931577234463, bias: 0.7841483455383278 }
    M3: { layer: 0, tau: 18971.480321718685, bias: 0.9686767409177395 }
    A3: { rule: sigmoid, layer: 1, slope: 1.2612931577234463, bias: 0.7841483455383278 }
    B3: { rule: sigmoid, layer: 1, slope: 1.2612931577234463, bias: 0.7841483455383278 }
    M4: { layer: 0, tau: 18971.480321718685, bias: 0.9686767409177395 }
    A4: { rule: sigmoid, layer: 1, slope: 1.2612931577234463, bias: 0.7841483455383278 }
    B4: { rule: sigmoid, layer: 1, slope: 1.2612931577234463, bias: 0.7841483455383278 }
    M5: { layer: 0, tau: 18971.480321718685, bias: 0.9686767409177395 }
    A5: { rule: sigmoid, layer: 1, slope: 1.2612931577234463, bias: 0.7841483455383278 }
    B5: { rule: sigmoid, layer: 1, slope: 1.2612931577234463, bias: 0.7841483455383278 }
    M6: { layer: 0, tau: 18971.480321718685, bias: 0.9686767409177395 }
    A6: { rule: sigmoid, layer: 1, slope: 1.2612931577234463, bias: 0.7841483455383278 }
    B6: { rule: sigmoid, layer: 1, slope: 1.2612931577234463, bias: 0.7841483455383278 }
    M7: { layer: 0, tau: 18971.480321718685, bias: 0.9686767409177395 }
    A7: { rule: sigmoid, layer: 1, slope: 1.2612931577234463, bias: 0.7841483455383278 }
    B7: { rule: sigmoid, layer: 1, slope: 1.2612931577234463, bias: 0.7841483455383278 }
    M8: { layer: 0, tau: 18971.480321718685, bias: 0.9686767409177395 }
    A8: { rule: sigmoid, layer: 1, slope: 1.2612931577234463, bias: 0.7841483455383278 }
    B8: { rule: sigmoid, layer: 1, slope: 1.2612931577234463, bias: 0.7841483455383278 }
    M9: { layer: 0, tau: 18971.480321718685, bias: 0.9686767409177395 }
    A9: { rule: sigmoid, layer: 1, slope: 1.2612931577234463, bias: 0.7841483455383278 }
    B9: { rule: sigmoid, layer: 1, slope: 1.2612931577234463, bias: 0.7841483455383278 }
    M10: { layer: 0, tau: 18971.480321718685, bias: 0.9686767409177395 }
    A10: { rule: sigmoid, layer: 1, slope: 1.2612931577234463, bias: 0.7841483455383278 }
    B10: { rule: sigmoid, layer: 1, slope: 1.2612931577234463, bias: 0.7841483455383278 }
    M11: { layer: 0, tau: 18971.480321718685, bias: 0.9686767409177395 }
    A11: { rule: sigmoid, layer: 1, slope: 1.2612931577234463, bias: 0.7841483455383278 }
    B11: { rule: sigmoid, layer: 1, slope: 1.2612931577234463, bias: 0.7841483455383278 }
    M12: { layer: 0, tau: 18971.480321718685, bias: 0.9686767409177395 }
    A12: { rule: sigmoid, layer: 1, slope: 1.2612931577234463, bias: 0.7841483455383278 }
    B12: { rule: sigmoid, layer: 1, slope: 1.2612931577234463, bias: 0.7841483455383278 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    compass.1-M1: { from: compass.1, to: M1, weight: 0.04387657614818224 }
    M1-M1: { from: M1, to: M1, weight: 0.0004274840282626185 }
    compass.1-A1: { from: compass.1, to: A1, weight: -3.072366594696124 }
    M12-A1: { from: M12, to: A1, weight: 2.6946395162098655 }
    A1-left: { from: A1, to: left, weight: 4.174003020261594 }
    A1-right: { from: A1, to: right, weight: -4.174003020261594 }
    compass.1-B1: { from: compass.1, to: B1, weight: -3.072366594696124 }
    M2-B1: { from: M2, to: B1, weight: 2.6946395162098655 }
    B1-left: { from: B1, to: left, weight: -4.174003020261594 }
    B1-right: { from: B1, to: right, weight: 4.174003020261594 }
    compass.2-M2: { from: compass.2, to: M2, weight: 0.04387657614818224 }
    M2-M2: { from: M2, to: M2, weight: 0.0004274840282626185 }
    compass.2-A2: { from: compass.2, to: A2, weight: -3.072366594696124 }
    M1-A2: { from: M1, to: A2, weight: 2.6946395162098655 }
    A2-left: { from: A2, to: left, weight: 4.174003020261594 }
    A2-right: { from: A2, to: right, weight: -4.174003020261594 }
    compass.2-B2: { from: compass.2, to: B2, weight: -3.072366594696124 }
    M3-B2: { from: M3, to: B2, weight: 2.6946395162098655 }
    B2-left: { from: B2, to: left, weight: -4.174003020261594 }
    B2-right: { from: B2, to: right, weight: 4.174003020261594 }
    compass.3-M3: { from: compass.3, to: M3, weight: 0.04387657614818224 }
    M3-M3: { from: M3, to: M3, weight: 0.0004274840282626185 }
    compass.3-A3: { from: compass.3, to: A3, weight: -3.072366594696124 }
    M2-A3: { from: M2, to: A3, weight: 2.6946395162098655 }
    A3-left: { from: A3, to: left, weight: 4.174003020261594 }
    A3-right: { from: A3, to: right, weight: -4.174003020261594 }
    compass.3-B3: { from: compass.3, to: B3, weight: -3.072366594696124 }
    M4-B3: { from: M4, to: B3, weight: 2.6946395162098655 }
    B3-left: { from: B3, to: left, weight: -4.174003020261594 }
    B3-right: { from: B3, to: right, weight: 4.174003020261594 }
    compass.4-M4: { from: compass.4, to: M4, weight: 0.04387657614818224 }
    M4-M4: { from: M4, to: M4, weight: 0.0004274840282626185 }
    compass.4-A4: { from: compass.4, to: A4, weight: -3.072366594696124 }
    M3-A4: { from: M3, to: A4, weight: 2.6946395162098655 }
    A4-left: { from: A4, to: left, weight: 4.174003020261594 }
    A4-right: { from: A4, to: right, weight: -4.174003020261594 }
    compass.4-B4: { from: compass.4, to: B4, weight: -3.072366594696124 }
    M5-B4: { from: M5, to: B4, weight: 2.6946395162098655 }
    B4-left: { from: B4, to: left, weight: -4.174003020261594 }
    B4-right: { from: B4, to: right, weight: 4.174003020261594 }
    compass.5-M5: { from: compass.5, to: M5, weight: 0.04387657614818224 }
    M5-M5: { from: M5, to: M5, weight: 0.0004274840282626185 }
    compass.5-A5: { from: compass.5, to: A5, weight: -3.072366594696124 }
    M4-A5: { from: M4, to: A5, weight: 2.6946395162098655 }
    A5-left: { from: A5, to: left, weight: 4.174003020261594 }
    A5-right: { from: A5, to: right, weight: -4.174003020261594 }
    compass.5-B5: { from: compass.5, to: B5, weight: -3.072366594696124 }
    M6-B5: { from: M6, to: B5, weight: 2.6946395162098655 }
    B5-left: { from: B5, to: left, weight: -4.174003020261594 }
    B5-right: { from: B5, to: right, weight: 4.174003020261594 }
    compass.6-M6: { from: compass.6, to: M6, weight: 0.04387657614818224 }
    M6-M6: { from: M6, to: M6, weight: 0.0004274840282626185 }
    compass.6-A6: { from: compass.6, to: A6, weight: -3.072366594696124 }
    M5-A6: { from: M5, to: A6, weight: 2.6946395162098655 }
    A6-left: { from: A6, to: left, weight: 4.174003020261594 }
    A6-right: { from: A6, to: right, weight: -4.174003020261594 }
    compass.6-B6: { from: compass.6, to: B6, weight: -3.072366594696124 }
    M7-B6: { from: M7, to: B6, weight: 2.6946395162098655 }
    B6-left: { from: B6, to: left, weight: -4.174003020261594 }
    B6-right: { from: B6, to: right, weight: 4.174003020261594 }
    compass.7-M7: { from: compass.7, to: M7, weight: 0.04387657614818224 }
    M7-M7: { from: M7, to: M7, weight: 0.0004274840282626185 }
    compass.7-A7: { from: compass.7, to: A7, weight: -3.072366594696124 }
    M6-A7: { from: M6, to: A7, weight: 2.6946395162098655 }
    A7-left: { from: A7, to: left, weight: 4.174003020261594 }
    A7-right: { from: A7, to: right, weight: -4.174003020261594 }
    compass.7-B7: { from: compass.7, to: B7, weight: -3.072366594696124 }
    M8-B7: { from: M8, to: B7, weight: 2.6946395162098655 }
    B7-left: { from: B7, to: left, weight: -4.174003020261594 }
    B7-right: { from: B7, to: right, weight: 4.174003020261594 }
    compass.8-M8: { from: compass.8, to: M8, weight: 0.04387657614818224 }
    M8-M8: { from: M8, to: M8, weight: 0.0004274840282626185 }
    compass.8-A8: { from: compass.8, to: A8, weight: -3.072366594696124 }
    M7-A8: { from: M7, to: A8, weight: 2.6946395162098655 }
    A8-left: { from: A8, to: left, weight: 4.174003020261594 }
    A8-right: { from: A8, to: right, weight: -4.174003020261594 }
    compass.8-B8: { from: compass.8, to: B8, weight: -3.072366594696124 }
    M9-B8: { from: M9, to: B8, weight: 2.6946395162098655 }
    B8-left: { from: B8, to: left, weight: -4.174003020261594 }
    B8-right: { from: B8, to: right, weight: 4.174003020261594 }
    compass.9-M9: { from: compass.9, to: M9, weight: 0.04387657614818224 }
    M9-M9: { from: M9, to: M9, weight: 0.0004274840282626185 }
    compass.9-A9: { from: compass.9, to: A9, weight: -3.072366594696124 }
    M8-A9: { from: M8, to: A9, weight: 2.6946395162098655 }
    A9-left: { from: A9, to: left, weight: 4.174003020261594 }
    A9-right: { from: A9, to: right, weight: -4.174003020261594 }
    compass.9-B9: { from: compass.9, to: B9, weight: -3.072366594696124 }
    M10-B9: { from: M10, to: B9, weight: 2.6946395162098655 }
    B9-left: { from: B9, to: left, weight: -4.174003020261594 }
    B9-right: { from: B9, to: right, weight: 4.174003020261594 }
    compass.10-M10: { from: compass.10, to: M10, weight: 0.04387657614818224 }
    M10-M10: { from: M10, to: M10, weight: 0.0004274840282626185 }
    compass.10-A10: { from: compass.10, to: A10, weight: -3.072366594696124 }
    M9-A10: { from: M9, to: A10, weight: 2.6946395162098655 }
    A10-left: { from: A10, to: left, weight: 4.174003020261594 }
    A10-right: { from: A10, to: right, weight: -4.174003020261594 }
    compass.10-B10: { from: compass.10, to: B10, weight: -3.072366594696124 }
    M11-B10: { from: M11, to: B10, weight: 2.6946395162098655 }
    B10-left: { from: B10, to: left, weight: -4.174003020261594 }
    B10-right: { from: B10, to: right, weight: 4.174003020261594 }
    compass.11-M11: { from: compass.11, to: M11, weight: 0.04387657614818224 }
    M11-M11: { from: M11, to: M11, weight: 0.0004274840282626185 }
    compass.11-A11: { from: compass.11, to: A11, weight: -3.072366594696124 }
    M10-A11: { from: M10, to: A11, weight: 2.6946395162098655 }
    A11-left: { from: A11, to: left, weight: 4.174003020261594 }
    A11-right: { from: A11, to: right, weight: -4.174003020261594 }
    compass.11-B11: { from: compass.11, to: B11, weight: -3.072366594696124 }
    M12-B11: { from: M12, to: B11, weight: 2.6946395162098655 }
    B11-left: { from: B11, to: left, weight: -4.174003020261594 }
    B11-right: { from: B11, to: right, weight: 4.174003020261594 }
    compass.12-M12: { from: compass.12, to: M12, weight: 0.04387657614818224 }
    M12-M12: { from: M12, to: M12, weight: 0.0004274840282626185 }
    compass.12-A12: { from: compass.12, to: A12, weight: -3.072366594696124 }
    M11-A12: { from: M11, to: A12, weight: 2.6946395162098655 }
    A12-left: { from: A12, to: left, weight: 4.174003020261594 }
    A12-right: { from: A12, to: right, weight: -4.174003020261594 }
    compass.12-B12: { from: compass.12, to: B12, weight: -3.072366594696124 }
    M1-B12: { from: M1, to: B12, weight: 2.6946395162098655 }
    B12-left: { from: B12, to: left, weight: -4.174003020261594 }
    B12-right: { from: B12, to: right, weight: 4.174003020261594 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.5695253049213094 0.7421691852294349
  - sigmoid 0.5778818044133979 0.5784148345538328
  - direction-memory 0.9387657614818223
  - memory-memory 0.9274840282626186
  - direction-sigmoid 0.19276334053038757
  - memory-sigmoid 0.7694639516209866
  - sigmoid-effector 0.9174003020261594
settings:
  body: ideal
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 12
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
  - 1 1 0.004093768111113296 0.0007165538990461785 0.0037026289664602056 1
  - 20 1 0.005098827794072582 0.00485605288548601 0.004191091033841602 1
  - 40 1 0.005595478334596372 0.005197592790566178 0.00451542206812394 1
  - 60 1 0.005002028697306617 0.004672862770645713 0.004443788941878843 1
  - 80 1 0.004896568848161691 0.004255500067819329 0.004530723903184364 1
  - 100 1 0.004240654123287809 0.003913011442731537 0.004511815289717731 1
  - 120 1 0.004003894556417678 0.003595675885395043 0.004488020463259653 1
  - 140 1 0.0052003930200649395 0.004798240466370471 0.004368730357049775 1
  - 160 1 0.004241616425682586 0.003803454348349541 0.00441665559490301 1
  - 180 1 0.00448397799791682 0.003982009892121916 0.004457446964403211 1
  - 200 1 0.00507302835078293 0.004602054518871479 0.004427513197298429 1
