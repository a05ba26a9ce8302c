include { EVOLVE_SEQUENCES } from '../evolve_sequences'
include { SIMULATE } from '../simulate'
include { FAMILIES_FROM_PROTEOMES } from './families_from_proteomes'
include { keyed } from '../lib/script'

// Brings every start to gene families: the user's own, those found in proteomes, or simulated ones.
workflow FAMILIES {
    take:
    input // one [meta, map of the user's files]
    given // the checked parameters

    main:
    families = input
    tables = channel.empty()
    renamed = channel.empty()
    coding = channel.empty()
    search = channel.empty()
    intermediates = channel.empty()

    if (given.proteomes || given.input) {
        FAMILIES_FROM_PROTEOMES(
            input.map { meta, files -> [meta, files.proteomes, files.hits ?: [], files.species_tree ?: [], files.previous ?: []] },
            given,
        )
        found = FAMILIES_FROM_PROTEOMES.out
        loci = found.loci.filter { given.positions != 'none' }.map { _meta, file -> [loci: file] }.ifEmpty([:])
        families = input.join(found.sequences).join(found.genes).combine(loci)
            .map { meta, files, sequences, genes, placed -> [meta, files + placed + [sequences: sequences, genes: genes]] }
        tables = found.tables
        renamed = found.renamed.map { _meta, file -> file }
        coding = found.coding.map { _meta, file -> file }
        search = found.search
        intermediates = found.sequences.map { _meta, file -> file }
    }
    else if (given.config || given.families) {
        SIMULATE(input.map { meta, files -> [meta, files.config ?: []] }, keyed(given.subMap(['families', 'seed'])))
        EVOLVE_SEQUENCES(SIMULATE.out.gene_trees, keyed([model: given.sequence_model] + given.subMap(['length', 'scale', 'seed'])))
        made = EVOLVE_SEQUENCES.out.alignments.join(SIMULATE.out.genes).join(SIMULATE.out.species_trees).join(SIMULATE.out.gene_trees)
        families = input.join(made).map { meta, files, alignments, genes, species_trees, gene_trees ->
            def shared = species_trees.resolveSibling('species.nwk')
            [meta, files + [alignments: alignments, genes: genes, species_tree: shared.exists() ? shared : species_trees, reference_trees: gene_trees]]
        }
        intermediates = made.flatMap { row -> row.tail() }
    }

    emit:
    families // one [meta, map of alignments, distances or sequences, and genes, species_tree, rates, loci, positions and reference_trees if known]
    tables // [meta, tables that say how the families were found]
    renamed // the genes that carry another name for now, if any
    coding // the file of coding sequences, if the proteins were translated from them
    search // the files that a later run with --previous reads
    intermediates // files and folders made on the way
}
