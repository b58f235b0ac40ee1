formatVersion: 1
title: One ant for all twelve results
paper: Beyond the papers
source: Our own model
summary: >-
  The model 'one-ant' was designed by hand with all twelve scenarios of animals/ in view, and its numbers were fitted to four of them.
  Those scenarios judge it. This one shows that each of its parts is needed, by taking each away, and tries one result that had
  no part in its design.
model: one-ant
trials: 16
variants:
  trip: { protocol: [walk: [10, 120, 5], face: random, release: 240], trials: 2 }
  long:
    protocol: [walk: 50, face: random, release: 100]
    sweep: { model.leak: [193.6, infinity] }
  loop:
    protocol: [walk: [10, 120, 5], face: random, release: 30]
  loop-with-food:
    protocol: [food, walk: [10, 120, 5], face: random, release: 30]
  searching:
    protocol: [walk: 10, face: random, release: 600]
    sweep: { model.widening: [0.01, 0] }
  held:
    protocol: [walk: 6, hold: 0, face: random, release: 30]
    sweep: { protocol.hold: [0, 691200] }
analyses:
  trials: { use: trials, variants: [long, loop, loop-with-food, held], measures: [runShare, headingError, runLength] }
  halves: { use: search-periods, variants: searching, periods: 2 }
  paths: { use: trace, variants: trip, signals: [x, y, homing], every: 4 }
claims:
  leak-stops-short:
    says: The leak is what makes it stop short after 50 m (the control has none).
    measure: { table: trials, column: runShare, where: { model.leak: 193.6 } }
    max: 0.95
    control: { where: { model.leak: infinity } }
  errs-only-outwards:
    says: It errs on the way out alone. The same L, walked with food, leaves no error (the control walks it without).
    measure: { table: trials, column: headingError, where: { variant: loop-with-food }, absolute: true }
    max: 5
    control: { where: { variant: loop } }
  widening-widens:
    says: Its search widens only because its scatter grows (growth between the halves; the control's does not).
    measure: { table: halves, column: width, where: { model.widening: 0.01, period: 2 }, minus: { period: 1 }, relative: true }
    min: 0.25
    control: { where: { model.widening: 0 } }
  short-trip-fades:
    says: After a trip of 6 m and eight days in captivity, the run has lost more than half its length (the ants' fell from 6.6 to 1.1 m).
    source: Cheng, Narendra and Wehner (2006), Behavioral Ecology 17:227, at second hand
    measure: { table: trials, column: runLength, where: { protocol.hold: 691200 }, minus: { protocol.hold: 0 }, relative: true }
    reported: -0.83
    max: -0.5
    cause: Its distance fades smoothly, at the pace of another study's ants. These kept theirs for four days, and then lost it.
figures:
  trip:
    type: map
    title: Out along an L, home, and four minutes of search
    table: paths
    where: { homing: 0 }
    x: x
    y: y
    label: led out
    xAxis: east (m)
    yAxis: north (m)
    layers: [{ table: paths, where: { homing: 1 }, label: released }]
