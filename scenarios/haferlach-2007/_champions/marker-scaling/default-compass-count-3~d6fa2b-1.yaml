formatVersion: 1
scenario: haferlach-2007/marker-scaling
variant: default compass.count=3
replicate: 1
sets: []
found: { generation: 140, stage: 1 }
budget: { generations: 200, evaluations: 10000, trials: 161816, agentSteps: 53401448, restarts: 0, unscored: 0 }
pick: 0.002543786894725089 0.845  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 1.838125, bias: 0.6850000000000005 }
    M1: { layer: 0, tau: 3221.068791283435, bias: 1.512 }
    S2: { rule: sigmoid, layer: 1, slope: 0.642875, bias: -4.45 }
    S3: { rule: sigmoid, layer: 1, slope: 1.481125, bias: 1.1450000000000005 }
    M2: { layer: 0, tau: 457088.1896148753, bias: -1.112 }
    S4: { rule: sigmoid, layer: 1, slope: 1.766375, bias: 1.67 }
    S5: { rule: sigmoid, layer: 1, slope: 1.621125, bias: -4.61 }
    S6: { rule: sigmoid, layer: 1, slope: 0.334875, bias: 0.5800000000000001 }
    S7: { rule: sigmoid, layer: 1, slope: 0.8975, bias: 2.1499999999999995 }
    M3: { layer: 0, tau: 65162.83940608432, bias: 1.508 }
    S8: { rule: sigmoid, layer: 1, slope: 1.9693749999999999, bias: 1.4400000000000004 }
    M4: { layer: 0, tau: 50118.723362727265, bias: -1.56 }
    S9: { rule: sigmoid, layer: 1, slope: 1.83375, bias: 2.0150000000000006 }
    M5: { layer: 0, tau: 3221.068791283435, bias: 1.512 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.1, to: S1, weight: -3.4749999999999996 }
    w2: { from: S1, to: left, weight: 1.4800000000000004 }
    w3: { from: compass.2, to: S1, weight: -1.7249999999999996 }
    w4: { from: M1, to: S1, weight: 1.915 }
    w5: { from: M1, to: S1, weight: 1.254999999999999 }
    w6: { from: M1, to: S1, weight: 4.855 }
    w7: { from: compass.1, to: S1, weight: -0.3799999999999999 }
    w8: { from: compass.3, to: S1, weight: -1.9249999999999998 }
    w9: { from: M4, to: S1, weight: 1.9649999999999999 }
    w10: { from: compass.1, to: S1, weight: -1.875 }
    w11: { from: M4, to: S1, weight: 4.455 }
    w12: { from: compass.1, to: S1, weight: -1.0050000000000003 }
    w13: { from: compass.2, to: S1, weight: 3.8850000000000016 }
    w14: { from: M5, to: S1, weight: -0.875 }
    w15: { from: compass.2, to: S1, weight: -3.71 }
    w16: { from: M4, to: S1, weight: -3.825 }
    w17: { from: M3, to: S1, weight: 0.5200000000000005 }
    w18: { from: compass.2, to: S1, weight: -4.5200000000000005 }
    w19: { from: M5, to: S1, weight: -4.925 }
    w20: { from: compass.3, to: M1, weight: 2.584999999999999 }
    w21: { from: M1, to: M1, weight: 0.030749999999999993 }
    w22: { from: compass.3, to: M1, weight: 0.8849999999999998 }
    w23: { from: compass.3, to: S2, weight: 2.8000000000000007 }
    w24: { from: S2, to: right, weight: -4.325 }
    w25: { from: compass.3, to: S2, weight: 1.6000000000000005 }
    w26: { from: M4, to: S2, weight: -4.6000000000000005 }
    w27: { from: compass.1, to: S3, weight: -1.955 }
    w28: { from: S3, to: right, weight: 3.9000000000000004 }
    w29: { from: compass.2, to: S3, weight: 0.5149999999999997 }
    w30: { from: M1, to: S3, weight: 2.755000000000001 }
    w31: { from: M3, to: S3, weight: 3.594999999999999 }
    w32: { from: compass.1, to: M2, weight: 3.3550000000000004 }
    w33: { from: M2, to: M2, weight: -0.006349999999999998 }
    w34: { from: compass.2, to: M2, weight: 4.130000000000001 }
    w35: { from: compass.1, to: M2, weight: -3.37 }
    w36: { from: compass.2, to: S4, weight: 2.2650000000000006 }
    w37: { from: S4, to: left, weight: 2.755000000000001 }
    w38: { from: M1, to: S4, weight: -1.33 }
    w39: { from: compass.1, to: S5, weight: -1.4549999999999996 }
    w40: { from: S5, to: right, weight: -2.055 }
    w41: { from: compass.2, to: S5, weight: -0.7599999999999998 }
    w42: { from: compass.2, to: S6, weight: 3.5500000000000007 }
    w43: { from: S6, to: left, weight: -2.68 }
    w44: { from: M1, to: S6, weight: 4.379999999999999 }
    w45: { from: M1, to: S6, weight: 1.62 }
    w46: { from: M3, to: S6, weight: -4.125 }
    w47: { from: M3, to: S6, weight: -1.9850000000000003 }
    w48: { from: M5, to: S6, weight: -3.1950000000000003 }
    w49: { from: compass.1, to: S7, weight: 3.135 }
    w50: { from: S7, to: right, weight: -2.7600000000000002 }
    w51: { from: M5, to: S7, weight: -2.2150000000000003 }
    w52: { from: compass.1, to: M3, weight: 0.034999999999999254 }
    w53: { from: M3, to: M3, weight: 0.009450000000000004 }
    w54: { from: compass.2, to: M3, weight: 3.84 }
    w55: { from: compass.1, to: M3, weight: 3.2249999999999996 }
    w56: { from: compass.3, to: M3, weight: 1.7349999999999994 }
    w57: { from: compass.3, to: M3, weight: -1.3200000000000003 }
    w58: { from: compass.3, to: S8, weight: -2.1050000000000004 }
    w59: { from: S8, to: right, weight: -3.4000000000000004 }
    w60: { from: M5, to: S8, weight: -2.5700000000000003 }
    w61: { from: compass.1, to: S8, weight: 3.5999999999999996 }
    w62: { from: M4, to: S8, weight: -3.715 }
    w63: { from: compass.1, to: M4, weight: -0.33000000000000007 }
    w64: { from: M4, to: M4, weight: -0.029849999999999998 }
    w65: { from: compass.1, to: M4, weight: -4.1499999999999995 }
    w66: { from: compass.3, to: M4, weight: -1.3450000000000002 }
    w67: { from: compass.1, to: M4, weight: -4.805 }
    w68: { from: compass.2, to: S9, weight: 1.995 }
    w69: { from: S9, to: right, weight: 3.469999999999999 }
    w70: { from: compass.2, to: S9, weight: -0.9199999999999999 }
    w71: { from: M1, to: S9, weight: 1.3850000000000007 }
    w72: { from: M5, to: S9, weight: 4.105 }
    w73: { from: compass.3, to: S9, weight: 1.3850000000000007 }
    w74: { from: compass.2, to: M5, weight: 2.584999999999999 }
    w75: { from: M5, to: M5, weight: 0.030749999999999993 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -151 -638 -354 599 -279 -277 -654 -947 -760 -329 -203 -556 -338 516 -515 -339 281 -684 815 137 -695 296 -777 -345 913 383 914 251 630 971 -821 -76 -380 -385 -62 393 -924 -375 76 891 -793 -201 -697 777 396 -175 -561 -742 108 -765 -304 104 -619 -904 499 -985 -108 800 96 754 -66 634 -916 -261 503 433 -881 -168 -301 -220 836 -106 -637 588 -464 513 -749 -420 756 -246 756 517 615 590 177 -448 148 -915 -393 57 -429 -934 -138 -294 -417 512 383 -109 679 -352 -608 808 824 -217 -581 -501 -709 739 544 -551 -890 560 -865 -355 320 181 -920 275 292 702 364 -691 995 -391 816 -753 -36 -59 30 302 586 236 718 824 -318 -269 500 -680 407 229 -391 780 -752 103 975 551 -244 719 -958 -784 -255 826 705 -803 867 -776 -235 899 780 -700 -40 53 -439 802 393 -683 -426 -773 -5 600 375 447 -298 378 -39 -464 -783 830 -556 671 -127 -245 826 -863 -674 402 -812 -265 -871 437 938 636 474 -269 35 -260 733 334 453 551 924 -266 -298 421 -100 936 -29 642 -375 578 -569 -397 -353 -549 620 -217 12 675 719 983 243 -810 311 -128 942 282 -552 601 413 -753 567 -922 -291 -411 -764 -152 328 -108 -32 -806 -584 -249 -67 75 -903 116 710 -536 770 876 753 324 -279 -825 -256 -397 315 -639 -225 -968 -463 743 -686 642 196 610 365 393 137 -417 333 -788 990 606 544 -810 596 -957 -245 376 675 344 257 -195 778 510 -196 343 -582 -969 -695 408 640 333 -806 472 -777 -542 -685 -428 1000 219 827 -487 776 139 -701 665 -108 215 -356 -716 281 437 -812 472 800 838 399 -197 633 -427 835 -719 465 -715 -260 430 627 -552 244 -443 708 352 -58 869 -332 -713 795 353 28 -441 -509 -464 -861 407 754 7 189 -317 768 -885 645 786 347 936 -264 -567 242 875 527 -562 550 349 697 656 755 655 -6 -848 139 226 496 390 684 375 902 -500 579 -525 384 426 909 -154 242 -890 -930 -43 -192 -443 566 -481 271 744 -528 -751 -830 -43 -369 758 785 965 288 -421 -680 504 -514 -785 720 117 -743 -318 -792 853 -111 -839 -750 -451 350 -780 -66 -597 -564 -830 413 -269 -435 -961 82 -946 225 -651 614 -227 940 -554 963 -260 -757 244 -838 645 121 479 -324 810 403 399 694 -657 -184 834 277 254 821 -437 277 202 387 830 75 -635 735 736 -447 -764 -340 738 -531 -218 549 -103 342 150 341 629 213 544 619 569 -868 237 -554 -29 -111 265 305 -585 -657 629 -911 -94 -336 -197 -929 -744 627 68 528 450
settings:
  body: ideal
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 3
  compass.directions: "[60, 180, 300]"
  compass.noise: 0
  compass.noiseShape: gaussian
  encoding: marker
  encoding.length: 500
  encoding.modulus: 10
  evolution.checkEvery: 20
  evolution.generations: 200
  evolution.prefix: 1
  evolution.ranges.neuron.bias: "[-2, 2]"
  evolution.ranges.neuron.tau: "[100, 1e6]"
  evolution.ranges.sigmoid.bias: "[-5, 5]"
  evolution.ranges.sigmoid.slope: "[0.25, 2]"
  evolution.ranges.weight: "[-5, 5]"
  evolution.replicates: 4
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
