formatVersion: 1
scenario: vickerstaff-2003/one-way
variant: ours
formerly: repaired
replicate: 4
sets: []
found: { generation: 625, stage: 4 }
budget: { generations: 625, evaluations: 19050, trials: 210024, agentSteps: 153361588, restarts: 1, unscored: 0 }
pick: 0.9902308022767382 1  # fitness and success, on trials kept for ranking
network:
  cells:
    N1: { layer: 0, tau: 73.59546683217, gain: 186.6549286262651 }
    N2: { layer: 0, tau: 6.431408843533089, gain: 291.5475555689788 }
    N3: { layer: 0, tau: 4196.394449042742, gain: 967.5861487448661 }
  links:
    w1: { from: food, to: N1, weight: 3.8600869890679324 }
    w2: { from: N1, to: N1, weight: 5.272686435870442 }
    w4: { from: speed, to: N1, weight: 7.1404802305427175 }
    w5: { from: N2, to: N1, weight: 2.39504235607577 }
    w7: { from: N1, to: N1, weight: -8.90006734704061 }
    w9: { from: N1, to: N1, weight: 0.42546671885490994 }
    w10: { from: N2, to: N1, weight: -6.346838266992414 }
    w12: { from: N2, to: N2, weight: 7.817584602815824 }
    w21: { from: food, to: N3, weight: 0.12698580717073327 }
    w22: { from: speed, to: N3, weight: 2.521332299094796 }
    w23: { from: food, to: N3, weight: 6.143697096832966 }
    w24: { from: speed, to: N3, weight: 2.2271156763377356 }
    w25: { from: speed, to: N3, weight: 2.9616734478701794 }
    w26: { from: food, to: N3, weight: -1.3625946061936958 }
    w27: { from: N2, to: N3, weight: -4.687730695982664 }
    w28: { from: N1, to: N3, weight: -6.979362730259493 }
    w29: { from: food, to: N3, weight: 4.961457368182556 }
    w30: { from: food, to: N3, weight: -2.1207588119292753 }
  motors:
    motor.signal: N3
    motor.forward: N2
    motor.reverse: N3
  tunings: {}
genome:
  - motors 2 1 2
  - neuron 0.4502254033363382 0.8177598654915523 0 0.6930043494533966 2 0.7636343217935221 4 0.5897634308936027 1 0.8570240115271358 3 0.6197521178037885 0 0.47992061085394533 2 0.0549966326479695 0 0.48327498701831084 2 0.5212733359427455 3 0.1826580866503793
  - neuron 0.2644821997086575 0.8661773511259796 3 0.9862566788679654 3 0.8908792301407912 4 0.8496930181437408 1 0.8847235247042556 3 0.5471243075496891 3 0.491419550469288 1 0.1077658451786564 4 0.10272099262630607 2 0.4770190350620116 2 0.12236039143247834
  - neuron 0.7583556861895626 0.996422410673099 0 0.5063492903585367 1 0.6260666149547398 0 0.8071848548416484 1 0.6113557838168868 1 0.648083672393509 0 0.43187026969031517 3 0.2656134652008668 2 0.15103186348702535 0 0.7480728684091278 0 0.39396205940353624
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
  - 1 1 0.9594331894778424 0.5955484568822413 0.9303700561770825 0.01
  - 25 1 0.995762279774792 0.995682673544123 0.9949623294115524 0.005
  - 26 2 0.47197780688780977 0.03975502176763633 0.4684576057245283 0
  - 50 2 0.9081817977124447 0.869422023056433 0.8992062248017529 0.22
  - 75 2 0.9235700292873139 0.8827514139261372 0.8893661300828006 0.265
  - 100 2 0.9594894697327374 0.9393312770924669 0.9466061369915576 0.49
  - 125 2 0.9455490607331273 0.8845153243583659 0.9445620523754508 0.505
  - 150 2 0.9354370698379626 0.9091920692265092 0.9314119928787732 0.365
  - 175 2 0.9324560109851676 0.686543625939156 0.9410403827298205 0.395
  - 176 1 0.8396476944834262 0.2508363464122311 0.813659876572586 0.005
  - 200 1 0.9954507460811624 0.9586434848765693 0.996034226398286 0
  - 201 2 0.8866425833606049 0.04146447091853903 0.8806368383839539 0.17
  - 225 2 0.9585573379548169 0.9383309401767249 0.9490986269149343 0.44
  - 250 2 0.9774386581627691 0.8574400922450466 0.963914842901113 0.695
  - 251 3 0.788545522589746 0.21988800584629511 0.8178966458898492 0.17
  - 275 3 0.8824392825146777 0.8725249971497515 0.8604545514468397 0.215
  - 300 3 0.8685314752950088 0.8435501623151065 0.8653146090333705 0.195
  - 325 3 0.905012695148864 0.9034158520378271 0.8600488259833423 0.205
  - 350 3 0.8295577283993052 0.8190053738700057 0.8547070295094508 0.2
  - 375 3 0.8757935341846891 0.8462106994156052 0.8595534874827883 0.215
  - 400 3 0.8876667941297419 0.8832535615604961 0.869242145258832 0.175
  - 425 3 0.8930602788358126 0.866301167968449 0.8854253902010447 0.175
  - 450 3 0.9166795699885831 0.8818673557232508 0.9125746730839017 0.265
  - 475 3 0.9322905049989711 0.8561836704872984 0.9299832988523984 0.415
  - 476 4 0.9119535483965071 0.8434216216879968 0.9176206791594759 0.46
  - 500 4 0.963596132789277 0.9401382614466652 0.9557177413584904 0.63
  - 525 4 0.9748275867929077 0.938834655645397 0.9685786814732923 0.765
  - 550 4 0.9832623401202143 0.9561785532205178 0.9770046110504353 0.91
  - 575 4 0.9804213499685213 0.9735843523965779 0.9796549512851486 0.935
  - 600 4 0.9891384514240474 0.9763682638901692 0.9848178311924549 1
  - 625 4 0.9896728698714914 0.9844137385028607 0.9877356834734364 1
