formatVersion: 1
scenario: haferlach-2007/marker-scaling
variant: printed compass.count=6
replicate: 1
sets: []
found:
  generation: 3000
  stage: 1
budget:
  generations: 3000
  evaluations: 150000
  trials: 2400104
  agentSteps: 795391328
  restarts: 0
  unscored: 0
pick: 0.0027245158046269443 0.93
network:
  cells:
    S1: {layer: 1, rule: sigmoid, slope: 1.3796249999999999, bias: 3.8149999999999995}
    S2: {layer: 1, rule: sigmoid, slope: 1.0278749999999999, bias: -4.605}
    M1: {layer: 0, tau: 2357.7621959612534, bias: -0.28400000000000003}
    S3: {layer: 1, rule: sigmoid, slope: 1.7908750000000002, bias: -2.015}
    S4: {layer: 1, rule: sigmoid, slope: 0.8143750000000001, bias: -2.095}
    S5: {layer: 1, rule: sigmoid, slope: 1.76375, bias: 4.619999999999999}
    M2: {layer: 0, tau: 1209.205182943208, bias: 0.3460000000000001}
    S6: {layer: 1, rule: sigmoid, slope: 1.832875, bias: 0.15000000000000036}
    M3: {layer: 0, tau: 2357.7621959612534, bias: -0.28400000000000003}
    M4: {layer: 0, tau: 2357.7621959612534, bias: -0.28400000000000003}
    M5: {layer: 0, tau: 2357.7621959612534, bias: -0.28400000000000003}
    M6: {layer: 0, tau: 2357.7621959612534, bias: -0.28400000000000003}
    S7: {layer: 1, rule: sigmoid, slope: 1.3796249999999999, bias: 3.8149999999999995}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    w1: {from: compass.4, to: S1, weight: 66.5}
    w2: {from: S1, to: right, weight: -98.3}
    w3: {from: S4, to: S1, weight: -62.9}
    w4: {from: M2, to: S1, weight: -86.4}
    w5: {from: M3, to: S1, weight: 25.499999999999986}
    w6: {from: S6, to: S1, weight: -70.19999999999999}
    w7: {from: compass.5, to: S1, weight: 38.099999999999994}
    w8: {from: S4, to: S1, weight: -27.400000000000006}
    w9: {from: compass.3, to: S2, weight: 18.5}
    w10: {from: S2, to: right, weight: -71.5}
    w11: {from: M3, to: S2, weight: -5.700000000000003}
    w12: {from: compass.1, to: S2, weight: -16.10000000000001}
    w13: {from: M2, to: S2, weight: -59}
    w14: {from: M6, to: S2, weight: -7.5}
    w15: {from: compass.2, to: M1, weight: 96.1}
    w16: {from: M1, to: M1, weight: 0.8839999999999998}
    w17: {from: compass.1, to: M1, weight: 1.6999999999999886}
    w18: {from: compass.1, to: M1, weight: 94.6}
    w19: {from: S5, to: M1, weight: 8.899999999999991}
    w20: {from: compass.1, to: M1, weight: -17.599999999999994}
    w21: {from: compass.3, to: M1, weight: -31.89999999999999}
    w22: {from: compass.5, to: S3, weight: -57.599999999999994}
    w23: {from: S3, to: left, weight: -55.60000000000001}
    w24: {from: S2, to: S3, weight: -38.4}
    w25: {from: M3, to: S3, weight: 86.39999999999998}
    w26: {from: compass.1, to: S4, weight: -25.700000000000003}
    w27: {from: S4, to: left, weight: 14.900000000000006}
    w28: {from: M2, to: S4, weight: 21.900000000000006}
    w29: {from: compass.2, to: S4, weight: 87.6}
    w30: {from: M1, to: S4, weight: 93.30000000000001}
    w31: {from: S6, to: S4, weight: -74.7}
    w32: {from: compass.3, to: S4, weight: -71.4}
    w33: {from: compass.3, to: S4, weight: -30.299999999999997}
    w34: {from: M3, to: S4, weight: 40}
    w35: {from: compass.5, to: S5, weight: 71}
    w36: {from: S5, to: right, weight: 88.39999999999998}
    w37: {from: S2, to: S5, weight: -37}
    w38: {from: compass.5, to: S5, weight: -47.3}
    w39: {from: compass.4, to: S5, weight: -77.1}
    w40: {from: compass.1, to: S5, weight: -67.1}
    w41: {from: M4, to: S5, weight: 24.900000000000006}
    w42: {from: compass.3, to: M2, weight: -88.3}
    w43: {from: M2, to: M2, weight: -0.253}
    w44: {from: compass.6, to: M2, weight: 12.900000000000006}
    w45: {from: compass.2, to: S6, weight: 62.599999999999994}
    w46: {from: S6, to: left, weight: 42.900000000000006}
    w47: {from: M2, to: S6, weight: 91.6}
    w48: {from: compass.3, to: S6, weight: 23.700000000000017}
    w49: {from: M4, to: S6, weight: -62}
    w50: {from: M2, to: S6, weight: 93.1}
    w51: {from: compass.6, to: S6, weight: 10.5}
    w52: {from: compass.4, to: S6, weight: -1.7000000000000028}
    w53: {from: compass.1, to: M3, weight: 96.1}
    w54: {from: M3, to: M3, weight: 0.8839999999999998}
    w55: {from: compass.4, to: M4, weight: 96.1}
    w56: {from: M4, to: M4, weight: 0.8839999999999998}
    w57: {from: compass.5, to: M5, weight: 96.1}
    w58: {from: M5, to: M5, weight: 0.8839999999999998}
    w59: {from: compass.6, to: M6, weight: 96.1}
    w60: {from: M6, to: M6, weight: 0.8839999999999998}
    w61: {from: compass.6, to: S7, weight: 66.5}
    w62: {from: S7, to: right, weight: -98.3}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 537 741 -787 -83 623 720 437 -81 -805 -468 -662 78 -504 151 -128 -248 642 -550 70 116 760 481 131 437 993 -667 491 -125 -182 42 233 189 -24 669 -38 786 793 808 919 299 243 -539 833 646 722 -671 -555 -405 680 589 -108 606 -220 81 836 144 291 763 665 -983 -294 -629 91 -864 -163 255 7 -702 -473 381 -261 -274 -568 129 482 -848 654 687 -943 -30 -568 -391 -328 670 544 224 -766 32 -634 -518 740 -737 216 603 -299 696 -43 -111 -921 185 -715 -206 -57 -935 -161 108 -590 835 -75 -671 122 872 -471 -301 447 -97 620 320 33 133 117 308 -921 552 -661 -370 -162 -591 225 -289 472 865 -358 200 986 -180 -564 -894 643 -278 -636 734 478 -637 627 -244 43 -690 -505 -407 687 214 -866 665 -176 -792 246 799 772 -156 -651 245 -242 -280 -86 -636 -105 900 -677 792 217 387 -844 230 -982 765 -226 850 264 754 -621 -380 975 283 848 963 -260 -862 -685 -108 -433 -450 261 171 771 987 388 542 -592 55 532 -453 218 554 307 -386 907 -534 624 -118 670 -589 237 890 -218 -231 955 -192 675 875 -248 464 255 -893 -329 -446 -356 -938 121 316 -496 -314 -728 -469 -772 -650 -51 -142 961 884 -915 17 -904 946 753 89 -980 -176 -742 -319 -387 552 85 -957 794 -740 47 595 847 711 -933 -298 -668 163 -727 391 -920 -849 -828 20 762 156 -776 -927 -569 -649 765 270 370 -241 -38 667 -990 -354 681 -204 347 761 -403 -576 -556 271 -384 -231 864 -860 492 -781 795 873 -5 -71 -921 -932 -464 -628 -579 983 -624 672 -570 626 384 -266 -574 824 -743 -77 704 94 39 -557 43 -223 -377 -487 -62 -145 663 -148 -892 -478 777 -213 943 -586 364 -306 -456 -696 402 -559 -115 -886 -355 -419 -257 149 78 219 -877 876 -161 933 40 -747 -722 -714 -697 -303 -181 400 -521 -788 425 -841 984 720 -890 -539 798 520 730 924 710 884 269 -370 -455 -473 -603 -771 -959 -671 477 249 -558 147 299 252 -164 -654 793 -311 92 -984 -839 -502 -266 -167 173 -883 -253 -433 129 -238 7 -9 990 72 -963 805 -71 543 -723 635 590 579 595 630 -526 -712 -976 -498 233 800 292 -427 -403 -776 501 -756 120 -374 936 -122 422 -79 30 -581 809 30 626 429 170 916 -674 237 446 -620 101 931 -339 105 -634 -17 -158 -451 194 333 -82 790 679 882 411 592 844 -239 556 791 -925 -927 282 293 132 -886 240 996 -485 193 -302 -504 -270 143 825 514 516 768 665 -67 168 -448 143 -191 -838 100 -999 -663 23 -517
