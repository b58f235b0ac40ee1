# Our form of the genetic algorithm of §2.3, of which the paper gives the outline. _printed makes it the paper's.
formatVersion: 1
extends: _world
task: { extent: 100, homingLimit: 1.5, grace: 30, nestShare: 0.1, nestRadius: 3 }
neuron: memory
encoding: { use: marker, length: 500, modulus: 10 }
selection: { use: local-tournament, population: 50, reach: 4 }
fitness: heading-integral
evolution:
  generations: 1
  trials: 16
  ranges: { weight: [-5, 5], neuron.bias: [-2, 2], neuron.tau: [100, 1e6], sigmoid.bias: [-5, 5], sigmoid.slope: [0.25, 2] }
readings:
  task.extent: { status: chosen, reason: No size is given. Short routes make an evaluation cheap., range: [50, 500] }
  task.nestShare: { status: chosen, reason: "The paper has no test of homing. Here it is a tenth of the distance, or three steps.", range: [0.05, 0.1] }
  encoding.length: { status: stated, reason: The genome holds 500 integers. }
  encoding.modulus: { status: chosen, reason: The paper says 5 to 15., range: [5, 15] }
  selection.reach: { status: stated, reason: About four places. }
  selection.population: { status: chosen, reason: Not given., range: [50, 200] }
  evolution.trials: { status: chosen, reason: "Routes are new in each generation, but their number is not given.", range: [8, 32] }
  evolution.ranges: { status: chosen, reason: Not given. These hold the published network's values. }
