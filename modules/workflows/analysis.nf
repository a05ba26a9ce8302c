include { FAMILIES } from './families'
include { MATCHES } from './matches'
include { SCORE } from '../score'
include { RESTORE_NAMES } from '../restore_names'
include { REPORT } from '../report'
include { warnings } from '../lib/outcome'
include { joined ; note ; table } from '../lib/notes'

// From any start but a study to the tables and the report.
workflow ANALYSIS {
    take:
    meta // identifies the program, for -resume
    given // the checked parameters

    main:
    FAMILIES(meta, given)
    MATCHES(FAMILIES.out.families, given)

    SCORE(
        MATCHES.out.tables.join(FAMILIES.out.families.filter { _meta, input -> input.reference_trees })
            .combine(MATCHES.out.largest)
            .map { all, files, input, genes ->
                def named = files.collectEntries { file -> [file.name, file] }
                [all + [genes: genes], named['best-matches.tsv'], named['orthologs.tsv'], input.reference_trees, input.genes ?: [], input.species_tree]
            },
        given.subMap(['root_with', 'skip_invalid']),
    )

    tables = MATCHES.out.tables
        .mix(SCORE.out.tables, FAMILIES.out.tables)
        .flatMap { _meta, files -> files }
        .toList()
        .map { files -> [meta, files.groupBy { file -> file.name }.sort().collect { _name, parts -> joined(parts) }] }
    // Only proteomes that share gene names between species have had genes renamed.
    RESTORE_NAMES(tables.combine(FAMILIES.out.renamed))
    results = RESTORE_NAMES.out.tables.concat(tables).first().flatMap { _meta, files -> files }

    versions = [bestmatch: workflow.manifest.version, nextflow: nextflow.version]
    notes = channel.of(note('parameters.tsv', table('parameter', 'value', given.findAll { name, _value -> name != 'outdir' })))
        .mix(FAMILIES.out.versions.map { others -> note('versions.tsv', table('program', 'version', versions + others)) })
        .mix(warnings().toSortedList().map { lines -> note('warnings.txt', lines.collect { line -> line + '\n' }.join()) })
    REPORT(results.mix(notes).toSortedList { file -> file.name }.map { files -> [meta, files] })

    intermediates = FAMILIES.out.intermediates.mix(MATCHES.out.intermediates).filter { given.save_intermediates }
    files = results.mix(REPORT.out.report.map { _meta, report -> report })
        .map { file -> [file.name, file] }
        .mix(notes.map { file -> ["pipeline_info/${file.name}".toString(), file] })
        .mix(intermediates.flatMap { path -> intermediateFiles(path) })

    emit:
    files // [name under --outdir, file]
}

// A file, or the files of a step's folder, each with its name under --outdir. Skipped families have their own table.
def intermediateFiles(path) {
    def files = path.isDirectory() ? path.listFiles().findAll { file -> file.name != 'skipped.tsv' } : [path]
    return files.collect { file -> ["intermediates/${path.parent.relativize(file)}".toString(), file] }
}
