formatVersion: 1
scenario: haferlach-2007/cell-count
variant: noisy compass.count=5
replicate: 2
sets: []
found: { generation: 60, stage: 1 }
budget: { generations: 200, evaluations: 6000, trials: 50168, agentSteps: 16513498, restarts: 0, unscored: 0 }
pick: 0.0036249084567541445 1  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 87119.54899708067, bias: 0.008348117915884412 }
    A1: { rule: sigmoid, layer: 1, slope: 1.7717806831721492, bias: -4.979222368306329 }
    B1: { rule: sigmoid, layer: 1, slope: 1.7717806831721492, bias: -4.979222368306329 }
    M2: { layer: 0, tau: 87119.54899708067, bias: 0.008348117915884412 }
    A2: { rule: sigmoid, layer: 1, slope: 1.7717806831721492, bias: -4.979222368306329 }
    B2: { rule: sigmoid, layer: 1, slope: 1.7717806831721492, bias: -4.979222368306329 }
    M3: { layer: 0, tau: 87119.54899708067, bias: 0.008348117915884412 }
    A3: { rule: sigmoid, layer: 1, slope: 1.7717806831721492, bias: -4.979222368306329 }
    B3: { rule: sigmoid, layer: 1, slope: 1.7717806831721492, bias: -4.979222368306329 }
    M4: { layer: 0, tau: 87119.54899708067, bias: 0.008348117915884412 }
    A4: { rule: sigmoid, layer: 1, slope: 1.7717806831721492, bias: -4.979222368306329 }
    B4: { rule: sigmoid, layer: 1, slope: 1.7717806831721492, bias: -4.979222368306329 }
    M5: { layer: 0, tau: 87119.54899708067, bias: 0.008348117915884412 }
    A5: { rule: sigmoid, layer: 1, slope: 1.7717806831721492, bias: -4.979222368306329 }
    B5: { rule: sigmoid, layer: 1, slope: 1.7717806831721492, bias: -4.979222368306329 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    compass.1-M1: { from: compass.1, to: M1, weight: -0.036023260463608237 }
    M1-M1: { from: M1, to: M1, weight: 0.00023865417615451945 }
    compass.1-A1: { from: compass.1, to: A1, weight: 0.7189636219318309 }
    M5-A1: { from: M5, to: A1, weight: -3.5781759476395845 }
    A1-left: { from: A1, to: left, weight: -4.631021151460166 }
    A1-right: { from: A1, to: right, weight: 4.631021151460166 }
    compass.1-B1: { from: compass.1, to: B1, weight: 0.7189636219318309 }
    M2-B1: { from: M2, to: B1, weight: -3.5781759476395845 }
    B1-left: { from: B1, to: left, weight: 4.631021151460166 }
    B1-right: { from: B1, to: right, weight: -4.631021151460166 }
    compass.2-M2: { from: compass.2, to: M2, weight: -0.036023260463608237 }
    M2-M2: { from: M2, to: M2, weight: 0.00023865417615451945 }
    compass.2-A2: { from: compass.2, to: A2, weight: 0.7189636219318309 }
    M1-A2: { from: M1, to: A2, weight: -3.5781759476395845 }
    A2-left: { from: A2, to: left, weight: -4.631021151460166 }
    A2-right: { from: A2, to: right, weight: 4.631021151460166 }
    compass.2-B2: { from: compass.2, to: B2, weight: 0.7189636219318309 }
    M3-B2: { from: M3, to: B2, weight: -3.5781759476395845 }
    B2-left: { from: B2, to: left, weight: 4.631021151460166 }
    B2-right: { from: B2, to: right, weight: -4.631021151460166 }
    compass.3-M3: { from: compass.3, to: M3, weight: -0.036023260463608237 }
    M3-M3: { from: M3, to: M3, weight: 0.00023865417615451945 }
    compass.3-A3: { from: compass.3, to: A3, weight: 0.7189636219318309 }
    M2-A3: { from: M2, to: A3, weight: -3.5781759476395845 }
    A3-left: { from: A3, to: left, weight: -4.631021151460166 }
    A3-right: { from: A3, to: right, weight: 4.631021151460166 }
    compass.3-B3: { from: compass.3, to: B3, weight: 0.7189636219318309 }
    M4-B3: { from: M4, to: B3, weight: -3.5781759476395845 }
    B3-left: { from: B3, to: left, weight: 4.631021151460166 }
    B3-right: { from: B3, to: right, weight: -4.631021151460166 }
    compass.4-M4: { from: compass.4, to: M4, weight: -0.036023260463608237 }
    M4-M4: { from: M4, to: M4, weight: 0.00023865417615451945 }
    compass.4-A4: { from: compass.4, to: A4, weight: 0.7189636219318309 }
    M3-A4: { from: M3, to: A4, weight: -3.5781759476395845 }
    A4-left: { from: A4, to: left, weight: -4.631021151460166 }
    A4-right: { from: A4, to: right, weight: 4.631021151460166 }
    compass.4-B4: { from: compass.4, to: B4, weight: 0.7189636219318309 }
    M5-B4: { from: M5, to: B4, weight: -3.5781759476395845 }
    B4-left: { from: B4, to: left, weight: 4.631021151460166 }
    B4-right: { from: B4, to: right, weight: -4.631021151460166 }
    compass.5-M5: { from: compass.5, to: M5, weight: -0.036023260463608237 }
    M5-M5: { from: M5, to: M5, weight: 0.00023865417615451945 }
    compass.5-A5: { from: compass.5, to: A5, weight: 0.7189636219318309 }
    M4-A5: { from: M4, to: A5, weight: -3.5781759476395845 }
    A5-left: { from: A5, to: left, weight: -4.631021151460166 }
    A5-right: { from: A5, to: right, weight: 4.631021151460166 }
    compass.5-B5: { from: compass.5, to: B5, weight: 0.7189636219318309 }
    M1-B5: { from: M1, to: B5, weight: -3.5781759476395845 }
    B5-left: { from: B5, to: left, weight: 4.631021151460166 }
    B5-right: { from: B5, to: right, weight: -4.631021151460166 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.7350289046214274 0.5020870294789711
  - sigmoid 0.8695889618126567 0.0020777631693671417
  - direction-memory 0.1397673953639177
  - memory-memory 0.7386541761545194
  - direction-sigmoid 0.5718963621931831
  - memory-sigmoid 0.14218240523604153
  - sigmoid-effector 0.036897884853983376
settings:
  body: ideal
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 5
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
  - 1 1 0.0029192137848039904 0.0003127446422845811 0.0034567165962450797 1
  - 20 1 0.0033348644529203166 0.0032508367048505746 0.0035543172483207953 1
  - 40 1 0.003622920257126623 0.003475722812253871 0.0035905663395879293 1
  - 60 1 0.0067069445345896836 0.006388262633285311 0.0036199149199626717 1
  - 80 1 0.002945640358858091 0.0028653909154501304 0.003581377470133288 1
  - 100 1 0.0028184839818403435 0.0027324605989784184 0.0036071839364779194 1
  - 120 1 0.0054473178568341316 0.005224819445072807 0.003595887671526582 1
  - 140 1 0.003927229665474616 0.003805854843316997 0.0035993645511403693 1
  - 160 1 0.005446184317412889 0.005192216658785176 0.003588331338964725 1
  - 180 1 0.004944216253239264 0.004810764642141056 0.0035788973477901987 0.99
  - 200 1 0.004096936286182294 0.004015035344671473 0.003607574121171261 1
