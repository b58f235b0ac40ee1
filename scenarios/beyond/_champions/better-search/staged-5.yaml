formatVersion: 1
scenario: beyond/better-search
variant: staged
replicate: 5
sets: []
found: { generation: 1506, stage: 7 }
budget: { generations: 1506, evaluations: 47178, trials: 469656, agentSteps: 670976071, restarts: 1, unscored: 0 }
pick: 0.7872218316497067 0.9375  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 0.4085558580641596, bias: 12.691626470965723, v0: 28.54772196342465 }
    left: { layer: 0, tau: 0.010247810217067688, bias: 8.054270879062798, v0: -6.6051648872135615 }
    right: { layer: 0, tau: 0.010247810217067688, bias: 8.054270879062798, v0: -6.6051648872135615 }
  links:
    L1: { from: beacon.left, to: right, weight: -29.649519786048955, alpha: 651.3894555867481 }
    R1: { from: beacon.right, to: left, weight: -29.649519786048955, alpha: 651.3894555867481 }
    L2: { from: beacon.left, to: R6, weight: 35.4920695013208, alpha: 0.01614813656844673 }
    R2: { from: beacon.right, to: L6, weight: 35.4920695013208, alpha: 0.01614813656844673 }
    L3: { from: beacon.left, to: left, weight: 20.234955232483415, alpha: 831.1498955593327 }
    R3: { from: beacon.right, to: right, weight: 20.234955232483415, alpha: 831.1498955593327 }
    L4: { from: speed, to: L6, weight: 99.26266182957912, alpha: 7.054402511071093 }
    R4: { from: speed, to: R6, weight: 99.26266182957912, alpha: 7.054402511071093 }
    L5: { from: compass.1, to: right, weight: 0.008983203164532938, alpha: 12.000490717491111 }
    R5: { from: compass.2, to: left, weight: 0.008983203164532938, alpha: 12.000490717491111 }
    L6: { from: compass.1, to: R5, weight: -22.240205969951973, alpha: 0.010050779256240917 }
    R6: { from: compass.2, to: L5, weight: -22.240205969951973, alpha: 0.010050779256240917 }
    L7: { from: speed, to: L3, weight: -10.244936963106667, alpha: 6.729443116324651 }
    R7: { from: speed, to: R3, weight: -10.244936963106667, alpha: 6.729443116324651 }
    L8: { from: forward, to: R7, weight: -30.451399494993268, alpha: 8.032851932488233 }
    R8: { from: forward, to: L7, weight: -30.451399494993268, alpha: 8.032851932488233 }
    L9: { from: speed, to: L6, weight: 97.77924946434621, alpha: 51.92547265044638 }
    R9: { from: speed, to: R6, weight: 97.77924946434621, alpha: 51.92547265044638 }
    L10: { from: speed, to: L6, weight: 94.19215796403194, alpha: 7.873863563652896 }
    R10: { from: speed, to: R6, weight: 94.19215796403194, alpha: 7.873863563652896 }
    L11: { from: speed, to: L6, weight: 92.41949484608696, alpha: 6.561559397891228 }
    R11: { from: speed, to: R6, weight: 92.41949484608696, alpha: 6.561559397891228 }
    L12: { from: forward, to: L1, weight: 25.006021852656076, alpha: 0.5327604324849239 }
    R12: { from: forward, to: R1, weight: 25.006021852656076, alpha: 0.5327604324849239 }
    L13: { from: forward, to: L2, weight: -30.508604569863905, alpha: 27.06169744815132 }
    R13: { from: forward, to: R2, weight: -30.508604569863905, alpha: 27.06169744815132 }
    L14: { from: forward, to: L3, weight: 45.17769337069129, alpha: 0.9826537063172215 }
    R14: { from: forward, to: R3, weight: 45.17769337069129, alpha: 0.9826537063172215 }
    L15: { from: forward, to: L4, weight: -51.893439936664045, alpha: 61.89622282720386 }
    R15: { from: forward, to: R4, weight: -51.893439936664045, alpha: 61.89622282720386 }
    L16: { from: forward, to: L5, weight: 0.10340195149328224, alpha: 3.85568399739145 }
    R16: { from: forward, to: R5, weight: 0.10340195149328224, alpha: 3.85568399739145 }
    L17: { from: forward, to: L6, weight: 21.823165301354024, alpha: 3.306134368230981 }
    R17: { from: forward, to: R6, weight: 21.823165301354024, alpha: 3.306134368230981 }
    L18: { from: forward, to: L9, weight: 10.68448841096503, alpha: 32.81235489807675 }
    R18: { from: forward, to: R9, weight: 10.68448841096503, alpha: 32.81235489807675 }
    L19: { from: forward, to: L10, weight: -90.69700968058005, alpha: 335.71841326430234 }
    R19: { from: forward, to: R10, weight: -90.69700968058005, alpha: 335.71841326430234 }
    L20: { from: forward, to: L11, weight: -90.16215042255608, alpha: 0.7397265252899199 }
    R20: { from: forward, to: R11, weight: -90.16215042255608, alpha: 0.7397265252899199 }
    L21: { from: left, to: left, weight: -7.450965191030704, alpha: 0.020278509682021863 }
    R21: { from: right, to: right, weight: -7.450965191030704, alpha: 0.020278509682021863 }
    L22: { from: left, to: right, weight: -9.640827917142516, alpha: 18.732331630817093 }
    R22: { from: right, to: left, weight: -9.640827917142516, alpha: 18.732331630817093 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.322250288399202 0.6269162647096572 0.7854772196342464
  - motor 101 0.0021262147906621065 0.4950837432497619 0.5194073166687305
  - link 1000 0 101 1 0.35175240106975525 0.9627681448225732
  - link 1001 0 1005 1 0.677460347506604 0.0416244827361123
  - link 1002 0 101 0 0.6011747761624171 0.983935870928599
  - link 1003 3 1005 0 0.9963133091478956 0.569692047214575
  - link 1004 1 101 1 0.5000449160158227 0.6158398010685449
  - link 1005 1 1004 1 0.3887989701502401 0.0004399469496227937
  - link 1006 3 1002 0 0.44877531518446667 0.5655958252812293
  - link 1007 100 1006 1 0.34774300252503365 0.5809739523595435
  - link 1008 3 1005 0 0.988896247321731 0.7430760916761755
  - link 1009 3 1005 0 0.9709607898201597 0.5792375770345546
  - link 1010 3 1005 0 0.9620974742304348 0.5634014129183591
  - link 1011 100 1000 0 0.6250301092632804 0.3453063925599411
  - link 1012 100 1001 0 0.34745697715068047 0.6864710068576771
  - link 1013 100 1002 0 0.7258884668534564 0.398480099307575
  - link 1014 100 1003 0 0.24053280031667978 0.7583328294636235
  - link 1015 100 1004 0 0.5005170097574664 0.5172202865911346
  - link 1016 100 1005 0 0.6091158265067701 0.5038641000464444
  - link 1017 100 1008 0 0.5534224420548252 0.703207480045754
  - link 1018 100 1009 0 0.04651495159709973 0.9051950323602818
  - link 1019 100 1010 0 0.04918924788721957 0.37381423840321815
  - link 1020 101 101 0 0.4627451740448465 0.06140720689106516
  - link 1021 101 101 1 0.45179586041428743 0.654518367555929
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
  - 1 1 0.5150288600518809 0.059037900541757955 0.5003541729539479 0.02
  - 50 1 0.5669931997936061 0.5547595418882661 0.5599393947525687 0.0125
  - 100 1 0.5974057920665228 0.5619919497890938 0.5725797778773488 0.04
  - 150 1 0.6327596292646556 0.5817672636871349 0.5751654029230618 0.0425
  - 200 1 0.601774778076323 0.5967563980991503 0.5843498668857859 0.06
  - 250 1 0.8231309436090121 0.8231021612085679 0.824319695650253 1
  - 251 2 0.8280339130333437 0.8279330278843545 0.8242896952853015 1
  - 252 3 0.7176069208566074 0.6232509443301888 0.7147398880667473 0.4325
  - 301 3 0.8146093646656201 0.8120312828553087 0.8082472160245534 0.9875
  - 302 4 0.7032687227300436 0.7032687227300436 0.6652980041757638 0.1925
  - 303 4 0.7204893013355296 0.7204893013355296 0.6652980041757638 0.1925
  - 304 5 0.6107869413516408 0.6107869413516408 0.6115555143280426 0
  - 353 5 0.6532008389582942 0.6469021688223344 0.6479367880901205 0
  - 403 5 0.6501021314463037 0.6465016676737138 0.6592780035519726 0
  - 453 5 0.6692657481138593 0.6649864886478043 0.6646202993779937 0
  - 503 5 0.6648821806991034 0.6616914712025416 0.6571889853033426 0
  - 553 5 0.6791344850793084 0.6754468437188619 0.6610992198718799 0
  - 603 5 0.6657536542796887 0.6626650720079522 0.6661597372538683 0
  - 653 5 0.6795824344469785 0.6768582101596919 0.6648911291433599 0
  - 654 6 0.7702754224313645 0.7546201424716148 0.7018376123805159 0.4275
  - 703 6 0.7608767958778825 0.7493722152680555 0.7874363244903457 0.8575
  - 753 6 0.7659397591656503 0.7517511690229386 0.793068701946895 0.8725
  - 803 6 0.8139227300363269 0.8071604104330867 0.79133840379609 0.86
  - 853 6 0.8106454613388832 0.7954907933172373 0.7897900733073585 0.8475
  - 903 6 0.7989549184915175 0.7926416055218048 0.7937241637140773 0.885
  - 953 6 0.8036231386817336 0.7932843280136822 0.7909176162953061 0.8925
  - 954 1 0.5510165450094024 0.062387027121510806 0.5612487648665211 0.02
  - 1003 1 0.8073330431118536 0.6916723708926658 0.8063605467693058 0.9525
  - 1004 2 0.8149785278802031 0.7370786589731164 0.7711925698830738 0.705
  - 1053 2 0.828375182839957 0.8144124152593382 0.8181072702160257 0.95
  - 1054 3 0.7296932656554375 0.6196015929857543 0.7255946310345203 0.4925
  - 1103 3 0.8040198682359793 0.8039369604888166 0.8051834268391493 0.9575
  - 1104 4 0.7298069649569958 0.7298069649569958 0.6612771044540825 0.16
  - 1105 4 0.6391344430658417 0.6391344430658417 0.6612771044540825 0.16
  - 1106 5 0.5911021421675227 0.5911021421675227 0.6115636289247585 0
  - 1155 5 0.6514742424604468 0.6439017463232422 0.6549595378444399 0
  - 1205 5 0.6727381153498415 0.6674607347469443 0.6659787843056714 0
  - 1255 5 0.6823604331929168 0.6800005910128504 0.6691081156393278 0
  - 1305 5 0.6557943857108489 0.6546831059957627 0.6702737036771482 0
  - 1355 5 0.6747748081851407 0.6731770179432652 0.6707950126178628 0
  - 1405 5 0.6766962679580448 0.6761886249499397 0.6715058112277069 0
  - 1455 5 0.6711556298475105 0.6693179724900058 0.6718727186487695 0
  - 1456 6 0.8085102289692406 0.7989875866963275 0.7971002174856525 0.8875
  - 1505 6 0.8062239742806273 0.8038460183215833 0.8041885353858269 0.9725
  - 1506 7 0.8156998032584774 0.814643133702756 0.8043721370550321 0.9725
