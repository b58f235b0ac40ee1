formatVersion: 1
paper: Other models of path integration
