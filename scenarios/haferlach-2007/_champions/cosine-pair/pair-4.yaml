formatVersion: 1
scenario: haferlach-2007/cosine-pair
variant: pair
replicate: 4
sets: []
found: { generation: 500, stage: 1 }
budget: { generations: 500, evaluations: 25000, trials: 404288, agentSteps: 133904612, restarts: 0, unscored: 0 }
pick: 0.0031103515552682185 1  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 0.366375, bias: 0.7549999999999999 }
    S2: { rule: sigmoid, layer: 1, slope: 0.770625, bias: 3.789999999999999 }
    M1: { layer: 0, tau: 1995.2623149688804, bias: 1.222 }
    S3: { rule: sigmoid, layer: 1, slope: 0.448625, bias: 0.8550000000000004 }
    S4: { rule: sigmoid, layer: 1, slope: 0.5335, bias: 2.59 }
    S5: { rule: sigmoid, layer: 1, slope: 0.338375, bias: -0.40499999999999936 }
    M2: { layer: 0, tau: 2322.7367963571082, bias: -1.482 }
    S6: { rule: sigmoid, layer: 1, slope: 1.5266250000000001, bias: 1.2699999999999996 }
    S7: { rule: sigmoid, layer: 1, slope: 1.5835, bias: 3.3900000000000006 }
    S8: { rule: sigmoid, layer: 1, slope: 1.661375, bias: -0.15500000000000025 }
    S9: { rule: sigmoid, layer: 1, slope: 1.2545, bias: -0.3799999999999999 }
    S10: { rule: sigmoid, layer: 1, slope: 0.7933749999999999, bias: -1.255 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.2, to: S1, weight: 4.02 }
    w2: { from: S1, to: left, weight: 0.45500000000000007 }
    w3: { from: compass.1, to: S1, weight: -4.2 }
    w4: { from: M1, to: S1, weight: 1.9749999999999996 }
    w5: { from: compass.1, to: S1, weight: -3.21 }
    w6: { from: M1, to: S1, weight: -2.05 }
    w7: { from: M1, to: S1, weight: 3.4000000000000004 }
    w8: { from: compass.1, to: S1, weight: -2.0650000000000004 }
    w9: { from: compass.1, to: S1, weight: -1.9850000000000003 }
    w10: { from: compass.1, to: S1, weight: -2.1099999999999994 }
    w11: { from: M1, to: S1, weight: -2.6950000000000003 }
    w12: { from: M2, to: S1, weight: -2.8549999999999995 }
    w13: { from: M1, to: S1, weight: -3.1950000000000003 }
    w14: { from: M1, to: S1, weight: 3.505000000000001 }
    w15: { from: compass.2, to: S2, weight: -3.105 }
    w16: { from: S2, to: left, weight: 1.8550000000000004 }
    w17: { from: M2, to: S2, weight: -3.645 }
    w18: { from: M1, to: S2, weight: 4.404999999999999 }
    w19: { from: compass.2, to: S2, weight: -1.31 }
    w20: { from: M2, to: S2, weight: -0.6349999999999998 }
    w21: { from: M1, to: S2, weight: 3.245000000000001 }
    w22: { from: M2, to: S2, weight: 2.6500000000000004 }
    w23: { from: M1, to: S2, weight: 1.9749999999999996 }
    w24: { from: M1, to: S2, weight: 3.67 }
    w25: { from: compass.2, to: S2, weight: -2.17 }
    w26: { from: M2, to: S2, weight: -4.25 }
    w27: { from: compass.2, to: M1, weight: 2.4800000000000004 }
    w28: { from: M1, to: M1, weight: 0.03834999999999999 }
    w29: { from: compass.1, to: M1, weight: -0.5800000000000001 }
    w30: { from: compass.2, to: S3, weight: -0.46999999999999975 }
    w31: { from: S3, to: left, weight: -2.1550000000000002 }
    w32: { from: M2, to: S3, weight: -1.5549999999999997 }
    w33: { from: M1, to: S3, weight: 1.7700000000000005 }
    w34: { from: compass.2, to: S4, weight: -2.8449999999999998 }
    w35: { from: S4, to: right, weight: 4.6850000000000005 }
    w36: { from: M2, to: S4, weight: -4.2 }
    w37: { from: compass.2, to: S5, weight: -4.48 }
    w38: { from: S5, to: right, weight: -0.9799999999999995 }
    w39: { from: M1, to: S5, weight: -1.165 }
    w40: { from: M2, to: S5, weight: -0.9350000000000005 }
    w41: { from: compass.1, to: S5, weight: -3.11 }
    w42: { from: compass.1, to: M2, weight: -3.41 }
    w43: { from: M2, to: M2, weight: 0.03120000000000001 }
    w44: { from: compass.2, to: M2, weight: -0.21499999999999986 }
    w45: { from: compass.1, to: M2, weight: 0.23499999999999943 }
    w46: { from: compass.1, to: M2, weight: 2.4399999999999995 }
    w47: { from: compass.2, to: S6, weight: 2.880000000000001 }
    w48: { from: S6, to: left, weight: 1.995 }
    w49: { from: M2, to: S6, weight: -1.8599999999999999 }
    w50: { from: M2, to: S6, weight: -0.10500000000000043 }
    w51: { from: compass.1, to: S7, weight: 1.835 }
    w52: { from: S7, to: right, weight: -3.33 }
    w53: { from: M1, to: S7, weight: 0.5300000000000002 }
    w54: { from: compass.1, to: S7, weight: 1.254999999999999 }
    w55: { from: compass.1, to: S7, weight: 2.1450000000000005 }
    w56: { from: M2, to: S7, weight: -0.45500000000000007 }
    w57: { from: compass.2, to: S7, weight: -3.855 }
    w58: { from: M1, to: S7, weight: -4.36 }
    w59: { from: compass.2, to: S7, weight: 1.790000000000001 }
    w60: { from: M1, to: S7, weight: -4.385 }
    w61: { from: compass.1, to: S8, weight: -3.645 }
    w62: { from: S8, to: right, weight: -0.9250000000000007 }
    w63: { from: M2, to: S8, weight: 3.9499999999999993 }
    w64: { from: compass.2, to: S9, weight: -3.21 }
    w65: { from: S9, to: right, weight: 3.3249999999999993 }
    w66: { from: M2, to: S9, weight: -0.48499999999999943 }
    w67: { from: M2, to: S9, weight: -2.7950000000000004 }
    w68: { from: M2, to: S9, weight: 0.9850000000000003 }
    w69: { from: M2, to: S9, weight: -0.375 }
    w70: { from: M2, to: S9, weight: 4.695 }
    w71: { from: M1, to: S9, weight: -2.2550000000000003 }
    w72: { from: M2, to: S9, weight: 0.23000000000000043 }
    w73: { from: compass.1, to: S9, weight: -1.4500000000000002 }
    w74: { from: M2, to: S9, weight: 2.575000000000001 }
    w75: { from: M1, to: S9, weight: -1.21 }
    w76: { from: M2, to: S9, weight: 4.704999999999998 }
    w77: { from: M1, to: S9, weight: 0.665 }
    w78: { from: compass.1, to: S9, weight: -4.31 }
    w79: { from: M2, to: S9, weight: 0.6749999999999998 }
    w80: { from: M2, to: S9, weight: 1.790000000000001 }
    w81: { from: compass.1, to: S9, weight: 3.2349999999999994 }
    w82: { from: M2, to: S9, weight: 0.9399999999999995 }
    w83: { from: compass.1, to: S10, weight: 0.7999999999999998 }
    w84: { from: S10, to: right, weight: -0.9799999999999995 }
    w85: { from: M1, to: S10, weight: 3.5749999999999993 }
    w86: { from: M1, to: S10, weight: 0.9550000000000001 }
    w87: { from: M2, to: S10, weight: 1.545 }
    w88: { from: compass.1, to: S10, weight: 4.800000000000001 }
    w89: { from: M1, to: S10, weight: 3.2349999999999994 }
    w90: { from: compass.2, to: S10, weight: -0.5149999999999997 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 861 -160 -963 -867 151 804 91 -681 -840 -136 395 -999 -642 -167 -410 157 680 -909 -413 -761 -397 -700 -422 -329 -539 903 -571 -159 -639 263 701 649 92 838 -633 -891 -666 424 -654 -525 -231 -91 -3 -296 -519 660 662 503 -323 -241 -20 11 -903 102 -684 -133 -438 -252 147 -926 361 919 -854 -138 -951 -306 432 -892 -574 594 127 553 -771 -515 -86 878 302 847 607 -911 131 694 361 -49 245 -358 -866 -671 -181 -615 316 491 692 440 -974 907 -736 -840 -557 -623 -757 422 293 -394 -249 86 -176 -405 758 -621 371 695 -729 106 881 -379 -262 777 -127 105 649 343 530 45 395 156 734 -501 -434 568 -850 557 942 198 -351 -475 834 935 823 -31 425 -737 491 59 592 -689 -737 -115 -350 611 496 767 -86 -116 -853 292 -174 -881 -509 819 -498 -857 569 -673 535 235 -68 -170 618 -660 20 308 247 -614 186 -419 794 -287 454 374 793 602 990 -685 -550 867 994 -875 -650 -217 -63 864 -984 233 171 -213 -209 -773 171 -94 -431 460 -311 313 354 -528 -409 959 -202 -676 518 -569 937 485 -840 572 -898 283 -709 -37 626 592 96 327 -689 -756 558 773 -715 297 632 760 76 -47 -530 -739 943 -534 709 -828 709 357 61 933 -956 -899 -81 -896 -196 315 -233 741 -187 -785 -622 -188 -889 -23 781 802 -308 948 724 -433 -817 -27 510 -83 514 165 -245 -209 -620 141 -317 -741 -682 624 376 -43 -746 47 -35 488 834 -58 -281 636 -40 -49 62 919 -47 427 451 29 -340 459 254 576 399 570 -372 398 -21 -167 -108 -986 423 343 566 -947 277 -280 14 961 789 523 -976 908 -607 362 636 -646 -865 -983 -359 496 493 524 678 367 -666 280 106 -866 251 -742 429 740 -91 -551 -771 -104 -872 -374 358 -270 -877 -630 532 -462 -828 179 -28 674 -406 849 897 -160 -15 -881 19 604 -324 143 125 609 515 -23 901 830 253 613 -31 -729 -185 629 790 182 25 333 -178 745 -841 -69 461 -339 148 -76 -642 665 519 -97 990 -559 693 197 981 -75 377 939 130 -451 474 46 -730 -290 587 515 253 -242 408 941 80 133 -779 -862 438 135 840 358 -731 647 658 188 539 -188 421 776 589 -379 -251 160 -196 78 715 -94 191 493 309 -923 960 -174 647 -403 -103 712 -878 23 -199 18 -176 -889 341 -763 -838 713 608 745 -822 -475 -722 556 905 -171 -408 921 -98 -395 638 840 -637 469 -568 589 203 -102 -312 -513 97 -754 821 496 -574 187 -814 -199 901 -194 276 531 -537 789 87 -646 728 -946 818 -451
settings:
  body: ideal
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.directions: "[0, 90]"
  compass.noise: 0
  compass.noiseShape: gaussian
  encoding: marker
  encoding.length: 500
  encoding.modulus: 10
  evolution.checkEvery: 20
  evolution.generations: 500
  evolution.prefix: 1
  evolution.ranges.neuron.bias: "[-2, 2]"
  evolution.ranges.neuron.tau: "[100, 1e6]"
  evolution.ranges.sigmoid.bias: "[-5, 5]"
  evolution.ranges.sigmoid.slope: "[0.25, 2]"
  evolution.ranges.weight: "[-5, 5]"
  evolution.replicates: 5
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
  - 1 1 0.001556472218495802 0.0009975456376503274 0.0008885179744345029 0.06
  - 20 1 0.0017843030668765018 0.0011826975674369595 0.001182786965760515 0.175
  - 40 1 0.002019571681023862 0.0013767312508090126 0.0013596798728359684 0.255
  - 60 1 0.0017805616677505213 0.0011608009113071049 0.001347286407437314 0.195
  - 80 1 0.0022430430528471348 0.0013517495319932923 0.0023154892184218214 0.94
  - 100 1 0.0026274117395764427 0.0018505649699985189 0.002494886240740405 0.92
  - 120 1 0.0029365712483318076 0.0019852025453673794 0.002646522548868031 0.995
  - 140 1 0.002710252341053281 0.002060014168383476 0.002503312984541476 0.96
  - 160 1 0.00356929223003999 0.002515001569166209 0.0027113043709932278 0.995
  - 180 1 0.0033377580009910316 0.0027018878192261514 0.002763987552057599 1
  - 200 1 0.003090838168880793 0.0023713117874224424 0.002666951608436835 0.995
  - 220 1 0.002499878397083047 0.0020811067654712416 0.002780187632092975 0.925
  - 240 1 0.0023365783796968275 0.0021239656152479704 0.0028163366433390266 0.99
  - 260 1 0.003361355347854284 0.0029095660820420335 0.002741069406268064 0.96
  - 280 1 0.0025241068483038776 0.0020177499780407696 0.0028226605616528174 0.985
  - 300 1 0.003717191944015436 0.002951426057988515 0.002878108735567068 0.98
  - 320 1 0.0034279180097139907 0.0024718449688169706 0.0025891307053750347 0.825
  - 340 1 0.003538823902115096 0.0025905182233781038 0.00277739568472111 0.935
  - 360 1 0.0030724683456590197 0.002307772660093235 0.0028342889107527197 1
  - 380 1 0.0036564213903023117 0.0028671581354769334 0.0028912542241846403 0.985
  - 400 1 0.0021128817429691116 0.0017807621749630206 0.002742455675661923 0.96
  - 420 1 0.0030846173166262335 0.002350143062490046 0.002712012423771229 0.99
  - 440 1 0.0037450867310102045 0.0030842216389025357 0.0028578518574285477 0.975
  - 460 1 0.0035768771652068014 0.0032854870366294583 0.002794598201451853 0.98
  - 480 1 0.0035472585021825696 0.0030096372118454204 0.002707918189748606 0.995
  - 500 1 0.0029784084558855083 0.002312770705129486 0.002948202108624199 1
