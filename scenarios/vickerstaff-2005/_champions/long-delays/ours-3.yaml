formatVersion: 1
scenario: vickerstaff-2005/long-delays
variant: ours
formerly: repaired
replicate: 3
sets: []
found: { generation: 1550, stage: 5 }
budget: { generations: 1620, evaluations: 51840, trials: 776512, agentSteps: 5272206555, restarts: 0, unscored: 0 }
pick: 0.727610785161865 0.884  # fitness and success, on trials kept for ranking
network:
  cells:
    F: { layer: 0, tau: 0.0489, v0: 38.2195, bias: 42.8689 }
    RL: { layer: 0, tau: 0.01, v0: -25.66429478231228, bias: 12.62265136255427 }
    RR: { layer: 0, tau: 0.01, v0: -25.66429478231228, bias: 12.62265136255427 }
  links:
    L1: { from: beacon.left, to: RL, weight: 35.883185182783485, alpha: 0.01 }
    R1: { from: beacon.right, to: RR, weight: 35.883185182783485, alpha: 0.01 }
    L2: { from: compass.1, to: RL, weight: -0.006070936443268715, alpha: 46.835348764034315 }
    R2: { from: compass.2, to: RR, weight: -0.006070936443268715, alpha: 46.835348764034315 }
    L3: { from: compass.1, to: R2, weight: 0.08185554649792781, alpha: 0.01 }
    R3: { from: compass.2, to: L2, weight: 0.08185554649792781, alpha: 0.01 }
    L4: { from: speed, to: L3, weight: -83.94182176004901, alpha: 36.88300039143394 }
    R4: { from: speed, to: R3, weight: -83.94182176004901, alpha: 36.88300039143394 }
    L5: { from: F, to: L4, weight: 73.37699601972456 }
    R5: { from: F, to: R4, weight: 73.37699601972456 }
    L6: { from: RR, to: RL, weight: -10.457696626356432 }
    R6: { from: RL, to: RR, weight: -10.457696626356432 }
    L10: { from: beacon.right, to: RL, weight: -35.883185182783485, alpha: 0.01 }
    R10: { from: beacon.left, to: RR, weight: -35.883185182783485, alpha: 0.01 }
    L7: { from: food, to: L1, weight: -35.89300454184054 }
    R7: { from: food, to: R1, weight: -35.89300454184054 }
    L9: { from: food, to: L10, weight: 35.89300454184054 }
    R9: { from: food, to: R10, weight: 35.89300454184054 }
    L8: { from: RL, to: RL, weight: -6.947398433986078 }
    R8: { from: RR, to: RR, weight: -6.947398433986078 }
    L4-2: { from: speed, to: L3, weight: -83.94182176004901, alpha: 36.88300039143394 }
    R4-2: { from: speed, to: R3, weight: -83.94182176004901, alpha: 36.88300039143394 }
    L5-2: { from: F, to: L4-2, weight: 73.37699601972456 }
    R5-2: { from: F, to: R4-2, weight: 73.37699601972456 }
    L4-3: { from: speed, to: L3, weight: -83.94182176004901, alpha: 36.88300039143394 }
    R4-3: { from: speed, to: R3, weight: -83.94182176004901, alpha: 36.88300039143394 }
    L5-3: { from: F, to: L4-3, weight: 73.37699601972456 }
    R5-3: { from: F, to: R4-3, weight: 73.37699601972456 }
    L4-4: { from: speed, to: L3, weight: -83.94182176004901, alpha: 36.88300039143394 }
    R4-4: { from: speed, to: R3, weight: -83.94182176004901, alpha: 36.88300039143394 }
    L5-4: { from: F, to: L4-4, weight: 73.37699601972456 }
    R5-4: { from: F, to: R4-4, weight: 73.37699601972456 }
    L4-5: { from: speed, to: L3, weight: -83.94182176004901, alpha: 36.88300039143394 }
    R4-5: { from: speed, to: R3, weight: -83.94182176004901, alpha: 36.88300039143394 }
    L5-5: { from: F, to: L4-5, weight: 73.37699601972456 }
    R5-5: { from: F, to: R4-5, weight: 73.37699601972456 }
    L4-6: { from: speed, to: L3, weight: -83.94182176004901, alpha: 36.88300039143394 }
    R4-6: { from: speed, to: R3, weight: -83.94182176004901, alpha: 36.88300039143394 }
    L5-6: { from: F, to: L4-6, weight: 73.37699601972456 }
    R5-6: { from: F, to: R4-6, weight: 73.37699601972456 }
    L4-7: { from: speed, to: L3, weight: -83.94182176004901, alpha: 36.88300039143394 }
    R4-7: { from: speed, to: R3, weight: -83.94182176004901, alpha: 36.88300039143394 }
    L5-7: { from: F, to: L4-7, weight: 73.37699601972456 }
    R5-7: { from: F, to: R4-7, weight: 73.37699601972456 }
    L4-8: { from: speed, to: L3, weight: -83.94182176004901, alpha: 36.88300039143394 }
    R4-8: { from: speed, to: R3, weight: -83.94182176004901, alpha: 36.88300039143394 }
    L5-8: { from: F, to: L4-8, weight: 73.37699601972456 }
    R5-8: { from: F, to: R4-8, weight: 73.37699601972456 }
  motors:
    motor.forward: F
    motor.left: RL
    motor.right: RR
  tunings: {}
