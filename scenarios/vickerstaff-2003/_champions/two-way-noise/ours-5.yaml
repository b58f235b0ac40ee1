formatVersion: 1
scenario: vickerstaff-2003/two-way-noise
variant: ours
formerly: repaired
replicate: 5
sets: []
found: { generation: 975, stage: 4 }
budget: { generations: 975, evaluations: 27750, trials: 370192, agentSteps: 445624395, restarts: 1, unscored: 0 }
pick: 0.9520402974260176 0.52  # fitness and success, on trials kept for ranking
network:
  cells:
    N1: { layer: 0, tau: 641.198053602483, gain: 207.01149614479138 }
    N2: { layer: 0, tau: 31.348012918994392, gain: 0.4541884937595348 }
    N3: { layer: 0, tau: 0.58522598108989, gain: 15.091769337127412 }
  links:
    w2: { from: speed, to: N1, weight: -9.749901231740328 }
    w3: { from: speed, to: N1, weight: -6.481359560180926 }
    w4: { from: N2, to: N1, weight: 8.229450690093362 }
    w5: { from: N1, to: N1, weight: -8.47919165749385 }
    w7: { from: food, to: N1, weight: 8.145075861843473 }
    w8: { from: speed, to: N1, weight: -9.81393967720849 }
    w9: { from: food, to: N1, weight: -6.6642894521598635 }
    w10: { from: N3, to: N1, weight: 9.800857511116217 }
    w11: { from: N2, to: N2, weight: 5.282119849734402 }
    w13: { from: food, to: N2, weight: -6.0025411443264876 }
    w14: { from: food, to: N2, weight: -5.937804618608682 }
    w15: { from: N2, to: N2, weight: 7.212057653169882 }
    w16: { from: food, to: N2, weight: 9.458863100423493 }
    w17: { from: N1, to: N2, weight: -7.499413005957718 }
    w18: { from: speed, to: N2, weight: -1.545975963679247 }
    w19: { from: N3, to: N2, weight: -5.565085338232532 }
    w20: { from: N2, to: N2, weight: -0.5435468082494985 }
    w23: { from: speed, to: N3, weight: -5.36558304826086 }
    w26: { from: food, to: N3, weight: 9.848680833762288 }
  motors:
    motor.signal: N1
    motor.forward: N2
    motor.reverse: N3
  tunings: {}
genome:
  - motors 0 1 2
  - neuron 0.6151922535167039 0.8289986160425038 2 0.29982512111404636 1 0.012504938412983613 1 0.1759320219909537 3 0.911472534504668 2 0.07604041712530751 2 0.655714439942483 0 0.9072537930921737 1 0.009303016139575515 0 0.1667855273920068 4 0.9900428755558108
  - neuron 0.38518890602005906 0.16430903194250646 3 0.7641059924867201 2 0.5101636577979654 0 0.19987294278367562 0 0.2031097690695659 3 0.860602882658494 0 0.9729431550211746 2 0.1250293497021141 1 0.42270120181603765 4 0.22174573308837342 3 0.4728226595875251
  - neuron 0.08182068029012513 0.5446850397037627 3 0.6545751346996068 0 0.6510192419048083 1 0.231720847586957 2 0.5288625630437348 4 0.31773349336776535 0 0.9924340416881143 1 0.485145545279819 3 0.27871845139218054 1 0.7156467622860665 0 0.30960203113427665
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
  - 1 1 0.6783824327245449 0.38943426091199174 0.6833503679899843 0
  - 25 1 0.8600874536720108 0.8567858413933732 0.7984992333547121 0
  - 50 1 0.992291594910957 0.9921860021071189 0.9544306950179278 0.025
  - 51 2 0.6379534382613739 0.041410104869375575 0.6362957420239996 0
  - 75 2 0.6432622488657895 0.6431702818067675 0.6396952148712743 0
  - 100 2 0.6381230669794828 0.6380348938864633 0.6396470760770712 0
  - 125 2 0.6374900159898156 0.6372372031881799 0.6396094305367392 0
  - 150 2 0.6404297563306643 0.6401680787862977 0.6396829849062123 0
  - 175 2 0.6377337871752017 0.6374000891409922 0.6398291327922266 0
  - 200 2 0.6360457260553856 0.6358600162060479 0.6398408710860424 0
  - 201 1 0.6971966983425605 0.482212080719609 0.6963658827106305 0
  - 225 1 0.85523803565985 0.85523803565985 0.8554306079633035 0
  - 250 1 0.8545704989948106 0.8545704989948106 0.8554318379503775 0
  - 275 1 0.891628891436503 0.8887179900541566 0.9117268078463816 0.015
  - 300 1 0.9952196867191638 0.9952196867191638 0.996872583355741 0
  - 301 2 0.5129272486326018 0.3206713078731667 0.5138074177657339 0
  - 325 2 0.9661467576844267 0.9046978363802902 0.9597507912327505 0.61
  - 326 3 0.34989216525210365 0.2817862424950264 0.3201708649994854 0.005
  - 350 3 0.8960568924105862 0.8738252350702916 0.9000146770198489 0.22
  - 375 3 0.9390684785780601 0.9359923816171528 0.9063959053354708 0.295
  - 400 3 0.9129620460398675 0.8962990921711289 0.9189533168673687 0.27
  - 425 3 0.9443217040904595 0.8779244749359398 0.9182898361892761 0.4
  - 450 3 0.9273308424546444 0.9092382264874815 0.9138624892532954 0.31
  - 475 3 0.9157995192293334 0.9121013830076709 0.9303823657501826 0.385
  - 500 3 0.9221051437760962 0.9109975548435113 0.9285254564023601 0.345
  - 525 3 0.9344470102637276 0.923940576372066 0.9270489973233519 0.365
  - 550 3 0.912309188328513 0.9045410130958691 0.927655483697891 0.335
  - 575 3 0.9430556159466598 0.934612862883566 0.9316533561732848 0.375
  - 600 3 0.9371486249532018 0.9218375733894929 0.9284573443067973 0.39
  - 625 3 0.9357657375624612 0.9135749718525141 0.9286612623224254 0.345
  - 650 3 0.9285341798425172 0.8991618701977645 0.9262690500437725 0.365
  - 675 3 0.9256501462616893 0.8758956902950956 0.9325735546536165 0.38
  - 700 3 0.9359777738480831 0.9078984536742823 0.9366855924992435 0.415
  - 725 3 0.9528345006446526 0.9072538564270417 0.9377965696332141 0.42
  - 726 4 0.8803406142577839 0.8271781371794046 0.8780808358700462 0.175
  - 750 4 0.943001630610621 0.9277349309489045 0.9435843703917665 0.49
  - 775 4 0.9499453707538366 0.921170629727676 0.9371986896700623 0.365
  - 800 4 0.9352401360802649 0.9258951805787421 0.9483757771448704 0.54
  - 825 4 0.9593212675435987 0.9443188196205308 0.9482332816541792 0.53
  - 850 4 0.9601886346930981 0.952439052444166 0.9511027792861557 0.54
  - 875 4 0.9496137322388624 0.9448219654141199 0.9490813528205099 0.52
  - 900 4 0.9532728290645265 0.9501312063646155 0.9529619179507239 0.575
  - 925 4 0.9669671722027484 0.9593304628823458 0.9528688751895749 0.54
  - 950 4 0.962534964032303 0.9457348423543369 0.9536759496049347 0.57
  - 975 4 0.9445105818911573 0.9388187106123358 0.9544472672845421 0.535
