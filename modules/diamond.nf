include { quote } from './lib/script'

// Searches a chunk against the proteins.fa of an index, or against some FASTA files together if its meta sets in_pieces.
// Its meta may set max_hits, cheap for the default sensitivity, and unmasked for proteins that are all repeats. Those hit
// anything by chance, so the bar is higher.
process DIAMOND {
    tag "${meta.part ?: chunk.baseName}"
    label 'heavy'
    ext flags: { searchFlags(options, meta, index) }

    input:
    tuple val(meta), path(chunk), path(index)
    val options

    output:
    tuple val(meta), path("${chunk.baseName}.tsv.gz"), emit: hits

    script:
    // Out of memory, DIAMOND ends with the status of any other error. Status 3 has the task retried with more.
    """
    ${meta.in_pieces ? "cat ${index} >" : "ln -s ${index}/proteins.fa "}targets.fa
    diamond blastp --query ${chunk} --db targets.fa ${task.ext.flags} \\
        --outfmt 6 qseqid sseqid bitscore qstart qend sstart send evalue --compress 1 --threads ${task.cpus} ${task.ext.args ?: ''} \\
        --out ${chunk.baseName}.tsv.gz 2>&1 | tee diamond.log >&2
    status=\${PIPESTATUS[0]}
    rm targets.fa
    if ((status)) && grep -qiE 'bad_alloc|(cannot|failed to) allocate' diamond.log; then status=3; fi
    exit \$status
    """
}

// Left to itself, DIAMOND picks its algorithm by the size of the chunk, and the hits would depend on that.
// One index for each small block is quicker than four for a large one, and bounds the memory.
// DIAMOND also takes a short peptide near the top of a file for DNA, which the index has ruled out.
// Targets are extended in small batches, so that few are aligned beyond those that are kept.
def searchFlags(Map options, Map meta, index) {
    return [
        meta.cheap ? '' : mode(options.sensitivity ?: 'very-sensitive'),
        '--algo 0 --index-chunks 1 --block-size 0.4 --ignore-warnings --ext banded-fast --ext-chunk-size 32',
        meta.unmasked ? '--masking 0 --evalue 1e-10' : "--evalue ${quote(!meta.cheap && options.max_evalue ? options.max_evalue : 0.001)}",
        hitLimit(meta.max_hits ?: options.max_hits, index),
    ].join(' ')
}

def mode(sensitivity) {
    return sensitivity == 'default' ? '' : quote("--${sensitivity}")
}

def hitLimit(limit, index) {
    return '--max-target-seqs ' + (limit ? quote(limit) : "\$((200 + 25 * \$(tail -n +2 ${index}/genes.tsv | cut -f 2 | uniq | wc -l)))")
}
