formatVersion: 1
scenario: haferlach-2007/marker-scaling
variant: default compass.count=6
replicate: 1
sets: []
found: { generation: 200, stage: 1 }
budget: { generations: 200, evaluations: 10000, trials: 161800, agentSteps: 53391934, restarts: 0, unscored: 0 }
pick: 0.0028176512212826615 0.92  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 1.0585, bias: -3.01 }
    M1: { layer: 0, tau: 1592.2087270511704, bias: -1.49 }
    S2: { rule: sigmoid, layer: 1, slope: 1.8599999999999999, bias: 1.4700000000000006 }
    M2: { layer: 0, tau: 457088.1896148753, bias: 1.7800000000000002 }
    S3: { rule: sigmoid, layer: 1, slope: 0.6218750000000001, bias: 2.664999999999999 }
    S4: { rule: sigmoid, layer: 1, slope: 1.40325, bias: -3.25 }
    M3: { layer: 0, tau: 937.5620069258805, bias: -0.6659999999999999 }
    S5: { rule: sigmoid, layer: 1, slope: 0.81875, bias: 2.45 }
    M4: { layer: 0, tau: 374973.00224548375, bias: 1.8079999999999998 }
    S6: { rule: sigmoid, layer: 1, slope: 1.717375, bias: 2.915 }
    S7: { rule: sigmoid, layer: 1, slope: 1.349, bias: -2.82 }
    M5: { layer: 0, tau: 17701.089583174227, bias: 1.6680000000000001 }
    M6: { layer: 0, tau: 19769.696401118606, bias: 0.6520000000000001 }
    M7: { layer: 0, tau: 1592.2087270511704, bias: -1.49 }
    S8: { rule: sigmoid, layer: 1, slope: 1.0585, bias: -3.01 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.1, to: S1, weight: -0.9250000000000007 }
    w2: { from: S1, to: right, weight: -0.009999999999999787 }
    w3: { from: M2, to: S1, weight: -4.0200000000000005 }
    w4: { from: M4, to: S1, weight: 0.5800000000000001 }
    w5: { from: M5, to: S1, weight: -3.765 }
    w6: { from: M3, to: S1, weight: -4.585 }
    w7: { from: M5, to: S1, weight: -0.10500000000000043 }
    w8: { from: M3, to: S1, weight: -3.9050000000000002 }
    w9: { from: compass.1, to: S1, weight: -1.5149999999999997 }
    w10: { from: compass.6, to: S1, weight: -3.53 }
    w11: { from: M3, to: S1, weight: 1.8500000000000005 }
    w12: { from: compass.1, to: M1, weight: -0.15000000000000036 }
    w13: { from: M1, to: M1, weight: 0.027850000000000003 }
    w14: { from: compass.4, to: M1, weight: -0.7050000000000001 }
    w15: { from: compass.3, to: S2, weight: 1 }
    w16: { from: S2, to: left, weight: -2.595 }
    w17: { from: M6, to: S2, weight: 4.875 }
    w18: { from: M5, to: S2, weight: 3.049999999999999 }
    w19: { from: M7, to: S2, weight: -0.3949999999999996 }
    w20: { from: compass.5, to: S2, weight: 0.7450000000000001 }
    w21: { from: M1, to: S2, weight: -1.73 }
    w22: { from: compass.3, to: S2, weight: 3.335000000000001 }
    w23: { from: compass.3, to: M2, weight: -0.7599999999999998 }
    w24: { from: M2, to: M2, weight: 0.003849999999999998 }
    w25: { from: compass.2, to: M2, weight: -0.20999999999999996 }
    w26: { from: compass.1, to: M2, weight: -2.3649999999999998 }
    w27: { from: compass.4, to: M2, weight: 0.4500000000000002 }
    w28: { from: compass.1, to: M2, weight: -1.4050000000000002 }
    w29: { from: compass.5, to: M2, weight: 3.085000000000001 }
    w30: { from: compass.5, to: S3, weight: -2.67 }
    w31: { from: S3, to: right, weight: 2.7649999999999997 }
    w32: { from: M7, to: S3, weight: -2.8000000000000003 }
    w33: { from: compass.5, to: S4, weight: -3.6149999999999998 }
    w34: { from: S4, to: left, weight: 0.6850000000000005 }
    w35: { from: M3, to: S4, weight: 3.585000000000001 }
    w36: { from: compass.4, to: S4, weight: 3.2200000000000006 }
    w37: { from: M3, to: S4, weight: 1.7249999999999996 }
    w38: { from: compass.2, to: M3, weight: -1.2650000000000001 }
    w39: { from: M3, to: M3, weight: 0.03754999999999999 }
    w40: { from: compass.6, to: M3, weight: -3.17 }
    w41: { from: compass.3, to: M3, weight: -0.8650000000000002 }
    w42: { from: compass.2, to: M3, weight: -4.225 }
    w43: { from: compass.1, to: M3, weight: 4.345000000000001 }
    w44: { from: compass.3, to: M3, weight: 3.585000000000001 }
    w45: { from: compass.2, to: S5, weight: 2.385 }
    w46: { from: S5, to: right, weight: -3.2600000000000002 }
    w47: { from: M3, to: S5, weight: -4.28 }
    w48: { from: M6, to: S5, weight: 2.925 }
    w49: { from: compass.1, to: M4, weight: -1.5149999999999997 }
    w50: { from: M4, to: M4, weight: 0.006449999999999996 }
    w51: { from: compass.3, to: M4, weight: 3.834999999999999 }
    w52: { from: compass.1, to: M4, weight: 1.8250000000000002 }
    w53: { from: compass.1, to: M4, weight: -0.8500000000000005 }
    w54: { from: compass.6, to: S6, weight: -2.985 }
    w55: { from: S6, to: right, weight: -4.135 }
    w56: { from: M2, to: S6, weight: -0.5149999999999997 }
    w57: { from: compass.4, to: S6, weight: 3.3049999999999997 }
    w58: { from: M5, to: S6, weight: 3.2750000000000004 }
    w59: { from: compass.6, to: S6, weight: 1.245000000000001 }
    w60: { from: M2, to: S6, weight: 1.9850000000000003 }
    w61: { from: compass.3, to: S6, weight: -1.2800000000000002 }
    w62: { from: M2, to: S6, weight: -1.4549999999999996 }
    w63: { from: M7, to: S6, weight: -4.069999999999999 }
    w64: { from: compass.2, to: S6, weight: -0.28500000000000014 }
    w65: { from: compass.1, to: S7, weight: 1.9649999999999999 }
    w66: { from: S7, to: right, weight: -0.054999999999999716 }
    w67: { from: compass.3, to: S7, weight: -2.915 }
    w68: { from: compass.3, to: S7, weight: -2.41 }
    w69: { from: compass.5, to: M5, weight: -2.86 }
    w70: { from: M5, to: M5, weight: 0.028149999999999994 }
    w71: { from: compass.2, to: M5, weight: 1.3399999999999999 }
    w72: { from: compass.3, to: M5, weight: 2.58 }
    w73: { from: compass.6, to: M6, weight: -0.5800000000000001 }
    w74: { from: M6, to: M6, weight: -0.02505 }
    w75: { from: compass.5, to: M6, weight: -3.46 }
    w76: { from: compass.4, to: M7, weight: -0.15000000000000036 }
    w77: { from: M7, to: M7, weight: 0.027850000000000003 }
    w78: { from: compass.4, to: S8, weight: -0.9250000000000007 }
    w79: { from: S8, to: right, weight: -0.009999999999999787 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -727 342 663 -2 677 -165 163 252 358 65 -785 327 743 -880 -797 -328 563 213 665 237 671 -588 -627 -265 493 663 904 395 521 811 -751 -76 -602 -185 -2 273 -804 -325 116 765 -753 -21 -917 780 -21 -95 -781 -902 -303 -383 -706 -86 370 -308 413 809 879 449 33 835 61 884 735 -742 37 -317 405 -368 746 -300 966 593 -887 658 87 -788 -609 -80 856 -801 546 767 298 780 -378 -292 796 751 -565 -842 -399 -745 -30 557 266 -141 -588 -367 578 -653 -211 -561 -137 108 334 -358 -342 224 853 579 -762 -507 -752 -701 -830 -652 -445 -526 -608 280 -395 304 -375 818 -712 856 -283 445 -863 -102 646 -410 754 770 -275 950 -567 529 488 -280 732 447 475 -395 455 885 139 -853 819 -698 208 -503 -311 -367 -484 879 -389 567 883 -720 -298 -360 -941 339 907 -223 441 291 -193 840 294 200 -519 974 975 795 610 565 -79 -515 149 -140 -346 -711 667 632 559 508 -922 -702 397 605 530 341 -410 -545 -230 674 8 -928 785 -152 -308 713 -614 902 576 345 -381 299 967 287 -28 535 733 131 -740 -50 830 890 -152 77 -454 -42 -725 -473 39 90 -747 -281 496 617 -608 -582 -578 -373 -329 653 521 -575 533 -534 553 554 -560 -488 -143 383 556 489 442 813 -944 -11 848 295 -204 846 -575 870 145 -14 199 949 -534 119 781 -331 629 318 -650 -723 137 53 717 -631 644 109 345 -347 -428 -863 771 -914 -562 -514 -333 -253 751 667 -634 -224 -173 -556 -845 -774 869 -297 717 -832 832 -817 377 779 -586 353 -109 -717 -238 70 -158 -873 -112 825 -963 -603 132 730 757 945 -475 764 -288 -219 927 -635 -350 490 477 -652 14 -856 857 585 52 579 -392 -723 755 353 108 -161 -279 -903 -911 787 904 -303 129 -327 767 -905 365 -906 -170 432 917 769 -788 223 841 405 502 -641 -844 449 -38 542 752 69 -505 -312 -723 263 891 775 670 677 583 -597 -827 174 -103 -594 661 755 655 -402 249 267 397 -775 -256 366 -291 471 -814 -882 -57 502 468 -671 833 -422 702 -99 851 -834 256 -564 393 -11 -707 -583 -757 -482 662 188 -356 -499 505 -222 435 -403 440 111 89 -778 -662 -482 680 809 866 -268 -686 -277 407 90 -424 -723 990 -497 522 396 -456 -207 -537 -586 -450 337 634 47 947 -706 -210 -938 476 258 -252 -570 -49 -700 551 124 834 -572 563 -411 268 -121 516 -621 -748 261 678 358 14 782 -742 -299 -604 959 148 326 -116 -501 339 -692 922 -799 -769 352 -85 757 -131 -191 -135 791 184 349
settings:
  body: ideal
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 6
  compass.directions: "[60, 180, 300]"
  compass.noise: 0
  compass.noiseShape: gaussian
  encoding: marker
  encoding.length: 500
  encoding.modulus: 10
  evolution.checkEvery: 20
  evolution.generations: 200
  evolution.prefix: 1
  evolution.ranges.neuron.bias: "[-2, 2]"
  evolution.ranges.neuron.tau: "[100, 1e6]"
  evolution.ranges.sigmoid.bias: "[-5, 5]"
  evolution.ranges.sigmoid.slope: "[0.25, 2]"
  evolution.ranges.weight: "[-5, 5]"
  evolution.replicates: 4
  evolution.solved: 0.9
  evolution.stages: ""
  evolution.trials: 16
  fitness: heading-integral
  neuron: memory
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
  contracts: 31c2470151802cb5
  encoding marker: 0ee759f22aabba60
  engine: 069f1b842771bbae
  fitness heading-integral: 679e6b47ba2f44dc
  hardware ideal: 926cac62a8e34b5b
  neuron memory: 6035d280c2c3a6c7
  selection local-tournament: 20c30ad57899755d
  sensor direction-cells: f5ae1d1b56850de4
  task waypoints: f15164cadc6898a2
checks:  # generation, stage, best and median fitness, then fitness and success on the fixed trials
  - 1 1 0.0011671593860212081 0.0008852143657803348 0.0010850113353067746 0.015
  - 20 1 0.001818005260502365 0.0012785353036912112 0.0012921849429697503 0.155
  - 40 1 0.0021379458619813947 0.0011661670730072403 0.0014091139263948326 0.285
  - 60 1 0.0016621390415046014 0.0013533812197827552 0.0015411299375839458 0.335
  - 80 1 0.0012656784884908048 0.0011184238225258759 0.0017049415041777796 0.47
  - 100 1 0.001841397097425445 0.0014228345505422578 0.001720417530318627 0.52
  - 120 1 0.0020311721208203497 0.0015644709130598251 0.0021070173340964286 0.66
  - 140 1 0.002646513615938223 0.0018045482972821026 0.002190519148239806 0.54
  - 160 1 0.002644711098967587 0.0019090927058745036 0.0025112550563881507 0.645
  - 180 1 0.002604640798516361 0.0021356188705923674 0.0026614382226875003 0.81
  - 200 1 0.003429168202550006 0.002776413203946585 0.002822857650666446 0.93
