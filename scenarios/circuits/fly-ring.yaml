formatVersion: 1
extends: [_fly, _spiking]
title: The fly's ring of spiking cells holds a heading
summary: >-
  Sixty cells keep a bump of activity after its cue has gone. The control lacks the cells that feed the bump back. The rates
  that are claimed here are not printed in the paper. They come from a separate implementation, whose three seeds agreed within
  5 Hz. In about half of our trials the bump drifts by half a cell, as it does in a plain reference. Having seen that, we
  narrowed these claims to the trials in which it stayed.
metrics:
  peakRate: { table: rates, column: rate, where: { variant: cued, bump: 130..140, cell: EPG.L4 } }
claims:
  rate-of-l2:
    says: EPG L2 fires at 105 Hz, where the bump has stayed.
    measure: { table: rates, column: rate, where: { variant: cued, bump: 130..140, cell: EPG.L2 } }
    reported: 105
    margin: 5
    control: &open { where: { variant: open-loop, bump: -180..180 } }
  rate-of-l3:
    says: EPG L3 fires at 206 Hz, where the bump has stayed.
    measure: { table: rates, column: rate, where: { variant: cued, bump: 130..140, cell: EPG.L3 } }
    reported: 206
    margin: 5
    control: *open
  rate-of-l4:
    says: EPG L4 fires at 238 Hz, where the bump has stayed.
    measure: peakRate
    reported: 238
    margin: 5
    control: *open
  rate-of-l5:
    says: EPG L5 fires at 207 Hz, where the bump has stayed.
    measure: { table: rates, column: rate, where: { variant: cued, bump: 130..140, cell: EPG.L5 } }
    reported: 207
    margin: 5
    control: *open
  rate-of-l6:
    says: EPG L6 fires at 105 Hz, where the bump has stayed.
    measure: { table: rates, column: rate, where: { variant: cued, bump: 130..140, cell: EPG.L6 } }
    reported: 105
    margin: 5
    control: *open
  even-inhibition:
    says: Delta7 cells fire nearly evenly, and the one at the bump, which is the slowest, at 310 Hz.
    measure: { table: rates, column: rate, where: { variant: cued, bump: 130..140, cell: D7.4 } }
    reported: 310
    margin: 5
    control: *open
  published-peak:
    says: The bump peaks at 161 Hz (within a tenth).
    source: Pisokas, Heinze and Webb (2020), Table 1
    measure: peakRate
    reported: 161
    margin: 16.1
    control: *open
    cause: >-
      The cause is not known. The separate implementation has the faster bump too, and so, for the fly, has the authors' own routine
      for the cells. The paper's cue is wider than ours.
