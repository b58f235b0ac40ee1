formatVersion: 1
scenario: haferlach-2007/marker-decoding
variant: long
replicate: 2
sets: []
found: { generation: 1, stage: 1 }
budget: { generations: 1, evaluations: 2, trials: 3, agentSteps: 15, restarts: 0, unscored: 0 }
pick: 112 1  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 1.8293750000000002, bias: 4.655000000000001 }
    M1: { layer: 0, tau: 734513.8681571158, bias: 1.794 }
    M2: { layer: 0, tau: 181134.0092619603, bias: -0.16799999999999993 }
    S2: { rule: sigmoid, layer: 1, slope: 0.35762499999999997, bias: 2.455 }
    M3: { layer: 0, tau: 7079.457843841386, bias: 0.9900000000000002 }
    M4: { layer: 0, tau: 380.1893963205613, bias: -1.91 }
    S3: { rule: sigmoid, layer: 1, slope: 0.338375, bias: 3.7650000000000006 }
    S4: { rule: sigmoid, layer: 1, slope: 1.174, bias: 1.5899999999999999 }
    S5: { rule: sigmoid, layer: 1, slope: 1.50125, bias: 1.5700000000000003 }
    M5: { layer: 0, tau: 267916.8324819033, bias: -0.5840000000000001 }
    S6: { rule: sigmoid, layer: 1, slope: 1.103125, bias: -2.38 }
    M6: { layer: 0, tau: 180301.77408595718, bias: 0.73 }
    S7: { rule: sigmoid, layer: 1, slope: 0.501125, bias: 3.1899999999999995 }
    M7: { layer: 0, tau: 4446.312674691089, bias: 0.45999999999999996 }
    S8: { rule: sigmoid, layer: 1, slope: 0.8616250000000001, bias: 1.7399999999999993 }
    S9: { rule: sigmoid, layer: 1, slope: 0.5606249999999999, bias: -4.75 }
    S10: { rule: sigmoid, layer: 1, slope: 0.791625, bias: -4.25 }
    S11: { rule: sigmoid, layer: 1, slope: 0.466125, bias: 0.33000000000000007 }
    M8: { layer: 0, tau: 794.3282347242814, bias: 1.0259999999999998 }
    M9: { layer: 0, tau: 4634.4691973628815, bias: 1.0419999999999998 }
    S12: { rule: sigmoid, layer: 1, slope: 0.662125, bias: 2.8200000000000003 }
    M10: { layer: 0, tau: 208929.6130854042, bias: 1.834 }
    S13: { rule: sigmoid, layer: 1, slope: 0.5965, bias: -3.83 }
    S14: { rule: sigmoid, layer: 1, slope: 0.6245, bias: 2.58 }
    S15: { rule: sigmoid, layer: 1, slope: 0.597375, bias: -3.96 }
    S16: { rule: sigmoid, layer: 1, slope: 1.237, bias: 0.5800000000000001 }
    S17: { rule: sigmoid, layer: 1, slope: 1.99475, bias: -4.225 }
    M11: { layer: 0, tau: 17298.16359215102, bias: 1.6600000000000001 }
    S18: { rule: sigmoid, layer: 1, slope: 0.7653749999999999, bias: 3.049999999999999 }
    S19: { rule: sigmoid, layer: 1, slope: 0.4285, bias: -1.5949999999999998 }
    M12: { layer: 0, tau: 115.34532578210923, bias: -1.004 }
    S20: { rule: sigmoid, layer: 1, slope: 1.043625, bias: -4.945 }
    S21: { rule: sigmoid, layer: 1, slope: 0.565875, bias: -4.655 }
    S22: { rule: sigmoid, layer: 1, slope: 1.888875, bias: 0.35000000000000053 }
    S23: { rule: sigmoid, layer: 1, slope: 1.129375, bias: -3.87 }
    M13: { layer: 0, tau: 575439.9373371567, bias: 0.3500000000000001 }
    S24: { rule: sigmoid, layer: 1, slope: 1.5135, bias: 2.0699999999999994 }
    S25: { rule: sigmoid, layer: 1, slope: 1.216875, bias: 1.6900000000000004 }
    M14: { layer: 0, tau: 10665.961212302584, bias: -1.872 }
    S26: { rule: sigmoid, layer: 1, slope: 0.43987499999999996, bias: 1.0899999999999999 }
    M15: { layer: 0, tau: 1282.330582656022, bias: -0.8620000000000001 }
    M16: { layer: 0, tau: 399.94474976109757, bias: -1.852 }
    S27: { rule: sigmoid, layer: 1, slope: 0.954375, bias: 4.635 }
    M17: { layer: 0, tau: 284.44611074479155, bias: 0.742 }
    S28: { rule: sigmoid, layer: 1, slope: 1.3253750000000002, bias: 0.6699999999999999 }
    M18: { layer: 0, tau: 7943.28234724282, bias: 0.08199999999999985 }
    S29: { rule: sigmoid, layer: 1, slope: 0.5343749999999999, bias: -0.5999999999999996 }
    M19: { layer: 0, tau: 8830.799004185626, bias: -1.704 }
    S30: { rule: sigmoid, layer: 1, slope: 0.5422499999999999, bias: 4.635 }
    S31: { rule: sigmoid, layer: 1, slope: 1.5458749999999999, bias: -3.61 }
    M20: { layer: 0, tau: 158.48931924611134, bias: 0.01399999999999979 }
    S32: { rule: sigmoid, layer: 1, slope: 0.975375, bias: 4.094999999999999 }
    M21: { layer: 0, tau: 6137.620051647943, bias: -1.092 }
    S33: { rule: sigmoid, layer: 1, slope: 1.8844999999999998, bias: 1.9850000000000003 }
    M22: { layer: 0, tau: 158.48931924611134, bias: -1.066 }
    M23: { layer: 0, tau: 1000.0000000000002, bias: -1 }
    S34: { rule: sigmoid, layer: 1, slope: 1.59225, bias: -4.705 }
    S35: { rule: sigmoid, layer: 1, slope: 1.7200000000000002, bias: 2.3150000000000004 }
    S36: { rule: sigmoid, layer: 1, slope: 1.419875, bias: 0.7799999999999994 }
    S37: { rule: sigmoid, layer: 1, slope: 0.5545, bias: -0.835 }
    S38: { rule: sigmoid, layer: 1, slope: 0.34625, bias: 3.754999999999999 }
    S39: { rule: sigmoid, layer: 1, slope: 0.761875, bias: 1.6849999999999996 }
    S40: { rule: sigmoid, layer: 1, slope: 1.49075, bias: -3.3000000000000003 }
    M24: { layer: 0, tau: 100.46157902783952, bias: -0.26 }
    M25: { layer: 0, tau: 1438.7985782558453, bias: -1.986 }
    S41: { rule: sigmoid, layer: 1, slope: 1.859125, bias: 2.119999999999999 }
    S42: { rule: sigmoid, layer: 1, slope: 1.481125, bias: 2.8499999999999996 }
    M26: { layer: 0, tau: 409.26065973001107, bias: 0.16800000000000015 }
    M27: { layer: 0, tau: 301.9951720402017, bias: 1.2320000000000002 }
    S43: { rule: sigmoid, layer: 1, slope: 0.460875, bias: 4.094999999999999 }
    M28: { layer: 0, tau: 187068.2140365803, bias: 0.9420000000000002 }
    S44: { rule: sigmoid, layer: 1, slope: 1.019125, bias: -0.6349999999999998 }
    S45: { rule: sigmoid, layer: 1, slope: 1.332375, bias: -2.285 }
    M29: { layer: 0, tau: 1659.5869074375614, bias: -1.472 }
    S46: { rule: sigmoid, layer: 1, slope: 0.5965, bias: -2.545 }
    S47: { rule: sigmoid, layer: 1, slope: 1.3595, bias: -4.82 }
    S48: { rule: sigmoid, layer: 1, slope: 1.2702499999999999, bias: -0.8849999999999998 }
    S49: { rule: sigmoid, layer: 1, slope: 0.88, bias: -2.585 }
    M30: { layer: 0, tau: 84333.47577642764, bias: -1.982 }
    S50: { rule: sigmoid, layer: 1, slope: 1.892375, bias: 3.200000000000001 }
    S51: { rule: sigmoid, layer: 1, slope: 0.40312500000000007, bias: 3.494999999999999 }
    M31: { layer: 0, tau: 1042.3174293933043, bias: 0.4079999999999999 }
    S52: { rule: sigmoid, layer: 1, slope: 0.36112500000000003, bias: -1.1149999999999998 }
    S53: { rule: sigmoid, layer: 1, slope: 1.622875, bias: -0.35000000000000053 }
    M32: { layer: 0, tau: 512861.3839913649, bias: -0.9039999999999999 }
    M33: { layer: 0, tau: 157761.126969935, bias: -0.29400000000000004 }
    M34: { layer: 0, tau: 21478.304741305346, bias: 1.73 }
    S54: { rule: sigmoid, layer: 1, slope: 0.712, bias: 2.42 }
    S55: { rule: sigmoid, layer: 1, slope: 1.3175, bias: -0.5750000000000002 }
    M35: { layer: 0, tau: 85113.80382023776, bias: -1.372 }
    S56: { rule: sigmoid, layer: 1, slope: 0.43024999999999997, bias: -4 }
    S57: { rule: sigmoid, layer: 1, slope: 0.78025, bias: 4.625 }
    S58: { rule: sigmoid, layer: 1, slope: 0.32349999999999995, bias: 1.6849999999999996 }
    S59: { rule: sigmoid, layer: 1, slope: 0.849375, bias: 1.3200000000000003 }
    S60: { rule: sigmoid, layer: 1, slope: 0.362875, bias: -2.7800000000000002 }
    M36: { layer: 0, tau: 48083.934844972886, bias: 0.9580000000000002 }
    S61: { rule: sigmoid, layer: 1, slope: 1.4732500000000002, bias: 3.514999999999999 }
    S62: { rule: sigmoid, layer: 1, slope: 0.536125, bias: 2.6449999999999996 }
    S63: { rule: sigmoid, layer: 1, slope: 1.3358750000000001, bias: 0.29499999999999993 }
    M37: { layer: 0, tau: 54200.08904016243, bias: 1.0620000000000003 }
    S64: { rule: sigmoid, layer: 1, slope: 1.423375, bias: 3.4549999999999983 }
    S65: { rule: sigmoid, layer: 1, slope: 0.3007500000000001, bias: 4.52 }
    S66: { rule: sigmoid, layer: 1, slope: 1.306125, bias: 0.5 }
    S67: { rule: sigmoid, layer: 1, slope: 1.685875, bias: -0.47999999999999954 }
    S68: { rule: sigmoid, layer: 1, slope: 1.013875, bias: -3.855 }
    S69: { rule: sigmoid, layer: 1, slope: 0.8274999999999999, bias: -1.7249999999999996 }
    S70: { rule: sigmoid, layer: 1, slope: 1.38575, bias: -2.45 }
    M38: { layer: 0, tau: 21877.616239495524, bias: -1.088 }
    S71: { rule: sigmoid, layer: 1, slope: 1.8031249999999999, bias: -2.9 }
    M39: { layer: 0, tau: 202301.91786782737, bias: -1.642 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: S1, to: left, weight: 0.7299999999999995 }
    w2: { from: M31, to: S1, weight: 4.495000000000001 }
    w3: { from: M1, to: M1, weight: 0.046950000000000006 }
    w4: { from: compass.3, to: M1, weight: -1.6000000000000005 }
    w5: { from: compass.1, to: M1, weight: -4.025 }
    w6: { from: compass.2, to: M1, weight: -1.1600000000000001 }
    w7: { from: M2, to: M2, weight: 0.0255 }
    w8: { from: compass.1, to: M2, weight: -3.845 }
    w9: { from: compass.3, to: M2, weight: 4.035 }
    w10: { from: compass.1, to: M2, weight: 4.630000000000001 }
    w11: { from: compass.1, to: M2, weight: 4.074999999999999 }
    w12: { from: compass.1, to: M2, weight: 2.969999999999999 }
    w13: { from: compass.1, to: M2, weight: 4.785 }
    w14: { from: compass.1, to: M2, weight: 2.4849999999999994 }
    w15: { from: compass.1, to: M2, weight: -2.8149999999999995 }
    w16: { from: compass.3, to: M2, weight: -1.08 }
    w17: { from: compass.2, to: M2, weight: 2.2299999999999995 }
    w18: { from: compass.1, to: M2, weight: 1.4449999999999994 }
    w19: { from: compass.2, to: M2, weight: 1.5149999999999997 }
    w20: { from: compass.3, to: M2, weight: -1.0199999999999996 }
    w21: { from: compass.1, to: M2, weight: -3.4200000000000004 }
    w22: { from: compass.3, to: M2, weight: -0.3650000000000002 }
    w23: { from: S2, to: left, weight: 3.129999999999999 }
    w24: { from: M13, to: S2, weight: -2.665 }
    w25: { from: M8, to: S2, weight: 3.3499999999999996 }
    w26: { from: M3, to: M3, weight: -0.0004499999999999993 }
    w27: { from: compass.1, to: M3, weight: 4.5649999999999995 }
    w28: { from: compass.3, to: M3, weight: 3.865 }
    w29: { from: compass.2, to: M3, weight: 2.7200000000000006 }
    w30: { from: M4, to: M4, weight: 0.03934999999999999 }
    w31: { from: compass.2, to: M4, weight: 1.1850000000000005 }
    w32: { from: compass.1, to: M4, weight: 4.615 }
    w33: { from: S3, to: right, weight: -4.65 }
    w34: { from: M37, to: S3, weight: -4.96 }
    w35: { from: compass.1, to: S3, weight: 4.824999999999999 }
    w36: { from: compass.3, to: S3, weight: 1.8399999999999999 }
    w37: { from: M26, to: S3, weight: 2.495000000000001 }
    w38: { from: M36, to: S3, weight: -4.77 }
    w39: { from: M18, to: S3, weight: 0.9399999999999995 }
    w40: { from: M36, to: S3, weight: -3.485 }
    w41: { from: M11, to: S3, weight: 0.7350000000000003 }
    w42: { from: compass.3, to: S3, weight: -4.17 }
    w43: { from: M13, to: S3, weight: -1.3050000000000002 }
    w44: { from: S4, to: left, weight: -2.355 }
    w45: { from: M26, to: S4, weight: 4.1850000000000005 }
    w46: { from: S5, to: right, weight: -4.32 }
    w47: { from: M26, to: S5, weight: 2.2699999999999996 }
    w48: { from: compass.3, to: S5, weight: 1.08 }
    w49: { from: M5, to: M5, weight: -0.022950000000000005 }
    w50: { from: compass.2, to: M5, weight: 4.77 }
    w51: { from: compass.3, to: M5, weight: 1.1850000000000005 }
    w52: { from: compass.2, to: M5, weight: 4.904999999999999 }
    w53: { from: compass.1, to: M5, weight: -2.745 }
    w54: { from: compass.2, to: M5, weight: -3.3000000000000003 }
    w55: { from: compass.3, to: M5, weight: -3.5749999999999997 }
    w56: { from: compass.3, to: M5, weight: -4.405 }
    w57: { from: S6, to: left, weight: -1.7649999999999997 }
    w58: { from: M2, to: S6, weight: -4.27 }
    w59: { from: M38, to: S6, weight: 2.8049999999999997 }
    w60: { from: M4, to: S6, weight: -4.82 }
    w61: { from: compass.1, to: S6, weight: 3.135 }
    w62: { from: M7, to: S6, weight: -2.21 }
    w63: { from: M35, to: S6, weight: 0.6349999999999998 }
    w64: { from: compass.1, to: S6, weight: 0.1349999999999998 }
    w65: { from: M6, to: M6, weight: 0.031799999999999995 }
    w66: { from: compass.1, to: M6, weight: 4.1850000000000005 }
    w67: { from: compass.3, to: M6, weight: 0.2649999999999997 }
    w68: { from: compass.3, to: M6, weight: -4.35 }
    w69: { from: S7, to: right, weight: 4.239999999999998 }
    w70: { from: compass.3, to: S7, weight: -3.845 }
    w71: { from: M14, to: S7, weight: 0.08999999999999986 }
    w72: { from: M26, to: S7, weight: 4.495000000000001 }
    w73: { from: M2, to: S7, weight: 3.84 }
    w74: { from: compass.1, to: S7, weight: -2.8499999999999996 }
    w75: { from: M7, to: S7, weight: 3.8200000000000003 }
    w76: { from: M20, to: S7, weight: 1.585 }
    w77: { from: M7, to: M7, weight: -0.021750000000000002 }
    w78: { from: compass.3, to: M7, weight: -1.37 }
    w79: { from: compass.2, to: M7, weight: -4.92 }
    w80: { from: compass.2, to: M7, weight: -4.5200000000000005 }
    w81: { from: compass.1, to: M7, weight: 2.6750000000000007 }
    w82: { from: S8, to: right, weight: 0.8999999999999995 }
    w83: { from: M18, to: S8, weight: 3.295 }
    w84: { from: S9, to: right, weight: -3.645 }
    w85: { from: compass.3, to: S9, weight: -4.225 }
    w86: { from: compass.1, to: S9, weight: 0.3149999999999995 }
    w87: { from: M36, to: S9, weight: -2.9 }
    w88: { from: M33, to: S9, weight: 3.9499999999999993 }
    w89: { from: compass.2, to: S9, weight: 4.704999999999998 }
    w90: { from: M27, to: S9, weight: -1.025 }
    w91: { from: M32, to: S9, weight: -1.1549999999999998 }
    w92: { from: compass.2, to: S9, weight: -4.2299999999999995 }
    w93: { from: compass.1, to: S9, weight: -0.665 }
    w94: { from: M37, to: S9, weight: 2.9000000000000004 }
    w95: { from: compass.3, to: S9, weight: 1.0299999999999994 }
    w96: { from: M20, to: S9, weight: -2.7550000000000003 }
    w97: { from: S10, to: right, weight: 1.5649999999999995 }
    w98: { from: compass.3, to: S10, weight: 2.2350000000000003 }
    w99: { from: M9, to: S10, weight: 4.970000000000001 }
    w100: { from: M13, to: S10, weight: -4.234999999999999 }
    w101: { from: M8, to: S10, weight: 1.92 }
    w102: { from: M26, to: S10, weight: -1.185 }
    w103: { from: S11, to: left, weight: -2.045 }
    w104: { from: M8, to: S11, weight: -4.41 }
    w105: { from: M8, to: S11, weight: 0.10499999999999954 }
    w106: { from: compass.3, to: S11, weight: -4.074999999999999 }
    w107: { from: M9, to: S11, weight: 0.6499999999999995 }
    w108: { from: M17, to: S11, weight: 4.98 }
    w109: { from: M7, to: S11, weight: 3.9349999999999987 }
    w110: { from: M34, to: S11, weight: -4.675000000000001 }
    w111: { from: compass.3, to: S11, weight: 1.4849999999999994 }
    w112: { from: M26, to: S11, weight: -2.6500000000000004 }
    w113: { from: compass.1, to: S11, weight: -2.785 }
    w114: { from: M27, to: S11, weight: -0.28500000000000014 }
    w115: { from: M10, to: S11, weight: 3.8550000000000004 }
    w116: { from: compass.2, to: S11, weight: -1.5249999999999995 }
    w117: { from: compass.2, to: S11, weight: 2.5 }
    w118: { from: M8, to: M8, weight: 0.004849999999999994 }
    w119: { from: compass.1, to: M8, weight: 3.335000000000001 }
    w120: { from: M9, to: M9, weight: -0.005949999999999998 }
    w121: { from: compass.2, to: M9, weight: -1.88 }
    w122: { from: S12, to: left, weight: -4.41 }
    w123: { from: M25, to: S12, weight: 3.715 }
    w124: { from: M20, to: S12, weight: 4.789999999999999 }
    w125: { from: M39, to: S12, weight: -3.91 }
    w126: { from: compass.3, to: S12, weight: 1.6449999999999996 }
    w127: { from: M4, to: S12, weight: 0.2649999999999997 }
    w128: { from: compass.1, to: S12, weight: -1.9500000000000002 }
    w129: { from: compass.3, to: S12, weight: 1.9799999999999995 }
    w130: { from: M10, to: M10, weight: 0.015649999999999994 }
    w131: { from: compass.1, to: M10, weight: -3.665 }
    w132: { from: S13, to: left, weight: 3.2699999999999996 }
    w133: { from: M14, to: S13, weight: 4.83 }
    w134: { from: compass.2, to: S13, weight: -2.515 }
    w135: { from: M4, to: S13, weight: 0.47499999999999964 }
    w136: { from: M5, to: S13, weight: -2.86 }
    w137: { from: M22, to: S13, weight: -1.545 }
    w138: { from: M22, to: S13, weight: -4.069999999999999 }
    w139: { from: M37, to: S13, weight: 4.505000000000001 }
    w140: { from: S14, to: left, weight: 1.0999999999999996 }
    w141: { from: compass.1, to: S14, weight: -0.8699999999999992 }
    w142: { from: M9, to: S14, weight: 2.0150000000000006 }
    w143: { from: M26, to: S14, weight: -1.2199999999999998 }
    w144: { from: compass.3, to: S14, weight: -2.835 }
    w145: { from: M4, to: S14, weight: 4.370000000000001 }
    w146: { from: M26, to: S14, weight: -3.31 }
    w147: { from: S15, to: left, weight: -1.58 }
    w148: { from: compass.2, to: S15, weight: -4.95 }
    w149: { from: M17, to: S15, weight: -1.7850000000000001 }
    w150: { from: M29, to: S15, weight: -3.81 }
    w151: { from: M35, to: S15, weight: 3.505000000000001 }
    w152: { from: M22, to: S15, weight: -4.405 }
    w153: { from: S16, to: left, weight: 4.83 }
    w154: { from: M29, to: S16, weight: -0.21499999999999986 }
    w155: { from: M36, to: S16, weight: -1.4700000000000002 }
    w156: { from: compass.1, to: S16, weight: 0.33499999999999996 }
    w157: { from: compass.1, to: S16, weight: 1.5249999999999995 }
    w158: { from: M10, to: S16, weight: 3.985000000000001 }
    w159: { from: M11, to: S16, weight: 0.22499999999999964 }
    w160: { from: compass.3, to: S16, weight: 1.9350000000000005 }
    w161: { from: compass.1, to: S16, weight: 1.7000000000000002 }
    w162: { from: M36, to: S16, weight: -2.9699999999999998 }
    w163: { from: M26, to: S16, weight: -1.3250000000000002 }
    w164: { from: compass.1, to: S16, weight: 4.050000000000001 }
    w165: { from: M16, to: S16, weight: 2.664999999999999 }
    w166: { from: M23, to: S16, weight: 1.8250000000000002 }
    w167: { from: compass.3, to: S16, weight: -2.455 }
    w168: { from: S17, to: right, weight: -4.185 }
    w169: { from: M29, to: S17, weight: -1.08 }
    w170: { from: M26, to: S17, weight: 4.465 }
    w171: { from: M11, to: M11, weight: 0.03514999999999999 }
    w172: { from: compass.3, to: M11, weight: -1.15 }
    w173: { from: S18, to: left, weight: -3.7199999999999998 }
    w174: { from: M4, to: S18, weight: 4.365 }
    w175: { from: M33, to: S18, weight: -1.0099999999999998 }
    w176: { from: M27, to: S18, weight: -4.51 }
    w177: { from: S19, to: left, weight: -1.2999999999999998 }
    w178: { from: compass.1, to: S19, weight: 4.199999999999999 }
    w179: { from: M10, to: S19, weight: -0.25 }
    w180: { from: M10, to: S19, weight: 1.2749999999999995 }
    w181: { from: M37, to: S19, weight: -3.445 }
    w182: { from: M27, to: S19, weight: 3.505000000000001 }
    w183: { from: M37, to: S19, weight: 2.6400000000000006 }
    w184: { from: M20, to: S19, weight: -4.95 }
    w185: { from: M11, to: S19, weight: 3.1000000000000014 }
    w186: { from: compass.2, to: S19, weight: 2.995 }
    w187: { from: M12, to: M12, weight: 0.027850000000000003 }
    w188: { from: compass.1, to: M12, weight: 4.984999999999999 }
    w189: { from: compass.1, to: M12, weight: -2.535 }
    w190: { from: compass.3, to: M12, weight: 3.6850000000000005 }
    w191: { from: S20, to: right, weight: 0.6000000000000005 }
    w192: { from: M26, to: S20, weight: -2.5300000000000002 }
    w193: { from: S21, to: left, weight: -3.7800000000000002 }
    w194: { from: compass.1, to: S21, weight: 3.4849999999999994 }
    w195: { from: S22, to: right, weight: 1.3149999999999995 }
    w196: { from: M23, to: S22, weight: 4.970000000000001 }
    w197: { from: M36, to: S22, weight: 2.664999999999999 }
    w198: { from: M12, to: S22, weight: -4.62 }
    w199: { from: M2, to: S22, weight: -1.8199999999999998 }
    w200: { from: S23, to: right, weight: -4.27 }
    w201: { from: compass.1, to: S23, weight: 3.5749999999999993 }
    w202: { from: compass.1, to: S23, weight: -2.8499999999999996 }
    w203: { from: M13, to: M13, weight: 0.020499999999999997 }
    w204: { from: compass.3, to: M13, weight: 1.205 }
    w205: { from: compass.3, to: M13, weight: -1.2349999999999999 }
    w206: { from: compass.2, to: M13, weight: 4.795 }
    w207: { from: compass.1, to: M13, weight: 0.3149999999999995 }
    w208: { from: compass.2, to: M13, weight: -3.58 }
    w209: { from: compass.2, to: M13, weight: -1.1600000000000001 }
    w210: { from: compass.2, to: M13, weight: 3.08 }
    w211: { from: compass.1, to: M13, weight: -4.265 }
    w212: { from: compass.2, to: M13, weight: 3.9749999999999996 }
    w213: { from: compass.3, to: M13, weight: -2.485 }
    w214: { from: S24, to: right, weight: 0.27000000000000046 }
    w215: { from: M8, to: S24, weight: -3.0949999999999998 }
    w216: { from: M7, to: S24, weight: -3.005 }
    w217: { from: M10, to: S24, weight: 4.130000000000001 }
    w218: { from: M28, to: S24, weight: 4.164999999999999 }
    w219: { from: M33, to: S24, weight: -1.4249999999999998 }
    w220: { from: compass.1, to: S24, weight: -4.705 }
    w221: { from: compass.3, to: S24, weight: -4.734999999999999 }
    w222: { from: M30, to: S24, weight: -3.58 }
    w223: { from: M12, to: S24, weight: 4.555 }
    w224: { from: M7, to: S24, weight: 2.465 }
    w225: { from: M7, to: S24, weight: -0.23500000000000032 }
    w226: { from: S25, to: left, weight: -1.2800000000000002 }
    w227: { from: M22, to: S25, weight: 1.790000000000001 }
    w228: { from: M15, to: S25, weight: -4.72 }
    w229: { from: M12, to: S25, weight: 3.1799999999999997 }
    w230: { from: M29, to: S25, weight: 2.575000000000001 }
    w231: { from: M4, to: S25, weight: -4.154999999999999 }
    w232: { from: compass.3, to: S25, weight: -1.9649999999999999 }
    w233: { from: M11, to: S25, weight: 4.515000000000001 }
    w234: { from: M22, to: S25, weight: -3.2600000000000002 }
    w235: { from: M37, to: S25, weight: -0.5649999999999995 }
    w236: { from: M21, to: S25, weight: 2.4449999999999994 }
    w237: { from: compass.1, to: S25, weight: -0.9550000000000001 }
    w238: { from: M33, to: S25, weight: 0.9699999999999998 }
    w239: { from: M36, to: S25, weight: 1.38 }
    w240: { from: compass.1, to: S25, weight: 4.505000000000001 }
    w241: { from: M14, to: M14, weight: -0.005499999999999998 }
    w242: { from: compass.3, to: M14, weight: 4.6 }
    w243: { from: compass.2, to: M14, weight: -4.665 }
    w244: { from: compass.1, to: M14, weight: -1.145 }
    w245: { from: compass.1, to: M14, weight: 1.3200000000000003 }
    w246: { from: compass.2, to: M14, weight: 0.9399999999999995 }
    w247: { from: compass.1, to: M14, weight: 0.8899999999999997 }
    w248: { from: S26, to: left, weight: -0.7549999999999999 }
    w249: { from: compass.3, to: S26, weight: 0.8849999999999998 }
    w250: { from: M7, to: S26, weight: -3.695 }
    w251: { from: compass.1, to: S26, weight: 1.42 }
    w252: { from: M15, to: M15, weight: -0.0117 }
    w253: { from: compass.2, to: M15, weight: -4.779999999999999 }
    w254: { from: compass.3, to: M15, weight: -3.91 }
    w255: { from: compass.3, to: M15, weight: -2.565 }
    w256: { from: compass.3, to: M15, weight: 2.829999999999999 }
    w257: { from: M16, to: M16, weight: 0.00835 }
    w258: { from: compass.3, to: M16, weight: -2.7150000000000003 }
    w259: { from: compass.1, to: M16, weight: 3.8850000000000016 }
    w260: { from: compass.1, to: M16, weight: 2.9400000000000004 }
    w261: { from: compass.2, to: M16, weight: -3.13 }
    w262: { from: S27, to: left, weight: 0.7050000000000001 }
    w263: { from: M20, to: S27, weight: -1.8849999999999998 }
    w264: { from: M17, to: M17, weight: 0.01630000000000001 }
    w265: { from: compass.1, to: M17, weight: 1.9749999999999996 }
    w266: { from: compass.2, to: M17, weight: 3.74 }
    w267: { from: compass.2, to: M17, weight: -3.8850000000000002 }
    w268: { from: compass.2, to: M17, weight: 4.040000000000001 }
    w269: { from: compass.2, to: M17, weight: 4.399999999999999 }
    w270: { from: compass.2, to: M17, weight: 0.3849999999999998 }
    w271: { from: compass.2, to: M17, weight: 2.865 }
    w272: { from: compass.2, to: M17, weight: 1.6900000000000004 }
    w273: { from: compass.1, to: M17, weight: -3.285 }
    w274: { from: compass.2, to: M17, weight: 1.625 }
    w275: { from: compass.3, to: M17, weight: 0.665 }
    w276: { from: compass.1, to: M17, weight: 3.380000000000001 }
    w277: { from: compass.1, to: M17, weight: -2.8149999999999995 }
    w278: { from: compass.3, to: M17, weight: -3.215 }
    w279: { from: compass.3, to: M17, weight: -2.51 }
    w280: { from: compass.2, to: M17, weight: -0.6100000000000003 }
    w281: { from: compass.2, to: M17, weight: -4.154999999999999 }
    w282: { from: compass.2, to: M17, weight: -1.5949999999999998 }
    w283: { from: compass.2, to: M17, weight: 1.254999999999999 }
    w284: { from: S28, to: right, weight: -2.48 }
    w285: { from: compass.2, to: S28, weight: 4.395 }
    w286: { from: M18, to: M18, weight: 0.030700000000000005 }
    w287: { from: compass.3, to: M18, weight: 4.244999999999999 }
    w288: { from: S29, to: right, weight: -2.88 }
    w289: { from: M26, to: S29, weight: -0.9499999999999993 }
    w290: { from: M19, to: M19, weight: 0.0255 }
    w291: { from: compass.1, to: M19, weight: -0.5199999999999996 }
    w292: { from: compass.2, to: M19, weight: -3.6149999999999998 }
    w293: { from: compass.3, to: M19, weight: 4.42 }
    w294: { from: compass.1, to: M19, weight: -2.9099999999999997 }
    w295: { from: compass.2, to: M19, weight: 3.825000000000001 }
    w296: { from: compass.3, to: M19, weight: -3.43 }
    w297: { from: compass.1, to: M19, weight: -2.37 }
    w298: { from: S30, to: right, weight: 2.4000000000000004 }
    w299: { from: compass.2, to: S30, weight: -1.065 }
    w300: { from: compass.2, to: S30, weight: 4.82 }
    w301: { from: compass.3, to: S30, weight: -4.035 }
    w302: { from: S31, to: right, weight: 1.3399999999999999 }
    w303: { from: compass.1, to: S31, weight: 2.375 }
    w304: { from: M8, to: S31, weight: 2.495000000000001 }
    w305: { from: M24, to: S31, weight: 4.655000000000001 }
    w306: { from: M8, to: S31, weight: -4.8149999999999995 }
    w307: { from: M8, to: S31, weight: 1.92 }
    w308: { from: compass.1, to: S31, weight: 2.0699999999999994 }
    w309: { from: M29, to: S31, weight: -3.2 }
    w310: { from: compass.2, to: S31, weight: -0.9350000000000005 }
    w311: { from: M29, to: S31, weight: 3.6950000000000003 }
    w312: { from: M22, to: S31, weight: -1.1600000000000001 }
    w313: { from: M37, to: S31, weight: -2.9699999999999998 }
    w314: { from: M29, to: S31, weight: 4.345000000000001 }
    w315: { from: M20, to: M20, weight: 0.04725 }
    w316: { from: compass.1, to: M20, weight: -0.915 }
    w317: { from: compass.1, to: M20, weight: 4.130000000000001 }
    w318: { from: compass.1, to: M20, weight: 2.6449999999999996 }
    w319: { from: compass.1, to: M20, weight: 4.335000000000001 }
    w320: { from: compass.1, to: M20, weight: 0.11499999999999932 }
    w321: { from: S32, to: left, weight: -3.83 }
    w322: { from: M4, to: S32, weight: -4.35 }
    w323: { from: compass.1, to: S32, weight: 1.8049999999999997 }
    w324: { from: M36, to: S32, weight: 3.129999999999999 }
    w325: { from: M17, to: S32, weight: 2.535 }
    w326: { from: compass.3, to: S32, weight: -1.8449999999999998 }
    w327: { from: M36, to: S32, weight: -0.5949999999999998 }
    w328: { from: M36, to: S32, weight: -2.625 }
    w329: { from: M10, to: S32, weight: 0.15000000000000036 }
    w330: { from: M16, to: S32, weight: 0.6000000000000005 }
    w331: { from: compass.1, to: S32, weight: -3.345 }
    w332: { from: M37, to: S32, weight: -3.215 }
    w333: { from: M14, to: S32, weight: -4.745 }
    w334: { from: M37, to: S32, weight: 3.715 }
    w335: { from: compass.2, to: S32, weight: 0.01499999999999968 }
    w336: { from: M16, to: S32, weight: -4.85 }
    w337: { from: compass.3, to: S32, weight: 1.8449999999999998 }
    w338: { from: M21, to: M21, weight: 0.008550000000000004 }
    w339: { from: compass.3, to: M21, weight: 0.8799999999999999 }
    w340: { from: compass.3, to: M21, weight: 1.25 }
    w341: { from: compass.2, to: M21, weight: -1.6100000000000003 }
    w342: { from: compass.3, to: M21, weight: 2.9499999999999993 }
    w343: { from: compass.3, to: M21, weight: 4.719999999999999 }
    w344: { from: compass.1, to: M21, weight: -4.215 }
    w345: { from: S33, to: left, weight: -1.6449999999999996 }
    w346: { from: M15, to: S33, weight: 3.3149999999999995 }
    w347: { from: compass.2, to: S33, weight: 1.7349999999999994 }
    w348: { from: M26, to: S33, weight: -4.195 }
    w349: { from: M37, to: S33, weight: 4.984999999999999 }
    w350: { from: M25, to: S33, weight: -4.525 }
    w351: { from: M22, to: M22, weight: -0.025249999999999998 }
    w352: { from: compass.2, to: M22, weight: 0.28000000000000025 }
    w353: { from: compass.1, to: M22, weight: 1.5549999999999997 }
    w354: { from: compass.2, to: M22, weight: 3.5549999999999997 }
    w355: { from: compass.1, to: M22, weight: -4.32 }
    w356: { from: compass.1, to: M22, weight: -0.39999999999999947 }
    w357: { from: compass.3, to: M22, weight: 4.34 }
    w358: { from: compass.1, to: M22, weight: 1.915 }
    w359: { from: compass.1, to: M22, weight: 0.39000000000000057 }
    w360: { from: compass.1, to: M22, weight: 3.545 }
    w361: { from: compass.3, to: M22, weight: 0.08999999999999986 }
    w362: { from: M23, to: M23, weight: -0.02465 }
    w363: { from: compass.3, to: M23, weight: -3.0949999999999998 }
    w364: { from: compass.3, to: M23, weight: 2.7249999999999996 }
    w365: { from: compass.2, to: M23, weight: 2.3050000000000006 }
    w366: { from: compass.1, to: M23, weight: -0.125 }
    w367: { from: S34, to: left, weight: -2.0699999999999994 }
    w368: { from: compass.3, to: S34, weight: -3.83 }
    w369: { from: compass.1, to: S34, weight: -0.6600000000000001 }
    w370: { from: M26, to: S34, weight: -0.8100000000000005 }
    w371: { from: M37, to: S34, weight: 3.5250000000000004 }
    w372: { from: M23, to: S34, weight: -3.685 }
    w373: { from: M37, to: S34, weight: 4.555 }
    w374: { from: M26, to: S34, weight: 4.040000000000001 }
    w375: { from: M12, to: S34, weight: -1.4249999999999998 }
    w376: { from: compass.1, to: S34, weight: 0.4300000000000006 }
    w377: { from: M11, to: S34, weight: -1.7199999999999998 }
    w378: { from: M5, to: S34, weight: -4.72 }
    w379: { from: S35, to: left, weight: -1.8449999999999998 }
    w380: { from: M12, to: S35, weight: -4.92 }
    w381: { from: M35, to: S35, weight: 1.4000000000000004 }
    w382: { from: M9, to: S35, weight: 3.7200000000000006 }
    w383: { from: compass.2, to: S35, weight: -1.2000000000000002 }
    w384: { from: M23, to: S35, weight: 0.8300000000000001 }
    w385: { from: M25, to: S35, weight: -3.62 }
    w386: { from: M13, to: S35, weight: -4.6850000000000005 }
    w387: { from: S36, to: left, weight: -3.375 }
    w388: { from: M4, to: S36, weight: 2.039999999999999 }
    w389: { from: M17, to: S36, weight: 2.4849999999999994 }
    w390: { from: compass.1, to: S36, weight: 4.555 }
    w391: { from: compass.3, to: S36, weight: -1.1600000000000001 }
    w392: { from: compass.1, to: S36, weight: -0.7949999999999999 }
    w393: { from: S37, to: right, weight: -1.0349999999999997 }
    w394: { from: M11, to: S37, weight: -0.20500000000000007 }
    w395: { from: S38, to: left, weight: 4.145 }
    w396: { from: compass.2, to: S38, weight: -1.915 }
    w397: { from: M17, to: S38, weight: -1.7599999999999998 }
    w398: { from: compass.1, to: S38, weight: -4.859999999999999 }
    w399: { from: compass.1, to: S38, weight: -0.5649999999999995 }
    w400: { from: M26, to: S38, weight: 2.8249999999999993 }
    w401: { from: M9, to: S38, weight: -2.56 }
    w402: { from: compass.1, to: S38, weight: 3.115 }
    w403: { from: M12, to: S38, weight: -1.4349999999999996 }
    w404: { from: S39, to: left, weight: -2.8649999999999998 }
    w405: { from: compass.2, to: S39, weight: 4.15 }
    w406: { from: S40, to: right, weight: 0.17499999999999982 }
    w407: { from: compass.1, to: S40, weight: -4.074999999999999 }
    w408: { from: M17, to: S40, weight: -0.1200000000000001 }
    w409: { from: M24, to: M24, weight: 0.0442 }
    w410: { from: compass.2, to: M24, weight: -2.985 }
    w411: { from: compass.2, to: M24, weight: 1.4299999999999997 }
    w412: { from: compass.1, to: M24, weight: 4.670000000000002 }
    w413: { from: compass.1, to: M24, weight: -0.3200000000000003 }
    w414: { from: M25, to: M25, weight: 0.018250000000000002 }
    w415: { from: compass.1, to: M25, weight: -2.785 }
    w416: { from: compass.1, to: M25, weight: 1.6049999999999995 }
    w417: { from: compass.3, to: M25, weight: 0.7999999999999998 }
    w418: { from: compass.1, to: M25, weight: 2.085 }
    w419: { from: compass.2, to: M25, weight: -2.505 }
    w420: { from: compass.2, to: M25, weight: 1.9749999999999996 }
    w421: { from: compass.2, to: M25, weight: -2.36 }
    w422: { from: compass.3, to: M25, weight: -1.7850000000000001 }
    w423: { from: compass.2, to: M25, weight: 2.24 }
    w424: { from: compass.2, to: M25, weight: 3.5500000000000007 }
    w425: { from: compass.3, to: M25, weight: 2.455 }
    w426: { from: compass.3, to: M25, weight: 3.1400000000000006 }
    w427: { from: compass.2, to: M25, weight: -0.875 }
    w428: { from: S41, to: left, weight: 3.7650000000000006 }
    w429: { from: M23, to: S41, weight: -4.495 }
    w430: { from: M20, to: S41, weight: -3.5149999999999997 }
    w431: { from: compass.2, to: S41, weight: 1.4000000000000004 }
    w432: { from: M36, to: S41, weight: -1.4100000000000001 }
    w433: { from: S42, to: left, weight: 2.25 }
    w434: { from: M11, to: S42, weight: 2.3950000000000005 }
    w435: { from: M14, to: S42, weight: 0.5 }
    w436: { from: M17, to: S42, weight: -1.7149999999999999 }
    w437: { from: M26, to: M26, weight: -0.0158 }
    w438: { from: compass.3, to: M26, weight: 4.15 }
    w439: { from: compass.1, to: M26, weight: -0.3049999999999997 }
    w440: { from: compass.1, to: M26, weight: -2.2199999999999998 }
    w441: { from: compass.2, to: M26, weight: 3.4450000000000003 }
    w442: { from: compass.2, to: M26, weight: 2.0699999999999994 }
    w443: { from: compass.3, to: M26, weight: -3.62 }
    w444: { from: compass.2, to: M26, weight: 4.379999999999999 }
    w445: { from: M27, to: M27, weight: -0.01335 }
    w446: { from: compass.2, to: M27, weight: -3.05 }
    w447: { from: compass.2, to: M27, weight: -3.605 }
    w448: { from: compass.3, to: M27, weight: -0.0600000000000005 }
    w449: { from: compass.1, to: M27, weight: 2.005 }
    w450: { from: compass.2, to: M27, weight: 3.205 }
    w451: { from: compass.1, to: M27, weight: -0.8950000000000005 }
    w452: { from: compass.1, to: M27, weight: -4.109999999999999 }
    w453: { from: compass.1, to: M27, weight: 4.484999999999999 }
    w454: { from: compass.1, to: M27, weight: -2.8549999999999995 }
    w455: { from: compass.1, to: M27, weight: 1.6849999999999996 }
    w456: { from: compass.1, to: M27, weight: 4.49 }
    w457: { from: compass.3, to: M27, weight: -0.08499999999999996 }
    w458: { from: compass.1, to: M27, weight: 1.3200000000000003 }
    w459: { from: compass.2, to: M27, weight: -3.5549999999999997 }
    w460: { from: compass.3, to: M27, weight: 2.9450000000000003 }
    w461: { from: compass.2, to: M27, weight: -2.82 }
    w462: { from: compass.2, to: M27, weight: -1.0299999999999998 }
    w463: { from: S43, to: left, weight: 0.6499999999999995 }
    w464: { from: M33, to: S43, weight: 4.199999999999999 }
    w465: { from: M17, to: S43, weight: -2.41 }
    w466: { from: M28, to: M28, weight: 0.031349999999999996 }
    w467: { from: compass.2, to: M28, weight: -3.43 }
    w468: { from: S44, to: left, weight: -0.26500000000000057 }
    w469: { from: compass.2, to: S44, weight: 4.515000000000001 }
    w470: { from: S45, to: right, weight: 2.5999999999999996 }
    w471: { from: M27, to: S45, weight: -4.115 }
    w472: { from: M29, to: M29, weight: -0.0066500000000000005 }
    w473: { from: compass.3, to: M29, weight: 4.404999999999999 }
    w474: { from: compass.2, to: M29, weight: -4.955 }
    w475: { from: compass.1, to: M29, weight: -4.8549999999999995 }
    w476: { from: compass.1, to: M29, weight: -1.5100000000000002 }
    w477: { from: compass.2, to: M29, weight: 0.3849999999999998 }
    w478: { from: compass.3, to: M29, weight: -4.455 }
    w479: { from: compass.1, to: M29, weight: 2.3499999999999996 }
    w480: { from: compass.2, to: M29, weight: 2.6799999999999997 }
    w481: { from: compass.1, to: M29, weight: -2.985 }
    w482: { from: S46, to: left, weight: -0.46499999999999986 }
    w483: { from: compass.2, to: S46, weight: 4.040000000000001 }
    w484: { from: S47, to: left, weight: -3.5549999999999997 }
    w485: { from: M23, to: S47, weight: -3.4549999999999996 }
    w486: { from: M20, to: S47, weight: 4.699999999999999 }
    w487: { from: M27, to: S47, weight: -0.5149999999999997 }
    w488: { from: M31, to: S47, weight: 4.625 }
    w489: { from: M12, to: S47, weight: 3.5199999999999996 }
    w490: { from: M10, to: S47, weight: 0.6150000000000002 }
    w491: { from: M36, to: S47, weight: -1.6949999999999998 }
    w492: { from: compass.2, to: S47, weight: 4.335000000000001 }
    w493: { from: M29, to: S47, weight: -1.665 }
    w494: { from: S48, to: right, weight: 4.574999999999999 }
    w495: { from: M20, to: S48, weight: -4.680000000000001 }
    w496: { from: S49, to: right, weight: 3.469999999999999 }
    w497: { from: M4, to: S49, weight: -0.8550000000000004 }
    w498: { from: M25, to: S49, weight: 0.9950000000000001 }
    w499: { from: M30, to: M30, weight: -0.04055000000000001 }
    w500: { from: compass.1, to: M30, weight: 4.879999999999999 }
    w501: { from: compass.3, to: M30, weight: 1.9850000000000003 }
    w502: { from: compass.2, to: M30, weight: 3.9700000000000006 }
    w503: { from: compass.2, to: M30, weight: 0.3849999999999998 }
    w504: { from: compass.3, to: M30, weight: 1.790000000000001 }
    w505: { from: compass.2, to: M30, weight: -0.2549999999999999 }
    w506: { from: compass.1, to: M30, weight: 0.21499999999999986 }
    w507: { from: S50, to: left, weight: 0.7949999999999999 }
    w508: { from: M27, to: S50, weight: 4.955 }
    w509: { from: M14, to: S50, weight: 1.8399999999999999 }
    w510: { from: S51, to: right, weight: 4.09 }
    w511: { from: compass.3, to: S51, weight: 3.619999999999999 }
    w512: { from: M21, to: S51, weight: -0.7199999999999998 }
    w513: { from: M31, to: M31, weight: 0.03469999999999999 }
    w514: { from: compass.2, to: M31, weight: -2.7950000000000004 }
    w515: { from: S52, to: right, weight: -4.485 }
    w516: { from: compass.2, to: S52, weight: 0.40000000000000036 }
    w517: { from: compass.1, to: S52, weight: -0.009999999999999787 }
    w518: { from: S53, to: left, weight: -2.425 }
    w519: { from: compass.2, to: S53, weight: 4.704999999999998 }
    w520: { from: M23, to: S53, weight: 4.225 }
    w521: { from: M8, to: S53, weight: -0.22000000000000064 }
    w522: { from: M8, to: S53, weight: -2.455 }
    w523: { from: M29, to: S53, weight: 3.6400000000000006 }
    w524: { from: M32, to: M32, weight: -0.0002500000000000036 }
    w525: { from: compass.3, to: M32, weight: 3.865 }
    w526: { from: compass.1, to: M32, weight: 1.955 }
    w527: { from: compass.3, to: M32, weight: 1.8149999999999995 }
    w528: { from: compass.2, to: M32, weight: -0.29499999999999993 }
    w529: { from: compass.2, to: M32, weight: -1.7850000000000001 }
    w530: { from: M33, to: M33, weight: 0.03629999999999999 }
    w531: { from: compass.2, to: M33, weight: -1.0299999999999998 }
    w532: { from: M34, to: M34, weight: -0.0022000000000000066 }
    w533: { from: compass.2, to: M34, weight: -1.025 }
    w534: { from: compass.1, to: M34, weight: 1.325000000000001 }
    w535: { from: compass.2, to: M34, weight: -2.4 }
    w536: { from: compass.2, to: M34, weight: -3.5999999999999996 }
    w537: { from: compass.3, to: M34, weight: -1.27 }
    w538: { from: compass.3, to: M34, weight: -0.5350000000000001 }
    w539: { from: compass.3, to: M34, weight: -1.4249999999999998 }
    w540: { from: compass.2, to: M34, weight: 2.4299999999999997 }
    w541: { from: compass.1, to: M34, weight: -3.16 }
    w542: { from: S54, to: left, weight: 0.6000000000000005 }
    w543: { from: compass.2, to: S54, weight: -3.3550000000000004 }
    w544: { from: S55, to: left, weight: 0.07000000000000028 }
    w545: { from: M7, to: S55, weight: -0.5649999999999995 }
    w546: { from: M20, to: S55, weight: 4.164999999999999 }
    w547: { from: compass.2, to: S55, weight: 4.550000000000001 }
    w548: { from: M35, to: M35, weight: 0.008799999999999999 }
    w549: { from: compass.1, to: M35, weight: -4.21 }
    w550: { from: compass.1, to: M35, weight: 4.855 }
    w551: { from: S56, to: left, weight: -0.7199999999999998 }
    w552: { from: M23, to: S56, weight: 3.6549999999999994 }
    w553: { from: M21, to: S56, weight: 0.8799999999999999 }
    w554: { from: compass.3, to: S56, weight: -2.485 }
    w555: { from: M10, to: S56, weight: 4.715 }
    w556: { from: M7, to: S56, weight: -3.93 }
    w557: { from: S57, to: left, weight: 0.33999999999999986 }
    w558: { from: M29, to: S57, weight: 3.3200000000000003 }
    w559: { from: M23, to: S57, weight: -3.15 }
    w560: { from: M37, to: S57, weight: 2.455 }
    w561: { from: M26, to: S57, weight: 4.99 }
    w562: { from: S58, to: left, weight: 0.03000000000000025 }
    w563: { from: M21, to: S58, weight: -3.445 }
    w564: { from: S59, to: right, weight: 3.6050000000000004 }
    w565: { from: M7, to: S59, weight: -4.62 }
    w566: { from: M35, to: S59, weight: -3.08 }
    w567: { from: compass.3, to: S59, weight: 2.5199999999999996 }
    w568: { from: compass.2, to: S59, weight: 2.8049999999999997 }
    w569: { from: M17, to: S59, weight: 2.245 }
    w570: { from: S60, to: right, weight: -1.755 }
    w571: { from: M10, to: S60, weight: 0.3200000000000003 }
    w572: { from: compass.1, to: S60, weight: -0.585 }
    w573: { from: M9, to: S60, weight: 3.135 }
    w574: { from: M27, to: S60, weight: 4.789999999999999 }
    w575: { from: M7, to: S60, weight: 1.1850000000000005 }
    w576: { from: M31, to: S60, weight: 2.925 }
    w577: { from: M36, to: S60, weight: -1.13 }
    w578: { from: compass.1, to: S60, weight: -1.0999999999999996 }
    w579: { from: M36, to: M36, weight: -0.0107 }
    w580: { from: compass.2, to: M36, weight: 2.889999999999999 }
    w581: { from: compass.3, to: M36, weight: -2.525 }
    w582: { from: compass.3, to: M36, weight: 4.105 }
    w583: { from: S61, to: right, weight: 1.2300000000000004 }
    w584: { from: M11, to: S61, weight: 3.8049999999999997 }
    w585: { from: M10, to: S61, weight: -4.9 }
    w586: { from: compass.3, to: S61, weight: 1.6849999999999996 }
    w587: { from: S62, to: left, weight: 1.7300000000000004 }
    w588: { from: M7, to: S62, weight: -4.13 }
    w589: { from: compass.2, to: S62, weight: -0.9850000000000003 }
    w590: { from: compass.1, to: S62, weight: 0.3000000000000007 }
    w591: { from: compass.1, to: S62, weight: -1.625 }
    w592: { from: M26, to: S62, weight: -3.375 }
    w593: { from: compass.3, to: S62, weight: 1.0700000000000003 }
    w594: { from: M37, to: S62, weight: -3.12 }
    w595: { from: M8, to: S62, weight: -4.045 }
    w596: { from: compass.1, to: S62, weight: 0.8799999999999999 }
    w597: { from: compass.3, to: S62, weight: 1.5749999999999993 }
    w598: { from: M31, to: S62, weight: 1.745 }
    w599: { from: compass.3, to: S62, weight: 4.370000000000001 }
    w600: { from: compass.2, to: S62, weight: -4.45 }
    w601: { from: M23, to: S62, weight: 1.3650000000000002 }
    w602: { from: S63, to: left, weight: -0.9699999999999998 }
    w603: { from: M38, to: S63, weight: -3.77 }
    w604: { from: M37, to: M37, weight: 0.0242 }
    w605: { from: compass.3, to: M37, weight: 3.5999999999999996 }
    w606: { from: S64, to: left, weight: -3.3600000000000003 }
    w607: { from: M36, to: S64, weight: -0.8799999999999999 }
    w608: { from: M37, to: S64, weight: -0.7599999999999998 }
    w609: { from: S65, to: right, weight: -2.045 }
    w610: { from: M36, to: S65, weight: -1.145 }
    w611: { from: compass.1, to: S65, weight: -4.385 }
    w612: { from: S66, to: right, weight: 2.3950000000000005 }
    w613: { from: compass.3, to: S66, weight: 1.455 }
    w614: { from: compass.2, to: S66, weight: -0.125 }
    w615: { from: M23, to: S66, weight: -3.3850000000000002 }
    w616: { from: M29, to: S66, weight: 2.1799999999999997 }
    w617: { from: M28, to: S66, weight: -4.255 }
    w618: { from: compass.2, to: S66, weight: -0.7300000000000004 }
    w619: { from: M7, to: S66, weight: 4.379999999999999 }
    w620: { from: M17, to: S66, weight: -3.375 }
    w621: { from: M12, to: S66, weight: -0.3700000000000001 }
    w622: { from: M4, to: S66, weight: 4.305 }
    w623: { from: S67, to: left, weight: -3.66 }
    w624: { from: M23, to: S67, weight: -0.9250000000000007 }
    w625: { from: S68, to: left, weight: -0.5949999999999998 }
    w626: { from: M27, to: S68, weight: -1.0199999999999996 }
    w627: { from: compass.2, to: S68, weight: 1.8049999999999997 }
    w628: { from: compass.2, to: S68, weight: 3.3200000000000003 }
    w629: { from: S69, to: right, weight: 3.215 }
    w630: { from: M37, to: S69, weight: 4.93 }
    w631: { from: M14, to: S69, weight: -2.51 }
    w632: { from: compass.3, to: S69, weight: -1.0099999999999998 }
    w633: { from: S70, to: left, weight: -1.0599999999999996 }
    w634: { from: M18, to: S70, weight: -3.2600000000000002 }
    w635: { from: compass.2, to: S70, weight: 3.4000000000000004 }
    w636: { from: compass.3, to: S70, weight: 3.5650000000000013 }
    w637: { from: M4, to: S70, weight: -0.4299999999999997 }
    w638: { from: M15, to: S70, weight: -0.6500000000000004 }
    w639: { from: compass.3, to: S70, weight: 1.2699999999999996 }
    w640: { from: M17, to: S70, weight: 0.47000000000000064 }
    w641: { from: M26, to: S70, weight: -3.085 }
    w642: { from: compass.1, to: S70, weight: 4.015000000000001 }
    w643: { from: compass.1, to: S70, weight: 2.1050000000000004 }
    w644: { from: M32, to: S70, weight: -2.575 }
    w645: { from: compass.3, to: S70, weight: 3.2699999999999996 }
    w646: { from: M10, to: S70, weight: -2.67 }
    w647: { from: M17, to: S70, weight: 2.3200000000000003 }
    w648: { from: M32, to: S70, weight: -1.46 }
    w649: { from: compass.2, to: S70, weight: -0.11000000000000032 }
    w650: { from: compass.2, to: S70, weight: 4.48 }
    w651: { from: M8, to: S70, weight: 4.09 }
    w652: { from: M37, to: S70, weight: 1.585 }
    w653: { from: M26, to: S70, weight: -4.680000000000001 }
    w654: { from: compass.3, to: S70, weight: -1.3450000000000002 }
    w655: { from: compass.2, to: S70, weight: 0.3200000000000003 }
    w656: { from: M11, to: S70, weight: 1.9050000000000002 }
    w657: { from: M38, to: M38, weight: 0.04450000000000001 }
    w658: { from: compass.1, to: M38, weight: 3.9000000000000004 }
    w659: { from: compass.1, to: M38, weight: 3.375 }
    w660: { from: compass.2, to: M38, weight: -3.605 }
    w661: { from: compass.1, to: M38, weight: 3.629999999999999 }
    w662: { from: compass.2, to: M38, weight: 1.2149999999999999 }
    w663: { from: S71, to: left, weight: 5 }
    w664: { from: compass.1, to: S71, weight: -1.6849999999999996 }
    w665: { from: M14, to: S71, weight: 3.59 }
    w666: { from: M35, to: S71, weight: 1.8250000000000002 }
    w667: { from: M39, to: M39, weight: -0.008849999999999998 }
    w668: { from: compass.2, to: M39, weight: -4.28 }
    w669: { from: compass.1, to: M39, weight: -4.535 }
    w670: { from: compass.3, to: M39, weight: -1.9249999999999998 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers 0 -575 -643 171 -58 -172 -262 -434 803 731 -620 709 -741 -468 150 401 10 -741 872 223 546 550 -439 -227 -838 762 789 569 -48 4 -1000 680 -423 -190 -10 949 -133 -671 -956 460 5 -803 -104 716 -726 -751 -523 -913 -20 -495 -82 288 -649 254 478 805 931 -356 146 379 899 -757 852 843 -675 -458 720 275 553 -974 -482 -553 -929 -523 300 896 831 -399 -763 -790 32 985 -521 417 609 -817 -852 -629 -646 849 -478 239 286 -250 -537 -457 29 538 -827 -640 -890 131 -415 910 933 897 -977 939 815 -320 -806 -805 -25 -232 991 -778 -226 522 215 -533 -49 -721 -240 419 608 -754 -464 538 882 -928 -978 135 869 299 -982 -574 677 -644 -488 -488 -898 -491 -951 -43 564 790 764 789 -388 327 -464 -803 -850 -869 642 -261 -92 -386 553 81 689 660 -201 525 -662 492 -130 662 -575 -991 -662 596 173 428 -432 -627 -198 370 -840 -801 680 169 -780 -74 -973 -791 436 -813 -734 -518 218 150 -596 237 -878 525 997 -754 836 -877 147 -161 -235 -324 -880 -255 397 439 13 243 -645 -544 -244 751 -925 430 629 -84 -241 510 -821 -769 720 807 -866 926 -526 815 -804 594 -725 957 -521 497 -382 -563 615 -216 108 446 -882 289 -210 303 871 -204 -984 -684 356 -73 -358 792 352 -763 43 945 -640 -572 -576 254 -455 238 -120 623 -762 -585 211 165 -754 -877 491 -220 626 -7 -533 45 670 -780 542 -347 -843 -932 -922 219 375 -264 -892 991 -724 -236 -75 495 164 -9 -441 913 467 773 190 544 332 -803 887 386 616 121 -155 944 3 -270 -466 576 -56 782 -348 772 972 -359 97 -77 -597 -967 572 -583 121 -663 -376 -354 -387 -663 -911 442 -474 184 -552 -363 311 -353 -187 -710 -955 348 787 -253 237 -984 923 -78 338 979 623 79 -277 -114 -654 -695 -974 -784 422 501 968 455 -899 753 619 -930 -309 -992 -924 965 -375 368 863 499 -192 -954 -27 188 -195 -697 508 147 -525 -834 1 -261 -572 -428 0 144 -214 -142 -369 -346 -47 95 -507 780 995 9 112 890 953 -527 -313 -910 -893 922 -912 196 54 -984 704 23 740 -963 419 712 -54 700 -90 -630 630 296 241 58 858 755 855 402 499 -282 149 125 -346 -721 -129 -72 343 56 318 -110 -471 868 837 -575 482 241 290 167 -792 850 -755 142 -649 -828 120 744 -725 -812 167 -288 -945 -785 -173 508 748 303 -906 -455 879 -793 373 -141 -944 -347 -653 476 644 151 456 -542 430 314 713 -864 904 454 -462 216 -88 -84 -315 -501 639 42 -786 -696 407 -730 -101 139 -500 -196 260 940 234 -130 852 116 -5 -178 844 686 200 -748 425 980 -46 -945 -481 -950 -3 -906 -225 947 -218 -34 -348 -298 -129 321 611 -573 -789 602 904 -987 11 -844 570 714 -292 -816 -459 321 954 701 237 -111 981 -626 -549 -114 -660 664 -715 399 -881 -532 -648 -808 908 -438 653 -779 144 894 -25 -476 -782 -353 619 -854 314 561 198 -964 -984 627 457 -442 543 127 -927 27 575 -268 331 -402 897 628 365 828 636 -596 837 883 53 913 -870 -184 -878 556 -465 360 325 289 481 -558 -23 874 151 433 -7 -713 638 127 848 -487 -769 -67 18 923 899 617 768 -929 -570 430 764 -85 317 -858 -19 -682 183 -176 230 463 -435 655 -274 -211 -984 -279 -904 -412 535 23 202 -942 214 706 -834 735 78 -537 -309 -16 -984 -757 -455 -528 -212 227 -478 449 -206 132 -744 -360 580 949 -884 945 -117 -293 -514 -9 125 321 -31 -854 -248 726 441 953 -966 -301 348 -630 180 -30 659 592 432 -583 643 -831 652 -43 414 47 703 -211 229 -282 76 -291 15 -264 -12 -966 -518 668 579 928 620 -185 755 547 -171 -480 241 464 -892 -645 -950 724 -729 -539 -845 -812 63 -170 -580 636 790 -606 941 970 -205 415 -231 -597 -846 -981 -133 -254 580 -505 206 -84 -551 -819 -848 -308 665 -331 -155 -531 711 -932 508 222 -721 -723 930 -458 -787 156 694 802 418 167 -963 -941 -698 -69 947 -10 -381 -850 -713 313 -476 447 686 994 -6 -847 7 384 829 -237 -318 -120 -998 484 383 140 -769 -49 -627 -753 66 567 -409 53 -882 53 21 -507 -815 678 130 723 996 467 787 626 -935 -404 297 894 -530 -829 -557 983 -57 271 771 -753 -305 -584 500 658 -58 -52 -34 721 -381 -486 -550 513 437 97 -861 667 -428 788 590 -231 -148 -434 824 474 514 -194 489 753 -761 157 -955 213 307 221 471 -261 502 -971 -110 18 -471 448 103 949 563 824 -527 735 682 -571 -177 686 -42 392 -969 -362 523 -167 521 130 -119 35 -376 978 -218 68 -226 -282 -490 -921 405 146 -331 -57 -683 583 499 474 -122 217 670 729 665 -371 155 289 -119 209 -837 -529 564 994 -882 330 743 -123 958 356 -782 -439 329 249 53 -953 -390 -414 396 -158 -166 -28 -341 -287 -782 -227 -690 163 161 535 120 -620 -249 302 475 372 33 593 -148 671 -447 -701 -110 426 -299 152 -335 596 3 -717 973 835 -746 488 -390 350 950 -709 -832 -62 660 917 -846 313 -760 -733 622 -507 -67 -711 -580 -418 -184 -557 -3 -858 -495 -109 827 14 985 -538 894 370 445 -720 979 622 485 -829 973 653 -965 -708 413 805 -792 -131 765 -628 518 210 -869 105 -480 -604 -766 66 654 -53 966 -626 -503 220 95 711 -572 947 -309 948 -814 -323 901 -186 -318 -262 -265 -416 140 930 -420 735 636 -347 -342 351 293 -84 -572 516 -641 220 -913 -174 681 403 835 -244 -442 -567 226 874 889 -662 827 752 290 201 -23 -100 -603 -792 -312 -316 -766 -990 728 -357 666 -762 555 701 946 -881 502 86 166 -339 -807 -619 85 -608 -937 -530 -73 868 -144 905 139 -577 563 -48 864 411 899 814 303 -910 -399 459 764 692 971 118 -105 128 116 -671 966 656 -43 -203 -294 -863 67 -841 305 284 797 503 45 -376 387 -989 340 -171 -594 911 -265 -986 810 -22 533 89 365 -530 -491 -95 -138 -644 -823 606 -863 273 -795 -981 -875 914 -451 -173 -946 129 -334 -483 -62 -270 -844 764 638 97 -281 -120 -86 -620 -358 250 -212 -512 -422 -737 -421 -188 331 578 513 994 -845 -342 -837 667 -216 905 893 -953 672 -312 -951 835 324 507 963 -673 874 -587 464 108 564 -275 400 -181 499 904 326 -916 -788 531 365 -548 547 533 958 103 -867 136 -162 775 -216 459 -263 -248 959 887 77 129 768 864 836 -796 673 749 196 -372 500 -349 957 -90 998 350 -673 -173 -988 646 246 924 -944 786 -124 353 271 336 -230 795 -69 440 687 302 -801 940 975 -705 258 759 -856 504 75 578 564 -212 -759 -626 295 119 830 849 703 414 -230 738 -128 74 -267 -566 604 -388 892 522 -429 -471 624 -681 717 122 -399 -55 897 -411 610 968 -744 203 873 644 -202 999 -902 842 24 462 399 -959 -143 -877 -796 -319 -931 -260 -816 840 273 -50 274 255 -237 -689 978 701 -293 528 -116 -990 526 620 -679 599 -628 57 -428 859 843 742 954 172 -805 392 -548 575 -610 711 -936 405 -969 -502 -947 557 -396 997 -987 -507 394 737 -908 -468 -756 -331 -989 380 -202 -93 -989 -809 120 839 -506 492 -173 -976 301 330 872 583 -161 593 747 -473 -580 -467 124 -542 813 -661 -707 930 412 842 -376 -298 -559 -49 -162 -639 -931 -776 -756 -871 697 -478 335 -83 672 -567 909 499 833 831 734 551 -240 945 543 550 44 -498 25 669 -277 677 253 -124 764 849 680 -882 57 -11 -462 -805 941 941 684 873 70 -571 263 89 994 -152 533 603 -924 616 -364 431 -188 -259 501 -16 5 -774 -394 -854 -927 715 -872 -570 960 292 -462 997 -175 294 174 -487 -966 -726 465 216 -602 938 -101 -448 -505 93 -933 884 435 115 402 -269 -724 -501 880 175 -341 410 614 241 788 -247 -250 959 -681 63 35 -716 -133 -232 41 616 -907 -853 320 795 510 -497 519 802 754 517 532 -935 76 -319 -991 -299 -459 -913 562 878 696 -680 743 -77 602 -223 661 -859 -177 -366 719 96 -428 417 -988 -437 326 487 82 814 761 477 399 444 414 143 54 53 -619 453 -601 267 826 936 833 629 -285 -880 -941 -353 -947 609 -716 604 911 448 493 473 -47 -98 178 483 -489 245 -639 105 338 736 -256 949 358 577 -944 588 636 651 515 239 -831 -495 -393 533 903 944 -652 -264 -113 136 489 -805 -191 637 194 -149 276 -781 901 -218 -202 642 752 -564 368 -30 -702 -412 -303 856 -548 -192 -871 473 -665 -105 332 419 589 664 -575 -746 89 -412 660 225 278 843 -781 -931 -570 -189 322 -282 545 -77 -614 701 974 177 592 -473 45 959 -82 511 -845 -570 14 -936 -454 -110 531 920 -216 -933 -577 -229 -921 264 133 188 -899 178 -592 362 -644 698 93 -712 105 -570 340 213 172 7 237 28 -609 126 515 -467 -853 364 259 -468 664 -90 -976 555 -899 -675 -5 -308 47 -792 -350 707 131 680 579 722 -659 79 -686 -817 -704 219 162 125 -665 719 874 -575 -446 841 535 -979 522 -904 42 -148 -204 481 -267 -176 -783 218 67 -151 -380 177 428 -739 -933 284 -3 -798 87 437 -158 -452 105 -457 720 453 355 570 729 668 580 870 -502 691 -959 644 -277 927 573 133 -768 538 454 491 744 -928 747 603 562 -959 -28 131 -800 -296 802 -166 -740 -45 137 -51 592 588 165 155 650 235 478 106 700 -209 -411 889 -378 749 489 -370 528 984 -559 -291 96 542 -471 -588 747 126 111 -901 356 -446 -431 -906 -234 -129 -956 700 -782 835 -513 646 566 -888 -252 8 29 -317 470 -422 397 168 36 4 382 -474 -216 -221 -257 952 -837 -488 243 581 -650 -530 -699 -926 -193 167 514 -543 -527 777 -776 588 -244 -626 502 -251 490 126 579 -622 -629 161 -606 -195 927 -673 141 -99 -377 -424 142 148 213 -296 -359 -546 577 -773 371 -370 326 -714 395 -142 748 147 -777 166 808 293 880 303 77 138 573 -252 338 -600 -657 330 325 777 133 -755 676 -840 -563 751 -643 869 -502 -260 -122 84 -831 -307 -319 -83 251 720 -938 788 -950 580 -13 848 -297 -793 338 396 295 871 579 642 -10 603 -228 436 -848 -164 -640 10 -987 780 -499 406 -686 229 134 -261 -496 -584 879 -814 882 -506 -359 704 -285 609 140 559 -358 -780 914 940 308 -260 -750 526 -111 -737 -35 951 -386 -540 -50 41 577 614 444 849 22 -689 570 645 -675 -120 624 -576 851 -190 -770 62 -163 465 -290 866 -642 -871 860 -311 -634 711 -672 96 -27 -852 926 510 -490 -104 144 -723 803 884 -842 -582 21 765 958 -686 -689 -474 999 -888 -491 489 715 -2 449 -215 -632 -564 614 48 948 374 592 -742 96 776 -457 -251 -156 623 110 -625 969 -208 923 -208 811 456 358 -666 927 -945 480 -570 -213 -751 964 -425 -807 -641 402 -443 -163 -645 442 684 -979 -830 -703 732 358 -128 235 599 -134 164 512 -787 305 570 -751 -272 -456 -157 759 -65 -687 286 50 186 865 71 871 213 481 -722 985 268 -984 475 54 499 390 931 51 -963 53 384 -847 414 663 -640 -572 -187 668 739 944 -232 -287 -594 665 869 222 -459 -511 -643 -900 7 630 945 -947 -183 -569 826 -740 529 -646 867 -859 23 -278 -798 -478 285 -978 -10 -908 -9 -79 -964 -171 819 637 -766 217 -870 -833 361 -187 626 780 507 -389 -369 -201 -119 -179 -525 285 30 -21 120 -907 -669 -333 -643 -47 -949 -294 743 -647 3 -22 -970 -344 369 -903 752 -757 527 -792 727 -475 904 307 -486 75 323 -595 -73 874 -381 -782 320 63 -516 -253 -143 706 -553 -484 849 982 45 -387 -116 88 -544 -581 64 511 830 -465 -676 -797 -88 425 272 290 -857 -416 -443 380 -935 505 -202 -89 -296 -828 -985 456 -332 867 480 -193 -333 936 510 -389 262 791 -932 -247 -106 -546 -362 171 650 176 638 250 309 -322 486 590 786 944 -501 -843 582 347 -470 818 27 -952 -128 4 786 127 130 628 -306 -379 16 648 868 397 -350 -329 587 663 -561 347 839 -839 -245 997 330 -905 -705 -478 163 -201 493 218 352 -916 943 955 873 -506 -218 390 -948 153 172 50 -299 -665 919 -900 -533 -527 -505 -55 56 -994 311 86 711 -927 -864 -577 -80 678 868 -735 383 -814 78 -791 709 445 18 872 -787 -802 -28 -489 -743 -351 -500 -500 835 -493 813 -619 534 545 -71 461 -549 -25 644 -878 220 806 -766 478 188 518 -395 -662 67 700 -661 70 579 451 -621 610 -834 -110 445 24 242 -439 -328 -671 32 488 349 -169 140 -357 932 839 -481 -707 -916 514 691 343 -716 162 457 -420 136 -916 -40 -452 680 -613 -881 -939 64 -646 534 -941 -161 -414 -456 -766 -832 -132 879 -162 -323 705 56 -737 -295 911 887 808 590 -285 -981 86 536 -344 709 -944 -985 -638 802 -282 348 32 -268 -837 -356 476 -635 -530 137 411 -599 694 617 153 382 -33 20 169 486 -355 -778 888 -124 -585 -951 -828 80 -854 216 -167 -772 -330 -583 0 944 451 -165 -271 680 463 659 -369 597 -984 549 280 697 744 -622 -240 58 166 335 -724 1 -937 -587 142 -135 603 -745 443 358 -802 -391 319 -532 -450 -191 756 882 -800 -118 624 -591 625 902 -866 421 -185 -795 920 672 846 -943 -163 129 -756 869 607 -514 -57 311 -940 -524 263 -348 694 321 314 384 337 156 123 -675 210 408 797 497 -864 911 -479 -232 -915 -159 -208 809 -432 -183 -57 12 -649 726 -464 -652 -167 -970 -207 503 -41 502 -419 -627 -937 500 19 -141 -955 -28 -336 -120 406 965 -9 -940 -543 -838 622 -830 674 -22 -426 918 -928 35 475 492 592 -34 -512 571 456 792 635 112 452 -465 973 -149 187 -100 -890 751 969 829 -644 -383 733 -352 -909 -972 -855 -113 870 565 688 -512 -892 623 594 -287 -175 92 666 865 462 -687 139 -52 -853 285 569 -361 -220 -1 394 -929 -126 708 -516 352 724 953 -179 -488 -791 -872 797 -137 367 -263 297 54 351 -20 477 -415 337 -533 -573 -610 830 -720 -138 627 904 -882 -323 418 199 -721 -242 289 -24 -912 394 157 -141 -941 -303 -765 -195 -575 -215 -715 211 596 -54 418 -660 -306 35 -930 -815 821 -24 -78 688 -593 98 663 -710 337 55 -746 931 -691 88 -999 -130 -804 884 -175 -597 324 286 -405 934 -679 -64 732 -362 -261 56 -297 -237 -622 -87 -326 385 576 -209 355 -417 967 -488 115 -863 -350 305 264 650 528 -900 978 65 886 -469 308 28 434 -744 44 666 624 422 -648 522 -472 780 190 -907 227 366 672 844 -293 -363 298 387 -41 453 -611 92 -566 -699 627 850 391 -407 -927 722 -902 -862 -558 -93 -76 -77 -930 -759 -839 16 -421 -993 -89 365 -345 -557 -945 321 764 160 -883 417 86 -501 136 395 78 -472 959 -357 -135 448 -333 710 939 491 410 628 100 -175 722 206 298 -545 -635 -712 -162 859 -886 -859 -286 -989 -657 -198 512 -940 86 -877 757 -763 -412 -79 -579 -229 582 -495 -97 -135 982 188 423 341 -54 149 839 424 -37 753 96 -899 -123 -703 -664 280 -177 -282 -528 -421 -4 416 -82 -375 157 -506 747 -544 -829 46 967 397 562 -325 646 -884 -329 806 -133 826 -47 712 537 -51 614 -911 -184 -970 663 -579 491 202 -294 -309 -357 -108 -993 786 -613 217 995 -157 -264 -572 -166 -745 200 267 -653 -195 840 251 375 -918 444 691 -309 116 -854 111 -18 15 380 468 942 387 -864 -331 -947 864 -483 179 363 -73 20 302 65 -486 -7 923 -449 -237 876 407 570 -212 450 511 479 -52 100 793 -343 -943 882 798 -996 526 795 -572 366 -880 -835 -406 997 352 -47 827 -820 -902 212 -486 -37 -566 795 -293 785 343 741 -921 895 -694 84 453 -316 663 830 -802 -61 -725 -444 37 689 -213 414 576 -724 95 876 -452 -158 542 378 816 57 625 606 -429 -499 -863 -35 -743 -513 -441 -608 -603 573 -790 137 336 340 -244 -402 -957 278 848 -894 631 -725 349 996 736 942 -481 652 480 405 539 50 853 296 326 -229 -603 945 -760 616 -514 -267 -295 -610 63 -721 859 -12 -504 401 -50 641 -650 -179 -336 -822 -444 897 -846 -571 -543 337 -687 898 691 -17 -783 264 -149 -711 714 589 159 -564 -129 -206 632 -846 -197 309 246 -625 490 358 55 -789 -497 207 282 -886 234 -160 463 -664 856 428 914 -892 -590 423 704 459 478 -690 -706 492 656 -856 -233 592 33 -301 -927 554 -76 133 -787 -712 711 847 328 -212 -858 567 648 -132 243 -859 381 619 -196 127 -267 -458 -124 -646 395 390 898 135 -580 56 -120 -794 -178 140 902 -957 87 -288 -878 147 951 40 -802 -759 819 -902 130 644 840 766 -482 346 172 -834 408 -689 475 -408 552 -60 -463 -747 532 -561 -626 -40 540 328 644 576 876 756 -887 709 735 429 31 912 375 632 -617 -391 -369 -831 908 636 471 -294 627 208 -686 -778 596 913 -282 241 -969 -957 130 -8 -640 305 -547 -472 -741 854 440 41 179 805 -121 -127 -654 -53 -700 903 -915 -428 -163 675 -356 -616 347 413 -387 -266 553 220 -430 857 514 367 38 629 -140 -481 102 -647 -694 -287 89 549 101 964 -910 237 -457 -775 520 984 -823 30 -18 163 -553 -714 -860 -726 658 -848 -331 -36 -908 -415 -266 373 -248 795 783 525 -604 976 -287 -116 733 736 831 553 -191 -586 72 -621 173 -773 -978 -768 -299 -859 507 -390 -736 437 -133 913 881 -197 -991 -515 -971 -411 -302 -253 77 788 -891 -714 470 -272 536 -747 -597 332 -936 24 219 359 -440 -89 326 97 -604 -509 -249 -93 -657 808 472 314 11 -269 75 268 -964 84 -711 80 -691 -126 940 995 -103 380 925 603 704 279 123 -154 -339 -623 867 667 -333 -757 -338 -41 -939 876 -854 166 -177 -884 915 -113 -936 -778 353 -178 717 799 -578 -301 -246 -84 -713 -413 -793 -207 -838 370 511 520 -669 -451 -43 866 -692 -844 262 -81 -36 750 735 -380 823 -425 737 -918 -71 -682 -230 703 -830 985 -589 885 -97 -280 -517 -573 694 217 -171 333 199 -565 -758 369 -319 120 -254 352 544 622 -119 -460 418 463 -991 587 -811 -554 976 438 397 -207 794 89 77 867 358 -1 -51 -963 43 223 482 -380 976 -500 543 720 727 -679 -888 -199 180 35 877 640 -992 159 974 991 -57 368 706 2 -231 -218 -161 -282 761 94 -255 932 -979 763 568 -825 699 -16 818 -382 724 167 -144 -80 -918 545 666 725 248 -194 -296 143 -351 -634 532 105 589 -390 -331 434 217 -405 697 531 -400 67 -491 204 975 694 -59 -559 806 312 -321 -176 825 -699 409 -763 -873 -223 885 -897 -764 80 -992 -2 522 -898 -729 18 930 569 -70 355 -485 -674 941 113 845 30 -44 18 -491 674 728 122 -629 -851 99 855 -452 -860 -5 985 773 -734 391 660 363 7 -59 -204 -357 -48 -632 -733 863 -394 211 789 -537 -844 819 922 688 -160 341 -507 445 599 -147 -494 726 214 -206 218 372 -36 197 -416 -161 -605 -74 308 480 60 -748 706 -328 -219 -433 -114 103 415 -712 179 -578 76 -980 162 668 531 -111 155 961 -578 830 -828 -331 503 -376 -936 -185 975 634 879 -906 -970 -810 -875 605 966 780 388 -762 627 -808 46 334 -151 534 -105 506 600 -192 -917 261 -950 -804 -434 -975 -113 -258 -520 958 -701 985 -499 -809 -117 -995 128 700 -408 -980 922 212 960 -43 -752 -919 -877 435 166 865 220 -44 -56 -205 -951 265 70 -480 127 -720 631 -254 968 -107 458 -285 150 486 -780 -632 90 -948 -895 548 -117 -846 -946 -500 533 -305 -576 -685 60 -852 0 799 780 -680 -351 -189 509 174 537 -723 -904 -572 -365 -238 80 -591 355 -68 -999 -229 -251 -472 484 397 120 -752 -671 -147 -88 979 -881 877 797 43 -116 -603 81 254 644 220 -115 760 14 437 -113 -121 833 -620 910 -362 472 240 -33 -225 440 102 -356 -243 -10 305 -305 73 -705 597 -86 -902 716 -983 -512 158 187 323 -381 873 -328 -269 -661 333 465 -686 386 176 -472 -842 -472 971 -287 -228 209 -275 -705 -993 39 -744 -597 78 -238 776 229 -751 208 -426 628 -683 -309 -166 -347 -360 762 -995 157 -6 -919 -301 -483 -794 -800 -674 -144 63 731 164 176 -491 -497 295 943 458 -786 747 132 955 0 135 933 -836 17 -313 -946 542 789 26 268 -534 -450 -116 736 430 -84 -855 822 -894 -612 -792 447 982 -265 -188 -911 997 867 -424 841 -431 736 827 849 40 -556 -738 -514 175 673 366 -676 784 -108 -784 193 936 -688 215 494 -212 52 68 -180 -285 -393 137 731 524 -968 -99 762 35 798 743 -609 -260 979 -394 925 -89 68 663 664 124 -630 -236 491 853 998 61 842 -613 -738 -537 536 802 -330 -510 -201 -657 -497 -521 788 -901 -521 537 354 426 -60 543 -28 496 962 -780 -888 844 961 192 910 91 -908 -570 841 -245 885 -916 337 840 6 170 -689 577 432 832 -335 334 158 -522 828 -409 -157 49 -112 -726 -935 647 -621 782 271 588 355 -315 264 624 721 455 -924 563 -616 -367 504 -724 561 716 449 125 842 894 -456 -36 634 -402 577 -970 -858 -244 508 -468 -400 -613 273 -447 610 371 926 919 -871 -556 686 -351 287 64 -879 -117 681 627 970 958 491 237 381 585 -204 -226 -796 -220 532 867 -211 398 545 179 -978 611 -723 -797 341 479 -243 -214 324 578 988 -505 343 821 -956 952 505 -391 327 46 674 -749 338 -187 -283 -778 -847 85 -455 86 888 736 -589 -472 -198 521 374 207 398 703 -825 246 511 761 290 -980 -426 337 782 978 71 295 319 -673 529 -941 346 440 -826 -737 -197 -911 60 -892 -325 905 -675 -547 214 -272 -624 20 -809 -830 176 -553 315 371 349 -509 874 -683 -890 88 273 -599 612 -84 624 -525 935 -880 728 -926 931 -628 -803 -582 462 863 154 810 384 427 -739 -546 943 236 -30 -444 -340 852 -179 441 -903 -625 132 -757 -514 639 525 621 -858 335 385 360 -762 -866 -957 -186 240 -953 -803 -764 819 163 0 -653 791 995 620 -486 -578 -882 -278 -952 -33 660 -599 -876 133 -633 -492 388 -422 612 -956 732 762 962 -471 862 -357 207 534 739 909 -575 69 46 -849 539 178 34 -257 429 -256 -31 -558 -463 710 -249 143 763 241 59 130 -194 301 -754 629 382 580 424 -466 692 -993 678 16 -24 -657 92 724 -738 -659 -809 -843 367 531 -337 484 909 720 -278 923 -58 453 413 587 1 -416 111 -11 622 220 791 259 -472 341 691 -807 -672 -172 -176 -305 -152 615 -368 363 -842 154 770 880 740 0 -154 145 34 980 -617 592 -411 -354 624 857 -591 912 100 620 836 258 921 689 -924 -686 -615 357 -479 -651 -378 -359 635 -804 -942 904 -321 -409 -191 -229 -900 -877 -618 376 -480 -41 -626 -457 -302 -769 122 -992 336 576 470 -451 2 -606 31 398 409 207 100 451 479 -551 291 -591 -25 123 -677 664 436 939 -851 -642 -146 479 876 777 -675 605 -74 236 861 312 610 390 844 23 -232 -568 889 190 455 467 748 -725 640 942 -268 -241 -967 -439 795 839 722 42 517 200 -6 988 653 -857 540 -632 506 654 468 -225 74 295 -435 -85 889 185 643 -883 637 903 -834 -347 -98 280 -563 -917 871 -252 -36 675 -13 -863 322 -529 795 659 242 -486 804 730 289 -269 -405 608 -978 -184 421 -76 157 641 -96 877 -732 109 -185 907 -618 -669 -437 -319 -698 -282 923 17 -254 950 -551 -877 735 705 354 -795 203 -391 -865 -545 -142 -475 727 549 676 610 -355 793 -21 690 316 24 -338 -790 867 917 100 -950 967 -686 -54 -455 666 -31 550 -141 -119 214 -43 -127 -771 -92 -119 955 -204 -590 361 -692 664 -958 121 834 -484 -340 -345 135 643 -297 986 -67 -502 -481 -202 -378 -299 -744 -475 -443 857 131 -298 506 -391 -680 507 -977 808 31 -676 -633 600 512 133 387 -37 920 702 45 157 126 850 -614 52 -120 864 -411 359 409 45 418 -130 896 789 -191 -778 917 -591 -108 904 430 -668 -838 -552 -826 755 987 -25 472 -888 -492 325 -526 744 633 -408 -125 -833 684 454 856 440 537 -358 -535 -334 100 -152 316 -359 978 563 198 861 -131 -961 922 -83 806 -131 55 -897 -788 -336 869 -226 -154 833 479 398 -286 -374 745 942 308 815 839 736 -515 -640 956 140 26 -571 -313 -947 798 525 -188 210 -246 312 229 15 -758 61 -152 -317 298 -490 290 -212 -36 -652 -727 680 -429 713 248 -86 568 -130 -477 254 795 94 890 -617 -870 803 -797 421 404 -515 -363 654 286 -534 718 464 408 -292 -729 -22 -726 896 16 818 -227 317 866 -936 -366 -269 -723 64 516 381 82 634 548 681 -721 2 149 232 -75 378 227 -179 -663 -45 170 -544 711 890 -590 780 -356 675 323 -721 -571 726 8 243 -889 -918 668 -214 -502 325 -658 272 181 212 -131 -217 702 977 -191 753 23 -40 -827 -904 -598 -682 752 238 68 696 320 -338 -850 -509 -277 -791 775 -580 -302 1000 -851 -337 -41 718 549 365 512 593 714 -399 -225 -819 -890 -984 241 762 -963 320 -277 -544 915 588 358 844 -791 -96 -842 14 -7 123 -718 -278 957 -718 -938 563 -601 240 -416 -871 62 762 -783 845 666 -198 856 -931 -359 -566 773 -413 692 -683 433 641 472 664 59 938 600 438 478 -142 -16 -631 -861 -163 -513 9 829 71 -463 687 674 859 -668 -278 -941 -243 615 265 80 453 92 -508 466 263 -78 -17 954 518 901 -790 21 653 -821 -526 -177 263 -856 -433 -907 616 -385 -378 -575 298 -28 793 -557 -628 -567 -260 -192 910 230 44 -881 -325 849 442 -650 -312 -283 -200 467 -145 295 -914 -583 -355 898 661 443 -126 250 460 -917 -172 -198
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
  - 1 1 112 108 112 1