settings:
  body: ideal
  body.allOrNothing: true
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 6
  compass.directions: '[60, 180, 300]'
  compass.noise: 0
  compass.noiseShape: gaussian
  encoding: marker
  encoding.layered: false
  encoding.length: 500
  encoding.modulus: 10
  evolution.champion: last
  evolution.checkEvery: 100
  evolution.generations: 3000
  evolution.prefix: 1
  evolution.ranges.neuron.bias: '[-2, 2]'
  evolution.ranges.neuron.tau: '[10, 1e6]'
  evolution.ranges.sigmoid.bias: '[-5, 5]'
  evolution.ranges.sigmoid.slope: '[0.25, 2]'
  evolution.ranges.weight: '[-100, 100]'
  evolution.replicates: 4
  evolution.seed: 1735
  evolution.solved: 0.9
  evolution.stages: homing
  evolution.stages.homing.generations: 8000
  evolution.stages.homing.set.fitness: heading-integral
  evolution.stages.homing.untilSuccess: 0.97
  evolution.tier: paper
  evolution.trials: 16
  fitness: heading-integral
  neuron: memory-as-printed
  neuron.over: '[memory]'
  numericsVersion: 1
  seed: 1
  selection: local-tournament
  selection.population: 50
  selection.reach: 4
  step: 1
  task: waypoints
  task.extent: 100
  task.grace: 30
  task.homingLimit: 1.5
  task.nestRadius: 3
  task.nestShare: 0.1
  task.waypoints: 2
  trials: 1000
