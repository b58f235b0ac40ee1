formatVersion: 1
scenario: vickerstaff-2005/exp-2a
variant: ours
formerly: repaired
replicate: 2
sets: []
found: { generation: 2101, stage: 5 }
budget: { generations: 2201, evaluations: 68330, trials: 722056, agentSteps: 1156795512, restarts: 4, unscored: 0 }
pick: 0.7992253709603448 0.845  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 0.02261303036686528, bias: -33.552110661871026, v0: 3.6542112144792647 }
    left: { layer: 0, tau: 0.010364511749663912, bias: 0.17456133309662647, v0: -4.469421194792908 }
    right: { layer: 0, tau: 0.010364511749663912, bias: 0.17456133309662647, v0: -4.469421194792908 }
  links:
    L2: { from: beacon.left, to: left, weight: 5.4229218676468065, alpha: 708.7232917528091 }
    R2: { from: beacon.right, to: right, weight: 5.4229218676468065, alpha: 708.7232917528091 }
    L3: { from: speed, to: left, weight: 2.1221488710029064, alpha: 419.80000918183765 }
    R3: { from: speed, to: right, weight: 2.1221488710029064, alpha: 419.80000918183765 }
    L5: { from: compass.1, to: left, weight: 0.011069212585894661, alpha: 23.4226412309023 }
    R5: { from: compass.2, to: right, weight: 0.011069212585894661, alpha: 23.4226412309023 }
    L6: { from: compass.1, to: R5, weight: -99.38577931044202, alpha: 402.56131531867146 }
    R6: { from: compass.2, to: L5, weight: -99.38577931044202, alpha: 402.56131531867146 }
    L10: { from: left, to: left, weight: -1.1344215588421207, alpha: 0.3309751819729019 }
    R10: { from: right, to: right, weight: -1.1344215588421207, alpha: 0.3309751819729019 }
    L11: { from: left, to: right, weight: -4.279419495699457, alpha: 0.05643154100061347 }
    R11: { from: right, to: left, weight: -4.279419495699457, alpha: 0.05643154100061347 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.07087175318928929 0.43170507790792967 0.2693159276181527
  - motor 101 0.003109769642538285 0.4746764080582584 0.48237499332477884
  - link 1000 100 1001 0 0.5037319541709715 0.6839453514261257
  - link 1001 0 101 0 0.5271146093382341 0.9700953411631393
  - link 1002 3 101 0 0.5106107443550145 0.9246084887490483
  - link 1003 100 100 0 0.63361309226332 0.6799932813056094
  - link 1004 1 101 0 0.5000553460629295 0.6739271732568304
  - link 1005 1 1004 1 0.0030711034477899357 0.9209664076868586
  - link 1006 100 1002 0 0.5358366971223212 0.7188710658694021
  - link 1007 100 1004 0 0.5057052208735078 0.962746724627358
  - link 1008 100 1005 0 0.4899402303882373 0.440455309842289
  - link 1009 101 101 0 0.49432789220578943 0.3039590859235337
  - link 1010 101 101 1 0.4786029025215027 0.1503043819800236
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
  - 1 1 0.554291266396387 0.04074341152711145 0.564847816310865 0.0275
  - 50 1 0.5895140946121502 0.5315275269721399 0.5404289437354727 0.0225
  - 100 1 0.5869522063140946 0.5519718695309862 0.5672704712782779 0.0475
  - 150 1 0.5994391370168675 0.5595984716391723 0.5952944915575474 0.08
  - 200 1 0.6127286082282268 0.5924924276910712 0.5953588279018361 0.0775
  - 250 1 0.5993478889560556 0.5752864419161078 0.5886080834417695 0.0525
  - 251 1 0.5264333784992713 0.04714556410506308 0.4804719791406402 0.0225
  - 300 1 0.5792075517241834 0.5679957238898643 0.5498363628585163 0.0125
  - 350 1 0.616908711391936 0.5582736729507226 0.5677709576172174 0.0425
  - 400 1 0.5550031951358378 0.5224055198449633 0.5615866777817395 0.0225
  - 450 1 0.591585474878711 0.5482403736377249 0.5644853270529195 0.025
  - 500 1 0.5355454565825442 0.5279670270007496 0.5565523619290658 0.0275
  - 501 1 0.5504692728897942 0.03215881319884319 0.5637148731620223 0.0225
  - 550 1 0.5582499006296976 0.5580992031147508 0.5640605708263638 0.0225
  - 600 1 0.6321107362726337 0.5975920838164132 0.579472748081929 0.055
  - 650 1 0.6399160227763216 0.5672161218783163 0.584804413136655 0.0625
  - 700 1 0.58589100233699 0.5736515382431497 0.5778218323801472 0.045
  - 750 1 0.5483896996934214 0.5483301265683104 0.5645545490700635 0.025
  - 751 1 0.591490908543531 0.047153302307134354 0.5648492873508928 0.0275
  - 800 1 0.5972665895649891 0.555086677287607 0.5693277532300463 0.03
  - 850 1 0.5539535570980666 0.5539048143619338 0.5662991433661937 0.03
  - 900 1 0.5458462029972918 0.5457100603776294 0.5588696611933216 0.025
  - 950 1 0.5951213698052615 0.566387133260766 0.5700905804507633 0.0325
  - 1000 1 0.6162352127381503 0.5551481230368802 0.6013360488421137 0.0925
  - 1001 1 0.09972839993503503 0.05518632184483548 0.06386272316942024 0
  - 1050 1 0.82104940373088 0.8208013574609478 0.8253380970544518 1
  - 1051 2 0.8217812335726312 0.8212403848688572 0.8257265851465124 1
  - 1052 3 0.6659956009145775 0.6659956009145775 0.6590726393255069 0
  - 1101 3 0.68607333499793 0.6845480744765099 0.6811725085569275 0
  - 1151 3 0.6770486855134132 0.6744529458478279 0.6821240740122535 0
  - 1201 3 0.6745273989496501 0.6724166540849886 0.6821138923333208 0
  - 1251 3 0.6907579964618106 0.6890647629274516 0.6825056192403189 0
  - 1301 3 0.6820714526385585 0.680663858250272 0.6822919572893232 0
  - 1351 3 0.6809768804100133 0.677985461173094 0.6825331529894975 0
  - 1401 3 0.6793316430261391 0.676966085695235 0.6824057871718741 0
  - 1451 3 0.6771464616158854 0.6755286717981203 0.6821334188173955 0
  - 1501 3 0.6833555553188569 0.6813468343205838 0.6824250436185696 0
  - 1551 3 0.6889985328197263 0.6876332505118584 0.6823045029316533 0
  - 1601 3 0.677398413745332 0.6748110384218339 0.6821866456105316 0
  - 1651 3 0.6819909901269998 0.6806514095295425 0.682227735637974 0
  - 1701 3 0.6826055273957269 0.6806662512163182 0.6824860481283299 0
  - 1751 3 0.6764028031346565 0.6739343741345998 0.682486094367744 0
  - 1801 3 0.6769493293683911 0.6758018041118699 0.6823709957570856 0
  - 1851 3 0.6808075274675994 0.6794362741156347 0.681857252767462 0
  - 1852 4 0.8025241171394806 0.786718344590038 0.7996404435444809 0.7825
  - 1901 4 0.8048829010880786 0.7923013981546689 0.803906696562822 0.81
  - 1951 4 0.8155021184839815 0.8015833605334662 0.8032952259133123 0.81
  - 2001 4 0.8159045834063287 0.8027281933610318 0.8057965164790556 0.8325
  - 2002 5 0.8229835466231294 0.8048878153217568 0.8079310134000902 0.84
  - 2051 5 0.8213844640522379 0.8106699898259274 0.8084605416969589 0.8525
  - 2101 5 0.8156473050689763 0.8084102703898528 0.809196765866802 0.865
  - 2151 5 0.8201252215924375 0.809978099187756 0.8081507167317096 0.85
  - 2201 5 0.8079219228599709 0.7971300981714421 0.8066487223716184 0.8325
