formatVersion: 1
scenario: haferlach-2007/marker-decoding
variant: random
replicate: 5
sets: []
found: { generation: 1, stage: 1 }
budget: { generations: 1, evaluations: 2, trials: 3, agentSteps: 13, restarts: 0, unscored: 0 }
pick: 13 1  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 469894.1086052155, bias: -1.468 }
    S1: { rule: sigmoid, layer: 1, slope: 0.9640000000000001, bias: 2.424999999999999 }
    S2: { rule: sigmoid, layer: 1, slope: 1.33325, bias: -2.8249999999999997 }
    S3: { rule: sigmoid, layer: 1, slope: 1.01125, bias: 2.135 }
    S4: { rule: sigmoid, layer: 1, slope: 1.4933750000000001, bias: 2.535 }
    S5: { rule: sigmoid, layer: 1, slope: 1.6675, bias: 3.6999999999999993 }
    S6: { rule: sigmoid, layer: 1, slope: 1.038375, bias: 3.5199999999999996 }
    S7: { rule: sigmoid, layer: 1, slope: 0.41974999999999996, bias: 2.9849999999999994 }
    S8: { rule: sigmoid, layer: 1, slope: 1.873125, bias: 1.3450000000000006 }
    S9: { rule: sigmoid, layer: 1, slope: 0.319125, bias: 2.84 }
    S10: { rule: sigmoid, layer: 1, slope: 0.79075, bias: -3.845 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: M1, to: M1, weight: 0.035399999999999994 }
    w2: { from: compass.2, to: M1, weight: 1.6849999999999996 }
    w3: { from: compass.3, to: M1, weight: -1.5500000000000003 }
    w4: { from: S1, to: left, weight: -3.17 }
    w5: { from: M1, to: S1, weight: -0.7949999999999999 }
    w6: { from: S2, to: left, weight: -4.405 }
    w7: { from: compass.2, to: S2, weight: -2.8249999999999997 }
    w8: { from: M1, to: S2, weight: -3.77 }
    w9: { from: compass.1, to: S2, weight: -4.51 }
    w10: { from: M1, to: S2, weight: 2.115 }
    w11: { from: M1, to: S2, weight: -1.1549999999999998 }
    w12: { from: compass.3, to: S2, weight: -3.635 }
    w13: { from: S3, to: left, weight: -2.985 }
    w14: { from: M1, to: S3, weight: 3.200000000000001 }
    w15: { from: S4, to: left, weight: -0.8650000000000002 }
    w16: { from: compass.2, to: S4, weight: -2.8699999999999997 }
    w17: { from: compass.1, to: S4, weight: -2.2250000000000005 }
    w18: { from: M1, to: S4, weight: 4.550000000000001 }
    w19: { from: M1, to: S4, weight: 3.8850000000000016 }
    w20: { from: compass.3, to: S4, weight: -4.885 }
    w21: { from: compass.2, to: S4, weight: 4.815000000000001 }
    w22: { from: M1, to: S4, weight: -1.9300000000000002 }
    w23: { from: M1, to: S4, weight: 1.045 }
    w24: { from: compass.1, to: S4, weight: -2.56 }
    w25: { from: S5, to: right, weight: -4.95 }
    w26: { from: M1, to: S5, weight: -0.06500000000000039 }
    w27: { from: compass.1, to: S5, weight: -0.025000000000000355 }
    w28: { from: M1, to: S5, weight: 3.0549999999999997 }
    w29: { from: M1, to: S5, weight: -2.3649999999999998 }
    w30: { from: M1, to: S5, weight: 3.205 }
    w31: { from: compass.1, to: S5, weight: 0.375 }
    w32: { from: compass.3, to: S5, weight: 3.594999999999999 }
    w33: { from: M1, to: S5, weight: 3.75 }
    w34: { from: compass.2, to: S5, weight: 2.504999999999999 }
    w35: { from: M1, to: S5, weight: -1.8250000000000002 }
    w36: { from: M1, to: S5, weight: 2.25 }
    w37: { from: S6, to: left, weight: -1.9050000000000002 }
    w38: { from: M1, to: S6, weight: -4.015000000000001 }
    w39: { from: M1, to: S6, weight: 1.799999999999999 }
    w40: { from: compass.2, to: S6, weight: -2.8100000000000005 }
    w41: { from: compass.1, to: S6, weight: 2.3499999999999996 }
    w42: { from: M1, to: S6, weight: -1.6849999999999996 }
    w43: { from: M1, to: S6, weight: -3.5949999999999998 }
    w44: { from: S7, to: right, weight: -4.6000000000000005 }
    w45: { from: M1, to: S7, weight: 2.3950000000000005 }
    w46: { from: M1, to: S7, weight: 3.2650000000000006 }
    w47: { from: S8, to: right, weight: -2.5300000000000002 }
    w48: { from: M1, to: S8, weight: -0.5 }
    w49: { from: S9, to: right, weight: -3.6149999999999998 }
    w50: { from: M1, to: S9, weight: 2.6750000000000007 }
    w51: { from: S10, to: right, weight: 4.195 }
    w52: { from: compass.3, to: S10, weight: 3.58 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 648 433 -20 92 157 967 186 533 409 -891 17 -777 103 -482 713 380 -159 -979 144 836 -734 521 708 -112 337 351 -310 -888 584 580 -193 -656 900 -339 -622 -338 25 -602 -943 -147 450 -231 29 814 -332 552 1000 416 -735 -307 788 521 358 -638 924 -19 -307 11 -184 485 10 -634 143 -159 318 802 -583 757 366 -571 737 164 -22 811 26 -967 238 -565 577 -881 -592 -565 586 -754 -956 -902 -313 423 919 -231 -343 -727 -771 -638 -793 868 -561 -566 978 -487 345 -235 366 -629 -553 458 818 840 413 -709 442 256 -824 398 125 -837 -937 349 -256 -257 -114 157 -2 80 20 232 755 -380 -813 190 -677 -176 735 -445 447 -62 -643 -531 725 235 595 -874 -908 422 -218 -244 -622 -711 628 189 299 -313 -925 -695 909 -418 224 -155 695 141 114 691 465 -453 -502 657 -786 822 895 584 236 -640 -792 552 68 -790 -232 707 481 -843 -533 -589 -552 132 297 841 -156 -167 -130 427 -812 -597 -303 640 572 -583 271 919 -827 -347 72 -500 -469 -89 -928 964 954 -713 540 277 441 75 241 421 507 704 -173 -752 -574 -857 -445 -263 910 88 777 -399 -977 -691 963 246 -386 -62 209 -787 -512 502 -542 323 414 -730 -415 766 -379 604 250 620 740 377 -990 430 -13 -900 -5 273 611 -331 -473 618 641 -887 75 -394 719 705 750 -613 501 115 -365 950 450 703 812 245 648 -889 -140 -423 -99 704 -976 -381 24 -803 -231 360 -751 -562 -792 470 977 -337 -51 -719 -838 787 -596 -581 -189 416 905 -806 597 -911 -920 535 479 397 653 592 -67 193 -849 444 243 855 269 297 -506 -250 -100 -638 548 -368 110 -652 1 846 58 -921 568 884 -723 914 535 192 133 429 265 560 -598 337 84 80 51 349 634 213 -478 80 -638 -402 97 -903 96 -858 371 860 550 652 592 491 -174 211 36 -978 -171 623 -361 -787 577 959 313 -609 -714 395 400 377 -838 -678 261 103 159 233 -437 890 302 167 246 -215 334 167 -984 -850 734 -639 599 172 724 -455 -567 968 765 326 -503 218 153 710 -93 -104 357 -743 -521 548 -719 -8 -799 -506 -134 -76 -388 -968 71 794 850 -511 -651 -224 -318 928 172 587 499 -711 -740 -195 540 -192 -220 -962 452 -876 -331 -981 404 -238 -778 -756 -81 414 865 158 666 -955 919 416 -256 2 76 -386 -895 682 -756 933 15 55 -584 -181 825 -507 -414 573 -672 922 461 650 544 -382 -769 620 839 -464 716 -48 -777 -174 -930 70 79 -629 199 -837 476 -912 -952 69 -195 -826 584 -95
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
  - 1 1 13 10 13 1
