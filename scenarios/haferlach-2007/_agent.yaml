# The published network: Tables 1 and 2, Fig 3.
formatVersion: 1
extends: _world
neuron: memory
network:
  cells:
    M1: { tau: 135518, bias: 1.164 }
    M2: { tau: 135518, bias: 1.164 }
    M3: { tau: 135518, bias: 1.164 }
    A1: { rule: sigmoid, layer: 1, slope: 0.667, bias: 4.372 }
    A2: { rule: sigmoid, layer: 1, slope: 0.667, bias: 4.372 }
    A3: { rule: sigmoid, layer: 1, slope: 0.667, bias: 4.372 }
    B1: { rule: sigmoid, layer: 1, slope: 0.667, bias: 4.372 }
    B2: { rule: sigmoid, layer: 1, slope: 0.667, bias: 4.372 }
    B3: { rule: sigmoid, layer: 1, slope: 0.667, bias: 4.372 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    D1-M1: { from: compass.1, to: M1, weight: 0.012 }
    D2-M2: { from: compass.2, to: M2, weight: 0.012 }
    D3-M3: { from: compass.3, to: M3, weight: 0.012 }
    M1-M1: { from: M1, to: M1, weight: 0.0001 }
    M2-M2: { from: M2, to: M2, weight: 0.0001 }
    M3-M3: { from: M3, to: M3, weight: 0.0001 }
    D1-A1: { from: compass.1, to: A1, weight: 0.719 }
    M3-A1: { from: M3, to: A1, weight: 3.962 }
    D2-A2: { from: compass.2, to: A2, weight: 0.719 }
    M1-A2: { from: M1, to: A2, weight: 3.962 }
    D3-A3: { from: compass.3, to: A3, weight: 0.719 }
    M2-A3: { from: M2, to: A3, weight: 3.962 }
    D1-B1: { from: compass.1, to: B1, weight: 0.719 }
    M2-B1: { from: M2, to: B1, weight: 3.962 }
    D2-B2: { from: compass.2, to: B2, weight: 0.719 }
    M3-B2: { from: M3, to: B2, weight: 3.962 }
    D3-B3: { from: compass.3, to: B3, weight: 0.719 }
    M1-B3: { from: M1, to: B3, weight: 3.962 }
    A1-left: { from: A1, to: left, weight: 3.974 }
    A2-left: { from: A2, to: left, weight: 3.974 }
    A3-left: { from: A3, to: left, weight: 3.974 }
    B1-left: { from: B1, to: left, weight: -3.974 }
    B2-left: { from: B2, to: left, weight: -3.974 }
    B3-left: { from: B3, to: left, weight: -3.974 }
    A1-right: { from: A1, to: right, weight: -3.976 }
    A2-right: { from: A2, to: right, weight: -3.976 }
    A3-right: { from: A3, to: right, weight: -3.976 }
    B1-right: { from: B1, to: right, weight: 3.976 }
    B2-right: { from: B2, to: right, weight: 3.976 }
    B3-right: { from: B3, to: right, weight: 3.976 }
  motors: { motor.left: left, motor.right: right }
readings:
  neuron:
    status: inferred
    reason: As printed, the memory is so faint that only all-or-nothing steering can use it. With τ on the leak alone, every published number works as it stands.
  network.links.M3-A1:
    status: inferred
    reason: The wiring is only drawn. Each sigmoid reads a neighbouring memory; mirrored or unshifted wiring does not home.
