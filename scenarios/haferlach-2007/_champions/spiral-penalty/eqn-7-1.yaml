formatVersion: 1
scenario: haferlach-2007/spiral-penalty
variant: eqn-7
replicate: 1
sets: []
found: { generation: 280, stage: 1 }
budget: { generations: 300, evaluations: 15000, trials: 242592, agentSteps: 80228137, restarts: 0, unscored: 0 }
pick: 0.0029720074896451383 0.995  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 1.881875, bias: -0.21499999999999986 }
    M1: { layer: 0, tau: 119124.20080273756, bias: 1.472 }
    S2: { rule: sigmoid, layer: 1, slope: 0.7653749999999999, bias: -4.45 }
    S3: { rule: sigmoid, layer: 1, slope: 1.271125, bias: 1.245000000000001 }
    S4: { rule: sigmoid, layer: 1, slope: 1.748875, bias: 2.119999999999999 }
    S5: { rule: sigmoid, layer: 1, slope: 1.796125, bias: -4.109999999999999 }
    S6: { rule: sigmoid, layer: 1, slope: 0.273625, bias: 0.6800000000000006 }
    M2: { layer: 0, tau: 575439.9373371567, bias: 1.7160000000000002 }
    M3: { layer: 0, tau: 20796.966871036966, bias: 1.1280000000000001 }
    S7: { rule: sigmoid, layer: 1, slope: 1.8293750000000002, bias: 1.790000000000001 }
    M4: { layer: 0, tau: 15848.931924611154, bias: -1.3 }
    S8: { rule: sigmoid, layer: 1, slope: 1.7506249999999999, bias: -2.6500000000000004 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.1, to: S1, weight: -3.4749999999999996 }
    w2: { from: S1, to: left, weight: 1.5300000000000002 }
    w3: { from: compass.1, to: S1, weight: 3.385 }
    w4: { from: compass.1, to: S1, weight: 1.9649999999999999 }
    w5: { from: M1, to: S1, weight: 1.254999999999999 }
    w6: { from: M3, to: S1, weight: 3.8049999999999997 }
    w7: { from: M1, to: S1, weight: 4.290000000000001 }
    w8: { from: M2, to: S1, weight: -1.275 }
    w9: { from: M4, to: S1, weight: 2.4000000000000004 }
    w10: { from: compass.1, to: S1, weight: -2.325 }
    w11: { from: M4, to: S1, weight: 3.754999999999999 }
    w12: { from: compass.1, to: S1, weight: -1.6000000000000005 }
    w13: { from: compass.2, to: S1, weight: 4.484999999999999 }
    w14: { from: M3, to: S1, weight: -0.375 }
    w15: { from: M2, to: S1, weight: -3.41 }
    w16: { from: compass.3, to: M1, weight: 2.584999999999999 }
    w17: { from: M1, to: M1, weight: 0.03375 }
    w18: { from: compass.3, to: M1, weight: 1.8849999999999998 }
    w19: { from: compass.3, to: S2, weight: 3.1499999999999986 }
    w20: { from: S2, to: right, weight: -4.875 }
    w21: { from: compass.3, to: S2, weight: 1.950000000000001 }
    w22: { from: M4, to: S2, weight: -4.1 }
    w23: { from: compass.1, to: S3, weight: -2.505 }
    w24: { from: S3, to: right, weight: 3.5500000000000007 }
    w25: { from: compass.1, to: S3, weight: 1.0650000000000004 }
    w26: { from: M1, to: S3, weight: 2.4049999999999994 }
    w27: { from: M2, to: S3, weight: 3.545 }
    w28: { from: compass.2, to: S4, weight: 2.0650000000000004 }
    w29: { from: S4, to: left, weight: 2.8549999999999995 }
    w30: { from: M1, to: S4, weight: -1.33 }
    w31: { from: compass.1, to: S5, weight: -1.255 }
    w32: { from: S5, to: right, weight: -1.58 }
    w33: { from: compass.2, to: S5, weight: -0.8599999999999994 }
    w34: { from: compass.2, to: S6, weight: 3 }
    w35: { from: S6, to: left, weight: -3.875 }
    w36: { from: M1, to: S6, weight: 4.779999999999999 }
    w37: { from: compass.3, to: S6, weight: 2.62 }
    w38: { from: M2, to: S6, weight: -3.625 }
    w39: { from: M2, to: S6, weight: -2.1350000000000002 }
    w40: { from: M3, to: S6, weight: -2.945 }
    w41: { from: compass.1, to: M2, weight: 2.744999999999999 }
    w42: { from: M2, to: M2, weight: -0.019850000000000003 }
    w43: { from: compass.2, to: M2, weight: -1.6849999999999996 }
    w44: { from: compass.3, to: M2, weight: -2.945 }
    w45: { from: compass.3, to: M2, weight: -3.875 }
    w46: { from: compass.3, to: M2, weight: -2.25 }
    w47: { from: compass.3, to: M2, weight: -1.4749999999999996 }
    w48: { from: compass.2, to: M3, weight: -0.3650000000000002 }
    w49: { from: M3, to: M3, weight: 0.008450000000000006 }
    w50: { from: compass.2, to: M3, weight: 3.3900000000000006 }
    w51: { from: compass.1, to: M3, weight: 2.625 }
    w52: { from: compass.3, to: M3, weight: 0.835 }
    w53: { from: compass.3, to: M3, weight: -1.5200000000000005 }
    w54: { from: compass.2, to: M3, weight: 3.285 }
    w55: { from: compass.3, to: M3, weight: 2.385 }
    w56: { from: compass.1, to: M3, weight: 1.8500000000000005 }
    w57: { from: compass.2, to: M3, weight: 3.135 }
    w58: { from: compass.3, to: M3, weight: -0.4450000000000003 }
    w59: { from: compass.3, to: M3, weight: 2.4299999999999997 }
    w60: { from: compass.3, to: S7, weight: -1.6049999999999995 }
    w61: { from: S7, to: right, weight: -4.2 }
    w62: { from: M4, to: S7, weight: -1.92 }
    w63: { from: compass.1, to: S7, weight: 3.1000000000000014 }
    w64: { from: M4, to: S7, weight: -4.615 }
    w65: { from: compass.1, to: M4, weight: 0.8699999999999992 }
    w66: { from: M4, to: M4, weight: -0.01885 }
    w67: { from: compass.1, to: M4, weight: -4.1499999999999995 }
    w68: { from: compass.3, to: M4, weight: -1.745 }
    w69: { from: compass.1, to: M4, weight: -3.935 }
    w70: { from: compass.1, to: S8, weight: -1.665 }
    w71: { from: S8, to: left, weight: -3.415 }
    w72: { from: compass.1, to: S8, weight: -3.175 }
    w73: { from: M1, to: S8, weight: -1.31 }
    w74: { from: M3, to: S8, weight: 0.620000000000001 }
    w75: { from: M3, to: S8, weight: 3.8850000000000016 }
    w76: { from: M3, to: S8, weight: 1.505 }
    w77: { from: M4, to: S8, weight: 1.2349999999999994 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -281 -408 -444 459 -389 -177 -664 -6 -890 -359 278 -793 -478 796 -145 -159 161 -824 865 -43 -695 306 -847 677 -920 393 794 251 630 761 930 858 -190 -255 28 480 -924 -465 136 751 -793 -320 -697 897 506 -75 -219 -682 248 542 -444 94 -619 -814 499 -685 -258 800 326 834 -76 494 -836 -411 633 393 -220 -188 199 700 706 -666 774 878 -544 623 -819 -400 736 538 736 517 675 750 377 -578 -52 -905 -22 -70 -369 -874 -198 -787 -507 722 193 -620 649 -152 -768 848 -425 -217 -621 -761 -629 559 544 -411 -890 630 -975 -375 390 21 -820 275 432 592 464 -881 815 -301 686 -863 44 -149 70 725 812 286 888 824 -558 -469 480 -560 167 249 -501 710 -892 213 865 481 -194 709 -978 -784 -495 653 796 -703 937 -856 -35 -240 790 466 -20 53 -519 592 -703 -623 -336 -883 -45 -265 325 90 -783 -899 -89 -897 -863 -594 -726 581 -248 -589 696 -843 -654 -698 -662 -245 219 437 828 456 344 -269 85 -40 713 424 413 571 834 -266 -268 -583 -300 -998 -139 882 644 648 -687 -347 -283 -639 178 -187 112 -414 -841 823 685 -820 554 778 494 362 -352 571 353 -893 767 -822 -251 -316 -655 -172 218 -228 -230 -346 -664 -309 -7 55 -973 136 600 -775 740 956 -429 524 -299 -725 -326 -427 265 -589 -225 -858 -413 873 -936 432 256 -838 555 313 137 -397 575 -912 620 566 -398 -870 676 -957 573 376 775 838 177 -305 698 -201 44 143 -385 -739 -805 488 760 -166 161 402 -857 -612 -875 -288 820 209 -44 -497 -817 119 -761 775 711 -248 -366 986 -216 101 -842 -932 880 858 549 -397 -21 -337 785 -589 335 -775 570 -450 827 -295 344 552 508 402 -98 -263 713 -713 695 263 68 -623 -599 -524 215 159 564 -73 169 -317 678 -845 525 686 167 856 -304 81 657 945 477 -622 370 329 627 786 -89 575 486 -708 139 126 -349 163 354 991 692 -550 799 -48 364 516 949 252 242 -870 -604 37 -82 -202 646 -421 201 744 -538 -651 -694 580 -419 908 865 805 358 -321 -840 181 -384 -895 620 37 -923 -188 772 923 -511 -949 -760 -511 100 -650 174 -377 -564 -830 503 -349 -505 -787 -158 479 345 -661 594 -307 316 -177 -811 -981 -659 95 -875 715 -530 -333 -683 -781 -635 843 -262 284 124 423 777 561 301 -100 247 112 177 850 465 -455 805 726 -367 -734 -32 488 -451 -745 419 267 3 400 221 -657 757 410 379 223 -919 297 -424 -951 139 424 255 -575 -657 779 -981 -74 -466 -67 -929 -744 527 654 488 420
settings:
  body: ideal
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.directions: "[60, 180, 300]"
  compass.noise: 0
  compass.noiseShape: gaussian
  encoding: marker
  encoding.length: 500
  encoding.modulus: 10
  evolution.checkEvery: 20
  evolution.generations: 300
  evolution.prefix: 1
  evolution.ranges.neuron.bias: "[-2, 2]"
  evolution.ranges.neuron.tau: "[100, 1e6]"
  evolution.ranges.sigmoid.bias: "[-5, 5]"
  evolution.ranges.sigmoid.slope: "[0.25, 2]"
  evolution.ranges.weight: "[-5, 5]"
  evolution.replicates: 8
  evolution.solved: 0.9
  evolution.stages: ""
  evolution.trials: 16
  fitness: heading-integral
  neuron: memory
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
  contracts: 31c2470151802cb5
  encoding marker: 0ee759f22aabba60
  engine: 069f1b842771bbae
  fitness heading-integral: 679e6b47ba2f44dc
  hardware ideal: 926cac62a8e34b5b
  neuron memory: 6035d280c2c3a6c7
  selection local-tournament: 20c30ad57899755d
  sensor direction-cells: f5ae1d1b56850de4
  task waypoints: f15164cadc6898a2
checks:  # generation, stage, best and median fitness, then fitness and success on the fixed trials
  - 1 1 0.0011597440011615432 0.0008562476564664882 0.0010280161579631745 0.005
  - 20 1 0.0018555066931437913 0.0013157567548386614 0.0014424684985207428 0.225
  - 40 1 0.002616548683320369 0.0019316350631931765 0.001581984303436158 0.36
  - 60 1 0.0017169518858802036 0.0014779713926165675 0.001587186052952007 0.42
  - 80 1 0.001557483877272388 0.0010773294314707442 0.0015523850149866485 0.46
  - 100 1 0.0022978871218042535 0.001445490779343432 0.0019285912122136376 0.515
  - 120 1 0.0018514057381061344 0.00125585948300852 0.001972097803583409 0.515
  - 140 1 0.0029868520340099775 0.0017685816973660369 0.0025307361429174383 0.79
  - 160 1 0.002638936792405338 0.0015921685971011833 0.0025206783828967943 0.79
  - 180 1 0.002606268799974476 0.00182477221797286 0.002529024200529276 0.79
  - 200 1 0.0026903670379836227 0.0020883441339674676 0.002204709967509477 0.66
  - 220 1 0.0030260486627324092 0.002038289939387893 0.0029453503977175284 1
  - 240 1 0.0035557363022896108 0.0027217159755047716 0.002975596571407459 1
  - 260 1 0.0027429232981383937 0.0022105731098924558 0.0029456259038576176 0.945
  - 280 1 0.002756183404615451 0.002291205225360442 0.003110357346666511 1
  - 300 1 0.0026306016898798683 0.0021643593694663232 0.0029605208116998765 1
