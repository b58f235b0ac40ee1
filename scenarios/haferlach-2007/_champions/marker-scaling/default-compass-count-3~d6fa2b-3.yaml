formatVersion: 1
scenario: haferlach-2007/marker-scaling
variant: default compass.count=3
replicate: 3
sets: []
found: { generation: 180, stage: 1 }
budget: { generations: 200, evaluations: 10000, trials: 161656, agentSteps: 53337382, restarts: 0, unscored: 0 }
pick: 0.002463942440150643 0.735  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 1.281625, bias: -1.3600000000000003 }
    M1: { layer: 0, tau: 19588.446735059897, bias: 1.0739999999999998 }
    M2: { layer: 0, tau: 7620.790100254124, bias: 1.1760000000000002 }
    S2: { rule: sigmoid, layer: 1, slope: 1.839, bias: -0.6950000000000003 }
    M3: { layer: 0, tau: 147910.83881682088, bias: 0.8679999999999999 }
    M4: { layer: 0, tau: 4130.475019901615, bias: -1.682 }
    S3: { rule: sigmoid, layer: 1, slope: 1.757625, bias: 4.379999999999999 }
    M5: { layer: 0, tau: 6338.697112569271, bias: 1.69 }
    S4: { rule: sigmoid, layer: 1, slope: 0.592125, bias: 1.8449999999999998 }
    M6: { layer: 0, tau: 2511.88643150958, bias: -1.684 }
    S5: { rule: sigmoid, layer: 1, slope: 1.9212500000000001, bias: 1.7850000000000001 }
    S6: { rule: sigmoid, layer: 1, slope: 1.0313750000000002, bias: 1.29 }
    M7: { layer: 0, tau: 19588.446735059897, bias: 1.0739999999999998 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.3, to: S1, weight: -3.9050000000000002 }
    w2: { from: S1, to: right, weight: 3.9800000000000004 }
    w3: { from: M4, to: S1, weight: 1.7349999999999994 }
    w4: { from: compass.2, to: M1, weight: 0.40499999999999936 }
    w5: { from: M1, to: M1, weight: 0.007450000000000001 }
    w6: { from: compass.1, to: M1, weight: 3.164999999999999 }
    w7: { from: compass.3, to: M2, weight: -1.0299999999999998 }
    w8: { from: M2, to: M2, weight: 0.04345000000000001 }
    w9: { from: compass.2, to: M2, weight: -1.6000000000000005 }
    w10: { from: compass.2, to: S2, weight: 1.6300000000000008 }
    w11: { from: S2, to: right, weight: -1.1149999999999998 }
    w12: { from: M5, to: S2, weight: 3.1000000000000014 }
    w13: { from: compass.3, to: M3, weight: -0.3849999999999998 }
    w14: { from: M3, to: M3, weight: 0.018650000000000003 }
    w15: { from: compass.1, to: M3, weight: 4.744999999999999 }
    w16: { from: compass.2, to: M3, weight: 2.829999999999999 }
    w17: { from: compass.2, to: M3, weight: 4.734999999999999 }
    w18: { from: compass.3, to: M4, weight: 2.5300000000000002 }
    w19: { from: M4, to: M4, weight: 0.010999999999999996 }
    w20: { from: compass.3, to: M4, weight: 4.48 }
    w21: { from: compass.2, to: M4, weight: -2.3499999999999996 }
    w22: { from: compass.2, to: S3, weight: -1.35 }
    w23: { from: S3, to: left, weight: -1.875 }
    w24: { from: M7, to: S3, weight: 1.9649999999999999 }
    w25: { from: M6, to: S3, weight: -2.8499999999999996 }
    w26: { from: compass.2, to: M5, weight: 1.2850000000000001 }
    w27: { from: M5, to: M5, weight: 0.01585 }
    w28: { from: compass.2, to: M5, weight: -0.03500000000000014 }
    w29: { from: compass.1, to: S4, weight: -2.45 }
    w30: { from: S4, to: right, weight: 0.28000000000000025 }
    w31: { from: M7, to: S4, weight: -4.795 }
    w32: { from: compass.3, to: M6, weight: 4.379999999999999 }
    w33: { from: M6, to: M6, weight: 0.005200000000000005 }
    w34: { from: compass.3, to: M6, weight: 2.2350000000000003 }
    w35: { from: compass.2, to: M6, weight: 3.7749999999999986 }
    w36: { from: compass.2, to: M6, weight: 3.705 }
    w37: { from: compass.1, to: M6, weight: 1.4700000000000006 }
    w38: { from: compass.2, to: M6, weight: -3.07 }
    w39: { from: compass.1, to: M6, weight: -1.995 }
    w40: { from: compass.1, to: M6, weight: -4.61 }
    w41: { from: compass.3, to: S5, weight: -4.9 }
    w42: { from: S5, to: right, weight: 3.535 }
    w43: { from: M4, to: S5, weight: -4.16 }
    w44: { from: M1, to: S5, weight: -0.7549999999999999 }
    w45: { from: M5, to: S5, weight: 2.3200000000000003 }
    w46: { from: compass.2, to: S6, weight: -0.915 }
    w47: { from: S6, to: right, weight: -4.295 }
    w48: { from: M4, to: S6, weight: 1.2650000000000006 }
    w49: { from: compass.1, to: S6, weight: 4.734999999999999 }
    w50: { from: M3, to: S6, weight: 3.665000000000001 }
    w51: { from: M4, to: S6, weight: -2.835 }
    w52: { from: M5, to: S6, weight: 2.4750000000000005 }
    w53: { from: compass.3, to: S6, weight: -3.6149999999999998 }
    w54: { from: M4, to: S6, weight: 1.879999999999999 }
    w55: { from: M5, to: S6, weight: -1.2199999999999998 }
    w56: { from: M1, to: S6, weight: -0.16500000000000004 }
    w57: { from: M4, to: S6, weight: 2.325 }
    w58: { from: M4, to: S6, weight: 1.5649999999999995 }
    w59: { from: M5, to: S6, weight: -2.6750000000000003 }
    w60: { from: M3, to: S6, weight: -4.335 }
    w61: { from: M6, to: S6, weight: -2.8449999999999998 }
    w62: { from: M4, to: S6, weight: 0.22000000000000064 }
    w63: { from: compass.1, to: S6, weight: 2.6900000000000004 }
    w64: { from: M1, to: S6, weight: -2.7800000000000002 }
    w65: { from: M5, to: S6, weight: 1.879999999999999 }
    w66: { from: compass.1, to: M7, weight: 0.40499999999999936 }
    w67: { from: M7, to: M7, weight: 0.007450000000000001 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 641 -543 463 478 -678 -819 370 567 179 -272 -781 796 561 347 -48 631 -702 403 -822 129 582 131 -793 -303 146 537 81 149 -535 633 -890 132 -312 -366 34 710 305 227 468 329 677 -607 -253 -943 870 -585 -876 577 409 -206 593 227 622 184 -758 185 845 -297 269 -39 613 -847 412 809 -806 556 510 927 -559 -347 -62 491 649 -301 -180 -618 -333 -105 -195 -719 -781 843 -59 588 -206 869 -165 -320 -658 609 826 -819 -767 -788 192 -341 -566 774 -114 -452 -250 -172 892 205 -30 -352 -237 961 2 -393 -248 711 -768 -502 -657 301 -750 -496 541 751 -817 786 122 -250 406 -869 728 858 830 52 988 139 46 841 504 -226 816 -139 326 -223 443 620 -498 -335 -250 58 622 851 -679 865 585 434 -77 373 -687 949 -272 566 94 947 -648 -477 27 59 450 795 -180 38 -595 -907 -304 -207 -465 442 697 -299 -759 600 -192 -841 506 220 341 896 228 -470 642 365 -6 977 878 631 575 -508 -739 -598 -637 318 -792 -891 -746 -55 -521 -203 446 190 141 85 267 723 876 -270 -375 -290 393 819 -570 55 272 -362 173 309 204 -447 -608 -839 -231 -908 839 75 -430 548 29 -552 417 560 -895 733 -548 -261 -242 -895 75 -238 101 -344 -130 -99 845 257 317 157 -7 446 -548 -552 675 -410 -341 59 -245 -845 -630 -52 39 883 -571 -802 -774 -1 -694 -755 941 -373 -504 34 392 162 112 282 -322 257 353 -147 -720 176 -792 597 -183 -199 367 -584 -609 369 -490 56 10 -959 -268 -813 606 92 -87 -416 905 404 40 742 -329 -811 811 -300 -842 876 104 568 447 -237 755 71 741 -643 294 329 -614 -604 -399 -511 -922 182 721 723 599 910 357 -980 707 673 -832 180 -151 251 464 409 -18 -667 -653 478 -4 -451 502 -365 104 571 -488 -12 405 -345 310 127 331 807 298 -376 940 802 -785 763 549 -698 313 -180 -344 -273 -281 740 -966 578 -215 517 -232 96 -845 874 -63 381 412 5 405 552 196 -65 -848 274 -459 -113 888 972 68 -473 223 245 440 -91 280 -230 -62 -847 350 -543 877 509 371 527 626 652 -87 804 383 35 -872 -67 974 104 -687 508 383 5 -518 772 -839 741 -353 -644 424 282 602 -680 469 -927 36 -391 123 963 -657 761 786 -616 -736 771 -238 -749 375 310 -107 258 -183 -859 761 253 -960 947 968 733 560 -567 269 495 -370 -723 625 376 406 -244 125 -33 675 465 599 313 356 -535 937 -867 843 -569 615 44 -847 538 15 -556 374 376 934 422 -689 793 12 635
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
