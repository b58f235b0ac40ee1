formatVersion: 1
scenario: haferlach-2007/two-stage-evolution
variant: printed-first-stage
replicate: 6
sets: []
found:
  generation: 900
  stage: 1
budget:
  generations: 900
  evaluations: 45000
  trials: 719936
  agentSteps: 238560203
  restarts: 0
  unscored: 0
pick: 0.0018319670994122303 0.98
network:
  cells:
    S1: {layer: 1, rule: sigmoid, slope: 1.4881250000000001, bias: 1.0700000000000003}
    S2: {layer: 1, rule: sigmoid, slope: 1.2072500000000002, bias: 2.7}
    M1: {layer: 0, tau: 1122.0184543019645, bias: 1.036}
    M2: {layer: 0, tau: 74558.98720277817, bias: -1.77}
    M3: {layer: 0, tau: 2065.3801558105297, bias: -1.194}
    S3: {layer: 1, rule: sigmoid, slope: 0.9377500000000001, bias: 0.10499999999999954}
    M4: {layer: 0, tau: 78523.56346100719, bias: 1.634}
    S4: {layer: 1, rule: sigmoid, slope: 1.825, bias: 2.1399999999999997}
    S5: {layer: 1, rule: sigmoid, slope: 0.712875, bias: 1.2199999999999998}
    S6: {layer: 1, rule: sigmoid, slope: 1.3245, bias: -1.705}
    S7: {layer: 1, rule: sigmoid, slope: 0.45999999999999996, bias: -3.2600000000000002}
    M5: {layer: 0, tau: 3467.3685045253183, bias: -1.472}
    M6: {layer: 0, tau: 1122.0184543019645, bias: 1.036}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    w1: {from: compass.3, to: S1, weight: 17.700000000000003}
    w2: {from: S1, to: right, weight: -82.5}
    w3: {from: M6, to: S1, weight: -61.5}
    w4: {from: compass.2, to: S2, weight: -63.5}
    w5: {from: S2, to: left, weight: 98}
    w6: {from: M6, to: S2, weight: -66.1}
    w7: {from: S4, to: S2, weight: -23}
    w8: {from: M4, to: S2, weight: -53.1}
    w9: {from: S2, to: S2, weight: 28.5}
    w10: {from: compass.2, to: M1, weight: 92.4}
    w11: {from: M1, to: M1, weight: 0.6190000000000001}
    w12: {from: S6, to: M1, weight: -5}
    w13: {from: S6, to: M1, weight: -54}
    w14: {from: M6, to: M1, weight: -64.7}
    w15: {from: compass.3, to: M1, weight: -45.50000000000001}
    w16: {from: compass.2, to: M1, weight: 60.900000000000006}
    w17: {from: compass.3, to: M2, weight: 83.5}
    w18: {from: M2, to: M2, weight: -0.942}
    w19: {from: compass.3, to: M2, weight: -62.5}
    w20: {from: compass.3, to: M2, weight: 2.4000000000000057}
    w21: {from: compass.3, to: M2, weight: -90.1}
    w22: {from: M3, to: M2, weight: -87.4}
    w23: {from: S2, to: M2, weight: -38.5}
    w24: {from: S6, to: M2, weight: 16.599999999999994}
    w25: {from: compass.2, to: M3, weight: 86.30000000000001}
    w26: {from: M3, to: M3, weight: 0.591}
    w27: {from: M3, to: M3, weight: -0.8959999999999999}
    w28: {from: compass.1, to: S3, weight: 8.400000000000006}
    w29: {from: S3, to: left, weight: -22.299999999999997}
    w30: {from: M5, to: S3, weight: -65.5}
    w31: {from: S2, to: S3, weight: 52.30000000000001}
    w32: {from: M6, to: S3, weight: -15.299999999999997}
    w33: {from: compass.2, to: M4, weight: -23.299999999999997}
    w34: {from: M4, to: M4, weight: 0.5080000000000001}
    w35: {from: compass.3, to: M4, weight: -67.5}
    w36: {from: S2, to: M4, weight: -80.2}
    w37: {from: M3, to: M4, weight: -1.7000000000000028}
    w38: {from: M3, to: M4, weight: -11.400000000000006}
    w39: {from: compass.3, to: M4, weight: 43.400000000000006}
    w40: {from: compass.1, to: S4, weight: 42.900000000000006}
    w41: {from: S4, to: left, weight: -81.5}
    w42: {from: compass.3, to: S4, weight: -41.5}
    w43: {from: compass.1, to: S4, weight: -12.200000000000003}
    w44: {from: compass.2, to: S4, weight: -62.5}
    w45: {from: compass.3, to: S4, weight: 25}
    w46: {from: compass.1, to: S5, weight: 4.699999999999989}
    w47: {from: S5, to: right, weight: -75.6}
    w48: {from: compass.2, to: S5, weight: 72.5}
    w49: {from: M3, to: S5, weight: -40.6}
    w50: {from: M3, to: S5, weight: 66.70000000000002}
    w51: {from: M5, to: S5, weight: -68.60000000000001}
    w52: {from: S5, to: S5, weight: 47.69999999999999}
    w53: {from: M5, to: S5, weight: -32.69999999999999}
    w54: {from: compass.3, to: S6, weight: -91.2}
    w55: {from: S6, to: left, weight: 86.9}
    w56: {from: compass.3, to: S6, weight: -4.5}
    w57: {from: compass.1, to: S6, weight: 73.5}
    w58: {from: M6, to: S6, weight: 38.099999999999994}
    w59: {from: M6, to: S6, weight: 68.5}
    w60: {from: M6, to: S6, weight: 24.799999999999997}
    w61: {from: M3, to: S6, weight: -24.700000000000003}
    w62: {from: M5, to: S6, weight: -86.4}
    w63: {from: M3, to: S6, weight: -87.6}
    w64: {from: compass.1, to: S7, weight: -82.39999999999999}
    w65: {from: S7, to: right, weight: 49.29999999999998}
    w66: {from: M6, to: S7, weight: 4.699999999999989}
    w67: {from: compass.3, to: M5, weight: 59.30000000000001}
    w68: {from: M5, to: M5, weight: -0.851}
    w69: {from: compass.3, to: M5, weight: 92.79999999999998}
    w70: {from: compass.1, to: M6, weight: 92.4}
    w71: {from: M6, to: M6, weight: 0.6190000000000001}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 304 -21 -67 99 -897 -860 -111 741 723 481 415 214 177 -825 25 -615 195 -38 -591 455 774 -385 -845 -493 -126 -450 -623 -106 819 665 -51 437 581 -113 214 94 540 -635 980 -135 -661 -190 -230 565 -531 390 285 755 -48 520 -497 533 496 -254 -217 -221 -315 145 675 444 -789 -733 317 -180 518 924 619 697 -50 770 -540 -24 -647 -352 -455 -639 609 462 -514 130 643 657 680 -352 -65 -725 322 101 224 -741 -518 -150 72 723 -310 -824 348 12 -899 -770 463 549 -885 835 -942 -395 -625 -436 24 -393 -901 63 -874 368 -385 749 166 6 312 -678 -197 -804 614 947 -775 429 -915 -624 226 -807 -128 819 -76 357 91 -749 368 -719 -348 757 -989 642 -806 -955 -374 367 -141 -438 94 593 202 194 -233 153 -682 -955 300 797 204 -749 -674 -186 -74 -597 863 591 155 -896 -678 661 -272 957 181 -656 750 -373 -458 168 -59 728 -889 667 -248 876 954 -331 -617 149 -157 -585 -251 626 -512 -815 746 -795 890 422 -69 964 -78 -598 -976 27 -339 131 -759 -214 21 84 -223 799 -655 470 523 -14 -153 422 210 825 665 -590 -919 -625 328 558 817 -233 508 -422 -675 464 -802 266 -17 147 -114 -540 434 -919 142 70 -403 277 -541 -596 -894 -828 253 919 -433 -169 -808 316 169 570 927 -683 236 496 -191 771 -196 -692 258 881 -748 -323 62 -817 -237 109 -606 308 -591 102 404 421 153 -786 800 428 429 -815 -526 -415 -803 -122 -614 -625 -369 250 -928 81 487 -899 -471 244 47 -756 -717 725 270 -406 118 667 998 -686 -256 477 889 -327 -396 752 13 -285 -473 -335 145 -637 -825 337 739 836 -284 -921 339 -176 -681 783 -933 -488 -358 946 163 -680 -583 13 -872 -108 289 -619 -22 560 228 -341 -912 869 -531 -45 -812 735 -31 381 -2 685 37 248 185 -247 878 -864 190 -876 472 893 121 966 -914 -760 -652 -824 493 -140 47 -738 -910 489 -906 443 -753 -166 -895 -836 508 -114 -802 917 -984 99 243 216 9 -604 990 -355 153 -282 -274 159 238 524 227 -808 455 746 -873 -856 486 -567 420 -151 -797 683 -367 -499 95 263 -649 -50 457 62 -306 -680 -715 -534 -853 -217 578 -46 169 -938 -503 475 -266 218 490 270 601 48 129 -810 -990 419 -782 -198 738 921 -825 116 487 201 -548 768 -46 715 973 -978 816 -492 473 587 946 -730 261 -667 -605 -478 309 -659 -347 819 16 -736 593 -851 -416 928 -489 -208 516 490 -427 191 292 419 949 -707 -25 -941 249 -90 193 325 -960 -166 -70 -408 785 565
