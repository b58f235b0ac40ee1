formatVersion: 1
scenario: haferlach-2007/marker-decoding
variant: random
replicate: 18
sets: []
found: { generation: 1, stage: 1 }
budget: { generations: 1, evaluations: 2, trials: 3, agentSteps: 20, restarts: 0, unscored: 0 }
pick: 13 1  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 1.043625, bias: -1.8599999999999999 }
    S2: { rule: sigmoid, layer: 1, slope: 0.30687499999999995, bias: 2.38 }
    M1: { layer: 0, tau: 118.57687481671601, bias: -0.08800000000000008 }
    M2: { layer: 0, tau: 1949.8445997580466, bias: -0.20799999999999996 }
    S3: { rule: sigmoid, layer: 1, slope: 0.653375, bias: 2.295 }
    S4: { rule: sigmoid, layer: 1, slope: 1.49775, bias: 4.324999999999999 }
    M3: { layer: 0, tau: 2365.9196974857596, bias: 0.9619999999999997 }
    M4: { layer: 0, tau: 1958.84467350599, bias: -1.878 }
    M5: { layer: 0, tau: 498884.4874600125, bias: -0.5739999999999998 }
    S5: { rule: sigmoid, layer: 1, slope: 0.49062500000000003, bias: -3.83 }
    S6: { rule: sigmoid, layer: 1, slope: 1.29475, bias: 3.914999999999999 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: S1, to: left, weight: -4.32 }
    w2: { from: M4, to: S1, weight: -0.19500000000000028 }
    w3: { from: M4, to: S1, weight: 3.789999999999999 }
    w4: { from: M1, to: S1, weight: -0.47499999999999964 }
    w5: { from: S2, to: left, weight: 0.34499999999999975 }
    w6: { from: compass.1, to: S2, weight: 4.625 }
    w7: { from: compass.3, to: S2, weight: 2.835 }
    w8: { from: compass.2, to: S2, weight: -2.7150000000000003 }
    w9: { from: M1, to: S2, weight: -2.5700000000000003 }
    w10: { from: M1, to: M1, weight: -0.023150000000000004 }
    w11: { from: compass.2, to: M1, weight: 0.7949999999999999 }
    w12: { from: compass.2, to: M1, weight: -3.27 }
    w13: { from: compass.1, to: M1, weight: -4.58 }
    w14: { from: compass.3, to: M1, weight: 1.0499999999999998 }
    w15: { from: compass.3, to: M1, weight: 0.1900000000000004 }
    w16: { from: compass.2, to: M1, weight: 4.074999999999999 }
    w17: { from: M2, to: M2, weight: -0.0005499999999999972 }
    w18: { from: compass.3, to: M2, weight: -2.92 }
    w19: { from: S3, to: right, weight: -4.955 }
    w20: { from: compass.2, to: S3, weight: 4.6899999999999995 }
    w21: { from: M4, to: S3, weight: -2.085 }
    w22: { from: compass.2, to: S3, weight: 0.39000000000000057 }
    w23: { from: M3, to: S3, weight: 1.5500000000000007 }
    w24: { from: compass.1, to: S3, weight: 4 }
    w25: { from: M1, to: S3, weight: 2.2699999999999996 }
    w26: { from: compass.1, to: S3, weight: 3.375 }
    w27: { from: compass.1, to: S3, weight: 2.030000000000001 }
    w28: { from: compass.3, to: S3, weight: -3.3550000000000004 }
    w29: { from: compass.3, to: S3, weight: 1.4449999999999994 }
    w30: { from: S4, to: right, weight: -3.815 }
    w31: { from: compass.2, to: S4, weight: -0.9250000000000007 }
    w32: { from: M3, to: M3, weight: 0.009799999999999996 }
    w33: { from: compass.2, to: M3, weight: -1.2000000000000002 }
    w34: { from: M4, to: M4, weight: -0.01165 }
    w35: { from: compass.1, to: M4, weight: -1.4749999999999996 }
    w36: { from: compass.2, to: M4, weight: 3.715 }
    w37: { from: compass.3, to: M4, weight: -2.6100000000000003 }
    w38: { from: compass.3, to: M4, weight: 1.870000000000001 }
    w39: { from: compass.3, to: M4, weight: -0.9499999999999993 }
    w40: { from: compass.3, to: M4, weight: 2.4399999999999995 }
    w41: { from: compass.3, to: M4, weight: -4.345 }
    w42: { from: compass.1, to: M4, weight: 0.9550000000000001 }
    w43: { from: compass.1, to: M4, weight: -1.895 }
    w44: { from: compass.1, to: M4, weight: -2.5 }
    w45: { from: compass.1, to: M4, weight: 1.2999999999999998 }
    w46: { from: compass.3, to: M4, weight: 2.5150000000000006 }
    w47: { from: compass.1, to: M4, weight: 3.7200000000000006 }
    w48: { from: compass.1, to: M4, weight: 1.13 }
    w49: { from: compass.1, to: M4, weight: 3.0250000000000004 }
    w50: { from: compass.2, to: M4, weight: 3.619999999999999 }
    w51: { from: compass.2, to: M4, weight: 3.33 }
    w52: { from: compass.2, to: M4, weight: -2.2350000000000003 }
    w53: { from: M5, to: M5, weight: 0.03040000000000001 }
    w54: { from: compass.2, to: M5, weight: -3.18 }
    w55: { from: compass.2, to: M5, weight: -0.4299999999999997 }
    w56: { from: compass.1, to: M5, weight: -3.11 }
    w57: { from: S5, to: left, weight: 0.6349999999999998 }
    w58: { from: M1, to: S5, weight: 2.1899999999999995 }
    w59: { from: M5, to: S5, weight: 2.9349999999999996 }
    w60: { from: M4, to: S5, weight: -0.8500000000000005 }
    w61: { from: M4, to: S5, weight: -2.0599999999999996 }
    w62: { from: M1, to: S5, weight: 4.6899999999999995 }
    w63: { from: compass.2, to: S5, weight: 1.9799999999999995 }
    w64: { from: S6, to: right, weight: 4.139999999999999 }
    w65: { from: M5, to: S6, weight: -0.7249999999999996 }
    w66: { from: compass.2, to: S6, weight: 3.4350000000000005 }
    w67: { from: compass.1, to: S6, weight: -3.655 }
    w68: { from: M1, to: S6, weight: -0.1299999999999999 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 140 874 -339 -122 601 -93 -372 -626 -864 -103 -39 -73 758 671 -95 722 -339 -404 401 -906 -791 -460 125 52 507 -170 384 -100 -669 -137 259 -935 476 -483 69 -995 925 -464 567 -667 -543 860 -514 -355 -408 325 269 -805 -616 -268 -664 761 -829 819 -963 -44 -429 -463 -62 159 79 -654 -923 -916 865 210 538 38 24 815 363 492 -141 -506 782 341 -455 -239 -355 -104 395 -11 394 -584 272 -571 215 -215 906 -383 203 65 -228 -314 -524 563 737 329 -61 -605 -78 -387 -344 -353 504 118 48 954 -858 -8 -684 480 -587 -888 961 -578 -906 37 501 355 -315 -539 459 198 -991 -763 938 -280 -417 -680 78 95 310 -805 800 886 454 -875 675 -921 406 -552 -671 -423 289 -718 552 -101 -279 394 -529 426 865 -66 -763 -623 -185 482 -767 -269 2 -491 573 -300 -630 -659 -993 -906 -307 955 739 328 -518 -538 -497 -331 123 906 -644 -419 -993 -404 -313 481 -316 196 198 -240 -232 -268 -442 957 163 855 497 56 877 440 -430 -500 -968 514 -407 -965 -310 -514 942 282 -711 -46 558 -243 -183 -338 641 -860 -412 -354 -939 -362 -233 -515 -295 110 743 983 -522 734 374 469 -190 374 488 661 -869 -753 191 -885 -379 -583 -500 -761 260 746 503 -412 744 -769 226 -789 605 -91 724 295 666 -313 -447 -849 542 316 419 -305 314 -860 -876 487 -964 -397 598 -976 -149 162 19 819 984 352 586 -822 -442 41 -589 -15 849 -287 596 608 -291 -636 -275 -86 -913 -622 -38 -884 -80 -808 -856 -592 -75 891 -124 -383 478 -417 332 -48 -238 -397 -629 -501 939 -848 -426 -958 -782 14 449 -307 398 281 159 178 -405 -299 779 -810 -908 701 248 559 -626 411 747 905 -278 309 477 -769 -208 483 -463 146 -576 174 -860 14 434 -381 52 664 35 -342 -872 895 242 587 666 -270 -542 -921 -90 53 -962 788 920 372 694 343 -669 -442 192 -751 -400 -113 -947 74 753 -645 -97 350 743 -233 -952 -431 -475 -684 785 -177 922 -772 461 55 -673 -725 -766 -263 127 996 438 361 587 -182 -170 -307 -412 825 938 -716 396 -395 812 -475 301 722 699 567 505 827 912 -520 -210 185 -497 31 246 828 -627 -720 332 802 452 701 174 -848 125 -285 -167 78 312 99 -444 391 -113 498 -200 -672 -16 -108 494 -277 116 839 235 -999 978 883 -928 -138 -130 -485 94 214 542 -374 126 -165 -237 -260 -465 590 -86 663 933 -263 552 670 -171 -422 -389 989 377 194 783 308 828 518 -145 -571 687 -815 -731 827 -26 -728 711 748 599 24 544 730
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
  - 1 1 13 11 13 1
