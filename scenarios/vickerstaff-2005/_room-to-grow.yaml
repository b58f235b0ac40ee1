# Spare links for the published network, which were added by hand and start at next to nothing.
formatVersion: 1
network.links:
  # The beacon link as a difference between the eyes, which the food may mute.
  L1: { weight: 6.036, alpha: 0.1 }
  R1: { weight: 6.036, alpha: 0.1 }
  L10: { from: beacon.right, to: RL, weight: -6.036, alpha: 0.1 }
  R10: { from: beacon.left, to: RR, weight: -6.036, alpha: 0.1 }
  L7: { from: food, to: L1, weight: -0.003 }
  R7: { from: food, to: R1, weight: -0.003 }
  L9: { from: food, to: L10, weight: 0.003 }
  R9: { from: food, to: R10, weight: 0.003 }
  # A turning motor may inhibit itself.
  L8: { from: RL, to: RL, weight: 0.001 }
  R8: { from: RR, to: RR, weight: 0.001 }
  # Links 4 and 5 in eight equal parts, each of which may grow to the limit of a weight.
  L4: &gate { from: speed, weight: -12.3452, alpha: 5.1753 }
  R4: *gate
  L5: &decay { from: F, weight: 8.2413 }
  R5: *decay
  L4-2: { <<: *gate, to: L3 }
  R4-2: { <<: *gate, to: R3 }
  L5-2: { <<: *decay, to: L4-2 }
  R5-2: { <<: *decay, to: R4-2 }
  L4-3: { <<: *gate, to: L3 }
  R4-3: { <<: *gate, to: R3 }
  L5-3: { <<: *decay, to: L4-3 }
  R5-3: { <<: *decay, to: R4-3 }
  L4-4: { <<: *gate, to: L3 }
  R4-4: { <<: *gate, to: R3 }
  L5-4: { <<: *decay, to: L4-4 }
  R5-4: { <<: *decay, to: R4-4 }
  L4-5: { <<: *gate, to: L3 }
  R4-5: { <<: *gate, to: R3 }
  L5-5: { <<: *decay, to: L4-5 }
  R5-5: { <<: *decay, to: R4-5 }
  L4-6: { <<: *gate, to: L3 }
  R4-6: { <<: *gate, to: R3 }
  L5-6: { <<: *decay, to: L4-6 }
  R5-6: { <<: *decay, to: R4-6 }
  L4-7: { <<: *gate, to: L3 }
  R4-7: { <<: *gate, to: R3 }
  L5-7: { <<: *decay, to: L4-7 }
  R5-7: { <<: *decay, to: R4-7 }
  L4-8: { <<: *gate, to: L3 }
  R4-8: { <<: *gate, to: R3 }
  L5-8: { <<: *decay, to: L4-8 }
  R5-8: { <<: *decay, to: R4-8 }
