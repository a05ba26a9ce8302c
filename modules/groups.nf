include { bestmatch ; flags } from './lib/script'

// The alignments give those of the single-copy groups. With the option save_sequences they give a FASTA file for each
// group instead, and with save_single_copy as well they give both.
process GROUPS {
    tag "${meta.id}"
    label 'light'
    ext flags: { flags(options - options.subMap(['save_sequences', 'save_single_copy'])) }

    input:
    tuple val(meta), path(tables, stageAs: 'results/*'), path(alignments, stageAs: 'alignments?/*', arity: '0..*'),
        path(coding, stageAs: 'coding/*')
    val options

    output:
    tuple val(meta), path('groups'), emit: files
    path '.command.err', topic: 'logs'

    script:
    def singleCopy = options.save_single_copy || !options.save_sequences
    """
    ${bestmatch(task)} groups --results results \\
        ${alignments.collect { path -> flags([alignments: singleCopy ? path : null, sequences: options.save_sequences ? path : null]) }.join(' ')} \\
        ${alignments && singleCopy ? flags([coding_sequences: coding]) : ''} ${task.ext.flags} ${task.ext.args ?: ''} \\
        --out groups
    """
}
