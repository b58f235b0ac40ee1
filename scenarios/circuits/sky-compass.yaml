formatVersion: 1
extends: [_bench, _sky]
title: The sky compass finds the sun from polarisation alone
source: The authors' code for Gkanias, Risse, Mangan and Webb (2019)
summary: >-
  Sixty units look at the sky near the zenith, and two layers of eight cells turn what they see into the sun's bearing, over the
  whole circle. The eye is level. The values that are claimed here come from a separate implementation of the same equations, and
  are not printed in the paper.
step: 1
# The sun's bearing falls as the heading rises, so these cells, which mirror the TCL cells, code the heading.
populations.compass: { rule: sum, cells: 8, layer: 2 }
projections.TCL-compass: { from: TCL, to: compass, ring: { cosine: 1, mirrored: true }, gain: 0.25 }
variants:
  fixed: { task.heading: 0, sweep: { sensors.sky.azimuth: [40, 0] } }
  turning:
    task: { use: turntable, steps: 72 }
    sweep: { sensors.sky.elevation: [10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80] }
  patched: { task: { use: turntable, steps: 72 }, lesion: sky.41..45 }
analyses:
  cells: { use: activity, variants: fixed, of: TCL }
  sun: { use: bump, variants: fixed, of: TCL }
  decoded: { use: population-vector, ports: compass, variants: [turning, patched] }
metrics:
  meanError: { table: decoded, column: error, absolute: true, where: { variant: turning }, better: lower }
  worstError: { table: decoded, column: error, absolute: true, statistic: max, where: { variant: turning }, better: lower }
claims:
  cell-1:
    says: With the sun 30° high and 40° to the left, TCL cell 1 gives 0.2079.
    measure: { table: cells, column: mean, where: { cell: TCL.1, sensors.sky.azimuth: 40 } }
    reported: 0.2079
    margin: 0.0001
    control: &ahead { where: { sensors.sky.azimuth: 0 } }
  cell-2:
    says: With the sun 30° high and 40° to the left, TCL cell 2 gives 0.2704.
    measure: { table: cells, column: mean, where: { cell: TCL.2, sensors.sky.azimuth: 40 } }
    reported: 0.2704
    margin: 0.0001
    control: *ahead
  cell-3:
    says: With the sun 30° high and 40° to the left, TCL cell 3 gives 0.1745.
    measure: { table: cells, column: mean, where: { cell: TCL.3, sensors.sky.azimuth: 40 } }
    reported: 0.1745
    margin: 0.0001
    control: *ahead
  cell-4:
    says: With the sun 30° high and 40° to the left, TCL cell 4 gives −0.0236.
    measure: { table: cells, column: mean, where: { cell: TCL.4, sensors.sky.azimuth: 40 } }
    reported: -0.0236
    margin: 0.0001
    control: *ahead
  bearing:
    says: Their vector sum then points to 40.004°.
    measure: { table: sun, column: direction, where: { sensors.sky.azimuth: 40 } }
    reported: 40.004
    margin: 0.001
    control: *ahead
  worst-error:
    says: With the sun from 10° to 80° high, at any bearing, it errs by 0.105° at most (the control lacks five units).
    measure: worstError
    reported: 0.105
    margin: 0.001
    control: { where: { variant: patched } }
figures:
  errors:
    type: heatmap
    title: The error of the heading under a clear sky
    table: decoded
    where: { variant: turning }
    x: heading
    y: sensors.sky.elevation
    value: error
    yAxis: height of the sun (°)
