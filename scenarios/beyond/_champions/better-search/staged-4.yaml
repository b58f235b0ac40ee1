formatVersion: 1
scenario: beyond/better-search
variant: staged
replicate: 4
sets: []
found: { generation: 1754, stage: 7 }
budget: { generations: 1903, evaluations: 58238, trials: 501136, agentSteps: 751391094, restarts: 4, unscored: 0 }
pick: 0.7801559322791759 0.9175  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 0.48062762606781645, bias: 49.771090284219625, v0: 1.8334311993842292 }
    left: { layer: 0, tau: 0.010231321707646212, bias: 23.98124690619234, v0: -32.51326194103389 }
    right: { layer: 0, tau: 0.010231321707646212, bias: 23.98124690619234, v0: -32.51326194103389 }
  links:
    L1: { from: food, to: right, weight: -7.5249485108148235, alpha: 0.03634410298485163 }
    R1: { from: food, to: left, weight: -7.5249485108148235, alpha: 0.03634410298485163 }
    L2: { from: beacon.left, to: left, weight: 10.779559365188746, alpha: 19.870611908643397 }
    R2: { from: beacon.right, to: right, weight: 10.779559365188746, alpha: 19.870611908643397 }
    L3: { from: compass.1, to: left, weight: -0.04241193864345405, alpha: 12.83021430786632 }
    R3: { from: compass.2, to: right, weight: -0.04241193864345405, alpha: 12.83021430786632 }
    L4: { from: compass.1, to: R3, weight: 13.732408543304686, alpha: 0.010014952458935349 }
    R4: { from: compass.2, to: L3, weight: 13.732408543304686, alpha: 0.010014952458935349 }
    L5: { from: speed, to: L4, weight: -96.15832625902615, alpha: 12.564538135086744 }
    R5: { from: speed, to: R4, weight: -96.15832625902615, alpha: 12.564538135086744 }
    L6: { from: beacon.left, to: right, weight: 18.642987009434094, alpha: 0.08575222853775102 }
    R6: { from: beacon.right, to: left, weight: 18.642987009434094, alpha: 0.08575222853775102 }
    L7: { from: left, to: L6, weight: -95.25580864850154, alpha: 18.96326763744406 }
    R7: { from: right, to: R6, weight: -95.25580864850154, alpha: 18.96326763744406 }
    L8: { from: forward, to: R1, weight: -13.135740173297592, alpha: 1.6768423344985228 }
    R8: { from: forward, to: L1, weight: -13.135740173297592, alpha: 1.6768423344985228 }
    L9: { from: speed, to: L4, weight: -93.13104112681935, alpha: 8.697704888182676 }
    R9: { from: speed, to: R4, weight: -93.13104112681935, alpha: 8.697704888182676 }
    L10: { from: forward, to: L2, weight: -61.39817357785135, alpha: 296.97895758903076 }
    R10: { from: forward, to: R2, weight: -61.39817357785135, alpha: 296.97895758903076 }
    L11: { from: forward, to: L3, weight: 0.20570567281296803, alpha: 0.963442590405781 }
    R11: { from: forward, to: R3, weight: 0.20570567281296803, alpha: 0.963442590405781 }
    L12: { from: forward, to: L4, weight: -13.008303250289345, alpha: 0.29394817681247903 }
    R12: { from: forward, to: R4, weight: -13.008303250289345, alpha: 0.29394817681247903 }
    L13: { from: forward, to: L5, weight: 46.68349760718539, alpha: 0.08515175802250484 }
    R13: { from: forward, to: R5, weight: 46.68349760718539, alpha: 0.08515175802250484 }
    L14: { from: forward, to: L6, weight: 6.035157900879113, alpha: 1.284694076049467 }
    R14: { from: forward, to: R6, weight: 6.035157900879113, alpha: 1.284694076049467 }
    L15: { from: forward, to: L9, weight: 96.21270446547717, alpha: 46.90316166199371 }
    R15: { from: forward, to: R9, weight: 96.21270446547717, alpha: 46.90316166199371 }
    L16: { from: left, to: left, weight: -4.242988154162049, alpha: 0.013329631214666083 }
    R16: { from: right, to: right, weight: -4.242988154162049, alpha: 0.013329631214666083 }
    L17: { from: left, to: right, weight: -7.335352348334112, alpha: 0.1690036137171712 }
    R17: { from: right, to: left, weight: -7.335352348334112, alpha: 0.1690036137171712 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.3363617460126731 0.9977109028421962 0.5183343119938423
  - motor 101 0.0019863481160351526 0.6819207665494426 0.23275908310214188
  - link 1000 2 101 1 0.4623752574459259 0.11208679088551277
  - link 1001 0 101 0 0.5538977968259438 0.6596422482529182
  - link 1002 1 101 0 0.49978794030678275 0.6216467821237223
  - link 1003 1 1002 1 0.5686620427165234 0.00012977840697647736
  - link 1004 3 1003 0 0.019208368704869194 0.6198293057632778
  - link 1005 0 101 1 0.5932149350471705 0.18664908307024253
  - link 1006 101 1005 0 0.023720956757492306 0.6555826348982671
  - link 1007 100 1000 1 0.43432129913351203 0.4448984459766394
  - link 1008 3 1003 0 0.03434479436590321 0.5878809336065831
  - link 1009 100 1001 0 0.19300913211074322 0.8945451357040353
  - link 1010 100 1002 0 0.5010285283640649 0.39676516820663754
  - link 1011 100 1003 0 0.4349584837485533 0.2936541541720823
  - link 1012 100 1004 0 0.7334174880359269 0.18603872374590447
  - link 1013 100 1005 0 0.5301757895043956 0.42175994430366737
  - link 1014 100 1008 0 0.9810635223273858 0.7342404237501705
  - link 1015 101 101 0 0.4787850592291898 0.024963626827241958
  - link 1016 101 101 1 0.46332323825832944 0.24557919820160745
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
  - 1 1 0.11424848136513323 0.06406387275611337 0.09303830620728502 0
  - 50 1 0.5617247034562495 0.5490501022295063 0.5609947852270615 0.0225
  - 100 1 0.5945575687170821 0.546453953800784 0.5649819345718307 0.02
  - 150 1 0.5934322578103626 0.5543831424775402 0.5726671921369373 0.055
  - 200 1 0.5930770148237849 0.5876126778408208 0.5453006491172381 0.0275
  - 250 1 0.6708784905490416 0.568833026575509 0.6797852784011802 0.2875
  - 251 1 0.3374358911315 0.06966072891949598 0.3557199721026379 0.0025
  - 300 1 0.5848869412526659 0.5473096254884424 0.5380682457807253 0.0175
  - 350 1 0.6005148234783618 0.5717086263951133 0.5756730592887201 0.04
  - 400 1 0.5919579306054551 0.5492507158828182 0.5379692686706947 0.01
  - 450 1 0.6032291101048692 0.6030905457939947 0.560560358078335 0.02
  - 500 1 0.5473921223877856 0.5436287926379413 0.5610611931704471 0.0225
  - 501 1 0.21155539385892796 0.08277091679914902 0.23906965432145452 0
  - 550 1 0.5561876029022537 0.55267157888228 0.5600557581553334 0.0175
  - 600 1 0.564556238787969 0.5620556285896182 0.562780363053861 0.035
  - 650 1 0.5945101815129916 0.550127528453195 0.560069513413546 0.0225
  - 700 1 0.6266772408117885 0.5519684462729486 0.5626926541936244 0.0175
  - 750 1 0.5567614900156949 0.5544223340519637 0.5624644823377142 0.0275
  - 751 1 0.5435124139292162 0.06761007160086889 0.5438636768766665 0
  - 800 1 0.5563257349028693 0.5491159928589519 0.5353792733872142 0.025
  - 850 1 0.6724688231159027 0.667301282165753 0.6324234447635042 0.2725
  - 900 1 0.6836558270247061 0.6637898627092291 0.6690931717431379 0.3425
  - 950 1 0.6957241685500306 0.6791871198944369 0.6806737956827004 0.4325
  - 1000 1 0.6795600479396985 0.6459300107612519 0.6621093542157469 0.375
  - 1001 1 0.4641605194282832 0.04763120076927986 0.4695963463885831 0.025
  - 1050 1 0.5847701327262849 0.5810643428263469 0.5598235114348821 0.0175
  - 1100 1 0.5573608033961747 0.555331179263814 0.5557589711601018 0.02
  - 1150 1 0.5644599015259297 0.5320148203776688 0.5597825642589341 0.02
  - 1200 1 0.6194428995819252 0.555606846060714 0.561583295821442 0.0225
  - 1250 1 0.8199404780070056 0.8176173909116363 0.8212373037802783 0.9975
  - 1251 2 0.8297628758579734 0.8282351897570237 0.8215054205711403 1
  - 1252 3 0.6365527106071295 0.5496847298419805 0.6236989351056775 0.1325
  - 1301 3 0.8106637633039862 0.8105612377322579 0.8040990739733411 0.96
  - 1302 4 0.6563805476817467 0.6563805476817467 0.6436448016793616 0.1125
  - 1303 4 0.6745882015164966 0.6745882015164965 0.6436448016793616 0.1125
  - 1304 5 0.6032086500044563 0.6032086500044563 0.6093127609361941 0
  - 1353 5 0.6396510023887708 0.6323007866504394 0.6417427769357374 0
  - 1403 5 0.664681267481826 0.6552236989291748 0.6561957691226665 0
  - 1453 5 0.6595408315361475 0.654860832404566 0.6532687194945775 0
  - 1503 5 0.6734796838377842 0.668175226971329 0.6607630994924105 0
  - 1553 5 0.6853828086081256 0.682487922648767 0.6637386617180351 0
  - 1603 5 0.6633383080977155 0.6622406985979932 0.6656348224435448 0
  - 1653 5 0.6683615141148047 0.6660283118226623 0.6641395425098383 0
  - 1654 6 0.7548200701060683 0.713780410912833 0.7262213810962418 0.625
  - 1703 6 0.7613732284384962 0.7472069221143403 0.7839251549588994 0.875
  - 1753 6 0.8039368359801662 0.7985760664747306 0.7908590376335591 0.93
  - 1754 7 0.8063336916190412 0.7992897300748895 0.7929451864725392 0.96
  - 1803 7 0.8109681386824256 0.804476121929066 0.7911998915787777 0.925
  - 1853 7 0.8181037529887593 0.8137186367511328 0.7925058217787116 0.9425
  - 1903 7 0.8168955441199861 0.8100245734357424 0.7918178542809885 0.9375
