include { bestmatch ; flags } from './lib/script'

process HIT_GRAPH {
    tag "${meta.id}"
    label 'heavy'
    ext flags: { flags(options) }

    input:
    tuple val(meta), path(index), path(hits, stageAs: 'hits/*')
    val options

    output:
    tuple val(meta), path('graph/graph.abc'), emit: graph
    path '.command.err', topic: 'logs'
    tuple val(meta), path('graph/links.tsv'), emit: links
    path 'graph/parts', optional: true, emit: parts

    script:
    """
    ${bestmatch(task)} proteomes graph \\
        ${flags([index: index, hits: hits instanceof List ? 'hits' : hits])} ${task.ext.flags} ${task.ext.args ?: ''} \\
        --out graph
    """
}
