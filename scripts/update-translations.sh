#!/usr/bin/env bash
# update-translations.sh [LANGUAGE...]: gathers the messages of the sources in po/millwright.pot and
# merges them into these catalogues, or into all. Starts a catalogue that is not there yet.
set -euo pipefail
cd "$(dirname "$0")/.."

template=po/millwright.pot

list_languages() {
    find po -name '*.po' -exec basename {} .po \; | LC_ALL=C sort
}

scripts/list-translatable.sh >po/POTFILES
scripts/extract-messages.sh >"$template"

languages=("$@")
[ $# -gt 0 ] || mapfile -t languages < <(list_languages)

for language in "${languages[@]}"; do
    catalogue=po/$language.po
    [ -f "$catalogue" ] || msginit --no-translator --locale="$language.UTF-8" -i "$template" -o "$catalogue"
    # With line numbers, every edit of the sources would change every catalogue.
    msgmerge --quiet --previous --add-location=file "$catalogue" "$template" |
        msgattrib --no-obsolete --add-location=file -o "$catalogue.new"
    mv "$catalogue.new" "$catalogue"
    msgfmt --check --statistics --verbose -o /dev/null "$catalogue"
done
list_languages >po/LINGUAS
