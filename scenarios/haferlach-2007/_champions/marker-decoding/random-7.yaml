formatVersion: 1
scenario: haferlach-2007/marker-decoding
variant: random
replicate: 7
sets: []
found: { generation: 1, stage: 1 }
budget: { generations: 1, evaluations: 2, trials: 3, agentSteps: 14, restarts: 0, unscored: 0 }
pick: 16 1  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 195884.467350599, bias: 0.4939999999999998 }
    M2: { layer: 0, tau: 129419.58414499872, bias: 0.27200000000000024 }
    S1: { rule: sigmoid, layer: 1, slope: 1.892375, bias: -2.7 }
    M3: { layer: 0, tau: 30060.7630262823, bias: -1.562 }
    S2: { rule: sigmoid, layer: 1, slope: 0.481, bias: 3.1850000000000005 }
    S3: { rule: sigmoid, layer: 1, slope: 1.591375, bias: 1.8550000000000004 }
    M4: { layer: 0, tau: 90364.94737223022, bias: -0.18799999999999994 }
    S4: { rule: sigmoid, layer: 1, slope: 0.70325, bias: 3.365 }
    M5: { layer: 0, tau: 12823.305826560223, bias: 0.35599999999999987 }
    S5: { rule: sigmoid, layer: 1, slope: 0.910625, bias: 3.0299999999999994 }
    S6: { rule: sigmoid, layer: 1, slope: 1.251875, bias: 4.665000000000001 }
    S7: { rule: sigmoid, layer: 1, slope: 0.989375, bias: 1.0199999999999996 }
    S8: { rule: sigmoid, layer: 1, slope: 1.3498750000000002, bias: 2.575000000000001 }
    S9: { rule: sigmoid, layer: 1, slope: 1.7882500000000001, bias: -0.23500000000000032 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: M1, to: M1, weight: -0.0422 }
    w2: { from: compass.2, to: M1, weight: -0.20000000000000018 }
    w3: { from: compass.2, to: M1, weight: -1.35 }
    w4: { from: M2, to: M2, weight: 0.02535 }
    w5: { from: compass.2, to: M2, weight: 0.08000000000000007 }
    w6: { from: compass.2, to: M2, weight: 1.995 }
    w7: { from: compass.1, to: M2, weight: 4.835000000000001 }
    w8: { from: compass.2, to: M2, weight: -1.15 }
    w9: { from: compass.2, to: M2, weight: -0.9450000000000003 }
    w10: { from: compass.3, to: M2, weight: -2.605 }
    w11: { from: compass.2, to: M2, weight: 1.8449999999999998 }
    w12: { from: compass.2, to: M2, weight: 3.955 }
    w13: { from: compass.1, to: M2, weight: 1.8999999999999995 }
    w14: { from: compass.1, to: M2, weight: 4.995000000000001 }
    w15: { from: S1, to: right, weight: 1.245000000000001 }
    w16: { from: M4, to: S1, weight: -3.2 }
    w17: { from: M1, to: S1, weight: 4.595000000000001 }
    w18: { from: M2, to: S1, weight: 2.8049999999999997 }
    w19: { from: compass.1, to: S1, weight: 0.07499999999999929 }
    w20: { from: M4, to: S1, weight: 1.8199999999999994 }
    w21: { from: compass.2, to: S1, weight: -0.8799999999999999 }
    w22: { from: compass.1, to: S1, weight: -2.26 }
    w23: { from: M3, to: M3, weight: -0.003849999999999998 }
    w24: { from: compass.2, to: M3, weight: -1.025 }
    w25: { from: compass.3, to: M3, weight: -0.10500000000000043 }
    w26: { from: compass.2, to: M3, weight: -1.38 }
    w27: { from: compass.3, to: M3, weight: -2.7950000000000004 }
    w28: { from: compass.2, to: M3, weight: 2.4399999999999995 }
    w29: { from: compass.3, to: M3, weight: -0.17999999999999972 }
    w30: { from: S2, to: left, weight: 1.9850000000000003 }
    w31: { from: compass.2, to: S2, weight: -3.4350000000000005 }
    w32: { from: M2, to: S2, weight: -3.125 }
    w33: { from: compass.1, to: S2, weight: 4.704999999999998 }
    w34: { from: S3, to: right, weight: -4.680000000000001 }
    w35: { from: M3, to: S3, weight: 3.4749999999999996 }
    w36: { from: M2, to: S3, weight: 4.484999999999999 }
    w37: { from: M4, to: M4, weight: -0.003849999999999998 }
    w38: { from: compass.3, to: M4, weight: 1.0750000000000002 }
    w39: { from: compass.3, to: M4, weight: -2.3099999999999996 }
    w40: { from: compass.1, to: M4, weight: -2.0250000000000004 }
    w41: { from: compass.3, to: M4, weight: -0.3949999999999996 }
    w42: { from: compass.3, to: M4, weight: -1.0549999999999997 }
    w43: { from: compass.1, to: M4, weight: 0.6349999999999998 }
    w44: { from: compass.3, to: M4, weight: 2.915 }
    w45: { from: compass.3, to: M4, weight: -1.625 }
    w46: { from: compass.3, to: M4, weight: 4.9 }
    w47: { from: S4, to: right, weight: 4.25 }
    w48: { from: compass.2, to: S4, weight: -2.535 }
    w49: { from: M5, to: M5, weight: 0.03914999999999999 }
    w50: { from: compass.3, to: M5, weight: 1.5649999999999995 }
    w51: { from: S5, to: left, weight: 2.955 }
    w52: { from: M5, to: S5, weight: 1.5700000000000003 }
    w53: { from: M1, to: S5, weight: -4.48 }
    w54: { from: compass.3, to: S5, weight: 2.869999999999999 }
    w55: { from: M2, to: S5, weight: -0.5449999999999999 }
    w56: { from: M2, to: S5, weight: -2.6950000000000003 }
    w57: { from: compass.2, to: S5, weight: 1.5 }
    w58: { from: compass.3, to: S5, weight: -4.535 }
    w59: { from: S6, to: right, weight: 1.6049999999999995 }
    w60: { from: M2, to: S6, weight: 2.0950000000000006 }
    w61: { from: M2, to: S6, weight: -4.785 }
    w62: { from: compass.2, to: S6, weight: 3.7650000000000006 }
    w63: { from: M5, to: S6, weight: -4.2299999999999995 }
    w64: { from: M2, to: S6, weight: 3.129999999999999 }
    w65: { from: compass.1, to: S6, weight: 2.039999999999999 }
    w66: { from: compass.1, to: S6, weight: -3.205 }
    w67: { from: M3, to: S6, weight: 0.6699999999999999 }
    w68: { from: M2, to: S6, weight: 4.984999999999999 }
    w69: { from: M1, to: S6, weight: 2.7800000000000002 }
    w70: { from: M2, to: S6, weight: 1.950000000000001 }
    w71: { from: M5, to: S6, weight: -0.3849999999999998 }
    w72: { from: S7, to: left, weight: -4.1499999999999995 }
    w73: { from: M4, to: S7, weight: 4.125 }
    w74: { from: M5, to: S7, weight: -0.1299999999999999 }
    w75: { from: M2, to: S7, weight: -2.8299999999999996 }
    w76: { from: M2, to: S7, weight: 4.299999999999999 }
    w77: { from: M2, to: S7, weight: -0.8849999999999998 }
    w78: { from: M4, to: S7, weight: -4.505 }
    w79: { from: M2, to: S7, weight: -3.5949999999999998 }
    w80: { from: M5, to: S7, weight: -2.7300000000000004 }
    w81: { from: M5, to: S7, weight: 1.254999999999999 }
    w82: { from: compass.3, to: S7, weight: 0.125 }
    w83: { from: M3, to: S7, weight: -0.28500000000000014 }
    w84: { from: S8, to: left, weight: -1.5200000000000005 }
    w85: { from: compass.2, to: S8, weight: 1.915 }
    w86: { from: compass.3, to: S8, weight: 3.545 }
    w87: { from: S9, to: right, weight: -4.97 }
    w88: { from: M3, to: S9, weight: 1.245000000000001 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 776 650 750 645 -567 -61 -373 298 -314 -291 -807 -373 -963 -867 481 -626 957 -836 699 -987 120 -860 -58 49 876 421 464 -226 3 172 -427 -437 45 -3 785 -684 -861 1000 194 817 -386 -628 317 -913 -126 -564 366 707 584 442 -97 349 -305 677 927 127 -622 584 566 -569 -804 -876 646 247 -586 -844 -247 -40 -29 -270 -1 -398 666 331 -812 495 556 136 326 507 -65 16 -7 399 -969 967 -60 -230 -185 -189 968 -521 -260 369 86 791 -853 380 -599 999 -88 -600 491 294 576 837 -758 -594 330 16 -312 756 -137 404 -946 801 787 442 825 917 298 40 -514 -295 898 -112 -409 549 -714 877 -540 -826 249 -29 -640 -326 919 669 561 -835 15 157 364 -743 -176 -847 -452 -748 -595 649 -671 -764 -745 269 561 -697 51 239 -781 -844 -77 -289 -205 661 -21 -320 -276 621 -559 241 488 966 -36 -408 44 -722 -155 -656 -400 781 409 408 -144 735 402 -118 286 920 -955 -348 913 987 -61 756 -912 274 -704 171 961 851 742 407 -406 25 -770 91 20 -433 -736 637 473 397 -761 -687 559 -625 -821 941 544 -278 882 564 -784 -510 933 -167 497 -547 -257 201 335 -342 533 371 -239 -936 498 695 615 897 -268 -256 -166 427 681 829 -55 -28 871 -504 -314 478 -94 273 -77 606 215 391 -462 -997 -405 839 -79 884 -211 -587 127 334 583 699 -325 893 980 -238 -419 888 -177 -482 673 -426 850 -763 -507 192 -639 305 -841 320 6 -848 258 -360 263 -593 868 -800 -388 -599 594 593 -468 845 -63 -362 -872 -799 -613 -824 54 178 -700 783 633 313 11 162 166 -193 902 561 171 -921 -245 606 -172 591 -157 314 -292 -896 -515 574 690 -109 740 -539 -619 300 -479 -907 -577 152 430 17 -251 -836 -700 -191 471 647 558 145 933 646 321 980 419 663 -957 -625 753 -99 -846 564 626 -971 408 -912 -641 448 134 569 997 -261 556 966 390 -109 -77 432 -104 189 889 -64 405 393 -885 944 -469 -938 -983 410 276 -483 629 -743 -710 -172 -298 -925 -98 -488 845 198 826 -7 890 348 100 -36 -4 396 423 -814 -30 -949 -173 -785 -155 204 -713 -830 69 825 -193 -26 927 -566 536 860 865 -177 46 -901 729 -719 -207 -546 -107 251 -375 25 466 -57 892 -406 107 938 -264 873 -83 514 -828 -798 -242 283 -936 -692 -238 -589 -79 949 257 515 847 -304 -769 383 -499 709 -978 67 -831 -82 515 20 965 -243 73 740 442 577 561 589 -443 758 -47 -293 -994 283 249 551 -88 49 266 -933 965 74 -445 785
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
  - 1 1 16 13 16 1
