formatVersion: 1
scenario: beyond/better-search
variant: no-restarts
replicate: 5
sets: []
found: { generation: 1053, stage: 7 }
budget: { generations: 1103, evaluations: 34638, trials: 393720, agentSteps: 728760890, restarts: 0, unscored: 0 }
pick: 0.7768616435053722 0.89  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 0.20984737981047738, bias: 44.564752688469696, v0: -17.342625862475522 }
    left: { layer: 0, tau: 0.01004997740314028, bias: 7.620811604864144, v0: 20.692940210797182 }
    right: { layer: 0, tau: 0.01004997740314028, bias: 7.620811604864144, v0: 20.692940210797182 }
  links:
    L1: { from: beacon.left, to: left, weight: -10.760552540297283, alpha: 0.016800922573152112 }
    R1: { from: beacon.right, to: right, weight: -10.760552540297283, alpha: 0.016800922573152112 }
    L2: { from: compass.1, to: right, weight: 0.07065481545964758, alpha: 49.59486106640554 }
    R2: { from: compass.2, to: left, weight: 0.07065481545964758, alpha: 49.59486106640554 }
    L3: { from: forward, to: R1, weight: -8.880707404020697, alpha: 0.016177779635516146 }
    R3: { from: forward, to: L1, weight: -8.880707404020697, alpha: 0.016177779635516146 }
    L4: { from: speed, to: R5, weight: 71.50277707993499, alpha: 0.01322038347455045 }
    R4: { from: speed, to: L5, weight: 71.50277707993499, alpha: 0.01322038347455045 }
    L5: { from: compass.1, to: R2, weight: 17.04364271399774, alpha: 0.01082898924174035 }
    R5: { from: compass.2, to: L2, weight: 17.04364271399774, alpha: 0.01082898924174035 }
    L6: { from: speed, to: R1, weight: 16.064736975006568, alpha: 9.03705045810891 }
    R6: { from: speed, to: L1, weight: 16.064736975006568, alpha: 9.03705045810891 }
    L7: { from: forward, to: R3, weight: 27.73252526273717, alpha: 0.040959296377471546 }
    R7: { from: forward, to: L3, weight: 27.73252526273717, alpha: 0.040959296377471546 }
    L8: { from: food, to: right, weight: 18.51463809205933, alpha: 0.010754689744522206 }
    R8: { from: food, to: left, weight: 18.51463809205933, alpha: 0.010754689744522206 }
    L9: { from: speed, to: R5, weight: 77.85957912919162, alpha: 0.01877539549527718 }
    R9: { from: speed, to: L5, weight: 77.85957912919162, alpha: 0.01877539549527718 }
    L10: { from: speed, to: R5, weight: 89.87818027734042, alpha: 0.012588448283087035 }
    R10: { from: speed, to: L5, weight: 89.87818027734042, alpha: 0.012588448283087035 }
    L11: { from: speed, to: R5, weight: 88.22760610453116, alpha: 0.01691862184233493 }
    R11: { from: speed, to: L5, weight: 88.22760610453116, alpha: 0.01691862184233493 }
    L12: { from: forward, to: L2, weight: -0.5619383901961612, alpha: 0.07221503000141742 }
    R12: { from: forward, to: R2, weight: -0.5619383901961612, alpha: 0.07221503000141742 }
    L13: { from: forward, to: L4, weight: 73.43674262458237, alpha: 798.3182021188259 }
    R13: { from: forward, to: R4, weight: 73.43674262458237, alpha: 798.3182021188259 }
    L14: { from: forward, to: L5, weight: -17.585379150346682, alpha: 217.1757252493055 }
    R14: { from: forward, to: R5, weight: -17.585379150346682, alpha: 217.1757252493055 }
    L15: { from: forward, to: L6, weight: -0.8922184920234599, alpha: 0.2822536724077549 }
    R15: { from: forward, to: R6, weight: -0.8922184920234599, alpha: 0.2822536724077549 }
    L16: { from: forward, to: L8, weight: -10.581368419972222, alpha: 0.32780584496110626 }
    R16: { from: forward, to: R8, weight: -10.581368419972222, alpha: 0.32780584496110626 }
    L17: { from: forward, to: L9, weight: 85.15142239687358, alpha: 0.8353644428605056 }
    R17: { from: forward, to: R9, weight: 85.15142239687358, alpha: 0.8353644428605056 }
    L18: { from: forward, to: L10, weight: 95.88576967281062, alpha: 1.63052193082137 }
    R18: { from: forward, to: R10, weight: 95.88576967281062, alpha: 1.63052193082137 }
    L19: { from: forward, to: L11, weight: 93.78008516459087, alpha: 0.3228783538685082 }
    R19: { from: forward, to: R11, weight: 93.78008516459087, alpha: 0.3228783538685082 }
    L20: { from: left, to: left, weight: -11.615756538302335, alpha: 0.28550297952002 }
    R20: { from: right, to: right, weight: -11.615756538302335, alpha: 0.28550297952002 }
    L21: { from: left, to: right, weight: -14.145421009540598, alpha: 3.5266641136976546 }
    R21: { from: right, to: left, weight: -14.145421009540598, alpha: 3.5266641136976546 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.2643807101815481 0.945647526884697 0.32657374137524475
  - motor 101 0.00043301705373899324 0.4474022283094268 0.8357352898471865
  - link 1000 0 101 0 0.44619723729851357 0.04506662607646006
  - link 1001 1 101 1 0.5003532740772982 0.739087335595914
  - link 1002 100 1000 1 0.45559646297989653 0.04178378308178221
  - link 1003 3 1004 1 0.8575138853996749 0.024248810522599307
  - link 1004 1 1001 1 0.5852182135699887 0.006917584451190617
  - link 1005 3 1000 1 0.5803236848750328 0.591205341431616
  - link 1006 100 1002 1 0.6386626263136859 0.12247049749391548
  - link 1007 2 101 1 0.5925731904602967 0.006319577241571839
  - link 1008 3 1004 1 0.8892978956459581 0.05471781879817006
  - link 1009 3 1004 1 0.9493909013867021 0.019994440006872116
  - link 1010 3 1004 1 0.9411380305226558 0.04567299667386504
  - link 1011 100 1001 0 0.4971903080490192 0.1717255192018996
  - link 1012 100 1003 0 0.8671837131229119 0.9804352063100901
  - link 1013 100 1004 0 0.4120731042482666 0.8673622560991625
  - link 1014 100 1005 0 0.4955389075398827 0.2901279202494613
  - link 1015 100 1007 0 0.4470931579001389 0.3031233386032868
  - link 1016 100 1008 0 0.9257571119843679 0.384375197130968
  - link 1017 100 1009 0 0.9794288483640531 0.442465328904464
  - link 1018 100 1010 0 0.9689004258229543 0.3018077860795708
  - link 1019 101 101 0 0.4419212173084883 0.2911221289838699
  - link 1020 101 101 1 0.42927289495229703 0.5094728197183533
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
  - 1 1 0.5150288600518809 0.059037900541757955 0.5003541729539479 0.02
  - 50 1 0.5669931997936061 0.5547595418882661 0.5599393947525687 0.0125
  - 100 1 0.5974057920665228 0.5619919497890938 0.5725797778773488 0.04
  - 150 1 0.6327596292646556 0.5817672636871349 0.5751654029230618 0.0425
  - 200 1 0.601774778076323 0.5967563980991503 0.5843498668857859 0.06
  - 250 1 0.8231309436090121 0.8231021612085679 0.824319695650253 1
  - 251 2 0.8280339130333437 0.8279330278843545 0.8242896952853015 1
  - 252 3 0.7176069208566074 0.6232509443301888 0.7147398880667473 0.4325
  - 301 3 0.8146093646656201 0.8120312828553087 0.8082472160245534 0.9875
  - 302 4 0.7032687227300436 0.7032687227300436 0.6652980041757638 0.1925
  - 303 4 0.7204893013355296 0.7204893013355296 0.6652980041757638 0.1925
  - 304 5 0.6107869413516408 0.6107869413516408 0.6115555143280426 0
  - 353 5 0.6532008389582942 0.6469021688223344 0.6479367880901205 0
  - 403 5 0.6501021314463037 0.6465016676737138 0.6592780035519726 0
  - 453 5 0.6692657481138593 0.6649864886478043 0.6646202993779937 0
  - 503 5 0.6648821806991034 0.6616914712025416 0.6571889853033426 0
  - 553 5 0.6791344850793084 0.6754468437188619 0.6610992198718799 0
  - 603 5 0.6657536542796887 0.6626650720079522 0.6661597372538683 0
  - 653 5 0.6795824344469785 0.6768582101596919 0.6648911291433599 0
  - 654 6 0.7702754224313645 0.7546201424716148 0.7018376123805159 0.4275
  - 703 6 0.7608767958778825 0.7493722152680555 0.7874363244903457 0.8575
  - 753 6 0.7659397591656503 0.7517511690229386 0.793068701946895 0.8725
  - 803 6 0.8139227300363269 0.8071604104330867 0.79133840379609 0.86
  - 853 6 0.8106454613388832 0.7954907933172373 0.7897900733073585 0.8475
  - 903 6 0.7989549184915175 0.7926416055218048 0.7937241637140773 0.885
  - 953 6 0.8036231386817336 0.7932843280136822 0.7909176162953061 0.8925
  - 954 7 0.8103884805915292 0.8036027360595679 0.7887369631931708 0.8625
  - 1003 7 0.7630511104695997 0.7454152670295698 0.7936775843037719 0.9175
  - 1053 7 0.8087645722316128 0.8005356306478035 0.7978525550635868 0.93
  - 1103 7 0.7811073172416167 0.7733908633325526 0.7976218851711664 0.93
