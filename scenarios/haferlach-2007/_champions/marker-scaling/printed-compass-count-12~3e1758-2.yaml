formatVersion: 1
scenario: haferlach-2007/marker-scaling
variant: printed compass.count=12
replicate: 2
sets: []
found:
  generation: 3000
  stage: 1
budget:
  generations: 3000
  evaluations: 150000
  trials: 2394040
  agentSteps: 791114947
  restarts: 0
  unscored: 0
pick: 0.0029645277848464346 0.655
network:
  cells:
    S1: {layer: 1, rule: sigmoid, slope: 0.544, bias: 0.08000000000000007}
    M1: {layer: 0, tau: 1115.5781513508523, bias: 0.77}
    M2: {layer: 0, tau: 156675.10701081477, bias: -1.764}
    S2: {layer: 1, rule: sigmoid, slope: 1.9002500000000002, bias: 0.48499999999999943}
    S3: {layer: 1, rule: sigmoid, slope: 0.669125, bias: 2.0549999999999997}
    S4: {layer: 1, rule: sigmoid, slope: 1.0165, bias: 3.5999999999999996}
    S5: {layer: 1, rule: sigmoid, slope: 0.5369999999999999, bias: -4.93}
    S6: {layer: 1, rule: sigmoid, slope: 1.461875, bias: 3.125}
    S7: {layer: 1, rule: sigmoid, slope: 1.825, bias: 0.40000000000000036}
    M3: {layer: 0, tau: 1115.5781513508523, bias: 0.77}
    M4: {layer: 0, tau: 1115.5781513508523, bias: 0.77}
    M5: {layer: 0, tau: 1115.5781513508523, bias: 0.77}
    M6: {layer: 0, tau: 1115.5781513508523, bias: 0.77}
    M7: {layer: 0, tau: 1115.5781513508523, bias: 0.77}
    M8: {layer: 0, tau: 1115.5781513508523, bias: 0.77}
    M9: {layer: 0, tau: 1115.5781513508523, bias: 0.77}
    M10: {layer: 0, tau: 1115.5781513508523, bias: 0.77}
    M11: {layer: 0, tau: 1115.5781513508523, bias: 0.77}
    M12: {layer: 0, tau: 1115.5781513508523, bias: 0.77}
    S8: {layer: 1, rule: sigmoid, slope: 0.544, bias: 0.08000000000000007}
    S9: {layer: 1, rule: sigmoid, slope: 0.544, bias: 0.08000000000000007}
    S10: {layer: 1, rule: sigmoid, slope: 0.544, bias: 0.08000000000000007}
    S11: {layer: 1, rule: sigmoid, slope: 0.544, bias: 0.08000000000000007}
    S12: {layer: 1, rule: sigmoid, slope: 0.544, bias: 0.08000000000000007}
    S13: {layer: 1, rule: sigmoid, slope: 0.544, bias: 0.08000000000000007}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    w1: {from: compass.4, to: S1, weight: -23.299999999999997}
    w2: {from: S1, to: left, weight: 36.39999999999998}
    w3: {from: S6, to: S1, weight: 48.099999999999994}
    w4: {from: M9, to: S1, weight: -90.9}
    w5: {from: compass.9, to: M1, weight: -85.6}
    w6: {from: M1, to: M1, weight: 0.5979999999999999}
    w7: {from: M7, to: M1, weight: -46.30000000000001}
    w8: {from: compass.11, to: M1, weight: 59.60000000000002}
    w9: {from: M8, to: M1, weight: 13.299999999999997}
    w10: {from: compass.3, to: M2, weight: 69.6}
    w11: {from: M2, to: M2, weight: 0.37900000000000006}
    w12: {from: M3, to: M2, weight: -56.10000000000001}
    w13: {from: M4, to: M2, weight: 87}
    w14: {from: compass.8, to: S2, weight: 5.800000000000011}
    w15: {from: S2, to: right, weight: 74.69999999999999}
    w16: {from: compass.2, to: S2, weight: 29}
    w17: {from: compass.10, to: S2, weight: 53.10000000000002}
    w18: {from: M5, to: S2, weight: 25.89999999999999}
    w19: {from: S6, to: S2, weight: 29.299999999999983}
    w20: {from: M3, to: S2, weight: 51}
    w21: {from: M10, to: S2, weight: -15}
    w22: {from: compass.10, to: S2, weight: 26}
    w23: {from: M4, to: S2, weight: 69.1}
    w24: {from: compass.6, to: S3, weight: 69.1}
    w25: {from: S3, to: right, weight: 52.5}
    w26: {from: S1, to: S3, weight: -4.900000000000006}
    w27: {from: compass.11, to: S3, weight: -1.2999999999999972}
    w28: {from: M8, to: S3, weight: 29.099999999999994}
    w29: {from: compass.12, to: S4, weight: -54.300000000000004}
    w30: {from: S4, to: left, weight: 8.099999999999994}
    w31: {from: M12, to: S4, weight: -84}
    w32: {from: S7, to: S4, weight: -43.39999999999999}
    w33: {from: M3, to: S4, weight: -14.600000000000009}
    w34: {from: M3, to: S4, weight: 56.99999999999997}
    w35: {from: compass.6, to: S4, weight: 4.8999999999999915}
    w36: {from: M12, to: S4, weight: -65.4}
    w37: {from: S3, to: S4, weight: 68.4}
    w38: {from: compass.7, to: S4, weight: -27.200000000000003}
    w39: {from: compass.4, to: S5, weight: 2.799999999999997}
    w40: {from: S5, to: right, weight: 46}
    w41: {from: compass.3, to: S5, weight: 1}
    w42: {from: M10, to: S5, weight: 73.1}
    w43: {from: M8, to: S5, weight: -5.700000000000003}
    w44: {from: M6, to: S5, weight: -26.299999999999997}
    w45: {from: M11, to: S5, weight: -22}
    w46: {from: compass.5, to: S5, weight: 69.1}
    w47: {from: M9, to: S5, weight: 47.10000000000002}
    w48: {from: S3, to: S5, weight: -3.1000000000000085}
    w49: {from: M8, to: S5, weight: 95.4}
    w50: {from: compass.3, to: S5, weight: 10.000000000000014}
    w51: {from: M9, to: S5, weight: 29.69999999999999}
    w52: {from: compass.1, to: S6, weight: -37.5}
    w53: {from: S6, to: left, weight: 89}
    w54: {from: M7, to: S6, weight: -67.1}
    w55: {from: compass.7, to: S7, weight: -24.700000000000003}
    w56: {from: S7, to: right, weight: -72.7}
    w57: {from: M11, to: S7, weight: -73.9}
    w58: {from: compass.1, to: M3, weight: -85.6}
    w59: {from: M3, to: M3, weight: 0.5979999999999999}
    w60: {from: compass.2, to: M4, weight: -85.6}
    w61: {from: M4, to: M4, weight: 0.5979999999999999}
    w62: {from: compass.4, to: M5, weight: -85.6}
    w63: {from: M5, to: M5, weight: 0.5979999999999999}
    w64: {from: compass.5, to: M6, weight: -85.6}
    w65: {from: M6, to: M6, weight: 0.5979999999999999}
    w66: {from: compass.6, to: M7, weight: -85.6}
    w67: {from: M7, to: M7, weight: 0.5979999999999999}
    w68: {from: compass.7, to: M8, weight: -85.6}
    w69: {from: M8, to: M8, weight: 0.5979999999999999}
    w70: {from: compass.8, to: M9, weight: -85.6}
    w71: {from: M9, to: M9, weight: 0.5979999999999999}
    w72: {from: compass.10, to: M10, weight: -85.6}
    w73: {from: M10, to: M10, weight: 0.5979999999999999}
    w74: {from: compass.11, to: M11, weight: -85.6}
    w75: {from: M11, to: M11, weight: 0.5979999999999999}
    w76: {from: compass.12, to: M12, weight: -85.6}
    w77: {from: M12, to: M12, weight: 0.5979999999999999}
    w78: {from: compass.2, to: S8, weight: -23.299999999999997}
    w79: {from: S8, to: left, weight: 36.39999999999998}
    w80: {from: compass.3, to: S9, weight: -23.299999999999997}
    w81: {from: S9, to: left, weight: 36.39999999999998}
    w82: {from: compass.5, to: S10, weight: -23.299999999999997}
    w83: {from: S10, to: left, weight: 36.39999999999998}
    w84: {from: compass.9, to: S11, weight: -23.299999999999997}
    w85: {from: S11, to: left, weight: 36.39999999999998}
    w86: {from: compass.10, to: S12, weight: -23.299999999999997}
    w87: {from: S12, to: left, weight: 36.39999999999998}
    w88: {from: compass.11, to: S13, weight: -23.299999999999997}
    w89: {from: S13, to: left, weight: 36.39999999999998}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -304 252 -427 841 -27 -476 -664 16 -233 364 -237 481 465 -909 41 562 -677 -683 674 696 -761 247 -571 -664 717 712 -179 -869 613 -760 880 486 -313 692 -536 -746 16 -424 139 -850 464 -523 611 -811 471 -181 385 -856 598 243 -463 -420 596 374 133 672 -66 -218 283 171 160 553 847 422 551 70 525 354 399 629 772 -187 503 100 -446 -947 93 -883 837 297 -85 -582 -476 -543 -128 -641 508 564 26 746 119 -743 550 -766 792 -154 -660 -649 -850 -642 678 -882 696 379 -265 -561 -190 870 272 438 554 644 70 -763 -691 745 -728 -272 -502 586 87 -187 791 -676 487 740 -820 298 -698 754 -747 -605 818 -73 811 603 905 -400 210 -48 -541 -882 -831 399 -5 777 -166 -303 408 -829 -831 -125 964 -812 -651 -15 10 672 -466 -503 -770 -316 -782 -154 4 651 539 298 886 97 58 747 -907 290 -455 531 50 259 -249 293 -265 510 698 -150 -454 260 -133 691 -631 -728 827 723 -68 705 822 890 -644 -118 544 -751 -557 -563 94 536 122 -936 -821 -589 534 -34 -521 411 691 525 21 -49 -435 -13 409 291 -329 342 -941 289 656 542 993 773 -172 -110 229 385 -995 -861 914 266 -394 704 -891 -964 785 -988 294 -319 -108 -696 286 -687 65 898 -516 394 717 882 402 108 -612 547 -384 647 66 -328 -664 -885 -100 772 56 107 -697 493 588 -699 -237 882 736 151 339 -478 -128 -639 59 986 -124 720 -543 81 964 -840 334 -434 -323 -146 -287 570 -696 49 895 -654 301 684 -635 -272 698 542 386 144 -85 783 -68 973 880 872 -34 443 129 133 -268 -885 650 -392 294 24 849 357 423 -658 -805 148 555 631 670 -395 -672 -986 28 460 -875 10 724 731 410 -57 169 -263 829 -220 -775 691 446 471 321 -31 385 954 -863 100 467 297 -648 -714 796 -922 886 -889 868 -595 922 -621 -21 -971 -192 -51 -276 310 99 -384 292 233 -301 -505 728 -887 172 22 574 -362 834 -284 -127 -454 -550 -252 -296 -891 -616 -740 740 -796 -127 796 15 -335 507 116 -123 -206 227 -276 472 -708 -105 -457 -16 -804 578 558 274 47 898 818 323 -198 3 590 242 -956 205 752 -289 928 -370 942 340 147 430 868 -395 -518 266 736 -530 -179 -1 -874 385 625 -375 890 240 -671 -828 115 84 -987 528 -198 556 -82 -64 655 51 861 -869 -732 -819 18 -618 39 855 636 -314 359 -949 -594 -771 872 142 -245 407 433 353 872 -704 -858 -759 -250 -948 18 491 856 8 800 80 -247 -727 804 -739 -876 662 -308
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
  - 1 1 0.0008607109783395852 0.0008023199124261482 0.0008569081527112144 0
  - 100 1 0.0013034758636259118 0.0011694384441571248 0.0012548991954115247 0.1
  - 200 1 0.0017341811296493214 0.0010204020095889194 0.0012474897351310642 0.07
  - 300 1 0.0017369674016638225 0.0010647998162110388 0.001619269275197367 0.18
  - 400 1 0.0014565948205695566 0.0010731948004779753 0.0014848913090024624 0.01
  - 500 1 0.0020480923556256284 0.0014533420776202837 0.0020477808344236048 0.145
  - 600 1 0.0030804358505324555 0.0021247357133928335 0.0026840215317680285 0.48
  - 700 1 0.002578948552484594 0.001957931992394528 0.002805230173097299 0.515
  - 800 1 0.00247299007068533 0.0017004970731468619 0.002791666965540833 0.51
  - 900 1 0.003337223599972122 0.002579875225984285 0.00274943936648717 0.515
  - 1000 1 0.0023442403820259404 0.001994000745792933 0.0027812465810060616 0.485
  - 1100 1 0.0031437832342134024 0.0025445473361127204 0.002721175145432664 0.63
  - 1200 1 0.002423450805142823 0.0022556277976790015 0.0028457854484813614 0.57
  - 1300 1 0.0034221814402659308 0.0026138221315388068 0.002925298743273935 0.88
  - 1400 1 0.003746290780153437 0.003089551030072759 0.0030152531814563286 0.86
  - 1500 1 0.0030941608777417594 0.0026978276152682798 0.0028278044326084635 0.87
  - 1600 1 0.003013303139498249 0.0026775310882149726 0.0028548007285496032 0.605
  - 1700 1 0.003446674343597756 0.00281472924078492 0.0028016502873095843 0.625
  - 1800 1 0.002899893387444826 0.002700338813397222 0.0030805079404892127 0.85
  - 1900 1 0.0024655557606842737 0.0021900056231024963 0.0029471020845513924 0.77
  - 2000 1 0.0023150943574641557 0.002048926311979639 0.0028826857782809443 0.53
  - 2100 1 0.0032317562634554403 0.002509860126937947 0.0029654703986750994 0.645
  - 2200 1 0.0029830854327992833 0.002262819170390699 0.0029111693247480053 0.83
  - 2300 1 0.0029871423438278238 0.002625259066681699 0.0030408913297081553 0.75
  - 2400 1 0.00340024864156028 0.002900471753413719 0.0031644339430538645 0.82
  - 2500 1 0.0037690616819727137 0.002785078108976406 0.0030813390103488804 0.89
  - 2600 1 0.0034871133286072846 0.002665282637058808 0.0030901962023254176 0.82
  - 2700 1 0.0033058610285615292 0.002915495125988059 0.003188135735652084 0.895
  - 2800 1 0.00368199354014455 0.003198512244061579 0.0031259301578966045 0.92
  - 2900 1 0.0030280119749178875 0.0026601831283338097 0.0030699938458616065 0.92
  - 3000 1 0.0024499314427079764 0.0019662806979913136 0.0029717130673821415 0.685
