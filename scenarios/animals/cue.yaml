formatVersion: 1
extends: _test
title: Ants follow a turned compass cue
source: Lebhardt, Koch and Ronacher (2012), Journal of Experimental Biology 215:526
summary: >-
  The polariser over a straight channel changes direction halfway, and the ants home as though they had turned there. The evidence
  is qualitative, from the abstract. The angles are ours. Adding the two legs shifts the course by half the cue's turn, and a
  model passes with a shift of a quarter to three quarters of it.
variants:
  anticlockwise: { protocol: [walk: 5, turnCue: 60, walk: 5, turnCue: -60, face: random, release: 30] }
  clockwise: { protocol: [walk: 5, turnCue: -40, walk: 5, turnCue: 40, face: random, release: 30] }
analyses:
  trials: { use: trials, variants: [anticlockwise, clockwise], measures: [headingError] }
claims:
  follows-60:
    says: A cue turned 60° anticlockwise shifts the course about 30° clockwise.
    measure: { table: trials, column: headingError, where: { variant: anticlockwise } }
    min: -45
    max: -15
    needs: homes
  follows-40:
    says: A cue turned 40° clockwise shifts it about 20° anticlockwise.
    measure: { table: trials, column: headingError, where: { variant: clockwise } }
    min: 10
    max: 30
    needs: homes
figures:
  shift: { type: intervals, title: Shift of the homing direction, table: trials, y: headingError, by: variant, yAxis: homing error (°) }
