formatVersion: 1
extends: vickerstaff-2005/_agent
title: Readings of the 2005 world, tried on the published network and on a random course
seed: 101
variants:
  published:
    trials: 2000
    sweep:
      task.nestRadius: [0.01, 0.005]
      task.homingFrom: [release, arrival, carry-over]
      task.outboundLimit: [2, 3, 4]
      body.maxSpeed: [1, 1.7]
      body.turnGain: [100, 150, 200]
  published-in-low-noise:
    extends: vickerstaff-2005/_low-noise
    trials: 2000
    sweep: { task.nestRadius: [0.01, 0.005], task.homingFrom: [release, arrival, carry-over], body.turnGain: [100, 150, 200] }
  random-course:
    neuron: straight-course
    drop: [network, compass, sensors]
    trials: 50000
    task: { maxBeacons: 1, startAtLastBeacon: true }
    sweep: { task.nestRadius: [0.01, 0.005], body.turnNoise: [0, 0.01, 0.1] }
analyses:
  trials: { use: trials, measures: [returned, fed] }
figures:
  full-noise:
    type: intervals
    title: Returns of the published network under full noise
    table: trials
    where: { variant: published }
    y: returned
    by: [task.nestRadius, task.homingFrom, task.outboundLimit, body.maxSpeed, body.turnGain]
  low-noise: { type: intervals, title: The same under low noise, table: trials, where: { variant: published-in-low-noise }, y: returned, by: [task.nestRadius, task.homingFrom, body.turnGain] }
  chance: { type: intervals, title: Returns by chance, table: trials, where: { variant: random-course }, y: returned, by: [task.nestRadius, body.turnNoise] }
