formatVersion: 1
extends: ../vickerstaff-2005/_world
paper: Beyond the papers
title: How the evolved rings find home
summary: >-
  The champions that evolved from random genomes, each with one pathway flattened or one sense cut. A ring counts as slow if its
  time constant is 1 or more, which is the time of a walk to the farthest beacon. The measure is the miss: how near the agent
  comes to the nest, as a share of its distance from there at the food.
trials: 20
neuron: ctrnn
tiers:
  full: { trials: 200 }
variants:
  variable-speed:
    champions: { of: beyond/ctrnn-variable-speed, variant: from-random }
  linear:
    champions: { of: beyond/non-cosine-compass, variant: from-random compass=linear }
    compass: { use: linear, count: 16 }
  head-direction:
    champions: { of: beyond/non-cosine-compass, variant: from-random compass=head-direction }
    compass: { use: head-direction, count: 16 }
  positive:
    champions: { of: beyond/non-cosine-compass, variant: from-random compass=positive }
    compass: { use: positive, count: 16 }
analyses:
  intact: &trials { use: trials, measures: [returned, fed, miss] }
  no-speed: { <<: *trials, under: { lesion: speed } }
  compass-to-fast: { <<: *trials, under: { flatten: { from: compass, toTau: &fast [0, 1] } } }
  compass-to-slow: { <<: *trials, under: { flatten: { from: compass, toTau: &slow [1, 1000] } } }
  fast-to-slow: { <<: *trials, under: { flatten: { fromTau: *fast, toTau: *slow } } }
  slow-to-fast: { <<: *trials, under: { flatten: { fromTau: *slow, toTau: *fast } } }
metrics:
  returnRate: &returns { table: intact, column: returned, statistic: rate }
  withoutSpeed: { <<: *returns, table: no-speed }
  withoutCompassToFast: { <<: *returns, table: compass-to-fast }
  withoutCompassToSlow: { <<: *returns, table: compass-to-slow }
  withoutFastToSlow: { <<: *returns, table: fast-to-slow }
  withoutSlowToFast: { <<: *returns, table: slow-to-fast }
claims:
  compass-to-fast:
    says: Every champion is lost without the pattern from the compass to its fast rings (the least median miss).
    measure: &least { table: compass-to-fast, column: miss, statistic: median, per: [variant, replicate], least: true, missing: left-out }
    min: 0.3
    control: &intact { table: intact }
    revised: &more The full tier's trials were raised from 40 to 200 after a first run on five champions, and more champions were added.
  fast-to-slow:
    says: Likewise without that from the fast rings to the slow ones, which fills the memory.
    measure: { <<: *least, table: fast-to-slow }
    min: 0.3
    control: *intact
    revised: *more
    cause: Some champions also feed the compass straight into a slow ring, and so keep a rough direction.
  slow-to-fast:
    says: Likewise without that from the slow rings to the fast ones, which reads it.
    measure: { <<: *least, table: slow-to-fast }
    min: 0.3
    control: *intact
    revised: *more
  needs-the-odometer:
    says: Likewise without the speed sensor.
    measure: { <<: *least, table: no-speed }
    min: 0.3
    control: *intact
    revised: *more
    cause: Some champions keep a rough direction, as an agent would that counted time in place of distance.
  compass-to-slow:
    says: The slow rings need no pattern straight from the compass (the median miss, averaged over the champions).
    measure: { <<: *least, table: compass-to-slow, least: false }
    max: 0.1
    control: { table: compass-to-fast }
    revised: *more
figures:
  fast-to-slow: &misses { type: intervals, title: The miss without the pattern from the fast rings to the slow, table: fast-to-slow, y: miss, by: [variant, replicate] }
  compass-to-slow: { <<: *misses, title: The miss without the pattern from the compass to the slow rings, table: compass-to-slow }
  no-speed: { <<: *misses, title: The miss without the speed sensor, table: no-speed }
