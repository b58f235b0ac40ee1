# One heading is cued for 0.75 s. The ring is then left to itself, and its spikes are counted from 2 s to 3 s.
formatVersion: 1
extends: _bench
source: The authors' code for Pisokas, Heinze and Webb (2020)
step: 0.0001
trials: 16
task.duration: 3
neuron: pulse-integrate-and-fire
sensors: { cue: { use: stimulus, level: 170, until: 0.75 } }
projections:
  cue: { from: cue, to: [background.L4, background.R4], rule: all-to-all }
  input: { from: background, to: EPG, rule: one-to-one, gain: 20 }
variants:
  cued: {}
  open-loop: { lesion: [PEN, PEG], trials: 8 }
readings:
  neuron.resistance:
    status: inferred
    reason: The paper prints 10 MΩ and 2 nF, with which every cell fires at over 400 Hz. The authors' code has 1 MΩ and 20 nF.
analyses:
  rates: { use: activity, of: [EPG.L*, D7], bin: 1, from: 2, trials: 16 }
  spikes: { use: spikes, variants: cued, of: EPG.L* }
figures:
  raster:
    title: Spikes of the left E-PG cells as the bump forms, in the first trial
    table: spikes
    where: { time: 0..0.3 }
    x: time
    y: index
    style: points
    xAxis: time (s)
    yAxis: cell
  rates:
    type: intervals
    title: Rates from 2 s to 3 s, over all trials
    table: rates
    where: { variant: cued }
    y: rate
    by: cell
    yAxis: spikes (Hz)
