formatVersion: 1
extends: [_world, _no-noise]
title: A random course from the beacon
source: Experiment 2B
summary: The agent starts at a beacon, facing a random way, and runs straight.
trials: 100000
neuron: straight-course
drop: [compass, sensors]
task: { maxBeacons: 1, startAtLastBeacon: true, maxHold: 0, homingLimit: 1.02 }
variants:
  stated: {}
  half-radius: { task.nestRadius: 0.005 }
readings:
  neuron: { status: inferred, reason: "A random course is taken as a straight one, without noise." }
  task.homingLimit: { status: inferred, reason: A straight course that has passed the nest never meets it again. }
analyses:
  trials: trials
metrics:
  returnRate: { table: trials, column: returned, statistic: rate, where: { variant: stated } }
claims:
  chance-rate:
    says: A random course returns between 1.6 and 3.2 times in 1,000.
    basis: paper
    measure: returnRate
    min: 0.0016
    max: 0.0032
    cause: >-
      From a distance d, a nest of radius r covers 2r/2πd of all courses, which is 3.2 to 6.4 in 1,000. The paper's range is
      exactly r/2πd, so it seems to take the radius for the width.
  chance-rate-at-half-radius:
    says: The same, if 0.01 is the nest's width (not the paper's reading).
    basis: changed
    measure: { table: trials, column: returned, statistic: rate, where: { variant: half-radius } }
    min: 0.0016
    max: 0.0032
figures:
  returns: { type: intervals, title: Returns by chance, caption: The line is the top of the paper's range., table: trials, y: returned, by: variant, reported: 0.0032 }
