# The network of experiment 2B: Table 2, Fig 8. compass.1 is the paper's left compass, cos(θ + π/4).
formatVersion: 1
extends: _world
neuron: modctrnn
network:
  cells:
    F: { tau: 0.0489, v0: 38.2195, bias: 42.8689 }
    RL: { tau: 0.0106, v0: -3.6629, bias: 0.2994 }
    RR: { tau: 0.0106, v0: -3.6629, bias: 0.2994 }
  links:
    L1: { from: beacon.left, to: RL, weight: 12.0720 }
    R1: { from: beacon.right, to: RR, weight: 12.0720 }
    L2: { from: compass.1, to: RL, weight: 0.0001, alpha: 8.4355 }
    R2: { from: compass.2, to: RR, weight: 0.0001, alpha: 8.4355 }
    L3: { from: compass.1, to: R2, weight: 2.0477, alpha: 0.0123 }
    R3: { from: compass.2, to: L2, weight: 2.0477, alpha: 0.0123 }
    L4: { from: speed, to: L3, weight: -98.7613, alpha: 5.1753 }
    R4: { from: speed, to: R3, weight: -98.7613, alpha: 5.1753 }
    L5: { from: F, to: L4, weight: 65.9304 }
    R5: { from: F, to: R4, weight: 65.9304 }
    L6: { from: RR, to: RL, weight: -3.5159 }
    R6: { from: RL, to: RR, weight: -3.5159 }
  motors: { motor.forward: F, motor.left: RL, motor.right: RR }
readings:
  network.links.L6: { status: inferred, reason: The text never describes links 6. Mutual inhibition of the turning motors homes best. }
