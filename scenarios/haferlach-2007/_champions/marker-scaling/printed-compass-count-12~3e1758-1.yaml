formatVersion: 1
scenario: haferlach-2007/marker-scaling
variant: printed compass.count=12
replicate: 1
sets: []
found:
  generation: 3000
  stage: 1
budget:
  generations: 3000
  evaluations: 150000
  trials: 2391688
  agentSteps: 792617015
  restarts: 0
  unscored: 0
pick: 0.0027738862607902415 0.77
network:
  cells:
    M1: {layer: 0, tau: 875.9917176331173, bias: 1.0060000000000002}
    S1: {layer: 1, rule: sigmoid, slope: 1.397125, bias: -3.305}
    S2: {layer: 1, rule: sigmoid, slope: 1.8285, bias: 1.8399999999999999}
    S3: {layer: 1, rule: sigmoid, slope: 1.7628750000000002, bias: 0.04499999999999993}
    S4: {layer: 1, rule: sigmoid, slope: 0.6516249999999999, bias: 3.4350000000000005}
    M2: {layer: 0, tau: 26.454526947240502, bias: 1.226}
    S5: {layer: 1, rule: sigmoid, slope: 0.914125, bias: 0.8650000000000002}
    S6: {layer: 1, rule: sigmoid, slope: 0.40575000000000006, bias: 3.905000000000001}
    M3: {layer: 0, tau: 875.9917176331173, bias: 1.0060000000000002}
    M4: {layer: 0, tau: 875.9917176331173, bias: 1.0060000000000002}
    M5: {layer: 0, tau: 875.9917176331173, bias: 1.0060000000000002}
    M6: {layer: 0, tau: 875.9917176331173, bias: 1.0060000000000002}
    M7: {layer: 0, tau: 875.9917176331173, bias: 1.0060000000000002}
    M8: {layer: 0, tau: 875.9917176331173, bias: 1.0060000000000002}
    M9: {layer: 0, tau: 875.9917176331173, bias: 1.0060000000000002}
    M10: {layer: 0, tau: 875.9917176331173, bias: 1.0060000000000002}
    M11: {layer: 0, tau: 875.9917176331173, bias: 1.0060000000000002}
    M12: {layer: 0, tau: 875.9917176331173, bias: 1.0060000000000002}
    S7: {layer: 1, rule: sigmoid, slope: 1.397125, bias: -3.305}
    S8: {layer: 1, rule: sigmoid, slope: 1.397125, bias: -3.305}
    S9: {layer: 1, rule: sigmoid, slope: 1.397125, bias: -3.305}
    S10: {layer: 1, rule: sigmoid, slope: 1.397125, bias: -3.305}
    S11: {layer: 1, rule: sigmoid, slope: 1.397125, bias: -3.305}
    S12: {layer: 1, rule: sigmoid, slope: 1.397125, bias: -3.305}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    w1: {from: compass.6, to: M1, weight: 70.69999999999999}
    w2: {from: M1, to: M1, weight: 0.6539999999999998}
    w3: {from: M1, to: M1, weight: 0.56}
    w4: {from: compass.1, to: S1, weight: 75.6}
    w5: {from: S1, to: right, weight: 48.5}
    w6: {from: M12, to: S1, weight: -59.4}
    w7: {from: M8, to: S1, weight: 1.0999999999999943}
    w8: {from: compass.6, to: S1, weight: 72.10000000000002}
    w9: {from: S2, to: S1, weight: 94}
    w10: {from: M10, to: S1, weight: -78.2}
    w11: {from: M4, to: S1, weight: -39.5}
    w12: {from: compass.5, to: S1, weight: -9.099999999999994}
    w13: {from: compass.3, to: S1, weight: 36.5}
    w14: {from: compass.9, to: S2, weight: -4.700000000000003}
    w15: {from: S2, to: right, weight: 78.4}
    w16: {from: M7, to: S2, weight: -80.9}
    w17: {from: compass.3, to: S2, weight: -13.299999999999997}
    w18: {from: compass.11, to: S2, weight: 31.900000000000006}
    w19: {from: S3, to: S2, weight: -75.4}
    w20: {from: compass.3, to: S3, weight: 21.10000000000001}
    w21: {from: S3, to: right, weight: -78.9}
    w22: {from: M6, to: S3, weight: -64.4}
    w23: {from: compass.8, to: S4, weight: -63.5}
    w24: {from: S4, to: right, weight: -89.7}
    w25: {from: compass.5, to: S4, weight: 4.800000000000011}
    w26: {from: M11, to: S4, weight: -46.70000000000001}
    w27: {from: S6, to: S4, weight: 69}
    w28: {from: M5, to: S4, weight: 73.30000000000001}
    w29: {from: compass.1, to: M2, weight: -60.9}
    w30: {from: M2, to: M2, weight: 0.965}
    w31: {from: M4, to: M2, weight: -39.900000000000006}
    w32: {from: S5, to: M2, weight: -26.099999999999994}
    w33: {from: compass.6, to: S5, weight: -93.30000000000001}
    w34: {from: S5, to: right, weight: -38.9}
    w35: {from: M10, to: S5, weight: -17.5}
    w36: {from: M5, to: S5, weight: -72.4}
    w37: {from: compass.3, to: S5, weight: -40.7}
    w38: {from: M4, to: S5, weight: -81}
    w39: {from: compass.7, to: S5, weight: 79.4}
    w40: {from: compass.2, to: S5, weight: 72.9}
    w41: {from: compass.7, to: S6, weight: -83.9}
    w42: {from: S6, to: right, weight: -92.10000000000001}
    w43: {from: compass.5, to: S6, weight: -53.400000000000006}
    w44: {from: compass.12, to: S6, weight: -44.10000000000001}
    w45: {from: M9, to: S6, weight: -40.99999999999999}
    w46: {from: M4, to: S6, weight: 81.5}
    w47: {from: M3, to: S6, weight: 66.6}
    w48: {from: M11, to: S6, weight: 62.5}
    w49: {from: compass.2, to: M3, weight: 70.69999999999999}
    w50: {from: M3, to: M3, weight: 0.6539999999999998}
    w51: {from: compass.3, to: M4, weight: 70.69999999999999}
    w52: {from: M4, to: M4, weight: 0.6539999999999998}
    w53: {from: compass.4, to: M5, weight: 70.69999999999999}
    w54: {from: M5, to: M5, weight: 0.6539999999999998}
    w55: {from: compass.5, to: M6, weight: 70.69999999999999}
    w56: {from: M6, to: M6, weight: 0.6539999999999998}
    w57: {from: compass.7, to: M7, weight: 70.69999999999999}
    w58: {from: M7, to: M7, weight: 0.6539999999999998}
    w59: {from: compass.8, to: M8, weight: 70.69999999999999}
    w60: {from: M8, to: M8, weight: 0.6539999999999998}
    w61: {from: compass.9, to: M9, weight: 70.69999999999999}
    w62: {from: M9, to: M9, weight: 0.6539999999999998}
    w63: {from: compass.10, to: M10, weight: 70.69999999999999}
    w64: {from: M10, to: M10, weight: 0.6539999999999998}
    w65: {from: compass.11, to: M11, weight: 70.69999999999999}
    w66: {from: M11, to: M11, weight: 0.6539999999999998}
    w67: {from: compass.12, to: M12, weight: 70.69999999999999}
    w68: {from: M12, to: M12, weight: 0.6539999999999998}
    w69: {from: compass.2, to: S7, weight: 75.6}
    w70: {from: S7, to: right, weight: 48.5}
    w71: {from: compass.4, to: S8, weight: 75.6}
    w72: {from: S8, to: right, weight: 48.5}
    w73: {from: compass.5, to: S9, weight: 75.6}
    w74: {from: S9, to: right, weight: 48.5}
    w75: {from: compass.10, to: S10, weight: 75.6}
    w76: {from: S10, to: right, weight: 48.5}
    w77: {from: compass.11, to: S11, weight: 75.6}
    w78: {from: S11, to: right, weight: 48.5}
    w79: {from: compass.12, to: S12, weight: 75.6}
    w80: {from: S12, to: right, weight: 48.5}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 708 581 -138 -72 287 -514 -685 303 879 760 -126 374 -867 819 -115 -418 -69 -600 -1 -223 503 707 654 334 560 750 -908 866 -985 853 -201 -619 857 165 -83 772 255 -272 323 694 52 536 -147 -865 -543 -10 -876 -274 -779 880 -647 -979 -333 628 615 599 752 -559 -650 -571 715 972 -695 -174 127 275 -529 80 361 -974 147 174 984 412 897 -843 441 811 -886 311 -661 756 485 994 -594 504 11 -714 721 637 940 730 -782 -1 -395 -732 -91 -846 365 -460 -798 -572 256 -799 935 -435 731 -826 -781 522 -299 428 -522 972 368 951 -376 751 -513 909 -342 -658 228 -913 454 767 623 52 414 -451 -155 965 474 -243 -698 -259 401 638 897 386 183 -378 172 -731 15 -159 631 -490 -911 257 -693 -705 -671 852 -277 247 -1 435 144 -156 724 -783 243 687 428 765 -9 737 475 804 368 -47 784 391 -809 -852 -133 -432 319 -114 -754 572 6 183 475 -811 -502 382 244 -221 140 -360 524 -20 -498 77 -247 910 917 903 958 890 125 43 451 -192 799 -696 -634 588 -822 -664 192 -580 -325 392 104 282 762 -12 784 763 -622 757 683 -793 295 611 760 -609 729 9 211 -789 166 -644 492 -890 932 -725 -905 151 58 120 -308 -302 -813 732 -832 -403 -551 186 826 -822 844 61 658 216 -541 687 -635 -897 -767 48 843 -467 376 690 35 733 -748 585 -877 731 221 518 -771 -271 747 397 -126 62 -703 -350 -363 53 408 -820 698 -165 -661 -309 -390 -982 -831 613 -609 965 -63 -399 208 -261 176 -308 -957 417 591 -127 825 -413 -190 -924 773 -793 -28 434 827 797 -858 103 -462 -312 411 551 -514 372 -458 662 26 -436 -874 520 635 277 -311 -649 909 -154 -241 173 -933 -389 748 -175 18 -724 -846 -407 -24 -810 -624 794 -917 729 -568 -787 555 478 -394 619 654 48 4 72 401 -530 311 698 377 -269 582 -541 87 -75 -333 -46 -332 -32 864 591 85 793 529 -695 -398 415 911 749 77 -822 781 -839 -921 -750 -534 -384 -441 589 -410 0 815 -171 666 800 625 -42 -78 -226 -554 892 -487 778 165 -627 52 -670 77 -779 195 260 272 -282 214 710 553 172 -574 643 705 -744 -910 -927 -818 -471 339 715 575 435 -297 -594 195 836 175 -707 -760 380 372 -996 -784 734 626 -738 -497 -92 925 203 150 -80 -129 834 954 -227 -527 906 174 562 -17 -322 562 -897 256 24 -481 -857 59 -451 848 268 -6 975 -677 -14 886 907 -517 686 90 603 -502 -21 -933 -826 -856 -638 421 -949 -860 -237 -404 -609
