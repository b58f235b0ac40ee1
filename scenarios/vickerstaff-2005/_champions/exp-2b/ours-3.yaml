formatVersion: 1
scenario: vickerstaff-2005/exp-2b
variant: ours
formerly: repaired
replicate: 3
sets: []
found: { generation: 2802, stage: 6 }
budget: { generations: 2852, evaluations: 87562, trials: 812072, agentSteps: 1335197049, restarts: 7, unscored: 0 }
pick: 0.7787875735321017 0.8875  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 0.08761750673492916, bias: 27.406150752536334, v0: -5.292520938395562 }
    left: { layer: 0, tau: 0.01017962807716311, bias: 7.298719528101053, v0: 8.138067211444941 }
    right: { layer: 0, tau: 0.01017962807716311, bias: 7.298719528101053, v0: 8.138067211444941 }
  links:
    L1: { from: speed, to: R4, weight: 97.77699391153939, alpha: 3.903253599436214 }
    R1: { from: speed, to: L4, weight: 97.77699391153939, alpha: 3.903253599436214 }
    L2: { from: compass.1, to: right, weight: -0.0011699601559058692, alpha: 14.426134332861523 }
    R2: { from: compass.2, to: left, weight: -0.0011699601559058692, alpha: 14.426134332861523 }
    L3: { from: beacon.left, to: right, weight: -13.602398918622342, alpha: 207.3805195283439 }
    R3: { from: beacon.right, to: left, weight: -13.602398918622342, alpha: 207.3805195283439 }
    L4: { from: compass.1, to: R2, weight: 8.517253745829208, alpha: 0.012382011126912418 }
    R4: { from: compass.2, to: L2, weight: 8.517253745829208, alpha: 0.012382011126912418 }
    L5: { from: speed, to: R4, weight: 88.2841536307115, alpha: 243.51589124758607 }
    R5: { from: speed, to: L4, weight: 88.2841536307115, alpha: 243.51589124758607 }
    L6: { from: forward, to: L1, weight: -62.96297180867254, alpha: 0.4636892481161782 }
    R6: { from: forward, to: R1, weight: -62.96297180867254, alpha: 0.4636892481161782 }
    L8: { from: forward, to: L3, weight: -29.041816501060552, alpha: 4.426275965131965 }
    R8: { from: forward, to: R3, weight: -29.041816501060552, alpha: 4.426275965131965 }
    L9: { from: forward, to: L4, weight: -9.962165212848134, alpha: 0.07758973663850034 }
    R9: { from: forward, to: R4, weight: -9.962165212848134, alpha: 0.07758973663850034 }
    L11: { from: left, to: left, weight: -5.225667665911374, alpha: 0.7990878139843846 }
    R11: { from: right, to: right, weight: -5.225667665911374, alpha: 0.7990878139843846 }
    L12: { from: left, to: right, weight: -7.903658565038413, alpha: 482.24126249782597 }
    R12: { from: right, to: left, weight: -7.903658565038413, alpha: 482.24126249782597 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.1885181781257278 0.7740615075253633 0.4470747906160444
  - motor 101 0.0015463821819468038 0.5073405641262616 0.6470273032691983
  - link 1000 3 1003 1 0.988884969557697 0.5182853537744572
  - link 1001 1 101 1 0.49999415019922044 0.6318299943847409
  - link 1002 0 101 1 0.4319880054068883 0.8633535916269075
  - link 1003 1 1001 1 0.5425862687291461 0.018558237989883652
  - link 1004 3 1003 1 0.9414207681535576 0.8773054614928374
  - link 1005 100 1000 0 0.1851851409566373 0.33324540514510836
  - link 1006 100 1001 0 0.49985957975900575 0.8505485908070556
  - link 1007 100 1002 0 0.35479091749469727 0.5292076974807324
  - link 1008 100 1003 0 0.4501891739357593 0.17796085555046937
  - link 1009 100 1004 0 0.36984545654969025 0.6757188769144059
  - link 1010 101 101 0 0.47387166167044315 0.38051890155323076
  - link 1011 101 101 1 0.46048170717480796 0.936652873522031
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
  evolution.generations: 8000
  evolution.prefix: 2
  evolution.prune: 0.01
  evolution.ranges.alpha: "[0.01, 1000]"
  evolution.ranges.bias: "[-50, 50]"
  evolution.ranges.tau: "[0.01, 1000]"
  evolution.ranges.v0: "[-50, 50]"
  evolution.ranges.weight: "[-100, 100]"
  evolution.replicates: 3
  evolution.set.task.sectors: 8
  evolution.stages: "find, settle, odometer, sharpen, prove, finish"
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
  evolution.stages.finish.generations: 200
  evolution.stages.finish.set.fitness.halfMiss: 0.2
  evolution.stages.finish.set.selection: cma-es
  evolution.stages.finish.set.selection.population: 32
  evolution.stages.finish.set.selection.spread: 0.004
  evolution.stages.finish.set.task.sectors: 32
  evolution.stages.finish.trials: 32
  evolution.stages.finish.untilSuccess: 0.98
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
  evolution.stages.prove.restartAfter: 150
  evolution.stages.prove.set.fitness.halfMiss: 0.2
  evolution.stages.prove.set.selection: cma-es
  evolution.stages.prove.set.selection.population: 32
  evolution.stages.prove.set.selection.spread: 0.004
  evolution.stages.prove.set.step: 0.002
  evolution.stages.prove.set.task.sectors: 16
  evolution.stages.prove.trials: 16
  evolution.stages.prove.untilSuccess: 0.82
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
  evolution.stages.sharpen.generations: 800
  evolution.stages.sharpen.set.encoding.fillIn: true
  evolution.stages.sharpen.set.encoding.mutationRate: 0
  evolution.stages.sharpen.set.encoding.structureRate: 0
  evolution.stages.sharpen.set.selection: cma-es
  evolution.stages.sharpen.set.selection.population: 32
  evolution.stages.sharpen.set.selection.spread: 0.004
  evolution.stages.sharpen.set.step: 0.004
  evolution.stages.sharpen.set.task.nestRadius: 0
  evolution.stages.sharpen.set.task.outboundLimit: 3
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
  contracts: 0820a7ddee3a47b6
  encoding bilateral-links: 6d9b145635c47ffe
  engine: 61db89f7950ec91a
  fitness four-phase: e55210161a3fd253
  hardware ideal: 83b672d874645b0a
  neuron modctrnn: 6b560e2383a07990
  selection cma-es: 097b2fbb730b5f2c
  selection elitist-truncation: 097b2fbb730b5f2c
  sensor beacon: 5949a17753be4d18
  sensor cosine: 5949a17753be4d18
  sensor food: 5949a17753be4d18
  sensor speed: 5949a17753be4d18
  task beacons: ee72e2d2aaf79c87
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
  - 1852 4 0.6378057918851913 0.6378057918851913 0.6418125744554056 0
  - 1901 4 0.6362699096287263 0.635371217312984 0.6527087643803833 0
  - 1951 4 0.6464880678009408 0.6453675950550993 0.6536882225420125 0
  - 2001 4 0.6536317377825164 0.6524142598247606 0.6528407643990631 0
  - 2051 4 0.6533239263948356 0.6504160146640152 0.6527672145821785 0
  - 2101 4 0.6678788029138368 0.6668783652185888 0.6521314651879757 0
  - 2151 4 0.6523950247731212 0.6506740313234674 0.654699521084673 0
  - 2201 4 0.649461337210184 0.6485166541031682 0.6560778075874542 0
  - 2251 4 0.6520204539048242 0.6510572033963081 0.656024045243355 0
  - 2301 4 0.655522624323636 0.6540212742568084 0.656252576986681 0
  - 2351 4 0.6485372925105937 0.6478723279505708 0.654926964008845 0
  - 2401 4 0.6641256309396528 0.6631542189069564 0.6534623069368922 0
  - 2451 4 0.6649301611203825 0.6642700417887842 0.6559881908394607 0
  - 2501 4 0.655311493697897 0.6541529268272102 0.6561430421235573 0
  - 2551 4 0.6610498530283551 0.6564187907816597 0.6561170666145262 0
  - 2601 4 0.648270494474944 0.647367888115159 0.6548304983742577 0
  - 2651 4 0.6606703907810707 0.6591279626533635 0.655952313596475 0
  - 2652 5 0.8097506069059984 0.8023532022513608 0.7807725194816331 0.8875
  - 2653 6 0.7869511625360303 0.7773007607306873 0.7832901723545969 0.88
  - 2702 6 0.8073053142096897 0.8017574075304825 0.7896528203768876 0.895
  - 2752 6 0.7877254719106527 0.7807148720857636 0.7892864376159728 0.9
  - 2802 6 0.8100027003535801 0.8050184718344949 0.7905104324332172 0.9225
  - 2852 6 0.7919759775618727 0.7869979035607896 0.7888261910123717 0.8875
