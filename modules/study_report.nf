include { bestmatch ; flags } from './lib/script'

process STUDY_REPORT {
    tag "${meta.id}"
    label 'light'

    input:
    tuple val(meta), path(settings, stageAs: 'settings/*'), path(scores, stageAs: 'scores/batch?.tsv', arity: '1..*')
    val options

    output:
    tuple val(meta), path('study/*'), emit: files
    path '.command.err', topic: 'logs'

    script:
    """
    ${bestmatch(task)} study \\
        ${flags([study: settings ?: 'paper'] + options)} ${task.ext.args ?: ''} \\
        --scores ${scores} \\
        --out study
    """
}
