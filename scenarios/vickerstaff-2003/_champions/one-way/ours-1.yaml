formatVersion: 1
scenario: vickerstaff-2003/one-way
variant: ours
formerly: repaired
replicate: 1
sets: []
found: { generation: 725, stage: 4 }
budget: { generations: 725, evaluations: 22100, trials: 294328, agentSteps: 196070706, restarts: 0, unscored: 0 }
pick: 0.9858261426629449 0.985  # fitness and success, on trials kept for ranking
network:
  cells:
    N1: { layer: 0, tau: 3935.0538747770224, gain: 111.88302826234559 }
    N2: { layer: 0, tau: 67.15154116127427, gain: 115.20578707207008 }
    N3: { layer: 0, tau: 3.1853061668746294, gain: 4.107902905791879 }
  links:
    w1: { from: speed, to: N1, weight: 9.883648897264226 }
    w2: { from: N2, to: N1, weight: 7.25561879839897 }
    w3: { from: N3, to: N1, weight: -5.480294246195947 }
    w4: { from: N1, to: N1, weight: 8.281644511739408 }
    w5: { from: N3, to: N1, weight: -0.34419124146967306 }
    w6: { from: food, to: N1, weight: 5.3366943987228765 }
    w7: { from: food, to: N1, weight: -3.943959193854578 }
    w8: { from: speed, to: N1, weight: -0.3055261430521803 }
    w10: { from: N3, to: N1, weight: -7.6742706694125395 }
    w11: { from: N1, to: N2, weight: -5.490574803465325 }
    w12: { from: N3, to: N2, weight: 8.673941565460112 }
    w13: { from: N2, to: N2, weight: 8.891054190312847 }
    w14: { from: N2, to: N2, weight: 1.0411092889100253 }
    w15: { from: food, to: N2, weight: 8.688843176719313 }
    w16: { from: speed, to: N2, weight: -9.30872514551205 }
    w18: { from: N2, to: N2, weight: -6.109811037139794 }
    w19: { from: N2, to: N2, weight: -7.094178032557144 }
    w24: { from: N3, to: N3, weight: 8.111125598038935 }
  motors:
    motor.signal: N1
    motor.forward: N3
    motor.reverse: N1
  tunings: {}
genome:
  - motors 0 2 0
  - neuron 0.7534555689406208 0.7621910531534835 1 0.9941824448632114 3 0.8627809399199484 4 0.22598528769020265 2 0.9140822255869705 4 0.4827904379265163 0 0.7668347199361438 0 0.3028020403072711 1 0.48472369284739103 2 0.509645784431158 4 0.11628646652937302
  - neuron 0.44324254853203715 0.7653685738306977 2 0.22547125982673377 4 0.9336970782730056 3 0.9445527095156423 3 0.5520554644455012 0 0.9344421588359657 1 0.03456374272439755 0 0.7807758854589671 3 0.1945094481430103 3 0.14529109837214282 0 0.8626279823732607
  - neuron 0.21093657026383228 0.4034050425204324 0 0.44821678027765377 0 0.5442695965389863 4 0.85310990424719 4 0.9055562799019468 4 0.8426172660229222 4 0.22022198836656615 0 0.43315188388611725 0 0.36086630735555514 0 0.808668416485145 4 0.23169740953434637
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
  - 1 1 0.9466957457172838 0.38846204662954553 0.9311558167640271 0.005
  - 25 1 0.9960497612574091 0.9960497612574091 0.9960086045931311 0.005
  - 26 2 0.8802417318854644 0.5132029302650485 0.8674386659954162 0.14
  - 50 2 0.9099755718583833 0.8875588137890532 0.9142474016371424 0.255
  - 75 2 0.9804282462037555 0.9711871573005766 0.9628262837564046 0.71
  - 76 3 0.798667523649386 0.7038372301276664 0.7890353986688183 0.09
  - 100 3 0.8918521970194767 0.8721430262642805 0.8076649890989048 0.17
  - 125 3 0.8278544208696836 0.7939946722034977 0.8330241803347246 0.195
  - 150 3 0.8470841555677395 0.8033856796675504 0.825560184403007 0.215
  - 175 3 0.8281778064874895 0.8207823215871698 0.8579072091393003 0.235
  - 200 3 0.8744351745095491 0.8641667109964442 0.880837623891028 0.245
  - 225 3 0.8463059735564918 0.8375840450493943 0.8789001468453946 0.33
  - 250 3 0.8814048158029757 0.8566875448295697 0.8726171381995594 0.225
  - 275 3 0.9199971717789123 0.9000719468203717 0.8665238812833977 0.26
  - 300 3 0.913195696277714 0.846638865458884 0.8831272194266692 0.245
  - 325 3 0.8509093295922485 0.8133709867534057 0.8707060825696334 0.29
  - 350 3 0.8680647242436134 0.8653546662910498 0.8696456199105966 0.3
  - 375 3 0.8647217906639946 0.8320491082789038 0.8668241507302678 0.25
  - 400 3 0.8743071289536383 0.8533287837831247 0.8612246885239563 0.155
  - 425 3 0.8998190150950444 0.8759638888050789 0.8733535021785314 0.25
  - 450 3 0.8931256979045257 0.8638801600290755 0.878284685570752 0.215
  - 475 3 0.9140494496466245 0.8571992325412057 0.8739696694530501 0.275
  - 500 3 0.9200032565652375 0.8703402044239521 0.9127861993770077 0.365
  - 525 3 0.9083024148002189 0.847557631753731 0.9129349067507552 0.29
  - 550 3 0.9450498957124641 0.9048360180681668 0.9297705733800982 0.41
  - 551 4 0.920690916704477 0.8615246811927421 0.9204536169080677 0.42
  - 575 4 0.9772350581197474 0.9471505277537633 0.9578076043407835 0.58
  - 600 4 0.9700454228154576 0.9292680999024223 0.9714336314303965 0.82
  - 625 4 0.9724260616469252 0.9659269686178725 0.9737065906821466 0.8
  - 650 4 0.9848805415993875 0.9711544533906403 0.9762670569203817 0.855
  - 675 4 0.9886800174619633 0.971469428578165 0.9810378204805297 0.915
  - 700 4 0.9839778333865034 0.9671677082276858 0.9835447550295017 0.97
  - 725 4 0.9918724399716651 0.9796218899086024 0.9852599249023273 0.955
