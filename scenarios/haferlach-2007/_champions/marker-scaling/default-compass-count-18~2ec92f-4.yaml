formatVersion: 1
scenario: haferlach-2007/marker-scaling
variant: default compass.count=18
replicate: 4
sets: []
found: { generation: 160, stage: 1 }
budget: { generations: 200, evaluations: 10000, trials: 161512, agentSteps: 53724867, restarts: 0, unscored: 0 }
pick: 0.0016860929472750665 0.475  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 31477.4831410132, bias: -1.366 }
    M2: { layer: 0, tau: 542000.8904016244, bias: 0.2280000000000002 }
    S1: { rule: sigmoid, layer: 1, slope: 0.8327499999999999, bias: 3.7349999999999994 }
    M3: { layer: 0, tau: 74816.95005111552, bias: 1.8780000000000001 }
    S2: { rule: sigmoid, layer: 1, slope: 1.330625, bias: -3.745 }
    S3: { rule: sigmoid, layer: 1, slope: 1.0086249999999999, bias: -0.9750000000000005 }
    M4: { layer: 0, tau: 31477.4831410132, bias: -1.366 }
    M5: { layer: 0, tau: 31477.4831410132, bias: -1.366 }
    M6: { layer: 0, tau: 31477.4831410132, bias: -1.366 }
    M7: { layer: 0, tau: 31477.4831410132, bias: -1.366 }
    M8: { layer: 0, tau: 31477.4831410132, bias: -1.366 }
    M9: { layer: 0, tau: 31477.4831410132, bias: -1.366 }
    M10: { layer: 0, tau: 31477.4831410132, bias: -1.366 }
    M11: { layer: 0, tau: 31477.4831410132, bias: -1.366 }
    M12: { layer: 0, tau: 31477.4831410132, bias: -1.366 }
    M13: { layer: 0, tau: 31477.4831410132, bias: -1.366 }
    M14: { layer: 0, tau: 31477.4831410132, bias: -1.366 }
    M15: { layer: 0, tau: 31477.4831410132, bias: -1.366 }
    M16: { layer: 0, tau: 31477.4831410132, bias: -1.366 }
    M17: { layer: 0, tau: 31477.4831410132, bias: -1.366 }
    M18: { layer: 0, tau: 31477.4831410132, bias: -1.366 }
    S4: { rule: sigmoid, layer: 1, slope: 0.8327499999999999, bias: 3.7349999999999994 }
    S5: { rule: sigmoid, layer: 1, slope: 0.8327499999999999, bias: 3.7349999999999994 }
    S6: { rule: sigmoid, layer: 1, slope: 0.8327499999999999, bias: 3.7349999999999994 }
    S7: { rule: sigmoid, layer: 1, slope: 0.8327499999999999, bias: 3.7349999999999994 }
    S8: { rule: sigmoid, layer: 1, slope: 0.8327499999999999, bias: 3.7349999999999994 }
    S9: { rule: sigmoid, layer: 1, slope: 0.8327499999999999, bias: 3.7349999999999994 }
    S10: { rule: sigmoid, layer: 1, slope: 0.8327499999999999, bias: 3.7349999999999994 }
    S11: { rule: sigmoid, layer: 1, slope: 0.8327499999999999, bias: 3.7349999999999994 }
    S12: { rule: sigmoid, layer: 1, slope: 0.8327499999999999, bias: 3.7349999999999994 }
    S13: { rule: sigmoid, layer: 1, slope: 0.8327499999999999, bias: 3.7349999999999994 }
    S14: { rule: sigmoid, layer: 1, slope: 0.8327499999999999, bias: 3.7349999999999994 }
    S15: { rule: sigmoid, layer: 1, slope: 0.8327499999999999, bias: 3.7349999999999994 }
    S16: { rule: sigmoid, layer: 1, slope: 0.8327499999999999, bias: 3.7349999999999994 }
    S17: { rule: sigmoid, layer: 1, slope: 0.8327499999999999, bias: 3.7349999999999994 }
    S18: { rule: sigmoid, layer: 1, slope: 0.8327499999999999, bias: 3.7349999999999994 }
    S19: { rule: sigmoid, layer: 1, slope: 0.8327499999999999, bias: 3.7349999999999994 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.3, to: M1, weight: -2.72 }
    w2: { from: M1, to: M1, weight: -0.04185 }
    w3: { from: compass.17, to: M1, weight: 4.115 }
    w4: { from: compass.7, to: M1, weight: -3.3150000000000004 }
    w5: { from: compass.7, to: M1, weight: 2.535 }
    w6: { from: compass.8, to: M1, weight: 0.9550000000000001 }
    w7: { from: compass.15, to: M1, weight: 0.7699999999999996 }
    w8: { from: compass.3, to: M1, weight: -4.455 }
    w9: { from: compass.14, to: M1, weight: -3.3600000000000003 }
    w10: { from: compass.6, to: M1, weight: 1.5149999999999997 }
    w11: { from: compass.2, to: M1, weight: 2.84 }
    w12: { from: compass.13, to: M1, weight: -0.40499999999999936 }
    w13: { from: compass.11, to: M1, weight: -2.56 }
    w14: { from: compass.18, to: M1, weight: -1.58 }
    w15: { from: compass.12, to: M1, weight: -3.2750000000000004 }
    w16: { from: compass.12, to: M1, weight: -3.9650000000000003 }
    w17: { from: compass.10, to: M1, weight: -2.88 }
    w18: { from: compass.18, to: M1, weight: -2.3050000000000006 }
    w19: { from: compass.15, to: M1, weight: 4.775 }
    w20: { from: compass.3, to: M1, weight: 1.174999999999999 }
    w21: { from: compass.5, to: M2, weight: 1.745 }
    w22: { from: M2, to: M2, weight: -0.01755 }
    w23: { from: compass.13, to: M2, weight: 4.145 }
    w24: { from: compass.10, to: S1, weight: -0.5049999999999999 }
    w25: { from: S1, to: right, weight: -1.955 }
    w26: { from: compass.18, to: S1, weight: 3.715 }
    w27: { from: M14, to: S1, weight: 1.2300000000000004 }
    w28: { from: M2, to: S1, weight: 1.9050000000000002 }
    w29: { from: compass.6, to: S1, weight: -4.33 }
    w30: { from: compass.4, to: S1, weight: 3.870000000000001 }
    w31: { from: compass.3, to: S1, weight: -4.97 }
    w32: { from: compass.10, to: S1, weight: 1.6449999999999996 }
    w33: { from: M14, to: S1, weight: -1.4149999999999996 }
    w34: { from: M16, to: S1, weight: 0.6349999999999998 }
    w35: { from: M16, to: S1, weight: 0.8399999999999999 }
    w36: { from: M9, to: S1, weight: -4.65 }
    w37: { from: M10, to: S1, weight: -0.5599999999999996 }
    w38: { from: M3, to: S1, weight: 1.3850000000000007 }
    w39: { from: M12, to: S1, weight: -4.255 }
    w40: { from: M18, to: S1, weight: -1.2000000000000002 }
    w41: { from: M14, to: S1, weight: -2.1499999999999995 }
    w42: { from: M3, to: S1, weight: 1.3050000000000006 }
    w43: { from: M3, to: S1, weight: -0.025000000000000355 }
    w44: { from: M11, to: S1, weight: -4.845 }
    w45: { from: compass.7, to: S1, weight: -2.205 }
    w46: { from: compass.2, to: M3, weight: -1.275 }
    w47: { from: M3, to: M3, weight: 0.045649999999999996 }
    w48: { from: compass.17, to: M3, weight: -3.5149999999999997 }
    w49: { from: compass.9, to: M3, weight: -1.5 }
    w50: { from: compass.1, to: M3, weight: 0.375 }
    w51: { from: compass.7, to: M3, weight: 1.0050000000000008 }
    w52: { from: compass.6, to: M3, weight: 0.6800000000000006 }
    w53: { from: compass.8, to: M3, weight: 0.8450000000000006 }
    w54: { from: compass.10, to: S2, weight: 0.5500000000000007 }
    w55: { from: S2, to: left, weight: -0.665 }
    w56: { from: compass.6, to: S2, weight: -1.4349999999999996 }
    w57: { from: compass.5, to: S2, weight: -3.205 }
    w58: { from: M2, to: S2, weight: 0.6400000000000006 }
    w59: { from: compass.8, to: S2, weight: -4.0200000000000005 }
    w60: { from: compass.13, to: S2, weight: -0.20999999999999996 }
    w61: { from: M1, to: S2, weight: -0.7999999999999998 }
    w62: { from: M11, to: S2, weight: -2.0250000000000004 }
    w63: { from: compass.2, to: S3, weight: 2.664999999999999 }
    w64: { from: S3, to: left, weight: -2.745 }
    w65: { from: M16, to: S3, weight: -2.955 }
    w66: { from: M6, to: S3, weight: 3.7200000000000006 }
    w67: { from: compass.1, to: M4, weight: -2.72 }
    w68: { from: M4, to: M4, weight: -0.04185 }
    w69: { from: compass.4, to: M5, weight: -2.72 }
    w70: { from: M5, to: M5, weight: -0.04185 }
    w71: { from: compass.6, to: M6, weight: -2.72 }
    w72: { from: M6, to: M6, weight: -0.04185 }
    w73: { from: compass.7, to: M7, weight: -2.72 }
    w74: { from: M7, to: M7, weight: -0.04185 }
    w75: { from: compass.8, to: M8, weight: -2.72 }
    w76: { from: M8, to: M8, weight: -0.04185 }
    w77: { from: compass.9, to: M9, weight: -2.72 }
    w78: { from: M9, to: M9, weight: -0.04185 }
    w79: { from: compass.10, to: M10, weight: -2.72 }
    w80: { from: M10, to: M10, weight: -0.04185 }
    w81: { from: compass.11, to: M11, weight: -2.72 }
    w82: { from: M11, to: M11, weight: -0.04185 }
    w83: { from: compass.12, to: M12, weight: -2.72 }
    w84: { from: M12, to: M12, weight: -0.04185 }
    w85: { from: compass.13, to: M13, weight: -2.72 }
    w86: { from: M13, to: M13, weight: -0.04185 }
    w87: { from: compass.14, to: M14, weight: -2.72 }
    w88: { from: M14, to: M14, weight: -0.04185 }
    w89: { from: compass.15, to: M15, weight: -2.72 }
    w90: { from: M15, to: M15, weight: -0.04185 }
    w91: { from: compass.16, to: M16, weight: -2.72 }
    w92: { from: M16, to: M16, weight: -0.04185 }
    w93: { from: compass.17, to: M17, weight: -2.72 }
    w94: { from: M17, to: M17, weight: -0.04185 }
    w95: { from: compass.18, to: M18, weight: -2.72 }
    w96: { from: M18, to: M18, weight: -0.04185 }
    w97: { from: compass.1, to: S4, weight: -0.5049999999999999 }
    w98: { from: S4, to: right, weight: -1.955 }
    w99: { from: compass.3, to: S5, weight: -0.5049999999999999 }
    w100: { from: S5, to: right, weight: -1.955 }
    w101: { from: compass.4, to: S6, weight: -0.5049999999999999 }
    w102: { from: S6, to: right, weight: -1.955 }
    w103: { from: compass.5, to: S7, weight: -0.5049999999999999 }
    w104: { from: S7, to: right, weight: -1.955 }
    w105: { from: compass.6, to: S8, weight: -0.5049999999999999 }
    w106: { from: S8, to: right, weight: -1.955 }
    w107: { from: compass.7, to: S9, weight: -0.5049999999999999 }
    w108: { from: S9, to: right, weight: -1.955 }
    w109: { from: compass.8, to: S10, weight: -0.5049999999999999 }
    w110: { from: S10, to: right, weight: -1.955 }
    w111: { from: compass.9, to: S11, weight: -0.5049999999999999 }
    w112: { from: S11, to: right, weight: -1.955 }
    w113: { from: compass.11, to: S12, weight: -0.5049999999999999 }
    w114: { from: S12, to: right, weight: -1.955 }
    w115: { from: compass.12, to: S13, weight: -0.5049999999999999 }
    w116: { from: S13, to: right, weight: -1.955 }
    w117: { from: compass.13, to: S14, weight: -0.5049999999999999 }
    w118: { from: S14, to: right, weight: -1.955 }
    w119: { from: compass.14, to: S15, weight: -0.5049999999999999 }
    w120: { from: S15, to: right, weight: -1.955 }
    w121: { from: compass.15, to: S16, weight: -0.5049999999999999 }
    w122: { from: S16, to: right, weight: -1.955 }
    w123: { from: compass.16, to: S17, weight: -0.5049999999999999 }
    w124: { from: S17, to: right, weight: -1.955 }
    w125: { from: compass.17, to: S18, weight: -0.5049999999999999 }
    w126: { from: S18, to: right, weight: -1.955 }
    w127: { from: compass.18, to: S19, weight: -0.5049999999999999 }
    w128: { from: S19, to: right, weight: -1.955 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 216 122 -51 -735 629 144 886 39 741 -855 -967 -839 293 119 -340 753 -588 -323 254 -5 -697 162 -531 41 123 282 389 463 -556 661 295 -309 577 -252 -140 -48 -133 -659 563 -187 555 917 -358 706 -95 67 579 694 -898 595 -46 -58 -45 -880 -763 -241 -299 -649 -690 249 -683 -544 -837 837 823 -257 -663 -271 507 -175 191 636 154 -766 -891 481 -672 -394 303 -801 568 356 -81 186 -512 915 -316 288 -655 288 -793 30 -576 948 -461 653 955 -711 235 -168 -489 -877 -479 867 114 349 -351 408 829 -38 595 668 993 -577 325 791 -567 -2 -38 746 643 712 -735 -627 386 867 733 -648 -136 -683 -908 -470 -21 -240 -511 -936 389 -221 867 -148 -186 981 534 38 -334 747 -101 -391 -341 743 700 246 26 381 -810 -866 -859 774 -911 -994 -630 329 650 -283 779 127 791 168 269 -930 407 -112 -211 277 520 -851 930 -240 655 -430 -192 261 -182 -5 453 -969 -757 -441 494 672 -563 -201 -804 -330 240 -450 -645 0 181 -865 -829 437 939 -255 913 817 -703 -65 -300 -979 75 -325 201 -433 136 -205 169 460 -58 53 -831 246 -26 -628 207 28 -811 -674 223 668 -465 -40 166 60 211 -267 78 235 -749 110 -133 -814 -287 -850 -641 38 128 -737 -804 -551 -42 -117 -160 479 -405 365 -568 629 -602 510 256 250 -375 329 -118 -736 -54 -17 294 126 -305 -385 873 539 321 516 -955 -85 356 822 744 -475 295 48 879 644 -540 -181 -89 -457 -800 -308 -376 -575 254 -252 144 -399 223 580 -510 469 -583 430 832 -225 -818 -84 -571 437 -857 -33 647 -130 -777 -712 -673 918 -409 902 -178 91 -35 742 246 -263 850 -409 716 -614 412 -628 -846 -306 417 953 -321 -670 353 -985 973 937 931 791 -726 667 56 497 887 -712 432 -545 337 -93 313 84 -658 787 767 986 -843 -519 -41 232 575 601 -684 -738 -383 -594 120 498 469 -433 164 5 -341 -542 156 -623 -242 -784 -745 -755 975 -697 -854 572 -699 41 -822 -133 -195 533 -549 804 -591 84 744 -528 -538 163 659 -228 -58 749 -805 440 181 -136 600 910 156 -276 -828 -573 524 829 -580 302 -992 631 626 -896 -234 627 405 -118 299 -265 -989 -658 964 -223 213 -16 -848 273 -832 -470 -682 920 -64 -383 563 -168 -231 628 563 -569 59 419 -911 305 15 -515 -138 602 -218 567 -668 636 -462 -773 662 547 -266 686 -18 225 -550 -325 435 -392 -389 293 -121 -155 533 -376 -928 588 -314 807 -318 -356 -341 988 443 -864 405 -777 -65 -601 -320 -940 -382 615 295 -24
settings:
  body: ideal
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 18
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
  - 1 1 0.0011103592504739268 0.001076502757088895 0.0008712591810367366 0
  - 20 1 0.00134153261370166 0.001025481232164981 0.001167361679577221 0.12
  - 40 1 0.001728736684850464 0.0013949624186901572 0.0012790763529494317 0.335
  - 60 1 0.0016765526615470966 0.0013609056486755292 0.0012868687003860099 0.415
  - 80 1 0.001865406103363454 0.0014415896992955803 0.0013785186749787478 0.49
  - 100 1 0.0018974942321611107 0.0017129008561674731 0.0013371797667482647 0.415
  - 120 1 0.001689094356654048 0.0013986829963183824 0.0015385367719565283 0.48
  - 140 1 0.0017359178229266912 0.0015114374407755229 0.0015430598962856482 0.515
  - 160 1 0.0018711887845549837 0.0015834535147149916 0.0015941195508203773 0.5
  - 180 1 0.0014846708053990678 0.0012857370287572259 0.001523431598587381 0.49
  - 200 1 0.0016808612110597305 0.0013299934595863174 0.001569332342855152 0.465
