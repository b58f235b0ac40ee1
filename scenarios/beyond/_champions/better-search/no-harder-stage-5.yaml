formatVersion: 1
scenario: beyond/better-search
variant: no-harder-stage
replicate: 5
sets: []
found: { generation: 1606, stage: 7 }
budget: { generations: 1606, evaluations: 50378, trials: 521656, agentSteps: 780003618, restarts: 1, unscored: 0 }
pick: 0.7859598525991521 0.93  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 0.14233436610580222, bias: 31.98606552572315, v0: 10.083056260148972 }
    left: { layer: 0, tau: 0.010073543440234105, bias: 8.848926270799367, v0: -15.143563927551078 }
    right: { layer: 0, tau: 0.010073543440234105, bias: 8.848926270799367, v0: -15.143563927551078 }
  links:
    L1: { from: beacon.left, to: right, weight: -19.81127674485532, alpha: 52.55092341443238 }
    R1: { from: beacon.right, to: left, weight: -19.81127674485532, alpha: 52.55092341443238 }
    L2: { from: beacon.left, to: R6, weight: 22.16609249267279, alpha: 0.5448039134014278 }
    R2: { from: beacon.right, to: L6, weight: 22.16609249267279, alpha: 0.5448039134014278 }
    L3: { from: beacon.left, to: left, weight: 16.342823226304674, alpha: 177.13021505770917 }
    R3: { from: beacon.right, to: right, weight: 16.342823226304674, alpha: 177.13021505770917 }
    L4: { from: speed, to: L6, weight: 87.06547757969477, alpha: 6.604546104383501 }
    R4: { from: speed, to: R6, weight: 87.06547757969477, alpha: 6.604546104383501 }
    L5: { from: compass.1, to: right, weight: -0.1756695499019969, alpha: 9.29241627917023 }
    R5: { from: compass.2, to: left, weight: -0.1756695499019969, alpha: 9.29241627917023 }
    L6: { from: compass.1, to: R5, weight: -4.591113707888226, alpha: 0.010638432007512116 }
    R6: { from: compass.2, to: L5, weight: -4.591113707888226, alpha: 0.010638432007512116 }
    L7: { from: speed, to: L3, weight: -36.507229505945425, alpha: 0.020855883042646718 }
    R7: { from: speed, to: R3, weight: -36.507229505945425, alpha: 0.020855883042646718 }
    L8: { from: forward, to: R7, weight: 75.37395531073489, alpha: 2.70285228811122 }
    R8: { from: forward, to: L7, weight: 75.37395531073489, alpha: 2.70285228811122 }
    L9: { from: speed, to: L6, weight: 94.52117330872093, alpha: 16.283070989197455 }
    R9: { from: speed, to: R6, weight: 94.52117330872093, alpha: 16.283070989197455 }
    L10: { from: speed, to: L6, weight: 41.12937887415791, alpha: 2.7955014947696175 }
    R10: { from: speed, to: R6, weight: 41.12937887415791, alpha: 2.7955014947696175 }
    L11: { from: speed, to: L6, weight: 93.33250515324411, alpha: 5.400706871770661 }
    R11: { from: speed, to: R6, weight: 93.33250515324411, alpha: 5.400706871770661 }
    L12: { from: forward, to: L1, weight: -7.0214375258522495, alpha: 0.04088405908312132 }
    R12: { from: forward, to: R1, weight: -7.0214375258522495, alpha: 0.04088405908312132 }
    L13: { from: forward, to: L2, weight: -17.81473324509176, alpha: 2.0391732346141844 }
    R13: { from: forward, to: R2, weight: -17.81473324509176, alpha: 2.0391732346141844 }
    L14: { from: forward, to: L3, weight: -11.976961694296321, alpha: 0.8652215164649972 }
    R14: { from: forward, to: R3, weight: -11.976961694296321, alpha: 0.8652215164649972 }
    L15: { from: forward, to: L4, weight: -87.96585805395478, alpha: 177.37647381061342 }
    R15: { from: forward, to: R4, weight: -87.96585805395478, alpha: 177.37647381061342 }
    L16: { from: forward, to: L5, weight: 0.47155585574907377, alpha: 20.744886101786893 }
    R16: { from: forward, to: R5, weight: 0.47155585574907377, alpha: 20.744886101786893 }
    L17: { from: forward, to: L6, weight: 1.0966893207344839, alpha: 5.766238641083063 }
    R17: { from: forward, to: R6, weight: 1.0966893207344839, alpha: 5.766238641083063 }
    L18: { from: forward, to: L9, weight: -23.526641285174193, alpha: 333.20513419628634 }
    R18: { from: forward, to: R9, weight: -23.526641285174193, alpha: 333.20513419628634 }
    L19: { from: forward, to: L10, weight: -6.580827657492392, alpha: 16.044683845507866 }
    R19: { from: forward, to: R10, weight: -6.580827657492392, alpha: 16.044683845507866 }
    L20: { from: forward, to: L11, weight: -90.27059666183632, alpha: 0.7303010665503079 }
    R20: { from: forward, to: R11, weight: -90.27059666183632, alpha: 0.7303010665503079 }
    L21: { from: left, to: left, weight: -6.926074145602541, alpha: 0.0807118393125214 }
    R21: { from: right, to: right, weight: -6.926074145602541, alpha: 0.0807118393125214 }
    L22: { from: left, to: right, weight: -9.247759923201613, alpha: 38.26038267913906 }
    R22: { from: right, to: left, weight: -9.247759923201613, alpha: 38.26038267913906 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.2306619543080377 0.8198606552572315 0.6008305626014897
  - motor 101 0.0006364527174764767 0.5076200923639729 0.42943353106851
  - link 1000 0 101 1 0.4009436162757234 0.7441160703536097
  - link 1001 0 1005 1 0.6108304624633639 0.34724804370258355
  - link 1002 0 101 0 0.5817141161315234 0.849658529983433
  - link 1003 3 1005 0 0.9353273878984739 0.5639685952414306
  - link 1004 1 101 1 0.49912165225049 0.5936257313943236
  - link 1005 1 1004 1 0.47704443146055886 0.005375524451455949
  - link 1006 3 1002 0 0.31746385247027287 0.06384571653888638
  - link 1007 100 1006 1 0.8768697765536744 0.48636446239826525
  - link 1008 3 1005 0 0.9726058665436047 0.6423472632541899
  - link 1009 3 1005 0 0.7056468943707895 0.4892919457628677
  - link 1010 3 1005 0 0.9666625257662206 0.5464901212393456
  - link 1011 100 1000 0 0.46489281237073876 0.12231080144631257
  - link 1012 100 1001 0 0.41092633377454124 0.4618908244240143
  - link 1013 100 1002 0 0.4401151915285184 0.38742546220098995
  - link 1014 100 1003 0 0.06017070973022609 0.8497792034015291
  - link 1015 100 1004 0 0.5023577792787454 0.6633822109421693
  - link 1016 100 1005 0 0.5054834466036724 0.5521785224200414
  - link 1017 100 1008 0 0.38236679357412906 0.9045423369238632
  - link 1018 100 1009 0 0.46709586171253803 0.6410662327811114
  - link 1019 100 1010 0 0.04864701669081839 0.3727003869793307
  - link 1020 101 101 0 0.46536962927198733 0.1813874488798971
  - link 1021 101 101 1 0.4537612003839919 0.7165498619025382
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
  - 1 1 0.5150288600518809 0.059037900541757955 0.5003541729539479 0.02
  - 50 1 0.5669931997936061 0.5547595418882661 0.5599393947525687 0.0125
  - 100 1 0.5974057920665228 0.5619919497890938 0.5725797778773488 0.04
  - 150 1 0.6327596292646556 0.5817672636871349 0.5751654029230618 0.0425
  - 200 1 0.601774778076323 0.5967563980991503 0.5843498668857859 0.06
  - 250 1 0.8231309436090121 0.8231021612085679 0.824319695650253 1
  - 251 2 0.8280339130333437 0.8279330278843545 0.8242896952853015 1
  - 252 3 0.7176069208566074 0.6232509443301888 0.7147398880667473 0.4325
  - 301 3 0.8146093646656201 0.8120312828553087 0.8082472160245534 0.9875
  - 302 4 0.7032687227300436 0.7032687227300436 0.6652980041757638 0.1925
  - 303 4 0.7204893013355296 0.7204893013355296 0.6652980041757638 0.1925
  - 304 5 0.6527407071700544 0.6527407071700544 0.6538150616911059 0
  - 353 5 0.6783142758050058 0.6744709206330133 0.6708555649316168 0
  - 403 5 0.6606101956098434 0.659322986236442 0.6733620727687528 0
  - 453 5 0.6765000188644066 0.6755959353492902 0.6744142173266239 0
  - 503 5 0.6735132175379065 0.672475581886737 0.6746294062423996 0
  - 553 5 0.6870919914276782 0.686292624029263 0.6751052635500779 0
  - 603 5 0.6772977969808606 0.6715609923774606 0.6740616032579855 0
  - 653 5 0.6800794875814209 0.6793686343453089 0.6753667497596457 0
  - 654 6 0.7960408928299134 0.7837138890182724 0.7852246348480081 0.815
  - 703 6 0.753184084475865 0.7427730995006981 0.7856612513165787 0.805
  - 753 6 0.7616955554491723 0.7488129882749545 0.7846020140330887 0.7725
  - 803 6 0.8124677343065604 0.8037456840562835 0.7891816330860989 0.8375
  - 853 6 0.803280073461722 0.7845642337775588 0.7861629166882068 0.8125
  - 903 6 0.7985976348574155 0.7853190730440289 0.7860359138748588 0.82
  - 953 6 0.8036703101730663 0.795602930135324 0.7905310742291719 0.8575
  - 954 1 0.5510165450094024 0.062387027121510806 0.5612487648665211 0.02
  - 1003 1 0.8073330431118536 0.6916723708926658 0.8063605467693058 0.9525
  - 1004 2 0.8149785278802031 0.7370786589731164 0.7711925698830738 0.705
  - 1053 2 0.828375182839957 0.8144124152593382 0.8181072702160257 0.95
  - 1054 3 0.7296932656554375 0.6196015929857543 0.7255946310345203 0.4925
  - 1103 3 0.8040198682359793 0.8039369604888166 0.8051834268391493 0.9575
  - 1104 4 0.7298069649569958 0.7298069649569958 0.6612771044540825 0.16
  - 1105 4 0.6391344430658417 0.6391344430658417 0.6612771044540825 0.16
  - 1106 5 0.6410738002837199 0.6410738002837199 0.6544011587555836 0
  - 1155 5 0.675324255146964 0.6706899835416601 0.6713949553116787 0
  - 1205 5 0.6838470528549778 0.6811503605344115 0.676807247499341 0
  - 1255 5 0.6906435049120334 0.6893761204782115 0.6781459586284144 0
  - 1305 5 0.6658562287946516 0.6634061874017485 0.6785708418525644 0
  - 1355 5 0.6890304646183425 0.6878735739659316 0.6788272591529579 0
  - 1405 5 0.6817796847777267 0.6794817043974533 0.679034087697159 0
  - 1455 5 0.683835100461236 0.6831709975853871 0.6791079849210194 0
  - 1456 6 0.8086801036125598 0.8071687620834362 0.8028863670356503 0.975
  - 1457 7 0.7611688799282139 0.7573064028674126 0.8029802677302793 0.9575
  - 1506 7 0.8163973098530134 0.8148650388533718 0.8035828480809513 0.965
  - 1556 7 0.7736411739445594 0.7710555259989402 0.8032919107901689 0.955
  - 1606 7 0.7804432432482855 0.7762988076461734 0.8040241480533138 0.9675
