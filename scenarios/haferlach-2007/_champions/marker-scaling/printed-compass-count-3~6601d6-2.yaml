formatVersion: 1
scenario: haferlach-2007/marker-scaling
variant: printed compass.count=3
replicate: 2
sets: []
found:
  generation: 2600
  stage: 1
budget:
  generations: 2600
  evaluations: 130000
  trials: 2083176
  agentSteps: 688302865
  restarts: 0
  unscored: 0
pick: 0.003026800832367101 0.985
network:
  cells:
    S1: {layer: 1, rule: sigmoid, slope: 0.41275000000000006, bias: 0.8399999999999999}
    S2: {layer: 1, rule: sigmoid, slope: 0.644625, bias: -1.665}
    S3: {layer: 1, rule: sigmoid, slope: 1.6675, bias: -0.8500000000000005}
    M1: {layer: 0, tau: 175.79236139586928, bias: -0.040000000000000036}
    M2: {layer: 0, tau: 15.222991328804197, bias: -0.1120000000000001}
    M3: {layer: 0, tau: 78976.88493998871, bias: 0.714}
    S4: {layer: 1, rule: sigmoid, slope: 0.40750000000000003, bias: 0.7899999999999991}
    M4: {layer: 0, tau: 1531.0874616820308, bias: 0.4900000000000002}
    M5: {layer: 0, tau: 3568.61749283481, bias: -2}
    M6: {layer: 0, tau: 2600.1595631652717, bias: -0.6280000000000001}
    M7: {layer: 0, tau: 108392.69140212022, bias: -0.21399999999999997}
    S5: {layer: 1, rule: sigmoid, slope: 0.672625, bias: 1.4649999999999999}
    S6: {layer: 1, rule: sigmoid, slope: 1.486375, bias: -2.1550000000000002}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    w1: {from: compass.1, to: S1, weight: -55.300000000000004}
    w2: {from: S1, to: left, weight: 90.30000000000001}
    w3: {from: S6, to: S1, weight: -93}
    w4: {from: M6, to: S1, weight: -15.600000000000009}
    w5: {from: M6, to: S1, weight: -67.5}
    w6: {from: compass.3, to: S2, weight: 7.099999999999994}
    w7: {from: S2, to: left, weight: -33.5}
    w8: {from: M6, to: S2, weight: -95.6}
    w9: {from: compass.2, to: S2, weight: -32.3}
    w10: {from: compass.2, to: S2, weight: 42.900000000000006}
    w11: {from: compass.1, to: S2, weight: 13.799999999999983}
    w12: {from: M6, to: S2, weight: -61.1}
    w13: {from: compass.1, to: S2, weight: 75.89999999999998}
    w14: {from: compass.2, to: S2, weight: 12.800000000000011}
    w15: {from: M4, to: S2, weight: -35.900000000000006}
    w16: {from: M1, to: S2, weight: 36.5}
    w17: {from: S3, to: S2, weight: -23.700000000000003}
    w18: {from: M6, to: S2, weight: 35.5}
    w19: {from: compass.3, to: S3, weight: -61.6}
    w20: {from: S3, to: left, weight: 28}
    w21: {from: compass.2, to: S3, weight: -4}
    w22: {from: M6, to: S3, weight: -36.4}
    w23: {from: compass.2, to: S3, weight: -48.5}
    w24: {from: M4, to: S3, weight: 62.099999999999994}
    w25: {from: compass.1, to: S3, weight: -54.2}
    w26: {from: compass.1, to: M1, weight: 1.4999999999999858}
    w27: {from: M1, to: M1, weight: -0.23299999999999998}
    w28: {from: M6, to: M1, weight: 98.80000000000001}
    w29: {from: M1, to: M1, weight: -0.13700000000000004}
    w30: {from: compass.3, to: M1, weight: -97.1}
    w31: {from: compass.3, to: M1, weight: 86.39999999999998}
    w32: {from: M5, to: M1, weight: 3.8999999999999915}
    w33: {from: compass.1, to: M1, weight: 23.499999999999986}
    w34: {from: compass.1, to: M1, weight: -52.5}
    w35: {from: M4, to: M1, weight: -26.900000000000006}
    w36: {from: M6, to: M1, weight: 98.6}
    w37: {from: compass.2, to: M1, weight: -53.300000000000004}
    w38: {from: M4, to: M1, weight: 65.39999999999998}
    w39: {from: compass.3, to: M2, weight: -14.600000000000009}
    w40: {from: M2, to: M2, weight: 0.8540000000000001}
    w41: {from: M4, to: M2, weight: 1.6999999999999886}
    w42: {from: S2, to: M2, weight: 18.5}
    w43: {from: M1, to: M2, weight: 34}
    w44: {from: S3, to: M2, weight: 64.1}
    w45: {from: M4, to: M2, weight: -20.39999999999999}
    w46: {from: M6, to: M2, weight: 45.099999999999994}
    w47: {from: compass.1, to: M2, weight: -86.4}
    w48: {from: compass.3, to: M2, weight: -46.599999999999994}
    w49: {from: S6, to: M2, weight: -86}
    w50: {from: compass.1, to: M3, weight: 22}
    w51: {from: M3, to: M3, weight: -0.81}
    w52: {from: M1, to: M3, weight: 83.6}
    w53: {from: compass.3, to: S4, weight: 45.70000000000002}
    w54: {from: S4, to: right, weight: 12.099999999999994}
    w55: {from: M6, to: S4, weight: 42.900000000000006}
    w56: {from: M6, to: S4, weight: -60}
    w57: {from: compass.1, to: M4, weight: 75}
    w58: {from: M4, to: M4, weight: 0.655}
    w59: {from: S6, to: M4, weight: -3.4000000000000057}
    w60: {from: compass.3, to: M5, weight: -56.49999999999999}
    w61: {from: M5, to: M5, weight: 0.485}
    w62: {from: compass.2, to: M5, weight: -38.4}
    w63: {from: compass.2, to: M6, weight: -72.19999999999999}
    w64: {from: M6, to: M6, weight: 0.5930000000000001}
    w65: {from: compass.2, to: M6, weight: -99.1}
    w66: {from: compass.3, to: M7, weight: -82.6}
    w67: {from: M7, to: M7, weight: 0.425}
    w68: {from: M3, to: M7, weight: -64}
    w69: {from: compass.1, to: M7, weight: -40.1}
    w70: {from: compass.2, to: M7, weight: -81.69999999999999}
    w71: {from: S3, to: M7, weight: -95.1}
    w72: {from: S3, to: M7, weight: 45}
    w73: {from: compass.3, to: S5, weight: -30.299999999999997}
    w74: {from: S5, to: right, weight: 24.500000000000014}
    w75: {from: compass.3, to: S5, weight: 66.70000000000002}
    w76: {from: S3, to: S5, weight: 55.599999999999994}
    w77: {from: S2, to: S5, weight: -82.19999999999999}
    w78: {from: M4, to: S5, weight: 87.80000000000001}
    w79: {from: compass.1, to: S5, weight: -26.900000000000006}
    w80: {from: compass.1, to: S5, weight: 98.1}
    w81: {from: compass.2, to: S5, weight: 77.5}
    w82: {from: S3, to: S5, weight: 85.69999999999999}
    w83: {from: compass.2, to: S6, weight: -18}
    w84: {from: S6, to: right, weight: -88.2}
    w85: {from: S3, to: S6, weight: -39.900000000000006}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 883 -608 -265 871 -51 -916 -814 168 -553 903 543 -930 275 -156 264 -675 712 725 -50 -541 31 -120 -983 -645 -431 91 553 -547 452 567 613 -4 82 -117 281 -810 -307 413 -843 -690 262 -427 811 106 493 -549 -333 71 -335 351 -956 -745 -323 -690 429 -945 138 305 -611 -979 759 -583 128 -83 -359 73 365 999 -237 219 355 915 -378 53 -483 397 -815 -587 299 -598 59 -768 518 837 135 743 -740 -718 -654 -938 -443 -200 -637 -63 454 -170 -788 797 -200 752 759 -876 626 -502 18 -70 -747 -448 -165 -657 478 -515 135 437 848 -164 -825 -103 641 58 -254 -191 -467 502 -801 -826 792 -96 825 -739 -331 653 620 -170 -616 280 -761 -40 307 -364 -734 -485 -91 621 -907 -542 -658 -273 -427 -249 -800 -437 -502 -20 15 -233 370 988 -53 -137 -460 -971 -402 864 715 39 -833 235 -995 -525 -101 -269 243 986 -743 -533 -191 654 412 641 575 662 870 -233 457 808 -472 -214 -843 503 -129 -595 492 434 -46 -212 -212 -122 -547 -257 -516 -170 -727 286 605 485 -371 380 899 -696 -392 -107 371 -754 46 740 -364 -3 718 422 606 -55 466 -683 -806 -154 -707 492 -624 835 -773 -577 441 441 869 -49 -931 251 -208 -710 78 57 393 -202 -731 457 313 -757 -374 -840 717 839 -138 489 530 -79 -509 556 -927 -56 -146 854 -92 17 638 185 71 340 964 641 -76 -204 284 451 -805 -864 -431 -466 430 -860 -724 -948 528 -25 -733 91 -724 -896 559 357 220 -810 11 836 -228 978 -600 -253 -479 854 571 -820 158 457 121 223 429 223 -600 -268 733 286 673 -155 817 -687 -371 -472 824 717 47 75 -833 -108 626 -344 -780 -418 -507 -19 -373 -777 -126 245 750 655 466 -34 519 -688 609 -411 -232 -764 390 650 231 -922 573 21 -1000 -565 485 -585 -384 -708 209 766 378 -594 886 -835 -504 175 297 244 -480 -78 -198 384 -146 451 704 -478 -368 -266 366 -694 -674 -451 -593 -400 965 161 -674 -201 -34 -314 -722 593 -641 -991 482 -485 332 -225 -189 -627 553 614 -107 -826 425 -255 -640 -854 -401 -582 -817 817 -951 786 450 272 -510 -815 -900 210 116 541 82 -526 184 -28 -252 850 -335 620 -675 338 133 -716 665 706 38 329 -950 234 809 -23 -436 899 -58 114 -367 -705 71 876 405 -517 293 -303 245 -429 667 759 556 655 -822 -193 878 -926 -269 -855 981 -719 775 853 857 -338 37 107 522 239 -327 -117 125 -507 898 -880 -491 262 -946 -758 79 -617 287 -343 731 440 318 413 -431 -180 -882 815 -399 -296 232 438
