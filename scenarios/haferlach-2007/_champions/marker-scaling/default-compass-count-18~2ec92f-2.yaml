formatVersion: 1
scenario: haferlach-2007/marker-scaling
variant: default compass.count=18
replicate: 2
sets: []
found: { generation: 140, stage: 1 }
budget: { generations: 200, evaluations: 10000, trials: 162056, agentSteps: 53685400, restarts: 0, unscored: 0 }
pick: 0.003251931514165498 1  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 353183.1697919571, bias: 1.7800000000000002 }
    M2: { layer: 0, tau: 870.9635899560805, bias: 1.388 }
    S1: { rule: sigmoid, layer: 1, slope: 0.43724999999999997, bias: 4.734999999999999 }
    S2: { rule: sigmoid, layer: 1, slope: 1.502125, bias: -2.555 }
    S3: { rule: sigmoid, layer: 1, slope: 0.931625, bias: 4.094999999999999 }
    S4: { rule: sigmoid, layer: 1, slope: 1.5983749999999999, bias: -4.745 }
    S5: { rule: sigmoid, layer: 1, slope: 1.7935, bias: 4.084999999999999 }
    S6: { rule: sigmoid, layer: 1, slope: 1.482875, bias: 1.0350000000000001 }
    M3: { layer: 0, tau: 331.13112148259114, bias: -1.126 }
    S7: { rule: sigmoid, layer: 1, slope: 1.5082499999999999, bias: 1.4349999999999996 }
    M4: { layer: 0, tau: 353183.1697919571, bias: 1.7800000000000002 }
    M5: { layer: 0, tau: 353183.1697919571, bias: 1.7800000000000002 }
    M6: { layer: 0, tau: 353183.1697919571, bias: 1.7800000000000002 }
    M7: { layer: 0, tau: 353183.1697919571, bias: 1.7800000000000002 }
    M8: { layer: 0, tau: 353183.1697919571, bias: 1.7800000000000002 }
    M9: { layer: 0, tau: 353183.1697919571, bias: 1.7800000000000002 }
    M10: { layer: 0, tau: 353183.1697919571, bias: 1.7800000000000002 }
    M11: { layer: 0, tau: 353183.1697919571, bias: 1.7800000000000002 }
    M12: { layer: 0, tau: 353183.1697919571, bias: 1.7800000000000002 }
    M13: { layer: 0, tau: 353183.1697919571, bias: 1.7800000000000002 }
    M14: { layer: 0, tau: 353183.1697919571, bias: 1.7800000000000002 }
    M15: { layer: 0, tau: 353183.1697919571, bias: 1.7800000000000002 }
    M16: { layer: 0, tau: 353183.1697919571, bias: 1.7800000000000002 }
    M17: { layer: 0, tau: 353183.1697919571, bias: 1.7800000000000002 }
    M18: { layer: 0, tau: 353183.1697919571, bias: 1.7800000000000002 }
    S8: { rule: sigmoid, layer: 1, slope: 0.43724999999999997, bias: 4.734999999999999 }
    S9: { rule: sigmoid, layer: 1, slope: 0.43724999999999997, bias: 4.734999999999999 }
    S10: { rule: sigmoid, layer: 1, slope: 0.43724999999999997, bias: 4.734999999999999 }
    S11: { rule: sigmoid, layer: 1, slope: 0.43724999999999997, bias: 4.734999999999999 }
    S12: { rule: sigmoid, layer: 1, slope: 0.43724999999999997, bias: 4.734999999999999 }
    S13: { rule: sigmoid, layer: 1, slope: 0.43724999999999997, bias: 4.734999999999999 }
    S14: { rule: sigmoid, layer: 1, slope: 0.43724999999999997, bias: 4.734999999999999 }
    S15: { rule: sigmoid, layer: 1, slope: 0.43724999999999997, bias: 4.734999999999999 }
    S16: { rule: sigmoid, layer: 1, slope: 0.43724999999999997, bias: 4.734999999999999 }
    S17: { rule: sigmoid, layer: 1, slope: 0.43724999999999997, bias: 4.734999999999999 }
    S18: { rule: sigmoid, layer: 1, slope: 0.43724999999999997, bias: 4.734999999999999 }
    S19: { rule: sigmoid, layer: 1, slope: 0.43724999999999997, bias: 4.734999999999999 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.2, to: M1, weight: 1.04 }
    w2: { from: M1, to: M1, weight: -0.010999999999999996 }
    w3: { from: compass.3, to: M1, weight: 1.870000000000001 }
    w4: { from: compass.5, to: M1, weight: -1.295 }
    w5: { from: compass.9, to: M2, weight: 2.58 }
    w6: { from: M2, to: M2, weight: 0.034 }
    w7: { from: compass.2, to: M2, weight: 0.41999999999999993 }
    w8: { from: compass.7, to: M2, weight: 0.1299999999999999 }
    w9: { from: compass.13, to: S1, weight: -3.825 }
    w10: { from: S1, to: right, weight: 1.4299999999999997 }
    w11: { from: compass.7, to: S1, weight: 1.375 }
    w12: { from: compass.3, to: S1, weight: 4.370000000000001 }
    w13: { from: compass.10, to: S1, weight: -4.835 }
    w14: { from: compass.14, to: S2, weight: 4.375 }
    w15: { from: S2, to: right, weight: 0.7899999999999991 }
    w16: { from: compass.4, to: S2, weight: -2.92 }
    w17: { from: M7, to: S2, weight: 2.344999999999999 }
    w18: { from: M14, to: S2, weight: 4.904999999999999 }
    w19: { from: M9, to: S2, weight: -4.615 }
    w20: { from: M8, to: S2, weight: -4.465 }
    w21: { from: compass.3, to: S2, weight: 2.0699999999999994 }
    w22: { from: M15, to: S2, weight: -2.6 }
    w23: { from: compass.12, to: S2, weight: -0.48499999999999943 }
    w24: { from: M15, to: S2, weight: 4.244999999999999 }
    w25: { from: M17, to: S2, weight: -0.3100000000000005 }
    w26: { from: M5, to: S2, weight: -3.67 }
    w27: { from: M13, to: S2, weight: 4.945 }
    w28: { from: compass.18, to: S3, weight: 3.385 }
    w29: { from: S3, to: left, weight: -3.03 }
    w30: { from: M9, to: S3, weight: 2.075 }
    w31: { from: compass.7, to: S3, weight: 2.4449999999999994 }
    w32: { from: compass.4, to: S4, weight: -2.67 }
    w33: { from: S4, to: left, weight: 3.715 }
    w34: { from: compass.12, to: S4, weight: -0.03500000000000014 }
    w35: { from: M7, to: S4, weight: -3.7 }
    w36: { from: M4, to: S4, weight: 1.995 }
    w37: { from: compass.2, to: S5, weight: -4.215 }
    w38: { from: S5, to: right, weight: 2.735000000000001 }
    w39: { from: M7, to: S5, weight: -4.1 }
    w40: { from: M18, to: S5, weight: -3.95 }
    w41: { from: M17, to: S5, weight: 0.4900000000000002 }
    w42: { from: M14, to: S5, weight: 3.9000000000000004 }
    w43: { from: M18, to: S5, weight: -0.3100000000000005 }
    w44: { from: compass.8, to: S5, weight: 1.0550000000000006 }
    w45: { from: compass.12, to: S5, weight: 1.2149999999999999 }
    w46: { from: compass.8, to: S5, weight: 0.8300000000000001 }
    w47: { from: M7, to: S5, weight: -4.26 }
    w48: { from: compass.16, to: S6, weight: -1.0999999999999996 }
    w49: { from: S6, to: left, weight: -1.1949999999999998 }
    w50: { from: M14, to: S6, weight: 3.365 }
    w51: { from: M17, to: S6, weight: 0.9850000000000003 }
    w52: { from: M3, to: S6, weight: -0.1349999999999998 }
    w53: { from: M5, to: S6, weight: 4.135 }
    w54: { from: M11, to: S6, weight: -4.375 }
    w55: { from: compass.18, to: M3, weight: -4.135 }
    w56: { from: M3, to: M3, weight: -0.03625 }
    w57: { from: compass.8, to: M3, weight: 0.33000000000000007 }
    w58: { from: compass.1, to: M3, weight: 2.385 }
    w59: { from: compass.10, to: M3, weight: 3.205 }
    w60: { from: compass.2, to: M3, weight: 2.5 }
    w61: { from: compass.4, to: M3, weight: -1.35 }
    w62: { from: compass.15, to: M3, weight: -4.5 }
    w63: { from: compass.3, to: M3, weight: 1.915 }
    w64: { from: compass.1, to: M3, weight: 1.3900000000000006 }
    w65: { from: compass.2, to: M3, weight: 4.295 }
    w66: { from: compass.13, to: M3, weight: -0.41000000000000014 }
    w67: { from: compass.4, to: S7, weight: -1.255 }
    w68: { from: S7, to: left, weight: -2.2699999999999996 }
    w69: { from: compass.12, to: S7, weight: 4.864999999999998 }
    w70: { from: compass.7, to: S7, weight: -1.31 }
    w71: { from: M16, to: S7, weight: -0.20999999999999996 }
    w72: { from: compass.17, to: S7, weight: 3.4749999999999996 }
    w73: { from: M8, to: S7, weight: -4.385 }
    w74: { from: M4, to: S7, weight: 4.305 }
    w75: { from: M18, to: S7, weight: 2.54 }
    w76: { from: M13, to: S7, weight: -1.4249999999999998 }
    w77: { from: compass.5, to: S7, weight: 0.9299999999999997 }
    w78: { from: M13, to: S7, weight: -2.62 }
    w79: { from: M16, to: S7, weight: -3.62 }
    w80: { from: compass.2, to: S7, weight: 2.9349999999999996 }
    w81: { from: compass.1, to: M4, weight: 1.04 }
    w82: { from: M4, to: M4, weight: -0.010999999999999996 }
    w83: { from: compass.3, to: M5, weight: 1.04 }
    w84: { from: M5, to: M5, weight: -0.010999999999999996 }
    w85: { from: compass.4, to: M6, weight: 1.04 }
    w86: { from: M6, to: M6, weight: -0.010999999999999996 }
    w87: { from: compass.5, to: M7, weight: 1.04 }
    w88: { from: M7, to: M7, weight: -0.010999999999999996 }
    w89: { from: compass.6, to: M8, weight: 1.04 }
    w90: { from: M8, to: M8, weight: -0.010999999999999996 }
    w91: { from: compass.7, to: M9, weight: 1.04 }
    w92: { from: M9, to: M9, weight: -0.010999999999999996 }
    w93: { from: compass.8, to: M10, weight: 1.04 }
    w94: { from: M10, to: M10, weight: -0.010999999999999996 }
    w95: { from: compass.10, to: M11, weight: 1.04 }
    w96: { from: M11, to: M11, weight: -0.010999999999999996 }
    w97: { from: compass.11, to: M12, weight: 1.04 }
    w98: { from: M12, to: M12, weight: -0.010999999999999996 }
    w99: { from: compass.12, to: M13, weight: 1.04 }
    w100: { from: M13, to: M13, weight: -0.010999999999999996 }
    w101: { from: compass.13, to: M14, weight: 1.04 }
    w102: { from: M14, to: M14, weight: -0.010999999999999996 }
    w103: { from: compass.14, to: M15, weight: 1.04 }
    w104: { from: M15, to: M15, weight: -0.010999999999999996 }
    w105: { from: compass.15, to: M16, weight: 1.04 }
    w106: { from: M16, to: M16, weight: -0.010999999999999996 }
    w107: { from: compass.16, to: M17, weight: 1.04 }
    w108: { from: M17, to: M17, weight: -0.010999999999999996 }
    w109: { from: compass.17, to: M18, weight: 1.04 }
    w110: { from: M18, to: M18, weight: -0.010999999999999996 }
    w111: { from: compass.1, to: S8, weight: -3.825 }
    w112: { from: S8, to: right, weight: 1.4299999999999997 }
    w113: { from: compass.3, to: S9, weight: -3.825 }
    w114: { from: S9, to: right, weight: 1.4299999999999997 }
    w115: { from: compass.5, to: S10, weight: -3.825 }
    w116: { from: S10, to: right, weight: 1.4299999999999997 }
    w117: { from: compass.6, to: S11, weight: -3.825 }
    w118: { from: S11, to: right, weight: 1.4299999999999997 }
    w119: { from: compass.7, to: S12, weight: -3.825 }
    w120: { from: S12, to: right, weight: 1.4299999999999997 }
    w121: { from: compass.8, to: S13, weight: -3.825 }
    w122: { from: S13, to: right, weight: 1.4299999999999997 }
    w123: { from: compass.9, to: S14, weight: -3.825 }
    w124: { from: S14, to: right, weight: 1.4299999999999997 }
    w125: { from: compass.10, to: S15, weight: -3.825 }
    w126: { from: S15, to: right, weight: 1.4299999999999997 }
    w127: { from: compass.11, to: S16, weight: -3.825 }
    w128: { from: S16, to: right, weight: 1.4299999999999997 }
    w129: { from: compass.12, to: S17, weight: -3.825 }
    w130: { from: S17, to: right, weight: 1.4299999999999997 }
    w131: { from: compass.15, to: S18, weight: -3.825 }
    w132: { from: S18, to: right, weight: 1.4299999999999997 }
    w133: { from: compass.17, to: S19, weight: -3.825 }
    w134: { from: S19, to: right, weight: 1.4299999999999997 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -160 191 -740 -780 774 890 208 -220 -730 374 -464 -259 733 -418 -680 -782 874 253 948 970 -59 724 720 590 622 -461 368 -81 -305 684 164 363 278 -526 794 721 -794 -57 -530 694 516 680 -822 84 -326 26 82 409 251 893 -938 -283 879 -143 -769 -652 -973 668 -305 505 -675 -698 856 -320 -638 -291 -551 145 803 -855 905 267 694 -813 -723 340 223 344 482 685 156 516 -457 873 -433 563 80 -775 809 -288 -80 -208 761 456 358 -786 947 -765 286 -773 275 -911 874 -635 -967 -641 532 -633 -313 -535 -886 804 -859 -590 657 802 628 -108 -75 599 271 334 241 -857 145 650 -671 -918 -686 724 -288 -105 -637 336 50 186 384 -129 911 467 431 -511 875 158 -854 -584 -16 469 560 981 131 -923 103 -893 -897 414 663 -520 -572 -97 668 849 834 -62 -167 -734 525 989 192 599 -571 -853 -780 -3 440 925 -847 43 -589 906 -800 -88 -806 -26 893 83 -498 -978 -388 125 -968 70 -820 11 -89 898 -221 819 677 -606 147 415 -752 489 -428 26 -850 402 678 704 -121 121 751 -548 650 -588 -431 130 -817 -759 -263 -603 541 -949 -534 743 -557 -7 18 -740 -324 399 -663 752 -807 715 -622 607 -665 644 167 702 95 323 698 -256 694 -521 -742 928 -47 -770 -343 -143 44 50 170 739 743 225 355 -86 168 426 -621 34 291 720 -455 -836 -467 -188 455 242 -437 -827 -296 -117 150 -895 535 -302 -379 -386 -908 -975 586 -302 767 570 -123 276 206 -713 -429 202 681 448 -790 764 817 -843 547 -15 -820 864 -790 806 98 629 780 925 -62 -723 211 -565 243 -733 166 -34 -852 72 -96 -627 -3 230 778 -725 -569 -207 688 409 207 -220 -239 567 673 830 197 999 -27 -115 827 390 -875 -505 -368 93 -614 -320 168 252 -946 763 965 843 -376 -288 600 -908 433 142 -110 -499 -775 979 -740 -563 -827 -725 -155 66 -914 477 76 641 -827 500 -663 -270 588 -900 -675 383 -994 278 -791 859 345 -82 672 -867 -862 12 -489 -271 -351 -370 -500 825 -463 803 692 424 385 907 321 -649 -95 464 -878 200 686 -616 478 118 438 -395 -692 -273 440 -551 560 729 -218 -751 540 -704 -140 415 184 242 -449 -328 -611 122 598 238 -129 320 -137 72 969 -471 -606 -806 -751 811 493 -816 152 397 -480 76 -866 -230 708 580 -423 -801 -929 164 -626 438 287 -251 -454 -556 973 -752 -262 769 -42 -403 695 56 -877 -325 861 867 508 550 -285 -821 186 506 -524 749 -724 -945 587 502 -272 248 -118 430 -279 204 396 -575
settings:
  body: ideal
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 18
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
  - 1 1 0.0008355970691704964 0.0008326461170906851 0.0009063838124716379 0
  - 20 1 0.0013068727485341515 0.0010995898895904464 0.0012994379869122258 0.23
  - 40 1 0.0017596144551293143 0.0014425027791831863 0.0016101942557068748 0.165
  - 60 1 0.002979215089944042 0.0016636773472590237 0.0019025650748632512 0.46
  - 80 1 0.0024016141357023615 0.0015634660592206417 0.0021993620755177985 0.485
  - 100 1 0.0023899267826732384 0.001772503398022433 0.0028483058635053815 0.995
  - 120 1 0.004746005922066852 0.0038681002063560978 0.0030367118669608565 0.995
  - 140 1 0.003571211345376086 0.0029047653324012403 0.0032881891907406645 1
  - 160 1 0.003725804767540924 0.0029631922385606867 0.003213640813048997 1
  - 180 1 0.004530480970914933 0.004026423688577471 0.0030504589495126493 1
  - 200 1 0.0032704543457833003 0.0029943071528527355 0.002932278070297736 0.97
