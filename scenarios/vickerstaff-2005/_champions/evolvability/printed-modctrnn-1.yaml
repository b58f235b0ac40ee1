formatVersion: 1
scenario: vickerstaff-2005/evolvability
variant: printed-modctrnn
replicate: 1
sets: []
found:
  generation: 2000
  stage: 1
budget:
  generations: 2000
  evaluations: 60000
  trials: 561990
  agentSteps: 1584429707
  restarts: 0
  unscored: 0
pick: 0.7490652760397998 0.74
network:
  cells:
    forward: {layer: 0, tau: 51.13016189242831, bias: -0.050221853677932415, v0: 35.27927609664087}
    left: {layer: 0, tau: 0.012664369769423554, bias: 38.02799317318171, v0: -7.7090217210430865}
    right: {layer: 0, tau: 0.012664369769423554, bias: 38.02799317318171, v0: -7.7090217210430865}
    NL1: {layer: 0, tau: 8.53157222981177, bias: 0.23057242996033978, v0: -2.232257021607012}
    NR1: {layer: 0, tau: 8.53157222981177, bias: 0.23057242996033978, v0: -2.232257021607012}
    NL2: {layer: 0, tau: 772.1810178675274, bias: 5.268736291770971, v0: 10.956215594780069}
    NR2: {layer: 0, tau: 772.1810178675274, bias: 5.268736291770971, v0: 10.956215594780069}
    NL3: {layer: 0, tau: 0.5253390440916782, bias: 7.547598813728428, v0: -0.09547484736600609}
    NR3: {layer: 0, tau: 0.5253390440916782, bias: 7.547598813728428, v0: -0.09547484736600609}
  links:
    L1: {from: beacon.left, to: left, weight: 31.1968655062727, alpha: 282.79001800240167}
    R1: {from: beacon.right, to: right, weight: 31.1968655062727, alpha: 282.79001800240167}
    L2: {from: compass.1, to: right, weight: -3.913297235858579, alpha: 0.038363919635006426}
    R2: {from: compass.2, to: left, weight: -3.913297235858579, alpha: 0.038363919635006426}
    L3: {from: compass.1, to: R6, weight: 70.69269670103486, alpha: 0.03797430705486072}
    R3: {from: compass.2, to: L6, weight: 70.69269670103486, alpha: 0.03797430705486072}
    L4: {from: beacon.left, to: L11, weight: -14.881590875486467, alpha: 63.194571002148095}
    R4: {from: beacon.right, to: R11, weight: -14.881590875486467, alpha: 63.194571002148095}
    L5: {from: beacon.left, to: right, weight: -37.49513298488767, alpha: 1.2953442109450188}
    R5: {from: beacon.right, to: left, weight: -37.49513298488767, alpha: 1.2953442109450188}
    L6: {from: speed, to: NR1, weight: -0.04015385699081264, alpha: 0.020885303074100154}
    R6: {from: speed, to: NL1, weight: -0.04015385699081264, alpha: 0.020885303074100154}
    L7: {from: speed, to: NL2, weight: 0, alpha: 0.16730090446163126}
    R7: {from: speed, to: NR2, weight: 0, alpha: 0.16730090446163126}
    L8: {from: beacon.left, to: R3, weight: 34.63463973502715, alpha: 24.137909025768817}
    R8: {from: beacon.right, to: L3, weight: 34.63463973502715, alpha: 24.137909025768817}
    L9: {from: NL3, to: NR2, weight: -22.465406836134022, alpha: 6.622566214238796}
    R9: {from: NR3, to: NL2, weight: -22.465406836134022, alpha: 6.622566214238796}
    L10: {from: NL1, to: R2, weight: 20.15542276790525, alpha: 0.03699140716417334}
    R10: {from: NR1, to: L2, weight: 20.15542276790525, alpha: 0.03699140716417334}
    L11: {from: NL3, to: NR2, weight: -6.3610965040442835, alpha: 13.154292315522852}
    R11: {from: NR3, to: NL2, weight: -6.3610965040442835, alpha: 13.154292315522852}
    L12: {from: compass.1, to: R6, weight: 10.678309517329197, alpha: 0.030798435985327978}
    R12: {from: compass.2, to: L6, weight: 10.678309517329197, alpha: 0.030798435985327978}
    L13: {from: NL2, to: left, weight: -21.4741975871124, alpha: 0.1787624989948519}
    R13: {from: NR2, to: right, weight: -21.4741975871124, alpha: 0.1787624989948519}
    L14: {from: NL3, to: right, weight: -16.321035556176767, alpha: 0.23678832071282346}
    R14: {from: NR3, to: left, weight: -16.321035556176767, alpha: 0.23678832071282346}
    L15: {from: left, to: L10, weight: -1.373208832077637, alpha: 1.267814996127702}
    R15: {from: right, to: R10, weight: -1.373208832077637, alpha: 1.267814996127702}
    L16: {from: compass.1, to: left, weight: 0, alpha: 4.5117496697185855}
    R16: {from: compass.2, to: right, weight: 0, alpha: 4.5117496697185855}
    L17: {from: left, to: R11, weight: 1.17133037013528, alpha: 0.24272774163506988}
    R17: {from: right, to: L11, weight: 1.17133037013528, alpha: 0.24272774163506988}
    L18: {from: compass.1, to: left, weight: 0, alpha: 714.0277526363852}
    R18: {from: compass.2, to: right, weight: 0, alpha: 714.0277526363852}
    L19: {from: NL3, to: R3, weight: 0, alpha: 2.467523677272201}
    R19: {from: NR3, to: L3, weight: 0, alpha: 2.467523677272201}
    L20: {from: NL1, to: right, weight: 0, alpha: 5.232715059304621}
    R20: {from: NR1, to: left, weight: 0, alpha: 5.232715059304621}
    L21: {from: speed, to: L12, weight: 4.640165363684503, alpha: 0.11064026018482814}
    R21: {from: speed, to: R12, weight: 4.640165363684503, alpha: 0.11064026018482814}
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.7417354335653621 0.49949778146322066 0.8527927609664087
  - motor 101 0.020516716480711406 0.8802799317318172 0.42290978278956914
  - cell 200 0.5862058143885391 0.5023057242996034 0.4776774297839299
  - cell 201 0.977543824275862 0.5526873629177097 0.6095621559478007
  - cell 202 0.3440879359015043 0.5754759881372843 0.49904525152633994
  - link 1000 0 101 0 0.6559843275313635 0.8902928151105554
  - link 1001 1 101 1 0.4804335138207071 0.11678459451146028
  - link 1002 1 1005 1 0.8534634835051743 0.11589797154319392
  - link 1003 0 1010 0 0.4255920456225677 0.7601359539948183
  - link 1004 0 101 1 0.31252433507556165 0.4224770377066941
  - link 1005 3 200 1 0.49979923071504595 0.06396815636987396
  - link 1006 3 201 0 0.5 0.24469965777004465
  - link 1007 0 1002 1 0.6731731986751357 0.6765399292259876
  - link 1008 202 201 1 0.38767296581932986 0.564205261837335
  - link 1009 200 1001 1 0.6007771138395263 0.11362017046427808
  - link 1010 202 201 1 0.4681945174797786 0.6238134977100296
  - link 1011 1 1005 1 0.553391547586646 0.09770573251964643
  - link 1012 201 101 0 0.392629012064438 0.25045528344256085
  - link 1013 202 101 1 0.41839482221911617 0.2748720555096169
  - link 1014 101 1009 0 0.49313395583961184 0.42061117688851546
  - link 1015 1 101 0 0.5 0.5308689990427589
  - link 1016 101 1010 1 0.5058566518506764 0.27702388303771897
  - link 1017 1 101 0 0.5 0.9707430184287935
  - link 1018 202 1002 1 0.5 0.4784522657321102
  - link 1019 200 101 1 0.5 0.5437454172884305
  - link 1020 3 1011 0 0.5232008268184225 0.20878263768037786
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
  - 1 1 0.1438309518181387 0.14374833367416567 0.11722255616447498 0
  - 250 1 0.6087854580479561 0.5836284544716671 0.5556614731154237 0.0025
  - 500 1 0.5988487045217739 0.5934958566827827 0.5688107276294081 0.005
  - 750 1 0.5424624795616013 0.5355155290851981 0.5704502638780837 0.005
  - 1000 1 0.5797043705510811 0.5468699819742695 0.5760315927827272 0.0075
  - 1250 1 0.7098846450071336 0.666968878191196 0.6716820911025917 0.2625
  - 1500 1 0.726063827490072 0.5655797584799471 0.7297646400136766 0.5775
  - 1750 1 0.7243514280139447 0.5501072043304758 0.7417503237811494 0.63
  - 2000 1 0.7181818309264729 0.5657865058249114 0.7636039686206879 0.7525
