#!/usr/bin/env nextflow
// Best matches and orthologs in gene families. docs/pipeline.md is the manual.

include { ANALYSIS } from './modules/workflows/analysis'
include { STUDY } from './modules/workflows/study'
include { reportOutcome } from './modules/lib/outcome'
include { checkedParameters ; existingPath ; helpText } from './modules/lib/parameters'
include { programFingerprint } from './modules/lib/programs'
include { stageable } from './modules/lib/inputs'
include { publish } from './modules/lib/results'
include { checkStart } from './modules/lib/starts'

workflow {
    if (params.help.toString() == 'true') {
        println(helpText())
    }
    else {
        def given = checkedParameters(params, args)
        checkStart(given)
        def outdir = file(given.outdir, glob: false)
        def meta = [id: 'all', program: programFingerprint()]

        if (given.study) {
            def settings = given.study == 'paper' ? [] : stageable(existingPath('study', given.study))
            STUDY(settings, meta, given.subMap(['scenarios', 'seed', 'batches']))
            results = STUDY.out.files.flatten().filter(Path).map { path -> [path.name, path] }
        }
        else {
            ANALYSIS(meta, given)
            results = ANALYSIS.out.files
        }

        // The report comes last, so a run that failed has none, and leaves --outdir as it was.
        results.toList()
            .map { files -> files.collectEntries() }
            .filter { files -> 'report.html' in files }
            .subscribe { files -> publish(files, outdir, given.values().findAll { value -> value instanceof Path }) }
        reportOutcome(outdir)
    }
}
