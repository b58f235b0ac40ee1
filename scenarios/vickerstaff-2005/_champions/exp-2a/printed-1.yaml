formatVersion: 1
scenario: vickerstaff-2005/exp-2a
variant: printed
replicate: 1
sets: []
found:
  generation: 6750
  stage: 2
budget:
  generations: 6750
  evaluations: 202500
  trials: 1796380
  agentSteps: 6170734860
  restarts: 0
  unscored: 0
pick: 0.8252473557357741 0.9875
network:
  cells:
    forward: {layer: 0, tau: 0.49077711849489336, bias: 16.883617617966905, v0: -13.703274200999928}
    left: {layer: 0, tau: 0.01004096281039692, bias: 24.617421353931476, v0: -19.652209616326076}
    right: {layer: 0, tau: 0.01004096281039692, bias: 24.617421353931476, v0: -19.652209616326076}
  links:
    L1: {from: left, to: left, weight: -20.794428245824292, alpha: 0.047522138072489596}
    R1: {from: right, to: right, weight: -20.794428245824292, alpha: 0.047522138072489596}
    L2: {from: speed, to: L9, weight: 66.98890358700746, alpha: 2.45134356742034}
    R2: {from: speed, to: R9, weight: 66.98890358700746, alpha: 2.45134356742034}
    L9: {from: compass.1, to: R10, weight: -98.82388612643342, alpha: 5.560089444681307}
    R9: {from: compass.2, to: L10, weight: -98.82388612643342, alpha: 5.560089444681307}
    L10: {from: compass.1, to: left, weight: 0.0023413115827821684, alpha: 8.543353980641376}
    R10: {from: compass.2, to: right, weight: 0.0023413115827821684, alpha: 8.543353980641376}
    L12: {from: left, to: right, weight: -21.192612198886934, alpha: 317.54852827222714}
    R12: {from: right, to: left, weight: -21.192612198886934, alpha: 317.54852827222714}
    L16: {from: food, to: R18, weight: 45.53698156201318, alpha: 8.31815562791334}
    R16: {from: food, to: L18, weight: 45.53698156201318, alpha: 8.31815562791334}
    L18: {from: beacon.left, to: right, weight: -44.42380590786206, alpha: 0.02500943157559037}
    R18: {from: beacon.right, to: left, weight: -44.42380590786206, alpha: 0.02500943157559037}
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.33817686128244584 0.6688361761796691 0.36296725799000074
  - motor 101 0.0003550717090978761 0.7461742135393148 0.3034779038367392
  - link 1000 101 101 0 0.39602785877087854 0.13537919435841328
  - link 1001 3 1008 0 0.8349445179350373 0.477880836789634
  - link 1008 1 1009 1 0.005880569367832877 0.5490163556192559
  - link 1009 1 101 0 0.5000117065579139 0.5863256802110072
  - link 1011 101 101 1 0.39403693900556536 0.9003620208549609
  - link 1015 2 1017 1 0.7276849078100659 0.5840054083010395
  - link 1017 0 101 1 0.2778809704606897 0.07962076420463815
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
  evolution.generations: 35000
  evolution.prefix: 1
  evolution.ranges.alpha: '[0.01, 1000]'
  evolution.ranges.bias: '[-50, 50]'
  evolution.ranges.tau: '[0.01, 1000]'
  evolution.ranges.v0: '[-50, 50]'
  evolution.ranges.weight: '[-100, 100]'
  evolution.replicates: 3
  evolution.seed: 1704
  evolution.stages: search, pruning
  evolution.stages.pruning.generations: 2000
  evolution.stages.pruning.set.encoding.addShare: 0
  evolution.stages.pruning.set.encoding.minCells: 0
  evolution.stages.pruning.set.encoding.minLinks: 0
  evolution.stages.search.untilGeneration: 33000
  evolution.stages.search.untilSuccess: 0.98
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
  task.maxBeacons: 3
  task.maxHold: 0
  task.minBeacons: 1
  task.nestRadius: 0.01
  task.outboundLimit: 2
  trials: 1000
code:
  contracts: 99bbb3d54177f2bf
  encoding bilateral-genes: 916653c18aa63103
  engine: bfeebbc039f6f97e
  experiments: 05fd8ef7dabdce1d
  fitness four-phase: 5c102297a54bda60
  hardware ideal: 9e818450064d65d1
  input reader: e37bbe052a706a37
  neuron modctrnn: 01181f66fb4a780f
  selection elitist-truncation: 5780a6c5b9be1816
  sensor beacon: b0bb4499d2d4ffd3
  sensor cosine: b0bb4499d2d4ffd3
  sensor food: b0bb4499d2d4ffd3
  sensor speed: b0bb4499d2d4ffd3
  task beacons: d4da206d1e69dc65
checks:
  - 1 1 0.09329307210322375 0.06151579452445747 0.05655927385521134 0
  - 250 1 0.6105285334135843 0.6028404938945802 0.5970812788721689 0.0025
  - 500 1 0.6914188981766974 0.6588161101739646 0.6692314675417844 0.1425
  - 750 1 0.7480378285176565 0.6969003248880751 0.7042505227101634 0.285
  - 1000 1 0.8190495193653492 0.7449505139479655 0.7539508432748647 0.56
  - 1250 1 0.7900074872377016 0.5817106358491273 0.7704242490027324 0.68
  - 1500 1 0.811912438509099 0.6524728046482532 0.7575401730342634 0.57
  - 1750 1 0.7935355927798113 0.7541377589136316 0.7814406843828118 0.74
  - 2000 1 0.8026867990478914 0.7606213049570308 0.7763884765331904 0.7125
  - 2250 1 0.8199015452601952 0.7734944187096968 0.7802225156953682 0.7275
  - 2500 1 0.8272471290952073 0.6617237675998948 0.7834502116024704 0.7525
  - 2750 1 0.8235226737282959 0.758887731906972 0.7925867326382933 0.8025
  - 3000 1 0.7889060163540258 0.7250112579448486 0.7908215869297993 0.7925
  - 3250 1 0.7834917187073698 0.7429595001388696 0.7992618853144405 0.8575
  - 3500 1 0.8361824550392913 0.6193154364264716 0.8053041480461448 0.8925
  - 3750 1 0.8181067257424764 0.7791018822052478 0.8127038544766934 0.925
  - 4000 1 0.8241956366996677 0.47278157423670103 0.8089067505569203 0.9025
  - 4250 1 0.8120561346706575 0.7821014752995461 0.7888104689915086 0.765
  - 4500 1 0.8149283239063939 0.7982470037510658 0.8162076298560078 0.965
  - 4750 1 0.8274291977277113 0.8260108287118291 0.8250894706602895 0.995
  - 4751 2 0.8211254196485799 0.7416493677366935 0.8102169451550492 0.8975
  - 5000 2 0.8196455514107137 0.7867483419221725 0.8196996152181271 0.975
  - 5250 2 0.8222575560604486 0.6853147537438361 0.8260266156231816 1
  - 5500 2 0.8266597407026144 0.8262890435213466 0.8242973205420877 0.9875
  - 5750 2 0.8085295145604248 0.8083755061019504 0.8244360342807421 0.9875
  - 6000 2 0.8325167727838633 0.82516065407535 0.8262767487417151 0.9975
  - 6250 2 0.8159544620199558 0.8153285102070985 0.8266959638070009 1
  - 6500 2 0.828891945636218 0.7816959960261547 0.826665355144262 1
  - 6750 2 0.8411345335480073 0.7699874844000549 0.8253432299973659 0.99
