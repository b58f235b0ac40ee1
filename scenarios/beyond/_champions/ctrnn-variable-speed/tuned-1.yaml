formatVersion: 1
scenario: beyond/ctrnn-variable-speed
variant: tuned
replicate: 1
sets: []
found: { generation: 150, stage: 1 }
budget: { generations: 150, evaluations: 2400, trials: 44560, agentSteps: 79794236, restarts: 0, unscored: 0 }
pick: 0.7913605039254034 0.95  # fitness and success, on trials kept for ranking
network:
  cells:
    VXpp: { layer: 0, tau: 0.01, bias: -2.6729961984005404, v0: 0 }
    VXmm: { layer: 0, tau: 0.01, bias: -2.6729961984005404, v0: 0 }
    VXpm: { layer: 0, tau: 0.01, bias: -2.6729961984005404, v0: 0 }
    VXmp: { layer: 0, tau: 0.01, bias: -2.6729961984005404, v0: 0 }
    VYpp: { layer: 0, tau: 0.01, bias: -2.6729961984005404, v0: 0 }
    VYmm: { layer: 0, tau: 0.01, bias: -2.6729961984005404, v0: 0 }
    VYpm: { layer: 0, tau: 0.01, bias: -2.6729961984005404, v0: 0 }
    VYmp: { layer: 0, tau: 0.01, bias: -2.6729961984005404, v0: 0 }
    X: { layer: 0, tau: 10.3113924007185, bias: 0, v0: 0 }
    Y: { layer: 0, tau: 10.3113924007185, bias: 0, v0: 0 }
    TXpp: { layer: 0, tau: 0.01, bias: -13.813767934695576, v0: 0 }
    TXmm: { layer: 0, tau: 0.01, bias: -13.813767934695576, v0: 0 }
    TXpm: { layer: 0, tau: 0.01, bias: -13.813767934695576, v0: 0 }
    TXmp: { layer: 0, tau: 0.01, bias: -13.813767934695576, v0: 0 }
    TYpp: { layer: 0, tau: 0.01, bias: -13.813767934695576, v0: 0 }
    TYmm: { layer: 0, tau: 0.01, bias: -13.813767934695576, v0: 0 }
    TYpm: { layer: 0, tau: 0.01, bias: -13.813767934695576, v0: 0 }
    TYmp: { layer: 0, tau: 0.01, bias: -13.813767934695576, v0: 0 }
    half: { layer: 0, tau: 0.01 }
    L: { layer: 0, tau: 0.01, bias: 7.795823608838894, v0: 0 }
    R: { layer: 0, tau: 0.01, bias: 7.795823608838894, v0: 0 }
    F: { layer: 0, tau: 1, bias: 50 }
  links:
    speed-VXpp: { from: speed, to: VXpp, weight: 1.1547165592540836 }
    compass-VXpp: { from: compass.1, to: VXpp, weight: 1.1547165592540836 }
    VXpp-X: { from: VXpp, to: X, weight: 100 }
    speed-VXmm: { from: speed, to: VXmm, weight: -1.1547165592540836 }
    compass-VXmm: { from: compass.1, to: VXmm, weight: -1.1547165592540836 }
    VXmm-X: { from: VXmm, to: X, weight: 100 }
    speed-VXpm: { from: speed, to: VXpm, weight: 1.1547165592540836 }
    compass-VXpm: { from: compass.1, to: VXpm, weight: -1.1547165592540836 }
    VXpm-X: { from: VXpm, to: X, weight: -100 }
    speed-VXmp: { from: speed, to: VXmp, weight: -1.1547165592540836 }
    compass-VXmp: { from: compass.1, to: VXmp, weight: 1.1547165592540836 }
    VXmp-X: { from: VXmp, to: X, weight: -100 }
    X-X: { from: X, to: X, weight: 4.80821619052126 }
    half-X: { from: half, to: X, weight: -4.80821619052126 }
    speed-VYpp: { from: speed, to: VYpp, weight: 1.1547165592540836 }
    compass-VYpp: { from: compass.2, to: VYpp, weight: 1.1547165592540836 }
    VYpp-Y: { from: VYpp, to: Y, weight: 100 }
    speed-VYmm: { from: speed, to: VYmm, weight: -1.1547165592540836 }
    compass-VYmm: { from: compass.2, to: VYmm, weight: -1.1547165592540836 }
    VYmm-Y: { from: VYmm, to: Y, weight: 100 }
    speed-VYpm: { from: speed, to: VYpm, weight: 1.1547165592540836 }
    compass-VYpm: { from: compass.2, to: VYpm, weight: -1.1547165592540836 }
    VYpm-Y: { from: VYpm, to: Y, weight: -100 }
    speed-VYmp: { from: speed, to: VYmp, weight: -1.1547165592540836 }
    compass-VYmp: { from: compass.2, to: VYmp, weight: 1.1547165592540836 }
    VYmp-Y: { from: VYmp, to: Y, weight: -100 }
    Y-Y: { from: Y, to: Y, weight: 4.80821619052126 }
    half-Y: { from: half, to: Y, weight: -4.80821619052126 }
    X-TXpp: { from: X, to: TXpp, weight: 6.704077714901011 }
    half-TXpp: { from: half, to: TXpp, weight: -6.704077714901011 }
    compass-TXpp: { from: compass.2, to: TXpp, weight: 1.2144943283977845 }
    food-TXpp: { from: food, to: TXpp, weight: 12.83746363069794 }
    TXpp-L: { from: TXpp, to: L, weight: 100 }
    TXpp-R: { from: TXpp, to: R, weight: -100 }
    X-TXmm: { from: X, to: TXmm, weight: -6.704077714901011 }
    half-TXmm: { from: half, to: TXmm, weight: 6.704077714901011 }
    compass-TXmm: { from: compass.2, to: TXmm, weight: -1.2144943283977845 }
    food-TXmm: { from: food, to: TXmm, weight: 12.83746363069794 }
    TXmm-L: { from: TXmm, to: L, weight: 100 }
    TXmm-R: { from: TXmm, to: R, weight: -100 }
    X-TXpm: { from: X, to: TXpm, weight: 6.704077714901011 }
    half-TXpm: { from: half, to: TXpm, weight: -6.704077714901011 }
    compass-TXpm: { from: compass.2, to: TXpm, weight: -1.2144943283977845 }
    food-TXpm: { from: food, to: TXpm, weight: 12.83746363069794 }
    TXpm-L: { from: TXpm, to: L, weight: -100 }
    TXpm-R: { from: TXpm, to: R, weight: 100 }
    X-TXmp: { from: X, to: TXmp, weight: -6.704077714901011 }
    half-TXmp: { from: half, to: TXmp, weight: 6.704077714901011 }
    compass-TXmp: { from: compass.2, to: TXmp, weight: 1.2144943283977845 }
    food-TXmp: { from: food, to: TXmp, weight: 12.83746363069794 }
    TXmp-L: { from: TXmp, to: L, weight: -100 }
    TXmp-R: { from: TXmp, to: R, weight: 100 }
    Y-TYpp: { from: Y, to: TYpp, weight: 6.704077714901011 }
    half-TYpp: { from: half, to: TYpp, weight: -6.704077714901011 }
    compass-TYpp: { from: compass.1, to: TYpp, weight: 1.2144943283977845 }
    food-TYpp: { from: food, to: TYpp, weight: 12.83746363069794 }
    TYpp-L: { from: TYpp, to: L, weight: -100 }
    TYpp-R: { from: TYpp, to: R, weight: 100 }
    Y-TYmm: { from: Y, to: TYmm, weight: -6.704077714901011 }
    half-TYmm: { from: half, to: TYmm, weight: 6.704077714901011 }
    compass-TYmm: { from: compass.1, to: TYmm, weight: -1.2144943283977845 }
    food-TYmm: { from: food, to: TYmm, weight: 12.83746363069794 }
    TYmm-L: { from: TYmm, to: L, weight: -100 }
    TYmm-R: { from: TYmm, to: R, weight: 100 }
    Y-TYpm: { from: Y, to: TYpm, weight: 6.704077714901011 }
    half-TYpm: { from: half, to: TYpm, weight: -6.704077714901011 }
    compass-TYpm: { from: compass.1, to: TYpm, weight: -1.2144943283977845 }
    food-TYpm: { from: food, to: TYpm, weight: 12.83746363069794 }
    TYpm-L: { from: TYpm, to: L, weight: 100 }
    TYpm-R: { from: TYpm, to: R, weight: -100 }
    Y-TYmp: { from: Y, to: TYmp, weight: -6.704077714901011 }
    half-TYmp: { from: half, to: TYmp, weight: 6.704077714901011 }
    compass-TYmp: { from: compass.1, to: TYmp, weight: 1.2144943283977845 }
    food-TYmp: { from: food, to: TYmp, weight: 12.83746363069794 }
    TYmp-L: { from: TYmp, to: L, weight: 100 }
    TYmp-R: { from: TYmp, to: R, weight: -100 }
    left-L: { from: beacon.left, to: L, weight: 14.220283628437276 }
    right-L: { from: beacon.right, to: L, weight: -14.220283628437276 }
    left-R: { from: beacon.left, to: R, weight: -14.220283628437276 }
    right-R: { from: beacon.right, to: R, weight: 14.220283628437276 }
    L-L: { from: L, to: L, weight: -26.006556828269645 }
    R-R: { from: R, to: R, weight: -26.006556828269645 }
  motors:
    motor.forward: F
    motor.left: L
    motor.right: R
  tunings: {}
