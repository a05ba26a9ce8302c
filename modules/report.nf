include { bestmatch } from './lib/script'

process REPORT {
    tag "${meta.id}"
    label 'light'

    input:
    tuple val(meta), path(tables, stageAs: 'results/*')

    output:
    tuple val(meta), path('report/report.html'), emit: report

    script:
    """
    ${bestmatch(task)} report --results results ${task.ext.args ?: ''} --out report
    """
}
