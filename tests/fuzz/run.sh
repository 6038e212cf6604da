#!/bin/sh
# usage: run.sh SECONDS FUZZER...
# Runs each from a fixed seed, on examples/ and on tests/fuzz/seeds/NAME if there is one.
set -eu
seconds=$1
shift
export LSAN_OPTIONS="suppressions=$PWD/tests/support/leaks.supp:print_suppressions=0"
for fuzzer; do
    name=$(basename "$fuzzer")
    seeds=tests/fuzz/seeds/${name#fuzz_}
    [ -d "$seeds" ] || seeds=examples
    # A target may change its folder.
    fuzzer=$(realpath "$fuzzer")
    seeds=$(realpath "$seeds")
    mkdir -p "$fuzzer.corpus"
    if "$fuzzer" -seed=1 -max_total_time="$seconds" -timeout=20 -artifact_prefix="$fuzzer-" \
        "$fuzzer.corpus" "$seeds" >"$fuzzer.log" 2>&1; then
        echo "ok   $name: $(grep '^Done' "$fuzzer.log")"
    else
        tail -n 60 "$fuzzer.log"
        exit 1
    fi
done
