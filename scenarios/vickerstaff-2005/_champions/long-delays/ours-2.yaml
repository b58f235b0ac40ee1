formatVersion: 1
scenario: vickerstaff-2005/long-delays
variant: ours
formerly: repaired
replicate: 2
sets: []
found: { generation: 1600, stage: 5 }
budget: { generations: 1620, evaluations: 51840, trials: 776512, agentSteps: 5260214742, restarts: 0, unscored: 0 }
pick: 0.7267807221628784 0.88  # fitness and success, on trials kept for ranking
network:
  cells:
    F: { layer: 0, tau: 0.0489, v0: 38.2195, bias: 42.8689 }
    RL: { layer: 0, tau: 0.01, v0: 21.164590732196412, bias: 7.039272744073925 }
    RR: { layer: 0, tau: 0.01, v0: 21.164590732196412, bias: 7.039272744073925 }
  links:
    L1: { from: beacon.left, to: RL, weight: 17.165126684886204, alpha: 2.322254919839153 }
    R1: { from: beacon.right, to: RR, weight: 17.165126684886204, alpha: 2.322254919839153 }
    L2: { from: compass.1, to: RL, weight: -0.0010438347408443405, alpha: 49.95068177173712 }
    R2: { from: compass.2, to: RR, weight: -0.0010438347408443405, alpha: 49.95068177173712 }
    L3: { from: compass.1, to: R2, weight: 0.10363866275373201, alpha: 0.01 }
    R3: { from: compass.2, to: L2, weight: 0.10363866275373201, alpha: 0.01 }
    L4: { from: speed, to: L3, weight: -85.93901908838991, alpha: 35.810352617795544 }
    R4: { from: speed, to: R3, weight: -85.93901908838991, alpha: 35.810352617795544 }
    L5: { from: F, to: L4, weight: 70.50110656350972 }
    R5: { from: F, to: R4, weight: 70.50110656350972 }
    L6: { from: RR, to: RL, weight: -6.944987421628861 }
    R6: { from: RL, to: RR, weight: -6.944987421628861 }
    L10: { from: beacon.right, to: RL, weight: -17.165126684886204, alpha: 2.322254919839153 }
    R10: { from: beacon.left, to: RR, weight: -17.165126684886204, alpha: 2.322254919839153 }
    L7: { from: food, to: L1, weight: -15.906874893608254 }
    R7: { from: food, to: R1, weight: -15.906874893608254 }
    L9: { from: food, to: L10, weight: 15.906874893608254 }
    R9: { from: food, to: R10, weight: 15.906874893608254 }
    L8: { from: RL, to: RL, weight: -3.8172823990237155 }
    R8: { from: RR, to: RR, weight: -3.8172823990237155 }
    L4-2: { from: speed, to: L3, weight: -85.93901908838991, alpha: 35.810352617795544 }
    R4-2: { from: speed, to: R3, weight: -85.93901908838991, alpha: 35.810352617795544 }
    L5-2: { from: F, to: L4-2, weight: 70.50110656350972 }
    R5-2: { from: F, to: R4-2, weight: 70.50110656350972 }
    L4-3: { from: speed, to: L3, weight: -85.93901908838991, alpha: 35.810352617795544 }
    R4-3: { from: speed, to: R3, weight: -85.93901908838991, alpha: 35.810352617795544 }
    L5-3: { from: F, to: L4-3, weight: 70.50110656350972 }
    R5-3: { from: F, to: R4-3, weight: 70.50110656350972 }
    L4-4: { from: speed, to: L3, weight: -85.93901908838991, alpha: 35.810352617795544 }
    R4-4: { from: speed, to: R3, weight: -85.93901908838991, alpha: 35.810352617795544 }
    L5-4: { from: F, to: L4-4, weight: 70.50110656350972 }
    R5-4: { from: F, to: R4-4, weight: 70.50110656350972 }
    L4-5: { from: speed, to: L3, weight: -85.93901908838991, alpha: 35.810352617795544 }
    R4-5: { from: speed, to: R3, weight: -85.93901908838991, alpha: 35.810352617795544 }
    L5-5: { from: F, to: L4-5, weight: 70.50110656350972 }
    R5-5: { from: F, to: R4-5, weight: 70.50110656350972 }
    L4-6: { from: speed, to: L3, weight: -85.93901908838991, alpha: 35.810352617795544 }
    R4-6: { from: speed, to: R3, weight: -85.93901908838991, alpha: 35.810352617795544 }
    L5-6: { from: F, to: L4-6, weight: 70.50110656350972 }
    R5-6: { from: F, to: R4-6, weight: 70.50110656350972 }
    L4-7: { from: speed, to: L3, weight: -85.93901908838991, alpha: 35.810352617795544 }
    R4-7: { from: speed, to: R3, weight: -85.93901908838991, alpha: 35.810352617795544 }
    L5-7: { from: F, to: L4-7, weight: 70.50110656350972 }
    R5-7: { from: F, to: R4-7, weight: 70.50110656350972 }
    L4-8: { from: speed, to: L3, weight: -85.93901908838991, alpha: 35.810352617795544 }
    R4-8: { from: speed, to: R3, weight: -85.93901908838991, alpha: 35.810352617795544 }
    L5-8: { from: F, to: L4-8, weight: 70.50110656350972 }
    R5-8: { from: F, to: R4-8, weight: 70.50110656350972 }
  motors:
    motor.forward: F
    motor.left: RL
    motor.right: RR
  tunings: {}
