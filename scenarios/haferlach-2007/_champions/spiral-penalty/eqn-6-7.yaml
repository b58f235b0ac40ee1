formatVersion: 1
scenario: haferlach-2007/spiral-penalty
variant: eqn-6
replicate: 7
sets: []
found: { generation: 300, stage: 1 }
budget: { generations: 300, evaluations: 15000, trials: 242576, agentSteps: 79717911, restarts: 0, unscored: 0 }
pick: 0.0021763669069862386 0.98  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 9078.205301781862, bias: 0.4900000000000002 }
    S1: { rule: sigmoid, layer: 1, slope: 0.72775, bias: 4.84 }
    S2: { rule: sigmoid, layer: 1, slope: 0.359375, bias: 2.880000000000001 }
    S3: { rule: sigmoid, layer: 1, slope: 0.31475, bias: -1.105 }
    M2: { layer: 0, tau: 12416.523075924108, bias: -1.112 }
    M3: { layer: 0, tau: 4742.4198526024475, bias: -0.21999999999999997 }
    S4: { rule: sigmoid, layer: 1, slope: 1.53275, bias: 0.6499999999999995 }
    S5: { rule: sigmoid, layer: 1, slope: 1.55725, bias: -4.585 }
    S6: { rule: sigmoid, layer: 1, slope: 1.1372499999999999, bias: -0.4500000000000002 }
    M4: { layer: 0, tau: 53951.06225151283, bias: 1.8120000000000003 }
    M5: { layer: 0, tau: 9078.205301781862, bias: 0.4900000000000002 }
    S7: { rule: sigmoid, layer: 1, slope: 0.72775, bias: 4.84 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.3, to: M1, weight: 3.9250000000000007 }
    w2: { from: M1, to: M1, weight: 0.015200000000000005 }
    w3: { from: compass.3, to: M1, weight: 0.125 }
    w4: { from: compass.3, to: M1, weight: -4.285 }
    w5: { from: compass.3, to: S1, weight: -4.694999999999999 }
    w6: { from: S1, to: right, weight: 2.335000000000001 }
    w7: { from: M5, to: S1, weight: -1.875 }
    w8: { from: M3, to: S1, weight: -1.085 }
    w9: { from: M2, to: S1, weight: -4.734999999999999 }
    w10: { from: M1, to: S1, weight: 3.415000000000001 }
    w11: { from: M3, to: S1, weight: 4.779999999999999 }
    w12: { from: compass.3, to: S1, weight: -3.715 }
    w13: { from: M2, to: S1, weight: -3.465 }
    w14: { from: M1, to: S1, weight: 0.9850000000000003 }
    w15: { from: M5, to: S1, weight: 4.49 }
    w16: { from: M1, to: S1, weight: 4.475 }
    w17: { from: M1, to: S1, weight: 1.7199999999999989 }
    w18: { from: M1, to: S1, weight: 3.2750000000000004 }
    w19: { from: compass.3, to: S2, weight: -2.885 }
    w20: { from: S2, to: left, weight: 1.17 }
    w21: { from: M3, to: S2, weight: 1.08 }
    w22: { from: M4, to: S2, weight: 2.035 }
    w23: { from: compass.1, to: S2, weight: -3.665 }
    w24: { from: M5, to: S2, weight: -0.5949999999999998 }
    w25: { from: M4, to: S2, weight: 1.2650000000000006 }
    w26: { from: compass.1, to: S3, weight: -2.8299999999999996 }
    w27: { from: S3, to: right, weight: 1.5249999999999995 }
    w28: { from: M3, to: S3, weight: 0.28500000000000014 }
    w29: { from: compass.1, to: M2, weight: -3.2 }
    w30: { from: M2, to: M2, weight: -0.009350000000000006 }
    w31: { from: compass.2, to: M2, weight: 4.574999999999999 }
    w32: { from: compass.3, to: M2, weight: -3.755 }
    w33: { from: compass.2, to: M2, weight: 0.8650000000000002 }
    w34: { from: compass.1, to: M2, weight: -1.4500000000000002 }
    w35: { from: compass.1, to: M2, weight: -3.725 }
    w36: { from: compass.1, to: M2, weight: -4.675000000000001 }
    w37: { from: compass.3, to: M2, weight: -2.4 }
    w38: { from: compass.1, to: M2, weight: 1.58 }
    w39: { from: compass.3, to: M2, weight: 2.1950000000000003 }
    w40: { from: compass.1, to: M3, weight: 2.6900000000000004 }
    w41: { from: M3, to: M3, weight: 0.03934999999999999 }
    w42: { from: compass.1, to: M3, weight: 1.8550000000000004 }
    w43: { from: compass.1, to: M3, weight: -1.0150000000000006 }
    w44: { from: compass.1, to: S4, weight: 3.0199999999999996 }
    w45: { from: S4, to: right, weight: 3.6850000000000005 }
    w46: { from: M3, to: S4, weight: -3.96 }
    w47: { from: M1, to: S4, weight: -1.3850000000000002 }
    w48: { from: M5, to: S4, weight: 3.7749999999999986 }
    w49: { from: M1, to: S4, weight: 2.465 }
    w50: { from: compass.1, to: S5, weight: 4.175000000000001 }
    w51: { from: S5, to: left, weight: 2.45 }
    w52: { from: compass.3, to: S5, weight: -2.555 }
    w53: { from: compass.3, to: S6, weight: 1.4749999999999996 }
    w54: { from: S6, to: right, weight: -3.135 }
    w55: { from: M1, to: S6, weight: 4.33 }
    w56: { from: M5, to: S6, weight: -1.81 }
    w57: { from: M3, to: S6, weight: -3.71 }
    w58: { from: M3, to: S6, weight: 3.0700000000000003 }
    w59: { from: M4, to: S6, weight: 3.469999999999999 }
    w60: { from: compass.3, to: S6, weight: -1.7000000000000002 }
    w61: { from: M3, to: S6, weight: 1.4249999999999998 }
    w62: { from: M3, to: S6, weight: 3.2349999999999994 }
    w63: { from: M1, to: S6, weight: 4.355 }
    w64: { from: compass.2, to: S6, weight: -3.365 }
    w65: { from: M1, to: S6, weight: -3.73 }
    w66: { from: compass.2, to: S6, weight: -4.65 }
    w67: { from: M1, to: S6, weight: 3.1799999999999997 }
    w68: { from: M5, to: S6, weight: -2.955 }
    w69: { from: compass.1, to: M4, weight: -1.0050000000000003 }
    w70: { from: M4, to: M4, weight: 0.002549999999999999 }
    w71: { from: compass.3, to: M4, weight: 0.07000000000000028 }
    w72: { from: compass.3, to: M4, weight: -3.1 }
    w73: { from: compass.3, to: M4, weight: 1.7000000000000002 }
    w74: { from: compass.3, to: M4, weight: -2.995 }
    w75: { from: compass.2, to: M5, weight: 3.9250000000000007 }
    w76: { from: M5, to: M5, weight: 0.015200000000000005 }
    w77: { from: compass.2, to: S7, weight: -4.694999999999999 }
    w78: { from: S7, to: right, weight: 2.335000000000001 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 46 -72 -237 -431 783 -189 372 800 509 -616 -890 -672 875 362 -243 219 -496 -217 61 520 -934 862 262 204 495 498 709 -294 497 -100 802 340 592 9 437 -596 729 432 59 -265 765 -671 162 683 -245 -602 559 480 -829 463 -528 -967 140 589 282 712 -337 -516 301 -566 631 72 -554 580 -476 -582 495 -207 -857 -368 91 -498 192 255 465 643 745 -619 -576 775 176 423 -85 -110 762 243 -598 118 486 494 262 476 724 -866 -18 406 654 -11 -135 633 10 -44 570 810 222 -694 834 518 211 -346 139 -22 -854 370 -518 483 -522 -855 518 -901 -602 -637 625 -528 -208 390 186 129 355 -430 825 -427 904 -485 352 592 -265 -701 299 -767 -961 -228 -106 -583 507 742 113 597 -232 -324 227 838 771 -503 423 -21 245 785 304 475 25 535 -857 -274 -778 295 -484 -813 -451 138 883 225 -716 -287 -265 811 558 -566 -756 -680 906 -121 -52 702 879 -550 712 -32 8 334 -732 471 864 734 -454 968 -939 467 266 -375 15 -217 -281 -947 603 683 41 956 -336 -743 -325 -693 851 197 394 898 575 895 941 344 508 655 12 -409 -413 -678 712 881 -834 -514 -747 432 -763 -523 305 -365 81 465 -447 969 -767 -588 316 2 101 -596 456 -572 -837 -583 781 -218 464 -534 537 -240 -511 484 -840 -29 383 762 815 364 -564 -144 -319 221 929 -875 576 -577 234 48 216 -209 407 -915 -733 235 -119 -152 253 642 411 880 -491 814 639 -926 -148 860 598 -857 344 -656 152 503 923 -250 -679 504 -477 -926 -221 -566 305 -101 57 -638 -151 -19 -901 -881 47 -556 -640 -187 -40 915 969 -751 293 173 -924 -290 -601 -745 -474 -935 978 -480 -465 316 979 439 632 985 10 -808 -894 300 -787 -679 -354 -601 -162 -110 538 787 -486 371 -736 -203 682 -537 230 -459 -731 -931 -493 -445 295 -758 -131 541 -758 -987 -986 -138 533 381 458 241 -253 842 -449 676 -735 466 130 604 737 -24 -792 599 -277 447 755 991 493 -228 -297 -798 -58 -721 -812 733 490 273 -134 -869 118 -677 494 -917 835 490 -513 -511 312 -73 -442 317 -299 567 -30 143 -58 833 -200 -846 450 695 83 636 700 197 501 417 550 14 -90 295 -627 988 866 179 -362 97 -742 -65 614 -196 694 -379 -340 91 285 110 647 646 871 -726 -673 687 -746 -587 -930 614 636 359 -591 -941 452 790 -188 -233 -617 -176 748 799 -216 -44 814 696 459 867 887 -627 -268 -342 791 -432 -800 366 906 -201 51 354 14 620 -620 434 340 976 -599 347 -418 585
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
  - 1 1 0.0017376567791189087 0.001339878438880387 0.0013427494149250898 0.01
  - 20 1 0.0015140811062576952 0.0012667975446886642 0.0014832033642857734 0.165
  - 40 1 0.0016578194981264958 0.001447388394322408 0.0018795809611102934 0.575
  - 60 1 0.0021849735508961926 0.0014559394767264726 0.001969497411785543 0.565
  - 80 1 0.0016629096992038994 0.001438046477770147 0.0020540118456304577 0.665
  - 100 1 0.0020251797678225774 0.0015237598112111752 0.002122024613243114 0.785
  - 120 1 0.0020103090149302216 0.0017292880476082204 0.0021322027301676253 0.96
  - 140 1 0.001973428242177363 0.0017264071809485713 0.002130815661599572 0.91
  - 160 1 0.0019288160118409476 0.001646463733162319 0.002149166566422808 0.91
  - 180 1 0.0018066747615529848 0.0015941065279845912 0.0021575481936308067 0.94
  - 200 1 0.002432828704206565 0.002080035975379891 0.002098066346666864 0.71
  - 220 1 0.0033286711560853903 0.0028055974858666325 0.002237715967778352 1
  - 240 1 0.0019916219862481342 0.001636633832752919 0.0021984574405962657 1
  - 260 1 0.001659094735777935 0.0014856244818615147 0.0020945617111321497 0.85
  - 280 1 0.0019080605295089547 0.001681586426062003 0.002084842266862581 0.83
  - 300 1 0.0025707294809747955 0.0020803898781521267 0.0022459161765757602 0.99
