formatVersion: 1
scenario: vickerstaff-2005/long-delays
variant: ours
formerly: repaired
replicate: 1
sets: []
found: { generation: 1620, stage: 5 }
budget: { generations: 1620, evaluations: 51840, trials: 776512, agentSteps: 5291660456, restarts: 0, unscored: 0 }
pick: 0.7188505532530557 0.848  # fitness and success, on trials kept for ranking
network:
  cells:
    F: { layer: 0, tau: 0.0489, v0: 38.2195, bias: 42.8689 }
    RL: { layer: 0, tau: 0.01, v0: -3.680303354082582, bias: 6.85482076790589 }
    RR: { layer: 0, tau: 0.01, v0: -3.680303354082582, bias: 6.85482076790589 }
  links:
    L1: { from: beacon.left, to: RL, weight: 17.425868584374953, alpha: 0.19120145487730433 }
    R1: { from: beacon.right, to: RR, weight: 17.425868584374953, alpha: 0.19120145487730433 }
    L2: { from: compass.1, to: RL, weight: 0.025110515482126294, alpha: 55.58617858950996 }
    R2: { from: compass.2, to: RR, weight: 0.025110515482126294, alpha: 55.58617858950996 }
    L3: { from: compass.1, to: R2, weight: 0.054737559025228144, alpha: 0.01 }
    R3: { from: compass.2, to: L2, weight: 0.054737559025228144, alpha: 0.01 }
    L4: { from: speed, to: L3, weight: -100, alpha: 32.22981276217388 }
    R4: { from: speed, to: R3, weight: -100, alpha: 32.22981276217388 }
    L5: { from: F, to: L4, weight: 72.96355076312886 }
    R5: { from: F, to: R4, weight: 72.96355076312886 }
    L6: { from: RR, to: RL, weight: -8.648425004784867 }
    R6: { from: RL, to: RR, weight: -8.648425004784867 }
    L10: { from: beacon.right, to: RL, weight: -17.425868584374953, alpha: 0.19120145487730433 }
    R10: { from: beacon.left, to: RR, weight: -17.425868584374953, alpha: 0.19120145487730433 }
    L7: { from: food, to: L1, weight: -16.119571890380833 }
    R7: { from: food, to: R1, weight: -16.119571890380833 }
    L9: { from: food, to: L10, weight: 16.119571890380833 }
    R9: { from: food, to: R10, weight: 16.119571890380833 }
    L8: { from: RL, to: RL, weight: -5.760923436239342 }
    R8: { from: RR, to: RR, weight: -5.760923436239342 }
    L4-2: { from: speed, to: L3, weight: -100, alpha: 32.22981276217388 }
    R4-2: { from: speed, to: R3, weight: -100, alpha: 32.22981276217388 }
    L5-2: { from: F, to: L4-2, weight: 72.96355076312886 }
    R5-2: { from: F, to: R4-2, weight: 72.96355076312886 }
    L4-3: { from: speed, to: L3, weight: -100, alpha: 32.22981276217388 }
    R4-3: { from: speed, to: R3, weight: -100, alpha: 32.22981276217388 }
    L5-3: { from: F, to: L4-3, weight: 72.96355076312886 }
    R5-3: { from: F, to: R4-3, weight: 72.96355076312886 }
    L4-4: { from: speed, to: L3, weight: -100, alpha: 32.22981276217388 }
    R4-4: { from: speed, to: R3, weight: -100, alpha: 32.22981276217388 }
    L5-4: { from: F, to: L4-4, weight: 72.96355076312886 }
    R5-4: { from: F, to: R4-4, weight: 72.96355076312886 }
    L4-5: { from: speed, to: L3, weight: -100, alpha: 32.22981276217388 }
    R4-5: { from: speed, to: R3, weight: -100, alpha: 32.22981276217388 }
    L5-5: { from: F, to: L4-5, weight: 72.96355076312886 }
    R5-5: { from: F, to: R4-5, weight: 72.96355076312886 }
    L4-6: { from: speed, to: L3, weight: -100, alpha: 32.22981276217388 }
    R4-6: { from: speed, to: R3, weight: -100, alpha: 32.22981276217388 }
    L5-6: { from: F, to: L4-6, weight: 72.96355076312886 }
    R5-6: { from: F, to: R4-6, weight: 72.96355076312886 }
    L4-7: { from: speed, to: L3, weight: -100, alpha: 32.22981276217388 }
    R4-7: { from: speed, to: R3, weight: -100, alpha: 32.22981276217388 }
    L5-7: { from: F, to: L4-7, weight: 72.96355076312886 }
    R5-7: { from: F, to: R4-7, weight: 72.96355076312886 }
    L4-8: { from: speed, to: L3, weight: -100, alpha: 32.22981276217388 }
    R4-8: { from: speed, to: R3, weight: -100, alpha: 32.22981276217388 }
    L5-8: { from: F, to: L4-8, weight: 72.96355076312886 }
    R5-8: { from: F, to: R4-8, weight: 72.96355076312886 }
  motors:
    motor.forward: F
    motor.left: RL
    motor.right: RR
  tunings: {}
