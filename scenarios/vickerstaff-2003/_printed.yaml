# The stages of §3: the zone of the food doubles whenever the results are good.
formatVersion: 1
evolution.stages:
  to-10: { untilSuccess: 0.9, set: { task.farthest: 10 } }
  to-20: { untilSuccess: 0.9, set: { task.farthest: 20 } }
  to-40: { untilSuccess: 0.9, set: { task.farthest: 40 } }
  to-80: { untilSuccess: 0.9, set: { task.farthest: 80 } }
  to-160: { untilSuccess: 0.9, set: { task.farthest: 160 } }
  to-400: { untilFitness: 0.99 }
