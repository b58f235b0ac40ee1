name: Quick tier

on:
  pull_request:
  # A pull request can read the cache of the branch that it targets.
  push:
    branches: [main]

permissions:
  contents: read

concurrency:
  group: quick-${{ github.ref }}
  cancel-in-progress: true

jobs:
  quick:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-dotnet@v6
        with:
          dotnet-version: 10.0.x
      - run: .github/build.sh
      - uses: actions/cache@v6
        with:
          path: .piharness-cache
          key: piharness-${{ github.sha }}
          restore-keys: piharness-
      - name: Run
        env:
          SCENARIOS: ${{ vars.PIHARNESS_SCENARIOS }}
        run: dist/piharness run ${SCENARIOS:+"$SCENARIOS"} --require-golden --cache-megabytes 200
      - name: Summary
        if: ${{ !cancelled() && hashFiles('piharness-out/summary.md') != '' }}
        run: cat piharness-out/summary.md >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: quick-report
          path: piharness-out
