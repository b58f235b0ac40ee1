formatVersion: 1
extends: _test
title: Ants measure the ground under hills
source: Wohlgemuth, Ronacher and Wehner (2001), Nature 411:795; Grah, Wehner and Ronacher (2005), Journal of Experimental Biology 208:4005
summary: >-
  An ant that walks out over hills homes by the distance over the ground, and not by the distance walked. The evidence is
  qualitative, from the abstracts. The hills are ours, with slopes of 45°. A model passes if it comes nearer to its own result on
  flat ground than halfway to what the walked distance would give. This tests a model's senses more than its circuit.
variants:
  flat: { protocol: [walk: 7.071, face: random, release: 30] }
  hills: { protocol: [slope: 45, walk: 5, slope: -45, walk: 5, slope: 0, face: random, release: 30] }
  flat-turn: { protocol: [walk: [10, 90, 5], face: random, release: 30] }
  hill-turn: { protocol: [walk: 10, turn: 90, slope: 45, walk: 3.536, slope: -45, walk: 3.536, slope: 0, face: random, release: 30] }
analyses:
  trials: { use: trials, variants: [flat, hills, flat-turn, hill-turn], measures: [runLength, headingError] }
claims:
  ground-distance:
    says: The run after hills is as long as after the same ground on the flat (the walked distance is 41% more).
    measure: { table: trials, column: runLength, where: { variant: hills }, minus: { variant: flat }, relative: true }
    min: -0.2
    max: 0.2
    needs: homes
  ground-direction:
    says: A hill in the second leg of an L leaves the direction as it is (the walked distance would add 8.7°).
    measure: { table: trials, column: headingError, where: { variant: hill-turn }, minus: { variant: flat-turn } }
    min: -4.3
    max: 4.3
    needs: homes
figures:
  runs: { type: intervals, title: Length of the homing run, table: trials, where: { variant: [flat, hills] }, y: runLength, by: variant, yAxis: homing run (m) }
