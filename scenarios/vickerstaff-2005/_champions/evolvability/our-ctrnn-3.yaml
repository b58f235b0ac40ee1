formatVersion: 1
scenario: vickerstaff-2005/evolvability
variant: our-ctrnn
formerly: ctrnn
replicate: 3
sets: []
found: { generation: 2200, stage: 2 }
budget: { generations: 3000, evaluations: 144000, trials: 1179200, agentSteps: 922089626, restarts: 4, unscored: 0 }
pick: 0.600261706114363 0.025  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 0.03867770608160205, bias: 12.299417983215498, v0: -6.445125634671989 }
    left: { layer: 0, tau: 0.01067120097361942, bias: -5.870130702908739, v0: 3.7707212270221646 }
    right: { layer: 0, tau: 0.01067120097361942, bias: -5.870130702908739, v0: 3.7707212270221646 }
    NL1: { layer: 0, tau: 1.5196870057831249, bias: -29.17753312839165, v0: 33.54711174411886 }
    NR1: { layer: 0, tau: 1.5196870057831249, bias: -29.17753312839165, v0: 33.54711174411886 }
    NL2: { layer: 0, tau: 45.14028508674245, bias: -5.272461059820664, v0: -15.031388296176484 }
    NR2: { layer: 0, tau: 45.14028508674245, bias: -5.272461059820664, v0: -15.031388296176484 }
    NL3: { layer: 0, tau: 3.921823046008279, bias: -11.297488430647153, v0: 7.73637126518123 }
    NR3: { layer: 0, tau: 3.921823046008279, bias: -11.297488430647153, v0: 7.73637126518123 }
  links:
    L1: { from: compass.1, to: left, weight: -0.15999845681781721 }
    R1: { from: compass.2, to: right, weight: -0.15999845681781721 }
    L2: { from: compass.1, to: right, weight: -4.822630798631721 }
    R2: { from: compass.2, to: left, weight: -4.822630798631721 }
    L3: { from: beacon.left, to: left, weight: 37.883441378656784 }
    R3: { from: beacon.right, to: right, weight: 37.883441378656784 }
    L4: { from: beacon.left, to: right, weight: -37.8190911839011 }
    R4: { from: beacon.right, to: left, weight: -37.8190911839011 }
    L5: { from: speed, to: left, weight: 2.074028115493263 }
    R5: { from: speed, to: right, weight: 2.074028115493263 }
    L6: { from: NL1, to: left, weight: 3.142391314706529 }
    R6: { from: NR1, to: right, weight: 3.142391314706529 }
    L7: { from: NL1, to: right, weight: 6.852178002729545 }
    R7: { from: NR1, to: left, weight: 6.852178002729545 }
    L8: { from: NL2, to: left, weight: -3.849668917399086 }
    R8: { from: NR2, to: right, weight: -3.849668917399086 }
    L9: { from: NL2, to: right, weight: -5.932100638223133 }
    R9: { from: NR2, to: left, weight: -5.932100638223133 }
    L10: { from: NL3, to: left, weight: -0.28636335225684206 }
    R10: { from: NR3, to: right, weight: -0.28636335225684206 }
    L11: { from: NL3, to: right, weight: 16.108908083895486 }
    R11: { from: NR3, to: left, weight: 16.108908083895486 }
    L12: { from: compass.1, to: NL1, weight: -43.594911850416594 }
    R12: { from: compass.2, to: NR1, weight: -43.594911850416594 }
    L13: { from: compass.1, to: NR1, weight: 52.253932979164176 }
    R13: { from: compass.2, to: NL1, weight: 52.253932979164176 }
    L14: { from: beacon.left, to: NL1, weight: 14.539880987256453 }
    R14: { from: beacon.right, to: NR1, weight: 14.539880987256453 }
    L15: { from: beacon.left, to: NR1, weight: -20.16250833021374 }
    R15: { from: beacon.right, to: NL1, weight: -20.16250833021374 }
    L16: { from: speed, to: NL1, weight: -37.3718444687281 }
    R16: { from: speed, to: NR1, weight: -37.3718444687281 }
    L17: { from: NL1, to: NL1, weight: 70.48057545219771 }
    R17: { from: NR1, to: NR1, weight: 70.48057545219771 }
    L18: { from: NL1, to: NR1, weight: -17.610515573204736 }
    R18: { from: NR1, to: NL1, weight: -17.610515573204736 }
    L19: { from: NL2, to: NL1, weight: 20.19336692604476 }
    R19: { from: NR2, to: NR1, weight: 20.19336692604476 }
    L20: { from: NL2, to: NR1, weight: -14.615104338912133 }
    R20: { from: NR2, to: NL1, weight: -14.615104338912133 }
    L21: { from: NL3, to: NL1, weight: 1.5147841187804119 }
    R21: { from: NR3, to: NR1, weight: 1.5147841187804119 }
    L22: { from: NL3, to: NR1, weight: -11.855500200154353 }
    R22: { from: NR3, to: NL1, weight: -11.855500200154353 }
    L23: { from: compass.1, to: NL2, weight: -92.62526150433246 }
    R23: { from: compass.2, to: NR2, weight: -92.62526150433246 }
    L24: { from: compass.1, to: NR2, weight: -20.308047236494446 }
    R24: { from: compass.2, to: NL2, weight: -20.308047236494446 }
    L25: { from: beacon.left, to: NL2, weight: 69.33989657511009 }
    R25: { from: beacon.right, to: NR2, weight: 69.33989657511009 }
    L26: { from: beacon.left, to: NR2, weight: 51.201501650726215 }
    R26: { from: beacon.right, to: NL2, weight: 51.201501650726215 }
    L27: { from: speed, to: NL2, weight: 36.27784963227526 }
    R27: { from: speed, to: NR2, weight: 36.27784963227526 }
    L28: { from: NL1, to: NL2, weight: 69.68893873605796 }
    R28: { from: NR1, to: NR2, weight: 69.68893873605796 }
    L29: { from: NL1, to: NR2, weight: 6.64110398685078 }
    R29: { from: NR1, to: NL2, weight: 6.64110398685078 }
    L30: { from: NL2, to: NL2, weight: -25.805261629211913 }
    R30: { from: NR2, to: NR2, weight: -25.805261629211913 }
    L31: { from: NL2, to: NR2, weight: -10.350702727578138 }
    R31: { from: NR2, to: NL2, weight: -10.350702727578138 }
    L32: { from: NL3, to: NL2, weight: -23.291278273407826 }
    R32: { from: NR3, to: NR2, weight: -23.291278273407826 }
    L33: { from: NL3, to: NR2, weight: -8.033175459942271 }
    R33: { from: NR3, to: NL2, weight: -8.033175459942271 }
    L34: { from: compass.1, to: NL3, weight: 53.27607796240156 }
    R34: { from: compass.2, to: NR3, weight: 53.27607796240156 }
    L35: { from: compass.1, to: NR3, weight: 64.39648977757358 }
    R35: { from: compass.2, to: NL3, weight: 64.39648977757358 }
    L36: { from: beacon.left, to: NL3, weight: -10.887153920983778 }
    R36: { from: beacon.right, to: NR3, weight: -10.887153920983778 }
    L37: { from: beacon.left, to: NR3, weight: -71.34222216873368 }
    R37: { from: beacon.right, to: NL3, weight: -71.34222216873368 }
    L38: { from: speed, to: NL3, weight: 23.83049233004273 }
    R38: { from: speed, to: NR3, weight: 23.83049233004273 }
    L39: { from: NL1, to: NL3, weight: 7.623048958765551 }
    R39: { from: NR1, to: NR3, weight: 7.623048958765551 }
    L40: { from: NL1, to: NR3, weight: -59.926212071049314 }
    R40: { from: NR1, to: NL3, weight: -59.926212071049314 }
    L41: { from: NL2, to: NL3, weight: 1.1810489900627488 }
    R41: { from: NR2, to: NR3, weight: 1.1810489900627488 }
    L42: { from: NL2, to: NR3, weight: 42.01086026171387 }
    R42: { from: NR2, to: NL3, weight: 42.01086026171387 }
    L43: { from: NL3, to: NL3, weight: 22.19482822387326 }
    R43: { from: NR3, to: NR3, weight: 22.19482822387326 }
    L44: { from: NL3, to: NR3, weight: 5.440303722317225 }
    R44: { from: NR3, to: NL3, weight: 5.440303722317225 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.11749214176035083 0.622994179832155 0.4355487436532801
  - motor 101 0.0056426598336237754 0.5214754154381751 0.4575304898029592
  - cell 200 0.4363508300023078 0.4487627006398418 0.5949330855174303
  - cell 201 0.730912859513737 0.4915235125656363 0.3054379938743922
  - cell 202 0.5186975988517747 0.4796445061219452 0.4847443222233956
  - link 1000 1 101 0 0.4992000077159109
  - link 1001 1 101 1 0.4758868460068414
  - link 1002 0 101 0 0.6894172068932839
  - link 1003 0 101 1 0.3109045440804945
  - link 1004 3 101 0 0.5103701405774663
  - link 1005 200 101 0 0.5157119565735326
  - link 1006 200 101 1 0.5342608900136477
  - link 1007 201 101 0 0.4807516554130046
  - link 1008 201 101 1 0.4703394968088843
  - link 1009 202 101 0 0.49856818323871577
  - link 1010 202 101 1 0.5805445404194775
  - link 1011 1 200 0 0.282025440747917
  - link 1012 1 200 1 0.7612696648958209
  - link 1013 0 200 0 0.5726994049362822
  - link 1014 0 200 1 0.3991874583489313
  - link 1015 3 200 0 0.3131407776563595
  - link 1016 200 200 0 0.8524028772609886
  - link 1017 200 200 1 0.4119474221339763
  - link 1018 201 200 0 0.6009668346302238
  - link 1019 201 200 1 0.42692447830543934
  - link 1020 202 200 0 0.507573920593902
  - link 1021 202 200 1 0.4407224989992282
  - link 1022 1 201 0 0.036873692478337716
  - link 1023 1 201 1 0.3984597638175278
  - link 1024 0 201 0 0.8466994828755504
  - link 1025 0 201 1 0.756007508253631
  - link 1026 3 201 0 0.6813892481613764
  - link 1027 200 201 0 0.8484446936802899
  - link 1028 200 201 1 0.5332055199342539
  - link 1029 201 201 0 0.37097369185394047
  - link 1030 201 201 1 0.4482464863621093
  - link 1031 202 201 0 0.3835436086329609
  - link 1032 202 201 1 0.45983412270028867
  - link 1033 1 202 0 0.7663803898120078
  - link 1034 1 202 1 0.8219824488878679
  - link 1035 0 202 0 0.4455642303950811
  - link 1036 0 202 1 0.14328888915633153
  - link 1037 3 202 0 0.6191524616502136
  - link 1038 200 202 0 0.5381152447938278
  - link 1039 200 202 1 0.20036893964475344
  - link 1040 201 202 0 0.5059052449503137
  - link 1041 201 202 1 0.7100543013085694
  - link 1042 202 202 0 0.6109741411193663
  - link 1043 202 202 1 0.5272015186115862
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
  encoding.maxCells: 3
  encoding.minCells: 3
  encoding.mutationRate: 0.05
  encoding.mutationSize: 0.02
  encoding.newWeight: 4
  encoding.structureRate: 0
  evolution.checkEvery: 50
  evolution.checkTrials: 400
  evolution.generations: 3000
  evolution.prefix: 2
  evolution.ranges.alpha: "[0.01, 1000]"
  evolution.ranges.bias: "[-50, 50]"
  evolution.ranges.tau: "[0.01, 1000]"
  evolution.ranges.v0: "[-50, 50]"
  evolution.ranges.weight: "[-100, 100]"
  evolution.replicates: 5
  evolution.set.task.sectors: 8
  evolution.solved: 0.501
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
  evolution.stages.finish.untilSuccess: 0.6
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
  task.maxBeacons: 1
  task.maxHold: 0.5
  task.minBeacons: 1
  task.nestRadius: 0.01
  task.outboundLimit: 2
  trials: 1000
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
  - 1 1 0.3514242199052639 0.1174265671034434 0.3097020583612681 0.0175
  - 50 1 0.7019918871386215 0.5527164444347008 0.6075012239380746 0.115
  - 100 1 0.7284874856524055 0.6627956726197735 0.6995745253385559 0.4
  - 150 1 0.7626856799612712 0.7094220381572535 0.7209867497634326 0.52
  - 151 2 0.5953376811032104 0.5902850378498078 0.5587169992502068 0
  - 200 2 0.5559032761288518 0.49685145745086723 0.5830223884977916 0
  - 250 2 0.6239099845980209 0.617807169177792 0.595381165312141 0
  - 300 2 0.6148031777863524 0.6080539582487355 0.6003924951574355 0
  - 350 2 0.6279463295306378 0.6224795895387688 0.5980304332700802 0
  - 400 2 0.5698253863549899 0.564308823998316 0.6021848174122164 0
  - 450 2 0.5734392707570029 0.5693328064086052 0.5998220645874056 0
  - 500 2 0.5628354174731418 0.5540488349839202 0.6024874933282184 0
  - 550 2 0.624696946415239 0.6210811616120294 0.6023300252544918 0
  - 600 2 0.6285104422462313 0.6252543304354561 0.6025425535713101 0
  - 650 2 0.6277630910091798 0.624474503556004 0.6029735113876271 0
  - 700 2 0.6224792092194318 0.6181061711778998 0.6032985584990938 0
  - 750 2 0.6295486405025043 0.6258626883867447 0.6035041061284443 0
  - 751 1 0.34351962698032434 0.11216175758882757 0.266840844189546 0.005
  - 800 1 0.6332774610560084 0.5565163616170838 0.5774723820120923 0.04
  - 850 1 0.7546980548485515 0.6156150468997711 0.6870098469563811 0.3475
  - 900 1 0.787970431559959 0.7226807025351967 0.7766580505280861 0.715
  - 901 2 0.6053387690277635 0.5999710304578448 0.5841468064191442 0
  - 950 2 0.5987421579049114 0.5919173647412087 0.591053062914153 0
  - 1000 2 0.5570546452504348 0.5000701073008323 0.5939913147238108 0
  - 1050 2 0.6197358223214642 0.6127014365982592 0.5994089011608782 0
  - 1100 2 0.6226150236884745 0.6181721599218588 0.5983135575470397 0
  - 1150 2 0.6397578094063507 0.6323549867220459 0.603349924967433 0
  - 1200 2 0.6187159055490916 0.6142396842084717 0.5986799450780603 0
  - 1250 2 0.6223081714596631 0.6140825896551101 0.5999553876537754 0
  - 1300 2 0.5125002909441092 0.5058925264748344 0.5998593778951755 0
  - 1350 2 0.6479823630172047 0.6425687168612997 0.6045871288188155 0
  - 1400 2 0.616187526216867 0.6120670391148396 0.6042999702227134 0
  - 1450 2 0.6324629197806378 0.6221422875782798 0.607190374451582 0
  - 1500 2 0.5538942878786299 0.5469839934005905 0.6064043424180354 0
  - 1501 1 0.37424385702223933 0.12117656070706101 0.26122128568740005 0.02
  - 1550 1 0.626609797238401 0.5715106417413979 0.6138356285832032 0.16
  - 1600 1 0.7023264683604531 0.5799938669445608 0.6640524995033616 0.2675
  - 1650 1 0.7323443081416965 0.6645108874811739 0.6859505377859543 0.315
  - 1700 1 0.8091882290083631 0.7462906721355596 0.7253246357271833 0.5
  - 1701 2 0.6096303276212139 0.6040757413204412 0.5790335164140185 0
  - 1750 2 0.6173305853950283 0.6104936434506042 0.5898887526381356 0
  - 1800 2 0.6160945531713031 0.6114168559267991 0.5965384581651891 0
  - 1850 2 0.6108524450124322 0.601247940009235 0.5964601888363726 0
  - 1900 2 0.6177242536175791 0.6125163762828837 0.6031199819734159 0
  - 1950 2 0.620833399423184 0.6134689440750576 0.6058855538139849 0
  - 2000 2 0.5731161387074035 0.5700819953945527 0.6059867980934797 0
  - 2050 2 0.6265509184579526 0.6220013278417682 0.6076962323513451 0
  - 2100 2 0.6301478551312479 0.6249267449790772 0.6060298003168536 0
  - 2150 2 0.6380836060249842 0.6340794232295924 0.6088361495600634 0
  - 2200 2 0.6333966010259694 0.6293621258120704 0.6088685468110673 0
  - 2250 2 0.6276206274316218 0.6225884256913583 0.6083393576144913 0
  - 2300 2 0.6330696286944156 0.6245544413699748 0.6067824182194607 0
  - 2301 1 0.452657576909457 0.10995254346318573 0.429119844706746 0.01
  - 2350 1 0.6917952650670047 0.5973506554455869 0.6951507948000869 0.3825
  - 2400 1 0.7640394655483884 0.699359680220595 0.7519417831856573 0.6625
  - 2401 2 0.6174134711853289 0.6055141257587112 0.5788166204512218 0
  - 2450 2 0.6276974578065921 0.6178966158910082 0.5851741072309427 0
  - 2500 2 0.6252137851213599 0.6174235382279849 0.5919950462091945 0
  - 2550 2 0.54119338426188 0.5360728982550403 0.5927886088987886 0
  - 2600 2 0.622656618316377 0.6196669666215361 0.5932551511702058 0
  - 2650 2 0.5659086585786269 0.5576778348494776 0.5941800256673334 0
  - 2700 2 0.5631980015616596 0.5583613542958737 0.5957865362136912 0
  - 2750 2 0.6106294714656406 0.6039312273037734 0.5978203606099219 0
  - 2800 2 0.5568530260510858 0.5519860779496436 0.5990765627502028 0
  - 2850 2 0.608939151295956 0.6029891840065972 0.6005439088652638 0
  - 2900 2 0.6100370521456309 0.6026355799810011 0.6016157183016658 0
  - 2950 2 0.5838173687578166 0.5779345606450703 0.6035967364439454 0
  - 3000 2 0.6314141099411319 0.6280210713476115 0.6043981588986667 0
