formatVersion: 1
scenario: haferlach-2007/marker-decoding
variant: random
replicate: 19
sets: []
found: { generation: 1, stage: 1 }
budget: { generations: 1, evaluations: 2, trials: 3, agentSteps: 16, restarts: 0, unscored: 0 }
pick: 14 1  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 1.42775, bias: 0.9499999999999993 }
    M1: { layer: 0, tau: 414954.04263436346, bias: 1.956 }
    S2: { rule: sigmoid, layer: 1, slope: 1.453125, bias: 1.9749999999999996 }
    S3: { rule: sigmoid, layer: 1, slope: 0.996375, bias: -0.08000000000000007 }
    S4: { rule: sigmoid, layer: 1, slope: 0.816125, bias: 0.4400000000000004 }
    M2: { layer: 0, tau: 928.9663867799364, bias: -1.718 }
    S5: { rule: sigmoid, layer: 1, slope: 0.9657500000000001, bias: 1.9799999999999995 }
    S6: { rule: sigmoid, layer: 1, slope: 0.49850000000000005, bias: -2.725 }
    S7: { rule: sigmoid, layer: 1, slope: 1.895, bias: -4.295 }
    M3: { layer: 0, tau: 549540.8738576254, bias: 1.182 }
    S8: { rule: sigmoid, layer: 1, slope: 0.4285, bias: 4.005000000000001 }
    M4: { layer: 0, tau: 337287.308658869, bias: -1.912 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: S1, to: left, weight: 3.9399999999999995 }
    w2: { from: M2, to: S1, weight: -4.985 }
    w3: { from: M4, to: S1, weight: 4.640000000000001 }
    w4: { from: M1, to: M1, weight: 0.039050000000000015 }
    w5: { from: compass.2, to: M1, weight: 0.019999999999999574 }
    w6: { from: compass.2, to: M1, weight: 4.835000000000001 }
    w7: { from: S2, to: left, weight: -0.7149999999999999 }
    w8: { from: compass.1, to: S2, weight: 0.620000000000001 }
    w9: { from: compass.3, to: S2, weight: -1.105 }
    w10: { from: S3, to: left, weight: 0.4900000000000002 }
    w11: { from: M2, to: S3, weight: -1.2349999999999999 }
    w12: { from: M2, to: S3, weight: -1.5649999999999995 }
    w13: { from: M3, to: S3, weight: -3.51 }
    w14: { from: M2, to: S3, weight: 1.0350000000000001 }
    w15: { from: S4, to: left, weight: 0.27499999999999947 }
    w16: { from: M2, to: S4, weight: 2.38 }
    w17: { from: compass.2, to: S4, weight: 0.7399999999999993 }
    w18: { from: M1, to: S4, weight: -1.92 }
    w19: { from: M1, to: S4, weight: 2.5649999999999995 }
    w20: { from: M2, to: S4, weight: -4.935 }
    w21: { from: M2, to: S4, weight: 3.285 }
    w22: { from: compass.2, to: S4, weight: 4.9399999999999995 }
    w23: { from: M2, to: M2, weight: 0.02385 }
    w24: { from: compass.2, to: M2, weight: 2.9299999999999997 }
    w25: { from: compass.1, to: M2, weight: 4.25 }
    w26: { from: compass.2, to: M2, weight: 4.49 }
    w27: { from: compass.2, to: M2, weight: 2.344999999999999 }
    w28: { from: compass.1, to: M2, weight: 4.665000000000001 }
    w29: { from: compass.3, to: M2, weight: 0.7199999999999998 }
    w30: { from: compass.2, to: M2, weight: 4.844999999999999 }
    w31: { from: compass.3, to: M2, weight: 3.870000000000001 }
    w32: { from: compass.2, to: M2, weight: -1.9 }
    w33: { from: compass.3, to: M2, weight: -1.7850000000000001 }
    w34: { from: compass.3, to: M2, weight: 4.335000000000001 }
    w35: { from: compass.2, to: M2, weight: -1.1349999999999998 }
    w36: { from: S5, to: right, weight: -3.125 }
    w37: { from: M4, to: S5, weight: 4.379999999999999 }
    w38: { from: S6, to: right, weight: -3.0949999999999998 }
    w39: { from: M2, to: S6, weight: -4.335 }
    w40: { from: M4, to: S6, weight: -2.66 }
    w41: { from: compass.3, to: S6, weight: 3.4000000000000004 }
    w42: { from: M2, to: S6, weight: -1.3600000000000003 }
    w43: { from: compass.1, to: S6, weight: -2.6350000000000002 }
    w44: { from: compass.3, to: S6, weight: 3.1799999999999997 }
    w45: { from: compass.2, to: S6, weight: 1.4900000000000002 }
    w46: { from: M4, to: S6, weight: -3.63 }
    w47: { from: M4, to: S6, weight: -3.4499999999999997 }
    w48: { from: M2, to: S6, weight: -0.01499999999999968 }
    w49: { from: M2, to: S6, weight: -4.125 }
    w50: { from: S7, to: right, weight: -3.335 }
    w51: { from: compass.1, to: S7, weight: -0.45500000000000007 }
    w52: { from: M4, to: S7, weight: 1.5899999999999999 }
    w53: { from: M4, to: S7, weight: 1.295 }
    w54: { from: M2, to: S7, weight: 4.375 }
    w55: { from: M2, to: S7, weight: -4.265 }
    w56: { from: M2, to: S7, weight: -4.16 }
    w57: { from: M2, to: S7, weight: -3.9450000000000003 }
    w58: { from: compass.3, to: S7, weight: 2.6799999999999997 }
    w59: { from: M2, to: S7, weight: -3.58 }
    w60: { from: M3, to: M3, weight: -0.0296 }
    w61: { from: compass.1, to: M3, weight: -0.20999999999999996 }
    w62: { from: compass.3, to: M3, weight: 0.5149999999999997 }
    w63: { from: compass.1, to: M3, weight: 0.5800000000000001 }
    w64: { from: compass.3, to: M3, weight: -0.625 }
    w65: { from: compass.2, to: M3, weight: 4.23 }
    w66: { from: compass.1, to: M3, weight: -1.8599999999999999 }
    w67: { from: compass.3, to: M3, weight: -1.545 }
    w68: { from: compass.1, to: M3, weight: -3.185 }
    w69: { from: compass.1, to: M3, weight: 1.125 }
    w70: { from: compass.3, to: M3, weight: 1.295 }
    w71: { from: S8, to: left, weight: -4.705 }
    w72: { from: M4, to: S8, weight: 2.705 }
    w73: { from: M4, to: S8, weight: 3.905000000000001 }
    w74: { from: M1, to: S8, weight: 3.289999999999999 }
    w75: { from: compass.2, to: S8, weight: 4.505000000000001 }
    w76: { from: M2, to: S8, weight: 4.525 }
    w77: { from: M3, to: S8, weight: 1.625 }
    w78: { from: compass.2, to: S8, weight: 2.8200000000000003 }
    w79: { from: M4, to: M4, weight: -0.04699999999999999 }
    w80: { from: compass.3, to: M4, weight: 3.335000000000001 }
    w81: { from: compass.1, to: M4, weight: -0.8799999999999999 }
    w82: { from: compass.2, to: M4, weight: 0.27499999999999947 }
    w83: { from: compass.3, to: M4, weight: -3.785 }
    w84: { from: compass.3, to: M4, weight: -0.20999999999999996 }
    w85: { from: compass.3, to: M4, weight: -3.65 }
    w86: { from: compass.3, to: M4, weight: 0.4950000000000001 }
    w87: { from: compass.1, to: M4, weight: -1.3450000000000002 }
    w88: { from: compass.1, to: M4, weight: -1.8049999999999997 }
    w89: { from: compass.1, to: M4, weight: -1.4000000000000004 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -645 530 -435 930 412 -209 246 170 346 190 -713 788 461 -997 631 928 -327 782 -652 -492 -634 -632 -754 -382 -4 -762 234 -993 242 873 989 572 385 980 530 951 -874 -503 809 978 -141 781 -243 4 -229 967 62 530 -744 617 172 771 929 887 742 934 863 -825 -883 826 419 256 179 -445 -351 756 -529 166 721 375 395 158 -143 -830 124 -502 -221 222 268 13 479 -46 314 -911 612 420 78 -661 -119 126 97 -147 -16 17 98 548 -247 253 -313 -155 -702 461 207 574 -448 448 878 -592 -271 602 938 264 646 680 457 -146 217 496 -271 42 -193 347 595 220 319 -724 -283 -363 -924 -244 765 -946 290 -834 296 139 -263 -30 -97 258 -47 -361 -524 683 -332 -990 -258 -896 -622 -522 332 -182 -43 551 -162 488 -353 88 79 55 280 476 -637 148 65 -384 -122 513 323 -987 439 657 -716 988 772 860 972 -681 -111 37 894 -824 914 495 -418 -464 830 199 -173 -105 229 -157 -848 459 983 -389 -747 -77 -516 -859 -997 477 35 586 -554 850 -193 898 141 469 -596 933 985 144 -299 969 549 774 -67 -380 440 -357 835 867 -25 -227 862 -970 -733 -976 937 881 531 -854 -182 396 836 -625 833 876 592 784 -732 19 216 -392 -11 -493 809 991 700 991 -716 -545 -579 -619 526 -867 941 -532 -433 680 177 -272 -869 -527 -440 636 -713 298 888 -726 658 -690 318 -3 229 -825 -358 -402 60 826 739 -291 -889 -604 -849 -494 -841 712 973 536 600 445 577 -12 -483 -86 512 569 -639 32 -371 467 -769 36 -249 693 246 605 -58 -824 970 426 -417 664 578 114 787 96 -444 693 190 -310 156 527 689 -411 -269 686 84 880 -859 -120 -667 -823 -91 997 318 806 259 365 875 150 -853 474 -832 531 -789 -336 536 551 -716 -818 650 -733 811 230 363 -104 846 -612 -840 -418 427 998 132 -711 -245 -182 -325 -567 255 -340 421 57 -468 -98 778 -413 709 845 670 -682 -39 -875 -951 870 591 487 -592 -593 -42 461 103 -625 116 424 -125 145 846 -501 -372 456 -309 -354 -637 -392 225 803 259 -578 443 -873 861 259 369 -796 801 -76 -941 584 541 874 781 1 658 -744 901 506 905 -210 325 -732 564 863 -638 182 -433 -453 -911 230 -361 918 886 -165 745 -368 352 851 -985 754 764 -956 107 -940 525 667 -912 -176 -251 55 635 -757 815 -42 859 -730 504 99 -592 -269 -579 -361 -539 -280 953 102 723 -769 -4 -253 281 -793 847 235 -766 -589 -870 437 -119 -970 -796 549 -211 455 736 11 756 989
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
  - 1 1 14 10 14 1
