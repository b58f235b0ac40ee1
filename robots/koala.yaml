# K-Team's original Koala, from public drivers. Nothing here was measured on a robot.
formatVersion: 1
track: 0.3                     # Sources give 0.285 to 0.32.
wheelDiameter: 0.085
ticksPerTurn: 5934.119456780721  # A pulse is 0.045 mm.
counterBits: 32
topSpeed: 1                    # It can do 0.57, and a reading may be stamped late.
