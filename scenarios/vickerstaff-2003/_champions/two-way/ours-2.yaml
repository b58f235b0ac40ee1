formatVersion: 1
scenario: vickerstaff-2003/two-way
variant: ours
formerly: repaired
replicate: 2
sets: []
found: { generation: 300, stage: 4 }
budget: { generations: 300, evaluations: 9100, trials: 116920, agentSteps: 82995024, restarts: 0, unscored: 0 }
pick: 0.99042974393125 0.995  # fitness and success, on trials kept for ranking
network:
  cells:
    N1: { layer: 0, tau: 4351.779125876032, gain: 564.4514375628422 }
    N2: { layer: 0, tau: 0.6005125459264753, gain: 21.067647503946013 }
    N3: { layer: 0, tau: 0.424937512866367, gain: 558.8946459468477 }
  links:
    w1: { from: N2, to: N1, weight: 4.891762271613938 }
    w2: { from: N2, to: N1, weight: 0.9231728497879566 }
    w3: { from: N2, to: N1, weight: -3.9345101249245173 }
    w4: { from: N3, to: N1, weight: 1.2875569923609653 }
    w5: { from: N3, to: N1, weight: -3.1572565239001094 }
    w6: { from: speed, to: N1, weight: -6.715486929981623 }
    w8: { from: N2, to: N1, weight: 1.3772833673787073 }
    w9: { from: N3, to: N1, weight: 5.236021202151896 }
    w11: { from: speed, to: N2, weight: 4.372662108933497 }
    w12: { from: food, to: N2, weight: -3.3831461761832715 }
    w15: { from: N3, to: N2, weight: -3.701302011773473 }
    w16: { from: N1, to: N2, weight: 9.296961189559852 }
    w17: { from: N2, to: N2, weight: -4.910798451708686 }
    w18: { from: N2, to: N2, weight: 4.9007629314581145 }
    w25: { from: speed, to: N3, weight: -5.771595909862686 }
    w26: { from: food, to: N3, weight: 8.953507180723307 }
  motors:
    motor.signal: N1
    motor.forward: N2
    motor.reverse: N3
  tunings: {}
genome:
  - motors 0 1 2
  - neuron 0.7611264571863495 0.9379066458629822 3 0.7445881135806969 3 0.5461586424893978 3 0.30327449375377413 4 0.5643778496180483 4 0.34213717380499453 1 0.1642256535009189 2 0.5122489609587622 3 0.5688641683689354 4 0.7618010601075949 2 0.4688893572829709
  - neuron 0.08378568216713311 0.580904010823062 1 0.7186331054466748 0 0.3308426911908364 4 0.49088216956320196 2 0.5623673691540388 4 0.31493489941132635 2 0.9648480594779926 3 0.25446007741456567 3 0.7450381465729057 3 0.5896295859457623 1 0.3599666355007234
  - neuron 0.057430566533051564 0.9368324873042816 4 0.8522312429677352 1 0.47414915270298397 0 0.8046014862343727 2 0.27849789229253297 1 0.21142020450686572 0 0.9476753590361654 2 0.48209693627988826 2 0.46311016766049173 2 0.20788308635269737 1 0.4199890719911883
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
  - 1 1 0.870842441500315 0.5443796323897837 0.6379180218181593 0
  - 25 1 0.9965765484040836 0.9965630590017083 0.9967788973451991 0
  - 26 2 0.6508253138012325 0.45595669870829303 0.6451382489643421 0
  - 50 2 0.971521648552383 0.9439642026950967 0.9574853104105553 0.595
  - 75 2 0.9489114511837766 0.9435940019624625 0.9617583770751394 0.625
  - 76 3 0.8914353277751348 0.8284134575819462 0.8333266108420045 0.135
  - 100 3 0.8760562771910984 0.7525235616935396 0.854343794591959 0.18
  - 125 3 0.8751128412265813 0.8427860109961425 0.8712901349804855 0.175
  - 150 3 0.8738488325366979 0.8643691022235521 0.87703432342605 0.175
  - 175 3 0.8801534141012533 0.8260017979746399 0.874706270651577 0.185
  - 200 3 0.9218341709708412 0.8153078608380936 0.9148248868072298 0.305
  - 225 3 0.9274948383430236 0.9100396418825729 0.92742876471809 0.39
  - 250 3 0.9333347608259537 0.8662601236401438 0.9332254299733548 0.405
  - 251 4 0.9478645421871692 0.9109222379740269 0.9520847147034901 0.525
  - 275 4 0.9874190179740985 0.977315187426883 0.9817445615040695 0.975
  - 300 4 0.9895773529888416 0.9703152241361215 0.9893838026894061 1
