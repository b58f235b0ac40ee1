formatVersion: 1
extends: [_agent, _koala]
title: The robot's turns are biased (simulated)
source: §3.2
summary: >-
  A simulated Koala drives round a small square, through its serial driver, and its true heading is held against the one that its
  encoders give. The simulator is built to have the paper's bias, so this shows that the bias reaches the network as the paper
  describes it. It is no evidence about the real robot, on which the driver is untried.
noPaperClaim: No Koala was at hand. The simulator is given this bias, and it is read back.
task: { legs: 5, legLength: 0.2, turnSpread: 0, mirrored: false, homingLimit: 0 }
variants:
  left: { task.turns: 90 }
  right: { task.turns: -90 }
  unbiased: { task.turns: 90, body.emulatorSettings.bias: 0 }
analyses:
  trials: { use: trials, measures: [drift, overshoot] }
metrics:
  drift: { table: trials, column: drift, where: { variant: [left, right] } }
claims:
  three-degrees:
    says: The heading is 3° off after 360° (simulated).
    basis: check
    measure: drift
    reported: 3
    margin: 0.5
    control: &unbiased { where: { variant: unbiased } }
  left-overshoots:
    says: Left turns overshoot, by 1° or more in 360° (simulated).
    basis: check
    measure: { table: trials, column: overshoot, where: { variant: left } }
    min: 1
    control: *unbiased
  right-undershoots:
    says: Right turns undershoot, by 1° or more in 360° (simulated).
    basis: check
    measure: { table: trials, column: overshoot, where: { variant: right } }
    max: -1
    control: *unbiased
figures:
  drift:
    type: intervals
    title: True less believed heading after 360° (simulated)
    table: trials
    y: drift
    by: variant
    reported: 3
