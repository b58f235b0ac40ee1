formatVersion: 1
scenario: haferlach-2007/cell-count
variant: quiet compass.count=5
replicate: 2
sets: []
found: { generation: 120, stage: 1 }
budget: { generations: 200, evaluations: 6000, trials: 50144, agentSteps: 16506210, restarts: 0, unscored: 0 }
pick: 0.003887888935129802 1  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 40892.088849303596, bias: -0.2710852170281326 }
    A1: { rule: sigmoid, layer: 1, slope: 1.5161689951766144, bias: 0.6186703079531846 }
    B1: { rule: sigmoid, layer: 1, slope: 1.5161689951766144, bias: 0.6186703079531846 }
    M2: { layer: 0, tau: 40892.088849303596, bias: -0.2710852170281326 }
    A2: { rule: sigmoid, layer: 1, slope: 1.5161689951766144, bias: 0.6186703079531846 }
    B2: { rule: sigmoid, layer: 1, slope: 1.5161689951766144, bias: 0.6186703079531846 }
    M3: { layer: 0, tau: 40892.088849303596, bias: -0.2710852170281326 }
    A3: { rule: sigmoid, layer: 1, slope: 1.5161689951766144, bias: 0.6186703079531846 }
    B3: { rule: sigmoid, layer: 1, slope: 1.5161689951766144, bias: 0.6186703079531846 }
    M4: { layer: 0, tau: 40892.088849303596, bias: -0.2710852170281326 }
    A4: { rule: sigmoid, layer: 1, slope: 1.5161689951766144, bias: 0.6186703079531846 }
    B4: { rule: sigmoid, layer: 1, slope: 1.5161689951766144, bias: 0.6186703079531846 }
    M5: { layer: 0, tau: 40892.088849303596, bias: -0.2710852170281326 }
    A5: { rule: sigmoid, layer: 1, slope: 1.5161689951766144, bias: 0.6186703079531846 }
    B5: { rule: sigmoid, layer: 1, slope: 1.5161689951766144, bias: 0.6186703079531846 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    compass.1-M1: { from: compass.1, to: M1, weight: -0.04754579615381431 }
    M1-M1: { from: M1, to: M1, weight: 0.0003435260434445501 }
    compass.1-A1: { from: compass.1, to: A1, weight: -1.7775895860506696 }
    M5-A1: { from: M5, to: A1, weight: 4.967095973193514 }
    A1-left: { from: A1, to: left, weight: -4.8722873226397425 }
    A1-right: { from: A1, to: right, weight: 4.8722873226397425 }
    compass.1-B1: { from: compass.1, to: B1, weight: -1.7775895860506696 }
    M2-B1: { from: M2, to: B1, weight: 4.967095973193514 }
    B1-left: { from: B1, to: left, weight: 4.8722873226397425 }
    B1-right: { from: B1, to: right, weight: -4.8722873226397425 }
    compass.2-M2: { from: compass.2, to: M2, weight: -0.04754579615381431 }
    M2-M2: { from: M2, to: M2, weight: 0.0003435260434445501 }
    compass.2-A2: { from: compass.2, to: A2, weight: -1.7775895860506696 }
    M1-A2: { from: M1, to: A2, weight: 4.967095973193514 }
    A2-left: { from: A2, to: left, weight: -4.8722873226397425 }
    A2-right: { from: A2, to: right, weight: 4.8722873226397425 }
    compass.2-B2: { from: compass.2, to: B2, weight: -1.7775895860506696 }
    M3-B2: { from: M3, to: B2, weight: 4.967095973193514 }
    B2-left: { from: B2, to: left, weight: 4.8722873226397425 }
    B2-right: { from: B2, to: right, weight: -4.8722873226397425 }
    compass.3-M3: { from: compass.3, to: M3, weight: -0.04754579615381431 }
    M3-M3: { from: M3, to: M3, weight: 0.0003435260434445501 }
    compass.3-A3: { from: compass.3, to: A3, weight: -1.7775895860506696 }
    M2-A3: { from: M2, to: A3, weight: 4.967095973193514 }
    A3-left: { from: A3, to: left, weight: -4.8722873226397425 }
    A3-right: { from: A3, to: right, weight: 4.8722873226397425 }
    compass.3-B3: { from: compass.3, to: B3, weight: -1.7775895860506696 }
    M4-B3: { from: M4, to: B3, weight: 4.967095973193514 }
    B3-left: { from: B3, to: left, weight: 4.8722873226397425 }
    B3-right: { from: B3, to: right, weight: -4.8722873226397425 }
    compass.4-M4: { from: compass.4, to: M4, weight: -0.04754579615381431 }
    M4-M4: { from: M4, to: M4, weight: 0.0003435260434445501 }
    compass.4-A4: { from: compass.4, to: A4, weight: -1.7775895860506696 }
    M3-A4: { from: M3, to: A4, weight: 4.967095973193514 }
    A4-left: { from: A4, to: left, weight: -4.8722873226397425 }
    A4-right: { from: A4, to: right, weight: 4.8722873226397425 }
    compass.4-B4: { from: compass.4, to: B4, weight: -1.7775895860506696 }
    M5-B4: { from: M5, to: B4, weight: 4.967095973193514 }
    B4-left: { from: B4, to: left, weight: 4.8722873226397425 }
    B4-right: { from: B4, to: right, weight: -4.8722873226397425 }
    compass.5-M5: { from: compass.5, to: M5, weight: -0.04754579615381431 }
    M5-M5: { from: M5, to: M5, weight: 0.0003435260434445501 }
    compass.5-A5: { from: compass.5, to: A5, weight: -1.7775895860506696 }
    M4-A5: { from: M4, to: A5, weight: 4.967095973193514 }
    A5-left: { from: A5, to: left, weight: -4.8722873226397425 }
    A5-right: { from: A5, to: right, weight: 4.8722873226397425 }
    compass.5-B5: { from: compass.5, to: B5, weight: -1.7775895860506696 }
    M1-B5: { from: M1, to: B5, weight: 4.967095973193514 }
    B5-left: { from: B5, to: left, weight: 4.8722873226397425 }
    B5-right: { from: B5, to: right, weight: -4.8722873226397425 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.652909823936918 0.43222869574296685
  - sigmoid 0.7235251401009225 0.5618670307953184
  - direction-memory 0.024542038461856874
  - memory-memory 0.8435260434445501
  - direction-sigmoid 0.32224104139493304
  - memory-sigmoid 0.9967095973193514
  - sigmoid-effector 0.012771267736025771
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
  - 1 1 0.003020148561350892 0.0003129268133368377 0.003634282441408703 1
  - 20 1 0.0034825019815963995 0.0033857301854170628 0.0034636676406626754 0.965
  - 40 1 0.003919805709912651 0.0036713550355881044 0.0038453015387037554 1
  - 60 1 0.007488461973025737 0.007327765796112745 0.0038606697784612396 1
  - 80 1 0.00305797509238373 0.0030224258015321154 0.0038711289783322743 1
  - 100 1 0.0029509233112563465 0.0028965110447148022 0.003899155069567482 1
  - 120 1 0.006106991510380924 0.0059861854611529125 0.003909758718924291 1
  - 140 1 0.004264904813298663 0.00422207640499372 0.003906919973640217 1
  - 160 1 0.00581148731184564 0.005612329095085586 0.0038993133568695393 1
  - 180 1 0.00531958789590792 0.005189904185956114 0.0038968284845533633 1
  - 200 1 0.004324238219366033 0.0041814728026187955 0.003906936681814586 1
