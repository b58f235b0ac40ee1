# What every test against animals has. A match shows nothing in a model that cannot find home at all, so claims need 'homes'.
formatVersion: 1
paper: What insects do
model: one-ant
trials: 32
variants:
  straight: { protocol: [walk: 10, face: random, release: 30] }
analyses:
  homing: { use: trials, variants: straight, measures: [miss] }
claims:
  homes:
    says: After a straight walk of 10 m, the search is centred at least halfway home.
    measure: { table: homing, column: miss }
    max: 0.5
readings:
  neuron:
    status: chosen
    reason: >-
      'one-ant' was designed with all these results in view, and fitted to those of turns, captivity, lure and undershoot, so its
      matches are no predictions. 'piharness score' tries every model.
