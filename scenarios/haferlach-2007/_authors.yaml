# Over _agent: the equations as the second author's program has them (github.com/jwessnit/PathIntegration, commit e527d5b).
formatVersion: 1
neuron: memory-as-printed
body.allOrNothing: true
network.cells:
  M1: &memory { bias: -1.164 }
  M2: *memory
  M3: *memory
  A1: &sigmoid { bias: 2.916124 }
  A2: *sigmoid
  A3: *sigmoid
  B1: *sigmoid
  B2: *sigmoid
  B3: *sigmoid
readings:
  neuron: { status: stated, reason: "Eqn 4 as printed, as in the authors' program." }
  network.cells.M1.bias: { status: inferred, reason: "Their program adds the 1.164, where Eqn 5 subtracts it." }
  network.cells.A1.bias: { status: inferred, reason: "Their program has the bias inside the slope, so it counts as 0.667 × 4.372." }
  body.allOrNothing: { status: inferred, reason: Their program turns by a fixed angle towards the stronger effector. }
