formatVersion: 1
scenario: vickerstaff-2005/exp-1b-seeded
variant: ours
formerly: repaired
replicate: 1
sets: []
found: { generation: 1600, stage: 3 }
budget: { generations: 1650, evaluations: 73800, trials: 651448, agentSteps: 822065210, restarts: 0, unscored: 0 }
pick: 0.6446520776217315 0.0925  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 0.4912947456796167, bias: -34.29618021609993, v0: 50 }
    left: { layer: 0, tau: 0.010349378597397072, bias: 17.163568382536113, v0: -46.500465575488825 }
    right: { layer: 0, tau: 0.010349378597397072, bias: 17.163568382536113, v0: -46.500465575488825 }
    NL1: { layer: 0, tau: 7.3327511198407995, bias: -20.93362928764449, v0: 21.899458977468303 }
    NR1: { layer: 0, tau: 7.3327511198407995, bias: -20.93362928764449, v0: 21.899458977468303 }
    NL2: { layer: 0, tau: 82.01478696370961, bias: 39.13542207718545, v0: 2.8131082353237815 }
    NR2: { layer: 0, tau: 82.01478696370961, bias: 39.13542207718545, v0: 2.8131082353237815 }
    NL3: { layer: 0, tau: 0.015136335366486295, bias: 50, v0: -45.5009696578848 }
    NR3: { layer: 0, tau: 0.015136335366486295, bias: 50, v0: -45.5009696578848 }
  links:
    L1: { from: compass.1, to: left, weight: 8.36027705488165 }
    R1: { from: compass.2, to: right, weight: 8.36027705488165 }
    L3: { from: beacon.left, to: left, weight: 25.051054214901498 }
    R3: { from: beacon.right, to: right, weight: 25.051054214901498 }
    L4: { from: beacon.left, to: right, weight: -30.75029330820381 }
    R4: { from: beacon.right, to: left, weight: -30.75029330820381 }
    L5: { from: NL1, to: left, weight: -6.975487103339077 }
    R5: { from: NR1, to: right, weight: -6.975487103339077 }
    L6: { from: NL1, to: right, weight: 5.274034743338959 }
    R6: { from: NR1, to: left, weight: 5.274034743338959 }
    L7: { from: NL2, to: left, weight: -19.293519982822133 }
    R7: { from: NR2, to: right, weight: -19.293519982822133 }
    L8: { from: NL2, to: right, weight: 6.313725173938252 }
    R8: { from: NR2, to: left, weight: 6.313725173938252 }
    L9: { from: NL3, to: left, weight: -15.404268124592548 }
    R9: { from: NR3, to: right, weight: -15.404268124592548 }
    L10: { from: NL3, to: right, weight: 3.8025793947630575 }
    R10: { from: NR3, to: left, weight: 3.8025793947630575 }
    L11: { from: compass.1, to: NL1, weight: 24.395410192121545 }
    R11: { from: compass.2, to: NR1, weight: 24.395410192121545 }
    L12: { from: compass.1, to: NR1, weight: -93.01123533565452 }
    R12: { from: compass.2, to: NL1, weight: -93.01123533565452 }
    L13: { from: beacon.left, to: NL1, weight: 29.327754798930386 }
    R13: { from: beacon.right, to: NR1, weight: 29.327754798930386 }
    L14: { from: beacon.left, to: NR1, weight: -22.08546947570599 }
    R14: { from: beacon.right, to: NL1, weight: -22.08546947570599 }
    L15: { from: NL1, to: NL1, weight: 4.789299932308126 }
    R15: { from: NR1, to: NR1, weight: 4.789299932308126 }
    L16: { from: NL1, to: NR1, weight: 7.189126530066204 }
    R16: { from: NR1, to: NL1, weight: 7.189126530066204 }
    L17: { from: NL2, to: NL1, weight: 48.27232745710546 }
    R17: { from: NR2, to: NR1, weight: 48.27232745710546 }
    L18: { from: NL2, to: NR1, weight: -36.998505978353656 }
    R18: { from: NR2, to: NL1, weight: -36.998505978353656 }
    L19: { from: NL3, to: NL1, weight: -4.047897697429818 }
    R19: { from: NR3, to: NR1, weight: -4.047897697429818 }
    L20: { from: NL3, to: NR1, weight: 17.741007676428765 }
    R20: { from: NR3, to: NL1, weight: 17.741007676428765 }
    L31: { from: compass.1, to: NL3, weight: 13.694407621771347 }
    R31: { from: compass.2, to: NR3, weight: 13.694407621771347 }
    L32: { from: compass.1, to: NR3, weight: -6.3623482181685205 }
    R32: { from: compass.2, to: NL3, weight: -6.3623482181685205 }
    L33: { from: beacon.left, to: NL3, weight: -20.83299937519078 }
    R33: { from: beacon.right, to: NR3, weight: -20.83299937519078 }
    L34: { from: beacon.left, to: NR3, weight: -41.01930526269886 }
    R34: { from: beacon.right, to: NL3, weight: -41.01930526269886 }
    L35: { from: NL1, to: NL3, weight: -30.171091968095666 }
    R35: { from: NR1, to: NR3, weight: -30.171091968095666 }
    L36: { from: NL1, to: NR3, weight: -19.075692289241616 }
    R36: { from: NR1, to: NL3, weight: -19.075692289241616 }
    L37: { from: NL2, to: NL3, weight: -32.95163406931749 }
    R37: { from: NR2, to: NR3, weight: -32.95163406931749 }
    L38: { from: NL2, to: NR3, weight: 11.876152248741505 }
    R38: { from: NR2, to: NL3, weight: 11.876152248741505 }
    L39: { from: NL3, to: NL3, weight: -38.29074256322069 }
    R39: { from: NR3, to: NR3, weight: -38.29074256322069 }
    L41: { from: NL3, to: left, weight: -13.648181878270066 }
    R41: { from: NR3, to: right, weight: -13.648181878270066 }
    L43: { from: speed, to: forward, weight: 98.21403294532911 }
    R43: { from: speed, to: forward, weight: 98.21403294532911 }
    L45: { from: compass.1, to: right, weight: 2.457467181170017 }
    R45: { from: compass.2, to: left, weight: 2.457467181170017 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.3382684238896344 0.806382430597936 0.7446531704330112
  - motor 101 0.0029828548895396434 0.48183589825956585 0.224795129810907
  - cell 200 0.5730533889801922 0.47539049672418054 0.5342678001740576
  - cell 201 0.7827784322274415 0.9504408057061485 0.46904449741894383
  - cell 202 0.03600414831208376 0.5065775737732457 0.6198884517265746
  - link 1000 1 101 0 0.5418013852744082
  - link 1001 1 101 1 0.5002675145479458
  - link 1002 0 101 0 0.6252552710745075
  - link 1003 0 101 1 0.346248533458981
  - link 1004 200 101 0 0.4651225644833046
  - link 1005 200 101 1 0.5263701737166948
  - link 1006 201 101 0 0.4035324000858893
  - link 1007 201 101 1 0.5315686258696912
  - link 1008 202 101 0 0.42297865937703727
  - link 1009 202 101 1 0.5190128969738153
  - link 1010 1 200 0 0.6219770509606077
  - link 1011 1 200 1 0.03494382332172741
  - link 1012 0 200 0 0.6466387739946519
  - link 1013 0 200 1 0.38957265262147
  - link 1014 200 200 0 0.5239464996615406
  - link 1015 200 200 1 0.535945632650331
  - link 1016 201 200 0 0.7413616372855273
  - link 1017 201 200 1 0.3150074701082317
  - link 1018 202 200 0 0.47976051151285093
  - link 1019 202 200 1 0.5887050383821438
  - link 1020 1 201 0 0.9148777655926731
  - link 1021 1 201 1 0.4384638099117908
  - link 1022 0 201 0 0.9932655695772374
  - link 1023 0 201 1 0.811686864472017
  - link 1024 200 201 0 0.9837260797964684
  - link 1025 200 201 1 0.7772022336164731
  - link 1026 201 201 0 0.461635108047582
  - link 1027 201 201 1 0.609630218268853
  - link 1028 202 201 0 0.0037672988515115025
  - link 1029 202 201 1 0.22312564635340593
  - link 1030 1 202 0 0.5684720381088567
  - link 1031 1 202 1 0.4681882589091574
  - link 1032 0 202 0 0.39583500312404607
  - link 1033 0 202 1 0.2949034736865057
  - link 1034 200 202 0 0.3491445401595217
  - link 1035 200 202 1 0.4046215385537919
  - link 1036 201 202 0 0.33524182965341254
  - link 1037 201 202 1 0.5593807612437075
  - link 1038 202 202 0 0.30854628718389654
  - link 1039 202 202 1 0.4681668949002472
  - link 1040 202 101 0 0.4317590906086497
  - link 1041 1 100 0 0.5635086974349418
  - link 1042 3 100 0 0.9910701647266456
  - link 1043 100 100 0 0.7830696785889211
  - link 1044 1 101 1 0.5122873359058501
  - link 1045 202 101 1 0.5098558033191225
  - link 1046 202 100 1 0.5416024377905465
  - link 1047 1 201 1 0.19146413714109967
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
  - 1 1 0.0890610006147657 0.08891592691462213 0.09102508322831555 0
  - 50 1 0.6237744419972576 0.6233383418079357 0.63709341051946 0
  - 100 1 0.6339853797023861 0.6297305979174382 0.6306233194525628 0
  - 150 1 0.6407653118840339 0.6404249797202619 0.6373999007674871 0
  - 200 1 0.6318653980520372 0.6289091308264037 0.6205794285966086 0
  - 250 1 0.6419669465585833 0.6387230588687048 0.6363350705048237 0
  - 300 1 0.6523673381356758 0.6516212476265371 0.6378541864130753 0
  - 301 2 0.6287698218417641 0.6287698218417641 0.6378541864130753 0
  - 350 2 0.6327563214641763 0.6308900427406707 0.6382843304676499 0
  - 400 2 0.6393083826504364 0.6378512617532192 0.6382020927054356 0
  - 450 2 0.6422025984438169 0.6392535899031047 0.6386851653198683 0
  - 500 2 0.6382382604096218 0.6370348609715959 0.638876506639442 0
  - 550 2 0.6439408757397626 0.6415704270232481 0.6385079677074088 0
  - 600 2 0.6406714794735405 0.6391116814956966 0.6393374015616535 0
  - 650 2 0.6299550229914326 0.6275931361401882 0.6391229228169139 0
  - 700 2 0.6339750058665928 0.6324178890898715 0.6396353550779473 0
  - 750 2 0.6422086820792927 0.6411947663375355 0.6394722679113056 0
  - 800 2 0.629978121293105 0.6285497843317062 0.639527450633882 0
  - 850 2 0.6483148137456531 0.6469029583788567 0.6364185376004583 0
  - 900 2 0.638286530855232 0.6355314589754294 0.639888801715266 0
  - 950 2 0.6473942685942345 0.6455923941529765 0.6394958805322568 0
  - 1000 2 0.6305005897177387 0.6273363253353653 0.6395370539252049 0
  - 1050 2 0.643868286894773 0.6397738417490082 0.638096710297773 0
  - 1100 2 0.6449540611313189 0.6414797262089038 0.6395645482419287 0
  - 1150 2 0.6427163627531666 0.6351862247801334 0.6396005463802183 0
  - 1200 2 0.6392060001066248 0.6358413627459483 0.6391275836367694 0
  - 1250 2 0.6466085243885278 0.6444704621549187 0.6391308824393443 0
  - 1300 2 0.6381065144843736 0.6345771773381425 0.6387916180575981 0
  - 1350 2 0.6393065810578862 0.6372703679682648 0.6395981685786609 0
  - 1400 2 0.6306927867656875 0.6287046691384067 0.6377296885678416 0
  - 1450 2 0.6263910124678631 0.6240966881539749 0.6387833485520285 0
  - 1500 2 0.6335700348317462 0.6309724470234774 0.6359453433732055 0
  - 1501 3 0.6399592437322704 0.6107854363894455 0.6142729679017627 0.0725
  - 1550 3 0.6577705366249808 0.6282886608020363 0.6399429517359466 0.12
  - 1600 3 0.659314375907279 0.6284563765966902 0.6450167608927153 0.125
  - 1650 3 0.6916293758514499 0.6476806572316324 0.6441808003255335 0.145
