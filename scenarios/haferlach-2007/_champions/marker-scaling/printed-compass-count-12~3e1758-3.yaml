formatVersion: 1
scenario: haferlach-2007/marker-scaling
variant: printed compass.count=12
replicate: 3
sets: []
found:
  generation: 3000
  stage: 1
budget:
  generations: 3000
  evaluations: 150000
  trials: 2390872
  agentSteps: 791156052
  restarts: 0
  unscored: 0
pick: 0.0028322216123038615 0.93
network:
  cells:
    S1: {layer: 1, rule: sigmoid, slope: 0.807375, bias: -0.71}
    S2: {layer: 1, rule: sigmoid, slope: 0.604375, bias: 0.20500000000000007}
    S3: {layer: 1, rule: sigmoid, slope: 1.092625, bias: 2.49}
    S4: {layer: 1, rule: sigmoid, slope: 1.0278749999999999, bias: -2.71}
    S5: {layer: 1, rule: sigmoid, slope: 0.602625, bias: 0.03000000000000025}
    M1: {layer: 0, tau: 1090.1844923851277, bias: 1.3780000000000001}
    S6: {layer: 1, rule: sigmoid, slope: 1.31225, bias: -1.35}
    M2: {layer: 0, tau: 1090.1844923851277, bias: 1.3780000000000001}
    M3: {layer: 0, tau: 1090.1844923851277, bias: 1.3780000000000001}
    M4: {layer: 0, tau: 1090.1844923851277, bias: 1.3780000000000001}
    M5: {layer: 0, tau: 1090.1844923851277, bias: 1.3780000000000001}
    M6: {layer: 0, tau: 1090.1844923851277, bias: 1.3780000000000001}
    M7: {layer: 0, tau: 1090.1844923851277, bias: 1.3780000000000001}
    M8: {layer: 0, tau: 1090.1844923851277, bias: 1.3780000000000001}
    M9: {layer: 0, tau: 1090.1844923851277, bias: 1.3780000000000001}
    M10: {layer: 0, tau: 1090.1844923851277, bias: 1.3780000000000001}
    M11: {layer: 0, tau: 1090.1844923851277, bias: 1.3780000000000001}
    M12: {layer: 0, tau: 1090.1844923851277, bias: 1.3780000000000001}
    S7: {layer: 1, rule: sigmoid, slope: 0.807375, bias: -0.71}
    S8: {layer: 1, rule: sigmoid, slope: 0.807375, bias: -0.71}
    S9: {layer: 1, rule: sigmoid, slope: 0.807375, bias: -0.71}
    S10: {layer: 1, rule: sigmoid, slope: 0.807375, bias: -0.71}
    S11: {layer: 1, rule: sigmoid, slope: 0.807375, bias: -0.71}
    S12: {layer: 1, rule: sigmoid, slope: 0.807375, bias: -0.71}
    S13: {layer: 1, rule: sigmoid, slope: 0.807375, bias: -0.71}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    w1: {from: compass.6, to: S1, weight: 64.80000000000001}
    w2: {from: S1, to: right, weight: 6.6000000000000085}
    w3: {from: M3, to: S1, weight: 2}
    w4: {from: S5, to: S1, weight: 70.79999999999998}
    w5: {from: M6, to: S1, weight: -79.7}
    w6: {from: compass.5, to: S1, weight: -45.50000000000001}
    w7: {from: compass.2, to: S1, weight: -69.3}
    w8: {from: S2, to: S1, weight: -70.39999999999999}
    w9: {from: compass.7, to: S1, weight: 13.799999999999983}
    w10: {from: M9, to: S1, weight: 32.900000000000006}
    w11: {from: M7, to: S1, weight: -21.599999999999994}
    w12: {from: compass.6, to: S1, weight: -80.60000000000001}
    w13: {from: S1, to: S1, weight: 60.599999999999994}
    w14: {from: M8, to: S1, weight: -94.39999999999999}
    w15: {from: M2, to: S1, weight: -51.1}
    w16: {from: compass.3, to: S1, weight: 78.80000000000001}
    w17: {from: S5, to: S1, weight: -66.5}
    w18: {from: compass.3, to: S1, weight: 50.599999999999994}
    w19: {from: compass.8, to: S1, weight: 25.599999999999994}
    w20: {from: S6, to: S1, weight: -75.3}
    w21: {from: M1, to: S1, weight: 5.099999999999994}
    w22: {from: compass.12, to: S1, weight: -84.9}
    w23: {from: compass.4, to: S2, weight: 71.30000000000001}
    w24: {from: S2, to: right, weight: -82.3}
    w25: {from: M10, to: S2, weight: 38.099999999999994}
    w26: {from: compass.6, to: S2, weight: -26.900000000000006}
    w27: {from: compass.6, to: S2, weight: 61.5}
    w28: {from: M3, to: S2, weight: -75.6}
    w29: {from: M5, to: S2, weight: -46.50000000000001}
    w30: {from: M12, to: S2, weight: -54.900000000000006}
    w31: {from: compass.9, to: S2, weight: 15.700000000000003}
    w32: {from: M2, to: S2, weight: -59.4}
    w33: {from: M3, to: S2, weight: -85.3}
    w34: {from: compass.4, to: S3, weight: -30.400000000000006}
    w35: {from: S3, to: left, weight: 93.1}
    w36: {from: M6, to: S3, weight: -97.1}
    w37: {from: compass.3, to: S4, weight: -5.200000000000003}
    w38: {from: S4, to: left, weight: 66.9}
    w39: {from: compass.2, to: S4, weight: 41.099999999999994}
    w40: {from: M9, to: S4, weight: -92.4}
    w41: {from: compass.2, to: S5, weight: 55.599999999999994}
    w42: {from: S5, to: left, weight: -90.1}
    w43: {from: M8, to: S5, weight: 14.000000000000014}
    w44: {from: compass.4, to: M1, weight: -87.6}
    w45: {from: M1, to: M1, weight: 0.41300000000000014}
    w46: {from: M12, to: M1, weight: 95.9}
    w47: {from: M12, to: M1, weight: -51.7}
    w48: {from: compass.10, to: M1, weight: 89.4}
    w49: {from: M8, to: M1, weight: -36.199999999999996}
    w50: {from: M3, to: M1, weight: -85.2}
    w51: {from: M11, to: M1, weight: 12.299999999999997}
    w52: {from: compass.11, to: M1, weight: -73.7}
    w53: {from: S5, to: M1, weight: 65.60000000000002}
    w54: {from: M10, to: M1, weight: 73.70000000000002}
    w55: {from: M4, to: M1, weight: -68.60000000000001}
    w56: {from: compass.7, to: S6, weight: -68.30000000000001}
    w57: {from: S6, to: left, weight: 85.5}
    w58: {from: M12, to: S6, weight: -61.9}
    w59: {from: M9, to: S6, weight: -88.4}
    w60: {from: M9, to: S6, weight: 1.4000000000000057}
    w61: {from: compass.6, to: S6, weight: 16.5}
    w62: {from: M8, to: S6, weight: -14.700000000000003}
    w63: {from: compass.1, to: M2, weight: -87.6}
    w64: {from: M2, to: M2, weight: 0.41300000000000014}
    w65: {from: compass.2, to: M3, weight: -87.6}
    w66: {from: M3, to: M3, weight: 0.41300000000000014}
    w67: {from: compass.3, to: M4, weight: -87.6}
    w68: {from: M4, to: M4, weight: 0.41300000000000014}
    w69: {from: compass.5, to: M5, weight: -87.6}
    w70: {from: M5, to: M5, weight: 0.41300000000000014}
    w71: {from: compass.6, to: M6, weight: -87.6}
    w72: {from: M6, to: M6, weight: 0.41300000000000014}
    w73: {from: compass.7, to: M7, weight: -87.6}
    w74: {from: M7, to: M7, weight: 0.41300000000000014}
    w75: {from: compass.8, to: M8, weight: -87.6}
    w76: {from: M8, to: M8, weight: 0.41300000000000014}
    w77: {from: compass.9, to: M9, weight: -87.6}
    w78: {from: M9, to: M9, weight: 0.41300000000000014}
    w79: {from: compass.10, to: M10, weight: -87.6}
    w80: {from: M10, to: M10, weight: 0.41300000000000014}
    w81: {from: compass.11, to: M11, weight: -87.6}
    w82: {from: M11, to: M11, weight: 0.41300000000000014}
    w83: {from: compass.12, to: M12, weight: -87.6}
    w84: {from: M12, to: M12, weight: 0.41300000000000014}
    w85: {from: compass.1, to: S7, weight: 64.80000000000001}
    w86: {from: S7, to: right, weight: 6.6000000000000085}
    w87: {from: compass.5, to: S8, weight: 64.80000000000001}
    w88: {from: S8, to: right, weight: 6.6000000000000085}
    w89: {from: compass.8, to: S9, weight: 64.80000000000001}
    w90: {from: S9, to: right, weight: 6.6000000000000085}
    w91: {from: compass.9, to: S10, weight: 64.80000000000001}
    w92: {from: S10, to: right, weight: 6.6000000000000085}
    w93: {from: compass.10, to: S11, weight: 64.80000000000001}
    w94: {from: S11, to: right, weight: 6.6000000000000085}
    w95: {from: compass.11, to: S12, weight: 64.80000000000001}
    w96: {from: S12, to: right, weight: 6.6000000000000085}
    w97: {from: compass.12, to: S13, weight: 64.80000000000001}
    w98: {from: S13, to: right, weight: 6.6000000000000085}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -360 -426 85 634 465 860 45 -412 397 682 -108 -530 636 631 838 -136 -363 -142 648 66 -176 20 -223 708 280 -797 -755 -455 -926 -693 7 -704 -656 138 623 329 348 -216 -707 -806 217 606 527 -944 -281 -511 -869 788 -246 -665 -883 506 -607 256 403 -753 113 51 -364 -849 -668 -351 71 205 722 417 91 595 -459 -595 41 713 -823 768 381 -669 -269 -677 615 -137 -756 198 -465 921 -549 -552 157 -291 -594 -186 -853 -238 361 184 -385 -37 498 -304 931 280 -971 -998 302 483 528 353 44 -15 -78 597 168 -816 184 838 879 -215 974 884 899 -645 -708 187 -918 577 -695 -289 45 379 -533 -520 -747 610 -418 176 562 540 7 -836 368 -169 -824 -228 412 540 -446 -177 596 -87 299 512 14 -766 721 723 -25 556 558 -118 -54 769 -261 277 -370 -461 -231 48 904 172 -457 -466 551 317 -581 -111 -542 -52 669 -937 411 616 -924 652 -226 -671 762 927 -691 -677 -78 -988 174 446 662 -244 838 66 -410 -852 708 -322 106 543 887 487 262 -798 -78 -717 251 520 -608 -537 766 -152 956 -287 734 816 288 747 131 707 557 -224 -769 98 900 -281 232 322 651 -197 -833 -597 6 556 -901 544 140 674 -178 187 -479 82 -773 347 -801 5 -145 -528 585 -880 828 -747 -883 931 -746 745 135 314 342 -800 -645 790 832 -100 788 -494 -71 -124 -242 -849 700 -744 426 -239 -646 722 -389 275 242 -67 910 -811 -279 -420 -881 -118 -380 147 -709 -545 -768 -478 489 -819 -560 365 -801 297 -359 -142 -508 -685 -568 -684 440 787 901 -655 -345 -185 689 -876 413 943 959 968 -517 -489 894 464 -362 -182 -852 795 123 -410 -737 -199 656 673 737 -73 -686 2 -345 -918 214 818 236 447 64 937 619 140 -111 -865 107 242 688 601 -636 324 740 803 -658 -882 -615 -808 -195 -687 703 841 -42 311 582 352 -620 447 -652 70 618 -675 669 -699 -164 90 214 -270 -683 855 891 -619 598 -884 630 14 -690 165 516 -147 765 -798 952 377 684 -626 -31 601 -26 349 470 952 166 -403 -259 -678 -315 689 637 -274 -444 -176 -717 -932 91 -318 142 -213 -302 -97 -712 28 907 193 423 343 541 508 -499 -376 663 92 830 -913 -894 654 500 870 -721 -801 545 134 165 199 993 -529 485 621 -612 799 662 -12 -631 423 -380 702 -93 -57 -1 395 245 -763 398 -494 665 599 -191 -526 -52 570 -747 -176 892 -697 -282 768 -625 -673 -558 -695 901 -915 132 847 813 571 141 623 -755 521 492 28 774 764 -103 792 -506 714
