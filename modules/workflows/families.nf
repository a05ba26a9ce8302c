include { CHECK_PROGRAMS } from '../check_programs'
include { EVOLVE_SEQUENCES } from '../evolve_sequences'
include { SIMULATE } from '../simulate'
include { FAMILIES_FROM_PROTEOMES } from './families_from_proteomes'
include { stageable ; toolFingerprint ; withContents } from '../lib/inputs'

// Brings every start to gene families: the user's own, those found in proteomes, or simulated ones.
workflow FAMILIES {
    take:
    program // a meta map that identifies the steps
    given // the checked parameters

    main:
    input = given.findAll { _name, value -> value instanceof Path }.collectEntries { name, path -> [name, stageable(path)] }
    programs = outsidePrograms(given)
    meta = withContents(program, input.findAll { name, _path -> name != 'reference_trees' }.values()) + [tools: toolFingerprint(programs)]

    ready = channel.value(meta)
    versions = channel.value([:])
    tables = channel.empty()
    renamed = channel.empty()
    intermediates = channel.empty()

    if (programs) {
        CHECK_PROGRAMS([meta, programs])
        ready = CHECK_PROGRAMS.out.versions.map { meta }
        versions = CHECK_PROGRAMS.out.versions.map { _meta, file -> file.splitCsv(sep: '\t', skip: 1).collectEntries() }
    }

    if (given.proteomes) {
        FAMILIES_FROM_PROTEOMES(ready.map { all -> [all, input.proteomes, input.hits ?: [], input.species_tree] }, given)
        found = FAMILIES_FROM_PROTEOMES.out
        families = found.sequences.join(found.genes).map { all, sequences, genes -> [all, input + [sequences: sequences, genes: genes]] }
        tables = found.tables
        renamed = found.renamed.map { _meta, file -> file }
        intermediates = found.sequences.map { _meta, file -> file }
    }
    else if (given.config || given.families) {
        SIMULATE([meta, input.config ?: []], given.subMap(['families', 'seed']))
        EVOLVE_SEQUENCES(
            SIMULATE.out.gene_trees,
            [model: given.sequence_model ?: 'wag', length: given.length ?: 300] + given.subMap(['scale', 'seed']),
        )
        made = EVOLVE_SEQUENCES.out.alignments.join(SIMULATE.out.genes).join(SIMULATE.out.species_trees).join(SIMULATE.out.gene_trees)
        families = made.map { all, alignments, genes, species_trees, gene_trees ->
            [all, [alignments: alignments, genes: genes, species_tree: species_trees, reference_trees: gene_trees]]
        }
        intermediates = made.flatMap { row -> row.tail() }
    }
    else {
        families = ready.map { all -> [all, input] }
    }

    emit:
    families // one [meta, map of alignments, distances or sequences, genes, species_tree and reference_trees]
    tables // [meta, tables that say how the families were found]
    renamed // the genes that carry another name for now, if any
    versions // one map of the outside programs' versions
    intermediates // files and folders made on the way
}

def outsidePrograms(Map given) {
    return [diamond: given.proteomes && !given.hits, mcl: given.proteomes, mafft: given.proteomes || given.sequences]
        .findResults { name, needed -> needed ? name : null }
}
