formatVersion: 1
extends: vickerstaff-2005/_agent
title: How far the published 2005 network roams
trials: 100
analyses:
  reach: my-plugin
metrics:
  farthest: { table: reach, column: farthest }
claims:
  stays-near: { says: "It goes about as far as its beacons, which lie 0.5 to 1 away.", measure: farthest, min: 0.5, max: 1.5 }
