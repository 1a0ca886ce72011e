# shellcheck shell=sh
# What the script tests share. They report in TAP, and work in a folder of their own.
set -u
: "${ABELIA:?names the program to test}" "${top_srcdir:?names the source folder}"

work=$(mktemp -d "${TMPDIR:-/tmp}/abelia-test.XXXXXX") || exit 1
count=0
clean_up() { :; }
trap 'clean_up; cd /; chmod -R u+w "$work"; rm -rf "$work"' EXIT
cd "$work" || exit 1

UTF8=$(locale -a | grep -i -E '^(C|en_US)\.utf-?8$' | head -n 1)
export LC_ALL="$UTF8" HOME="$work"
unset NO_COLOR XDG_STATE_HOME INPUTRC

abelia() { "$ABELIA" "$@"; }

# check NAME COMMAND...: the command must succeed. What it prints is shown if it does not.
check() {
    check_name=$1
    shift
    count=$((count + 1))
    if ("$@") >"$work/check.log" 2>&1; then
        echo "ok $count - $check_name"
    else
        echo "not ok $count - $check_name"
        tail -n 40 "$work/check.log" | sed 's/^/# /'
    fi
}

skip() {
    count=$((count + 1))
    echo "ok $count - $1 # SKIP $2"
}

# check_with PROGRAM NAME COMMAND...: skips if the program is missing.
check_with() {
    if command -v "$1" >/dev/null; then
        shift
        check "$@"
    else
        skip "$2" "$1 is not installed"
    fi
}

# The sanitizers reserve more address space than any cap allows.
check_with_memory_cap() {
    if [ -n "${SANITIZED:-}" ] || ! (with_memory_cap 262144 true) 2>/dev/null; then
        skip "$1" "memory cannot be capped here"
    else
        check "$@"
    fi
}

# with_memory_cap KIB COMMAND...
with_memory_cap() {
    # shellcheck disable=SC3045 # dash and bash both have it, and the tests skip elsewhere
    (ulimit -v "$1" && shift && "$@")
}

finish() { echo "1..$count"; }

has() { grep -q -F -e "$1" "$2" || { echo "wanted: $1" && cat "$2" && false; }; }

# gives STATUS TEXT COMMAND...: standard output has the text, or for a status above 1 the one line
# of standard error does.
gives() {
    wanted_status=$1
    wanted_text=$2
    shift 2
    "$@" >out 2>err
    found_status=$?
    [ $found_status -eq "$wanted_status" ] || { echo "$*: status $found_status" && cat err && return 1; }
    if [ "$wanted_status" -le 1 ]; then
        has "$wanted_text" out
    else
        has "$wanted_text" err && [ "$(wc -l <err)" -eq 1 ]
    fi
}

# eventually COMMAND...: tries until it succeeds. The patience only bounds a failure.
eventually() {
    tries=0
    until "$@" >/dev/null 2>&1; do
        tries=$((tries + 1))
        [ $tries -lt "${PATIENCE:-3000}" ] || { "$@"; return; }
        sleep 0.02
    done
}
