formatVersion: 1
scenario: vickerstaff-2005/exp-2b
variant: ours
formerly: repaired
replicate: 2
sets: []
found: { generation: 2152, stage: 6 }
budget: { generations: 2202, evaluations: 68062, trials: 674752, agentSteps: 1211117425, restarts: 4, unscored: 0 }
pick: 0.7757799058119155 0.8725  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 0.04688236649935028, bias: 6.355062471339693, v0: -1.2857966386819584 }
    left: { layer: 0, tau: 0.010167829292547928, bias: 29.818983535463047, v0: 1.217953940054393 }
    right: { layer: 0, tau: 0.010167829292547928, bias: 29.818983535463047, v0: 1.217953940054393 }
  links:
    L1: { from: compass.1, to: right, weight: 0.11126938956486754, alpha: 16.792645009080047 }
    R1: { from: compass.2, to: left, weight: 0.11126938956486754, alpha: 16.792645009080047 }
    L2: { from: beacon.left, to: right, weight: -21.013333510127723, alpha: 0.013513364598841678 }
    R2: { from: beacon.right, to: left, weight: -21.013333510127723, alpha: 0.013513364598841678 }
    L3: { from: speed, to: L5, weight: 99.70995728557148, alpha: 0.016945452328438665 }
    R3: { from: speed, to: R5, weight: 99.70995728557148, alpha: 0.016945452328438665 }
    L4: { from: forward, to: right, weight: -19.379950169147847, alpha: 229.8823180826207 }
    R4: { from: forward, to: left, weight: -19.379950169147847, alpha: 229.8823180826207 }
    L5: { from: compass.1, to: R1, weight: -17.21265978365858, alpha: 0.010148502823508083 }
    R5: { from: compass.2, to: L1, weight: -17.21265978365858, alpha: 0.010148502823508083 }
    L6: { from: left, to: left, weight: -7.516081044221863, alpha: 7.586285216405427 }
    R6: { from: right, to: right, weight: -7.516081044221863, alpha: 7.586285216405427 }
    L7: { from: speed, to: L5, weight: 83.15340732843731, alpha: 3.7360420404424395 }
    R7: { from: speed, to: R5, weight: 83.15340732843731, alpha: 3.7360420404424395 }
    L8: { from: food, to: L7, weight: 7.1636203519342985, alpha: 0.0501881073969535 }
    R8: { from: food, to: R7, weight: 7.1636203519342985, alpha: 0.0501881073969535 }
    L10: { from: forward, to: L2, weight: 2.6773194857628653, alpha: 11.048693708116966 }
    R10: { from: forward, to: R2, weight: 2.6773194857628653, alpha: 11.048693708116966 }
    L11: { from: forward, to: L3, weight: 99.9141264989301, alpha: 0.3170342940436651 }
    R11: { from: forward, to: R3, weight: 99.9141264989301, alpha: 0.3170342940436651 }
    L12: { from: forward, to: L5, weight: 15.400270837871076, alpha: 0.011850453429554729 }
    R12: { from: forward, to: R5, weight: 15.400270837871076, alpha: 0.011850453429554729 }
    L13: { from: forward, to: L7, weight: -79.38654329049959, alpha: 1.6411476336938768 }
    R13: { from: forward, to: R7, weight: -79.38654329049959, alpha: 1.6411476336938768 }
    L15: { from: left, to: right, weight: -10.19205727373685, alpha: 668.1359497833384 }
    R15: { from: right, to: left, weight: -10.19205727373685, alpha: 668.1359497833384 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.1342019051227814 0.5635506247133969 0.4871420336131804
  - motor 101 0.0014456492494185902 0.6127493929190977 0.6976199818360768
  - link 1000 1 101 1 0.5005563469478244 0.6450238214476983
  - link 1001 0 101 1 0.39493333244936135 0.026152698890791193
  - link 1002 3 1004 0 0.9985497864278574 0.04581063320798173
  - link 1003 100 101 1 0.4031002491542608 0.8723011135627121
  - link 1004 1 1000 1 0.4139367010817071 0.0012803953769668919
  - link 1005 101 101 0 0.4624195947788907 0.5760058333095923
  - link 1006 3 1004 0 0.9157670366421866 0.5144823509114742
  - link 1007 2 1006 0 0.5358181017596715 0.14012016373271652
  - link 1008 100 1000 0 0.497657538139318 0.14967725815355393
  - link 1009 100 1001 0 0.5133865974288143 0.6086621868459959
  - link 1010 100 1002 0 0.9995706324946505 0.30022124860024424
  - link 1011 100 1004 0 0.5770013541893554 0.014746993582914425
  - link 1012 100 1006 0 0.10306728354750205 0.4430295301794942
  - link 1013 100 1007 0 0.46290299601934826 0.9149469732752729
  - link 1014 101 101 1 0.4490397136313158 0.964972968014111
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
  evolution.generations: 8000
  evolution.prefix: 2
  evolution.prune: 0.01
  evolution.ranges.alpha: "[0.01, 1000]"
  evolution.ranges.bias: "[-50, 50]"
  evolution.ranges.tau: "[0.01, 1000]"
  evolution.ranges.v0: "[-50, 50]"
  evolution.ranges.weight: "[-100, 100]"
  evolution.replicates: 3
  evolution.set.task.sectors: 8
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
  evolution.stages.finish.untilSuccess: 0.98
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
  task.maxHold: 0.5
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
  - 1202 4 0.6169569031601964 0.6169569031601964 0.631089306615639 0
  - 1251 4 0.6637073304248611 0.6603299638942937 0.6580749976715965 0
  - 1301 4 0.6580217327871287 0.6564184178332897 0.6589767006043529 0
  - 1351 4 0.6585227560650244 0.6571307250553635 0.6597335982557517 0
  - 1401 4 0.6602754132001377 0.6591782667408674 0.6605082263753422 0
  - 1451 4 0.654464615491928 0.6538767400471641 0.6605972676022668 0
  - 1501 4 0.655061593152612 0.6531970110421126 0.6606913071473131 0
  - 1551 4 0.66867034825231 0.6680082483687885 0.6609138458735699 0
  - 1601 4 0.6505956552456191 0.650115547061273 0.6612194569321848 0
  - 1651 4 0.6618437544056156 0.6614488120173334 0.6612602797058216 0
  - 1701 4 0.666835202331655 0.6660769504271917 0.6613771016306248 0
  - 1751 4 0.6481275893802412 0.6461068485942998 0.6571329469461866 0
  - 1801 4 0.6607693796073454 0.6556152194117674 0.6607973526209708 0
  - 1851 4 0.6603404634041923 0.6586060880110192 0.6615439395042706 0
  - 1901 4 0.65724364253579 0.6558911019729565 0.659962732503603 0
  - 1951 4 0.6675100095721171 0.666654548968428 0.6614543232718626 0
  - 2001 4 0.658255122454737 0.6568584333934538 0.6604477677255745 0
  - 2002 5 0.7671837552617173 0.766033944364658 0.7820452461288309 0.91
  - 2003 6 0.792211671251186 0.7886675106559136 0.7826087402498765 0.905
  - 2052 6 0.8120478052539655 0.8090580402389199 0.793940635322227 0.935
  - 2102 6 0.8094820841518942 0.8046997896066954 0.7940860509400756 0.9325
  - 2152 6 0.8087776547694892 0.8050360932824089 0.7949365802500306 0.9475
  - 2202 6 0.8021035323678257 0.7956168589202416 0.793676065919517 0.9225
