formatVersion: 1
scenario: haferlach-2007/marker-scaling
variant: printed compass.count=18
replicate: 3
sets: []
found:
  generation: 1600
  stage: 1
budget:
  generations: 1600
  evaluations: 80000
  trials: 1277320
  agentSteps: 421976181
  restarts: 0
  unscored: 0
pick: 0.0029565510172735506 0.975
network:
  cells:
    S1: {layer: 1, rule: sigmoid, slope: 1.1635, bias: -4.81}
    S2: {layer: 1, rule: sigmoid, slope: 1.176625, bias: 2.6849999999999996}
    S3: {layer: 1, rule: sigmoid, slope: 1.73575, bias: -2.115}
    S4: {layer: 1, rule: sigmoid, slope: 0.31562499999999993, bias: -1.15}
    M1: {layer: 0, tau: 1310.690042366077, bias: 1.1879999999999997}
    M2: {layer: 0, tau: 40504.19451364936, bias: -0.764}
    S5: {layer: 1, rule: sigmoid, slope: 1.804875, bias: -0.9199999999999999}
    S6: {layer: 1, rule: sigmoid, slope: 1.892375, bias: -0.28000000000000025}
    S7: {layer: 1, rule: sigmoid, slope: 0.6052500000000001, bias: -4.16}
    M3: {layer: 0, tau: 1310.690042366077, bias: 1.1879999999999997}
    M4: {layer: 0, tau: 1310.690042366077, bias: 1.1879999999999997}
    M5: {layer: 0, tau: 1310.690042366077, bias: 1.1879999999999997}
    M6: {layer: 0, tau: 1310.690042366077, bias: 1.1879999999999997}
    M7: {layer: 0, tau: 1310.690042366077, bias: 1.1879999999999997}
    M8: {layer: 0, tau: 1310.690042366077, bias: 1.1879999999999997}
    M9: {layer: 0, tau: 1310.690042366077, bias: 1.1879999999999997}
    M10: {layer: 0, tau: 1310.690042366077, bias: 1.1879999999999997}
    M11: {layer: 0, tau: 1310.690042366077, bias: 1.1879999999999997}
    M12: {layer: 0, tau: 1310.690042366077, bias: 1.1879999999999997}
    M13: {layer: 0, tau: 1310.690042366077, bias: 1.1879999999999997}
    M14: {layer: 0, tau: 1310.690042366077, bias: 1.1879999999999997}
    M15: {layer: 0, tau: 1310.690042366077, bias: 1.1879999999999997}
    M16: {layer: 0, tau: 1310.690042366077, bias: 1.1879999999999997}
    M17: {layer: 0, tau: 1310.690042366077, bias: 1.1879999999999997}
    M18: {layer: 0, tau: 1310.690042366077, bias: 1.1879999999999997}
    S8: {layer: 1, rule: sigmoid, slope: 1.1635, bias: -4.81}
    S9: {layer: 1, rule: sigmoid, slope: 1.1635, bias: -4.81}
    S10: {layer: 1, rule: sigmoid, slope: 1.1635, bias: -4.81}
    S11: {layer: 1, rule: sigmoid, slope: 1.1635, bias: -4.81}
    S12: {layer: 1, rule: sigmoid, slope: 1.1635, bias: -4.81}
    S13: {layer: 1, rule: sigmoid, slope: 1.1635, bias: -4.81}
    S14: {layer: 1, rule: sigmoid, slope: 1.1635, bias: -4.81}
    S15: {layer: 1, rule: sigmoid, slope: 1.1635, bias: -4.81}
    S16: {layer: 1, rule: sigmoid, slope: 1.1635, bias: -4.81}
    S17: {layer: 1, rule: sigmoid, slope: 1.1635, bias: -4.81}
    S18: {layer: 1, rule: sigmoid, slope: 1.1635, bias: -4.81}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    w1: {from: compass.2, to: S1, weight: -90.5}
    w2: {from: S1, to: right, weight: -10.900000000000006}
    w3: {from: compass.9, to: S1, weight: 57.900000000000006}
    w4: {from: M16, to: S1, weight: 79.6}
    w5: {from: M14, to: S1, weight: 48.30000000000001}
    w6: {from: compass.6, to: S2, weight: -19.700000000000003}
    w7: {from: S2, to: left, weight: -82.39999999999999}
    w8: {from: M11, to: S2, weight: 65.30000000000001}
    w9: {from: compass.1, to: S3, weight: -25}
    w10: {from: S3, to: left, weight: -69}
    w11: {from: M6, to: S3, weight: -85.6}
    w12: {from: compass.18, to: S4, weight: -29.89999999999999}
    w13: {from: S4, to: left, weight: 42.400000000000006}
    w14: {from: M15, to: S4, weight: 83.5}
    w15: {from: compass.16, to: M1, weight: 90.1}
    w16: {from: M1, to: M1, weight: 0.7589999999999998}
    w17: {from: M7, to: M1, weight: -52.7}
    w18: {from: compass.11, to: M1, weight: -8.899999999999991}
    w19: {from: M16, to: M1, weight: -37.5}
    w20: {from: compass.6, to: M1, weight: -43.99999999999999}
    w21: {from: M6, to: M1, weight: 16.599999999999994}
    w22: {from: compass.12, to: M2, weight: 64.69999999999999}
    w23: {from: M2, to: M2, weight: -0.551}
    w24: {from: M6, to: M2, weight: 70.4}
    w25: {from: compass.16, to: M2, weight: -84.6}
    w26: {from: compass.12, to: M2, weight: 33.599999999999994}
    w27: {from: S3, to: M2, weight: 29.69999999999999}
    w28: {from: M13, to: M2, weight: 3.499999999999986}
    w29: {from: M3, to: M2, weight: -1.2999999999999972}
    w30: {from: M8, to: M2, weight: -11}
    w31: {from: compass.18, to: M2, weight: 5.5}
    w32: {from: M12, to: M2, weight: -39.4}
    w33: {from: M16, to: M2, weight: 61.900000000000006}
    w34: {from: M15, to: M2, weight: -92.2}
    w35: {from: S7, to: M2, weight: 0.4999999999999858}
    w36: {from: compass.5, to: M2, weight: 79.5}
    w37: {from: M11, to: M2, weight: 36.30000000000001}
    w38: {from: compass.11, to: S5, weight: -74.2}
    w39: {from: S5, to: left, weight: 60.69999999999999}
    w40: {from: S17, to: S5, weight: -97.89999999999999}
    w41: {from: compass.3, to: S6, weight: 52.80000000000001}
    w42: {from: S6, to: right, weight: -23.400000000000006}
    w43: {from: compass.14, to: S6, weight: 32.099999999999994}
    w44: {from: M9, to: S6, weight: 61.099999999999994}
    w45: {from: compass.14, to: S6, weight: -47.5}
    w46: {from: M16, to: S6, weight: -90.3}
    w47: {from: M1, to: S6, weight: -19.599999999999994}
    w48: {from: M7, to: S6, weight: 69.49999999999997}
    w49: {from: M13, to: S6, weight: 87.4}
    w50: {from: M12, to: S6, weight: -51.300000000000004}
    w51: {from: compass.16, to: S6, weight: 10.099999999999994}
    w52: {from: compass.13, to: S6, weight: 18.900000000000006}
    w53: {from: S1, to: S6, weight: 13.399999999999991}
    w54: {from: compass.8, to: S6, weight: -79.30000000000001}
    w55: {from: M7, to: S6, weight: 1}
    w56: {from: compass.16, to: S6, weight: 82.6}
    w57: {from: compass.3, to: S6, weight: -86.4}
    w58: {from: compass.12, to: S7, weight: -48.699999999999996}
    w59: {from: S7, to: right, weight: 78.80000000000001}
    w60: {from: compass.12, to: S7, weight: 9.400000000000006}
    w61: {from: S17, to: S7, weight: -9.5}
    w62: {from: M17, to: S7, weight: 97.9}
    w63: {from: compass.1, to: M3, weight: 90.1}
    w64: {from: M3, to: M3, weight: 0.7589999999999998}
    w65: {from: compass.2, to: M4, weight: 90.1}
    w66: {from: M4, to: M4, weight: 0.7589999999999998}
    w67: {from: compass.3, to: M5, weight: 90.1}
    w68: {from: M5, to: M5, weight: 0.7589999999999998}
    w69: {from: compass.4, to: M6, weight: 90.1}
    w70: {from: M6, to: M6, weight: 0.7589999999999998}
    w71: {from: compass.5, to: M7, weight: 90.1}
    w72: {from: M7, to: M7, weight: 0.7589999999999998}
    w73: {from: compass.6, to: M8, weight: 90.1}
    w74: {from: M8, to: M8, weight: 0.7589999999999998}
    w75: {from: compass.7, to: M9, weight: 90.1}
    w76: {from: M9, to: M9, weight: 0.7589999999999998}
    w77: {from: compass.8, to: M10, weight: 90.1}
    w78: {from: M10, to: M10, weight: 0.7589999999999998}
    w79: {from: compass.9, to: M11, weight: 90.1}
    w80: {from: M11, to: M11, weight: 0.7589999999999998}
    w81: {from: compass.10, to: M12, weight: 90.1}
    w82: {from: M12, to: M12, weight: 0.7589999999999998}
    w83: {from: compass.11, to: M13, weight: 90.1}
    w84: {from: M13, to: M13, weight: 0.7589999999999998}
    w85: {from: compass.13, to: M14, weight: 90.1}
    w86: {from: M14, to: M14, weight: 0.7589999999999998}
    w87: {from: compass.14, to: M15, weight: 90.1}
    w88: {from: M15, to: M15, weight: 0.7589999999999998}
    w89: {from: compass.15, to: M16, weight: 90.1}
    w90: {from: M16, to: M16, weight: 0.7589999999999998}
    w91: {from: compass.17, to: M17, weight: 90.1}
    w92: {from: M17, to: M17, weight: 0.7589999999999998}
    w93: {from: compass.18, to: M18, weight: 90.1}
    w94: {from: M18, to: M18, weight: 0.7589999999999998}
    w95: {from: compass.4, to: S8, weight: -90.5}
    w96: {from: S8, to: right, weight: -10.900000000000006}
    w97: {from: compass.5, to: S9, weight: -90.5}
    w98: {from: S9, to: right, weight: -10.900000000000006}
    w99: {from: compass.7, to: S10, weight: -90.5}
    w100: {from: S10, to: right, weight: -10.900000000000006}
    w101: {from: compass.8, to: S11, weight: -90.5}
    w102: {from: S11, to: right, weight: -10.900000000000006}
    w103: {from: compass.9, to: S12, weight: -90.5}
    w104: {from: S12, to: right, weight: -10.900000000000006}
    w105: {from: compass.10, to: S13, weight: -90.5}
    w106: {from: S13, to: right, weight: -10.900000000000006}
    w107: {from: compass.13, to: S14, weight: -90.5}
    w108: {from: S14, to: right, weight: -10.900000000000006}
    w109: {from: compass.14, to: S15, weight: -90.5}
    w110: {from: S15, to: right, weight: -10.900000000000006}
    w111: {from: compass.15, to: S16, weight: -90.5}
    w112: {from: S16, to: right, weight: -10.900000000000006}
    w113: {from: compass.16, to: S17, weight: -90.5}
    w114: {from: S17, to: right, weight: -10.900000000000006}
    w115: {from: compass.17, to: S18, weight: -90.5}
    w116: {from: S18, to: right, weight: -10.900000000000006}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -394 734 -626 -727 -687 -495 336 -747 674 462 -180 9 -670 635 10 99 -475 252 493 -300 936 -36 -863 -510 -751 765 721 862 374 58 -526 -750 127 82 -279 998 -887 44 -962 -905 -109 -701 579 770 796 578 483 -94 -348 23 -23 824 -667 -839 264 -344 59 537 -197 -824 289 653 -368 123 -448 898 962 579 -369 207 -909 698 -423 -250 -690 -47 -856 522 -179 24 927 -848 860 -558 49 -340 699 800 -401 720 681 -47 908 -925 -230 -299 424 675 835 -768 -572 -400 -664 846 -181 -220 117 -958 358 -242 -776 174 385 290 514 529 329 126 -9 -411 754 -153 594 901 759 37 -527 -616 -89 750 -375 -794 -440 -81 166 -968 -954 199 -861 -264 -622 615 -962 588 -727 284 -983 -736 808 412 -127 -864 787 -274 -162 -150 -233 8 -559 -897 234 443 -382 647 -551 -93 704 -444 -846 -574 336 -266 297 416 35 -317 -13 56 -110 -336 55 398 -394 734 619 683 -922 479 5 -831 795 265 363 822 -72 455 601 302 -48 -776 406 160 -286 459 833 -486 414 -324 -79 -521 -924 -182 -258 243 292 -643 -42 -74 216 269 49 -878 505 -179 562 -570 570 663 313 347 -684 -708 -402 582 658 723 151 -916 27 202 437 -622 105 673 -430 425 -114 768 652 -210 46 -318 -220 -145 629 -755 302 854 665 312 -232 -172 -178 910 -23 -822 -987 -852 84 -239 100 188 777 -184 -742 607 814 -979 265 342 -408 443 139 -469 827 -169 130 -198 -688 -64 90 -533 -164 -845 -9 -98 389 838 -134 210 -382 -418 173 187 -102 -325 -734 -943 -348 830 -134 -239 340 -88 -684 855 -92 -996 588 -662 137 423 -785 -823 474 148 -848 110 893 830 -591 -952 168 -849 -731 -194 516 458 -291 -548 -437 656 -94 -691 -166 359 80 -11 -750 -910 -337 695 123 808 -143 226 941 -473 401 91 728 22 -887 705 -13 846 90 -176 -754 -414 -493 -951 927 908 -449 137 -997 966 499 613 222 631 -280 742 275 -67 434 711 908 -701 877 -56 528 -234 -486 321 134 611 -483 -475 753 -903 845 -196 -2 695 446 874 374 -513 -426 101 -536 189 -259 134 -739 -793 -10 10 -416 826 -922 -864 -138 -268 -331 -781 268 95 -359 630 -261 -738 697 -728 -210 354 -124 887 -217 -194 503 294 557 121 586 454 -244 412 -692 -576 15 -223 -261 658 -306 297 797 279 590 654 -429 986 228 -594 -832 -487 788 -569 94 825 -95 865 979 302 -540 768 119 728 886 -503 -684 59 204 -406 876 291 -96 -647 -112 -435 -727 -552 -907 324 108 -796 780 -569
