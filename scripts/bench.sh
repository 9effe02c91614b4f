#!/usr/bin/env bash
# bench.sh [FOLDER] [--only NAME]...: runs the benchmarks in build/, on a virtual display.
set -euo pipefail
root=$(dirname "$(readlink -f "$0")")/..

exec "$root/scripts/on-own-display.sh" "$root/scripts/bench.py" --build "$root/build" "$@"
