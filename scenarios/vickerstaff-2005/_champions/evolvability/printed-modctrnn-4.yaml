formatVersion: 1
scenario: vickerstaff-2005/evolvability
variant: printed-modctrnn
replicate: 4
sets: []
found:
  generation: 4250
  stage: 1
budget:
  generations: 4250
  evaluations: 127500
  trials: 1208240
  agentSteps: 3358554625
  restarts: 0
  unscored: 0
pick: 0.7387709046696871 0.68
network:
  cells:
    forward: {layer: 0, tau: 0.9007106540964351, bias: 25.446183816210365, v0: -18.12944953159419}
    left: {layer: 0, tau: 0.013861317733890056, bias: -11.939917155258769, v0: 24.48321098482873}
    right: {layer: 0, tau: 0.013861317733890056, bias: -11.939917155258769, v0: 24.48321098482873}
    NL2: {layer: 0, tau: 56.98629513707513, bias: -7.77249998406424, v0: 9.552737707472922}
    NR2: {layer: 0, tau: 56.98629513707513, bias: -7.77249998406424, v0: 9.552737707472922}
  links:
    L1: {from: forward, to: L17, weight: 20.657856810146754, alpha: 21.677341390166333}
    R1: {from: forward, to: R17, weight: 20.657856810146754, alpha: 21.677341390166333}
    L2: {from: beacon.left, to: left, weight: 50.27894917808061, alpha: 1.097873153636648}
    R2: {from: beacon.right, to: right, weight: 50.27894917808061, alpha: 1.097873153636648}
    L3: {from: left, to: L2, weight: -27.527310702953315, alpha: 198.26441849551878}
    R3: {from: right, to: R2, weight: -27.527310702953315, alpha: 198.26441849551878}
    L4: {from: food, to: R14, weight: -23.83429644736914, alpha: 4.357100245281845}
    R4: {from: food, to: L14, weight: -23.83429644736914, alpha: 4.357100245281845}
    L5: {from: food, to: left, weight: 37.3343256433771, alpha: 0.46741648028223687}
    R5: {from: food, to: right, weight: 37.3343256433771, alpha: 0.46741648028223687}
    L6: {from: food, to: R17, weight: -7.7644152354995555, alpha: 24.403415345779983}
    R6: {from: food, to: L17, weight: -7.7644152354995555, alpha: 24.403415345779983}
    L7: {from: compass.1, to: R16, weight: 37.97373127446491, alpha: 0.011732833273273275}
    R7: {from: compass.2, to: L16, weight: 37.97373127446491, alpha: 0.011732833273273275}
    L8: {from: NL2, to: NR2, weight: -24.17406352429508, alpha: 248.65474126789456}
    R8: {from: NR2, to: NL2, weight: -24.17406352429508, alpha: 248.65474126789456}
    L9: {from: left, to: right, weight: -32.34780168502405, alpha: 11.57751645227208}
    R9: {from: right, to: left, weight: -32.34780168502405, alpha: 11.57751645227208}
    L10: {from: speed, to: R7, weight: 80.82600612491254, alpha: 0.11263986962940145}
    R10: {from: speed, to: L7, weight: 80.82600612491254, alpha: 0.11263986962940145}
    L11: {from: food, to: L7, weight: -37.08264358301556, alpha: 0.9341121231130004}
    R11: {from: food, to: R7, weight: -37.08264358301556, alpha: 0.9341121231130004}
    L12: {from: NL2, to: NR2, weight: 1.3168142218891603, alpha: 120.96496306065005}
    R12: {from: NR2, to: NL2, weight: 1.3168142218891603, alpha: 120.96496306065005}
    L13: {from: left, to: L17, weight: -4.722166858413516, alpha: 0.013868018706638605}
    R13: {from: right, to: R17, weight: -4.722166858413516, alpha: 0.013868018706638605}
    L14: {from: beacon.left, to: L21, weight: 14.81535431617796, alpha: 2.0559760617297878}
    R14: {from: beacon.right, to: R21, weight: 14.81535431617796, alpha: 2.0559760617297878}
    L15: {from: NL2, to: R19, weight: -6.371120472441902, alpha: 3.615729724562144}
    R15: {from: NR2, to: L19, weight: -6.371120472441902, alpha: 3.615729724562144}
    L16: {from: compass.1, to: right, weight: -0.1529423748305021, alpha: 2.8019036818124063}
    R16: {from: compass.2, to: left, weight: -0.1529423748305021, alpha: 2.8019036818124063}
    L17: {from: left, to: L9, weight: 2.8908144109174714, alpha: 249.78658197157006}
    R17: {from: right, to: R9, weight: 2.8908144109174714, alpha: 249.78658197157006}
    L18: {from: forward, to: NR2, weight: 0.22462232365936075, alpha: 390.12404188354964}
    R18: {from: forward, to: NL2, weight: 0.22462232365936075, alpha: 390.12404188354964}
    L19: {from: speed, to: L12, weight: 28.013082946192526, alpha: 2.562513347231704}
    R19: {from: speed, to: R12, weight: 28.013082946192526, alpha: 2.562513347231704}
    L20: {from: left, to: left, weight: -29.713068529142546, alpha: 2.7192174339727333}
    R20: {from: right, to: right, weight: -29.713068529142546, alpha: 2.7192174339727333}
    L21: {from: speed, to: L18, weight: 7.410469228333525, alpha: 15.591248388841763}
    R21: {from: speed, to: R18, weight: 7.410469228333525, alpha: 15.591248388841763}
    L22: {from: food, to: right, weight: 5.9270664508331805, alpha: 0.014790702869458223}
    R22: {from: food, to: left, weight: 5.9270664508331805, alpha: 0.014790702869458223}
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.3909170599691858 0.7544618381621037 0.3187055046840581
  - motor 101 0.028360903737032483 0.3806008284474123 0.7448321098482873
  - cell 201 0.7511540846012005 0.4222750001593576 0.5955273770747292
  - link 1000 100 1016 0 0.6032892840507338 0.6672012034479806
  - link 1001 0 101 0 0.751394745890403 0.40811043307601025
  - link 1002 101 1001 0 0.36236344648523344 0.8594489561163069
  - link 1003 2 1013 1 0.3808285177631543 0.5278395104022031
  - link 1004 2 101 0 0.6866716282168855 0.33394080415700855
  - link 1005 2 1016 1 0.4611779238225022 0.677490122333541
  - link 1006 1 1015 1 0.6898686563723245 0.013880579854773312
  - link 1007 201 201 1 0.3791296823785246 0.8791193489266811
  - link 1008 101 101 1 0.33826099157487977 0.6127230813644261
  - link 1009 3 1006 1 0.9041300306245627 0.2103384278282432
  - link 1010 2 1006 0 0.3145867820849222 0.39407980169713497
  - link 1011 201 201 1 0.5065840711094458 0.8165319194304269
  - link 1012 101 1016 0 0.47638916570793244 0.028402883761343145
  - link 1013 0 1020 0 0.5740767715808898 0.46260361074955203
  - link 1014 201 1018 1 0.4681443976377905 0.5116391919094381
  - link 1015 1 101 1 0.4992352881258475 0.4894906403815035
  - link 1016 101 1008 0 0.5144540720545874 0.8795138210492408
  - link 1017 100 201 1 0.5011231116182968 0.9182405430157681
  - link 1018 3 1011 0 0.6400654147309627 0.4817332272314143
  - link 1019 101 101 0 0.35143465735428725 0.4868887872033416
  - link 1020 3 1017 0 0.5370523461416676 0.6385761780945868
  - link 1021 2 101 1 0.5296353322541659 0.03399776252181441
