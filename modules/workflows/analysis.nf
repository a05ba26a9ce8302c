include { FAMILIES } from './families'
include { MATCHES } from './matches'
include { SCORE } from '../score'
include { MERGE_SKIPPED } from '../merge_skipped'
include { RESTORE_NAMES } from '../restore_names'
include { GROUPS } from '../groups'
include { REPORT } from '../report'
include { filesUnder ; withContents } from '../lib/inputs'
include { warnings } from '../lib/messages'
include { note ; table } from '../lib/notes'
include { keyed } from '../lib/script'

// From any start but a study to the tables and the report.
workflow ANALYSIS {
    take:
    input // one [meta, map of the user's files]
    versions // one map of the outside programs' versions
    given // the checked parameters

    main:
    FAMILIES(input, given)
    MATCHES(FAMILIES.out.families, given)
    metas = input.map { meta, _files -> meta }

    SCORE(
        MATCHES.out.tables.join(FAMILIES.out.families.filter { _meta, known -> known.reference_trees })
            .combine(MATCHES.out.largest)
            .map { meta, files, known, genes ->
                def pairs = ['best-matches', 'orthologs'].collect { name -> files.find { file -> file.simpleName == name } }
                def tree = files.find { file -> file.name == 'species-tree.nwk' } ?: known.species_tree
                [withContents(meta, [known.reference_trees]) + [genes: genes]] + pairs + [known.reference_trees, known.genes ?: [], tree]
            },
        keyed(given.subMap(['root_with', 'skip_invalid'])),
    )

    // Both the matching and the scoring may have skipped families.
    byName = MATCHES.out.tables.mix(SCORE.out.tables, FAMILIES.out.tables)
        .flatMap { _meta, files -> files }
        .toSortedList()
        .flatMap { files -> files.groupBy { file -> file.name }.collect { name, parts -> [name, parts] } }
    MERGE_SKIPPED(metas.combine(byName.filter { _name, parts -> parts.size() > 1 }).map { meta, _name, parts -> [meta, parts] })
    tables = metas.combine(
        byName.filter { _name, parts -> parts.size() == 1 }
            .mix(MERGE_SKIPPED.out.tables)
            .flatMap { _key, files -> files }
            .toSortedList { file -> file.name }
            .map { files -> [files] }
    )

    // Only proteomes that share gene names between species have had genes renamed.
    RESTORE_NAMES(tables.combine(FAMILIES.out.renamed))
    restored = tables.join(RESTORE_NAMES.out.tables, remainder: true).map { meta, files, renamed -> [meta, renamed ?: files] }
    results = restored.flatMap { _meta, files -> files }

    // Groups are clades of reconciled trees, and so need a species tree.
    alignments = MATCHES.out.alignments.filter { given.save_single_copy || given.save_sequences }.map { _meta, folder -> folder }
    GROUPS(
        restored.join(FAMILIES.out.families)
            .filter { _meta, files, known -> known.species_tree || files.any { file -> file.name == 'species-tree.nwk' } }
            .combine(alignments.toSortedList().map { folders -> [folders] })
            .combine(FAMILIES.out.coding.toList().map { files -> [files] })
            .map { meta, files, _known, folders, coding -> [meta, files, folders, coding] },
        keyed(given.subMap(['single_copy_occupancy', 'single_copy_support', 'save_trees', 'save_sequences', 'save_single_copy'])),
    )

    ours = [bestmatch: workflow.manifest.version, nextflow: nextflow.version]
    notes = channel.of(note('parameters.tsv', table('parameter', 'value', given.findAll { name, _value -> !(name in ['outdir', 'threads']) })))
        .mix(versions.map { others -> note('versions.tsv', table('program', 'version', ours + others)) })
        .mix(warnings(channel.topic('logs')).toSortedList().map { lines -> note('warnings.txt', lines.collect { line -> line + '\n' }.join()) })
    REPORT(metas.combine(results.mix(notes).toSortedList { file -> file.name }.map { files -> [files] }))

    gaps = MATCHES.out.alignments
        .map { meta, folder -> ["search/gaps/${meta.batch}.tsv".toString(), folder.resolve('aligned-gaps.tsv')] }
        .filter { _name, file -> file.exists() }
    intermediates = FAMILIES.out.intermediates.mix(MATCHES.out.intermediates).filter { given.save_intermediates }
    files = results.mix(REPORT.out.report.map { _meta, report -> report })
        .map { file -> [file.name, file] }
        .mix(GROUPS.out.files.flatMap { _meta, folder -> filesUnder(folder).collect { file -> [folder.relativize(file).toString(), file] } })
        .mix(FAMILIES.out.search.map { file -> ["search/${file.name}".toString(), file] }, gaps)
        .mix(notes.map { file -> ["pipeline_info/${file.name}".toString(), file] })
        .mix(intermediates.flatMap { path -> intermediateFiles(path) })

    emit:
    files // [name under --outdir, file]
}

// A file, or the files of a step's folder, each with its name under --outdir. Its tables are published elsewhere.
def intermediateFiles(path) {
    def files = path.isDirectory() ? filesUnder(path).findAll { file -> !(file.name in ['skipped.tsv', 'aligned-gaps.tsv']) } : [path]
    return files.collect { file -> ["intermediates/${path.parent.relativize(file)}".toString(), file] }
}
