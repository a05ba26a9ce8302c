include { bestmatch ; flags } from './lib/script'

// The species_tree input is the tree, or a list of the tree and then the files or folders of positions.
process FIT_RATES {
    tag "${meta.id}"
    label 'batch'
    ext genes: { Math.min(meta.genes ?: 0, 1000) }, flags: { flags(options) }

    input:
    tuple val(meta), path(alignments, stageAs: 'alignments/part?/*', arity: '0..*'),
        path(distances, stageAs: 'distances/part?/*', arity: '0..*'), path(genes, stageAs: 'genes/*'),
        path(species_tree, stageAs: 'species-tree/*'), path(rates, stageAs: 'given/*')
    val options

    output:
    tuple val(meta), path('rates/rates.tsv'), emit: rates
    path '.command.err', topic: 'logs'
    tuple val(meta), path('rates/positions.tsv'), optional: true, emit: positions

    script:
    def staged = species_tree instanceof List ? species_tree : [species_tree]
    """
    ${bestmatch(task)} fit-rates \\
        ${alignments.collect { part -> flags([alignments: part]) }.join(' ')} \\
        ${distances.collect { part -> flags([distances: part]) }.join(' ')} \\
        ${flags([genes: genes, species_tree: staged[0], rates: rates])} \\
        ${staged.drop(1).collect { path -> flags([positions: path]) }.join(' ')} \\
        ${task.ext.flags} ${task.ext.args ?: ''} \\
        --out rates
    """
}