settings:
  body: ideal
  body.forwardNoise: 0.7
  body.forwardNoiseRate: 2
  body.maxSpeed: 1
  body.turnGain: 150
  body.turnNoise: 0.1
  body.turnNoiseRate: 20
  compass: cosine
  compass.directions: '[-45, 45]'
  compass.noise: 0.01
  compass.noiseRate: 20
  encoding: bilateral-genes
  encoding.addShare: 0.375
  encoding.firstLinks: 8
  encoding.maxCells: 3
  encoding.maxLinks: 30
  encoding.minCells: 0
  encoding.minLinks: 12
  encoding.mutationRate: 0.05
  encoding.mutationSize: 0.02
  encoding.over: '[bilateral-links]'
  encoding.rewireRate: 0.05
  encoding.structureRate: 0.1
  evolution.champion: last
  evolution.checkEvery: 250
  evolution.checkTrials: 400
  evolution.generations: 60000
  evolution.prefix: 1
  evolution.ranges.alpha: '[0.01, 1000]'
  evolution.ranges.bias: '[-50, 50]'
  evolution.ranges.tau: '[0.01, 1000]'
  evolution.ranges.v0: '[-50, 50]'
  evolution.ranges.weight: '[-100, 100]'
  evolution.replicates: 5
  evolution.seed: 1711
  evolution.solved: 0.501
  evolution.stages: search
  evolution.stages.search.untilSuccess: 0.65
  evolution.tier: paper
  evolution.trials: 10
  fitness: four-phase
  neuron: modctrnn
  numericsVersion: 1
  seed: 1
  selection: elitist-truncation
  selection.elite: 5
  selection.population: 30
  selection.ties: parent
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
  task.maxBeacons: 1
  task.maxHold: 0.5
  task.minBeacons: 1
  task.nestRadius: 0.01
  task.outboundLimit: 2
  trials: 1000
