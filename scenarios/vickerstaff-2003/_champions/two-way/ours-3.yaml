formatVersion: 1
scenario: vickerstaff-2003/two-way
variant: ours
formerly: repaired
replicate: 3
sets: []
found: { generation: 375, stage: 4 }
budget: { generations: 375, evaluations: 11550, trials: 113368, agentSteps: 181966620, restarts: 1, unscored: 0 }
pick: 0.9893116800647798 0.98  # fitness and success, on trials kept for ranking
network:
  cells:
    N1: { layer: 0, tau: 3001.1557906230773, gain: 299.71154247797716 }
    N2: { layer: 0, tau: 0.7291655934900477, gain: 21.44613638612839 }
    N3: { layer: 0, tau: 820.970207420831, gain: 784.1296120475118 }
  links:
    w1: { from: speed, to: N1, weight: -7.908102573876676 }
    w2: { from: speed, to: N1, weight: -0.9737769678936239 }
    w3: { from: speed, to: N1, weight: -0.7550885865982373 }
    w4: { from: food, to: N1, weight: 5.089634592210185 }
    w5: { from: N3, to: N1, weight: -6.704602580908929 }
    w6: { from: food, to: N1, weight: -0.867898678378225 }
    w7: { from: N2, to: N1, weight: 1.998647712333268 }
    w8: { from: N3, to: N1, weight: 5.721472257266312 }
    w9: { from: speed, to: N1, weight: -5.358660239814988 }
    w10: { from: speed, to: N1, weight: 8.231866434214602 }
    w12: { from: food, to: N2, weight: -9.350772682308087 }
    w18: { from: N2, to: N2, weight: 7.213211271973844 }
    w21: { from: speed, to: N3, weight: -4.433135254631811 }
    w23: { from: N2, to: N3, weight: -4.294168110830869 }
    w24: { from: N2, to: N3, weight: -7.853457354986242 }
    w25: { from: N2, to: N3, weight: -8.768000175130087 }
    w26: { from: food, to: N3, weight: 6.886203039707976 }
    w29: { from: food, to: N3, weight: -1.2278008171059795 }
    w30: { from: food, to: N3, weight: 9.87434699694084 }
  motors:
    motor.signal: N1
    motor.forward: N2
    motor.reverse: N3
  tunings: {}
genome:
  - motors 0 1 2
  - neuron 0.7328093570392016 0.8691758671995115 1 0.10459487130616618 1 0.45131115160531876 1 0.4622455706700881 0 0.7544817296105093 4 0.16476987095455353 0 0.45660506608108875 3 0.5999323856166634 4 0.7860736128633156 1 0.23206698800925063 1 0.9115933217107302
  - neuron 0.09857854519231735 0.5828372658863606 3 0.7680764772348817 0 0.032461365884595694 0 0.13012072236730798 0 0.11957920179146908 3 0.7889963317620614 0 0.43982664899129464 1 0.7687909147164466 3 0.8606605635986921 4 0.6768712053048024 4 0.7714379170312747
  - neuron 0.634026394010288 0.9735969637401716 1 0.2783432372684095 2 0.4191240764628358 3 0.28529159445845653 3 0.1073271322506879 3 0.06159999124349569 0 0.8443101519853987 4 0.36922679826498184 2 0.29887240032756324 0 0.438609959144701 0 0.993717349847042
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
  - 1 1 0.8558518835944819 0.5228473153955009 0.8546929754256277 0
  - 25 1 0.8536385758780226 0.8536385758780226 0.8550769883147857 0
  - 50 1 0.8548570363938877 0.8548570363938877 0.8550769883147857 0
  - 75 1 0.8551277215302587 0.8551277215302587 0.855076725483118 0
  - 100 1 0.8574571292571052 0.8574571292571052 0.8550769883147857 0
  - 101 1 0.6497102928727703 0.4643584939175655 0.628100415429365 0
  - 125 1 0.9971459248982991 0.9970923700375186 0.9963527863162441 0
  - 126 2 0.8140348556734148 0.46970994341861405 0.8047206845513998 0
  - 150 2 0.9639530398718364 0.9603784055849254 0.9665177918925622 0.71
  - 151 3 0.875081429872658 0.8356220351054753 0.8258206965793381 0.14
  - 175 3 0.8711195342443474 0.847600765159494 0.8399688795981666 0.175
  - 200 3 0.8942242376590501 0.865362091637984 0.8902300023510773 0.165
  - 225 3 0.9279125721445404 0.7386262210023521 0.9362410884869934 0.505
  - 226 4 0.8599733123464123 0.7362852061266135 0.8231186401166041 0.095
  - 250 4 0.9358598537771586 0.9036368593131753 0.9094962512311087 0.29
  - 275 4 0.9759694806721392 0.9265333799203761 0.9608726243942318 0.655
  - 300 4 0.9840309906776198 0.9365779999364867 0.9815409878599713 0.915
  - 325 4 0.9863516913491028 0.9598628257220789 0.9788147112203589 0.87
  - 350 4 0.9858573197972851 0.966311349214431 0.9821438424110398 0.925
  - 375 4 0.991868431242532 0.9836187080728945 0.9868148708207533 0.97
