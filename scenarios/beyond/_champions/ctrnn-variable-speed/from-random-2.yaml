formatVersion: 1
scenario: beyond/ctrnn-variable-speed
variant: from-random
replicate: 2
sets: []
found: { generation: 1900, stage: 2 }
budget: { generations: 2667, evaluations: 128016, trials: 1049328, agentSteps: 995520817, restarts: 5, unscored: 0 }
pick: 0.6196905840837201 0.045  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 0.14181577197284173, bias: 4.883112211476913, v0: 9.16418743084845 }
    left: { layer: 0, tau: 0.010463786093141223, bias: 20.707303773337948, v0: -22.116809125041236 }
    right: { layer: 0, tau: 0.010463786093141223, bias: 20.707303773337948, v0: -22.116809125041236 }
    NL1: { layer: 0, tau: 33.484268185988164, bias: -10.652320858186389, v0: 0.8651536816223278 }
    NR1: { layer: 0, tau: 33.484268185988164, bias: -10.652320858186389, v0: 0.8651536816223278 }
    NL2: { layer: 0, tau: 0.020942185642122264, bias: 24.406632130971573, v0: -33.07637592482745 }
    NR2: { layer: 0, tau: 0.020942185642122264, bias: 24.406632130971573, v0: -33.07637592482745 }
    NL3: { layer: 0, tau: 6.940221124699361, bias: 23.72754185084252, v0: -24.79679449958622 }
    NR3: { layer: 0, tau: 6.940221124699361, bias: 23.72754185084252, v0: -24.79679449958622 }
    NL4: { layer: 0, tau: 362.7574509180994, bias: -25.79881811864469, v0: 26.797663394191552 }
    NR4: { layer: 0, tau: 362.7574509180994, bias: -25.79881811864469, v0: 26.797663394191552 }
  links:
    L1: { from: compass.1, to: left, weight: -1.2339015021527473 }
    R1: { from: compass.2, to: right, weight: -1.2339015021527473 }
    L2: { from: compass.1, to: right, weight: -4.905404505709441 }
    R2: { from: compass.2, to: left, weight: -4.905404505709441 }
    L3: { from: beacon.left, to: left, weight: 33.24563534571956 }
    R3: { from: beacon.right, to: right, weight: 33.24563534571956 }
    L4: { from: beacon.left, to: right, weight: -30.430138080544495 }
    R4: { from: beacon.right, to: left, weight: -30.430138080544495 }
    L5: { from: speed, to: left, weight: 1.6097807425141895 }
    R5: { from: speed, to: right, weight: 1.6097807425141895 }
    L6: { from: NL1, to: left, weight: 1.7527754243799762 }
    R6: { from: NR1, to: right, weight: 1.7527754243799762 }
    L7: { from: NL1, to: right, weight: -2.610936958678252 }
    R7: { from: NR1, to: left, weight: -2.610936958678252 }
    L8: { from: NL2, to: left, weight: -21.219548142072682 }
    R8: { from: NR2, to: right, weight: -21.219548142072682 }
    L9: { from: NL2, to: right, weight: -6.342341772015743 }
    R9: { from: NR2, to: left, weight: -6.342341772015743 }
    L10: { from: NL3, to: left, weight: -5.673080808506413 }
    R10: { from: NR3, to: right, weight: -5.673080808506413 }
    L11: { from: NL3, to: right, weight: -7.163140280449909 }
    R11: { from: NR3, to: left, weight: -7.163140280449909 }
    L12: { from: NL4, to: left, weight: 13.207687831153663 }
    R12: { from: NR4, to: right, weight: 13.207687831153663 }
    L13: { from: NL4, to: right, weight: -6.1416795654918275 }
    R13: { from: NR4, to: left, weight: -6.1416795654918275 }
    L14: { from: compass.1, to: NL1, weight: -15.083291198857253 }
    R14: { from: compass.2, to: NR1, weight: -15.083291198857253 }
    L15: { from: compass.1, to: NR1, weight: 4.218002044112438 }
    R15: { from: compass.2, to: NL1, weight: 4.218002044112438 }
    L16: { from: beacon.left, to: NL1, weight: -26.631174255580902 }
    R16: { from: beacon.right, to: NR1, weight: -26.631174255580902 }
    L17: { from: beacon.left, to: NR1, weight: 30.118794939338812 }
    R17: { from: beacon.right, to: NL1, weight: 30.118794939338812 }
    L18: { from: speed, to: NL1, weight: -9.779309231894203 }
    R18: { from: speed, to: NR1, weight: -9.779309231894203 }
    L19: { from: NL1, to: NL1, weight: 59.03556492323494 }
    R19: { from: NR1, to: NR1, weight: 59.03556492323494 }
    L20: { from: NL1, to: NR1, weight: 7.730690003526547 }
    R20: { from: NR1, to: NL1, weight: 7.730690003526547 }
    L21: { from: NL2, to: NL1, weight: 9.972209133947118 }
    R21: { from: NR2, to: NR1, weight: 9.972209133947118 }
    L22: { from: NL2, to: NR1, weight: -44.47235356705155 }
    R22: { from: NR2, to: NL1, weight: -44.47235356705155 }
    L23: { from: NL3, to: NL1, weight: 2.8743388151678744 }
    R23: { from: NR3, to: NR1, weight: 2.8743388151678744 }
    L24: { from: NL3, to: NR1, weight: -16.457271999133155 }
    R24: { from: NR3, to: NL1, weight: -16.457271999133155 }
    L25: { from: NL4, to: NL1, weight: -29.40671888594089 }
    R25: { from: NR4, to: NR1, weight: -29.40671888594089 }
    L26: { from: NL4, to: NR1, weight: 41.2388133032683 }
    R26: { from: NR4, to: NL1, weight: 41.2388133032683 }
    L27: { from: compass.1, to: NL2, weight: -46.934710156180294 }
    R27: { from: compass.2, to: NR2, weight: -46.934710156180294 }
    L28: { from: compass.1, to: NR2, weight: -8.070146746979674 }
    R28: { from: compass.2, to: NL2, weight: -8.070146746979674 }
    L29: { from: beacon.left, to: NL2, weight: 9.232025608080747 }
    R29: { from: beacon.right, to: NR2, weight: 9.232025608080747 }
    L30: { from: beacon.left, to: NR2, weight: -22.476697012864662 }
    R30: { from: beacon.right, to: NL2, weight: -22.476697012864662 }
    L31: { from: speed, to: NL2, weight: 24.486314485099655 }
    R31: { from: speed, to: NR2, weight: 24.486314485099655 }
    L32: { from: NL1, to: NL2, weight: -17.974006219621415 }
    R32: { from: NR1, to: NR2, weight: -17.974006219621415 }
    L33: { from: NL1, to: NR2, weight: -27.916182797091253 }
    R33: { from: NR1, to: NL2, weight: -27.916182797091253 }
    L34: { from: NL2, to: NL2, weight: -12.477168408184625 }
    R34: { from: NR2, to: NR2, weight: -12.477168408184625 }
    L35: { from: NL2, to: NR2, weight: -29.213876293370646 }
    R35: { from: NR2, to: NL2, weight: -29.213876293370646 }
    L36: { from: NL3, to: NL2, weight: 28.934650570534387 }
    R36: { from: NR3, to: NR2, weight: 28.934650570534387 }
    L37: { from: NL3, to: NR2, weight: -70.85047947127873 }
    R37: { from: NR3, to: NL2, weight: -70.85047947127873 }
    L38: { from: NL4, to: NL2, weight: 42.64348663214861 }
    R38: { from: NR4, to: NR2, weight: 42.64348663214861 }
    L39: { from: NL4, to: NR2, weight: 9.16940532773431 }
    R39: { from: NR4, to: NL2, weight: 9.16940532773431 }
    L40: { from: compass.1, to: NL3, weight: -11.713150326085795 }
    R40: { from: compass.2, to: NR3, weight: -11.713150326085795 }
    L41: { from: compass.1, to: NR3, weight: 77.32644301865534 }
    R41: { from: compass.2, to: NL3, weight: 77.32644301865534 }
    L42: { from: beacon.left, to: NL3, weight: -8.874006137229841 }
    R42: { from: beacon.right, to: NR3, weight: -8.874006137229841 }
    L43: { from: beacon.left, to: NR3, weight: -8.27405050826529 }
    R43: { from: beacon.right, to: NL3, weight: -8.27405050826529 }
    L44: { from: speed, to: NL3, weight: 8.932961081852085 }
    R44: { from: speed, to: NR3, weight: 8.932961081852085 }
    L45: { from: NL1, to: NL3, weight: -14.204967614600022 }
    R45: { from: NR1, to: NR3, weight: -14.204967614600022 }
    L46: { from: NL1, to: NR3, weight: -3.606768823642142 }
    R46: { from: NR1, to: NL3, weight: -3.606768823642142 }
    L47: { from: NL2, to: NL3, weight: -24.071788535865352 }
    R47: { from: NR2, to: NR3, weight: -24.071788535865352 }
    L48: { from: NL2, to: NR3, weight: -9.266080826874969 }
    R48: { from: NR2, to: NL3, weight: -9.266080826874969 }
    L49: { from: NL3, to: NL3, weight: 6.873863357955329 }
    R49: { from: NR3, to: NR3, weight: 6.873863357955329 }
    L50: { from: NL3, to: NR3, weight: -10.525676773740813 }
    R50: { from: NR3, to: NL3, weight: -10.525676773740813 }
    L51: { from: NL4, to: NL3, weight: 7.960778663807162 }
    R51: { from: NR4, to: NR3, weight: 7.960778663807162 }
    L52: { from: NL4, to: NR3, weight: -6.60532008911936 }
    R52: { from: NR4, to: NL3, weight: -6.60532008911936 }
    L53: { from: compass.1, to: NL4, weight: -50.26542814505777 }
    R53: { from: compass.2, to: NR4, weight: -50.26542814505777 }
    L54: { from: compass.1, to: NR4, weight: 39.56609966406455 }
    R54: { from: compass.2, to: NL4, weight: 39.56609966406455 }
    L55: { from: beacon.left, to: NL4, weight: 21.45818331699516 }
    R55: { from: beacon.right, to: NR4, weight: 21.45818331699516 }
    L56: { from: beacon.left, to: NR4, weight: -32.13105789708739 }
    R56: { from: beacon.right, to: NL4, weight: -32.13105789708739 }
    L57: { from: speed, to: NL4, weight: -25.147738347066493 }
    R57: { from: speed, to: NR4, weight: -25.147738347066493 }
    L58: { from: NL1, to: NL4, weight: -17.533231846178793 }
    R58: { from: NR1, to: NR4, weight: -17.533231846178793 }
    L59: { from: NL1, to: NR4, weight: 2.4867252426040665 }
    R59: { from: NR1, to: NL4, weight: 2.4867252426040665 }
    L60: { from: NL2, to: NL4, weight: 28.36683417409492 }
    R60: { from: NR2, to: NR4, weight: 28.36683417409492 }
    L61: { from: NL2, to: NR4, weight: 16.346690066607295 }
    R61: { from: NR2, to: NL4, weight: 16.346690066607295 }
    L62: { from: NL3, to: NL4, weight: -2.0550982384223744 }
    R62: { from: NR3, to: NR4, weight: -2.0550982384223744 }
    L63: { from: NL3, to: NR4, weight: 3.0618632128053775 }
    R63: { from: NR3, to: NL4, weight: 3.0618632128053775 }
    L64: { from: NL4, to: NL4, weight: 22.66890537321595 }
    R64: { from: NR4, to: NR4, weight: 22.66890537321595 }
    L65: { from: NL4, to: NR4, weight: -3.742049236885677 }
    R65: { from: NR4, to: NL4, weight: -3.742049236885677 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.2303449066769805 0.5488311221147691 0.5916418743084845
  - motor 101 0.003937770593631207 0.5361217163749735 0.4497832301079936
  - cell 200 0.7049681623342355 0.5460531500532321 0.3560751781811273
  - cell 201 0.06420440101564084 0.3556454680140688 0.5576570940473724
  - cell 202 0.5682746615753184 0.47004561529802436 0.5192618582145386
  - cell 203 0.9119232682932894 0.4900150125527569 0.5199734402027117
  - link 1000 1 101 0 0.4938304924892363
  - link 1001 1 101 1 0.4754729774714528
  - link 1002 0 101 0 0.6662281767285978
  - link 1003 0 101 1 0.34784930959727756
  - link 1004 3 101 0 0.5080489037125709
  - link 1005 200 101 0 0.5087638771218999
  - link 1006 200 101 1 0.4869453152066088
  - link 1007 201 101 0 0.3939022592896366
  - link 1008 201 101 1 0.4682882911399213
  - link 1009 202 101 0 0.47163459595746793
  - link 1010 202 101 1 0.46418429859775046
  - link 1011 203 101 0 0.5660384391557683
  - link 1012 203 101 1 0.46929160217254084
  - link 1013 1 200 0 0.42458354400571374
  - link 1014 1 200 1 0.5210900102205622
  - link 1015 0 200 0 0.3668441287220955
  - link 1016 0 200 1 0.6505939746966941
  - link 1017 3 200 0 0.45110345384052897
  - link 1018 200 200 0 0.7951778246161747
  - link 1019 200 200 1 0.5386534500176328
  - link 1020 201 200 0 0.5498610456697356
  - link 1021 201 200 1 0.27763823216474226
  - link 1022 202 200 0 0.5143716940758394
  - link 1023 202 200 1 0.4177136400043342
  - link 1024 203 200 0 0.35296640557029557
  - link 1025 203 200 1 0.7061940665163415
  - link 1026 1 201 0 0.26532644921909854
  - link 1027 1 201 1 0.4596492662651016
  - link 1028 0 201 0 0.5461601280404037
  - link 1029 0 201 1 0.3876165149356767
  - link 1030 3 201 0 0.6224315724254983
  - link 1031 200 201 0 0.4101299689018929
  - link 1032 200 201 1 0.36041908601454375
  - link 1033 201 201 0 0.4376141579590769
  - link 1034 201 201 1 0.3539306185331468
  - link 1035 202 201 0 0.644673252852672
  - link 1036 202 201 1 0.1457476026436063
  - link 1037 203 201 0 0.713217433160743
  - link 1038 203 201 1 0.5458470266386716
  - link 1039 1 202 0 0.441434248369571
  - link 1040 1 202 1 0.8866322150932767
  - link 1041 0 202 0 0.4556299693138508
  - link 1042 0 202 1 0.4586297474586736
  - link 1043 3 202 0 0.5446648054092604
  - link 1044 200 202 0 0.4289751619269999
  - link 1045 200 202 1 0.48196615588178926
  - link 1046 201 202 0 0.3796410573206732
  - link 1047 201 202 1 0.45366959586562516
  - link 1048 202 202 0 0.5343693167897766
  - link 1049 202 202 1 0.44737161613129595
  - link 1050 203 202 0 0.5398038933190358
  - link 1051 203 202 1 0.4669733995544032
  - link 1052 1 203 0 0.24867285927471117
  - link 1053 1 203 1 0.6978304983203227
  - link 1054 0 203 0 0.6072909165849758
  - link 1055 0 203 1 0.33934471051456305
  - link 1056 3 203 0 0.3742613082646675
  - link 1057 200 203 0 0.41233384076910606
  - link 1058 200 203 1 0.5124336262130204
  - link 1059 201 203 0 0.6418341708704746
  - link 1060 201 203 1 0.5817334503330365
  - link 1061 202 203 0 0.4897245088078881
  - link 1062 202 203 1 0.5153093160640269
  - link 1063 203 203 0 0.6133445268660798
  - link 1064 203 203 1 0.4812897538155716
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
  encoding.addShare: 0.375
  encoding.centreCells: true
  encoding.fastMotors: true
  encoding.fullyLinked: "[compass, beacon, speed]"
  encoding.maxCells: 4
  encoding.minCells: 4
  encoding.mutationRate: 0.05
  encoding.mutationSize: 0.02
  encoding.newWeight: 4
  encoding.structureRate: 0
  evolution.checkEvery: 50
  evolution.checkTrials: 400
  evolution.generations: 35000
  evolution.prefix: 1
  evolution.ranges.alpha: "[0.01, 1000]"
  evolution.ranges.bias: "[-50, 50]"
  evolution.ranges.tau: "[0.01, 1000]"
  evolution.ranges.v0: "[-50, 50]"
  evolution.ranges.weight: "[-100, 100]"
  evolution.replicates: 3
  evolution.set.task.sectors: 8
  evolution.simulatedTrials: 1050000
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
  evolution.stages.sharpen.generations: 1200
  evolution.stages.sharpen.set.step: 0.004
  evolution.stages.sharpen.set.task.nestRadius: 0
  evolution.stages.widen.restartAfter: 600
  evolution.stages.widen.set.body.forwardNoise: 0.3
  evolution.stages.widen.set.step: 0.004
  evolution.stages.widen.set.task.nestRadius: 0
  evolution.stages.widen.untilFitness: 0.64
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
code:
  contracts: cd23f7af69289c85
  encoding bilateral-links: 84d69dd0a45b60c0
  engine: 022c2a9dbeabbb6e
  fitness four-phase: 46946c3eb8e9d398
  hardware ideal: 97188588804b1aea
  neuron ctrnn: 52503e2b83f8e678
  neuron modctrnn: 52503e2b83f8e678
  selection cma-es: 28ca988eb94183a9
  selection elitist-truncation: 28ca988eb94183a9
  sensor beacon: 37c8646a9ad60280
  sensor cosine: 37c8646a9ad60280
  sensor food: 37c8646a9ad60280
  sensor speed: 37c8646a9ad60280
  task beacons: a89e98f68ec1cbb2
checks:  # generation, stage, best and median fitness, then fitness and success on the fixed trials
  - 1 1 0.29354576068574595 0.10154158478982062 0.2822864014825646 0.025
  - 50 1 0.5973683469339051 0.555333520013126 0.5671236091539408 0.025
  - 100 1 0.5854890614828745 0.5507584554020796 0.5635016596507918 0.015
  - 150 1 0.6672824730081854 0.6083747186724839 0.6363579980254465 0.225
  - 200 1 0.6975010378396409 0.6188572854602166 0.6151109734500178 0.14
  - 201 1 0.3413148521692214 0.12691388501605078 0.37258383039672976 0
  - 250 1 0.5892809326072038 0.5491208948512867 0.5679147097104563 0.035
  - 300 1 0.6043697540268131 0.5635178048416585 0.5674905651411131 0.0325
  - 350 1 0.5977329306738326 0.5665721465127677 0.5643765898065952 0.025
  - 400 1 0.6195919741353437 0.5610101509986296 0.58478391718027 0.055
  - 401 1 0.3242676314373237 0.11866369582980223 0.29459825915889803 0.0375
  - 450 1 0.6691105703327148 0.5682415213300662 0.6029898799405587 0.1475
  - 500 1 0.7200748042609709 0.6234646466029832 0.6749385530013724 0.3425
  - 550 1 0.7407047883827752 0.6677782503790146 0.7090012458117673 0.4825
  - 551 2 0.6087432364187304 0.5973988018156948 0.5966863398028226 0
  - 600 2 0.6079087277824005 0.5977246281755353 0.6054042519178796 0
  - 650 2 0.618871651615566 0.6107654277242497 0.6042967962069941 0
  - 700 2 0.6350961380327225 0.6224939317259425 0.6081334055555712 0
  - 750 2 0.620235067326146 0.6088725409155422 0.6112696204122234 0
  - 800 2 0.6187268348770966 0.6150684236541315 0.6137617716425399 0
  - 850 2 0.6078153797082779 0.5994759656794137 0.6140131175241442 0
  - 900 2 0.6224889892400933 0.6167317457425657 0.6156328867113616 0
  - 950 2 0.6228488944488303 0.6117706739056579 0.6201276049918648 0
  - 1000 2 0.6432947908019147 0.6297007050408616 0.6217357220527319 0
  - 1050 2 0.6224796101122434 0.6093290379949889 0.6243287338158813 0
  - 1100 2 0.638013544921292 0.6272476662730677 0.6233910502616002 0
  - 1150 2 0.6173984507747562 0.6076003405488941 0.6242850579734907 0
  - 1151 1 0.1906247569674819 0.11207546720602803 0.2989205592584883 0.015
  - 1200 1 0.6028247405469902 0.552109480301693 0.5687798800557686 0.03
  - 1250 1 0.6923311937250604 0.5898315997358524 0.611417240599923 0.09
  - 1300 1 0.6922511466170815 0.629043777057076 0.643120641256996 0.2
  - 1350 1 0.7786235196139046 0.7018480566089766 0.7416522691950534 0.6125
  - 1351 2 0.5917453602461595 0.5774164986773532 0.5928698096009082 0
  - 1400 2 0.604325662722095 0.5917140349464156 0.6042805527060382 0
  - 1450 2 0.6097160554551677 0.6018148577260537 0.607385609462845 0
  - 1500 2 0.605611681470847 0.5973631280384382 0.6073854481269648 0
  - 1550 2 0.628256430454878 0.6178005578376256 0.6136715244065423 0
  - 1600 2 0.6380901541345709 0.6293686505612451 0.6253080373907577 0
  - 1650 2 0.6483312049484237 0.6378025092261548 0.6297316335545589 0
  - 1700 2 0.6219762223504708 0.6159376669413886 0.6322834753881876 0
  - 1750 2 0.639348545568453 0.6354608342149864 0.6327910575165296 0
  - 1800 2 0.6487802514550909 0.6416713739465564 0.6347381941027797 0
  - 1850 2 0.6451110550412712 0.6391094885480868 0.6351053768438131 0
  - 1900 2 0.6312318039147322 0.6280810205244276 0.6357386958551448 0
  - 1950 2 0.6214344009127276 0.616858001933907 0.6354707733011 0
  - 1951 1 0.46335512612768354 0.11961121441822813 0.42808316401822244 0.0125
  - 2000 1 0.6632878135399418 0.5603803027763317 0.6492091267463416 0.215
  - 2050 1 0.7595979120401143 0.6337375315246805 0.7249443655845837 0.5425
  - 2051 2 0.6059237542229243 0.5882370994505162 0.6086986436765034 0
  - 2100 2 0.6258473001974387 0.607192383866372 0.6180983914684962 0
  - 2150 2 0.614996417720818 0.6049787467358421 0.6255861347582872 0
  - 2200 2 0.6370172477517076 0.6263221299870172 0.6269122215541029 0
  - 2250 2 0.626236488067052 0.6132789331416661 0.6287236095094053 0
  - 2300 2 0.6262945862688474 0.6210571452688642 0.6320346537618957 0
  - 2350 2 0.6278837561785096 0.6231108485325354 0.6328694322243711 0
  - 2400 2 0.6416241730621968 0.6356239115860088 0.6327285046160779 0
  - 2450 2 0.6286055502180454 0.6227891887776226 0.6329891014443222 0
  - 2500 2 0.6348533976513394 0.6311185450566518 0.6344833393904917 0
  - 2550 2 0.6254037546354273 0.6204465724843846 0.634489660267798 0
  - 2600 2 0.6263832299054682 0.6228697866781308 0.6342156947825938 0
  - 2650 2 0.6428573106664947 0.6331216753243025 0.6341413646583622 0
  - 2651 1 0.4032702136629617 0.12326129058233949 0.27960411677904373 0.0125
  - 2667 1 0.6163881844501552 0.5555523017168111 0.5897066977721768 0.055
