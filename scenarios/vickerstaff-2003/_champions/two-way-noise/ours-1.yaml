formatVersion: 1
scenario: vickerstaff-2003/two-way-noise
variant: ours
formerly: repaired
replicate: 1
sets: []
found: { generation: 850, stage: 4 }
budget: { generations: 850, evaluations: 24000, trials: 339584, agentSteps: 461786632, restarts: 1, unscored: 0 }
pick: 0.9477146573724071 0.505  # fitness and success, on trials kept for ranking
network:
  cells:
    N1: { layer: 0, tau: 630.5742638848211, gain: 437.4772976233712 }
    N2: { layer: 0, tau: 41.97095614386656, gain: 776.9356318126227 }
    N3: { layer: 0, tau: 1.1858647239589089, gain: 1.2316019622969323 }
  links:
    w2: { from: speed, to: N1, weight: -9.642897175540348 }
    w3: { from: food, to: N1, weight: 0.9671592597606598 }
    w4: { from: N2, to: N1, weight: 1.970015416595242 }
    w5: { from: speed, to: N1, weight: -9.916403163586658 }
    w6: { from: N1, to: N1, weight: -9.541629997349656 }
    w7: { from: N3, to: N1, weight: 3.7396500156464008 }
    w8: { from: N3, to: N1, weight: 9.499866320173421 }
    w9: { from: N2, to: N1, weight: 5.747803833890121 }
    w10: { from: speed, to: N1, weight: -9.657830447830412 }
    w14: { from: N1, to: N2, weight: -7.6669387517076615 }
    w16: { from: food, to: N2, weight: -4.636343039482935 }
    w17: { from: speed, to: N2, weight: 9.668919470969229 }
    w18: { from: N2, to: N2, weight: 5.812620379510156 }
    w19: { from: N3, to: N2, weight: -8.839649302830246 }
    w21: { from: speed, to: N3, weight: -7.119557357776323 }
    w22: { from: speed, to: N3, weight: -6.257630146433042 }
    w25: { from: speed, to: N3, weight: 8.961850830445336 }
    w27: { from: food, to: N3, weight: 9.006314532830807 }
    w28: { from: speed, to: N3, weight: 7.449218906256188 }
    w29: { from: speed, to: N3, weight: -9.90537130662095 }
  motors:
    motor.signal: N1
    motor.forward: N2
    motor.reverse: N3
  tunings: {}
genome:
  - motors 0 1 2
  - neuron 0.6139190491002815 0.9102388801837453 2 0.43303942899409065 1 0.017855141222982596 0 0.548357962988033 3 0.598500770829762 1 0.004179841820667107 2 0.022918500132517172 4 0.68698250078232 4 0.974993316008671 3 0.7873901916945061 1 0.017108477608479444
  - neuron 0.40742780986608995 0.9725962598782965 2 0.07134535160694577 3 0.5098606887804822 2 0.9089863860581898 2 0.11665306241461693 2 0.6013148213352748 0 0.26818284802585324 1 0.9834459735484615 3 0.7906310189755078 4 0.05801753485848771 4 0.4674529635385053
  - neuron 0.13563944958468133 0.2726175930470014 1 0.14402213211118386 1 0.1871184926783479 4 0.35328235636117644 0 0.7735590371174165 1 0.9480925415222667 2 0.3693188830506118 0 0.9503157266415403 1 0.8724609453128095 1 0.004731434668952539 1 0.3086636393498543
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
  - 201 3 0.5786440488524366 0.42318826812591803 0.6070259411868492 0.11
  - 225 3 0.8040884527073351 0.7185950449189672 0.8324217380986184 0.14
  - 250 3 0.9067806400059144 0.8886805958458901 0.8504429365924223 0.19
  - 275 3 0.8638130574851355 0.7976866879496128 0.8397650463827014 0.15
  - 300 3 0.8874272903969149 0.8281813901727013 0.8448166783538579 0.155
  - 325 3 0.8782146190079688 0.8431854724132114 0.8440592461866941 0.21
  - 350 3 0.8352662483235871 0.811817691436112 0.8238048472213394 0.17
  - 375 3 0.8119770465143125 0.8040916944448587 0.8347588480713404 0.175
  - 400 3 0.8842916678833795 0.824715011547213 0.8311241854287925 0.155
  - 425 3 0.9071610219777126 0.8784631624961753 0.8609584164037298 0.125
  - 450 3 0.9081093740844435 0.8926114858413595 0.9110635571445393 0.25
  - 475 3 0.9299116574722109 0.9142035557713782 0.9127124770887104 0.24
  - 500 3 0.9195393420249098 0.9077304277670032 0.9197227697050329 0.275
  - 525 3 0.921900143736045 0.9197790114328516 0.925135395862197 0.33
  - 550 3 0.9394583120582923 0.9345733161632912 0.9220042523510881 0.32
  - 575 3 0.9104989700946784 0.8921749767850125 0.9279559462822198 0.34
  - 600 3 0.9294884087811526 0.9185474392500725 0.9307696387322365 0.385
  - 601 4 0.8361823992039186 0.829345052983094 0.8369086596000521 0.255
  - 625 4 0.9377566911651067 0.9293693051596836 0.9311787116372398 0.4
  - 650 4 0.9368092311299292 0.9315529042630116 0.9344357527535574 0.375
  - 675 4 0.9582180234475107 0.9496864979592092 0.9350217980753341 0.4
  - 700 4 0.9443433261807133 0.9401516869594155 0.9377593198729258 0.415
  - 725 4 0.9392399501965767 0.9295595806893053 0.9340542133001212 0.385
  - 750 4 0.9514818527534039 0.9433964574127836 0.9369584640905501 0.425
  - 775 4 0.9432709823265735 0.9332974743675754 0.9392478309182453 0.4
  - 800 4 0.955584210038568 0.9504976956183234 0.9396432493043205 0.415
  - 825 4 0.9461660728891432 0.9424898173547716 0.9401217231943355 0.395
  - 850 4 0.9612306857954419 0.9516576778395389 0.9437780657337648 0.44
