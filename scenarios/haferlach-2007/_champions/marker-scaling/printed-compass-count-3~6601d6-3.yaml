formatVersion: 1
scenario: haferlach-2007/marker-scaling
variant: printed compass.count=3
replicate: 3
sets: []
found:
  generation: 2700
  stage: 1
budget:
  generations: 2700
  evaluations: 135000
  trials: 2114128
  agentSteps: 699078781
  restarts: 0
  unscored: 0
pick: 0.0032255222923025864 0.975
network:
  cells:
    M1: {layer: 0, tau: 1949.8445997580461, bias: 0.9539999999999997}
    S1: {layer: 1, rule: sigmoid, slope: 1.5808749999999998, bias: 0.1900000000000004}
    S2: {layer: 1, rule: sigmoid, slope: 1.393625, bias: 3.3949999999999996}
    S3: {layer: 1, rule: sigmoid, slope: 0.27887500000000004, bias: 4.195}
    S4: {layer: 1, rule: sigmoid, slope: 0.579, bias: 4.57}
    S5: {layer: 1, rule: sigmoid, slope: 0.6437499999999999, bias: 3.955}
    S6: {layer: 1, rule: sigmoid, slope: 1.7593750000000001, bias: 0.09999999999999964}
    M2: {layer: 0, tau: 481.39325400014485, bias: 1.6520000000000001}
    M3: {layer: 0, tau: 1949.8445997580461, bias: 0.9539999999999997}
    M4: {layer: 0, tau: 1949.8445997580461, bias: 0.9539999999999997}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    w1: {from: compass.2, to: M1, weight: -87.1}
    w2: {from: M1, to: M1, weight: 0.7869999999999999}
    w3: {from: M3, to: M1, weight: 89.6}
    w4: {from: compass.2, to: M1, weight: 8.099999999999994}
    w5: {from: M3, to: M1, weight: -87.1}
    w6: {from: compass.3, to: S1, weight: -22.599999999999994}
    w7: {from: S1, to: right, weight: 78.29999999999998}
    w8: {from: S3, to: S1, weight: -90.4}
    w9: {from: compass.3, to: S1, weight: 8.299999999999997}
    w10: {from: S3, to: S1, weight: 64.4}
    w11: {from: compass.3, to: S1, weight: 97.6}
    w12: {from: M4, to: S1, weight: -86.3}
    w13: {from: compass.2, to: S1, weight: 48.400000000000006}
    w14: {from: compass.3, to: S1, weight: -48.1}
    w15: {from: M3, to: S1, weight: 7.8999999999999915}
    w16: {from: compass.3, to: S2, weight: -4.1000000000000085}
    w17: {from: S2, to: right, weight: -38.5}
    w18: {from: M4, to: S2, weight: -36.9}
    w19: {from: compass.1, to: S3, weight: -57.099999999999994}
    w20: {from: S3, to: right, weight: -33.2}
    w21: {from: S6, to: S3, weight: 2.299999999999997}
    w22: {from: M3, to: S3, weight: -72.7}
    w23: {from: compass.3, to: S3, weight: -48.4}
    w24: {from: M1, to: S3, weight: -30.200000000000003}
    w25: {from: compass.3, to: S4, weight: -9.700000000000003}
    w26: {from: S4, to: right, weight: 26.500000000000014}
    w27: {from: compass.1, to: S4, weight: -29.69999999999999}
    w28: {from: compass.3, to: S4, weight: -61.4}
    w29: {from: M1, to: S4, weight: -67.6}
    w30: {from: compass.2, to: S5, weight: 4}
    w31: {from: S5, to: left, weight: -65.2}
    w32: {from: M3, to: S5, weight: -83.5}
    w33: {from: S2, to: S5, weight: 25.499999999999986}
    w34: {from: compass.1, to: S6, weight: -31.89999999999999}
    w35: {from: S6, to: right, weight: -85.6}
    w36: {from: M3, to: S6, weight: -84.7}
    w37: {from: compass.3, to: S6, weight: -44.900000000000006}
    w38: {from: compass.1, to: S6, weight: 43}
    w39: {from: M4, to: S6, weight: -87.7}
    w40: {from: compass.2, to: M2, weight: -98.7}
    w41: {from: M2, to: M2, weight: 0.615}
    w42: {from: S5, to: M2, weight: 96.4}
    w43: {from: compass.3, to: M2, weight: -66.30000000000001}
    w44: {from: compass.3, to: M2, weight: -43.50000000000001}
    w45: {from: M1, to: M2, weight: -48.1}
    w46: {from: M1, to: M2, weight: -18.900000000000006}
    w47: {from: compass.1, to: M3, weight: -87.1}
    w48: {from: M3, to: M3, weight: 0.7869999999999999}
    w49: {from: compass.3, to: M4, weight: -87.1}
    w50: {from: M4, to: M4, weight: 0.7869999999999999}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 705 293 -354 -469 -448 -791 165 -45 197 360 -651 802 227 -566 -216 -763 -257 400 -423 -561 -165 -500 -80 -496 274 -832 -62 -744 -355 -772 531 -361 -207 -84 477 -871 787 -99 896 -605 81 -176 -871 233 822 -805 105 495 750 -59 489 571 521 38 -226 783 -10 -904 -424 83 -69 644 -357 976 829 -863 -583 484 -447 -481 -90 79 272 -888 562 -437 -354 86 27 160 118 -941 867 -274 874 916 -605 -961 720 -106 843 -921 399 -673 56 767 599 -425 -593 -546 673 538 -149 -912 535 -205 -449 872 892 -526 -1000 -119 194 -747 -317 -1000 707 -475 953 532 183 -120 -108 -986 -798 -338 713 -233 922 794 210 180 420 -274 -174 -334 555 245 -264 829 229 636 159 596 551 839 -475 772 450 648 -209 204 523 524 -583 600 -486 -968 -538 98 -647 -682 -750 546 -76 -368 -121 814 -387 818 441 809 499 307 679 -41 -385 934 -369 642 -716 -338 883 575 858 -22 -297 715 -18 -329 746 -602 -967 839 -571 -332 81 23 -176 -727 -484 -484 195 -302 -847 472 -415 -371 -194 -958 272 -547 -617 -768 -986 -108 -823 -51 -46 676 148 -314 974 -796 -952 -414 -733 909 278 914 982 -685 -33 38 -482 701 -700 126 -716 540 718 82 176 103 -389 692 252 880 481 849 613 -624 914 -97 265 -823 -297 -393 -614 333 -676 -790 -608 -155 -242 -663 -763 -591 254 292 678 -13 609 862 605 -530 819 -642 753 326 709 129 465 539 -677 931 62 -954 -440 612 -629 164 -366 230 -403 875 -203 -338 -19 924 -75 -119 -228 743 -218 610 843 447 241 -844 -788 912 -203 -626 -399 462 744 -612 -318 -604 -444 349 -183 759 -418 708 607 -372 461 50 300 -550 791 40 -652 -219 -835 627 255 932 246 982 -705 -390 -601 -514 359 440 -808 -30 607 535 809 399 682 943 823 591 773 -373 725 20 -319 -856 -152 -847 -510 -449 -825 430 885 -877 -338 444 -998 3 -919 -523 313 -327 826 -987 615 394 964 -523 -663 -512 -435 299 -481 361 -189 112 -104 -201 272 -101 -341 465 -2 -77 -285 529 742 73 -143 822 90 -872 -668 -230 -442 -11 485 291 47 -708 976 -218 -57 663 -741 -625 370 -136 -422 864 -581 -729 -646 456 -39 -59 482 257 -270 902 -322 509 148 722 -732 700 -758 513 148 517 837 190 544 -516 -921 32 -613 -234 -859 -15 932 477 600 905 417 591 795 -848 -864 567 -513 -936 236 100 659 389 729 -697 -651 623 955 85 -426 -205 704 804 -606 -41 893 -239 930 709 -642 731 -928 -399 24 -381 545 -390 -716 795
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
  - 1 1 0.0010295341341006975 0.0006661944415266902 0.0009003444447683313 0
  - 100 1 0.002149148878289748 0.0018487389576638362 0.001247084633925769 0.16
  - 200 1 0.0019141082362831362 0.0015984670464731807 0.0016072790902955814 0.185
  - 300 1 0.0018964765661138546 0.0016012963305307919 0.001734442775932965 0.175
  - 400 1 0.0024856915177947415 0.002172383969967782 0.0020014304812783603 0.49
  - 500 1 0.0021810954588163357 0.0016773207830060167 0.0022128382487713134 0.56
  - 600 1 0.002274994987708735 0.002121953402101054 0.002423724653067224 0.725
  - 700 1 0.002821309489529078 0.0026000397281599917 0.0024752953008529716 0.65
  - 800 1 0.0023730930733041372 0.002154862015788142 0.0025344807980790616 0.605
  - 900 1 0.00277750092088433 0.00247697406051181 0.0025926149883770825 0.58
  - 1000 1 0.003205672708590834 0.0026816446638534253 0.002675205447242997 0.655
  - 1100 1 0.002910658951609143 0.0026991470767761 0.0026696676198133154 0.69
  - 1200 1 0.003057206991417105 0.0026832863703125445 0.002799119809786894 0.73
  - 1300 1 0.002806514045414502 0.002542327613133458 0.002594833906897873 0.415
  - 1400 1 0.002735495032753236 0.002477471765371586 0.0026626926608494857 0.665
  - 1500 1 0.0031415763465992797 0.002961154596942062 0.002745693996642374 0.895
  - 1600 1 0.002929269027682279 0.002509480051423697 0.0027606937918753867 0.93
  - 1700 1 0.002618393005787985 0.002461163683688383 0.002719617382874415 0.65
  - 1800 1 0.0031561964714477263 0.0027137705115882747 0.002802359344134538 0.895
  - 1900 1 0.002556150720760978 0.00241208840546344 0.002727666563983904 0.85
  - 2000 1 0.002898006209287503 0.0026032833354885203 0.0026795144104511887 0.595
  - 2100 1 0.0026474060950747984 0.0022188250288373746 0.0026237029048104526 0.73
  - 2200 1 0.002662601433442314 0.0022565468864812416 0.0027192769805117955 0.605
  - 2300 1 0.0033283779870957276 0.003018397127068552 0.002615418753551302 0.825
  - 2400 1 0.0028260917436070333 0.002515105263206743 0.0027116966787613236 0.94
  - 2500 1 0.003345638618701997 0.0029360019582211003 0.002666782299112545 0.85
  - 2600 1 0.002584655592337497 0.0022132632075237916 0.0028702488976140787 0.655
  - 2700 1 0.0027617103548582106 0.0024118016080160454 0.0031966464960640085 0.97
