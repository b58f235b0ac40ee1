formatVersion: 1
scenario: haferlach-2007/cosine-pair
variant: pair
replicate: 2
sets: []
found: { generation: 500, stage: 1 }
budget: { generations: 500, evaluations: 25000, trials: 404352, agentSteps: 134060934, restarts: 0, unscored: 0 }
pick: 0.0031997424935707665 0.995  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 0.6665, bias: -4.03 }
    S2: { rule: sigmoid, layer: 1, slope: 0.61575, bias: 0.27000000000000046 }
    S3: { rule: sigmoid, layer: 1, slope: 0.492375, bias: -4.71 }
    S4: { rule: sigmoid, layer: 1, slope: 1.3796249999999999, bias: 1.5149999999999997 }
    M1: { layer: 0, tau: 3265.878321723359, bias: -0.942 }
    S5: { rule: sigmoid, layer: 1, slope: 0.83975, bias: -0.22000000000000064 }
    M2: { layer: 0, tau: 4655.860935229592, bias: 0.44799999999999995 }
    M3: { layer: 0, tau: 229086.76527677767, bias: 1.63 }
    S6: { rule: sigmoid, layer: 1, slope: 0.921125, bias: -1.8849999999999998 }
    M4: { layer: 0, tau: 3962.7803425543952, bias: -1.926 }
    S7: { rule: sigmoid, layer: 1, slope: 0.457375, bias: 2.535 }
    S8: { rule: sigmoid, layer: 1, slope: 0.6175, bias: -0.8450000000000006 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.1, to: S1, weight: -1.7199999999999998 }
    w2: { from: S1, to: left, weight: 3.0150000000000006 }
    w3: { from: compass.2, to: S1, weight: -0.27500000000000036 }
    w4: { from: compass.2, to: S1, weight: -3.465 }
    w5: { from: M2, to: S1, weight: -1.935 }
    w6: { from: M3, to: S1, weight: -1.7599999999999998 }
    w7: { from: M3, to: S1, weight: 0.004999999999999005 }
    w8: { from: compass.1, to: S1, weight: -1.8199999999999998 }
    w9: { from: M1, to: S1, weight: 4.205 }
    w10: { from: compass.2, to: S2, weight: -3.805 }
    w11: { from: S2, to: right, weight: 4.425000000000001 }
    w12: { from: M4, to: S2, weight: -0.1200000000000001 }
    w13: { from: M3, to: S2, weight: -3.62 }
    w14: { from: M3, to: S2, weight: -3.53 }
    w15: { from: compass.2, to: S2, weight: -1.6000000000000005 }
    w16: { from: M4, to: S2, weight: -3.4499999999999997 }
    w17: { from: M2, to: S2, weight: -3.46 }
    w18: { from: compass.2, to: S3, weight: 1.6549999999999994 }
    w19: { from: S3, to: left, weight: -1.58 }
    w20: { from: M2, to: S3, weight: -3.415 }
    w21: { from: M3, to: S3, weight: 3.865 }
    w22: { from: compass.1, to: S4, weight: 3.4250000000000007 }
    w23: { from: S4, to: left, weight: -3.335 }
    w24: { from: M3, to: S4, weight: 0.8550000000000004 }
    w25: { from: M3, to: S4, weight: 4.495000000000001 }
    w26: { from: M3, to: S4, weight: 1.2800000000000002 }
    w27: { from: compass.2, to: M1, weight: -4.22 }
    w28: { from: M1, to: M1, weight: 0.01879999999999999 }
    w29: { from: compass.1, to: M1, weight: 3.1000000000000014 }
    w30: { from: compass.1, to: S5, weight: 1.2300000000000004 }
    w31: { from: S5, to: left, weight: -3.465 }
    w32: { from: M3, to: S5, weight: -4.635 }
    w33: { from: compass.2, to: M2, weight: 2.1750000000000007 }
    w34: { from: M2, to: M2, weight: -0.014800000000000004 }
    w35: { from: compass.2, to: M2, weight: 3.955 }
    w36: { from: compass.2, to: M2, weight: -2.535 }
    w37: { from: compass.2, to: M2, weight: 2.4699999999999998 }
    w38: { from: compass.1, to: M2, weight: -3.1550000000000002 }
    w39: { from: compass.1, to: M2, weight: 1.1899999999999995 }
    w40: { from: compass.1, to: M3, weight: -3.01 }
    w41: { from: M3, to: M3, weight: 0.0031499999999999953 }
    w42: { from: compass.1, to: M3, weight: -3.25 }
    w43: { from: compass.2, to: M3, weight: -3.58 }
    w44: { from: compass.2, to: M3, weight: 0.6850000000000005 }
    w45: { from: compass.1, to: S6, weight: -4.985 }
    w46: { from: S6, to: right, weight: 0.6000000000000005 }
    w47: { from: compass.1, to: S6, weight: 0.7450000000000001 }
    w48: { from: compass.1, to: M4, weight: -4.074999999999999 }
    w49: { from: M4, to: M4, weight: -0.026850000000000002 }
    w50: { from: compass.1, to: M4, weight: -3.735 }
    w51: { from: compass.2, to: S7, weight: 0.9799999999999995 }
    w52: { from: S7, to: right, weight: -2.555 }
    w53: { from: M2, to: S7, weight: -3.0549999999999997 }
    w54: { from: compass.1, to: S7, weight: -1.0599999999999996 }
    w55: { from: M4, to: S7, weight: -4.445 }
    w56: { from: M1, to: S7, weight: -2.37 }
    w57: { from: M3, to: S7, weight: 2.63 }
    w58: { from: M1, to: S7, weight: 1.2650000000000006 }
    w59: { from: M4, to: S7, weight: -3.025 }
    w60: { from: M3, to: S7, weight: -3.695 }
    w61: { from: M3, to: S7, weight: 1.9749999999999996 }
    w62: { from: M1, to: S7, weight: -3.63 }
    w63: { from: compass.1, to: S7, weight: 4.785 }
    w64: { from: M1, to: S7, weight: 4.640000000000001 }
    w65: { from: M3, to: S7, weight: 3.0250000000000004 }
    w66: { from: compass.1, to: S8, weight: 0.6800000000000006 }
    w67: { from: S8, to: left, weight: 3.040000000000001 }
    w68: { from: compass.1, to: S8, weight: 1.9350000000000005 }
    w69: { from: compass.1, to: S8, weight: 3.049999999999999 }
    w70: { from: M3, to: S8, weight: 2.915 }
    w71: { from: M3, to: S8, weight: -3.83 }
    w72: { from: M2, to: S8, weight: 4.404999999999999 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 847 -197 839 -265 -403 887 623 -300 -190 614 365 -703 713 -875 -123 -918 563 373 -496 566 555 -186 238 710 -559 325 891 -524 -806 -344 603 -506 -55 -606 -693 190 -387 801 -352 667 1 -773 -364 -303 841 -136 2 -525 544 -92 260 150 733 -96 736 -7 -422 441 413 -24 -582 54 -761 885 375 -24 771 -724 545 -706 -402 -320 346 -690 161 -692 778 -508 -47 461 -153 -601 -723 -942 331 -316 284 -683 490 773 832 -859 115 461 291 303 685 -667 506 171 540 899 834 256 -656 -138 204 579 -449 -565 -719 -243 -471 -844 376 -910 620 -608 -645 -237 -756 -752 -650 367 -516 53 225 526 852 138 873 277 870 -553 -509 -54 580 -326 -44 246 -693 659 -927 563 -38 230 36 650 363 434 559 -268 584 -719 -321 442 893 558 702 -512 535 -176 240 -645 229 933 -785 -910 527 10 378 24 131 -51 498 -313 962 -464 -90 150 -359 -607 928 307 -736 250 986 772 -681 376 -251 -110 -470 729 -393 981 -761 232 133 415 805 728 -32 482 -438 974 836 55 -651 -997 -429 -499 -9 -166 224 435 -296 810 791 516 -507 793 494 -807 -631 -16 238 -5 -118 -453 -595 -104 655 511 -1 207 510 674 630 736 881 -288 -443 -79 -767 945 653 766 502 -553 -566 -269 177 -18 693 212 813 -828 580 -94 -334 701 59 -108 -827 -596 582 522 34 -261 474 713 -780 358 -742 -699 -74 -918 -984 263 773 918 -961 -599 292 788 982 -84 212 367 900 -530 -211 -394 878 -871 46 -589 -471 339 680 815 -602 63 -552 -650 146 -716 137 137 722 -701 781 -755 815 454 318 -26 676 340 -118 -511 800 923 832 -292 -151 685 501 -887 -273 721 407 -151 738 858 302 516 -899 467 920 -233 -377 -997 120 -892 149 -818 267 -552 -317 -750 -429 -709 36 -201 -963 -815 -537 -65 -747 -498 411 744 -320 -763 507 196 -511 126 -611 -856 -212 353 -889 -12 -474 705 526 -197 253 415 -605 655 -739 557 395 -227 -726 -861 957 -104 928 759 605 -308 -69 -671 -479 -421 -572 366 -423 522 989 387 -813 643 524 212 -409 49 197 -580 -169 136 608 -742 387 -970 610 744 583 504 -766 149 881 -78 207 818 802 -729 187 -499 924 -487 611 -218 -1 976 575 -270 -57 640 -181 585 420 -150 -846 -347 -60 75 69 67 -608 -779 -639 -711 -203 -651 797 275 758 22 308 789 -675 -826 903 356 517 319 719 -519 -626 -685 -977 942 -160 709 219 406 102 -642 50 438 420 -625 -462 -737 -25 -160 -148 -487 90 -626 595 56 -322 -839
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
  - 1 1 0.0011983060792379048 0.0007039620646222418 0.001092771400036566 0.04
  - 20 1 0.0015728064676513928 0.0010882901807044596 0.0014250087662893876 0.31
  - 40 1 0.0019454855578326536 0.0013698004634661207 0.0018848655417118044 0.735
  - 60 1 0.002596551792516554 0.001560436866576029 0.002143598582367562 0.8
  - 80 1 0.002622019028459756 0.0017507599464887435 0.002273999210800295 0.9
  - 100 1 0.00216679792792753 0.0016480245522425786 0.0024207863322721775 0.99
  - 120 1 0.0036035823885342036 0.002546982811655347 0.002336220791272952 0.77
  - 140 1 0.0030485319733756034 0.0023919593124710915 0.002729271449663439 0.98
  - 160 1 0.0031848293672457366 0.002647987115283621 0.002836016616838839 0.98
  - 180 1 0.0037320779333975362 0.002653166852225111 0.0027617865850212667 0.97
  - 200 1 0.0032384566430520545 0.0028632576384940373 0.002947975005110897 0.98
  - 220 1 0.0027640206118839192 0.0022053728856467674 0.0028122427077004403 0.995
  - 240 1 0.003637423496413959 0.0028440973189986733 0.003077201796092527 0.99
  - 260 1 0.003153174717816689 0.002157101601183771 0.0027160074350461682 0.92
  - 280 1 0.0027345860943848712 0.002049319329622541 0.002812759944548951 0.955
  - 300 1 0.0026107337463257213 0.002346698768093143 0.002784282258265593 0.995
  - 320 1 0.00307126481206888 0.0027765622409360513 0.003105698384324492 0.995
  - 340 1 0.0030788284070620356 0.0025359491119414735 0.003039296484576066 0.975
  - 360 1 0.0032151274414393347 0.00285426815477052 0.002973720357248263 0.99
  - 380 1 0.0029879485434903138 0.0026477636142145655 0.00309804252512794 0.995
  - 400 1 0.0023774379334213554 0.002093991976194643 0.003197525924201023 0.995
  - 420 1 0.003088982905508028 0.0028777976257872914 0.0030713549796928747 0.92
  - 440 1 0.0037542160169349113 0.0032184521969509513 0.0031070264176077038 1
  - 460 1 0.0028934911284040988 0.002428496519983717 0.0030643047630286965 0.985
  - 480 1 0.003404159902908164 0.0029652045189988716 0.0030572202050615674 1
  - 500 1 0.0031943696166354357 0.0027851637223466974 0.003208631027063236 1
