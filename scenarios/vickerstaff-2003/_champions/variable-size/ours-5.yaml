formatVersion: 1
scenario: vickerstaff-2003/variable-size
variant: ours
formerly: repaired
replicate: 5
sets: []
found: { generation: 350, stage: 4 }
budget: { generations: 350, evaluations: 10600, trials: 118288, agentSteps: 96832912, restarts: 0, unscored: 0 }
pick: 0.9873033764731975 1  # fitness and success, on trials kept for ranking
network:
  cells:
    N1: { layer: 0, tau: 12.224190168784755, gain: 0.1804909526240365 }
    N2: { layer: 0, tau: 272.40123156389984, gain: 700.3950779551533 }
    N3: { layer: 0, tau: 8.433190505359395, gain: 3.11435062365832 }
    N4: { layer: 0, tau: 2526.1529753909836, gain: 19.182251989241003 }
    N5: { layer: 0, tau: 121.77101464338529, gain: 7.0632193293785335 }
    N7: { layer: 0, tau: 0.588004620977414, gain: 92.94197464406548 }
  links:
    w2: { from: food, to: N1, weight: -8.096973892115717 }
    w3: { from: N2, to: N1, weight: -8.1042297295214 }
    w4: { from: N5, to: N1, weight: 1.0065889237265289 }
    w5: { from: food, to: N1, weight: 2.1199263118937566 }
    w6: { from: N3, to: N1, weight: -2.010537492828277 }
    w8: { from: N3, to: N1, weight: -4.499051311621387 }
    w9: { from: N5, to: N1, weight: 1.887045456158571 }
    w10: { from: N3, to: N1, weight: -8.647555045368822 }
    w11: { from: speed, to: N2, weight: -1.8389205255183363 }
    w14: { from: N2, to: N2, weight: -6.362224192891666 }
    w15: { from: speed, to: N2, weight: 3.415608089295306 }
    w17: { from: N1, to: N2, weight: 8.842509972080727 }
    w18: { from: N1, to: N2, weight: 5.913251967204843 }
    w20: { from: food, to: N2, weight: -5.706614520508353 }
    w23: { from: N4, to: N3, weight: -7.89975541364393 }
    w25: { from: N2, to: N3, weight: -9.855606838272168 }
    w26: { from: speed, to: N3, weight: 5.725409286908494 }
    w27: { from: speed, to: N3, weight: 6.708369195885556 }
    w29: { from: N2, to: N3, weight: -7.248020309669425 }
    w31: { from: speed, to: N4, weight: -4.863878895079732 }
    w32: { from: speed, to: N4, weight: -3.6517244975530776 }
    w33: { from: N2, to: N4, weight: 1.7553493471090427 }
    w34: { from: N1, to: N4, weight: 6.871562177036779 }
    w35: { from: food, to: N4, weight: 4.3721381304937506 }
    w36: { from: N5, to: N4, weight: 3.615600803609457 }
    w37: { from: speed, to: N4, weight: 0.45844696578592803 }
    w38: { from: speed, to: N4, weight: -7.316300864319212 }
    w40: { from: food, to: N4, weight: -0.7799560952279361 }
    w46: { from: food, to: N5, weight: 9.6487427566795 }
    w49: { from: N2, to: N5, weight: 9.567493141295689 }
    w61: { from: N1, to: N7, weight: 8.77914727581959 }
    w62: { from: speed, to: N7, weight: -6.204835611021895 }
    w64: { from: food, to: N7, weight: 2.8607046182972073 }
    w65: { from: N5, to: N7, weight: -8.361597029033485 }
    w66: { from: speed, to: N7, weight: 7.651869949586555 }
    w67: { from: N4, to: N7, weight: 9.471072864188312 }
    w69: { from: N1, to: N7, weight: -5.931926711848172 }
    w70: { from: N2, to: N7, weight: -6.151780914641051 }
  motors:
    motor.signal: N7
    motor.forward: N2
    motor.reverse: N3
  tunings: {}
