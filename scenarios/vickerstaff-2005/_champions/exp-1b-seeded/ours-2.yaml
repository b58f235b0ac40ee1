formatVersion: 1
scenario: vickerstaff-2005/exp-1b-seeded
variant: ours
formerly: repaired
replicate: 2
sets: []
found: { generation: 1600, stage: 3 }
budget: { generations: 1650, evaluations: 73800, trials: 651840, agentSteps: 891940301, restarts: 0, unscored: 0 }
pick: 0.6590253785039379 0.15  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 0.012299854159354164, bias: 0.9408272603684011, v0: 38.242438926936444 }
    left: { layer: 0, tau: 0.010402835455244333, bias: 13.249554030550144, v0: -37.60083323227876 }
    right: { layer: 0, tau: 0.010402835455244333, bias: 13.249554030550144, v0: -37.60083323227876 }
    NL1: { layer: 0, tau: 10.400231100101875, bias: -31.028834020194004, v0: 31.985249782581235 }
    NR1: { layer: 0, tau: 10.400231100101875, bias: -31.028834020194004, v0: 31.985249782581235 }
    NL2: { layer: 0, tau: 9.750800889920162, bias: -9.161949772290761, v0: 41.230645678815776 }
    NR2: { layer: 0, tau: 9.750800889920162, bias: -9.161949772290761, v0: 41.230645678815776 }
    NL3: { layer: 0, tau: 0.017649013124145393, bias: 50, v0: -21.857966844329198 }
    NR3: { layer: 0, tau: 0.017649013124145393, bias: 50, v0: -21.857966844329198 }
  links:
    L1: { from: compass.1, to: left, weight: 5.385218663578485 }
    R1: { from: compass.2, to: right, weight: 5.385218663578485 }
    L2: { from: compass.1, to: right, weight: 1.1226722739424702 }
    R2: { from: compass.2, to: left, weight: 1.1226722739424702 }
    L3: { from: beacon.left, to: left, weight: 20.38345165562167 }
    R3: { from: beacon.right, to: right, weight: 20.38345165562167 }
    L4: { from: beacon.left, to: right, weight: -23.197640534837035 }
    R4: { from: beacon.right, to: left, weight: -23.197640534837035 }
    L5: { from: NL1, to: left, weight: -10.683376718470598 }
    R5: { from: NR1, to: right, weight: -10.683376718470598 }
    L6: { from: NL1, to: right, weight: 9.371970643770638 }
    R6: { from: NR1, to: left, weight: 9.371970643770638 }
    L7: { from: NL2, to: left, weight: -14.698184947659044 }
    R7: { from: NR2, to: right, weight: -14.698184947659044 }
    L8: { from: NL2, to: right, weight: 5.431968183078311 }
    R8: { from: NR2, to: left, weight: 5.431968183078311 }
    L9: { from: NL3, to: left, weight: -24.392581673338327 }
    R9: { from: NR3, to: right, weight: -24.392581673338327 }
    L10: { from: NL3, to: right, weight: 33.113134022463555 }
    R10: { from: NR3, to: left, weight: 33.113134022463555 }
    L12: { from: compass.1, to: NR1, weight: -93.66598586714896 }
    R12: { from: compass.2, to: NL1, weight: -93.66598586714896 }
    L13: { from: beacon.left, to: NL1, weight: 28.648764196562382 }
    R13: { from: beacon.right, to: NR1, weight: 28.648764196562382 }
    L14: { from: beacon.left, to: NR1, weight: -25.568693404822795 }
    R14: { from: beacon.right, to: NL1, weight: -25.568693404822795 }
    L15: { from: NL1, to: NL1, weight: 9.902429408099238 }
    R15: { from: NR1, to: NR1, weight: 9.902429408099238 }
    L16: { from: NL1, to: NR1, weight: 10.646190765706791 }
    R16: { from: NR1, to: NL1, weight: 10.646190765706791 }
    L17: { from: NL2, to: NL1, weight: 45.95052965781119 }
    R17: { from: NR2, to: NR1, weight: 45.95052965781119 }
    L18: { from: NL2, to: NR1, weight: -28.18243203990876 }
    R18: { from: NR2, to: NL1, weight: -28.18243203990876 }
    L20: { from: NL3, to: NR1, weight: 13.419443947884858 }
    R20: { from: NR3, to: NL1, weight: 13.419443947884858 }
    L31: { from: compass.1, to: NL3, weight: 13.900276365806661 }
    R31: { from: compass.2, to: NR3, weight: 13.900276365806661 }
    L33: { from: beacon.left, to: NL3, weight: -25.02274719899249 }
    R33: { from: beacon.right, to: NR3, weight: -25.02274719899249 }
    L35: { from: NL1, to: NL3, weight: -42.17635914436784 }
    R35: { from: NR1, to: NR3, weight: -42.17635914436784 }
    L36: { from: NL1, to: NR3, weight: -17.971699794985312 }
    R36: { from: NR1, to: NL3, weight: -17.971699794985312 }
    L37: { from: NL2, to: NL3, weight: -12.64365494454384 }
    R37: { from: NR2, to: NR3, weight: -12.64365494454384 }
    L38: { from: NL2, to: NR3, weight: 8.597125340838787 }
    R38: { from: NR2, to: NL3, weight: 8.597125340838787 }
    L39: { from: NL3, to: NL3, weight: -48.185529011699124 }
    R39: { from: NR3, to: NR3, weight: -48.185529011699124 }
    L40: { from: NL3, to: NR3, weight: -12.190019554312983 }
    R40: { from: NR3, to: NL3, weight: -12.190019554312983 }
    L41: { from: NL3, to: right, weight: -24.93790644035016 }
    R41: { from: NR3, to: left, weight: -24.93790644035016 }
    L45: { from: compass.1, to: NR3, weight: -4.823623678197549 }
    R45: { from: compass.2, to: NL3, weight: -4.823623678197549 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.017979992399046685 0.509408272603684 0.8824243892693644
  - motor 101 0.003430345835319981 0.4985206556529733 0.25796655232974053
  - cell 200 0.603408597944062 0.4629851571524799 0.5465790004713924
  - cell 201 0.5978080576584401 0.9389039780994096 0.3817829809658405
  - cell 202 0.049344085211390665 0.387882348184712 0.9042710171020596
  - link 1000 1 101 0 0.5269260933178924
  - link 1001 1 101 1 0.5056133613697124
  - link 1002 0 101 0 0.6019172582781084
  - link 1003 0 101 1 0.3840117973258148
  - link 1004 200 101 0 0.44658311640764703
  - link 1005 200 101 1 0.5468598532188532
  - link 1006 201 101 0 0.4265090752617048
  - link 1007 201 101 1 0.5271598409153916
  - link 1008 202 101 0 0.37803709163330834
  - link 1009 202 101 1 0.6655656701123177
  - link 1010 1 200 0 0.5046000749214825
  - link 1011 1 200 1 0.0316700706642552
  - link 1012 0 200 0 0.6432438209828119
  - link 1013 0 200 1 0.372156532975886
  - link 1014 200 200 0 0.5495121470404962
  - link 1015 200 200 1 0.5532309538285339
  - link 1016 201 200 0 0.729752648289056
  - link 1017 201 200 1 0.3590878398004562
  - link 1018 202 200 0 0.5133809350781708
  - link 1019 202 200 1 0.5670972197394243
  - link 1020 1 201 0 0.14647526192628735
  - link 1021 1 201 1 0.24491381980258975
  - link 1022 0 201 0 0.5005921252057276
  - link 1023 0 201 1 0.7360902166486254
  - link 1024 200 201 0 0.7020105158470178
  - link 1025 200 201 1 0.5275018176268484
  - link 1026 201 201 0 0.4981427982429436
  - link 1027 201 201 1 0.9362983571848141
  - link 1028 202 201 0 0.11673121094461969
  - link 1029 202 201 1 0.7615935725047375
  - link 1030 1 202 0 0.5695013818290333
  - link 1031 1 202 1 0.5033240137052276
  - link 1032 0 202 0 0.37488626400503755
  - link 1033 0 202 1 0.5036883174861926
  - link 1034 200 202 0 0.2891182042781608
  - link 1035 200 202 1 0.4101415010250734
  - link 1036 201 202 0 0.43678172527728076
  - link 1037 201 202 1 0.5429856267041939
  - link 1038 202 202 0 0.2590723549415044
  - link 1039 202 202 1 0.4390499022284351
  - link 1040 202 101 1 0.37531046779824917
  - link 1041 1 200 0 0.5226243657142454
  - link 1042 3 202 0 0.5080085264206158
  - link 1043 3 200 1 0.5009785714300986
  - link 1044 1 202 1 0.47588188160901224
  - link 1045 202 201 0 0.48824520347133615
  - link 1046 202 200 0 0.5012117535782825
  - link 1047 3 101 1 0.5218758465402449
settings:
  body: ideal
  body.forwardNoise: 0.01
  body.forwardNoiseRate: 20
  body.maxSpeed: 1
  body.turnGain: 150
  body.turnNoise: 0.01
  body.turnNoiseRate: 20
  compass: cosine
  compass.directions: "[-45, 45]"
  compass.noise: 0.01
  compass.noiseRate: 20
  encoding: bilateral-links
  encoding.addShare: 0.375
  encoding.centreCells: true
  encoding.fastMotors: true
  encoding.fullyLinked: "[compass, beacon]"
  encoding.maxCells: 3
  encoding.minCells: 3
  encoding.mutationRate: 0.05
  encoding.mutationSize: 0.02
  encoding.newWeight: 4
  encoding.structureRate: 0
  evolution.checkEvery: 50
  evolution.checkTrials: 400
  evolution.from.of: vickerstaff-2005/exp-1a
  evolution.from.variant: repaired
  evolution.generations: 2000
  evolution.prefix: 2
  evolution.prune: 0.01
  evolution.ranges.alpha: "[0.01, 1000]"
  evolution.ranges.bias: "[-50, 50]"
  evolution.ranges.tau: "[0.01, 1000]"
  evolution.ranges.v0: "[-50, 50]"
  evolution.ranges.weight: "[-100, 100]"
  evolution.replicates: 3
  evolution.set.task.sectors: 8
  evolution.stages: "add-links, sharpen, finish"
  evolution.stages.add-links.generations: 300
  evolution.stages.add-links.set.encoding.addShare: 1
  evolution.stages.add-links.set.encoding.maxLinks: 48
  evolution.stages.add-links.set.encoding.mutationRate: 0.03
  evolution.stages.add-links.set.encoding.mutationScales: "[0.03, 0.1, 1, 10]"
  evolution.stages.add-links.set.encoding.structureRate: 0.3
  evolution.stages.add-links.set.selection: elitist-truncation
  evolution.stages.add-links.set.selection.elite: 5
  evolution.stages.add-links.set.selection.population: 30
  evolution.stages.add-links.set.step: 0.004
  evolution.stages.add-links.set.task.nestRadius: 0
  evolution.stages.finish.generations: 150
  evolution.stages.finish.set.fitness.halfMiss: 0.1
  evolution.stages.finish.set.step: 0.002
  evolution.stages.finish.set.task.sectors: 16
  evolution.stages.finish.trials: 16
  evolution.stages.finish.untilSuccess: 0.98
  evolution.stages.sharpen.generations: 1200
  evolution.stages.sharpen.set.encoding.mutationRate: 0
  evolution.stages.sharpen.set.selection.spread: 0.002
  evolution.stages.sharpen.set.step: 0.004
  evolution.stages.sharpen.set.task.nestRadius: 0
  evolution.trials: 8
  fitness: four-phase
  neuron: ctrnn
  neuron.over: "[modctrnn]"
  numericsVersion: 1
  seed: 1
  selection: cma-es
  selection.elite: 5
  selection.over: "[elitist-truncation]"
  selection.population: 48
  selection.spread: 0.02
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
  task.maxHold: 0.5
  task.minBeacons: 1
  task.nestRadius: 0.01
  task.outboundLimit: 2
  trials: 1000
  ancestor: 9c5e28445ea0b3bc3e721cd8b5576400
code:
  contracts: 31c2470151802cb5
  encoding bilateral-links: 0ee759f22aabba60
  engine: 069f1b842771bbae
  fitness four-phase: 679e6b47ba2f44dc
  hardware ideal: 926cac62a8e34b5b
  neuron ctrnn: 6035d280c2c3a6c7
  neuron modctrnn: 6035d280c2c3a6c7
  selection cma-es: 20c30ad57899755d
  selection elitist-truncation: 20c30ad57899755d
  sensor beacon: f5ae1d1b56850de4
  sensor cosine: f5ae1d1b56850de4
  sensor food: f5ae1d1b56850de4
  sensor speed: f5ae1d1b56850de4
  task beacons: f15164cadc6898a2
checks:  # generation, stage, best and median fitness, then fitness and success on the fixed trials
  - 1 1 0.09488316747183329 0.09480811874014661 0.09176258477464508 0
  - 50 1 0.6095553002597203 0.6029629891094435 0.6095437654313552 0
  - 100 1 0.6109556878441459 0.606104839097564 0.6067939425715685 0
  - 150 1 0.6213312179072741 0.6203431936032733 0.6348203401352921 0
  - 200 1 0.6345824001009274 0.6326798714467542 0.6230359159108048 0
  - 250 1 0.6413927140153541 0.6377762019925576 0.6382960247828962 0
  - 300 1 0.6424103326046098 0.6414219961298526 0.6392152910557002 0
  - 301 2 0.6477269684001857 0.6477269684001857 0.6392152910557002 0
  - 350 2 0.6256826838815683 0.622873462773732 0.6412727478726807 0
  - 400 2 0.6522155965201296 0.6493267053397418 0.6414107852845591 0
  - 450 2 0.6394181946798444 0.6350542025988417 0.6418214920264469 0
  - 500 2 0.6474675939863711 0.6458441978884043 0.6415634708560539 0
  - 550 2 0.6487105177953 0.645780620840043 0.6413304624595411 0
  - 600 2 0.638868898428066 0.6359184402154727 0.6413226990950212 0
  - 650 2 0.6517555083313806 0.6490093877804107 0.6418595887475879 0
  - 700 2 0.6605927493935813 0.657674023375172 0.6417878272594605 0
  - 750 2 0.6420893530866852 0.6398934813887325 0.6417607666646981 0
  - 800 2 0.6382064081008092 0.6325532978260274 0.6420309990234676 0
  - 850 2 0.6310967080850272 0.6275632081608136 0.6418099392100309 0
  - 900 2 0.6455974361301267 0.6434631567986628 0.6420545417578357 0
  - 950 2 0.6410697019863976 0.638181896722849 0.6417417943055633 0
  - 1000 2 0.6503113197842117 0.6470067762598984 0.6418846541246752 0
  - 1050 2 0.6331719788638256 0.6306490445995447 0.6409597907995122 0
  - 1100 2 0.6504388972351964 0.6493562174614738 0.6419254643523282 0
  - 1150 2 0.6290155658850628 0.6267764169645449 0.6413561682056891 0
  - 1200 2 0.6302418240403396 0.6272322975663988 0.6420826868575601 0
  - 1250 2 0.6479454446850066 0.6446734075873473 0.6418609942133977 0
  - 1300 2 0.6530237637755283 0.6488418487375524 0.642102911533702 0
  - 1350 2 0.6537792681448753 0.6496691970245111 0.6418157416722162 0
  - 1400 2 0.6294718089949778 0.6266972397275213 0.6420399008292815 0
  - 1450 2 0.6447046335204353 0.6395402888538873 0.6413718320848852 0
  - 1500 2 0.6435775007178427 0.6400871774338301 0.6414404127622413 0
  - 1501 3 0.6450503470953736 0.6183944695946656 0.6237403831874812 0.1075
  - 1550 3 0.6694013599869881 0.6466002375344624 0.6411221652025075 0.1175
  - 1600 3 0.6524218029807264 0.6135461186530734 0.6466212166611065 0.14
  - 1650 3 0.6708171440883046 0.6453320235642274 0.641814073830612 0.115
