# The simulation of §2. One step of the agent is one unit of length and of time.
formatVersion: 1
paper: Haferlach, Wessnitzer, Mangan and Webb (2007)
step: 1
compass: { use: direction-cells, directions: [60, 180, 300], noiseShape: gaussian, noise: 0 }
body: { use: ideal, constantSpeed: true, maxTurn: 20, turnGain: 1 }
task: { use: waypoints, waypoints: 2, extent: 500, homingLimit: 2, grace: 100, nestShare: 0.05 }
readings:
  body.maxTurn: { status: stated, reason: "At most 20° in a step (§2.1)." }
  body.turnGain: { status: inferred, reason: "The effectors' difference, taken as radians, needs no further gain.", range: [0.35, 3] }
  compass.noise: { status: chosen, reason: The paper gives no noise level., range: [0, 0.3] }
  task.extent: { status: chosen, reason: No size is given. Much shorter routes steer weakly and much longer ones leak., range: [250, 1000] }
  task.homingLimit: { status: chosen, reason: No time limit is given., range: [1.5, 3] }