settings:
  body: ideal
  body.allOrNothing: true
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 18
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
  - 1 1 0.001158001385262301 0.0010263452735621065 0.0011065561686507842 0.015
  - 100 1 0.0021231881550710595 0.0020106664608214907 0.001298397989879079 0.075
  - 200 1 0.0021037508099476135 0.0018927539053962533 0.0016843830397479367 0.13
  - 300 1 0.0016824023671691577 0.0015695887866041909 0.0019133741593056865 0.305
  - 400 1 0.002360974840600321 0.002249640400685291 0.0019258854146606695 0.51
  - 500 1 0.0021616000628117897 0.00190807348178596 0.002243342353772092 0.565
  - 600 1 0.002265901648348129 0.002144013566570617 0.0025237354724740833 0.72
  - 700 1 0.0030841359798482026 0.002525255055645606 0.0028680166803862306 0.95
  - 800 1 0.002714364532801156 0.002039547887483957 0.002818995327882254 0.855
  - 900 1 0.00289020186420604 0.0025925805128911134 0.002828679018188249 0.935
  - 1000 1 0.0036470708202231417 0.003202042949849834 0.0027624440171720764 0.885
  - 1100 1 0.002928282376621808 0.0024077272522517023 0.0027053123537446357 0.905
  - 1200 1 0.003538252654770866 0.0031386003606634107 0.0025656872712428586 0.87
  - 1300 1 0.0031996933959487013 0.00283705434551949 0.0028315404712248465 0.93
  - 1400 1 0.0026825129035328178 0.0024587588974884678 0.002781453289463661 0.96
  - 1500 1 0.003284548565209054 0.0028536620419373476 0.002679364180850646 0.915
  - 1600 1 0.0032281513581162756 0.002763330992314443 0.002926616781677368 0.98
