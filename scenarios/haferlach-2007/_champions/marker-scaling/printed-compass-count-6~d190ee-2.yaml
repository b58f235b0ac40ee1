formatVersion: 1
scenario: haferlach-2007/marker-scaling
variant: printed compass.count=6
replicate: 2
sets: []
found:
  generation: 3000
  stage: 1
budget:
  generations: 3000
  evaluations: 150000
  trials: 2402680
  agentSteps: 793970248
  restarts: 0
  unscored: 0
pick: 0.0029549823584640216 0.98
network:
  cells:
    M1: {layer: 0, tau: 1404.4296835779473, bias: 0.040000000000000036}
    S1: {layer: 1, rule: sigmoid, slope: 1.42075, bias: 3.4450000000000003}
    S2: {layer: 1, rule: sigmoid, slope: 0.6035, bias: -1.745}
    S3: {layer: 1, rule: sigmoid, slope: 1.741875, bias: 2.3200000000000003}
    M2: {layer: 0, tau: 1768.0722177343193, bias: -1.502}
    S4: {layer: 1, rule: sigmoid, slope: 1.7409999999999999, bias: 0.6800000000000006}
    S5: {layer: 1, rule: sigmoid, slope: 0.499375, bias: -3.625}
    M3: {layer: 0, tau: 1404.4296835779473, bias: 0.040000000000000036}
    M4: {layer: 0, tau: 1404.4296835779473, bias: 0.040000000000000036}
    M5: {layer: 0, tau: 1404.4296835779473, bias: 0.040000000000000036}
    M6: {layer: 0, tau: 1404.4296835779473, bias: 0.040000000000000036}
    M7: {layer: 0, tau: 1404.4296835779473, bias: 0.040000000000000036}
    S6: {layer: 1, rule: sigmoid, slope: 1.42075, bias: 3.4450000000000003}
    S7: {layer: 1, rule: sigmoid, slope: 1.42075, bias: 3.4450000000000003}
    S8: {layer: 1, rule: sigmoid, slope: 1.42075, bias: 3.4450000000000003}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    w1: {from: compass.5, to: M1, weight: -83.6}
    w2: {from: M1, to: M1, weight: -0.16200000000000003}
    w3: {from: M3, to: M1, weight: 61.900000000000006}
    w4: {from: S5, to: M1, weight: -76.9}
    w5: {from: M1, to: M1, weight: -0.053000000000000116}
    w6: {from: M7, to: M1, weight: 85.9}
    w7: {from: compass.5, to: M1, weight: 92.4}
    w8: {from: compass.4, to: M1, weight: 69.1}
    w9: {from: M2, to: M1, weight: 12.099999999999994}
    w10: {from: compass.4, to: M1, weight: -20.5}
    w11: {from: M6, to: M1, weight: -31.60000000000001}
    w12: {from: compass.2, to: M1, weight: -9.200000000000003}
    w13: {from: M4, to: M1, weight: -77.6}
    w14: {from: M4, to: M1, weight: 34.5}
    w15: {from: M3, to: M1, weight: 19.39999999999999}
    w16: {from: M6, to: M1, weight: -63.4}
    w17: {from: M6, to: M1, weight: -49.4}
    w18: {from: M5, to: M1, weight: -44.599999999999994}
    w19: {from: compass.5, to: M1, weight: 92.79999999999998}
    w20: {from: M1, to: M1, weight: -0.30099999999999993}
    w21: {from: S5, to: M1, weight: -86.4}
    w22: {from: S2, to: M1, weight: -27.400000000000006}
    w23: {from: compass.3, to: M1, weight: 4}
    w24: {from: compass.5, to: S1, weight: -56.99999999999999}
    w25: {from: S1, to: right, weight: 1.8999999999999915}
    w26: {from: M3, to: S1, weight: 56.599999999999994}
    w27: {from: compass.3, to: S2, weight: 7}
    w28: {from: S2, to: left, weight: 71.70000000000002}
    w29: {from: S2, to: S2, weight: 91}
    w30: {from: compass.5, to: S2, weight: -55.50000000000001}
    w31: {from: M5, to: S2, weight: 0.4000000000000057}
    w32: {from: M3, to: S2, weight: 48.400000000000006}
    w33: {from: S4, to: S2, weight: 89.9}
    w34: {from: compass.4, to: S2, weight: -77.6}
    w35: {from: M4, to: S2, weight: 37.400000000000006}
    w36: {from: M7, to: S2, weight: 72.29999999999998}
    w37: {from: M3, to: S2, weight: 4.699999999999989}
    w38: {from: S5, to: S2, weight: 67.4}
    w39: {from: M3, to: S2, weight: 9.800000000000011}
    w40: {from: M4, to: S2, weight: 53.900000000000006}
    w41: {from: compass.1, to: S3, weight: -14.099999999999994}
    w42: {from: S3, to: left, weight: 35.900000000000006}
    w43: {from: M4, to: S3, weight: 36.69999999999999}
    w44: {from: M4, to: S3, weight: -40.400000000000006}
    w45: {from: S4, to: S3, weight: 40.099999999999994}
    w46: {from: S4, to: S3, weight: -24}
    w47: {from: compass.4, to: S3, weight: 42.5}
    w48: {from: S4, to: S3, weight: -12.900000000000006}
    w49: {from: compass.4, to: S3, weight: 22.799999999999997}
    w50: {from: compass.2, to: S3, weight: -30}
    w51: {from: M6, to: S3, weight: 23.700000000000017}
    w52: {from: compass.4, to: S3, weight: -24.099999999999994}
    w53: {from: M6, to: S3, weight: 16.599999999999994}
    w54: {from: M5, to: S3, weight: -7.599999999999994}
    w55: {from: compass.6, to: S3, weight: -81.39999999999999}
    w56: {from: M5, to: S3, weight: -80.60000000000001}
    w57: {from: M7, to: S3, weight: 70.29999999999998}
    w58: {from: M3, to: S3, weight: -27.700000000000003}
    w59: {from: M6, to: S3, weight: -84.39999999999999}
    w60: {from: S3, to: S3, weight: -6}
    w61: {from: M4, to: S3, weight: -73}
    w62: {from: compass.5, to: M2, weight: 66}
    w63: {from: M2, to: M2, weight: -0.277}
    w64: {from: S4, to: M2, weight: 80}
    w65: {from: M3, to: M2, weight: 66.30000000000001}
    w66: {from: M2, to: M2, weight: -0.29400000000000004}
    w67: {from: M3, to: M2, weight: -49.2}
    w68: {from: S1, to: M2, weight: -29.400000000000006}
    w69: {from: M6, to: M2, weight: 57.39999999999998}
    w70: {from: compass.3, to: M2, weight: 0.6999999999999886}
    w71: {from: compass.5, to: M2, weight: -10.5}
    w72: {from: compass.3, to: M2, weight: 21}
    w73: {from: S4, to: M2, weight: -45.70000000000001}
    w74: {from: S5, to: M2, weight: 86.5}
    w75: {from: M6, to: M2, weight: -88.9}
    w76: {from: M4, to: M2, weight: -22.599999999999994}
    w77: {from: S3, to: M2, weight: 85.6}
    w78: {from: compass.2, to: M2, weight: -90}
    w79: {from: compass.5, to: S4, weight: -18.30000000000001}
    w80: {from: S4, to: left, weight: -43.199999999999996}
    w81: {from: M7, to: S4, weight: 14.799999999999997}
    w82: {from: M4, to: S4, weight: -98.6}
    w83: {from: M6, to: S4, weight: 45.900000000000006}
    w84: {from: S2, to: S4, weight: 73.80000000000001}
    w85: {from: S3, to: S4, weight: -31.60000000000001}
    w86: {from: compass.3, to: S4, weight: 69.30000000000001}
    w87: {from: S3, to: S4, weight: -9.200000000000003}
    w88: {from: compass.5, to: S5, weight: 45.70000000000002}
    w89: {from: S5, to: left, weight: -43.10000000000001}
    w90: {from: M3, to: S5, weight: 22.10000000000001}
    w91: {from: compass.1, to: S5, weight: -27.900000000000006}
    w92: {from: M5, to: S5, weight: -5.400000000000006}
    w93: {from: compass.1, to: S5, weight: -0.29999999999999716}
    w94: {from: M3, to: S5, weight: 88.1}
    w95: {from: M6, to: S5, weight: -27.10000000000001}
    w96: {from: compass.1, to: M3, weight: -83.6}
    w97: {from: M3, to: M3, weight: -0.16200000000000003}
    w98: {from: compass.2, to: M4, weight: -83.6}
    w99: {from: M4, to: M4, weight: -0.16200000000000003}
    w100: {from: compass.3, to: M5, weight: -83.6}
    w101: {from: M5, to: M5, weight: -0.16200000000000003}
    w102: {from: compass.4, to: M6, weight: -83.6}
    w103: {from: M6, to: M6, weight: -0.16200000000000003}
    w104: {from: compass.6, to: M7, weight: -83.6}
    w105: {from: M7, to: M7, weight: -0.16200000000000003}
    w106: {from: compass.2, to: S6, weight: -56.99999999999999}
    w107: {from: S6, to: right, weight: 1.8999999999999915}
    w108: {from: compass.4, to: S7, weight: -56.99999999999999}
    w109: {from: S7, to: right, weight: 1.8999999999999915}
    w110: {from: compass.6, to: S8, weight: -56.99999999999999}
    w111: {from: S8, to: right, weight: 1.8999999999999915}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -728 -776 720 644 -963 395 274 -880 -629 -504 539 -141 20 -836 -162 -242 619 817 -769 723 -53 976 859 -553 924 -570 691 670 121 -610 -205 477 -316 -851 -92 105 -776 -45 345 -206 194 449 -634 420 -494 145 -446 -532 928 715 -301 747 -864 328 -274 -742 40 241 -868 244 -353 -973 -396 -740 545 -639 953 536 338 689 -570 19 -245 566 710 502 -467 621 -37 174 -108 872 -6 -108 -923 799 879 -795 -962 -518 -553 -816 -694 687 342 -445 -936 685 -599 171 -127 -596 -349 70 717 253 910 -493 -555 120 4 -243 484 657 899 -666 -776 83 374 913 723 -276 47 820 674 -323 98 -57 539 -708 -904 -123 476 589 -305 930 -766 -732 -447 -709 -258 -5 482 -120 -114 -200 -583 701 -304 -258 151 -619 114 554 -166 -890 605 -242 -8 447 273 702 -122 501 -186 -773 235 -810 -697 826 719 652 -664 -577 318 765 -120 -613 -728 -711 -147 613 799 366 -480 470 -98 -911 649 -789 -304 -717 705 464 -141 359 88 367 104 -404 653 401 585 -240 -564 425 610 -129 -636 228 -826 -300 440 237 -560 -241 460 166 226 -76 -406 -814 144 -806 885 703 -244 -277 449 -844 -76 -60 109 -730 -478 860 -706 -909 -407 511 -101 -751 660 -277 610 800 -250 663 674 -294 -193 -492 684 -294 409 574 -681 7 -541 -105 -734 210 581 -457 786 865 405 -889 96 -226 -171 856 -809 -900 -831 -138 656 912 -11 485 -978 514 696 -63 -560 348 942 -588 137 -196 47 942 -148 924 229 -786 326 971 -799 -314 -193 962 -809 408 -518 -122 -930 -617 319 -570 616 87 -290 -343 139 -237 842 -396 682 212 -629 -844 591 -883 298 -484 -338 -495 165 491 -599 144 344 -555 160 -886 848 -738 -499 122 773 123 -471 -380 979 663 784 854 -648 869 -859 -162 172 781 818 -16 19 418 358 203 161 122 -159 316 489 704 136 -183 -432 858 148 -64 -986 454 459 338 738 -126 -316 -694 693 -147 -92 24 -618 -680 -39 -964 62 -490 685 1 -602 -359 22 399 -480 178 -636 -763 -877 -564 529 710 599 578 -658 75 -950 -41 -539 -827 -425 255 -388 -807 215 -507 -39 818 652 -664 -899 20 630 -715 -725 457 -431 -315 221 -943 -279 167 -54 -973 -3 -210 881 357 -271 -168 325 -631 -461 550 -141 -367 -490 -442 427 852 239 108 -235 264 432 664 16 894 -570 -291 837 619 -125 -146 755 -833 -621 -26 -449 122 285 846 326 -861 -832 -705 -713 648 378 494 -930 -186 568 626 -242 -935 -139 512 225 -330 -369 360 411 -655 280 -483 -526 -402
