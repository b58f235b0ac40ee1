# What `piharness predict` and `fit` run, with the user's routes as the table 'routes', for one model at a time.
formatVersion: 1
task: { use: journey, points: routes, trustReadout: true, maxBearing: 135, stop: arrived, homingLimit: 3, grace: 5 }
analyses:
  trials: { use: trials, measures: [aimX, headingError, homingDistance, trueDistance] }
