formatVersion: 1
scenario: haferlach-2007/spiral-penalty
variant: printed-eqn-7
replicate: 1
sets: []
found:
  generation: 1900
  stage: 1
budget:
  generations: 1900
  evaluations: 95000
  trials: 1522400
  agentSteps: 503964520
  restarts: 0
  unscored: 0
pick: 0.0030046563924458064 0.98
network:
  cells:
    S1: {layer: 1, rule: sigmoid, slope: 0.543125, bias: 4.115}
    M1: {layer: 0, tau: 167880.40181225614, bias: -1.652}
    S2: {layer: 1, rule: sigmoid, slope: 1.138125, bias: 0.3000000000000007}
    M2: {layer: 0, tau: 1961.1011754760484, bias: -1.004}
    M3: {layer: 0, tau: 2150.304679340258, bias: 0.56}
    M4: {layer: 0, tau: 83176.37711026709, bias: -0.704}
    S3: {layer: 1, rule: sigmoid, slope: 1.257125, bias: -3.265}
    M5: {layer: 0, tau: 1462.1771744567177, bias: -0.242}
    S4: {layer: 1, rule: sigmoid, slope: 1.447875, bias: 2.7150000000000007}
    S5: {layer: 1, rule: sigmoid, slope: 0.4101250000000001, bias: -0.6449999999999996}
    M6: {layer: 0, tau: 167880.40181225614, bias: -1.652}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    w1: {from: compass.3, to: S1, weight: -83.5}
    w2: {from: S1, to: right, weight: -32.3}
    w3: {from: M5, to: S1, weight: -88.9}
    w4: {from: S4, to: S1, weight: 5.6000000000000085}
    w5: {from: compass.1, to: M1, weight: -61}
    w6: {from: M1, to: M1, weight: -0.04700000000000003}
    w7: {from: M6, to: M1, weight: -88.3}
    w8: {from: compass.2, to: M1, weight: -55.300000000000004}
    w9: {from: S4, to: M1, weight: -70.1}
    w10: {from: M2, to: M1, weight: 21.39999999999999}
    w11: {from: M4, to: M1, weight: -87.5}
    w12: {from: M6, to: M1, weight: 87.6}
    w13: {from: M2, to: M1, weight: -46.4}
    w14: {from: compass.1, to: M1, weight: 0.09999999999999432}
    w15: {from: M2, to: M1, weight: -70.39999999999999}
    w16: {from: S2, to: M1, weight: 78.5}
    w17: {from: M2, to: M1, weight: 70.9}
    w18: {from: compass.1, to: S2, weight: -9.700000000000003}
    w19: {from: S2, to: left, weight: -4.400000000000006}
    w20: {from: compass.2, to: S2, weight: -33.60000000000001}
    w21: {from: compass.3, to: S2, weight: 55.80000000000001}
    w22: {from: M6, to: S2, weight: 75.1}
    w23: {from: compass.3, to: S2, weight: 25.89999999999999}
    w24: {from: M4, to: S2, weight: 37.69999999999999}
    w25: {from: compass.2, to: M2, weight: 72.6}
    w26: {from: M2, to: M2, weight: 0.0069999999999998865}
    w27: {from: compass.3, to: M2, weight: -35.39999999999999}
    w28: {from: M4, to: M2, weight: -52.300000000000004}
    w29: {from: M6, to: M2, weight: 34.900000000000006}
    w30: {from: M2, to: M2, weight: -0.13200000000000003}
    w31: {from: M2, to: M2, weight: -0.26099999999999995}
    w32: {from: compass.3, to: M2, weight: -50.3}
    w33: {from: compass.3, to: M2, weight: -98.9}
    w34: {from: compass.1, to: M3, weight: -22.700000000000003}
    w35: {from: M3, to: M3, weight: 0.9569999999999999}
    w36: {from: compass.2, to: M3, weight: -6.699999999999989}
    w37: {from: M1, to: M3, weight: -12.299999999999997}
    w38: {from: M2, to: M3, weight: -51.9}
    w39: {from: M4, to: M3, weight: 40.099999999999994}
    w40: {from: compass.2, to: M4, weight: -87.9}
    w41: {from: M4, to: M4, weight: 0.5}
    w42: {from: compass.2, to: M4, weight: -69.89999999999999}
    w43: {from: compass.3, to: M4, weight: -93}
    w44: {from: M2, to: M4, weight: -27.5}
    w45: {from: compass.2, to: S3, weight: -31.5}
    w46: {from: S3, to: right, weight: -62.6}
    w47: {from: M2, to: S3, weight: -47.4}
    w48: {from: compass.1, to: M5, weight: -82.3}
    w49: {from: M5, to: M5, weight: 0.9009999999999999}
    w50: {from: compass.1, to: M5, weight: -66}
    w51: {from: compass.2, to: S4, weight: 8.600000000000009}
    w52: {from: S4, to: left, weight: 34.39999999999998}
    w53: {from: M6, to: S4, weight: -17.599999999999994}
    w54: {from: M4, to: S4, weight: -22.39999999999999}
    w55: {from: compass.2, to: S4, weight: 39}
    w56: {from: M5, to: S4, weight: 82.69999999999999}
    w57: {from: compass.3, to: S4, weight: 65.79999999999998}
    w58: {from: M3, to: S4, weight: -5.200000000000003}
    w59: {from: S5, to: S4, weight: -87.1}
    w60: {from: M2, to: S4, weight: 58.900000000000006}
    w61: {from: S5, to: S4, weight: -19.900000000000006}
    w62: {from: S1, to: S4, weight: 44.5}
    w63: {from: M2, to: S4, weight: 26.799999999999997}
    w64: {from: compass.1, to: S5, weight: 11.600000000000009}
    w65: {from: S5, to: left, weight: -9.399999999999991}
    w66: {from: S4, to: S5, weight: -59.199999999999996}
    w67: {from: M2, to: S5, weight: -51.4}
    w68: {from: M6, to: S5, weight: 78.9}
    w69: {from: S5, to: S5, weight: 54.099999999999994}
    w70: {from: M2, to: S5, weight: -88.6}
    w71: {from: M1, to: S5, weight: 81.5}
    w72: {from: M4, to: S5, weight: 43.599999999999994}
    w73: {from: S5, to: S5, weight: 18.5}
    w74: {from: M6, to: S5, weight: 23.10000000000001}
    w75: {from: S5, to: S5, weight: -51}
    w76: {from: S5, to: S5, weight: 7.400000000000006}
    w77: {from: M2, to: S5, weight: 3.4000000000000057}
    w78: {from: M6, to: S5, weight: 52.80000000000001}
    w79: {from: M1, to: S5, weight: 31.80000000000001}
    w80: {from: S5, to: S5, weight: 9.299999999999997}
    w81: {from: M6, to: S5, weight: 16.299999999999997}
    w82: {from: compass.2, to: S5, weight: -53.900000000000006}
    w83: {from: compass.3, to: M6, weight: -61}
    w84: {from: M6, to: M6, weight: -0.04700000000000003}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 772 -289 531 844 -665 823 -835 -323 -322 -889 181 56 592 -431 32 -194 365 -29 -81 2 427 -225 647 1 -463 -560 690 -826 -610 -47 737 -883 -650 -553 137 -701 577 214 315 -875 644 876 451 -464 -797 1 466 -704 -83 785 578 709 -318 -902 888 -964 -254 -869 831 -798 74 -466 -138 -98 454 534 936 -805 -39 179 -463 10 610 -938 923 306 859 -490 -676 -822 639 924 -277 575 370 -364 1 282 858 743 990 854 385 452 -405 970 -594 -666 494 -257 640 -538 212 522 -96 -398 579 126 -306 -790 73 712 -254 -107 740 -459 5 -659 -79 -601 650 -778 56 -493 -17 -410 79 -646 627 679 -688 -936 179 -42 -178 -620 -756 489 923 -336 -407 -265 824 -45 373 -771 994 -327 294 407 -792 -903 142 769 -160 360 318 928 712 -767 524 586 283 -88 -918 -966 534 -765 344 54 -244 -285 498 -556 419 -231 -232 253 -130 -526 -423 -66 -819 -55 -669 15 60 -97 -44 -590 -336 -502 558 776 751 -526 259 277 377 -508 783 578 -487 121 62 520 230 -934 447 -614 -295 -284 -703 580 659 -500 272 -845 -129 -412 240 -83 -502 726 7 -494 -354 323 -523 685 349 559 -132 521 -261 -379 -503 -527 -989 170 -148 -741 -507 749 -218 -440 618 -403 630 140 495 -142 592 -308 620 339 901 -526 -895 -67 280 -227 957 -617 -67 -4 -123 546 -519 294 401 -246 292 -439 64 607 -833 -518 681 -504 -70 568 -352 -879 500 -766 -699 -523 -930 509 -275 82 604 496 673 345 258 677 657 -142 455 286 -409 802 214 -200 -154 -517 -124 -231 341 137 -529 -196 94 354 -848 745 -564 565 -567 -333 554 66 -344 661 989 -71 -531 -509 -341 -648 48 -715 -454 -151 -306 822 -128 768 944 330 448 -276 -498 276 -238 -784 760 483 -300 464 -429 586 -122 151 -653 -315 -626 501 -474 -18 -627 90 -830 -500 836 -392 576 873 125 -416 -490 236 405 949 773 543 132 767 -35 92 -718 693 371 -804 -971 -134 -121 -823 901 -947 -660 93 692 -714 -33 -54 639 -726 -619 -51 -333 369 543 86 344 815 -176 296 -224 -594 390 -333 827 -492 658 -209 -52 -165 -871 576 589 -180 -199 957 445 496 268 212 699 -310 241 -32 -720 -817 -129 116 -94 159 -592 594 -514 780 789 -196 541 433 -886 -72 815 366 436 -162 185 828 231 -186 -510 -172 74 545 34 747 528 -9 318 -187 93 797 163 -571 -539 -452 762 -577 365 238 -202 -371 652 -33 -687 -140 -218 423 641 -825 577 194 -311 -618 -987 909 -136 87 -255 -342 976 185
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
  evolution.replicates: 8
  evolution.seed: 1733
  evolution.solved: 0.9
  evolution.stages: homing
  evolution.stages.homing.generations: 8000
  evolution.stages.homing.set.fitness: heading-integral
  evolution.stages.homing.untilSuccess: 0.97
  evolution.tier: paper
  evolution.trials: 16
  fitness: heading-integral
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
  - 1 1 0.0007860720559711105 0.0005653150049277346 0.0009994672235429712 0
  - 100 1 0.0012864032426621848 0.0011795271674537998 0.0013191856178536479 0.045
  - 200 1 0.001527581060336618 0.0012779221823749918 0.0014735111092721044 0.105
  - 300 1 0.0013728516897944152 0.0010154355065198656 0.0015973508060335114 0.15
  - 400 1 0.0020247719880711165 0.0013723571613550724 0.001890130249572141 0.265
  - 500 1 0.003062232285331727 0.0019017289772145572 0.002690728995078622 0.505
  - 600 1 0.003757492997431424 0.0025058136467134037 0.0027878682979558785 0.785
  - 700 1 0.0028845497204347775 0.0016048307852121703 0.0030187933776801516 0.53
  - 800 1 0.0023904572339721267 0.0017035876126888017 0.0028829081293972403 0.455
  - 900 1 0.002721691878319027 0.001529127883805174 0.0031175878328311892 0.855
  - 1000 1 0.0034469672543815636 0.001894595594034281 0.002727730773342923 0.52
  - 1100 1 0.0023736671446982867 0.001657386784690928 0.0030799194726719445 0.885
  - 1200 1 0.002715080418461646 0.002105284098593711 0.0030309317374308405 0.685
  - 1300 1 0.0025391796834007565 0.0016899343219702089 0.0031113367783132608 0.795
  - 1400 1 0.0029436221157091605 0.001977571921629412 0.0027822248257193477 0.65
  - 1500 1 0.003187876067270941 0.002322724028914763 0.0033524558765904927 0.945
  - 1600 1 0.0027588821161208515 0.0015019147765326975 0.003250533690437594 0.82
  - 1700 1 0.0026440477399271396 0.0023203346305015167 0.0030373933353488045 0.76
  - 1800 1 0.002445863248697952 0.002127432863789303 0.003300791828396808 0.95
  - 1900 1 0.0033357690503937557 0.0022544983761885874 0.003376549414472161 0.975
