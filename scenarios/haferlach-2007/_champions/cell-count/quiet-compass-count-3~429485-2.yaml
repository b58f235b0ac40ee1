formatVersion: 1
scenario: haferlach-2007/cell-count
variant: quiet compass.count=3
replicate: 2
sets: []
found: { generation: 40, stage: 1 }
budget: { generations: 200, evaluations: 6000, trials: 50184, agentSteps: 16519248, restarts: 0, unscored: 0 }
pick: 0.004159416515701781 1  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 334561.48520190717, bias: 0.31725101474638295 }
    A1: { rule: sigmoid, layer: 1, slope: 1.7101839996813955, bias: -3.8990905149698363 }
    B1: { rule: sigmoid, layer: 1, slope: 1.7101839996813955, bias: -3.8990905149698363 }
    M2: { layer: 0, tau: 334561.48520190717, bias: 0.31725101474638295 }
    A2: { rule: sigmoid, layer: 1, slope: 1.7101839996813955, bias: -3.8990905149698363 }
    B2: { rule: sigmoid, layer: 1, slope: 1.7101839996813955, bias: -3.8990905149698363 }
    M3: { layer: 0, tau: 334561.48520190717, bias: 0.31725101474638295 }
    A3: { rule: sigmoid, layer: 1, slope: 1.7101839996813955, bias: -3.8990905149698363 }
    B3: { rule: sigmoid, layer: 1, slope: 1.7101839996813955, bias: -3.8990905149698363 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    compass.1-M1: { from: compass.1, to: M1, weight: -0.047488364115200854 }
    M1-M1: { from: M1, to: M1, weight: 0.0001874290897218643 }
    compass.1-A1: { from: compass.1, to: A1, weight: -0.483324958704646 }
    M3-A1: { from: M3, to: A1, weight: -1.8028458680164459 }
    A1-left: { from: A1, to: left, weight: 3.4023608886436936 }
    A1-right: { from: A1, to: right, weight: -3.4023608886436936 }
    compass.1-B1: { from: compass.1, to: B1, weight: -0.483324958704646 }
    M2-B1: { from: M2, to: B1, weight: -1.8028458680164459 }
    B1-left: { from: B1, to: left, weight: -3.4023608886436936 }
    B1-right: { from: B1, to: right, weight: 3.4023608886436936 }
    compass.2-M2: { from: compass.2, to: M2, weight: -0.047488364115200854 }
    M2-M2: { from: M2, to: M2, weight: 0.0001874290897218643 }
    compass.2-A2: { from: compass.2, to: A2, weight: -0.483324958704646 }
    M1-A2: { from: M1, to: A2, weight: -1.8028458680164459 }
    A2-left: { from: A2, to: left, weight: 3.4023608886436936 }
    A2-right: { from: A2, to: right, weight: -3.4023608886436936 }
    compass.2-B2: { from: compass.2, to: B2, weight: -0.483324958704646 }
    M3-B2: { from: M3, to: B2, weight: -1.8028458680164459 }
    B2-left: { from: B2, to: left, weight: -3.4023608886436936 }
    B2-right: { from: B2, to: right, weight: 3.4023608886436936 }
    compass.3-M3: { from: compass.3, to: M3, weight: -0.047488364115200854 }
    M3-M3: { from: M3, to: M3, weight: 0.0001874290897218643 }
    compass.3-A3: { from: compass.3, to: A3, weight: -0.483324958704646 }
    M2-A3: { from: M2, to: A3, weight: -1.8028458680164459 }
    A3-left: { from: A3, to: left, weight: 3.4023608886436936 }
    A3-right: { from: A3, to: right, weight: -3.4023608886436936 }
    compass.3-B3: { from: compass.3, to: B3, weight: -0.483324958704646 }
    M1-B3: { from: M1, to: B3, weight: -1.8028458680164459 }
    B3-left: { from: B3, to: left, weight: -3.4023608886436936 }
    B3-right: { from: B3, to: right, weight: 3.4023608886436936 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.8811189858548597 0.5793127536865957
  - sigmoid 0.8343908569607974 0.11009094850301637
  - direction-memory 0.02511635884799146
  - memory-memory 0.6874290897218642
  - direction-sigmoid 0.4516675041295354
  - memory-sigmoid 0.3197154131983554
  - sigmoid-effector 0.8402360888643694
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
  - 1 1 0.0018651309913004185 0.00031046131416079926 0.002352837644306028 1
  - 20 1 0.0037559128710747407 0.0031979549662129445 0.004159490894285007 1
  - 40 1 0.004065666021937784 0.003760136819357123 0.004178297617907157 1
  - 60 1 0.00746016039630967 0.006766572073960245 0.004130041915861707 1
  - 80 1 0.0032570615498128575 0.0030561352944172347 0.0040902384337650095 1
  - 100 1 0.0032208949717659947 0.0028948608191905183 0.0038924302294375025 1
  - 120 1 0.006175374575718691 0.005776240064260013 0.003944551391442771 1
  - 140 1 0.004514828080753485 0.004082009290480618 0.004081637426517918 1
  - 160 1 0.005715343915983425 0.005118926434646483 0.0040261601143030575 1
  - 180 1 0.005090631810193963 0.004706178360414599 0.004112653043484745 1
  - 200 1 0.004686420163944896 0.00414680705540757 0.004168516500889541 1
