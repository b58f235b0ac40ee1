# Designed by hand, within the paper's ranges. Four sigmoids f make a product:
# f(a + c) + f(−a − c) − f(a − c) − f(c − a) ≈ 4 f″ a c. At a bias of −2.292 the fourth derivative is zero, and so is the next term.
formatVersion: 1
neuron: ctrnn
network:
  cells:
    # Speed × compass, for each of the two axes. The letters give the signs of the two inputs.
    VXpp: { tau: 0.01, bias: -2.292 }
    VXmm: { tau: 0.01, bias: -2.292 }
    VXpm: { tau: 0.01, bias: -2.292 }
    VXmp: { tau: 0.01, bias: -2.292 }
    VYpp: { tau: 0.01, bias: -2.292 }
    VYmm: { tau: 0.01, bias: -2.292 }
    VYpm: { tau: 0.01, bias: -2.292 }
    VYmp: { tau: 0.01, bias: -2.292 }
    # The home vector.
    X: { tau: 12 }
    Y: { tau: 12 }
    # Memory × the other compass cell. They are silent until the food lifts them.
    TXpp: { tau: 0.01, bias: -14.292 }
    TXmm: { tau: 0.01, bias: -14.292 }
    TXpm: { tau: 0.01, bias: -14.292 }
    TXmp: { tau: 0.01, bias: -14.292 }
    TYpp: { tau: 0.01, bias: -14.292 }
    TYmm: { tau: 0.01, bias: -14.292 }
    TYpm: { tau: 0.01, bias: -14.292 }
    TYmp: { tau: 0.01, bias: -14.292 }
    # A cell without input gives ½, which is taken from the memories.
    half: { tau: 0.01 }
    # The motors.
    L: { tau: 0.01, bias: 10 }
    R: { tau: 0.01, bias: 10 }
    F: { tau: 1, bias: 50 }
  links:
    # The memory X sums speed × compass.1, and excites itself just enough to cancel its leak.
    speed-VXpp: { from: speed, to: VXpp, weight: 0.8 }
    compass-VXpp: { from: compass.1, to: VXpp, weight: 0.8 }
    VXpp-X: { from: VXpp, to: X, weight: 100 }
    speed-VXmm: { from: speed, to: VXmm, weight: -0.8 }
    compass-VXmm: { from: compass.1, to: VXmm, weight: -0.8 }
    VXmm-X: { from: VXmm, to: X, weight: 100 }
    speed-VXpm: { from: speed, to: VXpm, weight: 0.8 }
    compass-VXpm: { from: compass.1, to: VXpm, weight: -0.8 }
    VXpm-X: { from: VXpm, to: X, weight: -100 }
    speed-VXmp: { from: speed, to: VXmp, weight: -0.8 }
    compass-VXmp: { from: compass.1, to: VXmp, weight: 0.8 }
    VXmp-X: { from: VXmp, to: X, weight: -100 }
    X-X: { from: X, to: X, weight: 4.2 }
    half-X: { from: half, to: X, weight: -4.2 }
    # The memory Y sums speed × compass.2, and excites itself just enough to cancel its leak.
    speed-VYpp: { from: speed, to: VYpp, weight: 0.8 }
    compass-VYpp: { from: compass.2, to: VYpp, weight: 0.8 }
    VYpp-Y: { from: VYpp, to: Y, weight: 100 }
    speed-VYmm: { from: speed, to: VYmm, weight: -0.8 }
    compass-VYmm: { from: compass.2, to: VYmm, weight: -0.8 }
    VYmm-Y: { from: VYmm, to: Y, weight: 100 }
    speed-VYpm: { from: speed, to: VYpm, weight: 0.8 }
    compass-VYpm: { from: compass.2, to: VYpm, weight: -0.8 }
    VYpm-Y: { from: VYpm, to: Y, weight: -100 }
    speed-VYmp: { from: speed, to: VYmp, weight: -0.8 }
    compass-VYmp: { from: compass.2, to: VYmp, weight: 0.8 }
    VYmp-Y: { from: VYmp, to: Y, weight: -100 }
    Y-Y: { from: Y, to: Y, weight: 4.2 }
    half-Y: { from: half, to: Y, weight: -4.2 }
    # Steering by X × compass.2.
    X-TXpp: { from: X, to: TXpp, weight: 4 }
    half-TXpp: { from: half, to: TXpp, weight: -4 }
    compass-TXpp: { from: compass.2, to: TXpp, weight: 1.2 }
    food-TXpp: { from: food, to: TXpp, weight: 12 }
    TXpp-L: { from: TXpp, to: L, weight: 95 }
    TXpp-R: { from: TXpp, to: R, weight: -95 }
    X-TXmm: { from: X, to: TXmm, weight: -4 }
    half-TXmm: { from: half, to: TXmm, weight: 4 }
    compass-TXmm: { from: compass.2, to: TXmm, weight: -1.2 }
    food-TXmm: { from: food, to: TXmm, weight: 12 }
    TXmm-L: { from: TXmm, to: L, weight: 95 }
    TXmm-R: { from: TXmm, to: R, weight: -95 }
    X-TXpm: { from: X, to: TXpm, weight: 4 }
    half-TXpm: { from: half, to: TXpm, weight: -4 }
    compass-TXpm: { from: compass.2, to: TXpm, weight: -1.2 }
    food-TXpm: { from: food, to: TXpm, weight: 12 }
    TXpm-L: { from: TXpm, to: L, weight: -95 }
    TXpm-R: { from: TXpm, to: R, weight: 95 }
    X-TXmp: { from: X, to: TXmp, weight: -4 }
    half-TXmp: { from: half, to: TXmp, weight: 4 }
    compass-TXmp: { from: compass.2, to: TXmp, weight: 1.2 }
    food-TXmp: { from: food, to: TXmp, weight: 12 }
    TXmp-L: { from: TXmp, to: L, weight: -95 }
    TXmp-R: { from: TXmp, to: R, weight: 95 }
    # Steering by Y × compass.1.
    Y-TYpp: { from: Y, to: TYpp, weight: 4 }
    half-TYpp: { from: half, to: TYpp, weight: -4 }
    compass-TYpp: { from: compass.1, to: TYpp, weight: 1.2 }
    food-TYpp: { from: food, to: TYpp, weight: 12 }
    TYpp-L: { from: TYpp, to: L, weight: -95 }
    TYpp-R: { from: TYpp, to: R, weight: 95 }
    Y-TYmm: { from: Y, to: TYmm, weight: -4 }
    half-TYmm: { from: half, to: TYmm, weight: 4 }
    compass-TYmm: { from: compass.1, to: TYmm, weight: -1.2 }
    food-TYmm: { from: food, to: TYmm, weight: 12 }
    TYmm-L: { from: TYmm, to: L, weight: -95 }
    TYmm-R: { from: TYmm, to: R, weight: 95 }
    Y-TYpm: { from: Y, to: TYpm, weight: 4 }
    half-TYpm: { from: half, to: TYpm, weight: -4 }
    compass-TYpm: { from: compass.1, to: TYpm, weight: -1.2 }
    food-TYpm: { from: food, to: TYpm, weight: 12 }
    TYpm-L: { from: TYpm, to: L, weight: 95 }
    TYpm-R: { from: TYpm, to: R, weight: -95 }
    Y-TYmp: { from: Y, to: TYmp, weight: -4 }
    half-TYmp: { from: half, to: TYmp, weight: 4 }
    compass-TYmp: { from: compass.1, to: TYmp, weight: 1.2 }
    food-TYmp: { from: food, to: TYmp, weight: 12 }
    TYmp-L: { from: TYmp, to: L, weight: 95 }
    TYmp-R: { from: TYmp, to: R, weight: -95 }
    # Phototaxis.
    left-L: { from: beacon.left, to: L, weight: 15 }
    right-L: { from: beacon.right, to: L, weight: -15 }
    left-R: { from: beacon.left, to: R, weight: -15 }
    right-R: { from: beacon.right, to: R, weight: 15 }
    # Self-inhibition makes a motor faster than its time constant.
    L-L: { from: L, to: L, weight: -20 }
    R-R: { from: R, to: R, weight: -20 }
  motors: { motor.forward: F, motor.left: L, motor.right: R }
