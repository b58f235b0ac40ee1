formatVersion: 1
scenario: haferlach-2007/marker-decoding
variant: random
replicate: 20
sets: []
found: { generation: 1, stage: 1 }
budget: { generations: 1, evaluations: 2, trials: 3, agentSteps: 17, restarts: 0, unscored: 0 }
pick: 13 1  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 0.61575, bias: 3.465 }
    S2: { rule: sigmoid, layer: 1, slope: 1.356, bias: -1.0099999999999998 }
    S3: { rule: sigmoid, layer: 1, slope: 0.987625, bias: 0.6499999999999995 }
    S4: { rule: sigmoid, layer: 1, slope: 0.366375, bias: 2.119999999999999 }
    S5: { rule: sigmoid, layer: 1, slope: 1.097, bias: 3.4450000000000003 }
    M1: { layer: 0, tau: 41495.4042634363, bias: -0.6680000000000001 }
    M2: { layer: 0, tau: 109144.03364487582, bias: -0.1280000000000001 }
    M3: { layer: 0, tau: 1000.0000000000002, bias: 1.4219999999999997 }
    M4: { layer: 0, tau: 331.13112148259114, bias: 1.134 }
    S6: { rule: sigmoid, layer: 1, slope: 1.7908750000000002, bias: -3.135 }
    S7: { rule: sigmoid, layer: 1, slope: 1.894125, bias: -2.52 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: S1, to: left, weight: 4.450000000000001 }
    w2: { from: M4, to: S1, weight: 3.0700000000000003 }
    w3: { from: S2, to: right, weight: 2.1550000000000002 }
    w4: { from: M4, to: S2, weight: 2.885 }
    w5: { from: M1, to: S2, weight: 4.290000000000001 }
    w6: { from: M4, to: S2, weight: -2.6500000000000004 }
    w7: { from: compass.2, to: S2, weight: 0.45500000000000007 }
    w8: { from: compass.1, to: S2, weight: 0.5500000000000007 }
    w9: { from: M1, to: S2, weight: -4.565 }
    w10: { from: compass.3, to: S2, weight: -1.6749999999999998 }
    w11: { from: S3, to: right, weight: -1.705 }
    w12: { from: compass.2, to: S3, weight: -1.35 }
    w13: { from: M2, to: S3, weight: -3.745 }
    w14: { from: M1, to: S3, weight: 1.3149999999999995 }
    w15: { from: compass.1, to: S3, weight: -4.575 }
    w16: { from: compass.1, to: S3, weight: -3.11 }
    w17: { from: S4, to: left, weight: -1.7599999999999998 }
    w18: { from: M4, to: S4, weight: -3.4200000000000004 }
    w19: { from: M1, to: S4, weight: -3.97 }
    w20: { from: M4, to: S4, weight: 0.47000000000000064 }
    w21: { from: M4, to: S4, weight: 1.870000000000001 }
    w22: { from: M4, to: S4, weight: 2.744999999999999 }
    w23: { from: M4, to: S4, weight: 1.2749999999999995 }
    w24: { from: M3, to: S4, weight: 0.7399999999999993 }
    w25: { from: M4, to: S4, weight: 2.3499999999999996 }
    w26: { from: M1, to: S4, weight: -3.465 }
    w27: { from: M4, to: S4, weight: -1.3250000000000002 }
    w28: { from: M1, to: S4, weight: -3.8850000000000002 }
    w29: { from: S5, to: right, weight: 0.4300000000000006 }
    w30: { from: M4, to: S5, weight: -4.6000000000000005 }
    w31: { from: M1, to: M1, weight: 0.0092 }
    w32: { from: compass.1, to: M1, weight: -1.87 }
    w33: { from: M2, to: M2, weight: 0.004550000000000001 }
    w34: { from: compass.2, to: M2, weight: -1.21 }
    w35: { from: M3, to: M3, weight: 0.039050000000000015 }
    w36: { from: compass.3, to: M3, weight: 2.1750000000000007 }
    w37: { from: compass.2, to: M3, weight: 1.2850000000000001 }
    w38: { from: compass.2, to: M3, weight: -4.365 }
    w39: { from: compass.3, to: M3, weight: 0.7299999999999995 }
    w40: { from: compass.3, to: M3, weight: -1.6349999999999998 }
    w41: { from: compass.3, to: M3, weight: -1.295 }
    w42: { from: compass.1, to: M3, weight: 0 }
    w43: { from: compass.2, to: M3, weight: 0.7350000000000003 }
    w44: { from: compass.1, to: M3, weight: -0.33499999999999996 }
    w45: { from: compass.3, to: M3, weight: 0.5500000000000007 }
    w46: { from: compass.3, to: M3, weight: 4 }
    w47: { from: compass.2, to: M3, weight: 0.8950000000000005 }
    w48: { from: compass.2, to: M3, weight: 4.949999999999999 }
    w49: { from: compass.2, to: M3, weight: -2.2650000000000006 }
    w50: { from: M4, to: M4, weight: -0.0483 }
    w51: { from: compass.2, to: M4, weight: -3.845 }
    w52: { from: compass.3, to: M4, weight: 0.41500000000000004 }
    w53: { from: compass.3, to: M4, weight: -1.9050000000000002 }
    w54: { from: compass.2, to: M4, weight: 3.4800000000000004 }
    w55: { from: compass.1, to: M4, weight: -2.355 }
    w56: { from: compass.3, to: M4, weight: 2.2250000000000005 }
    w57: { from: compass.3, to: M4, weight: -0.23000000000000043 }
    w58: { from: compass.1, to: M4, weight: -4.705 }
    w59: { from: compass.3, to: M4, weight: 3.1899999999999995 }
    w60: { from: compass.1, to: M4, weight: -4.945 }
    w61: { from: compass.3, to: M4, weight: -4.61 }
    w62: { from: S6, to: left, weight: 0.7350000000000003 }
    w63: { from: M1, to: S6, weight: 4.9350000000000005 }
    w64: { from: compass.1, to: S6, weight: -3.565 }
    w65: { from: M4, to: S6, weight: -0.6699999999999999 }
    w66: { from: S7, to: right, weight: 2.5199999999999996 }
    w67: { from: compass.2, to: S7, weight: -4.28 }
    w68: { from: M4, to: S7, weight: 2.7150000000000007 }
    w69: { from: compass.3, to: S7, weight: -2.63 }
    w70: { from: M1, to: S7, weight: -1.6500000000000004 }
    w71: { from: M1, to: S7, weight: 0.7000000000000011 }
    w72: { from: M1, to: S7, weight: 1.6300000000000008 }
    w73: { from: M1, to: S7, weight: 2.465 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 357 -116 57 793 -568 -329 -656 589 -816 162 -139 -178 -58 268 -175 -805 425 -67 -159 -896 -798 -80 -633 -953 -180 848 -809 -139 547 -582 693 -456 890 643 614 634 802 517 460 -423 286 -162 677 395 -997 693 -993 -416 184 469 540 281 654 294 264 -202 -36 431 445 577 -159 858 531 -530 -584 91 -899 110 48 -913 -412 -335 132 30 -201 -530 -989 709 -593 -157 130 -916 -341 -602 -270 963 -749 327 263 -929 -915 -841 -622 -438 -516 470 -838 -900 -8 -13 -775 368 74 723 -381 48 904 -588 -722 181 -289 -247 472 -880 -13 -2 -657 -208 -631 490 -541 183 50 672 -704 80 -860 216 -972 359 -245 -316 -318 -542 959 -871 -993 -357 823 850 -557 -437 -648 -246 291 542 834 -634 -131 850 495 255 408 917 -562 559 -611 -200 -106 -681 270 -817 553 -217 440 361 157 717 -867 424 721 -352 641 -684 55 -794 727 94 599 374 689 549 709 255 876 148 804 470 105 -693 728 -265 61 -777 242 158 -906 539 475 555 -242 728 -349 698 609 -32 689 433 86 599 -920 832 398 886 939 392 -673 -171 -911 56 -869 -839 62 -853 -177 377 440 273 -998 -976 736 498 347 621 -91 -208 -863 -703 471 -591 -580 309 -334 274 184 -857 -374 -384 742 -553 -382 -800 829 -888 -80 934 -615 795 -356 135 843 -389 -651 960 519 -64 333 91 189 -242 922 304 -939 -703 944 -132 -224 163 493 738 432 -798 313 -405 179 765 -508 -680 525 -602 -969 -771 -182 -65 -926 -224 962 674 557 -977 -816 -463 -627 -711 -479 -597 256 -979 802 -656 -845 -210 92 -591 -386 -293 280 -739 -36 854 -103 -546 436 -758 -379 -729 813 -500 711 -341 781 740 435 239 257 65 -873 939 146 699 -327 436 -259 -430 0 113 147 -699 -67 926 110 373 800 296 179 20 990 -321 -453 215 -458 674 510 -765 63 675 -735 584 -794 330 452 798 612 150 -763 -87 -236 464 653 -769 570 723 232 139 995 -68 390 489 584 156 -677 -269 -900 679 -740 567 369 -966 75 -769 866 83 665 -381 30 696 -982 -471 891 445 587 -46 -413 -941 476 638 -937 -989 701 -922 693 -688 -934 742 -660 -450 272 574 730 -934 -350 673 840 599 -667 738 372 -71 7 -333 133 894 694 -959 14 117 761 -627 -502 147 -190 987 -942 -713 434 -134 -646 422 784 -631 -371 -502 471 752 731 486 488 642 368 -822 -475 846 348 -399 694 -510 879 -504 0 504 -749 -856 463 543 -419 -526 -154 -330 75 140 97 326 -34 493 642 -401 194 743 538 83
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
  - 1 1 13 13 13 1
