include { CHECK_INPUT } from '../check_input'
include { CHECK_PROGRAMS } from '../check_programs'
include { SAMPLES } from './samples'
include { stageable ; toolFingerprint ; withContents } from '../lib/inputs'
include { announce } from '../lib/messages'
include { schemaGroups } from '../lib/schema'
include { keyed } from '../lib/script'

// Readies the user's files for the tasks, and lets them pass once they, the settings and the outside programs are checked.
workflow INPUT {
    take:
    program // a meta map that identifies the steps
    given // the checked parameters

    main:
    files = given.findAll { name, value -> value instanceof Path && name != 'input' }.collectEntries { name, path -> [name, stageable(path)] }
    programs = outsidePrograms(given)
    meta = withContents(program, files.findAll { name, _path -> name != 'reference_trees' }.values()) + [tools: toolFingerprint(programs)]

    gathered = channel.value(files)
    if (given.input) {
        gathered = SAMPLES(meta, given.input).map { _meta, folder -> files + [proteomes: folder] }
    }
    CHECK_INPUT(
        gathered.map { all -> all.findAll { name, _path -> name != 'previous' } }
            .map { all -> [withContents(meta, [all.reference_trees]), all.keySet().toList(), all.values().toList()] },
        keyed(given.subMap(['root_with', 'keep_isoforms', 'genetic_code', 'skip_invalid'])),
        keyed(given.subMap(schemaGroups().method.get('properties').keySet() - 'rates' + ['pairs_of', 'pairs_among', 'no_pairs'])),
    )
    found = CHECK_INPUT.out.found.map { _meta, file ->
        def lines = file.readLines('UTF-8')
        announce('info', (given.dry_run ? lines : lines.take(2)).join('\n'))
        return true
    }

    versions = channel.value([:])
    if (programs) {
        CHECK_PROGRAMS([meta, programs])
        versions = CHECK_PROGRAMS.out.versions.map { _meta, file -> file.splitCsv(sep: '\t', skip: 1).collectEntries() }
    }
    input = gathered.combine(found).combine(versions).map { all, _found, _versions -> [meta, all] }

    emit:
    input // one [meta, map of the files by their parameters]
    versions // one map of the outside programs' versions
}

def outsidePrograms(Map given) {
    def proteomes = given.proteomes || given.input
    return [diamond: proteomes && !given.hits, mcl: proteomes, mafft: given.sequences || given.aligner in ['fast', 'accurate']]
        .findResults { name, needed -> needed ? name : null }
}
