formatVersion: 1
tables:
  ants:
    source: >-
      Müller and Wehner (1988), PNAS 85:5287, Fig 2B: mean homing errors after 10 m, a turn and 5 m, with 99% intervals. The
      values are model-digitised readings of the figure, good to about 0.5°, and not the authors' data files.
    columns: [turn (°), error (°), low (°), high (°), compass, route]
    rows:
      - [60, 6.5, 5.2, 7.9, polarisation, 0]
      - [90, 9.3, 4.0, 14.7, sun, 1]
      - [90, 9.7, 7.6, 11.8, polarisation, 1]
      - [120, 16.7, 10.3, 23.2, sun, 2]
      - [120, 15.9, 14.2, 17.9, polarisation, 2]
      - [135, 17.8, 11.6, 23.9, sun, 3]
      - [135, 19.1, 14.6, 23.8, polarisation, 3]
      - [150, 20.7, 15.3, 26.1, polarisation, 4]
      - [165, 20.8, 10.9, 31.0, polarisation, 5]
      - [180, 4.7, -1.4, 10.9, polarisation, 6]
