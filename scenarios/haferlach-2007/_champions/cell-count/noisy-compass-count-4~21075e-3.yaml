formatVersion: 1
scenario: haferlach-2007/cell-count
variant: noisy compass.count=4
replicate: 3
sets: []
found: { generation: 60, stage: 1 }
budget: { generations: 200, evaluations: 6000, trials: 50176, agentSteps: 16645643, restarts: 0, unscored: 0 }
pick: 0.0035414250931926302 0.99  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 187264.42386193492, bias: 0.0952968854425591 }
    A1: { rule: sigmoid, layer: 1, slope: 0.9147197971942292, bias: -0.285494326215769 }
    B1: { rule: sigmoid, layer: 1, slope: 0.9147197971942292, bias: -0.285494326215769 }
    M2: { layer: 0, tau: 187264.42386193492, bias: 0.0952968854425591 }
    A2: { rule: sigmoid, layer: 1, slope: 0.9147197971942292, bias: -0.285494326215769 }
    B2: { rule: sigmoid, layer: 1, slope: 0.9147197971942292, bias: -0.285494326215769 }
    M3: { layer: 0, tau: 187264.42386193492, bias: 0.0952968854425591 }
    A3: { rule: sigmoid, layer: 1, slope: 0.9147197971942292, bias: -0.285494326215769 }
    B3: { rule: sigmoid, layer: 1, slope: 0.9147197971942292, bias: -0.285494326215769 }
    M4: { layer: 0, tau: 187264.42386193492, bias: 0.0952968854425591 }
    A4: { rule: sigmoid, layer: 1, slope: 0.9147197971942292, bias: -0.285494326215769 }
    B4: { rule: sigmoid, layer: 1, slope: 0.9147197971942292, bias: -0.285494326215769 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    compass.1-M1: { from: compass.1, to: M1, weight: -0.033907364599323996 }
    M1-M1: { from: M1, to: M1, weight: -0.0004698033896056007 }
    compass.1-A1: { from: compass.1, to: A1, weight: 1.8955367457663606 }
    M4-A1: { from: M4, to: A1, weight: 3.648013844067986 }
    A1-left: { from: A1, to: left, weight: 4.918299942022408 }
    A1-right: { from: A1, to: right, weight: -4.918299942022408 }
    compass.1-B1: { from: compass.1, to: B1, weight: 1.8955367457663606 }
    M2-B1: { from: M2, to: B1, weight: 3.648013844067986 }
    B1-left: { from: B1, to: left, weight: -4.918299942022408 }
    B1-right: { from: B1, to: right, weight: 4.918299942022408 }
    compass.2-M2: { from: compass.2, to: M2, weight: -0.033907364599323996 }
    M2-M2: { from: M2, to: M2, weight: -0.0004698033896056007 }
    compass.2-A2: { from: compass.2, to: A2, weight: 1.8955367457663606 }
    M1-A2: { from: M1, to: A2, weight: 3.648013844067986 }
    A2-left: { from: A2, to: left, weight: 4.918299942022408 }
    A2-right: { from: A2, to: right, weight: -4.918299942022408 }
    compass.2-B2: { from: compass.2, to: B2, weight: 1.8955367457663606 }
    M3-B2: { from: M3, to: B2, weight: 3.648013844067986 }
    B2-left: { from: B2, to: left, weight: -4.918299942022408 }
    B2-right: { from: B2, to: right, weight: 4.918299942022408 }
    compass.3-M3: { from: compass.3, to: M3, weight: -0.033907364599323996 }
    M3-M3: { from: M3, to: M3, weight: -0.0004698033896056007 }
    compass.3-A3: { from: compass.3, to: A3, weight: 1.8955367457663606 }
    M2-A3: { from: M2, to: A3, weight: 3.648013844067986 }
    A3-left: { from: A3, to: left, weight: 4.918299942022408 }
    A3-right: { from: A3, to: right, weight: -4.918299942022408 }
    compass.3-B3: { from: compass.3, to: B3, weight: 1.8955367457663606 }
    M4-B3: { from: M4, to: B3, weight: 3.648013844067986 }
    B3-left: { from: B3, to: left, weight: -4.918299942022408 }
    B3-right: { from: B3, to: right, weight: 4.918299942022408 }
    compass.4-M4: { from: compass.4, to: M4, weight: -0.033907364599323996 }
    M4-M4: { from: M4, to: M4, weight: -0.0004698033896056007 }
    compass.4-A4: { from: compass.4, to: A4, weight: 1.8955367457663606 }
    M3-A4: { from: M3, to: A4, weight: 3.648013844067986 }
    A4-left: { from: A4, to: left, weight: 4.918299942022408 }
    A4-right: { from: A4, to: right, weight: -4.918299942022408 }
    compass.4-B4: { from: compass.4, to: B4, weight: 1.8955367457663606 }
    M1-B4: { from: M1, to: B4, weight: 3.648013844067986 }
    B4-left: { from: B4, to: left, weight: -4.918299942022408 }
    B4-right: { from: B4, to: right, weight: 4.918299942022408 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.8181138196935338 0.5238242213606398
  - sigmoid 0.3798398841109881 0.47145056737842306
  - direction-memory 0.16092635400676003
  - memory-memory 0.03019661039439936
  - direction-sigmoid 0.6895536745766361
  - memory-sigmoid 0.8648013844067987
  - sigmoid-effector 0.9918299942022407
settings:
  body: ideal
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 4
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
  - 1 1 0.003111612116726444 0.0008956430917648603 0.003269049976889831 0.955
  - 20 1 0.004058219511198866 0.0038297365538575794 0.0034185911052065834 0.985
  - 40 1 0.00335522299397706 0.0032504285067625014 0.003433988238208247 0.975
  - 60 1 0.0024396100076260635 0.002415880795791067 0.0034645549030126806 0.985
  - 80 1 0.0035542014530628965 0.0035014602149778364 0.0034248029201575684 0.98
  - 100 1 0.003541005159557296 0.003443283442432274 0.0034605050884535405 0.975
  - 120 1 0.0026644676125399036 0.0025814823688386393 0.003458011599035255 0.99
  - 140 1 0.003260612677075946 0.0032087638097875555 0.003463347409161701 1
  - 160 1 0.0028551394913009813 0.0028142963051747266 0.003463237132946265 0.99
  - 180 1 0.003299557086164877 0.0032109635154455476 0.003382607592090677 0.985
  - 200 1 0.004118929876633743 0.0040354340554211235 0.003421255228638652 0.985
