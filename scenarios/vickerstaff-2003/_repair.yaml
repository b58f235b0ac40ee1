# Our search in the wind.
formatVersion: 1
extends: _signalling
evolution.stages:
  wind:
    trials: 16
    untilSuccess: 0.4
    restartAfter: 600
    set: { task: { farthest: 40, limit: 6, sections: 16 }, encoding: { rewireRate: 0.02, neuronRate: 0.1 } }
  to-400:
    untilFitness: 0.985
    restartAfter: 400
    set: { selection: { use: cma-es, population: 32, spread: 0.005 }, encoding: { rewireRate: 0, neuronRate: 0 } }