code:
  contracts: f1bf2ed03fbb373c
  encoding bilateral-genes: fe633ba2e655aeed
  engine: 0c4540bbe45e82aa
  experiments: cbe452070f542186
  fitness four-phase: af82062b89efb898
  hardware ideal: c6b52eaeeb9445ca
  input reader: d6e860c8264471c8
  neuron modctrnn: fdfb769fe6841cee
  selection elitist-truncation: 9aff558e9b82e808
  sensor beacon: f03038feb701acc5
  sensor cosine: f03038feb701acc5
  sensor food: f03038feb701acc5
  sensor speed: f03038feb701acc5
  task beacons: bba0e3c218fabeed
checks:
  - 1 1 0.12754332056919288 0.12746304385697213 0.11921778433979238 0
  - 250 1 0.1275042508797266 0.1274638033402688 0.12038025202071402 0
  - 500 1 0.12714606052718275 0.12493190883796064 0.13444998680825726 0
  - 750 1 0.5653681161274582 0.5628022641432124 0.5632590918624407 0.0075
  - 1000 1 0.5510644771821529 0.5466731263390229 0.5717682187712166 0.005
  - 1250 1 0.6493720832892287 0.6239652586620223 0.6143671496721249 0.05
  - 1500 1 0.6588776580790274 0.6256469642659737 0.6012449558326263 0.0425
  - 1750 1 0.6861048399165595 0.6533826207169783 0.621078916234724 0.0575
  - 2000 1 0.628786494549115 0.5907886347912056 0.6270056297537203 0.0925
  - 2250 1 0.7158598755593236 0.6418354570056273 0.6249508827182249 0.0475
  - 2500 1 0.6735581020149801 0.6271511002245237 0.6283214621494084 0.0675
  - 2750 1 0.5908987085514017 0.5566166946516732 0.6328794584940419 0.095
  - 3000 1 0.6130719776485847 0.5952517924082792 0.6350182694865383 0.0925
  - 3250 1 0.6354377381867324 0.6192127862883205 0.6127085300670091 0.105
  - 3500 1 0.6300598823420338 0.5897074554622187 0.6113728835376873 0.0825
  - 3750 1 0.6770764098152088 0.645438157182981 0.6388349441145674 0.09
  - 4000 1 0.7889923643990523 0.751900472616606 0.7397774360123335 0.6075
  - 4250 1 0.7282335192932216 0.6067629898218742 0.7542602164817918 0.67
