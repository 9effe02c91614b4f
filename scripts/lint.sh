#!/usr/bin/env bash
# lint.sh [FILE...]: the formatter and the linters, on these files or on all. Needs build/ set up.
set -euo pipefail
cd "$(dirname "$0")/.."

files=("$@")
[ $# -gt 0 ] || mapfile -t files < <(git ls-files --cached --others --exclude-standard)

# on PATTERN COMMAND...: runs the command on the files that match, if there are any.
on() {
    local pattern=$1
    shift
    printf '%s\n' "${files[@]}" | { grep -E "$pattern" || true; } | xargs -r -d '\n' "$@"
}

on '\.[ch]$' clang-format --dry-run --Werror
on '\.(ba)?sh$|(^|/)run$' shellcheck --external-sources
on '^(app|solver|ui)/.*\.([ch]|ui)$' scripts/check-messages.py
on '\.py$' flake8 --max-line-length 100
on '^scripts/.*\.py$' mypy --strict --cache-dir build/mypy
[ $# -gt 0 ] || scripts/list-translatable.sh | diff -u po/POTFILES - ||
    { echo "Run: scripts/list-translatable.sh > po/POTFILES" >&2 && exit 1; }
[ $# -gt 0 ] || scripts/check-translations.sh

ninja -C build build.ninja >/dev/null
on '\.c$' scripts/tidy.py
echo "Lint found nothing."
