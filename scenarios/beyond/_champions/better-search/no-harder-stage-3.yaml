formatVersion: 1
scenario: beyond/better-search
variant: no-harder-stage
replicate: 3
sets: []
found: { generation: 2304, stage: 7 }
budget: { generations: 2354, evaluations: 71570, trials: 565704, agentSteps: 723755123, restarts: 7, unscored: 0 }
pick: 0.7812479759554916 0.915  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 0.21237707866439753, bias: 14.120284084999355, v0: -3.7729545249504426 }
    left: { layer: 0, tau: 0.01018506890572197, bias: 7.033146847330407, v0: -7.83360227858455 }
    right: { layer: 0, tau: 0.01018506890572197, bias: 7.033146847330407, v0: -7.83360227858455 }
  links:
    L1: { from: speed, to: R4, weight: 33.630934291264936, alpha: 8.109593966528571 }
    R1: { from: speed, to: L4, weight: 33.630934291264936, alpha: 8.109593966528571 }
    L2: { from: compass.1, to: right, weight: 0.006957875499651323, alpha: 17.259153743498032 }
    R2: { from: compass.2, to: left, weight: 0.006957875499651323, alpha: 17.259153743498032 }
    L3: { from: beacon.left, to: right, weight: -16.25143325406178, alpha: 12.435933273736048 }
    R3: { from: beacon.right, to: left, weight: -16.25143325406178, alpha: 12.435933273736048 }
    L4: { from: compass.1, to: R2, weight: -2.2751643656520883, alpha: 0.010800356519395924 }
    R4: { from: compass.2, to: L2, weight: -2.2751643656520883, alpha: 0.010800356519395924 }
    L5: { from: speed, to: R4, weight: 16.1103959329143, alpha: 117.53606034159885 }
    R5: { from: speed, to: L4, weight: 16.1103959329143, alpha: 117.53606034159885 }
    L6: { from: speed, to: R4, weight: 28.52951206824602, alpha: 4.630561247755564 }
    R6: { from: speed, to: L4, weight: 28.52951206824602, alpha: 4.630561247755564 }
    L7: { from: speed, to: R4, weight: 14.930342592499272, alpha: 192.41362391762615 }
    R7: { from: speed, to: L4, weight: 14.930342592499272, alpha: 192.41362391762615 }
    L8: { from: speed, to: R4, weight: 26.173574141977653, alpha: 4.105806003975007 }
    R8: { from: speed, to: L4, weight: 26.173574141977653, alpha: 4.105806003975007 }
    L9: { from: speed, to: R4, weight: 44.07143403806447, alpha: 565.9916200824651 }
    R9: { from: speed, to: L4, weight: 44.07143403806447, alpha: 565.9916200824651 }
    L10: { from: speed, to: R4, weight: 50.18548779619371, alpha: 19.1801791509549 }
    R10: { from: speed, to: L4, weight: 50.18548779619371, alpha: 19.1801791509549 }
    L11: { from: speed, to: R4, weight: 16.700354668910904, alpha: 104.53688773008011 }
    R11: { from: speed, to: L4, weight: 16.700354668910904, alpha: 104.53688773008011 }
    L12: { from: forward, to: L1, weight: -26.323513086286667, alpha: 2.306060519612873 }
    R12: { from: forward, to: R1, weight: -26.323513086286667, alpha: 2.306060519612873 }
    L13: { from: forward, to: L2, weight: 0.25297647082550156, alpha: 5.080740542401102 }
    R13: { from: forward, to: R2, weight: 0.25297647082550156, alpha: 5.080740542401102 }
    L14: { from: forward, to: L3, weight: -0.1351089722251544, alpha: 467.8026577231165 }
    R14: { from: forward, to: R3, weight: -0.1351089722251544, alpha: 467.8026577231165 }
    L15: { from: forward, to: L4, weight: -1.7626764173081995, alpha: 0.6826018301803859 }
    R15: { from: forward, to: R4, weight: -1.7626764173081995, alpha: 0.6826018301803859 }
    L16: { from: forward, to: L5, weight: 1.7386063639321208, alpha: 104.48582916697687 }
    R16: { from: forward, to: R5, weight: 1.7386063639321208, alpha: 104.48582916697687 }
    L17: { from: forward, to: L6, weight: -11.633801483636617, alpha: 26.18552753024159 }
    R17: { from: forward, to: R6, weight: -11.633801483636617, alpha: 26.18552753024159 }
    L18: { from: forward, to: L7, weight: -1.157388953496465, alpha: 546.8538849196391 }
    R18: { from: forward, to: R7, weight: -1.157388953496465, alpha: 546.8538849196391 }
    L19: { from: forward, to: L8, weight: -38.983549651783925, alpha: 0.13741562740991797 }
    R19: { from: forward, to: R8, weight: -38.983549651783925, alpha: 0.13741562740991797 }
    L20: { from: forward, to: L9, weight: -10.078115796437316, alpha: 0.057618417938278585 }
    R20: { from: forward, to: R9, weight: -10.078115796437316, alpha: 0.057618417938278585 }
    L21: { from: forward, to: L10, weight: -5.880332493098095, alpha: 580.4413243104985 }
    R21: { from: forward, to: R10, weight: -5.880332493098095, alpha: 580.4413243104985 }
    L22: { from: forward, to: L11, weight: -16.973254076736794, alpha: 0.3945502173282302 }
    R22: { from: forward, to: R11, weight: -16.973254076736794, alpha: 0.3945502173282302 }
    L23: { from: left, to: left, weight: -4.741706303545158, alpha: 4.318186233854502 }
    R23: { from: right, to: right, weight: -4.741706303545158, alpha: 4.318186233854502 }
    L24: { from: left, to: right, weight: -7.569600442270996, alpha: 0.44434714845086637 }
    R24: { from: right, to: left, weight: -7.569600442270996, alpha: 0.44434714845086637 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.2654215285207385 0.6412028408499936 0.46227045475049555
  - motor 101 0.0015927943014750756 0.5087749347442233 0.48322051094323526
  - link 1000 3 1003 1 0.6681546714563247 0.5817998220750177
  - link 1001 1 101 1 0.5000347893774982 0.6474038994862759
  - link 1002 0 101 1 0.4187428337296911 0.6189356766252444
  - link 1003 1 1001 1 0.48862417817173953 0.00668761835388576
  - link 1004 3 1003 1 0.5805519796645715 0.8140342259253635
  - link 1005 3 1003 1 0.6426475603412302 0.5331267265850569
  - link 1006 3 1003 1 0.5746517129624964 0.8568471638343003
  - link 1007 3 1003 1 0.6308678707098883 0.5226796850910091
  - link 1008 3 1003 1 0.7203571701903223 0.9505620002380479
  - link 1009 3 1003 1 0.7509274389809686 0.6565705318694084
  - link 1010 3 1003 1 0.5835017733445546 0.8038539132296895
  - link 1011 100 1000 0 0.3683824345685667 0.47257414012244103
  - link 1012 100 1001 0 0.5012648823541275 0.5411854034819381
  - link 1013 100 1002 0 0.49932445513887425 0.934012536966711
  - link 1014 100 1003 0 0.49118661791345897 0.3668334896734279
  - link 1015 100 1004 0 0.5086930318196606 0.8038114786982091
  - link 1016 100 1005 0 0.4418309925818169 0.6836122655131889
  - link 1017 100 1006 0 0.4942130552325177 0.9475742603489633
  - link 1018 100 1007 0 0.3050822517410804 0.2276072250191804
  - link 1019 100 1008 0 0.4496094210178134 0.15211226588742677
  - link 1020 100 1009 0 0.4705983375345095 0.9527516648610448
  - link 1021 100 1010 0 0.415133729616316 0.3192204573877109
  - link 1022 101 101 0 0.4762914684822742 0.527060273713178
  - link 1023 101 101 1 0.462151997788645 0.3295444794951967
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
  evolution.stages.stiffen.set.body.turnNoise: 0.1
  evolution.stages.stiffen.set.encoding.fillIn: true
  evolution.stages.stiffen.set.encoding.mutationRate: 0
  evolution.stages.stiffen.set.encoding.structureRate: 0
  evolution.stages.stiffen.set.selection: cma-es
  evolution.stages.stiffen.set.selection.population: 32
  evolution.stages.stiffen.set.selection.spread: 0.01
  evolution.stages.stiffen.set.step: 0.004
  evolution.stages.stiffen.set.task.countHold: false
  evolution.stages.stiffen.set.task.maxHold: 0.5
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
  - 1854 5 0.6610327125802858 0.6610327125802858 0.6576868687351319 0
  - 1903 5 0.6751119344346169 0.6722016240549008 0.6719441407791603 0
  - 1953 5 0.6762510517960683 0.6746841471730196 0.6740098791494422 0
  - 2003 5 0.6966306158969654 0.6954615868612367 0.6747348124946907 0
  - 2053 5 0.6697648928944127 0.668330436788249 0.6727955313389902 0
  - 2103 5 0.6625993363331331 0.660526102292126 0.6729160558480415 0
  - 2153 5 0.6909284807643427 0.690408993402279 0.672761339226777 0
  - 2203 5 0.6729378635752554 0.6702185956653841 0.6706252493368429 0
  - 2204 6 0.8066110851222037 0.7226057130685412 0.7745715285703835 0.9075
  - 2205 7 0.8069018574746734 0.7999306151432393 0.7604128455323815 0.88
  - 2254 7 0.8132576915453471 0.8028424018187289 0.7900609383739717 0.89
  - 2304 7 0.8072377736393135 0.8027601275817385 0.7923362499078427 0.91
  - 2354 7 0.7684137580502365 0.7604193223436785 0.792281794861304 0.915
