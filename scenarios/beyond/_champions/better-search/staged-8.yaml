formatVersion: 1
scenario: beyond/better-search
variant: staged
replicate: 8
sets: []
found: { generation: 1453, stage: 7 }
budget: { generations: 1503, evaluations: 46338, trials: 433776, agentSteps: 720601699, restarts: 3, unscored: 0 }
pick: 0.7827506613569435 0.9075  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 0.016745562119818366, bias: 27.565397280128153, v0: -17.572623353659047 }
    left: { layer: 0, tau: 0.010348059717344886, bias: 1.0727547133490205, v0: -38.78629375127278 }
    right: { layer: 0, tau: 0.010348059717344886, bias: 1.0727547133490205, v0: -38.78629375127278 }
  links:
    L1: { from: left, to: left, weight: -8.553495913057247, alpha: 0.0617668691210006 }
    R1: { from: right, to: right, weight: -8.553495913057247, alpha: 0.0617668691210006 }
    L2: { from: speed, to: R1, weight: 0.1731083023906308, alpha: 0.6812420518593336 }
    R2: { from: speed, to: L1, weight: 0.1731083023906308, alpha: 0.6812420518593336 }
    L3: { from: food, to: L6, weight: -3.1106519582179857, alpha: 8.328011312114189 }
    R3: { from: food, to: R6, weight: -3.1106519582179857, alpha: 8.328011312114189 }
    L4: { from: beacon.left, to: left, weight: 40.430357422991705, alpha: 0.10343544558800397 }
    R4: { from: beacon.right, to: right, weight: 40.430357422991705, alpha: 0.10343544558800397 }
    L5: { from: compass.1, to: right, weight: -0.1545361269176908, alpha: 17.370496895145997 }
    R5: { from: compass.2, to: left, weight: -0.1545361269176908, alpha: 17.370496895145997 }
    L6: { from: compass.1, to: R5, weight: 14.574224620842372, alpha: 0.011248250492694676 }
    R6: { from: compass.2, to: L5, weight: 14.574224620842372, alpha: 0.011248250492694676 }
    L7: { from: food, to: left, weight: 6.787181438122914, alpha: 220.52934800845313 }
    R7: { from: food, to: right, weight: 6.787181438122914, alpha: 220.52934800845313 }
    L8: { from: speed, to: L6, weight: 90.68540062228686, alpha: 504.1689397572497 }
    R8: { from: speed, to: R6, weight: 90.68540062228686, alpha: 504.1689397572497 }
    L9: { from: speed, to: R1, weight: -14.422306047587014, alpha: 8.459527681649703 }
    R9: { from: speed, to: L1, weight: -14.422306047587014, alpha: 8.459527681649703 }
    L10: { from: speed, to: L6, weight: 23.693786944194926, alpha: 2.545022699320643 }
    R10: { from: speed, to: R6, weight: 23.693786944194926, alpha: 2.545022699320643 }
    L11: { from: speed, to: L6, weight: 78.0764912330875, alpha: 0.017662002008311604 }
    R11: { from: speed, to: R6, weight: 78.0764912330875, alpha: 0.017662002008311604 }
    L12: { from: speed, to: L6, weight: 95.67617150214122, alpha: 0.010174534081578257 }
    R12: { from: speed, to: R6, weight: 95.67617150214122, alpha: 0.010174534081578257 }
    L13: { from: forward, to: L2, weight: 15.958636286348423, alpha: 7.712711798709029 }
    R13: { from: forward, to: R2, weight: 15.958636286348423, alpha: 7.712711798709029 }
    L14: { from: forward, to: L3, weight: -14.913731132024566, alpha: 7.10431600263727 }
    R14: { from: forward, to: R3, weight: -14.913731132024566, alpha: 7.10431600263727 }
    L15: { from: forward, to: L4, weight: -11.762648678357323, alpha: 116.18863251944613 }
    R15: { from: forward, to: R4, weight: -11.762648678357323, alpha: 116.18863251944613 }
    L16: { from: forward, to: L5, weight: 0.9342901732132702, alpha: 0.11888540479472885 }
    R16: { from: forward, to: R5, weight: 0.9342901732132702, alpha: 0.11888540479472885 }
    L17: { from: forward, to: L6, weight: -17.077873824886055, alpha: 0.030018924894483132 }
    R17: { from: forward, to: R6, weight: -17.077873824886055, alpha: 0.030018924894483132 }
    L18: { from: forward, to: L7, weight: 36.40193538902386, alpha: 0.19160795466931077 }
    R18: { from: forward, to: R7, weight: 36.40193538902386, alpha: 0.19160795466931077 }
    L19: { from: forward, to: L8, weight: 20.761065709960832, alpha: 417.3157422357921 }
    R19: { from: forward, to: R8, weight: 20.761065709960832, alpha: 417.3157422357921 }
    L20: { from: forward, to: L9, weight: -6.082748341328667, alpha: 0.08203732876055779 }
    R20: { from: forward, to: R9, weight: -6.082748341328667, alpha: 0.08203732876055779 }
    L21: { from: forward, to: L10, weight: -82.94610625591739, alpha: 105.61770922095988 }
    R21: { from: forward, to: R10, weight: -82.94610625591739, alpha: 105.61770922095988 }
    L22: { from: forward, to: L11, weight: 79.33968348121664, alpha: 0.013029195611027113 }
    R22: { from: forward, to: R11, weight: 79.33968348121664, alpha: 0.013029195611027113 }
    L23: { from: forward, to: L12, weight: 85.33600705012404, alpha: 469.6433775256375 }
    R23: { from: forward, to: R12, weight: 85.33600705012404, alpha: 469.6433775256375 }
    L24: { from: left, to: right, weight: -10.999389870645103, alpha: 3.6271175909115967 }
    R24: { from: right, to: left, weight: -10.999389870645103, alpha: 3.6271175909115967 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.044779946128390646 0.7756539728012816 0.32427376646340955
  - motor 101 0.0029717852620616547 0.41296311821497844 0.20990149140578396
  - link 1000 101 101 0 0.45723252043471374 0.15815111761921874
  - link 1001 3 1000 1 0.5008655415119532 0.36666028966867725
  - link 1002 2 1005 0 0.4844467402089101 0.5841082612828551
  - link 1003 0 101 0 0.7021517871149585 0.20293387793606132
  - link 1004 1 101 1 0.49922731936541154 0.6479624483841051
  - link 1005 1 1004 1 0.5728711231042118 0.010216995859184674
  - link 1006 2 101 0 0.5339359071906146 0.8686932786972722
  - link 1007 3 1005 0 0.9534270031114342 0.9405152173329245
  - link 1008 3 1000 1 0.42788846976206496 0.5854692231756657
  - link 1009 3 1005 0 0.6184689347209746 0.4811383320414895
  - link 1010 3 1005 0 0.8903824561654374 0.04940798596250451
  - link 1011 3 1005 0 0.978380857510706 0.0015029061753732975
  - link 1012 100 1001 0 0.5797931814317421 0.5774414206723795
  - link 1013 100 1002 0 0.42543134433987717 0.5703044541562875
  - link 1014 100 1003 0 0.4411867566082134 0.8130327280625476
  - link 1015 100 1004 0 0.5046714508660664 0.21502570817153965
  - link 1016 100 1005 0 0.4146106308755697 0.09547902685024179
  - link 1017 100 1006 0 0.6820096769451193 0.2564827069999406
  - link 1018 100 1007 0 0.6038053285498042 0.9240929535477506
  - link 1019 100 1008 0 0.46958625829335665 0.18280230214951287
  - link 1020 100 1009 0 0.08526946872041308 0.8047473487382676
  - link 1021 100 1010 0 0.8966984174060832 0.022983520863534057
  - link 1022 100 1011 0 0.9266800352506203 0.9343536405397358
  - link 1023 101 101 1 0.4450030506467745 0.511912327121391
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
  - 1 1 0.08708962246024839 0.07778681520899243 0.06974637827472915 0
  - 50 1 0.6149640162987734 0.5561039428725352 0.5638565040204913 0.0225
  - 100 1 0.5642826768261882 0.5461289395780292 0.5446148188974936 0.0175
  - 150 1 0.5952855578102778 0.552093123654862 0.5604236380469519 0.0275
  - 200 1 0.6002563936445828 0.5496853542703497 0.5333942217580817 0.0125
  - 250 1 0.6297612605696715 0.6259903653470527 0.553916371369557 0.0175
  - 251 1 0.33394951049403265 0.05414160091537972 0.3968221868142223 0
  - 300 1 0.6329710822173793 0.5532636993436738 0.5746922436995042 0.0425
  - 350 1 0.5832603079763977 0.5658880071448215 0.5439723814466414 0.03
  - 400 1 0.5637994971754619 0.5483068384955112 0.559132120527619 0.02
  - 450 1 0.5636315216041952 0.560736291168878 0.5602524511864198 0.0225
  - 500 1 0.5902360193622196 0.5588837136620921 0.5577355636627698 0.015
  - 501 1 0.4168437536707402 0.0720892003864708 0.3985423394308163 0.0025
  - 550 1 0.589053392553258 0.5573117843083022 0.5599951592610294 0.025
  - 600 1 0.6139075885740427 0.585654419013953 0.5564674699462226 0.015
  - 650 1 0.5772833171743011 0.539788094535642 0.5598639025310461 0.02
  - 700 1 0.5949543534330348 0.5945337706708756 0.5576947437086038 0.025
  - 750 1 0.5572829869949658 0.5299303577853405 0.5597485039113244 0.02
  - 751 1 0.375 0.06695917163257671 0.3600383615870165 0
  - 800 1 0.7995813685108133 0.7685097594007759 0.7725156734114675 0.915
  - 801 2 0.8033759669704198 0.7853458969224594 0.7726612468963604 0.915
  - 802 3 0.6306804669451951 0.5955840758222465 0.5867857735376301 0.1
  - 851 3 0.7701664699160888 0.7679859414343772 0.7866532004398198 0.805
  - 852 4 0.621221908308467 0.621221908308467 0.6189291806678371 0.045
  - 853 4 0.6323392540470445 0.6323392540470445 0.6189291806678372 0.045
  - 854 5 0.6102341214410865 0.6102341214410865 0.5952856199152162 0
  - 903 5 0.6573498926572497 0.6457577133904766 0.6491466459670273 0
  - 953 5 0.6629009905822029 0.6571071817601488 0.6596362291554287 0
  - 1003 5 0.6659837565270111 0.6585653678071415 0.6641503838644277 0
  - 1053 5 0.6692641109374251 0.6664420330039383 0.6668879306693435 0
  - 1103 5 0.6630922356086979 0.6593316595433883 0.6686396120524821 0
  - 1153 5 0.6750542065990257 0.6723566382065048 0.6685313852949389 0
  - 1203 5 0.6704934951224457 0.6673001404161639 0.6642478510294406 0
  - 1204 6 0.7460192177030567 0.730171862595285 0.7435325270898794 0.405
  - 1253 6 0.7304202172216774 0.715117830888023 0.7656707740812047 0.595
  - 1303 6 0.7683851653462027 0.7547257957792862 0.786466446704308 0.8175
  - 1353 6 0.8142533643733784 0.8054686647772535 0.7924718480017846 0.905
  - 1354 7 0.7946613991414272 0.7789078675175508 0.7916314203988165 0.895
  - 1403 7 0.8205371069322134 0.8179561514132694 0.7964786020087101 0.935
  - 1453 7 0.806886831294445 0.8045534584665782 0.7995781956445966 0.95
  - 1503 7 0.7658800177953379 0.7638055366470144 0.7972117329492745 0.9375
