formatVersion: 1
scenario: vickerstaff-2003/two-way-noise
variant: ours
formerly: repaired
replicate: 2
sets: []
found: { generation: 625, stage: 4 }
budget: { generations: 725, evaluations: 20250, trials: 309104, agentSteps: 401470235, restarts: 0, unscored: 0 }
pick: 0.9380515085522011 0.425  # fitness and success, on trials kept for ranking
network:
  cells:
    N1: { layer: 0, tau: 604.0386843171233, gain: 930.0108206318652 }
    N2: { layer: 0, tau: 5.967804236777616, gain: 257.57394326327613 }
    N3: { layer: 0, tau: 0.5947700916967024, gain: 150.61644110587335 }
  links:
    w1: { from: food, to: N1, weight: 9.650722731893136 }
    w2: { from: N1, to: N1, weight: -6.0445833297265406 }
    w3: { from: speed, to: N1, weight: -9.864824999259003 }
    w4: { from: N2, to: N1, weight: 4.949868903087484 }
    w5: { from: speed, to: N1, weight: -9.986429916184711 }
    w6: { from: N3, to: N1, weight: 4.479091587924319 }
    w7: { from: N1, to: N1, weight: -9.997318348795998 }
    w8: { from: N3, to: N1, weight: -9.311544453644025 }
    w9: { from: N3, to: N1, weight: 6.033337546802411 }
    w11: { from: food, to: N2, weight: -9.944599310682927 }
    w12: { from: food, to: N2, weight: -7.252769511515562 }
    w13: { from: food, to: N2, weight: -2.347618763043169 }
    w16: { from: N3, to: N2, weight: -1.1576628098500663 }
    w17: { from: N2, to: N2, weight: 6.391953533201878 }
    w18: { from: N2, to: N2, weight: 9.581310516926894 }
    w20: { from: N3, to: N2, weight: 4.783772161318689 }
    w21: { from: food, to: N3, weight: 8.9324721033121 }
    w22: { from: speed, to: N3, weight: 8.496471210853791 }
    w24: { from: speed, to: N3, weight: -5.31252101906264 }
    w29: { from: speed, to: N3, weight: -9.235036421331653 }
    w30: { from: N1, to: N3, weight: 5.8989483433146965 }
  motors:
    motor.signal: N1
    motor.forward: N2
    motor.reverse: N3
  tunings: {}
genome:
  - motors 0 1 2
  - neuron 0.6106427573099019 0.9921220003947664 0 0.9825361365946569 2 0.19777083351367297 1 0.006758750037049843 3 0.7474934451543742 1 0.0006785041907644285 4 0.723954579396216 2 0.00013408256020008835 4 0.03442277731779875 4 0.8016668773401205 2 0.21788866824790376
  - neuron 0.25878089753987177 0.852725481685388 0 0.0027700344658536658 0 0.1373615244242219 0 0.38261906184784156 2 0.7897280246761699 2 0.48334542124347335 4 0.4421168595074967 3 0.819597676660094 3 0.9790655258463448 2 0.40916109138421974 4 0.7391886080659344
  - neuron 0.08305345100354289 0.7944680953762481 0 0.9466236051656051 1 0.9248235605426895 0 0.532633267909705 1 0.23437394904686804 2 0.26143530661296044 2 0.3702192260083822 4 0.5494042881264893 1 0.24834781739037215 1 0.038248178933417365 2 0.7949474171657348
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
  - 1 1 0.870842441500315 0.5443796323897837 0.6379180218181593 0
  - 25 1 0.9965765484040836 0.9965630590017083 0.9967788973451991 0
  - 26 2 0.6508253138012325 0.45595669870829303 0.6451382489643421 0
  - 50 2 0.971521648552383 0.9439642026950967 0.9574853104105553 0.595
  - 75 2 0.9489114511837766 0.9435940019624625 0.9617583770751394 0.625
  - 76 3 0.2810976990293456 0.1707117130441741 0.34787236859087906 0.02
  - 100 3 0.6986981738969615 0.6402345534841636 0.7102518116018051 0.09
  - 125 3 0.8727687712325658 0.8656784629494507 0.8447270455291681 0.16
  - 150 3 0.8770655726259553 0.8676018073305318 0.8933393614365954 0.255
  - 175 3 0.920283079416407 0.8877195378955367 0.9071882937749005 0.235
  - 200 3 0.9088719203003064 0.8961810411302528 0.9097946207146306 0.33
  - 225 3 0.9187454639920322 0.9018808836351255 0.9060024493927393 0.25
  - 250 3 0.9181469714056616 0.9139912190658598 0.9077479663534743 0.255
  - 275 3 0.9028802546253311 0.8979519317619098 0.9108565336084995 0.305
  - 300 3 0.9114326256842958 0.892541381118943 0.9019278447486291 0.285
  - 325 3 0.9128503304806888 0.9056090832234094 0.9043450330769107 0.265
  - 350 3 0.9186102513151345 0.9018749694066432 0.9183910695450044 0.325
  - 375 3 0.9205043141962639 0.9163546504654394 0.910651292501451 0.295
  - 400 3 0.9299285322415848 0.9236585664902602 0.9148527557822774 0.32
  - 425 3 0.9275958092484002 0.9210724597128467 0.9206710187015591 0.355
  - 450 3 0.9284565937497589 0.9207659425376694 0.9225043569072685 0.34
  - 475 3 0.9097495737605367 0.8948534839424429 0.9212153733051367 0.28
  - 476 4 0.8590471229708541 0.8245993107957001 0.8637816915210839 0.225
  - 500 4 0.9210276058813913 0.9134668718447713 0.933584223542338 0.41
  - 525 4 0.9412047696430245 0.9349808462611479 0.9349157352097035 0.385
  - 550 4 0.9320356640058389 0.9279136938778091 0.9342275625715278 0.39
  - 575 4 0.9193916708109972 0.9119338012687707 0.9347641822748524 0.415
  - 600 4 0.950971781006801 0.9393498133589985 0.9350404732411459 0.39
  - 625 4 0.9471697753041894 0.9403564760116057 0.9374377997318402 0.435
  - 650 4 0.9610100285298575 0.9509443183716915 0.9362001133286626 0.4
  - 675 4 0.9342393272066166 0.9224185496497156 0.9368732148445059 0.42
  - 700 4 0.9433876887814101 0.934996426303867 0.9359117518279407 0.41
  - 725 4 0.9291926319621483 0.9250130847157321 0.9360362083977328 0.42
