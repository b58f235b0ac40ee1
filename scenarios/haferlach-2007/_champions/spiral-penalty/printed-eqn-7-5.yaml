formatVersion: 1
scenario: haferlach-2007/spiral-penalty
variant: printed-eqn-7
replicate: 5
sets: []
found:
  generation: 2500
  stage: 1
budget:
  generations: 2500
  evaluations: 125000
  trials: 1996800
  agentSteps: 662369741
  restarts: 0
  unscored: 0
pick: 0.0032551308182000986 0.99
network:
  cells:
    S1: {layer: 1, rule: sigmoid, slope: 0.252625, bias: -0.11500000000000021}
    S2: {layer: 1, rule: sigmoid, slope: 1.167875, bias: -3.245}
    S3: {layer: 1, rule: sigmoid, slope: 0.32787499999999997, bias: -1.4649999999999999}
    S4: {layer: 1, rule: sigmoid, slope: 0.266625, bias: 3.3900000000000006}
    M1: {layer: 0, tau: 1727.8259805078633, bias: 0.7119999999999997}
    M2: {layer: 0, tau: 40.97321098135414, bias: 0.3620000000000001}
    S5: {layer: 1, rule: sigmoid, slope: 1.5843749999999999, bias: -0.25}
    S6: {layer: 1, rule: sigmoid, slope: 0.7461249999999999, bias: -3.9800000000000004}
    M3: {layer: 0, tau: 300261.7420861267, bias: -1.614}
    M4: {layer: 0, tau: 1727.8259805078633, bias: 0.7119999999999997}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    w1: {from: compass.3, to: S1, weight: -27.200000000000003}
    w2: {from: S1, to: left, weight: 45.70000000000002}
    w3: {from: compass.3, to: S1, weight: 26}
    w4: {from: M4, to: S1, weight: 36.39999999999998}
    w5: {from: compass.3, to: S2, weight: 18.900000000000006}
    w6: {from: S2, to: right, weight: -56.2}
    w7: {from: compass.1, to: S2, weight: -10.599999999999994}
    w8: {from: M1, to: S2, weight: -52.900000000000006}
    w9: {from: compass.1, to: S2, weight: 0.5999999999999943}
    w10: {from: S6, to: S2, weight: -8.200000000000003}
    w11: {from: compass.3, to: S3, weight: -39.4}
    w12: {from: S3, to: left, weight: -16.10000000000001}
    w13: {from: S6, to: S3, weight: 10.000000000000014}
    w14: {from: compass.3, to: S3, weight: 74.29999999999998}
    w15: {from: M1, to: S3, weight: -56.89999999999999}
    w16: {from: compass.2, to: S3, weight: 50.400000000000006}
    w17: {from: compass.1, to: S4, weight: 36.30000000000001}
    w18: {from: S4, to: right, weight: -60.9}
    w19: {from: S6, to: S4, weight: -29.89999999999999}
    w20: {from: M1, to: S4, weight: -63.6}
    w21: {from: M3, to: S4, weight: -14.700000000000003}
    w22: {from: M2, to: S4, weight: -5}
    w23: {from: S6, to: S4, weight: -84.5}
    w24: {from: compass.2, to: S4, weight: -66.7}
    w25: {from: M1, to: S4, weight: -57.099999999999994}
    w26: {from: S6, to: S4, weight: 14.599999999999994}
    w27: {from: M1, to: S4, weight: 3.4000000000000057}
    w28: {from: M4, to: S4, weight: 93.4}
    w29: {from: compass.1, to: M1, weight: 90.5}
    w30: {from: M1, to: M1, weight: 0.78}
    w31: {from: compass.3, to: M1, weight: 41.30000000000001}
    w32: {from: M1, to: M1, weight: -0.215}
    w33: {from: compass.2, to: M2, weight: -41.599999999999994}
    w34: {from: M2, to: M2, weight: 0.505}
    w35: {from: compass.3, to: M2, weight: 11.600000000000009}
    w36: {from: compass.3, to: M2, weight: 82.9}
    w37: {from: compass.3, to: S5, weight: -21.099999999999994}
    w38: {from: S5, to: right, weight: 8.400000000000006}
    w39: {from: M1, to: S5, weight: -82.19999999999999}
    w40: {from: compass.2, to: S6, weight: -58.699999999999996}
    w41: {from: S6, to: right, weight: 43.70000000000002}
    w42: {from: M4, to: S6, weight: 80.9}
    w43: {from: M4, to: S6, weight: 54.900000000000006}
    w44: {from: compass.2, to: M3, weight: -73.7}
    w45: {from: M3, to: M3, weight: -0.19}
    w46: {from: S6, to: M3, weight: -86.1}
    w47: {from: compass.2, to: M3, weight: 56.900000000000006}
    w48: {from: M1, to: M3, weight: -91.9}
    w49: {from: S6, to: M3, weight: -11.400000000000006}
    w50: {from: S3, to: M3, weight: 44.5}
    w51: {from: compass.3, to: M3, weight: -85.1}
    w52: {from: M4, to: M3, weight: -58.699999999999996}
    w53: {from: compass.1, to: M3, weight: 37.5}
    w54: {from: S6, to: M3, weight: 79.70000000000002}
    w55: {from: S1, to: M3, weight: 32.69999999999999}
    w56: {from: M4, to: M3, weight: 10.800000000000011}
    w57: {from: compass.3, to: M3, weight: 43.79999999999998}
    w58: {from: M4, to: M3, weight: -73.1}
    w59: {from: M4, to: M3, weight: -49.2}
    w60: {from: S4, to: M3, weight: -56.699999999999996}
    w61: {from: S6, to: M3, weight: -63.9}
    w62: {from: M1, to: M3, weight: -15.200000000000003}
    w63: {from: compass.3, to: M4, weight: 90.5}
    w64: {from: M4, to: M4, weight: 0.78}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 379 -295 297 86 -464 863 732 843 839 869 -471 788 858 479 -629 -469 -377 784 -421 -55 -738 797 904 446 896 137 434 -46 -473 490 668 435 517 -709 -792 464 -241 360 -440 -68 -662 -282 -804 -850 -706 -826 164 -786 -373 -231 247 -649 -966 558 -649 -293 242 230 403 -553 551 -255 901 -997 -23 -272 457 -539 260 793 364 922 720 -674 -204 882 164 -834 372 -435 423 199 -165 -438 -138 726 266 -459 163 222 296 -515 -910 122 246 679 -158 495 -176 220 127 -676 550 345 16 -533 -776 -755 -221 -224 -61 909 877 -96 54 -465 161 599 836 49 -649 189 -562 -961 -106 -230 -529 -879 6 469 -82 192 746 -594 -578 -117 114 -842 -356 -830 244 436 -850 663 476 722 -498 -595 -200 958 -828 -532 55 -697 576 -30 419 -954 318 -264 411 860 791 386 -87 -478 -31 67 -114 911 -110 730 -911 -293 -394 -161 513 100 -352 743 -301 -569 -712 504 285 -618 -808 -121 -669 778 858 843 894 309 -759 781 672 897 197 -30 -520 790 7 651 337 -493 -981 678 363 -609 487 -299 -52 -636 110 -147 181 -50 315 -845 -686 -667 -262 -571 217 146 -49 34 655 934 901 732 470 910 780 -64 -819 -392 -617 -105 356 905 780 -476 413 -67 -215 702 569 -901 -758 -380 -177 -871 73 -437 268 -289 -479 -280 719 93 467 161 -121 -588 521 -682 -331 -161 -745 -586 -663 602 -441 262 484 613 703 -84 -981 -155 564 578 342 -85 495 -317 705 -550 -517 -32 234 598 -471 575 233 436 964 -401 934 -255 -145 -119 -677 -310 -755 181 -416 505 -346 116 -394 829 702 807 245 320 -205 245 -216 716 -473 404 766 207 -81 149 -79 436 836 525 -50 -211 84 -286 -822 42 -377 587 -762 -588 -836 -185 52 -374 500 -133 805 -901 246 597 949 38 737 -394 522 598 -450 -899 -17 752 941 883 -342 -968 -974 -781 -517 -599 686 -82 -433 -796 -587 437 611 809 531 549 -363 72 -820 -798 -105 1 502 999 -85 343 678 438 -725 -122 782 713 159 496 -189 -16 -418 -209 -437 -312 791 -807 -737 -190 473 -861 -679 569 -262 -919 248 -114 824 445 -424 -851 729 -587 -866 375 459 797 959 327 759 108 -543 438 650 -731 655 -492 -21 -567 305 -639 -145 -152 69 272 813 -778 104 907 -883 765 640 501 -667 -51 356 623 -869 528 -33 312 -809 -842 416 696 125 647 -412 111 232 -94 -483 -270 -937 -221 680 751 -25 160 398 -357 526 -587 332 431 271 -711 384 441 101 883 -159 156 -832 879 306 -435 158 -749 497 -270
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
  - 1 1 0.0009162927453507208 0.0006323631296099644 0.0009391825060726423 0
  - 100 1 0.0011717187103368245 0.0011061345687349666 0.00108139724879807 0.03
  - 200 1 0.0012419522733931405 0.001156929698211659 0.0010723059338094251 0.01
  - 300 1 0.0014594727924905726 0.0010512997143107459 0.0012773145050246645 0.095
  - 400 1 0.0011180844951179094 0.0010085446595324407 0.0012034360705461147 0.055
  - 500 1 0.001739769626812165 0.0016226256774773188 0.001422078162653748 0.155
  - 600 1 0.0017778185574324728 0.00172378821973359 0.0014033755693753462 0.195
  - 700 1 0.001968368235536722 0.001840011876018164 0.0018381515292584763 0.285
  - 800 1 0.002133203089450054 0.0019939795392197837 0.002003077739036852 0.31
  - 900 1 0.0024277923552395242 0.001971960485952341 0.002296849378182159 0.33
  - 1000 1 0.0027161508599694833 0.002388217656908759 0.002810033320235445 0.52
  - 1100 1 0.003233339203641253 0.002616656950301023 0.002877614837835734 0.63
  - 1200 1 0.0027092811337817557 0.0021856684166491444 0.002878694683083897 0.82
  - 1300 1 0.003322603389073327 0.002909491622473767 0.002921265648327579 0.87
  - 1400 1 0.003259037331857069 0.0026651655430673135 0.0028788101917878385 0.905
  - 1500 1 0.0033106713310814724 0.002456584260531851 0.003005616426620716 0.9
  - 1600 1 0.003976231234304931 0.0032637635070131487 0.0027254638104501896 0.87
  - 1700 1 0.002779580314924597 0.002401802032644722 0.0028612495296345547 0.835
  - 1800 1 0.0034131755133730295 0.003029415741837644 0.0027677336678177543 0.91
  - 1900 1 0.002816580384840375 0.0023899039500276838 0.002952568975757023 0.92
  - 2000 1 0.002922162785198877 0.0026401626293305067 0.0029244334955000526 0.945
  - 2100 1 0.003105021063860609 0.0027834464132004055 0.003021862649226081 0.84
  - 2200 1 0.0027509817544879335 0.0022771060665374315 0.0029867559087493694 0.875
  - 2300 1 0.0028464586417150054 0.002465558430148899 0.0029349438534185517 0.905
  - 2400 1 0.0034750858088294966 0.0027553925521092413 0.0030186977274181776 0.95
  - 2500 1 0.0034994579801819713 0.002722969924423052 0.003192919239684509 0.99
