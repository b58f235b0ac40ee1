# The other working reading of the network, which steers in proportion. Nothing in it is fitted.
# As a file it lies below --set, which a variant's own keys would overrule.
formatVersion: 1
neuron: memory
body: { allOrNothing: false, stride: 0.01 }
readings:
  neuron: { status: inferred, reason: "With τ on the leak alone, the network steers smoothly." }
  body.allOrNothing: { status: inferred, reason: The effectors' difference is then large enough to be the turn itself. }
  body.stride: { status: chosen, reason: "Routes of some hundreds of steps, as this reading needs.", range: [0.005, 0.02] }
