# What the robot's homing tests share. Each gives the table 'paper', with a row for each of the paper's runs.
formatVersion: 1
analyses:
  paths: { use: trace, signals: [x, y, homing], every: 1, trials: 2 }
  ours: { use: distribution, of: trials, column: error, by: variant }
  theirs: { use: distribution, of: paper, column: error, by: route }
figures:
  errors:
    title: Simulated errors, and the paper's
    table: ours
    x: error
    y: share
    by: variant
    layers: [{ table: theirs, x: error, y: share, by: route, style: points, label: paper }]
    xAxis: distance from home (cm)
    yAxis: runs that ended nearer (%)