settings:
  body: ideal
  body.allOrNothing: true
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 12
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
  - 1 1 0.0007275411398179441 0.0007084186483563756 0.0008066374107161188 0
  - 100 1 0.001446321306054784 0.001152911818992272 0.0010892417885373174 0.03
  - 200 1 0.0012341300992473757 0.001078700949255385 0.0013090149401004851 0.085
  - 300 1 0.0019055061022042333 0.00113347697423666 0.0015864089746965597 0.18
  - 400 1 0.0019987823438331075 0.0014258908421754268 0.0018542807692131305 0.385
  - 500 1 0.00262139363585599 0.002248489199502909 0.0020685879781243244 0.495
  - 600 1 0.0027247945704184065 0.001853879365960877 0.0025359168424629415 0.885
  - 700 1 0.002796178636573543 0.0019252505787899707 0.0018526341321792993 0.47
  - 800 1 0.002876111085603854 0.0025119883174812853 0.002347655915201488 0.17
  - 900 1 0.002886046400858296 0.0025351178764560526 0.002342454739014794 0.325
  - 1000 1 0.0037012354333484584 0.002492507863775693 0.0025270253293409274 0.545
  - 1100 1 0.0038839729614688345 0.0031163154063812617 0.0023878661681006495 0.525
  - 1200 1 0.00292128314039804 0.001995420283300268 0.0022062403979265025 0.385
  - 1300 1 0.0026647865739759073 0.0021199278045653264 0.002584236264410775 0.645
  - 1400 1 0.002763426930076738 0.0021912037575009488 0.0027125483173873325 0.825
  - 1500 1 0.0030293583861658543 0.00197611292934972 0.0024998633024229874 0.805
  - 1600 1 0.0028398253788323932 0.0019739408856587507 0.0025811420374427063 0.79
  - 1700 1 0.0035029647539680186 0.00254020808759899 0.002636231471272092 0.8
  - 1800 1 0.002843125022022672 0.0022353198227762763 0.0025725212169579073 0.9
  - 1900 1 0.0032140726811999195 0.0027516148148039815 0.002750346415736642 0.74
  - 2000 1 0.002108042739195087 0.0017135563811012176 0.0027476089941297936 0.905
  - 2100 1 0.0029131628173337783 0.002423891964813727 0.0027176253933181866 0.965
  - 2200 1 0.0023871902936412857 0.0019041904144595785 0.002787441642078586 0.75
  - 2300 1 0.00364237964346252 0.0028274669956567123 0.0027876575765608353 0.94
  - 2400 1 0.002410199344538902 0.0018352938771525457 0.0022546932260537464 0.68
  - 2500 1 0.0041414213168308985 0.0031662853519489878 0.0026002494320239516 0.875
  - 2600 1 0.002704627941210846 0.0022905092428901555 0.002566540066071592 0.57
  - 2700 1 0.0036256228665046035 0.0029140160428559264 0.002735239818424103 0.92
  - 2800 1 0.003384164995183552 0.0026416690765149005 0.0028040127521761138 0.86
  - 2900 1 0.003204097552625318 0.0026719693239949977 0.0027227323719890882 0.57
  - 3000 1 0.0027715983842399707 0.00230421594190192 0.0026882039247438706 0.855
