# The whole search, from random genomes.
formatVersion: 1
extends: [../vickerstaff-2005/_find-memory, ../vickerstaff-2005/_find-odometer, _stiffen]
