#!/usr/bin/env bash
# Checks that each catalogue is well formed, and translates exactly the messages of the sources.
set -euo pipefail
cd "$(dirname "$0")/.."

template=$(mktemp)
trap 'rm "$template"' EXIT
scripts/extract-messages.sh >"$template"

status=0
for catalogue in po/*.po; do
    language=$(basename "$catalogue" .po)
    # msgcmp only warns about a message that the sources no longer have.
    if ! grep -qx "$language" po/LINGUAS || ! msgfmt --check -o /dev/null "$catalogue" ||
        ! faults=$(msgcmp --no-fuzzy-matching "$catalogue" "$template" 2>&1) || [ -n "$faults" ]; then
        echo "${faults:-}" | head -n 20 >&2
        echo "Run scripts/update-translations.sh $language, and complete $catalogue." >&2
        status=1
    fi
done
exit "$status"
