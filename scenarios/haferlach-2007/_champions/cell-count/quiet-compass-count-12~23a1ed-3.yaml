formatVersion: 1
scenario: haferlach-2007/cell-count
variant: quiet compass.count=12
replicate: 3
sets: []
found: { generation: 140, stage: 1 }
budget: { generations: 200, evaluations: 6000, trials: 50168, agentSteps: 16643397, restarts: 0, unscored: 0 }
pick: 0.004409037636568863 1  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 36581.300668828815, bias: 0.6153035609003701 }
    A1: { rule: sigmoid, layer: 1, slope: 1.576156583915495, bias: 2.103910051034199 }
    B1: { rule: sigmoid, layer: 1, slope: 1.576156583915495, bias: 2.103910051034199 }
    M2: { layer: 0, tau: 36581.300668828815, bias: 0.6153035609003701 }
    A2: { rule: sigmoid, layer: 1, slope: 1.576156583915495, bias: 2.103910051034199 }
    B2: { rule: sigmoid, layer: 1, slope: 1.576156583915495, bias: 2.103910051034199 }
    M3: { layer: 0, tau: 36581.300668828815, bias: 0.6153035609003701 }
    A3: { rule: sigmoid, layer: 1, slope: 1.576156583915495, bias: 2.103910051034199 }
    B3: { rule: sigmoid, layer: 1, slope: 1.576156583915495, bias: 2.103910051034199 }
    M4: { layer: 0, tau: 36581.300668828815, bias: 0.6153035609003701 }
    A4: { rule: sigmoid, layer: 1, slope: 1.576156583915495, bias: 2.103910051034199 }
    B4: { rule: sigmoid, layer: 1, slope: 1.576156583915495, bias: 2.103910051034199 }
    M5: { layer: 0, tau: 36581.300668828815, bias: 0.6153035609003701 }
    A5: { rule: sigmoid, layer: 1, slope: 1.576156583915495, bias: 2.103910051034199 }
    B5: { rule: sigmoid, layer: 1, slope: 1.576156583915495, bias: 2.103910051034199 }
    M6: { layer: 0, tau: 36581.300668828815, bias: 0.6153035609003701 }
    A6: { rule: sigmoid, layer: 1, slope: 1.576156583915495, bias: 2.103910051034199 }
    B6: { rule: sigmoid, layer: 1, slope: 1.576156583915495, bias: 2.103910051034199 }
    M7: { layer: 0, tau: 36581.300668828815, bias: 0.6153035609003701 }
    A7: { rule: sigmoid, layer: 1, slope: 1.576156583915495, bias: 2.103910051034199 }
    B7: { rule: sigmoid, layer: 1, slope: 1.576156583915495, bias: 2.103910051034199 }
    M8: { layer: 0, tau: 36581.300668828815, bias: 0.6153035609003701 }
    A8: { rule: sigmoid, layer: 1, slope: 1.576156583915495, bias: 2.103910051034199 }
    B8: { rule: sigmoid, layer: 1, slope: 1.576156583915495, bias: 2.103910051034199 }
    M9: { layer: 0, tau: 36581.300668828815, bias: 0.6153035609003701 }
    A9: { rule: sigmoid, layer: 1, slope: 1.576156583915495, bias: 2.103910051034199 }
    B9: { rule: sigmoid, layer: 1, slope: 1.576156583915495, bias: 2.103910051034199 }
    M10: { layer: 0, tau: 36581.300668828815, bias: 0.6153035609003701 }
    A10: { rule: sigmoid, layer: 1, slope: 1.576156583915495, bias: 2.103910051034199 }
    B10: { rule: sigmoid, layer: 1, slope: 1.576156583915495, bias: 2.103910051034199 }
    M11: { layer: 0, tau: 36581.300668828815, bias: 0.6153035609003701 }
    A11: { rule: sigmoid, layer: 1, slope: 1.576156583915495, bias: 2.103910051034199 }
    B11: { rule: sigmoid, layer: 1, slope: 1.576156583915495, bias: 2.103910051034199 }
    M12: { layer: 0, tau: 36581.300668828815, bias: 0.6153035609003701 }
    A12: { rule: sigmoid, layer: 1, slope: 1.576156583915495, bias: 2.103910051034199 }
    B12: { rule: sigmoid, layer: 1, slope: 1.576156583915495, bias: 2.103910051034199 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    compass.1-M1: { from: compass.1, to: M1, weight: -0.027473950491962364 }
    M1-M1: { from: M1, to: M1, weight: -0.000176609727662858 }
    compass.1-A1: { from: compass.1, to: A1, weight: 2.715366866641446 }
    M12-A1: { from: M12, to: A1, weight: 4.025395436289166 }
    A1-left: { from: A1, to: left, weight: 2.3933432294305224 }
    A1-right: { from: A1, to: right, weight: -2.3933432294305224 }
    compass.1-B1: { from: compass.1, to: B1, weight: 2.715366866641446 }
    M2-B1: { from: M2, to: B1, weight: 4.025395436289166 }
    B1-left: { from: B1, to: left, weight: -2.3933432294305224 }
    B1-right: { from: B1, to: right, weight: 2.3933432294305224 }
    compass.2-M2: { from: compass.2, to: M2, weight: -0.027473950491962364 }
    M2-M2: { from: M2, to: M2, weight: -0.000176609727662858 }
    compass.2-A2: { from: compass.2, to: A2, weight: 2.715366866641446 }
    M1-A2: { from: M1, to: A2, weight: 4.025395436289166 }
    A2-left: { from: A2, to: left, weight: 2.3933432294305224 }
    A2-right: { from: A2, to: right, weight: -2.3933432294305224 }
    compass.2-B2: { from: compass.2, to: B2, weight: 2.715366866641446 }
    M3-B2: { from: M3, to: B2, weight: 4.025395436289166 }
    B2-left: { from: B2, to: left, weight: -2.3933432294305224 }
    B2-right: { from: B2, to: right, weight: 2.3933432294305224 }
    compass.3-M3: { from: compass.3, to: M3, weight: -0.027473950491962364 }
    M3-M3: { from: M3, to: M3, weight: -0.000176609727662858 }
    compass.3-A3: { from: compass.3, to: A3, weight: 2.715366866641446 }
    M2-A3: { from: M2, to: A3, weight: 4.025395436289166 }
    A3-left: { from: A3, to: left, weight: 2.3933432294305224 }
    A3-right: { from: A3, to: right, weight: -2.3933432294305224 }
    compass.3-B3: { from: compass.3, to: B3, weight: 2.715366866641446 }
    M4-B3: { from: M4, to: B3, weight: 4.025395436289166 }
    B3-left: { from: B3, to: left, weight: -2.3933432294305224 }
    B3-right: { from: B3, to: right, weight: 2.3933432294305224 }
    compass.4-M4: { from: compass.4, to: M4, weight: -0.027473950491962364 }
    M4-M4: { from: M4, to: M4, weight: -0.000176609727662858 }
    compass.4-A4: { from: compass.4, to: A4, weight: 2.715366866641446 }
    M3-A4: { from: M3, to: A4, weight: 4.025395436289166 }
    A4-left: { from: A4, to: left, weight: 2.3933432294305224 }
    A4-right: { from: A4, to: right, weight: -2.3933432294305224 }
    compass.4-B4: { from: compass.4, to: B4, weight: 2.715366866641446 }
    M5-B4: { from: M5, to: B4, weight: 4.025395436289166 }
    B4-left: { from: B4, to: left, weight: -2.3933432294305224 }
    B4-right: { from: B4, to: right, weight: 2.3933432294305224 }
    compass.5-M5: { from: compass.5, to: M5, weight: -0.027473950491962364 }
    M5-M5: { from: M5, to: M5, weight: -0.000176609727662858 }
    compass.5-A5: { from: compass.5, to: A5, weight: 2.715366866641446 }
    M4-A5: { from: M4, to: A5, weight: 4.025395436289166 }
    A5-left: { from: A5, to: left, weight: 2.3933432294305224 }
    A5-right: { from: A5, to: right, weight: -2.3933432294305224 }
    compass.5-B5: { from: compass.5, to: B5, weight: 2.715366866641446 }
    M6-B5: { from: M6, to: B5, weight: 4.025395436289166 }
    B5-left: { from: B5, to: left, weight: -2.3933432294305224 }
    B5-right: { from: B5, to: right, weight: 2.3933432294305224 }
    compass.6-M6: { from: compass.6, to: M6, weight: -0.027473950491962364 }
    M6-M6: { from: M6, to: M6, weight: -0.000176609727662858 }
    compass.6-A6: { from: compass.6, to: A6, weight: 2.715366866641446 }
    M5-A6: { from: M5, to: A6, weight: 4.025395436289166 }
    A6-left: { from: A6, to: left, weight: 2.3933432294305224 }
    A6-right: { from: A6, to: right, weight: -2.3933432294305224 }
    compass.6-B6: { from: compass.6, to: B6, weight: 2.715366866641446 }
    M7-B6: { from: M7, to: B6, weight: 4.025395436289166 }
    B6-left: { from: B6, to: left, weight: -2.3933432294305224 }
    B6-right: { from: B6, to: right, weight: 2.3933432294305224 }
    compass.7-M7: { from: compass.7, to: M7, weight: -0.027473950491962364 }
    M7-M7: { from: M7, to: M7, weight: -0.000176609727662858 }
    compass.7-A7: { from: compass.7, to: A7, weight: 2.715366866641446 }
    M6-A7: { from: M6, to: A7, weight: 4.025395436289166 }
    A7-left: { from: A7, to: left, weight: 2.3933432294305224 }
    A7-right: { from: A7, to: right, weight: -2.3933432294305224 }
    compass.7-B7: { from: compass.7, to: B7, weight: 2.715366866641446 }
    M8-B7: { from: M8, to: B7, weight: 4.025395436289166 }
    B7-left: { from: B7, to: left, weight: -2.3933432294305224 }
    B7-right: { from: B7, to: right, weight: 2.3933432294305224 }
    compass.8-M8: { from: compass.8, to: M8, weight: -0.027473950491962364 }
    M8-M8: { from: M8, to: M8, weight: -0.000176609727662858 }
    compass.8-A8: { from: compass.8, to: A8, weight: 2.715366866641446 }
    M7-A8: { from: M7, to: A8, weight: 4.025395436289166 }
    A8-left: { from: A8, to: left, weight: 2.3933432294305224 }
    A8-right: { from: A8, to: right, weight: -2.3933432294305224 }
    compass.8-B8: { from: compass.8, to: B8, weight: 2.715366866641446 }
    M9-B8: { from: M9, to: B8, weight: 4.025395436289166 }
    B8-left: { from: B8, to: left, weight: -2.3933432294305224 }
    B8-right: { from: B8, to: right, weight: 2.3933432294305224 }
    compass.9-M9: { from: compass.9, to: M9, weight: -0.027473950491962364 }
    M9-M9: { from: M9, to: M9, weight: -0.000176609727662858 }
    compass.9-A9: { from: compass.9, to: A9, weight: 2.715366866641446 }
    M8-A9: { from: M8, to: A9, weight: 4.025395436289166 }
    A9-left: { from: A9, to: left, weight: 2.3933432294305224 }
    A9-right: { from: A9, to: right, weight: -2.3933432294305224 }
    compass.9-B9: { from: compass.9, to: B9, weight: 2.715366866641446 }
    M10-B9: { from: M10, to: B9, weight: 4.025395436289166 }
    B9-left: { from: B9, to: left, weight: -2.3933432294305224 }
    B9-right: { from: B9, to: right, weight: 2.3933432294305224 }
    compass.10-M10: { from: compass.10, to: M10, weight: -0.027473950491962364 }
    M10-M10: { from: M10, to: M10, weight: -0.000176609727662858 }
    compass.10-A10: { from: compass.10, to: A10, weight: 2.715366866641446 }
    M9-A10: { from: M9, to: A10, weight: 4.025395436289166 }
    A10-left: { from: A10, to: left, weight: 2.3933432294305224 }
    A10-right: { from: A10, to: right, weight: -2.3933432294305224 }
    compass.10-B10: { from: compass.10, to: B10, weight: 2.715366866641446 }
    M11-B10: { from: M11, to: B10, weight: 4.025395436289166 }
    B10-left: { from: B10, to: left, weight: -2.3933432294305224 }
    B10-right: { from: B10, to: right, weight: 2.3933432294305224 }
    compass.11-M11: { from: compass.11, to: M11, weight: -0.027473950491962364 }
    M11-M11: { from: M11, to: M11, weight: -0.000176609727662858 }
    compass.11-A11: { from: compass.11, to: A11, weight: 2.715366866641446 }
    M10-A11: { from: M10, to: A11, weight: 4.025395436289166 }
    A11-left: { from: A11, to: left, weight: 2.3933432294305224 }
    A11-right: { from: A11, to: right, weight: -2.3933432294305224 }
    compass.11-B11: { from: compass.11, to: B11, weight: 2.715366866641446 }
    M12-B11: { from: M12, to: B11, weight: 4.025395436289166 }
    B11-left: { from: B11, to: left, weight: -2.3933432294305224 }
    B11-right: { from: B11, to: right, weight: 2.3933432294305224 }
    compass.12-M12: { from: compass.12, to: M12, weight: -0.027473950491962364 }
    M12-M12: { from: M12, to: M12, weight: -0.000176609727662858 }
    compass.12-A12: { from: compass.12, to: A12, weight: 2.715366866641446 }
    M11-A12: { from: M11, to: A12, weight: 4.025395436289166 }
    A12-left: { from: A12, to: left, weight: 2.3933432294305224 }
    A12-right: { from: A12, to: right, weight: -2.3933432294305224 }
    compass.12-B12: { from: compass.12, to: B12, weight: 2.715366866641446 }
    M1-B12: { from: M1, to: B12, weight: 4.025395436289166 }
    B12-left: { from: B12, to: left, weight: -2.3933432294305224 }
    B12-right: { from: B12, to: right, weight: 2.3933432294305224 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.6408147857501953 0.6538258902250925
  - sigmoid 0.7578037622374257 0.7103910051034199
  - direction-memory 0.22526049508037638
  - memory-memory 0.323390272337142
  - direction-sigmoid 0.7715366866641447
  - memory-sigmoid 0.9025395436289166
  - sigmoid-effector 0.7393343229430522
settings:
  body: ideal
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.count: 12
  compass.directions: "[60, 180, 300]"
  compass.noise: 0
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
  - 1 1 0.0034581659397113513 0.0011151514681015167 0.0034917063466172356 1
  - 20 1 0.004701753955092579 0.004261165533052099 0.004147293325492215 1
  - 40 1 0.00391467706987838 0.0037124064136951 0.004217346156559736 1
  - 60 1 0.0031082590166221814 0.0028670054390226235 0.004218678872936935 1
  - 80 1 0.004543088449060475 0.004160312074664403 0.00422122736188389 1
  - 100 1 0.004220911252351989 0.003911630149684769 0.004247226868444331 1
  - 120 1 0.0033105280874806955 0.002836864788887475 0.004223494673128383 1
  - 140 1 0.003783684975706502 0.0035251262642850357 0.004273996513675983 1
  - 160 1 0.003559445222366218 0.003336884281620338 0.004250421431165394 1
  - 180 1 0.00426954742702361 0.003992629330330172 0.004112261488150145 1
  - 200 1 0.005340670565205717 0.004868107126165164 0.004229151794076591 1