genome:
  - part 0.47900031732116044 0.5682856329990197 0.5001812849383602
  - part 0.61793684336041 0.5462969588422273
  - part 0.5002605262029388 0.6346775423407349
  - part 0.47923997457317946 0.4227066886137769
  - part 0.9847418197346172 0.6306424698498564
  - part 0.99083769219608
  - part 0.5534638021331757
  - part 0.667880957191467
  - part 0.4399799642058402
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
  - 1 1 0.6461850975125376 0.6461850975125376 0.6479460795530865 0
  - 50 1 0.6693630242774734 0.6649382171588222 0.6732767099610247 0
  - 100 1 0.6789561249203355 0.6757870931586817 0.6751828553114501 0
  - 150 1 0.671880135854363 0.6710042719657784 0.6759727832381034 0
  - 200 1 0.6817433223190243 0.6799847121742796 0.6695669656317348 0
  - 250 1 0.6865231381457372 0.6839478452625954 0.6659092539597884 0
  - 300 1 0.6824377730640588 0.6790450214570938 0.6716624503148997 0
  - 350 1 0.6764342329073675 0.6754667092893075 0.6749163038894371 0
  - 400 1 0.6832965569224855 0.6808903327724021 0.6758103767209259 0
  - 401 2 0.6781249003714923 0.6735681188507191 0.6694393366157844 0
  - 450 2 0.6752485699211228 0.6721875226774736 0.6719258164364215 0
  - 500 2 0.6764065253001477 0.6743876432901101 0.6720096356095948 0
  - 550 2 0.6743234085473421 0.6721223885351876 0.6721251115622049 0
  - 600 2 0.6843445203840475 0.6825369734179481 0.6721212124326956 0
  - 650 2 0.6794068306061584 0.6764558383053353 0.6720308723638606 0
  - 700 2 0.6745825704943744 0.6734644210637426 0.6722050739901599 0
  - 701 3 0.6685095386242526 0.6669962092058483 0.6629123440368754 0
  - 750 3 0.6687378165719102 0.6670304955411518 0.6662792162738037 0
  - 800 3 0.6619350367837765 0.6604999278503682 0.6667971211591313 0
  - 850 3 0.6667832208979585 0.6652861423711403 0.6669204828946467 0
  - 900 3 0.6684859264271472 0.666870775942378 0.6668329970485584 0
  - 950 3 0.675840334105245 0.673549157963075 0.6668022045607515 0
  - 1000 3 0.6650195760406926 0.6634807879485745 0.6672220624710463 0
  - 1001 4 0.7186504757941997 0.7052595779620063 0.7360306668204374 0.77
  - 1050 4 0.7601530787343559 0.7508514176032232 0.7423403694622883 0.85
  - 1100 4 0.7595712301863866 0.7508295304156294 0.7453465645205427 0.876
  - 1150 4 0.760274550171946 0.7497643328907316 0.7434739994477098 0.854
  - 1200 4 0.7616519199688158 0.7580925917869118 0.743573945005605 0.856
  - 1250 4 0.7621880044385222 0.7516153801434353 0.7462563182446009 0.886
  - 1300 4 0.7613094439622227 0.7569813582075899 0.7448892844077996 0.862
  - 1350 4 0.7578138855206574 0.7476051931993362 0.7421900901997436 0.84
  - 1400 4 0.7637215298554278 0.758467225691562 0.7439374666633205 0.852
  - 1450 4 0.7632708643570394 0.7575264126492549 0.7417422009259536 0.83
  - 1500 4 0.6908047851783745 0.6818405002696161 0.7423861508266258 0.834
  - 1501 5 0.7420436572889365 0.7353242022701413 0.7429988266158761 0.842
  - 1550 5 0.7591734439247709 0.7543816216036076 0.7447922836130023 0.874
  - 1600 5 0.7520809649576737 0.7458699515649638 0.7453220878980948 0.868
  - 1620 5 0.7576709603905105 0.7518052680419867 0.7458902802105133 0.876
