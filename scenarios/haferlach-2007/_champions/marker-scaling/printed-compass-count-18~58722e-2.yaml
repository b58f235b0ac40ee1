formatVersion: 1
scenario: haferlach-2007/marker-scaling
variant: printed compass.count=18
replicate: 2
sets: []
found:
  generation: 2300
  stage: 1
budget:
  generations: 2300
  evaluations: 115000
  trials: 1829776
  agentSteps: 604249099
  restarts: 0
  unscored: 0
pick: 0.0029107711131275108 0.98
network:
  cells:
    M1: {layer: 0, tau: 1557.758034831603, bias: 0.2560000000000002}
    S1: {layer: 1, rule: sigmoid, slope: 0.359375, bias: -0.2549999999999999}
    S2: {layer: 1, rule: sigmoid, slope: 1.533625, bias: -3.4949999999999997}
    S3: {layer: 1, rule: sigmoid, slope: 1.6316249999999999, bias: 1.8949999999999996}
    S4: {layer: 1, rule: sigmoid, slope: 0.931625, bias: 2.7700000000000005}
    S5: {layer: 1, rule: sigmoid, slope: 1.50125, bias: -2.055}
    S6: {layer: 1, rule: sigmoid, slope: 0.625375, bias: -1.9300000000000002}
    M2: {layer: 0, tau: 1557.758034831603, bias: 0.2560000000000002}
    M3: {layer: 0, tau: 1557.758034831603, bias: 0.2560000000000002}
    M4: {layer: 0, tau: 1557.758034831603, bias: 0.2560000000000002}
    M5: {layer: 0, tau: 1557.758034831603, bias: 0.2560000000000002}
    M6: {layer: 0, tau: 1557.758034831603, bias: 0.2560000000000002}
    M7: {layer: 0, tau: 1557.758034831603, bias: 0.2560000000000002}
    M8: {layer: 0, tau: 1557.758034831603, bias: 0.2560000000000002}
    M9: {layer: 0, tau: 1557.758034831603, bias: 0.2560000000000002}
    M10: {layer: 0, tau: 1557.758034831603, bias: 0.2560000000000002}
    M11: {layer: 0, tau: 1557.758034831603, bias: 0.2560000000000002}
    M12: {layer: 0, tau: 1557.758034831603, bias: 0.2560000000000002}
    M13: {layer: 0, tau: 1557.758034831603, bias: 0.2560000000000002}
    M14: {layer: 0, tau: 1557.758034831603, bias: 0.2560000000000002}
    M15: {layer: 0, tau: 1557.758034831603, bias: 0.2560000000000002}
    M16: {layer: 0, tau: 1557.758034831603, bias: 0.2560000000000002}
    M17: {layer: 0, tau: 1557.758034831603, bias: 0.2560000000000002}
    M18: {layer: 0, tau: 1557.758034831603, bias: 0.2560000000000002}
    S7: {layer: 1, rule: sigmoid, slope: 0.359375, bias: -0.2549999999999999}
    S8: {layer: 1, rule: sigmoid, slope: 0.359375, bias: -0.2549999999999999}
    S9: {layer: 1, rule: sigmoid, slope: 0.359375, bias: -0.2549999999999999}
    S10: {layer: 1, rule: sigmoid, slope: 0.359375, bias: -0.2549999999999999}
    S11: {layer: 1, rule: sigmoid, slope: 0.359375, bias: -0.2549999999999999}
    S12: {layer: 1, rule: sigmoid, slope: 0.359375, bias: -0.2549999999999999}
    S13: {layer: 1, rule: sigmoid, slope: 0.359375, bias: -0.2549999999999999}
    S14: {layer: 1, rule: sigmoid, slope: 0.359375, bias: -0.2549999999999999}
    S15: {layer: 1, rule: sigmoid, slope: 0.359375, bias: -0.2549999999999999}
    S16: {layer: 1, rule: sigmoid, slope: 0.359375, bias: -0.2549999999999999}
    S17: {layer: 1, rule: sigmoid, slope: 0.359375, bias: -0.2549999999999999}
    S18: {layer: 1, rule: sigmoid, slope: 0.359375, bias: -0.2549999999999999}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    w1: {from: compass.14, to: M1, weight: 96}
    w2: {from: M1, to: M1, weight: 0.6539999999999998}
    w3: {from: compass.16, to: M1, weight: -31.60000000000001}
    w4: {from: M5, to: M1, weight: -1.5}
    w5: {from: compass.9, to: S1, weight: 70.4}
    w6: {from: S1, to: right, weight: -35.7}
    w7: {from: M4, to: S1, weight: 34.099999999999994}
    w8: {from: compass.18, to: S1, weight: 90}
    w9: {from: compass.10, to: S1, weight: 77.6}
    w10: {from: M12, to: S1, weight: -46.4}
    w11: {from: compass.8, to: S1, weight: 31.400000000000006}
    w12: {from: M12, to: S1, weight: -87.6}
    w13: {from: S2, to: S1, weight: -32}
    w14: {from: compass.3, to: S1, weight: 94}
    w15: {from: compass.12, to: S2, weight: -22.89999999999999}
    w16: {from: S2, to: right, weight: 95.79999999999998}
    w17: {from: M16, to: S2, weight: 68.00000000000003}
    w18: {from: compass.8, to: S2, weight: -33.5}
    w19: {from: compass.13, to: S3, weight: -27.60000000000001}
    w20: {from: S3, to: right, weight: 54}
    w21: {from: M17, to: S3, weight: 70.6}
    w22: {from: compass.18, to: S4, weight: 38.900000000000006}
    w23: {from: S4, to: left, weight: -48.3}
    w24: {from: M16, to: S4, weight: -63.7}
    w25: {from: compass.6, to: S5, weight: 43}
    w26: {from: S5, to: right, weight: 76.10000000000002}
    w27: {from: M4, to: S5, weight: 70.5}
    w28: {from: compass.8, to: S6, weight: 23.10000000000001}
    w29: {from: S6, to: right, weight: 54.900000000000006}
    w30: {from: M16, to: S6, weight: -74.1}
    w31: {from: compass.18, to: S6, weight: 56.599999999999994}
    w32: {from: compass.6, to: S6, weight: 8.899999999999991}
    w33: {from: compass.1, to: M2, weight: 96}
    w34: {from: M2, to: M2, weight: 0.6539999999999998}
    w35: {from: compass.2, to: M3, weight: 96}
    w36: {from: M3, to: M3, weight: 0.6539999999999998}
    w37: {from: compass.3, to: M4, weight: 96}
    w38: {from: M4, to: M4, weight: 0.6539999999999998}
    w39: {from: compass.4, to: M5, weight: 96}
    w40: {from: M5, to: M5, weight: 0.6539999999999998}
    w41: {from: compass.5, to: M6, weight: 96}
    w42: {from: M6, to: M6, weight: 0.6539999999999998}
    w43: {from: compass.6, to: M7, weight: 96}
    w44: {from: M7, to: M7, weight: 0.6539999999999998}
    w45: {from: compass.7, to: M8, weight: 96}
    w46: {from: M8, to: M8, weight: 0.6539999999999998}
    w47: {from: compass.8, to: M9, weight: 96}
    w48: {from: M9, to: M9, weight: 0.6539999999999998}
    w49: {from: compass.9, to: M10, weight: 96}
    w50: {from: M10, to: M10, weight: 0.6539999999999998}
    w51: {from: compass.10, to: M11, weight: 96}
    w52: {from: M11, to: M11, weight: 0.6539999999999998}
    w53: {from: compass.11, to: M12, weight: 96}
    w54: {from: M12, to: M12, weight: 0.6539999999999998}
    w55: {from: compass.12, to: M13, weight: 96}
    w56: {from: M13, to: M13, weight: 0.6539999999999998}
    w57: {from: compass.13, to: M14, weight: 96}
    w58: {from: M14, to: M14, weight: 0.6539999999999998}
    w59: {from: compass.15, to: M15, weight: 96}
    w60: {from: M15, to: M15, weight: 0.6539999999999998}
    w61: {from: compass.16, to: M16, weight: 96}
    w62: {from: M16, to: M16, weight: 0.6539999999999998}
    w63: {from: compass.17, to: M17, weight: 96}
    w64: {from: M17, to: M17, weight: 0.6539999999999998}
    w65: {from: compass.18, to: M18, weight: 96}
    w66: {from: M18, to: M18, weight: 0.6539999999999998}
    w67: {from: compass.1, to: S7, weight: 70.4}
    w68: {from: S7, to: right, weight: -35.7}
    w69: {from: compass.2, to: S8, weight: 70.4}
    w70: {from: S8, to: right, weight: -35.7}
    w71: {from: compass.3, to: S9, weight: 70.4}
    w72: {from: S9, to: right, weight: -35.7}
    w73: {from: compass.4, to: S10, weight: 70.4}
    w74: {from: S10, to: right, weight: -35.7}
    w75: {from: compass.5, to: S11, weight: 70.4}
    w76: {from: S11, to: right, weight: -35.7}
    w77: {from: compass.7, to: S12, weight: 70.4}
    w78: {from: S12, to: right, weight: -35.7}
    w79: {from: compass.10, to: S13, weight: 70.4}
    w80: {from: S13, to: right, weight: -35.7}
    w81: {from: compass.11, to: S14, weight: 70.4}
    w82: {from: S14, to: right, weight: -35.7}
    w83: {from: compass.14, to: S15, weight: 70.4}
    w84: {from: S15, to: right, weight: -35.7}
    w85: {from: compass.15, to: S16, weight: 70.4}
    w86: {from: S16, to: right, weight: -35.7}
    w87: {from: compass.16, to: S17, weight: 70.4}
    w88: {from: S17, to: right, weight: -35.7}
    w89: {from: compass.17, to: S18, weight: 70.4}
    w90: {from: S18, to: right, weight: -35.7}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 284 355 -17 905 -984 -64 716 -524 -547 644 707 -213 -404 594 -95 -697 750 902 842 -86 -511 506 -585 -53 543 755 -336 -445 887 -138 807 -939 -544 540 -123 128 960 654 -410 -316 -103 -15 -701 -98 847 -53 604 337 440 328 679 -50 962 -755 661 -617 748 675 475 296 632 715 -871 -484 337 -626 -436 735 -134 -566 604 -723 94 496 310 652 699 -40 671 609 -99 -875 -51 704 -357 -114 341 -353 900 -660 776 466 -464 -726 314 461 -876 540 -320 -924 940 171 -118 751 -226 432 -871 821 -36 -418 676 962 -784 -45 -868 -746 638 918 -931 853 183 323 -342 670 417 -281 750 705 332 -221 -178 -170 -891 378 -425 -89 -2 622 -75 -124 227 -141 460 -578 -454 -394 813 370 -863 -11 52 99 462 -540 -313 143 296 751 -548 524 -745 920 -767 455 264 -229 -8 -402 1000 598 509 -68 251 4 661 236 -807 342 518 375 -575 979 -189 -684 480 -912 -887 182 -668 -306 -351 16 -463 -491 59 216 -278 228 -872 550 -828 -626 -877 -356 45 985 -514 -234 -953 -719 -661 -688 -273 -508 -436 -630 -890 -131 849 90 -736 377 -607 162 -427 -940 386 -577 -852 460 128 630 692 596 -314 -510 165 -5 -537 -698 -842 -17 -862 -619 175 -438 -764 -164 486 117 -801 751 724 -115 762 943 -840 -544 360 -660 -350 512 417 -166 277 -497 -930 -686 567 561 807 278 467 -699 -229 958 817 680 -727 -335 -468 -596 945 -785 -892 -770 882 -757 807 381 584 370 579 379 -276 540 876 706 782 -66 31 772 -965 -969 -140 -995 -516 612 -119 651 -827 -155 -991 -806 -718 -425 -199 -24 918 -221 554 389 -483 785 -637 160 -838 890 -91 -534 701 521 -442 -388 765 740 651 426 338 -572 -4 -532 -449 -825 -708 36 739 -574 793 -215 688 894 358 -521 -257 181 -758 475 -645 377 -309 500 -34 -132 -607 -565 -414 808 -78 -705 -905 26 -315 240 -185 140 773 895 -396 185 3 -444 -856 177 150 -121 527 -288 -439 572 -675 655 -841 -984 -273 -146 -803 -394 -722 436 -713 -947 496 364 -262 462 -1000 926 954 947 527 283 -873 422 -959 -11 151 -167 194 112 157 -180 -475 346 -108 298 736 -571 -25 -958 288 -158 -532 780 994 34 -500 632 50 873 -14 -364 230 620 -213 473 -844 908 -105 665 -968 316 106 -889 760 -347 430 -411 430 761 -160 705 -354 -598 47 679 -823 752 -609 750 -169 -571 -386 231 549 819 -741 -365 566 -785 89 204 552 110 305 0 342 -563 -869 -434 -476 -64 603 -310 465 9 643 499 163 -797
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
  - 1 1 0.0008248546269681528 0.0008023199124261482 0.0009556199549958258 0
  - 100 1 0.0012363727668610026 0.0011343550080058805 0.00161801809321091 0.23
  - 200 1 0.0023699944671373516 0.0015916387203818508 0.0021045563530040197 0.405
  - 300 1 0.002177732030059435 0.0017705292696532575 0.0024986177502794686 0.52
  - 400 1 0.002387994632462188 0.0017419432623290083 0.002641024306031931 0.655
  - 500 1 0.0027177457520765162 0.0022092710175979583 0.0027383092882304295 0.58
  - 600 1 0.0028910052336273365 0.0021686548872147157 0.0027164970788118485 0.72
  - 700 1 0.0027122074169867363 0.0020161847037857656 0.0026857233500452767 0.905
  - 800 1 0.002438117244895828 0.0019431697438131122 0.0026807219376200927 0.7
  - 900 1 0.0031990298439148737 0.0023581485062587134 0.002811501869381485 0.895
  - 1000 1 0.002222806348127435 0.0017270279542805718 0.00264254672838047 0.48
  - 1100 1 0.003406483096449047 0.002629763924953763 0.002853170968490549 0.785
  - 1200 1 0.002380259914524019 0.0020579893905999617 0.0028154995360428034 0.44
  - 1300 1 0.0033684298300288404 0.003057764267533292 0.003001461629615494 0.775
  - 1400 1 0.003435696708578943 0.0028962311318701376 0.0029310196681442743 0.875
  - 1500 1 0.0031101511099554204 0.0024742582580563194 0.0028054767261820176 0.635
  - 1600 1 0.0028723534004585476 0.002269937594352654 0.0028689925572166985 0.775
  - 1700 1 0.0033734131145939754 0.0027790746928373737 0.0028583593730619307 0.71
  - 1800 1 0.0024765871528973716 0.0022897196815151928 0.0028684554055402435 0.905
  - 1900 1 0.002272420541454751 0.0020524600633657314 0.0029348946193379047 0.885
  - 2000 1 0.0022454249174935774 0.0019996592794759285 0.00300865347938584 0.92
  - 2100 1 0.0031835846421849135 0.002865800529039823 0.002913789994031538 0.815
  - 2200 1 0.002931922920371306 0.0026598641916178835 0.0029498490808835456 0.83
  - 2300 1 0.0030271343195620503 0.0026239191553692033 0.0030002537340361136 0.975
