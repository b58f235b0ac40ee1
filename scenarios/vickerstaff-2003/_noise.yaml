# The noise of §4, and our search under it. Its first two stages are without it, and have next to no wind.
formatVersion: 1
extends: _signalling
stateNoise: 1
outputNoise: 0.025
sensors: { speed: { noise: 0.25 }, food: { noise: 0.25 } }
evolution.prune: 0.005
evolution.stages:
  journey: { set: &quiet { stateNoise: 0, outputNoise: 0, sensors: { speed: { noise: 0 }, food: { noise: 0 } } } }
  calm: { set: *quiet }
  noise: { trials: 16, generations: 400, set: { task: { farthest: 100, limit: 6, sections: 16 } } }
  to-400:
    trials: 16
    generations: 250
    set: { task: { limit: 6, sections: 16 }, selection: { use: cma-es, population: 24, spread: 0.005 }, encoding: { rewireRate: 0, neuronRate: 0 } }
readings:
  stateNoise: { status: stated, reason: "1 on the first potentials, 0.25 on the sensors and 0.025 on the outputs." }