genome:
  - part 0.49177822849012554 0.5103892942408524 0.4948590494831482
  - part 0.48916733518128086 0.45543314429849313 0.5117949418888832
  - part 0.4962783688358421 0.49790865490613445 0.49463152607558314
  - part 0.4661561058258148 0.4862238975552431 0.46052915428439367
  - part 0.5277122311917253
  - part 0.5027533762927345
  - part 0.5090508361684711
  - part 0.5422512142953283
  - part 0.5007549129373846
  - part 0.5043617897432184
  - part 0.5120565425977166
  - part 0.4967511817851553
  - part 0.5187704900883426
settings:
  body: ideal
  body.forwardNoise: 0.7
  body.forwardNoiseRate: 2
  body.maxSpeed: 1
  body.turnGain: 150
  body.turnNoise: 0.1
  body.turnNoiseRate: 20
  compass: cosine
  compass.directions: "[-45, 45]"
  compass.noise: 0.01
  compass.noiseRate: 20
  encoding: given-network
  encoding.addShare: 0.375
  encoding.keep: "[F, half]"
  encoding.leastSize: 0
  encoding.mutationRate: 0.1
  encoding.mutationSize: 0.005
  encoding.over: "[bilateral-links]"
  encoding.structureRate: 0.1
  evolution.checkEvery: 10
  evolution.checkTrials: 400
  evolution.generations: 150
  evolution.prefix: 1
  evolution.ranges.alpha: "[0.01, 1000]"
  evolution.ranges.bias: "[-50, 50]"
  evolution.ranges.tau: "[0.01, 1000]"
  evolution.ranges.v0: "[-50, 50]"
  evolution.ranges.weight: "[-100, 100]"
  evolution.replicates: 3
  evolution.set.step: 0.002
  evolution.set.task.sectors: 16
  evolution.simulatedTrials: 1050000
  evolution.stages: ""
  evolution.trials: 16
  fitness: four-phase
  fitness.halfMiss: 0.2
  network.cells.F: "{tau: 1, bias: 50}"
  network.cells.L: "{tau: 0.01, bias: 10}"
  network.cells.R: "{tau: 0.01, bias: 10}"
  network.cells.TXmm: "{tau: 0.01, bias: -14.292}"
  network.cells.TXmp: "{tau: 0.01, bias: -14.292}"
  network.cells.TXpm: "{tau: 0.01, bias: -14.292}"
  network.cells.TXpp: "{tau: 0.01, bias: -14.292}"
  network.cells.TYmm: "{tau: 0.01, bias: -14.292}"
  network.cells.TYmp: "{tau: 0.01, bias: -14.292}"
  network.cells.TYpm: "{tau: 0.01, bias: -14.292}"
  network.cells.TYpp: "{tau: 0.01, bias: -14.292}"
  network.cells.VXmm: "{tau: 0.01, bias: -2.292}"
  network.cells.VXmp: "{tau: 0.01, bias: -2.292}"
  network.cells.VXpm: "{tau: 0.01, bias: -2.292}"
  network.cells.VXpp: "{tau: 0.01, bias: -2.292}"
  network.cells.VYmm: "{tau: 0.01, bias: -2.292}"
  network.cells.VYmp: "{tau: 0.01, bias: -2.292}"
  network.cells.VYpm: "{tau: 0.01, bias: -2.292}"
  network.cells.VYpp: "{tau: 0.01, bias: -2.292}"
  network.cells.X: "{tau: 12}"
  network.cells.Y: "{tau: 12}"
  network.cells.half: "{tau: 0.01}"
  network.links.L-L: "{from: L, to: L, weight: -20}"
  network.links.R-R: "{from: R, to: R, weight: -20}"
  network.links.TXmm-L: "{from: TXmm, to: L, weight: 95}"
  network.links.TXmm-R: "{from: TXmm, to: R, weight: -95}"
  network.links.TXmp-L: "{from: TXmp, to: L, weight: -95}"
  network.links.TXmp-R: "{from: TXmp, to: R, weight: 95}"
  network.links.TXpm-L: "{from: TXpm, to: L, weight: -95}"
  network.links.TXpm-R: "{from: TXpm, to: R, weight: 95}"
  network.links.TXpp-L: "{from: TXpp, to: L, weight: 95}"
  network.links.TXpp-R: "{from: TXpp, to: R, weight: -95}"
  network.links.TYmm-L: "{from: TYmm, to: L, weight: -95}"
  network.links.TYmm-R: "{from: TYmm, to: R, weight: 95}"
  network.links.TYmp-L: "{from: TYmp, to: L, weight: 95}"
  network.links.TYmp-R: "{from: TYmp, to: R, weight: -95}"
  network.links.TYpm-L: "{from: TYpm, to: L, weight: 95}"
  network.links.TYpm-R: "{from: TYpm, to: R, weight: -95}"
  network.links.TYpp-L: "{from: TYpp, to: L, weight: -95}"
  network.links.TYpp-R: "{from: TYpp, to: R, weight: 95}"
  network.links.VXmm-X: "{from: VXmm, to: X, weight: 100}"
  network.links.VXmp-X: "{from: VXmp, to: X, weight: -100}"
  network.links.VXpm-X: "{from: VXpm, to: X, weight: -100}"
  network.links.VXpp-X: "{from: VXpp, to: X, weight: 100}"
  network.links.VYmm-Y: "{from: VYmm, to: Y, weight: 100}"
  network.links.VYmp-Y: "{from: VYmp, to: Y, weight: -100}"
  network.links.VYpm-Y: "{from: VYpm, to: Y, weight: -100}"
  network.links.VYpp-Y: "{from: VYpp, to: Y, weight: 100}"
  network.links.X-TXmm: "{from: X, to: TXmm, weight: -4}"
  network.links.X-TXmp: "{from: X, to: TXmp, weight: -4}"
  network.links.X-TXpm: "{from: X, to: TXpm, weight: 4}"
  network.links.X-TXpp: "{from: X, to: TXpp, weight: 4}"
  network.links.X-X: "{from: X, to: X, weight: 4.2}"
  network.links.Y-TYmm: "{from: Y, to: TYmm, weight: -4}"
  network.links.Y-TYmp: "{from: Y, to: TYmp, weight: -4}"
  network.links.Y-TYpm: "{from: Y, to: TYpm, weight: 4}"
  network.links.Y-TYpp: "{from: Y, to: TYpp, weight: 4}"
  network.links.Y-Y: "{from: Y, to: Y, weight: 4.2}"
  network.links.compass-TXmm: "{from: compass.2, to: TXmm, weight: -1.2}"
  network.links.compass-TXmp: "{from: compass.2, to: TXmp, weight: 1.2}"
  network.links.compass-TXpm: "{from: compass.2, to: TXpm, weight: -1.2}"
  network.links.compass-TXpp: "{from: compass.2, to: TXpp, weight: 1.2}"
  network.links.compass-TYmm: "{from: compass.1, to: TYmm, weight: -1.2}"
  network.links.compass-TYmp: "{from: compass.1, to: TYmp, weight: 1.2}"
  network.links.compass-TYpm: "{from: compass.1, to: TYpm, weight: -1.2}"
  network.links.compass-TYpp: "{from: compass.1, to: TYpp, weight: 1.2}"
  network.links.compass-VXmm: "{from: compass.1, to: VXmm, weight: -0.8}"
  network.links.compass-VXmp: "{from: compass.1, to: VXmp, weight: 0.8}"
  network.links.compass-VXpm: "{from: compass.1, to: VXpm, weight: -0.8}"
  network.links.compass-VXpp: "{from: compass.1, to: VXpp, weight: 0.8}"
  network.links.compass-VYmm: "{from: compass.2, to: VYmm, weight: -0.8}"
  network.links.compass-VYmp: "{from: compass.2, to: VYmp, weight: 0.8}"
  network.links.compass-VYpm: "{from: compass.2, to: VYpm, weight: -0.8}"
  network.links.compass-VYpp: "{from: compass.2, to: VYpp, weight: 0.8}"
  network.links.food-TXmm: "{from: food, to: TXmm, weight: 12}"
  network.links.food-TXmp: "{from: food, to: TXmp, weight: 12}"
  network.links.food-TXpm: "{from: food, to: TXpm, weight: 12}"
  network.links.food-TXpp: "{from: food, to: TXpp, weight: 12}"
  network.links.food-TYmm: "{from: food, to: TYmm, weight: 12}"
  network.links.food-TYmp: "{from: food, to: TYmp, weight: 12}"
  network.links.food-TYpm: "{from: food, to: TYpm, weight: 12}"
  network.links.food-TYpp: "{from: food, to: TYpp, weight: 12}"
  network.links.half-TXmm: "{from: half, to: TXmm, weight: 4}"
  network.links.half-TXmp: "{from: half, to: TXmp, weight: 4}"
  network.links.half-TXpm: "{from: half, to: TXpm, weight: -4}"
  network.links.half-TXpp: "{from: half, to: TXpp, weight: -4}"
  network.links.half-TYmm: "{from: half, to: TYmm, weight: 4}"
  network.links.half-TYmp: "{from: half, to: TYmp, weight: 4}"
  network.links.half-TYpm: "{from: half, to: TYpm, weight: -4}"
  network.links.half-TYpp: "{from: half, to: TYpp, weight: -4}"
  network.links.half-X: "{from: half, to: X, weight: -4.2}"
  network.links.half-Y: "{from: half, to: Y, weight: -4.2}"
  network.links.left-L: "{from: beacon.left, to: L, weight: 15}"
  network.links.left-R: "{from: beacon.left, to: R, weight: -15}"
  network.links.right-L: "{from: beacon.right, to: L, weight: -15}"
  network.links.right-R: "{from: beacon.right, to: R, weight: 15}"
  network.links.speed-VXmm: "{from: speed, to: VXmm, weight: -0.8}"
  network.links.speed-VXmp: "{from: speed, to: VXmp, weight: -0.8}"
  network.links.speed-VXpm: "{from: speed, to: VXpm, weight: 0.8}"
  network.links.speed-VXpp: "{from: speed, to: VXpp, weight: 0.8}"
  network.links.speed-VYmm: "{from: speed, to: VYmm, weight: -0.8}"
  network.links.speed-VYmp: "{from: speed, to: VYmp, weight: -0.8}"
  network.links.speed-VYpm: "{from: speed, to: VYpm, weight: 0.8}"
  network.links.speed-VYpp: "{from: speed, to: VYpp, weight: 0.8}"
  network.motors.motor.forward: F
  network.motors.motor.left: L
  network.motors.motor.right: R
  neuron: ctrnn
  neuron.over: "[modctrnn]"
  numericsVersion: 1
  seed: 1
  selection: cma-es
  selection.elite: 5
  selection.over: "[elitist-truncation]"
  selection.population: 16
  selection.spread: 0.004
  sensors.beacon: beacon
  sensors.beacon.noise: 0.01
  sensors.beacon.noiseRate: 20
  sensors.food: food
  sensors.food.noise: 0.01
  sensors.food.noiseRate: 20
  sensors.speed: speed
  sensors.speed.high: 1
  sensors.speed.low: 0
  sensors.speed.noise: 0.01
  sensors.speed.noiseRate: 20
  stateNoise: 0.01
  step: 0.001
  task: beacons
  task.homingLimit: 3
  task.maxBeacons: 3
  task.maxHold: 0.5
  task.minBeacons: 1
  task.nestRadius: 0.01
  task.outboundLimit: 2
  trials: 1000
