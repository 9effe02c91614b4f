#!/usr/bin/env bash
# on-own-display.sh COMMAND...: runs it on a virtual display that nothing else uses, so that tests
# side by side do not take each other's focus or clipboard.
set -euo pipefail

exec {ready}< <(exec Xvfb -displayfd 1 -screen 0 1440x900x24 -noreset -nolisten tcp 2>/dev/null)
server=$!
trap 'kill "$server"' EXIT
read -r number <&"$ready"
DISPLAY=:$number WAYLAND_DISPLAY='' GDK_BACKEND=x11 "$@"
