formatVersion: 1
scenario: haferlach-2007/spiral-penalty
variant: eqn-7
replicate: 7
sets: []
found: { generation: 300, stage: 1 }
budget: { generations: 300, evaluations: 15000, trials: 242576, agentSteps: 79721960, restarts: 0, unscored: 0 }
pick: 0.003077400725538082 0.925  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 0.97625, bias: 2.119999999999999 }
    M1: { layer: 0, tau: 22803.420720004204, bias: -0.7 }
    S2: { rule: sigmoid, layer: 1, slope: 0.887, bias: 4.079999999999998 }
    S3: { rule: sigmoid, layer: 1, slope: 1.500375, bias: 1.3399999999999999 }
    S4: { rule: sigmoid, layer: 1, slope: 0.5125000000000001, bias: -3.205 }
    M2: { layer: 0, tau: 221819.64198002208, bias: -0.3919999999999999 }
    S5: { rule: sigmoid, layer: 1, slope: 1.622875, bias: 1.6500000000000004 }
    M3: { layer: 0, tau: 5035.006087879049, bias: -1.394 }
    S6: { rule: sigmoid, layer: 1, slope: 1.4627500000000002, bias: 0.9750000000000005 }
    S7: { rule: sigmoid, layer: 1, slope: 1.6885000000000001, bias: -4.535 }
    S8: { rule: sigmoid, layer: 1, slope: 1.2247500000000002, bias: 1.4000000000000004 }
    M4: { layer: 0, tau: 22803.420720004204, bias: -0.7 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.3, to: S1, weight: 2.59 }
    w2: { from: S1, to: right, weight: -4.005 }
    w3: { from: M3, to: S1, weight: -3.285 }
    w4: { from: compass.3, to: M1, weight: 2 }
    w5: { from: M1, to: M1, weight: 0.0332 }
    w6: { from: compass.3, to: M1, weight: 0.34499999999999975 }
    w7: { from: compass.3, to: M1, weight: -3.835 }
    w8: { from: compass.1, to: S2, weight: -2.98 }
    w9: { from: S2, to: right, weight: 2.535 }
    w10: { from: M4, to: S2, weight: -1.4050000000000002 }
    w11: { from: M1, to: S2, weight: 0.34499999999999975 }
    w12: { from: compass.3, to: S2, weight: 4.279999999999999 }
    w13: { from: M4, to: S2, weight: -2.835 }
    w14: { from: M1, to: S2, weight: -4.035 }
    w15: { from: M1, to: S2, weight: -0.08499999999999996 }
    w16: { from: M4, to: S2, weight: 3.9299999999999997 }
    w17: { from: M3, to: S2, weight: -0.3000000000000007 }
    w18: { from: M1, to: S2, weight: 0.620000000000001 }
    w19: { from: compass.1, to: S2, weight: -4.21 }
    w20: { from: compass.1, to: S3, weight: -4.97 }
    w21: { from: S3, to: right, weight: 1.5749999999999993 }
    w22: { from: compass.2, to: S3, weight: -3.1 }
    w23: { from: M2, to: S3, weight: -0.11000000000000032 }
    w24: { from: compass.1, to: S3, weight: 2.9849999999999994 }
    w25: { from: M1, to: S3, weight: -3.53 }
    w26: { from: compass.3, to: S3, weight: -3.8200000000000003 }
    w27: { from: compass.3, to: S3, weight: -4.215 }
    w28: { from: M4, to: S3, weight: 2.165 }
    w29: { from: compass.2, to: S3, weight: -1.1149999999999998 }
    w30: { from: M3, to: S3, weight: -2.0100000000000002 }
    w31: { from: compass.1, to: S3, weight: 1.4299999999999997 }
    w32: { from: compass.3, to: S3, weight: 1.04 }
    w33: { from: M4, to: S3, weight: -2.835 }
    w34: { from: M4, to: S3, weight: -3.66 }
    w35: { from: compass.1, to: S3, weight: -0.16000000000000014 }
    w36: { from: M1, to: S3, weight: 4.619999999999999 }
    w37: { from: compass.1, to: S3, weight: -3.785 }
    w38: { from: M3, to: S3, weight: -3.9800000000000004 }
    w39: { from: compass.1, to: S3, weight: -4.1499999999999995 }
    w40: { from: compass.1, to: S4, weight: -4.2 }
    w41: { from: S4, to: right, weight: 1.5749999999999993 }
    w42: { from: M3, to: S4, weight: 0.1349999999999998 }
    w43: { from: compass.1, to: M2, weight: 2.3550000000000004 }
    w44: { from: M2, to: M2, weight: -0.038700000000000005 }
    w45: { from: compass.1, to: M2, weight: 1.58 }
    w46: { from: compass.2, to: M2, weight: -4.71 }
    w47: { from: compass.3, to: S5, weight: -1.1349999999999998 }
    w48: { from: S5, to: left, weight: -1.9 }
    w49: { from: M1, to: S5, weight: 0.9799999999999995 }
    w50: { from: M1, to: S5, weight: 1.950000000000001 }
    w51: { from: compass.1, to: M3, weight: 1.3650000000000002 }
    w52: { from: M3, to: M3, weight: -0.003650000000000002 }
    w53: { from: compass.1, to: M3, weight: 1.705 }
    w54: { from: compass.1, to: M3, weight: -2.8149999999999995 }
    w55: { from: compass.1, to: S6, weight: 4.119999999999999 }
    w56: { from: S6, to: right, weight: 3.9349999999999987 }
    w57: { from: M2, to: S6, weight: -4.859999999999999 }
    w58: { from: M4, to: S6, weight: -1.335 }
    w59: { from: M4, to: S6, weight: 3.4250000000000007 }
    w60: { from: M4, to: S6, weight: 1.0650000000000004 }
    w61: { from: compass.1, to: S6, weight: 0.8950000000000005 }
    w62: { from: compass.1, to: S7, weight: 4.475 }
    w63: { from: S7, to: left, weight: 3.3000000000000007 }
    w64: { from: compass.1, to: S7, weight: -2.885 }
    w65: { from: compass.2, to: S8, weight: -2.475 }
    w66: { from: S8, to: right, weight: -2.2350000000000003 }
    w67: { from: M1, to: S8, weight: 4.23 }
    w68: { from: compass.1, to: S8, weight: -3.31 }
    w69: { from: M2, to: S8, weight: -2.56 }
    w70: { from: M4, to: S8, weight: 4.23 }
    w71: { from: M4, to: S8, weight: 2.9849999999999994 }
    w72: { from: M2, to: S8, weight: -4.38 }
    w73: { from: M2, to: S8, weight: 2.2250000000000005 }
    w74: { from: M2, to: S8, weight: 2.535 }
    w75: { from: M1, to: S8, weight: 4.254999999999999 }
    w76: { from: compass.1, to: S8, weight: 0.41500000000000004 }
    w77: { from: compass.3, to: S8, weight: -2.4299999999999997 }
    w78: { from: compass.2, to: S8, weight: -3.9000000000000004 }
    w79: { from: M1, to: S8, weight: 3.0299999999999994 }
    w80: { from: compass.2, to: S8, weight: -1.6049999999999995 }
    w81: { from: compass.2, to: M4, weight: 2 }
    w82: { from: M4, to: M4, weight: 0.0332 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -195 -178 -33 -929 510 -838 456 -570 826 373 356 -878 860 -586 -767 488 156 -823 722 400 -137 206 -424 123 675 798 686 365 457 -591 -38 -643 462 -91 567 -616 -765 -906 -291 -510 -311 -761 -551 -421 -161 -484 -548 -45 -806 533 -448 -967 250 639 232 378 591 -476 631 281 531 -438 -694 -427 894 -812 -781 860 -637 182 13 35 262 -760 825 -60 -76 -37 -626 501 -537 -851 -205 343 402 -368 -658 408 818 904 -714 456 244 -806 60 196 424 -66 20 784 -580 58 -623 840 -244 500 435 998 511 332 109 -292 -461 231 660 518 -170 424 518 -801 -52 -657 -758 -538 -764 102 -355 159 855 -371 371 306 -14 854 352 42 295 -641 385 -557 -389 572 -338 -89 477 652 263 437 -402 -314 -89 -868 841 -603 473 179 -350 400 664 615 69 575 -767 709 -768 63 -310 -338 -21 468 713 770 -456 23 -535 -858 868 -726 224 738 -789 284 -52 822 178 -870 29 666 580 -37 812 321 364 -757 -272 816 -596 507 265 -281 580 69 -507 856 253 -567 859 -807 541 -17 383 786 7 -60 799 124 -813 -842 662 534 475 -149 82 -226 -950 -702 622 -116 789 66 875 173 815 532 -324 -666 -756 684 604 -177 -835 -647 114 -491 274 194 -427 691 590 -744 429 268 -994 315 -770 -620 -234 -22 -837 597 760 -706 -534 -764 -507 -843 447 433 -626 -223 61 -402 -909 286 -351 208 173 -567 475 -732 -982 -32 678 924 -792 -757 101 -796 -855 -830 612 -142 562 474 101 725 132 833 773 -136 -259 654 -607 -700 -641 -840 315 79 27 -598 349 341 -961 -761 673 -196 471 -774 -416 316 265 -942 177 552 497 -599 328 853 569 330 -227 -380 504 196 579 390 632 655 -792 -758 -534 210 358 -549 -594 -621 -149 -697 273 -73 -546 341 -510 -563 782 366 360 -529 -571 -841 -140 -445 -375 -518 59 381 -728 -452 -606 22 -53 447 104 151 -153 752 -309 546 -495 386 195 824 787 -144 -972 449 -267 187 685 390 213 -805 179 -128 32 -431 510 -528 353 264 -934 -639 -62 -597 644 -907 895 660 -857 -577 222 690 735 444 -50 -264 -440 -213 -208 193 -110 -906 515 -326 403 846 730 837 361 711 -154 114 280 -495 -447 858 846 -853 -662 -243 -512 195 846 361 597 -201 -876 -314 445 -200 507 496 851 -786 83 -439 -486 -567 -780 664 606 -646 -321 -281 152 131 -342 607 80 -86 798 -543 -386 -668 330 436 265 490 917 -467 -852 -302 -182 -189 -650 -502 -380 704 -308 -381 -70 -172 988 458 -183 141 44 -209 -820 304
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
  - 1 1 0.0015310171975963425 0.0010638358372860282 0.0011407585412663674 0.01
  - 20 1 0.0014795263643730926 0.0009263419247728126 0.0016254232773904344 0.305
  - 40 1 0.0024584769333434986 0.0013022827676052733 0.002098694408456199 0.63
  - 60 1 0.0026454649655754804 0.001755168621726767 0.002405728434257227 0.6
  - 80 1 0.0024989776302269105 0.0017493796248142968 0.0025087386155596414 0.775
  - 100 1 0.0021884031734537915 0.0015486085562483039 0.002471713131373378 0.685
  - 120 1 0.0026598825351597053 0.001857339188075828 0.002592887770025364 0.835
  - 140 1 0.0030962401689894033 0.002370604659074306 0.002747886696919605 0.805
  - 160 1 0.002900641776507725 0.001978355996708175 0.0026405158345112092 0.825
  - 180 1 0.002195385610726779 0.0019189253807706252 0.00255724325855818 0.685
  - 200 1 0.003040714352264079 0.0024231264391171067 0.002657058576009985 0.835
  - 220 1 0.003709084956332649 0.002449452446875729 0.002933758326161564 0.95
  - 240 1 0.002695464210763907 0.0017664709237385095 0.002980199569213088 0.945
  - 260 1 0.0024289641506124618 0.002012374839468661 0.002954231155965051 0.955
  - 280 1 0.0025344332543065107 0.001952802426058486 0.0029524715747995577 0.925
  - 300 1 0.003925127998433049 0.002136055238466486 0.0031252131469031155 0.93
