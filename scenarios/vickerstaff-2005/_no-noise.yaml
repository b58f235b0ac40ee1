formatVersion: 1
stateNoise: 0
compass.noise: 0
sensors: { beacon: { noise: 0 }, speed: { noise: 0 }, food: { noise: 0 } }
body: { forwardNoise: 0, turnNoise: 0 }
