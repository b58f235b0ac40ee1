formatVersion: 1
scenario: haferlach-2007/marker-decoding
variant: random
replicate: 9
sets: []
found: { generation: 1, stage: 1 }
budget: { generations: 1, evaluations: 2, trials: 3, agentSteps: 13, restarts: 0, unscored: 0 }
pick: 12 1  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 1.17575, bias: 2.1850000000000005 }
    M1: { layer: 0, tau: 289.73435877013236, bias: -1.932 }
    S2: { rule: sigmoid, layer: 1, slope: 0.8563750000000001, bias: 4.395 }
    S3: { rule: sigmoid, layer: 1, slope: 1.27375, bias: -1.4649999999999999 }
    S4: { rule: sigmoid, layer: 1, slope: 1.400625, bias: -0.6749999999999998 }
    S5: { rule: sigmoid, layer: 1, slope: 1.929125, bias: 3.955 }
    M2: { layer: 0, tau: 75162.28940182061, bias: -0.8599999999999999 }
    S6: { rule: sigmoid, layer: 1, slope: 0.648125, bias: -4.25 }
    S7: { rule: sigmoid, layer: 1, slope: 1.38575, bias: 4.619999999999999 }
    S8: { rule: sigmoid, layer: 1, slope: 0.6052500000000001, bias: 2.8499999999999996 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: S1, to: left, weight: 0.22000000000000064 }
    w2: { from: M2, to: S1, weight: 4.539999999999999 }
    w3: { from: M2, to: S1, weight: -0.3100000000000005 }
    w4: { from: M2, to: S1, weight: 4.025 }
    w5: { from: M2, to: S1, weight: -2.965 }
    w6: { from: M1, to: S1, weight: -3.3600000000000003 }
    w7: { from: compass.3, to: S1, weight: 4.864999999999998 }
    w8: { from: M1, to: M1, weight: -0.006850000000000005 }
    w9: { from: compass.1, to: M1, weight: -3.62 }
    w10: { from: S2, to: left, weight: 3.4450000000000003 }
    w11: { from: M2, to: S2, weight: -0.5800000000000001 }
    w12: { from: S3, to: left, weight: 0.585 }
    w13: { from: M2, to: S3, weight: 1.8399999999999999 }
    w14: { from: M1, to: S3, weight: 4.115 }
    w15: { from: S4, to: left, weight: -0.3149999999999995 }
    w16: { from: M2, to: S4, weight: -2.525 }
    w17: { from: M2, to: S4, weight: 4.715 }
    w18: { from: M1, to: S4, weight: 3.24 }
    w19: { from: M2, to: S4, weight: 2.8049999999999997 }
    w20: { from: S5, to: right, weight: -0.8650000000000002 }
    w21: { from: M2, to: S5, weight: -4.325 }
    w22: { from: M1, to: S5, weight: 4.855 }
    w23: { from: M2, to: S5, weight: -0.5649999999999995 }
    w24: { from: M2, to: S5, weight: 1.6950000000000003 }
    w25: { from: M2, to: S5, weight: 1.9300000000000006 }
    w26: { from: M2, to: S5, weight: 4.125 }
    w27: { from: compass.2, to: S5, weight: -1.7850000000000001 }
    w28: { from: compass.2, to: S5, weight: 3.9000000000000004 }
    w29: { from: M2, to: S5, weight: 0.7549999999999999 }
    w30: { from: M1, to: S5, weight: 5 }
    w31: { from: M2, to: M2, weight: 0.0333 }
    w32: { from: compass.1, to: M2, weight: 2.4449999999999994 }
    w33: { from: compass.3, to: M2, weight: -3.01 }
    w34: { from: compass.2, to: M2, weight: -1.5149999999999997 }
    w35: { from: compass.2, to: M2, weight: -4.625 }
    w36: { from: compass.3, to: M2, weight: 0.4500000000000002 }
    w37: { from: compass.3, to: M2, weight: 1.745 }
    w38: { from: compass.1, to: M2, weight: -2.0300000000000002 }
    w39: { from: compass.2, to: M2, weight: 0.9250000000000007 }
    w40: { from: compass.2, to: M2, weight: 1.745 }
    w41: { from: compass.3, to: M2, weight: -2.5300000000000002 }
    w42: { from: compass.3, to: M2, weight: -0.5049999999999999 }
    w43: { from: compass.3, to: M2, weight: -1.6600000000000001 }
    w44: { from: compass.3, to: M2, weight: 4.030000000000001 }
    w45: { from: compass.2, to: M2, weight: 2.039999999999999 }
    w46: { from: compass.2, to: M2, weight: -4.62 }
    w47: { from: compass.2, to: M2, weight: 0.9850000000000003 }
    w48: { from: compass.3, to: M2, weight: 2.465 }
    w49: { from: compass.2, to: M2, weight: 0.24499999999999922 }
    w50: { from: compass.1, to: M2, weight: 1.6400000000000006 }
    w51: { from: compass.2, to: M2, weight: 2.0549999999999997 }
    w52: { from: compass.3, to: M2, weight: 4.5 }
    w53: { from: compass.3, to: M2, weight: 0.11499999999999932 }
    w54: { from: compass.3, to: M2, weight: 3.5749999999999993 }
    w55: { from: S6, to: left, weight: -0.8699999999999992 }
    w56: { from: M2, to: S6, weight: -4.975 }
    w57: { from: compass.3, to: S6, weight: -0.5949999999999998 }
    w58: { from: M2, to: S6, weight: -3.745 }
    w59: { from: M2, to: S6, weight: 4.030000000000001 }
    w60: { from: M2, to: S6, weight: 2.8049999999999997 }
    w61: { from: compass.2, to: S6, weight: -1.6449999999999996 }
    w62: { from: compass.3, to: S6, weight: 2.9450000000000003 }
    w63: { from: M1, to: S6, weight: -4.47 }
    w64: { from: compass.1, to: S6, weight: 1.585 }
    w65: { from: M2, to: S6, weight: 1.7000000000000002 }
    w66: { from: S7, to: right, weight: -0.29499999999999993 }
    w67: { from: M2, to: S7, weight: 1.8949999999999996 }
    w68: { from: compass.2, to: S7, weight: 0.9250000000000007 }
    w69: { from: M2, to: S7, weight: -0.2549999999999999 }
    w70: { from: compass.1, to: S7, weight: -0.5800000000000001 }
    w71: { from: compass.3, to: S7, weight: -3.295 }
    w72: { from: M2, to: S7, weight: 1.38 }
    w73: { from: M2, to: S7, weight: 1.7199999999999989 }
    w74: { from: M2, to: S7, weight: -2.985 }
    w75: { from: M2, to: S7, weight: -2.98 }
    w76: { from: M2, to: S7, weight: 1.295 }
    w77: { from: M2, to: S7, weight: -2.7750000000000004 }
    w78: { from: M2, to: S7, weight: 1.6300000000000008 }
    w79: { from: M2, to: S7, weight: -3.83 }
    w80: { from: S8, to: left, weight: -4.0600000000000005 }
    w81: { from: compass.2, to: S8, weight: -2.0999999999999996 }
    w82: { from: M2, to: S8, weight: 3.5749999999999993 }
    w83: { from: M2, to: S8, weight: -2.055 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 868 -857 289 296 -370 -963 110 846 -516 -760 -675 807 -152 -760 -624 -248 902 -730 -343 -100 -406 -212 585 -706 107 401 752 381 126 521 911 401 516 -25 -968 790 902 -52 352 190 -561 -126 -964 -155 927 893 -846 480 419 26 923 -944 123 -942 644 507 947 -475 -529 -321 -382 58 437 177 44 -302 908 -150 -62 333 805 -227 -593 800 -672 -506 973 174 962 905 470 118 0 -959 -49 -655 -956 714 562 585 -50 907 183 900 -604 -520 852 484 -723 -806 -233 153 -695 42 12 151 -215 -995 -638 681 -665 951 -520 -77 589 760 -752 -208 558 858 -97 -733 766 -946 226 268 689 -131 -780 -450 -534 621 -403 743 -769 -966 -582 -137 -536 -724 692 -756 975 -447 -354 -866 69 296 651 -126 928 -307 879 120 689 126 -116 962 194 -52 -972 -940 139 195 -26 -525 49 -30 538 -978 33 -989 -625 596 837 802 208 -939 -321 705 170 -293 833 117 -130 368 898 823 -658 -268 116 352 725 -905 -259 290 210 315 -135 -856 -63 -111 -505 116 943 936 648 115 561 -228 -39 -787 -793 -168 -624 185 870 991 241 -864 -349 -214 -715 987 456 -698 -489 355 293 919 791 220 -173 318 -865 830 971 296 -113 -64 339 96 386 -312 825 -566 -357 -683 780 154 151 740 1000 317 452 -319 -443 474 438 -430 170 666 -776 489 675 -602 70 -303 -16 -925 668 90 624 349 -577 -406 36 185 323 349 527 -506 561 -101 836 -332 431 806 -229 408 -35 -924 -114 197 750 493 23 49 -485 328 101 411 935 900 519 23 630 715 -958 -509 91 -238 -999 -49 -127 -545 -850 88 -174 535 -995 -356 -119 54 -749 84 806 566 561 -757 -329 -486 589 978 -894 -919 317 428 340 929 -428 -516 945 116 96 -827 155 51 648 -928 620 -463 789 -312 981 216 -293 -375 -526 722 -68 -478 306 -248 -792 101 910 818 298 924 -467 -59 -289 379 -621 185 -25 -51 -787 -116 -335 -659 246 276 376 344 -102 -597 440 -596 447 259 245 -555 -114 326 -131 -766 -158 -79 72 690 -904 -277 749 3 539 789 281 -1000 952 50 460 558 582 -117 -715 984 -854 438 394 949 -569 704 957 490 -137 873 259 -979 672 136 -354 -287 993 -798 49 -329 937 -297 -572 -794 45 -552 -476 532 -811 -188 -676 -253 -920 740 -518 993 -153 -709 -817 413 995 -421 22 -639 88 -454 -594 570 -340 -812 -707 -420 181 715 200 -411 -768 944 935 -701 -976 -792 -681 -110 636 -799 -195 639 -529 -223 -996 -475 226 -850 -55 -503 877 885 927 687 -906 -527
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
  - 1 1 12 11 12 1
