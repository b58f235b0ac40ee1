name: One leg of the full tier

on: workflow_call

permissions:
  contents: read

jobs:
  shard:
    runs-on: ubuntu-latest
    timeout-minutes: 360
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4, 5, 6, 7, 8]
    env:
      SHARD: ${{ matrix.shard }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-dotnet@v6
        with:
          dotnet-version: 10.0.x
      - name: Fetch the build, and what an earlier leg has left
        uses: actions/download-artifact@v8
        with:
          pattern: "{dist,shard-${{ matrix.shard }}}"
          merge-multiple: true
      - name: Run
        env:
          SHARDS: ${{ strategy.job-total }}
          SCENARIOS: ${{ vars.PIHARNESS_SCENARIOS }}
        run: |
          for archive in *.tgz; do tar xzf "$archive"; done
          .github/leg.sh "$SHARD" "$SHARDS" 335m ${SCENARIOS:+"$SCENARIOS"}
      - name: Pack the results and checkpoints
        id: pack
        if: ${{ !cancelled() }}
        run: tar czf "shard-$SHARD.tgz" "shard-$SHARD"
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() && steps.pack.outcome == 'success' }}
        with:
          name: shard-${{ matrix.shard }}
          path: shard-${{ matrix.shard }}.tgz
          overwrite: true
          retention-days: 7
