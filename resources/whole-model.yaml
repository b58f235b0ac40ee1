# The agent of every whole-model plugin. The plugin itself declares its step and scale.
formatVersion: 1
compass: cosine
sensors: { speed: speed, food: food, sideslip: sideslip, slope: slope }
body: { use: ideal, maxSpeed: infinity }
