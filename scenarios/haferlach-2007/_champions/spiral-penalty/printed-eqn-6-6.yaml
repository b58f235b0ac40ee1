formatVersion: 1
scenario: haferlach-2007/spiral-penalty
variant: printed-eqn-6
replicate: 6
sets: []
found:
  generation: 2500
  stage: 1
budget:
  generations: 2500
  evaluations: 125000
  trials: 1996272
  agentSteps: 659965209
  restarts: 0
  unscored: 0
pick: 0.0022602759688380124 0.955
network:
  cells:
    S1: {layer: 1, rule: sigmoid, slope: 1.701625, bias: 0.9799999999999995}
    S2: {layer: 1, rule: sigmoid, slope: 0.697125, bias: -0.3949999999999996}
    M1: {layer: 0, tau: 1266.1932675109447, bias: 0.1499999999999999}
    S3: {layer: 1, rule: sigmoid, slope: 1.9107500000000002, bias: -1.4649999999999999}
    S4: {layer: 1, rule: sigmoid, slope: 0.621, bias: 2.385}
    S5: {layer: 1, rule: sigmoid, slope: 1.6272499999999999, bias: -1.4249999999999998}
    S6: {layer: 1, rule: sigmoid, slope: 0.37512500000000004, bias: 0.7249999999999996}
    S7: {layer: 1, rule: sigmoid, slope: 0.62625, bias: -0.7650000000000006}
    S8: {layer: 1, rule: sigmoid, slope: 1.286, bias: 1.8550000000000004}
    M2: {layer: 0, tau: 1266.1932675109447, bias: 0.1499999999999999}
    M3: {layer: 0, tau: 1266.1932675109447, bias: 0.1499999999999999}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    w1: {from: compass.3, to: S1, weight: -55.2}
    w2: {from: S1, to: left, weight: -57.099999999999994}
    w3: {from: M3, to: S1, weight: -1.2999999999999972}
    w4: {from: M2, to: S1, weight: 11.799999999999983}
    w5: {from: M2, to: S1, weight: -97.2}
    w6: {from: compass.1, to: S2, weight: -13.299999999999997}
    w7: {from: S2, to: left, weight: -66.30000000000001}
    w8: {from: M2, to: S2, weight: -33.7}
    w9: {from: M3, to: S2, weight: 63}
    w10: {from: M3, to: S2, weight: 33.29999999999998}
    w11: {from: compass.1, to: S2, weight: 2.299999999999997}
    w12: {from: compass.1, to: S2, weight: -68.5}
    w13: {from: M3, to: S2, weight: 79.1}
    w14: {from: compass.1, to: M1, weight: -93.5}
    w15: {from: M1, to: M1, weight: 0.78}
    w16: {from: compass.2, to: M1, weight: 89.5}
    w17: {from: compass.2, to: M1, weight: -70.3}
    w18: {from: compass.3, to: S3, weight: 38.39999999999998}
    w19: {from: S3, to: right, weight: -45.199999999999996}
    w20: {from: M2, to: S3, weight: 70.9}
    w21: {from: S8, to: S3, weight: 4.8999999999999915}
    w22: {from: compass.1, to: S3, weight: -33.3}
    w23: {from: compass.2, to: S4, weight: 59.39999999999998}
    w24: {from: S4, to: left, weight: -1.5999999999999943}
    w25: {from: S6, to: S4, weight: 55.80000000000001}
    w26: {from: S7, to: S4, weight: -97.3}
    w27: {from: M2, to: S4, weight: -35.7}
    w28: {from: compass.2, to: S4, weight: -56.599999999999994}
    w29: {from: M3, to: S4, weight: 54.900000000000006}
    w30: {from: S3, to: S4, weight: 19.5}
    w31: {from: compass.1, to: S5, weight: -7.199999999999989}
    w32: {from: S5, to: right, weight: 81.6}
    w33: {from: M3, to: S5, weight: -13.5}
    w34: {from: compass.2, to: S6, weight: 55.599999999999994}
    w35: {from: S6, to: left, weight: 76}
    w36: {from: M1, to: S6, weight: -93}
    w37: {from: compass.1, to: S7, weight: -91.2}
    w38: {from: S7, to: left, weight: 44.099999999999994}
    w39: {from: M1, to: S7, weight: 57.39999999999998}
    w40: {from: compass.1, to: S7, weight: -39.5}
    w41: {from: M1, to: S7, weight: 17.700000000000003}
    w42: {from: S1, to: S7, weight: -66.4}
    w43: {from: compass.2, to: S7, weight: -76.6}
    w44: {from: compass.2, to: S7, weight: 2.6999999999999886}
    w45: {from: M3, to: S7, weight: -74.4}
    w46: {from: S3, to: S7, weight: -1.4000000000000057}
    w47: {from: M1, to: S7, weight: 25.89999999999999}
    w48: {from: M2, to: S7, weight: -76.3}
    w49: {from: M2, to: S7, weight: -71}
    w50: {from: S3, to: S7, weight: -33}
    w51: {from: compass.1, to: S7, weight: -30.099999999999994}
    w52: {from: compass.1, to: S8, weight: 90.69999999999999}
    w53: {from: S8, to: left, weight: 1.5999999999999943}
    w54: {from: M1, to: S8, weight: 46.5}
    w55: {from: S1, to: S8, weight: 67.30000000000001}
    w56: {from: compass.3, to: S8, weight: 29}
    w57: {from: compass.1, to: S8, weight: 49.5}
    w58: {from: compass.2, to: M2, weight: -93.5}
    w59: {from: M2, to: M2, weight: 0.78}
    w60: {from: compass.3, to: M3, weight: -93.5}
    w61: {from: M3, to: M3, weight: 0.78}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -988 -138 247 -794 -728 -635 -238 -269 164 346 -138 -368 352 152 497 -693 -818 -80 295 -189 -291 934 659 196 -552 -571 814 -13 260 118 477 -972 752 -952 -384 187 55 -805 -325 698 -582 835 477 794 -746 27 626 -837 631 -141 -534 -489 -79 -133 -663 339 -337 767 630 834 333 -884 23 -803 -685 790 791 -469 712 439 678 -355 -858 -521 676 -679 -255 174 655 -521 613 619 -88 -24 -770 -441 -210 638 141 -632 -982 -159 75 -935 780 -643 895 -676 -703 238 142 445 -253 917 -697 -125 -681 -681 419 126 178 -99 738 433 898 -293 384 -452 385 709 31 49 -941 -333 602 -799 40 -303 -576 477 594 -16 187 558 -203 -973 318 -357 -647 -566 779 549 536 195 -62 42 609 742 -543 48 388 935 257 96 897 774 224 987 130 -591 588 -400 241 598 -650 574 -285 -72 816 855 -135 494 -588 -719 772 -88 -668 -794 -901 427 767 -415 -743 534 -416 -868 -245 810 539 818 69 795 -76 601 -45 643 -548 -497 759 105 -518 -750 786 -796 280 -291 -184 -645 -686 447 -346 644 414 831 -529 46 323 773 336 -768 -72 -998 685 -566 -207 633 -407 283 -911 -84 699 -446 424 79 78 329 493 -69 27 -257 -857 145 556 760 -280 -930 -568 -733 237 289 -806 -822 -754 267 956 20 303 541 119 703 702 -170 558 231 888 -71 -830 -740 623 -889 -496 752 -715 398 896 -635 -130 989 202 214 516 555 752 254 283 -763 -946 -949 -926 475 -451 -677 -680 868 295 432 95 -645 -291 686 -216 902 -162 501 582 208 269 945 321 -355 -117 331 -385 831 -614 -118 268 -60 387 -439 671 645 -202 -103 202 -36 -118 270 918 -659 -876 -725 -845 -428 831 -838 -516 -938 -431 -352 -382 408 -785 -6 -646 116 -218 458 973 382 923 525 -333 811 -392 -416 507 -233 -660 -22 922 392 827 249 -529 -802 -30 362 812 -621 -51 172 167 973 -645 -788 55 210 -118 -800 131 55 -734 -570 -153 -912 441 -257 574 -819 -395 -263 177 898 -664 -754 -766 -687 27 788 -744 678 -14 -286 259 331 -763 261 -710 655 -330 -914 -301 -498 -786 7 -902 697 834 228 8 -584 -131 420 778 -520 687 -121 -39 208 -532 -815 -553 -394 -848 -840 75 -138 -162 729 -702 -665 -192 58 -6 302 -11 642 -466 -695 770 -328 -499 -202 -470 184 371 907 16 -260 465 897 673 -473 290 -954 495 -198 -431 -799 -553 642 -21 795 194 -998 721 188 -684 -697 695 -331 456 -593 -31 -737 757 -734 718 -274 470 223 799 868 23 -659 147 -722 -509 6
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
  evolution.stages.homing.untilSuccess: 0.97
  evolution.tier: paper
  evolution.trials: 16
  fitness: distance-integral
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
  fitness distance-integral: af82062b89efb898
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
  - 1 1 0.0016159541568855516 0.0013158222714286336 0.0011745091099422886 0
  - 100 1 0.0013115105043538823 0.001203436890766974 0.0013439430172561416 0.015
  - 200 1 0.001504028370363521 0.0014196426964003849 0.0014757068618149504 0.085
  - 300 1 0.001592490855172132 0.0013762121090093562 0.0016980161593973353 0.115
  - 400 1 0.002079141177596081 0.0014875577422674123 0.001931472674443178 0.23
  - 500 1 0.001959233713120381 0.0014259614269336125 0.0021020544000944726 0.26
  - 600 1 0.002010616879542452 0.00187932449486009 0.002117717266223749 0.225
  - 700 1 0.0027639237112462548 0.0024216538249692047 0.0021555136800539922 0.645
  - 800 1 0.0019075058723317254 0.0014360196806146664 0.002205052794959087 0.615
  - 900 1 0.0020157258336664435 0.0013934039037257913 0.0021383006213624807 0.47
  - 1000 1 0.0021744794320998602 0.001974528315407846 0.002155731324577722 0.57
  - 1100 1 0.0016453494354210254 0.0013571478839903355 0.0022547339503217376 0.735
  - 1200 1 0.0023698559924035965 0.0021553283119819726 0.0022173508778015705 0.83
  - 1300 1 0.0020901971322729355 0.0018811136199937829 0.00214148389861824 0.665
  - 1400 1 0.002300143953770339 0.0019793165320358343 0.0022293802303435203 0.765
  - 1500 1 0.0021187102663280948 0.001688871960617808 0.0022358771857585373 0.8
  - 1600 1 0.002907075170332267 0.0022946026445791416 0.0021857552705719543 0.82
  - 1700 1 0.001627436149281113 0.0014803773739657732 0.0021799429956129504 0.735
  - 1800 1 0.0024272608239962676 0.002284190356195049 0.0021850351053084582 0.625
  - 1900 1 0.0023784436298596658 0.00205335592467497 0.0022873927655169273 0.865
  - 2000 1 0.00313119349039893 0.0028882729891451424 0.002319618339374299 0.875
  - 2100 1 0.0023392685564286586 0.0022323676656506816 0.0023174015232841467 0.675
  - 2200 1 0.002538589274117 0.002446051065112359 0.002330713109428912 0.895
  - 2300 1 0.002319581536683832 0.0021389844917845085 0.0023452826153362877 0.955
  - 2400 1 0.0026454211030828697 0.0023887279457652432 0.0023687601066970767 0.875
  - 2500 1 0.0029247354247830294 0.0027738171590201855 0.002361711384459315 0.97
