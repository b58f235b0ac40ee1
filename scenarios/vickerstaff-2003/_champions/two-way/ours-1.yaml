formatVersion: 1
scenario: vickerstaff-2003/two-way
variant: ours
formerly: repaired
replicate: 1
sets: []
found: { generation: 375, stage: 4 }
budget: { generations: 375, evaluations: 11450, trials: 112344, agentSteps: 109610851, restarts: 1, unscored: 0 }
pick: 0.9909203878540015 0.995  # fitness and success, on trials kept for ranking
network:
  cells:
    N1: { layer: 0, tau: 1112.1837471469933, gain: 0.6727491449629852 }
    N2: { layer: 0, tau: 24.37449441770355, gain: 375.8813190418333 }
    N3: { layer: 0, tau: 3.9813026370426217, gain: 427.6034976930991 }
  links:
    w1: { from: food, to: N1, weight: -3.97368248376792 }
    w2: { from: speed, to: N1, weight: -8.817094504576588 }
    w3: { from: food, to: N1, weight: -6.033410236398797 }
    w4: { from: N2, to: N1, weight: 3.851146490259598 }
    w5: { from: N1, to: N1, weight: 1.4665046123140595 }
    w6: { from: N1, to: N1, weight: 8.272715324286683 }
    w7: { from: food, to: N1, weight: 9.89988765993526 }
    w8: { from: N3, to: N1, weight: 5.756929357605575 }
    w9: { from: N3, to: N1, weight: 0.16618239483927333 }
    w10: { from: speed, to: N1, weight: -8.916553916242142 }
    w11: { from: food, to: N2, weight: -4.150714599040435 }
    w12: { from: speed, to: N2, weight: 9.316945019448745 }
    w14: { from: speed, to: N2, weight: -9.995765175368907 }
    w15: { from: food, to: N2, weight: -1.8351981862128586 }
    w16: { from: food, to: N2, weight: -4.656694979990106 }
    w17: { from: N1, to: N2, weight: -5.54642314973375 }
    w18: { from: food, to: N2, weight: -3.390536837762177 }
    w19: { from: N2, to: N2, weight: 7.989814582176766 }
    w20: { from: food, to: N2, weight: 2.2921370187365593 }
    w21: { from: N1, to: N3, weight: -3.3763749964572876 }
    w22: { from: N2, to: N3, weight: -9.777502341174673 }
    w23: { from: N1, to: N3, weight: -9.188667476833878 }
    w24: { from: food, to: N3, weight: 7.580486340201929 }
    w25: { from: food, to: N3, weight: 3.3323826102696685 }
    w26: { from: N3, to: N3, weight: -8.525135254695048 }
    w27: { from: N2, to: N3, weight: 5.1701236122723095 }
    w28: { from: N2, to: N3, weight: 5.654126272904643 }
    w29: { from: food, to: N3, weight: -0.2307756917955004 }
    w30: { from: N3, to: N3, weight: 1.5589302162829917 }
  motors:
    motor.signal: N1
    motor.forward: N2
    motor.reverse: N3
  tunings: {}
genome:
  - motors 0 1 2
  - neuron 0.6571620039636368 0.2069632886163455 0 0.301315875811604 1 0.0591452747711706 0 0.19832948818006013 3 0.6925573245129799 2 0.573325230615703 2 0.9136357662143342 0 0.9949943829967629 4 0.7878464678802788 4 0.5083091197419637 1 0.05417230418789287
  - neuron 0.3660144936647187 0.8937626855527877 0 0.29246427004797826 1 0.9658472509724372 1 0.5244921727757104 1 0.00021174123155465185 0 0.40824009068935707 0 0.2671652510004947 2 0.2226788425133125 0 0.33047315811189115 3 0.8994907291088383 0 0.614606850936828
  - neuron 0.22793508211109126 0.9077603122437498 2 0.3311812501771356 3 0.011124882941266345 2 0.040566626158306085 0 0.8790243170100964 0 0.6666191305134834 4 0.07374323726524756 3 0.7585061806136155 3 0.7827063136452321 0 0.488461215410225 4 0.5779465108141496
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
  - 1 1 0.8554669176433806 0.38407893083519246 0.8312323393864429 0
  - 25 1 0.8548425479359476 0.8548425479359476 0.8552705763871695 0
  - 50 1 0.8564377826235565 0.8564377826235565 0.8552705763871695 0
  - 75 1 0.856188191948548 0.856188191948548 0.8552705763871695 0
  - 100 1 0.8563460579633657 0.8563460579633657 0.8552705763871695 0
  - 101 1 0.8563242100619846 0.44308634339233977 0.8560500380428799 0
  - 125 1 0.9702985255016018 0.8775930112764322 0.9446701992176842 0.055
  - 150 1 0.9964944331939863 0.9964944331939863 0.996607006553188 0
  - 151 2 0.8225723451354424 0.39682632703363574 0.8310694425354141 0.03
  - 175 2 0.9575663439769146 0.9400280309347878 0.9402305373271415 0.465
  - 200 2 0.9699249696402026 0.9677527472623089 0.9629774113687164 0.675
  - 201 3 0.8097540366931755 0.6695844206950603 0.843750981193677 0.1
  - 225 3 0.8968682593772066 0.8364087770216359 0.8921352163690496 0.19
  - 250 3 0.9477458897343579 0.7673605851061613 0.9125892975803644 0.345
  - 275 3 0.9419646151429109 0.9248483086270277 0.9308253339837017 0.42
  - 276 4 0.8691417274928512 0.7667434722161868 0.8600759410137782 0.26
  - 300 4 0.9575605848182721 0.9267904680909608 0.9640949002015516 0.62
  - 325 4 0.9831347246378732 0.9463562448904401 0.9736200838415293 0.86
  - 350 4 0.9801210261185116 0.9632610498686784 0.9788861385328201 0.94
  - 375 4 0.9894326423462962 0.969109144194144 0.9910328155307918 1
