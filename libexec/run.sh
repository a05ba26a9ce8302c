# "bestmatch run": Nextflow on this pipeline, behind a program that shows its progress and how it ended.

# A plain -resume goes on from the last run that began its work (see modules/lib/outcome.nf), unless that was cleaned up.
add_last_session() {
    local session
    if { read -r session <.nextflow/bestmatch-session; } 2>/dev/null && [[ -n $session && -d .nextflow/cache/$session ]]; then
        words+=("$session")
    fi
}

run_pipeline() {
    local word last='' words=() plain=false
    for word in "$@"; do
        case $word in
            -h | -help | --help) exec cat "$home/libexec/help.txt" ;;
            --version) run_step --version ;;
            --resume) word=-resume ;;
            # These ask for Nextflow's own output.
            -ansi-log* | -bg | -dump-* | -preview) plain=true ;;
        esac
        [[ $last != -resume || $word != -* ]] || add_last_session
        # Nextflow would say that it cannot parse an empty file, which simply sets nothing.
        if [[ $last == -params-file && -f $word && -r $word ]] && ! grep -qvE '^(---)?[[:space:]]*(#.*)?$' -- "$word"; then
            unset "words[${#words[@]} - 1]"
        else
            words+=("$word")
        fi
        last=$word
    done
    [[ $last != -resume ]] || add_last_session
    # Otherwise --account 007 would become the number 7.
    export NXF_DISABLE_PARAMS_TYPE_DETECTION=true
    local engine=(run "$home/main.nf" ${words[@]+"${words[@]}"})
    # With the user's Nextflow and a container, a checkout needs no Maven.
    if $plain || { [[ ! -f $jar ]] && ! command -v mvn >/dev/null; }; then
        run_engine "${engine[@]}"
    fi

    need_java
    need_steps
    command -v nextflow >/dev/null || need_engine
    set_jvm_options Serial ''
    local width=0 size
    if [[ -t 1 && ${TERM:-dumb} != dumb ]]; then
        size=$(stty size 2>/dev/null </dev/tty) || true
        width=${size#* }
        ((${width:-0} > 1)) || width=80
    fi
    # The watcher holds the engine's standard input open. However the watcher ends, the engine ends with it.
    # shellcheck disable=SC2016 # The inner shell expands these.
    local tether='{ read -r; kill $$; } <&0 >/dev/null 2>&1 & exec "$@" </dev/null'
    BESTMATCH_WATCHED=true NXF_ANSI_LOG=false exec "$java" "${jvm_options[@]}" -XX:TieredStopAtLevel=1 -Xms8m -cp "$jar" \
        org.bestmatch.cli.run.Watcher "$width" \
        bash -c "$tether" bestmatch "$self" nextflow "${engine[@]}"
}
