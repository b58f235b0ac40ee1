formatVersion: 1
scenario: vickerstaff-2003/transient-food
variant: ours
formerly: repaired
replicate: 5
sets: []
found: { generation: 700, stage: 4 }
budget: { generations: 700, evaluations: 21200, trials: 209392, agentSteps: 150399474, restarts: 1, unscored: 0 }
pick: 0.9850259309358478 0.97  # fitness and success, on trials kept for ranking
network:
  cells:
    N1: { layer: 0, tau: 3958.7149314734143, gain: 70.28217110301364 }
    N2: { layer: 0, tau: 0.2792570982629086, gain: 6.057426162219752 }
    N3: { layer: 0, tau: 1.723366427967811, gain: 14.70493731627612 }
  links:
    w1: { from: food, to: N1, weight: 6.350979827410395 }
    w2: { from: food, to: N1, weight: -6.31787130764679 }
    w3: { from: N2, to: N1, weight: 7.07282962684339 }
    w4: { from: speed, to: N1, weight: -3.940805986394893 }
    w5: { from: N1, to: N1, weight: 2.193820053410187 }
    w6: { from: food, to: N1, weight: 6.81021537046767 }
    w7: { from: speed, to: N1, weight: -5.569140791217579 }
    w8: { from: food, to: N1, weight: -9.829506894063835 }
    w9: { from: speed, to: N1, weight: -6.652570401933073 }
    w10: { from: N3, to: N1, weight: 8.574612728961164 }
    w12: { from: speed, to: N2, weight: -3.0735304811041697 }
    w13: { from: N2, to: N2, weight: 5.173628608296406 }
    w14: { from: food, to: N2, weight: 9.357892100385307 }
    w15: { from: food, to: N2, weight: -8.705965915943723 }
    w16: { from: N3, to: N2, weight: -4.805221121375571 }
    w18: { from: food, to: N2, weight: -9.625762199595325 }
    w19: { from: N1, to: N2, weight: 7.782047386422427 }
    w20: { from: food, to: N2, weight: 7.607722478345494 }
    w22: { from: speed, to: N3, weight: 4.583617528142421 }
    w23: { from: speed, to: N3, weight: 4.809943555228756 }
    w24: { from: N3, to: N3, weight: 8.804309265196363 }
    w25: { from: food, to: N3, weight: 9.789098357402224 }
    w27: { from: N1, to: N3, weight: -7.62185557004009 }
    w28: { from: N2, to: N3, weight: -3.720518734085192 }
    w29: { from: N2, to: N3, weight: 2.4604930576401696 }
    w30: { from: speed, to: N3, weight: -9.376267216871796 }
  motors:
    motor.signal: N1
    motor.forward: N2
    motor.reverse: N3
  tunings: {}
genome:
  - motors 0 1 2
  - neuron 0.7539124140395396 0.7117112922307669 0 0.8175489913705197 0 0.18410643461766052 3 0.8536414813421694 1 0.30295970068025535 2 0.6096910026705094 0 0.8405107685233835 1 0.22154296043912103 0 0.008524655296808237 1 0.16737147990334633 4 0.9287306364480581
  - neuron 0.025438671411786573 0.44557203223825215 2 0.3510507367881822 1 0.3463234759447915 3 0.7586814304148203 0 0.9678946050192654 0 0.06470170420281385 4 0.25973894393122143 2 0.7193404811805674 0 0.018711890020233768 2 0.8891023693211213 0 0.8803861239172747
  - neuron 0.16412573360529414 0.5418657943876947 2 0.19114946783278042 1 0.729180876407121 1 0.7404971777614378 4 0.9402154632598181 0 0.9894549178701112 0 0.8344121666069263 2 0.11890722149799549 3 0.3139740632957404 3 0.6230246528820085 1 0.03118663915641018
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
  sensors.food.reach: 2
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
  - 1 1 0.8323434228766209 0.3987794915154459 0.7740040677794013 0
  - 25 1 0.8562854014892199 0.8560043546712621 0.8546675809196296 0
  - 50 1 0.9481400435494687 0.8801386566858728 0.9282931098645313 0.01
  - 75 1 0.9970511385727657 0.9824299082631561 0.9893539954974124 0.005
  - 76 2 0.7424607247934633 0.6635675907814649 0.7177780384356831 0
  - 100 2 0.9432994111860257 0.885630010874511 0.9303531671527745 0.385
  - 125 2 0.9449302844185574 0.7065345516703216 0.9324697305731509 0.375
  - 150 2 0.9467218018281998 0.2476585755239141 0.9476212329558241 0.51
  - 175 2 0.9424709886395041 0.914768765020354 0.9308372439746193 0.52
  - 200 2 0.9479292198522811 0.7762734441182242 0.9097089264055169 0.255
  - 225 2 0.9592016387991357 0.034513396317522316 0.9497223485299351 0.48
  - 226 1 0.8553694491361127 0.49794944286381043 0.855286045926447 0
  - 250 1 0.8545704989948106 0.8545704989948106 0.8554314824291547 0
  - 275 1 0.8626288501392523 0.854863291999607 0.8275007133597373 0
  - 300 1 0.9322709592521872 0.8991814608812122 0.8836646003067544 0
  - 325 1 0.996675732394855 0.9428161560137169 0.9777209676544607 0
  - 326 2 0.7198965982897503 0.6072779592882367 0.7399843006804478 0.05
  - 350 2 0.9453208699187312 0.92475296365692 0.9373017021947807 0.39
  - 375 2 0.981736664956091 0.9742219779900356 0.9563973793341252 0.575
  - 400 2 0.9573572496468221 0.9416059410965514 0.9576350828209993 0.59
  - 425 2 0.9683423333596521 0.9523310927899541 0.9579454312794055 0.58
  - 450 2 0.9772735033289022 0.9638902637382749 0.9676803898002668 0.715
  - 451 3 0.8845417867643248 0.8775880547808711 0.8115952182684447 0.16
  - 475 3 0.8626098872551973 0.846089796492243 0.873493068259047 0.195
  - 500 3 0.9045668866092827 0.838416392673272 0.8841066237851585 0.22
  - 525 3 0.9199537890321555 0.8868113699027349 0.9011512551102067 0.295
  - 550 3 0.9185237533500868 0.8598055656282563 0.9059753723309966 0.34
  - 575 3 0.9151928524888028 0.838534098941018 0.8962193845531562 0.285
  - 600 3 0.9436074897670305 0.7405145268387909 0.9281366461986963 0.445
  - 601 4 0.8623105743662274 0.7749690803970875 0.8593194047689847 0.13
  - 625 4 0.9357718600957433 0.9207625275272358 0.9300536336384877 0.325
  - 650 4 0.9675874224941807 0.9420414418860897 0.9568207113789718 0.59
  - 675 4 0.9809388152530489 0.9657597040360135 0.9828839298333496 0.94
  - 700 4 0.9858318927391163 0.9677987287478667 0.9872055813809605 0.99
