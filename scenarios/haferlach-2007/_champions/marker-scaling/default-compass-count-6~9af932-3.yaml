formatVersion: 1
scenario: haferlach-2007/marker-scaling
variant: default compass.count=6
replicate: 3
sets: []
found: { generation: 200, stage: 1 }
budget: { generations: 200, evaluations: 10000, trials: 161768, agentSteps: 53375042, restarts: 0, unscored: 0 }
pick: 0.0033727827464481216 1  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 1.6675, bias: 2.08 }
    S2: { rule: sigmoid, layer: 1, slope: 0.824875, bias: -0.9799999999999995 }
    S3: { rule: sigmoid, layer: 1, slope: 1.17225, bias: 3.9399999999999995 }
    S4: { rule: sigmoid, layer: 1, slope: 0.492375, bias: 0.3200000000000003 }
    S5: { rule: sigmoid, layer: 1, slope: 0.6218750000000001, bias: -4.475 }
    S6: { rule: sigmoid, layer: 1, slope: 1.0095, bias: -0.0600000000000005 }
    S7: { rule: sigmoid, layer: 1, slope: 0.464375, bias: 1.8149999999999995 }
    S8: { rule: sigmoid, layer: 1, slope: 1.211625, bias: -2.7350000000000003 }
    M1: { layer: 0, tau: 25118.864315095805, bias: 0.3999999999999999 }
    M2: { layer: 0, tau: 25118.864315095805, bias: 0.3999999999999999 }
    M3: { layer: 0, tau: 25118.864315095805, bias: 0.3999999999999999 }
    M4: { layer: 0, tau: 25118.864315095805, bias: 0.3999999999999999 }
    M5: { layer: 0, tau: 25118.864315095805, bias: 0.3999999999999999 }
    M6: { layer: 0, tau: 25118.864315095805, bias: 0.3999999999999999 }
    S9: { rule: sigmoid, layer: 1, slope: 1.6675, bias: 2.08 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.6, to: S1, weight: 4.215 }
    w2: { from: S1, to: left, weight: 0.8849999999999998 }
    w3: { from: M1, to: S1, weight: -0.9550000000000001 }
    w4: { from: M1, to: S1, weight: 1.8500000000000005 }
    w5: { from: M1, to: S1, weight: -3.735 }
    w6: { from: compass.3, to: S2, weight: -3.3600000000000003 }
    w7: { from: S2, to: left, weight: -1.12 }
    w8: { from: M5, to: S2, weight: 3.9700000000000006 }
    w9: { from: compass.5, to: S3, weight: 4.574999999999999 }
    w10: { from: S3, to: right, weight: -3.5949999999999998 }
    w11: { from: compass.1, to: S3, weight: -3.05 }
    w12: { from: M6, to: S3, weight: -3.845 }
    w13: { from: M2, to: S3, weight: -2.7300000000000004 }
    w14: { from: M4, to: S3, weight: 4.379999999999999 }
    w15: { from: compass.6, to: S4, weight: 2.8149999999999995 }
    w16: { from: S4, to: left, weight: 1.3450000000000006 }
    w17: { from: compass.4, to: S4, weight: 4.34 }
    w18: { from: compass.4, to: S4, weight: -4.03 }
    w19: { from: M4, to: S4, weight: -1.2149999999999999 }
    w20: { from: M2, to: S4, weight: -1.3450000000000002 }
    w21: { from: compass.1, to: S4, weight: 0.875 }
    w22: { from: M4, to: S4, weight: 4.219999999999999 }
    w23: { from: M1, to: S4, weight: 2.1750000000000007 }
    w24: { from: M6, to: S4, weight: 0 }
    w25: { from: compass.2, to: S5, weight: -4.335 }
    w26: { from: S5, to: right, weight: -2.67 }
    w27: { from: compass.1, to: S5, weight: 2.495000000000001 }
    w28: { from: compass.2, to: S5, weight: -1.0150000000000006 }
    w29: { from: M2, to: S5, weight: 0.9399999999999995 }
    w30: { from: M5, to: S5, weight: 2.79 }
    w31: { from: M5, to: S5, weight: 2.424999999999999 }
    w32: { from: compass.1, to: S5, weight: -3.01 }
    w33: { from: M3, to: S5, weight: 0.6749999999999998 }
    w34: { from: M2, to: S5, weight: -3.955 }
    w35: { from: M5, to: S5, weight: 0.48499999999999943 }
    w36: { from: M3, to: S5, weight: -4.0649999999999995 }
    w37: { from: M1, to: S5, weight: -1.13 }
    w38: { from: compass.2, to: S5, weight: 4.040000000000001 }
    w39: { from: M3, to: S5, weight: 3.4450000000000003 }
    w40: { from: compass.4, to: S6, weight: 1.8250000000000002 }
    w41: { from: S6, to: right, weight: 4.25 }
    w42: { from: compass.2, to: S6, weight: 1.5500000000000007 }
    w43: { from: compass.6, to: S6, weight: 0.875 }
    w44: { from: M4, to: S6, weight: 2.49 }
    w45: { from: M3, to: S6, weight: 3.8049999999999997 }
    w46: { from: M6, to: S6, weight: 0.1349999999999998 }
    w47: { from: compass.1, to: S6, weight: -2.7950000000000004 }
    w48: { from: M3, to: S6, weight: -3.035 }
    w49: { from: M3, to: S6, weight: 4.890000000000001 }
    w50: { from: compass.3, to: S7, weight: 3.715 }
    w51: { from: S7, to: right, weight: -2.7350000000000003 }
    w52: { from: compass.5, to: S7, weight: -0.9750000000000005 }
    w53: { from: compass.3, to: S7, weight: -1.545 }
    w54: { from: M1, to: S7, weight: 4.789999999999999 }
    w55: { from: M5, to: S7, weight: -4.165 }
    w56: { from: M4, to: S7, weight: -2.565 }
    w57: { from: compass.6, to: S7, weight: -3.1950000000000003 }
    w58: { from: compass.3, to: S8, weight: -2.685 }
    w59: { from: S8, to: right, weight: 0.3949999999999996 }
    w60: { from: compass.5, to: S8, weight: 3.5199999999999996 }
    w61: { from: M5, to: S8, weight: 3.1050000000000004 }
    w62: { from: compass.6, to: S8, weight: -2.115 }
    w63: { from: M1, to: S8, weight: 4.535 }
    w64: { from: M3, to: S8, weight: 2.965 }
    w65: { from: M4, to: S8, weight: 2.795000000000001 }
    w66: { from: compass.6, to: S8, weight: 2.4699999999999998 }
    w67: { from: M3, to: S8, weight: -2.3099999999999996 }
    w68: { from: compass.3, to: S8, weight: -4.01 }
    w69: { from: compass.5, to: S8, weight: -2.26 }
    w70: { from: compass.2, to: S8, weight: 2.58 }
    w71: { from: compass.5, to: S8, weight: -2.075 }
    w72: { from: M1, to: S8, weight: 0.004999999999999005 }
    w73: { from: M3, to: S8, weight: -3.6149999999999998 }
    w74: { from: compass.1, to: M1, weight: 1 }
    w75: { from: M1, to: M1, weight: 0.01 }
    w76: { from: compass.2, to: M2, weight: 1 }
    w77: { from: M2, to: M2, weight: 0.01 }
    w78: { from: compass.3, to: M3, weight: 1 }
    w79: { from: M3, to: M3, weight: 0.01 }
    w80: { from: compass.4, to: M4, weight: 1 }
    w81: { from: M4, to: M4, weight: 0.01 }
    w82: { from: compass.5, to: M5, weight: 1 }
    w83: { from: M5, to: M5, weight: 0.01 }
    w84: { from: compass.6, to: M6, weight: 1 }
    w85: { from: M6, to: M6, weight: 0.01 }
    w86: { from: compass.1, to: S9, weight: 4.215 }
    w87: { from: S9, to: left, weight: 0.8849999999999998 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -797 -941 195 580 723 826 -602 700 490 730 776 463 269 -217 -619 633 -219 551 972 -441 -201 -815 -336 -20 -840 -568 -245 830 -865 -939 368 195 -537 254 101 847 282 -731 -601 674 609 351 161 -61 -107 -565 -211 640 3 -698 -462 784 -402 244 -842 955 -830 202 -60 281 -167 805 620 416 843 177 -113 -191 -195 370 -220 -747 417 862 739 932 -811 699 402 868 -524 -728 -709 -204 959 342 771 882 432 -807 -604 617 275 752 -143 -5 279 774 121 199 -154 -343 -196 -672 -224 726 794 322 98 -340 -572 340 -561 -620 -493 -308 -276 908 607 -798 77 -670 674 828 -902 840 213 -354 -930 674 -469 811 528 54 788 915 -719 -943 -610 823 -769 -81 -546 458 876 -48 -769 755 -410 115 752 809 108 -202 631 235 853 -723 64 563 269 -580 868 -631 -806 444 -243 38 -269 -941 175 458 844 -262 435 904 0 722 -331 -82 -639 815 -480 -575 -895 -867 -534 -935 499 -834 -203 -82 188 764 558 639 485 -991 -602 218 135 97 -791 744 97 323 -813 -245 -226 -812 808 197 689 619 -148 -513 -828 944 209 -848 160 797 332 -848 609 -296 -883 -799 -168 722 -885 -374 596 -253 -562 -326 -428 -756 28 827 -907 698 163 158 722 -588 737 370 825 541 -96 255 -894 -518 233 37 -537 153 -416 -674 -334 495 -737 687 720 937 -364 903 491 762 298 344 868 17 -787 -172 -429 -661 -639 7 -969 -917 -598 462 -436 728 244 -707 476 -875 -413 -843 -142 597 -733 614 -238 -363 18 -598 558 878 -92 -81 -251 511 451 138 -132 -12 365 850 -864 310 -380 175 525 498 164 761 829 27 -959 -559 304 -607 119 978 -879 362 -667 142 338 534 -838 -564 -910 -888 584 798 -322 -633 655 -429 675 -37 -755 363 743 -547 -491 -195 -769 -309 -123 958 669 -833 351 -513 -427 -639 -538 -990 -236 540 -644 -251 743 392 543 654 888 -758 -212 -859 949 460 233 772 -249 819 -214 99 -547 -537 79 -554 704 588 621 -393 -423 -245 907 173 593 471 559 -364 494 159 -462 -710 -802 -485 -452 -819 516 -522 -415 -221 1 313 -723 -679 -838 -642 -230 -364 785 -676 -661 132 125 664 654 -492 593 -806 558 -842 183 892 -530 -295 844 84 -335 607 -395 696 60 -118 762 272 527 753 -295 553 -234 -848 -192 263 -941 906 -752 419 -485 -953 235 543 -505 687 213 -714 561 -435 167 -668 142 -427 -866 865 -240 990 -524 -827 -781 -448 432 -772 678 17 -383 -140 -150 -709 -806 814 28 -530 -423 682 673 693 -895 335 288 -81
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
  - 1 1 0.001078545156857082 0.0007067761781777054 0.0012489417879613398 0.08
  - 20 1 0.00217636584175458 0.0010833456756793368 0.001855970207575089 0.84
  - 40 1 0.002651286727778853 0.0014174501798315442 0.002815300496439927 1
  - 60 1 0.002621766323233277 0.00189979580531613 0.0029519324263652174 0.995
  - 80 1 0.0033399915541903165 0.0025409553829916255 0.0029243866092715587 1
  - 100 1 0.0032892284834437216 0.002493125582558853 0.002980642587851111 0.995
  - 120 1 0.002911611923541237 0.001993194764298065 0.0031200210952758746 1
  - 140 1 0.0033033190910481173 0.002794637877711029 0.00332364499132192 1
  - 160 1 0.0025444309695197573 0.0022846589167792187 0.0032454192418011965 1
  - 180 1 0.0036900696560954686 0.0029594840099733547 0.0032898726883537023 1
  - 200 1 0.0036593836918105064 0.0032564377961750743 0.0033720274171070304 1