settings:
  body: ideal
  body.allOrNothing: true
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 12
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
  - 1 1 0.0010754325267897382 0.0010263452735621065 0.0009973907324391856 0
  - 100 1 0.0026305464202906396 0.0019060911410067386 0.0017646032210887502 0.2
  - 200 1 0.002509986076749762 0.0018900004546237223 0.0022404894904115313 0.585
  - 300 1 0.002208619518161654 0.001718342664113285 0.002163767409871313 0.51
  - 400 1 0.0025977147973006397 0.0017526506983022408 0.002152371056085861 0.55
  - 500 1 0.0022862197887164753 0.0014625900465273847 0.002443971539397358 0.49
  - 600 1 0.002423506662767667 0.0020154623842212477 0.0024769000933147216 0.51
  - 700 1 0.002564789121388667 0.002031292953070132 0.0022456192175779963 0.63
  - 800 1 0.00238261855429198 0.0019473191866266545 0.002333075494966869 0.71
  - 900 1 0.0026382235524627655 0.002142177108932819 0.0024924075141738167 0.645
  - 1000 1 0.003103659442918747 0.002565621642059094 0.0025298437262628384 0.575
  - 1100 1 0.002657665710696445 0.0022256778531249597 0.002489605524995487 0.735
  - 1200 1 0.003252508642123951 0.0026679339606659144 0.0026838366110652043 0.755
  - 1300 1 0.002502429828537929 0.002278040688982037 0.002197013051563494 0.685
  - 1400 1 0.002666349526447976 0.002044456982857301 0.002691914053916492 0.84
  - 1500 1 0.003020221928747486 0.0026339671693941732 0.002562151566476082 0.615
  - 1600 1 0.0029492512784964615 0.0027960507692919904 0.0027505707582071515 0.805
  - 1700 1 0.002735909171712875 0.0023673136545364335 0.00272049773500445 0.78
  - 1800 1 0.0031037602144410505 0.0027897201434768084 0.002697015114918512 0.76
  - 1900 1 0.0025411709756664987 0.0020288274123228815 0.0026638514699601286 0.805
  - 2000 1 0.0027231712759018013 0.0021742217653367463 0.0027040524133900077 0.805
  - 2100 1 0.0027585400893741507 0.0021860412621069972 0.0026802457078259866 0.835
  - 2200 1 0.002578642674008846 0.002209694909400136 0.0026320430237023436 0.765
  - 2300 1 0.0030819976850233128 0.002675757628074702 0.0027781155862300925 0.635
  - 2400 1 0.0027286479850005337 0.0023556947594610324 0.0027010380087007946 0.87
  - 2500 1 0.003584466051314408 0.0031430349073162532 0.002442780283801476 0.815
  - 2600 1 0.0024650015202422743 0.002302530807381928 0.0026895530846243777 0.78
  - 2700 1 0.0026454948749629736 0.002294551889352813 0.002675558025737809 0.9
  - 2800 1 0.0030182273236894165 0.0025504656529737246 0.002664714982880811 0.94
  - 2900 1 0.0025113951800125375 0.002122438236768255 0.0026889153137304883 0.86
  - 3000 1 0.002625487784099641 0.0023114586501377546 0.0027418503599757785 0.915
