formatVersion: 1
scenario: beyond/better-search
variant: staged
replicate: 3
sets: []
found: { generation: 2303, stage: 7 }
budget: { generations: 2303, evaluations: 69938, trials: 539192, agentSteps: 630984763, restarts: 7, unscored: 0 }
pick: 0.7874046424684316 0.9425  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 0.13254193328560374, bias: 10.9650663910585, v0: -1.4761695145992988 }
    left: { layer: 0, tau: 0.010226089678866394, bias: 17.521545926130997, v0: -13.550475460273645 }
    right: { layer: 0, tau: 0.010226089678866394, bias: 17.521545926130997, v0: -13.550475460273645 }
  links:
    L1: { from: speed, to: R4, weight: 63.937942028146836, alpha: 25.07858048371231 }
    R1: { from: speed, to: L4, weight: 63.937942028146836, alpha: 25.07858048371231 }
    L2: { from: compass.1, to: right, weight: 0.06324526295810529, alpha: 22.49998749003526 }
    R2: { from: compass.2, to: left, weight: 0.06324526295810529, alpha: 22.49998749003526 }
    L3: { from: beacon.left, to: right, weight: -28.57314859130284, alpha: 9.391089843203378 }
    R3: { from: beacon.right, to: left, weight: -28.57314859130284, alpha: 9.391089843203378 }
    L4: { from: compass.1, to: R2, weight: 7.113904128288539, alpha: 0.010496476122991828 }
    R4: { from: compass.2, to: L2, weight: 7.113904128288539, alpha: 0.010496476122991828 }
    L5: { from: speed, to: R4, weight: 40.672284589962715, alpha: 111.40708264927383 }
    R5: { from: speed, to: L4, weight: 40.672284589962715, alpha: 111.40708264927383 }
    L6: { from: speed, to: R4, weight: 83.01575404367006, alpha: 2.239048471324826 }
    R6: { from: speed, to: L4, weight: 83.01575404367006, alpha: 2.239048471324826 }
    L7: { from: speed, to: R4, weight: 87.51992700921534, alpha: 95.82767040132843 }
    R7: { from: speed, to: L4, weight: 87.51992700921534, alpha: 95.82767040132843 }
    L8: { from: speed, to: R4, weight: 47.12342890407129, alpha: 16.685254004017462 }
    R8: { from: speed, to: L4, weight: 47.12342890407129, alpha: 16.685254004017462 }
    L9: { from: speed, to: R4, weight: 76.85894897670917, alpha: 457.57254568374555 }
    R9: { from: speed, to: L4, weight: 76.85894897670917, alpha: 457.57254568374555 }
    L10: { from: speed, to: R4, weight: 84.81346422778734, alpha: 8.552910590135328 }
    R10: { from: speed, to: L4, weight: 84.81346422778734, alpha: 8.552910590135328 }
    L11: { from: speed, to: R4, weight: 54.72509796532242, alpha: 14.023253626699068 }
    R11: { from: speed, to: L4, weight: 54.72509796532242, alpha: 14.023253626699068 }
    L12: { from: forward, to: L1, weight: -23.704493676479203, alpha: 0.8308796939407697 }
    R12: { from: forward, to: R1, weight: -23.704493676479203, alpha: 0.8308796939407697 }
    L13: { from: forward, to: L2, weight: 0.38598643625269347, alpha: 1.4901197740832988 }
    R13: { from: forward, to: R2, weight: 0.38598643625269347, alpha: 1.4901197740832988 }
    L14: { from: forward, to: L3, weight: -2.609677515933811, alpha: 617.7856206381967 }
    R14: { from: forward, to: R3, weight: -2.609677515933811, alpha: 617.7856206381967 }
    L15: { from: forward, to: L4, weight: -8.756380446198946, alpha: 0.11272380445444614 }
    R15: { from: forward, to: R4, weight: -8.756380446198946, alpha: 0.11272380445444614 }
    L16: { from: forward, to: L5, weight: 49.66631970425428, alpha: 267.18787645853797 }
    R16: { from: forward, to: R5, weight: 49.66631970425428, alpha: 267.18787645853797 }
    L17: { from: forward, to: L6, weight: -29.80738766607351, alpha: 3.187763106364115 }
    R17: { from: forward, to: R6, weight: -29.80738766607351, alpha: 3.187763106364115 }
    L18: { from: forward, to: L7, weight: -79.11318109421642, alpha: 606.0575417109668 }
    R18: { from: forward, to: R7, weight: -79.11318109421642, alpha: 606.0575417109668 }
    L19: { from: forward, to: L8, weight: -44.42928033217939, alpha: 3.051881874399998 }
    R19: { from: forward, to: R8, weight: -44.42928033217939, alpha: 3.051881874399998 }
    L20: { from: forward, to: L9, weight: 46.210201849260415, alpha: 0.023292729160476196 }
    R20: { from: forward, to: R9, weight: 46.210201849260415, alpha: 0.023292729160476196 }
    L21: { from: forward, to: L10, weight: -91.6710414819089, alpha: 97.85747770880978 }
    R21: { from: forward, to: R10, weight: -91.6710414819089, alpha: 97.85747770880978 }
    L22: { from: forward, to: L11, weight: -28.496774697473626, alpha: 0.0735718714456904 }
    R22: { from: forward, to: R11, weight: -28.496774697473626, alpha: 0.0735718714456904 }
    L23: { from: left, to: left, weight: -12.542996265100442, alpha: 3.2009383822277164 }
    R23: { from: right, to: right, weight: -12.542996265100442, alpha: 3.2009383822277164 }
    L24: { from: left, to: right, weight: -14.773258787053493, alpha: 1.2761702972552647 }
    R24: { from: right, to: left, weight: -14.773258787053493, alpha: 1.2761702972552647 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.22447066020309991 0.609650663910585 0.485238304854007
  - motor 101 0.0019419194004983709 0.5386341840005403 0.5010765206580332
  - link 1000 3 1003 1 0.8196897101407342 0.6798605901196317
  - link 1001 1 101 1 0.5003162263147906 0.6704364553288488
  - link 1002 0 101 1 0.3571342570434858 0.5945431990799345
  - link 1003 1 1001 1 0.5355695206414427 0.004208704438676825
  - link 1004 3 1003 1 0.7033614229498135 0.8093825603537514
  - link 1005 3 1003 1 0.9150787702183503 0.47001269907320176
  - link 1006 3 1003 1 0.9375996350460767 0.7962981860901611
  - link 1007 3 1003 1 0.7356171445203564 0.6444665644840898
  - link 1008 3 1003 1 0.8842947448835459 0.9320919917864761
  - link 1009 3 1003 1 0.9240673211389367 0.5864227864106458
  - link 1010 3 1003 1 0.7736254898266121 0.6293697577644374
  - link 1011 100 1000 0 0.381477531617604 0.3839076290552368
  - link 1012 100 1001 0 0.5019299321812635 0.4346442355794822
  - link 1013 100 1002 0 0.4869516124203309 0.9581675591193536
  - link 1014 100 1003 0 0.45621809776900524 0.21040312757755297
  - link 1015 100 1004 0 0.7483315985212714 0.8853633496629403
  - link 1016 100 1005 0 0.3509630616696324 0.5006972080014328
  - link 1017 100 1006 0 0.10443409452891794 0.9565027719821626
  - link 1018 100 1007 0 0.27785359833910306 0.49691354397655096
  - link 1019 100 1008 0 0.7310510092463021 0.07344407537885667
  - link 1020 100 1009 0 0.041644792590455504 0.7981188035125321
  - link 1021 100 1010 0 0.35751612651263187 0.17334236066398268
  - link 1022 101 101 0 0.43728501867449776 0.5010554628190761
  - link 1023 101 101 1 0.42613370606473255 0.4211817264480824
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
  - 1 1 0.375 0.05318140837006119 0.3550940784500169 0.0025
  - 50 1 0.54410490198468 0.5439726280667632 0.5615659553163408 0.0225
  - 100 1 0.5606251738921817 0.5605625865874053 0.5555765930081179 0.02
  - 150 1 0.6146667255063998 0.5644567645338863 0.5616147828375238 0.0225
  - 200 1 0.5885571776469256 0.5580197355208272 0.564574750730864 0.02
  - 250 1 0.6304861784202669 0.5993854014593898 0.5932066673042213 0.08
  - 251 1 0.3821195820777424 0.05013071735375402 0.32694573883353834 0.0125
  - 300 1 0.6322188214652437 0.531062374369787 0.5812919848099368 0.0475
  - 350 1 0.5618415483883109 0.5450798109691711 0.5645095355583006 0.0225
  - 400 1 0.5966100414517308 0.5537381078668179 0.5623737832873941 0.0275
  - 450 1 0.5947111813232633 0.5668845327281132 0.5602534052149933 0.0225
  - 500 1 0.590929140334842 0.557211444523542 0.5678022300141127 0.0375
  - 501 1 0.5575074468936028 0.05002678873723952 0.5617373916243696 0.0225
  - 550 1 0.5607994313403538 0.5561835806471839 0.5630327962884965 0.02
  - 600 1 0.6360139026210585 0.5912923518659859 0.6129184362648133 0.11
  - 650 1 0.7264517003573369 0.5990202151381864 0.6212682985224727 0.1475
  - 700 1 0.6726368166542366 0.6531236356783866 0.6218250635821058 0.1525
  - 750 1 0.5927762619842487 0.548785775855275 0.577350847461256 0.045
  - 751 1 0.4702851087927985 0.0680190832551235 0.4107092914801492 0
  - 800 1 0.5922455991821658 0.5674604535733684 0.5950382598065898 0.07
  - 850 1 0.6567837007888868 0.5935854246047275 0.4462398908144955 0.0375
  - 900 1 0.5832103193993871 0.5694885805921955 0.5927580984338647 0.0825
  - 950 1 0.6501703840700681 0.5848867447930107 0.5865696820134102 0.06
  - 1000 1 0.6271947934817804 0.5671823071190633 0.5339215649586811 0.025
  - 1001 1 0.5109636426779727 0.048484638616000095 0.5172567262430244 0.0175
  - 1050 1 0.5965403347175071 0.5547853718175823 0.5645289720395057 0.0325
  - 1100 1 0.5603678960006105 0.5523196894284679 0.5553009906244146 0.01
  - 1150 1 0.6313662304155868 0.5861698685355939 0.571122750220199 0.025
  - 1200 1 0.5769670484705562 0.5452690554137483 0.5647325485887912 0.035
  - 1250 1 0.5822215159279214 0.5506931555540202 0.5649605520964999 0.035
  - 1251 1 0.09449007770468686 0.05326372027473299 0.06389977635582583 0
  - 1300 1 0.6374604206079474 0.574392937044025 0.5669159005957892 0.035
  - 1350 1 0.6014586202800755 0.5362760675971394 0.562078800533882 0.025
  - 1400 1 0.5769194730940195 0.556232524123817 0.5578199079799525 0.015
  - 1450 1 0.6002033797781228 0.5842302424173915 0.5562843537918628 0.02
  - 1500 1 0.5446397303461482 0.544573031285997 0.5616743263920962 0.0225
  - 1501 1 0.41158520193407894 0.052771610682897326 0.2703083612444745 0
  - 1550 1 0.5887390111016085 0.5788043899360209 0.5726758799487837 0.0375
  - 1600 1 0.5589635750163268 0.5473961071739892 0.5510505576348905 0.0275
  - 1650 1 0.5885764230543163 0.5390416699958833 0.49005087188754076 0.015
  - 1700 1 0.5764388408387284 0.5527601636399618 0.5493158762631476 0.0375
  - 1750 1 0.590603372606632 0.545433128493946 0.5614993266851077 0.03
  - 1751 1 0.3970846186821308 0.045891581269141314 0.42365426969564973 0.0025
  - 1800 1 0.821605498517131 0.8213713394325556 0.8242353334669769 1
  - 1801 2 0.8273164483595169 0.8271865057106719 0.8242224477934805 1
  - 1802 3 0.5882091340012892 0.5875789332665463 0.6122562150628967 0.0975
  - 1851 3 0.8065052596254021 0.8057224536700077 0.8080875297321907 0.9875
  - 1852 4 0.6598429269732605 0.6598429269732604 0.6756760295855991 0.275
  - 1853 4 0.5843179179774902 0.5843179179774902 0.6756760295855991 0.275
  - 1854 5 0.6234050681585145 0.6234050681585145 0.6096706652427885 0
  - 1903 5 0.6554497578266365 0.6513914492678802 0.6504063647157601 0
  - 1953 5 0.6682020352678905 0.6624524950866801 0.659908181918171 0
  - 2003 5 0.6905486491819122 0.688239261511618 0.6656646981429054 0
  - 2053 5 0.6621149362159929 0.6578854983542182 0.666976742168167 0
  - 2103 5 0.6641765634334587 0.660432213602626 0.6681078595865685 0
  - 2153 5 0.6845734148083045 0.6823193019139266 0.6644613511307759 0
  - 2203 5 0.6656666704983591 0.6639338296552955 0.6606662160345786 0
  - 2204 6 0.8027209737157568 0.7896200361068842 0.7553941408310463 0.75
  - 2253 6 0.817325798598835 0.8151882928784433 0.7973491575895583 0.9675
  - 2254 7 0.8153372899935483 0.8111179333804609 0.7971863979098882 0.9625
  - 2303 7 0.8165706779566149 0.8146205585092396 0.7981441142759341 0.9725
