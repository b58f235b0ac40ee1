formatVersion: 1
scenario: haferlach-2007/marker-scaling
variant: default compass.count=18
replicate: 1
sets: []
found: { generation: 200, stage: 1 }
budget: { generations: 200, evaluations: 10000, trials: 161896, agentSteps: 53423268, restarts: 0, unscored: 0 }
pick: 0.0021095296406719996 0.58  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 1.629875, bias: -4.95 }
    S2: { rule: sigmoid, layer: 1, slope: 1.517875, bias: 3.3450000000000006 }
    S3: { rule: sigmoid, layer: 1, slope: 1.792625, bias: -4.33 }
    S4: { rule: sigmoid, layer: 1, slope: 0.508125, bias: 2.8249999999999993 }
    S5: { rule: sigmoid, layer: 1, slope: 0.810875, bias: 1.9399999999999995 }
    M1: { layer: 0, tau: 223872.11385683418, bias: -1.444 }
    S6: { rule: sigmoid, layer: 1, slope: 1.005125, bias: 2.295 }
    S7: { rule: sigmoid, layer: 1, slope: 1.5528749999999998, bias: 4.02 }
    M2: { layer: 0, tau: 223872.11385683418, bias: -1.444 }
    M3: { layer: 0, tau: 223872.11385683418, bias: -1.444 }
    M4: { layer: 0, tau: 223872.11385683418, bias: -1.444 }
    M5: { layer: 0, tau: 223872.11385683418, bias: -1.444 }
    M6: { layer: 0, tau: 223872.11385683418, bias: -1.444 }
    M7: { layer: 0, tau: 223872.11385683418, bias: -1.444 }
    M8: { layer: 0, tau: 223872.11385683418, bias: -1.444 }
    M9: { layer: 0, tau: 223872.11385683418, bias: -1.444 }
    M10: { layer: 0, tau: 223872.11385683418, bias: -1.444 }
    M11: { layer: 0, tau: 223872.11385683418, bias: -1.444 }
    M12: { layer: 0, tau: 223872.11385683418, bias: -1.444 }
    M13: { layer: 0, tau: 223872.11385683418, bias: -1.444 }
    M14: { layer: 0, tau: 223872.11385683418, bias: -1.444 }
    M15: { layer: 0, tau: 223872.11385683418, bias: -1.444 }
    M16: { layer: 0, tau: 223872.11385683418, bias: -1.444 }
    M17: { layer: 0, tau: 223872.11385683418, bias: -1.444 }
    M18: { layer: 0, tau: 223872.11385683418, bias: -1.444 }
    S8: { rule: sigmoid, layer: 1, slope: 1.629875, bias: -4.95 }
    S9: { rule: sigmoid, layer: 1, slope: 1.629875, bias: -4.95 }
    S10: { rule: sigmoid, layer: 1, slope: 1.629875, bias: -4.95 }
    S11: { rule: sigmoid, layer: 1, slope: 1.629875, bias: -4.95 }
    S12: { rule: sigmoid, layer: 1, slope: 1.629875, bias: -4.95 }
    S13: { rule: sigmoid, layer: 1, slope: 1.629875, bias: -4.95 }
    S14: { rule: sigmoid, layer: 1, slope: 1.629875, bias: -4.95 }
    S15: { rule: sigmoid, layer: 1, slope: 1.629875, bias: -4.95 }
    S16: { rule: sigmoid, layer: 1, slope: 1.629875, bias: -4.95 }
    S17: { rule: sigmoid, layer: 1, slope: 1.629875, bias: -4.95 }
    S18: { rule: sigmoid, layer: 1, slope: 1.629875, bias: -4.95 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.10, to: S1, weight: -1.995 }
    w2: { from: S1, to: left, weight: -0.054999999999999716 }
    w3: { from: M10, to: S1, weight: -4.135 }
    w4: { from: M2, to: S1, weight: -1.915 }
    w5: { from: compass.18, to: S2, weight: -2.4 }
    w6: { from: S2, to: left, weight: -1.4100000000000001 }
    w7: { from: compass.18, to: S2, weight: 4.655000000000001 }
    w8: { from: M1, to: S2, weight: 2.37 }
    w9: { from: compass.10, to: S2, weight: -2.8549999999999995 }
    w10: { from: compass.4, to: S2, weight: 4.084999999999999 }
    w11: { from: compass.9, to: S2, weight: 3.3049999999999997 }
    w12: { from: M3, to: S2, weight: -1.73 }
    w13: { from: M17, to: S2, weight: 0.8450000000000006 }
    w14: { from: M3, to: S2, weight: 3.74 }
    w15: { from: compass.8, to: S3, weight: 2.295 }
    w16: { from: S3, to: right, weight: -4.43 }
    w17: { from: compass.14, to: S3, weight: -4.505 }
    w18: { from: M3, to: S3, weight: -1.625 }
    w19: { from: M12, to: S3, weight: -3.5149999999999997 }
    w20: { from: M7, to: S3, weight: 2.9849999999999994 }
    w21: { from: compass.5, to: S3, weight: -1.4000000000000004 }
    w22: { from: M12, to: S3, weight: -2.8949999999999996 }
    w23: { from: compass.17, to: S3, weight: 1.2149999999999999 }
    w24: { from: M4, to: S3, weight: 0.6749999999999998 }
    w25: { from: compass.17, to: S4, weight: 3.8550000000000004 }
    w26: { from: S4, to: right, weight: 0.4500000000000002 }
    w27: { from: compass.9, to: S4, weight: 2.8149999999999995 }
    w28: { from: M12, to: S4, weight: 1.2800000000000002 }
    w29: { from: compass.4, to: S5, weight: 4.43 }
    w30: { from: S5, to: right, weight: 1.174999999999999 }
    w31: { from: M12, to: S5, weight: 3.4250000000000007 }
    w32: { from: compass.8, to: S5, weight: 1.7149999999999999 }
    w33: { from: compass.5, to: M1, weight: -3.875 }
    w34: { from: M1, to: M1, weight: 0.027000000000000003 }
    w35: { from: compass.2, to: M1, weight: 3.1000000000000014 }
    w36: { from: compass.5, to: M1, weight: -1.0499999999999998 }
    w37: { from: compass.1, to: M1, weight: 0.5800000000000001 }
    w38: { from: compass.16, to: M1, weight: -1.5949999999999998 }
    w39: { from: compass.11, to: S6, weight: 2.9499999999999993 }
    w40: { from: S6, to: right, weight: 2.880000000000001 }
    w41: { from: compass.8, to: S6, weight: -0.16500000000000004 }
    w42: { from: M15, to: S6, weight: -2.095 }
    w43: { from: M12, to: S6, weight: -0.3799999999999999 }
    w44: { from: compass.16, to: S6, weight: -2.2150000000000003 }
    w45: { from: M15, to: S6, weight: -4.615 }
    w46: { from: compass.5, to: S7, weight: -4.455 }
    w47: { from: S7, to: right, weight: -2.9749999999999996 }
    w48: { from: compass.10, to: S7, weight: 3.215 }
    w49: { from: M10, to: S7, weight: -0.7300000000000004 }
    w50: { from: M7, to: S7, weight: -4.8549999999999995 }
    w51: { from: M2, to: S7, weight: 4.975000000000001 }
    w52: { from: compass.15, to: S7, weight: -4.82 }
    w53: { from: compass.1, to: M2, weight: -3.875 }
    w54: { from: M2, to: M2, weight: 0.027000000000000003 }
    w55: { from: compass.2, to: M3, weight: -3.875 }
    w56: { from: M3, to: M3, weight: 0.027000000000000003 }
    w57: { from: compass.3, to: M4, weight: -3.875 }
    w58: { from: M4, to: M4, weight: 0.027000000000000003 }
    w59: { from: compass.4, to: M5, weight: -3.875 }
    w60: { from: M5, to: M5, weight: 0.027000000000000003 }
    w61: { from: compass.6, to: M6, weight: -3.875 }
    w62: { from: M6, to: M6, weight: 0.027000000000000003 }
    w63: { from: compass.7, to: M7, weight: -3.875 }
    w64: { from: M7, to: M7, weight: 0.027000000000000003 }
    w65: { from: compass.8, to: M8, weight: -3.875 }
    w66: { from: M8, to: M8, weight: 0.027000000000000003 }
    w67: { from: compass.9, to: M9, weight: -3.875 }
    w68: { from: M9, to: M9, weight: 0.027000000000000003 }
    w69: { from: compass.10, to: M10, weight: -3.875 }
    w70: { from: M10, to: M10, weight: 0.027000000000000003 }
    w71: { from: compass.11, to: M11, weight: -3.875 }
    w72: { from: M11, to: M11, weight: 0.027000000000000003 }
    w73: { from: compass.12, to: M12, weight: -3.875 }
    w74: { from: M12, to: M12, weight: 0.027000000000000003 }
    w75: { from: compass.13, to: M13, weight: -3.875 }
    w76: { from: M13, to: M13, weight: 0.027000000000000003 }
    w77: { from: compass.14, to: M14, weight: -3.875 }
    w78: { from: M14, to: M14, weight: 0.027000000000000003 }
    w79: { from: compass.15, to: M15, weight: -3.875 }
    w80: { from: M15, to: M15, weight: 0.027000000000000003 }
    w81: { from: compass.16, to: M16, weight: -3.875 }
    w82: { from: M16, to: M16, weight: 0.027000000000000003 }
    w83: { from: compass.17, to: M17, weight: -3.875 }
    w84: { from: M17, to: M17, weight: 0.027000000000000003 }
    w85: { from: compass.18, to: M18, weight: -3.875 }
    w86: { from: M18, to: M18, weight: 0.027000000000000003 }
    w87: { from: compass.1, to: S8, weight: -1.995 }
    w88: { from: S8, to: left, weight: -0.054999999999999716 }
    w89: { from: compass.2, to: S9, weight: -1.995 }
    w90: { from: S9, to: left, weight: -0.054999999999999716 }
    w91: { from: compass.3, to: S10, weight: -1.995 }
    w92: { from: S10, to: left, weight: -0.054999999999999716 }
    w93: { from: compass.6, to: S11, weight: -1.995 }
    w94: { from: S11, to: left, weight: -0.054999999999999716 }
    w95: { from: compass.7, to: S12, weight: -1.995 }
    w96: { from: S12, to: left, weight: -0.054999999999999716 }
    w97: { from: compass.9, to: S13, weight: -1.995 }
    w98: { from: S13, to: left, weight: -0.054999999999999716 }
    w99: { from: compass.12, to: S14, weight: -1.995 }
    w100: { from: S14, to: left, weight: -0.054999999999999716 }
    w101: { from: compass.13, to: S15, weight: -1.995 }
    w102: { from: S15, to: left, weight: -0.054999999999999716 }
    w103: { from: compass.14, to: S16, weight: -1.995 }
    w104: { from: S16, to: left, weight: -0.054999999999999716 }
    w105: { from: compass.15, to: S17, weight: -1.995 }
    w106: { from: S17, to: left, weight: -0.054999999999999716 }
    w107: { from: compass.16, to: S18, weight: -1.995 }
    w108: { from: S18, to: left, weight: -0.054999999999999716 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -137 -10 280 -338 524 940 182 412 -25 65 -506 -665 963 -437 -43 -876 543 549 -634 75 778 -756 661 251 28 577 -990 -399 -11 377 -827 -294 -383 368 -358 -856 -765 428 124 -645 -286 -85 -40 166 398 415 -699 444 -224 317 960 -709 372 -660 752 87 -862 607 299 545 -851 -592 142 -749 518 67 432 436 -731 209 -396 166 -838 -440 811 -310 529 215 -325 592 999 683 -833 -365 -41 -142 -795 -192 106 456 523 638 -468 590 -512 -568 865 470 616 -614 356 861 54 921 449 669 -480 -282 -334 931 16 474 -664 -571 -853 817 -671 661 -245 -346 899 169 -244 748 -677 -398 852 -498 -316 662 662 144 -730 -741 -697 -317 -564 -911 -709 857 -211 763 -866 459 -886 -505 -901 -233 -325 519 -703 150 597 -819 -280 504 -579 -395 243 -156 135 592 210 439 -118 433 -542 -783 -355 -645 589 740 855 -523 826 -901 914 208 -660 621 -590 -876 -886 -643 906 -218 152 -49 622 -847 114 -212 -347 -485 783 -87 -9 879 881 -705 565 771 90 -694 563 550 256 612 583 522 -525 -995 57 -635 -669 939 -656 -359 388 886 235 509 685 -706 343 -228 907 -392 -575 579 -163 690 -573 515 -665 943 83 -728 -373 161 -318 621 -630 -542 675 -722 -775 540 -797 620 -499 -210 -924 116 673 -319 -641 -838 -416 491 698 212 -854 519 835 -848 -399 -33 -343 963 379 647 848 776 -818 919 964 51 620 115 -137 459 590 576 -720 -33 740 -419 505 -76 -437 -443 756 -923 -630 202 321 343 -449 489 804 -891 -595 -637 643 386 -146 137 -971 -292 995 -479 -964 -246 -818 -980 -418 520 -342 709 -19 473 335 712 615 867 -404 -7 -872 -265 -434 -152 784 -269 837 784 463 -20 182 562 -720 -34 738 -599 923 -481 -176 376 741 -346 652 307 63 -855 -526 -254 782 -662 734 -229 725 -231 -227 -14 327 11 -384 582 787 733 277 -582 427 -373 69 372 -820 615 414 -369 812 143 66 -560 905 313 915 -788 -826 819 242 627 469 702 51 -86 -310 564 -918 -161 -537 -702 -752 357 -743 -617 720 -16 28 -845 102 675 889 -675 -473 252 154 -931 -206 64 378 540 -965 260 -154 -609 672 791 657 -706 -919 -621 761 -707 952 860 749 74 804 698 684 345 -761 -750 -270 -888 569 -847 -103 -267 868 694 370 -108 -898 -766 469 55 892 -913 -911 308 -664 -192 620 192 -94 823 -265 -8 891 -970 -471 -882 -136 -171 44 -308 40 326 -648 -814 -600 195 664 -691 -384 -855 264 -385 104 278 476 -148 403 252 612 -736 121 -339
settings:
  body: ideal
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 18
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
  - 1 1 0.0010653771863254253 0.0009249431874709276 0.0008915153147915849 0.09
  - 20 1 0.0012142660600068119 0.0012010303770896814 0.0009281329301571625 0
  - 40 1 0.0023461015555498316 0.0011616350306049698 0.001437274055218696 0.265
  - 60 1 0.002164648822688839 0.0013941931944116872 0.0014422004656541197 0.39
  - 80 1 0.0013962436245838182 0.001175777319741745 0.0017019944002619135 0.415
  - 100 1 0.0020059754588558952 0.0017322833577371128 0.001714326849718153 0.475
  - 120 1 0.002479364394269426 0.002105141353744059 0.0018697272980207668 0.425
  - 140 1 0.001945093774450213 0.0018665505980665032 0.0018135797268885466 0.385
  - 160 1 0.0019665513101567163 0.0017586211284924033 0.0018371473564107296 0.42
  - 180 1 0.0018963869765189498 0.0016418006784980539 0.001945823715306518 0.465
  - 200 1 0.0024438047779479217 0.0020103721137967033 0.0021650903552585363 0.565
