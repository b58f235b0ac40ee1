formatVersion: 1
scenario: haferlach-2007/unconstrained-evolution
variant: constrained
replicate: 1
sets: []
found: { generation: 220, stage: 1 }
budget: { generations: 220, evaluations: 11000, trials: 177936, agentSteps: 58758441, restarts: 0, unscored: 0 }
pick: 0.0028380670698787596 1  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 1.934375, bias: 0.585 }
    M1: { layer: 0, tau: 108642.56236170666, bias: 1.472 }
    S2: { rule: sigmoid, layer: 1, slope: 0.704125, bias: -4.45 }
    S3: { rule: sigmoid, layer: 1, slope: 1.419875, bias: 1.245000000000001 }
    S4: { rule: sigmoid, layer: 1, slope: 1.722625, bias: 2.119999999999999 }
    S5: { rule: sigmoid, layer: 1, slope: 0.95525, bias: -4.109999999999999 }
    S6: { rule: sigmoid, layer: 1, slope: 0.264875, bias: 0.6800000000000006 }
    M2: { layer: 0, tau: 398107.1705534977, bias: 1.916 }
    M3: { layer: 0, tau: 135518.94123510362, bias: 1.6479999999999997 }
    S7: { rule: sigmoid, layer: 1, slope: 1.8556249999999999, bias: 1.790000000000001 }
    M4: { layer: 0, tau: 27542.287033381683, bias: -1.3 }
    S8: { rule: sigmoid, layer: 1, slope: 1.785625, bias: -2.6500000000000004 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.1, to: S1, weight: -3.4749999999999996 }
    w2: { from: S1, to: left, weight: 1.4800000000000004 }
    w3: { from: compass.2, to: S1, weight: -1.7249999999999996 }
    w4: { from: M1, to: S1, weight: 1.915 }
    w5: { from: M1, to: S1, weight: 1.254999999999999 }
    w6: { from: M3, to: S1, weight: 4.505000000000001 }
    w7: { from: M1, to: S1, weight: 4.040000000000001 }
    w8: { from: M2, to: S1, weight: -1.275 }
    w9: { from: M4, to: S1, weight: 3.200000000000001 }
    w10: { from: compass.1, to: S1, weight: -1.975 }
    w11: { from: M4, to: S1, weight: 3.8550000000000004 }
    w12: { from: compass.1, to: S1, weight: -1.6000000000000005 }
    w13: { from: compass.2, to: S1, weight: 4.484999999999999 }
    w14: { from: M3, to: S1, weight: 0.004999999999999005 }
    w15: { from: compass.3, to: S1, weight: -3.41 }
    w16: { from: M3, to: S1, weight: -4.725 }
    w17: { from: M2, to: S1, weight: 0.47000000000000064 }
    w18: { from: compass.2, to: S1, weight: -4.62 }
    w19: { from: M3, to: S1, weight: -4.225 }
    w20: { from: compass.3, to: M1, weight: 2.584999999999999 }
    w21: { from: M1, to: M1, weight: 0.03375 }
    w22: { from: compass.3, to: M1, weight: 1.4849999999999994 }
    w23: { from: compass.3, to: S2, weight: 3.3499999999999996 }
    w24: { from: S2, to: right, weight: -4.575 }
    w25: { from: compass.3, to: S2, weight: 1.950000000000001 }
    w26: { from: M4, to: S2, weight: -4.6000000000000005 }
    w27: { from: compass.1, to: S3, weight: -2.505 }
    w28: { from: S3, to: right, weight: 3.5500000000000007 }
    w29: { from: compass.1, to: S3, weight: 1.1150000000000002 }
    w30: { from: M1, to: S3, weight: 2.755000000000001 }
    w31: { from: M2, to: S3, weight: 3.545 }
    w32: { from: compass.2, to: S4, weight: 2.0650000000000004 }
    w33: { from: S4, to: left, weight: 2.755000000000001 }
    w34: { from: M1, to: S4, weight: -1.33 }
    w35: { from: compass.1, to: S5, weight: 1.2400000000000002 }
    w36: { from: S5, to: right, weight: -1.38 }
    w37: { from: compass.2, to: S5, weight: -0.8100000000000005 }
    w38: { from: compass.2, to: S6, weight: 3.3499999999999996 }
    w39: { from: S6, to: left, weight: -2.8299999999999996 }
    w40: { from: M1, to: S6, weight: 4.779999999999999 }
    w41: { from: compass.3, to: S6, weight: 2.5199999999999996 }
    w42: { from: M4, to: S6, weight: -3.5749999999999997 }
    w43: { from: M2, to: S6, weight: -2.1350000000000002 }
    w44: { from: M3, to: S6, weight: -2.945 }
    w45: { from: compass.1, to: M2, weight: 2.795000000000001 }
    w46: { from: M2, to: M2, weight: -0.011349999999999997 }
    w47: { from: compass.3, to: M2, weight: -2.2350000000000003 }
    w48: { from: compass.3, to: M2, weight: -1.75 }
    w49: { from: compass.3, to: M2, weight: -3.875 }
    w50: { from: compass.3, to: M2, weight: 1.8999999999999995 }
    w51: { from: compass.3, to: M2, weight: -1.4749999999999996 }
    w52: { from: compass.2, to: M3, weight: 0.23499999999999943 }
    w53: { from: M3, to: M3, weight: 0.008450000000000006 }
    w54: { from: compass.2, to: M3, weight: 3.9399999999999995 }
    w55: { from: compass.1, to: M3, weight: 2.9749999999999996 }
    w56: { from: compass.3, to: M3, weight: 0.7850000000000001 }
    w57: { from: compass.3, to: M3, weight: -1.3200000000000003 }
    w58: { from: compass.3, to: S7, weight: -1.755 }
    w59: { from: S7, to: right, weight: -3.95 }
    w60: { from: M4, to: S7, weight: -2.32 }
    w61: { from: compass.1, to: S7, weight: 3.8000000000000007 }
    w62: { from: M4, to: S7, weight: -4.615 }
    w63: { from: compass.1, to: M4, weight: 0.8699999999999992 }
    w64: { from: M4, to: M4, weight: -0.01885 }
    w65: { from: compass.1, to: M4, weight: -4.1499999999999995 }
    w66: { from: compass.3, to: M4, weight: -1.245 }
    w67: { from: compass.1, to: M4, weight: -4.655 }
    w68: { from: compass.1, to: S8, weight: -2.165 }
    w69: { from: S8, to: left, weight: -2.88 }
    w70: { from: compass.1, to: S8, weight: -2.875 }
    w71: { from: M1, to: S8, weight: -0.7599999999999998 }
    w72: { from: M3, to: S8, weight: 0.41999999999999993 }
    w73: { from: M3, to: S8, weight: 3.8850000000000016 }
    w74: { from: M3, to: S8, weight: 1.505 }
    w75: { from: M4, to: S8, weight: 0.9850000000000003 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -121 -408 -414 459 -379 -277 -654 -957 -890 -359 -203 -793 -448 736 -305 -319 241 -844 925 117 -695 296 -777 -345 965 383 754 251 630 901 950 808 -260 -255 28 640 -924 -395 96 771 -793 -320 -687 897 496 1 -431 -682 298 -945 -284 94 -589 -924 499 -845 -258 800 316 834 -66 494 -896 -391 653 493 -811 -208 129 -320 706 -476 804 828 -464 603 -819 -400 666 518 736 517 675 740 297 -488 118 -905 -343 197 -369 -874 -168 -787 -507 482 263 -99 649 -352 -898 808 -445 -357 -581 -601 -709 569 434 -481 -890 670 -915 -375 390 181 -920 275 272 592 504 -811 785 798 686 -823 94 -9 70 695 742 296 838 824 -488 -389 480 -680 337 249 -501 710 -892 223 785 551 -194 709 -958 -694 -465 723 885 -673 937 -996 -175 -240 780 466 -20 53 -519 782 313 -683 -376 -773 -45 -475 355 150 -863 258 91 76 -863 740 -716 671 -218 -569 696 -793 -754 372 -802 -305 -791 437 808 576 334 -269 245 -300 683 424 413 551 914 -266 -268 -633 -100 886 -79 832 714 648 -887 -307 -243 -549 168 -187 22 -414 -821 923 183 -930 344 768 -181 232 -452 581 383 -953 -194 -822 248 -276 -654 -162 258 -228 248 -516 -714 -299 -7 55 -983 136 670 -566 740 956 -359 504 -179 -715 -326 -427 295 -589 -225 -958 -393 743 -746 542 126 550 425 313 77 -417 505 -832 620 546 -398 -870 676 -957 603 376 775 838 177 -305 698 -201 44 143 -385 -739 -695 438 690 -306 71 472 -777 -612 -865 -398 810 798 -114 -447 936 99 -651 665 711 -88 -426 946 -76 101 -782 -972 800 958 559 -227 593 -447 775 -350 335 -775 570 380 837 -295 334 612 638 442 -58 -263 803 -713 675 333 68 -623 -509 -444 315 566 824 47 169 -317 788 -845 595 786 157 686 -264 -567 242 945 487 -472 450 329 627 626 683 565 406 -818 139 206 427 123 274 498 792 -530 699 -48 344 526 949 312 242 -900 -274 37 -142 -202 576 -511 161 744 -538 -651 -790 -183 -389 738 785 835 358 -351 -790 81 -464 -835 760 27 -923 -268 922 833 -211 -949 -600 -601 220 -650 174 -377 -504 -830 503 -249 -505 -931 -38 469 285 -601 534 -307 316 -177 -811 -981 -639 95 -935 755 -530 -433 -576 -781 -575 843 -152 284 84 533 777 561 301 -100 197 112 207 790 435 -595 725 962 -367 133 -62 738 -401 -745 439 267 542 310 361 629 847 500 579 -863 -919 347 -444 -29 -21 305 225 -575 -657 549 -911 -74 -336 -237 -929 -744 527 654 528 470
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
  evolution.generations: 3000
  evolution.prefix: 1
  evolution.ranges.neuron.bias: "[-2, 2]"
  evolution.ranges.neuron.tau: "[100, 1e6]"
  evolution.ranges.sigmoid.bias: "[-5, 5]"
  evolution.ranges.sigmoid.slope: "[0.25, 2]"
  evolution.ranges.weight: "[-5, 5]"
  evolution.replicates: 5
  evolution.solved: 0.9
  evolution.stages: homing
  evolution.stages.homing.untilSuccess: 0.97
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
  encoding marker: 3db7b85108936512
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
