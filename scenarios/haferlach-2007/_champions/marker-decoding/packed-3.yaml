formatVersion: 1
scenario: haferlach-2007/marker-decoding
variant: packed
replicate: 3
sets: []
found: { generation: 7000, stage: 1 }
budget: { generations: 10000, evaluations: 100000, trials: 96615, agentSteps: 542828, restarts: 0, unscored: 0 }
pick: 41 1  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 1.419875, bias: 3.125 }
    S2: { rule: sigmoid, layer: 1, slope: 1.25975, bias: 0.47499999999999964 }
    S3: { rule: sigmoid, layer: 1, slope: 1.71475, bias: 4.815000000000001 }
    S4: { rule: sigmoid, layer: 1, slope: 0.85725, bias: 3.9000000000000004 }
    M1: { layer: 0, tau: 15848.931924611154, bias: 1.79 }
    S5: { rule: sigmoid, layer: 1, slope: 1.7409999999999999, bias: 1.6500000000000004 }
    S6: { rule: sigmoid, layer: 1, slope: 1.7628750000000002, bias: 4.965 }
    S7: { rule: sigmoid, layer: 1, slope: 1.55025, bias: 3.535 }
    S8: { rule: sigmoid, layer: 1, slope: 0.5369999999999999, bias: 4.699999999999999 }
    S9: { rule: sigmoid, layer: 1, slope: 1.524875, bias: -2.26 }
    S10: { rule: sigmoid, layer: 1, slope: 1.5528749999999998, bias: 2.2799999999999994 }
    S11: { rule: sigmoid, layer: 1, slope: 1.3988749999999999, bias: -0.04499999999999993 }
    S12: { rule: sigmoid, layer: 1, slope: 1.895, bias: -4.53 }
    M2: { layer: 0, tau: 74473.19739059896, bias: -1.808 }
    S13: { rule: sigmoid, layer: 1, slope: 0.5422499999999999, bias: 0.8250000000000002 }
    S14: { rule: sigmoid, layer: 1, slope: 1.810125, bias: -2.7150000000000003 }
    S15: { rule: sigmoid, layer: 1, slope: 0.462625, bias: -4.03 }
    S16: { rule: sigmoid, layer: 1, slope: 0.544875, bias: -2.7750000000000004 }
    S17: { rule: sigmoid, layer: 1, slope: 0.905375, bias: -4.67 }
    M3: { layer: 0, tau: 345.1437393358563, bias: -1.548 }
    S18: { rule: sigmoid, layer: 1, slope: 1.517, bias: -1.9500000000000002 }
    M4: { layer: 0, tau: 176197.60464116308, bias: -0.754 }
    M5: { layer: 0, tau: 15922.087270511713, bias: 1.552 }
    S19: { rule: sigmoid, layer: 1, slope: 0.6376249999999999, bias: -2.015 }
    S20: { rule: sigmoid, layer: 1, slope: 1.587875, bias: -3.7199999999999998 }
    S21: { rule: sigmoid, layer: 1, slope: 1.201125, bias: 3.99 }
    S22: { rule: sigmoid, layer: 1, slope: 0.893125, bias: -2.405 }
    S23: { rule: sigmoid, layer: 1, slope: 0.30599999999999994, bias: -3.365 }
    S24: { rule: sigmoid, layer: 1, slope: 1.108375, bias: 2.13 }
    S25: { rule: sigmoid, layer: 1, slope: 1.239625, bias: 3.905000000000001 }
    M6: { layer: 0, tau: 213.79620895022327, bias: 1.8719999999999999 }
    S26: { rule: sigmoid, layer: 1, slope: 1.42075, bias: 3.705 }
    M7: { layer: 0, tau: 1042.3174293933043, bias: -0.44799999999999995 }
    M8: { layer: 0, tau: 15922.087270511713, bias: -0.6259999999999999 }
    S27: { rule: sigmoid, layer: 1, slope: 1.7095000000000002, bias: 4.965 }
    S28: { rule: sigmoid, layer: 1, slope: 1.3341249999999998, bias: 3.0950000000000006 }
    S29: { rule: sigmoid, layer: 1, slope: 0.50375, bias: -2.6950000000000003 }
    S30: { rule: sigmoid, layer: 1, slope: 0.478375, bias: 1.1850000000000005 }
    S31: { rule: sigmoid, layer: 1, slope: 1.430375, bias: 4.305 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: S1, to: left, weight: 2.375 }
    w2: { from: compass.3, to: S1, weight: 2.3499999999999996 }
    w3: { from: S2, to: right, weight: -1.0099999999999998 }
    w4: { from: M6, to: S2, weight: -3.1950000000000003 }
    w5: { from: S3, to: right, weight: -2.37 }
    w6: { from: compass.1, to: S3, weight: 0.3849999999999998 }
    w7: { from: M7, to: S3, weight: -2.595 }
    w8: { from: compass.1, to: S3, weight: 2.0950000000000006 }
    w9: { from: S4, to: left, weight: 0.33999999999999986 }
    w10: { from: compass.2, to: S4, weight: -4.705 }
    w11: { from: compass.1, to: S4, weight: 2.3649999999999993 }
    w12: { from: M1, to: M1, weight: 0.004249999999999999 }
    w13: { from: compass.2, to: M1, weight: 4.345000000000001 }
    w14: { from: compass.3, to: M1, weight: -1.7199999999999998 }
    w15: { from: compass.1, to: M1, weight: -1.0099999999999998 }
    w16: { from: S5, to: right, weight: 3.0700000000000003 }
    w17: { from: M8, to: S5, weight: -1.7000000000000002 }
    w18: { from: M7, to: S5, weight: 0.09999999999999964 }
    w19: { from: S6, to: right, weight: 1.5700000000000003 }
    w20: { from: M8, to: S6, weight: -2.045 }
    w21: { from: S7, to: right, weight: -1.585 }
    w22: { from: compass.2, to: S7, weight: 0.3800000000000008 }
    w23: { from: S8, to: left, weight: -0.3000000000000007 }
    w24: { from: M3, to: S8, weight: -4.6000000000000005 }
    w25: { from: S9, to: left, weight: 0.16499999999999915 }
    w26: { from: M2, to: S9, weight: 0.1349999999999998 }
    w27: { from: S10, to: right, weight: 0.29000000000000004 }
    w28: { from: M3, to: S10, weight: -0.1200000000000001 }
    w29: { from: S11, to: left, weight: 3.49 }
    w30: { from: M5, to: S11, weight: 3.9499999999999993 }
    w31: { from: S12, to: right, weight: -3.875 }
    w32: { from: M7, to: S12, weight: 4.355 }
    w33: { from: compass.2, to: S12, weight: 2.62 }
    w34: { from: M5, to: S12, weight: -1.915 }
    w35: { from: M2, to: M2, weight: -0.036 }
    w36: { from: compass.3, to: M2, weight: 4.779999999999999 }
    w37: { from: compass.3, to: M2, weight: -1.5149999999999997 }
    w38: { from: S13, to: right, weight: 0.14499999999999957 }
    w39: { from: M3, to: S13, weight: -1.4050000000000002 }
    w40: { from: S14, to: left, weight: 0.2400000000000002 }
    w41: { from: compass.1, to: S14, weight: -0.5 }
    w42: { from: compass.2, to: S14, weight: 3.5650000000000013 }
    w43: { from: S15, to: right, weight: 3.045 }
    w44: { from: M5, to: S15, weight: -3.225 }
    w45: { from: M7, to: S15, weight: 3.4549999999999983 }
    w46: { from: S16, to: right, weight: -0.28000000000000025 }
    w47: { from: M8, to: S16, weight: 2.135 }
    w48: { from: S17, to: right, weight: 1.9700000000000006 }
    w49: { from: M4, to: S17, weight: 2.705 }
    w50: { from: compass.2, to: S17, weight: 1.205 }
    w51: { from: compass.2, to: S17, weight: -0.9050000000000002 }
    w52: { from: M3, to: M3, weight: -0.031200000000000002 }
    w53: { from: compass.2, to: M3, weight: 2.3050000000000006 }
    w54: { from: S18, to: left, weight: -3.4000000000000004 }
    w55: { from: compass.1, to: S18, weight: 1.33 }
    w56: { from: M7, to: S18, weight: -2.26 }
    w57: { from: M4, to: M4, weight: 0.0158 }
    w58: { from: compass.3, to: M4, weight: 4.414999999999999 }
    w59: { from: compass.3, to: M4, weight: -3.795 }
    w60: { from: compass.1, to: M4, weight: 4.83 }
    w61: { from: M5, to: M5, weight: 0.021999999999999992 }
    w62: { from: compass.2, to: M5, weight: -0.22500000000000053 }
    w63: { from: S19, to: left, weight: -2.4299999999999997 }
    w64: { from: M7, to: S19, weight: 2.165 }
    w65: { from: compass.3, to: S19, weight: 1.0499999999999998 }
    w66: { from: S20, to: right, weight: 2.655000000000001 }
    w67: { from: M7, to: S20, weight: -2.7700000000000005 }
    w68: { from: S21, to: right, weight: -0.48499999999999943 }
    w69: { from: M3, to: S21, weight: 2.4800000000000004 }
    w70: { from: S22, to: right, weight: 4.254999999999999 }
    w71: { from: M6, to: S22, weight: -4.1 }
    w72: { from: compass.2, to: S22, weight: -1.4149999999999996 }
    w73: { from: S23, to: right, weight: 1.9799999999999995 }
    w74: { from: M3, to: S23, weight: 3.3049999999999997 }
    w75: { from: S24, to: right, weight: 0.040000000000000036 }
    w76: { from: compass.1, to: S24, weight: -4.625 }
    w77: { from: S25, to: left, weight: 3.84 }
    w78: { from: M2, to: S25, weight: -1.7100000000000004 }
    w79: { from: M6, to: M6, weight: -0.010999999999999996 }
    w80: { from: compass.1, to: M6, weight: 2.165 }
    w81: { from: S26, to: right, weight: 2.4049999999999994 }
    w82: { from: compass.3, to: S26, weight: -2.72 }
    w83: { from: M7, to: M7, weight: 0.018650000000000003 }
    w84: { from: compass.3, to: M7, weight: 3.2249999999999996 }
    w85: { from: M8, to: M8, weight: 0.014800000000000004 }
    w86: { from: compass.1, to: M8, weight: 4.130000000000001 }
    w87: { from: S27, to: right, weight: -3.5949999999999998 }
    w88: { from: M2, to: S27, weight: -1.145 }
    w89: { from: S28, to: right, weight: -4.035 }
    w90: { from: compass.2, to: S28, weight: 1.6449999999999996 }
    w91: { from: S29, to: right, weight: -1.58 }
    w92: { from: M2, to: S29, weight: 3.380000000000001 }
    w93: { from: S30, to: left, weight: -3.03 }
    w94: { from: M7, to: S30, weight: 4.77 }
    w95: { from: S31, to: left, weight: 2.3950000000000005 }
    w96: { from: M4, to: S31, weight: -3.225 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 971 224 -994 337 625 696 475 -442 470 366 -738 621 984 -623 154 95 510 -202 754 -639 -414 342 -842 -769 455 715 674 963 -925 -474 -925 77 669 -519 -787 419 774 382 -225 232 -314 761 -127 327 -306 780 -344 68 -631 -941 -963 473 -188 -459 -749 955 100 895 307 85 -271 869 751 -344 -924 -202 -648 -310 180 653 -949 973 775 704 330 -725 614 126 -340 667 20 -558 -129 997 324 729 993 356 314 98 -409 -139 -628 -138 -83 388 -368 11 345 -837 486 707 234 -317 -670 76 -528 557 -699 -166 -72 -672 940 770 -60 167 -920 452 324 -509 297 -62 457 -452 814 33 -233 27 -748 -384 -43 261 494 -676 489 456 168 58 204 -24 -168 -421 591 -104 -207 313 -9 -61 698 407 790 922 -126 -709 657 -260 880 -906 -145 -775 557 871 -732 524 388 -383 796 672 -551 -139 -547 -746 436 -904 -350 -720 358 956 905 -303 22 -849 510 346 -666 165 -382 29 260 -281 -728 -899 77 -376 783 -543 371 48 -835 -100 -630 713 -78 71 800 583 -757 -806 88 609 330 -645 714 691 -609 -548 -968 -689 528 -205 -663 -555 43 -56 14 427 -414 -778 -339 660 793 -251 -934 737 394 474 541 -713 241 -654 -181 312 -639 -952 -96 -731 -774 -203 -624 -157 461 83 132 -719 -14 359 448 -390 149 -680 -916 266 624 -452 152 -709 -922 197 623 -377 338 316 950 883 466 -759 -533 966 662 735 -199 -617 44 101 776 6 440 -223 -45 512 131 -6 490 -557 -403 -677 -486 695 433 -546 210 442 119 -194 -549 459 348 529 -744 473 531 657 -554 -714 362 -128 132 738 -489 503 -508 353 -509 608 823 87 798 -859 -97 288 496 -556 -478 -42 537 -298 -169 984 -370 -265 -481 -601 851 736 -820 -777 -283 492 -359 554 -909 -936 -673 677 396 233 661 -288 -559 834 -405 -19 426 629 8 -956 -925 -48 961 -263 543 131 781 69 768 -315 -342 464 -848 326 -909 -877 821 -835 936 -767 -220 -613 433 853 202 -249 623 -544 338 741 386 481 -540 -544 -698 -298 217 254 -838 591 -622 378 -491 -224 523 373 914 645 -298 -635 719 -639 -407 -513 101 -313 -183 296 -409 826 -958 307 -487 811 534 247 668 993 889 -719 -163 -229 -922 -308 -735 21 264 -829 542 -710 -277 909 -719 555 -72 239 619 -529 -807 -586 329 -908 -793 -33 -89 558 711 -710 -539 378 -316 -119 676 -148 -775 -932 484 -811 -448 890 696 501 186 639 -739 237 -114 -606 663 954 -568 -99 123 386 349 861 164 479 509 -645 516 292 -135 -144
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
  encoding.creepRate: 0
  encoding.directionsFeedMemories: false
  encoding.directionsFeedSigmoids: false
  encoding.length: 500
  encoding.modulus: 10
  encoding.resetRate: 0.01
  evolution.checkEvery: 200
  evolution.checkTrials: 1
  evolution.generations: 10000
  evolution.ranges.neuron.bias: "[-2, 2]"
  evolution.ranges.neuron.tau: "[100, 1e6]"
  evolution.ranges.sigmoid.bias: "[-5, 5]"
  evolution.ranges.sigmoid.slope: "[0.25, 2]"
  evolution.ranges.weight: "[-5, 5]"
  evolution.replicates: 3
  evolution.stages: ""
  evolution.trials: 1
  fitness: cell-count
  neuron: memory
  numericsVersion: 1
  seed: 1
  selection: elitist-truncation
  selection.elite: 1
  selection.over: "[local-tournament]"
  selection.population: 10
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
  selection elitist-truncation: 20c30ad57899755d
  selection local-tournament: 20c30ad57899755d
  sensor direction-cells: f5ae1d1b56850de4
  task waypoints: f15164cadc6898a2
checks:  # generation, stage, best and median fitness, then fitness and success on the fixed trials
  - 1 1 15 14 15 1
  - 200 1 32 32 32 1
  - 400 1 35 35 35 1
  - 600 1 36 35 36 1
  - 800 1 38 37 38 1
  - 1000 1 38 38 38 1
  - 1200 1 38 38 38 1
  - 1400 1 38 38 38 1
  - 1600 1 39 38 39 1
  - 1800 1 39 38 39 1
  - 2000 1 39 39 39 1
  - 2200 1 39 38 39 1
  - 2400 1 39 38 39 1
  - 2600 1 40 39 40 1
  - 2800 1 40 40 40 1
  - 3000 1 40 39 40 1
  - 3200 1 40 39 40 1
  - 3400 1 40 39 40 1
  - 3600 1 40 39 40 1
  - 3800 1 40 39 40 1
  - 4000 1 40 40 40 1
  - 4200 1 40 39 40 1
  - 4400 1 40 39 40 1
  - 4600 1 40 40 40 1
  - 4800 1 40 39 40 1
  - 5000 1 40 39 40 1
  - 5200 1 40 39 40 1
  - 5400 1 40 39 40 1
  - 5600 1 40 39 40 1
  - 5800 1 40 38 40 1
  - 6000 1 40 39 40 1
  - 6200 1 40 39 40 1
  - 6400 1 40 39 40 1
  - 6600 1 40 39 40 1
  - 6800 1 40 39 40 1
  - 7000 1 41 40 41 1
  - 7200 1 41 40 41 1
  - 7400 1 41 40 41 1
  - 7600 1 41 40 41 1
  - 7800 1 41 40 41 1
  - 8000 1 41 40 41 1
  - 8200 1 41 40 41 1
  - 8400 1 41 40 41 1
  - 8600 1 41 41 41 1
  - 8800 1 41 40 41 1
  - 9000 1 41 40 41 1
  - 9200 1 41 40 41 1
  - 9400 1 41 41 41 1
  - 9600 1 41 39 41 1
  - 9800 1 41 40 41 1
  - 10000 1 41 40 41 1
