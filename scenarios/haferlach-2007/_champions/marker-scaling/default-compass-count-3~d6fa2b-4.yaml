formatVersion: 1
scenario: haferlach-2007/marker-scaling
variant: default compass.count=3
replicate: 4
sets: []
found: { generation: 200, stage: 1 }
budget: { generations: 200, evaluations: 10000, trials: 160520, agentSteps: 53397493, restarts: 0, unscored: 0 }
pick: 0.0022503212581366223 0.645  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 1374.0419750125154, bias: -1.814 }
    S1: { rule: sigmoid, layer: 1, slope: 1.1328749999999999, bias: 1.915 }
    S2: { rule: sigmoid, layer: 1, slope: 0.406625, bias: 3.619999999999999 }
    S3: { rule: sigmoid, layer: 1, slope: 1.545, bias: -4.6000000000000005 }
    M2: { layer: 0, tau: 2387.8112829131787, bias: -1.186 }
    S4: { rule: sigmoid, layer: 1, slope: 0.9508749999999999, bias: -4.31 }
    M3: { layer: 0, tau: 20230.191786782736, bias: -1.692 }
    S5: { rule: sigmoid, layer: 1, slope: 1.531, bias: -0.7050000000000001 }
    M4: { layer: 0, tau: 166724.72125510641, bias: -0.6320000000000001 }
    S6: { rule: sigmoid, layer: 1, slope: 1.4925, bias: 0.24499999999999922 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: compass.3, to: M1, weight: 1.7750000000000004 }
    w2: { from: M1, to: M1, weight: 0.008499999999999997 }
    w3: { from: compass.3, to: M1, weight: -0.15000000000000036 }
    w4: { from: compass.3, to: M1, weight: 4.84 }
    w5: { from: compass.1, to: M1, weight: -3.635 }
    w6: { from: compass.2, to: M1, weight: 2.2750000000000004 }
    w7: { from: compass.2, to: S1, weight: 0.23000000000000043 }
    w8: { from: S1, to: left, weight: -2.435 }
    w9: { from: M3, to: S1, weight: 1.5200000000000005 }
    w10: { from: compass.1, to: S1, weight: -0.875 }
    w11: { from: compass.2, to: S2, weight: -3.025 }
    w12: { from: S2, to: left, weight: 4.33 }
    w13: { from: M1, to: S2, weight: -1.3850000000000002 }
    w14: { from: M4, to: S2, weight: -2.2350000000000003 }
    w15: { from: M1, to: S2, weight: 1.6549999999999994 }
    w16: { from: compass.2, to: S3, weight: -0.9450000000000003 }
    w17: { from: S3, to: left, weight: 0.23499999999999943 }
    w18: { from: M1, to: S3, weight: 2.045 }
    w19: { from: compass.1, to: M2, weight: 2.875 }
    w20: { from: M2, to: M2, weight: -0.021450000000000004 }
    w21: { from: compass.2, to: M2, weight: -4.2299999999999995 }
    w22: { from: compass.2, to: S4, weight: 0.7149999999999999 }
    w23: { from: S4, to: left, weight: 1.1350000000000007 }
    w24: { from: compass.2, to: S4, weight: 3.365 }
    w25: { from: M2, to: S4, weight: -4.57 }
    w26: { from: M2, to: S4, weight: -2.2250000000000005 }
    w27: { from: M2, to: S4, weight: 2.62 }
    w28: { from: compass.2, to: M3, weight: 0.7699999999999996 }
    w29: { from: M3, to: M3, weight: -0.02085 }
    w30: { from: compass.3, to: M3, weight: -3.445 }
    w31: { from: compass.3, to: M3, weight: 2.84 }
    w32: { from: compass.3, to: M3, weight: -0.3100000000000005 }
    w33: { from: compass.3, to: M3, weight: 3.7250000000000014 }
    w34: { from: compass.3, to: M3, weight: 3.0749999999999993 }
    w35: { from: compass.1, to: M3, weight: 3.5999999999999996 }
    w36: { from: compass.1, to: M3, weight: 4.040000000000001 }
    w37: { from: compass.1, to: M3, weight: 4.139999999999999 }
    w38: { from: compass.3, to: M3, weight: 4.455 }
    w39: { from: compass.1, to: M3, weight: 4.370000000000001 }
    w40: { from: compass.3, to: M3, weight: 1.54 }
    w41: { from: compass.3, to: M3, weight: 3.4450000000000003 }
    w42: { from: compass.1, to: S5, weight: 4.625 }
    w43: { from: S5, to: right, weight: 4.869999999999999 }
    w44: { from: M2, to: S5, weight: -1.915 }
    w45: { from: M1, to: S5, weight: -4.42 }
    w46: { from: compass.2, to: M4, weight: 0.7949999999999999 }
    w47: { from: M4, to: M4, weight: -0.011549999999999998 }
    w48: { from: compass.2, to: M4, weight: -0.16500000000000004 }
    w49: { from: compass.3, to: S6, weight: -3.15 }
    w50: { from: S6, to: right, weight: -2.1199999999999997 }
    w51: { from: compass.1, to: S6, weight: 3.5500000000000007 }
    w52: { from: compass.2, to: S6, weight: -0.09999999999999964 }
    w53: { from: compass.1, to: S6, weight: 1.7349999999999994 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -114 627 -799 -732 834 -431 -907 355 170 639 -30 783 968 -653 -727 -215 455 -224 -738 -473 591 275 672 -635 128 -561 -678 532 -229 912 72 855 910 944 -775 100 600 202 15 901 -272 188 9 383 46 -487 395 304 -883 -175 -468 769 489 166 338 -899 -798 -800 552 -351 -555 -670 -703 777 -95 -256 -164 770 -579 129 -10 -821 724 -605 866 874 -277 285 -447 845 331 -753 -358 -658 347 590 569 -663 566 595 -759 127 -472 -720 182 -708 -441 -504 494 81 -183 -428 -176 571 -203 -223 480 -920 -189 47 814 409 -297 -458 -233 -366 553 -968 230 22 361 -305 572 -127 40 338 -670 187 -923 -709 -625 147 504 -868 379 430 -32 810 -881 -901 709 -57 387 -513 201 -950 -798 -226 -285 -778 -442 469 387 -41 725 797 354 378 4 -33 -653 778 -231 601 -801 873 62 270 28 573 -281 -211 -958 -371 539 -607 -881 -194 375 270 -644 -113 -311 588 758 329 -193 -155 -434 790 383 371 234 -450 470 432 146 841 -967 634 235 -940 517 745 942 23 -64 -595 762 84 338 838 -289 -455 -517 -311 -593 575 -429 101 -846 442 876 -165 814 -106 153 -49 94 -10 -199 -862 143 227 -706 673 -116 -914 -22 -445 -99 524 -896 802 -650 237 740 798 678 473 -739 -894 253 153 -846 154 -417 411 -689 738 568 676 -62 507 745 378 615 -653 720 -835 808 -741 828 923 891 -506 874 385 308 546 689 -98 576 -359 -357 -36 875 -44 162 819 598 648 93 805 509 638 138 709 -361 386 827 -83 -35 187 409 962 -407 -498 -12 -225 -989 380 -914 464 -141 925 974 -6 -383 953 -884 -268 -225 489 -433 -22 468 460 -630 -734 -781 546 -321 -791 255 298 -693 -724 704 209 792 -629 -964 -905 936 497 -32 -770 93 312 -774 38 -154 412 -865 920 -594 415 -976 -281 453 -526 -55 -448 -410 -145 927 649 -220 870 -815 -221 462 477 -527 345 -997 243 900 -634 344 399 379 623 660 -541 -849 -646 -281 611 -316 159 -231 -186 -33 -368 781 -398 -297 991 -13 78 -912 -204 102 192 -885 240 221 -76 -393 860 -151 -306 380 212 350 161 813 797 420 49 -630 -424 -981 710 -576 -20 -883 347 911 342 -184 383 660 266 716 480 251 -608 -731 677 511 -478 -853 146 -403 -936 404 -363 -195 100 -724 305 891 -929 -964 2 -465 20 -688 634 -163 -914 -616 78 -714 52 352 -152 792 784 37 707 439 920 534 470 -492 908 966 722 -165 758 -790 565 -491 -472 -277 373 68 934 113 -601 217 -525 517 -68 -193 -998
settings:
  body: ideal
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 3
  compass.directions: "[60, 180, 300]"
  compass.noise: 0
  compass.noiseShape: gaussian
  encoding: marker
  encoding.length: 500
  encoding.modulus: 10
  evolution.checkEvery: 20
  evolution.generations: 200
  evolution.prefix: 1
  evolution.ranges.neuron.bias: "[-2, 2]"
  evolution.ranges.neuron.tau: "[100, 1e6]"
  evolution.ranges.sigmoid.bias: "[-5, 5]"
  evolution.ranges.sigmoid.slope: "[0.25, 2]"
  evolution.ranges.weight: "[-5, 5]"
  evolution.replicates: 4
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
