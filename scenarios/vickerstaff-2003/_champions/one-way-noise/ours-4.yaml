formatVersion: 1
scenario: vickerstaff-2003/one-way-noise
variant: ours
formerly: repaired
replicate: 4
sets: []
found: { generation: 825, stage: 4 }
budget: { generations: 900, evaluations: 25500, trials: 352528, agentSteps: 397499369, restarts: 1, unscored: 0 }
pick: 0.9207098034868167 0.345  # fitness and success, on trials kept for ranking
network:
  cells:
    N1: { layer: 0, tau: 442.97169055634515, gain: 0.5742967578028438 }
    N2: { layer: 0, tau: 1.4025731413098406, gain: 10.115011196558697 }
    N3: { layer: 0, tau: 570.0572859772406, gain: 51.89687146224796 }
  links:
    w7: { from: speed, to: N1, weight: 9.63808130769294 }
    w12: { from: speed, to: N2, weight: 9.770690011368728 }
    w19: { from: N2, to: N2, weight: -7.536065716577587 }
    w20: { from: N2, to: N2, weight: -4.8906624431568835 }
    w21: { from: N1, to: N3, weight: -9.180030176260223 }
    w22: { from: food, to: N3, weight: 2.346114385752255 }
    w23: { from: food, to: N3, weight: 8.612735771964786 }
    w24: { from: food, to: N3, weight: 7.297219294297818 }
    w25: { from: N2, to: N3, weight: 9.535547742917998 }
    w26: { from: N2, to: N3, weight: -5.996632624717126 }
    w27: { from: N1, to: N3, weight: -7.264764396992525 }
    w29: { from: food, to: N3, weight: 4.242808620187219 }
    w30: { from: N3, to: N3, weight: -9.053341726088355 }
  motors:
    motor.signal: N3
    motor.forward: N1
    motor.reverse: N3
  tunings: {}
genome:
  - motors 2 0 2
  - neuron 0.5870088759899103 0.18978409111873806 3 0.7035436745147273 3 0.32734261655168706 2 0.1721777532227814 0 0.8969657828015773 4 0.03218951002494719 4 0.8143036056539447 1 0.9819040653846469 3 0.227595345276413 1 0.8675156956685742 2 0.6948236976299565
  - neuron 0.1484295445978454 0.5012415919596264 3 0.20803269678502911 1 0.9885345005684364 4 0.03862243302098001 3 0.36303258379591863 3 0.2759617926437167 4 0.11067604826422728 0 0.9051470428286528 3 0.7990886452040361 3 0.12319671417112066 3 0.2554668778421558
  - neuron 0.6062303368023916 0.6787852944349695 2 0.04099849118698884 0 0.6173057192876128 0 0.9306367885982394 0 0.8648609647148909 3 0.9767773871459 3 0.20016836876414368 2 0.13676178015037377 4 0.2599252550843678 0 0.712140431009361 4 0.047332913695582235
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
  - 1 1 0.9594331894778424 0.5955484568822413 0.9303700561770825 0.01
  - 25 1 0.995762279774792 0.995682673544123 0.9949623294115524 0.005
  - 26 2 0.47197780688780977 0.03975502176763633 0.4684576057245283 0
  - 50 2 0.9081817977124447 0.869422023056433 0.8992062248017529 0.22
  - 75 2 0.9235700292873139 0.8827514139261372 0.8893661300828006 0.265
  - 100 2 0.9594894697327374 0.9393312770924669 0.9466061369915576 0.49
  - 125 2 0.9455490607331273 0.8845153243583659 0.9445620523754508 0.505
  - 150 2 0.9354370698379626 0.9091920692265092 0.9314119928787732 0.365
  - 175 2 0.9324560109851676 0.686543625939156 0.9410403827298205 0.395
  - 176 1 0.8396476944834262 0.2508363464122311 0.813659876572586 0.005
  - 200 1 0.9954507460811624 0.9586434848765693 0.996034226398286 0
  - 201 2 0.8866425833606049 0.04146447091853903 0.8806368383839539 0.17
  - 225 2 0.9585573379548169 0.9383309401767249 0.9490986269149343 0.44
  - 250 2 0.9774386581627691 0.8574400922450466 0.963914842901113 0.695
  - 251 3 0.23988249501791417 0.018859429833922095 0.13827202341150419 0.035
  - 275 3 0.9050733021152704 0.885031412881666 0.8747485367893367 0.205
  - 300 3 0.8846107431690525 0.8749563429249853 0.8722448221202831 0.23
  - 325 3 0.8965896872387511 0.8846174511549447 0.869769639070511 0.185
  - 350 3 0.8676967041289176 0.853534135278009 0.8447273328239647 0.165
  - 375 3 0.8773335985530055 0.8566099393577932 0.8691916338532382 0.215
  - 400 3 0.8544829504709578 0.8364770407109169 0.8560424105579529 0.185
  - 425 3 0.8940571346931759 0.8493713053067553 0.8624903041347792 0.215
  - 450 3 0.8958463117965143 0.8792622437423903 0.8822501605932875 0.24
  - 475 3 0.8790424045333425 0.8688579671857561 0.8805545100978028 0.245
  - 500 3 0.882597470000871 0.879673972220157 0.8767558129121583 0.19
  - 525 3 0.8820536828870364 0.8659118395272132 0.8772644394249288 0.24
  - 550 3 0.9141878623964559 0.9096919463996868 0.8761297640941456 0.235
  - 575 3 0.8756506301611636 0.8619481341214663 0.8689838919940914 0.19
  - 600 3 0.87594064099752 0.8589739962337661 0.880804237259149 0.225
  - 625 3 0.902752970978445 0.8776267316697612 0.8817014694049787 0.265
  - 650 3 0.9018227946503431 0.8751011054956733 0.8831566058328073 0.27
  - 651 4 0.823093749639019 0.8140435695047824 0.8360718170446657 0.26
  - 675 4 0.933233310983342 0.9160768367168809 0.9022813484033363 0.31
  - 700 4 0.9304211108590893 0.9219985269833747 0.9168162123499267 0.36
  - 725 4 0.9422830216416876 0.9282495215398685 0.916402664879607 0.36
  - 750 4 0.9557541784591999 0.941874363733763 0.9189055418863336 0.35
  - 775 4 0.9192425129732266 0.9137848522988624 0.9226895348609575 0.345
  - 800 4 0.9352629775309766 0.9331330678678649 0.9251481183734165 0.38
  - 825 4 0.9530113815273786 0.9448888827981976 0.9263352300646109 0.385
  - 850 4 0.9497842070761353 0.9422703189039078 0.9163104914500125 0.375
  - 875 4 0.9507844555796098 0.9359284290933275 0.925260340476422 0.39
  - 900 4 0.9171484470814718 0.9096001529587908 0.9244288306822359 0.35
