name: Full tier

on:
  schedule:
    - cron: "17 1 * * *"
  workflow_dispatch:

permissions:
  contents: read

concurrency: full

jobs:
  # One build for all, since shards of different builds are not merged.
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-dotnet@v6
        with:
          dotnet-version: 10.0.x
      - run: .github/build.sh && tar czf dist.tgz dist
      - uses: actions/upload-artifact@v7
        with:
          name: dist
          path: dist.tgz
          overwrite: true

  # A job may last six hours. A shard that needs longer goes on in the next leg; add more in the same way.
  first-leg:
    needs: build
    uses: ./.github/workflows/full-leg.yml

  second-leg:
    needs: [build, first-leg]
    if: ${{ !cancelled() && needs.build.result == 'success' }}
    uses: ./.github/workflows/full-leg.yml

  third-leg:
    needs: [build, second-leg]
    if: ${{ !cancelled() && needs.build.result == 'success' }}
    uses: ./.github/workflows/full-leg.yml

  merge:
    needs: [build, third-leg]
    if: ${{ !cancelled() && needs.build.result == 'success' }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-dotnet@v6
        with:
          dotnet-version: 10.0.x
      - uses: actions/download-artifact@v8
        with:
          pattern: "{dist,shard-*}"
          merge-multiple: true
      - name: Merge
        run: |
          for archive in *.tgz; do tar xzf "$archive"; done
          dist/piharness merge shard-*/
      - name: Summary
        if: ${{ !cancelled() && hashFiles('piharness-out/summary.md') != '' }}
        run: cat piharness-out/summary.md >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: full-report
          path: piharness-out
          overwrite: true
