#!/usr/bin/env bash
# Leaves the command dist/piharness. A lab with plugins of its own replaces this file alone: see docs/ci.md.
set -euo pipefail
dotnet publish tools/PiHarness.Cli -c Release -o dist/tool
cat > dist/piharness <<'END'
#!/bin/sh
exec dotnet dist/tool/PiHarness.Cli.dll "$@"
END
chmod +x dist/piharness
