formatVersion: 1
scenario: haferlach-2007/selection-takeover
variant: local
replicate: 4
sets: []
found: { generation: 38, stage: 1 }
budget: { generations: 38, evaluations: 3800, trials: 428, agentSteps: 6400, restarts: 0, unscored: 0 }
pick: 0.028285847657266456 0  # fitness and success, on trials kept for ranking
network:
  cells:
    M1: { layer: 0, tau: 388.6546873146144, bias: 0.9535035587546137 }
    A1: { rule: sigmoid, layer: 1, slope: 0.9758901912245915, bias: 4.7856383753759175 }
    B1: { rule: sigmoid, layer: 1, slope: 0.9758901912245915, bias: 4.7856383753759175 }
    M2: { layer: 0, tau: 388.6546873146144, bias: 0.9535035587546137 }
    A2: { rule: sigmoid, layer: 1, slope: 0.9758901912245915, bias: 4.7856383753759175 }
    B2: { rule: sigmoid, layer: 1, slope: 0.9758901912245915, bias: 4.7856383753759175 }
    M3: { layer: 0, tau: 388.6546873146144, bias: 0.9535035587546137 }
    A3: { rule: sigmoid, layer: 1, slope: 0.9758901912245915, bias: 4.7856383753759175 }
    B3: { rule: sigmoid, layer: 1, slope: 0.9758901912245915, bias: 4.7856383753759175 }
    left: { rule: sum, layer: 2 }
    right: { rule: sum, layer: 2 }
  links:
    compass.1-M1: { from: compass.1, to: M1, weight: 0.047760009183710005 }
    M1-M1: { from: M1, to: M1, weight: -0.00030896536990457894 }
    compass.1-A1: { from: compass.1, to: A1, weight: -2.255307005659468 }
    M3-A1: { from: M3, to: A1, weight: 4.146166223207723 }
    A1-left: { from: A1, to: left, weight: -4.54690575692881 }
    A1-right: { from: A1, to: right, weight: 4.54690575692881 }
    compass.1-B1: { from: compass.1, to: B1, weight: -2.255307005659468 }
    M2-B1: { from: M2, to: B1, weight: 4.146166223207723 }
    B1-left: { from: B1, to: left, weight: 4.54690575692881 }
    B1-right: { from: B1, to: right, weight: -4.54690575692881 }
    compass.2-M2: { from: compass.2, to: M2, weight: 0.047760009183710005 }
    M2-M2: { from: M2, to: M2, weight: -0.00030896536990457894 }
    compass.2-A2: { from: compass.2, to: A2, weight: -2.255307005659468 }
    M1-A2: { from: M1, to: A2, weight: 4.146166223207723 }
    A2-left: { from: A2, to: left, weight: -4.54690575692881 }
    A2-right: { from: A2, to: right, weight: 4.54690575692881 }
    compass.2-B2: { from: compass.2, to: B2, weight: -2.255307005659468 }
    M3-B2: { from: M3, to: B2, weight: 4.146166223207723 }
    B2-left: { from: B2, to: left, weight: 4.54690575692881 }
    B2-right: { from: B2, to: right, weight: -4.54690575692881 }
    compass.3-M3: { from: compass.3, to: M3, weight: 0.047760009183710005 }
    M3-M3: { from: M3, to: M3, weight: -0.00030896536990457894 }
    compass.3-A3: { from: compass.3, to: A3, weight: -2.255307005659468 }
    M2-A3: { from: M2, to: A3, weight: 4.146166223207723 }
    A3-left: { from: A3, to: left, weight: -4.54690575692881 }
    A3-right: { from: A3, to: right, weight: 4.54690575692881 }
    compass.3-B3: { from: compass.3, to: B3, weight: -2.255307005659468 }
    M1-B3: { from: M1, to: B3, weight: 4.146166223207723 }
    B3-left: { from: B3, to: left, weight: 4.54690575692881 }
    B3-right: { from: B3, to: right, weight: -4.54690575692881 }
  motors:
    motor.left: left
    motor.right: right
  tunings: {}
genome:
  - memory 0.1473909774549902 0.7383758896886534
  - sigmoid 0.4147943949854809 0.9785638375375918
  - direction-memory 0.9776000918371
  - memory-memory 0.1910346300954211
  - direction-sigmoid 0.2744692994340532
  - memory-sigmoid 0.9146166223207723
  - sigmoid-effector 0.04530942430711904
