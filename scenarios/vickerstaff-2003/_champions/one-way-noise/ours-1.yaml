formatVersion: 1
scenario: vickerstaff-2003/one-way-noise
variant: ours
formerly: repaired
replicate: 1
sets: []
found: { generation: 700, stage: 4 }
budget: { generations: 725, evaluations: 20250, trials: 309112, agentSteps: 377275657, restarts: 0, unscored: 0 }
pick: 0.9143463600797248 0.365  # fitness and success, on trials kept for ranking
network:
  cells:
    N1: { layer: 0, tau: 603.6026051676602, gain: 955.8008017191783 }
    N2: { layer: 0, tau: 0.8318963198865709, gain: 4.075234937159398 }
    N3: { layer: 0, tau: 1775.8347666094842, gain: 0.6843342603454708 }
  links:
    w1: { from: speed, to: N1, weight: 3.956672211863733 }
    w3: { from: N2, to: N1, weight: -9.224204799479319 }
    w4: { from: food, to: N1, weight: 5.8411059403364956 }
    w5: { from: N3, to: N1, weight: 9.785067631708387 }
    w8: { from: food, to: N1, weight: 9.776481766065722 }
    w9: { from: food, to: N1, weight: 7.2781048582594785 }
    w10: { from: N2, to: N1, weight: -7.9792798558186595 }
    w16: { from: N2, to: N2, weight: 5.0607570622160285 }
    w27: { from: N2, to: N3, weight: -8.063395172278486 }
    w30: { from: N2, to: N3, weight: -6.938565913334811 }
  motors:
    motor.signal: N1
    motor.forward: N2
    motor.reverse: N3
  tunings: {}
genome:
  - motors 0 1 2
  - neuron 0.6105877215048717 0.9950918476170425 1 0.6978336105931866 1 0.5126519299533686 3 0.03878976002603407 0 0.7920552970168248 4 0.9892533815854193 2 0.34746702503762605 2 0.35229714526796696 0 0.9888240883032862 0 0.8639052429129739 3 0.10103600720906702
  - neuron 0.10862299800670616 0.40253816271505993 3 0.5737245183355598 0 0.08987853380326116 4 0.6514129589789978 0 0.7368366570211208 2 0.12015559557794409 3 0.7530378531108014 2 0.9365632088488884 3 0.962239481973847 4 0.4672658243248755 3 0.615356017597979
  - neuron 0.6928221337395534 0.20881707073871258 4 0.16063416176522238 0 0.5936578490098547 2 0.8389188331556507 1 0.4397879662091674 4 0.05405618826681213 4 0.3410694486397833 3 0.09683024138607566 2 0.5471942334501144 1 0.585344373389247 3 0.15307170433325945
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
  - 1 1 0.9466957457172838 0.38846204662954553 0.9311558167640271 0.005
  - 25 1 0.9960497612574091 0.9960497612574091 0.9960086045931311 0.005
  - 26 2 0.8802417318854644 0.5132029302650485 0.8674386659954162 0.14
  - 50 2 0.9099755718583833 0.8875588137890532 0.9142474016371424 0.255
  - 75 2 0.9804282462037555 0.9711871573005766 0.9628262837564046 0.71
  - 76 3 0.7825006914414113 0.6669244628362292 0.6861879995619744 0.075
  - 100 3 0.9126543805328546 0.8916588316863338 0.871365917018805 0.21
  - 125 3 0.9086407652556621 0.8832677304203406 0.8755784319813674 0.225
  - 150 3 0.8879258258008225 0.8797249428335798 0.856218690424949 0.205
  - 175 3 0.86845188154138 0.8538804773577607 0.8699843546078365 0.23
  - 200 3 0.8822910861118026 0.8652583590194153 0.8744413743257806 0.245
  - 225 3 0.8682904337998547 0.8537952615319225 0.8710362273450244 0.205
  - 250 3 0.9135721505345394 0.8043145511085381 0.8668555871417583 0.21
  - 275 3 0.9303908670151507 0.9284762604280923 0.8727043213208467 0.21
  - 300 3 0.9227557402993443 0.8908926481234801 0.8048786534738851 0.185
  - 325 3 0.899615153696108 0.8960380278656772 0.8748077979674733 0.235
  - 350 3 0.8960292266062968 0.8732972431802257 0.8792353960512811 0.245
  - 375 3 0.8854897743953266 0.8582859634364367 0.8788289170611023 0.205
  - 400 3 0.8982246387380493 0.8779684545908684 0.8626361660756945 0.19
  - 425 3 0.8966560983689362 0.8872105081241596 0.8578027109287604 0.18
  - 450 3 0.8821288394849216 0.8665497449212687 0.8826825666096676 0.255
  - 475 3 0.8940418731341254 0.8706786196748926 0.87448028619288 0.255
  - 476 4 0.799779396418511 0.7963995787562063 0.7992455543701431 0.165
  - 500 4 0.9257740723210499 0.8992648169517349 0.879366717261006 0.245
  - 525 4 0.9207669367075018 0.9031230514322469 0.8903162025840602 0.27
  - 550 4 0.9315953686844716 0.918819938643147 0.8957917399364246 0.3
  - 575 4 0.9063162496855072 0.8889259788942638 0.8963060763767284 0.325
  - 600 4 0.9352814360064051 0.9248806994374679 0.8963846807733944 0.295
  - 625 4 0.9260336556607401 0.9055222963888807 0.8985144019576349 0.325
  - 650 4 0.938190210620884 0.9321331421277889 0.9020161405694513 0.32
  - 675 4 0.9493292371452131 0.9337645228772976 0.8968503329887137 0.305
  - 700 4 0.9193073318991491 0.9139631179956844 0.9027192025715022 0.32
  - 725 4 0.9099220326479897 0.8978535321793891 0.8986524725282067 0.33
