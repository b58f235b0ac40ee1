formatVersion: 1
scenario: haferlach-2007/spiral-penalty
variant: printed-eqn-6
replicate: 8
sets: []
found:
  generation: 2500
  stage: 1
budget:
  generations: 2500
  evaluations: 125000
  trials: 1996320
  agentSteps: 660812533
  restarts: 0
  unscored: 0
pick: 0.0023175142657829726 0.985
network:
  cells:
    S1: {layer: 1, rule: sigmoid, slope: 1.9536250000000002, bias: 4.68}
    S2: {layer: 1, rule: sigmoid, slope: 1.2072500000000002, bias: -3.77}
    M1: {layer: 0, tau: 1594.042880712218, bias: 0.52}
    M2: {layer: 0, tau: 275422.8703338167, bias: 0.0259999999999998}
    S3: {layer: 1, rule: sigmoid, slope: 1.391875, bias: -3.825}
    S4: {layer: 1, rule: sigmoid, slope: 0.7050000000000001, bias: -2.455}
    M3: {layer: 0, tau: 10.96478196143185, bias: -1.772}
    M4: {layer: 0, tau: 1894.5235143565928, bias: 0.18999999999999995}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    w1: {from: compass.1, to: S1, weight: 58.80000000000001}
    w2: {from: S1, to: right, weight: -84.9}
    w3: {from: M1, to: S1, weight: 25.099999999999994}
    w4: {from: M4, to: S1, weight: -89.9}
    w5: {from: compass.2, to: S1, weight: 14.900000000000006}
    w6: {from: compass.1, to: S1, weight: -41.900000000000006}
    w7: {from: M4, to: S1, weight: -51.1}
    w8: {from: S1, to: S1, weight: 62.80000000000001}
    w9: {from: compass.3, to: S1, weight: -65.30000000000001}
    w10: {from: compass.2, to: S1, weight: 74.9}
    w11: {from: compass.3, to: S1, weight: 37.30000000000001}
    w12: {from: M4, to: S1, weight: -72.9}
    w13: {from: compass.3, to: S2, weight: -43.50000000000001}
    w14: {from: S2, to: right, weight: 83}
    w15: {from: compass.2, to: S2, weight: -16.700000000000003}
    w16: {from: M1, to: S2, weight: 88.69999999999999}
    w17: {from: compass.2, to: M1, weight: -87.7}
    w18: {from: M1, to: M1, weight: 0.5869999999999999}
    w19: {from: M3, to: M1, weight: -0.09999999999999432}
    w20: {from: compass.3, to: M1, weight: -51.1}
    w21: {from: compass.2, to: M1, weight: -68.7}
    w22: {from: compass.3, to: M2, weight: 76.80000000000001}
    w23: {from: M2, to: M2, weight: -0.593}
    w24: {from: compass.1, to: M2, weight: 56.900000000000006}
    w25: {from: S4, to: M2, weight: 8.099999999999994}
    w26: {from: S3, to: M2, weight: 28.299999999999983}
    w27: {from: compass.1, to: S3, weight: 4}
    w28: {from: S3, to: left, weight: 66.80000000000001}
    w29: {from: M3, to: S3, weight: -85}
    w30: {from: compass.2, to: S4, weight: -76.3}
    w31: {from: S4, to: left, weight: 52.599999999999994}
    w32: {from: compass.2, to: S4, weight: -77.4}
    w33: {from: compass.2, to: S4, weight: 29.400000000000006}
    w34: {from: S2, to: S4, weight: -35.5}
    w35: {from: compass.1, to: S4, weight: 6.800000000000011}
    w36: {from: compass.2, to: S4, weight: 83.4}
    w37: {from: M1, to: S4, weight: 69.49999999999997}
    w38: {from: compass.1, to: M3, weight: 5.5}
    w39: {from: M3, to: M3, weight: -0.807}
    w40: {from: M2, to: M3, weight: 70.4}
    w41: {from: M4, to: M3, weight: -88.2}
    w42: {from: compass.3, to: M4, weight: 87.5}
    w43: {from: M4, to: M4, weight: 0.32900000000000007}
    w44: {from: M4, to: M4, weight: 0.696}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 756 -27 408 502 -936 -129 789 -804 947 936 588 -849 495 251 691 -899 -630 149 -922 -419 671 -511 -184 628 -531 -653 -754 749 -431 373 701 -729 664 232 17 358 698 423 -687 35 -684 -806 705 772 -139 450 603 94 -754 -435 830 -630 -167 334 887 308 -138 311 96 -351 -738 -90 -886 -168 -73 -416 379 -884 -742 35 -697 -294 526 -454 330 -383 454 -921 133 -906 -914 746 1 761 147 819 -828 -373 -987 563 -394 489 909 -53 -280 -682 797 -225 542 617 523 736 -471 -93 177 320 -223 -345 -726 -64 -495 685 -109 623 -872 -180 -262 687 -698 -355 268 849 787 -884 -298 -668 266 -185 -755 853 -780 77 -421 -5 -528 -557 325 -508 832 250 -339 50 -205 767 952 452 -575 773 -6 -692 -866 -353 -778 -680 -73 -668 240 -774 -548 -918 -685 48 57 886 -218 -609 265 873 -721 225 -675 814 802 46 -82 -757 720 208 -996 115 304 -238 -965 -582 -311 253 -654 -881 -693 401 -839 480 687 929 -23 -829 -270 -478 243 -957 315 188 485 -803 399 -649 932 -754 119 -40 -92 -210 -528 852 -45 -316 -642 -629 -431 88 -119 260 -877 587 -12 -1 -382 -511 -659 -687 842 -313 -867 533 572 -860 -551 813 950 912 202 -803 854 669 -768 -424 759 -188 595 65 -201 92 -181 190 -653 -313 840 273 -605 877 -886 -797 894 -278 594 -592 -207 372 -116 841 -446 736 776 13 768 -593 -830 569 63 81 -319 283 475 32 -127 918 -446 727 562 -970 364 730 813 -190 126 -546 -409 -145 -886 305 -765 40 668 -40 -850 -748 -685 841 -688 -263 55 -109 659 815 -821 20 185 702 -122 55 551 -331 114 -958 345 -637 -670 -944 -507 -727 189 -807 857 40 -686 -984 300 -941 -640 39 106 791 669 638 -373 738 385 -69 332 449 -494 -542 955 -852 -548 -75 655 733 658 -391 355 -631 500 -787 454 -533 552 67 484 -597 -770 -397 -595 180 -783 -252 -681 -832 619 425 -20 114 -839 219 -331 -480 -491 -763 526 -603 -774 -736 294 743 -355 -847 68 -749 834 311 695 852 -511 665 553 589 -930 290 163 577 273 269 -331 247 -330 -564 335 -781 212 -793 -206 -311 785 -199 863 13 -637 -389 942 -220 -708 -259 -734 820 796 632 -533 -712 220 703 -357 231 -697 -551 -984 -886 55 -807 916 704 576 -882 392 371 734 -909 690 762 600 769 -876 132 496 -680 -185 -372 -501 -478 -268 327 -845 -599 903 -692 -22 -474 -580 -616 -896 452 -724 -243 -833 -622 -898 583 -274 841 -726 529 -89 95 875 329 598 696 -258 829 -686 38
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
  - 1 1 0.0011135282331045124 0.0007049376089506398 0.0011280608545172332 0.04
  - 100 1 0.0013405418100539725 0.001082548787581475 0.0013615829984361596 0.04
  - 200 1 0.0012002269870134388 0.0010477505713876038 0.0015634989813740282 0.03
  - 300 1 0.0022037911951558733 0.0019505302422614247 0.0019845856170829673 0.26
  - 400 1 0.002445833878223314 0.002207938160627856 0.0020054717219869255 0.38
  - 500 1 0.003009360683290682 0.0026385706367615704 0.002089156857482751 0.675
  - 600 1 0.0022502730454829795 0.0019559231012214 0.0021773263632366984 0.775
  - 700 1 0.002365257862988052 0.0019396386506662696 0.0021249028483206716 0.7
  - 800 1 0.002392267470300301 0.00221711241436032 0.0020786225852022187 0.615
  - 900 1 0.0023212723469555685 0.0021264364062742714 0.0021994912015202476 0.74
  - 1000 1 0.001700455479223863 0.0014045705121715122 0.0021813114992277494 0.66
  - 1100 1 0.0022084424614958954 0.0019306369044171032 0.0021054789291734713 0.815
  - 1200 1 0.002533871803223277 0.002307188642491283 0.002223715135486191 0.905
  - 1300 1 0.0018836395596862692 0.0017297146204102614 0.0022429613906007183 0.91
  - 1400 1 0.0019410362873128293 0.0017051224734695055 0.0020495509788622628 0.57
  - 1500 1 0.002061701443232524 0.0018865114203428716 0.0021646437683258335 0.57
  - 1600 1 0.002639342358826555 0.002050150386804947 0.002229312165681844 0.59
  - 1700 1 0.002954330663164669 0.002329431862367895 0.0022386793975369824 0.955
  - 1800 1 0.002145132925090235 0.00195815444341489 0.002139215898175767 0.675
  - 1900 1 0.002356106956032548 0.002286627002359607 0.0022273991279665797 0.905
  - 2000 1 0.002186754975384546 0.0018812493508184357 0.002240101248623161 0.875
  - 2100 1 0.001718870130396726 0.001637686363872471 0.0021931592795967954 0.825
  - 2200 1 0.0027612449627371005 0.0023631561897306313 0.002222936026463434 0.92
  - 2300 1 0.002070010529243493 0.0016539479418842522 0.0022128723501567468 0.86
  - 2400 1 0.002404290545044176 0.002147076045331832 0.002212977543626344 0.8
  - 2500 1 0.0023376387699790384 0.0021356832359501654 0.0022471516439515095 0.99
