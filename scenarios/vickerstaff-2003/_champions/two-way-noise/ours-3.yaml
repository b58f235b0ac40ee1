formatVersion: 1
scenario: vickerstaff-2003/two-way-noise
variant: ours
formerly: repaired
replicate: 3
sets: []
found: { generation: 775, stage: 4 }
budget: { generations: 800, evaluations: 22500, trials: 327952, agentSteps: 233041597, restarts: 1, unscored: 0 }
pick: 0.7019215567836512 0.06  # fitness and success, on trials kept for ranking
network:
  cells:
    N1: { layer: 0, tau: 6.274360745955187, gain: 305.9636667436322 }
    N2: { layer: 0, tau: 0.3977924670215549, gain: 318.309339139989 }
    N3: { layer: 0, tau: 0.2435258598280819, gain: 2.6546457945936446 }
  links:
    w18: { from: speed, to: N2, weight: 9.606603938872706 }
    w25: { from: N2, to: N3, weight: -8.300957158604973 }
    w26: { from: food, to: N3, weight: 9.388122861008288 }
    w30: { from: food, to: N3, weight: 8.787739016425018 }
  motors:
    motor.signal: N3
    motor.forward: N1
    motor.reverse: N3
  tunings: {}
genome:
  - motors 2 0 2
  - neuron 0.2625982393569102 0.8714174642432604 1 0.2281421128901766 0 0.026758285747494837 2 0.4309004749779295 1 0.2134702882226973 3 0.9970542111630116 1 0.3054227321234506 4 0.45881726406596635 2 0.30166058532443296 3 0.6442984929652026 2 0.7258115082527637
  - neuron 0.05240009313254901 0.8757123452328992 4 0.7105552125942869 4 0.667624752462858 1 0.1092525569686229 4 0.30589770187705256 2 0.5084584284263253 1 0.13958537511411095 4 0.9225152482384003 1 0.9803301969436353 1 0.4771351590852948 1 0.8766915736150562
  - neuron 0.015005358806081448 0.35600164550544533 3 0.19587160997277353 3 0.9311082044560923 4 0.8001195713933679 0 0.6147065600109772 3 0.08495214206975132 0 0.9694061430504144 0 0.23073860796258794 0 0.6871694115434496 3 0.22200102951171408 0 0.9393869508212509
settings:
  body: particle
  encoding: neuron-list
  encoding.inputs: 10
  encoding.mutationRate: 0.1
  encoding.mutationScales: "[0.03, 0.3, 1, 3]"
  encoding.mutationSize: 0.05
  encoding.neurons: 3
  encoding.rewireRate: 0.01
  evolution.checkEvery: 25
  evolution.checkTrials: 200
  evolution.generations: 4000
  evolution.prefix: 2
  evolution.prune: 0.005
  evolution.ranges.bias: "[-10, 10]"
  evolution.ranges.gain: "[0.1, 1000]"
  evolution.ranges.tau: "[0.2, 1e5]"
  evolution.ranges.v0: "[-10, 10]"
  evolution.ranges.weight: "[-10, 10]"
  evolution.replicates: 5
  evolution.set.task.sections: 8
  evolution.solved: 0.9
  evolution.stages: "journey, calm, noise, to-400"
  evolution.stages.calm.restartAfter: 150
  evolution.stages.calm.set.body.gusts: 0.1
  evolution.stages.calm.set.outputNoise: 0
  evolution.stages.calm.set.sensors.food.noise: 0
  evolution.stages.calm.set.sensors.speed.noise: 0
  evolution.stages.calm.set.stateNoise: 0
  evolution.stages.calm.set.task.farthest: 20
  evolution.stages.calm.set.task.limit: 6
  evolution.stages.calm.untilSuccess: 0.6
  evolution.stages.journey.restartAfter: 100
  evolution.stages.journey.set.fitness.accuracyShare: 0
  evolution.stages.journey.set.outputNoise: 0
  evolution.stages.journey.set.sensors.food.noise: 0
  evolution.stages.journey.set.sensors.speed.noise: 0
  evolution.stages.journey.set.stateNoise: 0
  evolution.stages.journey.set.task.farthest: 10
  evolution.stages.journey.untilFitness: 0.95
  evolution.stages.noise.generations: 400
  evolution.stages.noise.set.task.farthest: 100
  evolution.stages.noise.set.task.limit: 6
  evolution.stages.noise.set.task.sections: 16
  evolution.stages.noise.trials: 16
  evolution.stages.to-400.generations: 250
  evolution.stages.to-400.set.encoding.neuronRate: 0
  evolution.stages.to-400.set.encoding.rewireRate: 0
  evolution.stages.to-400.set.selection: cma-es
  evolution.stages.to-400.set.selection.population: 24
  evolution.stages.to-400.set.selection.spread: 0.005
  evolution.stages.to-400.set.task.limit: 6
  evolution.stages.to-400.set.task.sections: 16
  evolution.stages.to-400.trials: 16
  evolution.trials: 8
  fitness: signalling-accuracy
  fitness.average: true
  neuron: ctrnn-with-gain
  neuron.bias: 0
  neuron.v0: 0
  numericsVersion: 1
  outputNoise: 0.025
  seed: 1
  selection: elitist-truncation
  selection.elite: 4
  selection.over: "[replace-worst]"
  selection.population: 30
  selection.replaced: 5
  sensors.food: food
  sensors.food.noise: 0.25
  sensors.speed: speed
  sensors.speed.high: 2
  sensors.speed.low: "-2"
  sensors.speed.noise: 0.25
  stateNoise: 1
  step: 0.2
  task: track
  task.farthest: 400
  task.limit: 12
  task.nearest: 5
  task.threshold: 0.5
  task.tolerance: 0.05
  trials: 1000
