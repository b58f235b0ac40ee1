formatVersion: 1
scenario: haferlach-2007/spiral-penalty
variant: eqn-7
replicate: 3
sets: []
found: { generation: 220, stage: 1 }
budget: { generations: 300, evaluations: 15000, trials: 242464, agentSteps: 80258346, restarts: 0, unscored: 0 }
pick: 0.0024818744611253417 0.745  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 1.281625, bias: -1.3600000000000003 }
    M1: { layer: 0, tau: 19588.446735059897, bias: 1.0739999999999998 }
    M2: { layer: 0, tau: 7620.790100254124, bias: 1.096 }
    S2: { rule: sigmoid, layer: 1, slope: 1.839, bias: -0.6950000000000003 }
    M3: { layer: 0, tau: 85113.80382023776, bias: 0.8679999999999999 }
    M4: { layer: 0, tau: 6546.361740672751, bias: -1.682 }
    S3: { rule: sigmoid, layer: 1, slope: 1.530125, bias: 4.379999999999999 }
    M5: { layer: 0, tau: 3819.4427084004674, bias: 1.69 }
    S4: { rule: sigmoid, layer: 1, slope: 0.592125, bias: 1.8449999999999998 }
    M6: { layer: 0, tau: 2511.88643150958, bias: -1.684 }
    S5: { rule: sigmoid, layer: 1, slope: 1.7462499999999999, bias: 2.135 }
    S6: { rule: sigmoid, layer: 1, slope: 1.040125, bias: 1.29 }
    M7: { layer: 0, tau: 19588.446735059897, bias: 1.0739999999999998 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.3, to: S1, weight: -3.4549999999999996 }
    w2: { from: S1, to: right, weight: 4.130000000000001 }
    w3: { from: M4, to: S1, weight: 1.7349999999999994 }
    w4: { from: compass.2, to: M1, weight: 0.40499999999999936 }
    w5: { from: M1, to: M1, weight: 0.007450000000000001 }
    w6: { from: compass.1, to: M1, weight: 3.7650000000000006 }
    w7: { from: compass.3, to: M2, weight: -1.0299999999999998 }
    w8: { from: M2, to: M2, weight: 0.04345000000000001 }
    w9: { from: compass.2, to: M2, weight: -1.6000000000000005 }
    w10: { from: compass.2, to: S2, weight: 1.6300000000000008 }
    w11: { from: S2, to: right, weight: -1.1149999999999998 }
    w12: { from: M5, to: S2, weight: 2.0999999999999996 }
    w13: { from: compass.3, to: M3, weight: -0.7850000000000001 }
    w14: { from: M3, to: M3, weight: 0.018650000000000003 }
    w15: { from: compass.1, to: M3, weight: 4.445 }
    w16: { from: compass.2, to: M3, weight: 2.829999999999999 }
    w17: { from: compass.2, to: M3, weight: 4.734999999999999 }
    w18: { from: compass.3, to: M4, weight: 2.5300000000000002 }
    w19: { from: M4, to: M4, weight: 0.010999999999999996 }
    w20: { from: compass.3, to: M4, weight: 4.48 }
    w21: { from: compass.3, to: M4, weight: -2.1499999999999995 }
    w22: { from: compass.2, to: S3, weight: -1.4000000000000004 }
    w23: { from: S3, to: left, weight: -2.475 }
    w24: { from: M7, to: S3, weight: 1.9649999999999999 }
    w25: { from: M6, to: S3, weight: -2.6500000000000004 }
    w26: { from: compass.2, to: M5, weight: 1.0350000000000001 }
    w27: { from: M5, to: M5, weight: 0.003849999999999998 }
    w28: { from: compass.2, to: M5, weight: -0.03500000000000014 }
    w29: { from: compass.1, to: S4, weight: -2.45 }
    w30: { from: S4, to: right, weight: -0.27000000000000046 }
    w31: { from: M1, to: S4, weight: -4.795 }
    w32: { from: compass.3, to: M6, weight: 4.18 }
    w33: { from: M6, to: M6, weight: 0.005200000000000005 }
    w34: { from: compass.3, to: M6, weight: 3.335000000000001 }
    w35: { from: compass.2, to: M6, weight: 4.175000000000001 }
    w36: { from: compass.2, to: M6, weight: 3.405000000000001 }
    w37: { from: compass.1, to: M6, weight: 0.9199999999999999 }
    w38: { from: compass.2, to: M6, weight: -3.07 }
    w39: { from: compass.1, to: M6, weight: -2.745 }
    w40: { from: compass.1, to: M6, weight: -4.61 }
    w41: { from: compass.3, to: S5, weight: -4.9 }
    w42: { from: S5, to: right, weight: 3.535 }
    w43: { from: M4, to: S5, weight: -4.16 }
    w44: { from: M1, to: S5, weight: -0.7549999999999999 }
    w45: { from: M5, to: S5, weight: 2.7200000000000006 }
    w46: { from: compass.2, to: S6, weight: -0.915 }
    w47: { from: S6, to: right, weight: -4.295 }
    w48: { from: M4, to: S6, weight: 0.665 }
    w49: { from: compass.1, to: S6, weight: 4.734999999999999 }
    w50: { from: M3, to: S6, weight: 3.665000000000001 }
    w51: { from: M4, to: S6, weight: -2.835 }
    w52: { from: M5, to: S6, weight: 2.9749999999999996 }
    w53: { from: compass.3, to: S6, weight: -3.6149999999999998 }
    w54: { from: M4, to: S6, weight: 2.33 }
    w55: { from: M5, to: S6, weight: -0.9199999999999999 }
    w56: { from: M1, to: S6, weight: -0.16500000000000004 }
    w57: { from: M4, to: S6, weight: 2.325 }
    w58: { from: M4, to: S6, weight: 1.5649999999999995 }
    w59: { from: M5, to: S6, weight: -3.125 }
    w60: { from: M3, to: S6, weight: -4.985 }
    w61: { from: M6, to: S6, weight: -3.645 }
    w62: { from: M4, to: S6, weight: 0.16999999999999993 }
    w63: { from: compass.1, to: S6, weight: 3.24 }
    w64: { from: M1, to: S6, weight: -2.5300000000000002 }
    w65: { from: M5, to: S6, weight: 2.33 }
    w66: { from: compass.1, to: M7, weight: 0.40499999999999936 }
    w67: { from: M7, to: M7, weight: 0.007450000000000001 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 601 -543 463 518 -598 -819 410 597 179 -272 -691 826 561 347 132 631 -542 443 -822 129 582 171 -793 -333 146 537 81 149 -565 753 -890 132 -92 -276 14 710 345 337 508 329 677 -597 -253 -953 800 -585 -876 577 569 -196 593 407 592 354 -728 937 -258 -297 259 121 633 -917 412 809 -766 556 500 927 -559 -347 -62 491 649 -401 -180 -618 -393 -105 -195 -719 -621 843 -59 548 -206 869 -165 -320 -658 679 826 -819 -567 -788 182 -341 -566 774 -114 -452 159 -2 862 35 150 -532 -237 791 2 143 -248 721 -878 -502 -667 301 -740 -486 541 861 -837 786 92 -270 406 -949 868 858 830 32 818 119 46 811 494 -226 816 -139 326 -223 523 420 -498 -335 -250 58 592 851 -679 865 465 434 -157 373 -687 889 -272 566 94 947 -648 -247 47 59 360 795 -180 118 -595 -937 -860 -237 -385 462 637 -329 -759 610 -92 -841 506 220 391 896 478 -430 642 365 94 827 878 561 575 -658 -789 -598 -637 318 683 -701 -806 -235 -531 -143 396 110 171 -325 207 463 876 -280 -495 -290 393 819 -530 55 272 -362 173 309 204 -447 -648 -839 -231 -908 669 75 -430 548 29 -552 417 560 -805 733 -548 -261 -242 755 55 467 291 -404 -20 -209 845 207 77 177 -7 446 -598 -552 675 -410 -341 59 -205 -845 53 -52 -51 426 -571 -872 -774 -1 -694 353 881 -373 -564 34 392 162 112 282 -142 257 353 -237 -720 176 -832 597 -183 -189 387 -594 -609 369 -490 -54 10 -959 -268 -813 616 92 -147 -346 955 344 40 742 -179 -811 811 -300 -842 836 104 488 667 -317 835 71 681 -643 184 329 -614 -604 -549 -511 -922 312 641 723 629 710 427 -980 707 673 -832 180 -151 251 544 409 -18 -667 -643 538 -4 -451 502 -475 184 531 -418 -12 405 -365 310 87 351 807 98 -346 940 802 -785 763 549 -698 253 -180 -496 197 -281 -398 -956 508 -175 517 -152 96 -875 874 -43 -590 412 5 405 682 196 -65 -948 274 -459 -203 888 852 68 -523 263 205 460 -21 280 -210 -62 -617 350 -483 877 449 371 527 486 652 -87 594 383 35 -832 -277 974 104 -687 508 433 105 923 662 -839 711 -353 -724 464 362 542 -680 469 -927 46 -391 123 853 -657 761 301 -596 -736 761 -248 -929 375 310 -97 258 -183 -859 761 133 -960 947 958 733 560 -567 269 595 -370 -723 545 466 406 -184 185 -33 675 465 589 313 356 -625 937 -997 823 -729 555 34 -947 648 95 -506 374 466 974 432 -410 793 12 565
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
