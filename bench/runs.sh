# What the benchmarks of whole runs share.

if ! gnu_time=$(type -P time); then
    echo "This needs GNU time (Debian: time)." >&2
    exit 2
fi
yeasts=$data/yeasts

# Runs a command, and prints the CPU seconds of all its processes and the megabytes of the largest.
measure() {
    quietly "$gnu_time" --output measured --format '%U %S %M' "$@"
    awk '{ printf "%.0f %d\n", $1 + $2, $3 / 1024 }' measured
}

# Takes a folder for the results and the pipeline's parameters. Sets $seconds.
run() {
    local cost megabytes
    cost=$(measure bestmatch run --outdir "$1" "${@:2}")
    read -r seconds megabytes <<<"$cost"
    echo "${1##*/}: $seconds CPU s, $megabytes MB in the largest process; $(du -sm work | cut -f 1) MB of work, $(du -sm "$1" | cut -f 1) MB of results"
    rm -rf work
}

ratio() {
    awk -v what="$1" -v ours="$2" -v theirs="$3" 'BEGIN { printf "%d s over %d s for %s: %.2f\n", ours, theirs, what, ours / theirs }'
}

# Scores the pairs among the 12 yeasts: on all pillars, and on the third that played no part in tuning.
score_yeasts() {
    python3 -c '
import sys, zlib
for number, row in enumerate(sys.stdin):
    if number == 0 or zlib.crc32(row.split("\t")[2].encode()) % 3 == 0:
        print(row, end="")' <"$yeasts/pillars.tsv" >held-out.tsv
    awk -F '\t' 'NR == FNR { known[$2]; next } FNR == 1 || ($3 in known && $5 in known)' \
        "$yeasts/pillars.tsv" "$1/orthologs.tsv" >pairs.tsv
    python3 "$yeasts/score.py" pairs.tsv held-out.tsv | sed 's/^/held out\t/'
    python3 "$yeasts/score.py" pairs.tsv | sed '1d; s/^/all pillars\t/'
}
