formatVersion: 1
scenario: haferlach-2007/marker-scaling
variant: default compass.count=12
replicate: 2
sets: []
found: { generation: 200, stage: 1 }
budget: { generations: 200, evaluations: 10000, trials: 162088, agentSteps: 53696288, restarts: 0, unscored: 0 }
pick: 0.0033945177945941983 1  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 1.876625, bias: 3.8949999999999996 }
    S2: { rule: sigmoid, layer: 1, slope: 1.671, bias: -0.3000000000000007 }
    S3: { rule: sigmoid, layer: 1, slope: 1.4225, bias: -0.7149999999999999 }
    S4: { rule: sigmoid, layer: 1, slope: 0.495875, bias: 3.369999999999999 }
    S5: { rule: sigmoid, layer: 1, slope: 1.136375, bias: -2.46 }
    S6: { rule: sigmoid, layer: 1, slope: 1.323625, bias: 3.5199999999999996 }
    M1: { layer: 0, tau: 390840.8957924023, bias: -0.32200000000000006 }
    M2: { layer: 0, tau: 1986.0949173573722, bias: -1.354 }
    S7: { rule: sigmoid, layer: 1, slope: 1.1328749999999999, bias: 2.584999999999999 }
    S8: { rule: sigmoid, layer: 1, slope: 1.104, bias: 1.13 }
    S9: { rule: sigmoid, layer: 1, slope: 0.3445, bias: -2.2350000000000003 }
    M3: { layer: 0, tau: 498884.4874600125, bias: -0.6800000000000002 }
    S10: { rule: sigmoid, layer: 1, slope: 1.621125, bias: 2.54 }
    M4: { layer: 0, tau: 390840.8957924023, bias: -0.32200000000000006 }
    M5: { layer: 0, tau: 390840.8957924023, bias: -0.32200000000000006 }
    M6: { layer: 0, tau: 390840.8957924023, bias: -0.32200000000000006 }
    M7: { layer: 0, tau: 390840.8957924023, bias: -0.32200000000000006 }
    M8: { layer: 0, tau: 390840.8957924023, bias: -0.32200000000000006 }
    M9: { layer: 0, tau: 390840.8957924023, bias: -0.32200000000000006 }
    M10: { layer: 0, tau: 390840.8957924023, bias: -0.32200000000000006 }
    M11: { layer: 0, tau: 390840.8957924023, bias: -0.32200000000000006 }
    M12: { layer: 0, tau: 390840.8957924023, bias: -0.32200000000000006 }
    M13: { layer: 0, tau: 390840.8957924023, bias: -0.32200000000000006 }
    S11: { rule: sigmoid, layer: 1, slope: 1.876625, bias: 3.8949999999999996 }
    S12: { rule: sigmoid, layer: 1, slope: 1.876625, bias: 3.8949999999999996 }
    S13: { rule: sigmoid, layer: 1, slope: 1.876625, bias: 3.8949999999999996 }
    S14: { rule: sigmoid, layer: 1, slope: 1.876625, bias: 3.8949999999999996 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.3, to: S1, weight: 1.9900000000000002 }
    w2: { from: S1, to: right, weight: -3.85 }
    w3: { from: compass.4, to: S1, weight: 0.6550000000000002 }
    w4: { from: M2, to: S1, weight: -1.62 }
    w5: { from: compass.11, to: S1, weight: 1.33 }
    w6: { from: M11, to: S1, weight: 2.3499999999999996 }
    w7: { from: compass.11, to: S2, weight: -0.5750000000000002 }
    w8: { from: S2, to: right, weight: -0.8599999999999994 }
    w9: { from: compass.4, to: S2, weight: 3.380000000000001 }
    w10: { from: M13, to: S2, weight: -1.62 }
    w11: { from: compass.11, to: S2, weight: 0.5200000000000005 }
    w12: { from: M11, to: S2, weight: 4.25 }
    w13: { from: compass.6, to: S2, weight: -0.23000000000000043 }
    w14: { from: compass.10, to: S2, weight: 3.795 }
    w15: { from: M4, to: S2, weight: 3.5650000000000013 }
    w16: { from: M6, to: S2, weight: 4.995000000000001 }
    w17: { from: compass.4, to: S3, weight: 4.33 }
    w18: { from: S3, to: right, weight: 4.050000000000001 }
    w19: { from: M5, to: S3, weight: 4.375 }
    w20: { from: compass.2, to: S4, weight: 4.305 }
    w21: { from: S4, to: right, weight: 1.5500000000000007 }
    w22: { from: M1, to: S4, weight: -0.5 }
    w23: { from: compass.4, to: S4, weight: 1.325000000000001 }
    w24: { from: M5, to: S4, weight: -2.6100000000000003 }
    w25: { from: M4, to: S4, weight: 2.0199999999999996 }
    w26: { from: M10, to: S4, weight: 3.8850000000000016 }
    w27: { from: compass.4, to: S4, weight: 4.079999999999998 }
    w28: { from: compass.9, to: S4, weight: -0.47499999999999964 }
    w29: { from: compass.10, to: S4, weight: -2.02 }
    w30: { from: compass.8, to: S5, weight: -1.23 }
    w31: { from: S5, to: left, weight: -0.915 }
    w32: { from: M11, to: S5, weight: 1.2149999999999999 }
    w33: { from: compass.7, to: S5, weight: -2.2350000000000003 }
    w34: { from: compass.7, to: S6, weight: 4.335000000000001 }
    w35: { from: S6, to: left, weight: 3.5650000000000013 }
    w36: { from: M7, to: S6, weight: -4.445 }
    w37: { from: M9, to: S6, weight: -2.5 }
    w38: { from: M10, to: S6, weight: 0.9250000000000007 }
    w39: { from: compass.3, to: S6, weight: 1.4649999999999999 }
    w40: { from: M7, to: S6, weight: 1.58 }
    w41: { from: M7, to: S6, weight: 2.0150000000000006 }
    w42: { from: M12, to: S6, weight: -2.4 }
    w43: { from: M10, to: S6, weight: -4.57 }
    w44: { from: M6, to: S6, weight: 1.6000000000000005 }
    w45: { from: M2, to: S6, weight: 1.3949999999999996 }
    w46: { from: M1, to: S6, weight: -0.21499999999999986 }
    w47: { from: compass.2, to: M1, weight: 3.9399999999999995 }
    w48: { from: M1, to: M1, weight: 0.0234 }
    w49: { from: compass.11, to: M1, weight: -4.77 }
    w50: { from: compass.5, to: M1, weight: -4.63 }
    w51: { from: compass.12, to: M1, weight: -0.71 }
    w52: { from: compass.10, to: M1, weight: 0.3700000000000001 }
    w53: { from: compass.9, to: M1, weight: -0.8849999999999998 }
    w54: { from: compass.3, to: M1, weight: 0.9250000000000007 }
    w55: { from: compass.4, to: M1, weight: -0.7149999999999999 }
    w56: { from: compass.10, to: M1, weight: -2.075 }
    w57: { from: compass.6, to: M1, weight: -3.01 }
    w58: { from: compass.2, to: M1, weight: 5 }
    w59: { from: compass.8, to: M2, weight: 0.10499999999999954 }
    w60: { from: M2, to: M2, weight: 0.036449999999999996 }
    w61: { from: compass.2, to: M2, weight: -1.255 }
    w62: { from: compass.4, to: M2, weight: 3.7650000000000006 }
    w63: { from: compass.2, to: M2, weight: -3.2750000000000004 }
    w64: { from: compass.2, to: M2, weight: 0.9199999999999999 }
    w65: { from: compass.11, to: M2, weight: -3.485 }
    w66: { from: compass.3, to: M2, weight: 0.5300000000000002 }
    w67: { from: compass.3, to: S7, weight: -4.965 }
    w68: { from: S7, to: left, weight: -4.7749999999999995 }
    w69: { from: M9, to: S7, weight: -3.655 }
    w70: { from: compass.7, to: S7, weight: -4.37 }
    w71: { from: compass.2, to: S8, weight: 2.38 }
    w72: { from: S8, to: left, weight: 4.25 }
    w73: { from: M1, to: S8, weight: 1.42 }
    w74: { from: M3, to: S8, weight: 0.23499999999999943 }
    w75: { from: M9, to: S8, weight: -3.865 }
    w76: { from: compass.5, to: S9, weight: 1.6400000000000006 }
    w77: { from: S9, to: left, weight: 1.625 }
    w78: { from: compass.5, to: S9, weight: -1.9 }
    w79: { from: compass.1, to: S9, weight: 1.4299999999999997 }
    w80: { from: compass.5, to: S9, weight: 3.0749999999999993 }
    w81: { from: compass.8, to: S9, weight: -1.4749999999999996 }
    w82: { from: compass.8, to: M3, weight: -0.3049999999999997 }
    w83: { from: M3, to: M3, weight: -0.034050000000000004 }
    w84: { from: compass.3, to: M3, weight: 1.8049999999999997 }
    w85: { from: compass.11, to: M3, weight: 3.965 }
    w86: { from: compass.1, to: S10, weight: -2.5300000000000002 }
    w87: { from: S10, to: right, weight: 2.925 }
    w88: { from: M6, to: S10, weight: -3.25 }
    w89: { from: compass.1, to: M4, weight: 3.9399999999999995 }
    w90: { from: M4, to: M4, weight: 0.0234 }
    w91: { from: compass.3, to: M5, weight: 3.9399999999999995 }
    w92: { from: M5, to: M5, weight: 0.0234 }
    w93: { from: compass.4, to: M6, weight: 3.9399999999999995 }
    w94: { from: M6, to: M6, weight: 0.0234 }
    w95: { from: compass.5, to: M7, weight: 3.9399999999999995 }
    w96: { from: M7, to: M7, weight: 0.0234 }
    w97: { from: compass.6, to: M8, weight: 3.9399999999999995 }
    w98: { from: M8, to: M8, weight: 0.0234 }
    w99: { from: compass.7, to: M9, weight: 3.9399999999999995 }
    w100: { from: M9, to: M9, weight: 0.0234 }
    w101: { from: compass.9, to: M10, weight: 3.9399999999999995 }
    w102: { from: M10, to: M10, weight: 0.0234 }
    w103: { from: compass.10, to: M11, weight: 3.9399999999999995 }
    w104: { from: M11, to: M11, weight: 0.0234 }
    w105: { from: compass.11, to: M12, weight: 3.9399999999999995 }
    w106: { from: M12, to: M12, weight: 0.0234 }
    w107: { from: compass.12, to: M13, weight: 3.9399999999999995 }
    w108: { from: M13, to: M13, weight: 0.0234 }
    w109: { from: compass.6, to: S11, weight: 1.9900000000000002 }
    w110: { from: S11, to: right, weight: -3.85 }
    w111: { from: compass.9, to: S12, weight: 1.9900000000000002 }
    w112: { from: S12, to: right, weight: -3.85 }
    w113: { from: compass.10, to: S13, weight: 1.9900000000000002 }
    w114: { from: S13, to: right, weight: -3.85 }
    w115: { from: compass.12, to: S14, weight: 1.9900000000000002 }
    w116: { from: S14, to: right, weight: -3.85 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 834 -587 988 667 548 -744 -166 627 696 277 -306 630 -665 -696 -463 734 151 351 743 720 -350 -540 520 82 -871 -66 633 114 -419 -796 -818 -637 -846 705 121 443 -597 859 779 398 -770 -797 131 507 -324 -406 266 766 470 164 982 801 -841 -79 -561 -110 186 -42 -968 -639 -2 247 190 887 400 482 -815 -963 809 734 80 -891 -646 909 705 -279 837 759 624 -60 -115 -172 -805 676 895 -324 -441 104 706 850 -690 -46 -494 759 -332 713 25 999 -528 535 -132 -177 177 -910 -57 83 -240 531 -922 -225 -890 173 609 656 59 652 -538 925 652 528 301 746 -464 340 -143 866 810 -75 875 459 242 278 -725 779 178 731 538 -733 -719 674 861 310 -154 -100 -804 265 -64 -522 -201 404 625 777 -795 816 -506 -95 -477 -404 612 97 742 995 510 -573 206 606 670 130 513 -87 -284 -195 -87 433 -321 -145 -479 651 474 29 408 -355 -80 303 -468 69 -236 715 -142 962 -571 -793 -184 497 -400 -657 862 -39 -63 208 13 -492 -246 -183 736 243 -616 -447 -898 -219 197 156 227 704 867 713 138 -889 364 -500 594 185 -851 293 218 316 154 403 780 -480 634 -914 89 320 543 279 -150 -43 -498 -125 -441 545 568 -670 133 -877 841 -505 -998 -761 -9 -769 -680 796 -161 788 468 825 -954 -170 -926 883 -142 638 74 399 -177 -502 185 -437 -143 589 -415 -93 -602 -784 1000 -415 772 82 -500 568 -954 888 629 247 -663 -673 946 -581 976 -196 5 -575 386 798 -91 604 -680 13 -533 499 271 -722 297 -351 -677 21 729 -699 -251 -385 753 -813 -655 -702 184 675 -697 -630 106 -448 569 -612 -905 -619 -49 -610 9 517 -993 -955 390 -731 -660 -874 615 572 610 -918 -696 -684 551 114 -720 -24 226 476 850 -133 284 484 47 340 -773 966 -398 140 -23 -163 -337 -448 206 -241 141 -684 -838 -648 221 304 128 -26 -596 -625 802 970 684 -648 93 177 -459 -239 -240 -892 -447 328 325 -760 -380 -971 286 -762 615 -557 -295 -431 282 438 324 354 68 -804 771 367 -148 253 518 -12 -208 641 751 -830 548 -101 -756 463 -529 -948 665 -508 -754 72 515 452 -975 -224 -545 231 531 -723 -797 823 -778 -94 -529 -336 832 -797 -941 -387 -329 -353 -244 360 76 32 701 -238 500 -890 892 -396 -67 473 581 -347 371 402 -634 245 -261 -230 -910 168 50 -927 457 691 -803 197 849 -340 -61 -681 -563 361 803 793 -826 -118 -915 -174 -731 -575 461 556 -903 567 508 -506 585 75 -650 -12 -558 -165 574 -649 -975 18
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
  - 1 1 0.0010381113218461636 0.0008310164852481845 0.0009705488494165328 0.005
  - 20 1 0.0013007289351772981 0.0009974501054111757 0.0012881252622467406 0.085
  - 40 1 0.0018965600084731515 0.0012887582701708565 0.0017523768140823251 0.485
  - 60 1 0.0028564999310418627 0.002166911946013744 0.001921587942776573 0.485
  - 80 1 0.0026748308804887913 0.0016998945908094675 0.002036752663736101 0.555
  - 100 1 0.0018466822069078993 0.0010058575684207772 0.002068528152970659 0.66
  - 120 1 0.003568516359235793 0.0022020032250096864 0.0024081296449113706 0.75
  - 140 1 0.0030069560575940292 0.002276628749328456 0.002269236104829904 0.81
  - 160 1 0.0029539417465344977 0.0021971065088121668 0.0030654539111793023 1
  - 180 1 0.004522272603001585 0.002878662120500983 0.0032317718890526466 1
  - 200 1 0.003595818076734546 0.0030210759338122 0.003495428960255487 1
