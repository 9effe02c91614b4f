#!/usr/bin/env bash
# Prints the template of the catalogues: every translatable message of the sources.
set -euo pipefail
cd "$(dirname "$0")/.."

# po/its says which parts of a lesson are text. The date would only make catalogues differ.
scripts/list-translatable.sh |
    GETTEXTDATADIRS=po xgettext --files-from=- --output=- --package-name=millwright \
        --copyright-holder='The Millwright project' --from-code=UTF-8 --add-comments=Translators \
        --keyword=_ --keyword=N_ --keyword=C_:1c,2 --keyword=NC_:1c,2 \
        --flag=_:1:pass-c-format --flag=N_:1:pass-c-format --flag=C_:2:pass-c-format \
        --flag=g_strdup_printf:1:c-format --flag=g_string_append_printf:2:c-format \
        --flag=g_set_error:4:c-format --flag=mw_fail:3:c-format |
    grep -v '^"POT-Creation-Date:'
