formatVersion: 1
scenario: haferlach-2007/spiral-penalty
variant: eqn-7
replicate: 6
sets: []
found: { generation: 300, stage: 1 }
budget: { generations: 300, evaluations: 15000, trials: 242960, agentSteps: 80701229, restarts: 0, unscored: 0 }
pick: 0.0026424567075176786 0.87  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 100000.00000000007, bias: 0.43199999999999994 }
    S1: { rule: sigmoid, layer: 1, slope: 1.31225, bias: -2.2199999999999998 }
    M2: { layer: 0, tau: 986.2794856312105, bias: -1.71 }
    S2: { rule: sigmoid, layer: 1, slope: 1.670125, bias: 1.5749999999999993 }
    S3: { rule: sigmoid, layer: 1, slope: 1.9195, bias: 3.1950000000000003 }
    S4: { rule: sigmoid, layer: 1, slope: 1.2072500000000002, bias: 2.3150000000000004 }
    M3: { layer: 0, tau: 26061.535499988975, bias: -1.024 }
    M4: { layer: 0, tau: 280543.36379517143, bias: 0.4119999999999999 }
    S5: { rule: sigmoid, layer: 1, slope: 1.0375, bias: 0.629999999999999 }
    S6: { rule: sigmoid, layer: 1, slope: 0.478375, bias: 3 }
    S7: { rule: sigmoid, layer: 1, slope: 1.1845, bias: -1.4000000000000004 }
    S8: { rule: sigmoid, layer: 1, slope: 1.31225, bias: -2.2199999999999998 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.2, to: M1, weight: -3.91 }
    w2: { from: M1, to: M1, weight: -0.0032000000000000028 }
    w3: { from: compass.3, to: M1, weight: -1.5249999999999995 }
    w4: { from: compass.2, to: M1, weight: 0.9850000000000003 }
    w5: { from: compass.1, to: M1, weight: 4.365 }
    w6: { from: compass.1, to: M1, weight: 2.5199999999999996 }
    w7: { from: compass.1, to: M1, weight: 0.6950000000000003 }
    w8: { from: compass.1, to: M1, weight: -3.585 }
    w9: { from: compass.3, to: M1, weight: -2.1450000000000005 }
    w10: { from: compass.3, to: M1, weight: -1.625 }
    w11: { from: compass.2, to: S1, weight: 3.045 }
    w12: { from: S1, to: left, weight: -0.16999999999999993 }
    w13: { from: M2, to: S1, weight: 4 }
    w14: { from: compass.1, to: M2, weight: 0.34499999999999975 }
    w15: { from: M2, to: M2, weight: -0.019 }
    w16: { from: compass.3, to: M2, weight: 0.5549999999999997 }
    w17: { from: compass.2, to: S2, weight: 0.7299999999999995 }
    w18: { from: S2, to: left, weight: -4.13 }
    w19: { from: M3, to: S2, weight: -1.4700000000000002 }
    w20: { from: compass.3, to: S2, weight: -2.41 }
    w21: { from: M4, to: S2, weight: -2.055 }
    w22: { from: M2, to: S2, weight: 1.7149999999999999 }
    w23: { from: compass.2, to: S2, weight: -0.6550000000000002 }
    w24: { from: compass.1, to: S2, weight: 4 }
    w25: { from: M2, to: S2, weight: 2.584999999999999 }
    w26: { from: M3, to: S2, weight: 2.54 }
    w27: { from: compass.1, to: S2, weight: 2.6750000000000007 }
    w28: { from: M3, to: S2, weight: -3.805 }
    w29: { from: compass.3, to: S2, weight: 1.38 }
    w30: { from: M1, to: S2, weight: 4.484999999999999 }
    w31: { from: M3, to: S2, weight: 0.15000000000000036 }
    w32: { from: M4, to: S2, weight: -0.6550000000000002 }
    w33: { from: compass.2, to: S2, weight: -0.8599999999999994 }
    w34: { from: M2, to: S2, weight: 4.145 }
    w35: { from: compass.1, to: S2, weight: 1.2749999999999995 }
    w36: { from: M4, to: S2, weight: 4.205 }
    w37: { from: M4, to: S2, weight: 0.0649999999999995 }
    w38: { from: M1, to: S2, weight: 3.545 }
    w39: { from: compass.2, to: S2, weight: 2.84 }
    w40: { from: M2, to: S2, weight: 2 }
    w41: { from: M1, to: S2, weight: 3.17 }
    w42: { from: M2, to: S2, weight: 3.5299999999999994 }
    w43: { from: compass.2, to: S2, weight: 1.375 }
    w44: { from: M2, to: S2, weight: 4.525 }
    w45: { from: M2, to: S2, weight: 1.7000000000000002 }
    w46: { from: M1, to: S2, weight: 0.004999999999999005 }
    w47: { from: compass.3, to: S2, weight: -2.1099999999999994 }
    w48: { from: M2, to: S2, weight: 2.5 }
    w49: { from: M2, to: S2, weight: -2.46 }
    w50: { from: M4, to: S2, weight: -4.12 }
    w51: { from: M1, to: S2, weight: 2.05 }
    w52: { from: compass.3, to: S3, weight: 4.27 }
    w53: { from: S3, to: right, weight: -3.35 }
    w54: { from: M1, to: S3, weight: 3.405000000000001 }
    w55: { from: M1, to: S3, weight: 2.79 }
    w56: { from: M1, to: S3, weight: 4.07 }
    w57: { from: M1, to: S3, weight: 3.135 }
    w58: { from: M1, to: S3, weight: 2.035 }
    w59: { from: M4, to: S3, weight: 1.7399999999999993 }
    w60: { from: M2, to: S3, weight: -4.92 }
    w61: { from: M2, to: S3, weight: -1.105 }
    w62: { from: M1, to: S3, weight: 0.9900000000000002 }
    w63: { from: compass.1, to: S3, weight: -3.16 }
    w64: { from: M1, to: S3, weight: -0.9350000000000005 }
    w65: { from: compass.3, to: S4, weight: -1.1149999999999998 }
    w66: { from: S4, to: left, weight: 3.9450000000000003 }
    w67: { from: M2, to: S4, weight: 1.205 }
    w68: { from: M1, to: S4, weight: -4.285 }
    w69: { from: compass.3, to: M3, weight: -2.165 }
    w70: { from: M3, to: M3, weight: -0.02665 }
    w71: { from: compass.2, to: M3, weight: -4.805 }
    w72: { from: compass.2, to: M3, weight: 3.4299999999999997 }
    w73: { from: compass.1, to: M3, weight: -1.1549999999999998 }
    w74: { from: compass.3, to: M3, weight: -1.7349999999999999 }
    w75: { from: compass.2, to: M3, weight: -3.01 }
    w76: { from: compass.2, to: M3, weight: -1.7799999999999998 }
    w77: { from: compass.1, to: M3, weight: -2.45 }
    w78: { from: compass.2, to: M3, weight: 3.9399999999999995 }
    w79: { from: compass.3, to: M4, weight: 1.3450000000000006 }
    w80: { from: M4, to: M4, weight: -0.019950000000000002 }
    w81: { from: compass.3, to: M4, weight: 3.4250000000000007 }
    w82: { from: compass.3, to: M4, weight: 3.8450000000000006 }
    w83: { from: compass.3, to: S5, weight: -1.275 }
    w84: { from: S5, to: right, weight: -4.33 }
    w85: { from: M2, to: S5, weight: 1.33 }
    w86: { from: M1, to: S5, weight: 3.870000000000001 }
    w87: { from: compass.2, to: S5, weight: -1.2349999999999999 }
    w88: { from: compass.3, to: S5, weight: 1.2149999999999999 }
    w89: { from: M1, to: S5, weight: -0.835 }
    w90: { from: compass.2, to: S5, weight: 3.795 }
    w91: { from: compass.3, to: S5, weight: -4.6450000000000005 }
    w92: { from: M4, to: S5, weight: -0.4299999999999997 }
    w93: { from: M2, to: S5, weight: -3.685 }
    w94: { from: compass.2, to: S6, weight: 1.2349999999999994 }
    w95: { from: S6, to: left, weight: 1.3949999999999996 }
    w96: { from: M3, to: S6, weight: -4.36 }
    w97: { from: M1, to: S6, weight: -1.065 }
    w98: { from: compass.1, to: S6, weight: 1.58 }
    w99: { from: compass.2, to: S7, weight: -1.08 }
    w100: { from: S7, to: right, weight: 2.1899999999999995 }
    w101: { from: compass.3, to: S7, weight: -2.9499999999999997 }
    w102: { from: M4, to: S7, weight: -1.895 }
    w103: { from: compass.2, to: S7, weight: 2.1399999999999997 }
    w104: { from: compass.1, to: S7, weight: -3.545 }
    w105: { from: M1, to: S7, weight: -2.645 }
    w106: { from: compass.1, to: S8, weight: 3.045 }
    w107: { from: S8, to: left, weight: -0.16999999999999993 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 302 -674 391 -472 227 500 216 -782 -64 503 -305 150 197 -732 873 -697 504 -430 139 -509 -717 406 -429 720 -325 293 932 -236 -1 -826 -124 -77 -19 -432 813 -925 -660 190 -855 902 -956 -119 -94 18 214 -444 609 -34 -49 800 892 -775 -887 -196 397 572 -414 318 303 -227 687 829 451 -362 726 -386 56 548 -458 -596 239 876 -808 305 -128 782 -918 187 -577 -251 813 -202 428 480 844 766 -787 -653 508 693 967 490 930 621 -755 -860 -503 -855 69 -380 887 111 -168 -942 710 610 -942 -447 -949 129 -297 623 315 146 -826 680 -294 -371 -482 957 -411 -240 343 -661 -131 -922 800 53 517 656 508 -893 535 679 -761 -552 276 296 897 676 30 801 -131 -583 -172 -94 829 -907 255 784 841 833 13 448 709 -654 568 -134 400 430 634 -279 706 -586 275 -240 905 103 340 126 1 -494 -422 -25 500 105 -492 784 -824 223 410 172 905 -889 76 -149 300 657 569 -528 520 -259 317 145 732 -412 -261 -108 -600 981 758 838 -110 -607 672 296 9 -601 -117 -510 938 -179 560 904 908 639 854 -670 333 681 404 558 470 814 533 627 161 407 921 348 -161 -984 -130 -221 346 198 -830 -632 225 -187 -778 -127 -840 -234 -873 286 -48 870 308 -368 222 -506 573 -309 21 866 -219 862 -925 -254 638 -690 -341 -871 -275 152 666 -7 -780 -940 -555 -774 928 -708 95 708 -353 -89 461 569 400 724 -432 25 913 -468 535 -837 425 -784 -64 886 -279 -77 669 -488 -403 725 -884 492 418 407 -455 491 -55 793 94 463 -223 789 65 241 595 -857 62 -19 -807 563 208 -512 -433 -533 -153 -961 93 686 -459 -231 714 -347 -104 -602 309 -356 -901 -490 109 788 832 682 534 67 358 826 407 698 246 574 -687 566 283 -899 -556 726 724 206 269 -399 524 685 860 769 198 -258 124 63 -465 685 -733 -474 911 941 751 -100 126 -255 -866 98 266 208 774 -666 -247 -390 243 149 -167 -654 759 -537 -929 811 -86 -325 -737 468 932 579 425 954 733 -338 257 377 327 47 135 -523 -392 -465 118 458 -659 -302 44 490 -749 432 -916 -94 569 939 -78 -803 -784 -955 464 115 138 -789 484 -568 -313 22 -960 354 -111 301 290 -152 -739 600 247 279 739 -872 580 -213 -829 316 -728 -744 216 -929 880 -287 68 -280 -216 438 -397 -590 944 -379 -732 428 -800 -709 308 -529 874 -748 -894 52 -385 376 188 215 -447 -750 546 765 -10 338 571 -502 -747 931 -35 498 690 -171 766 -605 -397 -712 -871 61 955 329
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
  evolution.generations: 300
  evolution.prefix: 1
  evolution.ranges.neuron.bias: "[-2, 2]"
  evolution.ranges.neuron.tau: "[100, 1e6]"
  evolution.ranges.sigmoid.bias: "[-5, 5]"
  evolution.ranges.sigmoid.slope: "[0.25, 2]"
  evolution.ranges.weight: "[-5, 5]"
  evolution.replicates: 8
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
  - 1 1 0.001054128299943081 0.0008176351886612556 0.001140755970455612 0.02
  - 20 1 0.001664678361440899 0.001234200789163755 0.0012865701509387154 0.095
  - 40 1 0.0019676805660840823 0.0014352079913558529 0.0017886615307751842 0.36
  - 60 1 0.0023035628243018498 0.0012079969463453578 0.002074494583419466 0.51
  - 80 1 0.002649005143199702 0.0021411069338340685 0.001895587164465049 0.43
  - 100 1 0.0020342727149986325 0.0015492184488465175 0.0020840050583023646 0.625
  - 120 1 0.002392263843938664 0.001527277838129581 0.0021694550461972503 0.73
  - 140 1 0.0023932421031995802 0.0014528896018144036 0.0024545681724588977 0.89
  - 160 1 0.0023606001335590154 0.0017154564786233974 0.0023699417022120636 0.865
  - 180 1 0.00236574051749577 0.0014579038515933288 0.0020553856834755954 0.71
  - 200 1 0.0023623581377167227 0.0014091474073386714 0.0026034980426943967 0.76
  - 220 1 0.0025902653744522487 0.001542226654127829 0.0023218887885057458 0.6
  - 240 1 0.002882388241034493 0.0018122420341447059 0.0023402826832275066 0.72
  - 260 1 0.002527349611805697 0.001627388609304598 0.00250637864388769 0.695
  - 280 1 0.0028911958739618045 0.0020532971105013164 0.0025369502994954164 0.835
  - 300 1 0.0031183249152517607 0.0023242833639900953 0.002721317655568556 0.855
