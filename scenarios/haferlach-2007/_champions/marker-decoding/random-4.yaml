formatVersion: 1
scenario: haferlach-2007/marker-decoding
variant: random
replicate: 4
sets: []
found: { generation: 1, stage: 1 }
budget: { generations: 1, evaluations: 2, trials: 3, agentSteps: 21, restarts: 0, unscored: 0 }
pick: 15 1  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 1.713875, bias: 2.880000000000001 }
    M1: { layer: 0, tau: 117489.75549395315, bias: 0.7519999999999998 }
    M2: { layer: 0, tau: 13489.628825916538, bias: 0.11399999999999988 }
    S2: { rule: sigmoid, layer: 1, slope: 1.531875, bias: -1.2000000000000002 }
    M3: { layer: 0, tau: 3280.952931131192, bias: 1.9820000000000002 }
    S3: { rule: sigmoid, layer: 1, slope: 1.348125, bias: -2.2150000000000003 }
    S4: { rule: sigmoid, layer: 1, slope: 1.9833749999999999, bias: -2.045 }
    S5: { rule: sigmoid, layer: 1, slope: 0.677875, bias: 4.82 }
    M4: { layer: 0, tau: 1940.885877592779, bias: 0.6579999999999999 }
    M5: { layer: 0, tau: 9418.895965228412, bias: -1.612 }
    S6: { rule: sigmoid, layer: 1, slope: 1.304375, bias: 4.025 }
    M6: { layer: 0, tau: 207.9696687103696, bias: 1.38 }
    M7: { layer: 0, tau: 941889.5965228433, bias: -0.39400000000000013 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: S1, to: right, weight: -0.17999999999999972 }
    w2: { from: compass.3, to: S1, weight: 3.9749999999999996 }
    w3: { from: compass.2, to: S1, weight: -3.585 }
    w4: { from: M3, to: S1, weight: -3.35 }
    w5: { from: M1, to: M1, weight: 0.04764999999999999 }
    w6: { from: compass.3, to: M1, weight: -0.6749999999999998 }
    w7: { from: M2, to: M2, weight: -0.035199999999999995 }
    w8: { from: compass.2, to: M2, weight: 0.0649999999999995 }
    w9: { from: compass.3, to: M2, weight: 0.4950000000000001 }
    w10: { from: compass.3, to: M2, weight: -1.7799999999999998 }
    w11: { from: compass.3, to: M2, weight: 1.67 }
    w12: { from: compass.1, to: M2, weight: -1.12 }
    w13: { from: S2, to: right, weight: -1.3650000000000002 }
    w14: { from: compass.1, to: S2, weight: -0.3949999999999996 }
    w15: { from: compass.1, to: S2, weight: -0.0600000000000005 }
    w16: { from: M2, to: S2, weight: -4.13 }
    w17: { from: M5, to: S2, weight: -4.95 }
    w18: { from: M3, to: S2, weight: -2.28 }
    w19: { from: M5, to: S2, weight: -2.1750000000000003 }
    w20: { from: compass.2, to: S2, weight: -3.065 }
    w21: { from: M3, to: S2, weight: 4.875 }
    w22: { from: M1, to: S2, weight: -4.109999999999999 }
    w23: { from: compass.2, to: S2, weight: -3.9850000000000003 }
    w24: { from: M5, to: S2, weight: -2.325 }
    w25: { from: M3, to: M3, weight: 0.0125 }
    w26: { from: compass.1, to: M3, weight: 4.9399999999999995 }
    w27: { from: compass.1, to: M3, weight: 0.1200000000000001 }
    w28: { from: compass.3, to: M3, weight: 1.2699999999999996 }
    w29: { from: compass.3, to: M3, weight: -2.6 }
    w30: { from: compass.3, to: M3, weight: 4.855 }
    w31: { from: S3, to: right, weight: 4.199999999999999 }
    w32: { from: compass.1, to: S3, weight: -2.3099999999999996 }
    w33: { from: M1, to: S3, weight: -4.734999999999999 }
    w34: { from: compass.1, to: S3, weight: 0.08499999999999908 }
    w35: { from: compass.3, to: S3, weight: -4.245 }
    w36: { from: M4, to: S3, weight: 0.17499999999999982 }
    w37: { from: compass.2, to: S3, weight: 3.5199999999999996 }
    w38: { from: compass.1, to: S3, weight: 1.54 }
    w39: { from: S4, to: right, weight: -2.4699999999999998 }
    w40: { from: M3, to: S4, weight: -1.08 }
    w41: { from: M5, to: S4, weight: -3.4749999999999996 }
    w42: { from: compass.1, to: S4, weight: -1.1149999999999998 }
    w43: { from: M3, to: S4, weight: -3.025 }
    w44: { from: compass.2, to: S4, weight: -3.4250000000000003 }
    w45: { from: M4, to: S4, weight: 3.0250000000000004 }
    w46: { from: compass.2, to: S4, weight: -0.5750000000000002 }
    w47: { from: M4, to: S4, weight: -2.115 }
    w48: { from: M1, to: S4, weight: -2.1999999999999997 }
    w49: { from: S5, to: right, weight: 3.5299999999999994 }
    w50: { from: compass.2, to: S5, weight: -4.335 }
    w51: { from: M6, to: S5, weight: -1.205 }
    w52: { from: compass.3, to: S5, weight: 2.25 }
    w53: { from: M6, to: S5, weight: 4.385 }
    w54: { from: M4, to: M4, weight: -0.048499999999999995 }
    w55: { from: compass.2, to: M4, weight: -4.92 }
    w56: { from: compass.3, to: M4, weight: -3.655 }
    w57: { from: compass.2, to: M4, weight: 2.3 }
    w58: { from: compass.2, to: M4, weight: 0.004999999999999005 }
    w59: { from: M5, to: M5, weight: 0.0494 }
    w60: { from: compass.2, to: M5, weight: 1.2349999999999994 }
    w61: { from: compass.1, to: M5, weight: -4.62 }
    w62: { from: compass.2, to: M5, weight: -3.3550000000000004 }
    w63: { from: compass.3, to: M5, weight: 3.245000000000001 }
    w64: { from: compass.3, to: M5, weight: 4.084999999999999 }
    w65: { from: compass.3, to: M5, weight: 2.6799999999999997 }
    w66: { from: compass.2, to: M5, weight: -1.8650000000000002 }
    w67: { from: S6, to: left, weight: 2.8549999999999995 }
    w68: { from: compass.1, to: S6, weight: 1.3200000000000003 }
    w69: { from: M1, to: S6, weight: -2.0699999999999994 }
    w70: { from: M1, to: S6, weight: -4.97 }
    w71: { from: M6, to: M6, weight: 0.036199999999999996 }
    w72: { from: compass.2, to: M6, weight: 2.6799999999999997 }
    w73: { from: compass.2, to: M6, weight: 1.3499999999999996 }
    w74: { from: compass.2, to: M6, weight: 4.079999999999998 }
    w75: { from: compass.1, to: M6, weight: -4.205 }
    w76: { from: compass.2, to: M6, weight: -3.9250000000000003 }
    w77: { from: M7, to: M7, weight: 0.02045 }
    w78: { from: compass.1, to: M7, weight: 2.1850000000000005 }
    w79: { from: compass.2, to: M7, weight: 3.985000000000001 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -593 598 973 -609 739 371 673 576 71 -36 -351 795 -756 -717 596 -670 613 32 -759 -334 -460 -734 -628 603 572 11 463 -298 236 274 509 547 -763 -733 -526 -137 896 249 -714 -58 755 -940 296 896 423 -989 -893 48 535 376 -825 953 916 -135 -272 952 -697 417 378 -718 730 537 -230 393 -205 378 -723 273 725 478 912 -443 172 -998 62 959 -756 800 -742 -664 147 795 42 -580 424 -295 -749 -797 -415 65 57 -464 -704 -72 13 359 99 358 -356 534 334 -843 -224 462 503 -636 850 -21 -186 886 711 169 668 -997 302 -390 458 -508 -260 21 918 -647 465 -240 681 -273 -881 -79 -989 -12 160 -826 -217 -990 525 -456 -115 -435 -719 -613 565 975 346 -822 -696 -797 -254 -465 -407 12 -603 -276 -689 -726 493 -242 991 453 250 -680 988 -919 24 595 254 580 -520 993 971 5 -488 -709 576 -201 255 -443 -846 840 -812 -462 219 -947 -980 17 -352 -849 984 35 -696 704 -841 308 202 312 -937 217 -419 365 569 981 -409 670 -494 643 -216 -320 -695 -894 -223 538 -605 -653 -685 864 605 -732 -115 920 -423 211 -440 -658 854 473 -791 176 -736 -375 -864 -327 -770 -929 596 224 -511 964 589 706 -597 -867 801 -241 -394 450 731 877 122 -589 544 654 -209 234 -409 -788 399 954 -690 -219 -769 804 -356 329 784 -970 -57 -984 857 -731 -112 460 203 1 301 192 745 -853 -531 -746 150 -962 -234 -504 514 142 -168 -686 231 684 19 -466 -693 989 453 -178 454 -348 -916 -70 390 725 761 -613 -561 -13 -806 797 988 -142 247 -736 -924 -225 -671 337 649 896 817 650 536 13 -373 282 836 458 -380 284 -315 -357 -665 735 -908 -16 674 -324 -548 386 -151 -278 -750 115 -746 -546 540 -426 777 -244 -742 117 541 -888 -562 887 -211 -231 -876 -988 -402 -83 -839 -101 733 475 -778 -96 573 -786 -158 670 139 -384 840 839 -641 -729 -318 -961 937 269 207 -989 -87 -897 205 805 607 571 -980 264 275 -414 300 -994 92 592 615 14 662 -125 -768 -427 568 160 -149 -554 680 -841 690 234 724 -2 536 30 270 -63 816 -977 -841 -331 -785 -228 731 -342 50 987 -197 188 409 -647 437 -99 797 312 354 254 -107 762 92 -156 -623 -387 72 -527 -281 -388 764 479 -975 443 96 -193 -94 487 531 -967 -815 519 -134 -121 761 430 722 111 -172 834 879 951 407 231 173 -958 -126 -370 825 -75 714 -440 -61 -900 -188 -341 -537 -476 434 -624 671 -280 -753 424 429 -472 -458 -203 671 226 -283 395 739 -760 254 -338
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
  - 1 1 15 10 15 1
