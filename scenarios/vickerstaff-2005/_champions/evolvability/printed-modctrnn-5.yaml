formatVersion: 1
scenario: vickerstaff-2005/evolvability
variant: printed-modctrnn
replicate: 5
sets: []
found:
  generation: 5000
  stage: 1
budget:
  generations: 5000
  evaluations: 150000
  trials: 1392900
  agentSteps: 3945630106
  restarts: 0
  unscored: 0
pick: 0.7360067218960754 0.6575
network:
  cells:
    forward: {layer: 0, tau: 23.82132228608922, bias: -13.722139010228048, v0: 21.729676150948066}
    left: {layer: 0, tau: 0.010416341950621756, bias: 5.498922794323548, v0: -6.845238865394791}
    right: {layer: 0, tau: 0.010416341950621756, bias: 5.498922794323548, v0: -6.845238865394791}
    NL1: {layer: 0, tau: 8.420403757628765, bias: -0.12114431455911756, v0: 0.6248774494840532}
    NR1: {layer: 0, tau: 8.420403757628765, bias: -0.12114431455911756, v0: 0.6248774494840532}
  links:
    L1: {from: NL1, to: R16, weight: 7.966955897330024, alpha: 104.69282074701198}
    R1: {from: NR1, to: L16, weight: 7.966955897330024, alpha: 104.69282074701198}
    L2: {from: speed, to: L4, weight: 5.456480963258727, alpha: 201.9012315354275}
    R2: {from: speed, to: R4, weight: 5.456480963258727, alpha: 201.9012315354275}
    L3: {from: beacon.left, to: right, weight: -8.202077703194107, alpha: 0.0350682714277375}
    R3: {from: beacon.right, to: left, weight: -8.202077703194107, alpha: 0.0350682714277375}
    L4: {from: beacon.left, to: left, weight: 4.64660456488852, alpha: 0.1422716874672613}
    R4: {from: beacon.right, to: right, weight: 4.64660456488852, alpha: 0.1422716874672613}
    L5: {from: food, to: right, weight: -4.8990450635388925, alpha: 34.11815558924994}
    R5: {from: food, to: left, weight: -4.8990450635388925, alpha: 34.11815558924994}
    L6: {from: NL1, to: NL1, weight: 1.021512344687153, alpha: 0.21361396752216077}
    R6: {from: NR1, to: NR1, weight: 1.021512344687153, alpha: 0.21361396752216077}
    L7: {from: left, to: right, weight: -2.9837045912973963, alpha: 4.186895983189806}
    R7: {from: right, to: left, weight: -2.9837045912973963, alpha: 4.186895983189806}
    L8: {from: beacon.left, to: L10, weight: -8.148829724562304, alpha: 0.011429157090579572}
    R8: {from: beacon.right, to: R10, weight: -8.148829724562304, alpha: 0.011429157090579572}
    L9: {from: speed, to: NL1, weight: 0, alpha: 7.747071664943556}
    R9: {from: speed, to: NR1, weight: 0, alpha: 7.747071664943556}
    L10: {from: compass.1, to: NL1, weight: -6.123837631880406, alpha: 0.01121577375803169}
    R10: {from: compass.2, to: NR1, weight: -6.123837631880406, alpha: 0.01121577375803169}
    L11: {from: speed, to: L10, weight: -50.63984291217183, alpha: 9.301309003555057}
    R11: {from: speed, to: R10, weight: -50.63984291217183, alpha: 9.301309003555057}
    L13: {from: left, to: forward, weight: 4.6763695590152, alpha: 0.23619084317086178}
    R13: {from: right, to: forward, weight: 4.6763695590152, alpha: 0.23619084317086178}
    L14: {from: forward, to: NL1, weight: -1.9063696261910792, alpha: 0.2613448033958342}
    R14: {from: forward, to: NR1, weight: -1.9063696261910792, alpha: 0.2613448033958342}
    L16: {from: compass.1, to: left, weight: -4.1611665294970095, alpha: 0.07858478728795519}
    R16: {from: compass.2, to: right, weight: -4.1611665294970095, alpha: 0.07858478728795519}
    L18: {from: forward, to: L14, weight: 0, alpha: 8.463422414232822}
    R18: {from: forward, to: R14, weight: 0, alpha: 8.463422414232822}
    L19: {from: compass.1, to: L14, weight: 5.27266595668145, alpha: 987.6567498567771}
    R19: {from: compass.2, to: R14, weight: 5.27266595668145, alpha: 987.6567498567771}
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.6753931729710272 0.3627786098977195 0.7172967615094806
  - motor 101 0.0035430457200626986 0.5549892279432355 0.43154761134605213
  - cell 200 0.5850665832763225 0.4987885568544088 0.5062487744948405
  - link 1000 200 1015 1 0.5398347794866502 0.8039833802386167
  - link 1001 3 1003 0 0.5272824048162936 0.8610277936029024
  - link 1002 0 101 1 0.4589896114840295 0.10898287186522715
  - link 1003 0 101 0 0.5232330228244426 0.23062369653108616
  - link 1004 2 101 1 0.47550477468230556 0.7065971090766936
  - link 1005 200 200 0 0.5051075617234357 0.265925929277556
  - link 1006 101 101 1 0.485081477043513 0.5243784343331147
  - link 1007 0 1009 0 0.4592558513771885 0.01160284040261339
  - link 1008 3 200 0 0.5 0.5778275146926497
  - link 1009 1 200 0 0.469380811840598 0.009965848044819814
  - link 1010 3 1009 0 0.24680078543914086 0.5937088145068287
  - link 1012 101 100 1 0.523381847795076 0.2746526113079526
  - link 1013 100 200 0 0.4904681518690446 0.28344277379362093
  - link 1015 1 101 0 0.47919416735251497 0.17906769639277276
  - link 1016 100 1021 1 0.04915663746006671 0.6650867866885203
  - link 1017 100 1013 0 0.5 0.5855092034601815
  - link 1018 1 1013 0 0.5263633297834073 0.9989212072283987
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
  - 1 1 0.11926406544082753 0.1191065939946728 0.11878283596250563 0
  - 250 1 0.13464313846229112 0.13415423798244594 0.12091286733889986 0
  - 500 1 0.11864616692676917 0.11864542838855982 0.14983221948961653 0
  - 750 1 0.11370460830042114 0.11370404483357902 0.14983385816420214 0
  - 1000 1 0.6010480479540845 0.5949780812353656 0.5839372812704704 0.005
  - 1250 1 0.6122576727758013 0.5846734956187608 0.5852357632307673 0.005
  - 1500 1 0.6202419750679754 0.5907827921662862 0.5900298970965392 0
  - 1750 1 0.6014115697023092 0.58401829269506 0.5977933866449091 0.0125
  - 2000 1 0.6051762642815639 0.5845668922736048 0.5798083709642051 0.0025
  - 2250 1 0.5855421395668402 0.5395285909058632 0.6257177118208971 0.0625
  - 2500 1 0.6903588035031147 0.6501503331395749 0.6323219935574038 0.0875
  - 2750 1 0.6591176407205153 0.6377195188262399 0.6257661090893809 0.065
  - 3000 1 0.5898456379227304 0.5632769154987943 0.5785605827267213 0.0025
  - 3250 1 0.7074249701846541 0.6733678951415691 0.6378352544466338 0.1025
  - 3500 1 0.6624553025536137 0.641108282275732 0.6327985317209438 0.0875
  - 3750 1 0.6866890501952723 0.5638678390154765 0.6394002420970203 0.0975
  - 4000 1 0.6411563543503542 0.5798328871278077 0.6357582535705625 0.075
  - 4250 1 0.6847066162887753 0.5964495036462099 0.6232302767867198 0.1125
  - 4500 1 0.7495662109998462 0.6317642277486143 0.7208581472101175 0.4625
  - 4750 1 0.7928943896800129 0.6022710837876573 0.7073623696900577 0.425
  - 5000 1 0.7705510964832939 0.6628386162126985 0.7693615580963048 0.7475
