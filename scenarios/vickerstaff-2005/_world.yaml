# The task and body of experiment 2B, with full motor noise. The farthest beacon is 1 away, and top speed is 1.
formatVersion: 1
paper: Vickerstaff and Di Paolo (2005)
step: 0.001
stateNoise: 0.01
compass: { use: cosine, directions: [-45, 45], noise: 0.01, noiseRate: 20 }
sensors:
  beacon: { use: beacon, noise: 0.01, noiseRate: 20 }
  speed: { use: speed, low: 0, high: 1, noise: 0.01, noiseRate: 20 }
  food: { use: food, noise: 0.01, noiseRate: 20 }
body: { use: ideal, turnGain: 150, maxSpeed: 1, forwardNoise: 0.7, forwardNoiseRate: 2, turnNoise: 0.1, turnNoiseRate: 20 }
task: { use: beacons, minBeacons: 1, maxBeacons: 3, nestRadius: 0.01, outboundLimit: 2, homingLimit: 3, maxHold: 0.5 }
readings:
  step: { status: stated, reason: Euler's method with a step of 0.001 (Appendix 1). }
  body.turnGain: { status: chosen, reason: The equation of motion was not at hand; 100 to 200 work., range: [100, 200] }
  body.maxSpeed: { status: chosen, reason: "Top speed is stated as 1, but not whether noise may carry the agent above it.", range: [1, 1.7] }
  sensors.speed.high: { status: inferred, reason: "Speed lies within 0 to 1, so the sensor reads it as it is.", range: [1, 1.7] }
  task.nestRadius: { status: stated, reason: Within 0.01 of the nest counts as home. }
  task.outboundLimit: { status: stated, reason: Twice the time of a direct course at top speed. }
  task.homingLimit: { status: stated, reason: Three times the direct time from the last beacon. }
  task.homingFrom: { status: inferred, reason: "The limit is given from the last beacon, and a hold would often use up a third of it." }
