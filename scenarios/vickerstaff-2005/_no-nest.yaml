# Over _agent: one beacon, with the nest taken away and three times the usual time to search for it.
formatVersion: 1
task: { maxBeacons: 1, distance: 0.75, nestRadius: 0, homingLimit: 9 }
readings:
  task.nestRadius: { status: stated, reason: The nest was removed. }
  task.homingLimit: { status: stated, reason: Three times as long as during evolution (stated for Fig 15). }
  body.forwardNoise: { status: inferred, reason: No other level is named than that of the evolution., range: [0.01, 0.7] }
