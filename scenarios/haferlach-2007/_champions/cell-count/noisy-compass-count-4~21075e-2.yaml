formatVersion: 1
scenario: haferlach-2007/cell-count
variant: noisy compass.count=4
replicate: 2
sets: []
found: { generation: 80, stage: 1 }
budget: { generations: 200, evaluations: 6000, trials: 50136, agentSteps: 16503720, restarts: 0, unscored: 0 }
pick: 0.003535459478320411 0.995  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 23482.902989721977, bias: 0.16462955879085728 }
    A1: { rule: sigmoid, layer: 1, slope: 1.1394184930884226, bias: 0.31989455249478826 }
    B1: { rule: sigmoid, layer: 1, slope: 1.1394184930884226, bias: 0.31989455249478826 }
    M2: { layer: 0, tau: 23482.902989721977, bias: 0.16462955879085728 }
    A2: { rule: sigmoid, layer: 1, slope: 1.1394184930884226, bias: 0.31989455249478826 }
    B2: { rule: sigmoid, layer: 1, slope: 1.1394184930884226, bias: 0.31989455249478826 }
    M3: { layer: 0, tau: 23482.902989721977, bias: 0.16462955879085728 }
    A3: { rule: sigmoid, layer: 1, slope: 1.1394184930884226, bias: 0.31989455249478826 }
    B3: { rule: sigmoid, layer: 1, slope: 1.1394184930884226, bias: 0.31989455249478826 }
    M4: { layer: 0, tau: 23482.902989721977, bias: 0.16462955879085728 }
    A4: { rule: sigmoid, layer: 1, slope: 1.1394184930884226, bias: 0.31989455249478826 }
    B4: { rule: sigmoid, layer: 1, slope: 1.1394184930884226, bias: 0.31989455249478826 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    compass.1-M1: { from: compass.1, to: M1, weight: -0.030757958823193165 }
    M1-M1: { from: M1, to: M1, weight: 0.0004935737257919943 }
    compass.1-A1: { from: compass.1, to: A1, weight: 1.9263627426422394 }
    M4-A1: { from: M4, to: A1, weight: 4.266639617614089 }
    A1-left: { from: A1, to: left, weight: 4.787907802923483 }
    A1-right: { from: A1, to: right, weight: -4.787907802923483 }
    compass.1-B1: { from: compass.1, to: B1, weight: 1.9263627426422394 }
    M2-B1: { from: M2, to: B1, weight: 4.266639617614089 }
    B1-left: { from: B1, to: left, weight: -4.787907802923483 }
    B1-right: { from: B1, to: right, weight: 4.787907802923483 }
    compass.2-M2: { from: compass.2, to: M2, weight: -0.030757958823193165 }
    M2-M2: { from: M2, to: M2, weight: 0.0004935737257919943 }
    compass.2-A2: { from: compass.2, to: A2, weight: 1.9263627426422394 }
    M1-A2: { from: M1, to: A2, weight: 4.266639617614089 }
    A2-left: { from: A2, to: left, weight: 4.787907802923483 }
    A2-right: { from: A2, to: right, weight: -4.787907802923483 }
    compass.2-B2: { from: compass.2, to: B2, weight: 1.9263627426422394 }
    M3-B2: { from: M3, to: B2, weight: 4.266639617614089 }
    B2-left: { from: B2, to: left, weight: -4.787907802923483 }
    B2-right: { from: B2, to: right, weight: 4.787907802923483 }
    compass.3-M3: { from: compass.3, to: M3, weight: -0.030757958823193165 }
    M3-M3: { from: M3, to: M3, weight: 0.0004935737257919943 }
    compass.3-A3: { from: compass.3, to: A3, weight: 1.9263627426422394 }
    M2-A3: { from: M2, to: A3, weight: 4.266639617614089 }
    A3-left: { from: A3, to: left, weight: 4.787907802923483 }
    A3-right: { from: A3, to: right, weight: -4.787907802923483 }
    compass.3-B3: { from: compass.3, to: B3, weight: 1.9263627426422394 }
    M4-B3: { from: M4, to: B3, weight: 4.266639617614089 }
    B3-left: { from: B3, to: left, weight: -4.787907802923483 }
    B3-right: { from: B3, to: right, weight: 4.787907802923483 }
    compass.4-M4: { from: compass.4, to: M4, weight: -0.030757958823193165 }
    M4-M4: { from: M4, to: M4, weight: 0.0004935737257919943 }
    compass.4-A4: { from: compass.4, to: A4, weight: 1.9263627426422394 }
    M3-A4: { from: M3, to: A4, weight: 4.266639617614089 }
    A4-left: { from: A4, to: left, weight: 4.787907802923483 }
    A4-right: { from: A4, to: right, weight: -4.787907802923483 }
    compass.4-B4: { from: compass.4, to: B4, weight: 1.9263627426422394 }
    M1-B4: { from: M1, to: B4, weight: 4.266639617614089 }
    B4-left: { from: B4, to: left, weight: -4.787907802923483 }
    B4-right: { from: B4, to: right, weight: 4.787907802923483 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.5926879459983029 0.5411573896977143
  - sigmoid 0.50823913890767 0.5319894552494788
  - direction-memory 0.19242041176806834
  - memory-memory 0.9935737257919943
  - direction-sigmoid 0.6926362742642239
  - memory-sigmoid 0.9266639617614089
  - sigmoid-effector 0.9787907802923482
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
  - 1 1 0.0027121472917990773 0.00031672249836982373 0.0031750685594136878 0.975
  - 20 1 0.0031644293427602215 0.0031021563478689992 0.0034912458268962078 0.98
  - 40 1 0.0037001099465545 0.0035479358466176695 0.003488353326212136 0.98
  - 60 1 0.006599329905946066 0.006371061763993418 0.00350233596614634 0.985
  - 80 1 0.0028421395810095855 0.0027967847984399865 0.0035344476783960507 0.985
  - 100 1 0.0027679473139949062 0.0027064687757112895 0.003519552457092413 0.98
  - 120 1 0.00531085934200434 0.005100752193193892 0.0034300591322572074 0.99
  - 140 1 0.003769767424733916 0.0036753480401328343 0.0035054748828256647 0.98
  - 160 1 0.005331372391599193 0.005086563774147653 0.00344198458095075 0.98
  - 180 1 0.004904158779135048 0.004664393131094384 0.0035130366990093658 0.975
  - 200 1 0.0038644094642394395 0.0037310170193893023 0.003497303888823736 0.98
