formatVersion: 1
scenario: vickerstaff-2003/transient-food
variant: ours
formerly: repaired
replicate: 4
sets: []
found: { generation: 200, stage: 4 }
budget: { generations: 200, evaluations: 6050, trials: 55896, agentSteps: 44908093, restarts: 0, unscored: 0 }
pick: 0.9906816144511627 0.985  # fitness and success, on trials kept for ranking
network:
  cells:
    N1: { layer: 0, tau: 1.2519443434481925, gain: 11.812497121511313 }
    N2: { layer: 0, tau: 6.258590363742128, gain: 91.53777172491314 }
    N3: { layer: 0, tau: 432.9199298127148, gain: 0.19384379415488223 }
  links:
    w1: { from: N3, to: N1, weight: -4.493926368960195 }
    w2: { from: N2, to: N1, weight: -4.664130257095995 }
    w3: { from: N3, to: N1, weight: -1.1143678891269495 }
    w4: { from: N3, to: N1, weight: 1.988944659323895 }
    w5: { from: N3, to: N1, weight: 8.975333817643385 }
    w8: { from: N2, to: N1, weight: -4.5848279576603135 }
    w9: { from: N1, to: N1, weight: -1.9123160799895054 }
    w11: { from: food, to: N2, weight: -7.390895207102195 }
    w12: { from: N2, to: N2, weight: -2.826707682469456 }
    w14: { from: N3, to: N2, weight: 2.181185847866356 }
    w16: { from: speed, to: N2, weight: -1.8849210699798924 }
    w18: { from: N1, to: N2, weight: -4.731033393742425 }
    w19: { from: N3, to: N2, weight: 7.049564251020847 }
    w21: { from: N1, to: N3, weight: -2.08441507699181 }
    w22: { from: speed, to: N3, weight: -9.169665912181504 }
    w23: { from: speed, to: N3, weight: -9.485140120692277 }
    w24: { from: N3, to: N3, weight: 9.064201976896776 }
    w25: { from: N3, to: N3, weight: 6.91074333515477 }
    w26: { from: N1, to: N3, weight: 5.397496887349579 }
    w28: { from: speed, to: N3, weight: -3.166212651810034 }
    w30: { from: N2, to: N3, weight: 2.2725992081249373 }
  motors:
    motor.signal: N3
    motor.forward: N2
    motor.reverse: N1
  tunings: {}
