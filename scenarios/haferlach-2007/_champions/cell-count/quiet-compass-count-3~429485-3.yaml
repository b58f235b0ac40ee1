formatVersion: 1
scenario: haferlach-2007/cell-count
variant: quiet compass.count=3
replicate: 3
sets: []
found: { generation: 60, stage: 1 }
budget: { generations: 200, evaluations: 6000, trials: 50152, agentSteps: 16638556, restarts: 0, unscored: 0 }
pick: 0.004119299969591492 1  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 193856.73438282407, bias: -1.346950277267461 }
    A1: { rule: sigmoid, layer: 1, slope: 1.1399057920818914, bias: -0.9137242072486886 }
    B1: { rule: sigmoid, layer: 1, slope: 1.1399057920818914, bias: -0.9137242072486886 }
    M2: { layer: 0, tau: 193856.73438282407, bias: -1.346950277267461 }
    A2: { rule: sigmoid, layer: 1, slope: 1.1399057920818914, bias: -0.9137242072486886 }
    B2: { rule: sigmoid, layer: 1, slope: 1.1399057920818914, bias: -0.9137242072486886 }
    M3: { layer: 0, tau: 193856.73438282407, bias: -1.346950277267461 }
    A3: { rule: sigmoid, layer: 1, slope: 1.1399057920818914, bias: -0.9137242072486886 }
    B3: { rule: sigmoid, layer: 1, slope: 1.1399057920818914, bias: -0.9137242072486886 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    compass.1-M1: { from: compass.1, to: M1, weight: 0.042340717862686825 }
    M1-M1: { from: M1, to: M1, weight: -0.00019172997175270556 }
    compass.1-A1: { from: compass.1, to: A1, weight: 0.9957708367761136 }
    M3-A1: { from: M3, to: A1, weight: 4.39243939273309 }
    A1-left: { from: A1, to: left, weight: -3.3104610286885094 }
    A1-right: { from: A1, to: right, weight: 3.3104610286885094 }
    compass.1-B1: { from: compass.1, to: B1, weight: 0.9957708367761136 }
    M2-B1: { from: M2, to: B1, weight: 4.39243939273309 }
    B1-left: { from: B1, to: left, weight: 3.3104610286885094 }
    B1-right: { from: B1, to: right, weight: -3.3104610286885094 }
    compass.2-M2: { from: compass.2, to: M2, weight: 0.042340717862686825 }
    M2-M2: { from: M2, to: M2, weight: -0.00019172997175270556 }
    compass.2-A2: { from: compass.2, to: A2, weight: 0.9957708367761136 }
    M1-A2: { from: M1, to: A2, weight: 4.39243939273309 }
    A2-left: { from: A2, to: left, weight: -3.3104610286885094 }
    A2-right: { from: A2, to: right, weight: 3.3104610286885094 }
    compass.2-B2: { from: compass.2, to: B2, weight: 0.9957708367761136 }
    M3-B2: { from: M3, to: B2, weight: 4.39243939273309 }
    B2-left: { from: B2, to: left, weight: 3.3104610286885094 }
    B2-right: { from: B2, to: right, weight: -3.3104610286885094 }
    compass.3-M3: { from: compass.3, to: M3, weight: 0.042340717862686825 }
    M3-M3: { from: M3, to: M3, weight: -0.00019172997175270556 }
    compass.3-A3: { from: compass.3, to: A3, weight: 0.9957708367761136 }
    M2-A3: { from: M2, to: A3, weight: 4.39243939273309 }
    A3-left: { from: A3, to: left, weight: -3.3104610286885094 }
    A3-right: { from: A3, to: right, weight: 3.3104610286885094 }
    compass.3-B3: { from: compass.3, to: B3, weight: 0.9957708367761136 }
    M1-B3: { from: M1, to: B3, weight: 4.39243939273309 }
    B3-left: { from: B3, to: left, weight: 3.3104610286885094 }
    B3-right: { from: B3, to: right, weight: -3.3104610286885094 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.8218702231368109 0.16326243068313473
  - sigmoid 0.5085175954753665 0.40862757927513116
  - direction-memory 0.9234071786268683
  - memory-memory 0.30827002824729444
  - direction-sigmoid 0.5995770836776113
  - memory-sigmoid 0.9392439392733091
  - sigmoid-effector 0.16895389713114906
settings:
  body: ideal
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 3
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
  - 1 1 0.0031563425278096843 0.0004181091149957259 0.003066170778610904 0.995
  - 20 1 0.004489129458633583 0.004130701049732827 0.003932556851012849 1
  - 40 1 0.00373507415916968 0.003350433899258892 0.003908946320245816 1
  - 60 1 0.002929048370510749 0.002748692301223703 0.004037411238368129 1
  - 80 1 0.004326506844380395 0.0041186217897619965 0.004031736466908409 1
  - 100 1 0.003984878566430316 0.003808170813991994 0.00399778305892236 1
  - 120 1 0.003273359426320948 0.0029662420605310216 0.00392474444858104 1
  - 140 1 0.0035973918944533895 0.0034241955162530595 0.003990954390575733 1
  - 160 1 0.003475854967335513 0.003140270069039792 0.00401625160520956 1
  - 180 1 0.0039602708317170495 0.003335154050988566 0.004032964731672119 1
  - 200 1 0.005008972523371239 0.004348069832688273 0.004005574997599625 1
