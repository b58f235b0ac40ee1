formatVersion: 1
scenario: haferlach-2007/marker-decoding
variant: random
replicate: 10
sets: []
found: { generation: 1, stage: 1 }
budget: { generations: 1, evaluations: 2, trials: 3, agentSteps: 18, restarts: 0, unscored: 0 }
pick: 16 1  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 65162.83940608432, bias: 1.38 }
    S1: { rule: sigmoid, layer: 1, slope: 1.8984999999999999, bias: 2.0199999999999996 }
    M2: { layer: 0, tau: 127.64388088113444, bias: 1.008 }
    S2: { rule: sigmoid, layer: 1, slope: 1.871375, bias: 2.655000000000001 }
    S3: { rule: sigmoid, layer: 1, slope: 1.6377499999999998, bias: -1.205 }
    S4: { rule: sigmoid, layer: 1, slope: 1.433875, bias: 4.595000000000001 }
    S5: { rule: sigmoid, layer: 1, slope: 0.7050000000000001, bias: -3.9850000000000003 }
    S6: { rule: sigmoid, layer: 1, slope: 1.0899999999999999, bias: -4.305 }
    M3: { layer: 0, tau: 19498.44599758046, bias: 1.436 }
    M4: { layer: 0, tau: 1174.8975549395295, bias: -0.488 }
    M5: { layer: 0, tau: 85901.35215053963, bias: -1.144 }
    S7: { rule: sigmoid, layer: 1, slope: 1.528375, bias: 4.52 }
    S8: { rule: sigmoid, layer: 1, slope: 0.427625, bias: -3.655 }
    S9: { rule: sigmoid, layer: 1, slope: 1.019125, bias: 3.5999999999999996 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: M1, to: M1, weight: -0.019950000000000002 }
    w2: { from: compass.1, to: M1, weight: 3.25 }
    w3: { from: compass.1, to: M1, weight: -3.675 }
    w4: { from: compass.2, to: M1, weight: -4.7299999999999995 }
    w5: { from: S1, to: left, weight: 4.195 }
    w6: { from: M4, to: S1, weight: -2.625 }
    w7: { from: M2, to: M2, weight: 0.03900000000000001 }
    w8: { from: compass.1, to: M2, weight: -1.9700000000000002 }
    w9: { from: compass.2, to: M2, weight: 4.869999999999999 }
    w10: { from: S2, to: left, weight: 0.7549999999999999 }
    w11: { from: M4, to: S2, weight: -2.565 }
    w12: { from: S3, to: left, weight: -3.4499999999999997 }
    w13: { from: M4, to: S3, weight: 2.2650000000000006 }
    w14: { from: compass.2, to: S3, weight: -1.85 }
    w15: { from: compass.1, to: S3, weight: 3.4299999999999997 }
    w16: { from: compass.3, to: S3, weight: 2.84 }
    w17: { from: M4, to: S3, weight: -1.4949999999999997 }
    w18: { from: M1, to: S3, weight: 3.469999999999999 }
    w19: { from: S4, to: right, weight: -3.735 }
    w20: { from: compass.3, to: S4, weight: 2.1450000000000005 }
    w21: { from: M2, to: S4, weight: -0.9350000000000005 }
    w22: { from: M5, to: S4, weight: -2.645 }
    w23: { from: M4, to: S4, weight: -2.21 }
    w24: { from: compass.1, to: S4, weight: -3.045 }
    w25: { from: S5, to: left, weight: 2.1399999999999997 }
    w26: { from: M1, to: S5, weight: -3.845 }
    w27: { from: compass.1, to: S5, weight: 3.880000000000001 }
    w28: { from: S6, to: left, weight: 2.7300000000000004 }
    w29: { from: M4, to: S6, weight: 2.5950000000000006 }
    w30: { from: compass.1, to: S6, weight: 4.5 }
    w31: { from: M1, to: S6, weight: 1.0850000000000009 }
    w32: { from: M5, to: S6, weight: -2.62 }
    w33: { from: M5, to: S6, weight: -2.475 }
    w34: { from: M3, to: M3, weight: 0.0068000000000000066 }
    w35: { from: compass.3, to: M3, weight: 3.125 }
    w36: { from: compass.3, to: M3, weight: -0.8999999999999995 }
    w37: { from: compass.1, to: M3, weight: 0.21499999999999986 }
    w38: { from: compass.1, to: M3, weight: -0.6749999999999998 }
    w39: { from: M4, to: M4, weight: 0.011799999999999998 }
    w40: { from: compass.1, to: M4, weight: 1.455 }
    w41: { from: compass.2, to: M4, weight: -0.29499999999999993 }
    w42: { from: compass.3, to: M4, weight: -2.9099999999999997 }
    w43: { from: compass.1, to: M4, weight: 3.0950000000000006 }
    w44: { from: M5, to: M5, weight: -0.034 }
    w45: { from: compass.2, to: M5, weight: -1.6100000000000003 }
    w46: { from: compass.1, to: M5, weight: -4.535 }
    w47: { from: S7, to: left, weight: -2.2299999999999995 }
    w48: { from: M5, to: S7, weight: 4.92 }
    w49: { from: M1, to: S7, weight: -2.7800000000000002 }
    w50: { from: compass.3, to: S7, weight: -1.6000000000000005 }
    w51: { from: S8, to: right, weight: 1.8049999999999997 }
    w52: { from: M5, to: S8, weight: 0.8899999999999997 }
    w53: { from: compass.2, to: S8, weight: 4.9 }
    w54: { from: compass.2, to: S8, weight: 1.1850000000000005 }
    w55: { from: M2, to: S8, weight: 4.9399999999999995 }
    w56: { from: compass.1, to: S8, weight: -1.9050000000000002 }
    w57: { from: S9, to: left, weight: 0.665 }
    w58: { from: compass.2, to: S9, weight: 0.9699999999999998 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 678 -275 -180 -65 -269 845 -747 892 -897 27 34 511 -374 489 407 690 667 -399 -753 650 -795 -735 -237 -946 438 -298 895 -720 -453 457 81 629 854 -728 414 827 472 625 -301 294 -885 20 360 -381 13 -165 928 50 -202 -725 724 -336 -708 962 -27 -678 -483 58 -795 -598 -221 340 -468 -257 -677 717 403 294 -862 2 -643 -98 -645 -595 890 796 -281 831 -55 -7 884 404 686 839 -149 -525 -702 -128 -769 -885 548 -942 -163 173 222 -441 -543 -473 -959 -772 -591 -947 504 275 780 -567 -394 -275 974 -698 -295 -617 993 27 -886 913 -249 532 38 582 -949 -305 326 853 531 -951 151 -252 -513 701 -48 -326 884 -442 -573 -72 449 704 -228 535 326 -685 554 985 -515 517 198 -295 865 609 -309 63 223 586 -241 -469 -690 -164 453 -637 -370 -827 686 -396 568 -233 -299 671 694 520 812 219 -62 -31 357 210 380 942 615 899 -842 -186 640 521 485 303 353 919 108 -747 -431 429 -11 -187 369 -529 -304 -442 -929 -609 872 -302 222 585 -216 -403 -339 117 839 -480 -797 653 428 703 -769 -995 776 549 422 -821 -514 -977 -746 777 812 458 606 724 -988 -975 -632 568 -794 -84 769 262 -328 240 213 -861 -672 -727 344 -433 682 -884 -809 96 -673 -40 -861 123 546 -192 519 -799 900 820 217 404 -524 174 -495 -338 -539 -609 358 145 718 987 136 869 625 788 -180 -544 43 -440 -135 -438 -798 -726 -231 -494 -963 401 -501 -637 -465 -244 605 236 -661 291 -83 -59 666 -582 -356 619 120 -68 24 644 -15 244 393 688 82 955 145 -326 -95 573 -114 -547 -156 -653 404 745 -872 -772 -712 940 834 -311 -717 654 586 -934 229 326 -817 683 291 -864 60 467 -572 323 -680 33 -322 -943 -907 -988 651 68 -740 461 904 476 -446 197 984 829 -556 -521 -320 174 -228 -34 16 122 -138 217 829 888 818 350 117 -429 -359 552 359 948 463 -326 362 525 -221 -541 -813 893 -391 878 812 518 -735 -399 -986 992 758 -137 -61 -787 -190 547 40 190 -827 -204 -130 -696 755 653 -149 462 894 -653 -776 596 -760 272 67 -933 -804 264 -327 -984 -833 507 -408 261 222 321 617 541 -700 634 -508 498 -317 833 -614 -81 -385 325 -695 -758 413 602 -208 131 285 392 120 699 300 -897 986 87 918 -981 -705 721 405 118 -797 -731 -399 361 199 178 -752 980 -621 237 123 988 -979 -381 -178 -380 -947 -314 -377 857 309 774 -567 -735 950 -909 265 548 -121 720 466 133 -630 194 -607 -58 994 -455 642 -634 893 599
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
  - 1 1 16 9 16 1
