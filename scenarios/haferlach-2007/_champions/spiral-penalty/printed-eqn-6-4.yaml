formatVersion: 1
scenario: haferlach-2007/spiral-penalty
variant: printed-eqn-6
replicate: 4
sets: []
found:
  generation: 2000
  stage: 1
budget:
  generations: 2000
  evaluations: 100000
  trials: 1595944
  agentSteps: 528099110
  restarts: 0
  unscored: 0
pick: 0.0023382020106456837 0.97
network:
  cells:
    S1: {layer: 1, rule: sigmoid, slope: 0.29900000000000004, bias: 3.295}
    S2: {layer: 1, rule: sigmoid, slope: 1.79875, bias: 1.755}
    S3: {layer: 1, rule: sigmoid, slope: 1.405, bias: -0.03500000000000014}
    M1: {layer: 0, tau: 1216.1860006463676, bias: 1.21}
    S4: {layer: 1, rule: sigmoid, slope: 0.6875, bias: 0.6050000000000004}
    M2: {layer: 0, tau: 1216.1860006463676, bias: 1.21}
    M3: {layer: 0, tau: 1216.1860006463676, bias: 1.21}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    w1: {from: compass.1, to: S1, weight: 7.5}
    w2: {from: S1, to: left, weight: 18.10000000000001}
    w3: {from: compass.2, to: S1, weight: 26.10000000000001}
    w4: {from: compass.2, to: S1, weight: 72.5}
    w5: {from: M3, to: S1, weight: 91.9}
    w6: {from: M2, to: S1, weight: 18.10000000000001}
    w7: {from: S4, to: S1, weight: -12.400000000000006}
    w8: {from: M3, to: S1, weight: 8}
    w9: {from: M3, to: S1, weight: 81.6}
    w10: {from: M3, to: S1, weight: 58.900000000000006}
    w11: {from: M1, to: S1, weight: 7}
    w12: {from: M2, to: S1, weight: 6.8999999999999915}
    w13: {from: compass.1, to: S1, weight: -55.900000000000006}
    w14: {from: M3, to: S1, weight: 23.10000000000001}
    w15: {from: M1, to: S1, weight: -66.4}
    w16: {from: M3, to: S1, weight: 81.6}
    w17: {from: compass.2, to: S1, weight: 16.5}
    w18: {from: M2, to: S1, weight: 11.900000000000006}
    w19: {from: M2, to: S1, weight: 90.5}
    w20: {from: compass.3, to: S2, weight: -20}
    w21: {from: S2, to: right, weight: 15.599999999999994}
    w22: {from: M1, to: S2, weight: -84.7}
    w23: {from: compass.1, to: S3, weight: 90.30000000000001}
    w24: {from: S3, to: left, weight: -76}
    w25: {from: compass.3, to: S3, weight: 96.4}
    w26: {from: M2, to: S3, weight: -51.300000000000004}
    w27: {from: M2, to: S3, weight: -96.89999999999999}
    w28: {from: M2, to: S3, weight: -49.4}
    w29: {from: compass.2, to: S3, weight: 68.30000000000001}
    w30: {from: M3, to: S3, weight: 65.5}
    w31: {from: compass.2, to: S3, weight: 45.400000000000006}
    w32: {from: M1, to: S3, weight: -40.5}
    w33: {from: compass.3, to: S3, weight: 0.4999999999999858}
    w34: {from: S1, to: S3, weight: -61.1}
    w35: {from: M3, to: S3, weight: 59.39999999999998}
    w36: {from: S1, to: S3, weight: -8.299999999999997}
    w37: {from: compass.1, to: S3, weight: -76.2}
    w38: {from: M3, to: S3, weight: 20.900000000000006}
    w39: {from: M3, to: S3, weight: -12.200000000000003}
    w40: {from: compass.1, to: S3, weight: -37.7}
    w41: {from: compass.2, to: S3, weight: -32.60000000000001}
    w42: {from: M2, to: S3, weight: -78.6}
    w43: {from: compass.1, to: M1, weight: 98.80000000000001}
    w44: {from: M1, to: M1, weight: 0.5369999999999999}
    w45: {from: S2, to: M1, weight: -10}
    w46: {from: compass.2, to: S4, weight: 74.69999999999999}
    w47: {from: S4, to: right, weight: 14.5}
    w48: {from: M3, to: S4, weight: -10.700000000000003}
    w49: {from: compass.3, to: S4, weight: 8.800000000000011}
    w50: {from: M3, to: S4, weight: 13.5}
    w51: {from: compass.2, to: S4, weight: -75.9}
    w52: {from: S2, to: S4, weight: 65.5}
    w53: {from: M2, to: S4, weight: 69.30000000000001}
    w54: {from: compass.1, to: S4, weight: -69.69999999999999}
    w55: {from: S4, to: S4, weight: 63}
    w56: {from: M3, to: S4, weight: -55.50000000000001}
    w57: {from: S4, to: S4, weight: -62}
    w58: {from: compass.2, to: M2, weight: 98.80000000000001}
    w59: {from: M2, to: M2, weight: 0.5369999999999999}
    w60: {from: compass.3, to: M3, weight: 98.80000000000001}
    w61: {from: M3, to: M3, weight: 0.5369999999999999}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 707 -789 -270 -520 -944 659 75 181 -577 261 -671 725 613 919 311 181 186 -124 736 80 603 816 759 589 -295 70 470 69 -835 -559 665 231 -280 -664 806 816 -760 165 454 119 551 905 132 -875 -392 -713 589 950 207 629 804 -25 908 -432 -506 -471 -71 134 785 -1000 550 -287 707 902 -879 -701 333 -290 313 156 -831 543 122 -198 -829 -157 173 741 770 604 334 -630 212 -407 218 936 -508 796 -601 78 114 -338 -2 341 138 -900 -532 -542 52 562 299 -384 726 24 321 -331 386 -829 878 705 594 974 462 -451 -103 910 -229 932 -321 630 -858 922 720 -326 85 903 790 -417 788 517 -805 -128 -591 -854 -195 -256 -804 542 169 169 790 850 -800 -386 903 -646 -290 459 615 19 -369 505 713 546 562 405 -567 495 189 -194 -393 396 55 432 442 -679 498 986 770 351 -200 156 -292 -847 -428 -757 -161 -571 -723 -35 -474 932 -925 -171 -253 295 336 713 -442 155 -78 -596 -113 -137 66 665 -655 360 -524 -324 674 -71 -230 -343 -393 -968 -203 -494 -153 -40 -560 -731 247 -418 926 -567 896 875 -335 -469 890 -423 -801 132 308 -314 148 -92 615 -50 864 397 -823 492 635 -277 -7 -563 395 -13 -784 -587 -702 54 361 -848 -916 337 621 -173 -436 320 -7 903 -760 -469 964 528 -513 358 -969 546 -494 -626 683 816 655 -733 454 -120 -405 -481 5 -40 -611 686 594 -12 -83 -823 -762 794 209 647 -122 -884 -377 -725 -326 475 -786 661 -408 149 37 792 379 -437 859 631 -571 -601 -166 605 988 537 911 -100 -458 754 -840 279 -178 -707 -127 -736 -164 -912 -721 83 -296 598 -54 134 -824 -422 71 752 -356 -602 -964 926 356 344 -404 -671 166 -363 116 -742 196 -981 -565 470 515 945 -719 627 -133 182 900 686 85 -650 -180 326 -181 484 624 305 -705 -428 250 255 523 810 545 76 -578 430 743 23 825 695 -219 -66 22 284 34 -107 10 -234 -310 -268 -423 206 -248 -658 -82 156 -254 -535 661 136 1 -229 115 686 -517 -291 -248 253 -276 527 -667 -870 -368 -594 376 -158 528 -314 477 950 757 255 -901 507 827 308 663 472 494 198 891 372 812 686 -423 -325 -102 580 -736 715 -723 462 291 715 -284 -500 121 747 145 759 -107 -369 88 798 135 -749 -759 888 655 423 693 -941 -697 116 630 681 -555 164 -620 -385 -668 -391 -261 932 -34 -427 174 -678 -461 -569 163 364 439 -737 562 68 -440 14 527 -721 459 82 191 -101 755 -849 804 149 652 -578 -407 167 481 498 -24 268
