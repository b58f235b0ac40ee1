formatVersion: 1
scenario: haferlach-2007/cell-count
variant: noisy compass.count=4
replicate: 1
sets: []
found: { generation: 120, stage: 1 }
budget: { generations: 200, evaluations: 6000, trials: 50160, agentSteps: 16647211, restarts: 0, unscored: 0 }
pick: 0.003525586923090912 0.99  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 531068.7000339408, bias: -0.29586967225843086 }
    A1: { rule: sigmoid, layer: 1, slope: 1.1897719245352085, bias: -4.805888628068857 }
    B1: { rule: sigmoid, layer: 1, slope: 1.1897719245352085, bias: -4.805888628068857 }
    M2: { layer: 0, tau: 531068.7000339408, bias: -0.29586967225843086 }
    A2: { rule: sigmoid, layer: 1, slope: 1.1897719245352085, bias: -4.805888628068857 }
    B2: { rule: sigmoid, layer: 1, slope: 1.1897719245352085, bias: -4.805888628068857 }
    M3: { layer: 0, tau: 531068.7000339408, bias: -0.29586967225843086 }
    A3: { rule: sigmoid, layer: 1, slope: 1.1897719245352085, bias: -4.805888628068857 }
    B3: { rule: sigmoid, layer: 1, slope: 1.1897719245352085, bias: -4.805888628068857 }
    M4: { layer: 0, tau: 531068.7000339408, bias: -0.29586967225843086 }
    A4: { rule: sigmoid, layer: 1, slope: 1.1897719245352085, bias: -4.805888628068857 }
    B4: { rule: sigmoid, layer: 1, slope: 1.1897719245352085, bias: -4.805888628068857 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    compass.1-M1: { from: compass.1, to: M1, weight: 0.044062325422861086 }
    M1-M1: { from: M1, to: M1, weight: 0.000258729991739135 }
    compass.1-A1: { from: compass.1, to: A1, weight: -2.154045444992355 }
    M4-A1: { from: M4, to: A1, weight: -3.835192891928225 }
    A1-left: { from: A1, to: left, weight: -4.828111928139239 }
    A1-right: { from: A1, to: right, weight: 4.828111928139239 }
    compass.1-B1: { from: compass.1, to: B1, weight: -2.154045444992355 }
    M2-B1: { from: M2, to: B1, weight: -3.835192891928225 }
    B1-left: { from: B1, to: left, weight: 4.828111928139239 }
    B1-right: { from: B1, to: right, weight: -4.828111928139239 }
    compass.2-M2: { from: compass.2, to: M2, weight: 0.044062325422861086 }
    M2-M2: { from: M2, to: M2, weight: 0.000258729991739135 }
    compass.2-A2: { from: compass.2, to: A2, weight: -2.154045444992355 }
    M1-A2: { from: M1, to: A2, weight: -3.835192891928225 }
    A2-left: { from: A2, to: left, weight: -4.828111928139239 }
    A2-right: { from: A2, to: right, weight: 4.828111928139239 }
    compass.2-B2: { from: compass.2, to: B2, weight: -2.154045444992355 }
    M3-B2: { from: M3, to: B2, weight: -3.835192891928225 }
    B2-left: { from: B2, to: left, weight: 4.828111928139239 }
    B2-right: { from: B2, to: right, weight: -4.828111928139239 }
    compass.3-M3: { from: compass.3, to: M3, weight: 0.044062325422861086 }
    M3-M3: { from: M3, to: M3, weight: 0.000258729991739135 }
    compass.3-A3: { from: compass.3, to: A3, weight: -2.154045444992355 }
    M2-A3: { from: M2, to: A3, weight: -3.835192891928225 }
    A3-left: { from: A3, to: left, weight: -4.828111928139239 }
    A3-right: { from: A3, to: right, weight: 4.828111928139239 }
    compass.3-B3: { from: compass.3, to: B3, weight: -2.154045444992355 }
    M4-B3: { from: M4, to: B3, weight: -3.835192891928225 }
    B3-left: { from: B3, to: left, weight: 4.828111928139239 }
    B3-right: { from: B3, to: right, weight: -4.828111928139239 }
    compass.4-M4: { from: compass.4, to: M4, weight: 0.044062325422861086 }
    M4-M4: { from: M4, to: M4, weight: 0.000258729991739135 }
    compass.4-A4: { from: compass.4, to: A4, weight: -2.154045444992355 }
    M3-A4: { from: M3, to: A4, weight: -3.835192891928225 }
    A4-left: { from: A4, to: left, weight: -4.828111928139239 }
    A4-right: { from: A4, to: right, weight: 4.828111928139239 }
    compass.4-B4: { from: compass.4, to: B4, weight: -2.154045444992355 }
    M1-B4: { from: M1, to: B4, weight: -3.835192891928225 }
    B4-left: { from: B4, to: left, weight: 4.828111928139239 }
    B4-right: { from: B4, to: right, weight: -4.828111928139239 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.9312876764642187 0.4260325819353923
  - sigmoid 0.5370125283058335 0.01941113719311427
  - direction-memory 0.9406232542286109
  - memory-memory 0.758729991739135
  - direction-sigmoid 0.2845954555007645
  - memory-sigmoid 0.11648071080717748
  - sigmoid-effector 0.01718880718607607
settings:
  body: ideal
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 4
  compass.directions: "[60, 180, 300]"
  compass.noise: 0.3
  compass.noiseShape: gaussian
  encoding: symmetric-template
  encoding.length: 500
  encoding.modulus: 10
  encoding.over: "[marker]"
  evolution.checkEvery: 20
  evolution.generations: 200
  evolution.prefix: 1
  evolution.ranges.neuron.bias: "[-2, 2]"
  evolution.ranges.neuron.tau: "[100, 1e6]"
  evolution.ranges.sigmoid.bias: "[-5, 5]"
  evolution.ranges.sigmoid.slope: "[0.25, 2]"
  evolution.ranges.weight: "[-5, 5]"
  evolution.replicates: 3
  evolution.solved: 0.9
  evolution.stages: ""
  evolution.trials: 8
  fitness: heading-integral
  neuron: memory
  numericsVersion: 1
  seed: 1
  selection: local-tournament
  selection.population: 30
  selection.reach: 4
  step: 1
  task: waypoints
  task.extent: 100
  task.grace: 30
  task.homingLimit: 1.5
  task.nestRadius: 3
  task.nestShare: 0.1
  task.waypoints: 2
  trials: 1000
code:
  contracts: 31c2470151802cb5
  encoding marker: 0ee759f22aabba60
  encoding symmetric-template: 0ee759f22aabba60
  engine: 069f1b842771bbae
  fitness heading-integral: 679e6b47ba2f44dc
  hardware ideal: 926cac62a8e34b5b
  neuron memory: 6035d280c2c3a6c7
  selection local-tournament: 20c30ad57899755d
  sensor direction-cells: f5ae1d1b56850de4
  task waypoints: f15164cadc6898a2
checks:  # generation, stage, best and median fitness, then fitness and success on the fixed trials
  - 1 1 0.00393039107110577 0.0009025319706420156 0.0035772906672109426 0.995
  - 20 1 0.00472723949734212 0.004595388649669083 0.0035914782146594165 0.99
  - 40 1 0.004707826156745187 0.004368946790626461 0.0036337249614858966 0.995
  - 60 1 0.004248490622564366 0.004112483837248091 0.003566928366956065 0.99
  - 80 1 0.0038716057691834402 0.0036837282965337843 0.0036214220054070004 1
  - 100 1 0.0036593255243339454 0.0034963536191088412 0.003630934731951079 0.995
  - 120 1 0.003329129110430004 0.0032634045136107764 0.003648001011889499 0.99
  - 140 1 0.004355989470359549 0.004269379359919043 0.0036254384383747097 0.995
  - 160 1 0.003456418336486771 0.003361527052634024 0.003573177534487019 0.995
  - 180 1 0.00359517972890904 0.003521040482893967 0.0035755480282575526 0.995
  - 200 1 0.004038160253778958 0.0038707595685115778 0.003598680379735015 0.995
