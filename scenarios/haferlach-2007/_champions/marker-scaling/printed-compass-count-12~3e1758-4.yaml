formatVersion: 1
scenario: haferlach-2007/marker-scaling
variant: printed compass.count=12
replicate: 4
sets: []
found:
  generation: 3000
  stage: 1
budget:
  generations: 3000
  evaluations: 150000
  trials: 2399880
  agentSteps: 794666151
  restarts: 0
  unscored: 0
pick: 0.0032923178403698994 0.98
network:
  cells:
    S1: {layer: 1, rule: sigmoid, slope: 0.6341249999999999, bias: 1.174999999999999}
    S2: {layer: 1, rule: sigmoid, slope: 1.4181249999999999, bias: -0.5549999999999997}
    S3: {layer: 1, rule: sigmoid, slope: 0.40225000000000005, bias: -2.1450000000000005}
    S4: {layer: 1, rule: sigmoid, slope: 1.880125, bias: -0.09499999999999975}
    M1: {layer: 0, tau: 1851.398894205273, bias: 0.09399999999999986}
    S5: {layer: 1, rule: sigmoid, slope: 0.730375, bias: 1.0499999999999998}
    S6: {layer: 1, rule: sigmoid, slope: 1.2422499999999999, bias: -0.9799999999999995}
    S7: {layer: 1, rule: sigmoid, slope: 1.7331249999999998, bias: 4.34}
    S8: {layer: 1, rule: sigmoid, slope: 0.763625, bias: 0.019999999999999574}
    M2: {layer: 0, tau: 1851.398894205273, bias: 0.09399999999999986}
    M3: {layer: 0, tau: 1851.398894205273, bias: 0.09399999999999986}
    M4: {layer: 0, tau: 1851.398894205273, bias: 0.09399999999999986}
    M5: {layer: 0, tau: 1851.398894205273, bias: 0.09399999999999986}
    M6: {layer: 0, tau: 1851.398894205273, bias: 0.09399999999999986}
    M7: {layer: 0, tau: 1851.398894205273, bias: 0.09399999999999986}
    M8: {layer: 0, tau: 1851.398894205273, bias: 0.09399999999999986}
    M9: {layer: 0, tau: 1851.398894205273, bias: 0.09399999999999986}
    M10: {layer: 0, tau: 1851.398894205273, bias: 0.09399999999999986}
    M11: {layer: 0, tau: 1851.398894205273, bias: 0.09399999999999986}
    M12: {layer: 0, tau: 1851.398894205273, bias: 0.09399999999999986}
    S9: {layer: 1, rule: sigmoid, slope: 0.6341249999999999, bias: 1.174999999999999}
    S10: {layer: 1, rule: sigmoid, slope: 0.6341249999999999, bias: 1.174999999999999}
    S11: {layer: 1, rule: sigmoid, slope: 0.6341249999999999, bias: 1.174999999999999}
    S12: {layer: 1, rule: sigmoid, slope: 0.6341249999999999, bias: 1.174999999999999}
    S13: {layer: 1, rule: sigmoid, slope: 0.6341249999999999, bias: 1.174999999999999}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    w1: {from: compass.8, to: S1, weight: -89.1}
    w2: {from: S1, to: left, weight: -16.200000000000003}
    w3: {from: compass.5, to: S1, weight: 44.79999999999998}
    w4: {from: compass.2, to: S2, weight: -19.599999999999994}
    w5: {from: S2, to: right, weight: -60.099999999999994}
    w6: {from: M7, to: S2, weight: -31.5}
    w7: {from: compass.10, to: S3, weight: -4.900000000000006}
    w8: {from: S3, to: right, weight: -2}
    w9: {from: M2, to: S3, weight: -22.89999999999999}
    w10: {from: compass.12, to: S4, weight: 68.4}
    w11: {from: S4, to: left, weight: 81.69999999999999}
    w12: {from: M6, to: S4, weight: 15.799999999999997}
    w13: {from: M8, to: S4, weight: 69.30000000000001}
    w14: {from: M11, to: S4, weight: 83.29999999999998}
    w15: {from: S7, to: S4, weight: 26}
    w16: {from: compass.7, to: M1, weight: -99.7}
    w17: {from: M1, to: M1, weight: -0.23500000000000001}
    w18: {from: compass.6, to: M1, weight: -50.3}
    w19: {from: compass.7, to: S5, weight: 48.599999999999994}
    w20: {from: S5, to: right, weight: 57.900000000000006}
    w21: {from: M2, to: S5, weight: -69.89999999999999}
    w22: {from: M12, to: S5, weight: 79.70000000000002}
    w23: {from: M11, to: S5, weight: 61.900000000000006}
    w24: {from: M7, to: S5, weight: 26}
    w25: {from: M2, to: S5, weight: 74}
    w26: {from: M1, to: S5, weight: 4.099999999999994}
    w27: {from: compass.10, to: S5, weight: -79.4}
    w28: {from: M8, to: S5, weight: 95.69999999999999}
    w29: {from: M7, to: S5, weight: -34.000000000000014}
    w30: {from: M2, to: S5, weight: -75.7}
    w31: {from: compass.5, to: S6, weight: 43.30000000000001}
    w32: {from: S6, to: right, weight: -54.50000000000001}
    w33: {from: M4, to: S6, weight: -81.6}
    w34: {from: compass.8, to: S7, weight: -95}
    w35: {from: S7, to: right, weight: -1.5}
    w36: {from: M1, to: S7, weight: 29.599999999999994}
    w37: {from: M7, to: S7, weight: 24.599999999999994}
    w38: {from: S5, to: S7, weight: -21}
    w39: {from: compass.4, to: S7, weight: 17.799999999999997}
    w40: {from: S8, to: S7, weight: -10.299999999999997}
    w41: {from: compass.9, to: S8, weight: -55.2}
    w42: {from: S8, to: left, weight: 50.89999999999998}
    w43: {from: S5, to: S8, weight: -43.10000000000001}
    w44: {from: M2, to: S8, weight: -68.4}
    w45: {from: M8, to: S8, weight: 59.60000000000002}
    w46: {from: M9, to: S8, weight: -0.29999999999999716}
    w47: {from: M6, to: S8, weight: 10.099999999999994}
    w48: {from: S6, to: S8, weight: 28.299999999999983}
    w49: {from: M2, to: S8, weight: 31.80000000000001}
    w50: {from: compass.2, to: S8, weight: 72.6}
    w51: {from: M10, to: S8, weight: -36.3}
    w52: {from: M6, to: S8, weight: 36.099999999999994}
    w53: {from: M8, to: S8, weight: 15.5}
    w54: {from: M5, to: S8, weight: 81.80000000000001}
    w55: {from: M12, to: S8, weight: -49.5}
    w56: {from: M4, to: S8, weight: -68.60000000000001}
    w57: {from: compass.1, to: S8, weight: 11.600000000000009}
    w58: {from: S5, to: S8, weight: -87.2}
    w59: {from: compass.1, to: M2, weight: -99.7}
    w60: {from: M2, to: M2, weight: -0.23500000000000001}
    w61: {from: compass.2, to: M3, weight: -99.7}
    w62: {from: M3, to: M3, weight: -0.23500000000000001}
    w63: {from: compass.3, to: M4, weight: -99.7}
    w64: {from: M4, to: M4, weight: -0.23500000000000001}
    w65: {from: compass.4, to: M5, weight: -99.7}
    w66: {from: M5, to: M5, weight: -0.23500000000000001}
    w67: {from: compass.5, to: M6, weight: -99.7}
    w68: {from: M6, to: M6, weight: -0.23500000000000001}
    w69: {from: compass.6, to: M7, weight: -99.7}
    w70: {from: M7, to: M7, weight: -0.23500000000000001}
    w71: {from: compass.8, to: M8, weight: -99.7}
    w72: {from: M8, to: M8, weight: -0.23500000000000001}
    w73: {from: compass.9, to: M9, weight: -99.7}
    w74: {from: M9, to: M9, weight: -0.23500000000000001}
    w75: {from: compass.10, to: M10, weight: -99.7}
    w76: {from: M10, to: M10, weight: -0.23500000000000001}
    w77: {from: compass.11, to: M11, weight: -99.7}
    w78: {from: M11, to: M11, weight: -0.23500000000000001}
    w79: {from: compass.12, to: M12, weight: -99.7}
    w80: {from: M12, to: M12, weight: -0.23500000000000001}
    w81: {from: compass.1, to: S9, weight: -89.1}
    w82: {from: S9, to: left, weight: -16.200000000000003}
    w83: {from: compass.3, to: S10, weight: -89.1}
    w84: {from: S10, to: left, weight: -16.200000000000003}
    w85: {from: compass.4, to: S11, weight: -89.1}
    w86: {from: S11, to: left, weight: -16.200000000000003}
    w87: {from: compass.6, to: S12, weight: -89.1}
    w88: {from: S12, to: left, weight: -16.200000000000003}
    w89: {from: compass.11, to: S13, weight: -89.1}
    w90: {from: S13, to: left, weight: -16.200000000000003}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -663 -430 720 202 43 279 60 -35 -57 -198 -827 135 -111 -604 297 -17 11 712 -319 -234 259 -561 235 -891 -162 -751 448 235 -838 132 884 310 -424 970 -495 111 -258 455 -498 -434 979 853 98 693 765 -822 408 -198 280 346 -611 -52 -702 -929 903 -699 335 -111 -196 -601 250 -315 521 -398 -567 -271 -36 318 917 877 -885 239 56 -932 186 -816 709 989 -135 -225 532 542 -152 549 423 891 -785 -935 -548 -24 -13 -11 -843 923 -87 927 131 784 567 -826 -429 -49 -20 -272 -229 -128 950 198 939 744 -831 845 -114 199 474 -771 -804 624 505 870 -818 -458 183 410 -390 -882 308 165 680 131 30 655 640 -796 -14 730 -953 632 196 430 -51 -210 506 -148 794 740 835 954 -478 792 -518 5 -256 -953 -708 36 -153 -572 777 -790 -341 694 -160 -348 -518 300 -324 774 406 -670 -826 395 -184 469 651 -237 984 863 -19 684 817 191 158 491 693 784 833 523 260 -623 962 146 32 140 285 347 -589 -823 156 -93 47 -997 -235 -712 -503 -896 -828 -751 -701 784 891 -373 485 -258 -696 94 57 555 270 884 311 -878 -61 -291 28 488 840 607 -859 444 -404 -663 254 77 328 692 519 -143 399 -587 -584 -876 -832 -212 185 327 -138 -88 501 38 -338 662 96 -431 -111 -535 -99 -665 344 -135 280 -470 -468 -752 -683 355 -40 401 530 79 -451 210 486 579 -272 -699 936 797 820 619 316 260 -247 740 433 41 -455 -794 488 957 267 -340 -262 -757 -365 52 844 768 956 -712 123 198 433 439 -562 -781 -65 -850 706 -248 -654 -212 -394 -603 453 25 137 -741 -923 -307 433 406 -98 -664 753 328 700 -99 631 -280 134 -196 433 -545 0 -816 25 -758 324 -327 -823 698 -910 -580 -268 -776 745 -237 174 -35 -745 -513 -252 -948 -608 585 -635 653 -300 71 856 658 -357 482 -166 719 -425 964 615 -438 884 -518 90 -73 -361 -102 250 -261 -424 472 821 -553 752 251 761 -348 -860 -548 311 664 -654 -441 568 535 0 62 -488 -602 263 23 -723 760 -313 -409 -705 -970 -475 -143 882 195 600 366 194 -424 -870 -973 -505 -24 -849 901 285 695 868 -950 -15 451 296 275 246 369 -210 -811 178 647 -103 877 462 956 -746 767 290 675 -190 -615 -848 -217 -291 -664 -266 -908 483 608 -113 -984 -469 -247 457 -413 4 -552 509 341 -431 -304 -684 491 596 599 -3 187 101 151 283 -273 318 -902 726 725 -363 186 361 487 155 25 818 921 -495 -89 -686 -950 116 396 -872 355 732 849 -298 -769 -406 -570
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
  - 1 1 0.0010331784685419147 0.0009147760752052135 0.0008721968334091463 0
  - 100 1 0.0019060486014570804 0.001261136425357361 0.001819733576835937 0.245
  - 200 1 0.0027352996048406525 0.001990200718049673 0.0023807124785340493 0.6
  - 300 1 0.0025302051130898706 0.0020126638302187016 0.0024754434303386015 0.8
  - 400 1 0.002989567389125093 0.0026757435768415576 0.00263934405696255 0.65
  - 500 1 0.00271652740742013 0.0022208134067549633 0.0027186267730157873 0.69
  - 600 1 0.003365541562621327 0.0023037338600292367 0.0025086453549942613 0.8
  - 700 1 0.0023703192211177873 0.0019707584650764335 0.0026720561661586193 0.765
  - 800 1 0.003641590327798816 0.002865672890415122 0.0028602884933660133 0.795
  - 900 1 0.0028207256358063664 0.00245507073630556 0.0027014984167932563 0.855
  - 1000 1 0.0032340447397538755 0.0025491407572146864 0.0027284429740721443 0.68
  - 1100 1 0.0031169434353642313 0.0023418677598787256 0.002559037221744326 0.92
  - 1200 1 0.0028156069696463368 0.0018558717413675123 0.002802316703308256 0.92
  - 1300 1 0.003005885447740988 0.0022093384987313587 0.002801570804709522 0.845
  - 1400 1 0.0031019692545363755 0.0027223941599017892 0.00278718397511356 0.93
  - 1500 1 0.0030792171660853625 0.0025159072086739006 0.002790298016101715 0.94
  - 1600 1 0.0026636347879766737 0.002330371202544495 0.002708197134364102 0.87
  - 1700 1 0.003707325544060257 0.003031958719159562 0.002725256001536287 0.765
  - 1800 1 0.0036419509316568863 0.003047675610615269 0.0028135701037656155 0.945
  - 1900 1 0.0033947041540591046 0.0028010685802553315 0.002870967341556037 0.945
  - 2000 1 0.0029949457062371284 0.002464012144098498 0.0028916030461553204 0.96
  - 2100 1 0.004006388098809099 0.003305700828007719 0.0028727923831229967 0.92
  - 2200 1 0.0028502252067108334 0.002391480465309518 0.0030068283820814294 0.87
  - 2300 1 0.00288024757980934 0.002554368873449027 0.0029423587273627 0.96
  - 2400 1 0.0031617911081384814 0.0026308179825667356 0.0029516766690564173 0.955
  - 2500 1 0.003198589729297894 0.0026641960314169686 0.0028820144761338893 0.825
  - 2600 1 0.0028620396535946006 0.002505860362798917 0.002623882779844292 0.565
  - 2700 1 0.0037561858998055187 0.0028917867750503264 0.002891988587656522 0.945
  - 2800 1 0.0029977765157198156 0.002637125243948776 0.0029674924498397934 0.89
  - 2900 1 0.00345487759745114 0.0029066225988563944 0.002951546672148849 0.96
  - 3000 1 0.003636167722600765 0.0030163631490218914 0.0030416282482884495 0.975
