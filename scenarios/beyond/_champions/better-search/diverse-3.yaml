formatVersion: 1
scenario: beyond/better-search
variant: diverse
replicate: 3
sets: []
found: { generation: 3653, stage: 7 }
budget: { generations: 3703, evaluations: 112138, trials: 973728, agentSteps: 1143613192, restarts: 11, unscored: 0 }
pick: 0.7818687827207479 0.91  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 0.08050144952722983, bias: 27.59506076605247, v0: -40.42151374031732 }
    left: { layer: 0, tau: 0.01002297117467053, bias: 10.297170522530678, v0: -40.86026363758947 }
    right: { layer: 0, tau: 0.01002297117467053, bias: 10.297170522530678, v0: -40.86026363758947 }
  links:
    L1: { from: compass.1, to: left, weight: -0.0069062783102396, alpha: 12.941376133812568 }
    R1: { from: compass.2, to: right, weight: -0.0069062783102396, alpha: 12.941376133812568 }
    L2: { from: compass.1, to: R1, weight: -5.217932448429991, alpha: 0.014607972440465187 }
    R2: { from: compass.2, to: L1, weight: -5.217932448429991, alpha: 0.014607972440465187 }
    L3: { from: speed, to: R4, weight: -3.8619104743290933, alpha: 498.5428747129305 }
    R3: { from: speed, to: L4, weight: -3.8619104743290933, alpha: 498.5428747129305 }
    L4: { from: beacon.left, to: right, weight: -9.718395282113008, alpha: 2.9023629479053636 }
    R4: { from: beacon.right, to: left, weight: -9.718395282113008, alpha: 2.9023629479053636 }
    L5: { from: forward, to: forward, weight: -0.4815504461878106, alpha: 0.11282857950279228 }
    R5: { from: forward, to: forward, weight: -0.4815504461878106, alpha: 0.11282857950279228 }
    L6: { from: left, to: L5, weight: 26.783633023190262, alpha: 34.91184978764306 }
    R6: { from: right, to: R5, weight: 26.783633023190262, alpha: 34.91184978764306 }
    L7: { from: speed, to: R2, weight: -98.11896592678254, alpha: 8.175214571915811 }
    R7: { from: speed, to: L2, weight: -98.11896592678254, alpha: 8.175214571915811 }
    L8: { from: beacon.left, to: forward, weight: 0.041842284805369445, alpha: 23.155383313896717 }
    R8: { from: beacon.right, to: forward, weight: 0.041842284805369445, alpha: 23.155383313896717 }
    L9: { from: speed, to: R2, weight: -93.52551170432572, alpha: 6.457558196924788 }
    R9: { from: speed, to: L2, weight: -93.52551170432572, alpha: 6.457558196924788 }
    L10: { from: forward, to: L1, weight: 0.08583925977536921, alpha: 17.211946237717864 }
    R10: { from: forward, to: R1, weight: 0.08583925977536921, alpha: 17.211946237717864 }
    L11: { from: forward, to: L2, weight: 5.105460421532953, alpha: 203.75973365823353 }
    R11: { from: forward, to: R2, weight: 5.105460421532953, alpha: 203.75973365823353 }
    L12: { from: forward, to: L3, weight: -6.705796034056547, alpha: 0.0783239473045816 }
    R12: { from: forward, to: R3, weight: -6.705796034056547, alpha: 0.0783239473045816 }
    L13: { from: forward, to: L4, weight: -14.240721243912759, alpha: 1.522698497454222 }
    R13: { from: forward, to: R4, weight: -14.240721243912759, alpha: 1.522698497454222 }
    L14: { from: forward, to: L7, weight: 84.00691534268273, alpha: 144.14554690615623 }
    R14: { from: forward, to: R7, weight: 84.00691534268273, alpha: 144.14554690615623 }
    L15: { from: forward, to: L8, weight: 11.360489408051635, alpha: 355.00684031907855 }
    R15: { from: forward, to: R8, weight: 11.360489408051635, alpha: 355.00684031907855 }
    L16: { from: forward, to: L9, weight: 35.342195070357974, alpha: 0.07175002744602275 }
    R16: { from: forward, to: R9, weight: 35.342195070357974, alpha: 0.07175002744602275 }
    L17: { from: left, to: left, weight: -8.075002498951633, alpha: 0.10895248442446441 }
    R17: { from: right, to: right, weight: -8.075002498951633, alpha: 0.10895248442446441 }
    L18: { from: left, to: right, weight: -10.660399338257022, alpha: 5.02755144528555 }
    R18: { from: right, to: left, weight: -10.660399338257022, alpha: 5.02755144528555 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.18116074008850436 0.7711351031986465 0.1006003670587049
  - motor 101 0.00019929627210690803 0.5092946960392635 0.1850743728101486
  - link 1000 1 101 0 0.4999654686084488 0.622396091982832
  - link 1001 1 1000 1 0.4739103377578501 0.03291798816940861
  - link 1002 3 1003 1 0.48069044762835456 0.9395405027203252
  - link 1003 0 101 1 0.451408023589435 0.4925503442265683
  - link 1004 100 100 0 0.49759224776906097 0.21048382409303645
  - link 1005 101 1004 0 0.6339181651159513 0.7085945720617934
  - link 1006 3 1001 1 0.009405170366087345 0.5824998320505888
  - link 1007 0 100 0 0.5002092114240269 0.6729303949388591
  - link 1008 3 1001 1 0.03237244147837137 0.5620136657639423
  - link 1009 100 1000 0 0.5004291962988768 0.6471659961748885
  - link 1010 100 1001 0 0.5255273021076647 0.86182367285476
  - link 1011 100 1002 0 0.4664710198297173 0.1787789133111095
  - link 1012 100 1003 0 0.4287963937804362 0.43652278383798215
  - link 1013 100 1006 0 0.9200345767134137 0.8317602460511148
  - link 1014 100 1007 0 0.5568024470402582 0.9100473442359258
  - link 1015 100 1008 0 0.6767109753517899 0.17116441430672225
  - link 1016 101 101 0 0.45962498750524183 0.20744742756727397
  - link 1017 101 101 1 0.4466980033087149 0.5402713046569114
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
  - 1 1 0.375 0.05318140837006119 0.3550940784500169 0.0025
  - 50 1 0.579428579069873 0.5441260528715397 0.5169783752438392 0.0125
  - 100 1 0.5712512680422994 0.5606858976899037 0.5656924310355816 0.0425
  - 150 1 0.6152625702116251 0.6147198689661083 0.5616892977192784 0.0225
  - 200 1 0.6087930302539607 0.5536437826149698 0.5784561234659101 0.04
  - 250 1 0.5897065263719443 0.558242630527136 0.5781372945571062 0.0475
  - 251 1 0.3821195820777424 0.05013071735375402 0.32694573883353834 0.0125
  - 300 1 0.6055715023433885 0.550124743764361 0.5444620423918656 0.02
  - 350 1 0.5859071754378244 0.5458959124953486 0.5618802943930145 0.0225
  - 400 1 0.6139694229961068 0.5808200490368833 0.5695157127830336 0.0275
  - 450 1 0.6363970953310691 0.5952651352401845 0.5620549201247091 0.025
  - 500 1 0.5928903018712454 0.560767122388286 0.5624001545049578 0.03
  - 501 1 0.5575074468936028 0.05002678873723952 0.5617373916243696 0.0225
  - 550 1 0.5563728140722646 0.5560884787624574 0.5618865260007802 0.025
  - 600 1 0.5561404157013221 0.543830785863184 0.5757770573219009 0.045
  - 650 1 0.805619299277476 0.584534745356474 0.7978799561850711 0.8575
  - 651 2 0.826098321814261 0.5756447702373069 0.7978799561850711 0.8575
  - 652 3 0.6463693644415163 0.5534366878074672 0.6009742803508683 0.1175
  - 701 3 0.6748218673167294 0.5818721415869513 0.6705593229895134 0.29
  - 751 3 0.7875211590493857 0.5701759807891386 0.7094442635750731 0.4225
  - 801 3 0.8201695506263622 0.5589408614788273 0.7730508428556411 0.72
  - 851 3 0.7257649227494298 0.5989109395906971 0.7318760576124194 0.49
  - 901 3 0.7618658431960611 0.565780941952596 0.7350647570015919 0.525
  - 951 3 0.7599345879288837 0.5730835359006542 0.7240026042266066 0.4325
  - 952 1 0.15024666039926116 0.07111287073302049 0.09688376193282036 0
  - 1001 1 0.6465380105834602 0.6249146122053572 0.5621959167649432 0.0275
  - 1051 1 0.563440704285787 0.5627792528078365 0.5609410019351388 0.0225
  - 1101 1 0.5663250521008786 0.5511079699963909 0.5720146015107479 0.0275
  - 1151 1 0.5585220222275115 0.5581689829609922 0.5613416273212886 0.025
  - 1201 1 0.5966014859609814 0.5576758059639397 0.567325491965322 0.0225
  - 1202 1 0.09713375484227536 0.07839415719991219 0.07177287269990812 0
  - 1251 1 0.5855507600584012 0.5851575334319554 0.5616894431836629 0.0225
  - 1301 1 0.6359022090652018 0.5676702776705249 0.5643445437619024 0.0325
  - 1351 1 0.6038675961200354 0.5577119604484608 0.568392965761912 0.03
  - 1401 1 0.5639661397217888 0.5425071076728915 0.5721124200779205 0.03
  - 1451 1 0.578435632990811 0.5569558948006254 0.5643510704089473 0.03
  - 1452 1 0.13179234881654028 0.0659842977020605 0.14348397621854736 0
  - 1501 1 0.5993542769274549 0.5608765364900036 0.5616426985224203 0.0225
  - 1551 1 0.5678974026805905 0.5501530505487093 0.5401963953060761 0.03
  - 1601 1 0.6025669441862207 0.5678747799799604 0.5626597211658947 0.025
  - 1651 1 0.5912162649718272 0.5577338768579043 0.5626307639189749 0.03
  - 1701 1 0.5925484871745538 0.5701161454624257 0.5618750380531486 0.0225
  - 1702 1 0.3115795711634021 0.05756725775173546 0.31213405518606874 0
  - 1751 1 0.5897665799157666 0.5495716331921814 0.5389420316449249 0.015
  - 1801 1 0.5658778190755139 0.5540456468857308 0.5542741398291153 0.035
  - 1851 1 0.5986783546440976 0.5447961799715261 0.5620612166601564 0.0275
  - 1901 1 0.5682015693920456 0.5679146860005193 0.5610897252132137 0.0225
  - 1951 1 0.5585487788984587 0.557025897632964 0.5451781281047564 0.0275
  - 1952 1 0.5518931720017495 0.051601504734998735 0.4624507342539843 0.0175
  - 2001 1 0.6012236808834553 0.5506181280228221 0.5750802102305651 0.0375
  - 2051 1 0.5581751757233109 0.5280474826464729 0.5479316381113448 0.0175
  - 2101 1 0.5931865380078424 0.5559723597357517 0.5613646724708379 0.0275
  - 2151 1 0.5636125894730933 0.5619905460177375 0.5395658536328228 0.02
  - 2201 1 0.5505317887378574 0.5436676343296802 0.5596831201840061 0.0275
  - 2202 1 0.4167798476127353 0.08254817683001399 0.4039131184085811 0.0025
  - 2251 1 0.5827720767730988 0.5811686690252174 0.5758346565242074 0.05
  - 2301 1 0.5900362875294541 0.561123119033561 0.5648982027550777 0.0225
  - 2351 1 0.5678474953913619 0.5432964313825133 0.5698416676110604 0.03
  - 2401 1 0.5877228727726542 0.5452619304429995 0.5460103130757401 0.0225
  - 2451 1 0.5518757368852374 0.5512669309192976 0.5610895323132886 0.0175
  - 2452 1 0.5645660703254135 0.04592553080435495 0.5622656983869593 0.0275
  - 2501 1 0.608300159044653 0.6039123457531842 0.5611323403259739 0.02
  - 2551 1 0.5809495770448032 0.568066502611398 0.5618991146986838 0.025
  - 2601 1 0.5738094388273101 0.5669041944117972 0.5602747031619224 0.0175
  - 2651 1 0.5997305404295082 0.5594353415957662 0.5624238054796086 0.0175
  - 2701 1 0.593400201251673 0.555540923149537 0.5607953339084942 0.0175
  - 2702 1 0.21133309688027904 0.06466865569224464 0.3159413755643586 0
  - 2751 1 0.587200381904865 0.5445291564950664 0.5457609705858383 0.0225
  - 2801 1 0.5792066664135092 0.547886494787138 0.5643660397835891 0.025
  - 2851 1 0.572209655119702 0.5550518234824098 0.5631795612007909 0.03
  - 2901 1 0.5514035899548748 0.543339335284839 0.5112318091344799 0.0175
  - 2951 1 0.5673445256984706 0.5553361265767988 0.5571175249034453 0.0275
  - 2952 1 0.5441283813810869 0.05200117544138469 0.5458522691740109 0.02
  - 3001 1 0.5885066308351126 0.5523759209274848 0.5603085013511214 0.025
  - 3051 1 0.7853840802514118 0.5448878349844177 0.7525549824540125 0.7225
  - 3052 2 0.756585587625604 0.5529588399889525 0.7525549824540125 0.7225
  - 3101 2 0.8229027087217194 0.549804156124882 0.8231564525325966 1
  - 3102 3 0.6251455258767626 0.5639114820298098 0.6194384111613005 0.095
  - 3151 3 0.8049415687710081 0.5542542668158345 0.8012432077230031 0.9425
  - 3152 4 0.6512826618042128 0.6512826618042128 0.6220068621796154 0.08
  - 3153 4 0.6572132512503832 0.6572132512503832 0.6220068621796154 0.08
  - 3154 5 0.1925274377398342 0.1925274377398342 0.2163706024671748 0
  - 3203 5 0.6352033084742611 0.6268937360286035 0.6430372560423357 0
  - 3253 5 0.6599649929585768 0.6553711854470698 0.6545509941463284 0
  - 3303 5 0.6555873103345978 0.6510025074046041 0.6616459991056044 0
  - 3353 5 0.6676324792055152 0.6642875918840268 0.6630640133030422 0
  - 3403 5 0.6719129794318862 0.6683654678671307 0.6620848458327123 0
  - 3453 5 0.6725661285480431 0.6691960360665049 0.6636034260916392 0
  - 3503 5 0.6557322779939473 0.6525454395929227 0.6637785589547562 0
  - 3504 6 0.7981603915749254 0.7841909319553648 0.7420542025757753 0.7625
  - 3553 6 0.7647924729186555 0.7594143245249764 0.7866713098700622 0.9325
  - 3554 7 0.8092901780825444 0.805135644775842 0.7850883125630846 0.9175
  - 3603 7 0.810421262680529 0.8048753620748257 0.7866782015006728 0.92
  - 3653 7 0.8111863026949355 0.8063852577432692 0.7888306909467022 0.9225
  - 3703 7 0.8025567016619258 0.7986669779360838 0.7883663524199173 0.9
