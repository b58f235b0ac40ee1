# Designed by hand. Weighted by the cosine of their directions, 16 cells of any one symmetric shape sum to nearly a cosine.
formatVersion: 1
compass.count: 16
neuron: modctrnn
network:
  cells:
    # The cosine and sine of the heading, each about ½.
    C: { tau: 0.002, bias: 0 }
    S: { tau: 0.002, bias: 0 }
    # The home vector, read from the weights that hold it and then amplified.
    X0: { tau: 0.002, bias: 0 }
    Y0: { tau: 0.002, bias: 0 }
    X: { tau: 0.002, bias: -95 }
    Y: { tau: 0.002, bias: -95 }
    # P is on from the food onwards. It lifts H, which says on which side home lies.
    P: { tau: 0.002, bias: -20 }
    H: { tau: 0.002, bias: -100 }
    # The motors. F is always 1.
    L: { tau: 0.002, bias: 0 }
    R: { tau: 0.002, bias: 0 }
    F: { tau: 1, bias: 50 }
  links:
    # Each compass cell feeds C by the cosine of its direction, and S by the sine.
    C1: { from: compass.1, to: C, weight: 0.098079 }
    C2: { from: compass.2, to: C, weight: 0.083147 }
    C3: { from: compass.3, to: C, weight: 0.055557 }
    C4: { from: compass.4, to: C, weight: 0.019509 }
    C5: { from: compass.5, to: C, weight: -0.019509 }
    C6: { from: compass.6, to: C, weight: -0.055557 }
    C7: { from: compass.7, to: C, weight: -0.083147 }
    C8: { from: compass.8, to: C, weight: -0.098079 }
    C9: { from: compass.9, to: C, weight: -0.098079 }
    C10: { from: compass.10, to: C, weight: -0.083147 }
    C11: { from: compass.11, to: C, weight: -0.055557 }
    C12: { from: compass.12, to: C, weight: -0.019509 }
    C13: { from: compass.13, to: C, weight: 0.019509 }
    C14: { from: compass.14, to: C, weight: 0.055557 }
    C15: { from: compass.15, to: C, weight: 0.083147 }
    C16: { from: compass.16, to: C, weight: 0.098079 }
    S1: { from: compass.1, to: S, weight: 0.019509 }
    S2: { from: compass.2, to: S, weight: 0.055557 }
    S3: { from: compass.3, to: S, weight: 0.083147 }
    S4: { from: compass.4, to: S, weight: 0.098079 }
    S5: { from: compass.5, to: S, weight: 0.098079 }
    S6: { from: compass.6, to: S, weight: 0.083147 }
    S7: { from: compass.7, to: S, weight: 0.055557 }
    S8: { from: compass.8, to: S, weight: 0.019509 }
    S9: { from: compass.9, to: S, weight: -0.019509 }
    S10: { from: compass.10, to: S, weight: -0.055557 }
    S11: { from: compass.11, to: S, weight: -0.083147 }
    S12: { from: compass.12, to: S, weight: -0.098079 }
    S13: { from: compass.13, to: S, weight: -0.098079 }
    S14: { from: compass.14, to: S, weight: -0.083147 }
    S15: { from: compass.15, to: S, weight: -0.055557 }
    S16: { from: compass.16, to: S, weight: -0.019509 }
    # The weight hold-X sums speed × C. X × S then goes to H.
    hold-X: { from: F, to: X0, weight: 0, alpha: 2000 }
    speed-X: { from: speed, to: hold-X, weight: -500, alpha: 0.002 }
    C-X: { from: C, to: speed-X, weight: 1000 }
    gain-X: { from: X0, to: X, weight: 190 }
    steer-X: { from: S, to: H, weight: -500, alpha: 0.002 }
    X-steer: { from: X, to: steer-X, weight: 1000 }
    centre-X: { from: X, to: H, weight: -500 }
    # The weight hold-Y sums speed × S. Y × C then goes to H.
    hold-Y: { from: F, to: Y0, weight: 0, alpha: 2000 }
    speed-Y: { from: speed, to: hold-Y, weight: -500, alpha: 0.002 }
    S-Y: { from: S, to: speed-Y, weight: 1000 }
    gain-Y: { from: Y0, to: Y, weight: 190 }
    steer-Y: { from: C, to: H, weight: 500, alpha: 0.002 }
    Y-steer: { from: Y, to: steer-Y, weight: -1000 }
    centre-Y: { from: Y, to: H, weight: 500 }
    # Homing, from the food onwards.
    food-P: { from: food, to: P, weight: 40 }
    P-H: { from: P, to: H, weight: 100 }
    H-L: { from: H, to: L, weight: 5 }
    H-R: { from: H, to: R, weight: -5 }
    P-L: { from: P, to: L, weight: -2.5 }
    P-R: { from: P, to: R, weight: 2.5 }
    # Phototaxis.
    left-L: { from: beacon.left, to: L, weight: 5 }
    right-L: { from: beacon.right, to: L, weight: -5 }
    left-R: { from: beacon.left, to: R, weight: -5 }
    right-R: { from: beacon.right, to: R, weight: 5 }
  motors: { motor.forward: F, motor.left: L, motor.right: R }
