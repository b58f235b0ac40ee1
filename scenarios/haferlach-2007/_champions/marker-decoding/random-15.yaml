formatVersion: 1
scenario: haferlach-2007/marker-decoding
variant: random
replicate: 15
sets: []
found: { generation: 1, stage: 1 }
budget: { generations: 1, evaluations: 2, trials: 3, agentSteps: 17, restarts: 0, unscored: 0 }
pick: 18 1  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 1.036625, bias: 0.1849999999999996 }
    M1: { layer: 0, tau: 19860.949173573725, bias: 1.1180000000000003 }
    S2: { rule: sigmoid, layer: 1, slope: 0.9500000000000001, bias: 3.4250000000000007 }
    M2: { layer: 0, tau: 374.9730022454836, bias: 0.7800000000000002 }
    M3: { layer: 0, tau: 1721.8685749860078, bias: 0.754 }
    M4: { layer: 0, tau: 8669.618757582171, bias: -0.31200000000000006 }
    S3: { rule: sigmoid, layer: 1, slope: 0.8406250000000001, bias: 3.1750000000000007 }
    S4: { rule: sigmoid, layer: 1, slope: 0.49150000000000005, bias: -0.39999999999999947 }
    S5: { rule: sigmoid, layer: 1, slope: 0.667375, bias: -3.07 }
    M5: { layer: 0, tau: 75857.75750291838, bias: -1.954 }
    M6: { layer: 0, tau: 2290.8676527677726, bias: -1.104 }
    S6: { rule: sigmoid, layer: 1, slope: 1.755875, bias: -4.55 }
    S7: { rule: sigmoid, layer: 1, slope: 0.383875, bias: 3.1549999999999994 }
    S8: { rule: sigmoid, layer: 1, slope: 0.712, bias: -1.7850000000000001 }
    M7: { layer: 0, tau: 281.83829312644536, bias: 1.6959999999999997 }
    M8: { layer: 0, tau: 1976.9696401118615, bias: 1.056 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: S1, to: right, weight: -4.615 }
    w2: { from: M2, to: S1, weight: 3.75 }
    w3: { from: compass.2, to: S1, weight: 2.3499999999999996 }
    w4: { from: M2, to: S1, weight: 0.5750000000000002 }
    w5: { from: M1, to: M1, weight: -0.01955 }
    w6: { from: compass.3, to: M1, weight: -4.755 }
    w7: { from: compass.1, to: M1, weight: -2.51 }
    w8: { from: compass.3, to: M1, weight: -4.865 }
    w9: { from: compass.1, to: M1, weight: -3.635 }
    w10: { from: S2, to: left, weight: 4.279999999999999 }
    w11: { from: compass.2, to: S2, weight: 3.865 }
    w12: { from: M3, to: S2, weight: -0.7850000000000001 }
    w13: { from: M4, to: S2, weight: 4.744999999999999 }
    w14: { from: M2, to: S2, weight: 3.085000000000001 }
    w15: { from: M2, to: M2, weight: 0.027750000000000004 }
    w16: { from: compass.1, to: M2, weight: -3.835 }
    w17: { from: compass.3, to: M2, weight: 4.995000000000001 }
    w18: { from: compass.1, to: M2, weight: 0.4300000000000006 }
    w19: { from: compass.3, to: M2, weight: -4.76 }
    w20: { from: compass.1, to: M2, weight: 2.6950000000000003 }
    w21: { from: M3, to: M3, weight: 0.034800000000000005 }
    w22: { from: compass.3, to: M3, weight: -3.255 }
    w23: { from: compass.3, to: M3, weight: 2.615 }
    w24: { from: compass.2, to: M3, weight: -4.25 }
    w25: { from: compass.2, to: M3, weight: 0.7399999999999993 }
    w26: { from: compass.2, to: M3, weight: -1.15 }
    w27: { from: compass.2, to: M3, weight: -0.28500000000000014 }
    w28: { from: compass.2, to: M3, weight: -4.109999999999999 }
    w29: { from: compass.2, to: M3, weight: 1.2400000000000002 }
    w30: { from: compass.1, to: M3, weight: 3.84 }
    w31: { from: compass.3, to: M3, weight: -4.87 }
    w32: { from: compass.1, to: M3, weight: 4.875 }
    w33: { from: compass.2, to: M3, weight: -0.7149999999999999 }
    w34: { from: compass.1, to: M3, weight: -4.01 }
    w35: { from: compass.3, to: M3, weight: -1.705 }
    w36: { from: compass.3, to: M3, weight: -0.8200000000000003 }
    w37: { from: compass.1, to: M3, weight: 1.585 }
    w38: { from: compass.1, to: M3, weight: -0.3650000000000002 }
    w39: { from: compass.1, to: M3, weight: 1.2300000000000004 }
    w40: { from: M4, to: M4, weight: -0.025150000000000002 }
    w41: { from: compass.1, to: M4, weight: -2.9 }
    w42: { from: compass.1, to: M4, weight: -3.71 }
    w43: { from: compass.3, to: M4, weight: 0.41999999999999993 }
    w44: { from: compass.3, to: M4, weight: 1.2400000000000002 }
    w45: { from: compass.2, to: M4, weight: -3.7 }
    w46: { from: compass.1, to: M4, weight: 1.0050000000000008 }
    w47: { from: compass.2, to: M4, weight: 4.219999999999999 }
    w48: { from: compass.3, to: M4, weight: -0.8599999999999994 }
    w49: { from: S3, to: left, weight: -3.12 }
    w50: { from: M7, to: S3, weight: 3.3249999999999993 }
    w51: { from: M7, to: S3, weight: -4.525 }
    w52: { from: compass.1, to: S3, weight: 3.2300000000000004 }
    w53: { from: M8, to: S3, weight: -4.785 }
    w54: { from: M1, to: S3, weight: -4.385 }
    w55: { from: M2, to: S3, weight: 1.2000000000000002 }
    w56: { from: M3, to: S3, weight: -1.1949999999999998 }
    w57: { from: S4, to: left, weight: -2.2199999999999998 }
    w58: { from: compass.1, to: S4, weight: 1.9799999999999995 }
    w59: { from: M3, to: S4, weight: -2.685 }
    w60: { from: compass.2, to: S4, weight: 4.3149999999999995 }
    w61: { from: M8, to: S4, weight: -3.3950000000000005 }
    w62: { from: S5, to: left, weight: -1.815 }
    w63: { from: M3, to: S5, weight: 1.0350000000000001 }
    w64: { from: M5, to: M5, weight: -0.0016999999999999993 }
    w65: { from: compass.1, to: M5, weight: 0.8950000000000005 }
    w66: { from: compass.3, to: M5, weight: 4.9 }
    w67: { from: compass.3, to: M5, weight: 0.3000000000000007 }
    w68: { from: compass.3, to: M5, weight: -4.75 }
    w69: { from: M6, to: M6, weight: -0.04425 }
    w70: { from: compass.3, to: M6, weight: 3.035 }
    w71: { from: S6, to: right, weight: -4.18 }
    w72: { from: M1, to: S6, weight: -4.465 }
    w73: { from: compass.3, to: S6, weight: 3.875 }
    w74: { from: compass.1, to: S6, weight: -4.12 }
    w75: { from: M5, to: S6, weight: -0.6500000000000004 }
    w76: { from: M6, to: S6, weight: 0.23000000000000043 }
    w77: { from: M8, to: S6, weight: -2.905 }
    w78: { from: M3, to: S6, weight: 4.719999999999999 }
    w79: { from: compass.1, to: S6, weight: -3.13 }
    w80: { from: compass.2, to: S6, weight: 4.665000000000001 }
    w81: { from: M5, to: S6, weight: 2.59 }
    w82: { from: compass.3, to: S6, weight: 1.3850000000000007 }
    w83: { from: M7, to: S6, weight: 0.27499999999999947 }
    w84: { from: M7, to: S6, weight: 2.49 }
    w85: { from: compass.2, to: S6, weight: -3.165 }
    w86: { from: S7, to: right, weight: 2.535 }
    w87: { from: M1, to: S7, weight: -2.0999999999999996 }
    w88: { from: M5, to: S7, weight: 2.9749999999999996 }
    w89: { from: S8, to: left, weight: 2.6449999999999996 }
    w90: { from: M5, to: S8, weight: 3.365 }
    w91: { from: compass.2, to: S8, weight: -4.005 }
    w92: { from: M5, to: S8, weight: 3.6149999999999984 }
    w93: { from: M7, to: M7, weight: 0.04325 }
    w94: { from: compass.1, to: M7, weight: -3.91 }
    w95: { from: compass.2, to: M7, weight: -4.675000000000001 }
    w96: { from: compass.1, to: M7, weight: -0.3249999999999993 }
    w97: { from: M8, to: M8, weight: -0.0011500000000000021 }
    w98: { from: compass.3, to: M8, weight: 4.295 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 305 -231 -251 216 469 -368 763 159 -974 660 871 898 -754 -101 37 -606 -923 109 750 -557 470 141 115 269 912 660 381 -760 -911 149 559 187 -391 929 -951 -435 -502 961 -973 -767 -727 527 212 -626 -601 -846 -304 106 208 -49 181 236 -200 685 334 856 -609 773 867 -157 745 949 176 617 -460 -148 -622 275 -886 611 -772 -256 469 -824 774 -738 33 -492 237 -275 -409 573 995 -668 -448 539 752 -831 -789 -876 -390 -713 390 -334 555 -766 -767 991 999 -406 86 656 -952 -947 539 512 -275 383 -267 -752 764 670 987 310 738 662 930 773 -405 -815 -530 833 58 -506 -130 -483 -687 -898 -106 330 22 -88 -350 -675 -297 726 -848 -171 518 -50 746 815 -28 -6 409 -731 -460 892 -10 701 -715 841 -382 377 345 696 796 -651 679 523 139 -850 190 148 154 -230 175 -57 -115 -822 -315 248 -591 768 813 -974 -501 975 -153 -143 -860 -802 703 -341 984 -164 -979 317 -532 -73 -856 246 45 662 -28 777 538 -117 -711 15 81 -652 615 -31 -156 -650 -503 -992 -580 -994 -742 509 84 490 248 267 -740 -841 201 -293 844 786 -172 152 802 -60 500 265 378 761 814 525 -442 119 -504 991 934 -768 895 -601 981 -45 230 -325 635 315 -624 -24 665 -42 -905 -843 646 656 -957 -163 -877 50 240 884 -239 -666 482 -42 220 335 -79 848 282 -96 129 -94 579 -690 -908 599 -868 905 637 -388 134 860 80 -397 -829 -39 -63 -724 -80 -863 -444 -890 396 828 -537 -714 863 558 -679 -206 -8 66 -247 702 901 873 -939 99 141 375 158 -802 292 -261 -601 861 186 946 -523 -614 -646 -363 827 207 -970 -928 -351 131 -902 163 440 -977 991 -34 -397 179 867 980 997 60 799 -950 872 482 791 -985 -182 -870 -569 342 -400 -864 818 795 -254 -317 593 712 365 810 -703 -948 805 694 -147 280 -937 -933 -464 -331 -410 -953 -904 -353 119 346 -414 -107 -369 -651 575 -320 -552 157 -885 597 607 892 -918 -92 25 -644 -854 -400 -362 120 -928 -327 120 -220 -723 990 171 490 -400 721 -910 183 -836 -317 -893 -537 775 -955 -824 415 -130 703 46 666 -581 944 944 -971 -626 -722 933 483 518 -370 277 -85 55 21 498 -573 -633 234 -328 992 -386 -757 638 581 661 524 -847 631 -809 507 -202 -420 420 595 -990 -508 -803 216 281 177 -514 -472 -357 46 529 343 673 -747 -801 279 723 -818 -939 -884 -529 -775 848 243 865 -480 -782 148 -935 -401 -65 -181 -398 929 -549 -804 465 -352 528 938 -23 987 859 -993 -648 774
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
  - 1 1 18 12 18 1
