include { INDEX_PROTEOMES } from '../index_proteomes'
include { DIAMOND } from '../diamond'
include { HIT_GRAPH } from '../hit_graph'
include { MCL } from '../mcl'
include { BUILD_FAMILIES } from '../build_families'

// From one proteome for each species to unaligned families.
workflow FAMILIES_FROM_PROTEOMES {
    take:
    input // one [meta, proteomes, the user's hits or [], species tree]
    options // sensitivity, search_chunk_size, inflation, max_family_size, root_with

    main:
    INDEX_PROTEOMES(
        input.map { meta, proteomes, _hits, species_tree -> [meta, proteomes, species_tree] },
        [chunk_size: options.search_chunk_size, root_with: options.root_with],
    )
    index = INDEX_PROTEOMES.out.index
    given = input.map { meta, _proteomes, hits, _species_tree -> [meta, hits] }

    chunks = INDEX_PROTEOMES.out.chunks
        .join(given.filter { _meta, hits -> hits == [] })
        .flatMap { meta, files, _none -> files.collect { file -> [meta, file] } }
    DIAMOND(chunks.combine(index, by: 0), options.subMap(['sensitivity']))
    found = DIAMOND.out.hits.groupTuple().map { meta, files -> [meta, files.toSorted { file -> file.name }] }

    HIT_GRAPH(
        index.join(given.filter { _meta, hits -> hits != [] }.mix(found)),
        given.map { _meta, hits -> [safe_names: hits == []] },
    )
    MCL(HIT_GRAPH.out.graph, options.subMap(['inflation']))
    BUILD_FAMILIES(index.join(HIT_GRAPH.out.graph).join(MCL.out.clusters), options.subMap(['max_family_size']))
    sequences = BUILD_FAMILIES.out.sequences
    genes = BUILD_FAMILIES.out.genes
    tables = BUILD_FAMILIES.out.tables
    renamed = BUILD_FAMILIES.out.renamed

    emit:
    sequences // a folder with a FASTA file for each family
    genes // the species of every gene, unassigned ones too
    tables // genes.tsv, unassigned.tsv and split.tsv
    renamed // renamed.tsv, only if two species share a gene name
}
