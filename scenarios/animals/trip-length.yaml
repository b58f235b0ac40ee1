formatVersion: 1
extends: _test
title: Longer trips give wider searches
source: Merkle, Knaden and Wehner (2006), Journal of Experimental Biology 209:3545; Merkle and Wehner (2010), Behavioral Ecology 21:349
summary: >-
  The error and the width of the search both grow with the distance to the feeder, but a winding way to the same feeder does not
  widen the search. The evidence is qualitative, from the abstracts, so only the direction of each effect counts. The distances
  are ours: 4 m, 16 m, and 16 m by a zigzag of twice that length.
variants:
  near: { protocol: [walk: 4, face: random, release: 120] }
  far: { protocol: [walk: 16, face: random, release: 120] }
  winding: { protocol: [face: 60, walk: [8, -120, 8, 120, 8, -120, 8], face: random, release: 120] }
analyses:
  trials: { use: trials, variants: [near, far, winding], measures: [searchError, searchWidth] }
claims:
  error-grows:
    says: The search lies farther from the nest after the longer trip, by 10 cm at least.
    measure: { table: trials, column: searchError, where: { variant: far }, minus: { variant: near } }
    min: 0.1
    needs: homes
  width-grows:
    says: It is wider too, by 10 cm at least.
    measure: { table: trials, column: searchWidth, where: { variant: far }, minus: { variant: near } }
    min: 0.1
    needs: homes
  winding-does-not-widen:
    says: Walking twice as far to the same feeder widens it by less than a tenth.
    measure: { table: trials, column: searchWidth, where: { variant: winding }, minus: { variant: far }, relative: true }
    max: 0.1
    needs: width-grows
figures:
  width: { type: intervals, title: Width of the search, table: trials, y: searchWidth, by: variant, yAxis: width (m) }
