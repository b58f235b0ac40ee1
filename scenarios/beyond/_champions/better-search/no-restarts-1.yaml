formatVersion: 1
scenario: beyond/better-search
variant: no-restarts
replicate: 1
sets: []
found: { generation: 854, stage: 7 }
budget: { generations: 904, evaluations: 28668, trials: 351088, agentSteps: 691161123, restarts: 0, unscored: 0 }
pick: 0.7732245462674122 0.855  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 0.023842013409204898, bias: -21.540176713483064, v0: 25.402901566184063 }
    left: { layer: 0, tau: 0.010372849486387585, bias: 11.166603257399103, v0: -21.955364614536876 }
    right: { layer: 0, tau: 0.010372849486387585, bias: 11.166603257399103, v0: -21.955364614536876 }
  links:
    L1: { from: compass.1, to: left, weight: 0.02321713109057555, alpha: 51.008705261615596 }
    R1: { from: compass.2, to: right, weight: 0.02321713109057555, alpha: 51.008705261615596 }
    L2: { from: forward, to: forward, weight: 34.3159489355609, alpha: 758.2877963786336 }
    R2: { from: forward, to: forward, weight: 34.3159489355609, alpha: 758.2877963786336 }
    L3: { from: beacon.left, to: right, weight: -16.82390446266679, alpha: 0.05288042296907332 }
    R3: { from: beacon.right, to: left, weight: -16.82390446266679, alpha: 0.05288042296907332 }
    L4: { from: compass.1, to: R1, weight: -2.8204821511788936, alpha: 0.010357483302784893 }
    R4: { from: compass.2, to: L1, weight: -2.8204821511788936, alpha: 0.010357483302784893 }
    L5: { from: forward, to: forward, weight: -6.201525374761502, alpha: 0.03375320071715742 }
    R5: { from: forward, to: forward, weight: -6.201525374761502, alpha: 0.03375320071715742 }
    L6: { from: beacon.left, to: R5, weight: 84.74057169562437, alpha: 0.03655973113562453 }
    R6: { from: beacon.right, to: L5, weight: 84.74057169562437, alpha: 0.03655973113562453 }
    L7: { from: speed, to: R4, weight: -81.32523016726742, alpha: 0.012340826270530732 }
    R7: { from: speed, to: L4, weight: -81.32523016726742, alpha: 0.012340826270530732 }
    L8: { from: beacon.left, to: R5, weight: 48.486870679478244, alpha: 0.10298930063054415 }
    R8: { from: beacon.right, to: L5, weight: 48.486870679478244, alpha: 0.10298930063054415 }
    L9: { from: speed, to: R4, weight: -97.65686604805983, alpha: 0.01338160038408381 }
    R9: { from: speed, to: L4, weight: -97.65686604805983, alpha: 0.01338160038408381 }
    L10: { from: speed, to: R4, weight: -91.90242685520604, alpha: 0.010398152951160951 }
    R10: { from: speed, to: L4, weight: -91.90242685520604, alpha: 0.010398152951160951 }
    L11: { from: speed, to: R4, weight: -84.3516239664773, alpha: 0.020725951019941298 }
    R11: { from: speed, to: L4, weight: -84.3516239664773, alpha: 0.020725951019941298 }
    L12: { from: forward, to: L1, weight: -0.5952625883965084, alpha: 79.78433715648113 }
    R12: { from: forward, to: R1, weight: -0.5952625883965084, alpha: 79.78433715648113 }
    L13: { from: forward, to: L3, weight: -2.2581168787836816, alpha: 0.845279680785679 }
    R13: { from: forward, to: R3, weight: -2.2581168787836816, alpha: 0.845279680785679 }
    L14: { from: forward, to: L4, weight: 9.975521238797413, alpha: 0.04511111351263288 }
    R14: { from: forward, to: R4, weight: 9.975521238797413, alpha: 0.04511111351263288 }
    L15: { from: forward, to: L6, weight: 52.302529057929405, alpha: 2.053802849156035 }
    R15: { from: forward, to: R6, weight: 52.302529057929405, alpha: 2.053802849156035 }
    L16: { from: forward, to: L7, weight: -34.63012976210278, alpha: 27.80185760445469 }
    R16: { from: forward, to: R7, weight: -34.63012976210278, alpha: 27.80185760445469 }
    L17: { from: forward, to: L8, weight: -45.39167907057626, alpha: 19.675120501249378 }
    R17: { from: forward, to: R8, weight: -45.39167907057626, alpha: 19.675120501249378 }
    L18: { from: forward, to: L9, weight: -83.55240960648209, alpha: 0.034879485880746484 }
    R18: { from: forward, to: R9, weight: -83.55240960648209, alpha: 0.034879485880746484 }
    L19: { from: forward, to: L10, weight: -87.50536662340849, alpha: 172.7659929068914 }
    R19: { from: forward, to: R10, weight: -87.50536662340849, alpha: 172.7659929068914 }
    L20: { from: forward, to: L11, weight: -95.96910802366314, alpha: 0.4203102534386222 }
    R20: { from: forward, to: R11, weight: -95.96910802366314, alpha: 0.4203102534386222 }
    L21: { from: left, to: left, weight: -7.757426393442216, alpha: 25.975104142727822 }
    R21: { from: right, to: right, weight: -7.757426393442216, alpha: 25.975104142727822 }
    L22: { from: left, to: right, weight: -10.615455574163079, alpha: 0.44853430823937873 }
    R22: { from: right, to: left, weight: -10.615455574163079, alpha: 0.44853430823937873 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.07546858557928815 0.5657424684731633 0.4728847800538467
  - motor 101 0.003179615235804567 0.5198016227359645 0.3723107636926577
  - link 1000 1 101 0 0.5001160856554528 0.741528860021383
  - link 1001 100 100 0 0.6715797446778045 0.9759668133315427
  - link 1002 0 101 1 0.41588047768666603 0.1446589840474075
  - link 1003 1 1000 1 0.48589758924410553 0.003050848369654413
  - link 1004 100 100 0 0.46899237312619246 0.10566299239868371
  - link 1005 0 1004 1 0.9237028584781218 0.11260059864461258
  - link 1006 3 1003 1 0.09337384916366287 0.018268847704739577
  - link 1007 0 1004 1 0.7424343533973912 0.20255842179836736
  - link 1008 3 1003 1 0.011715669759700842 0.025301611272504854
  - link 1009 3 1003 1 0.040487865723969785 0.003391240275920193
  - link 1010 3 1003 1 0.07824188016761346 0.06330289349692708
  - link 1011 100 1000 0 0.49702368705801747 0.7803835282597146
  - link 1012 100 1002 0 0.4887094156060816 0.3854000858668871
  - link 1013 100 1003 0 0.5498776061939871 0.13085670945156824
  - link 1014 100 1005 0 0.761512645289647 0.46251175040015435
  - link 1015 100 1006 0 0.3268493511894861 0.6888147629275856
  - link 1016 100 1007 0 0.2730416046471187 0.6587834801794596
  - link 1017 100 1008 0 0.08223795196758954 0.10851401497228719
  - link 1018 100 1009 0 0.062473166882957565 0.8474916520888129
  - link 1019 100 1010 0 0.020154459881684295 0.32471399694350866
  - link 1020 101 101 0 0.46121286803278894 0.6829114594923982
  - link 1021 101 101 1 0.4469227221291846 0.33035913353809043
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
  evolution.stages.prove.generations: 300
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
  - 755 7 0.8034728766687702 0.7979926329540118 0.7895360969430361 0.8675
  - 804 7 0.8086589905440525 0.802190070148985 0.7899732639582373 0.885
  - 854 7 0.8126600361172971 0.8070529935223197 0.7924884982902229 0.9
  - 904 7 0.8079685405417141 0.8020176526920512 0.7922134200807643 0.91
