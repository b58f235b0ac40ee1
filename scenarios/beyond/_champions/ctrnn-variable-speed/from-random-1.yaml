formatVersion: 1
scenario: beyond/ctrnn-variable-speed
variant: from-random
replicate: 1
sets: []
found: { generation: 2668, stage: 2 }
budget: { generations: 2668, evaluations: 128064, trials: 1049312, agentSteps: 1118380485, restarts: 3, unscored: 0 }
pick: 0.6059998663783154 0.035  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 0.1054499266989118, bias: 16.276033710926583, v0: -19.582523454520327 }
    left: { layer: 0, tau: 0.010702400151718862, bias: -19.02720002263382, v0: 18.625310864024684 }
    right: { layer: 0, tau: 0.010702400151718862, bias: -19.02720002263382, v0: 18.625310864024684 }
    NL1: { layer: 0, tau: 0.021927173072028846, bias: -3.7467096586021142, v0: 2.2111068647886114 }
    NR1: { layer: 0, tau: 0.021927173072028846, bias: -3.7467096586021142, v0: 2.2111068647886114 }
    NL2: { layer: 0, tau: 2.288068390780798, bias: 33.16815680926584, v0: -23.197412284372298 }
    NR2: { layer: 0, tau: 2.288068390780798, bias: 33.16815680926584, v0: -23.197412284372298 }
    NL3: { layer: 0, tau: 4.408717141903453, bias: -37.38872105520329, v0: 28.60500857176649 }
    NR3: { layer: 0, tau: 4.408717141903453, bias: -37.38872105520329, v0: 28.60500857176649 }
    NL4: { layer: 0, tau: 11.18908721907574, bias: 26.535862349083438, v0: 16.222857881390944 }
    NR4: { layer: 0, tau: 11.18908721907574, bias: 26.535862349083438, v0: 16.222857881390944 }
  links:
    L1: { from: compass.1, to: left, weight: -2.97465158781867 }
    R1: { from: compass.2, to: right, weight: -2.97465158781867 }
    L2: { from: compass.1, to: right, weight: 9.91826785455791 }
    R2: { from: compass.2, to: left, weight: 9.91826785455791 }
    L3: { from: beacon.left, to: left, weight: 49.129100465457554 }
    R3: { from: beacon.right, to: right, weight: 49.129100465457554 }
    L4: { from: beacon.left, to: right, weight: -22.30215809394494 }
    R4: { from: beacon.right, to: left, weight: -22.30215809394494 }
    L5: { from: speed, to: left, weight: 2.3489030906600874 }
    R5: { from: speed, to: right, weight: 2.3489030906600874 }
    L6: { from: NL1, to: left, weight: 12.720236224505783 }
    R6: { from: NR1, to: right, weight: 12.720236224505783 }
    L7: { from: NL1, to: right, weight: -8.306986540980205 }
    R7: { from: NR1, to: left, weight: -8.306986540980205 }
    L8: { from: NL2, to: left, weight: 5.19737774961564 }
    R8: { from: NR2, to: right, weight: 5.19737774961564 }
    L9: { from: NL2, to: right, weight: -27.640174648138924 }
    R9: { from: NR2, to: left, weight: -27.640174648138924 }
    L10: { from: NL3, to: left, weight: 29.750034636756283 }
    R10: { from: NR3, to: right, weight: 29.750034636756283 }
    L11: { from: NL3, to: right, weight: -0.9889070102945539 }
    R11: { from: NR3, to: left, weight: -0.9889070102945539 }
    L12: { from: NL4, to: left, weight: 13.976164897350188 }
    R12: { from: NR4, to: right, weight: 13.976164897350188 }
    L13: { from: NL4, to: right, weight: -2.864223171759889 }
    R13: { from: NR4, to: left, weight: -2.864223171759889 }
    L14: { from: compass.1, to: NL1, weight: 57.09495620493195 }
    R14: { from: compass.2, to: NR1, weight: 57.09495620493195 }
    L15: { from: compass.1, to: NR1, weight: -5.384125972246466 }
    R15: { from: compass.2, to: NL1, weight: -5.384125972246466 }
    L16: { from: beacon.left, to: NL1, weight: 58.62305299996001 }
    R16: { from: beacon.right, to: NR1, weight: 58.62305299996001 }
    L17: { from: beacon.left, to: NR1, weight: -87.55202507850323 }
    R17: { from: beacon.right, to: NL1, weight: -87.55202507850323 }
    L18: { from: speed, to: NL1, weight: -4.957893430889399 }
    R18: { from: speed, to: NR1, weight: -4.957893430889399 }
    L19: { from: NL1, to: NL1, weight: -32.706939866028904 }
    R19: { from: NR1, to: NR1, weight: -32.706939866028904 }
    L20: { from: NL1, to: NR1, weight: 18.116269983669426 }
    R20: { from: NR1, to: NL1, weight: 18.116269983669426 }
    L21: { from: NL2, to: NL1, weight: -13.379212165890621 }
    R21: { from: NR2, to: NR1, weight: -13.379212165890621 }
    L22: { from: NL2, to: NR1, weight: -16.62800906275082 }
    R22: { from: NR2, to: NL1, weight: -16.62800906275082 }
    L23: { from: NL3, to: NL1, weight: -22.61943307479875 }
    R23: { from: NR3, to: NR1, weight: -22.61943307479875 }
    L24: { from: NL3, to: NR1, weight: -14.375486710172552 }
    R24: { from: NR3, to: NL1, weight: -14.375486710172552 }
    L25: { from: NL4, to: NL1, weight: 83.81384858387335 }
    R25: { from: NR4, to: NR1, weight: 83.81384858387335 }
    L26: { from: NL4, to: NR1, weight: 11.225457014077932 }
    R26: { from: NR4, to: NL1, weight: 11.225457014077932 }
    L27: { from: compass.1, to: NL2, weight: -37.25165229717335 }
    R27: { from: compass.2, to: NR2, weight: -37.25165229717335 }
    L28: { from: compass.1, to: NR2, weight: 47.894976103882016 }
    R28: { from: compass.2, to: NL2, weight: 47.894976103882016 }
    L29: { from: beacon.left, to: NL2, weight: 14.568398667507836 }
    R29: { from: beacon.right, to: NR2, weight: 14.568398667507836 }
    L30: { from: beacon.left, to: NR2, weight: 46.241666447731376 }
    R30: { from: beacon.right, to: NL2, weight: 46.241666447731376 }
    L31: { from: speed, to: NL2, weight: -10.856406564966065 }
    R31: { from: speed, to: NR2, weight: -10.856406564966065 }
    L32: { from: NL1, to: NL2, weight: -27.522053487955517 }
    R32: { from: NR1, to: NR2, weight: -27.522053487955517 }
    L33: { from: NL1, to: NR2, weight: 7.560616150650333 }
    R33: { from: NR1, to: NL2, weight: 7.560616150650333 }
    L34: { from: NL2, to: NL2, weight: -22.421682528494884 }
    R34: { from: NR2, to: NR2, weight: -22.421682528494884 }
    L35: { from: NL2, to: NR2, weight: -44.4279811988638 }
    R35: { from: NR2, to: NL2, weight: -44.4279811988638 }
    L36: { from: NL3, to: NL2, weight: 24.76209816563022 }
    R36: { from: NR3, to: NR2, weight: 24.76209816563022 }
    L37: { from: NL3, to: NR2, weight: -12.97976919663509 }
    R37: { from: NR3, to: NL2, weight: -12.97976919663509 }
    L38: { from: NL4, to: NL2, weight: 34.23002968440193 }
    R38: { from: NR4, to: NR2, weight: 34.23002968440193 }
    L39: { from: NL4, to: NR2, weight: -26.14242018583748 }
    R39: { from: NR4, to: NL2, weight: -26.14242018583748 }
    L40: { from: compass.1, to: NL3, weight: -48.35740765913592 }
    R40: { from: compass.2, to: NR3, weight: -48.35740765913592 }
    L41: { from: compass.1, to: NR3, weight: -72.05475157601941 }
    R41: { from: compass.2, to: NL3, weight: -72.05475157601941 }
    L42: { from: beacon.left, to: NL3, weight: -66.81070571073305 }
    R42: { from: beacon.right, to: NR3, weight: -66.81070571073305 }
    L43: { from: beacon.left, to: NR3, weight: -25.8721997593685 }
    R43: { from: beacon.right, to: NL3, weight: -25.8721997593685 }
    L44: { from: speed, to: NL3, weight: 28.894398852342675 }
    R44: { from: speed, to: NR3, weight: 28.894398852342675 }
    L45: { from: NL1, to: NL3, weight: 37.94534063199342 }
    R45: { from: NR1, to: NR3, weight: 37.94534063199342 }
    L46: { from: NL1, to: NR3, weight: -22.40657710618987 }
    R46: { from: NR1, to: NL3, weight: -22.40657710618987 }
    L47: { from: NL2, to: NL3, weight: 7.17589860525878 }
    R47: { from: NR2, to: NR3, weight: 7.17589860525878 }
    L48: { from: NL2, to: NR3, weight: 17.54361729581592 }
    R48: { from: NR2, to: NL3, weight: 17.54361729581592 }
    L49: { from: NL3, to: NL3, weight: -22.24657802107464 }
    R49: { from: NR3, to: NR3, weight: -22.24657802107464 }
    L50: { from: NL3, to: NR3, weight: 34.73488408655578 }
    R50: { from: NR3, to: NL3, weight: 34.73488408655578 }
    L51: { from: NL4, to: NL3, weight: 4.056978935882853 }
    R51: { from: NR4, to: NR3, weight: 4.056978935882853 }
    L52: { from: NL4, to: NR3, weight: 12.102681258807849 }
    R52: { from: NR4, to: NL3, weight: 12.102681258807849 }
    L53: { from: compass.1, to: NL4, weight: 45.944112271009544 }
    R53: { from: compass.2, to: NR4, weight: 45.944112271009544 }
    L54: { from: compass.1, to: NR4, weight: 37.83320404054791 }
    R54: { from: compass.2, to: NL4, weight: 37.83320404054791 }
    L55: { from: beacon.left, to: NL4, weight: 16.148133819314566 }
    R55: { from: beacon.right, to: NR4, weight: 16.148133819314566 }
    L56: { from: beacon.left, to: NR4, weight: -7.823587724644426 }
    R56: { from: beacon.right, to: NL4, weight: -7.823587724644426 }
    L57: { from: speed, to: NL4, weight: -46.75608005586409 }
    R57: { from: speed, to: NR4, weight: -46.75608005586409 }
    L58: { from: NL1, to: NL4, weight: 8.585406877600207 }
    R58: { from: NR1, to: NR4, weight: 8.585406877600207 }
    L59: { from: NL1, to: NR4, weight: -9.005633056895718 }
    R59: { from: NR1, to: NL4, weight: -9.005633056895718 }
    L60: { from: NL2, to: NL4, weight: 2.6191577098063874 }
    R60: { from: NR2, to: NR4, weight: 2.6191577098063874 }
    L61: { from: NL2, to: NR4, weight: -28.790257555082732 }
    R61: { from: NR2, to: NL4, weight: -28.790257555082732 }
    L62: { from: NL3, to: NL4, weight: 22.846066250906787 }
    R62: { from: NR3, to: NR4, weight: 22.846066250906787 }
    L63: { from: NL3, to: NR4, weight: -2.9167565609973707 }
    R63: { from: NR3, to: NL4, weight: -2.9167565609973707 }
    L64: { from: NL4, to: NL4, weight: 33.45504613958309 }
    R64: { from: NR4, to: NR4, weight: 33.45504613958309 }
    L65: { from: NL4, to: NR4, weight: -32.09780932382988 }
    R65: { from: NR4, to: NL4, weight: -32.09780932382988 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.20460925643716044 0.6627603371092659 0.3041747654547967
  - motor 101 0.005896236953036649 0.4189456104589334 0.5770354979549752
  - cell 200 0.06819652890407601 0.5297653769238742 0.4548785951379908
  - cell 201 0.4718938002912265 0.496975755107137 0.6027316901417984
  - cell 202 0.5288624471795915 0.4706440178832175 0.44151885728241447
  - cell 203 0.6097589318385116 0.7388347258962883 0.6887524764084556
  - link 1000 1 101 0 0.48512674206090667
  - link 1001 1 101 1 0.5495913392727896
  - link 1002 0 101 0 0.7456455023272878
  - link 1003 0 101 1 0.3884892095302753
  - link 1004 3 101 0 0.5117445154533005
  - link 1005 200 101 0 0.5636011811225289
  - link 1006 200 101 1 0.45846506729509895
  - link 1007 201 101 0 0.5259868887480782
  - link 1008 201 101 1 0.36179912675930537
  - link 1009 202 101 0 0.6487501731837814
  - link 1010 202 101 1 0.49505546494852726
  - link 1011 203 101 0 0.5698808244867509
  - link 1012 203 101 1 0.48567888414120053
  - link 1013 1 200 0 0.7854747810246597
  - link 1014 1 200 1 0.47307937013876766
  - link 1015 0 200 0 0.7931152649998
  - link 1016 0 200 1 0.062239874607483814
  - link 1017 3 200 0 0.47521053284555304
  - link 1018 200 200 0 0.33646530066985547
  - link 1019 200 200 1 0.5905813499183471
  - link 1020 201 200 0 0.4331039391705469
  - link 1021 201 200 1 0.4168599546862459
  - link 1022 202 200 0 0.3869028346260063
  - link 1023 202 200 1 0.42812256644913727
  - link 1024 203 200 0 0.9190692429193668
  - link 1025 203 200 1 0.5561272850703897
  - link 1026 1 201 0 0.31374173851413323
  - link 1027 1 201 1 0.7394748805194101
  - link 1028 0 201 0 0.5728419933375392
  - link 1029 0 201 1 0.7312083322386569
  - link 1030 3 201 0 0.44571796717516965
  - link 1031 200 201 0 0.36238973256022244
  - link 1032 200 201 1 0.5378030807532517
  - link 1033 201 201 0 0.3878915873575256
  - link 1034 201 201 1 0.277860094005681
  - link 1035 202 201 0 0.6238104908281511
  - link 1036 202 201 1 0.4351011540168246
  - link 1037 203 201 0 0.6711501484220096
  - link 1038 203 201 1 0.3692878990708126
  - link 1039 1 202 0 0.2582129617043204
  - link 1040 1 202 1 0.13972624211990292
  - link 1041 0 202 0 0.1659464714463348
  - link 1042 0 202 1 0.3706390012031575
  - link 1043 3 202 0 0.6444719942617133
  - link 1044 200 202 0 0.6897267031599671
  - link 1045 200 202 1 0.38796711446905063
  - link 1046 201 202 0 0.5358794930262939
  - link 1047 201 202 1 0.5877180864790796
  - link 1048 202 202 0 0.3887671098946268
  - link 1049 202 202 1 0.6736744204327789
  - link 1050 203 202 0 0.5202848946794143
  - link 1051 203 202 1 0.5605134062940392
  - link 1052 1 203 0 0.7297205613550477
  - link 1053 1 203 1 0.6891660202027395
  - link 1054 0 203 0 0.5807406690965728
  - link 1055 0 203 1 0.4608820613767779
  - link 1056 3 203 0 0.26621959972067955
  - link 1057 200 203 0 0.542927034388001
  - link 1058 200 203 1 0.4549718347155214
  - link 1059 201 203 0 0.5130957885490319
  - link 1060 201 203 1 0.35604871222458634
  - link 1061 202 203 0 0.614230331254534
  - link 1062 202 203 1 0.48541621719501316
  - link 1063 203 203 0 0.6672752306979155
  - link 1064 203 203 1 0.3395109533808506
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
  - 1 1 0.5071553033351094 0.10318681187573803 0.4428130203655572 0.0075
  - 50 1 0.645382535115488 0.5750832139623163 0.6242566220263979 0.2225
  - 100 1 0.7374262935013819 0.6672724930218994 0.7501600167986503 0.6525
  - 101 2 0.6153418773504427 0.6058715994526149 0.6005614792560632 0
  - 150 2 0.6162427983715406 0.6057752040150217 0.6105774643208206 0
  - 200 2 0.6243451568015594 0.6153032159798613 0.6152066733613798 0
  - 250 2 0.6291998833129184 0.6181939248127607 0.6162692475022322 0
  - 300 2 0.6289071611350274 0.6228974585268612 0.6164510822518792 0
  - 350 2 0.6253865286377457 0.6196037761613414 0.6181260232817087 0
  - 400 2 0.624583476533667 0.6187515735805355 0.6201977436979034 0
  - 450 2 0.6317127268157965 0.6252155001527617 0.6209268577008563 0
  - 500 2 0.6407616020106474 0.6305745384106896 0.621658678709863 0
  - 550 2 0.6286140148991655 0.6194620258364367 0.6226086185440504 0
  - 600 2 0.6335382466356947 0.6299302136385809 0.6235841707710733 0
  - 650 2 0.6194177197404755 0.6120539399732927 0.6238513676404804 0
  - 700 2 0.6267283399122017 0.6197304075826344 0.6242471786307016 0
  - 701 1 0.32142667504245415 0.11948138168211572 0.2160234466029828 0.0525
  - 750 1 0.72457074385701 0.5971617125049397 0.7064594949708852 0.45
  - 751 2 0.6196909138292578 0.5880304629964218 0.6069930208441474 0
  - 800 2 0.6112720948645577 0.6015939365297419 0.6124118708490434 0
  - 850 2 0.6310363096848284 0.6181084250315727 0.6133517690435324 0
  - 900 2 0.6155191666399494 0.6056162526273947 0.615551084087477 0
  - 950 2 0.6228424232970359 0.6168122785335459 0.6148330212227027 0
  - 1000 2 0.6190847014278695 0.6132263317885677 0.6153018340499412 0
  - 1050 2 0.6327826958785928 0.6213262070488491 0.614259923340693 0
  - 1100 2 0.6238967034027286 0.6125053089988732 0.6137364984679929 0
  - 1150 2 0.6252692947097614 0.6202221088039362 0.6069570139081624 0
  - 1200 2 0.6160493153819679 0.6104789745188318 0.6156838392197765 0
  - 1250 2 0.6229219825888772 0.6151121294335322 0.6156490484471372 0
  - 1300 2 0.6225820517213612 0.6166965576186177 0.6183720989293731 0
  - 1350 2 0.6204919651085862 0.6143509118396977 0.6233373821420881 0
  - 1351 1 0.49898427623905783 0.12933217612416564 0.5077611306109956 0.0075
  - 1400 1 0.6771791691899367 0.5654532605542739 0.6718877977357173 0.34
  - 1450 1 0.7593927376138423 0.645244710596326 0.7221154672363435 0.47
  - 1451 2 0.5969649178976365 0.5843258676871411 0.6002193277373041 0
  - 1500 2 0.5977260127325776 0.5899017955903647 0.6066086876951128 0
  - 1550 2 0.6175088628280473 0.6073572026615477 0.6084904032835297 0
  - 1600 2 0.6117449467099838 0.605109327947097 0.6059678098289496 0
  - 1650 2 0.611761944989983 0.6061254957567204 0.608326819094701 0
  - 1700 2 0.6057697205993762 0.6005244776526567 0.6081480308992104 0
  - 1750 2 0.6045847575662098 0.6001889321051503 0.6106529645745021 0
  - 1800 2 0.6177249015997115 0.6126346554284059 0.6108434014280284 0
  - 1850 2 0.6177316936487165 0.6083095760856425 0.6115375331875902 0
  - 1900 2 0.6104385858031329 0.6047838437558395 0.6100083236463358 0
  - 1950 2 0.613378821434421 0.6001783062652718 0.6117660421375525 0
  - 2000 2 0.6191433788776346 0.6142882508337436 0.6119372435983158 0
  - 2050 2 0.6085957756934058 0.603820958916323 0.6148295942005764 0
  - 2051 1 0.4518838321920023 0.12169024424518705 0.43378096962385754 0.0125
  - 2100 1 0.6398269949391977 0.5650075161618097 0.5890556342099181 0.0825
  - 2150 1 0.7064903111045091 0.6323514025758565 0.6391569958613214 0.2325
  - 2200 1 0.7136221865747127 0.6106256101021339 0.6755311926165626 0.345
  - 2250 1 0.7658330798470667 0.6765838552599206 0.7208469841222361 0.5275
  - 2251 2 0.5988058100310371 0.5874098814552039 0.5992390656171065 0
  - 2300 2 0.5991362940625469 0.590553982563223 0.6060638372469217 0
  - 2350 2 0.6155944306909079 0.6016029987714134 0.6076288217426431 0
  - 2400 2 0.6121327546318005 0.6059442313244973 0.6078860280146513 0
  - 2450 2 0.6083438815069256 0.5988038578467968 0.6099421819737596 0
  - 2500 2 0.6121790929565915 0.6054750603401113 0.6133477909373017 0
  - 2550 2 0.6109537472236845 0.6052122998947623 0.6141408238412356 0
  - 2600 2 0.6210287010830976 0.6117675976144461 0.6145527602600034 0
  - 2650 2 0.6294398497124167 0.6177041877691744 0.6216852694797275 0
  - 2668 2 0.6215146802017565 0.6132602665321983 0.6246948625402662 0
