formatVersion: 1
scenario: vickerstaff-2003/one-way-noise
variant: ours
formerly: repaired
replicate: 5
sets: []
found: { generation: 675, stage: 4 }
budget: { generations: 700, evaluations: 19500, trials: 303152, agentSteps: 427835316, restarts: 0, unscored: 0 }
pick: 0.9263608395438747 0.405  # fitness and success, on trials kept for ranking
network:
  cells:
    N1: { layer: 0, tau: 419.984380723977, gain: 0.875032815262364 }
    N2: { layer: 0, tau: 49.318371340152055, gain: 40.05550381302349 }
    N3: { layer: 0, tau: 0.3823823484341835, gain: 14.41598142887842 }
  links:
    w1: { from: N3, to: N1, weight: -6.473969137014331 }
    w2: { from: N1, to: N1, weight: 3.3352104550405706 }
    w3: { from: food, to: N1, weight: -7.87795005659246 }
    w4: { from: speed, to: N1, weight: 4.830422083292534 }
    w5: { from: food, to: N1, weight: 6.875501457594478 }
    w6: { from: N2, to: N1, weight: 1.045227996981584 }
    w7: { from: N3, to: N1, weight: 2.7325390603039814 }
    w8: { from: speed, to: N1, weight: 9.717417220833827 }
    w9: { from: food, to: N1, weight: -9.456794193226237 }
    w10: { from: speed, to: N1, weight: -3.2095328849262987 }
    w11: { from: speed, to: N2, weight: 7.330873335280877 }
    w12: { from: N1, to: N2, weight: -9.068195874280631 }
    w13: { from: food, to: N2, weight: 7.055592564661019 }
    w14: { from: N2, to: N2, weight: -2.2271701972158864 }
    w15: { from: food, to: N2, weight: 0.8135974513563156 }
    w16: { from: N2, to: N2, weight: -7.323413980674733 }
    w17: { from: N2, to: N2, weight: 2.7731337720496185 }
    w18: { from: food, to: N2, weight: 1.9391962119253936 }
    w19: { from: N1, to: N2, weight: -7.381976918754245 }
    w20: { from: N2, to: N2, weight: 7.168342019557045 }
    w22: { from: food, to: N3, weight: 4.8512004473621815 }
    w24: { from: N1, to: N3, weight: 7.363454498341149 }
    w26: { from: food, to: N3, weight: -4.4636587341614575 }
    w28: { from: N3, to: N3, weight: -5.409568129824112 }
    w30: { from: speed, to: N3, weight: -8.758946685125162 }
  motors:
    motor.signal: N2
    motor.forward: N1
    motor.reverse: N2
  tunings: {}
genome:
  - motors 1 0 1
  - neuron 0.5829479960476983 0.23550608503275994 4 0.17630154314928348 2 0.6667605227520286 0 0.10610249717037701 1 0.7415211041646267 0 0.8437750728797239 3 0.5522613998490792 4 0.6366269530151991 1 0.9858708610416913 0 0.027160290338688164 1 0.3395233557536851
  - neuron 0.419721235381169 0.6506655496518836 1 0.8665436667640439 2 0.04659020628596844 0 0.852779628233051 3 0.3886414901392057 0 0.5406798725678158 3 0.13382930096626333 3 0.6386566886024809 0 0.5969598105962697 2 0.13090115406228775 3 0.8584171009778523
  - neuron 0.04938924757466634 0.5397110535408775 3 0.1280801327725849 0 0.742560022368109 4 0.5082195767927586 2 0.8681727249170574 3 0.43303963038857773 0 0.2768170632919271 3 0.0025064643727119584 4 0.22952159350879442 2 0.5356451747741261 1 0.06205266574374191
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
  task.way: one-way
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
  - 1 1 0.7355004420226328 0.4167010830167165 0.742155114486835 0
  - 25 1 0.9970050956955142 0.9895514914321721 0.9962342506209272 0
  - 26 2 0.8060767321191904 0.5390823271968579 0.7910372805410297 0
  - 50 2 0.9792271177700574 0.9694006427675145 0.9706835099912022 0.79
  - 51 3 0.4224392412717465 0.38898555098654153 0.3320428757304128 0.04
  - 75 3 0.6207084040098623 0.6054534846812697 0.5629124522991623 0.055
  - 100 3 0.6423108922889134 0.5975716192907312 0.6270690875339822 0.055
  - 125 3 0.6113115978735326 0.48824194973286006 0.6801075027186926 0.085
  - 150 3 0.6239983324155324 0.48342611028329946 0.6731761360316766 0.045
  - 175 3 0.8439750158993619 0.7609573491368744 0.7210468560868732 0.11
  - 200 3 0.7880149725248811 0.7134759178177498 0.8033257124636306 0.12
  - 225 3 0.9155310773247772 0.9092805519107795 0.8581241553914546 0.17
  - 250 3 0.9002190528843486 0.8865380842980081 0.8591569387694961 0.175
  - 275 3 0.857630148867827 0.8134814042186836 0.858344860484686 0.18
  - 300 3 0.8703684121863505 0.8641284739973791 0.8742861054104716 0.25
  - 325 3 0.9057517008881971 0.8961429280128548 0.8924536493942816 0.265
  - 350 3 0.90041346946755 0.8740472917671139 0.8679004153293951 0.23
  - 375 3 0.9302510222982403 0.9125592216753586 0.8874931165543855 0.285
  - 400 3 0.9036611631787159 0.8478325451626414 0.8865036456336708 0.24
  - 425 3 0.8888338900103658 0.8406951705744611 0.8829247245304555 0.255
  - 450 3 0.8923804174996296 0.872384468529858 0.8877861173494643 0.25
  - 451 4 0.8460409503338926 0.792453487380201 0.8486271575199208 0.22
  - 475 4 0.9230606789598432 0.9039460925051771 0.8890570305016151 0.255
  - 500 4 0.9177542399046394 0.8992601806382486 0.9162963004929559 0.36
  - 525 4 0.9545827531885672 0.9437220987254242 0.9155885489343083 0.38
  - 550 4 0.928249567483733 0.9159858250963944 0.9172700174017957 0.375
  - 575 4 0.945335696509584 0.9272310040130467 0.92292264869815 0.4
  - 600 4 0.9446305505337829 0.928115070071425 0.923810473148926 0.385
  - 625 4 0.9439051763673892 0.9302110429461358 0.9251926372860096 0.38
  - 650 4 0.9293327497092072 0.9221469124526863 0.9231572374267394 0.405
  - 675 4 0.9331394939703308 0.9217878079947203 0.9259281600989472 0.39
  - 700 4 0.9507405839349657 0.9426254221959682 0.9229308610055348 0.42
