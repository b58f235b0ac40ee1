formatVersion: 1
scenario: haferlach-2007/cosine-pair
variant: printed
replicate: 3
sets: []
found:
  generation: 1500
  stage: 1
budget:
  generations: 1500
  evaluations: 75000
  trials: 1197728
  agentSteps: 396011494
  restarts: 0
  unscored: 0
pick: 0.00287159816942283 0.955
network:
  cells:
    S1: {layer: 1, rule: sigmoid, slope: 1.53625, bias: 1.3900000000000006}
    M1: {layer: 0, tau: 2290.867652767772, bias: 0.3799999999999999}
    S2: {layer: 1, rule: sigmoid, slope: 0.649875, bias: 1.9850000000000003}
    M2: {layer: 0, tau: 15048.735188025134, bias: -0.246}
    S3: {layer: 1, rule: sigmoid, slope: 0.6603749999999999, bias: 1.870000000000001}
    S4: {layer: 1, rule: sigmoid, slope: 1.06375, bias: 0.11499999999999932}
    S5: {layer: 1, rule: sigmoid, slope: 1.45575, bias: -0.3650000000000002}
    M3: {layer: 0, tau: 1115.5781513508523, bias: 1.0019999999999998}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    w1: {from: compass.2, to: S1, weight: -58.099999999999994}
    w2: {from: S1, to: right, weight: -41.19999999999999}
    w3: {from: compass.1, to: S1, weight: 25}
    w4: {from: M3, to: S1, weight: -95.5}
    w5: {from: compass.1, to: M1, weight: -81}
    w6: {from: M1, to: M1, weight: 0.6659999999999999}
    w7: {from: compass.1, to: M1, weight: 53}
    w8: {from: compass.2, to: M1, weight: -2.700000000000003}
    w9: {from: M3, to: M1, weight: -5.5}
    w10: {from: compass.2, to: M1, weight: -39.5}
    w11: {from: compass.2, to: M1, weight: -79.5}
    w12: {from: compass.1, to: M1, weight: -49.9}
    w13: {from: compass.1, to: M1, weight: -38.9}
    w14: {from: compass.2, to: S2, weight: 88.79999999999998}
    w15: {from: S2, to: right, weight: -62.9}
    w16: {from: M1, to: S2, weight: -40}
    w17: {from: compass.2, to: S2, weight: 53.400000000000006}
    w18: {from: compass.2, to: S2, weight: -14.299999999999997}
    w19: {from: compass.1, to: S2, weight: 84.1}
    w20: {from: compass.2, to: S2, weight: -24.400000000000006}
    w21: {from: compass.2, to: S2, weight: -72.9}
    w22: {from: S5, to: S2, weight: -91.10000000000001}
    w23: {from: M3, to: S2, weight: 11.099999999999994}
    w24: {from: M3, to: S2, weight: 99.69999999999999}
    w25: {from: compass.2, to: M2, weight: 20.599999999999994}
    w26: {from: M2, to: M2, weight: -0.22099999999999995}
    w27: {from: M1, to: M2, weight: -15.400000000000006}
    w28: {from: M2, to: M2, weight: 0.6770000000000002}
    w29: {from: compass.1, to: M2, weight: 43}
    w30: {from: M2, to: M2, weight: -0.35900000000000004}
    w31: {from: M1, to: M2, weight: 30.299999999999983}
    w32: {from: compass.1, to: M2, weight: 52.89999999999998}
    w33: {from: compass.2, to: S3, weight: 42}
    w34: {from: S3, to: left, weight: 70.1}
    w35: {from: M1, to: S3, weight: -80.60000000000001}
    w36: {from: M2, to: S3, weight: 15.700000000000003}
    w37: {from: S1, to: S3, weight: -42.39999999999999}
    w38: {from: M1, to: S3, weight: -48.199999999999996}
    w39: {from: compass.1, to: S4, weight: 85.4}
    w40: {from: S4, to: left, weight: -54.900000000000006}
    w41: {from: M3, to: S4, weight: 39.69999999999999}
    w42: {from: compass.1, to: S4, weight: 16.39999999999999}
    w43: {from: compass.1, to: S4, weight: -44.900000000000006}
    w44: {from: compass.1, to: S4, weight: -9}
    w45: {from: M1, to: S4, weight: -84.2}
    w46: {from: S4, to: S4, weight: 18.30000000000001}
    w47: {from: compass.1, to: S5, weight: 9.000000000000014}
    w48: {from: S5, to: left, weight: -5.8999999999999915}
    w49: {from: compass.1, to: S5, weight: 34.900000000000006}
    w50: {from: M3, to: S5, weight: 89}
    w51: {from: M3, to: S5, weight: 55.29999999999998}
    w52: {from: S4, to: S5, weight: 25.599999999999994}
    w53: {from: compass.2, to: S5, weight: 19.5}
    w54: {from: compass.2, to: M3, weight: 60.599999999999994}
    w55: {from: M3, to: M3, weight: 0.9449999999999997}
    w56: {from: compass.2, to: M3, weight: -82.3}
    w57: {from: M3, to: M3, weight: 0.8660000000000002}
    w58: {from: compass.1, to: M3, weight: 94.30000000000001}
    w59: {from: compass.2, to: M3, weight: -76.2}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 695 -443 363 -148 -466 -568 -516 525 245 644 161 179 424 392 -632 929 305 546 -918 35 -404 -836 959 -206 284 167 124 554 -647 696 200 666 -32 168 -715 -645 843 223 750 -742 -756 415 -983 528 827 -771 384 94 -727 350 679 -239 714 40 -152 -232 254 175 172 -824 874 -410 -381 -838 -337 487 128 -857 -512 368 595 -308 483 834 285 -156 -267 308 154 -619 608 549 -159 -55 -905 50 228 -648 -910 177 48 -189 924 -40 470 278 -581 -412 -896 250 44 -955 -801 -248 77 915 -417 633 6 -82 -219 -480 128 -56 190 -810 666 -892 530 -492 -27 77 -55 -492 -395 -483 -795 -767 -499 -712 -389 -368 -294 -784 265 -714 219 -94 388 -685 -644 -123 -55 -31 -536 -814 218 759 -1 -478 64 -250 -307 402 901 864 -716 -543 397 888 -629 593 -400 -604 534 -494 -143 -813 841 -450 -244 -602 -729 991 -911 23 111 129 997 -892 992 372 -452 560 114 -96 542 658 651 -946 -282 794 -115 -799 702 831 -703 -687 271 -123 206 -221 588 -154 -103 677 -697 430 -19 -359 438 303 -742 529 -688 494 -803 -868 978 592 -518 945 79 -358 -275 477 -563 -483 46 577 384 -683 152 -702 -108 809 -36 -891 -695 -257 907 742 -304 -310 -148 -812 -151 693 -470 -563 -814 -427 793 -253 -500 -216 -334 940 -46 121 260 -447 886 616 -490 209 -379 -528 868 -631 541 -269 -859 -531 374 420 701 454 -806 -25 157 280 -424 529 -482 -748 -834 160 -951 770 676 606 723 -960 115 856 -422 -333 126 -685 741 632 27 199 -891 -721 -143 327 670 534 -668 272 308 -935 -450 147 260 -283 358 874 649 -237 -279 -580 27 302 -802 -740 -178 835 -699 -818 2 -96 -314 -41 -1 -302 196 -158 -268 767 356 -626 710 924 -342 -27 -400 879 580 -190 428 -680 170 834 934 519 -643 143 -895 -7 -496 335 -144 -847 531 -46 73 -170 764 504 -278 298 -775 382 953 -918 57 -310 -195 -82 491 -67 700 -70 23 854 -549 154 397 -757 164 -879 -449 -862 -90 409 -842 813 183 582 -194 -291 629 232 689 -543 860 -938 -801 -714 -346 -272 880 67 -522 -573 -321 604 -104 -479 -546 797 43 942 -788 -594 118 801 681 672 815 587 -358 -571 600 -599 -11 915 378 -73 90 -59 -826 349 196 890 191 553 823 256 -427 195 -238 871 -980 -253 -181 501 606 945 -549 -823 34 866 -897 943 -562 -762 122 -640 177 -703 666 -804 869 -503 20 317 -692 -620 -451 -7 173 216 182 -853 -712 -125 -813 183 359 250 -631 -624 -529 -162 -6 543
