formatVersion: 1
scenario: beyond/better-search
variant: no-harder-stage
replicate: 1
sets: []
found: { generation: 654, stage: 7 }
budget: { generations: 704, evaluations: 22268, trials: 247088, agentSteps: 484621562, restarts: 0, unscored: 0 }
pick: 0.7763416525953671 0.8725  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 0.10183971173499037, bias: 16.20928730252703, v0: 21.989681901106593 }
    left: { layer: 0, tau: 0.010014705614802033, bias: 7.1216913032261076, v0: -9.998503233796512 }
    right: { layer: 0, tau: 0.010014705614802033, bias: 7.1216913032261076, v0: -9.998503233796512 }
  links:
    L1: { from: compass.1, to: left, weight: 0.008047190063905418, alpha: 31.02461465642398 }
    R1: { from: compass.2, to: right, weight: 0.008047190063905418, alpha: 31.02461465642398 }
    L2: { from: forward, to: forward, weight: -2.477709384633627, alpha: 364.9821653995602 }
    R2: { from: forward, to: forward, weight: -2.477709384633627, alpha: 364.9821653995602 }
    L3: { from: beacon.left, to: right, weight: -9.625528181739412, alpha: 1.0575371028701301 }
    R3: { from: beacon.right, to: left, weight: -9.625528181739412, alpha: 1.0575371028701301 }
    L4: { from: compass.1, to: R1, weight: -1.529861959540085, alpha: 0.011377543002509968 }
    R4: { from: compass.2, to: L1, weight: -1.529861959540085, alpha: 0.011377543002509968 }
    L5: { from: forward, to: forward, weight: 2.0987930193559805, alpha: 0.1194318484975165 }
    R5: { from: forward, to: forward, weight: 2.0987930193559805, alpha: 0.1194318484975165 }
    L6: { from: beacon.left, to: R5, weight: 41.56634750045447, alpha: 0.029599976180761968 }
    R6: { from: beacon.right, to: L5, weight: 41.56634750045447, alpha: 0.029599976180761968 }
    L7: { from: speed, to: R4, weight: -38.68002440184269, alpha: 0.04536878848491867 }
    R7: { from: speed, to: L4, weight: -38.68002440184269, alpha: 0.04536878848491867 }
    L8: { from: beacon.left, to: R5, weight: 51.336659458945775, alpha: 0.010146325343281824 }
    R8: { from: beacon.right, to: L5, weight: 51.336659458945775, alpha: 0.010146325343281824 }
    L9: { from: speed, to: R4, weight: -25.39964054291042, alpha: 0.026470117351510707 }
    R9: { from: speed, to: L4, weight: -25.39964054291042, alpha: 0.026470117351510707 }
    L10: { from: speed, to: R4, weight: -73.65776773799873, alpha: 2.3581762952002303 }
    R10: { from: speed, to: L4, weight: -73.65776773799873, alpha: 2.3581762952002303 }
    L11: { from: speed, to: R4, weight: -70.38555689842076, alpha: 0.023821752942814394 }
    R11: { from: speed, to: L4, weight: -70.38555689842076, alpha: 0.023821752942814394 }
    L12: { from: forward, to: L1, weight: 0.03184482151932855, alpha: 236.33260306697505 }
    R12: { from: forward, to: R1, weight: 0.03184482151932855, alpha: 236.33260306697505 }
    L13: { from: forward, to: L3, weight: -4.409108197445022, alpha: 0.015048080735131607 }
    R13: { from: forward, to: R3, weight: -4.409108197445022, alpha: 0.015048080735131607 }
    L14: { from: forward, to: L4, weight: 5.9726487859463475, alpha: 0.09035181003506076 }
    R14: { from: forward, to: R4, weight: 5.9726487859463475, alpha: 0.09035181003506076 }
    L15: { from: forward, to: L6, weight: 23.610463981418732, alpha: 0.5684978258630823 }
    R15: { from: forward, to: R6, weight: 23.610463981418732, alpha: 0.5684978258630823 }
    L16: { from: forward, to: L7, weight: -16.06703488242684, alpha: 3.7383864661115243 }
    R16: { from: forward, to: R7, weight: -16.06703488242684, alpha: 3.7383864661115243 }
    L17: { from: forward, to: L8, weight: -2.269237932310844, alpha: 3.9233347760952526 }
    R17: { from: forward, to: R8, weight: -2.269237932310844, alpha: 3.9233347760952526 }
    L18: { from: forward, to: L9, weight: -45.23104023688009, alpha: 0.3144110131219958 }
    R18: { from: forward, to: R9, weight: -45.23104023688009, alpha: 0.3144110131219958 }
    L19: { from: forward, to: L10, weight: 36.678257137440454, alpha: 875.7175730895387 }
    R19: { from: forward, to: R10, weight: 36.678257137440454, alpha: 875.7175730895387 }
    L20: { from: forward, to: L11, weight: -49.20833063713592, alpha: 0.041354671271508776 }
    R20: { from: forward, to: R11, weight: -49.20833063713592, alpha: 0.041354671271508776 }
    L21: { from: left, to: left, weight: -4.213761544475574, alpha: 19.007877962396716 }
    R21: { from: right, to: right, weight: -4.213761544475574, alpha: 19.007877962396716 }
    L22: { from: left, to: right, weight: -7.126671705997566, alpha: 0.1861424853334732 }
    R22: { from: right, to: left, weight: -7.126671705997566, alpha: 0.1861424853334732 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.2015834322687895 0.6583037093724938 0.7236859826638424
  - motor 101 0.0001276375208045799 0.5145147467798954 0.4567171339144006
  - link 1000 1 101 0 0.5000402359503195 0.6983412792033525
  - link 1001 100 100 0 0.48761145307683185 0.9124543286952438
  - link 1002 0 101 1 0.45187235909130297 0.4048591226399769
  - link 1003 1 1000 1 0.4923506902022996 0.011209697127797624
  - link 1004 100 100 0 0.5104939650967799 0.21542403082323824
  - link 1005 0 1004 1 0.7078317375022724 0.09425827231605932
  - link 1006 3 1003 1 0.3065998779907866 0.13135143642918023
  - link 1007 0 1004 1 0.7566832972947288 0.0012617567830832677
  - link 1008 3 1003 1 0.3730017972854479 0.08455117333772011
  - link 1009 3 1003 1 0.13171116131000637 0.4745152538897822
  - link 1010 3 1003 1 0.14807221550789618 0.07539474324614859
  - link 1011 100 1000 0 0.5001592241075966 0.8747047276996147
  - link 1012 100 1002 0 0.4779544590127749 0.03549622252026796
  - link 1013 100 1003 0 0.5298632439297317 0.1911873714576745
  - link 1014 100 1005 0 0.6180523199070936 0.3509457616262206
  - link 1015 100 1006 0 0.4196648255878658 0.5145368391530201
  - link 1016 100 1007 0 0.4886538103384458 0.5187310735661355
  - link 1017 100 1008 0 0.27384479881559953 0.2994995500016817
  - link 1018 100 1009 0 0.6833912856872023 0.9884728129629448
  - link 1019 100 1010 0 0.2539583468143204 0.12330491459322823
  - link 1020 101 101 0 0.47893119227762215 0.6557867269957857
  - link 1021 101 101 1 0.46436664147001216 0.25396910164396713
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
  - 1 1 0.0882113757564321 0.06507417044016456 0.07098688297689341 0
  - 50 1 0.5758707185494387 0.5479675034722797 0.5624966606418969 0.0275
  - 100 1 0.8238612762451815 0.8238325602490395 0.8247736419431776 1
  - 101 2 0.8325666780972306 0.8323377229399311 0.8248263465918201 1
  - 102 3 0.8145176444423222 0.6121215353644999 0.8066240077686261 0.955
  - 103 4 0.6487165555392667 0.6487165555392667 0.6785518375647314 0.2625
  - 104 4 0.6915540907696252 0.6915540907696252 0.6785518375647314 0.2625
  - 105 5 0.6532060147868417 0.6532060147868417 0.6602651445984464 0
  - 154 5 0.6743657097818234 0.6722587066142345 0.6725988982865406 0
  - 204 5 0.6810515897218725 0.6791501745302925 0.6736087347929324 0
  - 254 5 0.6867840890553517 0.6848479443799017 0.6747642094643438 0
  - 304 5 0.6808766306869658 0.6798261367795694 0.6754420875837451 0
  - 354 5 0.6882790074514096 0.6869139803629911 0.6764193780504334 0
  - 404 5 0.6808472743500373 0.6787384021562576 0.6732083732154308 0
  - 454 5 0.6793587759189346 0.6780919333706297 0.6764568549997055 0
  - 455 6 0.8016986931811807 0.7940068696746374 0.7706618421964515 0.86
  - 504 6 0.8123865817003313 0.8008370650287606 0.7884278015605348 0.8775
  - 554 6 0.80871961449004 0.7674218504424989 0.7924123369696322 0.92
  - 555 7 0.7763113063856022 0.7712282092573913 0.789198230547737 0.8975
  - 604 7 0.8036054686175839 0.7987528637070312 0.7904323156911107 0.9025
  - 654 7 0.809669389766492 0.8038539062252423 0.7922492530988039 0.9175
  - 704 7 0.7761947149263789 0.7697630223478078 0.7911761643410591 0.9225
