formatVersion: 1
scenario: haferlach-2007/marker-decoding
variant: random
replicate: 12
sets: []
found: { generation: 1, stage: 1 }
budget: { generations: 1, evaluations: 2, trials: 3, agentSteps: 20, restarts: 0, unscored: 0 }
pick: 15 1  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 1.463625, bias: -0.7700000000000005 }
    M1: { layer: 0, tau: 115345.3257821094, bias: -0.31400000000000006 }
    S2: { rule: sigmoid, layer: 1, slope: 0.9841249999999999, bias: -2.2250000000000005 }
    M2: { layer: 0, tau: 212813.90459827147, bias: 1.1920000000000002 }
    S3: { rule: sigmoid, layer: 1, slope: 1.419875, bias: 0.7799999999999994 }
    S4: { rule: sigmoid, layer: 1, slope: 1.9641250000000001, bias: -0.71 }
    S5: { rule: sigmoid, layer: 1, slope: 0.641125, bias: -4.36 }
    S6: { rule: sigmoid, layer: 1, slope: 0.42499999999999993, bias: 2.6400000000000006 }
    S7: { rule: sigmoid, layer: 1, slope: 1.603625, bias: -3.4699999999999998 }
    M3: { layer: 0, tau: 7834.296427662116, bias: -0.6459999999999999 }
    S8: { rule: sigmoid, layer: 1, slope: 1.057625, bias: 3.789999999999999 }
    M4: { layer: 0, tau: 602559.5860743584, bias: 0.5720000000000001 }
    S9: { rule: sigmoid, layer: 1, slope: 1.4225, bias: -1.4249999999999998 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: S1, to: left, weight: -3.865 }
    w2: { from: M3, to: S1, weight: 0.7850000000000001 }
    w3: { from: M1, to: S1, weight: 4.324999999999999 }
    w4: { from: M4, to: S1, weight: -0.7450000000000001 }
    w5: { from: M1, to: S1, weight: -2.505 }
    w6: { from: M1, to: S1, weight: 3.6999999999999993 }
    w7: { from: compass.3, to: S1, weight: -4.25 }
    w8: { from: compass.2, to: S1, weight: 4.035 }
    w9: { from: compass.1, to: S1, weight: -2.0799999999999996 }
    w10: { from: M4, to: S1, weight: -0.40499999999999936 }
    w11: { from: M1, to: M1, weight: 0.028699999999999993 }
    w12: { from: compass.3, to: M1, weight: -3.8600000000000003 }
    w13: { from: compass.2, to: M1, weight: -0.23500000000000032 }
    w14: { from: compass.2, to: M1, weight: -2.2250000000000005 }
    w15: { from: compass.1, to: M1, weight: -1.0150000000000006 }
    w16: { from: compass.3, to: M1, weight: -1.4700000000000002 }
    w17: { from: S2, to: right, weight: -0.6799999999999997 }
    w18: { from: compass.1, to: S2, weight: 1.375 }
    w19: { from: M2, to: M2, weight: -0.013200000000000003 }
    w20: { from: compass.3, to: M2, weight: -0.7700000000000005 }
    w21: { from: S3, to: left, weight: -0.15500000000000025 }
    w22: { from: compass.1, to: S3, weight: 4.530000000000001 }
    w23: { from: M1, to: S3, weight: 0.3700000000000001 }
    w24: { from: M3, to: S3, weight: -2.66 }
    w25: { from: M4, to: S3, weight: 0.5 }
    w26: { from: M2, to: S3, weight: -1.5149999999999997 }
    w27: { from: M3, to: S3, weight: -3.635 }
    w28: { from: S4, to: right, weight: 3.494999999999999 }
    w29: { from: compass.2, to: S4, weight: -1.895 }
    w30: { from: compass.1, to: S4, weight: 3.514999999999999 }
    w31: { from: M3, to: S4, weight: 1.835 }
    w32: { from: S5, to: right, weight: -1.7999999999999998 }
    w33: { from: M2, to: S5, weight: -4.635 }
    w34: { from: M1, to: S5, weight: -2.2250000000000005 }
    w35: { from: M3, to: S5, weight: 3.135 }
    w36: { from: M1, to: S5, weight: -1.395 }
    w37: { from: M1, to: S5, weight: -4.76 }
    w38: { from: M2, to: S5, weight: -2.7800000000000002 }
    w39: { from: M2, to: S5, weight: -1.7799999999999998 }
    w40: { from: M1, to: S5, weight: 2.915 }
    w41: { from: S6, to: left, weight: -0.5199999999999996 }
    w42: { from: M1, to: S6, weight: -4.63 }
    w43: { from: compass.2, to: S6, weight: -2.915 }
    w44: { from: compass.1, to: S6, weight: -1.185 }
    w45: { from: M2, to: S6, weight: -1.73 }
    w46: { from: M3, to: S6, weight: 4.07 }
    w47: { from: M1, to: S6, weight: -4.55 }
    w48: { from: M3, to: S6, weight: 0.09499999999999975 }
    w49: { from: S7, to: left, weight: -2.9 }
    w50: { from: M3, to: S7, weight: 4.824999999999999 }
    w51: { from: M2, to: S7, weight: -4.21 }
    w52: { from: M2, to: S7, weight: -2.2699999999999996 }
    w53: { from: M1, to: S7, weight: -1.045 }
    w54: { from: M3, to: M3, weight: -0.01775 }
    w55: { from: compass.3, to: M3, weight: 1.54 }
    w56: { from: S8, to: left, weight: 1.125 }
    w57: { from: compass.2, to: S8, weight: -4.225 }
    w58: { from: M3, to: S8, weight: -1.42 }
    w59: { from: compass.1, to: S8, weight: 3.040000000000001 }
    w60: { from: M2, to: S8, weight: -3.8 }
    w61: { from: M4, to: M4, weight: -0.003300000000000001 }
    w62: { from: compass.3, to: M4, weight: -4.5600000000000005 }
    w63: { from: compass.2, to: M4, weight: 0.7999999999999998 }
    w64: { from: compass.3, to: M4, weight: 0.7350000000000003 }
    w65: { from: compass.1, to: M4, weight: -3.105 }
    w66: { from: compass.2, to: M4, weight: -0.8599999999999994 }
    w67: { from: compass.3, to: M4, weight: 2.8499999999999996 }
    w68: { from: compass.2, to: M4, weight: -2.385 }
    w69: { from: compass.3, to: M4, weight: -2.955 }
    w70: { from: compass.2, to: M4, weight: 4.324999999999999 }
    w71: { from: compass.1, to: M4, weight: 1.9900000000000002 }
    w72: { from: compass.2, to: M4, weight: -3.4549999999999996 }
    w73: { from: compass.3, to: M4, weight: 3.8149999999999995 }
    w74: { from: compass.2, to: M4, weight: -3.71 }
    w75: { from: S9, to: left, weight: -1.0349999999999997 }
    w76: { from: M2, to: S9, weight: -1.7649999999999997 }
    w77: { from: M3, to: S9, weight: 1.1899999999999995 }
    w78: { from: M2, to: S9, weight: 3.8949999999999996 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -679 150 196 387 -154 -111 -773 30 157 681 865 499 -149 614 -501 884 740 -496 -850 -593 807 -783 -416 371 -81 872 -4 346 -16 -407 574 -195 431 -764 656 531 -157 -152 574 716 -772 -1 -47 -232 -445 -739 -203 679 -294 -923 -648 -865 -867 -514 105 323 778 -660 30 118 121 169 -162 892 -676 278 -436 -460 91 743 -144 -161 -445 -795 -136 -815 275 -498 -378 513 628 839 -25 -42 -161 31 270 642 -474 958 -635 -992 204 -851 107 -859 662 892 -860 727 920 238 544 312 -916 -778 286 -280 -677 -286 -210 397 -166 -329 583 -673 -649 -160 -864 -536 -78 229 -548 -608 -493 680 -971 892 512 801 -756 -185 664 596 175 -264 589 -154 422 -67 -810 -633 462 618 571 -365 980 616 -28 540 -748 -596 532 -156 -709 -60 -471 337 156 -142 -31 -889 906 791 74 -100 -532 476 100 201 -303 -45 -727 353 642 -896 -158 234 -272 758 95 -577 -226 621 820 245 959 -142 736 699 -721 -379 -910 703 -24 367 -273 202 -738 -797 -886 -910 957 -585 276 -619 751 777 -442 -435 -263 -79 962 322 -23 413 -461 -718 467 -233 -529 220 562 -752 -44 -886 -919 -79 -866 744 -662 -827 -952 -192 -378 536 -306 701 589 256 -553 -872 -70 -360 209 -927 745 -445 -306 627 857 -279 691 -952 249 -556 134 -356 691 583 832 336 354 -881 -438 -136 785 -328 127 587 -145 -293 -653 96 -405 -408 -585 -287 -986 729 -204 -407 -943 145 -73 -936 -120 -860 706 -923 550 -211 -355 160 768 740 336 -389 198 -131 -800 528 225 -104 675 -926 -603 -583 -952 -237 248 -346 -294 814 990 -910 0 19 -408 374 313 854 -139 -10 -762 547 -694 787 -580 -222 965 179 -842 310 -454 719 -209 519 742 215 -218 -835 -390 -521 772 -103 261 -401 -685 -53 -323 138 -355 991 308 912 830 694 430 33 -969 -143 -877 291 444 262 127 -168 261 327 -301 -54 -198 135 792 629 -561 -813 -413 183 -150 949 588 970 -289 -63 705 -77 758 654 225 -640 -845 -51 -284 -994 608 151 -760 -158 -910 -327 -160 -581 524 -126 -310 289 742 -321 -912 -600 810 591 -543 -980 947 -323 224 766 -739 562 876 981 282 -246 -209 -472 163 890 286 715 -66 644 -912 -192 160 827 147 -423 -621 8 -172 400 570 295 -477 486 -591 281 865 -875 398 -221 -691 440 763 244 -742 -238 -209 -843 -238 -689 -926 -398 853 174 273 -985 514 126 -545 -161 961 38 391 340 -285 384 -207 138 -353 -47 238 205 779 152 307 194 530 -868 -963 -529 -520 467 812 -131 375 -940
settings:
  body: ideal
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.directions: "[60, 180, 300]"
  compass.noise: 0
  compass.noiseShape: gaussian
  encoding: marker
  encoding.directionsFeedMemories: false
  encoding.directionsFeedSigmoids: false
  encoding.length: 500
  encoding.modulus: 10
  evolution.checkTrials: 1
  evolution.generations: 1
  evolution.ranges.neuron.bias: "[-2, 2]"
  evolution.ranges.neuron.tau: "[100, 1e6]"
  evolution.ranges.sigmoid.bias: "[-5, 5]"
  evolution.ranges.sigmoid.slope: "[0.25, 2]"
  evolution.ranges.weight: "[-5, 5]"
  evolution.replicates: 20
  evolution.stages: ""
  evolution.trials: 1
  fitness: cell-count
  neuron: memory
  numericsVersion: 1
  seed: 1
  selection: local-tournament
  selection.population: 2
  selection.reach: 4
  step: 1
  task: waypoints
  task.extent: 2
  task.grace: 0
  task.homingLimit: 0
  task.nestRadius: 3
  task.nestShare: 0.1
  task.waypoints: 2
code:
  contracts: 31c2470151802cb5
  encoding marker: 0ee759f22aabba60
  engine: 069f1b842771bbae
  fitness cell-count: 679e6b47ba2f44dc
  hardware ideal: 926cac62a8e34b5b
  neuron memory: 6035d280c2c3a6c7
  selection local-tournament: 20c30ad57899755d
  sensor direction-cells: f5ae1d1b56850de4
  task waypoints: f15164cadc6898a2
checks:  # generation, stage, best and median fitness, then fitness and success on the fixed trials
  - 1 1 15 15 15 1
