formatVersion: 1
scenario: vickerstaff-2005/evolvability
variant: our-modctrnn
formerly: modctrnn
replicate: 5
sets: []
found: { generation: 1454, stage: 6 }
budget: { generations: 1454, evaluations: 45124, trials: 392096, agentSteps: 369126683, restarts: 2, unscored: 0 }
pick: 0.7552397219584358 0.7925  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 42.473439761614024, bias: 33.203379924993556, v0: 18.658380664403808 }
    left: { layer: 0, tau: 0.01003185651767154, bias: 3.2305912349760604, v0: -27.37461226578644 }
    right: { layer: 0, tau: 0.01003185651767154, bias: 3.2305912349760604, v0: -27.37461226578644 }
  links:
    L1: { from: beacon.left, to: left, weight: 9.491348413818173, alpha: 2.96944449769909 }
    R1: { from: beacon.right, to: right, weight: 9.491348413818173, alpha: 2.96944449769909 }
    L2: { from: compass.1, to: left, weight: 0.08756279788131849, alpha: 9.629387945860728 }
    R2: { from: compass.2, to: right, weight: 0.08756279788131849, alpha: 9.629387945860728 }
    L3: { from: compass.1, to: R2, weight: 1.2469294897561838, alpha: 0.010065619592860493 }
    R3: { from: compass.2, to: L2, weight: 1.2469294897561838, alpha: 0.010065619592860493 }
    L4: { from: left, to: R3, weight: 4.789885299846915, alpha: 227.42520472987587 }
    R4: { from: right, to: L3, weight: 4.789885299846915, alpha: 227.42520472987587 }
    L5: { from: speed, to: L7, weight: -95.22927535801755, alpha: 122.47057119915189 }
    R5: { from: speed, to: R7, weight: -95.22927535801755, alpha: 122.47057119915189 }
    L6: { from: forward, to: R3, weight: -11.936925535002658, alpha: 0.010847302138237076 }
    R6: { from: forward, to: L3, weight: -11.936925535002658, alpha: 0.010847302138237076 }
    L7: { from: forward, to: R6, weight: 4.261155867126433, alpha: 0.010147821968883612 }
    R7: { from: forward, to: L6, weight: 4.261155867126433, alpha: 0.010147821968883612 }
    L8: { from: food, to: L6, weight: 10.003248941040582, alpha: 136.291660811166 }
    R8: { from: food, to: R6, weight: 10.003248941040582, alpha: 136.291660811166 }
    L9: { from: forward, to: L1, weight: 4.726938412249709, alpha: 10.758225724662914 }
    R9: { from: forward, to: R1, weight: 4.726938412249709, alpha: 10.758225724662914 }
    L10: { from: forward, to: L2, weight: -0.3418917367155956, alpha: 0.13647748308953225 }
    R10: { from: forward, to: R2, weight: -0.3418917367155956, alpha: 0.13647748308953225 }
    L11: { from: forward, to: L5, weight: 2.766238423761422, alpha: 0.9041271848873522 }
    R11: { from: forward, to: R5, weight: 2.766238423761422, alpha: 0.9041271848873522 }
    L12: { from: forward, to: L8, weight: 3.941844414456682, alpha: 357.90681790119316 }
    R12: { from: forward, to: R8, weight: 3.941844414456682, alpha: 357.90681790119316 }
    L13: { from: left, to: left, weight: -2.492102139172218, alpha: 0.08754396843986703 }
    R13: { from: right, to: right, weight: -2.492102139172218, alpha: 0.08754396843986703 }
    L14: { from: left, to: right, weight: -5.6048376006552445, alpha: 1.702679909495643 }
    R14: { from: right, to: left, weight: -5.6048376006552445, alpha: 1.702679909495643 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.725623486853163 0.8320337992499356 0.6865838066440381
  - motor 101 0.0002762623921224172 0.49182121365062326 0.26673857604127293
  - link 1000 0 101 0 0.5474567420690909 0.49453504244604396
  - link 1001 1 101 0 0.5004378139894066 0.5967197367565212
  - link 1002 1 1001 1 0.5062346474487809 0.0005681026403312472
  - link 1003 101 1002 1 0.5239494264992346 0.8713677188676273
  - link 1004 3 1006 0 0.023853623209912245 0.8176063486768325
  - link 1005 100 1002 1 0.44031537232498674 0.007064347412602534
  - link 1006 100 1005 1 0.5213057793356322 0.0012745678902761348
  - link 1007 2 1005 0 0.5500162447052029 0.8268938567509551
  - link 1008 100 1000 0 0.5236346920612486 0.6063481304458878
  - link 1009 100 1001 0 0.49829054131642203 0.22701220093232322
  - link 1010 100 1004 0 0.5138311921188071 0.3912459055219606
  - link 1011 100 1007 0 0.5197092220722834 0.9107539943014509
  - link 1012 101 101 0 0.48753948930413893 0.18844524592965306
  - link 1013 101 101 1 0.4719758119967238 0.44622660233407485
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
  - 1 1 0.5150288600518809 0.059037900541757955 0.5003541729539479 0.02
  - 50 1 0.5669931997936061 0.5547595418882661 0.5599393947525687 0.0125
  - 100 1 0.5974057920665228 0.5619919497890938 0.5725797778773488 0.04
  - 150 1 0.6327596292646556 0.5817672636871349 0.5751654029230618 0.0425
  - 200 1 0.601774778076323 0.5967563980991503 0.5843498668857859 0.06
  - 250 1 0.8231309436090121 0.8231021612085679 0.824319695650253 1
  - 251 2 0.8280339130333437 0.8279330278843545 0.8242896952853015 1
  - 252 3 0.7598528380245986 0.6323812641183099 0.7841599617249053 0.7325
  - 301 3 0.8281333802426116 0.8280296460046004 0.8213838458713615 0.965
  - 302 4 0.5422670355432571 0.5422670355432571 0.55941562698343 0
  - 351 4 0.6261363321495006 0.623322825534576 0.6106378839239405 0
  - 401 4 0.6324199154432096 0.6246746977315516 0.6329033577297117 0
  - 451 4 0.6407359750649079 0.6359099330373126 0.6184038983029263 0
  - 501 4 0.6451823967072912 0.6428372614281922 0.63433685036757 0
  - 551 4 0.6566094075694973 0.6531599275428979 0.6426481825839032 0
  - 601 4 0.6502120400571775 0.6468893333603531 0.6376263330259312 0
  - 602 5 0.7437859101928008 0.7267664566683844 0.6920974913786337 0.365
  - 651 5 0.716572552456635 0.6923408193902814 0.721084859867891 0.415
  - 701 5 0.760699161099807 0.7224611515930521 0.7291661255931463 0.48
  - 751 5 0.7780677581449038 0.7534981814546 0.7280263146860935 0.4225
  - 752 1 0.3028347848656095 0.057983567144363174 0.3494528232691871 0
  - 801 1 0.6357473909117161 0.5602619960833168 0.5672003342607042 0.0275
  - 851 1 0.6351600715547947 0.6019560620058895 0.5925288984755006 0.085
  - 901 1 0.6145640403837972 0.5781648037862076 0.5970605764923076 0.09
  - 951 1 0.5941942370983386 0.5641874078576278 0.5871655375536585 0.04
  - 1001 1 0.6047621968682064 0.5657970015822558 0.5878127211729453 0.0475
  - 1002 1 0.09697313627101205 0.06559668495581637 0.06389798514100885 0
  - 1051 1 0.8294034921691739 0.825462493635162 0.8245718126075117 1
  - 1052 2 0.8200324970145737 0.8199620332058457 0.8245718126075117 1
  - 1053 3 0.6627644648513398 0.5838778628525003 0.6558798200716685 0.1875
  - 1102 3 0.6806209742256042 0.6624055743532176 0.6656132420948646 0.2125
  - 1152 3 0.823462683300376 0.8233997135056977 0.8257849815301053 0.9925
  - 1153 4 0.6655037308414208 0.6655037308414208 0.64599286146598 0
  - 1202 4 0.6679495238539768 0.6666069718467345 0.6549925893409572 0
  - 1252 4 0.6661708589382471 0.6653705032468058 0.655348342390772 0
  - 1302 4 0.6450230094069391 0.6427199574926691 0.655525896068601 0
  - 1352 4 0.6471120556920167 0.6457103178372005 0.6558540133461473 0
  - 1402 4 0.6476452186495963 0.6468266994267089 0.6556492062479043 0
  - 1452 4 0.6554824345339433 0.6532729824042437 0.6559386507649081 0
  - 1453 5 0.8103428462553253 0.797004770505621 0.7712259575006746 0.785
  - 1454 6 0.756562612326676 0.7464715764781461 0.7662538837355062 0.765
