formatVersion: 1
scenario: haferlach-2007/marker-scaling
variant: printed compass.count=18
replicate: 1
sets: []
found:
  generation: 3000
  stage: 1
budget:
  generations: 3000
  evaluations: 150000
  trials: 2397752
  agentSteps: 794616752
  restarts: 0
  unscored: 0
pick: 0.002993216365502822 0.875
network:
  cells:
    M1: {layer: 0, tau: 1258.9254117941666, bias: 0.14000000000000012}
    S1: {layer: 1, rule: sigmoid, slope: 0.6875, bias: 1.125}
    S2: {layer: 1, rule: sigmoid, slope: 0.747875, bias: 4.154999999999999}
    S3: {layer: 1, rule: sigmoid, slope: 0.791625, bias: -1.75}
    S4: {layer: 1, rule: sigmoid, slope: 1.3245, bias: -3.915}
    M2: {layer: 0, tau: 20.773037255725633, bias: -0.5800000000000001}
    S5: {layer: 1, rule: sigmoid, slope: 1.419875, bias: -1.42}
    S6: {layer: 1, rule: sigmoid, slope: 0.3515, bias: 0.4900000000000002}
    S7: {layer: 1, rule: sigmoid, slope: 1.111, bias: -2.545}
    M3: {layer: 0, tau: 1258.9254117941666, bias: 0.14000000000000012}
    M4: {layer: 0, tau: 1258.9254117941666, bias: 0.14000000000000012}
    M5: {layer: 0, tau: 1258.9254117941666, bias: 0.14000000000000012}
    M6: {layer: 0, tau: 1258.9254117941666, bias: 0.14000000000000012}
    M7: {layer: 0, tau: 1258.9254117941666, bias: 0.14000000000000012}
    M8: {layer: 0, tau: 1258.9254117941666, bias: 0.14000000000000012}
    M9: {layer: 0, tau: 1258.9254117941666, bias: 0.14000000000000012}
    M10: {layer: 0, tau: 1258.9254117941666, bias: 0.14000000000000012}
    M11: {layer: 0, tau: 1258.9254117941666, bias: 0.14000000000000012}
    M12: {layer: 0, tau: 1258.9254117941666, bias: 0.14000000000000012}
    M13: {layer: 0, tau: 1258.9254117941666, bias: 0.14000000000000012}
    M14: {layer: 0, tau: 1258.9254117941666, bias: 0.14000000000000012}
    M15: {layer: 0, tau: 1258.9254117941666, bias: 0.14000000000000012}
    M16: {layer: 0, tau: 1258.9254117941666, bias: 0.14000000000000012}
    M17: {layer: 0, tau: 1258.9254117941666, bias: 0.14000000000000012}
    M18: {layer: 0, tau: 1258.9254117941666, bias: 0.14000000000000012}
    S8: {layer: 1, rule: sigmoid, slope: 0.6875, bias: 1.125}
    S9: {layer: 1, rule: sigmoid, slope: 0.6875, bias: 1.125}
    S10: {layer: 1, rule: sigmoid, slope: 0.6875, bias: 1.125}
    S11: {layer: 1, rule: sigmoid, slope: 0.6875, bias: 1.125}
    S12: {layer: 1, rule: sigmoid, slope: 0.6875, bias: 1.125}
    S13: {layer: 1, rule: sigmoid, slope: 0.6875, bias: 1.125}
    S14: {layer: 1, rule: sigmoid, slope: 0.6875, bias: 1.125}
    S15: {layer: 1, rule: sigmoid, slope: 0.6875, bias: 1.125}
    S16: {layer: 1, rule: sigmoid, slope: 0.6875, bias: 1.125}
    S17: {layer: 1, rule: sigmoid, slope: 0.6875, bias: 1.125}
    S18: {layer: 1, rule: sigmoid, slope: 0.6875, bias: 1.125}
    S19: {layer: 1, rule: sigmoid, slope: 0.6875, bias: 1.125}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    w1: {from: compass.18, to: M1, weight: -97.39999999999999}
    w2: {from: M1, to: M1, weight: 0.925}
    w3: {from: M15, to: M1, weight: 96.1}
    w4: {from: compass.13, to: M1, weight: -83}
    w5: {from: compass.16, to: M1, weight: -53.1}
    w6: {from: M11, to: M1, weight: 1.5999999999999943}
    w7: {from: compass.10, to: S1, weight: -17.5}
    w8: {from: S1, to: left, weight: 32.80000000000001}
    w9: {from: M14, to: S1, weight: 79.9}
    w10: {from: compass.1, to: S1, weight: 30.599999999999994}
    w11: {from: compass.16, to: S2, weight: 30.5}
    w12: {from: S2, to: left, weight: -30.89999999999999}
    w13: {from: M5, to: S2, weight: -36.9}
    w14: {from: compass.1, to: S3, weight: 14.299999999999997}
    w15: {from: S3, to: left, weight: -87.5}
    w16: {from: M9, to: S3, weight: 84.5}
    w17: {from: S7, to: S3, weight: -30.299999999999997}
    w18: {from: M12, to: S3, weight: 55}
    w19: {from: compass.16, to: S3, weight: -27}
    w20: {from: compass.10, to: S3, weight: -50}
    w21: {from: compass.7, to: S4, weight: -47.699999999999996}
    w22: {from: S4, to: right, weight: 40.099999999999994}
    w23: {from: M8, to: S4, weight: -77.4}
    w24: {from: M11, to: S4, weight: 86.9}
    w25: {from: M3, to: S4, weight: -7.699999999999989}
    w26: {from: M8, to: S4, weight: 23.30000000000001}
    w27: {from: compass.8, to: S4, weight: -79.10000000000001}
    w28: {from: M17, to: S4, weight: -66.30000000000001}
    w29: {from: M8, to: S4, weight: -15.700000000000003}
    w30: {from: compass.3, to: M2, weight: -8.599999999999994}
    w31: {from: M2, to: M2, weight: 0.6579999999999998}
    w32: {from: compass.13, to: M2, weight: -84.39999999999999}
    w33: {from: compass.2, to: S5, weight: 5}
    w34: {from: S5, to: right, weight: 85.6}
    w35: {from: M5, to: S5, weight: -29}
    w36: {from: S3, to: S5, weight: -36}
    w37: {from: M10, to: S5, weight: -58.099999999999994}
    w38: {from: M7, to: S5, weight: -21.599999999999994}
    w39: {from: M9, to: S5, weight: -24.599999999999994}
    w40: {from: compass.17, to: S6, weight: -62.4}
    w41: {from: S6, to: right, weight: 83.5}
    w42: {from: compass.18, to: S6, weight: 82.69999999999999}
    w43: {from: M10, to: S6, weight: -59.9}
    w44: {from: compass.16, to: S7, weight: -62.3}
    w45: {from: S7, to: right, weight: 89.1}
    w46: {from: M14, to: S7, weight: 76.80000000000001}
    w47: {from: M16, to: S7, weight: 26.10000000000001}
    w48: {from: compass.1, to: M3, weight: -97.39999999999999}
    w49: {from: M3, to: M3, weight: 0.925}
    w50: {from: compass.2, to: M4, weight: -97.39999999999999}
    w51: {from: M4, to: M4, weight: 0.925}
    w52: {from: compass.4, to: M5, weight: -97.39999999999999}
    w53: {from: M5, to: M5, weight: 0.925}
    w54: {from: compass.5, to: M6, weight: -97.39999999999999}
    w55: {from: M6, to: M6, weight: 0.925}
    w56: {from: compass.6, to: M7, weight: -97.39999999999999}
    w57: {from: M7, to: M7, weight: 0.925}
    w58: {from: compass.7, to: M8, weight: -97.39999999999999}
    w59: {from: M8, to: M8, weight: 0.925}
    w60: {from: compass.8, to: M9, weight: -97.39999999999999}
    w61: {from: M9, to: M9, weight: 0.925}
    w62: {from: compass.9, to: M10, weight: -97.39999999999999}
    w63: {from: M10, to: M10, weight: 0.925}
    w64: {from: compass.10, to: M11, weight: -97.39999999999999}
    w65: {from: M11, to: M11, weight: 0.925}
    w66: {from: compass.11, to: M12, weight: -97.39999999999999}
    w67: {from: M12, to: M12, weight: 0.925}
    w68: {from: compass.12, to: M13, weight: -97.39999999999999}
    w69: {from: M13, to: M13, weight: 0.925}
    w70: {from: compass.13, to: M14, weight: -97.39999999999999}
    w71: {from: M14, to: M14, weight: 0.925}
    w72: {from: compass.14, to: M15, weight: -97.39999999999999}
    w73: {from: M15, to: M15, weight: 0.925}
    w74: {from: compass.15, to: M16, weight: -97.39999999999999}
    w75: {from: M16, to: M16, weight: 0.925}
    w76: {from: compass.16, to: M17, weight: -97.39999999999999}
    w77: {from: M17, to: M17, weight: 0.925}
    w78: {from: compass.17, to: M18, weight: -97.39999999999999}
    w79: {from: M18, to: M18, weight: 0.925}
    w80: {from: compass.3, to: S8, weight: -17.5}
    w81: {from: S8, to: left, weight: 32.80000000000001}
    w82: {from: compass.4, to: S9, weight: -17.5}
    w83: {from: S9, to: left, weight: 32.80000000000001}
    w84: {from: compass.5, to: S10, weight: -17.5}
    w85: {from: S10, to: left, weight: 32.80000000000001}
    w86: {from: compass.6, to: S11, weight: -17.5}
    w87: {from: S11, to: left, weight: 32.80000000000001}
    w88: {from: compass.8, to: S12, weight: -17.5}
    w89: {from: S12, to: left, weight: 32.80000000000001}
    w90: {from: compass.9, to: S13, weight: -17.5}
    w91: {from: S13, to: left, weight: 32.80000000000001}
    w92: {from: compass.11, to: S14, weight: -17.5}
    w93: {from: S14, to: left, weight: 32.80000000000001}
    w94: {from: compass.12, to: S15, weight: -17.5}
    w95: {from: S15, to: left, weight: 32.80000000000001}
    w96: {from: compass.13, to: S16, weight: -17.5}
    w97: {from: S16, to: left, weight: 32.80000000000001}
    w98: {from: compass.14, to: S17, weight: -17.5}
    w99: {from: S17, to: left, weight: 32.80000000000001}
    w100: {from: compass.15, to: S18, weight: -17.5}
    w101: {from: S18, to: left, weight: 32.80000000000001}
    w102: {from: compass.18, to: S19, weight: -17.5}
    w103: {from: S19, to: left, weight: 32.80000000000001}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 430 556 -27 -765 -5 -857 255 221 -877 299 360 -638 4 -237 -800 391 -808 -911 -241 403 611 -877 564 724 -479 672 -296 852 -587 311 223 -71 -668 720 750 -637 240 73 -978 -83 -516 -349 388 -819 -353 -668 24 906 437 -13 -43 776 -349 -615 945 -160 70 -974 925 656 961 -519 -830 -427 -531 368 16 -838 564 499 474 130 662 435 465 456 276 -370 686 805 -451 -420 -825 -562 369 -943 223 -82 -784 -916 156 -931 62 954 -771 886 -853 -496 -683 524 647 916 461 117 18 -500 225 -175 328 617 799 -965 306 -678 -402 367 962 -643 -15 23 45 -375 842 -56 -630 -613 97 672 -745 -159 267 735 -431 831 305 -309 -82 -369 292 -409 -199 -915 -381 -350 143 -875 240 845 835 -303 473 550 -412 -270 -653 -500 -388 475 352 -703 440 -337 131 -985 -817 -568 661 466 -284 228 -783 -477 401 153 -774 391 869 -293 -77 176 233 -715 -791 807 -663 174 -157 538 -148 424 -390 525 417 806 183 -578 712 -571 -822 -379 -994 -723 -873 -290 -86 658 -540 -844 -281 252 -411 91 -881 -785 -578 2 -369 969 -583 -38 -703 -980 300 -3 761 -546 62 818 936 -625 -838 -737 150 793 859 567 -306 -953 639 662 829 -824 45 30 -764 -289 725 -781 -272 -802 -931 396 574 -538 704 -163 -416 -12 399 841 530 435 -695 -703 664 452 634 446 -371 241 34 450 -843 754 -129 -708 -377 -914 139 422 -28 -766 -165 856 -355 -70 13 95 -285 34 429 -543 235 -339 257 -287 392 735 -550 -952 42 321 -199 882 -186 -592 -518 548 455 -607 -895 -148 -778 323 -127 493 258 -934 -394 -649 226 784 719 -758 305 -84 54 -776 -906 -56 298 161 474 -855 337 -284 50 856 -79 -290 -260 -360 299 -581 71 -216 206 -246 -618 -616 757 -157 -242 673 230 523 -220 537 299 -885 -6 -918 882 -593 541 -702 -664 184 40 543 -563 -608 338 293 396 -447 166 -138 813 -467 -670 208 74 -780 -81 797 625 733 705 -84 -194 772 -657 658 -776 188 -320 -862 447 -467 707 -323 561 -531 10 969 -818 -72 -420 -956 91 980 922 -728 134 33 304 -883 675 -226 -47 541 587 786 -884 98 -624 835 -342 827 300 -599 -850 632 -651 119 -427 -229 -778 961 484 252 -712 657 310 -151 -854 875 620 356 -6 96 -845 -144 -63 -98 -284 -986 -138 -806 554 818 638 978 -852 -108 -750 -234 662 362 875 -801 -181 -796 109 502 -531 84 -134 -778 824 267 -259 983 767 -16 -509 -623 891 561 768 756 261 -97 -818 329 -588 -502 453 103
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
  - 1 1 0.0007214919737782822 0.0007084186483563756 0.0008388246333698817 0
  - 100 1 0.0021232252225188136 0.0015505409115321876 0.0015385778790082453 0.21
  - 200 1 0.002303591464088342 0.0017276227994347814 0.001707608294599301 0.24
  - 300 1 0.0020318810534616003 0.0017424770943251055 0.002226127824159073 0.29
  - 400 1 0.0026905516899948232 0.0020231653218212606 0.002331877991735669 0.345
  - 500 1 0.0029704573465112937 0.00151222309947156 0.002500507915282764 0.305
  - 600 1 0.0029038581411943926 0.0020853814659875466 0.002384380698405704 0.475
  - 700 1 0.002899037434201648 0.002040438367703342 0.0023354026940382404 0.61
  - 800 1 0.003094726915748711 0.00268545467804367 0.002352559327146412 0.595
  - 900 1 0.003149929906389487 0.0024496487931175114 0.0027089429028128668 0.815
  - 1000 1 0.0036709183292645098 0.002558557684881474 0.002709906626202348 0.905
  - 1100 1 0.004292675888683423 0.00330329587038463 0.002727560805557659 0.86
  - 1200 1 0.0034622312035907095 0.0028759909185757534 0.0027587906965692377 0.925
  - 1300 1 0.0027801488862480837 0.0017990748412451255 0.0026774370917642676 0.945
  - 1400 1 0.0027436107845877715 0.002354010914425658 0.002647785853422054 0.935
  - 1500 1 0.0030746719057024837 0.002587460100515422 0.0026253167965667313 0.865
  - 1600 1 0.0030604814949110604 0.0019980290108964132 0.002715769856862501 0.955
  - 1700 1 0.0036772125203893857 0.0029539917014886814 0.002708426393867435 0.855
  - 1800 1 0.002866189858815104 0.0018175984496554892 0.0026505023261447795 0.9
  - 1900 1 0.0026978839898904143 0.0020790387181944077 0.0025179491625399353 0.685
  - 2000 1 0.002097721060067505 0.0016962508951375724 0.002238339455951612 0.745
  - 2100 1 0.0025388307605593197 0.002148610513237737 0.002606472659266431 0.66
  - 2200 1 0.0023323524147500314 0.0021289648463991753 0.0025404296316735675 0.655
  - 2300 1 0.003313402870128061 0.0026107258412560426 0.0026078677999856474 0.55
  - 2400 1 0.0023717794104602978 0.001678818089832917 0.002415733036941182 0.56
  - 2500 1 0.00385355676659255 0.0030719411343451313 0.002415354814633372 0.53
  - 2600 1 0.002405378332989778 0.0018663312675150224 0.0025327145940638295 0.58
  - 2700 1 0.003302676584076893 0.0025044847676752176 0.0025529346999185005 0.665
  - 2800 1 0.003008446358633791 0.0026830681048731556 0.0024522264690045705 0.86
  - 2900 1 0.0032822350969323203 0.0023114966846201055 0.0027619098946969206 0.91
  - 3000 1 0.0028722787532276103 0.002226851342371348 0.002786475041496638 0.845
