formatVersion: 1
scenario: vickerstaff-2005/exp-1a
variant: ours
formerly: repaired
replicate: 3
sets: []
found: { generation: 1650, stage: 5 }
budget: { generations: 1650, evaluations: 79200, trials: 783200, agentSteps: 1181886479, restarts: 0, unscored: 0 }
pick: 0.7963699686518155 0.85  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 0.020728179882979304, bias: -25.916807110091177, v0: -15.010867713798639 }
    left: { layer: 0, tau: 0.010746071694423745, bias: -0.3650458209963574, v0: 12.253316166074342 }
    right: { layer: 0, tau: 0.010746071694423745, bias: -0.3650458209963574, v0: 12.253316166074342 }
    NL1: { layer: 0, tau: 0.016862939547188677, bias: -34.35618835897164, v0: 50 }
    NR1: { layer: 0, tau: 0.016862939547188677, bias: -34.35618835897164, v0: 50 }
    NL2: { layer: 0, tau: 6.197454892776117, bias: -4.991073621898018, v0: 5.3276245542560545 }
    NR2: { layer: 0, tau: 6.197454892776117, bias: -4.991073621898018, v0: 5.3276245542560545 }
    NL3: { layer: 0, tau: 44.34555116581416, bias: -23.58916523190016, v0: 20.700069087938104 }
    NR3: { layer: 0, tau: 44.34555116581416, bias: -23.58916523190016, v0: 20.700069087938104 }
  links:
    L1: { from: compass.1, to: left, weight: -2.1410313275515307 }
    R1: { from: compass.2, to: right, weight: -2.1410313275515307 }
    L2: { from: compass.1, to: right, weight: -4.3988051109266735 }
    R2: { from: compass.2, to: left, weight: -4.3988051109266735 }
    L3: { from: beacon.left, to: left, weight: 33.79681960898617 }
    R3: { from: beacon.right, to: right, weight: 33.79681960898617 }
    L4: { from: beacon.left, to: right, weight: -26.13088602979454 }
    R4: { from: beacon.right, to: left, weight: -26.13088602979454 }
    L5: { from: NL1, to: left, weight: 16.870932472145455 }
    R5: { from: NR1, to: right, weight: 16.870932472145455 }
    L6: { from: NL1, to: right, weight: 0.3526134923984614 }
    R6: { from: NR1, to: left, weight: 0.3526134923984614 }
    L8: { from: NL2, to: right, weight: -6.64380588552487 }
    R8: { from: NR2, to: left, weight: -6.64380588552487 }
    L9: { from: NL3, to: left, weight: -17.05192124682675 }
    R9: { from: NR3, to: right, weight: -17.05192124682675 }
    L10: { from: NL3, to: right, weight: -7.654865784580679 }
    R10: { from: NR3, to: left, weight: -7.654865784580679 }
    L11: { from: compass.1, to: NL1, weight: -10.308111467431985 }
    R11: { from: compass.2, to: NR1, weight: -10.308111467431985 }
    L12: { from: compass.1, to: NR1, weight: 25.267870865337528 }
    R12: { from: compass.2, to: NL1, weight: 25.267870865337528 }
    L13: { from: beacon.left, to: NL1, weight: 19.807198614469755 }
    R13: { from: beacon.right, to: NR1, weight: 19.807198614469755 }
    L14: { from: beacon.left, to: NR1, weight: -21.818844239397706 }
    R14: { from: beacon.right, to: NL1, weight: -21.818844239397706 }
    L15: { from: NL1, to: NL1, weight: -33.039561599139105 }
    R15: { from: NR1, to: NR1, weight: -33.039561599139105 }
    L16: { from: NL1, to: NR1, weight: 4.682600217561927 }
    R16: { from: NR1, to: NL1, weight: 4.682600217561927 }
    L17: { from: NL2, to: NL1, weight: 40.58811528040093 }
    R17: { from: NR2, to: NR1, weight: 40.58811528040093 }
    L18: { from: NL2, to: NR1, weight: 5.23706096436247 }
    R18: { from: NR2, to: NL1, weight: 5.23706096436247 }
    L19: { from: NL3, to: NL1, weight: 27.463661434314957 }
    R19: { from: NR3, to: NR1, weight: 27.463661434314957 }
    L22: { from: compass.1, to: NR2, weight: 98.45849676934782 }
    R22: { from: compass.2, to: NL2, weight: 98.45849676934782 }
    L23: { from: beacon.left, to: NL2, weight: -13.242626346742895 }
    R23: { from: beacon.right, to: NR2, weight: -13.242626346742895 }
    L24: { from: beacon.left, to: NR2, weight: 18.882535289434173 }
    R24: { from: beacon.right, to: NL2, weight: 18.882535289434173 }
    L25: { from: NL1, to: NL2, weight: 9.951508823483962 }
    R25: { from: NR1, to: NR2, weight: 9.951508823483962 }
    L26: { from: NL1, to: NR2, weight: 31.842502427039562 }
    R26: { from: NR1, to: NL2, weight: 31.842502427039562 }
    L27: { from: NL2, to: NL2, weight: -1.7890853977468026 }
    R27: { from: NR2, to: NR2, weight: -1.7890853977468026 }
    L28: { from: NL2, to: NR2, weight: -6.049171964200539 }
    R28: { from: NR2, to: NL2, weight: -6.049171964200539 }
    L29: { from: NL3, to: NL2, weight: 10.341032046044859 }
    R29: { from: NR3, to: NR2, weight: 10.341032046044859 }
    L30: { from: NL3, to: NR2, weight: -27.85852934638902 }
    R30: { from: NR3, to: NL2, weight: -27.85852934638902 }
    L31: { from: compass.1, to: NL3, weight: -82.17867148369095 }
    R31: { from: compass.2, to: NR3, weight: -82.17867148369095 }
    L32: { from: compass.1, to: NR3, weight: 98.27156857413905 }
    R32: { from: compass.2, to: NL3, weight: 98.27156857413905 }
    L33: { from: beacon.left, to: NL3, weight: 98.14328098185575 }
    R33: { from: beacon.right, to: NR3, weight: 98.14328098185575 }
    L34: { from: beacon.left, to: NR3, weight: -68.99043535972646 }
    R34: { from: beacon.right, to: NL3, weight: -68.99043535972646 }
    L35: { from: NL1, to: NL3, weight: 63.97488760291017 }
    R35: { from: NR1, to: NR3, weight: 63.97488760291017 }
    L36: { from: NL1, to: NR3, weight: -68.81773681913495 }
    R36: { from: NR1, to: NL3, weight: -68.81773681913495 }
    L37: { from: NL2, to: NL3, weight: 18.150244548720806 }
    R37: { from: NR2, to: NR3, weight: 18.150244548720806 }
    L39: { from: NL3, to: NL3, weight: -49.52544183740426 }
    R39: { from: NR3, to: NR3, weight: -49.52544183740426 }
    L40: { from: NL3, to: NR3, weight: 86.78099883055933 }
    R40: { from: NR3, to: NL3, weight: 86.78099883055933 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.06331223377639428 0.24083192889908822 0.34989132286201363
  - motor 101 0.006249946743813073 0.4218014803307132 0.6970812231200666
  - cell 200 0.04538665661819419 0.3871029431739216 0.9875811050341008
  - cell 201 0.5584426749011314 0.53228054672218 0.4710849626014004
  - cell 202 0.7293700114128012 0.4799711627134111 0.49113787584696833
  - link 1000 1 101 0 0.4892948433622424
  - link 1001 1 101 1 0.47800597444536663
  - link 1002 0 101 0 0.6689840980449309
  - link 1003 0 101 1 0.3693455698510273
  - link 1004 200 101 0 0.5843546623607273
  - link 1005 200 101 1 0.5017630674619923
  - link 1006 201 101 0 0.49608717330261864
  - link 1007 201 101 1 0.46678097057237566
  - link 1008 202 101 0 0.41474039376586624
  - link 1009 202 101 1 0.4617256710770966
  - link 1010 1 200 0 0.4484594426628401
  - link 1011 1 200 1 0.6263393543266876
  - link 1012 0 200 0 0.5990359930723488
  - link 1013 0 200 1 0.39090577880301147
  - link 1014 200 200 0 0.3348021920043045
  - link 1015 200 200 1 0.5234130010878096
  - link 1016 201 200 0 0.7029405764020046
  - link 1017 201 200 1 0.5261853048218124
  - link 1018 202 200 0 0.6373183071715748
  - link 1019 202 200 1 0.5060054452761321
  - link 1020 1 201 0 0.469578645414934
  - link 1021 1 201 1 0.9922924838467391
  - link 1022 0 201 0 0.43378686826628554
  - link 1023 0 201 1 0.5944126764471709
  - link 1024 200 201 0 0.5497575441174198
  - link 1025 200 201 1 0.6592125121351978
  - link 1026 201 201 0 0.491054573011266
  - link 1027 201 201 1 0.4697541401789973
  - link 1028 202 201 0 0.5517051602302243
  - link 1029 202 201 1 0.3607073532680549
  - link 1030 1 202 0 0.08910664258154521
  - link 1031 1 202 1 0.9913578428706953
  - link 1032 0 202 0 0.9907164049092787
  - link 1033 0 202 1 0.15504782320136767
  - link 1034 200 202 0 0.8198744380145508
  - link 1035 200 202 1 0.15591131590432528
  - link 1036 201 202 0 0.590751222743604
  - link 1037 201 202 1 0.4630480534041572
  - link 1038 202 202 0 0.2523727908129787
  - link 1039 202 202 1 0.9339049941527966
settings:
  body: ideal
  body.constantSpeed: true
  body.forwardNoise: 0.01
  body.forwardNoiseRate: 20
  body.maxSpeed: 1
  body.turnGain: 150
  body.turnNoise: 0.01
  body.turnNoiseRate: 20
  compass: cosine
  compass.directions: "[-45, 45]"
  compass.noise: 0.01
  compass.noiseRate: 20
  encoding: bilateral-links
  encoding.addShare: 0.375
  encoding.centreCells: true
  encoding.fastMotors: true
  encoding.fullyLinked: "[compass, beacon]"
  encoding.maxCells: 3
  encoding.minCells: 3
  encoding.mutationRate: 0.05
  encoding.mutationSize: 0.02
  encoding.newWeight: 4
  encoding.structureRate: 0
  evolution.checkEvery: 50
  evolution.checkTrials: 400
  evolution.generations: 5000
  evolution.prefix: 2
  evolution.prune: 0.01
  evolution.ranges.alpha: "[0.01, 1000]"
  evolution.ranges.bias: "[-50, 50]"
  evolution.ranges.tau: "[0.01, 1000]"
  evolution.ranges.v0: "[-50, 50]"
  evolution.ranges.weight: "[-100, 100]"
  evolution.replicates: 3
  evolution.set.task.sectors: 8
  evolution.stages: "find, widen, sharpen, polish, finish"
  evolution.stages.find.restartAfter: 200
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
  evolution.stages.find.set.task.maxBeacons: 1
  evolution.stages.find.set.task.maxHold: 0
  evolution.stages.find.set.task.nestRadius: 0.05
  evolution.stages.find.untilSuccess: 0.45
  evolution.stages.finish.generations: 150
  evolution.stages.finish.set.fitness.halfMiss: 0.1
  evolution.stages.finish.set.task.sectors: 16
  evolution.stages.finish.trials: 16
  evolution.stages.finish.untilSuccess: 0.98
  evolution.stages.polish.generations: 200
  evolution.stages.polish.set.step: 0.002
  evolution.stages.polish.set.task.nestRadius: 0
  evolution.stages.polish.set.task.sectors: 16
  evolution.stages.polish.trials: 16
  evolution.stages.sharpen.generations: 800
  evolution.stages.sharpen.set.step: 0.004
  evolution.stages.sharpen.set.task.nestRadius: 0
  evolution.stages.widen.restartAfter: 600
  evolution.stages.widen.set.step: 0.004
  evolution.stages.widen.set.task.nestRadius: 0
  evolution.stages.widen.untilFitness: 0.65
  evolution.trials: 8
  fitness: four-phase
  neuron: ctrnn
  neuron.over: "[modctrnn]"
  numericsVersion: 1
  seed: 1
  selection: cma-es
  selection.elite: 5
  selection.over: "[elitist-truncation]"
  selection.population: 48
  selection.spread: 0.02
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
  task.maxHold: 0
  task.minBeacons: 1
  task.nestRadius: 0.01
  task.outboundLimit: 2
  trials: 1000
code:
  contracts: 0820a7ddee3a47b6
  encoding bilateral-links: 6d9b145635c47ffe
  engine: 61db89f7950ec91a
  fitness four-phase: e55210161a3fd253
  hardware ideal: 83b672d874645b0a
  neuron ctrnn: 6b560e2383a07990
  neuron modctrnn: 6b560e2383a07990
  selection cma-es: 097b2fbb730b5f2c
  selection elitist-truncation: 097b2fbb730b5f2c
  sensor beacon: 5949a17753be4d18
  sensor cosine: 5949a17753be4d18
  sensor food: 5949a17753be4d18
  sensor speed: 5949a17753be4d18
  task beacons: ee72e2d2aaf79c87
checks:  # generation, stage, best and median fitness, then fitness and success on the fixed trials
  - 1 1 0.5542055492181603 0.10269446327150528 0.5625491907328952 0.0225
  - 50 1 0.5994348509787528 0.5562264510413384 0.5798750390701806 0.005
  - 100 1 0.6949689058269591 0.606643400797849 0.6888926343504892 0.4275
  - 150 1 0.8005093951017354 0.7005080979828778 0.7348629858745351 0.615
  - 151 2 0.6164940593778083 0.602776204661855 0.5991321840277288 0
  - 200 2 0.6297238852463397 0.6216122961888602 0.6168146484748872 0
  - 250 2 0.6116418160954376 0.6057410215416978 0.6164075490911547 0
  - 300 2 0.6287383828702815 0.6212507190307242 0.6289342067518162 0
  - 350 2 0.6460393239434423 0.6403803726551194 0.6399066458710808 0
  - 400 2 0.6592641671423056 0.647311372268048 0.6442062052645187 0
  - 450 2 0.6538533050444552 0.6430933046854127 0.648528580050769 0
  - 500 2 0.6675308320056053 0.6600036200161136 0.6569048953234764 0
  - 501 3 0.6591354281216634 0.6510524003249603 0.6565306137868601 0
  - 550 3 0.671203520315401 0.6669294021301343 0.6594159636084123 0
  - 600 3 0.6585266352133368 0.6557791841878656 0.6606968462955564 0
  - 650 3 0.6637401415853083 0.6585662391819974 0.6604828423980118 0
  - 700 3 0.6831215178132775 0.6805604627883238 0.6600162538725541 0
  - 750 3 0.6552172082990908 0.6489409411535676 0.6599157314135102 0
  - 800 3 0.6823760624919268 0.6771861507330548 0.6603821223234226 0
  - 850 3 0.6749856905471512 0.6729285079687546 0.6610887689702074 0
  - 900 3 0.670500338655516 0.6638151057632034 0.6622623775302838 0
  - 950 3 0.6610634888566268 0.6569119874396643 0.6602985091012701 0
  - 1000 3 0.6643562693995687 0.6605222298757638 0.6603654353045094 0
  - 1050 3 0.6679661386338647 0.6620099034758633 0.6610215258172625 0
  - 1100 3 0.6647524045552369 0.6600100931990261 0.6655368588093613 0
  - 1150 3 0.6719737352362909 0.6688307455207105 0.6671401206483866 0
  - 1200 3 0.6614302548887593 0.6474940842834976 0.6680982301952906 0
  - 1250 3 0.6762864011458501 0.6730224331079042 0.6691912549097373 0
  - 1300 3 0.6758435339063988 0.6713930451725931 0.6682928386004705 0
  - 1301 4 0.6747887361510087 0.6716661029848846 0.6692776090353939 0
  - 1350 4 0.6797247460195052 0.6769494912414181 0.6718864319911372 0
  - 1400 4 0.6689064311123709 0.6670758317367569 0.6734425426013843 0
  - 1450 4 0.6700526595004549 0.6684032632292569 0.6734242810039681 0
  - 1500 4 0.6873499495012199 0.6835203453312637 0.6738463260414254 0
  - 1501 5 0.7969073410595773 0.7711580144038708 0.7757730136151 0.685
  - 1550 5 0.8137037538963199 0.7947577968680921 0.7967640137758008 0.845
  - 1600 5 0.8182751485812079 0.8023456891770758 0.8014652431280618 0.87
  - 1650 5 0.8071786079231497 0.7929356482656693 0.802817103795931 0.865
