formatVersion: 1
scenario: haferlach-2007/spiral-penalty
variant: printed-eqn-7
replicate: 6
sets: []
found:
  generation: 2800
  stage: 1
budget:
  generations: 2800
  evaluations: 140000
  trials: 2228280
  agentSteps: 737018524
  restarts: 0
  unscored: 0
pick: 0.0029448282657770224 0.975
network:
  cells:
    S1: {layer: 1, rule: sigmoid, slope: 1.822375, bias: -4.45}
    S2: {layer: 1, rule: sigmoid, slope: 0.31475, bias: 0.9699999999999998}
    S3: {layer: 1, rule: sigmoid, slope: 1.5528749999999998, bias: -0.33499999999999996}
    S4: {layer: 1, rule: sigmoid, slope: 1.4015, bias: 2.9349999999999996}
    S5: {layer: 1, rule: sigmoid, slope: 0.5002500000000001, bias: 2.84}
    M1: {layer: 0, tau: 1678.8040181225601, bias: 0.9300000000000002}
    S6: {layer: 1, rule: sigmoid, slope: 0.6245, bias: 0.8999999999999995}
    M2: {layer: 0, tau: 1747.8332624182185, bias: 0.5800000000000001}
    M3: {layer: 0, tau: 28.84031503126607, bias: 1.408}
    M4: {layer: 0, tau: 1678.8040181225601, bias: 0.9300000000000002}
    M5: {layer: 0, tau: 1678.8040181225601, bias: 0.9300000000000002}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    w1: {from: compass.2, to: S1, weight: -76.1}
    w2: {from: S1, to: right, weight: 25}
    w3: {from: S2, to: S1, weight: -38}
    w4: {from: S6, to: S1, weight: 12.800000000000011}
    w5: {from: compass.3, to: S2, weight: -97.2}
    w6: {from: S2, to: left, weight: -49.1}
    w7: {from: S1, to: S2, weight: -15.5}
    w8: {from: M5, to: S2, weight: 45.099999999999994}
    w9: {from: M5, to: S2, weight: 8.5}
    w10: {from: M4, to: S2, weight: -66.4}
    w11: {from: S6, to: S2, weight: -32.400000000000006}
    w12: {from: M4, to: S2, weight: 77.5}
    w13: {from: compass.3, to: S2, weight: 44.400000000000006}
    w14: {from: compass.3, to: S2, weight: -88.4}
    w15: {from: M4, to: S2, weight: -19.10000000000001}
    w16: {from: compass.1, to: S3, weight: 13.399999999999991}
    w17: {from: S3, to: left, weight: 53.69999999999999}
    w18: {from: M4, to: S3, weight: 3.0999999999999943}
    w19: {from: S1, to: S3, weight: 53.69999999999999}
    w20: {from: S1, to: S3, weight: 76}
    w21: {from: compass.2, to: S3, weight: -10.299999999999997}
    w22: {from: M5, to: S3, weight: -43.300000000000004}
    w23: {from: M4, to: S3, weight: -43.39999999999999}
    w24: {from: S2, to: S3, weight: 6.099999999999994}
    w25: {from: S5, to: S3, weight: 5.800000000000011}
    w26: {from: S2, to: S3, weight: 23.10000000000001}
    w27: {from: M5, to: S3, weight: -2.700000000000003}
    w28: {from: S1, to: S3, weight: 6.5}
    w29: {from: M5, to: S3, weight: -53}
    w30: {from: compass.2, to: S4, weight: 42.900000000000006}
    w31: {from: S4, to: right, weight: 90.5}
    w32: {from: compass.3, to: S4, weight: 50.30000000000001}
    w33: {from: compass.1, to: S4, weight: 25.30000000000001}
    w34: {from: M5, to: S4, weight: -62.3}
    w35: {from: compass.2, to: S5, weight: -14.200000000000003}
    w36: {from: S5, to: right, weight: 90.60000000000002}
    w37: {from: M2, to: S5, weight: 12.299999999999997}
    w38: {from: M4, to: S5, weight: -37.1}
    w39: {from: compass.2, to: M1, weight: -98.1}
    w40: {from: M1, to: M1, weight: 0.35400000000000004}
    w41: {from: S6, to: M1, weight: -47.3}
    w42: {from: M4, to: M1, weight: -56.699999999999996}
    w43: {from: M4, to: M1, weight: -61.6}
    w44: {from: compass.3, to: M1, weight: 87}
    w45: {from: S3, to: M1, weight: -85.9}
    w46: {from: M4, to: M1, weight: -1.9000000000000057}
    w47: {from: S3, to: M1, weight: -23.5}
    w48: {from: compass.1, to: S6, weight: -0.09999999999999432}
    w49: {from: S6, to: left, weight: 68.30000000000001}
    w50: {from: S1, to: S6, weight: -73.9}
    w51: {from: compass.1, to: S6, weight: -49.2}
    w52: {from: M4, to: S6, weight: -72.6}
    w53: {from: M4, to: S6, weight: -38.2}
    w54: {from: S1, to: S6, weight: -76.1}
    w55: {from: compass.2, to: M2, weight: -56.3}
    w56: {from: M2, to: M2, weight: 0.010999999999999944}
    w57: {from: compass.1, to: M2, weight: 34.39999999999998}
    w58: {from: compass.2, to: M3, weight: 65.79999999999998}
    w59: {from: M3, to: M3, weight: -0.547}
    w60: {from: compass.1, to: M3, weight: -50}
    w61: {from: compass.2, to: M3, weight: 80}
    w62: {from: compass.1, to: M4, weight: -98.1}
    w63: {from: M4, to: M4, weight: 0.35400000000000004}
    w64: {from: compass.3, to: M5, weight: -98.1}
    w65: {from: M5, to: M5, weight: 0.35400000000000004}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 586 -902 220 604 -198 -259 501 163 797 -890 -761 250 608 -380 75 128 -463 -408 -381 -669 -174 619 -926 194 -972 -491 541 -155 975 451 1000 85 -113 -664 34 -324 -45 775 -344 444 -470 -884 -182 -191 639 -798 587 496 591 61 -347 489 -67 134 537 -291 31 458 537 499 760 -752 -103 924 -433 -244 -434 668 61 258 58 717 231 907 -27 531 65 826 -530 -548 -603 -447 -886 459 -584 627 -225 -617 -247 456 834 442 74 660 -644 -574 106 -197 -375 -163 -243 -849 748 -201 316 587 429 905 -376 503 -943 253 791 -623 -908 86 -702 -874 280 -824 -814 -549 -666 -324 373 847 -615 255 592 538 -54 -790 753 456 -204 590 -114 -821 -615 519 689 -985 565 653 -96 14 -292 -859 236 -87 -805 -192 759 -859 -808 -725 678 -385 132 713 428 -208 701 344 -154 -714 568 -142 906 356 123 -130 -371 560 852 920 828 -765 -943 136 531 859 -522 472 188 995 -414 711 -762 -232 -110 465 -981 354 15 -473 -275 -567 -72 -616 -342 870 100 -859 -263 -19 100 -235 -868 147 125 116 64 -103 809 -916 -654 884 -319 -188 608 -657 248 74 389 -403 -898 784 -453 -405 229 272 -184 639 -322 932 -501 973 -175 -631 -88 -946 765 -781 -377 -700 -354 -703 40 -682 -702 545 534 64 -839 148 372 -357 815 852 803 -798 55 680 262 -432 -765 459 526 355 -321 -809 -233 75 -85 -574 -30 708 713 -368 685 586 -163 -721 507 15 580 -673 267 423 415 -857 735 476 -642 -232 -692 219 -799 -276 -507 841 -332 233 450 -6 982 -415 684 313 645 822 22 77 -222 536 -159 231 919 -70 -829 734 949 -304 -98 -569 782 707 -978 -911 -55 381 153 -798 -146 -725 266 247 -206 -426 872 -546 -871 549 -738 583 125 954 -423 -843 711 804 947 427 504 -538 -277 -429 -187 -421 -572 180 -1 683 573 -739 -935 -492 -222 -726 -159 -382 594 -761 -65 -558 229 -525 -247 784 -687 3 569 752 -785 -140 -450 -153 -243 327 -344 -926 800 -812 894 921 -640 -29 -103 290 -563 11 -804 344 125 12 -553 -255 -894 353 731 191 676 -21 340 722 550 -662 -225 -689 -285 -666 -214 -508 872 -115 350 -699 -15 182 542 -376 -926 380 -853 -460 590 -436 -353 -164 457 831 691 -681 -697 -806 806 35 142 878 36 161 736 197 486 221 -542 -642 -78 120 -766 -375 -813 104 -489 719 78 161 785 947 -78 -35 244 273 162 -551 -11 537 957 513 5 702 298 -40 -247 -388 -809 -774 -182 -816 704 658 -547 -929 -500 -561 800 -904 932 -92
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
  - 1 1 0.001290276592417509 0.0008987481423180255 0.0009309733241408406 0
  - 100 1 0.001535065597908216 0.001167060313956597 0.0011775811469370036 0.055
  - 200 1 0.0015635897221599785 0.0013394577166799307 0.001796019625870896 0.22
  - 300 1 0.0019219573673852901 0.0013884346113454027 0.002033782263586788 0.265
  - 400 1 0.0023382080098905598 0.00155616463206183 0.0020344253724112987 0.22
  - 500 1 0.0020962135282639595 0.0016785107914021097 0.0021255026037988504 0.405
  - 600 1 0.0023163427616203582 0.001484996039654301 0.002295556995150403 0.54
  - 700 1 0.002874558503841703 0.0025117805683612694 0.002186648052273377 0.375
  - 800 1 0.001991618568565213 0.0015430327537238157 0.002174236190587667 0.555
  - 900 1 0.002014667023713294 0.0015498173044034534 0.002227490767093617 0.3
  - 1000 1 0.002727071121346448 0.0019667614599351503 0.0024318431275995585 0.59
  - 1100 1 0.001875111262429488 0.0015710640780251016 0.0024890286246778037 0.475
  - 1200 1 0.0025955669175092063 0.0022170860770389118 0.002520605875862592 0.88
  - 1300 1 0.0027585584924006918 0.002474993087204884 0.0025652086122332886 0.925
  - 1400 1 0.0025233853949321186 0.0022946520118536156 0.002642918676179971 0.815
  - 1500 1 0.0024608873832586324 0.00222457987413405 0.0025906263604616427 0.505
  - 1600 1 0.0034617141948190297 0.002810738779963272 0.00244746971668481 0.565
  - 1700 1 0.0022395084119259056 0.0019406480231727898 0.0027529012352233958 0.795
  - 1800 1 0.0029877909432419096 0.002549955317178936 0.002594656536821051 0.675
  - 1900 1 0.0025608821578343276 0.0022468025269970246 0.002661875662062838 0.48
  - 2000 1 0.003876497351633905 0.0031460594289911964 0.00284230919395506 0.935
  - 2100 1 0.002943743391322643 0.0025289041697761916 0.0027635451149478508 0.735
  - 2200 1 0.003049812614564399 0.0025444024788256712 0.0027722589939404895 0.875
  - 2300 1 0.0026453009035367825 0.002082366031246739 0.002710366046528889 0.565
  - 2400 1 0.003274375750140387 0.0028544967486914866 0.002900857925720643 0.785
  - 2500 1 0.0037312519797009836 0.0031681690294800826 0.0028679734025722353 0.81
  - 2600 1 0.003564099694004793 0.0031162463424087104 0.0029385559213336975 0.745
  - 2700 1 0.002964103756280643 0.0024152050061796177 0.0030298835803878573 0.82
  - 2800 1 0.0028735127700488788 0.002328702507620203 0.0030061782464412463 0.97
