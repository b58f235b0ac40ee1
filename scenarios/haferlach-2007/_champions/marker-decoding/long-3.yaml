formatVersion: 1
scenario: haferlach-2007/marker-decoding
variant: long
replicate: 3
sets: []
found: { generation: 1, stage: 1 }
budget: { generations: 1, evaluations: 2, trials: 3, agentSteps: 17, restarts: 0, unscored: 0 }
pick: 120 1  # fitness and success, on trials kept for ranking
network:
  cells:
    S1: { rule: sigmoid, layer: 1, slope: 1.213375, bias: -2.88 }
    M1: { layer: 0, tau: 2897.343587701324, bias: -0.3580000000000001 }
    M2: { layer: 0, tau: 968277.8562612492, bias: 1.4660000000000002 }
    S2: { rule: sigmoid, layer: 1, slope: 0.812625, bias: 4.75 }
    M3: { layer: 0, tau: 323.59365692962837, bias: -1.958 }
    M4: { layer: 0, tau: 663743.0704019092, bias: 1.5979999999999999 }
    S3: { rule: sigmoid, layer: 1, slope: 0.32525, bias: -0.8699999999999992 }
    S4: { rule: sigmoid, layer: 1, slope: 1.1713749999999998, bias: -4.43 }
    M5: { layer: 0, tau: 150.66070661867417, bias: -1.514 }
    M6: { layer: 0, tau: 18879.91349096294, bias: -0.722 }
    S5: { rule: sigmoid, layer: 1, slope: 1.74275, bias: -0.16999999999999993 }
    S6: { rule: sigmoid, layer: 1, slope: 0.653375, bias: -2.615 }
    M7: { layer: 0, tau: 583.4451042737448, bias: 1.654 }
    S7: { rule: sigmoid, layer: 1, slope: 0.506375, bias: -1.46 }
    M8: { layer: 0, tau: 567544.6054085476, bias: -1.226 }
    M9: { layer: 0, tau: 243220.40090738182, bias: 0.005999999999999783 }
    M10: { layer: 0, tau: 295120.92266663874, bias: -0.1479999999999999 }
    S8: { rule: sigmoid, layer: 1, slope: 1.244875, bias: -0.4500000000000002 }
    S9: { rule: sigmoid, layer: 1, slope: 0.551875, bias: 1.83 }
    S10: { rule: sigmoid, layer: 1, slope: 1.076, bias: -1.2650000000000001 }
    S11: { rule: sigmoid, layer: 1, slope: 1.45575, bias: 4.719999999999999 }
    S12: { rule: sigmoid, layer: 1, slope: 1.17225, bias: 2.7249999999999996 }
    S13: { rule: sigmoid, layer: 1, slope: 1.55725, bias: -0.3200000000000003 }
    M11: { layer: 0, tau: 10616.955571987246, bias: -0.52 }
    S14: { rule: sigmoid, layer: 1, slope: 0.562375, bias: -0.004999999999999893 }
    M12: { layer: 0, tau: 73451.38681571156, bias: -1.51 }
    S15: { rule: sigmoid, layer: 1, slope: 1.474125, bias: 1.3450000000000006 }
    M13: { layer: 0, tau: 790.6786279998249, bias: 1.694 }
    M14: { layer: 0, tau: 52480.74602497725, bias: -0.1259999999999999 }
    S16: { rule: sigmoid, layer: 1, slope: 0.6175, bias: -2.2650000000000006 }
    S17: { rule: sigmoid, layer: 1, slope: 0.872125, bias: -2.26 }
    M15: { layer: 0, tau: 7379.042301291011, bias: -1.71 }
    M16: { layer: 0, tau: 147231.25024327205, bias: -0.6099999999999999 }
    S18: { rule: sigmoid, layer: 1, slope: 1.621125, bias: 4.789999999999999 }
    S19: { rule: sigmoid, layer: 1, slope: 0.887, bias: -4.069999999999999 }
    S20: { rule: sigmoid, layer: 1, slope: 1.213375, bias: 2.915 }
    M17: { layer: 0, tau: 65162.83940608432, bias: -0.6280000000000001 }
    S21: { rule: sigmoid, layer: 1, slope: 1.873125, bias: -1.625 }
    S22: { rule: sigmoid, layer: 1, slope: 0.40837500000000004, bias: 1.7649999999999997 }
    M18: { layer: 0, tau: 13061.708881318427, bias: 1.5739999999999998 }
    S23: { rule: sigmoid, layer: 1, slope: 1.90375, bias: -0.5449999999999999 }
    S24: { rule: sigmoid, layer: 1, slope: 1.906375, bias: -4.725 }
    S25: { rule: sigmoid, layer: 1, slope: 1.2702499999999999, bias: -2.55 }
    M19: { layer: 0, tau: 981747.943019985, bias: 0.9359999999999999 }
    M20: { layer: 0, tau: 121.89895989248667, bias: -1.518 }
    S26: { rule: sigmoid, layer: 1, slope: 1.81975, bias: -1.0999999999999996 }
    S27: { rule: sigmoid, layer: 1, slope: 1.176625, bias: 4.215 }
    S28: { rule: sigmoid, layer: 1, slope: 1.83025, bias: -4.8549999999999995 }
    S29: { rule: sigmoid, layer: 1, slope: 1.21075, bias: -3.365 }
    M21: { layer: 0, tau: 7277.798045368245, bias: -0.45999999999999996 }
    S30: { rule: sigmoid, layer: 1, slope: 0.280625, bias: 1.2199999999999998 }
    M22: { layer: 0, tau: 2432.204009073817, bias: 1.83 }
    S31: { rule: sigmoid, layer: 1, slope: 1.514375, bias: 0.5700000000000003 }
    S32: { rule: sigmoid, layer: 1, slope: 1.603625, bias: 3.6500000000000004 }
    S33: { rule: sigmoid, layer: 1, slope: 1.6316249999999999, bias: -0.7700000000000005 }
    M23: { layer: 0, tau: 3451.437393358564, bias: -0.1439999999999999 }
    M24: { layer: 0, tau: 222843.51492703045, bias: 0.31800000000000006 }
    S34: { rule: sigmoid, layer: 1, slope: 1.624625, bias: -3.3600000000000003 }
    M25: { layer: 0, tau: 2546.8302525850427, bias: -1.868 }
    S35: { rule: sigmoid, layer: 1, slope: 0.404, bias: -2.415 }
    S36: { rule: sigmoid, layer: 1, slope: 0.670875, bias: 3.3949999999999996 }
    S37: { rule: sigmoid, layer: 1, slope: 1.192375, bias: 4.055 }
    S38: { rule: sigmoid, layer: 1, slope: 1.8547500000000001, bias: -2.58 }
    S39: { rule: sigmoid, layer: 1, slope: 1.645625, bias: 2.385 }
    M26: { layer: 0, tau: 232273.6796357108, bias: -0.04600000000000004 }
    S40: { rule: sigmoid, layer: 1, slope: 0.7233749999999999, bias: -1.6049999999999995 }
    M27: { layer: 0, tau: 9418.895965228412, bias: 0.4900000000000002 }
    S41: { rule: sigmoid, layer: 1, slope: 1.601, bias: 2.885 }
    S42: { rule: sigmoid, layer: 1, slope: 0.85375, bias: -0.4500000000000002 }
    M28: { layer: 0, tau: 19142.559250210878, bias: 1.81 }
    S43: { rule: sigmoid, layer: 1, slope: 1.7025000000000001, bias: 4.6899999999999995 }
    S44: { rule: sigmoid, layer: 1, slope: 0.6052500000000001, bias: -2.62 }
    S45: { rule: sigmoid, layer: 1, slope: 0.6376249999999999, bias: 4.77 }
    S46: { rule: sigmoid, layer: 1, slope: 0.399625, bias: 3.58 }
    S47: { rule: sigmoid, layer: 1, slope: 1.81275, bias: 3.5500000000000007 }
    M29: { layer: 0, tau: 3280.952931131192, bias: -1.998 }
    S48: { rule: sigmoid, layer: 1, slope: 0.37512500000000004, bias: 3.7349999999999994 }
    S49: { rule: sigmoid, layer: 1, slope: 0.460875, bias: 1.9850000000000003 }
    M30: { layer: 0, tau: 11748.975549395293, bias: -1.764 }
    M31: { layer: 0, tau: 33265.955329400495, bias: 1.206 }
    M32: { layer: 0, tau: 272897.7782808043, bias: 0.8540000000000001 }
    S50: { rule: sigmoid, layer: 1, slope: 1.3385, bias: 1.0950000000000006 }
    S51: { rule: sigmoid, layer: 1, slope: 0.812625, bias: 0.7799999999999994 }
    M33: { layer: 0, tau: 16672.472125510638, bias: 1.75 }
    M34: { layer: 0, tau: 1076.4652136298355, bias: 1.44 }
    S52: { rule: sigmoid, layer: 1, slope: 0.777625, bias: -1.83 }
    S53: { rule: sigmoid, layer: 1, slope: 0.366375, bias: -1.4149999999999996 }
    M35: { layer: 0, tau: 55975.760149511065, bias: 1.436 }
    S54: { rule: sigmoid, layer: 1, slope: 0.2675, bias: 3.4849999999999994 }
    S55: { rule: sigmoid, layer: 1, slope: 1.6368749999999999, bias: 0.6050000000000004 }
    S56: { rule: sigmoid, layer: 1, slope: 1.10575, bias: -3.085 }
    M36: { layer: 0, tau: 1076.4652136298355, bias: -0.19999999999999996 }
    S57: { rule: sigmoid, layer: 1, slope: 0.9263750000000001, bias: 0.27499999999999947 }
    S58: { rule: sigmoid, layer: 1, slope: 1.88975, bias: 3.8850000000000016 }
    M37: { layer: 0, tau: 532108.2592667945, bias: 1.7720000000000002 }
    S59: { rule: sigmoid, layer: 1, slope: 0.7295, bias: -0.35999999999999943 }
    M38: { layer: 0, tau: 152054.75297324962, bias: 1.4900000000000002 }
    S60: { rule: sigmoid, layer: 1, slope: 1.685875, bias: -2.8499999999999996 }
    S61: { rule: sigmoid, layer: 1, slope: 0.7085, bias: -1.0150000000000006 }
    S62: { rule: sigmoid, layer: 1, slope: 1.8258750000000001, bias: -4.25 }
    S63: { rule: sigmoid, layer: 1, slope: 0.69275, bias: 2.13 }
    M39: { layer: 0, tau: 4092.6065973001114, bias: 1.3899999999999997 }
    S64: { rule: sigmoid, layer: 1, slope: 1.2545, bias: 0.75 }
    S65: { rule: sigmoid, layer: 1, slope: 0.627125, bias: 0.16999999999999993 }
    M40: { layer: 0, tau: 292415.23778433393, bias: 0.3580000000000001 }
    S66: { rule: sigmoid, layer: 1, slope: 0.78375, bias: 2.375 }
    S67: { rule: sigmoid, layer: 1, slope: 1.6176249999999999, bias: 4.465 }
    M41: { layer: 0, tau: 44668.35921509633, bias: 1.746 }
    S68: { rule: sigmoid, layer: 1, slope: 0.41887499999999994, bias: 2.115 }
    S69: { rule: sigmoid, layer: 1, slope: 1.40325, bias: -2.915 }
    S70: { rule: sigmoid, layer: 1, slope: 1.367375, bias: 1.6749999999999998 }
    S71: { rule: sigmoid, layer: 1, slope: 0.5335, bias: -1.4000000000000004 }
    M42: { layer: 0, tau: 240.99054286865945, bias: 1.5300000000000002 }
    M43: { layer: 0, tau: 2630.2679918953822, bias: -1.64 }
    S72: { rule: sigmoid, layer: 1, slope: 1.045375, bias: -4.355 }
    M44: { layer: 0, tau: 313328.5724315589, bias: 0.06999999999999984 }
    M45: { layer: 0, tau: 6280.58358813318, bias: -0.07400000000000007 }
    S73: { rule: sigmoid, layer: 1, slope: 0.966625, bias: 4.324999999999999 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    w1: { from: S1, to: left, weight: 0.6000000000000005 }
    w2: { from: compass.1, to: S1, weight: -3.62 }
    w3: { from: compass.3, to: S1, weight: -5 }
    w4: { from: compass.3, to: S1, weight: -4.275 }
    w5: { from: compass.2, to: S1, weight: 4.68 }
    w6: { from: M1, to: M1, weight: -0.03635 }
    w7: { from: compass.2, to: M1, weight: 3.200000000000001 }
    w8: { from: compass.2, to: M1, weight: 0.40499999999999936 }
    w9: { from: M2, to: M2, weight: -0.0497 }
    w10: { from: compass.1, to: M2, weight: -4.825 }
    w11: { from: compass.3, to: M2, weight: -3.545 }
    w12: { from: compass.3, to: M2, weight: 2.2199999999999998 }
    w13: { from: compass.1, to: M2, weight: -1.505 }
    w14: { from: compass.1, to: M2, weight: 1.6449999999999996 }
    w15: { from: S2, to: right, weight: 0.6850000000000005 }
    w16: { from: M27, to: S2, weight: 3.4450000000000003 }
    w17: { from: M42, to: S2, weight: 3.8900000000000006 }
    w18: { from: M36, to: S2, weight: -1.7100000000000004 }
    w19: { from: M3, to: M3, weight: 0.012749999999999996 }
    w20: { from: compass.1, to: M3, weight: 4.154999999999999 }
    w21: { from: compass.2, to: M3, weight: -1.7199999999999998 }
    w22: { from: M4, to: M4, weight: 0.0494 }
    w23: { from: compass.1, to: M4, weight: 0.23000000000000043 }
    w24: { from: compass.2, to: M4, weight: -0.20999999999999996 }
    w25: { from: S3, to: right, weight: 0.25 }
    w26: { from: M35, to: S3, weight: -2.835 }
    w27: { from: compass.3, to: S3, weight: -2.8149999999999995 }
    w28: { from: compass.2, to: S3, weight: -3.81 }
    w29: { from: compass.3, to: S3, weight: -3.775 }
    w30: { from: compass.3, to: S3, weight: 1.4400000000000004 }
    w31: { from: S4, to: left, weight: -3.085 }
    w32: { from: compass.2, to: S4, weight: -4.905 }
    w33: { from: M5, to: M5, weight: -0.0475 }
    w34: { from: compass.2, to: M5, weight: -2.095 }
    w35: { from: compass.1, to: M5, weight: 0.47000000000000064 }
    w36: { from: compass.3, to: M5, weight: -2.1999999999999997 }
    w37: { from: compass.3, to: M5, weight: -0.25 }
    w38: { from: M6, to: M6, weight: -0.028249999999999997 }
    w39: { from: compass.2, to: M6, weight: -3.545 }
    w40: { from: compass.1, to: M6, weight: 2.375 }
    w41: { from: compass.3, to: M6, weight: -4.48 }
    w42: { from: S5, to: right, weight: 4.555 }
    w43: { from: M37, to: S5, weight: -1.2800000000000002 }
    w44: { from: compass.3, to: S5, weight: 1.875 }
    w45: { from: compass.2, to: S5, weight: 4.050000000000001 }
    w46: { from: compass.2, to: S5, weight: -4.734999999999999 }
    w47: { from: M31, to: S5, weight: -3.1950000000000003 }
    w48: { from: compass.1, to: S5, weight: 3.545 }
    w49: { from: compass.3, to: S5, weight: -4.485 }
    w50: { from: compass.2, to: S5, weight: -1.8599999999999999 }
    w51: { from: S6, to: left, weight: -1.505 }
    w52: { from: M33, to: S6, weight: 1.2349999999999994 }
    w53: { from: M5, to: S6, weight: -2.4299999999999997 }
    w54: { from: M28, to: S6, weight: 1.9850000000000003 }
    w55: { from: compass.2, to: S6, weight: -1.5249999999999995 }
    w56: { from: M42, to: S6, weight: -3.97 }
    w57: { from: M7, to: M7, weight: -0.014849999999999995 }
    w58: { from: compass.3, to: M7, weight: 1.8149999999999995 }
    w59: { from: S7, to: right, weight: -0.2549999999999999 }
    w60: { from: M19, to: S7, weight: 4.035 }
    w61: { from: M28, to: S7, weight: 2.8449999999999998 }
    w62: { from: compass.3, to: S7, weight: -2.1050000000000004 }
    w63: { from: compass.1, to: S7, weight: 4.25 }
    w64: { from: M8, to: M8, weight: 0.014500000000000002 }
    w65: { from: compass.3, to: M8, weight: 0.7549999999999999 }
    w66: { from: compass.1, to: M8, weight: 0 }
    w67: { from: compass.3, to: M8, weight: 2.504999999999999 }
    w68: { from: M9, to: M9, weight: 0.014849999999999995 }
    w69: { from: compass.3, to: M9, weight: 3.8900000000000006 }
    w70: { from: compass.3, to: M9, weight: 2.8149999999999995 }
    w71: { from: compass.2, to: M9, weight: -0.46999999999999975 }
    w72: { from: compass.2, to: M9, weight: 3.205 }
    w73: { from: compass.1, to: M9, weight: 0.16999999999999993 }
    w74: { from: compass.3, to: M9, weight: -2.3649999999999998 }
    w75: { from: compass.2, to: M9, weight: -2.9749999999999996 }
    w76: { from: compass.3, to: M9, weight: -0.1200000000000001 }
    w77: { from: compass.1, to: M9, weight: 4.34 }
    w78: { from: compass.2, to: M9, weight: -4.17 }
    w79: { from: compass.3, to: M9, weight: -2.375 }
    w80: { from: M10, to: M10, weight: 0.045500000000000006 }
    w81: { from: compass.1, to: M10, weight: -0.27000000000000046 }
    w82: { from: compass.1, to: M10, weight: 3.545 }
    w83: { from: compass.3, to: M10, weight: 2.955 }
    w84: { from: S8, to: right, weight: 1.29 }
    w85: { from: M13, to: S8, weight: -3.035 }
    w86: { from: compass.1, to: S8, weight: 3.59 }
    w87: { from: M13, to: S8, weight: 2.4750000000000005 }
    w88: { from: M31, to: S8, weight: -1.12 }
    w89: { from: M7, to: S8, weight: 0.024999999999999467 }
    w90: { from: compass.2, to: S8, weight: -3.975 }
    w91: { from: M3, to: S8, weight: -3.005 }
    w92: { from: S9, to: left, weight: -4.62 }
    w93: { from: M27, to: S9, weight: 0.9299999999999997 }
    w94: { from: S10, to: left, weight: -4.12 }
    w95: { from: M22, to: S10, weight: 1.0250000000000004 }
    w96: { from: M19, to: S10, weight: 0.019999999999999574 }
    w97: { from: M15, to: S10, weight: 2.9349999999999996 }
    w98: { from: M39, to: S10, weight: 4.050000000000001 }
    w99: { from: M13, to: S10, weight: -3.97 }
    w100: { from: M18, to: S10, weight: 2.664999999999999 }
    w101: { from: M13, to: S10, weight: 4.715 }
    w102: { from: S11, to: left, weight: 1.875 }
    w103: { from: M44, to: S11, weight: -2.2950000000000004 }
    w104: { from: S12, to: right, weight: -2.945 }
    w105: { from: M36, to: S12, weight: 3.1799999999999997 }
    w106: { from: M21, to: S12, weight: -2.1599999999999997 }
    w107: { from: compass.3, to: S12, weight: 0.33499999999999996 }
    w108: { from: compass.3, to: S12, weight: -1.37 }
    w109: { from: compass.1, to: S12, weight: -3.95 }
    w110: { from: M25, to: S12, weight: 3.8200000000000003 }
    w111: { from: S13, to: right, weight: 3.9749999999999996 }
    w112: { from: M33, to: S13, weight: 2.205 }
    w113: { from: M11, to: M11, weight: -0.004500000000000002 }
    w114: { from: compass.3, to: M11, weight: -2.485 }
    w115: { from: compass.2, to: M11, weight: -2.1050000000000004 }
    w116: { from: compass.1, to: M11, weight: -4.955 }
    w117: { from: compass.1, to: M11, weight: 3.380000000000001 }
    w118: { from: compass.2, to: M11, weight: -0.23500000000000032 }
    w119: { from: compass.3, to: M11, weight: -0.004999999999999893 }
    w120: { from: compass.1, to: M11, weight: 0.15499999999999936 }
    w121: { from: compass.1, to: M11, weight: 2.3550000000000004 }
    w122: { from: compass.1, to: M11, weight: -4.175 }
    w123: { from: compass.2, to: M11, weight: 0.5949999999999998 }
    w124: { from: compass.2, to: M11, weight: 3.545 }
    w125: { from: compass.3, to: M11, weight: 4.18 }
    w126: { from: compass.2, to: M11, weight: 3.1799999999999997 }
    w127: { from: compass.3, to: M11, weight: 1.75 }
    w128: { from: compass.2, to: M11, weight: 0.8699999999999992 }
    w129: { from: S14, to: right, weight: 4.92 }
    w130: { from: M13, to: S14, weight: -1.0150000000000006 }
    w131: { from: compass.2, to: S14, weight: -4.01 }
    w132: { from: M24, to: S14, weight: 1.33 }
    w133: { from: M42, to: S14, weight: -4.215 }
    w134: { from: M35, to: S14, weight: -1.2650000000000001 }
    w135: { from: M17, to: S14, weight: -3.565 }
    w136: { from: M13, to: S14, weight: 3.280000000000001 }
    w137: { from: M41, to: S14, weight: 1.6449999999999996 }
    w138: { from: M36, to: S14, weight: 3.7250000000000014 }
    w139: { from: M13, to: S14, weight: 0.46499999999999986 }
    w140: { from: M35, to: S14, weight: 2.0699999999999994 }
    w141: { from: M32, to: S14, weight: 3.955 }
    w142: { from: M13, to: S14, weight: -3.4250000000000003 }
    w143: { from: M12, to: M12, weight: 0.0402 }
    w144: { from: compass.2, to: M12, weight: 4.3149999999999995 }
    w145: { from: compass.3, to: M12, weight: 2.4049999999999994 }
    w146: { from: S15, to: left, weight: -1.8049999999999997 }
    w147: { from: M22, to: S15, weight: -0.9299999999999997 }
    w148: { from: compass.3, to: S15, weight: -0.25 }
    w149: { from: compass.1, to: S15, weight: -2.8249999999999997 }
    w150: { from: M44, to: S15, weight: 1.4149999999999991 }
    w151: { from: compass.3, to: S15, weight: 0.09999999999999964 }
    w152: { from: M13, to: S15, weight: -2.015 }
    w153: { from: compass.1, to: S15, weight: -2.37 }
    w154: { from: M25, to: S15, weight: 3.6149999999999984 }
    w155: { from: M30, to: S15, weight: -0.7850000000000001 }
    w156: { from: compass.1, to: S15, weight: 3.6050000000000004 }
    w157: { from: compass.2, to: S15, weight: 3.295 }
    w158: { from: compass.2, to: S15, weight: -1.795 }
    w159: { from: M13, to: M13, weight: -0.03555 }
    w160: { from: compass.2, to: M13, weight: -1.5500000000000003 }
    w161: { from: compass.3, to: M13, weight: -1.5649999999999995 }
    w162: { from: compass.2, to: M13, weight: 4.955 }
    w163: { from: compass.2, to: M13, weight: -2.6500000000000004 }
    w164: { from: compass.1, to: M13, weight: 0.04999999999999982 }
    w165: { from: compass.1, to: M13, weight: 0.7149999999999999 }
    w166: { from: compass.2, to: M13, weight: -4.0649999999999995 }
    w167: { from: compass.3, to: M13, weight: 4.5649999999999995 }
    w168: { from: compass.2, to: M13, weight: 2.8000000000000007 }
    w169: { from: compass.1, to: M13, weight: -1.23 }
    w170: { from: compass.3, to: M13, weight: 1.665 }
    w171: { from: compass.3, to: M13, weight: 0.34499999999999975 }
    w172: { from: compass.1, to: M13, weight: 0.8650000000000002 }
    w173: { from: compass.1, to: M13, weight: -4.495 }
    w174: { from: compass.3, to: M13, weight: -4.605 }
    w175: { from: compass.2, to: M13, weight: -0.5250000000000004 }
    w176: { from: compass.1, to: M13, weight: 1.75 }
    w177: { from: compass.2, to: M13, weight: 1.2250000000000005 }
    w178: { from: M14, to: M14, weight: -0.049550000000000004 }
    w179: { from: compass.2, to: M14, weight: -0.8450000000000006 }
    w180: { from: S16, to: left, weight: -1.6300000000000003 }
    w181: { from: M20, to: S16, weight: -1.8199999999999998 }
    w182: { from: M19, to: S16, weight: 4.550000000000001 }
    w183: { from: S17, to: right, weight: 1.7649999999999997 }
    w184: { from: M13, to: S17, weight: 4.525 }
    w185: { from: compass.2, to: S17, weight: 3.585000000000001 }
    w186: { from: M15, to: M15, weight: -0.0466 }
    w187: { from: compass.2, to: M15, weight: 4.279999999999999 }
    w188: { from: compass.3, to: M15, weight: -2.885 }
    w189: { from: M16, to: M16, weight: 0.03785 }
    w190: { from: compass.2, to: M16, weight: 1.29 }
    w191: { from: compass.2, to: M16, weight: -4.0200000000000005 }
    w192: { from: compass.1, to: M16, weight: -2.1750000000000003 }
    w193: { from: S18, to: right, weight: 1.3450000000000006 }
    w194: { from: compass.2, to: S18, weight: -4.0600000000000005 }
    w195: { from: compass.2, to: S18, weight: -2.2950000000000004 }
    w196: { from: S19, to: left, weight: -4.965 }
    w197: { from: M24, to: S19, weight: -3.205 }
    w198: { from: M15, to: S19, weight: 0.6349999999999998 }
    w199: { from: compass.3, to: S19, weight: 0.7299999999999995 }
    w200: { from: M7, to: S19, weight: -3.9000000000000004 }
    w201: { from: M13, to: S19, weight: -4.16 }
    w202: { from: compass.2, to: S19, weight: 4.34 }
    w203: { from: M22, to: S19, weight: -0.054999999999999716 }
    w204: { from: M37, to: S19, weight: -0.8950000000000005 }
    w205: { from: M42, to: S19, weight: -0.16500000000000004 }
    w206: { from: S20, to: right, weight: 3.09 }
    w207: { from: compass.2, to: S20, weight: 4.234999999999999 }
    w208: { from: M21, to: S20, weight: 4.445 }
    w209: { from: M17, to: M17, weight: -0.009100000000000002 }
    w210: { from: compass.1, to: M17, weight: -3.15 }
    w211: { from: compass.3, to: M17, weight: 3.4399999999999995 }
    w212: { from: compass.1, to: M17, weight: 3.9800000000000004 }
    w213: { from: compass.2, to: M17, weight: -0.9850000000000003 }
    w214: { from: compass.1, to: M17, weight: 4.275 }
    w215: { from: compass.2, to: M17, weight: -0.4450000000000003 }
    w216: { from: compass.3, to: M17, weight: -0.20500000000000007 }
    w217: { from: compass.3, to: M17, weight: -2.45 }
    w218: { from: compass.3, to: M17, weight: -1.58 }
    w219: { from: compass.1, to: M17, weight: 4.704999999999998 }
    w220: { from: compass.2, to: M17, weight: 4.665000000000001 }
    w221: { from: S21, to: right, weight: -2.8649999999999998 }
    w222: { from: M6, to: S21, weight: -4.109999999999999 }
    w223: { from: S22, to: right, weight: -3.1550000000000002 }
    w224: { from: M25, to: S22, weight: 3.4399999999999995 }
    w225: { from: compass.2, to: S22, weight: -4.3 }
    w226: { from: compass.2, to: S22, weight: 0.6850000000000005 }
    w227: { from: M18, to: M18, weight: 0.043149999999999994 }
    w228: { from: compass.2, to: M18, weight: 4.254999999999999 }
    w229: { from: S23, to: right, weight: 1.9649999999999999 }
    w230: { from: M21, to: S23, weight: 0.054999999999999716 }
    w231: { from: M25, to: S23, weight: 4.699999999999999 }
    w232: { from: S24, to: left, weight: -3.075 }
    w233: { from: M16, to: S24, weight: 3.875 }
    w234: { from: compass.3, to: S24, weight: -4.38 }
    w235: { from: M38, to: S24, weight: -0.5149999999999997 }
    w236: { from: compass.3, to: S24, weight: 1.9649999999999999 }
    w237: { from: M5, to: S24, weight: -0.45999999999999996 }
    w238: { from: compass.2, to: S24, weight: -2.905 }
    w239: { from: M13, to: S24, weight: 1.0499999999999998 }
    w240: { from: M41, to: S24, weight: 3.0649999999999995 }
    w241: { from: M5, to: S24, weight: -4.4 }
    w242: { from: M25, to: S24, weight: 0.3800000000000008 }
    w243: { from: M10, to: S24, weight: -0.2599999999999998 }
    w244: { from: M41, to: S24, weight: 1.5749999999999993 }
    w245: { from: M31, to: S24, weight: 1.7799999999999994 }
    w246: { from: S25, to: right, weight: 2.2250000000000005 }
    w247: { from: M15, to: S25, weight: -3.46 }
    w248: { from: M18, to: S25, weight: 4.744999999999999 }
    w249: { from: M19, to: M19, weight: -0.021450000000000004 }
    w250: { from: compass.1, to: M19, weight: -3.205 }
    w251: { from: compass.3, to: M19, weight: 4.795 }
    w252: { from: M20, to: M20, weight: -0.0422 }
    w253: { from: compass.2, to: M20, weight: 1.4949999999999992 }
    w254: { from: S26, to: left, weight: -3.1550000000000002 }
    w255: { from: M41, to: S26, weight: -1.745 }
    w256: { from: M25, to: S26, weight: -3.31 }
    w257: { from: M25, to: S26, weight: -4.575 }
    w258: { from: S27, to: right, weight: -1.2000000000000002 }
    w259: { from: compass.2, to: S27, weight: -2.67 }
    w260: { from: compass.1, to: S27, weight: 1.835 }
    w261: { from: M18, to: S27, weight: -2.51 }
    w262: { from: M33, to: S27, weight: 3.6149999999999984 }
    w263: { from: M18, to: S27, weight: -0.6500000000000004 }
    w264: { from: S28, to: left, weight: -2.2299999999999995 }
    w265: { from: compass.2, to: S28, weight: -2.0699999999999994 }
    w266: { from: compass.2, to: S28, weight: -3.525 }
    w267: { from: M41, to: S28, weight: -4.0649999999999995 }
    w268: { from: M6, to: S28, weight: -2.38 }
    w269: { from: S29, to: left, weight: -4.91 }
    w270: { from: M30, to: S29, weight: -0.8250000000000002 }
    w271: { from: M13, to: S29, weight: 1.5249999999999995 }
    w272: { from: compass.3, to: S29, weight: -4.595000000000001 }
    w273: { from: M21, to: S29, weight: -4.85 }
    w274: { from: M18, to: S29, weight: 1.0950000000000006 }
    w275: { from: M36, to: S29, weight: 1.505 }
    w276: { from: M6, to: S29, weight: -0.7999999999999998 }
    w277: { from: M21, to: M21, weight: 0.041850000000000005 }
    w278: { from: compass.1, to: M21, weight: -2.4299999999999997 }
    w279: { from: compass.1, to: M21, weight: -3.55 }
    w280: { from: compass.2, to: M21, weight: -4.215 }
    w281: { from: compass.2, to: M21, weight: 3.7200000000000006 }
    w282: { from: compass.3, to: M21, weight: -0.7599999999999998 }
    w283: { from: compass.3, to: M21, weight: 3.994999999999999 }
    w284: { from: compass.3, to: M21, weight: 0.15499999999999936 }
    w285: { from: compass.2, to: M21, weight: -1.3650000000000002 }
    w286: { from: compass.2, to: M21, weight: 1.790000000000001 }
    w287: { from: S30, to: left, weight: 0.8699999999999992 }
    w288: { from: M13, to: S30, weight: -3.4200000000000004 }
    w289: { from: compass.1, to: S30, weight: -0.39999999999999947 }
    w290: { from: compass.3, to: S30, weight: -4.109999999999999 }
    w291: { from: compass.1, to: S30, weight: -3.85 }
    w292: { from: M31, to: S30, weight: 4.535 }
    w293: { from: M22, to: M22, weight: -0.0461 }
    w294: { from: compass.3, to: M22, weight: -4.035 }
    w295: { from: S31, to: right, weight: 4.6 }
    w296: { from: M35, to: S31, weight: -4.0200000000000005 }
    w297: { from: M39, to: S31, weight: 3.7300000000000004 }
    w298: { from: M35, to: S31, weight: -3.1950000000000003 }
    w299: { from: M7, to: S31, weight: 4.025 }
    w300: { from: M7, to: S31, weight: 3.6449999999999996 }
    w301: { from: compass.2, to: S31, weight: -2.2199999999999998 }
    w302: { from: S32, to: left, weight: 1.9350000000000005 }
    w303: { from: M12, to: S32, weight: 2.58 }
    w304: { from: M13, to: S32, weight: -4.08 }
    w305: { from: M21, to: S32, weight: 2.6049999999999995 }
    w306: { from: M9, to: S32, weight: -0.26500000000000057 }
    w307: { from: M33, to: S32, weight: -4.32 }
    w308: { from: M16, to: S32, weight: -1.1149999999999998 }
    w309: { from: S33, to: right, weight: -4.395 }
    w310: { from: M17, to: S33, weight: -0.4500000000000002 }
    w311: { from: compass.3, to: S33, weight: 0.7699999999999996 }
    w312: { from: M7, to: S33, weight: 3.7300000000000004 }
    w313: { from: M27, to: S33, weight: -4.26 }
    w314: { from: M23, to: M23, weight: 0.0442 }
    w315: { from: compass.3, to: M23, weight: -4.16 }
    w316: { from: compass.2, to: M23, weight: 1.1500000000000004 }
    w317: { from: compass.1, to: M23, weight: -0.019999999999999574 }
    w318: { from: M24, to: M24, weight: -0.008100000000000005 }
    w319: { from: compass.3, to: M24, weight: -0.25 }
    w320: { from: compass.3, to: M24, weight: 4.785 }
    w321: { from: compass.3, to: M24, weight: 0.20500000000000007 }
    w322: { from: compass.2, to: M24, weight: -0.5750000000000002 }
    w323: { from: compass.1, to: M24, weight: 4.704999999999998 }
    w324: { from: compass.2, to: M24, weight: -1.5100000000000002 }
    w325: { from: compass.1, to: M24, weight: -4.045 }
    w326: { from: compass.1, to: M24, weight: -2.88 }
    w327: { from: compass.3, to: M24, weight: 4.290000000000001 }
    w328: { from: compass.3, to: M24, weight: -1.8849999999999998 }
    w329: { from: compass.1, to: M24, weight: 1.2400000000000002 }
    w330: { from: compass.3, to: M24, weight: -2.465 }
    w331: { from: compass.2, to: M24, weight: 3.58 }
    w332: { from: compass.2, to: M24, weight: -4.734999999999999 }
    w333: { from: compass.3, to: M24, weight: -1.6149999999999998 }
    w334: { from: compass.1, to: M24, weight: -4.27 }
    w335: { from: compass.3, to: M24, weight: 2.58 }
    w336: { from: compass.2, to: M24, weight: 4.305 }
    w337: { from: S34, to: right, weight: 1.2400000000000002 }
    w338: { from: compass.3, to: S34, weight: 1.7399999999999993 }
    w339: { from: M15, to: S34, weight: 0.040000000000000036 }
    w340: { from: M25, to: M25, weight: -0.022 }
    w341: { from: compass.3, to: M25, weight: 4.704999999999998 }
    w342: { from: compass.1, to: M25, weight: 4.68 }
    w343: { from: compass.1, to: M25, weight: 4.404999999999999 }
    w344: { from: S35, to: right, weight: -2.1550000000000002 }
    w345: { from: M28, to: S35, weight: -1.2850000000000001 }
    w346: { from: M30, to: S35, weight: -3.465 }
    w347: { from: S36, to: right, weight: 3.4549999999999983 }
    w348: { from: M39, to: S36, weight: -4.57 }
    w349: { from: M41, to: S36, weight: 4.390000000000001 }
    w350: { from: S37, to: right, weight: 1.755 }
    w351: { from: M15, to: S37, weight: -4.734999999999999 }
    w352: { from: M13, to: S37, weight: 3.164999999999999 }
    w353: { from: compass.2, to: S37, weight: 3.545 }
    w354: { from: compass.3, to: S37, weight: 0.6699999999999999 }
    w355: { from: compass.3, to: S37, weight: 1.7149999999999999 }
    w356: { from: M31, to: S37, weight: -3.215 }
    w357: { from: M41, to: S37, weight: 4.154999999999999 }
    w358: { from: M15, to: S37, weight: 2.7750000000000004 }
    w359: { from: S38, to: left, weight: 0.7549999999999999 }
    w360: { from: compass.1, to: S38, weight: -4.975 }
    w361: { from: M15, to: S38, weight: -0.8049999999999997 }
    w362: { from: compass.2, to: S38, weight: 0.6699999999999999 }
    w363: { from: S39, to: right, weight: 4.6850000000000005 }
    w364: { from: compass.2, to: S39, weight: 1.4749999999999996 }
    w365: { from: M44, to: S39, weight: -4.43 }
    w366: { from: M26, to: M26, weight: 0.019649999999999997 }
    w367: { from: compass.1, to: M26, weight: 1.5 }
    w368: { from: compass.2, to: M26, weight: 4.005000000000001 }
    w369: { from: S40, to: left, weight: 1.4249999999999998 }
    w370: { from: M1, to: S40, weight: 4.9399999999999995 }
    w371: { from: M25, to: S40, weight: -0.03500000000000014 }
    w372: { from: M13, to: S40, weight: 2.59 }
    w373: { from: compass.1, to: S40, weight: -4.025 }
    w374: { from: compass.2, to: S40, weight: -0.9299999999999997 }
    w375: { from: M27, to: M27, weight: 0.005700000000000003 }
    w376: { from: compass.2, to: M27, weight: -2.88 }
    w377: { from: compass.3, to: M27, weight: -1.2999999999999998 }
    w378: { from: compass.1, to: M27, weight: 1.165000000000001 }
    w379: { from: compass.3, to: M27, weight: -1.4749999999999996 }
    w380: { from: compass.3, to: M27, weight: -1.9450000000000003 }
    w381: { from: compass.1, to: M27, weight: -0.4299999999999997 }
    w382: { from: compass.2, to: M27, weight: 0.665 }
    w383: { from: compass.2, to: M27, weight: 4.279999999999999 }
    w384: { from: compass.1, to: M27, weight: 0.4900000000000002 }
    w385: { from: compass.2, to: M27, weight: -0.33000000000000007 }
    w386: { from: S41, to: right, weight: 0.28000000000000025 }
    w387: { from: compass.2, to: S41, weight: 0.23499999999999943 }
    w388: { from: compass.1, to: S41, weight: -1.665 }
    w389: { from: M1, to: S41, weight: 1.5899999999999999 }
    w390: { from: M13, to: S41, weight: -4.8149999999999995 }
    w391: { from: compass.2, to: S41, weight: 0.6050000000000004 }
    w392: { from: M25, to: S41, weight: 2.4399999999999995 }
    w393: { from: M32, to: S41, weight: 3.754999999999999 }
    w394: { from: M30, to: S41, weight: -4.495 }
    w395: { from: compass.3, to: S41, weight: -1.505 }
    w396: { from: M13, to: S41, weight: -4.935 }
    w397: { from: M40, to: S41, weight: 1.2749999999999995 }
    w398: { from: M42, to: S41, weight: -2.8149999999999995 }
    w399: { from: S42, to: right, weight: 3.870000000000001 }
    w400: { from: M15, to: S42, weight: 4.73 }
    w401: { from: M14, to: S42, weight: 1.3149999999999995 }
    w402: { from: M18, to: S42, weight: -3.675 }
    w403: { from: compass.3, to: S42, weight: 0.7949999999999999 }
    w404: { from: M7, to: S42, weight: 1.165000000000001 }
    w405: { from: M13, to: S42, weight: 3.125 }
    w406: { from: M25, to: S42, weight: -2.8149999999999995 }
    w407: { from: M31, to: S42, weight: 4.030000000000001 }
    w408: { from: M26, to: S42, weight: 4.605 }
    w409: { from: M39, to: S42, weight: -1.1099999999999999 }
    w410: { from: M13, to: S42, weight: 0.7650000000000006 }
    w411: { from: compass.2, to: S42, weight: 4.23 }
    w412: { from: M15, to: S42, weight: 4.619999999999999 }
    w413: { from: M42, to: S42, weight: -2.415 }
    w414: { from: M7, to: S42, weight: 1.8449999999999998 }
    w415: { from: M18, to: S42, weight: 0.6950000000000003 }
    w416: { from: compass.1, to: S42, weight: 1.5700000000000003 }
    w417: { from: M10, to: S42, weight: -1.255 }
    w418: { from: M1, to: S42, weight: -2.555 }
    w419: { from: M38, to: S42, weight: 1.870000000000001 }
    w420: { from: compass.2, to: S42, weight: 4.83 }
    w421: { from: M28, to: M28, weight: -0.022650000000000007 }
    w422: { from: compass.3, to: M28, weight: 1.5 }
    w423: { from: compass.2, to: M28, weight: -0.3249999999999993 }
    w424: { from: compass.3, to: M28, weight: -2.085 }
    w425: { from: S43, to: left, weight: -1.105 }
    w426: { from: compass.2, to: S43, weight: 1.1350000000000007 }
    w427: { from: M14, to: S43, weight: 2 }
    w428: { from: M31, to: S43, weight: -3.835 }
    w429: { from: M8, to: S43, weight: -0.8150000000000004 }
    w430: { from: M30, to: S43, weight: -0.004999999999999893 }
    w431: { from: M42, to: S43, weight: 2.6449999999999996 }
    w432: { from: compass.3, to: S43, weight: -1 }
    w433: { from: compass.2, to: S43, weight: -4.845 }
    w434: { from: M25, to: S43, weight: 1.8199999999999994 }
    w435: { from: compass.2, to: S43, weight: -2.2950000000000004 }
    w436: { from: M19, to: S43, weight: -4.175 }
    w437: { from: compass.3, to: S43, weight: 3.8949999999999996 }
    w438: { from: compass.2, to: S43, weight: -0.46999999999999975 }
    w439: { from: S44, to: left, weight: 3.7300000000000004 }
    w440: { from: compass.1, to: S44, weight: 1.0550000000000006 }
    w441: { from: M25, to: S44, weight: 1.7750000000000004 }
    w442: { from: M1, to: S44, weight: 0.9550000000000001 }
    w443: { from: M13, to: S44, weight: 2.6849999999999996 }
    w444: { from: S45, to: left, weight: 0.04999999999999982 }
    w445: { from: M15, to: S45, weight: 3.9349999999999987 }
    w446: { from: M41, to: S45, weight: -3.25 }
    w447: { from: S46, to: right, weight: 0.8199999999999994 }
    w448: { from: compass.1, to: S46, weight: 1.4149999999999991 }
    w449: { from: M24, to: S46, weight: 1.0299999999999994 }
    w450: { from: M25, to: S46, weight: -4 }
    w451: { from: M28, to: S46, weight: -3.3550000000000004 }
    w452: { from: compass.2, to: S46, weight: -4.0200000000000005 }
    w453: { from: S47, to: left, weight: -0.5449999999999999 }
    w454: { from: M22, to: S47, weight: 0.9550000000000001 }
    w455: { from: M7, to: S47, weight: 4.6899999999999995 }
    w456: { from: M21, to: S47, weight: 2.5300000000000002 }
    w457: { from: M29, to: M29, weight: -0.027750000000000004 }
    w458: { from: compass.2, to: M29, weight: -1.7999999999999998 }
    w459: { from: S48, to: right, weight: -2.8649999999999998 }
    w460: { from: compass.3, to: S48, weight: 3.49 }
    w461: { from: M4, to: S48, weight: -3.5999999999999996 }
    w462: { from: compass.1, to: S48, weight: -3.1550000000000002 }
    w463: { from: M14, to: S48, weight: 2.84 }
    w464: { from: M33, to: S48, weight: -4.75 }
    w465: { from: M13, to: S48, weight: 1.1850000000000005 }
    w466: { from: M20, to: S48, weight: -0.8849999999999998 }
    w467: { from: M38, to: S48, weight: 1.5749999999999993 }
    w468: { from: M22, to: S48, weight: 4.835000000000001 }
    w469: { from: compass.2, to: S48, weight: -3.23 }
    w470: { from: M19, to: S48, weight: 0.6550000000000002 }
    w471: { from: M29, to: S48, weight: -1.2000000000000002 }
    w472: { from: M27, to: S48, weight: -0.5300000000000002 }
    w473: { from: M39, to: S48, weight: 4.58 }
    w474: { from: S49, to: left, weight: 2.255000000000001 }
    w475: { from: M13, to: S49, weight: 0.45500000000000007 }
    w476: { from: compass.1, to: S49, weight: -0.585 }
    w477: { from: M9, to: S49, weight: 3.4399999999999995 }
    w478: { from: M21, to: S49, weight: -2.745 }
    w479: { from: M30, to: M30, weight: -0.004550000000000001 }
    w480: { from: compass.2, to: M30, weight: -3.73 }
    w481: { from: compass.3, to: M30, weight: -0.7000000000000002 }
    w482: { from: M31, to: M31, weight: 0.00019999999999999575 }
    w483: { from: compass.3, to: M31, weight: 1.0550000000000006 }
    w484: { from: M32, to: M32, weight: 0.036950000000000004 }
    w485: { from: compass.1, to: M32, weight: -1.0150000000000006 }
    w486: { from: compass.3, to: M32, weight: -3.3150000000000004 }
    w487: { from: S50, to: right, weight: -2.8699999999999997 }
    w488: { from: M32, to: S50, weight: -0.5549999999999997 }
    w489: { from: compass.1, to: S50, weight: 3.9399999999999995 }
    w490: { from: M18, to: S50, weight: -1.96 }
    w491: { from: M25, to: S50, weight: 4.5 }
    w492: { from: M15, to: S50, weight: -0.7300000000000004 }
    w493: { from: M42, to: S50, weight: 4.119999999999999 }
    w494: { from: M24, to: S50, weight: -4.6000000000000005 }
    w495: { from: M13, to: S50, weight: -4.825 }
    w496: { from: M32, to: S50, weight: 3.5549999999999997 }
    w497: { from: M22, to: S50, weight: 3.0749999999999993 }
    w498: { from: S51, to: left, weight: 2.8200000000000003 }
    w499: { from: M34, to: S51, weight: -2.425 }
    w500: { from: M25, to: S51, weight: 4.835000000000001 }
    w501: { from: M20, to: S51, weight: -4.67 }
    w502: { from: compass.1, to: S51, weight: 1.6049999999999995 }
    w503: { from: M33, to: M33, weight: -0.04565 }
    w504: { from: compass.3, to: M33, weight: -1.0099999999999998 }
    w505: { from: compass.2, to: M33, weight: 4.074999999999999 }
    w506: { from: compass.2, to: M33, weight: -1.935 }
    w507: { from: compass.3, to: M33, weight: -0.5599999999999996 }
    w508: { from: compass.2, to: M33, weight: 1.4149999999999991 }
    w509: { from: compass.1, to: M33, weight: -1.9100000000000001 }
    w510: { from: compass.1, to: M33, weight: -3.0149999999999997 }
    w511: { from: M34, to: M34, weight: 0.004749999999999996 }
    w512: { from: compass.2, to: M34, weight: -0.20999999999999996 }
    w513: { from: compass.3, to: M34, weight: -0.75 }
    w514: { from: S52, to: right, weight: 2.5249999999999995 }
    w515: { from: M27, to: S52, weight: 3.67 }
    w516: { from: M6, to: S52, weight: 3.9450000000000003 }
    w517: { from: M18, to: S52, weight: -4.805 }
    w518: { from: M36, to: S52, weight: -4.36 }
    w519: { from: compass.3, to: S52, weight: 4.395 }
    w520: { from: M43, to: S52, weight: 1.8449999999999998 }
    w521: { from: M24, to: S52, weight: -0.10500000000000043 }
    w522: { from: S53, to: right, weight: -3.065 }
    w523: { from: compass.2, to: S53, weight: -1.38 }
    w524: { from: M35, to: M35, weight: -0.027700000000000006 }
    w525: { from: compass.3, to: M35, weight: -1.3200000000000003 }
    w526: { from: compass.1, to: M35, weight: 3.245000000000001 }
    w527: { from: compass.2, to: M35, weight: 3.7349999999999994 }
    w528: { from: compass.1, to: M35, weight: -1.81 }
    w529: { from: compass.1, to: M35, weight: -1.0699999999999998 }
    w530: { from: compass.2, to: M35, weight: -3.775 }
    w531: { from: compass.3, to: M35, weight: -3.445 }
    w532: { from: compass.1, to: M35, weight: -3.585 }
    w533: { from: compass.1, to: M35, weight: -0.375 }
    w534: { from: S54, to: left, weight: 3.4399999999999995 }
    w535: { from: M33, to: S54, weight: 2.655000000000001 }
    w536: { from: M10, to: S54, weight: -1.0099999999999998 }
    w537: { from: compass.3, to: S54, weight: 0.6000000000000005 }
    w538: { from: M31, to: S54, weight: -4.575 }
    w539: { from: M6, to: S54, weight: 4.75 }
    w540: { from: compass.2, to: S54, weight: -0.26500000000000057 }
    w541: { from: M7, to: S54, weight: 0.4900000000000002 }
    w542: { from: M39, to: S54, weight: 4.450000000000001 }
    w543: { from: S55, to: right, weight: -3.145 }
    w544: { from: M36, to: S55, weight: 1.125 }
    w545: { from: compass.3, to: S55, weight: 2.6350000000000007 }
    w546: { from: compass.3, to: S55, weight: 3.5 }
    w547: { from: M20, to: S55, weight: 0.8450000000000006 }
    w548: { from: compass.1, to: S55, weight: 4.52 }
    w549: { from: M7, to: S55, weight: -4.995 }
    w550: { from: M26, to: S55, weight: 1.334999999999999 }
    w551: { from: M25, to: S55, weight: -2.3649999999999998 }
    w552: { from: S56, to: left, weight: 1.1949999999999994 }
    w553: { from: M2, to: S56, weight: 4.275 }
    w554: { from: M36, to: M36, weight: 0.046550000000000015 }
    w555: { from: compass.1, to: M36, weight: 0.1949999999999994 }
    w556: { from: compass.3, to: M36, weight: -3.9800000000000004 }
    w557: { from: compass.1, to: M36, weight: -3.265 }
    w558: { from: compass.3, to: M36, weight: 2.6400000000000006 }
    w559: { from: compass.3, to: M36, weight: 2.0549999999999997 }
    w560: { from: compass.1, to: M36, weight: -4.53 }
    w561: { from: compass.1, to: M36, weight: -2.17 }
    w562: { from: S57, to: left, weight: -2.2550000000000003 }
    w563: { from: compass.2, to: S57, weight: -1.9850000000000003 }
    w564: { from: M38, to: S57, weight: -4.65 }
    w565: { from: M42, to: S57, weight: -0.9450000000000003 }
    w566: { from: compass.3, to: S57, weight: 3.255000000000001 }
    w567: { from: compass.3, to: S57, weight: -2.965 }
    w568: { from: compass.2, to: S57, weight: 4.744999999999999 }
    w569: { from: M43, to: S57, weight: 4.535 }
    w570: { from: M35, to: S57, weight: 1.8949999999999996 }
    w571: { from: M27, to: S57, weight: 4.99 }
    w572: { from: S58, to: right, weight: 4.82 }
    w573: { from: compass.1, to: S58, weight: 1.7850000000000001 }
    w574: { from: M13, to: S58, weight: -3.5599999999999996 }
    w575: { from: M36, to: S58, weight: -1.355 }
    w576: { from: M18, to: S58, weight: 2.735000000000001 }
    w577: { from: M32, to: S58, weight: 1.2349999999999994 }
    w578: { from: M7, to: S58, weight: 0.41500000000000004 }
    w579: { from: M31, to: S58, weight: -2.405 }
    w580: { from: M15, to: S58, weight: -0.3650000000000002 }
    w581: { from: M42, to: S58, weight: 3.6950000000000003 }
    w582: { from: compass.2, to: S58, weight: 1.8900000000000006 }
    w583: { from: M19, to: S58, weight: -1.2650000000000001 }
    w584: { from: compass.1, to: S58, weight: 4.83 }
    w585: { from: M33, to: S58, weight: 1.3900000000000006 }
    w586: { from: M28, to: S58, weight: 2.545 }
    w587: { from: M28, to: S58, weight: 0.040000000000000036 }
    w588: { from: M37, to: M37, weight: -0.01165 }
    w589: { from: compass.1, to: M37, weight: -3.525 }
    w590: { from: compass.1, to: M37, weight: -4.2299999999999995 }
    w591: { from: compass.3, to: M37, weight: -3.13 }
    w592: { from: compass.1, to: M37, weight: 2.1999999999999993 }
    w593: { from: compass.2, to: M37, weight: -4.680000000000001 }
    w594: { from: compass.2, to: M37, weight: 1.665 }
    w595: { from: compass.2, to: M37, weight: 2.165 }
    w596: { from: compass.3, to: M37, weight: -3.795 }
    w597: { from: S59, to: left, weight: 4.949999999999999 }
    w598: { from: M32, to: S59, weight: -1.9649999999999999 }
    w599: { from: compass.2, to: S59, weight: 4.15 }
    w600: { from: M42, to: S59, weight: -3.245 }
    w601: { from: M13, to: S59, weight: 1.0700000000000003 }
    w602: { from: M6, to: S59, weight: -1.2349999999999999 }
    w603: { from: M38, to: M38, weight: 0.03235 }
    w604: { from: compass.2, to: M38, weight: 3.59 }
    w605: { from: compass.2, to: M38, weight: -4.6000000000000005 }
    w606: { from: compass.1, to: M38, weight: -2.565 }
    w607: { from: compass.1, to: M38, weight: 0.8250000000000002 }
    w608: { from: compass.2, to: M38, weight: -0.9699999999999998 }
    w609: { from: compass.1, to: M38, weight: 4.02 }
    w610: { from: S60, to: left, weight: -1.9 }
    w611: { from: compass.1, to: S60, weight: -0.16000000000000014 }
    w612: { from: M12, to: S60, weight: -2.96 }
    w613: { from: compass.3, to: S60, weight: 0.6349999999999998 }
    w614: { from: M10, to: S60, weight: 4.695 }
    w615: { from: M20, to: S60, weight: 4.005000000000001 }
    w616: { from: S61, to: right, weight: 3.6950000000000003 }
    w617: { from: M42, to: S61, weight: 2.2750000000000004 }
    w618: { from: compass.3, to: S61, weight: -4.125 }
    w619: { from: M10, to: S61, weight: 3.3550000000000004 }
    w620: { from: M41, to: S61, weight: 2.25 }
    w621: { from: M31, to: S61, weight: 2.3899999999999997 }
    w622: { from: compass.1, to: S61, weight: -2.035 }
    w623: { from: M27, to: S61, weight: -1.1749999999999998 }
    w624: { from: M15, to: S61, weight: -2.4699999999999998 }
    w625: { from: M27, to: S61, weight: 2.1050000000000004 }
    w626: { from: M37, to: S61, weight: -2.625 }
    w627: { from: M19, to: S61, weight: 1.375 }
    w628: { from: S62, to: right, weight: -2.1199999999999997 }
    w629: { from: M30, to: S62, weight: 1.045 }
    w630: { from: compass.2, to: S62, weight: 1.915 }
    w631: { from: compass.2, to: S62, weight: 4.725 }
    w632: { from: S63, to: left, weight: -1.9050000000000002 }
    w633: { from: M31, to: S63, weight: -2.0999999999999996 }
    w634: { from: compass.2, to: S63, weight: -3.4050000000000002 }
    w635: { from: M41, to: S63, weight: -0.4500000000000002 }
    w636: { from: M13, to: S63, weight: -2.4699999999999998 }
    w637: { from: compass.1, to: S63, weight: -0.33000000000000007 }
    w638: { from: compass.1, to: S63, weight: -1.6500000000000004 }
    w639: { from: M28, to: S63, weight: 4.99 }
    w640: { from: M28, to: S63, weight: 1.0899999999999999 }
    w641: { from: M25, to: S63, weight: 2.1750000000000007 }
    w642: { from: M42, to: S63, weight: 3.8149999999999995 }
    w643: { from: M18, to: S63, weight: -3.4549999999999996 }
    w644: { from: M39, to: M39, weight: 0.021050000000000006 }
    w645: { from: compass.1, to: M39, weight: -1.4349999999999996 }
    w646: { from: compass.2, to: M39, weight: -2.38 }
    w647: { from: compass.1, to: M39, weight: -4.145 }
    w648: { from: compass.3, to: M39, weight: -2.325 }
    w649: { from: compass.2, to: M39, weight: 4.285 }
    w650: { from: compass.1, to: M39, weight: 4.23 }
    w651: { from: compass.3, to: M39, weight: -0.8799999999999999 }
    w652: { from: S64, to: right, weight: -2.0650000000000004 }
    w653: { from: M13, to: S64, weight: -0.6500000000000004 }
    w654: { from: compass.2, to: S64, weight: 1.254999999999999 }
    w655: { from: M31, to: S64, weight: 2.29 }
    w656: { from: compass.2, to: S64, weight: 0.8199999999999994 }
    w657: { from: M27, to: S64, weight: 2.5999999999999996 }
    w658: { from: M29, to: S64, weight: 0.4300000000000006 }
    w659: { from: M12, to: S64, weight: -4.965 }
    w660: { from: S65, to: right, weight: -1.395 }
    w661: { from: compass.3, to: S65, weight: 4.350000000000001 }
    w662: { from: compass.2, to: S65, weight: 1.1050000000000004 }
    w663: { from: M40, to: M40, weight: 0.0175 }
    w664: { from: compass.2, to: M40, weight: 1.0499999999999998 }
    w665: { from: compass.1, to: M40, weight: 1.9649999999999999 }
    w666: { from: compass.1, to: M40, weight: 3.880000000000001 }
    w667: { from: S66, to: right, weight: -4.045 }
    w668: { from: M44, to: S66, weight: 0.3949999999999996 }
    w669: { from: compass.2, to: S66, weight: -3.4000000000000004 }
    w670: { from: S67, to: left, weight: -4.305 }
    w671: { from: M42, to: S67, weight: -0.71 }
    w672: { from: M7, to: S67, weight: -2.6100000000000003 }
    w673: { from: M41, to: M41, weight: 0.018700000000000012 }
    w674: { from: compass.3, to: M41, weight: 2.7649999999999997 }
    w675: { from: compass.2, to: M41, weight: -0.5300000000000002 }
    w676: { from: S68, to: right, weight: 0.33000000000000007 }
    w677: { from: M1, to: S68, weight: -2.33 }
    w678: { from: M18, to: S68, weight: -3.93 }
    w679: { from: M42, to: S68, weight: 0.15499999999999936 }
    w680: { from: M2, to: S68, weight: -1.13 }
    w681: { from: M7, to: S68, weight: 4.164999999999999 }
    w682: { from: M10, to: S68, weight: 0.9850000000000003 }
    w683: { from: M34, to: S68, weight: 0.625 }
    w684: { from: M23, to: S68, weight: 2.8549999999999995 }
    w685: { from: compass.3, to: S68, weight: 0.41999999999999993 }
    w686: { from: compass.3, to: S68, weight: -0.6550000000000002 }
    w687: { from: M31, to: S68, weight: 2.9849999999999994 }
    w688: { from: S69, to: right, weight: -0.07000000000000028 }
    w689: { from: M35, to: S69, weight: 0.20500000000000007 }
    w690: { from: S70, to: left, weight: 2.969999999999999 }
    w691: { from: M41, to: S70, weight: -2.8649999999999998 }
    w692: { from: M38, to: S70, weight: -1.2199999999999998 }
    w693: { from: S71, to: left, weight: 3.469999999999999 }
    w694: { from: compass.1, to: S71, weight: -2.875 }
    w695: { from: compass.1, to: S71, weight: 1.1850000000000005 }
    w696: { from: M31, to: S71, weight: 4.379999999999999 }
    w697: { from: compass.2, to: S71, weight: -4.275 }
    w698: { from: M42, to: M42, weight: 0.003049999999999997 }
    w699: { from: compass.2, to: M42, weight: 2.504999999999999 }
    w700: { from: compass.1, to: M42, weight: -3.955 }
    w701: { from: M43, to: M43, weight: 0.03280000000000001 }
    w702: { from: compass.2, to: M43, weight: 2.0999999999999996 }
    w703: { from: compass.1, to: M43, weight: -1.4050000000000002 }
    w704: { from: compass.3, to: M43, weight: 2.655000000000001 }
    w705: { from: compass.2, to: M43, weight: -0.8550000000000004 }
    w706: { from: compass.3, to: M43, weight: -1.27 }
    w707: { from: compass.3, to: M43, weight: 3.825000000000001 }
    w708: { from: compass.3, to: M43, weight: 3.494999999999999 }
    w709: { from: S72, to: left, weight: -4.305 }
    w710: { from: M24, to: S72, weight: -0.5350000000000001 }
    w711: { from: compass.2, to: S72, weight: -3.005 }
    w712: { from: M44, to: M44, weight: -0.0431 }
    w713: { from: compass.2, to: M44, weight: 3.4499999999999993 }
    w714: { from: compass.3, to: M44, weight: 2.045 }
    w715: { from: compass.3, to: M44, weight: 2.6950000000000003 }
    w716: { from: compass.1, to: M44, weight: -4.715 }
    w717: { from: M45, to: M45, weight: -0.0481 }
    w718: { from: compass.2, to: M45, weight: -3.01 }
    w719: { from: compass.1, to: M45, weight: -0.23500000000000032 }
    w720: { from: compass.2, to: M45, weight: 0.7149999999999999 }
    w721: { from: compass.3, to: M45, weight: 2.465 }
    w722: { from: compass.3, to: M45, weight: -0.3849999999999998 }
    w723: { from: compass.3, to: M45, weight: -1.87 }
    w724: { from: S73, to: left, weight: -0.9250000000000007 }
    w725: { from: M13, to: S73, weight: 0.27499999999999947 }
    w726: { from: M2, to: S73, weight: 1.165000000000001 }
    w727: { from: M35, to: S73, weight: 0.27000000000000046 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - integers -659 -35 -6 101 -576 -591 120 -931 -724 -365 -1000 -410 -855 -611 936 382 109 296 334 -328 712 -26 35 206 309 975 960 294 419 -986 8 12 606 -601 -47 118 -305 729 847 -813 -678 505 825 556 301 -377 398 -138 -418 369 -692 -944 -534 -196 -815 231 -461 676 -269 -179 -564 -727 183 640 207 81 352 -526 158 908 664 664 -126 860 -634 -570 -16 294 -654 493 180 350 -960 928 -432 669 -895 -23 -346 632 -325 -319 830 -802 495 346 -257 499 63 -338 -250 241 -832 639 -15 -461 120 312 43 853 195 -924 -717 975 -362 -17 787 -114 -399 597 -529 -92 -980 376 741 792 226 386 -364 -407 38 537 95 938 -936 89 -298 663 877 922 -683 -929 -970 -789 -479 -34 -622 372 591 -26 -37 -535 644 -501 334 -80 -578 -612 -962 56 -142 345 87 -617 334 889 506 53 728 227 950 -605 -620 610 -932 -888 522 979 903 -55 -431 -180 125 247 -552 -689 -405 234 993 733 189 -994 -756 -965 558 -709 334 444 -625 -301 -496 329 309 -498 -508 -892 -780 -536 -772 866 -274 -551 -345 770 -989 237 -168 666 -770 -136 -875 208 -450 734 -663 -243 973 156 600 -981 678 184 846 -463 144 606 421 822 823 337 145 831 897 -790 -357 950 974 137 725 689 618 778 340 -342 -418 98 406 511 -723 -11 -745 -979 60 255 -912 831 -111 -344 -161 -208 974 -931 549 617 131 -339 659 911 799 -601 988 -896 46 320 -42 200 -298 -602 -593 -47 41 405 -431 -914 -174 231 50 375 -567 -391 -563 -755 -762 -455 -755 -336 288 -908 844 -764 -392 -420 299 644 -514 139 314 439 -287 773 -173 -208 455 -846 4 438 -741 -860 646 -152 704 482 352 596 -35 670 -965 -45 587 16 -450 -456 322 -370 -274 -658 -633 327 570 185 42 -819 -150 -906 53 -886 -715 -617 -703 -981 -608 406 -330 369 837 -934 569 232 396 -447 -864 41 -999 -629 -911 -757 -199 -950 75 -419 -927 94 793 -440 463 -50 -696 742 319 63 -132 -983 -707 294 944 196 488 -758 -533 -330 432 -617 436 221 -601 -959 138 -361 -611 -565 154 -709 -856 475 907 -896 232 -143 626 755 -984 -782 -103 185 -39 381 607 706 -34 790 911 185 -256 -456 375 -697 810 -610 -947 -12 -639 -895 709 -457 -897 -613 -372 926 522 -619 -408 -722 875 -751 328 -250 869 -466 440 -740 -723 -984 48 819 756 -438 853 -420 130 930 -470 -924 -320 155 486 727 -738 -428 -252 517 -47 -370 446 226 705 -582 916 87 580 839 248 466 322 -356 967 -534 -361 117 599 -722 -493 242 725 713 330 -433 897 707 748 -733 -800 90 -555 600 838 -956 853 -806 725 -712 -459 144 -782 -539 -523 168 -301 -230 247 -86 -486 640 397 -739 -305 616 -794 -239 -508 917 935 -539 -854 -777 -617 827 721 -297 997 363 -952 882 -246 615 301 824 108 872 -253 9 633 -219 653 -285 272 472 -991 368 470 348 507 880 751 430 53 469 -834 -246 944 -932 472 247 -429 389 -766 -707 -292 916 -51 139 807 630 569 -485 -421 -923 850 712 84 -29 -474 653 877 -613 524 290 851 151 -911 0 410 501 -88 -368 155 -314 -583 -431 -82 -684 -859 -604 235 693 3 216 297 581 778 908 563 -283 -94 -326 641 -656 34 636 -473 -131 -595 463 -24 -479 868 39 -834 615 -475 852 481 -692 534 735 -74 -431 910 -447 -54 -421 709 696 591 -168 -892 109 -232 -984 -745 926 -126 754 975 -504 -586 -954 664 -567 -408 -691 -128 -132 155 -559 631 25 137 -90 708 258 889 -607 -822 718 919 495 8 -224 -200 5 -724 -795 318 -601 -48 924 -827 444 -314 -661 974 129 125 -856 3 -628 296 -719 207 414 -655 366 211 -924 724 186 892 -68 -334 132 -804 -950 502 719 -229 -214 -794 535 -771 272 276 -865 -427 820 -755 884 826 -300 115 -258 648 50 -422 285 -394 638 38 -379 589 639 -721 628 -197 -993 -226 292 -523 -636 -442 -124 -655 -36 763 -576 943 710 392 -853 490 1 -39 -281 -56 -253 586 -824 466 205 139 4 417 587 38 810 865 -794 293 533 880 943 434 982 -611 -825 96 -518 182 -108 586 709 376 6 240 532 -538 -694 -961 -698 -657 -162 842 48 541 407 385 452 453 631 183 -142 378 944 238 375 -289 -459 -385 -558 871 915 -753 54 545 -654 -589 344 636 -279 -432 -541 67 -483 -274 -922 -790 -122 764 502 372 -802 -275 -975 -643 -370 -342 368 -168 827 124 2 -223 907 117 -897 318 -422 120 396 640 406 -559 298 243 962 -815 844 -779 719 561 513 892 848 -664 -846 849 -795 -254 724 -94 543 577 657 243 -540 -319 665 214 494 -64 -216 795 -226 441 -8 815 952 946 50 -761 404 -8 374 -167 -851 -808 -685 810 -320 -520 -199 67 40 282 -850 455 -327 411 -747 -639 536 -864 518 -739 199 782 -240 221 772 -589 -562 -152 13 -260 -533 -90 968 -497 171 -421 -919 -991 -844 676 -115 -47 857 -1 -440 31 -485 471 -357 -835 -214 119 167 709 840 836 41 636 915 350 201 174 522 -208 436 -54 -58 467 146 185 -259 -308 227 -712 158 391 -356 878 692 -683 -405 -821 369 -331 -742 502 954 -519 953 -570 -643 -1 -342 984 950 -203 -624 -802 441 266 590 -843 381 -253 56 -713 893 656 216 329 348 745 965 93 365 414 -53 791 853 -685 105 22 -1000 -269 -930 -602 63 452 340 585 -476 -448 -635 234 -833 -275 -346 -441 -588 288 59 -800 560 -734 638 329 -939 641 -899 332 566 -488 267 122 -548 146 543 -342 -223 -123 845 185 54 992 24 -767 266 526 -883 420 312 -463 501 -426 321 433 -755 -491 804 70 863 713 481 -785 622 -825 783 217 965 536 -9 -329 -808 -184 -35 113 863 506 -44 281 280 -395 399 269 -173 -361 464 -186 -537 -50 -989 -565 -281 283 -386 20 931 -403 -919 -474 -113 723 246 -157 -927 721 -636 659 -742 -359 949 852 -296 732 484 621 928 -471 -113 -121 782 -141 626 278 501 -940 821 -551 847 -236 -711 319 -310 373 -313 -40 991 -163 -530 -630 10 -474 143 -56 -813 659 913 -132 560 -505 -246 606 333 610 69 -840 173 -547 -899 447 -921 185 -105 -506 350 -45 245 32 742 786 190 -974 -871 -834 446 112 -56 -651 323 149 940 781 -799 -393 360 -63 -904 -991 -52 -169 -358 822 768 -626 -701 646 653 -87 -513 -48 705 731 -127 -552 -580 -453 483 -326 761 -364 123 910 452 343 996 -186 -776 -25 806 706 425 -18 -264 -941 872 970 -651 908 195 688 497 638 -457 -993 539 557 158 -55 935 -616 -270 -471 -76 -24 -787 -31 -539 -738 537 61 -213 -868 564 173 829 874 -653 117 877 445 523 -532 225 -468 -779 717 -914 -358 712 869 384 920 12 606 -986 -499 643 -637 -994 -554 -340 -366 356 -28 373 -99 839 -442 -289 -452 988 353 874 905 -604 717 -625 -668 -305 106 771 -406 94 -66 -855 -464 -932 -3 856 491 -577 502 830 -735 545 -39 -972 301 584 -305 977 757 -257 258 198 -804 -370 -435 662 -23 521 -335 -10 -832 870 -249 374 -928 653 -343 -635 931 418 301 567 958 488 269 -582 -812 -654 -459 -166 432 640 293 -541 292 838 -252 -638 449 211 89 562 87 -749 397 -626 -691 617 -465 926 502 -805 -370 -951 -137 536 333 -420 769 584 -26 256 -286 450 290 -501 -599 710 -201 845 574 971 765 363 72 -25 -866 544 34 -415 691 128 -999 -272 -814 354 -993 440 -641 403 127 -493 146 -157 -780 870 -832 -735 868 463 -11 181 -179 614 -33 -408 920 -175 409 746 371 -786 485 -330 -217 842 416 68 483 244 53 311 655 851 101 583 -261 618 -670 847 -266 889 -518 -745 332 412 -437 -992 -346 354 -956 437 -897 -797 -827 -611 75 -905 236 67 136 -395 -555 213 969 -720 12 -406 411 -987 -409 407 -314 -32 -182 -841 -630 926 688 -1000 796 -182 -197 -903 855 -212 -89 749 -41 734 -490 467 -316 -569 941 241 933 188 -568 497 664 693 -286 326 -903 964 -369 473 365 855 -325 4 -573 -329 -822 2 -505 905 315 316 -893 332 -82 159 330 -187 -554 995 -979 -713 -531 988 65 452 314 -158 -419 929 281 -819 353 -230 -631 -100 688 -644 -860 -583 137 65 2 -936 609 825 305 866 -195 -90 -797 917 -768 912 339 418 871 -672 -47 58 787 -213 863 -304 851 171 -348 618 967 -344 -243 28 -519 533 107 890 -109 -374 393 -272 11 -110 940 912 -604 -613 440 856 559 -458 -190 141 948 365 -314 489 152 -711 -537 -447 465 -944 -21 -979 114 487 893 -945 300 -615 535 775 -535 -876 846 -103 -467 393 -77 -92 -583 -581 941 210 225 613 -85 -880 -92 76 695 -52 201 315 -12 356 988 62 264 -103 944 767 -825 454 -653 -893 -924 549 543 -908 748 -495 -477 -555 551 987 975 166 -510 598 445 421 -692 286 949 -548 -940 -622 391 21 -398 -857 649 170 -166 656 -76 692 402 -194 -724 941 -306 345 -848 -107 -580 795 888 -285 -187 -729 562 -374 -991 -614 543 -243 21 730 865 -642 879 152 -55 722 -445 349 -56 -864 -434 -371 -692 621 866 -645 -698 816 662 -409 227 -967 -581 335 -390 680 689 -788 651 -769 -301 996 468 585 -429 -959 -641 711 959 377 62 64 958 -468 -682 883 18 -695 -934 -86 976 -531 988 -453 801 572 165 -588 -353 -375 50 -474 -787 940 -463 359 -154 981 -740 648 -957 -759 944 -844 -165 299 -898 -453 168 -650 -397 -278 116 802 -143 195 -576 580 662 228 -975 -910 461 170 386 794 -220 -759 -631 231 -349 -132 -662 -130 -915 492 774 148 818 -77 -419 433 -596 59 843 661 -240 -646 -534 -824 367 313 -502 -259 723 306 -130 -396 -688 517 -716 608 339 283 17 -630 467 -793 526 -27 -690 -159 440 -591 578 -619 688 272 -340 57 -95 438 -671 -987 -563 -549 -300 867 806 -971 400 -446 -560 -414 -624 -705 200 -813 -301 -476 -668 -742 856 -799 249 -571 -546 187 -649 -414 860 772 801 -147 739 98 -673 536 -982 236 -165 934 305 -410 -919 -264 -970 277 219 345 301 -306 -160 84 32 -924 -861 598 833 577 111 467 -489 382 -310 263 -392 120 204 -682 479 192 -986 -785 814 -981 -735 -122 108 -363 -415 254 706 516 610 341 -830 -901 -69 -230 136 837 -799 -486 -804 -710 97 -843 -257 744 788 -152 437 799 773 31 -4 -273 191 358 -741 -908 -647 546 -855 -848 -760 -658 567 725 981 246 -913 -965 244 -193 174 967 -684 -973 -80 -552 -822 -800 -770 -12 907 559 -448 900 486 -204 772 -556 448 -866 -241 738 737 -409 -607 193 -307 915 -610 -922 916 -807 -971 112 -7 160 673 -365 799 -294 844 -870 722 114 -209 332 -604 898 -300 24 434 -953 711 -445 -260 -976 274 -111 517 120 322 581 518 447 445 114 -270 920 373 -804 27 746 374 -639 -144 805 -200 729 -562 -444 639 -788 781 -80 -915 547 730 609 387 564 516 966 -816 -276 521 508 -53 -241 -864 538 -223 562 715 59 619 -987 -283 -499 -92 921 -719 -391 -954 -485 335 -638 459 -826 729 657 881 -781 -41 89 358 747 122 -906 376 772 -222 -939 -265 962 301 694 -316 579 -154 -203 -879 49 -90 -392 154 -166 746 729 -852 328 942 -155 858 -686 978 -366 -588 777 -928 -687 863 507 549 714 -793 -809 -856 -347 -231 -72 -573 884 737 -832 -283 230 -825 -4 312 -946 596 -323 960 -886 159 952 462 737 707 -139 800 -94 209 -526 941 545 972 307 126 -595 694 924 -13 -441 805 -603 -579 -479 -549 -740 -348 -73 -161 -329 -370 179 674 159 -690 -162 850 -50 476 957 961 41 330 -115 -767 941 -72 -302 -433 -809 -392 -576 660 858 415 -377 -616 248 620 -493 -110 716 50 -947 875 -323 -504 -854 577 516 -321 861 -298 731 589 -431 571 -672 -196 248 -376 348 391 8 -138 -613 490 -400 517 -218 444 -192 736 818 -100 -59 362 -631 -906 -438 623 147 -911 -80 818 397 -381 376 502 -73 292 -302 971 387 977 -507 -615 -480 -358 392 748 66 -9 -532 -637 -297 -934 -971 -440 494 941 -463 936 -596 881 422 -257 -149 648 116 -824 -483 -41 -431 636 -257 257 -693 -908 -839 -879 546 208 -372 445 -143 905 -768 815 963 -104 -616 592 454 14 -569 214 543 4 -534 985 -356 730 622 234 817 -610 -360 -741 -763 677 -792 -717 385 -665 240 -253 878 -235 154 -996 -860 830 -876 -240 442 576 -371 932 245 830 200 125 -130 242 -651 -557 -637 175 -658 -165 -163 -766 326 942 -237 -576 -724 607 264 -209 700 -70 -519 679 749 691 19 -914 214 878 226 -628 743 -248 -396 141 474 215 77 811 -172 351 386 -947 957 633 -623 709 -526 134 -476 343 -17 -643 196 831 423 555 492 -952 -917 -823 528 -606 -617 -376 -236 -566 582 -18 -580 -352 406 -147 160 -66 581 -311 366 834 -516 -530 151 -847 -995 389 -161 -612 134 940 -508 783 -90 -465 539 -129 749 861 595 477 -739 937 -745 295 -280 -886 -688 379 -178 558 -318 -578 478 -841 -348 -950 -151 -483 609 -631 -499 -572 183 683 -23 -749 393 -375 300 115 801 -178 672 -928 180 -875 251 -89 664 -459 -321 -722 285 786 988 -91 -7 990 518 -979 -805 -634 -186 -518 249 -567 92 873 -804 979 393 -561 731 343 519 319 -331 340 643 862 -354 -123 -506 323 -58 -388 -277 -913 300 -969 -718 463 345 -118 -264 483 -548 -77 310 -87 -207 553 -233 635 -242 312 875 -321 551 -712 579 -13 245 -962 114 -281 -576 778 -260 -741 233 644 -295 794 -389 -512 -86 -102 133 -330 856 -356 98 -209 -66 922 281 815 439 544 577 -150 56 -766 47 -786 -333 798 318 914 -963 -614 121 -132 488 -39 751 245 -899 -372 -301 933 -987 156 255 598 -563 675 -448 62 -934 -980 -151 994 -669 973 -391 -310 -90 70 774 416 946 80 263 277 -735 -370 159 -154 233 875 625 -112 -563 -20 806 458 921 28 -222 927 153 -610 846 407 924 583 -483 -182 369 286 139 -899 314 675 -251 788 -511 807 374 -556 966 -378 -588 -244 660 682 -650 747 846 873 -80 -32 -700 244 -703 81 182 -983 -538 -976 -590 -1 -11 -904 888 370 -522 -397 489 -597 938 662 -498 554 -309 -415 466 141 905 -589 -453 665 300 115 -65 756 -417 962 -259 -439 782 -83 731 64 -916 660 938 -279 -221 -667 227 70 400 9 -767 768 -163 234 -1 589 529 -476 -200 -689 -969 -102 364 -624 -459 139 -835 -339 779 -587 -94 712 -356 848 -815 -734 765 -774 791 -126 579 -930 852 307 728 -945 29 699 -243 651 -169 -611 -594 -524 645 746 -865 211 -89 355 797 191 917 537 152 -297 -876 -97 -663 -631 729 -608 -869 110 910 -557 954 -843 10 405 787 230 -650 -988 56 142 501 -228 315 105 -26 -368 -561 -369 400 875 123 -50 818 232 6 849 -557 -903 88 348 15 699 461 -890 -578 -775 -597 -595 586 328 -552 -936 318 -79 -808 -557 931 172 251 691 -791 -829 716 -910 164 -821 283 448 206 -133 -800 628 -671 -613 -804 52 -468 458 -436 -744 -371 129 68 237 -131 -37 -941 176 -371 -252 788 -727 983 358 -426 314 -366 50 -328 -546 194 898 511 103 -113 786 710 -339 -109 459 191 -186 938 -273 506 75 -518 22 119 474 405 315 364 -97 -896 559 -940 105 468 482 910 752 -237 481 78 689 -694 -509 -633 842 -502 8 439 -790 -90 -638 -641 370 -740 -165 -1000 721 938 174 -50 -129 -271 500 592 352 -525 -852 187 -331 808 377 908 -874 -682 124 19 -240 703 5 809 662 465 269 233 -544 304 -347 173 -375 566 373 211 -178 -715 856 -81 773 -870 -919 -511 -469 562 171 -826 556 -242 -999 905 -555 -151 -360 -580 672 412 -22 245 -525 696 -505 457 475 847 -526 506 -89 808 880 822 646 19 -146 450 -20 406 418 -901 -975 -990 -822 -544 73 -720 -544 712 498 197 365 -631 -788 502 -644 236 -725 356 716 633 -882 580 574 -335 691 424 859 530 -359 837 -637 599 652 254 654 634 -377 -766 -560 -442 125 -482 309 881 549 843 -857 747 -574 -573 -482 698 771 -720 -946 -631 76 568 -244 -950 927 237 757 -177 808 315 468 967 -667 -646 139 131 710 -240 733 -106 36 916 -986 -48 559 32 -978 367 -127 53 278 -306 -206 940 284 -816 721 -258 810 877 5 342 151 -319 691 -759 397 -936 451 886 91 -844 -117 509 688 -273 -549 -316 -148 262 338 194 -807 -547 -885 503 203 291 -416 -149 35 -882 -422 -91 107 -746 829 -140 -577 472 -455 -540 -303 -479 602 488 698 104 9 555 -669 -713 -504 261 603 789 4 700 211 766 282 320 -831 -396 157 933 251 -896 -576 718 427 -727 739 -750 -203 421 -663 302 983 -716 622 394 392 945 807 413 -492 703 -845 -847 -860 -377 484 378 -296 168 973 290 225 -316 935 -765 -930 814 498 53 214 -513 -875 -440 301 -309 -202 -798 626 -501 -664 307 855 -752 -488 -367 324 926 -976 -199 955 529 244 219 -459 -574 -32 -111 -797 788 305 -392 -121 900 396 -146 620 824 426 -920 947 -965 -31 711 464 615 -508 -9 74 630 -357 156 -825 564 116 -485 -119 967 760 -934 -893 321 -404 702 696 925 -933 182 -874 -777 559 -652 -330 809 -840 926 612 -736 354 -408 679 436 315 -432 -537 -307 -229 685 -750 192 401 -496 782 -296 -915 -971 -557 966 592 -418 545 -710 771 -527 -881 111 875 947 -913 500 -202 -317 815 287 -387 664 -112 227 283 -702 -382 -859 -603 61 -668 175 655 -590 -356 -656 691 -974 -331 -484 720 -269 95 -69 -42 967 -150 -478 -412 610 -946 803 716 562 -561 958 -978 -839 753 31 -397 -366 -902 505 741 734 -324 789 284 -961 335 -872 -470 879 147 369 429 -21 -708 723 258 65 795 102 247 -474 482 24 75 432 -503 -56 836 449 -574 811 -54 282 655 -419 464 -994 -867 -283 -976 -613 -592 -276 696 922 -725 -870 -586 -207 944 71 -500 50 374 718 914 -554 471 -264 -435 649 -253 747 -775 -362 -700 -214 81 -755 905 -689 -833 -717 -372 -75 925 -838 677 -363 -670 -292 423 -320 -867 543 -642 964 -853 -302 -195 423 139 -592 933 141 -197 163 297 276 936 538 -298 311 -170 699 68 730 -267 202 270 845 -753 760 884 -591 11 -461 -488 -427 790 762 -414 696 -105 921 -267 -782 -980 697 -690 688 -253 531 675 -202 -446 120 -21 -915 -323 950 -569 -53 -190 98 38 890 479 -288 339 -479 309 -813 792 -407 570 567 -779 643 573 585 121 -873 -629 345 225 -543 527 -463 700 748 169 -876 904 -173 -999 458 267 -125 -473 214 672 -839 -230 -533 -22 -617 54 239 488 855 56 642 384 528 -219 -562 972 14 -318 -122 883 -898 96 -579 226 261 -524 -637 672 267 -915 -448 -806 -81 -885 162 821 -183 -175 667 -746 -92 244 835 -48 -814 -510 503 432 913 -980 -482 671 -612 6 -484 -100 837 931 -441 39 446 -796 -534 -653 479 528 653 411 -857 -906 -814 -434 -548 -484 -388 735 308 -107 -456 235 -263 -883 28 -30 -651 -810 39 23 617 103 -14 -322 241 -396 -320 -223 412 -794 62 95 183 -654 -861 675 717 -44 181 -19 -602 -227 55 -512 -451 -609 -397 805 -930 624 -189 -523 651 -507 -593 -735 949 151 907 364 379 735 998 555 882 -217 -681 -453 -485 30 -266 73 -174 -949 378 -896 874 777 -244 964 -865 357 885 -712 349 -271 281 547 -52 247 -144 83 -22 -481 406 -73 615 739 -692 378 135 -253 -939 966 -253 278 639 509 641 8 -368 -365 -153 -78 37 793 578 773 -670 -570 841 -858 749 130 -597 -290 718 -833 -653 441 -829 -262 863 886 121 -233 -561 -705 -620 -846 369 -626 -496 440 -302 -936 -13 333 -85 433 881 -759 142 -107 862 -190 333 928 335 -431 515 -146 -628 -313 60 -954 608 -300 -666 -206 -136 592 706 -196 -530 -984 -472 -781 -150 -374 84 -626 -686 -480 -763 970 533 747 -441 -301 702 856 -230 365 804 299 449 -201 -703 -335 48 -852 -378 198 -272 746 -989 -803 -137 794 442 -199 -144 556 -452 -72 -157 990 -37 -393 -566 830 587 -649 918 214 -323 -247 -928 339 -360 -918 -523 -767 -114 178 719 801 624 845 -291 -573 -218 192 -134 -294 341 -473 721 591 745 738 647 241 718 33 -920 -593 -513 -472 165 11 -194 -583 804 -886 432 38 536 -822 435 92 -352 -187 -861 146 -130 721 -149 693 641 -570 -885 -380 -990 -32 547 -592 -530 127 676 939 749 801 422 -659 703 448 -476 -203 667 739 617 455 -347 -825 677 671 196 450 3 478 -986 -407 734 -235 410 -494 737 421 180 -525 141 275 -674 -278 926 -730 188 596 -952 -591 -248 79 -314 -197 -20 -458 -579 -468 -128 -313 -600 -655 224 206 -579 -91 -538 -577 464 866 -608 582 260 311 722 -229 771 -393 801 -850 956 -424 250 209 -583 383 -599 945 605 -938 345 -178 853 945 -841 52 -426 447 46 522 471 510 888 -298 459 -140 317 -340 96 -49 -986 -743 -112 717 -79 -98 -844 -618 -703 1 74 -960 937 -143 171 338 -44 692 -632 -815 253 -692 -141 88 -476 663 -9 855 -433 -394 246 292 -361 -168 581 195 650 -344 368 -768 -429 174 -631 -494 426 474 -381 -6 -420 -605 -681 210 -90 964 -494 -997 -66 -910 -330 653 998 640 218 -126 435 577 763 273 -691 1 -68 -110 607 62 928 -989 314 62 -906 -9 785 814 537 702 251 -904 -453 -194 695 -146 421 -617 -287 255 -476 -864 -829 646 -465 159 857 -836 846 993 -176 29 -158 129 331 832 -848 515 -242 919 386 308 776 93 230 287 -766 -578 719 -485 -543 -301 -124 -703 503 696 -713 -107 567 329 -2 -793 909 213 433 996 230 -647 951 686 729 148 150 -169 -413 956 -130 -719 251 -14 458 -605 164 726 520 704 86 548 -993 -798 864 729 -453 5 -855 671 84 -50 157 -754 -498 203 -873 457 -779 174 36 -23 306 -982 -681 -728 312 405 415 876 529 -545 -270 61 809 -375 -569 34 549 -279 -435 870 -694 221 -591 722 -424 623 348 -704 153 -44 185 927 -258 558 -809 965 -278 172 596 -131 -976 -649 -970 -265 733 179 -82 350 131 210 -404 393 -504 776 532 625 -866 -211 2 133 -987 822 -787 362 598 -107 -832 -983 -909 795 -387 -390 475 954 -809 -295 79 -556 -680 -581 -998 508 -900 -114 -756 -564 470 909 -146 -748 -648 -639 -468 -412 178 943 175 -546 -696 393 883 -470 141 -908 -395 685 -329 331 620 563 893 -2 -861 623 -142 -149 -522 952 -251 91 107 268 687 918 -861 -922 -408 919 925 -244 -752 763 -174 85 -877 267 -779 738 -385 -224 -648 261 456 632 -477 -269 -845 -517 452 980 -6 471 414 544 840 -276 -205 862 -208 457 443 -41 824 -496 173 608 454 -508 -103 856 163 -247 -830 215 -217 312 935 912 -719 927 97 789 852 755 798 -817 593 -94 307 583 -68 -46 -378 -977 512 -968 -976 -760 917 -90 -601 -533 506 -953 333 851 -581 -45 844 962 -210 661 -953 562 3 439 504 895 -895 818 541 138 29 970 -142 92 -474 -146 439 152 -630 -771 -443 -73 418 -56 -649 -353 -154 325 873 119 374 594 553 10 -106 -928 586 349 597 -201 406 548 46 540 -649 392 -636 369 292 208 -903 494 508 -924 -156 -165 -958 -316 -383 416 -541 996 -567 261 868 134 -807 423 274 66 791 -466 293 -786 606 31 476 -226 -181 833 685 197 108 125 100 571 -389 84 -476 -131 -2 597 -206 -808 -653 -422 586 290 -504 61 541 -965 318 -583 264 -14 375 41 -108 134 -259 78 -743 682 -508 -390 -21 610 -309 -89 -458 306 21 384 352 704 -888 95 961 30 -319 277 335 -293 594 230 -573 835 -244 872 -774 209 763 -245 12 -265 423 139 825 919 462 526 938 713 -593 -106 444 -100 156 387 -185 -673 855 739 -826 -120 440 942 -954 -24 -871 -322 985 99 -608 72 773 187 208 277 4 405 51 -464 -163 695 78 943 469 623 492 -666 -930 -740 129 328 146 -133 -806 572 -843 279 -211 232 -59 -73 -241 -676 -280 836 694 -880 -575 -961 237 -23 876 -731 -855 242 -653 -659 -957 407 -809 765 986 61 158 501 -343 -791 22 737 -511 218 775 -527 76 -560 -345 -668 363 645 -864 -491 -258 613 -361 -173 985 -184 645 -264 -17 -835 603 758 282 -812 263 -118 734 433 514 685 -870 281 157 -100 -716 -247 94 49 -198 -828 442 -271 -599 829 -338 301 58 881 283 -678 997 759 312 -610 180 18 777 252 653 -677 -235 -82 349 -43 -207 359 -92 -483 -237 473 -443 436 8 -867 -901 -241 -196 25 -603 143 -545 -44 -314 372 218 790 -429 388 -149 286 -517 104 442 -134 -520 177 854 -760 140 530 -327 -901 -444 649 20 146 -63 99 311 846 148 531 397 -395 -983 -810 -338 553 -495 923 -758 -701 -925 344 -299 -949 165 -951 -718 221 -916 2 -832 934 241 931 -133 -34 717 72 -479 -480 -273 -290 -820 460 656 174 420 -655 -281 969 531 -253 -171 795 -254 591 765 391 699 -188 599 -408 935 97 658 -693 502 921 266 -705 -91 -871 224 -861 443 -107 -756 -601 992 -221 -239 -469 -939 748 35 24 -862 -224 690 847 409 506 539 -933 -943 -618 -854 -340 172 -263 612 -327 -945 -864 601 -822 -269 -101 -37 520 -962 321 -602 -520 -47 -219 143 593 493 595 -77 416 -374 -38 493 349 148 910 -977 -245 -664 -182 960 226 -410 599 471 -646 -324 -264 691 -868 917 916 321 33 -611 353 -430 -176 528 852 -32 403 -303 -5 424 791 177 -449 -181 865 -790 -185 864 55 489 233 377 54 -178 -389 541 -150 796 -988 976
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
  - 1 1 120 119 120 1
