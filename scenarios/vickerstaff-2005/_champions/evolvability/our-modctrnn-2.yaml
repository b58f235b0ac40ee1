formatVersion: 1
scenario: vickerstaff-2005/evolvability
variant: our-modctrnn
formerly: modctrnn
replicate: 2
sets: []
found: { generation: 1651, stage: 5 }
budget: { generations: 3000, evaluations: 90900, trials: 699928, agentSteps: 621391305, restarts: 10, unscored: 0 }
pick: 0.6431891950016799 0.1975  # fitness and success, on trials kept for ranking
network:
  cells:
    forward: { layer: 0, tau: 0.05484751961702816, bias: 16.051399533330695, v0: 10.42314184733155 }
    left: { layer: 0, tau: 0.01550961731128643, bias: 18.941451654854347, v0: 41.44535330309569 }
    right: { layer: 0, tau: 0.01550961731128643, bias: 18.941451654854347, v0: 41.44535330309569 }
  links:
    L1: { from: compass.1, to: right, weight: 0.1704253266422171, alpha: 6.823664130354104 }
    R1: { from: compass.2, to: left, weight: 0.1704253266422171, alpha: 6.823664130354104 }
    L2: { from: beacon.left, to: right, weight: -16.956466965853892, alpha: 0.08637802958282935 }
    R2: { from: beacon.right, to: left, weight: -16.956466965853892, alpha: 0.08637802958282935 }
    L3: { from: left, to: L5, weight: -41.037678716608326, alpha: 0.07981889612923745 }
    R3: { from: right, to: R5, weight: -41.037678716608326, alpha: 0.07981889612923745 }
    L4: { from: forward, to: right, weight: -1.233086418039008, alpha: 0.11965024711875522 }
    R4: { from: forward, to: left, weight: -1.233086418039008, alpha: 0.11965024711875522 }
    L5: { from: compass.1, to: R1, weight: 96.44332684693109, alpha: 0.016594182648262706 }
    R5: { from: compass.2, to: L1, weight: 96.44332684693109, alpha: 0.016594182648262706 }
    L6: { from: left, to: left, weight: 0.5634503158814965, alpha: 0.018335392148451243 }
    R6: { from: right, to: right, weight: 0.5634503158814965, alpha: 0.018335392148451243 }
    L7: { from: speed, to: R6, weight: -14.035821807911347, alpha: 0.21015451964057935 }
    R7: { from: speed, to: L6, weight: -14.035821807911347, alpha: 0.21015451964057935 }
    L8: { from: left, to: L5, weight: -44.91973248120205, alpha: 211.048734534959 }
    R8: { from: right, to: R5, weight: -44.91973248120205, alpha: 211.048734534959 }
    L9: { from: forward, to: L1, weight: -0.7177725814021301, alpha: 11.475344752522242 }
    R9: { from: forward, to: R1, weight: -0.7177725814021301, alpha: 11.475344752522242 }
    L10: { from: forward, to: L2, weight: 6.409036398108412, alpha: 359.8547734876169 }
    R10: { from: forward, to: R2, weight: 6.409036398108412, alpha: 359.8547734876169 }
    L11: { from: forward, to: L5, weight: -11.319655479953866, alpha: 54.11070512065761 }
    R11: { from: forward, to: R5, weight: -11.319655479953866, alpha: 54.11070512065761 }
    L12: { from: forward, to: L7, weight: -8.651054316215038, alpha: 4.0520098916245075 }
    R12: { from: forward, to: R7, weight: -8.651054316215038, alpha: 4.0520098916245075 }
    L13: { from: left, to: right, weight: -10.492060013946158, alpha: 0.014715567346623732 }
    R13: { from: right, to: left, weight: -10.492060013946158, alpha: 0.014715567346623732 }
  motors:
    motor.forward: forward
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - motor 100 0.1478313984295665 0.6605139953333069 0.6042314184733155
  - motor 101 0.03812021640802077 0.6336060359680251 0.9702620136114752
  - link 1000 1 101 1 0.5008521266332111 0.5668035284289725
  - link 1001 0 101 1 0.41521766517073055 0.1872806585784048
  - link 1002 101 1004 0 0.29481160641695836 0.18042114346610827
  - link 1003 100 101 1 0.49383456790980496 0.21558271998345735
  - link 1004 1 1000 1 0.9822166342346554 0.04399117319175372
  - link 1005 101 101 0 0.5028172515794075 0.052658040575028875
  - link 1006 3 1005 1 0.4298208909604433 0.264507746899561
  - link 1007 101 1004 0 0.27540133759398977 0.8648765504867781
  - link 1008 100 1000 0 0.49641113709298934 0.6119531483733445
  - link 1009 100 1001 0 0.5320451819905421 0.9112254535989953
  - link 1010 100 1004 0 0.4434017226002307 0.7466566386586857
  - link 1011 100 1006 0 0.4567447284189248 0.5215340993748004
  - link 1012 101 101 1 0.4475396999302692 0.033555402125157396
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
  encoding.addShare: 0.2
  encoding.centreCells: true
  encoding.fastMotors: true
  encoding.firstLinks: 4
  encoding.graftShare: 0.5
  encoding.maxCells: 0
  encoding.maxLinks: 6
  encoding.minLinks: 2
  encoding.mutationRate: 0.1
  encoding.mutationScales: "[0.1, 0.3, 1, 3, 10]"
  encoding.mutationSize: 0.02
  encoding.newWeight: 20
  encoding.rewireShare: 0.1
  encoding.structureRate: 0.7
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
  evolution.stages: "find, settle, odometer, sharpen, prove, finish"
  evolution.stages.find.restartAfter: 250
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
  evolution.stages.find.set.task.maxBeacons: 2
  evolution.stages.find.set.task.maxHold: 0
  evolution.stages.find.set.task.minBeacons: 2
  evolution.stages.find.set.task.nestRadius: 0.05
  evolution.stages.find.untilSuccess: 0.5
  evolution.stages.finish.generations: 200
  evolution.stages.finish.set.fitness.halfMiss: 0.2
  evolution.stages.finish.set.selection: cma-es
  evolution.stages.finish.set.selection.population: 32
  evolution.stages.finish.set.selection.spread: 0.004
  evolution.stages.finish.set.task.sectors: 32
  evolution.stages.finish.trials: 32
  evolution.stages.finish.untilSuccess: 0.6
  evolution.stages.odometer.restartAfter: 300
  evolution.stages.odometer.set.body.turnNoise: 0
  evolution.stages.odometer.set.compass.noise: 0
  evolution.stages.odometer.set.encoding.addShare: 0.3
  evolution.stages.odometer.set.encoding.gateShare: 0.5
  evolution.stages.odometer.set.encoding.graftShare: 0
  evolution.stages.odometer.set.encoding.maxLinks: 8
  evolution.stages.odometer.set.fitness.halfMiss: 0.2
  evolution.stages.odometer.set.sensors.beacon.noise: 0
  evolution.stages.odometer.set.sensors.food.noise: 0
  evolution.stages.odometer.set.sensors.speed.noise: 0
  evolution.stages.odometer.set.stateNoise: 0
  evolution.stages.odometer.set.step: 0.005
  evolution.stages.odometer.set.task.beaconRadius: 0.03
  evolution.stages.odometer.set.task.maxHold: 1
  evolution.stages.odometer.set.task.nestRadius: 0.04
  evolution.stages.odometer.set.task.outboundLimit: 3
  evolution.stages.odometer.untilSuccess: 0.8
  evolution.stages.prove.restartAfter: 150
  evolution.stages.prove.set.fitness.halfMiss: 0.2
  evolution.stages.prove.set.selection: cma-es
  evolution.stages.prove.set.selection.population: 32
  evolution.stages.prove.set.selection.spread: 0.004
  evolution.stages.prove.set.step: 0.002
  evolution.stages.prove.set.task.sectors: 16
  evolution.stages.prove.trials: 16
  evolution.stages.prove.untilSuccess: 0.6
  evolution.stages.settle.generations: 300
  evolution.stages.settle.set.body.forwardNoise: 0
  evolution.stages.settle.set.body.turnNoise: 0
  evolution.stages.settle.set.compass.noise: 0
  evolution.stages.settle.set.fitness.halfMiss: 0.2
  evolution.stages.settle.set.sensors.beacon.noise: 0
  evolution.stages.settle.set.sensors.food.noise: 0
  evolution.stages.settle.set.sensors.speed.noise: 0
  evolution.stages.settle.set.stateNoise: 0
  evolution.stages.settle.set.step: 0.005
  evolution.stages.settle.set.task.beaconRadius: 0.03
  evolution.stages.settle.set.task.maxBeacons: 2
  evolution.stages.settle.set.task.maxHold: 0
  evolution.stages.settle.set.task.minBeacons: 2
  evolution.stages.settle.set.task.nestRadius: 0.05
  evolution.stages.settle.untilSuccess: 0.8
  evolution.stages.sharpen.generations: 300
  evolution.stages.sharpen.set.encoding.fillIn: true
  evolution.stages.sharpen.set.encoding.mutationRate: 0
  evolution.stages.sharpen.set.encoding.structureRate: 0
  evolution.stages.sharpen.set.selection: cma-es
  evolution.stages.sharpen.set.selection.population: 32
  evolution.stages.sharpen.set.selection.spread: 0.004
  evolution.stages.sharpen.set.step: 0.004
  evolution.stages.sharpen.set.task.nestRadius: 0
  evolution.stages.sharpen.set.task.outboundLimit: 3
  evolution.trials: 8
  fitness: four-phase
  neuron: modctrnn
  numericsVersion: 1
  seed: 1
  selection: elitist-truncation
  selection.elite: 5
  selection.population: 30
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
  neuron modctrnn: 6035d280c2c3a6c7
  selection cma-es: 20c30ad57899755d
  selection elitist-truncation: 20c30ad57899755d
  sensor beacon: f5ae1d1b56850de4
  sensor cosine: f5ae1d1b56850de4
  sensor food: f5ae1d1b56850de4
  sensor speed: f5ae1d1b56850de4
  task beacons: f15164cadc6898a2
