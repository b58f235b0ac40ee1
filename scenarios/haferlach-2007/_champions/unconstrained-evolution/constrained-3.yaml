formatVersion: 1
scenario: haferlach-2007/unconstrained-evolution
variant: constrained
replicate: 3
sets: []
found: { generation: 540, stage: 1 }
budget: { generations: 540, evaluations: 27000, trials: 436544, agentSteps: 144675236, restarts: 0, unscored: 0 }
pick: 0.0028002230602918064 1  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 1.7978750000000001, bias: -1.1600000000000001 }
    M1: { layer: 0, tau: 61659.500186148274, bias: 0.6539999999999999 }
    S2: { rule: sigmoid, layer: 1, slope: 0.40837500000000004, bias: 2.744999999999999 }
    S3: { rule: sigmoid, layer: 1, slope: 1.67275, bias: 0.004999999999999005 }
    M2: { layer: 0, tau: 457088.1896148753, bias: -0.09400000000000008 }
    S4: { rule: sigmoid, layer: 1, slope: 1.547625, bias: 3.83 }
    S5: { rule: sigmoid, layer: 1, slope: 0.655125, bias: 2.6750000000000007 }
    S6: { rule: sigmoid, layer: 1, slope: 0.784625, bias: 2.1950000000000003 }
    M3: { layer: 0, tau: 4786.300923226385, bias: -1.544 }
    S7: { rule: sigmoid, layer: 1, slope: 1.6325, bias: 1.585 }
    S8: { rule: sigmoid, layer: 1, slope: 0.53, bias: 1.4400000000000004 }
    M4: { layer: 0, tau: 61659.500186148274, bias: 0.6539999999999999 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.3, to: S1, weight: -4.1049999999999995 }
    w2: { from: S1, to: right, weight: 3.280000000000001 }
    w3: { from: M2, to: S1, weight: 2.9849999999999994 }
    w4: { from: compass.1, to: M1, weight: 3.2699999999999996 }
    w5: { from: M1, to: M1, weight: 0.007949999999999999 }
    w6: { from: compass.1, to: M1, weight: 0.7999999999999998 }
    w7: { from: compass.1, to: M1, weight: 3.5250000000000004 }
    w8: { from: compass.1, to: M1, weight: 3.8499999999999996 }
    w9: { from: compass.1, to: M1, weight: 3.040000000000001 }
    w10: { from: compass.3, to: M1, weight: -0.06500000000000039 }
    w11: { from: compass.2, to: M1, weight: -3.6149999999999998 }
    w12: { from: compass.3, to: M1, weight: -4.085 }
    w13: { from: compass.2, to: M1, weight: 1.205 }
    w14: { from: compass.1, to: M1, weight: -1.3250000000000002 }
    w15: { from: compass.2, to: M1, weight: 2.535 }
    w16: { from: compass.3, to: M1, weight: -1.4800000000000004 }
    w17: { from: compass.2, to: M1, weight: 1.4849999999999994 }
    w18: { from: compass.1, to: S2, weight: 4.465 }
    w19: { from: S2, to: right, weight: 0.034999999999999254 }
    w20: { from: M4, to: S2, weight: -1.395 }
    w21: { from: compass.2, to: S2, weight: -1.5349999999999997 }
    w22: { from: M1, to: S2, weight: 1.33 }
    w23: { from: M3, to: S2, weight: -0.45500000000000007 }
    w24: { from: M1, to: S2, weight: 2.030000000000001 }
    w25: { from: M3, to: S2, weight: -1.5249999999999995 }
    w26: { from: M1, to: S2, weight: -2.095 }
    w27: { from: M4, to: S2, weight: 2.215 }
    w28: { from: compass.2, to: S3, weight: 3.0299999999999994 }
    w29: { from: S3, to: right, weight: -2.415 }
    w30: { from: M4, to: S3, weight: 2.75 }
    w31: { from: compass.3, to: M2, weight: 1.7300000000000004 }
    w32: { from: M2, to: M2, weight: 0.03185 }
    w33: { from: compass.3, to: M2, weight: 3.0299999999999994 }
    w34: { from: compass.2, to: M2, weight: -0.4500000000000002 }
    w35: { from: compass.2, to: M2, weight: -3.3800000000000003 }
    w36: { from: compass.2, to: M2, weight: 4.635 }
    w37: { from: compass.3, to: M2, weight: -3.215 }
    w38: { from: compass.3, to: M2, weight: 0.4400000000000004 }
    w39: { from: compass.2, to: S4, weight: -3.35 }
    w40: { from: S4, to: left, weight: -4.1499999999999995 }
    w41: { from: M1, to: S4, weight: 1.7649999999999997 }
    w42: { from: M3, to: S4, weight: -3.35 }
    w43: { from: compass.3, to: S5, weight: 0.28500000000000014 }
    w44: { from: S5, to: right, weight: -0.4500000000000002 }
    w45: { from: M4, to: S5, weight: -0.835 }
    w46: { from: compass.1, to: S6, weight: -3.585 }
    w47: { from: S6, to: left, weight: -0.41999999999999993 }
    w48: { from: M4, to: S6, weight: -3.0949999999999998 }
    w49: { from: compass.3, to: M3, weight: 4.379999999999999 }
    w50: { from: M3, to: M3, weight: 0.019700000000000006 }
    w51: { from: compass.3, to: M3, weight: 2.6849999999999996 }
    w52: { from: compass.3, to: M3, weight: -4.675000000000001 }
    w53: { from: compass.2, to: M3, weight: 4.055 }
    w54: { from: compass.1, to: M3, weight: -4.1049999999999995 }
    w55: { from: compass.3, to: M3, weight: -2.505 }
    w56: { from: compass.1, to: M3, weight: -4.375 }
    w57: { from: compass.2, to: M3, weight: -4.31 }
    w58: { from: compass.3, to: S7, weight: -4.85 }
    w59: { from: S7, to: right, weight: 3.635 }
    w60: { from: M2, to: S7, weight: -4.0600000000000005 }
    w61: { from: M1, to: S7, weight: -2.355 }
    w62: { from: M4, to: S7, weight: 2.8200000000000003 }
    w63: { from: compass.2, to: S8, weight: -0.7650000000000006 }
    w64: { from: S8, to: right, weight: -3.995 }
    w65: { from: M4, to: S8, weight: 2.0150000000000006 }
    w66: { from: compass.1, to: S8, weight: 3.545 }
    w67: { from: M3, to: S8, weight: 3.465 }
    w68: { from: M3, to: S8, weight: -2.885 }
    w69: { from: M1, to: S8, weight: 1.5749999999999993 }
    w70: { from: compass.3, to: S8, weight: -3.35 }
    w71: { from: M2, to: S8, weight: 2.255000000000001 }
    w72: { from: compass.2, to: S8, weight: -1.2199999999999998 }
    w73: { from: M1, to: S8, weight: 1.2800000000000002 }
    w74: { from: M2, to: S8, weight: 1.9249999999999998 }
    w75: { from: compass.2, to: S8, weight: -0.7050000000000001 }
    w76: { from: M1, to: S8, weight: -1.4749999999999996 }
    w77: { from: M3, to: S8, weight: -4.285 }
    w78: { from: M3, to: S8, weight: -2.745 }
    w79: { from: M2, to: S8, weight: 2.545 }
    w80: { from: compass.1, to: S8, weight: 2.915 }
    w81: { from: M1, to: S8, weight: -2.7300000000000004 }
    w82: { from: compass.2, to: M4, weight: 3.2699999999999996 }
    w83: { from: M4, to: M4, weight: 0.007949999999999999 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 811 -931 -505 -880 -808 -829 368 801 769 -232 -821 656 601 597 52 581 833 -827 -654 -301 472 251 -803 -483 395 327 654 159 -802 160 -730 705 -374 770 -396 608 435 -13 165 -723 957 -817 -324 241 -912 -265 -316 507 813 -296 61 297 772 344 -878 -665 527 63 279 -139 463 -522 -819 549 893 7 180 -279 -584 -307 -312 266 839 -91 -240 406 909 -305 -5 -419 260 443 1 -918 -176 442 -397 -100 608 762 831 -419 827 -65 372 -401 -866 -646 -712 -422 270 -639 852 415 951 -37 -207 981 -23 -235 -228 -679 -628 -262 240 121 -760 -616 101 511 249 636 542 558 306 -679 -234 628 930 243 978 -248 888 331 524 -76 626 1 606 -483 463 550 -698 -595 -815 -112 463 831 -279 965 715 434 62 227 -687 -616 -412 496 234 877 254 -420 -7 -916 90 895 -580 288 689 -965 861 -347 -121 352 357 -89 -710 640 830 -47 346 637 551 606 188 -90 -81 -676 214 927 838 -643 765 88 -759 -538 390 -383 -1000 -981 -604 -221 -221 -332 210 380 431 -195 -23 483 766 -670 -830 -300 353 919 -670 35 232 659 -147 189 184 -787 -598 -769 -331 -718 899 -225 -987 478 209 -317 87 540 668 -600 -598 -321 -494 904 265 787 431 756 800 -537 535 57 -90 227 -167 816 -658 486 495 312 -341 -360 -661 -819 875 514 476 736 -681 -278 -414 176 -754 -820 391 -23 947 -451 392 42 252 262 866 157 403 -377 -750 86 -892 -575 -834 101 287 -714 -389 439 -717 -84 200 -619 -268 -623 266 332 -247 -556 835 34 -770 592 841 -671 731 -160 -772 876 394 538 537 835 -935 -89 811 -883 -821 369 -501 -644 -875 -301 -862 -268 811 543 469 580 317 -970 727 783 -812 101 -471 371 564 -145 -118 -307 -744 -911 49 -441 232 322 -157 313 -458 -74 535 -255 80 -283 331 51 168 -403 -253 842 -845 673 104 -628 533 -261 462 -333 -191 -722 329 378 -55 607 914 572 799 615 613 -827 -401 -305 468 745 246 861 -948 144 -378 557 246 832 515 -463 -4 225 -932 -844 430 -80 18 -321 -692 -453 813 619 -867 -63 996 542 113 763 133 -902 131 435 834 -795 -997 418 733 5 -598 -246 -724 841 -213 -714 284 -218 292 -850 -624 -967 104 -444 -132 683 -835 991 706 534 -45 751 442 -449 861 -204 -680 288 -153 -799 390 403 -840 709 968 693 920 -577 -141 315 -500 -670 625 451 -565 -244 123 256 675 385 -773 -141 86 -295 927 -857 883 -549 585 509 -787 583 -55 -546 -368 256 -874 252 -749 953 -185 -452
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
  - 1 1 0.0010187827929113778 0.0006710440441854563 0.0011090462099400053 0.03
  - 20 1 0.0018781273368749934 0.0011034399496088446 0.0013509544632744302 0.23
  - 40 1 0.0015186326500975567 0.0014110756085525442 0.001407459413863043 0.26
  - 60 1 0.0015196353835878304 0.0011310394021103202 0.0018483759888040117 0.585
  - 80 1 0.0027713887892230147 0.002094250754095169 0.0019313937617230072 0.59
  - 100 1 0.002165316293899463 0.0018569061849541466 0.0020239758126887586 0.575
  - 120 1 0.0018091865215852702 0.0015088778961193905 0.002216021362801912 0.6
  - 140 1 0.0023460380105675667 0.0020360032269782858 0.002191981398590754 0.62
  - 160 1 0.002055769949891971 0.0016759063133291669 0.0022522503916387617 0.72
  - 180 1 0.002554780008486926 0.0017832794432250123 0.002321095645946761 0.71
  - 200 1 0.002939918084280767 0.0014824517059138721 0.0023145136971444505 0.735
  - 220 1 0.002667608252449891 0.0020779408720746416 0.002395660717594709 0.735
  - 240 1 0.002113710456108719 0.0018296849547308665 0.0022374260247850185 0.69
  - 260 1 0.0027302949550294152 0.002261466579097427 0.0023088923520778225 0.7
  - 280 1 0.0022711376849821117 0.0018730771411732 0.0021530064061706946 0.66
  - 300 1 0.002922532959678364 0.002593483000358842 0.0022691413229821143 0.655
  - 320 1 0.0033799972394182786 0.0027940178314243445 0.00221693851675499 0.66
  - 340 1 0.0027583062739484 0.001956543976318306 0.0024434319242919197 0.955
  - 360 1 0.00335191245538589 0.00265972666726648 0.002040256942173558 0.575
  - 380 1 0.0022050443457799504 0.0013603202262382568 0.0023916499426409896 0.735
  - 400 1 0.0023740327400722486 0.0018432664773018598 0.0024296380059715544 0.71
  - 420 1 0.002586945314628003 0.0016369129429843784 0.002381196613373658 0.715
  - 440 1 0.0021825057449063744 0.0019220545165646622 0.0024913507709835485 0.875
  - 460 1 0.0025137255675665216 0.0018227362473556379 0.0024973686360892783 0.755
  - 480 1 0.0023565284468733214 0.0017763949899032485 0.0020274384191924133 0.745
  - 500 1 0.0030301313914735894 0.0024162673962524494 0.0025601936727212234 0.83
  - 520 1 0.002221124063723088 0.0016062445640857485 0.002465535315969515 0.745
  - 540 1 0.0021561764987521955 0.001875266128182044 0.0027227885016253327 1
