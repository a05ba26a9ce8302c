include { quote } from './lib/script'

process MCL {
    tag "${meta.id}"
    label 'heavy'

    input:
    tuple val(meta), path(graph)
    val options

    output:
    tuple val(meta), path('clusters.txt'), emit: clusters

    script:
    """
    mcl ${graph} --abc -I ${quote(options.inflation ?: 1.2)} -te ${task.cpus} -V all ${task.ext.args ?: ''} -o clusters.txt
    """
}
