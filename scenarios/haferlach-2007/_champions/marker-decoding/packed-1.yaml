formatVersion: 1
scenario: haferlach-2007/marker-decoding
variant: packed
replicate: 1
sets: []
found: { generation: 6400, stage: 1 }
budget: { generations: 10000, evaluations: 100000, trials: 96357, agentSteps: 541004, restarts: 0, unscored: 0 }
pick: 39 1  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 0.3935, bias: -1.025 }
    S2: { rule: sigmoid, layer: 1, slope: 1.1425, bias: 3.9700000000000006 }
    S3: { rule: sigmoid, layer: 1, slope: 0.805625, bias: 4.640000000000001 }
    S4: { rule: sigmoid, layer: 1, slope: 1.330625, bias: -1.4100000000000001 }
    S5: { rule: sigmoid, layer: 1, slope: 0.455625, bias: 0.9750000000000005 }
    M1: { layer: 0, tau: 494.31068698683544, bias: -1.572 }
    M2: { layer: 0, tau: 35809.643710263656, bias: 1.8399999999999999 }
    S6: { rule: sigmoid, layer: 1, slope: 0.5545, bias: -2.36 }
    S7: { rule: sigmoid, layer: 1, slope: 0.968375, bias: -1.85 }
    S8: { rule: sigmoid, layer: 1, slope: 1.687625, bias: 2.7 }
    M3: { layer: 0, tau: 83176.37711026715, bias: 1.956 }
    S9: { rule: sigmoid, layer: 1, slope: 0.896625, bias: 0.625 }
    S10: { rule: sigmoid, layer: 1, slope: 1.1328749999999999, bias: 4.535 }
    S11: { rule: sigmoid, layer: 1, slope: 0.38912500000000005, bias: 0.4249999999999998 }
    S12: { rule: sigmoid, layer: 1, slope: 0.676125, bias: 3.1850000000000005 }
    M4: { layer: 0, tau: 1986.0949173573722, bias: 0.46999999999999975 }
    S13: { rule: sigmoid, layer: 1, slope: 0.705875, bias: 4.815000000000001 }
    S14: { rule: sigmoid, layer: 1, slope: 1.3533750000000002, bias: 4.055 }
    S15: { rule: sigmoid, layer: 1, slope: 0.7268749999999999, bias: -2.1950000000000003 }
    S16: { rule: sigmoid, layer: 1, slope: 0.49062500000000003, bias: -2.705 }
    M5: { layer: 0, tau: 2818.382931264455, bias: 0.4079999999999999 }
    M6: { layer: 0, tau: 907820.5301781873, bias: -1.74 }
    S17: { rule: sigmoid, layer: 1, slope: 1.29125, bias: -2.0300000000000002 }
    M7: { layer: 0, tau: 47643.098680541596, bias: 0.11399999999999988 }
    S18: { rule: sigmoid, layer: 1, slope: 0.8143750000000001, bias: -0.009999999999999787 }
    S19: { rule: sigmoid, layer: 1, slope: 1.432125, bias: 2.1799999999999997 }
    M8: { layer: 0, tau: 669.8846094165266, bias: 0.3460000000000001 }
    S20: { rule: sigmoid, layer: 1, slope: 0.642875, bias: 4.23 }
    M9: { layer: 0, tau: 226986.48518838236, bias: 0.8359999999999999 }
    S21: { rule: sigmoid, layer: 1, slope: 0.30949999999999994, bias: -1.35 }
    M10: { layer: 0, tau: 3819.4427084004674, bias: -1.66 }
    M11: { layer: 0, tau: 71449.63260755136, bias: 0.8919999999999999 }
    M12: { layer: 0, tau: 392644.9353996007, bias: -1.374 }
    M13: { layer: 0, tau: 118576.87481671604, bias: -0.6739999999999999 }
    S22: { rule: sigmoid, layer: 1, slope: 1.42775, bias: 0.14000000000000057 }
    S23: { rule: sigmoid, layer: 1, slope: 1.985125, bias: -4.545 }
    M14: { layer: 0, tau: 373.25015779572067, bias: -1.226 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: S1, to: left, weight: -3.8200000000000003 }
    w2: { from: M3, to: S1, weight: 4.775 }
    w3: { from: S2, to: left, weight: -0.5700000000000003 }
    w4: { from: M1, to: S2, weight: -3.16 }
    w5: { from: S3, to: left, weight: -3.175 }
    w6: { from: compass.1, to: S3, weight: -3.5749999999999997 }
    w7: { from: S4, to: left, weight: 3.375 }
    w8: { from: M2, to: S4, weight: 3.2699999999999996 }
    w9: { from: S5, to: left, weight: 3.049999999999999 }
    w10: { from: M9, to: S5, weight: 4.779999999999999 }
    w11: { from: M5, to: S5, weight: -4.165 }
    w12: { from: M1, to: M1, weight: 0.03635 }
    w13: { from: compass.1, to: M1, weight: 0.22000000000000064 }
    w14: { from: compass.3, to: M1, weight: 4.375 }
    w15: { from: M2, to: M2, weight: 0.0359 }
    w16: { from: compass.1, to: M2, weight: -2.6950000000000003 }
    w17: { from: compass.2, to: M2, weight: -0.16999999999999993 }
    w18: { from: S6, to: right, weight: -1.0599999999999996 }
    w19: { from: compass.3, to: S6, weight: 4.815000000000001 }
    w20: { from: M4, to: S6, weight: 2.0199999999999996 }
    w21: { from: M7, to: S6, weight: -1.2800000000000002 }
    w22: { from: S7, to: right, weight: 2.8249999999999993 }
    w23: { from: compass.3, to: S7, weight: -2.02 }
    w24: { from: S8, to: left, weight: -1.96 }
    w25: { from: M4, to: S8, weight: -2.3350000000000004 }
    w26: { from: M7, to: S8, weight: -1.6849999999999996 }
    w27: { from: M3, to: M3, weight: 0.04965 }
    w28: { from: compass.2, to: M3, weight: -4.005 }
    w29: { from: S9, to: right, weight: 3.5700000000000003 }
    w30: { from: M12, to: S9, weight: 0.41500000000000004 }
    w31: { from: S10, to: left, weight: 1.0499999999999998 }
    w32: { from: compass.2, to: S10, weight: 4.779999999999999 }
    w33: { from: M14, to: S10, weight: -1.755 }
    w34: { from: M12, to: S10, weight: -2.485 }
    w35: { from: S11, to: right, weight: 2.039999999999999 }
    w36: { from: M7, to: S11, weight: 3.4399999999999995 }
    w37: { from: M12, to: S11, weight: -0.41000000000000014 }
    w38: { from: S12, to: left, weight: -0.9950000000000001 }
    w39: { from: M4, to: S12, weight: 0.7199999999999998 }
    w40: { from: M2, to: S12, weight: 4.3149999999999995 }
    w41: { from: M4, to: M4, weight: 0.019649999999999997 }
    w42: { from: compass.1, to: M4, weight: 3.4299999999999997 }
    w43: { from: S13, to: left, weight: 2.0549999999999997 }
    w44: { from: M9, to: S13, weight: -2.4699999999999998 }
    w45: { from: S14, to: left, weight: 0.7199999999999998 }
    w46: { from: M9, to: S14, weight: 2.335000000000001 }
    w47: { from: M12, to: S14, weight: -2.3150000000000004 }
    w48: { from: S15, to: left, weight: 3.3949999999999996 }
    w49: { from: M9, to: S15, weight: -4.205 }
    w50: { from: S16, to: right, weight: 3.4549999999999983 }
    w51: { from: M2, to: S16, weight: 4.094999999999999 }
    w52: { from: M5, to: M5, weight: -0.029099999999999997 }
    w53: { from: compass.3, to: M5, weight: 2.889999999999999 }
    w54: { from: compass.2, to: M5, weight: 2.55 }
    w55: { from: compass.2, to: M5, weight: 0.6699999999999999 }
    w56: { from: M6, to: M6, weight: 0.019300000000000008 }
    w57: { from: compass.2, to: M6, weight: -2.6350000000000002 }
    w58: { from: compass.2, to: M6, weight: -2.1450000000000005 }
    w59: { from: S17, to: left, weight: -4.36 }
    w60: { from: compass.3, to: S17, weight: -2.125 }
    w61: { from: M7, to: M7, weight: 0.001349999999999998 }
    w62: { from: compass.1, to: M7, weight: -4.205 }
    w63: { from: S18, to: right, weight: 3.035 }
    w64: { from: M11, to: S18, weight: -3.075 }
    w65: { from: S19, to: right, weight: 3.914999999999999 }
    w66: { from: M14, to: S19, weight: -2.205 }
    w67: { from: compass.3, to: S19, weight: 3.8499999999999996 }
    w68: { from: M3, to: S19, weight: 2.42 }
    w69: { from: M8, to: M8, weight: -0.0032000000000000028 }
    w70: { from: compass.3, to: M8, weight: -4.154999999999999 }
    w71: { from: S20, to: left, weight: 1.4149999999999991 }
    w72: { from: M14, to: S20, weight: -4.53 }
    w73: { from: M9, to: M9, weight: -0.014849999999999995 }
    w74: { from: compass.2, to: M9, weight: 1.325000000000001 }
    w75: { from: compass.2, to: M9, weight: -3.4250000000000003 }
    w76: { from: S21, to: left, weight: 1.995 }
    w77: { from: M12, to: S21, weight: 0.9699999999999998 }
    w78: { from: M7, to: S21, weight: -2.8449999999999998 }
    w79: { from: M10, to: M10, weight: 0.016000000000000007 }
    w80: { from: compass.1, to: M10, weight: 3.6500000000000004 }
    w81: { from: compass.3, to: M10, weight: -1.3850000000000002 }
    w82: { from: M11, to: M11, weight: -0.019500000000000003 }
    w83: { from: compass.1, to: M11, weight: 1.3450000000000006 }
    w84: { from: M12, to: M12, weight: 0.0259 }
    w85: { from: compass.3, to: M12, weight: 1.8650000000000002 }
    w86: { from: M13, to: M13, weight: 0.0175 }
    w87: { from: compass.2, to: M13, weight: -2.28 }
    w88: { from: S22, to: left, weight: 1.8949999999999996 }
    w89: { from: compass.2, to: S22, weight: 4.970000000000001 }
    w90: { from: S23, to: right, weight: 0.019999999999999574 }
    w91: { from: M5, to: S23, weight: -1.0150000000000006 }
    w92: { from: M4, to: S23, weight: 4.93 }
    w93: { from: M8, to: S23, weight: -4.85 }
    w94: { from: M14, to: M14, weight: 0.0333 }
    w95: { from: compass.2, to: M14, weight: 2.9849999999999994 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -760 -865 55 701 -103 520 -836 -205 -907 -764 -144 955 -978 196 158 379 821 130 -213 20 794 341 -114 751 -632 -88 -919 -17 261 -365 928 394 -635 -975 -715 644 -748 320 -16 -606 -238 -284 899 220 225 345 571 151 41 235 -282 954 675 197 654 -268 -41 -209 -103 -824 -765 195 595 610 306 956 473 -833 295 -988 -226 -89 -866 625 -653 -786 429 727 -903 44 508 875 -662 742 -299 -795 -170 277 920 991 718 -793 -539 114 -34 872 260 -569 898 -914 -652 -472 641 -212 -437 963 983 404 -254 -256 -767 102 -76 721 889 -789 -179 -370 213 565 -344 -404 -650 912 -844 610 205 391 119 -415 643 540 -637 -392 967 -467 -315 -337 -568 -982 971 -644 -640 460 978 -330 993 99 -801 481 -568 -347 -620 -720 929 -156 171 534 699 -261 125 521 714 851 83 602 -409 -304 -902 9 907 -405 210 -677 956 9 -351 859 -497 -498 71 703 -85 -841 85 766 408 -302 688 801 -82 -402 -868 -729 -155 379 -513 637 436 -199 920 144 143 863 609 -418 -148 411 -977 866 -351 235 -163 393 -471 686 -757 -98 -392 -775 -395 591 245 -694 -479 963 -10 411 294 -494 922 999 666 -986 -707 22 -303 -499 131 -242 261 811 397 144 287 467 803 -463 -462 22 -608 796 66 545 302 334 -50 -602 221 -181 868 -455 -439 -313 679 317 -841 -468 -486 552 771 669 879 -725 -541 -839 691 131 819 -408 201 -530 303 -275 204 -865 -582 913 578 276 510 195 134 852 138 -620 12 -120 -469 -502 473 979 -870 -472 386 -4 -527 -250 -429 566 412 -609 137 -635 190 -406 766 -872 -400 -425 -458 -369 -461 -845 339 57 287 27 -359 -841 292 -579 895 657 -355 -2 144 607 628 -615 272 -39 795 763 351 436 405 783 -6 -441 -513 770 -159 484 142 -817 -412 541 -492 495 -587 173 -943 -64 640 -831 537 -998 -649 -49 171 -551 846 -1000 283 43 -906 332 282 -809 -812 -80 678 418 81 -297 261 265 -175 -685 242 741 -94 -905 -932 -270 981 399 867 194 -239 -569 721 262 833 -269 -115 -263 -217 72 451 -347 420 -209 -830 -287 320 -371 730 615 -277 -946 92 -806 -968 -879 -886 456 427 446 -126 -390 -484 269 62 439 -732 -639 -673 746 797 -687 239 518 930 373 -592 -388 -229 -960 567 537 -337 -205 350 220 -456 -699 -858 295 791 19 900 346 28 935 379 -652 994 -648 881 783 -172 983 -909 665 4 556 -203 979 986 673 -970 -881 642 727 -70 851 -509 -570 -714 -613 -410 666 -201 597 -328 808 -876 737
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
  - 1 1 15 12 15 1
  - 200 1 31 31 31 1
  - 400 1 33 32 33 1
  - 600 1 34 33 34 1
  - 800 1 35 35 35 1
  - 1000 1 36 36 36 1
  - 1200 1 37 36 37 1
  - 1400 1 37 37 37 1
  - 1600 1 37 37 37 1
  - 1800 1 37 36 37 1
  - 2000 1 37 37 37 1
  - 2200 1 38 36 38 1
  - 2400 1 38 37 38 1
  - 2600 1 38 38 38 1
  - 2800 1 38 37 38 1
  - 3000 1 38 37 38 1
  - 3200 1 38 38 38 1
  - 3400 1 38 38 38 1
  - 3600 1 38 37 38 1
  - 3800 1 38 37 38 1
  - 4000 1 38 37 38 1
  - 4200 1 38 37 38 1
  - 4400 1 38 38 38 1
  - 4600 1 38 37 38 1
  - 4800 1 38 38 38 1
  - 5000 1 38 38 38 1
  - 5200 1 38 37 38 1
  - 5400 1 38 38 38 1
  - 5600 1 38 37 38 1
  - 5800 1 38 36 38 1
  - 6000 1 38 37 38 1
  - 6200 1 38 38 38 1
  - 6400 1 39 38 39 1
  - 6600 1 39 39 39 1
  - 6800 1 39 38 39 1
  - 7000 1 39 38 39 1
  - 7200 1 39 38 39 1
  - 7400 1 39 39 39 1
  - 7600 1 39 39 39 1
  - 7800 1 39 38 39 1
  - 8000 1 39 38 39 1
  - 8200 1 39 38 39 1
  - 8400 1 39 38 39 1
  - 8600 1 39 38 39 1
  - 8800 1 39 38 39 1
  - 9000 1 39 38 39 1
  - 9200 1 39 39 39 1
  - 9400 1 39 38 39 1
  - 9600 1 39 39 39 1
  - 9800 1 39 38 39 1
  - 10000 1 39 38 39 1