genome:
  - part 0.4362375257792328 0.6283672016932736 0.7291811956490862
  - part 0.8090538558522147 0.12390927366745608
  - part 0.4999357194120493 0.6224420887302394
  - part 0.4795224536093534 0.26073805603681244
  - part 0.8624719615723571 0.6402752458864033
  - part 0.9939731597239252
  - part 0.5723103815245462
  - part 0.8738542139775056
  - part 0.42762084964597835
settings:
  body: ideal
  body.forwardNoise: 0.7
  body.forwardNoiseRate: 2
  body.maxSpeed: 1
  body.turnGain: 150
  body.turnNoise: 0.1
  body.turnNoiseRate: 20
  compass: cosine
  compass.directions: "[-45, 45]"
  compass.noise: 0.01
  compass.noiseRate: 20
  encoding: given-network
  encoding.addShare: 0.375
  encoding.keep: "[F]"
  encoding.leastSize: 6
  encoding.mutationRate: 0.1
  encoding.mutationSize: 0.005
  encoding.over: "[bilateral-links]"
  encoding.structureRate: 0.1
  evolution.checkEvery: 50
  evolution.checkTrials: 500
  evolution.generations: 2000
  evolution.prefix: 2
  evolution.ranges.alpha: "[0.01, 1000]"
  evolution.ranges.bias: "[-50, 50]"
  evolution.ranges.tau: "[0.01, 1000]"
  evolution.ranges.v0: "[-50, 50]"
  evolution.ranges.weight: "[-100, 100]"
  evolution.replicates: 3
  evolution.set.body.turnNoise: 0.5
  evolution.set.step: 0.004
  evolution.set.task.countHold: false
  evolution.set.task.nestRadius: 0
  evolution.set.task.outboundLimit: 3
  evolution.set.task.sectors: 8
  evolution.stages: "to-6, to-25, to-50, aim, finish"
  evolution.stages.aim.generations: 500
  evolution.stages.aim.set.body.turnNoise: 0.1
  evolution.stages.aim.set.fitness.halfMiss: 0.05
  evolution.stages.aim.set.task.nestRadius: 0.01
  evolution.stages.aim.set.task.outboundLimit: 2
  evolution.stages.aim.set.task.sectors: 16
  evolution.stages.aim.trials: 16
  evolution.stages.finish.generations: 120
  evolution.stages.finish.set.body.turnNoise: 0.1
  evolution.stages.finish.set.fitness.halfMiss: 0.05
  evolution.stages.finish.set.step: 0.003
  evolution.stages.finish.set.task.nestRadius: 0.01
  evolution.stages.finish.set.task.outboundLimit: 2
  evolution.stages.finish.set.task.sectors: 16
  evolution.stages.finish.trials: 64
  evolution.stages.to-25.generations: 300
  evolution.stages.to-25.set.task.maxHold: 25
  evolution.stages.to-50.generations: 300
  evolution.stages.to-6.generations: 400
  evolution.stages.to-6.set.task.maxHold: 6
  evolution.trials: 8
  fitness: four-phase
  network.cells.F: "{tau: 0.0489, v0: 38.2195, bias: 42.8689}"
  network.cells.RL: "{tau: 0.0106, v0: -3.6629, bias: 0.2994}"
  network.cells.RR: "{tau: 0.0106, v0: -3.6629, bias: 0.2994}"
  network.links.L1: "{from: beacon.left, to: RL, weight: 6.036, alpha: 0.1}"
  network.links.L10: "{from: beacon.right, to: RL, weight: -6.036, alpha: 0.1}"
  network.links.L2: "{from: compass.1, to: RL, weight: 0.0001, alpha: 8.4355}"
  network.links.L3: "{from: compass.1, to: R2, weight: 2.0477, alpha: 0.0123}"
  network.links.L4: "{from: speed, to: L3, weight: -12.3452, alpha: 5.1753}"
  network.links.L4-2: "{to: L3, from: speed, weight: -12.3452, alpha: 5.1753}"
  network.links.L4-3: "{to: L3, from: speed, weight: -12.3452, alpha: 5.1753}"
  network.links.L4-4: "{to: L3, from: speed, weight: -12.3452, alpha: 5.1753}"
  network.links.L4-5: "{to: L3, from: speed, weight: -12.3452, alpha: 5.1753}"
  network.links.L4-6: "{to: L3, from: speed, weight: -12.3452, alpha: 5.1753}"
  network.links.L4-7: "{to: L3, from: speed, weight: -12.3452, alpha: 5.1753}"
  network.links.L4-8: "{to: L3, from: speed, weight: -12.3452, alpha: 5.1753}"
  network.links.L5: "{from: F, to: L4, weight: 8.2413}"
  network.links.L5-2: "{to: L4-2, from: F, weight: 8.2413}"
  network.links.L5-3: "{to: L4-3, from: F, weight: 8.2413}"
  network.links.L5-4: "{to: L4-4, from: F, weight: 8.2413}"
  network.links.L5-5: "{to: L4-5, from: F, weight: 8.2413}"
  network.links.L5-6: "{to: L4-6, from: F, weight: 8.2413}"
  network.links.L5-7: "{to: L4-7, from: F, weight: 8.2413}"
  network.links.L5-8: "{to: L4-8, from: F, weight: 8.2413}"
  network.links.L6: "{from: RR, to: RL, weight: -3.5159}"
  network.links.L7: "{from: food, to: L1, weight: -0.003}"
  network.links.L8: "{from: RL, to: RL, weight: 0.001}"
  network.links.L9: "{from: food, to: L10, weight: 0.003}"
  network.links.R1: "{from: beacon.right, to: RR, weight: 6.036, alpha: 0.1}"
  network.links.R10: "{from: beacon.left, to: RR, weight: -6.036, alpha: 0.1}"
  network.links.R2: "{from: compass.2, to: RR, weight: 0.0001, alpha: 8.4355}"
  network.links.R3: "{from: compass.2, to: L2, weight: 2.0477, alpha: 0.0123}"
  network.links.R4: "{from: speed, to: R3, weight: -12.3452, alpha: 5.1753}"
  network.links.R4-2: "{to: R3, from: speed, weight: -12.3452, alpha: 5.1753}"
  network.links.R4-3: "{to: R3, from: speed, weight: -12.3452, alpha: 5.1753}"
  network.links.R4-4: "{to: R3, from: speed, weight: -12.3452, alpha: 5.1753}"
  network.links.R4-5: "{to: R3, from: speed, weight: -12.3452, alpha: 5.1753}"
  network.links.R4-6: "{to: R3, from: speed, weight: -12.3452, alpha: 5.1753}"
  network.links.R4-7: "{to: R3, from: speed, weight: -12.3452, alpha: 5.1753}"
  network.links.R4-8: "{to: R3, from: speed, weight: -12.3452, alpha: 5.1753}"
  network.links.R5: "{from: F, to: R4, weight: 8.2413}"
  network.links.R5-2: "{to: R4-2, from: F, weight: 8.2413}"
  network.links.R5-3: "{to: R4-3, from: F, weight: 8.2413}"
  network.links.R5-4: "{to: R4-4, from: F, weight: 8.2413}"
  network.links.R5-5: "{to: R4-5, from: F, weight: 8.2413}"
  network.links.R5-6: "{to: R4-6, from: F, weight: 8.2413}"
  network.links.R5-7: "{to: R4-7, from: F, weight: 8.2413}"
  network.links.R5-8: "{to: R4-8, from: F, weight: 8.2413}"
  network.links.R6: "{from: RL, to: RR, weight: -3.5159}"
  network.links.R7: "{from: food, to: R1, weight: -0.003}"
  network.links.R8: "{from: RR, to: RR, weight: 0.001}"
  network.links.R9: "{from: food, to: R10, weight: 0.003}"
  network.motors.motor.forward: F
  network.motors.motor.left: RL
  network.motors.motor.right: RR
  neuron: modctrnn
  numericsVersion: 1
  seed: 1
  selection: cma-es
  selection.elite: 5
  selection.over: "[elitist-truncation]"
  selection.population: 32
  selection.spread: 0.004
  sensors.beacon: beacon
  sensors.beacon.noise: 0.01
  sensors.beacon.noiseRate: 20
  sensors.food: food
  sensors.food.noise: 0.01
  sensors.food.noiseRate: 20
  sensors.speed: speed
  sensors.speed.high: 1
  sensors.speed.low: 0
  sensors.speed.noise: 0.01
  sensors.speed.noiseRate: 20
  stateNoise: 0.01
  step: 0.001
  task: beacons
  task.homingLimit: 3
  task.maxBeacons: 3
  task.maxHold: 50
  task.minBeacons: 1
  task.nestRadius: 0.01
  task.outboundLimit: 2
  trials: 1000
