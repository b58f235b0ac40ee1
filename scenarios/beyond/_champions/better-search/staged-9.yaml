formatVersion: 1
scenario: beyond/better-search
variant: staged
replicate: 9
sets: []
found: { generation: 704, stage: 7 }
budget: { generations: 704, evaluations: 21870, trials: 187544, agentSteps: 338302205, restarts: 0, unscored: 0 }
pick: 0.7844180071090325 0.9225  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 0.01363529271335203, bias: 19.59758594364341, v0: -10.397603722943991 }
    left: { layer: 0, tau: 0.010241023565369057, bias: 9.03245126451057, v0: -27.310459935731366 }
    right: { layer: 0, tau: 0.010241023565369057, bias: 9.03245126451057, v0: -27.310459935731366 }
  links:
    L1: { from: speed, to: L6, weight: 78.74710441067828, alpha: 4.729040791735425 }
    R1: { from: speed, to: R6, weight: 78.74710441067828, alpha: 4.729040791735425 }
    L2: { from: beacon.left, to: left, weight: 10.217678102891867, alpha: 1.3474982593448577 }
    R2: { from: beacon.right, to: right, weight: 10.217678102891867, alpha: 1.3474982593448577 }
    L3: { from: left, to: left, weight: -7.931504003683969, alpha: 0.1599570743127082 }
    R3: { from: right, to: right, weight: -7.931504003683969, alpha: 0.1599570743127082 }
    L4: { from: left, to: L8, weight: -4.213028629765958, alpha: 0.02940445637466339 }
    R4: { from: right, to: R8, weight: -4.213028629765958, alpha: 0.02940445637466339 }
    L5: { from: compass.1, to: right, weight: -0.06322300752582066, alpha: 31.178725097951556 }
    R5: { from: compass.2, to: left, weight: -0.06322300752582066, alpha: 31.178725097951556 }
    L6: { from: compass.1, to: R5, weight: -12.456912521762959, alpha: 0.014393113662323985 }
    R6: { from: compass.2, to: L5, weight: -12.456912521762959, alpha: 0.014393113662323985 }
    L7: { from: speed, to: L6, weight: 74.85549406928266, alpha: 152.78135825199936 }
    R7: { from: speed, to: R6, weight: 74.85549406928266, alpha: 152.78135825199936 }
    L8: { from: left, to: left, weight: -1.419058587988829, alpha: 0.26611857531133915 }
    R8: { from: right, to: right, weight: -1.419058587988829, alpha: 0.26611857531133915 }
    L9: { from: speed, to: L6, weight: 91.52894704914857, alpha: 0.05795557970281984 }
    R9: { from: speed, to: R6, weight: 91.52894704914857, alpha: 0.05795557970281984 }
    L10: { from: speed, to: L6, weight: 64.85916717442066, alpha: 59.81530488375643 }
    R10: { from: speed, to: R6, weight: 64.85916717442066, alpha: 59.81530488375643 }
    L11: { from: speed, to: L6, weight: 95.88081011861155, alpha: 5.346629748763563 }
    R11: { from: speed, to: R6, weight: 95.88081011861155, alpha: 5.346629748763563 }
    L12: { from: speed, to: L6, weight: 60.16904884158842, alpha: 80.36657188308673 }
    R12: { from: speed, to: R6, weight: 60.16904884158842, alpha: 80.36657188308673 }
    L13: { from: speed, to: L6, weight: 90.06309506937845, alpha: 0.010156379353058251 }
    R13: { from: speed, to: R6, weight: 90.06309506937845, alpha: 0.010156379353058251 }
    L14: { from: speed, to: L6, weight: 97.31274563213023, alpha: 262.1660808438239 }
    R14: { from: speed, to: R6, weight: 97.31274563213023, alpha: 262.1660808438239 }
    L15: { from: forward, to: L1, weight: -40.75451883956389, alpha: 8.511889195935803 }
    R15: { from: forward, to: R1, weight: -40.75451883956389, alpha: 8.511889195935803 }
    L16: { from: forward, to: L2, weight: 31.364873416064455, alpha: 0.06880832958085939 }
    R16: { from: forward, to: R2, weight: 31.364873416064455, alpha: 0.06880832958085939 }
    L17: { from: forward, to: L5, weight: 0.48972040637926284, alpha: 695.4904005274813 }
    R17: { from: forward, to: R5, weight: 0.48972040637926284, alpha: 695.4904005274813 }
    L18: { from: forward, to: L6, weight: 11.154740858364875, alpha: 0.3262292052855104 }
    R18: { from: forward, to: R6, weight: 11.154740858364875, alpha: 0.3262292052855104 }
    L19: { from: forward, to: L7, weight: -35.18995746367226, alpha: 0.2721607565966635 }
    R19: { from: forward, to: R7, weight: -35.18995746367226, alpha: 0.2721607565966635 }
    L20: { from: forward, to: L9, weight: 26.73595334583365, alpha: 478.73500761810453 }
    R20: { from: forward, to: R9, weight: 26.73595334583365, alpha: 478.73500761810453 }
    L21: { from: forward, to: L10, weight: 14.471935435011176, alpha: 0.18117260038253036 }
    R21: { from: forward, to: R10, weight: 14.471935435011176, alpha: 0.18117260038253036 }
    L22: { from: forward, to: L11, weight: -88.9170816131255, alpha: 11.263697691758475 }
    R22: { from: forward, to: R11, weight: -88.9170816131255, alpha: 11.263697691758475 }
    L23: { from: forward, to: L12, weight: -97.50597276136426, alpha: 0.0951972235493852 }
    R23: { from: forward, to: R12, weight: -97.50597276136426, alpha: 0.0951972235493852 }
    L24: { from: forward, to: L13, weight: 50.50706931850482, alpha: 12.76710439533988 }
    R24: { from: forward, to: R13, weight: 50.50706931850482, alpha: 12.76710439533988 }
    L25: { from: forward, to: L14, weight: 1.5826116224958042, alpha: 0.1229476882306739 }
    R25: { from: forward, to: R14, weight: 1.5826116224958042, alpha: 0.1229476882306739 }
    L26: { from: left, to: right, weight: -13.597556050817516, alpha: 964.5805942886709 }
    R26: { from: right, to: left, weight: -13.597556050817516, alpha: 964.5805942886709 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.02693289310428737 0.695975859436434 0.39602396277056007
  - motor 101 0.002068673097027296 0.4755839194326541 0.3416359938551379
  - link 1000 3 1005 0 0.8937355220533914 0.5349546120333325
  - link 1001 0 101 0 0.5510883905144593 0.4259056425702842
  - link 1002 101 101 0 0.4603424799815802 0.2408006904182951
  - link 1003 101 1007 0 0.4789348568511702 0.09368263092774165
  - link 1004 1 101 1 0.49968388496237093 0.6987716705718183
  - link 1005 1 1004 1 0.43771543739118524 0.03163095100538271
  - link 1006 3 1005 0 0.8742774703464133 0.8368140733319783
  - link 1007 101 101 0 0.49290470706005585 0.28501503794948135
  - link 1008 3 1005 0 0.9576447352457429 0.1526190508467824
  - link 1009 3 1005 0 0.8242958358721033 0.7553624641426003
  - link 1010 3 1005 0 0.9794040505930577 0.5456160220964338
  - link 1011 3 1005 0 0.8008452442079421 0.7810150886910522
  - link 1012 3 1005 0 0.9503154753468923 0.0013477827858081604
  - link 1013 3 1005 0 0.9865637281606512 0.8837153003577222
  - link 1014 100 1000 0 0.29622740580218054 0.5860051923062927
  - link 1015 100 1001 0 0.6568243670803222 0.16752820297279292
  - link 1016 100 1004 0 0.5024486020318963 0.9684582280081824
  - link 1017 100 1005 0 0.5557737042918244 0.3027045676293715
  - link 1018 100 1006 0 0.3240502126816387 0.28696510071849834
  - link 1019 100 1008 0 0.6336797667291683 0.9360190373073234
  - link 1020 100 1009 0 0.5723596771750559 0.25161850356613025
  - link 1021 100 1010 0 0.05541459193437248 0.610336197170634
  - link 1022 100 1011 0 0.012470136193178716 0.19572485645259907
  - link 1023 100 1012 0 0.7525353465925241 0.6212184819159289
  - link 1024 100 1013 0 0.507913058112479 0.2179440734338156
  - link 1025 101 101 1 0.4320122197459124 0.9968677040823555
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
  - 1 1 0.38302440398893123 0.05924738565377504 0.32392341121749024 0.0025
  - 50 1 0.5825273621484832 0.5474529946398572 0.5398686575062893 0.015
  - 100 1 0.6028164281773147 0.6004335082984661 0.5595720291090184 0.0125
  - 150 1 0.8210996252336962 0.8061540849159499 0.8094590722497721 0.9175
  - 151 2 0.8228816982279482 0.6485232334178702 0.8077032620882929 0.9
  - 152 3 0.7271794103400966 0.7002515570229486 0.6248843987613488 0.14
  - 201 3 0.7692178245263258 0.6992421695236306 0.7160000597980298 0.395
  - 251 3 0.7902239906685657 0.7892350009560071 0.7767192254568888 0.7375
  - 301 3 0.820390907466904 0.8202572591807498 0.8005935965154616 0.9225
  - 302 4 0.6378709840109704 0.6378709840109701 0.6871840771030773 0.285
  - 303 4 0.6606678787589436 0.6606678787589436 0.6871840771030773 0.285
  - 304 5 0.5425830856208806 0.5425830856208806 0.5923941131738178 0
  - 353 5 0.6577879667415789 0.6536668268349777 0.65550592177553 0
  - 403 5 0.6655307312903904 0.6607572533369455 0.6547132092621881 0
  - 453 5 0.5949042404814435 0.5903944563266033 0.6589677703811749 0
  - 503 5 0.6715210365986279 0.6669117456718165 0.6633712813688217 0
  - 553 5 0.6682978929278243 0.6668577577706267 0.66622191960629 0
  - 603 5 0.6539316993147506 0.6493623711838306 0.6676125595482376 0
  - 653 5 0.6685443757783744 0.6663160213309774 0.6669294936797557 0
  - 654 6 0.808932894381694 0.8007527120334397 0.7909637326889883 0.9275
  - 655 7 0.7400055945610831 0.7340237734867657 0.7931121295686426 0.9425
  - 704 7 0.807482142090383 0.8047652045238095 0.8031392230705867 0.97
