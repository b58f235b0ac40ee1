formatVersion: 1
scenario: haferlach-2007/spiral-penalty
variant: eqn-6
replicate: 8
sets: []
found: { generation: 280, stage: 1 }
budget: { generations: 300, evaluations: 15000, trials: 242224, agentSteps: 80453097, restarts: 0, unscored: 0 }
pick: 0.0022125217108659194 0.985  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 4677.351412871983, bias: -1.602 }
    M2: { layer: 0, tau: 2978.516429429191, bias: -1.082 }
    S1: { rule: sigmoid, layer: 1, slope: 1.2685, bias: -4.53 }
    M3: { layer: 0, tau: 2546.8302525850427, bias: -0.18999999999999995 }
    S2: { rule: sigmoid, layer: 1, slope: 0.56325, bias: 2.829999999999999 }
    S3: { rule: sigmoid, layer: 1, slope: 1.440875, bias: 1.08 }
    S4: { rule: sigmoid, layer: 1, slope: 1.71125, bias: 2.9800000000000004 }
    S5: { rule: sigmoid, layer: 1, slope: 1.8162500000000001, bias: 1.7300000000000004 }
    S6: { rule: sigmoid, layer: 1, slope: 1.6885000000000001, bias: 2.1050000000000004 }
    S7: { rule: sigmoid, layer: 1, slope: 0.3007500000000001, bias: -1.105 }
    S8: { rule: sigmoid, layer: 1, slope: 1.00075, bias: 3.0649999999999995 }
    M4: { layer: 0, tau: 1713.957307508426, bias: 0.6320000000000001 }
    M5: { layer: 0, tau: 4677.351412871983, bias: -1.602 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.3, to: M1, weight: -3.16 }
    w2: { from: M1, to: M1, weight: 0.0383 }
    w3: { from: compass.3, to: M1, weight: -2.0699999999999994 }
    w4: { from: compass.3, to: M2, weight: 1.790000000000001 }
    w5: { from: M2, to: M2, weight: -0.046000000000000006 }
    w6: { from: compass.3, to: M2, weight: 3.789999999999999 }
    w7: { from: compass.1, to: M2, weight: -4.785 }
    w8: { from: compass.3, to: M2, weight: 0.9499999999999993 }
    w9: { from: compass.3, to: M2, weight: -1.1549999999999998 }
    w10: { from: compass.1, to: S1, weight: 1.745 }
    w11: { from: S1, to: right, weight: -4.66 }
    w12: { from: compass.2, to: S1, weight: 4.635 }
    w13: { from: M3, to: S1, weight: -2.6100000000000003 }
    w14: { from: M3, to: S1, weight: 2.0699999999999994 }
    w15: { from: M3, to: S1, weight: 0.3700000000000001 }
    w16: { from: M3, to: S1, weight: 4.970000000000001 }
    w17: { from: compass.1, to: S1, weight: 3.83 }
    w18: { from: M3, to: S1, weight: 0.5949999999999998 }
    w19: { from: M4, to: S1, weight: -1.4649999999999999 }
    w20: { from: compass.2, to: M3, weight: 1.955 }
    w21: { from: M3, to: M3, weight: 0.01174999999999999 }
    w22: { from: compass.1, to: M3, weight: 0.915 }
    w23: { from: compass.1, to: M3, weight: -1.145 }
    w24: { from: compass.2, to: M3, weight: -0.915 }
    w25: { from: compass.1, to: M3, weight: -2.555 }
    w26: { from: compass.1, to: M3, weight: 3.004999999999999 }
    w27: { from: compass.3, to: M3, weight: 1.8550000000000004 }
    w28: { from: compass.3, to: M3, weight: 0.5750000000000002 }
    w29: { from: compass.2, to: M3, weight: 2.125 }
    w30: { from: compass.1, to: M3, weight: 2.0150000000000006 }
    w31: { from: compass.2, to: M3, weight: 0.35000000000000053 }
    w32: { from: compass.1, to: M3, weight: -1.6149999999999998 }
    w33: { from: compass.3, to: S2, weight: -3.7800000000000002 }
    w34: { from: S2, to: left, weight: 1.9450000000000003 }
    w35: { from: M4, to: S2, weight: -2.3099999999999996 }
    w36: { from: M4, to: S2, weight: 0.9799999999999995 }
    w37: { from: M1, to: S2, weight: -2.7150000000000003 }
    w38: { from: M1, to: S2, weight: 0.29499999999999993 }
    w39: { from: M5, to: S2, weight: -0.9299999999999997 }
    w40: { from: compass.3, to: S3, weight: -2.505 }
    w41: { from: S3, to: left, weight: -1.38 }
    w42: { from: compass.2, to: S3, weight: 2.215 }
    w43: { from: compass.2, to: S3, weight: -2.945 }
    w44: { from: M3, to: S3, weight: -2.46 }
    w45: { from: M2, to: S3, weight: 2.655000000000001 }
    w46: { from: compass.3, to: S3, weight: -2.525 }
    w47: { from: compass.2, to: S4, weight: 0.9699999999999998 }
    w48: { from: S4, to: left, weight: 2.29 }
    w49: { from: M3, to: S4, weight: -3.5949999999999998 }
    w50: { from: compass.1, to: S4, weight: 0.7299999999999995 }
    w51: { from: M5, to: S4, weight: -2.71 }
    w52: { from: compass.1, to: S5, weight: 4.035 }
    w53: { from: S5, to: right, weight: 3.164999999999999 }
    w54: { from: M3, to: S5, weight: 0.9399999999999995 }
    w55: { from: M4, to: S5, weight: -4.16 }
    w56: { from: compass.2, to: S6, weight: 2.0250000000000004 }
    w57: { from: S6, to: right, weight: 2.295 }
    w58: { from: compass.1, to: S6, weight: -1.31 }
    w59: { from: compass.3, to: S6, weight: 0.40000000000000036 }
    w60: { from: compass.2, to: S6, weight: 0.5200000000000005 }
    w61: { from: compass.2, to: S7, weight: -1.4449999999999994 }
    w62: { from: S7, to: left, weight: -2.475 }
    w63: { from: M2, to: S7, weight: 2.5150000000000006 }
    w64: { from: compass.1, to: S7, weight: 3.6400000000000006 }
    w65: { from: M4, to: S7, weight: 0.3000000000000007 }
    w66: { from: compass.2, to: S8, weight: -2.705 }
    w67: { from: S8, to: right, weight: -0.6349999999999998 }
    w68: { from: M3, to: S8, weight: -2.745 }
    w69: { from: compass.1, to: S8, weight: -1.0699999999999998 }
    w70: { from: compass.3, to: M4, weight: 4.055 }
    w71: { from: M4, to: M4, weight: -0.03605 }
    w72: { from: compass.2, to: M4, weight: -2.585 }
    w73: { from: compass.1, to: M5, weight: -3.16 }
    w74: { from: M5, to: M5, weight: 0.0383 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 393 199 343 -324 -737 754 -496 -241 802 -599 402 -105 -286 639 -556 -233 -719 -367 719 -165 -801 -632 766 903 -414 -321 -878 -955 79 219 -329 -726 504 -357 -530 -877 209 -435 -158 91 -883 878 -263 -541 358 -920 791 758 -911 -957 421 190 486 -231 -241 642 -547 316 -947 -600 -165 -179 274 -830 -399 -879 410 210 202 750 443 512 238 923 17 -690 -372 -115 530 607 -838 136 -525 499 277 652 121 -378 -642 -156 -803 -840 -447 289 728 -163 489 -276 866 -827 531 878 -590 164 -906 349 -932 -567 927 360 -522 285 414 257 74 278 994 -879 766 126 119 677 -293 732 -949 661 -862 -482 321 -257 302 697 854 17 901 -418 987 2 -613 -108 -639 -884 137 74 66 -218 -278 -459 -562 -112 218 -878 -146 151 -449 428 466 867 -819 512 -691 -448 384 -291 807 -218 910 -506 -24 836 648 -158 955 724 66 -533 837 20 -859 -394 -203 -297 -95 391 235 -505 183 -887 -229 -13 -183 -816 -511 -625 601 509 371 868 115 101 425 -604 403 208 70 -776 -323 -857 -548 226 -683 -261 -931 243 448 -625 -873 -68 -867 542 641 37 851 -642 566 -756 389 489 -462 571 196 777 -543 816 59 40 -186 692 459 407 -591 555 481 -329 348 361 216 -501 -276 -647 443 -681 -589 288 -492 934 531 -447 -505 302 574 36 987 12 -802 570 754 -737 -965 465 862 -398 548 -611 -688 -792 -557 226 863 293 882 490 610 -432 -324 571 292 83 -817 528 -615 968 391 815 -462 -570 92 -227 -140 -370 82 405 324 213 700 384 927 -56 944 -49 239 330 670 596 194 458 144 -719 -984 146 -144 -542 -83 872 -917 19 -706 -602 -536 872 -309 389 -684 790 346 807 633 156 188 494 -832 -533 -458 204 -441 -129 710 309 -718 355 639 863 24 20 -609 766 -206 644 421 405 459 -914 -262 -363 80 -583 104 -725 -638 -387 561 269 260 -942 -221 -289 -495 894 503 -872 728 647 60 -648 812 672 876 -432 595 66 -280 -984 -942 -77 438 524 -133 -452 478 -156 -913 466 -346 631 -958 391 134 -752 -260 -544 -618 -496 729 -404 -297 -693 821 -378 -760 -600 649 225 -671 -493 -72 -943 430 -468 905 -47 421 -569 773 -588 624 -780 743 292 -736 -562 294 575 -111 530 -936 703 -918 -631 893 53 -281 954 -542 -691 907 343 928 -706 207 -329 837 123 -142 613 -541 -127 256 -549 -824 -214 566 -138 61 587 -575 895 340 -645 -795 419 -238 821 -862 496 -383 316 811 -721 -313 -517 969 -618 981 645 545 881 -212 229 489 -354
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
  fitness: distance-integral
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
  fitness distance-integral: 679e6b47ba2f44dc
  hardware ideal: 926cac62a8e34b5b
  neuron memory: 6035d280c2c3a6c7
  selection local-tournament: 20c30ad57899755d
  sensor direction-cells: f5ae1d1b56850de4
  task waypoints: f15164cadc6898a2
checks:  # generation, stage, best and median fitness, then fitness and success on the fixed trials
  - 1 1 0.0015067487144234336 0.0011770286206691826 0.0012871813262462547 0.05
  - 20 1 0.0015191542968882663 0.0012953083629128864 0.001312331106915271 0.06
  - 40 1 0.0016620948255140263 0.0013979080736622655 0.0016674161506305889 0.14
  - 60 1 0.0022621422526782143 0.0019231755606679702 0.0017049648200266566 0.15
  - 80 1 0.0020054302481898943 0.0016974332953326378 0.0018515765032591394 0.48
  - 100 1 0.001972611522125115 0.0017764096937723974 0.0018660287054940857 0.555
  - 120 1 0.001979238020168666 0.001902718784464416 0.0018871435363361896 0.535
  - 140 1 0.001846616363150953 0.0016572372708546783 0.0019325698177582828 0.58
  - 160 1 0.0022194519254246817 0.0020349425210662952 0.0019238029892038818 0.62
  - 180 1 0.0019031117808171157 0.00168722887505312 0.002069657809473787 0.665
  - 200 1 0.0017771811229929356 0.001451100899914919 0.0021854136249087035 0.9
  - 220 1 0.002498884746796208 0.001959185755482025 0.0021890340119424517 0.94
  - 240 1 0.0027503736258066994 0.0024223176650660814 0.0021818819393820176 0.935
  - 260 1 0.0025809636319444633 0.002231968568944669 0.002162741717181986 0.79
  - 280 1 0.0025280209617476964 0.002322026853086978 0.002208794971265183 0.97
  - 300 1 0.002459942436066228 0.0022852595052722086 0.002188582790808068 0.94
