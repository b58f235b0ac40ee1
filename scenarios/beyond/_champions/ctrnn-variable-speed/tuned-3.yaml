formatVersion: 1
scenario: beyond/ctrnn-variable-speed
variant: tuned
replicate: 3
sets: []
found: { generation: 150, stage: 1 }
budget: { generations: 150, evaluations: 2400, trials: 44560, agentSteps: 80110461, restarts: 0, unscored: 0 }
pick: 0.790972935060712 0.945  # fitness and success, on trials kept for ranking
network:
  cells:
    VXpp: { layer: 0, tau: 0.01, bias: -2.7007935934139, v0: 0 }
    VXmm: { layer: 0, tau: 0.01, bias: -2.7007935934139, v0: 0 }
    VXpm: { layer: 0, tau: 0.01, bias: -2.7007935934139, v0: 0 }
    VXmp: { layer: 0, tau: 0.01, bias: -2.7007935934139, v0: 0 }
    VYpp: { layer: 0, tau: 0.01, bias: -2.7007935934139, v0: 0 }
    VYmm: { layer: 0, tau: 0.01, bias: -2.7007935934139, v0: 0 }
    VYpm: { layer: 0, tau: 0.01, bias: -2.7007935934139, v0: 0 }
    VYmp: { layer: 0, tau: 0.01, bias: -2.7007935934139, v0: 0 }
    X: { layer: 0, tau: 10.355079139960985, bias: 0, v0: 0 }
    Y: { layer: 0, tau: 10.355079139960985, bias: 0, v0: 0 }
    TXpp: { layer: 0, tau: 0.01, bias: -14.04734016840564, v0: 0 }
    TXmm: { layer: 0, tau: 0.01, bias: -14.04734016840564, v0: 0 }
    TXpm: { layer: 0, tau: 0.01, bias: -14.04734016840564, v0: 0 }
    TXmp: { layer: 0, tau: 0.01, bias: -14.04734016840564, v0: 0 }
    TYpp: { layer: 0, tau: 0.01, bias: -14.04734016840564, v0: 0 }
    TYmm: { layer: 0, tau: 0.01, bias: -14.04734016840564, v0: 0 }
    TYpm: { layer: 0, tau: 0.01, bias: -14.04734016840564, v0: 0 }
    TYmp: { layer: 0, tau: 0.01, bias: -14.04734016840564, v0: 0 }
    half: { layer: 0, tau: 0.01 }
    L: { layer: 0, tau: 0.01, bias: 10.53400110434902, v0: 0 }
    R: { layer: 0, tau: 0.01, bias: 10.53400110434902, v0: 0 }
    F: { layer: 0, tau: 1, bias: 50 }
  links:
    speed-VXpp: { from: speed, to: VXpp, weight: 1.179416809242234 }
    compass-VXpp: { from: compass.1, to: VXpp, weight: 1.179416809242234 }
    VXpp-X: { from: VXpp, to: X, weight: 100 }
    speed-VXmm: { from: speed, to: VXmm, weight: -1.179416809242234 }
    compass-VXmm: { from: compass.1, to: VXmm, weight: -1.179416809242234 }
    VXmm-X: { from: VXmm, to: X, weight: 100 }
    speed-VXpm: { from: speed, to: VXpm, weight: 1.179416809242234 }
    compass-VXpm: { from: compass.1, to: VXpm, weight: -1.179416809242234 }
    VXpm-X: { from: VXpm, to: X, weight: -100 }
    speed-VXmp: { from: speed, to: VXmp, weight: -1.179416809242234 }
    compass-VXmp: { from: compass.1, to: VXmp, weight: 1.179416809242234 }
    VXmp-X: { from: VXmp, to: X, weight: -100 }
    X-X: { from: X, to: X, weight: 4.523238559046917 }
    half-X: { from: half, to: X, weight: -4.523238559046917 }
    speed-VYpp: { from: speed, to: VYpp, weight: 1.179416809242234 }
    compass-VYpp: { from: compass.2, to: VYpp, weight: 1.179416809242234 }
    VYpp-Y: { from: VYpp, to: Y, weight: 100 }
    speed-VYmm: { from: speed, to: VYmm, weight: -1.179416809242234 }
    compass-VYmm: { from: compass.2, to: VYmm, weight: -1.179416809242234 }
    VYmm-Y: { from: VYmm, to: Y, weight: 100 }
    speed-VYpm: { from: speed, to: VYpm, weight: 1.179416809242234 }
    compass-VYpm: { from: compass.2, to: VYpm, weight: -1.179416809242234 }
    VYpm-Y: { from: VYpm, to: Y, weight: -100 }
    speed-VYmp: { from: speed, to: VYmp, weight: -1.179416809242234 }
    compass-VYmp: { from: compass.2, to: VYmp, weight: 1.179416809242234 }
    VYmp-Y: { from: VYmp, to: Y, weight: -100 }
    Y-Y: { from: Y, to: Y, weight: 4.523238559046917 }
    half-Y: { from: half, to: Y, weight: -4.523238559046917 }
    X-TXpp: { from: X, to: TXpp, weight: 6.048589495897652 }
    half-TXpp: { from: half, to: TXpp, weight: -6.048589495897652 }
    compass-TXpp: { from: compass.2, to: TXpp, weight: 0.9855380960381118 }
    food-TXpp: { from: food, to: TXpp, weight: 12.8440772007919 }
    TXpp-L: { from: TXpp, to: L, weight: 99.23526261804236 }
    TXpp-R: { from: TXpp, to: R, weight: -99.23526261804236 }
    X-TXmm: { from: X, to: TXmm, weight: -6.048589495897652 }
    half-TXmm: { from: half, to: TXmm, weight: 6.048589495897652 }
    compass-TXmm: { from: compass.2, to: TXmm, weight: -0.9855380960381118 }
    food-TXmm: { from: food, to: TXmm, weight: 12.8440772007919 }
    TXmm-L: { from: TXmm, to: L, weight: 99.23526261804236 }
    TXmm-R: { from: TXmm, to: R, weight: -99.23526261804236 }
    X-TXpm: { from: X, to: TXpm, weight: 6.048589495897652 }
    half-TXpm: { from: half, to: TXpm, weight: -6.048589495897652 }
    compass-TXpm: { from: compass.2, to: TXpm, weight: -0.9855380960381118 }
    food-TXpm: { from: food, to: TXpm, weight: 12.8440772007919 }
    TXpm-L: { from: TXpm, to: L, weight: -99.23526261804236 }
    TXpm-R: { from: TXpm, to: R, weight: 99.23526261804236 }
    X-TXmp: { from: X, to: TXmp, weight: -6.048589495897652 }
    half-TXmp: { from: half, to: TXmp, weight: 6.048589495897652 }
    compass-TXmp: { from: compass.2, to: TXmp, weight: 0.9855380960381118 }
    food-TXmp: { from: food, to: TXmp, weight: 12.8440772007919 }
    TXmp-L: { from: TXmp, to: L, weight: -99.23526261804236 }
    TXmp-R: { from: TXmp, to: R, weight: 99.23526261804236 }
    Y-TYpp: { from: Y, to: TYpp, weight: 6.048589495897652 }
    half-TYpp: { from: half, to: TYpp, weight: -6.048589495897652 }
    compass-TYpp: { from: compass.1, to: TYpp, weight: 0.9855380960381118 }
    food-TYpp: { from: food, to: TYpp, weight: 12.8440772007919 }
    TYpp-L: { from: TYpp, to: L, weight: -99.23526261804236 }
    TYpp-R: { from: TYpp, to: R, weight: 99.23526261804236 }
    Y-TYmm: { from: Y, to: TYmm, weight: -6.048589495897652 }
    half-TYmm: { from: half, to: TYmm, weight: 6.048589495897652 }
    compass-TYmm: { from: compass.1, to: TYmm, weight: -0.9855380960381118 }
    food-TYmm: { from: food, to: TYmm, weight: 12.8440772007919 }
    TYmm-L: { from: TYmm, to: L, weight: -99.23526261804236 }
    TYmm-R: { from: TYmm, to: R, weight: 99.23526261804236 }
    Y-TYpm: { from: Y, to: TYpm, weight: 6.048589495897652 }
    half-TYpm: { from: half, to: TYpm, weight: -6.048589495897652 }
    compass-TYpm: { from: compass.1, to: TYpm, weight: -0.9855380960381118 }
    food-TYpm: { from: food, to: TYpm, weight: 12.8440772007919 }
    TYpm-L: { from: TYpm, to: L, weight: 99.23526261804236 }
    TYpm-R: { from: TYpm, to: R, weight: -99.23526261804236 }
    Y-TYmp: { from: Y, to: TYmp, weight: -6.048589495897652 }
    half-TYmp: { from: half, to: TYmp, weight: 6.048589495897652 }
    compass-TYmp: { from: compass.1, to: TYmp, weight: 0.9855380960381118 }
    food-TYmp: { from: food, to: TYmp, weight: 12.8440772007919 }
    TYmp-L: { from: TYmp, to: L, weight: 99.23526261804236 }
    TYmp-R: { from: TYmp, to: R, weight: -99.23526261804236 }
    left-L: { from: beacon.left, to: L, weight: 14.541329379675885 }
    right-L: { from: beacon.right, to: L, weight: -14.541329379675885 }
    left-R: { from: beacon.left, to: R, weight: -14.541329379675885 }
    right-R: { from: beacon.right, to: R, weight: 14.541329379675885 }
    L-L: { from: L, to: L, weight: -24.262154337340753 }
    R-R: { from: R, to: R, weight: -24.262154337340753 }
  motors:
    motor.forward: F
    motor.left: L
    motor.right: R
  tunings: {}