settings:
  body: ideal
  body.allOrNothing: true
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 6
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
  - 1 1 0.0008251692349658582 0.000605855833653596 0.0009842401582421166 0
  - 100 1 0.0013973623123435946 0.0012204503161701197 0.0014406617960407843 0.09
  - 200 1 0.0012524673970544045 0.0010267204113288066 0.0014452155899739734 0.095
  - 300 1 0.0017439525575320132 0.0015099610945672997 0.0018856255229753175 0.085
  - 400 1 0.002273278734976314 0.0015223721651390224 0.0024229911800731983 0.355
  - 500 1 0.0024375580083990313 0.0019568548731041667 0.0024611335734574815 0.205
  - 600 1 0.0027591228116233884 0.0018791247670854746 0.002345573162663249 0.38
  - 700 1 0.0024957789991700147 0.0017048831896387935 0.0025817299590920437 0.83
  - 800 1 0.0024515216667927633 0.0016103806295788932 0.0025052310723978175 0.565
  - 900 1 0.003218420419399838 0.0017924604611463252 0.002898802687761002 0.86
  - 1000 1 0.002561550000156917 0.0011156630537019457 0.003031109713457586 0.8
  - 1100 1 0.0033909487660368515 0.0020347576970287415 0.0025872867545650613 0.745
  - 1200 1 0.002577074586307711 0.0011755631265219046 0.003097099017145641 0.59
  - 1300 1 0.003324527174544383 0.0018733271147651914 0.0027673259390715924 0.79
  - 1400 1 0.003661370066168599 0.0023551355109789904 0.002945798828964326 0.72
  - 1500 1 0.0029985819549235506 0.002052885204237555 0.002965870782325857 0.89
  - 1600 1 0.0028575343666570443 0.0020879559034287943 0.002292289184485492 0.575
  - 1700 1 0.0031583963241839557 0.002380546708422003 0.0027803519156970615 0.335
  - 1800 1 0.0027017048404211325 0.002248128408726572 0.002836898953222845 0.875
  - 1900 1 0.002325290366152108 0.0019326452314423286 0.0029953662830455915 0.64
  - 2000 1 0.0021127165346632414 0.0017656123333360094 0.0026935284642189156 0.75
  - 2100 1 0.003016872492828136 0.0022324160043145727 0.0027828294637166416 0.765
  - 2200 1 0.002770512304268749 0.002143311201639337 0.0028851428235592376 0.55
  - 2300 1 0.0029531022820927354 0.002300712292948054 0.002866194867278298 0.84
  - 2400 1 0.0032032718744794677 0.002263426997138795 0.0026282676515758828 0.7
  - 2500 1 0.003400921772067774 0.0029081737396671322 0.0029089324720999715 0.92
  - 2600 1 0.003264884047411031 0.0024931152773221736 0.002902305747792923 0.905
  - 2700 1 0.0033167087549149194 0.002681529395084229 0.0028998500780094737 0.895
  - 2800 1 0.003699026445285904 0.0029389984957005548 0.0029614881221641212 0.84
  - 2900 1 0.002884188940001953 0.0023813380441547955 0.0029640593089747796 0.905
  - 3000 1 0.002371797734956515 0.0020853042796905507 0.003037140885977288 0.96
