#!/usr/bin/env bash
# Works on one shard of the full tier for a limited time. Running out of time is no failure: the next leg goes on from there.
# Usage: leg.sh I N TIME [ARGUMENTS OF RUN]
set -uo pipefail
timeout --foreground --signal=INT --kill-after=5m "$3" \
  dist/piharness run "${@:4}" --tier full --require-golden --no-cache --shard "$1/$2" --out "shard-$1" --resume
code=$?
case $code in
  124 | 137) echo "Shard $1/$2 is out of time, and goes on in the next leg." ;;
  3) echo "A plugin failed in shard $1/$2. The merged report will say where." ;;
  *) exit $code ;;
esac