settings:
  body: ideal
  body.allOrNothing: true
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.directions: '[60, 180, 300]'
  compass.noise: 0
  compass.noiseShape: gaussian
  encoding: marker
  encoding.layered: false
  encoding.length: 500
  encoding.modulus: 10
  evolution.champion: last
  evolution.checkEvery: 100
  evolution.generations: 8000
  evolution.prefix: 1
  evolution.ranges.neuron.bias: '[-2, 2]'
  evolution.ranges.neuron.tau: '[10, 1e6]'
  evolution.ranges.sigmoid.bias: '[-5, 5]'
  evolution.ranges.sigmoid.slope: '[0.25, 2]'
  evolution.ranges.weight: '[-100, 100]'
  evolution.replicates: 8
  evolution.seed: 1733
  evolution.solved: 0.9
  evolution.stages: homing
  evolution.stages.homing.generations: 8000
  evolution.stages.homing.untilSuccess: 0.97
  evolution.tier: paper
  evolution.trials: 16
  fitness: distance-integral
  neuron: memory-as-printed
  neuron.over: '[memory]'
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
  contracts: f1bf2ed03fbb373c
  encoding marker: fe633ba2e655aeed
  engine: 0c4540bbe45e82aa
  experiments: cbe452070f542186
  fitness distance-integral: af82062b89efb898
  hardware ideal: c6b52eaeeb9445ca
  input reader: d6e860c8264471c8
  neuron memory: fdfb769fe6841cee
  neuron memory-as-printed: fdfb769fe6841cee
  neuron sigmoid: fdfb769fe6841cee
  neuron sum: fdfb769fe6841cee
  selection local-tournament: 9aff558e9b82e808
  sensor direction-cells: f03038feb701acc5
  task waypoints: bba0e3c218fabeed
