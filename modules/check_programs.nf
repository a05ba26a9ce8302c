// Looks for outside programs where the tasks will run, which may be a container or another machine.
process CHECK_PROGRAMS {
    tag "${programs.join(', ')}"
    label 'light'
    // What is installed may have changed since the last run.
    cache false

    input:
    tuple val(meta), val(programs)

    output:
    tuple val(meta), path('versions.tsv'), emit: versions

    script:
    def known = [
        diamond: [debian: 'diamond-aligner', version: 'diamond version'],
        mcl: [debian: 'mcl', version: 'mcl --version'],
        mafft: [debian: 'mafft', version: 'mafft --version'],
    ]
    def checks = programs.collect { name -> "check ${name} ${known[name].debian} ${known[name].version}" }
    """
    missing=0
    check() {
        if command -v "\$1" > /dev/null; then
            printf '%s\\t%s\\n' "\$1" "\$("\${@:3}" 2>&1 | grep -oE '[0-9]+[.-][0-9.]+' | head -n 1)" >> versions.tsv
        else
            echo "\$1 is not on PATH. Install it (on Debian and Ubuntu: apt install \$2), or use a container profile." >&2
            missing=1
        fi
    }
    printf 'program\\tversion\\n' > versions.tsv
    ${checks.join('\n    ')}
    if [ "\$missing" = 1 ]; then
        exit 2
    fi
    """
}
