include { bestmatch ; flags } from './lib/script'

// The graph is one file, or a list: links.tsv, with placed.tsv of the triage and genes.tsv of a previous run if there are such.
// The clusters are one file, or one for each part of the graph.
process BUILD_FAMILIES {
    tag "${meta.id}"
    label 'light'
    ext flags: { flags(options) }

    input:
    tuple val(meta), path(index), path(graph), path(clusters, stageAs: 'clusters/part?/*', arity: '1..*')
    val options

    output:
    tuple val(meta), path('families/sequences'), emit: sequences
    tuple val(meta), path('families/all-genes.tsv'), emit: genes
    tuple val(meta), path('families/{genes,unassigned,split,gene-models,family-changes}.tsv'), emit: tables
    tuple val(meta), path('families/renamed.tsv'), optional: true, emit: renamed
    path '.command.err', topic: 'logs'

    script:
    def named = graph instanceof List ? graph.collectEntries { file -> [file.name, file] } : ['links.tsv': graph]
    """
    ${bestmatch(task)} proteomes families \\
        ${flags([index: index, graph: named['links.tsv']])} \
        ${clusters.collect { part -> flags([clusters: part]) }.join(' ')} \\
        ${flags([placed: named['placed.tsv'], previous: named['genes.tsv']])} ${task.ext.flags} ${task.ext.args ?: ''} \\
        --out families
    """
}
