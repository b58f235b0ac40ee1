formatVersion: 1
scenario: vickerstaff-2003/one-way
variant: ours
formerly: repaired
replicate: 5
sets: []
found: { generation: 600, stage: 4 }
budget: { generations: 600, evaluations: 18600, trials: 212592, agentSteps: 366222602, restarts: 0, unscored: 0 }
pick: 0.9857850628280883 0.955  # fitness and success, on trials kept for ranking
network:
  cells:
    N1: { layer: 0, tau: 168.17357477071877, gain: 107.84101454833477 }
    N2: { layer: 0, tau: 18074.210130131763, gain: 1.6527519640794808 }
    N3: { layer: 0, tau: 264.1477591656058, gain: 472.568644784686 }
  links:
    w5: { from: speed, to: N1, weight: 6.760634731724981 }
    w11: { from: food, to: N2, weight: 0.1155264958864688 }
    w12: { from: food, to: N2, weight: -6.241300676327075 }
    w13: { from: food, to: N2, weight: 6.510214500854094 }
    w14: { from: N2, to: N2, weight: -6.184185289574939 }
    w15: { from: N1, to: N2, weight: -9.819196374022535 }
    w16: { from: N1, to: N2, weight: 0.7993273034191066 }
    w17: { from: food, to: N2, weight: 9.201249937008477 }
    w18: { from: speed, to: N2, weight: 7.2827186556209575 }
    w19: { from: N2, to: N2, weight: 9.741890362247485 }
    w20: { from: N2, to: N2, weight: -4.7416853391577085 }
    w21: { from: N3, to: N3, weight: -4.369200516615646 }
    w22: { from: N3, to: N3, weight: 2.4888403429917716 }
    w23: { from: food, to: N3, weight: 2.6570614057023327 }
    w24: { from: speed, to: N3, weight: 9.8898440311428 }
    w25: { from: N3, to: N3, weight: 1.8751304621923826 }
    w26: { from: N2, to: N3, weight: -7.802863394343391 }
    w27: { from: N1, to: N3, weight: -6.289082675844715 }
    w28: { from: food, to: N3, weight: -2.5409289681242004 }
    w29: { from: speed, to: N3, weight: 6.773449801686045 }
    w30: { from: speed, to: N3, weight: -0.9058675193284671 }
  motors:
    motor.signal: N2
    motor.forward: N1
    motor.reverse: N3
  tunings: {}
genome:
  - motors 1 0 2
  - neuron 0.5132028696314102 0.7581959912431718 3 0.7024217635382829 0 0.7689310784471451 1 0.4150568374179908 2 0.8024134384768582 1 0.8380317365862491 1 0.6173655091301297 0 0.3506085433382079 3 0.48864525579761964 4 0.11849080085665797 3 0.998115909775928
  - neuron 0.869635974155269 0.3045519204838705 0 0.5057763247943234 0 0.18793496618364625 0 0.8255107250427047 3 0.19079073552125303 2 0.009040181298873184 2 0.5399663651709553 0 0.9600624968504239 1 0.8641359327810479 3 0.9870945181123743 3 0.2629157330421146
  - neuron 0.5476106968042814 0.9186162256377031 4 0.2815399741692177 4 0.6244420171495886 0 0.6328530702851166 1 0.99449220155714 4 0.5937565231096191 3 0.10985683028283044 2 0.18554586620776425 0 0.37295355159378996 1 0.8386724900843022 1 0.45470662403357665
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
  - 51 3 0.8664311243452002 0.82014310542808 0.8690441210498687 0.23
  - 75 3 0.8404104572203726 0.8358627195922133 0.8575664055033256 0.195
  - 100 3 0.8768871186843302 0.8636257608095526 0.86545356399176 0.265
  - 125 3 0.8547958803019068 0.8452605358940132 0.856011812971675 0.215
  - 150 3 0.8778103272453034 0.8758100432498823 0.8635283670691172 0.24
  - 175 3 0.8865991937131025 0.8655862339167828 0.8712095378016608 0.22
  - 200 3 0.8688778154812323 0.8093975690575672 0.8493941421300262 0.18
  - 225 3 0.9292224743158355 0.8766609780518492 0.8903863895360046 0.285
  - 250 3 0.8877333722408572 0.6955190119394316 0.9047862857038781 0.31
  - 275 3 0.9233562515323347 0.8595466440712203 0.9180440245601938 0.35
  - 300 3 0.9108887219834536 0.857977016846336 0.918863210597355 0.415
  - 301 4 0.7945972453526344 0.35992179171011973 0.8248983325145075 0.215
  - 325 4 0.9689061574133878 0.9079784391995342 0.9607467800517955 0.685
  - 350 4 0.955790277555382 0.9384748351340797 0.9556985320639696 0.615
  - 375 4 0.976679805878988 0.9587425008418925 0.9670607811157426 0.765
  - 400 4 0.9755400494951432 0.9678632837319938 0.9701771395730048 0.81
  - 425 4 0.9798359317830433 0.9741273947155004 0.969740052315926 0.785
  - 450 4 0.9682229516496149 0.9570790427388123 0.9754082052446901 0.845
  - 475 4 0.974767517002265 0.9611693707255337 0.9809654601059528 0.94
  - 500 4 0.9877550975535917 0.9722669626702594 0.9822421954963793 0.925
  - 525 4 0.9919591288107709 0.9787595479952427 0.9837570839535021 0.96
  - 550 4 0.9845560292656312 0.9768994580215358 0.9834457491313495 0.94
  - 575 4 0.9861704598819413 0.9786868315640823 0.9845438105926213 0.965
  - 600 4 0.99206317406278 0.9854100737516699 0.9860938045947778 0.97
