formatVersion: 1
extends: _exact
title: The bicomponent model is exact
source: Mittelstaedt and Mittelstaedt (1973); Mittelstaedt (1985)
summary: >-
  Two integrators hold the position's components, and steer by their cross product with the heading. The control leaks, as the
  model of 2005 does. The equations are taken from that paper's description.
model: mittelstaedt
variants:
  control: { model.tau: 18.38 }
readings:
  neuron.gain: { status: chosen, reason: The gain of the steering is free., range: [1, 100] }
