include { INDEX_PROTEOMES } from '../index_proteomes'
include { EXHAUSTIVE_SEARCH ; TIERED_SEARCH } from './search'
include { HIT_GRAPH } from '../hit_graph'
include { MCL } from '../mcl'
include { BUILD_FAMILIES } from '../build_families'
include { entriesOf } from '../lib/inputs'
include { keyed } from '../lib/script'

// From one proteome for each species to unaligned families.
workflow FAMILIES_FROM_PROTEOMES {
    take:
    input // one [meta, proteomes, the user's hits or [], species tree or []], and perhaps previous results after those
    options // the parameters of the start from proteomes

    main:
    INDEX_PROTEOMES(
        input.map { row -> [row[0], row[1], row[3]] },
        keyed([chunk_size: options.search_chunk_size] + options.subMap(['root_with', 'keep_isoforms', 'genetic_code'])),
    )
    index = INDEX_PROTEOMES.out.index
    previous = input.map { row -> [row[0], row[4] ?: []] }
    given = input.filter { row -> row[2] }.map { row -> [row[0], row[2]] }
    unsearched = index.join(input.filter { row -> !row[2] }.map { row -> [row[0], row[4] ?: []] })

    if (options.exhaustive_search) {
        found = EXHAUSTIVE_SEARCH(unsearched.map { meta, folder, _previous -> [meta, folder] }, options)
        placed = channel.empty()
        kept = channel.empty()
    }
    else {
        TIERED_SEARCH(unsearched, options)
        found = TIERED_SEARCH.out.hits
        placed = TIERED_SEARCH.out.placed
        kept = TIERED_SEARCH.out.kept
    }

    HIT_GRAPH(index.join(given.mix(found)), input.map { row -> [safe_names: !row[2]] })
    MCL(HIT_GRAPH.out.graph.flatMap { meta, graph -> partsOf(meta, graph) }, options.subMap(['inflation']))
    clusters = MCL.out.clusters.toSortedList { row -> row[0].part }.filter { rows -> rows }.map { rows -> [rows.collect { row -> row[1] }] }
    evidence = HIT_GRAPH.out.links
        .mix(placed, previous.filter { _meta, folder -> folder }.map { meta, folder -> [meta, folder.resolve('genes.tsv')] })
        .toSortedList { row -> row[1].name }
        .filter { rows -> rows }
        .map { rows -> [rows[0][0], rows.collect { row -> row[1] }] }
    BUILD_FAMILIES(index.join(evidence).combine(clusters), options.subMap(['max_family_size']))
    sequences = BUILD_FAMILIES.out.sequences
    genes = BUILD_FAMILIES.out.genes
    tables = BUILD_FAMILIES.out.tables.join(INDEX_PROTEOMES.out.summary).map { meta, files, summary -> [meta, files + [summary]] }
    coding = INDEX_PROTEOMES.out.coding
    loci = INDEX_PROTEOMES.out.loci
    renamed = BUILD_FAMILIES.out.renamed
    search = kept.mix(HIT_GRAPH.out.links.join(placed).map { _meta, links, _placed -> links })

    emit:
    sequences // a folder with a FASTA file for each family
    genes // the species of every gene, unassigned ones too
    tables // genes.tsv, unassigned.tsv, gene-models.tsv, split.tsv and proteomes.tsv, and family-changes.tsv after a previous run
    renamed // renamed.tsv, only if two species share a gene name
    coding // the coding sequences, only if the proteins were translated from them
    search // the files that --previous reads under search/
    loci // where the genes lie, only if some species has an annotation
}

// A task for each part of a large graph, or one for the whole.
def partsOf(Map meta, graph) {
    def parts = entriesOf(graph.resolveSibling('parts'))
    return parts.withIndex(1).collect { part, number -> [meta + [part: "${number}/${parts.size()}".toString()], part] } ?: [[meta, graph]]
}
