# A circuit by itself, in an agent that stays where it is.
formatVersion: 1
paper: Circuits of the central complex
body: ideal
task: tethered
