#!/usr/bin/env bash
# Prints what po/POTFILES should hold: every source file with a translatable string.
set -euo pipefail
cd "$(dirname "$0")/.."

{
    grep -rlE '\b(_|N_|C_|NC_|ngettext)\(|translatable="yes"' app solver ui \
        --include='*.c' --include='*.h' --include='*.ui'
    find data -name '*.desktop.in' -o -name '*.xml.in' -o -name '*.gschema.xml' \
        -o -name '*.lesson'
} | LC_ALL=C sort
