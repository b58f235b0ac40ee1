formatVersion: 1
scenario: vickerstaff-2005/evolvability
variant: our-ctrnn
formerly: ctrnn
replicate: 5
sets: []
found: { generation: 2200, stage: 2 }
budget: { generations: 3000, evaluations: 144000, trials: 1179200, agentSteps: 926136716, restarts: 4, unscored: 0 }
pick: 0.6104334840270907 0.0725  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 0.1155355656908754, bias: 9.33831941194665, v0: 14.275291677261166 }
    left: { layer: 0, tau: 0.010173587992494085, bias: -0.2421449769383912, v0: 1.898172915981867 }
    right: { layer: 0, tau: 0.010173587992494085, bias: -0.2421449769383912, v0: 1.898172915981867 }
    NL1: { layer: 0, tau: 9.61477977733692, bias: -1.970766911628715, v0: 1.5507429869994453 }
    NR1: { layer: 0, tau: 9.61477977733692, bias: -1.970766911628715, v0: 1.5507429869994453 }
    NL2: { layer: 0, tau: 41.12469024126839, bias: -25.95470407830866, v0: 25.912432282133082 }
    NR2: { layer: 0, tau: 41.12469024126839, bias: -25.95470407830866, v0: 25.912432282133082 }
    NL3: { layer: 0, tau: 0.5433009194974713, bias: -8.830620057162022, v0: 13.44560855045696 }
    NR3: { layer: 0, tau: 0.5433009194974713, bias: -8.830620057162022, v0: 13.44560855045696 }
  links:
    L1: { from: compass.1, to: left, weight: -2.967393000038669 }
    R1: { from: compass.2, to: right, weight: -2.967393000038669 }
    L2: { from: compass.1, to: right, weight: -0.42355763702843774 }
    R2: { from: compass.2, to: left, weight: -0.42355763702843774 }
    L3: { from: beacon.left, to: left, weight: 22.581193567081215 }
    R3: { from: beacon.right, to: right, weight: 22.581193567081215 }
    L4: { from: beacon.left, to: right, weight: -14.568828514908233 }
    R4: { from: beacon.right, to: left, weight: -14.568828514908233 }
    L5: { from: speed, to: left, weight: -3.7908950252681706 }
    R5: { from: speed, to: right, weight: -3.7908950252681706 }
    L6: { from: NL1, to: left, weight: 15.376500465849347 }
    R6: { from: NR1, to: right, weight: 15.376500465849347 }
    L7: { from: NL1, to: right, weight: -8.892927116501255 }
    R7: { from: NR1, to: left, weight: -8.892927116501255 }
    L8: { from: NL2, to: left, weight: 10.026871995397315 }
    R8: { from: NR2, to: right, weight: 10.026871995397315 }
    L9: { from: NL2, to: right, weight: -20.004406384991086 }
    R9: { from: NR2, to: left, weight: -20.004406384991086 }
    L10: { from: NL3, to: left, weight: -2.4921403439291225 }
    R10: { from: NR3, to: right, weight: -2.4921403439291225 }
    L11: { from: NL3, to: right, weight: 6.4917554413277685 }
    R11: { from: NR3, to: left, weight: 6.4917554413277685 }
    L12: { from: compass.1, to: NL1, weight: 18.13748999469584 }
    R12: { from: compass.2, to: NR1, weight: 18.13748999469584 }
    L13: { from: compass.1, to: NR1, weight: 25.1503525290603 }
    R13: { from: compass.2, to: NL1, weight: 25.1503525290603 }
    L14: { from: beacon.left, to: NL1, weight: 22.19411875146848 }
    R14: { from: beacon.right, to: NR1, weight: 22.19411875146848 }
    L15: { from: beacon.left, to: NR1, weight: 22.598478751406418 }
    R15: { from: beacon.right, to: NL1, weight: 22.598478751406418 }
    L16: { from: speed, to: NL1, weight: 6.874768151994289 }
    R16: { from: speed, to: NR1, weight: 6.874768151994289 }
    L17: { from: NL1, to: NL1, weight: -8.166567185891864 }
    R17: { from: NR1, to: NR1, weight: -8.166567185891864 }
    L18: { from: NL1, to: NR1, weight: -8.690066484703735 }
    R18: { from: NR1, to: NL1, weight: -8.690066484703735 }
    L19: { from: NL2, to: NL1, weight: 11.442288886300062 }
    R19: { from: NR2, to: NR1, weight: 11.442288886300062 }
    L20: { from: NL2, to: NR1, weight: 26.95572929333261 }
    R20: { from: NR2, to: NL1, weight: 26.95572929333261 }
    L21: { from: NL3, to: NL1, weight: 10.098972396561507 }
    R21: { from: NR3, to: NR1, weight: 10.098972396561507 }
    L22: { from: NL3, to: NR1, weight: -19.408975141700196 }
    R22: { from: NR3, to: NL1, weight: -19.408975141700196 }
    L23: { from: compass.1, to: NL2, weight: -23.11310720307054 }
    R23: { from: compass.2, to: NR2, weight: -23.11310720307054 }
    L24: { from: compass.1, to: NR2, weight: -20.830329866928494 }
    R24: { from: compass.2, to: NL2, weight: -20.830329866928494 }
    L25: { from: beacon.left, to: NL2, weight: -23.047386282395948 }
    R25: { from: beacon.right, to: NR2, weight: -23.047386282395948 }
    L26: { from: beacon.left, to: NR2, weight: 19.94710267767526 }
    R26: { from: beacon.right, to: NL2, weight: 19.94710267767526 }
    L27: { from: speed, to: NL2, weight: 12.100596595116215 }
    R27: { from: speed, to: NR2, weight: 12.100596595116215 }
    L28: { from: NL1, to: NL2, weight: -4.129196515199894 }
    R28: { from: NR1, to: NR2, weight: -4.129196515199894 }
    L29: { from: NL1, to: NR2, weight: 1.9056330330981694 }
    R29: { from: NR1, to: NL2, weight: 1.9056330330981694 }
    L30: { from: NL2, to: NL2, weight: 21.86465921971164 }
    R30: { from: NR2, to: NR2, weight: 21.86465921971164 }
    L31: { from: NL2, to: NR2, weight: 10.667747422186082 }
    R31: { from: NR2, to: NL2, weight: 10.667747422186082 }
    L32: { from: NL3, to: NL2, weight: 10.71035582950634 }
    R32: { from: NR3, to: NR2, weight: 10.71035582950634 }
    L33: { from: NL3, to: NR2, weight: 11.205058504718068 }
    R33: { from: NR3, to: NL2, weight: 11.205058504718068 }
    L34: { from: compass.1, to: NL3, weight: -27.891409251767215 }
    R34: { from: compass.2, to: NR3, weight: -27.891409251767215 }
    L35: { from: compass.1, to: NR3, weight: -4.624448670937426 }
    R35: { from: compass.2, to: NL3, weight: -4.624448670937426 }
    L36: { from: beacon.left, to: NL3, weight: -34.05997630651147 }
    R36: { from: beacon.right, to: NR3, weight: -34.05997630651147 }
    L37: { from: beacon.left, to: NR3, weight: -19.223742633916572 }
    R37: { from: beacon.right, to: NL3, weight: -19.223742633916572 }
    L38: { from: speed, to: NL3, weight: 1.2713370515530045 }
    R38: { from: speed, to: NR3, weight: 1.2713370515530045 }
    L39: { from: NL1, to: NL3, weight: -20.2692345646677 }
    R39: { from: NR1, to: NR3, weight: -20.2692345646677 }
    L40: { from: NL1, to: NR3, weight: 3.417965795717933 }
    R40: { from: NR1, to: NL3, weight: 3.417965795717933 }
    L41: { from: NL2, to: NL3, weight: 30.523019788735127 }
    R41: { from: NR2, to: NR3, weight: 30.523019788735127 }
    L42: { from: NL2, to: NR3, weight: -3.5114080672086487 }
    R42: { from: NR2, to: NL3, weight: -3.5114080672086487 }
    L43: { from: NL3, to: NL3, weight: 15.210404907936663 }
    R43: { from: NR3, to: NR3, weight: 15.210404907936663 }
    L44: { from: NL3, to: NR3, weight: -16.11492134164206 }
    R44: { from: NR3, to: NL3, weight: -16.11492134164206 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.21254313901992616 0.5933831941194665 0.6427529167726116
  - motor 101 0.0014948291397147706 0.5001068205163809 0.5164534588740538
  - cell 200 0.5965878682696023 0.5414492397032048 0.45435052105050255
  - cell 201 0.7228205279568851 0.5015742466870154 0.4980030353512288
  - cell 202 0.3470080880092621 0.45797293202273637 0.588176952910213
  - link 1000 1 101 0 0.4851630349998066
  - link 1001 1 101 1 0.4978822118148578
  - link 1002 0 101 0 0.6129059678354061
  - link 1003 0 101 1 0.4271558574254588
  - link 1004 3 101 0 0.48104552487365915
  - link 1005 200 101 0 0.5768825023292468
  - link 1006 200 101 1 0.45553536441749376
  - link 1007 201 101 0 0.5501343599769866
  - link 1008 201 101 1 0.3999779680750446
  - link 1009 202 101 0 0.48753929828035436
  - link 1010 202 101 1 0.5324587772066388
  - link 1011 1 200 0 0.5906874499734792
  - link 1012 1 200 1 0.6257517626453015
  - link 1013 0 200 0 0.6109705937573424
  - link 1014 0 200 1 0.6129923937570321
  - link 1015 3 200 0 0.5343738407599714
  - link 1016 200 200 0 0.4591671640705407
  - link 1017 200 200 1 0.4565496675764813
  - link 1018 201 200 0 0.5572114444315003
  - link 1019 201 200 1 0.634778646466663
  - link 1020 202 200 0 0.5504948619828075
  - link 1021 202 200 1 0.40295512429149904
  - link 1022 1 201 0 0.3844344639846473
  - link 1023 1 201 1 0.3958483506653575
  - link 1024 0 201 0 0.38476306858802023
  - link 1025 0 201 1 0.5997355133883763
  - link 1026 3 201 0 0.5605029829755811
  - link 1027 200 201 0 0.4793540174240005
  - link 1028 200 201 1 0.5095281651654908
  - link 1029 201 201 0 0.6093232960985582
  - link 1030 201 201 1 0.5533387371109304
  - link 1031 202 201 0 0.5535517791475317
  - link 1032 202 201 1 0.5560252925235903
  - link 1033 1 202 0 0.36054295374116396
  - link 1034 1 202 1 0.47687775664531284
  - link 1035 0 202 0 0.3297001184674426
  - link 1036 0 202 1 0.40388128683041713
  - link 1037 3 202 0 0.506356685257765
  - link 1038 200 202 0 0.39865382717666153
  - link 1039 200 202 1 0.5170898289785897
  - link 1040 201 202 0 0.6526150989436756
  - link 1041 201 202 1 0.4824429596639568
  - link 1042 202 202 0 0.5760520245396833
  - link 1043 202 202 1 0.41942539329178974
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
  encoding: bilateral-links
  encoding.addShare: 0.375
  encoding.centreCells: true
  encoding.fastMotors: true
  encoding.fullyLinked: "[compass, beacon, speed]"
  encoding.maxCells: 3
  encoding.minCells: 3
  encoding.mutationRate: 0.05
  encoding.mutationSize: 0.02
  encoding.newWeight: 4
  encoding.structureRate: 0
  evolution.checkEvery: 50
  evolution.checkTrials: 400
  evolution.generations: 3000
  evolution.prefix: 2
  evolution.ranges.alpha: "[0.01, 1000]"
  evolution.ranges.bias: "[-50, 50]"
  evolution.ranges.tau: "[0.01, 1000]"
  evolution.ranges.v0: "[-50, 50]"
  evolution.ranges.weight: "[-100, 100]"
  evolution.replicates: 5
  evolution.set.task.sectors: 8
  evolution.solved: 0.501
  evolution.stages: "find, widen, sharpen, polish, finish"
  evolution.stages.find.restartAfter: 200
  evolution.stages.find.set.body.forwardNoise: 0
  evolution.stages.find.set.body.turnNoise: 0
  evolution.stages.find.set.compass.noise: 0
  evolution.stages.find.set.fitness.halfMiss: 0.2
  evolution.stages.find.set.sensors.beacon.noise: 0
  evolution.stages.find.set.sensors.food.noise: 0
  evolution.stages.find.set.sensors.speed.noise: 0
  evolution.stages.find.set.stateNoise: 0
  evolution.stages.find.set.step: 0.005
  evolution.stages.find.set.task.beaconRadius: 0.03
  evolution.stages.find.set.task.maxBeacons: 1
  evolution.stages.find.set.task.maxHold: 0
  evolution.stages.find.set.task.nestRadius: 0.05
  evolution.stages.find.untilSuccess: 0.45
  evolution.stages.finish.generations: 150
  evolution.stages.finish.set.fitness.halfMiss: 0.1
  evolution.stages.finish.set.task.sectors: 16
  evolution.stages.finish.trials: 16
  evolution.stages.finish.untilSuccess: 0.6
  evolution.stages.polish.generations: 200
  evolution.stages.polish.set.step: 0.002
  evolution.stages.polish.set.task.nestRadius: 0
  evolution.stages.polish.set.task.sectors: 16
  evolution.stages.polish.trials: 16
  evolution.stages.sharpen.generations: 800
  evolution.stages.sharpen.set.step: 0.004
  evolution.stages.sharpen.set.task.nestRadius: 0
  evolution.stages.widen.restartAfter: 600
  evolution.stages.widen.set.step: 0.004
  evolution.stages.widen.set.task.nestRadius: 0
  evolution.stages.widen.untilFitness: 0.65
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
  task.maxBeacons: 1
  task.maxHold: 0.5
  task.minBeacons: 1
  task.nestRadius: 0.01
  task.outboundLimit: 2
  trials: 1000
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
  - 1 1 0.5073713444437071 0.12443048612416574 0.48495308236271933 0.0175
  - 50 1 0.681523900386045 0.5746603028443283 0.6551501841454217 0.2225
  - 100 1 0.7723694670073409 0.6288817326570142 0.7366981791944022 0.5375
  - 101 2 0.6118871329232467 0.5994312713156069 0.5794425560591234 0
  - 150 2 0.612281415471881 0.6067772407622479 0.5879834648171225 0
  - 200 2 0.6380295164377678 0.6259752006984638 0.5897814453487534 0
  - 250 2 0.6161201046897531 0.6097585567686854 0.5953495391509246 0
  - 300 2 0.5793630054569109 0.5730274897096937 0.5978072156646127 0
  - 350 2 0.5811444812776975 0.5769750934826048 0.5989247383355 0
  - 400 2 0.5631242722248377 0.5576006284725391 0.5992791518021978 0
  - 450 2 0.6367118668965747 0.6333905788751455 0.5987422373504351 0
  - 500 2 0.6232275759060548 0.6189302507918744 0.5990173929761382 0
  - 550 2 0.6367734538229286 0.6323678711754581 0.5995290421976432 0
  - 600 2 0.6111231089490404 0.6054715916013378 0.6004114741281411 0
  - 650 2 0.6266598785857406 0.6217453386280303 0.6008901722714259 0
  - 700 2 0.6315169146903233 0.6179808696366852 0.600939271153709 0
  - 701 1 0.24358480715237504 0.12124299278601317 0.24395029070072233 0
  - 750 1 0.6024179498579023 0.5575259455371022 0.5637829200002958 0.0175
  - 800 1 0.6457179397153644 0.5753556923208214 0.6012293456586766 0.1575
  - 850 1 0.7311497193653022 0.6654565983621881 0.7118209455903495 0.515
  - 851 2 0.5947290672268046 0.5875549673302125 0.57359083309089 0
  - 900 2 0.6064419083203587 0.5951411151784216 0.574460130748747 0
  - 950 2 0.5409139345764923 0.5290977030194896 0.5781810854591076 0
  - 1000 2 0.6201364175373114 0.6093618080485099 0.5813282559652254 0
  - 1050 2 0.6147789855598716 0.6030120131356363 0.5867059400350136 0
  - 1100 2 0.6224409404976113 0.6170582324038335 0.5876425164292123 0
  - 1150 2 0.6168080474893869 0.611516174759922 0.5894283242362134 0
  - 1200 2 0.6319481850985063 0.6244823580673906 0.5912771342595915 0
  - 1250 2 0.5836651283184884 0.5749552309251068 0.5891943518961675 0
  - 1300 2 0.6138162041737097 0.6072604435775365 0.5913929776746524 0
  - 1350 2 0.6089106615366857 0.605627406677398 0.5926511063180312 0
  - 1400 2 0.6310359917753059 0.6251742602069288 0.5941105904459152 0
  - 1450 2 0.6149912350498274 0.6126553012841447 0.5948452511166384 0
  - 1451 1 0.48092037387256265 0.12333159820986725 0.4078197411996646 0.01
  - 1500 1 0.6649487424769169 0.5992484565314763 0.6553895657061457 0.285
  - 1550 1 0.7276643219077756 0.6709001370728692 0.6898373043315417 0.41
  - 1600 1 0.7670400514943337 0.707125175986734 0.7077611007529468 0.4975
  - 1601 2 0.597964035017518 0.5904192646395056 0.571846002944679 0
  - 1650 2 0.6161188423031416 0.6056065186754431 0.5769392350301736 0
  - 1700 2 0.610457620238853 0.5997910847532717 0.5849630899265049 0
  - 1750 2 0.6195338909109529 0.6120325337140662 0.5854761319034638 0
  - 1800 2 0.6156958213379681 0.6050826460359511 0.5909876359788054 0
  - 1850 2 0.6390899726283852 0.6248726998705845 0.5969011902271741 0
  - 1900 2 0.6246506080243186 0.619321135572777 0.5978234176519583 0
  - 1950 2 0.6283483054136002 0.6200495659290751 0.5988832948455779 0
  - 2000 2 0.5277636971440709 0.5174673716629894 0.600029696974632 0
  - 2050 2 0.6193571848335817 0.6148484121772855 0.6008218903586456 0
  - 2100 2 0.6476413678603299 0.6417486543546067 0.6003877932331316 0
  - 2150 2 0.6199643266911601 0.6160492818356793 0.6011084330991618 0
  - 2200 2 0.5664030998275134 0.5037384400225484 0.6012298279054387 0
  - 2201 1 0.34306944625043556 0.12457551482820131 0.3381534664669569 0.0175
  - 2250 1 0.6337488167559899 0.5556605926664314 0.581984279554683 0.0525
  - 2300 1 0.6930227286385203 0.6139000074165072 0.6734737274810569 0.2875
  - 2350 1 0.7461694174609945 0.6465695459760972 0.6952459648236252 0.34
  - 2400 1 0.746511318084096 0.6671980388535195 0.7592742743153549 0.6375
  - 2401 2 0.5645524083271818 0.5589769251244688 0.5740966764492756 0
  - 2450 2 0.6090480387616604 0.5998975515190734 0.5856865185566037 0
  - 2500 2 0.5572513840571582 0.548744177460645 0.5879427322302435 0
  - 2550 2 0.6178827811294807 0.6119681098919845 0.5890530056030528 0
  - 2600 2 0.6231472149204587 0.6180871874711462 0.594827124149237 0
  - 2650 2 0.5515633967225123 0.5476297867321669 0.594167536264757 0
  - 2700 2 0.6174405496042839 0.6127408569654906 0.5951977482149203 0
  - 2750 2 0.610524771881899 0.6017398833641849 0.5959868647459383 0
  - 2800 2 0.6132835860130907 0.6098745816472343 0.5951659711758961 0
  - 2850 2 0.5728349163302154 0.5647701714573584 0.5956395974932421 0
  - 2900 2 0.5641108800137414 0.5587469504589847 0.5954946369970557 0
  - 2950 2 0.5601901468875744 0.5567699047220313 0.5965517837541503 0
  - 3000 2 0.6306438781980938 0.6250044250768215 0.5967325687658136 0