code:
  contracts: cd23f7af69289c85
  encoding bilateral-links: 84d69dd0a45b60c0
  encoding given-network: 84d69dd0a45b60c0
  engine: a5202f36cbcb73c8
  fitness four-phase: 46946c3eb8e9d398
  hardware ideal: f1eb7de009463cf8
  neuron modctrnn: 52503e2b83f8e678
  selection cma-es: 28ca988eb94183a9
  selection elitist-truncation: 28ca988eb94183a9
  sensor beacon: 37c8646a9ad60280
  sensor cosine: 37c8646a9ad60280
  sensor food: 37c8646a9ad60280
  sensor speed: 37c8646a9ad60280
  task beacons: a89e98f68ec1cbb2
checks:  # generation, stage, best and median fitness, then fitness and success on the fixed trials
  - 1 1 0.6614241547160468 0.6614241547160468 0.6437535039244993 0
  - 50 1 0.6703420567499253 0.6651456076560245 0.6695158092735422 0
  - 100 1 0.6753515097604993 0.6737726898649126 0.6727932156021411 0
  - 150 1 0.6765655557681732 0.6741122544457878 0.6728433081482131 0
  - 200 1 0.6858768569830005 0.6846925311482314 0.6634485155762777 0
  - 250 1 0.6710790652134785 0.667536298085285 0.670514583066262 0
  - 300 1 0.6753509789679839 0.672123877816468 0.6723832200549544 0
  - 350 1 0.6849844634033483 0.6821268609680167 0.6642839595571834 0
  - 400 1 0.6841353060489175 0.6808306257022284 0.6728117355659711 0
  - 401 2 0.6812011448818606 0.677274120130233 0.6656893514221437 0
  - 450 2 0.6710144616509044 0.6695852250844891 0.6695306719511614 0
  - 500 2 0.683347134000136 0.6810950636565407 0.6696396909115611 0
  - 550 2 0.6785926628038632 0.6760066120694171 0.6695531337069766 0
  - 600 2 0.6697345831862077 0.6683557708626654 0.6697238594124081 0
  - 650 2 0.6736241995502693 0.6722101005695185 0.6695011184925946 0
  - 700 2 0.6837061836251778 0.6818894140174975 0.6699081901021677 0
  - 701 3 0.6633781491297468 0.661912640770425 0.6550658304645224 0
  - 750 3 0.6524051099523333 0.6501102486280596 0.6595360840964712 0
  - 800 3 0.674742295140285 0.6700213850725086 0.6608703199983303 0
  - 850 3 0.674704762021572 0.6720379067624854 0.6618627077435039 0
  - 900 3 0.6674952508914272 0.6650613077874374 0.6622775323612167 0
  - 950 3 0.6582994604720603 0.6547452403234775 0.6625555752148501 0
  - 1000 3 0.6623023205886913 0.6598720000427025 0.6624146068226032 0
  - 1001 4 0.7106496328452497 0.6955690784029426 0.7249579485943252 0.684
  - 1050 4 0.7598101410535195 0.7457071181844899 0.7387671510058241 0.816
  - 1100 4 0.7574237032902801 0.7460724366458683 0.7471145420930039 0.904
  - 1150 4 0.7642661600847832 0.7584827712120996 0.743912282572123 0.862
  - 1200 4 0.7233336939263966 0.7141998215649095 0.7440939484159733 0.88
  - 1250 4 0.7614188638860815 0.7478344693931391 0.744230811085043 0.88
  - 1300 4 0.7214652306723331 0.7118329565675938 0.7435868229193228 0.872
  - 1350 4 0.7670057622991423 0.7609204901097176 0.7450951433789222 0.89
  - 1400 4 0.7633663983045711 0.7522743127358753 0.7435329853591106 0.874
  - 1450 4 0.7659382811543438 0.7601434217579759 0.7435211434179566 0.888
  - 1500 4 0.756096792330398 0.7406151896504927 0.7446258480948402 0.882
  - 1501 5 0.7506347296936613 0.7420441951082677 0.7461750780189038 0.888
  - 1550 5 0.7563874209987225 0.7507707047377519 0.7470574316170473 0.9
  - 1600 5 0.7542366537420161 0.7484639553600888 0.7460158250771481 0.888
  - 1620 5 0.7407325130445702 0.7370749945664037 0.7458328429893286 0.882
