formatVersion: 1
scenario: haferlach-2007/marker-decoding
variant: random
replicate: 1
sets: []
found: { generation: 1, stage: 1 }
budget: { generations: 1, evaluations: 2, trials: 3, agentSteps: 15, restarts: 0, unscored: 0 }
pick: 15 1  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 1.2466249999999999, bias: 3.415000000000001 }
    S2: { rule: sigmoid, layer: 1, slope: 1.640375, bias: 2.995 }
    S3: { rule: sigmoid, layer: 1, slope: 1.320125, bias: 0.9350000000000005 }
    S4: { rule: sigmoid, layer: 1, slope: 0.576375, bias: 3.754999999999999 }
    M1: { layer: 0, tau: 2387.8112829131787, bias: 0.9820000000000002 }
    M2: { layer: 0, tau: 8472.27414140597, bias: -0.31800000000000006 }
    M3: { layer: 0, tau: 3311.311214825913, bias: -1.89 }
    S5: { rule: sigmoid, layer: 1, slope: 1.885375, bias: -0.39999999999999947 }
    S6: { rule: sigmoid, layer: 1, slope: 1.810125, bias: -0.8200000000000003 }
    S7: { rule: sigmoid, layer: 1, slope: 1.52575, bias: -2.545 }
    S8: { rule: sigmoid, layer: 1, slope: 1.77775, bias: -3.4050000000000002 }
    M4: { layer: 0, tau: 3019.9517204020162, bias: 0.8479999999999999 }
    S9: { rule: sigmoid, layer: 1, slope: 0.30687499999999995, bias: 1.870000000000001 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: S1, to: right, weight: -1.4249999999999998 }
    w2: { from: M1, to: S1, weight: -1.2199999999999998 }
    w3: { from: M1, to: S1, weight: 1.1050000000000004 }
    w4: { from: S2, to: right, weight: 3.49 }
    w5: { from: M4, to: S2, weight: -0.16500000000000004 }
    w6: { from: S3, to: left, weight: 3.7300000000000004 }
    w7: { from: compass.2, to: S3, weight: -2.625 }
    w8: { from: compass.1, to: S3, weight: 1.5249999999999995 }
    w9: { from: M2, to: S3, weight: 4.470000000000001 }
    w10: { from: M3, to: S3, weight: -2.385 }
    w11: { from: S4, to: right, weight: -4.295 }
    w12: { from: compass.1, to: S4, weight: -0.3849999999999998 }
    w13: { from: M2, to: S4, weight: -0.6850000000000005 }
    w14: { from: M1, to: S4, weight: -0.3799999999999999 }
    w15: { from: compass.2, to: S4, weight: -3.4000000000000004 }
    w16: { from: M1, to: S4, weight: 4.470000000000001 }
    w17: { from: compass.2, to: S4, weight: 4.355 }
    w18: { from: M2, to: S4, weight: -2.045 }
    w19: { from: M1, to: S4, weight: -0.9550000000000001 }
    w20: { from: M1, to: M1, weight: 0.004800000000000005 }
    w21: { from: compass.1, to: M1, weight: -2.665 }
    w22: { from: compass.1, to: M1, weight: 1.2149999999999999 }
    w23: { from: compass.1, to: M1, weight: -1.5600000000000005 }
    w24: { from: compass.1, to: M1, weight: -4.53 }
    w25: { from: compass.3, to: M1, weight: -2.2199999999999998 }
    w26: { from: compass.2, to: M1, weight: 0.35499999999999954 }
    w27: { from: compass.3, to: M1, weight: -4.3149999999999995 }
    w28: { from: compass.1, to: M1, weight: -1.7199999999999998 }
    w29: { from: M2, to: M2, weight: 0.015749999999999993 }
    w30: { from: compass.3, to: M2, weight: 1.6150000000000002 }
    w31: { from: compass.3, to: M2, weight: -3.9450000000000003 }
    w32: { from: compass.3, to: M2, weight: 1.3949999999999996 }
    w33: { from: compass.1, to: M2, weight: 4.239999999999998 }
    w34: { from: compass.3, to: M2, weight: -3.255 }
    w35: { from: compass.3, to: M2, weight: 1.4299999999999997 }
    w36: { from: compass.2, to: M2, weight: 2.0250000000000004 }
    w37: { from: compass.3, to: M2, weight: -3.4499999999999997 }
    w38: { from: compass.2, to: M2, weight: 0.3149999999999995 }
    w39: { from: compass.2, to: M2, weight: 2.8049999999999997 }
    w40: { from: compass.1, to: M2, weight: 4.23 }
    w41: { from: M3, to: M3, weight: -0.0035499999999999954 }
    w42: { from: compass.3, to: M3, weight: -3.915 }
    w43: { from: S5, to: right, weight: -3.225 }
    w44: { from: M2, to: S5, weight: 4.545 }
    w45: { from: compass.2, to: S5, weight: 1.3399999999999999 }
    w46: { from: S6, to: right, weight: 1.1150000000000002 }
    w47: { from: M4, to: S6, weight: 3.1499999999999986 }
    w48: { from: compass.3, to: S6, weight: -2.7600000000000002 }
    w49: { from: M2, to: S6, weight: 0.3249999999999993 }
    w50: { from: S7, to: left, weight: 1.835 }
    w51: { from: M2, to: S7, weight: -2.0100000000000002 }
    w52: { from: M4, to: S7, weight: 3.1000000000000014 }
    w53: { from: S8, to: right, weight: 1.4700000000000006 }
    w54: { from: M2, to: S8, weight: 1.0350000000000001 }
    w55: { from: M2, to: S8, weight: 0.5400000000000009 }
    w56: { from: M2, to: S8, weight: -3.9450000000000003 }
    w57: { from: M2, to: S8, weight: -2.885 }
    w58: { from: compass.2, to: S8, weight: -4.050000000000001 }
    w59: { from: M1, to: S8, weight: -0.8950000000000005 }
    w60: { from: compass.3, to: S8, weight: -4.605 }
    w61: { from: M4, to: M4, weight: -0.004749999999999996 }
    w62: { from: compass.2, to: M4, weight: -2.425 }
    w63: { from: compass.1, to: M4, weight: 3.6549999999999994 }
    w64: { from: compass.2, to: M4, weight: 0.585 }
    w65: { from: compass.2, to: M4, weight: 2.735000000000001 }
    w66: { from: compass.2, to: M4, weight: -4.21 }
    w67: { from: compass.2, to: M4, weight: 4.164999999999999 }
    w68: { from: S9, to: right, weight: -0.4500000000000002 }
    w69: { from: M1, to: S9, weight: 0.019999999999999574 }
    w70: { from: M1, to: S9, weight: -4.965 }
    w71: { from: compass.2, to: S9, weight: -4.255 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 227 -716 -396 749 905 -392 173 -402 682 -885 479 -276 32 -416 -713 641 928 824 139 683 -234 -285 436 -244 591 221 -458 71 -656 611 358 28 -622 278 392 -207 -216 -849 469 655 589 599 -120 698 726 -33 517 812 -155 605 -416 -248 -728 -178 305 -34 -716 -97 -787 -498 -738 -642 290 -821 -522 95 -610 578 -714 433 944 -921 -787 -493 23 133 54 5 -551 -484 -205 369 300 -919 -453 713 485 -302 -703 511 79 -568 580 -698 -237 -516 -791 -106 -70 743 206 221 270 -272 223 187 698 746 -617 -525 -972 305 -153 894 149 -477 -468 341 697 114 -627 751 -271 -859 -854 -77 -6 -137 353 -76 -774 -680 563 894 -566 871 10 -409 528 -191 366 -108 550 -717 -919 -809 51 -311 491 617 96 -770 -533 -927 243 -433 -312 -663 -906 864 -444 -283 71 588 -863 -727 -344 -701 302 702 954 -153 -457 444 -41 -426 534 -6 643 428 -967 -905 -159 306 405 -75 -438 -735 151 -376 -557 -89 -923 -262 703 -528 695 841 -593 -429 -36 -159 520 315 848 323 628 -789 589 279 -750 848 946 -651 788 286 -45 405 900 -690 66 63 200 561 -352 846 -411 452 429 -335 -40 -161 327 -386 -298 811 -951 -143 -240 -945 731 -71 858 -783 28 952 -362 -659 261 714 250 -748 -457 -408 68 -419 213 -52 93 -79 -941 -867 912 445 -699 -267 648 -348 351 -823 -207 -207 512 -831 -714 818 -17 194 -288 -795 22 309 -738 651 605 868 869 -80 177 -645 -314 909 -562 268 -308 35 -761 377 -594 484 -856 -866 -90 -986 889 449 793 912 -995 905 844 -330 91 746 -668 379 -793 -965 -760 -993 -314 530 270 -766 136 -734 -206 556 256 774 278 963 -435 -484 -965 -130 -282 636 633 -23 -236 -69 864 430 783 -164 -104 223 900 630 -542 -552 -211 65 -902 -808 -710 38 -432 -51 505 -440 180 -650 -453 -443 -946 250 -393 537 292 -511 751 -38 624 -982 -21 -930 -436 -129 9 -484 458 -509 -86 367 -96 -402 811 620 -567 -988 -880 814 -785 174 -860 475 -704 -393 38 569 777 -214 -46 38 -214 641 507 584 746 -681 -517 294 -187 207 86 108 25 -789 -6 -577 -574 -810 333 -179 -425 -921 62 -726 -85 -128 -603 -387 451 -584 883 -260 424 831 -95 277 -485 -912 731 155 117 167 547 21 -842 -249 833 -610 -198 -565 726 -635 -104 442 -71 -783 -162 657 -939 987 676 -935 374 241 -90 614 4 448 -993 -732 -851 -221 642 -580 918 467 727 -651 -323 488 -444 789 631 230 588 745 284 -579 -121 213 -200 938 255 729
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
  - 1 1 15 12 15 1
