formatVersion: 1
scenario: haferlach-2007/marker-scaling
variant: default compass.count=6
replicate: 2
sets: []
found: { generation: 200, stage: 1 }
budget: { generations: 200, evaluations: 10000, trials: 161688, agentSteps: 53562537, restarts: 0, unscored: 0 }
pick: 0.0020733941662180134 0.64  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 1.330625, bias: 0.9250000000000007 }
    M1: { layer: 0, tau: 292415.23778433393, bias: -0.6280000000000001 }
    S2: { rule: sigmoid, layer: 1, slope: 0.845875, bias: -3.76 }
    S3: { rule: sigmoid, layer: 1, slope: 1.2335, bias: -4.88 }
    S4: { rule: sigmoid, layer: 1, slope: 1.465375, bias: -0.915 }
    S5: { rule: sigmoid, layer: 1, slope: 1.839, bias: 2.125 }
    S6: { rule: sigmoid, layer: 1, slope: 1.832, bias: 1.6950000000000003 }
    M2: { layer: 0, tau: 4149.54042634363, bias: 0.8980000000000001 }
    S7: { rule: sigmoid, layer: 1, slope: 1.6920000000000002, bias: 2.7249999999999996 }
    S8: { rule: sigmoid, layer: 1, slope: 1.118875, bias: 1.5 }
    S9: { rule: sigmoid, layer: 1, slope: 0.5720000000000001, bias: -3.185 }
    S10: { rule: sigmoid, layer: 1, slope: 1.838125, bias: 3.4250000000000007 }
    M3: { layer: 0, tau: 292415.23778433393, bias: -0.6280000000000001 }
    M4: { layer: 0, tau: 292415.23778433393, bias: -0.6280000000000001 }
    M5: { layer: 0, tau: 292415.23778433393, bias: -0.6280000000000001 }
    M6: { layer: 0, tau: 292415.23778433393, bias: -0.6280000000000001 }
    S11: { rule: sigmoid, layer: 1, slope: 1.330625, bias: 0.9250000000000007 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.3, to: S1, weight: -4.1499999999999995 }
    w2: { from: S1, to: left, weight: 3.629999999999999 }
    w3: { from: M4, to: S1, weight: -4.779999999999999 }
    w4: { from: compass.5, to: M1, weight: 4.050000000000001 }
    w5: { from: M1, to: M1, weight: -0.0221 }
    w6: { from: compass.5, to: M1, weight: -0.35499999999999954 }
    w7: { from: compass.3, to: M1, weight: -0.4500000000000002 }
    w8: { from: compass.1, to: S2, weight: 3.0299999999999994 }
    w9: { from: S2, to: right, weight: -0.04499999999999993 }
    w10: { from: compass.1, to: S2, weight: -1.6949999999999998 }
    w11: { from: M4, to: S2, weight: 1.7700000000000005 }
    w12: { from: M4, to: S2, weight: -4.48 }
    w13: { from: M2, to: S2, weight: 0.23499999999999943 }
    w14: { from: M5, to: S2, weight: 1.1350000000000007 }
    w15: { from: compass.2, to: S3, weight: 4.045000000000002 }
    w16: { from: S3, to: right, weight: -3.01 }
    w17: { from: compass.1, to: S3, weight: -1.875 }
    w18: { from: M1, to: S3, weight: 0.875 }
    w19: { from: compass.1, to: S3, weight: -0.2599999999999998 }
    w20: { from: M2, to: S3, weight: -0.9050000000000002 }
    w21: { from: compass.1, to: S3, weight: 0.9199999999999999 }
    w22: { from: M5, to: S3, weight: -0.5999999999999996 }
    w23: { from: M1, to: S3, weight: 4.824999999999999 }
    w24: { from: M3, to: S3, weight: -3.1 }
    w25: { from: M3, to: S3, weight: 3.045 }
    w26: { from: M4, to: S3, weight: 4.285 }
    w27: { from: compass.2, to: S4, weight: 4.530000000000001 }
    w28: { from: S4, to: right, weight: 4.399999999999999 }
    w29: { from: M3, to: S4, weight: 4.574999999999999 }
    w30: { from: compass.2, to: S5, weight: -2.1799999999999997 }
    w31: { from: S5, to: right, weight: -1.17 }
    w32: { from: M2, to: S5, weight: -1.7649999999999997 }
    w33: { from: compass.2, to: S6, weight: 2.115 }
    w34: { from: S6, to: left, weight: 4.505000000000001 }
    w35: { from: compass.6, to: S6, weight: 2.1399999999999997 }
    w36: { from: M5, to: S6, weight: -3.03 }
    w37: { from: compass.4, to: M2, weight: 0.1949999999999994 }
    w38: { from: M2, to: M2, weight: 0.045250000000000005 }
    w39: { from: compass.1, to: M2, weight: -0.8200000000000003 }
    w40: { from: compass.5, to: M2, weight: -0.5049999999999999 }
    w41: { from: compass.6, to: M2, weight: 1.08 }
    w42: { from: compass.3, to: S7, weight: -4.805 }
    w43: { from: S7, to: left, weight: -2.505 }
    w44: { from: M2, to: S7, weight: 4.9350000000000005 }
    w45: { from: M1, to: S7, weight: 2.0699999999999994 }
    w46: { from: M1, to: S7, weight: -0.4500000000000002 }
    w47: { from: compass.5, to: S8, weight: 4.299999999999999 }
    w48: { from: S8, to: right, weight: 1.5949999999999998 }
    w49: { from: compass.2, to: S8, weight: -3.265 }
    w50: { from: M5, to: S8, weight: -3.465 }
    w51: { from: compass.1, to: S8, weight: 1.0499999999999998 }
    w52: { from: compass.2, to: S8, weight: -3.25 }
    w53: { from: compass.2, to: S8, weight: -2.17 }
    w54: { from: compass.4, to: S9, weight: 2.2299999999999995 }
    w55: { from: S9, to: left, weight: 1.2749999999999995 }
    w56: { from: compass.6, to: S9, weight: -1 }
    w57: { from: compass.5, to: S9, weight: -4.53 }
    w58: { from: compass.2, to: S9, weight: 2.2250000000000005 }
    w59: { from: compass.2, to: S9, weight: -0.7000000000000002 }
    w60: { from: M2, to: S9, weight: 0.75 }
    w61: { from: compass.4, to: S10, weight: 3.4299999999999997 }
    w62: { from: S10, to: left, weight: -0.8100000000000005 }
    w63: { from: M5, to: S10, weight: -3.4000000000000004 }
    w64: { from: compass.4, to: S10, weight: -0.7450000000000001 }
    w65: { from: M3, to: S10, weight: -0.5549999999999997 }
    w66: { from: compass.6, to: S10, weight: -2.115 }
    w67: { from: M3, to: S10, weight: -1.4300000000000002 }
    w68: { from: compass.1, to: M3, weight: 4.050000000000001 }
    w69: { from: M3, to: M3, weight: -0.0221 }
    w70: { from: compass.2, to: M4, weight: 4.050000000000001 }
    w71: { from: M4, to: M4, weight: -0.0221 }
    w72: { from: compass.3, to: M5, weight: 4.050000000000001 }
    w73: { from: M5, to: M5, weight: -0.0221 }
    w74: { from: compass.6, to: M6, weight: 4.050000000000001 }
    w75: { from: M6, to: M6, weight: -0.0221 }
    w76: { from: compass.6, to: S11, weight: -4.1499999999999995 }
    w77: { from: S11, to: left, weight: 3.629999999999999 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 535 -643 -789 79 -317 235 185 -830 726 21 -956 570 822 681 896 157 36 -313 -188 77 -709 -581 595 733 -314 810 -442 654 -71 -60 -90 782 -523 -248 -648 -151 -315 371 852 539 -522 -24 682 106 -306 369 111 805 -712 -319 -752 606 -9 -964 -339 -34 354 14 -896 491 47 204 227 -49 -748 75 680 27 -348 -7 215 437 -636 -593 585 -920 488 8 503 -48 937 -222 -495 -922 -147 -224 -451 885 -489 540 -430 124 -976 809 -602 -946 -375 739 175 -891 -52 485 -181 -976 184 243 -120 671 965 -315 -620 -157 609 -35 857 822 512 835 622 859 301 886 -474 389 -183 906 880 -185 915 -249 262 -897 -552 294 -593 -671 844 683 912 -555 183 787 44 740 52 364 -257 625 -780 -826 84 325 -734 879 487 682 703 -360 854 -859 735 -625 816 425 -436 -234 583 -353 473 -668 -31 136 -13 -46 -951 -474 123 -94 -154 584 -313 694 718 99 53 667 -430 815 66 903 -502 -938 -812 -803 -473 651 776 -523 231 612 311 -768 -660 445 478 -944 -173 943 869 836 -388 -576 555 -430 -140 -494 649 -507 150 842 -832 461 219 -364 808 339 423 901 -440 428 233 -606 892 22 794 618 927 223 -941 -388 886 42 -267 -61 181 -12 -139 -233 -810 -198 915 276 -268 -519 562 -300 479 -67 849 45 470 332 -625 817 -111 -18 372 467 710 856 -629 415 -720 682 -718 428 -50 690 696 976 901 -508 417 311 -683 245 -191 449 39 905 -833 -164 395 -101 713 216 -868 -546 133 873 -428 4 -889 -244 -224 648 545 -961 -501 613 987 803 414 637 -90 877 252 122 128 330 -719 450 423 -7 300 860 319 -786 -653 278 -693 -975 210 -821 -650 -884 -434 562 640 -758 -429 -724 713 -259 -710 -4 96 441 -618 207 44 966 247 557 -953 883 -487 153 -283 -193 -427 -538 146 -31 837 -654 -730 -982 -260 -1 -275 496 -326 -851 802 300 824 330 925 -986 -799 -155 263 -632 -637 446 255 -390 -200 -503 -906 -802 445 -887 -140 375 150 553 -28 -147 47 -612 -790 522 822 12 230 -241 580 -380 692 864 956 533 61 -884 -479 -568 615 272 -654 262 885 462 -78 -491 -68 191 554 373 -598 -36 -828 -952 700 214 311 -323 -961 937 729 -439 -388 -198 481 746 45 -591 128 894 -418 762 -351 -693 838 -549 -275 16 815 685 686 -162 169 -680 -563 -149 -326 -111 -371 -423 -132 -286 -828 642 598 321 -89 57 906 956 -629 -338 649 854 837 625 -602 -738 -552 -87 533 367 865 -190 902 508 847 -126 547 197
settings:
  body: ideal
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 6
  compass.directions: "[60, 180, 300]"
  compass.noise: 0
  compass.noiseShape: gaussian
  encoding: marker
  encoding.length: 500
  encoding.modulus: 10
  evolution.checkEvery: 20
  evolution.generations: 200
  evolution.prefix: 1
  evolution.ranges.neuron.bias: "[-2, 2]"
  evolution.ranges.neuron.tau: "[100, 1e6]"
  evolution.ranges.sigmoid.bias: "[-5, 5]"
  evolution.ranges.sigmoid.slope: "[0.25, 2]"
  evolution.ranges.weight: "[-5, 5]"
  evolution.replicates: 4
  evolution.solved: 0.9
  evolution.stages: ""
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
  encoding marker: 0ee759f22aabba60
  engine: 069f1b842771bbae
  fitness heading-integral: 679e6b47ba2f44dc
  hardware ideal: 926cac62a8e34b5b
  neuron memory: 6035d280c2c3a6c7
  selection local-tournament: 20c30ad57899755d
  sensor direction-cells: f5ae1d1b56850de4
  task waypoints: f15164cadc6898a2
checks:  # generation, stage, best and median fitness, then fitness and success on the fixed trials
  - 1 1 0.0010420827866106457 0.0007856258959229455 0.0009985386396425954 0.045
  - 20 1 0.0016379847901219777 0.001241504741952224 0.001305622575349164 0.24
  - 40 1 0.0019306477559560807 0.0016130593233343459 0.0014752263960859607 0.34
  - 60 1 0.001985968476530248 0.001821174691661141 0.0013990782071682942 0.29
  - 80 1 0.0014122712081247788 0.0011892151471764032 0.0015434771465503796 0.39
  - 100 1 0.0018490927230546302 0.00156942450028015 0.0015342143277623402 0.415
  - 120 1 0.0033153522855980714 0.0026134167912445754 0.0016707461718950128 0.41
  - 140 1 0.0016291513851921906 0.0014223007091101404 0.001569772366106996 0.49
  - 160 1 0.0020988626687936146 0.0018622666456585694 0.001690592444117909 0.415
  - 180 1 0.0020489336375136475 0.0018882216447350245 0.0013943126607136316 0.235
  - 200 1 0.0020577569738869125 0.0015498594371657279 0.002103160586964216 0.615
