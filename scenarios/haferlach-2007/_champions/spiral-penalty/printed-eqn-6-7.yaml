formatVersion: 1
scenario: haferlach-2007/spiral-penalty
variant: printed-eqn-6
replicate: 7
sets: []
found:
  generation: 2800
  stage: 1
budget:
  generations: 2800
  evaluations: 140000
  trials: 2238632
  agentSteps: 741927581
  restarts: 0
  unscored: 0
pick: 0.002247862204376433 0.94
network:
  cells:
    S1: {layer: 1, rule: sigmoid, slope: 1.4461249999999999, bias: -0.5549999999999997}
    M1: {layer: 0, tau: 1230.268770812381, bias: 0.9660000000000002}
    S2: {layer: 1, rule: sigmoid, slope: 0.347125, bias: -1.665}
    M2: {layer: 0, tau: 54954.08738576244, bias: 1.282}
    S3: {layer: 1, rule: sigmoid, slope: 0.434625, bias: -1.2199999999999998}
    S4: {layer: 1, rule: sigmoid, slope: 0.653375, bias: -1.98}
    S5: {layer: 1, rule: sigmoid, slope: 0.5125000000000001, bias: -1.7100000000000004}
    M3: {layer: 0, tau: 9120.108393559098, bias: -1.208}
    M4: {layer: 0, tau: 1230.268770812381, bias: 0.9660000000000002}
    M5: {layer: 0, tau: 1230.268770812381, bias: 0.9660000000000002}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    w1: {from: compass.1, to: S1, weight: -33.5}
    w2: {from: S1, to: left, weight: 88.1}
    w3: {from: M4, to: S1, weight: -14.900000000000006}
    w4: {from: M5, to: S1, weight: -83}
    w5: {from: compass.1, to: M1, weight: 84.79999999999998}
    w6: {from: M1, to: M1, weight: -0.025}
    w7: {from: M5, to: M1, weight: -60.4}
    w8: {from: compass.3, to: M1, weight: 19.30000000000001}
    w9: {from: compass.2, to: S2, weight: 7.5}
    w10: {from: S2, to: right, weight: 4.099999999999994}
    w11: {from: M2, to: S2, weight: -61.6}
    w12: {from: M4, to: S2, weight: -67.6}
    w13: {from: compass.3, to: S2, weight: -60.9}
    w14: {from: S4, to: S2, weight: 0.5999999999999943}
    w15: {from: M3, to: S2, weight: -81.39999999999999}
    w16: {from: M4, to: S2, weight: -74.3}
    w17: {from: M5, to: S2, weight: -71.1}
    w18: {from: M1, to: S2, weight: 35.400000000000006}
    w19: {from: S2, to: S2, weight: -41.300000000000004}
    w20: {from: compass.3, to: S2, weight: -61.199999999999996}
    w21: {from: compass.1, to: M2, weight: 68.6}
    w22: {from: M2, to: M2, weight: 0.12299999999999997}
    w23: {from: M5, to: M2, weight: -34.000000000000014}
    w24: {from: compass.1, to: M2, weight: 15.999999999999986}
    w25: {from: M5, to: M2, weight: 63.30000000000001}
    w26: {from: compass.1, to: M2, weight: 68.5}
    w27: {from: compass.1, to: S3, weight: 47.599999999999994}
    w28: {from: S3, to: right, weight: 97}
    w29: {from: S4, to: S3, weight: 6.299999999999997}
    w30: {from: compass.2, to: S3, weight: 60}
    w31: {from: compass.2, to: S3, weight: 76.6}
    w32: {from: M5, to: S3, weight: -95.6}
    w33: {from: M3, to: S3, weight: 69.30000000000001}
    w34: {from: S4, to: S3, weight: 67}
    w35: {from: M5, to: S3, weight: -51.4}
    w36: {from: M1, to: S3, weight: 94}
    w37: {from: M3, to: S3, weight: 69.1}
    w38: {from: M3, to: S3, weight: 14.599999999999994}
    w39: {from: compass.3, to: S4, weight: 10.600000000000009}
    w40: {from: S4, to: right, weight: -38}
    w41: {from: M4, to: S4, weight: -86.7}
    w42: {from: compass.2, to: S4, weight: 73.1}
    w43: {from: M1, to: S4, weight: 13.600000000000009}
    w44: {from: compass.1, to: S4, weight: 89.4}
    w45: {from: M4, to: S4, weight: -89}
    w46: {from: M5, to: S4, weight: -54.50000000000001}
    w47: {from: compass.1, to: S5, weight: -12.700000000000003}
    w48: {from: S5, to: right, weight: -82.6}
    w49: {from: M5, to: S5, weight: 32.69999999999999}
    w50: {from: M1, to: S5, weight: -48.1}
    w51: {from: M4, to: S5, weight: 94.79999999999998}
    w52: {from: compass.2, to: S5, weight: 25.89999999999999}
    w53: {from: compass.3, to: S5, weight: -60.699999999999996}
    w54: {from: M4, to: S5, weight: 80.50000000000003}
    w55: {from: M5, to: S5, weight: -64.5}
    w56: {from: M4, to: S5, weight: 33.29999999999998}
    w57: {from: M2, to: S5, weight: 29.69999999999999}
    w58: {from: compass.1, to: M3, weight: 66}
    w59: {from: M3, to: M3, weight: 0.3069999999999999}
    w60: {from: compass.3, to: M3, weight: 10.600000000000009}
    w61: {from: M1, to: M3, weight: 69.30000000000001}
    w62: {from: compass.2, to: M4, weight: 84.79999999999998}
    w63: {from: M4, to: M4, weight: -0.025}
    w64: {from: compass.3, to: M5, weight: 84.79999999999998}
    w65: {from: M5, to: M5, weight: -0.025}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 413 613 418 -1 237 -516 -548 -47 780 -411 543 -451 24 814 258 -337 -623 -610 -528 588 131 -115 -577 367 -111 -335 881 390 -149 883 -830 -678 909 356 -922 15 705 73 -748 -609 552 539 -769 -235 810 66 -837 -188 331 -669 -842 -164 483 848 -25 929 -604 -455 193 -269 692 786 -535 892 -473 892 -966 669 904 739 272 60 -338 582 -449 615 289 -889 -333 75 41 -200 -616 235 -676 -450 -609 600 6 116 -814 196 -743 820 -711 -264 354 540 -413 -394 -612 239 522 -998 -682 214 -154 429 464 -142 240 -795 -207 -751 -9 949 -78 73 -63 481 -109 -227 635 520 -799 -328 -278 178 -63 -598 -599 735 -743 216 752 378 480 -815 -616 -699 -870 -776 496 641 686 123 731 -340 -949 160 837 633 -922 685 -639 942 499 160 781 -308 577 216 527 -539 872 32 -65 -250 880 530 -300 76 -56 202 -767 -410 268 -401 100 690 366 -417 -80 -901 -139 23 728 574 -334 351 181 175 342 94 -426 -88 354 -775 -702 -687 521 420 -566 -789 -244 476 970 568 63 -731 600 -635 766 941 -956 61 693 629 670 947 -514 -253 940 86 691 156 146 -136 -568 451 674 385 -539 -396 106 -380 419 -867 -617 731 -283 136 -984 894 175 -890 896 -545 492 -186 -519 753 -688 743 292 -478 -589 -45 173 444 -65 -403 -262 262 -672 229 -95 -236 483 940 766 -824 395 805 786 -37 816 742 -723 479 -367 -665 776 -47 -663 633 115 523 -233 613 -632 846 498 349 -767 -801 29 -527 126 -316 421 608 -677 -700 -342 -127 -826 795 327 -277 -481 370 948 -603 259 -435 -607 369 805 861 -645 193 333 -189 297 -372 -638 -362 535 539 619 -305 586 453 -267 -816 603 163 999 -834 27 -115 953 542 615 433 -128 -122 -194 307 823 -986 620 80 531 -367 -523 184 -604 660 307 -526 106 -324 693 51 -128 -81 228 553 428 754 -842 998 81 -577 -160 -435 976 403 -15 582 -654 -669 -198 461 585 23 129 -695 517 234 338 -778 207 535 151 253 -175 -944 452 -283 -346 -717 -537 -416 927 -692 -863 -32 906 -436 760 -555 990 365 -263 370 -164 -819 -789 -803 -428 -683 -442 898 -346 -369 805 107 -879 -757 -868 814 -478 768 -881 -690 -563 -428 -932 226 -613 882 -767 -296 -103 -129 -453 561 -768 -363 -889 -642 601 619 -459 -400 -720 333 532 -487 487 -634 198 518 -262 -620 616 750 246 -242 -787 -37 -612 536 408 682 382 413 -600 -883 120 742 112 346 -192 984 25 704 791 36 -357 -712 479 735 151 -238 -543 -397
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
  - 1 1 0.001339697058089865 0.0011320233750946413 0.0010999310942414182 0
  - 100 1 0.0016193085633463417 0.0013053606731799775 0.0016196409935207217 0.175
  - 200 1 0.002082879712951552 0.0017368039679508025 0.001777378073110637 0.15
  - 300 1 0.001712682688091411 0.0015328816066049477 0.001956255648763947 0.39
  - 400 1 0.002136670028826971 0.0017888458317352964 0.0020605323628469555 0.84
  - 500 1 0.0021429280152282814 0.002034442149126082 0.0019741153117285863 0.545
  - 600 1 0.00240858972949117 0.002170355872207461 0.002155257241766455 0.805
  - 700 1 0.0027258254534925177 0.00235619475723222 0.0021405727065641764 0.575
  - 800 1 0.0023208347382542467 0.001960633685347756 0.0020630303245433024 0.665
  - 900 1 0.002092991844930084 0.001944528322329419 0.002148948422569322 0.885
  - 1000 1 0.002263097627484635 0.0018384902182013107 0.002217795206578514 0.955
  - 1100 1 0.002235278027156103 0.0019507040537609032 0.0022132057999101388 0.915
  - 1200 1 0.002383955166686237 0.0020933940721680907 0.0020632984684051665 0.825
  - 1300 1 0.0018223749519368456 0.0016212898743221424 0.002175203053764733 0.77
  - 1400 1 0.0025858942819618072 0.0024223004796343475 0.002109311073509551 0.73
  - 1500 1 0.00285313048414919 0.0026680309987233706 0.0021837600965405905 0.75
  - 1600 1 0.003656358485439319 0.0032903426159630544 0.002209116743010311 0.855
  - 1700 1 0.002296893030719831 0.0020296234901191184 0.0022047629849185815 0.93
  - 1800 1 0.002931458734323319 0.0025458106291477633 0.0022091316786426794 0.735
  - 1900 1 0.0021436207454917826 0.0020395841235997404 0.0021294234480428316 0.675
  - 2000 1 0.002321949896934413 0.0022353707039966465 0.002236825425138318 0.865
  - 2100 1 0.00195812801648246 0.0017642353708324295 0.00213162179317511 0.885
  - 2200 1 0.002039384228483685 0.0018797781514820783 0.0022212546981076964 0.93
  - 2300 1 0.002666995994368274 0.0025495936089255464 0.0022221144452460964 0.885
  - 2400 1 0.0022870126144681575 0.002205622991512226 0.0022255890705035085 0.875
  - 2500 1 0.0020792289052535707 0.0019549104402041156 0.002188158674956605 0.67
  - 2600 1 0.0022873715695436877 0.0020337876987498137 0.0022718209655556145 0.94
  - 2700 1 0.002447291907081897 0.0023207425948721626 0.0022739344616047657 0.965
  - 2800 1 0.0023587404856185617 0.0022806052589577574 0.0022531561557961625 0.975
