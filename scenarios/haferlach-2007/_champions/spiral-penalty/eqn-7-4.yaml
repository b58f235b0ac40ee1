formatVersion: 1
scenario: haferlach-2007/spiral-penalty
variant: eqn-7
replicate: 4
sets: []
found: { generation: 300, stage: 1 }
budget: { generations: 300, evaluations: 15000, trials: 240928, agentSteps: 80153059, restarts: 0, unscored: 0 }
pick: 0.0024529944393555966 0.705  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 51286.13839913652, bias: -1.654 }
    S1: { rule: sigmoid, layer: 1, slope: 1.106625, bias: 1.915 }
    S2: { rule: sigmoid, layer: 1, slope: 0.467875, bias: 3.120000000000001 }
    S3: { rule: sigmoid, layer: 1, slope: 1.58, bias: -4.699999999999999 }
    M2: { layer: 0, tau: 6280.58358813318, bias: -1.026 }
    S4: { rule: sigmoid, layer: 1, slope: 1.047125, bias: -4.51 }
    M3: { layer: 0, tau: 23227.36796357108, bias: -1.612 }
    S5: { rule: sigmoid, layer: 1, slope: 1.59225, bias: -0.9550000000000001 }
    M4: { layer: 0, tau: 95940.06315159344, bias: -0.6320000000000001 }
    S6: { rule: sigmoid, layer: 1, slope: 1.4925, bias: 1.045 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.3, to: M1, weight: 1.7750000000000004 }
    w2: { from: M1, to: M1, weight: 0.010499999999999999 }
    w3: { from: compass.3, to: M1, weight: -0.8500000000000005 }
    w4: { from: compass.3, to: M1, weight: 4.539999999999999 }
    w5: { from: compass.1, to: M1, weight: -3.2350000000000003 }
    w6: { from: compass.2, to: M1, weight: 2.6750000000000007 }
    w7: { from: compass.2, to: S1, weight: 0.23000000000000043 }
    w8: { from: S1, to: left, weight: -2.535 }
    w9: { from: M3, to: S1, weight: 1.2699999999999996 }
    w10: { from: compass.1, to: S1, weight: -1.375 }
    w11: { from: compass.2, to: S2, weight: -3.4250000000000003 }
    w12: { from: S2, to: left, weight: 3.6799999999999997 }
    w13: { from: M1, to: S2, weight: -1.3850000000000002 }
    w14: { from: M2, to: S2, weight: -4.285 }
    w15: { from: M1, to: S2, weight: 1.705 }
    w16: { from: compass.2, to: S3, weight: -1.295 }
    w17: { from: S3, to: left, weight: 0.23499999999999943 }
    w18: { from: M3, to: S3, weight: 2.295 }
    w19: { from: compass.1, to: M2, weight: 2.6750000000000007 }
    w20: { from: M2, to: M2, weight: -0.02545 }
    w21: { from: compass.2, to: M2, weight: -4.48 }
    w22: { from: compass.2, to: S4, weight: 0.01499999999999968 }
    w23: { from: S4, to: left, weight: 1.1350000000000007 }
    w24: { from: compass.2, to: S4, weight: 3.365 }
    w25: { from: M2, to: S4, weight: -4.57 }
    w26: { from: M2, to: S4, weight: -2.2750000000000004 }
    w27: { from: M2, to: S4, weight: 2.62 }
    w28: { from: compass.3, to: M3, weight: 0.8699999999999992 }
    w29: { from: M3, to: M3, weight: -0.02085 }
    w30: { from: compass.2, to: M3, weight: -3.695 }
    w31: { from: compass.3, to: M3, weight: 3.040000000000001 }
    w32: { from: compass.3, to: M3, weight: 0.7399999999999993 }
    w33: { from: compass.3, to: M3, weight: 3.825000000000001 }
    w34: { from: compass.3, to: M3, weight: 3.0749999999999993 }
    w35: { from: compass.1, to: M3, weight: 3.25 }
    w36: { from: compass.2, to: M3, weight: 3.9399999999999995 }
    w37: { from: compass.1, to: M3, weight: 4.74 }
    w38: { from: compass.3, to: M3, weight: 2.9899999999999993 }
    w39: { from: compass.1, to: M3, weight: 3.5700000000000003 }
    w40: { from: compass.3, to: M3, weight: -0.2599999999999998 }
    w41: { from: compass.3, to: M3, weight: 3.8450000000000006 }
    w42: { from: compass.1, to: S5, weight: 4.625 }
    w43: { from: S5, to: right, weight: 4.470000000000001 }
    w44: { from: M2, to: S5, weight: -2.0650000000000004 }
    w45: { from: M1, to: S5, weight: -4.42 }
    w46: { from: compass.2, to: M4, weight: 1.0950000000000006 }
    w47: { from: M4, to: M4, weight: -0.007549999999999999 }
    w48: { from: compass.2, to: M4, weight: -0.46499999999999986 }
    w49: { from: compass.3, to: S6, weight: -3.55 }
    w50: { from: S6, to: right, weight: -1.62 }
    w51: { from: compass.1, to: S6, weight: 3.75 }
    w52: { from: M1, to: S6, weight: -1 }
    w53: { from: compass.1, to: S6, weight: 1.585 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -84 657 -769 -732 834 355 -827 355 210 629 -170 873 908 -723 -647 -175 535 -364 -778 17 491 -25 812 -655 168 -671 -758 482 -469 -674 -848 -294 880 -925 -239 200 610 362 -95 951 -272 248 -21 383 46 -507 545 254 -783 -275 -828 849 439 96 268 -869 307 -930 532 -351 -425 -670 -713 797 -205 -226 -324 720 -509 109 0 -751 624 -685 736 934 -277 -54 -857 935 341 -753 -808 -828 -287 670 569 -573 456 475 -449 -540 -472 -700 332 -933 -101 821 564 81 -133 -498 -206 591 -203 -173 520 -940 -259 47 684 459 -297 -478 27 -326 -398 -788 230 72 331 -305 452 -87 60 138 -640 47 -913 -729 -685 -241 574 -858 379 390 -112 900 -494 -891 709 113 367 -303 102 -830 -758 -256 -255 -668 -392 279 167 39 645 657 244 -100 14 77 -483 778 -181 -92 -731 913 72 240 8 573 -281 -71 -898 383 599 -597 -881 -194 315 270 -644 -93 -131 508 758 259 -113 -155 -394 900 219 541 234 -490 430 502 -774 227 -907 534 85 -830 984 685 712 143 -214 -695 632 -26 -902 918 -309 -535 -487 -101 -513 535 -509 111 -896 402 876 -165 814 -116 747 141 -86 10 -89 -902 3 227 -615 673 -116 -914 -22 -455 -99 524 -796 802 -670 187 760 868 758 473 -759 -894 453 183 -806 174 -417 271 -739 808 608 586 148 507 765 378 615 -823 650 -83 788 -771 948 793 598 -506 714 505 -52 546 769 12 756 -319 -377 -36 865 206 82 909 -443 688 864 755 569 166 58 579 -571 386 121 -83 -55 147 469 822 -286 -791 88 -225 -949 430 -884 534 -191 925 894 -6 -413 913 -884 -58 -225 709 -413 58 468 360 -560 -654 -841 416 -283 -851 355 548 -773 -844 714 -71 802 -469 -964 -905 -140 477 18 -830 43 312 -694 138 -164 362 -865 850 -888 435 -756 -211 621 -636 -35 -548 -588 -405 847 739 -170 900 -815 -150 462 327 847 295 -847 263 -132 -574 844 409 319 713 640 -631 -749 -766 -271 491 -316 219 -151 74 -93 -228 34 -388 -337 821 -445 238 -902 -224 -88 32 -835 310 21 -76 -293 -183 -321 -356 200 162 220 121 823 797 420 209 -710 -324 -951 750 989 -200 -895 317 791 252 -882 413 790 186 806 350 78 -598 -691 677 432 -468 -733 136 -212 -816 394 -293 -265 270 -724 315 891 -829 -854 -108 -335 -190 -688 534 -173 -784 -656 178 -684 142 372 -152 -321 554 37 972 459 800 464 470 -492 988 896 742 25 688 -660 565 -481 -60 -267 573 78 774 113 -571 167 -525 297 578 -343 -998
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
  - 1 1 0.0016718790363199738 0.0008871079018817331 0.0011255119618496946 0.08
  - 20 1 0.001361831604461581 0.001080302934744772 0.001208200512931485 0.13
  - 40 1 0.0021462136270520653 0.0014458376591917124 0.0013942989990639288 0.385
  - 60 1 0.0016673024846095797 0.0013475052092842862 0.0016750706419942337 0.585
  - 80 1 0.0017228392335149833 0.0012583960871806635 0.001858380197823233 0.59
  - 100 1 0.0022936872628906892 0.0018390287809349215 0.001904550393316288 0.63
  - 120 1 0.002331717933415849 0.001634602592202274 0.0018684966867352237 0.55
  - 140 1 0.001887349955522129 0.0016718990018703636 0.0018671562845597673 0.57
  - 160 1 0.0020825111431838315 0.0019463468680568162 0.0019081182749059024 0.625
  - 180 1 0.0022312945872829024 0.0020326557212548054 0.0019847015627580023 0.605
  - 200 1 0.0021992060419610787 0.002062145285580362 0.002019163051871976 0.65
  - 220 1 0.0015811058974775443 0.0014555513015250049 0.0020197499831602268 0.625
  - 240 1 0.001837672623907937 0.0015845952014118287 0.0021089646713586896 0.66
  - 260 1 0.0021084683628176133 0.0019296269162582672 0.002034898440364337 0.665
  - 280 1 0.0021258903388559776 0.0019022087506207891 0.0021727127103955556 0.7
  - 300 1 0.003014222634663102 0.002667624404488453 0.0022257508646808125 0.72
