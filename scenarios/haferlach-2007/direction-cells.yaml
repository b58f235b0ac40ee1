formatVersion: 1
extends: _world
title: Three direction cells
source: Eqn 1, Fig 1
summary: The agent is turned once round on the spot, in steps of 1°, with and without noise on its cells.
noPaperClaim: The cells are built from Eqn 1, so these claims read back what was typed in.
drop: [task]
task: turntable
variants:
  clean: {}
  noisy: { compass.noise: 0.1, trials: 10 }
analyses:
  curves: tuning-curves
  shape: { use: tuning-shape, variants: clean }
  decoded: { use: population-vector, variants: clean }
  decoded-from-two: { use: population-vector, variants: clean, ports: [compass.1, compass.2] }
claims:
  peak-60:
    says: The first cell peaks at 60°.
    basis: check
    measure: { table: shape, column: peak, where: { cell: compass.1 } }
    reported: 60
    margin: 0.5
  peak-180:
    says: The second cell peaks at 180°.
    basis: check
    measure: { table: shape, column: peak, where: { cell: compass.2 } }
    reported: 180
    margin: 0.5
  peak-300:
    says: The third cell peaks at 300°.
    basis: check
    measure: { table: shape, column: peak, where: { cell: compass.3 } }
    reported: 300
    margin: 0.5
  population-code:
    says: The three cells together encode the heading (largest error of their vector sum; the control has only two cells).
    basis: check
    measure: { table: decoded, column: error, absolute: true, statistic: max }
    max: 1e-9
    control: { table: decoded-from-two }
  noise-deviation:
    says: The noise has the deviation that is set, here 0.1.
    basis: check
    # The noise is drawn anew for each cell in each step, so every row is a draw of its own.
    measure: { table: curves, column: residual, statistic: deviation, sampledBy: row, where: { variant: noisy } }
    min: 0.095
    max: 0.105
figures:
  tuning: { title: Response of the three direction cells, source: Fig 1, table: curves, where: { variant: clean }, x: heading, y: response, by: cell }
  noisy:
    title: The same, with noise of deviation 0.1
    table: curves
    where: { variant: noisy, trial: 0 }
    x: heading
    y: response
    by: cell
    style: points
