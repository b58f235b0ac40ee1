formatVersion: 1
scenario: haferlach-2007/marker-scaling
variant: default compass.count=12
replicate: 1
sets: []
found: { generation: 200, stage: 1 }
budget: { generations: 200, evaluations: 10000, trials: 161928, agentSteps: 53434889, restarts: 0, unscored: 0 }
pick: 0.003483500896436267 1  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 0.5746249999999999, bias: 1.875 }
    M1: { layer: 0, tau: 128824.95516931359, bias: 0.7160000000000002 }
    S2: { rule: sigmoid, layer: 1, slope: 1.076, bias: -4.515000000000001 }
    S3: { rule: sigmoid, layer: 1, slope: 0.73475, bias: 4.25 }
    S4: { rule: sigmoid, layer: 1, slope: 1.3735, bias: -1.335 }
    M2: { layer: 0, tau: 591561.6341754745, bias: -1.046 }
    S5: { rule: sigmoid, layer: 1, slope: 1.206375, bias: -4.895 }
    S6: { rule: sigmoid, layer: 1, slope: 0.8756250000000001, bias: -1.7349999999999999 }
    S7: { rule: sigmoid, layer: 1, slope: 1.0375, bias: 2.245 }
    S8: { rule: sigmoid, layer: 1, slope: 0.8274999999999999, bias: 1.3149999999999995 }
    S9: { rule: sigmoid, layer: 1, slope: 0.45999999999999996, bias: 4.665000000000001 }
    M3: { layer: 0, tau: 1472.3125024327198, bias: 0.8959999999999999 }
    M4: { layer: 0, tau: 128824.95516931359, bias: 0.7160000000000002 }
    M5: { layer: 0, tau: 128824.95516931359, bias: 0.7160000000000002 }
    M6: { layer: 0, tau: 128824.95516931359, bias: 0.7160000000000002 }
    M7: { layer: 0, tau: 128824.95516931359, bias: 0.7160000000000002 }
    M8: { layer: 0, tau: 128824.95516931359, bias: 0.7160000000000002 }
    M9: { layer: 0, tau: 128824.95516931359, bias: 0.7160000000000002 }
    M10: { layer: 0, tau: 128824.95516931359, bias: 0.7160000000000002 }
    M11: { layer: 0, tau: 128824.95516931359, bias: 0.7160000000000002 }
    M12: { layer: 0, tau: 128824.95516931359, bias: 0.7160000000000002 }
    S10: { rule: sigmoid, layer: 1, slope: 0.5746249999999999, bias: 1.875 }
    S11: { rule: sigmoid, layer: 1, slope: 0.5746249999999999, bias: 1.875 }
    S12: { rule: sigmoid, layer: 1, slope: 0.5746249999999999, bias: 1.875 }
    S13: { rule: sigmoid, layer: 1, slope: 0.5746249999999999, bias: 1.875 }
    S14: { rule: sigmoid, layer: 1, slope: 0.5746249999999999, bias: 1.875 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.10, to: S1, weight: -2.385 }
    w2: { from: S1, to: right, weight: -0.35999999999999943 }
    w3: { from: M10, to: S1, weight: -3.835 }
    w4: { from: compass.2, to: S1, weight: -4.215 }
    w5: { from: compass.6, to: S1, weight: 4.370000000000001 }
    w6: { from: compass.12, to: S1, weight: -1.4549999999999996 }
    w7: { from: compass.7, to: M1, weight: 1.7649999999999997 }
    w8: { from: M1, to: M1, weight: 0.033900000000000007 }
    w9: { from: compass.6, to: M1, weight: -0.16000000000000014 }
    w10: { from: compass.8, to: M1, weight: -3.365 }
    w11: { from: compass.9, to: M1, weight: -4.51 }
    w12: { from: compass.12, to: S2, weight: -3.715 }
    w13: { from: S2, to: right, weight: 3.83 }
    w14: { from: M4, to: S2, weight: 4.285 }
    w15: { from: M11, to: S2, weight: 4.324999999999999 }
    w16: { from: M2, to: S2, weight: 4.105 }
    w17: { from: M4, to: S2, weight: 0.33499999999999996 }
    w18: { from: compass.10, to: S3, weight: -3.365 }
    w19: { from: S3, to: right, weight: -4.779999999999999 }
    w20: { from: M11, to: S3, weight: 2.7649999999999997 }
    w21: { from: M3, to: S3, weight: 0.47499999999999964 }
    w22: { from: compass.12, to: S3, weight: 0.5500000000000007 }
    w23: { from: M4, to: S3, weight: 2.8249999999999993 }
    w24: { from: M8, to: S3, weight: -4.074999999999999 }
    w25: { from: M10, to: S3, weight: -2.1799999999999997 }
    w26: { from: compass.12, to: S4, weight: 1.1150000000000002 }
    w27: { from: S4, to: left, weight: 3.200000000000001 }
    w28: { from: compass.9, to: S4, weight: -4.7749999999999995 }
    w29: { from: M7, to: S4, weight: 4.57 }
    w30: { from: M11, to: S4, weight: -4.4 }
    w31: { from: M7, to: S4, weight: 4.764999999999999 }
    w32: { from: M8, to: S4, weight: -0.23500000000000032 }
    w33: { from: compass.3, to: M2, weight: -4.75 }
    w34: { from: M2, to: M2, weight: -0.025249999999999998 }
    w35: { from: compass.3, to: M2, weight: 4.57 }
    w36: { from: compass.10, to: M2, weight: 0.5350000000000001 }
    w37: { from: compass.7, to: M2, weight: 2.385 }
    w38: { from: compass.10, to: M2, weight: -1.4300000000000002 }
    w39: { from: compass.8, to: M2, weight: -4.48 }
    w40: { from: compass.8, to: M2, weight: -3.2600000000000002 }
    w41: { from: compass.10, to: M2, weight: -3.205 }
    w42: { from: compass.10, to: M2, weight: 4.585000000000001 }
    w43: { from: compass.11, to: M2, weight: 4.239999999999998 }
    w44: { from: compass.8, to: M2, weight: 0.17999999999999972 }
    w45: { from: compass.5, to: M2, weight: 2.8149999999999995 }
    w46: { from: compass.5, to: M2, weight: 0.5449999999999999 }
    w47: { from: compass.5, to: S5, weight: -1.1099999999999999 }
    w48: { from: S5, to: right, weight: 3.494999999999999 }
    w49: { from: compass.8, to: S5, weight: -0.125 }
    w50: { from: compass.8, to: S6, weight: 1.1500000000000004 }
    w51: { from: S6, to: left, weight: 3.665000000000001 }
    w52: { from: compass.6, to: S6, weight: -1.625 }
    w53: { from: M2, to: S6, weight: 3.825000000000001 }
    w54: { from: compass.4, to: S7, weight: 2.4699999999999998 }
    w55: { from: S7, to: right, weight: 2.6049999999999995 }
    w56: { from: M4, to: S7, weight: 2.25 }
    w57: { from: M7, to: S7, weight: 4.195 }
    w58: { from: compass.6, to: S8, weight: 4.035 }
    w59: { from: S8, to: left, weight: 3.085000000000001 }
    w60: { from: compass.5, to: S8, weight: 1.8149999999999995 }
    w61: { from: M10, to: S8, weight: 4.390000000000001 }
    w62: { from: M8, to: S8, weight: 4.965 }
    w63: { from: compass.4, to: S8, weight: -3.0149999999999997 }
    w64: { from: M10, to: S8, weight: 3.1899999999999995 }
    w65: { from: M7, to: S8, weight: -0.26500000000000057 }
    w66: { from: M6, to: S8, weight: -1.5949999999999998 }
    w67: { from: compass.2, to: S9, weight: 1.17 }
    w68: { from: S9, to: left, weight: -0.23500000000000032 }
    w69: { from: M11, to: S9, weight: 0.3800000000000008 }
    w70: { from: compass.3, to: S9, weight: -0.7999999999999998 }
    w71: { from: compass.4, to: S9, weight: 2.0199999999999996 }
    w72: { from: compass.5, to: S9, weight: 2.9849999999999994 }
    w73: { from: compass.8, to: M3, weight: -2.965 }
    w74: { from: M3, to: M3, weight: -0.016349999999999996 }
    w75: { from: compass.11, to: M3, weight: -2.1499999999999995 }
    w76: { from: compass.10, to: M3, weight: -0.8950000000000005 }
    w77: { from: compass.1, to: M3, weight: 2.6849999999999996 }
    w78: { from: compass.1, to: M4, weight: 1.7649999999999997 }
    w79: { from: M4, to: M4, weight: 0.033900000000000007 }
    w80: { from: compass.2, to: M5, weight: 1.7649999999999997 }
    w81: { from: M5, to: M5, weight: 0.033900000000000007 }
    w82: { from: compass.4, to: M6, weight: 1.7649999999999997 }
    w83: { from: M6, to: M6, weight: 0.033900000000000007 }
    w84: { from: compass.5, to: M7, weight: 1.7649999999999997 }
    w85: { from: M7, to: M7, weight: 0.033900000000000007 }
    w86: { from: compass.6, to: M8, weight: 1.7649999999999997 }
    w87: { from: M8, to: M8, weight: 0.033900000000000007 }
    w88: { from: compass.9, to: M9, weight: 1.7649999999999997 }
    w89: { from: M9, to: M9, weight: 0.033900000000000007 }
    w90: { from: compass.10, to: M10, weight: 1.7649999999999997 }
    w91: { from: M10, to: M10, weight: 0.033900000000000007 }
    w92: { from: compass.11, to: M11, weight: 1.7649999999999997 }
    w93: { from: M11, to: M11, weight: 0.033900000000000007 }
    w94: { from: compass.12, to: M12, weight: 1.7649999999999997 }
    w95: { from: M12, to: M12, weight: 0.033900000000000007 }
    w96: { from: compass.1, to: S10, weight: -2.385 }
    w97: { from: S10, to: right, weight: -0.35999999999999943 }
    w98: { from: compass.3, to: S11, weight: -2.385 }
    w99: { from: S11, to: right, weight: -0.35999999999999943 }
    w100: { from: compass.7, to: S12, weight: -2.385 }
    w101: { from: S12, to: right, weight: -0.35999999999999943 }
    w102: { from: compass.9, to: S13, weight: -2.385 }
    w103: { from: S13, to: right, weight: -0.35999999999999943 }
    w104: { from: compass.11, to: S14, weight: -2.385 }
    w105: { from: S14, to: right, weight: -0.35999999999999943 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -379 358 553 -629 375 -477 -72 745 -767 -891 -843 -710 874 -361 -291 -278 -426 579 698 -318 -19 -526 23 -168 295 185 -627 207 -589 -824 70 555 358 353 678 -39 -32 175 -673 334 -902 822 480 56 -160 -121 -39 725 841 -56 -903 -743 766 -247 857 785 865 -61 821 -243 67 737 502 441 960 546 -446 850 -673 -956 784 553 497 95 -345 110 -239 565 287 -815 706 -436 175 -538 857 240 211 741 200 109 -694 22 -312 290 -927 34 -360 -572 600 -435 -781 144 -535 817 654 -789 187 849 284 -267 223 640 -513 -955 206 914 791 -880 139 953 280 -47 250 762 583 -16 975 320 54 493 257 244 88 -916 -843 -877 46 758 908 973 -22 837 -283 -325 -390 349 -18 349 376 -700 748 342 -105 408 332 132 830 -946 -853 521 -754 -573 886 -523 -950 -505 -659 914 511 107 31 477 608 -286 247 -896 229 -652 604 -641 580 917 689 848 267 36 -302 563 -176 109 735 242 -51 669 532 -830 194 -86 -744 -757 -119 929 -350 612 -20 355 -58 -312 778 761 463 -179 93 -979 -222 699 -585 -25 552 860 -592 -839 653 92 448 641 -914 -58 441 193 265 -285 -347 230 733 -715 -325 -34 765 -849 -258 -852 -621 -757 -506 681 565 235 113 -378 -453 -211 -705 768 -654 -518 523 -368 546 413 451 959 -465 -100 449 494 521 -250 450 119 839 502 -441 423 607 -958 -555 -580 87 713 76 -534 839 742 702 248 -417 123 -587 525 -285 -421 869 253 67 -865 -100 763 255 -532 -274 -508 625 96 26 -226 255 242 -298 882 632 -554 250 619 266 -117 408 222 -441 597 21 131 -66 -340 263 807 617 -773 363 759 878 235 993 -806 -603 691 638 146 -53 63 -319 -688 -911 314 825 -278 -361 -817 736 544 -338 658 -381 -380 571 30 -719 -760 933 234 -47 780 76 -844 -160 -796 404 -772 597 433 -638 708 110 -829 809 387 -296 476 379 -718 30 -593 -879 -771 170 -416 448 -593 -327 793 -430 554 -179 -950 537 -158 -202 120 122 216 -398 -484 -421 807 -418 504 -423 720 -196 852 -735 -583 280 -583 -46 -141 -402 529 108 398 -275 -375 -837 -21 -784 -658 54 554 -817 -743 408 -487 -504 -98 -494 -814 864 -12 -736 -767 -267 383 -711 790 524 -744 771 912 -254 -878 -804 -285 -442 94 -238 283 708 54 954 -72 -406 595 -600 612 -964 447 -137 -560 175 -242 776 -518 -587 -13 -883 -280 -946 306 604 -824 861 567 -240 321 -666 83 80 543 612 -773 -105 97 -587 541 302 -669 539 431 148 441
settings:
  body: ideal
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 12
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
  - 1 1 0.0010274120253532216 0.0009249431874709276 0.0008820464254625494 0.02
  - 20 1 0.00227047000406265 0.001320805943710886 0.0016337808467336609 0.365
  - 40 1 0.002876164299747958 0.001952627191021968 0.002339294009398426 0.625
  - 60 1 0.002803775217252739 0.0020577880362837825 0.002837800134246904 0.945
  - 80 1 0.0026888585506557637 0.0017097601344633583 0.002490142217661675 0.77
  - 100 1 0.003286231153037079 0.002288808214719209 0.0030697271064333335 0.98
  - 120 1 0.003166803744923466 0.0023618247107245523 0.0031229325294581606 0.985
  - 140 1 0.004041593203848209 0.003234497815601946 0.0035073361264596065 1
  - 160 1 0.0033634342819296075 0.0026610186019782314 0.0034450787068685098 0.95
  - 180 1 0.003337304860503714 0.002820476509342926 0.003596498351196232 1
  - 200 1 0.004018425667271187 0.0032472206322253987 0.0036124929922105404 1
