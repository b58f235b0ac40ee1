formatVersion: 1
scenario: haferlach-2007/spiral-penalty
variant: eqn-6
replicate: 6
sets: []
found: { generation: 280, stage: 1 }
budget: { generations: 300, evaluations: 15000, trials: 242976, agentSteps: 80705706, restarts: 0, unscored: 0 }
pick: 0.0023096917689352297 1  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 173780.0828749377, bias: 0.15200000000000014 }
    M2: { layer: 0, tau: 22908.676527677744, bias: -1.41 }
    S1: { rule: sigmoid, layer: 1, slope: 1.643875, bias: 3.7650000000000006 }
    S2: { rule: sigmoid, layer: 1, slope: 1.82325, bias: 4.145 }
    S3: { rule: sigmoid, layer: 1, slope: 0.97975, bias: 3.914999999999999 }
    M3: { layer: 0, tau: 11376.272858234315, bias: -1.424 }
    S4: { rule: sigmoid, layer: 1, slope: 0.8406250000000001, bias: 3.9499999999999993 }
    S5: { rule: sigmoid, layer: 1, slope: 0.441625, bias: 0.9550000000000001 }
    S6: { rule: sigmoid, layer: 1, slope: 1.5274999999999999, bias: -3.895 }
    S7: { rule: sigmoid, layer: 1, slope: 1.0550000000000002, bias: 1.2999999999999998 }
    S8: { rule: sigmoid, layer: 1, slope: 1.56075, bias: -0.5499999999999998 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.2, to: M1, weight: -3.96 }
    w2: { from: M1, to: M1, weight: 0.01165000000000001 }
    w3: { from: compass.3, to: M1, weight: -0.6500000000000004 }
    w4: { from: compass.3, to: M1, weight: 2.615 }
    w5: { from: compass.1, to: M2, weight: -0.28000000000000025 }
    w6: { from: M2, to: M2, weight: -0.022 }
    w7: { from: compass.3, to: M2, weight: 1.254999999999999 }
    w8: { from: compass.2, to: S1, weight: -0.7999999999999998 }
    w9: { from: S1, to: left, weight: -4.680000000000001 }
    w10: { from: M2, to: S1, weight: -2.02 }
    w11: { from: M3, to: S1, weight: -2.585 }
    w12: { from: compass.1, to: S1, weight: 0.6749999999999998 }
    w13: { from: M1, to: S1, weight: 0.01499999999999968 }
    w14: { from: M2, to: S1, weight: 0.7450000000000001 }
    w15: { from: compass.1, to: S1, weight: 4.350000000000001 }
    w16: { from: M1, to: S1, weight: 0.2649999999999997 }
    w17: { from: M1, to: S1, weight: 3.5700000000000003 }
    w18: { from: compass.1, to: S1, weight: 2.625 }
    w19: { from: M3, to: S1, weight: 1.1899999999999995 }
    w20: { from: compass.2, to: S1, weight: -0.9199999999999999 }
    w21: { from: M1, to: S1, weight: 3.335000000000001 }
    w22: { from: M2, to: S1, weight: -4.505 }
    w23: { from: M3, to: S1, weight: 2.6350000000000007 }
    w24: { from: compass.1, to: S1, weight: -2.88 }
    w25: { from: M1, to: S1, weight: 4.145 }
    w26: { from: compass.2, to: S1, weight: 4.734999999999999 }
    w27: { from: M1, to: S1, weight: 3.8049999999999997 }
    w28: { from: M2, to: S1, weight: 0.0649999999999995 }
    w29: { from: M3, to: S1, weight: 3.1549999999999994 }
    w30: { from: compass.3, to: S1, weight: -1.38 }
    w31: { from: M1, to: S1, weight: 2.0999999999999996 }
    w32: { from: M1, to: S1, weight: 3.469999999999999 }
    w33: { from: M2, to: S1, weight: 3.129999999999999 }
    w34: { from: compass.2, to: S1, weight: -0.125 }
    w35: { from: M1, to: S1, weight: -2.005 }
    w36: { from: M2, to: S1, weight: -3.81 }
    w37: { from: M2, to: S1, weight: 1.8550000000000004 }
    w38: { from: M1, to: S1, weight: 2.9499999999999993 }
    w39: { from: compass.3, to: S1, weight: 2.8499999999999996 }
    w40: { from: M2, to: S1, weight: -1.7599999999999998 }
    w41: { from: M3, to: S1, weight: -0.08499999999999996 }
    w42: { from: M3, to: S1, weight: 3.200000000000001 }
    w43: { from: compass.3, to: S1, weight: -2.3050000000000006 }
    w44: { from: M2, to: S1, weight: 0.8799999999999999 }
    w45: { from: compass.1, to: S1, weight: 1.3450000000000006 }
    w46: { from: M1, to: S1, weight: 3.245000000000001 }
    w47: { from: M3, to: S1, weight: -0.01499999999999968 }
    w48: { from: compass.1, to: S1, weight: 2.1850000000000005 }
    w49: { from: compass.3, to: S2, weight: 4.470000000000001 }
    w50: { from: S2, to: right, weight: -4.8 }
    w51: { from: M1, to: S2, weight: 3.4399999999999995 }
    w52: { from: M1, to: S2, weight: 3.125 }
    w53: { from: M1, to: S2, weight: 4.335000000000001 }
    w54: { from: M3, to: S2, weight: 0.1349999999999998 }
    w55: { from: M1, to: S2, weight: 0.7350000000000003 }
    w56: { from: M1, to: S2, weight: 3.99 }
    w57: { from: M2, to: S2, weight: 0.5350000000000001 }
    w58: { from: M2, to: S2, weight: -1.0050000000000003 }
    w59: { from: M1, to: S2, weight: -2.1750000000000003 }
    w60: { from: compass.1, to: S2, weight: -2.71 }
    w61: { from: compass.3, to: S2, weight: -0.28500000000000014 }
    w62: { from: M3, to: S2, weight: -0.7850000000000001 }
    w63: { from: M3, to: S2, weight: 1.455 }
    w64: { from: compass.1, to: S2, weight: 1.33 }
    w65: { from: M1, to: S2, weight: 2.75 }
    w66: { from: M3, to: S2, weight: 3.629999999999999 }
    w67: { from: compass.2, to: S3, weight: -2.2150000000000003 }
    w68: { from: S3, to: left, weight: 2.795000000000001 }
    w69: { from: M2, to: S3, weight: 4.965 }
    w70: { from: M3, to: S3, weight: -4.734999999999999 }
    w71: { from: compass.3, to: M3, weight: -1.17 }
    w72: { from: M3, to: M3, weight: -0.023150000000000004 }
    w73: { from: compass.2, to: M3, weight: -3.105 }
    w74: { from: compass.1, to: M3, weight: -2.7 }
    w75: { from: compass.1, to: M3, weight: 3.3450000000000006 }
    w76: { from: compass.3, to: M3, weight: -1.5349999999999997 }
    w77: { from: compass.3, to: M3, weight: -4.55 }
    w78: { from: compass.3, to: M3, weight: -2.3499999999999996 }
    w79: { from: compass.3, to: S4, weight: -1.6800000000000006 }
    w80: { from: S4, to: right, weight: 0.125 }
    w81: { from: M1, to: S4, weight: 1.4949999999999992 }
    w82: { from: compass.3, to: S4, weight: -2.7800000000000002 }
    w83: { from: M3, to: S4, weight: 3.469999999999999 }
    w84: { from: M1, to: S4, weight: -3.51 }
    w85: { from: compass.3, to: S5, weight: -1.1749999999999998 }
    w86: { from: S5, to: right, weight: -3.53 }
    w87: { from: compass.3, to: S5, weight: -3.73 }
    w88: { from: M1, to: S5, weight: 1.9799999999999995 }
    w89: { from: M1, to: S5, weight: -1.1349999999999998 }
    w90: { from: compass.3, to: S5, weight: 0.7650000000000006 }
    w91: { from: compass.1, to: S5, weight: -2.26 }
    w92: { from: compass.2, to: S5, weight: 4.795 }
    w93: { from: compass.3, to: S5, weight: -4.32 }
    w94: { from: M3, to: S5, weight: 1.0199999999999996 }
    w95: { from: compass.2, to: S5, weight: -4.185 }
    w96: { from: compass.3, to: S6, weight: -0.09999999999999964 }
    w97: { from: S6, to: left, weight: -1.5100000000000002 }
    w98: { from: M1, to: S6, weight: 3.164999999999999 }
    w99: { from: compass.3, to: S7, weight: -0.5999999999999996 }
    w100: { from: S7, to: right, weight: 3.795 }
    w101: { from: M3, to: S7, weight: -4.41 }
    w102: { from: M2, to: S7, weight: -1.8650000000000002 }
    w103: { from: compass.2, to: S7, weight: 4.094999999999999 }
    w104: { from: compass.1, to: S8, weight: -0.7199999999999998 }
    w105: { from: S8, to: right, weight: 3.24 }
    w106: { from: compass.3, to: S8, weight: -4.95 }
    w107: { from: M2, to: S8, weight: -1.895 }
    w108: { from: M2, to: S8, weight: 2.9400000000000004 }
    w109: { from: M3, to: S8, weight: -4.995 }
    w110: { from: M1, to: S8, weight: -2.995 }
    w111: { from: compass.3, to: S8, weight: 1.42 }
    w112: { from: M1, to: S8, weight: 3.7349999999999994 }
    w113: { from: M1, to: S8, weight: 3.24 }
    w114: { from: M2, to: S8, weight: -0.5250000000000004 }
    w115: { from: compass.2, to: S8, weight: 1.9050000000000002 }
    w116: { from: M1, to: S8, weight: -1.6149999999999998 }
    w117: { from: compass.3, to: S8, weight: 3.7200000000000006 }
    w118: { from: M1, to: S8, weight: -3.81 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 594 -604 261 -895 157 620 76 -792 233 761 -130 723 523 -128 178 -847 860 55 -201 571 -438 96 -449 772 382 255 546 -446 219 -598 -134 93 685 -622 553 -118 -925 490 -865 962 -656 -149 -264 -157 645 223 -543 542 -416 780 362 -935 758 677 867 542 -474 677 397 -284 777 659 45 -602 -533 897 -276 996 -318 -586 347 -910 -151 85 815 902 -778 700 -676 183 893 407 549 460 648 426 207 -195 769 242 957 320 830 -289 -535 -870 180 -705 -56 -440 907 251 82 -852 -902 610 356 -187 -869 -141 323 593 753 -160 -936 -323 -404 867 -517 -886 135 376 3 -101 149 -892 870 528 53 235 714 -826 525 729 238 -562 -184 486 667 -31 -901 781 527 -780 -576 630 829 -627 947 341 761 53 13 747 631 -474 -276 156 420 620 694 -259 626 -656 -25 469 -401 -7 -762 6 371 228 590 -453 570 -125 -352 864 -17 793 640 -439 -461 30 176 -809 269 251 649 697 -3 -876 437 -141 522 -112 -121 310 -528 -674 858 697 116 -437 512 396 -677 -743 -807 759 -692 -179 795 821 798 829 894 -960 313 688 194 625 540 867 923 27 356 147 481 798 -311 107 -160 -201 476 -435 -800 -542 -474 -57 740 -157 739 291 -963 266 309 550 738 726 132 -456 -249 -258 -211 -855 -359 -897 263 836 -419 -660 892 821 459 132 516 63 318 -159 -555 939 354 472 -135 378 -43 -514 237 531 735 550 -884 36 180 -378 175 313 -961 -684 -898 692 -349 975 -797 365 728 501 -604 -967 -378 -566 547 581 -55 -126 -166 783 -443 559 75 993 755 -947 492 -419 -877 813 28 -712 -234 -463 -163 -621 -477 -540 -602 669 714 -307 594 -910 549 -470 -751 -238 -171 888 822 892 894 -977 -729 856 720 -325 790 -336 25 466 299 -517 -556 786 694 316 -702 -78 -432 187 870 799 -170 -268 674 133 -966 677 -953 -494 -359 559 481 -781 191 -235 -706 -536 -746 294 396 321 -227 -440 153 -856 -452 -764 959 -377 -864 911 204 -661 -837 418 902 909 677 798 -101 -218 -546 517 -517 614 8 -853 -472 -886 198 -307 -899 -272 630 460 -779 -20 -302 506 633 942 132 -804 -738 -835 664 64 39 391 474 -28 8 187 -560 244 -257 111 365 689 -80 260 -120 759 696 -882 -156 -373 -652 819 -768 -786 -803 -519 383 -787 498 -110 -144 648 -387 -990 -43 -379 -19 588 923 -999 198 -599 -526 284 309 747 204 648 -202 -105 -613 381 228 -323 -339 744 430 -762 -138 -842 672 -508 699 713 863 965 586 -356 166 656 891 282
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
  - 1 1 0.001215068023084277 0.001030473684917544 0.0013562166536801445 0.02
  - 20 1 0.001763269174969679 0.0015260029851015139 0.0015689541727995253 0.315
  - 40 1 0.0019843097868535945 0.0017288357968362868 0.0017104387482459523 0.365
  - 60 1 0.0020414465548498784 0.0017142897586079962 0.0018340791997273355 0.525
  - 80 1 0.002403874549374645 0.0022151279105822636 0.0018381207558630674 0.505
  - 100 1 0.001824338927311985 0.001637078689825004 0.0019007053597555725 0.535
  - 120 1 0.0022776734981546673 0.001695017786731247 0.0021439819155358937 0.565
  - 140 1 0.0019722708963105175 0.0016085439509928088 0.0021687643484843548 0.59
  - 160 1 0.001918794240577022 0.0015678650161067822 0.002091081915269568 0.585
  - 180 1 0.0018009401769464768 0.0015986469385464563 0.0020047393867996663 0.675
  - 200 1 0.0019427633496621188 0.0016406257970602413 0.0020862528321262575 0.65
  - 220 1 0.002246181654138174 0.002061158184667872 0.0021200771364465526 0.59
  - 240 1 0.0025742492920303364 0.0021144227090134637 0.002044556855941246 0.505
  - 260 1 0.0022761607517869076 0.0018744211102389395 0.002494740512917844 1
  - 280 1 0.0028441235589401273 0.002527447353567286 0.002543948380373047 1
  - 300 1 0.0029259522156340465 0.0026881769141377356 0.002506776831724864 1
