formatVersion: 1
extends: [_agent, _koala, _homing-errors]
title: The robot homes past obstacles (simulated)
source: Fig 12
summary: >-
  One or two cylinders appear in a simulated Koala's way home. Its infra-red sensors, read through the serial driver, overrule the
  published network until the way is clear. The driver is untried on a real robot, and the stride is the fitted one of the
  two-beacon test. One control has no avoidance. In the other, the network is not told of the steps in which it is overruled.
noPaperClaim: No Koala was at hand, the routes are only drawn, and the simulated stride was fitted to the paper's errors.
trials: 120
tiers:
  full: { trials: 1000 }
body: { avoidAbove: 200 }
task: { legLength: [2, 2.5], turnSpread: 20, obstacles: 1, obstacleRadius: 0.15 }
variants:
  one: {}
  two: { task.obstacles: 2 }
  blind: { body.avoidAbove: 1024, task.homingLimit: 0.75 }
  numb: { body.feelsDetours: false, task.homingLimit: 2 }
readings:
  body.avoidAbove: { status: chosen, reason: "None is given. A public Koala driver calls this too close; here it is 0.4 m ahead.", range: [100, 600] }
  task.obstacleRadius: { status: chosen, reason: The obstacles are only drawn., range: [0.1, 0.3] }
  task.legLength: { status: chosen, reason: The routes are only drawn. These leave room for two obstacles. }
tables:
  paper:
    source: the caption of Fig 12.
    columns: [route, error (cm)]
    rows: [[Fig 12, 32], [Fig 12, 92], [Fig 12, 105], [Fig 12, 108]]
analyses:
  trials: { measures: [error, believedError, collided, detourSteps] }
  errors: { use: trials, variants: [one, two], measures: [error] }
  ours: { of: errors }
  paths: { variants: two, signals: [x, y, homing, obstacle.1.x, obstacle.1.y, obstacle.2.x, obstacle.2.y], trials: 1 }
metrics:
  error: { table: trials, column: error, where: { variant: [one, two] }, better: lower }
  detourSteps: { table: trials, column: detourSteps, where: { variant: [one, two] } }
claims:
  error:
    says: The robot ends 32, 92, 105 and 108 cm from home (simulated, with a fitted stride).
    basis: changed
    measure: error
    test: robot
    runs: [32, 92, 105, 108]
    cause: The paper gives neither its routes nor its rule of avoidance. Ours goes straight along an obstacle, which gathers no drift.
  no-collision:
    says: It touches no obstacle (simulated; the count of runs with a touch).
    basis: changed
    measure: { table: trials, column: collided, statistic: sum, where: { variant: [one, two] }, unit: runs }
    max: 0
    cause: No number of runs without a touch shows that none will ever have one.
    control: { where: { variant: blind } }
  updates-on-detour:
    says: The home vector is updated during the detour, so that by its odometry the robot stops within 10 cm of home (simulated).
    basis: changed
    measure: { table: trials, column: believedError, where: { variant: one } }
    max: 10
    control: { where: { variant: numb } }
figures:
  path:
    type: map
    title: A run past two obstacles (simulated)
    source: Fig 12
    caption: Each obstacle is 30 cm wide, and the robot 38 cm.
    table: paths
    where: { homing: 0 }
    label: to the beacons
    style: dashed
    layers:
      - { table: paths, where: { homing: 1 }, label: homing }
      - { table: paths, where: { homing: 1 }, x: obstacle.1.x, y: obstacle.1.y, style: points, label: obstacles' centres }
      - { table: paths, where: { homing: 1 }, x: obstacle.2.x, y: obstacle.2.y, style: points, label: obstacles' centres }
    landmarks: { home: [0, 0] }
    xAxis: x (m)
    yAxis: y (m)
