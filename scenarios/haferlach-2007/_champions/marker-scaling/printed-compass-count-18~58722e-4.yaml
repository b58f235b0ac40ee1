formatVersion: 1
scenario: haferlach-2007/marker-scaling
variant: printed compass.count=18
replicate: 4
sets: []
found:
  generation: 2400
  stage: 1
budget:
  generations: 2400
  evaluations: 120000
  trials: 1916760
  agentSteps: 634837050
  restarts: 0
  unscored: 0
pick: 0.002934327696885977 0.975
network:
  cells:
    M1: {layer: 0, tau: 1612.5010273377418, bias: 0.08999999999999986}
    S1: {layer: 1, rule: sigmoid, slope: 0.8756250000000001, bias: 3.8900000000000006}
    S2: {layer: 1, rule: sigmoid, slope: 0.630625, bias: 3.380000000000001}
    M2: {layer: 0, tau: 409.73210981354157, bias: -0.46399999999999997}
    M3: {layer: 0, tau: 305.4921113215513, bias: -0.8279999999999998}
    S3: {layer: 1, rule: sigmoid, slope: 0.7522500000000001, bias: -3.115}
    S4: {layer: 1, rule: sigmoid, slope: 0.712, bias: -1.9450000000000003}
    M4: {layer: 0, tau: 22003.917096373985, bias: 0.552}
    M5: {layer: 0, tau: 1612.5010273377418, bias: 0.08999999999999986}
    M6: {layer: 0, tau: 1612.5010273377418, bias: 0.08999999999999986}
    M7: {layer: 0, tau: 1612.5010273377418, bias: 0.08999999999999986}
    M8: {layer: 0, tau: 1612.5010273377418, bias: 0.08999999999999986}
    M9: {layer: 0, tau: 1612.5010273377418, bias: 0.08999999999999986}
    M10: {layer: 0, tau: 1612.5010273377418, bias: 0.08999999999999986}
    M11: {layer: 0, tau: 1612.5010273377418, bias: 0.08999999999999986}
    M12: {layer: 0, tau: 1612.5010273377418, bias: 0.08999999999999986}
    M13: {layer: 0, tau: 1612.5010273377418, bias: 0.08999999999999986}
    M14: {layer: 0, tau: 1612.5010273377418, bias: 0.08999999999999986}
    M15: {layer: 0, tau: 1612.5010273377418, bias: 0.08999999999999986}
    M16: {layer: 0, tau: 1612.5010273377418, bias: 0.08999999999999986}
    M17: {layer: 0, tau: 1612.5010273377418, bias: 0.08999999999999986}
    M18: {layer: 0, tau: 1612.5010273377418, bias: 0.08999999999999986}
    M19: {layer: 0, tau: 1612.5010273377418, bias: 0.08999999999999986}
    S5: {layer: 1, rule: sigmoid, slope: 0.8756250000000001, bias: 3.8900000000000006}
    S6: {layer: 1, rule: sigmoid, slope: 0.8756250000000001, bias: 3.8900000000000006}
    S7: {layer: 1, rule: sigmoid, slope: 0.8756250000000001, bias: 3.8900000000000006}
    S8: {layer: 1, rule: sigmoid, slope: 0.8756250000000001, bias: 3.8900000000000006}
    S9: {layer: 1, rule: sigmoid, slope: 0.8756250000000001, bias: 3.8900000000000006}
    S10: {layer: 1, rule: sigmoid, slope: 0.8756250000000001, bias: 3.8900000000000006}
    S11: {layer: 1, rule: sigmoid, slope: 0.8756250000000001, bias: 3.8900000000000006}
    S12: {layer: 1, rule: sigmoid, slope: 0.8756250000000001, bias: 3.8900000000000006}
    S13: {layer: 1, rule: sigmoid, slope: 0.8756250000000001, bias: 3.8900000000000006}
    S14: {layer: 1, rule: sigmoid, slope: 0.8756250000000001, bias: 3.8900000000000006}
    S15: {layer: 1, rule: sigmoid, slope: 0.8756250000000001, bias: 3.8900000000000006}
    S16: {layer: 1, rule: sigmoid, slope: 0.8756250000000001, bias: 3.8900000000000006}
    S17: {layer: 1, rule: sigmoid, slope: 0.8756250000000001, bias: 3.8900000000000006}
    S18: {layer: 1, rule: sigmoid, slope: 0.8756250000000001, bias: 3.8900000000000006}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    w1: {from: compass.2, to: M1, weight: -93.10000000000001}
    w2: {from: M1, to: M1, weight: 0.14799999999999996}
    w3: {from: M14, to: M1, weight: -32.60000000000001}
    w4: {from: M12, to: M1, weight: 61.60000000000002}
    w5: {from: compass.4, to: M1, weight: 46.5}
    w6: {from: M6, to: M1, weight: 16.799999999999997}
    w7: {from: M5, to: M1, weight: 27.400000000000006}
    w8: {from: compass.16, to: M1, weight: -28.499999999999986}
    w9: {from: compass.18, to: M1, weight: 37.900000000000006}
    w10: {from: compass.18, to: M1, weight: 7.8999999999999915}
    w11: {from: compass.17, to: M1, weight: -99.9}
    w12: {from: compass.13, to: S1, weight: 7}
    w13: {from: S1, to: left, weight: -41.5}
    w14: {from: M11, to: S1, weight: -6.699999999999989}
    w15: {from: compass.6, to: S1, weight: -15}
    w16: {from: compass.13, to: S1, weight: 70.79999999999998}
    w17: {from: S3, to: S1, weight: -8.5}
    w18: {from: compass.16, to: S2, weight: 13.299999999999997}
    w19: {from: S2, to: left, weight: 66.1}
    w20: {from: M16, to: S2, weight: 74.29999999999998}
    w21: {from: compass.4, to: S2, weight: 46.80000000000001}
    w22: {from: compass.12, to: M2, weight: -21.200000000000003}
    w23: {from: M2, to: M2, weight: -0.26400000000000007}
    w24: {from: compass.11, to: M2, weight: -56.2}
    w25: {from: M17, to: M2, weight: 78.5}
    w26: {from: M2, to: M2, weight: -0.37200000000000005}
    w27: {from: compass.18, to: M2, weight: -62.5}
    w28: {from: compass.1, to: M2, weight: -38.9}
    w29: {from: S1, to: M2, weight: -99.9}
    w30: {from: M9, to: M2, weight: 72.80000000000001}
    w31: {from: S2, to: M2, weight: 26.299999999999983}
    w32: {from: M10, to: M2, weight: -6.5}
    w33: {from: M12, to: M2, weight: 52.80000000000001}
    w34: {from: compass.6, to: M3, weight: 29.69999999999999}
    w35: {from: M3, to: M3, weight: -0.585}
    w36: {from: M5, to: M3, weight: -58.699999999999996}
    w37: {from: compass.3, to: M3, weight: -76}
    w38: {from: compass.1, to: M3, weight: -62.6}
    w39: {from: compass.1, to: M3, weight: 36.60000000000002}
    w40: {from: M15, to: M3, weight: -45.599999999999994}
    w41: {from: compass.14, to: M3, weight: -14.600000000000009}
    w42: {from: compass.13, to: M3, weight: -39}
    w43: {from: M10, to: M3, weight: 29.599999999999994}
    w44: {from: M2, to: M3, weight: 51}
    w45: {from: M16, to: M3, weight: 51.69999999999999}
    w46: {from: M9, to: M3, weight: 64.9}
    w47: {from: S3, to: M3, weight: 80.9}
    w48: {from: S4, to: M3, weight: 89}
    w49: {from: M16, to: M3, weight: -36.6}
    w50: {from: M17, to: M3, weight: 66.6}
    w51: {from: compass.11, to: S3, weight: 46.89999999999998}
    w52: {from: S3, to: right, weight: -70.3}
    w53: {from: M6, to: S3, weight: 47.5}
    w54: {from: compass.13, to: S3, weight: 14.5}
    w55: {from: compass.18, to: S3, weight: -92.10000000000001}
    w56: {from: M6, to: S3, weight: 92.79999999999998}
    w57: {from: compass.4, to: S3, weight: 32.80000000000001}
    w58: {from: M5, to: S3, weight: 44}
    w59: {from: M11, to: S3, weight: -86.7}
    w60: {from: S3, to: S3, weight: 16.900000000000006}
    w61: {from: M7, to: S3, weight: 20}
    w62: {from: compass.2, to: S4, weight: -58.199999999999996}
    w63: {from: S4, to: left, weight: 70.9}
    w64: {from: compass.9, to: S4, weight: -70.6}
    w65: {from: M11, to: S4, weight: 9.800000000000011}
    w66: {from: M16, to: S4, weight: 19.30000000000001}
    w67: {from: M11, to: S4, weight: 47}
    w68: {from: M5, to: S4, weight: -16.299999999999997}
    w69: {from: M10, to: S4, weight: 41.30000000000001}
    w70: {from: M15, to: S4, weight: -43.599999999999994}
    w71: {from: compass.2, to: M4, weight: -69.1}
    w72: {from: M4, to: M4, weight: -0.6709999999999999}
    w73: {from: S3, to: M4, weight: 13.5}
    w74: {from: compass.16, to: M4, weight: 26.299999999999983}
    w75: {from: compass.1, to: M5, weight: -93.10000000000001}
    w76: {from: M5, to: M5, weight: 0.14799999999999996}
    w77: {from: compass.3, to: M6, weight: -93.10000000000001}
    w78: {from: M6, to: M6, weight: 0.14799999999999996}
    w79: {from: compass.4, to: M7, weight: -93.10000000000001}
    w80: {from: M7, to: M7, weight: 0.14799999999999996}
    w81: {from: compass.5, to: M8, weight: -93.10000000000001}
    w82: {from: M8, to: M8, weight: 0.14799999999999996}
    w83: {from: compass.7, to: M9, weight: -93.10000000000001}
    w84: {from: M9, to: M9, weight: 0.14799999999999996}
    w85: {from: compass.8, to: M10, weight: -93.10000000000001}
    w86: {from: M10, to: M10, weight: 0.14799999999999996}
    w87: {from: compass.9, to: M11, weight: -93.10000000000001}
    w88: {from: M11, to: M11, weight: 0.14799999999999996}
    w89: {from: compass.10, to: M12, weight: -93.10000000000001}
    w90: {from: M12, to: M12, weight: 0.14799999999999996}
    w91: {from: compass.11, to: M13, weight: -93.10000000000001}
    w92: {from: M13, to: M13, weight: 0.14799999999999996}
    w93: {from: compass.13, to: M14, weight: -93.10000000000001}
    w94: {from: M14, to: M14, weight: 0.14799999999999996}
    w95: {from: compass.14, to: M15, weight: -93.10000000000001}
    w96: {from: M15, to: M15, weight: 0.14799999999999996}
    w97: {from: compass.15, to: M16, weight: -93.10000000000001}
    w98: {from: M16, to: M16, weight: 0.14799999999999996}
    w99: {from: compass.16, to: M17, weight: -93.10000000000001}
    w100: {from: M17, to: M17, weight: 0.14799999999999996}
    w101: {from: compass.17, to: M18, weight: -93.10000000000001}
    w102: {from: M18, to: M18, weight: 0.14799999999999996}
    w103: {from: compass.18, to: M19, weight: -93.10000000000001}
    w104: {from: M19, to: M19, weight: 0.14799999999999996}
    w105: {from: compass.1, to: S5, weight: 7}
    w106: {from: S5, to: left, weight: -41.5}
    w107: {from: compass.3, to: S6, weight: 7}
    w108: {from: S6, to: left, weight: -41.5}
    w109: {from: compass.4, to: S7, weight: 7}
    w110: {from: S7, to: left, weight: -41.5}
    w111: {from: compass.5, to: S8, weight: 7}
    w112: {from: S8, to: left, weight: -41.5}
    w113: {from: compass.6, to: S9, weight: 7}
    w114: {from: S9, to: left, weight: -41.5}
    w115: {from: compass.7, to: S10, weight: 7}
    w116: {from: S10, to: left, weight: -41.5}
    w117: {from: compass.8, to: S11, weight: 7}
    w118: {from: S11, to: left, weight: -41.5}
    w119: {from: compass.9, to: S12, weight: 7}
    w120: {from: S12, to: left, weight: -41.5}
    w121: {from: compass.10, to: S13, weight: 7}
    w122: {from: S13, to: left, weight: -41.5}
    w123: {from: compass.12, to: S14, weight: 7}
    w124: {from: S14, to: left, weight: -41.5}
    w125: {from: compass.14, to: S15, weight: 7}
    w126: {from: S15, to: left, weight: -41.5}
    w127: {from: compass.15, to: S16, weight: 7}
    w128: {from: S16, to: left, weight: -41.5}
    w129: {from: compass.17, to: S17, weight: 7}
    w130: {from: S17, to: left, weight: -41.5}
    w131: {from: compass.18, to: S18, weight: 7}
    w132: {from: S18, to: left, weight: -41.5}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 769 971 -824 -794 -117 45 -931 148 570 -326 384 616 -879 465 -115 168 -321 274 -417 -285 -350 379 -342 79 -405 -999 -398 -773 -246 622 926 350 420 -892 -629 -223 437 -285 778 70 -415 297 -67 -795 -150 -552 708 404 -85 752 66 842 -668 863 -935 -504 74 -837 -55 -33 258 207 -982 -814 93 723 -131 -223 -130 348 -750 -201 210 289 221 47 750 -565 676 133 661 727 743 -859 468 1 632 -162 -416 910 -48 746 -173 -390 309 874 -200 736 -666 38 819 -619 -987 253 -355 -232 -212 -264 -617 -562 780 785 478 -372 -336 -625 -966 -389 626 -999 135 728 859 263 206 -65 358 528 751 -8 460 -927 195 -505 228 646 -168 824 -330 -372 -353 -2 -785 715 684 368 -787 654 292 -3 -83 783 975 -108 -4 -116 -906 857 -74 687 61 -616 -888 -435 -476 -707 287 651 -626 -407 -406 -414 297 -585 -281 -587 -899 -760 -979 -626 -991 366 685 -456 -509 -146 -551 -390 218 296 484 510 727 517 153 649 405 809 -231 890 759 -366 785 666 212 541 698 127 -426 -623 469 -703 -145 475 -521 145 -340 -921 -125 928 -876 328 -314 440 285 -867 397 169 -94 200 442 232 922 -438 -626 -360 267 814 754 748 -705 -386 58 720 -131 493 -862 345 -43 271 -429 509 -258 260 -606 -626 -874 -743 82 422 904 -263 -242 237 -756 -888 -111 -242 523 563 448 638 659 -562 339 -20 67 52 868 157 -397 -934 272 -31 785 -985 854 -198 -208 -727 -962 -377 766 136 879 -202 -725 48 -141 665 -498 423 -736 743 -226 500 -515 906 -777 -559 910 -445 -294 840 189 7 512 -781 645 240 56 -242 618 721 801 -308 420 510 -101 -933 975 832 813 107 -680 -923 -581 -978 -736 -534 797 33 -282 374 -863 -258 638 -32 27 294 -17 -476 190 -930 -48 415 683 123 904 713 -698 694 -725 -637 333 -806 -98 244 696 548 -753 -94 831 99 779 -194 -301 -694 710 -28 -729 -12 -860 -472 -389 -582 709 -702 -706 307 98 753 193 266 470 -312 -163 230 413 691 -436 222 885 -765 -18 -355 586 -675 348 127 -616 -695 -651 -324 -156 65 299 -804 848 -97 -216 -193 -60 244 185 833 777 395 -427 -568 -412 145 816 -213 72 268 -762 -724 -352 328 -643 -176 -967 596 -616 -965 -570 -789 -883 -815 337 276 -691 -671 415 135 -412 263 92 164 -611 335 548 -691 -729 231 -330 -391 -90 427 -298 610 -55 -501 -405 907 15 477 509 -817 -791 620 161 122 -88 -108 -685 -740 298 322 -237 -769 -971 295 759 -496 -473 -808 -826 749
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
  - 1 1 0.0009562658066514336 0.0009147760752052135 0.0008772293461088371 0
  - 100 1 0.0012937693788343154 0.0009723731480399222 0.0012788329520192615 0.04
  - 200 1 0.0022643445519748653 0.0014225512650602537 0.0017023817863984494 0.24
  - 300 1 0.002055523928698813 0.0013183066776439607 0.0019224313607073456 0.085
  - 400 1 0.0026472575572487693 0.0014742779219214588 0.002368901428731525 0.28
  - 500 1 0.002403104717515335 0.0016935635780949236 0.002520136610706067 0.535
  - 600 1 0.0033711708785388902 0.001994671466384072 0.002654304506960871 0.735
  - 700 1 0.0021970004230192327 0.001924607297113728 0.002671673528576244 0.88
  - 800 1 0.0030048868945798304 0.002141598562067885 0.0024692899589692464 0.405
  - 900 1 0.0028027682819341602 0.0021507225719191968 0.002664993688999191 0.52
  - 1000 1 0.003003452967837241 0.00253637505313585 0.0026417117397927003 0.45
  - 1100 1 0.003116099624125335 0.002358296716609303 0.0026023863132197097 0.585
  - 1200 1 0.0028884179675755886 0.0018851351140710471 0.0027440928014738483 0.67
  - 1300 1 0.0026583928223328445 0.001761535485077083 0.002393836139364644 0.3
  - 1400 1 0.0026554275175286403 0.002048242278972583 0.002599985692916521 0.705
  - 1500 1 0.003377949045867001 0.0026600152542361165 0.0026972793353611905 0.915
  - 1600 1 0.0025170889121132523 0.0019500991561859247 0.00269332520277218 0.585
  - 1700 1 0.003636601294068276 0.0029100585562878 0.0028029728920944677 0.95
  - 1800 1 0.0033614988195518466 0.0024433474960672244 0.002752706098474598 0.94
  - 1900 1 0.0030852694332470006 0.002510971314257403 0.00282056103569278 0.93
  - 2000 1 0.00267265687389367 0.00216833431492796 0.0027156674176788296 0.935
  - 2100 1 0.0034750357209130597 0.0030106829213785843 0.0027753530909700465 0.915
  - 2200 1 0.0026828360253359092 0.002494130592136902 0.002778295277095222 0.935
  - 2300 1 0.0026534429590197293 0.002238055297092355 0.0026976415283795287 0.82
  - 2400 1 0.003174258179883906 0.002594267031505359 0.002838510172040104 0.975
