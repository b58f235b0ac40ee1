formatVersion: 1
scenario: haferlach-2007/marker-decoding
variant: random
replicate: 8
sets: []
found: { generation: 1, stage: 1 }
budget: { generations: 1, evaluations: 2, trials: 3, agentSteps: 15, restarts: 0, unscored: 0 }
pick: 15 1  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 0.28237500000000004, bias: 0.5649999999999995 }
    S2: { rule: sigmoid, layer: 1, slope: 0.29900000000000004, bias: 4.645 }
    M1: { layer: 0, tau: 12302.687708123822, bias: -1.774 }
    S3: { rule: sigmoid, layer: 1, slope: 0.7050000000000001, bias: -0.6850000000000005 }
    S4: { rule: sigmoid, layer: 1, slope: 1.629, bias: -3.325 }
    S5: { rule: sigmoid, layer: 1, slope: 1.752375, bias: 0.5250000000000004 }
    S6: { rule: sigmoid, layer: 1, slope: 1.533625, bias: 0.40499999999999936 }
    S7: { rule: sigmoid, layer: 1, slope: 0.44599999999999995, bias: -0.9299999999999997 }
    S8: { rule: sigmoid, layer: 1, slope: 1.719125, bias: 3.5 }
    S9: { rule: sigmoid, layer: 1, slope: 0.35062499999999996, bias: 1.1550000000000002 }
    S10: { rule: sigmoid, layer: 1, slope: 0.25, bias: 2.3649999999999993 }
    S11: { rule: sigmoid, layer: 1, slope: 1.643875, bias: 2.3899999999999997 }
    M2: { layer: 0, tau: 320.6269324505466, bias: -1.71 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: S1, to: right, weight: -2.98 }
    w2: { from: compass.1, to: S1, weight: -4.734999999999999 }
    w3: { from: compass.3, to: S1, weight: -1.1149999999999998 }
    w4: { from: compass.1, to: S1, weight: 1.29 }
    w5: { from: S2, to: left, weight: 0.8799999999999999 }
    w6: { from: M2, to: S2, weight: -0.46499999999999986 }
    w7: { from: M2, to: S2, weight: -1.0299999999999998 }
    w8: { from: M2, to: S2, weight: 1.505 }
    w9: { from: M2, to: S2, weight: -1.3850000000000002 }
    w10: { from: M1, to: S2, weight: -1.665 }
    w11: { from: compass.2, to: S2, weight: 4.719999999999999 }
    w12: { from: compass.3, to: S2, weight: -3.25 }
    w13: { from: M2, to: S2, weight: -1.3050000000000002 }
    w14: { from: M2, to: S2, weight: 3.17 }
    w15: { from: M2, to: S2, weight: 3.514999999999999 }
    w16: { from: M2, to: S2, weight: 2.744999999999999 }
    w17: { from: M1, to: S2, weight: 0.8250000000000002 }
    w18: { from: M2, to: S2, weight: 4.539999999999999 }
    w19: { from: M2, to: S2, weight: 1.08 }
    w20: { from: M1, to: M1, weight: -0.0009999999999999966 }
    w21: { from: compass.2, to: M1, weight: -3.865 }
    w22: { from: compass.1, to: M1, weight: -4.025 }
    w23: { from: S3, to: right, weight: 0.004999999999999005 }
    w24: { from: compass.2, to: S3, weight: -2.685 }
    w25: { from: M2, to: S3, weight: -1.92 }
    w26: { from: S4, to: left, weight: -0.6550000000000002 }
    w27: { from: M2, to: S4, weight: -0.5250000000000004 }
    w28: { from: compass.3, to: S4, weight: -4.694999999999999 }
    w29: { from: S5, to: left, weight: -3.465 }
    w30: { from: M1, to: S5, weight: 2.030000000000001 }
    w31: { from: M2, to: S5, weight: 4.924999999999999 }
    w32: { from: S6, to: left, weight: -2.45 }
    w33: { from: M1, to: S6, weight: -3.91 }
    w34: { from: compass.3, to: S6, weight: -0.28500000000000014 }
    w35: { from: S7, to: left, weight: 4.57 }
    w36: { from: compass.1, to: S7, weight: 3.375 }
    w37: { from: S8, to: right, weight: -2.6500000000000004 }
    w38: { from: M2, to: S8, weight: -0.8599999999999994 }
    w39: { from: M2, to: S8, weight: -4.275 }
    w40: { from: S9, to: right, weight: 4.68 }
    w41: { from: M2, to: S9, weight: 1.585 }
    w42: { from: compass.2, to: S9, weight: -3.3850000000000002 }
    w43: { from: M2, to: S9, weight: 0.7750000000000004 }
    w44: { from: compass.3, to: S9, weight: -2.0100000000000002 }
    w45: { from: S10, to: left, weight: 3.49 }
    w46: { from: M2, to: S10, weight: 0.17999999999999972 }
    w47: { from: M1, to: S10, weight: -4.32 }
    w48: { from: compass.2, to: S10, weight: -1.73 }
    w49: { from: M2, to: S10, weight: 3.994999999999999 }
    w50: { from: S11, to: right, weight: 0.3849999999999998 }
    w51: { from: compass.2, to: S11, weight: 2.5550000000000006 }
    w52: { from: M2, to: S11, weight: 0.8399999999999999 }
    w53: { from: M1, to: S11, weight: -0.5350000000000001 }
    w54: { from: M2, to: M2, weight: -0.0385 }
    w55: { from: compass.1, to: M2, weight: -3.185 }
    w56: { from: compass.1, to: M2, weight: 3.040000000000001 }
    w57: { from: compass.3, to: M2, weight: 3.629999999999999 }
    w58: { from: compass.3, to: M2, weight: 1.2250000000000005 }
    w59: { from: compass.3, to: M2, weight: 1.879999999999999 }
    w60: { from: compass.3, to: M2, weight: 1.9050000000000002 }
    w61: { from: compass.1, to: M2, weight: -2.3 }
    w62: { from: compass.3, to: M2, weight: 0.054999999999999716 }
    w63: { from: compass.3, to: M2, weight: 2.3150000000000004 }
    w64: { from: compass.3, to: M2, weight: 3.469999999999999 }
    w65: { from: compass.3, to: M2, weight: -2.3350000000000004 }
    w66: { from: compass.1, to: M2, weight: -4.885 }
    w67: { from: compass.3, to: M2, weight: -4.475 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 197 -136 973 677 -469 -452 -192 781 -248 -595 886 -333 -612 -997 490 -811 853 936 -557 -744 55 -76 -242 258 -459 699 750 -963 113 -879 -596 -894 -947 -396 -223 -793 258 -418 745 869 -759 -241 101 -944 929 -606 176 455 -93 290 -206 115 301 498 -277 829 -333 -585 944 -506 -650 359 -261 416 634 769 703 -25 549 926 165 586 908 66 216 -70 262 -218 637 460 -422 -100 -530 -456 -165 536 355 -348 -887 891 25 -878 285 -941 141 -716 861 45 -887 -865 -20 -216 -773 -405 -805 792 162 -985 586 -39 346 404 -728 945 166 -76 261 943 -281 -480 -137 -344 1 -736 -537 78 -384 252 -84 -437 -169 -949 662 624 -673 444 239 741 -517 -86 571 261 192 -334 79 248 438 -194 -152 -793 900 -78 547 -866 91 799 976 -328 -495 -879 -722 -762 362 -439 -758 89 979 653 -288 287 753 -288 546 -504 -45 886 783 -654 -150 758 -699 639 786 -470 13 -61 -498 306 -617 -212 -750 -538 -951 283 959 325 -153 331 224 -139 576 -665 808 -131 743 -105 -489 -939 -208 170 546 971 -54 593 975 -333 505 -518 337 -716 -879 -426 -803 -583 894 620 -620 -568 -18 -159 318 155 -178 741 59 -466 717 105 -855 -693 935 406 509 985 -438 -633 -550 628 172 -506 45 8 -948 -487 -678 25 -773 933 347 -547 -669 649 654 340 -218 -745 484 -425 -5 -255 407 575 133 341 111 846 467 81 -352 -490 854 -782 -443 -57 144 582 -122 -708 935 760 506 399 -47 -275 -716 995 -83 -306 705 -326 186 -882 823 -179 -196 797 -776 -186 -621 914 -916 675 -841 -758 -671 -826 409 862 550 -26 20 -794 -488 230 927 -346 510 99 982 675 277 -630 913 518 563 738 -240 -503 978 940 167 -679 889 684 679 700 -122 -530 733 -172 -172 -855 -76 -618 -384 786 -578 -704 -943 -713 323 597 -176 -745 -604 -221 823 -827 312 234 -157 -18 495 221 369 -282 -885 231 -359 936 -64 317 -601 -677 31 155 -343 -402 248 -268 -478 458 718 -814 850 653 -78 649 -813 -635 -586 -688 -722 21 -96 596 -1000 473 -93 698 555 36 876 -864 -704 -346 718 799 -658 -207 421 -78 -67 -849 905 637 593 478 -292 77 -727 511 420 168 845 -107 -108 -330 276 264 -845 -89 -851 -615 539 943 -783 335 432 189 785 343 -510 201 -961 510 -747 -855 -921 -770 -540 -637 -769 608 389 726 391 245 718 376 427 381 -673 -460 829 11 789 463 569 694 755 -467 -673 -977 651 -895 162 935 871 -856 551 530 -180 -810 813 -718 183 1000 145 229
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
