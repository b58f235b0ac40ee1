# Our search, for a varying speed: the memory's input learns to follow the speed sensor.
formatVersion: 1
evolution.stages:
  odometer:
    untilSuccess: 0.8
    restartAfter: 300
    set:
      step: 0.005
      task: { maxHold: 1, outboundLimit: 3, nestRadius: 0.04, beaconRadius: 0.03 }
      fitness.halfMiss: 0.2
      encoding: { graftShare: 0, gateShare: 0.5, addShare: 0.3, maxLinks: 8 }
      body.turnNoise: 0
      stateNoise: 0
      compass.noise: 0
      sensors: { beacon: { noise: 0 }, speed: { noise: 0 }, food: { noise: 0 } }
readings:
  evolution.stages.odometer.set.encoding.gateShare:
    status: chosen
    reason: Weighting by speed takes three changes at once. A gate makes them, for a random link and source.
