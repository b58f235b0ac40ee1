formatVersion: 1
scenario: haferlach-2007/spiral-penalty
variant: eqn-7
replicate: 8
sets: []
found: { generation: 260, stage: 1 }
budget: { generations: 300, evaluations: 15000, trials: 242656, agentSteps: 80593397, restarts: 0, unscored: 0 }
pick: 0.0033379801794490025 0.93  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 132434.15351946646, bias: 1.5499999999999998 }
    M2: { layer: 0, tau: 8994.975815300353, bias: 1.226 }
    M3: { layer: 0, tau: 33265.955329400495, bias: 0.968 }
    S1: { rule: sigmoid, layer: 1, slope: 1.3026250000000001, bias: 4.285 }
    S2: { rule: sigmoid, layer: 1, slope: 1.682375, bias: 2.1850000000000005 }
    S3: { rule: sigmoid, layer: 1, slope: 1.1145, bias: 1.0150000000000006 }
    M4: { layer: 0, tau: 17298.16359215102, bias: 0.19799999999999995 }
    M5: { layer: 0, tau: 928.9663867799364, bias: -0.06800000000000006 }
    S4: { rule: sigmoid, layer: 1, slope: 0.805625, bias: -4.225 }
    M6: { layer: 0, tau: 7046.9306896714725, bias: 0.5720000000000001 }
    M7: { layer: 0, tau: 331131.12148259114, bias: -0.6419999999999999 }
    S5: { rule: sigmoid, layer: 1, slope: 0.9648749999999999, bias: 0.7549999999999999 }
    M8: { layer: 0, tau: 407380.27780411317, bias: 1.814 }
    S6: { rule: sigmoid, layer: 1, slope: 1.60975, bias: 1.9700000000000006 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.2, to: M1, weight: 1.505 }
    w2: { from: M1, to: M1, weight: 0.0233 }
    w3: { from: compass.2, to: M1, weight: -0.1299999999999999 }
    w4: { from: compass.2, to: M1, weight: -0.9199999999999999 }
    w5: { from: compass.2, to: M1, weight: -2.13 }
    w6: { from: compass.3, to: M1, weight: 0.004999999999999005 }
    w7: { from: compass.1, to: M1, weight: -0.08499999999999996 }
    w8: { from: compass.3, to: M1, weight: 3.6449999999999996 }
    w9: { from: compass.1, to: M1, weight: 1.4349999999999996 }
    w10: { from: compass.3, to: M1, weight: 1.4500000000000002 }
    w11: { from: compass.3, to: M1, weight: 2.9499999999999993 }
    w12: { from: compass.1, to: M2, weight: -0.4500000000000002 }
    w13: { from: M2, to: M2, weight: 0.03425000000000001 }
    w14: { from: compass.2, to: M2, weight: -3.675 }
    w15: { from: compass.3, to: M3, weight: 1.0550000000000006 }
    w16: { from: M3, to: M3, weight: -0.0092 }
    w17: { from: compass.1, to: M3, weight: 0.125 }
    w18: { from: compass.1, to: M3, weight: 3.5549999999999997 }
    w19: { from: compass.1, to: M3, weight: 4.98 }
    w20: { from: compass.3, to: M3, weight: -0.28500000000000014 }
    w21: { from: compass.1, to: M3, weight: 3.280000000000001 }
    w22: { from: compass.2, to: M3, weight: 1.205 }
    w23: { from: compass.2, to: M3, weight: -1.0749999999999997 }
    w24: { from: compass.3, to: M3, weight: -2.51 }
    w25: { from: compass.3, to: S1, weight: 3.965 }
    w26: { from: S1, to: right, weight: 0.5350000000000001 }
    w27: { from: compass.1, to: S1, weight: -1.5600000000000005 }
    w28: { from: compass.3, to: S2, weight: 1.4849999999999994 }
    w29: { from: S2, to: right, weight: 3.0950000000000006 }
    w30: { from: compass.1, to: S2, weight: 3.3200000000000003 }
    w31: { from: M2, to: S2, weight: -1.6500000000000004 }
    w32: { from: compass.3, to: S2, weight: -0.33000000000000007 }
    w33: { from: compass.3, to: S2, weight: -0.5449999999999999 }
    w34: { from: M6, to: S2, weight: -3.875 }
    w35: { from: M4, to: S2, weight: -3.2750000000000004 }
    w36: { from: compass.2, to: S2, weight: 4.299999999999999 }
    w37: { from: compass.2, to: S2, weight: 2.2650000000000006 }
    w38: { from: M5, to: S2, weight: -0.5149999999999997 }
    w39: { from: compass.2, to: S2, weight: -2.3449999999999998 }
    w40: { from: M8, to: S2, weight: -1.915 }
    w41: { from: M8, to: S2, weight: 3.0199999999999996 }
    w42: { from: compass.1, to: S3, weight: -3.66 }
    w43: { from: S3, to: left, weight: 2.8049999999999997 }
    w44: { from: M8, to: S3, weight: 0.4450000000000003 }
    w45: { from: M8, to: S3, weight: -2.055 }
    w46: { from: M1, to: S3, weight: -2.7300000000000004 }
    w47: { from: compass.3, to: S3, weight: 2.5300000000000002 }
    w48: { from: M5, to: S3, weight: 3.1950000000000003 }
    w49: { from: M1, to: S3, weight: -2.2650000000000006 }
    w50: { from: compass.2, to: S3, weight: -1.37 }
    w51: { from: M8, to: S3, weight: 0.33000000000000007 }
    w52: { from: M8, to: S3, weight: -0.09499999999999975 }
    w53: { from: compass.3, to: S3, weight: -3.18 }
    w54: { from: M8, to: S3, weight: -0.8650000000000002 }
    w55: { from: M6, to: S3, weight: -1.085 }
    w56: { from: compass.1, to: M4, weight: 0.40499999999999936 }
    w57: { from: M4, to: M4, weight: 0.01835 }
    w58: { from: compass.1, to: M4, weight: 3.75 }
    w59: { from: compass.1, to: M5, weight: -2.7150000000000003 }
    w60: { from: M5, to: M5, weight: 0.04335000000000001 }
    w61: { from: compass.3, to: M5, weight: -3.16 }
    w62: { from: compass.1, to: M5, weight: 3.1799999999999997 }
    w63: { from: compass.3, to: M5, weight: 2.7750000000000004 }
    w64: { from: compass.1, to: M5, weight: -1.12 }
    w65: { from: compass.2, to: S4, weight: -3.9250000000000003 }
    w66: { from: S4, to: right, weight: -1.225 }
    w67: { from: compass.2, to: S4, weight: 0.17999999999999972 }
    w68: { from: M7, to: S4, weight: 0.040000000000000036 }
    w69: { from: M6, to: S4, weight: 2.325 }
    w70: { from: compass.1, to: S4, weight: -2.0699999999999994 }
    w71: { from: M2, to: S4, weight: -2.6750000000000003 }
    w72: { from: M1, to: S4, weight: 0.1849999999999996 }
    w73: { from: M3, to: S4, weight: -0.5099999999999998 }
    w74: { from: M2, to: S4, weight: 1.6950000000000003 }
    w75: { from: M1, to: S4, weight: -4.074999999999999 }
    w76: { from: M7, to: S4, weight: 3.92 }
    w77: { from: M5, to: S4, weight: 3.635 }
    w78: { from: compass.2, to: M6, weight: -1.5200000000000005 }
    w79: { from: M6, to: M6, weight: 0.011500000000000003 }
    w80: { from: compass.1, to: M6, weight: -0.8550000000000004 }
    w81: { from: compass.1, to: M6, weight: 0.39000000000000057 }
    w82: { from: compass.1, to: M6, weight: 4.470000000000001 }
    w83: { from: compass.1, to: M6, weight: 2.5550000000000006 }
    w84: { from: compass.3, to: M6, weight: -4.57 }
    w85: { from: compass.2, to: M6, weight: 0.8650000000000002 }
    w86: { from: compass.1, to: M7, weight: -1.6049999999999995 }
    w87: { from: M7, to: M7, weight: 0.016900000000000005 }
    w88: { from: compass.2, to: M7, weight: -3.635 }
    w89: { from: compass.1, to: S5, weight: -1.35 }
    w90: { from: S5, to: right, weight: 2.17 }
    w91: { from: M8, to: S5, weight: -0.3700000000000001 }
    w92: { from: compass.3, to: M8, weight: -2.2950000000000004 }
    w93: { from: M8, to: M8, weight: -0.003650000000000002 }
    w94: { from: compass.1, to: M8, weight: 2.424999999999999 }
    w95: { from: compass.2, to: M8, weight: -4.015000000000001 }
    w96: { from: compass.3, to: M8, weight: -2.2199999999999998 }
    w97: { from: compass.3, to: M8, weight: -0.47999999999999954 }
    w98: { from: compass.2, to: M8, weight: 2.625 }
    w99: { from: compass.1, to: M8, weight: -3.655 }
    w100: { from: compass.2, to: S6, weight: -3.1 }
    w101: { from: S6, to: right, weight: 1.7850000000000001 }
    w102: { from: M1, to: S6, weight: -3.8200000000000003 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 17 -498 662 -906 -369 898 -267 -868 -371 -979 -769 -155 561 775 301 466 -246 -26 -103 -184 -312 -426 447 1 -824 -17 755 729 -913 287 354 290 663 590 -688 872 -48 -795 -620 868 524 -786 -818 -740 558 -142 -837 175 60 -829 -454 -753 -23 613 -90 685 5 -735 -920 -568 391 -691 930 261 484 211 -184 -874 25 -765 711 -987 996 637 -57 -421 656 -95 241 -281 -215 688 -502 -878 -331 -903 306 -115 -179 -268 7 915 -658 765 -745 -400 -829 345 539 203 857 793 107 -994 -312 -552 912 -664 119 -197 -29 556 803 637 437 297 619 -881 664 -142 -330 -535 -66 -385 -109 194 -775 130 -655 -600 860 -701 453 19 -103 -666 -469 764 -383 596 604 -798 682 840 96 -678 -760 -724 509 120 643 462 272 839 326 -517 437 41 880 153 -226 575 653 810 592 -835 524 715 -978 -328 82 242 -875 -678 278 -196 282 967 532 -547 476 597 985 682 822 225 328 292 193 -661 456 520 -848 332 947 460 -437 -312 -400 169 -782 946 911 -277 -811 -12 203 -732 561 624 89 518 -411 275 -546 -414 506 24 639 286 -453 -609 -274 717 66 661 -19 -461 -636 729 -173 166 -217 -148 303 -632 -653 48 -233 204 -893 -564 883 -476 -163 -698 -785 -1 -41 -770 -63 -940 -261 -239 -8 735 -896 780 -892 -186 -631 -393 -33 -146 -466 -499 179 -71 -591 -298 -349 -510 -362 119 99 81 367 -540 750 827 -878 584 -530 -231 -296 630 2 -786 -726 -334 241 -914 -451 -516 -34 -543 867 355 -632 -643 636 830 555 -425 -224 -568 -545 642 -600 575 930 -26 -333 547 280 920 54 698 -830 -767 -606 -855 -582 539 300 21 396 -109 -365 -845 -785 -245 -626 36 -323 8 145 465 -802 -414 -157 -535 241 37 946 -102 -186 339 415 -815 -332 784 49 727 -868 427 -623 754 -89 -506 -224 -76 286 -304 230 -911 -171 -704 78 -344 894 -625 511 436 -914 -229 173 -168 -835 -407 810 692 -374 171 -400 -989 760 -321 -321 338 131 -727 -905 -368 -972 137 -757 -619 408 -641 -183 151 -270 434 478 -74 -74 342 284 -238 452 -179 -940 411 805 907 -459 -73 -846 485 -270 -803 408 -444 481 -96 207 525 -632 -731 82 -954 -774 739 -332 -361 -167 -698 -844 189 613 -991 870 733 -936 -178 -957 547 207 432 -770 326 -669 925 100 554 394 -620 357 278 -764 -313 -768 -849 -486 -112 -894 724 -360 -155 -859 -448 -562 -677 -676 825 -119 -303 -831 915 -209 -158 -611 -520 903 88 -129 -602 296 518 801 -134 -831 154 617 -810 596 134 200 706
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
  - 1 1 0.0013596926377217415 0.0009034356302890966 0.0010993835788337004 0.05
  - 20 1 0.0014733725895619409 0.0012080701831282278 0.0012860994696752112 0.275
  - 40 1 0.0017509874280061163 0.001154980428512403 0.0015095509866156734 0.355
  - 60 1 0.004318023956011673 0.0019252807530123618 0.0029301488540492415 0.98
  - 80 1 0.002962713755508598 0.002080291505416989 0.003014750616425184 0.995
  - 100 1 0.0030471136570811527 0.002342799835121074 0.002946595112117069 0.965
  - 120 1 0.0029367786543611583 0.002171683146755827 0.002866968665222313 1
  - 140 1 0.00262323397985982 0.0018677176771514426 0.00295624838476578 0.995
  - 160 1 0.0035910330695535977 0.0021725129062518805 0.0030968168303732776 0.99
  - 180 1 0.003057508276924968 0.0022020730208597177 0.0032558692646017873 0.995
  - 200 1 0.0027454514739195237 0.0020346219570362 0.003212181228391832 0.995
  - 220 1 0.003678611986089527 0.0025508254867131516 0.003142012515769208 0.99
  - 240 1 0.0037329424721891553 0.002368399805978532 0.0032589726520286647 0.98
  - 260 1 0.0035954421420888714 0.0027297592454763853 0.0033141766961909285 0.92
  - 280 1 0.00407274979734775 0.002147191528162588 0.0032328801318748197 0.905
  - 300 1 0.0036892194263323827 0.002009617988905665 0.00305697570644003 1
