formatVersion: 1
scenario: vickerstaff-2003/variable-size
variant: ours
formerly: repaired
replicate: 2
sets: []
found: { generation: 375, stage: 4 }
budget: { generations: 375, evaluations: 11550, trials: 113704, agentSteps: 125723329, restarts: 1, unscored: 0 }
pick: 0.9881265783839465 1  # fitness and success, on trials kept for ranking
network:
  cells:
    N1: { layer: 0, tau: 1693.7644837096423, gain: 378.0894741911503 }
    N2: { layer: 0, tau: 6.463641545205213, gain: 6.856544540264048 }
    N3: { layer: 0, tau: 43.57445125902734, gain: 167.61327386601715 }
    N4: { layer: 0, tau: 6.859677492412233, gain: 155.17852042437994 }
  links:
    w1: { from: N3, to: N1, weight: -2.0073819219449573 }
    w2: { from: N3, to: N1, weight: 1.5109386572466814 }
    w3: { from: speed, to: N1, weight: -5.446530081244008 }
    w4: { from: N1, to: N1, weight: 9.095728885985583 }
    w5: { from: N2, to: N1, weight: 5.185743763758595 }
    w6: { from: speed, to: N1, weight: -6.010361030453457 }
    w7: { from: food, to: N1, weight: 5.188006320881895 }
    w8: { from: food, to: N1, weight: 6.694390570459817 }
    w9: { from: N1, to: N1, weight: -7.684695989328157 }
    w10: { from: N3, to: N1, weight: -5.940032617507955 }
    w11: { from: speed, to: N2, weight: -7.8552064293343555 }
    w12: { from: food, to: N2, weight: -9.485962282267554 }
    w14: { from: food, to: N2, weight: -6.858416490026098 }
    w15: { from: N4, to: N2, weight: 0.9308315590464389 }
    w16: { from: speed, to: N2, weight: 8.022125704580766 }
    w19: { from: N1, to: N2, weight: -6.533197355132165 }
    w20: { from: N3, to: N2, weight: 8.328614878320437 }
    w21: { from: N4, to: N3, weight: -0.5920312433785426 }
    w22: { from: N2, to: N3, weight: -9.263988207966968 }
    w24: { from: N2, to: N3, weight: -1.3452835105476026 }
    w25: { from: N4, to: N3, weight: 9.13600939425362 }
    w29: { from: food, to: N3, weight: -2.658950326463721 }
    w33: { from: speed, to: N4, weight: 7.831591613823701 }
  motors:
    motor.signal: N1
    motor.forward: N2
    motor.reverse: N3
  tunings: {}
genome:
  - motors 0 1 2
  - neuron 0.6892163010716911 0.8943986467511523 4 0.39963090390275213 4 0.575546932862334 1 0.22767349593779962 2 0.9547864442992792 3 0.7592871881879297 1 0.19948194847732714 0 0.7594003160440947 0 0.8347195285229908 2 0.11576520053359218 4 0.20299836912460223
  - neuron 0.2648631712240612 0.45902632538516897 1 0.1072396785332822 0 0.025701885886622255 2 0.24270880973573938 0 0.1570791754986951 5 0.5465415779523219 1 0.9011062852290382 0 0.2206472848296659 0 0.5112317369660029 2 0.17334013224339173 4 0.9164307439160219
  - neuron 0.4102850039962056 0.8060771022288343 5 0.4703984378310728 3 0.03680058960165167 2 0.7814683345156251 3 0.4327358244726198 5 0.9568004697126811 6 0.7956944899224203 0 0.5172766924086366 6 0.19568306473063102 0 0.367052483676814 2 0.012047690299995306
  - neuron 0.26939494347382753 0.797707901674564 2 0.9068192668889438 2 0.8019096658389515 1 0.891579580691185 1 0.668217896476797 7 0.8656102023825875 7 0.391881058155348 6 0.7679367024111251 6 0.2589446486013902 3 0.8437298782996641 0 0.6292856925700435
  - neuron 0.3255074945097346 0.5476412022193675 3 0.9648366593037656 3 0.9922684269634483 7 0.23486902386566677 7 0.30502443211069374 2 0.9797103098092275 1 0.42813739203885737 5 0.13109263730855603 0 0.27452921938850094 5 0.39374733278438123 5 0.46542502506254557
  - neuron 0.4350345684341328 0.3161033136783544 1 0.21197228230304865 0 0.08254327532559103 3 0.07801882752763722 0 0.37134721560236983 3 0.5954233441098661 0 0.7821433813140568 3 0.6431732835412002 0 0.49573459303260636 2 0.2382115284261187 2 0.9251609495772024
  - neuron 0.4621937776327709 0.9033997537410365 4 0.382942800147954 4 0.5773116168950773 1 0.11490978184279033 2 0.9734714183220314 3 0.6911508043228026 1 0.2543866004939449 0 0.775992126745282 0 0.9670654935614875 2 0.07917811324811574 4 0.07032659948398978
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
  - 1 1 0.870842441500315 0.5443796323897837 0.6379180218181593 0
  - 25 1 0.8538563923383675 0.8538563923383675 0.8550326046945288 0
  - 50 1 0.8511711553506229 0.8126984785874201 0.8475090154254891 0
  - 75 1 0.8488489483250821 0.8487538560155512 0.846828328414205 0
  - 100 1 0.8552507578226238 0.8552507578226238 0.8550312371891234 0
  - 101 1 0.8524309568208487 0.33356660182687775 0.8522761369069067 0
  - 125 1 0.9978485786502695 0.9829672386367467 0.9966512221467974 0
  - 126 2 0.9377725984658055 0.30389829176140354 0.9323047528134041 0.4
  - 150 2 0.954347100518987 0.9318138607532276 0.959690734776458 0.61
  - 151 3 0.8152231966384375 0.7670672608945476 0.815669230182367 0.105
  - 175 3 0.9113996222321347 0.7451829378769305 0.8928725530642956 0.225
  - 200 3 0.9237984556289672 0.727430029453298 0.9063141522270215 0.28
  - 225 3 0.9528224360613099 0.7843884726178845 0.9398753212784727 0.43
  - 226 4 0.8126236332437928 0.7663871449615552 0.8081818663255804 0.08
  - 250 4 0.867102807435524 0.8429888392578295 0.8483739048308881 0.14
  - 275 4 0.9711367625958371 0.9329275704496214 0.9628638907745253 0.725
  - 300 4 0.9571159129198789 0.9266968930675674 0.9734427282537825 0.825
  - 325 4 0.9680733615790504 0.9485132082468122 0.9754916672607108 0.855
  - 350 4 0.976868434646837 0.9597275489944808 0.9801319723703172 0.93
  - 375 4 0.9897419837722692 0.9719793627283155 0.9888500330154855 1
