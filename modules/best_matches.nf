include { bestmatch ; flags } from './lib/script'

process BEST_MATCHES {
    tag "${meta.id}"
    label 'batch'
    ext genes: { meta.genes }

    input:
    tuple val(meta), path(alignments, stageAs: 'alignments/*'), path(distances, stageAs: 'distances/*'),
        path(genes, stageAs: 'genes/*'), path(species_tree, stageAs: 'species-tree/*'),
        path(quartets, stageAs: 'quartets/*')
    val options

    output:
    tuple val(meta), path('matches'), emit: tables
    path '.command.err', topic: 'logs'

    script:
    """
    ${bestmatch(task)} best-matches \\
        ${flags([alignments: alignments, distances: distances, genes: genes, species_tree: species_tree])} \\
        ${flags([quartets: quartets] + options)} ${task.ext.args ?: ''} \\
        --out matches
    """
}
