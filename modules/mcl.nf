include { quote } from './lib/script'

process MCL {
    tag "${meta.part ?: meta.id}"
    label 'heavy'

    input:
    tuple val(meta), path(graph)
    val options

    output:
    tuple val(meta), path('clusters.txt'), emit: clusters

    script:
    // Genes have few links, so pruning harder than MCL's default gives as good families in a quarter of the time.
    // On a small graph, MCL takes three times as long with threads as without, for the same clusters.
    """
    threads=()
    if ((\$(wc -c <${graph}) > 50000000)); then threads=(-te ${task.cpus}); fi
    exec mcl ${graph} --abc -I ${quote(options.inflation ?: 1.2)} -P 1000 -S 200 -R 250 \\
         \${threads[@]+"\${threads[@]}"} -V all ${task.ext.args ?: ''} -o clusters.txt
    """
}
