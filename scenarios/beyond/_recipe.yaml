# The whole search, from random genomes. These stages follow those that find a wiring, and were settled on other seeds than
# the verdicts'.
formatVersion: 1
extends: [../vickerstaff-2005/_find-memory, ../vickerstaff-2005/_find-odometer]
evolution.stages:
  make-room:
    generations: 2
    reseed: true
    set:
      step: 0.004
      encoding: { structureRate: 0, mutationRate: 0, splitAbove: 25 }
      selection: { use: global-tournament, population: 4, keepBest: false }
  stiffen:
    generations: 350
    set:
      step: 0.004
      body.turnNoise: 0.5
      task: { nestRadius: 0, outboundLimit: 3, maxHold: 6, countHold: false }
      selection: &cma { use: cma-es, population: 32, spread: 0.01 }
      encoding: { structureRate: 0, mutationRate: 0, fillIn: true }
  prove:
    trials: 16
    untilSuccess: 0.9
    restartAfter: 300
    set: { step: 0.003, task.sectors: 16, fitness.halfMiss: 0.2, selection: *cma }
  finish: { trials: 16, untilSuccess: 0.97, generations: 150, set: { task.sectors: 16, fitness.halfMiss: 0.2, selection: *cma } }
readings:
  evolution.stages.make-room.set.encoding.splitAbove:
    status: chosen
    reason: A strong memory needs more input than one weight can give, so strong links are split in two, twice.
  evolution.stages.stiffen.set.body.turnNoise:
    status: chosen
    reason: Five times the task's, to reward a high gain. The variant no-harder-stage does without it.
  evolution.stages.stiffen.set.task.maxHold:
    status: chosen
    reason: Twelve times the task's, to expose a leak that is not offset. Likewise.
