formatVersion: 1
scenario: haferlach-2007/cell-count
variant: noisy compass.count=9
replicate: 1
sets: []
found: { generation: 120, stage: 1 }
budget: { generations: 200, evaluations: 6000, trials: 50168, agentSteps: 16650562, restarts: 0, unscored: 0 }
pick: 0.003732481386324545 1  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 232493.84961763967, bias: -0.6468878372927551 }
    A1: { rule: sigmoid, layer: 1, slope: 1.4061415911938093, bias: -0.174768073893393 }
    B1: { rule: sigmoid, layer: 1, slope: 1.4061415911938093, bias: -0.174768073893393 }
    M2: { layer: 0, tau: 232493.84961763967, bias: -0.6468878372927551 }
    A2: { rule: sigmoid, layer: 1, slope: 1.4061415911938093, bias: -0.174768073893393 }
    B2: { rule: sigmoid, layer: 1, slope: 1.4061415911938093, bias: -0.174768073893393 }
    M3: { layer: 0, tau: 232493.84961763967, bias: -0.6468878372927551 }
    A3: { rule: sigmoid, layer: 1, slope: 1.4061415911938093, bias: -0.174768073893393 }
    B3: { rule: sigmoid, layer: 1, slope: 1.4061415911938093, bias: -0.174768073893393 }
    M4: { layer: 0, tau: 232493.84961763967, bias: -0.6468878372927551 }
    A4: { rule: sigmoid, layer: 1, slope: 1.4061415911938093, bias: -0.174768073893393 }
    B4: { rule: sigmoid, layer: 1, slope: 1.4061415911938093, bias: -0.174768073893393 }
    M5: { layer: 0, tau: 232493.84961763967, bias: -0.6468878372927551 }
    A5: { rule: sigmoid, layer: 1, slope: 1.4061415911938093, bias: -0.174768073893393 }
    B5: { rule: sigmoid, layer: 1, slope: 1.4061415911938093, bias: -0.174768073893393 }
    M6: { layer: 0, tau: 232493.84961763967, bias: -0.6468878372927551 }
    A6: { rule: sigmoid, layer: 1, slope: 1.4061415911938093, bias: -0.174768073893393 }
    B6: { rule: sigmoid, layer: 1, slope: 1.4061415911938093, bias: -0.174768073893393 }
    M7: { layer: 0, tau: 232493.84961763967, bias: -0.6468878372927551 }
    A7: { rule: sigmoid, layer: 1, slope: 1.4061415911938093, bias: -0.174768073893393 }
    B7: { rule: sigmoid, layer: 1, slope: 1.4061415911938093, bias: -0.174768073893393 }
    M8: { layer: 0, tau: 232493.84961763967, bias: -0.6468878372927551 }
    A8: { rule: sigmoid, layer: 1, slope: 1.4061415911938093, bias: -0.174768073893393 }
    B8: { rule: sigmoid, layer: 1, slope: 1.4061415911938093, bias: -0.174768073893393 }
    M9: { layer: 0, tau: 232493.84961763967, bias: -0.6468878372927551 }
    A9: { rule: sigmoid, layer: 1, slope: 1.4061415911938093, bias: -0.174768073893393 }
    B9: { rule: sigmoid, layer: 1, slope: 1.4061415911938093, bias: -0.174768073893393 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    compass.1-M1: { from: compass.1, to: M1, weight: 0.047128149835558644 }
    M1-M1: { from: M1, to: M1, weight: 4.05846515823205E-06 }
    compass.1-A1: { from: compass.1, to: A1, weight: 0.3929679808053086 }
    M9-A1: { from: M9, to: A1, weight: -4.301838095649108 }
    A1-left: { from: A1, to: left, weight: -4.595447483958086 }
    A1-right: { from: A1, to: right, weight: 4.595447483958086 }
    compass.1-B1: { from: compass.1, to: B1, weight: 0.3929679808053086 }
    M2-B1: { from: M2, to: B1, weight: -4.301838095649108 }
    B1-left: { from: B1, to: left, weight: 4.595447483958086 }
    B1-right: { from: B1, to: right, weight: -4.595447483958086 }
    compass.2-M2: { from: compass.2, to: M2, weight: 0.047128149835558644 }
    M2-M2: { from: M2, to: M2, weight: 4.05846515823205E-06 }
    compass.2-A2: { from: compass.2, to: A2, weight: 0.3929679808053086 }
    M1-A2: { from: M1, to: A2, weight: -4.301838095649108 }
    A2-left: { from: A2, to: left, weight: -4.595447483958086 }
    A2-right: { from: A2, to: right, weight: 4.595447483958086 }
    compass.2-B2: { from: compass.2, to: B2, weight: 0.3929679808053086 }
    M3-B2: { from: M3, to: B2, weight: -4.301838095649108 }
    B2-left: { from: B2, to: left, weight: 4.595447483958086 }
    B2-right: { from: B2, to: right, weight: -4.595447483958086 }
    compass.3-M3: { from: compass.3, to: M3, weight: 0.047128149835558644 }
    M3-M3: { from: M3, to: M3, weight: 4.05846515823205E-06 }
    compass.3-A3: { from: compass.3, to: A3, weight: 0.3929679808053086 }
    M2-A3: { from: M2, to: A3, weight: -4.301838095649108 }
    A3-left: { from: A3, to: left, weight: -4.595447483958086 }
    A3-right: { from: A3, to: right, weight: 4.595447483958086 }
    compass.3-B3: { from: compass.3, to: B3, weight: 0.3929679808053086 }
    M4-B3: { from: M4, to: B3, weight: -4.301838095649108 }
    B3-left: { from: B3, to: left, weight: 4.595447483958086 }
    B3-right: { from: B3, to: right, weight: -4.595447483958086 }
    compass.4-M4: { from: compass.4, to: M4, weight: 0.047128149835558644 }
    M4-M4: { from: M4, to: M4, weight: 4.05846515823205E-06 }
    compass.4-A4: { from: compass.4, to: A4, weight: 0.3929679808053086 }
    M3-A4: { from: M3, to: A4, weight: -4.301838095649108 }
    A4-left: { from: A4, to: left, weight: -4.595447483958086 }
    A4-right: { from: A4, to: right, weight: 4.595447483958086 }
    compass.4-B4: { from: compass.4, to: B4, weight: 0.3929679808053086 }
    M5-B4: { from: M5, to: B4, weight: -4.301838095649108 }
    B4-left: { from: B4, to: left, weight: 4.595447483958086 }
    B4-right: { from: B4, to: right, weight: -4.595447483958086 }
    compass.5-M5: { from: compass.5, to: M5, weight: 0.047128149835558644 }
    M5-M5: { from: M5, to: M5, weight: 4.05846515823205E-06 }
    compass.5-A5: { from: compass.5, to: A5, weight: 0.3929679808053086 }
    M4-A5: { from: M4, to: A5, weight: -4.301838095649108 }
    A5-left: { from: A5, to: left, weight: -4.595447483958086 }
    A5-right: { from: A5, to: right, weight: 4.595447483958086 }
    compass.5-B5: { from: compass.5, to: B5, weight: 0.3929679808053086 }
    M6-B5: { from: M6, to: B5, weight: -4.301838095649108 }
    B5-left: { from: B5, to: left, weight: 4.595447483958086 }
    B5-right: { from: B5, to: right, weight: -4.595447483958086 }
    compass.6-M6: { from: compass.6, to: M6, weight: 0.047128149835558644 }
    M6-M6: { from: M6, to: M6, weight: 4.05846515823205E-06 }
    compass.6-A6: { from: compass.6, to: A6, weight: 0.3929679808053086 }
    M5-A6: { from: M5, to: A6, weight: -4.301838095649108 }
    A6-left: { from: A6, to: left, weight: -4.595447483958086 }
    A6-right: { from: A6, to: right, weight: 4.595447483958086 }
    compass.6-B6: { from: compass.6, to: B6, weight: 0.3929679808053086 }
    M7-B6: { from: M7, to: B6, weight: -4.301838095649108 }
    B6-left: { from: B6, to: left, weight: 4.595447483958086 }
    B6-right: { from: B6, to: right, weight: -4.595447483958086 }
    compass.7-M7: { from: compass.7, to: M7, weight: 0.047128149835558644 }
    M7-M7: { from: M7, to: M7, weight: 4.05846515823205E-06 }
    compass.7-A7: { from: compass.7, to: A7, weight: 0.3929679808053086 }
    M6-A7: { from: M6, to: A7, weight: -4.301838095649108 }
    A7-left: { from: A7, to: left, weight: -4.595447483958086 }
    A7-right: { from: A7, to: right, weight: 4.595447483958086 }
    compass.7-B7: { from: compass.7, to: B7, weight: 0.3929679808053086 }
    M8-B7: { from: M8, to: B7, weight: -4.301838095649108 }
    B7-left: { from: B7, to: left, weight: 4.595447483958086 }
    B7-right: { from: B7, to: right, weight: -4.595447483958086 }
    compass.8-M8: { from: compass.8, to: M8, weight: 0.047128149835558644 }
    M8-M8: { from: M8, to: M8, weight: 4.05846515823205E-06 }
    compass.8-A8: { from: compass.8, to: A8, weight: 0.3929679808053086 }
    M7-A8: { from: M7, to: A8, weight: -4.301838095649108 }
    A8-left: { from: A8, to: left, weight: -4.595447483958086 }
    A8-right: { from: A8, to: right, weight: 4.595447483958086 }
    compass.8-B8: { from: compass.8, to: B8, weight: 0.3929679808053086 }
    M9-B8: { from: M9, to: B8, weight: -4.301838095649108 }
    B8-left: { from: B8, to: left, weight: 4.595447483958086 }
    B8-right: { from: B8, to: right, weight: -4.595447483958086 }
    compass.9-M9: { from: compass.9, to: M9, weight: 0.047128149835558644 }
    M9-M9: { from: M9, to: M9, weight: 4.05846515823205E-06 }
    compass.9-A9: { from: compass.9, to: A9, weight: 0.3929679808053086 }
    M8-A9: { from: M8, to: A9, weight: -4.301838095649108 }
    A9-left: { from: A9, to: left, weight: -4.595447483958086 }
    A9-right: { from: A9, to: right, weight: 4.595447483958086 }
    compass.9-B9: { from: compass.9, to: B9, weight: 0.3929679808053086 }
    M1-B9: { from: M1, to: B9, weight: -4.301838095649108 }
    B9-left: { from: B9, to: left, weight: 4.595447483958086 }
    B9-right: { from: B9, to: right, weight: -4.595447483958086 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.8416028671425677 0.3382780406768112
  - sigmoid 0.660652337825034 0.4825231926106607
  - direction-memory 0.9712814983555864
  - memory-memory 0.504058465158232
  - direction-sigmoid 0.5392967980805309
  - memory-sigmoid 0.06981619043508913
  - sigmoid-effector 0.04045525160419139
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
  - 1 1 0.004259582412269606 0.0009313875730382714 0.0037755814176196976 1
  - 20 1 0.004918480024249054 0.004764365138975841 0.0038147479026198923 0.995
  - 40 1 0.005140050857171278 0.00486672365151239 0.00385115646473691 1
  - 60 1 0.004666338880810259 0.004567317390900124 0.0037679682740399895 0.995
  - 80 1 0.004099209926383791 0.00398283908739593 0.003835729099417866 0.995
  - 100 1 0.0037395697869908743 0.0036125966369815296 0.0038311168714048813 1
  - 120 1 0.0034312825410322974 0.0034017803104965396 0.0038621590971183524 1
  - 140 1 0.004467836048345993 0.0043858628330679435 0.0038414310161298307 1
  - 160 1 0.003626496858233221 0.003586482810576829 0.0038560218636504145 1
  - 180 1 0.003919290328187529 0.003836032902376354 0.003837974582775806 1
  - 200 1 0.004285533748853556 0.004217806826130499 0.0038595326677186076 1
