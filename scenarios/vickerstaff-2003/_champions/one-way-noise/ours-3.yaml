formatVersion: 1
scenario: vickerstaff-2003/one-way-noise
variant: ours
formerly: repaired
replicate: 3
sets: []
found: { generation: 876, stage: 4 }
budget: { generations: 876, evaluations: 24780, trials: 346568, agentSteps: 408625239, restarts: 1, unscored: 0 }
pick: 0.9398159718664456 0.48  # fitness and success, on trials kept for ranking
network:
  cells:
    N1: { layer: 0, tau: 635.0063556522714, gain: 100.89190081779171 }
    N2: { layer: 0, tau: 0.5473001851532038, gain: 5.43627636240673 }
    N3: { layer: 0, tau: 19.591777627620118, gain: 159.40624104623123 }
  links:
    w1: { from: N2, to: N1, weight: -4.958643403489682 }
    w2: { from: food, to: N1, weight: 4.56551421633276 }
    w4: { from: speed, to: N1, weight: -7.313242875854802 }
    w5: { from: N3, to: N1, weight: 1.1217076282475666 }
    w6: { from: food, to: N1, weight: 7.621438308777254 }
    w7: { from: N2, to: N1, weight: -4.856132203670862 }
    w8: { from: food, to: N1, weight: 6.5160014879011925 }
    w9: { from: food, to: N1, weight: 6.36869896786655 }
    w10: { from: food, to: N1, weight: -6.578528157911188 }
    w11: { from: food, to: N2, weight: -5.543077472583542 }
    w12: { from: N3, to: N2, weight: 6.633961443241304 }
    w13: { from: food, to: N2, weight: 1.20231847717071 }
    w14: { from: N2, to: N2, weight: -3.2044681114168005 }
    w16: { from: food, to: N2, weight: 2.844561920096396 }
    w17: { from: food, to: N2, weight: -6.76656564704754 }
    w18: { from: food, to: N2, weight: 4.127024524612633 }
    w19: { from: food, to: N2, weight: -0.5027414552189704 }
    w20: { from: N2, to: N2, weight: 7.333433742790504 }
    w21: { from: speed, to: N3, weight: -9.779854201475512 }
    w22: { from: food, to: N3, weight: 5.952020862828535 }
    w23: { from: N2, to: N3, weight: -5.703724901146529 }
    w24: { from: speed, to: N3, weight: 2.583493219859543 }
    w25: { from: N2, to: N3, weight: -9.205322057874055 }
    w28: { from: N2, to: N3, weight: 4.666150231215365 }
    w29: { from: N3, to: N3, weight: 9.571601094502903 }
  motors:
    motor.signal: N1
    motor.forward: N2
    motor.reverse: N1
  tunings: {}
genome:
  - motors 0 1 0
  - neuron 0.614452800023957 0.7509640760703288 3 0.2520678298255159 0 0.728275710816638 1 0.4620142921572341 1 0.1343378562072599 4 0.5560853814123783 0 0.8810719154388628 3 0.2571933898164569 0 0.8258000743950596 0 0.8184349483933274 0 0.17107359210444062
  - neuron 0.0767148447998438 0.4338253816811102 0 0.2228461263708229 4 0.8316980721620653 0 0.5601159238585355 3 0.33977659442916 4 0.5036789422017082 0 0.6422280960048198 0 0.161671717647623 0 0.7063512262306316 0 0.47486292723905144 3 0.8666716871395252
  - neuron 0.3493690694278042 0.8006263302042944 1 0.01100728992622435 0 0.7976010431414268 3 0.21481375494267352 1 0.6291746609929771 3 0.03973389710629727 2 0.7871300139621998 2 0.34622953576957205 3 0.7333075115607682 4 0.9785800547251452 2 0.4895577215273488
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
  - 1 1 0.8603772586646597 0.6580365126146606 0.8587665110018194 0
  - 25 1 0.9961874826394623 0.9961874826394623 0.9941290177850185 0.02
  - 26 2 0.6380011790162478 0.17104685030477382 0.6421839968509055 0
  - 50 2 0.9605440839213596 0.9070938007535909 0.9554201376912913 0.56
  - 75 2 0.9478013866226906 0.9364390108581101 0.9561970966328645 0.545
  - 100 2 0.926847809479021 0.9116662924634406 0.9481250843372948 0.515
  - 125 2 0.9681336909631247 0.6855525823188069 0.953916606937287 0.54
  - 150 2 0.9667581032503973 0.9199527568730307 0.9524347518199165 0.575
  - 175 2 0.9558667148334717 0.9445829580603096 0.954916713691205 0.555
  - 176 1 0.9768687753155954 0.5730641136828195 0.9715653402218121 0.025
  - 177 2 0.9211971054283593 0.07624160658893103 0.8984600157635492 0.24
  - 201 2 0.9524504004789156 0.9326497540000964 0.9448774391304157 0.5
  - 226 2 0.9825641885648747 0.961924077056741 0.9668078513772942 0.745
  - 227 3 0.16880759910754778 0.0743223795433911 0.20540788370515234 0.005
  - 251 3 0.8786422284920637 0.8433267370125656 0.8586056842457545 0.145
  - 276 3 0.9072225233648369 0.8966477025792371 0.8873157702272588 0.255
  - 301 3 0.8650752623855231 0.8515413755404861 0.8673751113336456 0.21
  - 326 3 0.8831089653093845 0.856650356462717 0.8364300603863396 0.14
  - 351 3 0.9246773267255736 0.9055566562530041 0.8679639901366824 0.175
  - 376 3 0.9052774102876328 0.8825219553986093 0.8802093742754896 0.195
  - 401 3 0.8820672227813537 0.8685089073253281 0.8778874481398335 0.215
  - 426 3 0.9035614217193998 0.8621192265563783 0.8770216663585506 0.22
  - 451 3 0.8987710616372262 0.8848078259140367 0.8734021293589356 0.195
  - 476 3 0.9188058232550302 0.8631660744499303 0.877425157547148 0.23
  - 501 3 0.8673277128828416 0.8443206286073398 0.8545968300411042 0.195
  - 526 3 0.8936030032869332 0.8587393553541804 0.8515416961090837 0.15
  - 551 3 0.8929741025321976 0.8660830625867162 0.872598335378718 0.215
  - 576 3 0.9084437135916292 0.8813268757940038 0.8974158833482443 0.27
  - 601 3 0.913028030651985 0.8460299512465463 0.8995961448831221 0.285
  - 626 3 0.9266059853038942 0.8613089651498709 0.91125521214096 0.275
  - 627 4 0.8931472960184271 0.8017191264574159 0.8706068192706619 0.145
  - 651 4 0.9429184281208619 0.9342621615013188 0.9118619240363276 0.28
  - 676 4 0.923661495013968 0.9067033540572403 0.9207351050890581 0.415
  - 701 4 0.93138770541081 0.9188390870525218 0.9227618015633048 0.33
  - 726 4 0.9403584409888814 0.9305730303702523 0.9284606232511227 0.38
  - 751 4 0.9582029548689739 0.9343994750718755 0.9283762692680749 0.35
  - 776 4 0.9417480884027969 0.9353027100118125 0.9264040388473608 0.38
  - 801 4 0.9600260133576647 0.9467962546807422 0.9345116620370585 0.385
  - 826 4 0.940077239135249 0.9228330369305562 0.9337961656366656 0.37
  - 851 4 0.8891367914140427 0.8688503206358402 0.9353409842376156 0.365
  - 876 4 0.9471461724608488 0.9309006076754138 0.9353781948930425 0.395