settings:
  body: ideal
  body.allOrNothing: true
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.directions: '[0, 90]'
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
  evolution.replicates: 5
  evolution.seed: 1734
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
  - 1 1 0.0011437022111374583 0.0007010180371001683 0.0008164794185498007 0
  - 100 1 0.0015036985925294612 0.0012526707887421374 0.0012755483958339106 0.075
  - 200 1 0.0012212907625031946 0.0010844440681951712 0.0014148113429721734 0.165
  - 300 1 0.001475189754300007 0.0011511570180691051 0.0014935614804194104 0.255
  - 400 1 0.0019190037602805777 0.0013975695489701135 0.0018247761977173828 0.105
  - 500 1 0.002251927360851927 0.0017237347975488449 0.002366787967074353 0.615
  - 600 1 0.0026192738028725706 0.0022476898887853303 0.002451633923738804 0.595
  - 700 1 0.0020036753078780715 0.0012314073588804491 0.002426485643680477 0.49
  - 800 1 0.002428066075489814 0.0020649400761620384 0.002520008206069403 0.6
  - 900 1 0.002813046689386444 0.002504654173738696 0.0026432327918464345 0.85
  - 1000 1 0.0024485414019663086 0.0018027681771083464 0.0024911822870253516 0.69
  - 1100 1 0.003374213749643873 0.0026157622895689077 0.002443491983931936 0.48
  - 1200 1 0.0032127882814256257 0.0024053856857926673 0.0028153575083967857 0.875
  - 1300 1 0.0027848168558531174 0.0024845203328094484 0.002857391886477434 0.785
  - 1400 1 0.0030535748107561565 0.002476373529374694 0.0028813341245935466 0.805
  - 1500 1 0.0029685200532239653 0.0018855432641029307 0.0028961630354628993 0.975
