formatVersion: 1
extends: _test
title: Errors after a turn
source: Müller and Wehner (1988), PNAS 85:5287
summary: >-
  Desert ants walk 10 m, turn, walk 5 m, and are released on open ground. They turn too far inwards. The evidence is good: means
  of 1,412 runs by 310 ants, with 99% intervals, model-digitised from Fig 2B. A model's mean must lie within each interval. The U
  route's mean is printed without one, so its margin is 4.6°, half the median width of the others.
variants:
  l-route:
    protocol: [walk: [10, 90, 5], displace: [30, 0], face: random, release: 30]
    sweep: { protocol.walk.2: [60, 90, 120, 135, 150, 165, 180] }
  u-route:
    protocol: [walk: [10, 90, 5, 90, 5], displace: [30, 0], face: random, release: 30]
analyses:
  trials: { use: trials, variants: [l-route, u-route], measures: [headingError, runLength] }
tables:
  ants:
    source: Müller and Wehner (1988), Fig 2B, with the polarisation compass; model-digitised.
    columns: [turn (°), error (°), low (°), high (°)]
    rows: [[60, 6.5, 5.2, 7.9], [90, 9.7, 7.6, 11.8], [120, 15.9, 14.2, 17.9], [135, 19.1, 14.6, 23.8],
      [150, 20.7, 15.3, 26.1], [165, 20.8, 10.9, 31.0], [180, 4.7, -1.4, 10.9]]
claims:
  turn-60:
    says: After a turn of 60° the error is 6.5°.
    measure: { table: trials, column: headingError, where: { protocol.walk.2: 60 } }
    reported: 6.5
    min: 5.2
    max: 7.9
    needs: homes
  turn-90:
    says: After a turn of 90° the error is 9.7°.
    measure: { table: trials, column: headingError, where: { protocol.walk.2: 90 } }
    reported: 9.7
    min: 7.6
    max: 11.8
    needs: homes
  turn-120:
    says: After a turn of 120° the error is 15.9°.
    measure: { table: trials, column: headingError, where: { protocol.walk.2: 120 } }
    reported: 15.9
    min: 14.2
    max: 17.9
    needs: homes
  turn-135:
    says: After a turn of 135° the error is 19.1°.
    measure: { table: trials, column: headingError, where: { protocol.walk.2: 135 } }
    reported: 19.1
    min: 14.6
    max: 23.8
    needs: homes
  turn-150:
    says: After a turn of 150° the error is 20.7°.
    measure: { table: trials, column: headingError, where: { protocol.walk.2: 150 } }
    reported: 20.7
    min: 15.3
    max: 26.1
    needs: homes
  turn-165:
    says: After a turn of 165° the error is 20.8°.
    measure: { table: trials, column: headingError, where: { protocol.walk.2: 165 } }
    reported: 20.8
    min: 10.9
    max: 31.0
    needs: homes
  turn-180:
    says: After a turn of 180° the error is 4.7°.
    measure: { table: trials, column: headingError, where: { protocol.walk.2: 180 } }
    reported: 4.7
    min: -1.4
    max: 10.9
    needs: homes
  u-route:
    says: After a U of 10, 5 and 5 m the error is 30.8°.
    measure: { table: trials, column: headingError, where: { variant: u-route } }
    reported: 30.8
    margin: 4.6
    needs: homes
figures:
  errors:
    title: Homing error against the turn
    table: trials
    where: { variant: l-route }
    x: protocol.walk.2
    y: headingError
    average: true
    label: model
    xAxis: turn (°)
    yAxis: homing error (°)
    layers: [{ table: ants, x: turn, y: error, interval: [low, high], style: points, label: ants }]
