formatVersion: 1
scenario: haferlach-2007/two-stage-evolution
variant: printed-first-stage
replicate: 5
sets: []
found:
  generation: 2200
  stage: 1
budget:
  generations: 2200
  evaluations: 110000
  trials: 1762536
  agentSteps: 583255153
  restarts: 0
  unscored: 0
pick: 0.001652144858218713 0.99
network:
  cells:
    S1: {layer: 1, rule: sigmoid, slope: 1.106625, bias: -3.9800000000000004}
    S2: {layer: 1, rule: sigmoid, slope: 1.867, bias: 0.4249999999999998}
    S3: {layer: 1, rule: sigmoid, slope: 1.666625, bias: -4.91}
    M1: {layer: 0, tau: 1487.6473740795016, bias: 0.258}
    S4: {layer: 1, rule: sigmoid, slope: 1.528375, bias: -2.51}
    S5: {layer: 1, rule: sigmoid, slope: 1.558125, bias: 4.025}
    S6: {layer: 1, rule: sigmoid, slope: 0.579, bias: 3.6899999999999995}
    S7: {layer: 1, rule: sigmoid, slope: 1.048875, bias: 1.7700000000000005}
    S8: {layer: 1, rule: sigmoid, slope: 1.888875, bias: -2.38}
    M2: {layer: 0, tau: 2900.6811986931552, bias: 0.698}
    S9: {layer: 1, rule: sigmoid, slope: 0.72775, bias: 4.475}
    M3: {layer: 0, tau: 18620.87136662869, bias: 1.322}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    w1: {from: compass.3, to: S1, weight: 11.799999999999983}
    w2: {from: S1, to: right, weight: 53.10000000000002}
    w3: {from: M2, to: S1, weight: 80}
    w4: {from: compass.3, to: S1, weight: -56.10000000000001}
    w5: {from: S1, to: S1, weight: -4.6000000000000085}
    w6: {from: compass.1, to: S1, weight: 60.80000000000001}
    w7: {from: M2, to: S1, weight: 63.099999999999994}
    w8: {from: compass.1, to: S1, weight: -44.50000000000001}
    w9: {from: compass.3, to: S2, weight: 37.80000000000001}
    w10: {from: S2, to: left, weight: 59.60000000000002}
    w11: {from: S9, to: S2, weight: 46.400000000000006}
    w12: {from: compass.3, to: S2, weight: 55.10000000000002}
    w13: {from: S4, to: S2, weight: -22.099999999999994}
    w14: {from: S9, to: S2, weight: 53.29999999999998}
    w15: {from: M1, to: S2, weight: 59.60000000000002}
    w16: {from: compass.3, to: S2, weight: -92.9}
    w17: {from: M2, to: S2, weight: -16.400000000000006}
    w18: {from: compass.3, to: S3, weight: -39.7}
    w19: {from: S3, to: left, weight: -5.8999999999999915}
    w20: {from: M1, to: S3, weight: -87.7}
    w21: {from: S8, to: S3, weight: -24.599999999999994}
    w22: {from: M2, to: S3, weight: 86.30000000000001}
    w23: {from: M2, to: S3, weight: -28.69999999999999}
    w24: {from: compass.2, to: S3, weight: -45.900000000000006}
    w25: {from: M1, to: S3, weight: -12.200000000000003}
    w26: {from: S9, to: S3, weight: 40.39999999999998}
    w27: {from: compass.2, to: S3, weight: -79.2}
    w28: {from: compass.2, to: S3, weight: 90}
    w29: {from: S7, to: S3, weight: 85.5}
    w30: {from: compass.2, to: S3, weight: -40.300000000000004}
    w31: {from: S8, to: S3, weight: 31.299999999999983}
    w32: {from: S4, to: S3, weight: 68.00000000000003}
    w33: {from: M2, to: S3, weight: 54.900000000000006}
    w34: {from: S9, to: S3, weight: 27.400000000000006}
    w35: {from: compass.3, to: S3, weight: -21.700000000000003}
    w36: {from: S8, to: S3, weight: 47}
    w37: {from: S5, to: S3, weight: 5}
    w38: {from: S2, to: S3, weight: 60.400000000000006}
    w39: {from: M3, to: S3, weight: 86.9}
    w40: {from: compass.2, to: M1, weight: -55.7}
    w41: {from: M1, to: M1, weight: 0.905}
    w42: {from: compass.3, to: M1, weight: -6.699999999999989}
    w43: {from: compass.3, to: M1, weight: 98.5}
    w44: {from: compass.3, to: M1, weight: 8.800000000000011}
    w45: {from: S8, to: M1, weight: 38.60000000000002}
    w46: {from: S8, to: M1, weight: -48.6}
    w47: {from: compass.3, to: S4, weight: 86.30000000000001}
    w48: {from: S4, to: right, weight: 6}
    w49: {from: S5, to: S4, weight: 79.5}
    w50: {from: compass.1, to: S5, weight: -90}
    w51: {from: S5, to: right, weight: 35}
    w52: {from: compass.3, to: S5, weight: 99.5}
    w53: {from: S3, to: S5, weight: -36.6}
    w54: {from: compass.2, to: S5, weight: 68.5}
    w55: {from: compass.3, to: S6, weight: 8.5}
    w56: {from: S6, to: left, weight: 47.29999999999998}
    w57: {from: S9, to: S6, weight: -46.9}
    w58: {from: compass.3, to: S7, weight: 55.29999999999998}
    w59: {from: S7, to: right, weight: -17.30000000000001}
    w60: {from: compass.2, to: S7, weight: -57.099999999999994}
    w61: {from: compass.2, to: S8, weight: 3.499999999999986}
    w62: {from: S8, to: right, weight: 34.39999999999998}
    w63: {from: M2, to: S8, weight: -16.900000000000006}
    w64: {from: S4, to: S8, weight: -71.4}
    w65: {from: compass.1, to: M2, weight: 62.5}
    w66: {from: M2, to: M2, weight: 0.7570000000000002}
    w67: {from: compass.2, to: M2, weight: -5.300000000000011}
    w68: {from: compass.3, to: M2, weight: -71.6}
    w69: {from: compass.3, to: M2, weight: 28.5}
    w70: {from: M2, to: M2, weight: 0.13299999999999998}
    w71: {from: compass.2, to: M2, weight: -73.7}
    w72: {from: compass.1, to: S9, weight: -97.7}
    w73: {from: S9, to: left, weight: 78}
    w74: {from: M1, to: S9, weight: -79}
    w75: {from: compass.1, to: S9, weight: 44.599999999999994}
    w76: {from: M2, to: S9, weight: 16.299999999999997}
    w77: {from: M1, to: S9, weight: -90.1}
    w78: {from: M1, to: S9, weight: -15}
    w79: {from: S1, to: S9, weight: -13}
    w80: {from: M3, to: S9, weight: 65.69999999999999}
    w81: {from: S4, to: S9, weight: 11.400000000000006}
    w82: {from: compass.2, to: S9, weight: 20.599999999999994}
    w83: {from: compass.3, to: S9, weight: -16.200000000000003}
    w84: {from: compass.2, to: S9, weight: 36.60000000000002}
    w85: {from: compass.3, to: M3, weight: 72.5}
    w86: {from: M3, to: M3, weight: -0.61}
    w87: {from: compass.3, to: M3, weight: 13.099999999999994}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 669 387 -389 242 -866 -152 788 -753 119 -40 -599 239 594 -673 -541 -175 502 19 -560 -561 -323 587 226 -783 576 -232 648 -93 347 -762 26 167 63 812 -10 471 915 714 -21 -796 118 531 137 800 -382 -561 791 -46 -889 608 146 631 -806 -445 208 782 -193 -631 754 -946 -629 -494 -667 231 0 25 -678 236 677 -599 -649 781 -659 -163 -694 22 -272 366 535 -161 -307 -818 711 118 830 848 85 378 596 -160 464 -517 551 669 -221 -325 533 166 596 -516 -929 97 -164 -208 939 401 925 -47 -879 341 -948 725 392 590 -481 -953 45 252 303 -546 -313 810 -517 171 721 -98 -681 664 787 -759 -193 856 619 -982 -397 -59 185 -877 523 -246 143 863 79 -287 -715 -459 204 -122 -301 404 -594 -792 -746 900 829 855 -730 -403 340 313 684 680 43 549 -249 274 -370 -217 490 470 0 50 886 604 650 869 592 740 43 -539 311 420 302 898 -944 -87 466 406 -120 624 -969 -551 -139 -131 129 -557 905 -454 -67 -443 985 -344 88 369 386 414 -486 2 -737 636 145 -876 -139 879 553 461 -502 863 60 -121 795 222 -462 315 -139 -658 832 -287 60 569 -365 -582 298 -611 279 -187 202 496 -953 -352 -39 -944 -552 -339 -858 -563 24 159 -514 475 282 -143 14 809 -511 369 451 990 -467 752 -74 266 -552 712 913 -762 -824 -168 -111 886 463 148 297 -882 -923 -375 -643 -664 -508 -36 -162 -695 -297 435 -313 661 378 -581 495 805 -900 350 -519 995 919 -366 -687 685 14 842 454 -89 -40 724 -624 738 85 473 -276 -469 734 -388 466 618 604 241 -547 278 896 -907 -488 306 -461 962 -597 -815 -652 357 778 932 714 141 456 181 -165 -786 -38 577 -968 -724 760 -592 -626 589 -73 -395 50 -813 34 957 652 806 -708 -901 -160 -975 -349 528 740 -87 354 553 -173 -639 -571 58 182 220 -560 -99 631 138 873 -476 35 344 40 -169 727 -714 -263 -648 -872 -398 198 -509 -70 -351 119 685 -289 403 -920 752 -79 -387 -393 -15 349 625 757 -613 -53 -454 -716 -365 285 68 133 -607 -737 -578 94 537 407 344 521 -45 -854 -454 895 -977 780 236 -790 -931 446 86 163 271 -901 209 -150 798 -130 631 657 726 114 -619 206 -435 -162 -590 366 449 -968 -76 -872 634 540 545 396 -642 605 -241 185 -489 497 -748 214 -191 19 -411 -632 944 411 -577 449 308 661 725 -610 -404 131 -538 376 925 -609 785 68 902 713 -398 927 -673 -573 -127 -678 529 495 -42 114 176 -638 259 -354 -84 708 188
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
  evolution.replicates: 10
  evolution.seed: 1731
  evolution.solved: 0.9
  evolution.stages: homing
  evolution.stages.homing.generations: 8000
  evolution.stages.homing.set.fitness: heading-integral
  evolution.stages.homing.untilSuccess: 0.97
  evolution.tier: paper
  evolution.trials: 16
  fitness: compact-heading-integral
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
  fitness compact-heading-integral: af82062b89efb898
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
  - 1 1 0.0007429208318850434 0.00048119804924001144 0.0008961616451151416 0
  - 100 1 0.0013446206385237143 0.0011598383556140626 0.0010827160343372109 0.035
  - 200 1 0.0009808915209930853 0.0007919471496342103 0.0010831620460586893 0.025
  - 300 1 0.0016102229797222926 0.00125629865487546 0.0010660792687811449 0.05
  - 400 1 0.0015660707543068942 0.001037707407225047 0.0015450631010613465 0.18
  - 500 1 0.002054930165836106 0.0012386533774747606 0.0017193308802333728 0.445
  - 600 1 0.00183780591932846 0.0010791620963313607 0.0016369311801285092 0.07
  - 700 1 0.0025262523471355908 0.0013128176313330514 0.0022339772252558177 0.65
  - 800 1 0.001669731582651905 0.0011224871720341516 0.0017602309630536809 0.295
  - 900 1 0.001797748461651736 0.0010935975069132308 0.0022159302377411185 0.535
  - 1000 1 0.0021376652323342876 0.0013191499860918028 0.002101691680025597 0.54
  - 1100 1 0.0019610820226431064 0.001685104326541084 0.0021147591881760116 0.305
  - 1200 1 0.0027191045066791257 0.0014792802244943345 0.0024554518352453997 0.59
  - 1300 1 0.0023081244128574053 0.0016070514966523958 0.002336918295768449 0.68
  - 1400 1 0.0021040610484892976 0.0014087573459991931 0.0025229343697104525 0.56
  - 1500 1 0.002279015874128022 0.0016662248618759552 0.0022550426367059454 0.58
  - 1600 1 0.0027541075385426866 0.0019287469254666153 0.0023750278667224157 0.585
  - 1700 1 0.0025996007871005268 0.0018415902091730417 0.002467647029718485 0.725
  - 1800 1 0.0027019161581411013 0.0016939016532636535 0.0026949366176736165 0.89
  - 1900 1 0.00399012597417523 0.0029318679037679146 0.0024728952725194555 0.655
  - 2000 1 0.003059677148700971 0.002134097305408012 0.002391247333589953 0.81
  - 2100 1 0.003056157412632501 0.0017172356080075086 0.0027147831268251182 0.81
  - 2200 1 0.003614558177362442 0.002219140044660054 0.0029000477544262266 0.98
