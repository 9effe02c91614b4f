#!/usr/bin/env bash
# fuzz.sh [SECONDS [TARGET...]]: fuzzes the parsers side by side, under ASan and UBSan.
# Needs clang, libclang-rt-dev and unzip. Logs, corpora and findings stay in build-fuzz.
# Once a finding is mended, keep it as tests/data/fuzz/TARGET-WHAT; the tests replay those.
set -euo pipefail
cd "$(dirname "$(readlink -f "$0")")/.."

seconds=${1:-600}
targets=("${@:2}")
[ ${#targets[@]} -gt 0 ] || targets=(millwright jobshoplib result numbers lekin csv xlsx sheets)
out="build-fuzz"
samples=tests/data/imports

build() {
    local libraries=(gio-2.0 libarchive libxml-2.0 uchardet xlsxwriter yajl) includes links
    local flags=(-gline-tables-only -O1 "-fsanitize=fuzzer,address,undefined" -fno-sanitize-recover=all)
    local compiler=(clang)
    command -v ccache >/dev/null && compiler=(ccache clang)
    read -ra includes <<<"$(pkg-config --cflags "${libraries[@]}")"
    read -ra links <<<"$(pkg-config --libs "${libraries[@]}")"
    rm -rf "$out/objects"
    find solver/model solver/formats tests/formats -type d -exec mkdir -p "$out/objects/{}" ';'
    find solver/model solver/formats tests/formats/fuzz.c -name '*.c' ! -name results.c -print0 |
        xargs -0 -P "$(nproc)" -I{} "${compiler[@]}" "${flags[@]}" -I. "${includes[@]}" \
            -c {} -o "$out/objects/{}.o"
    find "$out/objects" -name '*.o' \
        -exec clang "${flags[@]}" -o "$out/fuzzer" -Wl,--no-as-needed "${links[@]}" -lm {} +
}

# In the order in which the target "sheets" takes them.
join_parts() {
    local part
    for part in workbook.xml _rels/workbook.xml.rels styles.xml sharedStrings.xml \
        worksheets/sheet{1,2,3}.xml; do
        unzip -qp "$1" "xl/$part" 2>/dev/null || printf '<none/>'
        printf '\f'
    done
}

seed() {
    local corpus=$out/corpus/$1 file
    mkdir -p "$corpus"
    case $1 in
    millwright) cp tests/data/rules/*.millwright tests/data/versions/*.millwright "$corpus" ;;
    jobshoplib) cp "$samples"/good/*.json "$corpus" ;;
    result) cp tests/data/versions/* "$corpus" ;;
    numbers) cp "$samples"/*/*.{txt,fjs} "$corpus" ;;
    lekin) cat "$samples"/good/lekin.{job,mch} >"$corpus/pair" ;;
    csv) cp "$samples"/*/*.csv "$samples"/good/*.tsv "$corpus" ;;
    xlsx) cp "$samples"/good/*.xlsx "$corpus" ;;
    sheets)
        for file in "$samples"/good/*.xlsx; do
            join_parts "$file" >"$corpus/$(basename "$file")"
        done
        ;;
    *)
        echo "There is no target called $1." >&2
        exit 2
        ;;
    esac
}

fuzz() {
    local TIMEFORMAT="$1: %0R s, of which %0U + %0S s on a processor"
    time MILLWRIGHT_FUZZ_TARGET=$1 G_SLICE=always-malloc nice -n 19 "$out/fuzzer" \
        "$out/corpus/$1" -max_total_time="$seconds" -max_len=16384 -timeout=120 \
        -print_final_stats=1 -artifact_prefix="$out/$1-" >"$out/$1.log" 2>&1
}

mkdir -p "$out"
build
declare -A runs
for target in "${targets[@]}"; do
    seed "$target"
    fuzz "$target" &
    runs[$target]=$!
done
status=0
for target in "${targets[@]}"; do
    wait "${runs[$target]}" && continue
    echo "$target found a fault: see $out/$target.log" >&2
    status=1
done
exit "$status"
