formatVersion: 1
paper: Vickerstaff and Di Paolo (2008), comment on the 2007 paper
title: Real polarisation cells repeat every 180°
source: Fourth paragraph
summary: Both published networks run with cells of period 180° in place of their own. The controls keep their own.
noPaperClaim: The comment names the aliasing, and reports no test of it. These experiments are ours.
trials: 1000
variants:
  2007-pol: { extends: ../haferlach-2007/_agent, compass: pol }
  2007-own: { extends: ../haferlach-2007/_agent }
  2005-pol: { extends: ../vickerstaff-2005/_agent, compass: pol }
  2005-own: { extends: ../vickerstaff-2005/_agent }
analyses:
  trials: trials
  paths: { use: trace, variants: [2007-pol, 2007-own], signals: [x, y, homing], every: 4 }
metrics:
  returnRate: { table: trials, column: returned, statistic: rate, where: { variant: 2007-pol } }
claims:
  2007-network-fails:
    says: With a response of period 180°, the 2007 network fails.
    measure: returnRate
    max: 0.2
    control: { where: { variant: 2007-own } }
  2005-network-fails:
    says: With a response of period 180°, the 2005 network fails.
    measure: { table: trials, column: returned, statistic: rate, where: { variant: 2005-pol } }
    max: 0.2
    control: { where: { variant: 2005-own } }
figures:
  returns: { type: intervals, title: Returns with each compass, table: trials, y: returned, by: variant }
  paths:
    type: map
    title: The 2007 network after the same route
    table: paths
    where: { variant: 2007-own, homing: 0 }
    label: carried out
    style: dashed
    layers: [{ table: paths, where: { homing: 1 }, by: variant }]
    landmarks: { home: [0, 0] }
    xAxis: east (steps)
    yAxis: north (steps)