settings:
  body: ideal
  body.allOrNothing: true
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.directions: '[60, 180, 300]'
  compass.noise: 0
  compass.noiseShape: gaussian
  encoding: marker
  encoding.layered: false
  encoding.length: 500
  encoding.modulus: 10
  evolution.champion: last
  evolution.checkEvery: 100
  evolution.generations: 8000
  evolution.prefix: 1
  evolution.ranges.neuron.bias: '[-2, 2]'
  evolution.ranges.neuron.tau: '[10, 1e6]'
  evolution.ranges.sigmoid.bias: '[-5, 5]'
  evolution.ranges.sigmoid.slope: '[0.25, 2]'
  evolution.ranges.weight: '[-100, 100]'
  evolution.replicates: 10
  evolution.seed: 1731
  evolution.solved: 0.9
  evolution.stages: homing
  evolution.stages.homing.generations: 8000
  evolution.stages.homing.set.fitness: heading-integral
  evolution.stages.homing.untilSuccess: 0.97
  evolution.tier: paper
  evolution.trials: 16
  fitness: compact-heading-integral
  neuron: memory-as-printed
  neuron.over: '[memory]'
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
  contracts: f1bf2ed03fbb373c
  encoding marker: fe633ba2e655aeed
  engine: 0c4540bbe45e82aa
  experiments: cbe452070f542186
  fitness compact-heading-integral: af82062b89efb898
  fitness heading-integral: af82062b89efb898
  hardware ideal: c6b52eaeeb9445ca
  input reader: d6e860c8264471c8
  neuron memory: fdfb769fe6841cee
  neuron memory-as-printed: fdfb769fe6841cee
  neuron sigmoid: fdfb769fe6841cee
  neuron sum: fdfb769fe6841cee
  selection local-tournament: 9aff558e9b82e808
  sensor direction-cells: f03038feb701acc5
  task waypoints: bba0e3c218fabeed
checks:
  - 1 1 0.0012452500160453136 0.0008320725986524709 0.0006852538041748362 0.07
  - 100 1 0.0011440170546995867 0.000841849685723445 0.0011825328855640852 0.14
  - 200 1 0.0018359263829778622 0.0017237095580063247 0.0012633167272587708 0.135
  - 300 1 0.002594862937257421 0.0020260187632865126 0.0021820389135637952 0.685
  - 400 1 0.00283378872485126 0.0019595156133624426 0.0023506499187940055 0.65
  - 500 1 0.0030333514879799135 0.002390162792029543 0.0023127346074198153 0.85
  - 600 1 0.0026385761643409065 0.0021778309412473227 0.0025892701162534768 0.905
  - 700 1 0.002451975992131328 0.0018554684608108655 0.0025960884057194176 0.93
  - 800 1 0.0029670016637292768 0.0020121043555250094 0.002836343541720924 0.96
  - 900 1 0.002957222483047637 0.001904509956614669 0.002841892757886518 0.99