settings:
  body: ideal
  body.allOrNothing: true
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 3
  compass.directions: '[60, 180, 300]'
  compass.noise: 0
  compass.noiseShape: gaussian
  encoding: marker
  encoding.layered: false
  encoding.length: 500
  encoding.modulus: 10
  evolution.champion: last
  evolution.checkEvery: 100
  evolution.generations: 3000
  evolution.prefix: 1
  evolution.ranges.neuron.bias: '[-2, 2]'
  evolution.ranges.neuron.tau: '[10, 1e6]'
  evolution.ranges.sigmoid.bias: '[-5, 5]'
  evolution.ranges.sigmoid.slope: '[0.25, 2]'
  evolution.ranges.weight: '[-100, 100]'
  evolution.replicates: 4
  evolution.seed: 1735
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
  - 1 1 0.0008394546022001337 0.0005874662010403022 0.0009764765603413955 0
  - 100 1 0.0018875982867626647 0.0014782885109866943 0.001353206865435979 0.025
  - 200 1 0.0015611739893243617 0.0013797515814468204 0.0012527862942854062 0.04
  - 300 1 0.0013258997490203461 0.0012221593394407234 0.0013756324023592953 0.02
  - 400 1 0.0013215866637718125 0.0011914808291837947 0.0014501125622348125 0.08
  - 500 1 0.0013724061779782778 0.0012477307920291877 0.0014002191276753077 0.025
  - 600 1 0.0015749809717119903 0.001484593579217236 0.0013822686987328323 0.035
  - 700 1 0.0016182171625492392 0.0014423124370116828 0.0016046819817441764 0.065
  - 800 1 0.0018436843396513252 0.001375954985451005 0.0020099097206438404 0.185
  - 900 1 0.0023783847104320186 0.001651743918664113 0.0017483038740349012 0.29
  - 1000 1 0.0017920210330777868 0.001330088850708535 0.0018564857033102945 0.34
  - 1100 1 0.0026886487786956558 0.002230852151993897 0.002439415477024861 0.545
  - 1200 1 0.002207322486937508 0.0017449916450349772 0.002758963436031608 0.45
  - 1300 1 0.0031023462147138628 0.0027165974559397784 0.0028624677021953666 0.43
  - 1400 1 0.0037418846416614874 0.0030575074634401588 0.002782297802652615 0.585
  - 1500 1 0.0029439529071573194 0.002546944363249716 0.0027630303045783787 0.655
  - 1600 1 0.002913320349679953 0.0025181653393607927 0.002959632545180502 0.5
  - 1700 1 0.003180996315351895 0.0021851158752416214 0.0029563760929734026 0.895
  - 1800 1 0.0027035122599245965 0.002199309792731637 0.0026913926625260045 0.75
  - 1900 1 0.0024025859175384693 0.0020885258849866303 0.0030711651029094165 0.865
  - 2000 1 0.0022092152276010253 0.0019427530557238615 0.003035548582201899 0.805
  - 2100 1 0.0030947066886070204 0.0025467721975218276 0.0029282844044164254 0.795
  - 2200 1 0.002971976306230154 0.002491326853682593 0.002947428964173454 0.95
  - 2300 1 0.0028895134440908316 0.0024749562309800536 0.0030951797430482865 0.935
  - 2400 1 0.0032294656218449804 0.0028030765550575553 0.0030634692561524574 0.93
  - 2500 1 0.0034814594635275984 0.0023917027601949538 0.0029418909133541505 0.885
  - 2600 1 0.0034983268205526475 0.0015424394391547883 0.0030901165619709 0.97
