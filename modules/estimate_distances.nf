include { bestmatch ; flags } from './lib/script'

process ESTIMATE_DISTANCES {
    tag "${meta.id}"
    label 'batch'
    ext genes: { meta.genes }

    input:
    tuple val(meta), path(alignments, stageAs: 'alignments/*')
    val options

    output:
    tuple val(meta), path('distances'), emit: distances
    path '.command.err', topic: 'logs'

    script:
    """
    ${bestmatch(task)} estimate-distances \\
        ${flags([alignments: alignments] + options)} ${task.ext.args ?: ''} \\
        --out distances
    """
}
