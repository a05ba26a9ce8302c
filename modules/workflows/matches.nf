include { SPLIT_BATCHES } from '../split_batches'
include { ALIGN_FAMILIES } from '../align_families'
include { ESTIMATE_DISTANCES } from '../estimate_distances'
include { SPECIES_TREE } from '../species_tree'
include { FIT_RATES } from '../fit_rates'
include { INFER_QUARTETS } from '../infer_quartets'
include { BEST_MATCHES } from '../best_matches'
include { MERGE_BATCHES } from '../merge_batches'
include { entriesOf } from '../lib/inputs'
include { keyed } from '../lib/script'

// From families to best matches and orthologs, a batch at a time.
workflow MATCHES {
    take:
    families // one [meta, map of alignments, distances or sequences, and genes, species_tree, rates, loci and positions if known]
    given // the checked parameters

    main:
    every_step = given.subMap(['skip_invalid'])
    distance = every_step + given.subMap(['model', 'gamma'])
    quartet = distance + given.subMap(['root_with', 'outgroups', 'test', 'unresolved', 'max_outgroups', 'candidate_epsilon', 'seed'])
    match = quartet + given.subMap(['method', 'epsilon', 'min_support', 'compress_pairs', 'pairs_of', 'pairs_among', 'no_pairs'])

    SPLIT_BATCHES(
        families.map { meta, input -> [meta] + inputs(input, ['sequences', 'alignments', 'distances', 'genes', 'species_tree']) },
        keyed(every_step + given.subMap(given.species_tree ? ['root_with', 'batches'] : ['batches']) + [describe: !fromProteomes(given)]),
    )
    batches = SPLIT_BATCHES.out.batches.join(families).flatMap { _meta, folder, input -> readBatches(folder, input) }
    largest = batches.map { meta, _batch -> meta.genes }.max()
    made = channel.empty()

    if (given.sequences || fromProteomes(given)) {
        saving = fromProteomes(given) && given.aligner in [null, 'adaptive']
        ALIGN_FAMILIES(
            batches.map { meta, batch -> [meta, [batch.sequences, batch.genes] + (saving ? earlierGaps(batch.previous) : [])] },
            keyed(every_step + given.subMap(['aligner']) + [save_gaps: saving, compress: saving && !given.save_intermediates]),
        )
        batches = adding(batches, 'alignments', ALIGN_FAMILIES.out.alignments)
        made = made.mix(ALIGN_FAMILIES.out.alignments)
    }
    alignments = batches.filter { _meta, batch -> batch.alignments }.map { meta, batch -> [meta, batch.alignments] }
    described = SPLIT_BATCHES.out.batches.map { _meta, folder -> folder.resolve('genes.tsv') }.filter { file -> file.exists() }

    // What is learnt from a sample of all batches. Where the user gave no table of genes, the batches have one.
    genes = batches.map { _meta, batch -> batch.genes }
        .filter { !given.genes && !fromProteomes(given) && !given.config && !given.families }
        .collectFile(name: 'genes.tsv', keepHeader: true, sort: { file -> file.toString() })
    whole = families.combine(largest).combine(ofAllBatches(batches)).combine(genes.toList().map { files -> [files] })
        .map { meta, input, most, parts, joined -> [meta + [genes: most], [genes: joined] + input + parts] }

    // The tree is inferred, or else the user's is checked and rooted. A folder has one for each family.
    SPECIES_TREE(
        whole.filter { _meta, all -> !all.species_tree?.isDirectory() }
            .map { meta, all -> [meta] + inputs(all, ['alignments', 'distances', 'genes', 'species_tree']) },
        keyed((given.distances && !given.alignments ? every_step : distance) + given.subMap(['root_with', 'seed'])),
    )
    tree = SPECIES_TREE.out.tree.map { _meta, file, _table -> [species_tree: file] }.ifEmpty([:])
    batches = batches.combine(tree).map { meta, batch, found -> [meta, batch + found] }
    fitted = channel.empty()

    // Rates are fitted and genes are placed once, and both then go with the species tree.
    if (given.method in [null, 'quartet'] && given.outgroups in [null, 'guided']) {
        FIT_RATES(
            whole.combine(tree).map { meta, all, found ->
                def placed = [species_tree: [(all + found).species_tree, all.loci, all.positions].findAll { path -> path != null }]
                [meta] + inputs(all + placed, ['alignments', 'distances', 'genes', 'species_tree', 'rates'])
            },
            keyed(distance + given.subMap(['root_with', 'test', 'transfers', 'genome_duplications', 'seed']) + (given.rates == 'default' ? [rates: 'default'] : [:])),
        )
        fitted = FIT_RATES.out.rates.concat(FIT_RATES.out.positions).map { _meta, file -> file }
        batches = batches.combine(fitted.toList().filter { files -> files }.map { files -> [files] })
            .map { meta, batch, files -> [meta, batch + [species_tree: [batch.species_tree] + files + (batch.previous ? [batch.previous] : [])]] }
    }
    // Otherwise best-matches does these two steps in memory, with the same result. A large family has billions of quartets.
    if (given.save_intermediates && !given.distances) {
        ESTIMATE_DISTANCES(batches.map { meta, batch -> [meta, batch.alignments] }, keyed(distance))
        batches = adding(batches, 'distances', ESTIMATE_DISTANCES.out.distances)
        made = made.mix(ESTIMATE_DISTANCES.out.distances)
    }
    if (given.save_intermediates && given.method in [null, 'quartet']) {
        INFER_QUARTETS(batches.map { meta, batch -> [meta] + inputs(batch, ['alignments', 'distances', 'genes', 'species_tree']) }, keyed(quartet))
        batches = adding(batches, 'quartets', INFER_QUARTETS.out.quartets)
        made = made.mix(INFER_QUARTETS.out.quartets)
    }
    BEST_MATCHES(batches.map { meta, batch -> [meta] + inputs(batch, ['alignments', 'distances', 'genes', 'species_tree', 'quartets']) }, keyed(match))

    skipped = made.mix(SPLIT_BATCHES.out.batches).map { _meta, folder -> folder.resolve('skipped.tsv') }.filter { file -> file.exists() }
    MERGE_BATCHES(
        families.map { meta, _input -> [meta] }
            .combine(BEST_MATCHES.out.tables.map { _meta, folder -> folder }.toSortedList().map { folders -> [folders] })
            .combine(skipped.toSortedList().map { files -> [files] })
    )
    others = fitted.mix(described, SPECIES_TREE.out.tree.flatMap { row -> row.tail() }).toSortedList { file -> file.name }
    tables = MERGE_BATCHES.out.tables.combine(others.map { files -> [files] }).map { meta, merged, more -> [meta, merged + more] }
    intermediates = made.map { _meta, folder -> folder }

    emit:
    tables // one [meta, tables]
    largest // the number of genes in the largest family
    intermediates // the folders of the steps before the last
    alignments // [meta, alignments] for each batch that has them
}

