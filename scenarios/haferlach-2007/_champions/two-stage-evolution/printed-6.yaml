formatVersion: 1
scenario: haferlach-2007/two-stage-evolution
variant: printed
replicate: 6
sets: []
found:
  generation: 1900
  stage: 2
budget:
  generations: 1900
  evaluations: 95000
  trials: 1516440
  agentSteps: 501663641
  restarts: 0
  unscored: 0
pick: 0.0022841763349520554 0.92
network:
  cells:
    S1: {layer: 1, rule: sigmoid, slope: 1.479375, bias: -0.8049999999999997}
    S2: {layer: 1, rule: sigmoid, slope: 0.67875, bias: -0.7249999999999996}
    M1: {layer: 0, tau: 1496.235656094433, bias: 1.016}
    M2: {layer: 0, tau: 1216.1860006463676, bias: 0.22599999999999998}
    S3: {layer: 1, rule: sigmoid, slope: 1.5073750000000001, bias: -0.34499999999999975}
    S4: {layer: 1, rule: sigmoid, slope: 1.204625, bias: -4.425}
    S5: {layer: 1, rule: sigmoid, slope: 1.677125, bias: 0.40499999999999936}
    S6: {layer: 1, rule: sigmoid, slope: 0.38125000000000003, bias: 0.8499999999999996}
    M3: {layer: 0, tau: 1840.7720014689567, bias: -0.972}
    M4: {layer: 0, tau: 1496.235656094433, bias: 1.016}
    left: {layer: 2, rule: sum}
    right: {layer: 2, rule: sum}
  links:
    w1: {from: compass.3, to: S1, weight: 21.700000000000003}
    w2: {from: S1, to: right, weight: -94.5}
    w3: {from: M4, to: S1, weight: -74.5}
    w4: {from: compass.2, to: S2, weight: -16.5}
    w5: {from: S2, to: left, weight: 94}
    w6: {from: S6, to: S2, weight: -33.099999999999994}
    w7: {from: M2, to: S2, weight: -56.99999999999999}
    w8: {from: M4, to: S2, weight: -91.10000000000001}
    w9: {from: compass.2, to: M1, weight: 73.4}
    w10: {from: M1, to: M1, weight: 0.6379999999999998}
    w11: {from: M3, to: M1, weight: -20.30000000000001}
    w12: {from: compass.2, to: M2, weight: 69.30000000000001}
    w13: {from: M2, to: M2, weight: 0.43}
    w14: {from: M2, to: M2, weight: 0.9069999999999999}
    w15: {from: compass.1, to: S3, weight: 12.099999999999994}
    w16: {from: S3, to: left, weight: -7.299999999999997}
    w17: {from: M3, to: S3, weight: -88.5}
    w18: {from: M2, to: S3, weight: 62.30000000000001}
    w19: {from: compass.1, to: S4, weight: -44.300000000000004}
    w20: {from: S4, to: right, weight: -29.099999999999994}
    w21: {from: compass.2, to: S4, weight: 71.5}
    w22: {from: M4, to: S4, weight: -60.4}
    w23: {from: M2, to: S4, weight: 67.70000000000002}
    w24: {from: M3, to: S4, weight: -67.6}
    w25: {from: M3, to: S4, weight: -56.00000000000001}
    w26: {from: M3, to: S4, weight: -47.699999999999996}
    w27: {from: compass.3, to: S5, weight: -95.19999999999999}
    w28: {from: S5, to: left, weight: 92.4}
    w29: {from: compass.2, to: S5, weight: 0.4999999999999858}
    w30: {from: M4, to: S5, weight: 79.5}
    w31: {from: M1, to: S5, weight: 12.800000000000011}
    w32: {from: M4, to: S5, weight: 27.499999999999986}
    w33: {from: S4, to: S5, weight: -12.200000000000003}
    w34: {from: M4, to: S5, weight: -5.700000000000003}
    w35: {from: M3, to: S5, weight: -93.7}
    w36: {from: M2, to: S5, weight: -90.60000000000001}
    w37: {from: compass.1, to: S6, weight: -68.60000000000001}
    w38: {from: S6, to: right, weight: 3.6999999999999886}
    w39: {from: M4, to: S6, weight: -36.3}
    w40: {from: compass.3, to: M3, weight: -35.599999999999994}
    w41: {from: M3, to: M3, weight: 0.20500000000000002}
    w42: {from: compass.3, to: M3, weight: 77.6}
    w43: {from: compass.2, to: M3, weight: -57.599999999999994}
    w44: {from: compass.3, to: M3, weight: 51}
    w45: {from: compass.3, to: M3, weight: 83.4}
    w46: {from: compass.1, to: M4, weight: 73.4}
    w47: {from: M4, to: M4, weight: 0.6379999999999998}
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 744 -543 -615 278 739 -500 30 871 743 411 405 -161 217 -945 -83 -745 356 12 -343 359 810 7 -985 828 -937 -80 318 -846 534 516 256 -188 711 -143 235 -510 -145 -165 940 -260 -331 178 -570 8 -911 192 -487 359 212 470 656 -856 -836 407 -35 -600 -703 -954 -482 393 -509 -569 231 -130 508 734 638 976 -203 82 -641 433 894 -830 -114 -651 374 202 -593 -653 722 792 970 637 129 265 -655 -69 -505 559 361 -784 482 190 96 -151 -95 -822 -880 -310 -403 639 -787 -634 -215 848 -34 -326 -212 329 -841 954 120 38 918 -652 -806 922 -160 -748 540 -62 397 -601 282 466 -982 2 854 -797 -79 -285 -426 -898 -948 -787 722 55 245 955 348 -331 -719 181 -824 749 -308 629 114 475 453 749 -580 -521 -897 742 200 617 137 -779 -844 -64 -166 113 693 430 133 907 -768 -411 -209 632 -867 -539 147 -966 -88 104 -409 -378 -885 -835 -78 -414 265 882 -190 667 898 -995 -483 117 -929 -111 576 -268 279 -258 939 447 522 -503 -590 -103 -189 -164 -679 437 -69 121 -73 859 -885 359 623 800 -888 -946 776 933 6 594 -617 -735 578 789 -391 510 -303 -404 879 754 -638 968 110 373 -404 -460 708 572 34 972 -773 -703 475 735 -660 718 386 581 -3 550 18 -548 -770 -114 717 -803 308 537 208 933 -827 912 736 504 685 301 -478 872 275 -85 265 274 498 -250 694 664 -776 623 -163 727 -934 -794 577 -215 -733 -147 -894 -894 -667 299 474 -99 667 -709 91 -885 -443 -291 -641 715 50 -604 238 677 787 -676 741 -560 979 -477 663 712 -437 -766 -523 -788 -194 -698 -330 -122 -192 773 191 -54 -388 916 298 -592 84 91 157 149 -186 -319 446 -47 -306 862 586 -499 -122 400 631 81 -952 924 -652 5 -7 795 407 128 28 275 -183 -122 23 -57 838 -937 336 -906 682 913 121 894 -934 -850 170 -686 37 -100 -363 32 803 399 452 -631 -663 -876 118 176 -326 52 775 766 540 -212 745 -804 -330 851 196 -527 293 -367 219 -578 -148 768 377 -608 433 353 470 172 -728 457 939 902 11 -104 -391 -559 -195 -783 175 -502 772 -780 -813 -440 -865 -814 -429 -127 256 673 -50 -498 -73 210 368 28 -911 -758 662 551 -913 644 57 -683 358 -836 508 -418 150 632 347 -742 -92 848 -231 -423 -460 -398 102 -897 546 399 -861 790 631 305 146 -608 769 -369 -507 559 -94 -486 -356 205 -406 776 -623 -576 -386 510 -417 834 -88 -168 909 709 125 -844 -133 -69 717 -102 -581 -6 -690 834 34 460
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
  evolution.generations: 9000
  evolution.prefix: 1
  evolution.ranges.neuron.bias: '[-2, 2]'
  evolution.ranges.neuron.tau: '[10, 1e6]'
  evolution.ranges.sigmoid.bias: '[-5, 5]'
  evolution.ranges.sigmoid.slope: '[0.25, 2]'
  evolution.ranges.weight: '[-100, 100]'
  evolution.replicates: 10
  evolution.seed: 1731
  evolution.solved: 0.9
  evolution.stages: homing, pruning
  evolution.stages.homing.generations: 8000
  evolution.stages.homing.set.fitness: heading-integral
  evolution.stages.homing.untilSuccess: 0.97
  evolution.stages.pruning.generations: 1000
  evolution.stages.pruning.reseed: true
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
  - 1 1 0.0012452500160453136 0.0008320725986524709 0.0006852538041748362 0.07
  - 100 1 0.0011440170546995867 0.000841849685723445 0.0011825328855640852 0.14
  - 200 1 0.0018359263829778622 0.0017237095580063247 0.0012633167272587708 0.135
  - 300 1 0.002594862937257421 0.0020260187632865126 0.0021820389135637952 0.685
  - 400 1 0.00283378872485126 0.0019595156133624426 0.0023506499187940055 0.65
  - 500 1 0.0030333514879799135 0.002390162792029543 0.0023127346074198153 0.85
  - 600 1 0.0026385761643409065 0.0021778309412473227 0.0025892701162534768 0.905
  - 700 1 0.002451975992131328 0.0018554684608108655 0.0025960884057194176 0.93
  - 800 1 0.0029670016637292768 0.0020121043555250094 0.002836343541720924 0.96
  - 900 1 0.002957222483047637 0.001904509956614669 0.002841892757886518 0.99
  - 901 2 0.0018035397201091809 0.0015798991503328317 0.001760507757012984 0.99
  - 1000 2 0.0018907536948635719 0.001361029259045498 0.0019474802943442832 0.965
  - 1100 2 0.0016407295197993276 0.0014226763676778418 0.001860937629665124 0.805
  - 1200 2 0.0019480811209235214 0.0016384361409422445 0.0019741083630844215 0.81
  - 1300 2 0.0018618538315946084 0.001717202083902058 0.001957308841479335 0.755
  - 1400 2 0.0023895669440282406 0.0020020763258075582 0.0021461965264683966 0.92
  - 1500 2 0.0025645998965445446 0.002201979881986558 0.002114699706109394 0.92
  - 1600 2 0.00202641877335004 0.001865626386686489 0.0021014158644396923 0.915
  - 1700 2 0.002132042540401942 0.0017772161219118164 0.002172884556131664 0.9
  - 1800 2 0.00207131124082008 0.001898501315594242 0.0021301365908076146 0.99
  - 1900 2 0.0025480154766621913 0.002288665269009613 0.0021603576294997647 0.905
