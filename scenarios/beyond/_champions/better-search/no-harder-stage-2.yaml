formatVersion: 1
scenario: beyond/better-search
variant: no-harder-stage
replicate: 2
sets: []
found: { generation: 1753, stage: 7 }
budget: { generations: 1753, evaluations: 53638, trials: 453872, agentSteps: 628313697, restarts: 4, unscored: 0 }
pick: 0.7840342013510884 0.92  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 0.028095050358248205, bias: 9.139628776552534, v0: 6.272923339136149 }
    left: { layer: 0, tau: 0.010024064913377737, bias: 34.7001781859938, v0: -5.309861136862999 }
    right: { layer: 0, tau: 0.010024064913377737, bias: 34.7001781859938, v0: -5.309861136862999 }
  links:
    L1: { from: compass.1, to: right, weight: -0.042649213871513325, alpha: 21.360484803599267 }
    R1: { from: compass.2, to: left, weight: -0.042649213871513325, alpha: 21.360484803599267 }
    L2: { from: beacon.left, to: right, weight: -7.994025727788042, alpha: 0.029000947228202924 }
    R2: { from: beacon.right, to: left, weight: -7.994025727788042, alpha: 0.029000947228202924 }
    L3: { from: speed, to: L5, weight: 36.942094833098054, alpha: 0.46305753760123963 }
    R3: { from: speed, to: R5, weight: 36.942094833098054, alpha: 0.46305753760123963 }
    L4: { from: forward, to: right, weight: -20.854165665359275, alpha: 10.496970225434746 }
    R4: { from: forward, to: left, weight: -20.854165665359275, alpha: 10.496970225434746 }
    L5: { from: compass.1, to: R1, weight: -5.690255975554635, alpha: 0.011014625369623188 }
    R5: { from: compass.2, to: L1, weight: -5.690255975554635, alpha: 0.011014625369623188 }
    L6: { from: left, to: left, weight: -8.47998563271699, alpha: 103.50243640458332 }
    R6: { from: right, to: right, weight: -8.47998563271699, alpha: 103.50243640458332 }
    L7: { from: speed, to: L5, weight: 58.922001932734815, alpha: 2.374844281994762 }
    R7: { from: speed, to: R5, weight: 58.922001932734815, alpha: 2.374844281994762 }
    L8: { from: food, to: L7, weight: -0.297174536201922, alpha: 0.04494997308846224 }
    R8: { from: food, to: R7, weight: -0.297174536201922, alpha: 0.04494997308846224 }
    L9: { from: speed, to: L5, weight: 89.78628961821781, alpha: 6.192782682914108 }
    R9: { from: speed, to: R5, weight: 89.78628961821781, alpha: 6.192782682914108 }
    L10: { from: speed, to: L5, weight: 74.41449069597527, alpha: 0.014035923987944142 }
    R10: { from: speed, to: R5, weight: 74.41449069597527, alpha: 0.014035923987944142 }
    L11: { from: speed, to: L5, weight: 73.48249524933794, alpha: 0.020699535997416474 }
    R11: { from: speed, to: R5, weight: 73.48249524933794, alpha: 0.020699535997416474 }
    L12: { from: forward, to: L1, weight: -0.1469228660579489, alpha: 0.03282264652324715 }
    R12: { from: forward, to: R1, weight: -0.1469228660579489, alpha: 0.03282264652324715 }
    L13: { from: forward, to: L2, weight: -16.760457635232086, alpha: 0.15139323616658812 }
    R13: { from: forward, to: R2, weight: -16.760457635232086, alpha: 0.15139323616658812 }
    L14: { from: forward, to: L3, weight: 12.112370249494802, alpha: 0.6473523509194097 }
    R14: { from: forward, to: R3, weight: 12.112370249494802, alpha: 0.6473523509194097 }
    L15: { from: forward, to: L5, weight: 4.604503438330653, alpha: 66.78486708083145 }
    R15: { from: forward, to: R5, weight: 4.604503438330653, alpha: 66.78486708083145 }
    L16: { from: forward, to: L7, weight: -93.7683289155914, alpha: 113.77773050133914 }
    R16: { from: forward, to: R7, weight: -93.7683289155914, alpha: 113.77773050133914 }
    L17: { from: forward, to: L8, weight: -4.459705078085548, alpha: 985.2894614783248 }
    R17: { from: forward, to: R8, weight: -4.459705078085548, alpha: 985.2894614783248 }
    L18: { from: forward, to: L9, weight: -3.4700823442098425, alpha: 284.10185225616027 }
    R18: { from: forward, to: R9, weight: -3.4700823442098425, alpha: 284.10185225616027 }
    L19: { from: forward, to: L10, weight: 88.99907320659173, alpha: 432.5506260864615 }
    R19: { from: forward, to: R10, weight: 88.99907320659173, alpha: 432.5506260864615 }
    L20: { from: forward, to: L11, weight: 29.837270981321723, alpha: 181.95029245833004 }
    R20: { from: forward, to: R11, weight: 29.837270981321723, alpha: 181.95029245833004 }
    L21: { from: left, to: right, weight: -11.154289319017693, alpha: 0.08197641847837174 }
    R21: { from: right, to: left, weight: -11.154289319017693, alpha: 0.08197641847837174 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.08972596297431124 0.5913962877655253 0.5627292333913615
  - motor 101 0.00020877407587938102 0.6445595787744682 0.6493435917168398
  - link 1000 1 101 1 0.4997867539306424 0.6659222210677328
  - link 1001 0 101 1 0.4600298713610598 0.09248243660919386
  - link 1002 3 1004 0 0.6847104741654902 0.3331269915989199
  - link 1003 100 101 1 0.39572917167320365 0.6042127930663549
  - link 1004 1 1000 1 0.4715487201222268 0.008393946095409888
  - link 1005 101 101 0 0.45760007183641505 0.8029901146051811
  - link 1006 3 1004 0 0.7946100096636741 0.47512702766059656
  - link 1007 2 1006 0 0.49851412731899036 0.13054588721146532
  - link 1008 3 1004 0 0.948931448091089 0.5583771680036197
  - link 1009 3 1004 0 0.8720724534798764 0.029448201522441098
  - link 1010 3 1004 0 0.8674124762466897 0.06319212207669589
  - link 1011 100 1000 0 0.49926538566971024 0.10323471914660665
  - link 1012 100 1001 0 0.4161977118238396 0.23602129450289544
  - link 1013 100 1002 0 0.560561851247474 0.36222814590415364
  - link 1014 100 1004 0 0.5230225171916533 0.7649356131902246
  - link 1015 100 1006 0 0.031158355422043038 0.8112114533488657
  - link 1016 100 1007 0 0.47770147460957224 0.9987127675320067
  - link 1017 100 1008 0 0.48264958827895077 0.8906948130395588
  - link 1018 100 1009 0 0.9449953660329586 0.9272073889928943
  - link 1019 100 1010 0 0.6491863549066086 0.851990551597462
  - link 1020 101 101 1 0.4442285534049115 0.1827377880435772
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
  - 1204 5 0.6530087077168114 0.6530087077168114 0.6435868240799326 0
  - 1253 5 0.6815863221745786 0.6783357221802946 0.6763617160268075 0
  - 1303 5 0.6646071238789242 0.6626958404389957 0.6789497371516622 0
  - 1353 5 0.6694793241495163 0.6681885011677681 0.679770300440544 0
  - 1403 5 0.6826636541437784 0.6808524596253475 0.6805307254591233 0
  - 1453 5 0.6761007188920437 0.675360139893325 0.6811093540415601 0
  - 1503 5 0.6703088922728229 0.6683899454752532 0.681204691886645 0
  - 1553 5 0.6829840548194336 0.681727125209202 0.6741014751288599 0
  - 1554 6 0.7764901559516577 0.7550670510226395 0.7562649658203269 0.8625
  - 1603 6 0.7401254497364711 0.7357571961737043 0.7965061628068435 0.9525
  - 1604 7 0.811981961357974 0.8078596577861287 0.7939018814592538 0.925
  - 1653 7 0.8024029395920809 0.7949109202170084 0.7964728367533833 0.95
  - 1703 7 0.7459252306948427 0.744068027886777 0.7963263136049626 0.945
  - 1753 7 0.8085292385900394 0.8072950955516296 0.796860179344023 0.95
