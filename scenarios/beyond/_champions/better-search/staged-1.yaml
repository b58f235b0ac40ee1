formatVersion: 1
scenario: beyond/better-search
variant: staged
replicate: 1
sets: []
found: { generation: 2257, stage: 7 }
budget: { generations: 2257, evaluations: 70506, trials: 751552, agentSteps: 1192278567, restarts: 3, unscored: 0 }
pick: 0.7740612527390093 0.88  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 0.08062717572664393, bias: 31.581782132113275, v0: -8.299733615632 }
    left: { layer: 0, tau: 0.010165977758559678, bias: -8.905725230926834, v0: 4.226765613098131 }
    right: { layer: 0, tau: 0.010165977758559678, bias: -8.905725230926834, v0: 4.226765613098131 }
  links:
    L1: { from: beacon.left, to: left, weight: -14.87172140865458, alpha: 0.027261899357917035 }
    R1: { from: beacon.right, to: right, weight: -14.87172140865458, alpha: 0.027261899357917035 }
    L2: { from: compass.1, to: left, weight: 0.0718209658508755, alpha: 44.75983427031844 }
    R2: { from: compass.2, to: right, weight: 0.0718209658508755, alpha: 44.75983427031844 }
    L3: { from: forward, to: left, weight: 21.08297704502351, alpha: 591.570999790977 }
    R3: { from: forward, to: right, weight: 21.08297704502351, alpha: 591.570999790977 }
    L4: { from: compass.1, to: L3, weight: -46.060144439617275, alpha: 0.012652826892515144 }
    R4: { from: compass.2, to: R3, weight: -46.060144439617275, alpha: 0.012652826892515144 }
    L5: { from: compass.1, to: R2, weight: 47.81004010329653, alpha: 0.011207794179625594 }
    R5: { from: compass.2, to: L2, weight: 47.81004010329653, alpha: 0.011207794179625594 }
    L6: { from: speed, to: R5, weight: -95.88590294847106, alpha: 0.025584724869273642 }
    R6: { from: speed, to: L5, weight: -95.88590294847106, alpha: 0.025584724869273642 }
    L7: { from: forward, to: R1, weight: 28.50557851125214, alpha: 0.042232515527575565 }
    R7: { from: forward, to: L1, weight: 28.50557851125214, alpha: 0.042232515527575565 }
    L8: { from: speed, to: R5, weight: -82.34492190049885, alpha: 140.18610848481907 }
    R8: { from: speed, to: L5, weight: -82.34492190049885, alpha: 140.18610848481907 }
    L9: { from: speed, to: R5, weight: -81.91980615187329, alpha: 0.015618983841956533 }
    R9: { from: speed, to: L5, weight: -81.91980615187329, alpha: 0.015618983841956533 }
    L10: { from: speed, to: R5, weight: -74.32719586824174, alpha: 831.0198300885162 }
    R10: { from: speed, to: L5, weight: -74.32719586824174, alpha: 831.0198300885162 }
    L11: { from: forward, to: L2, weight: -0.7511546615834703, alpha: 0.28961425781870026 }
    R11: { from: forward, to: R2, weight: -0.7511546615834703, alpha: 0.28961425781870026 }
    L12: { from: forward, to: L4, weight: 98.52491022678072, alpha: 520.4982685416757 }
    R12: { from: forward, to: R4, weight: 98.52491022678072, alpha: 520.4982685416757 }
    L13: { from: forward, to: L5, weight: -42.86956982623691, alpha: 91.90569107624185 }
    R13: { from: forward, to: R5, weight: -42.86956982623691, alpha: 91.90569107624185 }
    L14: { from: forward, to: L6, weight: -62.417917931265166, alpha: 0.5786059141206655 }
    R14: { from: forward, to: R6, weight: -62.417917931265166, alpha: 0.5786059141206655 }
    L15: { from: forward, to: L8, weight: -9.691284093751534, alpha: 0.09526803347455061 }
    R15: { from: forward, to: R8, weight: -9.691284093751534, alpha: 0.09526803347455061 }
    L16: { from: forward, to: L9, weight: -86.53724358519969, alpha: 10.227094793618889 }
    R16: { from: forward, to: R9, weight: -86.53724358519969, alpha: 10.227094793618889 }
    L17: { from: forward, to: L10, weight: -33.57829117416733, alpha: 10.074615927767741 }
    R17: { from: forward, to: R10, weight: -33.57829117416733, alpha: 10.074615927767741 }
    L18: { from: left, to: left, weight: -9.773127139114337, alpha: 0.05016964808670047 }
    R18: { from: right, to: right, weight: -9.773127139114337, alpha: 0.05016964808670047 }
    L19: { from: left, to: right, weight: -12.502400831897774, alpha: 11.614034576757595 }
    R19: { from: right, to: left, weight: -12.502400831897774, alpha: 11.614034576757595 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.18129628945009446 0.8158178213211328 0.41700266384368
  - motor 101 0.0014298310409669446 0.4049799930607887 0.5482304107609243
  - link 1000 0 101 0 0.4256413929567271 0.08711122203800548
  - link 1001 1 101 0 0.5003591048292544 0.7301776939643838
  - link 1002 100 101 0 0.6054148852251175 0.9544013751408813
  - link 1003 1 1002 0 0.2696992778019136 0.020437513270957886
  - link 1004 1 1001 1 0.7390502005164826 0.009904029389990243
  - link 1005 3 1004 1 0.02057048525764471 0.08159615021121702
  - link 1006 100 1000 1 0.6425278925562607 0.1251293900818482
  - link 1007 3 1004 1 0.08827539049750577 0.8293409960110152
  - link 1008 3 1004 1 0.09040096924063357 0.03873055512481971
  - link 1009 3 1004 1 0.12836402065879127 0.9839222774391965
  - link 1010 100 1001 0 0.4962442266920827 0.29236398770637784
  - link 1011 100 1003 0 0.9926245511339036 0.9432838578301961
  - link 1012 100 1004 0 0.28565215086881546 0.7926684810073241
  - link 1013 100 1005 0 0.18791041034367417 0.35247657368017493
  - link 1014 100 1007 0 0.45154357953124236 0.19578944011822008
  - link 1015 100 1008 0 0.06731378207400152 0.6019504562773182
  - link 1016 100 1009 0 0.33210854412916335 0.6006456997243063
  - link 1017 101 101 0 0.4511343643044283 0.14008821093889645
  - link 1018 101 101 1 0.4374879958405111 0.6129966229320678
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
  - 1 1 0.0882113757564321 0.06507417044016456 0.07098688297689341 0
  - 50 1 0.5758707185494387 0.5479675034722797 0.5624966606418969 0.0275
  - 100 1 0.8238612762451815 0.8238325602490395 0.8247736419431776 1
  - 101 2 0.8325666780972306 0.8323377229399311 0.8248263465918201 1
  - 102 3 0.8145176444423222 0.6121215353644999 0.8066240077686261 0.955
  - 103 4 0.6487165555392667 0.6487165555392667 0.6785518375647314 0.2625
  - 104 4 0.6915540907696252 0.6915540907696252 0.6785518375647314 0.2625
  - 105 5 0.6071444593604025 0.6071444593604025 0.6105866505746773 0
  - 154 5 0.6494454224196662 0.6453081795595914 0.6497407055189964 0
  - 204 5 0.6607648090011865 0.6584812725696025 0.6568924319123772 0
  - 254 5 0.6777572416952625 0.6747615606610773 0.6622669333906971 0
  - 304 5 0.6723496810523375 0.668484524708922 0.6638936829717652 0
  - 354 5 0.6803393140708962 0.6785908984849629 0.6636118827171409 0
  - 404 5 0.6666407582167835 0.6629362999472106 0.6623525816863449 0
  - 454 5 0.6677299230613662 0.6657263745701649 0.6665330329406091 0
  - 455 6 0.7962082750750964 0.7797915590867093 0.7675722168855614 0.6625
  - 504 6 0.8067867411612507 0.7956332071617395 0.7841697162863055 0.8175
  - 554 6 0.8079381168248035 0.7934435587178301 0.7882195199261265 0.8575
  - 604 6 0.8044344376162813 0.8000704113192486 0.7899837824682554 0.8775
  - 654 6 0.808789246363338 0.8027814069736582 0.7900933253167466 0.875
  - 704 6 0.77515828524337 0.7651659023880717 0.7910272785943472 0.8875
  - 754 6 0.806066698802559 0.7951916580086433 0.7902171772453298 0.875
  - 755 1 0.4949128470404272 0.046606395371734465 0.5235803377667475 0.015
  - 804 1 0.5487079030142108 0.548643746399728 0.5627239864957567 0.0275
  - 854 1 0.618039250705483 0.5445611760700572 0.5608938919168064 0.02
  - 904 1 0.5921805372182042 0.5529622173481957 0.563663219706471 0.03
  - 954 1 0.5814322283748363 0.5552631270406667 0.5607977736769698 0.03
  - 1004 1 0.6151233748403167 0.5777078527964599 0.58157458057048 0.0575
  - 1005 1 0.5511342146897482 0.06260875684792912 0.49694766693790093 0.02
  - 1054 1 0.5814014969350981 0.5642762542001561 0.5640348122069794 0.0275
  - 1104 1 0.6175654173840713 0.5849910767411525 0.5776517946422556 0.045
  - 1154 1 0.6021051393490444 0.5702375931988841 0.5863998421780781 0.055
  - 1204 1 0.5954651730119107 0.5539596219021228 0.5821313964645658 0.0375
  - 1254 1 0.6310019526493187 0.5790630433770669 0.5888562817794705 0.075
  - 1255 1 0.5015996799977696 0.05141900597797178 0.5180994839258498 0.0275
  - 1304 1 0.6118640508333998 0.591856287066455 0.6137333105850079 0.1175
  - 1354 1 0.7069042338689736 0.643042216760125 0.6874212864358854 0.29
  - 1404 1 0.7829522203847462 0.7636184529493786 0.804703216244047 0.8875
  - 1405 2 0.8328238818532961 0.8318377059818085 0.8059102661355747 0.895
  - 1406 3 0.6341986199187428 0.5969876190881124 0.6264058109723231 0.135
  - 1455 3 0.8274717491846686 0.7729620024674363 0.7868402490064877 0.835
  - 1456 4 0.6559671224561846 0.6559671224561846 0.6738781810233045 0.2875
  - 1457 4 0.7271067861202308 0.7271067861202308 0.6738781810233047 0.2875
  - 1458 5 0.44319473897770956 0.44319473897770956 0.4442113019804377 0
  - 1507 5 0.6531458890984172 0.6472799934640268 0.6478103729407748 0
  - 1557 5 0.6620662296186236 0.657830779366459 0.6568721271046192 0
  - 1607 5 0.6720181082270309 0.6660022243424748 0.6603569362856868 0
  - 1657 5 0.6845076363648421 0.6802511346526456 0.660252077609555 0
  - 1707 5 0.6717678944505073 0.6692454018938258 0.6634985690202748 0
  - 1757 5 0.6607450964070265 0.656586689533001 0.6626596263918886 0
  - 1807 5 0.6641597027999482 0.5992984594832026 0.662514715015274 0
  - 1808 6 0.7766725945571318 0.761301598895198 0.7627455583373228 0.625
  - 1857 6 0.7633290688930536 0.7535480057850721 0.7880713506979891 0.8575
  - 1907 6 0.7674321103716931 0.7571755991750324 0.7860514343962883 0.855
  - 1957 6 0.7795989482901385 0.7697786349675754 0.7862024848266017 0.855
  - 2007 6 0.798868491874207 0.7883568873420603 0.7824555583993806 0.8475
  - 2057 6 0.8121869792590678 0.8039081765493696 0.7865232464749811 0.86
  - 2107 6 0.8046739198932741 0.7896659058703367 0.7886721660160559 0.9
  - 2108 7 0.8126546122225257 0.8025283382832121 0.7858428860930612 0.865
  - 2157 7 0.8063068785750679 0.7923337217913943 0.7878245497214914 0.8875
  - 2207 7 0.812004300646037 0.8010422091578676 0.7880307105676208 0.8925
  - 2257 7 0.7723585092399493 0.7662052165240351 0.7882192837055261 0.9125
