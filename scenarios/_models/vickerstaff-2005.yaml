# The published network of 2005, without noise. Its foraging range of 1 is taken as 10 m, the long leg of the ants' channels.
formatVersion: 1
extends: [../vickerstaff-2005/_agent, ../vickerstaff-2005/_no-noise]
scale: { length: 10, time: 10 }
memory: [L2, R2]
