# Over _agent: the robot of §3.2. The published network steers a Koala through its serial driver.
# To drive a real one, add: --set body.port=/dev/ttyUSB0
formatVersion: 1
# The simulation's task counts in steps, so the robot's must take none of its parameters.
drop: [task, readings.task.extent]
trials: 200
tiers:
  full: { trials: 2000 }
neuron: memory-as-printed
body:
  use: robot
  driver: koala
  port: simulated-koala
  emulatorSettings: { bias: 3, slip: 0.001 }
  stride: 0.03
  allOrNothing: true
task: { use: robot-route, legs: 2, legLength: [1, 2.5], turns: 90, turnSpread: 45, mirrored: true, stopWithin: 0.2, homingLimit: 4 }
readings:
  neuron: { status: inferred, reason: "The robot moved in “small yaw oscillations and forward steps”, as the printed equations make it." }
  body.allOrNothing: { status: inferred, reason: The printed memory is too faint to steer by anything but its sign. }
  body.port: { status: chosen, reason: "No Koala was at hand. These results are simulated, and the driver is untried on the robot." }
  body.emulatorSettings.bias: { status: stated, reason: "3° per 360°: left turns overshoot, and right turns undershoot." }
  body.emulatorSettings.slip: { status: chosen, reason: None is given. A millimetre in a metre suits a hard floor., range: [0, 0.005] }
  body.stride:
    status: chosen
    reason: Fitted. None is given, and of 1, 2, 3 and 5 cm, 3 cm suited the paper's distances best. Every error shrinks as it grows.
    range: [0.01, 0.05]
  task.legLength: { status: chosen, reason: The routes are only drawn. }
  task.stopWithin: { status: chosen, reason: "No stop rule is given. Here the robot stops once, by its odometry, it has passed home.", range: [0.1, 0.5] }
  task.homingLimit: { status: chosen, reason: No time limit is given., range: [3, 6] }
analyses:
  trials: { use: trials, measures: [error, believedError, homeDistance, drift] }