genome:
  - part 0.23656540359529377 0.57020700775077 0.24138030487295403
  - part 0.6152369810810782 0.7246516967744983
  - part 0.49998808505478287 0.6270419402158106
  - part 0.4797493610703514 0.07270699745761555
  - part 0.8725831653617899 0.6381671230274821
  - part 0.9721631187093489
  - part 0.5357196606419673
  - part 0.665665363475086
  - part 0.46022622501016963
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
  encoding.keep: "[F]"
  encoding.leastSize: 6
  encoding.mutationRate: 0.1
  encoding.mutationSize: 0.005
  encoding.over: "[bilateral-links]"
  encoding.structureRate: 0.1
  evolution.checkEvery: 50
  evolution.checkTrials: 500
  evolution.generations: 2000
  evolution.prefix: 2
  evolution.ranges.alpha: "[0.01, 1000]"
  evolution.ranges.bias: "[-50, 50]"
  evolution.ranges.tau: "[0.01, 1000]"
  evolution.ranges.v0: "[-50, 50]"
  evolution.ranges.weight: "[-100, 100]"
  evolution.replicates: 3
  evolution.set.body.turnNoise: 0.5
  evolution.set.step: 0.004
  evolution.set.task.countHold: false
  evolution.set.task.nestRadius: 0
  evolution.set.task.outboundLimit: 3
  evolution.set.task.sectors: 8
  evolution.stages: "to-6, to-25, to-50, aim, finish"
  evolution.stages.aim.generations: 500
  evolution.stages.aim.set.body.turnNoise: 0.1
  evolution.stages.aim.set.fitness.halfMiss: 0.05
  evolution.stages.aim.set.task.nestRadius: 0.01
  evolution.stages.aim.set.task.outboundLimit: 2
  evolution.stages.aim.set.task.sectors: 16
  evolution.stages.aim.trials: 16
  evolution.stages.finish.generations: 120
  evolution.stages.finish.set.body.turnNoise: 0.1
  evolution.stages.finish.set.fitness.halfMiss: 0.05
  evolution.stages.finish.set.step: 0.003
  evolution.stages.finish.set.task.nestRadius: 0.01
  evolution.stages.finish.set.task.outboundLimit: 2
  evolution.stages.finish.set.task.sectors: 16
  evolution.stages.finish.trials: 64
  evolution.stages.to-25.generations: 300
  evolution.stages.to-25.set.task.maxHold: 25
  evolution.stages.to-50.generations: 300
  evolution.stages.to-6.generations: 400
  evolution.stages.to-6.set.task.maxHold: 6
  evolution.trials: 8
  fitness: four-phase
  network.cells.F: "{tau: 0.0489, v0: 38.2195, bias: 42.8689}"
  network.cells.RL: "{tau: 0.0106, v0: -3.6629, bias: 0.2994}"
  network.cells.RR: "{tau: 0.0106, v0: -3.6629, bias: 0.2994}"
  network.links.L1: "{from: beacon.left, to: RL, weight: 6.036, alpha: 0.1}"
  network.links.L10: "{from: beacon.right, to: RL, weight: -6.036, alpha: 0.1}"
  network.links.L2: "{from: compass.1, to: RL, weight: 0.0001, alpha: 8.4355}"
  network.links.L3: "{from: compass.1, to: R2, weight: 2.0477, alpha: 0.0123}"
  network.links.L4: "{from: speed, to: L3, weight: -12.3452, alpha: 5.1753}"
  network.links.L4-2: "{to: L3, from: speed, weight: -12.3452, alpha: 5.1753}"
  network.links.L4-3: "{to: L3, from: speed, weight: -12.3452, alpha: 5.1753}"
  network.links.L4-4: "{to: L3, from: speed, weight: -12.3452, alpha: 5.1753}"
  network.links.L4-5: "{to: L3, from: speed, weight: -12.3452, alpha: 5.1753}"
  network.links.L4-6: "{to: L3, from: speed, weight: -12.3452, alpha: 5.1753}"
  network.links.L4-7: "{to: L3, from: speed, weight: -12.3452, alpha: 5.1753}"
  network.links.L4-8: "{to: L3, from: speed, weight: -12.3452, alpha: 5.1753}"
  network.links.L5: "{from: F, to: L4, weight: 8.2413}"
  network.links.L5-2: "{to: L4-2, from: F, weight: 8.2413}"
  network.links.L5-3: "{to: L4-3, from: F, weight: 8.2413}"
  network.links.L5-4: "{to: L4-4, from: F, weight: 8.2413}"
  network.links.L5-5: "{to: L4-5, from: F, weight: 8.2413}"
  network.links.L5-6: "{to: L4-6, from: F, weight: 8.2413}"
  network.links.L5-7: "{to: L4-7, from: F, weight: 8.2413}"
  network.links.L5-8: "{to: L4-8, from: F, weight: 8.2413}"
  network.links.L6: "{from: RR, to: RL, weight: -3.5159}"
  network.links.L7: "{from: food, to: L1, weight: -0.003}"
  network.links.L8: "{from: RL, to: RL, weight: 0.001}"
  network.links.L9: "{from: food, to: L10, weight: 0.003}"
  network.links.R1: "{from: beacon.right, to: RR, weight: 6.036, alpha: 0.1}"
  network.links.R10: "{from: beacon.left, to: RR, weight: -6.036, alpha: 0.1}"
  network.links.R2: "{from: compass.2, to: RR, weight: 0.0001, alpha: 8.4355}"
  network.links.R3: "{from: compass.2, to: L2, weight: 2.0477, alpha: 0.0123}"
  network.links.R4: "{from: speed, to: R3, weight: -12.3452, alpha: 5.1753}"
  network.links.R4-2: "{to: R3, from: speed, weight: -12.3452, alpha: 5.1753}"
  network.links.R4-3: "{to: R3, from: speed, weight: -12.3452, alpha: 5.1753}"
  network.links.R4-4: "{to: R3, from: speed, weight: -12.3452, alpha: 5.1753}"
  network.links.R4-5: "{to: R3, from: speed, weight: -12.3452, alpha: 5.1753}"
  network.links.R4-6: "{to: R3, from: speed, weight: -12.3452, alpha: 5.1753}"
  network.links.R4-7: "{to: R3, from: speed, weight: -12.3452, alpha: 5.1753}"
  network.links.R4-8: "{to: R3, from: speed, weight: -12.3452, alpha: 5.1753}"
  network.links.R5: "{from: F, to: R4, weight: 8.2413}"
  network.links.R5-2: "{to: R4-2, from: F, weight: 8.2413}"
  network.links.R5-3: "{to: R4-3, from: F, weight: 8.2413}"
  network.links.R5-4: "{to: R4-4, from: F, weight: 8.2413}"
  network.links.R5-5: "{to: R4-5, from: F, weight: 8.2413}"
  network.links.R5-6: "{to: R4-6, from: F, weight: 8.2413}"
  network.links.R5-7: "{to: R4-7, from: F, weight: 8.2413}"
  network.links.R5-8: "{to: R4-8, from: F, weight: 8.2413}"
  network.links.R6: "{from: RL, to: RR, weight: -3.5159}"
  network.links.R7: "{from: food, to: R1, weight: -0.003}"
  network.links.R8: "{from: RR, to: RR, weight: 0.001}"
  network.links.R9: "{from: food, to: R10, weight: 0.003}"
  network.motors.motor.forward: F
  network.motors.motor.left: RL
  network.motors.motor.right: RR
  neuron: modctrnn
  numericsVersion: 1
  seed: 1
  selection: cma-es
  selection.elite: 5
  selection.over: "[elitist-truncation]"
  selection.population: 32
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
  task.maxHold: 50
  task.minBeacons: 1
  task.nestRadius: 0.01
  task.outboundLimit: 2
  trials: 1000
