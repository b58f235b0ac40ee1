formatVersion: 1
scenario: haferlach-2007/marker-decoding
variant: random
replicate: 11
sets: []
found: { generation: 1, stage: 1 }
budget: { generations: 1, evaluations: 2, trials: 3, agentSteps: 16, restarts: 0, unscored: 0 }
pick: 13 1  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 0.947375, bias: -4.71 }
    S2: { rule: sigmoid, layer: 1, slope: 0.520375, bias: -4.495 }
    M1: { layer: 0, tau: 501187.23362727324, bias: 1.612 }
    S3: { rule: sigmoid, layer: 1, slope: 1.3175, bias: -1.6600000000000001 }
    S4: { rule: sigmoid, layer: 1, slope: 0.8861249999999999, bias: 4.4350000000000005 }
    S5: { rule: sigmoid, layer: 1, slope: 1.859125, bias: 2.9749999999999996 }
    M2: { layer: 0, tau: 269153.48039269156, bias: 1.98 }
    M3: { layer: 0, tau: 3435.579478998747, bias: -0.6819999999999999 }
    S6: { rule: sigmoid, layer: 1, slope: 1.8564999999999998, bias: -4.48 }
    M4: { layer: 0, tau: 478630.0923226385, bias: 1.278 }
    S7: { rule: sigmoid, layer: 1, slope: 0.65775, bias: 2.965 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: S1, to: right, weight: 4.07 }
    w2: { from: M3, to: S1, weight: -0.46499999999999986 }
    w3: { from: S2, to: left, weight: 3.1549999999999994 }
    w4: { from: M2, to: S2, weight: -3.445 }
    w5: { from: M1, to: S2, weight: 3.705 }
    w6: { from: M1, to: S2, weight: -3.51 }
    w7: { from: M3, to: S2, weight: 3.629999999999999 }
    w8: { from: M2, to: S2, weight: 0.41500000000000004 }
    w9: { from: M3, to: S2, weight: -4.699999999999999 }
    w10: { from: compass.1, to: S2, weight: -0.7249999999999996 }
    w11: { from: M4, to: S2, weight: -0.3249999999999993 }
    w12: { from: M1, to: S2, weight: 1.5500000000000007 }
    w13: { from: M1, to: M1, weight: 0.00040000000000000034 }
    w14: { from: compass.3, to: M1, weight: 3.7699999999999996 }
    w15: { from: compass.2, to: M1, weight: -0.17499999999999982 }
    w16: { from: compass.3, to: M1, weight: -3.675 }
    w17: { from: S3, to: left, weight: 1.1399999999999997 }
    w18: { from: M2, to: S3, weight: -3.73 }
    w19: { from: compass.3, to: S3, weight: 2.9299999999999997 }
    w20: { from: M2, to: S3, weight: 2.6849999999999996 }
    w21: { from: compass.3, to: S3, weight: -3.53 }
    w22: { from: compass.2, to: S3, weight: -2.3050000000000006 }
    w23: { from: M2, to: S3, weight: -1.775 }
    w24: { from: M1, to: S3, weight: -4.145 }
    w25: { from: compass.3, to: S3, weight: 2.3550000000000004 }
    w26: { from: M1, to: S3, weight: 2.1899999999999995 }
    w27: { from: compass.2, to: S3, weight: -2.005 }
    w28: { from: M1, to: S3, weight: 4.84 }
    w29: { from: S4, to: left, weight: -3.5199999999999996 }
    w30: { from: M4, to: S4, weight: 2.5300000000000002 }
    w31: { from: M4, to: S4, weight: -4.069999999999999 }
    w32: { from: M1, to: S4, weight: 4.094999999999999 }
    w33: { from: S5, to: right, weight: 2.335000000000001 }
    w34: { from: M2, to: S5, weight: 2.0650000000000004 }
    w35: { from: M3, to: S5, weight: 4.789999999999999 }
    w36: { from: M2, to: M2, weight: 0.025950000000000008 }
    w37: { from: compass.3, to: M2, weight: 5 }
    w38: { from: compass.2, to: M2, weight: -2.58 }
    w39: { from: compass.3, to: M2, weight: 2.1550000000000002 }
    w40: { from: compass.2, to: M2, weight: 3.9250000000000007 }
    w41: { from: compass.1, to: M2, weight: -4.18 }
    w42: { from: compass.2, to: M2, weight: 0.33999999999999986 }
    w43: { from: M3, to: M3, weight: 0.04630000000000001 }
    w44: { from: compass.2, to: M3, weight: 4.199999999999999 }
    w45: { from: S6, to: left, weight: -4.925 }
    w46: { from: M4, to: S6, weight: -2.0699999999999994 }
    w47: { from: M1, to: S6, weight: -1.7349999999999999 }
    w48: { from: M4, to: M4, weight: -0.029249999999999998 }
    w49: { from: compass.3, to: M4, weight: -1.335 }
    w50: { from: compass.3, to: M4, weight: -4.63 }
    w51: { from: compass.3, to: M4, weight: -0.5300000000000002 }
    w52: { from: compass.3, to: M4, weight: -2.6350000000000002 }
    w53: { from: compass.2, to: M4, weight: -4.175 }
    w54: { from: compass.3, to: M4, weight: -1.275 }
    w55: { from: compass.3, to: M4, weight: -2.115 }
    w56: { from: S7, to: left, weight: 2.0950000000000006 }
    w57: { from: M1, to: S7, weight: -1.6049999999999995 }
    w58: { from: M2, to: S7, weight: -4.095 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -94 -932 329 -359 477 -649 -203 -942 256 814 328 -93 -888 948 206 494 -29 -249 381 -691 -899 278 631 7 -689 693 741 950 -702 325 726 -167 83 350 -940 -842 -145 86 -65 643 310 -568 886 578 -76 -654 405 -575 835 -712 -865 -817 -100 48 761 -201 -753 142 896 297 413 192 899 -511 11 -677 799 850 806 673 8 639 754 -7 -35 846 -735 62 -800 754 211 -244 -459 220 -332 -809 228 -90 -746 -337 586 40 537 -405 -706 -559 -461 -226 -355 680 -829 -410 471 640 438 -733 -401 971 968 -578 720 706 -160 -83 85 -606 944 -622 -227 47 4 -564 572 -838 148 663 -815 498 510 -553 135 -349 304 -707 805 -357 14 712 -284 -179 49 -832 -273 887 565 -704 209 506 228 -814 920 819 540 582 371 374 528 -274 -375 -540 993 -898 -702 -282 602 940 -188 358 -60 -419 548 -522 -855 553 -222 796 282 339 774 900 -890 -98 695 113 -751 -982 224 -296 -816 812 -245 -859 800 690 839 595 979 467 -272 413 409 958 -254 612 -861 120 927 -10 -407 882 -200 894 58 -466 818 329 -895 -793 204 -475 -714 466 18 -456 -711 -780 -334 869 -372 -984 951 -512 -538 920 -297 634 -625 -934 987 -529 -416 -669 715 990 550 519 878 1000 -22 -516 579 431 -101 785 -521 -836 306 68 -646 -978 932 -721 -212 -614 -741 28 -671 577 -718 -357 -706 -271 537 106 -848 -39 386 746 428 180 789 -276 -108 424 -668 -574 164 -417 684 -261 -625 912 -108 -955 899 885 186 206 216 -725 -803 869 604 -952 474 -430 385 -506 -635 -553 -536 -379 -844 95 -122 823 356 -36 -608 831 615 -13 -771 152 -440 271 18 -427 -868 97 169 -446 -681 123 -148 -11 881 -41 -388 763 -281 170 -190 636 -169 947 -698 -704 -76 579 -572 576 678 -329 -37 929 970 -888 665 426 801 -384 -136 -232 -341 590 926 -195 840 -434 382 309 373 300 -178 -209 -449 -798 -412 185 -782 -969 -112 473 836 -896 -152 -985 175 -414 576 -347 -882 252 -873 -807 682 593 -71 -35 692 -36 -275 425 -834 -88 119 -929 -1 215 802 207 959 -558 -433 -466 -628 -457 115 -350 116 563 731 40 -327 155 996 -316 701 -453 572 3 -950 407 592 209 412 -300 119 865 -588 -113 181 -770 -170 840 639 -477 -585 919 -267 926 -926 520 -106 355 -527 -153 -835 389 -255 801 -423 820 602 231 132 -567 674 -176 420 304 -69 -788 716 125 -440 366 -829 -167 785 -534 593 -155 419 700 -321 -154 -819 -798 -631 250 600 -338 -125 -387 849 548 504 445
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
