formatVersion: 1
scenario: haferlach-2007/marker-scaling
variant: printed compass.count=3
replicate: 1
sets: []
found:
  generation: 3000
  stage: 1
budget:
  generations: 3000
  evaluations: 150000
  trials: 2395016
  agentSteps: 793715939
  restarts: 0
  unscored: 0
pick: 0.0027750917299429055 0.765
network:
  cells:
    S1: {layer: 1, rule: sigmoid, slope: 1.174, bias: 3.200000000000001}
    S2: {layer: 1, rule: sigmoid, slope: 1.346375, bias: 0.5700000000000003}
    M1: {layer: 0, tau: 982.8788730000317, bias: 0.20000000000000018}
    M2: {layer: 0, tau: 54325.03314924332, bias: -1.072}
    S3: {layer: 1, rule: sigmoid, slope: 1.7795, bias: -3.71}
    S4: {layer: 1, rule: sigmoid, slope: 1.1845, bias: 2.58}
    S5: {layer: 1, rule: sigmoid, slope: 1.95625, bias: -4.045}
    S6: {layer: 1, rule: sigmoid, slope: 1.0313750000000002, bias: 2.8249999999999993}
    M3: {layer: 0, tau: 43151.90768277648, bias: -1.544}
    M4: {layer: 0, tau: 982.8788730000317, bias: 0.20000000000000018}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    w1: {from: compass.1, to: S1, weight: -16.200000000000003}
    w2: {from: S1, to: right, weight: -63.1}
    w3: {from: M3, to: S1, weight: 58.80000000000001}
    w4: {from: compass.2, to: S2, weight: -9.299999999999997}
    w5: {from: S2, to: left, weight: -35.099999999999994}
    w6: {from: M4, to: S2, weight: -76.7}
    w7: {from: M3, to: S2, weight: -82.6}
    w8: {from: M1, to: S2, weight: 37.69999999999999}
    w9: {from: M4, to: S2, weight: 39.80000000000001}
    w10: {from: M1, to: S2, weight: 12.000000000000014}
    w11: {from: M2, to: S2, weight: 57.599999999999994}
    w12: {from: compass.1, to: S2, weight: -69.19999999999999}
    w13: {from: S1, to: S2, weight: 85}
    w14: {from: compass.2, to: S2, weight: 17.39999999999999}
    w15: {from: compass.2, to: M1, weight: 80.50000000000003}
    w16: {from: M1, to: M1, weight: 0.826}
    w17: {from: compass.3, to: M1, weight: 29.299999999999983}
    w18: {from: compass.2, to: M1, weight: 61.79999999999998}
    w19: {from: compass.1, to: M2, weight: -59.599999999999994}
    w20: {from: M2, to: M2, weight: 0.8279999999999998}
    w21: {from: S1, to: M2, weight: -67.9}
    w22: {from: compass.2, to: M2, weight: 8.800000000000011}
    w23: {from: compass.2, to: M2, weight: -77.5}
    w24: {from: compass.3, to: M2, weight: 78.5}
    w25: {from: compass.2, to: M2, weight: -59.4}
    w26: {from: M3, to: M2, weight: 72}
    w27: {from: compass.2, to: S3, weight: 76.6}
    w28: {from: S3, to: left, weight: 76.5}
    w29: {from: S1, to: S3, weight: -69.69999999999999}
    w30: {from: S1, to: S3, weight: 18}
    w31: {from: compass.1, to: S3, weight: -56.699999999999996}
    w32: {from: S1, to: S3, weight: 41.400000000000006}
    w33: {from: compass.3, to: S3, weight: -38.1}
    w34: {from: compass.3, to: S3, weight: -18.700000000000003}
    w35: {from: M1, to: S3, weight: 64.69999999999999}
    w36: {from: M4, to: S3, weight: 97.10000000000002}
    w37: {from: M4, to: S3, weight: 90.39999999999998}
    w38: {from: compass.3, to: S3, weight: 55.400000000000006}
    w39: {from: compass.2, to: S4, weight: -69.1}
    w40: {from: S4, to: right, weight: 67.30000000000001}
    w41: {from: M1, to: S4, weight: 76.4}
    w42: {from: M4, to: S4, weight: 48.80000000000001}
    w43: {from: M1, to: S4, weight: 6.099999999999994}
    w44: {from: M1, to: S4, weight: -24.599999999999994}
    w45: {from: M4, to: S4, weight: 37}
    w46: {from: compass.3, to: S5, weight: 43.900000000000006}
    w47: {from: S5, to: right, weight: -10}
    w48: {from: S4, to: S5, weight: 61.60000000000002}
    w49: {from: compass.3, to: S5, weight: -34.3}
    w50: {from: compass.1, to: S5, weight: 17.10000000000001}
    w51: {from: S1, to: S5, weight: -55.50000000000001}
    w52: {from: M2, to: S5, weight: 22.30000000000001}
    w53: {from: S2, to: S5, weight: -78.2}
    w54: {from: M3, to: S5, weight: 18.30000000000001}
    w55: {from: compass.2, to: S5, weight: 47.5}
    w56: {from: M4, to: S5, weight: 15.599999999999994}
    w57: {from: compass.2, to: S5, weight: -71.5}
    w58: {from: M4, to: S5, weight: -57.4}
    w59: {from: compass.3, to: S6, weight: -28.89999999999999}
    w60: {from: S6, to: right, weight: 67.5}
    w61: {from: S1, to: S6, weight: 75.6}
    w62: {from: M1, to: S6, weight: -83.6}
    w63: {from: compass.2, to: M3, weight: 73.70000000000002}
    w64: {from: M3, to: M3, weight: 0.9009999999999999}
    w65: {from: M2, to: M3, weight: 36.60000000000002}
    w66: {from: M4, to: M3, weight: 86}
    w67: {from: compass.2, to: M3, weight: -77.7}
    w68: {from: M3, to: M3, weight: -0.7119999999999999}
    w69: {from: compass.2, to: M3, weight: -30.69999999999999}
    w70: {from: compass.3, to: M4, weight: 80.50000000000003}
    w71: {from: M4, to: M4, weight: 0.826}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -491 -199 -398 -452 546 -285 225 -283 -446 -651 -31 -863 -792 307 193 593 -847 830 146 -307 998 -705 512 -108 -134 462 -440 894 390 -123 -108 507 -585 583 -501 -957 -837 907 877 127 98 -667 -402 630 -276 119 -310 607 248 175 -71 -337 103 461 522 -53 -726 -217 -270 407 -927 440 378 -526 -671 387 302 -838 794 666 425 152 -344 -276 -317 661 -490 -947 -581 152 247 341 438 -830 56 640 -162 -631 341 588 337 -68 -499 -878 71 761 238 -665 662 604 -692 411 281 762 840 -208 37 885 956 -147 -913 506 -566 -18 119 101 92 103 -236 -724 -264 283 -472 847 -162 461 -789 594 784 -308 153 -739 -842 722 -379 892 4 55 -468 829 -710 -114 -873 -977 735 344 -886 -477 -454 -898 -670 487 643 -475 -826 871 314 194 253 114 -93 -351 677 -767 375 -826 195 377 695 398 50 120 -316 576 -959 -692 -180 850 -770 174 522 443 -334 -184 -462 -857 20 -689 -969 -194 -203 100 805 826 -349 293 -567 618 223 42 -276 814 857 -690 -511 -769 -506 -961 494 -536 -596 828 -39 -679 -762 88 -730 -775 -406 785 -683 -594 348 720 862 -546 142 -217 121 -124 -115 748 -742 766 765 -249 -697 -89 180 -907 -567 -155 414 -462 -381 -433 -187 38 647 825 971 649 904 -525 554 -485 122 882 -162 270 -917 163 638 464 -236 -714 -119 446 -376 837 -488 835 598 -907 531 -823 -711 239 286 757 724 -508 899 507 249 508 395 670 -926 -292 -127 820 -523 -894 -392 138 465 -436 -479 861 277 68 516 -691 673 189 764 711 488 79 61 217 -246 841 370 -595 -258 882 326 -134 199 498 792 618 -725 575 680 -796 -767 -446 404 -307 -435 564 503 730 -84 786 -315 144 357 -59 -185 -326 -562 -519 406 -594 -468 -681 663 892 79 1 832 -487 -599 858 -8 384 399 513 511 728 887 950 -809 439 -100 517 616 -343 -343 -812 171 -189 -555 -269 223 426 -782 307 183 -564 475 756 156 -701 -715 776 -574 662 -551 -768 676 -855 966 963 -740 -777 -724 693 -19 619 870 -107 565 -289 675 -199 756 -2 -836 -623 -758 868 -245 -316 915 805 -188 19 796 -84 927 -362 865 131 87 -551 -398 -780 -443 465 -26 769 942 386 223 602 673 -19 460 832 418 -814 867 847 323 187 627 -608 -380 9 106 -476 -333 -425 -183 -616 -402 -227 709 800 -674 797 -488 -342 -691 -894 298 -807 -864 -980 541 -867 -59 454 -772 737 901 -321 366 674 860 -776 -777 280 -712 -764 -307 -928 233 468 836 7 84 -707 -941 -476
