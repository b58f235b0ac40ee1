formatVersion: 1
scenario: haferlach-2007/unconstrained-evolution
variant: constrained
replicate: 2
sets: []
found: { generation: 120, stage: 1 }
budget: { generations: 120, evaluations: 6000, trials: 97256, agentSteps: 32169640, restarts: 0, unscored: 0 }
pick: 0.002428156394401903 0.99  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 831.7637711026711, bias: -1.858 }
    S1: { rule: sigmoid, layer: 1, slope: 1.943125, bias: -2.51 }
    M2: { layer: 0, tau: 21577.444091526682, bias: 1.29 }
    S2: { rule: sigmoid, layer: 1, slope: 1.7462499999999999, bias: 2.08 }
    S3: { rule: sigmoid, layer: 1, slope: 1.06375, bias: 2.0999999999999996 }
    S4: { rule: sigmoid, layer: 1, slope: 1.9072500000000001, bias: 4.084999999999999 }
    M3: { layer: 0, tau: 413047.50199016207, bias: 0.972 }
    S5: { rule: sigmoid, layer: 1, slope: 1.036625, bias: 3.870000000000001 }
    S6: { rule: sigmoid, layer: 1, slope: 1.6902499999999998, bias: 4.475 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.2, to: M1, weight: -0.7199999999999998 }
    w2: { from: M1, to: M1, weight: -0.040150000000000005 }
    w3: { from: compass.3, to: M1, weight: 0.6699999999999999 }
    w4: { from: compass.2, to: S1, weight: 2.38 }
    w5: { from: S1, to: right, weight: -2.6950000000000003 }
    w6: { from: M2, to: S1, weight: 1.3949999999999996 }
    w7: { from: M2, to: S1, weight: 0.4500000000000002 }
    w8: { from: compass.3, to: M2, weight: 3.795 }
    w9: { from: M2, to: M2, weight: -0.0083 }
    w10: { from: compass.3, to: M2, weight: 2.915 }
    w11: { from: compass.2, to: M2, weight: 3.705 }
    w12: { from: compass.2, to: M2, weight: 0.6850000000000005 }
    w13: { from: compass.2, to: M2, weight: -2.1550000000000002 }
    w14: { from: compass.3, to: M2, weight: -1.205 }
    w15: { from: compass.2, to: M2, weight: -0.75 }
    w16: { from: compass.3, to: S2, weight: -4.0200000000000005 }
    w17: { from: S2, to: right, weight: 1.2300000000000004 }
    w18: { from: M3, to: S2, weight: 3.3900000000000006 }
    w19: { from: M2, to: S2, weight: -2.3099999999999996 }
    w20: { from: compass.3, to: S3, weight: -2.6950000000000003 }
    w21: { from: S3, to: left, weight: 1.585 }
    w22: { from: compass.3, to: S3, weight: -1.7000000000000002 }
    w23: { from: compass.1, to: S3, weight: 0.9649999999999999 }
    w24: { from: M1, to: S3, weight: -4.45 }
    w25: { from: M2, to: S3, weight: -3.02 }
    w26: { from: M1, to: S3, weight: 4.33 }
    w27: { from: M3, to: S3, weight: -1.85 }
    w28: { from: M3, to: S3, weight: -1.935 }
    w29: { from: compass.1, to: S4, weight: -4.0649999999999995 }
    w30: { from: S4, to: right, weight: 2.885 }
    w31: { from: M3, to: S4, weight: -3.3550000000000004 }
    w32: { from: compass.1, to: M3, weight: -2.4699999999999998 }
    w33: { from: M3, to: M3, weight: -0.02475 }
    w34: { from: compass.2, to: M3, weight: 3.129999999999999 }
    w35: { from: compass.1, to: M3, weight: 2.75 }
    w36: { from: compass.1, to: M3, weight: -3.2750000000000004 }
    w37: { from: compass.3, to: M3, weight: 0.5300000000000002 }
    w38: { from: compass.1, to: M3, weight: 2.955 }
    w39: { from: compass.2, to: M3, weight: -1.8650000000000002 }
    w40: { from: compass.1, to: M3, weight: 3.4000000000000004 }
    w41: { from: compass.1, to: M3, weight: 3.535 }
    w42: { from: compass.3, to: M3, weight: -2.405 }
    w43: { from: compass.2, to: M3, weight: 3.1549999999999994 }
    w44: { from: compass.2, to: M3, weight: 1.8650000000000002 }
    w45: { from: compass.2, to: M3, weight: -0.5350000000000001 }
    w46: { from: compass.1, to: M3, weight: -2.5700000000000003 }
    w47: { from: compass.3, to: M3, weight: 1.755 }
    w48: { from: compass.1, to: M3, weight: -3.4499999999999997 }
    w49: { from: compass.2, to: M3, weight: 1.125 }
    w50: { from: compass.3, to: M3, weight: 0.11499999999999932 }
    w51: { from: compass.1, to: M3, weight: 2.115 }
    w52: { from: compass.3, to: M3, weight: 4.115 }
    w53: { from: compass.1, to: M3, weight: 2.38 }
    w54: { from: compass.2, to: M3, weight: 1.0750000000000002 }
    w55: { from: compass.2, to: M3, weight: 0.1849999999999996 }
    w56: { from: compass.1, to: S5, weight: -3.725 }
    w57: { from: S5, to: left, weight: -1.995 }
    w58: { from: M1, to: S5, weight: 3.8450000000000006 }
    w59: { from: compass.2, to: S5, weight: -4.845 }
    w60: { from: M3, to: S5, weight: 2.84 }
    w61: { from: M2, to: S5, weight: 3.7699999999999996 }
    w62: { from: compass.1, to: S5, weight: -4.6450000000000005 }
    w63: { from: M2, to: S5, weight: 2.7150000000000007 }
    w64: { from: M1, to: S5, weight: -0.47999999999999954 }
    w65: { from: compass.1, to: S5, weight: 4.455 }
    w66: { from: compass.3, to: S6, weight: -2.25 }
    w67: { from: S6, to: left, weight: -0.23500000000000032 }
    w68: { from: M1, to: S6, weight: 1.875 }
    w69: { from: compass.1, to: S6, weight: -1.6000000000000005 }
    w70: { from: M1, to: S6, weight: -2.38 }
    w71: { from: M3, to: S6, weight: -1.5100000000000002 }
    w72: { from: compass.3, to: S6, weight: 0.9299999999999997 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 532 883 -162 218 938 -851 -815 68 344 -252 773 109 803 -198 -730 754 176 -787 958 740 321 -894 820 153 722 -441 508 -711 -345 704 404 -811 518 768 684 861 -794 143 -540 -929 -144 -803 343 134 -566 -928 162 -480 141 853 -818 -140 739 925 -619 366 -833 858 -505 580 885 -798 -696 -320 -608 514 -554 -443 644 295 157 -249 571 -159 935 -502 476 -539 749 279 784 90 -148 114 118 -874 193 906 -933 -468 -452 -258 973 -374 -47 536 -690 -703 283 -334 -927 433 90 -85 -112 -447 -556 -238 940 -233 710 -529 -742 625 167 645 759 -166 653 583 -69 741 -269 137 8 -431 659 -241 -197 -150 332 -707 729 33 -283 672 112 243 432 200 -515 462 500 515 -40 -809 687 595 710 416 -804 246 -214 678 804 -462 519 482 -82 648 -341 -380 813 200 -722 813 -264 -326 -21 -176 676 873 -170 -595 -891 -552 -869 -141 -770 901 -868 -716 -918 54 -401 -423 411 -628 723 537 -639 159 -659 792 -240 685 461 -186 423 -70 420 -539 317 -344 -340 -895 193 116 -890 628 -604 506 866 -130 -370 95 -387 243 -888 184 -782 875 -649 -745 -757 705 972 -144 991 -660 152 -19 -272 -434 722 660 593 -715 339 -67 -298 748 -858 -738 2 -523 35 44 -233 -552 -884 12 640 169 -914 -363 -991 -310 623 -380 -266 -623 681 306 -282 -558 -692 -602 -62 299 -841 -211 -341 -374 252 289 -47 793 -98 -164 -90 180 392 -259 46 554 -349 -964 502 -255 646 -663 -581 743 136 -773 681 418 -900 894 817 -813 577 -115 -671 -985 182 463 -515 -61 892 -398 -564 230 957 666 -654 603 -460 -728 -131 786 673 581 -796 -885 505 -317 363 294 -328 -636 344 -825 -455 113 625 154 -198 39 352 905 687 -431 481 -545 887 673 -529 -548 21 -622 -851 808 486 -494 -495 330 626 -836 550 -773 -655 846 106 -824 591 117 -373 -882 680 -657 707 790 -481 144 631 -27 373 -59 -107 -400 -514 825 351 -533 -690 181 225 906 23 -465 423 845 823 -983 476 149 215 -94 37 -455 782 -612 281 -329 -443 -101 774 -745 -399 529 769 -747 -969 -44 568 699 754 -800 -929 714 543 374 -96 -853 891 -218 -822 -136 432 -489 549 252 610 -467 -159 -74 895 646 895 -450 -47 187 375 -812 -320 335 -476 -157 -302 -365 186 -577 -768 880 365 -431 -123 -791 -142 -396 119 -598 183 408 -511 -606 -18 366 927 299 689 544 742 758 -244 -545 -783 482 289 686 265 556 -607 -856 -626 392 -451 13 -790 -571 966 -704 75 417 -429 948 777 -404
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
  evolution.generations: 3000
  evolution.prefix: 1
  evolution.ranges.neuron.bias: "[-2, 2]"
  evolution.ranges.neuron.tau: "[100, 1e6]"
  evolution.ranges.sigmoid.bias: "[-5, 5]"
  evolution.ranges.sigmoid.slope: "[0.25, 2]"
  evolution.ranges.weight: "[-5, 5]"
  evolution.replicates: 5
  evolution.solved: 0.9
  evolution.stages: homing
  evolution.stages.homing.untilSuccess: 0.97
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
  encoding marker: 3db7b85108936512
  engine: 069f1b842771bbae
  fitness heading-integral: 679e6b47ba2f44dc
  hardware ideal: 926cac62a8e34b5b
  neuron memory: 6035d280c2c3a6c7
  selection local-tournament: 20c30ad57899755d
  sensor direction-cells: f5ae1d1b56850de4
  task waypoints: f15164cadc6898a2
checks:  # generation, stage, best and median fitness, then fitness and success on the fixed trials
  - 1 1 0.0013160679580550636 0.0006706352431815189 0.0012236494777334204 0.135
  - 20 1 0.0014472900125127091 0.0011775791452195666 0.0012719480449137632 0.16
  - 40 1 0.001588812707233463 0.0012948915885810507 0.0012594445447066823 0.345
  - 60 1 0.0016481425109274878 0.0014534633190070238 0.0013640074945155882 0.175
  - 80 1 0.0016767587247360043 0.0014162039309762666 0.0015230275256967003 0.28
  - 100 1 0.002001459545700736 0.0018228594644824048 0.0016404192713294643 0.31
  - 120 1 0.004120259993565748 0.0025028016861913366 0.002378769860818005 0.98
