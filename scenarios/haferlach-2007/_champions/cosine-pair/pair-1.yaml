formatVersion: 1
scenario: haferlach-2007/cosine-pair
variant: pair
replicate: 1
sets: []
found: { generation: 460, stage: 1 }
budget: { generations: 500, evaluations: 25000, trials: 402544, agentSteps: 133236890, restarts: 0, unscored: 0 }
pick: 0.0035145934948305397 1  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 1.106625, bias: -1.42 }
    M1: { layer: 0, tau: 396278.03425543936, bias: -0.3820000000000001 }
    S2: { rule: sigmoid, layer: 1, slope: 1.7733750000000001, bias: -4.495 }
    M2: { layer: 0, tau: 438530.69777498586, bias: -1.3 }
    M3: { layer: 0, tau: 263.02679918953817, bias: 0.3580000000000001 }
    S3: { rule: sigmoid, layer: 1, slope: 0.677875, bias: 3.1750000000000007 }
    M4: { layer: 0, tau: 181970.0858609983, bias: 1.5259999999999998 }
    S4: { rule: sigmoid, layer: 1, slope: 1.0375, bias: 1.4700000000000006 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.2, to: S1, weight: 2.5700000000000003 }
    w2: { from: S1, to: left, weight: 3.6400000000000006 }
    w3: { from: compass.1, to: S1, weight: 3.665000000000001 }
    w4: { from: M1, to: S1, weight: -0.28000000000000025 }
    w5: { from: M2, to: S1, weight: 4.219999999999999 }
    w6: { from: M2, to: S1, weight: 0.3200000000000003 }
    w7: { from: M4, to: S1, weight: 4.225 }
    w8: { from: compass.2, to: S1, weight: -0.8550000000000004 }
    w9: { from: M3, to: S1, weight: 1.4649999999999999 }
    w10: { from: M1, to: S1, weight: -1.62 }
    w11: { from: M1, to: S1, weight: 3.8850000000000016 }
    w12: { from: compass.2, to: M1, weight: 1.5949999999999998 }
    w13: { from: M1, to: M1, weight: -0.017 }
    w14: { from: compass.2, to: M1, weight: -4.234999999999999 }
    w15: { from: compass.1, to: M1, weight: -3.9450000000000003 }
    w16: { from: compass.2, to: S2, weight: -1.6800000000000006 }
    w17: { from: S2, to: left, weight: -2.0599999999999996 }
    w18: { from: compass.2, to: S2, weight: 2.2250000000000005 }
    w19: { from: M4, to: S2, weight: -1.8650000000000002 }
    w20: { from: compass.1, to: S2, weight: 1.2650000000000006 }
    w21: { from: compass.1, to: M2, weight: -0.47999999999999954 }
    w22: { from: M2, to: M2, weight: -0.0376 }
    w23: { from: compass.1, to: M2, weight: -0.009999999999999787 }
    w24: { from: compass.2, to: M2, weight: 3.870000000000001 }
    w25: { from: compass.2, to: M2, weight: 3.585000000000001 }
    w26: { from: compass.2, to: M2, weight: -1.6100000000000003 }
    w27: { from: compass.2, to: M2, weight: 4.135 }
    w28: { from: compass.2, to: M3, weight: -2.8149999999999995 }
    w29: { from: M3, to: M3, weight: -0.029299999999999996 }
    w30: { from: compass.1, to: M3, weight: -2.705 }
    w31: { from: compass.2, to: M3, weight: 4.345000000000001 }
    w32: { from: compass.2, to: M3, weight: 3.200000000000001 }
    w33: { from: compass.2, to: M3, weight: -4.145 }
    w34: { from: compass.1, to: M3, weight: 4.5 }
    w35: { from: compass.2, to: M3, weight: 2.67 }
    w36: { from: compass.1, to: S3, weight: 2.13 }
    w37: { from: S3, to: right, weight: -4.195 }
    w38: { from: compass.1, to: S3, weight: -1.915 }
    w39: { from: M4, to: S3, weight: -0.5049999999999999 }
    w40: { from: M1, to: S3, weight: 4.619999999999999 }
    w41: { from: compass.1, to: S3, weight: 2.4049999999999994 }
    w42: { from: M2, to: S3, weight: -3.785 }
    w43: { from: compass.1, to: S3, weight: -1.0749999999999997 }
    w44: { from: compass.1, to: S3, weight: 0.6050000000000004 }
    w45: { from: compass.2, to: S3, weight: -3.415 }
    w46: { from: M2, to: S3, weight: 2.1050000000000004 }
    w47: { from: compass.2, to: S3, weight: 0.6699999999999999 }
    w48: { from: M4, to: S3, weight: -1.1949999999999998 }
    w49: { from: M2, to: S3, weight: -4.245 }
    w50: { from: M2, to: S3, weight: 3.33 }
    w51: { from: compass.2, to: M4, weight: 1.5949999999999998 }
    w52: { from: M4, to: M4, weight: 0.004049999999999994 }
    w53: { from: compass.2, to: M4, weight: 0.7399999999999993 }
    w54: { from: compass.1, to: M4, weight: -1.7100000000000004 }
    w55: { from: compass.2, to: M4, weight: 1.4349999999999996 }
    w56: { from: compass.1, to: M4, weight: -2.7150000000000003 }
    w57: { from: compass.1, to: M4, weight: -2.435 }
    w58: { from: compass.1, to: S4, weight: 2.5700000000000003 }
    w59: { from: S4, to: right, weight: 2.8499999999999996 }
    w60: { from: M1, to: S4, weight: 4.355 }
    w61: { from: compass.2, to: S4, weight: -1.875 }
    w62: { from: compass.1, to: S4, weight: 1.8999999999999995 }
    w63: { from: M2, to: S4, weight: 2.9450000000000003 }
    w64: { from: M2, to: S4, weight: -1.3450000000000002 }
    w65: { from: compass.1, to: S4, weight: -3.17 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -281 654 -654 427 -106 544 239 586 -568 -129 324 -286 554 401 -813 -638 -694 -914 -584 -949 -59 -463 -21 -284 514 728 -830 733 176 -56 749 844 895 64 -281 845 -619 -171 86 293 215 -324 328 777 -838 468 -627 -42 -781 -776 236 643 -631 -490 670 84 -671 -340 -791 855 -150 857 -442 -682 -665 -755 -763 -493 251 -693 -864 912 417 -683 -112 507 -707 -323 269 -203 -145 536 639 -563 -345 -743 -148 -535 38 42 -239 -857 -367 197 529 129 -898 -886 572 -674 -203 -595 -51 484 829 542 572 -600 -892 744 138 645 -241 -242 308 45 275 895 -371 364 -864 229 270 426 786 139 52 -713 115 -863 109 -870 716 -22 996 -787 -787 694 -522 295 -799 -866 -129 799 -191 319 -340 678 -847 -440 -789 939 892 -946 -445 -803 -273 -869 933 -300 471 2 -699 -200 -112 741 -899 -336 -412 -371 445 -57 -373 -976 253 -708 -950 -122 550 -278 232 625 -849 -117 161 -838 -955 -833 -614 382 911 -653 940 821 -650 -96 -752 -99 -2 818 774 434 717 419 -322 376 827 562 860 -496 -106 -781 -778 -624 64 306 -88 267 984 -361 393 -386 -983 -237 82 302 21 44 -727 -559 652 -219 -497 -359 -790 179 -563 -586 -106 -541 818 869 520 640 94 -829 -947 900 439 534 589 212 462 795 -543 -847 929 476 -83 211 -745 -301 -614 -657 -592 607 48 -418 510 -646 -700 -484 -340 -96 -526 858 -230 875 -81 703 802 -794 134 967 -537 -473 724 56 -595 -282 406 855 -593 125 -771 -950 802 -769 146 -407 1 828 672 553 581 557 -115 557 -755 884 758 438 -658 -723 -602 445 -38 919 -394 -668 -595 709 -574 582 -106 255 353 -258 -88 -861 330 -241 -810 -262 -297 -687 -604 -266 69 605 769 545 -118 549 591 805 798 -511 635 426 -839 -992 -383 -165 -101 448 924 -844 481 775 -757 -672 -215 -673 121 -549 -683 960 421 -533 134 -81 -239 806 -849 770 666 -379 392 -764 -588 546 -923 -853 -238 290 -699 326 370 -68 -288 722 874 809 -239 394 698 -132 765 -511 -688 -751 292 -943 -104 698 80 841 -500 -580 -948 253 -783 666 638 -194 466 431 -351 -490 630 763 319 81 934 148 -762 -342 354 287 -310 -543 -879 -487 822 -886 -36 703 565 -907 951 288 406 629 -581 162 369 819 -641 -80 251 740 511 737 474 659 732 -125 -786 -735 -349 768 -525 78 -857 332 247 -187 593 107 -460 -452 397 889 -116 552 244 105 -628 241 488 521 -100 294 514 570 578 871 -337 -375 -919 380 724 589 795 -269 -730 -634 -212 752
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
  - 1 1 0.001317613529391151 0.0007837859015248817 0.0012021757154797308 0.065
  - 20 1 0.0020980347068763356 0.0012010303770896814 0.0018233957646473934 0.335
  - 40 1 0.0025403332899401497 0.0015826366812292465 0.002091386126578429 0.305
  - 60 1 0.0023716587148252637 0.001708790898971296 0.001879217906031954 0.355
  - 80 1 0.0023490899101432463 0.001516676661409724 0.002533215992429 0.83
  - 100 1 0.002567048991018061 0.0018977951969612983 0.00263944167733855 0.84
  - 120 1 0.003235954045929539 0.002244463961654365 0.002881099745495411 0.955
  - 140 1 0.0038915881798114054 0.0032308559523124454 0.0031286836633662137 0.91
  - 160 1 0.00346705079792731 0.00264245245213989 0.003221491842772845 0.97
  - 180 1 0.003025977396011795 0.002480343827037174 0.0032167880008578255 1
  - 200 1 0.003474111996583808 0.0027149575033735083 0.00327516678628076 0.995
  - 220 1 0.0033422804719629986 0.002966963909000653 0.003296063377501583 0.99
  - 240 1 0.003935663189438467 0.0035127135463086565 0.0033558999840564135 1
  - 260 1 0.0031779187981909344 0.002575042271048757 0.0033900824532832803 0.98
  - 280 1 0.0034521138269939734 0.003192491690724804 0.003325340965132717 1
  - 300 1 0.002859725287850082 0.0026891413963703106 0.0034028454782778672 0.98
  - 320 1 0.004022289323938625 0.0034188256390735483 0.003289654507942431 0.995
  - 340 1 0.0032999008138737936 0.0024619755783289697 0.0033686506288287815 0.98
  - 360 1 0.003552609239737788 0.0026639227686310316 0.0033289363500711333 0.985
  - 380 1 0.004125857173629706 0.0033331746748099006 0.003316902421020959 0.975
  - 400 1 0.00388246448020838 0.003423716336125874 0.0035514632454924145 0.995
  - 420 1 0.003593600723989369 0.0030128997932133603 0.0034430126853535114 0.985
  - 440 1 0.0031913146600441875 0.0027072297857735042 0.0032822838228723263 1
  - 460 1 0.003630395033973038 0.0028295856424569396 0.0036028351468186588 1
  - 480 1 0.004216585104503821 0.0031832198863002226 0.0034438868695458105 1
  - 500 1 0.0036410444079913594 0.0029504512244202365 0.003361827800173066 1
