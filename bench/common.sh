# What the benchmarks share. Each part works in a folder of its own, which goes when they end.

home=$(dirname "$(readlink -f -- "$0")")/..
PATH=$home/bin:$PATH
data=$(readlink -m -- "${BESTMATCH_DATA:-$home/../shared/data}")
if [[ ! -d $data/orthobench ]]; then
    echo "Set BESTMATCH_DATA to the folder of the reference data." >&2
    exit 2
fi
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
bestmatch --version

# Shows a command's messages only if it fails.
quietly() {
    "$@" >log 2>&1 </dev/null || {
        cat log >&2
        exit 1
    }
}

# Runs the parts that were named on the command line, or else all.
run_parts() {
    local all=$1 part parts=("${@:2}")
    (($# > 1)) || read -r -a parts <<<"$all"
    for part in "${parts[@]}"; do
        if [[ " $all " != *" $part "* ]]; then
            echo "$part is not a part. The parts are: $all" >&2
            exit 2
        fi
        cd "$(mktemp -d -p "$scratch")" || exit
        "part_$part"
    done
}