settings:
  body: ideal
  body.allOrNothing: true
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 3
  compass.directions: '[60, 180, 300]'
  compass.noise: 0
  compass.noiseShape: gaussian
  encoding: marker
  encoding.layered: false
  encoding.length: 500
  encoding.modulus: 10
  evolution.champion: last
  evolution.checkEvery: 100
  evolution.generations: 3000
  evolution.prefix: 1
  evolution.ranges.neuron.bias: '[-2, 2]'
  evolution.ranges.neuron.tau: '[10, 1e6]'
  evolution.ranges.sigmoid.bias: '[-5, 5]'
  evolution.ranges.sigmoid.slope: '[0.25, 2]'
  evolution.ranges.weight: '[-100, 100]'
  evolution.replicates: 4
  evolution.seed: 1735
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
  - 1 1 0.0008532356284083358 0.0005232708143125454 0.0009562605360102895 0.025
  - 100 1 0.00219546047763184 0.0016618975658858563 0.0014977753097562495 0.21
  - 200 1 0.002117128865224615 0.0018822442140640216 0.001919212532052219 0.455
  - 300 1 0.0021914655871569226 0.0017975504694137815 0.0023327191307946217 0.48
  - 400 1 0.0024650123666287963 0.0022078092003794897 0.0024040610429269214 0.385
  - 500 1 0.0027247872384613407 0.0022578408119606386 0.002433743251550065 0.54
  - 600 1 0.002964514788809258 0.0027105376159993868 0.0025765760174372536 0.75
  - 700 1 0.0031494678072883885 0.002663764583443583 0.00256591823204156 0.775
  - 800 1 0.00356247231624735 0.0032148812947413014 0.0025674972543087756 0.88
  - 900 1 0.0032394436755279177 0.0027398666512154918 0.002482871580004333 0.695
  - 1000 1 0.0031980180749550608 0.0027236430717189715 0.0021796660239578993 0.715
  - 1100 1 0.003987696157643627 0.0029343162071204416 0.0026486628782990906 0.925
  - 1200 1 0.0033823055362637035 0.0029395917023126916 0.002492798745653409 0.905
  - 1300 1 0.0025226907234153183 0.0022355069372666007 0.0024591414666027493 0.915
  - 1400 1 0.002699199169442419 0.0021274488564377012 0.002514187129134776 0.85
  - 1500 1 0.003092111415350255 0.0024201278447538205 0.0026109609589893296 0.805
  - 1600 1 0.0031309954269989446 0.0025922001988954568 0.0027324492425603057 0.77
  - 1700 1 0.003714289469994283 0.0029119501421875746 0.002631707729311383 0.86
  - 1800 1 0.0029579165813036277 0.002260862652371665 0.002580068278445623 0.725
  - 1900 1 0.003257711020069193 0.0023475775493806074 0.0027208365475557134 0.82
  - 2000 1 0.001994229257794713 0.0015223383921560607 0.002490420893365093 0.83
  - 2100 1 0.0027284972174448693 0.002349480027850406 0.0027425205488737217 0.83
  - 2200 1 0.0022791715347896258 0.0019743272077080774 0.002743035301448195 0.84
  - 2300 1 0.00359385473906698 0.003012651561509934 0.0027696943753053554 0.63
  - 2400 1 0.002563377309824553 0.0022463097410562547 0.002738511828825274 0.85
  - 2500 1 0.004309520926660488 0.0031255502719931237 0.0026705262061638086 0.915
  - 2600 1 0.0025204579628775197 0.0022652886226624982 0.0026435327372087464 0.875
  - 2700 1 0.003313543187154833 0.0029298908864966986 0.0026299025967617346 0.9
  - 2800 1 0.003274993588691612 0.0021810823325757287 0.0027169570878748926 0.705
  - 2900 1 0.0029672038414425323 0.0022789697360479917 0.002346178125061445 0.735
  - 3000 1 0.002764771392316025 0.0018175300812220485 0.0025848769270951947 0.745
