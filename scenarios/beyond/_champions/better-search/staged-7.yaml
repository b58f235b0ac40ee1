formatVersion: 1
scenario: beyond/better-search
variant: staged
replicate: 7
sets: []
found: { generation: 754, stage: 7 }
budget: { generations: 754, evaluations: 23868, trials: 272904, agentSteps: 575129697, restarts: 0, unscored: 0 }
pick: 0.7850329527514599 0.9225  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 0.03850794171016399, bias: 10.723260574936418, v0: 7.9298747950628155 }
    left: { layer: 0, tau: 0.010008261469282123, bias: 9.102195702593065, v0: 25.34578668965532 }
    right: { layer: 0, tau: 0.010008261469282123, bias: 9.102195702593065, v0: 25.34578668965532 }
  links:
    L1: { from: beacon.left, to: left, weight: 8.651844759276074, alpha: 23.526220486031953 }
    R1: { from: beacon.right, to: right, weight: 8.651844759276074, alpha: 23.526220486031953 }
    L2: { from: speed, to: forward, weight: 13.056571588010328, alpha: 0.4747671939102392 }
    R2: { from: speed, to: forward, weight: 13.056571588010328, alpha: 0.4747671939102392 }
    L3: { from: compass.1, to: right, weight: -0.07842945724370054, alpha: 21.385238187508055 }
    R3: { from: compass.2, to: left, weight: -0.07842945724370054, alpha: 21.385238187508055 }
    L4: { from: compass.1, to: R3, weight: 10.274196933952055, alpha: 0.01004366303367325 }
    R4: { from: compass.2, to: L3, weight: 10.274196933952055, alpha: 0.01004366303367325 }
    L5: { from: speed, to: L2, weight: 1.0978821552235303, alpha: 11.972823071819708 }
    R5: { from: speed, to: R2, weight: 1.0978821552235303, alpha: 11.972823071819708 }
    L6: { from: beacon.left, to: right, weight: -14.995009785305896, alpha: 2.0750965742016247 }
    R6: { from: beacon.right, to: left, weight: -14.995009785305896, alpha: 2.0750965742016247 }
    L7: { from: speed, to: L4, weight: 92.93900636421941, alpha: 142.51342652541427 }
    R7: { from: speed, to: R4, weight: 92.93900636421941, alpha: 142.51342652541427 }
    L8: { from: speed, to: L4, weight: 65.7063196757706, alpha: 32.52693567488083 }
    R8: { from: speed, to: R4, weight: 65.7063196757706, alpha: 32.52693567488083 }
    L9: { from: speed, to: L4, weight: 89.42377776959881, alpha: 177.90819293350975 }
    R9: { from: speed, to: R4, weight: 89.42377776959881, alpha: 177.90819293350975 }
    L10: { from: speed, to: L4, weight: 96.79100117397144, alpha: 3.560093161800628 }
    R10: { from: speed, to: R4, weight: 96.79100117397144, alpha: 3.560093161800628 }
    L11: { from: forward, to: L1, weight: 32.14375580899821, alpha: 5.950823914936983 }
    R11: { from: forward, to: R1, weight: 32.14375580899821, alpha: 5.950823914936983 }
    L12: { from: forward, to: L2, weight: 56.87602562844086, alpha: 0.24168336954828826 }
    R12: { from: forward, to: R2, weight: 56.87602562844086, alpha: 0.24168336954828826 }
    L13: { from: forward, to: L3, weight: 0.5557625924559773, alpha: 0.6735053182061654 }
    R13: { from: forward, to: R3, weight: 0.5557625924559773, alpha: 0.6735053182061654 }
    L14: { from: forward, to: L4, weight: -13.787575250329638, alpha: 178.34727396922202 }
    R14: { from: forward, to: R4, weight: -13.787575250329638, alpha: 178.34727396922202 }
    L15: { from: forward, to: L5, weight: -15.970822253288958, alpha: 17.28618846667142 }
    R15: { from: forward, to: R5, weight: -15.970822253288958, alpha: 17.28618846667142 }
    L16: { from: forward, to: L6, weight: 12.50657876102315, alpha: 356.3066329384674 }
    R16: { from: forward, to: R6, weight: 12.50657876102315, alpha: 356.3066329384674 }
    L17: { from: forward, to: L7, weight: -29.875171057296185, alpha: 0.03629217679325771 }
    R17: { from: forward, to: R7, weight: -29.875171057296185, alpha: 0.03629217679325771 }
    L18: { from: forward, to: L8, weight: -99.28501036589488, alpha: 800.8456699393655 }
    R18: { from: forward, to: R8, weight: -99.28501036589488, alpha: 800.8456699393655 }
    L19: { from: forward, to: L9, weight: 9.636331061986112, alpha: 0.09205441466045704 }
    R19: { from: forward, to: R9, weight: 9.636331061986112, alpha: 0.09205441466045704 }
    L20: { from: forward, to: L10, weight: -53.5114440349411, alpha: 0.012875486629800353 }
    R20: { from: forward, to: R10, weight: -53.5114440349411, alpha: 0.012875486629800353 }
    L21: { from: left, to: left, weight: -8.442914080701172, alpha: 17.15147286710713 }
    R21: { from: right, to: right, weight: -8.442914080701172, alpha: 17.15147286710713 }
    L22: { from: left, to: right, weight: -10.689295838534505, alpha: 0.04311229666075391 }
    R22: { from: right, to: left, weight: -10.689295838534505, alpha: 0.04311229666075391 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.11711006114959133 0.6072326057493642 0.5792987479506282
  - motor 101 7.172858533555093E-05 0.49536090742975225 0.8491189164927315
  - link 1000 0 101 0 0.5432592237963804 0.6743104325758613
  - link 1001 3 100 0 0.5652828579400516 0.3352961403732795
  - link 1002 1 101 1 0.4996078527137815 0.6660228183531633
  - link 1003 1 1002 1 0.5513709846697603 0.00037842672870314065
  - link 1004 3 1001 0 0.5054894107761176 0.6156393129544223
  - link 1005 0 101 1 0.4250249510734705 0.4634076626835375
  - link 1006 3 1003 0 0.9646950318210971 0.8307711564355174
  - link 1007 3 1003 0 0.828531598378853 0.7024486301652824
  - link 1008 3 1003 0 0.947118888847994 0.8500391896886048
  - link 1009 3 1003 0 0.9839550058698572 0.5102922725792127
  - link 1010 100 1000 0 0.660718779044991 0.5549154199335632
  - link 1011 100 1001 0 0.7843801281422043 0.27664935344777075
  - link 1012 100 1002 0 0.5027788129622799 0.3656682058792017
  - link 1013 100 1003 0 0.43106212374835184 0.8502532951103472
  - link 1014 100 1004 0 0.4201458887335552 0.6475398487371989
  - link 1015 100 1005 0 0.5625328938051157 0.9103647814344256
  - link 1016 100 1006 0 0.3506241447135191 0.1119626035654242
  - link 1017 100 1007 0 0.003574948170525616 0.9807097663500717
  - link 1018 100 1008 0 0.5481816553099306 0.19280892416649031
  - link 1019 100 1009 0 0.2324427798252945 0.02195273044195689
  - link 1020 101 101 0 0.45778542959649415 0.646860284124637
  - link 1021 101 101 1 0.44655352080732746 0.12692023180587153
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
  encoding: bilateral-links
  encoding.addShare: 0.2
  encoding.centreCells: true
  encoding.fastMotors: true
  encoding.firstLinks: 4
  encoding.graftShare: 0.5
  encoding.maxCells: 0
  encoding.maxLinks: 6
  encoding.minLinks: 2
  encoding.mutationRate: 0.1
  encoding.mutationScales: "[0.1, 0.3, 1, 3, 10]"
  encoding.mutationSize: 0.02
  encoding.newWeight: 20
  encoding.rewireShare: 0.1
  encoding.structureRate: 0.7
  evolution.checkEvery: 50
  evolution.checkTrials: 400
  evolution.generations: 35000
  evolution.prefix: 1
  evolution.ranges.alpha: "[0.01, 1000]"
  evolution.ranges.bias: "[-50, 50]"
  evolution.ranges.tau: "[0.01, 1000]"
  evolution.ranges.v0: "[-50, 50]"
  evolution.ranges.weight: "[-100, 100]"
  evolution.replicates: 10
  evolution.set.task.sectors: 8
  evolution.simulatedTrials: 1050000
  evolution.stages: "find, settle, odometer, make-room, stiffen, prove, finish"
  evolution.stages.find.restartAfter: 250
  evolution.stages.find.set.body.forwardNoise: 0
  evolution.stages.find.set.body.turnNoise: 0
  evolution.stages.find.set.compass.noise: 0
  evolution.stages.find.set.fitness.halfMiss: 0.2
  evolution.stages.find.set.sensors.beacon.noise: 0
  evolution.stages.find.set.sensors.food.noise: 0
  evolution.stages.find.set.sensors.speed.noise: 0
  evolution.stages.find.set.stateNoise: 0
  evolution.stages.find.set.step: 0.005
  evolution.stages.find.set.task.beaconRadius: 0.03
  evolution.stages.find.set.task.maxBeacons: 2
  evolution.stages.find.set.task.maxHold: 0
  evolution.stages.find.set.task.minBeacons: 2
  evolution.stages.find.set.task.nestRadius: 0.05
  evolution.stages.find.untilSuccess: 0.5
  evolution.stages.finish.generations: 150
  evolution.stages.finish.set.fitness.halfMiss: 0.2
  evolution.stages.finish.set.selection: cma-es
  evolution.stages.finish.set.selection.population: 32
  evolution.stages.finish.set.selection.spread: 0.01
  evolution.stages.finish.set.task.sectors: 16
  evolution.stages.finish.trials: 16
  evolution.stages.finish.untilSuccess: 0.97
  evolution.stages.make-room.generations: 2
  evolution.stages.make-room.reseed: true
  evolution.stages.make-room.set.encoding.mutationRate: 0
  evolution.stages.make-room.set.encoding.splitAbove: 25
  evolution.stages.make-room.set.encoding.structureRate: 0
  evolution.stages.make-room.set.selection: global-tournament
  evolution.stages.make-room.set.selection.keepBest: false
  evolution.stages.make-room.set.selection.population: 4
  evolution.stages.make-room.set.step: 0.004
  evolution.stages.odometer.restartAfter: 300
  evolution.stages.odometer.set.body.turnNoise: 0
  evolution.stages.odometer.set.compass.noise: 0
  evolution.stages.odometer.set.encoding.addShare: 0.3
  evolution.stages.odometer.set.encoding.gateShare: 0.5
  evolution.stages.odometer.set.encoding.graftShare: 0
  evolution.stages.odometer.set.encoding.maxLinks: 8
  evolution.stages.odometer.set.fitness.halfMiss: 0.2
  evolution.stages.odometer.set.sensors.beacon.noise: 0
  evolution.stages.odometer.set.sensors.food.noise: 0
  evolution.stages.odometer.set.sensors.speed.noise: 0
  evolution.stages.odometer.set.stateNoise: 0
  evolution.stages.odometer.set.step: 0.005
  evolution.stages.odometer.set.task.beaconRadius: 0.03
  evolution.stages.odometer.set.task.maxHold: 1
  evolution.stages.odometer.set.task.nestRadius: 0.04
  evolution.stages.odometer.set.task.outboundLimit: 3
  evolution.stages.odometer.untilSuccess: 0.8
  evolution.stages.prove.restartAfter: 300
  evolution.stages.prove.set.fitness.halfMiss: 0.2
  evolution.stages.prove.set.selection: cma-es
  evolution.stages.prove.set.selection.population: 32
  evolution.stages.prove.set.selection.spread: 0.01
  evolution.stages.prove.set.step: 0.003
  evolution.stages.prove.set.task.sectors: 16
  evolution.stages.prove.trials: 16
  evolution.stages.prove.untilSuccess: 0.9
  evolution.stages.settle.generations: 300
  evolution.stages.settle.set.body.forwardNoise: 0
  evolution.stages.settle.set.body.turnNoise: 0
  evolution.stages.settle.set.compass.noise: 0
  evolution.stages.settle.set.fitness.halfMiss: 0.2
  evolution.stages.settle.set.sensors.beacon.noise: 0
  evolution.stages.settle.set.sensors.food.noise: 0
  evolution.stages.settle.set.sensors.speed.noise: 0
  evolution.stages.settle.set.stateNoise: 0
  evolution.stages.settle.set.step: 0.005
  evolution.stages.settle.set.task.beaconRadius: 0.03
  evolution.stages.settle.set.task.maxBeacons: 2
  evolution.stages.settle.set.task.maxHold: 0
  evolution.stages.settle.set.task.minBeacons: 2
  evolution.stages.settle.set.task.nestRadius: 0.05
  evolution.stages.settle.untilSuccess: 0.8
  evolution.stages.stiffen.generations: 350
  evolution.stages.stiffen.set.body.turnNoise: 0.5
  evolution.stages.stiffen.set.encoding.fillIn: true
  evolution.stages.stiffen.set.encoding.mutationRate: 0
  evolution.stages.stiffen.set.encoding.structureRate: 0
  evolution.stages.stiffen.set.selection: cma-es
  evolution.stages.stiffen.set.selection.population: 32
  evolution.stages.stiffen.set.selection.spread: 0.01
  evolution.stages.stiffen.set.step: 0.004
  evolution.stages.stiffen.set.task.countHold: false
  evolution.stages.stiffen.set.task.maxHold: 6
  evolution.stages.stiffen.set.task.nestRadius: 0
  evolution.stages.stiffen.set.task.outboundLimit: 3
  evolution.trials: 8
  fitness: four-phase
  neuron: modctrnn
  numericsVersion: 1
  seed: 1
  selection: elitist-truncation
  selection.elite: 5
  selection.population: 30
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
  engine: 022c2a9dbeabbb6e
  fitness four-phase: 46946c3eb8e9d398
  hardware ideal: 97188588804b1aea
  neuron modctrnn: 52503e2b83f8e678
  selection cma-es: 28ca988eb94183a9
  selection elitist-truncation: 28ca988eb94183a9
  selection global-tournament: 28ca988eb94183a9
  sensor beacon: 37c8646a9ad60280
  sensor cosine: 37c8646a9ad60280
  sensor food: 37c8646a9ad60280
  sensor speed: 37c8646a9ad60280
  task beacons: a89e98f68ec1cbb2
checks:  # generation, stage, best and median fitness, then fitness and success on the fixed trials
  - 1 1 0.375 0.0629924609293373 0.37314594877139273 0.0025
  - 50 1 0.588574549416081 0.5885171693980348 0.5631491652050679 0.0325
  - 100 1 0.8255885972970367 0.8254345142252991 0.8236455062895638 1
  - 101 2 0.8215098778086627 0.821095438899331 0.8236528724587707 1
  - 102 3 0.8054242794347253 0.6579666994635027 0.808219719384451 0.9975
  - 103 4 0.5786983457357642 0.5786983457357642 0.6225877297093555 0.06
  - 104 4 0.6145772890913254 0.6145772890913254 0.6225877297093555 0.06
  - 105 5 0.5864415580983315 0.5864415580983315 0.6026676222196219 0
  - 154 5 0.6622531301426403 0.6439712801823497 0.6483077664828244 0
  - 204 5 0.6649756166871568 0.6598005008540802 0.6596265261190014 0
  - 254 5 0.6786083774954538 0.6756566280654024 0.6610334361677442 0
  - 304 5 0.6692537646178662 0.6673509326691771 0.6626190530736813 0
  - 354 5 0.6687713284471173 0.6672788063477733 0.6634257096860368 0
  - 404 5 0.6725778387131546 0.6707711928781689 0.6635760937773921 0
  - 454 5 0.6745071095447358 0.672356985918009 0.6636701358851422 0
  - 455 6 0.7807027275772419 0.7650904965914216 0.761115133798333 0.6025
  - 504 6 0.7965005072840377 0.7847556835954004 0.7833860910249798 0.81
  - 554 6 0.8026678705944088 0.7955128240005329 0.7891722330817168 0.8775
  - 604 6 0.7686162742161414 0.7624801544262517 0.794903817415186 0.94
  - 605 7 0.8067763691111843 0.7961177039739582 0.7953925957605066 0.9475
  - 654 7 0.7697926817895856 0.7537358533722858 0.7943505671575888 0.9275
  - 704 7 0.8233707772923088 0.8205663787127891 0.7940881089614724 0.9225
  - 754 7 0.7727457293865783 0.7710257445381208 0.7955435742087263 0.9425
