formatVersion: 1
scenario: haferlach-2007/marker-decoding
variant: random
replicate: 16
sets: []
found: { generation: 1, stage: 1 }
budget: { generations: 1, evaluations: 2, trials: 3, agentSteps: 16, restarts: 0, unscored: 0 }
pick: 15 1  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 1.5274999999999999, bias: 0.4500000000000002 }
    M1: { layer: 0, tau: 6109.420249055724, bias: -1.408 }
    S2: { rule: sigmoid, layer: 1, slope: 0.41275000000000006, bias: 1.6849999999999996 }
    S3: { rule: sigmoid, layer: 1, slope: 1.857375, bias: 0.47000000000000064 }
    M2: { layer: 0, tau: 2443.4305526939715, bias: 1.4219999999999997 }
    S4: { rule: sigmoid, layer: 1, slope: 1.090875, bias: -4.95 }
    S5: { rule: sigmoid, layer: 1, slope: 1.27725, bias: 0.47000000000000064 }
    S6: { rule: sigmoid, layer: 1, slope: 0.9841249999999999, bias: -4.555 }
    M3: { layer: 0, tau: 202.30191786782723, bias: 0.6200000000000001 }
    M4: { layer: 0, tau: 348.33731503601183, bias: 0.8919999999999999 }
    S7: { rule: sigmoid, layer: 1, slope: 1.98075, bias: -2.6100000000000003 }
    M5: { layer: 0, tau: 444.6312674691087, bias: -1.498 }
    S8: { rule: sigmoid, layer: 1, slope: 0.938625, bias: 0.22000000000000064 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: S1, to: left, weight: -0.41500000000000004 }
    w2: { from: compass.3, to: S1, weight: 3.4000000000000004 }
    w3: { from: compass.1, to: S1, weight: 2.3150000000000004 }
    w4: { from: M1, to: M1, weight: 0.009550000000000001 }
    w5: { from: compass.3, to: M1, weight: 2.385 }
    w6: { from: compass.3, to: M1, weight: 2.615 }
    w7: { from: compass.1, to: M1, weight: 3.5199999999999996 }
    w8: { from: compass.1, to: M1, weight: -2.6100000000000003 }
    w9: { from: compass.3, to: M1, weight: -2.8499999999999996 }
    w10: { from: compass.3, to: M1, weight: -0.17999999999999972 }
    w11: { from: S2, to: right, weight: -0.35000000000000053 }
    w12: { from: M1, to: S2, weight: -3.88 }
    w13: { from: M3, to: S2, weight: 1.7700000000000005 }
    w14: { from: S3, to: left, weight: 1.62 }
    w15: { from: M2, to: S3, weight: 3 }
    w16: { from: compass.2, to: S3, weight: -3.995 }
    w17: { from: M1, to: S3, weight: 0.07000000000000028 }
    w18: { from: M2, to: M2, weight: 0.030700000000000005 }
    w19: { from: compass.1, to: M2, weight: 3.245000000000001 }
    w20: { from: compass.2, to: M2, weight: 2.495000000000001 }
    w21: { from: compass.1, to: M2, weight: 2.545 }
    w22: { from: S4, to: left, weight: 2.6350000000000007 }
    w23: { from: M1, to: S4, weight: 0.41500000000000004 }
    w24: { from: S5, to: right, weight: 4.955 }
    w25: { from: compass.1, to: S5, weight: -2.8000000000000003 }
    w26: { from: M5, to: S5, weight: 4.949999999999999 }
    w27: { from: M3, to: S5, weight: -1.6149999999999998 }
    w28: { from: M1, to: S5, weight: -2.455 }
    w29: { from: M1, to: S5, weight: 2.25 }
    w30: { from: compass.1, to: S5, weight: -1.1600000000000001 }
    w31: { from: M2, to: S5, weight: 1.9799999999999995 }
    w32: { from: M5, to: S5, weight: 4.145 }
    w33: { from: M1, to: S5, weight: 2.1450000000000005 }
    w34: { from: M2, to: S5, weight: 1.5899999999999999 }
    w35: { from: M2, to: S5, weight: -2.0100000000000002 }
    w36: { from: M1, to: S5, weight: -2.88 }
    w37: { from: compass.2, to: S5, weight: 4.949999999999999 }
    w38: { from: compass.1, to: S5, weight: -3.545 }
    w39: { from: M4, to: S5, weight: -0.8699999999999992 }
    w40: { from: compass.2, to: S5, weight: 0.9699999999999998 }
    w41: { from: M5, to: S5, weight: -2.75 }
    w42: { from: compass.1, to: S5, weight: 2.165 }
    w43: { from: compass.1, to: S5, weight: 3.8200000000000003 }
    w44: { from: M1, to: S5, weight: -3.21 }
    w45: { from: M1, to: S5, weight: 1.174999999999999 }
    w46: { from: M3, to: S5, weight: -0.9050000000000002 }
    w47: { from: M2, to: S5, weight: 3.7300000000000004 }
    w48: { from: compass.2, to: S5, weight: -3.22 }
    w49: { from: compass.3, to: S5, weight: -3.6149999999999998 }
    w50: { from: M1, to: S5, weight: 0.20000000000000018 }
    w51: { from: compass.1, to: S5, weight: -1.7149999999999999 }
    w52: { from: compass.1, to: S5, weight: -0.6749999999999998 }
    w53: { from: M1, to: S5, weight: -3.785 }
    w54: { from: M1, to: S5, weight: 2.1850000000000005 }
    w55: { from: M2, to: S5, weight: 3.08 }
    w56: { from: S6, to: right, weight: -4.65 }
    w57: { from: M2, to: S6, weight: 3.6400000000000006 }
    w58: { from: M3, to: S6, weight: -1.6800000000000006 }
    w59: { from: compass.1, to: S6, weight: -4.195 }
    w60: { from: M1, to: S6, weight: 3.469999999999999 }
    w61: { from: M1, to: S6, weight: 3.6899999999999995 }
    w62: { from: M5, to: S6, weight: -4.905 }
    w63: { from: M1, to: S6, weight: 1.3549999999999995 }
    w64: { from: M1, to: S6, weight: -4.035 }
    w65: { from: M3, to: M3, weight: 0.0006499999999999951 }
    w66: { from: compass.2, to: M3, weight: -3.3200000000000003 }
    w67: { from: compass.2, to: M3, weight: 3.880000000000001 }
    w68: { from: M4, to: M4, weight: 0.033650000000000006 }
    w69: { from: compass.1, to: M4, weight: -0.48499999999999943 }
    w70: { from: S7, to: right, weight: 0.8650000000000002 }
    w71: { from: compass.2, to: S7, weight: -1.0549999999999997 }
    w72: { from: M1, to: S7, weight: 4.5649999999999995 }
    w73: { from: M5, to: M5, weight: 0.04290000000000001 }
    w74: { from: compass.3, to: M5, weight: -4.46 }
    w75: { from: compass.3, to: M5, weight: -4.38 }
    w76: { from: S8, to: left, weight: -0.8849999999999998 }
    w77: { from: M5, to: S8, weight: -4.82 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 367 742 29 -430 -568 565 535 967 -845 -196 -580 546 -103 -539 -41 889 460 90 -67 -83 -373 680 -994 463 -139 952 916 637 -644 501 -882 -442 671 -181 603 -580 -267 -728 229 -61 209 -933 -593 607 317 -446 294 -788 -163 -722 626 177 848 961 -315 -9 551 146 720 488 563 982 524 -85 -463 95 -432 133 -485 -251 677 105 257 -504 -511 695 228 903 411 -744 60 -107 -704 43 191 715 477 406 523 -581 704 -524 -522 590 -570 800 -36 92 631 -694 -469 -465 -428 -458 -281 591 448 716 -814 337 -384 -70 745 -776 139 354 -618 -776 322 -513 -468 187 -439 -294 -445 837 94 20 324 -332 600 -565 -799 366 14 -908 150 -869 32 -994 -491 -534 -501 142 109 -394 902 39 -824 -724 966 -343 -234 783 320 830 169 -568 -394 -813 971 -35 160 11 694 -508 -287 -934 -948 -675 -14 -288 685 765 505 -893 357 -221 651 -436 -797 -306 711 -676 614 -684 649 296 499 -495 509 722 -565 -48 -583 798 -701 -870 958 379 578 458 -939 738 37 157 322 62 -390 -744 694 754 -442 423 747 492 988 -3 -252 -601 435 -812 418 747 -345 588 -165 -970 -184 -746 926 975 -996 105 239 -44 -352 -446 -887 676 172 816 28 267 488 258 -250 226 -343 -335 -808 470 261 -260 0 -39 -990 -646 527 603 83 82 -665 654 320 -185 893 -354 -592 306 989 627 -560 108 -532 -142 597 -632 141 402 339 85 -479 699 -197 174 94 241 991 -955 -560 -101 990 66 -323 405 -491 480 450 -907 -232 -187 396 -87 829 995 429 -191 318 -329 -402 366 -576 -762 990 -853 -709 38 -174 -585 194 -16 -550 -813 433 -872 764 994 -642 365 235 191 -181 -251 746 -655 -644 -396 -723 243 40 -924 -343 -885 -135 324 -757 413 437 -233 616 72 825 -305 -711 -940 -453 -394 128 -157 -168 -249 477 757 -161 -911 -732 -930 -290 728 135 -336 -972 -839 609 694 706 738 -52 -981 688 271 773 -807 -681 -168 726 -750 -985 -196 210 -803 31 -917 -336 -847 310 -597 13 -106 -664 -251 776 -178 -64 -477 702 668 -929 993 -375 -87 642 -483 -959 -871 -491 -729 446 757 673 -791 -97 457 692 325 794 -811 -661 -938 492 -399 706 400 978 -522 -913 173 -650 -211 824 913 -532 -208 -736 -525 370 702 -516 125 -589 -553 -544 -676 -749 331 858 583 -892 431 -876 342 -790 838 -205 2 780 229 404 427 -733 -729 -253 214 -213 44 571 -177 -93 -964 -308 735 919 696 978 733 940 -616 110 -332 717 546 -492 168 557 -41 302 -587 24 -159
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
  - 1 1 15 11 15 1
