formatVersion: 1
scenario: haferlach-2007/two-stage-evolution
variant: first-stage-alone
replicate: 1
sets: []
found: { generation: 420, stage: 1 }
budget: { generations: 500, evaluations: 25000, trials: 404272, agentSteps: 133810037, restarts: 0, unscored: 0 }
pick: 0.0019921627574983024 1  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 1.470625, bias: -0.8150000000000004 }
    M1: { layer: 0, tau: 426.5795188015926, bias: -0.972 }
    M2: { layer: 0, tau: 90364.94737223022, bias: 1.2919999999999998 }
    S2: { rule: sigmoid, layer: 1, slope: 0.7391249999999999, bias: -4.1 }
    S3: { rule: sigmoid, layer: 1, slope: 1.271125, bias: 1.1450000000000005 }
    S4: { rule: sigmoid, layer: 1, slope: 1.8976250000000001, bias: 2.62 }
    S5: { rule: sigmoid, layer: 1, slope: 1.7436249999999998, bias: -3.8600000000000003 }
    S6: { rule: sigmoid, layer: 1, slope: 0.571125, bias: 0.4800000000000004 }
    M3: { layer: 0, tau: 660693.4480075965, bias: 1.8360000000000003 }
    M4: { layer: 0, tau: 102801.62981264746, bias: -1.484 }
    S7: { rule: sigmoid, layer: 1, slope: 1.27375, bias: 2.1399999999999997 }
    M5: { layer: 0, tau: 18197.00858609983, bias: 0.005999999999999783 }
    S8: { rule: sigmoid, layer: 1, slope: 1.724375, bias: -3.05 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.1, to: S1, weight: -4.025 }
    w2: { from: S1, to: left, weight: 1.58 }
    w3: { from: M5, to: S1, weight: 3.285 }
    w4: { from: compass.1, to: S1, weight: 2.2650000000000006 }
    w5: { from: M5, to: S1, weight: 0.15499999999999936 }
    w6: { from: M2, to: S1, weight: 4.005000000000001 }
    w7: { from: M2, to: S1, weight: 4.84 }
    w8: { from: M3, to: S1, weight: -1.6749999999999998 }
    w9: { from: M5, to: S1, weight: 2.3499999999999996 }
    w10: { from: compass.2, to: S1, weight: -2.325 }
    w11: { from: M4, to: S1, weight: 4.105 }
    w12: { from: compass.1, to: S1, weight: -2.0999999999999996 }
    w13: { from: compass.2, to: S1, weight: 4.035 }
    w14: { from: M4, to: S1, weight: -0.8250000000000002 }
    w15: { from: compass.3, to: S1, weight: -3.31 }
    w16: { from: compass.3, to: M1, weight: 4.85 }
    w17: { from: M1, to: M1, weight: 0.0213 }
    w18: { from: compass.3, to: M1, weight: -1.2800000000000002 }
    w19: { from: compass.3, to: M1, weight: -4.98 }
    w20: { from: compass.1, to: M1, weight: 3.665000000000001 }
    w21: { from: compass.2, to: M1, weight: -1.0999999999999996 }
    w22: { from: compass.3, to: M2, weight: 2.135 }
    w23: { from: M2, to: M2, weight: 0.03125 }
    w24: { from: compass.3, to: M2, weight: 1.835 }
    w25: { from: compass.3, to: S2, weight: 4 }
    w26: { from: S2, to: right, weight: -4.7749999999999995 }
    w27: { from: compass.3, to: S2, weight: -0.9199999999999999 }
    w28: { from: M5, to: S2, weight: -3.8 }
    w29: { from: M5, to: S2, weight: -0.5 }
    w30: { from: compass.1, to: S3, weight: -3.205 }
    w31: { from: S3, to: right, weight: 3.5500000000000007 }
    w32: { from: compass.1, to: S3, weight: 1.1150000000000002 }
    w33: { from: M2, to: S3, weight: 2.1550000000000002 }
    w34: { from: M3, to: S3, weight: 3.545 }
    w35: { from: compass.2, to: S4, weight: 1.665 }
    w36: { from: S4, to: left, weight: 2.705 }
    w37: { from: M2, to: S4, weight: -2.0300000000000002 }
    w38: { from: compass.1, to: S5, weight: -4.165 }
    w39: { from: S5, to: right, weight: -1.88 }
    w40: { from: M4, to: S5, weight: -0.8599999999999994 }
    w41: { from: compass.2, to: S6, weight: 3.1000000000000014 }
    w42: { from: S6, to: left, weight: -3.325 }
    w43: { from: M2, to: S6, weight: 4.879999999999999 }
    w44: { from: compass.3, to: S6, weight: 1.37 }
    w45: { from: M5, to: S6, weight: -3.9250000000000003 }
    w46: { from: M5, to: S6, weight: -3.085 }
    w47: { from: M4, to: S6, weight: -3.0949999999999998 }
    w48: { from: compass.1, to: M3, weight: 2.4049999999999994 }
    w49: { from: M3, to: M3, weight: -0.02535 }
    w50: { from: compass.1, to: M3, weight: -2.785 }
    w51: { from: compass.3, to: M3, weight: -3.695 }
    w52: { from: compass.3, to: M3, weight: -3.625 }
    w53: { from: compass.3, to: M3, weight: 1.0499999999999998 }
    w54: { from: compass.3, to: M3, weight: -1.625 }
    w55: { from: compass.2, to: M4, weight: 0.3849999999999998 }
    w56: { from: M4, to: M4, weight: 0.00995 }
    w57: { from: compass.2, to: M4, weight: 3.34 }
    w58: { from: compass.1, to: M4, weight: 2.075 }
    w59: { from: compass.3, to: M4, weight: 1.334999999999999 }
    w60: { from: compass.3, to: M4, weight: -1.37 }
    w61: { from: compass.1, to: M4, weight: 2.4849999999999994 }
    w62: { from: compass.1, to: M4, weight: -1.6849999999999996 }
    w63: { from: compass.3, to: M4, weight: 0.024999999999999467 }
    w64: { from: compass.3, to: M4, weight: 2.535 }
    w65: { from: compass.3, to: S7, weight: -2.2550000000000003 }
    w66: { from: S7, to: right, weight: -3.345 }
    w67: { from: M5, to: S7, weight: -1.92 }
    w68: { from: compass.1, to: S7, weight: 4.050000000000001 }
    w69: { from: M4, to: S7, weight: -4.3149999999999995 }
    w70: { from: compass.1, to: M5, weight: 0.5200000000000005 }
    w71: { from: M5, to: M5, weight: -0.02585 }
    w72: { from: compass.1, to: M5, weight: -3.3000000000000003 }
    w73: { from: compass.3, to: M5, weight: -2.525 }
    w74: { from: compass.1, to: M5, weight: -4.055000000000001 }
    w75: { from: compass.1, to: S8, weight: -1.165 }
    w76: { from: S8, to: left, weight: -3.33 }
    w77: { from: compass.2, to: S8, weight: -3.2750000000000004 }
    w78: { from: M2, to: S8, weight: 4.68 }
    w79: { from: M5, to: S8, weight: 0.22000000000000064 }
    w80: { from: M1, to: S8, weight: 3.4350000000000005 }
    w81: { from: M4, to: S8, weight: 3.4800000000000004 }
    w82: { from: M5, to: S8, weight: 0.034999999999999254 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -451 -565 -444 -283 -249 -177 -594 -106 -870 -19 258 -827 -58 416 5 -139 41 -594 395 -163 -805 316 -125 657 -960 453 -149 31 901 801 810 968 -260 -335 -42 470 -589 -465 156 821 -883 -420 -557 807 346 -165 -427 -662 528 552 -164 54 -789 -724 439 -685 -486 970 426 964 -256 484 -996 -895 733 333 -220 -378 569 -825 526 -666 510 878 -434 493 -839 -480 606 478 646 427 625 700 367 -558 -132 -835 38 -100 134 -714 -198 -78 874 812 569 -965 809 -392 -748 568 -515 -97 -681 -411 -629 559 504 -441 -820 800 -955 -355 -184 -9 -760 40 -100 542 484 -841 815 -241 736 -863 -431 620 821 625 937 286 728 624 -478 -509 520 -570 167 229 -641 710 -852 223 805 431 -324 709 -738 729 -395 643 846 -793 967 250 15 -280 42 526 90 -800 -549 642 -693 -723 -406 -943 -205 -200 275 -296 -913 -839 -89 -837 85 -644 -816 441 -358 -659 736 129 521 -958 -602 -5 59 437 838 456 384 -279 -55 80 883 524 333 541 814 -406 -248 -197 -100 766 -232 522 354 608 -707 480 -413 -569 278 83 -218 -594 -831 873 905 -760 424 868 454 432 -812 351 423 -793 707 -772 -833 -376 317 -172 -42 -418 200 715 -704 -449 163 5 -633 96 620 -665 730 976 -349 274 -149 -785 -76 -617 407 -619 -355 -758 -553 -760 988 360 26 737 465 173 247 -417 795 -742 580 536 -318 -730 696 -997 313 736 805 748 57 -215 698 -171 34 139 -435 -869 -243 758 560 -506 171 462 -937 355 -745 -178 -427 77 -94 -357 -287 229 -851 -9 601 -178 -526 866 -146 151 -912 -932 910 918 481 -507 -347 -557 895 -739 395 -725 530 210 697 -325 404 662 398 252 667 -623 823 -613 685 633 278 -423 -509 -594 -45 506 -742 77 199 -317 668 -635 415 816 267 806 -274 -900 497 -426 -337 934 5 529 507 616 422 375 626 -798 -492 406 347 163 -214 741 832 1 649 -58 414 876 899 459 312 695 -782 -3 299 -92 -407 -381 -796 117 -288 -581 -720 -113 -519 688 557 170 428 -451 -669 11 -384 -785 810 187 -863 -348 -802 -141 -141 -779 -340 -601 130 3 104 -517 -484 -660 763 -505 -635 -811 42 279 345 -451 414 -287 156 -277 -741 -881 -519 25 -995 685 -610 -233 -666 -721 -655 813 936 -136 44 653 687 441 696 -120 7 222 277 710 285 922 167 852 -297 93 16 479 686 -825 439 247 -910 410 211 -798 977 280 -867 -663 -839 437 -444 101 -91 435 175 -615 -647 439 481 -54 -212 -217 -889 -794 347 604 648 560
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
  evolution.generations: 500
  evolution.prefix: 2
  evolution.ranges.neuron.bias: "[-2, 2]"
  evolution.ranges.neuron.tau: "[100, 1e6]"
  evolution.ranges.sigmoid.bias: "[-5, 5]"
  evolution.ranges.sigmoid.slope: "[0.25, 2]"
  evolution.ranges.weight: "[-5, 5]"
  evolution.replicates: 5
  evolution.solved: 0.9
  evolution.stages: "homing, pruning"
  evolution.stages.homing.generations: 500
  evolution.stages.homing.set.fitness: heading-integral
  evolution.stages.pruning.reseed: true
  evolution.trials: 16
  fitness: compact-heading-integral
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
  contracts: 0820a7ddee3a47b6
  encoding marker: 6d9b145635c47ffe
  engine: 61db89f7950ec91a
  fitness compact-heading-integral: e55210161a3fd253
  fitness heading-integral: e55210161a3fd253
  hardware ideal: 83b672d874645b0a
  neuron memory: 6b560e2383a07990
  selection local-tournament: 097b2fbb730b5f2c
  sensor direction-cells: 5949a17753be4d18
  task waypoints: ee72e2d2aaf79c87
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
  - 320 1 0.003641403653550771 0.0026142226424309143 0.0031588574359062357 1
  - 340 1 0.00305065318452774 0.0022775586844661637 0.003205615508545122 1
  - 360 1 0.003581524579747457 0.0025678385844945294 0.003113100404612825 1
  - 380 1 0.003628833906573108 0.0027189038166996007 0.003394418975036163 1
  - 400 1 0.003658198685165442 0.0030315393284708766 0.0032501474665317847 1
  - 420 1 0.003669096194456902 0.0023221317033647842 0.0035525999038372824 1
  - 440 1 0.003277315597992561 0.0024809664853594968 0.0035243325685006127 1
  - 460 1 0.0035587306986503606 0.002797250381009344 0.003320639790092045 1
  - 480 1 0.003930746236844453 0.002920884980848707 0.003395335892077641 0.985
  - 500 1 0.0035102393024222783 0.003031246789970188 0.003409462409451699 1