checks:  # generation, stage, best and median fitness, then fitness and success on the fixed trials
  - 1 1 0.5212893185402658 0.056881680822870005 0.531655050246429 0
  - 50 1 0.6054284161402903 0.5800597518332948 0.5715699802687308 0.04
  - 100 1 0.5584942355104177 0.5452071107457843 0.5706478453079975 0.0375
  - 150 1 0.571557515077083 0.5619784688941835 0.579081345644665 0.0525
  - 200 1 0.605483622836353 0.5553480782785281 0.5826292312531363 0.0425
  - 250 1 0.6329566419597763 0.6184900094148742 0.6375924377130943 0.1875
  - 251 1 0.5256000499328324 0.06224084253722508 0.4800174061771466 0.0125
  - 300 1 0.5642713735716001 0.48662322551077253 0.5312686968469169 0.015
  - 350 1 0.5558062503674807 0.5493726891395788 0.5640075735073472 0.0325
  - 400 1 0.5261918497443325 0.48835577336565483 0.5603355952657872 0.025
  - 450 1 0.5916441833656512 0.5914866457098105 0.5645596222726715 0.025
  - 500 1 0.5957983198151 0.5655137589361823 0.5492241396694864 0.02
  - 501 1 0.375 0.05149281673415788 0.3567373807345385 0
  - 550 1 0.5694181173217225 0.5538337515190066 0.5808342716265306 0.04
  - 600 1 0.5859192177941933 0.5854290425478834 0.5675063012548697 0.0425
  - 650 1 0.6140271712893809 0.5941946026021816 0.5746297550839163 0.045
  - 700 1 0.5787365662967681 0.5782960436217224 0.5665592125703547 0.0375
  - 750 1 0.5551261376644655 0.5509800169356742 0.5627764846113594 0.025
  - 751 1 0.4963449780962592 0.06717183847437122 0.5176862428739526 0.02
  - 800 1 0.6040920449496758 0.5536538380542325 0.5366960350230053 0.0175
  - 850 1 0.5538690979019024 0.43107335134390073 0.5649417836468001 0.0275
  - 900 1 0.5581614216760283 0.5456824324033743 0.5646313853716288 0.025
  - 950 1 0.6057578273733432 0.5853769468576085 0.5600731908228159 0.025
  - 1000 1 0.5952614481580147 0.5832757303397559 0.586229084945222 0.0675
  - 1001 1 0.09478557012770818 0.07834995849333162 0.08259282703764875 0
  - 1050 1 0.5477913926113853 0.5429509138102452 0.5697339203225136 0.035
  - 1100 1 0.5910723191186077 0.5453457132000857 0.5632773304850527 0.0225
  - 1150 1 0.8196022965040303 0.8047966282968794 0.8247097653186642 0.9975
  - 1151 2 0.8196532900225344 0.7994092076744915 0.8247097653186642 0.9975
  - 1152 3 0.6781746277571856 0.61313369307035 0.6447951011183806 0.1725
  - 1201 3 0.8238754751943376 0.8237637730611366 0.8200507141202158 0.945
  - 1202 4 0.6178623026153329 0.6178623026153329 0.6259758987055963 0
  - 1251 4 0.6453948357329913 0.6426267716747086 0.611498400130098 0
  - 1301 4 0.6502265048690887 0.6451513834628172 0.6286157401671331 0
  - 1351 4 0.6384786571140189 0.630474541132406 0.629452088095903 0
  - 1401 4 0.6363963758642269 0.6330384948560113 0.6125713027751537 0
  - 1451 4 0.6458593252075017 0.6435855416079317 0.6241136551345802 0
  - 1501 4 0.6442132553555096 0.5836261879229997 0.6241369617665753 0
  - 1502 5 0.7146026501282233 0.6695633672344682 0.6380115367356638 0.215
  - 1551 5 0.7362409999693501 0.7100510155792236 0.6856981484698936 0.225
  - 1601 5 0.7548339398285535 0.7209074300482812 0.6907319157130292 0.1975
  - 1651 5 0.7568928239299879 0.7276812715643662 0.6926512651945452 0.1575
  - 1652 1 0.4741714465504684 0.07530434515065952 0.4954255224414832 0.0175
  - 1701 1 0.5781974198495539 0.5491448070538558 0.5678365159022369 0.0325
  - 1751 1 0.6044030433783809 0.5480383817028118 0.5743444812371187 0.05
  - 1801 1 0.6078799685691472 0.5880020036998154 0.5731948239061943 0.0425
  - 1851 1 0.579539235237299 0.5585574683893562 0.5750768549112283 0.04
  - 1901 1 0.6037999069305218 0.5868652762743586 0.5914974476501096 0.0725
  - 1902 1 0.4546296171260657 0.06855681903960095 0.4178761947249063 0
  - 1951 1 0.6452294213429582 0.621503773315957 0.6465224741418125 0.3
  - 2001 1 0.6846636778720083 0.6468067571362088 0.6560132382557966 0.32
  - 2051 1 0.6416946730700004 0.6257344960109238 0.661935446847914 0.37
  - 2101 1 0.6698123226985968 0.6370928754390298 0.6434957417299998 0.2225
  - 2151 1 0.6774261892902949 0.6547123919230704 0.6713388364763716 0.3725
  - 2152 1 0.375 0.04861708935963655 0.36252114995755613 0.0025
  - 2201 1 0.585197538533199 0.5640535591547305 0.5636102444492632 0.0225
  - 2251 1 0.684896721915856 0.6845345202731209 0.683238329667889 0.4425
  - 2301 1 0.7299410822747286 0.6461601901121954 0.6600335961755194 0.3775
  - 2351 1 0.6979336927440639 0.6580890950184163 0.6775338997206208 0.4125
  - 2401 1 0.6665105968363316 0.6616986322576899 0.6763245947028754 0.415
  - 2402 1 0.501008334696921 0.03940146700970156 0.5172884549073854 0
  - 2451 1 0.6410337978878708 0.6097151284099043 0.5828757562155874 0.055
  - 2501 1 0.6743362672279984 0.5688252022356998 0.5185855222178823 0.0475
  - 2551 1 0.5889052048041782 0.5601481574373953 0.5810456352069957 0.0675
  - 2601 1 0.5837664827394283 0.5481927536076243 0.5589445703511832 0.025
  - 2651 1 0.5699271153923087 0.5687400913315657 0.5648892317166804 0.0275
  - 2652 1 0.4670089909881773 0.0776583797089199 0.4724602364435257 0.015
  - 2701 1 0.5436771151118021 0.5429308369587744 0.5645178621262182 0.025
  - 2751 1 0.5601332990313372 0.5492259530381535 0.5629427206024572 0.0275
  - 2801 1 0.6198327626358606 0.5724940668318012 0.5637024421297181 0.025
  - 2851 1 0.5825001237191595 0.5624594402635748 0.5606807032496512 0.015
  - 2901 1 0.583418079878284 0.5587134433093122 0.5643585695795356 0.025
  - 2902 1 0.08813329248974011 0.06836406543301085 0.06601570565859378 0
  - 2951 1 0.6282710043047608 0.6080549213848563 0.565044538129311 0.0475
  - 3000 1 0.5904495236423704 0.562194413896828 0.5629935838066462 0.0275
