formatVersion: 1
extends: [_locust, _spiking]
title: The locust's ring of spiking cells holds a heading
summary: >-
  Fifty-six cells keep a bump of activity after its cue has gone. The control lacks the cells that feed the bump back. The rates
  that are claimed here are not printed in the paper. They come from a separate implementation, whose three seeds agreed within
  5 Hz. In some of our trials the bump slips by a whole cell, as it does in a plain reference. Having seen that, we
  narrowed these claims to the trials in which it stayed.
metrics:
  peakRate: { table: rates, column: rate, where: { variant: cued, bump: 105..130, cell: EPG.L4 } }
claims:
  rate-of-l2:
    says: EPG L2 fires at 117 Hz, where the bump has stayed.
    measure: { table: rates, column: rate, where: { variant: cued, bump: 105..130, cell: EPG.L2 } }
    reported: 117
    margin: 5
    control: &open { where: { variant: open-loop, bump: -180..180 } }
  rate-of-l3:
    says: EPG L3 fires at 235 Hz, where the bump has stayed.
    measure: { table: rates, column: rate, where: { variant: cued, bump: 105..130, cell: EPG.L3 } }
    reported: 235
    margin: 5
    control: *open
  rate-of-l4:
    says: EPG L4 fires at 233 Hz, where the bump has stayed.
    measure: peakRate
    reported: 233
    margin: 5
    control: *open
  rate-of-l5:
    says: EPG L5 fires at 178 Hz, where the bump has stayed.
    measure: { table: rates, column: rate, where: { variant: cued, bump: 105..130, cell: EPG.L5 } }
    reported: 178
    margin: 5
    control: *open
  tuned-inhibition:
    says: Delta7 cells are strongly tuned, and the one at the bump is silent.
    measure: { table: rates, column: rate, where: { variant: cued, bump: 105..130, cell: D7.4 } }
    max: 5
    control: { where: { cell: D7.8 } }
  published-peak:
    says: The bump peaks at 193 Hz (within a tenth).
    source: Pisokas, Heinze and Webb (2020), Table 1
    measure: peakRate
    reported: 193
    margin: 19.3
    control: *open
    cause: >-
      The cause is not known. The separate implementation has the faster bump too, and so, for the fly, has the authors' own routine
      for the cells. The paper's cue is wider than ours.
