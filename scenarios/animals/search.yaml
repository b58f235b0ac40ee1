formatVersion: 1
extends: _test
title: A search widens, and stays centred
source: Wehner and Srinivasan (1981), Journal of Comparative Physiology 142:315
summary: >-
  An ant that misses its nest searches for an hour, in loops that grow and that come back to where it began. The evidence is
  qualitative, from the abstract, so only the direction of each effect counts. The hour is cut into quarters.
variants:
  hour: { protocol: [walk: 10, displace: [30, 0], face: random, release: 3600], trials: 8 }
analyses:
  quarters: { use: search-periods, variants: hour, periods: 4 }
  paths: { use: trace, variants: hour, signals: [x, y], every: 20, trials: 1 }
claims:
  widens:
    says: The search is wider in the last quarter than in the first, by a quarter at least.
    measure: { table: quarters, column: width, where: { period: 4 }, minus: { period: 1 }, relative: true }
    min: 0.25
    needs: homes
  stays-centred:
    says: Its centre has then moved by less than the search's width (the one over the other).
    measure: { table: quarters, column: drift, where: { period: 4 } }
    max: 1
    needs: homes
  returns:
    says: In the last quarter it still comes back to where it began, twice or more.
    measure: { table: quarters, column: returns, where: { period: 4 } }
    min: 2
    needs: homes
figures:
  paths: { type: map, title: "An hour of search", table: paths, x: x, y: y, split: trial, xAxis: east (m), yAxis: north (m) }
