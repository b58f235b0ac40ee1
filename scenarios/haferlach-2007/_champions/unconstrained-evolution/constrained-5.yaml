formatVersion: 1
scenario: haferlach-2007/unconstrained-evolution
variant: constrained
replicate: 5
sets: []
found: { generation: 40, stage: 1 }
budget: { generations: 40, evaluations: 2000, trials: 32408, agentSteps: 10706428, restarts: 0, unscored: 0 }
pick: 0.0027799152150863836 0.985  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 208929.6130854042, bias: -1.502 }
    M2: { layer: 0, tau: 1479.1083881682073, bias: -1.934 }
    S1: { rule: sigmoid, layer: 1, slope: 0.831, bias: -3.205 }
    S2: { rule: sigmoid, layer: 1, slope: 1.215125, bias: -2.05 }
    S3: { rule: sigmoid, layer: 1, slope: 1.93, bias: -4.945 }
    M3: { layer: 0, tau: 60534.08747539139, bias: -0.46399999999999997 }
    S4: { rule: sigmoid, layer: 1, slope: 0.910625, bias: 0.835 }
    M4: { layer: 0, tau: 86696.18757582165, bias: 0.04999999999999982 }
    S5: { rule: sigmoid, layer: 1, slope: 0.607, bias: -3.6799999999999997 }
    S6: { rule: sigmoid, layer: 1, slope: 1.75325, bias: -2.0250000000000004 }
    S7: { rule: sigmoid, layer: 1, slope: 1.48025, bias: 1.790000000000001 }
    M5: { layer: 0, tau: 208929.6130854042, bias: -1.502 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.2, to: M1, weight: 2.295 }
    w2: { from: M1, to: M1, weight: -0.004749999999999996 }
    w3: { from: compass.3, to: M1, weight: -1.1149999999999998 }
    w4: { from: compass.3, to: M2, weight: 0.7149999999999999 }
    w5: { from: M2, to: M2, weight: -0.007350000000000003 }
    w6: { from: compass.2, to: M2, weight: -0.4450000000000003 }
    w7: { from: compass.3, to: M2, weight: -3.15 }
    w8: { from: compass.3, to: M2, weight: 4.5 }
    w9: { from: compass.2, to: M2, weight: -1.37 }
    w10: { from: compass.1, to: S1, weight: 1.4700000000000006 }
    w11: { from: S1, to: right, weight: -3.8850000000000002 }
    w12: { from: M3, to: S1, weight: 2.9499999999999993 }
    w13: { from: M2, to: S1, weight: -3.02 }
    w14: { from: M5, to: S1, weight: -0.8849999999999998 }
    w15: { from: M5, to: S1, weight: -3.96 }
    w16: { from: M1, to: S1, weight: 4.605 }
    w17: { from: compass.2, to: S1, weight: 4.084999999999999 }
    w18: { from: compass.3, to: S2, weight: 2.2199999999999998 }
    w19: { from: S2, to: right, weight: 0.4950000000000001 }
    w20: { from: M2, to: S2, weight: 3.375 }
    w21: { from: compass.1, to: S2, weight: -1.185 }
    w22: { from: M1, to: S2, weight: -1.4100000000000001 }
    w23: { from: M5, to: S2, weight: -2.7950000000000004 }
    w24: { from: M5, to: S2, weight: 0.9050000000000002 }
    w25: { from: compass.3, to: S2, weight: -2.285 }
    w26: { from: M4, to: S2, weight: 4.815000000000001 }
    w27: { from: M1, to: S2, weight: -3.225 }
    w28: { from: compass.2, to: S3, weight: -0.41999999999999993 }
    w29: { from: S3, to: right, weight: -4.2 }
    w30: { from: M4, to: S3, weight: -4.4 }
    w31: { from: M4, to: S3, weight: 4.955 }
    w32: { from: compass.3, to: S3, weight: 0.9699999999999998 }
    w33: { from: compass.1, to: S3, weight: -1.7649999999999997 }
    w34: { from: M5, to: S3, weight: 3.789999999999999 }
    w35: { from: compass.2, to: M3, weight: 2.3 }
    w36: { from: M3, to: M3, weight: 0.008699999999999992 }
    w37: { from: compass.3, to: M3, weight: 4.844999999999999 }
    w38: { from: compass.3, to: M3, weight: -1.5749999999999997 }
    w39: { from: compass.2, to: M3, weight: 1.870000000000001 }
    w40: { from: compass.2, to: M3, weight: 3.3949999999999996 }
    w41: { from: compass.1, to: S4, weight: 2.2699999999999996 }
    w42: { from: S4, to: right, weight: 1.0650000000000004 }
    w43: { from: M2, to: S4, weight: -0.45999999999999996 }
    w44: { from: M3, to: S4, weight: -1.0999999999999996 }
    w45: { from: M4, to: S4, weight: -0.27500000000000036 }
    w46: { from: M1, to: S4, weight: 2.835 }
    w47: { from: M3, to: S4, weight: -1.1099999999999999 }
    w48: { from: M2, to: S4, weight: -3.725 }
    w49: { from: compass.3, to: M4, weight: 4.365 }
    w50: { from: M4, to: M4, weight: 0.04299999999999999 }
    w51: { from: compass.2, to: M4, weight: -4.555 }
    w52: { from: compass.3, to: M4, weight: -2.8100000000000005 }
    w53: { from: compass.3, to: M4, weight: -1.4000000000000004 }
    w54: { from: compass.1, to: M4, weight: 4.525 }
    w55: { from: compass.2, to: M4, weight: -0.9950000000000001 }
    w56: { from: compass.2, to: M4, weight: -1.295 }
    w57: { from: compass.3, to: M4, weight: -3.6149999999999998 }
    w58: { from: compass.2, to: M4, weight: 0.7850000000000001 }
    w59: { from: compass.3, to: M4, weight: -0.23000000000000043 }
    w60: { from: compass.1, to: M4, weight: 3.9749999999999996 }
    w61: { from: compass.3, to: M4, weight: 2.0950000000000006 }
    w62: { from: compass.3, to: M4, weight: -3.93 }
    w63: { from: compass.2, to: S5, weight: 2.49 }
    w64: { from: S5, to: right, weight: 4.545 }
    w65: { from: compass.1, to: S5, weight: 1.8049999999999997 }
    w66: { from: compass.1, to: S5, weight: -4.925 }
    w67: { from: compass.1, to: S5, weight: 0.40499999999999936 }
    w68: { from: compass.2, to: S5, weight: 1.08 }
    w69: { from: M2, to: S5, weight: -4.205 }
    w70: { from: M1, to: S5, weight: 4.465 }
    w71: { from: compass.1, to: S6, weight: -1.145 }
    w72: { from: S6, to: right, weight: 2.8449999999999998 }
    w73: { from: M1, to: S6, weight: 1.4849999999999994 }
    w74: { from: M4, to: S6, weight: -2.8949999999999996 }
    w75: { from: M2, to: S6, weight: -4.885 }
    w76: { from: M3, to: S6, weight: 4.050000000000001 }
    w77: { from: compass.1, to: S6, weight: 2.25 }
    w78: { from: compass.2, to: S6, weight: -3.835 }
    w79: { from: compass.3, to: S7, weight: -1.1099999999999999 }
    w80: { from: S7, to: left, weight: -3.075 }
    w81: { from: M1, to: S7, weight: -2.2299999999999995 }
    w82: { from: M1, to: S7, weight: -1 }
    w83: { from: compass.3, to: S7, weight: -4.305 }
    w84: { from: compass.1, to: S7, weight: -0.6050000000000004 }
    w85: { from: compass.1, to: S7, weight: -3.76 }
    w86: { from: M4, to: S7, weight: -3.3800000000000003 }
    w87: { from: compass.1, to: M5, weight: 2.295 }
    w88: { from: M5, to: M5, weight: -0.004749999999999996 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 267 513 205 -859 -770 438 373 -453 -147 725 -802 -618 -577 -567 121 760 298 962 61 -203 630 475 311 -608 -309 683 370 -924 -189 21 -386 392 51 -886 -304 660 -751 459 -95 365 -223 22 -148 -58 698 774 -541 -958 -190 392 650 -915 84 291 876 -290 -430 231 462 22 -338 -970 -538 534 -660 -77 -72 -412 -764 -326 157 11 -51 -134 -80 -433 553 501 892 -382 -711 337 255 512 860 -146 -518 148 321 -909 654 -415 -967 143 -147 -72 -89 887 -630 468 900 116 -274 592 161 895 -489 -336 -641 294 -777 366 590 911 -604 -309 -177 -311 -792 255 921 -656 817 202 -88 -709 707 683 103 -410 444 99 964 675 -936 -237 93 -282 -42 -559 -140 181 -440 -457 566 963 130 -645 810 -888 -294 869 -639 751 -99 920 -989 -84 -840 639 -880 660 991 -509 194 -803 -353 -167 758 -427 -628 -304 -794 -813 163 65 765 -609 312 653 452 -743 -252 -340 951 -795 134 391 -232 460 174 751 969 720 -315 -157 374 -57 679 -659 -468 -616 143 811 837 -761 -245 167 454 213 839 -92 528 -220 614 -55 147 567 506 -222 999 -745 -418 948 597 161 -480 467 469 25 873 860 -59 -911 970 -562 734 -280 -809 905 238 -199 197 -259 583 -723 -264 157 485 -46 -470 795 823 419 793 -786 -545 562 -322 -323 -771 593 -170 994 -397 -698 -813 859 -841 -393 -95 -286 79 950 491 -906 -443 542 -55 514 58 -485 -550 796 544 433 403 110 -39 -48 -503 -990 27 -471 -490 -109 -311 7 -367 -757 -680 -480 322 -800 542 44 -768 -658 688 -242 72 -689 49 -588 19 -375 45 -239 424 -247 -592 -736 498 909 -865 361 -926 -985 -943 81 -696 216 821 -841 31 893 -87 952 189 221 -93 962 -489 -104 -377 -48 -584 -137 126 -391 -410 163 461 -913 562 298 477 -709 800 -717 718 -405 -229 569 45 297 568 -579 764 -977 519 810 -863 450 -704 -767 702 987 63 -662 894 -843 540 -808 -913 -793 -177 -646 -493 -490 -964 -360 33 -665 -308 822 -671 -74 232 500 -367 54 546 937 -326 -945 158 -55 -684 -637 919 -372 -891 -144 623 -574 74 78 635 562 388 -31 -771 -225 -461 604 105 -375 -163 -564 993 -864 -203 32 -828 -626 368 -937 600 -715 -876 -76 -193 160 9 335 -447 624 -557 -475 -146 -828 -496 -146 -617 881 508 705 -86 -378 -535 -675 517 -365 453 -84 120 -45 670 -603 -914 737 347 -845 448 -209 236 894 406 358 -222 -615 88 -446 13 -200 -410 -861 -903 -121 -893 -752 573 -676 -238 -4 415 422 -71 216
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
  encoding.length: 500
  encoding.modulus: 10
  evolution.checkEvery: 20
  evolution.generations: 3000
  evolution.prefix: 1
  evolution.ranges.neuron.bias: "[-2, 2]"
  evolution.ranges.neuron.tau: "[100, 1e6]"
  evolution.ranges.sigmoid.bias: "[-5, 5]"
  evolution.ranges.sigmoid.slope: "[0.25, 2]"
  evolution.ranges.weight: "[-5, 5]"
  evolution.replicates: 5
  evolution.solved: 0.9
  evolution.stages: homing
  evolution.stages.homing.untilSuccess: 0.97
  evolution.trials: 16
  fitness: heading-integral
  neuron: memory
  numericsVersion: 1
  seed: 1
  selection: local-tournament
  selection.population: 50
  selection.reach: 4
  step: 1
  task: waypoints
  task.extent: 100
  task.grace: 30
  task.homingLimit: 1.5
  task.nestRadius: 3
  task.nestShare: 0.1
  task.waypoints: 2
  trials: 1000
code:
  contracts: 31c2470151802cb5
  encoding marker: 3db7b85108936512
  engine: 069f1b842771bbae
  fitness heading-integral: 679e6b47ba2f44dc
  hardware ideal: 926cac62a8e34b5b
  neuron memory: 6035d280c2c3a6c7
  selection local-tournament: 20c30ad57899755d
  sensor direction-cells: f5ae1d1b56850de4
  task waypoints: f15164cadc6898a2
checks:  # generation, stage, best and median fitness, then fitness and success on the fixed trials
  - 1 1 0.001319214254174059 0.0007147118016417554 0.0013033398151947265 0.225
  - 20 1 0.002641848508444257 0.0009741668014804924 0.002715423482383849 0.765
  - 40 1 0.0027749485544588523 0.0021569998665732417 0.0030289982014706503 0.97
