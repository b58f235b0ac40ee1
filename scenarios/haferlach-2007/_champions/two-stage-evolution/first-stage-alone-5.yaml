formatVersion: 1
scenario: haferlach-2007/two-stage-evolution
variant: first-stage-alone
replicate: 5
sets: []
found: { generation: 440, stage: 1 }
budget: { generations: 500, evaluations: 25000, trials: 404496, agentSteps: 133868064, restarts: 0, unscored: 0 }
pick: 0.0017167672790879302 1  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 605340.8747539141, bias: 0.956 }
    M2: { layer: 0, tau: 4345.102241715716, bias: 0.10199999999999987 }
    S1: { rule: sigmoid, layer: 1, slope: 0.8738750000000001, bias: -2.7550000000000003 }
    S2: { rule: sigmoid, layer: 1, slope: 0.284125, bias: 3.3450000000000006 }
    S3: { rule: sigmoid, layer: 1, slope: 1.96325, bias: -3.4949999999999997 }
    M3: { layer: 0, tau: 30338.91184194273, bias: -0.31000000000000005 }
    S4: { rule: sigmoid, layer: 1, slope: 1.2545, bias: 1.1350000000000007 }
    M4: { layer: 0, tau: 95060.47936562818, bias: 0.8919999999999999 }
    S5: { rule: sigmoid, layer: 1, slope: 0.48450000000000004, bias: -2.13 }
    S6: { rule: sigmoid, layer: 1, slope: 1.622, bias: -1.5749999999999997 }
    S7: { rule: sigmoid, layer: 1, slope: 1.482, bias: -1.145 }
    M5: { layer: 0, tau: 605340.8747539141, bias: 0.956 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.2, to: M1, weight: 2.8449999999999998 }
    w2: { from: M1, to: M1, weight: -0.025750000000000002 }
    w3: { from: compass.2, to: M1, weight: 3.705 }
    w4: { from: compass.3, to: M2, weight: 0.915 }
    w5: { from: M2, to: M2, weight: -0.001349999999999998 }
    w6: { from: compass.2, to: M2, weight: -0.6449999999999996 }
    w7: { from: compass.3, to: M2, weight: -2.55 }
    w8: { from: compass.3, to: M2, weight: 3.25 }
    w9: { from: compass.2, to: M2, weight: -0.9199999999999999 }
    w10: { from: compass.1, to: S1, weight: 1.8199999999999994 }
    w11: { from: S1, to: right, weight: -3.9850000000000003 }
    w12: { from: M1, to: S1, weight: 1.75 }
    w13: { from: M2, to: S1, weight: -3.3200000000000003 }
    w14: { from: M1, to: S1, weight: -0.1850000000000005 }
    w15: { from: M5, to: S1, weight: -3.66 }
    w16: { from: M1, to: S1, weight: 3.955 }
    w17: { from: compass.2, to: S1, weight: 4.4350000000000005 }
    w18: { from: compass.3, to: S2, weight: 1.5200000000000005 }
    w19: { from: S2, to: right, weight: 0.6950000000000003 }
    w20: { from: M4, to: S2, weight: 3.965 }
    w21: { from: compass.1, to: S2, weight: -3.185 }
    w22: { from: M1, to: S2, weight: -3.51 }
    w23: { from: compass.2, to: S2, weight: -2.995 }
    w24: { from: M5, to: S2, weight: -1.46 }
    w25: { from: M5, to: S2, weight: -1.4849999999999994 }
    w26: { from: M1, to: S2, weight: -2.2550000000000003 }
    w27: { from: M4, to: S2, weight: -4.135 }
    w28: { from: compass.2, to: S3, weight: -0.019999999999999574 }
    w29: { from: S3, to: right, weight: -3.85 }
    w30: { from: compass.2, to: S3, weight: -3.5999999999999996 }
    w31: { from: M3, to: S3, weight: 2.3050000000000006 }
    w32: { from: M2, to: S3, weight: -0.03000000000000025 }
    w33: { from: compass.1, to: S3, weight: -1.7149999999999999 }
    w34: { from: M5, to: S3, weight: 3.040000000000001 }
    w35: { from: compass.2, to: S3, weight: 0.8999999999999995 }
    w36: { from: M5, to: S3, weight: -2.1199999999999997 }
    w37: { from: compass.1, to: S3, weight: 3.494999999999999 }
    w38: { from: M5, to: S3, weight: 4.275 }
    w39: { from: compass.2, to: M3, weight: 2.1499999999999995 }
    w40: { from: M3, to: M3, weight: 0.0392 }
    w41: { from: compass.3, to: M3, weight: -1.15 }
    w42: { from: compass.1, to: M3, weight: -4.96 }
    w43: { from: compass.2, to: M3, weight: -2.1499999999999995 }
    w44: { from: compass.2, to: M3, weight: 3.994999999999999 }
    w45: { from: compass.1, to: S4, weight: 2.5700000000000003 }
    w46: { from: S4, to: right, weight: 1.3149999999999995 }
    w47: { from: compass.3, to: S4, weight: 0.5400000000000009 }
    w48: { from: compass.3, to: S4, weight: -1.31 }
    w49: { from: M2, to: S4, weight: -0.7750000000000004 }
    w50: { from: M5, to: S4, weight: 2.285 }
    w51: { from: M1, to: S4, weight: -0.9100000000000001 }
    w52: { from: M2, to: S4, weight: -4.675000000000001 }
    w53: { from: compass.3, to: M4, weight: 3.8149999999999995 }
    w54: { from: M4, to: M4, weight: 0.04025 }
    w55: { from: compass.3, to: M4, weight: -4.005 }
    w56: { from: compass.3, to: M4, weight: -1.83 }
    w57: { from: compass.3, to: M4, weight: -1.585 }
    w58: { from: compass.1, to: M4, weight: 2.6750000000000007 }
    w59: { from: compass.2, to: M4, weight: 2.45 }
    w60: { from: compass.3, to: M4, weight: -0.7949999999999999 }
    w61: { from: compass.3, to: M4, weight: -0.8999999999999995 }
    w62: { from: compass.1, to: M4, weight: 0.6850000000000005 }
    w63: { from: compass.2, to: M4, weight: -4.295 }
    w64: { from: compass.1, to: M4, weight: -3.2350000000000003 }
    w65: { from: compass.3, to: M4, weight: 0.629999999999999 }
    w66: { from: compass.3, to: M4, weight: -4.98 }
    w67: { from: compass.1, to: M4, weight: 3.7349999999999994 }
    w68: { from: compass.2, to: M4, weight: -1.7149999999999999 }
    w69: { from: compass.2, to: M4, weight: -1.8849999999999998 }
    w70: { from: compass.2, to: M4, weight: 2.915 }
    w71: { from: compass.1, to: M4, weight: 3.085000000000001 }
    w72: { from: compass.1, to: M4, weight: 2.0950000000000006 }
    w73: { from: compass.1, to: M4, weight: -1.5149999999999997 }
    w74: { from: compass.2, to: M4, weight: 3.245000000000001 }
    w75: { from: compass.2, to: M4, weight: 4.5 }
    w76: { from: compass.3, to: M4, weight: 2.34 }
    w77: { from: compass.2, to: S5, weight: 1.4900000000000002 }
    w78: { from: S5, to: right, weight: 4.545 }
    w79: { from: M1, to: S5, weight: 2.504999999999999 }
    w80: { from: compass.1, to: S5, weight: -3.875 }
    w81: { from: compass.2, to: S5, weight: 1.1050000000000004 }
    w82: { from: compass.2, to: S5, weight: 0.1299999999999999 }
    w83: { from: M2, to: S5, weight: -3.9050000000000002 }
    w84: { from: M1, to: S5, weight: 4.115 }
    w85: { from: compass.1, to: S6, weight: -1.145 }
    w86: { from: S6, to: right, weight: 2.795000000000001 }
    w87: { from: M1, to: S6, weight: 1.8849999999999998 }
    w88: { from: M5, to: S6, weight: -2.3449999999999998 }
    w89: { from: M2, to: S6, weight: -4.785 }
    w90: { from: M1, to: S6, weight: 4.299999999999999 }
    w91: { from: compass.1, to: S6, weight: 2.5999999999999996 }
    w92: { from: compass.2, to: S6, weight: -3.58 }
    w93: { from: compass.1, to: S7, weight: -0.41999999999999993 }
    w94: { from: S7, to: right, weight: 4.619999999999999 }
    w95: { from: M1, to: S7, weight: 1.4400000000000004 }
    w96: { from: M5, to: S7, weight: -4.475 }
    w97: { from: M3, to: S7, weight: -2.0799999999999996 }
    w98: { from: M5, to: S7, weight: -1.4000000000000004 }
    w99: { from: compass.3, to: S7, weight: -4.205 }
    w100: { from: compass.1, to: S7, weight: -0.9850000000000003 }
    w101: { from: compass.1, to: S7, weight: -3.11 }
    w102: { from: M4, to: S7, weight: -4.13 }
    w103: { from: compass.1, to: M5, weight: 2.8449999999999998 }
    w104: { from: M5, to: M5, weight: -0.025750000000000002 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 797 -148 375 -220 -690 318 523 -535 -17 845 -421 -798 -597 -607 -36 610 408 607 246 -113 340 -22 -255 -239 -69 883 790 -644 -119 191 -496 912 -59 -706 -104 891 478 569 -515 308 741 395 -438 -833 -778 584 -702 -268 -620 522 690 -695 224 111 836 991 -340 912 252 561 -728 -830 798 -382 -386 123 -146 -155 -334 -466 167 24 -451 -174 239 -732 793 982 -53 734 -94 244 -246 -773 810 -296 -518 318 471 -889 744 -181 51 183 -27 -282 -129 448 -510 538 650 107 -184 712 -149 845 -529 -287 -551 364 -797 306 350 881 -664 323 -37 -41 -732 365 791 -586 887 922 -108 -929 757 623 -961 669 304 139 664 793 -836 -637 113 -702 -566 -599 -90 -292 -182 -297 218 -451 569 -827 920 -508 -154 809 -509 761 139 958 -699 -4 -770 -606 -720 417 461 769 -6 -780 -343 -77 608 -694 180 -74 -424 -783 699 -105 855 810 552 136 142 -513 -172 687 -399 -815 274 241 -155 430 784 971 -230 -454 -992 -17 -430 -87 799 -609 -588 -386 56 911 746 -972 148 227 514 263 -479 108 -374 -262 744 -155 -23 457 293 -182 949 -935 -798 548 -895 391 -560 377 489 446 763 805 501 -801 800 -366 794 -317 -979 535 324 490 507 -159 465 -180 -685 137 108 -859 -760 -647 863 126 873 -996 -595 747 -162 -343 314 -377 -230 583 -761 617 -703 419 -641 -303 210 649 -41 900 779 468 -792 402 288 534 739 -615 -470 706 184 503 893 200 -339 -372 -68 -880 376 -331 325 -159 -201 -494 -447 -283 233 -680 42 -257 849 -741 692 -44 588 -402 472 595 -725 -88 89 -12 995 41 384 -77 -732 -426 298 909 120 501 -936 -775 -671 221 -656 26 731 -781 341 823 -267 662 89 -432 167 862 -349 692 -487 -616 -674 -872 -194 -897 -210 502 161 857 782 367 677 -569 840 -667 568 -315 -229 559 155 377 -303 -469 824 -957 349 860 -863 520 -604 -716 -798 -795 -505 -373 774 -383 -941 -938 47 870 -317 -356 -225 -226 -744 -413 -580 523 22 898 -701 126 112 -929 -235 634 -445 706 392 -960 -102 145 252 -437 -320 -432 -751 -114 393 -674 -413 -62 -923 672 -771 -885 202 -695 714 764 422 313 -483 -801 895 -814 -233 -88 -838 -726 803 -321 -911 -747 -736 -122 -23 320 748 465 467 -247 -587 -551 74 -789 -586 -113 -377 821 568 375 -156 -368 -765 -812 537 -305 623 96 210 -15 -21 -803 -734 -789 367 -835 408 -229 -84 924 296 288 -182 -895 478 -416 -197 -280 -440 -841 -949 -197 -952 -622 673 -826 -128 166 -811 487 535 176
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
  evolution.generations: 500
  evolution.prefix: 2
  evolution.ranges.neuron.bias: "[-2, 2]"
  evolution.ranges.neuron.tau: "[100, 1e6]"
  evolution.ranges.sigmoid.bias: "[-5, 5]"
  evolution.ranges.sigmoid.slope: "[0.25, 2]"
  evolution.ranges.weight: "[-5, 5]"
  evolution.replicates: 5
  evolution.solved: 0.9
  evolution.stages: "homing, pruning"
  evolution.stages.homing.generations: 500
  evolution.stages.homing.set.fitness: heading-integral
  evolution.stages.pruning.reseed: true
  evolution.trials: 16
  fitness: compact-heading-integral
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
  contracts: 0820a7ddee3a47b6
  encoding marker: 6d9b145635c47ffe
  engine: 61db89f7950ec91a
  fitness compact-heading-integral: e55210161a3fd253
  fitness heading-integral: e55210161a3fd253
  hardware ideal: 83b672d874645b0a
  neuron memory: 6b560e2383a07990
  selection local-tournament: 097b2fbb730b5f2c
  sensor direction-cells: 5949a17753be4d18
  task waypoints: ee72e2d2aaf79c87
checks:  # generation, stage, best and median fitness, then fitness and success on the fixed trials
  - 1 1 0.001319214254174059 0.0007147118016417554 0.0013033398151947265 0.225
  - 20 1 0.002641848508444257 0.0009741668014804924 0.002715423482383849 0.765
  - 40 1 0.0027749485544588523 0.0021569998665732417 0.0030289982014706503 0.97
  - 60 1 0.0034011879565188714 0.0025754332725120353 0.002657151169220184 0.785
  - 80 1 0.003731054331110912 0.002628018615123099 0.0033391332151201294 0.99
  - 100 1 0.0036104548988977947 0.002401537776172561 0.0033902766333742925 0.97
  - 120 1 0.0032483184859830854 0.002432567041286083 0.003311324350030853 0.86
  - 140 1 0.0035028331602408144 0.0020000754119082454 0.0035077144401690716 0.99
  - 160 1 0.0029977535445701404 0.0020666141458563743 0.0034372364047702956 0.995
  - 180 1 0.003699474244473919 0.002804946166367404 0.0033215967531725864 0.965
  - 200 1 0.0032362549892430478 0.0020772387296020462 0.0035892176086187977 0.995
  - 220 1 0.0027302842920040185 0.001899340387457784 0.0035630406512935134 1
  - 240 1 0.0031874752725834093 0.002223016768187898 0.0035602003692655404 0.995
  - 260 1 0.003697592810960733 0.0030483598024200033 0.003504474045526659 0.995
  - 280 1 0.002950637753853495 0.002222272341199392 0.0033457893297952042 1
  - 300 1 0.00436934741441326 0.0033111484903739314 0.0033500188569130923 0.995
  - 320 1 0.0028747227260557187 0.0017888127521538475 0.003007448646855692 0.95
  - 340 1 0.0031664614345484304 0.0022183129386829834 0.0033874539234226707 0.995
  - 360 1 0.0029067915025017513 0.00230975818681383 0.0034471863268917442 1
  - 380 1 0.0035636912361874445 0.0029761013290429726 0.0032756193191957115 0.995
  - 400 1 0.0031663933764997055 0.0028306533216390563 0.003539749319077581 1
  - 420 1 0.004113709064677407 0.003425710226858565 0.003548978420517053 1
  - 440 1 0.0028818871608208376 0.002108611259258081 0.00359383979284149 1
  - 460 1 0.0037598625368098627 0.00290151937970993 0.0035776034094180563 1
  - 480 1 0.0031292285017714286 0.0027816854628407257 0.0035655812486945506 1
  - 500 1 0.0030702048363971477 0.0027186682513371477 0.003591256244849185 1
