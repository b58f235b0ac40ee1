formatVersion: 1
extends: [_bench, _pfl3]
title: PFL3 cells steer towards a goal
source: The authors' code for Mussells Pires et al. (2024)
summary: >-
  Two groups of twelve cells each add a heading and a goal, and the difference of their rates is the turn. The values that are
  claimed here come from a separate implementation of the same equations, and are not printed in the paper.
step: 0.01
compass: { use: cosine, count: 8 }
sensors: { course: goal }
projections:
  heading: { from: compass, to: [right, left], ring: { cosine: 1 }, gain: 0.25 }
  goal: { from: course, to: goalCells, ring: { cosine: 1 } }
variants:
  held:
    sensors.course.direction: 0
    task.duration: 0.01
    sweep: { task.heading: [0, 30, 60, 90, 120, 150, 180] }
  # An even number of goals leaves none exactly behind the agent, where the turning signal is 0.
  free: { task.duration: 10, trials: 360 }
  one-sided: { task.duration: 10, trials: 360, lesion: left.1..3 }
analyses:
  signal: { use: activity, variants: held, of: [turning, right, left] }
  trials: { use: trials, variants: [free, one-sided], measures: [course.error] }
metrics:
  worstError: { table: trials, column: course.error, absolute: true, statistic: max, where: { variant: free }, better: lower }
claims:
  turn-at-30:
    says: Facing 30° to the left of its goal, its turning signal is −66.432.
    measure: { table: signal, column: mean, where: { cell: turning.1, task.heading: 30 } }
    reported: -66.432
    margin: 0.001
    control: &ahead { where: { task.heading: 0 } }
  turn-at-60:
    says: Facing 60° to the left of its goal, its turning signal is −114.940.
    measure: { table: signal, column: mean, where: { cell: turning.1, task.heading: 60 } }
    reported: -114.940
    margin: 0.001
    control: *ahead
  turn-at-90:
    says: Facing 90° to the left of its goal, its turning signal is −134.579.
    measure: { table: signal, column: mean, where: { cell: turning.1, task.heading: 90 } }
    reported: -134.579
    margin: 0.001
    control: *ahead
  turn-at-120:
    says: Facing 120° to the left of its goal, its turning signal is −118.933.
    measure: { table: signal, column: mean, where: { cell: turning.1, task.heading: 120 } }
    reported: -118.933
    margin: 0.001
    control: *ahead
  turn-at-150:
    says: Facing 150° to the left of its goal, its turning signal is −69.298.
    measure: { table: signal, column: mean, where: { cell: turning.1, task.heading: 150 } }
    reported: -69.298
    margin: 0.001
    control: *ahead
  holds-any-goal:
    says: Whatever the goal, it settles within 0.083° of it (the control lacks three cells).
    measure: worstError
    reported: 0.083
    margin: 0.001
    control: { where: { variant: one-sided } }
figures:
  signal:
    title: The turning signal, with the goal at 0°
    table: signal
    where: { cell: turning.1 }
    x: task.heading
    y: mean
    xAxis: heading (°)
    yAxis: right less left (spikes/s)
  errors:
    title: The heading at which it settles, less the goal
    table: trials
    where: { variant: free }
    x: trial
    y: course.error
    xAxis: goal (°)
    yAxis: error (°)
