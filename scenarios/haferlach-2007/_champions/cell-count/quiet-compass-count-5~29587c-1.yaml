formatVersion: 1
scenario: haferlach-2007/cell-count
variant: quiet compass.count=5
replicate: 1
sets: []
found: { generation: 200, stage: 1 }
budget: { generations: 200, evaluations: 6000, trials: 50128, agentSteps: 16636591, restarts: 0, unscored: 0 }
pick: 0.004275670117836837 1  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 25837.26921452116, bias: 0.623055457181446 }
    A1: { rule: sigmoid, layer: 1, slope: 1.4143646461439325, bias: -1.131756583789596 }
    B1: { rule: sigmoid, layer: 1, slope: 1.4143646461439325, bias: -1.131756583789596 }
    M2: { layer: 0, tau: 25837.26921452116, bias: 0.623055457181446 }
    A2: { rule: sigmoid, layer: 1, slope: 1.4143646461439325, bias: -1.131756583789596 }
    B2: { rule: sigmoid, layer: 1, slope: 1.4143646461439325, bias: -1.131756583789596 }
    M3: { layer: 0, tau: 25837.26921452116, bias: 0.623055457181446 }
    A3: { rule: sigmoid, layer: 1, slope: 1.4143646461439325, bias: -1.131756583789596 }
    B3: { rule: sigmoid, layer: 1, slope: 1.4143646461439325, bias: -1.131756583789596 }
    M4: { layer: 0, tau: 25837.26921452116, bias: 0.623055457181446 }
    A4: { rule: sigmoid, layer: 1, slope: 1.4143646461439325, bias: -1.131756583789596 }
    B4: { rule: sigmoid, layer: 1, slope: 1.4143646461439325, bias: -1.131756583789596 }
    M5: { layer: 0, tau: 25837.26921452116, bias: 0.623055457181446 }
    A5: { rule: sigmoid, layer: 1, slope: 1.4143646461439325, bias: -1.131756583789596 }
    B5: { rule: sigmoid, layer: 1, slope: 1.4143646461439325, bias: -1.131756583789596 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    compass.1-M1: { from: compass.1, to: M1, weight: 0.03432622960436726 }
    M1-M1: { from: M1, to: M1, weight: 0.0002544100132387701 }
    compass.1-A1: { from: compass.1, to: A1, weight: 1.4281955425053532 }
    M5-A1: { from: M5, to: A1, weight: -2.6310558467054013 }
    A1-left: { from: A1, to: left, weight: -2.297844883962019 }
    A1-right: { from: A1, to: right, weight: 2.297844883962019 }
    compass.1-B1: { from: compass.1, to: B1, weight: 1.4281955425053532 }
    M2-B1: { from: M2, to: B1, weight: -2.6310558467054013 }
    B1-left: { from: B1, to: left, weight: 2.297844883962019 }
    B1-right: { from: B1, to: right, weight: -2.297844883962019 }
    compass.2-M2: { from: compass.2, to: M2, weight: 0.03432622960436726 }
    M2-M2: { from: M2, to: M2, weight: 0.0002544100132387701 }
    compass.2-A2: { from: compass.2, to: A2, weight: 1.4281955425053532 }
    M1-A2: { from: M1, to: A2, weight: -2.6310558467054013 }
    A2-left: { from: A2, to: left, weight: -2.297844883962019 }
    A2-right: { from: A2, to: right, weight: 2.297844883962019 }
    compass.2-B2: { from: compass.2, to: B2, weight: 1.4281955425053532 }
    M3-B2: { from: M3, to: B2, weight: -2.6310558467054013 }
    B2-left: { from: B2, to: left, weight: 2.297844883962019 }
    B2-right: { from: B2, to: right, weight: -2.297844883962019 }
    compass.3-M3: { from: compass.3, to: M3, weight: 0.03432622960436726 }
    M3-M3: { from: M3, to: M3, weight: 0.0002544100132387701 }
    compass.3-A3: { from: compass.3, to: A3, weight: 1.4281955425053532 }
    M2-A3: { from: M2, to: A3, weight: -2.6310558467054013 }
    A3-left: { from: A3, to: left, weight: -2.297844883962019 }
    A3-right: { from: A3, to: right, weight: 2.297844883962019 }
    compass.3-B3: { from: compass.3, to: B3, weight: 1.4281955425053532 }
    M4-B3: { from: M4, to: B3, weight: -2.6310558467054013 }
    B3-left: { from: B3, to: left, weight: 2.297844883962019 }
    B3-right: { from: B3, to: right, weight: -2.297844883962019 }
    compass.4-M4: { from: compass.4, to: M4, weight: 0.03432622960436726 }
    M4-M4: { from: M4, to: M4, weight: 0.0002544100132387701 }
    compass.4-A4: { from: compass.4, to: A4, weight: 1.4281955425053532 }
    M3-A4: { from: M3, to: A4, weight: -2.6310558467054013 }
    A4-left: { from: A4, to: left, weight: -2.297844883962019 }
    A4-right: { from: A4, to: right, weight: 2.297844883962019 }
    compass.4-B4: { from: compass.4, to: B4, weight: 1.4281955425053532 }
    M5-B4: { from: M5, to: B4, weight: -2.6310558467054013 }
    B4-left: { from: B4, to: left, weight: 2.297844883962019 }
    B4-right: { from: B4, to: right, weight: -2.297844883962019 }
    compass.5-M5: { from: compass.5, to: M5, weight: 0.03432622960436726 }
    M5-M5: { from: M5, to: M5, weight: 0.0002544100132387701 }
    compass.5-A5: { from: compass.5, to: A5, weight: 1.4281955425053532 }
    M4-A5: { from: M4, to: A5, weight: -2.6310558467054013 }
    A5-left: { from: A5, to: left, weight: -2.297844883962019 }
    A5-right: { from: A5, to: right, weight: 2.297844883962019 }
    compass.5-B5: { from: compass.5, to: B5, weight: 1.4281955425053532 }
    M1-B5: { from: M1, to: B5, weight: -2.6310558467054013 }
    B5-left: { from: B5, to: left, weight: 2.297844883962019 }
    B5-right: { from: B5, to: right, weight: -2.297844883962019 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.603061652604215 0.6557638642953615
  - sigmoid 0.6653512263679614 0.3868243416210404
  - direction-memory 0.8432622960436725
  - memory-memory 0.7544100132387701
  - direction-sigmoid 0.6428195542505353
  - memory-sigmoid 0.23689441532945987
  - sigmoid-effector 0.2702155116037981
settings:
  body: ideal
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 5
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
  - 1 1 0.004314943844714507 0.0004623885514897777 0.0038408789301569934 1
  - 20 1 0.005118831220529672 0.004999769358251074 0.0039984532755971205 1
  - 40 1 0.005227877211122396 0.005071622038247408 0.003990171026521037 1
  - 60 1 0.004826554529628555 0.004714496410086373 0.004023530759519663 1
  - 80 1 0.004284841422095131 0.004234870363228649 0.003973058811130727 1
  - 100 1 0.0039757846295330294 0.00391085601371658 0.004021962393033261 1
  - 120 1 0.003505260822187984 0.0034718816052100765 0.004007649631584851 1
  - 140 1 0.004718616052405558 0.004625240362671537 0.004010142666649666 1
  - 160 1 0.0038408907146019328 0.0037572350470812125 0.003970814042642834 1
  - 180 1 0.0040180968573193514 0.0038648287160420918 0.00401022941740175 1
  - 200 1 0.004806045588582216 0.004266146700489817 0.004378192199629197 1
