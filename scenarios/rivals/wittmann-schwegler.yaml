formatVersion: 1
extends: [_exact, _l-routes]
title: The sinusoidal array is exact, unless it starts late
source: Wittmann and Schwegler (1995)
summary: >-
  A ring of cells holds the home vector as a sine wave. With integration starting only some way from the nest, it errs as the ants
  do. Only the paper's abstract was read, so the ring's size and weights are ours, and so is the delay, fitted to these same ants.
model: wittmann-schwegler
variants:
  control: { model.delay: 3.22 }
  l-routes: { model.delay: 3.22 }
readings:
  neuron.cells: { status: chosen, reason: The authors' number is not known., range: [4, 72] }
  neuron.delay: { status: inferred, reason: "Least squares on the ten means, by piharness fit.", range: [3, 3.5], variants: l-routes }
analyses:
  trials: { variants: [exact, control] }
