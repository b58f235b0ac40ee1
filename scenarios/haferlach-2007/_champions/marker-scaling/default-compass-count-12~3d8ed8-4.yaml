formatVersion: 1
scenario: haferlach-2007/marker-scaling
variant: default compass.count=12
replicate: 4
sets: []
found: { generation: 200, stage: 1 }
budget: { generations: 200, evaluations: 10000, trials: 162136, agentSteps: 53932870, restarts: 0, unscored: 0 }
pick: 0.0031898795266837266 1  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 1.50475, bias: 4.350000000000001 }
    S2: { rule: sigmoid, layer: 1, slope: 0.69975, bias: -3.55 }
    S3: { rule: sigmoid, layer: 1, slope: 0.36375, bias: 1.6549999999999994 }
    S4: { rule: sigmoid, layer: 1, slope: 0.9710000000000001, bias: 2.245 }
    S5: { rule: sigmoid, layer: 1, slope: 0.495875, bias: 2.705 }
    S6: { rule: sigmoid, layer: 1, slope: 0.7373749999999999, bias: -1.2599999999999998 }
    S7: { rule: sigmoid, layer: 1, slope: 0.908875, bias: 1.7799999999999994 }
    M1: { layer: 0, tau: 363078.0547701019, bias: 1.8200000000000003 }
    M2: { layer: 0, tau: 363078.0547701019, bias: 1.8200000000000003 }
    M3: { layer: 0, tau: 363078.0547701019, bias: 1.8200000000000003 }
    M4: { layer: 0, tau: 363078.0547701019, bias: 1.8200000000000003 }
    M5: { layer: 0, tau: 363078.0547701019, bias: 1.8200000000000003 }
    M6: { layer: 0, tau: 363078.0547701019, bias: 1.8200000000000003 }
    M7: { layer: 0, tau: 363078.0547701019, bias: 1.8200000000000003 }
    M8: { layer: 0, tau: 363078.0547701019, bias: 1.8200000000000003 }
    M9: { layer: 0, tau: 363078.0547701019, bias: 1.8200000000000003 }
    M10: { layer: 0, tau: 363078.0547701019, bias: 1.8200000000000003 }
    M11: { layer: 0, tau: 363078.0547701019, bias: 1.8200000000000003 }
    M12: { layer: 0, tau: 363078.0547701019, bias: 1.8200000000000003 }
    S8: { rule: sigmoid, layer: 1, slope: 1.50475, bias: 4.350000000000001 }
    S9: { rule: sigmoid, layer: 1, slope: 1.50475, bias: 4.350000000000001 }
    S10: { rule: sigmoid, layer: 1, slope: 1.50475, bias: 4.350000000000001 }
    S11: { rule: sigmoid, layer: 1, slope: 1.50475, bias: 4.350000000000001 }
    S12: { rule: sigmoid, layer: 1, slope: 1.50475, bias: 4.350000000000001 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.8, to: S1, weight: 2.34 }
    w2: { from: S1, to: right, weight: 2.7300000000000004 }
    w3: { from: M8, to: S1, weight: -2.3 }
    w4: { from: M6, to: S1, weight: 2.1999999999999993 }
    w5: { from: M4, to: S1, weight: 3.4800000000000004 }
    w6: { from: M9, to: S1, weight: -3.655 }
    w7: { from: compass.6, to: S1, weight: 4.324999999999999 }
    w8: { from: M2, to: S1, weight: -1.5200000000000005 }
    w9: { from: M5, to: S1, weight: -1.935 }
    w10: { from: compass.9, to: S1, weight: -0.4950000000000001 }
    w11: { from: compass.1, to: S2, weight: 2.880000000000001 }
    w12: { from: S2, to: left, weight: -2.2150000000000003 }
    w13: { from: compass.4, to: S2, weight: 4.399999999999999 }
    w14: { from: compass.5, to: S2, weight: 0.15000000000000036 }
    w15: { from: M1, to: S2, weight: -0.9699999999999998 }
    w16: { from: M11, to: S2, weight: 1.08 }
    w17: { from: M2, to: S2, weight: -2.98 }
    w18: { from: M7, to: S2, weight: 0.6050000000000004 }
    w19: { from: M1, to: S2, weight: -3.975 }
    w20: { from: M1, to: S2, weight: 0 }
    w21: { from: M10, to: S2, weight: 0.8849999999999998 }
    w22: { from: compass.10, to: S2, weight: 0.10499999999999954 }
    w23: { from: compass.8, to: S2, weight: -1.4849999999999994 }
    w24: { from: M8, to: S2, weight: 2.5150000000000006 }
    w25: { from: compass.5, to: S3, weight: 2.0199999999999996 }
    w26: { from: S3, to: right, weight: -4.705 }
    w27: { from: M2, to: S3, weight: 1.0350000000000001 }
    w28: { from: M10, to: S3, weight: 1.245000000000001 }
    w29: { from: compass.5, to: S3, weight: 3.9499999999999993 }
    w30: { from: compass.9, to: S3, weight: -4.535 }
    w31: { from: compass.4, to: S3, weight: 3.6500000000000004 }
    w32: { from: compass.2, to: S3, weight: -3 }
    w33: { from: compass.6, to: S3, weight: 3.3000000000000007 }
    w34: { from: compass.12, to: S3, weight: -3.93 }
    w35: { from: compass.8, to: S3, weight: -3.365 }
    w36: { from: M7, to: S3, weight: 3.5500000000000007 }
    w37: { from: M7, to: S3, weight: 4.43 }
    w38: { from: compass.6, to: S3, weight: -1.4300000000000002 }
    w39: { from: compass.9, to: S3, weight: -2.5 }
    w40: { from: compass.11, to: S3, weight: 2.2199999999999998 }
    w41: { from: M11, to: S3, weight: 3.9349999999999987 }
    w42: { from: M1, to: S3, weight: -4.63 }
    w43: { from: M1, to: S3, weight: -4.635 }
    w44: { from: M3, to: S3, weight: -4.125 }
    w45: { from: M2, to: S3, weight: 0.5750000000000002 }
    w46: { from: compass.10, to: S3, weight: -1.13 }
    w47: { from: M10, to: S3, weight: -2.705 }
    w48: { from: M11, to: S3, weight: -3.5199999999999996 }
    w49: { from: compass.10, to: S3, weight: 2.215 }
    w50: { from: M8, to: S3, weight: 1.995 }
    w51: { from: M2, to: S3, weight: -3.33 }
    w52: { from: M6, to: S3, weight: -0.9550000000000001 }
    w53: { from: compass.5, to: S3, weight: -0.96 }
    w54: { from: M7, to: S3, weight: -4.25 }
    w55: { from: compass.6, to: S3, weight: -4.355 }
    w56: { from: M2, to: S3, weight: 3.049999999999999 }
    w57: { from: M1, to: S3, weight: -1.815 }
    w58: { from: M1, to: S3, weight: -0.054999999999999716 }
    w59: { from: compass.5, to: S3, weight: 0.5 }
    w60: { from: compass.4, to: S3, weight: -3.46 }
    w61: { from: M9, to: S3, weight: -1.3650000000000002 }
    w62: { from: compass.1, to: S3, weight: 2.0999999999999996 }
    w63: { from: compass.6, to: S4, weight: -4.5600000000000005 }
    w64: { from: S4, to: right, weight: -3.22 }
    w65: { from: M9, to: S4, weight: -3.825 }
    w66: { from: M4, to: S4, weight: 2.6350000000000007 }
    w67: { from: M7, to: S4, weight: -0.9250000000000007 }
    w68: { from: compass.9, to: S5, weight: 4.079999999999998 }
    w69: { from: S5, to: right, weight: -2.995 }
    w70: { from: M4, to: S5, weight: -1.9100000000000001 }
    w71: { from: M3, to: S5, weight: -1.4500000000000002 }
    w72: { from: M7, to: S5, weight: 0.24499999999999922 }
    w73: { from: compass.2, to: S5, weight: -1.315 }
    w74: { from: compass.11, to: S5, weight: -1.12 }
    w75: { from: M4, to: S5, weight: -0.3200000000000003 }
    w76: { from: compass.9, to: S5, weight: 1.8999999999999995 }
    w77: { from: compass.7, to: S5, weight: 1.2300000000000004 }
    w78: { from: M4, to: S5, weight: 0.28000000000000025 }
    w79: { from: M4, to: S5, weight: -4.699999999999999 }
    w80: { from: M1, to: S5, weight: 4.175000000000001 }
    w81: { from: compass.4, to: S6, weight: 0.1299999999999999 }
    w82: { from: S6, to: left, weight: 1.254999999999999 }
    w83: { from: M2, to: S6, weight: 2.38 }
    w84: { from: compass.11, to: S7, weight: 3.619999999999999 }
    w85: { from: S7, to: right, weight: 2.9749999999999996 }
    w86: { from: M7, to: S7, weight: 1.5249999999999995 }
    w87: { from: compass.10, to: M1, weight: -4.085 }
    w88: { from: M1, to: M1, weight: -0.025150000000000002 }
    w89: { from: compass.1, to: M1, weight: 0.3650000000000002 }
    w90: { from: compass.4, to: M1, weight: -0.71 }
    w91: { from: compass.2, to: M1, weight: 0.5250000000000004 }
    w92: { from: compass.1, to: M1, weight: -4.92 }
    w93: { from: compass.1, to: M2, weight: -4.085 }
    w94: { from: M2, to: M2, weight: -0.025150000000000002 }
    w95: { from: compass.2, to: M3, weight: -4.085 }
    w96: { from: M3, to: M3, weight: -0.025150000000000002 }
    w97: { from: compass.3, to: M4, weight: -4.085 }
    w98: { from: M4, to: M4, weight: -0.025150000000000002 }
    w99: { from: compass.4, to: M5, weight: -4.085 }
    w100: { from: M5, to: M5, weight: -0.025150000000000002 }
    w101: { from: compass.5, to: M6, weight: -4.085 }
    w102: { from: M6, to: M6, weight: -0.025150000000000002 }
    w103: { from: compass.6, to: M7, weight: -4.085 }
    w104: { from: M7, to: M7, weight: -0.025150000000000002 }
    w105: { from: compass.7, to: M8, weight: -4.085 }
    w106: { from: M8, to: M8, weight: -0.025150000000000002 }
    w107: { from: compass.8, to: M9, weight: -4.085 }
    w108: { from: M9, to: M9, weight: -0.025150000000000002 }
    w109: { from: compass.9, to: M10, weight: -4.085 }
    w110: { from: M10, to: M10, weight: -0.025150000000000002 }
    w111: { from: compass.11, to: M11, weight: -4.085 }
    w112: { from: M11, to: M11, weight: -0.025150000000000002 }
    w113: { from: compass.12, to: M12, weight: -4.085 }
    w114: { from: M12, to: M12, weight: -0.025150000000000002 }
    w115: { from: compass.2, to: S8, weight: 2.34 }
    w116: { from: S8, to: right, weight: 2.7300000000000004 }
    w117: { from: compass.3, to: S9, weight: 2.34 }
    w118: { from: S9, to: right, weight: 2.7300000000000004 }
    w119: { from: compass.7, to: S10, weight: 2.34 }
    w120: { from: S10, to: right, weight: 2.7300000000000004 }
    w121: { from: compass.10, to: S11, weight: 2.34 }
    w122: { from: S11, to: right, weight: 2.7300000000000004 }
    w123: { from: compass.12, to: S12, weight: 2.34 }
    w124: { from: S12, to: right, weight: 2.7300000000000004 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -421 45 -252 228 -949 384 255 434 870 468 546 390 -460 183 440 -64 696 489 -731 -693 865 -242 -304 59 -387 -517 -99 862 579 230 -884 656 -826 -946 -173 -431 -222 -947 147 73 -851 -800 -895 -392 696 -20 399 -439 -150 -899 -486 -710 576 -443 -813 880 -725 30 647 -194 856 216 -272 -596 275 121 659 -795 689 0 604 177 -485 21 -586 -297 390 503 15 562 -107 901 -888 -961 809 706 -378 -931 502 509 612 357 -632 512 -388 164 -845 847 753 -607 -786 862 388 316 376 430 -552 -400 -287 273 511 421 -179 -870 331 404 -941 -303 207 600 249 -775 790 -543 -907 -799 730 -905 -600 -714 660 -385 -786 -605 -673 231 710 245 886 -683 -286 -510 -500 -399 444 761 787 707 -926 646 -927 -137 -825 -305 115 -470 -226 605 -541 851 -704 -451 443 397 399 -239 -666 117 -191 -744 -192 296 -850 -704 -871 -272 610 695 -363 675 -11 -726 100 -812 -692 455 -273 -960 420 112 -984 166 -179 142 712 527 -708 -364 -783 779 591 670 -65 -176 449 -912 -644 509 -765 -62 527 321 -185 482 26 687 549 665 864 1 640 846 -318 -360 751 597 -798 -165 -68 685 -850 190 -650 -106 -437 -27 683 861 -214 -805 -485 278 769 450 -84 -338 770 899 514 961 -796 -442 -301 749 -730 -706 632 37 -182 813 342 809 94 -570 45 -496 -365 -250 908 836 -658 -431 -276 -910 83 -491 -535 297 -973 -660 536 887 376 -312 -793 770 474 489 587 654 -414 299 225 -389 444 428 63 170 -288 -518 632 -882 -669 -128 718 -327 876 -605 -199 -404 552 -231 -912 -857 833 249 859 355 -545 -871 291 414 361 -719 541 816 -599 -21 -382 -125 -290 235 49 -921 -263 -426 -224 -30 -64 -552 380 -639 246 -109 56 -1 -940 660 835 917 -698 509 -173 -650 -608 -236 -435 670 -712 -833 264 -411 261 -622 -32 202 651 -331 -333 -94 -49 -686 302 771 -212 -350 -443 -252 26 251 -262 476 962 24 -442 157 -955 884 -877 -111 -337 860 149 -266 587 124 767 320 372 572 478 0 -33 -592 39 -517 869 -334 237 228 -938 -59 903 685 -247 356 724 595 243 305 742 646 820 819 750 258 -72 982 802 422 -219 -154 -753 -458 842 -602 853 719 -343 -508 650 -889 -700 868 52 46 577 -408 892 538 -264 459 -239 -581 509 780 910 -817 -503 -867 73 -397 -142 -831 105 -944 -984 -308 -492 457 -631 816 519 -575 467 796 -406 -946 -878 814 356 -669 796 -694 122 -33 -489 501 -245 794 241 -271 82 706 237 -623 -655 -265 892 832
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
  - 1 1 0.0011532897741378088 0.001076502757088895 0.0008968834414887937 0
  - 20 1 0.0016265994898259368 0.0011889106721285543 0.0013328623417177847 0.105
  - 40 1 0.0025371953447592944 0.0017367011004104757 0.0019765010036393157 0.61
  - 60 1 0.0026641967328367593 0.0017482356410338806 0.002430192754287239 0.94
  - 80 1 0.0023319135423637317 0.0016760806144483842 0.0025675254487244697 0.98
  - 100 1 0.0028839731109572128 0.0020056577079572992 0.0027197191767513724 1
  - 120 1 0.0028628748264820187 0.0019485667847511457 0.0029142265098311415 1
  - 140 1 0.002480088861185323 0.0018927011027857008 0.0025119033480699494 0.935
  - 160 1 0.003908894796667472 0.0028655915627317473 0.002928847968590453 0.995
  - 180 1 0.0029440669221125065 0.0017772544495084051 0.0028272604316119023 0.995
  - 200 1 0.0031866330493721343 0.0023358667174178988 0.0029396307577867955 1
