formatVersion: 1
scenario: haferlach-2007/cosine-pair
variant: pair
replicate: 3
sets: []
found: { generation: 480, stage: 1 }
budget: { generations: 500, evaluations: 25000, trials: 400592, agentSteps: 132844099, restarts: 0, unscored: 0 }
pick: 0.0026289099202735015 0.905  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 0.49150000000000005, bias: -2.6550000000000002 }
    S2: { rule: sigmoid, layer: 1, slope: 1.876625, bias: 0.4800000000000004 }
    M1: { layer: 0, tau: 6698.846094165265, bias: 1.44 }
    M2: { layer: 0, tau: 1986.0949173573722, bias: -1.998 }
    S3: { rule: sigmoid, layer: 1, slope: 1.577375, bias: -1.7649999999999997 }
    S4: { rule: sigmoid, layer: 1, slope: 1.79525, bias: 2.035 }
    M3: { layer: 0, tau: 236591.969748576, bias: -0.8399999999999999 }
    M4: { layer: 0, tau: 418793.5651179186, bias: -1.462 }
    M5: { layer: 0, tau: 24774.220576332864, bias: -1.658 }
    S5: { rule: sigmoid, layer: 1, slope: 1.7453750000000001, bias: 3.985000000000001 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.2, to: S1, weight: 2.9000000000000004 }
    w2: { from: S1, to: right, weight: -4.77 }
    w3: { from: M3, to: S1, weight: -3.255 }
    w4: { from: compass.1, to: S2, weight: -2.605 }
    w5: { from: S2, to: left, weight: -1.2199999999999998 }
    w6: { from: compass.2, to: S2, weight: -0.8300000000000001 }
    w7: { from: M1, to: S2, weight: 2.7200000000000006 }
    w8: { from: compass.2, to: M1, weight: 1.7399999999999993 }
    w9: { from: M1, to: M1, weight: 0.003800000000000008 }
    w10: { from: compass.2, to: M1, weight: 3.0749999999999993 }
    w11: { from: compass.2, to: M1, weight: -1.46 }
    w12: { from: compass.1, to: M1, weight: 2.9849999999999994 }
    w13: { from: compass.2, to: M1, weight: -2.095 }
    w14: { from: compass.2, to: M1, weight: 2.7700000000000005 }
    w15: { from: compass.1, to: M1, weight: -4.45 }
    w16: { from: compass.2, to: M1, weight: -1.205 }
    w17: { from: compass.1, to: M2, weight: 3.3499999999999996 }
    w18: { from: M2, to: M2, weight: -0.0066500000000000005 }
    w19: { from: compass.1, to: M2, weight: 2.005 }
    w20: { from: compass.2, to: M2, weight: -1.1149999999999998 }
    w21: { from: compass.2, to: M2, weight: -2.46 }
    w22: { from: compass.2, to: M2, weight: 2.8499999999999996 }
    w23: { from: compass.2, to: S3, weight: 3.629999999999999 }
    w24: { from: S3, to: left, weight: -3.915 }
    w25: { from: compass.2, to: S3, weight: -3.22 }
    w26: { from: M5, to: S3, weight: 3.8149999999999995 }
    w27: { from: compass.1, to: S3, weight: 3.594999999999999 }
    w28: { from: compass.2, to: S4, weight: -1.0150000000000006 }
    w29: { from: S4, to: left, weight: -0.8450000000000006 }
    w30: { from: M3, to: S4, weight: -1.92 }
    w31: { from: compass.2, to: S4, weight: 1.8949999999999996 }
    w32: { from: compass.2, to: S4, weight: 1.7799999999999994 }
    w33: { from: M1, to: S4, weight: -3.995 }
    w34: { from: M1, to: S4, weight: 3.6899999999999995 }
    w35: { from: compass.1, to: M3, weight: 0.3700000000000001 }
    w36: { from: M3, to: M3, weight: -0.007800000000000002 }
    w37: { from: compass.1, to: M3, weight: 1.1350000000000007 }
    w38: { from: compass.2, to: M3, weight: 3.965 }
    w39: { from: compass.1, to: M3, weight: 3.905000000000001 }
    w40: { from: compass.2, to: M3, weight: -0.375 }
    w41: { from: compass.2, to: M3, weight: -3.67 }
    w42: { from: compass.1, to: M3, weight: 0.08999999999999986 }
    w43: { from: compass.1, to: M3, weight: -2.55 }
    w44: { from: compass.1, to: M4, weight: 2.6799999999999997 }
    w45: { from: M4, to: M4, weight: 0.03289999999999999 }
    w46: { from: compass.2, to: M4, weight: -0.6050000000000004 }
    w47: { from: compass.1, to: M4, weight: 3.6500000000000004 }
    w48: { from: compass.1, to: M4, weight: -1.3850000000000002 }
    w49: { from: compass.1, to: M4, weight: 3.9450000000000003 }
    w50: { from: compass.1, to: M4, weight: 2.63 }
    w51: { from: compass.2, to: M4, weight: -3.87 }
    w52: { from: compass.1, to: M5, weight: 3.25 }
    w53: { from: M5, to: M5, weight: 0.004249999999999999 }
    w54: { from: compass.1, to: M5, weight: -3.2800000000000002 }
    w55: { from: compass.2, to: M5, weight: -2.0699999999999994 }
    w56: { from: compass.1, to: M5, weight: -2.7950000000000004 }
    w57: { from: compass.1, to: S5, weight: -2.66 }
    w58: { from: S5, to: left, weight: -3.71 }
    w59: { from: M1, to: S5, weight: -2.8100000000000005 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 689 -903 -712 939 708 704 -862 -89 -121 -805 509 635 -440 612 -742 -509 396 -794 -724 -531 580 -954 809 -651 -698 -30 -618 52 297 537 -836 -366 128 653 835 889 -547 370 803 -695 628 495 875 361 378 -117 -646 895 -188 -417 -795 380 -503 -426 -438 957 -895 -242 -114 -106 -355 -631 952 -287 -810 940 -372 6 976 -914 -101 140 -428 -817 -328 -351 -345 106 -230 -115 -579 320 641 859 96 -521 -244 -436 -166 188 544 -495 832 -101 784 -584 -676 704 -476 -400 -357 -306 -712 -553 911 -507 -112 -87 720 348 76 799 615 685 -292 -107 597 337 -419 647 554 -282 -890 546 -241 832 296 -682 -324 386 936 897 245 848 -804 -234 -198 945 717 -459 -623 -919 626 690 -29 -404 168 372 91 -926 233 703 614 -431 394 342 -168 -722 -642 -244 -150 761 -43 -98 -561 619 266 463 -157 407 741 931 -490 390 -732 -642 442 859 444 -552 696 -240 252 287 -382 -509 -925 280 -351 -999 670 -133 -942 401 676 -223 448 -492 376 570 2 -205 -284 -933 400 -336 122 -302 578 -631 57 16 -785 -157 -891 837 -204 -301 731 -135 -750 517 -353 726 -783 -450 -644 658 763 -861 719 -588 -726 378 -911 599 563 430 -481 840 -829 113 -760 625 -736 208 -512 104 -218 71 395 46 -638 570 -641 -731 -187 -621 -401 78 -501 300 -652 474 585 -528 -674 -456 984 832 -475 159 -51 -394 -234 -536 -472 561 266 660 -908 915 -456 -599 -104 -827 766 407 -203 -169 737 -384 -389 379 -410 356 26 -799 38 738 -361 -38 63 -481 -466 -834 -320 966 -179 -921 577 687 -420 74 -156 -369 227 561 793 -132 781 881 -75 269 -734 -634 18 -670 -510 -288 -700 378 -593 -516 12 -415 -815 -414 421 -324 -708 -56 876 679 963 -352 -507 900 87 591 -791 327 811 -731 536 658 373 -121 -100 730 -303 -277 -732 789 -839 526 921 -774 -288 350 -871 285 -238 76 -637 401 -862 188 -525 92 197 436 857 590 -285 811 -156 383 -467 372 -727 10 -99 327 -83 803 988 692 -382 -273 509 437 550 -261 712 -46 813 -477 391 -846 529 197 -829 650 85 -682 -656 556 -414 -532 -559 -432 612 -698 555 -792 222 919 -71 117 468 126 641 767 -700 -800 -578 702 104 642 -113 212 175 441 235 -563 381 682 731 74 218 709 797 -532 -742 10 -562 512 -852 66 935 442 -283 360 129 -502 559 -478 784 -213 93 -124 -390 676 156 606 -330 -339 186 -310 -642 103 -626 -872 497 12 -981 -576 40 930 548 830 -369 534 -542 -470 311 576 455 -116
settings:
  body: ideal
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.directions: "[0, 90]"
  compass.noise: 0
  compass.noiseShape: gaussian
  encoding: marker
  encoding.length: 500
  encoding.modulus: 10
  evolution.checkEvery: 20
  evolution.generations: 500
  evolution.prefix: 1
  evolution.ranges.neuron.bias: "[-2, 2]"
  evolution.ranges.neuron.tau: "[100, 1e6]"
  evolution.ranges.sigmoid.bias: "[-5, 5]"
  evolution.ranges.sigmoid.slope: "[0.25, 2]"
  evolution.ranges.weight: "[-5, 5]"
  evolution.replicates: 5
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
  - 1 1 0.0009278228927802778 0.000649803744840018 0.0009883784032531724 0.01
  - 20 1 0.0014917907555644923 0.001246429980386116 0.0011304695809406435 0.145
  - 40 1 0.0015606482531108732 0.0013124645331212242 0.001611924253966605 0.22
  - 60 1 0.0019664074746861045 0.0011260044846648587 0.0019808316192741022 0.63
  - 80 1 0.001877151189418392 0.001639440110528068 0.002045479267092199 0.565
  - 100 1 0.0022632480837287573 0.001906219778495875 0.00196384625478354 0.605
  - 120 1 0.0018218109274969118 0.0014498898510745843 0.002098998267619107 0.56
  - 140 1 0.0020878543499166136 0.0019054024234626966 0.0021546144890546098 0.63
  - 160 1 0.0015948571055000584 0.0013867406147534118 0.002139156615182754 0.6
  - 180 1 0.0025438082568979736 0.002200019096362765 0.0021005633150180717 0.625
  - 200 1 0.0025476761792055528 0.0017873576117449176 0.002139331113659755 0.63
  - 220 1 0.002816283908222856 0.00256491898901048 0.0022133350571767792 0.65
  - 240 1 0.002703465427999036 0.002431030240798603 0.00215975885868509 0.66
  - 260 1 0.002078980734111679 0.0018169543061200561 0.002167204683879259 0.665
  - 280 1 0.002448087504648227 0.001954227488858508 0.002468426860110332 0.75
  - 300 1 0.0028237948224125314 0.002063351132957124 0.0024045743000385453 0.77
  - 320 1 0.003261990443759623 0.002260284354843923 0.0025417234474822996 0.855
  - 340 1 0.002262126805949914 0.0018276871980355235 0.002360204560327894 0.82
  - 360 1 0.0030862777516116246 0.0024837109924693325 0.0025245957323348465 0.745
  - 380 1 0.0028443881370486834 0.002401601125289924 0.00253044992650607 0.76
  - 400 1 0.0021535935415159155 0.001701644379059169 0.0027043908645238146 0.84
  - 420 1 0.0023365438123217285 0.001789668621642495 0.0026216031352333724 0.815
  - 440 1 0.002255380353671779 0.0018771597414873973 0.002517582907100039 0.755
  - 460 1 0.0023314952381186848 0.0018005083581598236 0.0026572934350450337 0.835
  - 480 1 0.002426501593351636 0.0019650240270889384 0.0027450168062331873 0.96
  - 500 1 0.0028578062037949705 0.002332906133606902 0.0027040424050804646 1
