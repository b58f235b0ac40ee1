formatVersion: 1
scenario: beyond/better-search
variant: staged
replicate: 10
sets: []
found: { generation: 2103, stage: 7 }
budget: { generations: 2103, evaluations: 64138, trials: 529888, agentSteps: 772472145, restarts: 5, unscored: 0 }
pick: 0.7828691476047269 0.92  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 11.131684213348048, bias: 43.48976625259749, v0: 33.30752707113773 }
    left: { layer: 0, tau: 0.010106555323095012, bias: 15.976376052691862, v0: -5.249255406051063 }
    right: { layer: 0, tau: 0.010106555323095012, bias: 15.976376052691862, v0: -5.249255406051063 }
  links:
    L1: { from: forward, to: forward, weight: -14.733862219262761, alpha: 0.02493617943617821 }
    R1: { from: forward, to: forward, weight: -14.733862219262761, alpha: 0.02493617943617821 }
    L2: { from: left, to: right, weight: -0.9415691103815647, alpha: 0.1103452443837117 }
    R2: { from: right, to: left, weight: -0.9415691103815647, alpha: 0.1103452443837117 }
    L3: { from: beacon.left, to: right, weight: -7.8596592599812425, alpha: 0.06880203220010138 }
    R3: { from: beacon.right, to: left, weight: -7.8596592599812425, alpha: 0.06880203220010138 }
    L4: { from: compass.1, to: right, weight: -0.13871604420985761, alpha: 18.151720689691217 }
    R4: { from: compass.2, to: left, weight: -0.13871604420985761, alpha: 18.151720689691217 }
    L5: { from: forward, to: R2, weight: -13.305471099036865, alpha: 92.90246674018654 }
    R5: { from: forward, to: L2, weight: -13.305471099036865, alpha: 92.90246674018654 }
    L6: { from: compass.1, to: R4, weight: -13.990149062930442, alpha: 0.010128282054714182 }
    R6: { from: compass.2, to: L4, weight: -13.990149062930442, alpha: 0.010128282054714182 }
    L7: { from: speed, to: L6, weight: 88.11629966724126, alpha: 54.00246483857853 }
    R7: { from: speed, to: R6, weight: 88.11629966724126, alpha: 54.00246483857853 }
    L8: { from: beacon.left, to: L1, weight: -14.492577455393587, alpha: 6.003371155464264 }
    R8: { from: beacon.right, to: R1, weight: -14.492577455393587, alpha: 6.003371155464264 }
    L9: { from: speed, to: L6, weight: 96.03313578346669, alpha: 11.739923086600273 }
    R9: { from: speed, to: R6, weight: 96.03313578346669, alpha: 11.739923086600273 }
    L10: { from: beacon.left, to: L1, weight: -13.228876043813841, alpha: 2.1920968928982294 }
    R10: { from: beacon.right, to: R1, weight: -13.228876043813841, alpha: 2.1920968928982294 }
    L11: { from: speed, to: L6, weight: 94.17989884118779, alpha: 6.879329975596731 }
    R11: { from: speed, to: R6, weight: 94.17989884118779, alpha: 6.879329975596731 }
    L12: { from: beacon.left, to: L1, weight: -8.031914023980264, alpha: 46.51212488634466 }
    R12: { from: beacon.right, to: R1, weight: -8.031914023980264, alpha: 46.51212488634466 }
    L13: { from: speed, to: L6, weight: 89.44164072375628, alpha: 61.218510287419996 }
    R13: { from: speed, to: R6, weight: 89.44164072375628, alpha: 61.218510287419996 }
    L14: { from: beacon.left, to: L1, weight: -22.57757249134164, alpha: 1.0874329665883538 }
    R14: { from: beacon.right, to: R1, weight: -22.57757249134164, alpha: 1.0874329665883538 }
    L15: { from: forward, to: L3, weight: -16.517531673610407, alpha: 0.01911931550226903 }
    R15: { from: forward, to: R3, weight: -16.517531673610407, alpha: 0.01911931550226903 }
    L16: { from: forward, to: L4, weight: 1.0031936352761477, alpha: 0.036037443374238816 }
    R16: { from: forward, to: R4, weight: 1.0031936352761477, alpha: 0.036037443374238816 }
    L17: { from: forward, to: L6, weight: 9.816457542117547, alpha: 0.33611559947170194 }
    R17: { from: forward, to: R6, weight: 9.816457542117547, alpha: 0.33611559947170194 }
    L18: { from: forward, to: L7, weight: -48.33744701991564, alpha: 0.013241797906551738 }
    R18: { from: forward, to: R7, weight: -48.33744701991564, alpha: 0.013241797906551738 }
    L19: { from: forward, to: L8, weight: -22.814474176354025, alpha: 17.388304301413992 }
    R19: { from: forward, to: R8, weight: -22.814474176354025, alpha: 17.388304301413992 }
    L20: { from: forward, to: L9, weight: -99.55508156215282, alpha: 797.5380488002711 }
    R20: { from: forward, to: R9, weight: -99.55508156215282, alpha: 797.5380488002711 }
    L21: { from: forward, to: L10, weight: 29.71531099075142, alpha: 0.013618130149378956 }
    R21: { from: forward, to: R10, weight: 29.71531099075142, alpha: 0.013618130149378956 }
    L22: { from: forward, to: L11, weight: -70.49304197236879, alpha: 0.284411284557833 }
    R22: { from: forward, to: R11, weight: -70.49304197236879, alpha: 0.284411284557833 }
    L23: { from: forward, to: L12, weight: 41.0263031964063, alpha: 0.9834410010800809 }
    R23: { from: forward, to: R12, weight: 41.0263031964063, alpha: 0.9834410010800809 }
    L24: { from: forward, to: L13, weight: -50.70336971535685, alpha: 9.485929780778806 }
    R24: { from: forward, to: R13, weight: -50.70336971535685, alpha: 9.485929780778806 }
    L25: { from: forward, to: L14, weight: 57.011906268958455, alpha: 507.95002773995964 }
    R25: { from: forward, to: R14, weight: 57.011906268958455, alpha: 507.95002773995964 }
    L26: { from: left, to: left, weight: -11.600958290218472, alpha: 447.41089790172595 }
    R26: { from: right, to: right, weight: -11.600958290218472, alpha: 447.41089790172595 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.6093121755305028 0.7875590403333472 0.9804138929040049
  - motor 101 0.0009206315318741609 0.5970511235239184 0.5102200829424896
  - link 1000 100 100 0 0.4263306889036862 0.07936598287670882
  - link 1001 101 101 1 0.49529215444809216 0.2085507241693726
  - link 1002 0 101 1 0.4607017037000938 0.16752025322924113
  - link 1003 1 101 1 0.49930641977895074 0.6517835600410092
  - link 1004 100 1001 1 0.4334726445048157 0.7936054491010507
  - link 1005 1 1003 1 0.4300492546853478 0.0011071574347412128
  - link 1006 3 1005 0 0.9405814983362063 0.7464827165622359
  - link 1007 0 1000 0 0.4275371127230321 0.5556790388456604
  - link 1008 3 1005 0 0.9801656789173334 0.6139330503333497
  - link 1009 0 1000 0 0.4338556197809308 0.46817194929832695
  - link 1010 3 1005 0 0.970899494205939 0.5675092282845656
  - link 1011 0 1000 0 0.45984042988009866 0.7335132361041281
  - link 1012 3 1005 0 0.9472082036187814 0.7573765514233023
  - link 1013 0 1000 0 0.38711213754329177 0.40728049898500285
  - link 1014 100 1002 0 0.41741234163194796 0.056294467975999796
  - link 1015 100 1003 0 0.5050159681763807 0.1113507945976715
  - link 1016 100 1005 0 0.5490822877105878 0.30529773379842773
  - link 1017 100 1006 0 0.25831276490042177 0.024389391097533464
  - link 1018 100 1007 0 0.38592762911822986 0.6480514463781621
  - link 1019 100 1008 0 0.0022245921892358744 0.9803502822931349
  - link 1020 100 1009 0 0.6485765549537571 0.026823496088702825
  - link 1021 100 1010 0 0.14753479013815607 0.290789364771582
  - link 1022 100 1011 0 0.7051315159820315 0.39854966213954435
  - link 1023 100 1012 0 0.24648315142321575 0.5954159810959945
  - link 1024 100 1013 0 0.7850595313447922 0.9411641976755608
  - link 1025 101 101 0 0.4419952085489076 0.9301413116610815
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
  - 1 1 0.5022502841223493 0.06638500725313357 0.5442990207594796 0.02
  - 50 1 0.5567992741942048 0.554085034157865 0.5209409946033525 0.0275
  - 100 1 0.553312465071429 0.5532170815033606 0.5622466378314657 0.0225
  - 150 1 0.5992348347531951 0.5656215564675287 0.5579391213090226 0.025
  - 200 1 0.6340603793766746 0.5583693274553135 0.5892058370361074 0.0725
  - 250 1 0.6601313792181114 0.6205875216277476 0.6508796840329305 0.29
  - 251 1 0.08323721007658112 0.07574926038619338 0.07695268531349383 0
  - 300 1 0.5815787671234467 0.558942504680706 0.5581644079858067 0.0025
  - 350 1 0.5977097611620362 0.586831092187894 0.5648899797655725 0.025
  - 400 1 0.5788370491261707 0.5447481323332325 0.5636594735066744 0.0175
  - 450 1 0.7241254975226293 0.6444876487012269 0.6814241425235227 0.2975
  - 500 1 0.7230234539961152 0.7086844629118056 0.7075876122994774 0.375
  - 501 1 0.12479289723352989 0.06755067788691466 0.06426608874310974 0
  - 550 1 0.5872443623720278 0.5511554526207869 0.5599059479472231 0.025
  - 600 1 0.6135281761717838 0.5727750781539191 0.5515719697487134 0.02
  - 650 1 0.5878669493378805 0.5804117454152183 0.5621816313084738 0.0225
  - 700 1 0.5540026519783177 0.5422534025463196 0.5641142938817759 0.035
  - 750 1 0.5815022079709705 0.5540624548722042 0.5594929442061237 0.0225
  - 751 1 0.375 0.05727523782082974 0.37377147826173934 0
  - 800 1 0.5635463378058504 0.5488746270758232 0.562646105051299 0.0225
  - 850 1 0.5881814142284056 0.5537076354866023 0.5609744393919253 0.015
  - 900 1 0.6236930376010085 0.5812008293839466 0.5644703876153385 0.0275
  - 950 1 0.6166949973384859 0.556660301498237 0.5758877564474908 0.03
  - 1000 1 0.5618436128462042 0.545362593444124 0.5606345639468955 0.02
  - 1001 1 0.375 0.05992924737630705 0.32939086830774 0
  - 1050 1 0.5632918621853733 0.5463392344973875 0.5598444809730022 0.0175
  - 1100 1 0.5668762764765084 0.5513859943312387 0.5592340586374277 0.03
  - 1150 1 0.5623272519688249 0.5476781051648438 0.5589605811159918 0.0075
  - 1200 1 0.602778879763562 0.5593021828558057 0.5687593947945837 0.03
  - 1250 1 0.6109245723128651 0.5824560422835733 0.5635841705329773 0.0325
  - 1251 1 0.39957748099786994 0.07773946871032116 0.3715610893355486 0
  - 1300 1 0.5645953689522168 0.5633762321480598 0.5622917392621946 0.025
  - 1350 1 0.5795504349795729 0.5794858428430583 0.5623458282211459 0.0225
  - 1400 1 0.6012874485050456 0.5593583762979673 0.563203886059445 0.035
  - 1450 1 0.5812492044622609 0.5645562965668396 0.5644560748394454 0.025
  - 1500 1 0.8306836559701795 0.8305307165347517 0.8259948435449914 1
  - 1501 2 0.8204436197772442 0.8202769866219428 0.8259948006280072 1
  - 1502 3 0.7786064443760219 0.6500501045950331 0.7448541615137491 0.5375
  - 1551 3 0.8034099672029845 0.8012025894879972 0.8069165313318254 0.96
  - 1552 4 0.7002818320713347 0.7002818320713344 0.7193511107091578 0.495
  - 1553 4 0.7491762660556783 0.7491762660556783 0.7193511107091578 0.495
  - 1554 5 0.6271233814224999 0.6271233814224999 0.6280280833118534 0
  - 1603 5 0.6398627782863574 0.6378062241926683 0.6474521039934196 0
  - 1653 5 0.652190235586489 0.6475298521055732 0.6533566111914288 0
  - 1703 5 0.6581677248245694 0.6542889535392133 0.6596151070893558 0
  - 1753 5 0.6617301906866784 0.6585656682201154 0.6658067435466151 0
  - 1803 5 0.6828172989016326 0.681436409826315 0.6677745452835064 0
  - 1853 5 0.6760556113244546 0.6734227936172977 0.6669383236288712 0
  - 1903 5 0.6623370509750592 0.6575672295491531 0.664292831984724 0
  - 1904 6 0.7113413091961185 0.700439980551065 0.7827424281025879 0.89
  - 1953 6 0.815220841207918 0.8095591291776982 0.7901890205672447 0.94
  - 1954 7 0.810943423843704 0.8058974067443865 0.7912197337050664 0.945
  - 2003 7 0.816556007977547 0.8098955331537079 0.7911059805425569 0.945
  - 2053 7 0.8088360541149884 0.8074505517369366 0.7943203549128495 0.945
  - 2103 7 0.7721224737382808 0.7646371132464506 0.7950636051280726 0.95
