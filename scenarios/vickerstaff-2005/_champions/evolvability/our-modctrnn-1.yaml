formatVersion: 1
scenario: vickerstaff-2005/evolvability
variant: our-modctrnn
formerly: modctrnn
replicate: 1
sets: []
found: { generation: 453, stage: 6 }
budget: { generations: 453, evaluations: 14292, trials: 155168, agentSteps: 229284966, restarts: 0, unscored: 0 }
pick: 0.7383360484012358 0.6775  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 0.03988238729876822, bias: 9.888452635975916, v0: 2.7779331459915824 }
    left: { layer: 0, tau: 0.010133923310116295, bias: 3.4318527230748757, v0: -2.880490087508072 }
    right: { layer: 0, tau: 0.010133923310116295, bias: 3.4318527230748757, v0: -2.880490087508072 }
  links:
    L1: { from: compass.1, to: left, weight: 0.0811724371992284, alpha: 22.31256255054784 }
    R1: { from: compass.2, to: right, weight: 0.0811724371992284, alpha: 22.31256255054784 }
    L2: { from: forward, to: forward, weight: 3.975109439514199, alpha: 636.5922634165652 }
    R2: { from: forward, to: forward, weight: 3.975109439514199, alpha: 636.5922634165652 }
    L3: { from: beacon.left, to: right, weight: -6.590959234014406, alpha: 1.6534049491513885 }
    R3: { from: beacon.right, to: left, weight: -6.590959234014406, alpha: 1.6534049491513885 }
    L4: { from: compass.1, to: R1, weight: -4.691952531631301, alpha: 0.01075787682157024 }
    R4: { from: compass.2, to: L1, weight: -4.691952531631301, alpha: 0.01075787682157024 }
    L5: { from: forward, to: forward, weight: -6.237107238623992, alpha: 0.33446659706333515 }
    R5: { from: forward, to: forward, weight: -6.237107238623992, alpha: 0.33446659706333515 }
    L6: { from: beacon.left, to: R5, weight: 52.977346256901455, alpha: 0.010817795193179878 }
    R6: { from: beacon.right, to: L5, weight: 52.977346256901455, alpha: 0.010817795193179878 }
    L7: { from: speed, to: R4, weight: -99.87582559403063, alpha: 0.025497084893336446 }
    R7: { from: speed, to: L4, weight: -99.87582559403063, alpha: 0.025497084893336446 }
    L8: { from: forward, to: L1, weight: -0.5959471838140331, alpha: 0.9348201717969912 }
    R8: { from: forward, to: R1, weight: -0.5959471838140331, alpha: 0.9348201717969912 }
    L9: { from: forward, to: L3, weight: -3.1144504455388926, alpha: 0.35922068023843706 }
    R9: { from: forward, to: R3, weight: -3.1144504455388926, alpha: 0.35922068023843706 }
    L10: { from: forward, to: L4, weight: 4.623187998748364, alpha: 0.22325226894777878 }
    R10: { from: forward, to: R4, weight: 4.623187998748364, alpha: 0.22325226894777878 }
    L11: { from: forward, to: L6, weight: -0.39639055412732205, alpha: 12.972336863674172 }
    R11: { from: forward, to: R6, weight: -0.39639055412732205, alpha: 12.972336863674172 }
    L12: { from: forward, to: L7, weight: -11.037399978008793, alpha: 85.34896380080009 }
    R12: { from: forward, to: R7, weight: -11.037399978008793, alpha: 85.34896380080009 }
    L13: { from: left, to: left, weight: -2.4386676571541415, alpha: 0.14738157086233825 }
    R13: { from: right, to: right, weight: -2.4386676571541415, alpha: 0.14738157086233825 }
    L14: { from: left, to: right, weight: -5.579529413491883, alpha: 0.055066216879079234 }
    R14: { from: right, to: left, weight: -5.579529413491883, alpha: 0.055066216879079234 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.12015622932436654 0.5762645483686613 0.5503993094510138
  - motor 101 0.0011555226765563864 0.4942275418775186 0.5112860844781494
  - link 1000 1 101 0 0.5004058621859961 0.6697098901899176
  - link 1001 100 100 0 0.519875547197571 0.9607722712566477
  - link 1002 0 101 1 0.467045203829928 0.4436758466542283
  - link 1003 1 1000 1 0.4765402373418435 0.006345313454519497
  - link 1004 100 100 0 0.4688144638068801 0.30487055031886334
  - link 1005 0 1004 1 0.7648867312845073 0.006827750989450654
  - link 1006 3 1003 1 0.0006208720298468418 0.0812981059918284
  - link 1007 100 1000 0 0.4970202640809298 0.3941456150285061
  - link 1008 100 1002 0 0.4844277477723056 0.3110722661864179
  - link 1009 100 1003 0 0.5231159399937418 0.26975917627717183
  - link 1010 100 1005 0 0.4980180472293634 0.6226036435681073
  - link 1011 100 1006 0 0.44481300010995606 0.7862396505656597
  - link 1012 101 101 0 0.48780666171422926 0.23368863622539848
  - link 1013 101 101 1 0.47210235293254055 0.1481770481817597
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
  - 1 1 0.0882113757564321 0.06507417044016456 0.07098688297689341 0
  - 50 1 0.5758707185494387 0.5479675034722797 0.5624966606418969 0.0275
  - 100 1 0.8238612762451815 0.8238325602490395 0.8247736419431776 1
  - 101 2 0.8325666780972306 0.8323377229399311 0.8248263465918201 1
  - 102 3 0.8336026635484521 0.5978333357749243 0.8281116879500204 1
  - 103 4 0.6527538351250881 0.6527538351250881 0.6433409234151634 0
  - 152 4 0.6636700936048245 0.6622036073905307 0.6540977141826684 0
  - 202 4 0.6587452708828431 0.6578613004761147 0.6544349089931396 0
  - 252 4 0.6642425487598799 0.6631452406602613 0.6548375060851225 0
  - 302 4 0.6508365559850942 0.6501467810712834 0.6549016642734814 0
  - 352 4 0.6574150924424877 0.6566128012060333 0.654830858375228 0
  - 402 4 0.6463198493281669 0.6454297563613147 0.6548388560429089 0
  - 403 5 0.7683131759034052 0.7492267916584456 0.7656492498098979 0.6475
  - 404 6 0.8047719489209053 0.7953425695588838 0.7563695198985009 0.59
  - 453 6 0.7789222497388979 0.7641339148925443 0.7651511117938696 0.625
