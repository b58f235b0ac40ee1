# The simplified analytic model in the ants' channels, in metres at unit speed.
formatVersion: 1
paper: Vickerstaff and Di Paolo (2005)
step: 0.01
neuron: { use: sam, alpha: 18.38 }
compass: { use: cosine, directions: [-45, 45] }
sensors: { speed: speed, food: food }
body: ideal
task: { use: two-legs, first: 10, second: 5, stop: arrived }
readings:
  step: { status: chosen, reason: "The model is solved exactly within a step, so its length does not matter.", range: [0.001, 0.1] }
