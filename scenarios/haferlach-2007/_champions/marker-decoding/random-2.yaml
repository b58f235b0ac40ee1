formatVersion: 1
scenario: haferlach-2007/marker-decoding
variant: random
replicate: 2
sets: []
found: { generation: 1, stage: 1 }
budget: { generations: 1, evaluations: 2, trials: 3, agentSteps: 15, restarts: 0, unscored: 0 }
pick: 15 1  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 267916.8324819033, bias: -0.5840000000000001 }
    S1: { rule: sigmoid, layer: 1, slope: 1.103125, bias: -2.38 }
    M2: { layer: 0, tau: 180301.77408595718, bias: 0.73 }
    S2: { rule: sigmoid, layer: 1, slope: 0.501125, bias: 3.1899999999999995 }
    M3: { layer: 0, tau: 4446.312674691089, bias: 0.45999999999999996 }
    S3: { rule: sigmoid, layer: 1, slope: 0.8616250000000001, bias: 1.7399999999999993 }
    S4: { rule: sigmoid, layer: 1, slope: 0.5606249999999999, bias: -4.75 }
    S5: { rule: sigmoid, layer: 1, slope: 0.791625, bias: -4.25 }
    S6: { rule: sigmoid, layer: 1, slope: 0.466125, bias: 0.33000000000000007 }
    M4: { layer: 0, tau: 794.3282347242814, bias: 1.0259999999999998 }
    M5: { layer: 0, tau: 4634.4691973628815, bias: 1.0419999999999998 }
    S7: { rule: sigmoid, layer: 1, slope: 0.662125, bias: 2.8200000000000003 }
    M6: { layer: 0, tau: 208929.6130854042, bias: 1.834 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: M1, to: M1, weight: -0.022950000000000005 }
    w2: { from: compass.2, to: M1, weight: 4.77 }
    w3: { from: compass.3, to: M1, weight: 1.1850000000000005 }
    w4: { from: compass.2, to: M1, weight: 4.904999999999999 }
    w5: { from: compass.1, to: M1, weight: -2.745 }
    w6: { from: compass.2, to: M1, weight: -3.3000000000000003 }
    w7: { from: compass.3, to: M1, weight: -3.5749999999999997 }
    w8: { from: compass.3, to: M1, weight: -4.405 }
    w9: { from: S1, to: left, weight: -1.7649999999999997 }
    w10: { from: M5, to: S1, weight: -4.27 }
    w11: { from: M6, to: S1, weight: 2.8049999999999997 }
    w12: { from: M6, to: S1, weight: -4.82 }
    w13: { from: compass.1, to: S1, weight: 3.135 }
    w14: { from: M3, to: S1, weight: -2.21 }
    w15: { from: M3, to: S1, weight: 0.6349999999999998 }
    w16: { from: compass.1, to: S1, weight: 0.1349999999999998 }
    w17: { from: M2, to: M2, weight: 0.031799999999999995 }
    w18: { from: compass.1, to: M2, weight: 4.1850000000000005 }
    w19: { from: compass.3, to: M2, weight: 0.2649999999999997 }
    w20: { from: compass.3, to: M2, weight: -4.35 }
    w21: { from: S2, to: right, weight: 4.239999999999998 }
    w22: { from: compass.3, to: S2, weight: -3.845 }
    w23: { from: M4, to: S2, weight: 0.08999999999999986 }
    w24: { from: M2, to: S2, weight: 4.495000000000001 }
    w25: { from: M5, to: S2, weight: 3.84 }
    w26: { from: compass.1, to: S2, weight: -2.8499999999999996 }
    w27: { from: M3, to: S2, weight: 3.8200000000000003 }
    w28: { from: M4, to: S2, weight: 1.585 }
    w29: { from: M3, to: M3, weight: -0.021750000000000002 }
    w30: { from: compass.3, to: M3, weight: -1.37 }
    w31: { from: compass.2, to: M3, weight: -4.92 }
    w32: { from: compass.2, to: M3, weight: -4.5200000000000005 }
    w33: { from: compass.1, to: M3, weight: 2.6750000000000007 }
    w34: { from: S3, to: right, weight: 0.8999999999999995 }
    w35: { from: M4, to: S3, weight: 3.295 }
    w36: { from: S4, to: right, weight: -3.645 }
    w37: { from: compass.3, to: S4, weight: -4.225 }
    w38: { from: compass.1, to: S4, weight: 0.3149999999999995 }
    w39: { from: M4, to: S4, weight: -2.9 }
    w40: { from: M5, to: S4, weight: 3.9499999999999993 }
    w41: { from: compass.2, to: S4, weight: 4.704999999999998 }
    w42: { from: M2, to: S4, weight: -1.025 }
    w43: { from: M3, to: S4, weight: -1.1549999999999998 }
    w44: { from: compass.2, to: S4, weight: -4.2299999999999995 }
    w45: { from: compass.1, to: S4, weight: -0.665 }
    w46: { from: M4, to: S4, weight: 2.9000000000000004 }
    w47: { from: compass.3, to: S4, weight: 1.0299999999999994 }
    w48: { from: M4, to: S4, weight: -2.7550000000000003 }
    w49: { from: S5, to: right, weight: 1.5649999999999995 }
    w50: { from: compass.3, to: S5, weight: 2.2350000000000003 }
    w51: { from: M5, to: S5, weight: 4.970000000000001 }
    w52: { from: M4, to: S5, weight: -4.234999999999999 }
    w53: { from: M4, to: S5, weight: 1.92 }
    w54: { from: M2, to: S5, weight: -1.185 }
    w55: { from: S6, to: left, weight: -2.045 }
    w56: { from: M4, to: S6, weight: -4.41 }
    w57: { from: M4, to: S6, weight: 0.10499999999999954 }
    w58: { from: compass.3, to: S6, weight: -4.074999999999999 }
    w59: { from: M5, to: S6, weight: 0.6499999999999995 }
    w60: { from: M1, to: S6, weight: 4.98 }
    w61: { from: M3, to: S6, weight: 3.9349999999999987 }
    w62: { from: M5, to: S6, weight: -4.675000000000001 }
    w63: { from: compass.3, to: S6, weight: 1.4849999999999994 }
    w64: { from: M2, to: S6, weight: -2.6500000000000004 }
    w65: { from: compass.1, to: S6, weight: -2.785 }
    w66: { from: M2, to: S6, weight: -0.28500000000000014 }
    w67: { from: M6, to: S6, weight: 3.8550000000000004 }
    w68: { from: compass.2, to: S6, weight: -1.5249999999999995 }
    w69: { from: compass.2, to: S6, weight: 2.5 }
    w70: { from: M4, to: M4, weight: 0.004849999999999994 }
    w71: { from: compass.1, to: M4, weight: 3.335000000000001 }
    w72: { from: M5, to: M5, weight: -0.005949999999999998 }
    w73: { from: compass.2, to: M5, weight: -1.88 }
    w74: { from: S7, to: left, weight: -4.41 }
    w75: { from: M6, to: S7, weight: 3.715 }
    w76: { from: M4, to: S7, weight: 4.789999999999999 }
    w77: { from: M6, to: S7, weight: -3.91 }
    w78: { from: compass.3, to: S7, weight: 1.6449999999999996 }
    w79: { from: M6, to: S7, weight: 0.2649999999999997 }
    w80: { from: compass.1, to: S7, weight: -1.9500000000000002 }
    w81: { from: compass.3, to: S7, weight: 1.9799999999999995 }
    w82: { from: M6, to: M6, weight: 0.015649999999999994 }
    w83: { from: compass.1, to: M6, weight: -3.665 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -101 139 -500 -196 260 940 234 -130 852 116 -5 -178 844 686 200 -748 425 980 -46 -945 -481 -950 -3 -906 -225 947 -218 -34 -348 -298 -129 321 611 -573 -789 602 904 -987 11 -844 570 714 -292 -816 -459 321 954 701 237 -111 981 -626 -549 -114 -660 664 -715 399 -881 -532 -648 -808 908 -438 653 -779 144 894 -25 -476 -782 -353 619 -854 314 561 198 -964 -984 627 457 -442 543 127 -927 27 575 -268 331 -402 897 628 365 828 636 -596 837 883 53 913 -870 -184 -878 556 -465 360 325 289 481 -558 -23 874 151 433 -7 -713 638 127 848 -487 -769 -67 18 923 899 617 768 -929 -570 430 764 -85 317 -858 -19 -682 183 -176 230 463 -435 655 -274 -211 -984 -279 -904 -412 535 23 202 -942 214 706 -834 735 78 -537 -309 -16 -984 -757 -455 -528 -212 227 -478 449 -206 132 -744 -360 580 949 -884 945 -117 -293 -514 -9 125 321 -31 -854 -248 726 441 953 -966 -301 348 -630 180 -30 659 592 432 -583 643 -831 652 -43 414 47 703 -211 229 -282 76 -291 15 -264 -12 -966 -518 668 579 928 620 -185 755 547 -171 -480 241 464 -892 -645 -950 724 -729 -539 -845 -812 63 -170 -580 636 790 -606 941 970 -205 415 -231 -597 -846 -981 -133 -254 580 -505 206 -84 -551 -819 -848 -308 665 -331 -155 -531 711 -932 508 222 -721 -723 930 -458 -787 156 694 802 418 167 -963 -941 -698 -69 947 -10 -381 -850 -713 313 -476 447 686 994 -6 -847 7 384 829 -237 -318 -120 -998 484 383 140 -769 -49 -627 -753 66 567 -409 53 -882 53 21 -507 -815 678 130 723 996 467 787 626 -935 -404 297 894 -530 -829 -557 983 -57 271 771 -753 -305 -584 500 658 -58 -52 -34 721 -381 -486 -550 513 437 97 -861 667 -428 788 590 -231 -148 -434 824 474 514 -194 489 753 -761 157 -955 213 307 221 471 -261 502 -971 -110 18 -471 448 103 949 563 824 -527 735 682 -571 -177 686 -42 392 -969 -362 523 -167 521 130 -119 35 -376 978 -218 68 -226 -282 -490 -921 405 146 -331 -57 -683 583 499 474 -122 217 670 729 665 -371 155 289 -119 209 -837 -529 564 994 -882 330 743 -123 958 356 -782 -439 329 249 53 -953 -390 -414 396 -158 -166 -28 -341 -287 -782 -227 -690 163 161 535 120 -620 -249 302 475 372 33 593 -148 671 -447 -701 -110 426 -299 152 -335 596 3 -717 973 835 -746 488 -390 350 950 -709 -832 -62 660 917 -846 313 -760 -733 622 -507 -67 -711 -580 -418 -184 -557 -3 -858 -495 -109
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
  - 1 1 15 11 15 1
