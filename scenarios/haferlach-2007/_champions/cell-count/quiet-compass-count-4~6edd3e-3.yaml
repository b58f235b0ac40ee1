formatVersion: 1
scenario: haferlach-2007/cell-count
variant: quiet compass.count=4
replicate: 3
sets: []
found: { generation: 60, stage: 1 }
budget: { generations: 200, evaluations: 6000, trials: 50144, agentSteps: 16635832, restarts: 0, unscored: 0 }
pick: 0.004002528013491321 1  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 29960.868614803298, bias: 0.44001426432101853 }
    A1: { rule: sigmoid, layer: 1, slope: 0.26453905553222734, bias: -0.42975734667032306 }
    B1: { rule: sigmoid, layer: 1, slope: 0.26453905553222734, bias: -0.42975734667032306 }
    M2: { layer: 0, tau: 29960.868614803298, bias: 0.44001426432101853 }
    A2: { rule: sigmoid, layer: 1, slope: 0.26453905553222734, bias: -0.42975734667032306 }
    B2: { rule: sigmoid, layer: 1, slope: 0.26453905553222734, bias: -0.42975734667032306 }
    M3: { layer: 0, tau: 29960.868614803298, bias: 0.44001426432101853 }
    A3: { rule: sigmoid, layer: 1, slope: 0.26453905553222734, bias: -0.42975734667032306 }
    B3: { rule: sigmoid, layer: 1, slope: 0.26453905553222734, bias: -0.42975734667032306 }
    M4: { layer: 0, tau: 29960.868614803298, bias: 0.44001426432101853 }
    A4: { rule: sigmoid, layer: 1, slope: 0.26453905553222734, bias: -0.42975734667032306 }
    B4: { rule: sigmoid, layer: 1, slope: 0.26453905553222734, bias: -0.42975734667032306 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    compass.1-M1: { from: compass.1, to: M1, weight: -0.040572732689841344 }
    M1-M1: { from: M1, to: M1, weight: 2.0377046615596584E-05 }
    compass.1-A1: { from: compass.1, to: A1, weight: -4.687487914944816 }
    M4-A1: { from: M4, to: A1, weight: 3.8206332559279037 }
    A1-left: { from: A1, to: left, weight: -4.566111796245016 }
    A1-right: { from: A1, to: right, weight: 4.566111796245016 }
    compass.1-B1: { from: compass.1, to: B1, weight: -4.687487914944816 }
    M2-B1: { from: M2, to: B1, weight: 3.8206332559279037 }
    B1-left: { from: B1, to: left, weight: 4.566111796245016 }
    B1-right: { from: B1, to: right, weight: -4.566111796245016 }
    compass.2-M2: { from: compass.2, to: M2, weight: -0.040572732689841344 }
    M2-M2: { from: M2, to: M2, weight: 2.0377046615596584E-05 }
    compass.2-A2: { from: compass.2, to: A2, weight: -4.687487914944816 }
    M1-A2: { from: M1, to: A2, weight: 3.8206332559279037 }
    A2-left: { from: A2, to: left, weight: -4.566111796245016 }
    A2-right: { from: A2, to: right, weight: 4.566111796245016 }
    compass.2-B2: { from: compass.2, to: B2, weight: -4.687487914944816 }
    M3-B2: { from: M3, to: B2, weight: 3.8206332559279037 }
    B2-left: { from: B2, to: left, weight: 4.566111796245016 }
    B2-right: { from: B2, to: right, weight: -4.566111796245016 }
    compass.3-M3: { from: compass.3, to: M3, weight: -0.040572732689841344 }
    M3-M3: { from: M3, to: M3, weight: 2.0377046615596584E-05 }
    compass.3-A3: { from: compass.3, to: A3, weight: -4.687487914944816 }
    M2-A3: { from: M2, to: A3, weight: 3.8206332559279037 }
    A3-left: { from: A3, to: left, weight: -4.566111796245016 }
    A3-right: { from: A3, to: right, weight: 4.566111796245016 }
    compass.3-B3: { from: compass.3, to: B3, weight: -4.687487914944816 }
    M4-B3: { from: M4, to: B3, weight: 3.8206332559279037 }
    B3-left: { from: B3, to: left, weight: 4.566111796245016 }
    B3-right: { from: B3, to: right, weight: -4.566111796245016 }
    compass.4-M4: { from: compass.4, to: M4, weight: -0.040572732689841344 }
    M4-M4: { from: M4, to: M4, weight: 2.0377046615596584E-05 }
    compass.4-A4: { from: compass.4, to: A4, weight: -4.687487914944816 }
    M3-A4: { from: M3, to: A4, weight: 3.8206332559279037 }
    A4-left: { from: A4, to: left, weight: -4.566111796245016 }
    A4-right: { from: A4, to: right, weight: 4.566111796245016 }
    compass.4-B4: { from: compass.4, to: B4, weight: -4.687487914944816 }
    M1-B4: { from: M1, to: B4, weight: 3.8206332559279037 }
    B4-left: { from: B4, to: left, weight: 4.566111796245016 }
    B4-right: { from: B4, to: right, weight: -4.566111796245016 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.6191386000301181 0.6100035660802546
  - sigmoid 0.008308031732701338 0.4570242653329677
  - direction-memory 0.0942726731015866
  - memory-memory 0.5203770466155966
  - direction-sigmoid 0.031251208505518435
  - memory-sigmoid 0.8820633255927903
  - sigmoid-effector 0.043388820375498405
settings:
  body: ideal
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 4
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
  - 1 1 0.0037494591245583156 0.0006808762765803779 0.003659607726161049 1
  - 20 1 0.004292802021527813 0.004098031529000541 0.0038247785819219577 1
  - 40 1 0.0036071753554776285 0.003409384050126375 0.0038586708406009107 1
  - 60 1 0.0028723523124842888 0.002669444886030782 0.00388956356894448 1
  - 80 1 0.004189354317721371 0.003988315664834662 0.0038432576868923426 1
  - 100 1 0.003929262674523562 0.0037737585102525636 0.003767449799720762 1
  - 120 1 0.003095165693673182 0.0029199356066023138 0.003846263063802236 1
  - 140 1 0.0034737804695198138 0.0033043604933414043 0.0037494773228024412 1
  - 160 1 0.0033083255942660396 0.003061316905185317 0.003880320752529056 1
  - 180 1 0.0039528496524830715 0.0036936373349840995 0.0038833662033632777 1
  - 200 1 0.004892039356433341 0.004544868339792415 0.0038300638592863308 1
