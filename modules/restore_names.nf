include { bestmatch ; flags } from './lib/script'

process RESTORE_NAMES {
    tag "${meta.id}"
    label 'light'

    input:
    tuple val(meta), path(tables, stageAs: 'results/*'), path(renamed)

    output:
    tuple val(meta), path('restored/*', arity: '1..*'), emit: tables

    script:
    """
    ${bestmatch(task)} proteomes restore --results results ${flags([renamed: renamed])} ${task.ext.args ?: ''} \\
        --out restored
    """
}