settings:
  body: ideal
  body.constantSpeed: true
  body.maxTurn: 20
  body.turnGain: 1
  compass: direction-cells
  compass.directions: "[60, 180, 300]"
  compass.noise: 0
  compass.noiseShape: gaussian
  encoding: symmetric-template
  encoding.length: 500
  encoding.modulus: 10
  encoding.mutationRate: 0
  encoding.over: "[marker]"
  evolution.checkEvery: 1
  evolution.checkTrials: 1
  evolution.generations: 500
  evolution.prefix: 500
  evolution.ranges.neuron.bias: "[-2, 2]"
  evolution.ranges.neuron.tau: "[100, 1e6]"
  evolution.ranges.sigmoid.bias: "[-5, 5]"
  evolution.ranges.sigmoid.slope: "[0.25, 2]"
  evolution.ranges.weight: "[-5, 5]"
  evolution.replicates: 10
  evolution.sameTrials: true
  evolution.stages: takeover
  evolution.stages.takeover.untilDistinct: 1
  evolution.trials: 1
  fitness: heading-integral
  neuron: memory
  numericsVersion: 1
  seed: 1
  selection: local-tournament
  selection.crossover: 0
  selection.population: 100
  selection.reach: 4
  step: 1
  task: waypoints
  task.extent: 10
  task.grace: 0
  task.homingLimit: 1
  task.nestRadius: 3
  task.nestShare: 0.1
  task.waypoints: 2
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
  - 1 1 0.053948946009116316 0.030083406260156535 0.0286554408055282 0
  - 2 1 0.053948946009116316 0.030222785280613687 0.0286554408055282 0
  - 3 1 0.053948946009116316 0.03034374836211786 0.0286554408055282 0
  - 4 1 0.053948946009116316 0.030978104442697475 0.0286554408055282 0
  - 5 1 0.053948946009116316 0.03181181721724452 0.0286554408055282 0
  - 6 1 0.053948946009116316 0.035916803281129575 0.0286554408055282 0
  - 7 1 0.053948946009116316 0.035916803281129575 0.0286554408055282 0
  - 8 1 0.053948946009116316 0.035916803281129575 0.0286554408055282 0
  - 9 1 0.053948946009116316 0.03653299029099036 0.0286554408055282 0
  - 10 1 0.053948946009116316 0.03653299029099036 0.0286554408055282 0
  - 11 1 0.053948946009116316 0.03944828430016898 0.0286554408055282 0
  - 12 1 0.053948946009116316 0.03944828430016898 0.0286554408055282 0
  - 13 1 0.053948946009116316 0.03944828430016898 0.0286554408055282 0
  - 14 1 0.053948946009116316 0.03944828430016898 0.0286554408055282 0
  - 15 1 0.053948946009116316 0.03944828430016898 0.0286554408055282 0
  - 16 1 0.053948946009116316 0.03944828430016898 0.0286554408055282 0
  - 17 1 0.053948946009116316 0.03944828430016898 0.0286554408055282 0
  - 18 1 0.053948946009116316 0.03944828430016898 0.0286554408055282 0
  - 19 1 0.053948946009116316 0.03944828430016898 0.0286554408055282 0
  - 20 1 0.053948946009116316 0.03944828430016898 0.0286554408055282 0
  - 21 1 0.053948946009116316 0.053948946009116316 0.0286554408055282 0
  - 22 1 0.053948946009116316 0.053948946009116316 0.0286554408055282 0
  - 23 1 0.053948946009116316 0.053948946009116316 0.0286554408055282 0
  - 24 1 0.053948946009116316 0.053948946009116316 0.0286554408055282 0
  - 25 1 0.053948946009116316 0.053948946009116316 0.0286554408055282 0
  - 26 1 0.053948946009116316 0.053948946009116316 0.0286554408055282 0
  - 27 1 0.053948946009116316 0.053948946009116316 0.0286554408055282 0
  - 28 1 0.053948946009116316 0.053948946009116316 0.0286554408055282 0
  - 29 1 0.053948946009116316 0.053948946009116316 0.0286554408055282 0
  - 30 1 0.053948946009116316 0.053948946009116316 0.0286554408055282 0
  - 31 1 0.053948946009116316 0.053948946009116316 0.0286554408055282 0
  - 32 1 0.053948946009116316 0.053948946009116316 0.0286554408055282 0
  - 33 1 0.053948946009116316 0.053948946009116316 0.0286554408055282 0
  - 34 1 0.053948946009116316 0.053948946009116316 0.0286554408055282 0
  - 35 1 0.053948946009116316 0.053948946009116316 0.0286554408055282 0
  - 36 1 0.053948946009116316 0.053948946009116316 0.0286554408055282 0
  - 37 1 0.053948946009116316 0.053948946009116316 0.0286554408055282 0
  - 38 1 0.053948946009116316 0.053948946009116316 0.0286554408055282 0
