include { bestmatch ; flags } from './lib/script'

process INDEX_PROTEOMES {
    tag "${meta.id}"
    label 'light'
    ext flags: { flags(options) }

    input:
    tuple val(meta), path(proteomes, stageAs: 'proteomes/*'), path(species_tree, stageAs: 'species_tree/*')
    val options

    output:
    tuple val(meta), path('index'), emit: index
    tuple val(meta), path('index/chunks/*.fa', arity: '1..*'), emit: chunks
    tuple val(meta), path('index/proteomes.tsv'), emit: summary
    tuple val(meta), path('index/coding-sequences.fa'), optional: true, emit: coding
    path '.command.err', topic: 'logs'
    tuple val(meta), path('index/loci.tsv'), optional: true, emit: loci

    script:
    """
    ${bestmatch(task)} proteomes index \\
        ${flags([proteomes: proteomes, species_tree: species_tree])} ${task.ext.flags} ${task.ext.args ?: ''} \\
        --out index
    """
}
