formatVersion: 1
scenario: haferlach-2007/marker-decoding
variant: random
replicate: 13
sets: []
found: { generation: 1, stage: 1 }
budget: { generations: 1, evaluations: 2, trials: 3, agentSteps: 16, restarts: 0, unscored: 0 }
pick: 15 1  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 3854.783576657721, bias: -1.346 }
    S1: { rule: sigmoid, layer: 1, slope: 0.6140000000000001, bias: 0.625 }
    M2: { layer: 0, tau: 139.95873225726177, bias: 1.258 }
    S2: { rule: sigmoid, layer: 1, slope: 1.09525, bias: 4.75 }
    S3: { rule: sigmoid, layer: 1, slope: 1.229125, bias: 2.54 }
    S4: { rule: sigmoid, layer: 1, slope: 0.42237499999999994, bias: -2.37 }
    M3: { layer: 0, tau: 364.7539469256079, bias: 1.5700000000000003 }
    S5: { rule: sigmoid, layer: 1, slope: 1.70075, bias: 3.1449999999999996 }
    S6: { rule: sigmoid, layer: 1, slope: 0.7268749999999999, bias: 4.350000000000001 }
    M4: { layer: 0, tau: 105196.18738232239, bias: 0.726 }
    S7: { rule: sigmoid, layer: 1, slope: 1.181875, bias: -2.66 }
    M5: { layer: 0, tau: 3483.3731503601193, bias: 0.20199999999999996 }
    S8: { rule: sigmoid, layer: 1, slope: 0.87825, bias: 3.6899999999999995 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: M1, to: M1, weight: -0.03755 }
    w2: { from: compass.1, to: M1, weight: -0.5750000000000002 }
    w3: { from: compass.3, to: M1, weight: 1.1500000000000004 }
    w4: { from: S1, to: left, weight: -1.87 }
    w5: { from: M3, to: S1, weight: 1.8399999999999999 }
    w6: { from: compass.1, to: S1, weight: 4.3149999999999995 }
    w7: { from: M2, to: S1, weight: 3.8000000000000007 }
    w8: { from: compass.1, to: S1, weight: 4.254999999999999 }
    w9: { from: M1, to: S1, weight: -1.7599999999999998 }
    w10: { from: M1, to: S1, weight: 4.505000000000001 }
    w11: { from: M2, to: M2, weight: 0.045649999999999996 }
    w12: { from: compass.1, to: M2, weight: 1.5350000000000001 }
    w13: { from: S2, to: left, weight: -0.9199999999999999 }
    w14: { from: M2, to: S2, weight: 0.7850000000000001 }
    w15: { from: compass.2, to: S2, weight: 1.8949999999999996 }
    w16: { from: M2, to: S2, weight: -0.6299999999999999 }
    w17: { from: compass.3, to: S2, weight: 1.545 }
    w18: { from: compass.2, to: S2, weight: 0.5700000000000003 }
    w19: { from: M1, to: S2, weight: 4.9 }
    w20: { from: M1, to: S2, weight: -0.8999999999999995 }
    w21: { from: M4, to: S2, weight: 0.39000000000000057 }
    w22: { from: compass.1, to: S2, weight: 3.1000000000000014 }
    w23: { from: S3, to: right, weight: 0.08000000000000007 }
    w24: { from: M2, to: S3, weight: -1.6849999999999996 }
    w25: { from: M1, to: S3, weight: 4.43 }
    w26: { from: S4, to: right, weight: -1.7599999999999998 }
    w27: { from: M3, to: S4, weight: -4.475 }
    w28: { from: M3, to: S4, weight: 4.5 }
    w29: { from: compass.3, to: S4, weight: -0.3200000000000003 }
    w30: { from: M3, to: M3, weight: -0.011200000000000002 }
    w31: { from: compass.3, to: M3, weight: 0.16499999999999915 }
    w32: { from: compass.2, to: M3, weight: 3.665000000000001 }
    w33: { from: compass.2, to: M3, weight: -4.1049999999999995 }
    w34: { from: compass.2, to: M3, weight: 0.41500000000000004 }
    w35: { from: S5, to: left, weight: 2.385 }
    w36: { from: M2, to: S5, weight: -3.715 }
    w37: { from: M2, to: S5, weight: 1.7149999999999999 }
    w38: { from: S6, to: right, weight: -3.915 }
    w39: { from: M3, to: S6, weight: -2.71 }
    w40: { from: M5, to: S6, weight: -2.945 }
    w41: { from: M4, to: M4, weight: 0.02545 }
    w42: { from: compass.1, to: M4, weight: -2.625 }
    w43: { from: S7, to: left, weight: -3.485 }
    w44: { from: M2, to: S7, weight: 2.344999999999999 }
    w45: { from: compass.2, to: S7, weight: 1.42 }
    w46: { from: compass.3, to: S7, weight: 1.6300000000000008 }
    w47: { from: M5, to: M5, weight: 0.03235 }
    w48: { from: compass.1, to: M5, weight: -3.5999999999999996 }
    w49: { from: compass.3, to: M5, weight: -0.33499999999999996 }
    w50: { from: compass.2, to: M5, weight: 0.9350000000000005 }
    w51: { from: compass.1, to: M5, weight: -1.835 }
    w52: { from: compass.2, to: M5, weight: -0.3149999999999995 }
    w53: { from: compass.1, to: M5, weight: -0.8849999999999998 }
    w54: { from: compass.1, to: M5, weight: -3.73 }
    w55: { from: compass.3, to: M5, weight: -1.955 }
    w56: { from: compass.3, to: M5, weight: -3.335 }
    w57: { from: compass.3, to: M5, weight: -3.73 }
    w58: { from: compass.3, to: M5, weight: -2.7300000000000004 }
    w59: { from: compass.1, to: M5, weight: -4.25 }
    w60: { from: S8, to: right, weight: 0.4300000000000006 }
    w61: { from: M2, to: S8, weight: 1.0550000000000006 }
    w62: { from: M2, to: S8, weight: 4.98 }
    w63: { from: M4, to: S8, weight: -2.8299999999999996 }
    w64: { from: M2, to: S8, weight: 4.73 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -623 -530 -725 -702 -443 -439 -442 -875 -207 -673 -594 -751 -914 -115 708 230 -106 -428 881 985 -288 -120 -993 -447 795 176 599 807 153 -147 -474 118 -746 939 650 914 -401 -31 -470 -603 674 -328 754 377 -597 -862 564 770 -992 627 329 -90 955 630 -652 892 10 -543 -947 -411 677 -24 983 90 847 434 -277 -622 960 -902 -929 -771 -926 221 382 666 -128 -496 179 -708 -987 691 -316 -492 -584 125 426 -374 63 368 -847 863 871 760 -941 851 -205 -352 -294 901 908 632 536 -907 629 -145 219 395 846 144 -786 -848 -385 830 -716 424 350 776 849 766 -106 397 -301 -327 -587 893 -745 217 -219 -422 479 -927 629 -209 913 -469 307 644 -908 -746 845 68 194 -423 339 420 -792 418 -997 361 839 760 -98 -749 -14 410 -34 950 -87 -184 679 157 -606 379 906 -126 -350 309 -577 114 -147 980 -179 -180 485 78 -837 620 -238 563 639 -601 823 -885 540 156 672 369 53 337 97 707 64 -69 591 -673 -449 -918 844 685 -996 -924 114 -391 620 941 676 -20 119 508 -893 16 635 -337 -255 886 -828 583 977 -79 687 -2 -803 -474 114 -352 57 -895 -2 900 -467 -64 794 -918 962 338 -774 351 -822 -410 -719 785 -990 -224 339 33 290 733 1 -821 33 83 -186 -708 661 -485 467 -103 332 -631 324 -263 229 -725 -286 769 -89 199 -518 -472 355 539 -967 261 -77 -975 658 629 564 477 930 -743 806 343 144 -478 -222 195 -481 -594 -249 -826 -507 -442 -80 472 673 -390 -736 -444 103 -34 -22 -238 864 940 432 289 372 -712 -677 146 -624 17 374 526 691 -655 -443 750 -554 -788 -829 838 -472 -455 870 -883 -783 -9 -542 306 -589 -728 -719 -589 384 511 363 426 509 -885 -525 221 272 -530 -532 479 604 -997 240 931 -87 -562 392 -451 670 347 -221 -809 -184 875 65 -532 568 -697 956 469 -633 284 -361 326 772 -685 526 -520 -720 443 749 137 607 -963 -104 727 -772 199 668 749 -636 888 4 -1 -651 -945 -648 -383 -736 -878 778 453 -851 -786 814 314 -658 -647 -155 -680 -69 -899 -51 -229 101 796 647 -777 -720 984 -67 331 187 -824 -367 175 -63 -885 -177 -787 -746 653 -391 738 -667 918 -746 851 -546 -427 -850 -440 -358 -611 -804 79 91 253 441 -640 529 925 17 -468 -487 -759 973 760 -282 738 -711 86 626 211 744 996 530 -566 971 946 -604 202 165 -372 768 -948 268 353 -663 701 -124 -972 -550 817 -801 -568 -896 657 -56 410 686 -517 243 630 280 -315 975 -688 -123 -548 916 -45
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
  - 1 1 15 14 15 1
