formatVersion: 1
scenario: haferlach-2007/cell-count
variant: quiet compass.count=9
replicate: 1
sets: []
found: { generation: 140, stage: 1 }
budget: { generations: 200, evaluations: 6000, trials: 50160, agentSteps: 16647686, restarts: 0, unscored: 0 }
pick: 0.004697908923778377 1  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 32876.62006667121, bias: 0.6725240952065326 }
    A1: { rule: sigmoid, layer: 1, slope: 1.9855570879298887, bias: 4.996899801491846 }
    B1: { rule: sigmoid, layer: 1, slope: 1.9855570879298887, bias: 4.996899801491846 }
    M2: { layer: 0, tau: 32876.62006667121, bias: 0.6725240952065326 }
    A2: { rule: sigmoid, layer: 1, slope: 1.9855570879298887, bias: 4.996899801491846 }
    B2: { rule: sigmoid, layer: 1, slope: 1.9855570879298887, bias: 4.996899801491846 }
    M3: { layer: 0, tau: 32876.62006667121, bias: 0.6725240952065326 }
    A3: { rule: sigmoid, layer: 1, slope: 1.9855570879298887, bias: 4.996899801491846 }
    B3: { rule: sigmoid, layer: 1, slope: 1.9855570879298887, bias: 4.996899801491846 }
    M4: { layer: 0, tau: 32876.62006667121, bias: 0.6725240952065326 }
    A4: { rule: sigmoid, layer: 1, slope: 1.9855570879298887, bias: 4.996899801491846 }
    B4: { rule: sigmoid, layer: 1, slope: 1.9855570879298887, bias: 4.996899801491846 }
    M5: { layer: 0, tau: 32876.62006667121, bias: 0.6725240952065326 }
    A5: { rule: sigmoid, layer: 1, slope: 1.9855570879298887, bias: 4.996899801491846 }
    B5: { rule: sigmoid, layer: 1, slope: 1.9855570879298887, bias: 4.996899801491846 }
    M6: { layer: 0, tau: 32876.62006667121, bias: 0.6725240952065326 }
    A6: { rule: sigmoid, layer: 1, slope: 1.9855570879298887, bias: 4.996899801491846 }
    B6: { rule: sigmoid, layer: 1, slope: 1.9855570879298887, bias: 4.996899801491846 }
    M7: { layer: 0, tau: 32876.62006667121, bias: 0.6725240952065326 }
    A7: { rule: sigmoid, layer: 1, slope: 1.9855570879298887, bias: 4.996899801491846 }
    B7: { rule: sigmoid, layer: 1, slope: 1.9855570879298887, bias: 4.996899801491846 }
    M8: { layer: 0, tau: 32876.62006667121, bias: 0.6725240952065326 }
    A8: { rule: sigmoid, layer: 1, slope: 1.9855570879298887, bias: 4.996899801491846 }
    B8: { rule: sigmoid, layer: 1, slope: 1.9855570879298887, bias: 4.996899801491846 }
    M9: { layer: 0, tau: 32876.62006667121, bias: 0.6725240952065326 }
    A9: { rule: sigmoid, layer: 1, slope: 1.9855570879298887, bias: 4.996899801491846 }
    B9: { rule: sigmoid, layer: 1, slope: 1.9855570879298887, bias: 4.996899801491846 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    compass.1-M1: { from: compass.1, to: M1, weight: 0.03703106072378956 }
    M1-M1: { from: M1, to: M1, weight: 0.00033073136401742044 }
    compass.1-A1: { from: compass.1, to: A1, weight: -4.9924084162403615 }
    M9-A1: { from: M9, to: A1, weight: -4.9485082516375245 }
    A1-left: { from: A1, to: left, weight: 4.59656803149551 }
    A1-right: { from: A1, to: right, weight: -4.59656803149551 }
    compass.1-B1: { from: compass.1, to: B1, weight: -4.9924084162403615 }
    M2-B1: { from: M2, to: B1, weight: -4.9485082516375245 }
    B1-left: { from: B1, to: left, weight: -4.59656803149551 }
    B1-right: { from: B1, to: right, weight: 4.59656803149551 }
    compass.2-M2: { from: compass.2, to: M2, weight: 0.03703106072378956 }
    M2-M2: { from: M2, to: M2, weight: 0.00033073136401742044 }
    compass.2-A2: { from: compass.2, to: A2, weight: -4.9924084162403615 }
    M1-A2: { from: M1, to: A2, weight: -4.9485082516375245 }
    A2-left: { from: A2, to: left, weight: 4.59656803149551 }
    A2-right: { from: A2, to: right, weight: -4.59656803149551 }
    compass.2-B2: { from: compass.2, to: B2, weight: -4.9924084162403615 }
    M3-B2: { from: M3, to: B2, weight: -4.9485082516375245 }
    B2-left: { from: B2, to: left, weight: -4.59656803149551 }
    B2-right: { from: B2, to: right, weight: 4.59656803149551 }
    compass.3-M3: { from: compass.3, to: M3, weight: 0.03703106072378956 }
    M3-M3: { from: M3, to: M3, weight: 0.00033073136401742044 }
    compass.3-A3: { from: compass.3, to: A3, weight: -4.9924084162403615 }
    M2-A3: { from: M2, to: A3, weight: -4.9485082516375245 }
    A3-left: { from: A3, to: left, weight: 4.59656803149551 }
    A3-right: { from: A3, to: right, weight: -4.59656803149551 }
    compass.3-B3: { from: compass.3, to: B3, weight: -4.9924084162403615 }
    M4-B3: { from: M4, to: B3, weight: -4.9485082516375245 }
    B3-left: { from: B3, to: left, weight: -4.59656803149551 }
    B3-right: { from: B3, to: right, weight: 4.59656803149551 }
    compass.4-M4: { from: compass.4, to: M4, weight: 0.03703106072378956 }
    M4-M4: { from: M4, to: M4, weight: 0.00033073136401742044 }
    compass.4-A4: { from: compass.4, to: A4, weight: -4.9924084162403615 }
    M3-A4: { from: M3, to: A4, weight: -4.9485082516375245 }
    A4-left: { from: A4, to: left, weight: 4.59656803149551 }
    A4-right: { from: A4, to: right, weight: -4.59656803149551 }
    compass.4-B4: { from: compass.4, to: B4, weight: -4.9924084162403615 }
    M5-B4: { from: M5, to: B4, weight: -4.9485082516375245 }
    B4-left: { from: B4, to: left, weight: -4.59656803149551 }
    B4-right: { from: B4, to: right, weight: 4.59656803149551 }
    compass.5-M5: { from: compass.5, to: M5, weight: 0.03703106072378956 }
    M5-M5: { from: M5, to: M5, weight: 0.00033073136401742044 }
    compass.5-A5: { from: compass.5, to: A5, weight: -4.9924084162403615 }
    M4-A5: { from: M4, to: A5, weight: -4.9485082516375245 }
    A5-left: { from: A5, to: left, weight: 4.59656803149551 }
    A5-right: { from: A5, to: right, weight: -4.59656803149551 }
    compass.5-B5: { from: compass.5, to: B5, weight: -4.9924084162403615 }
    M6-B5: { from: M6, to: B5, weight: -4.9485082516375245 }
    B5-left: { from: B5, to: left, weight: -4.59656803149551 }
    B5-right: { from: B5, to: right, weight: 4.59656803149551 }
    compass.6-M6: { from: compass.6, to: M6, weight: 0.03703106072378956 }
    M6-M6: { from: M6, to: M6, weight: 0.00033073136401742044 }
    compass.6-A6: { from: compass.6, to: A6, weight: -4.9924084162403615 }
    M5-A6: { from: M5, to: A6, weight: -4.9485082516375245 }
    A6-left: { from: A6, to: left, weight: 4.59656803149551 }
    A6-right: { from: A6, to: right, weight: -4.59656803149551 }
    compass.6-B6: { from: compass.6, to: B6, weight: -4.9924084162403615 }
    M7-B6: { from: M7, to: B6, weight: -4.9485082516375245 }
    B6-left: { from: B6, to: left, weight: -4.59656803149551 }
    B6-right: { from: B6, to: right, weight: 4.59656803149551 }
    compass.7-M7: { from: compass.7, to: M7, weight: 0.03703106072378956 }
    M7-M7: { from: M7, to: M7, weight: 0.00033073136401742044 }
    compass.7-A7: { from: compass.7, to: A7, weight: -4.9924084162403615 }
    M6-A7: { from: M6, to: A7, weight: -4.9485082516375245 }
    A7-left: { from: A7, to: left, weight: 4.59656803149551 }
    A7-right: { from: A7, to: right, weight: -4.59656803149551 }
    compass.7-B7: { from: compass.7, to: B7, weight: -4.9924084162403615 }
    M8-B7: { from: M8, to: B7, weight: -4.9485082516375245 }
    B7-left: { from: B7, to: left, weight: -4.59656803149551 }
    B7-right: { from: B7, to: right, weight: 4.59656803149551 }
    compass.8-M8: { from: compass.8, to: M8, weight: 0.03703106072378956 }
    M8-M8: { from: M8, to: M8, weight: 0.00033073136401742044 }
    compass.8-A8: { from: compass.8, to: A8, weight: -4.9924084162403615 }
    M7-A8: { from: M7, to: A8, weight: -4.9485082516375245 }
    A8-left: { from: A8, to: left, weight: 4.59656803149551 }
    A8-right: { from: A8, to: right, weight: -4.59656803149551 }
    compass.8-B8: { from: compass.8, to: B8, weight: -4.9924084162403615 }
    M9-B8: { from: M9, to: B8, weight: -4.9485082516375245 }
    B8-left: { from: B8, to: left, weight: -4.59656803149551 }
    B8-right: { from: B8, to: right, weight: 4.59656803149551 }
    compass.9-M9: { from: compass.9, to: M9, weight: 0.03703106072378956 }
    M9-M9: { from: M9, to: M9, weight: 0.00033073136401742044 }
    compass.9-A9: { from: compass.9, to: A9, weight: -4.9924084162403615 }
    M8-A9: { from: M8, to: A9, weight: -4.9485082516375245 }
    A9-left: { from: A9, to: left, weight: 4.59656803149551 }
    A9-right: { from: A9, to: right, weight: -4.59656803149551 }
    compass.9-B9: { from: compass.9, to: B9, weight: -4.9924084162403615 }
    M1-B9: { from: M1, to: B9, weight: -4.9485082516375245 }
    B9-left: { from: B9, to: left, weight: -4.59656803149551 }
    B9-right: { from: B9, to: right, weight: 4.59656803149551 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.6292217907066207 0.6681310238016331
  - sigmoid 0.9917469073885078 0.9996899801491845
  - direction-memory 0.8703106072378956
  - memory-memory 0.8307313640174203
  - direction-sigmoid 0.0007591583759638532
  - memory-sigmoid 0.00514917483624755
  - sigmoid-effector 0.959656803149551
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
  - 1 1 0.004293163930171699 0.0004937354274870088 0.0037976470538052154 1
  - 20 1 0.005168105096813856 0.004998882511926584 0.0043104013479109094 1
  - 40 1 0.00556912550138597 0.005194755003253645 0.004356567936113892 1
  - 60 1 0.005415696262798823 0.00496824155060759 0.004705377420818614 1
  - 80 1 0.005098638993750732 0.004884982061348542 0.004655369376446058 1
  - 100 1 0.004539625474886482 0.00432347815436582 0.0047072733528070575 1
  - 120 1 0.004123599255216277 0.00401141179821597 0.004704899901225581 1
  - 140 1 0.00560955981979222 0.005345255905062013 0.004751260957309044 1
  - 160 1 0.004502633769598128 0.004324695306678828 0.004747795322564726 1
  - 180 1 0.004553190085165878 0.00445021225127291 0.0046382333874835455 1
  - 200 1 0.005361746817724949 0.005145812666407266 0.004663800133755867 1
