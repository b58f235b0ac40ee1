formatVersion: 1
scenario: beyond/better-search
variant: no-restarts
replicate: 4
sets: []
found: { generation: 1003, stage: 7 }
budget: { generations: 1003, evaluations: 31338, trials: 326992, agentSteps: 629611612, restarts: 0, unscored: 0 }
pick: 0.7789254999487883 0.8875  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 0.10672430679382916, bias: 40.47213563346361, v0: 19.623643817068185 }
    left: { layer: 0, tau: 0.010404922711994603, bias: 8.591587705561189, v0: -22.67472327912386 }
    right: { layer: 0, tau: 0.010404922711994603, bias: 8.591587705561189, v0: -22.67472327912386 }
  links:
    L1: { from: beacon.left, to: left, weight: 27.99193482654212, alpha: 0.017614265812533916 }
    R1: { from: beacon.right, to: right, weight: 27.99193482654212, alpha: 0.017614265812533916 }
    L2: { from: forward, to: R6, weight: -12.431068854084387, alpha: 0.02055573601200416 }
    R2: { from: forward, to: L6, weight: -12.431068854084387, alpha: 0.02055573601200416 }
    L3: { from: speed, to: L6, weight: 56.16250547706201, alpha: 383.8044523068776 }
    R3: { from: speed, to: R6, weight: 56.16250547706201, alpha: 383.8044523068776 }
    L4: { from: compass.1, to: right, weight: 0.06058636548991103, alpha: 14.817991757470727 }
    R4: { from: compass.2, to: left, weight: 0.06058636548991103, alpha: 14.817991757470727 }
    L5: { from: compass.1, to: R4, weight: 11.241876614728639, alpha: 0.01003135262916112 }
    R5: { from: compass.2, to: L4, weight: 11.241876614728639, alpha: 0.01003135262916112 }
    L6: { from: forward, to: R5, weight: -4.4454247467313905, alpha: 0.010632970552375068 }
    R6: { from: forward, to: L5, weight: -4.4454247467313905, alpha: 0.010632970552375068 }
    L7: { from: speed, to: L6, weight: 67.29328876685034, alpha: 12.386410890947323 }
    R7: { from: speed, to: R6, weight: 67.29328876685034, alpha: 12.386410890947323 }
    L8: { from: speed, to: L6, weight: 78.78352799256109, alpha: 3.931379517008591 }
    R8: { from: speed, to: R6, weight: 78.78352799256109, alpha: 3.931379517008591 }
    L9: { from: speed, to: L6, weight: 75.47473697009076, alpha: 453.360162947952 }
    R9: { from: speed, to: R6, weight: 75.47473697009076, alpha: 453.360162947952 }
    L10: { from: forward, to: L1, weight: -5.448784627336977, alpha: 2.4639498581882346 }
    R10: { from: forward, to: R1, weight: -5.448784627336977, alpha: 2.4639498581882346 }
    L11: { from: forward, to: L3, weight: 0.6184770870169842, alpha: 291.83711922332793 }
    R11: { from: forward, to: R3, weight: 0.6184770870169842, alpha: 291.83711922332793 }
    L12: { from: forward, to: L4, weight: -0.22309241176787964, alpha: 878.7925830788902 }
    R12: { from: forward, to: R4, weight: -0.22309241176787964, alpha: 878.7925830788902 }
    L13: { from: forward, to: L7, weight: -85.70398189856499, alpha: 0.015345106606144798 }
    R13: { from: forward, to: R7, weight: -85.70398189856499, alpha: 0.015345106606144798 }
    L14: { from: forward, to: L8, weight: -55.27524861013622, alpha: 625.4298126213295 }
    R14: { from: forward, to: R8, weight: -55.27524861013622, alpha: 625.4298126213295 }
    L15: { from: forward, to: L9, weight: 0.08876105916320398, alpha: 97.03315318755728 }
    R15: { from: forward, to: R9, weight: 0.08876105916320398, alpha: 97.03315318755728 }
    L16: { from: left, to: left, weight: -10.04079879055324, alpha: 1.3433281886878774 }
    R16: { from: right, to: right, weight: -10.04079879055324, alpha: 1.3433281886878774 }
    L17: { from: left, to: right, weight: -12.704425658577009, alpha: 24.191037086414887 }
    R17: { from: right, to: left, weight: -12.704425658577009, alpha: 24.191037086414887 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.20565266852261777 0.9047213563346361 0.6962364381706818
  - motor 101 0.003447771722043802 0.4721897548099606 0.3869788894544126
  - link 1000 0 101 0 0.6399596741327106 0.0491729091774773
  - link 1001 100 1005 1 0.4378446557295781 0.06258660632037305
  - link 1002 3 1005 0 0.78081252738531 0.9168220016885894
  - link 1003 1 101 1 0.5003029318274496 0.6341578697739054
  - link 1004 1 1003 1 0.5562093830736432 0.00027189946098782336
  - link 1005 100 1004 1 0.477772876266343 0.005330922223189649
  - link 1006 3 1005 0 0.8364664438342517 0.618589096528401
  - link 1007 3 1005 0 0.8939176399628055 0.5189089941207609
  - link 1008 3 1005 0 0.8773736848504539 0.9312886711457561
  - link 1009 100 1000 0 0.4727560768633151 0.4783263731226872
  - link 1010 100 1002 0 0.5030923854350849 0.893028105934114
  - link 1011 100 1003 0 0.4988845379411606 0.9887772765724292
  - link 1012 100 1006 0 0.07148009050717508 0.03719398198529977
  - link 1013 100 1007 0 0.2236237569493189 0.9592357158189728
  - link 1014 100 1008 0 0.500443805295816 0.7973840288871019
  - link 1015 101 101 0 0.4497960060472338 0.4256364256348485
  - link 1016 101 101 1 0.43647787170711494 0.6767308974528853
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
  evolution.replicates: 5
  evolution.set.task.sectors: 8
  evolution.simulatedTrials: 1050000
  evolution.stages: "find, settle, odometer, make-room, stiffen, prove, finish"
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
  evolution.stages.prove.generations: 300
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
  - 1 1 0.11424848136513323 0.06406387275611337 0.09303830620728502 0
  - 50 1 0.5617247034562495 0.5490501022295063 0.5609947852270615 0.0225
  - 100 1 0.5945575687170821 0.546453953800784 0.5649819345718307 0.02
  - 150 1 0.5934322578103626 0.5543831424775402 0.5726671921369373 0.055
  - 200 1 0.5930770148237849 0.5876126778408208 0.5453006491172381 0.0275
  - 250 1 0.6708784905490416 0.568833026575509 0.6797852784011802 0.2875
  - 300 1 0.8265828555191932 0.8264471775787345 0.8232976119183284 1
  - 301 2 0.826542879037521 0.82501112289748 0.8232174045985602 1
  - 302 3 0.6818715102940143 0.5906186590134018 0.7043676904443212 0.3825
  - 351 3 0.8078870293112104 0.7292890603001306 0.7964182462769662 0.89
  - 352 4 0.7080104813870539 0.7080104813870539 0.683837904249755 0.2975
  - 353 4 0.6183797247821657 0.6183797247821657 0.683837904249755 0.2975
  - 354 5 0.517381481197368 0.517381481197368 0.591017079538666 0
  - 403 5 0.647172437497181 0.6381677725411573 0.6446247531700393 0
  - 453 5 0.6588362276116452 0.6551954702683834 0.6586016731735339 0
  - 503 5 0.6647927692468177 0.6600235763073108 0.6592995155753002 0
  - 553 5 0.6573922812668458 0.6496425222413591 0.6617480869330999 0
  - 603 5 0.6755770512045043 0.6714838229061307 0.6591428475412496 0
  - 653 5 0.6732165953794398 0.6707873823816846 0.6602195920594558 0
  - 703 5 0.6804134907796142 0.6784278698828574 0.661208350257311 0
  - 704 6 0.7682768439918242 0.7543244827024477 0.7759317531830381 0.855
  - 753 6 0.7977083714504506 0.7867158535984281 0.7846170668287775 0.86
  - 803 6 0.8093983629106231 0.799117311143628 0.7871880699469758 0.8875
  - 853 6 0.8089636490088344 0.8029336657097341 0.7878228583897375 0.9025
  - 854 7 0.8073093879713593 0.8004579684684454 0.7876000546696666 0.89
  - 903 7 0.8001651198634909 0.7912602365360053 0.7868993868855534 0.89
  - 953 7 0.8126168931353636 0.8023452627531463 0.7860588790020391 0.8675
  - 1003 7 0.8027112376088597 0.8004262736608025 0.788103294875304 0.895
