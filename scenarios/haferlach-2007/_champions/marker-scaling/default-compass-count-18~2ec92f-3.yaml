formatVersion: 1
scenario: haferlach-2007/marker-scaling
variant: default compass.count=18
replicate: 3
sets: []
found: { generation: 200, stage: 1 }
budget: { generations: 200, evaluations: 10000, trials: 161640, agentSteps: 53335962, restarts: 0, unscored: 0 }
pick: 0.0025414131029973114 0.79  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 695024.317588797, bias: -0.1379999999999999 }
    M2: { layer: 0, tau: 55718.574893193, bias: 1.7400000000000002 }
    M3: { layer: 0, tau: 162181.00973589308, bias: 0.9379999999999997 }
    S1: { rule: sigmoid, layer: 1, slope: 1.71475, bias: 3.994999999999999 }
    S2: { rule: sigmoid, layer: 1, slope: 1.262375, bias: 1.6849999999999996 }
    S3: { rule: sigmoid, layer: 1, slope: 1.463625, bias: 0.09499999999999975 }
    S4: { rule: sigmoid, layer: 1, slope: 1.7453750000000001, bias: -3.16 }
    M4: { layer: 0, tau: 134896.28825916542, bias: -0.8679999999999999 }
    S5: { rule: sigmoid, layer: 1, slope: 1.35775, bias: 2.8000000000000007 }
    M5: { layer: 0, tau: 695024.317588797, bias: -0.1379999999999999 }
    M6: { layer: 0, tau: 695024.317588797, bias: -0.1379999999999999 }
    M7: { layer: 0, tau: 695024.317588797, bias: -0.1379999999999999 }
    M8: { layer: 0, tau: 695024.317588797, bias: -0.1379999999999999 }
    M9: { layer: 0, tau: 695024.317588797, bias: -0.1379999999999999 }
    M10: { layer: 0, tau: 695024.317588797, bias: -0.1379999999999999 }
    M11: { layer: 0, tau: 695024.317588797, bias: -0.1379999999999999 }
    M12: { layer: 0, tau: 695024.317588797, bias: -0.1379999999999999 }
    M13: { layer: 0, tau: 695024.317588797, bias: -0.1379999999999999 }
    M14: { layer: 0, tau: 695024.317588797, bias: -0.1379999999999999 }
    M15: { layer: 0, tau: 695024.317588797, bias: -0.1379999999999999 }
    M16: { layer: 0, tau: 695024.317588797, bias: -0.1379999999999999 }
    M17: { layer: 0, tau: 695024.317588797, bias: -0.1379999999999999 }
    M18: { layer: 0, tau: 695024.317588797, bias: -0.1379999999999999 }
    S6: { rule: sigmoid, layer: 1, slope: 1.71475, bias: 3.994999999999999 }
    S7: { rule: sigmoid, layer: 1, slope: 1.71475, bias: 3.994999999999999 }
    S8: { rule: sigmoid, layer: 1, slope: 1.71475, bias: 3.994999999999999 }
    S9: { rule: sigmoid, layer: 1, slope: 1.71475, bias: 3.994999999999999 }
    S10: { rule: sigmoid, layer: 1, slope: 1.71475, bias: 3.994999999999999 }
    S11: { rule: sigmoid, layer: 1, slope: 1.71475, bias: 3.994999999999999 }
    S12: { rule: sigmoid, layer: 1, slope: 1.71475, bias: 3.994999999999999 }
    S13: { rule: sigmoid, layer: 1, slope: 1.71475, bias: 3.994999999999999 }
    S14: { rule: sigmoid, layer: 1, slope: 1.71475, bias: 3.994999999999999 }
    S15: { rule: sigmoid, layer: 1, slope: 1.71475, bias: 3.994999999999999 }
    S16: { rule: sigmoid, layer: 1, slope: 1.71475, bias: 3.994999999999999 }
    S17: { rule: sigmoid, layer: 1, slope: 1.71475, bias: 3.994999999999999 }
    S18: { rule: sigmoid, layer: 1, slope: 1.71475, bias: 3.994999999999999 }
    S19: { rule: sigmoid, layer: 1, slope: 1.71475, bias: 3.994999999999999 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.8, to: M1, weight: -3.4350000000000005 }
    w2: { from: M1, to: M1, weight: 0.011500000000000003 }
    w3: { from: compass.1, to: M1, weight: -1.6849999999999996 }
    w4: { from: compass.1, to: M1, weight: -0.20000000000000018 }
    w5: { from: compass.5, to: M1, weight: 0.41999999999999993 }
    w6: { from: compass.15, to: M1, weight: -0.125 }
    w7: { from: compass.6, to: M1, weight: -1.23 }
    w8: { from: compass.7, to: M1, weight: -3.92 }
    w9: { from: compass.16, to: M1, weight: 3.1400000000000006 }
    w10: { from: compass.13, to: M1, weight: -3.205 }
    w11: { from: compass.8, to: M1, weight: -4.115 }
    w12: { from: compass.7, to: M1, weight: 4.83 }
    w13: { from: compass.8, to: M1, weight: -2.415 }
    w14: { from: compass.1, to: M1, weight: 4.42 }
    w15: { from: compass.7, to: M1, weight: 4.855 }
    w16: { from: compass.5, to: M1, weight: -4.465 }
    w17: { from: compass.10, to: M2, weight: -4.045 }
    w18: { from: M2, to: M2, weight: -0.0305 }
    w19: { from: compass.1, to: M2, weight: 1.705 }
    w20: { from: compass.6, to: M2, weight: 1.4149999999999991 }
    w21: { from: compass.16, to: M2, weight: 3.1750000000000007 }
    w22: { from: compass.15, to: M2, weight: 3.380000000000001 }
    w23: { from: compass.10, to: M2, weight: 0.23499999999999943 }
    w24: { from: compass.6, to: M2, weight: -2.8699999999999997 }
    w25: { from: compass.12, to: M2, weight: -1.4050000000000002 }
    w26: { from: compass.13, to: M3, weight: 3.5250000000000004 }
    w27: { from: M3, to: M3, weight: 0.03585000000000001 }
    w28: { from: compass.15, to: M3, weight: -2.1850000000000005 }
    w29: { from: compass.5, to: M3, weight: -3.51 }
    w30: { from: compass.7, to: M3, weight: 3.9250000000000007 }
    w31: { from: compass.5, to: M3, weight: 2.6900000000000004 }
    w32: { from: compass.2, to: S1, weight: 0.620000000000001 }
    w33: { from: S1, to: left, weight: 1.8999999999999995 }
    w34: { from: M8, to: S1, weight: 2.33 }
    w35: { from: M1, to: S1, weight: 2.6400000000000006 }
    w36: { from: compass.4, to: S2, weight: -3.37 }
    w37: { from: S2, to: left, weight: 1.4900000000000002 }
    w38: { from: M17, to: S2, weight: 0.7199999999999998 }
    w39: { from: compass.2, to: S3, weight: -4.680000000000001 }
    w40: { from: S3, to: left, weight: -2.7800000000000002 }
    w41: { from: M17, to: S3, weight: -3.765 }
    w42: { from: M16, to: S3, weight: -3.935 }
    w43: { from: compass.11, to: S4, weight: 1.83 }
    w44: { from: S4, to: right, weight: -4.565 }
    w45: { from: M18, to: S4, weight: -2.435 }
    w46: { from: compass.5, to: S4, weight: 3.3550000000000004 }
    w47: { from: M10, to: S4, weight: -2.9499999999999997 }
    w48: { from: compass.13, to: S4, weight: 0.28000000000000025 }
    w49: { from: M9, to: S4, weight: 0.9950000000000001 }
    w50: { from: compass.4, to: S4, weight: -0.3799999999999999 }
    w51: { from: M8, to: S4, weight: -2.96 }
    w52: { from: compass.6, to: M4, weight: 3.25 }
    w53: { from: M4, to: M4, weight: -0.029150000000000002 }
    w54: { from: compass.5, to: M4, weight: -0.7149999999999999 }
    w55: { from: compass.11, to: M4, weight: 4.525 }
    w56: { from: compass.10, to: M4, weight: -3.305 }
    w57: { from: compass.12, to: M4, weight: -3.9450000000000003 }
    w58: { from: compass.3, to: S5, weight: -2.8699999999999997 }
    w59: { from: S5, to: left, weight: -2.005 }
    w60: { from: compass.9, to: S5, weight: -4.255 }
    w61: { from: M13, to: S5, weight: -1.0349999999999997 }
    w62: { from: M18, to: S5, weight: 3.3049999999999997 }
    w63: { from: M3, to: S5, weight: 4.844999999999999 }
    w64: { from: M8, to: S5, weight: 3.215 }
    w65: { from: M1, to: S5, weight: 4.25 }
    w66: { from: M11, to: S5, weight: 0.35499999999999954 }
    w67: { from: M6, to: S5, weight: 4.915000000000001 }
    w68: { from: compass.1, to: S5, weight: -3.43 }
    w69: { from: M7, to: S5, weight: 2.9749999999999996 }
    w70: { from: compass.1, to: M5, weight: -3.4350000000000005 }
    w71: { from: M5, to: M5, weight: 0.011500000000000003 }
    w72: { from: compass.2, to: M6, weight: -3.4350000000000005 }
    w73: { from: M6, to: M6, weight: 0.011500000000000003 }
    w74: { from: compass.3, to: M7, weight: -3.4350000000000005 }
    w75: { from: M7, to: M7, weight: 0.011500000000000003 }
    w76: { from: compass.4, to: M8, weight: -3.4350000000000005 }
    w77: { from: M8, to: M8, weight: 0.011500000000000003 }
    w78: { from: compass.5, to: M9, weight: -3.4350000000000005 }
    w79: { from: M9, to: M9, weight: 0.011500000000000003 }
    w80: { from: compass.7, to: M10, weight: -3.4350000000000005 }
    w81: { from: M10, to: M10, weight: 0.011500000000000003 }
    w82: { from: compass.9, to: M11, weight: -3.4350000000000005 }
    w83: { from: M11, to: M11, weight: 0.011500000000000003 }
    w84: { from: compass.11, to: M12, weight: -3.4350000000000005 }
    w85: { from: M12, to: M12, weight: 0.011500000000000003 }
    w86: { from: compass.12, to: M13, weight: -3.4350000000000005 }
    w87: { from: M13, to: M13, weight: 0.011500000000000003 }
    w88: { from: compass.14, to: M14, weight: -3.4350000000000005 }
    w89: { from: M14, to: M14, weight: 0.011500000000000003 }
    w90: { from: compass.15, to: M15, weight: -3.4350000000000005 }
    w91: { from: M15, to: M15, weight: 0.011500000000000003 }
    w92: { from: compass.16, to: M16, weight: -3.4350000000000005 }
    w93: { from: M16, to: M16, weight: 0.011500000000000003 }
    w94: { from: compass.17, to: M17, weight: -3.4350000000000005 }
    w95: { from: M17, to: M17, weight: 0.011500000000000003 }
    w96: { from: compass.18, to: M18, weight: -3.4350000000000005 }
    w97: { from: M18, to: M18, weight: 0.011500000000000003 }
    w98: { from: compass.1, to: S6, weight: 0.620000000000001 }
    w99: { from: S6, to: left, weight: 1.8999999999999995 }
    w100: { from: compass.5, to: S7, weight: 0.620000000000001 }
    w101: { from: S7, to: left, weight: 1.8999999999999995 }
    w102: { from: compass.6, to: S8, weight: 0.620000000000001 }
    w103: { from: S8, to: left, weight: 1.8999999999999995 }
    w104: { from: compass.7, to: S9, weight: 0.620000000000001 }
    w105: { from: S9, to: left, weight: 1.8999999999999995 }
    w106: { from: compass.8, to: S10, weight: 0.620000000000001 }
    w107: { from: S10, to: left, weight: 1.8999999999999995 }
    w108: { from: compass.9, to: S11, weight: 0.620000000000001 }
    w109: { from: S11, to: left, weight: 1.8999999999999995 }
    w110: { from: compass.10, to: S12, weight: 0.620000000000001 }
    w111: { from: S12, to: left, weight: 1.8999999999999995 }
    w112: { from: compass.12, to: S13, weight: 0.620000000000001 }
    w113: { from: S13, to: left, weight: 1.8999999999999995 }
    w114: { from: compass.13, to: S14, weight: 0.620000000000001 }
    w115: { from: S14, to: left, weight: 1.8999999999999995 }
    w116: { from: compass.14, to: S15, weight: 0.620000000000001 }
    w117: { from: S15, to: left, weight: 1.8999999999999995 }
    w118: { from: compass.15, to: S16, weight: 0.620000000000001 }
    w119: { from: S16, to: left, weight: 1.8999999999999995 }
    w120: { from: compass.16, to: S17, weight: 0.620000000000001 }
    w121: { from: S17, to: left, weight: 1.8999999999999995 }
    w122: { from: compass.17, to: S18, weight: 0.620000000000001 }
    w123: { from: S18, to: left, weight: 1.8999999999999995 }
    w124: { from: compass.18, to: S19, weight: 0.620000000000001 }
    w125: { from: S19, to: left, weight: 1.8999999999999995 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 583 385 -751 -120 -722 144 -396 -59 535 190 271 -688 871 414 -754 948 -716 -478 247 515 278 22 256 -860 -703 -567 226 -355 -464 -187 -651 941 -449 -163 921 -69 -687 230 -900 -337 -931 -40 -450 84 659 -25 -385 -246 -316 -784 716 628 370 -641 -186 -823 -279 966 -159 -483 -924 884 -225 971 -492 -893 -567 372 321 -501 81 373 870 -809 -610 -946 341 -407 283 683 635 595 676 8 47 -443 -574 321 -281 702 593 -589 -273 -617 461 -73 207 552 310 -541 766 -514 414 813 761 -529 672 -611 377 732 937 -168 -160 -53 -908 773 -198 790 762 44 999 -206 558 668 97 -425 -711 -342 -195 -149 -338 -479 -572 337 605 469 705 717 628 -437 -491 -702 -307 785 -464 538 212 848 720 -832 309 610 818 -581 -384 -705 879 -42 -581 321 665 -168 -970 939 -842 -249 -863 -735 129 125 253 987 0 -88 -981 -795 429 -336 -203 -627 -152 -715 -803 -164 -832 438 -917 541 -154 -813 674 799 124 380 -83 466 251 528 -778 -367 163 -856 -201 -768 -698 474 379 -919 -928 874 364 -899 367 -201 -295 699 517 -738 841 729 -959 542 -767 -822 -602 720 -41 -138 649 289 763 -557 -474 997 629 405 -342 -587 484 -784 28 643 -171 660 -864 -8 899 -63 -185 95 412 -529 410 812 873 -274 -253 299 703 258 -118 711 318 -557 157 337 -674 298 903 144 -718 333 800 -25 392 -11 -329 305 -814 387 19 -936 -556 923 -753 803 -787 -981 -418 888 686 -798 619 -349 -418 -193 -145 -937 -373 841 757 -353 339 173 177 727 -259 -828 908 -173 -897 -405 209 734 33 -656 -867 -203 -755 -677 421 664 155 709 -632 366 -913 953 -487 -819 671 161 -590 -536 56 25 199 -852 -76 -102 -592 -119 -218 291 122 -81 213 -261 -733 -863 -346 780 -549 -493 -508 504 -310 832 -384 287 195 -236 -668 -408 -629 -318 -65 -719 -422 704 -81 68 -340 91 299 452 99 -917 -177 394 794 -455 391 773 -275 305 -786 205 -399 286 172 -526 504 915 256 -29 316 -220 -537 234 -678 -574 -253 667 49 -689 357 196 354 -278 809 -103 284 -643 -836 348 -629 -873 -383 565 -434 650 -583 -454 -143 141 905 81 -661 265 -789 -228 977 973 -125 -206 870 -772 917 869 -546 -768 -591 987 129 3 -108 -206 -828 628 612 641 504 201 -797 -728 789 -276 -91 26 -1 -492 833 841 -177 -828 -605 -361 -679 316 -699 266 560 -574 -401 -671 -851 513 -207 940 661 550 969 -66 643 255 850 278 71 -221 983 -985 -686 -171 595 -768 -752 -711 35 -480
settings:
  body: ideal
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 18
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
  - 1 1 0.0010412289708922997 0.00074832678680363 0.0010792750599025048 0.07
  - 20 1 0.001553790197699267 0.0011537166660790651 0.00136623945843965 0.23
  - 40 1 0.0012780415935072515 0.0010086854573600802 0.0012756504791484153 0.19
  - 60 1 0.001215508328726253 0.0009454302178489196 0.0013914548022817606 0.46
  - 80 1 0.001671376202152546 0.0012767062458677488 0.001799339884536442 0.495
  - 100 1 0.0017046617085399321 0.0011866242794742019 0.001743838865125139 0.44
  - 120 1 0.0014892023485705169 0.001194034123583755 0.0019339113754317577 0.605
  - 140 1 0.002214185752530821 0.001331246828611935 0.002001712356404379 0.69
  - 160 1 0.0015679237293499835 0.0012116665205758996 0.00201529939610303 0.645
  - 180 1 0.00271236365450686 0.0020960373053198417 0.0023432706975207297 0.795
  - 200 1 0.0026374892207094054 0.0022743006762380434 0.0025005810665151835 0.795
