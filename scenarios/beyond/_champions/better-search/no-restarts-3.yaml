formatVersion: 1
scenario: beyond/better-search
variant: no-restarts
replicate: 3
sets: []
found: { generation: 1253, stage: 7 }
budget: { generations: 1353, evaluations: 42138, trials: 446984, agentSteps: 773980036, restarts: 0, unscored: 0 }
pick: 0.7766795152652738 0.87  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 150.3580795405291, bias: 50, v0: -28.094596597503127 }
    left: { layer: 0, tau: 0.01022186471094232, bias: 8.771396946227114, v0: -35.21933143993142 }
    right: { layer: 0, tau: 0.01022186471094232, bias: 8.771396946227114, v0: -35.21933143993142 }
  links:
    L1: { from: forward, to: forward, weight: -75.20389035893773, alpha: 0.23898106049260093 }
    R1: { from: forward, to: forward, weight: -75.20389035893773, alpha: 0.23898106049260093 }
    L2: { from: beacon.left, to: L5, weight: 41.9693521952704, alpha: 0.023803071973873782 }
    R2: { from: beacon.right, to: R5, weight: 41.9693521952704, alpha: 0.023803071973873782 }
    L3: { from: compass.1, to: right, weight: 0.13693786980964262, alpha: 46.52698781238606 }
    R3: { from: compass.2, to: left, weight: 0.13693786980964262, alpha: 46.52698781238606 }
    L4: { from: speed, to: R1, weight: -31.589661580851086, alpha: 12.655372109779524 }
    R4: { from: speed, to: L1, weight: -31.589661580851086, alpha: 12.655372109779524 }
    L5: { from: compass.1, to: R3, weight: -22.72507652288249, alpha: 0.01047338521544878 }
    R5: { from: compass.2, to: L3, weight: -22.72507652288249, alpha: 0.01047338521544878 }
    L6: { from: beacon.left, to: left, weight: 12.800588591611458, alpha: 2.2721841465901464 }
    R6: { from: beacon.right, to: right, weight: 12.800588591611458, alpha: 2.2721841465901464 }
    L7: { from: speed, to: L5, weight: 92.1770670124088, alpha: 0.011020406374997103 }
    R7: { from: speed, to: R5, weight: 92.1770670124088, alpha: 0.011020406374997103 }
    L8: { from: beacon.left, to: R2, weight: 81.1253916885002, alpha: 261.34108300228445 }
    R8: { from: beacon.right, to: L2, weight: 81.1253916885002, alpha: 261.34108300228445 }
    L9: { from: speed, to: R1, weight: 61.54621674772005, alpha: 3.802191783120209 }
    R9: { from: speed, to: L1, weight: 61.54621674772005, alpha: 3.802191783120209 }
    L10: { from: speed, to: L5, weight: 85.1521655046773, alpha: 0.017603936003254838 }
    R10: { from: speed, to: R5, weight: 85.1521655046773, alpha: 0.017603936003254838 }
    L11: { from: speed, to: R1, weight: -39.59826961212527, alpha: 208.75097239512098 }
    R11: { from: speed, to: L1, weight: -39.59826961212527, alpha: 208.75097239512098 }
    L12: { from: speed, to: L5, weight: 82.5993177576621, alpha: 0.01444872526830223 }
    R12: { from: speed, to: R5, weight: 82.5993177576621, alpha: 0.01444872526830223 }
    L13: { from: speed, to: R1, weight: 29.781646137825362, alpha: 96.4397691497522 }
    R13: { from: speed, to: L1, weight: 29.781646137825362, alpha: 96.4397691497522 }
    L14: { from: speed, to: L5, weight: 99.43362837610525, alpha: 0.010052308142160184 }
    R14: { from: speed, to: R5, weight: 99.43362837610525, alpha: 0.010052308142160184 }
    L15: { from: forward, to: L2, weight: -49.75524643516314, alpha: 0.06043786819035307 }
    R15: { from: forward, to: R2, weight: -49.75524643516314, alpha: 0.06043786819035307 }
    L16: { from: forward, to: L3, weight: -1.9556756701585698, alpha: 0.18020308426217227 }
    R16: { from: forward, to: R3, weight: -1.9556756701585698, alpha: 0.18020308426217227 }
    L17: { from: forward, to: L4, weight: 93.11746675087673, alpha: 0.17608068986819778 }
    R17: { from: forward, to: R4, weight: 93.11746675087673, alpha: 0.17608068986819778 }
    L18: { from: forward, to: L5, weight: 11.353394995328017, alpha: 279.66652167388423 }
    R18: { from: forward, to: R5, weight: 11.353394995328017, alpha: 279.66652167388423 }
    L19: { from: forward, to: L6, weight: 17.482467593176636, alpha: 0.5559231641677956 }
    R19: { from: forward, to: R6, weight: 17.482467593176636, alpha: 0.5559231641677956 }
    L20: { from: forward, to: L7, weight: 79.50780805138197, alpha: 0.5151172691445881 }
    R20: { from: forward, to: R7, weight: 79.50780805138197, alpha: 0.5151172691445881 }
    L21: { from: forward, to: L8, weight: 34.15837945013672, alpha: 11.539143053307132 }
    R21: { from: forward, to: R8, weight: 34.15837945013672, alpha: 11.539143053307132 }
    L22: { from: forward, to: L9, weight: 93.72187829823369, alpha: 905.0244421773447 }
    R22: { from: forward, to: R9, weight: 93.72187829823369, alpha: 905.0244421773447 }
    L23: { from: forward, to: L10, weight: 15.366128629675174, alpha: 161.74487324992185 }
    R23: { from: forward, to: R10, weight: 15.366128629675174, alpha: 161.74487324992185 }
    L24: { from: forward, to: L11, weight: -14.69847069358103, alpha: 2.514915757692334 }
    R24: { from: forward, to: R11, weight: -14.69847069358103, alpha: 2.514915757692334 }
    L25: { from: forward, to: L12, weight: 95.81314032276853, alpha: 303.42379263107 }
    R25: { from: forward, to: R12, weight: 95.81314032276853, alpha: 303.42379263107 }
    L26: { from: forward, to: L13, weight: 22.007907374093037, alpha: 349.5211729290466 }
    R26: { from: forward, to: R13, weight: 22.007907374093037, alpha: 349.5211729290466 }
    L27: { from: forward, to: L14, weight: 87.52793934153436, alpha: 27.807622029003166 }
    R27: { from: forward, to: R14, weight: 87.52793934153436, alpha: 27.807622029003166 }
    L28: { from: left, to: left, weight: -12.354702981440141, alpha: 242.60264403918382 }
    R28: { from: right, to: right, weight: -12.354702981440141, alpha: 242.60264403918382 }
    L29: { from: left, to: right, weight: -15.550019675739676, alpha: 0.09781942663151025 }
    R29: { from: right, to: left, weight: -15.550019675739676, alpha: 0.09781942663151025 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.8354253540038892 0.4751791612755847 0.971092937614346
  - motor 101 0.0019060257311996898 0.44819035617637204 0.2873302988865849
  - link 1000 100 100 1 0.12398054820531135 0.2756726968009433
  - link 1001 0 1004 0 0.709846760976352 0.07532660195926466
  - link 1002 1 101 1 0.5006846893490482 0.733540987386927
  - link 1003 3 1000 1 0.3420516920957446 0.6204549838751173
  - link 1004 1 1002 1 0.38637461738558754 0.0040174154717274035
  - link 1005 0 101 0 0.5640029429580573 0.4712887050739212
  - link 1006 3 1004 0 0.960885335062044 0.008439521864402555
  - link 1007 0 1001 1 0.905626958442501 0.8834415372984858
  - link 1008 3 1000 1 0.8077310837386003 0.5160068037920608
  - link 1009 3 1004 0 0.9257608275233865 0.04912195621490267
  - link 1010 3 1000 1 0.30200865193937365 0.8639257014345787
  - link 1011 3 1004 0 0.9129965887883105 0.03196590667301202
  - link 1012 3 1000 1 0.6489082306891268 0.7968512324250551
  - link 1013 3 1004 0 0.9971681418805263 0.0004531585863494225
  - link 1014 100 1001 0 0.2512237678241843 0.1562618274355343
  - link 1015 100 1002 0 0.49022162164920713 0.25115244397298087
  - link 1016 100 1003 0 0.9655873337543837 0.2491423462150154
  - link 1017 100 1004 0 0.5567669749766401 0.8893280961899255
  - link 1018 100 1005 0 0.5874123379658832 0.34900295411357907
  - link 1019 100 1006 0 0.8975390402569099 0.3423812219421358
  - link 1020 100 1007 0 0.6707918972506836 0.6124347114859697
  - link 1021 100 1008 0 0.9686093914911684 0.9913320616884225
  - link 1022 100 1009 0 0.5768306431483758 0.841766104786781
  - link 1023 100 1010 0 0.42650764653209483 0.4801046884086384
  - link 1024 100 1011 0 0.9790657016138427 0.8964099264986114
  - link 1025 100 1012 0 0.6100395368704652 0.9086946978233408
  - link 1026 100 1013 0 0.9376396967076719 0.6888327703450131
  - link 1027 101 101 0 0.43822648509279927 0.8769791059552206
  - link 1028 101 101 1 0.4222499016213016 0.19808502257519423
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
  - 1 1 0.375 0.05318140837006119 0.3550940784500169 0.0025
  - 50 1 0.54410490198468 0.5439726280667632 0.5615659553163408 0.0225
  - 100 1 0.5606251738921817 0.5605625865874053 0.5555765930081179 0.02
  - 150 1 0.6146667255063998 0.5644567645338863 0.5616147828375238 0.0225
  - 200 1 0.5885571776469256 0.5580197355208272 0.564574750730864 0.02
  - 250 1 0.6304861784202669 0.5993854014593898 0.5932066673042213 0.08
  - 300 1 0.5724204347250752 0.5618915430077325 0.5595912736312402 0.025
  - 350 1 0.8288884620927425 0.5706328207434261 0.8229616563722891 1
  - 351 2 0.8304432652851962 0.8283825282900743 0.8237888677375502 1
  - 352 3 0.6165002032193236 0.6142721082699445 0.615327602742668 0.095
  - 401 3 0.704569240969563 0.6619762378494288 0.7016435123477449 0.405
  - 451 3 0.6842278487867477 0.6530940492560173 0.6757602220380428 0.2925
  - 501 3 0.7318504431062922 0.7178553861877811 0.6945017846225684 0.305
  - 551 3 0.8028881624012937 0.8025340613169966 0.8047267131264765 0.955
  - 552 4 0.6457081763156101 0.6457081763156101 0.6676723997748527 0.2275
  - 553 4 0.6212341686311119 0.6212341686311119 0.6676723997748527 0.2275
  - 554 5 0.542912873877549 0.542912873877549 0.6038496472853188 0
  - 603 5 0.6536859866150855 0.6416114093696235 0.6509760954041536 0
  - 653 5 0.6645511839605471 0.6598868609486351 0.6594957194766571 0
  - 703 5 0.6681175263710172 0.6641745818999529 0.6544318384878777 0
  - 753 5 0.6749550034599014 0.6717454354138204 0.6651730001156793 0
  - 803 5 0.681197628521722 0.678656339782785 0.6663104012837994 0
  - 853 5 0.6794281874639109 0.6762067651450954 0.666963160375648 0
  - 903 5 0.674607938919513 0.671810136429532 0.6637108498134142 0
  - 904 6 0.7937861556942688 0.7803085615433639 0.7430366860268114 0.4575
  - 953 6 0.796795193243904 0.7797535724686946 0.7816055904811485 0.835
  - 1003 6 0.8015838431563598 0.7932013712113026 0.789528739566376 0.8775
  - 1053 6 0.8110540009731745 0.8060988315725635 0.7879757695694545 0.88
  - 1103 6 0.8116518507810465 0.8011204724550955 0.7899241859644427 0.88
  - 1153 6 0.8109205949413419 0.8024136427718144 0.7896263023862293 0.8775
  - 1203 6 0.7813966944412654 0.7744345309531372 0.7904444612734828 0.895
  - 1204 7 0.8059652743871036 0.7965835448061261 0.7897852808181111 0.8925
  - 1253 7 0.7929639593036697 0.7862131073650938 0.7909740080917999 0.895
  - 1303 7 0.8033663286622178 0.793971643618312 0.78970545169424 0.8825
  - 1353 7 0.8052854321654774 0.8020431462892965 0.7892269516735664 0.875