// Each batch as [meta, its inputs]. What was not cut up, such as one species tree for all, is passed on whole.
def readBatches(folder, Map whole) {
    def rows = folder.resolve('batches.tsv').splitCsv(header: true, sep: '\t')
    return rows.withIndex(1).collect { row, number ->
        def own = entriesOf(folder.resolve(row.batch)).collectEntries { path -> [path.simpleName.replace('-', '_'), path] }
        def meta = [id: "${number}/${rows.size()}".toString(), batch: row.batch, genes: row.max_genes.toInteger(), length: row.max_length.toInteger()]
        [meta, whole + own]
    }
}

// The alignments that an earlier run recorded, if there was one.
def earlierGaps(previous) {
    def folder = previous?.resolve('search/gaps')
    return folder ? entriesOf(folder).findAll { file -> file.extension == 'tsv' } : []
}

def fromProteomes(Map given) {
    return given.proteomes || given.input
}

// The alignments and the distances of all batches, each as a list in the order of the batches.
def ofAllBatches(batches) {
    return batches.toSortedList { a, b -> a[0].batch <=> b[0].batch }.map { all ->
        ['alignments', 'distances'].collectEntries { name -> [name, all.collect { _meta, batch -> batch[name] }.findAll { part -> part != null }] }
    }
}

// A module takes an empty list for a file that is left out.
def inputs(Map batch, List names) {
    return names.collect { name -> batch[name] ?: [] }
}

def adding(batches, String name, outputs) {
    return batches.join(outputs).map { meta, batch, output -> [meta, batch + [(name): output]] }
}