genome:
  - part 0.4970772632768675 0.5111472947593232 0.4857118417525008
  - part 0.48946932055080483 0.5324507376594627 0.47427171311913763
  - part 0.48913796658259534 0.49893008399981476 0.48717938734260824
  - part 0.49137607844470077 0.5033375069021814 0.46873670077385143
  - part 0.5296419382220495
  - part 0.5076645148152877
  - part 0.5048100976048648
  - part 0.5320092108734008
  - part 0.48883010916865166
  - part 0.5043962354207912
  - part 0.5027863569855542
  - part 0.4980888724153162
  - part 0.5133192323041899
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
  - 1 1 0.799203608090943 0.799203608090943 0.7907334599074548 0.8975
  - 10 1 0.809450662408291 0.8050882851788109 0.795535435339981 0.955
  - 20 1 0.8110962998425131 0.8036678848320015 0.7934639859188424 0.93
  - 30 1 0.7664958099155629 0.7644521717995861 0.7953672531100452 0.955
  - 40 1 0.818438716524199 0.8142402997901192 0.7962034591550785 0.9625
  - 50 1 0.7687296774063382 0.7628630009517566 0.7948698504775197 0.9425
  - 60 1 0.807169867311224 0.805558884091066 0.7945788023398238 0.935
  - 70 1 0.8141467161033124 0.8127257911842211 0.7954457203522638 0.945
  - 80 1 0.811672895858904 0.8094784302730472 0.7967177301660929 0.9575
  - 90 1 0.8072610759129596 0.8057373807060396 0.7964542053791851 0.955
  - 100 1 0.8147186837239597 0.8133549129438571 0.7970250598917772 0.9575
  - 110 1 0.8151456794023212 0.8149514826854578 0.7975199892048671 0.96
  - 120 1 0.8093705800456135 0.8055390044666755 0.7968989279479216 0.955
  - 130 1 0.8083507651751333 0.8064196514396188 0.7968839987731254 0.9525
  - 140 1 0.8217867748607508 0.8207655060147898 0.7978447958793217 0.96
  - 150 1 0.8212776185526371 0.819271343283385 0.7989293784755758 0.9725
