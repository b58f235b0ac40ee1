# The paper's algorithm and stages.
formatVersion: 1
extends: [../vickerstaff-2005/_printed, ../vickerstaff-2005/_three-stages]
