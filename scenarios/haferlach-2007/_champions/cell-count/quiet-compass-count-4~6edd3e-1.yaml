formatVersion: 1
scenario: haferlach-2007/cell-count
variant: quiet compass.count=4
replicate: 1
sets: []
found: { generation: 180, stage: 1 }
budget: { generations: 200, evaluations: 6000, trials: 50168, agentSteps: 16649750, restarts: 0, unscored: 0 }
pick: 0.003951194177809366 1  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 21591.906169210528, bias: 0.4748374410242353 }
    A1: { rule: sigmoid, layer: 1, slope: 1.9221099005414728, bias: -0.3347475615510369 }
    B1: { rule: sigmoid, layer: 1, slope: 1.9221099005414728, bias: -0.3347475615510369 }
    M2: { layer: 0, tau: 21591.906169210528, bias: 0.4748374410242353 }
    A2: { rule: sigmoid, layer: 1, slope: 1.9221099005414728, bias: -0.3347475615510369 }
    B2: { rule: sigmoid, layer: 1, slope: 1.9221099005414728, bias: -0.3347475615510369 }
    M3: { layer: 0, tau: 21591.906169210528, bias: 0.4748374410242353 }
    A3: { rule: sigmoid, layer: 1, slope: 1.9221099005414728, bias: -0.3347475615510369 }
    B3: { rule: sigmoid, layer: 1, slope: 1.9221099005414728, bias: -0.3347475615510369 }
    M4: { layer: 0, tau: 21591.906169210528, bias: 0.4748374410242353 }
    A4: { rule: sigmoid, layer: 1, slope: 1.9221099005414728, bias: -0.3347475615510369 }
    B4: { rule: sigmoid, layer: 1, slope: 1.9221099005414728, bias: -0.3347475615510369 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    compass.1-M1: { from: compass.1, to: M1, weight: 0.04343295472760346 }
    M1-M1: { from: M1, to: M1, weight: -0.00016607544700922416 }
    compass.1-A1: { from: compass.1, to: A1, weight: 2.727752520106284 }
    M4-A1: { from: M4, to: A1, weight: -3.991476570584278 }
    A1-left: { from: A1, to: left, weight: -4.216155071282136 }
    A1-right: { from: A1, to: right, weight: 4.216155071282136 }
    compass.1-B1: { from: compass.1, to: B1, weight: 2.727752520106284 }
    M2-B1: { from: M2, to: B1, weight: -3.991476570584278 }
    B1-left: { from: B1, to: left, weight: 4.216155071282136 }
    B1-right: { from: B1, to: right, weight: -4.216155071282136 }
    compass.2-M2: { from: compass.2, to: M2, weight: 0.04343295472760346 }
    M2-M2: { from: M2, to: M2, weight: -0.00016607544700922416 }
    compass.2-A2: { from: compass.2, to: A2, weight: 2.727752520106284 }
    M1-A2: { from: M1, to: A2, weight: -3.991476570584278 }
    A2-left: { from: A2, to: left, weight: -4.216155071282136 }
    A2-right: { from: A2, to: right, weight: 4.216155071282136 }
    compass.2-B2: { from: compass.2, to: B2, weight: 2.727752520106284 }
    M3-B2: { from: M3, to: B2, weight: -3.991476570584278 }
    B2-left: { from: B2, to: left, weight: 4.216155071282136 }
    B2-right: { from: B2, to: right, weight: -4.216155071282136 }
    compass.3-M3: { from: compass.3, to: M3, weight: 0.04343295472760346 }
    M3-M3: { from: M3, to: M3, weight: -0.00016607544700922416 }
    compass.3-A3: { from: compass.3, to: A3, weight: 2.727752520106284 }
    M2-A3: { from: M2, to: A3, weight: -3.991476570584278 }
    A3-left: { from: A3, to: left, weight: -4.216155071282136 }
    A3-right: { from: A3, to: right, weight: 4.216155071282136 }
    compass.3-B3: { from: compass.3, to: B3, weight: 2.727752520106284 }
    M4-B3: { from: M4, to: B3, weight: -3.991476570584278 }
    B3-left: { from: B3, to: left, weight: 4.216155071282136 }
    B3-right: { from: B3, to: right, weight: -4.216155071282136 }
    compass.4-M4: { from: compass.4, to: M4, weight: 0.04343295472760346 }
    M4-M4: { from: M4, to: M4, weight: -0.00016607544700922416 }
    compass.4-A4: { from: compass.4, to: A4, weight: 2.727752520106284 }
    M3-A4: { from: M3, to: A4, weight: -3.991476570584278 }
    A4-left: { from: A4, to: left, weight: -4.216155071282136 }
    A4-right: { from: A4, to: right, weight: 4.216155071282136 }
    compass.4-B4: { from: compass.4, to: B4, weight: 2.727752520106284 }
    M1-B4: { from: M1, to: B4, weight: -3.991476570584278 }
    B4-left: { from: B4, to: left, weight: 4.216155071282136 }
    B4-right: { from: B4, to: right, weight: -4.216155071282136 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.5835727460655764 0.6187093602560588
  - sigmoid 0.9554913717379845 0.46652524384489635
  - direction-memory 0.9343295472760347
  - memory-memory 0.33392455299077584
  - direction-sigmoid 0.7727752520106284
  - memory-sigmoid 0.10085234294157219
  - sigmoid-effector 0.0783844928717864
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
  - 1 1 0.004342025600737929 0.0007640389996224195 0.0038998830498964228 1
  - 20 1 0.005103382220057235 0.0047446657732244804 0.003981197782861561 1
  - 40 1 0.005272669946060751 0.005012546118951746 0.003970952810617258 1
  - 60 1 0.004683088902234479 0.0042750512650903605 0.003980154064523092 1
  - 80 1 0.004309459825586487 0.004212595818765123 0.003997257723587258 1
  - 100 1 0.003947748534954326 0.003873879565563525 0.003949525687588733 1
  - 120 1 0.003501388803499766 0.0034547384283856925 0.004023138321284176 1
  - 140 1 0.004732932286128613 0.004600070996024958 0.004010118077980801 1
  - 160 1 0.0037973325214140075 0.003735427023430093 0.004000815628871719 1
  - 180 1 0.004005965857156174 0.00392919452081415 0.0040662877951956385 1
  - 200 1 0.004404669968593082 0.004227035963405503 0.003976891870358607 1
