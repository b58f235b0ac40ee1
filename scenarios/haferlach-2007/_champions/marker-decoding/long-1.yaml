formatVersion: 1
scenario: haferlach-2007/marker-decoding
variant: long
replicate: 1
sets: []
found: { generation: 1, stage: 1 }
budget: { generations: 1, evaluations: 2, trials: 3, agentSteps: 15, restarts: 0, unscored: 0 }
pick: 114 1  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 1.510875, bias: -1.4149999999999996 }
    M1: { layer: 0, tau: 57809.60474057186, bias: 1.0019999999999998 }
    S2: { rule: sigmoid, layer: 1, slope: 1.442625, bias: -2.985 }
    M2: { layer: 0, tau: 15205.475297324958, bias: 0.17399999999999993 }
    S3: { rule: sigmoid, layer: 1, slope: 1.77775, bias: 2.455 }
    S4: { rule: sigmoid, layer: 1, slope: 0.32087499999999997, bias: -4.4350000000000005 }
    S5: { rule: sigmoid, layer: 1, slope: 1.097, bias: -2.7700000000000005 }
    S6: { rule: sigmoid, layer: 1, slope: 1.083875, bias: -3.0149999999999997 }
    M3: { layer: 0, tau: 737.9042301291014, bias: 1.638 }
    M4: { layer: 0, tau: 3962.7803425543952, bias: 1.88 }
    M5: { layer: 0, tau: 977237.2209558116, bias: 0.28200000000000003 }
    M6: { layer: 0, tau: 2280.3420720004196, bias: -1.11 }
    M7: { layer: 0, tau: 283139.199579938, bias: -0.5800000000000001 }
    M8: { layer: 0, tau: 13427.649611378643, bias: -0.56 }
    M9: { layer: 0, tau: 508159.442560561, bias: -1.984 }
    S7: { rule: sigmoid, layer: 1, slope: 1.9597499999999999, bias: 0.5 }
    M10: { layer: 0, tau: 4634.4691973628815, bias: 0.758 }
    S8: { rule: sigmoid, layer: 1, slope: 0.5265, bias: 0.5 }
    S9: { rule: sigmoid, layer: 1, slope: 0.26225, bias: -1.3200000000000003 }
    M11: { layer: 0, tau: 123026.87708123824, bias: -1.042 }
    M12: { layer: 0, tau: 7943.28234724282, bias: 1.734 }
    S10: { rule: sigmoid, layer: 1, slope: 0.7190000000000001, bias: -1.955 }
    M13: { layer: 0, tau: 1425.6075936021884, bias: -1.558 }
    M14: { layer: 0, tau: 149279.44095789976, bias: 1.4459999999999997 }
    M15: { layer: 0, tau: 187.93168168032685, bias: 0.6920000000000002 }
    S11: { rule: sigmoid, layer: 1, slope: 1.9282500000000002, bias: 1.205 }
    S12: { rule: sigmoid, layer: 1, slope: 1.5791250000000001, bias: -5 }
    S13: { rule: sigmoid, layer: 1, slope: 1.01475, bias: -3.2800000000000002 }
    S14: { rule: sigmoid, layer: 1, slope: 0.48712500000000003, bias: 0.6950000000000003 }
    M16: { layer: 0, tau: 232273.6796357108, bias: -0.6859999999999999 }
    M17: { layer: 0, tau: 714496.3260755144, bias: -0.052000000000000046 }
    S15: { rule: sigmoid, layer: 1, slope: 1.7506249999999999, bias: 4.545 }
    M18: { layer: 0, tau: 977237.2209558116, bias: 0.03799999999999981 }
    S16: { rule: sigmoid, layer: 1, slope: 0.903625, bias: 3.040000000000001 }
    M19: { layer: 0, tau: 485288.50016212155, bias: -0.482 }
    S17: { rule: sigmoid, layer: 1, slope: 0.7338749999999999, bias: 0.7549999999999999 }
    S18: { rule: sigmoid, layer: 1, slope: 1.1565, bias: -4.085 }
    S19: { rule: sigmoid, layer: 1, slope: 1.148625, bias: 3.965 }
    S20: { rule: sigmoid, layer: 1, slope: 0.359375, bias: -4 }
    S21: { rule: sigmoid, layer: 1, slope: 0.28587500000000005, bias: -3.4350000000000005 }
    S22: { rule: sigmoid, layer: 1, slope: 1.250125, bias: 0.48499999999999943 }
    M20: { layer: 0, tau: 12189.89598924867, bias: -0.562 }
    S23: { rule: sigmoid, layer: 1, slope: 1.220375, bias: 2.205 }
    S24: { rule: sigmoid, layer: 1, slope: 0.39787500000000003, bias: 4.244999999999999 }
    S25: { rule: sigmoid, layer: 1, slope: 0.392625, bias: -2.7800000000000002 }
    S26: { rule: sigmoid, layer: 1, slope: 1.605375, bias: 4.350000000000001 }
    S27: { rule: sigmoid, layer: 1, slope: 1.71125, bias: 4.254999999999999 }
    S28: { rule: sigmoid, layer: 1, slope: 1.42775, bias: -1.4549999999999996 }
    M21: { layer: 0, tau: 19860.949173573725, bias: 0.20599999999999996 }
    S29: { rule: sigmoid, layer: 1, slope: 1.9212500000000001, bias: 4.725 }
    S30: { rule: sigmoid, layer: 1, slope: 0.43287499999999995, bias: -0.1299999999999999 }
    M22: { layer: 0, tau: 1051.961873823223, bias: -1.286 }
    M23: { layer: 0, tau: 132.4341535194665, bias: -0.3780000000000001 }
    S31: { rule: sigmoid, layer: 1, slope: 1.748875, bias: 4.779999999999999 }
    S32: { rule: sigmoid, layer: 1, slope: 1.6675, bias: 2.0699999999999994 }
    M24: { layer: 0, tau: 2259.435770220979, bias: -0.32200000000000006 }
    S33: { rule: sigmoid, layer: 1, slope: 1.862625, bias: -0.96 }
    S34: { rule: sigmoid, layer: 1, slope: 1.9623749999999998, bias: -1.4449999999999994 }
    S35: { rule: sigmoid, layer: 1, slope: 0.7181249999999999, bias: -2.925 }
    S36: { rule: sigmoid, layer: 1, slope: 1.3603750000000001, bias: 1.545 }
    S37: { rule: sigmoid, layer: 1, slope: 1.936125, bias: 3.365 }
    S38: { rule: sigmoid, layer: 1, slope: 0.9115, bias: 0.3800000000000008 }
    M25: { layer: 0, tau: 21379.620895022337, bias: -1.67 }
    S39: { rule: sigmoid, layer: 1, slope: 1.3245, bias: -2.48 }
    M26: { layer: 0, tau: 4130.475019901615, bias: 1.0499999999999998 }
    S40: { rule: sigmoid, layer: 1, slope: 0.3086249999999999, bias: 4.74 }
    S41: { rule: sigmoid, layer: 1, slope: 1.734, bias: 3.255000000000001 }
    M27: { layer: 0, tau: 180.30177408595688, bias: -0.6379999999999999 }
    S42: { rule: sigmoid, layer: 1, slope: 0.7085, bias: 3.705 }
    M28: { layer: 0, tau: 1380.3842646028859, bias: -0.6859999999999999 }
    S43: { rule: sigmoid, layer: 1, slope: 1.1075, bias: -3.17 }
    S44: { rule: sigmoid, layer: 1, slope: 1.8459999999999999, bias: 2.835 }
    S45: { rule: sigmoid, layer: 1, slope: 0.47750000000000004, bias: -2.46 }
    S46: { rule: sigmoid, layer: 1, slope: 0.41187500000000005, bias: 1.0750000000000002 }
    S47: { rule: sigmoid, layer: 1, slope: 1.39275, bias: 2.45 }
    S48: { rule: sigmoid, layer: 1, slope: 0.7995, bias: 1.9249999999999998 }
    S49: { rule: sigmoid, layer: 1, slope: 0.959625, bias: -3.83 }
    S50: { rule: sigmoid, layer: 1, slope: 0.621, bias: -0.10500000000000043 }
    M29: { layer: 0, tau: 162929.60326397224, bias: 0.35599999999999987 }
    S51: { rule: sigmoid, layer: 1, slope: 0.866, bias: 0.8799999999999999 }
    M30: { layer: 0, tau: 103.75284158180126, bias: 1.912 }
    S52: { rule: sigmoid, layer: 1, slope: 0.5369999999999999, bias: 1.4349999999999996 }
    S53: { rule: sigmoid, layer: 1, slope: 1.908125, bias: 4.525 }
    S54: { rule: sigmoid, layer: 1, slope: 1.49075, bias: 0.6449999999999996 }
    S55: { rule: sigmoid, layer: 1, slope: 0.6875, bias: -4.215 }
    S56: { rule: sigmoid, layer: 1, slope: 0.929, bias: 4.875 }
    S57: { rule: sigmoid, layer: 1, slope: 1.4461249999999999, bias: -1.0599999999999996 }
    S58: { rule: sigmoid, layer: 1, slope: 0.632375, bias: -3.605 }
    S59: { rule: sigmoid, layer: 1, slope: 1.232625, bias: 2.4699999999999998 }
    S60: { rule: sigmoid, layer: 1, slope: 1.909875, bias: 2.5700000000000003 }
    S61: { rule: sigmoid, layer: 1, slope: 0.686625, bias: 2.5150000000000006 }
    M31: { layer: 0, tau: 24774.220576332864, bias: -1.37 }
    S62: { rule: sigmoid, layer: 1, slope: 1.9545, bias: 2.4699999999999998 }
    S63: { rule: sigmoid, layer: 1, slope: 1.689375, bias: -0.9199999999999999 }
    S64: { rule: sigmoid, layer: 1, slope: 1.01125, bias: -3.35 }
    M32: { layer: 0, tau: 224905.46058357842, bias: 1.4059999999999997 }
    S65: { rule: sigmoid, layer: 1, slope: 1.202875, bias: -0.33499999999999996 }
    S66: { rule: sigmoid, layer: 1, slope: 0.749625, bias: 4.305 }
    M33: { layer: 0, tau: 625.172692775686, bias: -0.16399999999999992 }
    M34: { layer: 0, tau: 63973.48354826485, bias: -1.268 }
    M35: { layer: 0, tau: 676.082975391982, bias: -0.20399999999999996 }
    S67: { rule: sigmoid, layer: 1, slope: 1.124125, bias: -1.6100000000000003 }
    M36: { layer: 0, tau: 622.3002851691598, bias: -1.32 }
    S68: { rule: sigmoid, layer: 1, slope: 1.8827500000000001, bias: -4.895 }
    M37: { layer: 0, tau: 1355.1894123510365, bias: 1.2880000000000003 }
    S69: { rule: sigmoid, layer: 1, slope: 0.894875, bias: 2.424999999999999 }
    S70: { rule: sigmoid, layer: 1, slope: 1.495125, bias: 3.514999999999999 }
    S71: { rule: sigmoid, layer: 1, slope: 0.369875, bias: 0.29000000000000004 }
    S72: { rule: sigmoid, layer: 1, slope: 0.33662499999999995, bias: -1.6749999999999998 }
    S73: { rule: sigmoid, layer: 1, slope: 0.5956250000000001, bias: 2.2699999999999996 }
    M38: { layer: 0, tau: 567.5446054085471, bias: -0.502 }
    S74: { rule: sigmoid, layer: 1, slope: 1.76725, bias: -0.5449999999999999 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: S1, to: right, weight: 4.470000000000001 }
    w2: { from: M29, to: S1, weight: 0.5400000000000009 }
    w3: { from: M15, to: S1, weight: 4.85 }
    w4: { from: M29, to: S1, weight: 3.5199999999999996 }
    w5: { from: compass.3, to: S1, weight: 4.119999999999999 }
    w6: { from: M28, to: S1, weight: 2.8949999999999996 }
    w7: { from: compass.1, to: S1, weight: 3.08 }
    w8: { from: compass.2, to: S1, weight: 1.08 }
    w9: { from: compass.1, to: S1, weight: 4.574999999999999 }
    w10: { from: M1, to: M1, weight: 0.0192 }
    w11: { from: compass.1, to: M1, weight: 3.1499999999999986 }
    w12: { from: compass.1, to: M1, weight: -0.4349999999999996 }
    w13: { from: compass.2, to: M1, weight: -4.55 }
    w14: { from: S2, to: right, weight: -0.9850000000000003 }
    w15: { from: M30, to: S2, weight: 1.7799999999999994 }
    w16: { from: compass.2, to: S2, weight: 2.58 }
    w17: { from: compass.3, to: S2, weight: 4.92 }
    w18: { from: M14, to: S2, weight: -1.2650000000000001 }
    w19: { from: M2, to: M2, weight: -0.02505 }
    w20: { from: compass.1, to: M2, weight: 4.02 }
    w21: { from: compass.3, to: M2, weight: 2.875 }
    w22: { from: S3, to: right, weight: -4.255 }
    w23: { from: M33, to: S3, weight: 4.6 }
    w24: { from: compass.3, to: S3, weight: -4.8549999999999995 }
    w25: { from: M31, to: S3, weight: -0.3149999999999995 }
    w26: { from: S4, to: left, weight: -4.305 }
    w27: { from: compass.1, to: S4, weight: -4.145 }
    w28: { from: M27, to: S4, weight: 1.2000000000000002 }
    w29: { from: M36, to: S4, weight: -4.28 }
    w30: { from: S5, to: right, weight: 4.93 }
    w31: { from: compass.1, to: S5, weight: 4.4350000000000005 }
    w32: { from: compass.1, to: S5, weight: 4.225 }
    w33: { from: S6, to: left, weight: -0.27500000000000036 }
    w34: { from: M37, to: S6, weight: -4.395 }
    w35: { from: compass.3, to: S6, weight: -4.71 }
    w36: { from: compass.2, to: S6, weight: -0.14500000000000046 }
    w37: { from: M26, to: S6, weight: 0.16999999999999993 }
    w38: { from: compass.3, to: S6, weight: 1.4949999999999992 }
    w39: { from: M23, to: S6, weight: -4.779999999999999 }
    w40: { from: M10, to: S6, weight: -2.42 }
    w41: { from: M11, to: S6, weight: 4.75 }
    w42: { from: M15, to: S6, weight: 3.5749999999999993 }
    w43: { from: M26, to: S6, weight: 4.450000000000001 }
    w44: { from: compass.3, to: S6, weight: 3.7650000000000006 }
    w45: { from: M3, to: M3, weight: -0.003049999999999997 }
    w46: { from: compass.1, to: M3, weight: 1.8399999999999999 }
    w47: { from: M4, to: M4, weight: -0.028299999999999995 }
    w48: { from: compass.2, to: M4, weight: -3.22 }
    w49: { from: M5, to: M5, weight: 0.028399999999999998 }
    w50: { from: compass.2, to: M5, weight: 2.325 }
    w51: { from: compass.1, to: M5, weight: -0.21499999999999986 }
    w52: { from: M6, to: M6, weight: -0.006749999999999998 }
    w53: { from: compass.3, to: M6, weight: 4.385 }
    w54: { from: M7, to: M7, weight: -0.011850000000000001 }
    w55: { from: compass.1, to: M7, weight: -3.2800000000000002 }
    w56: { from: M8, to: M8, weight: -0.012000000000000002 }
    w57: { from: compass.1, to: M8, weight: 3.7699999999999996 }
    w58: { from: M9, to: M9, weight: 0.0032000000000000028 }
    w59: { from: compass.3, to: M9, weight: -4.2299999999999995 }
    w60: { from: compass.1, to: M9, weight: -1.88 }
    w61: { from: compass.2, to: M9, weight: -3.71 }
    w62: { from: compass.1, to: M9, weight: -1.2599999999999998 }
    w63: { from: compass.2, to: M9, weight: 2.17 }
    w64: { from: S7, to: right, weight: 4.525 }
    w65: { from: M26, to: S7, weight: -4.074999999999999 }
    w66: { from: M10, to: M10, weight: -0.0302 }
    w67: { from: compass.2, to: M10, weight: -3.75 }
    w68: { from: S8, to: right, weight: -1.12 }
    w69: { from: M9, to: S8, weight: -2.8000000000000003 }
    w70: { from: M5, to: S8, weight: 4.355 }
    w71: { from: M24, to: S8, weight: -1.9649999999999999 }
    w72: { from: compass.2, to: S8, weight: -1.33 }
    w73: { from: compass.1, to: S8, weight: -3.895 }
    w74: { from: S9, to: left, weight: 2.1499999999999995 }
    w75: { from: M22, to: S9, weight: 1.9850000000000003 }
    w76: { from: M16, to: S9, weight: -1.245 }
    w77: { from: M9, to: S9, weight: 2.59 }
    w78: { from: compass.2, to: S9, weight: -0.19500000000000028 }
    w79: { from: compass.3, to: S9, weight: 2.880000000000001 }
    w80: { from: M22, to: S9, weight: -0.9750000000000005 }
    w81: { from: M15, to: S9, weight: -2.575 }
    w82: { from: M34, to: S9, weight: 3.8049999999999997 }
    w83: { from: M11, to: M11, weight: 0.008049999999999998 }
    w84: { from: compass.2, to: M11, weight: -1.375 }
    w85: { from: compass.3, to: M11, weight: -0.7450000000000001 }
    w86: { from: compass.2, to: M11, weight: -2.8699999999999997 }
    w87: { from: compass.3, to: M11, weight: 4.3149999999999995 }
    w88: { from: compass.3, to: M11, weight: 2.17 }
    w89: { from: compass.2, to: M11, weight: 1.505 }
    w90: { from: compass.2, to: M11, weight: 0.46499999999999986 }
    w91: { from: compass.2, to: M11, weight: -3.83 }
    w92: { from: compass.1, to: M11, weight: 2.125 }
    w93: { from: compass.3, to: M11, weight: 0.33999999999999986 }
    w94: { from: compass.2, to: M11, weight: 3.6999999999999993 }
    w95: { from: compass.2, to: M11, weight: -4.2 }
    w96: { from: compass.3, to: M11, weight: 4.205 }
    w97: { from: compass.2, to: M11, weight: -3.76 }
    w98: { from: compass.1, to: M11, weight: -3.695 }
    w99: { from: compass.2, to: M11, weight: 2.615 }
    w100: { from: M12, to: M12, weight: 0.04665000000000001 }
    w101: { from: compass.2, to: M12, weight: 0.2649999999999997 }
    w102: { from: compass.1, to: M12, weight: -2.125 }
    w103: { from: compass.3, to: M12, weight: 3.2200000000000006 }
    w104: { from: compass.2, to: M12, weight: 0.6349999999999998 }
    w105: { from: S10, to: right, weight: -0.5700000000000003 }
    w106: { from: compass.3, to: S10, weight: -0.7750000000000004 }
    w107: { from: M5, to: S10, weight: -4.125 }
    w108: { from: compass.2, to: S10, weight: 3.715 }
    w109: { from: compass.3, to: S10, weight: -0.7149999999999999 }
    w110: { from: M10, to: S10, weight: -0.14500000000000046 }
    w111: { from: compass.1, to: S10, weight: 4.115 }
    w112: { from: compass.3, to: S10, weight: 4.895 }
    w113: { from: compass.3, to: S10, weight: -4.25 }
    w114: { from: M7, to: S10, weight: -1.4849999999999994 }
    w115: { from: M2, to: S10, weight: -3.675 }
    w116: { from: compass.1, to: S10, weight: -4.035 }
    w117: { from: M13, to: M13, weight: -0.0181 }
    w118: { from: compass.3, to: M13, weight: -3.7199999999999998 }
    w119: { from: compass.3, to: M13, weight: 3.6850000000000005 }
    w120: { from: M14, to: M14, weight: 0.028549999999999996 }
    w121: { from: compass.3, to: M14, weight: 2.5 }
    w122: { from: compass.3, to: M14, weight: 0.8499999999999996 }
    w123: { from: M15, to: M15, weight: 0.03805 }
    w124: { from: compass.1, to: M15, weight: 4.190000000000001 }
    w125: { from: S11, to: right, weight: 4.18 }
    w126: { from: M17, to: S11, weight: -0.75 }
    w127: { from: compass.3, to: S11, weight: -0.27000000000000046 }
    w128: { from: compass.2, to: S11, weight: 4.615 }
    w129: { from: S12, to: right, weight: -0.8550000000000004 }
    w130: { from: M24, to: S12, weight: -1.335 }
    w131: { from: S13, to: left, weight: -3.685 }
    w132: { from: M21, to: S13, weight: -0.6200000000000001 }
    w133: { from: compass.3, to: S13, weight: -1.4249999999999998 }
    w134: { from: S14, to: right, weight: -4.875 }
    w135: { from: M30, to: S14, weight: -0.7999999999999998 }
    w136: { from: compass.2, to: S14, weight: -0.4500000000000002 }
    w137: { from: M15, to: S14, weight: 3.365 }
    w138: { from: M25, to: S14, weight: -2.8249999999999997 }
    w139: { from: compass.3, to: S14, weight: 4.23 }
    w140: { from: M11, to: S14, weight: -2 }
    w141: { from: M16, to: M16, weight: -0.012800000000000002 }
    w142: { from: compass.1, to: M16, weight: -1.815 }
    w143: { from: compass.1, to: M16, weight: 1.4349999999999996 }
    w144: { from: M17, to: M17, weight: -0.014449999999999994 }
    w145: { from: compass.3, to: M17, weight: -0.5350000000000001 }
    w146: { from: compass.3, to: M17, weight: -0.10500000000000043 }
    w147: { from: compass.1, to: M17, weight: -2.425 }
    w148: { from: compass.2, to: M17, weight: 3.2699999999999996 }
    w149: { from: compass.2, to: M17, weight: 0.2400000000000002 }
    w150: { from: compass.1, to: M17, weight: -2.595 }
    w151: { from: compass.2, to: M17, weight: -0.3849999999999998 }
    w152: { from: compass.2, to: M17, weight: -1.045 }
    w153: { from: compass.2, to: M17, weight: 0.8799999999999999 }
    w154: { from: compass.3, to: M17, weight: -0.8300000000000001 }
    w155: { from: compass.1, to: M17, weight: 2.785 }
    w156: { from: compass.3, to: M17, weight: -4.62 }
    w157: { from: compass.3, to: M17, weight: -3.795 }
    w158: { from: S15, to: left, weight: 1.9700000000000006 }
    w159: { from: compass.1, to: S15, weight: 0.20000000000000018 }
    w160: { from: M6, to: S15, weight: -0.6799999999999997 }
    w161: { from: compass.3, to: S15, weight: 3.5299999999999994 }
    w162: { from: M25, to: S15, weight: -3.71 }
    w163: { from: M8, to: S15, weight: 2.4299999999999997 }
    w164: { from: compass.1, to: S15, weight: -3.125 }
    w165: { from: M21, to: S15, weight: 1.254999999999999 }
    w166: { from: M18, to: M18, weight: 0.031050000000000005 }
    w167: { from: compass.2, to: M18, weight: 1.7199999999999989 }
    w168: { from: compass.3, to: M18, weight: 2.45 }
    w169: { from: compass.1, to: M18, weight: 0.7149999999999999 }
    w170: { from: compass.2, to: M18, weight: -2.445 }
    w171: { from: S16, to: left, weight: 0.39000000000000057 }
    w172: { from: M23, to: S16, weight: 4.625 }
    w173: { from: compass.3, to: S16, weight: 0.1200000000000001 }
    w174: { from: M19, to: M19, weight: -0.03795 }
    w175: { from: compass.2, to: M19, weight: -1.9249999999999998 }
    w176: { from: compass.3, to: M19, weight: -3.745 }
    w177: { from: compass.1, to: M19, weight: -0.8100000000000005 }
    w178: { from: compass.1, to: M19, weight: 0.04999999999999982 }
    w179: { from: compass.1, to: M19, weight: -4.680000000000001 }
    w180: { from: compass.1, to: M19, weight: 4.655000000000001 }
    w181: { from: compass.1, to: M19, weight: -1.5649999999999995 }
    w182: { from: compass.2, to: M19, weight: -0.6449999999999996 }
    w183: { from: compass.3, to: M19, weight: 0.03000000000000025 }
    w184: { from: compass.1, to: M19, weight: 4.779999999999999 }
    w185: { from: S17, to: right, weight: 3.83 }
    w186: { from: M26, to: S17, weight: 2.205 }
    w187: { from: M23, to: S17, weight: 4.58 }
    w188: { from: M7, to: S17, weight: 1.0950000000000006 }
    w189: { from: M7, to: S17, weight: 0.5700000000000003 }
    w190: { from: compass.2, to: S17, weight: 3.0250000000000004 }
    w191: { from: M37, to: S17, weight: 3.875 }
    w192: { from: M20, to: S17, weight: -2.7550000000000003 }
    w193: { from: compass.2, to: S17, weight: 1.29 }
    w194: { from: M21, to: S17, weight: -2.665 }
    w195: { from: compass.1, to: S17, weight: -2.0100000000000002 }
    w196: { from: M7, to: S17, weight: -1.2000000000000002 }
    w197: { from: M30, to: S17, weight: -0.3949999999999996 }
    w198: { from: compass.3, to: S17, weight: -3.845 }
    w199: { from: M37, to: S17, weight: 2.4299999999999997 }
    w200: { from: M21, to: S17, weight: -2.56 }
    w201: { from: M38, to: S17, weight: -1.2999999999999998 }
    w202: { from: compass.1, to: S17, weight: -0.004999999999999893 }
    w203: { from: M15, to: S17, weight: 4.290000000000001 }
    w204: { from: M2, to: S17, weight: 4.789999999999999 }
    w205: { from: S18, to: right, weight: 2.735000000000001 }
    w206: { from: compass.3, to: S18, weight: 0.7199999999999998 }
    w207: { from: M2, to: S18, weight: 2.3499999999999996 }
    w208: { from: M34, to: S18, weight: -1.125 }
    w209: { from: M10, to: S18, weight: -0.835 }
    w210: { from: M7, to: S18, weight: 2.655000000000001 }
    w211: { from: M20, to: S18, weight: 2.08 }
    w212: { from: compass.1, to: S18, weight: -1.245 }
    w213: { from: S19, to: left, weight: -3.075 }
    w214: { from: M9, to: S19, weight: -2.685 }
    w215: { from: compass.2, to: S19, weight: 3.255000000000001 }
    w216: { from: M33, to: S19, weight: 2.030000000000001 }
    w217: { from: M17, to: S19, weight: 2.3150000000000004 }
    w218: { from: S20, to: left, weight: -1.35 }
    w219: { from: compass.3, to: S20, weight: -1.6449999999999996 }
    w220: { from: S21, to: right, weight: 2.915 }
    w221: { from: M6, to: S21, weight: -2.4299999999999997 }
    w222: { from: M29, to: S21, weight: 3.3000000000000007 }
    w223: { from: S22, to: left, weight: 3.7699999999999996 }
    w224: { from: compass.3, to: S22, weight: 1.6349999999999998 }
    w225: { from: M20, to: M20, weight: -0.033600000000000005 }
    w226: { from: compass.1, to: M20, weight: -3.67 }
    w227: { from: compass.2, to: M20, weight: 3.705 }
    w228: { from: compass.1, to: M20, weight: 2.63 }
    w229: { from: compass.2, to: M20, weight: 3.3550000000000004 }
    w230: { from: compass.1, to: M20, weight: -3.5999999999999996 }
    w231: { from: compass.3, to: M20, weight: -1.4800000000000004 }
    w232: { from: compass.2, to: M20, weight: -4.0600000000000005 }
    w233: { from: compass.3, to: M20, weight: 4.655000000000001 }
    w234: { from: compass.2, to: M20, weight: -3.2350000000000003 }
    w235: { from: compass.1, to: M20, weight: 4.164999999999999 }
    w236: { from: compass.2, to: M20, weight: -1.0699999999999998 }
    w237: { from: compass.2, to: M20, weight: -0.19500000000000028 }
    w238: { from: S23, to: right, weight: -3.3000000000000003 }
    w239: { from: M32, to: S23, weight: 4.965 }
    w240: { from: M6, to: S23, weight: -2.3649999999999998 }
    w241: { from: compass.3, to: S23, weight: 3.92 }
    w242: { from: M28, to: S23, weight: -3.6799999999999997 }
    w243: { from: M6, to: S23, weight: 3.985000000000001 }
    w244: { from: M15, to: S23, weight: -2.5 }
    w245: { from: compass.1, to: S23, weight: -2.555 }
    w246: { from: S24, to: left, weight: -4.395 }
    w247: { from: compass.1, to: S24, weight: -1.145 }
    w248: { from: M15, to: S24, weight: 4.195 }
    w249: { from: S25, to: left, weight: 4.390000000000001 }
    w250: { from: compass.3, to: S25, weight: 1.2349999999999994 }
    w251: { from: M2, to: S25, weight: 2.584999999999999 }
    w252: { from: M34, to: S25, weight: 1.2800000000000002 }
    w253: { from: M28, to: S25, weight: 2.6049999999999995 }
    w254: { from: compass.3, to: S25, weight: 4.290000000000001 }
    w255: { from: M21, to: S25, weight: 1.29 }
    w256: { from: S26, to: right, weight: -1.255 }
    w257: { from: M33, to: S26, weight: 3.6400000000000006 }
    w258: { from: S27, to: right, weight: 0.5300000000000002 }
    w259: { from: M9, to: S27, weight: -0.33499999999999996 }
    w260: { from: M37, to: S27, weight: 2.1550000000000002 }
    w261: { from: M7, to: S27, weight: 1.755 }
    w262: { from: M7, to: S27, weight: 4.52 }
    w263: { from: compass.2, to: S27, weight: -0.9699999999999998 }
    w264: { from: S28, to: left, weight: 0.9699999999999998 }
    w265: { from: M14, to: S28, weight: -2.1999999999999997 }
    w266: { from: M5, to: S28, weight: 4.879999999999999 }
    w267: { from: compass.2, to: S28, weight: 3.84 }
    w268: { from: compass.3, to: S28, weight: -1.545 }
    w269: { from: M21, to: M21, weight: -0.034949999999999995 }
    w270: { from: compass.1, to: M21, weight: 0.6400000000000006 }
    w271: { from: compass.2, to: M21, weight: 2.424999999999999 }
    w272: { from: compass.2, to: M21, weight: -0.875 }
    w273: { from: compass.1, to: M21, weight: 1.1850000000000005 }
    w274: { from: compass.1, to: M21, weight: -4.22 }
    w275: { from: compass.1, to: M21, weight: -1.105 }
    w276: { from: compass.3, to: M21, weight: -4.67 }
    w277: { from: compass.2, to: M21, weight: -0.5999999999999996 }
    w278: { from: compass.3, to: M21, weight: 3.6549999999999994 }
    w279: { from: compass.2, to: M21, weight: 4.9 }
    w280: { from: compass.2, to: M21, weight: 0.3149999999999995 }
    w281: { from: S29, to: right, weight: 1.9050000000000002 }
    w282: { from: compass.1, to: S29, weight: 3.7799999999999994 }
    w283: { from: M28, to: S29, weight: 1.3499999999999996 }
    w284: { from: M16, to: S29, weight: 1.1150000000000002 }
    w285: { from: S30, to: right, weight: -1.375 }
    w286: { from: M9, to: S30, weight: 1.2149999999999999 }
    w287: { from: compass.1, to: S30, weight: -1.5249999999999995 }
    w288: { from: M20, to: S30, weight: 4.324999999999999 }
    w289: { from: compass.1, to: S30, weight: -1.0050000000000003 }
    w290: { from: compass.2, to: S30, weight: 4.084999999999999 }
    w291: { from: M9, to: S30, weight: -0.5750000000000002 }
    w292: { from: compass.2, to: S30, weight: -4.51 }
    w293: { from: M12, to: S30, weight: -4.625 }
    w294: { from: M22, to: S30, weight: -0.03000000000000025 }
    w295: { from: compass.2, to: S30, weight: -4.87 }
    w296: { from: M15, to: S30, weight: -4.925 }
    w297: { from: M22, to: M22, weight: -0.02585 }
    w298: { from: compass.2, to: M22, weight: -0.35499999999999954 }
    w299: { from: M23, to: M23, weight: 0.0409 }
    w300: { from: compass.1, to: M23, weight: 2.835 }
    w301: { from: compass.2, to: M23, weight: 1.1350000000000007 }
    w302: { from: compass.3, to: M23, weight: 4.34 }
    w303: { from: compass.1, to: M23, weight: -1.5600000000000005 }
    w304: { from: S31, to: right, weight: -1.335 }
    w305: { from: M31, to: S31, weight: -3.865 }
    w306: { from: M38, to: S31, weight: -0.2549999999999999 }
    w307: { from: compass.3, to: S31, weight: 2.6750000000000007 }
    w308: { from: M3, to: S31, weight: 2.3200000000000003 }
    w309: { from: M26, to: S31, weight: -0.3200000000000003 }
    w310: { from: M21, to: S31, weight: -0.5 }
    w311: { from: compass.2, to: S31, weight: 3.2249999999999996 }
    w312: { from: S32, to: left, weight: -3.4949999999999997 }
    w313: { from: M34, to: S32, weight: 3.125 }
    w314: { from: M8, to: S32, weight: 2.6950000000000003 }
    w315: { from: M12, to: S32, weight: 1.4050000000000011 }
    w316: { from: M7, to: S32, weight: -0.8550000000000004 }
    w317: { from: M14, to: S32, weight: 4.82 }
    w318: { from: compass.2, to: S32, weight: 3.4849999999999994 }
    w319: { from: M24, to: M24, weight: -0.03885 }
    w320: { from: compass.1, to: M24, weight: 3.280000000000001 }
    w321: { from: compass.1, to: M24, weight: -0.8250000000000002 }
    w322: { from: S33, to: left, weight: -3.03 }
    w323: { from: M20, to: S33, weight: -4 }
    w324: { from: M6, to: S33, weight: 0.9050000000000002 }
    w325: { from: M8, to: S33, weight: -4.42 }
    w326: { from: M9, to: S33, weight: -1.7649999999999997 }
    w327: { from: compass.3, to: S33, weight: 1.875 }
    w328: { from: M37, to: S33, weight: -2.3099999999999996 }
    w329: { from: compass.3, to: S33, weight: 3.6449999999999996 }
    w330: { from: S34, to: right, weight: 2.215 }
    w331: { from: compass.2, to: S34, weight: -3.895 }
    w332: { from: compass.2, to: S34, weight: 0.3200000000000003 }
    w333: { from: compass.3, to: S34, weight: -0.8450000000000006 }
    w334: { from: M6, to: S34, weight: -4.395 }
    w335: { from: S35, to: right, weight: 3.875 }
    w336: { from: M16, to: S35, weight: -2.7700000000000005 }
    w337: { from: M8, to: S35, weight: 2.7 }
    w338: { from: M24, to: S35, weight: -1.5349999999999997 }
    w339: { from: M32, to: S35, weight: -1.46 }
    w340: { from: M21, to: S35, weight: 3.335000000000001 }
    w341: { from: compass.2, to: S35, weight: 4.775 }
    w342: { from: compass.1, to: S35, weight: 0.835 }
    w343: { from: S36, to: right, weight: 2.3649999999999993 }
    w344: { from: M6, to: S36, weight: 1.6000000000000005 }
    w345: { from: M29, to: S36, weight: 4.585000000000001 }
    w346: { from: M24, to: S36, weight: 2.6400000000000006 }
    w347: { from: compass.3, to: S36, weight: 4.904999999999999 }
    w348: { from: S37, to: right, weight: -3.035 }
    w349: { from: M1, to: S37, weight: -0.665 }
    w350: { from: compass.2, to: S37, weight: 2.5550000000000006 }
    w351: { from: M8, to: S37, weight: 4.779999999999999 }
    w352: { from: compass.3, to: S37, weight: 0.24499999999999922 }
    w353: { from: M37, to: S37, weight: 2.835 }
    w354: { from: compass.2, to: S37, weight: -0.5300000000000002 }
    w355: { from: M17, to: S37, weight: -1.3050000000000002 }
    w356: { from: M30, to: S37, weight: -3.57 }
    w357: { from: compass.1, to: S37, weight: 0.22000000000000064 }
    w358: { from: S38, to: right, weight: 1.6549999999999994 }
    w359: { from: compass.2, to: S38, weight: 1.1550000000000002 }
    w360: { from: compass.2, to: S38, weight: -3.01 }
    w361: { from: M25, to: M25, weight: -0.0315 }
    w362: { from: compass.2, to: M25, weight: -1.88 }
    w363: { from: compass.1, to: M25, weight: -2.8249999999999997 }
    w364: { from: compass.1, to: M25, weight: -0.3700000000000001 }
    w365: { from: compass.2, to: M25, weight: 1.17 }
    w366: { from: compass.3, to: M25, weight: 3.985000000000001 }
    w367: { from: compass.3, to: M25, weight: 4.030000000000001 }
    w368: { from: compass.2, to: M25, weight: -3.115 }
    w369: { from: S39, to: left, weight: -2.355 }
    w370: { from: compass.3, to: S39, weight: 3.6500000000000004 }
    w371: { from: M37, to: S39, weight: -0.33000000000000007 }
    w372: { from: M19, to: S39, weight: -3.4499999999999997 }
    w373: { from: M21, to: S39, weight: 3.4200000000000017 }
    w374: { from: M15, to: S39, weight: -3.8850000000000002 }
    w375: { from: compass.1, to: S39, weight: 3.4399999999999995 }
    w376: { from: M26, to: M26, weight: -0.04505 }
    w377: { from: compass.1, to: M26, weight: -0.4349999999999996 }
    w378: { from: compass.3, to: M26, weight: -3.3800000000000003 }
    w379: { from: compass.1, to: M26, weight: -4.680000000000001 }
    w380: { from: compass.3, to: M26, weight: 2.75 }
    w381: { from: S40, to: right, weight: 1.0050000000000008 }
    w382: { from: M29, to: S40, weight: -3.3200000000000003 }
    w383: { from: M11, to: S40, weight: -2.495 }
    w384: { from: compass.3, to: S40, weight: -4.225 }
    w385: { from: M25, to: S40, weight: -2.375 }
    w386: { from: M7, to: S40, weight: 0.5049999999999999 }
    w387: { from: M30, to: S40, weight: -0.5499999999999998 }
    w388: { from: M26, to: S40, weight: 2.8049999999999997 }
    w389: { from: S41, to: right, weight: 1.795 }
    w390: { from: compass.2, to: S41, weight: -3.5999999999999996 }
    w391: { from: M30, to: S41, weight: 3.5250000000000004 }
    w392: { from: M27, to: M27, weight: 0.018999999999999996 }
    w393: { from: compass.3, to: M27, weight: 1.0700000000000003 }
    w394: { from: compass.3, to: M27, weight: 1.4449999999999994 }
    w395: { from: compass.2, to: M27, weight: -0.5 }
    w396: { from: compass.3, to: M27, weight: 1.75 }
    w397: { from: compass.3, to: M27, weight: 2.45 }
    w398: { from: compass.2, to: M27, weight: 0.9950000000000001 }
    w399: { from: S42, to: right, weight: 3.754999999999999 }
    w400: { from: M29, to: S42, weight: -2.68 }
    w401: { from: compass.2, to: S42, weight: -2.725 }
    w402: { from: M31, to: S42, weight: 4.07 }
    w403: { from: M15, to: S42, weight: -1.4249999999999998 }
    w404: { from: M25, to: S42, weight: -4.465 }
    w405: { from: M7, to: S42, weight: 4.915000000000001 }
    w406: { from: M28, to: M28, weight: -0.033 }
    w407: { from: compass.1, to: M28, weight: -4.025 }
    w408: { from: S43, to: left, weight: 4.640000000000001 }
    w409: { from: M31, to: S43, weight: 4.355 }
    w410: { from: compass.3, to: S43, weight: 1.625 }
    w411: { from: M9, to: S43, weight: 3.594999999999999 }
    w412: { from: M27, to: S43, weight: -3.06 }
    w413: { from: M37, to: S43, weight: -3.31 }
    w414: { from: compass.1, to: S43, weight: -2.41 }
    w415: { from: M15, to: S43, weight: -0.9799999999999995 }
    w416: { from: compass.1, to: S43, weight: -2.115 }
    w417: { from: M14, to: S43, weight: 1.8849999999999998 }
    w418: { from: S44, to: left, weight: -1.7649999999999997 }
    w419: { from: compass.2, to: S44, weight: 0.7549999999999999 }
    w420: { from: M28, to: S44, weight: 0.7799999999999994 }
    w421: { from: M20, to: S44, weight: -0.4450000000000003 }
    w422: { from: compass.3, to: S44, weight: 1.1050000000000004 }
    w423: { from: compass.1, to: S44, weight: 4.844999999999999 }
    w424: { from: M10, to: S44, weight: -1.85 }
    w425: { from: M16, to: S44, weight: 1.2699999999999996 }
    w426: { from: compass.2, to: S44, weight: 4.74 }
    w427: { from: M19, to: S44, weight: -1.92 }
    w428: { from: S45, to: right, weight: -4.5600000000000005 }
    w429: { from: M4, to: S45, weight: 2.2699999999999996 }
    w430: { from: compass.2, to: S45, weight: 4.555 }
    w431: { from: M30, to: S45, weight: -1.375 }
    w432: { from: M13, to: S45, weight: 0.1900000000000004 }
    w433: { from: M20, to: S45, weight: 1.25 }
    w434: { from: compass.3, to: S45, weight: -4.025 }
    w435: { from: compass.1, to: S45, weight: 1.2699999999999996 }
    w436: { from: M24, to: S45, weight: 3.164999999999999 }
    w437: { from: M20, to: S45, weight: 2.325 }
    w438: { from: M37, to: S45, weight: -1.6149999999999998 }
    w439: { from: M12, to: S45, weight: 4.895 }
    w440: { from: compass.2, to: S45, weight: -2.965 }
    w441: { from: compass.2, to: S45, weight: 2.3150000000000004 }
    w442: { from: M11, to: S45, weight: 0.585 }
    w443: { from: M24, to: S45, weight: 3.280000000000001 }
    w444: { from: compass.1, to: S45, weight: -2.115 }
    w445: { from: M6, to: S45, weight: -4.955 }
    w446: { from: compass.1, to: S45, weight: -1.835 }
    w447: { from: compass.2, to: S45, weight: 2.4699999999999998 }
    w448: { from: M38, to: S45, weight: 3.2650000000000006 }
    w449: { from: M12, to: S45, weight: -3.71 }
    w450: { from: compass.3, to: S45, weight: 0.1200000000000001 }
    w451: { from: M34, to: S45, weight: 0.28500000000000014 }
    w452: { from: M30, to: S45, weight: -4.345 }
    w453: { from: M6, to: S45, weight: 4.115 }
    w454: { from: M32, to: S45, weight: 2.085 }
    w455: { from: compass.3, to: S45, weight: -3.35 }
    w456: { from: M2, to: S45, weight: -3.6799999999999997 }
    w457: { from: M27, to: S45, weight: 0.47499999999999964 }
    w458: { from: M31, to: S45, weight: -1.505 }
    w459: { from: M15, to: S45, weight: -0.4500000000000002 }
    w460: { from: S46, to: left, weight: -1.7199999999999998 }
    w461: { from: compass.1, to: S46, weight: 2.7649999999999997 }
    w462: { from: S47, to: right, weight: -1.335 }
    w463: { from: compass.1, to: S47, weight: -2.42 }
    w464: { from: M31, to: S47, weight: -3.5199999999999996 }
    w465: { from: M15, to: S47, weight: 2.6750000000000007 }
    w466: { from: M31, to: S47, weight: -4.61 }
    w467: { from: compass.1, to: S47, weight: -2.8249999999999997 }
    w468: { from: M31, to: S47, weight: 3.8149999999999995 }
    w469: { from: M24, to: S47, weight: -0.27000000000000046 }
    w470: { from: S48, to: right, weight: 1.5500000000000007 }
    w471: { from: M17, to: S48, weight: 2.625 }
    w472: { from: compass.1, to: S48, weight: 0.7450000000000001 }
    w473: { from: compass.2, to: S48, weight: 3.865 }
    w474: { from: S49, to: right, weight: 3.4250000000000007 }
    w475: { from: M13, to: S49, weight: -2.875 }
    w476: { from: compass.3, to: S49, weight: -2.605 }
    w477: { from: M29, to: S49, weight: -4.425 }
    w478: { from: M31, to: S49, weight: -3.665 }
    w479: { from: S50, to: right, weight: -2.96 }
    w480: { from: M17, to: S50, weight: 3.3949999999999996 }
    w481: { from: M31, to: S50, weight: -4.08 }
    w482: { from: M29, to: M29, weight: -0.00125 }
    w483: { from: compass.1, to: M29, weight: 2.4750000000000005 }
    w484: { from: compass.3, to: M29, weight: 2.829999999999999 }
    w485: { from: compass.3, to: M29, weight: 2.62 }
    w486: { from: compass.2, to: M29, weight: 1.7149999999999999 }
    w487: { from: S51, to: left, weight: 4.665000000000001 }
    w488: { from: M7, to: S51, weight: -4.705 }
    w489: { from: M7, to: S51, weight: -0.9750000000000005 }
    w490: { from: M30, to: M30, weight: 0.01630000000000001 }
    w491: { from: compass.1, to: M30, weight: 3.085000000000001 }
    w492: { from: compass.2, to: M30, weight: -1.4500000000000002 }
    w493: { from: compass.3, to: M30, weight: 3.1000000000000014 }
    w494: { from: compass.2, to: M30, weight: 4.1 }
    w495: { from: compass.2, to: M30, weight: 2.6950000000000003 }
    w496: { from: compass.3, to: M30, weight: -1.5500000000000003 }
    w497: { from: compass.1, to: M30, weight: 3.135 }
    w498: { from: compass.2, to: M30, weight: -4.725 }
    w499: { from: compass.2, to: M30, weight: 3.3249999999999993 }
    w500: { from: compass.2, to: M30, weight: -4.265 }
    w501: { from: compass.3, to: M30, weight: -4.325 }
    w502: { from: compass.1, to: M30, weight: -2.3 }
    w503: { from: compass.2, to: M30, weight: 1.7000000000000002 }
    w504: { from: compass.3, to: M30, weight: -0.04999999999999982 }
    w505: { from: compass.1, to: M30, weight: -4.665 }
    w506: { from: S52, to: left, weight: 0.585 }
    w507: { from: M37, to: S52, weight: -2.8499999999999996 }
    w508: { from: M31, to: S52, weight: 4.375 }
    w509: { from: M7, to: S52, weight: -0.4950000000000001 }
    w510: { from: compass.3, to: S52, weight: 1.1500000000000004 }
    w511: { from: S53, to: left, weight: -2.66 }
    w512: { from: M38, to: S53, weight: 3.4499999999999993 }
    w513: { from: S54, to: left, weight: 0.4450000000000003 }
    w514: { from: compass.3, to: S54, weight: -3.4799999999999995 }
    w515: { from: M24, to: S54, weight: -1.83 }
    w516: { from: M32, to: S54, weight: -1.6800000000000006 }
    w517: { from: S55, to: right, weight: -4.875 }
    w518: { from: M30, to: S55, weight: 4.975000000000001 }
    w519: { from: M36, to: S55, weight: -1.88 }
    w520: { from: M13, to: S55, weight: 3.6799999999999997 }
    w521: { from: compass.3, to: S55, weight: 3.24 }
    w522: { from: compass.1, to: S55, weight: 2.965 }
    w523: { from: M10, to: S55, weight: 0.7850000000000001 }
    w524: { from: M9, to: S55, weight: -1.745 }
    w525: { from: compass.2, to: S55, weight: -4.305 }
    w526: { from: M7, to: S55, weight: -0.125 }
    w527: { from: M26, to: S55, weight: 3.1750000000000007 }
    w528: { from: M16, to: S55, weight: -4.92 }
    w529: { from: M24, to: S55, weight: -0.40499999999999936 }
    w530: { from: compass.3, to: S55, weight: 4.265000000000001 }
    w531: { from: M6, to: S55, weight: -4.96 }
    w532: { from: compass.3, to: S55, weight: 3.4299999999999997 }
    w533: { from: compass.2, to: S55, weight: -3.4000000000000004 }
    w534: { from: M8, to: S55, weight: -1.7100000000000004 }
    w535: { from: M24, to: S55, weight: 3.7250000000000014 }
    w536: { from: M20, to: S55, weight: 1.4449999999999994 }
    w537: { from: S56, to: left, weight: -3.4799999999999995 }
    w538: { from: M29, to: S56, weight: 0.034999999999999254 }
    w539: { from: M29, to: S56, weight: 2.335000000000001 }
    w540: { from: M7, to: S56, weight: -0.47999999999999954 }
    w541: { from: compass.3, to: S56, weight: -0.19500000000000028 }
    w542: { from: M34, to: S56, weight: 1.4749999999999996 }
    w543: { from: M17, to: S56, weight: -4.395 }
    w544: { from: S57, to: left, weight: -2.355 }
    w545: { from: M30, to: S57, weight: 0.40000000000000036 }
    w546: { from: S58, to: right, weight: 3.7650000000000006 }
    w547: { from: M25, to: S58, weight: 1.2850000000000001 }
    w548: { from: M25, to: S58, weight: 0.9450000000000003 }
    w549: { from: M19, to: S58, weight: 1.995 }
    w550: { from: compass.1, to: S58, weight: 1.4349999999999996 }
    w551: { from: compass.1, to: S58, weight: 2.135 }
    w552: { from: M7, to: S58, weight: 0 }
    w553: { from: M9, to: S58, weight: 1.995 }
    w554: { from: M2, to: S58, weight: 3.365 }
    w555: { from: M10, to: S58, weight: -0.75 }
    w556: { from: M7, to: S58, weight: 3.380000000000001 }
    w557: { from: S59, to: right, weight: 3.6050000000000004 }
    w558: { from: compass.3, to: S59, weight: 0.7799999999999994 }
    w559: { from: M35, to: S59, weight: -2.71 }
    w560: { from: S60, to: left, weight: 2.8149999999999995 }
    w561: { from: compass.1, to: S60, weight: -2.26 }
    w562: { from: M6, to: S60, weight: -0.6600000000000001 }
    w563: { from: M37, to: S60, weight: 0.8699999999999992 }
    w564: { from: M22, to: S60, weight: -4.45 }
    w565: { from: S61, to: right, weight: -2.465 }
    w566: { from: compass.1, to: S61, weight: -2.7150000000000003 }
    w567: { from: M31, to: M31, weight: 0.017799999999999993 }
    w568: { from: compass.2, to: M31, weight: -3.63 }
    w569: { from: compass.1, to: M31, weight: 4.77 }
    w570: { from: S62, to: left, weight: 4.645 }
    w571: { from: M21, to: S62, weight: 3.9800000000000004 }
    w572: { from: M37, to: S62, weight: -4.185 }
    w573: { from: compass.1, to: S62, weight: -0.6100000000000003 }
    w574: { from: S63, to: right, weight: 2.415000000000001 }
    w575: { from: M10, to: S63, weight: 0.41999999999999993 }
    w576: { from: S64, to: left, weight: 0.15000000000000036 }
    w577: { from: M1, to: S64, weight: -3.955 }
    w578: { from: compass.2, to: S64, weight: 0.11499999999999932 }
    w579: { from: M24, to: S64, weight: -2.2199999999999998 }
    w580: { from: M24, to: S64, weight: 1.6800000000000006 }
    w581: { from: M20, to: S64, weight: -0.6449999999999996 }
    w582: { from: M32, to: M32, weight: -0.025550000000000003 }
    w583: { from: compass.1, to: M32, weight: -2.915 }
    w584: { from: compass.1, to: M32, weight: -3.2 }
    w585: { from: compass.2, to: M32, weight: -4.0649999999999995 }
    w586: { from: compass.3, to: M32, weight: -3.765 }
    w587: { from: compass.1, to: M32, weight: -0.4299999999999997 }
    w588: { from: compass.1, to: M32, weight: -0.585 }
    w589: { from: compass.3, to: M32, weight: 1.3399999999999999 }
    w590: { from: compass.2, to: M32, weight: 1.5300000000000002 }
    w591: { from: compass.1, to: M32, weight: 2.74 }
    w592: { from: S65, to: right, weight: -2.545 }
    w593: { from: compass.3, to: S65, weight: 3.9000000000000004 }
    w594: { from: compass.3, to: S65, weight: -0.8699999999999992 }
    w595: { from: M4, to: S65, weight: -3.16 }
    w596: { from: compass.2, to: S65, weight: -2.8000000000000003 }
    w597: { from: compass.1, to: S65, weight: 4.285 }
    w598: { from: M8, to: S65, weight: 1.0150000000000006 }
    w599: { from: M10, to: S65, weight: 1.585 }
    w600: { from: M15, to: S65, weight: -1.1600000000000001 }
    w601: { from: M14, to: S65, weight: 4.07 }
    w602: { from: M31, to: S65, weight: -1.0349999999999997 }
    w603: { from: compass.2, to: S65, weight: -4.18 }
    w604: { from: compass.3, to: S65, weight: 2.5150000000000006 }
    w605: { from: compass.1, to: S65, weight: 0.6749999999999998 }
    w606: { from: compass.1, to: S65, weight: -2.1850000000000005 }
    w607: { from: compass.3, to: S65, weight: 0.2400000000000002 }
    w608: { from: S66, to: right, weight: 3.1499999999999986 }
    w609: { from: M10, to: S66, weight: 4.585000000000001 }
    w610: { from: M7, to: S66, weight: 3.4549999999999983 }
    w611: { from: M33, to: M33, weight: 0.00125 }
    w612: { from: compass.3, to: M33, weight: 1.705 }
    w613: { from: compass.3, to: M33, weight: 0.3049999999999997 }
    w614: { from: compass.2, to: M33, weight: -4.680000000000001 }
    w615: { from: compass.1, to: M33, weight: 0.5300000000000002 }
    w616: { from: compass.3, to: M33, weight: -4.615 }
    w617: { from: M34, to: M34, weight: 0.008199999999999994 }
    w618: { from: compass.2, to: M34, weight: 0.835 }
    w619: { from: compass.3, to: M34, weight: -4.975 }
    w620: { from: compass.1, to: M34, weight: -1.4849999999999994 }
    w621: { from: M35, to: M35, weight: 0.032650000000000005 }
    w622: { from: compass.1, to: M35, weight: 0.7850000000000001 }
    w623: { from: compass.3, to: M35, weight: -0.5549999999999997 }
    w624: { from: compass.3, to: M35, weight: -4.935 }
    w625: { from: S67, to: right, weight: -1.23 }
    w626: { from: M10, to: S67, weight: 0.41500000000000004 }
    w627: { from: M10, to: S67, weight: -0.1200000000000001 }
    w628: { from: M36, to: S67, weight: 3.505000000000001 }
    w629: { from: M5, to: S67, weight: -4.27 }
    w630: { from: M3, to: S67, weight: 0.2400000000000002 }
    w631: { from: compass.1, to: S67, weight: 2.285 }
    w632: { from: compass.1, to: S67, weight: 2.2199999999999998 }
    w633: { from: M30, to: S67, weight: -1.545 }
    w634: { from: M29, to: S67, weight: -4.75 }
    w635: { from: M30, to: S67, weight: 0.25 }
    w636: { from: M31, to: S67, weight: 0.7549999999999999 }
    w637: { from: compass.3, to: S67, weight: 1.955 }
    w638: { from: M36, to: M36, weight: 0.045 }
    w639: { from: compass.1, to: M36, weight: -0.39999999999999947 }
    w640: { from: compass.1, to: M36, weight: -2.98 }
    w641: { from: compass.1, to: M36, weight: -4.72 }
    w642: { from: compass.2, to: M36, weight: 3.7300000000000004 }
    w643: { from: compass.3, to: M36, weight: -1.1349999999999998 }
    w644: { from: compass.1, to: M36, weight: 3.494999999999999 }
    w645: { from: compass.2, to: M36, weight: -3.63 }
    w646: { from: S68, to: right, weight: -1.5600000000000005 }
    w647: { from: compass.1, to: S68, weight: 3.4200000000000017 }
    w648: { from: compass.1, to: S68, weight: -0.11500000000000021 }
    w649: { from: compass.2, to: S68, weight: -1.0299999999999998 }
    w650: { from: M26, to: S68, weight: 2.880000000000001 }
    w651: { from: M31, to: S68, weight: 2.6350000000000007 }
    w652: { from: M37, to: M37, weight: 0.03375 }
    w653: { from: compass.2, to: M37, weight: -1.295 }
    w654: { from: compass.2, to: M37, weight: 1.125 }
    w655: { from: compass.3, to: M37, weight: -1.3200000000000003 }
    w656: { from: S69, to: left, weight: 1.0050000000000008 }
    w657: { from: M16, to: S69, weight: 0.8650000000000002 }
    w658: { from: compass.1, to: S69, weight: -3.175 }
    w659: { from: M15, to: S69, weight: 4.495000000000001 }
    w660: { from: compass.2, to: S69, weight: -3.11 }
    w661: { from: M21, to: S69, weight: 2.135 }
    w662: { from: S70, to: right, weight: -0.5099999999999998 }
    w663: { from: compass.2, to: S70, weight: -4.680000000000001 }
    w664: { from: M5, to: S70, weight: 0.9900000000000002 }
    w665: { from: M24, to: S70, weight: 0.4800000000000004 }
    w666: { from: S71, to: left, weight: 0.5350000000000001 }
    w667: { from: M3, to: S71, weight: 3.870000000000001 }
    w668: { from: M29, to: S71, weight: -0.16000000000000014 }
    w669: { from: M30, to: S71, weight: 4.290000000000001 }
    w670: { from: M21, to: S71, weight: 3.6999999999999993 }
    w671: { from: M30, to: S71, weight: -4.7299999999999995 }
    w672: { from: M25, to: S71, weight: 3.049999999999999 }
    w673: { from: M21, to: S71, weight: 2.1550000000000002 }
    w674: { from: S72, to: right, weight: -2.445 }
    w675: { from: M9, to: S72, weight: -3.745 }
    w676: { from: S73, to: left, weight: -0.2549999999999999 }
    w677: { from: M14, to: S73, weight: -0.025000000000000355 }
    w678: { from: compass.3, to: S73, weight: 2.385 }
    w679: { from: compass.2, to: S73, weight: -1.1149999999999998 }
    w680: { from: M37, to: S73, weight: 1.4900000000000002 }
    w681: { from: M11, to: S73, weight: -3.4699999999999998 }
    w682: { from: M22, to: S73, weight: -1.0199999999999996 }
    w683: { from: M36, to: S73, weight: -1.955 }
    w684: { from: M11, to: S73, weight: -3.15 }
    w685: { from: M38, to: M38, weight: -0.01915 }
    w686: { from: compass.3, to: M38, weight: -2.5700000000000003 }
    w687: { from: S74, to: right, weight: 3.09 }
    w688: { from: M9, to: S74, weight: 0.6050000000000004 }
    w689: { from: compass.2, to: S74, weight: -0.27500000000000036 }
    w690: { from: compass.1, to: S74, weight: 0.2549999999999999 }
    w691: { from: M9, to: S74, weight: 2.58 }
    w692: { from: compass.2, to: S74, weight: -2.8449999999999998 }
    w693: { from: M31, to: S74, weight: 4.365 }
    w694: { from: M30, to: S74, weight: -1.045 }
    w695: { from: M15, to: S74, weight: -2.6950000000000003 }
    w696: { from: M31, to: S74, weight: 2.035 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -899 499 789 441 -283 -454 894 -254 108 535 970 -259 704 -433 824 -202 579 -792 616 -724 216 -822 915 762 575 -805 261 -726 482 -996 -556 -550 119 -682 -439 -692 -472 381 501 -590 384 -813 630 -444 -87 210 -910 -988 -724 -611 67 336 -2 640 -218 482 25 944 630 6 -789 337 335 363 -597 -522 -197 443 356 -706 516 -353 984 -132 -253 -497 492 225 -550 255 382 386 34 -385 -189 987 312 965 758 293 -455 -318 -213 -243 -292 230 743 866 71 -932 -318 -15 938 -387 -594 -974 -269 16 122 943 921 -927 42 538 -482 22 354 -346 -920 -953 116 305 511 860 912 171 395 -268 -226 -431 -320 -878 -616 -14 -871 -871 901 360 281 -128 -167 899 539 -259 -62 241 -682 483 929 622 -380 5 -851 -834 927 -406 956 -974 -260 -747 -140 -28 76 194 -301 724 659 -714 -548 224 479 -851 -391 -625 535 -89 -653 557 91 87 -913 -501 -689 804 851 575 130 -808 -178 -317 -213 625 976 744 -266 -552 -391 981 109 -722 -191 -28 -70 -272 -271 -799 753 904 746 491 560 -851 764 920 -516 -971 177 -63 342 -423 -99 173 -133 -919 -887 -285 -861 -917 -829 731 240 991 -856 741 342 940 -71 -138 360 -788 -658 -754 941 666 -361 -32 -554 -610 986 -799 887 -819 845 632 431 560 -482 -803 -81 -976 272 630 404 65 -304 580 -310 -530 -210 -119 253 -62 -47 -603 -733 -55 305 -879 -364 -942 -610 -29 373 34 -362 299 -161 -956 596 -484 953 950 527 715 379 890 -474 753 132 -315 -998 136 -382 -19 -836 685 -566 819 -516 -61 -660 368 -220 -308 251 -571 -721 -201 940 -147 -566 217 -644 882 226 260 942 1 -948 -801 -330 -551 777 839 -338 -808 -207 626 333 -391 403 772 948 508 630 688 764 397 178 900 229 897 485 -893 -563 -101 436 -774 626 -320 -605 -238 49 -613 -72 991 -486 -449 995 141 -142 568 -70 465 -669 -43 512 265 -100 139 816 141 -250 -903 -928 -546 787 -285 974 214 16 -28 180 278 -627 853 -465 889 -588 -831 -632 -567 -744 36 355 -905 -396 630 418 419 -163 933 366 312 -109 -546 694 -321 -555 900 -135 945 877 523 2 378 206 193 294 719 -208 -906 -900 -711 -571 459 220 731 -479 23 -388 969 -474 -509 -464 -666 726 -290 676 -237 -946 -656 -208 -823 206 -167 820 480 -521 -413 -915 -991 436 561 -976 177 987 -124 34 -528 193 -44 641 -365 857 64 -280 -961 -240 -535 754 -158 477 -851 -248 231 -747 -483 853 -992 540 64 334 -846 -797 -376 135 -742 -372 -252 66 434 -493 932 843 -797 -460 -435 -377 421 184 -303 -647 -461 402 -805 -162 -572 -727 610 -153 -91 -635 105 558 907 82 715 860 -732 -816 332 624 272 -517 -114 -797 958 656 710 457 -629 -471 -207 -587 752 -509 821 759 954 100 -811 905 375 -815 -929 622 984 -576 -930 -218 -802 -262 -369 -59 -808 -723 593 -778 -25 -773 -558 -494 -179 756 405 590 852 811 -707 373 -167 379 -894 -604 249 -750 -708 735 803 967 -907 -536 -816 9 109 -975 716 513 249 -805 753 784 -397 316 -545 618 46 -469 -220 -508 -453 384 -578 -23 -131 -997 -848 116 -329 850 306 -455 -382 -253 -988 780 774 592 978 -119 464 -705 -684 100 -395 -224 -36 -560 29 871 881 -393 -687 -266 -936 -779 -722 -868 41 -57 -973 -904 -585 -413 2 -122 40 -140 594 915 -448 880 334 179 -204 -258 -49 -41 386 -986 -264 -424 430 -205 397 667 -249 11 518 -707 -39 -441 576 -207 -195 534 -515 -172 761 -828 -83 207 227 178 -424 514 692 297 450 34 848 -371 -766 -543 395 851 -725 928 545 -521 -185 161 -235 -275 853 -149 -29 -574 924 863 771 434 185 301 -59 93 83 -766 -806 425 771 68 107 740 64 -840 337 841 245 -752 -816 -739 -164 523 -649 -258 158 963 773 -999 -753 421 -50 867 -733 933 -194 53 -386 -425 529 644 -113 127 649 -218 717 730 -581 -408 730 116 25 -111 811 549 468 -464 -391 765 -114 -394 -155 29 -825 -776 743 -552 -143 573 -29 -949 823 -357 979 -366 -850 -51 -297 694 -735 -876 -807 -908 -980 515 490 -156 -702 -13 -706 734 491 269 498 -200 -503 -714 902 -900 -461 -834 877 -617 -178 -733 -274 402 -741 133 -587 318 854 134 17 -582 402 989 -442 -285 -157 -176 -732 -558 -119 987 -247 -919 218 505 -858 109 396 -55 625 655 -11 -654 377 -918 -367 -285 -477 -960 108 -446 728 841 -243 880 -687 22 868 974 -568 154 -1000 -665 661 915 -504 782 -661 731 -442 -852 -423 -779 -753 -362 363 -744 547 737 510 -108 -324 46 211 -989 39 549 764 860 480 -779 952 611 611 -185 -392 -725 445 690 117 -368 373 820 -780 814 -808 720 -468 479 -467 818 733 -683 669 -662 880 140 -627 319 849 -815 -615 307 -9 42 451 342 -487 -1000 572 -788 -799 271 389 499 -848 -244 859 -303 -557 -843 -181 -424 -461 -961 500 -857 327 404 23 503 528 -758 -613 631 -429 -692 587 723 851 571 983 500 988 170 902 -944 -210 -995 108 922 689 -660 753 206 -766 -341 -425 925 -478 -495 -245 -245 -678 154 474 -289 -549 297 -863 346 -54 761 -905 838 445 -868 -881 -267 -490 684 -262 -878 -769 -484 -40 -321 887 -984 -844 -944 -468 934 551 -750 38 -211 129 -625 172 308 -811 261 436 851 918 241 223 836 360 -150 -407 -54 -750 923 -468 284 681 391 -749 -39 -697 755 621 -128 420 -321 380 -221 -827 968 786 -244 -168 -465 727 660 -180 516 730 -506 124 -188 788 -964 630 -733 -391 -113 168 970 -266 -519 -698 -406 862 626 -667 279 640 771 453 -38 -851 -488 402 -24 802 635 615 -208 -62 -584 779 817 -518 143 542 124 -5 329 -630 -543 -873 -618 -190 11 405 840 519 -1000 -285 -171 883 -267 -999 372 449 -313 59 -635 -109 -599 49 344 -235 -167 708 -868 -375 230 364 539 -346 832 -730 553 613 -948 446 -49 532 -899 52 -132 419 -578 630 -219 -463 -962 -857 -444 -49 -710 -468 154 837 -863 373 442 467 -384 665 571 -607 -689 357 -755 619 -38 -743 846 51 -226 465 -126 -656 -841 -737 -321 -124 -389 -285 589 -638 555 814 151 581 257 -729 139 946 -975 459 -160 -635 -90 487 673 69 -565 -506 846 938 -400 509 -768 -249 -933 327 487 -530 -356 532 -193 -404 509 536 -809 -597 -471 -765 462 196 771 -487 485 683 -343 -749 -256 -421 -363 -645 287 923 -138 -327 -208 -290 -599 -340 39 927 -26 100 -289 798 -107 436 -21 -411 -485 180 654 313 48 -702 -519 -327 -77 -177 -209 156 176 878 -166 -704 557 355 -924 613 -759 -858 222 -662 -210 -96 -845 308 270 250 -83 -455 292 -741 -499 -287 -434 715 909 558 394 -857 40 816 -136 -423 706 54 -742 901 486 -985 -625 -333 251 444 -468 19 -301 492 -375 105 -2 951 -593 -689 -732 -695 263 997 -548 -39 -941 -935 995 19 -190 621 -237 344 481 490 -957 143 -256 -489 282 -126 575 241 -485 -280 419 -167 -434 -34 122 -255 -265 517 487 630 149 -918 -661 277 193 -298 226 871 -221 -155 -253 608 999 78 -157 925 -417 24 -914 -638 -508 946 700 -127 -44 -529 -78 -396 -800 835 -835 31 -3 -678 369 -265 -269 -138 -249 713 -948 -735 -335 -619 765 -292 855 236 -307 76 -732 -788 612 658 476 -814 -475 432 -209 -923 560 843 -241 294 -759 40 -385 651 -749 -887 -162 -499 10 -360 -936 -454 931 -855 -313 -59 -129 570 6 -429 956 -722 -48 -99 469 89 -447 151 53 766 391 441 -167 916 -94 219 -82 114 -719 605 271 775 120 -551 -762 258 -313 -533 -927 -402 -94 -240 433 -79 -399 -769 340 486 -319 -512 -139 -260 -840 -1 517 858 701 958 904 482 -576 649 -504 18 461 701 853 207 -281 745 173 739 -478 -900 -628 -331 -676 -226 921 807 -415 -341 100 322 -394 -172 251 602 450 -317 -423 -95 -396 649 -81 -488 -524 397 -760 -377 617 677 635 -603 361 350 -550 36 -817 -4 547 -353 144 696 470 -179 -225 584 -167 -60 531 127 416 -996 -249 39 562 -27 609 -108 -764 -149 -211 -957 27 793 -966 -615 4 -537 -615 651 757 406 356 463 935 842 369 -942 -444 -32 207 889 402 -839 85 59 942 818 760 -901 302 545 758 -899 -133 66 -875 -800 913 -270 -341 -329 602 967 541 -54 774 400 -250 183 -977 999 832 99 -513 -940 51 842 -899 23 -138 311 613 437 -959 -687 354 583 806 -486 -265 660 552 -517 -487 -866 -399 -991 -271 -412 -797 -71 502 -294 -430 175 356 -4 -104 -967 780 -792 -383 240 231 -849 573 365 -818 -897 -326 -723 -719 -179 -447 143 97 -51 754 -413 327 -768 -313 475 -915 -49 -786 312 -616 -26 839 -310 564 -909 -377 -336 43 -281 -237 -672 -781 -734 -5 741 -465 526 153 671 -509 -720 434 -296 -221 -812 506 931 120 -647 -895 833 159 -214 -96 -39 172 -50 -559 119 772 907 -273 -21 -277 -288 898 -899 112 -700 686 661 363 54 109 441 -197 -660 648 993 825 -473 -410 784 -196 -736 824 797 529 -500 -957 -511 -648 -937 -243 -128 366 47 -546 -390 255 -435 686 174 -469 -25 321 13 -909 -868 936 17 91 295 124 -831 849 -577 -879 -940 -229 510 839 -243 -238 76 85 256 -389 -532 101 14 700 -744 -881 -368 160 -878 467 268 730 109 498 -796 -437 841 -202 -33 -837 -556 -657 878 -376 247 698 517 -172 256 -191 521 -522 858 -332 258 545 402 -918 -829 804 897 549 870 -524 -251 771 728 -568 -95 450 193 -778 231 610 -286 670 851 -481 106 -13 -67 299 431 -51 351 -57 904 -772 -194 -648 -631 730 967 644 -818 -868 87 109 222 -134 431 -147 330 346 -291 219 194 -127 -440 40 976 -621 768 -414 -309 862 -338 710 -445 -794 326 569 766 -732 -691 -199 -480 -946 149 103 894 -699 -571 128 -137 485 83 -175 -973 237 -346 -844 -557 -221 504 -934 -322 -120 420 731 108 980 299 63 52 559 -43 -518 -557 276 607 235 -755 953 252 -955 916 -433 904 334 913 842 -709 969 383 910 945 813 381 -823 756 -201 270 654 223 -7 -78 860 984 525 792 862 787 -560 -732 585 781 -571 -582 950 973 -9 344 312 583 -580 -875 -251 -935 804 568 -758 -811 -116 -408 -697 312 783 -42 657 -1 -17 -265 -110 831 -835 907 770 -980 -607 -328 856 -189 725 147 -695 -608 -777 -345 693 553 974 261 760 961 -791 -26 996 -275 -32 243 -924 -305 116 865 -953 -201 -727 817 9 -115 -631 -902 608 -925 -214 -6 -709 -974 499 -985 42 660 286 694 -156 834 -916 -1 443 -212 -741 -118 -161 -300 926 803 -757 558 -374 903 -709 -220 846 -246 966 517 695 640 -628 -242 -447 641 -585 -812 -489 -643 -23 -517 106 -71 -518 730 158 -683 29 -331 223 148 -360 -238 242 137 -73 681 -946 -746 -939 -189 53 818 -604 567 116 227 744 868 -995 -312 321 272 -797 491 667 -954 713 956 261 -267 241 -773 -134 -51 -489 535 777 464 381 -64 -312 -100 -749 645 926 -998 -856 -502 -141 -407 -564 889 -239 -682 783 -224 -128 -360 -971 -165 927 -343 361 161 -93 620 414 -60 -699 -182 625 925 539 605 281 -85 -171 -130 964 -601 697 522 -996 16 -822 -762 367 495 -509 421 -365 935 -230 864 78 42 885 849 -307 902 -302 55 217 -71 -775 -194 -493 -599 423 878 548 82 -140 163 -404 388 195 -920 311 -430 834 -323 -161 977 -777 -916 656 -995 -165 -812 -548 -443 -559 633 461 -762 663 -388 403 484 -750 -778 -63 -482 391 218 -604 843 -192 -241 -606 113 -800 826 181 920 -884 6 -353 -514 375 269 -462 -371 729 972 -679 388 -67 -642 -714 -656 211 752 399 837 130 29 892 -529 -516 772 -520 750 -903 -202 -219 794 896 957 -289 785 443 -774 -779 -756 64 -479 -169 814 -879 -318 474 -154 259 434 -665 -50 65 -742 112 -842 -707 356 -857 -850 -850 308 -876 881 603 -904 -465 -585 -797 775 654 -554 901 540 853 -307 647 -292 -329 667 -589 955 -953 167 -69 -878 -319 574 -212 269 309 -161 473 805 320 -252 917 859 528 -534 981 -617 452 -781 -744 -945 -116 652 632 119 -355 -182 -533 153 871 655 790 927 673 -717 -607 24 -133 -644 511 915 956 -382 49 277 567 -677 -106 356 -261 411 -714 -832 44 552 438 -821 843 -842 622 -99 881 -569 -244 76 653 331 -607 231 -767 -602 552 -564 -101 -269 585 -92 -796 -333 510 801 199 -518 -542 -462 660 779 -101 -202 -526 -157 331 -961 -409 165 -835 895 -630 260 -376 -871 -565 -409 -74 14 234 563 797 561 806 106 -623 -524 -208 -530 202 -217 -953 -47 288 -925 598 -239 856 558 -907 -778 -826 359 -127 969 633 15 644 929 -210 961 -926 335 -864 299 506 653 252 -741 384 147 293 -380 -251 -151 -75 937 -56 609 -215 -536 225 482 880 891 -287 363 228 -496 -642 -471 -356 730 283 -66 720 -690 -310 684 534 -777 -986 688 455 872 705 204 -871 83 -387 -601 501 -461 -256 -936 -669 -379 684 -198 -672 -235 162 901 558 635 92 -776 -975 -873 -127 852 -804 -887 196 -668 -658 51 -268 -363 -361 78 -182 907 77 901 246 -508 -458 687 197 369 63 554 778 -365 -546 141 -526 63 -192 525 893 -901 -524 -87 473 -676 -437 -936 826 550 -588 246 529 -273 681 -865 711 -503 -510 598 -161 -829 422 509 -248 -369 -789 756 -229 -912 760 135 127 362 -174 961 811 324 359 -23 637 653 942 -344 -752 5 11 740 -276 -933 948 -216 201 -256 -664 949 -499 -370 -845 51 -475 -95 101 408 -110 394 561 -918 550 -192 -395 148 -266 664 -246 398 442 802 -914 344 169 781 800 -691 696 651 186 359 -751 -720 433 705 172 -626 605 116 932 877 -895 450 808 967 -464 722 -497 415 -347 187 657 -583 930 951 -690 606 -872 -319 -62 380 854 214 689 289 -242 -100 777 350 435 490 114 199 -698 -614 374 -130 -235 17 -500 -401 -579 -537 -328 -636 444 331 837 321 -476 741 -406 751 -265 -536 -675 -545 187 814 499 -285 55 -893 -69 983 252 -663 -247 675 284 -461 347 -773 -371 -542 510 -53 -724 384 -983 -854 -431 318 934 -775 -549 -899 -801 -430 -343 -435 -660 -645 -805 485 -408 63 266 -267 471 489 -618 -965 -269 794 -803 -733 -732 -878 -575 -506 -8 -302 220 -746 397 602 -105 -714 345 186 282 -385 204 178 -430 371 -29 -829 -20 -634 691 928 178 871 -550 325 -11 719 739 -612 341 -662 -829 -482 538 -196 -871 -423 -122 377 302 -221 182 -355 -381 658 -108 -800 270 -665 832 119 -555 -368 -644 754 -91 813 460 -282 -702 -317 -355 -509 -213 695 824 567 -630 -353 -561 151 -201 156 100 -89 -543 221 -987 969 581 -370 669 254 -734 948 717 -384 8 -718 147 -558 551 -891 112 -721 -477 403 277 836 48 -408 911 377 -565 719 -642 965 -2 -678 476 156 221 635 428 245 -173 674 -588 -957 -225 -438 -866 243 -310 -642 708 40 192 -769 663 -107 -293 -353 -270 -915 -438 -21 761 796 565 -49 -128 -153 -460 -633 -804 -294 -359 617 -965 -740 -492 165 -912 -149 454 -560 911 427 -275 -227 38 130 250 -362 -805 -963 254 874 633 94 465 315 -323 623 979 -584 -593 -647 463 954 117 864 656 -860 -423 796 -991 -880 -367 -721 494 -137 653 621 -742 -424 24 -171 57 451 -869 833 823 638 417 -511 -670 690 -736 728 95 263 -301 541 -90 802 239 -944 775 -936 979 595 -192 640 -489 -960 195 -260 -870 102 648 -373 -534 679 -747 177 437 -628 897 855 -319 -183 -465 -815 215 964 -344 -986 553 552 -310 -345 609 17 -116 -585 -586 174 898 718 -500 -461 87 -580 788 -459 607 -875 306 490 -400 -267 -953 -484 176 -704 533 535 248 -922 -942 -565 167 763 877 -54 472 -326 -493 -889 -406 -56 -309 -288 168 296 687 335 -812 -732 -965 -737 708 -217 256 845 -487 -630 510 -605 -795 757 782 687 163 542 -274 -850 -925 -762 860 291 -598 176 15 975 -730 -445 280 -614 -961 18 939 471 199 -440 435 42 146 -480 -253 853 76 -796 401 -808 868 -985 453 -404 577 588 -135 -107 -278 968 528 -694 420 390 -130 591 -265 -810 139 -940 840 -530 505 -948 -963 -66 730 -17 204 -275 -691 -990 874 -854 944 99 -500 348 60 569 -42 -893 -878 -560 -900 882 -465 -310 260 837 -321 -782 -933 -712 -636 268 -680 791 30 -837 -222 502 108 800 361 -274 315 -200 -130 -858 -872 798 838 -201 -688 -945 254 732 134 -190 973 256 484 959 -803 990 702 -326 742 863 790 808 81 765 -492 -268 267 477 -1 -173 -99 -493 80 -23 742 551 384 -536 -292 887 -54 -712 -981 932 -971 776 -402 -973 -445 -782 -690 -304 -443 -333 -898 -565 -284 986 33 -140 801 736 159 -372 385 968 310 364 525 -951 149 -707 773 -987 -488 860 417 -965 807 -999 691 -524 -189 -766 484 685 -230 -575 -385 -521 -260 -885 217 -733 -891 -548 172 -362 243 -235 -176 -929 974 -864 367 -500 -66 189 612 -207 806 -605 -833 -513 371 777 -966 -576 -21 -434 -592 351 679 195 -816 771 -598 25 -914 19 -957 995 809 476 556 -39 500 -32 -437 -379 -813 262 -933 -98 642 845 -278 -2 -478 -951 659 -302 359 865 728 -147 -672 514 -833 870 -456 923 683 -730 -483 980 -483 476 735 -937 843 -79 670 -965 539 -58 395 -553 -170 -273 -393 645 -337 -372 -548 -58 190 -869 234 589 -620 193 785 586 222 775 189 -74 -156 -846 294 -846 362 -131 -881 -893 824 -621 646 -250 -908 -529 299 -297 -682 961 312 745 -55 453 512 -57 -923 807 -82 395 785 616 -763 -748 -525 485 950 544 479 -782 -775 996 656 634 260 614 -185 -264 -943 -771 231 328 181 54 -170 662 555 -771 143 -490 -367 -418 -314 -149 -451 -860 606 178 460 -25 -930 495 508 566 885 524 148 343 258 -948 898 -585 -134 826 972 -835 989 55 -837 -15 765 862 879 -265 724 -546 -694 -375 633 399 -70 216 595 -648 -857 -964 103 -650 871 -458 -617 500 514 98 -869 345 262 -276 111 -468 -33 326 -765 -387 586 908 617 -939 166 194 -127 -907 244 31 572 780 247 496 -446 317 711 -274 97 -296 176 -344 933 -85 -941 -103 -195 184 -738 80 -848 873 -50 125 -307 965 565 744 270 392 43 704 847 136 404 487 -910 -846 -987 -967 729 -124 748 -332 109 372 -856 288 -901 -442 821 -704 877 -283 -377 -128 819 73 432 -608 -516 245 -198 -141 999 634 -644 -888 863 812 933 549 -672 -237 -276 -471 -910 -622 -305 135 -226 240 -425 -589 -555 121 -992 956 -333 326 -863 617 40 -290 914 620 -275 820 71 539 518 -310 -552 627 -186 -945 275 665 209 -853 504 -865 -595 -460 -165 340 941 -10 -689 -933 550 -738 376 773 786 830 990 -331 -797 -689 255 -552 -235 472 -259 411 -719 -100 709 68 332 670 102 815 236 322 741 104 -653 -672 287 -335 117 271 -570 230 875 -90 -99 -472 230 365 -18 127 -991 -607 -655 -115 -724 707 405 -836 -879 80 -540 895 905 717 -532 -133 690 -664 -258 -746 56 468 -118 995 418 -391 -879 -12 552 274 50 70 -120 -695 171 -184 51 418 129 -999 89 -519 -696 879 -366 641 -336 222 245 -777 23 346 -693 666 774 329 -276 814 486 636 50 177 683 -982 -123 806 76 886 -410 885 -317 962 -918 276 426 -917 -402 536 730 -263 492 936 448 -732 -924 483 775 392 405 -942 -938 -243 8 -762 240 -235 759 -668 -80 -789 961 -527 909 310 882 -346 -934 422 -403 682 -55 -966 -484 245 831 500 113 -353 -266 963 -735 462 196 -417 -282 -91 -626 684 393 -719 -735 -25 930 665 -724 423 892 -648 966 980 520 939 653 795 167 3 -908 423 -528 -681 482 256 227 601 439 -927 -500 -843 -579 -975 421 995 996 -376 -231 736 -417 648 -973 593 558 157 -11 -349 -594 -861 -54 -25 381 635 665 -984 874 -81 -546 853 837 -992 -529 686 -621 -680 926 -342 888 745 110 289 -948 878 775 -722 -202 -564 -758 75 320 248 -271 -473 -255 513 -181 -233 256 522 -238 284 -581 -269 -79 237 -224 975 414 -696 -257 7 -242 467 -110 -96 -434 -39 -174 295 367 -879 -695 -278 681 -308 -471 -665 728 876 -438 -322 -273 -985 -741 840 878 384 292 -887 -666 -700 2 -794 -92 -427 -31 781 -239 -507 367 -212 -235 -471 436 80 46 322 691 -58 -910 -661 181 -220 -555 -562 -774 7 776 902 922 -60 821 202 331 721 965 -563 -721 -961 753 67 257 80 189 709 399 -817 287 -911 427 -76 0 -11 399 699 673 567 -150 -93 676 482 -991 -669 351 420 123 494 -531 721 -426 156 625 -542 684 -978 183 520 -272 540 816 -268 753 -751 -665 -141 -758 -571 -32 -777 869 411 -184 705 897 514 -731 563 -797 -452 807 -132 291 174 -214 -890 790 -18 -799 691 -596 91 -685 -179 281 -368 -983 -839 497 -907 -501 503 -676 -493 -844 -543 -668 -638 1 9 783 -152 -28 -158 -229 -596 559 474 -898 -467 -847 312 -668 -796 -155 607 -580 -882 -52 -30 242 -321 -327 -214 -80 769 157 21 -633 -184 197 -685 -337 356 -303 -726 -641 954 -163 -158 719 -410 832 549 -646 180 334 -755 256 29 -358 -754 913 985 153 -229 -171 -665 948 494 -974 929 -321 796 305 -837 -900 -122 -275 -678 312 534 965 -591 884 689 -880 104 342 941 322 -557 523 266 -558 -159 993 -850 645 -184 -305 483 561 84 522 889 130 -641 -535 723 226 -247 436 898 208 -797 936 -570 -68 411 -238 -827 -883 -373 617 992 609 353 -243 -483 -348 -611 -173 -105 -718 964 -943 393 -384 -395 -803 -767 -589 936 -94 38 -505 -257 -678 -499 -393 -393 822 -371 702 191 -688 -164 -376 881 191 538 -130 -670 -881 30 18 -791 -700 23 869 -444 870 336 136 -129 -478 -653 924 -283 369 937 106 -975 -84 321 -526 461 676 703 321 -511 -895 -583 -660 -640 -32 -813 461 -753 -805 -86 -635 -117 336 268 143 306 -513 548 -872 -38 12 496 727 13 -326 24 -380 519 412 -143 890 -789 -372 833 -493 491 62 481 539 685 89 -67 -657 -509 -350 780 -400 -174 -155 -632 -699 -560 -879 857 905 203 560 317 551 -232 -124 814 257 -207 -634 -836 -381 503 -816 135 -781 -437 -473 48 -525 942 -299 -18 -985 773 -906 460 758 -2 923 57 1 473 57 -429 861 337 630 565 917 -91 691 974 -598 192 -609 -592 633 -602 -82 -691 25 580 341 633 61 99 -936 -719 106 409 -923 -548 631 -869 279 272 -659 936 -337 -43 832 -462 -21 117 -289 -414 -760 403 -634 -893 164 241 167 719 -995 -571 -297 -861 522 528 655 846 -554 399 124 464 -855 -368 905 -833 35 280 -441 441 492 391 570 602 -818 278 214 212 958 22 -104 -926 -843 -683 -343 745 -179 -824 165 -392 512 206 -915 475 -34 -716 291 -844 451 -585 -102 763 653 -377 157 571 -111 423 -987 -618 778 429 965 31 -965 388 122 458 21 984 -25 -1 -322 825 -246 577 83 564 -24 1000 701 45 -854 776 48 -890 457 -891 444 437 -309 -249 -950 408 50 239 151 -366 391 -22 -138 -654 41 582 -256 551 -992 966 -603 -660 -840 900 -630 -80 -815 -596 -727 -944 -153 746 954 -227 -507 699 -214 -726 -78 -969 -500 -544 -654 864 -346 -705 -938 806 -493 -382 380 -844 30 518 973 -903 -481 720 223 -519 258 -906 728 662 -453 -858 -742 698 -602 72 -542 262 625 -825 -791 -15 -516 -454 714 781 -326 -774 712 -565 -310 91 581 -252 494 391 755 152 42 355 -357 -559 510 343 187 -900 10 -718 -676 -954 832 427 -117 -449 -978 -46 -596 -188 -877 32 -522 -492 762 -102 -269 494 -807 866 -979 -242 -312 -806 684 -799 -23 -725 -206 390 576 174 527 702 -58 -733 -366 -918 219 610 -252 -208 -557 991 -739 -9 -434 644 -510 675 -256 -259 326 225 433 -264 -442 412 487 -621 385 52 -46 196 -746 -310 -361 349 484 -980 207 -820 -96 -393 -325 -295 -556 -70 359 495 -732 -593 995 915 -243 591 632 -228 818 -713 812 -688 138 -132 623 891 -215 843 -263 485 235 201 656 173 -947 -635 491 899 -746 -622 -326 427 -197 52 -518 -926 -624 -508 -834 601 -238 -241 -276 962 -381 61 800 210 423 703 -183 -102 -719 -936 46 198 859 96 -628 -285 126 791 546 352 -979 -41 -969 -708 -646 794 -804 248 -83 561 216 324 -863 58 899 107 791 774 -240 -32 424 858 -321 740 456 -946 80 610 -296 431 -832 -308 -57 -947 699 -928 -936 -14 503 -984 -24 456 -761 -556 -217 -337 -42 -147 40 -536 155 -955 -104 -859 -278 643 -12 757 -724 256 41 391 450 -901 -335 -519 -489 -10 -749 -389 792 911 808 -13 -128 185 -116 -614 -615 -960 797 666 -856 -978 366 -852 709 -120 425 -387 -773 -131 359 999 -866 -550 -220 992 -853 245 12 -855 -264 -706 190 178 -444 865 447 -571 -548 -369 991 86 542 87 -593 -627 -502 -460 -556 -804 813 -634 549 796 -109 -758 805 -416 310 -946 433 614 -923 -503 -356 853 -125 441 -307 -631 -605 454 313 -51 -125 -5 -531 477 -681 -223 270 298 936 -694 -219 -204 969 -391 944 -630 -283 -688 184 994 725 -111 685 -294 306 779 610 176 -107 -597 -806 770 -255 -549 -726 -418 -161 449 535 -598 897 645 -534 827 -388 364 869 982 -28 909 391 -635 -707 -623 -251 998 -383 899 -514 811 -88 891 340 911 734 -109 -467 618 -36 121 -697 -55 -790 51 10 516 -766 -569 260 873 471 -209 498 -539 267 407 462 73 -350 -330 950 308 -125 -725 483 423 550 -651 489 516 375 507 422 723 664 -936 -59 -176 540 543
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
  encoding.directionsFeedMemories: false
  encoding.directionsFeedSigmoids: false
  encoding.length: 5000
  encoding.modulus: 10
  evolution.checkTrials: 1
  evolution.generations: 1
  evolution.ranges.neuron.bias: "[-2, 2]"
  evolution.ranges.neuron.tau: "[100, 1e6]"
  evolution.ranges.sigmoid.bias: "[-5, 5]"
  evolution.ranges.sigmoid.slope: "[0.25, 2]"
  evolution.ranges.weight: "[-5, 5]"
  evolution.replicates: 3
  evolution.stages: ""
  evolution.trials: 1
  fitness: cell-count
  neuron: memory
  numericsVersion: 1
  seed: 1
  selection: local-tournament
  selection.population: 2
  selection.reach: 4
  step: 1
  task: waypoints
  task.extent: 2
  task.grace: 0
  task.homingLimit: 0
  task.nestRadius: 3
  task.nestShare: 0.1
  task.waypoints: 2
code:
  contracts: 31c2470151802cb5
  encoding marker: 0ee759f22aabba60
  engine: 069f1b842771bbae
  fitness cell-count: 679e6b47ba2f44dc
  hardware ideal: 926cac62a8e34b5b
  neuron memory: 6035d280c2c3a6c7
  selection local-tournament: 20c30ad57899755d
  sensor direction-cells: f5ae1d1b56850de4
  task waypoints: f15164cadc6898a2
checks:  # generation, stage, best and median fitness, then fitness and success on the fixed trials
  - 1 1 114 107 114 1
