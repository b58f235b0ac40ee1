formatVersion: 1
scenario: haferlach-2007/marker-decoding
variant: random
replicate: 3
sets: []
found: { generation: 1, stage: 1 }
budget: { generations: 1, evaluations: 2, trials: 3, agentSteps: 17, restarts: 0, unscored: 0 }
pick: 15 1  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 0.653375, bias: -2.615 }
    M1: { layer: 0, tau: 583.4451042737448, bias: 1.654 }
    S2: { rule: sigmoid, layer: 1, slope: 0.506375, bias: -1.46 }
    M2: { layer: 0, tau: 567544.6054085476, bias: -1.226 }
    M3: { layer: 0, tau: 243220.40090738182, bias: 0.005999999999999783 }
    M4: { layer: 0, tau: 295120.92266663874, bias: -0.1479999999999999 }
    S3: { rule: sigmoid, layer: 1, slope: 1.244875, bias: -0.4500000000000002 }
    S4: { rule: sigmoid, layer: 1, slope: 0.551875, bias: 1.83 }
    S5: { rule: sigmoid, layer: 1, slope: 1.076, bias: -1.2650000000000001 }
    S6: { rule: sigmoid, layer: 1, slope: 1.45575, bias: 4.719999999999999 }
    S7: { rule: sigmoid, layer: 1, slope: 1.17225, bias: 2.7249999999999996 }
    S8: { rule: sigmoid, layer: 1, slope: 1.55725, bias: -0.3200000000000003 }
    M5: { layer: 0, tau: 10616.955571987246, bias: -0.52 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: S1, to: left, weight: -1.505 }
    w2: { from: M1, to: S1, weight: 1.2349999999999994 }
    w3: { from: M1, to: S1, weight: -2.4299999999999997 }
    w4: { from: M4, to: S1, weight: 1.9850000000000003 }
    w5: { from: compass.2, to: S1, weight: -1.5249999999999995 }
    w6: { from: M4, to: S1, weight: -3.97 }
    w7: { from: M1, to: M1, weight: -0.014849999999999995 }
    w8: { from: compass.3, to: M1, weight: 1.8149999999999995 }
    w9: { from: S2, to: right, weight: -0.2549999999999999 }
    w10: { from: M5, to: S2, weight: 4.035 }
    w11: { from: M4, to: S2, weight: 2.8449999999999998 }
    w12: { from: compass.3, to: S2, weight: -2.1050000000000004 }
    w13: { from: compass.1, to: S2, weight: 4.25 }
    w14: { from: M2, to: M2, weight: 0.014500000000000002 }
    w15: { from: compass.3, to: M2, weight: 0.7549999999999999 }
    w16: { from: compass.1, to: M2, weight: 0 }
    w17: { from: compass.3, to: M2, weight: 2.504999999999999 }
    w18: { from: M3, to: M3, weight: 0.014849999999999995 }
    w19: { from: compass.3, to: M3, weight: 3.8900000000000006 }
    w20: { from: compass.3, to: M3, weight: 2.8149999999999995 }
    w21: { from: compass.2, to: M3, weight: -0.46999999999999975 }
    w22: { from: compass.2, to: M3, weight: 3.205 }
    w23: { from: compass.1, to: M3, weight: 0.16999999999999993 }
    w24: { from: compass.3, to: M3, weight: -2.3649999999999998 }
    w25: { from: compass.2, to: M3, weight: -2.9749999999999996 }
    w26: { from: compass.3, to: M3, weight: -0.1200000000000001 }
    w27: { from: compass.1, to: M3, weight: 4.34 }
    w28: { from: compass.2, to: M3, weight: -4.17 }
    w29: { from: compass.3, to: M3, weight: -2.375 }
    w30: { from: M4, to: M4, weight: 0.045500000000000006 }
    w31: { from: compass.1, to: M4, weight: -0.27000000000000046 }
    w32: { from: compass.1, to: M4, weight: 3.545 }
    w33: { from: compass.3, to: M4, weight: 2.955 }
    w34: { from: S3, to: right, weight: 1.29 }
    w35: { from: M2, to: S3, weight: -3.035 }
    w36: { from: compass.1, to: S3, weight: 3.59 }
    w37: { from: M2, to: S3, weight: 2.4750000000000005 }
    w38: { from: M1, to: S3, weight: -1.12 }
    w39: { from: M1, to: S3, weight: 0.024999999999999467 }
    w40: { from: compass.2, to: S3, weight: -3.975 }
    w41: { from: M5, to: S3, weight: -3.005 }
    w42: { from: S4, to: left, weight: -4.62 }
    w43: { from: M4, to: S4, weight: 0.9299999999999997 }
    w44: { from: S5, to: left, weight: -4.12 }
    w45: { from: M3, to: S5, weight: 1.0250000000000004 }
    w46: { from: M5, to: S5, weight: 0.019999999999999574 }
    w47: { from: M3, to: S5, weight: 2.9349999999999996 }
    w48: { from: M5, to: S5, weight: 4.050000000000001 }
    w49: { from: M2, to: S5, weight: -3.97 }
    w50: { from: M5, to: S5, weight: 2.664999999999999 }
    w51: { from: M2, to: S5, weight: 4.715 }
    w52: { from: S6, to: left, weight: 1.875 }
    w53: { from: M1, to: S6, weight: -2.2950000000000004 }
    w54: { from: S7, to: right, weight: -2.945 }
    w55: { from: M5, to: S7, weight: 3.1799999999999997 }
    w56: { from: M1, to: S7, weight: -2.1599999999999997 }
    w57: { from: compass.3, to: S7, weight: 0.33499999999999996 }
    w58: { from: compass.3, to: S7, weight: -1.37 }
    w59: { from: compass.1, to: S7, weight: -3.95 }
    w60: { from: M1, to: S7, weight: 3.8200000000000003 }
    w61: { from: S8, to: right, weight: 3.9749999999999996 }
    w62: { from: M1, to: S8, weight: 2.205 }
    w63: { from: M5, to: M5, weight: -0.004500000000000002 }
    w64: { from: compass.3, to: M5, weight: -2.485 }
    w65: { from: compass.2, to: M5, weight: -2.1050000000000004 }
    w66: { from: compass.1, to: M5, weight: -4.955 }
    w67: { from: compass.1, to: M5, weight: 3.380000000000001 }
    w68: { from: compass.2, to: M5, weight: -0.23500000000000032 }
    w69: { from: compass.3, to: M5, weight: -0.004999999999999893 }
    w70: { from: compass.1, to: M5, weight: 0.15499999999999936 }
    w71: { from: compass.1, to: M5, weight: 2.3550000000000004 }
    w72: { from: compass.1, to: M5, weight: -4.175 }
    w73: { from: compass.2, to: M5, weight: 0.5949999999999998 }
    w74: { from: compass.2, to: M5, weight: 3.545 }
    w75: { from: compass.3, to: M5, weight: 4.18 }
    w76: { from: compass.2, to: M5, weight: 3.1799999999999997 }
    w77: { from: compass.3, to: M5, weight: 1.75 }
    w78: { from: compass.2, to: M5, weight: 0.8699999999999992 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -493 242 725 713 330 -433 897 707 748 -733 -800 90 -555 600 838 -956 853 -806 725 -712 -459 144 -782 -539 -523 168 -301 -230 247 -86 -486 640 397 -739 -305 616 -794 -239 -508 917 935 -539 -854 -777 -617 827 721 -297 997 363 -952 882 -246 615 301 824 108 872 -253 9 633 -219 653 -285 272 472 -991 368 470 348 507 880 751 430 53 469 -834 -246 944 -932 472 247 -429 389 -766 -707 -292 916 -51 139 807 630 569 -485 -421 -923 850 712 84 -29 -474 653 877 -613 524 290 851 151 -911 0 410 501 -88 -368 155 -314 -583 -431 -82 -684 -859 -604 235 693 3 216 297 581 778 908 563 -283 -94 -326 641 -656 34 636 -473 -131 -595 463 -24 -479 868 39 -834 615 -475 852 481 -692 534 735 -74 -431 910 -447 -54 -421 709 696 591 -168 -892 109 -232 -984 -745 926 -126 754 975 -504 -586 -954 664 -567 -408 -691 -128 -132 155 -559 631 25 137 -90 708 258 889 -607 -822 718 919 495 8 -224 -200 5 -724 -795 318 -601 -48 924 -827 444 -314 -661 974 129 125 -856 3 -628 296 -719 207 414 -655 366 211 -924 724 186 892 -68 -334 132 -804 -950 502 719 -229 -214 -794 535 -771 272 276 -865 -427 820 -755 884 826 -300 115 -258 648 50 -422 285 -394 638 38 -379 589 639 -721 628 -197 -993 -226 292 -523 -636 -442 -124 -655 -36 763 -576 943 710 392 -853 490 1 -39 -281 -56 -253 586 -824 466 205 139 4 417 587 38 810 865 -794 293 533 880 943 434 982 -611 -825 96 -518 182 -108 586 709 376 6 240 532 -538 -694 -961 -698 -657 -162 842 48 541 407 385 452 453 631 183 -142 378 944 238 375 -289 -459 -385 -558 871 915 -753 54 545 -654 -589 344 636 -279 -432 -541 67 -483 -274 -922 -790 -122 764 502 372 -802 -275 -975 -643 -370 -342 368 -168 827 124 2 -223 907 117 -897 318 -422 120 396 640 406 -559 298 243 962 -815 844 -779 719 561 513 892 848 -664 -846 849 -795 -254 724 -94 543 577 657 243 -540 -319 665 214 494 -64 -216 795 -226 441 -8 815 952 946 50 -761 404 -8 374 -167 -851 -808 -685 810 -320 -520 -199 67 40 282 -850 455 -327 411 -747 -639 536 -864 518 -739 199 782 -240 221 772 -589 -562 -152 13 -260 -533 -90 968 -497 171 -421 -919 -991 -844 676 -115 -47 857 -1 -440 31 -485 471 -357 -835 -214 119 167 709 840 836 41 636 915 350 201 174 522 -208 436 -54 -58 467 146 185 -259 -308 227 -712 158 391 -356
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
  - 1 1 15 13 15 1
