formatVersion: 1
scenario: haferlach-2007/spiral-penalty
variant: eqn-6
replicate: 2
sets: []
found: { generation: 300, stage: 1 }
budget: { generations: 300, evaluations: 15000, trials: 243088, agentSteps: 80753054, restarts: 0, unscored: 0 }
pick: 0.0023238683960637068 0.99  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 3006.076302628232, bias: -1.538 }
    S1: { rule: sigmoid, layer: 1, slope: 1.650875, bias: 0.17499999999999982 }
    S2: { rule: sigmoid, layer: 1, slope: 0.544875, bias: 0.23000000000000043 }
    S3: { rule: sigmoid, layer: 1, slope: 0.5615, bias: 3.6899999999999995 }
    S4: { rule: sigmoid, layer: 1, slope: 0.621, bias: 1.9799999999999995 }
    S5: { rule: sigmoid, layer: 1, slope: 1.3253750000000002, bias: 0.5350000000000001 }
    S6: { rule: sigmoid, layer: 1, slope: 1.766375, bias: -2.5300000000000002 }
    S7: { rule: sigmoid, layer: 1, slope: 0.893125, bias: 4.585000000000001 }
    M2: { layer: 0, tau: 1438.7985782558453, bias: -0.774 }
    S8: { rule: sigmoid, layer: 1, slope: 1.2965, bias: 2.875 }
    S9: { rule: sigmoid, layer: 1, slope: 1.4225, bias: -0.4349999999999996 }
    S10: { rule: sigmoid, layer: 1, slope: 0.99025, bias: -1.355 }
    S11: { rule: sigmoid, layer: 1, slope: 0.42062499999999997, bias: -4.16 }
    M3: { layer: 0, tau: 748.1695005111545, bias: 1.472 }
    M4: { layer: 0, tau: 3006.076302628232, bias: -1.538 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.1, to: M1, weight: -3.1 }
    w2: { from: M1, to: M1, weight: 0.03640000000000001 }
    w3: { from: compass.3, to: M1, weight: -4.135 }
    w4: { from: compass.3, to: M1, weight: -3.245 }
    w5: { from: compass.3, to: M1, weight: -2.2550000000000003 }
    w6: { from: compass.2, to: M1, weight: 3.505000000000001 }
    w7: { from: compass.3, to: M1, weight: 4.77 }
    w8: { from: compass.1, to: S1, weight: 3.5700000000000003 }
    w9: { from: S1, to: left, weight: -1.2599999999999998 }
    w10: { from: compass.2, to: S1, weight: 4.130000000000001 }
    w11: { from: compass.3, to: S1, weight: 2.3499999999999996 }
    w12: { from: M2, to: S1, weight: -0.6799999999999997 }
    w13: { from: M3, to: S1, weight: -3.9250000000000003 }
    w14: { from: compass.3, to: S1, weight: 1.0850000000000009 }
    w15: { from: M4, to: S1, weight: 3.834999999999999 }
    w16: { from: compass.3, to: S1, weight: 2.34 }
    w17: { from: M4, to: S1, weight: 1.9050000000000002 }
    w18: { from: M4, to: S1, weight: -3.15 }
    w19: { from: M4, to: S1, weight: -4.465 }
    w20: { from: M3, to: S1, weight: -0.9499999999999993 }
    w21: { from: M1, to: S1, weight: 0.2400000000000002 }
    w22: { from: M2, to: S1, weight: 2.455 }
    w23: { from: compass.2, to: S1, weight: 1.9799999999999995 }
    w24: { from: M4, to: S1, weight: 0.33000000000000007 }
    w25: { from: M1, to: S1, weight: 1.995 }
    w26: { from: compass.3, to: S1, weight: -0.585 }
    w27: { from: M2, to: S1, weight: -3.025 }
    w28: { from: compass.1, to: S1, weight: -1.275 }
    w29: { from: compass.2, to: S1, weight: 4.99 }
    w30: { from: M4, to: S1, weight: -4.455 }
    w31: { from: M2, to: S1, weight: 1.42 }
    w32: { from: M4, to: S1, weight: 2.325 }
    w33: { from: M4, to: S1, weight: -1.88 }
    w34: { from: M4, to: S1, weight: -3.65 }
    w35: { from: compass.1, to: S2, weight: 3.200000000000001 }
    w36: { from: S2, to: left, weight: 3.4450000000000003 }
    w37: { from: compass.2, to: S2, weight: -1.755 }
    w38: { from: compass.1, to: S2, weight: -2.8649999999999998 }
    w39: { from: compass.1, to: S2, weight: -2.435 }
    w40: { from: M3, to: S2, weight: -1.0499999999999998 }
    w41: { from: compass.1, to: S3, weight: -0.7300000000000004 }
    w42: { from: S3, to: left, weight: 1.1500000000000004 }
    w43: { from: M2, to: S3, weight: 1.92 }
    w44: { from: M2, to: S3, weight: -3.175 }
    w45: { from: M3, to: S3, weight: -1.1749999999999998 }
    w46: { from: M3, to: S3, weight: 1.3200000000000003 }
    w47: { from: M1, to: S3, weight: -1.8049999999999997 }
    w48: { from: M3, to: S3, weight: -3.145 }
    w49: { from: M3, to: S3, weight: 1.5500000000000007 }
    w50: { from: M4, to: S3, weight: 1.38 }
    w51: { from: M4, to: S3, weight: 4.015000000000001 }
    w52: { from: M4, to: S3, weight: -4.069999999999999 }
    w53: { from: M1, to: S3, weight: 0.9649999999999999 }
    w54: { from: M3, to: S3, weight: 3.545 }
    w55: { from: M4, to: S3, weight: 3.7699999999999996 }
    w56: { from: compass.1, to: S3, weight: -3.17 }
    w57: { from: M3, to: S3, weight: -3.0549999999999997 }
    w58: { from: compass.2, to: S3, weight: 3.5549999999999997 }
    w59: { from: M1, to: S3, weight: 2.3 }
    w60: { from: M4, to: S3, weight: -0.054999999999999716 }
    w61: { from: M3, to: S3, weight: 1.0299999999999994 }
    w62: { from: compass.1, to: S3, weight: 0.3200000000000003 }
    w63: { from: M4, to: S3, weight: 0.29000000000000004 }
    w64: { from: M2, to: S3, weight: -2.535 }
    w65: { from: compass.1, to: S4, weight: 1.9900000000000002 }
    w66: { from: S4, to: left, weight: 1.2149999999999999 }
    w67: { from: compass.2, to: S4, weight: 4.665000000000001 }
    w68: { from: M3, to: S4, weight: -0.915 }
    w69: { from: M1, to: S4, weight: 3.0649999999999995 }
    w70: { from: compass.1, to: S5, weight: -4.965 }
    w71: { from: S5, to: right, weight: 0.3700000000000001 }
    w72: { from: M4, to: S5, weight: 4.4399999999999995 }
    w73: { from: M3, to: S5, weight: -1.545 }
    w74: { from: compass.1, to: S5, weight: 2.3899999999999997 }
    w75: { from: M4, to: S5, weight: -2.075 }
    w76: { from: M4, to: S5, weight: -4.615 }
    w77: { from: compass.3, to: S6, weight: -3.645 }
    w78: { from: S6, to: right, weight: -0.7650000000000006 }
    w79: { from: compass.2, to: S6, weight: 1.3450000000000006 }
    w80: { from: M2, to: S6, weight: -1.125 }
    w81: { from: M3, to: S6, weight: -0.15000000000000036 }
    w82: { from: M4, to: S6, weight: 3.2249999999999996 }
    w83: { from: compass.1, to: S6, weight: 4.079999999999998 }
    w84: { from: compass.1, to: S6, weight: -3.815 }
    w85: { from: M3, to: S6, weight: -3.71 }
    w86: { from: M4, to: S6, weight: -0.35499999999999954 }
    w87: { from: M1, to: S6, weight: 3.0700000000000003 }
    w88: { from: M4, to: S6, weight: -2.8949999999999996 }
    w89: { from: M1, to: S6, weight: -0.3249999999999993 }
    w90: { from: M1, to: S6, weight: 0.33499999999999996 }
    w91: { from: M4, to: S6, weight: 1.1949999999999994 }
    w92: { from: M3, to: S6, weight: 3.6149999999999984 }
    w93: { from: compass.2, to: S7, weight: -2.765 }
    w94: { from: S7, to: right, weight: 3.4350000000000005 }
    w95: { from: M1, to: S7, weight: -2.405 }
    w96: { from: compass.1, to: M2, weight: 1.9649999999999999 }
    w97: { from: M2, to: M2, weight: 0.04404999999999999 }
    w98: { from: compass.2, to: M2, weight: 0.9450000000000003 }
    w99: { from: compass.1, to: M2, weight: 1.9850000000000003 }
    w100: { from: compass.1, to: M2, weight: 3.09 }
    w101: { from: compass.3, to: S8, weight: -1.42 }
    w102: { from: S8, to: right, weight: -4.8149999999999995 }
    w103: { from: M3, to: S8, weight: 1.2349999999999994 }
    w104: { from: M1, to: S8, weight: -3.485 }
    w105: { from: compass.2, to: S9, weight: -4.425 }
    w106: { from: S9, to: left, weight: 2.385 }
    w107: { from: M2, to: S9, weight: 0.08499999999999908 }
    w108: { from: M2, to: S9, weight: 4.219999999999999 }
    w109: { from: M2, to: S9, weight: 3.3200000000000003 }
    w110: { from: compass.2, to: S10, weight: 3.33 }
    w111: { from: S10, to: left, weight: -1.745 }
    w112: { from: M4, to: S10, weight: 0.1349999999999998 }
    w113: { from: compass.1, to: S10, weight: -1.9500000000000002 }
    w114: { from: M1, to: S10, weight: 2.625 }
    w115: { from: compass.2, to: S10, weight: 0.08499999999999908 }
    w116: { from: M4, to: S10, weight: 3.6850000000000005 }
    w117: { from: compass.2, to: S11, weight: 1.9900000000000002 }
    w118: { from: S11, to: right, weight: 3.3550000000000004 }
    w119: { from: M1, to: S11, weight: 3.0299999999999994 }
    w120: { from: M2, to: S11, weight: 2.885 }
    w121: { from: M3, to: S11, weight: 2.7649999999999997 }
    w122: { from: compass.3, to: S11, weight: -0.19500000000000028 }
    w123: { from: M4, to: S11, weight: 0.040000000000000036 }
    w124: { from: compass.2, to: M3, weight: 0.625 }
    w125: { from: M3, to: M3, weight: 0.03665000000000001 }
    w126: { from: compass.1, to: M3, weight: 2.4000000000000004 }
    w127: { from: compass.3, to: M4, weight: -3.1 }
    w128: { from: M4, to: M4, weight: 0.03640000000000001 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 501 -340 -315 -281 65 -241 242 -486 -689 -482 -575 -261 -769 -620 728 409 -827 420 -649 727 -451 -11 701 450 954 -718 532 -507 361 329 -738 166 63 -488 783 1 557 -732 -544 -718 719 -811 -685 86 610 -296 -399 232 869 938 -226 288 -275 -76 381 882 82 581 -192 -684 601 35 714 -252 -644 826 -355 470 -214 -136 378 -785 -350 217 813 767 -481 468 874 381 874 -630 754 -893 71 -190 -57 48 -164 491 -743 396 547 66 -111 399 -501 -117 -145 -605 -871 -255 -600 998 563 -891 -287 284 815 465 749 -376 715 -730 812 -603 -368 460 22 515 -216 -878 -319 -103 -534 -663 46 640 689 -614 -351 -865 -573 -986 -487 454 -210 341 132 -575 197 430 -790 -892 -805 820 431 278 -740 -644 738 -146 230 -157 384 -265 -635 227 -235 436 264 53 -361 78 -629 401 310 514 276 589 803 638 -814 -43 193 425 709 630 754 -950 -634 343 -611 -641 711 -96 460 479 -11 336 206 -922 64 930 58 -145 -507 331 -328 -841 586 542 -239 -264 -791 -576 396 398 243 -604 933 461 -183 -139 613 833 -958 656 -899 565 -830 229 107 -993 74 678 888 461 -309 -943 478 626 -415 615 -923 -578 -330 -940 579 -842 913 272 793 -619 575 637 733 -506 -729 -153 -651 269 -262 -225 259 -30 881 645 -855 816 -809 -763 249 -742 521 -71 -36 614 580 -579 -77 -65 29 67 778 239 343 723 202 42 -965 250 57 -239 -114 -65 536 -874 662 -30 249 -616 -631 643 160 -983 51 688 223 -265 917 -553 687 -45 -481 740 342 94 -215 211 892 -880 -943 450 687 376 790 673 -760 -748 39 -781 853 561 -836 -845 -421 -387 393 881 208 189 -504 397 -767 618 604 442 -297 907 -709 500 685 196 575 -284 -963 267 247 -9 -697 493 82 881 -28 -434 417 -244 92 7 -67 -650 324 882 271 -928 -730 497 -978 -764 286 -465 -972 762 -56 772 -99 94 -165 340 -87 -885 477 -311 17 -254 844 -296 664 -188 -812 -101 -166 -428 600 -578 -498 -804 263 -702 -916 -118 72 -800 494 -901 828 730 35 -645 -657 -173 -506 411 932 -627 978 -555 -619 184 156 -154 -271 666 -349 645 27 -839 -390 -75 525 -584 17 688 737 -91 -368 355 -549 926 -935 -121 -87 516 -618 50 -642 -739 664 -770 142 216 -605 -861 -646 -564 323 244 -11 -529 376 -95 -805 -832 398 671 -47 606 -202 577 125 553 -430 -39 553 8 572 -719 -833 -250 -563 736 125 733 -669 480 22 -857 -17 -565 184 863 294 492 -266 580 359 482 756 864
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
  encoding.length: 500
  encoding.modulus: 10
  evolution.checkEvery: 20
  evolution.generations: 300
  evolution.prefix: 1
  evolution.ranges.neuron.bias: "[-2, 2]"
  evolution.ranges.neuron.tau: "[100, 1e6]"
  evolution.ranges.sigmoid.bias: "[-5, 5]"
  evolution.ranges.sigmoid.slope: "[0.25, 2]"
  evolution.ranges.weight: "[-5, 5]"
  evolution.replicates: 8
  evolution.solved: 0.9
  evolution.stages: ""
  evolution.trials: 16
  fitness: distance-integral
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
  fitness distance-integral: 679e6b47ba2f44dc
  hardware ideal: 926cac62a8e34b5b
  neuron memory: 6035d280c2c3a6c7
  selection local-tournament: 20c30ad57899755d
  sensor direction-cells: f5ae1d1b56850de4
  task waypoints: f15164cadc6898a2
checks:  # generation, stage, best and median fitness, then fitness and success on the fixed trials
  - 1 1 0.0013691951233612907 0.0009401096589421297 0.0013687554256927934 0.135
  - 20 1 0.0016430951536892848 0.0013776976764422496 0.0016317793530512444 0.41
  - 40 1 0.0018339935458694724 0.0014806241948630196 0.0017461607358183076 0.46
  - 60 1 0.0020918402054960405 0.0017887010865083616 0.0016707648375151713 0.475
  - 80 1 0.0018763052898564188 0.001558849957480493 0.0017417917261098258 0.555
  - 100 1 0.0016037919970265664 0.0013914542733842413 0.0015737764240003785 0.29
  - 120 1 0.002564228485663993 0.002034500717001212 0.0015265202442151032 0.255
  - 140 1 0.0024965755900160447 0.0016418554214179554 0.0018751799143121239 0.53
  - 160 1 0.002161454745682893 0.001588688930207054 0.002037209059264918 0.465
  - 180 1 0.0029202387381434963 0.0024490943764754053 0.002130898736103043 0.755
  - 200 1 0.002162130245325619 0.0017083779845216925 0.002093235423605039 0.775
  - 220 1 0.002119427244938204 0.0018347203169102907 0.0022156672185332967 0.93
  - 240 1 0.0024703379211625685 0.0019634128531907723 0.0022842223330194287 0.825
  - 260 1 0.0023102807693265548 0.0016914891224382269 0.002302869480948502 0.975
  - 280 1 0.0021455345960015504 0.001796696902214578 0.002027811317852779 0.7
  - 300 1 0.002309610629875861 0.001998213628243452 0.002354775109507117 0.99
