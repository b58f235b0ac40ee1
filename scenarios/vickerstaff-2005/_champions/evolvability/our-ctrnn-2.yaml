formatVersion: 1
scenario: vickerstaff-2005/evolvability
variant: our-ctrnn
formerly: ctrnn
replicate: 2
sets: []
found: { generation: 1450, stage: 2 }
budget: { generations: 3000, evaluations: 144000, trials: 1179600, agentSteps: 925253320, restarts: 4, unscored: 0 }
pick: 0.6116828805831667 0.0625  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 0.28886637233775997, bias: 6.449490207717233, v0: 17.307683447098995 }
    left: { layer: 0, tau: 0.010418513411795971, bias: -2.985082031517088, v0: -0.6478331357748104 }
    right: { layer: 0, tau: 0.010418513411795971, bias: -2.985082031517088, v0: -0.6478331357748104 }
    NL1: { layer: 0, tau: 5.7903944887713354, bias: 40.290006349388015, v0: -43.24523207206341 }
    NR1: { layer: 0, tau: 5.7903944887713354, bias: 40.290006349388015, v0: -43.24523207206341 }
    NL2: { layer: 0, tau: 185.3603435235081, bias: 33.71726448262385, v0: -20.890442724173603 }
    NR2: { layer: 0, tau: 185.3603435235081, bias: 33.71726448262385, v0: -20.890442724173603 }
    NL3: { layer: 0, tau: 2.319720244374665, bias: 50, v0: -50 }
    NR3: { layer: 0, tau: 2.319720244374665, bias: 50, v0: -50 }
  links:
    L1: { from: compass.1, to: left, weight: -4.65964591371781 }
    R1: { from: compass.2, to: right, weight: -4.65964591371781 }
    L2: { from: compass.1, to: right, weight: -0.1287387804526361 }
    R2: { from: compass.2, to: left, weight: -0.1287387804526361 }
    L3: { from: beacon.left, to: left, weight: 67.51288959079616 }
    R3: { from: beacon.right, to: right, weight: 67.51288959079616 }
    L4: { from: beacon.left, to: right, weight: -71.39233330054606 }
    R4: { from: beacon.right, to: left, weight: -71.39233330054606 }
    L5: { from: speed, to: left, weight: 0.9395501376696842 }
    R5: { from: speed, to: right, weight: 0.9395501376696842 }
    L6: { from: NL1, to: left, weight: -17.475775725939485 }
    R6: { from: NR1, to: right, weight: -17.475775725939485 }
    L7: { from: NL1, to: right, weight: -2.226703720615177 }
    R7: { from: NR1, to: left, weight: -2.226703720615177 }
    L8: { from: NL2, to: left, weight: 11.141934014891675 }
    R8: { from: NR2, to: right, weight: 11.141934014891675 }
    L9: { from: NL2, to: right, weight: -7.407965563679127 }
    R9: { from: NR2, to: left, weight: -7.407965563679127 }
    L10: { from: NL3, to: left, weight: -6.6687026881220675 }
    R10: { from: NR3, to: right, weight: -6.6687026881220675 }
    L11: { from: NL3, to: right, weight: 9.713642692838988 }
    R11: { from: NR3, to: left, weight: 9.713642692838988 }
    L12: { from: compass.1, to: NL1, weight: -24.226201385289812 }
    R12: { from: compass.2, to: NR1, weight: -24.226201385289812 }
    L13: { from: compass.1, to: NR1, weight: -90.6180766510786 }
    R13: { from: compass.2, to: NL1, weight: -90.6180766510786 }
    L14: { from: beacon.left, to: NL1, weight: -53.64494990706468 }
    R14: { from: beacon.right, to: NR1, weight: -53.64494990706468 }
    L15: { from: beacon.left, to: NR1, weight: -14.20252155405501 }
    R15: { from: beacon.right, to: NL1, weight: -14.20252155405501 }
    L16: { from: speed, to: NL1, weight: -11.924064495113612 }
    R16: { from: speed, to: NR1, weight: -11.924064495113612 }
    L17: { from: NL1, to: NL1, weight: 9.119209364238941 }
    R17: { from: NR1, to: NR1, weight: 9.119209364238941 }
    L18: { from: NL1, to: NR1, weight: -98.96776176244498 }
    R18: { from: NR1, to: NL1, weight: -98.96776176244498 }
    L19: { from: NL2, to: NL1, weight: 12.288675695494632 }
    R19: { from: NR2, to: NR1, weight: 12.288675695494632 }
    L20: { from: NL2, to: NR1, weight: -29.483013348464794 }
    R20: { from: NR2, to: NL1, weight: -29.483013348464794 }
    L21: { from: NL3, to: NL1, weight: 3.015515420718856 }
    R21: { from: NR3, to: NR1, weight: 3.015515420718856 }
    L22: { from: NL3, to: NR1, weight: 27.429677848978656 }
    R22: { from: NR3, to: NL1, weight: 27.429677848978656 }
    L23: { from: compass.1, to: NL2, weight: -49.94159943337992 }
    R23: { from: compass.2, to: NR2, weight: -49.94159943337992 }
    L24: { from: compass.1, to: NR2, weight: -23.57907778019488 }
    R24: { from: compass.2, to: NL2, weight: -23.57907778019488 }
    L25: { from: beacon.left, to: NL2, weight: 5.93320548600407 }
    R25: { from: beacon.right, to: NR2, weight: 5.93320548600407 }
    L26: { from: beacon.left, to: NR2, weight: -7.260741023100252 }
    R26: { from: beacon.right, to: NL2, weight: -7.260741023100252 }
    L27: { from: speed, to: NL2, weight: 32.656637090965035 }
    R27: { from: speed, to: NR2, weight: 32.656637090965035 }
    L28: { from: NL1, to: NL2, weight: 35.39739555316834 }
    R28: { from: NR1, to: NR2, weight: 35.39739555316834 }
    L29: { from: NL1, to: NR2, weight: -3.3802697589328687 }
    R29: { from: NR1, to: NL2, weight: -3.3802697589328687 }
    L30: { from: NL2, to: NL2, weight: -22.97072715877104 }
    R30: { from: NR2, to: NR2, weight: -22.97072715877104 }
    L31: { from: NL2, to: NR2, weight: -30.733138898756465 }
    R31: { from: NR2, to: NL2, weight: -30.733138898756465 }
    L32: { from: NL3, to: NL2, weight: -68.98970898296706 }
    R32: { from: NR3, to: NR2, weight: -68.98970898296706 }
    L33: { from: NL3, to: NR2, weight: 19.607164343892848 }
    R33: { from: NR3, to: NL2, weight: 19.607164343892848 }
    L34: { from: compass.1, to: NL3, weight: -96.88990797709758 }
    R34: { from: compass.2, to: NR3, weight: -96.88990797709758 }
    L35: { from: compass.1, to: NR3, weight: -0.20288350359471963 }
    R35: { from: compass.2, to: NL3, weight: -0.20288350359471963 }
    L36: { from: beacon.left, to: NL3, weight: -90.04816864065886 }
    R36: { from: beacon.right, to: NR3, weight: -90.04816864065886 }
    L37: { from: beacon.left, to: NR3, weight: -69.01968411099642 }
    R37: { from: beacon.right, to: NL3, weight: -69.01968411099642 }
    L38: { from: speed, to: NL3, weight: 29.16178887233653 }
    R38: { from: speed, to: NR3, weight: 29.16178887233653 }
    L39: { from: NL1, to: NL3, weight: 27.943263945814877 }
    R39: { from: NR1, to: NR3, weight: 27.943263945814877 }
    L40: { from: NL1, to: NR3, weight: -30.28600971839022 }
    R40: { from: NR1, to: NL3, weight: -30.28600971839022 }
    L41: { from: NL2, to: NL3, weight: -45.61415565174478 }
    R41: { from: NR2, to: NR3, weight: -45.61415565174478 }
    L42: { from: NL2, to: NR3, weight: -24.76933053700266 }
    R42: { from: NR2, to: NL3, weight: -24.76933053700266 }
    L43: { from: NL3, to: NL3, weight: -97.02781149013977 }
    R43: { from: NR3, to: NR3, weight: -97.02781149013977 }
    L44: { from: NL3, to: NR3, weight: -15.39679216345371 }
    R44: { from: NR3, to: NL3, weight: -15.39679216345371 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.29213939749436424 0.5644949020771723 0.67307683447099
  - motor 101 0.003561151026629794 0.40553132473170317 0.5581395235953779
  - cell 200 0.5525416304815988 0.5199115795864867 0.4505361631867594
  - cell 201 0.8536033651298687 0.48182622031440725 0.6464419972700952
  - cell 202 0.47308712252557394 0.6179145836420568 0.18643075318303515
  - link 1000 1 101 0 0.47670177043141093
  - link 1001 1 101 1 0.49935630609773685
  - link 1002 0 101 0 0.8375644479539808
  - link 1003 0 101 1 0.1430383334972697
  - link 1004 3 101 0 0.5046977506883484
  - link 1005 200 101 0 0.4126211213703026
  - link 1006 200 101 1 0.4888664813969241
  - link 1007 201 101 0 0.5557096700744584
  - link 1008 201 101 1 0.46296017218160435
  - link 1009 202 101 0 0.4666564865593896
  - link 1010 202 101 1 0.5485682134641949
  - link 1011 1 200 0 0.37886899307355093
  - link 1012 1 200 1 0.04690961674460703
  - link 1013 0 200 0 0.23177525046467662
  - link 1014 0 200 1 0.42898739222972493
  - link 1015 3 200 0 0.44037967752443197
  - link 1016 200 200 0 0.5455960468211947
  - link 1017 200 200 1 0.005161191187775138
  - link 1018 201 200 0 0.5614433784774732
  - link 1019 201 200 1 0.35258493325767604
  - link 1020 202 200 0 0.5150775771035943
  - link 1021 202 200 1 0.6371483892448933
  - link 1022 1 201 0 0.2502920028331004
  - link 1023 1 201 1 0.3821046110990256
  - link 1024 0 201 0 0.5296660274300203
  - link 1025 0 201 1 0.4636962948844987
  - link 1026 3 201 0 0.6632831854548252
  - link 1027 200 201 0 0.6769869777658417
  - link 1028 200 201 1 0.4830986512053357
  - link 1029 201 201 0 0.3851463642061448
  - link 1030 201 201 1 0.3463343055062177
  - link 1031 202 201 0 0.1550514550851647
  - link 1032 202 201 1 0.5980358217194642
  - link 1033 1 202 0 0.01555046011451211
  - link 1034 1 202 1 0.4989855824820264
  - link 1035 0 202 0 0.04975915679670573
  - link 1036 0 202 1 0.15490157944501792
  - link 1037 3 202 0 0.6458089443616827
  - link 1038 200 202 0 0.6397163197290744
  - link 1039 200 202 1 0.3485699514080489
  - link 1040 201 202 0 0.2719292217412761
  - link 1041 201 202 1 0.37615334731498673
  - link 1042 202 202 0 0.014860942549301148
  - link 1043 202 202 1 0.42301603918273145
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
  - 1 1 0.38944578731665175 0.10310333035494235 0.3365760157014613 0
  - 50 1 0.6085059703878187 0.552801711069293 0.5677616313316214 0.04
  - 100 1 0.6859865827086604 0.6148922074593953 0.6635237718935386 0.2575
  - 150 1 0.7535427834353978 0.7037222333376729 0.7512934380925818 0.66
  - 151 2 0.4996476335722551 0.4963735736321565 0.5807569194541657 0
  - 200 2 0.5722779052388197 0.5647162580235159 0.5968069266702588 0
  - 250 2 0.6244047808007149 0.6164130152822274 0.5991877508302141 0
  - 300 2 0.621081186368216 0.6145480694399649 0.5987016473411699 0
  - 350 2 0.6044830668757839 0.5962447110909934 0.6008793271242464 0
  - 400 2 0.6245720888984851 0.6176994505575781 0.6046300986539005 0
  - 450 2 0.6248739793292104 0.6175771027975556 0.6053260895307748 0
  - 500 2 0.620903880708208 0.6170483306411632 0.6046637131756704 0
  - 550 2 0.631081748855927 0.6229000438163583 0.6046950948323628 0
  - 600 2 0.5642816722131007 0.5589165952151064 0.6056028617870318 0
  - 650 2 0.6341972030115048 0.6250637683673421 0.6062936463275599 0
  - 700 2 0.6399170150813478 0.6361711438245059 0.6066729329051761 0
  - 750 2 0.5796702863323892 0.5764313035307864 0.6059417428903499 0
  - 751 1 0.35540706068224964 0.10982088832407697 0.4275300686143843 0.0225
  - 800 1 0.660100934597051 0.5826983667923932 0.6214965939373144 0.2
  - 850 1 0.8013078445853933 0.6349232572348597 0.7230309518173118 0.545
  - 851 2 0.5344155585721022 0.4763634609389238 0.5395541142381142 0
  - 900 2 0.5523372621277305 0.5462273400827024 0.5885669337111102 0
  - 950 2 0.551411875333317 0.5443051694933205 0.5957518644863267 0
  - 1000 2 0.6328610626495919 0.6206974515631143 0.5971049947233746 0
  - 1050 2 0.5584696356487259 0.5522297725894633 0.6032366231099023 0
  - 1100 2 0.6360258754079535 0.6290341532944245 0.6052836437737739 0
  - 1150 2 0.625935134710811 0.6188256875209319 0.6064076004364743 0
  - 1200 2 0.5689676693706254 0.5661137305803721 0.6091306010067988 0
  - 1250 2 0.6273902110258721 0.6237869590624329 0.6080492837768547 0
  - 1300 2 0.6274164887329892 0.6194663800482876 0.6084609820552671 0
  - 1350 2 0.6279819952511001 0.6237383042587402 0.6081348945475162 0
  - 1400 2 0.6210771942633212 0.6164036363276707 0.610044756911482 0
  - 1450 2 0.5713021054352234 0.5645397672042738 0.6102258933292376 0
  - 1451 1 0.5444769092499584 0.12017564208436177 0.5324459712225306 0.0225
  - 1500 1 0.662810896307163 0.5667505468238482 0.6728730811497354 0.315
  - 1550 1 0.7422395976968925 0.6574768803390497 0.713881422196286 0.49
  - 1551 2 0.6018310260668442 0.5924157134696237 0.5606706274901473 0
  - 1600 2 0.5125941575446319 0.5009438937492708 0.5936393301048859 0
  - 1650 2 0.6351501546780299 0.6302775979657778 0.5947409223081992 0
  - 1700 2 0.5632765330070277 0.5550520891010471 0.603097518172598 0
  - 1750 2 0.6337329082466163 0.6257931233059097 0.5984975005089506 0
  - 1800 2 0.6395379680695097 0.6279021379028549 0.6036200887791587 0
  - 1850 2 0.5717815315899553 0.5653187916966476 0.603299248137979 0
  - 1900 2 0.6363279991388788 0.6304646777202103 0.6074214744195813 0
  - 1950 2 0.6159751081371351 0.6130509812789635 0.6058467504103477 0
  - 2000 2 0.6158813322958592 0.6110441071402464 0.6072484063473635 0
  - 2050 2 0.5551786194031667 0.5516526311022064 0.6081153504484446 0
  - 2100 2 0.4950494312994228 0.488867873232883 0.6062961678981416 0
  - 2150 2 0.6347578394743351 0.6304782226598638 0.6071422029019948 0
  - 2151 1 0.4576758001825628 0.11314610288474233 0.495650835158133 0.0175
  - 2200 1 0.6414426400378056 0.5692277361056637 0.5923769993175421 0.0975
  - 2250 1 0.6953690209406949 0.6105654248041795 0.6670168531039101 0.275
  - 2300 1 0.7370468834588647 0.6817952431694885 0.6925155159262785 0.3575
  - 2350 1 0.8115712897487801 0.7267322326707218 0.7569709869642134 0.64
  - 2351 2 0.6158317410427254 0.6025811003672279 0.5656070833023299 0
  - 2400 2 0.6336168644823232 0.6268339803300685 0.5899604595993554 0
  - 2450 2 0.6149949377292058 0.6077412825868688 0.5973809683300325 0
  - 2500 2 0.6334298976315345 0.6273342514848075 0.6017329312528339 0
  - 2550 2 0.6040143761014409 0.599827295986413 0.6048108019278825 0
  - 2600 2 0.6136849591809069 0.6096713662417965 0.6015440521450238 0
  - 2650 2 0.6298020278300797 0.6224726819807282 0.6039620167166525 0
  - 2700 2 0.6375230832774824 0.6310380993403846 0.6067461196373093 0
  - 2750 2 0.6379588240729698 0.6312691748633741 0.6056034036031008 0
  - 2800 2 0.6282794241010483 0.621886583358485 0.6047339433374901 0
  - 2850 2 0.6419014822239785 0.63454564364338 0.6064608719378356 0
  - 2900 2 0.6264892908134854 0.6179908881830909 0.6039231480784588 0
  - 2950 2 0.6383535993670935 0.630433501995054 0.6046336605713005 0
  - 2951 1 0.5498527362356109 0.13410709291789996 0.5097184128993237 0
  - 3000 1 0.6207139281486395 0.5505427085792853 0.5675050606188614 0.035