code:
  contracts: f1bf2ed03fbb373c
  encoding marker: fe633ba2e655aeed
  engine: 0c4540bbe45e82aa
  experiments: cbe452070f542186
  fitness heading-integral: af82062b89efb898
  hardware ideal: c6b52eaeeb9445ca
  input reader: d6e860c8264471c8
  neuron memory: fdfb769fe6841cee
  neuron memory-as-printed: fdfb769fe6841cee
  neuron sigmoid: fdfb769fe6841cee
  neuron sum: fdfb769fe6841cee
  selection local-tournament: 9aff558e9b82e808
  sensor direction-cells: f03038feb701acc5
  task waypoints: bba0e3c218fabeed
checks:
  - 1 1 0.0007214919737782822 0.0005609497932104188 0.0008388246333698817 0
  - 100 1 0.0014540192445295446 0.0010863657145209857 0.0010009011351688297 0.025
  - 200 1 0.0014949067417699877 0.0012096096587357647 0.0012086530150898513 0.03
  - 300 1 0.0013469047806445962 0.0009844923337697222 0.0013008811712661205 0.04
  - 400 1 0.0016950318571989798 0.0013465560365584612 0.0015582078864554841 0.155
  - 500 1 0.0021458032784080934 0.0013735535920485794 0.001968412208429508 0.26
  - 600 1 0.002328142869051138 0.00166397565128771 0.0019102747880586548 0.435
  - 700 1 0.002377879827612191 0.0015037634105115488 0.0018849465504024634 0.105
  - 800 1 0.0026027444066193416 0.0015580480799919044 0.001955641504961282 0.18
  - 900 1 0.0022408053488988857 0.0016335338718619777 0.0017829738609412209 0.235
  - 1000 1 0.0027504054487036654 0.0021941124356561 0.0019756170755238197 0.125
  - 1100 1 0.0033390154416865093 0.0015624659430105545 0.002035885312195235 0.455
  - 1200 1 0.002833540787603792 0.0017210739512369432 0.0020866879559512334 0.3
  - 1300 1 0.0018607886732821368 0.0010980072406401617 0.0019394225713610627 0.34
  - 1400 1 0.001861818499258863 0.001049396632122831 0.0018961699291872305 0.305
  - 1500 1 0.0022274065313777113 0.0011388623285529423 0.0017359280068798629 0.215
  - 1600 1 0.0018944606650941073 0.001213723864265464 0.0019100552774506173 0.58
  - 1700 1 0.0023686733588521663 0.001439250879780932 0.001887233114764338 0.585
  - 1800 1 0.002073258557352357 0.0014269494206126643 0.0021734968546287003 0.52
  - 1900 1 0.0026222106487612446 0.00196427694315999 0.0022351082916852185 0.38
  - 2000 1 0.0018912110016069319 0.0012563434810717294 0.002334080798758309 0.84
  - 2100 1 0.0025287322026753805 0.0020423814210356003 0.0023376354223015165 0.685
  - 2200 1 0.0022546809445792835 0.0020163474028614637 0.002488984814213622 0.775
  - 2300 1 0.003275396739910939 0.002341326303749395 0.002522377488342357 0.85
  - 2400 1 0.0024465412669041 0.0013247974785231841 0.0025496929698982347 0.78
  - 2500 1 0.0036093203828101105 0.0025176673357557734 0.002493441216979124 0.875
  - 2600 1 0.002356706808454859 0.0017325906050512003 0.0024207370015213382 0.795
  - 2700 1 0.003153508224511926 0.0022582356779202208 0.002409859535154427 0.69
  - 2800 1 0.0028605965668100416 0.002325229441750378 0.0024983793551442146 0.9
  - 2900 1 0.002801013249808039 0.0019840759253898395 0.0023407906049128517 0.67
  - 3000 1 0.0025897462538352176 0.002254762931345667 0.0025679451547300767 0.9
