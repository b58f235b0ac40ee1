formatVersion: 1
scenario: haferlach-2007/marker-decoding
variant: random
replicate: 6
sets: []
found: { generation: 1, stage: 1 }
budget: { generations: 1, evaluations: 2, trials: 3, agentSteps: 17, restarts: 0, unscored: 0 }
pick: 10 1  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 0.26225, bias: 0.8499999999999996 }
    M1: { layer: 0, tau: 389.04514499428075, bias: 1.62 }
    S2: { rule: sigmoid, layer: 1, slope: 1.941375, bias: -4.005 }
    S3: { rule: sigmoid, layer: 1, slope: 1.913375, bias: -3.4050000000000002 }
    S4: { rule: sigmoid, layer: 1, slope: 1.867875, bias: 3.5299999999999994 }
    S5: { rule: sigmoid, layer: 1, slope: 0.6936249999999999, bias: -0.03000000000000025 }
    S6: { rule: sigmoid, layer: 1, slope: 0.376875, bias: 3.870000000000001 }
    M2: { layer: 0, tau: 4305.266104917107, bias: 0.47799999999999976 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: S1, to: right, weight: -0.19500000000000028 }
    w2: { from: M2, to: S1, weight: -3.175 }
    w3: { from: compass.2, to: S1, weight: -4.305 }
    w4: { from: compass.3, to: S1, weight: 2.625 }
    w5: { from: compass.2, to: S1, weight: -0.3100000000000005 }
    w6: { from: M1, to: S1, weight: -2.0999999999999996 }
    w7: { from: M1, to: M1, weight: -0.0447 }
    w8: { from: compass.3, to: M1, weight: -1.585 }
    w9: { from: compass.2, to: M1, weight: -4.3 }
    w10: { from: compass.3, to: M1, weight: -1.6149999999999998 }
    w11: { from: compass.1, to: M1, weight: 4.595000000000001 }
    w12: { from: compass.1, to: M1, weight: 1.1350000000000007 }
    w13: { from: S2, to: left, weight: -2.1850000000000005 }
    w14: { from: M1, to: S2, weight: 2.969999999999999 }
    w15: { from: M1, to: S2, weight: -4.705 }
    w16: { from: S3, to: left, weight: 5 }
    w17: { from: M2, to: S3, weight: 4.390000000000001 }
    w18: { from: compass.3, to: S3, weight: 0.07499999999999929 }
    w19: { from: compass.2, to: S3, weight: -4.069999999999999 }
    w20: { from: M2, to: S3, weight: -4.12 }
    w21: { from: compass.3, to: S3, weight: 2.29 }
    w22: { from: S4, to: left, weight: -1.6749999999999998 }
    w23: { from: M2, to: S4, weight: -3.3200000000000003 }
    w24: { from: compass.2, to: S4, weight: -1.205 }
    w25: { from: M2, to: S4, weight: 3.4299999999999997 }
    w26: { from: S5, to: right, weight: 2.08 }
    w27: { from: M2, to: S5, weight: 1.2749999999999995 }
    w28: { from: M1, to: S5, weight: -2.0799999999999996 }
    w29: { from: M2, to: S5, weight: -4.5200000000000005 }
    w30: { from: compass.2, to: S5, weight: -0.45500000000000007 }
    w31: { from: compass.3, to: S5, weight: 4.285 }
    w32: { from: M1, to: S5, weight: -2.38 }
    w33: { from: compass.1, to: S5, weight: 4.465 }
    w34: { from: M1, to: S5, weight: 4.4350000000000005 }
    w35: { from: compass.2, to: S5, weight: 1.6950000000000003 }
    w36: { from: M2, to: S5, weight: 2.925 }
    w37: { from: S6, to: right, weight: 2.9450000000000003 }
    w38: { from: M2, to: S6, weight: -1.15 }
    w39: { from: M2, to: S6, weight: 0.1299999999999999 }
    w40: { from: M2, to: S6, weight: 1.7000000000000002 }
    w41: { from: M2, to: S6, weight: 2.59 }
    w42: { from: M2, to: S6, weight: -4.2299999999999995 }
    w43: { from: M2, to: S6, weight: -4.895 }
    w44: { from: M2, to: M2, weight: 0.006749999999999998 }
    w45: { from: compass.3, to: M2, weight: 3.1000000000000014 }
    w46: { from: compass.3, to: M2, weight: 3.8949999999999996 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -159 408 727 -986 170 644 -39 238 -635 -643 -861 -412 525 -770 -62 -209 -420 916 -868 984 77 -739 -82 243 -771 813 -790 -356 86 152 350 -882 424 430 361 -98 -327 492 692 859 -457 294 762 -47 642 -141 837 466 453 -358 -3 977 -396 397 -962 349 -234 -378 -578 40 -174 416 99 458 -65 -53 -742 25 756 -301 -905 816 -979 -663 -864 -50 -76 -621 -208 214 419 -149 229 -634 804 191 -496 782 998 -653 813 391 602 749 -649 -908 -495 640 664 -204 896 -106 921 -376 192 697 -382 562 -785 566 284 -323 573 -507 -203 -871 206 691 -303 -452 -104 -558 -74 -228 -970 -533 -980 -689 -532 -762 -705 810 747 -894 956 -317 -59 -860 565 -323 -666 919 -654 227 -308 630 647 807 -986 250 -766 911 140 805 -230 -218 -114 606 704 625 590 -505 482 -808 -400 580 -34 -610 -534 50 639 -356 -366 -351 -1000 646 -726 -27 -887 -166 596 -98 -252 78 911 -832 889 -23 -150 -278 -836 403 377 568 500 39 -574 642 -693 974 -295 -407 -579 2 -635 943 289 984 -179 6 -395 933 -801 349 -437 -287 594 -63 -941 -675 -608 -124 -221 644 -546 884 686 701 91 -592 901 -681 -12 1000 691 878 -551 15 -594 -814 760 -824 -350 458 575 792 5 -886 -325 737 122 -91 -943 -940 86 521 265 204 849 706 694 -335 200 -664 -627 -241 865 686 513 -168 662 -204 358 -32 439 -501 -984 -793 595 -552 -470 973 -996 181 938 585 942 105 761 890 545 -493 -6 -376 416 488 255 -2 -416 518 -904 -606 -91 -454 857 -45 -476 -812 893 91 887 -682 339 156 585 622 327 -38 241 -907 602 -738 -867 -978 729 -266 -389 -299 185 -191 -414 228 -705 712 -135 -310 537 -669 974 281 -855 774 519 589 265 -230 503 26 330 340 357 518 568 -846 346 -979 132 736 -85 -91 539 33 208 -473 -809 -90 325 839 -175 685 -246 -858 309 -655 -446 224 779 -104 -264 587 130 688 -291 407 -741 183 -110 -124 4 -991 216 626 205 -325 364 164 -373 -797 -534 942 104 242 -405 -199 652 694 -180 -341 164 -192 -37 129 -858 932 -946 985 296 821 -634 965 -751 -67 919 468 -430 62 -917 -551 813 -432 -370 -64 833 -542 946 33 -50 868 960 234 -245 466 -726 608 -638 483 81 799 658 -262 -508 -448 606 252 208 -103 264 -426 104 824 -43 319 965 892 -719 -494 -182 -449 214 472 -25 -124 -121 909 -652 -130 -345 -102 91 -450 129 -183 239 -950 135 567 620 478 779 -468 -109 -771 -324 -264 430 -654 825 -402 925 -877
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
  encoding.directionsFeedMemories: false
  encoding.directionsFeedSigmoids: false
  encoding.length: 500
  encoding.modulus: 10
  evolution.checkTrials: 1
  evolution.generations: 1
  evolution.ranges.neuron.bias: "[-2, 2]"
  evolution.ranges.neuron.tau: "[100, 1e6]"
  evolution.ranges.sigmoid.bias: "[-5, 5]"
  evolution.ranges.sigmoid.slope: "[0.25, 2]"
  evolution.ranges.weight: "[-5, 5]"
  evolution.replicates: 20
  evolution.stages: ""
  evolution.trials: 1
  fitness: cell-count
  neuron: memory
  numericsVersion: 1
  seed: 1
  selection: local-tournament
  selection.population: 2
  selection.reach: 4
  step: 1
  task: waypoints
  task.extent: 2
  task.grace: 0
  task.homingLimit: 0
  task.nestRadius: 3
  task.nestShare: 0.1
  task.waypoints: 2
code:
  contracts: 31c2470151802cb5
  encoding marker: 0ee759f22aabba60
  engine: 069f1b842771bbae
  fitness cell-count: 679e6b47ba2f44dc
  hardware ideal: 926cac62a8e34b5b
  neuron memory: 6035d280c2c3a6c7
  selection local-tournament: 20c30ad57899755d
  sensor direction-cells: f5ae1d1b56850de4
  task waypoints: f15164cadc6898a2
checks:  # generation, stage, best and median fitness, then fitness and success on the fixed trials
  - 1 1 10 10 10 1