genome:
  - motors 6 1 2
  - neuron 0.3134233204378898 0.0641138592835021 7 0.8554462924009313 0 0.09515130539421413 3 0.09478851352393003 6 0.5503294461863264 0 0.6059963155946878 4 0.39947312535858615 8 0.8708512330246843 4 0.27504743441893065 6 0.5943522728079286 4 0.0676222477315589
  - neuron 0.5499553548627939 0.9613357713515572 1 0.40805397372408314 3 0.45217367732297586 3 0.49046213203500166 3 0.18188879035541672 1 0.6707804044647653 4 0.6530532552426862 2 0.9421254986040363 2 0.7956625983602421 2 0.5951754929909169 0 0.21466927397458235
  - neuron 0.28513256153807 0.37334187631524807 4 0.5198075968601541 3 0.3341377149517706 5 0.10501222931780352 7 0.5517834775309369 3 0.007219658086391578 1 0.7862704643454247 1 0.8354184597942779 8 0.5809045319329005 3 0.13759898451652874 7 0.2750996249937343
  - neuron 0.7196791082695849 0.5707248979595534 1 0.2568060552460134 1 0.31741377512234614 3 0.5877674673554522 2 0.843578108851839 0 0.7186069065246875 6 0.6807800401804729 1 0.5229223482892964 1 0.1341849567840394 7 0.8299086816934312 0 0.4610021952386032
  - neuron 0.48859950604754077 0.4622506730784324 4 0.5461830929443574 2 0.6231423073209343 5 0.5919432946411294 5 0.002758116462611593 7 0.6728278845711209 0 0.982437137833975 4 0.4445385404747155 6 0.8288221591281553 3 0.9783746570647844 7 0.6758507229097847
  - neuron 0.48007366709062427 0.715774844538392 2 0.9291056423057111 1 0.06901018741638665 2 0.16479643366527674 8 0.6038096241795246 6 0.08517290179416215 1 0.8532416475393854 5 0.9798004925358684 2 0.812583756336087 2 0.2798532903136277 8 0.145963881955115
  - neuron 0.08218164739910994 0.7420529738140405 2 0.9389573637909795 1 0.18975821944890525 2 0.31716689962422373 0 0.6430352309148604 6 0.08192014854832574 1 0.8825934974793277 5 0.9735536432094155 8 0.6089245121245952 2 0.2034036644075914 3 0.1924109542679474
settings:
  body: particle
  encoding: neuron-list
  encoding.inputs: 10
  encoding.maxNeurons: 8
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
  - 1 1 0.6783824327245449 0.38943426091199174 0.6833503679899843 0
  - 25 1 0.9967337518604455 0.9627260372751804 0.897721173844535 0
  - 50 1 0.9970509869955222 0.9775182901188604 0.9579400243756773 0
  - 51 2 0.9047109466783625 0.04171469783513356 0.9040653143452818 0.28
  - 75 2 0.9509121376177205 0.8251707798737363 0.9113677111238333 0.31
  - 100 2 0.9368389037331177 0.8166937205630389 0.9464132099700171 0.49
  - 125 2 0.962418107857945 0.9032926358732802 0.9520984420849179 0.55
  - 150 2 0.954303772613891 0.9083897460946544 0.9545750603731382 0.57
  - 175 2 0.9418845305408473 0.8626466049531515 0.9582371022132063 0.605
  - 176 3 0.8308268763478406 0.770451687680433 0.810236392118875 0.12
  - 200 3 0.8930044560771928 0.8277881413871778 0.834092192972133 0.16
  - 225 3 0.8372256973364084 0.7931153268210556 0.8374297549779116 0.14
  - 250 3 0.9035647996238908 0.656606801471145 0.8735946895558284 0.17
  - 275 3 0.9206196309557229 0.7811032658028638 0.9124220059961489 0.235
  - 300 3 0.9402688258284292 0.703678521567383 0.9577103138896186 0.615
  - 301 4 0.9544236789458145 0.9117731728624338 0.95552771602856 0.63
  - 325 4 0.9834846998242285 0.9754163640973009 0.9777037698342247 0.945
  - 350 4 0.9899385667451401 0.9603057429976456 0.9886658470967984 0.995
