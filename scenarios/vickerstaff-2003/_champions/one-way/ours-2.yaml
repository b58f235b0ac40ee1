formatVersion: 1
scenario: vickerstaff-2003/one-way
variant: ours
formerly: repaired
replicate: 2
sets: []
found: { generation: 625, stage: 4 }
budget: { generations: 625, evaluations: 19300, trials: 224640, agentSteps: 261543855, restarts: 0, unscored: 0 }
pick: 0.98606169416951 0.98  # fitness and success, on trials kept for ranking
network:
  cells:
    N1: { layer: 0, tau: 5430.029971492338, gain: 707.9067448276129 }
    N2: { layer: 0, tau: 2.516693716339899, gain: 0.254772517243466 }
    N3: { layer: 0, tau: 1.2765471034003941, gain: 0.38283091009941683 }
  links:
    w1: { from: N3, to: N1, weight: 2.5425808933218477 }
    w2: { from: N1, to: N1, weight: 3.4124020549662237 }
    w3: { from: N1, to: N1, weight: -6.924828213273302 }
    w4: { from: speed, to: N1, weight: -8.417862428299772 }
    w5: { from: speed, to: N1, weight: 6.954640763920622 }
    w6: { from: food, to: N1, weight: 8.497321319039493 }
    w7: { from: speed, to: N1, weight: 0.5779102391499293 }
    w8: { from: speed, to: N1, weight: -3.2375203385535967 }
    w9: { from: N2, to: N1, weight: -8.760282365136224 }
    w10: { from: speed, to: N1, weight: -0.4510089049686705 }
    w11: { from: speed, to: N2, weight: -9.617769107549723 }
    w13: { from: N3, to: N2, weight: -0.11852952295996033 }
    w14: { from: speed, to: N2, weight: -6.737212108151596 }
    w15: { from: N1, to: N2, weight: -9.030800821877412 }
    w16: { from: N2, to: N2, weight: 8.091933422959809 }
    w17: { from: food, to: N2, weight: 3.81641659137755 }
    w18: { from: food, to: N2, weight: 8.535653728575703 }
    w19: { from: speed, to: N2, weight: -4.595397755937345 }
    w20: { from: food, to: N2, weight: -0.5023334327071804 }
    w22: { from: N3, to: N3, weight: 2.042868863526671 }
    w23: { from: speed, to: N3, weight: 3.7678565172985223 }
    w24: { from: speed, to: N3, weight: -6.1307061450765055 }
    w25: { from: food, to: N3, weight: 5.470550118673689 }
    w26: { from: N3, to: N3, weight: 7.770541396353526 }
    w27: { from: speed, to: N3, weight: 0.05748313829873197 }
    w28: { from: N2, to: N3, weight: 5.163606888908097 }
    w29: { from: speed, to: N3, weight: -5.542518527108737 }
  motors:
    motor.signal: N1
    motor.forward: N3
    motor.reverse: N1
  tunings: {}
genome:
  - motors 0 2 0
  - neuron 0.7779953619130854 0.962494012560055 4 0.6271290446660924 2 0.6706201027483112 2 0.1537585893363349 1 0.07910687858501142 1 0.8477320381960312 0 0.9248660659519746 1 0.5288955119574965 1 0.33812398307232017 3 0.061985881743188864 1 0.4774495547515665
  - neuron 0.19298230527164462 0.10153814452135745 1 0.019111544622513854 2 0.6068744122316547 4 0.494073523852002 1 0.16313939459242022 2 0.04845995890612942 3 0.9045966711479905 0 0.6908208295688775 0 0.9267826864287851 1 0.27023011220313276 0 0.474883328364641
  - neuron 0.14125479660741747 0.14575174895832077 0 0.7107303898897739 4 0.6021434431763335 1 0.6883928258649261 1 0.19346469274617473 0 0.7735275059336845 4 0.8885270698176763 1 0.5028741569149366 3 0.7581803444454048 1 0.22287407364456313 2 0.3470059265949994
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
  - 1 1 0.9503022348571177 0.6301055973158806 0.9107426841201299 0.045
  - 25 1 0.9965765484040836 0.9965765484040836 0.9967076946307821 0.01
  - 26 2 0.8294517514941706 0.40822646392236683 0.8469899939730057 0.155
  - 50 2 0.9578980264177537 0.9559753468547502 0.9589424527712264 0.59
  - 75 2 0.9852082202672772 0.9695077558504078 0.9741931163431552 0.85
  - 76 3 0.8920806646640436 0.8472819215246071 0.8561451725589108 0.24
  - 100 3 0.8403511319170397 0.8342551880740988 0.8751432887602678 0.295
  - 125 3 0.8642643947663537 0.8486136688752484 0.870447365280516 0.21
  - 150 3 0.8552035585578555 0.8221662443135878 0.8621084008904606 0.22
  - 175 3 0.9190451517728768 0.8328985095517126 0.869553356314355 0.285
  - 200 3 0.8481424645009348 0.8090671774622119 0.8461710530335002 0.19
  - 225 3 0.8900701642584041 0.8467790015415814 0.8758987396211235 0.215
  - 250 3 0.8929851540778556 0.841980005693 0.8864765244538184 0.255
  - 275 3 0.9120355751558344 0.8472804567456371 0.8798772619239023 0.265
  - 300 3 0.9113107943671316 0.8399908097271287 0.8779500880523429 0.22
  - 325 3 0.9254097508310994 0.8811464848753063 0.9074341830608 0.325
  - 350 3 0.9275157691948507 0.7907989076960761 0.9266425507160589 0.455
  - 351 4 0.8383758143666337 0.8053790731085362 0.8380851102918647 0.26
  - 375 4 0.922093082595168 0.9031661701211706 0.9168837976528503 0.305
  - 400 4 0.9703679962107983 0.8865281710777647 0.9588570338250565 0.66
  - 425 4 0.9788912833258716 0.9208248079425746 0.9649235452806286 0.685
  - 450 4 0.9850653920271869 0.9385464339805961 0.9765769373183434 0.845
  - 475 4 0.9862171101334858 0.9601921709699539 0.9746926227961512 0.83
  - 500 4 0.9859598073700069 0.9719120710242557 0.9812662133866277 0.94
  - 525 4 0.9905803874925254 0.9724321113898843 0.9834675918919094 0.98
  - 550 4 0.984015303981645 0.9762281176557268 0.9824324369236983 0.97
  - 575 4 0.9861227142944848 0.9789222737941397 0.9827898040294728 0.98
  - 600 4 0.9842975053516657 0.9789330421252705 0.9836357721228604 0.98
  - 625 4 0.9841070329898077 0.9783972310490822 0.985991573781297 0.995