code:
  contracts: cd23f7af69289c85
  encoding bilateral-links: 84d69dd0a45b60c0
  encoding given-network: 84d69dd0a45b60c0
  engine: 022c2a9dbeabbb6e
  fitness four-phase: 46946c3eb8e9d398
  hardware ideal: 97188588804b1aea
  neuron ctrnn: 52503e2b83f8e678
  neuron modctrnn: 52503e2b83f8e678
  selection cma-es: 28ca988eb94183a9
  selection elitist-truncation: 28ca988eb94183a9
  sensor beacon: 37c8646a9ad60280
  sensor cosine: 37c8646a9ad60280
  sensor food: 37c8646a9ad60280
  sensor speed: 37c8646a9ad60280
  task beacons: a89e98f68ec1cbb2
checks:  # generation, stage, best and median fitness, then fitness and success on the fixed trials
  - 1 1 0.8198345349666667 0.8198345349666667 0.7921114371572076 0.8975
  - 10 1 0.8042214282537956 0.7979184605637561 0.7940331162810306 0.9225
  - 20 1 0.7850981929939425 0.7752958588038164 0.7957773431877997 0.9375
  - 30 1 0.8112817546799661 0.806273485796087 0.7936264517153088 0.9125
  - 40 1 0.8146606591904123 0.812840996411074 0.7959065232473533 0.9425
  - 50 1 0.8135754977798124 0.8066177860607852 0.7951063843603745 0.9375
  - 60 1 0.8005649591758952 0.7982087684037075 0.7956994213990748 0.9275
  - 70 1 0.8153849467493829 0.8147721620931024 0.7965128632394337 0.94
  - 80 1 0.7683593070066101 0.7671311848151331 0.795987207140492 0.94
  - 90 1 0.8113927164530434 0.8100304215549508 0.7977601471927716 0.9525
  - 100 1 0.7662313149897034 0.7650283265420674 0.7991740380529183 0.9675
  - 110 1 0.8097963731653132 0.8008386817937038 0.799427241599751 0.9675
  - 120 1 0.8168230611938848 0.8157915002659932 0.7999403863733191 0.975
  - 130 1 0.7687435229592733 0.7655139102178496 0.7996248715489693 0.975
  - 140 1 0.804260451145857 0.8030224076415649 0.7997098163010666 0.9725
  - 150 1 0.817546074027069 0.8140177422996123 0.800203509404626 0.9775
