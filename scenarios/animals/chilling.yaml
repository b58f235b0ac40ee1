formatVersion: 1
extends: _test
title: Chilling spoils distance, but not direction
source: Pisokas et al. (2022), Current Biology 32:445
summary: >-
  Ants that were chilled with a full home vector still set off homewards, but get only 37% as far as untreated ones. The evidence
  is good: the authors' tracks of 16 ants in each group, from which we computed the figures. The authors explain it by a memory
  that shrinks in proportion, so here chilling leaves 37% of every model's memory. The margins are the chilled ants' quartiles of
  distance, and the mean error that their scatter of directions (r = 0.62) implies.
variants:
  untreated: { protocol: [walk: 10.5, displace: [30, 0], face: random, release: 30] }
  chilled: { protocol: [walk: 10.5, shrink: 0.37, displace: [30, 0], face: random, release: 30] }
analyses:
  trials: { use: trials, variants: [untreated, chilled], measures: [farthest, headingError] }
claims:
  shorter:
    says: A chilled ant gets 63% less far from its release.
    measure: { table: trials, column: farthest, where: { variant: chilled }, minus: { variant: untreated }, relative: true }
    reported: -0.63
    min: -0.81
    max: -0.33
    needs: homes
  direction-kept:
    says: It still heads for home.
    measure: { table: trials, column: headingError, where: { variant: chilled }, absolute: true }
    max: 45
    needs: homes
figures:
  distance: { type: intervals, title: Greatest distance from the release, table: trials, y: farthest, by: variant, yAxis: greatest distance (m) }
