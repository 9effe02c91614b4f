#!/usr/bin/env bash
# fuzz.sh [SECONDS [TARGET...]]: fuzzes each parser for so long under ASan and UBSan, at the lowest
# priority and one on each core. Needs clang, libclang-rt-dev and unzip.
# Logs, corpora and findings stay in build-fuzz, so a later run goes on from there.
# Once a finding is mended, keep it as tests/data/fuzz/TARGET-WHAT; the tests replay those.
# A long run of "runs" can end with leaks of 16 KiB, 32 KiB and so on. Those are the tables of
# interned strings that GLib 2.74 has outgrown, which no suppression can name.
set -euo pipefail
cd "$(dirname "$(readlink -f "$0")")/.."

seconds=${1:-600}
targets=("${@:2}")
[ ${#targets[@]} -gt 0 ] ||
    targets=(millwright jobshoplib result numbers lekin csv xlsx sheets lesson runs presets goals times)
out="build-fuzz"
samples=tests/data/imports

# Only what parses is compiled anew; the search comes from the ordinary build.
build() {
    local libraries=(gio-2.0 gsl libarchive libxml-2.0 uchardet xlsxwriter yajl) includes links objects
    local flags=(-gline-tables-only -O1 "-fsanitize=fuzzer,address,undefined" -fno-sanitize-recover=all)
    local parsers=(solver/{model,formats,experiment} solver/learn/{lesson,questions}.c
        solver/search/{algorithm,request}.c ui/shop/edits/typed-*.c tests/formats/fuzz*.c)
    local rest=solver/libmillwright-solver.a compiler=(clang)
    command -v ccache >/dev/null && compiler=(ccache clang)
    read -ra includes <<<"$(pkg-config --cflags "${libraries[@]}")"
    read -ra links <<<"$(pkg-config --libs "${libraries[@]}")"
    [ -f build/build.ninja ] || meson setup build
    ninja -C build "$rest"
    rm -rf "$out/objects"
    find solver ui tests -type d -exec mkdir -p "$out/objects/{}" ';'
    find "${parsers[@]}" -name '*.c' -print0 |
        xargs -0 -P "$(nproc)" -I{} "${compiler[@]}" "${flags[@]}" -I. -Ibuild \
            "${includes[@]}" -c {} -o "$out/objects/{}.o"
    mapfile -t objects < <(find "$out/objects" -name '*.o')
    clang "${flags[@]}" -o "$out/fuzzer" "${objects[@]}" "build/$rest" "${links[@]}" -lm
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

# seed_with FOLDER TEXT...
seed_with() {
    local index
    for ((index = 2; index <= $#; index++)); do
        printf '%s' "${!index}" >"$1/$index"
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
    lesson) cp data/lessons/*.lesson "$corpus" ;;
    runs) cp tests/data/experiment/*.jsonl "$corpus" ;;
    presets) seed_with "$corpus" $'[A%20b]\nalgorithm=tabu\nparameters=start=spt tenure=9\n' ;;
    goals)
        seed_with "$corpus" 'tardiness+0.1*makespan' 'makespan,flow_time' \
            'tabu neighbourhood=n7 tenure=12' 'tssa tenure=auto'
        ;;
    times) seed_with "$corpus" '1,500.5' '1 h 30 min' '1:30:15' '2 Mar 2:30 pm' '2027-03-02 14:30' ;;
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
        -print_final_stats=1 -artifact_prefix="$out/$1-" >"$out/$1.log" 2>&1 && return
    echo "$1 found a fault: see $out/$1.log" >&2
    return 1
}

build
for target in "${targets[@]}"; do
    seed "$target"
done
export -f fuzz
export out seconds
printf '%s\n' "${targets[@]}" | xargs -P "$(nproc)" -I{} bash -c 'fuzz {}'
