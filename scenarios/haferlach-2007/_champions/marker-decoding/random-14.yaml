formatVersion: 1
scenario: haferlach-2007/marker-decoding
variant: random
replicate: 14
sets: []
found: { generation: 1, stage: 1 }
budget: { generations: 1, evaluations: 2, trials: 3, agentSteps: 14, restarts: 0, unscored: 0 }
pick: 15 1  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 0.516875, bias: -0.06500000000000039 }
    S2: { rule: sigmoid, layer: 1, slope: 0.567625, bias: -1.7349999999999999 }
    S3: { rule: sigmoid, layer: 1, slope: 0.33749999999999997, bias: 0.4300000000000006 }
    S4: { rule: sigmoid, layer: 1, slope: 0.744375, bias: -2.8549999999999995 }
    M1: { layer: 0, tau: 3435.579478998747, bias: 1.408 }
    M2: { layer: 0, tau: 166.72472125510626, bias: -1.274 }
    M3: { layer: 0, tau: 35809.643710263656, bias: -0.472 }
    S5: { rule: sigmoid, layer: 1, slope: 0.954375, bias: 3.585000000000001 }
    M4: { layer: 0, tau: 1032.7614057613978, bias: 0.8420000000000001 }
    S6: { rule: sigmoid, layer: 1, slope: 1.15475, bias: -0.03000000000000025 }
    S7: { rule: sigmoid, layer: 1, slope: 0.256125, bias: 1.33 }
    M5: { layer: 0, tau: 138038.42646028852, bias: -0.6819999999999999 }
    M6: { layer: 0, tau: 392.64493539959994, bias: -1 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: S1, to: right, weight: -4.66 }
    w2: { from: compass.2, to: S1, weight: -1.0999999999999996 }
    w3: { from: M3, to: S1, weight: 3.545 }
    w4: { from: M2, to: S1, weight: -1.42 }
    w5: { from: S2, to: left, weight: -4.45 }
    w6: { from: M1, to: S2, weight: 4.98 }
    w7: { from: M1, to: S2, weight: -0.3049999999999997 }
    w8: { from: M4, to: S2, weight: -4.125 }
    w9: { from: M3, to: S2, weight: 4.07 }
    w10: { from: compass.1, to: S2, weight: 1.9050000000000002 }
    w11: { from: M3, to: S2, weight: -2.485 }
    w12: { from: M2, to: S2, weight: -2.28 }
    w13: { from: M6, to: S2, weight: 2.6350000000000007 }
    w14: { from: M4, to: S2, weight: 3.4000000000000004 }
    w15: { from: S3, to: right, weight: -2.565 }
    w16: { from: M1, to: S3, weight: 2.295 }
    w17: { from: S4, to: right, weight: 4.535 }
    w18: { from: compass.3, to: S4, weight: -2.58 }
    w19: { from: compass.2, to: S4, weight: -2.2950000000000004 }
    w20: { from: M3, to: S4, weight: 4.875 }
    w21: { from: compass.1, to: S4, weight: -3.61 }
    w22: { from: compass.1, to: S4, weight: 3.5999999999999996 }
    w23: { from: M2, to: S4, weight: 1.795 }
    w24: { from: M6, to: S4, weight: 3.7799999999999994 }
    w25: { from: M2, to: S4, weight: 0.6850000000000005 }
    w26: { from: compass.3, to: S4, weight: -1.9850000000000003 }
    w27: { from: M2, to: S4, weight: -3.485 }
    w28: { from: M1, to: M1, weight: -0.0426 }
    w29: { from: compass.2, to: M1, weight: -4.595000000000001 }
    w30: { from: compass.1, to: M1, weight: 0.6499999999999995 }
    w31: { from: compass.2, to: M1, weight: -2.0300000000000002 }
    w32: { from: compass.3, to: M1, weight: 4.015000000000001 }
    w33: { from: compass.3, to: M1, weight: -4.795 }
    w34: { from: compass.2, to: M1, weight: -2.8299999999999996 }
    w35: { from: compass.2, to: M1, weight: 3.9349999999999987 }
    w36: { from: M2, to: M2, weight: -0.0392 }
    w37: { from: compass.3, to: M2, weight: -4.5 }
    w38: { from: compass.2, to: M2, weight: -1.205 }
    w39: { from: M3, to: M3, weight: -0.038200000000000005 }
    w40: { from: compass.1, to: M3, weight: 2.9800000000000004 }
    w41: { from: S5, to: left, weight: 0.4400000000000004 }
    w42: { from: M4, to: S5, weight: -1.46 }
    w43: { from: M4, to: M4, weight: 0.038200000000000005 }
    w44: { from: compass.1, to: M4, weight: 4.139999999999999 }
    w45: { from: compass.3, to: M4, weight: -0.5549999999999997 }
    w46: { from: compass.3, to: M4, weight: 4.715 }
    w47: { from: compass.3, to: M4, weight: -2.98 }
    w48: { from: compass.2, to: M4, weight: -2.835 }
    w49: { from: compass.3, to: M4, weight: 1.8849999999999998 }
    w50: { from: compass.2, to: M4, weight: 2.8049999999999997 }
    w51: { from: S6, to: right, weight: 3.5549999999999997 }
    w52: { from: M6, to: S6, weight: -4.7749999999999995 }
    w53: { from: compass.2, to: S6, weight: 2.8149999999999995 }
    w54: { from: S7, to: left, weight: -0.5700000000000003 }
    w55: { from: M6, to: S7, weight: 4.550000000000001 }
    w56: { from: compass.3, to: S7, weight: -1.6749999999999998 }
    w57: { from: M3, to: S7, weight: -3.3150000000000004 }
    w58: { from: M5, to: S7, weight: 1.0999999999999996 }
    w59: { from: compass.3, to: S7, weight: 2.7700000000000005 }
    w60: { from: M2, to: S7, weight: -0.4500000000000002 }
    w61: { from: M3, to: S7, weight: -0.35999999999999943 }
    w62: { from: M2, to: S7, weight: -4.125 }
    w63: { from: M4, to: S7, weight: 3.8949999999999996 }
    w64: { from: M5, to: M5, weight: 0.01755 }
    w65: { from: compass.1, to: M5, weight: 1.4700000000000006 }
    w66: { from: compass.2, to: M5, weight: -2.005 }
    w67: { from: compass.2, to: M5, weight: 3.045 }
    w68: { from: compass.3, to: M5, weight: -3.73 }
    w69: { from: compass.1, to: M5, weight: 1.2850000000000001 }
    w70: { from: compass.3, to: M5, weight: -0.48499999999999943 }
    w71: { from: compass.2, to: M5, weight: 2.37 }
    w72: { from: compass.3, to: M5, weight: 0.835 }
    w73: { from: compass.3, to: M5, weight: 4.719999999999999 }
    w74: { from: compass.3, to: M5, weight: -1.125 }
    w75: { from: compass.1, to: M5, weight: 4.42 }
    w76: { from: compass.1, to: M5, weight: 3.74 }
    w77: { from: compass.1, to: M5, weight: 3.3550000000000004 }
    w78: { from: M6, to: M6, weight: 0.0477 }
    w79: { from: compass.3, to: M6, weight: 0.6950000000000003 }
    w80: { from: compass.2, to: M6, weight: -2.435 }
    w81: { from: compass.2, to: M6, weight: -3.445 }
    w82: { from: compass.2, to: M6, weight: 4.105 }
    w83: { from: compass.2, to: M6, weight: -4.915 }
    w84: { from: compass.1, to: M6, weight: 2.5 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -267 -318 -602 462 -915 -326 747 312 -170 -389 -571 -10 612 -665 -969 484 717 -695 -13 -115 -932 -710 -220 255 709 -216 -284 887 562 446 982 -165 104 -21 -966 -720 -441 129 759 726 5 456 -544 -551 -398 613 -75 37 701 -595 433 112 621 41 -175 -637 -347 414 -890 383 996 475 -61 999 -825 44 814 -994 381 87 -497 -219 -456 -92 527 904 680 602 169 -453 739 -429 605 -576 -900 86 -550 -513 457 459 -738 -35 -871 -929 954 -25 -327 -311 872 245 -326 369 198 833 137 216 437 -361 -904 698 -913 -234 -24 -227 -522 624 391 -718 -4 409 -653 420 691 536 -790 -435 -571 266 907 -382 -516 -716 -459 121 975 -947 -722 -942 720 -146 359 -75 756 -329 137 -347 -397 -322 -697 -378 403 -282 792 89 -107 594 291 -576 -759 -81 -874 70 -964 922 -520 190 503 -692 -481 966 964 740 -191 -323 815 784 943 199 -21 -128 -49 -716 350 -232 704 -963 -852 196 -919 -371 130 -182 -406 866 803 991 -959 121 -566 -119 787 -351 -38 490 456 954 -724 -847 25 259 480 318 916 772 184 -387 279 -897 -901 592 -684 -65 -833 567 861 -442 -759 -889 -637 68 -784 605 -900 -279 -241 -486 842 999 8 828 -402 -530 266 644 652 -934 -648 643 -991 -782 369 -774 726 -966 -655 652 -131 636 -944 257 -204 -579 300 372 753 544 -289 51 187 -666 957 884 -768 959 -135 -485 -337 -529 -531 -402 277 -236 970 -764 -984 596 149 382 -784 741 -236 -496 -920 -818 -938 110 982 497 61 -547 144 -598 -118 326 -379 475 -300 219 222 532 300 899 -276 -956 -848 -869 -447 -565 405 -825 632 -386 748 -362 3 3 -929 69 649 -195 717 133 88 896 -292 399 -108 523 -453 -261 -532 -33 -300 -521 -237 345 -799 -585 819 -493 421 537 764 -456 828 493 -111 696 943 691 -596 -94 -567 359 377 -226 561 -608 -573 -451 -879 590 352 507 840 861 983 91 34 -6 -203 711 -72 -955 -634 563 84 -808 960 486 -746 -961 -90 -392 -82 723 447 -264 -930 -246 969 -619 3 -206 -993 266 -859 -114 -89 910 -416 -335 101 -663 820 220 -521 554 -193 -90 258 -72 -296 -825 877 779 512 -530 -532 942 -233 -98 381 -830 711 570 -341 601 351 -903 294 137 -401 66 609 537 -746 -591 257 958 -97 67 474 893 167 356 944 503 -225 -881 884 -393 748 -734 671 -358 -686 319 -957 601 -942 -624 -703 -500 996 954 536 139 -105 -487 -120 -689 140 821 143 -983 -927 500 -448 897 -610 666 428 921 965 -702 -664 -448 -978 945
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
