# PFL3 cells, as in the code of Mussells Pires et al. (2024). They take a heading and a goal, each as a cosine over some cells.
formatVersion: 1
populations:
  goalCells:
    rule: sum
    cells: 12
    layer: 4
    directions: [-15, -45, -75, -105, -135, -165, -195, -225, -255, -285, -315, -345]
  right: &pfl3
    rule: softplus
    cells: 12
    layer: 5
    scale: 29.2282
    slope: 2.1736
    threshold: 0.7011
    directions: [-67.5, -112.5, -157.5, -157.5, -202.5, -247.5, -247.5, -292.5, -337.5, -337.5, -22.5, -67.5]
  left:
    <<: *pfl3
    directions: [-292.5, -337.5, -22.5, -22.5, -67.5, -112.5, -112.5, -157.5, -202.5, -202.5, -247.5, -292.5]
  turning: { rule: sum, cells: 1, layer: 6 }
projections:
  goal-right: { from: goalCells, to: right, rule: one-to-one, gain: 0.6299 }
  goal-left: { from: goalCells, to: left, rule: one-to-one, gain: 0.6299 }
  right-turning: { from: right, to: turning, rule: all-to-all }
  left-turning: { from: left, to: turning, rule: all-to-all, gain: -1 }
  steering: { from: turning, to: motor.turn, rule: one-to-one, gain: 0.02 }
readings:
  projections.steering.gain:
    status: chosen
    reason: The authors' model ends at the turning signal. This gain turns the agent at up to 2.7 radians a second.
