formatVersion: 1
scenario: vickerstaff-2005/evolvability
variant: our-modctrnn
formerly: modctrnn
replicate: 3
sets: []
found: { generation: 2153, stage: 6 }
budget: { generations: 2153, evaluations: 65194, trials: 474864, agentSteps: 389645199, restarts: 7, unscored: 0 }
pick: 0.7631182662262234 0.8375  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 0.7505344165573737, bias: 33.56701193567554, v0: -4.62069802281939 }
    left: { layer: 0, tau: 0.01002239063361225, bias: 5.813221113362232, v0: -0.1499839747267302 }
    right: { layer: 0, tau: 0.01002239063361225, bias: 5.813221113362232, v0: -0.1499839747267302 }
  links:
    L1: { from: speed, to: L4, weight: 99.37706710460495, alpha: 423.812142068492 }
    R1: { from: speed, to: R4, weight: 99.37706710460495, alpha: 423.812142068492 }
    L2: { from: compass.1, to: right, weight: -0.1385634243152225, alpha: 8.503802966655348 }
    R2: { from: compass.2, to: left, weight: -0.1385634243152225, alpha: 8.503802966655348 }
    L3: { from: beacon.left, to: right, weight: -14.399316067015903, alpha: 711.8368014642198 }
    R3: { from: beacon.right, to: left, weight: -14.399316067015903, alpha: 711.8368014642198 }
    L4: { from: compass.1, to: R2, weight: 0.21439822334028236, alpha: 0.011432726805734822 }
    R4: { from: compass.2, to: L2, weight: 0.21439822334028236, alpha: 0.011432726805734822 }
    L5: { from: beacon.left, to: R4, weight: 5.601679573562905, alpha: 0.014034220509267758 }
    R5: { from: beacon.right, to: L4, weight: 5.601679573562905, alpha: 0.014034220509267758 }
    L6: { from: speed, to: R1, weight: -12.982680550453267, alpha: 418.0740796231345 }
    R6: { from: speed, to: L1, weight: -12.982680550453267, alpha: 418.0740796231345 }
    L7: { from: forward, to: L5, weight: 18.60312090196186, alpha: 0.7971742068720886 }
    R7: { from: forward, to: R5, weight: 18.60312090196186, alpha: 0.7971742068720886 }
    L8: { from: beacon.left, to: R4, weight: -12.496986629702178, alpha: 0.04000270074072861 }
    R8: { from: beacon.right, to: L4, weight: -12.496986629702178, alpha: 0.04000270074072861 }
    L9: { from: forward, to: L1, weight: -0.20733058084098843, alpha: 6.1065144068112795 }
    R9: { from: forward, to: R1, weight: -0.20733058084098843, alpha: 6.1065144068112795 }
    L10: { from: forward, to: L2, weight: 0.4611252751080883, alpha: 0.012662176098270124 }
    R10: { from: forward, to: R2, weight: 0.4611252751080883, alpha: 0.012662176098270124 }
    L11: { from: forward, to: L3, weight: -0.6415964447710394, alpha: 0.8910195868681606 }
    R11: { from: forward, to: R3, weight: -0.6415964447710394, alpha: 0.8910195868681606 }
    L12: { from: forward, to: L4, weight: -3.521073494049759, alpha: 0.025747873357684282 }
    R12: { from: forward, to: R4, weight: -3.521073494049759, alpha: 0.025747873357684282 }
    L13: { from: forward, to: L6, weight: -12.546380044530153, alpha: 67.85127898465602 }
    R13: { from: forward, to: R6, weight: -12.546380044530153, alpha: 67.85127898465602 }
    L14: { from: forward, to: L8, weight: 9.477199029958456, alpha: 7.943907547163724 }
    R14: { from: forward, to: R8, weight: 9.477199029958456, alpha: 7.943907547163724 }
    L15: { from: left, to: left, weight: -3.4449500809852225, alpha: 19.529523127591954 }
    R15: { from: right, to: right, weight: -3.4449500809852225, alpha: 19.529523127591954 }
    L16: { from: left, to: right, weight: -6.492663501826314, alpha: 0.017855861873781166 }
    R16: { from: right, to: left, weight: -6.492663501826314, alpha: 0.017855861873781166 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.3750741224146572 0.8356701193567554 0.4537930197718061
  - motor 101 0.00019426516754295076 0.5084441432195647 0.5481882281667904
  - link 1000 3 1003 0 0.9968853355230247 0.9254346789873695
  - link 1001 1 101 1 0.4993071828784239 0.5859226378033853
  - link 1002 0 101 1 0.4280034196649205 0.9704760873937741
  - link 1003 1 1001 1 0.5010719911167014 0.011629965159497324
  - link 1004 0 1003 1 0.5280083978678145 0.02943765919851149
  - link 1005 3 1000 1 0.4350865972477337 0.9242506484703312
  - link 1006 100 1004 0 0.5930156045098093 0.3803106476709328
  - link 1007 0 1003 1 0.4375150668514891 0.12041786265159482
  - link 1008 100 1000 0 0.49896334709579504 0.5571586772093533
  - link 1009 100 1001 0 0.5023056263755404 0.02050166982911661
  - link 1010 100 1002 0 0.4967920177761448 0.38997745020698493
  - link 1011 100 1003 0 0.48239463252975123 0.08214827287223025
  - link 1012 100 1005 0 0.43726809977734926 0.766311607689478
  - link 1013 100 1007 0 0.5473859951497922 0.5800068362215768
  - link 1014 101 101 0 0.4827752495950739 0.6581383277606544
  - link 1015 101 101 1 0.46753668249086844 0.050356163546404376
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
  evolution.stages.finish.untilSuccess: 0.6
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
  evolution.stages.prove.untilSuccess: 0.6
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
  evolution.stages.sharpen.generations: 300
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
  neuron modctrnn: 6035d280c2c3a6c7
  selection cma-es: 20c30ad57899755d
  selection elitist-truncation: 20c30ad57899755d
  sensor beacon: f5ae1d1b56850de4
  sensor cosine: f5ae1d1b56850de4
  sensor food: f5ae1d1b56850de4
  sensor speed: f5ae1d1b56850de4
  task beacons: f15164cadc6898a2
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
  - 1802 3 0.5911564199577508 0.5888343051891828 0.6273814816341892 0.1375
  - 1851 3 0.8230735081045237 0.823006960223934 0.827521590058224 1
  - 1852 4 0.64183439286481 0.64183439286481 0.6447680835990774 0
  - 1901 4 0.6481166155614301 0.6470269377448039 0.6556293089258728 0
  - 1951 4 0.6518606415262747 0.6511691234585298 0.6562803266765177 0
  - 2001 4 0.6630975433070976 0.6626029391617942 0.6562963100409859 0
  - 2051 4 0.659339496885931 0.6583439301931971 0.6533983738479416 0
  - 2101 4 0.660373538287099 0.6596770668715933 0.6562734316924189 0
  - 2151 4 0.6547712807512449 0.6538486835206258 0.6562048300845137 0
  - 2152 5 0.7821425958121073 0.7354234203447377 0.7835457905382127 0.8275
  - 2153 6 0.822931445669842 0.8132765278987089 0.7798262808157532 0.82
