formatVersion: 1
scenario: haferlach-2007/spiral-penalty
variant: eqn-6
replicate: 5
sets: []
found: { generation: 300, stage: 1 }
budget: { generations: 300, evaluations: 15000, trials: 241568, agentSteps: 79480985, restarts: 0, unscored: 0 }
pick: 0.0023281980456899376 0.985  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 2218.1964198002197, bias: -1.752 }
    S1: { rule: sigmoid, layer: 1, slope: 1.1521249999999998, bias: 3.4499999999999993 }
    M2: { layer: 0, tau: 676.082975391982, bias: 1.56 }
    S2: { rule: sigmoid, layer: 1, slope: 1.043625, bias: -1.23 }
    M3: { layer: 0, tau: 515228.6445817564, bias: -0.020000000000000018 }
    M4: { layer: 0, tau: 190546.071796325, bias: -0.3860000000000001 }
    S3: { rule: sigmoid, layer: 1, slope: 1.79, bias: -0.28000000000000025 }
    M5: { layer: 0, tau: 398107.1705534977, bias: -1.88 }
    S4: { rule: sigmoid, layer: 1, slope: 1.1048749999999998, bias: 4.285 }
    M6: { layer: 0, tau: 105196.18738232239, bias: -1.072 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.3, to: M1, weight: -3.785 }
    w2: { from: M1, to: M1, weight: -0.0443 }
    w3: { from: compass.1, to: M1, weight: -0.47999999999999954 }
    w4: { from: compass.3, to: S1, weight: 3.8850000000000016 }
    w5: { from: S1, to: right, weight: -4.5200000000000005 }
    w6: { from: M2, to: S1, weight: 1.7399999999999993 }
    w7: { from: M1, to: S1, weight: -1.0150000000000006 }
    w8: { from: M4, to: S1, weight: -3.63 }
    w9: { from: compass.1, to: M2, weight: -1.0599999999999996 }
    w10: { from: M2, to: M2, weight: 0.0129 }
    w11: { from: compass.3, to: M2, weight: 0.6550000000000002 }
    w12: { from: compass.2, to: S2, weight: -2.0999999999999996 }
    w13: { from: S2, to: left, weight: 1.295 }
    w14: { from: M6, to: S2, weight: 4.265000000000001 }
    w15: { from: M6, to: S2, weight: 0.5800000000000001 }
    w16: { from: M1, to: S2, weight: -0.16999999999999993 }
    w17: { from: compass.3, to: S2, weight: 3.494999999999999 }
    w18: { from: compass.1, to: S2, weight: 1.1150000000000002 }
    w19: { from: M3, to: S2, weight: -1.9850000000000003 }
    w20: { from: compass.2, to: M3, weight: 4.055 }
    w21: { from: M3, to: M3, weight: -0.04655 }
    w22: { from: compass.1, to: M3, weight: 3.7650000000000006 }
    w23: { from: compass.3, to: M3, weight: 4.115 }
    w24: { from: compass.2, to: M3, weight: 3.49 }
    w25: { from: compass.3, to: M4, weight: 1.4949999999999992 }
    w26: { from: M4, to: M4, weight: 0.03730000000000001 }
    w27: { from: compass.1, to: M4, weight: 1.799999999999999 }
    w28: { from: compass.1, to: S3, weight: 2.0950000000000006 }
    w29: { from: S3, to: right, weight: 2.245 }
    w30: { from: M5, to: S3, weight: -4.995 }
    w31: { from: M3, to: S3, weight: 2.705 }
    w32: { from: M3, to: S3, weight: -0.6699999999999999 }
    w33: { from: M3, to: S3, weight: -1.835 }
    w34: { from: compass.3, to: S3, weight: 1.7349999999999994 }
    w35: { from: compass.1, to: M5, weight: -2.435 }
    w36: { from: M5, to: M5, weight: 0.03255000000000001 }
    w37: { from: compass.2, to: M5, weight: -3.635 }
    w38: { from: compass.3, to: S4, weight: 3.0700000000000003 }
    w39: { from: S4, to: right, weight: 3.514999999999999 }
    w40: { from: M5, to: S4, weight: 3.2650000000000006 }
    w41: { from: compass.3, to: M6, weight: -3.935 }
    w42: { from: M6, to: M6, weight: -0.0015500000000000025 }
    w43: { from: compass.3, to: M6, weight: -3.63 }
    w44: { from: compass.3, to: M6, weight: 1.8399999999999999 }
    w45: { from: compass.2, to: M6, weight: -4.82 }
    w46: { from: compass.1, to: M6, weight: 3.6950000000000003 }
    w47: { from: compass.3, to: M6, weight: 1.334999999999999 }
    w48: { from: compass.3, to: M6, weight: -1.045 }
    w49: { from: compass.3, to: M6, weight: -0.06500000000000039 }
    w50: { from: compass.1, to: M6, weight: 0.4450000000000003 }
    w51: { from: compass.3, to: M6, weight: -1.1749999999999998 }
    w52: { from: compass.2, to: M6, weight: -1.9700000000000002 }
    w53: { from: compass.1, to: M6, weight: -4.7299999999999995 }
    w54: { from: compass.1, to: M6, weight: 0.22000000000000064 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -380 -865 694 -190 -824 18 -292 -802 734 709 -198 228 -558 14 267 669 -625 -710 -523 -707 -226 341 -522 759 -327 -876 -757 -886 -643 -96 413 -318 535 -917 490 -812 -784 -325 907 -267 306 -847 -395 265 -269 414 463 31 690 777 -904 75 348 875 -203 651 -726 802 -478 835 -515 -32 314 -295 -618 -359 -284 405 -807 -828 -154 -146 116 -393 -231 226 -975 -120 267 -635 -160 467 50 392 829 755 961 -539 -500 -585 780 -212 258 735 131 640 -468 -309 80 -147 -93 -246 -420 259 968 853 966 116 809 -34 -364 699 -783 223 389 -397 522 -608 120 253 -856 675 773 678 -70 -515 -727 -295 320 691 -845 127 856 -10 811 -931 -899 753 645 823 -83 698 -488 -262 385 434 476 645 -62 759 -240 -239 -88 775 -453 379 -61 658 402 794 182 -54 -248 -114 -127 -752 235 413 661 -775 657 640 -193 299 746 -489 360 70 462 156 929 640 436 690 767 -6 -686 28 -92 -75 -697 537 58 -56 -395 214 780 -467 884 633 -746 -23 -658 -398 822 822 947 -433 171 201 -128 907 818 -46 -203 -255 -974 -286 253 -250 685 -251 -569 965 -903 -318 -927 -90 170 -399 902 -561 -957 781 501 -974 760 -56 419 449 -139 -999 379 541 234 -134 345 -367 -400 347 -788 -636 -291 -122 835 753 -237 -371 -378 -497 939 569 -37 827 -681 -734 156 -959 540 276 106 -528 -487 -292 665 964 -848 698 -865 -528 418 307 875 343 -697 -865 -435 -817 -63 797 942 711 -256 -504 81 -724 -672 678 -848 -899 802 -88 250 25 -766 -123 918 -846 959 500 -831 208 -801 -160 588 -911 315 462 192 -316 -353 45 -263 262 310 -129 282 -365 -836 73 -572 -355 -925 -854 -672 400 -442 -840 924 154 691 -360 -744 800 -940 -487 651 87 -727 782 -717 -380 825 919 -766 -409 810 548 -23 857 614 703 -183 653 -364 452 608 215 -307 -421 -527 841 -750 113 -685 880 502 774 -709 -884 977 511 -536 -787 -31 840 -726 397 368 -290 -964 -730 739 688 267 683 -209 810 -13 -584 89 683 -235 -53 -394 -884 -946 -854 44 252 325 -602 -458 -554 643 461 -313 619 -686 -478 144 797 -97 877 371 -337 -646 577 451 -326 -728 703 -602 612 -953 411 912 -260 -244 178 18 881 485 -831 -408 -651 -655 -8 704 -261 837 893 236 607 152 543 888 780 629 212 135 396 541 -60 -478 679 -744 -254 159 445 887 636 743 -721 124 -777 -348 -467 419 327 -896 -67 -225 152 -663 -369 -520 -67 -590 121 -838 394 952 -749 575 538 -591 -605 -426 463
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
  - 1 1 0.001379170867824906 0.0009607624148066459 0.0014791792999602914 0.225
  - 20 1 0.0013780796332573877 0.0011485848597732864 0.0016170436408602857 0.14
  - 40 1 0.0015307759560988009 0.0012715727945535292 0.0016284309295882477 0.22
  - 60 1 0.0022031190571715413 0.0018494548846726827 0.0016413134798630782 0.31
  - 80 1 0.0020030417307057777 0.0019111598653358635 0.001682280585306616 0.325
  - 100 1 0.0022089041086848973 0.0018409231818333547 0.0019257051652877117 0.595
  - 120 1 0.0017929711984650167 0.0014936017193725093 0.0020870846266922804 0.68
  - 140 1 0.002350377179526875 0.002042953738790513 0.0022502796978309775 0.7
  - 160 1 0.0018900316497580834 0.0016306370335034653 0.0021428146471264326 0.505
  - 180 1 0.002367176789418058 0.002099490687616707 0.0021002340077573623 0.66
  - 200 1 0.0019105178108859244 0.0015425444223092842 0.0022625219577086493 0.755
  - 220 1 0.0017033471071481719 0.0015632287510285317 0.002482796344634093 1
  - 240 1 0.0021890710154302386 0.0019568856885287715 0.0024931075730106307 1
  - 260 1 0.002673398212164746 0.0024744239349466777 0.0025173203107611746 0.99
  - 280 1 0.0021406856748717924 0.0020611758330764296 0.002475590984388875 0.995
  - 300 1 0.0032307657356562074 0.0030981919455797748 0.002532476118281952 0.995
