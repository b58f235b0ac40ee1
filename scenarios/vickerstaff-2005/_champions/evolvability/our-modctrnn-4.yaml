formatVersion: 1
scenario: vickerstaff-2005/evolvability
variant: our-modctrnn
formerly: modctrnn
replicate: 4
sets: []
found: { generation: 1603, stage: 6 }
budget: { generations: 1603, evaluations: 48694, trials: 358560, agentSteps: 291467683, restarts: 4, unscored: 0 }
pick: 0.7781284544849855 0.895  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 0.1294339128285303, bias: 37.68789556092109, v0: -6.501040972474236 }
    left: { layer: 0, tau: 0.010108805961283763, bias: 24.349825311960203, v0: -8.785372194041074 }
    right: { layer: 0, tau: 0.010108805961283763, bias: 24.349825311960203, v0: -8.785372194041074 }
  links:
    L1: { from: food, to: right, weight: -16.2157395783437, alpha: 156.5753798973233 }
    R1: { from: food, to: left, weight: -16.2157395783437, alpha: 156.5753798973233 }
    L2: { from: beacon.left, to: left, weight: -5.0072223928056445, alpha: 23.052207789451558 }
    R2: { from: beacon.right, to: right, weight: -5.0072223928056445, alpha: 23.052207789451558 }
    L3: { from: compass.1, to: left, weight: 0.02506452266135284, alpha: 6.473259732022332 }
    R3: { from: compass.2, to: right, weight: 0.02506452266135284, alpha: 6.473259732022332 }
    L4: { from: compass.1, to: R3, weight: 13.012094741041906, alpha: 0.010172291157808737 }
    R4: { from: compass.2, to: L3, weight: 13.012094741041906, alpha: 0.010172291157808737 }
    L5: { from: speed, to: L4, weight: -82.05457698441123, alpha: 1.9352605713805693 }
    R5: { from: speed, to: R4, weight: -82.05457698441123, alpha: 1.9352605713805693 }
    L6: { from: beacon.left, to: right, weight: 21.930173112783052, alpha: 0.0208381967346163 }
    R6: { from: beacon.right, to: left, weight: 21.930173112783052, alpha: 0.0208381967346163 }
    L7: { from: forward, to: R6, weight: -53.915419074961605, alpha: 0.034104954005770474 }
    R7: { from: forward, to: L6, weight: -53.915419074961605, alpha: 0.034104954005770474 }
    L8: { from: speed, to: R4, weight: -93.66001332071723, alpha: 0.14674589188495332 }
    R8: { from: speed, to: L4, weight: -93.66001332071723, alpha: 0.14674589188495332 }
    L9: { from: forward, to: L1, weight: -5.540344183416138, alpha: 11.881339451146388 }
    R9: { from: forward, to: R1, weight: -5.540344183416138, alpha: 11.881339451146388 }
    L10: { from: forward, to: L2, weight: -1.877580415667481, alpha: 3.1208863663734343 }
    R10: { from: forward, to: R2, weight: -1.877580415667481, alpha: 3.1208863663734343 }
    L11: { from: forward, to: L3, weight: -0.28793997063370114, alpha: 59.91147009456296 }
    R11: { from: forward, to: R3, weight: -0.28793997063370114, alpha: 59.91147009456296 }
    L12: { from: forward, to: L4, weight: -13.741793378921457, alpha: 586.132679995928 }
    R12: { from: forward, to: R4, weight: -13.741793378921457, alpha: 586.132679995928 }
    L13: { from: forward, to: L5, weight: 87.05284595553553, alpha: 0.14305597234173853 }
    R13: { from: forward, to: R5, weight: 87.05284595553553, alpha: 0.14305597234173853 }
    L14: { from: forward, to: L8, weight: -22.930272036049942, alpha: 0.16691013593794118 }
    R14: { from: forward, to: R8, weight: -22.930272036049942, alpha: 0.16691013593794118 }
    L15: { from: left, to: left, weight: -6.812480862888577, alpha: 21.14022407247187 }
    R15: { from: right, to: right, weight: -6.812480862888577, alpha: 21.14022407247187 }
    L16: { from: left, to: right, weight: -9.67547625587568, alpha: 24.92469272788274 }
    R16: { from: right, to: left, weight: -9.67547625587568, alpha: 24.92469272788274 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.22240961604655896 0.8768789556092109 0.43498959027525763
  - motor 101 0.0009399720667560008 0.6610584675257808 0.4945860636534105
  - link 1000 2 101 1 0.4189213021082815 0.8389446948198213
  - link 1001 0 101 0 0.4749638880359718 0.6725425051196174
  - link 1002 1 101 0 0.5001253226133068 0.5622246065857598
  - link 1003 1 1002 1 0.5650604737052095 0.0014837564670739933
  - link 1004 3 1003 0 0.08972711507794384 0.4573478896946451
  - link 1005 0 101 1 0.6096508655639152 0.06377202678259875
  - link 1006 100 1005 1 0.230422904625192 0.10656349363486983
  - link 1007 3 1003 1 0.03169993339641386 0.23331319042458631
  - link 1008 100 1000 0 0.4722982790829193 0.6149730807797139
  - link 1009 100 1001 0 0.4906120979216626 0.49885559119827594
  - link 1010 100 1002 0 0.4985603001468315 0.7555019952688438
  - link 1011 100 1003 0 0.43129103310539274 0.953599187254052
  - link 1012 100 1004 0 0.9352642297776776 0.23110119871405554
  - link 1013 100 1007 0 0.3853486398197503 0.24449654216898853
  - link 1014 101 101 0 0.46593759568555715 0.6650219172463377
  - link 1015 101 101 1 0.4516226187206216 0.6793259626051035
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
  - 1252 3 0.6802370350840105 0.5891732145535978 0.6407308232858557 0.1825
  - 1301 3 0.8347663281753628 0.8345511415366125 0.8276635893239711 1
  - 1302 4 0.6381871052944226 0.6381871052944226 0.6355401268532117 0
  - 1351 4 0.6311563971556557 0.6286514353753854 0.650112641927794 0
  - 1401 4 0.660361306232991 0.6584093498472136 0.6575273246272764 0
  - 1451 4 0.6603568314125945 0.6583880609197397 0.6585919559193739 0
  - 1501 4 0.6549181040661645 0.65430717192748 0.6588035487940305 0
  - 1551 4 0.6577572698181585 0.6571248987658042 0.6590193158177433 0
  - 1601 4 0.6578465508949044 0.6575149101025142 0.6590150943171993 0
  - 1602 5 0.7854808141459433 0.7790170355247882 0.791135894417655 0.9025
  - 1603 6 0.8237411844339309 0.8192131313735795 0.7886583027891845 0.9075
