formatVersion: 1
scenario: haferlach-2007/marker-scaling
variant: default compass.count=6
replicate: 4
sets: []
found: { generation: 200, stage: 1 }
budget: { generations: 200, evaluations: 10000, trials: 162008, agentSteps: 53890856, restarts: 0, unscored: 0 }
pick: 0.002545181305699458 0.77  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 14387.985782558457, bias: -1.4 }
    S1: { rule: sigmoid, layer: 1, slope: 0.81875, bias: 1.125 }
    S2: { rule: sigmoid, layer: 1, slope: 1.39625, bias: -0.7700000000000005 }
    S3: { rule: sigmoid, layer: 1, slope: 0.49412500000000004, bias: -0.7999999999999998 }
    S4: { rule: sigmoid, layer: 1, slope: 0.653375, bias: -3.5749999999999997 }
    M2: { layer: 0, tau: 1342.7649611378647, bias: -0.04200000000000004 }
    S5: { rule: sigmoid, layer: 1, slope: 0.9535, bias: 2.9800000000000004 }
    S6: { rule: sigmoid, layer: 1, slope: 1.348125, bias: 0.5 }
    S7: { rule: sigmoid, layer: 1, slope: 0.7312500000000001, bias: -3.3000000000000003 }
    S8: { rule: sigmoid, layer: 1, slope: 1.197625, bias: -0.08499999999999996 }
    M3: { layer: 0, tau: 2333.458062281003, bias: 1.0979999999999999 }
    S9: { rule: sigmoid, layer: 1, slope: 1.8809999999999998, bias: 1.1150000000000002 }
    S10: { rule: sigmoid, layer: 1, slope: 1.71475, bias: -3.33 }
    M4: { layer: 0, tau: 14387.985782558457, bias: -1.4 }
    M5: { layer: 0, tau: 14387.985782558457, bias: -1.4 }
    M6: { layer: 0, tau: 14387.985782558457, bias: -1.4 }
    M7: { layer: 0, tau: 14387.985782558457, bias: -1.4 }
    S11: { rule: sigmoid, layer: 1, slope: 0.81875, bias: 1.125 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.2, to: M1, weight: 4.299999999999999 }
    w2: { from: M1, to: M1, weight: -0.039150000000000004 }
    w3: { from: compass.1, to: M1, weight: 1.2349999999999994 }
    w4: { from: compass.3, to: S1, weight: -2.0699999999999994 }
    w5: { from: S1, to: right, weight: -3.3850000000000002 }
    w6: { from: M2, to: S1, weight: 4.414999999999999 }
    w7: { from: M1, to: S1, weight: -2.25 }
    w8: { from: compass.2, to: S1, weight: 2.955 }
    w9: { from: compass.4, to: S1, weight: -2.51 }
    w10: { from: compass.6, to: S1, weight: 1.2199999999999998 }
    w11: { from: compass.2, to: S1, weight: -1.1549999999999998 }
    w12: { from: compass.4, to: S2, weight: 2.0650000000000004 }
    w13: { from: S2, to: right, weight: -4.27 }
    w14: { from: M7, to: S2, weight: -3.3800000000000003 }
    w15: { from: M2, to: S2, weight: -2.56 }
    w16: { from: compass.1, to: S3, weight: -2.055 }
    w17: { from: S3, to: left, weight: -4.425 }
    w18: { from: M7, to: S3, weight: 0.1849999999999996 }
    w19: { from: M6, to: S3, weight: -2.905 }
    w20: { from: compass.5, to: S3, weight: 4.135 }
    w21: { from: compass.1, to: S4, weight: -1.1149999999999998 }
    w22: { from: S4, to: right, weight: 2.3550000000000004 }
    w23: { from: compass.5, to: S4, weight: -3.205 }
    w24: { from: compass.2, to: M2, weight: -3.21 }
    w25: { from: M2, to: M2, weight: -0.027800000000000002 }
    w26: { from: compass.1, to: M2, weight: -2.525 }
    w27: { from: compass.5, to: M2, weight: 4.49 }
    w28: { from: compass.1, to: M2, weight: 1.92 }
    w29: { from: compass.4, to: M2, weight: -3.975 }
    w30: { from: compass.5, to: M2, weight: 4.084999999999999 }
    w31: { from: compass.6, to: M2, weight: -1.335 }
    w32: { from: compass.1, to: S5, weight: -1.23 }
    w33: { from: S5, to: left, weight: -4.275 }
    w34: { from: M7, to: S5, weight: -3.7800000000000002 }
    w35: { from: M3, to: S5, weight: 4.285 }
    w36: { from: compass.6, to: S5, weight: -2.095 }
    w37: { from: compass.1, to: S6, weight: 4.205 }
    w38: { from: S6, to: left, weight: -1.2999999999999998 }
    w39: { from: M3, to: S6, weight: -1.6500000000000004 }
    w40: { from: M5, to: S6, weight: -2.995 }
    w41: { from: compass.2, to: S6, weight: -4.415 }
    w42: { from: compass.2, to: S6, weight: -4.955 }
    w43: { from: compass.5, to: S6, weight: 3.834999999999999 }
    w44: { from: M6, to: S6, weight: -3.165 }
    w45: { from: M5, to: S6, weight: -3.76 }
    w46: { from: compass.6, to: S6, weight: 2.4399999999999995 }
    w47: { from: M5, to: S6, weight: 3.33 }
    w48: { from: M3, to: S6, weight: -4.36 }
    w49: { from: M1, to: S6, weight: 3.9450000000000003 }
    w50: { from: compass.6, to: S6, weight: -2.2950000000000004 }
    w51: { from: M1, to: S6, weight: 0.9050000000000002 }
    w52: { from: M6, to: S6, weight: -2.765 }
    w53: { from: compass.1, to: S7, weight: 2.545 }
    w54: { from: S7, to: left, weight: -1.2599999999999998 }
    w55: { from: compass.2, to: S7, weight: 1.5749999999999993 }
    w56: { from: M3, to: S7, weight: -0.25 }
    w57: { from: M7, to: S7, weight: 0.4400000000000004 }
    w58: { from: M7, to: S7, weight: 2.504999999999999 }
    w59: { from: M3, to: S7, weight: 3.1050000000000004 }
    w60: { from: M5, to: S7, weight: 0.6850000000000005 }
    w61: { from: M4, to: S7, weight: 2.915 }
    w62: { from: compass.5, to: S7, weight: 4.414999999999999 }
    w63: { from: compass.4, to: S8, weight: 3.215 }
    w64: { from: S8, to: right, weight: -3.4000000000000004 }
    w65: { from: M7, to: S8, weight: -0.3149999999999995 }
    w66: { from: M2, to: S8, weight: -3.715 }
    w67: { from: compass.4, to: M3, weight: 3.6950000000000003 }
    w68: { from: M3, to: M3, weight: -0.0463 }
    w69: { from: compass.2, to: M3, weight: -1.165 }
    w70: { from: compass.6, to: M3, weight: 1.7300000000000004 }
    w71: { from: compass.1, to: M3, weight: -3.635 }
    w72: { from: compass.6, to: M3, weight: 3.955 }
    w73: { from: compass.4, to: M3, weight: 1.7399999999999993 }
    w74: { from: compass.5, to: M3, weight: 1.9050000000000002 }
    w75: { from: compass.6, to: M3, weight: -4.2 }
    w76: { from: compass.5, to: S9, weight: -4.1499999999999995 }
    w77: { from: S9, to: left, weight: -3.3600000000000003 }
    w78: { from: M3, to: S9, weight: 4.6899999999999995 }
    w79: { from: compass.2, to: S9, weight: -0.22000000000000064 }
    w80: { from: M6, to: S9, weight: -2.885 }
    w81: { from: M6, to: S9, weight: -0.8999999999999995 }
    w82: { from: M2, to: S9, weight: -2.445 }
    w83: { from: compass.2, to: S10, weight: -2.045 }
    w84: { from: S10, to: right, weight: -3.5549999999999997 }
    w85: { from: M6, to: S10, weight: 1.174999999999999 }
    w86: { from: M3, to: S10, weight: 1.2699999999999996 }
    w87: { from: M2, to: S10, weight: 3.514999999999999 }
    w88: { from: compass.1, to: M4, weight: 4.299999999999999 }
    w89: { from: M4, to: M4, weight: -0.039150000000000004 }
    w90: { from: compass.3, to: M5, weight: 4.299999999999999 }
    w91: { from: M5, to: M5, weight: -0.039150000000000004 }
    w92: { from: compass.5, to: M6, weight: 4.299999999999999 }
    w93: { from: M6, to: M6, weight: -0.039150000000000004 }
    w94: { from: compass.6, to: M7, weight: 4.299999999999999 }
    w95: { from: M7, to: M7, weight: -0.039150000000000004 }
    w96: { from: compass.6, to: S11, weight: -2.0699999999999994 }
    w97: { from: S11, to: right, weight: -3.3850000000000002 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -226 48 466 -61 -642 -639 -863 -507 79 -700 860 -783 -911 247 812 109 680 -138 36 563 441 476 -249 -350 225 -414 -677 -60 883 29 -450 -837 591 -590 -502 -374 244 -803 -231 722 793 -817 -573 319 -169 642 -662 -914 -405 629 748 -400 -882 744 383 722 -726 149 -106 -664 -92 -897 -231 -36 736 9 -548 434 331 -365 -672 109 -502 -38 786 -5 530 -498 567 -529 -261 -225 103 -108 936 -240 -378 -713 -355 -420 451 594 301 310 -154 413 -854 927 -676 -81 -512 -579 -958 366 -253 -763 900 87 247 -880 559 -770 -764 705 582 478 339 -756 331 717 -476 -795 -791 62 -427 -301 -323 -785 613 -788 851 -109 -793 -180 543 367 25 -218 734 -593 -752 -542 -620 -184 -148 303 704 399 -120 25 611 987 852 834 -81 699 27 -335 -13 111 200 -729 -721 -160 -411 -885 933 37 603 -581 -490 827 -961 822 459 543 700 695 -165 840 535 -420 -416 -733 564 -454 347 92 803 -346 -30 447 -20 197 -920 466 -899 12 936 244 241 499 -976 -539 -715 -223 471 -453 -641 752 -335 943 446 437 -798 -709 -482 -629 -436 -21 -642 -556 -931 -505 503 898 -973 384 46 -795 634 817 745 -267 31 102 890 -914 -667 -124 -3 242 396 320 898 688 6 -747 -488 901 74 84 815 -523 -849 -511 632 -538 -87 960 247 461 167 -957 -196 596 -246 -855 875 -756 380 857 -407 -419 -678 -262 -359 -53 -837 255 100 841 -260 408 -330 208 -599 -791 -883 -832 -991 -511 767 628 -633 274 -752 -436 488 168 666 459 -872 -29 789 -425 -459 -45 181 558 -553 810 -488 -797 -194 -195 -713 619 156 602 -630 426 -561 -715 3 -581 -525 -544 -655 401 -104 -986 -450 -660 509 -252 -807 315 531 -50 957 88 871 501 508 621 298 137 -331 583 -471 883 292 694 359 599 697 67 100 642 -706 214 466 -797 875 -191 735 357 746 138 157 -860 894 538 -336 971 119 458 778 -558 60 -800 -703 -115 -48 978 818 166 440 372 -839 683 307 83 -17 643 -680 789 -63 -123 -743 292 326 -515 -142 174 -420 -435 -219 -635 151 -316 549 739 -926 -513 -233 850 346 -876 -727 875 791 213 348 513 381 821 -840 285 932 508 -213 -414 276 790 -542 144 60 -605 -551 191 -77 453 864 223 -830 -672 488 938 -866 -44 680 -577 706 -180 -92 -489 895 -368 23 713 -377 -365 -374 -681 465 87 675 39 637 -543 -682 736 573 757 898 923 266 136 461 504 -385 674 -666 -409 -711 626 235 535 254 -99 703 722 549 906 359 654 399 -809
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
  - 1 1 0.001295788952652051 0.0009912808430024 0.0010384955602330697 0.01
  - 20 1 0.0022046045674789377 0.0010279787334096643 0.0012128468577148814 0.28
  - 40 1 0.0018733795995204323 0.0013929663446320983 0.0012581627847045576 0.215
  - 60 1 0.0018156496417566568 0.001402922081854128 0.001393917830316662 0.38
  - 80 1 0.0017544547929170275 0.0010356981834939436 0.0019133132720076365 0.595
  - 100 1 0.001934893440091764 0.0010297510547982354 0.0021733359202652613 0.685
  - 120 1 0.001995620232444427 0.0014577754110213065 0.001970933987322066 0.655
  - 140 1 0.0024047858883194263 0.001687624418033406 0.0022601721755780195 0.795
  - 160 1 0.0031326686201668067 0.0022615847923177492 0.0022827410022535246 0.85
  - 180 1 0.002468157033016437 0.0016706537976397843 0.002275104088975546 0.665
  - 200 1 0.0027304671825902297 0.0022907774712008465 0.0023070511145964934 0.775
