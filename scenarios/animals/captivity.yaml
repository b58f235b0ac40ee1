formatVersion: 1
extends: _test
title: Memory fades in captivity
source: Ziegler and Wehner (1997), Journal of Comparative Physiology A 181:13
summary: >-
  Ants are caught 12 m from the nest, and held for up to ten days. Their direction scatters days before their distance falls. The
  evidence is fair: medians and median absolute deviations, at second hand from Pisokas and Hennig's analysis (2022), without
  sample sizes. A model's median distance must lie within one such deviation. No scatter is given for direction, so only its trend
  counts.
variants:
  held:
    protocol: [walk: 12, hold: 0, displace: [30, 0], face: random, release: 30]
    sweep: { protocol.hold: [0, 172800, 345600, 518400, 691200, 864000] }
analyses:
  trials: { use: trials, variants: held, measures: [runLength, headingError] }
tables:
  ants:
    source: Ziegler and Wehner (1997), as entered by Pisokas and Hennig (2022). The interval is one median absolute deviation.
    columns: [held (s), distance (m), low (m), high (m)]
    rows: [[0, 12.9, 11.3, 14.5], [172800, 12.8, 10.6, 15.0], [345600, 10.4, 6.7, 14.1],
      [518400, 12.7, 4.6, 20.8], [691200, 7.1, 1.5, 12.7], [864000, 5.4, 1.4, 9.4]]
claims:
  distance-0h:
    says: After 0 hours the median run is 12.9 m.
    measure: { table: trials, column: runLength, statistic: median, where: { protocol.hold: 0 } }
    reported: 12.9
    margin: 1.6
    needs: homes
  distance-48h:
    says: After 48 hours the median run is 12.8 m.
    measure: { table: trials, column: runLength, statistic: median, where: { protocol.hold: 172800 } }
    reported: 12.8
    margin: 2.2
    needs: homes
  distance-96h:
    says: After 96 hours the median run is 10.4 m.
    measure: { table: trials, column: runLength, statistic: median, where: { protocol.hold: 345600 } }
    reported: 10.4
    margin: 3.7
    needs: homes
  distance-144h:
    says: After 144 hours the median run is 12.7 m.
    measure: { table: trials, column: runLength, statistic: median, where: { protocol.hold: 518400 } }
    reported: 12.7
    margin: 8.1
    needs: homes
  distance-192h:
    says: After 192 hours the median run is 7.1 m.
    measure: { table: trials, column: runLength, statistic: median, where: { protocol.hold: 691200 } }
    reported: 7.1
    margin: 5.6
    needs: homes
  distance-240h:
    says: After 240 hours the median run is 5.4 m.
    measure: { table: trials, column: runLength, statistic: median, where: { protocol.hold: 864000 } }
    reported: 5.4
    margin: 4.0
    needs: homes
  direction-first:
    says: After two days, when the distance is still right, the direction has scattered (change from the same trial without a hold).
    measure:
      table: trials
      column: headingError
      absolute: true
      where: { protocol.hold: 172800 }
      minus: { protocol.hold: 0 }
    min: 10
    needs: distance-48h
figures:
  distance:
    title: Length of the homing run against the time held
    table: trials
    x: protocol.hold
    y: runLength
    average: true
    label: model
    xAxis: time held (s)
    yAxis: homing run (m)
    layers: [{ table: ants, x: held, y: distance, interval: [low, high], style: points, label: ants }]
