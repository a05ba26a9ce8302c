include { bestmatch ; flags } from './lib/script'

// The sequences are one path, or a list: that, the table of genes, and any tables of gaps from an earlier run.
process ALIGN_FAMILIES {
    tag "${meta.id}"
    label 'batch'
    // The built-in aligner's tables are bounded, and take less than MAFFT's for 6,000 residues.
    ext genes: { meta.genes }, length: { Math.min(meta.length ?: 0, options.aligner in ['fast', 'accurate'] ? 30000 : 6000) }, flags: { flags(options) }

    input:
    tuple val(meta), path(sequences, stageAs: 'sequences/*')
    val options

    output:
    tuple val(meta), path('alignments'), emit: alignments
    tuple val(meta), path('alignments/skipped.tsv'), optional: true, emit: skipped
    path '.command.err', topic: 'logs'

    script:
    def given = sequences instanceof List ? sequences : [sequences]
    """
    ${bestmatch(task)} proteomes align \\
        ${flags([sequences: given[0], genes: given[1]])} \\
        ${given.drop(2).collect { table -> flags([previous: table]) }.join(' ')} \\
        ${task.ext.flags} ${task.ext.args ?: ''} \\
        --out alignments
    """
}
