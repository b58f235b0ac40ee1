formatVersion: 1
scenario: beyond/better-search
variant: staged
replicate: 2
sets: []
found: { generation: 1903, stage: 7 }
budget: { generations: 1903, evaluations: 58438, trials: 531872, agentSteps: 806883059, restarts: 4, unscored: 0 }
pick: 0.779688162041841 0.895  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 0.016987611789321712, bias: 12.99278878349579, v0: 14.380814998391813 }
    left: { layer: 0, tau: 0.010035154518592238, bias: 30.21328932007357, v0: 7.800739865515439 }
    right: { layer: 0, tau: 0.010035154518592238, bias: 30.21328932007357, v0: 7.800739865515439 }
  links:
    L1: { from: compass.1, to: right, weight: -0.03303602569823738, alpha: 24.604793470525074 }
    R1: { from: compass.2, to: left, weight: -0.03303602569823738, alpha: 24.604793470525074 }
    L2: { from: beacon.left, to: right, weight: -32.24827716028314, alpha: 0.02214161264719372 }
    R2: { from: beacon.right, to: left, weight: -32.24827716028314, alpha: 0.02214161264719372 }
    L3: { from: speed, to: L5, weight: 13.85128110741492, alpha: 0.012635247782625116 }
    R3: { from: speed, to: R5, weight: 13.85128110741492, alpha: 0.012635247782625116 }
    L4: { from: forward, to: right, weight: -17.578130672952426, alpha: 28.46569005542133 }
    R4: { from: forward, to: left, weight: -17.578130672952426, alpha: 28.46569005542133 }
    L5: { from: compass.1, to: R1, weight: -23.616758475776848, alpha: 0.010568331839741775 }
    R5: { from: compass.2, to: L1, weight: -23.616758475776848, alpha: 0.010568331839741775 }
    L6: { from: left, to: left, weight: -7.395282160823228, alpha: 142.872896870484 }
    R6: { from: right, to: right, weight: -7.395282160823228, alpha: 142.872896870484 }
    L7: { from: speed, to: L5, weight: 89.46890138351509, alpha: 4.652894760709191 }
    R7: { from: speed, to: R5, weight: 89.46890138351509, alpha: 4.652894760709191 }
    L8: { from: food, to: L7, weight: -37.26130758076594, alpha: 0.01142613423623918 }
    R8: { from: food, to: R7, weight: -37.26130758076594, alpha: 0.01142613423623918 }
    L9: { from: speed, to: L5, weight: 76.89771587891875, alpha: 0.11634563948513574 }
    R9: { from: speed, to: R5, weight: 76.89771587891875, alpha: 0.11634563948513574 }
    L10: { from: speed, to: L5, weight: 90.92926384142248, alpha: 0.012206359102025078 }
    R10: { from: speed, to: R5, weight: 90.92926384142248, alpha: 0.012206359102025078 }
    L11: { from: speed, to: L5, weight: 16.084782872840677, alpha: 0.05704702892961335 }
    R11: { from: speed, to: R5, weight: 16.084782872840677, alpha: 0.05704702892961335 }
    L12: { from: forward, to: L1, weight: 0.28438348088147336, alpha: 0.15203103315646663 }
    R12: { from: forward, to: R1, weight: 0.28438348088147336, alpha: 0.15203103315646663 }
    L13: { from: forward, to: L2, weight: 10.947345466309159, alpha: 2.2509640723381343 }
    R13: { from: forward, to: R2, weight: 10.947345466309159, alpha: 2.2509640723381343 }
    L14: { from: forward, to: L3, weight: 44.601856655106104, alpha: 1.6389793265424295 }
    R14: { from: forward, to: R3, weight: 44.601856655106104, alpha: 1.6389793265424295 }
    L15: { from: forward, to: L5, weight: 22.017601517820992, alpha: 128.26468746094827 }
    R15: { from: forward, to: R5, weight: 22.017601517820992, alpha: 128.26468746094827 }
    L16: { from: forward, to: L7, weight: -57.58757043949985, alpha: 63.149484470819694 }
    R16: { from: forward, to: R7, weight: -57.58757043949985, alpha: 63.149484470819694 }
    L17: { from: forward, to: L8, weight: -51.346655495898275, alpha: 202.1928469932958 }
    R17: { from: forward, to: R8, weight: -51.346655495898275, alpha: 202.1928469932958 }
    L18: { from: forward, to: L9, weight: -21.87299249881862, alpha: 27.42161160998177 }
    R18: { from: forward, to: R9, weight: -21.87299249881862, alpha: 27.42161160998177 }
    L19: { from: forward, to: L10, weight: 95.13596667611765, alpha: 284.9621669712494 }
    R19: { from: forward, to: R10, weight: 95.13596667611765, alpha: 284.9621669712494 }
    L20: { from: forward, to: L11, weight: 9.900276348600983, alpha: 61.4095263374533 }
    R20: { from: forward, to: R11, weight: 9.900276348600983, alpha: 61.4095263374533 }
    L21: { from: left, to: right, weight: -10.525973994427545, alpha: 0.1116106126924137 }
    R21: { from: right, to: left, weight: -10.525973994427545, alpha: 0.1116106126924137 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.04602646553693501 0.6299278878349579 0.6438081499839181
  - motor 101 0.0003048128047669074 0.6246359590597197 0.7555043327961704
  - link 1000 1 101 1 0.4998348198715088 0.6782039447946641
  - link 1001 0 101 1 0.33875861419858433 0.06904184976086203
  - link 1002 3 1004 0 0.5692564055370746 0.020316752608078636
  - link 1003 100 101 1 0.4121093466352379 0.6908643432583852
  - link 1004 1 1000 1 0.3819162076211158 0.004801288285149585
  - link 1005 101 101 0 0.4630235891958838 0.8309899701025173
  - link 1006 3 1004 0 0.9473445069175754 0.533544645952166
  - link 1007 2 1006 0 0.31369346209617033 0.011579864384526184
  - link 1008 3 1004 0 0.8844885793945938 0.2131500222034819
  - link 1009 3 1004 0 0.9546463192071124 0.017317228485967284
  - link 1010 3 1004 0 0.5804239143642034 0.15124660616425845
  - link 1011 100 1000 0 0.5014219174044073 0.23638644936918285
  - link 1012 100 1001 0 0.5547367273315458 0.4704737126553846
  - link 1013 100 1002 0 0.7230092832755305 0.44291469511615356
  - link 1014 100 1004 0 0.610088007589105 0.8216214214515399
  - link 1015 100 1006 0 0.21206214780250077 0.7600739618970596
  - link 1016 100 1007 0 0.24326672252050863 0.8611531574851312
  - link 1017 100 1008 0 0.3906350375059069 0.6876185950706708
  - link 1018 100 1009 0 0.9756798333805882 0.8909574409376445
  - link 1019 100 1010 0 0.5495013817430049 0.7576471495209747
  - link 1020 101 101 1 0.4473701300278623 0.2095410984447159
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
  - 1 1 0.5212893185402658 0.056881680822870005 0.531655050246429 0
  - 50 1 0.6054284161402903 0.5800597518332948 0.5715699802687308 0.04
  - 100 1 0.5584942355104177 0.5452071107457843 0.5706478453079975 0.0375
  - 150 1 0.571557515077083 0.5619784688941835 0.579081345644665 0.0525
  - 200 1 0.605483622836353 0.5553480782785281 0.5826292312531363 0.0425
  - 250 1 0.6329566419597763 0.6184900094148742 0.6375924377130943 0.1875
  - 251 1 0.5256000499328324 0.06224084253722508 0.4800174061771466 0.0125
  - 300 1 0.5642713735716001 0.48662322551077253 0.5312686968469169 0.015
  - 350 1 0.5558062503674807 0.5493726891395788 0.5640075735073472 0.0325
  - 400 1 0.5261918497443325 0.48835577336565483 0.5603355952657872 0.025
  - 450 1 0.5916441833656512 0.5914866457098105 0.5645596222726715 0.025
  - 500 1 0.5957983198151 0.5655137589361823 0.5492241396694864 0.02
  - 501 1 0.375 0.05149281673415788 0.3567373807345385 0
  - 550 1 0.5694181173217225 0.5538337515190066 0.5808342716265306 0.04
  - 600 1 0.5859192177941933 0.5854290425478834 0.5675063012548697 0.0425
  - 650 1 0.6140271712893809 0.5941946026021816 0.5746297550839163 0.045
  - 700 1 0.5787365662967681 0.5782960436217224 0.5665592125703547 0.0375
  - 750 1 0.5551261376644655 0.5509800169356742 0.5627764846113594 0.025
  - 751 1 0.4963449780962592 0.06717183847437122 0.5176862428739526 0.02
  - 800 1 0.6040920449496758 0.5536538380542325 0.5366960350230053 0.0175
  - 850 1 0.5538690979019024 0.43107335134390073 0.5649417836468001 0.0275
  - 900 1 0.5581614216760283 0.5456824324033743 0.5646313853716288 0.025
  - 950 1 0.6057578273733432 0.5853769468576085 0.5600731908228159 0.025
  - 1000 1 0.5952614481580147 0.5832757303397559 0.586229084945222 0.0675
  - 1001 1 0.09478557012770818 0.07834995849333162 0.08259282703764875 0
  - 1050 1 0.5477913926113853 0.5429509138102452 0.5697339203225136 0.035
  - 1100 1 0.5910723191186077 0.5453457132000857 0.5632773304850527 0.0225
  - 1150 1 0.8196022965040303 0.8047966282968794 0.8247097653186642 0.9975
  - 1151 2 0.8196532900225344 0.7994092076744915 0.8247097653186642 0.9975
  - 1152 3 0.6702522490770744 0.6163786716897002 0.6402993814530467 0.1625
  - 1201 3 0.8034376931008136 0.8026943759350914 0.7930250112901933 0.86
  - 1202 4 0.6169569031601964 0.6169569031601964 0.6342167215460803 0.08
  - 1203 4 0.6458115831287052 0.6458115831287052 0.6342167215460803 0.08
  - 1204 5 0.6164344307743727 0.6164344307743727 0.607448675116734 0
  - 1253 5 0.6707844209180467 0.663099218471048 0.6595889344949306 0
  - 1303 5 0.6606032827339645 0.6566569010317028 0.6643118341450398 0
  - 1353 5 0.6642705729086914 0.6613777135254478 0.6628300363508349 0
  - 1403 5 0.6804754087389551 0.6778309735407555 0.6549911805474881 0
  - 1453 5 0.6636042201350006 0.6621558941882026 0.6672124936428057 0
  - 1503 5 0.657796342169487 0.5907744108415197 0.6668099377259411 0
  - 1553 5 0.6777069144703399 0.6408225523012464 0.6605305446416504 0
  - 1554 6 0.8132280916763741 0.7995004176698537 0.7862072423156081 0.895
  - 1603 6 0.7407867144919313 0.7329141597546883 0.7911640615984745 0.8925
  - 1653 6 0.8043501949633449 0.7989227021892453 0.7885920763413067 0.8625
  - 1703 6 0.7392619161698091 0.7367374093864868 0.7915289066256527 0.8925
  - 1753 6 0.8086372656093653 0.8052487152277953 0.7926988816920028 0.9075
  - 1754 7 0.8026519859790094 0.7974321587700879 0.7915604388849613 0.8925
  - 1803 7 0.7816847777789345 0.7760106692405191 0.7921864341722974 0.8975
  - 1853 7 0.812057071030969 0.8052554522001448 0.7925330637472502 0.905
  - 1903 7 0.8168615129617779 0.8104203088671991 0.7938310211258048 0.92
