# The differential-drive robot of the OptiOdom data, with its nominal dimensions.
# Sousa, Petry, Costa and Moreira (2022), doi:10.1007/s10846-022-01630-3.
formatVersion: 1
track: 0.2
wheelDiameter: 0.084
ticksPerTurn: 2796.8
wheels: increments
order: [time, x, y, heading, right, left]