code:
  contracts: 0820a7ddee3a47b6
  encoding neuron-list: 6d9b145635c47ffe
  engine: 61db89f7950ec91a
  fitness signalling-accuracy: e55210161a3fd253
  hardware particle: 83b672d874645b0a
  neuron ctrnn-with-gain: 6b560e2383a07990
  selection cma-es: 097b2fbb730b5f2c
  selection elitist-truncation: 097b2fbb730b5f2c
  selection replace-worst: 097b2fbb730b5f2c
  sensor food: 5949a17753be4d18
  sensor speed: 5949a17753be4d18
  task track: ee72e2d2aaf79c87
checks:  # generation, stage, best and median fitness, then fitness and success on the fixed trials
  - 1 1 0.8558518835944819 0.5228473153955009 0.8546929754256277 0
  - 25 1 0.8536385758780226 0.8536385758780226 0.8550769883147857 0
  - 50 1 0.8548570363938877 0.8548570363938877 0.8550769883147857 0
  - 75 1 0.8551277215302587 0.8551277215302587 0.855076725483118 0
  - 100 1 0.8574571292571052 0.8574571292571052 0.8550769883147857 0
  - 101 1 0.6497102928727703 0.4643584939175655 0.628100415429365 0
  - 125 1 0.9971459248982991 0.9970923700375186 0.9963527863162441 0
  - 126 2 0.8140348556734148 0.46970994341861405 0.8047206845513998 0
  - 150 2 0.9639530398718364 0.9603784055849254 0.9665177918925622 0.71
  - 151 3 0.5037489696550665 0.459688616789607 0.31709588049954673 0.005
  - 175 3 0.7378759581722771 0.7044481920699173 0.6741031273858057 0.01
  - 200 3 0.6904453044215098 0.689991215156156 0.693331609704058 0
  - 225 3 0.689010153552485 0.6887921618984635 0.6934027589473244 0
  - 250 3 0.6900809938672624 0.689985332070839 0.6765586903048768 0
  - 275 3 0.6870433213449636 0.6869830815836531 0.6847314332682367 0
  - 300 3 0.6884678894463458 0.688272495191927 0.6933849445530009 0
  - 325 3 0.6900898674882383 0.689939189922055 0.6934095725373399 0
  - 350 3 0.6857965115199229 0.6854188808047652 0.6933477651297256 0
  - 375 3 0.689030364729286 0.6884976694452621 0.6932708212241033 0
  - 400 3 0.6860718213900503 0.651077559314974 0.6934187832856257 0
  - 425 3 0.6856228603560477 0.6855162111671561 0.6937807558348611 0
  - 450 3 0.6903257678085593 0.6901562727884792 0.6938517660319462 0
  - 475 3 0.6913193221786483 0.6911253214775902 0.6938678184344138 0
  - 500 3 0.6891158544527697 0.6889183325731277 0.6834649910566306 0
  - 525 3 0.6900814629611269 0.6899595995625459 0.6938550737731122 0
  - 550 3 0.6923791798662663 0.6921878745384771 0.6799354538650695 0
  - 551 4 0.6980568677182718 0.6979840076268036 0.6875843938209449 0.05
  - 575 4 0.7012768761156695 0.7012044443929231 0.690279989903886 0.05
  - 600 4 0.6993464985248364 0.6993089352980625 0.6902831578171349 0.05
  - 625 4 0.6705679770972658 0.6240058545443058 0.690276026132043 0.05
  - 650 4 0.6521888607076483 0.652135961566397 0.6940769952683833 0.05
  - 675 4 0.6995681402960032 0.6994536446841717 0.6985243043742355 0.05
  - 700 4 0.7025287449550062 0.7024935960885601 0.7019886618946102 0.05
  - 725 4 0.7009086684255825 0.7008341774739963 0.7055452004401931 0.05
  - 750 4 0.7050147018758444 0.7049697208714607 0.7055405529418983 0.05
  - 775 4 0.7003184972090684 0.7002565851908675 0.7055468481219839 0.05
  - 800 4 0.7009450451973347 0.7008961167765502 0.7055382469877816 0.05
