formatVersion: 1
scenario: haferlach-2007/spiral-penalty
variant: eqn-7
replicate: 2
sets: []
found: { generation: 220, stage: 1 }
budget: { generations: 300, evaluations: 15000, trials: 242496, agentSteps: 80557798, restarts: 0, unscored: 0 }
pick: 0.003043332400149701 1  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 1.934375, bias: -2.9099999999999997 }
    M1: { layer: 0, tau: 21577.444091526682, bias: 1.746 }
    S2: { rule: sigmoid, layer: 1, slope: 1.4749999999999999, bias: 2.6799999999999997 }
    S3: { rule: sigmoid, layer: 1, slope: 1.06375, bias: 3.25 }
    S4: { rule: sigmoid, layer: 1, slope: 1.88975, bias: 4.285 }
    M2: { layer: 0, tau: 751622.8940182062, bias: 0.8319999999999999 }
    S5: { rule: sigmoid, layer: 1, slope: 1.045375, bias: 3.5199999999999996 }
    S6: { rule: sigmoid, layer: 1, slope: 1.76025, bias: 4.275 }
    M3: { layer: 0, tau: 21577.444091526682, bias: 1.746 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.2, to: S1, weight: 2.2799999999999994 }
    w2: { from: S1, to: right, weight: -2.6950000000000003 }
    w3: { from: M1, to: S1, weight: 1.3949999999999996 }
    w4: { from: M1, to: S1, weight: 0.75 }
    w5: { from: compass.3, to: M1, weight: 4.495000000000001 }
    w6: { from: M1, to: M1, weight: -0.026750000000000003 }
    w7: { from: compass.3, to: M1, weight: 2.915 }
    w8: { from: compass.2, to: M1, weight: 4.005000000000001 }
    w9: { from: compass.2, to: M1, weight: -0.16500000000000004 }
    w10: { from: compass.2, to: M1, weight: -1.6549999999999998 }
    w11: { from: compass.3, to: M1, weight: -1.205 }
    w12: { from: compass.2, to: M1, weight: -0.5999999999999996 }
    w13: { from: compass.3, to: S2, weight: -3.97 }
    w14: { from: S2, to: right, weight: 1.38 }
    w15: { from: M2, to: S2, weight: 2.9400000000000004 }
    w16: { from: M1, to: S2, weight: -2.26 }
    w17: { from: compass.3, to: S3, weight: -3.0949999999999998 }
    w18: { from: S3, to: left, weight: 2.285 }
    w19: { from: compass.2, to: S3, weight: -1.85 }
    w20: { from: compass.1, to: S3, weight: 0.8150000000000004 }
    w21: { from: M3, to: S3, weight: -5 }
    w22: { from: M1, to: S3, weight: -3.02 }
    w23: { from: M1, to: S3, weight: 3.08 }
    w24: { from: compass.3, to: S3, weight: -2.1999999999999997 }
    w25: { from: M2, to: S3, weight: -1.3850000000000002 }
    w26: { from: M2, to: S3, weight: 2.664999999999999 }
    w27: { from: M3, to: S3, weight: -4.01 }
    w28: { from: M1, to: S3, weight: -3.445 }
    w29: { from: compass.2, to: S3, weight: -3.835 }
    w30: { from: compass.1, to: S4, weight: -4.0649999999999995 }
    w31: { from: S4, to: right, weight: 2.285 }
    w32: { from: M2, to: S4, weight: -3.105 }
    w33: { from: compass.1, to: M2, weight: -1.92 }
    w34: { from: M2, to: M2, weight: -0.00375 }
    w35: { from: compass.2, to: M2, weight: 2.9800000000000004 }
    w36: { from: compass.1, to: M2, weight: 2.9000000000000004 }
    w37: { from: compass.1, to: M2, weight: -3.2750000000000004 }
    w38: { from: compass.3, to: M2, weight: 1.1799999999999997 }
    w39: { from: compass.1, to: M2, weight: 2.3550000000000004 }
    w40: { from: compass.2, to: M2, weight: -1.15 }
    w41: { from: compass.1, to: M2, weight: 3.1000000000000014 }
    w42: { from: compass.1, to: M2, weight: 3.7349999999999994 }
    w43: { from: compass.3, to: M2, weight: -1.105 }
    w44: { from: compass.2, to: M2, weight: 3.004999999999999 }
    w45: { from: compass.2, to: M2, weight: 2.465 }
    w46: { from: compass.2, to: M2, weight: -0.48499999999999943 }
    w47: { from: compass.1, to: M2, weight: -3.02 }
    w48: { from: compass.3, to: M2, weight: 2.1050000000000004 }
    w49: { from: compass.1, to: M2, weight: -3.4499999999999997 }
    w50: { from: compass.2, to: M2, weight: 0.7249999999999996 }
    w51: { from: compass.3, to: M2, weight: 0.6150000000000002 }
    w52: { from: compass.1, to: S5, weight: -4.285 }
    w53: { from: S5, to: left, weight: -2.045 }
    w54: { from: M1, to: S5, weight: 3.8450000000000006 }
    w55: { from: compass.2, to: S5, weight: -3.895 }
    w56: { from: M1, to: S5, weight: 1.2349999999999994 }
    w57: { from: M1, to: S5, weight: 3.045 }
    w58: { from: compass.1, to: S5, weight: -4.195 }
    w59: { from: M1, to: S5, weight: 3.129999999999999 }
    w60: { from: M3, to: S5, weight: -0.5300000000000002 }
    w61: { from: compass.1, to: S5, weight: 4.305 }
    w62: { from: compass.3, to: S6, weight: -2.0999999999999996 }
    w63: { from: S6, to: left, weight: -0.23500000000000032 }
    w64: { from: M3, to: S6, weight: -4.535 }
    w65: { from: compass.1, to: S6, weight: -1.6000000000000005 }
    w66: { from: compass.2, to: M3, weight: 4.495000000000001 }
    w67: { from: M3, to: M3, weight: -0.026750000000000003 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 532 853 -302 248 828 -541 -855 158 314 -152 803 971 823 -208 -730 634 86 -927 998 720 83 -944 691 750 732 -841 465 -851 -315 684 274 -931 682 758 524 651 -694 -456 -106 530 -14 -993 682 314 -536 -386 322 -520 171 923 -818 -140 799 925 -639 426 -733 748 -695 610 785 -768 -646 -635 -898 554 -614 -595 444 245 117 -109 601 201 925 -582 456 -539 699 279 854 150 -168 164 58 -864 183 856 -933 -278 653 -168 903 -314 83 456 -860 -793 433 -364 580 483 -50 -25 -82 -487 -256 -228 850 -293 730 -579 -742 355 167 873 899 -535 743 583 -239 801 -269 -33 -22 -331 659 -241 -237 -120 432 -817 639 93 129 822 82 353 422 230 -695 462 550 335 -528 -729 887 635 400 536 -794 276 -264 588 804 -452 509 322 633 658 -381 -400 327 200 -472 883 -314 -306 -61 839 -219 -982 -120 772 -931 -502 -749 -131 -360 891 -458 -616 -868 274 -451 -613 641 647 -604 537 -639 109 -400 672 -420 615 341 -86 383 -70 650 -619 457 -624 -370 -855 163 166 -1000 628 -604 506 616 -340 -440 85 -277 -33 533 434 -802 695 -689 -635 -767 745 972 -364 901 -630 162 -19 681 -374 742 738 543 -825 79 13 -228 678 350 -738 -228 -633 -103 14 -83 -412 -814 12 790 319 -914 373 -891 -280 433 -310 -186 393 631 336 480 -778 -642 337 950 39 303 -221 -331 -136 362 559 -227 793 -578 -187 -520 -465 192 -289 266 534 -329 -714 542 348 626 -423 -451 453 76 574 561 588 -890 874 857 -813 457 -85 -621 -825 212 423 327 -91 752 -328 -457 120 897 586 -654 563 -430 -458 -201 327 -227 531 -866 -675 -256 -227 239 484 -168 -566 564 -825 -765 123 787 114 22 49 292 975 687 -381 864 -655 897 683 55 -538 -9 -642 -731 938 416 -384 -75 -47 596 -886 580 -843 -655 806 236 -534 471 -13 -230 -752 620 -627 747 790 -221 264 601 -157 493 11 -97 -550 -604 685 421 -723 -690 251 145 746 123 212 423 945 933 -963 716 -61 601 -284 37 -435 842 -732 141 -329 -493 -91 704 -857 -409 579 769 -667 -779 903 247 699 609 -910 -839 564 626 384 -106 -853 861 -218 -812 373 492 -489 549 252 620 -297 -129 -4 855 726 855 -420 -47 257 -907 -902 -320 552 -466 -157 -262 636 68 -497 -728 910 -597 -689 -13 -791 -172 -356 853 -548 3 408 -511 -646 -8 346 897 299 619 864 669 828 -264 -815 766 332 529 606 185 676 -597 -896 346 472 -565 -7 -941 -521 856 -444 -55 577 -429 620 657 -254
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
  - 1 1 0.0013160679580550636 0.0006706352431815189 0.0012236494777334204 0.135
  - 20 1 0.0014472900125127091 0.0011775791452195666 0.0012719480449137632 0.16
  - 40 1 0.001588812707233463 0.0012948915885810507 0.0012594445447066823 0.345
  - 60 1 0.0016481425109274878 0.0014534633190070238 0.0013640074945155882 0.175
  - 80 1 0.0016767587247360043 0.0014162039309762666 0.0015230275256967003 0.28
  - 100 1 0.002001459545700736 0.0018228594644824048 0.0016404192713294643 0.31
  - 120 1 0.004120259993565748 0.0025028016861913366 0.002378769860818005 0.98
  - 140 1 0.0034019490148140485 0.0026967286496508247 0.0026378536079934836 0.985
  - 160 1 0.0030025898886340864 0.0025414979315837765 0.0028915681789086914 1
  - 180 1 0.003987571321165955 0.003180986731482983 0.002891525655376425 1
  - 200 1 0.002978914543731493 0.002649299231115612 0.00297420307105776 1
  - 220 1 0.002902239015406826 0.002424814200894375 0.003156130958450401 1
  - 240 1 0.0037815744575295726 0.0034593807457979834 0.003035132681888573 1
  - 260 1 0.003048263557512256 0.0026885819151684026 0.003062472685927346 1
  - 280 1 0.0026018865618752927 0.002375286372732632 0.003019180686978943 1
  - 300 1 0.003309923725462481 0.0028975269416668175 0.003100101794071843 1
