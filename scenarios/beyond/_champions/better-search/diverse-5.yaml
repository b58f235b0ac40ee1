formatVersion: 1
scenario: beyond/better-search
variant: diverse
replicate: 5
sets: []
found: { generation: 2554, stage: 7 }
budget: { generations: 2554, evaluations: 77370, trials: 651032, agentSteps: 705718944, restarts: 7, unscored: 0 }
pick: 0.785884961103565 0.93  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 399.03160093060404, bias: 37.29221731610424, v0: -11.501921556695024 }
    left: { layer: 0, tau: 0.01003366139719954, bias: -4.051500656551724, v0: -13.444693937634632 }
    right: { layer: 0, tau: 0.01003366139719954, bias: -4.051500656551724, v0: -13.444693937634632 }
  links:
    L1: { from: compass.1, to: left, weight: 0.13830928373819518, alpha: 22.96238141399089 }
    R1: { from: compass.2, to: right, weight: 0.13830928373819518, alpha: 22.96238141399089 }
    L2: { from: beacon.left, to: left, weight: 43.85674916657251, alpha: 2.9723155694670313 }
    R2: { from: beacon.right, to: right, weight: 43.85674916657251, alpha: 2.9723155694670313 }
    L3: { from: compass.1, to: R1, weight: 30.76759095782853, alpha: 0.010415386739533808 }
    R3: { from: compass.2, to: L1, weight: 30.76759095782853, alpha: 0.010415386739533808 }
    L4: { from: food, to: left, weight: 16.755147030298986, alpha: 0.035312689012895755 }
    R4: { from: food, to: right, weight: 16.755147030298986, alpha: 0.035312689012895755 }
    L5: { from: compass.1, to: forward, weight: 10.078682356883235, alpha: 0.1453530568970978 }
    R5: { from: compass.2, to: forward, weight: 10.078682356883235, alpha: 0.1453530568970978 }
    L6: { from: speed, to: R4, weight: -9.357103020463157, alpha: 0.6353673179269749 }
    R6: { from: speed, to: L4, weight: -9.357103020463157, alpha: 0.6353673179269749 }
    L7: { from: speed, to: R3, weight: -93.28470980196985, alpha: 0.014193534087823055 }
    R7: { from: speed, to: L3, weight: -93.28470980196985, alpha: 0.014193534087823055 }
    L8: { from: left, to: R6, weight: -0.5425084524430304, alpha: 0.19816856974806918 }
    R8: { from: right, to: L6, weight: -0.5425084524430304, alpha: 0.19816856974806918 }
    L9: { from: speed, to: R3, weight: -67.40718975565673, alpha: 0.014672707204180681 }
    R9: { from: speed, to: L3, weight: -67.40718975565673, alpha: 0.014672707204180681 }
    L10: { from: speed, to: R3, weight: -92.28092161037989, alpha: 5.680064083940572 }
    R10: { from: speed, to: L3, weight: -92.28092161037989, alpha: 5.680064083940572 }
    L11: { from: speed, to: R3, weight: -99.36985972004058, alpha: 8.166796549761232 }
    R11: { from: speed, to: L3, weight: -99.36985972004058, alpha: 8.166796549761232 }
    L12: { from: forward, to: L1, weight: -1.4705999852925373, alpha: 4.7938108472698415 }
    R12: { from: forward, to: R1, weight: -1.4705999852925373, alpha: 4.7938108472698415 }
    L13: { from: forward, to: L2, weight: -18.443994877201845, alpha: 273.2692183048607 }
    R13: { from: forward, to: R2, weight: -18.443994877201845, alpha: 273.2692183048607 }
    L14: { from: forward, to: L3, weight: -30.888351599665725, alpha: 0.0411547947643132 }
    R14: { from: forward, to: R3, weight: -30.888351599665725, alpha: 0.0411547947643132 }
    L15: { from: forward, to: L4, weight: -5.289011244183243, alpha: 0.09779757885354481 }
    R15: { from: forward, to: R4, weight: -5.289011244183243, alpha: 0.09779757885354481 }
    L16: { from: forward, to: L5, weight: 30.884153856063392, alpha: 254.77570056007445 }
    R16: { from: forward, to: R5, weight: 30.884153856063392, alpha: 254.77570056007445 }
    L17: { from: forward, to: L6, weight: 10.950682175958221, alpha: 71.05508597215008 }
    R17: { from: forward, to: R6, weight: 10.950682175958221, alpha: 71.05508597215008 }
    L18: { from: forward, to: L7, weight: -99.29426327812698, alpha: 787.2150045552312 }
    R18: { from: forward, to: R7, weight: -99.29426327812698, alpha: 787.2150045552312 }
    L19: { from: forward, to: L9, weight: -98.76230903361163, alpha: 0.0431070075486053 }
    R19: { from: forward, to: R9, weight: -98.76230903361163, alpha: 0.0431070075486053 }
    L20: { from: forward, to: L10, weight: 96.39762422948559, alpha: 462.3089682135079 }
    R20: { from: forward, to: R10, weight: 96.39762422948559, alpha: 462.3089682135079 }
    L21: { from: forward, to: L11, weight: 97.82816429511314, alpha: 325.0864072921363 }
    R21: { from: forward, to: R11, weight: 97.82816429511314, alpha: 325.0864072921363 }
    L22: { from: left, to: left, weight: -7.785267976220297, alpha: 0.01776286674117849 }
    R22: { from: right, to: right, weight: -7.785267976220297, alpha: 0.01776286674117849 }
    L23: { from: left, to: right, weight: -10.29594115901979, alpha: 0.018724084884355556 }
    R23: { from: right, to: left, weight: -10.29594115901979, alpha: 0.018724084884355556 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.9202014581179693 0.8729221731610425 0.3849807844330497
  - motor 101 0.0002918881880764612 0.3690789477582823 0.45595910629985414
  - link 1000 1 101 0 0.500691546418691 0.672203385293302
  - link 1001 0 101 0 0.7192837458328626 0.49461898327899
  - link 1002 1 1000 1 0.6538379547891426 0.0035350801227566064
  - link 1003 2 101 0 0.583775735151495 0.1095861579504398
  - link 1004 1 100 0 0.5503934117844161 0.23248483395617892
  - link 1005 3 1003 1 0.45321448489768423 0.36060497435853023
  - link 1006 3 1002 1 0.03357645099015072 0.030418109024445306
  - link 1007 101 1005 1 0.4972874577377848 0.25940695498707667
  - link 1008 3 1002 1 0.1629640512217163 0.03330205024467925
  - link 1009 3 1002 1 0.03859539194810058 0.55087064711209
  - link 1010 3 1002 1 0.003150701399797118 0.5824103473264282
  - link 1011 100 1000 0 0.49264700007353734 0.5361361787552296
  - link 1012 100 1001 0 0.40778002561399074 0.8873181428967216
  - link 1013 100 1002 0 0.3455582420016714 0.12288408804757467
  - link 1014 100 1003 0 0.4735549437790838 0.19806562064348965
  - link 1015 100 1004 0 0.6544207692803169 0.8812316008897169
  - link 1016 100 1005 0 0.5547534108797911 0.77031903385055
  - link 1017 100 1006 0 0.003528683609365091 0.9792186726571768
  - link 1018 100 1008 0 0.006188454831941859 0.12690957511016165
  - link 1019 100 1009 0 0.981988121147428 0.9329864636574892
  - link 1020 100 1010 0 0.9891408214755657 0.9023997621788731
  - link 1021 101 101 0 0.4610736601188985 0.049902611538557684
  - link 1022 101 101 1 0.448520294204901 0.05448012026082727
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
  selection: local-tournament
  selection.elite: 5
  selection.over: "[elitist-truncation]"
  selection.population: 30
  selection.reach: 2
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
  selection local-tournament: 28ca988eb94183a9
  sensor beacon: 37c8646a9ad60280
  sensor cosine: 37c8646a9ad60280
  sensor food: 37c8646a9ad60280
  sensor speed: 37c8646a9ad60280
  task beacons: a89e98f68ec1cbb2
checks:  # generation, stage, best and median fitness, then fitness and success on the fixed trials
  - 1 1 0.5150288600518809 0.059037900541757955 0.5003541729539479 0.02
  - 50 1 0.6018197856032811 0.553871363734183 0.5919383225007828 0.0825
  - 100 1 0.6565433271915828 0.5551781801662015 0.6281542654970435 0.1675
  - 150 1 0.6448102111609392 0.5700471988232767 0.6330255253297212 0.18
  - 200 1 0.600577272696377 0.563857870119399 0.5561041542218217 0.02
  - 250 1 0.581317713314511 0.375 0.5635407395442275 0.0275
  - 251 1 0.6227783017013016 0.062198083484260897 0.550864295686983 0.025
  - 300 1 0.5763368587895786 0.5758515638735207 0.5610119205599602 0.02
  - 350 1 0.6013629412617241 0.5626303160547801 0.5802759435915518 0.055
  - 400 1 0.5878656613174126 0.5620712839430289 0.5657158933424818 0.03
  - 450 1 0.5822005385751313 0.5548547063777161 0.5538084520553703 0.02
  - 500 1 0.6001345381621549 0.5464866472856034 0.5342078356291654 0.0175
  - 501 1 0.09465402633266248 0.059741218182998136 0.059792362976481064 0
  - 550 1 0.6220204778723877 0.5620299029384999 0.5554382403327408 0.02
  - 600 1 0.5721025027902984 0.556992513103428 0.5611039700357136 0.02
  - 650 1 0.5633203586390105 0.561586807523619 0.5611926916999039 0.02
  - 700 1 0.5515990359730055 0.5422528825646987 0.5454715050576768 0.015
  - 750 1 0.595015172192073 0.5566022530848306 0.5725405663108005 0.0375
  - 751 1 0.5457110273247299 0.07121476590117436 0.5604653996103677 0.02
  - 800 1 0.6133144603852935 0.5466039541770402 0.5695139061268077 0.03
  - 850 1 0.5906539654686447 0.5611726656125451 0.5957647582492469 0.0875
  - 900 1 0.5795852760495448 0.548310806688848 0.5610546065769425 0.0225
  - 950 1 0.5881357087303859 0.5588347574853663 0.5610306039152139 0.02
  - 1000 1 0.6128759099455061 0.5716839412946426 0.5570248375141317 0.0175
  - 1001 1 0.375 0.0447725671892818 0.3576622684965578 0
  - 1050 1 0.5837362715171671 0.5507841174426075 0.5549489630429366 0.02
  - 1100 1 0.8192852327160693 0.5615876091027863 0.7880193666260581 0.7775
  - 1101 2 0.7997383577992204 0.5675444467192029 0.7880552653781501 0.7775
  - 1150 2 0.7987734798270139 0.575104975698265 0.8017502104873907 0.855
  - 1151 3 0.5882439945216447 0.5577271955322212 0.6354093178488602 0.1425
  - 1200 3 0.7999032162189381 0.5941807023997338 0.7497679936333523 0.5725
  - 1250 3 0.7056727142605259 0.6039469489756822 0.7380233163839718 0.51
  - 1300 3 0.7767507770755017 0.5684835500448959 0.7714495914890711 0.73
  - 1350 3 0.7647224208066664 0.5614335351667488 0.7782131491460679 0.7725
  - 1400 3 0.7373813885934044 0.6388258717065907 0.7179214133949308 0.3825
  - 1450 3 0.7610417490495524 0.5653282513367613 0.7355490539737543 0.525
  - 1451 1 0.375 0.05009649462040381 0.3640435370854142 0
  - 1500 1 0.5579420999495409 0.5515605480373894 0.5483566616310255 0.0175
  - 1550 1 0.5834923871250655 0.5640515264027538 0.561538212316402 0.0275
  - 1600 1 0.5949380918435137 0.5616812299381304 0.558319387799031 0.0225
  - 1650 1 0.5451796830790638 0.5447474797898885 0.5606545570909646 0.0175
  - 1700 1 0.5796146202242975 0.5693254701868748 0.5850475497959391 0.07
  - 1701 1 0.43082637272637414 0.06288519932970534 0.39766931166903474 0
  - 1750 1 0.5749418236365933 0.5481190815299896 0.5704732012047085 0.0275
  - 1800 1 0.5923822753566568 0.5597548266062526 0.5683305345947093 0.03
  - 1850 1 0.6523114033995481 0.5705802272603455 0.6829087826116286 0.44
  - 1900 1 0.6868277814626236 0.5827373064902687 0.6724538690865718 0.385
  - 1950 1 0.693522080206979 0.6031741589145259 0.6796941768662441 0.415
  - 1951 1 0.5529001869927609 0.08358222902305265 0.5608016312770685 0.02
  - 2000 1 0.5631795420292418 0.5547435793250971 0.5748956857206796 0.04
  - 2050 1 0.5963305248869517 0.5427555782242167 0.6069909648211623 0.11
  - 2100 1 0.825858182119106 0.5628235208010396 0.8217563542069678 1
  - 2101 2 0.8243357584307003 0.5735117677378017 0.8218998531286048 1
  - 2102 3 0.6463522204791189 0.5542102796098735 0.628493616169169 0.1225
  - 2151 3 0.8054264199928822 0.551916015807633 0.807939515429807 1
  - 2152 4 0.6344417627616383 0.6344417627616383 0.6410331370232489 0.0975
  - 2153 4 0.6855317164239989 0.6855317164239989 0.6410331370232489 0.0975
  - 2154 5 0.4079817237444275 0.4079817237444275 0.3544093967090835 0
  - 2203 5 0.6356683898733018 0.6299784370052357 0.6436976862345735 0
  - 2253 5 0.6688540000739553 0.6638122718916699 0.6573801385314539 0
  - 2303 5 0.6702979527518078 0.664739517919594 0.6671424457049128 0
  - 2353 5 0.673155476203634 0.6702918914486767 0.6706778130841365 0
  - 2403 5 0.6824586443233396 0.6807262554763934 0.6713019470140221 0
  - 2453 5 0.6603680106205633 0.6590550387650695 0.6715518665698091 0
  - 2503 5 0.6856867080715408 0.684138981394153 0.6716906011604853 0
  - 2504 6 0.7907428618927707 0.7888813275621328 0.8011397191889839 0.945
  - 2505 7 0.8075036856268543 0.800452439523784 0.8030584015627007 0.965
  - 2554 7 0.7695444732813661 0.7671335971775458 0.8044140882046694 0.9775
