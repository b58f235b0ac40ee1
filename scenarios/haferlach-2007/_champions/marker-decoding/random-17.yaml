formatVersion: 1
scenario: haferlach-2007/marker-decoding
variant: random
replicate: 17
sets: []
found: { generation: 1, stage: 1 }
budget: { generations: 1, evaluations: 2, trials: 3, agentSteps: 18, restarts: 0, unscored: 0 }
pick: 12 1  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 1.216875, bias: 2.6400000000000006 }
    S2: { rule: sigmoid, layer: 1, slope: 0.754, bias: -3 }
    S3: { rule: sigmoid, layer: 1, slope: 1.4015, bias: 4.399999999999999 }
    S4: { rule: sigmoid, layer: 1, slope: 1.545, bias: -2.5700000000000003 }
    S5: { rule: sigmoid, layer: 1, slope: 1.0234999999999999, bias: 2.045 }
    S6: { rule: sigmoid, layer: 1, slope: 1.601, bias: 0.585 }
    S7: { rule: sigmoid, layer: 1, slope: 1.533625, bias: -4.31 }
    S8: { rule: sigmoid, layer: 1, slope: 1.29475, bias: -4.6850000000000005 }
    S9: { rule: sigmoid, layer: 1, slope: 0.523875, bias: -3.1 }
    M1: { layer: 0, tau: 4365.158322401663, bias: -0.984 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: S1, to: right, weight: -1.13 }
    w2: { from: compass.2, to: S1, weight: 1.1799999999999997 }
    w3: { from: compass.2, to: S1, weight: -4.01 }
    w4: { from: M1, to: S1, weight: -2.3150000000000004 }
    w5: { from: M1, to: S1, weight: -4.425 }
    w6: { from: M1, to: S1, weight: -1.6449999999999996 }
    w7: { from: compass.2, to: S1, weight: 1.3499999999999996 }
    w8: { from: compass.1, to: S1, weight: 3.795 }
    w9: { from: compass.2, to: S1, weight: 0.9950000000000001 }
    w10: { from: compass.3, to: S1, weight: 1.0299999999999994 }
    w11: { from: M1, to: S1, weight: -0.915 }
    w12: { from: M1, to: S1, weight: 2.7700000000000005 }
    w13: { from: M1, to: S1, weight: 4.239999999999998 }
    w14: { from: compass.3, to: S1, weight: -0.35999999999999943 }
    w15: { from: M1, to: S1, weight: -3.6149999999999998 }
    w16: { from: M1, to: S1, weight: -1.73 }
    w17: { from: M1, to: S1, weight: -0.8599999999999994 }
    w18: { from: M1, to: S1, weight: 1.6400000000000006 }
    w19: { from: S2, to: right, weight: 4.869999999999999 }
    w20: { from: M1, to: S2, weight: -3.01 }
    w21: { from: M1, to: S2, weight: -4.62 }
    w22: { from: S3, to: left, weight: -1.665 }
    w23: { from: M1, to: S3, weight: 3.505000000000001 }
    w24: { from: M1, to: S3, weight: 3.5 }
    w25: { from: M1, to: S3, weight: 0.375 }
    w26: { from: M1, to: S3, weight: 3.6400000000000006 }
    w27: { from: S4, to: right, weight: 0.01499999999999968 }
    w28: { from: compass.1, to: S4, weight: -2.7350000000000003 }
    w29: { from: M1, to: S4, weight: -1.205 }
    w30: { from: M1, to: S4, weight: 1.9749999999999996 }
    w31: { from: M1, to: S4, weight: -3.3850000000000002 }
    w32: { from: M1, to: S4, weight: 3.795 }
    w33: { from: M1, to: S4, weight: -0.7999999999999998 }
    w34: { from: S5, to: left, weight: 3.6549999999999994 }
    w35: { from: M1, to: S5, weight: -4.82 }
    w36: { from: M1, to: S5, weight: 0.5899999999999999 }
    w37: { from: M1, to: S5, weight: 2.245 }
    w38: { from: M1, to: S5, weight: -1.8599999999999999 }
    w39: { from: S6, to: right, weight: -4.875 }
    w40: { from: compass.2, to: S6, weight: 0.5250000000000004 }
    w41: { from: M1, to: S6, weight: 2.3050000000000006 }
    w42: { from: M1, to: S6, weight: 1.205 }
    w43: { from: M1, to: S6, weight: 2.8000000000000007 }
    w44: { from: compass.2, to: S6, weight: 3.6400000000000006 }
    w45: { from: M1, to: S6, weight: 3.74 }
    w46: { from: S7, to: left, weight: 2.915 }
    w47: { from: compass.3, to: S7, weight: -1.85 }
    w48: { from: M1, to: S7, weight: 1.1450000000000005 }
    w49: { from: compass.3, to: S7, weight: 2.6400000000000006 }
    w50: { from: compass.3, to: S7, weight: 2.4800000000000004 }
    w51: { from: compass.3, to: S7, weight: -0.3049999999999997 }
    w52: { from: compass.1, to: S7, weight: 2.4000000000000004 }
    w53: { from: M1, to: S7, weight: 0.5549999999999997 }
    w54: { from: compass.1, to: S7, weight: 1.3650000000000002 }
    w55: { from: S8, to: left, weight: 0.6699999999999999 }
    w56: { from: compass.3, to: S8, weight: -4.335 }
    w57: { from: M1, to: S8, weight: 2.455 }
    w58: { from: S9, to: left, weight: -2.88 }
    w59: { from: compass.1, to: S9, weight: 0.5899999999999999 }
    w60: { from: M1, to: S9, weight: 4.105 }
    w61: { from: M1, to: S9, weight: 1.585 }
    w62: { from: compass.2, to: S9, weight: -3.03 }
    w63: { from: compass.1, to: S9, weight: -4.165 }
    w64: { from: M1, to: S9, weight: -4.36 }
    w65: { from: M1, to: S9, weight: 4.25 }
    w66: { from: compass.2, to: S9, weight: 0.3949999999999996 }
    w67: { from: M1, to: M1, weight: 0.016900000000000005 }
    w68: { from: compass.2, to: M1, weight: 3.985000000000001 }
    w69: { from: compass.2, to: M1, weight: -2.545 }
    w70: { from: compass.3, to: M1, weight: 3.085000000000001 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -719 -714 118 701 -758 578 938 642 74 934 802 -486 39 311 578 -529 105 528 -449 -226 -723 236 -654 -802 924 -463 773 -885 -49 -329 -749 270 -972 759 -601 199 -505 206 -107 -183 949 554 249 848 -472 -72 80 -723 -94 -346 -91 -172 596 328 474 992 576 889 -666 387 907 -8 686 554 326 851 411 747 -424 -600 -652 974 -283 -602 66 -924 281 -28 -972 389 -743 -170 702 717 -302 185 -979 -232 159 316 880 649 -333 127 701 720 700 98 75 648 728 -583 -988 583 129 -880 983 435 754 707 -131 -285 -369 -546 572 4 25 852 355 428 -766 -395 719 -497 -905 268 -104 -880 -671 715 307 628 -843 976 780 -707 -870 -564 91 243 -929 816 192 83 -784 536 -181 992 721 -963 -646 -712 982 311 981 838 480 -514 -661 3 -934 -547 24 -241 991 395 -240 -677 907 759 -330 -160 522 79 600 341 -34 539 -116 409 431 731 901 -964 601 118 900 449 43 -372 -204 192 631 826 527 544 117 -596 -975 -620 105 24 461 475 241 723 560 -615 728 513 748 632 -7 208 -193 462 -551 -353 -302 -850 -225 -849 267 478 467 -862 -194 583 -513 -370 -180 229 -364 528 -401 496 -461 -61 -961 480 198 111 -870 273 44 52 -338 377 -662 659 604 845 687 -711 -234 -578 -183 -965 107 -367 856 -37 -984 575 823 470 -647 -638 444 -137 -336 -715 297 266 -550 180 -708 387 918 241 -864 575 -398 446 164 471 -846 -747 -448 -133 -872 369 -563 238 -415 639 -613 78 -567 -952 -273 667 28 477 -408 420 791 256 375 259 807 201 -943 -758 -539 -435 -638 820 547 618 -587 421 835 930 -814 -766 688 786 -18 -227 594 -299 960 -658 -935 328 -190 -512 -515 -318 -428 523 -740 131 128 -876 194 -937 704 134 -513 -867 69 491 -738 -358 151 150 575 555 -618 759 -342 577 -189 97 28 371 112 56 -195 -33 419 942 474 199 711 -126 -681 -665 62 -906 658 345 -688 -378 657 126 -731 116 -75 146 924 -555 -56 380 -755 325 -958 730 241 -534 -238 973 -1000 797 -395 564 453 116 642 156 638 -276 -974 -897 215 939 -986 -212 470 -418 -928 -598 366 909 139 693 543 -869 -736 -916 -290 688 -438 142 9 858 -714 612 735 -119 259 -334 -687 -620 230 -576 -949 118 583 821 768 317 -637 -606 -880 -833 871 -872 670 850 -695 79 -922 -448 -777 615 -160 -673 -253 -457 871 -889 -125 -180 -492 -760 338 1 797 -322 -509 445 617 -368 634 707 740 -700 -328 538 433 920 -764 -727 -915 409 -58 637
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
  - 1 1 12 11 12 1
