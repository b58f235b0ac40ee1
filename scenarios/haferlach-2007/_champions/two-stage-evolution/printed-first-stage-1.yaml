formatVersion: 1
scenario: haferlach-2007/two-stage-evolution
variant: printed-first-stage
replicate: 1
sets: []
found:
  generation: 2200
  stage: 1
budget:
  generations: 2200
  evaluations: 110000
  trials: 1762680
  agentSteps: 583566226
  restarts: 0
  unscored: 0
pick: 0.0016962241169240992 0.985
network:
  cells:
    S1: {layer: 1, rule: sigmoid, slope: 0.565875, bias: -3.825}
    M1: {layer: 0, tau: 2707.0732039213567, bias: 0.1499999999999999}
    M2: {layer: 0, tau: 67.22023091115666, bias: -1.068}
    M3: {layer: 0, tau: 2077.303725572564, bias: -0.31000000000000005}
    S2: {layer: 1, rule: sigmoid, slope: 1.69725, bias: -4.615}
    S3: {layer: 1, rule: sigmoid, slope: 0.5746249999999999, bias: -1.5300000000000002}
    S4: {layer: 1, rule: sigmoid, slope: 1.57825, bias: 1.2400000000000002}
    M4: {layer: 0, tau: 30.72557365267446, bias: 1.376}
    S5: {layer: 1, rule: sigmoid, slope: 0.34362499999999996, bias: -3.2800000000000002}
    S6: {layer: 1, rule: sigmoid, slope: 1.561625, bias: -1.2800000000000002}
    M5: {layer: 0, tau: 64.93816315762112, bias: -1.158}
    S7: {layer: 1, rule: sigmoid, slope: 0.464375, bias: -2.885}
    M6: {layer: 0, tau: 2707.0732039213567, bias: 0.1499999999999999}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    w1: {from: compass.2, to: S1, weight: 59.5}
    w2: {from: S1, to: right, weight: 34.39999999999998}
    w3: {from: S5, to: S1, weight: 88.39999999999998}
    w4: {from: compass.3, to: S1, weight: -93.7}
    w5: {from: compass.1, to: S1, weight: 82.1}
    w6: {from: compass.1, to: S1, weight: -59.099999999999994}
    w7: {from: compass.2, to: M1, weight: 78.9}
    w8: {from: M1, to: M1, weight: 0.8660000000000002}
    w9: {from: M1, to: M1, weight: 0.31599999999999995}
    w10: {from: S3, to: M1, weight: 4.099999999999994}
    w11: {from: M1, to: M1, weight: -0.891}
    w12: {from: S3, to: M1, weight: 6.099999999999994}
    w13: {from: compass.3, to: M1, weight: -80.7}
    w14: {from: compass.2, to: M2, weight: 50.80000000000001}
    w15: {from: M2, to: M2, weight: 0.3069999999999999}
    w16: {from: S2, to: M2, weight: 50.099999999999994}
    w17: {from: S5, to: M2, weight: 20.799999999999997}
    w18: {from: S4, to: M2, weight: 77.1}
    w19: {from: S3, to: M2, weight: 27}
    w20: {from: S6, to: M2, weight: -93.4}
    w21: {from: compass.3, to: M2, weight: -56.3}
    w22: {from: M3, to: M2, weight: -22.599999999999994}
    w23: {from: M3, to: M2, weight: 58.80000000000001}
    w24: {from: compass.2, to: M3, weight: -25.200000000000003}
    w25: {from: M3, to: M3, weight: 0.3390000000000001}
    w26: {from: M3, to: M3, weight: -0.07199999999999988}
    w27: {from: compass.1, to: M3, weight: 94.6}
    w28: {from: compass.3, to: S2, weight: 26}
    w29: {from: S2, to: left, weight: 60.80000000000001}
    w30: {from: S2, to: S2, weight: 44.30000000000001}
    w31: {from: compass.2, to: S2, weight: -14.5}
    w32: {from: compass.2, to: S3, weight: 37.69999999999999}
    w33: {from: S3, to: left, weight: 95.1}
    w34: {from: M1, to: S3, weight: 91.70000000000002}
    w35: {from: S5, to: S3, weight: -72.19999999999999}
    w36: {from: compass.1, to: S4, weight: -7.599999999999994}
    w37: {from: S4, to: left, weight: -33.7}
    w38: {from: compass.3, to: S4, weight: -10.200000000000003}
    w39: {from: S5, to: S4, weight: 98.1}
    w40: {from: compass.2, to: M4, weight: -28.200000000000003}
    w41: {from: M4, to: M4, weight: -0.721}
    w42: {from: compass.2, to: M4, weight: 80.10000000000002}
    w43: {from: compass.2, to: M4, weight: -42.7}
    w44: {from: S7, to: M4, weight: 2.8999999999999915}
    w45: {from: compass.3, to: M4, weight: -36.4}
    w46: {from: compass.3, to: M4, weight: -88.9}
    w47: {from: compass.3, to: M4, weight: 48.099999999999994}
    w48: {from: compass.3, to: S5, weight: 17}
    w49: {from: S5, to: right, weight: -87.6}
    w50: {from: S4, to: S5, weight: 54.900000000000006}
    w51: {from: S2, to: S5, weight: 14.299999999999997}
    w52: {from: compass.2, to: S5, weight: -34.89999999999999}
    w53: {from: compass.3, to: S6, weight: -52.1}
    w54: {from: S6, to: left, weight: -77.4}
    w55: {from: M3, to: S6, weight: 77}
    w56: {from: M6, to: S6, weight: -71.4}
    w57: {from: compass.1, to: S6, weight: 1.4000000000000057}
    w58: {from: S3, to: S6, weight: -24.400000000000006}
    w59: {from: compass.3, to: S6, weight: 3.499999999999986}
    w60: {from: compass.2, to: S6, weight: -40.2}
    w61: {from: S2, to: S6, weight: 31.099999999999994}
    w62: {from: compass.2, to: S6, weight: 56.599999999999994}
    w63: {from: compass.1, to: M5, weight: -19.19999999999999}
    w64: {from: M5, to: M5, weight: 0.691}
    w65: {from: S1, to: M5, weight: 4.400000000000006}
    w66: {from: S3, to: M5, weight: -47.699999999999996}
    w67: {from: S1, to: M5, weight: 50.89999999999998}
    w68: {from: S5, to: M5, weight: 89.6}
    w69: {from: compass.3, to: M5, weight: 33.69999999999999}
    w70: {from: compass.2, to: M5, weight: 63.5}
    w71: {from: compass.2, to: M5, weight: 8.099999999999994}
    w72: {from: S3, to: M5, weight: 43.599999999999994}
    w73: {from: S6, to: M5, weight: -47.5}
    w74: {from: M1, to: M5, weight: -72.1}
    w75: {from: S7, to: M5, weight: 53.69999999999999}
    w76: {from: M1, to: M5, weight: 44.900000000000006}
    w77: {from: compass.3, to: M5, weight: 35.099999999999994}
    w78: {from: M6, to: M5, weight: 78}
    w79: {from: S6, to: M5, weight: 33.29999999999998}
    w80: {from: compass.1, to: S7, weight: -77.7}
    w81: {from: S7, to: left, weight: -45.70000000000001}
    w82: {from: M3, to: S7, weight: -91.60000000000001}
    w83: {from: M1, to: S7, weight: 1.299999999999983}
    w84: {from: M3, to: S7, weight: -44.10000000000001}
    w85: {from: M1, to: S7, weight: 43.30000000000001}
    w86: {from: S7, to: S7, weight: 4.6000000000000085}
    w87: {from: M1, to: S7, weight: 81.9}
    w88: {from: S4, to: S7, weight: 55.900000000000006}
    w89: {from: compass.3, to: M6, weight: 78.9}
    w90: {from: M6, to: M6, weight: 0.8660000000000002}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 219 506 -356 -679 854 -97 -639 -765 595 344 890 884 -536 -937 -947 821 -852 -591 482 788 -878 -82 520 391 -906 333 -27 75 789 866 553 316 -13 41 493 -891 84 61 -414 -807 -558 162 246 805 -637 -615 -495 -585 -623 -90 -461 521 -21 264 877 -318 -973 130 172 428 398 -624 -605 464 -471 -864 687 879 -884 -499 -903 -204 -669 -534 508 307 861 501 868 208 -92 771 118 270 703 -934 -536 -563 334 -226 374 588 19 -758 -427 -54 -990 302 922 768 877 616 -495 -152 293 132 26 -522 912 -295 -874 117 245 -704 -139 189 642 93 664 784 -314 -720 -237 -224 -31 971 -661 26 -73 -155 -252 339 425 -72 -942 946 300 232 -571 304 785 -484 715 -734 87 431 -850 238 -35 -558 597 761 -271 727 654 -923 260 608 836 443 -602 -145 -687 622 -726 897 766 678 -204 680 -811 313 -829 -93 -299 -629 -306 377 951 569 917 916 -722 -538 181 138 -101 62 -9 -987 -844 -739 -796 -221 -540 526 -258 -283 65 -351 944 -880 435 -593 153 -719 364 -137 225 231 554 -709 -274 422 196 336 885 687 -883 35 -60 -359 614 371 -690 469 750 575 -318 -453 -756 -897 93 -269 82 -310 602 180 -545 -631 -10 -567 754 -824 299 -724 -278 -242 -749 170 -786 518 248 -76 -337 -340 -102 890 981 252 968 805 -781 610 -530 -432 -676 -167 155 -324 -907 226 528 777 938 -603 389 -828 -211 7 904 -787 -127 125 29 -191 -735 816 -409 292 -288 498 -75 -793 414 301 -950 -271 -805 688 -282 -721 -713 801 -699 -427 -273 29 -344 -364 -352 -889 -505 481 -322 792 93 -673 267 801 297 -780 232 590 -567 -580 -750 324 825 582 -576 936 -242 -411 -957 299 -80 429 -676 853 -140 -889 665 856 -893 -656 170 -876 -151 549 841 143 -687 -349 852 -830 -756 3 -52 -272 -562 -718 820 -809 -67 544 499 -256 -521 -774 388 770 765 -714 -809 14 18 -244 -429 35 -766 -402 847 311 -597 566 -138 -733 52 29 -402 -858 -82 243 -49 598 -418 755 -47 255 -69 -999 -976 -675 -579 -192 691 307 44 141 -477 237 509 936 896 -352 337 -570 635 -581 81 136 436 690 -475 587 -721 -255 537 546 449 -533 351 750 780 689 333 682 -887 -699 525 758 -218 737 659 -881 729 -9 947 101 -269 10 -969 -198 21 191 -857 -755 -577 -777 -457 411 -916 517 13 443 -441 469 433 -252 46 513 819 -132 559 684 22 -335 186 -16 -514 227 -829 -788 -491 -266 110 150 52 960 -33 -68 845 -567 729 -182 -778 -700 -774 -710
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
  evolution.replicates: 10
  evolution.seed: 1731
  evolution.solved: 0.9
  evolution.stages: homing
  evolution.stages.homing.generations: 8000
  evolution.stages.homing.set.fitness: heading-integral
  evolution.stages.homing.untilSuccess: 0.97
  evolution.tier: paper
  evolution.trials: 16
  fitness: compact-heading-integral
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
  fitness compact-heading-integral: af82062b89efb898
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
  - 1 1 0.0007764043929147963 0.0006277056237821636 0.000895271805370498 0
  - 100 1 0.001398742973840484 0.0010916993716011865 0.001444728580011837 0.195
  - 200 1 0.0016178680562761872 0.001248278833937063 0.0015579145040187383 0.205
  - 300 1 0.001319169157232091 0.001147468594016466 0.0015525919868243187 0.295
  - 400 1 0.0023029255929592 0.002081554251745093 0.0017651313717978482 0.105
  - 500 1 0.0022072205748475526 0.0015398086055306013 0.0020767865066872583 0.27
  - 600 1 0.002791047300661108 0.0019281279786231092 0.002413808886976823 0.36
  - 700 1 0.002359010639963733 0.0014782682255573996 0.0026649202536267683 0.72
  - 800 1 0.00300402180054853 0.0024585379161628147 0.0027386228619669783 0.705
  - 900 1 0.002491416784909009 0.0017304748862198053 0.0028958246225842224 0.87
  - 1000 1 0.002515483399409788 0.00101968750121135 0.0026701788566346808 0.745
  - 1100 1 0.0035535706690710935 0.002468937211341003 0.0029158770260099016 0.95
  - 1200 1 0.0031051972115522554 0.001985578565148941 0.0027419637248182363 0.815
  - 1300 1 0.0028638529946458102 0.0019054837603250697 0.0028195523839915073 0.935
  - 1400 1 0.0025399666438920927 0.0015866803621869972 0.0029068811758601147 0.915
  - 1500 1 0.0025157920527554174 0.001795990366380904 0.002831058758104654 0.82
  - 1600 1 0.0036312775416557745 0.0027229693972847676 0.002876512732623642 0.955
  - 1700 1 0.0032915729545812925 0.001933194073999413 0.0028257203581635846 0.88
  - 1800 1 0.0027246138749617696 0.001474486555430455 0.0027833851940783304 0.775
  - 1900 1 0.0028367100400594355 0.0016629294353143079 0.0026168752486391486 0.79
  - 2000 1 0.0029068383163957778 0.0013661537990095997 0.002906687259371891 0.78
  - 2100 1 0.0026532155926513494 0.0015724704629982407 0.0028908193108561193 0.965
  - 2200 1 0.0033429246476954486 0.0019736447327255804 0.0029919720866665275 0.98
