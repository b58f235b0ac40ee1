formatVersion: 1
scenario: beyond/better-search
variant: diverse
replicate: 1
sets: []
found: { generation: 704, stage: 7 }
budget: { generations: 853, evaluations: 27038, trials: 328032, agentSteps: 659600119, restarts: 0, unscored: 0 }
pick: 0.7697019285477316 0.835  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 0.051731168923146414, bias: 26.79371506891978, v0: -2.8771561288455842 }
    left: { layer: 0, tau: 0.010144520515904195, bias: 10.381868883331585, v0: -18.032382635848855 }
    right: { layer: 0, tau: 0.010144520515904195, bias: 10.381868883331585, v0: -18.032382635848855 }
  links:
    L1: { from: compass.1, to: left, weight: -0.033946034299020766, alpha: 52.343065800982885 }
    R1: { from: compass.2, to: right, weight: -0.033946034299020766, alpha: 52.343065800982885 }
    L2: { from: compass.1, to: R1, weight: -22.429273394179106, alpha: 0.010031263250781873 }
    R2: { from: compass.2, to: L1, weight: -22.429273394179106, alpha: 0.010031263250781873 }
    L3: { from: beacon.left, to: forward, weight: 62.53260487179875, alpha: 23.846684131048196 }
    R3: { from: beacon.right, to: forward, weight: 62.53260487179875, alpha: 23.846684131048196 }
    L4: { from: beacon.left, to: left, weight: 0.8762503586044801, alpha: 0.14803397089300138 }
    R4: { from: beacon.right, to: right, weight: 0.8762503586044801, alpha: 0.14803397089300138 }
    L5: { from: speed, to: R2, weight: -87.06100772840001, alpha: 0.012492852864968831 }
    R5: { from: speed, to: L2, weight: -87.06100772840001, alpha: 0.012492852864968831 }
    L6: { from: speed, to: R2, weight: -98.8819236282362, alpha: 0.023871219756941522 }
    R6: { from: speed, to: L2, weight: -98.8819236282362, alpha: 0.023871219756941522 }
    L7: { from: speed, to: R2, weight: -98.67188835499077, alpha: 0.017039032063234462 }
    R7: { from: speed, to: L2, weight: -98.67188835499077, alpha: 0.017039032063234462 }
    L8: { from: speed, to: R2, weight: -73.79804130880905, alpha: 0.018025422882124754 }
    R8: { from: speed, to: L2, weight: -73.79804130880905, alpha: 0.018025422882124754 }
    L9: { from: forward, to: L1, weight: 0.49324376168647177, alpha: 0.13590577791357228 }
    R9: { from: forward, to: R1, weight: 0.49324376168647177, alpha: 0.13590577791357228 }
    L10: { from: forward, to: L2, weight: 30.278620295547455, alpha: 1.8795202055738065 }
    R10: { from: forward, to: R2, weight: 30.278620295547455, alpha: 1.8795202055738065 }
    L11: { from: forward, to: L3, weight: 2.285529894886025, alpha: 448.9905043073419 }
    R11: { from: forward, to: R3, weight: 2.285529894886025, alpha: 448.9905043073419 }
    L12: { from: forward, to: L4, weight: 17.07753192555721, alpha: 147.29376725460892 }
    R12: { from: forward, to: R4, weight: 17.07753192555721, alpha: 147.29376725460892 }
    L13: { from: forward, to: L5, weight: -74.32146389388228, alpha: 3.2359532403737514 }
    R13: { from: forward, to: R5, weight: -74.32146389388228, alpha: 3.2359532403737514 }
    L14: { from: forward, to: L6, weight: -70.44111487335707, alpha: 49.85804456740831 }
    R14: { from: forward, to: R6, weight: -70.44111487335707, alpha: 49.85804456740831 }
    L15: { from: forward, to: L7, weight: -81.49658664020367, alpha: 56.83059562402058 }
    R15: { from: forward, to: R7, weight: -81.49658664020367, alpha: 56.83059562402058 }
    L16: { from: forward, to: L8, weight: -78.39509026900977, alpha: 7.647571556688823 }
    R16: { from: forward, to: R8, weight: -78.39509026900977, alpha: 7.647571556688823 }
    L17: { from: left, to: left, weight: -9.888400639939121, alpha: 2.1290303848649654 }
    R17: { from: right, to: right, weight: -9.888400639939121, alpha: 2.1290303848649654 }
    L18: { from: left, to: right, weight: -12.634434511146026, alpha: 19.677840840079188 }
    R18: { from: right, to: left, weight: -12.634434511146026, alpha: 19.677840840079188 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.1427504583771062 0.7679371506891978 0.4712284387115442
  - motor 101 0.001246304956611377 0.49120451307789015 0.4322903493969372
  - link 1000 1 101 0 0.49983026982850487 0.743771831247536
  - link 1001 1 1000 1 0.38785363302910447 0.0002711255531955281
  - link 1002 0 100 0 0.8126630243589937 0.6754855998307495
  - link 1003 0 101 0 0.5043812517930224 0.23407227777958828
  - link 1004 3 1001 1 0.0646949613579999 0.01933232501727411
  - link 1005 3 1001 1 0.0055903818588189935 0.07557492217734363
  - link 1006 3 1001 1 0.006640558225046167 0.04628898403055115
  - link 1007 3 1001 1 0.13100979345595476 0.05117709243939128
  - link 1008 100 1000 0 0.5024662188084323 0.22664758415391595
  - link 1009 100 1001 0 0.6513931014777372 0.454809399781931
  - link 1010 100 1002 0 0.5114276494744301 0.9304474312427442
  - link 1011 100 1003 0 0.585387659627786 0.8336368740064082
  - link 1012 100 1004 0 0.1283926805305886 0.5020004474833265
  - link 1013 100 1005 0 0.14779442563321465 0.7395470482942907
  - link 1014 100 1006 0 0.09251706679898164 0.7509164415551359
  - link 1015 100 1007 0 0.10802454865495115 0.5767047098552324
  - link 1016 101 101 0 0.4505579968003044 0.4656363719198884
  - link 1017 101 101 1 0.43682782744426985 0.6587954887105009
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
  selection: local-tournament
  selection.elite: 5
  selection.over: "[elitist-truncation]"
  selection.population: 30
  selection.reach: 2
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
  selection local-tournament: 28ca988eb94183a9
  sensor beacon: 37c8646a9ad60280
  sensor cosine: 37c8646a9ad60280
  sensor food: 37c8646a9ad60280
  sensor speed: 37c8646a9ad60280
  task beacons: a89e98f68ec1cbb2
checks:  # generation, stage, best and median fitness, then fitness and success on the fixed trials
  - 1 1 0.0882113757564321 0.06507417044016456 0.07098688297689341 0
  - 50 1 0.7859717983943997 0.375 0.7560274864425943 0.7625
  - 51 2 0.7874611244028373 0.5428584899056259 0.7669713779064682 0.7275
  - 100 2 0.822385883170514 0.6258199105900802 0.8218406075828303 0.995
  - 101 3 0.8111912117158252 0.607256171847075 0.7864310765715566 0.805
  - 102 4 0.5927849078858234 0.5927849078858234 0.6222828171204651 0.12
  - 103 4 0.6266616729477136 0.6266616729477136 0.622282817120465 0.12
  - 104 5 0.26647050360994645 0.26647050360994645 0.24462703833703436 0
  - 153 5 0.6481124993463822 0.6425688767560028 0.6536704841631608 0
  - 203 5 0.6661263108869379 0.6604091575332349 0.657032015657322 0
  - 253 5 0.6685986421067063 0.6670143825398864 0.6649827209816539 0
  - 303 5 0.6708122905519595 0.6672558067391842 0.6658198852386684 0
  - 353 5 0.6754382660693176 0.6711635851183396 0.662390111670698 0
  - 403 5 0.6595231191890909 0.6577709572964258 0.6650947266494852 0
  - 453 5 0.6769569756506094 0.6741859881995373 0.6645580084451104 0
  - 454 6 0.8148888513137178 0.7993157909363359 0.7726839184486711 0.7275
  - 503 6 0.8080415129213125 0.7997200708840481 0.7896278455324851 0.875
  - 553 6 0.7671340042959464 0.7649017406805079 0.791064420587905 0.8975
  - 603 6 0.8059333206791546 0.7997808684326172 0.7884409624080168 0.87
  - 653 6 0.7658284771756635 0.7603538847225761 0.7904303991645095 0.89
  - 703 6 0.8121706655762382 0.8063242623636266 0.7925828256167953 0.905
  - 704 7 0.7759353318052965 0.768939261874899 0.7918440403980094 0.9025
  - 753 7 0.7726189806335512 0.7634979398886014 0.7914177602550914 0.8925
  - 803 7 0.7600153677323453 0.7499593528458012 0.7905454105924692 0.885
  - 853 7 0.808870205468514 0.8036367697846357 0.7897904183091596 0.885
