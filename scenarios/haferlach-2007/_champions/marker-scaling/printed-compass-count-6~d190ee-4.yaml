formatVersion: 1
scenario: haferlach-2007/marker-scaling
variant: printed compass.count=6
replicate: 4
sets: []
found:
  generation: 3000
  stage: 1
budget:
  generations: 3000
  evaluations: 150000
  trials: 2382760
  agentSteps: 788995459
  restarts: 0
  unscored: 0
pick: 0.003038506329287439 0.83
network:
  cells:
    M1: {layer: 0, tau: 1310.690042366077, bias: 0.1160000000000001}
    S1: {layer: 1, rule: sigmoid, slope: 0.649, bias: 1.2400000000000002}
    S2: {layer: 1, rule: sigmoid, slope: 0.7373749999999999, bias: -4.185}
    M2: {layer: 0, tau: 489778.819368446, bias: -1.174}
    S3: {layer: 1, rule: sigmoid, slope: 1.29125, bias: 1.915}
    S4: {layer: 1, rule: sigmoid, slope: 1.4714999999999998, bias: -2.7150000000000003}
    M3: {layer: 0, tau: 68785.99123088081, bias: -1.294}
    S5: {layer: 1, rule: sigmoid, slope: 0.291125, bias: 1.455}
    M4: {layer: 0, tau: 737055.1753379342, bias: 0.6779999999999999}
    M5: {layer: 0, tau: 1310.690042366077, bias: 0.1160000000000001}
    M6: {layer: 0, tau: 1310.690042366077, bias: 0.1160000000000001}
    M7: {layer: 0, tau: 1310.690042366077, bias: 0.1160000000000001}
    S6: {layer: 1, rule: sigmoid, slope: 0.649, bias: 1.2400000000000002}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    w1: {from: compass.5, to: M1, weight: -85.9}
    w2: {from: M1, to: M1, weight: 0.6659999999999999}
    w3: {from: compass.3, to: M1, weight: 55.900000000000006}
    w4: {from: compass.3, to: M1, weight: 52.70000000000002}
    w5: {from: M7, to: M1, weight: 83.69999999999999}
    w6: {from: S5, to: M1, weight: -8}
    w7: {from: compass.6, to: M1, weight: 65.1}
    w8: {from: S4, to: M1, weight: 49.69999999999999}
    w9: {from: compass.6, to: S1, weight: -21.599999999999994}
    w10: {from: S1, to: right, weight: 72.6}
    w11: {from: M7, to: S1, weight: -43.39999999999999}
    w12: {from: compass.5, to: S2, weight: -45.70000000000001}
    w13: {from: S2, to: left, weight: 86.69999999999999}
    w14: {from: M6, to: S2, weight: 5.6000000000000085}
    w15: {from: compass.4, to: S2, weight: 48.400000000000006}
    w16: {from: M5, to: S2, weight: 77.1}
    w17: {from: compass.6, to: M2, weight: 16.700000000000003}
    w18: {from: M2, to: M2, weight: 0.4279999999999998}
    w19: {from: M3, to: M2, weight: -67.1}
    w20: {from: M5, to: M2, weight: -59.5}
    w21: {from: S4, to: M2, weight: 36.5}
    w22: {from: S1, to: M2, weight: 75.4}
    w23: {from: S5, to: M2, weight: -79.30000000000001}
    w24: {from: compass.5, to: M2, weight: 82.79999999999998}
    w25: {from: M3, to: M2, weight: 43.79999999999998}
    w26: {from: M1, to: M2, weight: -69}
    w27: {from: compass.2, to: M2, weight: 2.8999999999999915}
    w28: {from: compass.3, to: M2, weight: -53.1}
    w29: {from: compass.4, to: M2, weight: -96.1}
    w30: {from: S5, to: M2, weight: -9.299999999999997}
    w31: {from: compass.5, to: M2, weight: -76.3}
    w32: {from: S1, to: M2, weight: -83.6}
    w33: {from: compass.2, to: S3, weight: 15.700000000000003}
    w34: {from: S3, to: left, weight: 94}
    w35: {from: compass.2, to: S3, weight: -43.99999999999999}
    w36: {from: M7, to: S3, weight: -46.199999999999996}
    w37: {from: compass.3, to: S4, weight: 23}
    w38: {from: S4, to: left, weight: 68.6}
    w39: {from: M6, to: S4, weight: -84.9}
    w40: {from: S2, to: S4, weight: 71.89999999999998}
    w41: {from: M5, to: S4, weight: -77.4}
    w42: {from: compass.1, to: M3, weight: 99}
    w43: {from: M3, to: M3, weight: -0.636}
    w44: {from: compass.4, to: M3, weight: 50.80000000000001}
    w45: {from: S2, to: M3, weight: 27.499999999999986}
    w46: {from: M4, to: M3, weight: -4.6000000000000085}
    w47: {from: compass.1, to: S5, weight: -53.2}
    w48: {from: S5, to: right, weight: 91.1}
    w49: {from: S4, to: S5, weight: 98.4}
    w50: {from: M7, to: S5, weight: -6.200000000000003}
    w51: {from: S1, to: S5, weight: -9.399999999999991}
    w52: {from: compass.5, to: M4, weight: -29.099999999999994}
    w53: {from: M4, to: M4, weight: 0.8660000000000002}
    w54: {from: M6, to: M4, weight: -69.5}
    w55: {from: compass.2, to: M5, weight: -85.9}
    w56: {from: M5, to: M5, weight: 0.6659999999999999}
    w57: {from: compass.3, to: M6, weight: -85.9}
    w58: {from: M6, to: M6, weight: 0.6659999999999999}
    w59: {from: compass.4, to: M7, weight: -85.9}
    w60: {from: M7, to: M7, weight: 0.6659999999999999}
    w61: {from: compass.4, to: S6, weight: -21.599999999999994}
    w62: {from: S6, to: right, weight: 72.6}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 479 977 770 -204 -377 -115 291 -884 611 -153 58 -859 666 -714 559 -755 527 510 837 -243 -80 -357 651 203 497 -749 -768 -238 290 417 586 -771 -697 -578 -511 796 394 -438 -266 470 -868 -480 28 827 -857 479 -253 393 646 630 778 315 -316 -320 -14 985 368 190 -435 760 256 836 -12 -763 3 550 -376 849 315 497 297 374 -796 42 944 79 -754 -671 41 287 202 -802 557 805 455 154 -23 425 157 503 753 -676 53 -516 -414 -149 -181 -142 842 379 772 103 -828 -849 460 868 -544 248 -216 726 499 -434 -48 796 55 585 177 73 536 498 964 -925 -3 -167 554 -154 824 22 56 -973 134 788 -806 417 -412 129 -550 235 -370 -653 257 -826 253 -588 -204 -167 -565 -405 -320 -738 961 -540 -78 365 -819 926 -604 39 797 802 -864 -212 410 -223 218 -57 863 -859 -109 -184 -337 902 -951 76 -499 -137 454 -443 -837 -457 867 333 56 -566 484 41 771 -339 812 -468 -128 928 -804 -555 -793 647 -622 247 512 655 560 143 -773 -675 820 -775 -397 -468 -839 -858 597 -497 561 -539 708 876 -587 167 428 -161 -671 29 -595 188 365 984 754 -333 -793 -457 828 -159 438 753 -690 -837 29 -777 -531 -662 -961 -244 -93 -499 -763 875 -836 -717 -208 937 521 265 -606 190 383 157 940 -821 -440 454 -462 -398 -696 436 677 655 -106 611 48 -221 396 -543 230 686 304 -849 660 719 55 -774 -138 360 -120 398 -610 192 800 -809 855 774 376 519 26 172 84 369 -770 275 554 -842 775 649 69 947 -299 -365 -128 -178 472 650 -37 -134 360 -396 -480 -825 305 826 -270 -115 -512 -331 -338 798 -691 -189 -626 -744 535 -647 990 -636 -643 508 617 275 533 -46 542 -513 202 -418 -234 314 188 -398 354 229 565 581 -935 -55 662 712 172 -266 -594 220 514 68 -879 -31 -757 143 -561 -521 124 922 414 689 -203 -9 676 -970 -953 291 -532 911 96 984 498 -62 889 -94 -234 392 -889 391 785 904 -364 251 712 685 684 445 731 -461 373 947 339 -291 866 210 -695 562 441 455 509 968 -659 -680 -109 832 -756 -801 -860 526 -906 -702 -547 -488 179 -775 382 -222 280 -208 -60 -753 92 81 -204 -772 -344 184 -399 839 -471 -308 201 -267 554 221 229 -656 -81 -218 529 -20 -643 -213 42 135 -77 287 589 -341 84 -577 -34 665 -673 -61 -235 874 -235 -600 409 28 296 -389 955 -970 348 47 -84 622 782 744 -370 -397 343 -281 719 -713 665 -78 446 -66 452 -276 477 676 468 789 -855 -893 -78 -602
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
  - 1 1 0.0010106882433499362 0.0007406943863663281 0.0009284911245642998 0
  - 100 1 0.0015736677756012026 0.0012849769895271843 0.0014344573871711216 0.145
  - 200 1 0.002270783179855403 0.001962895753029026 0.001627890784751367 0.225
  - 300 1 0.0019726751963605772 0.0017501254426409735 0.001662823912354468 0.305
  - 400 1 0.0024557250748067127 0.0020791243402405665 0.0017555108070478017 0.455
  - 500 1 0.0018634398552476838 0.0016730916312841556 0.0018140480366590499 0.375
  - 600 1 0.002482152584100537 0.002032668041732162 0.00199872183987703 0.575
  - 700 1 0.0020927442286082514 0.0016930587063444175 0.002283815867600861 0.525
  - 800 1 0.003088508063208878 0.002628457260489893 0.0026895116272803855 0.855
  - 900 1 0.0030144747564542964 0.0025519802103179407 0.0027513187106708815 0.83
  - 1000 1 0.002938633119207585 0.002600819781225452 0.00255375829770126 0.83
  - 1100 1 0.003148968310602118 0.0025334186703311963 0.002709393764072966 0.825
  - 1200 1 0.0029196289196796775 0.00273934374515731 0.0027397374174529606 0.965
  - 1300 1 0.002754828895811636 0.0023980848208628273 0.0027851171133064876 0.94
  - 1400 1 0.002947486541819894 0.002812685347548542 0.002797153503700866 0.915
  - 1500 1 0.002990205887021607 0.0026815375352457907 0.002791286612700054 0.94
  - 1600 1 0.0025399798980324847 0.002211650207160918 0.002729658932047129 0.9
  - 1700 1 0.00350343853001352 0.0024487943624365 0.0028177310054298896 0.78
  - 1800 1 0.0034681782885525323 0.003151209636208997 0.002866411146506362 0.85
  - 1900 1 0.003238818833850853 0.0027041572677386164 0.002851323994263649 0.86
  - 2000 1 0.002917864845050027 0.0026483815851386597 0.002807501502281576 0.9
  - 2100 1 0.0038026051547843283 0.003194822492368778 0.002776417372610724 0.9
  - 2200 1 0.0026451794917191165 0.002222896426089745 0.0027190261341587807 0.89
  - 2300 1 0.0029575392774855254 0.0027728140149175518 0.0027886766722396194 0.95
  - 2400 1 0.002969395079204964 0.002626072654135095 0.0027513559932043664 0.92
  - 2500 1 0.0031780869811860006 0.0030279652543804456 0.002740977031820309 0.91
  - 2600 1 0.002609473946977713 0.0023974456285192915 0.002803395083015049 0.845
  - 2700 1 0.0037067884194992382 0.0033493064090870162 0.0028194278128171745 0.91
  - 2800 1 0.0027751314887799793 0.0025760301058051784 0.0028218452818702033 0.945
  - 2900 1 0.003033409678778406 0.002701184872058259 0.002738510888601725 0.835
  - 3000 1 0.0035092914385480875 0.003208616597623487 0.0028207113590452025 0.845
