formatVersion: 1
scenario: beyond/ctrnn-variable-speed
variant: tuned
replicate: 2
sets: []
found: { generation: 140, stage: 1 }
budget: { generations: 150, evaluations: 2400, trials: 44560, agentSteps: 78800447, restarts: 0, unscored: 0 }
pick: 0.7919936075243932 0.9625  # fitness and success, on trials kept for ranking
network:
  cells:
    VXpp: { layer: 0, tau: 0.01, bias: -2.6117076474404715, v0: 0 }
    VXmm: { layer: 0, tau: 0.01, bias: -2.6117076474404715, v0: 0 }
    VXpm: { layer: 0, tau: 0.01, bias: -2.6117076474404715, v0: 0 }
    VXmp: { layer: 0, tau: 0.01, bias: -2.6117076474404715, v0: 0 }
    VYpp: { layer: 0, tau: 0.01, bias: -2.6117076474404715, v0: 0 }
    VYmm: { layer: 0, tau: 0.01, bias: -2.6117076474404715, v0: 0 }
    VYpm: { layer: 0, tau: 0.01, bias: -2.6117076474404715, v0: 0 }
    VYmp: { layer: 0, tau: 0.01, bias: -2.6117076474404715, v0: 0 }
    X: { layer: 0, tau: 8.591349303249173, bias: 0, v0: 0 }
    Y: { layer: 0, tau: 8.591349303249173, bias: 0, v0: 0 }
    TXpp: { layer: 0, tau: 0.01, bias: -13.910955694042164, v0: 0 }
    TXmm: { layer: 0, tau: 0.01, bias: -13.910955694042164, v0: 0 }
    TXpm: { layer: 0, tau: 0.01, bias: -13.910955694042164, v0: 0 }
    TXmp: { layer: 0, tau: 0.01, bias: -13.910955694042164, v0: 0 }
    TYpp: { layer: 0, tau: 0.01, bias: -13.910955694042164, v0: 0 }
    TYmm: { layer: 0, tau: 0.01, bias: -13.910955694042164, v0: 0 }
    TYpm: { layer: 0, tau: 0.01, bias: -13.910955694042164, v0: 0 }
    TYmp: { layer: 0, tau: 0.01, bias: -13.910955694042164, v0: 0 }
    half: { layer: 0, tau: 0.01 }
    L: { layer: 0, tau: 0.01, bias: 8.142880898074676, v0: 0 }
    R: { layer: 0, tau: 0.01, bias: 8.142880898074676, v0: 0 }
    F: { layer: 0, tau: 1, bias: 50 }
  links:
    speed-VXpp: { from: speed, to: VXpp, weight: 0.9797660291994945 }
    compass-VXpp: { from: compass.1, to: VXpp, weight: 0.9797660291994945 }
    VXpp-X: { from: VXpp, to: X, weight: 89.70727983288818 }
    speed-VXmm: { from: speed, to: VXmm, weight: -0.9797660291994945 }
    compass-VXmm: { from: compass.1, to: VXmm, weight: -0.9797660291994945 }
    VXmm-X: { from: VXmm, to: X, weight: 89.70727983288818 }
    speed-VXpm: { from: speed, to: VXpm, weight: 0.9797660291994945 }
    compass-VXpm: { from: compass.1, to: VXpm, weight: -0.9797660291994945 }
    VXpm-X: { from: VXpm, to: X, weight: -89.70727983288818 }
    speed-VXmp: { from: speed, to: VXmp, weight: -0.9797660291994945 }
    compass-VXmp: { from: compass.1, to: VXmp, weight: 0.9797660291994945 }
    VXmp-X: { from: VXmp, to: X, weight: -89.70727983288818 }
    X-X: { from: X, to: X, weight: 4.465548386787809 }
    half-X: { from: half, to: X, weight: -4.465548386787809 }
    speed-VYpp: { from: speed, to: VYpp, weight: 0.9797660291994945 }
    compass-VYpp: { from: compass.2, to: VYpp, weight: 0.9797660291994945 }
    VYpp-Y: { from: VYpp, to: Y, weight: 89.70727983288818 }
    speed-VYmm: { from: speed, to: VYmm, weight: -0.9797660291994945 }
    compass-VYmm: { from: compass.2, to: VYmm, weight: -0.9797660291994945 }
    VYmm-Y: { from: VYmm, to: Y, weight: 89.70727983288818 }
    speed-VYpm: { from: speed, to: VYpm, weight: 0.9797660291994945 }
    compass-VYpm: { from: compass.2, to: VYpm, weight: -0.9797660291994945 }
    VYpm-Y: { from: VYpm, to: Y, weight: -89.70727983288818 }
    speed-VYmp: { from: speed, to: VYmp, weight: -0.9797660291994945 }
    compass-VYmp: { from: compass.2, to: VYmp, weight: 0.9797660291994945 }
    VYmp-Y: { from: VYmp, to: Y, weight: -89.70727983288818 }
    Y-Y: { from: Y, to: Y, weight: 4.465548386787809 }
    half-Y: { from: half, to: Y, weight: -4.465548386787809 }
    X-TXpp: { from: X, to: TXpp, weight: 6.130787664406469 }
    half-TXpp: { from: half, to: TXpp, weight: -6.130787664406469 }
    compass-TXpp: { from: compass.2, to: TXpp, weight: 1.1462840193246264 }
    food-TXpp: { from: food, to: TXpp, weight: 12.850524955791002 }
    TXpp-L: { from: TXpp, to: L, weight: 90.65525952092018 }
    TXpp-R: { from: TXpp, to: R, weight: -90.65525952092018 }
    X-TXmm: { from: X, to: TXmm, weight: -6.130787664406469 }
    half-TXmm: { from: half, to: TXmm, weight: 6.130787664406469 }
    compass-TXmm: { from: compass.2, to: TXmm, weight: -1.1462840193246264 }
    food-TXmm: { from: food, to: TXmm, weight: 12.850524955791002 }
    TXmm-L: { from: TXmm, to: L, weight: 90.65525952092018 }
    TXmm-R: { from: TXmm, to: R, weight: -90.65525952092018 }
    X-TXpm: { from: X, to: TXpm, weight: 6.130787664406469 }
    half-TXpm: { from: half, to: TXpm, weight: -6.130787664406469 }
    compass-TXpm: { from: compass.2, to: TXpm, weight: -1.1462840193246264 }
    food-TXpm: { from: food, to: TXpm, weight: 12.850524955791002 }
    TXpm-L: { from: TXpm, to: L, weight: -90.65525952092018 }
    TXpm-R: { from: TXpm, to: R, weight: 90.65525952092018 }
    X-TXmp: { from: X, to: TXmp, weight: -6.130787664406469 }
    half-TXmp: { from: half, to: TXmp, weight: 6.130787664406469 }
    compass-TXmp: { from: compass.2, to: TXmp, weight: 1.1462840193246264 }
    food-TXmp: { from: food, to: TXmp, weight: 12.850524955791002 }
    TXmp-L: { from: TXmp, to: L, weight: -90.65525952092018 }
    TXmp-R: { from: TXmp, to: R, weight: 90.65525952092018 }
    Y-TYpp: { from: Y, to: TYpp, weight: 6.130787664406469 }
    half-TYpp: { from: half, to: TYpp, weight: -6.130787664406469 }
    compass-TYpp: { from: compass.1, to: TYpp, weight: 1.1462840193246264 }
    food-TYpp: { from: food, to: TYpp, weight: 12.850524955791002 }
    TYpp-L: { from: TYpp, to: L, weight: -90.65525952092018 }
    TYpp-R: { from: TYpp, to: R, weight: 90.65525952092018 }
    Y-TYmm: { from: Y, to: TYmm, weight: -6.130787664406469 }
    half-TYmm: { from: half, to: TYmm, weight: 6.130787664406469 }
    compass-TYmm: { from: compass.1, to: TYmm, weight: -1.1462840193246264 }
    food-TYmm: { from: food, to: TYmm, weight: 12.850524955791002 }
    TYmm-L: { from: TYmm, to: L, weight: -90.65525952092018 }
    TYmm-R: { from: TYmm, to: R, weight: 90.65525952092018 }
    Y-TYpm: { from: Y, to: TYpm, weight: 6.130787664406469 }
    half-TYpm: { from: half, to: TYpm, weight: -6.130787664406469 }
    compass-TYpm: { from: compass.1, to: TYpm, weight: -1.1462840193246264 }
    food-TYpm: { from: food, to: TYpm, weight: 12.850524955791002 }
    TYpm-L: { from: TYpm, to: L, weight: 90.65525952092018 }
    TYpm-R: { from: TYpm, to: R, weight: -90.65525952092018 }
    Y-TYmp: { from: Y, to: TYmp, weight: -6.130787664406469 }
    half-TYmp: { from: half, to: TYmp, weight: 6.130787664406469 }
    compass-TYmp: { from: compass.1, to: TYmp, weight: 1.1462840193246264 }
    food-TYmp: { from: food, to: TYmp, weight: 12.850524955791002 }
    TYmp-L: { from: TYmp, to: L, weight: 90.65525952092018 }
    TYmp-R: { from: TYmp, to: R, weight: -90.65525952092018 }
    left-L: { from: beacon.left, to: L, weight: 15.48450048772513 }
    right-L: { from: beacon.right, to: L, weight: -15.48450048772513 }
    left-R: { from: beacon.left, to: R, weight: -15.48450048772513 }
    right-R: { from: beacon.right, to: R, weight: 15.48450048772513 }
    L-L: { from: L, to: L, weight: -20.714618930181175 }
    R-R: { from: R, to: R, weight: -20.714618930181175 }
  motors:
    motor.forward: F
    motor.left: L
    motor.right: R
  tunings: {}
