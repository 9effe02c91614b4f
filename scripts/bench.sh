#!/usr/bin/env bash
# bench.sh [FOLDER] [--only NAME]...: runs the benchmarks in build/, on a virtual display.
set -euo pipefail
root=$(dirname "$(readlink -f "$0")")/..

exec xvfb-run --auto-servernum --server-args='-screen 0 1440x900x24 -noreset' \
    "$root/scripts/bench.py" --build "$root/build" "$@"
