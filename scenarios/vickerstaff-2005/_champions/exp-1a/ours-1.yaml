formatVersion: 1
scenario: vickerstaff-2005/exp-1a
variant: ours
formerly: repaired
replicate: 1
sets: []
found: { generation: 1750, stage: 5 }
budget: { generations: 1850, evaluations: 88800, trials: 862000, agentSteps: 1219417752, restarts: 1, unscored: 0 }
pick: 0.8072576556886384 0.9375  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 0.09660646820479338, bias: -9.904290027324556, v0: 29.511374361140852 }
    left: { layer: 0, tau: 0.011209681401309577, bias: 17.697878890612927, v0: -50 }
    right: { layer: 0, tau: 0.011209681401309577, bias: 17.697878890612927, v0: -50 }
    NL1: { layer: 0, tau: 9.30581491871772, bias: -11.091332024865089, v0: 11.722539868652454 }
    NR1: { layer: 0, tau: 9.30581491871772, bias: -11.091332024865089, v0: 11.722539868652454 }
    NL2: { layer: 0, tau: 11.950387069848876, bias: 50, v0: -24.009201718168327 }
    NR2: { layer: 0, tau: 11.950387069848876, bias: 50, v0: -24.009201718168327 }
    NL3: { layer: 0, tau: 0.015771009975950063, bias: 50, v0: -50 }
    NR3: { layer: 0, tau: 0.015771009975950063, bias: 50, v0: -50 }
  links:
    L1: { from: compass.1, to: left, weight: 3.140074189568338 }
    R1: { from: compass.2, to: right, weight: 3.140074189568338 }
    L2: { from: compass.1, to: right, weight: 1.6243188376766398 }
    R2: { from: compass.2, to: left, weight: 1.6243188376766398 }
    L3: { from: beacon.left, to: left, weight: 28.164283176475777 }
    R3: { from: beacon.right, to: right, weight: 28.164283176475777 }
    L4: { from: beacon.left, to: right, weight: -34.360515058744625 }
    R4: { from: beacon.right, to: left, weight: -34.360515058744625 }
    L5: { from: NL1, to: left, weight: -8.97750437947171 }
    R5: { from: NR1, to: right, weight: -8.97750437947171 }
    L6: { from: NL1, to: right, weight: 3.1080616014787807 }
    R6: { from: NR1, to: left, weight: 3.1080616014787807 }
    L7: { from: NL2, to: left, weight: -25.972261205933478 }
    R7: { from: NR2, to: right, weight: -25.972261205933478 }
    L8: { from: NL2, to: right, weight: 15.299712157236712 }
    R8: { from: NR2, to: left, weight: 15.299712157236712 }
    L9: { from: NL3, to: left, weight: -20.83796628502823 }
    R9: { from: NR3, to: right, weight: -20.83796628502823 }
    L10: { from: NL3, to: right, weight: 3.8990761527246462 }
    R10: { from: NR3, to: left, weight: 3.8990761527246462 }
    L12: { from: compass.1, to: NR1, weight: -99.15610969249147 }
    R12: { from: compass.2, to: NL1, weight: -99.15610969249147 }
    L13: { from: beacon.left, to: NL1, weight: 22.237237478317525 }
    R13: { from: beacon.right, to: NR1, weight: 22.237237478317525 }
    L14: { from: beacon.left, to: NR1, weight: -24.440887965261567 }
    R14: { from: beacon.right, to: NL1, weight: -24.440887965261567 }
    L15: { from: NL1, to: NL1, weight: 6.604383633597834 }
    R15: { from: NR1, to: NR1, weight: 6.604383633597834 }
    L16: { from: NL1, to: NR1, weight: 2.740070999624649 }
    R16: { from: NR1, to: NL1, weight: 2.740070999624649 }
    L17: { from: NL2, to: NL1, weight: 40.99672232821882 }
    R17: { from: NR2, to: NR1, weight: 40.99672232821882 }
    L18: { from: NL2, to: NR1, weight: -33.190483584707835 }
    R18: { from: NR2, to: NL1, weight: -33.190483584707835 }
    L19: { from: NL3, to: NL1, weight: -6.576751071992476 }
    R19: { from: NR3, to: NR1, weight: -6.576751071992476 }
    L20: { from: NL3, to: NR1, weight: 5.768480059736021 }
    R20: { from: NR3, to: NL1, weight: 5.768480059736021 }
    L31: { from: compass.1, to: NL3, weight: 9.948354002211431 }
    R31: { from: compass.2, to: NR3, weight: 9.948354002211431 }
    L35: { from: NL1, to: NL3, weight: -35.482698911248264 }
    R35: { from: NR1, to: NR3, weight: -35.482698911248264 }
    L36: { from: NL1, to: NR3, weight: -21.123638986887954 }
    R36: { from: NR1, to: NL3, weight: -21.123638986887954 }
    L37: { from: NL2, to: NL3, weight: -26.614680667922542 }
    R37: { from: NR2, to: NR3, weight: -26.614680667922542 }
    L38: { from: NL2, to: NR3, weight: 11.924219192999573 }
    R38: { from: NR2, to: NL3, weight: 11.924219192999573 }
    L39: { from: NL3, to: NL3, weight: -32.63840542544294 }
    R39: { from: NR3, to: NR3, weight: -32.63840542544294 }
    L40: { from: NL3, to: NR3, weight: -21.76867637171607 }
    R40: { from: NR3, to: NL3, weight: -21.76867637171607 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.19700124104211902 0.4009570997267544 0.7951137436114085
  - motor 101 0.009918653872795336 0.5095743791111629 0.07599911927002401
  - cell 200 0.5937508821393654 0.47079879157373417 0.5355132868641395
  - cell 201 0.615476394438874 0.8002105106672283 0.5084335155012953
  - cell 202 0.03957190129021715 0.37734954612506855 0.5223660760360714
  - link 1000 1 101 0 0.5157003709478417
  - link 1001 1 101 1 0.5081215941883832
  - link 1002 0 101 0 0.640821415882379
  - link 1003 0 101 1 0.3281974247062769
  - link 1004 200 101 0 0.45511247810264144
  - link 1005 200 101 1 0.5155403080073939
  - link 1006 201 101 0 0.3701386939703326
  - link 1007 201 101 1 0.5764985607861836
  - link 1008 202 101 0 0.39581016857485884
  - link 1009 202 101 1 0.5194953807636232
  - link 1010 1 200 0 0.6003083927513717
  - link 1011 1 200 1 0.004219451537542662
  - link 1012 0 200 0 0.6111861873915876
  - link 1013 0 200 1 0.3777955601736922
  - link 1014 200 200 0 0.5330219181679892
  - link 1015 200 200 1 0.5137003549981233
  - link 1016 201 200 0 0.7049836116410941
  - link 1017 201 200 1 0.3340475820764608
  - link 1018 202 200 0 0.46711624464003765
  - link 1019 202 200 1 0.5288424002986801
  - link 1020 1 201 0 0.9172879747938517
  - link 1021 1 201 1 0.37684957955775533
  - link 1022 0 201 0 0.7815004593499733
  - link 1023 0 201 1 0.6276570469916165
  - link 1024 200 201 0 0.977875099792263
  - link 1025 200 201 1 0.2916112863864775
  - link 1026 201 201 0 0.3834489693073442
  - link 1027 201 201 1 0.8921568037357035
  - link 1028 202 201 0 0.04431276428548592
  - link 1029 202 201 1 0.16206954380974725
  - link 1030 1 202 0 0.5497417700110572
  - link 1031 1 202 1 0.4990208132007623
  - link 1032 0 202 0 0.49042967699132456
  - link 1033 0 202 1 0.35989032610859684
  - link 1034 200 202 0 0.32258650544375866
  - link 1035 200 202 1 0.3943818050655602
  - link 1036 201 202 0 0.3669265966603873
  - link 1037 201 202 1 0.5596210959649979
  - link 1038 202 202 0 0.3368079728727853
  - link 1039 202 202 1 0.39115661814141967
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
  encoding.addShare: 0.375
  encoding.centreCells: true
  encoding.fastMotors: true
  encoding.fullyLinked: "[compass, beacon]"
  encoding.maxCells: 3
  encoding.minCells: 3
  encoding.mutationRate: 0.05
  encoding.mutationSize: 0.02
  encoding.newWeight: 4
  encoding.structureRate: 0
  evolution.checkEvery: 50
  evolution.checkTrials: 400
  evolution.generations: 5000
  evolution.prefix: 2
  evolution.prune: 0.01
  evolution.ranges.alpha: "[0.01, 1000]"
  evolution.ranges.bias: "[-50, 50]"
  evolution.ranges.tau: "[0.01, 1000]"
  evolution.ranges.v0: "[-50, 50]"
  evolution.ranges.weight: "[-100, 100]"
  evolution.replicates: 3
  evolution.set.task.sectors: 8
  evolution.stages: "find, widen, sharpen, polish, finish"
  evolution.stages.find.restartAfter: 200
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
  evolution.stages.find.set.task.maxBeacons: 1
  evolution.stages.find.set.task.maxHold: 0
  evolution.stages.find.set.task.nestRadius: 0.05
  evolution.stages.find.untilSuccess: 0.45
  evolution.stages.finish.generations: 150
  evolution.stages.finish.set.fitness.halfMiss: 0.1
  evolution.stages.finish.set.task.sectors: 16
  evolution.stages.finish.trials: 16
  evolution.stages.finish.untilSuccess: 0.98
  evolution.stages.polish.generations: 200
  evolution.stages.polish.set.step: 0.002
  evolution.stages.polish.set.task.nestRadius: 0
  evolution.stages.polish.set.task.sectors: 16
  evolution.stages.polish.trials: 16
  evolution.stages.sharpen.generations: 800
  evolution.stages.sharpen.set.step: 0.004
  evolution.stages.sharpen.set.task.nestRadius: 0
  evolution.stages.widen.restartAfter: 600
  evolution.stages.widen.set.step: 0.004
  evolution.stages.widen.set.task.nestRadius: 0
  evolution.stages.widen.untilFitness: 0.65
  evolution.trials: 8
  fitness: four-phase
  neuron: ctrnn
  neuron.over: "[modctrnn]"
  numericsVersion: 1
  seed: 1
  selection: cma-es
  selection.elite: 5
  selection.over: "[elitist-truncation]"
  selection.population: 48
  selection.spread: 0.02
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
  neuron ctrnn: 6b560e2383a07990
  neuron modctrnn: 6b560e2383a07990
  selection cma-es: 097b2fbb730b5f2c
  selection elitist-truncation: 097b2fbb730b5f2c
  sensor beacon: 5949a17753be4d18
  sensor cosine: 5949a17753be4d18
  sensor food: 5949a17753be4d18
  sensor speed: 5949a17753be4d18
  task beacons: ee72e2d2aaf79c87
checks:  # generation, stage, best and median fitness, then fitness and success on the fixed trials
  - 1 1 0.5511561592492751 0.0983367799259249 0.5546045670312117 0.015
  - 50 1 0.5929867375647397 0.5541328057829941 0.5734503922577082 0.02
  - 100 1 0.6496273984314197 0.5682738224892895 0.5642029153246597 0.0175
  - 150 1 0.610849092348599 0.5631039925304208 0.5864839304154548 0.045
  - 200 1 0.6312639189868067 0.5836730000008482 0.6223323979841439 0.15
  - 201 1 0.562024653107411 0.10478174916257953 0.5604959076241642 0.0125
  - 250 1 0.6623702236712915 0.5532695749749453 0.5945231425462397 0.0775
  - 300 1 0.6718868144547424 0.623241378535415 0.6533050528459554 0.2
  - 350 1 0.739344564868555 0.6577577175628144 0.7150966666253487 0.515
  - 351 2 0.6049878281081159 0.5939100809647624 0.6004519531078064 0
  - 400 2 0.6405039965638282 0.6228456479440198 0.6217092841622404 0
  - 450 2 0.6321584700598928 0.6130887873606875 0.6221842727321076 0
  - 500 2 0.6584881445300625 0.6477755434468307 0.6280814200434137 0
  - 550 2 0.6498025127015552 0.6364721288110983 0.6418939098444821 0
  - 600 2 0.6509006710451695 0.6411772029217182 0.6426010704921462 0
  - 650 2 0.6537913129111875 0.6426636721801939 0.646315856570787 0
  - 700 2 0.6514332525314623 0.6462143392900537 0.6515190875092238 0
  - 701 3 0.6593575597850617 0.653224444873916 0.650867110317987 0
  - 750 3 0.6527407680596412 0.6456590827876194 0.6550264931493041 0
  - 800 3 0.664014577911796 0.6561672223994406 0.6540488034929491 0
  - 850 3 0.6610383881823374 0.6538245603252246 0.6524214440440848 0
  - 900 3 0.6622754381701902 0.6507036664557655 0.656211168149132 0
  - 950 3 0.6732945359377888 0.6673048325938783 0.6544753624385256 0
  - 1000 3 0.6501685955110263 0.6437935214603918 0.6520095558338913 0
  - 1050 3 0.6772293600783819 0.6706910489713682 0.6587613060593999 0
  - 1100 3 0.6676901788904043 0.6627783047958268 0.6586893469937231 0
  - 1150 3 0.6752434998817097 0.669712442311515 0.6627227908562346 0
  - 1200 3 0.6597456317712433 0.6521592541759371 0.6635843178360713 0
  - 1250 3 0.6681902737593473 0.6650930661532561 0.667782780759624 0
  - 1300 3 0.6615558937047424 0.6596524896140792 0.6690425619596158 0
  - 1350 3 0.6713983640640008 0.6684319143922819 0.6737843776529531 0
  - 1400 3 0.6629107296226219 0.6603805845102642 0.6764080879930253 0
  - 1450 3 0.6730377343112723 0.6708459731139353 0.6777095988813433 0
  - 1500 3 0.6677822200362616 0.664605053267688 0.678005840490552 0
  - 1501 4 0.6804030024357622 0.6755730912825939 0.6777589878037272 0
  - 1550 4 0.6741483707775925 0.6728622501492125 0.678850340619184 0
  - 1600 4 0.6741220113526709 0.6726157357896401 0.6791319295318421 0
  - 1650 4 0.686963061401258 0.6856533657380847 0.6795636776700598 0
  - 1700 4 0.6720666483920259 0.6711594537713564 0.680419670508371 0
  - 1701 5 0.8196420134455492 0.803165863602712 0.7816035468631907 0.68
  - 1750 5 0.8210109679678388 0.8066008547514185 0.8121822856514062 0.9475
  - 1800 5 0.8143864298767528 0.8053724422693201 0.8118334710748557 0.94
  - 1850 5 0.8178431336523019 0.8065446684711629 0.8086221328138177 0.9