genome:
  - part 0.4997266619582763 0.5087180313983549 0.49727797596350576
  - part 0.47613208230346926 0.5051664642568502 0.49138658628220777
  - part 0.4947523398601805 0.49833366434912085 0.5049647419137565
  - part 0.4858078567136993 0.4883930056129667 0.521494925673105
  - part 0.5140442210312105
  - part 0.4935670498955551
  - part 0.5039516128986281
  - part 0.5332935572563511
  - part 0.49720229267315763
  - part 0.5044298174780781
  - part 0.49714161810586854
  - part 0.502018752032188
  - part 0.5022331841568162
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
  - 1 1 0.808558071770503 0.808558071770503 0.7894723605590717 0.88
  - 10 1 0.8020851856006647 0.7932842681928256 0.7936017133220946 0.9225
  - 20 1 0.766268281270809 0.7577866873633369 0.7951167290305544 0.9325
  - 30 1 0.7246479613924423 0.7205733284230923 0.7957745040621004 0.9475
  - 40 1 0.8064253231343218 0.8049905017191044 0.7969133701921811 0.9575
  - 50 1 0.770548833416903 0.7675065483920953 0.7963554024513781 0.945
  - 60 1 0.7855434042718293 0.7809473444586724 0.7946907727850981 0.9325
  - 70 1 0.8065883210974315 0.8045385391317901 0.7980554094503006 0.965
  - 80 1 0.810235653472211 0.8075305412922248 0.7989278750438321 0.97
  - 90 1 0.7790344253407233 0.7771836868645303 0.7994393497164878 0.975
  - 100 1 0.8126086314684434 0.8115911503936935 0.7992148149077896 0.9725
  - 110 1 0.7751109202791738 0.7746690220475793 0.7986955217020255 0.9675
  - 120 1 0.812858170173378 0.8122188579302397 0.7991760916509608 0.97
  - 130 1 0.8150464474412906 0.81353047333423 0.7998950648742073 0.9775
  - 140 1 0.8057402518949175 0.8040990438697849 0.8004412924144952 0.98
  - 150 1 0.7670808214229488 0.7661965188716874 0.7993949693934223 0.9675
