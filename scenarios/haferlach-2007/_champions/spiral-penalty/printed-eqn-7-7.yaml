formatVersion: 1
scenario: haferlach-2007/spiral-penalty
variant: printed-eqn-7
replicate: 7
sets: []
found:
  generation: 2100
  stage: 1
budget:
  generations: 2100
  evaluations: 105000
  trials: 1668928
  agentSteps: 552781927
  restarts: 0
  unscored: 0
pick: 0.003063975974338007 0.99
network:
  cells:
    S1: {layer: 1, rule: sigmoid, slope: 1.6412499999999999, bias: -2.045}
    S2: {layer: 1, rule: sigmoid, slope: 0.40575000000000006, bias: 4.43}
    S3: {layer: 1, rule: sigmoid, slope: 1.9921250000000001, bias: 3.6799999999999997}
    M1: {layer: 0, tau: 1396.3683610559374, bias: 0.08999999999999986}
    S4: {layer: 1, rule: sigmoid, slope: 1.7436249999999998, bias: -0.8799999999999999}
    S5: {layer: 1, rule: sigmoid, slope: 1.503875, bias: 0.15000000000000036}
    S6: {layer: 1, rule: sigmoid, slope: 0.891375, bias: 3.1400000000000006}
    S7: {layer: 1, rule: sigmoid, slope: 1.2886250000000001, bias: -3.775}
    M2: {layer: 0, tau: 1396.3683610559374, bias: 0.08999999999999986}
    M3: {layer: 0, tau: 1396.3683610559374, bias: 0.08999999999999986}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    w1: {from: compass.3, to: S1, weight: -84.9}
    w2: {from: S1, to: left, weight: 60.099999999999994}
    w3: {from: M2, to: S1, weight: -14.400000000000006}
    w4: {from: M2, to: S1, weight: -51.6}
    w5: {from: M3, to: S1, weight: -80.4}
    w6: {from: M3, to: S1, weight: -25.099999999999994}
    w7: {from: M1, to: S1, weight: 58}
    w8: {from: compass.2, to: S2, weight: 14.799999999999997}
    w9: {from: S2, to: right, weight: -51.300000000000004}
    w10: {from: M1, to: S2, weight: -66.7}
    w11: {from: compass.2, to: S3, weight: -22.700000000000003}
    w12: {from: S3, to: right, weight: -89.1}
    w13: {from: S7, to: S3, weight: -21.299999999999997}
    w14: {from: M2, to: S3, weight: -25.400000000000006}
    w15: {from: M3, to: S3, weight: 40.69999999999999}
    w16: {from: S6, to: S3, weight: 60.69999999999999}
    w17: {from: S6, to: S3, weight: 18.39999999999999}
    w18: {from: compass.1, to: M1, weight: 85.4}
    w19: {from: M1, to: M1, weight: 0.861}
    w20: {from: compass.2, to: M1, weight: -18.19999999999999}
    w21: {from: M1, to: M1, weight: 0.4790000000000001}
    w22: {from: compass.1, to: M1, weight: 9.099999999999994}
    w23: {from: compass.3, to: S4, weight: 39.69999999999999}
    w24: {from: S4, to: right, weight: -84.9}
    w25: {from: M1, to: S4, weight: -71.19999999999999}
    w26: {from: compass.3, to: S4, weight: -41.19999999999999}
    w27: {from: M3, to: S4, weight: -65.2}
    w28: {from: compass.2, to: S4, weight: 90.9}
    w29: {from: M2, to: S4, weight: 6.6000000000000085}
    w30: {from: compass.3, to: S4, weight: 96.5}
    w31: {from: M1, to: S4, weight: -36.5}
    w32: {from: M2, to: S4, weight: 52.89999999999998}
    w33: {from: compass.2, to: S5, weight: -11.400000000000006}
    w34: {from: S5, to: right, weight: -1}
    w35: {from: compass.2, to: S5, weight: -67.30000000000001}
    w36: {from: compass.3, to: S5, weight: 26}
    w37: {from: S2, to: S5, weight: -28.10000000000001}
    w38: {from: M2, to: S5, weight: -86.4}
    w39: {from: S5, to: S5, weight: -12.599999999999994}
    w40: {from: S6, to: S5, weight: 17.799999999999997}
    w41: {from: compass.2, to: S5, weight: 25.799999999999997}
    w42: {from: compass.1, to: S6, weight: -18.39999999999999}
    w43: {from: S6, to: left, weight: 7.400000000000006}
    w44: {from: M3, to: S6, weight: -80.10000000000001}
    w45: {from: compass.3, to: S6, weight: -28.299999999999997}
    w46: {from: compass.2, to: S7, weight: -10.099999999999994}
    w47: {from: S7, to: right, weight: 37.900000000000006}
    w48: {from: M2, to: S7, weight: 45.79999999999998}
    w49: {from: M1, to: S7, weight: 17.5}
    w50: {from: compass.1, to: S7, weight: -68.2}
    w51: {from: M3, to: S7, weight: 94.4}
    w52: {from: S4, to: S7, weight: 21.799999999999997}
    w53: {from: compass.2, to: M2, weight: 85.4}
    w54: {from: M2, to: M2, weight: 0.861}
    w55: {from: compass.3, to: M3, weight: 85.4}
    w56: {from: M3, to: M3, weight: 0.861}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -141 38 -166 496 731 73 325 -323 610 -256 645 412 620 0 17 368 864 -92 -899 640 -427 79 307 -479 892 -657 94 461 -534 911 898 -941 -688 826 -575 -404 851 272 201 -641 280 743 132 -707 213 -294 -419 142 951 -521 663 392 -292 914 -621 602 117 -300 864 44 209 509 255 -983 15 329 -833 259 176 -508 -486 -129 -191 468 -571 -751 516 592 -8 455 11 215 437 590 -409 -849 601 341 -144 384 -516 835 -804 859 -251 -250 580 115 -508 -744 66 70 489 3 -787 -34 446 449 79 -197 -206 824 -299 -661 236 108 -40 -697 888 -128 -518 -201 421 242 506 324 -638 -918 -469 616 715 -949 142 -109 661 -94 -822 886 148 -513 -204 -667 205 -538 784 -123 -523 -257 473 394 512 476 -631 526 696 564 760 996 965 -478 637 391 718 -284 991 736 -227 -891 221 -213 408 -254 829 407 36 607 70 184 -538 153 -365 -70 244 -642 110 -289 759 63 -760 -292 92 633 148 -62 -443 -313 -35 17 -879 -456 -18 675 -119 -817 -544 -142 45 854 861 -709 -182 -170 479 -999 91 712 -531 852 -424 -963 706 393 70 702 -223 273 68 67 -260 -792 991 -844 -749 885 383 818 780 -281 122 -39 -564 -774 98 -14 -239 -146 -678 770 -57 910 680 -430 -555 543 42 605 -808 124 263 -144 701 819 420 707 -176 397 -849 -169 -712 -390 -412 764 -652 -697 909 429 66 -391 965 -46 -365 410 529 -138 521 -458 761 25 492 785 -866 759 247 -113 227 -918 567 77 441 -15 -603 32 831 776 -290 433 30 -114 -10 -644 -673 -385 260 296 -281 418 -864 101 -126 59 178 -732 258 -208 757 -974 95 675 424 244 -24 542 -383 488 -785 132 -421 652 190 463 487 -174 284 636 858 -767 817 -580 704 264 580 152 112 477 -405 -230 334 -386 467 -64 -926 781 868 508 293 -308 -414 695 268 277 836 -365 -664 -584 -317 -299 313 -491 -267 628 -184 74 883 -801 -519 -283 -158 -883 555 114 779 -713 648 -669 332 -555 -623 -170 -284 91 -928 -563 465 -799 7 -418 -824 156 -217 833 88 446 -226 -404 -266 741 737 -182 187 -755 -101 379 393 458 -330 175 -979 -682 916 944 584 218 896 -928 627 274 -680 727 454 -823 -42 -56 -452 -359 469 123 -120 335 526 957 -918 258 730 867 934 391 932 -326 477 -11 -880 -616 -58 -848 -875 -198 -369 447 312 -84 972 435 -7 463 -90 390 -534 650 -5 -252 -550 434 429 996 238 915 -949 -379 150 941 -590 -160 412 359 860 -657 371 -596 94 901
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
  evolution.stages.homing.set.fitness: heading-integral
  evolution.stages.homing.untilSuccess: 0.97
  evolution.tier: paper
  evolution.trials: 16
  fitness: heading-integral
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
  fitness heading-integral: af82062b89efb898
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
  - 1 1 0.001065019250678769 0.000785940305174218 0.0008745237699281004 0
  - 100 1 0.001446268297958581 0.0012629243682191955 0.0011669657337852065 0.075
  - 200 1 0.0014001460776384977 0.00110142612026751 0.0014705408199009722 0.145
  - 300 1 0.0012598620102778689 0.0010877220788638794 0.001562252520100217 0.235
  - 400 1 0.001551767714584986 0.0012900980558229786 0.001594068458000893 0.4
  - 500 1 0.001775099335364814 0.0014771393987545029 0.0016876777554108 0.345
  - 600 1 0.001956142687451402 0.0015676250479423112 0.0017530110189178496 0.17
  - 700 1 0.0019388013730416095 0.001564277521793662 0.0017455426495090185 0.435
  - 800 1 0.0020104677099046777 0.0017685644523874377 0.001836112002712369 0.36
  - 900 1 0.0021327884480147946 0.0014249023270847352 0.001891080086772205 0.34
  - 1000 1 0.002183322630284023 0.001278546040187133 0.0018925339392551217 0.415
  - 1100 1 0.0023883861169662233 0.0017769756668310247 0.002405410574826917 0.355
  - 1200 1 0.003069502070255874 0.0025669257297898933 0.0026231121202800445 0.44
  - 1300 1 0.0024616096495541557 0.0016334670596067104 0.0028152597616031734 0.78
  - 1400 1 0.003268527192432237 0.0027344766712890252 0.0028363010118136914 0.75
  - 1500 1 0.0038796554809938477 0.0028825078113325873 0.0028059527291798714 0.8
  - 1600 1 0.004281135256226692 0.0035357659471818375 0.002809385558663096 0.87
  - 1700 1 0.0030867789920129675 0.002653952673138207 0.002887588412807766 0.89
  - 1800 1 0.0036592465689361357 0.0030368274887279437 0.0029052699800221054 0.925
  - 1900 1 0.002906405444616284 0.0024973014087470453 0.0029006246009581366 0.9
  - 2000 1 0.0030553898861387743 0.0026233039634209142 0.002873685975913554 0.905
  - 2100 1 0.0028694697157259173 0.002490244488228645 0.0029302224504417474 0.97
