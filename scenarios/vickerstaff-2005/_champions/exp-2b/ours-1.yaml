formatVersion: 1
scenario: vickerstaff-2005/exp-2b
variant: ours
formerly: repaired
replicate: 1
sets: []
found: { generation: 3305, stage: 6 }
budget: { generations: 3305, evaluations: 103052, trials: 1003832, agentSteps: 1661638196, restarts: 5, unscored: 0 }
pick: 0.7811288631405411 0.9025  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 0.018534021453179922, bias: 17.82668377789291, v0: 24.41023452050709 }
    left: { layer: 0, tau: 0.010161731778574774, bias: 6.603813541369732, v0: 9.224525140173512 }
    right: { layer: 0, tau: 0.010161731778574774, bias: 6.603813541369732, v0: 9.224525140173512 }
  links:
    L1: { from: beacon.left, to: left, weight: 44.468189106812645, alpha: 0.02744003629746742 }
    R1: { from: beacon.right, to: right, weight: 44.468189106812645, alpha: 0.02744003629746742 }
    L2: { from: beacon.left, to: left, weight: -26.636197283347315, alpha: 64.32720502463839 }
    R2: { from: beacon.right, to: right, weight: -26.636197283347315, alpha: 64.32720502463839 }
    L3: { from: speed, to: R5, weight: -94.67587696124842, alpha: 0.021698417266334254 }
    R3: { from: speed, to: L5, weight: -94.67587696124842, alpha: 0.021698417266334254 }
    L4: { from: compass.1, to: left, weight: 0.1388531978727201, alpha: 15.224534899832731 }
    R4: { from: compass.2, to: right, weight: 0.1388531978727201, alpha: 15.224534899832731 }
    L5: { from: compass.1, to: R4, weight: -8.815779056394064, alpha: 0.010702340687717424 }
    R5: { from: compass.2, to: L4, weight: -8.815779056394064, alpha: 0.010702340687717424 }
    L6: { from: beacon.left, to: right, weight: -13.26176096586616, alpha: 227.333514417607 }
    R6: { from: beacon.right, to: left, weight: -13.26176096586616, alpha: 227.333514417607 }
    L8: { from: speed, to: L5, weight: -98.03308232255547, alpha: 4.478117603505958 }
    R8: { from: speed, to: R5, weight: -98.03308232255547, alpha: 4.478117603505958 }
    L9: { from: forward, to: L1, weight: -9.221726617451154, alpha: 0.2939525583069881 }
    R9: { from: forward, to: R1, weight: -9.221726617451154, alpha: 0.2939525583069881 }
    L11: { from: forward, to: L3, weight: -82.4201671090756, alpha: 25.7345314494899 }
    R11: { from: forward, to: R3, weight: -82.4201671090756, alpha: 25.7345314494899 }
    L13: { from: forward, to: L5, weight: 10.883759641215192, alpha: 6.243215064092133 }
    R13: { from: forward, to: R5, weight: 10.883759641215192, alpha: 6.243215064092133 }
    L16: { from: forward, to: L8, weight: 94.73312478992142, alpha: 0.131157789749776 }
    R16: { from: forward, to: R8, weight: 94.73312478992142, alpha: 0.131157789749776 }
    L17: { from: left, to: left, weight: -4.7705828309311045, alpha: 0.17042079120281392 }
    R17: { from: right, to: right, weight: -4.7705828309311045, alpha: 0.17042079120281392 }
    L18: { from: left, to: right, weight: -7.260353624931739, alpha: 791.6122274884269 }
    R18: { from: right, to: left, weight: -7.260353624931739, alpha: 791.6122274884269 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.053593932276484346 0.6782668377789292 0.7441023452050709
  - motor 101 0.0013935454830458216 0.5058834531343831 0.6523999336810493
  - link 1000 0 101 0 0.7223409455340633 0.08767693630329398
  - link 1001 0 101 0 0.3668190135832634 0.7616789363993133
  - link 1002 3 1004 1 0.026620615193757913 0.06728561130826782
  - link 1003 1 101 0 0.5006942659893636 0.6365088068157085
  - link 1004 1 1003 1 0.4559211047180297 0.0058957543517682565
  - link 1005 0 101 1 0.43369119517066923 0.8713326931755183
  - link 1006 2 1002 1 0.5554721559303155 0.6238192130567737
  - link 1007 3 1004 0 0.00983458838722262 0.5302190989510154
  - link 1008 100 1000 0 0.45389136691274423 0.29365544885247585
  - link 1009 100 1001 0 0.4597528903600432 0.1731882202047157
  - link 1010 100 1002 0 0.08789916445462198 0.6821032530853085
  - link 1011 100 1003 0 0.4965303167450943 0.09823659033215182
  - link 1012 100 1004 0 0.554418798206076 0.5590816591227219
  - link 1013 100 1005 0 0.758702744031509 0.31308990589526053
  - link 1014 100 1006 0 0.287386642699362 0.10956373238002193
  - link 1015 100 1007 0 0.9736656239496071 0.22355881787948395
  - link 1016 101 101 0 0.4761470858453445 0.24630451544979304
  - link 1017 101 101 1 0.4636982318753413 0.9797024987667349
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
  - 1 1 0.0882113757564321 0.06507417044016456 0.07098688297689341 0
  - 50 1 0.5758707185494387 0.5479675034722797 0.5624966606418969 0.0275
  - 100 1 0.8238612762451815 0.8238325602490395 0.8247736419431776 1
  - 101 2 0.8325666780972306 0.8323377229399311 0.8248263465918201 1
  - 102 3 0.8145176444423222 0.6121215353644999 0.8066240077686261 0.955
  - 103 4 0.6487165555392667 0.6487165555392667 0.6446139259411645 0
  - 152 4 0.6491508925493061 0.6465780323721383 0.6547329295819152 0
  - 202 4 0.6576570974736311 0.6562212264518109 0.6550786410393755 0
  - 252 4 0.6462472827458536 0.6449929857199298 0.6553070976602663 0
  - 302 4 0.6524259340047838 0.6505235756082397 0.6556022091875333 0
  - 352 4 0.6633595634096796 0.6618446178384413 0.6555730451513223 0
  - 402 4 0.6501885075883199 0.6479043076191167 0.6555945562815738 0
  - 452 4 0.650192139212889 0.6484149029157926 0.6560414076929274 0
  - 502 4 0.6549309997449785 0.6535151858713697 0.6564517670661683 0
  - 552 4 0.65635107282862 0.6539269914308548 0.6562595486210835 0
  - 602 4 0.6554384691975781 0.6545589264691298 0.6561221017918405 0
  - 652 4 0.6586997675038918 0.6573650736368686 0.6514279304950932 0
  - 702 4 0.6476911047434378 0.6458959191191277 0.656156130069922 0
  - 752 4 0.6620449458610724 0.6609217911841 0.6560346848207298 0
  - 802 4 0.6590321944430563 0.6578098826642209 0.6563979942949588 0
  - 852 4 0.6392578048600739 0.6376253657935731 0.6565044485956142 0
  - 902 4 0.6708559563055045 0.6691418592155836 0.6567607017043813 0
  - 903 5 0.7304423160378053 0.708560539653258 0.7557772313206975 0.575
  - 952 5 0.805588835427772 0.7906745345874516 0.776029640201982 0.76
  - 1002 5 0.7741896738755863 0.7512423667742543 0.7723974433914745 0.715
  - 1052 5 0.8042350677307561 0.7874878215479453 0.7733272766867948 0.7275
  - 1053 1 0.3310726704064429 0.061287025965830584 0.33674105297927576 0
  - 1102 1 0.6103311568923803 0.5560067196825851 0.5629582020292611 0.025
  - 1152 1 0.6279799833206615 0.5728801386397215 0.5867456244503912 0.0825
  - 1202 1 0.6642645967435499 0.5938819383914506 0.5858543832037298 0.0725
  - 1252 1 0.6596639226456328 0.5700167478774628 0.5569109863500757 0.0325
  - 1302 1 0.6302274753074741 0.5799522608425121 0.6075389172730357 0.095
  - 1303 1 0.47984825555836075 0.0514994797482186 0.5042755054889942 0.02
  - 1352 1 0.8190987096629379 0.8188993622993551 0.824338021086436 1
  - 1353 2 0.822427606658809 0.8063290996516808 0.8243425555537566 1
  - 1354 3 0.6139160563275776 0.5977683415882985 0.6775223966727085 0.265
  - 1403 3 0.7089794805882639 0.6650965474852748 0.6973090388022201 0.37
  - 1453 3 0.7223088943536295 0.701051938182638 0.7146764718300673 0.43
  - 1503 3 0.7359092278154222 0.7272754900040164 0.711685109496343 0.41
  - 1553 3 0.7527116054806915 0.7450227925085938 0.6835784208033643 0.29
  - 1603 3 0.6633003573332068 0.6353173997999393 0.6965972049394835 0.325
  - 1653 3 0.7749885056054782 0.7381464624027873 0.7380827052872783 0.495
  - 1654 1 0.375 0.053471195248159624 0.34604231627918147 0
  - 1703 1 0.5947782330281004 0.5428054983164587 0.5791374528622399 0.05
  - 1753 1 0.6094848251299576 0.5548263133238056 0.5588499974637591 0.0225
  - 1803 1 0.5981710470367312 0.564398621430213 0.5626145002572048 0.0275
  - 1853 1 0.6061626551373418 0.554286235366465 0.5696455195908716 0.0325
  - 1903 1 0.6408442831078183 0.5677333528515099 0.5827648558745981 0.0575
  - 1904 1 0.5422585455567235 0.06974580311427417 0.49769787077482014 0
  - 1953 1 0.5976147902597554 0.5629277192588836 0.5454853573877297 0.0225
  - 2003 1 0.6099228309024457 0.5821709940526327 0.5645771154186803 0.035
  - 2053 1 0.582985145591 0.5827179262457539 0.561706849873552 0.025
  - 2103 1 0.5915778540231573 0.5519417130223204 0.5575693656438951 0.02
  - 2153 1 0.5793339213959787 0.5515185844705216 0.5634427429378354 0.0325
  - 2154 1 0.5795454288592822 0.05715157544082772 0.550284198485735 0.025
  - 2203 1 0.7101677893067265 0.5551389181318722 0.6451969325154759 0.1575
  - 2253 1 0.8322907956714434 0.832253892361069 0.8255802513180744 1
  - 2254 2 0.8200194149884007 0.8198446752334985 0.8255802513180744 1
  - 2255 3 0.5983351804684354 0.5953583550658206 0.6056628760741589 0.075
  - 2304 3 0.8071854909933747 0.7921676195207767 0.8050522655399291 0.945
  - 2305 4 0.6369241182384998 0.6369241182384998 0.6455430012471706 0
  - 2354 4 0.6487083620522367 0.6462537703319691 0.6537741337659468 0
  - 2404 4 0.6501985260775037 0.6489148826553361 0.6575855948085966 0
  - 2454 4 0.652286830624577 0.6514856142940553 0.6578047374904838 0
  - 2504 4 0.6618153066242253 0.6599478068437371 0.6579153949218256 0
  - 2554 4 0.675511256504367 0.6743361609874892 0.6581014600369312 0
  - 2604 4 0.6611855078382305 0.6604746894091614 0.6583211896919058 0
  - 2654 4 0.6592983648076132 0.6581179857501964 0.6582071481540975 0
  - 2704 4 0.6679247437084397 0.6668555203240619 0.6584452514095631 0
  - 2754 4 0.6615685586591802 0.6611207153807014 0.6586987510502321 0
  - 2804 4 0.6585258044869374 0.6579807873612767 0.6589916966641174 0
  - 2854 4 0.6634261904704384 0.6627120252351185 0.6590726858716718 0
  - 2904 4 0.6549283185146816 0.6544726766282175 0.6592772970330785 0
  - 2954 4 0.6536809543452198 0.6521132005681695 0.659333190131568 0
  - 3004 4 0.6519718008176443 0.651234453930544 0.6591108602669621 0
  - 3054 4 0.668202005388626 0.6675994679873294 0.6593835368579328 0
  - 3104 4 0.6637177350863019 0.6608434937025555 0.659394101825893 0
  - 3105 5 0.8140155736775931 0.8078388549357766 0.7861856959314278 0.865
  - 3106 6 0.8109285192733237 0.803607587044105 0.7850596888522127 0.8375
  - 3155 6 0.7918744832421316 0.7860521573486935 0.7886638621869353 0.8875
  - 3205 6 0.7851975531393851 0.7802687482700077 0.7922788750797182 0.91
  - 3255 6 0.8123260009216202 0.8083936180800435 0.792540173046611 0.9075
  - 3305 6 0.7631251167488116 0.7582544558986978 0.793611492678377 0.915
