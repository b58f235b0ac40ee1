formatVersion: 1
scenario: beyond/ctrnn-variable-speed
variant: from-random
replicate: 3
sets: []
found: { generation: 2450, stage: 2 }
budget: { generations: 2667, evaluations: 128016, trials: 1049328, agentSteps: 1011186294, restarts: 5, unscored: 0 }
pick: 0.6031178675213658 0.03  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 0.18659457436706567, bias: 8.768252783461904, v0: -20.201173386333735 }
    left: { layer: 0, tau: 0.010320017174839654, bias: 5.81883084798357, v0: -5.010101896640251 }
    right: { layer: 0, tau: 0.010320017174839654, bias: 5.81883084798357, v0: -5.010101896640251 }
    NL1: { layer: 0, tau: 0.01007787581490012, bias: -2.6893884165478426, v0: 19.96410530723822 }
    NR1: { layer: 0, tau: 0.01007787581490012, bias: -2.6893884165478426, v0: 19.96410530723822 }
    NL2: { layer: 0, tau: 24.686953248076694, bias: 22.19848081102498, v0: -30.647134445234308 }
    NR2: { layer: 0, tau: 24.686953248076694, bias: 22.19848081102498, v0: -30.647134445234308 }
    NL3: { layer: 0, tau: 5.692086153203266, bias: -2.0281134724042573, v0: -2.5080868878092275 }
    NR3: { layer: 0, tau: 5.692086153203266, bias: -2.0281134724042573, v0: -2.5080868878092275 }
    NL4: { layer: 0, tau: 16.813781589345982, bias: -35.73229266169719, v0: 47.19210134370097 }
    NR4: { layer: 0, tau: 16.813781589345982, bias: -35.73229266169719, v0: 47.19210134370097 }
  links:
    L1: { from: compass.1, to: left, weight: 6.108757795481907 }
    R1: { from: compass.2, to: right, weight: 6.108757795481907 }
    L2: { from: compass.1, to: right, weight: 6.204528714800688 }
    R2: { from: compass.2, to: left, weight: 6.204528714800688 }
    L3: { from: beacon.left, to: left, weight: 48.856278425414104 }
    R3: { from: beacon.right, to: right, weight: 48.856278425414104 }
    L4: { from: beacon.left, to: right, weight: -28.06744911394901 }
    R4: { from: beacon.right, to: left, weight: -28.06744911394901 }
    L5: { from: speed, to: left, weight: -4.0622831402721005 }
    R5: { from: speed, to: right, weight: -4.0622831402721005 }
    L6: { from: NL1, to: left, weight: -3.5200818736744566 }
    R6: { from: NR1, to: right, weight: -3.5200818736744566 }
    L7: { from: NL1, to: right, weight: -9.956480452327014 }
    R7: { from: NR1, to: left, weight: -9.956480452327014 }
    L8: { from: NL2, to: left, weight: -4.7729933386562635 }
    R8: { from: NR2, to: right, weight: -4.7729933386562635 }
    L9: { from: NL2, to: right, weight: 7.194430866737093 }
    R9: { from: NR2, to: left, weight: 7.194430866737093 }
    L10: { from: NL3, to: left, weight: 5.953988045707035 }
    R10: { from: NR3, to: right, weight: 5.953988045707035 }
    L11: { from: NL3, to: right, weight: -11.48155910122459 }
    R11: { from: NR3, to: left, weight: -11.48155910122459 }
    L12: { from: NL4, to: left, weight: -12.845029236024104 }
    R12: { from: NR4, to: right, weight: -12.845029236024104 }
    L13: { from: NL4, to: right, weight: 18.735365431172042 }
    R13: { from: NR4, to: left, weight: 18.735365431172042 }
    L14: { from: compass.1, to: NL1, weight: 22.587598302852527 }
    R14: { from: compass.2, to: NR1, weight: 22.587598302852527 }
    L15: { from: compass.1, to: NR1, weight: 4.412288286394499 }
    R15: { from: compass.2, to: NL1, weight: 4.412288286394499 }
    L16: { from: beacon.left, to: NL1, weight: 10.459804125262664 }
    R16: { from: beacon.right, to: NR1, weight: 10.459804125262664 }
    L17: { from: beacon.left, to: NR1, weight: 13.62841892647171 }
    R17: { from: beacon.right, to: NL1, weight: 13.62841892647171 }
    L18: { from: speed, to: NL1, weight: -15.163606860083817 }
    R18: { from: speed, to: NR1, weight: -15.163606860083817 }
    L19: { from: NL1, to: NL1, weight: -9.5114771562491 }
    R19: { from: NR1, to: NR1, weight: -9.5114771562491 }
    L20: { from: NL1, to: NR1, weight: 9.416616253525746 }
    R20: { from: NR1, to: NL1, weight: 9.416616253525746 }
    L21: { from: NL2, to: NL1, weight: -19.68562645676603 }
    R21: { from: NR2, to: NR1, weight: -19.68562645676603 }
    L22: { from: NL2, to: NR1, weight: -11.200757760194222 }
    R22: { from: NR2, to: NL1, weight: -11.200757760194222 }
    L23: { from: NL3, to: NL1, weight: 31.70299041370646 }
    R23: { from: NR3, to: NR1, weight: 31.70299041370646 }
    L24: { from: NL3, to: NR1, weight: 10.296569068943668 }
    R24: { from: NR3, to: NL1, weight: 10.296569068943668 }
    L25: { from: NL4, to: NL1, weight: 22.36499229301853 }
    R25: { from: NR4, to: NR1, weight: 22.36499229301853 }
    L26: { from: NL4, to: NR1, weight: -2.010103009796495 }
    R26: { from: NR4, to: NL1, weight: -2.010103009796495 }
    L27: { from: compass.1, to: NL2, weight: 39.17797840400911 }
    R27: { from: compass.2, to: NR2, weight: 39.17797840400911 }
    L28: { from: compass.1, to: NR2, weight: 5.534147791058615 }
    R28: { from: compass.2, to: NL2, weight: 5.534147791058615 }
    L29: { from: beacon.left, to: NL2, weight: -0.5157308708523232 }
    R29: { from: beacon.right, to: NR2, weight: -0.5157308708523232 }
    L30: { from: beacon.left, to: NR2, weight: -16.725229650223866 }
    R30: { from: beacon.right, to: NL2, weight: -16.725229650223866 }
    L31: { from: speed, to: NL2, weight: 17.51195923133895 }
    R31: { from: speed, to: NR2, weight: 17.51195923133895 }
    L32: { from: NL1, to: NL2, weight: -6.746705130109206 }
    R32: { from: NR1, to: NR2, weight: -6.746705130109206 }
    L33: { from: NL1, to: NR2, weight: 6.714235668845504 }
    R33: { from: NR1, to: NL2, weight: 6.714235668845504 }
    L34: { from: NL2, to: NL2, weight: 0.44425853529214976 }
    R34: { from: NR2, to: NR2, weight: 0.44425853529214976 }
    L35: { from: NL2, to: NR2, weight: 1.9452810358735633 }
    R35: { from: NR2, to: NL2, weight: 1.9452810358735633 }
    L36: { from: NL3, to: NL2, weight: -34.156069077256205 }
    R36: { from: NR3, to: NR2, weight: -34.156069077256205 }
    L37: { from: NL3, to: NR2, weight: -19.18703005957954 }
    R37: { from: NR3, to: NL2, weight: -19.18703005957954 }
    L38: { from: NL4, to: NL2, weight: -2.8504543043008397 }
    R38: { from: NR4, to: NR2, weight: -2.8504543043008397 }
    L39: { from: NL4, to: NR2, weight: -1.2236645287980679 }
    R39: { from: NR4, to: NL2, weight: -1.2236645287980679 }
    L40: { from: compass.1, to: NL3, weight: 68.53841666754312 }
    R40: { from: compass.2, to: NR3, weight: 68.53841666754312 }
    L41: { from: compass.1, to: NR3, weight: -3.831521808549752 }
    R41: { from: compass.2, to: NL3, weight: -3.831521808549752 }
    L42: { from: beacon.left, to: NL3, weight: 5.273462003866243 }
    R42: { from: beacon.right, to: NR3, weight: 5.273462003866243 }
    L43: { from: beacon.left, to: NR3, weight: -26.37801948646785 }
    R43: { from: beacon.right, to: NL3, weight: -26.37801948646785 }
    L44: { from: speed, to: NL3, weight: 12.873860156801626 }
    R44: { from: speed, to: NR3, weight: 12.873860156801626 }
    L45: { from: NL1, to: NL3, weight: 7.305825015091628 }
    R45: { from: NR1, to: NR3, weight: 7.305825015091628 }
    L46: { from: NL1, to: NR3, weight: 9.489037621934045 }
    R46: { from: NR1, to: NL3, weight: 9.489037621934045 }
    L47: { from: NL2, to: NL3, weight: 23.552302979920526 }
    R47: { from: NR2, to: NR3, weight: 23.552302979920526 }
    L48: { from: NL2, to: NR3, weight: -6.740363876396756 }
    R48: { from: NR2, to: NL3, weight: -6.740363876396756 }
    L49: { from: NL3, to: NL3, weight: 3.211126153541798 }
    R49: { from: NR3, to: NR3, weight: 3.211126153541798 }
    L50: { from: NL3, to: NR3, weight: -13.579472430690885 }
    R50: { from: NR3, to: NL3, weight: -13.579472430690885 }
    L51: { from: NL4, to: NL3, weight: 2.8102301954491224 }
    R51: { from: NR4, to: NR3, weight: 2.8102301954491224 }
    L52: { from: NL4, to: NR3, weight: -17.265705723784365 }
    R52: { from: NR4, to: NL3, weight: -17.265705723784365 }
    L53: { from: compass.1, to: NL4, weight: -17.039698371592607 }
    R53: { from: compass.2, to: NR4, weight: -17.039698371592607 }
    L54: { from: compass.1, to: NR4, weight: -24.185777197184024 }
    R54: { from: compass.2, to: NL4, weight: -24.185777197184024 }
    L55: { from: beacon.left, to: NL4, weight: -18.47026923053305 }
    R55: { from: beacon.right, to: NR4, weight: -18.47026923053305 }
    L56: { from: beacon.left, to: NR4, weight: -2.323351898564937 }
    R56: { from: beacon.right, to: NL4, weight: -2.323351898564937 }
    L57: { from: speed, to: NL4, weight: -16.132568142139675 }
    R57: { from: speed, to: NR4, weight: -16.132568142139675 }
    L58: { from: NL1, to: NL4, weight: 17.533870848483232 }
    R58: { from: NR1, to: NR4, weight: 17.533870848483232 }
    L59: { from: NL1, to: NR4, weight: 9.309815274213122 }
    R59: { from: NR1, to: NL4, weight: 9.309815274213122 }
    L60: { from: NL2, to: NL4, weight: -28.170859324166514 }
    R60: { from: NR2, to: NR4, weight: -28.170859324166514 }
    L61: { from: NL2, to: NR4, weight: 33.0071051321853 }
    R61: { from: NR2, to: NL4, weight: 33.0071051321853 }
    L62: { from: NL3, to: NL4, weight: -11.822127633266177 }
    R62: { from: NR3, to: NR4, weight: -11.822127633266177 }
    L63: { from: NL3, to: NR4, weight: 54.837315435817715 }
    R63: { from: NR3, to: NL4, weight: 54.837315435817715 }
    L64: { from: NL4, to: NL4, weight: 17.698684465953846 }
    R64: { from: NR4, to: NR4, weight: 17.698684465953846 }
    L65: { from: NL4, to: NR4, weight: 2.0838856214978847 }
    R65: { from: NR4, to: NL4, weight: 2.0838856214978847 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.2541798023122126 0.587682527834619 0.2979882661366626
  - motor 101 0.0027360840111819718 0.5047265101883844 0.5033607793250487
  - cell 200 0.0006738004876986059 0.6299721340654644 0.5427750348414394
  - cell 201 0.6784934989163535 0.4466840688100866 0.46882939484782016
  - cell 202 0.5510542929548885 0.523633764951283 0.4310042314465822
  - cell 203 0.6451330803283983 0.6150655224866202 0.49953256433341764
  - link 1000 1 101 0 0.5305437889774095
  - link 1001 1 101 1 0.5310226435740034
  - link 1002 0 101 0 0.7442813921270705
  - link 1003 0 101 1 0.35966275443025497
  - link 1004 3 101 0 0.4796885842986395
  - link 1005 200 101 0 0.48239959063162774
  - link 1006 200 101 1 0.4502175977383649
  - link 1007 201 101 0 0.4761350333067187
  - link 1008 201 101 1 0.5359721543336855
  - link 1009 202 101 0 0.5297699402285352
  - link 1010 202 101 1 0.44259220449387704
  - link 1011 203 101 0 0.43577485381987946
  - link 1012 203 101 1 0.5936768271558602
  - link 1013 1 200 0 0.6129379915142626
  - link 1014 1 200 1 0.5220614414319725
  - link 1015 0 200 0 0.5522990206263133
  - link 1016 0 200 1 0.5681420946323585
  - link 1017 3 200 0 0.4241819656995809
  - link 1018 200 200 0 0.45244261421875454
  - link 1019 200 200 1 0.5470830812676287
  - link 1020 201 200 0 0.4015718677161698
  - link 1021 201 200 1 0.4439962111990289
  - link 1022 202 200 0 0.6585149520685323
  - link 1023 202 200 1 0.5514828453447184
  - link 1024 203 200 0 0.6118249614650927
  - link 1025 203 200 1 0.48994948495101753
  - link 1026 1 201 0 0.6958898920200456
  - link 1027 1 201 1 0.527670738955293
  - link 1028 0 201 0 0.49742134564573837
  - link 1029 0 201 1 0.41637385174888064
  - link 1030 3 201 0 0.5875597961566947
  - link 1031 200 201 0 0.466266474349454
  - link 1032 200 201 1 0.5335711783442275
  - link 1033 201 201 0 0.5022212926764608
  - link 1034 201 201 1 0.5097264051793678
  - link 1035 202 201 0 0.32921965461371894
  - link 1036 202 201 1 0.4040648497021023
  - link 1037 203 201 0 0.4857477284784958
  - link 1038 203 201 1 0.49388167735600963
  - link 1039 1 202 0 0.8426920833377156
  - link 1040 1 202 1 0.48084239095725123
  - link 1041 0 202 0 0.5263673100193312
  - link 1042 0 202 1 0.36810990256766074
  - link 1043 3 202 0 0.5643693007840082
  - link 1044 200 202 0 0.5365291250754581
  - link 1045 200 202 1 0.5474451881096702
  - link 1046 201 202 0 0.6177615148996026
  - link 1047 201 202 1 0.4662981806180162
  - link 1048 202 202 0 0.516055630767709
  - link 1049 202 202 1 0.43210263784654557
  - link 1050 203 202 0 0.5140511509772456
  - link 1051 203 202 1 0.4136714713810782
  - link 1052 1 203 0 0.414801508142037
  - link 1053 1 203 1 0.3790711140140799
  - link 1054 0 203 0 0.40764865384733473
  - link 1055 0 203 1 0.4883832405071753
  - link 1056 3 203 0 0.4193371592893016
  - link 1057 200 203 0 0.5876693542424162
  - link 1058 200 203 1 0.5465490763710656
  - link 1059 201 203 0 0.3591457033791674
  - link 1060 201 203 1 0.6650355256609265
  - link 1061 202 203 0 0.4408893618336691
  - link 1062 202 203 1 0.7741865771790886
  - link 1063 203 203 0 0.5884934223297692
  - link 1064 203 203 1 0.5104194281074894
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
  encoding.addShare: 0.375
  encoding.centreCells: true
  encoding.fastMotors: true
  encoding.fullyLinked: "[compass, beacon, speed]"
  encoding.maxCells: 4
  encoding.minCells: 4
  encoding.mutationRate: 0.05
  encoding.mutationSize: 0.02
  encoding.newWeight: 4
  encoding.structureRate: 0
  evolution.checkEvery: 50
  evolution.checkTrials: 400
  evolution.generations: 35000
  evolution.prefix: 1
  evolution.ranges.alpha: "[0.01, 1000]"
  evolution.ranges.bias: "[-50, 50]"
  evolution.ranges.tau: "[0.01, 1000]"
  evolution.ranges.v0: "[-50, 50]"
  evolution.ranges.weight: "[-100, 100]"
  evolution.replicates: 3
  evolution.set.task.sectors: 8
  evolution.simulatedTrials: 1050000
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
  evolution.stages.sharpen.generations: 1200
  evolution.stages.sharpen.set.step: 0.004
  evolution.stages.sharpen.set.task.nestRadius: 0
  evolution.stages.widen.restartAfter: 600
  evolution.stages.widen.set.body.forwardNoise: 0.3
  evolution.stages.widen.set.step: 0.004
  evolution.stages.widen.set.task.nestRadius: 0
  evolution.stages.widen.untilFitness: 0.64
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
  neuron ctrnn: 52503e2b83f8e678
  neuron modctrnn: 52503e2b83f8e678
  selection cma-es: 28ca988eb94183a9
  selection elitist-truncation: 28ca988eb94183a9
  sensor beacon: 37c8646a9ad60280
  sensor cosine: 37c8646a9ad60280
  sensor food: 37c8646a9ad60280
  sensor speed: 37c8646a9ad60280
  task beacons: a89e98f68ec1cbb2
checks:  # generation, stage, best and median fitness, then fitness and success on the fixed trials
  - 1 1 0.5375684712180747 0.11458963588767199 0.5023946671772314 0.0175
  - 50 1 0.6029415219575702 0.552508261628121 0.5615174721544782 0.0225
  - 100 1 0.6850917258000794 0.5831774869683508 0.5899015929256788 0.145
  - 150 1 0.7240278806131967 0.6323917757124449 0.7057521132946234 0.485
  - 151 2 0.6039999463720335 0.5959075471224144 0.594454459853504 0
  - 200 2 0.6135063926012485 0.604805879847902 0.5983567984096559 0
  - 250 2 0.609713875635064 0.5975874967915563 0.6067184584511984 0
  - 300 2 0.6096104653368889 0.6017380472380804 0.6113044802666138 0
  - 350 2 0.6291248434417 0.6194616004997984 0.6110381027499465 0
  - 400 2 0.6350539462401548 0.6254070748327442 0.6109863604193876 0
  - 450 2 0.6125694565673819 0.6082653868128605 0.6115598607881646 0
  - 500 2 0.6294671976349352 0.6215612200039674 0.6098239192666357 0
  - 550 2 0.6207323908230278 0.6145302742533857 0.61173942978216 0
  - 600 2 0.6249231320384635 0.6162301585331342 0.6105798512970017 0
  - 650 2 0.6189837111363661 0.6151271250978273 0.6103033526458677 0
  - 700 2 0.639760337883105 0.6348679395663396 0.6112229168756385 0
  - 750 2 0.6135961341079357 0.6058989729826443 0.6133196142240217 0
  - 751 1 0.4543907444930471 0.11367033032389717 0.43397346414311655 0.0075
  - 800 1 0.6526687142876003 0.5688942500443935 0.6740894843601601 0.34
  - 850 1 0.7189052406556847 0.6170518634446502 0.661553509037724 0.2275
  - 900 1 0.7554592704097077 0.6685112461498284 0.7026485690878017 0.39
  - 950 1 0.7459702960651754 0.685999728170345 0.7095436346058147 0.4075
  - 951 1 0.2955983245982273 0.11457463812713108 0.24853822642650747 0
  - 1000 1 0.6350432327447937 0.5786655315878341 0.6500588498183194 0.205
  - 1050 1 0.7018981858489134 0.6038811966847779 0.7141791518623549 0.5425
  - 1051 2 0.6061817689570709 0.5884028651927232 0.5976509201214495 0
  - 1100 2 0.6114351016672028 0.6014683249196526 0.6035029696973637 0
  - 1150 2 0.6212172220053784 0.6086836906964147 0.6081740580809113 0
  - 1200 2 0.6091575157953365 0.5985365634459677 0.6093444191215511 0
  - 1250 2 0.6187676805250405 0.6105467482242444 0.6100214053010962 0
  - 1300 2 0.6244101954446856 0.6113578383349054 0.6122215690649118 0
  - 1350 2 0.633109093931711 0.6269961501535817 0.6118897892396383 0
  - 1400 2 0.6007121730648566 0.5935981504894531 0.6117994950738068 0
  - 1450 2 0.6169729244599804 0.6081660403782352 0.6146880174686767 0
  - 1500 2 0.6242557119909548 0.6173661452026766 0.6139437508838829 0
  - 1550 2 0.608639814160534 0.6034009668905018 0.6160323267212363 0
  - 1600 2 0.6236529059648264 0.6179775571267921 0.6164313723632194 0
  - 1650 2 0.6029734416767512 0.5975176975789319 0.6162026680109901 0
  - 1651 1 0.5505515916030876 0.1351187259100144 0.47468419319640015 0.025
  - 1700 1 0.682095950572703 0.5832613574214677 0.6357879610239207 0.225
  - 1750 1 0.6781332561478772 0.6119776631295611 0.6392563319612361 0.27
  - 1800 1 0.7561163845478566 0.6492463506124745 0.6934563199227068 0.435
  - 1850 1 0.7603474710900422 0.6904232212315657 0.7464520582534088 0.6425
  - 1851 2 0.6091225676484271 0.6020767801782854 0.5956409038764815 0
  - 1900 2 0.6327482120728771 0.6204810214723967 0.6082087073056267 0
  - 1950 2 0.6259838611337933 0.6204918076258871 0.609220144966818 0
  - 2000 2 0.6201336294742008 0.6130384203366743 0.6100822180778563 0
  - 2050 2 0.6227850434074311 0.6095070254482418 0.6121585286182188 0
  - 2100 2 0.6300640965707653 0.6238583585968723 0.6136852441832545 0
  - 2150 2 0.6205642617833216 0.6152211967483449 0.613394690097426 0
  - 2200 2 0.612838852182211 0.6088860562312148 0.6135412757721791 0
  - 2250 2 0.6193030658952544 0.6152131185549304 0.6140020612932396 0
  - 2300 2 0.6190614565356974 0.6103946884803528 0.6136083708286776 0
  - 2350 2 0.633099218304902 0.6234616709959226 0.6158826970320094 0
  - 2400 2 0.6240523182630314 0.6198466885796301 0.6162429887667816 0
  - 2450 2 0.649011603990722 0.642535151872375 0.6197668447317108 0
  - 2451 1 0.4959689909893495 0.11753381338128138 0.532084283351953 0.0175
  - 2500 1 0.678842960684224 0.5694081023441078 0.643238430855737 0.2
  - 2550 1 0.683522628075976 0.6180030120628969 0.6735820766196997 0.3675
  - 2600 1 0.7580519888825796 0.6224669004604256 0.6728035158057705 0.3625
  - 2650 1 0.7109575392602883 0.6712315816567697 0.6859105712979239 0.43
  - 2651 1 0.5462942436967467 0.11373159596014686 0.4991070999986929 0.0175
  - 2667 1 0.5879088008356742 0.5475388138991157 0.5607593529917057 0.0225
