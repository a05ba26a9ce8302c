# Starts a step, with class-data sharing where it can be had: that about halves the time of a small run.

run_step() {
    local user_options
    need_java
    need_steps
    read -r -d '' -a user_options <<<"${BESTMATCH_JAVA_OPTS-}" || true
    set_jvm_options Parallel "${BESTMATCH_JAVA_OPTS-}"
    if [[ -d ${TMPDIR-} ]]; then
        jvm_options+=("-Djava.io.tmpdir=$TMPDIR")
    fi
    # In a run of seconds, a third of the work is the optimising compiler's. It halves if that inlines less.
    jvm_options+=(-XX:FreqInlineSize=60 -XX:InlineSmallCode=500)
    # Left alone, the collector would take gigabytes to save a few milliseconds, and fresh pages cost more than that.
    jvm_options+=(-XX:GCTimeRatio=9)
    case ${1-} in
        # These mostly write files, and the optimising compiler costs them more than it saves.
        simulate | evolve-sequences) jvm_options+=(-XX:TieredStopAtLevel=1) ;;
    esac
    use_class_data
    exec "$java" "${jvm_options[@]}" ${user_options[@]+"${user_options[@]}"} -cp "$jar" org.bestmatch.cli.Main "$@"
}

# Class data fits one jar and one JVM, so it is named after both. Where it cannot be written, the step does without.
use_class_data() {
    local cache key class_data
    if [[ -n ${BESTMATCH_CACHE-} ]]; then
        cache=$BESTMATCH_CACHE
    elif [[ -d $home/src ]]; then
        cache=$home/target/cache
    else
        cache=${XDG_CACHE_HOME:-${HOME:-/dev/null}/.cache}/bestmatch
    fi
    # shellcheck disable=SC2012 # The listing is hashed, not parsed.
    key=$(TZ=UTC LC_ALL=C ls -n -- "$java" "$jar" | cat - "$jar" | cksum)
    class_data=$cache/steps-${key%% *}.jsa
    if [[ ! -e $class_data ]]; then
        (write_class_data) </dev/null >/dev/null 2>&1 || true
    fi
    if [[ -s $class_data ]]; then
        jvm_options+=("-XX:SharedArchiveFile=$class_data")
    fi
}

write_class_data() {
    local scratch=$class_data.part
    mkdir -p "$cache" || return
    # Only one call gets to make the folder, and the others go ahead. One that was killed left an old folder behind.
    find "$scratch" -maxdepth 0 -mmin +5 -exec rm -rf {} +
    mkdir "$scratch" || return
    find "$cache" -name 'steps-*.jsa' \( -mtime +30 -o -path "$home/target/*" \) -delete
    unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
    local small=(-Xmx256m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData -cp "$jar")
    # Static, as a dynamic archive leaves out classes with old byte code, and picocli's are.
    if "$java" "${small[@]}" "-XX:DumpLoadedClassList=$scratch/classes" org.bestmatch.cli.ClassDataTrainer "$scratch/run" &&
        "$java" "${small[@]}" -Xshare:dump "-XX:SharedClassListFile=$scratch/classes" \
            "-XX:SharedArchiveFile=$scratch/data"; then
        mv -f "$scratch/data" "$class_data"
    else
        # An empty file saves later calls the attempt.
        touch "$class_data"
    fi
    rm -rf "$scratch"
}
