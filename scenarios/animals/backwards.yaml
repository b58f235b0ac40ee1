formatVersion: 1
extends: _test
title: Ants home backwards too
source: Pfeffer and Wittlinger (2016), Journal of Experimental Biology 219:2119
summary: >-
  Ants that drag heavy food home backwards judge direction and distance as well as those that walk forwards. The evidence is
  qualitative and at second hand. A model passes if it comes within 20° and 20% of its own forward run. The same authors' carried
  ants are not scored: they need two odometers, and an agent here has one.
variants:
  forwards: { protocol: [walk: [10, 90, 5], face: random, release: 30] }
  backwards: { protocol: [walk: [10, 90, 5], face: random, gait: 180, release: 30] }
analyses:
  trials: { use: trials, variants: [forwards, backwards], measures: [runLength, headingError] }
claims:
  direction:
    says: The direction is that of the forward run.
    measure: { table: trials, column: headingError, where: { variant: backwards }, minus: { variant: forwards }, absolute: true }
    max: 20
    needs: homes
  distance:
    says: So is the distance.
    measure: { table: trials, column: runLength, where: { variant: backwards }, minus: { variant: forwards }, relative: true }
    min: -0.2
    max: 0.2
    needs: direction
figures:
  direction: { type: intervals, title: Error of the homing direction, table: trials, y: headingError, by: variant, yAxis: homing error (°) }
