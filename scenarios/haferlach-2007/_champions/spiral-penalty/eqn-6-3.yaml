formatVersion: 1
scenario: haferlach-2007/spiral-penalty
variant: eqn-6
replicate: 3
sets: []
found: { generation: 200, stage: 1 }
budget: { generations: 300, evaluations: 15000, trials: 242352, agentSteps: 80227455, restarts: 0, unscored: 0 }
pick: 0.0023801193334133165 1  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 0.796875, bias: -0.6850000000000005 }
    M1: { layer: 0, tau: 1386.7558288718883, bias: 0.35199999999999987 }
    S2: { rule: sigmoid, layer: 1, slope: 1.026125, bias: -1.755 }
    S3: { rule: sigmoid, layer: 1, slope: 1.320125, bias: 3.040000000000001 }
    M2: { layer: 0, tau: 783.4296427662118, bias: 1.642 }
    S4: { rule: sigmoid, layer: 1, slope: 0.36812500000000004, bias: -3.775 }
    S5: { rule: sigmoid, layer: 1, slope: 1.6937499999999999, bias: -0.9100000000000001 }
    M3: { layer: 0, tau: 721107.4791829002, bias: -1.466 }
    M4: { layer: 0, tau: 190546.071796325, bias: -1.73 }
    S6: { rule: sigmoid, layer: 1, slope: 1.71475, bias: 1.5500000000000007 }
    M5: { layer: 0, tau: 1386.7558288718883, bias: 0.35199999999999987 }
    S7: { rule: sigmoid, layer: 1, slope: 0.796875, bias: -0.6850000000000005 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.3, to: S1, weight: 0.4950000000000001 }
    w2: { from: S1, to: right, weight: 1.0050000000000008 }
    w3: { from: M4, to: S1, weight: -3.75 }
    w4: { from: compass.2, to: S1, weight: 4.42 }
    w5: { from: M4, to: S1, weight: -2.285 }
    w6: { from: M4, to: S1, weight: 3.164999999999999 }
    w7: { from: M4, to: S1, weight: -4.77 }
    w8: { from: M4, to: S1, weight: -4.37 }
    w9: { from: compass.3, to: M1, weight: 3.8149999999999995 }
    w10: { from: M1, to: M1, weight: 0.03545 }
    w11: { from: compass.2, to: M1, weight: -1.1549999999999998 }
    w12: { from: compass.2, to: M1, weight: 1.625 }
    w13: { from: compass.2, to: M1, weight: -3.035 }
    w14: { from: compass.3, to: M1, weight: 3.9450000000000003 }
    w15: { from: compass.3, to: M1, weight: 3.4250000000000007 }
    w16: { from: compass.2, to: M1, weight: -3.13 }
    w17: { from: compass.2, to: S2, weight: -2.7350000000000003 }
    w18: { from: S2, to: left, weight: -1.5700000000000003 }
    w19: { from: M5, to: S2, weight: 4.119999999999999 }
    w20: { from: compass.3, to: S2, weight: 0.39000000000000057 }
    w21: { from: compass.1, to: S2, weight: -2.71 }
    w22: { from: M4, to: S2, weight: -2.1050000000000004 }
    w23: { from: M5, to: S2, weight: -2.3150000000000004 }
    w24: { from: compass.3, to: S3, weight: 2.9749999999999996 }
    w25: { from: S3, to: right, weight: -3.995 }
    w26: { from: compass.1, to: S3, weight: -3.7 }
    w27: { from: M3, to: S3, weight: -4.395 }
    w28: { from: M4, to: S3, weight: -2.13 }
    w29: { from: M5, to: S3, weight: 4.43 }
    w30: { from: compass.3, to: M2, weight: 3.164999999999999 }
    w31: { from: M2, to: M2, weight: 0.03295 }
    w32: { from: compass.3, to: M2, weight: 2.08 }
    w33: { from: compass.3, to: S4, weight: -4.734999999999999 }
    w34: { from: S4, to: right, weight: -4.5200000000000005 }
    w35: { from: M2, to: S4, weight: 1.245000000000001 }
    w36: { from: compass.1, to: S4, weight: -1.315 }
    w37: { from: M2, to: S4, weight: 2.29 }
    w38: { from: M2, to: S4, weight: 3.1400000000000006 }
    w39: { from: compass.2, to: S4, weight: 3.125 }
    w40: { from: compass.1, to: S4, weight: -4.46 }
    w41: { from: M5, to: S4, weight: 2.0250000000000004 }
    w42: { from: M4, to: S4, weight: -3.255 }
    w43: { from: M1, to: S4, weight: 4.125 }
    w44: { from: M5, to: S4, weight: -3.465 }
    w45: { from: compass.2, to: S5, weight: 2.5249999999999995 }
    w46: { from: S5, to: right, weight: 4.550000000000001 }
    w47: { from: compass.1, to: S5, weight: 0.4349999999999996 }
    w48: { from: M2, to: S5, weight: 0.5250000000000004 }
    w49: { from: M5, to: S5, weight: 2.9400000000000004 }
    w50: { from: M4, to: S5, weight: 3.7699999999999996 }
    w51: { from: M3, to: S5, weight: -0.9649999999999999 }
    w52: { from: compass.1, to: S5, weight: -2.245 }
    w53: { from: compass.3, to: M3, weight: 4.83 }
    w54: { from: M3, to: M3, weight: -0.020650000000000005 }
    w55: { from: compass.2, to: M3, weight: -2.945 }
    w56: { from: compass.1, to: M3, weight: 0.3000000000000007 }
    w57: { from: compass.3, to: M3, weight: -3.0149999999999997 }
    w58: { from: compass.1, to: M3, weight: -0.47499999999999964 }
    w59: { from: compass.1, to: M4, weight: 4.675000000000001 }
    w60: { from: M4, to: M4, weight: 0.0292 }
    w61: { from: compass.3, to: M4, weight: 0.6699999999999999 }
    w62: { from: compass.3, to: M4, weight: -3.445 }
    w63: { from: compass.2, to: S6, weight: 3.1899999999999995 }
    w64: { from: S6, to: left, weight: 1.3450000000000006 }
    w65: { from: compass.3, to: S6, weight: -3.845 }
    w66: { from: compass.2, to: M5, weight: 3.8149999999999995 }
    w67: { from: M5, to: M5, weight: 0.03545 }
    w68: { from: compass.1, to: S7, weight: 0.4950000000000001 }
    w69: { from: S7, to: right, weight: 1.0050000000000008 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -27 -765 -15 520 803 506 -80 364 758 800 4 353 -798 163 -629 889 -279 191 972 171 590 -585 -476 -310 -165 -308 362 938 -245 -759 348 809 -375 -137 99 201 -237 -750 -561 884 89 -457 -89 633 -87 -954 -281 -874 -366 -748 -392 984 -742 594 -364 -699 -840 -28 -140 531 -387 715 -429 176 763 709 -223 -231 35 325 -126 -607 477 789 769 685 -10 -626 302 345 -604 -525 -879 186 913 -705 -435 542 -740 -755 -484 -12 760 722 -333 -831 229 26 11 169 -204 -113 -351 -547 -314 446 824 -456 78 -802 -542 100 -421 391 -463 -328 -180 766 717 736 -203 560 584 -373 -481 650 -186 -364 -521 834 561 971 498 223 608 595 -799 -833 -740 973 -879 -101 -426 428 886 -428 -286 182 -390 105 412 206 865 -441 711 -733 424 -553 821 633 659 818 416 -188 -466 -573 686 -209 -566 -911 -258 388 954 -562 105 764 -491 602 -371 -761 -879 385 806 -865 -755 -947 -904 583 249 -829 -263 651 458 524 628 -694 625 -881 -892 331 405 -255 -651 798 825 230 -693 -124 -518 -922 760 -996 249 919 -238 419 797 141 -655 -888 50 -68 -331 -480 899 -216 -914 -959 -238 398 -500 -444 896 -113 138 -206 127 -706 848 957 -836 828 93 -488 553 802 847 520 640 271 -326 999 -804 -768 -357 799 784 483 230 -650 -444 545 -777 905 620 638 -767 593 181 -559 608 -758 -832 -23 -667 -32 812 -879 -451 47 -639 890 -768 -653 -276 578 -790 -817 -144 595 -533 647 541 817 -523 484 -728 -531 -82 866 358 -782 88 289 -131 801 378 198 650 -182 505 910 -1000 87 678 105 295 588 114 754 999 -193 -959 -449 272 192 289 506 -30 -804 55 32 278 795 -768 -164 587 -655 -90 -630 517 823 997 -59 149 -830 -908 413 68 -327 -541 -425 474 -499 -821 878 929 -733 966 -413 -37 -589 -742 60 943 -603 -430 -95 -458 -950 -836 -732 -716 304 -57 32 592 -449 406 508 783 -618 426 224 -358 -653 -635 35 514 213 591 -543 -393 640 -865 935 584 731 134 654 -689 129 -298 -680 -25 -375 -223 -879 156 -292 674 310 638 269 -403 -769 -428 -752 -963 -414 475 62 -87 -72 -85 18 664 -257 151 -656 388 -810 612 762 600 565 894 -56 -115 26 -63 696 -20 502 293 372 727 973 -295 973 -394 -918 -142 -494 -811 -405 -892 225 -265 -503 105 -160 -625 -601 -593 -914 -432 -5 207 -886 462 -607 109 705 -717 -752 321 -867 -771 -373 92 -852 -761 -143 -513 471 -835 -639 19 794 -412 -500 -433 772 -720 -168 277 145 288 -263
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
  - 1 1 0.0011244683371388273 0.0008970626942887257 0.0012908063184296817 0.03
  - 20 1 0.0018971823459188065 0.001532537488761342 0.001689202304438611 0.585
  - 40 1 0.0020157786807255846 0.0017421669831180291 0.0019546215855686918 0.63
  - 60 1 0.0021422969982504074 0.001598609950546351 0.0022010844054798457 0.99
  - 80 1 0.0026397961820677704 0.0023672651088723993 0.0021033298718632527 0.93
  - 100 1 0.0023010014801865906 0.0021095651945803227 0.00225892941923919 0.99
  - 120 1 0.00188796758955416 0.0017405813099051408 0.0022943404287369645 0.99
  - 140 1 0.002421974388185205 0.002329227606461509 0.002298138084216791 0.98
  - 160 1 0.0017810852599211106 0.0016458059655243581 0.002294940781806563 0.98
  - 180 1 0.00226361963230239 0.002011394593450357 0.0023192940985767843 0.98
  - 200 1 0.0025189470850442244 0.002149317296954949 0.0023346186768454817 0.99
  - 220 1 0.0032288938346151878 0.002900141413286798 0.002332388137022423 0.995
  - 240 1 0.0026538269749989086 0.0025191668858617062 0.0022948668813169673 0.985
  - 260 1 0.0022496779353399898 0.002142591534424142 0.00230837919767328 1
  - 280 1 0.0021296452356546268 0.0020410440392565525 0.002329037309955457 1
  - 300 1 0.0023535560821484414 0.0021506478480941026 0.0023344548371883765 1
