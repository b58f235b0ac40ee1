formatVersion: 1
scenario: haferlach-2007/spiral-penalty
variant: eqn-6
replicate: 4
sets: []
found: { generation: 280, stage: 1 }
budget: { generations: 300, evaluations: 15000, trials: 242224, agentSteps: 80585131, restarts: 0, unscored: 0 }
pick: 0.002326798124429479 0.97  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 1651.9617982290154, bias: 0.1459999999999999 }
    S1: { rule: sigmoid, layer: 1, slope: 1.8976250000000001, bias: 1.7149999999999999 }
    S2: { rule: sigmoid, layer: 1, slope: 1.194125, bias: 4.02 }
    M2: { layer: 0, tau: 5272.29861422823, bias: 0.34799999999999986 }
    M3: { layer: 0, tau: 6456.542290346559, bias: -1.386 }
    S3: { rule: sigmoid, layer: 1, slope: 1.843375, bias: -2.7750000000000004 }
    S4: { rule: sigmoid, layer: 1, slope: 0.662125, bias: -3.31 }
    M4: { layer: 0, tau: 62517.269277568674, bias: -1.406 }
    S5: { rule: sigmoid, layer: 1, slope: 1.318375, bias: 1.5500000000000007 }
    S6: { rule: sigmoid, layer: 1, slope: 0.77325, bias: -4.0649999999999995 }
    S7: { rule: sigmoid, layer: 1, slope: 0.658625, bias: 3.8000000000000007 }
    M5: { layer: 0, tau: 1651.9617982290154, bias: 0.1459999999999999 }
    S8: { rule: sigmoid, layer: 1, slope: 1.8976250000000001, bias: 1.7149999999999999 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.3, to: M1, weight: 0.7000000000000011 }
    w2: { from: M1, to: M1, weight: 0.0275 }
    w3: { from: compass.3, to: M1, weight: 0.3000000000000007 }
    w4: { from: compass.3, to: M1, weight: 4.040000000000001 }
    w5: { from: compass.1, to: M1, weight: 3.83 }
    w6: { from: compass.1, to: M1, weight: 3.825000000000001 }
    w7: { from: compass.2, to: S1, weight: -0.5199999999999996 }
    w8: { from: S1, to: left, weight: -2.035 }
    w9: { from: M4, to: S1, weight: 3.415000000000001 }
    w10: { from: compass.1, to: S1, weight: -1.5749999999999997 }
    w11: { from: compass.2, to: S2, weight: -4.425 }
    w12: { from: S2, to: left, weight: 3.6799999999999997 }
    w13: { from: M3, to: S2, weight: -2.595 }
    w14: { from: M4, to: S2, weight: -2.685 }
    w15: { from: compass.2, to: S2, weight: 2.3550000000000004 }
    w16: { from: compass.3, to: M2, weight: -4.01 }
    w17: { from: M2, to: M2, weight: -0.019649999999999997 }
    w18: { from: compass.2, to: M2, weight: 3.280000000000001 }
    w19: { from: compass.3, to: M3, weight: 1.1850000000000005 }
    w20: { from: M3, to: M3, weight: -0.0178 }
    w21: { from: compass.3, to: M3, weight: -2.2550000000000003 }
    w22: { from: compass.2, to: M3, weight: -2.6750000000000003 }
    w23: { from: compass.2, to: S3, weight: -4.585 }
    w24: { from: S3, to: left, weight: 2.6799999999999997 }
    w25: { from: M4, to: S3, weight: 3.9349999999999987 }
    w26: { from: compass.1, to: S3, weight: -0.33499999999999996 }
    w27: { from: compass.2, to: S4, weight: 4.005000000000001 }
    w28: { from: S4, to: left, weight: 1.9350000000000005 }
    w29: { from: compass.2, to: S4, weight: 0.16499999999999915 }
    w30: { from: M5, to: S4, weight: -3.27 }
    w31: { from: M4, to: S4, weight: -2.425 }
    w32: { from: M2, to: S4, weight: 2.0699999999999994 }
    w33: { from: compass.2, to: M4, weight: 0.019999999999999574 }
    w34: { from: M4, to: M4, weight: -0.03635 }
    w35: { from: compass.3, to: M4, weight: -1.255 }
    w36: { from: compass.3, to: M4, weight: -2.325 }
    w37: { from: compass.3, to: M4, weight: -1.5100000000000002 }
    w38: { from: compass.3, to: S5, weight: -4.43 }
    w39: { from: S5, to: right, weight: 3.135 }
    w40: { from: compass.2, to: S5, weight: -1.795 }
    w41: { from: M3, to: S5, weight: -3.185 }
    w42: { from: M5, to: S5, weight: -4.51 }
    w43: { from: compass.3, to: S6, weight: 2.9499999999999993 }
    w44: { from: S6, to: right, weight: 1.254999999999999 }
    w45: { from: M2, to: S6, weight: 3.6050000000000004 }
    w46: { from: M5, to: S6, weight: 4.17 }
    w47: { from: compass.3, to: S6, weight: -4.785 }
    w48: { from: compass.3, to: S6, weight: -2.535 }
    w49: { from: M1, to: S6, weight: 4.254999999999999 }
    w50: { from: M2, to: S6, weight: -0.8650000000000002 }
    w51: { from: M5, to: S6, weight: -2.75 }
    w52: { from: M4, to: S6, weight: 2.4699999999999998 }
    w53: { from: compass.2, to: S7, weight: 3.965 }
    w54: { from: S7, to: left, weight: -1.775 }
    w55: { from: M2, to: S7, weight: -2.995 }
    w56: { from: M4, to: S7, weight: -2.955 }
    w57: { from: compass.2, to: S7, weight: -0.9799999999999995 }
    w58: { from: M4, to: S7, weight: 3.545 }
    w59: { from: compass.3, to: S7, weight: 2.29 }
    w60: { from: compass.1, to: M5, weight: 0.7000000000000011 }
    w61: { from: M5, to: M5, weight: 0.0275 }
    w62: { from: compass.1, to: S8, weight: -0.5199999999999996 }
    w63: { from: S8, to: left, weight: -2.035 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 347 463 41 -782 733 -391 73 140 550 743 60 793 808 -623 766 -969 765 202 -808 223 965 -976 -227 -675 -361 -182 -12 655 -619 912 221 -294 880 -845 -401 120 870 82 -365 941 -162 -92 883 343 -104 -407 285 683 -835 -315 -748 -330 817 756 98 253 -477 -830 292 700 -445 -830 -483 -344 26 590 273 -21 -849 179 -230 79 804 -885 736 956 -519 486 -537 -746 471 529 -318 449 757 850 469 -673 -566 435 -799 -592 628 11 -943 -438 -645 -764 279 411 -254 422 -771 221 -801 -163 630 -138 -559 387 744 699 -167 -698 221 478 469 -938 180 -8 271 -475 312 -207 -125 432 770 5 -39 905 -985 -741 574 -268 179 850 -832 726 -861 -581 189 -400 705 -573 -701 -620 723 586 -960 -771 262 -476 247 298 855 -671 788 348 -813 -595 850 -723 -794 841 -841 603 -139 174 -802 -393 -271 656 -543 792 759 -817 116 -354 -399 410 -624 743 -9 -108 738 -123 -848 239 -204 -782 465 491 144 -75 480 152 22 621 -817 854 -95 -693 237 -356 824 -451 -155 -535 532 671 258 -173 821 -555 -917 536 351 787 -917 -67 -746 312 -116 717 804 256 253 251 -6 -60 -529 -662 801 387 -584 33 -186 -654 228 -485 755 414 290 892 -702 901 -382 845 708 732 -559 -494 193 398 -703 4 -727 908 -251 631 -465 856 -302 -876 -958 258 775 -827 78 465 146 -554 -585 551 -392 -188 -847 84 -623 727 845 -252 704 231 293 272 533 -897 -341 -659 -707 451 -348 385 -274 -126 -899 927 534 313 -448 422 728 -807 629 -777 -920 145 -562 -513 -335 932 263 -739 458 193 45 722 276 877 717 -762 -126 -904 247 -213 -818 -404 -647 -724 326 289 -131 -606 146 556 440 671 828 859 221 310 -886 627 -657 -359 910 -637 -69 -902 542 -332 -669 738 957 -687 858 973 -518 931 -37 -522 -677 100 769 872 920 -271 -622 418 307 -324 892 561 378 731 -402 -813 590 251 628 721 -287 834 -402 -957 -372 -507 853 851 703 -173 -323 -550 346 494 -161 -328 -308 -882 -896 543 469 806 -158 499 32 560 41 74 -263 -533 760 793 -355 775 -599 273 -591 -732 -196 416 709 -437 458 950 -298 703 656 843 641 332 -324 423 588 436 -826 8 -893 -728 -256 710 441 508 -913 556 391 792 166 -282 -345 30 -493 205 -341 -40 -954 -599 -295 40 -958 569 -143 116 -556 -388 -894 42 -682 691 -702 -783 -65 777 479 358 -177 52 -854 538 -826 722 -275 758 -760 497 -240 -482 303 423 -308 714 133 -631 -743 998 247 -368 -293 -808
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
  fitness: distance-integral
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
  fitness distance-integral: 679e6b47ba2f44dc
  hardware ideal: 926cac62a8e34b5b
  neuron memory: 6035d280c2c3a6c7
  selection local-tournament: 20c30ad57899755d
  sensor direction-cells: f5ae1d1b56850de4
  task waypoints: f15164cadc6898a2
checks:  # generation, stage, best and median fitness, then fitness and success on the fixed trials
  - 1 1 0.0017884697702316348 0.001189440358767396 0.0012757702240865163 0.08
  - 20 1 0.0019975495530528487 0.0014254198676271583 0.0014074130317914147 0.33
  - 40 1 0.0019009197188998943 0.001762929673924347 0.0014199173673656868 0.335
  - 60 1 0.0016055310480468574 0.00145327401184663 0.0014106357498813566 0.25
  - 80 1 0.0011822398727391547 0.0011606155161374286 0.0014152536748012535 0.325
  - 100 1 0.0014664541216659964 0.0013174795214996766 0.001411774725900807 0.435
  - 120 1 0.001648480503068901 0.001509691543551266 0.0014993991446250695 0.46
  - 140 1 0.0012367363809139432 0.0011651387416683966 0.0014303730707416749 0.45
  - 160 1 0.001942764039405056 0.0017162652796175039 0.001455183054996301 0.46
  - 180 1 0.0021029514202268503 0.0019243703864424838 0.0017106384322741106 0.745
  - 200 1 0.002121550164000792 0.0018888934630095868 0.001896547387109625 0.76
  - 220 1 0.0016610044231901734 0.001411340436173171 0.001966067651855037 0.905
  - 240 1 0.0017431263454617534 0.0014645710187108727 0.002109683896653455 0.925
  - 260 1 0.0024984693232068585 0.0020548457343199213 0.002184987073713105 0.915
  - 280 1 0.0019641112172971357 0.00185223069421596 0.002207764398340078 0.975
  - 300 1 0.0028273267379936825 0.0026526793889782773 0.0022027649952560723 1
