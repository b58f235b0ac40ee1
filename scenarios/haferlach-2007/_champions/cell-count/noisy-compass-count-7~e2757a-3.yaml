formatVersion: 1
scenario: haferlach-2007/cell-count
variant: noisy compass.count=7
replicate: 3
sets: []
found: { generation: 180, stage: 1 }
budget: { generations: 200, evaluations: 6000, trials: 50160, agentSteps: 16640289, restarts: 0, unscored: 0 }
pick: 0.0036989336494723246 1  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 42559.22543862978, bias: -1.1899058363774664 }
    A1: { rule: sigmoid, layer: 1, slope: 1.0780485544139766, bias: -0.27745464929760644 }
    B1: { rule: sigmoid, layer: 1, slope: 1.0780485544139766, bias: -0.27745464929760644 }
    M2: { layer: 0, tau: 42559.22543862978, bias: -1.1899058363774664 }
    A2: { rule: sigmoid, layer: 1, slope: 1.0780485544139766, bias: -0.27745464929760644 }
    B2: { rule: sigmoid, layer: 1, slope: 1.0780485544139766, bias: -0.27745464929760644 }
    M3: { layer: 0, tau: 42559.22543862978, bias: -1.1899058363774664 }
    A3: { rule: sigmoid, layer: 1, slope: 1.0780485544139766, bias: -0.27745464929760644 }
    B3: { rule: sigmoid, layer: 1, slope: 1.0780485544139766, bias: -0.27745464929760644 }
    M4: { layer: 0, tau: 42559.22543862978, bias: -1.1899058363774664 }
    A4: { rule: sigmoid, layer: 1, slope: 1.0780485544139766, bias: -0.27745464929760644 }
    B4: { rule: sigmoid, layer: 1, slope: 1.0780485544139766, bias: -0.27745464929760644 }
    M5: { layer: 0, tau: 42559.22543862978, bias: -1.1899058363774664 }
    A5: { rule: sigmoid, layer: 1, slope: 1.0780485544139766, bias: -0.27745464929760644 }
    B5: { rule: sigmoid, layer: 1, slope: 1.0780485544139766, bias: -0.27745464929760644 }
    M6: { layer: 0, tau: 42559.22543862978, bias: -1.1899058363774664 }
    A6: { rule: sigmoid, layer: 1, slope: 1.0780485544139766, bias: -0.27745464929760644 }
    B6: { rule: sigmoid, layer: 1, slope: 1.0780485544139766, bias: -0.27745464929760644 }
    M7: { layer: 0, tau: 42559.22543862978, bias: -1.1899058363774664 }
    A7: { rule: sigmoid, layer: 1, slope: 1.0780485544139766, bias: -0.27745464929760644 }
    B7: { rule: sigmoid, layer: 1, slope: 1.0780485544139766, bias: -0.27745464929760644 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    compass.1-M1: { from: compass.1, to: M1, weight: 0.047094160781223735 }
    M1-M1: { from: M1, to: M1, weight: -0.00024406248025264722 }
    compass.1-A1: { from: compass.1, to: A1, weight: -0.931620379593431 }
    M7-A1: { from: M7, to: A1, weight: 4.974107866046296 }
    A1-left: { from: A1, to: left, weight: 4.705120907902147 }
    A1-right: { from: A1, to: right, weight: -4.705120907902147 }
    compass.1-B1: { from: compass.1, to: B1, weight: -0.931620379593431 }
    M2-B1: { from: M2, to: B1, weight: 4.974107866046296 }
    B1-left: { from: B1, to: left, weight: -4.705120907902147 }
    B1-right: { from: B1, to: right, weight: 4.705120907902147 }
    compass.2-M2: { from: compass.2, to: M2, weight: 0.047094160781223735 }
    M2-M2: { from: M2, to: M2, weight: -0.00024406248025264722 }
    compass.2-A2: { from: compass.2, to: A2, weight: -0.931620379593431 }
    M1-A2: { from: M1, to: A2, weight: 4.974107866046296 }
    A2-left: { from: A2, to: left, weight: 4.705120907902147 }
    A2-right: { from: A2, to: right, weight: -4.705120907902147 }
    compass.2-B2: { from: compass.2, to: B2, weight: -0.931620379593431 }
    M3-B2: { from: M3, to: B2, weight: 4.974107866046296 }
    B2-left: { from: B2, to: left, weight: -4.705120907902147 }
    B2-right: { from: B2, to: right, weight: 4.705120907902147 }
    compass.3-M3: { from: compass.3, to: M3, weight: 0.047094160781223735 }
    M3-M3: { from: M3, to: M3, weight: -0.00024406248025264722 }
    compass.3-A3: { from: compass.3, to: A3, weight: -0.931620379593431 }
    M2-A3: { from: M2, to: A3, weight: 4.974107866046296 }
    A3-left: { from: A3, to: left, weight: 4.705120907902147 }
    A3-right: { from: A3, to: right, weight: -4.705120907902147 }
    compass.3-B3: { from: compass.3, to: B3, weight: -0.931620379593431 }
    M4-B3: { from: M4, to: B3, weight: 4.974107866046296 }
    B3-left: { from: B3, to: left, weight: -4.705120907902147 }
    B3-right: { from: B3, to: right, weight: 4.705120907902147 }
    compass.4-M4: { from: compass.4, to: M4, weight: 0.047094160781223735 }
    M4-M4: { from: M4, to: M4, weight: -0.00024406248025264722 }
    compass.4-A4: { from: compass.4, to: A4, weight: -0.931620379593431 }
    M3-A4: { from: M3, to: A4, weight: 4.974107866046296 }
    A4-left: { from: A4, to: left, weight: 4.705120907902147 }
    A4-right: { from: A4, to: right, weight: -4.705120907902147 }
    compass.4-B4: { from: compass.4, to: B4, weight: -0.931620379593431 }
    M5-B4: { from: M5, to: B4, weight: 4.974107866046296 }
    B4-left: { from: B4, to: left, weight: -4.705120907902147 }
    B4-right: { from: B4, to: right, weight: 4.705120907902147 }
    compass.5-M5: { from: compass.5, to: M5, weight: 0.047094160781223735 }
    M5-M5: { from: M5, to: M5, weight: -0.00024406248025264722 }
    compass.5-A5: { from: compass.5, to: A5, weight: -0.931620379593431 }
    M4-A5: { from: M4, to: A5, weight: 4.974107866046296 }
    A5-left: { from: A5, to: left, weight: 4.705120907902147 }
    A5-right: { from: A5, to: right, weight: -4.705120907902147 }
    compass.5-B5: { from: compass.5, to: B5, weight: -0.931620379593431 }
    M6-B5: { from: M6, to: B5, weight: 4.974107866046296 }
    B5-left: { from: B5, to: left, weight: -4.705120907902147 }
    B5-right: { from: B5, to: right, weight: 4.705120907902147 }
    compass.6-M6: { from: compass.6, to: M6, weight: 0.047094160781223735 }
    M6-M6: { from: M6, to: M6, weight: -0.00024406248025264722 }
    compass.6-A6: { from: compass.6, to: A6, weight: -0.931620379593431 }
    M5-A6: { from: M5, to: A6, weight: 4.974107866046296 }
    A6-left: { from: A6, to: left, weight: 4.705120907902147 }
    A6-right: { from: A6, to: right, weight: -4.705120907902147 }
    compass.6-B6: { from: compass.6, to: B6, weight: -0.931620379593431 }
    M7-B6: { from: M7, to: B6, weight: 4.974107866046296 }
    B6-left: { from: B6, to: left, weight: -4.705120907902147 }
    B6-right: { from: B6, to: right, weight: 4.705120907902147 }
    compass.7-M7: { from: compass.7, to: M7, weight: 0.047094160781223735 }
    M7-M7: { from: M7, to: M7, weight: -0.00024406248025264722 }
    compass.7-A7: { from: compass.7, to: A7, weight: -0.931620379593431 }
    M6-A7: { from: M6, to: A7, weight: 4.974107866046296 }
    A7-left: { from: A7, to: left, weight: 4.705120907902147 }
    A7-right: { from: A7, to: right, weight: -4.705120907902147 }
    compass.7-B7: { from: compass.7, to: B7, weight: -0.931620379593431 }
    M1-B7: { from: M1, to: B7, weight: 4.974107866046296 }
    B7-left: { from: B7, to: left, weight: -4.705120907902147 }
    B7-right: { from: B7, to: right, weight: 4.705120907902147 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.6572484288420132 0.2025235409056334
  - sigmoid 0.4731706025222724 0.4722545350702394
  - direction-memory 0.9709416078122373
  - memory-memory 0.2559375197473528
  - direction-sigmoid 0.4068379620406569
  - memory-sigmoid 0.9974107866046296
  - sigmoid-effector 0.9705120907902147
settings:
  body: ideal
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 7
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
  - 1 1 0.0033753776144606804 0.0010754373900039073 0.0033999877659767275 0.985
  - 20 1 0.0041659848556864 0.004093186882930426 0.003560803866527404 0.995
  - 40 1 0.0034279933647477874 0.003315251879618006 0.003552238854947472 0.99
  - 60 1 0.002566438315001614 0.0025348571129602897 0.0034861483986621364 0.99
  - 80 1 0.0037275831837748274 0.003634337462440984 0.003596066371864352 1
  - 100 1 0.0036496876864342298 0.0036005323662589924 0.003573616173339941 1
  - 120 1 0.002773689875758643 0.002742540414893258 0.003566151668073932 0.99
  - 140 1 0.003353167184757528 0.003299149434974521 0.003555894805292532 1
  - 160 1 0.00304690432828514 0.0029956314241315236 0.0035530868087680235 0.995
  - 180 1 0.0035741729224949156 0.0034959737909194244 0.003608088713580176 1
  - 200 1 0.00428033661907786 0.004191594897221664 0.0036076580176413148 1
