formatVersion: 1
scenario: haferlach-2007/two-stage-evolution
variant: first-stage-alone
replicate: 3
sets: []
found: { generation: 500, stage: 1 }
budget: { generations: 500, evaluations: 25000, trials: 404144, agentSteps: 134016868, restarts: 0, unscored: 0 }
pick: 0.0014369062734049258 0.87  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 1.5791250000000001, bias: -1.81 }
    M1: { layer: 0, tau: 21777.09772353161, bias: 1.0140000000000002 }
    S2: { rule: sigmoid, layer: 1, slope: 0.530875, bias: -1.9500000000000002 }
    S3: { rule: sigmoid, layer: 1, slope: 1.55025, bias: -0.09499999999999975 }
    M2: { layer: 0, tau: 524807.4602497726, bias: -1.862 }
    S4: { rule: sigmoid, layer: 1, slope: 1.188875, bias: 3.629999999999999 }
    S5: { rule: sigmoid, layer: 1, slope: 0.784625, bias: 3.9250000000000007 }
    M3: { layer: 0, tau: 2754.2287033381667, bias: -1.844 }
    S6: { rule: sigmoid, layer: 1, slope: 1.58, bias: 0.7949999999999999 }
    S7: { rule: sigmoid, layer: 1, slope: 0.5475, bias: 1.2400000000000002 }
    M4: { layer: 0, tau: 21777.09772353161, bias: 1.0140000000000002 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.3, to: S1, weight: -4.455 }
    w2: { from: S1, to: right, weight: 4.18 }
    w3: { from: M2, to: S1, weight: 2.535 }
    w4: { from: compass.1, to: M1, weight: 1.3549999999999995 }
    w5: { from: M1, to: M1, weight: 0.014949999999999993 }
    w6: { from: compass.1, to: M1, weight: 1.1500000000000004 }
    w7: { from: compass.1, to: M1, weight: 2.925 }
    w8: { from: compass.1, to: M1, weight: 4.85 }
    w9: { from: compass.2, to: M1, weight: 3.49 }
    w10: { from: compass.3, to: M1, weight: 0.28500000000000014 }
    w11: { from: compass.2, to: M1, weight: 1.3949999999999996 }
    w12: { from: compass.3, to: M1, weight: -4.485 }
    w13: { from: compass.1, to: M1, weight: 1.455 }
    w14: { from: compass.2, to: M1, weight: -2.1750000000000003 }
    w15: { from: compass.1, to: M1, weight: 4.1850000000000005 }
    w16: { from: compass.2, to: M1, weight: -0.7800000000000002 }
    w17: { from: compass.3, to: M1, weight: -2.7350000000000003 }
    w18: { from: compass.1, to: S2, weight: 2.285 }
    w19: { from: S2, to: right, weight: -0.8650000000000002 }
    w20: { from: M4, to: S2, weight: 0.620000000000001 }
    w21: { from: compass.3, to: S2, weight: 0.034999999999999254 }
    w22: { from: compass.3, to: S2, weight: 0.6800000000000006 }
    w23: { from: M2, to: S2, weight: -0.45500000000000007 }
    w24: { from: M1, to: S2, weight: 1.83 }
    w25: { from: M3, to: S2, weight: -1.0749999999999997 }
    w26: { from: M1, to: S2, weight: -3.645 }
    w27: { from: compass.1, to: S2, weight: 4.365 }
    w28: { from: compass.2, to: S2, weight: 2.889999999999999 }
    w29: { from: compass.1, to: S2, weight: -3.285 }
    w30: { from: M1, to: S2, weight: -4.82 }
    w31: { from: M4, to: S2, weight: 2.3950000000000005 }
    w32: { from: M2, to: S2, weight: -3.045 }
    w33: { from: compass.1, to: S2, weight: 1.2999999999999998 }
    w34: { from: M1, to: S2, weight: -1.755 }
    w35: { from: compass.2, to: S2, weight: -1.1149999999999998 }
    w36: { from: compass.2, to: S2, weight: -3.11 }
    w37: { from: M4, to: S2, weight: -1.46 }
    w38: { from: compass.2, to: S3, weight: 2.38 }
    w39: { from: S3, to: right, weight: -1.665 }
    w40: { from: M4, to: S3, weight: 3.8499999999999996 }
    w41: { from: compass.3, to: M2, weight: 1.7300000000000004 }
    w42: { from: M2, to: M2, weight: 0.005 }
    w43: { from: compass.3, to: M2, weight: 4.130000000000001 }
    w44: { from: compass.3, to: M2, weight: -1.9500000000000002 }
    w45: { from: compass.2, to: S4, weight: -2.805 }
    w46: { from: S4, to: left, weight: -2.725 }
    w47: { from: M1, to: S4, weight: 2.165 }
    w48: { from: M3, to: S4, weight: -2.8000000000000003 }
    w49: { from: compass.2, to: S5, weight: -1.1149999999999998 }
    w50: { from: S5, to: right, weight: 1.9350000000000005 }
    w51: { from: M1, to: S5, weight: 3.335000000000001 }
    w52: { from: compass.3, to: M3, weight: 3.5549999999999997 }
    w53: { from: M3, to: M3, weight: 0.0167 }
    w54: { from: compass.3, to: M3, weight: 3.585000000000001 }
    w55: { from: compass.2, to: M3, weight: 2.9749999999999996 }
    w56: { from: compass.2, to: M3, weight: 3.705 }
    w57: { from: compass.1, to: M3, weight: -2.955 }
    w58: { from: compass.3, to: M3, weight: -2.37 }
    w59: { from: compass.1, to: M3, weight: -1.17 }
    w60: { from: compass.1, to: M3, weight: -4.41 }
    w61: { from: compass.3, to: S6, weight: -4.45 }
    w62: { from: S6, to: right, weight: 2.285 }
    w63: { from: M2, to: S6, weight: -3.8600000000000003 }
    w64: { from: M1, to: S6, weight: -2.455 }
    w65: { from: M4, to: S6, weight: 3.3200000000000003 }
    w66: { from: compass.1, to: S7, weight: -1.815 }
    w67: { from: S7, to: right, weight: -3.895 }
    w68: { from: M4, to: S7, weight: 1.165000000000001 }
    w69: { from: compass.1, to: S7, weight: 3.745000000000001 }
    w70: { from: M3, to: S7, weight: 3.665000000000001 }
    w71: { from: M3, to: S7, weight: -2.035 }
    w72: { from: M1, to: S7, weight: 1.9749999999999996 }
    w73: { from: compass.3, to: S7, weight: -3.65 }
    w74: { from: M2, to: S7, weight: 2.58 }
    w75: { from: compass.3, to: S7, weight: -1.2199999999999998 }
    w76: { from: M4, to: S7, weight: 1.9300000000000006 }
    w77: { from: M2, to: S7, weight: 2.1750000000000007 }
    w78: { from: M2, to: S7, weight: -0.40499999999999936 }
    w79: { from: M1, to: S7, weight: -2.2750000000000004 }
    w80: { from: M3, to: S7, weight: -4.285 }
    w81: { from: M3, to: S7, weight: -1.795 }
    w82: { from: M4, to: S7, weight: 0.16999999999999993 }
    w83: { from: compass.1, to: S7, weight: 2.039999999999999 }
    w84: { from: M1, to: S7, weight: 2.2250000000000005 }
    w85: { from: compass.2, to: M4, weight: 1.3549999999999995 }
    w86: { from: M4, to: M4, weight: 0.014949999999999993 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 821 -629 -146 -890 -928 -839 438 881 519 -362 -891 836 581 507 122 553 643 -957 -872 -211 542 191 -793 -383 169 507 271 299 -702 230 -890 585 -574 970 -226 698 813 57 135 279 727 -897 -344 291 207 -435 -336 837 120 -156 493 -547 512 244 -888 -675 277 463 289 61 833 -515 -679 -390 457 -173 340 124 -474 7 -529 136 669 -91 -200 366 939 -215 -225 -729 -941 873 -609 578 -816 -657 -25 -964 238 479 686 -609 -793 260 -147 -351 -706 -223 -742 -622 220 -292 882 -763 -905 109 -377 -291 -954 -365 -708 841 -878 -412 49 51 -693 581 201 551 -747 826 172 755 -44 -529 -1000 748 700 -218 528 -78 794 551 724 -156 486 -19 476 -333 283 770 -598 859 -805 -142 393 731 -279 835 465 274 -38 149 -947 -461 -202 476 274 737 -26 -317 43 -886 250 775 -500 218 529 -615 881 -237 -261 332 357 -189 -680 570 860 -931 346 100 411 826 388 -390 512 -5 124 957 100 791 595 -249 -719 -248 -517 218 753 -701 -886 -355 -263 308 346 250 241 -165 -163 73 726 -561 -545 -230 433 889 -560 -85 762 -342 483 169 94 -577 -628 -929 -321 -768 899 -225 -727 230 129 -297 397 800 -155 -780 -608 -171 -422 -494 395 477 391 696 -100 -389 785 -223 387 57 667 726 -568 -439 -969 282 -421 -767 -501 -935 835 544 -756 566 -691 -348 -514 16 -774 -820 321 27 625 164 602 42 122 212 726 157 403 570 -750 186 -672 -715 -614 -363 407 -714 -409 669 -877 42 40 -719 -88 -793 246 122 -287 -266 602 415 -50 682 -229 -551 761 -280 -922 711 334 538 717 -307 595 -169 741 -523 -591 429 -474 -734 -234 -341 -882 -278 761 643 419 520 159 -890 457 633 -772 81 -491 501 664 45 -478 -657 -582 238 -518 -569 622 232 -157 -643 -368 -214 545 -495 80 -153 161 -99 168 121 -153 712 -865 673 619 -648 643 719 -84 -253 39 960 429 348 -105 547 924 572 929 705 713 -95 -321 -305 478 825 306 911 -988 114 -378 847 306 832 575 -463 -4 225 -712 748 430 -60 18 -391 -722 -333 743 529 -987 -3 896 542 113 733 143 -375 -932 435 834 -825 -947 428 583 -15 -528 -256 -764 751 -153 -704 254 -218 292 -950 -494 -917 -6 -394 -132 633 857 981 786 534 -45 801 342 -629 861 -394 -660 248 -363 -779 430 233 -930 749 978 733 790 -407 -141 395 -430 -730 575 516 -524 -244 415 386 695 435 619 -81 146 -455 787 -857 793 -359 505 34 -797 408 -100 445 -248 526 -934 282 -919 923 -425 756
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
