formatVersion: 1
scenario: haferlach-2007/marker-scaling
variant: printed compass.count=3
replicate: 4
sets: []
found:
  generation: 3000
  stage: 1
budget:
  generations: 3000
  evaluations: 150000
  trials: 2397096
  agentSteps: 793717962
  restarts: 0
  unscored: 0
pick: 0.0029009174648320845 0.925
network:
  cells:
    S1: {layer: 1, rule: sigmoid, slope: 0.27187500000000003, bias: -1.7999999999999998}
    M1: {layer: 0, tau: 1659.5869074375607, bias: -0.038000000000000034}
    M2: {layer: 0, tau: 10174.193661806055, bias: -0.562}
    S2: {layer: 1, rule: sigmoid, slope: 0.6463749999999999, bias: -3.645}
    S3: {layer: 1, rule: sigmoid, slope: 1.619375, bias: -0.34499999999999975}
    S4: {layer: 1, rule: sigmoid, slope: 0.355875, bias: -0.41500000000000004}
    S5: {layer: 1, rule: sigmoid, slope: 0.677, bias: -1.6049999999999995}
    M3: {layer: 0, tau: 1659.5869074375607, bias: -0.038000000000000034}
    M4: {layer: 0, tau: 1659.5869074375607, bias: -0.038000000000000034}
    S6: {layer: 1, rule: sigmoid, slope: 0.27187500000000003, bias: -1.7999999999999998}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    w1: {from: compass.2, to: S1, weight: -26.200000000000003}
    w2: {from: S1, to: left, weight: 86}
    w3: {from: M4, to: S1, weight: -55.300000000000004}
    w4: {from: compass.1, to: M1, weight: -84.6}
    w5: {from: M1, to: M1, weight: 0.5510000000000003}
    w6: {from: S6, to: M1, weight: -9.599999999999994}
    w7: {from: compass.3, to: M1, weight: 71.6}
    w8: {from: compass.1, to: M2, weight: -43.300000000000004}
    w9: {from: M2, to: M2, weight: 0.84}
    w10: {from: M1, to: M2, weight: 81.99999999999997}
    w11: {from: compass.3, to: S2, weight: -56.89999999999999}
    w12: {from: S2, to: right, weight: 27.799999999999997}
    w13: {from: compass.2, to: S2, weight: 15.799999999999997}
    w14: {from: S5, to: S2, weight: -8.099999999999994}
    w15: {from: compass.2, to: S2, weight: -78.7}
    w16: {from: M3, to: S2, weight: 79.6}
    w17: {from: compass.3, to: S3, weight: 90}
    w18: {from: S3, to: right, weight: 34.39999999999998}
    w19: {from: compass.1, to: S3, weight: -87.5}
    w20: {from: M4, to: S3, weight: -6.699999999999989}
    w21: {from: compass.3, to: S3, weight: 80.50000000000003}
    w22: {from: S2, to: S3, weight: -51.9}
    w23: {from: M4, to: S3, weight: -37.1}
    w24: {from: S5, to: S3, weight: 23.799999999999997}
    w25: {from: M1, to: S3, weight: 68.79999999999998}
    w26: {from: compass.1, to: S3, weight: 51.29999999999998}
    w27: {from: compass.1, to: S3, weight: -96.89999999999999}
    w28: {from: S1, to: S3, weight: -81.89999999999999}
    w29: {from: S6, to: S3, weight: 69}
    w30: {from: compass.2, to: S3, weight: -27.5}
    w31: {from: M3, to: S3, weight: 34.099999999999994}
    w32: {from: compass.2, to: S3, weight: 6.8999999999999915}
    w33: {from: S6, to: S3, weight: -38.9}
    w34: {from: S6, to: S3, weight: -23.099999999999994}
    w35: {from: compass.2, to: S3, weight: 29.69999999999999}
    w36: {from: M1, to: S3, weight: 15.700000000000003}
    w37: {from: M1, to: S3, weight: 72}
    w38: {from: S5, to: S3, weight: 66}
    w39: {from: M1, to: S3, weight: 54.30000000000001}
    w40: {from: M4, to: S3, weight: 61.5}
    w41: {from: compass.1, to: S3, weight: 40.79999999999998}
    w42: {from: M1, to: S3, weight: -59.099999999999994}
    w43: {from: M1, to: S3, weight: -85.3}
    w44: {from: M3, to: S3, weight: 58.69999999999999}
    w45: {from: compass.2, to: S3, weight: 51.900000000000006}
    w46: {from: compass.3, to: S3, weight: -64.6}
    w47: {from: compass.3, to: S3, weight: 48}
    w48: {from: S6, to: S3, weight: -89.7}
    w49: {from: compass.2, to: S4, weight: 5.8999999999999915}
    w50: {from: S4, to: left, weight: -39.2}
    w51: {from: M3, to: S4, weight: 85}
    w52: {from: compass.1, to: S4, weight: 67.1}
    w53: {from: compass.2, to: S5, weight: 43.099999999999994}
    w54: {from: S5, to: left, weight: 68.6}
    w55: {from: compass.3, to: S5, weight: -4.299999999999997}
    w56: {from: M3, to: S5, weight: 41.79999999999998}
    w57: {from: S6, to: S5, weight: -69.19999999999999}
    w58: {from: S1, to: S5, weight: 68.6}
    w59: {from: M1, to: S5, weight: -74.2}
    w60: {from: compass.2, to: M3, weight: -84.6}
    w61: {from: M3, to: M3, weight: 0.5510000000000003}
    w62: {from: compass.3, to: M4, weight: -84.6}
    w63: {from: M4, to: M4, weight: 0.5510000000000003}
    w64: {from: compass.1, to: S6, weight: -26.200000000000003}
    w65: {from: S6, to: left, weight: 86}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -810 -520 471 -191 320 -975 -360 -262 860 811 -553 -859 482 -792 -52 376 591 742 225 619 -702 778 916 103 -208 475 -838 -696 -466 -757 622 594 -321 38 -803 -875 -475 390 -766 726 683 619 317 335 914 703 711 -48 -58 122 420 614 -393 971 -79 382 637 -240 -685 -330 38 311 -931 -833 -112 -19 -846 551 -36 -96 -549 716 370 352 474 347 298 -225 -973 -163 758 -195 -140 -173 366 -825 5 668 186 -734 -361 -1 -458 280 250 23 -818 288 -793 505 578 206 822 -758 758 25 525 -82 -374 -420 -850 -577 43 -775 174 53 -988 422 308 -431 873 221 86 572 -665 -946 -38 -858 66 -218 -824 -214 896 320 110 609 -700 204 -406 -686 216 -591 545 -674 204 472 798 -664 749 -914 -928 -577 62 -510 129 -913 60 422 -375 -16 855 -94 -270 692 -150 718 773 -246 446 -404 -200 555 53 851 -151 -275 -191 -877 -326 116 104 -938 -133 -290 833 -52 -915 800 626 -618 -561 -868 776 346 -784 -21 -625 789 -401 478 -433 636 682 -387 484 -742 354 545 -160 -669 -48 156 20 -606 704 -396 -605 35 -714 307 673 -743 -852 -191 -848 352 914 -769 150 453 -246 -903 -838 -203 -391 700 -974 680 -998 -640 517 797 68 440 766 913 -367 52 19 -728 742 310 88 495 753 130 -771 559 2 966 45 -93 779 -255 -916 -280 904 477 -440 -650 -34 -418 656 783 256 34 771 10 882 -300 901 -410 -984 203 -281 -433 840 -167 820 -52 602 -492 -713 529 -759 367 410 -547 -729 -569 278 -561 158 197 -81 -747 -787 317 796 742 -672 -54 -275 93 846 748 627 118 182 239 934 539 956 353 482 577 -363 -339 653 349 565 -69 900 344 -857 -875 927 -67 -376 805 598 -519 716 -371 121 238 -271 688 -804 513 -815 -969 510 -819 -87 690 -602 -275 363 341 -645 69 -120 -389 -10 -231 -597 297 -249 157 -179 720 77 660 -239 543 713 615 -823 408 -219 -591 -271 -853 307 587 -575 519 -470 -646 -364 480 -50 -897 372 -849 -3 -837 730 560 -448 -127 -443 -722 80 899 770 -294 -27 378 -826 -114 54 416 499 -165 -708 -689 207 323 -879 -83 59 -392 435 850 -965 671 842 -504 586 -569 -807 -279 -495 744 -598 -303 883 535 -765 330 23 930 439 -267 -204 -608 63 980 -865 230 -181 796 -98 -664 265 826 463 926 -56 -505 -904 -78 -929 107 -320 -512 -321 431 686 -379 -43 317 418 -3 -692 446 686 -216 -742 -698 -66 278 154 -16 -474 -442 747 -157 -94 -483 -797 -629 394 -13 -154 -211 -841 -723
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
  - 1 1 0.0009295707672834547 0.0006607737192901942 0.0008496322743309899 0
  - 100 1 0.0010099313756267406 0.0009151473769140165 0.0010159301060636327 0.01
  - 200 1 0.0013046468395227578 0.0011697374039713819 0.0012677060511746211 0.105
  - 300 1 0.001597028262860497 0.0014747738218563776 0.0015314621159776619 0.265
  - 400 1 0.002365732701229602 0.0019923802033599597 0.0015552117644761514 0.12
  - 500 1 0.0017124016719251233 0.0015172698894392604 0.0016250799781207899 0.215
  - 600 1 0.002319582376298582 0.0015782455792360418 0.0019375343032965128 0.325
  - 700 1 0.0019484258315628628 0.0014092710557859107 0.002091550424764035 0.63
  - 800 1 0.002907360785199574 0.0016283569996756362 0.0020381158415812874 0.46
  - 900 1 0.0024996004332722152 0.0015532669353041794 0.0023536256968601055 0.585
  - 1000 1 0.0028692634868335253 0.0021249159101098024 0.0024754814170695107 0.695
  - 1100 1 0.003017738901959806 0.0019633513722946026 0.0024276729403403807 0.845
  - 1200 1 0.002549558998497949 0.001975940547489425 0.0025298787419143955 0.88
  - 1300 1 0.00246906493718892 0.0015069396492867503 0.0025006567597159234 0.75
  - 1400 1 0.0028438007605974076 0.002562183538176695 0.002506811633021 0.82
  - 1500 1 0.002949730095026703 0.002454595469407607 0.0025643247812619967 0.755
  - 1600 1 0.002298689243728633 0.0020143670049291513 0.0025422337067395762 0.68
  - 1700 1 0.0033287863938007683 0.0028351226350791818 0.0025510211640717116 0.665
  - 1800 1 0.0030548641727841308 0.0024005411924399016 0.002344593146250371 0.74
  - 1900 1 0.0028929229761520733 0.002419340179833349 0.0025430463630489075 0.785
  - 2000 1 0.002564953706149056 0.002104374954995743 0.002531527648238294 0.905
  - 2100 1 0.0034600365941460805 0.002804303944218379 0.0024391313995001614 0.765
  - 2200 1 0.0025454828125430753 0.001961385147195748 0.002505069765836583 0.725
  - 2300 1 0.00251309880837732 0.0017803820774409311 0.002514376679093463 0.735
  - 2400 1 0.0028535486851138008 0.0025645995301379803 0.0025670951683072827 0.905
  - 2500 1 0.0028507562004894344 0.0021771584689883492 0.0026715395741264336 0.9
  - 2600 1 0.002673301614604483 0.0022190937183399337 0.0027039506878512518 0.915
  - 2700 1 0.0034913811022127764 0.002764022596220052 0.002692366769308229 0.665
  - 2800 1 0.0027744496967900076 0.002198448773841515 0.0025997209855518366 0.845
  - 2900 1 0.003185175096141573 0.0021805243963830393 0.0026487241422576105 0.945
  - 3000 1 0.003353705474971655 0.0026481411356500447 0.0026976172421674933 0.925