code:
  contracts: cd23f7af69289c85
  encoding bilateral-links: 84d69dd0a45b60c0
  encoding given-network: 84d69dd0a45b60c0
  engine: a5202f36cbcb73c8
  fitness four-phase: 46946c3eb8e9d398
  hardware ideal: f1eb7de009463cf8
  neuron modctrnn: 52503e2b83f8e678
  selection cma-es: 28ca988eb94183a9
  selection elitist-truncation: 28ca988eb94183a9
  sensor beacon: 37c8646a9ad60280
  sensor cosine: 37c8646a9ad60280
  sensor food: 37c8646a9ad60280
  sensor speed: 37c8646a9ad60280
  task beacons: a89e98f68ec1cbb2
checks:  # generation, stage, best and median fitness, then fitness and success on the fixed trials
  - 1 1 0.6247851204214929 0.6247851204214929 0.6476144454128004 0
  - 50 1 0.6724775716082441 0.6666440164780584 0.674979231293439 0
  - 100 1 0.6811722095666964 0.6785084337976108 0.6767256398211602 0
  - 150 1 0.676079475999733 0.6750842607489487 0.6768147374608814 0
  - 200 1 0.6757523863456693 0.6721850230431987 0.6746849211517164 0
  - 250 1 0.6772086531727379 0.6753952915831023 0.6768990137487407 0
  - 300 1 0.6836979532275976 0.6825195256362461 0.6756182030812228 0
  - 350 1 0.6709502116261579 0.6675343617622506 0.6747700668382252 0
  - 400 1 0.6865976224746149 0.6845729411859615 0.6760263024772383 0
  - 401 2 0.6607618109289491 0.6567188551876184 0.6637008481925007 0
  - 450 2 0.671935373654639 0.6696768233621785 0.6724751868054786 0
  - 500 2 0.6838173202797238 0.6820349346808744 0.6726687050307315 0
  - 550 2 0.673762278789858 0.6719942713877792 0.6733637939889555 0
  - 600 2 0.6758545224620657 0.6745692483732211 0.6736984339450218 0
  - 650 2 0.6586050912492376 0.6576834962824762 0.6736382882885831 0
  - 700 2 0.677923183815929 0.6764083801495556 0.6737463390495816 0
  - 701 3 0.6734572042814829 0.670805300245647 0.6644332783233925 0
  - 750 3 0.6653809875199633 0.6634286345498016 0.6678575115725408 0
  - 800 3 0.6674864321495169 0.666359721967544 0.668814636380627 0
  - 850 3 0.6578693468109293 0.656551697869611 0.668647401693499 0
  - 900 3 0.6808681597370598 0.6795274135227225 0.6690962918587903 0
  - 950 3 0.6631973499917388 0.6608192050344068 0.6689846671153674 0
  - 1000 3 0.6711075501404083 0.6690787701365213 0.6690098274694442 0
  - 1001 4 0.7472795664074965 0.7235507759875284 0.7336320699842251 0.752
  - 1050 4 0.7624868814003856 0.7426637890668552 0.7466479227482056 0.892
  - 1100 4 0.7614941851969452 0.7468007121297192 0.740646336799595 0.824
  - 1150 4 0.7591928298628432 0.75445795292611 0.7439945333668422 0.858
  - 1200 4 0.7263157051346245 0.7206292435661253 0.741929220659785 0.84
  - 1250 4 0.7643709592712291 0.7551052004090598 0.7419944381426111 0.838
  - 1300 4 0.7654126215594853 0.7595106987993133 0.7431770001595572 0.854
  - 1350 4 0.7651487613398995 0.7589272189816257 0.744385100251227 0.866
  - 1400 4 0.7620428860152937 0.7513947439474126 0.7449674135953994 0.878
  - 1450 4 0.7632373610546273 0.7522601903040452 0.7443872115864841 0.872
  - 1500 4 0.7668937778670486 0.7615872964128761 0.7427478474430288 0.854
  - 1501 5 0.7576402438031713 0.7519001531605434 0.7440743042229637 0.864
  - 1550 5 0.7607187863438929 0.7564942354128813 0.7454086836496634 0.882
  - 1600 5 0.7470576799351362 0.7419374460289048 0.746924218936523 0.896
  - 1620 5 0.7228637044145183 0.719934643458395 0.7464964513359663 0.89
