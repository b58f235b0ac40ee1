# Our search, last part: CMA-ES tunes the wiring that was found. It is not the paper's algorithm.
formatVersion: 1
evolution.stages:
  sharpen:
    generations: 800
    set:
      step: 0.004
      task: { nestRadius: 0, outboundLimit: 3 }
      selection: &cma { use: cma-es, population: 32, spread: 0.004 }
      encoding: { structureRate: 0, mutationRate: 0, fillIn: true }
  prove: { trials: 16, untilSuccess: 0.82, restartAfter: 150, set: { step: 0.002, task.sectors: 16, fitness.halfMiss: 0.2, selection: *cma } }
  finish: { trials: 32, untilSuccess: 0.98, generations: 200, set: { task.sectors: 32, fitness.halfMiss: 0.2, selection: *cma } }
readings:
  evolution.stages.sharpen.set.selection:
    status: chosen
    reason: The leak, the gain and the weight that offsets the leak must move together, which single mutations seldom do.
  evolution.stages.sharpen.set.task.nestRadius:
    status: chosen
    reason: Hitting a nest of 0.01 is partly luck. Without one, the paper's own distance integral scores accuracy with little noise.
  evolution.stages.finish.untilSuccess: { status: chosen, reason: A run that has solved the task stops early. }
