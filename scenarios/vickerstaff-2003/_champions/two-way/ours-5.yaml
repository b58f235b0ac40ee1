formatVersion: 1
scenario: vickerstaff-2003/two-way
variant: ours
formerly: repaired
replicate: 5
sets: []
found: { generation: 600, stage: 4 }
budget: { generations: 600, evaluations: 18450, trials: 163744, agentSteps: 243813296, restarts: 1, unscored: 0 }
pick: 0.9836397144634889 0.96  # fitness and success, on trials kept for ranking
network:
  cells:
    N1: { layer: 0, tau: 1745.2157608339905, gain: 184.23643111156025 }
    N2: { layer: 0, tau: 501.1331841902233, gain: 59.467036673791796 }
    N3: { layer: 0, tau: 60.44203417422405, gain: 788.607966616138 }
  links:
    w1: { from: food, to: N1, weight: 4.0521184765536375 }
    w2: { from: speed, to: N1, weight: -7.447110786042139 }
    w3: { from: food, to: N1, weight: -5.199049163556662 }
    w4: { from: N2, to: N1, weight: 3.2768643682294254 }
    w5: { from: N1, to: N1, weight: 3.959149045448216 }
    w6: { from: food, to: N1, weight: 4.514216551777858 }
    w7: { from: food, to: N1, weight: 6.489584319514673 }
    w8: { from: speed, to: N1, weight: -8.439405198625145 }
    w9: { from: speed, to: N1, weight: -3.0497068852708136 }
    w10: { from: N1, to: N1, weight: 5.997607923369237 }
    w12: { from: N2, to: N2, weight: 2.0485008814448964 }
    w13: { from: food, to: N2, weight: -5.679274761799098 }
    w14: { from: N3, to: N2, weight: -4.527814776821089 }
    w15: { from: speed, to: N2, weight: 0.7591001881525479 }
    w16: { from: N3, to: N2, weight: -0.5504919848725329 }
    w17: { from: speed, to: N2, weight: -3.8895007447994656 }
    w18: { from: speed, to: N2, weight: -4.987549754012446 }
    w19: { from: N1, to: N2, weight: 7.746925750890046 }
    w20: { from: N2, to: N2, weight: 9.146966079576217 }
    w21: { from: food, to: N3, weight: -4.888493469578017 }
    w22: { from: speed, to: N3, weight: 8.16956107190179 }
    w23: { from: speed, to: N3, weight: -8.135163104111918 }
    w24: { from: N2, to: N3, weight: -1.4017123442984936 }
    w26: { from: food, to: N3, weight: 8.387467913604866 }
    w27: { from: food, to: N3, weight: 3.3473727964271145 }
    w28: { from: N2, to: N3, weight: -4.7983186758161045 }
    w29: { from: N2, to: N3, weight: 4.248672471634178 }
  motors:
    motor.signal: N1
    motor.forward: N2
    motor.reverse: N3
  tunings: {}
genome:
  - motors 0 1 2
  - neuron 0.6914967314675264 0.8163438780535681 0 0.7026059238276818 1 0.12764446069789304 0 0.24004754182216692 3 0.6638432184114713 2 0.6979574522724108 0 0.7257108275888929 0 0.8244792159757337 1 0.07802974006874275 1 0.34751465573645934 2 0.7998803961684618
  - neuron 0.5964100817672804 0.6935690743831631 2 0.6753216660952946 3 0.6024250440722448 0 0.2160362619100451 4 0.27360926115894557 1 0.5379550094076274 4 0.4724754007563734 1 0.3055249627600267 1 0.2506225122993777 2 0.8873462875445023 3 0.9573483039788108
  - neuron 0.4352205880229454 0.9742152900141108 0 0.25557532652109916 1 0.9084780535950894 1 0.09324184479440412 3 0.4299143827850753 4 0.6490695033765922 0 0.9193733956802433 0 0.6673686398213557 3 0.2600840662091948 3 0.7124336235817089 2 0.06003861748643613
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
  - 326 3 0.8794824312717305 0.8639141260107671 0.8422267002020533 0.215
  - 350 3 0.8940958198322914 0.8628959855913834 0.8994729346479954 0.275
  - 375 3 0.9524368296123521 0.706765118840298 0.9519159701108454 0.49
  - 376 4 0.9042399858359559 0.8288181676716493 0.9056343174645523 0.455
  - 400 4 0.9823544727241766 0.9500878656256413 0.9789438973411164 0.925
  - 425 4 0.9779230534172848 0.9477195548713232 0.9829751405923317 0.97
  - 450 4 0.9819860176112798 0.968109741357951 0.9796641076254728 0.92
  - 475 4 0.9847331494807536 0.9631310575189447 0.9818186093695651 0.97
  - 500 4 0.9796383111146891 0.9755922255318692 0.9842991626846903 0.965
  - 525 4 0.9940352698581912 0.9876258290005814 0.9845351296042574 0.98
  - 550 4 0.9879906999532774 0.9856854732809565 0.9823265336449297 0.96
  - 575 4 0.9864840807201487 0.9805163464996844 0.9839561467729827 0.98
  - 600 4 0.9866851232540758 0.9833881550141517 0.9860851989699201 0.99
