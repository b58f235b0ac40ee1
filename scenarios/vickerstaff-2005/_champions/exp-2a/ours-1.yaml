formatVersion: 1
scenario: vickerstaff-2005/exp-2a
variant: ours
formerly: repaired
replicate: 1
sets: []
found: { generation: 1302, stage: 5 }
budget: { generations: 1352, evaluations: 42562, trials: 494096, agentSteps: 855675014, restarts: 1, unscored: 0 }
pick: 0.8177775089814112 0.965  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 0.011435975394522884, bias: 41.7563165714062, v0: 22.163197057281565 }
    left: { layer: 0, tau: 0.010026455080082044, bias: -42.300867624465454, v0: 30.782449772924764 }
    right: { layer: 0, tau: 0.010026455080082044, bias: -42.300867624465454, v0: 30.782449772924764 }
  links:
    L1: { from: forward, to: left, weight: 51.43012435452437, alpha: 1.923620682634862 }
    R1: { from: forward, to: right, weight: 51.43012435452437, alpha: 1.923620682634862 }
    L2: { from: compass.1, to: right, weight: -0.049355355776768306, alpha: 9.13553138039136 }
    R2: { from: compass.2, to: left, weight: -0.049355355776768306, alpha: 9.13553138039136 }
    L3: { from: left, to: forward, weight: -23.630286368577245, alpha: 34.04742723097153 }
    R3: { from: right, to: forward, weight: -23.630286368577245, alpha: 34.04742723097153 }
    L4: { from: beacon.left, to: left, weight: 11.917651204375247, alpha: 6.862493535071301 }
    R4: { from: beacon.right, to: right, weight: 11.917651204375247, alpha: 6.862493535071301 }
    L5: { from: compass.1, to: R2, weight: 99.85857189094048, alpha: 2.690961021019197 }
    R5: { from: compass.2, to: L2, weight: 99.85857189094048, alpha: 2.690961021019197 }
    L6: { from: forward, to: L5, weight: -36.31995291976611, alpha: 115.2079677135745 }
    R6: { from: forward, to: R5, weight: -36.31995291976611, alpha: 115.2079677135745 }
    L8: { from: forward, to: L4, weight: -7.702501344212109, alpha: 166.75449749163207 }
    R8: { from: forward, to: R4, weight: -7.702501344212109, alpha: 166.75449749163207 }
    L9: { from: left, to: left, weight: -4.954660567359426, alpha: 1.4685223559714706 }
    R9: { from: right, to: right, weight: -4.954660567359426, alpha: 1.4685223559714706 }
    L10: { from: left, to: right, weight: -8.341691896532751, alpha: 16.84304529802033 }
    R10: { from: right, to: left, weight: -8.341691896532751, alpha: 16.84304529802033 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.011654642453062358 0.6812603020282896 0.957934834258588
  - motor 101 0.0002294824907387305 0.2676601832085064 0.6171556382760867
  - link 1000 100 101 0 0.7571506217726218 0.45682388758614545
  - link 1001 1 101 1 0.49975322322111615 0.592146762748438
  - link 1002 101 100 1 0.38184856815711377 0.7064168600685174
  - link 1003 0 101 0 0.5595882560218762 0.5672963896647683
  - link 1004 1 1001 1 0.9992928594547024 0.48598148139750175
  - link 1005 100 1004 0 0.31840023540116946 0.8122965031340684
  - link 1006 100 1001 0 0.5009622549085322 0.638880361594112
  - link 1007 100 1003 0 0.46148749327893945 0.8444155111977267
  - link 1008 101 101 0 0.47522669716320287 0.433376112473588
  - link 1009 101 101 1 0.4582915405173362 0.6452841233300746
settings:
  body: ideal
  body.constantSpeed: true
  body.forwardNoise: 0.01
  body.forwardNoiseRate: 20
  body.maxSpeed: 1
  body.turnGain: 150
  body.turnNoise: 0.01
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
  evolution.generations: 6000
  evolution.prefix: 2
  evolution.prune: 0.01
  evolution.ranges.alpha: "[0.01, 1000]"
  evolution.ranges.bias: "[-50, 50]"
  evolution.ranges.tau: "[0.01, 1000]"
  evolution.ranges.v0: "[-50, 50]"
  evolution.ranges.weight: "[-100, 100]"
  evolution.replicates: 3
  evolution.set.task.sectors: 8
  evolution.stages: "find, settle, sharpen, prove, finish"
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
  evolution.stages.finish.untilSuccess: 0.98
  evolution.stages.prove.restartAfter: 150
  evolution.stages.prove.set.fitness.halfMiss: 0.2
  evolution.stages.prove.set.selection: cma-es
  evolution.stages.prove.set.selection.population: 32
  evolution.stages.prove.set.selection.spread: 0.004
  evolution.stages.prove.set.step: 0.002
  evolution.stages.prove.set.task.sectors: 16
  evolution.stages.prove.trials: 16
  evolution.stages.prove.untilSuccess: 0.82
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
  evolution.stages.sharpen.generations: 800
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
  task.maxBeacons: 3
  task.maxHold: 0
  task.minBeacons: 1
  task.nestRadius: 0.01
  task.outboundLimit: 2
  trials: 1000
code:
  contracts: 0820a7ddee3a47b6
  encoding bilateral-links: 6d9b145635c47ffe
  engine: 61db89f7950ec91a
  fitness four-phase: e55210161a3fd253
  hardware ideal: 83b672d874645b0a
  neuron modctrnn: 6b560e2383a07990
  selection cma-es: 097b2fbb730b5f2c
  selection elitist-truncation: 097b2fbb730b5f2c
  sensor beacon: 5949a17753be4d18
  sensor cosine: 5949a17753be4d18
  sensor food: 5949a17753be4d18
  sensor speed: 5949a17753be4d18
  task beacons: ee72e2d2aaf79c87
checks:  # generation, stage, best and median fitness, then fitness and success on the fixed trials
  - 1 1 0.07262992221939941 0.07262992221939941 0.04528349486016242 0
  - 50 1 0.5523989050947161 0.5507153369197477 0.5630351250667902 0.025
  - 100 1 0.6238010376669143 0.6055969009494571 0.5619447083373234 0.025
  - 150 1 0.5981458700454632 0.5471425604926355 0.5648469104940208 0.025
  - 200 1 0.6099539326137821 0.5878449066278285 0.5760945095744586 0.0475
  - 250 1 0.6565714931796788 0.5927684790967919 0.6094277216226085 0.115
  - 251 1 0.4184854644948574 0.04039486466443909 0.42642357291519234 0.02
  - 300 1 0.5460895569026994 0.545886453737756 0.5646580874328083 0.0275
  - 350 1 0.8296798155091814 0.8290105295868594 0.8243815243847825 1
  - 351 2 0.8240316654226715 0.8233298133944215 0.8244269682019524 1
  - 352 3 0.6661697914540051 0.6661697914540051 0.6652025882697817 0
  - 401 3 0.679255943809774 0.6763825765136707 0.6799946474769777 0
  - 451 3 0.6792598871806758 0.6776492374403599 0.6816361435629537 0
  - 501 3 0.6888000096133007 0.6874558613672241 0.6830206480360057 0
  - 551 3 0.6853666141584036 0.6844540425999048 0.6829463311889156 0
  - 601 3 0.6935840548766344 0.6924683532189415 0.6812307809483277 0
  - 651 3 0.68057226568791 0.6795166654539627 0.6832419785632972 0
  - 701 3 0.686163932685904 0.6852656799829883 0.6833240454075279 0
  - 751 3 0.6824266031801729 0.6813295377247792 0.6809170155704807 0
  - 801 3 0.6833087531430455 0.6822287609675626 0.6807533360204254 0
  - 851 3 0.6817490315966622 0.681264092495064 0.6831935146036803 0
  - 901 3 0.7016032527423535 0.7004177645300225 0.6832236126042711 0
  - 951 3 0.6897046769445596 0.6888002911990336 0.6832943465780313 0
  - 1001 3 0.6859257259269074 0.6852192961866997 0.6820787037128767 0
  - 1051 3 0.6835430821388004 0.6827991999954911 0.6825071202323092 0
  - 1101 3 0.6755441556017336 0.6740135604510417 0.683144897193583 0
  - 1151 3 0.6814191956162474 0.6805928471610373 0.6834454996873452 0
  - 1152 4 0.8226459653113211 0.8186837892482932 0.8179884733503681 0.9325
  - 1153 5 0.8237722026622575 0.8188187110189237 0.8173433229275244 0.93
  - 1202 5 0.8178965118192312 0.8119672483006696 0.8188079368531264 0.94
  - 1252 5 0.8276531160299896 0.8168329736353044 0.8174508884190763 0.925
  - 1302 5 0.8184129835952986 0.8140299528493116 0.8192994502546944 0.945
  - 1352 5 0.8286207767595956 0.8235423753912987 0.8190082936163557 0.94
