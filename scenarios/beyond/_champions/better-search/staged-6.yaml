formatVersion: 1
scenario: beyond/better-search
variant: staged
replicate: 6
sets: []
found: { generation: 1607, stage: 7 }
budget: { generations: 1707, evaluations: 53408, trials: 542344, agentSteps: 933973756, restarts: 2, unscored: 0 }
pick: 0.787055889020368 0.94  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 0.38484616906931346, bias: -50, v0: 50 }
    left: { layer: 0, tau: 0.010124676354306637, bias: 9.267058003110272, v0: 13.733470785024942 }
    right: { layer: 0, tau: 0.010124676354306637, bias: 9.267058003110272, v0: 13.733470785024942 }
  links:
    L1: { from: forward, to: forward, weight: 84.69076145726947, alpha: 0.31718171105992615 }
    R1: { from: forward, to: forward, weight: 84.69076145726947, alpha: 0.31718171105992615 }
    L2: { from: compass.1, to: left, weight: -0.0069185392574269144, alpha: 15.926899106964276 }
    R2: { from: compass.2, to: right, weight: -0.0069185392574269144, alpha: 15.926899106964276 }
    L3: { from: compass.1, to: R2, weight: 3.901697196088179, alpha: 0.010829811095648442 }
    R3: { from: compass.2, to: L2, weight: 3.901697196088179, alpha: 0.010829811095648442 }
    L4: { from: beacon.left, to: right, weight: -19.849426178892855, alpha: 13.40860160538801 }
    R4: { from: beacon.right, to: left, weight: -19.849426178892855, alpha: 13.40860160538801 }
    L5: { from: speed, to: L3, weight: -98.94026829951912, alpha: 8.322526712250205 }
    R5: { from: speed, to: R3, weight: -98.94026829951912, alpha: 8.322526712250205 }
    L6: { from: left, to: L3, weight: -1.1237610312654738, alpha: 24.30137456008403 }
    R6: { from: right, to: R3, weight: -1.1237610312654738, alpha: 24.30137456008403 }
    L7: { from: speed, to: left, weight: 6.149607719223994, alpha: 4.216538427875754 }
    R7: { from: speed, to: right, weight: 6.149607719223994, alpha: 4.216538427875754 }
    L8: { from: speed, to: L3, weight: -82.8101654409072, alpha: 17.937355521044527 }
    R8: { from: speed, to: R3, weight: -82.8101654409072, alpha: 17.937355521044527 }
    L9: { from: speed, to: L3, weight: -60.314146794904275, alpha: 7.889073943948768 }
    R9: { from: speed, to: R3, weight: -60.314146794904275, alpha: 7.889073943948768 }
    L10: { from: speed, to: L3, weight: -89.33616426640177, alpha: 14.331869827947258 }
    R10: { from: speed, to: R3, weight: -89.33616426640177, alpha: 14.331869827947258 }
    L11: { from: forward, to: L2, weight: 0.1581896710614643, alpha: 193.42970124017316 }
    R11: { from: forward, to: R2, weight: 0.1581896710614643, alpha: 193.42970124017316 }
    L12: { from: forward, to: L3, weight: -1.3691193365745278, alpha: 1.2722864728734924 }
    R12: { from: forward, to: R3, weight: -1.3691193365745278, alpha: 1.2722864728734924 }
    L13: { from: forward, to: L4, weight: -23.913187991441504, alpha: 0.8387263390745574 }
    R13: { from: forward, to: R4, weight: -23.913187991441504, alpha: 0.8387263390745574 }
    L14: { from: forward, to: L5, weight: 44.87113970818868, alpha: 2.9668981731887647 }
    R14: { from: forward, to: R5, weight: 44.87113970818868, alpha: 2.9668981731887647 }
    L15: { from: forward, to: L7, weight: -6.949003940494336, alpha: 564.9695088265539 }
    R15: { from: forward, to: R7, weight: -6.949003940494336, alpha: 564.9695088265539 }
    L16: { from: forward, to: L8, weight: 68.15456602989306, alpha: 149.59485677440102 }
    R16: { from: forward, to: R8, weight: 68.15456602989306, alpha: 149.59485677440102 }
    L17: { from: forward, to: L9, weight: 91.6322135330795, alpha: 284.9068940261358 }
    R17: { from: forward, to: R9, weight: 91.6322135330795, alpha: 284.9068940261358 }
    L18: { from: forward, to: L10, weight: 30.554214439570217, alpha: 0.2105383440810826 }
    R18: { from: forward, to: R10, weight: 30.554214439570217, alpha: 0.2105383440810826 }
    L19: { from: left, to: left, weight: -8.027716053597217, alpha: 30.93305737714305 }
    R19: { from: right, to: right, weight: -8.027716053597217, alpha: 30.93305737714305 }
    L20: { from: left, to: right, weight: -10.175741653674606, alpha: 81.26483935697588 }
    R20: { from: right, to: left, weight: -10.175741653674606, alpha: 81.26483935697588 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.3170574335511467 0.6494554296516305 0.6716155265293168
  - motor 101 0.0010762298877564636 0.5016532914947436 0.7283519963866085
  - link 1000 100 100 0 0.9234538072863474 0.30026162752309615
  - link 1001 1 101 0 0.49996540730371286 0.6404262457839042
  - link 1002 1 1001 1 0.5195084859804409 0.006924176258896075
  - link 1003 0 101 1 0.40075286910553576 0.6254766974535246
  - link 1004 3 1002 0 0.0052986585024044075 0.5840510395513041
  - link 1005 101 1002 0 0.4943811948436726 0.6771261678634992
  - link 1006 3 101 0 0.53074803859612 0.5249912125341111
  - link 1007 3 1002 0 0.08594917279546399 0.6507516832012211
  - link 1008 3 1002 0 0.1984292660254786 0.579405205340566
  - link 1009 3 1002 0 0.053319178667991185 0.6312605709892285
  - link 1010 100 1001 0 0.5007909483553074 0.8573046322062025
  - link 1011 100 1002 0 0.49315440331712734 0.4209169819449322
  - link 1012 100 1003 0 0.38043406004279245 0.3847240563333416
  - link 1013 100 1004 0 0.7243556985409434 0.4944605282332972
  - link 1014 100 1006 0 0.4652549802975283 0.9504050019512489
  - link 1015 100 1007 0 0.8407728301494654 0.8349833324585034
  - link 1016 100 1008 0 0.9581610676653974 0.8909405916388988
  - link 1017 100 1009 0 0.652771072197851 0.26466624056290255
  - link 1018 101 101 0 0.4598614197320139 0.6980845694283835
  - link 1019 101 101 1 0.44912129173162696 0.781980536237632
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
  - 1 1 0.3144517595698615 0.06345775736859935 0.2893277013676696 0
  - 50 1 0.8127967480622931 0.756882656523976 0.7757432528188573 0.825
  - 51 2 0.7926752581861047 0.7782154741555849 0.7958508753711068 0.9125
  - 52 3 0.6140382181092194 0.602981437930613 0.6234536101021528 0.1325
  - 101 3 0.8091995018627672 0.8091502354930393 0.8013025707040009 0.935
  - 102 4 0.6428657764691783 0.6428657764691783 0.6850084836469922 0.3125
  - 103 4 0.6635745067904304 0.6635745067904304 0.6850084836469922 0.3125
  - 104 5 0.5725055795489846 0.5725055795489846 0.49959401134869247 0
  - 153 5 0.6493640614768348 0.6362659063498454 0.6498300281516782 0
  - 203 5 0.646639942554776 0.6433215616186501 0.6579057599699825 0
  - 253 5 0.6709744198653378 0.668033755257824 0.6627922053806503 0
  - 303 5 0.6788861359129981 0.6765059620482833 0.6641291208408941 0
  - 353 5 0.668296735252594 0.667047382049324 0.666856416332997 0
  - 403 5 0.6675450739670284 0.665717081215748 0.6658960194230257 0
  - 453 5 0.6731200419986566 0.6714914733309368 0.6664396742782982 0
  - 454 6 0.7951641699361662 0.78160518584205 0.7637995695268529 0.6325
  - 503 6 0.8069720020655358 0.7987419854285596 0.790062880631964 0.865
  - 553 6 0.8075941462485953 0.797849316929716 0.7878291883144196 0.8525
  - 603 6 0.7772808980279651 0.7694349500219771 0.7893766911528786 0.86
  - 653 6 0.8028227599523913 0.7940396080394302 0.7866512184606279 0.8475
  - 703 6 0.7604452754113992 0.7468234740895388 0.7904351832120724 0.895
  - 753 6 0.816062295778367 0.8074679519347641 0.789782765083827 0.8575
  - 754 1 0.4584203689638863 0.06862211537336861 0.44945454054381023 0.015
  - 803 1 0.6157492598911294 0.5703224626962311 0.5859693335308704 0.05
  - 853 1 0.6424545138481428 0.6107443035729154 0.6036933926717135 0.17
  - 903 1 0.700291281224902 0.6149047723641443 0.6509342865448702 0.275
  - 953 1 0.6583830437331244 0.6069997247045031 0.6166810834345933 0.0925
  - 1003 1 0.6946534919219167 0.6246531907587567 0.6675701162660513 0.335
  - 1004 1 0.5926712314697985 0.06240070459064856 0.560425426877463 0.015
  - 1053 1 0.5899505813077373 0.5549649515462849 0.5648229019276215 0.03
  - 1103 1 0.5638966964881085 0.550242016606348 0.5588753485366762 0.015
  - 1153 1 0.828739233896165 0.8282723362185817 0.8239839184565717 1
  - 1154 2 0.8282594722098373 0.827857046512242 0.8239839184565717 1
  - 1155 3 0.7261335100586878 0.6383077765250592 0.6975989714983538 0.3425
  - 1204 3 0.8139367244375283 0.8139128068725454 0.7945529698411278 0.8775
  - 1205 4 0.6640891103954158 0.6640891103954158 0.6562471403571835 0.16
  - 1206 4 0.6769640166831953 0.6769640166831953 0.6562471403571835 0.16
  - 1207 5 0.5679692492720982 0.5679692492720982 0.576552846496694 0
  - 1256 5 0.6490041899318294 0.6404629259660676 0.6483855645612846 0
  - 1306 5 0.6637309354537791 0.6574440176881972 0.6616501419524282 0
  - 1356 5 0.6879950280657767 0.6854129530527521 0.6654697331362435 0
  - 1406 5 0.6712642693932402 0.6688343232415388 0.6635901831086279 0
  - 1456 5 0.6084194035981688 0.6053337286311304 0.6664654771669188 0
  - 1506 5 0.6684031971335651 0.6669897946535361 0.6619960035404853 0
  - 1556 5 0.672654873435452 0.6682333432202424 0.6667310500933408 0
  - 1557 6 0.7833631119667255 0.7773656955594607 0.7888350893687611 0.92
  - 1558 7 0.8095471184870192 0.767371151072705 0.7833196778999255 0.88
  - 1607 7 0.8112506776019116 0.8092955780033755 0.7984092271364746 0.9625
  - 1657 7 0.8037577511031743 0.7991291992912173 0.7981210133853659 0.96
  - 1707 7 0.7653803612958747 0.7631199789684572 0.7980135749048668 0.9525
