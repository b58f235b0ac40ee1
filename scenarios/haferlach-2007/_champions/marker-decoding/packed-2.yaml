formatVersion: 1
scenario: haferlach-2007/marker-decoding
variant: packed
replicate: 2
sets: []
found: { generation: 10000, stage: 1 }
budget: { generations: 10000, evaluations: 100000, trials: 96577, agentSteps: 543168, restarts: 0, unscored: 0 }
pick: 41 1  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 859.0135215053958, bias: -0.050000000000000044 }
    S1: { rule: sigmoid, layer: 1, slope: 0.49850000000000005, bias: -0.8500000000000005 }
    S2: { rule: sigmoid, layer: 1, slope: 1.806625, bias: -1.5249999999999995 }
    S3: { rule: sigmoid, layer: 1, slope: 0.50725, bias: 4.244999999999999 }
    S4: { rule: sigmoid, layer: 1, slope: 1.60975, bias: 4.285 }
    S5: { rule: sigmoid, layer: 1, slope: 0.6236250000000001, bias: -0.01499999999999968 }
    S6: { rule: sigmoid, layer: 1, slope: 1.853875, bias: -2.36 }
    S7: { rule: sigmoid, layer: 1, slope: 1.148625, bias: -2.51 }
    M2: { layer: 0, tau: 172.98163592151016, bias: 0.1459999999999999 }
    S8: { rule: sigmoid, layer: 1, slope: 1.32275, bias: 3.6449999999999996 }
    S9: { rule: sigmoid, layer: 1, slope: 1.9825, bias: -0.8049999999999997 }
    S10: { rule: sigmoid, layer: 1, slope: 1.181875, bias: -4.205 }
    S11: { rule: sigmoid, layer: 1, slope: 1.465375, bias: -4.37 }
    M3: { layer: 0, tau: 557.18574893193, bias: 1.4379999999999997 }
    M4: { layer: 0, tau: 1465.5478409559119, bias: 0.956 }
    S12: { rule: sigmoid, layer: 1, slope: 1.25975, bias: 2.4699999999999998 }
    M5: { layer: 0, tau: 2937.649651961531, bias: 0.35199999999999987 }
    M6: { layer: 0, tau: 44874.538993313254, bias: 0.46999999999999975 }
    S13: { rule: sigmoid, layer: 1, slope: 1.421625, bias: 3.965 }
    M7: { layer: 0, tau: 51050.49999754068, bias: 1.8520000000000003 }
    S14: { rule: sigmoid, layer: 1, slope: 1.7751249999999998, bias: -1.2149999999999999 }
    M8: { layer: 0, tau: 50350.0608787905, bias: 1.27 }
    S15: { rule: sigmoid, layer: 1, slope: 0.947375, bias: -2.3050000000000006 }
    S16: { rule: sigmoid, layer: 1, slope: 1.454875, bias: 4.379999999999999 }
    M9: { layer: 0, tau: 613762.0051647951, bias: -0.6179999999999999 }
    S17: { rule: sigmoid, layer: 1, slope: 1.902875, bias: 2.5199999999999996 }
    S18: { rule: sigmoid, layer: 1, slope: 1.29475, bias: 0.585 }
    S19: { rule: sigmoid, layer: 1, slope: 1.013875, bias: 1.5200000000000005 }
    M10: { layer: 0, tau: 72777.98045368247, bias: -0.992 }
    S20: { rule: sigmoid, layer: 1, slope: 0.44337499999999996, bias: -0.5049999999999999 }
    M11: { layer: 0, tau: 12473.835142429434, bias: 1.294 }
    M12: { layer: 0, tau: 117.48975549395297, bias: 0.2999999999999998 }
    M13: { layer: 0, tau: 147231.25024327205, bias: 0.956 }
    S21: { rule: sigmoid, layer: 1, slope: 1.397125, bias: 1.9900000000000002 }
    M14: { layer: 0, tau: 1367.7288255958497, bias: -1.186 }
    S22: { rule: sigmoid, layer: 1, slope: 0.579, bias: 0.24499999999999922 }
    S23: { rule: sigmoid, layer: 1, slope: 1.995625, bias: -3.245 }
    S24: { rule: sigmoid, layer: 1, slope: 0.88, bias: -1.6549999999999998 }
    S25: { rule: sigmoid, layer: 1, slope: 1.640375, bias: 1.9450000000000003 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: M1, to: M1, weight: -0.04845 }
    w2: { from: compass.2, to: M1, weight: -0.8849999999999998 }
    w3: { from: S1, to: left, weight: -1.4949999999999997 }
    w4: { from: M1, to: S1, weight: -3.305 }
    w5: { from: S2, to: right, weight: 3.994999999999999 }
    w6: { from: compass.3, to: S2, weight: 2.9800000000000004 }
    w7: { from: S3, to: right, weight: -2.1999999999999997 }
    w8: { from: M1, to: S3, weight: -1.4050000000000002 }
    w9: { from: S4, to: left, weight: -4.25 }
    w10: { from: M13, to: S4, weight: 2.49 }
    w11: { from: M10, to: S4, weight: -2.6500000000000004 }
    w12: { from: M8, to: S4, weight: -3.1 }
    w13: { from: S5, to: right, weight: -1.5200000000000005 }
    w14: { from: M1, to: S5, weight: -3.335 }
    w15: { from: M3, to: S5, weight: 0.3949999999999996 }
    w16: { from: S6, to: left, weight: 3.215 }
    w17: { from: M1, to: S6, weight: 0.1349999999999998 }
    w18: { from: S7, to: left, weight: 3.34 }
    w19: { from: M9, to: S7, weight: 4.135 }
    w20: { from: M2, to: M2, weight: -0.04155 }
    w21: { from: compass.3, to: M2, weight: -3.5549999999999997 }
    w22: { from: compass.2, to: M2, weight: -0.7149999999999999 }
    w23: { from: compass.1, to: M2, weight: -4.3 }
    w24: { from: compass.3, to: M2, weight: 4.379999999999999 }
    w25: { from: S8, to: left, weight: 2.245 }
    w26: { from: compass.3, to: S8, weight: -4.185 }
    w27: { from: S9, to: right, weight: -4.335 }
    w28: { from: M13, to: S9, weight: 3.1449999999999996 }
    w29: { from: S10, to: right, weight: 2.4399999999999995 }
    w30: { from: compass.2, to: S10, weight: 3.7300000000000004 }
    w31: { from: S11, to: left, weight: -0.45999999999999996 }
    w32: { from: M7, to: S11, weight: 3.335000000000001 }
    w33: { from: M3, to: M3, weight: 0.041399999999999985 }
    w34: { from: compass.3, to: M3, weight: 1.5649999999999995 }
    w35: { from: M4, to: M4, weight: -0.027800000000000002 }
    w36: { from: compass.1, to: M4, weight: -2.6750000000000003 }
    w37: { from: S12, to: left, weight: -3 }
    w38: { from: M1, to: S12, weight: 2.55 }
    w39: { from: M5, to: M5, weight: -0.0002500000000000036 }
    w40: { from: compass.1, to: M5, weight: -0.19500000000000028 }
    w41: { from: compass.1, to: M5, weight: 1.7799999999999994 }
    w42: { from: compass.2, to: M5, weight: -2.995 }
    w43: { from: compass.2, to: M5, weight: -2.405 }
    w44: { from: M6, to: M6, weight: 0.04535 }
    w45: { from: compass.2, to: M6, weight: -2.98 }
    w46: { from: S13, to: right, weight: 4.734999999999999 }
    w47: { from: compass.2, to: S13, weight: 1.7649999999999997 }
    w48: { from: M7, to: M7, weight: -0.022150000000000003 }
    w49: { from: compass.3, to: M7, weight: 2.13 }
    w50: { from: S14, to: right, weight: -1.92 }
    w51: { from: M5, to: S14, weight: -0.9050000000000002 }
    w52: { from: M8, to: M8, weight: 0.022250000000000006 }
    w53: { from: compass.2, to: M8, weight: 2.285 }
    w54: { from: S15, to: right, weight: 0.9950000000000001 }
    w55: { from: M13, to: S15, weight: 2.829999999999999 }
    w56: { from: S16, to: right, weight: -0.5099999999999998 }
    w57: { from: M1, to: S16, weight: 0.15499999999999936 }
    w58: { from: compass.3, to: S16, weight: -0.9050000000000002 }
    w59: { from: M9, to: M9, weight: 0.031950000000000006 }
    w60: { from: compass.1, to: M9, weight: -2.055 }
    w61: { from: S17, to: left, weight: -0.915 }
    w62: { from: M1, to: S17, weight: 1.13 }
    w63: { from: M13, to: S17, weight: -1.0549999999999997 }
    w64: { from: S18, to: left, weight: 4.205 }
    w65: { from: M10, to: S18, weight: 3.1050000000000004 }
    w66: { from: S19, to: left, weight: -2.92 }
    w67: { from: M1, to: S19, weight: -3.03 }
    w68: { from: M10, to: M10, weight: 0.04325 }
    w69: { from: compass.2, to: M10, weight: 0.629999999999999 }
    w70: { from: S20, to: right, weight: -1.295 }
    w71: { from: compass.2, to: S20, weight: 1.995 }
    w72: { from: M11, to: M11, weight: 0.00014999999999999682 }
    w73: { from: compass.3, to: M11, weight: -4.83 }
    w74: { from: compass.1, to: M11, weight: 3.215 }
    w75: { from: M12, to: M12, weight: -0.01065 }
    w76: { from: compass.2, to: M12, weight: 0.41999999999999993 }
    w77: { from: compass.1, to: M12, weight: 4.299999999999999 }
    w78: { from: compass.2, to: M12, weight: 4.85 }
    w79: { from: M13, to: M13, weight: -0.026150000000000003 }
    w80: { from: compass.1, to: M13, weight: -0.9950000000000001 }
    w81: { from: S21, to: right, weight: 0.5750000000000002 }
    w82: { from: M13, to: S21, weight: -1.2999999999999998 }
    w83: { from: M14, to: M14, weight: 0.03545 }
    w84: { from: compass.1, to: M14, weight: 0.7899999999999991 }
    w85: { from: S22, to: left, weight: 4.525 }
    w86: { from: M7, to: S22, weight: 0.23000000000000043 }
    w87: { from: S23, to: right, weight: 2.4449999999999994 }
    w88: { from: compass.3, to: S23, weight: 1.995 }
    w89: { from: S24, to: right, weight: -3.9000000000000004 }
    w90: { from: compass.3, to: S24, weight: -2.5 }
    w91: { from: compass.2, to: S24, weight: -0.5099999999999998 }
    w92: { from: S25, to: right, weight: 4.390000000000001 }
    w93: { from: M10, to: S25, weight: -4.755 }
    w94: { from: compass.1, to: S25, weight: -4.745 }
    w95: { from: M1, to: S25, weight: -3.6149999999999998 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 859 -631 -504 91 -377 -404 -533 -25 187 -969 9 -177 389 202 595 794 911 161 -979 -716 -170 -701 -299 -276 -661 -194 -478 416 -342 -967 480 -340 216 792 131 368 -253 779 -305 -106 799 -494 596 -247 -378 -59 399 57 -706 849 -103 -440 67 -281 -922 412 -456 -653 949 -488 -236 -399 -2 -200 554 857 -832 -850 651 498 896 -530 999 -620 692 -129 556 -871 -573 -3 -435 -304 -291 -667 235 79 -17 -358 -838 -781 -949 89 567 833 -472 -794 643 -120 27 -896 -178 941 84 -214 27 -502 466 668 397 827 603 722 -149 -743 -11 -881 73 858 -831 684 -711 -294 -143 -837 -860 480 876 302 -297 773 952 -231 721 25 -979 226 729 -722 449 -546 -837 122 751 716 966 980 -161 -515 -867 650 629 -8 694 171 351 274 65 -841 -391 488 -682 746 377 -138 -375 501 -147 -764 389 -874 404 -92 613 667 -854 -838 921 -665 -176 -627 719 -273 828 629 313 791 -338 538 -36 908 -950 131 -756 14 -417 478 759 -556 -702 -535 671 -508 431 311 171 154 494 -547 -600 -187 510 -858 -899 -555 54 -266 176 -210 -5 -880 -39 -711 356 209 -599 -295 -481 202 704 -747 971 -423 393 326 235 621 907 -272 -596 72 448 161 430 183 339 793 -176 947 -704 353 -928 771 -449 405 354 926 449 -443 379 426 824 -658 817 757 -813 951 898 -514 743 -243 -340 -384 389 -181 -738 -39 -456 941 351 635 307 445 -63 457 504 -268 411 312 871 616 -404 -203 -461 -724 199 725 566 -418 -759 495 -837 377 876 549 -102 137 31 -339 -181 -591 212 -169 -814 124 894 -309 141 639 -997 -411 -658 -364 701 207 286 889 504 170 -183 -326 226 728 -211 217 -258 -754 -609 -155 -295 194 117 -92 841 860 621 417 582 61 121 50 -127 304 -587 -584 -333 -606 202 701 -850 885 431 -496 -10 865 275 126 412 248 -639 835 274 -779 -101 760 -259 -769 399 407 -18 761 -781 304 602 -770 -248 559 254 -439 -652 405 48 647 633 3 508 -966 -775 643 -838 -354 631 -601 194 -965 150 -331 -213 319 84 -733 860 136 970 742 111 -697 450 584 478 311 -523 -353 -199 -568 891 349 63 311 398 361 115 750 -260 574 222 -219 -806 26 -432 -593 600 709 -946 158 -108 -280 632 -659 -294 -459 -624 49 603 905 616 46 152 192 -70 -910 931 790 -951 995 -649 64 489 -524 399 367 602 -519 534 -325 -280 -331 731 -780 -436 -500 -599 -102 769 -198 951 650 -430 589 389 -727 878 817 -951 -824 -949 -166 -723 -20 -668 -31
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
  - 1 1 15 13 15 1
  - 200 1 33 32 33 1
  - 400 1 33 32 33 1
  - 600 1 34 33 34 1
  - 800 1 36 35 36 1
  - 1000 1 36 36 36 1
  - 1200 1 37 36 37 1
  - 1400 1 39 39 39 1
  - 1600 1 39 38 39 1
  - 1800 1 39 38 39 1
  - 2000 1 39 38 39 1
  - 2200 1 39 38 39 1
  - 2400 1 39 38 39 1
  - 2600 1 40 39 40 1
  - 2800 1 40 40 40 1
  - 3000 1 40 39 40 1
  - 3200 1 40 39 40 1
  - 3400 1 40 39 40 1
  - 3600 1 40 39 40 1
  - 3800 1 40 39 40 1
  - 4000 1 40 39 40 1
  - 4200 1 40 40 40 1
  - 4400 1 40 37 40 1
  - 4600 1 40 39 40 1
  - 4800 1 40 39 40 1
  - 5000 1 40 40 40 1
  - 5200 1 40 39 40 1
  - 5400 1 40 38 40 1
  - 5600 1 40 39 40 1
  - 5800 1 40 39 40 1
  - 6000 1 40 39 40 1
  - 6200 1 40 39 40 1
  - 6400 1 40 39 40 1
  - 6600 1 40 40 40 1
  - 6800 1 40 39 40 1
  - 7000 1 40 40 40 1
  - 7200 1 40 40 40 1
  - 7400 1 40 39 40 1
  - 7600 1 40 39 40 1
  - 7800 1 40 39 40 1
  - 8000 1 40 39 40 1
  - 8200 1 40 40 40 1
  - 8400 1 40 39 40 1
  - 8600 1 40 40 40 1
  - 8800 1 40 39 40 1
  - 9000 1 40 38 40 1
  - 9200 1 40 39 40 1
  - 9400 1 40 39 40 1
  - 9600 1 40 38 40 1
  - 9800 1 40 39 40 1
  - 10000 1 41 40 41 1
