# Starts Nextflow: the user's own if there is one on PATH, and the bundled one otherwise.

run_engine() {
    local own user_options package
    export NXF_DISABLE_CHECK_LATEST=${NXF_DISABLE_CHECK_LATEST-true}
    # A "nextflow" that only calls this launcher would come back here without end.
    if own=$(command -v nextflow) && [[ ${BESTMATCH_CALLED_NEXTFLOW-} != "$own" ]]; then
        BESTMATCH_CALLED_NEXTFLOW=$own exec "$own" "$@"
    fi

    JAVA_HOME=${NXF_JAVA_HOME:-${JAVA_HOME-}} find_java 17 24 ||
        fail "Nextflow needs Java 17 to 24, and found none. Install one (Debian: openjdk-17-jre-headless), or set" \
            "NXF_JAVA_HOME. The steps run on any Java from 17."
    need_engine
    # Nextflow stops if it cannot make its folder in the user's home.
    if [[ -z ${NXF_HOME-} && ! -w ${HOME-} ]]; then
        export NXF_HOME=$PWD/.nextflow/home
        mkdir -p "$NXF_HOME" || fail "cannot write to $PWD. Start the run in a folder of your own."
    fi
    # Two engines that start at once would both try to make it, and one would stop.
    mkdir -p "${NXF_HOME:-$HOME/.nextflow}" 2>/dev/null || true
    read -r -d '' -a user_options <<<"${NXF_OPTS-}" || true
    set_jvm_options Serial "${NXF_OPTS-}"
    # The engine mostly waits, so the optimising compiler would only take processors from the tasks.
    jvm_options+=(-XX:TieredStopAtLevel=1 -Dfile.encoding=UTF-8)
    for package in java.{lang,io,nio,nio.file.spi,net,util,util.regex,util.concurrent.{locks,atomic}} \
        sun.nio.{ch,fs} sun.net.www.protocol.{http,https,ftp,file} jdk.internal.{misc,vm}; do
        jvm_options+=("--add-opens=java.base/$package=ALL-UNNAMED")
    done
    # Nextflow replaces a few classes of its libraries, so its own jars go first.
    local jars=("$lib"/nextflow/{nextflow,nf}-*.jar "$lib/nextflow/*") class_path
    printf -v class_path '%s:' "${jars[@]}"
    printf -v NXF_CLI '%q ' nextflow "$@"
    export NXF_CLI
    exec "$java" "${jvm_options[@]}" ${user_options[@]+"${user_options[@]}"} -cp "${class_path%:}" \
        nextflow.cli.Launcher "$@"
}
