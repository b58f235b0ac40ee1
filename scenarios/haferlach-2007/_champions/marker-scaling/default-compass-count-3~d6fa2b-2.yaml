formatVersion: 1
scenario: haferlach-2007/marker-scaling
variant: default compass.count=3
replicate: 2
sets: []
found: { generation: 200, stage: 1 }
budget: { generations: 200, evaluations: 10000, trials: 161784, agentSteps: 53595359, restarts: 0, unscored: 0 }
pick: 0.0028398424716760775 1  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 1.950125, bias: -2.71 }
    M1: { layer: 0, tau: 21577.444091526682, bias: 1.5860000000000003 }
    S2: { rule: sigmoid, layer: 1, slope: 1.6325, bias: 2.6799999999999997 }
    S3: { rule: sigmoid, layer: 1, slope: 1.06375, bias: 3.25 }
    S4: { rule: sigmoid, layer: 1, slope: 1.94225, bias: 4.285 }
    M2: { layer: 0, tau: 751622.8940182062, bias: 0.8319999999999999 }
    S5: { rule: sigmoid, layer: 1, slope: 1.019125, bias: 3.5199999999999996 }
    S6: { rule: sigmoid, layer: 1, slope: 1.76025, bias: 4.275 }
    M3: { layer: 0, tau: 21577.444091526682, bias: 1.5860000000000003 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.2, to: S1, weight: 2.2799999999999994 }
    w2: { from: S1, to: right, weight: -2.6950000000000003 }
    w3: { from: M1, to: S1, weight: 1.3949999999999996 }
    w4: { from: M1, to: S1, weight: 0.75 }
    w5: { from: compass.3, to: M1, weight: 3.795 }
    w6: { from: M1, to: M1, weight: -0.026750000000000003 }
    w7: { from: compass.3, to: M1, weight: 3.0150000000000006 }
    w8: { from: compass.2, to: M1, weight: 4.005000000000001 }
    w9: { from: compass.2, to: M1, weight: -0.16500000000000004 }
    w10: { from: compass.2, to: M1, weight: -1.6549999999999998 }
    w11: { from: compass.3, to: M1, weight: -1.205 }
    w12: { from: compass.2, to: M1, weight: -0.8999999999999995 }
    w13: { from: compass.3, to: S2, weight: -3.97 }
    w14: { from: S2, to: right, weight: 1.38 }
    w15: { from: M2, to: S2, weight: 2.9400000000000004 }
    w16: { from: M1, to: S2, weight: -2.26 }
    w17: { from: compass.3, to: S3, weight: -2.6950000000000003 }
    w18: { from: S3, to: left, weight: 2.285 }
    w19: { from: compass.3, to: S3, weight: -1.85 }
    w20: { from: compass.1, to: S3, weight: 1.3149999999999995 }
    w21: { from: M3, to: S3, weight: -4.55 }
    w22: { from: M1, to: S3, weight: -3.02 }
    w23: { from: M1, to: S3, weight: 3.08 }
    w24: { from: compass.3, to: S3, weight: -2.0999999999999996 }
    w25: { from: M2, to: S3, weight: -2.035 }
    w26: { from: M2, to: S3, weight: 3.0649999999999995 }
    w27: { from: M3, to: S3, weight: -4.01 }
    w28: { from: M1, to: S3, weight: -3.445 }
    w29: { from: compass.2, to: S3, weight: -3.835 }
    w30: { from: compass.1, to: S4, weight: -4.0649999999999995 }
    w31: { from: S4, to: right, weight: 2.285 }
    w32: { from: M2, to: S4, weight: -3.205 }
    w33: { from: compass.1, to: M2, weight: -1.92 }
    w34: { from: M2, to: M2, weight: -0.00125 }
    w35: { from: compass.2, to: M2, weight: 3.280000000000001 }
    w36: { from: compass.1, to: M2, weight: 2.9000000000000004 }
    w37: { from: compass.1, to: M2, weight: -3.2750000000000004 }
    w38: { from: compass.3, to: M2, weight: 1.13 }
    w39: { from: compass.1, to: M2, weight: 2.3550000000000004 }
    w40: { from: compass.2, to: M2, weight: -1.15 }
    w41: { from: compass.1, to: M2, weight: 3.1000000000000014 }
    w42: { from: compass.1, to: M2, weight: 3.7349999999999994 }
    w43: { from: compass.3, to: M2, weight: -1.4050000000000002 }
    w44: { from: compass.2, to: M2, weight: 3.3049999999999997 }
    w45: { from: compass.2, to: M2, weight: 1.9649999999999999 }
    w46: { from: compass.2, to: M2, weight: -0.5350000000000001 }
    w47: { from: compass.1, to: M2, weight: -2.62 }
    w48: { from: compass.3, to: M2, weight: 1.755 }
    w49: { from: compass.1, to: M2, weight: -2.5 }
    w50: { from: compass.2, to: M2, weight: 0.6749999999999998 }
    w51: { from: compass.3, to: M2, weight: 0.11499999999999932 }
    w52: { from: compass.1, to: M2, weight: 1.9649999999999999 }
    w53: { from: compass.3, to: M2, weight: 4.665000000000001 }
    w54: { from: compass.1, to: M2, weight: 3.08 }
    w55: { from: compass.2, to: M2, weight: 2.8049999999999997 }
    w56: { from: compass.2, to: M2, weight: 0.1849999999999996 }
    w57: { from: compass.1, to: S5, weight: -3.375 }
    w58: { from: S5, to: left, weight: -2.045 }
    w59: { from: M1, to: S5, weight: 3.8450000000000006 }
    w60: { from: compass.2, to: S5, weight: -3.895 }
    w61: { from: M1, to: S5, weight: 1.2349999999999994 }
    w62: { from: M1, to: S5, weight: 2.744999999999999 }
    w63: { from: compass.1, to: S5, weight: -4.195 }
    w64: { from: M1, to: S5, weight: 2.3649999999999993 }
    w65: { from: M3, to: S5, weight: -0.5300000000000002 }
    w66: { from: compass.1, to: S5, weight: 4.455 }
    w67: { from: compass.3, to: S6, weight: -2.0999999999999996 }
    w68: { from: S6, to: left, weight: -0.1850000000000005 }
    w69: { from: M3, to: S6, weight: -4.535 }
    w70: { from: compass.1, to: S6, weight: -1.6000000000000005 }
    w71: { from: compass.2, to: M3, weight: 3.795 }
    w72: { from: M3, to: M3, weight: -0.026750000000000003 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -632 893 -112 944 758 -941 -344 28 499 -122 -604 49 713 -58 -840 694 26 -937 998 720 83 -944 921 640 582 -841 465 -851 -315 684 274 -931 145 758 614 651 -694 -456 -660 530 -44 -993 872 116 -536 -386 322 -520 141 923 -818 -140 799 925 -639 426 -733 848 -595 580 785 -768 -646 -725 -898 474 -574 -595 444 185 117 -39 591 221 943 -542 456 -539 699 279 784 150 -58 94 58 -864 183 896 -933 -468 -945 -148 943 -264 23 536 -860 -563 393 -364 580 483 -110 -25 -112 -477 -256 -148 940 -143 810 -689 -742 415 167 793 759 -535 793 603 -159 801 -269 -33 108 -331 739 -241 -237 -180 332 -837 689 3 139 692 82 353 422 190 -695 462 550 335 -528 -809 887 635 580 536 -794 276 -264 588 804 -452 519 362 673 658 -381 -400 327 200 -472 883 -314 -306 -61 839 -219 873 -120 942 -991 -502 -789 -131 -770 901 -508 -616 -868 194 -431 -613 641 667 723 537 -639 189 -929 672 -240 685 341 -176 363 -70 650 -539 457 -444 -370 -885 263 116 -910 628 -604 506 616 -340 -420 85 -407 -33 613 364 -802 875 -689 -635 -767 745 972 -364 901 -690 162 -19 621 -374 742 738 553 -825 -35 13 -228 678 350 -738 -248 -513 -103 14 -83 -412 -814 12 640 169 -914 50 -991 -230 433 -310 -466 553 531 336 -142 -608 -652 367 930 79 -981 -221 -431 -744 282 559 -257 793 -608 -107 -790 -465 302 -289 266 534 -329 -714 502 348 606 -703 -451 483 76 594 561 588 -890 934 857 -813 457 -105 -641 -825 212 423 327 19 752 -328 -317 230 897 616 -654 463 -460 -368 -201 417 -227 541 -886 -775 325 -227 239 494 -168 -566 554 -825 -765 223 787 114 -108 49 312 975 687 -431 481 -655 947 683 -689 -538 -39 -602 -731 938 416 -384 -25 -47 656 -886 580 -843 -655 806 226 -514 471 -13 -230 -752 620 -627 747 790 -281 164 661 -127 393 21 -107 -550 -524 865 351 -703 -500 131 135 956 23 -505 393 945 933 -963 616 19 561 -284 37 -435 842 -702 141 -329 -483 -121 704 -675 -409 579 769 -707 -779 963 247 699 549 -870 -839 644 473 384 -106 -973 891 -218 -782 373 512 -489 549 252 750 -207 -119 -4 855 726 855 -420 -37 257 -907 -902 -320 552 -506 -157 -262 616 148 -497 -728 910 -687 -421 -123 -791 -142 -346 -795 -588 183 408 -511 -716 22 276 -431 -286 819 -616 982 778 -394 -245 -573 772 403 -724 921 346 -473 -876 367 -609 994 -217 -580 -302 -296 -564 55 447 -179 938 887 193
settings:
  body: ideal
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 3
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
  - 1 1 0.0013160679580550636 0.0006706352431815189 0.0012236494777334204 0.135
  - 20 1 0.0014472900125127091 0.0011775791452195666 0.0012719480449137632 0.16
  - 40 1 0.001588812707233463 0.0012948915885810507 0.0012594445447066823 0.345
  - 60 1 0.0016481425109274878 0.0014534633190070238 0.0013640074945155882 0.175
  - 80 1 0.0016767587247360043 0.0014162039309762666 0.0015230275256967003 0.28
  - 100 1 0.002001459545700736 0.0018228594644824048 0.0016404192713294643 0.31
  - 120 1 0.004120259993565748 0.0025028016861913366 0.002378769860818005 0.98
  - 140 1 0.0034019490148140485 0.0026967286496508247 0.0026378536079934836 0.985
  - 160 1 0.0030025898886340864 0.0025414979315837765 0.0028915681789086914 1
  - 180 1 0.003987571321165955 0.003180986731482983 0.002891525655376425 1
  - 200 1 0.002978914543731493 0.002649299231115612 0.00297420307105776 1
