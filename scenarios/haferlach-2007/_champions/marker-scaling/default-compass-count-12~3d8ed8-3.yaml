formatVersion: 1
scenario: haferlach-2007/marker-scaling
variant: default compass.count=12
replicate: 3
sets: []
found: { generation: 200, stage: 1 }
budget: { generations: 200, evaluations: 10000, trials: 161912, agentSteps: 53425990, restarts: 0, unscored: 0 }
pick: 0.0023413490073052527 0.76  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 0.922875, bias: 1.455 }
    S2: { rule: sigmoid, layer: 1, slope: 1.622875, bias: 4.879999999999999 }
    M1: { layer: 0, tau: 184501.54191794747, bias: -0.8199999999999998 }
    S3: { rule: sigmoid, layer: 1, slope: 1.8075, bias: 4.655000000000001 }
    S4: { rule: sigmoid, layer: 1, slope: 1.561625, bias: -3.115 }
    S5: { rule: sigmoid, layer: 1, slope: 1.7409999999999999, bias: 1.7649999999999997 }
    M2: { layer: 0, tau: 5597.576014951104, bias: -1.624 }
    M3: { layer: 0, tau: 7620.790100254124, bias: -0.5699999999999998 }
    S6: { rule: sigmoid, layer: 1, slope: 1.1407500000000002, bias: 1.505 }
    S7: { rule: sigmoid, layer: 1, slope: 0.884375, bias: -2.245 }
    M4: { layer: 0, tau: 184501.54191794747, bias: -0.8199999999999998 }
    M5: { layer: 0, tau: 184501.54191794747, bias: -0.8199999999999998 }
    M6: { layer: 0, tau: 184501.54191794747, bias: -0.8199999999999998 }
    M7: { layer: 0, tau: 184501.54191794747, bias: -0.8199999999999998 }
    M8: { layer: 0, tau: 184501.54191794747, bias: -0.8199999999999998 }
    M9: { layer: 0, tau: 184501.54191794747, bias: -0.8199999999999998 }
    M10: { layer: 0, tau: 184501.54191794747, bias: -0.8199999999999998 }
    M11: { layer: 0, tau: 184501.54191794747, bias: -0.8199999999999998 }
    M12: { layer: 0, tau: 184501.54191794747, bias: -0.8199999999999998 }
    S8: { rule: sigmoid, layer: 1, slope: 0.922875, bias: 1.455 }
    S9: { rule: sigmoid, layer: 1, slope: 0.922875, bias: 1.455 }
    S10: { rule: sigmoid, layer: 1, slope: 0.922875, bias: 1.455 }
    S11: { rule: sigmoid, layer: 1, slope: 0.922875, bias: 1.455 }
    S12: { rule: sigmoid, layer: 1, slope: 0.922875, bias: 1.455 }
    S13: { rule: sigmoid, layer: 1, slope: 0.922875, bias: 1.455 }
    S14: { rule: sigmoid, layer: 1, slope: 0.922875, bias: 1.455 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.8, to: S1, weight: 4.050000000000001 }
    w2: { from: S1, to: right, weight: -2.615 }
    w3: { from: M4, to: S1, weight: -3.4499999999999997 }
    w4: { from: compass.10, to: S1, weight: -3.83 }
    w5: { from: M6, to: S1, weight: -3.3200000000000003 }
    w6: { from: M6, to: S1, weight: -1.875 }
    w7: { from: compass.4, to: S2, weight: 1.5 }
    w8: { from: S2, to: left, weight: -1.8049999999999997 }
    w9: { from: M11, to: S2, weight: -1.2800000000000002 }
    w10: { from: compass.8, to: S2, weight: 2.3150000000000004 }
    w11: { from: M2, to: S2, weight: -2.8249999999999997 }
    w12: { from: M4, to: S2, weight: -2.98 }
    w13: { from: compass.12, to: S2, weight: 1.0499999999999998 }
    w14: { from: M11, to: S2, weight: 2.869999999999999 }
    w15: { from: compass.3, to: S2, weight: -2.37 }
    w16: { from: compass.9, to: S2, weight: 4.17 }
    w17: { from: M2, to: S2, weight: -1.335 }
    w18: { from: compass.2, to: S2, weight: 3.0549999999999997 }
    w19: { from: compass.8, to: S2, weight: 2.344999999999999 }
    w20: { from: compass.11, to: S2, weight: 0.21499999999999986 }
    w21: { from: M1, to: S2, weight: 0.15499999999999936 }
    w22: { from: M4, to: S2, weight: -2.17 }
    w23: { from: M8, to: S2, weight: 1.5549999999999997 }
    w24: { from: compass.12, to: M1, weight: -3.75 }
    w25: { from: M1, to: M1, weight: 0.003000000000000007 }
    w26: { from: compass.3, to: M1, weight: 0.665 }
    w27: { from: compass.7, to: M1, weight: -4.0649999999999995 }
    w28: { from: compass.9, to: M1, weight: 4.215 }
    w29: { from: compass.5, to: M1, weight: 3.4000000000000004 }
    w30: { from: compass.3, to: M1, weight: -1.4800000000000004 }
    w31: { from: compass.2, to: M1, weight: -1.665 }
    w32: { from: compass.10, to: M1, weight: 0.14499999999999957 }
    w33: { from: compass.2, to: M1, weight: 1.915 }
    w34: { from: compass.2, to: M1, weight: -4.395 }
    w35: { from: compass.8, to: M1, weight: -4.605 }
    w36: { from: compass.6, to: M1, weight: -1.375 }
    w37: { from: compass.4, to: M1, weight: 1.5500000000000007 }
    w38: { from: compass.6, to: S3, weight: -4.195 }
    w39: { from: S3, to: left, weight: -3.62 }
    w40: { from: M2, to: S3, weight: -0.16500000000000004 }
    w41: { from: compass.8, to: S3, weight: -3.81 }
    w42: { from: M7, to: S3, weight: -1.1949999999999998 }
    w43: { from: compass.3, to: S4, weight: 2.115 }
    w44: { from: S4, to: left, weight: -2.48 }
    w45: { from: M1, to: S4, weight: -0.8200000000000003 }
    w46: { from: M8, to: S4, weight: 4.605 }
    w47: { from: compass.5, to: S5, weight: 3.545 }
    w48: { from: S5, to: left, weight: 3.67 }
    w49: { from: M10, to: S5, weight: 1.0350000000000001 }
    w50: { from: M1, to: S5, weight: 1.9749999999999996 }
    w51: { from: M3, to: S5, weight: -3.2600000000000002 }
    w52: { from: compass.7, to: M2, weight: -1.8199999999999998 }
    w53: { from: M2, to: M2, weight: 0.03585000000000001 }
    w54: { from: compass.6, to: M2, weight: 4.93 }
    w55: { from: compass.11, to: M2, weight: -4.085 }
    w56: { from: compass.8, to: M3, weight: 4.385 }
    w57: { from: M3, to: M3, weight: -0.046349999999999995 }
    w58: { from: compass.6, to: M3, weight: 1.7399999999999993 }
    w59: { from: compass.7, to: M3, weight: 0.15000000000000036 }
    w60: { from: compass.4, to: M3, weight: 0.7199999999999998 }
    w61: { from: compass.8, to: S6, weight: 2.79 }
    w62: { from: S6, to: right, weight: 2.045 }
    w63: { from: compass.6, to: S6, weight: -3.46 }
    w64: { from: compass.7, to: S6, weight: -2.7950000000000004 }
    w65: { from: compass.3, to: S7, weight: -3.4549999999999996 }
    w66: { from: S7, to: right, weight: 4.574999999999999 }
    w67: { from: M12, to: S7, weight: 2.34 }
    w68: { from: M2, to: S7, weight: 2.9749999999999996 }
    w69: { from: compass.8, to: S7, weight: 4 }
    w70: { from: M12, to: S7, weight: 3.635 }
    w71: { from: M1, to: S7, weight: 2.039999999999999 }
    w72: { from: M11, to: S7, weight: 2.4699999999999998 }
    w73: { from: compass.3, to: S7, weight: -4.335 }
    w74: { from: M4, to: S7, weight: -4.88 }
    w75: { from: compass.9, to: S7, weight: -2.8100000000000005 }
    w76: { from: M4, to: S7, weight: 1.5300000000000002 }
    w77: { from: compass.1, to: M4, weight: -3.75 }
    w78: { from: M4, to: M4, weight: 0.003000000000000007 }
    w79: { from: compass.2, to: M5, weight: -3.75 }
    w80: { from: M5, to: M5, weight: 0.003000000000000007 }
    w81: { from: compass.3, to: M6, weight: -3.75 }
    w82: { from: M6, to: M6, weight: 0.003000000000000007 }
    w83: { from: compass.4, to: M7, weight: -3.75 }
    w84: { from: M7, to: M7, weight: 0.003000000000000007 }
    w85: { from: compass.5, to: M8, weight: -3.75 }
    w86: { from: M8, to: M8, weight: 0.003000000000000007 }
    w87: { from: compass.6, to: M9, weight: -3.75 }
    w88: { from: M9, to: M9, weight: 0.003000000000000007 }
    w89: { from: compass.9, to: M10, weight: -3.75 }
    w90: { from: M10, to: M10, weight: 0.003000000000000007 }
    w91: { from: compass.10, to: M11, weight: -3.75 }
    w92: { from: M11, to: M11, weight: 0.003000000000000007 }
    w93: { from: compass.11, to: M12, weight: -3.75 }
    w94: { from: M12, to: M12, weight: 0.003000000000000007 }
    w95: { from: compass.1, to: S8, weight: 4.050000000000001 }
    w96: { from: S8, to: right, weight: -2.615 }
    w97: { from: compass.2, to: S9, weight: 4.050000000000001 }
    w98: { from: S9, to: right, weight: -2.615 }
    w99: { from: compass.7, to: S10, weight: 4.050000000000001 }
    w100: { from: S10, to: right, weight: -2.615 }
    w101: { from: compass.9, to: S11, weight: 4.050000000000001 }
    w102: { from: S11, to: right, weight: -2.615 }
    w103: { from: compass.10, to: S12, weight: 4.050000000000001 }
    w104: { from: S12, to: right, weight: -2.615 }
    w105: { from: compass.11, to: S13, weight: 4.050000000000001 }
    w106: { from: S13, to: right, weight: -2.615 }
    w107: { from: compass.12, to: S14, weight: 4.050000000000001 }
    w108: { from: S14, to: right, weight: -2.615 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -720 -90 -616 -571 342 -871 -583 -970 631 978 114 -180 -159 -231 500 -173 562 -405 -250 197 413 218 407 -381 -516 -562 384 -726 560 -951 724 467 -225 860 -177 658 -890 380 411 591 -525 326 -830 344 -8 -205 -506 -930 -632 143 31 440 -258 -166 283 -705 -262 -899 -185 190 -311 -678 288 -820 287 550 -644 668 269 -659 891 -829 192 676 619 357 92 -268 541 433 301 -231 291 810 -523 -332 -690 -459 -766 -16 -664 -16 -375 -539 582 575 604 126 -436 -865 -481 -487 -266 89 -681 628 -775 712 -845 -998 37 875 656 -282 -219 -808 -594 -55 213 773 356 707 261 240 -435 569 976 300 -361 723 -256 -597 463 380 -565 -231 -596 -386 210 741 574 -849 -474 -533 834 336 -267 -907 611 -576 469 -442 43 919 31 -246 -434 214 311 928 712 -243 -251 84 -131 225 108 391 43 530 -671 857 -216 -358 619 880 -908 -849 -387 891 633 -410 -750 60 -524 133 44 -813 389 843 -292 680 -505 -296 -760 -333 598 29 -730 383 -697 -879 307 -921 -145 -275 -436 310 -38 245 455 712 846 190 -974 297 540 -663 162 4 -389 293 -101 780 931 -839 -724 360 -33 -594 -762 18 -239 -418 842 738 -696 -971 506 933 294 357 62 655 771 -127 -522 499 -623 423 -496 891 -164 123 921 482 -517 996 -216 -806 2 926 696 -94 22 -112 -841 782 790 -641 938 343 688 497 -796 685 -903 839 -685 288 55 855 -556 571 293 4 76 -647 -151 -549 -958 427 -69 -173 -290 704 353 709 734 574 207 917 395 513 -652 145 -488 -939 637 -734 -378 456 779 104 153 -65 516 -555 -669 -619 -537 -69 938 -490 -536 376 42 473 -209 989 -332 -59 -572 918 262 987 685 -774 617 -565 -718 -338 196 971 -406 84 -126 -812 -364 717 -63 986 720 -817 462 840 -755 585 71 -982 207 -59 -285 877 -927 -17 348 148 30 -440 144 752 357 531 -325 180 -792 -799 -199 374 102 533 166 -735 801 408 281 18 301 558 409 -682 -692 -634 -559 -216 532 463 -85 -181 -850 978 -142 -688 459 401 -592 -368 47 -699 -195 -791 -691 647 -175 986 622 -695 -290 -801 -247 576 453 -430 929 894 1 336 -42 505 -210 -388 -532 -202 -776 -34 546 27 243 -748 114 -138 868 802 86 685 -112 -533 683 522 898 -845 -800 101 569 -799 -520 -203 -523 761 652 306 655 814 -480 670 791 928 -567 -275 -449 -691 915 880 468 400 595 -579 800 851 727 940 408 761 494 -864 -867 -253 -976 -553 -562 -256 306 902 -665 -760 -536 -247 634 746
settings:
  body: ideal
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 12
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
  - 1 1 0.0007803542857574303 0.00074832678680363 0.000890581747669379 0
  - 20 1 0.0013920512288698996 0.000871943854064754 0.0011595413722087634 0.02
  - 40 1 0.0015104921820008675 0.0012308094994245983 0.001319350288606282 0.225
  - 60 1 0.0011890362317826392 0.000987947673403353 0.0012854792024191912 0.185
  - 80 1 0.002008421408023282 0.0011745093300538217 0.0013114323871243375 0.295
  - 100 1 0.0016229833205734922 0.001185283545960259 0.0016936534461280553 0.47
  - 120 1 0.0014995570286989003 0.0008246335162642727 0.0013960168217381956 0.275
  - 140 1 0.0016658513357882985 0.0013956140337888757 0.001663301794237733 0.39
  - 160 1 0.0012812263074845384 0.0008714316736073728 0.0015457882189344146 0.45
  - 180 1 0.0024784863290472584 0.0014673581052022607 0.001913703836977256 0.45
  - 200 1 0.0021732832976269116 0.0013701110117845443 0.0021910316480906206 0.745
