formatVersion: 1
scenario: haferlach-2007/spiral-penalty
variant: eqn-7
replicate: 5
sets: []
found: { generation: 200, stage: 1 }
budget: { generations: 300, evaluations: 15000, trials: 242688, agentSteps: 79850159, restarts: 0, unscored: 0 }
pick: 0.0033160512874793754 0.995  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 199526.23149688804, bias: -1.522 }
    M2: { layer: 0, tau: 1577.6112696993487, bias: 0.28200000000000003 }
    S1: { rule: sigmoid, layer: 1, slope: 0.8135, bias: -2.955 }
    S2: { rule: sigmoid, layer: 1, slope: 1.1801249999999999, bias: -1.75 }
    S3: { rule: sigmoid, layer: 1, slope: 1.9212500000000001, bias: -4.445 }
    M3: { layer: 0, tau: 48083.934844972886, bias: -0.4039999999999999 }
    S4: { rule: sigmoid, layer: 1, slope: 0.963125, bias: 0.835 }
    M4: { layer: 0, tau: 109144.03364487582, bias: 0.7919999999999998 }
    S5: { rule: sigmoid, layer: 1, slope: 0.61575, bias: -4.03 }
    S6: { rule: sigmoid, layer: 1, slope: 1.6657499999999998, bias: -2.125 }
    S7: { rule: sigmoid, layer: 1, slope: 1.573875, bias: -0.29499999999999993 }
    M5: { layer: 0, tau: 199526.23149688804, bias: -1.522 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.2, to: M1, weight: 2.6950000000000003 }
    w2: { from: M1, to: M1, weight: 0.032450000000000014 }
    w3: { from: compass.2, to: M1, weight: -0.26500000000000057 }
    w4: { from: compass.3, to: M2, weight: 0.8150000000000004 }
    w5: { from: M2, to: M2, weight: -0.007350000000000003 }
    w6: { from: compass.2, to: M2, weight: -0.8450000000000006 }
    w7: { from: compass.3, to: M2, weight: -3.5999999999999996 }
    w8: { from: compass.3, to: M2, weight: 4.050000000000001 }
    w9: { from: compass.2, to: M2, weight: -0.5700000000000003 }
    w10: { from: compass.1, to: S1, weight: 2.17 }
    w11: { from: S1, to: right, weight: -4.234999999999999 }
    w12: { from: M3, to: S1, weight: 2.5999999999999996 }
    w13: { from: M2, to: S1, weight: -2.9699999999999998 }
    w14: { from: M5, to: S1, weight: 0.3149999999999995 }
    w15: { from: M5, to: S1, weight: -4.5600000000000005 }
    w16: { from: M1, to: S1, weight: 3.3550000000000004 }
    w17: { from: compass.2, to: S1, weight: 4.084999999999999 }
    w18: { from: compass.3, to: S2, weight: 2.17 }
    w19: { from: S2, to: right, weight: 0.4450000000000003 }
    w20: { from: M2, to: S2, weight: 3.375 }
    w21: { from: compass.1, to: S2, weight: -1.3850000000000002 }
    w22: { from: M1, to: S2, weight: -2.86 }
    w23: { from: M5, to: S2, weight: -2.7950000000000004 }
    w24: { from: M5, to: S2, weight: -1.4849999999999994 }
    w25: { from: compass.3, to: S2, weight: -1.3850000000000002 }
    w26: { from: M1, to: S2, weight: -2.955 }
    w27: { from: M1, to: S2, weight: -1.2349999999999999 }
    w28: { from: compass.2, to: S3, weight: -0.5700000000000003 }
    w29: { from: S3, to: right, weight: -4.25 }
    w30: { from: M4, to: S3, weight: -4.35 }
    w31: { from: M4, to: S3, weight: 2.8549999999999995 }
    w32: { from: compass.3, to: S3, weight: -0.1299999999999999 }
    w33: { from: compass.1, to: S3, weight: -1.815 }
    w34: { from: M5, to: S3, weight: 4.6899999999999995 }
    w35: { from: compass.2, to: M3, weight: 2.6500000000000004 }
    w36: { from: M3, to: M3, weight: 0.0452 }
    w37: { from: compass.3, to: M3, weight: 4.395 }
    w38: { from: compass.3, to: M3, weight: -1.875 }
    w39: { from: compass.2, to: M3, weight: -1.6000000000000005 }
    w40: { from: compass.2, to: M3, weight: 4.345000000000001 }
    w41: { from: compass.1, to: S4, weight: 2.969999999999999 }
    w42: { from: S4, to: right, weight: 1.0650000000000004 }
    w43: { from: compass.2, to: S4, weight: 0.29000000000000004 }
    w44: { from: M5, to: S4, weight: -0.8999999999999995 }
    w45: { from: M4, to: S4, weight: -0.17499999999999982 }
    w46: { from: M5, to: S4, weight: 2.885 }
    w47: { from: M1, to: S4, weight: -0.8599999999999994 }
    w48: { from: M2, to: S4, weight: -3.725 }
    w49: { from: compass.3, to: M4, weight: 4.265000000000001 }
    w50: { from: M4, to: M4, weight: -0.017100000000000004 }
    w51: { from: compass.3, to: M4, weight: -4.555 }
    w52: { from: compass.3, to: M4, weight: -2.8100000000000005 }
    w53: { from: compass.3, to: M4, weight: -2.035 }
    w54: { from: compass.1, to: M4, weight: 4.125 }
    w55: { from: compass.2, to: M4, weight: 1.0499999999999998 }
    w56: { from: compass.2, to: M4, weight: -0.7949999999999999 }
    w57: { from: compass.3, to: M4, weight: -0.5499999999999998 }
    w58: { from: compass.2, to: M4, weight: 1.1350000000000007 }
    w59: { from: compass.3, to: M4, weight: 0.9699999999999998 }
    w60: { from: compass.1, to: M4, weight: 4.875 }
    w61: { from: compass.3, to: M4, weight: 1.08 }
    w62: { from: compass.3, to: M4, weight: -4.33 }
    w63: { from: compass.1, to: M4, weight: 3.369999999999999 }
    w64: { from: compass.2, to: M4, weight: 4.699999999999999 }
    w65: { from: compass.1, to: M4, weight: 2.415000000000001 }
    w66: { from: compass.2, to: M4, weight: 3.4200000000000017 }
    w67: { from: compass.2, to: S5, weight: 2.54 }
    w68: { from: S5, to: right, weight: 4.545 }
    w69: { from: compass.1, to: S5, weight: 2.005 }
    w70: { from: compass.1, to: S5, weight: -4.7749999999999995 }
    w71: { from: compass.1, to: S5, weight: 1.1050000000000004 }
    w72: { from: compass.2, to: S5, weight: 1.1799999999999997 }
    w73: { from: M2, to: S5, weight: -4.555 }
    w74: { from: M1, to: S5, weight: 3.3149999999999995 }
    w75: { from: compass.1, to: S6, weight: -1.6949999999999998 }
    w76: { from: S6, to: right, weight: 3.045 }
    w77: { from: M1, to: S6, weight: 1.8849999999999998 }
    w78: { from: M1, to: S6, weight: -2.8449999999999998 }
    w79: { from: M2, to: S6, weight: -4.885 }
    w80: { from: M3, to: S6, weight: 3.200000000000001 }
    w81: { from: compass.1, to: S6, weight: 2.4000000000000004 }
    w82: { from: compass.2, to: S6, weight: -4.234999999999999 }
    w83: { from: compass.1, to: S7, weight: 0.8799999999999999 }
    w84: { from: S7, to: right, weight: 4.92 }
    w85: { from: M3, to: S7, weight: 1.6900000000000004 }
    w86: { from: M5, to: S7, weight: -3.9250000000000003 }
    w87: { from: M3, to: S7, weight: -2.13 }
    w88: { from: M5, to: S7, weight: -1.0499999999999998 }
    w89: { from: compass.3, to: S7, weight: -4.1049999999999995 }
    w90: { from: compass.1, to: S7, weight: -2.035 }
    w91: { from: compass.1, to: S7, weight: -3.46 }
    w92: { from: M4, to: S7, weight: -3.53 }
    w93: { from: compass.1, to: M5, weight: 2.6950000000000003 }
    w94: { from: M5, to: M5, weight: 0.032450000000000014 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 457 596 175 -779 -740 318 483 287 -187 895 -742 -688 -587 -617 129 570 328 802 -34 -93 700 663 -335 -880 -39 793 460 -844 -259 -39 254 612 -9 -576 -224 650 -761 539 649 278 -53 -98 52 -178 618 374 -591 -628 -570 492 820 -865 114 291 876 -140 -480 882 322 691 -288 -950 -638 674 859 -27 -112 -512 -814 -486 177 -56 -281 -294 -131 -562 513 952 942 814 -320 327 645 432 860 -146 -728 218 301 -729 754 -401 141 163 -147 -102 -169 850 -720 378 810 156 -114 672 81 895 -639 -356 -591 434 -847 336 520 941 -594 -309 63 -321 -912 255 671 -776 817 772 -128 -889 717 733 63 -350 434 89 904 675 -946 -277 153 -572 -185 -559 -250 -297 -462 -277 278 -591 50 -247 810 -918 -314 809 -779 761 39 910 -889 -114 -850 629 -870 626 571 -539 -26 -843 -363 -147 938 -714 -708 -184 -794 -673 113 -5 735 -709 812 653 192 -773 -292 617 791 -865 204 341 -202 530 904 961 879 810 -375 13 -320 -217 869 -549 -498 -386 -7 801 907 -972 -185 167 594 213 -729 58 -264 -180 594 -35 7 577 173 -172 809 -745 -528 738 577 231 -410 347 519 396 853 -342 561 -911 970 -562 714 -407 -859 825 -92 210 277 -159 573 -110 -184 227 465 194 -410 975 933 216 663 -866 -545 674 -282 940 -851 483 -150 684 -737 -608 -663 829 -851 -303 35 -293 9 790 491 -826 -862 532 15 584 187 -475 -750 906 314 383 -525 300 -19 22 -898 -990 137 -421 -490 -169 -341 -43 -307 -677 -600 -74 272 -387 402 134 632 -528 728 -402 92 505 -775 -368 129 -325 835 -169 694 -237 -582 -806 508 909 -899 401 -926 -955 -873 221 -616 236 971 -911 231 663 -227 982 219 301 -93 942 -529 782 -417 -28 -634 -277 -134 950 -370 442 441 -703 482 317 647 -659 910 -847 618 -425 -339 609 155 377 298 -569 994 -977 339 640 -983 480 -774 -847 742 947 506 144 614 -813 -938 -878 -913 -653 -247 -476 -323 -490 -714 -410 153 -705 -328 59 -711 6 322 460 -345 -16 -830 -935 -326 -695 -12 -135 -734 -954 829 997 -961 -274 333 -534 84 38 18 -693 168 -116 967 -362 -122 644 105 323 -183 -571 803 -864 -273 82 -778 -756 942 -937 740 -897 -916 -82 -33 200 149 405 932 -537 -507 -565 -66 -818 -446 778 -387 751 558 645 -186 -408 -405 -675 377 -285 483 -84 120 -135 680 -553 -724 -749 347 -835 513 -59 176 984 376 338 -62 -785 428 -426 -37 -210 -380 -821 -789 -407 -912 -692 573 -706 -338 116 -841 297 259 286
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
