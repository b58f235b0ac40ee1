formatVersion: 1
extends: [vickerstaff-2005/_agent, vickerstaff-2005/_evolution, vickerstaff-2005/_printed]
title: The long delays of 2005, where the hold grows by smaller steps, and only once enough agents return
drop: [analyses.paths, figures, metrics, readings, evolution.stages]
seed: 105
task.maxHold: 50
evolution: { tier: full, replicates: 1, set: { step: 0.002 } }
variants:
  at-80-percent:
    evolution.stages:
      to-1: { set: { task.maxHold: 1 }, untilSuccess: &strict 0.8 }
      to-1-and-a-half: { set: { task.maxHold: 1.5 }, untilSuccess: *strict }
      to-2: { set: { task.maxHold: 2 }, untilSuccess: *strict }
      to-3: { set: { task.maxHold: 3 }, untilSuccess: *strict }
      to-4: { set: { task.maxHold: 4 }, untilSuccess: *strict }
      to-6: { set: { task.maxHold: 6 }, untilSuccess: *strict }
      to-8: { set: { task.maxHold: 8 }, untilSuccess: *strict }
      to-12: { set: { task.maxHold: 12 }, untilSuccess: *strict }
      to-16: { set: { task.maxHold: 16 }, untilSuccess: *strict }
      to-24: { set: { task.maxHold: 24 }, untilSuccess: *strict }
      to-32: { set: { task.maxHold: 32 }, untilSuccess: *strict }
      to-50: { untilSuccess: 0.98 }
  at-60-percent:
    evolution.stages:
      to-1: { set: { task.maxHold: 1 }, untilSuccess: &lenient 0.6 }
      to-1-and-a-half: { set: { task.maxHold: 1.5 }, untilSuccess: *lenient }
      to-2: { set: { task.maxHold: 2 }, untilSuccess: *lenient }
      to-3: { set: { task.maxHold: 3 }, untilSuccess: *lenient }
      to-4: { set: { task.maxHold: 4 }, untilSuccess: *lenient }
      to-6: { set: { task.maxHold: 6 }, untilSuccess: *lenient }
      to-8: { set: { task.maxHold: 8 }, untilSuccess: *lenient }
      to-12: { set: { task.maxHold: 12 }, untilSuccess: *lenient }
      to-16: { set: { task.maxHold: 16 }, untilSuccess: *lenient }
      to-24: { set: { task.maxHold: 24 }, untilSuccess: *lenient }
      to-32: { set: { task.maxHold: 32 }, untilSuccess: *lenient }
      to-50: { untilSuccess: 0.98 }
