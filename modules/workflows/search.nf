include { DIAMOND ; DIAMOND as CHEAP_SEARCH ; DIAMOND as SENSITIVE_SEARCH } from '../diamond'
include { PLAN_SEARCH } from '../plan_search'
include { TRIAGE_GENES } from '../triage_genes'
include { entriesOf } from '../lib/inputs'

// All genes cheaply against a core of species; then sensitively only representatives, and the genes that found no place.
workflow TIERED_SEARCH {
    take:
    input // one [meta, index, previous results or []]
    options // core_species, sensitivity, search_chunk_size

    main:
    chunking = [chunk_size: options.search_chunk_size]
    PLAN_SEARCH(input, chunking + options.subMap(['core_species']))
    plan = PLAN_SEARCH.out.plan
    CHEAP_SEARCH(plan.flatMap { meta, folder -> planned(meta, folder) }, [:])

    TRIAGE_GENES(input.join(plan).combine(gathered(CHEAP_SEARCH.out.hits)), chunking)
    triage = TRIAGE_GENES.out.triage
    SENSITIVE_SEARCH(triage.flatMap { meta, folder -> planned(meta, folder) }, [max_evalue: 1] + options.subMap(['sensitivity']))

    hits = triage.combine(gathered(SENSITIVE_SEARCH.out.hits)).map { meta, folder, files -> [meta, files + [folder.resolve('hits.tsv')]] }
    placed = triage.map { meta, folder -> [meta, folder.resolve('placed.tsv')] }
    kept = plan.join(triage).flatMap { _meta, first, triaged ->
        [first.resolve('species.tsv'), triaged.resolve('representatives.tsv'), triaged.resolve('placed.tsv')]
    }

    emit:
    hits // one [meta, tables of hits]
    placed // one [meta, the genes that follow their best hit]
    kept // with the graph's links, what a later run needs of this search
}

workflow EXHAUSTIVE_SEARCH {
    take:
    index // one [meta, index]
    options // sensitivity

    main:
    DIAMOND(index.flatMap { meta, folder -> tasks(meta, folder) }, options.subMap(['sensitivity']))

    emit:
    index.map { meta, _folder -> [meta] }.combine(gathered(DIAMOND.out.hits))
}

// A task for each row of a folder's searches.tsv. A run that adds nothing has none.
def planned(Map meta, folder) {
    def rows = folder.resolve('searches.tsv').splitCsv(header: true, sep: '\t')
    return rows.withIndex(1).collect { row, number ->
        def own = [part: "${number}/${rows.size()}".toString(), max_hits: row.max_hits, cheap: row.mode == 'cheap', unmasked: row.mode == 'unmasked', in_pieces: true]
        [meta + own, folder.resolve("chunks/${row.chunk}.fa"), row.targets.tokenize(',').collect { piece -> folder.resolve(piece) }]
    }
}

// A task for each chunk of an index.
def tasks(Map meta, folder) {
    def chunks = entriesOf(folder.resolve('chunks'))
    return chunks.withIndex(1).collect { chunk, number -> [meta + [part: "${number}/${chunks.size()}".toString()], chunk, folder] }
}

// The files of all tasks as one item, which holds an empty list if there were none.
def gathered(hits) {
    return hits.map { _meta, file -> file }.toSortedList { file -> file.name }.map { files -> [files] }
}
