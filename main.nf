#!/usr/bin/env nextflow
// Orthologs, orthogroups and gene duplications from genomes. docs/pipeline.md is the manual.

include { ANALYSIS } from './modules/workflows/analysis'
include { INPUT } from './modules/workflows/input'
include { STUDY } from './modules/workflows/study'
include { ownTrace } from './modules/lib/messages'
include { noteSession ; reportOutcome } from './modules/lib/outcome'
include { checkedParameters } from './modules/lib/parameters'
include { programFingerprint } from './modules/lib/programs'
include { claim ; publish } from './modules/lib/results'
include { checkWorkFolder } from './modules/lib/work'

workflow {
    ownTrace().toFile().deleteOnExit()
    if (params.containsKey('help') && params.help.toString() == 'true') {
        println(projectDir.resolve('libexec/help.txt').text)
    }
    else {
        def given = checkedParameters(params, args)
        def outdir = given.dry_run ? null : file(given.outdir, glob: false)
        checkWorkFolder()
        if (outdir) {
            claim(outdir)
        }

        INPUT([id: 'all', program: programFingerprint()], given)
        reportOutcome(outdir, channel.topic('logs'))
        if (outdir) {
            INPUT.out.input.subscribe { _checked -> noteSession() }
            if (given.study) {
                STUDY(INPUT.out.input, given.subMap(['scenarios', 'seed', 'batches']))
                results = STUDY.out.files.flatMap { _meta, files -> files }.map { path -> [path.name, path] }
            }
            else {
                ANALYSIS(INPUT.out.input, INPUT.out.versions, given)
                results = ANALYSIS.out.files
            }

            // A run that failed never gets here, and leaves --outdir as it was.
            results.toList()
                .map { files -> files.collectEntries() }
                .filter { files -> 'report.html' in files }
                .subscribe { files -> publish(files, outdir, given.values().findAll { value -> value instanceof Path }) }
        }
    }
}