checks:
  - 1 1 0.0010523962286620872 0.0008674080503937374 0.0011743941812957877 0
  - 100 1 0.002193729150125273 0.001873288583874941 0.0017305980594212137 0.365
  - 200 1 0.001528334300624548 0.0014388433933590296 0.0018526741779884023 0.22
  - 300 1 0.0019318621521582998 0.0018253361825952632 0.0019044828927455909 0.42
  - 400 1 0.0022911403352174134 0.001992799200958204 0.002129491136890595 0.185
  - 500 1 0.0021487777972789496 0.0020316643173018106 0.0022588528948880118 0.685
  - 600 1 0.0020014973558045834 0.0018018700070270384 0.0022421244266673814 0.635
  - 700 1 0.0021965718494753326 0.0020626113706081156 0.002255921100075266 0.65
  - 800 1 0.0020953578621387475 0.001954482736234725 0.0022702639258303453 0.605
  - 900 1 0.0022334177172525192 0.001984633604435085 0.0023438142071777637 0.75
  - 1000 1 0.0021444517203005903 0.0020219767797410165 0.0023422841810947473 0.855
  - 1100 1 0.0023175707854643 0.002198455884461587 0.002275923616528153 0.435
  - 1200 1 0.0028594287782336275 0.0026193235966578644 0.002347399413217319 0.885
  - 1300 1 0.002879233193053169 0.002542017297542436 0.0023394420594815275 0.675
  - 1400 1 0.0018868509572605276 0.0016902364460672455 0.002340446449404353 0.715
  - 1500 1 0.0018514321323741699 0.0016728449955252345 0.002324297436230846 0.81
  - 1600 1 0.0024467789152798976 0.0022547892792061357 0.0023281724217331665 0.78
  - 1700 1 0.0020547006417927713 0.001960738175071468 0.00242001006527335 0.86
  - 1800 1 0.0020298757519260093 0.0019505915394962348 0.0024181897082665503 0.925
  - 1900 1 0.0020602907235805533 0.002015523027465789 0.0024448076577904205 0.96
  - 2000 1 0.002294575931450818 0.001998078790052521 0.002445302805986929 0.975