genome:
  - motors 2 1 0
  - neuron 0.13977175279014664 0.518085428921935 4 0.27530368155199025 3 0.26679348714520024 4 0.4442816055436525 4 0.5994472329661947 4 0.9487666908821693 0 0.8753744759180871 3 0.3413228410270973 3 0.2707586021169843 2 0.4043841960005248 3 0.415013706913146
  - neuron 0.2624064577122862 0.7404000840816118 0 0.13045523964489025 3 0.3586646158765272 0 0.2697010620250755 4 0.6090592923933178 0 0.5947891161596784 1 0.4057539465010054 0 0.9882026050660513 2 0.26344833031287873 4 0.8524782125510423 0 0.13861377568260547
  - neuron 0.585259719065551 0.07186297544280729 2 0.3957792461504095 1 0.04151670439092481 1 0.02574299396538615 4 0.9532100988448389 4 0.8455371667577385 2 0.769874844367479 0 0.428554846072002 1 0.3416893674094983 2 0.498771799568971 3 0.6136299604062468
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
  evolution.prune: 0.002
  evolution.ranges.bias: "[-10, 10]"
  evolution.ranges.gain: "[0.1, 1000]"
  evolution.ranges.tau: "[0.2, 1e5]"
  evolution.ranges.v0: "[-10, 10]"
  evolution.ranges.weight: "[-10, 10]"
  evolution.replicates: 5
  evolution.set.task.sections: 8
  evolution.solved: 0.9
  evolution.stages: "journey, calm, wind, to-400"
  evolution.stages.calm.restartAfter: 150
  evolution.stages.calm.set.body.gusts: 0.1
  evolution.stages.calm.set.task.farthest: 20
  evolution.stages.calm.set.task.limit: 6
  evolution.stages.calm.untilSuccess: 0.6
  evolution.stages.journey.restartAfter: 100
  evolution.stages.journey.set.fitness.accuracyShare: 0
  evolution.stages.journey.set.task.farthest: 10
  evolution.stages.journey.untilFitness: 0.95
  evolution.stages.to-400.restartAfter: 400
  evolution.stages.to-400.set.encoding.neuronRate: 0
  evolution.stages.to-400.set.encoding.rewireRate: 0
  evolution.stages.to-400.set.selection: cma-es
  evolution.stages.to-400.set.selection.population: 32
  evolution.stages.to-400.set.selection.spread: 0.005
  evolution.stages.to-400.untilFitness: 0.985
  evolution.stages.wind.restartAfter: 600
  evolution.stages.wind.set.encoding.neuronRate: 0.1
  evolution.stages.wind.set.encoding.rewireRate: 0.02
  evolution.stages.wind.set.task.farthest: 40
  evolution.stages.wind.set.task.limit: 6
  evolution.stages.wind.set.task.sections: 16
  evolution.stages.wind.trials: 16
  evolution.stages.wind.untilSuccess: 0.4
  evolution.trials: 8
  fitness: signalling-accuracy
  fitness.average: true
  neuron: ctrnn-with-gain
  neuron.bias: 0
  neuron.v0: 0
  numericsVersion: 1
  seed: 1
  selection: elitist-truncation
  selection.elite: 4
  selection.over: "[replace-worst]"
  selection.population: 30
  selection.replaced: 5
  sensors.food: food
  sensors.food.reach: 2
  sensors.speed: speed
  sensors.speed.high: 2
  sensors.speed.low: "-2"
  step: 0.2
  task: track
  task.farthest: 400
  task.limit: 12
  task.nearest: 5
  task.threshold: 0.5
  task.tolerance: 0.05
  trials: 1000
code:
  contracts: 31c2470151802cb5
  encoding neuron-list: 3db7b85108936512
  engine: 069f1b842771bbae
  fitness signalling-accuracy: 679e6b47ba2f44dc
  hardware particle: 926cac62a8e34b5b
  neuron ctrnn-with-gain: 6035d280c2c3a6c7
  selection cma-es: 20c30ad57899755d
  selection elitist-truncation: 20c30ad57899755d
  selection replace-worst: 20c30ad57899755d
  sensor food: f5ae1d1b56850de4
  sensor speed: f5ae1d1b56850de4
  task track: f15164cadc6898a2
checks:  # generation, stage, best and median fitness, then fitness and success on the fixed trials
  - 1 1 0.7230116193014338 0.5518120727008635 0.6339526201269581 0
  - 25 1 0.9297498597070746 0.8514985597998653 0.9419785659898463 0.005
  - 50 1 0.9940204325694852 0.9075097279882101 0.9956404970065869 0
  - 51 2 0.6294443741494027 0.153987058875592 0.6272285424916548 0
  - 75 2 0.9594540704726101 0.9145830743577325 0.9477221886205072 0.495
  - 100 2 0.9622835231039089 0.9536897670987784 0.9522176943547208 0.56
  - 125 2 0.9577812705067194 0.9402393103624621 0.9535549889743882 0.535
  - 150 2 0.9614935165072154 0.9529728056904212 0.9674780593363062 0.73
  - 151 3 0.8529180611682973 0.6207211230301258 0.85030832788713 0.195
  - 175 3 0.9525070582945387 0.5483844720003533 0.9488674197565992 0.54
  - 176 4 0.913859859698364 0.1383840444214653 0.8992257061031395 0.46
  - 200 4 0.9938168580790583 0.9593946356378474 0.9907083346824797 1
