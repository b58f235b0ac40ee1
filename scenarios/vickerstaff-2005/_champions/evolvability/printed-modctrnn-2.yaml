formatVersion: 1
scenario: vickerstaff-2005/evolvability
variant: printed-modctrnn
replicate: 2
sets: []
found:
  generation: 3000
  stage: 1
budget:
  generations: 3000
  evaluations: 90000
  trials: 831470
  agentSteps: 2427997008
  restarts: 0
  unscored: 0
pick: 0.7465529223441885 0.7175
network:
  cells:
    forward: {layer: 0, tau: 1.7413963118018603, bias: -14.67109665901549, v0: 23.162351498820428}
    left: {layer: 0, tau: 0.012592604318953272, bias: -21.18007764987009, v0: 33.49802590981274}
    right: {layer: 0, tau: 0.012592604318953272, bias: -21.18007764987009, v0: 33.49802590981274}
    NL1: {layer: 0, tau: 168.6933229275705, bias: -4.905696376227439, v0: -3.04359223114745}
    NR1: {layer: 0, tau: 168.6933229275705, bias: -4.905696376227439, v0: -3.04359223114745}
    NL2: {layer: 0, tau: 245.95717939895187, bias: -4.725044342460826, v0: -5.619579979745801}
    NR2: {layer: 0, tau: 245.95717939895187, bias: -4.725044342460826, v0: -5.619579979745801}
  links:
    L1: {from: beacon.left, to: left, weight: 45.69848669334917, alpha: 0.35342746390624835}
    R1: {from: beacon.right, to: right, weight: 45.69848669334917, alpha: 0.35342746390624835}
    L2: {from: food, to: right, weight: 21.218440276910428, alpha: 0.10452657659462755}
    R2: {from: food, to: left, weight: 21.218440276910428, alpha: 0.10452657659462755}
    L3: {from: NL1, to: left, weight: 20.105284037903587, alpha: 87.87744316229872}
    R3: {from: NR1, to: right, weight: 20.105284037903587, alpha: 87.87744316229872}
    L4: {from: forward, to: forward, weight: 20.640368443459693, alpha: 334.1863746819848}
    R4: {from: forward, to: forward, weight: 20.640368443459693, alpha: 334.1863746819848}
    L7: {from: speed, to: R12, weight: -99.63363321960692, alpha: 203.10869158455685}
    R7: {from: speed, to: L12, weight: -99.63363321960692, alpha: 203.10869158455685}
    L8: {from: compass.1, to: NR1, weight: 40.04479452321635, alpha: 380.1129104501217}
    R8: {from: compass.2, to: NL1, weight: 40.04479452321635, alpha: 380.1129104501217}
    L9: {from: beacon.left, to: R12, weight: -38.77760601142511, alpha: 0.04140116022209644}
    R9: {from: beacon.right, to: L12, weight: -38.77760601142511, alpha: 0.04140116022209644}
    L10: {from: compass.1, to: left, weight: -0.06260796027217452, alpha: 5.977734112906348}
    R10: {from: compass.2, to: right, weight: -0.06260796027217452, alpha: 5.977734112906348}
    L11: {from: speed, to: right, weight: -0.8650988894063829, alpha: 0.0521273023622081}
    R11: {from: speed, to: left, weight: -0.8650988894063829, alpha: 0.0521273023622081}
    L12: {from: compass.1, to: R10, weight: 6.470366246302632, alpha: 0.02586589429107508}
    R12: {from: compass.2, to: L10, weight: 6.470366246302632, alpha: 0.02586589429107508}
    L13: {from: NL2, to: L10, weight: -2.86897781873661, alpha: 61.486611782884566}
    R13: {from: NR2, to: R10, weight: -2.86897781873661, alpha: 61.486611782884566}
    L14: {from: NL1, to: R13, weight: 1.4520831060362411, alpha: 0.36749412622947913}
    R14: {from: NR1, to: L13, weight: 1.4520831060362411, alpha: 0.36749412622947913}
    L16: {from: forward, to: L3, weight: 6.116775835220196, alpha: 0.05481893204089071}
    R16: {from: forward, to: R3, weight: 6.116775835220196, alpha: 0.05481893204089071}
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.44817952406170325 0.3532890334098451 0.7316235149882042
  - motor 101 0.020023111460575227 0.2881992235012991 0.8349802590981273
  - cell 200 0.8454195786125498 0.4509430362377256 0.4695640776885255
  - cell 201 0.8781719007950826 0.45274955657539173 0.44380420020254197
  - link 1000 0 101 0 0.7284924334667459 0.30966005886974557
  - link 1001 2 101 1 0.6060922013845521 0.20384534536395116
  - link 1002 200 101 0 0.600526420189518 0.7887754824838803
  - link 1003 100 100 1 0.6032018422172984 0.9047977478062336
  - link 1006 3 1011 1 0.0018318339019653962 0.8615457016937096
  - link 1007 1 200 1 0.7002239726160818 0.9159825241137417
  - link 1008 0 1011 1 0.3061119699428745 0.12340250238357053
  - link 1009 1 101 0 0.4996869601986391 0.5553073187794731
  - link 1010 3 101 1 0.4956745055529681 0.1434130500706845
  - link 1011 1 1009 1 0.5323518312315132 0.08254549967266223
  - link 1012 201 1009 0 0.48565511090631697 0.7577561123850265
  - link 1013 200 1012 1 0.5072604155301812 0.3130500804029481
  - link 1015 100 1002 0 0.530583879176101 0.14778611410911657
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
  - 1 1 0.12648533298276615 0.1263220227923679 0.1190073221843338 0
  - 250 1 0.7147649186658371 0.6488349671929747 0.634265806944477 0.12
  - 500 1 0.5422918494753826 0.5278019478004474 0.6166586288206541 0.0775
  - 750 1 0.6297560251032722 0.610849952834827 0.622122610442116 0.08
  - 1000 1 0.6271260833245255 0.6258830661873513 0.6189555924991403 0.08
  - 1250 1 0.6082922590033106 0.588367091678009 0.6126020443602863 0.0725
  - 1500 1 0.653030916506346 0.6043799539036298 0.6359489913165697 0.1325
  - 1750 1 0.6924983792273498 0.6224522369022305 0.6528317714823528 0.1925
  - 2000 1 0.7094960972352522 0.6141157451945459 0.6660272817559216 0.2975
  - 2250 1 0.7155716773124926 0.605155419725674 0.6833232371859439 0.3375
  - 2500 1 0.6975496648069022 0.5980909760683878 0.6959719506364285 0.45
  - 2750 1 0.8208520502661585 0.7161612300687425 0.7342909953975593 0.6175
  - 3000 1 0.750091164112067 0.637673739845608 0.7556235309302016 0.7225
