#!/bin/sh
# Usage: tests/fuzz/run.sh SECONDS [TARGET]...
# Runs libFuzzer on each parser, in build-fuzz/. A finding lands there as a file. Once it is
# mended, copy that file into tests/fuzz/corpus/TARGET/, which make check replays. It needs a
# configured build/.
set -eu
cd "$(dirname "$0")/../.."
seconds=${1:?give the number of seconds for each target}
shift
[ $# -gt 0 ] || set -- number word pattern command lesson values automaton brackets equations rows oeis jflap \
    progress question roster replies homework word-file zip typed gradebook relation

mkdir -p build-fuzz
sh lessons/embed.sh lessons/*.lesson >build-fuzz/shipped_lessons.c
(cd src/teach/handout && sh embed.sh page.css) >build-fuzz/handout_parts.c
find engine src -name '*.c' ! -name main.c -exec \
    clang -g -O1 -std=c11 -I. -Ibuild -I/usr/include/libxml2 -include config.h -o build-fuzz/fuzzer \
    -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
    -lgmp -lexpat -lutf8proc -larchive -lxml2 -lm \
    tests/fuzz/fuzzer.c tests/fuzz/targets.c build-fuzz/shipped_lessons.c \
    build-fuzz/handout_parts.c {} +

status=0
for target; do
    mkdir -p "build-fuzz/$target"
    if FUZZ_TARGET=$target build-fuzz/fuzzer -max_total_time="$seconds" -max_len=2000 -timeout=10 \
        -artifact_prefix="build-fuzz/$target-" "build-fuzz/$target" "tests/fuzz/corpus/$target" \
        >"build-fuzz/$target.log" 2>&1; then
        echo "$target: $(tail -n 1 "build-fuzz/$target.log")"
    else
        echo "$target: a finding; see build-fuzz/$target.log"
        status=1
    fi
done
exit $status
