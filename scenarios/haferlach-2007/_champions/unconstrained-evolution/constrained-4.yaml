formatVersion: 1
scenario: haferlach-2007/unconstrained-evolution
variant: constrained
replicate: 4
sets: []
found: { generation: 380, stage: 1 }
budget: { generations: 380, evaluations: 19000, trials: 305232, agentSteps: 101337799, restarts: 0, unscored: 0 }
pick: 0.0025813959263880455 0.985  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 2177.7097723531597, bias: 1.206 }
    S1: { rule: sigmoid, layer: 1, slope: 1.194125, bias: 2.0650000000000004 }
    S2: { rule: sigmoid, layer: 1, slope: 1.461875, bias: 3.619999999999999 }
    S3: { rule: sigmoid, layer: 1, slope: 0.8170000000000001, bias: -4.1499999999999995 }
    S4: { rule: sigmoid, layer: 1, slope: 1.055875, bias: -4.76 }
    M2: { layer: 0, tau: 16904.409316432662, bias: -1.792 }
    S5: { rule: sigmoid, layer: 1, slope: 1.45225, bias: -0.9550000000000001 }
    M3: { layer: 0, tau: 72777.98045368247, bias: -0.6520000000000001 }
    S6: { rule: sigmoid, layer: 1, slope: 1.4925, bias: 0.665 }
    M4: { layer: 0, tau: 2177.7097723531597, bias: 1.206 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.3, to: M1, weight: 1.6749999999999998 }
    w2: { from: M1, to: M1, weight: -0.006299999999999999 }
    w3: { from: compass.3, to: M1, weight: -0.7000000000000002 }
    w4: { from: compass.3, to: M1, weight: 4.139999999999999 }
    w5: { from: compass.1, to: M1, weight: -3.285 }
    w6: { from: compass.2, to: M1, weight: -1.4849999999999994 }
    w7: { from: compass.2, to: S1, weight: 0.1299999999999999 }
    w8: { from: S1, to: left, weight: -2.435 }
    w9: { from: M2, to: S1, weight: 2.2199999999999998 }
    w10: { from: compass.1, to: S1, weight: -0.625 }
    w11: { from: compass.2, to: S2, weight: -3.075 }
    w12: { from: S2, to: left, weight: 2.7300000000000004 }
    w13: { from: M1, to: S2, weight: -0.585 }
    w14: { from: M4, to: S2, weight: -4.985 }
    w15: { from: M2, to: S2, weight: 2.005 }
    w16: { from: compass.1, to: S3, weight: 2.9800000000000004 }
    w17: { from: S3, to: left, weight: 0.23499999999999943 }
    w18: { from: M1, to: S3, weight: 2.4449999999999994 }
    w19: { from: compass.1, to: S4, weight: 0.5649999999999995 }
    w20: { from: S4, to: left, weight: 0.9850000000000003 }
    w21: { from: compass.2, to: S4, weight: 3.6149999999999984 }
    w22: { from: M4, to: S4, weight: -4.67 }
    w23: { from: M4, to: S4, weight: -1.875 }
    w24: { from: M4, to: S4, weight: 3.17 }
    w25: { from: compass.3, to: M2, weight: 1.5200000000000005 }
    w26: { from: M2, to: M2, weight: -0.02085 }
    w27: { from: compass.2, to: M2, weight: -3.795 }
    w28: { from: compass.2, to: M2, weight: 2.6900000000000004 }
    w29: { from: compass.3, to: M2, weight: 1.1399999999999997 }
    w30: { from: compass.3, to: M2, weight: 3.9749999999999996 }
    w31: { from: compass.3, to: M2, weight: 3.674999999999999 }
    w32: { from: compass.1, to: M2, weight: 3.3000000000000007 }
    w33: { from: compass.2, to: M2, weight: 4.915000000000001 }
    w34: { from: compass.1, to: M2, weight: 4.49 }
    w35: { from: compass.3, to: M2, weight: 2.84 }
    w36: { from: compass.1, to: M2, weight: 4.470000000000001 }
    w37: { from: compass.3, to: M2, weight: -4.115 }
    w38: { from: compass.3, to: M2, weight: 3.045 }
    w39: { from: compass.1, to: S5, weight: 4.324999999999999 }
    w40: { from: S5, to: right, weight: 4.370000000000001 }
    w41: { from: M4, to: S5, weight: -3.0149999999999997 }
    w42: { from: M1, to: S5, weight: -4.42 }
    w43: { from: compass.2, to: M3, weight: -0.004999999999999893 }
    w44: { from: M3, to: M3, weight: -0.006550000000000003 }
    w45: { from: compass.2, to: M3, weight: -0.5649999999999995 }
    w46: { from: compass.3, to: S6, weight: -3.15 }
    w47: { from: S6, to: right, weight: -1.7199999999999998 }
    w48: { from: compass.1, to: S6, weight: 3.6500000000000004 }
    w49: { from: M1, to: S6, weight: -0.9499999999999993 }
    w50: { from: compass.1, to: S6, weight: 1.8849999999999998 }
    w51: { from: compass.1, to: M4, weight: 1.6749999999999998 }
    w52: { from: M4, to: M4, weight: -0.006299999999999999 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -114 397 -649 -772 744 -331 603 335 -126 529 -140 443 828 -773 -657 -275 -297 -304 -778 7 371 -15 782 783 168 -661 -768 -891 -352 -667 -968 -384 -937 -875 -149 240 790 322 -295 951 -272 278 79 413 26 -487 515 444 -913 -125 -908 949 439 66 218 -869 157 -552 582 -431 -425 -710 -463 787 254 -246 -414 800 -409 -181 -220 385 724 -615 546 904 -117 -293 -997 525 401 -793 -858 -868 217 680 569 -603 286 629 630 -490 -472 -570 -58 538 -121 -273 383 -9 -323 -408 -136 701 -93 -453 -352 -830 596 47 734 489 -337 -238 -73 -526 -448 452 340 132 -541 -225 722 -107 110 278 -760 -852 -873 -629 -775 -251 614 -838 559 390 -22 870 -484 -791 689 -117 -123 -363 132 -960 -848 -386 -315 -638 -392 169 307 19 515 787 244 328 44 -73 -653 858 -191 -822 -959 803 -18 220 -159 713 -241 -327 -698 323 409 -437 -911 -374 245 330 -683 -63 -121 518 718 409 -43 -65 -284 840 697 541 -356 57 -627 392 -544 691 -587 554 -5 -940 874 575 952 257 -420 -615 622 -26 -892 858 -469 564 -547 892 -513 375 -469 141 -906 442 806 -165 824 -476 647 281 4 -363 -79 -952 113 197 -595 723 -16 -934 -12 -375 -99 634 -507 672 -670 87 760 455 758 249 -809 -894 453 114 -896 304 -417 121 -759 -31 538 366 228 607 795 378 735 -553 660 -83 983 -701 898 793 568 -426 894 515 -823 616 609 132 -122 -319 -417 -36 865 156 72 799 -443 688 854 745 669 166 -202 499 -541 316 121 -324 -45 147 599 802 -176 -801 88 -95 -949 420 -884 374 -191 865 874 -166 -603 953 -884 -58 -225 779 -883 198 338 270 -520 -584 -721 396 326 -821 465 881 -270 -508 714 -171 134 -429 -764 -458 -210 377 -849 -600 83 202 -524 128 -104 142 -396 331 -898 455 -956 -151 621 -636 -5 -548 -548 -475 907 669 -170 850 -765 -100 442 207 847 325 -935 243 -132 -534 904 409 118 713 650 -661 -819 -626 -271 431 -326 -1 -131 134 -113 -258 466 -418 -719 961 -425 78 -942 -284 -218 227 -835 320 787 134 -323 -203 -321 -156 120 -8 220 51 773 627 420 133 -630 -344 -811 730 949 -190 -805 377 751 252 -842 513 870 186 756 340 38 -678 -582 777 -1000 -638 -733 136 -82 -926 224 -273 -768 100 -734 505 -173 -909 353 -98 -505 -30 -255 748 -363 -914 -556 451 426 -649 -995 -132 872 504 -33 989 467 50 -311 350 -622 -331 696 -734 -145 678 -720 -504 -361 -60 -397 813 -62 884 -266 -611 227 -605 507 428 -333 -290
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
  evolution.generations: 3000
  evolution.prefix: 1
  evolution.ranges.neuron.bias: "[-2, 2]"
  evolution.ranges.neuron.tau: "[100, 1e6]"
  evolution.ranges.sigmoid.bias: "[-5, 5]"
  evolution.ranges.sigmoid.slope: "[0.25, 2]"
  evolution.ranges.weight: "[-5, 5]"
  evolution.replicates: 5
  evolution.solved: 0.9
  evolution.stages: homing
  evolution.stages.homing.untilSuccess: 0.97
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
  encoding marker: 3db7b85108936512
  engine: 069f1b842771bbae
  fitness heading-integral: 679e6b47ba2f44dc
  hardware ideal: 926cac62a8e34b5b
  neuron memory: 6035d280c2c3a6c7
  selection local-tournament: 20c30ad57899755d
  sensor direction-cells: f5ae1d1b56850de4
  task waypoints: f15164cadc6898a2
checks:  # generation, stage, best and median fitness, then fitness and success on the fixed trials
  - 1 1 0.0016718790363199738 0.0008871079018817331 0.0011255119618496946 0.08
  - 20 1 0.001361831604461581 0.001080302934744772 0.001208200512931485 0.13
  - 40 1 0.0021462136270520653 0.0014458376591917124 0.0013942989990639288 0.385
  - 60 1 0.0016673024846095797 0.0013475052092842862 0.0016750706419942337 0.585
  - 80 1 0.0017228392335149833 0.0012583960871806635 0.001858380197823233 0.59
  - 100 1 0.0022936872628906892 0.0018390287809349215 0.001904550393316288 0.63
  - 120 1 0.002331717933415849 0.001634602592202274 0.0018684966867352237 0.55
  - 140 1 0.001887349955522129 0.0016718990018703636 0.0018671562845597673 0.57
  - 160 1 0.0020825111431838315 0.0019463468680568162 0.0019081182749059024 0.625
  - 180 1 0.0022312945872829024 0.0020326557212548054 0.0019847015627580023 0.605
  - 200 1 0.0021992060419610787 0.002062145285580362 0.002019163051871976 0.65
  - 220 1 0.0015811058974775443 0.0014555513015250049 0.0020197499831602268 0.625
  - 240 1 0.001837672623907937 0.0015845952014118287 0.0021089646713586896 0.66
  - 260 1 0.0021084683628176133 0.0019296269162582672 0.002034898440364337 0.665
  - 280 1 0.0021258903388559776 0.0019022087506207891 0.0021727127103955556 0.7
  - 300 1 0.003014222634663102 0.002667624404488453 0.0022257508646808125 0.72
  - 320 1 0.002603516038797767 0.002081390399382992 0.0021724632159683148 0.745
  - 340 1 0.00365709903624273 0.0032132713275824223 0.002085011481094002 0.795
  - 360 1 0.003189393218091356 0.0025184797500066134 0.0022948125348229505 0.82
  - 380 1 0.0036085797179366986 0.0029655063261881448 0.0023395387352688557 0.99
