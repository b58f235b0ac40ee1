formatVersion: 1
extends: _test
title: Ants stop short after long trips
source: Sommer and Wehner (2004), Journal of Comparative Physiology A 190:1
summary: >-
  Ants that walk out along a channel, and home along another, stop short, and the more so the longer the trip. The evidence is
  qualitative, from the abstract, so only the direction of each effect counts. The distances are ours.
variants:
  channel:
    protocol: [walk: 10, displace: [0, 1], channel: 0.1, face: random, release: 100]
    sweep: { protocol.walk: [10, 25, 50] }
analyses:
  trials: { use: trials, variants: channel, measures: [runShare] }
claims:
  stops-short:
    says: After 50 m the run covers at most 95% of the way.
    measure: { table: trials, column: runShare, where: { protocol.walk: 50 } }
    max: 0.95
    needs: homes
  more-after-longer:
    says: It covers a smaller share than after 10 m, by two points at least.
    measure: { table: trials, column: runShare, where: { protocol.walk: 50 }, minus: { protocol.walk: 10 } }
    max: -0.02
    needs: stops-short
figures:
  share:
    title: Share of the way that the run covers
    table: trials
    x: protocol.walk
    y: runShare
    average: true
    xAxis: trip (m)
    yAxis: run over trip (%)
