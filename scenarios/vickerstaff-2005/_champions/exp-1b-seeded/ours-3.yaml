formatVersion: 1
scenario: vickerstaff-2005/exp-1b-seeded
variant: ours
formerly: repaired
replicate: 3
sets: []
found: { generation: 1650, stage: 3 }
budget: { generations: 1650, evaluations: 73800, trials: 651336, agentSteps: 891079379, restarts: 0, unscored: 0 }
pick: 0.6470194534764375 0.1  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 0.011295377711744046, bias: 0.540035728563673, v0: 40.67495839872204 }
    left: { layer: 0, tau: 0.012147544784368407, bias: 12.05233871984187, v0: -50 }
    right: { layer: 0, tau: 0.012147544784368407, bias: 12.05233871984187, v0: -50 }
    NL1: { layer: 0, tau: 9.111326378555116, bias: -47.090435754835504, v0: 48.60192380483702 }
    NR1: { layer: 0, tau: 9.111326378555116, bias: -47.090435754835504, v0: 48.60192380483702 }
    NL2: { layer: 0, tau: 6.186156418091997, bias: 50, v0: -32.13034289812694 }
    NR2: { layer: 0, tau: 6.186156418091997, bias: 50, v0: -32.13034289812694 }
    NL3: { layer: 0, tau: 0.010487921259188602, bias: 50, v0: -50 }
    NR3: { layer: 0, tau: 0.010487921259188602, bias: 50, v0: -50 }
  links:
    L1: { from: compass.1, to: left, weight: 7.63799589227925 }
    R1: { from: compass.2, to: right, weight: 7.63799589227925 }
    L3: { from: beacon.left, to: left, weight: 41.28010809455952 }
    R3: { from: beacon.right, to: right, weight: 41.28010809455952 }
    L4: { from: beacon.left, to: right, weight: -49.725184801629396 }
    R4: { from: beacon.right, to: left, weight: -49.725184801629396 }
    L5: { from: NL1, to: left, weight: -7.585261455437049 }
    R5: { from: NR1, to: right, weight: -7.585261455437049 }
    L6: { from: NL1, to: right, weight: 8.399405289245365 }
    R6: { from: NR1, to: left, weight: 8.399405289245365 }
    L7: { from: NL2, to: left, weight: -26.53173313635338 }
    R7: { from: NR2, to: right, weight: -26.53173313635338 }
    L8: { from: NL2, to: right, weight: 22.229879445360254 }
    R8: { from: NR2, to: left, weight: 22.229879445360254 }
    L9: { from: NL3, to: left, weight: -31.447341699785 }
    R9: { from: NR3, to: right, weight: -31.447341699785 }
    L10: { from: NL3, to: right, weight: 11.011795395864496 }
    R10: { from: NR3, to: left, weight: 11.011795395864496 }
    L12: { from: compass.1, to: NR1, weight: -96.58434359027464 }
    R12: { from: compass.2, to: NL1, weight: -96.58434359027464 }
    L13: { from: beacon.left, to: NL1, weight: 20.95168613718532 }
    R13: { from: beacon.right, to: NR1, weight: 20.95168613718532 }
    L14: { from: beacon.left, to: NR1, weight: -29.335253922985416 }
    R14: { from: beacon.right, to: NL1, weight: -29.335253922985416 }
    L15: { from: NL1, to: NL1, weight: 11.438499079828148 }
    R15: { from: NR1, to: NR1, weight: 11.438499079828148 }
    L17: { from: NL2, to: NL1, weight: 51.73233289016645 }
    R17: { from: NR2, to: NR1, weight: 51.73233289016645 }
    L18: { from: NL2, to: NR1, weight: -40.33820318852719 }
    R18: { from: NR2, to: NL1, weight: -40.33820318852719 }
    L19: { from: NL3, to: NL1, weight: 7.150259715736823 }
    R19: { from: NR3, to: NR1, weight: 7.150259715736823 }
    L20: { from: NL3, to: NR1, weight: 26.854290987483026 }
    R20: { from: NR3, to: NL1, weight: 26.854290987483026 }
    L31: { from: compass.1, to: NL3, weight: 26.05063221045738 }
    R31: { from: compass.2, to: NR3, weight: 26.05063221045738 }
    L35: { from: NL1, to: NL3, weight: -37.67471692547923 }
    R35: { from: NR1, to: NR3, weight: -37.67471692547923 }
    L36: { from: NL1, to: NR3, weight: -20.656561764495464 }
    R36: { from: NR1, to: NL3, weight: -20.656561764495464 }
    L37: { from: NL2, to: NL3, weight: -20.268672489741135 }
    R37: { from: NR2, to: NR3, weight: -20.268672489741135 }
    L39: { from: NL3, to: NL3, weight: -50.714218996455315 }
    R39: { from: NR3, to: NR3, weight: -50.714218996455315 }
    L41: { from: beacon.left, to: NL1, weight: 11.75136800061098 }
    R41: { from: beacon.right, to: NR1, weight: 11.75136800061098 }
    L43: { from: compass.1, to: NR1, weight: -67.62464389853137 }
    R43: { from: compass.2, to: NL1, weight: -67.62464389853137 }
    L44: { from: beacon.left, to: left, weight: -20.209878302278966 }
    R44: { from: beacon.right, to: right, weight: -20.209878302278966 }
    L45: { from: beacon.left, to: left, weight: 36.1608617118863 }
    R45: { from: beacon.right, to: right, weight: 36.1608617118863 }
    L46: { from: NL2, to: left, weight: -2.3739455368381357 }
    R46: { from: NR2, to: right, weight: -2.3739455368381357 }
    L47: { from: NL1, to: NL1, weight: 10.36502053344826 }
    R47: { from: NR1, to: NR1, weight: 10.36502053344826 }
    L48: { from: left, to: NL1, weight: 20.107040630958934 }
    R48: { from: right, to: NR1, weight: 20.107040630958934 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.010580151617606282 0.5054003572856367 0.9067495839872204
  - motor 101 0.016897701770399953 0.48903737870870145 0.010812468041198398
  - cell 200 0.5919163207723609 0.4858518120270747 0.5292630684729405
  - cell 201 0.5582841794042173 0.820834798228034 0.47499859739360695
  - cell 202 0.004137883622975735 0.4113540546363508 0.3117808062007843
  - link 1000 1 101 0 0.5381899794613962
  - link 1001 1 101 1 0.49539687116384334
  - link 1002 0 101 0 0.7064005404727977
  - link 1003 0 101 1 0.251374075991853
  - link 1004 200 101 0 0.46207369272281473
  - link 1005 200 101 1 0.5419970264462268
  - link 1006 201 101 0 0.3673413343182331
  - link 1007 201 101 1 0.6111493972268013
  - link 1008 202 101 0 0.342763291501075
  - link 1009 202 101 1 0.5550589769793225
  - link 1010 1 200 0 0.5196536878131771
  - link 1011 1 200 1 0.017078282048626825
  - link 1012 0 200 0 0.6047584306859266
  - link 1013 0 200 1 0.3533237303850729
  - link 1014 200 200 0 0.5571924953991407
  - link 1015 200 200 1 0.5202099663299575
  - link 1016 201 200 0 0.7586616644508323
  - link 1017 201 200 1 0.29830898405736406
  - link 1018 202 200 0 0.5357512985786841
  - link 1019 202 200 1 0.6342714549374151
  - link 1020 1 201 0 0.38575216873936735
  - link 1021 1 201 1 0.32183786982614726
  - link 1022 0 201 0 0.8973985229280037
  - link 1023 0 201 1 0.2271191070816081
  - link 1024 200 201 0 0.370137759304044
  - link 1025 200 201 1 0.7034432646590396
  - link 1026 201 201 0 0.5420691501612732
  - link 1027 201 201 1 0.849322277225901
  - link 1028 202 201 0 0.2274238658386487
  - link 1029 202 201 1 0.011301656436217167
  - link 1030 1 202 0 0.6302531610522869
  - link 1031 1 202 1 0.47683993295056837
  - link 1032 0 202 0 0.37087373016857283
  - link 1033 0 202 1 0.43763177453346835
  - link 1034 200 202 0 0.3116264153726038
  - link 1035 200 202 1 0.3967171911775227
  - link 1036 201 202 0 0.3986566375512943
  - link 1037 201 202 1 0.5199987841442602
  - link 1038 202 202 0 0.2464289050177234
  - link 1039 202 202 1 0.41283936621597994
  - link 1040 0 200 0 0.5587568400030549
  - link 1041 202 202 1 0.5381408766961268
  - link 1042 1 200 1 0.1618767805073431
  - link 1043 0 101 0 0.3989506084886052
  - link 1044 0 101 0 0.6808043085594315
  - link 1045 201 101 0 0.4881302723158093
  - link 1046 200 200 0 0.5518251026672413
  - link 1047 101 200 0 0.6005352031547947
settings:
  body: ideal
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
  evolution.from.of: vickerstaff-2005/exp-1a
  evolution.from.variant: repaired
  evolution.generations: 2000
  evolution.prefix: 2
  evolution.prune: 0.01
  evolution.ranges.alpha: "[0.01, 1000]"
  evolution.ranges.bias: "[-50, 50]"
  evolution.ranges.tau: "[0.01, 1000]"
  evolution.ranges.v0: "[-50, 50]"
  evolution.ranges.weight: "[-100, 100]"
  evolution.replicates: 3
  evolution.set.task.sectors: 8
  evolution.stages: "add-links, sharpen, finish"
  evolution.stages.add-links.generations: 300
  evolution.stages.add-links.set.encoding.addShare: 1
  evolution.stages.add-links.set.encoding.maxLinks: 48
  evolution.stages.add-links.set.encoding.mutationRate: 0.03
  evolution.stages.add-links.set.encoding.mutationScales: "[0.03, 0.1, 1, 10]"
  evolution.stages.add-links.set.encoding.structureRate: 0.3
  evolution.stages.add-links.set.selection: elitist-truncation
  evolution.stages.add-links.set.selection.elite: 5
  evolution.stages.add-links.set.selection.population: 30
  evolution.stages.add-links.set.step: 0.004
  evolution.stages.add-links.set.task.nestRadius: 0
  evolution.stages.finish.generations: 150
  evolution.stages.finish.set.fitness.halfMiss: 0.1
  evolution.stages.finish.set.step: 0.002
  evolution.stages.finish.set.task.sectors: 16
  evolution.stages.finish.trials: 16
  evolution.stages.finish.untilSuccess: 0.98
  evolution.stages.sharpen.generations: 1200
  evolution.stages.sharpen.set.encoding.mutationRate: 0
  evolution.stages.sharpen.set.selection.spread: 0.002
  evolution.stages.sharpen.set.step: 0.004
  evolution.stages.sharpen.set.task.nestRadius: 0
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
  task.maxHold: 0.5
  task.minBeacons: 1
  task.nestRadius: 0.01
  task.outboundLimit: 2
  trials: 1000
  ancestor: 9c5e28445ea0b3bc3e721cd8b5576400
code:
  contracts: 31c2470151802cb5
  encoding bilateral-links: 0ee759f22aabba60
  engine: 069f1b842771bbae
  fitness four-phase: 679e6b47ba2f44dc
  hardware ideal: 926cac62a8e34b5b
  neuron ctrnn: 6035d280c2c3a6c7
  neuron modctrnn: 6035d280c2c3a6c7
  selection cma-es: 20c30ad57899755d
  selection elitist-truncation: 20c30ad57899755d
  sensor beacon: f5ae1d1b56850de4
  sensor cosine: f5ae1d1b56850de4
  sensor food: f5ae1d1b56850de4
  sensor speed: f5ae1d1b56850de4
  task beacons: f15164cadc6898a2
checks:  # generation, stage, best and median fitness, then fitness and success on the fixed trials
  - 1 1 0.07621955496314514 0.06662512427985345 0.09822259872979959 0
  - 50 1 0.6414545530902486 0.6395765600955566 0.6351881870766858 0
  - 100 1 0.6324961180955735 0.6312310330503261 0.6333816738294531 0
  - 150 1 0.6253388523793488 0.6238995439829723 0.6351156367991054 0
  - 200 1 0.636048123408365 0.6350127681093172 0.6338739262848722 0
  - 250 1 0.6324064666995023 0.6310671226337774 0.6301056684691962 0
  - 300 1 0.6232485741542401 0.6230066470788542 0.6350064036533224 0
  - 301 2 0.6347023947896201 0.6347023947896201 0.6350064036533224 0
  - 350 2 0.6413178320947565 0.6379128976626519 0.6347564273595803 0
  - 400 2 0.6501248678296879 0.6467379905939511 0.6365036020373225 0
  - 450 2 0.6350849755310648 0.6330804916565869 0.636377291356267 0
  - 500 2 0.6465032011688056 0.6432999648610878 0.6371545704379145 0
  - 550 2 0.6341087603088018 0.631210112079259 0.6359522296483519 0
  - 600 2 0.6450603062978659 0.6404068797239909 0.6370981846766496 0
  - 650 2 0.6365118069953 0.6316897112126234 0.6357567827505202 0
  - 700 2 0.6567985309255224 0.6546913066618546 0.6368047699772904 0
  - 750 2 0.636161452152384 0.62898691878896 0.6358501406638769 0
  - 800 2 0.6476722449717423 0.6448514123297213 0.6368498248981534 0
  - 850 2 0.6556591761000472 0.6511943996780305 0.6376986488921841 0
  - 900 2 0.6437464382396704 0.6409921976386967 0.6376433044466706 0
  - 950 2 0.6319228693145809 0.6290201937632411 0.6363872720018757 0
  - 1000 2 0.6333082898636166 0.6300854832831873 0.63729642577014 0
  - 1050 2 0.6417856603563893 0.6389035986282802 0.6371168727032458 0
  - 1100 2 0.6394570214983617 0.6376483014827743 0.6352719489956838 0
  - 1150 2 0.6485931218782017 0.6445255152533991 0.6374761417942415 0
  - 1200 2 0.6328286408455693 0.6286533428927679 0.6380579332070324 0
  - 1250 2 0.6474482351131406 0.6458163438958828 0.6373561480044136 0
  - 1300 2 0.6473937785066407 0.6444398074258815 0.6365349807311387 0
  - 1350 2 0.6600236879547069 0.6553991992665247 0.6377756335369841 0
  - 1400 2 0.6246861299155545 0.6217683405817582 0.6371347498788438 0
  - 1450 2 0.6405162986095013 0.6360056920313182 0.6371782399217951 0
  - 1500 2 0.6332537691385501 0.630712890518853 0.6367585776026474 0
  - 1501 3 0.6311701701780422 0.5975913527428818 0.6177598041545381 0.0425
  - 1550 3 0.6424801676269184 0.6223485508329616 0.6430568325434224 0.1025
  - 1600 3 0.6680315206862455 0.6342593676718177 0.6485080887057836 0.1375
  - 1650 3 0.6626598499467589 0.6418234784085718 0.6502313930369423 0.13
