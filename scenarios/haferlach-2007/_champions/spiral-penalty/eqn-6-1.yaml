formatVersion: 1
scenario: haferlach-2007/spiral-penalty
variant: eqn-6
replicate: 1
sets: []
found: { generation: 180, stage: 1 }
budget: { generations: 300, evaluations: 15000, trials: 243024, agentSteps: 80369667, restarts: 0, unscored: 0 }
pick: 0.002363266596782698 1  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 1.496, bias: 3.405000000000001 }
    S2: { rule: sigmoid, layer: 1, slope: 0.404, bias: 3.5999999999999996 }
    M1: { layer: 0, tau: 4655.860935229592, bias: -1.908 }
    S3: { rule: sigmoid, layer: 1, slope: 1.124125, bias: 3.7349999999999994 }
    S4: { rule: sigmoid, layer: 1, slope: 0.562375, bias: -0.1349999999999998 }
    M2: { layer: 0, tau: 5272.29861422823, bias: -0.5979999999999999 }
    S5: { rule: sigmoid, layer: 1, slope: 0.68575, bias: -2.385 }
    S6: { rule: sigmoid, layer: 1, slope: 1.698125, bias: 4.545 }
    S7: { rule: sigmoid, layer: 1, slope: 0.96225, bias: 1.3200000000000003 }
    S8: { rule: sigmoid, layer: 1, slope: 1.95275, bias: 1.0550000000000006 }
    M3: { layer: 0, tau: 51760.68319505681, bias: -0.06000000000000005 }
    S9: { rule: sigmoid, layer: 1, slope: 1.7506249999999999, bias: 4.635 }
    S10: { rule: sigmoid, layer: 1, slope: 0.9325, bias: -1.4149999999999996 }
    S11: { rule: sigmoid, layer: 1, slope: 0.747875, bias: 3.5650000000000013 }
    S12: { rule: sigmoid, layer: 1, slope: 1.223875, bias: 2.9000000000000004 }
    M4: { layer: 0, tau: 4655.860935229592, bias: -1.908 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.3, to: S1, weight: -2.985 }
    w2: { from: S1, to: right, weight: -2.705 }
    w3: { from: compass.3, to: S1, weight: 2.255000000000001 }
    w4: { from: compass.1, to: S1, weight: 0.33000000000000007 }
    w5: { from: M3, to: S1, weight: 3.4450000000000003 }
    w6: { from: M2, to: S1, weight: 2.9499999999999993 }
    w7: { from: compass.3, to: S1, weight: -3.255 }
    w8: { from: M3, to: S1, weight: 1.6150000000000002 }
    w9: { from: compass.2, to: S2, weight: -4.96 }
    w10: { from: S2, to: right, weight: 2.58 }
    w11: { from: compass.3, to: S2, weight: -3.375 }
    w12: { from: M1, to: S2, weight: 1.3949999999999996 }
    w13: { from: compass.1, to: M1, weight: 2.17 }
    w14: { from: M1, to: M1, weight: 0.034800000000000005 }
    w15: { from: compass.2, to: M1, weight: 3.994999999999999 }
    w16: { from: compass.1, to: M1, weight: 3.335000000000001 }
    w17: { from: compass.3, to: M1, weight: 1.8449999999999998 }
    w18: { from: compass.3, to: M1, weight: -1.5749999999999997 }
    w19: { from: compass.3, to: M1, weight: -1.17 }
    w20: { from: compass.2, to: M1, weight: 0.6449999999999996 }
    w21: { from: compass.2, to: S3, weight: 2.4750000000000005 }
    w22: { from: S3, to: left, weight: 3.3000000000000007 }
    w23: { from: M2, to: S3, weight: -3.815 }
    w24: { from: M2, to: S3, weight: -2.0799999999999996 }
    w25: { from: compass.2, to: S3, weight: 3.2699999999999996 }
    w26: { from: compass.2, to: S4, weight: -1.27 }
    w27: { from: S4, to: left, weight: -1.96 }
    w28: { from: M3, to: S4, weight: -2.8949999999999996 }
    w29: { from: M3, to: S4, weight: -0.915 }
    w30: { from: compass.2, to: M2, weight: 4.299999999999999 }
    w31: { from: M2, to: M2, weight: -0.027800000000000002 }
    w32: { from: compass.2, to: M2, weight: 2.969999999999999 }
    w33: { from: compass.1, to: M2, weight: -1.915 }
    w34: { from: compass.2, to: M2, weight: 2.0250000000000004 }
    w35: { from: compass.3, to: M2, weight: 3.2349999999999994 }
    w36: { from: compass.3, to: M2, weight: 3.8450000000000006 }
    w37: { from: compass.3, to: M2, weight: 3.9299999999999997 }
    w38: { from: compass.1, to: M2, weight: -3.05 }
    w39: { from: compass.3, to: M2, weight: -3.825 }
    w40: { from: compass.1, to: M2, weight: -4.43 }
    w41: { from: compass.2, to: M2, weight: 2.2199999999999998 }
    w42: { from: compass.2, to: M2, weight: -1.9649999999999999 }
    w43: { from: compass.1, to: M2, weight: -2.165 }
    w44: { from: compass.1, to: S5, weight: -1.5200000000000005 }
    w45: { from: S5, to: left, weight: -0.27500000000000036 }
    w46: { from: M1, to: S5, weight: -3.35 }
    w47: { from: M3, to: S5, weight: 2.7750000000000004 }
    w48: { from: compass.2, to: S5, weight: 1.2800000000000002 }
    w49: { from: M2, to: S5, weight: 2.3899999999999997 }
    w50: { from: M4, to: S5, weight: 1.585 }
    w51: { from: M3, to: S5, weight: 3.4350000000000005 }
    w52: { from: M2, to: S5, weight: 1.455 }
    w53: { from: compass.1, to: S6, weight: 2.885 }
    w54: { from: S6, to: left, weight: -2.21 }
    w55: { from: M1, to: S6, weight: 2.55 }
    w56: { from: compass.1, to: S7, weight: -2.2150000000000003 }
    w57: { from: S7, to: right, weight: -3.415 }
    w58: { from: M1, to: S7, weight: 2.535 }
    w59: { from: M2, to: S7, weight: -3.665 }
    w60: { from: M2, to: S7, weight: -2.1499999999999995 }
    w61: { from: compass.1, to: S8, weight: 3.1499999999999986 }
    w62: { from: S8, to: right, weight: -3.16 }
    w63: { from: M3, to: S8, weight: -4.33 }
    w64: { from: M4, to: S8, weight: 0.3249999999999993 }
    w65: { from: compass.1, to: M3, weight: -0.8650000000000002 }
    w66: { from: M3, to: M3, weight: 0.01045 }
    w67: { from: compass.2, to: M3, weight: 3.9399999999999995 }
    w68: { from: compass.3, to: M3, weight: -3.5599999999999996 }
    w69: { from: compass.2, to: M3, weight: 1.0199999999999996 }
    w70: { from: compass.3, to: S9, weight: 1.0550000000000006 }
    w71: { from: S9, to: left, weight: 3.914999999999999 }
    w72: { from: M2, to: S9, weight: 3.514999999999999 }
    w73: { from: compass.3, to: S10, weight: 1.4000000000000004 }
    w74: { from: S10, to: left, weight: -3.1550000000000002 }
    w75: { from: compass.3, to: S10, weight: 0.4450000000000003 }
    w76: { from: M2, to: S10, weight: 3.2300000000000004 }
    w77: { from: compass.3, to: S11, weight: -2.055 }
    w78: { from: S11, to: left, weight: -3.06 }
    w79: { from: compass.1, to: S11, weight: -2.9299999999999997 }
    w80: { from: compass.1, to: S11, weight: -3.4350000000000005 }
    w81: { from: M2, to: S11, weight: 1.0650000000000004 }
    w82: { from: compass.2, to: S11, weight: 2.59 }
    w83: { from: compass.1, to: S11, weight: -1.96 }
    w84: { from: M1, to: S11, weight: 0.8250000000000002 }
    w85: { from: M1, to: S11, weight: -1.4449999999999994 }
    w86: { from: M4, to: S11, weight: -3.225 }
    w87: { from: M4, to: S11, weight: 2.5150000000000006 }
    w88: { from: compass.1, to: S11, weight: 2.9749999999999996 }
    w89: { from: compass.1, to: S11, weight: 3.0549999999999997 }
    w90: { from: M4, to: S11, weight: 1.334999999999999 }
    w91: { from: M4, to: S11, weight: 2.6500000000000004 }
    w92: { from: compass.1, to: S12, weight: -2.2250000000000005 }
    w93: { from: S12, to: left, weight: 0.625 }
    w94: { from: compass.2, to: S12, weight: -0.14500000000000046 }
    w95: { from: compass.3, to: S12, weight: -0.1850000000000005 }
    w96: { from: compass.2, to: S12, weight: 2.125 }
    w97: { from: M2, to: S12, weight: -0.46999999999999975 }
    w98: { from: M3, to: S12, weight: -3.585 }
    w99: { from: compass.3, to: S12, weight: 3.115 }
    w100: { from: compass.3, to: M4, weight: 2.17 }
    w101: { from: M4, to: M4, weight: 0.034800000000000005 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 492 -569 487 461 424 681 -597 -541 -471 451 -931 66 1 689 343 590 -360 -651 118 323 112 -745 804 566 -591 876 -217 777 106 715 -591 300 -800 315 -783 670 884 -313 34 -389 707 -59 -824 720 -992 516 -489 -675 -305 279 322 639 -196 -909 -950 -653 -166 -954 434 696 -167 799 -634 667 883 369 978 -315 455 -234 238 129 -604 -938 278 -862 -3 20 -951 319 -933 -309 56 295 -1 747 495 660 264 -763 450 -416 -634 654 545 612 180 -784 139 -549 -280 -152 -643 -27 -254 -392 -3 -579 30 -183 -358 596 -245 -251 -670 -767 -593 -173 -972 209 165 -701 -94 220 -989 -565 91 -139 -299 860 -556 -93 594 -494 -383 -331 405 487 647 418 769 909 786 -359 -610 757 -765 -753 -886 -20 444 305 -393 -890 -433 100 -688 468 255 682 839 379 561 110 -835 -502 -477 -304 -55 -280 -670 11 555 -632 256 345 478 759 317 4 687 364 291 -540 232 -446 -25 -352 -183 774 413 955 265 679 -615 -57 471 -641 -438 -476 573 879 80 493 597 -109 622 -463 -304 119 -859 -130 -580 655 909 577 -442 -123 510 -514 -258 -646 982 974 -544 -871 526 845 946 -920 -768 -36 764 -227 -763 656 261 -742 -489 693 545 777 520 -348 -606 762 929 -474 -331 -783 -267 -267 507 -579 -774 -712 -372 -289 629 691 -551 -658 -920 939 920 -175 -39 243 684 -458 -792 240 548 -847 386 -679 873 -714 -186 264 -443 -683 -110 507 311 -733 414 -430 912 738 406 952 621 346 124 225 31 -407 406 -318 -550 360 -826 764 848 -216 783 525 42 -543 -336 -436 481 107 -652 272 850 -98 379 -806 763 -657 936 -229 757 -565 946 211 630 -632 -6 -866 707 65 -68 809 -482 -583 915 724 -111 -121 -169 -663 -481 357 -30 -173 209 -207 788 695 -712 86 204 712 954 -820 338 567 -573 137 -489 -269 494 715 927 211 783 315 703 66 792 44 520 -690 -668 -698 462 -419 5 713 -220 -283 280 -631 -437 89 507 646 288 -348 -199 367 861 749 -672 945 -848 -835 -568 -525 -838 -852 -474 -543 778 -802 -835 311 -504 629 654 -558 -591 443 -735 -70 -669 406 852 133 -411 731 -261 536 -431 713 -411 -612 -841 -586 -790 -687 233 213 -615 518 -962 -392 -235 165 -251 -289 786 -645 806 503 -867 595 -881 611 909 267 603 530 -138 446 652 289 -297 968 105 -193 831 -150 -944 113 580 -445 125 -706 -29 -364 -37 -700 425 370 -94 98 -717 -340 623 -888 412 -414 11 -840 -467 607 -508 748 -512 762 -24 871 469 -22 -498 376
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
  - 1 1 0.0014496943660833352 0.0010961089591636794 0.001242677827586376 0.3
  - 20 1 0.00206651267192548 0.0016682188275947895 0.0014713835237703018 0.095
  - 40 1 0.002244601969640741 0.0016446577272520963 0.0015330837509048012 0.115
  - 60 1 0.0022776102154426826 0.0016102645097548565 0.0021159789497007435 0.55
  - 80 1 0.0020419629979804513 0.0016912447516917843 0.0022170291169631177 0.5
  - 100 1 0.002463646401010426 0.002167924435573935 0.0023280338062820786 0.735
  - 120 1 0.0023660889897837737 0.002010098241844681 0.0024386428322914215 0.98
  - 140 1 0.0028398252226921037 0.0025653441375409125 0.0023924117016239825 0.95
  - 160 1 0.0026017009849194288 0.002412341871934166 0.0024324744458497608 0.955
  - 180 1 0.002332993130702251 0.002201071526198744 0.002481848236185218 1
  - 200 1 0.002637748039685557 0.002429315283313332 0.0024198594768332 0.985
  - 220 1 0.0024170758739142577 0.0023577869361026058 0.0024594905684058926 1
  - 240 1 0.0028978047084549175 0.002675932329159702 0.002391116183145612 0.985
  - 260 1 0.002268686586929843 0.002070266916407912 0.0024595925917661335 0.995
  - 280 1 0.002471595051800058 0.0023699244797173477 0.0024727657188035003 1
  - 300 1 0.0019685837983890796 0.0018835410043739136 0.0024439876553590386 1
