formatVersion: 1
scenario: haferlach-2007/two-stage-evolution
variant: first-stage-alone
replicate: 4
sets: []
found: { generation: 460, stage: 1 }
budget: { generations: 500, evaluations: 25000, trials: 401136, agentSteps: 132866448, restarts: 0, unscored: 0 }
pick: 0.00178447186127844 0.95  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 1253.141174941416, bias: -1.274 }
    S1: { rule: sigmoid, layer: 1, slope: 1.0891250000000001, bias: 2.415000000000001 }
    S2: { rule: sigmoid, layer: 1, slope: 1.409375, bias: 3.619999999999999 }
    M2: { layer: 0, tau: 2376.840286624876, bias: -1.22 }
    S3: { rule: sigmoid, layer: 1, slope: 1.3385, bias: -4.66 }
    S4: { rule: sigmoid, layer: 1, slope: 1.038375, bias: -4.76 }
    M3: { layer: 0, tau: 16904.409316432662, bias: -0.16599999999999993 }
    S5: { rule: sigmoid, layer: 1, slope: 1.5485, bias: -0.9550000000000001 }
    S6: { rule: sigmoid, layer: 1, slope: 1.755, bias: 0.8150000000000004 }
    M4: { layer: 0, tau: 225943.577022098, bias: -1.56 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.3, to: M1, weight: 1.4749999999999996 }
    w2: { from: M1, to: M1, weight: 0.009499999999999993 }
    w3: { from: compass.1, to: M1, weight: 3.625 }
    w4: { from: compass.3, to: M1, weight: 3.74 }
    w5: { from: compass.1, to: M1, weight: -2.9349999999999996 }
    w6: { from: compass.2, to: M1, weight: 1.0250000000000004 }
    w7: { from: compass.2, to: M1, weight: 0.8300000000000001 }
    w8: { from: compass.2, to: M1, weight: 0.9350000000000005 }
    w9: { from: compass.3, to: S1, weight: -0.16999999999999993 }
    w10: { from: S1, to: left, weight: -2.035 }
    w11: { from: M3, to: S1, weight: 3.3200000000000003 }
    w12: { from: compass.1, to: S1, weight: -1.7249999999999996 }
    w13: { from: compass.2, to: S2, weight: -2.8249999999999997 }
    w14: { from: S2, to: left, weight: 3.280000000000001 }
    w15: { from: M1, to: S2, weight: -0.9850000000000003 }
    w16: { from: M4, to: S2, weight: -3.835 }
    w17: { from: M3, to: S2, weight: 2.6049999999999995 }
    w18: { from: compass.2, to: M2, weight: -0.9950000000000001 }
    w19: { from: M2, to: M2, weight: 0.0018499999999999962 }
    w20: { from: compass.3, to: M2, weight: 2.344999999999999 }
    w21: { from: compass.2, to: S3, weight: 0.22000000000000064 }
    w22: { from: S3, to: left, weight: -0.11500000000000021 }
    w23: { from: compass.1, to: S3, weight: 3.99 }
    w24: { from: M2, to: S3, weight: -4.109999999999999 }
    w25: { from: compass.1, to: S3, weight: 4.015000000000001 }
    w26: { from: compass.2, to: S4, weight: 0.0649999999999995 }
    w27: { from: S4, to: left, weight: 1.1850000000000005 }
    w28: { from: compass.2, to: S4, weight: 3.6149999999999984 }
    w29: { from: M4, to: S4, weight: -4.5200000000000005 }
    w30: { from: M4, to: S4, weight: -2.0250000000000004 }
    w31: { from: M4, to: S4, weight: 2.67 }
    w32: { from: compass.3, to: M3, weight: 1.5200000000000005 }
    w33: { from: M3, to: M3, weight: -0.012850000000000002 }
    w34: { from: compass.2, to: M3, weight: -3.4949999999999997 }
    w35: { from: compass.3, to: M3, weight: 3.385 }
    w36: { from: compass.3, to: M3, weight: 0.33999999999999986 }
    w37: { from: compass.3, to: M3, weight: 1.2250000000000005 }
    w38: { from: compass.3, to: M3, weight: 2.6049999999999995 }
    w39: { from: compass.3, to: M3, weight: 3.4499999999999993 }
    w40: { from: compass.2, to: M3, weight: 0.4450000000000003 }
    w41: { from: compass.1, to: M3, weight: 3.99 }
    w42: { from: compass.3, to: M3, weight: 2.030000000000001 }
    w43: { from: compass.1, to: M3, weight: 4.07 }
    w44: { from: compass.3, to: M3, weight: -0.3100000000000005 }
    w45: { from: compass.3, to: M3, weight: 2.62 }
    w46: { from: compass.1, to: S5, weight: 4.324999999999999 }
    w47: { from: S5, to: right, weight: 4.52 }
    w48: { from: M4, to: S5, weight: -3.3150000000000004 }
    w49: { from: M1, to: S5, weight: -4.47 }
    w50: { from: compass.3, to: S6, weight: -3 }
    w51: { from: S6, to: right, weight: -0.7700000000000005 }
    w52: { from: compass.1, to: S6, weight: 3.0250000000000004 }
    w53: { from: M1, to: S6, weight: -2.3 }
    w54: { from: compass.1, to: S6, weight: 1.835 }
    w55: { from: compass.1, to: M4, weight: 1.6549999999999994 }
    w56: { from: M4, to: M4, weight: -0.034050000000000004 }
    w57: { from: compass.2, to: M4, weight: -1.0599999999999996 }
    w58: { from: compass.1, to: M4, weight: -0.5300000000000002 }
    w59: { from: compass.1, to: M4, weight: 2.5199999999999996 }
    w60: { from: compass.2, to: M4, weight: -3.57 }
    w61: { from: compass.3, to: M4, weight: -0.3149999999999995 }
    w62: { from: compass.2, to: M4, weight: -4.27 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -275 327 -829 -512 884 -451 -637 295 190 -432 725 903 748 -883 -587 -175 205 -314 166 27 187 5 902 -575 168 -811 -558 -841 47 -544 -918 -514 -204 -815 157 380 910 372 -175 751 -302 348 -41 483 -34 -407 685 664 -983 -345 -748 771 219 -251 348 -739 387 -222 272 -556 -765 -720 719 827 -205 113 -414 640 -359 19 291 325 724 -565 656 894 -197 -233 -767 535 521 -703 -808 -968 117 720 679 -313 282 685 767 -710 -482 -710 102 -743 9 621 744 -707 934 -388 4 801 -545 -253 -312 -610 -199 37 804 469 730 -518 884 -186 721 215 590 -88 -89 -485 722 -57 137 -610 -650 337 767 837 -525 -43 444 -818 -581 360 -2 620 129 -741 -506 13 317 -533 -330 -780 -688 -106 -135 355 -392 369 567 -819 265 -110 244 -932 44 -23 -913 798 235 -822 -939 803 -18 160 -179 -9 -221 -377 -698 473 229 -547 353 -384 245 550 166 -123 -111 448 718 329 57 -35 -224 850 697 631 -386 -43 -487 392 -514 131 -647 584 75 -940 784 505 732 147 -270 -379 462 -116 -822 718 -399 564 -547 892 -593 295 -449 281 -906 492 806 -5 824 -436 809 281 -146 -263 -99 -952 13 237 -775 723 -16 -904 -192 -405 -79 534 -537 652 -560 207 690 225 728 319 -829 -764 453 114 -83 304 -257 61 -699 878 677 416 68 587 245 408 521 684 690 -3 89 -681 798 823 406 -696 814 575 -62 446 524 -48 108 -339 -327 -86 925 236 112 909 -293 858 704 903 579 526 -232 569 -611 873 61 -253 -25 715 709 832 -246 -741 28 -35 -759 380 -954 484 -191 865 904 -166 -663 843 -894 -98 -105 709 -883 198 318 270 -520 -392 -811 376 226 -921 725 921 68 -964 684 -151 94 -399 -774 -458 -30 497 -619 -290 762 192 -602 128 -77 202 -476 940 -828 355 -896 -211 621 -156 -5 -568 -828 -405 917 669 -50 800 -665 -80 572 247 957 195 -735 313 -172 -444 884 399 399 -934 730 -581 -649 -826 342 551 -256 99 119 -424 -123 -128 -819 -408 -437 700 -73 178 -822 -34 382 227 -825 50 181 364 -513 -13 -361 -296 50 432 -10 51 883 667 720 163 -600 -154 -801 605 979 -460 -975 367 741 262 -527 333 640 136 746 70 -9 -581 -405 677 -780 331 -681 56 -212 -656 -106 -453 504 180 -714 555 -63 161 -854 -38 -385 -210 -648 604 94 -994 -636 348 583 -719 344 -72 942 664 107 859 769 932 456 400 942 -241 696 -602 -145 678 -720 -764 -401 -20 -147 683 98 794 -526 -571 247 -575 487 318 495 -838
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
  - 400 1 0.0019727544875458225 0.0017395239392465434 0.002270371577180181 0.99
  - 420 1 0.003230777491880494 0.0028007541547348646 0.002221452129010042 0.985
  - 440 1 0.003258919615062392 0.0029407658462965018 0.00236632835023332 0.805
  - 460 1 0.0032782150477187145 0.002850896083326113 0.0024569249018521 0.96
  - 480 1 0.0028594853157424558 0.002590992609636707 0.0024276177630753407 0.965
  - 500 1 0.0025779308492552425 0.0022330077025829636 0.0024296802469427623 0.995
