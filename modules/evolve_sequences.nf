include { bestmatch ; flags } from './lib/script'

process EVOLVE_SEQUENCES {
    tag "${meta.id}"
    label 'batch'

    input:
    tuple val(meta), path(gene_trees, stageAs: 'gene-trees/*')
    val options

    output:
    tuple val(meta), path('alignments'), emit: alignments
    path '.command.err', topic: 'logs'

    script:
    """
    ${bestmatch(task)} evolve-sequences \\
        ${flags([gene_trees: gene_trees] + options)} ${task.ext.args ?: ''} \\
        --out alignments
    """
}
