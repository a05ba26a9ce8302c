include { SPLIT_BATCHES } from '../split_batches'
include { ALIGN_FAMILIES } from '../align_families'
include { ESTIMATE_DISTANCES } from '../estimate_distances'
include { INFER_QUARTETS } from '../infer_quartets'
include { BEST_MATCHES } from '../best_matches'
include { MERGE_BATCHES } from '../merge_batches'

// From families to best matches and orthologs, a batch at a time.
workflow MATCHES {
    take:
    families // one [meta, map of alignments, distances or sequences, genes and species_tree]
    given // the checked parameters

    main:
    every_step = given.subMap(['skip_invalid'])
    distance = every_step + given.subMap(['model', 'gamma'])
    quartet = distance + given.subMap(['root_with', 'outgroups', 'test', 'unresolved', 'max_outgroups', 'candidate_epsilon', 'seed'])
    match = quartet + given.subMap(['method', 'epsilon', 'min_support'])

    SPLIT_BATCHES(
        families.map { meta, input -> [meta] + inputs(input, ['sequences', 'alignments', 'distances', 'genes', 'species_tree']) },
        every_step + given.subMap(['root_with', 'batches']),
    )
    batches = SPLIT_BATCHES.out.batches.join(families).flatMap { _meta, folder, input -> readBatches(folder, input) }
    largest = batches.map { meta, _batch -> meta.genes }.max()
    made = channel.empty()

    if (given.sequences || given.proteomes) {
        ALIGN_FAMILIES(batches.map { meta, batch -> [meta, batch.sequences] }, every_step + given.subMap(['aligner']))
        batches = adding(batches, 'alignments', ALIGN_FAMILIES.out.alignments)
        made = made.mix(ALIGN_FAMILIES.out.alignments)
    }
    // Otherwise best-matches does these two steps in memory, with the same result. A large family has billions of quartets.
    if (given.save_intermediates && !given.distances) {
        ESTIMATE_DISTANCES(batches.map { meta, batch -> [meta, batch.alignments] }, distance)
        batches = adding(batches, 'distances', ESTIMATE_DISTANCES.out.distances)
        made = made.mix(ESTIMATE_DISTANCES.out.distances)
    }
    if (given.save_intermediates && given.method in [null, 'quartet']) {
        INFER_QUARTETS(batches.map { meta, batch -> [meta] + inputs(batch, ['alignments', 'distances', 'genes', 'species_tree']) }, quartet)
        batches = adding(batches, 'quartets', INFER_QUARTETS.out.quartets)
        made = made.mix(INFER_QUARTETS.out.quartets)
    }
    BEST_MATCHES(batches.map { meta, batch -> [meta] + inputs(batch, ['alignments', 'distances', 'genes', 'species_tree', 'quartets']) }, match)

    skipped = made.mix(SPLIT_BATCHES.out.batches).map { _meta, folder -> folder.resolve('skipped.tsv') }.filter { file -> file.exists() }
    MERGE_BATCHES(
        families.map { meta, _input -> [meta] }
            .combine(BEST_MATCHES.out.tables.map { _meta, folder -> folder }.toSortedList().map { folders -> [folders] })
            .combine(skipped.toSortedList().map { files -> [files] })
    )
    tables = MERGE_BATCHES.out.tables
    intermediates = made.map { _meta, folder -> folder }

    emit:
    tables // one [meta, tables]
    largest // the number of genes in the largest family
    intermediates // the folders of the steps before the last
}

// Each batch as [meta, its inputs]. What was not cut up, such as one species tree for all, is passed on whole.
def readBatches(folder, Map whole) {
    return folder.resolve('batches.tsv').splitCsv(header: true, sep: '\t').collect { row ->
        def own = folder.resolve(row.batch).listFiles().collectEntries { path -> [path.simpleName.replace('-', '_'), path] }
        [[id: row.batch, genes: row.max_genes.toInteger()], whole + own]
    }
}

// A module takes an empty list for a file that is left out.
def inputs(Map batch, List names) {
    return names.collect { name -> batch[name] ?: [] }
}

def adding(batches, String name, outputs) {
    return batches.join(outputs).map { meta, batch, output -> [meta, batch + [(name): output]] }
}
