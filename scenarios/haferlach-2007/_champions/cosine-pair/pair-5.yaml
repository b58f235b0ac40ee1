formatVersion: 1
scenario: haferlach-2007/cosine-pair
variant: pair
replicate: 5
sets: []
found: { generation: 360, stage: 1 }
budget: { generations: 500, evaluations: 25000, trials: 403904, agentSteps: 133667248, restarts: 0, unscored: 0 }
pick: 0.003649991723923256 1  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 2666.858664521482, bias: -0.6520000000000001 }
    S1: { rule: sigmoid, layer: 1, slope: 0.38825000000000004, bias: 2.9450000000000003 }
    S2: { rule: sigmoid, layer: 1, slope: 1.181875, bias: -3.6149999999999998 }
    M2: { layer: 0, tau: 8090.958991783822, bias: 1.6219999999999999 }
    M3: { layer: 0, tau: 16292.960326397235, bias: -1.186 }
    S3: { rule: sigmoid, layer: 1, slope: 0.438125, bias: 3.9250000000000007 }
    S4: { rule: sigmoid, layer: 1, slope: 1.257125, bias: -1.8449999999999998 }
    S5: { rule: sigmoid, layer: 1, slope: 0.889625, bias: 3.3949999999999996 }
    M4: { layer: 0, tau: 10280.162981264744, bias: -1.31 }
    M5: { layer: 0, tau: 9908.31944892768, bias: -0.544 }
    M6: { layer: 0, tau: 232273.6796357108, bias: -0.8420000000000001 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.2, to: M1, weight: -4.234999999999999 }
    w2: { from: M1, to: M1, weight: 0.025300000000000003 }
    w3: { from: compass.1, to: M1, weight: 1.8650000000000002 }
    w4: { from: compass.2, to: M1, weight: -4.165 }
    w5: { from: compass.1, to: M1, weight: 1.13 }
    w6: { from: compass.2, to: S1, weight: 0.16499999999999915 }
    w7: { from: S1, to: left, weight: -4.43 }
    w8: { from: compass.2, to: S1, weight: -4.905 }
    w9: { from: M6, to: S1, weight: -4.045 }
    w10: { from: M1, to: S1, weight: -4.4 }
    w11: { from: compass.1, to: S2, weight: -0.6299999999999999 }
    w12: { from: S2, to: right, weight: -1.12 }
    w13: { from: M1, to: S2, weight: 0.8499999999999996 }
    w14: { from: compass.1, to: S2, weight: -1.3050000000000002 }
    w15: { from: compass.1, to: M2, weight: -0.9299999999999997 }
    w16: { from: M2, to: M2, weight: 0.0392 }
    w17: { from: compass.2, to: M2, weight: 0.7299999999999995 }
    w18: { from: compass.2, to: M2, weight: -0.15500000000000025 }
    w19: { from: compass.1, to: M2, weight: -4.995 }
    w20: { from: compass.1, to: M2, weight: -0.47999999999999954 }
    w21: { from: compass.1, to: M3, weight: 4.040000000000001 }
    w22: { from: M3, to: M3, weight: -0.0181 }
    w23: { from: compass.2, to: M3, weight: -0.35999999999999943 }
    w24: { from: compass.2, to: M3, weight: 1.5700000000000003 }
    w25: { from: compass.1, to: S3, weight: 3.4499999999999993 }
    w26: { from: S3, to: left, weight: 3.8049999999999997 }
    w27: { from: M2, to: S3, weight: 1.2349999999999994 }
    w28: { from: M4, to: S3, weight: 4.234999999999999 }
    w29: { from: M1, to: S3, weight: 2.1799999999999997 }
    w30: { from: compass.1, to: S3, weight: 2.1550000000000002 }
    w31: { from: M6, to: S3, weight: -0.375 }
    w32: { from: compass.2, to: S3, weight: -2.25 }
    w33: { from: M1, to: S3, weight: 2.375 }
    w34: { from: compass.2, to: S4, weight: 1.8849999999999998 }
    w35: { from: S4, to: left, weight: -3.865 }
    w36: { from: compass.1, to: S4, weight: -0.1299999999999999 }
    w37: { from: compass.1, to: S4, weight: 3 }
    w38: { from: M1, to: S4, weight: 4.215 }
    w39: { from: M2, to: S4, weight: -2.0650000000000004 }
    w40: { from: compass.2, to: S5, weight: 4.6899999999999995 }
    w41: { from: S5, to: left, weight: 3.594999999999999 }
    w42: { from: M2, to: S5, weight: -1.8449999999999998 }
    w43: { from: M1, to: S5, weight: 0.620000000000001 }
    w44: { from: M2, to: S5, weight: 0.3200000000000003 }
    w45: { from: M4, to: S5, weight: -1.6600000000000001 }
    w46: { from: M6, to: S5, weight: -2.96 }
    w47: { from: M3, to: S5, weight: 1.7300000000000004 }
    w48: { from: compass.2, to: S5, weight: 2.7649999999999997 }
    w49: { from: M4, to: S5, weight: -2.0100000000000002 }
    w50: { from: compass.1, to: M4, weight: -2.7 }
    w51: { from: M4, to: M4, weight: -0.007599999999999998 }
    w52: { from: compass.2, to: M4, weight: -4.41 }
    w53: { from: compass.2, to: M4, weight: -1.545 }
    w54: { from: compass.2, to: M4, weight: 0.34499999999999975 }
    w55: { from: compass.1, to: M4, weight: -1.915 }
    w56: { from: compass.1, to: M5, weight: -1.915 }
    w57: { from: M5, to: M5, weight: -0.042249999999999996 }
    w58: { from: compass.1, to: M5, weight: 2.245 }
    w59: { from: compass.1, to: M5, weight: -3.675 }
    w60: { from: compass.1, to: M5, weight: 2.829999999999999 }
    w61: { from: compass.1, to: M5, weight: -1.745 }
    w62: { from: compass.2, to: M5, weight: -1.6500000000000004 }
    w63: { from: compass.1, to: M5, weight: 3.49 }
    w64: { from: compass.1, to: M5, weight: 4.49 }
    w65: { from: compass.1, to: M6, weight: 1.5899999999999999 }
    w66: { from: M6, to: M6, weight: 0.014199999999999999 }
    w67: { from: compass.2, to: M6, weight: 4.59 }
    w68: { from: compass.1, to: M6, weight: 2.085 }
    w69: { from: compass.2, to: M6, weight: -1.835 }
    w70: { from: compass.1, to: M6, weight: -4.195 }
    w71: { from: compass.1, to: M6, weight: -1.6949999999999998 }
    w72: { from: compass.2, to: M6, weight: -0.03500000000000014 }
    w73: { from: compass.1, to: M6, weight: -4.705 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -120 290 524 60 896 -412 -777 -832 286 -915 -663 802 -791 -784 -263 329 -455 -500 114 145 -307 -49 -842 -861 -287 -326 -847 506 -835 373 383 -833 -151 226 692 -304 693 821 321 -355 734 217 -35 508 162 -497 -240 -785 -232 -208 -723 -372 901 479 -9 572 551 -847 -482 -338 -386 345 -725 -103 342 -314 -675 -406 -361 -238 -435 28 661 117 -860 -842 589 33 -886 -603 -981 669 -809 -186 -880 -660 232 643 727 -35 -619 -273 427 584 -394 902 338 -736 -7 -807 32 338 -114 852 -854 -356 -475 35 70 -752 907 889 221 -301 682 -510 1 978 707 65 -723 -126 -224 -215 170 -897 -261 619 -58 827 -49 -379 787 -46 811 -186 784 355 146 575 -31 -272 -999 -854 -96 777 -778 801 -555 166 106 -593 808 -362 3 -72 213 314 732 -186 525 -702 -849 878 397 -3 -856 -51 -848 -65 149 581 80 508 -785 785 690 761 940 247 300 847 -261 436 -716 431 714 -75 -365 -450 -221 475 222 -921 395 251 -292 -164 151 -369 377 -773 -744 -26 -889 600 -181 843 806 -413 -758 -56 -125 750 -734 -832 -244 -870 253 -746 -231 -178 -622 356 818 325 -744 188 245 848 890 -571 241 -56 -284 190 -19 352 785 -23 -30 -261 663 828 487 775 -34 473 -592 777 110 383 184 -186 -25 442 233 674 287 -140 397 -48 120 -842 747 -851 -762 -419 -305 -226 -269 679 938 719 869 -369 -144 124 851 64 335 -332 739 -592 451 346 -346 553 301 -402 264 602 723 684 190 -404 394 -727 53 758 179 999 721 -717 156 6 -655 -540 -152 96 -882 337 -309 841 69 -862 -383 652 776 -869 142 720 720 795 563 -780 -915 -878 -121 241 -597 538 97 -138 -85 -484 -213 -531 -630 -893 -791 234 -662 -415 274 -432 10 475 137 24 547 758 -491 -847 -692 731 -163 447 -773 743 -230 -451 762 -510 337 -598 -646 -520 -655 -554 871 -770 -639 238 -658 246 646 899 151 -940 359 -2 -272 -383 -845 -54 449 -789 -735 -142 566 -87 -349 331 -330 -364 698 -811 898 545 812 -612 50 -663 342 -401 -686 -247 144 -178 -330 93 -309 -474 853 211 -423 449 520 -418 -116 46 905 -293 7 -327 -24 -450 -428 776 -452 893 829 47 -523 591 -678 -250 -14 483 568 846 -95 -71 -168 -655 -605 182 -420 -411 -467 883 -4 105 -358 913 828 -475 906 252 265 -293 711 93 -808 709 23 -566 659 711 -605 526 683 -421 318 284 816 918 -793 417 941 -367 -285 -839 -130 -339 331 -7 -505 -941 -398 394 -402 -191 276 468 -369 -694 113 -782
settings:
  body: ideal
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.directions: "[0, 90]"
  compass.noise: 0
  compass.noiseShape: gaussian
  encoding: marker
  encoding.length: 500
  encoding.modulus: 10
  evolution.checkEvery: 20
  evolution.generations: 500
  evolution.prefix: 1
  evolution.ranges.neuron.bias: "[-2, 2]"
  evolution.ranges.neuron.tau: "[100, 1e6]"
  evolution.ranges.sigmoid.bias: "[-5, 5]"
  evolution.ranges.sigmoid.slope: "[0.25, 2]"
  evolution.ranges.weight: "[-5, 5]"
  evolution.replicates: 5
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
  - 1 1 0.0011071772016466213 0.0006595543088013212 0.0009892098126744059 0.115
  - 20 1 0.0013832583881640348 0.0009350466858293693 0.0016634717002264 0.06
  - 40 1 0.0020301283825640837 0.0017013245641721928 0.0021414141436754404 0.295
  - 60 1 0.0023751236246886956 0.001887559217414421 0.00265035848613222 0.67
  - 80 1 0.003563673275456039 0.0026277052052171334 0.0031721157626980814 0.835
  - 100 1 0.0031975677176828954 0.002500975870860143 0.003063298142559291 0.905
  - 120 1 0.0027563836184343726 0.0021954227989701585 0.0032646234947394416 1
  - 140 1 0.0034470973631724887 0.0030561264473346894 0.0033799900799650643 1
  - 160 1 0.0029059231823450886 0.002299181445036783 0.0034240872203712257 0.995
  - 180 1 0.004163240711566203 0.0034904548191470267 0.0033781580489911957 1
  - 200 1 0.003239585082056341 0.0027137777859930355 0.003777520888244451 1
  - 220 1 0.002600233721804152 0.001991844740994702 0.003741270701249836 1
  - 240 1 0.003480677598240382 0.0030749270561161255 0.0037395699972958127 1
  - 260 1 0.004158115946131218 0.0035500359994607737 0.0038298185480878603 1
  - 280 1 0.003350853189682069 0.0029209062269305204 0.003842863928042195 1
  - 300 1 0.0046923789874638265 0.004098827023554905 0.003869142724903798 1
  - 320 1 0.003589743746938637 0.0028840658241126673 0.0038511774150259046 1
  - 340 1 0.0034727387032051325 0.003083458305830741 0.0039005367500477713 1
  - 360 1 0.0032944470292655035 0.0029485882344763886 0.003971123107962367 1
  - 380 1 0.003568342466548655 0.003272209202892661 0.0035731391328665124 1
  - 400 1 0.0036974794123069395 0.0032717844431830864 0.003819850128959762 1
  - 420 1 0.004958785237233877 0.004298441829796194 0.003866395788707721 1
  - 440 1 0.003402621003926062 0.0028884021100223116 0.003830360840501556 1
  - 460 1 0.0035819426886607437 0.0032688937545801077 0.0039016037723818577 1
  - 480 1 0.003208472573269717 0.002900235273972882 0.0039000940862290476 1
  - 500 1 0.003108337714569677 0.0027378912795762017 0.003874908451048867 1
