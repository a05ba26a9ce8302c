include { quote } from './lib/script'

process DIAMOND {
    tag "${chunk.baseName}"
    label 'heavy'

    input:
    tuple val(meta), path(chunk), path(index)
    val options

    output:
    tuple val(meta), path("${chunk.baseName}.tsv.gz"), emit: hits

    script:
    def sensitivity = options.sensitivity ?: 'very-sensitive'
    // Left to itself, DIAMOND picks its algorithm by the size of the chunk, and the hits would depend on that.
    """
    species=\$(tail -n +2 ${index}/genes.tsv | cut -f 2 | uniq | wc -l)
    diamond blastp --query ${chunk} --db ${index}/proteins.fa \\
        ${sensitivity == 'default' ? '' : quote("--${sensitivity}")} --algo 0 \\
        --evalue 0.001 --max-target-seqs \$((200 + 25 * species)) \\
        --outfmt 6 qseqid sseqid bitscore --compress 1 --threads ${task.cpus} --quiet ${task.ext.args ?: ''} \\
        --out ${chunk.baseName}.tsv.gz
    """
}
