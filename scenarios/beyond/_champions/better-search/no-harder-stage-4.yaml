formatVersion: 1
scenario: beyond/better-search
variant: no-harder-stage
replicate: 4
sets: []
found: { generation: 1803, stage: 7 }
budget: { generations: 1853, evaluations: 56638, trials: 475136, agentSteps: 650015207, restarts: 4, unscored: 0 }
pick: 0.7850341521819799 0.9375  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 0.1461396931916082, bias: 40.84886387398612, v0: -12.861312264050959 }
    left: { layer: 0, tau: 0.010126318981198104, bias: 28.162319210492655, v0: -45.69882795011564 }
    right: { layer: 0, tau: 0.010126318981198104, bias: 28.162319210492655, v0: -45.69882795011564 }
  links:
    L1: { from: food, to: right, weight: -3.384446112857333, alpha: 0.02346123068818593 }
    R1: { from: food, to: left, weight: -3.384446112857333, alpha: 0.02346123068818593 }
    L2: { from: beacon.left, to: left, weight: 16.12905999758223, alpha: 55.02431523518368 }
    R2: { from: beacon.right, to: right, weight: 16.12905999758223, alpha: 55.02431523518368 }
    L3: { from: compass.1, to: left, weight: 0.19460524693559478, alpha: 7.124081241404237 }
    R3: { from: compass.2, to: right, weight: 0.19460524693559478, alpha: 7.124081241404237 }
    L4: { from: compass.1, to: R3, weight: 12.718441836054524, alpha: 0.010331629227695075 }
    R4: { from: compass.2, to: L3, weight: 12.718441836054524, alpha: 0.010331629227695075 }
    L5: { from: speed, to: L4, weight: -97.0487570606045, alpha: 4.542636242903871 }
    R5: { from: speed, to: R4, weight: -97.0487570606045, alpha: 4.542636242903871 }
    L6: { from: beacon.left, to: right, weight: 31.45925038579736, alpha: 0.03357715611428577 }
    R6: { from: beacon.right, to: left, weight: 31.45925038579736, alpha: 0.03357715611428577 }
    L7: { from: left, to: L6, weight: -95.23536976307896, alpha: 24.85395421037892 }
    R7: { from: right, to: R6, weight: -95.23536976307896, alpha: 24.85395421037892 }
    L8: { from: forward, to: R1, weight: -18.569683163400313, alpha: 0.33340219514989017 }
    R8: { from: forward, to: L1, weight: -18.569683163400313, alpha: 0.33340219514989017 }
    L9: { from: speed, to: L4, weight: -90.84613718646276, alpha: 5.897256996384637 }
    R9: { from: speed, to: R4, weight: -90.84613718646276, alpha: 5.897256996384637 }
    L10: { from: forward, to: L2, weight: 23.01993736401738, alpha: 749.2339045256417 }
    R10: { from: forward, to: R2, weight: 23.01993736401738, alpha: 749.2339045256417 }
    L11: { from: forward, to: L3, weight: -0.5356155680563432, alpha: 0.0264886928749826 }
    R11: { from: forward, to: R3, weight: -0.5356155680563432, alpha: 0.0264886928749826 }
    L12: { from: forward, to: L4, weight: -11.785868936843741, alpha: 5.213122976812155 }
    R12: { from: forward, to: R4, weight: -11.785868936843741, alpha: 5.213122976812155 }
    L13: { from: forward, to: L5, weight: 61.79392353232481, alpha: 0.023829661684679797 }
    R13: { from: forward, to: R5, weight: 61.79392353232481, alpha: 0.023829661684679797 }
    L14: { from: forward, to: L6, weight: 13.394885210563686, alpha: 4.680510830575779 }
    R14: { from: forward, to: R6, weight: 13.394885210563686, alpha: 4.680510830575779 }
    L15: { from: forward, to: L9, weight: 83.49531124459284, alpha: 319.81654534455805 }
    R15: { from: forward, to: R9, weight: 83.49531124459284, alpha: 319.81654534455805 }
    L16: { from: left, to: left, weight: -6.390139235327837, alpha: 0.01388731465092209 }
    R16: { from: right, to: right, weight: -6.390139235327837, alpha: 0.01388731465092209 }
    L17: { from: left, to: right, weight: -8.945380296705167, alpha: 0.34871794550323026 }
    R17: { from: right, to: left, weight: -8.945380296705167, alpha: 0.34871794550323026 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.2329536382488474 0.9084886387398612 0.3713868773594904
  - motor 101 0.0010903207269381543 0.7049455944447616 0.11968931815900863
  - link 1000 2 101 1 0.48307776943571334 0.07407015796740601
  - link 1001 0 101 0 0.5806452999879111 0.7481109293130223
  - link 1002 1 101 0 0.500973026234678 0.5705457726830133
  - link 1003 1 1002 1 0.5635922091802726 0.0028337624414989104
  - link 1004 3 1003 0 0.014756214696977521 0.531461592310116
  - link 1005 0 101 1 0.6572962519289868 0.10520878198056471
  - link 1006 101 1005 0 0.023823151184605207 0.6790790987758976
  - link 1007 100 1000 1 0.40715158418299846 0.30459369098702704
  - link 1008 3 1003 0 0.04576931406768625 0.5541300108592653
  - link 1009 100 1001 0 0.6150996868200869 0.9749234843907288
  - link 1010 100 1002 0 0.49732192215971827 0.08461210558025833
  - link 1011 100 1003 0 0.44107065531578127 0.5434195939982935
  - link 1012 100 1004 0 0.8089696176616241 0.07542357532183264
  - link 1013 100 1005 0 0.5669744260528184 0.5340586509051416
  - link 1014 100 1008 0 0.9174765562229642 0.9009801855443142
  - link 1015 101 101 0 0.46804930382336085 0.0285236551225454
  - link 1016 101 101 1 0.45527309851647413 0.30849485946801947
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
  - 1 1 0.11424848136513323 0.06406387275611337 0.09303830620728502 0
  - 50 1 0.5617247034562495 0.5490501022295063 0.5609947852270615 0.0225
  - 100 1 0.5945575687170821 0.546453953800784 0.5649819345718307 0.02
  - 150 1 0.5934322578103626 0.5543831424775402 0.5726671921369373 0.055
  - 200 1 0.5930770148237849 0.5876126778408208 0.5453006491172381 0.0275
  - 250 1 0.6708784905490416 0.568833026575509 0.6797852784011802 0.2875
  - 251 1 0.3374358911315 0.06966072891949598 0.3557199721026379 0.0025
  - 300 1 0.5848869412526659 0.5473096254884424 0.5380682457807253 0.0175
  - 350 1 0.6005148234783618 0.5717086263951133 0.5756730592887201 0.04
  - 400 1 0.5919579306054551 0.5492507158828182 0.5379692686706947 0.01
  - 450 1 0.6032291101048692 0.6030905457939947 0.560560358078335 0.02
  - 500 1 0.5473921223877856 0.5436287926379413 0.5610611931704471 0.0225
  - 501 1 0.21155539385892796 0.08277091679914902 0.23906965432145452 0
  - 550 1 0.5561876029022537 0.55267157888228 0.5600557581553334 0.0175
  - 600 1 0.564556238787969 0.5620556285896182 0.562780363053861 0.035
  - 650 1 0.5945101815129916 0.550127528453195 0.560069513413546 0.0225
  - 700 1 0.6266772408117885 0.5519684462729486 0.5626926541936244 0.0175
  - 750 1 0.5567614900156949 0.5544223340519637 0.5624644823377142 0.0275
  - 751 1 0.5435124139292162 0.06761007160086889 0.5438636768766665 0
  - 800 1 0.5563257349028693 0.5491159928589519 0.5353792733872142 0.025
  - 850 1 0.6724688231159027 0.667301282165753 0.6324234447635042 0.2725
  - 900 1 0.6836558270247061 0.6637898627092291 0.6690931717431379 0.3425
  - 950 1 0.6957241685500306 0.6791871198944369 0.6806737956827004 0.4325
  - 1000 1 0.6795600479396985 0.6459300107612519 0.6621093542157469 0.375
  - 1001 1 0.4641605194282832 0.04763120076927986 0.4695963463885831 0.025
  - 1050 1 0.5847701327262849 0.5810643428263469 0.5598235114348821 0.0175
  - 1100 1 0.5573608033961747 0.555331179263814 0.5557589711601018 0.02
  - 1150 1 0.5644599015259297 0.5320148203776688 0.5597825642589341 0.02
  - 1200 1 0.6194428995819252 0.555606846060714 0.561583295821442 0.0225
  - 1250 1 0.8199404780070056 0.8176173909116363 0.8212373037802783 0.9975
  - 1251 2 0.8297628758579734 0.8282351897570237 0.8215054205711403 1
  - 1252 3 0.6365527106071295 0.5496847298419805 0.6236989351056775 0.1325
  - 1301 3 0.8106637633039862 0.8105612377322579 0.8040990739733411 0.96
  - 1302 4 0.6563805476817467 0.6563805476817467 0.6436448016793616 0.1125
  - 1303 4 0.6745882015164966 0.6745882015164965 0.6436448016793616 0.1125
  - 1304 5 0.6381649918702992 0.6381649918702992 0.6458570375568011 0
  - 1353 5 0.6632671330105668 0.659528161854377 0.6667790266705773 0
  - 1403 5 0.6695510987356866 0.66715996106042 0.6745589828276048 0
  - 1453 5 0.6694672299222698 0.6682294511339543 0.6764528657127006 0
  - 1503 5 0.6841455705877537 0.6823790681573003 0.6769544294703753 0
  - 1553 5 0.6991859818456473 0.6978805864598817 0.6778361217124582 0
  - 1603 5 0.6814183846025663 0.6807125603959396 0.6780212957520465 0
  - 1653 5 0.6768009879589738 0.6763051893454589 0.6779875938435741 0
  - 1654 6 0.8197142535298019 0.8123559828519901 0.7853695741217155 0.8975
  - 1703 6 0.764644320971542 0.7617700829811983 0.7906263352247097 0.92
  - 1704 7 0.8049747153830301 0.7981020804811834 0.7896237066690043 0.905
  - 1753 7 0.8058305942064988 0.8046618484759948 0.7911431900465247 0.925
  - 1803 7 0.8121777217164952 0.8078002067774235 0.7919264492676167 0.9325
  - 1853 7 0.8188164716579527 0.8138889306695843 0.7914247990387224 0.925
