# The fitness with every term of §3, and the trial that it needs.
formatVersion: 1
task: { limit: 3, playOut: true }
fitness: three-criteria
readings:
  fitness: { status: inferred, reason: "The terms and their order are given, and no formula. Accuracy falls linearly, which suits the figures of §4." }
  task.limit: { status: chosen, reason: "No time limit is given. This one allows a third of the top speed.", range: [3, 12] }
  task.playOut: { status: inferred, reason: "An early signal scored 0.05 of a possible 0.06, so the journey went on after it." }
